format: 1
kind: polarizations
discriminant: -235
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
      - {ideal: 2, to: 14, P: [[2+w, -23+w], [5, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 2
    form: [[2, w], [1-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 3
    form: [[3, w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 4
    form: [[4, w], [1-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+w, -23+w], [-5, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 5
    form: [[5, w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[2+w, -23+w], [-5, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[5, 1+2*w], [3-2*w, 48]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[6, w], [1-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[2+w, -23+w], [-5, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 8
    form: [[6, 2+w], [3-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[2+w, -23+w], [-5, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 9
    form: [[7, 2+2*w], [4-2*w, 35]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[21+3*w, -12+4*w], [-13+w, -12-w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 10
    form: [[7, 3*w], [3-3*w, 76]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 11
    form: [[8, 3+w], [4-w, 9]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[12+w, -12+4*w], [-13+w, -21-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 12
    form: [[8, 1+3*w], [4-3*w, 67]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 13
    form: [[9, 3+2*w], [5-2*w, 28]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[12-w, 17+2*w], [2+w, -12+w]]
      - [[-12+w, -17-2*w], [-2-w, 12-w]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[2+w, -23+w], [-5, 1-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 14
    form: [[18, -3+7*w], [4-7*w, 160]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[20+6*w, -141+9*w], [-16+w, -20-6*w]]
      - [[-20-6*w, 141-9*w], [16-w, 20+6*w]]
      - [[22+2*w, -47+9*w], [-6+w, -22-2*w]]
      - [[-22-2*w, 47-9*w], [6-w, 22+2*w]]
      - [[47-2*w, 38+18*w], [4+2*w, -47+2*w]]
      - [[-47+2*w, -38-18*w], [-4-2*w, 47-2*w]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1-2*w, 23-w], [5, 2+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
