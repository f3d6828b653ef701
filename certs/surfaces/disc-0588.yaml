format: 1
kind: surfaces
discriminant: -588
ideals:
  - {id: 1, norm: 12, r: 3}
classes:
  - id: 1
    T: [1, 0, 147]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 106, P: [[3, -147, 24, 6], [1, 3, 0, 6], [12, 0, 6, 75], [0, 12, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 147]
    polarization: {a: 2, d: 74, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 104, P: [[69, 147, 18, 813], [-1, 69, -22, -1], [-3, 147, -48, -12], [-1, -3, 0, -12]]}
      - {ideal: complex, to: 2, P: [[0, 147, -73, 0], [1, 0, 0, 73], [2, 0, 0, 147], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 147]
    polarization: {a: 4, d: 37, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[33, 147, 84, -420], [-1, 33, 12, 24], [-3, 147, 54, 87], [-1, -3, -2, 13]]}
      - {ideal: complex, to: 3, P: [[0, 147, -37, 0], [1, 0, 0, 37], [4, 0, 0, 147], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 147]
    polarization: {a: 4, d: 38, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[33, -441, -120, -618], [3, 33, 16, -26], [9, 147, 66, -57], [-1, 9, 2, 17]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 147]
    polarization: {a: 5, d: 118, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[57, 147, 108, -414], [-1, 57, 12, 30], [-3, 147, 30, 81], [-1, -3, -2, 7]]}
      - {ideal: complex, to: 5, P: [[1, -294, 118, 0], [-2, -1, 0, -118], [-5, 0, -1, -294], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 147]
    polarization: {a: 8, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[27, 441, 180, -102], [-3, 27, 4, 46], [-27, 147, 6, 369], [-1, -27, -10, -1]]}
      - {ideal: complex, to: 6, P: [[2, -147, 19, 0], [-1, -2, 0, -19], [-8, 0, -2, -147], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 147]
    polarization: {a: 8, d: 166, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[57, 147, 108, -414], [-1, 57, 12, 30], [-3, 147, 30, 81], [-1, -3, -2, 7]]}
      - {ideal: complex, to: 7, P: [[2, -441, 166, 0], [-3, -2, 0, -166], [-8, 0, -2, -441], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 147]
    polarization: {a: 10, d: 134, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[48, 588, 18, 519], [-4, 48, -14, 1], [-15, 147, -48, -12], [-1, -15, 0, -12]]}
      - {ideal: complex, to: 8, P: [[4, -441, 134, 0], [-3, -4, 0, -134], [-10, 0, -4, -441], [0, 10, -3, 4]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [1, 0, 147]
    polarization: {a: 11, d: 55, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[24, 0, 54, 87], [0, 24, -2, 13], [-3, 147, -18, 69], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 9, P: [[4, -294, 55, 0], [-2, -4, 0, -55], [-11, 0, -4, -294], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 147]
    polarization: {a: 11, d: 214, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[57, 147, 108, -414], [-1, 57, 12, 30], [-3, 147, 30, 81], [-1, -3, -2, 7]]}
      - {ideal: complex, to: 10, P: [[1, -588, 214, 0], [-4, -1, 0, -214], [-11, 0, -1, -588], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 147]
    polarization: {a: 11, d: 335, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[69, 147, 18, 813], [-1, 69, -22, -1], [-3, 147, -48, -12], [-1, -3, 0, -12]]}
      - {ideal: complex, to: 11, P: [[3, -735, 335, 0], [-5, -3, 0, -335], [-11, 0, -3, -735], [0, 11, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 147]
    polarization: {a: 13, d: 46, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[24, 0, 54, 87], [0, 24, -2, 13], [-3, 147, -18, 69], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 12, P: [[3, -294, 46, 0], [-2, -3, 0, -46], [-13, 0, -3, -294], [0, 13, -2, 3]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [1, 0, 147]
    polarization: {a: 13, d: 181, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[45, 147, -6, 807], [-1, 45, -22, -7], [-3, 147, -72, -18], [-1, -3, 0, -18]]}
      - {ideal: complex, to: 13, P: [[0, 588, -181, 0], [4, 0, 0, 181], [13, 0, 0, 588], [0, -13, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 147]
    polarization: {a: 13, d: 284, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[57, 147, 108, -414], [-1, 57, 12, 30], [-3, 147, 30, 81], [-1, -3, -2, 7]]}
      - {ideal: complex, to: 14, P: [[4, -735, 284, 0], [-5, -4, 0, -284], [-13, 0, -4, -735], [0, 13, -5, 4]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [1, 0, 147]
    polarization: {a: 16, d: 230, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[45, -441, -108, -1056], [3, 45, 28, -20], [9, 147, 90, -51], [-1, 9, 2, 23]]}
      - {ideal: complex, to: 15, P: [[1, -147, 49, 0], [-1, -1, 0, -49], [-3, 0, -1, -147], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 147]
    polarization: {a: 19, d: 631, b: [9, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[69, 147, 18, 813], [-1, 69, -22, -1], [-3, 147, -48, -12], [-1, -3, 0, -12]]}
      - {ideal: complex, to: 16, P: [[9, -1323, 631, 0], [-9, -9, 0, -631], [-19, 0, -9, -1323], [0, 19, -9, 9]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 147]
    polarization: {a: 25, d: 25, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[12, 0, 6, 75], [0, 12, -2, 1], [-3, 147, -24, -6], [-1, -3, 0, -6]]}
      - {ideal: complex, to: 17, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 147]
    polarization: {a: 26, d: 458, b: [0, 9]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 107, P: [[3, -3675, -96, -1788], [25, 3, 48, -12], [72, 0, 138, -39], [0, 72, 2, 35]]}
      - {ideal: complex, to: 18, P: [[0, 1176, -409, 0], [8, 0, 0, 409], [23, 0, 0, 1176], [0, -23, 8, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 147]
    polarization: {a: 41, d: 361, b: [10, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[51, 2205, 714, 105], [-15, 51, 2, 179], [-63, 147, -12, 732], [-1, -63, -20, -8]]}
      - {ideal: complex, to: 19, P: [[8, -1176, 287, 0], [-8, -8, 0, -287], [-33, 0, -8, -1176], [0, 33, -8, 8]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 147]
    polarization: {a: 52, d: 817, b: [0, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 108, P: [[45, 147, 96, -858], [-1, 45, 24, 30], [-3, 147, 78, 93], [-1, -3, -2, 19]]}
      - {ideal: complex, to: 20, P: [[0, 2205, -719, 0], [15, 0, 0, 719], [46, 0, 0, 2205], [0, -46, 15, 0]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 2, 74]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[3, -147, 24, 12], [1, 3, 0, 12], [6, -6, 4, 74], [0, 12, -2, 2]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 74]
    polarization: {a: 3, d: 25, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[51, -147, -48, -1788], [1, 51, 24, -12], [-4, -144, -68, 74], [2, -6, -2, -70]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 74]
    polarization: {a: 3, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[51, -147, -48, -1788], [1, 51, 24, -12], [4, 144, 68, -74], [-2, 6, 2, 70]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 74]
    polarization: {a: 5, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[3, -147, 24, 12], [1, 3, 0, 12], [-6, 6, -4, -74], [0, -12, 2, -2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 74]
    polarization: {a: 5, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[27, -147, 42, 462], [1, 27, -6, 18], [4, 144, -32, 74], [-2, 6, -2, -34]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 74]
    polarization: {a: 5, d: 59, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[57, 147, 54, -414], [-1, 57, 6, 30], [-2, 150, 16, 74], [-2, -6, -2, 14]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 74]
    polarization: {a: 9, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[27, -147, 72, 918], [1, 27, -12, 30], [-16, -132, 56, -518], [2, -30, 14, 70]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 74]
    polarization: {a: 9, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[15, -147, 54, 468], [1, 15, -6, 24], [4, 144, -56, 74], [-2, 6, -2, -58]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 74]
    polarization: {a: 9, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[33, 147, 42, -420], [-1, 33, 6, 24], [2, -150, -28, -74], [2, 6, 2, -26]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 74]
    polarization: {a: 9, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[27, -735, 174, 528], [5, 27, -6, 84], [22, 126, -28, 370], [-2, 42, -10, -38]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 74]
    polarization: {a: 9, d: 131, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[63, 1029, -72, 846], [-7, 63, -12, -42], [14, -162, 28, 74], [2, 30, -2, 26]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 74]
    polarization: {a: 9, d: 131, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[69, 147, -48, 1740], [-1, 69, -24, -36], [-2, 150, -52, -74], [-2, -6, 2, -50]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [2, 2, 74]
    polarization: {a: 11, d: 107, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[51, -147, -48, -1788], [1, 51, 24, -12], [4, 144, 68, -74], [-2, 6, 2, 70]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 2, 74]
    polarization: {a: 13, d: 51, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[33, 735, 174, -354], [-5, 33, 6, 90], [20, -168, -32, -370], [2, 42, 10, -22]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 74]
    polarization: {a: 13, d: 51, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 1029, 240, 120], [-7, 3, 0, 120], [-30, 30, 4, 518], [0, -60, -14, -10]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 74]
    polarization: {a: 13, d: 205, b: [6, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[9, -1617, 744, 372], [11, 9, 0, 372], [-24, 24, -20, -814], [0, -48, 22, 2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 74]
    polarization: {a: 13, d: 205, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[69, 147, -48, 1740], [-1, 69, -24, -36], [-2, 150, -52, -74], [-2, -6, 2, -50]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 74]
    polarization: {a: 15, d: 241, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[9, -1617, 744, 372], [11, 9, 0, 372], [-24, 24, -20, -814], [0, -48, 22, 2]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 74]
    polarization: {a: 15, d: 241, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[69, 147, 48, -1740], [-1, 69, 24, 36], [-2, 150, 52, 74], [-2, -6, -2, 50]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 74]
    polarization: {a: 19, d: 37, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, -147, 24, 12], [1, 3, 0, 12], [-6, 6, -4, -74], [0, -12, 2, -2]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 74]
    polarization: {a: 19, d: 37, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[51, -147, 96, 1812], [1, 51, -24, 36], [2, 294, -140, 74], [-4, 0, -2, -142]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 74]
    polarization: {a: 29, d: 267, b: [9, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[165, 3087, 1578, -4356], [-21, 165, 70, 824], [-64, 360, 144, 2442], [-4, -132, -66, 78]]}
      - {ideal: complex, to: 42, P: [[2, -147, 50, 25], [-1, -2, 0, -25], [-3, -3, -1, -75], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 74]
    polarization: {a: 39, d: 685, b: [19, -19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[141, 147, 96, -1716], [-1, 141, 24, 60], [-2, -294, -52, -74], [4, 0, 2, -50]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 2, 74]
    polarization: {a: 39, d: 685, b: [0, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[105, 4851, -1584, 4206], [-33, 105, -68, -826], [-68, 216, -140, -1702], [-2, -138, 46, -94]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 0, 49]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[3, -147, 72, -18], [1, 3, 0, 6], [4, 0, 6, 23], [0, 12, -6, 3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [3, 0, 49]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 189, P: [[3, -147, 72, -18], [1, 3, 0, 6], [1, 147, -66, 41], [-3, 3, -6, -15]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [3, 0, 49]
    polarization: {a: 2, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[72, 0, 426, -33], [0, 72, -6, 37], [1, 147, -6, 75], [-3, 3, -18, 3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [3, 0, 49]
    polarization: {a: 4, d: 50, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[69, -441, 420, -252], [3, 69, 12, 32], [5, 147, 18, 69], [-3, 15, -18, 9]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 49], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [3, 0, 49]
    polarization: {a: 5, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[3, -147, 72, -18], [1, 3, 0, 6], [4, 0, 6, 23], [0, 12, -6, 3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [3, 0, 49]
    polarization: {a: 5, d: 40, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[60, 0, 102, 195], [0, 60, -18, 13], [-1, -147, 42, -35], [3, -3, 6, 9]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 0, 49]
    polarization: {a: 5, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[3, 441, 114, 45], [-3, 3, -6, 11], [-8, 0, -18, 29], [0, -24, -6, -3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 0, 49]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[21, 147, 66, 57], [-1, 21, -6, 7], [-1, -147, 12, -52], [3, -3, 12, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 0, 49]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[9, 147, -6, 75], [-1, 9, -6, 1], [-8, 0, -30, -17], [0, -24, 6, -9]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 0, 49]
    polarization: {a: 7, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[3, -147, 102, -99], [1, 3, 6, 7], [-4, 0, -30, -17], [0, -12, 6, -9]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 0, 49]
    polarization: {a: 7, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[9, 147, -54, 87], [-1, 9, -6, -3], [-4, 0, -6, -23], [0, -12, 6, -3]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 0, 49]
    polarization: {a: 7, d: 67, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[15, -735, -42, -357], [5, 15, 30, -11], [-12, 0, -66, 41], [0, -36, -6, -15]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 0, 49]
    polarization: {a: 7, d: 67, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[51, -735, 174, -411], [5, 51, 30, 7], [9, 147, 60, 34], [-3, 27, -12, 18]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 0, 49]
    polarization: {a: 8, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[3, -147, -66, -57], [1, 3, 6, -7], [-4, 0, -18, 29], [0, -12, -6, -3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 0, 49]
    polarization: {a: 8, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[3, -147, 72, -18], [1, 3, 0, 6], [4, 0, 6, 23], [0, 12, -6, 3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 0, 49]
    polarization: {a: 8, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[3, -147, 72, -18], [1, 3, 0, 6], [-4, 0, -6, -23], [0, -12, 6, -3]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 0, 49]
    polarization: {a: 8, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[9, 147, -54, 87], [-1, 9, -6, -3], [-4, 0, -6, -23], [0, -12, 6, -3]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 0, 49]
    polarization: {a: 10, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[33, 147, -36, 156], [-1, 33, -12, 0], [-7, 147, -54, -11], [-3, -21, 6, -15]]}
      - {ideal: complex, to: 62, P: [[2, -147, 30, 0], [-1, -2, 0, -10], [-5, 0, -2, -49], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 63
    T: [3, 0, 49]
    polarization: {a: 13, d: 98, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[54, 294, 78, 201], [-2, 54, -18, 11], [3, -147, 42, -35], [3, 9, 6, 9]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 0, 49]
    polarization: {a: 13, d: 98, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[69, 735, 168, 252], [-5, 69, -24, 20], [-15, 147, -66, 41], [-3, -45, -6, -15]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 0, 49]
    polarization: {a: 14, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[24, 0, 78, -93], [0, 24, 6, 5], [-5, -147, -54, -11], [3, -15, 6, -15]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 0, 49]
    polarization: {a: 14, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[9, -441, -12, -144], [3, 9, 12, -4], [17, 147, 78, 5], [-3, 51, -6, 21]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 0, 49]
    polarization: {a: 17, d: 49, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[3, -147, 72, -18], [1, 3, 0, 6], [-4, 0, -6, -23], [0, -12, 6, -3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 0, 49]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[30, -294, 126, -105], [2, 30, 6, 9], [5, 147, 12, 46], [-3, 15, -12, 6]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, -2, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[3, -147, 12, 0], [1, 3, 0, 12], [6, 6, 1, 75], [0, 24, -2, 6]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, -2, 37]
    polarization: {a: 2, d: 19, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[36, 0, 3, 1617], [0, 36, -11, 3], [-1, -75, 23, -51], [2, -6, 2, 90]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, -2, 37]
    polarization: {a: 2, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[30, -294, 93, 1323], [2, 30, -9, 93], [1, 75, -23, 51], [-2, 6, -2, -90]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, -2, 37]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[21, 147, -48, 1176], [-1, 21, -8, -48], [-5, 69, -27, -249], [-2, -18, 6, -114]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 73
    T: [4, -2, 37]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[27, -147, 72, 1764], [1, 27, -12, 72], [-7, -81, 35, -483], [2, -30, 14, 126]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, -2, 37]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[27, -147, 66, 1470], [1, 27, -10, 66], [2, 150, -57, 165], [-4, 12, -6, -222]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [4, -2, 37]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[9, 147, -60, 588], [-1, 9, -4, -60], [-6, -6, 1, -369], [0, -24, 10, -6]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, -2, 37]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[6, -294, 93, 147], [2, 6, -1, 93], [-11, 63, -24, -468], [-2, -42, 12, -108]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 77
    T: [4, -2, 37]
    polarization: {a: 8, d: 43, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[45, -1029, 510, 2646], [7, 45, -18, 510], [-19, -93, 35, -1371], [2, -78, 38, 102]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, -2, 37]
    polarization: {a: 8, d: 44, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[27, -147, 42, 882], [1, 27, -6, 42], [1, 75, -17, 57], [-2, 6, -2, -66]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, -2, 37]
    polarization: {a: 10, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[30, 294, -39, 735], [-2, 30, -5, -39], [-3, -225, 34, -114], [6, -18, 4, 132]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 80
    T: [4, -2, 37]
    polarization: {a: 11, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[21, 735, -264, 1176], [-5, 21, -8, -264], [-18, -18, 5, -957], [0, -72, 26, -6]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, -2, 37]
    polarization: {a: 11, d: 55, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[21, -441, 117, 735], [3, 21, -5, 117], [7, 81, -20, 276], [-2, 30, -8, -72]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, -2, 37]
    polarization: {a: 13, d: 53, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[9, -441, 57, 147], [3, 9, -1, 57], [7, 81, -10, 138], [-2, 30, -4, -36]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, -2, 37]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[27, -147, 42, 882], [1, 27, -6, 42], [1, 75, -17, 57], [-2, 6, -2, -66]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, -2, 37]
    polarization: {a: 16, d: 62, b: [3, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[18, 294, -135, 1323], [-2, 18, -9, -135], [5, -69, 34, 330], [2, 18, -8, 144]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, -2, 37]
    polarization: {a: 19, d: 20, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[33, -441, 93, 735], [3, 33, -5, 93], [-22, 126, -31, -549], [-4, -84, 14, -138]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, -2, 37]
    polarization: {a: 25, d: 25, b: [2, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, -147, 12, 0], [1, 3, 0, 12], [-6, -6, -1, -75], [0, -24, 2, -6]]}
      - {ideal: complex, to: 106, P: [[0, 294, -47, 25], [2, 0, 1, 12], [-12, -25, -2, -74], [-1, 47, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, -2, 37]
    polarization: {a: 38, d: 38, b: [19, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[69, 147, -48, 3528], [-1, 69, -24, -48], [-36, -36, 11, -1839], [0, -144, 50, -6]]}
      - {ideal: complex, to: 107, P: [[0, 147, 2, 74], [1, 0, 2, 0], [0, -74, -1, -37], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, -2, 37]
    polarization: {a: 41, d: 361, b: [10, 20]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[3, -4851, 1581, 147], [33, 3, -1, 1581], [67, 141, -46, 3210], [-2, 270, -88, -96]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 2, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[3, -147, 48, -12], [1, 3, 0, 12], [3, -3, 4, 35], [0, 12, -4, 4]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, 2, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[3, -147, 48, -12], [1, 3, 0, 12], [3, -3, 4, 35], [0, 12, -4, 4]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 2, 37]
    polarization: {a: 2, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 2, 37]
    polarization: {a: 4, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 93
    T: [4, 2, 37]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[9, 147, -36, 156], [-1, 9, -4, -8], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, 2, 37]
    polarization: {a: 5, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[3, -147, 24, -6], [1, 3, 0, 6], [-6, 6, -4, -35], [0, -24, 4, -4]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 95
    T: [4, 2, 37]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, 2, 37]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[9, 147, 36, -9], [-1, 9, 0, 9], [-6, 6, -8, 41], [0, -24, -4, -8]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 97
    T: [4, 2, 37]
    polarization: {a: 8, d: 43, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[51, -147, 96, -171], [1, 51, 4, 23], [1, 147, 8, 70], [-4, 0, -8, 8]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, 2, 37]
    polarization: {a: 8, d: 44, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, 2, 37]
    polarization: {a: 10, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[21, 147, 48, -12], [-1, 21, 0, 12], [-12, 12, -20, 47], [0, -48, -4, -20]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [4, 2, 37]
    polarization: {a: 11, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, 2, 37]
    polarization: {a: 11, d: 55, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, -147, -48, 12], [1, 3, 0, -12], [-3, 3, 4, 35], [0, -12, -4, 4]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, 2, 37]
    polarization: {a: 13, d: 53, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[3, -147, -36, -138], [1, 3, 4, -10], [-3, 3, -8, 41], [0, -12, -4, -8]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, 2, 37]
    polarization: {a: 16, d: 61, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[3, -147, 48, -12], [1, 3, 0, 12], [-3, 3, -4, -35], [0, -12, 4, -4]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, 2, 37]
    polarization: {a: 16, d: 62, b: [3, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 87, P: [[51, -147, 108, -27], [1, 51, 0, 27], [1, 147, -4, 76], [-4, 0, -8, -4]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, 2, 37]
    polarization: {a: 19, d: 20, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -294, -96, -123], [2, 6, 4, -25], [1, 147, 52, 11], [-4, 0, -4, 52]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 2, 37]
    polarization: {a: 25, d: 25, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 88, P: [[0, 1176, -576, 291], [-8, 0, -4, -143], [-49, -99, 24, -900], [4, -192, 96, 24]]}
      - {ideal: complex, to: 86, P: [[0, 294, 47, 25], [2, 0, 1, -12], [12, -25, 2, -74], [-1, -47, -8, 2]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 2, 37]
    polarization: {a: 38, d: 38, b: [19, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 84, P: [[0, 588, 192, 99], [-4, 0, -4, 49], [1, -297, -96, -63], [8, 12, 12, -96]]}
      - {ideal: complex, to: 87, P: [[0, 147, -2, 74], [1, 0, 2, 0], [0, -74, 1, -37], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, 2, 37]
    polarization: {a: 41, d: 361, b: [10, -20]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 86, P: [[48, 3528, 576, 3], [-24, 48, -4, 145], [47, -195, -8, -292], [4, 192, 32, -8]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [6, 6, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[3, -147, 72, 36], [1, 3, 0, 12], [2, -6, 6, 26], [0, 12, -6, 0]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [6, 6, 26]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[3, -147, 72, 36], [1, 3, 0, 12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 111
    T: [6, 6, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[3, -147, 72, 36], [1, 3, 0, 12], [2, -6, 6, 26], [0, 12, -6, 0]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [6, 6, 26]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[9, 147, -54, 120], [-1, 9, -6, -12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 112, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [6, 6, 26]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[9, -441, -210, -252], [3, 9, 6, -32], [-2, 162, 78, 78], [-6, -30, -18, 60]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [6, 6, 26]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[3, -147, 72, 36], [1, 3, 0, 12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [6, 6, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[3, -147, 72, 36], [1, 3, 0, 12], [2, -6, 6, 26], [0, 12, -6, 0]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [6, 6, 26]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[15, -147, 60, 30], [1, 15, 0, 10], [-6, 18, -18, -26], [0, -36, 6, -12]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 6, 26]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[9, 147, 36, 18], [-1, 9, 0, 6], [-6, 18, -6, 26], [0, -36, -6, -12]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [6, 6, 26]
    polarization: {a: 7, d: 37, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[3, -147, 72, 36], [1, 3, 0, 12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [6, 6, 26]
    polarization: {a: 7, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[9, 147, -54, 120], [-1, 9, -6, -12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [6, 6, 26]
    polarization: {a: 9, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 120, P: [[3, -147, 36, 18], [1, 3, 0, 6], [4, -12, 6, 26], [0, 24, -6, 0]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1155886387050341880344023269859750133208137940255599/115162515650762675558393377778435671875000000, 792710727598011921079410380619143657834542992255599/2763900375618304213401441066682456125000000000, -936888986823013897930275354083822819947102475744401/49750206761129475841225939200284210250000000000]
      symplectic_basis: [[11, -1, 5, 5], [0, 0, 1, 0], [1, 0, 5, 1], [-2, 0, -1, -1]]
      model: {field: 1, f: [27000, -67500, 28125, -32759, 30240, 25200, 3500]}
  - id: 121
    T: [6, 6, 26]
    polarization: {a: 9, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[3, 441, -66, 114], [-3, 3, -6, -14], [2, -162, 30, -26], [6, 30, 6, 36]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [6, 6, 26]
    polarization: {a: 9, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[21, 147, 72, 36], [-1, 21, 0, 12], [-8, 24, -18, 26], [0, -48, -6, -24]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [6, 6, 26]
    polarization: {a: 11, d: 57, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[3, -147, -72, -36], [1, 3, 0, -12], [-2, 6, 6, 26], [0, -12, -6, 0]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [6, 6, 26]
    polarization: {a: 11, d: 57, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[3, -147, 72, 36], [1, 3, 0, 12], [2, -6, 6, 26], [0, 12, -6, 0]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [6, 6, 26]
    polarization: {a: 13, d: 15, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[33, 147, 66, 180], [-1, 33, -6, 8], [-8, -132, -6, -78], [6, -30, 18, 12]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [6, 6, 26]
    polarization: {a: 13, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[9, 147, 36, 18], [-1, 9, 0, 6], [-6, 18, -6, 26], [0, -36, -6, -12]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [6, 6, 26]
    polarization: {a: 15, d: 41, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[51, -147, -48, -612], [1, 51, 24, 4], [-6, -138, -66, 26], [6, -18, -6, -72]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 128
    T: [6, 6, 26]
    polarization: {a: 15, d: 41, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[51, -147, -48, -612], [1, 51, 24, 4], [6, 138, 66, -26], [-6, 18, 6, 72]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 129
    T: [6, 6, 26]
    polarization: {a: 15, d: 53, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[69, 147, 258, -606], [-1, 69, 30, 58], [-6, 174, 66, 182], [-6, -54, -42, 24]]}
      - {ideal: complex, to: 129, P: [[13, -294, 126, 63], [-2, -13, 0, -21], [-6, -18, -7, -59], [0, 36, -12, 7]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [6, 6, 26]
    polarization: {a: 15, d: 81, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[3, -147, -72, -36], [1, 3, 0, -12], [-2, 6, 6, 26], [0, -12, -6, 0]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [6, 6, 26]
    polarization: {a: 15, d: 81, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[69, 147, -48, 564], [-1, 69, -24, -20], [0, 156, -54, -26], [-6, -18, 6, -48]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 132
    T: [6, 6, 26]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[3, -147, 72, 36], [1, 3, 0, 12], [-2, 6, -6, -26], [0, -12, 6, 0]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [6, 6, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[3, -147, 72, 36], [1, 3, 0, 12], [2, -6, 6, 26], [0, 12, -6, 0]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [6, 6, 26]
    polarization: {a: 15, d: 97, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[3, -147, -54, -174], [1, 3, 6, -6], [-2, 6, -6, 26], [0, -12, -6, -12]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [6, 6, 26]
    polarization: {a: 15, d: 97, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[75, -147, 204, 690], [1, 75, -24, 22], [0, 156, -54, 26], [-6, -18, -6, -60]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [6, 6, 26]
    polarization: {a: 21, d: 117, b: [6, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[3, -147, -72, -36], [1, 3, 0, -12], [-2, 6, 6, 26], [0, -12, -6, 0]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 137
    T: [6, 6, 26]
    polarization: {a: 21, d: 117, b: [-4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[69, 147, 48, -564], [-1, 69, 24, 20], [0, 156, 54, 26], [-6, -18, -6, 48]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [6, 6, 26]
    polarization: {a: 43, d: 253, b: [14, -21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[3, -147, -72, -36], [1, 3, 0, -12], [-2, 6, 6, 26], [0, -12, -6, 0]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [6, 6, 26]
    polarization: {a: 43, d: 253, b: [-7, 21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[69, -441, 210, -42], [3, 69, 6, 38], [8, 132, 18, 78], [-6, 30, -18, 0]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [7, 0, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[12, 0, 21, 105], [0, 12, -5, 3], [3, 21, -3, 33], [-1, 21, -11, -3]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, 0, 21]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[9, 147, -42, 126], [-1, 9, -6, -6], [-3, -21, 3, -33], [1, -21, 11, 3]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, 0, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[6, -294, 63, -105], [2, 6, 5, 9], [3, 21, 6, 18], [-1, 21, -6, 6]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, 0, 21]
    polarization: {a: 4, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[6, -294, 63, -105], [2, 6, 5, 9], [3, 21, 6, 18], [-1, 21, -6, 6]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, 0, 21]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[12, 0, 21, 105], [0, 12, -5, 3], [-3, -21, 3, -33], [1, -21, 11, 3]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [7, 0, 21]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[9, 147, -42, 126], [-1, 9, -6, -6], [-3, -21, 3, -33], [1, -21, 11, 3]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [7, 0, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[3, -147, -42, -42], [1, 3, 2, -6], [3, 21, 9, -15], [-1, 21, 5, 9]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [7, 0, 21]
    polarization: {a: 8, d: 50, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[6, -294, 63, -105], [2, 6, 5, 9], [3, 21, 6, 18], [-1, 21, -6, 6]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 148
    T: [7, 0, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[3, -147, -42, -42], [1, 3, 2, -6], [3, 21, 9, -15], [-1, 21, 5, 9]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [7, 0, 21]
    polarization: {a: 10, d: 26, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[9, 147, -42, 126], [-1, 9, -6, -6], [-3, -21, 3, -33], [1, -21, 11, 3]]}
      - {ideal: complex, to: 149, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 150
    T: [7, 0, 21]
    polarization: {a: 10, d: 40, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[15, -147, 42, -126], [1, 15, 6, 6], [-3, -21, -15, -3], [1, -21, 1, -15]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [7, 0, 21]
    polarization: {a: 10, d: 40, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[27, 441, -42, 294], [-3, 27, -14, -6], [-9, 21, -27, -39], [-1, -63, 13, -27]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [7, 0, 21]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[27, -147, -21, -273], [1, 27, 13, -3], [-6, -42, -27, 45], [2, -42, -15, -27]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [7, 0, 21]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[3, -147, 42, 42], [1, 3, -2, 6], [3, 21, -9, 15], [-1, 21, -5, -9]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [7, 0, 21]
    polarization: {a: 11, d: 58, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[15, -147, 42, -126], [1, 15, 6, 6], [-3, -21, -15, -3], [1, -21, 1, -15]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [7, 0, 21]
    polarization: {a: 11, d: 58, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[75, -147, 105, 609], [1, 75, -29, 15], [-3, 147, -60, -12], [-7, -21, 4, -60]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [7, 0, 21]
    polarization: {a: 13, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[12, 0, 21, 105], [0, 12, -5, 3], [-3, -21, 3, -33], [1, -21, 11, 3]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [7, 0, 21]
    polarization: {a: 13, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[30, -294, 105, 105], [2, 30, -5, 15], [-3, 147, -39, 9], [-7, -21, -3, -39]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [7, 0, 21]
    polarization: {a: 13, d: 41, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[27, -735, -273, -525], [5, 27, 25, -39], [12, 84, 69, -87], [-4, 84, 29, 69]]}
      - {ideal: complex, to: 158, P: [[8, 0, 0, 63], [0, -8, 3, 0], [0, -21, 8, 0], [-1, 0, 0, -8]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [7, 0, 21]
    polarization: {a: 16, d: 25, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[15, 441, 105, 105], [-3, 15, -5, 15], [9, -105, 6, -66], [5, 63, 22, 6]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [7, 0, 21]
    polarization: {a: 16, d: 25, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[3, -147, 42, 42], [1, 3, -2, 6], [3, 21, -9, 15], [-1, 21, -5, -9]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [7, 0, 21]
    polarization: {a: 16, d: 32, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[33, 147, 126, -210], [-1, 33, 10, 18], [-3, -105, -45, -9], [5, -21, 3, -45]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [7, 0, 21]
    polarization: {a: 16, d: 32, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[18, -294, 105, 105], [2, 18, -5, 15], [3, 105, -33, 27], [-5, 21, -9, -33]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [7, 0, 21]
    polarization: {a: 19, d: 80, b: [5, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[15, -147, 63, -21], [1, 15, 1, 9], [-3, -21, -6, -18], [1, -21, 6, -6]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [7, 0, 21]
    polarization: {a: 19, d: 80, b: [5, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[9, -441, 147, -105], [3, 9, 5, 21], [6, 42, 3, 51], [-2, 42, -17, 3]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [7, 0, 21]
    polarization: {a: 26, d: 52, b: [1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[3, -147, -42, -42], [1, 3, 2, -6], [3, 21, 9, -15], [-1, 21, 5, 9]]}
      - {ideal: complex, to: 165, P: [[1, -147, 49, 0], [-1, -1, 0, -7], [-3, 0, -1, -21], [0, 21, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [12, -6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[0, 0, 12, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 12, 0, 0]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [12, -6, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[3, -147, 72, 18], [1, 3, 0, 6], [-2, -6, 0, -13], [0, -24, 12, 0]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [12, -6, 13]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[9, 147, 108, 27], [-1, 9, 0, 9], [-2, -6, -12, 7], [0, -24, -12, -12]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [12, -6, 13]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[9, 147, 60, 15], [-1, 9, 0, 5], [-4, -12, -12, 7], [0, -48, -12, -12]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [12, -6, 13]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[15, -147, 96, 24], [1, 15, 0, 8], [-4, -12, -12, -19], [0, -48, 12, -12]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [12, -6, 13]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[21, 147, 120, 30], [-1, 21, 0, 10], [-5, -15, -24, 1], [0, -60, -12, -24]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [12, -6, 13]
    polarization: {a: 5, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[30, 294, 60, 309], [-2, 30, -24, -1], [-5, -15, -24, -38], [0, -60, 24, -24]]}
      - {ideal: complex, to: 196, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [12, -6, 13]
    polarization: {a: 7, d: 7, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[0, 0, 12, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 12, 0, 0]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [12, -6, 13]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[18, -294, 132, 33], [2, 18, 0, 11], [-7, -21, -12, -32], [0, -84, 24, -12]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [12, -6, 13]
    polarization: {a: 7, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[3, 441, 192, 48], [-3, 3, 0, 16], [-7, -21, -12, 33], [0, -84, -36, -12]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 176
    T: [12, -6, 13]
    polarization: {a: 7, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[39, -147, 240, 60], [1, 39, 0, 20], [-7, -21, -36, -31], [0, -84, 12, -36]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [12, -6, 13]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[33, 147, 156, 39], [-1, 33, 0, 13], [-8, -24, -36, -5], [0, -96, -12, -36]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [12, -6, 13]
    polarization: {a: 8, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[3, 441, 168, 42], [-3, 3, 0, 14], [-8, -24, -12, 33], [0, -96, -36, -12]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 179
    T: [12, -6, 13]
    polarization: {a: 10, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[15, 441, 156, 39], [-3, 15, 0, 13], [-10, -30, -24, 27], [0, -120, -36, -24]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [12, -6, 13]
    polarization: {a: 10, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[39, -147, 168, 42], [1, 39, 0, 14], [-10, -30, -36, -31], [0, -120, 12, -36]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [12, -6, 13]
    polarization: {a: 10, d: 23, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[51, -147, 276, 69], [1, 51, 0, 23], [-10, -30, -48, -37], [0, -120, 12, -48]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [12, -6, 13]
    polarization: {a: 11, d: 47, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[30, 882, 564, 141], [-6, 30, 0, 47], [-11, -33, -48, 54], [0, -132, -72, -48]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [12, -6, 13]
    polarization: {a: 13, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[45, 147, 168, 42], [-1, 45, 0, 14], [-13, -39, -48, -11], [0, -156, -12, -48]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [12, -6, 13]
    polarization: {a: 14, d: 40, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[69, 147, 408, 102], [-1, 69, 0, 34], [-12, -36, -72, -23], [0, -144, -12, -72]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 185
    T: [12, -6, 13]
    polarization: {a: 14, d: 43, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[3, -147, -72, -18], [1, 3, 0, -6], [2, 6, 0, -13], [0, 24, 12, 0]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [12, -6, 13]
    polarization: {a: 14, d: 52, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[9, 147, 108, 27], [-1, 9, 0, 9], [-2, -6, -12, 7], [0, -24, -12, -12]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [12, -6, 13]
    polarization: {a: 17, d: 49, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[12, 588, 276, 69], [-4, 12, 0, 23], [-9, -27, -24, 40], [0, -108, -48, -24]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 188
    T: [12, -6, 13]
    polarization: {a: 25, d: 77, b: [13, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[69, 147, 420, 252], [-1, 69, -12, 32], [-12, -36, -72, -49], [0, -144, 12, -72]]}
      - {ideal: complex, to: 212, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 189
    T: [12, -6, 13]
    polarization: {a: 28, d: 80, b: [7, 13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 213, P: [[12, 588, 276, 69], [-4, 12, 0, 23], [-9, -27, -24, 40], [0, -108, -48, -24]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 190
    T: [12, 6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -147, 36, 0], [1, 3, 0, 12], [2, -6, 3, 23], [0, 24, -6, 6]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [12, 6, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[3, -147, 36, 0], [1, 3, 0, 12], [2, -6, 3, 23], [0, 24, -6, 6]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [12, 6, 13]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -147, 36, 0], [1, 3, 0, 12], [-2, 6, -3, -23], [0, -24, 6, -6]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [12, 6, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[21, 147, -39, 441], [-1, 21, -9, -13], [-3, -69, 24, -76], [6, -18, 12, 108]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [12, 6, 13]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[27, -147, 39, 147], [1, 27, -3, 13], [-1, 81, -12, 12], [-6, -30, 0, -48]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [12, 6, 13]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[15, -147, -3, -147], [1, 15, 3, -1], [-4, 12, -3, 29], [0, -48, -6, -18]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [12, 6, 13]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[9, 147, -33, 147], [-1, 9, -3, -11], [-2, 6, -3, -23], [0, -24, 6, -6]]}
      - {ideal: complex, to: 172, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [12, 6, 13]
    polarization: {a: 7, d: 7, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[6, -294, -63, -147], [2, 6, 3, -21], [-1, 81, 18, 34], [-6, -30, -12, 60]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [12, 6, 13]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[9, 147, 57, -147], [-1, 9, 3, 19], [-4, 12, 3, 75], [0, -48, -18, -6]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [12, 6, 13]
    polarization: {a: 7, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[3, -147, 36, 0], [1, 3, 0, 12], [-2, 6, -3, -23], [0, -24, 6, -6]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 200
    T: [12, 6, 13]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[33, 147, -21, 735], [-1, 33, -15, -7], [-6, 18, -15, -115], [0, -72, 30, -30]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [12, 6, 13]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[6, 294, -33, 147], [-2, 6, -3, -11], [-1, -75, 9, -35], [6, 6, 6, 42]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [12, 6, 13]
    polarization: {a: 8, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, -147, 36, 0], [1, 3, 0, 12], [-2, 6, -3, -23], [0, -24, 6, -6]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 203
    T: [12, 6, 13]
    polarization: {a: 10, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[21, 147, -51, 441], [-1, 21, -9, -17], [-1, -75, 30, -30], [6, 6, 0, 120]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [12, 6, 13]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[39, -147, 6, -294], [1, 39, 6, 2], [-7, 99, 9, 69], [-6, -102, -18, 18]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [12, 6, 13]
    polarization: {a: 10, d: 23, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[30, -294, -87, -735], [2, 30, 15, -29], [-3, 87, 33, 97], [-6, -54, -30, 102]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [12, 6, 13]
    polarization: {a: 11, d: 47, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[3, -147, -27, -147], [1, 3, 3, -9], [-2, 6, -3, 29], [0, -24, -6, -18]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [12, 6, 13]
    polarization: {a: 13, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[33, 147, 84, -588], [-1, 33, 12, 28], [-9, -51, -27, 157], [6, -90, -30, -138]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [12, 6, 13]
    polarization: {a: 14, d: 40, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[3, 441, -213, 147], [-3, 3, -3, -71], [-1, -75, 36, -36], [6, 6, 0, 144]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 209
    T: [12, 6, 13]
    polarization: {a: 14, d: 43, b: [2, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -147, -36, 0], [1, 3, 0, -12], [-2, 6, 3, 23], [0, -24, -6, 6]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [12, 6, 13]
    polarization: {a: 14, d: 52, b: [5, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, -147, -27, -147], [1, 3, 3, -9], [-2, 6, -3, 29], [0, -24, -6, -18]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [12, 6, 13]
    polarization: {a: 17, d: 49, b: [4, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[3, -147, 36, 0], [1, 3, 0, 12], [-2, 6, -3, -23], [0, -24, 6, -6]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 212
    T: [12, 6, 13]
    polarization: {a: 25, d: 77, b: [12, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[9, -441, 219, 147], [3, 9, -3, 73], [1, 75, -36, 36], [-6, -6, 0, -144]]}
      - {ideal: complex, to: 188, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 213
    T: [12, 6, 13]
    polarization: {a: 28, d: 80, b: [7, -13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 46, P: [[3, -147, -27, -147], [1, 3, 3, -9], [-2, 6, -3, 29], [0, -24, -6, -18]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 214
    T: [14, 14, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 224, P: [[3, -147, -42, -42], [1, 3, 2, -2], [2, 42, 14, 4], [-4, 0, -4, 10]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [14, 14, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[15, -147, -42, -84], [1, 15, 6, 0], [2, 42, 16, 2], [-4, 0, -2, 14]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [14, 14, 14]
    polarization: {a: 9, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[9, 147, -42, 42], [-1, 9, -6, -6], [2, -42, 22, 14], [2, 42, -14, 8]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [14, 14, 14]
    polarization: {a: 9, d: 11, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[9, 147, -42, 42], [-1, 9, -6, -6], [-2, 42, -22, -14], [-2, -42, 14, -8]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [14, 14, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[15, -147, 42, 84], [1, 15, -6, 0], [2, 42, -16, -2], [-4, 0, 2, -14]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 219
    T: [14, 14, 14]
    polarization: {a: 13, d: 13, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[9, 147, -42, 42], [-1, 9, -6, -6], [-2, 42, -22, -14], [-2, -42, 14, -8]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 220
    T: [14, 14, 14]
    polarization: {a: 15, d: 57, b: [-4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[69, 735, 504, 42], [-5, 69, 20, 46], [-4, 168, 68, 82], [-10, -126, -82, -14]]}
      - {ideal: complex, to: 220, P: [[13, 0, 0, 84], [0, -13, 8, 4], [1, -21, 13, 13], [-2, 0, 0, -13]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [14, 14, 14]
    polarization: {a: 17, d: 47, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[15, -147, 42, 84], [1, 15, -6, 0], [-4, 0, 2, -14], [2, -42, 14, 16]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [14, 14, 14]
    polarization: {a: 17, d: 47, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[9, -1029, 630, 336], [7, 9, -2, 44], [16, 0, 8, 106], [-8, 168, -106, -98]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [14, 14, 14]
    polarization: {a: 17, d: 75, b: [-5, 11]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 227, P: [[111, 441, -42, 588], [-3, 111, -58, -32], [2, 210, -98, -16], [-16, -84, 16, -82]]}
      - {ideal: complex, to: 223, P: [[1, 0, 7, 14], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [14, 14, 14]
    polarization: {a: 27, d: 27, b: [6, -8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 226, P: [[33, 147, 126, -84], [-1, 33, 14, 16], [-6, -126, -70, -20], [12, 0, 20, -50]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [14, 14, 14]
    polarization: {a: 27, d: 27, b: [-2, 8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 214, P: [[3, -147, 0, 42], [1, 3, -4, -2], [4, 0, -14, -4], [-2, 42, 4, -10]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [14, 14, 14]
    polarization: {a: 51, d: 137, b: [18, -25]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 223, P: [[33, -1029, 672, 504], [7, 33, -16, 40], [-16, 84, -64, -134], [2, -210, 134, 70]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [14, 14, 14]
    polarization: {a: 51, d: 137, b: [-7, 25]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 225, P: [[15, -735, 210, 84], [5, 15, 2, 16], [12, 0, 14, 40], [-6, 126, -40, -26]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
