format: 1
kind: polarizations
discriminant: -1995
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 5, generators: [5, 2+w]}
  - {id: 4, norm: 7, generators: [7, 3+w]}
  - {id: 5, norm: 15, generators: [15, 7+w]}
  - {id: 6, norm: 19, generators: [19, 9+w]}
  - {id: 7, norm: 21, generators: [21, 10+w]}
  - {id: 8, norm: 23, generators: [23, 5+w]}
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
      - {ideal: 2, to: 64, P: [[1+w, -167+w], [3, 1+w]]}
      - {ideal: 3, to: 63, P: [[3-w, 100], [5, 2+w]]}
      - {ideal: 4, to: 61, P: [[4-w, 143+w], [7, -1+2*w]]}
      - {ideal: 5, to: 59, P: [[8-w, 67+w], [15, -1+2*w]]}
      - {ideal: 6, to: 58, P: [[9+w, -211+4*w], [19, -4+8*w]]}
      - {ideal: 7, to: 57, P: [[10+w, -191+4*w], [21, -4+8*w]]}
      - {ideal: 8, to: 56, P: [[5+w, -41+w], [23, 10+2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 2
    form: [[2, w], [1-w, 250]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 62, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 60, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 54, P: [[2+3*w, -642+3*w], [-7, -2-3*w]]}
      - {ideal: 5, to: 50, P: [[4+7*w, -931+2*w], [-15, 2-4*w]]}
      - {ideal: 6, to: 46, P: [[240-5*w, 495+36*w], [9+w, -77+2*w]]}
      - {ideal: 7, to: 47, P: [[5-10*w, 1189-5*w], [21, 8+5*w]]}
      - {ideal: 8, to: 41, P: [[238-3*w, 251+41*w], [5+w, -87+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 3
    form: [[4, w], [1-w, 125]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 55, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 51, P: [[126-2*w, 250+25*w], [7+w, -101+2*w]]}
      - {ideal: 4, to: 29, P: [[123-w, 124+18*w], [3+w, -74+w]]}
      - {ideal: 5, to: 17, P: [[2-4*w, 931-2*w], [15, 4+7*w]]}
      - {ideal: 6, to: 38, P: [[120+7*w, -1122+40*w], [-29+w, -157-9*w]]}
      - {ideal: 7, to: 44, P: [[8+5*w, -1189+5*w], [-21, 5-10*w]]}
      - {ideal: 8, to: 30, P: [[126-7*w, 1204+43*w], [28+w, -180+10*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 4
    form: [[5, w], [1-w, 100]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 53, P: [[101-w, 100+16*w], [4+w, -80+w]]}
      - {ideal: 3, to: 4, P: [[1-2*w, 200], [10, -1+2*w]]}
      - {ideal: 4, to: 42, P: [[97+2*w, -200+22*w], [-11+w, -111-2*w]]}
      - {ideal: 5, to: 53, P: [[97+w, -68+16*w], [-8+w, -82-w]]}
      - {ideal: 6, to: 8, P: [[96-2*w, 100+9*w], [9+w, -48+w]]}
      - {ideal: 7, to: 8, P: [[104+2*w, -100+11*w], [-11+w, -52-w]]}
      - {ideal: 8, to: 42, P: [[2+5*w, -542+2*w], [-23, -2-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 5
    form: [[5, 1+2*w], [3-2*w, 400]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 52, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 5, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 21, P: [[2+3*w, -642+3*w], [-7, -2-3*w]]}
      - {ideal: 5, to: 52, P: [[201+3*w, -431+67*w], [-8+w, -164-2*w]]}
      - {ideal: 6, to: 33, P: [[196-12*w, 2685+83*w], [28+w, -225+13*w]]}
      - {ideal: 7, to: 33, P: [[204+12*w, -2705+97*w], [-32+w, -224-14*w]]}
      - {ideal: 8, to: 21, P: [[1-9*w, 1953-5*w], [23, 4+10*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 6
    form: [[8, 3+w], [4-w, 64]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 49, P: [[62-w, 207+27*w], [4+w, -220+2*w]]}
      - {ideal: 3, to: 37, P: [[56-2*w, 149+7*w], [12+w, -66+2*w]]}
      - {ideal: 4, to: 10, P: [[63, -6+19*w], [-4+w, -150-w]]}
      - {ideal: 5, to: 48, P: [[128-w, 157+46*w], [-1+2*w, -360]]}
      - {ideal: 6, to: 24, P: [[66+w, -164+24*w], [-10+w, -179-3*w]]}
      - {ideal: 7, to: 43, P: [[81+6*w, -1034+31*w], [-53+w, -180-18*w]]}
      - {ideal: 8, to: 11, P: [[64-w, 164+19*w], [5+w, -151+2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 7
    form: [[8, 1+3*w], [4-3*w, 562]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 39, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 25, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 22, P: [[3+8*w, -950+3*w], [-21, -1-5*w]]}
      - {ideal: 5, to: 15, P: [[189-3*w, 188+14*w], [7+w, -38+w]]}
      - {ideal: 6, to: 14, P: [[6+7*w, -1286+7*w], [-19, -6-7*w]]}
      - {ideal: 7, to: 35, P: [[4-8*w, 191-4*w], [21, 10+w]]}
      - {ideal: 8, to: 20, P: [[191+6*w, -876+64*w], [-18+w, -163-5*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 8
    form: [[10, w], [1-w, 50]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 42, P: [[49+w, -100+11*w], [-11+w, -110-2*w]]}
      - {ideal: 3, to: 8, P: [[1-2*w, 100], [20, -1+2*w]]}
      - {ideal: 4, to: 53, P: [[46-w, 91+7*w], [10+w, -78+2*w]]}
      - {ideal: 5, to: 42, P: [[53-w, 122+11*w], [7+w, -106+2*w]]}
      - {ideal: 6, to: 4, P: [[48-w, 100+9*w], [9+w, -96+2*w]]}
      - {ideal: 7, to: 4, P: [[52+w, -100+11*w], [-11+w, -104-2*w]]}
      - {ideal: 8, to: 53, P: [[153+3*w, -215+26*w], [-31+3*w, -250-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 9
    form: [[10, 4+w], [5-w, 52]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 32, P: [[51, -10+23*w], [-5+w, -224-2*w]]}
      - {ideal: 3, to: 9, P: [[9+2*w, -96+2*w], [-20, -9-2*w]]}
      - {ideal: 4, to: 34, P: [[62+2*w, -40+3*w], [-25+w, -24-w]]}
      - {ideal: 5, to: 32, P: [[59+2*w, -456+27*w], [-23+w, -220-10*w]]}
      - {ideal: 6, to: 26, P: [[17+4*w, -105+w], [-38, 1-2*w]]}
      - {ideal: 7, to: 26, P: [[19+4*w, -95+w], [-42, 1-2*w]]}
      - {ideal: 8, to: 34, P: [[10+2*w, -41+w], [-23, -5-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 10
    form: [[10, -1+3*w], [2-3*w, 449]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 43, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 11, P: [[3-6*w, 899-3*w], [20, 7+6*w]]}
      - {ideal: 4, to: 6, P: [[150+w, -6+19*w], [-4+w, -63]]}
      - {ideal: 5, to: 24, P: [[300, 97+106*w], [-1+2*w, -353+w]]}
      - {ideal: 6, to: 48, P: [[145+14*w, -2526+55*w], [-48+w, -172-17*w]]}
      - {ideal: 7, to: 49, P: [[294, -65+130*w], [-1+2*w, -441]]}
      - {ideal: 8, to: 37, P: [[151-2*w, 164+19*w], [5+w, -64+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 11
    form: [[10, 3+3*w], [6-3*w, 451]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 10, P: [[7+6*w, -899+3*w], [-20, 3-6*w]]}
      - {ideal: 4, to: 37, P: [[160+9*w, -576+25*w], [-32+w, -75-4*w]]}
      - {ideal: 5, to: 43, P: [[290-10*w, 1767+96*w], [29+2*w, -343+11*w]]}
      - {ideal: 6, to: 49, P: [[295-w, 154+129*w], [-1+2*w, -437]]}
      - {ideal: 7, to: 48, P: [[134-16*w, 2865+45*w], [52+w, -188+19*w]]}
      - {ideal: 8, to: 6, P: [[151-2*w, 164+19*w], [5+w, -64+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 12
    form: [[11, 2+w], [3-w, 46]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 45, P: [[49+w, -38+4*w], [-14+w, -40-w]]}
      - {ideal: 3, to: 12, P: [[45, 8+4*w], [-3+w, -45]]}
      - {ideal: 4, to: 27, P: [[48+2*w, -40+3*w], [-25+w, -31-w]]}
      - {ideal: 5, to: 45, P: [[97+w, -34+8*w], [-16+2*w, -82-w]]}
      - {ideal: 6, to: 19, P: [[48-w, 100+9*w], [9+w, -96+2*w]]}
      - {ideal: 7, to: 19, P: [[34-5*w, 470+5*w], [52+w, -89+10*w]]}
      - {ideal: 8, to: 27, P: [[10+2*w, -41+w], [-23, -5-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 13
    form: [[11, 3+3*w], [6-3*w, 410]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 36, P: [[138, 19+19*w], [-2+w, -69]]}
      - {ideal: 3, to: 18, P: [[3+4*w, -133+w], [-15, -2-w]]}
      - {ideal: 4, to: 28, P: [[127-9*w, 699+16*w], [31+w, -69+5*w]]}
      - {ideal: 5, to: 40, P: [[11+8*w, -528+6*w], [-30, -13-4*w]]}
      - {ideal: 6, to: 16, P: [[269-6*w, 900+81*w], [18+2*w, -307+6*w]]}
      - {ideal: 7, to: 23, P: [[143+8*w, -1157+46*w], [-32+w, -153-9*w]]}
      - {ideal: 8, to: 31, P: [[154+17*w, -2961+61*w], [-64+w, -179-22*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 14
    form: [[11, 2+4*w], [6-4*w, 727]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 35, P: [[180-5*w, 187+6*w], [12+w, -18+w]]}
      - {ideal: 4, to: 15, P: [[186+6*w, -173+17*w], [-18+w, -45-w]]}
      - {ideal: 5, to: 22, P: [[172-14*w, 1654+37*w], [37+w, -117+9*w]]}
      - {ideal: 6, to: 7, P: [[6+7*w, -1286+7*w], [-19, -6-7*w]]}
      - {ideal: 7, to: 25, P: [[174-12*w, 2434+67*w], [31+w, -206+13*w]]}
      - {ideal: 8, to: 39, P: [[191+6*w, -876+64*w], [-18+w, -163-5*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 15
    form: [[13, 4+w], [5-w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[4+w, -208+2*w], [-12, 1-5*w]]}
      - {ideal: 3, to: 39, P: [[9+2*w, -317+4*w], [-25, -6-8*w]]}
      - {ideal: 4, to: 14, P: [[45+w, -173+17*w], [-18+w, -186-6*w]]}
      - {ideal: 5, to: 7, P: [[38-w, 188+14*w], [7+w, -189+3*w]]}
      - {ideal: 6, to: 22, P: [[8+3*w, -353+3*w], [-38, -5-9*w]]}
      - {ideal: 7, to: 20, P: [[65-4*w, 642+18*w], [41+2*w, -301+14*w]]}
      - {ideal: 8, to: 35, P: [[10+2*w, -41+w], [-23, -5-w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 16
    form: [[13, -1+4*w], [3-4*w, 614]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 23, P: [[156-7*w, 1064+42*w], [22+w, -141+7*w]]}
      - {ideal: 4, to: 40, P: [[307+2*w, -10+41*w], [-8+2*w, -133]]}
      - {ideal: 5, to: 28, P: [[154+7*w, -478+26*w], [-23+w, -81-3*w]]}
      - {ideal: 6, to: 13, P: [[307-6*w, 900+81*w], [18+2*w, -269+6*w]]}
      - {ideal: 7, to: 18, P: [[311-13*w, 454+16*w], [41+2*w, -54+3*w]]}
      - {ideal: 8, to: 36, P: [[151-2*w, 164+19*w], [5+w, -64+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 17
    form: [[13, 3+6*w], [9-6*w, 1384]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 51, P: [[5+11*w, -1142+7*w], [-24, -8-5*w]]}
      - {ideal: 3, to: 55, P: [[232-4*w, 744+77*w], [7+w, -169+3*w]]}
      - {ideal: 4, to: 38, P: [[238+14*w, -2255+79*w], [-32+w, -156-10*w]]}
      - {ideal: 5, to: 3, P: [[4+7*w, -931+2*w], [-15, 2-4*w]]}
      - {ideal: 6, to: 29, P: [[692+3*w, 52+105*w], [-11+3*w, -228]]}
      - {ideal: 7, to: 30, P: [[17+29*w, -5056+11*w], [-63, 11-22*w]]}
      - {ideal: 8, to: 44, P: [[691-9*w, 2008+328*w], [15+3*w, -719+8*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 18
    form: [[16, 3+w], [4-w, 32]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 40, P: [[4+w, -65+w], [-15, -5-2*w]]}
      - {ideal: 3, to: 13, P: [[2+w, -133+w], [-15, -3-4*w]]}
      - {ideal: 4, to: 31, P: [[63, 3+22*w], [-8+2*w, -349-2*w]]}
      - {ideal: 5, to: 36, P: [[43+4*w, -266+7*w], [-68+w, -78-9*w]]}
      - {ideal: 6, to: 23, P: [[29-w, 148+8*w], [9+w, -144+3*w]]}
      - {ideal: 7, to: 16, P: [[54-3*w, 454+16*w], [41+2*w, -311+13*w]]}
      - {ideal: 8, to: 28, P: [[49-4*w, 306+6*w], [56+2*w, -139+9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 19
    form: [[16, 1+3*w], [4-3*w, 281]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[1+4*w, -95+w], [-21, -4-w]]}
      - {ideal: 3, to: 19, P: [[95+5*w, -462+19*w], [-28+w, -95-5*w]]}
      - {ideal: 4, to: 45, P: [[92-2*w, 91+7*w], [10+w, -39+w]]}
      - {ideal: 5, to: 27, P: [[183-6*w, 191+8*w], [29+2*w, -46+2*w]]}
      - {ideal: 6, to: 12, P: [[96-2*w, 100+9*w], [9+w, -48+w]]}
      - {ideal: 7, to: 12, P: [[89-10*w, 470+5*w], [52+w, -34+5*w]]}
      - {ideal: 8, to: 45, P: [[91-14*w, 559+6*w], [74+w, -39+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 20
    form: [[16, 4+5*w], [9-5*w, 782]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 22, P: [[160+5*w, -587+39*w], [-18+w, -118-4*w]]}
      - {ideal: 4, to: 25, P: [[162+5*w, -1028+68*w], [-18+w, -203-7*w]]}
      - {ideal: 5, to: 35, P: [[172+16*w, -300+15*w], [-53+w, -44-2*w]]}
      - {ideal: 6, to: 39, P: [[13+12*w, -1887+12*w], [-38, -13-12*w]]}
      - {ideal: 7, to: 15, P: [[301-14*w, 642+18*w], [41+2*w, -65+4*w]]}
      - {ideal: 8, to: 7, P: [[163+5*w, -876+64*w], [-18+w, -191-6*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 21
    form: [[16, 4+7*w], [11-7*w, 1531]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 33, P: [[213-9*w, 2021+92*w], [19+w, -225+9*w]]}
      - {ideal: 3, to: 21, P: [[220+5*w, -1037+99*w], [-13+w, -220-5*w]]}
      - {ideal: 4, to: 5, P: [[2+3*w, -642+3*w], [-7, -2-3*w]]}
      - {ideal: 5, to: 33, P: [[211-17*w, 3796+88*w], [37+w, -226+17*w]]}
      - {ideal: 6, to: 52, P: [[432-9*w, 1567+134*w], [18+2*w, -317+7*w]]}
      - {ideal: 7, to: 52, P: [[431-w, 308+140*w], [-1+2*w, -326+w]]}
      - {ideal: 8, to: 5, P: [[4+10*w, -1953+5*w], [-23, 1-9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 22
    form: [[17, 1+4*w], [5-4*w, 470]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 35, P: [[2+5*w, -118+2*w], [-21, -7-w]]}
      - {ideal: 3, to: 20, P: [[118+4*w, -587+39*w], [-18+w, -160-5*w]]}
      - {ideal: 4, to: 7, P: [[1+5*w, -950+3*w], [-21, -3-8*w]]}
      - {ideal: 5, to: 14, P: [[117-9*w, 1654+37*w], [37+w, -172+14*w]]}
      - {ideal: 6, to: 15, P: [[5+9*w, -353+3*w], [-38, -8-3*w]]}
      - {ideal: 7, to: 39, P: [[356+2*w, -215+115*w], [-12+3*w, -482-2*w]]}
      - {ideal: 8, to: 25, P: [[238-3*w, 623+97*w], [10+2*w, -412+5*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 23
    form: [[17, 4+5*w], [9-5*w, 736]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[147, 22+22*w], [-2+w, -75]]}
      - {ideal: 3, to: 16, P: [[141-7*w, 1064+42*w], [22+w, -156+7*w]]}
      - {ideal: 4, to: 36, P: [[158+13*w, -863+25*w], [-46+w, -74-6*w]]}
      - {ideal: 5, to: 31, P: [[442+w, -160+155*w], [-9+3*w, -524-2*w]]}
      - {ideal: 6, to: 18, P: [[144-3*w, 148+8*w], [9+w, -29+w]]}
      - {ideal: 7, to: 13, P: [[153+9*w, -1157+46*w], [-32+w, -143-8*w]]}
      - {ideal: 8, to: 40, P: [[151-2*w, 164+19*w], [5+w, -64+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 24
    form: [[17, 5+6*w], [11-6*w, 1060]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 43, P: [[187+11*w, -1885+70*w], [-33+w, -177-11*w]]}
      - {ideal: 4, to: 48, P: [[355+4*w, -775+129*w], [-15+2*w, -358-5*w]]}
      - {ideal: 5, to: 10, P: [[353-w, 97+106*w], [-1+2*w, -300]]}
      - {ideal: 6, to: 6, P: [[179+3*w, -164+24*w], [-10+w, -66-w]]}
      - {ideal: 7, to: 37, P: [[514-20*w, 1470+63*w], [51+3*w, -193+8*w]]}
      - {ideal: 8, to: 49, P: [[332-21*w, 4523+141*w], [56+2*w, -450+25*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 25
    form: [[17, -1+7*w], [6-7*w, 1438]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[1-5*w, 208-2*w], [12, 4+w]]}
      - {ideal: 3, to: 7, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 20, P: [[203+7*w, -1028+68*w], [-18+w, -162-5*w]]}
      - {ideal: 5, to: 39, P: [[201+3*w, -431+67*w], [-8+w, -164-2*w]]}
      - {ideal: 6, to: 35, P: [[4-8*w, 211-4*w], [19, 9+w]]}
      - {ideal: 7, to: 14, P: [[206-13*w, 2434+67*w], [31+w, -174+12*w]]}
      - {ideal: 8, to: 22, P: [[412-5*w, 623+97*w], [10+2*w, -238+3*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 26
    form: [[20, w], [1-w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 34, P: [[26-w, 25+w], [19+w, -20+w]]}
      - {ideal: 3, to: 26, P: [[1-2*w, 50], [40, -1+2*w]]}
      - {ideal: 4, to: 32, P: [[25-w, 222+11*w], [17+w, -228+8*w]]}
      - {ideal: 5, to: 34, P: [[22+w, -23+w], [-23+w, -22-w]]}
      - {ideal: 6, to: 9, P: [[1-2*w, 105-w], [38, 17+4*w]]}
      - {ideal: 7, to: 9, P: [[1-2*w, 95-w], [42, 19+4*w]]}
      - {ideal: 8, to: 32, P: [[49-4*w, 887+21*w], [79+2*w, -464+36*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 27
    form: [[20, 4+w], [5-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[4+w, -95+w], [-21, -1-4*w]]}
      - {ideal: 3, to: 27, P: [[9+2*w, -48+w], [-40, -9-2*w]]}
      - {ideal: 4, to: 12, P: [[31+w, -40+3*w], [-25+w, -48-2*w]]}
      - {ideal: 5, to: 19, P: [[46-2*w, 191+8*w], [29+2*w, -183+6*w]]}
      - {ideal: 6, to: 45, P: [[68-3*w, 121+5*w], [46+3*w, -116+4*w]]}
      - {ideal: 7, to: 45, P: [[83+2*w, -77+7*w], [-54+3*w, -124-4*w]]}
      - {ideal: 8, to: 12, P: [[5+w, -41+w], [-23, -10-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 28
    form: [[20, 4+3*w], [7-3*w, 226]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[75, 22+22*w], [-2+w, -147]]}
      - {ideal: 3, to: 31, P: [[6+3*w, -524+3*w], [-20, 1-7*w]]}
      - {ideal: 4, to: 13, P: [[69-5*w, 699+16*w], [31+w, -127+9*w]]}
      - {ideal: 5, to: 16, P: [[81+3*w, -478+26*w], [-23+w, -154-7*w]]}
      - {ideal: 6, to: 40, P: [[221-5*w, 405+26*w], [27+3*w, -183+5*w]]}
      - {ideal: 7, to: 36, P: [[140-7*w, 485+17*w], [41+2*w, -129+6*w]]}
      - {ideal: 8, to: 18, P: [[139-9*w, 306+6*w], [56+2*w, -49+4*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 29
    form: [[20, 8+3*w], [11-3*w, 229]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 44, P: [[69-3*w, 707+32*w], [16+w, -241+8*w]]}
      - {ideal: 3, to: 30, P: [[6+3*w, -524+3*w], [-20, 1-7*w]]}
      - {ideal: 4, to: 3, P: [[74-w, 124+18*w], [3+w, -123+w]]}
      - {ideal: 5, to: 38, P: [[81+3*w, -478+26*w], [-23+w, -154-7*w]]}
      - {ideal: 6, to: 17, P: [[228, 52+105*w], [-11+3*w, -692-3*w]]}
      - {ideal: 7, to: 55, P: [[201+18*w, -3001+80*w], [-127+2*w, -378-42*w]]}
      - {ideal: 8, to: 51, P: [[52-8*w, 835+6*w], [51+w, -83+11*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 30
    form: [[20, -3+7*w], [4-7*w, 1222]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 38, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 29, P: [[1-7*w, 524-3*w], [20, 6+3*w]]}
      - {ideal: 4, to: 51, P: [[177-11*w, 1203+30*w], [31+w, -91+7*w]]}
      - {ideal: 5, to: 44, P: [[529-8*w, 1825+250*w], [21+3*w, -718+11*w]]}
      - {ideal: 6, to: 55, P: [[879-10*w, 1953+293*w], [26+5*w, -842+12*w]]}
      - {ideal: 7, to: 17, P: [[11-22*w, 5056-11*w], [63, 17+29*w]]}
      - {ideal: 8, to: 3, P: [[180-10*w, 1204+43*w], [28+w, -126+7*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 31
    form: [[20, 1+7*w], [8-7*w, 1223]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 28, P: [[1-7*w, 524-3*w], [20, 6+3*w]]}
      - {ideal: 4, to: 18, P: [[349+2*w, 3+22*w], [-8+2*w, -63]]}
      - {ideal: 5, to: 23, P: [[524+2*w, -160+155*w], [-9+3*w, -442-w]]}
      - {ideal: 6, to: 36, P: [[179+3*w, -164+24*w], [-10+w, -66-w]]}
      - {ideal: 7, to: 40, P: [[353+29*w, -1742+61*w], [-85+2*w, -163-10*w]]}
      - {ideal: 8, to: 13, P: [[179+22*w, -2961+61*w], [-64+w, -154-17*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 32
    form: [[20, -4+9*w], [5-9*w, 2020]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[224+2*w, -10+23*w], [-5+w, -51]]}
      - {ideal: 3, to: 32, P: [[9-18*w, 4040], [40, -9+18*w]]}
      - {ideal: 4, to: 26, P: [[228-8*w, 222+11*w], [17+w, -25+w]]}
      - {ideal: 5, to: 9, P: [[220+10*w, -456+27*w], [-23+w, -59-2*w]]}
      - {ideal: 6, to: 34, P: [[213+30*w, -681+13*w], [-67+w, -27-3*w]]}
      - {ideal: 7, to: 34, P: [[665+14*w, -237+33*w], [-33+3*w, -73-w]]}
      - {ideal: 8, to: 26, P: [[464-36*w, 887+21*w], [79+2*w, -49+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 33
    form: [[20, 9*w], [9-9*w, 2021]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 33, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[225-9*w, 2021+92*w], [19+w, -213+9*w]]}
      - {ideal: 3, to: 33, P: [[1+18*w, -4042+9*w], [-40, -1-18*w]]}
      - {ideal: 4, to: 52, P: [[451-13*w, 2238+137*w], [27+2*w, -313+10*w]]}
      - {ideal: 5, to: 21, P: [[226-17*w, 3796+88*w], [37+w, -211+17*w]]}
      - {ideal: 6, to: 5, P: [[225-13*w, 2685+83*w], [28+w, -196+12*w]]}
      - {ideal: 7, to: 5, P: [[224+14*w, -2705+97*w], [-32+w, -204-12*w]]}
      - {ideal: 8, to: 52, P: [[222+49*w, -7852+104*w], [-110+w, -198-35*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 34
    form: [[22, 2+w], [3-w, 23]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[20-w, 25+w], [19+w, -26+w]]}
      - {ideal: 3, to: 34, P: [[45, 4+2*w], [-6+2*w, -45]]}
      - {ideal: 4, to: 9, P: [[24+w, -40+3*w], [-25+w, -62-2*w]]}
      - {ideal: 5, to: 26, P: [[22+w, -23+w], [-23+w, -22-w]]}
      - {ideal: 6, to: 32, P: [[27+3*w, -681+13*w], [-67+w, -213-30*w]]}
      - {ideal: 7, to: 32, P: [[73+w, -237+33*w], [-33+3*w, -665-14*w]]}
      - {ideal: 8, to: 9, P: [[5+w, -41+w], [-23, -10-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 35
    form: [[22, 8+w], [9-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[7+w, -118+2*w], [-21, -2-5*w]]}
      - {ideal: 3, to: 14, P: [[18-w, 187+6*w], [12+w, -180+5*w]]}
      - {ideal: 4, to: 39, P: [[28, 6+9*w], [-11+w, -163-3*w]]}
      - {ideal: 5, to: 20, P: [[44+2*w, -300+15*w], [-53+w, -172-16*w]]}
      - {ideal: 6, to: 25, P: [[9+w, -211+4*w], [-19, 4-8*w]]}
      - {ideal: 7, to: 7, P: [[10+w, -191+4*w], [-21, 4-8*w]]}
      - {ideal: 8, to: 15, P: [[5+w, -41+w], [-23, -10-2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 36
    form: [[22, 3+3*w], [6-3*w, 205]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[69, 19+19*w], [-2+w, -138]]}
      - {ideal: 3, to: 40, P: [[63-6*w, 415+5*w], [42+w, -48+6*w]]}
      - {ideal: 4, to: 23, P: [[74+6*w, -863+25*w], [-46+w, -158-13*w]]}
      - {ideal: 5, to: 18, P: [[78+9*w, -266+7*w], [-68+w, -43-4*w]]}
      - {ideal: 6, to: 31, P: [[66+w, -164+24*w], [-10+w, -179-3*w]]}
      - {ideal: 7, to: 28, P: [[129-6*w, 485+17*w], [41+2*w, -140+7*w]]}
      - {ideal: 8, to: 16, P: [[64-w, 164+19*w], [5+w, -151+2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 37
    form: [[22, 5+3*w], [8-3*w, 206]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 48, P: [[63-3*w, 526+22*w], [19+w, -182+7*w]]}
      - {ideal: 3, to: 6, P: [[66-2*w, 149+7*w], [12+w, -56+2*w]]}
      - {ideal: 4, to: 11, P: [[75+4*w, -576+25*w], [-32+w, -160-9*w]]}
      - {ideal: 5, to: 49, P: [[197-4*w, 842+86*w], [21+3*w, -665+10*w]]}
      - {ideal: 6, to: 43, P: [[66+w, -164+24*w], [-10+w, -179-3*w]]}
      - {ideal: 7, to: 24, P: [[193-8*w, 1470+63*w], [51+3*w, -514+20*w]]}
      - {ideal: 8, to: 10, P: [[64-w, 164+19*w], [5+w, -151+2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 38
    form: [[22, -2+7*w], [5-7*w, 1111]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 38, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 44, P: [[161-12*w, 2836+73*w], [37+w, -244+18*w]]}
      - {ideal: 4, to: 17, P: [[156+10*w, -2255+79*w], [-32+w, -238-14*w]]}
      - {ideal: 5, to: 29, P: [[154+7*w, -478+26*w], [-23+w, -81-3*w]]}
      - {ideal: 6, to: 3, P: [[157+9*w, -1122+40*w], [-29+w, -120-7*w]]}
      - {ideal: 7, to: 51, P: [[10-20*w, 2063-10*w], [63, 25+13*w]]}
      - {ideal: 8, to: 55, P: [[957-11*w, 2147+319*w], [30+6*w, -1011+14*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 39
    form: [[22, 6+7*w], [13-7*w, 1115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 15, P: [[6+8*w, -317+4*w], [-25, -9-2*w]]}
      - {ideal: 4, to: 35, P: [[163+3*w, 6+9*w], [-11+w, -28]]}
      - {ideal: 5, to: 25, P: [[164+2*w, -431+67*w], [-8+w, -201-3*w]]}
      - {ideal: 6, to: 20, P: [[13+12*w, -1887+12*w], [-38, -13-12*w]]}
      - {ideal: 7, to: 22, P: [[482+2*w, -215+115*w], [-12+3*w, -356-2*w]]}
      - {ideal: 8, to: 14, P: [[163+5*w, -876+64*w], [-18+w, -191-6*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 40
    form: [[23, 9+3*w], [12-3*w, 200]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[5+2*w, -65+w], [-15, -4-w]]}
      - {ideal: 3, to: 36, P: [[48-6*w, 415+5*w], [42+w, -63+6*w]]}
      - {ideal: 4, to: 16, P: [[133, -10+41*w], [-8+2*w, -307-2*w]]}
      - {ideal: 5, to: 13, P: [[13+4*w, -528+6*w], [-30, -11-8*w]]}
      - {ideal: 6, to: 28, P: [[183-5*w, 405+26*w], [27+3*w, -221+5*w]]}
      - {ideal: 7, to: 31, P: [[163+10*w, -1742+61*w], [-85+2*w, -353-29*w]]}
      - {ideal: 8, to: 23, P: [[64-w, 164+19*w], [5+w, -151+2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 41
    form: [[23, -2+4*w], [2-4*w, 347]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2-4*w, 347], [23, -2+4*w]]
      - [[-2+4*w, -347], [-23, 2-4*w]]
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 46, P: [[2-w, 84], [6, 1+w]]}
      - {ideal: 3, to: 54, P: [[87-4*w, 868+34*w], [22+w, -205+10*w]]}
      - {ideal: 4, to: 60, P: [[88-8*w, 1562+33*w], [45+w, -205+18*w]]}
      - {ideal: 5, to: 47, P: [[88+4*w, -454+23*w], [-23+w, -125-5*w]]}
      - {ideal: 6, to: 62, P: [[345+13*w, -2018+122*w], [-78+4*w, -682-23*w]]}
      - {ideal: 7, to: 50, P: [[85-2*w, 272+23*w], [10+w, -138+3*w]]}
      - {ideal: 8, to: 2, P: [[87-w, 248+45*w], [5+w, -261+3*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 42
    form: [[23, 4+5*w], [9-5*w, 544]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[110+2*w, -100+11*w], [-11+w, -49-w]]}
      - {ideal: 3, to: 42, P: [[213-6*w, 688+44*w], [24+2*w, -213+6*w]]}
      - {ideal: 4, to: 4, P: [[111+2*w, -200+22*w], [-11+w, -97-2*w]]}
      - {ideal: 5, to: 8, P: [[106-2*w, 122+11*w], [7+w, -53+w]]}
      - {ideal: 6, to: 53, P: [[443+7*w, -474+74*w], [-40+4*w, -330-5*w]]}
      - {ideal: 7, to: 53, P: [[431-w, 154+70*w], [-2+4*w, -326+w]]}
      - {ideal: 8, to: 4, P: [[2+5*w, -542+2*w], [-23, -2-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 43
    form: [[23, 3+8*w], [11-8*w, 1390]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 24, P: [[177+11*w, -1885+70*w], [-33+w, -187-11*w]]}
      - {ideal: 4, to: 49, P: [[179+13*w, -2904+82*w], [-39+w, -212-17*w]]}
      - {ideal: 5, to: 11, P: [[343-11*w, 1767+96*w], [29+2*w, -290+10*w]]}
      - {ideal: 6, to: 37, P: [[179+3*w, -164+24*w], [-10+w, -66-w]]}
      - {ideal: 7, to: 6, P: [[180+18*w, -1034+31*w], [-53+w, -81-6*w]]}
      - {ideal: 8, to: 48, P: [[691-9*w, 1506+246*w], [20+4*w, -719+8*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 44
    form: [[23, -4+11*w], [7-11*w, 2624]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[241-8*w, 707+32*w], [16+w, -69+3*w]]}
      - {ideal: 3, to: 38, P: [[244-18*w, 2836+73*w], [37+w, -161+12*w]]}
      - {ideal: 4, to: 55, P: [[476, 157+162*w], [-1+2*w, -340+w]]}
      - {ideal: 5, to: 30, P: [[718-11*w, 1825+250*w], [21+3*w, -529+8*w]]}
      - {ideal: 6, to: 51, P: [[946+27*w, -2461+210*w], [-59+4*w, -432-10*w]]}
      - {ideal: 7, to: 3, P: [[5-10*w, 1189-5*w], [21, 8+5*w]]}
      - {ideal: 8, to: 17, P: [[719-8*w, 2008+328*w], [15+3*w, -691+9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 45
    form: [[25, 1+2*w], [3-2*w, 80]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 45, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[40+w, -38+4*w], [-14+w, -49-w]]}
      - {ideal: 3, to: 45, P: [[1-2*w, 80], [25, -1+2*w]]}
      - {ideal: 4, to: 19, P: [[39-w, 91+7*w], [10+w, -92+2*w]]}
      - {ideal: 5, to: 12, P: [[82+w, -34+8*w], [-16+2*w, -97-w]]}
      - {ideal: 6, to: 27, P: [[116-4*w, 121+5*w], [46+3*w, -68+3*w]]}
      - {ideal: 7, to: 27, P: [[124+4*w, -77+7*w], [-54+3*w, -83-2*w]]}
      - {ideal: 8, to: 19, P: [[39-6*w, 559+6*w], [74+w, -91+14*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 46
    form: [[25, 10+4*w], [14-4*w, 325]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[76-2*w, 190+11*w], [9+w, -76+2*w]]
      - [[-76+2*w, -190-11*w], [-9-w, 76-2*w]]
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 41, P: [[1+w, -84], [-6, 2-w]]}
      - {ideal: 3, to: 47, P: [[8+4*w, -477+4*w], [-25, -7-6*w]]}
      - {ideal: 4, to: 50, P: [[81-w, 129+22*w], [3+w, -137+w]]}
      - {ideal: 5, to: 54, P: [[235-5*w, 1122+96*w], [21+3*w, -628+11*w]]}
      - {ideal: 6, to: 2, P: [[77-2*w, 495+36*w], [9+w, -240+5*w]]}
      - {ideal: 7, to: 60, P: [[300-12*w, 2315+116*w], [61+4*w, -800+25*w]]}
      - {ideal: 8, to: 62, P: [[105-25*w, 4138+18*w], [148+2*w, -279+50*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 47
    form: [[25, 9+6*w], [15-6*w, 724]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[116-3*w, 401+26*w], [10+w, -116+3*w]]
      - [[-116+3*w, -401-26*w], [-10-w, 116-3*w]]
    conjugates:
      - {ideal: 1, to: 47, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 54, P: [[122+2*w, -394+53*w], [-11+w, -214-4*w]]}
      - {ideal: 3, to: 46, P: [[7+6*w, -477+4*w], [-25, -8-4*w]]}
      - {ideal: 4, to: 62, P: [[360+w, -49+119*w], [-12+3*w, -496-2*w]]}
      - {ideal: 5, to: 41, P: [[125+5*w, -454+23*w], [-23+w, -88-4*w]]}
      - {ideal: 6, to: 60, P: [[29+18*w, -3551+15*w], [-76, 15-30*w]]}
      - {ideal: 7, to: 2, P: [[8+5*w, -1189+5*w], [-21, 5-10*w]]}
      - {ideal: 8, to: 50, P: [[240+2*w, -273+65*w], [-13+2*w, -268-3*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 48
    form: [[25, -4+9*w], [5-9*w, 1616]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 37, P: [[182-7*w, 526+22*w], [19+w, -63+3*w]]}
      - {ideal: 3, to: 49, P: [[2-9*w, 1976-2*w], [25, -3+11*w]]}
      - {ideal: 4, to: 24, P: [[358+5*w, -775+129*w], [-15+2*w, -355-4*w]]}
      - {ideal: 5, to: 6, P: [[360, 157+46*w], [-1+2*w, -128+w]]}
      - {ideal: 6, to: 10, P: [[172+17*w, -2526+55*w], [-48+w, -145-14*w]]}
      - {ideal: 7, to: 11, P: [[188-19*w, 2865+45*w], [52+w, -134+16*w]]}
      - {ideal: 8, to: 43, P: [[719-8*w, 1506+246*w], [20+4*w, -691+9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 49
    form: [[25, -5+11*w], [6-11*w, 2414]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[220-2*w, 207+27*w], [4+w, -62+w]]}
      - {ideal: 3, to: 48, P: [[3-11*w, 1976-2*w], [25, -2+9*w]]}
      - {ideal: 4, to: 43, P: [[212+17*w, -2904+82*w], [-39+w, -179-13*w]]}
      - {ideal: 5, to: 37, P: [[665-10*w, 842+86*w], [21+3*w, -197+4*w]]}
      - {ideal: 6, to: 11, P: [[437, 154+129*w], [-1+2*w, -295+w]]}
      - {ideal: 7, to: 10, P: [[441, -65+130*w], [-1+2*w, -294]]}
      - {ideal: 8, to: 24, P: [[450-25*w, 4523+141*w], [56+2*w, -332+21*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 50
    form: [[26, -3+7*w], [4-7*w, 940]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[133+2*w, -284+36*w], [-8+w, -133-2*w]]
      - [[-133-2*w, 284-36*w], [8-w, 133+2*w]]
    conjugates:
      - {ideal: 1, to: 50, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 60, P: [[133-2*w, 373+52*w], [7+w, -198+3*w]]}
      - {ideal: 3, to: 62, P: [[265, 89+87*w], [-1+2*w, -328+w]]}
      - {ideal: 4, to: 46, P: [[137-w, 129+22*w], [3+w, -81+w]]}
      - {ideal: 5, to: 2, P: [[2-4*w, 931-2*w], [15, 4+7*w]]}
      - {ideal: 6, to: 54, P: [[5-10*w, 2102-5*w], [38, 11+16*w]]}
      - {ideal: 7, to: 41, P: [[138-3*w, 272+23*w], [10+w, -85+2*w]]}
      - {ideal: 8, to: 47, P: [[268+3*w, -273+65*w], [-13+2*w, -240-2*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 51
    form: [[29, 10+6*w], [16-6*w, 625]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[8+5*w, -1142+7*w], [-24, -5-11*w]]}
      - {ideal: 3, to: 3, P: [[101-2*w, 250+25*w], [7+w, -126+2*w]]}
      - {ideal: 4, to: 30, P: [[91-7*w, 1203+30*w], [31+w, -177+11*w]]}
      - {ideal: 5, to: 55, P: [[349+22*w, -3644+133*w], [-114+3*w, -544-37*w]]}
      - {ideal: 6, to: 44, P: [[432+10*w, -2461+210*w], [-59+4*w, -946-27*w]]}
      - {ideal: 7, to: 38, P: [[25+13*w, -2063+10*w], [-63, 10-20*w]]}
      - {ideal: 8, to: 29, P: [[83-11*w, 835+6*w], [51+w, -52+8*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 52
    form: [[34, 11+11*w], [22-11*w, 1783]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 52, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 52, P: [[153-11*w, 1826+43*w], [32+w, -153+11*w]]}
      - {ideal: 4, to: 33, P: [[313-10*w, 2238+137*w], [27+2*w, -451+13*w]]}
      - {ideal: 5, to: 5, P: [[164+2*w, -431+67*w], [-8+w, -201-3*w]]}
      - {ideal: 6, to: 21, P: [[317-7*w, 1567+134*w], [18+2*w, -432+9*w]]}
      - {ideal: 7, to: 21, P: [[326-w, 308+140*w], [-1+2*w, -431+w]]}
      - {ideal: 8, to: 33, P: [[198+35*w, -7852+104*w], [-110+w, -222-49*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 53
    form: [[37, 7+6*w], [13-6*w, 488]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 53, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[80-w, 100+16*w], [4+w, -101+w]]}
      - {ideal: 3, to: 53, P: [[175+10*w, -776+32*w], [-66+2*w, -175-10*w]]}
      - {ideal: 4, to: 8, P: [[78-2*w, 91+7*w], [10+w, -46+w]]}
      - {ideal: 5, to: 4, P: [[82+w, -68+16*w], [-8+w, -97-w]]}
      - {ideal: 6, to: 42, P: [[330+5*w, -474+74*w], [-40+4*w, -443-7*w]]}
      - {ideal: 7, to: 42, P: [[326-w, 154+70*w], [-2+4*w, -431+w]]}
      - {ideal: 8, to: 8, P: [[250+4*w, -215+26*w], [-31+3*w, -153-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 21]}
  - id: 54
    form: [[40, 11+17*w], [28-17*w, 3613]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[214+w, -153+92*w], [-4+w, -214-w]]
      - [[-214-w, 153-92*w], [4-w, 214+w]]
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 47, P: [[214+4*w, -394+53*w], [-11+w, -122-2*w]]}
      - {ideal: 3, to: 41, P: [[205-10*w, 868+34*w], [22+w, -87+4*w]]}
      - {ideal: 4, to: 2, P: [[2+3*w, -642+3*w], [-7, -2-3*w]]}
      - {ideal: 5, to: 46, P: [[628-11*w, 1122+96*w], [21+3*w, -235+5*w]]}
      - {ideal: 6, to: 50, P: [[11+16*w, -2102+5*w], [-38, 5-10*w]]}
      - {ideal: 7, to: 62, P: [[431-w, 308+140*w], [-1+2*w, -326+w]]}
      - {ideal: 8, to: 60, P: [[4+10*w, -1953+5*w], [-23, 1-9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 55
    form: [[44, 13+15*w], [28-15*w, 2560]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 17, P: [[169-3*w, 744+77*w], [7+w, -232+4*w]]}
      - {ideal: 4, to: 44, P: [[340-w, 157+162*w], [-1+2*w, -476]]}
      - {ideal: 5, to: 51, P: [[544+37*w, -3644+133*w], [-114+3*w, -349-22*w]]}
      - {ideal: 6, to: 30, P: [[842-12*w, 1953+293*w], [26+5*w, -879+10*w]]}
      - {ideal: 7, to: 29, P: [[378+42*w, -3001+80*w], [-127+2*w, -201-18*w]]}
      - {ideal: 8, to: 38, P: [[1011-14*w, 2147+319*w], [30+6*w, -957+11*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 56
    form: [[46, 21+4*w], [25-4*w, 185]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[5+w, -43+w], [-11, -5-w]]
      - [[-5-w, 43-w], [11, 5+w]]
      - [[21+4*w, -164+4*w], [-46, -21-4*w]]
      - [[-21-4*w, 164-4*w], [46, 21+4*w]]
      - [[87-w, 83+7*w], [-1+2*w, -87+w]]
      - [[-87+w, -83-7*w], [1-2*w, 87-w]]
    conjugates:
      - {ideal: 1, to: 56, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 58, P: [[4+w, -208+2*w], [-12, 1-5*w]]}
      - {ideal: 3, to: 61, P: [[65-5*w, 711+18*w], [44+2*w, -294+13*w]]}
      - {ideal: 4, to: 63, P: [[95-8*w, 826+14*w], [72+3*w, -267+16*w]]}
      - {ideal: 5, to: 57, P: [[38-w, 188+14*w], [7+w, -189+3*w]]}
      - {ideal: 6, to: 64, P: [[284-17*w, 2941+84*w], [148+8*w, -1291+55*w]]}
      - {ideal: 7, to: 59, P: [[14-7*w, 472+w], [73+w, -68+10*w]]}
      - {ideal: 8, to: 1, P: [[10+2*w, 41-w], [-23, 5+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 57
    form: [[50, -9+19*w], [10-19*w, 3601]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[182+15*w, -2877+72*w], [-40+w, -182-15*w]]
      - [[-182-15*w, 2877-72*w], [40-w, 182+15*w]]
      - [[190-w, 163+72*w], [2+w, -190+w]]
      - [[-190+w, -163-72*w], [-2-w, 190-w]]
      - [[383-8*w, 1448+144*w], [20+2*w, -383+8*w]]
      - [[-383+8*w, -1448-144*w], [-20-2*w, 383-8*w]]
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 61, P: [[172+37*w, -5327+55*w], [-98+w, -130-28*w]]}
      - {ideal: 3, to: 58, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 64, P: [[725+69*w, -11299+289*w], [-184+4*w, -730-59*w]]}
      - {ideal: 5, to: 56, P: [[189-3*w, 188+14*w], [7+w, -38+w]]}
      - {ideal: 6, to: 63, P: [[47-94*w, 9324-47*w], [247, 99+49*w]]}
      - {ideal: 7, to: 1, P: [[4-8*w, 191-4*w], [21, 10+w]]}
      - {ideal: 8, to: 59, P: [[561+11*w, -783+78*w], [-31+3*w, -204-4*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 58
    form: [[50, -10+21*w], [11-21*w, 4399]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[201+17*w, -3603+88*w], [-41+w, -201-17*w]]
      - [[-201-17*w, 3603-88*w], [41-w, 201+17*w]]
      - [[209+w, -243+88*w], [-3+w, -209-w]]
      - [[-209-w, 243-88*w], [3-w, 209+w]]
      - [[423-8*w, 1592+176*w], [18+2*w, -423+8*w]]
      - [[-423+8*w, -1592-176*w], [-18-2*w, 423-8*w]]
    conjugates:
      - {ideal: 1, to: 58, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 56, P: [[1-5*w, 208-2*w], [12, 4+w]]}
      - {ideal: 3, to: 57, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 59, P: [[25-50*w, 3353], [119, -8+16*w]]}
      - {ideal: 5, to: 61, P: [[41-82*w, 11745], [195, -28+56*w]]}
      - {ideal: 6, to: 1, P: [[4-8*w, 211-4*w], [19, 9+w]]}
      - {ideal: 7, to: 63, P: [[53-106*w, 10516-53*w], [252, 101+50*w]]}
      - {ideal: 8, to: 64, P: [[477-130*w, 21921+74*w], [309+2*w, -234+105*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 59
    form: [[52, -3+7*w], [4-7*w, 470]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[68-2*w, 133+9*w], [14+w, -68+2*w]]
      - [[-68+2*w, -133-9*w], [-14-w, 68-2*w]]
      - [[70-6*w, 399+9*w], [44+w, -70+6*w]]
      - [[-70+6*w, -399-9*w], [-44-w, 70-6*w]]
      - [[133+2*w, -142+18*w], [-16+2*w, -133-2*w]]
      - [[-133-2*w, 142-18*w], [16-2*w, 133+2*w]]
    conjugates:
      - {ideal: 1, to: 59, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 63, P: [[132, 53+26*w], [-1+2*w, -197+w]]}
      - {ideal: 3, to: 64, P: [[143-21*w, 3563+34*w], [154+2*w, -284+53*w]]}
      - {ideal: 4, to: 58, P: [[8-16*w, 3353], [119, -25+50*w]]}
      - {ideal: 5, to: 1, P: [[1-2*w, 67+w], [15, -8+w]]}
      - {ideal: 6, to: 61, P: [[5-10*w, 1444], [76, -11+22*w]]}
      - {ideal: 7, to: 56, P: [[68-10*w, 472+w], [73+w, -14+7*w]]}
      - {ideal: 8, to: 57, P: [[204+4*w, -783+78*w], [-31+3*w, -561-11*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 60
    form: [[53, -10+21*w], [11-21*w, 4150]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[199-w, 160+79*w], [2+w, -199+w]]
      - [[-199+w, -160-79*w], [-2-w, 199-w]]
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 50, P: [[198-3*w, 373+52*w], [7+w, -133+2*w]]}
      - {ideal: 3, to: 2, P: [[1-2*w, 400], [5, -1+2*w]]}
      - {ideal: 4, to: 41, P: [[205-18*w, 1562+33*w], [45+w, -88+8*w]]}
      - {ideal: 5, to: 62, P: [[201+3*w, -431+67*w], [-8+w, -164-2*w]]}
      - {ideal: 6, to: 47, P: [[15-30*w, 3551-15*w], [76, 29+18*w]]}
      - {ideal: 7, to: 46, P: [[800-25*w, 2315+116*w], [61+4*w, -300+12*w]]}
      - {ideal: 8, to: 54, P: [[1-9*w, 1953-5*w], [23, 4+10*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 61
    form: [[80, -11+23*w], [12-23*w, 3298]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[152-18*w, 2565+41*w], [62+w, -152+18*w]]
      - [[-152+18*w, -2565-41*w], [-62-w, 152-18*w]]
      - [[154-22*w, 3135+41*w], [76+w, -154+22*w]]
      - [[-154+22*w, -3135-41*w], [-76-w, 154-22*w]]
      - [[285+2*w, -326+82*w], [-8+2*w, -285-2*w]]
      - [[-285-2*w, 326-82*w], [8-2*w, 285+2*w]]
    conjugates:
      - {ideal: 1, to: 61, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 57, P: [[130+28*w, -5327+55*w], [-98+w, -172-37*w]]}
      - {ideal: 3, to: 56, P: [[136+18*w, -728+21*w], [-63+w, -70-5*w]]}
      - {ideal: 4, to: 1, P: [[1-2*w, 143+w], [7, -4+w]]}
      - {ideal: 5, to: 58, P: [[28-56*w, 11745], [195, -41+82*w]]}
      - {ideal: 6, to: 59, P: [[11-22*w, 1444], [76, -5+10*w]]}
      - {ideal: 7, to: 64, P: [[353-139*w, 23381+26*w], [482+2*w, -176+163*w]]}
      - {ideal: 8, to: 63, P: [[144-8*w, 828+23*w], [28+w, -85+6*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 62
    form: [[85, 28+28*w], [56-28*w, 4621]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[166, 55+55*w], [-2+w, -166]]
      - [[-166, -55-55*w], [2-w, 166]]
    conjugates:
      - {ideal: 1, to: 62, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -167+w], [-3, -1-w]]}
      - {ideal: 3, to: 50, P: [[328-w, 89+87*w], [-1+2*w, -265]]}
      - {ideal: 4, to: 47, P: [[496+2*w, -49+119*w], [-12+3*w, -360-w]]}
      - {ideal: 5, to: 60, P: [[164+2*w, -431+67*w], [-8+w, -201-3*w]]}
      - {ideal: 6, to: 41, P: [[682+23*w, -2018+122*w], [-78+4*w, -345-13*w]]}
      - {ideal: 7, to: 54, P: [[326-w, 308+140*w], [-1+2*w, -431+w]]}
      - {ideal: 8, to: 46, P: [[279-50*w, 4138+18*w], [148+2*w, -105+25*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 63
    form: [[106, 42+21*w], [63-21*w, 2101]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[58-21*w, 2099-w], [103+w, -58+21*w]]
      - [[-58+21*w, -2099+w], [-103-w, 58-21*w]]
      - [[62-19*w, 1901+w], [93+w, -62+19*w]]
      - [[-62+19*w, -1901-w], [-93-w, 62-19*w]]
      - [[201, 80+40*w], [-6+2*w, -201]]
      - [[-201, -80-40*w], [6-2*w, 201]]
    conjugates:
      - {ideal: 1, to: 63, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 59, P: [[154-23*w, 1540+19*w], [110+2*w, -141+15*w]]}
      - {ideal: 3, to: 1, P: [[2+w, 100], [-5, -3+w]]}
      - {ideal: 4, to: 56, P: [[233+17*w, -641+29*w], [-92+2*w, -126-7*w]]}
      - {ideal: 5, to: 64, P: [[94+97*w, -16203+96*w], [-487-w, 7-164*w]]}
      - {ideal: 6, to: 57, P: [[99+49*w, -9324+47*w], [-247, 47-94*w]]}
      - {ideal: 7, to: 58, P: [[101+50*w, -10516+53*w], [-252, 53-106*w]]}
      - {ideal: 8, to: 61, P: [[85-6*w, 828+23*w], [28+w, -144+8*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
  - id: 64
    form: [[170, 56+57*w], [113-57*w, 9574]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[221+54*w, -8964+110*w], [-163+w, -221-54*w]]
      - [[-221-54*w, 8964-110*w], [163-w, 221+54*w]]
      - [[223+56*w, -9296+112*w], [-169+w, -223-56*w]]
      - [[-223-56*w, 9296-112*w], [169-w, 223+56*w]]
      - [[333-2*w, 444+110*w], [2+2*w, -333+2*w]]
      - [[-333+2*w, -444-110*w], [-2-2*w, 333-2*w]]
    conjugates:
      - {ideal: 1, to: 64, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 167-w], [-3, 1+w]]}
      - {ideal: 3, to: 59, P: [[274-63*w, 4229+32*w], [184+2*w, -145+25*w]]}
      - {ideal: 4, to: 57, P: [[716+45*w, -8635+281*w], [-142+4*w, -733-53*w]]}
      - {ideal: 5, to: 63, P: [[3+174*w, -17197+104*w], [-517-w, -106-103*w]]}
      - {ideal: 6, to: 56, P: [[1291-55*w, 2941+84*w], [148+8*w, -284+17*w]]}
      - {ideal: 7, to: 61, P: [[162-177*w, 25379+20*w], [524+2*w, -359+151*w]]}
      - {ideal: 8, to: 58, P: [[234-105*w, 21921+74*w], [309+2*w, -477+130*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 21, 57]}
