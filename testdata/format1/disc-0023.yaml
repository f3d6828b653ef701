format: 1
kind: polarizations
discriminant: -23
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
    field_of_moduli: {degree: 3}
  - id: 2
    form: [[3, 1+w], [2-w, 3]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, -1]]
      - [[0, -1], [1, 1]]
      - [[1, 1], [-1, 0]]
      - [[1+w, -2+w], [-3, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1], [1, 0]]
      - [[-1-w, 2-w], [3, 1+w]]
      - [[2-w, 3], [1+w, -2+w]]
      - [[-2+w, -3], [-1-w, 2-w]]
      - [[3, 1+w], [-2+w, -3]]
      - [[-3, -1-w], [2-w, 3]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 3
    form: [[4, -1+2*w], [1-2*w, 6]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1-2*w, 6], [4, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -6], [-4, 1-2*w]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
    field_of_moduli: {degree: 3}
