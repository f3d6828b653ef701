format: 1
kind: polarizations
discriminant: -88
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
      - {ideal: 2, to: 6, P: [[w, -10], [2, w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 2
    form: [[2, 1+w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -10+w], [-2, -1-w]]
      - [[1+w, -11+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 10-w], [2, 1+w]]
      - [[-1-w, 11-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -10+w], [-2, -2-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [195088875221750745350000/3874403907, 18290515179100764703750/11623211721, -26778513611125/104608905489]
      denominators:
        - [[3, 7], [11, 6]]
        - [[3, 8], [11, 6]]
        - [[3, 10], [11, 6]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -2]], omega2: [[0, -11+w], [1, -1-w]]}
      model:
        f: [0, 198, 0, 280, 0, 99]
        involution: {degree: 2, radicand: 2}
        quotient: {cubic: [[280, -198], [0, 0], [99, 0], [0, 0]], j: [3147421320000, -2225561184000]}
  - id: 3
    form: [[3, 1+w], [1-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[6-w, 10+2*w], [2+w, -8+w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 4
    form: [[4, 1+w], [1-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[w, -6], [-4, -w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [51443032935508153352026552073337916016/13092465139029173414794921875, 6170788376557858999364901664534614502/39277395417087520244384765625, 2770322005880684804764368286434432251/353496558753787682199462890625]
      denominators:
        - [[3, 7], [5, 12], [7, 12], [11, 6]]
        - [[3, 8], [5, 12], [7, 12], [11, 6]]
        - [[3, 10], [5, 12], [7, 12], [11, 6]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -4]], omega2: [[0, -6], [1, 1-w]]}
      obstruction: {P0: [[1-w, 6], [-4, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 5
    form: [[5, 1+2*w], [1-2*w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[8-w, 10+2*w], [2+w, -6+w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 6
    form: [[13, 6*w], [-6*w, 61]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[4*w, -39], [-9, -4*w]]
      - [[-4*w, 39], [9, 4*w]]
      - [[6*w, -61], [-13, -6*w]]
      - [[-6*w, 61], [13, 6*w]]
      - [[-1, 0], [0, -1]]
      - [[21, 10*w], [2*w, -21]]
      - [[-21, -10*w], [-2*w, 21]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 10], [-2, w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
