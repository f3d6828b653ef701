format: 1
kind: polarizations
discriminant: -532
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 7, generators: [7, w]}
  - {id: 4, norm: 13, generators: [13, 6+w]}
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
      - {ideal: 2, to: 18, P: [[1-w, 66], [2, 1+w]]}
      - {ideal: 3, to: 17, P: [[w, -56], [7, 3*w]]}
      - {ideal: 4, to: 16, P: [[6+w, -7+w], [13, 6+w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 2
    form: [[2, w], [-w, 67]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -66], [-2, -w]]
      - [[w, -67], [-2, -w]]
      - [[-w, 66], [2, w]]
      - [[-w, 67], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -66], [-2, 1-w]]}
      - {ideal: 3, to: 13, P: [[3*w, -56], [-7, -w]]}
      - {ideal: 4, to: 13, P: [[3-6*w, 123+w], [13, -1+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 3
    form: [[3, 1+w], [1-w, 45]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[44, 21+21*w], [-1+w, -64]]}
      - {ideal: 3, to: 11, P: [[2*w, -77], [-7, -2*w]]}
      - {ideal: 4, to: 7, P: [[51+2*w, -32+12*w], [-7+w, -32-w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 4
    form: [[5, 1+w], [1-w, 27]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[26, 7+7*w], [-1+w, -36]]}
      - {ideal: 3, to: 6, P: [[28, 3*w], [w, -14]]}
      - {ideal: 4, to: 12, P: [[32+w, -32+12*w], [-7+w, -51-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 5
    form: [[6, 2+w], [2-w, 23]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[3+w, -21+w], [-6, -3-w]]}
      - {ideal: 3, to: 8, P: [[28+2*w, -112+13*w], [-14+w, -63-6*w]]}
      - {ideal: 4, to: 8, P: [[20-w, 67+9*w], [6+w, -60+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 6
    form: [[9, 1+w], [1-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[14, 5+5*w], [-1+w, -48]]}
      - {ideal: 3, to: 4, P: [[14, 3*w], [w, -28]]}
      - {ideal: 4, to: 14, P: [[46-w, 46+12*w], [5+3*w, -105+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 7
    form: [[9, 4+2*w], [4-2*w, 61]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[26-2*w, 75+7*w], [7+w, -36+2*w]]}
      - {ideal: 3, to: 15, P: [[42+6*w, -364+23*w], [-28+w, -77-13*w]]}
      - {ideal: 4, to: 3, P: [[32+w, -32+12*w], [-7+w, -51-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 8
    form: [[9, 2+4*w], [2-4*w, 237]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[60+2*w, -105+27*w], [-5+w, -60-2*w]]}
      - {ideal: 3, to: 5, P: [[63+6*w, -112+13*w], [-14+w, -28-2*w]]}
      - {ideal: 4, to: 5, P: [[60-3*w, 67+9*w], [6+w, -20+w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 9
    form: [[10, 4+w], [4-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[5+w, -11+w], [-10, -5-w]]}
      - {ideal: 3, to: 10, P: [[21+w, -7+2*w], [-14+w, -14-w]]}
      - {ideal: 4, to: 10, P: [[6+w, -7+w], [-13, -6-w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 10
    form: [[11, 3+w], [3-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[12, 3+w], [-3+w, -12]]}
      - {ideal: 3, to: 9, P: [[14+w, -7+2*w], [-14+w, -21-w]]}
      - {ideal: 4, to: 9, P: [[6+w, -7+w], [-13, -6-w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 11
    form: [[11, 1+3*w], [1-3*w, 109]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[36-2*w, 75+7*w], [7+w, -26+2*w]]}
      - {ideal: 3, to: 3, P: [[2*w, -77], [-7, -2*w]]}
      - {ideal: 4, to: 15, P: [[143, 70+68*w], [-2+4*w, -254+w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 12
    form: [[11, 4+4*w], [4-4*w, 195]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[48, 5+5*w], [-1+w, -14]]}
      - {ideal: 3, to: 14, P: [[105+7*w, -217+30*w], [-21+2*w, -77-5*w]]}
      - {ideal: 4, to: 4, P: [[51+2*w, -32+12*w], [-7+w, -32-w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 13
    form: [[13, 2*w], [-2*w, 41]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -22], [-6, -w]]
      - [[-w, 22], [6, w]]
      - [[2*w, -41], [-13, -2*w]]
      - [[-2*w, 41], [13, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[20, 3*w], [w, -20]]
      - [[-20, -3*w], [-w, 20]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1+w, -22], [-6, 1-w]]}
      - {ideal: 3, to: 2, P: [[w, -56], [-7, -3*w]]}
      - {ideal: 4, to: 2, P: [[1-2*w, 123+w], [13, -3+6*w]]}
    field_of_moduli: {degree: 2, square_roots: [19]}
  - id: 14
    form: [[15, 4+4*w], [4-4*w, 143]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[36, 7+7*w], [-1+w, -26]]}
      - {ideal: 3, to: 12, P: [[77+5*w, -217+30*w], [-21+2*w, -105-7*w]]}
      - {ideal: 4, to: 6, P: [[105-2*w, 46+12*w], [5+3*w, -46+w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 15
    form: [[23, 11+11*w], [11-11*w, 705]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[64, 21+21*w], [-1+w, -44]]}
      - {ideal: 3, to: 7, P: [[77+13*w, -364+23*w], [-28+w, -42-6*w]]}
      - {ideal: 4, to: 11, P: [[254-w, 70+68*w], [-2+4*w, -143]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 16
    form: [[26, 13+2*w], [13-2*w, 27]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[6+w, -8+w], [-12, -6-w]]
      - [[-6-w, 8-w], [12, 6+w]]
      - [[13+2*w, -14+2*w], [-26, -13-2*w]]
      - [[-13-2*w, 14-2*w], [26, 13+2*w]]
      - [[20-w, 20+w], [2*w, -20+w]]
      - [[-20+w, -20-w], [-2*w, 20-w]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[5+w, -56+2*w], [-12, 1-5*w]]}
      - {ideal: 3, to: 18, P: [[6*w, -392+3*w], [-56-3*w, 168-29*w]]}
      - {ideal: 4, to: 1, P: [[6+w, 7-w], [-13, 6+w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 17
    form: [[26, 11*w], [-11*w, 619]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[5*w, -277], [-12, -5*w]]
      - [[-5*w, 277], [12, 5*w]]
      - [[11*w, -619], [-26, -11*w]]
      - [[-11*w, 619], [26, 11*w]]
      - [[-1, 0], [0, -1]]
      - [[113, 48*w], [2*w, -113]]
      - [[-113, -48*w], [-2*w, 113]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+5*w, -55+3*w], [-12, -7-w]]}
      - {ideal: 3, to: 1, P: [[3*w, 56], [-7, w]]}
      - {ideal: 4, to: 18, P: [[172-19*w, 1321+75*w], [44+3*w, -174+23*w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
  - id: 18
    form: [[69, 34+34*w], [34-34*w, 2245]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[32-34*w, 2244-w], [68+w, -32+34*w]]
      - [[-32+34*w, -2244+w], [-68-w, 32-34*w]]
      - [[34-32*w, 2112+w], [64+w, -34+32*w]]
      - [[-34+32*w, -2112-w], [-64-w, 34-32*w]]
      - [[133, 66+66*w], [-2+2*w, -133]]
      - [[-133, -66-66*w], [2-2*w, 133]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 66], [-2, -1+w]]}
      - {ideal: 3, to: 16, P: [[161+30*w, -238+26*w], [-63+2*w, -49-4*w]]}
      - {ideal: 4, to: 17, P: [[174-23*w, 1321+75*w], [44+3*w, -172+19*w]]}
    field_of_moduli: {degree: 4, square_roots: [7, 19]}
