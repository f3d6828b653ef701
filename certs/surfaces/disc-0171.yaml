format: 1
kind: surfaces
discriminant: -171
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 1, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 59, P: [[1, -43, -24, -13], [1, 2, 1, -3], [5, 0, -2, -19], [0, 5, 3, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 129, 28, 51], [-3, -1, -7, 1], [-5, 0, -11, 3], [0, -5, -1, -2]]}
      - {ideal: complex, to: 2, P: [[1, -42, 21, 21], [-1, -1, 0, -21], [-2, -2, 0, -43], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[11, -43, 35, 10], [1, 12, 0, 5], [4, 43, 2, 19], [-1, 3, -3, -1]]}
      - {ideal: complex, to: 3, P: [[1, -42, 11, 11], [-1, -1, 0, -11], [-4, -4, 0, -43], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 43]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[4, 43, -9, 22], [-1, 3, -4, -3], [-5, 0, -13, -16], [0, -5, 2, -1]]}
      - {ideal: complex, to: 4, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 43]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[4, 43, -22, 6], [-1, 3, -2, -4], [-5, 0, -2, -19], [0, -5, 3, 1]]}
      - {ideal: complex, to: 5, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 43]
    polarization: {a: 7, d: 56, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 86, -5, 60], [-2, 1, -10, -5], [-5, 0, -24, -13], [0, -5, 1, -3]]}
      - {ideal: complex, to: 6, P: [[1, -42, 21, 21], [-1, -1, 0, -21], [-2, -2, 0, -43], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 43]
    polarization: {a: 8, d: 49, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 86, 26, 32], [-2, 1, -4, 2], [-5, 0, -11, 3], [0, -5, -1, -2]]}
      - {ideal: complex, to: 7, P: [[1, -42, 14, 14], [-1, -1, 0, -14], [-3, -3, 0, -43], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 43]
    polarization: {a: 10, d: 71, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[3, 86, 26, 32], [-2, 1, -4, 2], [-5, 0, -11, 3], [0, -5, -1, -2]]}
      - {ideal: complex, to: 8, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 43]
    polarization: {a: 14, d: 110, b: [-3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 172, 56, 102], [-4, -3, -14, 2], [-10, 0, -33, 9], [0, -10, -3, -6]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [3, 3, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, 15, 5, 5], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [3, 3, 15]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[4, 43, 16, -9], [-1, 3, 1, 6], [0, -15, -5, -5], [1, 2, 1, -4]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [3, 3, 15]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, -15, -5, -5], [1, 2, 1, -4]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 13
    T: [3, 3, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, 15, 5, 5], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 14
    T: [3, 3, 15]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, -15, -5, -5], [1, 2, 1, -4]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 15
    T: [3, 3, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, 15, 5, 5], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 16
    T: [3, 3, 15]
    polarization: {a: 5, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[7, -86, 29, 24], [2, 9, -1, 9], [-5, 5, -5, -20], [0, -15, 4, -1]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 17
    T: [3, 3, 15]
    polarization: {a: 5, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[5, 0, -2, 28], [0, 5, -2, -2], [0, 15, -5, -5], [-1, -2, 1, -4]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 18
    T: [3, 3, 15]
    polarization: {a: 7, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[6, -43, 29, 24], [1, 7, -1, 9], [-5, -10, -5, -35], [1, -13, 7, 2]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 19
    T: [3, 3, 15]
    polarization: {a: 7, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[5, 0, -2, 28], [0, 5, -2, -2], [0, 15, -5, -5], [-1, -2, 1, -4]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 20
    T: [3, 3, 15]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[9, 43, -4, 56], [-1, 8, -4, -4], [0, -30, 10, -5], [2, 4, 1, 11]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 2, -28], [0, 5, 2, 2], [0, 15, 5, 5], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 15]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 172, -62, 8], [-4, -3, -2, -22], [-10, -35, 5, -55], [3, -24, 11, 16]]}
      - {ideal: complex, to: 22, P: [[4, -39, 18, 12], [-1, -4, 0, -6], [-3, -6, -2, -17], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 15]
    polarization: {a: 11, d: 20, b: [4, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 25, P: [[5, 0, -2, 28], [0, 5, -2, -2], [0, 15, -5, -5], [-1, -2, 1, -4]]}
      - {ideal: complex, to: 23, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 15]
    polarization: {a: 13, d: 28, b: [4, -5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 23, P: [[5, 0, 13, 33], [0, 5, -2, 3], [0, -15, 5, -10], [1, 2, 2, 7]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 15]
    polarization: {a: 13, d: 28, b: [-1, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 86, -2, 28], [-2, 1, -2, -2], [-5, 5, -5, -5], [0, -15, 1, -4]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [5, -3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [5, -3, 9]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -4, -5, -3], [0, -10, 0, -5]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [5, -3, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -43, 20, 4], [1, 2, 0, 4], [-2, -4, 0, -9], [0, -10, 5, 0]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [5, -3, 9]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 43, 25, 5], [-1, 3, 0, 5], [-2, -4, -5, 6], [0, -10, -5, -5]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [5, -3, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, 43, 20, 4], [-1, 3, 0, 4], [-3, -6, -5, 6], [0, -15, -5, -5]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [5, -3, 9]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[6, -43, 30, 6], [1, 7, 0, 6], [-3, -6, -5, -12], [0, -15, 5, -5]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [5, -3, 9]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[9, 43, 30, 6], [-1, 8, 0, 6], [-4, -8, -10, 3], [0, -20, -5, -10]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, -3, 9]
    polarization: {a: 4, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[3, 86, 45, 9], [-2, 1, 0, 9], [-4, -8, -5, 15], [0, -20, -10, -5]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [5, -3, 9]
    polarization: {a: 6, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [5, -3, 9]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [5, -3, 9]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[7, -86, 40, 8], [2, 9, 0, 8], [-6, -12, -5, -21], [0, -30, 10, -5]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, -3, 9]
    polarization: {a: 7, d: 12, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[4, 43, 25, 5], [-1, 3, 0, 5], [-2, -4, -5, 6], [0, -10, -5, -5]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [5, -3, 9]
    polarization: {a: 12, d: 16, b: [5, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -4, -5, -3], [0, -10, 0, -5]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[5, 0, 11, -13], [0, 5, 1, 2], [2, -11, 3, -9], [1, 12, 4, 3]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 3, 9]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -43, -3, -16], [1, 2, 2, -1], [1, 17, 4, 3], [-2, 1, -3, 4]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 3, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[4, 43, -11, 13], [-1, 3, -1, -2], [-2, 11, -4, -3], [-1, -12, 3, -4]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [5, 3, 9]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[6, -43, 28, 6], [1, 7, -2, 6], [-3, -6, -1, -12], [1, -13, 7, -1]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 3, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -43, 25, -10], [1, 2, 0, 5], [-2, 11, -8, -6], [-1, -12, 6, -8]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 3, 9]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[6, -43, 25, -10], [1, 7, 0, 5], [1, 17, -3, 9], [-2, 1, -4, -3]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 3, 9]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[1, -43, -17, -19], [1, 2, 3, -4], [-2, 11, 1, 12], [-1, -12, -7, 1]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 3, 9]
    polarization: {a: 4, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[10, 0, 17, 19], [0, 10, -3, 4], [-1, -17, 3, -9], [2, -1, 4, 3]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, 3, 9]
    polarization: {a: 6, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 0, -3, -16], [0, 5, 2, -1], [-1, -17, -7, 6], [2, -1, -1, -7]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, 3, 9]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 0, 11, -13], [0, 5, 1, 2], [-2, 11, -3, 9], [-1, -12, -4, -3]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [5, 3, 9]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[10, 0, 8, -29], [0, 10, 3, 1], [-1, 28, 8, 6], [-3, -11, -6, 8]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [5, 3, 9]
    polarization: {a: 7, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[6, -43, 28, 6], [1, 7, -2, 6], [-3, -6, -1, -12], [1, -13, 7, -1]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, 3, 9]
    polarization: {a: 12, d: 16, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -43, 3, 16], [1, 2, -2, 1], [1, 17, -4, -3], [-2, 1, 3, -4]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [7, 5, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 0, 3, 86], [0, 5, -2, 1], [1, 12, -4, 22], [-2, 1, -2, -34]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, 5, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[4, 43, -17, 86], [-1, 3, -2, -19], [-2, 11, -6, -37], [-1, -17, 7, -21]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, 5, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -43, 10, 0], [1, 2, 0, 10], [1, 12, -2, 11], [-2, 1, -1, -17]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, 5, 7]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[6, -43, 18, 86], [1, 7, -2, 16], [-3, -1, -1, -47], [1, -18, 7, 14]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [7, 5, 7]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -43, 10, 0], [1, 2, 0, 10], [1, 12, -2, 11], [-2, 1, -1, -17]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [7, 5, 7]
    polarization: {a: 7, d: 8, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 43, -17, 86], [-1, 3, -2, -19], [-2, 11, -6, -37], [-1, -17, 7, -21]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 5, 7]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[4, 43, -6, 43], [-1, 3, -1, -7], [-1, -12, 2, -11], [2, -1, 1, 17]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, 5, 7]
    polarization: {a: 14, d: 28, b: [3, -8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, -2, 86], [0, 5, -2, -4], [-1, -12, 5, -10], [2, -1, 0, 35]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, 5, 7]
    polarization: {a: 14, d: 28, b: [8, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[4, 43, 6, -43], [-1, 3, 1, 7], [-1, -12, -2, 11], [2, -1, -1, -17]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
