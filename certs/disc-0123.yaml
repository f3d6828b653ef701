format: 1
kind: polarizations
discriminant: -123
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
      - {ideal: 2, to: 6, P: [[1+w, -11+w], [3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
  - id: 2
    form: [[2, w], [1-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -11+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
  - id: 3
    form: [[4, w], [1-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1+w, -11+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
  - id: 4
    form: [[5, 2*w], [2-2*w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -11+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
  - id: 5
    form: [[7, 2+2*w], [4-2*w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[10, 3+3*w], [-2+w, -10]]
      - [[-10, -3-3*w], [2-w, 10]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -11+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
  - id: 6
    form: [[14, 4+5*w], [9-5*w, 58]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[13+2*w, -20+6*w], [-7+w, -13-2*w]]
      - [[-13-2*w, 20-6*w], [7-w, 13+2*w]]
      - [[15+4*w, -40+8*w], [-13+w, -15-4*w]]
      - [[-15-4*w, 40-8*w], [13-w, 15+4*w]]
      - [[21-2*w, 28+6*w], [2+2*w, -21+2*w]]
      - [[-21+2*w, -28-6*w], [-2-2*w, 21-2*w]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 11-w], [-3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [41]}
