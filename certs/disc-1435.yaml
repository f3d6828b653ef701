format: 1
kind: polarizations
discriminant: -1435
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 5, generators: [5, 2+w]}
  - {id: 3, norm: 7, generators: [7, 3+w]}
  - {id: 4, norm: 19, generators: [19, 1+w]}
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
      - {ideal: 2, to: 68, P: [[2+w, -143+w], [5, -1+2*w]]}
      - {ideal: 3, to: 67, P: [[3+w, -102+w], [7, -1+2*w]]}
      - {ideal: 4, to: 65, P: [[1+w, -113+w], [19, 6+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 2
    form: [[2, w], [1-w, 180]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 66, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 64, P: [[176-2*w, 358+75*w], [3+w, -155+2*w]]}
      - {ideal: 4, to: 54, P: [[170-w, 176+62*w], [1+w, -132+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 3
    form: [[3, w], [1-w, 120]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 63, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 56, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 44, P: [[6+6*w, -113+w], [-19, -1-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 4
    form: [[4, w], [1-w, 90]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 61, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 31, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 33, P: [[5+5*w, -471+4*w], [-19, -5-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 5
    form: [[5, w], [1-w, 72]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 52, P: [[69+2*w, -144+15*w], [-11+w, -76-2*w]]}
      - {ideal: 4, to: 24, P: [[72-4*w, 616+27*w], [20+w, -143+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 6
    form: [[5, 1+2*w], [3-2*w, 288]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 24, P: [[143+w, -114+60*w], [-4+w, -150-w]]}
      - {ideal: 4, to: 52, P: [[283-2*w, 173+59*w], [2+2*w, -151+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 7
    form: [[6, w], [1-w, 60]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 48, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 42, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 11, P: [[3+3*w, -113+w], [-19, -2-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 8
    form: [[6, 2+w], [3-w, 61]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 16, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 14, P: [[3+3*w, -113+w], [-19, -2-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 9
    form: [[8, w], [1-w, 45]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 36, P: [[1-2*w, 48-w], [15, 7+w]]}
      - {ideal: 3, to: 46, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 41, P: [[92-3*w, 187+16*w], [21+2*w, -129+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 10
    form: [[8, 3*w], [3-3*w, 404]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 32, P: [[135-4*w, 392+35*w], [10+w, -96+3*w]]}
      - {ideal: 4, to: 35, P: [[132-w, 176+62*w], [1+w, -170+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 11
    form: [[9, w], [1-w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 42, P: [[2+w, -108+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 48, P: [[38+w, -144+15*w], [-11+w, -138-4*w]]}
      - {ideal: 4, to: 7, P: [[2+2*w, -113+w], [-19, -3-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 12
    form: [[9, 1+2*w], [3-2*w, 160]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 12, P: [[81-w, 89+18*w], [3+w, -81+w]]}
      - {ideal: 4, to: 23, P: [[84+8*w, -1197+38*w], [-37+w, -148-15*w]]}
    field_of_moduli: {degree: 2, square_roots: [205]}
  - id: 13
    form: [[9, -1+4*w], [3-4*w, 638]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 43, P: [[2-9*w, 1131-2*w], [20, -1+7*w]]}
      - {ideal: 3, to: 39, P: [[163-11*w, 1738+66*w], [24+w, -156+11*w]]}
      - {ideal: 4, to: 25, P: [[162-9*w, 311+7*w], [20+w, -17+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 14
    form: [[10, w], [1-w, 36]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[2+w, -108+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 27, P: [[38+w, -144+15*w], [-11+w, -138-4*w]]}
      - {ideal: 4, to: 8, P: [[2+2*w, -113+w], [-19, -3-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 15
    form: [[10, 4+w], [5-w, 38]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[2+w, -108+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 50, P: [[35, 6+2*w], [-4+w, -21]]}
      - {ideal: 4, to: 55, P: [[2+2*w, -113+w], [-19, -3-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 16
    form: [[10, -1+3*w], [2-3*w, 323]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[1+3*w, -108+w], [-10, -2-w]]}
      - {ideal: 3, to: 8, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 27, P: [[108-6*w, 820+41*w], [20+w, -144+8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 17
    form: [[10, 3+3*w], [6-3*w, 325]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[1+3*w, -108+w], [-10, -2-w]]}
      - {ideal: 3, to: 55, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 50, P: [[6+6*w, -113+w], [-19, -1-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 18
    form: [[11, 3+2*w], [5-2*w, 132]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 35, P: [[67-w, 177+31*w], [3+w, -169+2*w]]}
      - {ideal: 4, to: 32, P: [[135+2*w, -191+37*w], [-17+2*w, -194-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 19
    form: [[11, -1+4*w], [3-4*w, 522]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 47, P: [[133-w, 122+36*w], [2+w, -98+w]]}
      - {ideal: 3, to: 29, P: [[134-9*w, 260+5*w], [24+w, -15+2*w]]}
      - {ideal: 4, to: 30, P: [[5-14*w, 662-3*w], [38, 5+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 20
    form: [[11, 5*w], [5-5*w, 816]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 38, P: [[163-6*w, 663+49*w], [12+w, -112+4*w]]}
      - {ideal: 3, to: 60, P: [[1-16*w, 1313-8*w], [35, 10+8*w]]}
      - {ideal: 4, to: 62, P: [[323-19*w, 649+22*w], [40+2*w, -53+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 21
    form: [[12, w], [1-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 51, P: [[1-2*w, 115], [25, -2+4*w]]}
      - {ideal: 3, to: 40, P: [[29-2*w, 86+3*w], [24+w, -40+3*w]]}
      - {ideal: 4, to: 45, P: [[60+3*w, -33+5*w], [-36+2*w, -58-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 22
    form: [[12, 3+w], [4-w, 31]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[28-w, 87+6*w], [7+w, -81+2*w]]}
      - {ideal: 3, to: 53, P: [[28, -1+9*w], [-4+w, -115-w]]}
      - {ideal: 4, to: 59, P: [[53-4*w, 649+22*w], [40+2*w, -323+19*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 23
    form: [[12, 5*w], [5-5*w, 748]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 23, P: [[149+10*w, -1496+66*w], [-25+w, -149-10*w]]}
      - {ideal: 4, to: 12, P: [[148+15*w, -1197+38*w], [-37+w, -84-8*w]]}
    field_of_moduli: {degree: 2, square_roots: [205]}
  - id: 24
    form: [[12, 3+5*w], [8-5*w, 750]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 52, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 6, P: [[150+w, -114+60*w], [-4+w, -143-w]]}
      - {ideal: 4, to: 5, P: [[143-9*w, 616+27*w], [20+w, -72+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 25
    form: [[13, 5+w], [6-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 39, P: [[9+2*w, -315+5*w], [-25, -2-11*w]]}
      - {ideal: 3, to: 43, P: [[41+2*w, -256+15*w], [-32+w, -124-11*w]]}
      - {ideal: 4, to: 13, P: [[17-2*w, 311+7*w], [20+w, -162+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 26
    form: [[13, 3+3*w], [6-3*w, 250]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[81-2*w, 87+6*w], [7+w, -28+w]]}
      - {ideal: 3, to: 59, P: [[91+7*w, -1135+44*w], [-32+w, -161-14*w]]}
      - {ideal: 4, to: 53, P: [[13+13*w, -1474+8*w], [-57, 1-18*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 27
    form: [[13, -2+5*w], [3-5*w, 690]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 14, P: [[138+4*w, -144+15*w], [-11+w, -38-w]]}
      - {ideal: 4, to: 16, P: [[144-8*w, 820+41*w], [20+w, -108+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 28
    form: [[15, w], [1-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 34, P: [[1-2*w, 335], [30, -7+14*w]]}
      - {ideal: 3, to: 58, P: [[49, -11+22*w], [-1+2*w, -322]]}
      - {ideal: 4, to: 57, P: [[73-3*w, 367+25*w], [41+3*w, -384+15*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 29
    form: [[15, 5+w], [6-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[7+w, -48+w], [-15, 1-2*w]]}
      - {ideal: 3, to: 19, P: [[15-2*w, 260+5*w], [24+w, -134+9*w]]}
      - {ideal: 4, to: 47, P: [[40+2*w, -197+12*w], [-37+w, -105-10*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 30
    form: [[15, 1+2*w], [3-2*w, 96]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[1-2*w, 48-w], [15, 7+w]]}
      - {ideal: 3, to: 47, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 19, P: [[5+5*w, -662+3*w], [-38, 5-14*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 31
    form: [[15, 6+2*w], [8-2*w, 99]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 33, P: [[4+2*w, -191+2*w], [-15, -3-4*w]]}
      - {ideal: 3, to: 4, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 61, P: [[91-4*w, 568+36*w], [21+2*w, -295+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 32
    form: [[15, 4*w], [4-4*w, 383]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 35, P: [[1+8*w, -1340+5*w], [-30, -3-14*w]]}
      - {ideal: 3, to: 10, P: [[96-3*w, 392+35*w], [10+w, -135+4*w]]}
      - {ideal: 4, to: 18, P: [[194+4*w, -191+37*w], [-17+2*w, -135-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 33
    form: [[15, 5+4*w], [9-4*w, 386]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 33, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[3+4*w, -191+2*w], [-15, -4-2*w]]}
      - {ideal: 3, to: 61, P: [[102+6*w, -900+43*w], [-25+w, -142-10*w]]}
      - {ideal: 4, to: 4, P: [[5+5*w, -471+4*w], [-19, -5-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 34
    form: [[15, -3+7*w], [4-7*w, 1172]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[7-14*w, 335], [30, -1+2*w]]}
      - {ideal: 3, to: 57, P: [[164+8*w, -1013+59*w], [-18+w, -123-6*w]]}
      - {ideal: 4, to: 58, P: [[160+8*w, -1350+75*w], [-18+w, -160-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 35
    form: [[15, 2+7*w], [9-7*w, 1174]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 32, P: [[3+14*w, -1340+5*w], [-30, -1-8*w]]}
      - {ideal: 3, to: 18, P: [[169-2*w, 177+31*w], [3+w, -67+w]]}
      - {ideal: 4, to: 10, P: [[170-w, 176+62*w], [1+w, -132+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 36
    form: [[16, 7+w], [8-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[7+w, -48+w], [-15, 1-2*w]]}
      - {ideal: 3, to: 41, P: [[18-w, 65+3*w], [10+w, -64+2*w]]}
      - {ideal: 4, to: 46, P: [[40+2*w, -197+12*w], [-37+w, -105-10*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 37
    form: [[16, 3*w], [3-3*w, 202]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 49, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 37, P: [[66-6*w, 404+11*w], [31+w, -66+6*w]]}
      - {ideal: 4, to: 49, P: [[65-11*w, 1539+19*w], [58+w, -129+23*w]]}
    field_of_moduli: {degree: 2, square_roots: [205]}
  - id: 38
    form: [[16, 5*w], [5-5*w, 561]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 38, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[112-4*w, 663+49*w], [12+w, -163+6*w]]}
      - {ideal: 3, to: 62, P: [[110-10*w, 336+7*w], [31+w, -26+3*w]]}
      - {ideal: 4, to: 60, P: [[1-18*w, 1474-8*w], [57, 13+13*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 39
    form: [[16, 1+7*w], [8-7*w, 1100]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[2+11*w, -315+5*w], [-25, -9-2*w]]}
      - {ideal: 3, to: 13, P: [[156-11*w, 1738+66*w], [24+w, -163+11*w]]}
      - {ideal: 4, to: 43, P: [[313-10*w, 1249+109*w], [21+2*w, -258+8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 40
    form: [[17, 2+2*w], [4-2*w, 85]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 45, P: [[46+3*w, -37+4*w], [-28+w, -32-w]]}
      - {ideal: 3, to: 21, P: [[40-3*w, 86+3*w], [24+w, -29+2*w]]}
      - {ideal: 4, to: 51, P: [[2+2*w, -113+w], [-19, -3-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 41
    form: [[17, -1+3*w], [2-3*w, 190]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 46, P: [[63+4*w, -392+19*w], [-23+w, -102-6*w]]}
      - {ideal: 3, to: 36, P: [[64-2*w, 65+3*w], [10+w, -18+w]]}
      - {ideal: 4, to: 9, P: [[129-4*w, 187+16*w], [21+2*w, -92+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 42
    form: [[17, 5*w], [5-5*w, 528]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[1+3*w, -108+w], [-10, -2-w]]}
      - {ideal: 3, to: 7, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 48, P: [[108-6*w, 820+41*w], [20+w, -144+8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 43
    form: [[17, -1+6*w], [5-6*w, 760]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[1-7*w, 1131-2*w], [20, -2+9*w]]}
      - {ideal: 3, to: 25, P: [[124+11*w, -256+15*w], [-32+w, -41-2*w]]}
      - {ideal: 4, to: 39, P: [[258-8*w, 1249+109*w], [21+2*w, -313+10*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 44
    form: [[18, w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 56, P: [[20, 6+3*w], [-3+w, -55]]}
      - {ideal: 3, to: 63, P: [[20+2*w, -132+5*w], [-39+w, -84-7*w]]}
      - {ideal: 4, to: 3, P: [[1+w, -113+w], [-19, -6-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 45
    form: [[18, 8+w], [9-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 45, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 40, P: [[32+w, -37+4*w], [-28+w, -46-3*w]]}
      - {ideal: 3, to: 51, P: [[39-w, 53+6*w], [-1+2*w, -112]]}
      - {ideal: 4, to: 21, P: [[58+w, -33+5*w], [-36+2*w, -60-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 46
    form: [[18, 1+5*w], [6-5*w, 499]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 41, P: [[102+6*w, -392+19*w], [-23+w, -63-4*w]]}
      - {ideal: 3, to: 9, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 36, P: [[105+10*w, -197+12*w], [-37+w, -40-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 47
    form: [[18, 3+5*w], [8-5*w, 500]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 47, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[98-w, 122+36*w], [2+w, -133+w]]}
      - {ideal: 3, to: 30, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 29, P: [[105+10*w, -197+12*w], [-37+w, -40-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 48
    form: [[18, -1+7*w], [6-7*w, 977]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 11, P: [[138+4*w, -144+15*w], [-11+w, -38-w]]}
      - {ideal: 4, to: 42, P: [[144-8*w, 820+41*w], [20+w, -108+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 49
    form: [[18, 3+7*w], [10-7*w, 979]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 37, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 49, P: [[279+2*w, -233+109*w], [-8+2*w, -279-2*w]]}
      - {ideal: 4, to: 37, P: [[129-23*w, 1539+19*w], [58+w, -65+11*w]]}
    field_of_moduli: {degree: 2, square_roots: [205]}
  - id: 50
    form: [[19, 4+w], [5-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 50, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 55, P: [[20, 6+3*w], [-3+w, -55]]}
      - {ideal: 3, to: 15, P: [[21, 6+2*w], [-4+w, -35]]}
      - {ideal: 4, to: 17, P: [[1+w, -113+w], [-19, -6-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 51
    form: [[19, -1+3*w], [2-3*w, 170]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[2-4*w, 115], [25, -1+2*w]]}
      - {ideal: 3, to: 45, P: [[112, 53+6*w], [-1+2*w, -39+w]]}
      - {ideal: 4, to: 40, P: [[3+3*w, -113+w], [-19, -2-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 52
    form: [[19, 2+4*w], [6-4*w, 303]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 52, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 5, P: [[76+2*w, -144+15*w], [-11+w, -69-2*w]]}
      - {ideal: 4, to: 6, P: [[151-w, 173+59*w], [2+2*w, -283+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 53
    form: [[19, -1+6*w], [5-6*w, 680]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 53, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 59, P: [[226+3*w, -479+103*w], [-11+2*w, -323-4*w]]}
      - {ideal: 3, to: 22, P: [[115+w, -1+9*w], [-4+w, -28]]}
      - {ideal: 4, to: 26, P: [[1-18*w, 1474-8*w], [57, 13+13*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 54
    form: [[19, 6+7*w], [13-7*w, 930]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[6+7*w, -924+7*w], [-19, -6-7*w]]
      - [[-6-7*w, 924-7*w], [19, 6+7*w]]
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 64, P: [[138+4*w, -594+63*w], [-13+w, -160-5*w]]}
      - {ideal: 3, to: 66, P: [[125-12*w, 939+19*w], [31+w, -63+7*w]]}
      - {ideal: 4, to: 2, P: [[132-w, 176+62*w], [1+w, -170+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 55
    form: [[20, 4+3*w], [7-3*w, 163]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 50, P: [[55, 6+3*w], [-3+w, -20]]}
      - {ideal: 3, to: 17, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 15, P: [[3+3*w, -113+w], [-19, -2-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 56
    form: [[20, 8+3*w], [11-3*w, 166]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 56, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 44, P: [[55, 6+3*w], [-3+w, -20]]}
      - {ideal: 3, to: 3, P: [[3+w, -102+w], [-7, 1-2*w]]}
      - {ideal: 4, to: 63, P: [[88-7*w, 526+13*w], [40+2*w, -124+9*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 57
    form: [[20, -3+7*w], [4-7*w, 879]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 58, P: [[1-7*w, 1131-2*w], [20, -2+9*w]]}
      - {ideal: 3, to: 34, P: [[123+6*w, -1013+59*w], [-18+w, -164-8*w]]}
      - {ideal: 4, to: 28, P: [[384-15*w, 367+25*w], [41+3*w, -73+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 58
    form: [[20, -4+9*w], [5-9*w, 1453]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 58, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 57, P: [[2-9*w, 1131-2*w], [20, -1+7*w]]}
      - {ideal: 3, to: 28, P: [[322, -11+22*w], [-1+2*w, -49]]}
      - {ideal: 4, to: 34, P: [[160+8*w, -1350+75*w], [-18+w, -160-8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 59
    form: [[20, 9*w], [9-9*w, 1454]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 59, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 53, P: [[323+4*w, -479+103*w], [-11+2*w, -226-3*w]]}
      - {ideal: 3, to: 26, P: [[161+14*w, -1135+44*w], [-32+w, -91-7*w]]}
      - {ideal: 4, to: 22, P: [[323-19*w, 649+22*w], [40+2*w, -53+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 60
    form: [[22, 6+5*w], [11-5*w, 411]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 62, P: [[70-10*w, 331+3*w], [42+w, -22+4*w]]}
      - {ideal: 3, to: 20, P: [[10+8*w, -1313+8*w], [-35, 1-16*w]]}
      - {ideal: 4, to: 38, P: [[13+13*w, -1474+8*w], [-57, 1-18*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 61
    form: [[22, -3+9*w], [6-9*w, 1321]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 61, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 33, P: [[142+10*w, -900+43*w], [-25+w, -102-6*w]]}
      - {ideal: 4, to: 31, P: [[295-9*w, 568+36*w], [21+2*w, -91+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 62
    form: [[23, 5+2*w], [7-2*w, 64]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 62, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 60, P: [[22-4*w, 331+3*w], [42+w, -70+10*w]]}
      - {ideal: 3, to: 38, P: [[26-3*w, 336+7*w], [31+w, -110+10*w]]}
      - {ideal: 4, to: 20, P: [[53-4*w, 649+22*w], [40+2*w, -323+19*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 63
    form: [[26, 10+5*w], [15-5*w, 351]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 63, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 44, P: [[84+7*w, -132+5*w], [-39+w, -20-2*w]]}
      - {ideal: 4, to: 56, P: [[124-9*w, 526+13*w], [40+2*w, -88+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 64
    form: [[30, 8+13*w], [21-13*w, 2028]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[154-2*w, 352+65*w], [3+w, -154+2*w]]
      - [[-154+2*w, -352-65*w], [-3-w, 154-2*w]]
    conjugates:
      - {ideal: 1, to: 64, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 54, P: [[160+5*w, -594+63*w], [-13+w, -138-4*w]]}
      - {ideal: 3, to: 2, P: [[155-2*w, 358+75*w], [3+w, -176+2*w]]}
      - {ideal: 4, to: 66, P: [[949+18*w, -972+206*w], [-51+6*w, -463-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 65
    form: [[38, 13+12*w], [25-12*w, 1369]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1+w, -119+w], [-3, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1-w, 119-w], [3, 1+w]]
      - [[13+12*w, -1356+12*w], [-38, -13-12*w]]
      - [[-13-12*w, 1356-12*w], [38, 13+12*w]]
      - [[227-w, 191+71*w], [-1+2*w, -227+w]]
      - [[-227+w, -191-71*w], [1-2*w, 227-w]]
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 67, P: [[97-14*w, 1405+25*w], [42+w, -106+12*w]]}
      - {ideal: 3, to: 68, P: [[203-21*w, 2951+76*w], [62+2*w, -296+25*w]]}
      - {ideal: 4, to: 1, P: [[6+6*w, 113-w], [-19, 1+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 66
    form: [[39, 15+8*w], [23-8*w, 598]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[72-w, 101+14*w], [2+w, -72+w]]
      - [[-72+w, -101-14*w], [-2-w, 72-w]]
    conjugates:
      - {ideal: 1, to: 66, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[2+w, -143+w], [-5, 1-2*w]]}
      - {ideal: 3, to: 54, P: [[63-7*w, 939+19*w], [31+w, -125+12*w]]}
      - {ideal: 4, to: 64, P: [[463+7*w, -972+206*w], [-51+6*w, -949-18*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 67
    form: [[60, -8+17*w], [9-17*w, 1728]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[94+16*w, -1640+29*w], [-57+w, -94-16*w]]
      - [[-94-16*w, 1640-29*w], [57-w, 94+16*w]]
      - [[96+12*w, -1230+29*w], [-43+w, -96-12*w]]
      - [[-96-12*w, 1230-29*w], [43-w, 96+12*w]]
      - [[205-2*w, 176+58*w], [6+2*w, -205+2*w]]
      - [[-205+2*w, -176-58*w], [-6-2*w, 205-2*w]]
    conjugates:
      - {ideal: 1, to: 67, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 65, P: [[106-12*w, 1405+25*w], [42+w, -97+14*w]]}
      - {ideal: 3, to: 1, P: [[1-2*w, 102-w], [7, 3+w]]}
      - {ideal: 4, to: 68, P: [[108-6*w, 820+41*w], [20+w, -144+8*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
  - id: 68
    form: [[78, -15+31*w], [16-31*w, 4420]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[128+30*w, -4305+57*w], [-76+w, -128-30*w]]
      - [[-128-30*w, 4305-57*w], [76-w, 128+30*w]]
      - [[130+26*w, -3731+57*w], [-66+w, -130-26*w]]
      - [[-130-26*w, 3731-57*w], [66-w, 130+26*w]]
      - [[287-2*w, 230+114*w], [4+2*w, -287+2*w]]
      - [[-287+2*w, -230-114*w], [-4-2*w, 287-2*w]]
    conjugates:
      - {ideal: 1, to: 68, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1-2*w, 143-w], [5, 2+w]]}
      - {ideal: 3, to: 65, P: [[296-25*w, 2951+76*w], [62+2*w, -203+21*w]]}
      - {ideal: 4, to: 67, P: [[144-8*w, 820+41*w], [20+w, -108+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 41]}
