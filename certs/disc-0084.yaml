format: 1
kind: polarizations
discriminant: -84
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 5, generators: [5, 2+w]}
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
      - {ideal: 2, to: 6, P: [[1-w, 10], [2, 1+w]]}
      - {ideal: 3, to: 5, P: [[w, -6], [3, w]]}
      - {ideal: 4, to: 4, P: [[2+w, -3+w], [5, 2+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 7]}
  - id: 2
    form: [[2, w], [-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -10], [-2, -w]]
      - [[w, -11], [-2, -w]]
      - [[-w, 10], [2, w]]
      - [[-w, 11], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -10], [-2, 1-w]]}
      - {ideal: 3, to: 3, P: [[w, -6], [-3, -w]]}
      - {ideal: 4, to: 3, P: [[1-2*w, 17+w], [5, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 3
    form: [[5, 2*w], [-2*w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -10], [-2, -w]]
      - [[-w, 10], [2, w]]
      - [[2*w, -17], [-5, -2*w]]
      - [[-2*w, 17], [5, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[8, 3*w], [w, -8]]
      - [[-8, -3*w], [-w, 8]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -10], [-2, 1-w]]}
      - {ideal: 3, to: 2, P: [[w, -6], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[1-2*w, 17+w], [5, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 4
    form: [[10, 5+2*w], [5-2*w, 11]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2+w, -4+w], [-4, -2-w]]
      - [[-2-w, 4-w], [4, 2+w]]
      - [[5+2*w, -6+2*w], [-10, -5-2*w]]
      - [[-5-2*w, 6-2*w], [10, 5+2*w]]
      - [[8-w, 8+w], [2*w, -8+w]]
      - [[-8+w, -8-w], [-2*w, 8-w]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -6], [-4, 1-w]]}
      - {ideal: 3, to: 6, P: [[2*w, -18+w], [-6-w, 6-3*w]]}
      - {ideal: 4, to: 1, P: [[2+w, 3-w], [-5, 2+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 7]}
  - id: 5
    form: [[10, 3*w], [-3*w, 19]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -5], [-4, -w]]
      - [[-w, 5], [4, w]]
      - [[3*w, -19], [-10, -3*w]]
      - [[-3*w, 19], [10, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[13, 4*w], [2*w, -13]]
      - [[-13, -4*w], [-2*w, 13]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1+w, -5+w], [-4, -3-w]]}
      - {ideal: 3, to: 1, P: [[w, 6], [-3, w]]}
      - {ideal: 4, to: 6, P: [[8-w, 11+3*w], [2+w, -8+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 7]}
  - id: 6
    form: [[13, 6+6*w], [6-6*w, 61]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[4-6*w, 60-w], [12+w, -4+6*w]]
      - [[-4+6*w, -60+w], [-12-w, 4-6*w]]
      - [[6-4*w, 40+w], [8+w, -6+4*w]]
      - [[-6+4*w, -40-w], [-8-w, 6-4*w]]
      - [[21, 10+10*w], [-2+2*w, -21]]
      - [[-21, -10-10*w], [2-2*w, 21]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 10], [-2, -1+w]]}
      - {ideal: 3, to: 4, P: [[3+4*w, -18+2*w], [-9, -3-2*w]]}
      - {ideal: 4, to: 5, P: [[8-w, 11+3*w], [2+w, -8+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 7]}
