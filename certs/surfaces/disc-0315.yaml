format: 1
kind: surfaces
discriminant: -315
ideals:
  - {id: 1, norm: 5, r: 2}
  - {id: 2, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 1, 79]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[2, -79, 33, 79], [1, 3, -1, 32], [5, 0, 1, 158], [0, 5, -2, -1]]}
      - {ideal: 2, to: 12, P: [[4, 79, -10, 79], [-1, 3, -1, -11], [7, 0, 4, 79], [0, 7, -1, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 79]
    polarization: {a: 2, d: 40, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[38, 79, 6, 553], [-1, 37, -7, -1], [-2, 79, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: 2, to: 9, P: [[2, 316, -91, 0], [-4, -2, 0, -91], [-7, 0, -1, -158], [0, -7, 2, 1]]}
      - {ideal: complex, to: 2, P: [[1, -78, 39, 39], [-1, -1, 0, -39], [-2, -2, 0, -79], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 79]
    polarization: {a: 4, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[19, -158, 66, 553], [2, 21, -7, 59], [8, 79, -26, 237], [-1, 7, -3, -29]]}
      - {ideal: 2, to: 5, P: [[1, 158, -66, 79], [-2, -1, -1, -67], [-7, 0, -5, -237], [0, -7, 3, -2]]}
      - {ideal: complex, to: 3, P: [[1, -78, 20, 20], [-1, -1, 0, -20], [-4, -4, 0, -79], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 79]
    polarization: {a: 5, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 158, -62, 79], [-2, -1, -1, -63], [-10, 0, -7, -316], [0, -10, 4, -3]]}
      - {ideal: 2, to: 7, P: [[13, -158, 62, 395], [2, 15, -5, 57], [11, 79, -26, 316], [-1, 10, -4, -30]]}
      - {ideal: complex, to: 4, P: [[1, -78, 16, 16], [-1, -1, 0, -16], [-5, -5, 0, -79], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 79]
    polarization: {a: 5, d: 64, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 316, -62, 79], [-4, 3, -1, -63], [-10, 0, -1, -158], [0, -10, 2, 1]]}
      - {ideal: 2, to: 3, P: [[5, 237, -66, 79], [-3, 2, -1, -67], [-7, 0, -1, -158], [0, -7, 2, 1]]}
      - {ideal: complex, to: 5, P: [[3, -155, 64, 64], [-2, -3, 0, -64], [-5, -5, -1, -159], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 79]
    polarization: {a: 8, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[20, 0, 13, 474], [0, 20, -6, 7], [1, 158, -47, 79], [-2, -1, -1, -48]]}
      - {ideal: 2, to: 10, P: [[17, -79, 34, 395], [1, 18, -5, 29], [8, 158, -44, 237], [-2, 6, -3, -47]]}
      - {ideal: complex, to: 6, P: [[1, -78, 10, 10], [-1, -1, 0, -10], [-8, -8, 0, -79], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 79]
    polarization: {a: 8, d: 89, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[26, -237, 66, 553], [3, 29, -7, 59], [8, 79, -19, 158], [-1, 7, -2, -21]]}
      - {ideal: 2, to: 4, P: [[26, -316, 62, 395], [4, 30, -5, 57], [11, 79, -13, 158], [-1, 10, -2, -15]]}
      - {ideal: complex, to: 7, P: [[3, -234, 89, 89], [-3, -3, 0, -89], [-8, -8, 0, -237], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 79]
    polarization: {a: 10, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 79, -22, 79], [-1, 2, -1, -23], [-10, 0, -4, -237], [0, -10, 3, -1]]}
      - {ideal: 2, to: 11, P: [[4, 79, -10, 79], [-1, 3, -1, -11], [-7, 0, -4, -79], [0, -7, 1, -3]]}
      - {ideal: complex, to: 8, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 79]
    polarization: {a: 10, d: 71, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[4, 237, -22, 79], [-3, 1, -1, -23], [-10, 0, -3, -79], [0, -10, 1, -2]]}
      - {ideal: 2, to: 2, P: [[1, 158, -66, 79], [-2, -1, -1, -67], [-7, 0, -5, -237], [0, -7, 3, -2]]}
      - {ideal: complex, to: 9, P: [[1, -78, 26, 26], [-1, -1, 0, -26], [-3, -3, 0, -79], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 79]
    polarization: {a: 10, d: 73, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[47, -79, 13, 474], [1, 48, -6, 7], [1, 158, -20, 0], [-2, -1, 0, -20]]}
      - {ideal: 2, to: 6, P: [[44, -237, 34, 395], [3, 47, -5, 29], [8, 158, -17, 79], [-2, 6, -1, -18]]}
      - {ideal: complex, to: 10, P: [[6, -231, 73, 73], [-3, -6, 0, -73], [-10, -10, -3, -240], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 79]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[15, 0, 6, 553], [0, 15, -7, -1], [-2, 79, -38, -79], [-1, -3, 1, -37]]}
      - {ideal: 2, to: 8, P: [[1, -395, 41, -158], [5, 6, 2, 43], [25, 79, 5, 237], [-1, 24, -3, 2]]}
      - {ideal: complex, to: 11, P: [[3, -76, 14, 14], [-1, -3, 0, -14], [-6, -6, -2, -81], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 79]
    polarization: {a: 20, d: 40, b: [8, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[15, 0, 6, 553], [0, 15, -7, -1], [-2, 79, -38, -79], [-1, -3, 1, -37]]}
      - {ideal: 2, to: 1, P: [[4, 79, 10, -79], [-1, 3, 1, 11], [-7, 0, 4, 79], [0, -7, -1, 3]]}
      - {ideal: complex, to: 12, P: [[3, -76, 12, 12], [-1, -3, 0, -12], [-7, -7, -2, -81], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 79]
    polarization: {a: 20, d: 319, b: [-4, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[9, 1422, -208, 711], [-18, -9, -9, -217], [-40, 0, -23, -474], [0, -40, 6, -17]]}
      - {ideal: 2, to: 14, P: [[3, 474, -203, 0], [-6, -3, 0, -203], [-14, 0, -3, -474], [0, -14, 6, 3]]}
      - {ideal: complex, to: 13, P: [[1, -78, 39, 39], [-1, -1, 0, -39], [-2, -2, 0, -79], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 79]
    polarization: {a: 22, d: 290, b: [-4, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 158, 33, 79], [-2, -1, -1, 32], [-5, 0, -2, 79], [0, -5, -1, -3]]}
      - {ideal: 2, to: 13, P: [[3, 474, -203, 0], [-6, -3, 0, -203], [-14, 0, -3, -474], [0, -14, 6, 3]]}
      - {ideal: complex, to: 14, P: [[2, -156, 63, 63], [-2, -2, 0, -63], [-5, -5, 0, -158], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [3, 3, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[5, 0, 8, 29], [0, 5, -1, 2], [3, 24, -1, 27], [-1, 7, -3, -4]]}
      - {ideal: 2, to: 33, P: [[7, 0, 12, 83], [0, 7, -3, 2], [4, 23, -4, 54], [-1, 10, -6, -10]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [3, 3, 27]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -79, 22, -19], [1, 3, 1, 8], [1, 53, -11, 27], [-2, -1, -3, -14]]}
      - {ideal: 2, to: 29, P: [[3, -79, 42, 14], [1, 4, 0, 14], [1, 53, -23, 27], [-2, -1, -3, -26]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 3, 27]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[12, -79, -33, -169], [1, 13, 6, -7], [-3, -24, -11, 27], [1, -7, -3, -14]]}
      - {ideal: 2, to: 26, P: [[8, 158, -9, 76], [-2, 6, -3, -5], [3, -30, 7, 0], [1, 11, 0, 7]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 18
    T: [3, 3, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[13, 79, -27, 149], [-1, 12, -6, -13], [-2, 29, -14, -27], [-1, -8, 3, -11]]}
      - {ideal: 2, to: 25, P: [[6, -158, -12, -83], [2, 8, 3, -2], [4, 23, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 19
    T: [3, 3, 27]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -79, -31, -63], [1, 3, 2, -9], [-5, 5, -2, 54], [0, -15, -6, -8]]}
      - {ideal: 2, to: 19, P: [[4, 79, 21, 7], [-1, 3, 0, 7], [3, -30, -5, -27], [1, 11, 3, -2]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, 3, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[3, 79, -29, 43], [-1, 2, -2, -11], [-5, 5, -8, -54], [0, -15, 6, -2]]}
      - {ideal: 2, to: 20, P: [[3, -79, 21, 7], [1, 4, 0, 7], [4, 23, -2, 27], [-1, 10, -3, -5]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 27]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 79, -7, 24], [-1, 2, -1, -3], [2, -29, 5, 0], [1, 8, 0, 5]]}
      - {ideal: 2, to: 23, P: [[6, -158, -65, -127], [2, 8, 4, -19], [-7, 7, 1, 81], [0, -21, -9, -8]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 22
    T: [3, 3, 27]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -79, -8, -29], [1, 3, 1, -2], [3, 24, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: 2, to: 24, P: [[8, 158, -61, 85], [-2, 6, -4, -23], [-7, 7, -8, -81], [0, -21, 9, 1]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 23
    T: [3, 3, 27]
    polarization: {a: 7, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[12, -79, -33, -169], [1, 13, 6, -7], [-3, -24, -11, 27], [1, -7, -3, -14]]}
      - {ideal: 2, to: 21, P: [[2, -237, -65, -127], [3, 5, 4, -19], [-7, 7, -4, 54], [0, -21, -6, -10]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 24
    T: [3, 3, 27]
    polarization: {a: 7, d: 34, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[13, 79, -26, 202], [-1, 12, -8, -14], [-2, 29, -19, -27], [-1, -8, 3, -16]]}
      - {ideal: 2, to: 22, P: [[5, 237, -61, 85], [-3, 2, -4, -23], [-7, 7, -10, -54], [0, -21, 6, -4]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 25
    T: [3, 3, 27]
    polarization: {a: 8, d: 8, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[5, 0, 8, 29], [0, 5, -1, 2], [-3, -24, 1, -27], [1, -7, 3, 4]]}
      - {ideal: 2, to: 18, P: [[7, 0, 2, 106], [0, 7, -4, -2], [-4, -23, 11, -54], [1, -10, 6, 17]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 26
    T: [3, 3, 27]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 0, 7, -24], [0, 5, 1, 3], [-2, 29, 4, 27], [-1, -8, -3, 1]]}
      - {ideal: 2, to: 17, P: [[7, 0, -2, -106], [0, 7, 4, 2], [-3, 30, 17, 54], [-1, -11, -6, 11]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 27
    T: [3, 3, 27]
    polarization: {a: 8, d: 32, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[4, -158, -31, -63], [2, 6, 2, -9], [-5, 5, -1, 27], [0, -15, -3, -4]]}
      - {ideal: 2, to: 27, P: [[27, -158, -38, -355], [2, 29, 13, -4], [-8, -46, -25, 54], [2, -20, -6, -31]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 3, 27]
    polarization: {a: 8, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[6, 158, -29, 43], [-2, 4, -2, -11], [-5, 5, -4, -27], [0, -15, 3, -1]]}
      - {ideal: 2, to: 28, P: [[29, 158, -25, 334], [-2, 27, -13, -17], [-6, 60, -31, -54], [-2, -22, 6, -25]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 27]
    polarization: {a: 11, d: 68, b: [3, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[14, -553, 223, -31], [7, 21, 4, 77], [14, 67, -1, 162], [-3, 36, -18, -19]]}
      - {ideal: 2, to: 16, P: [[6, -158, -12, -83], [2, 8, 3, -2], [4, 23, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 29, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 3, 27]
    polarization: {a: 13, d: 28, b: [5, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 16, P: [[2, -79, -8, -29], [1, 3, 1, -2], [3, 24, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: 2, to: 34, P: [[1, -395, 144, -110], [5, 6, 6, 52], [16, 92, -7, 189], [-4, 40, -21, -28]]}
      - {ideal: complex, to: 30, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 27]
    polarization: {a: 14, d: 26, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -79, 8, 29], [1, 3, -1, 2], [3, 24, -5, 0], [-1, 7, 0, -5]]}
      - {ideal: 2, to: 32, P: [[1, -395, 144, -110], [5, 6, 6, 52], [16, 92, -7, 189], [-4, 40, -21, -28]]}
      - {ideal: complex, to: 31, P: [[7, -72, 24, 16], [-1, -7, 0, -8], [-5, -10, -5, -32], [0, 15, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 27]
    polarization: {a: 14, d: 56, b: [4, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[7, -474, 223, -31], [6, 13, 4, 77], [14, 67, -7, 189], [-3, 36, -21, -28]]}
      - {ideal: 2, to: 31, P: [[14, -553, 144, -110], [7, 21, 6, 52], [16, 92, 4, 135], [-4, 40, -15, -11]]}
      - {ideal: complex, to: 32, P: [[4, -75, 30, 20], [-1, -4, 0, -10], [-3, -6, -2, -29], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 27]
    polarization: {a: 16, d: 91, b: [4, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[14, -553, 223, -31], [7, 21, 4, 77], [14, 67, -1, 162], [-3, 36, -18, -19]]}
      - {ideal: 2, to: 15, P: [[6, -158, 12, 83], [2, 8, -3, 2], [4, 23, -7, 0], [-1, 10, 0, -7]]}
      - {ideal: complex, to: 33, P: [[11, -226, 114, 76], [-3, -11, 0, -38], [-7, -14, -5, -86], [0, 21, -9, 5]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 27]
    polarization: {a: 19, d: 82, b: [6, 7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 29, P: [[7, -474, 223, -31], [6, 13, 4, 77], [14, 67, -7, 189], [-3, 36, -21, -28]]}
      - {ideal: 2, to: 30, P: [[14, -553, 144, -110], [7, 21, 6, 52], [16, 92, 4, 135], [-4, 40, -15, -11]]}
      - {ideal: complex, to: 34, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [5, 5, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: 2, to: 54, P: [[7, 0, 18, 23], [0, 7, -1, 3], [1, 32, -1, 17], [-2, -1, -5, -6]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [5, 5, 17]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: 2, to: 50, P: [[3, -79, 18, 23], [1, 4, -1, 3], [1, 32, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, 5, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -79, 40, 16], [1, 3, 0, 8], [-2, 4, -5, -17], [0, -10, 5, 0]]}
      - {ideal: 2, to: 52, P: [[1, 158, 72, 92], [-2, -1, -4, 12], [3, -23, -5, -34], [1, 18, 10, 5]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [5, 5, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[3, 79, 40, 16], [-1, 2, 0, 8], [-2, 4, 0, 17], [0, -10, -5, -5]]}
      - {ideal: 2, to: 53, P: [[1, 158, -68, 36], [-2, -1, -4, -16], [-4, -9, -5, -34], [1, -17, 10, 5]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 5, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -79, 30, 12], [1, 3, 0, 6], [-3, 6, -5, -17], [0, -15, 5, 0]]}
      - {ideal: 2, to: 45, P: [[10, -79, 35, 14], [1, 11, 0, 7], [-4, -9, -6, -17], [1, -17, 5, -1]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 5, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 79, 30, 12], [-1, 2, 0, 6], [-3, 6, 0, 17], [0, -15, -5, -5]]}
      - {ideal: 2, to: 44, P: [[11, 79, 35, 14], [-1, 10, 0, 7], [-3, 23, -1, 17], [-1, -18, -5, -6]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 5, 17]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[7, -79, 35, 14], [1, 8, 0, 7], [-4, 8, -10, -17], [0, -20, 5, -5]]}
      - {ideal: 2, to: 47, P: [[3, -79, 35, 14], [1, 4, 0, 7], [-3, 23, -13, -17], [-1, -18, 5, -8]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [5, 5, 17]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[8, 79, 35, 14], [-1, 7, 0, 7], [-4, 8, -5, 17], [0, -20, -5, -10]]}
      - {ideal: 2, to: 46, P: [[4, 79, 35, 14], [-1, 3, 0, 7], [-4, -9, -8, 17], [1, -17, -5, -13]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 5, 17]
    polarization: {a: 4, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 158, -80, -32], [-2, -1, 0, -16], [-4, 8, -5, -34], [0, -20, 10, 5]]}
      - {ideal: 2, to: 43, P: [[14, 0, 3, 96], [0, 14, -6, -3], [1, 32, -14, 0], [-2, -1, 0, -14]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [90915115859430844022224898773571875/18804842414668579404004996, -156896591473870173271147901009375/150438739317348635232039968, -83686608225515845518310836990375/300877478634697270464079936]
      symplectic_basis: [[0, 1, 16, 8], [-1, 0, 0, 0], [-2, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: -3, f: [-17500+17625*w, 14875+21125*w, 0, 15675*w, 0, -595+1440*w, 140+w]}
      obstruction: {place: 3}
  - id: 44
    T: [5, 5, 17]
    polarization: {a: 6, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[12, -79, 40, 16], [1, 13, 0, 8], [-6, 12, -15, -17], [0, -30, 5, -10]]}
      - {ideal: 2, to: 40, P: [[3, -79, 35, 14], [1, 4, 0, 7], [-3, 23, -13, -17], [-1, -18, 5, -8]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 5, 17]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[13, 79, 40, 16], [-1, 12, 0, 8], [-6, 12, -10, 17], [0, -30, -5, -15]]}
      - {ideal: 2, to: 39, P: [[4, 79, 35, 14], [-1, 3, 0, 7], [-4, -9, -8, 17], [1, -17, -5, -13]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 5, 17]
    polarization: {a: 6, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[9, -158, 70, 28], [2, 11, 0, 14], [-6, 12, -15, -34], [0, -30, 10, -5]]}
      - {ideal: 2, to: 42, P: [[10, -79, 35, 14], [1, 11, 0, 7], [-4, -9, -6, -17], [1, -17, 5, -1]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, 5, 17]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[11, 158, 70, 28], [-2, 9, 0, 14], [-6, 12, -5, 34], [0, -30, -10, -15]]}
      - {ideal: 2, to: 41, P: [[11, 79, 35, 14], [-1, 10, 0, 7], [-3, 23, -1, 17], [-1, -18, -5, -6]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, 5, 17]
    polarization: {a: 7, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[9, -158, 60, 24], [2, 11, 0, 12], [-7, 14, -15, -34], [0, -35, 10, -5]]}
      - {ideal: 2, to: 49, P: [[18, 79, 3, 96], [-1, 17, -6, -3], [-2, -64, 15, -17], [4, 2, 5, 20]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [5, 5, 17]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[11, 158, 60, 24], [-2, 9, 0, 12], [-7, 14, -5, 34], [0, -35, -10, -15]]}
      - {ideal: 2, to: 48, P: [[17, -79, -3, -96], [1, 18, 6, 3], [2, 64, 20, 17], [-4, -2, -5, 15]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [5, 5, 17]
    polarization: {a: 8, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[0, 0, 5, 2], [0, 0, 0, 1], [-1, 2, 0, 0], [0, -5, 0, 0]]}
      - {ideal: 2, to: 36, P: [[7, 0, 17, -9], [0, 7, 1, 4], [1, 32, 6, 17], [-2, -1, -5, 1]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [5, 5, 17]
    polarization: {a: 8, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 51, P: [[21, 158, 15, 164], [-2, 19, -10, -3], [-8, 16, -25, -34], [0, -40, 10, -15]]}
      - {ideal: 2, to: 51, P: [[13, -158, 69, -4], [2, 15, 2, 15], [2, 64, -9, 34], [-4, -2, -10, -19]]}
      - {ideal: complex, to: 51, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [217068502782404906707276407077576667/4591025980143696143555907226562500, -2322252300419719605818784022063941111/36728207841149569148447257812500000, 12969573731456128065383019038914458889/661107741140692244672050640625000000]
      symplectic_basis: [[7, 1, -10, 0], [1, 0, 1, 1], [1, 0, 4, 2], [-2, 0, 0, -1]]
      model: {field: -3, f: [14840-9269*w, -7113+39720*w, 36410+55130*w, 30720-6835*w, -18230+50140*w, 14873+20927*w, 9120+529*w]}
      obstruction: {place: 3}
  - id: 52
    T: [5, 5, 17]
    polarization: {a: 9, d: 37, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[2, -79, 40, 16], [1, 3, 0, 8], [-2, 4, -5, -17], [0, -10, 5, 0]]}
      - {ideal: 2, to: 37, P: [[1, 158, 72, 92], [-2, -1, -4, 12], [3, -23, -5, -34], [1, 18, 10, 5]]}
      - {ideal: complex, to: 53, P: [[0, 158, -70, 37], [2, 0, 5, 16], [-3, -26, 4, -30], [-1, 17, -10, -4]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [5, 5, 17]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[3, 79, 40, 16], [-1, 2, 0, 8], [-2, 4, 0, 17], [0, -10, -5, -5]]}
      - {ideal: 2, to: 38, P: [[1, 158, -68, 36], [-2, -1, -4, -16], [-4, -9, -5, -34], [1, -17, 10, 5]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [5, 5, 17]
    polarization: {a: 16, d: 24, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[5, 0, 15, 6], [0, 5, 0, 3], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: 2, to: 35, P: [[3, -79, 18, 23], [1, 4, -1, 3], [1, 32, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 54, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [7, 7, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 0, 1, 23], [0, 5, -2, -1], [1, 23, -10, 0], [-2, -1, 0, -10]]}
      - {ideal: 2, to: 55, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, -3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [7, 7, 13]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -79, 16, -27], [1, 3, 3, 4], [1, 23, 1, 13], [-2, -1, -7, -6]]}
      - {ideal: 2, to: 56, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, 6, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [7, 7, 13]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[7, -79, 36, 38], [1, 8, -2, 4], [-3, -4, -1, -13], [1, -17, 7, 6]]}
      - {ideal: 2, to: 58, P: [[3, -79, 42, 18], [1, 4, 0, 6], [-2, 6, -7, -13], [0, -14, 7, 0]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 7, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[8, 79, 34, -8], [-1, 7, 2, 6], [-2, 19, 6, 13], [-1, -18, -7, -1]]}
      - {ideal: 2, to: 57, P: [[4, 79, 42, 18], [-1, 3, 0, 6], [-2, 6, 0, 13], [0, -14, -7, -7]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, 7, 13]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, -79, -19, -42], [1, 3, 3, -1], [-2, 19, 1, 13], [-1, -18, -7, -6]]}
      - {ideal: 2, to: 60, P: [[10, -79, 49, 21], [1, 11, 0, 7], [-4, 12, -14, -13], [0, -28, 7, -7]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [7, 7, 13]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[3, 79, -16, 27], [-1, 2, -3, -4], [-3, -4, -6, -13], [1, -17, 7, 1]]}
      - {ideal: 2, to: 59, P: [[11, 79, 49, 21], [-1, 10, 0, 7], [-4, 12, -7, 13], [0, -28, -7, -14]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [7, 7, 13]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[15, 0, 34, -8], [0, 15, 2, 6], [-6, -8, -15, 0], [2, -34, 0, -15]]}
      - {ideal: 2, to: 62, P: [[17, -79, 56, 24], [1, 18, 0, 8], [-7, 21, -21, -13], [0, -49, 7, -14]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [7, 7, 13]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[15, 0, 36, 38], [0, 15, -2, 4], [-4, 38, -15, 0], [-2, -36, 0, -15]]}
      - {ideal: 2, to: 61, P: [[18, 79, 56, 24], [-1, 17, 0, 8], [-7, 21, -14, 13], [0, -49, -7, -21]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [7, 7, 13]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[2, -79, -2, -46], [1, 3, 4, 2], [1, 23, 6, 13], [-2, -1, -7, -1]]}
      - {ideal: 2, to: 63, P: [[7, 0, 28, 12], [0, 7, 0, 4], [-2, 6, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 63, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [7, 7, 13]
    polarization: {a: 8, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 79, -33, 31], [-1, 2, -4, -7], [2, -19, 16, 13], [1, 18, -7, 9]]}
      - {ideal: 2, to: 65, P: [[2, -237, 91, 39], [3, 5, 0, 13], [-8, 24, -14, -39], [0, -56, 21, 7]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [7, 7, 13]
    polarization: {a: 8, d: 13, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -79, -36, -38], [1, 3, 2, -4], [3, 4, 4, -13], [-1, 17, 7, 11]]}
      - {ideal: 2, to: 64, P: [[4, 79, 28, 12], [-1, 3, 0, 4], [-3, 9, 0, 13], [0, -21, -7, -7]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [7, 7, 13]
    polarization: {a: 14, d: 29, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[10, 0, 1, 23], [0, 10, -2, -1], [1, 23, -5, 0], [-2, -1, 0, -5]]}
      - {ideal: 2, to: 66, P: [[1, 158, -77, -33], [-2, -1, 0, -11], [-4, 12, -7, -26], [0, -28, 14, 7]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [9, 3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[5, 0, 14, -16], [0, 5, 2, 2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: 2, to: 85, P: [[7, 0, 22, 20], [0, 7, -2, 2], [1, -10, 7, 0], [1, 11, 0, 7]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [9, 3, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[2, -79, -24, -29], [1, 3, 3, -2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: 2, to: 79, P: [[4, 79, -8, 43], [-1, 3, -5, -2], [-1, 10, -7, 0], [-1, -11, 0, -7]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 69
    T: [9, 3, 9]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[3, 79, 31, 21], [-1, 2, -2, 3], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 78, P: [[3, -79, 41, -13], [1, 4, 2, 5], [-1, 10, -7, 0], [-1, -11, 0, -7]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 70
    T: [9, 3, 9]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 76, P: [[3, -79, 41, -13], [1, 4, 2, 5], [-1, 10, -7, 0], [-1, -11, 0, -7]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [9, 3, 9]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 80, P: [[3, -79, -22, -20], [1, 4, 2, -2], [-2, 20, 5, 9], [-2, -22, -9, 2]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [9, 3, 9]
    polarization: {a: 4, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 73, P: [[4, 79, 44, 40], [-1, 3, -4, 4], [1, -10, 2, -9], [1, 11, 9, 5]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [9, 3, 9]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 72, P: [[3, -79, -44, -40], [1, 4, 4, -4], [-1, 10, 5, 9], [-1, -11, -9, 2]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [9, 3, 9]
    polarization: {a: 5, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 75, P: [[4, 79, 22, 20], [-1, 3, -2, 2], [2, -20, 2, -9], [2, 22, 9, 5]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [9, 3, 9]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 74, P: [[3, -79, -22, -20], [1, 4, 2, -2], [-2, 20, 5, 9], [-2, -22, -9, 2]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [9, 3, 9]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[2, -79, -24, -29], [1, 3, 3, -2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: 2, to: 70, P: [[7, 0, 8, -43], [0, 7, 5, 2], [-1, 10, 5, 9], [-1, -11, -9, 2]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [9, 3, 9]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 86, P: [[5, 237, -71, 36], [-3, 2, -5, -9], [4, -40, 19, 9], [4, 44, -9, 16]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [9, 3, 9]
    polarization: {a: 8, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -79, 21, -24], [1, 3, 3, 3], [2, 16, 4, 9], [-2, 14, -9, 1]]}
      - {ideal: 2, to: 69, P: [[7, 0, 22, 20], [0, 7, -2, 2], [-1, 10, -7, 0], [-1, -11, 0, -7]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 79
    T: [9, 3, 9]
    polarization: {a: 8, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[3, 79, -21, 24], [-1, 2, -3, -3], [-2, -16, 1, -9], [2, -14, 9, 4]]}
      - {ideal: 2, to: 68, P: [[7, 0, -8, 43], [0, 7, -5, -2], [-1, 10, -5, -9], [-1, -11, 9, -2]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 80
    T: [9, 3, 9]
    polarization: {a: 10, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 0, 24, 29], [0, 5, -3, 2], [-1, -8, 1, -9], [1, -7, 9, 4]]}
      - {ideal: 2, to: 71, P: [[4, 79, 22, 20], [-1, 3, -2, 2], [2, -20, 2, -9], [2, 22, 9, 5]]}
      - {ideal: complex, to: 80, P: [[3, -76, -20, -22], [-1, -3, -2, 2], [2, 22, 9, -1], [2, -20, -4, -9]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [9, 3, 9]
    polarization: {a: 10, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[2, -79, 21, -24], [1, 3, 3, 3], [2, 16, 4, 9], [-2, 14, -9, 1]]}
      - {ideal: 2, to: 83, P: [[8, 158, 74, 17], [-2, 6, -1, 8], [-6, -3, -11, 18], [1, -52, -18, -17]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 82
    T: [9, 3, 9]
    polarization: {a: 10, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[3, 79, -21, 24], [-1, 2, -3, -3], [-2, -16, 1, -9], [2, -14, 9, 4]]}
      - {ideal: 2, to: 84, P: [[6, -158, -25, -73], [2, 8, 8, -1], [1, 53, 17, 18], [-6, -3, -18, 11]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 83
    T: [9, 3, 9]
    polarization: {a: 10, d: 19, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[5, 0, -14, 16], [0, 5, -2, -2], [-1, -8, 5, 0], [1, -7, 0, 5]]}
      - {ideal: 2, to: 81, P: [[5, 237, -71, 36], [-3, 2, -5, -9], [4, -40, 19, 9], [4, 44, -9, 16]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 84
    T: [9, 3, 9]
    polarization: {a: 10, d: 19, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: 2, to: 82, P: [[2, -237, 27, -76], [3, 5, 9, 5], [-4, 40, -16, 9], [-4, -44, -9, -19]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 85
    T: [9, 3, 9]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[3, 79, -21, 24], [-1, 2, -3, -3], [-2, -16, 1, -9], [2, -14, 9, 4]]}
      - {ideal: 2, to: 67, P: [[7, 0, 22, 20], [0, 7, -2, 2], [-1, 10, -7, 0], [-1, -11, 0, -7]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [9, 3, 9]
    polarization: {a: 20, d: 26, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[2, -79, 21, -24], [1, 3, 3, 3], [2, 16, 4, 9], [-2, 14, -9, 1]]}
      - {ideal: 2, to: 77, P: [[16, -237, -39, -136], [3, 19, 15, -1], [6, 66, 40, 9], [-8, 38, -9, 37]]}
      - {ideal: complex, to: 86, P: [[3, 82, -24, 21], [1, -3, 3, 3], [2, -14, 9, 5], [-2, -16, 2, -9]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [9, 9, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[5, 0, 23, 19], [0, 5, -1, 2], [1, 18, 2, 11], [-2, -1, -9, -7]]}
      - {ideal: 2, to: 108, P: [[7, 0, 32, 23], [0, 7, -1, 3], [1, 18, 1, 11], [-2, -1, -9, -8]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [9, 9, 11]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[2, -79, 23, 19], [1, 3, -1, 2], [1, 18, -5, 0], [-2, -1, 0, -5]]}
      - {ideal: 2, to: 97, P: [[3, -79, 32, 23], [1, 4, -1, 3], [1, 18, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [9, 9, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[7, -79, 44, 2], [1, 8, 2, 6], [-3, 1, -12, -11], [1, -22, 9, -3]]}
      - {ideal: 2, to: 104, P: [[7, 0, 31, 5], [0, 7, 1, 4], [-1, -18, -8, -11], [2, 1, 9, 1]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [9, 9, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[8, 79, 46, 38], [-1, 7, -2, 4], [-2, 19, -3, 11], [-1, -23, -9, -12]]}
      - {ideal: 2, to: 105, P: [[7, 0, 32, 23], [0, 7, -1, 3], [1, 18, 1, 11], [-2, -1, -9, -8]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [9, 9, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[2, -79, 21, -17], [1, 3, 3, 4], [-2, 19, -10, 0], [-1, -23, 0, -10]]}
      - {ideal: 2, to: 98, P: [[7, 0, 31, 5], [0, 7, 1, 4], [-1, -18, -8, -11], [2, 1, 9, 1]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [9, 9, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[3, 79, 24, 37], [-1, 2, -3, 1], [-3, 1, -10, 0], [1, -22, 0, -10]]}
      - {ideal: 2, to: 99, P: [[7, 0, 32, 23], [0, 7, -1, 3], [1, 18, 1, 11], [-2, -1, -9, -8]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [9, 9, 11]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[7, -79, 47, 56], [1, 8, -4, 3], [1, 18, -10, 0], [-2, -1, 0, -10]]}
      - {ideal: 2, to: 94, P: [[3, -79, 32, 23], [1, 4, -1, 3], [1, 18, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 93, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [9, 9, 11]
    polarization: {a: 4, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[10, 0, 47, 56], [0, 10, -4, 3], [1, 18, -3, 11], [-2, -1, -9, -12]]}
      - {ideal: 2, to: 93, P: [[7, 0, 32, 23], [0, 7, -1, 3], [1, 18, 1, 11], [-2, -1, -9, -8]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [9, 9, 11]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[10, 0, 24, 37], [0, 10, -3, 1], [-3, 1, -7, -11], [1, -22, 9, 2]]}
      - {ideal: 2, to: 102, P: [[14, 0, 30, -13], [0, 14, 3, 5], [-5, -13, -14, 0], [3, -30, 0, -14]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [9, 9, 11]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[10, 0, 21, -17], [0, 10, 3, 4], [-2, 19, 2, 11], [-1, -23, -9, -7]]}
      - {ideal: 2, to: 103, P: [[14, 0, 33, 41], [0, 14, -3, 2], [-2, 41, -14, 0], [-3, -33, 0, -14]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [9, 9, 11]
    polarization: {a: 6, d: 6, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[5, 0, 22, 1], [0, 5, 1, 3], [1, 18, 7, 11], [-2, -1, -9, -2]]}
      - {ideal: 2, to: 88, P: [[7, 0, 31, 5], [0, 7, 1, 4], [1, 18, 8, 11], [-2, -1, -9, -1]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 98
    T: [9, 9, 11]
    polarization: {a: 6, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[10, 0, 24, 37], [0, 10, -3, 1], [-3, 1, -7, -11], [1, -22, 9, 2]]}
      - {ideal: 2, to: 91, P: [[4, 79, 31, 5], [-1, 3, 1, 4], [-1, -18, -7, 0], [2, 1, 0, -7]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [9, 9, 11]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[10, 0, 21, -17], [0, 10, 3, 4], [-2, 19, 2, 11], [-1, -23, -9, -7]]}
      - {ideal: 2, to: 92, P: [[3, -79, 32, 23], [1, 4, -1, 3], [1, 18, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [9, 9, 11]
    polarization: {a: 6, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[2, -79, 21, -17], [1, 3, 3, 4], [-2, 19, -10, 0], [-1, -23, 0, -10]]}
      - {ideal: 2, to: 106, P: [[5, 237, 36, 95], [-3, 2, -9, -1], [1, -59, -2, -22], [5, 34, 18, 16]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [9, 9, 11]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[3, 79, 24, 37], [-1, 2, -3, 1], [-3, 1, -10, 0], [1, -22, 0, -10]]}
      - {ideal: 2, to: 107, P: [[2, -237, 27, -67], [3, 5, 9, 8], [6, 31, 16, 22], [-5, 29, -18, -2]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [9, 9, 11]
    polarization: {a: 8, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -79, 21, -17], [1, 3, 3, 4], [-2, 19, -10, 0], [-1, -23, 0, -10]]}
      - {ideal: 2, to: 95, P: [[14, 0, 30, -13], [0, 14, 3, 5], [-5, -13, -14, 0], [3, -30, 0, -14]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [9, 9, 11]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[3, 79, 24, 37], [-1, 2, -3, 1], [-3, 1, -10, 0], [1, -22, 0, -10]]}
      - {ideal: 2, to: 96, P: [[14, 0, 33, 41], [0, 14, -3, 2], [-2, 41, -14, 0], [-3, -33, 0, -14]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [9, 9, 11]
    polarization: {a: 9, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[7, -79, 46, 38], [1, 8, -2, 4], [-2, 19, -12, -11], [-1, -23, 9, -3]]}
      - {ideal: 2, to: 89, P: [[4, 79, 31, 5], [-1, 3, 1, 4], [-1, -18, -7, 0], [2, 1, 0, -7]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [9, 9, 11]
    polarization: {a: 9, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[8, 79, 44, 2], [-1, 7, 2, 6], [-3, 1, -3, 11], [1, -22, -9, -12]]}
      - {ideal: 2, to: 90, P: [[3, -79, 32, 23], [1, 4, -1, 3], [1, 18, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [9, 9, 11]
    polarization: {a: 10, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[10, 0, 24, 37], [0, 10, -3, 1], [-3, 1, -7, -11], [1, -22, 9, 2]]}
      - {ideal: 2, to: 100, P: [[6, -158, -36, -95], [2, 8, 9, 1], [-1, 59, 17, 33], [-5, -34, -27, -10]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [9, 9, 11]
    polarization: {a: 10, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[10, 0, 21, -17], [0, 10, 3, 4], [-2, 19, 2, 11], [-1, -23, -9, -7]]}
      - {ideal: 2, to: 101, P: [[8, 158, -27, 67], [-2, 6, -9, -8], [-6, -31, -10, -33], [5, -29, 27, 17]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [9, 9, 11]
    polarization: {a: 12, d: 30, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[2, -79, 23, 19], [1, 3, -1, 2], [1, 18, -5, 0], [-2, -1, 0, -5]]}
      - {ideal: 2, to: 87, P: [[3, -79, 32, 23], [1, 4, -1, 3], [1, 18, -7, 0], [-2, -1, 0, -7]]}
      - {ideal: complex, to: 108, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
