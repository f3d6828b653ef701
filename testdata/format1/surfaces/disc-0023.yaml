format: 1
kind: surfaces
discriminant: -23
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [1, 1, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 6, -2, 4], [-1, -1, -1, -1], [2, 0, 2, 2], [0, 2, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 1, 6]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 6, 2, 2], [-1, -1, -1, 1], [-2, -6, -4, 2], [1, -1, 0, -2]]}
      - {ideal: complex, to: 2, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 1, 6]
    polarization: {a: 4, d: 6, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 6, 2, -4], [-1, -1, 1, 1], [-2, 0, 2, 2], [0, -2, -1, 1]]}
      - {ideal: complex, to: 3, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [2, -1, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [2, -1, 3]
    polarization: {a: 2, d: 2, b: [0, -1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [2, -1, 3]
    polarization: {a: 5, d: 5, b: [3, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 0, 2, 0], [0, 0, 0, 1], [-1, -1, -2, -1], [0, -2, 0, -2]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [-1, 0, -1, 0], [0, 2, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [2, 1, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 0, 0, 6], [0, 2, -1, -1], [1, 3, -1, 3], [-1, 1, -1, -3]]}
      - {ideal: complex, to: 4, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [2, 1, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 6, -2, 0], [-1, -1, 0, -2], [-1, -3, 1, -3], [1, -1, 1, 3]]}
      - {ideal: complex, to: 5, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [2, 1, 3]
    polarization: {a: 5, d: 5, b: [2, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 6, 2, 0], [-1, -1, 0, 2], [-1, -3, -1, 3], [1, -1, -1, -3]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [-1, -1, -1, 0], [0, 2, 0, 1]]}
    field_of_moduli: {degree: 3}
