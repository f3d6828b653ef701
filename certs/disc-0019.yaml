format: 1
kind: polarizations
discriminant: -19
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
    form: [[2, w], [1-w, 3]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [64097340625/8748, 48293268625/209952, -971838575/3779136]
      denominators:
        - [[2, 2], [3, 7]]
        - [[2, 5], [3, 8]]
        - [[2, 6], [3, 10]]
      symplectic_basis: {omega1: [[w, 1], [-2, 0]], omega2: [[-2, w], [1-w, -1]]}
      model:
        f: [-6859, 370386, -11913, 38988, 627, 1026, 1]
        involution: {degree: 1, radicand: -19}
        quotient: {cubic: [[77976], [684], [1026], [1]], j: [-884736]}
