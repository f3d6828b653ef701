format: 1
kind: polarizations
discriminant: -52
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
      - {ideal: 2, to: 4, P: [[1-w, 6], [2, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 2
    form: [[2, w], [-w, 7]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -6], [-2, -w]]
      - [[w, -7], [-2, -w]]
      - [[-w, 6], [2, w]]
      - [[-w, 7], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -6], [-2, 1-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [484262162790625/8748, 362637590460625/209952, -968951375/3779136]
      denominators:
        - [[2, 2], [3, 7]]
        - [[2, 5], [3, 8]]
        - [[2, 6], [3, 10]]
      symplectic_basis: {omega1: [[w, 1], [-2, 0]], omega2: [[-6, w], [-w, -1]]}
      model:
        f: [0, 117, 0, 65, 0, 9]
        involution: {degree: 2, radicand: 13}
        quotient: {cubic: [[65, -18], [0, 0], [9, 0], [0, 0]], j: [3448440000, -956448000]}
  - id: 3
    form: [[3, 1+w], [1-w, 5]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[4, 1+w], [-1+w, -4]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [604059075149027202649/2135742187500, 544482892049924952649/51257812500000, 366057857398876452649/922640625000000]
      denominators:
        - [[2, 2], [3, 7], [5, 12]]
        - [[2, 5], [3, 8], [5, 12]]
        - [[2, 6], [3, 10], [5, 12]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -3]], omega2: [[0, -5], [1, 1-w]]}
      obstruction: {P0: [[1-w, 5], [-3, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 4
    form: [[9, 4+4*w], [4-4*w, 25]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2-4*w, 24-w], [8+w, -2+4*w]]
      - [[-2+4*w, -24+w], [-8-w, 2-4*w]]
      - [[4-2*w, 12+w], [4+w, -4+2*w]]
      - [[-4+2*w, -12-w], [-4-w, 4-2*w]]
      - [[13, 6+6*w], [-2+2*w, -13]]
      - [[-13, -6-6*w], [2-2*w, 13]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 6], [-2, -1+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
