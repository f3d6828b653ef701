format: 1
kind: polarizations
discriminant: -43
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
    form: [[2, w], [1-w, 6]]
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
      invariants: [61919514162340047360720001/8748000000000000, 46439850617828554176720001/209952000000000000, -967463294877503279999/3779136000000000000]
      denominators:
        - [[2, 14], [3, 7], [5, 12]]
        - [[2, 17], [3, 8], [5, 12]]
        - [[2, 18], [3, 10], [5, 12]]
      symplectic_basis: {omega1: [[w, 1], [-2, 0]], omega2: [[-5, w], [1-w, -1]]}
      model:
        f: [-79507, 90160938, -61017, 4193532, 1419, 48762, 1]
        involution: {degree: 1, radicand: -43}
        quotient: {cubic: [[8387064], [1548], [48762], [1]], j: [-884736000]}
  - id: 3
    form: [[3, w], [1-w, 4]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [2431622930604523288190242196401/29561421004479492187500, 2100175301297121379861921196401/709474104107507812500000, 1329349876534287028548637196401/12770533873935140625000000]
      denominators:
        - [[2, 2], [3, 7], [5, 12], [7, 12]]
        - [[2, 5], [3, 8], [5, 12], [7, 12]]
        - [[2, 6], [3, 10], [5, 12], [7, 12]]
      symplectic_basis: {omega1: [[w, 1], [-3, 0]], omega2: [[-4, 0], [1-w, 1]]}
      obstruction: {P0: [[1-w, 4], [-3, -w]], conic_signs: [-1, 1, -1]}
