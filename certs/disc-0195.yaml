format: 1
kind: polarizations
discriminant: -195
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 5, generators: [5, 2+w]}
  - {id: 4, norm: 7, generators: [7, w]}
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
      - {ideal: 2, to: 12, P: [[1+w, -17+w], [3, 1+w]]}
      - {ideal: 3, to: 11, P: [[3-w, 10], [5, 2+w]]}
      - {ideal: 4, to: 10, P: [[w, -7], [7, w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 2
    form: [[2, w], [1-w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 8, P: [[1-2*w, 40], [5, -1+2*w]]}
      - {ideal: 4, to: 7, P: [[3*w, -42+w], [-7, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 3
    form: [[4, 1+w], [2-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 3, P: [[13-w, 16+3*w], [2+w, -13+w]]}
      - {ideal: 4, to: 5, P: [[2*w, -42+w], [-7, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 4
    form: [[5, w], [1-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[11-w, 10+w], [4+w, -5+w]]}
      - {ideal: 3, to: 4, P: [[1-2*w, 20], [10, -1+2*w]]}
      - {ideal: 4, to: 6, P: [[w, -7], [-7, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 5
    form: [[5, 1+2*w], [3-2*w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 5, P: [[1-2*w, 40], [5, -1+2*w]]}
      - {ideal: 4, to: 3, P: [[3*w, -42+w], [-7, -2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[7, 2+w], [3-w, 8]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[5-w, 10+w], [4+w, -11+w]]}
      - {ideal: 3, to: 6, P: [[15, 4+2*w], [-6+2*w, -15]]}
      - {ideal: 4, to: 4, P: [[w, -7], [-7, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[7, -1+2*w], [1-2*w, 28]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1-2*w, 28], [7, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -28], [-7, 1-2*w]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 9, P: [[13-w, 16+3*w], [2+w, -13+w]]}
      - {ideal: 4, to: 2, P: [[2*w, -42+w], [-7, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 8
    form: [[8, -1+3*w], [2-3*w, 55]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[19-w, 16+7*w], [2+w, -19+w]]
      - [[-19+w, -16-7*w], [-2-w, 19-w]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 2, P: [[1-2*w, 40], [5, -1+2*w]]}
      - {ideal: 4, to: 9, P: [[3*w, -42+w], [-7, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 9
    form: [[10, 3+3*w], [6-3*w, 46]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[16, 5+5*w], [-2+w, -16]]
      - [[-16, -5-5*w], [2-w, 16]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -17+w], [-3, -1-w]]}
      - {ideal: 3, to: 7, P: [[13-w, 16+3*w], [2+w, -13+w]]}
      - {ideal: 4, to: 8, P: [[2*w, -42+w], [-7, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 10
    form: [[14, -1+2*w], [1-2*w, 14]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[1-2*w, 14], [14, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -14], [-14, 1-2*w]]
      - [[14, -1+2*w], [-1+2*w, -14]]
      - [[-14, 1-2*w], [1-2*w, 14]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[2-w, 9], [6, 1+w]]}
      - {ideal: 3, to: 12, P: [[6-2*w, 37+w], [12+w, -15+5*w]]}
      - {ideal: 4, to: 1, P: [[w, 7], [-7, w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 11
    form: [[16, 6+3*w], [9-3*w, 31]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[4-3*w, 29-w], [13+w, -4+3*w]]
      - [[-4+3*w, -29+w], [-13-w, 4-3*w]]
      - [[8-w, 11+w], [3+w, -8+w]]
      - [[-8+w, -11-w], [-3-w, 8-w]]
      - [[21, 8+4*w], [-6+2*w, -21]]
      - [[-21, -8-4*w], [6-2*w, 21]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[1+w, -9], [-6, 2-w]]}
      - {ideal: 3, to: 1, P: [[2+w, 10], [-5, -3+w]]}
      - {ideal: 4, to: 12, P: [[21-w, 21+7*w], [2*w, -35+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 12
    form: [[20, 6+7*w], [13-7*w, 124]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[21+4*w, -64+10*w], [-13+w, -21-4*w]]
      - [[-21-4*w, 64-10*w], [13-w, 21+4*w]]
      - [[23+6*w, -96+12*w], [-19+w, -23-6*w]]
      - [[-23-6*w, 96-12*w], [19-w, 23+6*w]]
      - [[33-2*w, 44+10*w], [2+2*w, -33+2*w]]
      - [[-33+2*w, -44-10*w], [-2-2*w, 33-2*w]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 17-w], [-3, 1+w]]}
      - {ideal: 3, to: 10, P: [[15-5*w, 37+w], [12+w, -6+2*w]]}
      - {ideal: 4, to: 11, P: [[35-w, 21+7*w], [2*w, -21+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
