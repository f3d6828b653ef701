format: 1
kind: polarizations
discriminant: -120
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 5, generators: [5, w]}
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
      - {ideal: 2, to: 9, P: [[w, -14], [2, w]]}
      - {ideal: 3, to: 8, P: [[w, -9], [3, w]]}
      - {ideal: 4, to: 7, P: [[w, -5], [5, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 2
    form: [[2, 1+w], [1-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -14+w], [-2, -1-w]]
      - [[1+w, -15+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 14-w], [2, 1+w]]
      - [[-1-w, 15-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -14+w], [-2, -2-w]]}
      - {ideal: 3, to: 6, P: [[2*w, -21], [-3, -w]]}
      - {ideal: 4, to: 6, P: [[2*w, -25], [-5, -2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 3
    form: [[4, 1+w], [1-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[w, -8], [-4, -w]]}
      - {ideal: 3, to: 3, P: [[6-w, 9+w], [3+w, -6+w]]}
      - {ideal: 4, to: 3, P: [[10+w, -5+3*w], [-5+w, -10-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [30131355862679998643824816/648810337546875, 3615645125618398533677102/1946431012640625, 1626716896295669309891551/17517879113765625]
      denominators:
        - [[3, 1], [5, 6], [7, 12]]
        - [[3, 2], [5, 6], [7, 12]]
        - [[3, 4], [5, 6], [7, 12]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -4]], omega2: [[0, -8], [1, 1-w]]}
      obstruction: {P0: [[1-w, 8], [-4, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 4
    form: [[5, 2+w], [2-w, 7]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[6, 2+w], [-2+w, -6]]}
      - {ideal: 3, to: 4, P: [[6-w, 9+w], [3+w, -6+w]]}
      - {ideal: 4, to: 4, P: [[5+2*w, -10+2*w], [-10, -5-2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [135851350613091834589065625/7749349147798272, 134362553431844655872865625/185984379547158528, 130163054217546198721041625/3347718831848853504]
      denominators:
        - [[2, 8], [3, 7], [7, 12]]
        - [[2, 11], [3, 8], [7, 12]]
        - [[2, 12], [3, 10], [7, 12]]
      symplectic_basis: {omega1: [[1, 2+w], [0, -5]], omega2: [[0, -7], [1, 2-w]]}
      obstruction: {P0: [[2-w, 7], [-5, -2-w]], conic_signs: [-1, 1, -1]}
  - id: 5
    form: [[5, 2+2*w], [2-2*w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[10-2*w, 28+3*w], [4+w, -10+2*w]]}
      - {ideal: 3, to: 5, P: [[15+2*w, -18+7*w], [-6+w, -15-2*w]]}
      - {ideal: 4, to: 5, P: [[2*w, -25], [-5, -2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [36478437397664990048603701/1891930944286687500, 28868669339073088625585701/45406342662880500000, 9135707360750858794013701/817314167931849000000]
      denominators:
        - [[2, 2], [3, 7], [5, 6], [7, 12]]
        - [[2, 5], [3, 8], [5, 6], [7, 12]]
        - [[2, 6], [3, 10], [5, 6], [7, 12]]
      symplectic_basis: {omega1: [[1, 2+2*w], [0, -5]], omega2: [[1+w, -12], [-2, 1-w]]}
      obstruction: {P0: [[2-2*w, 25], [-5, -2-2*w]], conic_signs: [-1, 1, -1]}
  - id: 6
    form: [[8, 1+3*w], [1-3*w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[11+w, -10+4*w], [-3+w, -11-w]]
      - [[11-w, 14+4*w], [2+w, -11+w]]
      - [[11-2*w, 24+4*w], [5+w, -11+2*w]]
      - [[-11+w, -14-4*w], [-2-w, 11-w]]
      - [[-11-w, 10-4*w], [3-w, 11+w]]
      - [[-11+2*w, -24-4*w], [-5-w, 11-2*w]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[3*w, -34], [-8, -3*w]]}
      - {ideal: 3, to: 2, P: [[w, -9+w], [-3, -3-w]]}
      - {ideal: 4, to: 2, P: [[2*w, -25], [-5, -2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 7
    form: [[11, 2*w], [-2*w, 11]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[2*w, -11], [-11, -2*w]]
      - [[-2*w, 11], [11, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[11, 2*w], [2*w, -11]]
      - [[-11, -2*w], [-2*w, 11]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[w, -8], [-4, -w]]}
      - {ideal: 3, to: 9, P: [[2*w, -27], [-9, -4*w]]}
      - {ideal: 4, to: 1, P: [[w, 5], [-5, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 8
    form: [[13, 4*w], [-4*w, 37]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -17], [-7, -2*w]]
      - [[-2*w, 17], [7, 2*w]]
      - [[4*w, -37], [-13, -4*w]]
      - [[-4*w, 37], [13, 4*w]]
      - [[-1, 0], [0, -1]]
      - [[19, 6*w], [2*w, -19]]
      - [[-19, -6*w], [-2*w, 19]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -8], [-4, -w]]}
      - {ideal: 3, to: 1, P: [[w, 9], [-3, w]]}
      - {ideal: 4, to: 9, P: [[2*w, -25], [-5, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 9
    form: [[17, 8*w], [-8*w, 113]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[6*w, -83], [-13, -6*w]]
      - [[-6*w, 83], [13, 6*w]]
      - [[8*w, -113], [-17, -8*w]]
      - [[-8*w, 113], [17, 8*w]]
      - [[-1, 0], [0, -1]]
      - [[29, 14*w], [2*w, -29]]
      - [[-29, -14*w], [-2*w, 29]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 14], [-2, w]]}
      - {ideal: 3, to: 7, P: [[4*w, -27], [-9, -2*w]]}
      - {ideal: 4, to: 8, P: [[2*w, -25], [-5, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
