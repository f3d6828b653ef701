format: 1
kind: polarizations
discriminant: -483
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 7, generators: [7, 3+w]}
  - {id: 4, norm: 11, generators: [11, w]}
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
      - {ideal: 2, to: 16, P: [[1+w, -41+w], [3, 1+w]]}
      - {ideal: 3, to: 15, P: [[4-w, 52+w], [7, 2+3*w]]}
      - {ideal: 4, to: 13, P: [[w, -11], [11, w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 2
    form: [[2, w], [1-w, 61]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 12, P: [[57-2*w, 59+8*w], [3+w, -18+w]]}
      - {ideal: 4, to: 9, P: [[5*w, -110+w], [-11, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 3
    form: [[4, 1+w], [2-w, 31]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 7, P: [[1-2*w, 70], [7, -1+2*w]]}
      - {ideal: 4, to: 6, P: [[3*w, -132+w], [-11, -4*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 4
    form: [[5, 2*w], [2-2*w, 97]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 5, P: [[47+4*w, -49+7*w], [-11+w, -17-w]]}
      - {ideal: 4, to: 10, P: [[4*w, -132+w], [-11, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 5
    form: [[8, 2+w], [3-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[15, 4+4*w], [-2+w, -33]]}
      - {ideal: 3, to: 4, P: [[17+w, -49+7*w], [-11+w, -47-4*w]]}
      - {ideal: 4, to: 8, P: [[11-3*w, 110+2*w], [22+w, -33+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 6
    form: [[8, -1+3*w], [2-3*w, 136]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 11, P: [[45+w, -40+17*w], [-4+w, -45-w]]}
      - {ideal: 4, to: 3, P: [[4*w, -132+w], [-11, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 7
    form: [[10, 3*w], [3-3*w, 109]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 3, P: [[1-2*w, 70], [7, -1+2*w]]}
      - {ideal: 4, to: 11, P: [[3*w, -132+w], [-11, -4*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 8
    form: [[10, 2+3*w], [5-3*w, 110]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 10, P: [[1-2*w, 70], [7, -1+2*w]]}
      - {ideal: 4, to: 5, P: [[33-7*w, 110+2*w], [22+w, -11+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 9
    form: [[11, -1+2*w], [1-2*w, 44]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1-2*w, 44], [11, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -44], [-11, 1-2*w]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[2-w, 21], [6, 1+w]]}
      - {ideal: 3, to: 14, P: [[23+3*w, -106+9*w], [-18+w, -43-5*w]]}
      - {ideal: 4, to: 2, P: [[2*w, -110+w], [-11, -5*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 10
    form: [[11, 2+3*w], [5-3*w, 100]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[33, 4+4*w], [-2+w, -15]]}
      - {ideal: 3, to: 8, P: [[1-2*w, 70], [7, -1+2*w]]}
      - {ideal: 4, to: 4, P: [[3*w, -132+w], [-11, -4*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 11
    form: [[11, 3+4*w], [7-4*w, 178]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 6, P: [[45+w, -40+17*w], [-4+w, -45-w]]}
      - {ideal: 4, to: 7, P: [[4*w, -132+w], [-11, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 12
    form: [[13, 5+2*w], [7-2*w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[17-w, 25+2*w], [3+w, -17+w]]
      - [[-17+w, -25-2*w], [-3-w, 17-w]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[1+w, -21], [-6, 2-w]]}
      - {ideal: 3, to: 2, P: [[18-w, 59+8*w], [3+w, -57+2*w]]}
      - {ideal: 4, to: 14, P: [[66+2*w, -55+22*w], [-22+3*w, -121-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 13
    form: [[22, -1+2*w], [1-2*w, 22]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[1-2*w, 22], [22, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -22], [-22, 1-2*w]]
      - [[22, -1+2*w], [-1+2*w, -22]]
      - [[-22, 1-2*w], [1-2*w, 22]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[1+w, -50+w], [-12, -2-5*w]]}
      - {ideal: 3, to: 16, P: [[26-3*w, 133+7*w], [34+2*w, -73+13*w]]}
      - {ideal: 4, to: 1, P: [[w, 11], [-11, w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 14
    form: [[22, 7+7*w], [14-7*w, 274]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[40, 13+13*w], [-2+w, -40]]
      - [[-40, -13-13*w], [2-w, 40]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -41+w], [-3, -1-w]]}
      - {ideal: 3, to: 9, P: [[43+5*w, -106+9*w], [-18+w, -23-3*w]]}
      - {ideal: 4, to: 12, P: [[121+5*w, -55+22*w], [-22+3*w, -66-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 15
    form: [[26, 7+11*w], [18-11*w, 568]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[45-10*w, 524+12*w], [22+w, -45+10*w]]
      - [[-45+10*w, -524-12*w], [-22-w, 45-10*w]]
      - [[49-4*w, 214+18*w], [8+w, -49+4*w]]
      - [[-49+4*w, -214-18*w], [-8-w, 49-4*w]]
      - [[105+2*w, -74+46*w], [-8+2*w, -105-2*w]]
      - [[-105-2*w, 74-46*w], [8-2*w, 105+2*w]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[2+5*w, -50+w], [-12, -1-w]]}
      - {ideal: 3, to: 1, P: [[2+3*w, 52+w], [-7, -4+w]]}
      - {ideal: 4, to: 16, P: [[44-15*w, 638+6*w], [33+w, -33+12*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
  - id: 16
    form: [[44, 14+15*w], [29-15*w, 628]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[53+12*w, -480+26*w], [-37+w, -53-12*w]]
      - [[-53-12*w, 480-26*w], [37-w, 53+12*w]]
      - [[55+14*w, -560+28*w], [-43+w, -55-14*w]]
      - [[-55-14*w, 560-28*w], [43-w, 55+14*w]]
      - [[81-2*w, 108+26*w], [2+2*w, -81+2*w]]
      - [[-81+2*w, -108-26*w], [-2-2*w, 81-2*w]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 41-w], [-3, 1+w]]}
      - {ideal: 3, to: 13, P: [[73-13*w, 133+7*w], [34+2*w, -26+3*w]]}
      - {ideal: 4, to: 15, P: [[33-12*w, 638+6*w], [33+w, -44+15*w]]}
    field_of_moduli: {degree: 4, square_roots: [21, 69]}
