format: 1
kind: surfaces
discriminant: -32
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -8, 3, 0], [1, 1, 0, 3], [3, 0, 2, 8], [0, 3, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 8]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 16, -6, 0], [-2, 1, 0, -6], [-3, 0, 1, -8], [0, -3, 1, 1]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -8, 3, 0], [1, 1, 0, 3], [3, 0, 2, 8], [0, 3, -1, 2]]}
      - {ideal: complex, to: 3, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 8]
    polarization: {a: 6, d: 7, b: [3, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 8, 3, 0], [-1, 2, 0, 3], [-3, 0, -1, 8], [0, -3, -1, -1]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [2, 0, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 2, 4], [0, 3, -1, 1], [1, 4, -1, 4], [-1, 2, -2, -1]]}
      - {ideal: complex, to: 5, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [2, 0, 4]
    polarization: {a: 5, d: 5, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -8, 2, 4], [1, 1, -1, 1], [1, 4, -3, 0], [-1, 2, 0, -3]]}
      - {ideal: complex, to: 6, P: [[1, -8, 4, 0], [-1, -1, 0, -2], [-2, 0, -1, -4], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [3, 2, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 3, 1], [0, 0, 0, 1], [0, 3, 0, 0], [-1, -1, 0, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 8
    T: [3, 2, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 0, 3, 1], [0, 0, 0, 1], [0, 3, 0, 3], [-1, -1, -3, -2]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [3, 2, 3]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 0, 3, 1], [0, 0, 0, 1], [0, 3, -3, 0], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [3, 2, 3]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[3, 0, 4, 4], [0, 3, -1, 1], [-1, 4, -3, 0], [-1, -4, 0, -3]]
      - [[-3, 0, -4, -4], [0, -3, 1, -1], [1, -4, 3, 0], [1, 4, 0, 3]]
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 0, 3, 1], [0, 0, 0, 1], [0, -3, 0, 0], [1, 1, 0, 0]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-10501708288/244140625, 1594845488/244140625, -5926883584/244140625]
      symplectic_basis: [[1, -3, 1, 1], [0, 0, 0, -1], [0, 1, -1, -2], [0, 1, 0, 1]]
      model: {field: 1, f: [7, -11, -14, -42, 35, 25]}
