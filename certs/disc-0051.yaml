format: 1
kind: polarizations
discriminant: -51
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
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
      - {ideal: 2, to: 4, P: [[1+w, -5+w], [3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 2
    form: [[2, w], [1-w, 7]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -5+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 3
    form: [[4, 1+w], [2-w, 4]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[4, 1+w], [-2+w, -4]]
      - [[-4, -1-w], [2-w, 4]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -5+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 4
    form: [[8, 2+3*w], [5-3*w, 16]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[5, 2*w], [-1+w, -5]]
      - [[-5, -2*w], [1-w, 5]]
      - [[7+2*w, -8+4*w], [-7+w, -7-2*w]]
      - [[-7-2*w, 8-4*w], [7-w, 7+2*w]]
      - [[9-2*w, 12+2*w], [2+2*w, -9+2*w]]
      - [[-9+2*w, -12-2*w], [-2-2*w, 9-2*w]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 5-w], [-3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
