format: 1
kind: polarizations
discriminant: -40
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
      - {ideal: 2, to: 4, P: [[w, -4], [2, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[2, 1+w], [1-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -4+w], [-2, -1-w]]
      - [[1+w, -5+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 4-w], [2, 1+w]]
      - [[-1-w, 5-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -4+w], [-2, -2-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [7350422150000/2187, 693400423750/6561, -15023125/59049]
      denominators:
        - [[3, 7]]
        - [[3, 8]]
        - [[3, 10]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -2]], omega2: [[0, -5+w], [1, -1-w]]}
      model:
        f: [0, 45, 0, 40, 0, 9]
        involution: {degree: 2, radicand: 5}
        quotient: {cubic: [[40, -18], [0, 0], [9, 0], [0, 0]], j: [212846400, -95178240]}
  - id: 3
    form: [[3, 1+w], [1-w, 4]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[2-w, 4], [2+w, -2+w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [5793891921051101/136687500, 5329058604369101/3280500000, 3551504598141101/59049000000]
      denominators:
        - [[2, 2], [3, 7], [5, 6]]
        - [[2, 5], [3, 8], [5, 6]]
        - [[2, 6], [3, 10], [5, 6]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -3]], omega2: [[0, -4], [1, 1-w]]}
      obstruction: {P0: [[1-w, 4], [-3, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 4
    form: [[7, 3*w], [-3*w, 13]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -3], [-3, -w]]
      - [[-w, 3], [3, w]]
      - [[3*w, -13], [-7, -3*w]]
      - [[-3*w, 13], [7, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[9, 4*w], [2*w, -9]]
      - [[-9, -4*w], [-2*w, 9]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 4], [-2, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
