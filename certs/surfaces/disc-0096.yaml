format: 1
kind: surfaces
discriminant: -96
ideals:
  - {id: 1, norm: 3, r: 0}
  - {id: 2, norm: 4, r: 2}
classes:
  - id: 1
    T: [1, 0, 24]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [3, 0, 0, 24], [0, 3, -1, 0]]}
      - {ideal: 2, to: 7, P: [[2, 24, -6, 24], [-1, 2, -1, -6], [4, 0, 2, 24], [0, 4, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 24]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 5, P: [[10, -24, 12, 96], [1, 10, -4, 12], [2, 24, -10, 24], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 24], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 24]
    polarization: {a: 5, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 4, P: [[2, 24, -6, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -4, 1, -2]]}
      - {ideal: complex, to: 3, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 24]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 3, P: [[2, 24, -6, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -4, 1, -2]]}
      - {ideal: complex, to: 4, P: [[1, -24, 6, 0], [-1, -1, 0, -6], [-4, 0, -1, -24], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 24]
    polarization: {a: 7, d: 31, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 2, P: [[10, 24, -2, 120], [-1, 10, -5, -2], [-2, 24, -12, 0], [-1, -2, 0, -12]]}
      - {ideal: complex, to: 5, P: [[0, 48, -19, 0], [2, 0, 0, 19], [5, 0, 0, 48], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 24]
    polarization: {a: 10, d: 41, b: [5, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 8, P: [[10, -24, 12, 96], [1, 10, -4, 12], [2, 24, -10, 24], [-1, 2, -1, -10]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 24]
    polarization: {a: 11, d: 22, b: [5, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 24, -9, 0], [-1, 0, 0, -9], [-3, 0, 0, -24], [0, -3, 1, 0]]}
      - {ideal: 2, to: 1, P: [[2, 24, 6, -24], [-1, 2, 1, 6], [-4, 0, 2, 24], [0, -4, -1, 2]]}
      - {ideal: complex, to: 7, P: [[1, -24, 6, 0], [-1, -1, 0, -6], [-4, 0, -1, -24], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 24]
    polarization: {a: 11, d: 35, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 24, 9, 0], [-1, 0, 0, 9], [-3, 0, 0, 24], [0, -3, -1, 0]]}
      - {ideal: 2, to: 6, P: [[10, 24, -2, 120], [-1, 10, -5, -2], [-2, 24, -12, 0], [-1, -2, 0, -12]]}
      - {ideal: complex, to: 8, P: [[0, 48, -19, 0], [2, 0, 0, 19], [5, 0, 0, 48], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [2, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 14, P: [[2, -24, 12, 0], [1, 2, 0, 6], [2, 0, 2, 12], [0, 4, -2, 2]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 0, 12]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[3, -24, -6, -24], [1, 3, 2, -3], [-3, 0, -3, 12], [0, -6, -2, -3]]}
      - {ideal: 2, to: 11, P: [[2, -24, 12, 0], [1, 2, 0, 6], [-2, 0, -2, -12], [0, -4, 2, -2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 0, 12]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 24, -6, 24], [-1, 3, -2, -3], [-3, 0, -3, -12], [0, -6, 2, -3]]}
      - {ideal: 2, to: 10, P: [[2, 24, 12, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -4, -2, -2]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [2, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 13, P: [[2, -24, 8, 0], [1, 2, 0, 4], [4, 0, 2, 12], [0, 8, -2, 2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 12]
    polarization: {a: 9, d: 9, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 24, -6, 24], [-1, 3, -2, -3], [-3, 0, -3, -12], [0, -6, 2, -3]]}
      - {ideal: 2, to: 12, P: [[2, 24, -8, 0], [-1, 2, 0, -4], [-4, 0, 2, -12], [0, -8, 2, 2]]}
      - {ideal: complex, to: 13, P: [[3, -24, 8, 0], [-1, -3, 0, -4], [-4, 0, -3, -12], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 12]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 24, -6, 24], [-1, 3, -2, -3], [-3, 0, -3, -12], [0, -6, 2, -3]]}
      - {ideal: 2, to: 9, P: [[2, 24, 12, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -4, -2, -2]]}
      - {ideal: complex, to: 14, P: [[1, -24, 12, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [3, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 24, P: [[4, 0, 6, 8], [0, 4, -1, 2], [2, -8, 4, 0], [1, 6, 0, 4]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [3, 0, 8]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 23, P: [[2, 24, 0, 16], [-1, 2, -2, 0], [0, -16, 2, -8], [2, 0, 3, 2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [3, 0, 8]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 24, -6, 24], [-1, 3, -3, -2], [-2, 0, -3, -8], [0, -6, 3, -3]]}
      - {ideal: 2, to: 22, P: [[0, 48, -18, 8], [-2, 0, -1, -6], [-2, -8, 2, -8], [1, -6, 3, 2]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [3, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 0, 3, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -3, 0, 0]]}
      - {ideal: 2, to: 21, P: [[2, 24, -12, 16], [-1, 2, -2, -4], [-2, 8, -6, -8], [-1, -6, 3, -6]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [3, 0, 8]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[3, -24, 12, 0], [1, 3, 0, 4], [-3, 0, -3, -8], [0, -9, 3, -3]]}
      - {ideal: 2, to: 19, P: [[2, 24, 12, 0], [-1, 2, 0, 4], [2, -8, -2, -8], [1, 6, 3, -2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [3, 0, 8]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 24, 12, 0], [-1, 3, 0, 4], [-3, 0, -3, 8], [0, -9, -3, -3]]}
      - {ideal: 2, to: 20, P: [[2, -24, 12, 0], [1, 2, 0, 4], [2, 8, -2, 8], [-1, 6, -3, -2]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [3, 0, 8]
    polarization: {a: 4, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 24, -9, 24], [-1, 3, -3, -3], [-2, 0, -3, -8], [0, -6, 3, -3]]}
      - {ideal: 2, to: 18, P: [[2, -24, 12, 0], [1, 2, 0, 4], [2, 8, -2, 8], [-1, 6, -3, -2]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 0, 8]
    polarization: {a: 6, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 24, -9, 0], [-1, 0, 0, -3], [-3, 0, 0, -8], [0, -9, 3, 0]]}
      - {ideal: 2, to: 17, P: [[2, -24, 12, 0], [1, 2, 0, 4], [2, 8, -2, 8], [-1, 6, -3, -2]]}
      - {ideal: complex, to: 22, P: [[2, -24, 9, 0], [-1, -2, 0, -3], [-3, 0, -2, -8], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 8]
    polarization: {a: 6, d: 6, b: [3, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 0, 3, 0], [0, 0, 0, 1], [-1, 0, -3, 0], [0, -3, 0, -3]]}
      - {ideal: 2, to: 16, P: [[2, 24, 0, 16], [-1, 2, -2, 0], [-2, -8, -2, -8], [1, -6, 3, -2]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [-1, 0, -1, 0], [0, 3, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 8]
    polarization: {a: 9, d: 9, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 48, -9, 24], [-2, 0, -3, -3], [-3, -24, 0, -16], [3, -9, 6, 0]]}
      - {ideal: 2, to: 15, P: [[4, 0, 6, 8], [0, 4, -1, 2], [-2, 8, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 24, P: [[3, 24, 0, 16], [1, -3, 2, 0], [0, -16, 3, -8], [-2, 0, -3, -3]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [4, 0, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 28, P: [[2, 24, -8, 12], [-1, 2, -2, -2], [2, 0, 2, 6], [0, 8, -4, 2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [4, 0, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 27, P: [[2, 24, -8, 12], [-1, 2, -2, -2], [-2, 0, -2, -6], [0, -8, 4, -2]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [4, 0, 6]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[9, -24, 24, 18], [1, 9, -3, 6], [0, 18, -9, 6], [-3, 0, -4, -9]]}
      - {ideal: 2, to: 26, P: [[2, 24, -8, 12], [-1, 2, -2, -2], [-2, 0, -2, -6], [0, -8, 4, -2]]}
      - {ideal: complex, to: 27, P: [[3, -24, 16, 0], [-1, -3, 0, -4], [-2, 0, -3, -6], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [4, 0, 6]
    polarization: {a: 11, d: 17, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 72, -24, 42], [-3, 3, -7, -6], [-6, -6, -9, -18], [1, -24, 12, -9]]}
      - {ideal: 2, to: 25, P: [[2, 24, 8, -12], [-1, 2, 2, 2], [-2, 0, 2, 6], [0, -8, -4, 2]]}
      - {ideal: complex, to: 28, P: [[3, -24, 16, 0], [-1, -3, 0, -4], [-2, 0, -3, -6], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [4, 4, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 0, 6, 9], [0, 3, -1, 1], [2, 3, 2, 7], [-1, 6, -4, -2]]}
      - {ideal: 2, to: 29, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [4, 4, 7]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 24, -6, 3], [-1, 0, -1, -2], [1, -9, 3, 0], [1, 6, 0, 3]]}
      - {ideal: 2, to: 31, P: [[2, -24, 12, 6], [1, 2, 0, 3], [-2, 4, -4, -7], [0, -8, 4, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [4, 4, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[0, 24, 6, 9], [-1, 0, -1, 1], [-2, -3, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 30, P: [[2, 24, 12, 6], [-1, 2, 0, 3], [-2, 4, 0, 7], [0, -8, -4, -4]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [4, 4, 7]
    polarization: {a: 4, d: 4, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 0, 0, 12], [0, 3, -2, -1], [-2, -3, 1, -7], [1, -6, 4, 5]]}
      - {ideal: 2, to: 33, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 4, 7]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 0, 0, -12], [0, 3, 2, 1], [-1, 9, 5, 7], [-1, -6, -4, 1]]}
      - {ideal: 2, to: 32, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 4, 7]
    polarization: {a: 5, d: 5, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 0, 6, 9], [0, 3, -1, 1], [1, 12, -1, 7], [-2, 0, -4, -5]]}
      - {ideal: 2, to: 34, P: [[0, 0, 4, 2], [0, 0, 0, 1], [-1, 2, 0, 0], [0, -4, 0, 0]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [4, 4, 7]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[3, -24, 6, 9], [1, 3, -1, 1], [1, 12, -3, 0], [-2, 0, 0, -3]]}
      - {ideal: 2, to: 35, P: [[10, 24, 16, 32], [-1, 10, -4, 2], [-5, 10, -12, -7], [0, -20, 4, -8]]}
      - {ideal: complex, to: 35, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [4, 4, 7]
    polarization: {a: 8, d: 13, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 24, 6, 9], [-1, 0, -1, 1], [-2, -3, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 36, P: [[2, -72, 28, -10], [3, 2, 4, 9], [6, 16, 4, 21], [-4, 16, -12, -8]]}
      - {ideal: complex, to: 36, P: [[5, 24, 0, 24], [1, -5, 4, 2], [1, -12, 7, 0], [-2, 0, -4, -7]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, 2, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 0, 6, 6], [0, 3, -1, 1], [1, -6, 3, 0], [1, 6, 0, 3]]}
      - {ideal: 2, to: 44, P: [[4, 0, 6, 6], [0, 4, -1, 1], [1, -6, 4, 0], [1, 6, 0, 4]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [5, 2, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 24, -9, 3], [-1, 0, -1, -2], [-2, -3, -1, -5], [1, -9, 5, 1]]}
      - {ideal: 2, to: 42, P: [[2, 24, -2, 14], [-1, 2, -3, -1], [-1, 6, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 2, 5]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[0, 24, -3, 9], [-1, 0, -2, -1], [-1, -9, -1, -5], [2, -3, 5, 1]]}
      - {ideal: 2, to: 41, P: [[2, -24, 14, -2], [1, 2, 1, 3], [-1, 6, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 2, 5]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[3, 0, 3, -9], [0, 3, 2, 1], [-1, -9, -6, 0], [2, -3, 0, -6]]}
      - {ideal: 2, to: 43, P: [[2, -24, -12, -12], [1, 2, 2, -2], [-1, 6, 3, 5], [-1, -6, -5, 1]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 2, 5]
    polarization: {a: 5, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[0, 24, -9, 3], [-1, 0, -1, -2], [-2, -3, -1, -5], [1, -9, 5, 1]]}
      - {ideal: 2, to: 39, P: [[4, 0, 6, 6], [0, 4, -1, 1], [-1, 6, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [5, 2, 5]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 24, 3, 15], [-1, 0, -3, 0], [-1, -9, -4, -5], [2, -3, 5, -2]]}
      - {ideal: 2, to: 38, P: [[4, 0, -2, 14], [0, 4, -3, -1], [-1, 6, -3, -5], [-1, -6, 5, -1]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 2, 5]
    polarization: {a: 6, d: 9, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[6, 0, 3, -9], [0, 6, 2, 1], [-1, -9, -3, 0], [2, -3, 0, -3]]}
      - {ideal: 2, to: 40, P: [[2, 24, 12, 12], [-1, 2, -2, 2], [1, -6, 1, -5], [1, 6, 5, 3]]}
      - {ideal: complex, to: 43, P: [[1, -24, -12, -12], [-1, -1, -2, 2], [1, 6, 5, 0], [1, -6, -2, -5]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [5, 2, 5]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[3, 0, 6, 6], [0, 3, -1, 1], [-1, 6, -3, 0], [-1, -6, 0, -3]]}
      - {ideal: 2, to: 37, P: [[4, 0, 6, 6], [0, 4, -1, 1], [-1, 6, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
