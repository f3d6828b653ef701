format: 1
kind: surfaces
discriminant: -256
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 0, 64]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[1, -64, 26, -3], [1, 1, 1, 7], [5, 0, 8, 36], [0, 5, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 64]
    polarization: {a: 2, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 192, 42, 69], [-3, 2, -3, 9], [-5, 0, -6, 13], [0, -5, -1, -2]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 64], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 64]
    polarization: {a: 3, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[20, 0, 38, -29], [0, 20, 3, 11], [-1, 64, 8, 36], [-1, -1, -2, 1]]}
      - {ideal: complex, to: 3, P: [[1, -64, 22, 0], [-1, -1, 0, -22], [-3, 0, -1, -64], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 64]
    polarization: {a: 5, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -64, 26, -3], [1, 1, 1, 7], [5, 0, 8, 36], [0, 5, -2, 1]]}
      - {ideal: complex, to: 4, P: [[0, 64, -13, 0], [1, 0, 0, 13], [5, 0, 0, 64], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 64]
    polarization: {a: 6, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[10, 0, 2, 49], [0, 10, -3, -1], [-1, 64, -20, -10], [-1, -1, 0, -5]]}
      - {ideal: complex, to: 5, P: [[1, -64, 11, 0], [-1, -1, 0, -11], [-6, 0, -1, -64], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 64]
    polarization: {a: 7, d: 38, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[20, 0, 42, 69], [0, 20, -3, 9], [-1, 64, -12, 26], [-1, -1, -2, -4]]}
      - {ideal: complex, to: 6, P: [[3, -128, 38, 0], [-2, -3, 0, -38], [-7, 0, -3, -128], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 64]
    polarization: {a: 7, d: 83, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[27, -128, -34, -193], [2, 27, 11, -3], [4, 64, 26, -3], [-1, 4, 1, 7]]}
      - {ideal: complex, to: 7, P: [[2, -192, 83, 0], [-3, -2, 0, -83], [-7, 0, -2, -192], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 64]
    polarization: {a: 9, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[14, 64, 22, 59], [-1, 14, -3, 4], [-11, 64, -26, 3], [-1, -11, -1, -7]]}
      - {ideal: complex, to: 8, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 64]
    polarization: {a: 9, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[15, 0, 8, -124], [0, 15, 8, 6], [-1, 64, 34, 33], [-1, -1, -1, 8]]}
      - {ideal: complex, to: 9, P: [[1, -64, 16, 0], [-1, -1, 0, -16], [-4, 0, -1, -64], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 64]
    polarization: {a: 9, d: 114, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[27, -128, 34, 193], [2, 27, -11, 3], [4, 64, -26, 3], [-1, 4, -1, -7]]}
      - {ideal: complex, to: 10, P: [[1, -256, 114, 0], [-4, -1, 0, -114], [-9, 0, -1, -256], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 0, 64]
    polarization: {a: 10, d: 105, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[3, 128, 28, 46], [-2, 3, -2, 6], [-5, 0, -6, 13], [0, -5, -1, -2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 64]
    polarization: {a: 17, d: 241, b: [0, 8]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 47, P: [[30, 320, -58, 179], [-5, 30, -13, -21], [-11, 64, -28, -46], [-1, -11, 2, -6]]}
      - {ideal: complex, to: 12, P: [[0, 448, -209, 0], [7, 0, 0, 209], [15, 0, 0, 448], [0, -15, 7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 64]
    polarization: {a: 21, d: 81, b: [10, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 49, P: [[15, 0, 22, -101], [0, 15, 7, 9], [-1, 64, 28, 46], [-1, -1, -2, 6]]}
      - {ideal: complex, to: 13, P: [[1, -64, 16, 0], [-1, -1, 0, -16], [-4, 0, -1, -64], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 32]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[5, 0, 2, -64], [0, 5, 2, 1], [2, 32, 13, -16], [-1, 4, 1, 13]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 32]
    polarization: {a: 3, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[9, 64, -12, 64], [-1, 9, -2, -6], [-3, 32, -7, -16], [-1, -6, 1, -7]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 32]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -64, 20, 0], [1, 1, 0, 10], [-5, 0, -1, -48], [0, -10, 3, -1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 32]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[11, -64, 36, 128], [1, 11, -4, 18], [4, 64, -25, 80], [-2, 8, -5, -25]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 32]
    polarization: {a: 7, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[19, 64, -28, 256], [-1, 19, -8, -14], [1, -64, 27, 16], [2, 2, -1, 27]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 32]
    polarization: {a: 7, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 256, -116, 32], [-4, 1, -1, -58], [-12, -32, 13, -176], [1, -24, 11, 13]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 32]
    polarization: {a: 9, d: 57, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[13, -192, 68, 64], [3, 13, -2, 34], [7, 32, -5, 80], [-1, 14, -5, -5]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 32]
    polarization: {a: 9, d: 59, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[33, 128, 36, -192], [-2, 33, 6, 18], [-6, 64, 11, 48], [-2, -12, -3, 11]]}
      - {ideal: complex, to: 21, P: [[1, -64, 32, 0], [-1, -1, 0, -16], [-2, 0, -1, -32], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 32]
    polarization: {a: 11, d: 73, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[27, -128, -20, -320], [2, 27, 10, -10], [4, 64, 23, -16], [-2, 8, 1, 23]]}
      - {ideal: complex, to: 22, P: [[1, -64, 32, 0], [-1, -1, 0, -16], [-2, 0, -1, -32], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 0, 32]
    polarization: {a: 13, d: 63, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 576, -274, 288], [-9, 1, -9, -137], [23, -32, 37, 336], [1, 46, -21, 37]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 0, 32]
    polarization: {a: 13, d: 63, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[11, -64, 14, 32], [1, 11, -1, 7], [2, 32, -3, 16], [-1, 4, -1, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 32]
    polarization: {a: 19, d: 145, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[13, 448, -158, 256], [-7, 13, -8, -79], [-15, 0, -7, -176], [0, -30, 11, -7]]}
      - {ideal: complex, to: 25, P: [[1, -64, 32, 0], [-1, -1, 0, -16], [-2, 0, -1, -32], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [4, 0, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[5, 0, 4, 16], [0, 5, -1, 1], [1, 16, -3, 8], [-1, 4, -2, -3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [4, 0, 16]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 0, 4, 16], [0, 5, -1, 1], [-1, -16, 3, -8], [1, -4, 2, 3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [4, 0, 16]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[9, 64, -20, 80], [-1, 9, -5, -5], [-4, 16, -11, -24], [-1, -16, 6, -11]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [4, 0, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[11, -64, 8, -48], [1, 11, 3, 2], [2, 32, 7, 8], [-2, 8, -2, 7]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [4, 0, 16]
    polarization: {a: 7, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 128, 44, 16], [-2, 3, -1, 11], [4, -16, -1, -24], [1, 16, 6, -1]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [4, 0, 16]
    polarization: {a: 7, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[17, -128, -36, -144], [2, 17, 9, -9], [3, 48, 23, -8], [-3, 12, 2, 23]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [4, 0, 16]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[5, 0, 4, 16], [0, 5, -1, 1], [-1, -16, 3, -8], [1, -4, 2, 3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 0, 16]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[9, 64, -20, 80], [-1, 9, -5, -5], [-4, 16, -11, -24], [-1, -16, 6, -11]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 0, 16]
    polarization: {a: 9, d: 9, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[9, 64, -24, 64], [-1, 9, -4, -6], [-3, -48, 19, -24], [3, -12, 6, 19]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [4, 0, 16]
    polarization: {a: 9, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -64, 24, 16], [1, 1, -1, 6], [2, 32, -13, 8], [-2, 8, -2, -13]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 0, 16]
    polarization: {a: 9, d: 29, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 128, -8, 48], [-2, 3, -3, -2], [-5, 0, -7, -8], [0, -20, 2, -7]]}
      - {ideal: complex, to: 36, P: [[1, -64, 32, 0], [-1, -1, 0, -8], [-2, 0, -1, -16], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [4, 0, 16]
    polarization: {a: 21, d: 81, b: [5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[3, -192, -52, -48], [3, 3, 3, -13], [6, 16, 9, -24], [-1, 24, 6, 9]]}
      - {ideal: complex, to: 37, P: [[1, -64, 32, 0], [-1, -1, 0, -8], [-2, 0, -1, -16], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 0, 3, 128], [0, 5, -2, 3], [1, -19, 8, 18], [1, 6, -2, 28]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [4, 4, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[4, 64, -11, 64], [-1, 4, -1, -11], [1, -19, 4, 9], [1, 6, -1, 14]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 4, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[9, 64, -12, 128], [-1, 9, -2, -12], [-1, 19, -4, -9], [-1, -6, 1, -14]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 4, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[4, 64, -11, 64], [-1, 4, -1, -11], [1, -19, 4, 9], [1, 6, -1, 14]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [4, 4, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 0, 3, 128], [0, 5, -2, 3], [-1, 19, -8, -18], [-1, -6, 2, -28]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 4, 17]
    polarization: {a: 5, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[20, 0, 1, 576], [0, 20, -9, 1], [2, 47, -21, 59], [-3, 2, -1, -86]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [4, 4, 17]
    polarization: {a: 6, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[9, 64, -13, 192], [-1, 9, -3, -13], [-2, -47, 12, -58], [3, -2, 2, 52]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 4, 17]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 3, 128], [0, 5, -2, 3], [-1, 19, -8, -18], [-1, -6, 2, -28]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [4, 4, 17]
    polarization: {a: 9, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, -128, 59, 64], [2, 2, -1, 59], [-6, 29, -13, -178], [-1, -26, 12, -28]]}
      - {ideal: complex, to: 47, P: [[0, 64, -14, 9], [1, 0, 1, 4], [-3, -23, 2, -15], [-1, 14, -4, -2]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [4, 4, 17]
    polarization: {a: 9, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -64, 30, 0], [1, 1, 0, 30], [4, 9, -2, 123], [-1, 14, -7, -22]]}
      - {ideal: complex, to: 46, P: [[0, 64, 14, 23], [1, 0, 1, -3], [4, -9, 2, -15], [-1, -14, -4, -2]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 4, 17]
    polarization: {a: 17, d: 18, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, -192, 21, -64], [3, 3, 1, 21], [4, 94, -8, 67], [-6, 4, -3, -38]]}
      - {ideal: complex, to: 48, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [4, 4, 17]
    polarization: {a: 18, d: 53, b: [10, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[4, 64, 11, -64], [-1, 4, 1, 11], [1, -19, -4, -9], [1, 6, 1, -14]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 4, 17]
    polarization: {a: 18, d: 53, b: [3, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[5, -320, 76, -64], [5, 5, 1, 76], [12, 27, -1, 189], [-3, 42, -11, -26]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, -2, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [5, -2, 13]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [5, -2, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[1, -64, 30, 6], [1, 1, 0, 6], [-2, -2, 0, -13], [0, -10, 5, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [5, -2, 13]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[6, -64, 35, 7], [1, 6, 0, 7], [-3, -3, -5, -15], [0, -15, 5, -5]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [5, -2, 13]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[9, 64, 30, 6], [-1, 9, 0, 6], [-5, -5, -10, 9], [0, -25, -5, -10]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [5, -2, 13]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[4, 64, 25, 5], [-1, 4, 0, 5], [-3, -3, -5, 11], [0, -15, -5, -5]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, -2, 13]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[3, 128, 45, 9], [-2, 3, 0, 9], [-6, -6, -5, 24], [0, -30, -10, -5]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, -2, 13]
    polarization: {a: 6, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 128, 65, 13], [-2, 3, 0, 13], [-4, -4, -5, 24], [0, -20, -10, -5]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [5, -2, 13]
    polarization: {a: 7, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[7, 192, 90, 18], [-3, 7, 0, 18], [-7, -7, -10, 35], [0, -35, -15, -10]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [5, -2, 13]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, -2, 13]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[11, -64, 30, 6], [1, 11, 0, 6], [-6, -6, -10, -17], [0, -30, 5, -10]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [5, -2, 13]
    polarization: {a: 10, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[7, -128, 50, 10], [2, 7, 0, 10], [-6, -6, -5, -28], [0, -30, 10, -5]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 2, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[5, 0, 6, -14], [0, 5, 1, 1], [1, -14, -2, -7], [1, 6, 3, -2]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [5, 2, 13]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -64, -13, -23], [1, 1, 2, -3], [-1, 14, 2, 7], [-1, -6, -3, 2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [5, 2, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 0, 6, -14], [0, 5, 1, 1], [-1, 14, 2, 7], [-1, -6, -3, 2]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [5, 2, 13]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[5, 0, 6, -14], [0, 5, 1, 1], [-1, 14, 2, 7], [-1, -6, -3, 2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [5, 2, 13]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[10, 0, 7, 37], [0, 10, -3, 2], [-3, -23, 5, -15], [2, -13, 5, 5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [5, 2, 13]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[7, -128, 69, -1], [2, 7, -1, 14], [-5, 5, -8, -28], [0, -25, 12, -8]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [5, 2, 13]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[6, -64, 25, -5], [1, 6, 0, 5], [-4, -9, -4, -14], [1, -19, 6, -4]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [5, 2, 13]
    polarization: {a: 6, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[16, -64, 51, 41], [1, 16, -4, 11], [-3, -23, 3, -22], [2, -13, 8, 3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [5, 2, 13]
    polarization: {a: 7, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[13, 128, -42, 98], [-2, 13, -7, -7], [3, -42, 20, 5], [3, 18, -5, 20]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [5, 2, 13]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 0, 6, -14], [0, 5, 1, 1], [-1, 14, 2, 7], [-1, -6, -3, 2]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 2, 13]
    polarization: {a: 10, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[5, 0, 6, -14], [0, 5, 1, 1], [-1, 14, 2, 7], [-1, -6, -3, 2]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [5, 2, 13]
    polarization: {a: 10, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[5, 0, -1, -51], [0, 5, 4, -1], [-1, 14, 11, 6], [-1, -6, -4, 11]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [8, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 83, P: [[5, 0, 8, 16], [0, 5, -2, 1], [1, 16, -4, 7], [-2, 8, -7, -4]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [8, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[1, -64, 32, -16], [1, 1, 2, 4], [3, 8, 4, 13], [-1, 24, -13, 4]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [8, 0, 8]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[1, -64, 16, -8], [1, 1, 1, 2], [1, 16, -3, 4], [-2, 8, -4, -3]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [8, 0, 8]
    polarization: {a: 7, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[1, -64, 16, -8], [1, 1, 1, 2], [-2, 8, -4, -3], [-1, -16, 3, -4]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [8, 0, 8]
    polarization: {a: 7, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[7, -128, 64, 8], [2, 7, -1, 8], [2, 32, -12, 11], [-4, 16, -11, -12]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [8, 0, 8]
    polarization: {a: 9, d: 9, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[1, -64, 32, -16], [1, 1, 2, 4], [3, 8, 4, 13], [-1, 24, -13, 4]]}
      - {ideal: complex, to: 80, P: [[3, 0, 0, 8], [0, -3, 1, 0], [0, -8, 3, 0], [-1, 0, 0, -3]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [8, 0, 8]
    polarization: {a: 11, d: 19, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[3, -192, -72, -64], [3, 3, 8, -9], [6, 16, 20, -15], [-2, 48, 15, 20]]}
      - {ideal: complex, to: 81, P: [[1, -64, 32, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 16, -8, 1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [8, 0, 8]
    polarization: {a: 13, d: 21, b: [3, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 75, P: [[1, -64, 8, 16], [1, 1, -2, 1], [-2, 8, 3, -4], [-1, -16, 4, 3]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [8, 0, 8]
    polarization: {a: 13, d: 21, b: [3, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 84, P: [[7, -128, 64, 8], [2, 7, -1, 8], [2, 32, -12, 11], [-4, 16, -11, -12]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [8, 0, 8]
    polarization: {a: 25, d: 49, b: [3, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 82, P: [[3, -192, -72, -64], [3, 3, 8, -9], [6, 16, 20, -15], [-2, 48, 15, 20]]}
      - {ideal: complex, to: 84, P: [[1, -64, 32, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 16, -8, 1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [8, 8, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[5, 0, 8, 20], [0, 5, -2, 0], [1, 6, -1, 5], [-1, 4, -4, -5]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [8, 8, 10]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[5, 0, 8, 20], [0, 5, -2, 0], [-1, -6, 1, -5], [1, -4, 4, 5]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [8, 8, 10]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[1, -64, 32, 0], [1, 1, 2, 5], [1, 6, -1, 5], [-1, 4, -4, -5]]}
      - {ideal: complex, to: 87, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [8, 8, 10]
    polarization: {a: 5, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[5, 0, 8, 20], [0, 5, -2, 0], [-1, -6, 1, -5], [1, -4, 4, 5]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [8, 8, 10]
    polarization: {a: 5, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[19, 64, 36, 90], [-1, 19, -9, 0], [-3, 32, -19, -5], [-2, -32, 4, -15]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [8, 8, 10]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[5, 0, 8, 20], [0, 5, -2, 0], [-1, -6, 1, -5], [1, -4, 4, 5]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [8, 8, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[5, 0, 8, 20], [0, 5, -2, 0], [1, 6, -1, 5], [-1, 4, -4, -5]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [8, 8, 10]
    polarization: {a: 9, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[1, -64, -12, -30], [1, 1, 3, 0], [2, 12, 9, 5], [-2, 8, -4, 5]]}
      - {ideal: complex, to: 92, P: [[9, -64, 48, 24], [-1, -9, 0, -6], [-3, -12, -5, -15], [0, 24, -8, 5]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [8, 8, 10]
    polarization: {a: 9, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[3, 128, 56, 60], [-2, 3, -4, 5], [-4, -24, -19, -5], [4, -16, 4, -15]]}
      - {ideal: complex, to: 93, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [8, 8, 10]
    polarization: {a: 13, d: 23, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[5, 0, 8, 20], [0, 5, -2, 0], [-1, -6, 1, -5], [1, -4, 4, 5]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [8, 8, 10]
    polarization: {a: 13, d: 23, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[7, -128, 48, -40], [2, 7, 8, 10], [4, 24, 15, 25], [-4, 16, -20, -5]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, 8, 10]
    polarization: {a: 25, d: 49, b: [-3, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[11, -64, -24, -60], [1, 11, 6, 0], [3, 18, 11, -5], [-3, 12, 4, 15]]}
      - {ideal: complex, to: 96, P: [[1, -64, 32, 16], [-1, -1, 0, -4], [-2, -8, 3, -7], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 4}
