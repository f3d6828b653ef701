format: 1
kind: polarizations
discriminant: -132
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 6, generators: [6, 3+w]}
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
      - {ideal: 2, to: 7, P: [[1-w, 16], [2, 1+w]]}
      - {ideal: 3, to: 6, P: [[w, -12], [3, w]]}
      - {ideal: 4, to: 5, P: [[3-w, 6], [6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 11]}
  - id: 2
    form: [[2, w], [-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -16], [-2, -w]]
      - [[w, -17], [-2, -w]]
      - [[-w, 16], [2, w]]
      - [[-w, 17], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -16], [-2, 1-w]]}
      - {ideal: 3, to: 4, P: [[w, -12], [-3, -w]]}
      - {ideal: 4, to: 4, P: [[15+w, -12+4*w], [-3+w, -9-w]]}
    field_of_moduli: {degree: 2, square_roots: [33]}
  - id: 3
    form: [[5, 1+w], [1-w, 7]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[6, 1+w], [-1+w, -6]]}
      - {ideal: 3, to: 3, P: [[6-w, 9+w], [3+w, -6+w]]}
      - {ideal: 4, to: 3, P: [[6-2*w, 15+w], [9+w, -6+2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [12181161616444997543775959651/332167687500000000, 11949121883119263176478959651/7972024500000000000, 11437313382312854685276959651/143496441000000000000]
      denominators:
        - [[2, 8], [3, 1], [5, 12], [11, 6]]
        - [[2, 11], [3, 2], [5, 12], [11, 6]]
        - [[2, 12], [3, 4], [5, 12], [11, 6]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -5]], omega2: [[0, -7], [1, 1-w]]}
      obstruction: {P0: [[1-w, 7], [-5, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 4
    form: [[7, 2*w], [-2*w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -8], [-4, -w]]
      - [[-w, 8], [4, w]]
      - [[2*w, -19], [-7, -2*w]]
      - [[-2*w, 19], [7, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[10, 3*w], [w, -10]]
      - [[-10, -3*w], [-w, 10]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1+w, -8], [-4, 1-w]]}
      - {ideal: 3, to: 2, P: [[w, -12], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[9+w, -12+4*w], [-3+w, -15-w]]}
    field_of_moduli: {degree: 2, square_roots: [33]}
  - id: 5
    form: [[13, 6+2*w], [6-2*w, 13]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -10+w], [-10-w, -2*w]]
      - [[-2*w, 10-w], [10+w, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[6, 2+w], [-2+w, -6]]
      - [[-6, -2-w], [2-w, 6]]
      - [[13, 6+2*w], [-6+2*w, -13]]
      - [[-13, -6-2*w], [6-2*w, 13]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[3-w, 13+w], [5+w, -12+2*w]]}
      - {ideal: 3, to: 7, P: [[4*w, -63+2*w], [-21-2*w, 21-11*w]]}
      - {ideal: 4, to: 1, P: [[3+w, 6], [-6, -3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 11]}
  - id: 6
    form: [[14, 5*w], [-5*w, 59]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[3*w, -37], [-8, -3*w]]
      - [[-3*w, 37], [8, 3*w]]
      - [[5*w, -59], [-14, -5*w]]
      - [[-5*w, 59], [14, 5*w]]
      - [[-1, 0], [0, -1]]
      - [[23, 8*w], [2*w, -23]]
      - [[-23, -8*w], [-2*w, 23]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[12-2*w, 13+w], [5+w, -3+w]]}
      - {ideal: 3, to: 1, P: [[w, 12], [-3, w]]}
      - {ideal: 4, to: 7, P: [[9+w, -12+4*w], [-3+w, -15-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 11]}
  - id: 7
    form: [[19, 9+9*w], [9-9*w, 145]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[7-9*w, 144-w], [18+w, -7+9*w]]
      - [[-7+9*w, -144+w], [-18-w, 7-9*w]]
      - [[9-7*w, 112+w], [14+w, -9+7*w]]
      - [[-9+7*w, -112-w], [-14-w, 9-7*w]]
      - [[33, 16+16*w], [-2+2*w, -33]]
      - [[-33, -16-16*w], [2-2*w, 33]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 16], [-2, -1+w]]}
      - {ideal: 3, to: 5, P: [[21-11*w, 63-2*w], [21+2*w, 4*w]]}
      - {ideal: 4, to: 6, P: [[3-13*w, 159+w], [27+w, -12+10*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 11]}
