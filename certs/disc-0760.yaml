format: 1
kind: polarizations
discriminant: -760
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 5, generators: [5, w]}
  - {id: 4, norm: 10, generators: [10, w]}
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
      - {ideal: 2, to: 45, P: [[w, -94], [2, w]]}
      - {ideal: 3, to: 44, P: [[w, -75], [5, 2*w]]}
      - {ideal: 4, to: 42, P: [[w, -20], [10, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 2
    form: [[2, 1+w], [1-w, 96]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -94+w], [-2, -1-w]]
      - [[1+w, -95+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 94-w], [2, 1+w]]
      - [[-1-w, 95-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -94+w], [-2, -2-w]]}
      - {ideal: 3, to: 41, P: [[3*w, -115], [-5, -w]]}
      - {ideal: 4, to: 41, P: [[90, 19*w], [w, -40]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 3
    form: [[3, 1+w], [1-w, 64]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 43, P: [[62-w, 94+30*w], [2+w, -92+w]]}
      - {ideal: 3, to: 37, P: [[60-2*w, 75+11*w], [5+w, -35+w]]}
      - {ideal: 4, to: 27, P: [[70+3*w, -170+22*w], [-10+w, -60-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 4
    form: [[4, 1+w], [1-w, 48]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[w, -48], [-4, -w]]}
      - {ideal: 3, to: 24, P: [[50+w, -75+21*w], [-5+w, -80-2*w]]}
      - {ideal: 4, to: 24, P: [[50+2*w, -150+21*w], [-10+w, -80-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 5
    form: [[5, 2+w], [2-w, 39]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 39, P: [[38, 18+9*w], [-2+w, -46]]}
      - {ideal: 3, to: 6, P: [[5+2*w, -150+3*w], [-10, -5-4*w]]}
      - {ideal: 4, to: 40, P: [[40, 19*w], [w, -90]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 6
    form: [[5, 2+2*w], [2-2*w, 153]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 40, P: [[74-2*w, 188+35*w], [4+w, -90+2*w]]}
      - {ideal: 3, to: 5, P: [[5+4*w, -150+3*w], [-10, -5-2*w]]}
      - {ideal: 4, to: 39, P: [[80+4*w, -150+21*w], [-10+w, -50-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 7
    form: [[6, 1+w], [1-w, 32]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -32], [-6, -w]]}
      - {ideal: 3, to: 12, P: [[30-w, 75+11*w], [5+w, -70+2*w]]}
      - {ideal: 4, to: 12, P: [[30-2*w, 150+11*w], [10+w, -70+4*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 8
    form: [[7, 3+2*w], [3-2*w, 110]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 35, P: [[54-w, 76+14*w], [2+w, -50+w]]}
      - {ideal: 3, to: 14, P: [[5+3*w, -55+2*w], [-10, -5-w]]}
      - {ideal: 4, to: 33, P: [[110-w, 80+14*w], [2*w, -50+w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 9
    form: [[7, 2+3*w], [2-3*w, 245]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 36, P: [[80-2*w, 188+37*w], [4+w, -88+2*w]]}
      - {ideal: 3, to: 15, P: [[85+4*w, -150+20*w], [-10+w, -45-2*w]]}
      - {ideal: 4, to: 34, P: [[160-5*w, 280+42*w], [10+2*w, -100+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 10
    form: [[8, 1+w], [1-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[w, -24], [-8, -w]]}
      - {ideal: 3, to: 22, P: [[25, 2*w], [w, -15]]}
      - {ideal: 4, to: 22, P: [[w, -20], [-10, -w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 11
    form: [[8, 3+w], [3-w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[4+w, -22+w], [-8, -4-w]]}
      - {ideal: 3, to: 20, P: [[5+2*w, -100+2*w], [-15, -5-4*w]]}
      - {ideal: 4, to: 20, P: [[30+2*w, -90+9*w], [-20+w, -60-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 12
    form: [[8, 1+3*w], [1-3*w, 214]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[3*w, -214], [-8, -3*w]]}
      - {ideal: 3, to: 7, P: [[70-2*w, 75+11*w], [5+w, -30+w]]}
      - {ideal: 4, to: 7, P: [[70-4*w, 150+11*w], [10+w, -30+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 13
    form: [[8, 3+3*w], [3-3*w, 215]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[4+3*w, -212+3*w], [-8, -4-3*w]]}
      - {ideal: 3, to: 19, P: [[65-6*w, 225+10*w], [15+w, -30+3*w]]}
      - {ideal: 4, to: 19, P: [[70-4*w, 150+11*w], [10+w, -30+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 14
    form: [[9, 4+w], [4-w, 23]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 33, P: [[4+w, -22+w], [-8, -4-w]]}
      - {ideal: 3, to: 8, P: [[5+w, -55+2*w], [-10, -5-3*w]]}
      - {ideal: 4, to: 35, P: [[30+2*w, -90+9*w], [-20+w, -60-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 15
    form: [[9, 2+2*w], [2-2*w, 85]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 34, P: [[w, -48], [-4, -w]]}
      - {ideal: 3, to: 9, P: [[45+2*w, -150+20*w], [-10+w, -85-4*w]]}
      - {ideal: 4, to: 36, P: [[40, 19*w], [w, -90]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 16
    form: [[9, 1+4*w], [1-4*w, 338]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[84-w, 94+38*w], [2+w, -86+w]]}
      - {ideal: 3, to: 16, P: [[85+2*w, -150+38*w], [-5+w, -85-2*w]]}
      - {ideal: 4, to: 21, P: [[9*w, -770], [-20, -9*w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 17
    form: [[10, 3+w], [3-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[2+w, -56+w], [-10, -4-3*w]]}
      - {ideal: 3, to: 18, P: [[5+w, -55+2*w], [-10, -5-3*w]]}
      - {ideal: 4, to: 17, P: [[w, -20], [-10, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 18
    form: [[10, 3+3*w], [3-3*w, 172]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[4+3*w, -56+w], [-10, -2-w]]}
      - {ideal: 3, to: 17, P: [[5+3*w, -55+2*w], [-10, -5-w]]}
      - {ideal: 4, to: 18, P: [[10+9*w, -510+6*w], [-30, -10-9*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 19
    form: [[11, 3+2*w], [3-2*w, 70]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[34-w, 44+6*w], [4+w, -34+w]]}
      - {ideal: 3, to: 13, P: [[30-3*w, 225+10*w], [15+w, -65+6*w]]}
      - {ideal: 4, to: 13, P: [[30-2*w, 150+11*w], [10+w, -70+4*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 20
    form: [[11, 4+3*w], [4-3*w, 157]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[50-2*w, 122+13*w], [6+w, -50+2*w]]}
      - {ideal: 3, to: 11, P: [[5+4*w, -100+2*w], [-15, -5-2*w]]}
      - {ideal: 4, to: 11, P: [[60+5*w, -90+9*w], [-20+w, -30-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 21
    form: [[11, 1+5*w], [1-5*w, 432]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[86-w, 94+38*w], [2+w, -84+w]]}
      - {ideal: 3, to: 21, P: [[85-7*w, 620+38*w], [15+w, -85+7*w]]}
      - {ideal: 4, to: 16, P: [[9*w, -770], [-20, -9*w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 22
    form: [[12, 1+w], [1-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[w, -16], [-12, -w]]}
      - {ideal: 3, to: 10, P: [[15, 2*w], [w, -25]]}
      - {ideal: 4, to: 10, P: [[w, -20], [-10, -w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 23
    form: [[12, 5+w], [5-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[4+w, -78+2*w], [-12, -4-5*w]]}
      - {ideal: 3, to: 30, P: [[10+2*w, -135+4*w], [-25, -5-9*w]]}
      - {ideal: 4, to: 29, P: [[30+2*w, -70+7*w], [-30+w, -50-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 24
    form: [[12, 1+5*w], [1-5*w, 396]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[5*w, -396], [-12, -5*w]]}
      - {ideal: 3, to: 4, P: [[80+2*w, -75+21*w], [-5+w, -50-w]]}
      - {ideal: 4, to: 4, P: [[80+4*w, -150+21*w], [-10+w, -50-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 25
    form: [[12, 5+5*w], [5-5*w, 398]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[4+5*w, -78+2*w], [-12, -4-w]]}
      - {ideal: 3, to: 29, P: [[90+10*w, -375+23*w], [-25+w, -50-5*w]]}
      - {ideal: 4, to: 30, P: [[90+8*w, -530+33*w], [-20+w, -70-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 26
    form: [[13, 2+w], [2-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[14, 2+w], [-2+w, -14]]}
      - {ideal: 3, to: 32, P: [[15, 2*w], [w, -25]]}
      - {ideal: 4, to: 32, P: [[20+2*w, -50+3*w], [-30+w, -30-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 27
    form: [[13, 1+4*w], [1-4*w, 234]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 37, P: [[58, 11*w], [w, -36]]}
      - {ideal: 3, to: 43, P: [[115, 56*w], [2*w, -185]]}
      - {ideal: 4, to: 3, P: [[60+3*w, -170+22*w], [-10+w, -70-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 28
    form: [[13, 6+6*w], [6-6*w, 529]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[82-6*w, 564+35*w], [12+w, -82+6*w]]}
      - {ideal: 3, to: 31, P: [[90+2*w, 5+7*w], [-5+w, -15]]}
      - {ideal: 4, to: 31, P: [[190+13*w, -70+19*w], [-30+2*w, -40-w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 29
    form: [[14, 5+3*w], [5-3*w, 124]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[6+3*w, -202+3*w], [-14, -4-5*w]]}
      - {ideal: 3, to: 25, P: [[50+5*w, -375+23*w], [-25+w, -90-10*w]]}
      - {ideal: 4, to: 23, P: [[50+6*w, -70+7*w], [-30+w, -30-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 30
    form: [[14, 3+5*w], [3-5*w, 340]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[4+5*w, -202+3*w], [-14, -6-3*w]]}
      - {ideal: 3, to: 23, P: [[5+9*w, -135+4*w], [-25, -10-2*w]]}
      - {ideal: 4, to: 25, P: [[70+7*w, -530+33*w], [-20+w, -90-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 31
    form: [[15, 7+w], [7-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[8-w, 16], [8+w, -8+w]]}
      - {ideal: 3, to: 28, P: [[15, 5+7*w], [-5+w, -90-2*w]]}
      - {ideal: 4, to: 28, P: [[40+w, -70+19*w], [-30+2*w, -190-13*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 32
    form: [[15, 2+2*w], [2-2*w, 51]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 32, P: [[24-2*w, 54+3*w], [14+w, -24+2*w]]}
      - {ideal: 3, to: 26, P: [[25, 2*w], [w, -15]]}
      - {ideal: 4, to: 26, P: [[30+4*w, -50+3*w], [-30+w, -20-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 33
    form: [[15, 7+2*w], [7-2*w, 54]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 33, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[4+w, -22+w], [-8, -4-w]]}
      - {ideal: 3, to: 35, P: [[5+2*w, -100+2*w], [-15, -5-4*w]]}
      - {ideal: 4, to: 8, P: [[50-w, 80+14*w], [2*w, -110+w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 34
    form: [[15, 2+4*w], [2-4*w, 203]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[w, -48], [-4, -w]]}
      - {ideal: 3, to: 36, P: [[4*w, -355], [-15, -7*w]]}
      - {ideal: 4, to: 9, P: [[100-3*w, 280+42*w], [10+2*w, -160+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 35
    form: [[15, 7+4*w], [7-4*w, 206]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[50-w, 76+14*w], [2+w, -54+w]]}
      - {ideal: 3, to: 33, P: [[5+4*w, -100+2*w], [-15, -5-2*w]]}
      - {ideal: 4, to: 14, P: [[60+5*w, -90+9*w], [-20+w, -30-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 36
    form: [[15, 2+7*w], [2-7*w, 621]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[88-2*w, 188+37*w], [4+w, -80+2*w]]}
      - {ideal: 3, to: 34, P: [[7*w, -355], [-15, -4*w]]}
      - {ideal: 4, to: 15, P: [[90, 19*w], [w, -40]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 37
    form: [[16, 1+3*w], [1-3*w, 107]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[36, 11*w], [w, -58]]}
      - {ideal: 3, to: 3, P: [[35-w, 75+11*w], [5+w, -60+2*w]]}
      - {ideal: 4, to: 43, P: [[40, 19*w], [w, -90]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 38
    form: [[16, 1+7*w], [1-7*w, 582]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 38, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 38, P: [[7*w, -582], [-16, -7*w]]}
      - {ideal: 3, to: 38, P: [[85+13*w, -1070+38*w], [-30+w, -85-13*w]]}
      - {ideal: 4, to: 38, P: [[170+13*w, -1070+76*w], [-30+2*w, -170-13*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [89754890173875325529865008465285041258922588217480658389273349644509738974015607191749018055852322150000/282542948562362598569833571313958513746431694033481626304629145202440936000549637162644603751813187, 13595076114655263299245443947716289938325537653663212176345701997525104991639019280044420341758022923750/847628845687087795709500713941875541239295082100444878913887435607322808001648911487933811255439561, -562647513097251935384813933093380107676388515040334815383173721872762777124472575814760276310156373125/7628659611183790161385506425476879871153655738904003910224986920465905272014840203391404301298956049]
      denominators:
        - [[3, 7], [11, 12], [17, 12], [19, 6], [31, 12], [47, 12], [71, 12]]
        - [[3, 8], [11, 12], [17, 12], [19, 6], [31, 12], [47, 12], [71, 12]]
        - [[3, 10], [11, 12], [17, 12], [19, 6], [31, 12], [47, 12], [71, 12]]
      symplectic_basis: {omega1: [[3*w, -1-7*w], [-7, 16]], omega2: [[1, 83-4*w], [0, 9+w]]}
      obstruction: {P0: [[1-7*w, 582], [-16, -1-7*w]], conic_signs: [-1, 1, -1]}
  - id: 39
    form: [[21, 10+5*w], [10-5*w, 231]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[46, 18+9*w], [-2+w, -38]]}
      - {ideal: 3, to: 40, P: [[65+9*w, -810+32*w], [-40+w, -95-19*w]]}
      - {ideal: 4, to: 6, P: [[50+2*w, -150+21*w], [-10+w, -80-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 40
    form: [[21, 2+10*w], [2-10*w, 905]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[90-2*w, 188+35*w], [4+w, -74+2*w]]}
      - {ideal: 3, to: 39, P: [[95+19*w, -810+32*w], [-40+w, -65-9*w]]}
      - {ideal: 4, to: 5, P: [[90, 19*w], [w, -40]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 41
    form: [[24, 1+5*w], [1-5*w, 198]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[39+w, -38+8*w], [-5+w, -39-w]]
      - [[39-3*w, 122+8*w], [14+w, -39+3*w]]
      - [[39-4*w, 160+8*w], [19+w, -39+4*w]]
      - [[-39-w, 38-8*w], [5-w, 39+w]]
      - [[-39+3*w, -122-8*w], [-14-w, 39-3*w]]
      - [[-39+4*w, -160-8*w], [-19-w, 39-4*w]]
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 41, P: [[5*w, -198], [-24, -5*w]]}
      - {ideal: 3, to: 2, P: [[w, -75+w], [-5, -5-2*w]]}
      - {ideal: 4, to: 2, P: [[40, 19*w], [w, -90]]}
    field_of_moduli: {degree: 2, square_roots: [2]}
  - id: 42
    form: [[29, 3*w], [-3*w, 59]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -21], [-9, -w]]
      - [[-w, 21], [9, w]]
      - [[3*w, -59], [-29, -3*w]]
      - [[-3*w, 59], [29, 3*w]]
      - [[-1, 0], [0, -1]]
      - [[39, 4*w], [2*w, -39]]
      - [[-39, -4*w], [-2*w, 39]]
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 44, P: [[3*w, -224], [-28, -11*w]]}
      - {ideal: 3, to: 45, P: [[9*w, -845], [-85, -42*w]]}
      - {ideal: 4, to: 1, P: [[w, 20], [-10, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 43
    form: [[33, 1+16*w], [1-16*w, 1474]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[92-w, 94+30*w], [2+w, -62+w]]}
      - {ideal: 3, to: 27, P: [[185, 56*w], [2*w, -115]]}
      - {ideal: 4, to: 37, P: [[90, 19*w], [w, -40]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 44
    form: [[43, 17*w], [-17*w, 1277]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[13*w, -973], [-33, -13*w]]
      - [[-13*w, 973], [33, 13*w]]
      - [[17*w, -1277], [-43, -17*w]]
      - [[-17*w, 1277], [43, 17*w]]
      - [[-1, 0], [0, -1]]
      - [[151, 60*w], [2*w, -151]]
      - [[-151, -60*w], [-2*w, 151]]
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 42, P: [[11*w, -224], [-28, -3*w]]}
      - {ideal: 3, to: 1, P: [[2*w, 75], [-5, w]]}
      - {ideal: 4, to: 45, P: [[71*w, -6670], [-180, -89*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 45
    form: [[97, 48*w], [-48*w, 4513]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[46*w, -4323], [-93, -46*w]]
      - [[-46*w, 4323], [93, 46*w]]
      - [[48*w, -4513], [-97, -48*w]]
      - [[-48*w, 4513], [97, 48*w]]
      - [[-1, 0], [0, -1]]
      - [[189, 94*w], [2*w, -189]]
      - [[-189, -94*w], [-2*w, 189]]
    conjugates:
      - {ideal: 1, to: 45, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 94], [-2, w]]}
      - {ideal: 3, to: 42, P: [[42*w, -845], [-85, -9*w]]}
      - {ideal: 4, to: 44, P: [[89*w, -6670], [-180, -71*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
