format: 1
kind: polarizations
discriminant: -627
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 11, generators: [11, 5+w]}
  - {id: 4, norm: 13, generators: [13, 3+w]}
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
      - {ideal: 2, to: 20, P: [[1+w, -53+w], [3, 1+w]]}
      - {ideal: 3, to: 18, P: [[5+w, -28+w], [11, -1+2*w]]}
      - {ideal: 4, to: 17, P: [[3+w, -23+w], [13, 6+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 2
    form: [[2, w], [1-w, 79]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 15, P: [[73-3*w, 158+25*w], [5+w, -56+2*w]]}
      - {ideal: 4, to: 12, P: [[72-2*w, 79+22*w], [3+w, -49+w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 3
    form: [[4, 1+w], [2-w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 5, P: [[4+3*w, -128+3*w], [-11, -4-3*w]]}
      - {ideal: 4, to: 8, P: [[45+2*w, -102+18*w], [-10+w, -61-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 4
    form: [[5, 1+w], [2-w, 32]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[33, 5+5*w], [-2+w, -24]]}
      - {ideal: 3, to: 10, P: [[1-2*w, 28-w], [11, 5+w]]}
      - {ideal: 4, to: 13, P: [[59-2*w, 118+22*w], [6+2*w, -121+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 5
    form: [[7, 2+2*w], [4-2*w, 91]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 3, P: [[4+3*w, -128+3*w], [-11, -4-3*w]]}
      - {ideal: 4, to: 16, P: [[45+2*w, -102+18*w], [-10+w, -61-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 6
    form: [[7, 3*w], [3-3*w, 202]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[1+4*w, -139+2*w], [-9, -2-2*w]]}
      - {ideal: 3, to: 7, P: [[68+7*w, -137+10*w], [-17+w, -21-2*w]]}
      - {ideal: 4, to: 9, P: [[64+4*w, -70+7*w], [-10+w, -16-w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 7
    form: [[8, 1+w], [2-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[21, 2+2*w], [-2+w, -15]]}
      - {ideal: 3, to: 6, P: [[21+2*w, -137+10*w], [-17+w, -68-7*w]]}
      - {ideal: 4, to: 14, P: [[20-2*w, 74+3*w], [16+w, -27+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 8
    form: [[8, 2+3*w], [5-3*w, 178]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 16, P: [[7+8*w, -455+8*w], [-22, -7-8*w]]}
      - {ideal: 4, to: 3, P: [[61+3*w, -102+18*w], [-10+w, -45-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 9
    form: [[10, 1+w], [2-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[15, 2+2*w], [-2+w, -21]]}
      - {ideal: 3, to: 14, P: [[32+2*w, -59+8*w], [-23+2*w, -75-4*w]]}
      - {ideal: 4, to: 6, P: [[16+w, -70+7*w], [-10+w, -64-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 10
    form: [[10, 3+w], [4-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[14-w, 59+5*w], [7+w, -60+3*w]]}
      - {ideal: 3, to: 4, P: [[5+w, -28+w], [-11, 1-2*w]]}
      - {ideal: 4, to: 11, P: [[12+4*w, -95+3*w], [-39, -5-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 11
    form: [[13, 2+2*w], [4-2*w, 49]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[24, 5+5*w], [-2+w, -33]]}
      - {ideal: 3, to: 13, P: [[46-4*w, 245+16*w], [21+2*w, -120+9*w]]}
      - {ideal: 4, to: 10, P: [[5+6*w, -95+3*w], [-39, -12-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 12
    form: [[13, -2+4*w], [2-4*w, 193]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[2-4*w, 193], [13, -2+4*w]]
      - [[-2+4*w, -193], [-13, 2-4*w]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 19, P: [[90+7*w, -319+33*w], [-23+2*w, -107-6*w]]}
      - {ideal: 4, to: 2, P: [[49-w, 78+26*w], [3+w, -85+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 13
    form: [[13, 5*w], [5-5*w, 302]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[60-3*w, 59+5*w], [7+w, -14+w]]}
      - {ideal: 3, to: 11, P: [[120-9*w, 245+16*w], [21+2*w, -46+4*w]]}
      - {ideal: 4, to: 4, P: [[121-3*w, 118+22*w], [6+2*w, -59+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 14
    form: [[14, 4+3*w], [7-3*w, 103]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[2+2*w, -139+2*w], [-9, -1-4*w]]}
      - {ideal: 3, to: 9, P: [[75+4*w, -59+8*w], [-23+2*w, -32-2*w]]}
      - {ideal: 4, to: 7, P: [[27-4*w, 74+3*w], [16+w, -20+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 15
    form: [[14, -2+5*w], [3-5*w, 280]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[57-2*w, 104+20*w], [5+w, -57+2*w]]
      - [[-57+2*w, -104-20*w], [-5-w, 57-2*w]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 2, P: [[56-2*w, 156+29*w], [5+w, -84+3*w]]}
      - {ideal: 4, to: 19, P: [[59-15*w, 768+9*w], [42+w, -36+14*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 16
    form: [[14, 4+5*w], [9-5*w, 283]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 8, P: [[7+8*w, -455+8*w], [-22, -7-8*w]]}
      - {ideal: 4, to: 5, P: [[61+3*w, -102+18*w], [-10+w, -45-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 17
    form: [[26, 11+4*w], [15-4*w, 103]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[3+w, -21+w], [-7, -3-w]]
      - [[-3-w, 21-w], [7, 3+w]]
      - [[11+4*w, -92+4*w], [-26, -11-4*w]]
      - [[-11-4*w, 92-4*w], [26, 11+4*w]]
      - [[49-w, 45+7*w], [-1+2*w, -49+w]]
      - [[-49+w, -45-7*w], [1-2*w, 49-w]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[4+w, -26+w], [-6, -1-w]]}
      - {ideal: 3, to: 20, P: [[76-9*w, 507+20*w], [42+4*w, -201+17*w]]}
      - {ideal: 4, to: 1, P: [[6+2*w, 23-w], [-13, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 18
    form: [[28, -2+5*w], [3-5*w, 140]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[26+4*w, -114+5*w], [-23+w, -26-4*w]]
      - [[-26-4*w, 114-5*w], [23-w, 26+4*w]]
      - [[28, 5*w], [-1+w, -28]]
      - [[-28, -5*w], [1-w, 28]]
      - [[57-2*w, 52+10*w], [10+2*w, -57+2*w]]
      - [[-57+2*w, -52-10*w], [-10-2*w, 57-2*w]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[1+w, -26+w], [-6, -4-w]]}
      - {ideal: 3, to: 1, P: [[1-2*w, 28-w], [11, 5+w]]}
      - {ideal: 4, to: 20, P: [[4-16*w, 857-9*w], [91, 28+31*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 19
    form: [[28, 9+9*w], [18-9*w, 460]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[52, 17+17*w], [-2+w, -52]]
      - [[-52, -17-17*w], [2-w, 52]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -53+w], [-3, -1-w]]}
      - {ideal: 3, to: 12, P: [[107+6*w, -319+33*w], [-23+2*w, -90-7*w]]}
      - {ideal: 4, to: 15, P: [[36-14*w, 768+9*w], [42+w, -59+15*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
  - id: 20
    form: [[56, 18+19*w], [37-19*w, 1024]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[69+16*w, -832+34*w], [-49+w, -69-16*w]]
      - [[-69-16*w, 832-34*w], [49-w, 69+16*w]]
      - [[71+18*w, -936+36*w], [-55+w, -71-18*w]]
      - [[-71-18*w, 936-36*w], [55-w, 71+18*w]]
      - [[105-2*w, 140+34*w], [2+2*w, -105+2*w]]
      - [[-105+2*w, -140-34*w], [-2-2*w, 105-2*w]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 53-w], [-3, 1+w]]}
      - {ideal: 3, to: 17, P: [[201-17*w, 507+20*w], [42+4*w, -76+9*w]]}
      - {ideal: 4, to: 18, P: [[28+31*w, -857+9*w], [-91, 4-16*w]]}
    field_of_moduli: {degree: 4, square_roots: [33, 57]}
