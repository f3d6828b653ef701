format: 1
kind: surfaces
discriminant: -63
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [1, 1, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 26, P: [[0, 16, 2, 8], [-1, -1, -2, 0], [2, 0, 4, 0], [0, 2, 0, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 16]
    polarization: {a: 4, d: 16, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 16, 2, 8], [-1, -1, -2, 0], [-2, 0, -4, 0], [0, -2, 0, -1]]}
      - {ideal: complex, to: 2, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[6, 0, 8, -16], [0, 6, 4, 3], [0, 16, 10, 8], [-1, -1, -2, 2]]}
      - {ideal: complex, to: 3, P: [[1, -15, 5, 5], [-1, -1, 0, -5], [-3, -3, 0, -16], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 16]
    polarization: {a: 8, d: 8, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 16, 8, 0], [-1, 1, 0, 2], [-4, 0, -2, 8], [0, -4, -2, -1]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [2, -1, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [2, -1, 8]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 16, 8, 0], [-1, 1, 0, 4], [-2, -2, -2, 7], [0, -4, -2, -2]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [2, -1, 8]
    polarization: {a: 3, d: 3, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [2, -1, 8]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -16, 8, 0], [1, 3, 0, 4], [-3, -3, -2, -9], [0, -6, 2, -2]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, -1, 8]
    polarization: {a: 6, d: 12, b: [1, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 16, 8, 0], [-1, 1, 0, 4], [-2, -2, -2, 7], [0, -4, -2, -2]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 1, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 0, 0, 8], [0, 2, -1, 0], [0, 8, -4, 2], [-1, -1, 0, -4]]}
      - {ideal: complex, to: 5, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 1, 8]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 16, 4, -2], [-1, -1, 0, 2], [2, 0, 0, -4], [0, 4, 1, 0]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 1, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 0, 0, 8], [0, 2, -1, 0], [0, 8, -4, 2], [-1, -1, 0, -4]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 1, 8]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 16, 4, 6], [-1, -1, -1, 2], [-2, -8, -4, 2], [1, -3, 0, -4]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 1, 8]
    polarization: {a: 6, d: 12, b: [1, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 16, 4, -2], [-1, -1, 0, 2], [2, 0, 0, -4], [0, 4, 1, 0]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [3, 3, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[2, 0, 2, 6], [0, 2, -1, 0], [1, 5, -1, 2], [-1, 1, -1, -2]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [3, 3, 6]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 16, -6, -2], [-1, -1, 0, -2], [0, -12, 5, 2], [2, 4, -1, 4]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 3, 6]
    polarization: {a: 5, d: 5, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 0, 2, 6], [0, 2, -1, 0], [-1, -5, 1, -2], [1, -1, 1, 2]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, 3, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 0, 2, 6], [0, 2, -1, 0], [1, 5, -1, 2], [-1, 1, -1, -2]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, 3, 6]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 16, 6, 2], [-1, -1, 0, 2], [-1, -5, -1, 2], [1, -1, -1, -2]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [-1, -2, -1, -1], [0, 3, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, 3, 6]
    polarization: {a: 7, d: 7, b: [2, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 16, 2, 6], [-1, -1, -1, 0], [2, -2, 1, -2], [0, 6, 1, 2]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 6]
    polarization: {a: 7, d: 7, b: [-1, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 16, -2, 10], [-1, -1, -2, -2], [-2, 2, -5, -2], [0, -6, 1, -4]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 6]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, -16, -4, -12], [1, 3, 2, 0], [2, 10, 5, 2], [-2, 2, -1, 4]]}
      - {ideal: complex, to: 22, P: [[2, 18, -1, 10], [1, -2, 2, 1], [1, -10, 4, -2], [-2, -1, -3, -4]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [4, 1, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 0, 0, 16], [0, 2, -1, -1], [0, 4, -2, 0], [-1, -1, 0, -8]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [4, 1, 4]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 0, 0, 16], [0, 2, -1, -1], [0, -4, 2, 0], [1, 1, 0, 8]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [4, 1, 4]
    polarization: {a: 10, d: 10, b: [1, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 16, 2, 0], [-1, -1, 0, 2], [2, 0, 0, -4], [0, 8, 1, 1]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [4, 1, 4]
    polarization: {a: 10, d: 10, b: [5, -1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 16, -4, 0], [-1, 1, 0, -4], [0, -8, 2, 4], [2, 2, -1, 7]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
