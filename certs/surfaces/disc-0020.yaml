format: 1
kind: surfaces
discriminant: -20
ideals:
  - {id: 1, norm: 2, r: 1}
classes:
  - id: 1
    T: [1, 0, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -5, 2, 0], [1, 1, 0, 2], [2, 0, 1, 5], [0, 2, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[0, 5, -2, 0], [-1, 0, 0, -2], [-2, 0, 0, -5], [0, -2, 1, 0]]
      - [[0, 5, -3, 0], [-1, 0, 0, -3], [-2, 0, 0, -5], [0, -2, 1, 0]]
      - [[0, -5, 2, 0], [1, 0, 0, 2], [2, 0, 0, 5], [0, 2, -1, 0]]
      - [[0, -5, 3, 0], [1, 0, 0, 3], [2, 0, 0, 5], [0, 2, -1, 0]]
      - [[1, 0, 0, 5], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 5, -2, 0], [-1, 1, 0, -2], [-2, 0, 1, -5], [0, -2, 1, 1]]}
      - {ideal: complex, to: 2, P: [[0, 5, -2, 0], [1, 0, 0, 2], [2, 0, 0, 5], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [52521875/4, 11790625/32, -18375/64]
      symplectic_basis: [[0, 1, 2, 0], [-1, 0, 0, 1], [-2, 0, 0, 1], [0, 0, -1, 0]]
      model: {field: 1, f: [0, 5, 0, 5, 0, 1]}
  - id: 3
    T: [1, 0, 5]
    polarization: {a: 5, d: 5, b: [2, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 5, 2, 0], [-1, 1, 0, 2], [-2, 0, -1, 5], [0, -2, -1, -1]]}
      - {ideal: complex, to: 3, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [2, 2, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 4, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 5
    T: [2, 2, 3]
    polarization: {a: 2, d: 2, b: [1, -1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [2, 2, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 5, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
