format: 1
kind: polarizations
discriminant: -840
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 5, generators: [5, w]}
  - {id: 5, norm: 6, generators: [6, w]}
  - {id: 6, norm: 7, generators: [7, w]}
  - {id: 7, norm: 10, generators: [10, w]}
  - {id: 8, norm: 14, generators: [14, w]}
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
      - {ideal: 2, to: 30, P: [[w, -104], [2, w]]}
      - {ideal: 3, to: 29, P: [[w, -69], [3, w]]}
      - {ideal: 4, to: 28, P: [[w, -85], [5, 2*w]]}
      - {ideal: 5, to: 27, P: [[w, -36], [6, w]]}
      - {ideal: 6, to: 25, P: [[w, -91], [7, 3*w]]}
      - {ideal: 7, to: 24, P: [[w, -20], [10, w]]}
      - {ideal: 8, to: 23, P: [[w, -14], [14, w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 2
    form: [[2, 1+w], [1-w, 106]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -104+w], [-2, -1-w]]
      - [[1+w, -105+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 104-w], [2, 1+w]]
      - [[-1-w, 105-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -104+w], [-2, -2-w]]}
      - {ideal: 3, to: 26, P: [[2*w, -141], [-3, -w]]}
      - {ideal: 4, to: 22, P: [[2*w, -85], [-5, -w]]}
      - {ideal: 5, to: 26, P: [[102, 35*w], [w, -72]]}
      - {ideal: 6, to: 19, P: [[3*w, -91], [-7, -w]]}
      - {ideal: 7, to: 22, P: [[100-w, 40+19*w], [w, -40]]}
      - {ideal: 8, to: 19, P: [[98-w, 28+13*w], [w, -28]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 3
    form: [[4, 1+w], [1-w, 53]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[2+w, -52+w], [-4, -2-w]]}
      - {ideal: 3, to: 18, P: [[51-w, 69+16*w], [3+w, -66+w]]}
      - {ideal: 4, to: 13, P: [[w, -85], [-5, -2*w]]}
      - {ideal: 5, to: 18, P: [[54, 17*w], [w, -66]]}
      - {ideal: 6, to: 9, P: [[49-2*w, 119+13*w], [7+w, -56+2*w]]}
      - {ideal: 7, to: 13, P: [[50-3*w, 250+19*w], [10+w, -80+4*w]]}
      - {ideal: 8, to: 9, P: [[56, 15*w], [w, -56]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 4
    form: [[5, 2+w], [2-w, 43]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[2+w, -52+w], [-4, -2-w]]}
      - {ideal: 3, to: 15, P: [[42-w, 57+7*w], [3+w, -36+w]]}
      - {ideal: 4, to: 5, P: [[w, -85], [-5, -2*w]]}
      - {ideal: 5, to: 12, P: [[w, -36], [-6, -w]]}
      - {ideal: 6, to: 11, P: [[7+3*w, -42+2*w], [-14, -7-w]]}
      - {ideal: 7, to: 21, P: [[80-3*w, 310+38*w], [10+2*w, -200+5*w]]}
      - {ideal: 8, to: 17, P: [[28-6*w, 448+9*w], [28+w, -70+10*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 5
    form: [[5, 2+2*w], [2-2*w, 169]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[82-2*w, 208+39*w], [4+w, -100+2*w]]}
      - {ideal: 3, to: 17, P: [[87+2*w, -138+31*w], [-6+w, -75-2*w]]}
      - {ideal: 4, to: 4, P: [[2*w, -85], [-5, -w]]}
      - {ideal: 5, to: 11, P: [[84+2*w, 6+7*w], [-6+w, -18]]}
      - {ideal: 6, to: 12, P: [[3*w, -91], [-7, -w]]}
      - {ideal: 7, to: 20, P: [[80-4*w, 250+19*w], [10+w, -50+3*w]]}
      - {ideal: 8, to: 15, P: [[14+11*w, -406+8*w], [-28, -14-5*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 6
    form: [[10, 3+w], [3-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[2+w, -62+w], [-10, -4-3*w]]}
      - {ideal: 3, to: 6, P: [[21, 6+2*w], [-3+w, -21]]}
      - {ideal: 4, to: 7, P: [[5+2*w, -125+2*w], [-20, -5-6*w]]}
      - {ideal: 5, to: 7, P: [[18-w, 66+5*w], [6+w, -60+2*w]]}
      - {ideal: 6, to: 6, P: [[21-w, 28+2*w], [7+w, -21+w]]}
      - {ideal: 7, to: 6, P: [[10+3*w, -60+2*w], [-30, -10-3*w]]}
      - {ideal: 8, to: 7, P: [[28+w, -56+9*w], [-14+w, -70-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 7
    form: [[10, 3+3*w], [3-3*w, 190]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[4+3*w, -62+w], [-10, -2-w]]}
      - {ideal: 3, to: 7, P: [[60-3*w, 207+17*w], [9+w, -60+3*w]]}
      - {ideal: 4, to: 6, P: [[5+6*w, -125+2*w], [-20, -5-2*w]]}
      - {ideal: 5, to: 6, P: [[60-2*w, 66+5*w], [6+w, -18+w]]}
      - {ideal: 6, to: 7, P: [[70+6*w, -357+23*w], [-21+w, -70-6*w]]}
      - {ideal: 7, to: 7, P: [[3*w, -190], [-10, -3*w]]}
      - {ideal: 8, to: 6, P: [[70+4*w, -56+9*w], [-14+w, -28-w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 8
    form: [[11, 3+w], [3-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[2+w, -62+w], [-10, -4-3*w]]}
      - {ideal: 3, to: 8, P: [[21, 6+2*w], [-3+w, -21]]}
      - {ideal: 4, to: 16, P: [[25+2*w, -115+8*w], [-25+w, -70-7*w]]}
      - {ideal: 5, to: 16, P: [[18-w, 66+5*w], [6+w, -60+2*w]]}
      - {ideal: 6, to: 8, P: [[21+w, -14+2*w], [-14+w, -21-w]]}
      - {ideal: 7, to: 8, P: [[10-3*w, 60], [30+w, -10+3*w]]}
      - {ideal: 8, to: 16, P: [[28-3*w, 196+7*w], [28+2*w, -112+9*w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 9
    form: [[11, 1+3*w], [1-3*w, 172]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[58+w, -52+16*w], [-4+w, -58-w]]}
      - {ideal: 3, to: 13, P: [[57, 22*w], [w, -81]]}
      - {ideal: 4, to: 18, P: [[55-7*w, 470+17*w], [25+w, -65+8*w]]}
      - {ideal: 5, to: 13, P: [[54-5*w, 408+20*w], [18+w, -78+7*w]]}
      - {ideal: 6, to: 3, P: [[56-2*w, 119+13*w], [7+w, -49+2*w]]}
      - {ideal: 7, to: 18, P: [[3*w, -190], [-10, -3*w]]}
      - {ideal: 8, to: 3, P: [[56, 15*w], [w, -56]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 10
    form: [[11, 4+4*w], [4-4*w, 307]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[2+3*w, -78+w], [-8, -2-w]]}
      - {ideal: 3, to: 10, P: [[81+4*w, -276+31*w], [-12+w, -81-4*w]]}
      - {ideal: 4, to: 14, P: [[10+9*w, -225+3*w], [-25, -5-3*w]]}
      - {ideal: 5, to: 14, P: [[150-3*w, 96+17*w], [6+2*w, -48+w]]}
      - {ideal: 6, to: 10, P: [[70-8*w, 637+23*w], [21+w, -70+8*w]]}
      - {ideal: 7, to: 10, P: [[70-4*w, 330+23*w], [10+w, -70+4*w]]}
      - {ideal: 8, to: 14, P: [[84+10*w, -224+11*w], [-28+w, -28-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 11
    form: [[13, 6+w], [6-w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[20, 2+7*w], [-6+w, -74-2*w]]}
      - {ideal: 3, to: 21, P: [[15-w, 102+7*w], [6+w, -99+3*w]]}
      - {ideal: 4, to: 12, P: [[25+w, -30+4*w], [-20+w, -35-3*w]]}
      - {ideal: 5, to: 5, P: [[18, 6+7*w], [-6+w, -84-2*w]]}
      - {ideal: 6, to: 4, P: [[7+w, -42+2*w], [-14, -7-3*w]]}
      - {ideal: 7, to: 15, P: [[10-2*w, 80+w], [20+w, -30+4*w]]}
      - {ideal: 8, to: 20, P: [[28-w, 70+7*w], [2*w, -112+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 12
    form: [[13, 2+2*w], [2-2*w, 65]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[34+2*w, -58+7*w], [-14+w, -44-2*w]]}
      - {ideal: 3, to: 20, P: [[33-w, 69+8*w], [6+w, -51+2*w]]}
      - {ideal: 4, to: 11, P: [[35+3*w, -30+4*w], [-20+w, -25-w]]}
      - {ideal: 5, to: 4, P: [[w, -36], [-6, -w]]}
      - {ideal: 6, to: 5, P: [[w, -91], [-7, -3*w]]}
      - {ideal: 7, to: 17, P: [[40+6*w, -440+15*w], [-40+w, -80-14*w]]}
      - {ideal: 8, to: 21, P: [[56-9*w, 910+26*w], [56+2*w, -196+27*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 13
    form: [[13, 1+5*w], [1-5*w, 404]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[82+3*w, -236+32*w], [-8+w, -82-3*w]]}
      - {ideal: 3, to: 9, P: [[81, 22*w], [w, -57]]}
      - {ideal: 4, to: 3, P: [[2*w, -85], [-5, -w]]}
      - {ideal: 5, to: 9, P: [[78-7*w, 408+20*w], [18+w, -54+5*w]]}
      - {ideal: 6, to: 18, P: [[161, 51*w], [2*w, -133]]}
      - {ideal: 7, to: 3, P: [[80-4*w, 250+19*w], [10+w, -50+3*w]]}
      - {ideal: 8, to: 18, P: [[238-11*w, 742+74*w], [28+3*w, -196+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 14
    form: [[17, 3+2*w], [3-2*w, 50]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+w, -78+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 14, P: [[21-3*w, 78+2*w], [24+w, -21+3*w]]}
      - {ideal: 4, to: 10, P: [[5+3*w, -225+3*w], [-25, -10-9*w]]}
      - {ideal: 5, to: 10, P: [[48-w, 96+17*w], [6+2*w, -150+3*w]]}
      - {ideal: 6, to: 14, P: [[21-w, 28+2*w], [7+w, -21+w]]}
      - {ideal: 7, to: 14, P: [[80+3*w, -60+10*w], [-30+3*w, -80-3*w]]}
      - {ideal: 8, to: 10, P: [[28+3*w, -224+11*w], [-28+w, -84-10*w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 15
    form: [[17, 8+3*w], [8-3*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[44+2*w, -58+7*w], [-14+w, -34-2*w]]}
      - {ideal: 3, to: 4, P: [[36-w, 57+7*w], [3+w, -42+w]]}
      - {ideal: 4, to: 17, P: [[45+3*w, -220+16*w], [-20+w, -75-7*w]]}
      - {ideal: 5, to: 20, P: [[54+6*w, -306+17*w], [-36+w, -72-9*w]]}
      - {ideal: 6, to: 21, P: [[28-4*w, 399+13*w], [21+w, -98+10*w]]}
      - {ideal: 7, to: 11, P: [[30-4*w, 80+w], [20+w, -10+2*w]]}
      - {ideal: 8, to: 5, P: [[14+5*w, -406+8*w], [-28, -14-11*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 16
    form: [[17, 6+5*w], [6-5*w, 311]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[4+3*w, -62+w], [-10, -2-w]]}
      - {ideal: 3, to: 16, P: [[60-3*w, 207+17*w], [9+w, -60+3*w]]}
      - {ideal: 4, to: 8, P: [[70+7*w, -115+8*w], [-25+w, -25-2*w]]}
      - {ideal: 5, to: 8, P: [[60-2*w, 66+5*w], [6+w, -18+w]]}
      - {ideal: 6, to: 16, P: [[77+12*w, -714+27*w], [-42+w, -77-12*w]]}
      - {ideal: 7, to: 16, P: [[180-4*w, 310+51*w], [10+3*w, -180+4*w]]}
      - {ideal: 8, to: 8, P: [[112-9*w, 196+7*w], [28+2*w, -28+3*w]]}
    field_of_moduli: {degree: 2, square_roots: [70]}
  - id: 17
    form: [[17, 2+6*w], [2-6*w, 445]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[74+2*w, 2+7*w], [-6+w, -20]]}
      - {ideal: 3, to: 5, P: [[75+2*w, -138+31*w], [-6+w, -87-2*w]]}
      - {ideal: 4, to: 15, P: [[75+7*w, -220+16*w], [-20+w, -45-3*w]]}
      - {ideal: 5, to: 21, P: [[72, 35*w], [w, -102]]}
      - {ideal: 6, to: 20, P: [[224+7*w, -273+62*w], [-21+3*w, -175-4*w]]}
      - {ideal: 7, to: 12, P: [[80+14*w, -440+15*w], [-40+w, -40-6*w]]}
      - {ideal: 8, to: 4, P: [[70-10*w, 448+9*w], [28+w, -28+6*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 18
    form: [[19, 1+6*w], [1-6*w, 398]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[68+5*w, -328+22*w], [-16+w, -68-5*w]]}
      - {ideal: 3, to: 3, P: [[66-w, 69+16*w], [3+w, -51+w]]}
      - {ideal: 4, to: 9, P: [[65-8*w, 470+17*w], [25+w, -55+7*w]]}
      - {ideal: 5, to: 3, P: [[66, 17*w], [w, -54]]}
      - {ideal: 6, to: 13, P: [[133, 51*w], [2*w, -161]]}
      - {ideal: 7, to: 9, P: [[3*w, -190], [-10, -3*w]]}
      - {ideal: 8, to: 13, P: [[196-9*w, 742+74*w], [28+3*w, -238+11*w]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 19
    form: [[22, 1+3*w], [1-3*w, 86]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[29+w, -26+4*w], [-8+w, -29-w]]
      - [[29-w, 30+4*w], [7+w, -29+w]]
      - [[29+2*w, -56+4*w], [-15+w, -29-2*w]]
      - [[-29+w, -30-4*w], [-7-w, 29-w]]
      - [[-29-w, 26-4*w], [8-w, 29+w]]
      - [[-29-2*w, 56-4*w], [15-w, 29+2*w]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[3*w, -86], [-22, -3*w]]}
      - {ideal: 3, to: 22, P: [[27-2*w, 84+5*w], [15+w, -39+3*w]]}
      - {ideal: 4, to: 26, P: [[55, 19*w], [2*w, -145]]}
      - {ideal: 5, to: 22, P: [[w, -36], [-6, -w]]}
      - {ideal: 6, to: 2, P: [[w, -91], [-7, -3*w]]}
      - {ideal: 7, to: 26, P: [[7*w, -500], [-50, -17*w]]}
      - {ideal: 8, to: 2, P: [[28, 15*w], [w, -112]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 20
    form: [[23, 11+6*w], [11-6*w, 334]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[2+w, -52+w], [-4, -2-w]]}
      - {ideal: 3, to: 12, P: [[51-2*w, 69+8*w], [6+w, -33+w]]}
      - {ideal: 4, to: 21, P: [[75+10*w, -995+37*w], [-40+w, -105-19*w]]}
      - {ideal: 5, to: 15, P: [[72+9*w, -306+17*w], [-36+w, -54-6*w]]}
      - {ideal: 6, to: 17, P: [[175+4*w, -273+62*w], [-21+3*w, -224-7*w]]}
      - {ideal: 7, to: 5, P: [[50-3*w, 250+19*w], [10+w, -80+4*w]]}
      - {ideal: 8, to: 11, P: [[112-w, 70+7*w], [2*w, -28+w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 21
    form: [[23, 2+11*w], [2-11*w, 1105]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[100-2*w, 208+39*w], [4+w, -82+2*w]]}
      - {ideal: 3, to: 11, P: [[99-3*w, 102+7*w], [6+w, -15+w]]}
      - {ideal: 4, to: 20, P: [[105+19*w, -995+37*w], [-40+w, -75-10*w]]}
      - {ideal: 5, to: 17, P: [[102, 35*w], [w, -72]]}
      - {ideal: 6, to: 15, P: [[98-10*w, 399+13*w], [21+w, -28+4*w]]}
      - {ideal: 7, to: 4, P: [[200-5*w, 310+38*w], [10+2*w, -80+3*w]]}
      - {ideal: 8, to: 12, P: [[196-27*w, 910+26*w], [56+2*w, -56+9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 22
    form: [[26, 1+5*w], [1-5*w, 202]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[41-w, 42+8*w], [5+w, -41+w]]
      - [[41+3*w, -118+8*w], [-16+w, -41-3*w]]
      - [[41+4*w, -160+8*w], [-21+w, -41-4*w]]
      - [[-41+w, -42-8*w], [-5-w, 41-w]]
      - [[-41-3*w, 118-8*w], [16-w, 41+3*w]]
      - [[-41-4*w, 160-8*w], [21-w, 41+4*w]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[5*w, -202], [-26, -5*w]]}
      - {ideal: 3, to: 19, P: [[39-3*w, 84+5*w], [15+w, -27+2*w]]}
      - {ideal: 4, to: 2, P: [[w, -85], [-5, -2*w]]}
      - {ideal: 5, to: 19, P: [[w, -36], [-6, -w]]}
      - {ideal: 6, to: 26, P: [[119, 41*w], [3*w, -217]]}
      - {ideal: 7, to: 2, P: [[40, 21*w], [w, -110]]}
      - {ideal: 8, to: 26, P: [[11*w, -784], [-56, -19*w]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 23
    form: [[29, 2*w], [-2*w, 29]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[2*w, -29], [-29, -2*w]]
      - [[-2*w, 29], [29, 2*w]]
      - [[-1, 0], [0, -1]]
      - [[29, 2*w], [2*w, -29]]
      - [[-29, -2*w], [-2*w, 29]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[w, -92], [-16, -7*w]]}
      - {ideal: 3, to: 28, P: [[2*w, -171], [-27, -11*w]]}
      - {ideal: 4, to: 29, P: [[4*w, -275], [-55, -18*w]]}
      - {ideal: 5, to: 24, P: [[w, -18], [-12, -w]]}
      - {ideal: 6, to: 30, P: [[6*w, -623], [-91, -45*w]]}
      - {ideal: 7, to: 27, P: [[3*w, -110], [-40, -7*w]]}
      - {ideal: 8, to: 1, P: [[w, 14], [-14, w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 24
    form: [[31, 3*w], [-3*w, 61]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -19], [-11, -w]]
      - [[-w, 19], [11, w]]
      - [[3*w, -61], [-31, -3*w]]
      - [[-3*w, 61], [31, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[41, 4*w], [2*w, -41]]
      - [[-41, -4*w], [-2*w, 41]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[3*w, -256], [-32, -13*w]]}
      - {ideal: 3, to: 25, P: [[w, -93], [-9, -4*w]]}
      - {ideal: 4, to: 30, P: [[9*w, -935], [-95, -47*w]]}
      - {ideal: 5, to: 23, P: [[w, -18], [-12, -w]]}
      - {ideal: 6, to: 29, P: [[5*w, -343], [-49, -16*w]]}
      - {ideal: 7, to: 1, P: [[w, 20], [-10, w]]}
      - {ideal: 8, to: 27, P: [[3*w, -112], [-28, -5*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 25
    form: [[37, 16*w], [-16*w, 1453]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[10*w, -913], [-23, -10*w]]
      - [[-10*w, 913], [23, 10*w]]
      - [[16*w, -1453], [-37, -16*w]]
      - [[-16*w, 1453], [37, 16*w]]
      - [[-1, 0], [0, -1]]
      - [[181, 78*w], [2*w, -181]]
      - [[-181, -78*w], [-2*w, 181]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[7*w, -92], [-16, -w]]}
      - {ideal: 3, to: 24, P: [[4*w, -93], [-9, -w]]}
      - {ideal: 4, to: 27, P: [[2*w, -85], [-5, -w]]}
      - {ideal: 5, to: 28, P: [[5*w, -438], [-12, -5*w]]}
      - {ideal: 6, to: 1, P: [[3*w, 91], [-7, w]]}
      - {ideal: 7, to: 29, P: [[17*w, -1160], [-40, -13*w]]}
      - {ideal: 8, to: 30, P: [[85*w, -8834], [-196, -97*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 26
    form: [[38, 1+13*w], [1-13*w, 934]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[71+w, -70+24*w], [-3+w, -71-w]]
      - [[71-11*w, 794+24*w], [32+w, -71+11*w]]
      - [[71-12*w, 864+24*w], [35+w, -71+12*w]]
      - [[-71-w, 70-24*w], [3-w, 71+w]]
      - [[-71+11*w, -794-24*w], [-32-w, 71-11*w]]
      - [[-71+12*w, -864-24*w], [-35-w, 71-12*w]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[13*w, -934], [-38, -13*w]]}
      - {ideal: 3, to: 2, P: [[w, -69+w], [-3, -3-w]]}
      - {ideal: 4, to: 19, P: [[145, 19*w], [2*w, -55]]}
      - {ideal: 5, to: 2, P: [[72, 35*w], [w, -102]]}
      - {ideal: 6, to: 22, P: [[217, 41*w], [3*w, -119]]}
      - {ideal: 7, to: 19, P: [[17*w, -500], [-50, -7*w]]}
      - {ideal: 8, to: 22, P: [[19*w, -784], [-56, -11*w]]}
    field_of_moduli: {degree: 4, square_roots: [14, 30]}
  - id: 27
    form: [[41, 7*w], [-7*w, 251]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[5*w, -181], [-29, -5*w]]
      - [[-5*w, 181], [29, 5*w]]
      - [[7*w, -251], [-41, -7*w]]
      - [[-7*w, 251], [41, 7*w]]
      - [[-1, 0], [0, -1]]
      - [[71, 12*w], [2*w, -71]]
      - [[-71, -12*w], [-2*w, 71]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[11*w, -758], [-64, -21*w]]}
      - {ideal: 3, to: 30, P: [[17*w, -1767], [-99, -49*w]]}
      - {ideal: 4, to: 25, P: [[w, -85], [-5, -2*w]]}
      - {ideal: 5, to: 1, P: [[w, 36], [-6, w]]}
      - {ideal: 6, to: 28, P: [[w, -91], [-7, -3*w]]}
      - {ideal: 7, to: 23, P: [[7*w, -110], [-40, -3*w]]}
      - {ideal: 8, to: 24, P: [[5*w, -112], [-28, -3*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 28
    form: [[47, 19*w], [-19*w, 1613]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[15*w, -1277], [-37, -15*w]]
      - [[-15*w, 1277], [37, 15*w]]
      - [[19*w, -1613], [-47, -19*w]]
      - [[-19*w, 1613], [47, 19*w]]
      - [[-1, 0], [0, -1]]
      - [[169, 68*w], [2*w, -169]]
      - [[-169, -68*w], [-2*w, 169]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[13*w, -256], [-32, -3*w]]}
      - {ideal: 3, to: 23, P: [[11*w, -171], [-27, -2*w]]}
      - {ideal: 4, to: 1, P: [[2*w, 85], [-5, w]]}
      - {ideal: 5, to: 25, P: [[5*w, -438], [-12, -5*w]]}
      - {ideal: 6, to: 27, P: [[3*w, -91], [-7, -w]]}
      - {ideal: 7, to: 30, P: [[81*w, -8420], [-200, -99*w]]}
      - {ideal: 8, to: 29, P: [[11*w, -742], [-28, -9*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 29
    form: [[73, 24*w], [-24*w, 1657]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[22*w, -1517], [-67, -22*w]]
      - [[-22*w, 1517], [67, 22*w]]
      - [[24*w, -1657], [-73, -24*w]]
      - [[-24*w, 1657], [73, 24*w]]
      - [[-1, 0], [0, -1]]
      - [[139, 46*w], [2*w, -139]]
      - [[-139, -46*w], [-2*w, 139]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[21*w, -758], [-64, -11*w]]}
      - {ideal: 3, to: 1, P: [[w, 69], [-3, w]]}
      - {ideal: 4, to: 23, P: [[18*w, -275], [-55, -4*w]]}
      - {ideal: 5, to: 30, P: [[67*w, -6966], [-204, -101*w]]}
      - {ideal: 6, to: 24, P: [[16*w, -343], [-49, -5*w]]}
      - {ideal: 7, to: 25, P: [[13*w, -1160], [-40, -17*w]]}
      - {ideal: 8, to: 28, P: [[9*w, -742], [-28, -11*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
  - id: 30
    form: [[107, 53*w], [-53*w, 5513]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[51*w, -5303], [-103, -51*w]]
      - [[-51*w, 5303], [103, 51*w]]
      - [[53*w, -5513], [-107, -53*w]]
      - [[-53*w, 5513], [107, 53*w]]
      - [[-1, 0], [0, -1]]
      - [[209, 104*w], [2*w, -209]]
      - [[-209, -104*w], [-2*w, 209]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 104], [-2, w]]}
      - {ideal: 3, to: 27, P: [[49*w, -1767], [-99, -17*w]]}
      - {ideal: 4, to: 24, P: [[47*w, -935], [-95, -9*w]]}
      - {ideal: 5, to: 29, P: [[101*w, -6966], [-204, -67*w]]}
      - {ideal: 6, to: 23, P: [[45*w, -623], [-91, -6*w]]}
      - {ideal: 7, to: 28, P: [[99*w, -8420], [-200, -81*w]]}
      - {ideal: 8, to: 25, P: [[97*w, -8834], [-196, -85*w]]}
    field_of_moduli: {degree: 8, square_roots: [5, 6, 14]}
