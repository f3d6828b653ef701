format: 1
kind: polarizations
discriminant: -427
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 7, generators: [7, 3+w]}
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
      - {ideal: 2, to: 18, P: [[4-w, 31+w], [7, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 2
    form: [[2, w], [1-w, 54]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[2+3*w, -138+3*w], [-7, -2-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 3
    form: [[3, w], [1-w, 36]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[38+w, 1+5*w], [-4+w, -14]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 4
    form: [[4, w], [1-w, 27]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[25-w, 26+4*w], [3+w, -18+w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 5
    form: [[5, 1+w], [2-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[18-w, 26+4*w], [3+w, -25+w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 6
    form: [[6, w], [1-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[19-3*w, 89+4*w], [17+w, -27+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 7
    form: [[6, 2+w], [3-w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[18-w, 26+4*w], [3+w, -25+w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 8
    form: [[8, 3+w], [4-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[14, 1+5*w], [-4+w, -38-w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 9
    form: [[8, 1+3*w], [4-3*w, 121]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[38+w, 1+5*w], [-4+w, -14]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 10
    form: [[9, w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[10+w, -11+w], [-11+w, -10-w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 11
    form: [[9, 1+2*w], [3-2*w, 48]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[25-w, 26+4*w], [3+w, -18+w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 12
    form: [[9, -1+4*w], [3-4*w, 190]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[93+3*w, -54+17*w], [-8+2*w, -38-w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 13
    form: [[10, 1+w], [2-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[10+w, -11+w], [-11+w, -10-w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 14
    form: [[10, 3+w], [4-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[14, 1+5*w], [-4+w, -38-w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 15
    form: [[11, 2*w], [2-2*w, 39]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[38+w, -54+17*w], [-8+2*w, -93-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 16
    form: [[11, 1+3*w], [4-3*w, 88]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[27-5*w, 89+4*w], [17+w, -19+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 17
    form: [[12, 3+5*w], [8-5*w, 225]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[46+w, -33+20*w], [-4+w, -46-w]]
      - [[-46-w, 33-20*w], [4-w, 46+w]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[2+3*w, -138+3*w], [-7, -2-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
  - id: 18
    form: [[24, -3+7*w], [4-7*w, 218]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[32-2*w, 61+9*w], [6+w, -32+2*w]]
      - [[-32+2*w, -61-9*w], [-6-w, 32-2*w]]
      - [[34-6*w, 183+9*w], [20+w, -34+6*w]]
      - [[-34+6*w, -183-9*w], [-20-w, 34-6*w]]
      - [[61+2*w, -70+18*w], [-8+2*w, -61-2*w]]
      - [[-61-2*w, 70-18*w], [8-2*w, 61+2*w]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1-2*w, 31+w], [7, -4+w]]}
    field_of_moduli: {degree: 2, square_roots: [61]}
