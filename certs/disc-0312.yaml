format: 1
kind: polarizations
discriminant: -312
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 6, generators: [6, w]}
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
      - {ideal: 2, to: 15, P: [[w, -38], [2, w]]}
      - {ideal: 3, to: 14, P: [[w, -27], [3, w]]}
      - {ideal: 4, to: 13, P: [[w, -12], [6, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 13]}
  - id: 2
    form: [[2, 1+w], [1-w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -38+w], [-2, -1-w]]
      - [[1+w, -39+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 38-w], [2, 1+w]]
      - [[-1-w, 39-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -38+w], [-2, -2-w]]}
      - {ideal: 3, to: 12, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 12, P: [[36-w, 24+11*w], [w, -24]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 3
    form: [[4, 1+w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[w, -20], [-4, -w]]}
      - {ideal: 3, to: 9, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 9, P: [[18, 7*w], [w, -30]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 4
    form: [[5, 1+w], [1-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[w, -20], [-4, -w]]}
      - {ideal: 3, to: 11, P: [[15-w, 24+4*w], [3+w, -21+w]]}
      - {ideal: 4, to: 4, P: [[18+w, -12+4*w], [-6+w, -18-w]]}
    field_of_moduli: {degree: 2, square_roots: [26]}
  - id: 5
    form: [[7, 3+2*w], [3-2*w, 46]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[22-w, 32+6*w], [2+w, -22+w]]}
      - {ideal: 3, to: 10, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 10, P: [[18-4*w, 126+5*w], [12+w, -24+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 6
    form: [[7, 2+3*w], [2-3*w, 101]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[32-2*w, 76+13*w], [4+w, -32+2*w]]}
      - {ideal: 3, to: 8, P: [[33+w, 3+5*w], [-3+w, -12]]}
      - {ideal: 4, to: 8, P: [[30-3*w, 36+2*w], [6+w, -6+w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 7
    form: [[8, 1+w], [1-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -10], [-8, -w]]}
      - {ideal: 3, to: 7, P: [[9-w, 12+w], [6+w, -9+w]]}
      - {ideal: 4, to: 7, P: [[18-w, 12+2*w], [6+2*w, -18+w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [3664348149728359093101792050538891579598883389686212948168816/697242804439205757421626016544810597637451171875, 456384468848431680406139420047682368287943629086773463896102/2091728413317617272264878049634431792912353515625, 226500253150404349793072701955270780054570935641694873073051/18825555719858555450383902446709886136211181640625]
      denominators:
        - [[3, 1], [5, 12], [7, 12], [11, 12], [23, 12]]
        - [[3, 2], [5, 12], [7, 12], [11, 12], [23, 12]]
        - [[3, 4], [5, 12], [7, 12], [11, 12], [23, 12]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -8]], omega2: [[0, -10], [1, 1-w]]}
      obstruction: {P0: [[1-w, 10], [-8, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 8
    form: [[8, 3+w], [3-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[4+w, -8+w], [-8, -4-w]]}
      - {ideal: 3, to: 6, P: [[12, 3+5*w], [-3+w, -33-w]]}
      - {ideal: 4, to: 6, P: [[6-w, 36+2*w], [6+w, -30+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 9
    form: [[8, 1+3*w], [1-3*w, 88]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[3*w, -88], [-8, -3*w]]}
      - {ideal: 3, to: 3, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 3, P: [[30, 7*w], [w, -18]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 10
    form: [[8, 3+3*w], [3-3*w, 89]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[4+3*w, -86+3*w], [-8, -4-3*w]]}
      - {ideal: 3, to: 5, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 5, P: [[24-5*w, 126+5*w], [12+w, -18+4*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 11
    form: [[11, 1+3*w], [1-3*w, 64]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[w, -20], [-4, -w]]}
      - {ideal: 3, to: 4, P: [[21-w, 24+4*w], [3+w, -15+w]]}
      - {ideal: 4, to: 11, P: [[18-5*w, 108+4*w], [18+w, -18+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [26]}
  - id: 12
    form: [[16, 1+5*w], [1-5*w, 122]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[25-w, 26+8*w], [3+w, -25+w]]
      - [[25+3*w, -70+8*w], [-10+w, -25-3*w]]
      - [[25+4*w, -96+8*w], [-13+w, -25-4*w]]
      - [[-25+w, -26-8*w], [-3-w, 25-w]]
      - [[-25-3*w, 70-8*w], [10-w, 25+3*w]]
      - [[-25-4*w, 96-8*w], [13-w, 25+4*w]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[5*w, -122], [-16, -5*w]]}
      - {ideal: 3, to: 2, P: [[w, -27], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[24, 13*w], [w, -42]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 13
    form: [[19, 3*w], [-3*w, 37]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -11], [-7, -w]]
      - [[-w, 11], [7, w]]
      - [[3*w, -37], [-19, -3*w]]
      - [[-3*w, 37], [19, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[25, 4*w], [2*w, -25]]
      - [[-25, -4*w], [-2*w, 25]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[3*w, -82], [-20, -7*w]]}
      - {ideal: 3, to: 15, P: [[5*w, -189], [-33, -16*w]]}
      - {ideal: 4, to: 1, P: [[w, 12], [-6, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 13]}
  - id: 14
    form: [[29, 10*w], [-10*w, 269]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[8*w, -217], [-23, -8*w]]
      - [[-8*w, 217], [23, 8*w]]
      - [[10*w, -269], [-29, -10*w]]
      - [[-10*w, 269], [29, 10*w]]
      - [[-1, 0], [0, -1]]
      - [[53, 18*w], [2*w, -53]]
      - [[-53, -18*w], [-2*w, 53]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[7*w, -82], [-20, -3*w]]}
      - {ideal: 3, to: 1, P: [[w, 27], [-3, w]]}
      - {ideal: 4, to: 15, P: [[25*w, -948], [-72, -35*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 13]}
  - id: 15
    form: [[41, 20*w], [-20*w, 761]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[18*w, -683], [-37, -18*w]]
      - [[-18*w, 683], [37, 18*w]]
      - [[20*w, -761], [-41, -20*w]]
      - [[-20*w, 761], [41, 20*w]]
      - [[-1, 0], [0, -1]]
      - [[77, 38*w], [2*w, -77]]
      - [[-77, -38*w], [-2*w, 77]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 38], [-2, w]]}
      - {ideal: 3, to: 13, P: [[16*w, -189], [-33, -5*w]]}
      - {ideal: 4, to: 14, P: [[35*w, -948], [-72, -25*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 13]}
