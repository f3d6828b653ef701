format: 1
kind: polarizations
discriminant: -115
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 5, generators: [5, 2+w]}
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
      - {ideal: 2, to: 8, P: [[3-w, 12+w], [5, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[2, w], [1-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[12+w, -1+2*w], [-3+w, -5]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 3
    form: [[3, w], [1-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[8-w, 9+2*w], [2+w, -8+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 4
    form: [[4, 1+w], [2-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[8-w, 9+2*w], [2+w, -8+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 5
    form: [[5, w], [1-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[1-2*w, 23-w], [10, 3+4*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[5, 1+2*w], [3-2*w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[3+4*w, -23+w], [-10, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[6, 2+w], [3-w, 6]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[6, 2+w], [-3+w, -6]]
      - [[-6, -2-w], [3-w, 6]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[5, 1+3*w], [-3+w, -17-w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 8
    form: [[12, -2+5*w], [3-5*w, 60]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[12, 5*w], [-1+w, -12]]
      - [[-12, -5*w], [1-w, 12]]
      - [[14-4*w, 46+5*w], [9+w, -14+4*w]]
      - [[-14+4*w, -46-5*w], [-9-w, 14-4*w]]
      - [[23+2*w, -28+10*w], [-6+2*w, -23-2*w]]
      - [[-23-2*w, 28-10*w], [6-2*w, 23+2*w]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1-2*w, 12+w], [5, -3+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
