format: 1
kind: surfaces
discriminant: -35
ideals:
  - {id: 1, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 1, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 9, -3, 0], [-1, -1, 0, -3], [3, 0, 0, 9], [0, 3, -1, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 0, 9], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 2, P: [[1, -8, 4, 4], [-1, -1, 0, -4], [-2, -2, 0, -9], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[3, 0, 0, 9], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 3, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 9]
    polarization: {a: 6, d: 6, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 9, 3, 0], [-1, -1, 0, 3], [-3, 0, 0, 9], [0, -3, -1, -1]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [3, 1, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 0, 3, 0], [0, 0, 0, 1], [0, 3, 0, 0], [-1, -1, 0, 0]]}
      - {ideal: complex, to: 5, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 6
    T: [3, 1, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 3, 0], [0, 0, 0, 1], [0, 3, 0, 3], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [3, 1, 3]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 0, 3, 0], [0, 0, 0, 1], [0, 3, -3, 0], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [3, 1, 3]
    polarization: {a: 2, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 2, -3], [0, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -2, 3], [0, -1, -1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 9, 6, 0], [-1, 2, 0, 2], [0, -6, -3, -3], [2, 2, 3, -2]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [20113571875/470596, -33041009375/3764768, 291809625/7529536]
      symplectic_basis: [[2, 1, 0, 0], [0, 0, 1, 1], [-1, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [2, 16, 20, -35, 10, 4, 2]}
