format: 1
kind: polarizations
discriminant: -715
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 5, generators: [5, 2+w]}
  - {id: 3, norm: 11, generators: [11, 5+w]}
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
      - {ideal: 2, to: 40, P: [[3-w, 72+w], [5, -1+2*w]]}
      - {ideal: 3, to: 39, P: [[6-w, 65+2*w], [11, -2+4*w]]}
      - {ideal: 4, to: 38, P: [[6+w, -40+2*w], [13, 5+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 2
    form: [[2, w], [1-w, 90]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 37, P: [[87+w, -1+17*w], [-3+w, -35]]}
      - {ideal: 3, to: 35, P: [[3+5*w, -244+4*w], [-11, -4-3*w]]}
      - {ideal: 4, to: 36, P: [[83+3*w, -267+40*w], [-7+w, -83-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 3
    form: [[3, w], [1-w, 60]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 32, P: [[58-w, 59+12*w], [2+w, -38+w]]}
      - {ideal: 3, to: 17, P: [[56-2*w, 58+5*w], [5+w, -17+w]]}
      - {ideal: 4, to: 18, P: [[2-4*w, 221], [13, -2+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 4
    form: [[4, w], [1-w, 45]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[46-2*w, 134+17*w], [7+w, -69+3*w]]}
      - {ideal: 3, to: 29, P: [[4+3*w, -244+4*w], [-11, -3-5*w]]}
      - {ideal: 4, to: 30, P: [[5+3*w, -40+2*w], [-13, -6-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 5
    form: [[5, w], [1-w, 36]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[1-2*w, 143-w], [10, 3+4*w]]}
      - {ideal: 3, to: 7, P: [[1-2*w, 66], [11, -1+2*w]]}
      - {ideal: 4, to: 22, P: [[37+4*w, -301+17*w], [-20+w, -74-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 6
    form: [[5, 1+2*w], [3-2*w, 144]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[3+4*w, -143+w], [-10, 1-2*w]]}
      - {ideal: 3, to: 22, P: [[76+2*w, -143+33*w], [-6+w, -76-2*w]]}
      - {ideal: 4, to: 7, P: [[4+5*w, -137+w], [-13, 1-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 7
    form: [[6, w], [1-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[29+2*w, -149+13*w], [-13+w, -75-5*w]]}
      - {ideal: 3, to: 5, P: [[1-2*w, 66], [11, -1+2*w]]}
      - {ideal: 4, to: 6, P: [[1-2*w, 137-w], [13, 4+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 8
    form: [[6, 2+w], [3-w, 31]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[30, -4+13*w], [-3+w, -77-w]]}
      - {ideal: 3, to: 31, P: [[61-w, 32+13*w], [-1+2*w, -77]]}
      - {ideal: 4, to: 23, P: [[59-w, 92+24*w], [-1+2*w, -150+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 9
    form: [[7, 1+w], [2-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[25, 4+2*w], [-3+w, -15]]}
      - {ideal: 3, to: 14, P: [[4+3*w, -122+2*w], [-22, -3-5*w]]}
      - {ideal: 4, to: 12, P: [[1-2*w, 137-w], [13, 4+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 10
    form: [[7, -1+3*w], [2-3*w, 230]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[77+w, -4+13*w], [-3+w, -30]]}
      - {ideal: 3, to: 23, P: [[76+2*w, -143+33*w], [-6+w, -76-2*w]]}
      - {ideal: 4, to: 31, P: [[74+8*w, -301+17*w], [-20+w, -37-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 11
    form: [[8, 3+w], [4-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[25, 4+2*w], [-3+w, -15]]}
      - {ideal: 3, to: 27, P: [[17-w, 58+5*w], [5+w, -56+2*w]]}
      - {ideal: 4, to: 13, P: [[20-w, 25+2*w], [6+w, -20+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 12
    form: [[8, 1+3*w], [4-3*w, 202]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[65-5*w, 206+13*w], [12+w, -39+3*w]]}
      - {ideal: 3, to: 21, P: [[72+10*w, -131+9*w], [-28+w, -21-2*w]]}
      - {ideal: 4, to: 9, P: [[4+5*w, -137+w], [-13, 1-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 13
    form: [[9, w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[2+w, -53+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 24, P: [[21+2*w, -23+2*w], [-17+w, -16-w]]}
      - {ideal: 4, to: 11, P: [[20-w, 25+2*w], [6+w, -20+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 14
    form: [[9, 1+2*w], [3-2*w, 80]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[39-3*w, 206+13*w], [12+w, -65+5*w]]}
      - {ideal: 3, to: 9, P: [[3+5*w, -122+2*w], [-22, -4-3*w]]}
      - {ideal: 4, to: 21, P: [[5+3*w, -40+2*w], [-13, -6-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 15
    form: [[9, -1+4*w], [3-4*w, 318]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[77+w, -4+13*w], [-3+w, -30]]}
      - {ideal: 3, to: 25, P: [[79+7*w, -156+15*w], [-17+w, -32-2*w]]}
      - {ideal: 4, to: 15, P: [[159-6*w, 460+68*w], [12+2*w, -159+6*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 16
    form: [[10, w], [1-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[2+w, -53+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 20, P: [[1-2*w, 33], [22, -1+2*w]]}
      - {ideal: 4, to: 34, P: [[18+3*w, -67+4*w], [-33+w, -37-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 17
    form: [[10, 4+w], [5-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[2+w, -53+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 3, P: [[17-w, 58+5*w], [5+w, -56+2*w]]}
      - {ideal: 4, to: 32, P: [[6+w, -40+2*w], [-13, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 18
    form: [[10, -1+3*w], [2-3*w, 161]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[1+3*w, -53+w], [-10, -2-w]]}
      - {ideal: 3, to: 32, P: [[52-5*w, 210+9*w], [16+w, -35+4*w]]}
      - {ideal: 4, to: 3, P: [[2-4*w, 221], [13, -2+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 19
    form: [[10, 3+3*w], [6-3*w, 163]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+3*w, -53+w], [-10, -2-w]]}
      - {ideal: 3, to: 34, P: [[105-w, 70+14*w], [-1+2*w, -50+w]]}
      - {ideal: 4, to: 20, P: [[109+3*w, -44+10*w], [-14+2*w, -32-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 20
    form: [[12, w], [1-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 34, P: [[15, 4+2*w], [-3+w, -25]]}
      - {ideal: 3, to: 16, P: [[1-2*w, 33], [22, -1+2*w]]}
      - {ideal: 4, to: 19, P: [[32+w, -44+10*w], [-14+2*w, -109-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 21
    form: [[12, 3+w], [4-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[15, 4+2*w], [-3+w, -25]]}
      - {ideal: 3, to: 12, P: [[21+2*w, -131+9*w], [-28+w, -72-10*w]]}
      - {ideal: 4, to: 14, P: [[6+w, -40+2*w], [-13, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 22
    form: [[12, 5*w], [5-5*w, 373]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[75+5*w, -149+13*w], [-13+w, -29-2*w]]}
      - {ideal: 3, to: 6, P: [[76+2*w, -143+33*w], [-6+w, -76-2*w]]}
      - {ideal: 4, to: 5, P: [[74+8*w, -301+17*w], [-20+w, -37-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 23
    form: [[12, 3+5*w], [8-5*w, 375]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[3+4*w, -143+w], [-10, 1-2*w]]}
      - {ideal: 3, to: 10, P: [[76+2*w, -143+33*w], [-6+w, -76-2*w]]}
      - {ideal: 4, to: 8, P: [[150-w, 92+24*w], [-1+2*w, -59+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 24
    form: [[13, 1+w], [2-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[15, 4+2*w], [-3+w, -25]]}
      - {ideal: 3, to: 13, P: [[16+w, -23+2*w], [-17+w, -21-2*w]]}
      - {ideal: 4, to: 27, P: [[5+3*w, -164+3*w], [-39, -7-12*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 25
    form: [[13, 4+2*w], [6-2*w, 57]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[30, -4+13*w], [-3+w, -77-w]]}
      - {ideal: 3, to: 15, P: [[32+2*w, -156+15*w], [-17+w, -79-7*w]]}
      - {ideal: 4, to: 25, P: [[11+4*w, -106+4*w], [-26, -11-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 26
    form: [[13, 3*w], [3-3*w, 124]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 33, P: [[41-2*w, 45+5*w], [7+w, -23+w]]}
      - {ideal: 3, to: 33, P: [[3+5*w, -122+2*w], [-22, -4-3*w]]}
      - {ideal: 4, to: 26, P: [[2+9*w, -372+3*w], [-39, -2-9*w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 27
    form: [[13, 3+4*w], [7-4*w, 222]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1+3*w, -53+w], [-10, -2-w]]}
      - {ideal: 3, to: 11, P: [[56-2*w, 58+5*w], [5+w, -17+w]]}
      - {ideal: 4, to: 24, P: [[7+12*w, -164+3*w], [-39, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 28
    form: [[13, -1+5*w], [4-5*w, 344]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[69-3*w, 134+17*w], [7+w, -46+2*w]]}
      - {ideal: 3, to: 30, P: [[206+6*w, -3+17*w], [-18+3*w, -44]]}
      - {ideal: 4, to: 29, P: [[1-15*w, 1239-8*w], [39, 4+18*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 29
    form: [[13, 2+6*w], [8-6*w, 497]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[4+7*w, -82+4*w], [-15, -7-w]]}
      - {ideal: 3, to: 4, P: [[3+5*w, -244+4*w], [-11, -4-3*w]]}
      - {ideal: 4, to: 28, P: [[4+18*w, -1239+8*w], [-39, 1-15*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 30
    form: [[14, 5+w], [6-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[7+w, -82+4*w], [-15, -4-7*w]]}
      - {ideal: 3, to: 28, P: [[44, -3+17*w], [-18+3*w, -206-6*w]]}
      - {ideal: 4, to: 4, P: [[6+w, -40+2*w], [-13, -5-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 31
    form: [[14, -1+3*w], [2-3*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[1-2*w, 143-w], [10, 3+4*w]]}
      - {ideal: 3, to: 8, P: [[77, 32+13*w], [-1+2*w, -61+w]]}
      - {ideal: 4, to: 10, P: [[37+4*w, -301+17*w], [-20+w, -74-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 32
    form: [[14, 5+3*w], [8-3*w, 118]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[38-w, 59+12*w], [2+w, -58+w]]}
      - {ideal: 3, to: 18, P: [[35-4*w, 210+9*w], [16+w, -52+5*w]]}
      - {ideal: 4, to: 17, P: [[5+3*w, -40+2*w], [-13, -6-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 33
    form: [[15, 1+2*w], [3-2*w, 48]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 33, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[23-w, 45+5*w], [7+w, -41+2*w]]}
      - {ideal: 3, to: 26, P: [[4+3*w, -122+2*w], [-22, -3-5*w]]}
      - {ideal: 4, to: 33, P: [[20-w, 25+2*w], [6+w, -20+w]]}
    field_of_moduli: {degree: 2, square_roots: [13]}
  - id: 34
    form: [[15, 6+2*w], [8-2*w, 51]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[25, 4+2*w], [-3+w, -15]]}
      - {ideal: 3, to: 19, P: [[50-w, 70+14*w], [-1+2*w, -105+w]]}
      - {ideal: 4, to: 16, P: [[37+4*w, -67+4*w], [-33+w, -18-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 35
    form: [[15, 5+4*w], [9-4*w, 194]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[50+w, -31+14*w], [-6+w, -50-w]]
      - [[-50-w, 31-14*w], [6-w, 50+w]]
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 36, P: [[3+4*w, -334+3*w], [-15, 1-7*w]]}
      - {ideal: 3, to: 2, P: [[4+3*w, -244+4*w], [-11, -3-5*w]]}
      - {ideal: 4, to: 37, P: [[101+6*w, -167+22*w], [-27+2*w, -76-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 36
    form: [[15, -3+7*w], [4-7*w, 584]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[82+3*w, -267+39*w], [-7+w, -82-3*w]]
      - [[-82-3*w, 267-39*w], [7-w, 82+3*w]]
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 35, P: [[1-7*w, 334-3*w], [15, 3+4*w]]}
      - {ideal: 3, to: 37, P: [[5-10*w, 327-5*w], [22, 9+4*w]]}
      - {ideal: 4, to: 2, P: [[83+3*w, -267+40*w], [-7+w, -83-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 37
    form: [[21, 8+4*w], [12-4*w, 141]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[36, 14+7*w], [-3+w, -36]]
      - [[-36, -14-7*w], [3-w, 36]]
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[35, 1+18*w], [-3+w, -92-w]]}
      - {ideal: 3, to: 36, P: [[9+4*w, -327+5*w], [-22, 5-10*w]]}
      - {ideal: 4, to: 35, P: [[76+4*w, -167+22*w], [-27+2*w, -101-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 38
    form: [[30, 11+7*w], [18-7*w, 299]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[41-w, 54+9*w], [2+w, -41+w]]
      - [[-41+w, -54-9*w], [-2-w, 41-w]]
      - [[51+5*w, -190+15*w], [-24+w, -51-5*w]]
      - [[-51-5*w, 190-15*w], [24-w, 51+5*w]]
      - [[79-4*w, 196+16*w], [12+2*w, -79+4*w]]
      - [[-79+4*w, -196-16*w], [-12-2*w, 79-4*w]]
    conjugates:
      - {ideal: 1, to: 38, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 39, P: [[23+14*w, -923+11*w], [-60, 11-22*w]]}
      - {ideal: 3, to: 40, P: [[38+23*w, -1671+20*w], [-99, 20-40*w]]}
      - {ideal: 4, to: 1, P: [[5+3*w, 40-2*w], [-13, 6+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 39
    form: [[30, -5+11*w], [6-11*w, 721]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[66-w, 59+24*w], [2+w, -66+w]]
      - [[-66+w, -59-24*w], [-2-w, 66-w]]
      - [[70-9*w, 579+24*w], [24+w, -70+9*w]]
      - [[-70+9*w, -579-24*w], [-24-w, 70-9*w]]
      - [[129+4*w, -284+48*w], [-12+2*w, -129-4*w]]
      - [[-129-4*w, 284-48*w], [12-2*w, 129+4*w]]
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 38, P: [[11-22*w, 923-11*w], [60, 23+14*w]]}
      - {ideal: 3, to: 1, P: [[2-4*w, 65+2*w], [11, -6+w]]}
      - {ideal: 4, to: 40, P: [[7-14*w, 1027], [39, -8+16*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 40
    form: [[42, -8+17*w], [9-17*w, 1230]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[78-12*w, 858+29*w], [29+w, -78+12*w]]
      - [[-78+12*w, -858-29*w], [-29-w, 78-12*w]]
      - [[80-16*w, 1144+29*w], [39+w, -80+16*w]]
      - [[-80+16*w, -1144-29*w], [-39-w, 80-16*w]]
      - [[143+2*w, -172+58*w], [-6+2*w, -143-2*w]]
      - [[-143-2*w, 172-58*w], [6-2*w, 143+2*w]]
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1-2*w, 72+w], [5, -3+w]]}
      - {ideal: 3, to: 38, P: [[20-40*w, 1671-20*w], [99, 38+23*w]]}
      - {ideal: 4, to: 39, P: [[8-16*w, 1027], [39, -7+14*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
