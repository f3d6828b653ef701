format: 1
kind: surfaces
discriminant: -135
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [1, 1, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 46, P: [[0, 34, 2, 16], [-1, -1, -2, 1], [2, 0, 4, -2], [0, 2, 0, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 34]
    polarization: {a: 4, d: 34, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 34, 2, 16], [-1, -1, -2, 1], [-2, 0, -4, 2], [0, -2, 0, -1]]}
      - {ideal: complex, to: 2, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[6, 0, 2, 16], [0, 6, -2, 1], [0, 34, -12, 6], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 3, P: [[1, -33, 7, 7], [-1, -1, 0, -7], [-5, -5, 0, -34], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 34]
    polarization: {a: 5, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[12, -34, 30, 2], [1, 13, -2, 8], [2, 34, -6, 20], [-1, 1, -2, -1]]}
      - {ideal: complex, to: 4, P: [[3, -65, 28, 28], [-2, -3, 0, -28], [-5, -5, -1, -69], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 34]
    polarization: {a: 7, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[10, 0, 24, 22], [0, 10, -4, 7], [0, 34, -14, 24], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 5, P: [[1, -33, 11, 11], [-1, -1, 0, -11], [-3, -3, 0, -34], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 34]
    polarization: {a: 8, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[0, 34, 16, -8], [-1, -1, 0, 4], [-4, 0, 2, 16], [0, -4, -2, 1]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 34]
    polarization: {a: 8, d: 19, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[8, -34, 26, 4], [1, 9, -2, 7], [2, 34, -10, 22], [-1, 1, -2, -2]]}
      - {ideal: complex, to: 7, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 34]
    polarization: {a: 13, d: 65, b: [-2, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 45, P: [[10, -204, -32, -86], [6, 16, 12, -11], [16, 34, 30, -32], [-1, 15, 2, 7]]}
      - {ideal: complex, to: 8, P: [[1, -33, 11, 11], [-1, -1, 0, -11], [-3, -3, 0, -34], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [2, -1, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [2, -1, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 34, -16, 0], [-1, -1, 0, -8], [2, 2, 0, 17], [0, 4, -2, 0]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [2, -1, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 34, -12, 0], [-1, -1, 0, -6], [3, 3, 0, 17], [0, 6, -2, 0]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [2, -1, 17]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, -34, 14, 0], [1, 3, 0, 7], [-3, -3, -2, -18], [0, -6, 2, -2]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [2, -1, 17]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[4, 34, 12, 0], [-1, 3, 0, 6], [-4, -4, -4, 15], [0, -8, -2, -4]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [2, -1, 17]
    polarization: {a: 6, d: 26, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 34, 16, 0], [-1, -1, 0, 8], [-2, -2, 0, 17], [0, -4, -2, 0]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [2, -1, 17]
    polarization: {a: 7, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 34, -16, 0], [-1, -1, 0, -8], [2, 2, 0, 17], [0, 4, -2, 0]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [2, -1, 17]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, -1, 17]
    polarization: {a: 9, d: 31, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[4, 102, 44, 0], [-3, 1, 0, 22], [-7, -7, -4, 49], [0, -14, -6, -4]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [2, 1, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[2, 0, 2, -6], [0, 2, 1, 1], [1, 17, 9, 7], [-1, 1, -1, 3]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 1, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[0, 34, 8, 10], [-1, -1, -1, 1], [-2, 0, -1, 3], [0, -4, -1, -1]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 1, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[4, -34, -4, -22], [1, 5, 3, 1], [3, 17, 10, 4], [-1, 5, 0, 4]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 1, 17]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 0, 4, 22], [0, 6, -3, -1], [-1, 17, -9, -7], [-1, -3, 1, -3]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [2, 1, 17]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[4, -34, 20, 8], [1, 5, 0, 4], [-4, 0, -7, -13], [0, -8, 3, -1]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 1, 17]
    polarization: {a: 6, d: 26, b: [2, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[0, 34, 8, 10], [-1, -1, -1, 1], [2, 0, 1, -3], [0, 4, 1, 1]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [2, 1, 17]
    polarization: {a: 7, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 34, -10, -4], [-1, 1, 0, -2], [-2, 0, 1, -3], [0, -4, 1, 1]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 1, 17]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[4, 34, -6, 18], [-1, 3, -3, -3], [-4, 0, -7, -13], [0, -8, 3, -1]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 1, 17]
    polarization: {a: 9, d: 31, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[8, -34, 16, -14], [1, 9, 3, 5], [-3, -17, -8, -10], [1, -5, 2, -2]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [3, 3, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 0, 2, 12], [0, 2, -1, 0], [1, 11, -5, 4], [-1, 1, -1, -6]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, 3, 12]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[0, 34, -16, 6], [-1, -1, -1, -6], [0, -24, 11, -4], [2, 4, 1, 12]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [3, 3, 12]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 0, -2, -12], [0, 2, 1, 0], [-1, -11, -5, 4], [1, -1, -1, -6]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 3, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[4, 34, -2, 22], [-1, 3, -2, -2], [-3, 15, -7, -4], [-1, -11, 1, -6]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 3, 12]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 34, 8, 14], [-1, -1, -1, 2], [-2, -22, -7, -4], [2, -2, 1, -6]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [-1, -2, -1, -1], [0, 3, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 3, 12]
    polarization: {a: 8, d: 23, b: [3, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[0, 34, 6, 2], [-1, -1, 0, 2], [2, -2, -1, -4], [0, 6, 1, 0]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 3, 12]
    polarization: {a: 8, d: 23, b: [-1, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[0, 34, -6, -2], [-1, -1, 0, -2], [-2, 2, -1, -4], [0, -6, 1, 0]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, 3, 12]
    polarization: {a: 11, d: 11, b: [4, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 0, 4, -10], [0, 2, 1, 2], [-1, -11, -7, -4], [1, -1, 1, -6]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, 3, 12]
    polarization: {a: 11, d: 11, b: [1, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[0, 34, -4, 10], [-1, -1, -1, -2], [-3, -9, -2, -8], [1, -7, 2, 0]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 3, 12]
    polarization: {a: 11, d: 11, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 68, 20, 18], [-2, -2, -1, 6], [-5, -31, -10, 8], [3, -9, -2, -12]]}
      - {ideal: complex, to: 36, P: [[3, 37, -1, 22], [1, -3, 2, 1], [1, -22, 5, -7], [-2, -1, -3, -5]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 3, 12]
    polarization: {a: 13, d: 37, b: [8, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 28, P: [[2, -34, 0, -34], [1, 3, 3, 2], [-2, 2, -5, 4], [0, -6, -1, -6]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 3, 12]
    polarization: {a: 13, d: 37, b: [2, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 35, P: [[4, 34, -4, 10], [-1, 3, -1, -2], [-2, 2, -1, -4], [0, -6, 1, 0]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [4, -3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 0, 2, -8], [0, 2, 1, 1], [1, -7, -2, -6], [1, 3, 2, -2]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [4, -3, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[0, 34, 12, 20], [-1, -1, -2, 2], [2, 4, 5, -3], [0, 8, 3, 5]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, -3, 9]
    polarization: {a: 4, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[2, -34, -14, -12], [1, 3, 1, -3], [0, 18, 7, 3], [-2, 2, 1, 7]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, -3, 9]
    polarization: {a: 5, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[4, 34, 14, 12], [-1, 3, -1, 3], [-3, 3, -4, 6], [-1, -11, -4, -4]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -3, 9]
    polarization: {a: 5, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[0, 34, -16, -4], [-1, -1, 0, -4], [-1, -11, 5, -3], [1, -5, 3, 5]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -3, 9]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[4, 0, 2, -8], [0, 4, 1, 1], [-1, 7, 1, 3], [-1, -3, -1, 1]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -3, 9]
    polarization: {a: 13, d: 14, b: [4, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 54, P: [[0, 102, -4, 50], [-3, -3, -6, -4], [8, -20, 17, -3], [4, 28, 7, 17]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -3, 9]
    polarization: {a: 19, d: 19, b: [9, -1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 53, P: [[0, 34, -10, 6], [-1, -1, -1, -3], [2, -14, 7, 3], [2, 6, 1, 7]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, 3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 0, 0, 34], [0, 2, -1, -1], [1, -1, 1, 17], [0, 4, -2, 0]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, 3, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 34, -8, 0], [-1, -1, 0, -8], [-2, 2, -1, -17], [0, -8, 2, 0]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, 3, 9]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 0, 2, 34], [0, 2, -1, 1], [-1, 1, -1, -17], [0, -4, 2, 0]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, 3, 9]
    polarization: {a: 5, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 34, -8, 0], [-1, -1, 0, -8], [2, -2, 1, 17], [0, 8, -2, 0]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, 3, 9]
    polarization: {a: 5, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[4, -34, 10, 34], [1, 5, -1, 9], [-2, 2, -1, -17], [0, -8, 2, 0]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, 3, 9]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[6, 34, -6, 68], [-1, 5, -2, -8], [0, -18, 5, -5], [2, 4, 0, 20]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, 3, 9]
    polarization: {a: 13, d: 14, b: [4, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 0, 0, 34], [0, 2, -1, -1], [-1, 1, -1, -17], [0, -4, 2, 0]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, 3, 9]
    polarization: {a: 19, d: 19, b: [9, 1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 34, 2, 0], [-1, -1, 0, 2], [-1, -17, -1, 1], [2, 0, 0, -4]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, 5, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 0, 2, 16], [0, 2, -1, 1], [0, 8, -4, 2], [-1, -3, 1, -9]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [5, 5, 8]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 34, -14, 24], [-1, 1, -1, -7], [-2, -12, 4, -18], [2, -4, 3, 13]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 57
    T: [5, 5, 8]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 34, 14, 10], [-1, -1, -1, 7], [2, -12, -4, -18], [1, 13, 6, -4]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, 5, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 0, 2, -18], [0, 2, 1, 1], [0, 8, 4, 2], [-1, -3, -2, 8]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, 5, 8]
    polarization: {a: 4, d: 7, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 34, 10, 12], [-1, -1, -1, 5], [-2, 4, 0, 12], [0, -10, -3, -3]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 60
    T: [5, 5, 8]
    polarization: {a: 6, d: 8, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 34, -4, 36], [-1, 3, -2, -2], [0, -16, 4, -10], [2, 6, 1, 11]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 5, 8]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[2, -34, -10, -12], [1, 3, 1, -5], [2, 12, 4, -10], [-2, 4, 1, 11]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 5, 8]
    polarization: {a: 11, d: 21, b: [6, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 102, 24, 22], [-3, -3, -2, 12], [4, -24, -4, -22], [2, 26, 7, -3]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, 5, 8]
    polarization: {a: 11, d: 21, b: [1, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 34, 4, -2], [-1, -1, 0, 2], [-2, -4, 0, 4], [1, -7, -1, -1]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [6, 3, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[2, 0, 2, 6], [0, 2, -1, 0], [1, -1, 1, 2], [0, 6, -2, 0]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [6, 3, 6]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[4, 34, -6, 16], [-1, 3, -3, -2], [0, -12, 5, -2], [2, 4, 2, 6]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [6, 3, 6]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[0, 34, 14, 8], [-1, -1, -1, 2], [-2, -10, -5, 2], [2, -8, -2, -6]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [6, 3, 6]
    polarization: {a: 5, d: 5, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[0, 34, -6, 16], [-1, -1, -3, -2], [2, -2, 7, 2], [0, 12, -2, 6]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [6, 3, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[2, -34, -6, -18], [1, 3, 3, 0], [2, 10, 7, 2], [-2, 8, -2, 6]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [6, 3, 6]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[0, 34, -8, 10], [-1, -1, -2, -2], [1, -13, 5, -2], [2, 10, 2, 6]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [6, 3, 6]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[2, 0, 2, 6], [0, 2, -1, 0], [-1, 1, -1, -2], [0, -6, 2, 0]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [6, 3, 6]
    polarization: {a: 7, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[2, -34, -6, -18], [1, 3, 3, 0], [2, 10, 7, 2], [-2, 8, -2, 6]]}
      - {ideal: complex, to: 72, P: [[0, 34, -3, 16], [1, 0, 3, 1], [2, -2, 6, 1], [-1, -11, -2, -6]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [6, 3, 6]
    polarization: {a: 7, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[0, 34, 16, 14], [-1, -1, -2, 2], [-1, -11, -7, -2], [2, -2, 2, -6]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [6, 3, 6]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[10, 34, 28, -18], [-1, 9, 4, 6], [-3, 3, -1, 10], [0, -18, -10, -6]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [6, 3, 6]
    polarization: {a: 10, d: 16, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[4, 34, 6, 18], [-1, 3, -3, 0], [1, -13, 4, -4], [2, 10, 4, 6]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [6, 3, 6]
    polarization: {a: 10, d: 16, b: [5, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[8, -34, 38, 12], [1, 9, -1, 6], [-3, 3, -10, -8], [0, -18, 8, -6]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
