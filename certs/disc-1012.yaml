format: 1
kind: polarizations
discriminant: -1012
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 11, generators: [11, w]}
  - {id: 4, norm: 17, generators: [17, 6+w]}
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
      - {ideal: 2, to: 32, P: [[1-w, 126], [2, 1+w]]}
      - {ideal: 3, to: 29, P: [[w, -22], [11, w]]}
      - {ideal: 4, to: 30, P: [[6+w, -101+3*w], [17, 8+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 2
    form: [[2, w], [-w, 127]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -126], [-2, -w]]
      - [[w, -127], [-2, -w]]
      - [[-w, 126], [2, w]]
      - [[-w, 127], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -126], [-2, 1-w]]}
      - {ideal: 3, to: 21, P: [[5*w, -231], [-11, -2*w]]}
      - {ideal: 4, to: 21, P: [[3-8*w, 357], [17, 1+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 3
    form: [[3, 1+w], [1-w, 85]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[84, 41+41*w], [-1+w, -124]]}
      - {ideal: 3, to: 19, P: [[77-4*w, 275+20*w], [11+w, -66+3*w]]}
      - {ideal: 4, to: 13, P: [[2+6*w, -356+3*w], [-17, -7-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 4
    form: [[5, 1+w], [1-w, 51]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[50, 13+13*w], [-1+w, -66]]}
      - {ideal: 3, to: 10, P: [[2*w, -231], [-11, -5*w]]}
      - {ideal: 4, to: 23, P: [[8+7*w, -831+6*w], [-34, -11-16*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 5
    form: [[6, 2+w], [2-w, 43]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[3+w, -41+w], [-6, -3-w]]}
      - {ideal: 3, to: 14, P: [[2*w, -231], [-11, -5*w]]}
      - {ideal: 4, to: 14, P: [[85, 13+39*w], [-5+2*w, -233-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 6
    form: [[7, 3+2*w], [3-2*w, 146]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[75+w, -46+18*w], [-5+w, -61-w]]}
      - {ideal: 3, to: 25, P: [[88+9*w, -825+34*w], [-33+w, -99-12*w]]}
      - {ideal: 4, to: 8, P: [[73-2*w, 82+8*w], [6+w, -28+w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 7
    form: [[7, 2+3*w], [2-3*w, 326]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[109+w, -74+52*w], [-3+w, -121-w]]}
      - {ideal: 3, to: 24, P: [[220+4*w, -363+86*w], [-11+2*w, -198-4*w]]}
      - {ideal: 4, to: 18, P: [[8+7*w, -101+3*w], [-17, -6-w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 8
    form: [[9, 4+w], [4-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[25-w, 97+9*w], [5+w, -92+2*w]]}
      - {ideal: 3, to: 27, P: [[11-4*w, 242+2*w], [33+w, -55+8*w]]}
      - {ideal: 4, to: 6, P: [[28-w, 82+8*w], [6+w, -73+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 9
    form: [[9, 2+2*w], [2-2*w, 113]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[56, 15+15*w], [-1+w, -68]]}
      - {ideal: 3, to: 15, P: [[55, 12*w], [w, -55]]}
      - {ideal: 4, to: 16, P: [[7+4*w, -356+3*w], [-17, -2-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 10
    form: [[9, 1+4*w], [1-4*w, 450]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[113+3*w, -324+54*w], [-7+w, -121-3*w]]}
      - {ideal: 3, to: 4, P: [[5*w, -231], [-11, -2*w]]}
      - {ideal: 4, to: 28, P: [[334-w, 148+87*w], [1+3*w, -198+w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 11
    form: [[10, 4+w], [4-w, 27]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[5+w, -23+w], [-10, -5-w]]}
      - {ideal: 3, to: 22, P: [[44-2*w, 165+12*w], [11+2*w, -143+4*w]]}
      - {ideal: 4, to: 22, P: [[28-w, 82+8*w], [6+w, -73+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 12
    form: [[13, 1+2*w], [1-2*w, 78]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[39+w, -36+6*w], [-7+w, -39-w]]}
      - {ideal: 3, to: 17, P: [[77-2*w, 44+5*w], [11+2*w, -33+w]]}
      - {ideal: 4, to: 17, P: [[42+7*w, -118+3*w], [-45+w, -18-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 13
    form: [[13, 6+3*w], [6-3*w, 178]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[53-3*w, 206+14*w], [11+w, -67+3*w]]}
      - {ideal: 3, to: 31, P: [[231-2*w, 363+112*w], [4*w, -495+2*w]]}
      - {ideal: 4, to: 3, P: [[7+4*w, -356+3*w], [-17, -2-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 14
    form: [[13, 2+6*w], [2-6*w, 701]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[118+4*w, -449+55*w], [-9+w, -118-4*w]]}
      - {ideal: 3, to: 5, P: [[5*w, -231], [-11, -2*w]]}
      - {ideal: 4, to: 5, P: [[233+2*w, 13+39*w], [-5+2*w, -85]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 15
    form: [[14, 2+3*w], [2-3*w, 163]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+3*w, -271+w], [-14, -3-5*w]]}
      - {ideal: 3, to: 9, P: [[55, 12*w], [w, -55]]}
      - {ideal: 4, to: 20, P: [[116+8*w, -516+33*w], [-39+2*w, -145-10*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 16
    form: [[14, 4+5*w], [4-5*w, 453]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[3+5*w, -271+w], [-14, -1-3*w]]}
      - {ideal: 3, to: 20, P: [[77-16*w, 1100+16*w], [44+w, -55+12*w]]}
      - {ideal: 4, to: 9, P: [[2+6*w, -356+3*w], [-17, -7-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 17
    form: [[15, 1+w], [1-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[16, 1+w], [-1+w, -16]]}
      - {ideal: 3, to: 12, P: [[33-w, 44+5*w], [11+2*w, -77+2*w]]}
      - {ideal: 4, to: 12, P: [[18+3*w, -118+3*w], [-45+w, -42-7*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 18
    form: [[15, 4+w], [4-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[18, 3+7*w], [-3+w, -99-w]]}
      - {ideal: 3, to: 26, P: [[55, 22+26*w], [-11+3*w, -363-4*w]]}
      - {ideal: 4, to: 7, P: [[6+w, -101+3*w], [-17, -8-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 19
    form: [[15, 1+4*w], [1-4*w, 270]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[67-3*w, 206+14*w], [11+w, -53+3*w]]}
      - {ideal: 3, to: 3, P: [[66-3*w, 275+20*w], [11+w, -77+4*w]]}
      - {ideal: 4, to: 31, P: [[139-8*w, 1047+64*w], [29+2*w, -233+15*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 20
    form: [[15, 4+4*w], [4-4*w, 271]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[68, 15+15*w], [-1+w, -56]]}
      - {ideal: 3, to: 16, P: [[55-12*w, 1100+16*w], [44+w, -77+16*w]]}
      - {ideal: 4, to: 15, P: [[145+10*w, -516+33*w], [-39+2*w, -116-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 21
    form: [[17, 3*w], [-3*w, 134]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -42], [-6, -w]]
      - [[-w, 42], [6, w]]
      - [[3*w, -134], [-17, -3*w]]
      - [[-3*w, 134], [17, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[45, 8*w], [w, -45]]
      - [[-45, -8*w], [-w, 45]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[1+w, -42], [-6, 1-w]]}
      - {ideal: 3, to: 2, P: [[2*w, -231], [-11, -5*w]]}
      - {ideal: 4, to: 2, P: [[1+3*w, -357], [-17, 3-8*w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 22
    form: [[17, 7+5*w], [7-5*w, 375]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[80+4*w, -265+25*w], [-15+w, -80-4*w]]}
      - {ideal: 3, to: 11, P: [[143-4*w, 165+12*w], [11+2*w, -44+2*w]]}
      - {ideal: 4, to: 11, P: [[73-2*w, 82+8*w], [6+w, -28+w]]}
    field_of_moduli: {degree: 2, square_roots: [11]}
  - id: 23
    form: [[17, 5+8*w], [5-8*w, 954]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[121+3*w, -324+54*w], [-7+w, -113-3*w]]}
      - {ideal: 3, to: 28, P: [[231-16*w, 1100+55*w], [33+2*w, -121+9*w]]}
      - {ideal: 4, to: 4, P: [[11+16*w, -831+6*w], [-34, -8-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 24
    form: [[18, 2+7*w], [2-7*w, 689]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[99+w, 3+7*w], [-3+w, -18]]}
      - {ideal: 3, to: 7, P: [[198+4*w, -363+86*w], [-11+2*w, -220-4*w]]}
      - {ideal: 4, to: 26, P: [[100+11*w, -1292+51*w], [-28+w, -129-13*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 25
    form: [[19, 3+7*w], [3-7*w, 653]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[92-2*w, 97+9*w], [5+w, -25+w]]}
      - {ideal: 3, to: 6, P: [[99+12*w, -825+34*w], [-33+w, -88-9*w]]}
      - {ideal: 4, to: 27, P: [[2+6*w, -356+3*w], [-17, -7-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 26
    form: [[19, 8+9*w], [8-9*w, 1082]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[121+w, -74+52*w], [-3+w, -109-w]]}
      - {ideal: 3, to: 18, P: [[363+4*w, 22+26*w], [-11+3*w, -55]]}
      - {ideal: 4, to: 24, P: [[129+13*w, -1292+51*w], [-28+w, -100-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 27
    form: [[21, 4+5*w], [4-5*w, 302]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[61+w, -46+18*w], [-5+w, -75-w]]}
      - {ideal: 3, to: 8, P: [[55-8*w, 242+2*w], [33+w, -11+4*w]]}
      - {ideal: 4, to: 25, P: [[7+4*w, -356+3*w], [-17, -2-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 28
    form: [[27, 7+7*w], [7-7*w, 461]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[66, 13+13*w], [-1+w, -50]]}
      - {ideal: 3, to: 23, P: [[121-9*w, 1100+55*w], [33+2*w, -231+16*w]]}
      - {ideal: 4, to: 10, P: [[198-w, 148+87*w], [1+3*w, -334+w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 29
    form: [[34, 3*w], [-3*w, 67]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -21], [-12, -w]]
      - [[-w, 21], [12, w]]
      - [[3*w, -67], [-34, -3*w]]
      - [[-3*w, 67], [34, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[45, 4*w], [2*w, -45]]
      - [[-45, -4*w], [-2*w, 45]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[1+w, -105+w], [-12, -7-5*w]]}
      - {ideal: 3, to: 1, P: [[w, 22], [-11, w]]}
      - {ideal: 4, to: 32, P: [[116-9*w, 1185+53*w], [98+5*w, -578+51*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 30
    form: [[34, 17+14*w], [17-14*w, 1467]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[6+5*w, -524+5*w], [-12, -6-5*w]]
      - [[-6-5*w, 524-5*w], [12, 6+5*w]]
      - [[17+14*w, -1450+14*w], [-34, -17-14*w]]
      - [[-17-14*w, 1450-14*w], [34, 17+14*w]]
      - [[208-w, 208+85*w], [2*w, -208+w]]
      - [[-208+w, -208-85*w], [-2*w, 208-w]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[5+5*w, -106], [-12, 1-w]]}
      - {ideal: 3, to: 32, P: [[462-48*w, 6248+205*w], [110+5*w, -572+57*w]]}
      - {ideal: 4, to: 1, P: [[8+7*w, 101-3*w], [-17, 6+w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 31
    form: [[43, 21+21*w], [21-21*w, 2605]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[124, 41+41*w], [-1+w, -84]]}
      - {ideal: 3, to: 13, P: [[495-2*w, 363+112*w], [4*w, -231+2*w]]}
      - {ideal: 4, to: 19, P: [[233-15*w, 1047+64*w], [29+2*w, -139+8*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
  - id: 32
    form: [[129, 64+64*w], [64-64*w, 8065]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[62-64*w, 8064-w], [128+w, -62+64*w]]
      - [[-62+64*w, -8064+w], [-128-w, 62-64*w]]
      - [[64-62*w, 7812+w], [124+w, -64+62*w]]
      - [[-64+62*w, -7812-w], [-124-w, 64-62*w]]
      - [[253, 126+126*w], [-2+2*w, -253]]
      - [[-253, -126-126*w], [2-2*w, 253]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 126], [-2, -1+w]]}
      - {ideal: 3, to: 30, P: [[561+58*w, -5786+258*w], [-121+4*w, -473-48*w]]}
      - {ideal: 4, to: 29, P: [[578-51*w, 1185+53*w], [98+5*w, -116+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [11, 23]}
