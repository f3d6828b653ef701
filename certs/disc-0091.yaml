format: 1
kind: polarizations
discriminant: -91
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 5, generators: [5, 1+w]}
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
      - {ideal: 2, to: 6, P: [[1+w, -9+w], [5, 2+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 2
    form: [[2, w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[9-w, 11+w], [1+w, -4+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 3
    form: [[3, w], [1-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[6+w, -8+2*w], [-4+w, -6-w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 4
    form: [[4, w], [1-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[6+w, -8+2*w], [-4+w, -6-w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 5
    form: [[5, 2+w], [3-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2+w, -4+w], [-5, -2-w]]
      - [[-2-w, 4-w], [5, 2+w]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[4-w, 11+w], [1+w, -9+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 6
    form: [[10, 3+4*w], [7-4*w, 39]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1+w, -7+w], [-3, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1-w, 7-w], [3, 1+w]]
      - [[3+4*w, -36+4*w], [-10, -3-4*w]]
      - [[-3-4*w, 36-4*w], [10, 3+4*w]]
      - [[19-w, 15+7*w], [-1+2*w, -19+w]]
      - [[-19+w, -15-7*w], [1-2*w, 19-w]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[2+2*w, 9-w], [-5, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
