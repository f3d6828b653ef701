format: 1
kind: surfaces
discriminant: -603
ideals:
  - {id: 1, norm: 9, r: 1}
classes:
  - id: 1
    T: [1, 1, 151]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 148, P: [[1, -151, 54, 24], [1, 2, 0, 6], [9, 0, 6, 53], [0, 9, -3, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 151]
    polarization: {a: 2, d: 76, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[4, 755, -234, 198], [-5, -1, -18, -36], [-9, 0, -33, -65], [0, -9, 3, -2]]}
      - {ideal: complex, to: 2, P: [[1, -150, 75, 75], [-1, -1, 0, -75], [-2, -2, 0, -151], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 151]
    polarization: {a: 4, d: 38, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[38, -302, -15, -359], [2, 40, 21, 10], [8, 151, 81, 36], [-1, 7, 0, 9]]}
      - {ideal: complex, to: 3, P: [[1, -150, 38, 38], [-1, -1, 0, -38], [-4, -4, 0, -151], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 151]
    polarization: {a: 5, d: 121, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[57, -453, -15, -359], [3, 60, 21, 10], [8, 151, 54, 24], [-1, 7, 0, 6]]}
      - {ideal: complex, to: 4, P: [[2, -300, 121, 121], [-2, -2, 0, -121], [-5, -5, 0, -302], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 151]
    polarization: {a: 7, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[45, 0, 24, 212], [0, 45, -12, -4], [-2, 302, -81, -36], [-2, -4, 0, -9]]}
      - {ideal: complex, to: 5, P: [[2, -149, 22, 22], [-1, -2, 0, -22], [-7, -7, -1, -152], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 151]
    polarization: {a: 7, d: 194, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[5, 604, -186, 169], [-4, 1, -15, -29], [-9, 0, -33, -65], [0, -9, 3, -2]]}
      - {ideal: complex, to: 6, P: [[2, -451, 194, 194], [-3, -2, 0, -194], [-7, -7, 1, -452], [0, 7, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 151]
    polarization: {a: 8, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[19, -151, 60, 77], [1, 20, -3, 5], [8, 151, -21, 41], [-1, 7, -3, -4]]}
      - {ideal: complex, to: 7, P: [[1, -150, 19, 19], [-1, -1, 0, -19], [-8, -8, 0, -151], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 151]
    polarization: {a: 8, d: 170, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[65, 1057, 321, -109], [-7, 58, 15, 44], [-19, 151, 39, 118], [-1, -20, -6, 1]]}
      - {ideal: complex, to: 8, P: [[3, -450, 170, 170], [-3, -3, 0, -170], [-8, -8, 0, -453], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 151]
    polarization: {a: 10, d: 136, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[41, -755, -285, -479], [5, 46, 21, -20], [17, 151, 69, -70], [-1, 16, 6, 11]]}
      - {ideal: complex, to: 9, P: [[3, -450, 136, 136], [-3, -3, 0, -136], [-10, -10, 0, -453], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 151]
    polarization: {a: 10, d: 137, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[45, 0, 48, 424], [0, 45, -24, -8], [-1, 151, -81, -36], [-1, -2, 0, -9]]}
      - {ideal: complex, to: 10, P: [[5, -448, 137, 137], [-3, -5, 0, -137], [-10, -10, -2, -455], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 151]
    polarization: {a: 11, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[27, 0, 24, 212], [0, 27, -12, -4], [-2, 302, -135, -60], [-2, -4, 0, -15]]}
      - {ideal: complex, to: 11, P: [[2, -149, 14, 14], [-1, -2, 0, -14], [-11, -11, -1, -152], [0, 11, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 151]
    polarization: {a: 11, d: 55, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[27, 0, 87, 89], [0, 27, -3, 8], [-1, 151, -21, 41], [-1, -2, -3, -4]]}
      - {ideal: complex, to: 12, P: [[2, -300, 55, 55], [-2, -2, 0, -55], [-11, -11, 0, -302], [0, 11, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 151]
    polarization: {a: 11, d: 124, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[49, 755, -87, 364], [-5, 44, -24, -23], [-19, 151, -87, -89], [-1, -20, 3, -8]]}
      - {ideal: complex, to: 13, P: [[4, -449, 124, 124], [-3, -4, 0, -124], [-11, -11, -1, -454], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 151]
    polarization: {a: 13, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[10, -151, 15, -94], [1, 11, 6, 5], [8, 151, 60, 77], [-1, 7, -3, 5]]}
      - {ideal: complex, to: 14, P: [[6, -145, 14, 14], [-1, -6, 0, -14], [-13, -13, -5, -156], [0, 13, -1, 5]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 151]
    polarization: {a: 13, d: 106, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[36, 0, 66, -323], [0, 36, 21, 19], [-1, 151, 87, 89], [-1, -2, -3, 8]]}
      - {ideal: complex, to: 15, P: [[2, -149, 38, 38], [-1, -2, 0, -38], [-4, -4, -1, -152], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 151]
    polarization: {a: 13, d: 290, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[57, -453, -15, -359], [3, 60, 21, 10], [8, 151, 54, 24], [-1, 7, 0, 6]]}
      - {ideal: complex, to: 16, P: [[3, -752, 290, 290], [-5, -3, 0, -290], [-13, -13, 2, -753], [0, 13, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 151]
    polarization: {a: 14, d: 97, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[34, 302, 183, 31], [-2, 32, 3, 22], [-10, 151, 12, 106], [-1, -11, -6, -2]]}
      - {ideal: complex, to: 17, P: [[1, -150, 30, 30], [-1, -1, 0, -30], [-5, -5, 0, -151], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 151]
    polarization: {a: 16, d: 463, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[5, 604, -186, 169], [-4, 1, -15, -29], [-9, 0, -33, -65], [0, -9, 3, -2]]}
      - {ideal: complex, to: 18, P: [[3, -450, 194, 194], [-3, -3, 0, -194], [-7, -7, 0, -453], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 151]
    polarization: {a: 20, d: 373, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[48, -453, 138, -140], [3, 51, 12, 22], [8, 151, 33, 65], [-1, 7, -3, 2]]}
      - {ideal: complex, to: 19, P: [[1, -150, 50, 50], [-1, -1, 0, -50], [-3, -3, 0, -151], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [1, 1, 151]
    polarization: {a: 26, d: 53, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[18, 0, 6, 53], [0, 18, -3, -1], [-1, 151, -27, -12], [-1, -2, 0, -3]]}
      - {ideal: complex, to: 20, P: [[2, -149, 19, 19], [-1, -2, 0, -19], [-8, -8, -1, -152], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [1, 1, 151]
    polarization: {a: 28, d: 55, b: [12, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 147, P: [[3, -453, -168, -125], [3, 6, 3, -17], [26, 151, 63, -123], [-1, 25, 9, 12]]}
      - {ideal: complex, to: 21, P: [[4, -147, 18, 18], [-1, -4, 0, -18], [-9, -9, -3, -154], [0, 9, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 51]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 51]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, 150, -51, 51], [-3, 3, -3, -54]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 51]
    polarization: {a: 2, d: 26, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -151, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -51], [0, -9, 3, 0]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 25
    T: [3, 3, 51]
    polarization: {a: 2, d: 26, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 26
    T: [3, 3, 51]
    polarization: {a: 4, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -151, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -51], [0, -9, 3, 0]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 27
    T: [3, 3, 51]
    polarization: {a: 4, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 28
    T: [3, 3, 51]
    polarization: {a: 5, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[8, 151, 36, 12], [-1, 7, 0, 12], [-6, 6, -6, 51], [0, -18, -3, -9]]}
      - {ideal: complex, to: 28, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 51]
    polarization: {a: 5, d: 41, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -151, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -51], [0, -9, 3, 0]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 30
    T: [3, 3, 51]
    polarization: {a: 5, d: 41, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 31
    T: [3, 3, 51]
    polarization: {a: 7, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[26, 151, 0, 453], [-1, 25, -9, -6], [-3, -150, 39, -102], [3, -3, 6, 45]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 51]
    polarization: {a: 7, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[8, 151, -12, 147], [-1, 7, -3, -6], [-6, 6, -12, -51], [0, -18, 3, -9]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 51]
    polarization: {a: 7, d: 70, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[14, 604, -51, 285], [-4, 10, -6, -21], [-9, 9, -12, -51], [0, -27, 3, -9]]}
      - {ideal: complex, to: 33, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 51]
    polarization: {a: 8, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[10, -151, 87, 180], [1, 11, -3, 27], [-9, 9, -21, -204], [0, -27, 12, -9]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 51]
    polarization: {a: 8, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[11, -302, 72, 24], [2, 13, 0, 24], [6, 147, -21, 102], [-3, 12, -6, -27]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 51]
    polarization: {a: 8, d: 59, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -151, -54, -18], [1, 2, 0, -18], [-3, 3, 3, 51], [0, -9, -3, 0]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 37
    T: [3, 3, 51]
    polarization: {a: 8, d: 59, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[7, 302, 108, 36], [-2, 5, 0, 36], [-6, 6, -3, 102], [0, -18, -6, -9]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 38
    T: [3, 3, 51]
    polarization: {a: 10, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[8, 151, 36, 12], [-1, 7, 0, 12], [-6, 6, -6, 51], [0, -18, -3, -9]]}
      - {ideal: complex, to: 38, P: [[6, -145, 36, 24], [-1, -6, 0, -12], [-5, -10, -4, -55], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 51]
    polarization: {a: 10, d: 46, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -151, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -51], [0, -9, 3, 0]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [3, 3, 51]
    polarization: {a: 10, d: 46, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 41
    T: [3, 3, 51]
    polarization: {a: 10, d: 49, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -151, -54, -18], [1, 2, 0, -18], [-3, 3, 3, 51], [0, -9, -3, 0]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 42
    T: [3, 3, 51]
    polarization: {a: 10, d: 49, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[7, 302, 108, 36], [-2, 5, 0, 36], [-6, 6, -3, 102], [0, -18, -6, -9]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 43
    T: [3, 3, 51]
    polarization: {a: 11, d: 80, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -151, -54, -18], [1, 2, 0, -18], [-3, 3, 3, 51], [0, -9, -3, 0]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 44
    T: [3, 3, 51]
    polarization: {a: 11, d: 80, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 302, 108, 36], [-2, 5, 0, 36], [-6, 6, -3, 102], [0, -18, -6, -9]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 45
    T: [3, 3, 51]
    polarization: {a: 13, d: 64, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -151, -54, -18], [1, 2, 0, -18], [-3, 3, 3, 51], [0, -9, -3, 0]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 46
    T: [3, 3, 51]
    polarization: {a: 13, d: 64, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[7, 302, 108, 36], [-2, 5, 0, 36], [-6, 6, -3, 102], [0, -18, -6, -9]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 47
    T: [3, 3, 51]
    polarization: {a: 14, d: 68, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[46, -151, 84, 330], [1, 47, -6, 24], [0, 153, -24, 51], [-3, -6, -3, -27]]}
      - {ideal: complex, to: 47, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 3, 51]
    polarization: {a: 20, d: 125, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -151, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -51], [0, -9, 3, 0]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [3, 3, 51]
    polarization: {a: 20, d: 125, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [3, 3, 51]
    polarization: {a: 22, d: 127, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 302, 108, 36], [-2, 5, 0, 36], [-6, 6, -3, 102], [0, -18, -6, -9]]}
      - {ideal: complex, to: 50, P: [[4, -147, 54, 36], [-1, -4, 0, -18], [-3, -6, -2, -53], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [3, 3, 51]
    polarization: {a: 35, d: 200, b: [12, 11]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 52, P: [[8, 151, 48, -135], [-1, 7, 3, 18], [-3, 3, 3, 51], [0, -9, -3, 0]]}
      - {ideal: complex, to: 51, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [3, 3, 51]
    polarization: {a: 37, d: 232, b: [12, -13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 23, P: [[1, -151, -51, -168], [1, 2, 3, -15], [-3, 3, -6, 51], [0, -9, -3, -9]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [3, 3, 51]
    polarization: {a: 37, d: 232, b: [-1, 13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -151, 54, 18], [1, 2, 0, 18], [3, -3, 3, 51], [0, 9, -3, 0]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [9, -3, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [9, -3, 17]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[9, 0, 36, 4], [0, 9, 0, 4], [-2, -4, -9, -3], [0, -18, 0, -9]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [9, -3, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[1, -151, 72, 8], [1, 2, 0, 8], [-2, -4, 0, -17], [0, -18, 9, 0]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [9, -3, 17]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[8, 151, 99, 11], [-1, 7, 0, 11], [-2, -4, -9, 14], [0, -18, -9, -9]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [9, -3, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[1, -151, 54, 6], [1, 2, 0, 6], [-3, -6, 0, -17], [0, -27, 9, 0]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [9, -3, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[8, 151, 72, 8], [-1, 7, 0, 8], [-3, -6, -9, 14], [0, -27, -9, -9]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [9, -3, 17]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[10, -151, 90, 10], [1, 11, 0, 10], [-3, -6, -9, -20], [0, -27, 9, -9]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [9, -3, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[8, 151, 54, 6], [-1, 7, 0, 6], [-4, -8, -9, 14], [0, -36, -9, -9]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [9, -3, 17]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[17, 151, 108, 12], [-1, 16, 0, 12], [-4, -8, -18, 11], [0, -36, -9, -18]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [9, -3, 17]
    polarization: {a: 4, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 302, 162, 18], [-2, 5, 0, 18], [-4, -8, -9, 31], [0, -36, -18, -9]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [9, -3, 17]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[10, -151, 54, 6], [1, 11, 0, 6], [-5, -10, -9, -20], [0, -45, 9, -9]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [9, -3, 17]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[19, -151, 108, 12], [1, 20, 0, 12], [-5, -10, -18, -23], [0, -45, 9, -18]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [9, -3, 17]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[17, 151, 72, 8], [-1, 16, 0, 8], [-6, -12, -18, 11], [0, -54, -9, -18]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [9, -3, 17]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[19, -151, 90, 10], [1, 20, 0, 10], [-6, -12, -18, -23], [0, -54, 9, -18]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [9, -3, 17]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[7, 302, 108, 12], [-2, 5, 0, 12], [-6, -12, -9, 31], [0, -54, -18, -9]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [9, -3, 17]
    polarization: {a: 6, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[11, -302, 126, 14], [2, 13, 0, 14], [-6, -12, -9, -37], [0, -54, 18, -9]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [9, -3, 17]
    polarization: {a: 6, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[26, 151, 135, 15], [-1, 25, 0, 15], [-6, -12, -27, 8], [0, -54, -9, -27]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [9, -3, 17]
    polarization: {a: 6, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[25, 302, 198, 22], [-2, 23, 0, 22], [-6, -12, -27, 25], [0, -54, -18, -27]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [9, -3, 17]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[11, -302, 108, 12], [2, 13, 0, 12], [-7, -14, -9, -37], [0, -63, 18, -9]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [9, -3, 17]
    polarization: {a: 7, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[6, 453, 198, 22], [-3, 3, 0, 22], [-7, -14, -9, 48], [0, -63, -27, -9]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [9, -3, 17]
    polarization: {a: 7, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[29, -302, 216, 24], [2, 31, 0, 24], [-7, -14, -27, -43], [0, -63, 18, -27]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [9, -3, 17]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[7, 302, 81, 9], [-2, 5, 0, 9], [-8, -16, -9, 31], [0, -72, -18, -9]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [9, -3, 17]
    polarization: {a: 8, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[29, -302, 189, 21], [2, 31, 0, 21], [-8, -16, -27, -43], [0, -72, 18, -27]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [9, -3, 17]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[26, 151, 90, 10], [-1, 25, 0, 10], [-9, -18, -27, 8], [0, -81, -9, -27]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [9, -3, 17]
    polarization: {a: 9, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[28, -151, 108, 12], [1, 29, 0, 12], [-9, -18, -27, -26], [0, -81, 9, -27]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [9, -3, 17]
    polarization: {a: 9, d: 37, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[22, -604, 333, 37], [4, 26, 0, 37], [-9, -18, -18, -74], [0, -81, 36, -18]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [9, -3, 17]
    polarization: {a: 10, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[35, 151, 135, 15], [-1, 34, 0, 15], [-10, -20, -36, 5], [0, -90, -9, -36]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [9, -3, 17]
    polarization: {a: 10, d: 27, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[5, 604, 243, 27], [-4, 1, 0, 27], [-10, -20, -9, 65], [0, -90, -36, -9]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [9, -3, 17]
    polarization: {a: 11, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[25, 302, 108, 12], [-2, 23, 0, 12], [-11, -22, -27, 25], [0, -99, -18, -27]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [9, -3, 17]
    polarization: {a: 11, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[6, 453, 126, 14], [-3, 3, 0, 14], [-11, -22, -9, 48], [0, -99, -27, -9]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [9, -3, 17]
    polarization: {a: 11, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[43, 302, 216, 24], [-2, 41, 0, 24], [-11, -22, -45, 19], [0, -99, -18, -45]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [9, -3, 17]
    polarization: {a: 12, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[29, -302, 126, 14], [2, 31, 0, 14], [-12, -24, -27, -43], [0, -108, 18, -27]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [9, -3, 17]
    polarization: {a: 13, d: 30, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[10, -151, 63, 7], [1, 11, 0, 7], [-4, -8, -9, -20], [0, -36, 9, -9]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [9, -3, 17]
    polarization: {a: 14, d: 33, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[7, 302, 126, 14], [-2, 5, 0, 14], [-5, -10, -9, 31], [0, -45, -18, -9]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [9, -3, 17]
    polarization: {a: 18, d: 18, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [9, -3, 17]
    polarization: {a: 18, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[55, -151, 180, 20], [1, 56, 0, 20], [-18, -36, -54, -35], [0, -162, 9, -54]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [9, -3, 17]
    polarization: {a: 26, d: 53, b: [3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[6, 453, 171, 19], [-3, 3, 0, 19], [-8, -16, -9, 48], [0, -72, -27, -9]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [9, 3, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[1, -151, 54, -12], [1, 2, 0, 6], [3, -3, 3, 16], [0, 27, -9, 3]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [9, 3, 17]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[7, 302, 3, 100], [-2, 5, -6, 1], [-2, -49, -3, -16], [3, -12, 9, -3]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [9, 3, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[19, -151, 84, 82], [1, 20, -6, 10], [2, 49, -15, 22], [-3, 12, -9, -15]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [9, 3, 17]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[10, -151, -30, -94], [1, 11, 6, -4], [-3, 3, -6, 19], [0, -27, -9, -6]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [9, 3, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[1, -151, 54, -12], [1, 2, 0, 6], [3, -3, 3, 16], [0, 27, -9, 3]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [9, 3, 17]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[10, -151, -30, -94], [1, 11, 6, -4], [-3, 3, -6, 19], [0, -27, -9, -6]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [9, 3, 17]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[8, 151, -24, 106], [-1, 7, -6, -2], [-3, 3, -12, -13], [0, -27, 9, -12]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [9, 3, 17]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[8, 151, 54, -12], [-1, 7, 0, 6], [1, -52, -12, -13], [3, 15, 9, -12]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [9, 3, 17]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[17, 151, 108, -24], [-1, 16, 0, 12], [-2, -49, -21, -10], [3, -12, 9, -21]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [9, 3, 17]
    polarization: {a: 4, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[27, 0, 93, -71], [0, 27, 3, 10], [-2, -49, -12, -13], [3, -12, 9, -12]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [9, 3, 17]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[10, -151, 54, -12], [1, 11, 0, 6], [2, 49, -6, 19], [-3, 12, -9, -6]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [9, 3, 17]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[19, -151, 108, -24], [1, 20, 0, 12], [-1, 52, -15, 22], [-3, -15, -9, -15]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [9, 3, 17]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[19, -151, 24, -106], [1, 20, 6, 2], [-6, 6, -15, 22], [0, -54, -9, -15]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [9, 3, 17]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[7, 302, 150, 17], [-2, 5, -3, 17], [-5, -46, -33, 28], [3, -39, -9, -33]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [9, 3, 17]
    polarization: {a: 6, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[1, -151, -54, 12], [1, 2, 0, -6], [-3, 3, 3, 16], [0, -27, -9, 3]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [9, 3, 17]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[8, 151, -24, 106], [-1, 7, -6, -2], [-3, 3, -12, -13], [0, -27, 9, -12]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [9, 3, 17]
    polarization: {a: 6, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[17, 151, 108, -24], [-1, 16, 0, 12], [-2, -49, -21, -10], [3, -12, 9, -21]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [9, 3, 17]
    polarization: {a: 6, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[10, -151, -30, -94], [1, 11, 6, -4], [-3, 3, -6, 19], [0, -27, -9, -6]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [9, 3, 17]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[10, -151, 54, -12], [1, 11, 0, 6], [2, 49, -6, 19], [-3, 12, -9, -6]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [9, 3, 17]
    polarization: {a: 7, d: 22, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[1, -151, 54, -12], [1, 2, 0, 6], [-3, 3, -3, -16], [0, -27, 9, -3]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [9, 3, 17]
    polarization: {a: 7, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[19, -151, 108, -24], [1, 20, 0, 12], [-1, 52, -15, 22], [-3, -15, -9, -15]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [9, 3, 17]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[1, -151, 54, -12], [1, 2, 0, 6], [-3, 3, -3, -16], [0, -27, 9, -3]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [9, 3, 17]
    polarization: {a: 8, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[19, -151, 108, -24], [1, 20, 0, 12], [-1, 52, -15, 22], [-3, -15, -9, -15]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [9, 3, 17]
    polarization: {a: 9, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[27, 0, 96, 29], [0, 27, -3, 11], [-8, -43, -24, -26], [3, -66, 18, -24]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [9, 3, 17]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[10, -151, 96, 29], [1, 11, -3, 11], [-1, 52, -27, 9], [-3, -15, 0, -27]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [9, 3, 17]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[35, 151, 147, -83], [-1, 34, 3, 16], [-4, 55, -3, 35], [-3, -42, -18, -3]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [9, 3, 17]
    polarization: {a: 10, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[20, -302, 93, -71], [2, 22, 3, 10], [-7, 58, -27, 9], [-3, -69, 0, -27]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [9, 3, 17]
    polarization: {a: 10, d: 27, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[1, -151, 54, -12], [1, 2, 0, 6], [-3, 3, -3, -16], [0, -27, 9, -3]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [9, 3, 17]
    polarization: {a: 11, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[8, 151, 54, -12], [-1, 7, 0, 6], [1, -52, -12, -13], [3, 15, 9, -12]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [9, 3, 17]
    polarization: {a: 11, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[1, -151, 54, -12], [1, 2, 0, 6], [-3, 3, -3, -16], [0, -27, 9, -3]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [9, 3, 17]
    polarization: {a: 11, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[17, 151, 108, -24], [-1, 16, 0, 12], [-2, -49, -21, -10], [3, -12, 9, -21]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [9, 3, 17]
    polarization: {a: 12, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[17, 151, 30, 94], [-1, 16, -6, 4], [-6, 6, -21, -10], [0, -54, 9, -21]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [9, 3, 17]
    polarization: {a: 13, d: 30, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[8, 151, -24, 106], [-1, 7, -6, -2], [-3, 3, -12, -13], [0, -27, 9, -12]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [9, 3, 17]
    polarization: {a: 14, d: 33, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[17, 151, 78, -118], [-1, 16, 6, 8], [1, -52, -21, -10], [3, 15, 9, -21]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [9, 3, 17]
    polarization: {a: 18, d: 18, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[1, -151, -3, -100], [1, 2, 6, -1], [-1, 52, -3, 35], [-3, -15, -18, -3]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [9, 3, 17]
    polarization: {a: 18, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[2, -302, -3, -100], [2, 4, 6, -1], [1, 101, 6, 32], [-6, -3, -18, 6]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 127
    T: [9, 3, 17]
    polarization: {a: 26, d: 53, b: [3, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -151, 54, -12], [1, 2, 0, 6], [-3, 3, -3, -16], [0, -27, 9, -3]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [9, 9, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -151, 18, 0], [1, 2, 0, 18], [3, -12, 2, 49], [0, 27, -3, 3]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 129
    T: [9, 9, 19]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -151, 54, 0], [1, 2, 0, 54], [2, 49, -16, 121], [-3, 3, -3, -159]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 130
    T: [9, 9, 19]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[16, 302, -124, 1057], [-2, 14, -7, -131], [1, -61, 27, 63], [3, 24, -9, 198]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [9, 9, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[7, 302, -65, 302], [-2, 5, -2, -67], [-3, 12, -4, -98], [0, -27, 6, -6]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [9, 9, 19]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -151, 18, 0], [1, 2, 0, 18], [-3, 12, -2, -49], [0, -27, 3, -3]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [9, 9, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[10, -151, 59, 604], [1, 11, -4, 55], [5, 37, -13, 280], [-3, 30, -12, -177]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [9, 9, 19]
    polarization: {a: 4, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[26, 151, -35, 1208], [-1, 25, -8, -43], [-1, 61, -19, -38], [-3, -24, 6, -141]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 135
    T: [9, 9, 19]
    polarization: {a: 7, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -151, 18, 0], [1, 2, 0, 18], [-3, 12, -2, -49], [0, -27, 3, -3]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [9, 9, 19]
    polarization: {a: 7, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[26, 151, -35, 1208], [-1, 25, -8, -43], [-1, 61, -19, -38], [-3, -24, 6, -141]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [9, 9, 19]
    polarization: {a: 8, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[18, 0, 4, 755], [0, 18, -5, -1], [-5, -37, 9, -207], [3, -30, 9, 126]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [9, 9, 19]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[10, -151, 68, 604], [1, 11, -4, 64], [2, 49, -19, 133], [-3, 3, -3, -186]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [9, 9, 19]
    polarization: {a: 8, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[6, 453, -82, 151], [-3, 3, -1, -83], [-1, -110, 20, -23], [6, 21, -3, 165]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [9, 9, 19]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[35, 151, 6, 453], [-1, 34, -3, 3], [-9, 36, -7, -86], [0, -81, 6, -33]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 141
    T: [9, 9, 19]
    polarization: {a: 8, d: 26, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[6, 453, -191, 302], [-3, 3, -2, -193], [4, -73, 32, 271], [3, 51, -21, 183]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 142
    T: [9, 9, 19]
    polarization: {a: 8, d: 26, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[8, 151, -29, 302], [-1, 7, -2, -31], [-3, 12, -4, -98], [0, -27, 6, -6]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 143
    T: [9, 9, 19]
    polarization: {a: 11, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -151, 18, 0], [1, 2, 0, 18], [-3, 12, -2, -49], [0, -27, 3, -3]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [9, 9, 19]
    polarization: {a: 11, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[10, -151, 59, 604], [1, 11, -4, 55], [5, 37, -13, 280], [-3, 30, -12, -177]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [9, 9, 19]
    polarization: {a: 13, d: 38, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[17, 151, -62, 1208], [-1, 16, -8, -70], [-2, -49, 22, -145], [3, -3, 3, 213]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [9, 9, 19]
    polarization: {a: 13, d: 38, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[8, 151, -29, 302], [-1, 7, -2, -31], [-3, 12, -4, -98], [0, -27, 6, -6]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [9, 9, 19]
    polarization: {a: 26, d: 53, b: [6, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -151, 18, 0], [1, 2, 0, 18], [-3, 12, -2, -49], [0, -27, 3, -3]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 148
    T: [9, 9, 19]
    polarization: {a: 26, d: 53, b: [-3, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -151, 18, 0], [1, 2, 0, 18], [3, -12, 2, 49], [0, 27, -3, 3]]}
      - {ideal: complex, to: 147, P: [[0, 453, 157, 104], [3, 0, 1, -17], [9, 26, 12, -45], [-1, -77, -27, -12]]}
    field_of_moduli: {degree: 4}
