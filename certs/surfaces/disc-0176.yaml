format: 1
kind: surfaces
discriminant: -176
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 89, P: [[1, -44, -14, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 44]
    polarization: {a: 2, d: 23, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 86, P: [[1, 88, -30, 6], [-2, 1, 0, -6], [-3, 0, 1, -9], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 44], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 44]
    polarization: {a: 3, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[1, -44, -14, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 44, -15, 0], [1, 0, 0, 15], [3, 0, 0, 44], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 44]
    polarization: {a: 5, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -44, 17, -21], [1, 1, 2, 3], [6, 0, 13, 15], [0, 6, -2, 3]]}
      - {ideal: complex, to: 4, P: [[0, 44, -9, 0], [1, 0, 0, 9], [5, 0, 0, 44], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 44]
    polarization: {a: 6, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[7, -44, 28, 12], [1, 7, -2, 6], [2, 44, -17, 21], [-1, 2, -2, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 44]
    polarization: {a: 6, d: 31, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[2, 44, 15, -3], [-1, 2, 0, 3], [-3, 0, -1, 9], [0, -3, -1, 0]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 44]
    polarization: {a: 7, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[4, -44, -11, -33], [1, 4, 4, -3], [5, 44, 30, -6], [-1, 5, 0, 6]]}
      - {ideal: complex, to: 7, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 44]
    polarization: {a: 7, d: 58, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[21, 0, 8, 60], [0, 21, -7, 3], [-1, 44, -15, 3], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 8, P: [[1, -44, 22, 0], [-1, -1, 0, -22], [-2, 0, -1, -44], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 44]
    polarization: {a: 10, d: 73, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[2, 44, -15, 3], [-1, 2, 0, -3], [-3, 0, 1, -9], [0, -3, 1, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 44]
    polarization: {a: 13, d: 57, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[11, -88, 20, -48], [2, 11, 5, 3], [5, 44, 13, 15], [-1, 5, -2, 3]]}
      - {ideal: complex, to: 10, P: [[5, -132, 42, 0], [-3, -5, 0, -42], [-10, 0, -5, -132], [0, 10, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 44]
    polarization: {a: 13, d: 122, b: [1, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 84, P: [[19, -44, 59, -3], [1, 19, -1, 12], [2, 44, -3, 27], [-1, 2, -3, 0]]}
      - {ideal: complex, to: 11, P: [[1, -44, 22, 0], [-1, -1, 0, -22], [-2, 0, -1, -44], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 44]
    polarization: {a: 15, d: 47, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 88, P: [[1, -44, -14, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 12, P: [[0, 88, -25, 0], [2, 0, 0, 25], [7, 0, 0, 88], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, 0, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[3, 0, 8, 10], [0, 3, -1, 1], [1, 22, -6, 9], [-1, 2, -3, -3]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [2, 0, 22]
    polarization: {a: 5, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[3, 0, 8, 10], [0, 3, -1, 1], [-1, -22, 6, -9], [1, -2, 3, 3]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 15
    T: [2, 0, 22]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[5, 44, 6, 24], [-1, 5, -3, 0], [-5, 22, -14, -1], [-1, -10, -1, -5]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 16
    T: [2, 0, 22]
    polarization: {a: 7, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[1, -44, 10, -4], [1, 1, 1, 2], [-3, 0, -4, -5], [0, -6, 1, -1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 17
    T: [2, 0, 22]
    polarization: {a: 7, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[5, -88, -32, -40], [2, 5, 4, -4], [7, 22, 16, -13], [-1, 14, 5, 7]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 18
    T: [2, 0, 22]
    polarization: {a: 7, d: 31, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[9, 0, 10, -4], [0, 9, 1, 2], [-1, -22, -4, -5], [1, -2, 1, -1]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 0, 22]
    polarization: {a: 7, d: 31, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[5, -88, -22, -44], [2, 5, 5, -2], [4, 22, 14, 1], [-1, 8, 1, 5]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 0, 22]
    polarization: {a: 9, d: 23, b: [2, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[1, -44, 10, -4], [1, 1, 1, 2], [-3, 0, -4, -5], [0, -6, 1, -1]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 21
    T: [2, 0, 22]
    polarization: {a: 9, d: 23, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[13, -44, -2, -52], [1, 13, 7, 2], [2, 44, 22, 11], [-2, 4, -1, 7]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 22
    T: [2, 0, 22]
    polarization: {a: 11, d: 11, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[3, 0, -2, 14], [0, 3, -2, -1], [-1, -22, 14, 1], [1, -2, 1, 5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 23
    T: [2, 0, 22]
    polarization: {a: 11, d: 11, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[5, 44, 16, 20], [-1, 5, -2, 2], [-6, 0, -14, -1], [0, -12, -1, -5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 24
    T: [2, 0, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[19, -44, -12, -48], [1, 19, 6, 0], [2, 44, 14, 1], [-2, 4, 1, 5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [3, -2, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [3, -2, 15]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [3, -2, 15]
    polarization: {a: 2, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -44, 21, 7], [1, 1, 0, 7], [-2, -2, 0, -15], [0, -6, 3, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, -2, 15]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, -44, 21, 7], [1, 4, 0, 7], [-3, -3, -3, -17], [0, -9, 3, -3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [3, -2, 15]
    polarization: {a: 4, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [3, -2, 15]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 44, 18, 6], [-1, 5, 0, 6], [-4, -4, -6, 11], [0, -12, -3, -6]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [3, -2, 15]
    polarization: {a: 4, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, -44, -21, -7], [1, 1, 0, -7], [2, 2, 0, -15], [0, 6, 3, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, -2, 15]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[1, 88, 36, 12], [-2, 1, 0, 12], [-5, -5, -3, 28], [0, -15, -6, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [3, -2, 15]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 44, 15, 5], [-1, 2, 0, 5], [-3, -3, -3, 13], [0, -9, -3, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, -2, 15]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 88, 30, 10], [-2, 1, 0, 10], [-6, -6, -3, 28], [0, -18, -6, -3]]}
      - {ideal: complex, to: 49, P: [[0, 44, 15, 5], [1, 0, 0, -5], [3, -3, -1, -15], [0, -9, -3, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [3, -2, 15]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [3, -2, 15]
    polarization: {a: 8, d: 17, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -44, 21, 7], [1, 1, 0, 7], [-2, -2, 0, -15], [0, -6, 3, 0]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [3, -2, 15]
    polarization: {a: 8, d: 20, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 44, 15, 5], [-1, 2, 0, 5], [-3, -3, -3, 13], [0, -9, -3, -3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, -2, 15]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, -2, 15]
    polarization: {a: 10, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 2, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[3, 0, 4, -11], [0, 3, 1, 1], [0, 15, 6, 6], [-1, -1, -2, 4]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 2, 15]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 68, P: [[2, 44, 20, 11], [-1, 2, -1, 5], [0, -15, -6, -6], [1, 1, 2, -4]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 2, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 0, 4, -11], [0, 6, 1, 1], [0, 15, 3, 3], [-1, -1, -1, 2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 2, 15]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 44, 0, 33], [-1, 5, -3, 0], [-3, 3, -6, -6], [0, -9, 2, -4]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [3, 2, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 0, 4, 22], [0, 3, -2, 1], [0, 15, -9, 6], [-1, -1, -1, -7]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 45
    T: [3, 2, 15]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[4, -44, 16, -11], [1, 4, 1, 4], [-3, 3, -6, -6], [0, -9, 2, -4]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [3, 2, 15]
    polarization: {a: 4, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[6, 0, 4, -11], [0, 6, 1, 1], [0, -15, -3, -3], [1, 1, 1, -2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 2, 15]
    polarization: {a: 5, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[7, -44, 16, 22], [1, 7, -2, 4], [-3, -12, 3, -12], [1, -8, 3, 3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [3, 2, 15]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[7, -44, 16, 22], [1, 7, -2, 4], [-3, -12, 3, -12], [1, -8, 3, 3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 2, 15]
    polarization: {a: 6, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[1, -44, 20, 11], [1, 1, -1, 5], [-3, 3, 0, -15], [0, -9, 4, 1]]}
      - {ideal: complex, to: 34, P: [[0, 44, -15, 5], [1, 0, 0, 5], [-3, -3, 1, -15], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [3, 2, 15]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, -44, 8, -22], [1, 1, 2, 2], [3, 27, 3, 18], [-2, 7, -5, 1]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [3, 2, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[6, 0, 4, -11], [0, 6, 1, 1], [0, 15, 3, 3], [-1, -1, -1, 2]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 52
    T: [3, 2, 15]
    polarization: {a: 8, d: 20, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[4, -44, 16, -11], [1, 4, 1, 4], [-3, 3, -6, -6], [0, -9, 2, -4]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 2, 15]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[3, 0, 8, 11], [0, 3, -1, 2], [0, 15, -6, 9], [-1, -1, -2, -5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 2, 15]
    polarization: {a: 10, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 69, P: [[1, 88, -28, 44], [-2, 1, -4, -7], [-6, -24, -3, -33], [2, -16, 9, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 0, 1, -15], [0, 3, 1, 0], [1, -11, -4, -6], [1, 4, 2, -6]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [4, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[4, -44, 17, 9], [1, 4, -1, 6], [2, 11, -3, 12], [-1, 8, -3, -3]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 57
    T: [4, 0, 11]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[6, 0, 1, -15], [0, 6, 1, 0], [-1, 11, 2, 3], [-1, -4, -1, 3]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 58
    T: [4, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -44, 18, -6], [1, 1, 0, 6], [3, 0, 1, 18], [0, 12, -5, 3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 59
    T: [4, 0, 11]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[5, 44, -12, 48], [-1, 5, -3, -3], [2, -22, 11, 0], [2, 8, -1, 15]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 0, 11]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 0, 1, -15], [0, 3, 1, 0], [-1, 11, 4, 6], [-1, -4, -2, 6]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 0, 11]
    polarization: {a: 4, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[2, 44, 17, 9], [-1, 2, -1, 6], [-2, -11, -7, 6], [1, -8, -1, -9]]}
      - {ideal: complex, to: 61, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 62
    T: [4, 0, 11]
    polarization: {a: 6, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, 44, -11, 33], [-1, 2, -2, -3], [-2, -11, 1, -15], [1, -8, 4, 0]]}
      - {ideal: complex, to: 62, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 63
    T: [4, 0, 11]
    polarization: {a: 7, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -44, 18, -6], [1, 1, 0, 6], [-3, 0, -1, -18], [0, -12, 5, -3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 0, 11]
    polarization: {a: 7, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 0, -1, 15], [0, 3, -1, 0], [-1, 11, -4, -6], [-1, -4, 2, -6]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, 0, 11]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[2, 44, 9, -3], [-1, 2, 0, 3], [1, -11, -2, -3], [1, 4, 1, -3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, 0, 11]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[6, 0, 1, -15], [0, 6, 1, 0], [-1, 11, 2, 3], [-1, -4, -1, 3]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, 0, 11]
    polarization: {a: 12, d: 13, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[9, 0, 10, -18], [0, 9, 1, 3], [-4, 11, -3, 12], [-1, -16, -3, -3]]}
      - {ideal: complex, to: 67, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 68
    T: [4, 0, 11]
    polarization: {a: 14, d: 30, b: [6, -5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 44, 9, -3], [-1, 2, 0, 3], [1, -11, -2, -3], [1, 4, 1, -3]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, 0, 11]
    polarization: {a: 14, d: 30, b: [6, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 26, P: [[5, 44, -1, 15], [-1, 5, -1, 0], [-3, 0, -2, -3], [0, -12, 1, -3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, 4, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[3, 0, 2, 12], [0, 3, -1, 0], [1, 10, -2, 3], [-1, 2, -1, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, 4, 12]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 44, -20, 12], [-1, 5, -2, -6], [-3, 6, -2, -15], [0, -12, 5, 3]]}
      - {ideal: complex, to: 71, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [4, 4, 12]
    polarization: {a: 5, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 44, -4, 42], [-1, 5, -4, -3], [-2, 16, -10, -3], [-1, -10, 1, -9]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 73
    T: [4, 4, 12]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 0, 2, 12], [0, 3, -1, 0], [-1, -10, 2, -3], [1, -2, 1, 3]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, 4, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[1, 88, -18, 24], [-2, 1, -3, -6], [-7, 2, -10, -21], [1, -26, 7, -3]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, 4, 12]
    polarization: {a: 9, d: 9, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[1, 88, 26, 24], [-2, 1, -1, 6], [3, -42, -10, -21], [3, 18, 7, -3]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, 4, 12]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[9, 0, -2, 54], [0, 9, -5, -3], [-1, 26, -14, -15], [-2, -8, 5, -9]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, 4, 12]
    polarization: {a: 15, d: 47, b: [-4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[5, -88, -20, -54], [2, 5, 4, -3], [4, 4, 6, -9], [-1, 14, 3, 9]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -2, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[3, 0, 4, -8], [0, 3, 1, 1], [1, -8, -1, -4], [1, 4, 2, -1]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, -2, 9]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[2, 44, 15, 3], [-1, 2, 0, 3], [-1, -19, -7, -1], [2, -7, -1, -7]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -2, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[4, -44, -3, -27], [1, 4, 3, 0], [-2, -11, -7, -1], [1, -11, -1, -7]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, -2, 9]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[5, -88, -40, -52], [2, 5, 5, -7], [-4, 5, -2, 19], [-1, -19, -11, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, -2, 9]
    polarization: {a: 6, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[7, -44, 30, 6], [1, 7, 0, 6], [1, 19, -4, 11], [-2, 7, -7, -4]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, -2, 9]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[3, 0, 4, -8], [0, 3, 1, 1], [-1, 8, 1, 4], [-1, -4, -2, 1]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, -2, 9]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 98, P: [[1, 88, 30, 6], [-2, 1, 0, 6], [-2, -38, -13, 2], [4, -14, -4, -13]]}
      - {ideal: complex, to: 96, P: [[0, 44, 7, 19], [1, 0, 2, -1], [1, -19, -1, -9], [-2, -7, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, -2, 9]
    polarization: {a: 7, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[2, 44, -19, 5], [-1, 2, -1, -4], [-2, -11, 5, -7], [1, -11, 5, 5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, -2, 9]
    polarization: {a: 9, d: 9, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 96, P: [[1, 88, 14, 38], [-2, 1, -4, 2], [-6, -6, -13, 2], [0, -30, -4, -13]]}
      - {ideal: complex, to: 98, P: [[0, 44, 15, 3], [1, 0, 0, -3], [3, -3, -1, -9], [0, -15, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, -2, 9]
    polarization: {a: 9, d: 10, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[2, 44, 3, 27], [-1, 2, -3, 0], [-3, -3, -8, -5], [0, -15, 1, -8]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, -2, 9]
    polarization: {a: 14, d: 29, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 101, P: [[1, 220, -72, 12], [-5, 1, -3, -15], [10, -26, 14, 29], [4, 46, -13, 14]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, -2, 9]
    polarization: {a: 18, d: 19, b: [1, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 100, P: [[5, 44, -12, 24], [-1, 5, -3, -3], [2, -16, 8, 5], [2, 8, -1, 8]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 2, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 2, 44], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -15]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 2, 9]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 44, -13, 44], [-1, 2, -1, -13], [0, -9, 3, -3], [1, 1, 0, 15]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 2, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 2, 44], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -15]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 2, 9]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[7, -44, 8, 44], [1, 7, -1, 8], [0, 18, -3, 3], [-2, -2, 0, -15]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 2, 9]
    polarization: {a: 6, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 88, -13, 44], [-2, 1, -1, -13], [3, -12, 3, 15], [1, 16, -2, 13]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 2, 9]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 2, 44], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 15]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 2, 9]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 44, -19, 44], [-1, 2, -1, -19], [0, -27, 12, -3], [3, 3, -1, 59]]}
      - {ideal: complex, to: 84, P: [[0, 44, -7, 19], [1, 0, 2, 1], [-1, -19, 1, -9], [-2, 7, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 2, 9]
    polarization: {a: 7, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[5, 44, -7, 44], [-1, 5, -1, -7], [0, -18, 3, -3], [2, 2, 0, 15]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 2, 9]
    polarization: {a: 9, d: 9, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -44, 21, 0], [1, 1, 0, 21], [-3, 3, -3, -60], [0, -15, 7, -8]]}
      - {ideal: complex, to: 86, P: [[0, 44, -15, 3], [1, 0, 0, 3], [-3, -3, 1, -9], [0, 15, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 2, 9]
    polarization: {a: 9, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 0, 2, 44], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 15]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, 2, 9]
    polarization: {a: 14, d: 29, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 0, 2, 44], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -15]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 2, 9]
    polarization: {a: 18, d: 19, b: [1, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 44, 3, 0], [-1, 2, 0, 3], [-3, 3, 0, 9], [0, -15, -1, -1]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [6, -4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 0, 2, 22], [0, 3, -1, 1], [1, 10, -3, 9], [-1, 8, -3, -6]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [6, -4, 8]
    polarization: {a: 3, d: 3, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -44, 12, 0], [1, 1, 0, 6], [-3, -6, 1, -19], [0, -18, 5, -2]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [6, -4, 8]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 0, 2, 22], [0, 3, -1, 1], [-2, 4, -3, -15], [-1, -10, 3, -12]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [6, -4, 8]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[5, 44, 12, 0], [-1, 5, 0, 6], [-2, -20, -5, -1], [2, -16, -1, -14]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 106
    T: [6, -4, 8]
    polarization: {a: 7, d: 9, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 44, 22, -22], [-1, 5, 1, 11], [-3, -6, -5, 23], [0, -18, -7, -8]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [6, -4, 8]
    polarization: {a: 7, d: 13, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -44, 6, 0], [1, 1, 0, 3], [-2, 4, -1, -5], [-1, -10, 1, -4]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [6, -4, 8]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[11, 44, 18, -66], [-1, 11, 3, 9], [-4, 8, 1, 29], [-2, -20, -7, 10]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [6, -4, 8]
    polarization: {a: 9, d: 15, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 88, 24, 0], [-2, 1, 0, 12], [-4, -16, -5, 23], [1, -26, -7, -8]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [6, -4, 8]
    polarization: {a: 11, d: 11, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 44, -20, 44], [-1, 5, -2, -10], [-4, 8, -3, -39], [-2, -20, 9, -18]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [6, -4, 8]
    polarization: {a: 11, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 44, 10, -22], [-1, 5, 1, 5], [0, -24, -5, -1], [3, -6, -1, -14]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [6, -4, 8]
    polarization: {a: 11, d: 21, b: [3, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -44, 6, 0], [1, 1, 0, 3], [-2, 4, -1, -5], [-1, -10, 1, -4]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [6, -4, 8]
    polarization: {a: 17, d: 35, b: [3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[5, 44, -4, 22], [-1, 5, -1, -2], [-2, 4, -1, -5], [-1, -10, 1, -4]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [6, 4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[3, 0, 6, -2], [0, 3, 0, 1], [1, -2, 3, -2], [0, 6, 0, 3]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [6, 4, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [6, 4, 8]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 4, 8]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 118
    T: [6, 4, 8]
    polarization: {a: 7, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[5, 44, 0, 22], [-1, 5, -3, 1], [-1, -22, 3, -10], [3, 0, 6, 3]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [6, 4, 8]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[1, -44, 24, -8], [1, 1, 0, 4], [-2, 4, -3, -6], [0, -12, 6, -3]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [6, 4, 8]
    polarization: {a: 7, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[5, 44, -18, 28], [-1, 5, -3, -2], [-2, 4, -3, -6], [0, -12, 6, -3]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 121
    T: [6, 4, 8]
    polarization: {a: 9, d: 15, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[1, -44, -18, -16], [1, 1, 3, -4], [-2, 4, -3, 10], [0, -12, -6, -3]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 122
    T: [6, 4, 8]
    polarization: {a: 11, d: 11, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[9, 0, 18, -28], [0, 9, 3, 2], [-1, -22, -9, -2], [3, 0, 6, -9]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [6, 4, 8]
    polarization: {a: 11, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [6, 4, 8]
    polarization: {a: 11, d: 21, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[7, -44, 18, 16], [1, 7, -3, 4], [1, 22, -9, 6], [-3, 0, 0, -9]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [6, 4, 8]
    polarization: {a: 17, d: 35, b: [-3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[1, -44, 24, -8], [1, 1, 0, 4], [2, -4, 3, 6], [0, 12, -6, 3]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
