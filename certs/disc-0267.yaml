format: 1
kind: polarizations
discriminant: -267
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
      - {ideal: 2, to: 10, P: [[1+w, -23+w], [3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 2
    form: [[2, w], [1-w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[1+w, -23+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 3
    form: [[4, w], [1-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1+w, -23+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 4
    form: [[5, 1+w], [2-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[15, 2+2*w], [-2+w, -9]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 5
    form: [[7, 1+w], [2-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[9, 2+2*w], [-2+w, -15]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 6
    form: [[7, -1+3*w], [2-3*w, 86]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[28-2*w, 27+3*w], [4+w, -8+w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 7
    form: [[8, 3+w], [4-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[8-w, 27+3*w], [4+w, -28+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 8
    form: [[8, 1+3*w], [4-3*w, 76]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -23+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 9
    form: [[13, 4+4*w], [8-4*w, 85]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[22, 7+7*w], [-2+w, -22]]
      - [[-22, -7-7*w], [2-w, 22]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -23+w], [-3, -1-w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
  - id: 10
    form: [[26, 8+9*w], [17-9*w, 214]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[29+6*w, -132+14*w], [-19+w, -29-6*w]]
      - [[-29-6*w, 132-14*w], [19-w, 29+6*w]]
      - [[31+8*w, -176+16*w], [-25+w, -31-8*w]]
      - [[-31-8*w, 176-16*w], [25-w, 31+8*w]]
      - [[45-2*w, 60+14*w], [2+2*w, -45+2*w]]
      - [[-45+2*w, -60-14*w], [-2-2*w, 45-2*w]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 23-w], [-3, 1+w]]}
    field_of_moduli: {degree: 2, square_roots: [89]}
