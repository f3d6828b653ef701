format: 1
kind: polarizations
discriminant: -408
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 6, generators: [6, w]}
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
      - {ideal: 2, to: 18, P: [[w, -50], [2, w]]}
      - {ideal: 3, to: 17, P: [[w, -33], [3, w]]}
      - {ideal: 4, to: 16, P: [[w, -18], [6, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 2
    form: [[2, 1+w], [1-w, 52]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -50+w], [-2, -1-w]]
      - [[1+w, -51+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 50-w], [2, 1+w]]
      - [[-1-w, 51-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -50+w], [-2, -2-w]]}
      - {ideal: 3, to: 15, P: [[2*w, -69], [-3, -w]]}
      - {ideal: 4, to: 15, P: [[48, 17*w], [w, -36]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 3
    form: [[4, 1+w], [1-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[w, -26], [-4, -w]]}
      - {ideal: 3, to: 11, P: [[24-w, 33+7*w], [3+w, -30+w]]}
      - {ideal: 4, to: 11, P: [[24-2*w, 66+7*w], [6+w, -30+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 4
    form: [[5, 1+2*w], [1-2*w, 82]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[40-w, 50+18*w], [2+w, -46+w]]}
      - {ideal: 3, to: 9, P: [[42+w, -33+16*w], [-3+w, -39-w]]}
      - {ideal: 4, to: 7, P: [[42, 5*w], [w, -12]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 5
    form: [[7, 3+w], [3-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[12-w, 22+2*w], [4+w, -18+w]]}
      - {ideal: 3, to: 5, P: [[15, 6+2*w], [-3+w, -15]]}
      - {ideal: 4, to: 12, P: [[w, -18], [-6, -w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 6
    form: [[7, 2+2*w], [2-2*w, 59]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[28-2*w, 66+7*w], [6+w, -26+2*w]]}
      - {ideal: 3, to: 6, P: [[27-2*w, 66+7*w], [6+w, -27+2*w]]}
      - {ideal: 4, to: 13, P: [[30-2*w, 66+7*w], [6+w, -24+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 7
    form: [[8, 1+w], [1-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[2+w, -38+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 14, P: [[15+w, -45+7*w], [-9+w, -48-4*w]]}
      - {ideal: 4, to: 4, P: [[12, 5*w], [w, -42]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 8
    form: [[8, 3+w], [3-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+w, -38+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 8, P: [[15, 6+2*w], [-3+w, -15]]}
      - {ideal: 4, to: 10, P: [[18+w, -30+7*w], [-12+w, -42-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 9
    form: [[8, 1+3*w], [1-3*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[2+3*w, -38+w], [-8, -2-w]]}
      - {ideal: 3, to: 4, P: [[39+w, -33+16*w], [-3+w, -42-w]]}
      - {ideal: 4, to: 14, P: [[36, 17*w], [w, -48]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 10
    form: [[8, 3+3*w], [3-3*w, 116]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[2+3*w, -38+w], [-8, -2-w]]}
      - {ideal: 3, to: 10, P: [[42+3*w, -99+17*w], [-9+w, -42-3*w]]}
      - {ideal: 4, to: 8, P: [[42+4*w, -30+7*w], [-12+w, -18-w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 11
    form: [[10, 1+3*w], [1-3*w, 92]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[3*w, -92], [-10, -3*w]]}
      - {ideal: 3, to: 3, P: [[30-w, 33+7*w], [3+w, -24+w]]}
      - {ideal: 4, to: 3, P: [[30-2*w, 66+7*w], [6+w, -24+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 12
    form: [[11, 3+2*w], [3-2*w, 38]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[18-w, 22+2*w], [4+w, -12+w]]}
      - {ideal: 3, to: 12, P: [[15-3*w, 60+2*w], [15+w, -15+3*w]]}
      - {ideal: 4, to: 5, P: [[w, -18], [-6, -w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 13
    form: [[11, 4+3*w], [4-3*w, 85]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[26-2*w, 66+7*w], [6+w, -28+2*w]]}
      - {ideal: 3, to: 13, P: [[27-2*w, 66+7*w], [6+w, -27+2*w]]}
      - {ideal: 4, to: 6, P: [[24-2*w, 66+7*w], [6+w, -30+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [34]}
  - id: 14
    form: [[11, 1+5*w], [1-5*w, 232]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[46-w, 50+18*w], [2+w, -40+w]]}
      - {ideal: 3, to: 7, P: [[48+4*w, -45+7*w], [-9+w, -15-w]]}
      - {ideal: 4, to: 9, P: [[48, 17*w], [w, -36]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 15
    form: [[20, 1+7*w], [1-7*w, 250]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[35+w, -34+12*w], [-3+w, -35-w]]
      - [[35-5*w, 182+12*w], [14+w, -35+5*w]]
      - [[35-6*w, 216+12*w], [17+w, -35+6*w]]
      - [[-35-w, 34-12*w], [3-w, 35+w]]
      - [[-35+5*w, -182-12*w], [-14-w, 35-5*w]]
      - [[-35+6*w, -216-12*w], [-17-w, 35-6*w]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[7*w, -250], [-20, -7*w]]}
      - {ideal: 3, to: 2, P: [[w, -33+w], [-3, -3-w]]}
      - {ideal: 4, to: 2, P: [[36, 17*w], [w, -48]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 16
    form: [[23, 4*w], [-4*w, 71]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -37], [-11, -2*w]]
      - [[-2*w, 37], [11, 2*w]]
      - [[4*w, -71], [-23, -4*w]]
      - [[-4*w, 71], [23, 4*w]]
      - [[-1, 0], [0, -1]]
      - [[35, 6*w], [2*w, -35]]
      - [[-35, -6*w], [-2*w, 35]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[5*w, -164], [-28, -9*w]]}
      - {ideal: 3, to: 18, P: [[8*w, -399], [-45, -22*w]]}
      - {ideal: 4, to: 1, P: [[w, 18], [-6, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 17
    form: [[37, 12*w], [-12*w, 397]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[10*w, -329], [-31, -10*w]]
      - [[-10*w, 329], [31, 10*w]]
      - [[12*w, -397], [-37, -12*w]]
      - [[-12*w, 397], [37, 12*w]]
      - [[-1, 0], [0, -1]]
      - [[67, 22*w], [2*w, -67]]
      - [[-67, -22*w], [-2*w, 67]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[9*w, -164], [-28, -5*w]]}
      - {ideal: 3, to: 1, P: [[w, 33], [-3, w]]}
      - {ideal: 4, to: 18, P: [[31*w, -1548], [-96, -47*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
  - id: 18
    form: [[53, 26*w], [-26*w, 1301]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[24*w, -1199], [-49, -24*w]]
      - [[-24*w, 1199], [49, 24*w]]
      - [[26*w, -1301], [-53, -26*w]]
      - [[-26*w, 1301], [53, 26*w]]
      - [[-1, 0], [0, -1]]
      - [[101, 50*w], [2*w, -101]]
      - [[-101, -50*w], [-2*w, 101]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 50], [-2, w]]}
      - {ideal: 3, to: 16, P: [[22*w, -399], [-45, -8*w]]}
      - {ideal: 4, to: 17, P: [[47*w, -1548], [-96, -31*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 17]}
