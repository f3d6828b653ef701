format: 1
kind: polarizations
discriminant: -340
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 5, generators: [5, w]}
  - {id: 4, norm: 10, generators: [10, 5+w]}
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
      - {ideal: 2, to: 18, P: [[1-w, 42], [2, 1+w]]}
      - {ideal: 3, to: 17, P: [[w, -35], [5, 2*w]]}
      - {ideal: 4, to: 16, P: [[5-w, 10], [10, 5+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 2
    form: [[2, w], [-w, 43]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -42], [-2, -w]]
      - [[w, -43], [-2, -w]]
      - [[-w, 42], [2, w]]
      - [[-w, 43], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -42], [-2, 1-w]]}
      - {ideal: 3, to: 13, P: [[2*w, -35], [-5, -w]]}
      - {ideal: 4, to: 13, P: [[40+2*w, -35+7*w], [-5+w, -15-w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 3
    form: [[3, 1+w], [1-w, 29]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[28, 13+13*w], [-1+w, -40]]}
      - {ideal: 3, to: 10, P: [[2*w, -35], [-5, -w]]}
      - {ideal: 4, to: 7, P: [[5+3*w, -75+3*w], [-10, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 4
    form: [[5, 2+w], [2-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[15-w, 26+4*w], [3+w, -23+w]]}
      - {ideal: 3, to: 5, P: [[w, -35], [-5, -2*w]]}
      - {ideal: 4, to: 11, P: [[35-w, 55+15*w], [2*w, -75+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 5
    form: [[5, 2+2*w], [2-2*w, 69]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[34, 15+15*w], [-1+w, -38]]}
      - {ideal: 3, to: 4, P: [[2*w, -35], [-5, -w]]}
      - {ideal: 4, to: 14, P: [[65-5*w, 125+17*w], [10+2*w, -45+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 6
    form: [[6, 2+w], [2-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[3+w, -13+w], [-6, -3-w]]}
      - {ideal: 3, to: 8, P: [[w, -35], [-5, -2*w]]}
      - {ideal: 4, to: 8, P: [[20+2*w, -65+9*w], [-15+w, -40-6*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 7
    form: [[7, 3+2*w], [3-2*w, 50]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[27+w, -16+6*w], [-5+w, -19-w]]}
      - {ideal: 3, to: 15, P: [[20-3*w, 125+8*w], [10+w, -35+5*w]]}
      - {ideal: 4, to: 3, P: [[5+3*w, -75+3*w], [-10, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 8
    form: [[7, 2+3*w], [2-3*w, 110]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[37+w, -26+16*w], [-3+w, -37-w]]}
      - {ideal: 3, to: 6, P: [[2*w, -35], [-5, -w]]}
      - {ideal: 4, to: 6, P: [[40+6*w, -65+9*w], [-15+w, -20-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 9
    form: [[9, 2+w], [2-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[10, 3+3*w], [-1+w, -26]]}
      - {ideal: 3, to: 12, P: [[10, 3*w], [w, -25]]}
      - {ideal: 4, to: 9, P: [[5-3*w, 30], [25+w, -5+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 10
    form: [[9, 1+2*w], [1-2*w, 38]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[19+w, -16+6*w], [-5+w, -27-w]]}
      - {ideal: 3, to: 3, P: [[w, -35], [-5, -2*w]]}
      - {ideal: 4, to: 15, P: [[35-7*w, 295+13*w], [30+2*w, -65+15*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 11
    form: [[9, 4+4*w], [4-4*w, 153]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[38, 15+15*w], [-1+w, -34]]}
      - {ideal: 3, to: 14, P: [[35-5*w, 125+8*w], [10+w, -20+3*w]]}
      - {ideal: 4, to: 4, P: [[75-w, 55+15*w], [2*w, -35+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 12
    form: [[10, 2+3*w], [2-3*w, 77]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[26, 3+3*w], [-1+w, -10]]}
      - {ideal: 3, to: 9, P: [[25, 3*w], [w, -10]]}
      - {ideal: 4, to: 12, P: [[5+3*w, -75+3*w], [-10, -5-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 13
    form: [[11, 2*w], [-2*w, 31]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -14], [-6, -w]]
      - [[-w, 14], [6, w]]
      - [[2*w, -31], [-11, -2*w]]
      - [[-2*w, 31], [11, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[16, 3*w], [w, -16]]
      - [[-16, -3*w], [-w, 16]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1+w, -14], [-6, 1-w]]}
      - {ideal: 3, to: 2, P: [[w, -35], [-5, -2*w]]}
      - {ideal: 4, to: 2, P: [[15+w, -35+7*w], [-5+w, -40-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 14
    form: [[11, 2+3*w], [2-3*w, 70]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[23-w, 26+4*w], [3+w, -15+w]]}
      - {ideal: 3, to: 11, P: [[20-3*w, 125+8*w], [10+w, -35+5*w]]}
      - {ideal: 4, to: 5, P: [[45-3*w, 125+17*w], [10+2*w, -65+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 15
    form: [[15, 7+7*w], [7-7*w, 281]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[40, 13+13*w], [-1+w, -28]]}
      - {ideal: 3, to: 7, P: [[35-5*w, 125+8*w], [10+w, -20+3*w]]}
      - {ideal: 4, to: 10, P: [[65-15*w, 295+13*w], [30+2*w, -35+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 16
    form: [[21, 10+2*w], [10-2*w, 21]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -16+w], [-16-w, -2*w]]
      - [[-2*w, 16-w], [16+w, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[10, 4+w], [-4+w, -10]]
      - [[-10, -4-w], [4-w, 10]]
      - [[21, 10+2*w], [-10+2*w, -21]]
      - [[-21, -10-2*w], [10-2*w, 21]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[5-w, 36+2*w], [7+w, -35+3*w]]}
      - {ideal: 3, to: 18, P: [[6*w, -250+3*w], [-50-3*w, 100-26*w]]}
      - {ideal: 4, to: 1, P: [[5+w, 10], [-10, -5+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 17
    form: [[22, 9*w], [-9*w, 313]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[5*w, -177], [-12, -5*w]]
      - [[-5*w, 177], [12, 5*w]]
      - [[9*w, -313], [-22, -9*w]]
      - [[-9*w, 313], [22, 9*w]]
      - [[-1, 0], [0, -1]]
      - [[69, 28*w], [2*w, -69]]
      - [[-69, -28*w], [-2*w, 69]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[35-3*w, 36+2*w], [7+w, -5+w]]}
      - {ideal: 3, to: 1, P: [[2*w, 35], [-5, w]]}
      - {ideal: 4, to: 18, P: [[35-31*w, 1300+2*w], [75+w, -5+37*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 18
    form: [[45, 22+22*w], [22-22*w, 925]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[20-22*w, 924-w], [44+w, -20+22*w]]
      - [[-20+22*w, -924+w], [-44-w, 20-22*w]]
      - [[22-20*w, 840+w], [40+w, -22+20*w]]
      - [[-22+20*w, -840-w], [-40-w, 22-20*w]]
      - [[85, 42+42*w], [-2+2*w, -85]]
      - [[-85, -42-42*w], [2-2*w, 85]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 42], [-2, -1+w]]}
      - {ideal: 3, to: 16, P: [[100-26*w, 250-3*w], [50+3*w, 6*w]]}
      - {ideal: 4, to: 17, P: [[5-37*w, 1300+2*w], [75+w, -35+31*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
