format: 1
kind: polarizations
discriminant: -15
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
      - {ideal: 2, to: 2, P: [[w, -2], [2, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[4, -1+2*w], [1-2*w, 4]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[1-2*w, 4], [4, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -4], [-4, 1-2*w]]
      - [[4, -1+2*w], [-1+2*w, -4]]
      - [[-4, 1-2*w], [1-2*w, 4]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 2], [-2, w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
