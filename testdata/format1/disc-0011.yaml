format: 1
kind: polarizations
discriminant: -11
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
classes:
  - id: 1
    form: [[1, 0], [0, 1]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [1, 0]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[0, -1], [-1, 0]]
      - [[1, 0], [0, -1]]
      - [[-1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 1, square_roots: []}
  - id: 2
    form: [[2, w], [1-w, 2]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 0], [-1+w, -1]]
      - [[1, w], [0, -1]]
      - [[1, w], [-1+w, -2]]
      - [[-1, 0], [0, -1]]
      - [[-1, 0], [1-w, 1]]
      - [[-1, -w], [0, 1]]
      - [[-1, -w], [1-w, 2]]
      - [[2, w], [-1+w, -1]]
      - [[2, w], [-1+w, -2]]
      - [[-2, -w], [1-w, 1]]
      - [[-2, -w], [1-w, 2]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [2476099/4, 679041/32, -16967/64]
      denominators:
        - [[2, 2]]
        - [[2, 5]]
        - [[2, 6]]
      symplectic_basis: {omega1: [[0, w], [1, -2]], omega2: [[-1, -2], [0, 1-w]]}
      model:
        f: [-22, 0, 0, 11, 0, 0, 2]
        involution: {degree: 3, radicand: -11}
        quotient: {cubic: [[11, 0, 0], [0, -6, 0], [0, 0, 0], [2, 0, 0]], j: [-32768, 0, 0]}
