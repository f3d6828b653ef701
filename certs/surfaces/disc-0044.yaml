format: 1
kind: surfaces
discriminant: -44
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -11, 4, -5], [1, 1, 1, 1], [3, 0, 5, 2], [0, 3, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -11, 9, -3], [1, 1, 0, 3], [3, 0, 1, 7], [0, 3, -2, 1]]}
      - {ideal: complex, to: 2, P: [[0, 11, -5, 0], [1, 0, 0, 5], [2, 0, 0, 11], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -11, 4, -5], [1, 1, 1, 1], [3, 0, 5, 2], [0, 3, -1, 2]]}
      - {ideal: complex, to: 3, P: [[0, 11, -4, 0], [1, 0, 0, 4], [3, 0, 0, 11], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 11]
    polarization: {a: 4, d: 4, b: [2, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -11, -1, -7], [1, 1, 2, -1], [2, 11, 5, 2], [-1, 2, -1, 2]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 11]
    polarization: {a: 6, d: 9, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 11, 5, 2], [-1, 2, -1, 2], [-3, 0, -4, 5], [0, -3, -1, -1]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [2, 2, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 0, 1, -5], [0, 3, 1, 1], [0, 6, 3, 3], [-1, -1, -1, 2]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [2, 2, 6]
    polarization: {a: 5, d: 5, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 0, -1, 5], [0, 3, -1, -1], [0, -6, 3, 3], [1, 1, -1, 2]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [2, 2, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 1, -5], [0, 3, 1, 1], [0, 6, 3, 3], [-1, -1, -1, 2]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [3, -2, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [3, -2, 4]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [3, -2, 4]
    polarization: {a: 2, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 11, 6, 2], [-1, 2, 0, 2], [-2, -2, -3, 2], [0, -6, -3, -3]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [3, -2, 4]
    polarization: {a: 4, d: 4, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 17, P: [[0, 11, 6, 2], [1, 0, 0, -2], [2, -2, -1, -4], [0, -6, -3, -1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [3, -2, 4]
    polarization: {a: 7, d: 7, b: [4, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 18, P: [[0, 22, 6, 13], [2, 0, 3, -1], [1, -13, -2, -8], [-3, -6, -6, -2]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [3, 2, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 0, 2, 11], [0, 3, -1, 2], [1, -5, 2, 2], [1, 4, -1, 5]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [3, 2, 4]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -11, 3, 0], [1, 1, 0, 3], [1, 7, -1, 5], [-2, 1, -1, -4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [3, 2, 4]
    polarization: {a: 2, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -11, 3, 0], [1, 1, 0, 3], [-1, 5, -2, -2], [-1, -4, 1, -5]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [3, 2, 4]
    polarization: {a: 4, d: 4, b: [1, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 11, -4, 11], [-1, 2, -1, -4], [1, -5, 2, 2], [1, 4, -1, 5]]}
      - {ideal: complex, to: 12, P: [[0, 11, -6, 2], [1, 0, 0, 2], [-2, -2, 1, -4], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [3, 2, 4]
    polarization: {a: 7, d: 7, b: [4, -2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -11, 3, 0], [1, 1, 0, 3], [-1, 5, -2, -2], [-1, -4, 1, -5]]}
      - {ideal: complex, to: 13, P: [[0, 22, -6, 13], [2, 0, 3, 1], [-1, -13, 2, -8], [-3, 6, -6, 2]]}
    field_of_moduli: {degree: 3}
