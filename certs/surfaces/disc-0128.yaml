format: 1
kind: surfaces
discriminant: -128
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 32]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -32, 12, 6], [1, 1, 0, 3], [3, 0, 2, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 32]
    polarization: {a: 2, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 64, -20, 6], [-2, 1, -2, -6], [-3, 0, -2, -9], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 32], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 32]
    polarization: {a: 3, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[1, -32, 12, 6], [1, 1, 0, 3], [3, 0, 2, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 32, -11, 0], [1, 0, 0, 11], [3, 0, 0, 32], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 32]
    polarization: {a: 5, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[13, -32, 40, 36], [1, 13, -2, 9], [2, 32, -6, 21], [-1, 2, -3, -3]]}
      - {ideal: complex, to: 4, P: [[1, -64, 26, 0], [-2, -1, 0, -26], [-5, 0, -1, -64], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 32]
    polarization: {a: 6, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[6, 0, 14, 15], [0, 6, -1, 3], [-1, 32, -8, 12], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 32]
    polarization: {a: 6, d: 23, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 32, 10, -3], [-1, 2, 1, 3], [-3, 0, 2, 9], [0, -3, -1, 0]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 32]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[9, 0, 4, -30], [0, 9, 4, 3], [-1, 32, 14, 15], [-1, -1, -1, 3]]}
      - {ideal: complex, to: 7, P: [[1, -32, 8, 0], [-1, -1, 0, -8], [-4, 0, -1, -32], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 32]
    polarization: {a: 9, d: 57, b: [0, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[13, -32, 12, -42], [1, 13, 6, 6], [2, 32, 14, 15], [-1, 2, -1, 3]]}
      - {ideal: complex, to: 8, P: [[0, 96, -41, 0], [3, 0, 0, 41], [7, 0, 0, 96], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 32]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 53, P: [[9, 0, 4, -30], [0, 9, 4, 3], [-1, 32, 14, 15], [-1, -1, -1, 3]]}
      - {ideal: complex, to: 9, P: [[1, -32, 8, 0], [-1, -1, 0, -8], [-4, 0, -1, -32], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 0, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[3, 0, 2, 16], [0, 3, -1, 1], [1, 16, -5, 8], [-1, 2, -1, -5]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 0, 16]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 0, 2, 16], [0, 3, -1, 1], [-1, -16, 5, -8], [1, -2, 1, 5]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 0, 16]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 0, 2, 16], [0, 3, -1, 1], [-2, 16, -7, -8], [-1, -4, 1, -7]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -32, 6, 0], [1, 1, 0, 3], [3, 0, 1, 8], [0, 6, -1, 1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 16]
    polarization: {a: 7, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[5, -64, -10, -32], [2, 5, 2, -5], [4, 16, 5, -8], [-1, 8, 1, 5]]}
      - {ideal: complex, to: 14, P: [[1, -32, 16, 0], [-1, -1, 0, -8], [-2, 0, -1, -16], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 16]
    polarization: {a: 9, d: 17, b: [2, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -32, 6, 0], [1, 1, 0, 3], [-3, 0, -1, -8], [0, -6, 1, -1]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 16]
    polarization: {a: 9, d: 17, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 64, -26, 32], [-2, 1, -2, -13], [-6, 0, -5, -40], [0, -12, 5, -5]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 16]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[17, 32, 14, -80], [-1, 17, 5, 7], [-4, 32, 9, 24], [-2, -8, -3, 9]]}
      - {ideal: complex, to: 17, P: [[1, -32, 16, 0], [-1, -1, 0, -8], [-2, 0, -1, -16], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, -2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, -2, 11]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, -2, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -32, 15, 5], [1, 1, 0, 5], [-2, -2, 0, -11], [0, -6, 3, 0]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, -2, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[1, -32, 12, 4], [1, 1, 0, 4], [-3, -3, 0, -11], [0, -9, 3, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, -2, 11]
    polarization: {a: 4, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, 32, 15, 5], [-1, 5, 0, 5], [-4, -4, -6, 7], [0, -12, -3, -6]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, -2, 11]
    polarization: {a: 4, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -32, -15, -5], [1, 1, 0, -5], [2, 2, 0, -11], [0, 6, 3, 0]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, -2, 11]
    polarization: {a: 5, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[5, 32, 18, 6], [-1, 5, 0, 6], [-3, -3, -6, 7], [0, -9, -3, -6]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, -2, 11]
    polarization: {a: 6, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[5, 32, 18, 6], [-1, 5, 0, 6], [-3, -3, -6, 7], [0, -9, -3, -6]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, -2, 11]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, -2, 11]
    polarization: {a: 10, d: 10, b: [2, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 0, 2, 10], [0, 3, -1, 1], [1, 10, -2, 5], [-1, 2, -1, -2]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 2, 11]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -32, 9, -3], [1, 1, 0, 3], [1, 10, -2, 5], [-1, 2, -1, -2]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 2, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[5, 32, -3, 33], [-1, 5, -3, 0], [-2, 13, -7, 1], [-1, -7, 1, -7]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 2, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 32, -5, 23], [-1, 2, -2, -1], [-3, 3, -5, -4], [0, -9, 2, -5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 2, 11]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -32, -11, -7], [1, 1, 1, -4], [-2, 13, 3, 9], [-1, -7, -3, 3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 2, 11]
    polarization: {a: 4, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 32, -3, 33], [-1, 5, -3, 0], [2, -13, 7, -1], [1, 7, -1, 7]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 2, 11]
    polarization: {a: 5, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[4, -32, 13, 17], [1, 4, -2, 5], [-3, 3, -1, -14], [0, -9, 4, -1]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 2, 11]
    polarization: {a: 6, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[4, -32, -13, -17], [1, 4, 2, -5], [-3, 3, 1, 14], [0, -9, -4, 1]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 2, 11]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 0, 2, 10], [0, 3, -1, 1], [-1, -10, 2, -5], [1, -2, 1, 2]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 2, 11]
    polarization: {a: 10, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -32, -2, -10], [1, 1, 1, -1], [-3, 3, -2, 5], [0, -9, -1, -2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[3, 0, 4, -8], [0, 3, 1, 1], [1, -8, -1, -4], [1, 4, 2, -1]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [4, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -32, -4, -16], [1, 1, 2, -1], [3, 0, 5, -4], [0, 12, 2, 5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 0, 8]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[1, -32, 12, 0], [1, 1, 0, 3], [-2, 16, -7, -4], [-2, -8, 2, -7]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 0, 8]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -32, 12, 0], [1, 1, 0, 3], [1, 16, -5, 4], [-2, 4, -2, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [4, 0, 8]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 32, -12, 24], [-1, 5, -3, -3], [0, -24, 11, -4], [3, 0, 2, 11]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 0, 8]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[3, 0, 4, -8], [0, 3, 1, 1], [-1, 8, 1, 4], [-1, -4, -2, 1]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [4, 0, 8]
    polarization: {a: 7, d: 11, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -32, 4, -8], [1, 1, 1, 1], [2, 8, 1, 4], [-1, 8, -2, 1]]}
      - {ideal: complex, to: 44, P: [[1, -32, 16, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 0, 8]
    polarization: {a: 13, d: 25, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -32, 4, -8], [1, 1, 1, 1], [2, 8, 1, 4], [-1, 8, -2, 1]]}
      - {ideal: complex, to: 45, P: [[1, -32, 16, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [4, 4, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 2, 32], [0, 3, -1, 2], [1, 7, -2, 13], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [4, 4, 9]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 2, 32], [0, 3, -1, 2], [-1, -7, 2, -13], [1, -2, 1, 10]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 4, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 0, 2, 32], [0, 3, -1, 2], [1, 7, -2, 13], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 4, 9]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -32, 12, 0], [1, 1, 0, 12], [1, 7, -2, 13], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 49, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [4, 4, 9]
    polarization: {a: 7, d: 7, b: [3, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -32, 15, 0], [1, 1, 0, 15], [-2, 13, -7, -22], [-1, -10, 4, -20]]}
      - {ideal: complex, to: 51, P: [[0, 32, -10, 3], [1, 0, 1, 3], [-2, -13, 2, -7], [-1, 10, -4, -2]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 4, 9]
    polarization: {a: 7, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 32, -13, 32], [-1, 2, -1, -13], [-4, -1, 0, -54], [1, -14, 6, 12]]}
      - {ideal: complex, to: 50, P: [[0, 32, 10, 13], [1, 0, 1, -2], [3, -3, 2, -7], [-1, -10, -4, -2]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 4, 9]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[6, 0, 5, 32], [0, 6, -1, 5], [-2, 13, -4, -1], [-1, -10, 1, -14]]}
      - {ideal: complex, to: 52, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [4, 4, 9]
    polarization: {a: 14, d: 15, b: [4, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 32, 3, 0], [-1, 2, 0, 3], [2, -13, -1, -7], [1, 10, 1, -2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 4, 9]
    polarization: {a: 14, d: 15, b: [-1, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 2, 32], [0, 3, -1, 2], [1, 7, -2, 13], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [6, 4, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 0, 2, 6], [0, 3, -1, 0], [1, -2, 2, 3], [0, 6, -3, 0]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [6, 4, 6]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, 0, 2, 6], [0, 3, -1, 0], [-1, 2, -2, -3], [0, -6, 3, 0]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [6, 4, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[7, -32, -10, -30], [1, 7, 5, 0], [3, 12, 10, -3], [-3, 12, 3, 12]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [6, 4, 6]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 0, 2, 6], [0, 3, -1, 0], [-1, 2, -2, -3], [0, -6, 3, 0]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [6, 4, 6]
    polarization: {a: 5, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -32, -6, -18], [1, 1, 3, 0], [-2, 4, -4, 3], [0, -12, -3, -6]]}
      - {ideal: complex, to: 59, P: [[1, 0, 4, -4], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [6, 4, 6]
    polarization: {a: 7, d: 7, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[1, -32, -22, -18], [1, 1, 2, -3], [2, -4, 0, -9], [0, 12, 9, 6]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [6, 4, 6]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 0, -2, -6], [0, 3, 1, 0], [-1, 2, 2, 3], [0, -6, -3, 0]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [6, 4, 6]
    polarization: {a: 15, d: 25, b: [5, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[1, -32, -6, -18], [1, 1, 3, 0], [-2, 4, -4, 3], [0, -12, -3, -6]]}
      - {ideal: complex, to: 62, P: [[1, -32, -16, -16], [-1, -1, -2, 2], [1, 8, 6, 1], [1, -8, -3, -6]]}
    field_of_moduli: {degree: 4}
