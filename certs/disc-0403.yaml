format: 1
kind: polarizations
discriminant: -403
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 11, generators: [11, 4+w]}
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
      - {ideal: 2, to: 20, P: [[4+w, -47+2*w], [11, -2+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 2
    form: [[2, w], [1-w, 51]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[2-5*w, 47-2*w], [11, 4+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 3
    form: [[3, w], [1-w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[36-2*w, 81+12*w], [4+w, -36+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 4
    form: [[4, 1+w], [2-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[26+w, -17+4*w], [-7+w, -15-w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 5
    form: [[5, 2*w], [2-2*w, 81]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[39+7*w, -208+14*w], [-18+w, -31-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 6
    form: [[6, w], [1-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[15+w, -17+4*w], [-7+w, -26-w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 7
    form: [[6, 2+w], [3-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[10-3*w, 92+w], [15+w, -24+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 8
    form: [[7, 2+2*w], [4-2*w, 59]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[24-5*w, 92+w], [15+w, -10+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 9
    form: [[7, 3*w], [3-3*w, 130]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[2-5*w, 47-2*w], [11, 4+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 10
    form: [[8, 1+w], [2-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[1+3*w, -124+2*w], [-22, -3-9*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 11
    form: [[8, 2+3*w], [5-3*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[36-2*w, 81+12*w], [4+w, -36+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 12
    form: [[9, 2+w], [3-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[4+w, -47+2*w], [-11, 2-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 13
    form: [[9, 2*w], [2-2*w, 45]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[44, 10+19*w], [-3+2*w, -88]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 14
    form: [[9, 2+4*w], [6-4*w, 181]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[88, 10+19*w], [-3+2*w, -44]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 15
    form: [[10, 3*w], [3-3*w, 91]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[31+5*w, -208+14*w], [-18+w, -39-7*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 16
    form: [[10, 2+3*w], [5-3*w, 92]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[7+10*w, -181+7*w], [-33, -13-6*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 17
    form: [[11, 5+w], [6-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[5+w, -7+w], [-11, -5-w]]
      - [[-5-w, 7-w], [11, 5+w]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[4+w, -47+2*w], [-11, 2-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 18
    form: [[11, 4+2*w], [6-2*w, 39]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[13+6*w, -181+7*w], [-33, -7-10*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 19
    form: [[12, 1+5*w], [6-5*w, 211]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[3+9*w, -124+2*w], [-22, -1-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 20
    form: [[22, -5+10*w], [5-10*w, 458]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2-4*w, 179], [9, -2+4*w]]
      - [[-2+4*w, -179], [-9, 2-4*w]]
      - [[5-10*w, 458], [22, -5+10*w]]
      - [[-5+10*w, -458], [-22, 5-10*w]]
      - [[92, -21+42*w], [-1+2*w, -92]]
      - [[-92, 21-42*w], [1-2*w, 92]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[2-5*w, 47-2*w], [11, 4+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
