format: 1
kind: polarizations
discriminant: -168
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
      - {ideal: 2, to: 8, P: [[w, -20], [2, w]]}
      - {ideal: 3, to: 7, P: [[w, -15], [3, w]]}
      - {ideal: 4, to: 6, P: [[w, -6], [6, w]]}
    field_of_moduli: {degree: 4, square_roots: [6, 14]}
  - id: 2
    form: [[2, 1+w], [1-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -20+w], [-2, -1-w]]
      - [[1+w, -21+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 20-w], [2, 1+w]]
      - [[-1-w, 21-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -20+w], [-2, -2-w]]}
      - {ideal: 3, to: 5, P: [[w, -15], [-3, -w]]}
      - {ideal: 4, to: 5, P: [[18-w, 12+5*w], [w, -12]]}
    field_of_moduli: {degree: 2, square_roots: [6]}
  - id: 3
    form: [[4, 1+w], [1-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[2+w, -10+w], [-4, -2-w]]}
      - {ideal: 3, to: 4, P: [[w, -15], [-3, -w]]}
      - {ideal: 4, to: 4, P: [[12+w, -12+5*w], [-6+w, -18-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [6]}
  - id: 4
    form: [[5, 1+2*w], [1-2*w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[16-w, 20+6*w], [2+w, -16+w]]}
      - {ideal: 3, to: 3, P: [[w, -15], [-3, -w]]}
      - {ideal: 4, to: 3, P: [[18+2*w, -12+5*w], [-6+w, -12-w]]}
    field_of_moduli: {degree: 2, square_roots: [6]}
  - id: 5
    form: [[10, 1+3*w], [1-3*w, 38]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[13+w, -10+4*w], [-4+w, -13-w]]
      - [[13-w, 14+4*w], [3+w, -13+w]]
      - [[13+2*w, -24+4*w], [-7+w, -13-2*w]]
      - [[-13+w, -14-4*w], [-3-w, 13-w]]
      - [[-13-w, 10-4*w], [4-w, 13+w]]
      - [[-13-2*w, 24-4*w], [7-w, 13+2*w]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[3*w, -38], [-10, -3*w]]}
      - {ideal: 3, to: 2, P: [[w, -15], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[12, 7*w], [w, -24]]}
    field_of_moduli: {degree: 2, square_roots: [6]}
  - id: 6
    form: [[13, 2*w], [-2*w, 13]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[2*w, -13], [-13, -2*w]]
      - [[-2*w, 13], [13, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[13, 2*w], [2*w, -13]]
      - [[-13, -2*w], [-2*w, 13]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -16], [-8, -3*w]]}
      - {ideal: 3, to: 8, P: [[2*w, -39], [-15, -7*w]]}
      - {ideal: 4, to: 1, P: [[w, 6], [-6, w]]}
    field_of_moduli: {degree: 4, square_roots: [6, 14]}
  - id: 7
    form: [[17, 6*w], [-6*w, 89]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[4*w, -61], [-11, -4*w]]
      - [[-4*w, 61], [11, 4*w]]
      - [[6*w, -89], [-17, -6*w]]
      - [[-6*w, 89], [17, 6*w]]
      - [[-1, 0], [0, -1]]
      - [[29, 10*w], [2*w, -29]]
      - [[-29, -10*w], [-2*w, 29]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[3*w, -16], [-8, -w]]}
      - {ideal: 3, to: 1, P: [[w, 15], [-3, w]]}
      - {ideal: 4, to: 8, P: [[13*w, -258], [-36, -17*w]]}
    field_of_moduli: {degree: 4, square_roots: [6, 14]}
  - id: 8
    form: [[23, 11*w], [-11*w, 221]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[9*w, -179], [-19, -9*w]]
      - [[-9*w, 179], [19, 9*w]]
      - [[11*w, -221], [-23, -11*w]]
      - [[-11*w, 221], [23, 11*w]]
      - [[-1, 0], [0, -1]]
      - [[41, 20*w], [2*w, -41]]
      - [[-41, -20*w], [-2*w, 41]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 20], [-2, w]]}
      - {ideal: 3, to: 6, P: [[7*w, -39], [-15, -2*w]]}
      - {ideal: 4, to: 7, P: [[17*w, -258], [-36, -13*w]]}
    field_of_moduli: {degree: 4, square_roots: [6, 14]}
