format: 1
kind: polarizations
discriminant: -35
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, w]}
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
      - {ideal: 2, to: 4, P: [[w, -3], [3, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[2, w], [1-w, 5]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[w, -3], [-3, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 3
    form: [[3, 1+w], [2-w, 4]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1+w, -3+w], [-3, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1-w, 3-w], [3, 1+w]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -3], [-3, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 4
    form: [[6, -1+2*w], [1-2*w, 6]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[1-2*w, 6], [6, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -6], [-6, 1-2*w]]
      - [[6, -1+2*w], [-1+2*w, -6]]
      - [[-6, 1-2*w], [1-2*w, 6]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 3], [-3, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
