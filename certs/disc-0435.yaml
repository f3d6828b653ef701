format: 1
kind: polarizations
discriminant: -435
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 5, generators: [5, 2+w]}
  - {id: 4, norm: 11, generators: [11, 3+w]}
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
      - {ideal: 2, to: 20, P: [[2-w, 36], [3, 1+w]]}
      - {ideal: 3, to: 19, P: [[2+w, -43+w], [5, -1+2*w]]}
      - {ideal: 4, to: 18, P: [[3+w, -30+w], [11, -2+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 2
    form: [[2, w], [1-w, 55]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[53-w, 54+18*w], [1+w, -38+w]]}
      - {ideal: 3, to: 16, P: [[1-2*w, 43-w], [5, 2+w]]}
      - {ideal: 4, to: 15, P: [[49-2*w, 107+21*w], [3+w, -49+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 3
    form: [[4, 1+w], [2-w, 28]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[27, 8+8*w], [-2+w, -33]]}
      - {ideal: 3, to: 7, P: [[2+w, -43+w], [-5, 1-2*w]]}
      - {ideal: 4, to: 11, P: [[21-4*w, 55], [14+w, -5+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 4
    form: [[5, w], [1-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[23-w, 22+4*w], [4+w, -20+w]]}
      - {ideal: 3, to: 5, P: [[2+w, -43+w], [-5, 1-2*w]]}
      - {ideal: 4, to: 9, P: [[24-3*w, 131+7*w], [14+w, -37+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 5
    form: [[5, 1+2*w], [3-2*w, 88]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[44-w, 52+16*w], [1+w, -41+w]]}
      - {ideal: 3, to: 4, P: [[1-2*w, 43-w], [5, 2+w]]}
      - {ideal: 4, to: 14, P: [[5+9*w, -178+3*w], [-22, -1-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 6
    form: [[7, 1+w], [2-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[15, 2+2*w], [-2+w, -15]]}
      - {ideal: 3, to: 8, P: [[15, 4+2*w], [-3+w, -15]]}
      - {ideal: 4, to: 8, P: [[14+w, -16+2*w], [-8+w, -14-w]]}
    field_of_moduli: {degree: 2, square_roots: [145]}
  - id: 7
    form: [[7, -1+3*w], [2-3*w, 140]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[2-4*w, 49-2*w], [9, 4+w]]}
      - {ideal: 3, to: 3, P: [[1-2*w, 43-w], [5, 2+w]]}
      - {ideal: 4, to: 13, P: [[46+8*w, -243+18*w], [-19+w, -37-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 8
    form: [[8, 1+w], [2-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[15, 2+2*w], [-2+w, -15]]}
      - {ideal: 3, to: 6, P: [[15, 4+2*w], [-3+w, -15]]}
      - {ideal: 4, to: 6, P: [[14+w, -16+2*w], [-8+w, -14-w]]}
    field_of_moduli: {degree: 2, square_roots: [145]}
  - id: 9
    form: [[8, 2+3*w], [5-3*w, 124]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[41-w, 52+16*w], [1+w, -44+w]]}
      - {ideal: 3, to: 14, P: [[1-2*w, 43-w], [5, 2+w]]}
      - {ideal: 4, to: 4, P: [[37-6*w, 131+7*w], [14+w, -24+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 10
    form: [[10, w], [1-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[10+w, -11+w], [-11+w, -10-w]]}
      - {ideal: 3, to: 12, P: [[2+w, -33+w], [-10, -1-3*w]]}
      - {ideal: 4, to: 12, P: [[33, -3+10*w], [-2+3*w, -99]]}
    field_of_moduli: {degree: 2, square_roots: [145]}
  - id: 11
    form: [[10, 4+w], [5-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[4+w, -49+2*w], [-9, 2-4*w]]}
      - {ideal: 3, to: 13, P: [[2+w, -33+w], [-10, -1-3*w]]}
      - {ideal: 4, to: 3, P: [[5-2*w, 55], [14+w, -21+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 12
    form: [[10, -1+3*w], [2-3*w, 98]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[31+4*w, -134+10*w], [-14+w, -31-4*w]]}
      - {ideal: 3, to: 10, P: [[1+3*w, -33+w], [-10, -2-w]]}
      - {ideal: 4, to: 10, P: [[99, -3+10*w], [-2+3*w, -33]]}
    field_of_moduli: {degree: 2, square_roots: [145]}
  - id: 13
    form: [[10, 3+3*w], [6-3*w, 100]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[33, 8+8*w], [-2+w, -27]]}
      - {ideal: 3, to: 11, P: [[1+3*w, -33+w], [-10, -2-w]]}
      - {ideal: 4, to: 7, P: [[37+5*w, -243+18*w], [-19+w, -46-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 14
    form: [[11, 1+2*w], [3-2*w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[20-w, 22+4*w], [4+w, -23+w]]}
      - {ideal: 3, to: 9, P: [[2+w, -43+w], [-5, 1-2*w]]}
      - {ideal: 4, to: 5, P: [[1+4*w, -178+3*w], [-22, -5-9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 15
    form: [[11, 3+5*w], [8-5*w, 250]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[3+5*w, -247+5*w], [-11, -3-5*w]]
      - [[-3-5*w, 247-5*w], [11, 3+5*w]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+4*w, -97+2*w], [-9, -2-2*w]]}
      - {ideal: 3, to: 17, P: [[55+5*w, -179+23*w], [-13+w, -43-4*w]]}
      - {ideal: 4, to: 2, P: [[49-2*w, 107+21*w], [3+w, -49+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 16
    form: [[14, 5+3*w], [8-3*w, 73]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[22-w, 31+4*w], [2+w, -22+w]]
      - [[-22+w, -31-4*w], [-2-w, 22-w]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[2+2*w, -97+2*w], [-9, -1-4*w]]}
      - {ideal: 3, to: 2, P: [[2+w, -43+w], [-5, 1-2*w]]}
      - {ideal: 4, to: 17, P: [[99, 28+35*w], [-10+4*w, -157-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 17
    form: [[20, 6+7*w], [13-7*w, 271]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[37-w, 49+12*w], [1+w, -37+w]]
      - [[-37+w, -49-12*w], [-1-w, 37-w]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[38-w, 54+18*w], [1+w, -53+w]]}
      - {ideal: 3, to: 15, P: [[43+4*w, -179+23*w], [-13+w, -55-5*w]]}
      - {ideal: 4, to: 16, P: [[157+w, 28+35*w], [-10+4*w, -99]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 18
    form: [[22, -3+6*w], [3-6*w, 178]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1-2*w, 62], [7, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -62], [-7, 1-2*w]]
      - [[3-6*w, 178], [22, -3+6*w]]
      - [[-3+6*w, -178], [-22, 3-6*w]]
      - [[59, -8+16*w], [-1+2*w, -59]]
      - [[-59, 8-16*w], [1-2*w, 59]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[1-5*w, 212-w], [18, -2+7*w]]}
      - {ideal: 3, to: 20, P: [[23+9*w, -309+13*w], [-33+w, -45-10*w]]}
      - {ideal: 4, to: 1, P: [[2-3*w, 30-w], [11, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 19
    form: [[28, -5+11*w], [6-11*w, 470]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[38+10*w, -435+17*w], [-26+w, -38-10*w]]
      - [[-38-10*w, 435-17*w], [26-w, 38+10*w]]
      - [[40+6*w, -261+17*w], [-16+w, -40-6*w]]
      - [[-40-6*w, 261-17*w], [16-w, 40+6*w]]
      - [[87-2*w, 70+34*w], [4+2*w, -87+2*w]]
      - [[-87+2*w, -70-34*w], [-4-2*w, 87-2*w]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[2-7*w, 212-w], [18, -1+5*w]]}
      - {ideal: 3, to: 1, P: [[1-2*w, 43-w], [5, 2+w]]}
      - {ideal: 4, to: 20, P: [[90-3*w, 125+27*w], [6+2*w, -68+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
  - id: 20
    form: [[40, 13+13*w], [26-13*w, 469]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[23-13*w, 468-w], [38+w, -23+13*w]]
      - [[-23+13*w, -468+w], [-38-w, 23-13*w]]
      - [[25-11*w, 396+w], [32+w, -25+11*w]]
      - [[-25+11*w, -396-w], [-32-w, 25-11*w]]
      - [[73, 24+24*w], [-4+2*w, -73]]
      - [[-73, -24-24*w], [4-2*w, 73]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 36], [-3, -2+w]]}
      - {ideal: 3, to: 18, P: [[45+10*w, -309+13*w], [-33+w, -23-9*w]]}
      - {ideal: 4, to: 19, P: [[68-3*w, 125+27*w], [6+2*w, -90+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 29]}
