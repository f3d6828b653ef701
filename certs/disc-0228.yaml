format: 1
kind: polarizations
discriminant: -228
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 6, generators: [6, 3+w]}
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
      - {ideal: 2, to: 9, P: [[1-w, 28], [2, 1+w]]}
      - {ideal: 3, to: 8, P: [[w, -18], [3, w]]}
      - {ideal: 4, to: 7, P: [[3+w, -9+w], [6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 19]}
  - id: 2
    form: [[2, w], [-w, 29]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -28], [-2, -w]]
      - [[w, -29], [-2, -w]]
      - [[-w, 28], [2, w]]
      - [[-w, 29], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -28], [-2, 1-w]]}
      - {ideal: 3, to: 6, P: [[w, -18], [-3, -w]]}
      - {ideal: 4, to: 6, P: [[27+w, -18+10*w], [-3+w, -21-w]]}
    field_of_moduli: {degree: 2, square_roots: [57]}
  - id: 3
    form: [[5, 1+2*w], [1-2*w, 46]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[23+w, -18+10*w], [-3+w, -25-w]]}
      - {ideal: 3, to: 3, P: [[24+w, -18+10*w], [-3+w, -24-w]]}
      - {ideal: 4, to: 5, P: [[21+w, -18+10*w], [-3+w, -27-w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 4
    form: [[7, 3+2*w], [3-2*w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[19+w, -8+6*w], [-5+w, -19-w]]}
      - {ideal: 3, to: 4, P: [[12-3*w, 54+2*w], [9+w, -12+3*w]]}
      - {ideal: 4, to: 4, P: [[15-w, 18+4*w], [3+w, -15+w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [2438033418526251411000459878370249986436394699/265775144261546540141353728000000000000, 1972088661077447079852520411189434285684394699/6378603462277116963392489472000000000000, 348119920559698171970452837915375982676394699/114814862320988105341064810496000000000000]
      denominators:
        - [[2, 20], [3, 13], [5, 12], [7, 12], [19, 6]]
        - [[2, 23], [3, 14], [5, 12], [7, 12], [19, 6]]
        - [[2, 24], [3, 16], [5, 12], [7, 12], [19, 6]]
      symplectic_basis: {omega1: [[1, 3+2*w], [0, -7]], omega2: [[1+w, -15+w], [-3, -2-w]]}
      obstruction: {P0: [[3-2*w, 34], [-7, -3-2*w]], conic_signs: [-1, 1, -1]}
  - id: 5
    form: [[7, 2+3*w], [2-3*w, 74]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[25+w, -18+10*w], [-3+w, -23-w]]}
      - {ideal: 3, to: 5, P: [[24+w, -18+10*w], [-3+w, -24-w]]}
      - {ideal: 4, to: 3, P: [[27+w, -18+10*w], [-3+w, -21-w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 6
    form: [[11, 4*w], [-4*w, 83]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[3*w, -64], [-8, -3*w]]
      - [[-3*w, 64], [8, 3*w]]
      - [[4*w, -83], [-11, -4*w]]
      - [[-4*w, 83], [11, 4*w]]
      - [[-1, 0], [0, -1]]
      - [[20, 7*w], [w, -20]]
      - [[-20, -7*w], [-w, 20]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[1+3*w, -64], [-8, 1-3*w]]}
      - {ideal: 3, to: 2, P: [[w, -18], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[21+w, -18+10*w], [-3+w, -27-w]]}
    field_of_moduli: {degree: 2, square_roots: [57]}
  - id: 7
    form: [[17, 8+3*w], [8-3*w, 34]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[11, 4+2*w], [-2+w, -11]]
      - [[-11, -4-2*w], [2-w, 11]]
      - [[17+2*w, -12+4*w], [-14+w, -17-2*w]]
      - [[17-2*w, 28+2*w], [6+2*w, -17+2*w]]
      - [[-17+2*w, -28-2*w], [-6-2*w, 17-2*w]]
      - [[-17-2*w, 12-4*w], [14-w, 17+2*w]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[10, -1+3*w], [-3+w, -17-w]]}
      - {ideal: 3, to: 9, P: [[21, 9+10*w], [-6+2*w, -57-2*w]]}
      - {ideal: 4, to: 1, P: [[3+w, 9-w], [-6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 19]}
  - id: 8
    form: [[22, 7*w], [-7*w, 127]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[5*w, -89], [-16, -5*w]]
      - [[-5*w, 89], [16, 5*w]]
      - [[7*w, -127], [-22, -7*w]]
      - [[-7*w, 127], [22, 7*w]]
      - [[-1, 0], [0, -1]]
      - [[37, 12*w], [2*w, -37]]
      - [[-37, -12*w], [-2*w, 37]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[17+w, -1+3*w], [-3+w, -10]]}
      - {ideal: 3, to: 1, P: [[w, 18], [-3, w]]}
      - {ideal: 4, to: 9, P: [[18-16*w, 447+w], [51+w, -3+25*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 19]}
  - id: 9
    form: [[31, 15+15*w], [15-15*w, 421]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[13-15*w, 420-w], [30+w, -13+15*w]]
      - [[-13+15*w, -420+w], [-30-w, 13-15*w]]
      - [[15-13*w, 364+w], [26+w, -15+13*w]]
      - [[-15+13*w, -364-w], [-26-w, 15-13*w]]
      - [[57, 28+28*w], [-2+2*w, -57]]
      - [[-57, -28-28*w], [2-2*w, 57]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 28], [-2, -1+w]]}
      - {ideal: 3, to: 7, P: [[39+11*w, -99+12*w], [-24+w, -21-4*w]]}
      - {ideal: 4, to: 8, P: [[3-25*w, 447+w], [51+w, -18+16*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 19]}
