format: 1
kind: surfaces
discriminant: -252
ideals:
  - {id: 1, norm: 8, r: 3}
classes:
  - id: 1
    T: [1, 0, 63]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 97, P: [[3, -63, 14, -18], [1, 3, 2, 2], [8, 0, 21, 9], [0, 8, -1, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 63]
    polarization: {a: 2, d: 32, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 92, P: [[29, 63, 84, -36], [-1, 29, 4, 12], [-3, 63, 7, 27], [-1, -3, -3, 1]]}
      - {ideal: complex, to: 2, P: [[0, 63, -31, 0], [1, 0, 0, 31], [2, 0, 0, 63], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 63]
    polarization: {a: 4, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[13, 63, 0, 72], [-1, 13, -8, 0], [-3, 63, -35, 9], [-1, -3, -1, -5]]}
      - {ideal: complex, to: 3, P: [[0, 63, -16, 0], [1, 0, 0, 16], [4, 0, 0, 63], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 63]
    polarization: {a: 4, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[14, -126, 91, -9], [2, 14, 1, 13], [5, 63, -7, 45], [-1, 5, -5, -1]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 63]
    polarization: {a: 5, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[11, -63, 49, 45], [1, 11, -5, 7], [5, 63, -28, 36], [-1, 5, -4, -4]]}
      - {ideal: complex, to: 5, P: [[1, -63, 13, 0], [-1, -1, 0, -13], [-5, 0, -1, -63], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 63]
    polarization: {a: 8, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 93, P: [[1, -189, 42, -54], [3, 1, 6, 6], [24, 0, 49, 45], [0, 24, -5, 7]]}
      - {ideal: complex, to: 6, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 63]
    polarization: {a: 8, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[5, 63, 7, 27], [-1, 5, -3, 1], [-8, 0, -21, -9], [0, -8, 1, -3]]}
      - {ideal: complex, to: 7, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 0, 63]
    polarization: {a: 8, d: 71, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[1, -189, 70, -18], [3, 1, 2, 10], [8, 0, 7, 27], [0, 8, -3, 1]]}
      - {ideal: complex, to: 8, P: [[0, 189, -71, 0], [3, 0, 0, 71], [8, 0, 0, 189], [0, -8, 3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 63]
    polarization: {a: 8, d: 73, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[7, 189, -63, 45], [-3, 7, -5, -9], [-8, 0, -7, -27], [0, -8, 3, -1]]}
      - {ideal: complex, to: 9, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 63]
    polarization: {a: 11, d: 52, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[33, -189, 7, -189], [3, 33, 21, 1], [10, 126, 77, 9], [-2, 10, -1, 11]]}
      - {ideal: complex, to: 10, P: [[1, -126, 36, 0], [-2, -1, 0, -36], [-7, 0, -1, -126], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 63]
    polarization: {a: 16, d: 193, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 96, P: [[29, 63, 84, -36], [-1, 29, 4, 12], [-3, 63, 7, 27], [-1, -3, -3, 1]]}
      - {ideal: complex, to: 11, P: [[0, 63, -31, 0], [1, 0, 0, 31], [2, 0, 0, 63], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 63]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[8, 0, 21, 9], [0, 8, -1, 3], [-3, 63, -14, 18], [-1, -3, -2, -2]]}
      - {ideal: complex, to: 12, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 63]
    polarization: {a: 17, d: 241, b: [8, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[29, 63, 84, -36], [-1, 29, 4, 12], [-3, 63, 7, 27], [-1, -3, -3, 1]]}
      - {ideal: complex, to: 13, P: [[7, -441, 209, 0], [-7, -7, 0, -209], [-15, 0, -7, -441], [0, 15, -7, 7]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 2, 32]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[3, -63, -4, -32], [1, 3, 4, 0], [4, -4, 14, -8], [0, 8, 2, 4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 2, 32]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[3, -63, 28, -28], [1, 3, 4, 4], [-4, 4, -18, -8], [0, -8, 2, -4]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 16
    T: [2, 2, 32]
    polarization: {a: 3, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[19, -63, 66, 24], [1, 19, -2, 8], [2, 62, -10, 24], [-2, 2, -6, -4]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 17
    T: [2, 2, 32]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[5, 63, 34, 20], [-1, 5, -2, 4], [-4, 4, -14, 8], [0, -8, -2, -4]]}
      - {ideal: complex, to: 17, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [2, 2, 32]
    polarization: {a: 5, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[9, -189, 92, -20], [3, 9, 4, 12], [-8, 8, -22, -24], [0, -16, 6, -4]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 19
    T: [2, 2, 32]
    polarization: {a: 5, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[7, 189, -54, 72], [-3, 7, -10, -8], [-8, 8, -22, -24], [0, -16, 6, -4]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 20
    T: [2, 2, 32]
    polarization: {a: 9, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[3, -63, -4, -32], [1, 3, 4, 0], [-4, 4, -14, 8], [0, -8, -2, -4]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 21
    T: [2, 2, 32]
    polarization: {a: 9, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[5, 63, 34, 20], [-1, 5, -2, 4], [-4, 4, -14, 8], [0, -8, -2, -4]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 22
    T: [2, 2, 32]
    polarization: {a: 9, d: 57, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[5, -441, -180, -180], [7, 5, 20, -20], [-16, 16, -34, 56], [0, -32, -14, -12]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 23
    T: [2, 2, 32]
    polarization: {a: 9, d: 57, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[27, -63, 38, 52], [1, 27, -6, 4], [2, 62, -14, 8], [-2, 2, -2, -4]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 24
    T: [2, 2, 32]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[3, -63, 4, 32], [1, 3, -4, 0], [-4, 4, 14, -8], [0, -8, 2, 4]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 2, 32]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[5, 63, 34, 20], [-1, 5, -2, 4], [-4, 4, -14, 8], [0, -8, -2, -4]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 2, 32]
    polarization: {a: 15, d: 15, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[5, 63, 32, 4], [-1, 5, 0, 4], [-8, 8, -10, 24], [0, -16, -6, -4]]}
      - {ideal: complex, to: 26, P: [[6, -63, 14, 7], [-1, -6, 0, -7], [-7, -7, -5, -37], [0, 14, -2, 5]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 0, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 0, 9, -63], [0, 8, 3, 3], [1, -21, -6, -14], [1, 3, 2, -6]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 0, 21]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 63, 27, -21], [-1, 5, 1, 9], [1, -21, -6, -14], [1, 3, 2, -6]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 0, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[8, 0, 9, -63], [0, 8, 3, 3], [-1, 21, 6, 14], [-1, -3, -2, 6]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 21]
    polarization: {a: 4, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[4, -252, -57, -105], [4, 4, 5, -19], [7, 21, 12, -28], [-1, 21, 4, 12]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 0, 21]
    polarization: {a: 5, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[5, 63, -6, 42], [-1, 5, -2, -2], [2, -42, 9, -7], [2, 6, 1, 9]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 32
    T: [3, 0, 21]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[8, 0, 9, -63], [0, 8, 3, 3], [-1, 21, 6, 14], [-1, -3, -2, 6]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 33
    T: [3, 0, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -189, 57, -63], [3, 1, 3, 19], [8, 0, 9, 49], [0, 24, -7, 9]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 0, 21]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[5, 63, -6, 42], [-1, 5, -2, -2], [2, -42, 9, -7], [2, 6, 1, 9]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 35
    T: [3, 0, 21]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[11, -63, 18, 42], [1, 11, -2, 6], [-3, 63, -15, -7], [-3, -9, 1, -15]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 36
    T: [3, 0, 21]
    polarization: {a: 7, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[5, 63, -27, 21], [-1, 5, -1, -9], [1, -21, 6, 14], [1, 3, -2, 6]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 0, 21]
    polarization: {a: 7, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[8, 0, 9, 105], [0, 8, -5, 3], [-1, 21, -15, -7], [-1, -3, 1, -15]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 0, 21]
    polarization: {a: 7, d: 31, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[5, 63, 27, -21], [-1, 5, 1, 9], [1, -21, -6, -14], [1, 3, 2, -6]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 39
    T: [3, 0, 21]
    polarization: {a: 7, d: 31, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[8, 0, 9, -63], [0, 8, 3, 3], [-1, 21, 6, 14], [-1, -3, -2, 6]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [3, 0, 21]
    polarization: {a: 8, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[13, 63, 24, 0], [-1, 13, 0, 8], [3, -63, -3, -35], [3, 9, 5, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 41
    T: [3, 0, 21]
    polarization: {a: 8, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[8, 0, 15, 63], [0, 8, -3, 5], [-1, 21, -9, 7], [-1, -3, -1, -9]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 42
    T: [3, 0, 21]
    polarization: {a: 8, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[4, 252, -45, 147], [-4, 4, -7, -15], [11, -63, 30, 14], [3, 33, -2, 30]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 0, 21]
    polarization: {a: 8, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[2, 126, -57, 63], [-2, 2, -3, -19], [-7, -21, 3, -77], [1, -21, 11, 3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [3, 0, 21]
    polarization: {a: 10, d: 16, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[17, -189, 69, 21], [3, 17, -1, 23], [3, 105, -24, 56], [-5, 9, -8, -24]]}
      - {ideal: complex, to: 44, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 0, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[8, 0, 15, 63], [0, 8, -3, 5], [-1, 21, -9, 7], [-1, -3, -1, -9]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 0, 21]
    polarization: {a: 11, d: 35, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 63, -27, 21], [-1, 5, -1, -9], [1, -21, 6, 14], [1, 3, -2, 6]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [3, 0, 21]
    polarization: {a: 11, d: 35, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[8, 0, 9, -63], [0, 8, 3, 3], [-1, 21, 6, 14], [-1, -3, -2, 6]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 0, 21]
    polarization: {a: 16, d: 52, b: [5, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 50, P: [[13, 63, -15, 105], [-1, 13, -5, -5], [2, -42, 15, 7], [2, 6, -1, 15]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [3, 0, 21]
    polarization: {a: 16, d: 52, b: [5, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 28, P: [[1, -189, -6, -126], [3, 1, 6, -2], [7, 21, 15, 7], [-1, 21, -1, 15]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [3, 0, 21]
    polarization: {a: 20, d: 38, b: [1, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 315, -111, 105], [-5, 1, -5, -37], [-16, 0, -15, -119], [0, -48, 17, -15]]}
      - {ideal: complex, to: 50, P: [[1, -63, 21, 0], [-1, -1, 0, -7], [-3, 0, -1, -21], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, -2, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[3, -63, 16, 4], [1, 3, 0, 4], [0, 32, -8, 4], [-2, 2, -2, -8]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 52
    T: [4, -2, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[1, -189, -82, -52], [3, 1, 2, -20], [-8, -8, -8, 52], [0, -32, -14, -8]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [4, -2, 16]
    polarization: {a: 5, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[13, 63, 28, -56], [-1, 13, 4, 8], [-4, 28, 8, 28], [-2, -14, -6, 8]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [4, -2, 16]
    polarization: {a: 11, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -63, 14, -28], [1, 3, 2, 4], [4, 4, 8, 12], [0, 16, -2, 8]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [4, -2, 16]
    polarization: {a: 11, d: 23, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 63, 32, 8], [-1, 5, 0, 8], [-4, -4, -8, 20], [0, -16, -6, -8]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 56
    T: [4, -2, 16]
    polarization: {a: 11, d: 37, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[25, -189, 88, 148], [3, 25, -8, 20], [4, 68, -24, 28], [-4, 20, -10, -24]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, -2, 16]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[11, -63, -4, -64], [1, 11, 4, 0], [0, 32, 8, 12], [-2, 2, -2, 8]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 58
    T: [4, -2, 16]
    polarization: {a: 17, d: 17, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, -63, 2, 32], [1, 3, -2, 0], [-4, -4, 8, -4], [0, -16, 2, 8]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [4, -2, 16]
    polarization: {a: 17, d: 17, b: [8, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 63, P: [[1, -189, -48, -12], [3, 1, 0, -12], [-4, 92, 24, 20], [-6, -10, -2, 24]]}
      - {ideal: complex, to: 68, P: [[0, 63, -2, 31], [1, 0, 2, 1], [-1, -31, -1, -16], [-2, 2, -4, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [4, 2, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, -63, 32, -8], [1, 3, 0, 8], [2, -2, 4, 14], [0, 8, -4, 4]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 61
    T: [4, 2, 16]
    polarization: {a: 5, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[3, -63, 32, -8], [1, 3, 0, 8], [-2, 2, -4, -14], [0, -8, 4, -4]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [4, 2, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, -63, 32, -8], [1, 3, 0, 8], [2, -2, 4, 14], [0, 8, -4, 4]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [4, 2, 16]
    polarization: {a: 11, d: 13, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -189, 56, -14], [3, 1, 0, 14], [-10, 10, -4, -46], [0, -40, 12, -4]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [4, 2, 16]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[11, -63, -4, -62], [1, 11, 4, -2], [-4, 4, -4, 18], [0, -16, -4, -4]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 65
    T: [4, 2, 16]
    polarization: {a: 11, d: 37, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[3, -63, -32, 8], [1, 3, 0, -8], [-2, 2, 4, 14], [0, -8, -4, 4]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [4, 2, 16]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[3, -63, 32, -8], [1, 3, 0, 8], [-2, 2, -4, -14], [0, -8, 4, -4]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 67
    T: [4, 2, 16]
    polarization: {a: 17, d: 17, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[5, 63, -4, 64], [-1, 5, -4, 0], [-4, 4, -12, -10], [0, -16, 4, -12]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 68
    T: [4, 2, 16]
    polarization: {a: 17, d: 17, b: [8, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 59, P: [[29, 63, 56, -14], [-1, 29, 0, 14], [-16, 16, -28, 30], [0, -64, -4, -28]]}
      - {ideal: complex, to: 59, P: [[0, 63, 2, 31], [1, 0, 2, -1], [1, -31, 1, -16], [-2, -2, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [6, 6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[5, 63, -12, 36], [-1, 5, -4, -4], [0, 24, -8, 4], [-2, -6, -2, -10]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [6, 6, 12]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 63, -12, 36], [-1, 5, -4, -4], [0, -24, 8, -4], [2, 6, 2, 10]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 71
    T: [6, 6, 12]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[5, 63, 18, 30], [-1, 5, -2, 2], [-4, 12, -8, 4], [0, -24, -2, -10]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 72
    T: [6, 6, 12]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 63, 24, 12], [-1, 5, 0, 4], [-4, -12, -8, 4], [2, -18, -2, -10]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [6, 6, 12]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[1, -189, 72, -48], [3, 1, 8, 16], [-8, 48, -40, -28], [-2, -54, 14, -26]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [6, 6, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 63, 18, 30], [-1, 5, -2, 2], [-4, 12, -8, 4], [0, -24, -2, -10]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [6, 6, 12]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[13, 63, -24, 72], [-1, 13, -8, -8], [-4, -36, 16, -20], [4, -12, 10, 26]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 76
    T: [6, 6, 12]
    polarization: {a: 7, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[5, 63, 24, 12], [-1, 5, 0, 4], [-4, -12, -8, 4], [2, -18, -2, -10]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 77
    T: [6, 6, 12]
    polarization: {a: 7, d: 19, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[1, -189, 42, -42], [3, 1, 6, 10], [-4, 36, -16, -4], [-2, -30, 2, -14]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 78
    T: [6, 6, 12]
    polarization: {a: 7, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[29, 63, 48, -144], [-1, 29, 16, 16], [-4, 60, 32, 44], [-4, -36, -22, 10]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 79
    T: [6, 6, 12]
    polarization: {a: 11, d: 29, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[19, -63, 30, 78], [1, 19, -6, 2], [0, 48, -16, -4], [-4, -12, 2, -14]]}
      - {ideal: complex, to: 79, P: [[8, 63, 0, 63], [1, -8, 6, 3], [1, -21, 11, -1], [-2, 0, -6, -11]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [6, 6, 12]
    polarization: {a: 11, d: 35, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[7, 189, -24, 72], [-3, 7, -8, -8], [4, -36, 16, 4], [2, 30, -2, 14]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 81
    T: [6, 6, 12]
    polarization: {a: 11, d: 35, b: [-2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[35, -63, 48, -144], [1, 35, 16, 16], [4, 60, 32, 20], [-6, 6, -10, 22]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 82
    T: [6, 6, 12]
    polarization: {a: 13, d: 13, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[1, 315, 114, 162], [-5, 1, -10, 14], [-16, 48, -16, 68], [0, -96, -34, -50]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [6, 6, 12]
    polarization: {a: 17, d: 35, b: [9, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 63, 12, -36], [-1, 5, 4, 4], [0, -24, -8, 4], [2, 6, -2, -10]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [6, 6, 12]
    polarization: {a: 17, d: 35, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[5, -441, 138, 90], [7, 5, -2, 22], [16, 48, -16, 44], [-8, 72, -22, -38]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [7, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, -63, 8, 0], [1, 3, 0, 8], [2, -18, 3, 9], [2, 14, -1, 21]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 86
    T: [7, 0, 9]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, -63, 8, 0], [1, 3, 0, 8], [-2, 18, -3, -9], [-2, -14, 1, -21]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [7, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 63, -22, 126], [-1, 5, -2, -22], [-2, 18, -7, -45], [-2, -14, 5, -49]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [7, 0, 9]
    polarization: {a: 4, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 126, -27, 63], [-2, 2, -1, -27], [-3, -9, 1, -45], [1, -21, 5, 7]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [7, 0, 9]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[11, -63, 18, 126], [1, 11, -2, 18], [-3, -9, 1, -45], [1, -21, 5, 7]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [7, 0, 9]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[6, -126, 37, 63], [2, 6, -1, 37], [1, 27, -7, 27], [-3, 7, -3, -49]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [7, 0, 9]
    polarization: {a: 8, d: 26, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 126, -27, 63], [-2, 2, -1, -27], [-3, -9, 1, -45], [1, -21, 5, 7]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [7, 0, 9]
    polarization: {a: 10, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -189, 24, 0], [3, 1, 0, 24], [-6, 54, -7, -45], [-6, -42, 5, -49]]}
      - {ideal: complex, to: 93, P: [[0, 63, -14, 18], [1, 0, 2, 2], [-2, -18, 0, -9], [-2, 14, -7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [7, 0, 9]
    polarization: {a: 10, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, -63, 29, 63], [1, 3, -1, 29], [1, 27, -12, 36], [-3, 7, -4, -84]]}
      - {ideal: complex, to: 92, P: [[0, 63, 14, 18], [1, 0, 2, -2], [2, -18, 0, -9], [-2, -14, -7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [7, 0, 9]
    polarization: {a: 10, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 63, -22, 126], [-1, 5, -2, -22], [2, -18, 7, 45], [2, 14, -5, 49]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [7, 0, 9]
    polarization: {a: 10, d: 11, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[26, 126, -47, 819], [-2, 26, -13, -47], [-9, 45, -25, -243], [-5, -63, 27, -175]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [7, 0, 9]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, -63, 8, 0], [1, 3, 0, 8], [-2, 18, -3, -9], [-2, -14, 1, -21]]}
      - {ideal: complex, to: 97, P: [[0, 126, -14, 45], [2, 0, 5, 2], [-2, -45, 0, -18], [-5, 14, -14, 0]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [7, 0, 9]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[3, -63, 29, 63], [1, 3, -1, 29], [1, 27, -12, 36], [-3, 7, -4, -84]]}
      - {ideal: complex, to: 96, P: [[0, 126, 14, 45], [2, 0, 5, -2], [2, -45, 0, -18], [-5, -14, -14, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [8, -6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [8, -6, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[3, -63, 32, 12], [1, 3, 0, 4], [-2, -6, 0, -9], [0, -16, 8, 0]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [8, -6, 9]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[5, 63, 40, 15], [-1, 5, 0, 5], [-2, -6, -8, 3], [0, -16, -8, -8]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [8, -6, 9]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [8, -6, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[5, 63, 32, 12], [-1, 5, 0, 4], [-3, -9, -8, 3], [0, -24, -8, -8]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [8, -6, 9]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[11, -63, 64, 24], [1, 11, 0, 8], [-3, -9, -8, -15], [0, -24, 8, -8]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [8, -6, 9]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[11, -63, 48, 18], [1, 11, 0, 6], [-4, -12, -8, -15], [0, -32, 8, -8]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 105
    T: [8, -6, 9]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[13, 63, 48, 18], [-1, 13, 0, 6], [-5, -15, -16, -3], [0, -40, -8, -16]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [8, -6, 9]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[19, -63, 72, 27], [1, 19, 0, 9], [-6, -18, -16, -21], [0, -48, 8, -16]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [8, -6, 9]
    polarization: {a: 6, d: 12, b: [-1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[1, -189, 96, 36], [3, 1, 0, 12], [-6, -18, 8, -21], [0, -48, 24, 8]]}
      - {ideal: complex, to: 138, P: [[0, 63, -32, -12], [1, 0, 0, 4], [-2, 6, -3, -9], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [8, -6, 9]
    polarization: {a: 6, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[5, 63, 40, 15], [-1, 5, 0, 5], [-2, -6, -8, 3], [0, -16, -8, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [8, -6, 9]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [8, -6, 9]
    polarization: {a: 8, d: 9, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[1, -189, 72, 27], [3, 1, 0, 9], [-8, -24, 8, -21], [0, -64, 24, 8]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 111
    T: [8, -6, 9]
    polarization: {a: 9, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[3, -63, 32, 12], [1, 3, 0, 4], [-2, -6, 0, -9], [0, -16, 8, 0]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [8, -6, 9]
    polarization: {a: 9, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[27, -63, 112, 42], [1, 27, 0, 14], [-7, -21, -24, -27], [0, -56, 8, -24]]}
      - {ideal: complex, to: 143, P: [[0, 63, -4, 30], [1, 0, 4, 2], [-1, -15, -3, -9], [-2, 2, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [8, -6, 9]
    polarization: {a: 9, d: 22, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[1, -189, -112, -42], [3, 1, 0, -14], [5, 15, 8, -21], [0, 40, 24, 8]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [8, -6, 9]
    polarization: {a: 10, d: 18, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[29, 63, 112, 42], [-1, 29, 0, 14], [-8, -24, -32, -15], [0, -64, -8, -32]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [8, -6, 9]
    polarization: {a: 15, d: 15, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [8, 2, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[3, -63, 16, 8], [1, 3, 0, 8], [2, -2, 2, 16], [0, 16, -4, 4]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [8, 2, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, -63, 16, 8], [1, 3, 0, 8], [2, -2, 2, 16], [0, 16, -4, 4]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 118
    T: [8, 2, 8]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[3, -63, -26, -76], [1, 3, 2, -12], [0, 32, 14, 16], [-4, -4, -4, 52]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 119
    T: [8, 2, 8]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[3, -63, 16, 8], [1, 3, 0, 8], [-2, 2, -2, -16], [0, -16, 4, -4]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 120
    T: [8, 2, 8]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[5, 63, -14, 56], [-1, 5, -2, -8], [-2, 2, -2, -16], [0, -16, 4, -4]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 121
    T: [8, 2, 8]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[13, 63, 36, -108], [-1, 13, 4, 20], [-4, 4, -2, 48], [0, -32, -12, -20]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 122
    T: [8, 2, 8]
    polarization: {a: 9, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[11, -63, -12, -132], [1, 11, 4, -4], [0, 32, 10, 16], [-4, -4, -4, 36]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 123
    T: [8, 2, 8]
    polarization: {a: 9, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[13, 63, -10, 184], [-1, 13, -6, -8], [-4, 4, -6, -48], [0, -32, 12, -12]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 124
    T: [8, 2, 8]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[3, -63, -10, -68], [1, 3, 2, -4], [-2, 2, -2, 16], [0, -16, -4, -12]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [8, 2, 8]
    polarization: {a: 13, d: 25, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[3, -63, 16, 8], [1, 3, 0, 8], [-2, 2, -2, -16], [0, -16, 4, -4]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [8, 2, 8]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[17, -189, 40, 20], [3, 17, 0, 20], [-6, 38, -10, -16], [-4, -52, 4, -36]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [8, 2, 8]
    polarization: {a: 13, d: 33, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, -63, -10, -68], [1, 3, 2, -4], [-2, 2, -2, 16], [0, -16, -4, -12]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 128
    T: [8, 2, 8]
    polarization: {a: 13, d: 33, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[15, -315, 148, 200], [5, 15, -4, 72], [-8, 40, -22, -112], [-4, -68, 28, -60]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 129
    T: [8, 6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[8, 0, 14, -21], [0, 8, 2, 1], [1, -21, -4, -6], [2, 14, 8, -4]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [8, 6, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[8, 0, 14, -21], [0, 8, 2, 1], [-1, 21, 4, 6], [-2, -14, -8, 4]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [8, 6, 9]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[2, 126, -10, 51], [-2, 2, -6, 1], [1, -21, 6, -9], [2, 14, 4, 6]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [8, 6, 9]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[3, -63, 32, -12], [1, 3, 0, 4], [-1, 21, -10, 3], [-2, -14, 4, -10]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [8, 6, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[5, 63, 4, 30], [-1, 5, -4, 2], [1, -21, 6, -9], [2, 14, 4, 6]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [8, 6, 9]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[2, 126, 22, 39], [-2, 2, -6, 5], [-3, -9, -10, 3], [2, -18, 4, -10]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [8, 6, 9]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[8, 0, 14, -21], [0, 8, 2, 1], [-1, 21, 4, 6], [-2, -14, -8, 4]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 136
    T: [8, 6, 9]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[3, -63, 32, -12], [1, 3, 0, 4], [-1, 21, -10, 3], [-2, -14, 4, -10]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [8, 6, 9]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[5, 63, 50, -3], [-1, 5, -2, 7], [-3, -9, -16, 12], [2, -18, 0, -16]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [8, 6, 9]
    polarization: {a: 6, d: 12, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[5, 63, 4, 30], [-1, 5, -4, 2], [-1, 21, -6, 9], [-2, -14, -4, -6]]}
      - {ideal: complex, to: 107, P: [[0, 63, 32, -12], [1, 0, 0, -4], [2, 6, 3, -9], [0, -16, -8, 3]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [8, 6, 9]
    polarization: {a: 6, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 63, 4, 30], [-1, 5, -4, 2], [1, -21, 6, -9], [2, 14, 4, 6]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [8, 6, 9]
    polarization: {a: 8, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[3, -63, 32, -12], [1, 3, 0, 4], [-1, 21, -10, 3], [-2, -14, 4, -10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 141
    T: [8, 6, 9]
    polarization: {a: 8, d: 9, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[13, 63, 28, -42], [-1, 13, 4, 2], [-2, 42, 14, 3], [-4, -28, -12, 14]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [8, 6, 9]
    polarization: {a: 9, d: 12, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[8, 0, 10, -51], [0, 8, 6, -1], [-1, 21, 14, 3], [-2, -14, -12, 14]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 143
    T: [8, 6, 9]
    polarization: {a: 9, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[5, 63, -28, 42], [-1, 5, -4, -2], [-3, -9, 2, -15], [2, -18, 12, 2]]}
      - {ideal: complex, to: 112, P: [[0, 63, 4, 30], [1, 0, 4, -2], [1, -15, 3, -9], [-2, -2, -8, 3]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [8, 6, 9]
    polarization: {a: 9, d: 22, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[7, 189, 44, 78], [-3, 7, -12, 10], [5, -33, 18, -27], [2, 46, 12, 18]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [8, 6, 9]
    polarization: {a: 10, d: 18, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[1, -189, -96, 36], [3, 1, 0, -12], [1, 51, 26, -15], [-6, -10, -4, 26]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [8, 6, 9]
    polarization: {a: 15, d: 15, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[8, 0, 14, -21], [0, 8, 2, 1], [-1, 21, 4, 6], [-2, -14, -8, 4]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
