format: 1
kind: polarizations
discriminant: -24
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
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
      - {ideal: 2, to: 3, P: [[w, -2], [2, w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 2
    form: [[2, 1+w], [1-w, 4]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -2+w], [-2, -1-w]]
      - [[1+w, -3+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 2-w], [2, 1+w]]
      - [[-1-w, 3-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -2+w], [-2, -2-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [102981488/3, 10244614/9, -19573/81]
      denominators:
        - [[3, 1]]
        - [[3, 2]]
        - [[3, 4]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -2]], omega2: [[0, -3+w], [1, -1-w]]}
      model:
        f: [0, 6, 0, 8, 0, 3]
        involution: {degree: 2, radicand: 2}
        quotient: {cubic: [[8, -6], [0, 0], [3, 0], [0, 0]], j: [2417472, -1707264]}
  - id: 3
    form: [[5, 2*w], [-2*w, 5]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[2*w, -5], [-5, -2*w]]
      - [[-2*w, 5], [5, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[5, 2*w], [2*w, -5]]
      - [[-5, -2*w], [-2*w, 5]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 2], [-2, w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
