format: 1
kind: surfaces
discriminant: -592
ideals:
  - {id: 1, norm: 8, r: 2}
classes:
  - id: 1
    T: [1, 0, 148]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 66, P: [[2, -148, -36, -74], [1, 2, 2, -9], [8, 0, 12, -74], [0, 8, 2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 148]
    polarization: {a: 2, d: 75, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 64, P: [[70, -444, -152, -1332], [3, 70, 36, -38], [6, 148, 76, -74], [-1, 6, 2, 19]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 148], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 148]
    polarization: {a: 3, d: 50, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, 444, -108, 74], [-3, 2, -2, -27], [-8, 0, -4, -74], [0, -8, 2, -1]]}
      - {ideal: complex, to: 3, P: [[1, -148, 50, 0], [-1, -1, 0, -50], [-3, 0, -1, -148], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 148]
    polarization: {a: 5, d: 30, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[32, 0, 20, 370], [0, 32, -10, 5], [-2, 148, -48, 0], [-1, -2, 0, -12]]}
      - {ideal: complex, to: 4, P: [[1, -148, 30, 0], [-1, -1, 0, -30], [-5, 0, -1, -148], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 148]
    polarization: {a: 6, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[24, 0, 20, 370], [0, 24, -10, 5], [-2, 148, -64, 0], [-1, -2, 0, -16]]}
      - {ideal: complex, to: 5, P: [[1, -148, 25, 0], [-1, -1, 0, -25], [-6, 0, -1, -148], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 148]
    polarization: {a: 7, d: 86, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[10, 1036, 104, 444], [-7, 10, -12, 26], [-24, 0, -44, 74], [0, -24, -2, -11]]}
      - {ideal: complex, to: 6, P: [[3, -296, 86, 0], [-2, -3, 0, -86], [-7, 0, -3, -296], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 148]
    polarization: {a: 7, d: 191, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[62, -444, -12, -518], [3, 62, 14, -3], [6, 148, 32, 0], [-1, 6, 0, 8]]}
      - {ideal: complex, to: 7, P: [[2, -444, 191, 0], [-3, -2, 0, -191], [-7, 0, -2, -444], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 148]
    polarization: {a: 9, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[16, 0, 20, -222], [0, 16, 6, 5], [-2, 148, 52, 74], [-1, -2, -2, 13]]}
      - {ideal: complex, to: 8, P: [[2, -148, 17, 0], [-1, -2, 0, -17], [-9, 0, -2, -148], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 148]
    polarization: {a: 9, d: 66, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[36, 296, 124, -370], [-2, 36, 10, 31], [-10, 148, 40, 148], [-1, -10, -4, 10]]}
      - {ideal: complex, to: 9, P: [[1, -296, 66, 0], [-2, -1, 0, -66], [-9, 0, -1, -296], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 148]
    polarization: {a: 9, d: 265, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[62, -444, -12, -518], [3, 62, 14, -3], [6, 148, 32, 0], [-1, 6, 0, 8]]}
      - {ideal: complex, to: 10, P: [[4, -592, 265, 0], [-4, -4, 0, -265], [-9, 0, -4, -592], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 148]
    polarization: {a: 10, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[16, 0, 20, -222], [0, 16, 6, 5], [-2, 148, 52, 74], [-1, -2, -2, 13]]}
      - {ideal: complex, to: 11, P: [[1, -148, 15, 0], [-1, -1, 0, -15], [-10, 0, -1, -148], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 148]
    polarization: {a: 11, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[10, -148, 32, 0], [1, 10, 0, 8], [6, 148, -12, 74], [-1, 6, -2, -3]]}
      - {ideal: complex, to: 12, P: [[4, -148, 15, 0], [-1, -4, 0, -15], [-11, 0, -4, -148], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 148]
    polarization: {a: 11, d: 54, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, 444, -164, 222], [-3, 2, -6, -41], [-16, 0, -28, -222], [0, -16, 6, -7]]}
      - {ideal: complex, to: 13, P: [[1, -296, 54, 0], [-2, -1, 0, -54], [-11, 0, -1, -296], [0, 11, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 148]
    polarization: {a: 11, d: 122, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[86, 740, 96, 592], [-5, 86, -16, 24], [-20, 296, -60, 74], [-2, -20, -2, -15]]}
      - {ideal: complex, to: 14, P: [[3, -444, 122, 0], [-3, -3, 0, -122], [-11, 0, -3, -444], [0, 11, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 148]
    polarization: {a: 13, d: 185, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[54, 740, -72, 444], [-5, 54, -12, -18], [-18, 148, -36, -74], [-1, -18, 2, -9]]}
      - {ideal: complex, to: 15, P: [[6, -592, 185, 0], [-4, -6, 0, -185], [-13, 0, -6, -592], [0, 13, -4, 6]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 148]
    polarization: {a: 13, d: 285, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 444, -108, 74], [-3, 2, -2, -27], [-8, 0, -4, -74], [0, -8, 2, -1]]}
      - {ideal: complex, to: 16, P: [[2, -740, 285, 0], [-5, -2, 0, -285], [-13, 0, -2, -740], [0, 13, -5, 2]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 148]
    polarization: {a: 13, d: 410, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 1628, 680, 444], [-11, 2, -12, 170], [-24, 0, -28, 370], [0, -24, -10, -7]]}
      - {ideal: complex, to: 17, P: [[1, -888, 410, 0], [-6, -1, 0, -410], [-13, 0, -1, -888], [0, 13, -6, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 148]
    polarization: {a: 15, d: 158, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[78, 148, 76, -666], [-1, 78, 18, 19], [-4, 296, 68, 74], [-2, -4, -2, 17]]}
      - {ideal: complex, to: 18, P: [[1, -592, 158, 0], [-4, -1, 0, -158], [-15, 0, -1, -592], [0, 15, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 0, 148]
    polarization: {a: 19, d: 631, b: [0, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[70, 148, -4, 1406], [-1, 70, -38, -1], [-2, 148, -80, 0], [-1, -2, 0, -20]]}
      - {ideal: complex, to: 19, P: [[0, 1332, -631, 0], [9, 0, 0, 631], [19, 0, 0, 1332], [0, -19, 9, 0]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [1, 0, 148]
    polarization: {a: 21, d: 181, b: [10, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -2516, 76, -1258], [17, 2, 34, 19], [70, 148, 136, 148], [-1, 70, -4, 34]]}
      - {ideal: complex, to: 20, P: [[8, -592, 143, 0], [-4, -8, 0, -143], [-17, 0, -8, -592], [0, 17, -4, 8]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [1, 0, 148]
    polarization: {a: 21, d: 705, b: [2, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[70, -444, 152, 1332], [3, 70, -36, 38], [6, 148, -76, 74], [-1, 6, -2, -19]]}
      - {ideal: complex, to: 21, P: [[1, -148, 74, 0], [-1, -1, 0, -74], [-2, 0, -1, -148], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [1, 0, 148]
    polarization: {a: 27, d: 550, b: [7, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 444, 108, -74], [-3, 2, 2, 27], [-8, 0, 4, 74], [0, -8, -2, 1]]}
      - {ideal: complex, to: 22, P: [[3, -592, 216, 0], [-4, -3, 0, -216], [-11, 0, -3, -592], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [1, 0, 148]
    polarization: {a: 39, d: 1370, b: [1, 19]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 65, P: [[2, 5180, -2444, 1258], [-35, 2, -34, -611], [-72, 0, -68, -1258], [0, -72, 34, -17]]}
      - {ideal: complex, to: 23, P: [[1, -148, 74, 0], [-1, -1, 0, -74], [-2, 0, -1, -148], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 0, 148]
    polarization: {a: 41, d: 361, b: [0, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 67, P: [[36, 2072, -500, 1110], [-14, 36, -30, -125], [-58, 148, -124, -518], [-1, -58, 14, -31]]}
      - {ideal: complex, to: 24, P: [[0, 1184, -287, 0], [8, 0, 0, 287], [33, 0, 0, 1184], [0, -33, 8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 74]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[2, -148, 40, 0], [1, 2, 0, 20], [4, 0, 2, 74], [0, 8, -2, 2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 0, 74]
    polarization: {a: 3, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -148, 40, 0], [1, 2, 0, 20], [4, 0, 2, 74], [0, 8, -2, 2]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 0, 74]
    polarization: {a: 5, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[2, -148, 40, 0], [1, 2, 0, 20], [4, 0, 2, 74], [0, 8, -2, 2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 0, 74]
    polarization: {a: 5, d: 61, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[6, -444, 56, 0], [3, 6, 0, 28], [-8, 0, -2, -74], [0, -16, 2, -2]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 29
    T: [2, 0, 74]
    polarization: {a: 5, d: 61, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[54, -444, 72, 592], [3, 54, -8, 36], [6, 148, -22, 74], [-2, 12, -2, -22]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 30
    T: [2, 0, 74]
    polarization: {a: 7, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -148, 56, 0], [1, 2, 0, 28], [-8, 0, -6, -222], [0, -16, 6, -6]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 31
    T: [2, 0, 74]
    polarization: {a: 7, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[18, -148, 72, 592], [1, 18, -8, 36], [6, 148, -66, 222], [-2, 12, -6, -66]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 32
    T: [2, 0, 74]
    polarization: {a: 7, d: 45, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -148, 40, 0], [1, 2, 0, 20], [-4, 0, -2, -74], [0, -8, 2, -2]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 0, 74]
    polarization: {a: 7, d: 45, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[6, 148, -36, 148], [-1, 6, -2, -18], [-4, 0, -2, -74], [0, -8, 2, -2]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 0, 74]
    polarization: {a: 9, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -148, -36, -148], [1, 2, 2, -18], [4, 0, 6, -74], [0, 8, 2, 6]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 0, 74]
    polarization: {a: 9, d: 35, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -148, 40, 0], [1, 2, 0, 20], [-4, 0, -2, -74], [0, -8, 2, -2]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 0, 74]
    polarization: {a: 9, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[34, -148, 72, 1184], [1, 34, -16, 36], [2, 148, -70, 74], [-2, 4, -2, -70]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [2, 0, 74]
    polarization: {a: 11, d: 169, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[66, 444, 72, -592], [-3, 66, 8, 36], [6, -148, -18, -74], [2, 12, 2, -18]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 38
    T: [2, 0, 74]
    polarization: {a: 11, d: 169, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[6, 1332, 200, 0], [-9, 6, 0, 100], [-20, 0, -2, 222], [0, -40, -6, -2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 39
    T: [2, 0, 74]
    polarization: {a: 13, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[22, 148, 72, -592], [-1, 22, 8, 36], [6, -148, -54, -222], [2, 12, 6, -54]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [2, 0, 74]
    polarization: {a: 13, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 444, 200, 0], [-3, 2, 0, 100], [-20, 0, -6, 666], [0, -40, -18, -6]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 41
    T: [2, 0, 74]
    polarization: {a: 13, d: 205, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[70, 148, 72, -1184], [-1, 70, 16, 36], [-2, 148, 34, 74], [-2, -4, -2, 34]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [2, 0, 74]
    polarization: {a: 23, d: 119, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -148, 40, 0], [1, 2, 0, 20], [-4, 0, -2, -74], [0, -8, 2, -2]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [2, 0, 74]
    polarization: {a: 23, d: 119, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[34, -148, 72, 1184], [1, 34, -16, 36], [2, 148, -70, 74], [-2, 4, -2, -70]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [2, 0, 74]
    polarization: {a: 39, d: 685, b: [0, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[70, 148, 72, -1184], [-1, 70, 16, 36], [-2, 148, 34, 74], [-2, -4, -2, 34]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 0, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[8, 0, 2, 444], [0, 8, -3, 2], [1, 74, -27, 74], [-2, 4, -2, -108]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [4, 0, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[34, -148, 72, 2368], [1, 34, -16, 72], [1, 74, -35, 74], [-2, 4, -2, -140]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [4, 0, 37]
    polarization: {a: 2, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[34, -148, 72, 2368], [1, 34, -16, 72], [1, 74, -35, 74], [-2, 4, -2, -140]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 37], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [4, 0, 37]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[34, -148, 62, 1924], [1, 34, -13, 62], [-5, -74, 28, -296], [2, -20, 8, 112]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 0, 37]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[6, 148, -18, 148], [-1, 6, -1, -18], [-4, 0, -1, -74], [0, -16, 2, -4]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 0, 37]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[28, 296, -50, 740], [-2, 28, -5, -50], [3, -74, 13, 74], [2, 12, -2, 52]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 0, 37]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[22, -444, 44, 296], [3, 22, -2, 44], [5, 74, -7, 74], [-2, 20, -2, -28]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 0, 37]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[16, 0, 6, 740], [0, 16, -5, 6], [-1, -74, 23, -74], [2, -4, 2, 92]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [4, 0, 37]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[10, -148, 72, 592], [1, 10, -4, 72], [5, 74, -31, 370], [-2, 20, -10, -124]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 0, 37]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[4, 296, -26, 148], [-2, 4, -1, -26], [7, -74, 9, 74], [2, 28, -2, 36]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [4, 0, 37]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[10, -148, 64, 592], [1, 10, -4, 64], [1, 74, -31, 74], [-2, 4, -2, -124]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [4, 0, 37]
    polarization: {a: 7, d: 50, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[28, 296, -50, 740], [-2, 28, -5, -50], [3, -74, 13, 74], [2, 12, -2, 52]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, 0, 37]
    polarization: {a: 7, d: 50, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[34, -148, 72, 2368], [1, 34, -16, 72], [1, 74, -35, 74], [-2, 4, -2, -140]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 0, 37]
    polarization: {a: 9, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[16, 0, 6, 740], [0, 16, -5, 6], [-1, -74, 23, -74], [2, -4, 2, 92]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [4, 0, 37]
    polarization: {a: 9, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[12, -296, 82, 444], [2, 12, -3, 82], [9, 74, -19, 370], [-2, 36, -10, -76]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [4, 0, 37]
    polarization: {a: 10, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[26, -148, 30, 740], [1, 26, -5, 30], [-5, -74, 14, -148], [2, -20, 4, 56]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [4, 0, 37]
    polarization: {a: 10, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[14, -444, 98, 444], [3, 14, -3, 98], [9, 74, -16, 296], [-2, 36, -8, -64]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [4, 0, 37]
    polarization: {a: 13, d: 14, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[6, 148, -36, 296], [-1, 6, -2, -36], [-1, -74, 19, -74], [2, -4, 2, 76]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [4, 0, 37]
    polarization: {a: 13, d: 14, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, -148, 40, 0], [1, 2, 0, 40], [1, 74, -19, 74], [-2, 4, -2, -76]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [4, 0, 37]
    polarization: {a: 21, d: 181, b: [5, -10]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 23, P: [[34, 2812, -1370, 2516], [-19, 34, -17, -1370], [38, -148, 73, 2738], [4, 152, -74, 292]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [4, 0, 37]
    polarization: {a: 21, d: 181, b: [5, 10]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[34, -148, 72, 2368], [1, 34, -16, 72], [1, 74, -35, 74], [-2, 4, -2, -140]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [4, 0, 37]
    polarization: {a: 27, d: 82, b: [10, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 24, P: [[38, 148, -34, 1332], [-1, 38, -9, -34], [-2, -148, 35, -74], [4, -8, 2, 140]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [4, 0, 37]
    polarization: {a: 27, d: 82, b: [10, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[6, 148, 18, -148], [-1, 6, 1, 18], [-4, 0, 1, 74], [0, -16, -2, 4]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [4, 0, 37]
    polarization: {a: 38, d: 39, b: [19, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[2, -148, 40, 0], [1, 2, 0, 40], [1, 74, -19, 74], [-2, 4, -2, -76]]}
      - {ideal: complex, to: 68, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [4, 4, 38]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[2, -148, 72, 36], [1, 2, 0, 18], [2, -4, 4, 38], [0, 8, -4, 0]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [4, 4, 38]
    polarization: {a: 3, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[2, -148, 72, 36], [1, 2, 0, 18], [-2, 4, -4, -38], [0, -8, 4, 0]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 71
    T: [4, 4, 38]
    polarization: {a: 3, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[2, -148, 72, 36], [1, 2, 0, 18], [2, -4, 4, 38], [0, 8, -4, 0]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 72
    T: [4, 4, 38]
    polarization: {a: 5, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[2, -148, 72, 36], [1, 2, 0, 18], [-2, 4, -4, -38], [0, -8, 4, 0]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [4, 4, 38]
    polarization: {a: 5, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[6, 148, -64, 116], [-1, 6, -4, -18], [-2, 4, -4, -38], [0, -8, 4, 0]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [4, 4, 38]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[10, -148, 40, 20], [1, 10, 0, 10], [-6, 12, -12, -38], [0, -24, 4, -8]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [4, 4, 38]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[6, 148, 32, 16], [-1, 6, 0, 8], [-6, 12, -4, 38], [0, -24, -4, -8]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [4, 4, 38]
    polarization: {a: 7, d: 49, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[2, -148, 72, 36], [1, 2, 0, 18], [-2, 4, -4, -38], [0, -8, 4, 0]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 77
    T: [4, 4, 38]
    polarization: {a: 7, d: 49, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[2, -148, 72, 36], [1, 2, 0, 18], [2, -4, 4, 38], [0, 8, -4, 0]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 78
    T: [4, 4, 38]
    polarization: {a: 9, d: 73, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, -148, -64, -180], [1, 2, 4, -14], [-2, 4, -4, 38], [0, -8, -4, -8]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [4, 4, 38]
    polarization: {a: 9, d: 73, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[6, 148, 88, 44], [-1, 6, 0, 22], [-2, 4, -4, 38], [0, -8, -4, -8]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [4, 4, 38]
    polarization: {a: 11, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -148, 24, 12], [1, 2, 0, 6], [-6, 12, -4, -38], [0, -24, 4, 0]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [4, 4, 38]
    polarization: {a: 11, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[6, 148, 32, 16], [-1, 6, 0, 8], [-6, 12, -4, 38], [0, -24, -4, -8]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [4, 4, 38]
    polarization: {a: 11, d: 85, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[2, -148, -72, -36], [1, 2, 0, -18], [-2, 4, 4, 38], [0, -8, -4, 0]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 83
    T: [4, 4, 38]
    polarization: {a: 11, d: 85, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[2, -148, -72, -36], [1, 2, 0, -18], [2, -4, -4, -38], [0, 8, 4, 0]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 84
    T: [4, 4, 38]
    polarization: {a: 15, d: 121, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[2, -148, -72, -36], [1, 2, 0, -18], [-2, 4, 4, 38], [0, -8, -4, 0]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 85
    T: [4, 4, 38]
    polarization: {a: 15, d: 121, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -148, -72, -36], [1, 2, 0, -18], [2, -4, -4, -38], [0, 8, 4, 0]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 86
    T: [4, 4, 38]
    polarization: {a: 19, d: 21, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 86, P: [[38, 148, 64, 180], [-1, 38, -4, 14], [-18, 36, -36, -38], [0, -72, 4, -32]]}
      - {ideal: complex, to: 86, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-2087548210410815248678855199164534503721682633763360465410786/6708904880189343505159574683523288931739013671875, -1002028003528318158693722462316400916717059251106928890142893/80506858562272122061914896202279467180868164062500, -901851953621882518257399695564115586470499878411960559517893/1449123454120898197114468131641030409255626953125000]
      symplectic_basis: [[2, 4, -1, -17], [0, 1, 0, 1], [-1, 1, 0, 10], [0, -2, 0, -1]]
      model: {field: 1, f: [-30099076, 187599600, -204632862, -142179858, 139292601, 80239068, 6460405]}
  - id: 87
    T: [4, 4, 38]
    polarization: {a: 21, d: 181, b: [10, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[2, -148, 72, 36], [1, 2, 0, 18], [-2, 4, -4, -38], [0, -8, 4, 0]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [4, 4, 38]
    polarization: {a: 21, d: 181, b: [0, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[2, -148, 72, 36], [1, 2, 0, 18], [2, -4, 4, 38], [0, 8, -4, 0]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [4, 4, 38]
    polarization: {a: 41, d: 361, b: [-10, 20]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[2, -148, -72, -36], [1, 2, 0, -18], [2, -4, -4, -38], [0, 8, 4, 0]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [8, -4, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[0, 0, 8, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [8, -4, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[2, -148, 72, 18], [1, 2, 0, 9], [-2, -4, 0, -19], [0, -16, 8, 0]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [8, -4, 19]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[6, 148, 88, 22], [-1, 6, 0, 11], [-2, -4, -8, 15], [0, -16, -8, -8]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [8, -4, 19]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[0, 0, 8, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [8, -4, 19]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[6, 148, 64, 16], [-1, 6, 0, 8], [-3, -6, -8, 15], [0, -24, -8, -8]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [8, -4, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[2, -148, 40, 10], [1, 2, 0, 5], [-4, -8, 0, -19], [0, -32, 8, 0]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, -4, 19]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[6, 148, 48, 12], [-1, 6, 0, 6], [-4, -8, -8, 15], [0, -32, -8, -8]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [8, -4, 19]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[10, -148, 64, 16], [1, 10, 0, 8], [-4, -8, -8, -23], [0, -32, 8, -8]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [8, -4, 19]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[14, 148, 88, 22], [-1, 14, 0, 11], [-4, -8, -16, 11], [0, -32, -8, -16]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [8, -4, 19]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[18, -148, 96, 24], [1, 18, 0, 12], [-5, -10, -16, -27], [0, -40, 8, -16]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [8, -4, 19]
    polarization: {a: 5, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[20, 296, -40, 286], [-2, 20, -16, -9], [-5, -10, -16, -46], [0, -40, 16, -16]]}
      - {ideal: complex, to: 134, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [8, -4, 19]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[18, -148, 80, 20], [1, 18, 0, 10], [-6, -12, -16, -27], [0, -48, 8, -16]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [8, -4, 19]
    polarization: {a: 6, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[2, -148, -72, -18], [1, 2, 0, -9], [2, 4, 0, -19], [0, 16, 8, 0]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [8, -4, 19]
    polarization: {a: 6, d: 30, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[6, 148, 88, 22], [-1, 6, 0, 11], [-2, -4, -8, 15], [0, -16, -8, -8]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [8, -4, 19]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[4, 296, 88, 22], [-2, 4, 0, 11], [-7, -14, -8, 34], [0, -56, -16, -8]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [8, -4, 19]
    polarization: {a: 7, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[2, 444, 192, 48], [-3, 2, 0, 24], [-7, -14, -8, 53], [0, -56, -24, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [8, -4, 19]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[22, 148, 80, 20], [-1, 22, 0, 10], [-8, -16, -24, 7], [0, -64, -8, -24]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [8, -4, 19]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[26, -148, 104, 26], [1, 26, 0, 13], [-8, -16, -24, -31], [0, -64, 8, -24]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [8, -4, 19]
    polarization: {a: 8, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[2, 444, 168, 42], [-3, 2, 0, 21], [-8, -16, -8, 53], [0, -64, -24, -8]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [8, -4, 19]
    polarization: {a: 8, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[14, -444, 192, 48], [3, 14, 0, 24], [-8, -16, -8, -61], [0, -64, 24, -8]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [8, -4, 19]
    polarization: {a: 9, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[10, 444, 160, 40], [-3, 10, 0, 20], [-9, -18, -16, 49], [0, -72, -24, -16]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [8, -4, 19]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[24, -592, 328, 82], [4, 24, 0, 41], [-9, -18, -16, -84], [0, -72, 32, -16]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [8, -4, 19]
    polarization: {a: 10, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[10, 444, 144, 36], [-3, 10, 0, 18], [-10, -20, -16, 49], [0, -80, -24, -16]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [8, -4, 19]
    polarization: {a: 10, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[38, 148, 160, 40], [-1, 38, 0, 20], [-10, -20, -40, -1], [0, -80, -8, -40]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [8, -4, 19]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[30, 148, 96, 24], [-1, 30, 0, 12], [-11, -22, -32, 3], [0, -88, -8, -32]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [8, -4, 19]
    polarization: {a: 12, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[2, 444, 112, 28], [-3, 2, 0, 14], [-12, -24, -8, 53], [0, -96, -24, -8]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [8, -4, 19]
    polarization: {a: 12, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[10, 444, 120, 30], [-3, 10, 0, 15], [-12, -24, -16, 49], [0, -96, -24, -16]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [8, -4, 19]
    polarization: {a: 12, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[22, -444, 152, 38], [3, 22, 0, 19], [-12, -24, -16, -65], [0, -96, 24, -16]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [8, -4, 19]
    polarization: {a: 12, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[42, -148, 160, 40], [1, 42, 0, 20], [-12, -24, -40, -39], [0, -96, 8, -40]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [8, -4, 19]
    polarization: {a: 12, d: 26, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[34, 444, 208, 52], [-3, 34, 0, 26], [-12, -24, -40, 37], [0, -96, -24, -40]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [8, -4, 19]
    polarization: {a: 12, d: 57, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[42, -740, 456, 114], [5, 42, 0, 57], [-12, -24, -32, -111], [0, -96, 40, -32]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [8, -4, 19]
    polarization: {a: 13, d: 45, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[48, 592, 360, 90], [-4, 48, 0, 45], [-13, -26, -56, 48], [0, -104, -32, -56]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [8, -4, 19]
    polarization: {a: 20, d: 39, b: [10, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[70, 148, 280, 70], [-1, 70, 0, 35], [-18, -36, -72, -17], [0, -144, -8, -72]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [8, -4, 19]
    polarization: {a: 23, d: 119, b: [6, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[16, 1184, 648, 162], [-8, 16, 0, 81], [-15, -30, -32, 136], [0, -120, -64, -32]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [8, 4, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[2, -148, 80, -20], [1, 2, 0, 10], [2, -4, 4, 17], [0, 16, -8, 4]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [8, 4, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[2, -148, 80, -20], [1, 2, 0, 10], [2, -4, 4, 17], [0, 16, -8, 4]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [8, 4, 19]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[2, -148, 80, -20], [1, 2, 0, 10], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [8, 4, 19]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[2, -148, 16, -78], [1, 2, 4, 1], [1, 74, 0, 38], [-4, 0, -16, 0]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [8, 4, 19]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[2, -148, -64, -58], [1, 2, 4, -9], [-2, 4, -4, 21], [0, -16, -8, -4]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [8, 4, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[6, 148, 48, -12], [-1, 6, 0, 6], [-4, 8, -4, 21], [0, -32, -8, -4]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [8, 4, 19]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[10, -148, 64, -16], [1, 10, 0, 8], [-4, 8, -12, -13], [0, -32, 8, -12]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [8, 4, 19]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[14, 148, -32, 82], [-1, 14, -4, -3], [-4, 8, -4, -17], [0, -32, 8, -4]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [8, 4, 19]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[18, -148, 48, 62], [1, 18, -4, 7], [-4, 8, -4, -17], [0, -32, 8, -4]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [8, 4, 19]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[14, 148, -32, 82], [-1, 14, -4, -3], [-4, 8, -4, -17], [0, -32, 8, -4]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [8, 4, 19]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[6, 148, -64, 90], [-1, 6, -4, -7], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 100, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [8, 4, 19]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[18, -148, 64, 58], [1, 18, -4, 9], [-1, 78, -24, 12], [-4, -16, 0, -24]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [8, 4, 19]
    polarization: {a: 6, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[2, -148, 80, -20], [1, 2, 0, 10], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [8, 4, 19]
    polarization: {a: 6, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -148, -64, -58], [1, 2, 4, -9], [-2, 4, -4, 21], [0, -16, -8, -4]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [8, 4, 19]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[2, -148, -32, -66], [1, 2, 4, -5], [-4, 8, -12, 25], [0, -32, -8, -12]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [8, 4, 19]
    polarization: {a: 7, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[2, -148, 80, -94], [1, 2, 4, 9], [-2, 4, -12, -13], [0, -16, 8, -12]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [8, 4, 19]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[14, 148, 80, -94], [-1, 14, 4, 9], [-3, -70, -32, 16], [4, -16, 0, -32]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 141
    T: [8, 4, 19]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[4, 296, -96, 98], [-2, 4, -4, -11], [-5, -66, 16, -46], [4, -32, 16, 16]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 142
    T: [8, 4, 19]
    polarization: {a: 8, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[2, -148, -64, -58], [1, 2, 4, -9], [-2, 4, -4, 21], [0, -16, -8, -4]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 143
    T: [8, 4, 19]
    polarization: {a: 8, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[32, 0, 80, 54], [0, 32, -4, 11], [-1, 78, -12, 25], [-4, -16, -8, -12]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [8, 4, 19]
    polarization: {a: 9, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[20, 296, 96, 50], [-2, 20, -4, 13], [3, -82, 0, -38], [4, 32, 16, 0]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [8, 4, 19]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[6, 148, -64, 90], [-1, 6, -4, -7], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [8, 4, 19]
    polarization: {a: 10, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[24, 0, 64, -90], [0, 24, 4, 7], [-3, -70, -20, -9], [4, -16, 8, -20]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [8, 4, 19]
    polarization: {a: 10, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[38, 148, 144, -36], [-1, 38, 0, 18], [-9, -58, -36, -1], [4, -64, 8, -36]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 148
    T: [8, 4, 19]
    polarization: {a: 11, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[26, -148, 144, 38], [1, 26, -4, 19], [-10, 20, -44, -35], [0, -80, 24, -44]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 149
    T: [8, 4, 19]
    polarization: {a: 12, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[2, -148, -32, -66], [1, 2, 4, -5], [-4, 8, -12, 25], [0, -32, -8, -12]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [8, 4, 19]
    polarization: {a: 12, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -148, 48, -86], [1, 2, 4, 5], [-4, 8, -20, -9], [0, -32, 8, -20]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 151
    T: [8, 4, 19]
    polarization: {a: 12, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[6, 148, 48, -12], [-1, 6, 0, 6], [-4, 8, -4, 21], [0, -32, -8, -4]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 152
    T: [8, 4, 19]
    polarization: {a: 12, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[34, -148, 144, -36], [1, 34, 0, 18], [-7, 90, -36, 37], [-4, -64, -8, -36]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 153
    T: [8, 4, 19]
    polarization: {a: 12, d: 26, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[10, -148, 64, -16], [1, 10, 0, 8], [-4, 8, -12, -13], [0, -32, 8, -12]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 154
    T: [8, 4, 19]
    polarization: {a: 12, d: 57, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[6, 148, -64, 90], [-1, 6, -4, -7], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 155
    T: [8, 4, 19]
    polarization: {a: 13, d: 45, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[38, -444, 144, -110], [3, 38, 4, 17], [-10, 20, -28, -5], [0, -80, 8, -28]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 156
    T: [8, 4, 19]
    polarization: {a: 20, d: 39, b: [10, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[4, 296, 16, 70], [-2, 4, -4, 3], [-1, -74, -4, -17], [4, 0, 8, -4]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 157
    T: [8, 4, 19]
    polarization: {a: 23, d: 119, b: [6, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, -148, 80, -20], [1, 2, 0, 10], [-2, 4, -4, -17], [0, -16, 8, -4]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
