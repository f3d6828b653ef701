format: 1
kind: surfaces
discriminant: -36
ideals:
  - {id: 1, norm: 2, r: 1}
classes:
  - id: 1
    T: [1, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -9, 4, 0], [1, 1, 0, 4], [2, 0, 1, 9], [0, 2, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[0, 9, -4, 0], [-1, 0, 0, -4], [-2, 0, 0, -9], [0, -2, 1, 0]]
      - [[0, 9, -5, 0], [-1, 0, 0, -5], [-2, 0, 0, -9], [0, -2, 1, 0]]
      - [[0, -9, 4, 0], [1, 0, 0, 4], [2, 0, 0, 9], [0, 2, -1, 0]]
      - [[0, -9, 5, 0], [1, 0, 0, 5], [2, 0, 0, 9], [0, 2, -1, 0]]
      - [[1, 0, 0, 9], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 9, -4, 0], [-1, 1, 0, -4], [-2, 0, 1, -9], [0, -2, 1, 1]]}
      - {ideal: complex, to: 2, P: [[0, 9, -4, 0], [1, 0, 0, 4], [2, 0, 0, 9], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [321507464841/256, 79554147651/2048, -1059477/4096]
      symplectic_basis: [[0, 1, 4, 0], [-1, 0, 0, 1], [-2, 0, 0, 1], [0, 0, -1, 0]]
      model: {field: 1, f: [0, 4, 0, 7, 0, 3]}
  - id: 3
    T: [1, 0, 9]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 9, 4, 0], [-1, 1, 0, 4], [-2, 0, -1, 9], [0, -2, -1, -1]]}
      - {ideal: complex, to: 3, P: [[0, 9, -4, 0], [1, 0, 0, 4], [2, 0, 0, 9], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [2, 2, 5]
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
    T: [2, 2, 5]
    polarization: {a: 2, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -9, 4, 2], [1, 1, 0, 2], [-2, 2, -2, -5], [0, -4, 2, 0]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [2, 2, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 9, 4, 2], [-1, 1, 0, 2], [-2, 2, 0, 5], [0, -4, -2, -2]]}
      - {ideal: complex, to: 5, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [3, 0, 3]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 0, 3, 3], [0, 2, -1, 1], [1, 3, 0, 2], [-1, 3, -2, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [3, 0, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 9, -3, 3], [-1, 1, -1, -1], [-1, 3, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [3, 0, 3]
    polarization: {a: 4, d: 4, b: [1, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 9, -3, 3], [-1, 1, -1, -1], [-2, 0, -1, -3], [0, -6, 3, -1]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, -3, 1, 0], [-1, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [3, 0, 3]
    polarization: {a: 5, d: 5, b: [2, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 0, 3, 3], [0, 2, -1, 1], [-1, 3, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
