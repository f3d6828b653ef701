format: 1
kind: polarizations
discriminant: -555
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 5, generators: [5, 2+w]}
  - {id: 4, norm: 13, generators: [13, 5+w]}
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
      - {ideal: 2, to: 24, P: [[1+w, -47+w], [3, 1+w]]}
      - {ideal: 3, to: 23, P: [[2+w, -28+w], [5, 2+w]]}
      - {ideal: 4, to: 22, P: [[5+w, -63+3*w], [13, 4+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 2
    form: [[2, w], [1-w, 70]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 20, P: [[67+w, -69+28*w], [-3+w, -57-w]]}
      - {ideal: 4, to: 17, P: [[63-3*w, 67+3*w], [5+w, -8+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 3
    form: [[4, w], [1-w, 35]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 14, P: [[2+w, -28+w], [-5, -2-w]]}
      - {ideal: 4, to: 6, P: [[36+2*w, -40+5*w], [-8+w, -18-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 4
    form: [[5, w], [1-w, 28]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[29-w, 28+4*w], [4+w, -20+w]]}
      - {ideal: 3, to: 4, P: [[2+w, -28+w], [-5, -2-w]]}
      - {ideal: 4, to: 18, P: [[1-5*w, 107-2*w], [26, 7+4*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 5
    form: [[5, 1+2*w], [3-2*w, 112]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 5, P: [[3+4*w, -222+4*w], [-10, -3-4*w]]}
      - {ideal: 4, to: 13, P: [[51-8*w, 349+10*w], [18+w, -35+6*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[7, w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[19+w, -20+4*w], [-8+w, -28-w]]}
      - {ideal: 3, to: 19, P: [[18-w, 52+6*w], [7+w, -49+3*w]]}
      - {ideal: 4, to: 3, P: [[18+w, -40+5*w], [-8+w, -36-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 7
    form: [[7, 1+2*w], [3-2*w, 80]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 7, P: [[38-w, 45+10*w], [2+w, -38+w]]}
      - {ideal: 4, to: 9, P: [[78, 15+29*w], [-3+2*w, -104]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 8
    form: [[8, 3+w], [4-w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[4+w, -14+w], [-9, -4-w]]}
      - {ideal: 3, to: 16, P: [[20, -2+9*w], [-3+w, -62-w]]}
      - {ideal: 4, to: 10, P: [[11-3*w, 44+w], [18+w, -16+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 9
    form: [[8, 1+3*w], [4-3*w, 157]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 9, P: [[50-5*w, 267+16*w], [12+w, -50+5*w]]}
      - {ideal: 4, to: 7, P: [[104, 15+29*w], [-3+2*w, -78]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 10
    form: [[10, w], [1-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+w, -62+w], [-9, -1-4*w]]}
      - {ideal: 3, to: 11, P: [[1-2*w, 28-w], [20, 9+2*w]]}
      - {ideal: 4, to: 8, P: [[16-2*w, 44+w], [18+w, -11+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 11
    form: [[10, 4+w], [5-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[4+w, -14+w], [-9, -4-w]]}
      - {ideal: 3, to: 10, P: [[9+2*w, -28+w], [-20, 1-2*w]]}
      - {ideal: 4, to: 16, P: [[28+3*w, -190+14*w], [-34+w, -62-15*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 12
    form: [[10, -1+3*w], [2-3*w, 125]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 12, P: [[3-6*w, 250], [20, -3+6*w]]}
      - {ideal: 4, to: 15, P: [[37+10*w, -505+16*w], [-34+w, -47-12*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 13
    form: [[10, 3+3*w], [6-3*w, 127]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 13, P: [[7+6*w, -248+6*w], [-20, -7-6*w]]}
      - {ideal: 4, to: 5, P: [[35-6*w, 349+10*w], [18+w, -51+8*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 14
    form: [[11, 3+2*w], [5-2*w, 52]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[28+w, -20+4*w], [-8+w, -19-w]]}
      - {ideal: 3, to: 3, P: [[2+w, -28+w], [-5, -2-w]]}
      - {ideal: 4, to: 19, P: [[19-4*w, 202+4*w], [18+w, -43+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 15
    form: [[11, -1+4*w], [3-4*w, 202]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 15, P: [[101-2*w, 92+36*w], [4+2*w, -101+2*w]]}
      - {ideal: 4, to: 12, P: [[47+12*w, -505+16*w], [-34+w, -37-10*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 16
    form: [[11, 5*w], [5-5*w, 316]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[1+4*w, -62+w], [-9, -1-w]]}
      - {ideal: 3, to: 8, P: [[62+w, -2+9*w], [-3+w, -20]]}
      - {ideal: 4, to: 11, P: [[62+15*w, -190+14*w], [-34+w, -28-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 17
    form: [[13, 6+w], [7-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[6+w, -8+w], [-13, -6-w]]
      - [[-6-w, 8-w], [13, 6+w]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[4+w, -58+2*w], [-12, 1-5*w]]}
      - {ideal: 3, to: 21, P: [[1-2*w, 88-w], [17+w, -38+6*w]]}
      - {ideal: 4, to: 2, P: [[8-w, 67+3*w], [5+w, -63+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 18
    form: [[13, 3+2*w], [5-2*w, 44]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[20-w, 28+4*w], [4+w, -29+w]]}
      - {ideal: 3, to: 18, P: [[19-3*w, 69+2*w], [17+w, -19+3*w]]}
      - {ideal: 4, to: 4, P: [[7+4*w, -107+2*w], [-26, 1-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 19
    form: [[14, 3+5*w], [8-5*w, 250]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 6, P: [[49-3*w, 52+6*w], [7+w, -18+w]]}
      - {ideal: 4, to: 14, P: [[43-7*w, 202+4*w], [18+w, -19+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 20
    form: [[17, -3+7*w], [4-7*w, 400]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[56+w, -67+23*w], [-3+w, -56-w]]
      - [[-56-w, 67-23*w], [3-w, 56+w]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[1-5*w, 58-2*w], [12, 4+w]]}
      - {ideal: 3, to: 2, P: [[57+w, -69+28*w], [-3+w, -67-w]]}
      - {ideal: 4, to: 21, P: [[165+20*w, -832+65*w], [-50+3*w, -148-14*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 21
    form: [[25, 8+8*w], [16-8*w, 361]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[46, 15+15*w], [-2+w, -46]]
      - [[-46, -15-15*w], [2-w, 46]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -47+w], [-3, -1-w]]}
      - {ideal: 3, to: 17, P: [[38-6*w, 88-w], [17+w, -1+2*w]]}
      - {ideal: 4, to: 20, P: [[148+14*w, -832+65*w], [-50+3*w, -165-20*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 22
    form: [[26, 7+12*w], [19-12*w, 775]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[3+5*w, -315+5*w], [-11, -3-5*w]]
      - [[-3-5*w, 315-5*w], [11, 3+5*w]]
      - [[7+12*w, -768+12*w], [-26, -7-12*w]]
      - [[-7-12*w, 768-12*w], [26, 7+12*w]]
      - [[129-w, 99+59*w], [-1+2*w, -129+w]]
      - [[-129+w, -99-59*w], [1-2*w, 129-w]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[5+11*w, -317+7*w], [-24, -8-5*w]]}
      - {ideal: 3, to: 24, P: [[55-20*w, 967+6*w], [42+w, -35+15*w]]}
      - {ideal: 4, to: 1, P: [[4+6*w, 63-3*w], [-13, 5+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 23
    form: [[34, 13+7*w], [20-7*w, 208]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[37+4*w, -102+10*w], [-22+w, -37-4*w]]
      - [[-37-4*w, 102-10*w], [22-w, 37+4*w]]
      - [[41+6*w, -156+12*w], [-32+w, -41-6*w]]
      - [[-41-6*w, 156-12*w], [32-w, 41+6*w]]
      - [[55-2*w, 78+10*w], [4+2*w, -55+2*w]]
      - [[-55+2*w, -78-10*w], [-4-2*w, 55-2*w]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[8+5*w, -317+7*w], [-24, -5-11*w]]}
      - {ideal: 3, to: 1, P: [[2+w, 28-w], [-5, 2+w]]}
      - {ideal: 4, to: 24, P: [[19-4*w, 202+4*w], [18+w, -43+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
  - id: 24
    form: [[50, 16+17*w], [33-17*w, 814]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[61+14*w, -644+30*w], [-43+w, -61-14*w]]
      - [[-61-14*w, 644-30*w], [43-w, 61+14*w]]
      - [[63+16*w, -736+32*w], [-49+w, -63-16*w]]
      - [[-63-16*w, 736-32*w], [49-w, 63+16*w]]
      - [[93-2*w, 124+30*w], [2+2*w, -93+2*w]]
      - [[-93+2*w, -124-30*w], [-2-2*w, 93-2*w]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 47-w], [-3, 1+w]]}
      - {ideal: 3, to: 22, P: [[35-15*w, 967+6*w], [42+w, -55+20*w]]}
      - {ideal: 4, to: 23, P: [[43-7*w, 202+4*w], [18+w, -19+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 37]}
