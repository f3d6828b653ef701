format: 1
kind: polarizations
discriminant: -187
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 7, generators: [7, 1+w]}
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
      - {ideal: 2, to: 10, P: [[1+w, -13+w], [7, 2+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 2
    form: [[2, w], [1-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[20-w, 22+8*w], [1+w, -20+w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 3
    form: [[3, w], [1-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[2+2*w, -13+w], [-7, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 4
    form: [[4, w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[2+2*w, -13+w], [-7, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 5
    form: [[5, 1+w], [2-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1+w, -13+w], [-7, -2-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 6
    form: [[6, w], [1-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -13+w], [-7, -2-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 7
    form: [[6, 2+w], [3-w, 9]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1+w, -13+w], [-7, -2-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 8
    form: [[7, 2*w], [2-2*w, 27]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[2+2*w, -13+w], [-7, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 9
    form: [[7, 2+3*w], [5-3*w, 62]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2+3*w, -60+3*w], [-7, -2-3*w]]
      - [[-2-3*w, 60-3*w], [7, 2+3*w]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[20-w, 22+8*w], [1+w, -20+w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 10
    form: [[14, 5+4*w], [9-4*w, 57]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1+w, -15+w], [-3, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1-w, 15-w], [3, 1+w]]
      - [[5+4*w, -52+4*w], [-14, -5-4*w]]
      - [[-5-4*w, 52-4*w], [14, 5+4*w]]
      - [[27-w, 23+7*w], [-1+2*w, -27+w]]
      - [[-27+w, -23-7*w], [1-2*w, 27-w]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[2+2*w, 13-w], [-7, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
