format: 1
kind: polarizations
discriminant: -20
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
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
      - {ideal: 2, to: 3, P: [[1-w, 2], [2, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[2, w], [-w, 3]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -2], [-2, -w]]
      - [[w, -3], [-2, -w]]
      - [[-w, 2], [2, w]]
      - [[-w, 3], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -2], [-2, 1-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [52521875/4, 11790625/32, -18375/64]
      denominators:
        - [[2, 2]]
        - [[2, 5]]
        - [[2, 6]]
      symplectic_basis: {omega1: [[w, 1], [-2, 0]], omega2: [[-2, w], [-w, -1]]}
      model:
        f: [0, 5, 0, 5, 0, 1]
        involution: {degree: 2, radicand: 5}
        quotient: {cubic: [[5, -2], [0, 0], [1, 0], [0, 0]], j: [632000, -282880]}
  - id: 3
    form: [[5, 2+2*w], [2-2*w, 5]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -4+w], [-4-w, -2*w]]
      - [[-2*w, 4-w], [4+w, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[2, w], [w, -2]]
      - [[-2, -w], [-w, 2]]
      - [[5, 2+2*w], [-2+2*w, -5]]
      - [[-5, -2-2*w], [2-2*w, 5]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 2], [-2, -1+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
