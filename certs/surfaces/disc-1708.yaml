format: 1
kind: surfaces
discriminant: -1708
ideals:
  - {id: 1, norm: 17, r: 7}
classes:
  - id: 1
    T: [1, 0, 427]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 181, P: [[7, -427, 163, 66], [1, 7, -1, 41], [17, 0, 26, 634], [0, 17, -6, 8]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 427]
    polarization: {a: 2, d: 214, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 174, P: [[5, -3416, 1006, -38], [8, 5, -2, 252], [17, 0, -1, 534], [0, 17, -5, 1]]}
      - {ideal: complex, to: 2, P: [[0, 427, -213, 0], [1, 0, 0, 213], [2, 0, 0, 427], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 427]
    polarization: {a: 3, d: 143, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[139, 854, 147, 1351], [-2, 139, -13, 40], [-7, 427, -41, 117], [-1, -7, -1, -10]]}
      - {ideal: complex, to: 3, P: [[1, -427, 143, 0], [-1, -1, 0, -143], [-3, 0, -1, -427], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 427]
    polarization: {a: 4, d: 107, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[6, 1708, 707, -70], [-4, 6, -1, 177], [-17, 0, -15, 751], [0, -17, -7, -2]]}
      - {ideal: complex, to: 4, P: [[0, 427, -107, 0], [1, 0, 0, 107], [4, 0, 0, 427], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 427]
    polarization: {a: 4, d: 108, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[6, 1708, 707, -70], [-4, 6, -1, 177], [-17, 0, -15, 751], [0, -17, -7, -2]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 427]
    polarization: {a: 5, d: 342, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[2, 2989, 705, 998], [-7, 2, -11, 179], [-17, 0, -28, 434], [0, -17, -4, -6]]}
      - {ideal: complex, to: 6, P: [[1, -854, 342, 0], [-2, -1, 0, -342], [-5, 0, -1, -854], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 427]
    polarization: {a: 6, d: 72, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[65, -854, -25, -1168], [2, 65, 11, -9], [10, 427, 68, -17], [-1, 10, 0, 17]]}
      - {ideal: complex, to: 7, P: [[2, -427, 72, 0], [-1, -2, 0, -72], [-6, 0, -2, -427], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 427]
    polarization: {a: 8, d: 54, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[3, 854, -150, 251], [-2, 3, -2, -37], [-17, 0, -13, -317], [0, -17, 3, -4]]}
      - {ideal: complex, to: 8, P: [[2, -427, 54, 0], [-1, -2, 0, -54], [-8, 0, -2, -427], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 427]
    polarization: {a: 8, d: 481, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[164, -1708, -681, -6555], [4, 164, 63, -186], [10, 427, 164, -468], [-1, 10, 4, 40]]}
      - {ideal: complex, to: 9, P: [[2, -1281, 481, 0], [-3, -2, 0, -481], [-8, 0, -2, -1281], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 427]
    polarization: {a: 9, d: 48, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[3, 854, -150, 251], [-2, 3, -2, -37], [-17, 0, -13, -317], [0, -17, 3, -4]]}
      - {ideal: complex, to: 10, P: [[2, -427, 48, 0], [-1, -2, 0, -48], [-9, 0, -2, -427], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 427]
    polarization: {a: 9, d: 190, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[93, -2562, 473, 1483], [6, 93, -15, 122], [27, 427, -69, 551], [-1, 27, -5, -16]]}
      - {ideal: complex, to: 11, P: [[1, -854, 190, 0], [-2, -1, 0, -190], [-9, 0, -1, -854], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 427]
    polarization: {a: 9, d: 761, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[188, -2135, 214, 1868], [5, 188, -18, 58], [10, 427, -41, 117], [-1, 10, -1, -10]]}
      - {ideal: complex, to: 12, P: [[4, -1708, 761, 0], [-4, -4, 0, -761], [-9, 0, -4, -1708], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 427]
    polarization: {a: 10, d: 386, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[138, 2989, 630, -2506], [-7, 138, 22, 152], [-24, 427, 67, 517], [-1, -24, -5, 18]]}
      - {ideal: complex, to: 13, P: [[4, -1281, 386, 0], [-3, -4, 0, -386], [-10, 0, -4, -1281], [0, 10, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 427]
    polarization: {a: 11, d: 39, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[41, -427, 255, 1751], [1, 41, -17, 68], [10, 427, -178, 685], [-1, 10, -6, -43]]}
      - {ideal: complex, to: 14, P: [[1, -427, 39, 0], [-1, -1, 0, -39], [-11, 0, -1, -427], [0, 11, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 427]
    polarization: {a: 11, d: 622, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[302, -5978, 927, -1406], [14, 302, 11, 229], [37, 854, 26, 634], [-2, 37, -6, 8]]}
      - {ideal: complex, to: 15, P: [[3, -1708, 622, 0], [-4, -3, 0, -622], [-11, 0, -3, -1708], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 427]
    polarization: {a: 11, d: 972, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[188, -2135, -214, -1868], [5, 188, 18, -58], [10, 427, 41, -117], [-1, 10, 1, 10]]}
      - {ideal: complex, to: 16, P: [[4, -2135, 972, 0], [-5, -4, 0, -972], [-11, 0, -4, -2135], [0, 11, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 427]
    polarization: {a: 12, d: 36, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[65, -854, -252, -3353], [2, 65, 32, -71], [20, 854, 409, -636], [-2, 20, 5, 101]]}
      - {ideal: complex, to: 17, P: [[2, -427, 36, 0], [-1, -2, 0, -36], [-12, 0, -2, -427], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 427]
    polarization: {a: 12, d: 37, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[75, -427, 137, -568], [1, 75, 5, 33], [3, 854, 40, 417], [-2, 3, -4, 11]]}
      - {ideal: complex, to: 18, P: [[4, -427, 37, 0], [-1, -4, 0, -37], [-12, 0, -4, -427], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 427]
    polarization: {a: 12, d: 890, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[2, 2989, -697, 1989], [-7, 2, -17, -170], [-17, 0, -40, -417], [0, -17, 4, -11]]}
      - {ideal: complex, to: 19, P: [[2, -2135, 890, 0], [-5, -2, 0, -890], [-12, 0, -2, -2135], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 427]
    polarization: {a: 12, d: 891, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[354, -854, 797, 9942], [2, 354, -95, 223], [3, 854, -232, 485], [-2, 3, -4, -57]]}
      - {ideal: complex, to: 20, P: [[4, -2135, 891, 0], [-5, -4, 0, -891], [-12, 0, -4, -2135], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 427]
    polarization: {a: 13, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[31, -854, -350, -1834], [2, 31, 18, -92], [27, 427, 247, -1236], [-1, 27, 11, 59]]}
      - {ideal: complex, to: 21, P: [[1, -427, 33, 0], [-1, -1, 0, -33], [-13, 0, -1, -427], [0, 13, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 427]
    polarization: {a: 13, d: 296, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[200, 1281, 279, -3806], [-3, 200, 35, 61], [-14, 854, 149, 283], [-2, -14, -3, 38]]}
      - {ideal: complex, to: 22, P: [[2, -1281, 296, 0], [-3, -2, 0, -296], [-13, 0, -2, -1281], [0, 13, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 427]
    polarization: {a: 13, d: 824, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[175, 3843, -1255, 9601], [-9, 175, -87, -292], [-24, 427, -216, -800], [-1, -24, 8, -56]]}
      - {ideal: complex, to: 23, P: [[6, -2135, 824, 0], [-5, -6, 0, -824], [-13, 0, -6, -2135], [0, 13, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 427]
    polarization: {a: 15, d: 114, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[167, -854, -87, -4355], [2, 167, 41, -32], [13, 1281, 313, -185], [-3, 13, 1, 78]]}
      - {ideal: complex, to: 24, P: [[1, -854, 114, 0], [-2, -1, 0, -114], [-15, 0, -1, -854], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 427]
    polarization: {a: 15, d: 115, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[64, 1281, -85, 1836], [-3, 64, -17, -17], [-24, 427, -122, -183], [-1, -24, 2, -31]]}
      - {ideal: complex, to: 25, P: [[4, -854, 115, 0], [-2, -4, 0, -115], [-15, 0, -4, -854], [0, 15, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 427]
    polarization: {a: 15, d: 1395, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[202, 11529, -3577, 8260], [-27, 202, -69, -877], [-58, 427, -146, -1885], [-1, -58, 18, -41]]}
      - {ideal: complex, to: 26, P: [[1, -2989, 1395, 0], [-7, -1, 0, -1395], [-15, 0, -1, -2989], [0, 15, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 427]
    polarization: {a: 15, d: 1396, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[200, 1281, 558, -7612], [-3, 200, 70, 122], [-7, 427, 149, 283], [-1, -7, -3, 38]]}
      - {ideal: complex, to: 27, P: [[4, -2989, 1396, 0], [-7, -4, 0, -1396], [-15, 0, -4, -2989], [0, 15, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 427]
    polarization: {a: 16, d: 27, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[3, 854, 81, 300], [-2, 3, -3, 21], [-34, 0, -55, 334], [0, -34, -3, -13]]}
      - {ideal: complex, to: 28, P: [[2, -427, 27, 0], [-1, -2, 0, -27], [-16, 0, -2, -427], [0, 16, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 427]
    polarization: {a: 16, d: 29, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[24, -427, -107, -934], [1, 24, 9, -29], [10, 427, 150, -251], [-1, 10, 2, 37]]}
      - {ideal: complex, to: 29, P: [[6, -427, 29, 0], [-1, -6, 0, -29], [-16, 0, -6, -427], [0, 16, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 427]
    polarization: {a: 16, d: 1308, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[382, 11956, 395, 6840], [-28, 382, -65, 115], [-65, 854, -150, 251], [-2, -65, -2, -37]]}
      - {ideal: complex, to: 30, P: [[2, -2989, 1308, 0], [-7, -2, 0, -1308], [-16, 0, -2, -2989], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 427]
    polarization: {a: 16, d: 1310, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[371, -854, 401, 3636], [2, 371, -35, 109], [3, 854, -82, 234], [-2, 3, -2, -20]]}
      - {ideal: complex, to: 31, P: [[6, -2989, 1310, 0], [-7, -6, 0, -1310], [-16, 0, -6, -2989], [0, 16, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 427]
    polarization: {a: 17, d: 102, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[3, 854, -150, 251], [-2, 3, -2, -37], [-17, 0, -13, -317], [0, -17, 3, -4]]}
      - {ideal: complex, to: 32, P: [[5, -854, 102, 0], [-2, -5, 0, -102], [-17, 0, -5, -854], [0, 17, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 427]
    polarization: {a: 17, d: 229, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[22, 3843, 406, 966], [-9, 22, -10, 104], [-51, 0, -69, 551], [0, -51, -5, -16]]}
      - {ideal: complex, to: 33, P: [[7, -1281, 229, 0], [-3, -7, 0, -229], [-17, 0, -7, -1281], [0, 17, -3, 7]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 427]
    polarization: {a: 17, d: 402, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[1, 5124, -803, 521], [-12, 1, -3, -200], [-51, 0, -12, -851], [0, -51, 8, -5]]}
      - {ideal: complex, to: 34, P: [[1, -1708, 402, 0], [-4, -1, 0, -402], [-17, 0, -1, -1708], [0, 17, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 427]
    polarization: {a: 17, d: 628, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[1, -2135, 1007, -572], [5, 1, 3, 251], [17, 0, 12, 851], [0, 17, -8, 5]]}
      - {ideal: complex, to: 35, P: [[0, 2135, -628, 0], [5, 0, 0, 628], [17, 0, 0, 2135], [0, -17, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 427]
    polarization: {a: 18, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[3, 854, 81, 300], [-2, 3, -3, 21], [-34, 0, -55, 334], [0, -34, -3, -13]]}
      - {ideal: complex, to: 36, P: [[2, -427, 24, 0], [-1, -2, 0, -24], [-18, 0, -2, -427], [0, 18, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 427]
    polarization: {a: 18, d: 594, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[229, -2562, 331, -2538], [6, 229, 23, 77], [20, 854, 81, 300], [-2, 20, -3, 21]]}
      - {ideal: complex, to: 37, P: [[4, -2135, 594, 0], [-5, -4, 0, -594], [-18, 0, -4, -2135], [0, 18, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 427]
    polarization: {a: 18, d: 1166, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[175, 3843, -1255, 9601], [-9, 175, -87, -292], [-24, 427, -216, -800], [-1, -24, 8, -56]]}
      - {ideal: complex, to: 38, P: [[8, -2989, 1166, 0], [-7, -8, 0, -1166], [-18, 0, -8, -2989], [0, 18, -7, 8]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 427]
    polarization: {a: 19, d: 23, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[27, 427, 109, -134], [-1, 27, 1, 27], [-24, 427, -1, 534], [-1, -24, -5, 1]]}
      - {ideal: complex, to: 39, P: [[3, -427, 23, 0], [-1, -3, 0, -23], [-19, 0, -3, -427], [0, 19, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 427]
    polarization: {a: 19, d: 90, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[41, -427, 255, 1751], [1, 41, -17, 68], [10, 427, -178, 685], [-1, 10, -6, -43]]}
      - {ideal: complex, to: 40, P: [[1, -854, 90, 0], [-2, -1, 0, -90], [-19, 0, -1, -854], [0, 19, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 0, 427]
    polarization: {a: 19, d: 363, b: [8, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[312, 8967, 453, 4904], [-21, 312, -47, 125], [-106, 1281, -232, 485], [-3, -106, -4, -57]]}
      - {ideal: complex, to: 41, P: [[8, -1708, 363, 0], [-4, -8, 0, -363], [-19, 0, -8, -1708], [0, 19, -4, 8]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 0, 427]
    polarization: {a: 19, d: 811, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[139, 854, 147, 1351], [-2, 139, -13, 40], [-7, 427, -41, 117], [-1, -7, -1, -10]]}
      - {ideal: complex, to: 42, P: [[6, -2562, 811, 0], [-6, -6, 0, -811], [-19, 0, -6, -2562], [0, 19, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 0, 427]
    polarization: {a: 19, d: 1823, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[212, 4697, 1179, -5312], [-11, 212, 47, 283], [-24, 427, 94, 617], [-1, -24, -6, 25]]}
      - {ideal: complex, to: 43, P: [[7, -3843, 1823, 0], [-9, -7, 0, -1823], [-19, 0, -7, -3843], [0, 19, -9, 7]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 0, 427]
    polarization: {a: 20, d: 193, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[126, -427, 37, -5240], [1, 126, 49, -3], [3, 854, 326, 132], [-2, 3, -2, 82]]}
      - {ideal: complex, to: 44, P: [[4, -1281, 193, 0], [-3, -4, 0, -193], [-20, 0, -4, -1281], [0, 20, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 0, 427]
    polarization: {a: 20, d: 194, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[126, -427, 37, -5240], [1, 126, 49, -3], [3, 854, 326, 132], [-2, 3, -2, 82]]}
      - {ideal: complex, to: 45, P: [[6, -1281, 194, 0], [-3, -6, 0, -194], [-20, 0, -6, -1281], [0, 20, -3, 6]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 0, 427]
    polarization: {a: 20, d: 1047, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[157, 5978, -2177, 8337], [-14, 157, -73, -526], [-41, 427, -201, -1551], [-1, -41, 15, -54]]}
      - {ideal: complex, to: 46, P: [[4, -2989, 1047, 0], [-7, -4, 0, -1047], [-20, 0, -4, -2989], [0, 20, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 0, 427]
    polarization: {a: 20, d: 1048, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[166, 8540, -405, 5759], [-20, 166, -53, -88], [-58, 427, -149, -283], [-1, -58, 3, -38]]}
      - {ideal: complex, to: 47, P: [[6, -2989, 1048, 0], [-7, -6, 0, -1048], [-20, 0, -6, -2989], [0, 20, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 0, 427]
    polarization: {a: 22, d: 24, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[30, 1281, -342, 1153], [-3, 30, -10, -83], [-68, 0, -37, -2019], [0, -68, 19, -14]]}
      - {ideal: complex, to: 48, P: [[10, -427, 24, 0], [-1, -10, 0, -24], [-22, 0, -10, -427], [0, 22, -1, 10]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 0, 427]
    polarization: {a: 22, d: 486, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[194, -427, -21, -3304], [1, 194, 31, -13], [3, 854, 136, -34], [-2, 3, 0, 34]]}
      - {ideal: complex, to: 49, P: [[4, -2135, 486, 0], [-5, -4, 0, -486], [-22, 0, -4, -2135], [0, 22, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 0, 427]
    polarization: {a: 23, d: 75, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[28, -1708, -717, -1849], [4, 28, 19, -184], [44, 427, 262, -1987], [-1, 44, 18, 61]]}
      - {ideal: complex, to: 50, P: [[4, -854, 75, 0], [-2, -4, 0, -75], [-23, 0, -4, -854], [0, 23, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 0, 427]
    polarization: {a: 23, d: 915, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[406, 4270, -1321, 15809], [-10, 406, -145, -294], [-38, 1281, -460, -1166], [-3, -38, 12, -118]]}
      - {ideal: complex, to: 51, P: [[11, -2989, 915, 0], [-7, -11, 0, -915], [-23, 0, -11, -2989], [0, 23, -7, 11]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 0, 427]
    polarization: {a: 23, d: 1504, b: [2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[164, -1708, 681, 6555], [4, 164, -63, 186], [10, 427, -164, 468], [-1, 10, -4, -40]]}
      - {ideal: complex, to: 52, P: [[2, -3843, 1504, 0], [-9, -2, 0, -1504], [-23, 0, -2, -3843], [0, 23, -9, 2]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 0, 427]
    polarization: {a: 23, d: 2248, b: [6, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[610, -2989, 1110, 17016], [7, 610, -162, 318], [13, 1281, -341, 619], [-3, 13, -5, -84]]}
      - {ideal: complex, to: 53, P: [[6, -4697, 2248, 0], [-11, -6, 0, -2248], [-23, 0, -6, -4697], [0, 23, -11, 6]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 0, 427]
    polarization: {a: 24, d: 872, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[123, -1281, -517, -7023], [3, 123, 67, -146], [10, 427, 232, -485], [-1, 10, 4, 57]]}
      - {ideal: complex, to: 54, P: [[1, -854, 244, 0], [-2, -1, 0, -244], [-7, 0, -1, -854], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 0, 427]
    polarization: {a: 24, d: 2157, b: [10, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[188, -2135, -214, -1868], [5, 188, 18, -58], [10, 427, 41, -117], [-1, 10, 1, 10]]}
      - {ideal: complex, to: 55, P: [[10, -4697, 2157, 0], [-11, -10, 0, -2157], [-24, 0, -10, -4697], [0, 24, -11, 10]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 0, 427]
    polarization: {a: 25, d: 157, b: [9, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[115, 1281, -115, 3338], [-3, 115, -31, -21], [-31, 854, -244, -366], [-2, -31, 4, -62]]}
      - {ideal: complex, to: 56, P: [[9, -1281, 157, 0], [-3, -9, 0, -157], [-25, 0, -9, -1281], [0, 25, -3, 9]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 0, 427]
    polarization: {a: 25, d: 837, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[717, 854, -70, 37380], [-2, 717, -350, 70], [-8, 2562, -1251, 206], [-6, -8, 1, -313]]}
      - {ideal: complex, to: 57, P: [[1, -2989, 837, 0], [-7, -1, 0, -837], [-25, 0, -1, -2989], [0, 25, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 0, 427]
    polarization: {a: 27, d: 1014, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[137, 5124, -1122, 3910], [-12, 137, -34, -272], [-41, 427, -107, -934], [-1, -41, 9, -29]]}
      - {ideal: complex, to: 58, P: [[7, -3416, 1014, 0], [-8, -7, 0, -1014], [-27, 0, -7, -3416], [0, 27, -8, 7]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 0, 427]
    polarization: {a: 27, d: 1586, b: [11, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[20, 8113, 2265, 2743], [-19, 20, -31, 574], [-51, 0, -98, 1519], [0, -51, -14, -21]]}
      - {ideal: complex, to: 59, P: [[11, -4270, 1586, 0], [-10, -11, 0, -1586], [-27, 0, -11, -4270], [0, 27, -10, 11]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 0, 427]
    polarization: {a: 27, d: 2679, b: [13, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[593, -10248, 545, -7929], [24, 593, 73, 118], [47, 1281, 149, 283], [-3, 47, -3, 38]]}
      - {ideal: complex, to: 60, P: [[13, -5551, 2679, 0], [-13, -13, 0, -2679], [-27, 0, -13, -5551], [0, 27, -13, 13]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 0, 427]
    polarization: {a: 29, d: 369, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[152, 2135, 494, -2472], [-5, 152, 22, 118], [-31, 854, 121, 717], [-2, -31, -7, 32]]}
      - {ideal: complex, to: 61, P: [[5, -2135, 369, 0], [-5, -5, 0, -369], [-29, 0, -5, -2135], [0, 29, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 0, 427]
    polarization: {a: 34, d: 314, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 183, P: [[442, 7259, 822, 3851], [-17, 442, -38, 215], [-117, 2989, -261, 1453], [-7, -117, -13, -62]]}
      - {ideal: complex, to: 62, P: [[0, 1708, -253, 0], [4, 0, 0, 253], [27, 0, 0, 1708], [0, -27, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 0, 427]
    polarization: {a: 34, d: 1817, b: [17, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[9, 2562, 138, -1102], [-6, 9, 10, 32], [-17, 0, 27, 100], [0, -17, -1, 7]]}
      - {ideal: complex, to: 63, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 0, 427]
    polarization: {a: 37, d: 937, b: [9, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[94, -4697, 734, 30], [11, 94, -2, 184], [44, 427, -15, 751], [-1, 44, -7, -2]]}
      - {ideal: complex, to: 64, P: [[9, -3843, 937, 0], [-9, -9, 0, -937], [-37, 0, -9, -3843], [0, 37, -9, 9]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 0, 427]
    polarization: {a: 39, d: 1098, b: [11, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[206, -4270, 785, 1832], [10, 206, -19, 201], [37, 854, -83, 768], [-2, 37, -7, -19]]}
      - {ideal: complex, to: 65, P: [[11, -4270, 1098, 0], [-10, -11, 0, -1098], [-39, 0, -11, -4270], [0, 39, -10, 11]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 0, 427]
    polarization: {a: 55, d: 5672, b: [26, 27]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[188, -9394, 4245, 5237], [22, 188, -59, 1076], [44, 427, -140, 2170], [-1, 44, -20, -30]]}
      - {ideal: complex, to: 66, P: [[26, -11529, 5672, 0], [-27, -26, 0, -5672], [-55, 0, -26, -11529], [0, 55, -27, 26]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 0, 427]
    polarization: {a: 68, d: 5281, b: [0, 29]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 184, P: [[184, -8113, -3689, -11781], [19, 184, 119, -952], [44, 427, 276, -2204], [-1, 44, 20, 64]]}
      - {ideal: complex, to: 67, P: [[0, 9821, -4183, 0], [23, 0, 0, 4183], [54, 0, 0, 9821], [0, -54, 23, 0]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 0, 427]
    polarization: {a: 111, d: 3023, b: [28, 28]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[89, -8540, -2231, -6381], [20, 89, 65, -574], [78, 427, 276, -2204], [-1, 78, 20, 64]]}
      - {ideal: complex, to: 68, P: [[26, -11102, 2809, 0], [-26, -26, 0, -2809], [-103, 0, -26, -11102], [0, 103, -26, 26]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [2, 2, 214]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[17, 0, 8, -1277], [0, 17, 6, 7], [3, -217, -76, -321], [1, 7, 3, -73]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [2, 2, 214]
    polarization: {a: 3, d: 73, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[78, 427, 69, -1033], [-1, 78, 5, 37], [-3, 217, 14, 107], [-1, -7, -1, 13]]}
      - {ideal: complex, to: 70, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [2, 2, 214]
    polarization: {a: 5, d: 43, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[44, 427, -70, 2100], [-1, 44, -10, -40], [3, -217, 48, 107], [1, 7, -1, 47]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 72
    T: [2, 2, 214]
    polarization: {a: 5, d: 43, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[38, -1281, 325, 1657], [3, 38, -7, 159], [14, 200, -38, 749], [-1, 27, -7, -45]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [2, 2, 214]
    polarization: {a: 5, d: 171, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[2, 2989, -1143, 69], [-7, 2, -3, -573], [-17, 17, -12, -1391], [0, -34, 13, 1]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [2, 2, 214]
    polarization: {a: 9, d: 95, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[93, -2562, -998, -9466], [6, 93, 42, -478], [28, 400, 182, -2247], [-2, 54, 21, 203]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [2, 2, 214]
    polarization: {a: 9, d: 97, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[44, 427, -70, 2100], [-1, 44, -10, -40], [3, -217, 48, 107], [1, 7, -1, 47]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [2, 2, 214]
    polarization: {a: 9, d: 97, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[57, 1708, 465, -2543], [-4, 57, 13, 239], [-20, 234, 52, 1177], [-1, -41, -11, 41]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [2, 2, 214]
    polarization: {a: 11, d: 25, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[31, -854, 257, 1623], [2, 31, -7, 125], [11, 417, -106, 749], [-2, 20, -7, -113]]}
      - {ideal: complex, to: 77, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [2, 2, 214]
    polarization: {a: 11, d: 177, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[43, 2562, -206, 2032], [-6, 43, -10, -108], [20, -234, 42, 321], [1, 41, -3, 39]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [2, 2, 214]
    polarization: {a: 11, d: 177, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[45, -1708, -459, -3859], [4, 45, 17, -221], [14, 200, 72, -749], [-1, 27, 7, 79]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [2, 2, 214]
    polarization: {a: 11, d: 489, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[281, 2562, 840, -17941], [-6, 281, 86, 463], [9, -651, -200, -749], [3, 21, 7, -193]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [2, 2, 214]
    polarization: {a: 11, d: 489, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[271, -5124, 545, 6464], [12, 271, -29, 258], [25, 617, -66, 535], [-3, 47, -5, -71]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [2, 2, 214]
    polarization: {a: 13, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[4, -1281, 340, 170], [3, 4, 0, 170], [28, 400, -96, 1605], [-2, 54, -15, -111]]}
      - {ideal: complex, to: 82, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [2, 2, 214]
    polarization: {a: 13, d: 151, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[11, -1708, -346, -1027], [4, 11, 4, -171], [-17, 17, -4, 749], [0, -34, -7, -11]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 84
    T: [2, 2, 214]
    polarization: {a: 13, d: 151, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[118, 2135, 584, -6113], [-5, 118, 30, 307], [-23, 451, 114, 1391], [-2, -48, -13, 101]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 85
    T: [2, 2, 214]
    polarization: {a: 13, d: 263, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[202, -2989, 1601, 19375], [7, 202, -87, 757], [-25, -617, 262, -2675], [3, -47, 25, 287]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [2, 2, 214]
    polarization: {a: 13, d: 263, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[200, 1281, -413, 19649], [-3, 200, -93, -253], [-9, 651, -302, -749], [-3, -21, 7, -295]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [2, 2, 214]
    polarization: {a: 13, d: 411, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[86, -2135, 870, 8121], [5, 86, -36, 417], [-14, -200, 84, -1177], [1, -27, 11, 95]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [2, 2, 214]
    polarization: {a: 13, d: 411, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[242, -1281, -514, -25023], [3, 242, 116, -199], [8, 634, 304, -535], [-3, 13, 5, 309]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [2, 2, 214]
    polarization: {a: 15, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[31, -854, -398, -3615], [2, 31, 16, -191], [-31, -183, -104, 3103], [1, -61, -29, -133]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [2, 2, 214]
    polarization: {a: 15, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[17, 0, 26, 1294], [0, 17, -6, 10], [-3, 217, -82, -107], [-1, -7, 1, -81]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [2, 2, 214]
    polarization: {a: 15, d: 57, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[31, -854, 412, 3195], [2, 31, -14, 199], [14, 200, -90, 1391], [-1, 27, -13, -103]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [2, 2, 214]
    polarization: {a: 15, d: 229, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[12, -3843, 294, -1561], [9, 12, 8, 151], [-34, 34, -36, -535], [0, -68, 5, -31]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [2, 2, 214]
    polarization: {a: 15, d: 229, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[234, 1281, -380, 20733], [-3, 234, -98, -239], [-12, 868, -364, -963], [-4, -28, 9, -355]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [2, 2, 214]
    polarization: {a: 15, d: 705, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[136, 7259, -2219, 8498], [-17, 136, -45, -1132], [-37, 251, -84, -2461], [-1, -75, 23, -61]]}
      - {ideal: complex, to: 94, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [2, 2, 214]
    polarization: {a: 17, d: 201, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[50, 2135, -575, 3769], [-5, 50, -19, -297], [-20, 234, -86, -1177], [-1, -41, 11, -75]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [2, 2, 214]
    polarization: {a: 17, d: 319, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[133, -854, 218, 6941], [2, 133, -32, 93], [-11, -417, 100, -535], [2, -20, 5, 105]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [2, 2, 214]
    polarization: {a: 17, d: 319, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[16, 2135, 578, 289], [-5, 16, 0, 289], [-17, 17, -10, 963], [0, -34, -9, -19]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [2, 2, 214]
    polarization: {a: 17, d: 619, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[342, 2989, 929, -18537], [-7, 342, 89, 509], [12, -868, -228, -963], [4, 28, 9, -219]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [2, 2, 214]
    polarization: {a: 17, d: 619, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[21, 5978, -1320, 194], [-14, 21, -4, -662], [-34, 34, -6, -1605], [0, -68, 15, 9]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [2, 2, 214]
    polarization: {a: 19, d: 45, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[23, 1708, 797, -1096], [-4, 23, 7, 402], [-37, 251, 82, 3745], [-1, -75, -35, 47]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [2, 2, 214]
    polarization: {a: 19, d: 281, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[166, 1281, -308, 9240], [-3, 166, -44, -176], [9, -651, 172, 535], [3, 21, -5, 167]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [2, 2, 214]
    polarization: {a: 19, d: 281, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[172, 2989, -703, 9683], [-7, 172, -47, -375], [-26, 668, -182, -1391], [-3, -55, 13, -169]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [2, 2, 214]
    polarization: {a: 23, d: 335, b: [6, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[166, 1281, -308, 9240], [-3, 166, -44, -176], [9, -651, 172, 535], [3, 21, -5, 167]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [2, 2, 214]
    polarization: {a: 23, d: 335, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[167, -854, -87, -8797], [2, 167, 41, -23], [8, 634, 156, -107], [-3, 13, 1, 157]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [2, 2, 214]
    polarization: {a: 23, d: 937, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[518, -9821, 5059, 53556], [23, 518, -239, 2410], [50, 1234, -572, 5243], [-6, 94, -49, -621]]}
      - {ideal: complex, to: 105, P: [[6, -1281, 554, 277], [-3, -6, 0, -277], [-7, -7, -3, -645], [0, 14, -6, 3]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [2, 2, 214]
    polarization: {a: 23, d: 1125, b: [10, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[5, -3416, 503, 465], [8, 5, -1, 251], [-17, 17, -2, -535], [0, -34, 5, 3]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [2, 2, 214]
    polarization: {a: 23, d: 1125, b: [-1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[212, 4697, 1865, -15507], [-11, 212, 77, 971], [-23, 451, 164, 2033], [-2, -48, -19, 145]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [2, 2, 214]
    polarization: {a: 27, d: 389, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[221, 0, 32, -12367], [0, 221, 58, 45], [-5, -851, -224, 107], [4, -6, -1, -225]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [2, 2, 214]
    polarization: {a: 27, d: 389, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[106, -1281, -206, -5227], [3, 106, 24, -91], [11, 417, 94, -321], [-2, 20, 3, 97]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [2, 2, 214]
    polarization: {a: 31, d: 837, b: [13, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[275, -13664, -6620, -35762], [32, 275, 152, -3234], [-93, -549, -318, 9523], [3, -183, -89, -407]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [2, 2, 214]
    polarization: {a: 31, d: 837, b: [2, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[78, 427, 69, -1033], [-1, 78, 5, 37], [-3, 217, 14, 107], [-1, -7, -1, 13]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [2, 2, 214]
    polarization: {a: 37, d: 1875, b: [19, -18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[740, -4697, 2671, 68161], [11, 740, -313, 1179], [-30, -1468, 614, -3103], [7, -53, 29, 643]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [2, 2, 214]
    polarization: {a: 37, d: 1875, b: [1, 18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[88, -6405, 517, 45], [15, 88, 1, 259], [31, 183, 2, 535], [-1, 61, -5, -3]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [2, 2, 214]
    polarization: {a: 41, d: 207, b: [17, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[508, -2989, 1732, 53814], [7, 508, -248, 742], [3, 3421, -1692, 321], [-16, -10, -3, -1695]]}
      - {ideal: complex, to: 114, P: [[6, -427, 66, 33], [-1, -6, 0, -33], [-7, -7, -5, -219], [0, 14, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [2, 2, 214]
    polarization: {a: 109, d: 5725, b: [54, -54]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[1697, -854, 1766, 53831], [2, 1697, -248, 759], [-20, -3404, 482, -2033], [16, -24, 19, 501]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [2, 2, 214]
    polarization: {a: 109, d: 5725, b: [0, 54]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[271, -19642, 7166, 19382], [46, 271, -74, 3546], [93, 549, -150, 7169], [-3, 183, -67, -217]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [4, -2, 107]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[17, 0, 33, 542], [0, 17, -5, 7], [2, -105, 34, 17], [1, 7, 0, 34]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, -2, 107]
    polarization: {a: 2, d: 54, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[44, 427, -140, 2100], [-1, 44, -20, -40], [2, -105, 47, 77], [1, 7, -2, 47]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, -2, 107]
    polarization: {a: 2, d: 55, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[51, 0, 50, 2361], [0, 51, -22, 7], [-2, 105, -47, -77], [-1, -7, 2, -47]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [4, -2, 107]
    polarization: {a: 3, d: 36, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[27, 427, 89, -298], [-1, 27, 3, 23], [2, -105, -13, -60], [1, 7, 2, -13]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [4, -2, 107]
    polarization: {a: 3, d: 38, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[27, 427, 89, -298], [-1, 27, 3, 23], [2, -105, -13, -60], [1, 7, 2, -13]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [4, -2, 107]
    polarization: {a: 4, d: 27, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[28, -1708, 671, 1342], [4, 28, -11, 165], [-15, -122, 48, -618], [1, -61, 24, 48]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [4, -2, 107]
    polarization: {a: 4, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[34, 0, 35, -525], [0, 34, 5, 10], [-2, 105, 13, 60], [-1, -7, -2, 13]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [4, -2, 107]
    polarization: {a: 5, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[17, 0, 33, 542], [0, 17, -5, 7], [-2, 105, -34, -17], [-1, -7, 0, -34]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [4, -2, 107]
    polarization: {a: 5, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[51, 0, 77, -1155], [0, 51, 11, 22], [-4, 210, 39, 180], [-2, -14, -6, 39]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [4, -2, 107]
    polarization: {a: 6, d: 18, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[4, -1281, 572, -284], [3, 4, 4, 144], [-17, -17, -25, -815], [0, -68, 30, -25]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [4, -2, 107]
    polarization: {a: 6, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[31, -854, 89, -298], [2, 31, 3, 23], [-15, -122, -26, -120], [1, -61, 4, -26]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, -2, 107]
    polarization: {a: 6, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[17, 0, 35, -525], [0, 17, 5, 10], [-2, 105, 26, 120], [-1, -7, -4, 26]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [4, -2, 107]
    polarization: {a: 6, d: 23, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[17, 0, 35, -525], [0, 17, 5, 10], [-2, 105, 26, 120], [-1, -7, -4, 26]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [4, -2, 107]
    polarization: {a: 8, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[17, 0, 33, 542], [0, 17, -5, 7], [-2, 105, -34, -17], [-1, -7, 0, -34]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [4, -2, 107]
    polarization: {a: 8, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[31, -854, 35, -525], [2, 31, 5, 10], [-15, -122, -34, -17], [1, -61, 0, -34]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [4, -2, 107]
    polarization: {a: 8, d: 121, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[78, 427, 87, 769], [-1, 78, -7, 20], [-4, 210, -21, 43], [-2, -14, -2, -21]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [4, -2, 107]
    polarization: {a: 8, d: 124, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[115, 1281, 199, -911], [-3, 115, 9, 52], [6, -315, -26, -120], [3, 21, 4, -26]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [4, -2, 107]
    polarization: {a: 9, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[44, 427, -35, 525], [-1, 44, -5, -10], [8, -420, 47, 77], [4, 28, -2, 47]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [4, -2, 107]
    polarization: {a: 9, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[31, -854, -26, -647], [2, 31, 6, -5], [-17, -17, -29, 146], [0, -68, -6, -29]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [4, -2, 107]
    polarization: {a: 9, d: 53, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[65, -854, 242, 1555], [2, 65, -14, 57], [-13, -227, 45, -352], [2, -54, 14, 45]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [4, -2, 107]
    polarization: {a: 9, d: 53, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[51, 0, 77, -1155], [0, 51, 11, 22], [-4, 210, 39, 180], [-2, -14, -6, 39]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [4, -2, 107]
    polarization: {a: 9, d: 197, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[120, -2135, 404, 2236], [5, 120, -20, 96], [-13, -227, 37, -249], [2, -54, 10, 37]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [4, -2, 107]
    polarization: {a: 9, d: 197, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[80, 3416, 553, -1036], [-8, 80, 11, 141], [-19, 88, 10, 326], [-1, -75, -12, 10]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [4, -2, 107]
    polarization: {a: 10, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[37, 854, -255, 1751], [-2, 37, -17, -68], [-23, 298, -148, -823], [-3, -89, 28, -148]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [4, -2, 107]
    polarization: {a: 10, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[34, 0, 45, 1399], [0, 34, -13, 8], [-6, 315, -128, -171], [-3, -21, 4, -128]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [4, -2, 107]
    polarization: {a: 10, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[37, 854, 363, -1297], [-2, 37, 13, 94], [8, -420, -159, -454], [4, 28, 14, -159]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [4, -2, 107]
    polarization: {a: 10, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[51, 0, 96, -403], [0, 51, 4, 25], [-11, -332, -47, -77], [3, -47, 2, -47]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [4, -2, 107]
    polarization: {a: 11, d: 18, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[3, 854, -96, 403], [-2, 3, -4, -25], [-13, -227, 3, -266], [2, -54, 10, 3]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [4, -2, 107]
    polarization: {a: 11, d: 39, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[4, -1281, 572, -284], [3, 4, 4, 144], [-17, -17, -25, -815], [0, -68, 30, -25]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [4, -2, 107]
    polarization: {a: 11, d: 39, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[78, 427, -62, 4041], [-1, 78, -38, -25], [-8, 420, -209, -265], [-4, -28, 6, -209]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [4, -2, 107]
    polarization: {a: 11, d: 88, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[33, 2135, 919, -304], [-5, 33, 5, 231], [-19, 88, 4, 858], [-1, -75, -32, 4]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [4, -2, 107]
    polarization: {a: 11, d: 94, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[34, 0, 35, -525], [0, 34, 5, 10], [-2, 105, 13, 60], [-1, -7, -2, 13]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [4, -2, 107]
    polarization: {a: 12, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[10, 427, 157, -281], [-1, 10, 3, 40], [4, -210, -73, -197], [2, 14, 6, -73]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [4, -2, 107]
    polarization: {a: 12, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[44, 427, 26, 647], [-1, 44, -6, 5], [-19, 88, -39, -180], [-1, -75, 6, -39]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [4, -2, 107]
    polarization: {a: 12, d: 225, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[287, 4270, 650, 1657], [-10, 287, -14, 159], [-29, 613, -45, 352], [-6, -110, -14, -45]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [4, -2, 107]
    polarization: {a: 12, d: 226, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[44, 427, -140, 2100], [-1, 44, -20, -40], [2, -105, 47, 77], [1, 7, -2, 47]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [4, -2, 107]
    polarization: {a: 12, d: 230, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[146, 427, 219, -4322], [-1, 146, 41, 65], [-6, 315, 86, 257], [-3, -21, -8, 86]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [4, -2, 107]
    polarization: {a: 13, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[48, -854, -301, -2744], [2, 48, 25, -69], [11, 332, 168, -344], [-3, 47, 16, 168]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [4, -2, 107]
    polarization: {a: 13, d: 74, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[122, 854, 293, -247], [-2, 122, 3, 74], [-10, 525, 10, 326], [-5, -35, -12, 10]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [4, -2, 107]
    polarization: {a: 13, d: 305, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[186, 2135, 428, -3309], [-5, 186, 32, 115], [8, -420, -73, -197], [4, 28, 6, -73]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [4, -2, 107]
    polarization: {a: 15, d: 16, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[30, 1281, 635, -1229], [-3, 30, 13, 162], [-30, -244, -133, 1485], [2, -122, -58, -133]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [4, -2, 107]
    polarization: {a: 15, d: 127, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[27, 427, 89, -298], [-1, 27, 3, 23], [2, -105, -13, -60], [1, 7, 2, -13]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [4, -2, 107]
    polarization: {a: 16, d: 62, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[42, -2562, 199, -911], [6, 42, 9, 52], [-32, -139, -52, -240], [1, -129, 8, -52]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [4, -2, 107]
    polarization: {a: 16, d: 167, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[200, 1281, 813, -9084], [-3, 200, 87, 225], [-12, 630, 271, 831], [-6, -42, -26, 271]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [4, -2, 107]
    polarization: {a: 16, d: 342, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[120, -2135, 404, 2236], [5, 120, -20, 96], [-13, -227, 37, -249], [2, -54, 10, 37]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [4, -2, 107]
    polarization: {a: 18, d: 23, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[48, -854, -195, -1223], [2, 48, 11, -46], [-10, 525, 120, 274], [-5, -35, -8, 120]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [4, -2, 107]
    polarization: {a: 18, d: 150, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[95, 427, 341, -4078], [-1, 95, 39, 95], [-6, 315, 125, 437], [-3, -21, -14, 125]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [4, -2, 107]
    polarization: {a: 18, d: 293, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[173, 854, 125, 2273], [-2, 173, -21, 26], [-8, 420, -55, 26], [-4, -28, -2, -55]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [4, -2, 107]
    polarization: {a: 19, d: 20, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[10, 427, 157, -281], [-1, 10, 3, 40], [4, -210, -73, -197], [2, 14, 6, -73]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [4, -2, 107]
    polarization: {a: 19, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[44, 427, -35, 525], [-1, 44, -5, -10], [8, -420, 47, 77], [4, 28, -2, 47]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [4, -2, 107]
    polarization: {a: 19, d: 288, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[211, -427, 11, -2239], [1, 211, 21, 8], [-7, -542, -55, 26], [5, -33, -2, -55]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [4, -2, 107]
    polarization: {a: 19, d: 363, b: [2, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[44, 427, 243, -2608], [-1, 44, 25, 67], [2, -105, -60, -137], [1, 7, 4, -60]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [4, -2, 107]
    polarization: {a: 20, d: 439, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[302, 1281, 447, -9816], [-3, 302, 93, 135], [-12, 630, 193, 471], [-6, -42, -14, 193]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [4, -2, 107]
    polarization: {a: 22, d: 24, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[68, 0, 45, 1399], [0, 68, -13, 8], [-28, -349, 48, -618], [3, -115, 24, 48]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [4, -2, 107]
    polarization: {a: 22, d: 47, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[17, 0, 33, 542], [0, 17, -5, 7], [-2, 105, -34, -17], [-1, -7, 0, -34]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [4, -2, 107]
    polarization: {a: 22, d: 407, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[110, -2562, -667, -3476], [6, 110, 31, -159], [11, 332, 92, -275], [-3, 47, 12, 92]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [4, -2, 107]
    polarization: {a: 23, d: 376, b: [-2, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[42, -2562, 671, 1342], [6, 42, -11, 165], [-15, -122, 32, -412], [1, -61, 16, 32]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [4, -2, 107]
    polarization: {a: 24, d: 218, b: [2, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 251, P: [[91, -5551, 121, -2852], [13, 91, 27, 37], [45, 366, 94, 154], [-3, 183, -4, 94]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [4, -2, 107]
    polarization: {a: 24, d: 241, b: [10, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[27, 427, 89, -298], [-1, 27, 3, 23], [2, -105, -13, -60], [1, 7, 2, -13]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [4, -2, 107]
    polarization: {a: 25, d: 157, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[11, -1708, 368, -335], [4, 11, 4, 93], [-17, -17, -23, -386], [0, -68, 14, -23]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [4, -2, 107]
    polarization: {a: 27, d: 30, b: [13, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[34, 0, 33, 542], [0, 34, -5, 7], [-15, -122, 3, -266], [1, -61, 10, 3]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [4, -2, 107]
    polarization: {a: 29, d: 369, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[78, 427, 87, 769], [-1, 78, -7, 20], [-4, 210, -21, 43], [-2, -14, -2, -21]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [4, -2, 107]
    polarization: {a: 36, d: 38, b: [18, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[27, 427, -35, 525], [-1, 27, -5, -10], [-15, -122, 3, -266], [1, -61, 10, 3]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [4, -2, 107]
    polarization: {a: 37, d: 937, b: [9, 18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[88, -6405, -341, -3181], [15, 88, 29, -78], [30, 244, 63, -129], [-2, 122, 6, 63]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [4, -2, 107]
    polarization: {a: 45, d: 633, b: [21, 16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 252, P: [[40, -20069, 10013, -2941], [47, 40, 51, 2516], [124, 766, -193, 6805], [-6, 502, -258, -193]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [4, -2, 107]
    polarization: {a: 54, d: 55, b: [27, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[11, -1708, -692, -1027], [4, 11, 8, -171], [1, 857, 353, 230], [-8, 12, -2, 353]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [4, -2, 107]
    polarization: {a: 108, d: 108, b: [54, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 242, P: [[5, -3416, -1006, -465], [8, 5, 2, -251], [2, 1714, 505, 92], [-16, 24, 6, 505]]}
      - {ideal: complex, to: 251, P: [[0, 427, 2, 214], [1, 0, 2, 0], [0, -214, -1, -107], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [4, -2, 107]
    polarization: {a: 111, d: 2972, b: [28, -55]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 249, P: [[399, 11956, 4827, -9148], [-28, 399, 97, 1231], [52, -911, -240, -2367], [9, 199, 84, -240]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [4, 2, 107]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[17, 0, 9, 2562], [0, 17, -6, 9], [7, 100, -32, 1102], [-1, 27, -10, -138]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [4, 2, 107]
    polarization: {a: 2, d: 54, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[45, -1708, 504, 5551], [4, 45, -13, 504], [7, 100, -29, 885], [-1, 27, -8, -124]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [4, 2, 107]
    polarization: {a: 2, d: 55, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[55, -1281, 381, 6832], [3, 55, -16, 381], [-7, -100, 29, -885], [1, -27, 8, 124]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [4, 2, 107]
    polarization: {a: 3, d: 36, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[31, -854, 412, 5978], [2, 31, -14, 412], [7, 100, -45, 1436], [-1, 27, -13, -193]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [4, 2, 107]
    polarization: {a: 3, d: 38, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[21, -1281, 85, 0], [3, 21, 0, 85], [7, 100, -3, 217], [-1, 27, -2, -14]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [4, 2, 107]
    polarization: {a: 4, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[31, -854, 412, 5978], [2, 31, -14, 412], [7, 100, -45, 1436], [-1, 27, -13, -193]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [4, 2, 107]
    polarization: {a: 4, d: 30, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[13, 1281, -535, 2562], [-3, 13, -6, -535], [10, -117, 51, 1768], [1, 41, -17, 187]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [4, 2, 107]
    polarization: {a: 5, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[44, 427, -35, 2135], [-1, 44, -5, -35], [3, -217, 24, 83], [2, 14, -1, 95]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [4, 2, 107]
    polarization: {a: 5, d: 24, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[65, -854, 121, 2989], [2, 65, -7, 121], [-14, -200, 19, -768], [2, -54, 7, 83]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [4, 2, 107]
    polarization: {a: 6, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[20, 854, -188, 2135], [-2, 20, -5, -188], [-10, 117, -29, -934], [-1, -41, 9, -107]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [4, 2, 107]
    polarization: {a: 6, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[7, -427, 78, 427], [1, 7, -1, 78], [7, 100, -16, 551], [-1, 27, -5, -69]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [4, 2, 107]
    polarization: {a: 6, d: 20, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 854, -109, 427], [-2, 3, -1, -109], [10, -117, 18, 517], [1, 41, -5, 67]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [4, 2, 107]
    polarization: {a: 6, d: 23, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 854, -109, 427], [-2, 3, -1, -109], [10, -117, 18, 517], [1, 41, -5, 67]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [4, 2, 107]
    polarization: {a: 8, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[61, 427, -88, 6405], [-1, 61, -15, -88], [-1, -534, 129, -236], [5, 1, 1, 517]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [4, 2, 107]
    polarization: {a: 8, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, -427, 78, 427], [1, 7, -1, 78], [7, 100, -16, 551], [-1, 27, -5, -69]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [4, 2, 107]
    polarization: {a: 8, d: 121, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[134, -2989, 1183, 22204], [7, 134, -52, 1183], [-21, -300, 116, -3540], [3, -81, 32, 496]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [4, 2, 107]
    polarization: {a: 8, d: 124, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[116, -854, 170, 7259], [2, 116, -17, 170], [4, 317, -47, 368], [-3, 13, -3, -191]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [4, 2, 107]
    polarization: {a: 9, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[3, 854, -388, 854], [-2, 3, -2, -388], [-17, 17, -13, -3304], [0, -68, 31, -21]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [4, 2, 107]
    polarization: {a: 9, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[58, -427, 30, 1281], [1, 58, -3, 30], [-6, 434, -24, -83], [-4, -28, 1, -95]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [4, 2, 107]
    polarization: {a: 9, d: 53, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[65, -854, 121, 2989], [2, 65, -7, 121], [-14, -200, 19, -768], [2, -54, 7, 83]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [4, 2, 107]
    polarization: {a: 9, d: 53, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[51, 0, 13, 8540], [0, 51, -20, 13], [-3, 217, -86, -449], [-2, -14, 5, -339]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [4, 2, 107]
    polarization: {a: 9, d: 197, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[120, -2135, 202, 4270], [5, 120, -10, 202], [-14, -200, 16, -551], [2, -54, 5, 69]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [4, 2, 107]
    polarization: {a: 9, d: 197, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[66, -2989, 271, 2135], [7, 66, -5, 271], [14, 200, -16, 551], [-2, 54, -5, -69]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [4, 2, 107]
    polarization: {a: 10, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[34, 0, 14, 6405], [0, 34, -15, 14], [-4, -317, 138, -887], [3, -13, 7, 559]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [4, 2, 107]
    polarization: {a: 10, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[34, 0, 14, 6405], [0, 34, -15, 14], [-4, -317, 138, -887], [3, -13, 7, 559]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [4, 2, 107]
    polarization: {a: 10, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[7, -427, 78, 427], [1, 7, -1, 78], [7, 100, -16, 551], [-1, 27, -5, -69]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [4, 2, 107]
    polarization: {a: 10, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[58, -427, 30, 1281], [1, 58, -3, 30], [-6, 434, -24, -83], [-4, -28, 1, -95]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [4, 2, 107]
    polarization: {a: 11, d: 18, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[38, -1281, 416, 4697], [3, 38, -11, 416], [-27, 134, -51, -3587], [-1, -109, 34, -170]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [4, 2, 107]
    polarization: {a: 11, d: 39, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[20, 854, -188, 2135], [-2, 20, -5, -188], [10, -117, 29, 934], [1, 41, -9, 107]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [4, 2, 107]
    polarization: {a: 11, d: 39, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[20, 854, -188, 2135], [-2, 20, -5, -188], [-10, 117, -29, -934], [-1, -41, 9, -107]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [4, 2, 107]
    polarization: {a: 11, d: 88, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[31, -854, 412, 5978], [2, 31, -14, 412], [-7, -100, 45, -1436], [1, -27, 13, 193]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [4, 2, 107]
    polarization: {a: 11, d: 94, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[13, 1281, -535, 2562], [-3, 13, -6, -535], [10, -117, 51, 1768], [1, 41, -17, 187]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [4, 2, 107]
    polarization: {a: 12, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[44, 427, -21, 1281], [-1, 44, -3, -21], [-20, 234, -18, -517], [-2, -82, 5, -67]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [4, 2, 107]
    polarization: {a: 12, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[17, 0, 9, 2562], [0, 17, -6, 9], [-7, -100, 32, -1102], [1, -27, 10, 138]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [4, 2, 107]
    polarization: {a: 12, d: 225, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[390, 2135, -865, 82838], [-5, 390, -194, -865], [5, -968, 478, 592], [9, 29, -10, 1902]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [4, 2, 107]
    polarization: {a: 12, d: 226, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[38, -1281, 325, 2989], [3, 38, -7, 325], [7, 100, -19, 768], [-1, 27, -7, -83]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [4, 2, 107]
    polarization: {a: 12, d: 230, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[224, 854, -225, 37576], [-2, 224, -88, -225], [-1, -534, 207, -421], [5, 1, 2, 830]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [4, 2, 107]
    polarization: {a: 13, d: 33, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[31, -854, 206, 2989], [2, 31, -7, 206], [-14, -200, 45, -1436], [2, -54, 13, 193]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [4, 2, 107]
    polarization: {a: 13, d: 74, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[125, 1708, -470, 16226], [-4, 125, -38, -470], [16, -551, 167, 1866], [5, 69, -19, 649]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [4, 2, 107]
    polarization: {a: 13, d: 305, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[169, 2135, -149, 5978], [-5, 169, -14, -149], [-13, 334, -28, -400], [-3, -55, 4, -108]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [4, 2, 107]
    polarization: {a: 15, d: 16, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[17, 0, 9, 2562], [0, 17, -6, 9], [-7, -100, 32, -1102], [1, -27, 10, 138]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [4, 2, 107]
    polarization: {a: 15, d: 127, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[187, 0, 78, 29463], [0, 187, -69, 78], [-9, 651, -244, -1147], [-6, -42, 13, -963]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [4, 2, 107]
    polarization: {a: 16, d: 62, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[71, 854, -222, 9394], [-2, 71, -22, -222], [-13, 334, -105, -1500], [-3, -55, 15, -405]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [4, 2, 107]
    polarization: {a: 16, d: 167, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[31, -854, 412, 5978], [2, 31, -14, 412], [-7, -100, 45, -1436], [1, -27, 13, 193]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [4, 2, 107]
    polarization: {a: 16, d: 342, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[66, -2989, 271, 2135], [7, 66, -5, 271], [14, 200, -16, 551], [-2, 54, -5, -69]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [4, 2, 107]
    polarization: {a: 18, d: 23, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[17, 0, 9, 2562], [0, 17, -6, 9], [-7, -100, 32, -1102], [1, -27, 10, 138]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [4, 2, 107]
    polarization: {a: 18, d: 150, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[43, 2562, -103, 2135], [-6, 43, -5, -103], [20, -234, 21, 300], [2, 82, -3, 81]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [4, 2, 107]
    polarization: {a: 18, d: 293, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[151, 4270, -1473, 23485], [-10, 151, -55, -1473], [23, -451, 163, 3368], [4, 96, -33, 619]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [4, 2, 107]
    polarization: {a: 19, d: 20, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[31, -854, 429, 5978], [2, 31, -14, 429], [1, 534, -258, 472], [-5, -1, -2, -1034]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [4, 2, 107]
    polarization: {a: 19, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[45, -1708, 802, 8113], [4, 45, -19, 802], [35, 500, -215, 7063], [-5, 135, -64, -924]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [4, 2, 107]
    polarization: {a: 19, d: 288, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[168, 4270, -614, 11529], [-10, 168, -27, -614], [-30, 351, -58, -1868], [-3, -123, 18, -214]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [4, 2, 107]
    polarization: {a: 19, d: 363, b: [2, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[38, -1281, 287, 4270], [3, 38, -10, 287], [7, 100, -26, 668], [-1, 27, -6, -110]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [4, 2, 107]
    polarization: {a: 20, d: 439, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[351, -1708, 200, 15799], [4, 351, -37, 200], [-15, -734, 77, -719], [7, -53, 6, 314]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [4, 2, 107]
    polarization: {a: 22, d: 24, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[30, 1281, -352, 3843], [-3, 30, -9, -352], [-28, -400, 106, -3423], [4, -108, 31, 455]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [4, 2, 107]
    polarization: {a: 22, d: 47, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[150, -854, 261, 16226], [2, 150, -38, 261], [-29, -934, 232, -3442], [9, -107, 30, 958]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [4, 2, 107]
    polarization: {a: 22, d: 407, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[192, 3843, -1379, 33306], [-9, 192, -78, -1379], [16, -551, 219, 2349], [5, 69, -24, 852]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [4, 2, 107]
    polarization: {a: 23, d: 376, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[124, -3416, 1307, 18788], [8, 124, -44, 1307], [21, 300, -106, 3423], [-3, 81, -31, -455]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [4, 2, 107]
    polarization: {a: 24, d: 218, b: [2, -7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[30, 1281, -625, 5978], [-3, 30, -14, -625], [10, -117, 55, 2085], [1, 41, -20, 200]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [4, 2, 107]
    polarization: {a: 24, d: 241, b: [10, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[474, -2989, 874, 50386], [7, 474, -118, 874], [3, 1602, -404, 725], [-15, -3, -3, -1619]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [4, 2, 107]
    polarization: {a: 25, d: 157, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[8, -2562, 350, 427], [6, 8, -1, 350], [24, 83, -11, 1402], [-1, 95, -13, -57]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [4, 2, 107]
    polarization: {a: 27, d: 30, b: [13, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[13, 1281, -99, 854], [-3, 13, -2, -99], [-18, -517, 36, -785], [5, -67, 7, 151]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [4, 2, 107]
    polarization: {a: 29, d: 369, b: [5, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[62, 5551, -1671, 10675], [-13, 62, -25, -1671], [37, -251, 94, 4721], [2, 150, -45, 331]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [4, 2, 107]
    polarization: {a: 36, d: 38, b: [18, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[21, -1281, 566, 3843], [3, 21, -9, 566], [-16, 551, -244, -2966], [-5, -69, 30, -946]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [4, 2, 107]
    polarization: {a: 37, d: 937, b: [9, -18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[55, -1281, 381, 6832], [3, 55, -16, 381], [-7, -100, 29, -885], [1, -27, 8, 124]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [4, 2, 107]
    polarization: {a: 45, d: 633, b: [21, -16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[48, -854, 71, 854], [2, 48, -2, 71], [-7, -100, 3, -217], [1, -27, 2, 14]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [4, 2, 107]
    polarization: {a: 54, d: 55, b: [27, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[51, 0, 25, 4697], [0, 51, -11, 25], [-24, -83, 6, -2253], [1, -95, 21, 45]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [4, 2, 107]
    polarization: {a: 108, d: 108, b: [54, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 62, P: [[5, -3416, 503, 427], [8, 5, -1, 503], [-7, 1719, -253, -496], [-16, -44, 7, -1005]]}
      - {ideal: complex, to: 183, P: [[0, 427, -2, 214], [1, 0, 2, 0], [0, -214, 1, -107], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [4, 2, 107]
    polarization: {a: 111, d: 2972, b: [28, 55]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 67, P: [[16, -5124, 2212, 2989], [12, 16, -7, 2212], [24, 83, -36, 4423], [-1, 95, -41, -185]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [7, 0, 61]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 475, P: [[17, 0, 108, 56], [0, 17, -4, 8], [1, -61, 22, -27], [1, 7, 5, 7]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 254
    T: [7, 0, 61]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 486, P: [[10, 427, -46, 245], [-1, 10, -9, 1], [1, -61, 22, -27], [1, 7, 5, 7]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 255
    T: [7, 0, 61]
    polarization: {a: 2, d: 31, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 487, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 256
    T: [7, 0, 61]
    polarization: {a: 3, d: 23, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 478, P: [[10, 427, -46, 245], [-1, 10, -9, 1], [1, -61, 22, -27], [1, 7, 5, 7]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [7, 0, 61]
    polarization: {a: 3, d: 23, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [7, 0, 61]
    polarization: {a: 4, d: 63, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[39, -3416, -1658, -322], [8, 39, 40, -114], [15, 122, 100, -217], [-2, 105, 49, 21]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 61], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 259
    T: [7, 0, 61]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 477, P: [[10, 427, -46, 245], [-1, 10, -9, 1], [1, -61, 22, -27], [1, 7, 5, 7]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [7, 0, 61]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [7, 0, 61]
    polarization: {a: 5, d: 49, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[44, 427, -92, 490], [-1, 44, -18, 2], [-2, 122, -49, 13], [-2, -14, 2, -21]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 262
    T: [7, 0, 61]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[10, 427, 108, 56], [-1, 10, -4, 8], [2, -122, -5, -41], [2, 14, 12, -7]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [7, 0, 61]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [7, 0, 61]
    polarization: {a: 6, d: 42, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[44, 427, -92, 490], [-1, 44, -18, 2], [2, -122, 49, -13], [2, 14, -2, 21]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [7, 0, 61]
    polarization: {a: 6, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [7, 0, 61]
    polarization: {a: 7, d: 35, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 267
    T: [7, 0, 61]
    polarization: {a: 7, d: 36, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 479, P: [[18, -2135, 905, -875], [5, 18, 20, 45], [-17, 0, -91, -124], [0, -119, 45, -56]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [7, 0, 61]
    polarization: {a: 7, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[17, 0, 181, -175], [0, 17, 4, 9], [-1, 61, 5, 41], [-1, -7, -12, 7]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [7, 0, 61]
    polarization: {a: 7, d: 39, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 483, P: [[116, -854, 57, -777], [2, 116, 30, -9], [-12, -305, -93, 67], [5, -84, -8, -35]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [7, 0, 61]
    polarization: {a: 7, d: 39, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[17, 0, 181, -175], [0, 17, 4, 9], [-1, 61, 5, 41], [-1, -7, -12, 7]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [7, 0, 61]
    polarization: {a: 7, d: 44, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 473, P: [[52, -2135, 581, -1043], [5, 52, 32, 21], [-17, 0, -125, 12], [0, -119, 11, -56]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [7, 0, 61]
    polarization: {a: 7, d: 44, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [7, 0, 61]
    polarization: {a: 8, d: 130, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 468, P: [[56, -3416, -1585, -553], [8, 56, 48, -113], [14, 183, 127, -203], [-3, 98, 42, 35]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 61], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 274
    T: [7, 0, 61]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 457, P: [[41, -427, 197, 371], [1, 41, -18, 19], [-14, -183, 78, -190], [3, -98, 44, 14]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [7, 0, 61]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[17, 0, 54, 28], [0, 17, -2, 4], [-2, 122, -22, 27], [-2, -14, -5, -7]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [7, 0, 61]
    polarization: {a: 9, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[38, -1281, 759, -413], [3, 38, 4, 43], [-15, -122, -47, -178], [2, -105, 55, -42]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [7, 0, 61]
    polarization: {a: 9, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [7, 0, 61]
    polarization: {a: 9, d: 121, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 458, P: [[147, -1708, -137, -1953], [4, 147, 80, -41], [-13, -244, -159, 148], [4, -91, -23, -56]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [7, 0, 61]
    polarization: {a: 9, d: 121, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[119, 0, 619, -1561], [0, 119, 52, 15], [-4, 244, 86, 83], [-4, -28, -33, 49]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [7, 0, 61]
    polarization: {a: 10, d: 42, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 467, P: [[18, -2135, 670, -728], [5, 18, 18, 32], [12, 305, -29, 177], [-5, 84, -46, 7]]}
      - {ideal: complex, to: 280, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 281
    T: [7, 0, 61]
    polarization: {a: 10, d: 104, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[59, -2562, 84, -763], [6, 59, 29, -7], [-16, -61, -71, 40], [1, -112, -3, -28]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [7, 0, 61]
    polarization: {a: 10, d: 104, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[51, 0, 354, -623], [0, 51, 19, 13], [-2, 122, 32, 55], [-2, -14, -19, 21]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [7, 0, 61]
    polarization: {a: 11, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[37, 854, 289, -119], [-2, 37, 0, 17], [4, -244, -32, -55], [4, 28, 19, -21]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [7, 0, 61]
    polarization: {a: 11, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [7, 0, 61]
    polarization: {a: 12, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 471, P: [[48, -854, 300, -651], [2, 48, 21, 9], [-13, -244, -130, -29], [4, -91, 23, -63]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [7, 0, 61]
    polarization: {a: 12, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[30, 1281, 659, -196], [-3, 30, -3, 40], [-19, 122, -46, 245], [-2, -133, -63, 7]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [7, 0, 61]
    polarization: {a: 12, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 453, P: [[85, 0, 76, -1036], [0, 85, 40, -12], [-12, -305, -154, 189], [5, -84, -35, -49]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [7, 0, 61]
    polarization: {a: 12, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 470, P: [[88, 854, 159, 889], [-2, 88, -38, 25], [-20, 183, -157, -43], [-3, -140, 30, -77]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [7, 0, 61]
    polarization: {a: 13, d: 80, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 459, P: [[62, -1708, 1072, 287], [4, 62, -29, 75], [-15, -122, 46, -245], [2, -105, 63, -7]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [7, 0, 61]
    polarization: {a: 13, d: 80, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[35, -2135, -591, -1113], [5, 35, 54, -57], [14, 183, 186, -134], [-3, 98, 16, 70]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [7, 0, 61]
    polarization: {a: 13, d: 126, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[59, -2562, 84, -763], [6, 59, 29, -7], [-16, -61, -71, 40], [1, -112, -3, -28]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [7, 0, 61]
    polarization: {a: 13, d: 126, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[51, 0, 354, -623], [0, 51, 19, 13], [-2, 122, 32, 55], [-2, -14, -19, 21]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [7, 0, 61]
    polarization: {a: 14, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[44, 427, 189, 98], [-1, 44, -7, 14], [5, -305, 39, -95], [5, 35, 22, 7]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [7, 0, 61]
    polarization: {a: 14, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[17, 0, 54, 28], [0, 17, -2, 4], [-2, 122, -22, 27], [-2, -14, -5, -7]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [7, 0, 61]
    polarization: {a: 14, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[31, -854, 281, -392], [2, 31, 11, 12], [-16, -61, -103, -15], [1, -112, 16, -49]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [7, 0, 61]
    polarization: {a: 14, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 464, P: [[17, 0, 54, 28], [0, 17, -2, 4], [-2, 122, -22, 27], [-2, -14, -5, -7]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [7, 0, 61]
    polarization: {a: 14, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[10, 427, 108, 56], [-1, 10, -4, 8], [2, -122, -5, -41], [2, 14, 12, -7]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [7, 0, 61]
    polarization: {a: 14, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[58, -427, 92, -490], [1, 58, 18, -2], [-5, 305, 59, 69], [-5, -35, -26, 35]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [7, 0, 61]
    polarization: {a: 14, d: 42, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[71, 854, 454, -840], [-2, 71, 26, 16], [-18, 61, -2, 191], [-1, -126, -53, 21]]}
      - {ideal: complex, to: 299, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 300
    T: [7, 0, 61]
    polarization: {a: 14, d: 111, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[44, 427, -92, 490], [-1, 44, -18, 2], [2, -122, 49, -13], [2, 14, -2, 21]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [7, 0, 61]
    polarization: {a: 14, d: 111, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[112, 427, 111, -749], [-1, 112, 28, -5], [-5, 305, 76, 1], [-5, -35, -9, 35]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [7, 0, 61]
    polarization: {a: 15, d: 27, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[3, 854, -362, 350], [-2, 3, -8, -18], [4, -244, 120, -53], [4, 28, 1, 49]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [7, 0, 61]
    polarization: {a: 15, d: 27, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 469, P: [[6, 1708, -435, 581], [-4, 6, -16, -19], [-10, -427, 78, -190], [7, -70, 44, 14]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [7, 0, 61]
    polarization: {a: 15, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[10, 427, 108, 56], [-1, 10, -4, 8], [2, -122, -5, -41], [2, 14, 12, -7]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [7, 0, 61]
    polarization: {a: 15, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[4, -1281, -270, -140], [3, 4, 10, -20], [13, 244, 93, -67], [-4, 91, 8, 35]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [7, 0, 61]
    polarization: {a: 15, d: 67, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[1, -2135, 770, -945], [5, 1, 25, 35], [-18, 61, -113, -97], [-1, -126, 40, -63]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [7, 0, 61]
    polarization: {a: 15, d: 67, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[17, 0, 181, -175], [0, 17, 4, 9], [-1, 61, 5, 41], [-1, -7, -12, 7]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [7, 0, 61]
    polarization: {a: 15, d: 211, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[39, -3416, -464, -1316], [8, 39, 60, -52], [-17, 0, -110, 135], [0, -119, -25, -35]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [7, 0, 61]
    polarization: {a: 15, d: 211, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[214, 427, 269, 2828], [-1, 214, -117, 64], [-7, 427, -245, 65], [-7, -49, 10, -105]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [7, 0, 61]
    polarization: {a: 16, d: 65, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 482, P: [[71, 854, 132, 875], [-2, 71, -37, 23], [5, -305, 137, -121], [5, 35, 18, 49]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [7, 0, 61]
    polarization: {a: 16, d: 65, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 404, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [7, 0, 61]
    polarization: {a: 16, d: 72, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 481, P: [[64, 1281, 286, 686], [-3, 64, -32, 30], [5, -305, 83, -149], [5, 35, 32, 21]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [7, 0, 61]
    polarization: {a: 16, d: 72, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 405, P: [[17, 0, 62, 301], [0, 17, -13, 9], [-1, 61, -49, 13], [-1, -7, 2, -21]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [7, 0, 61]
    polarization: {a: 17, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[71, 854, 616, -756], [-2, 71, 20, 28], [7, -427, -140, -111], [7, 49, 47, -77]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [7, 0, 61]
    polarization: {a: 17, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[13, 1281, 532, 7], [-3, 13, -9, 35], [-17, 0, -78, 190], [0, -119, -44, -14]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [7, 0, 61]
    polarization: {a: 17, d: 240, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[213, 2562, 1818, -1477], [-6, 213, 29, 95], [8, -488, -96, -165], [8, 56, 57, -63]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [7, 0, 61]
    polarization: {a: 17, d: 240, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[151, -2989, 1099, 301], [7, 151, -30, 77], [11, 366, -83, 149], [-6, 77, -32, -21]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [7, 0, 61]
    polarization: {a: 18, d: 64, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[91, 1708, 562, -784], [-4, 91, 22, 24], [8, -488, -130, -29], [8, 56, 23, -63]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [7, 0, 61]
    polarization: {a: 18, d: 64, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [7, 0, 61]
    polarization: {a: 18, d: 91, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[125, 1708, 697, -714], [-4, 125, 17, 34], [8, -488, -86, -83], [8, 56, 33, -49]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [7, 0, 61]
    polarization: {a: 18, d: 91, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[17, 0, 181, -175], [0, 17, 4, 9], [-1, 61, 5, 41], [-1, -7, -12, 7]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [7, 0, 61]
    polarization: {a: 18, d: 236, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[120, -2135, 646, -1547], [5, 120, 51, 17], [-14, -183, -125, 12], [3, -98, 11, -56]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [7, 0, 61]
    polarization: {a: 18, d: 236, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[253, -2989, 1526, -553], [7, 253, -3, 91], [7, 610, -51, 204], [-10, 49, -51, 0]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [7, 0, 61]
    polarization: {a: 20, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[51, 0, 43, 560], [0, 51, -23, 12], [-12, -305, 127, -203], [5, -84, 42, 35]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [7, 0, 61]
    polarization: {a: 20, d: 21, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[61, 427, 89, 315], [-1, 61, -14, 11], [-21, 244, -103, -15], [-4, -147, 16, -49]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [7, 0, 61]
    polarization: {a: 21, d: 28, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[61, 427, 246, -679], [-1, 61, 23, 5], [-11, -366, -159, 148], [6, -77, -23, -56]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [7, 0, 61]
    polarization: {a: 21, d: 28, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 462, P: [[65, -854, -232, -658], [2, 65, 30, -26], [-8, 488, 184, 57], [-8, -56, -37, 91]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [7, 0, 61]
    polarization: {a: 21, d: 74, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[11, -1708, 824, -917], [4, 11, 23, 39], [-17, 0, -118, -138], [0, -119, 52, -70]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [7, 0, 61]
    polarization: {a: 21, d: 74, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [7, 0, 61]
    polarization: {a: 21, d: 78, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 484, P: [[180, 427, 546, -1330], [-1, 180, 44, 14], [-5, -732, -201, 11], [12, -35, 20, -91]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [7, 0, 61]
    polarization: {a: 21, d: 78, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [7, 0, 61]
    polarization: {a: 21, d: 81, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 431, P: [[1, -2135, -586, -35], [5, 1, 11, -39], [-19, 122, -7, 150], [-2, -133, -41, 14]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [7, 0, 61]
    polarization: {a: 21, d: 81, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 403, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [7, 0, 61]
    polarization: {a: 21, d: 89, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 476, P: [[46, 3416, -133, 1813], [-8, 46, -70, 21], [24, -427, 252, -215], [7, 168, 31, 91]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [7, 0, 61]
    polarization: {a: 21, d: 89, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[17, 0, 108, 56], [0, 17, -4, 8], [-1, 61, -22, 27], [-1, -7, -5, -7]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [7, 0, 61]
    polarization: {a: 24, d: 48, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 472, P: [[112, 427, 438, -1386], [-1, 112, 48, 6], [-7, -610, -289, 119], [10, -49, 0, -119]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [7, 0, 61]
    polarization: {a: 24, d: 48, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[21, -1281, -613, -49], [3, 21, 12, -41], [13, 244, 127, -203], [-4, 91, 42, 35]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [14, 14, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 374, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [14, 14, 34]
    polarization: {a: 3, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 340
    T: [14, 14, 34]
    polarization: {a: 3, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 340, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [14, 14, 34]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, -68, -17, -17], [2, 14, 7, -10]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [14, 14, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [14, 14, 34]
    polarization: {a: 7, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[10, 427, -35, 135], [-1, 10, -5, -5], [0, -102, 17, -17], [3, 21, 7, 24]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [14, 14, 34]
    polarization: {a: 7, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [14, 14, 34]
    polarization: {a: 7, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[10, 427, -56, 216], [-1, 10, -8, -8], [0, -68, 17, -17], [2, 14, 7, 24]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 346
    T: [14, 14, 34]
    polarization: {a: 7, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[24, -427, 70, -270], [1, 24, 10, 10], [0, 102, 17, 51], [-3, -21, -21, -4]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 347
    T: [14, 14, 34]
    polarization: {a: 7, d: 29, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[24, -427, 70, -270], [1, 24, 10, 10], [0, 102, 17, 51], [-3, -21, -21, -4]]}
      - {ideal: complex, to: 347, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [14, 14, 34]
    polarization: {a: 9, d: 25, b: [4, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 401, P: [[84, 2135, 1190, -442], [-5, 84, 34, 102], [-17, -255, -153, 153], [11, -161, -63, -216]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [14, 14, 34]
    polarization: {a: 9, d: 31, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[44, 427, 245, 92], [-1, 44, 1, 18], [0, -136, -17, -51], [4, 28, 21, 4]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [14, 14, 34]
    polarization: {a: 9, d: 31, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [14, 14, 34]
    polarization: {a: 9, d: 35, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[31, -854, 455, 319], [2, 31, -3, 31], [0, 136, -51, 17], [-4, -28, -7, -58]]}
      - {ideal: complex, to: 351, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [14, 14, 34]
    polarization: {a: 11, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[37, 854, -126, 486], [-2, 37, -18, -18], [0, -170, 51, -17], [5, 35, 7, 58]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [14, 14, 34]
    polarization: {a: 11, d: 33, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [14, 14, 34]
    polarization: {a: 11, d: 43, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[10, 427, -56, 216], [-1, 10, -8, -8], [0, -68, 17, -17], [2, 14, 7, 24]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 355
    T: [14, 14, 34]
    polarization: {a: 11, d: 43, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[24, -427, 70, -270], [1, 24, 10, 10], [0, 102, 17, 51], [-3, -21, -21, -4]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 356
    T: [14, 14, 34]
    polarization: {a: 11, d: 85, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[37, 854, -385, 448], [-2, 37, -21, -38], [0, -102, 51, 17], [3, 21, -7, 44]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [14, 14, 34]
    polarization: {a: 11, d: 85, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[17, 0, 182, 335], [0, 17, -8, 9], [0, 34, -17, 17], [-1, -7, -7, -24]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [14, 14, 34]
    polarization: {a: 13, d: 35, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[4, -1281, 133, -513], [3, 4, 19, 19], [0, 204, -17, 85], [-6, -42, -35, -52]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [14, 14, 34]
    polarization: {a: 13, d: 35, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[31, -854, -105, -632], [2, 31, 19, 2], [0, 170, 51, 85], [-5, -35, -35, 16]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 360
    T: [14, 14, 34]
    polarization: {a: 15, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[3, 854, -336, 259], [-2, 3, -14, -31], [0, -204, 85, -51], [6, 42, 21, 106]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [14, 14, 34]
    polarization: {a: 15, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[31, -854, 476, 238], [2, 31, 0, 34], [0, 238, -85, 51], [-7, -49, -21, -106]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [14, 14, 34]
    polarization: {a: 15, d: 41, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[37, 854, -105, 405], [-2, 37, -15, -15], [0, -204, 51, -17], [6, 42, 7, 58]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [14, 14, 34]
    polarization: {a: 15, d: 41, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [14, 14, 34]
    polarization: {a: 15, d: 77, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[71, 854, -231, 891], [-2, 71, -33, -33], [0, -204, 85, 17], [6, 42, -7, 78]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 365
    T: [14, 14, 34]
    polarization: {a: 15, d: 77, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 366
    T: [14, 14, 34]
    polarization: {a: 15, d: 119, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[57, 1708, 91, 686], [-4, 57, -21, -4], [0, -204, 17, -51], [6, 42, 21, 38]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [14, 14, 34]
    polarization: {a: 15, d: 119, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[58, -427, 196, -756], [1, 58, 28, 28], [0, 136, 51, 85], [-4, -28, -35, 16]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [14, 14, 34]
    polarization: {a: 17, d: 51, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[99, -854, 84, -1361], [2, 99, 46, 29], [-17, 51, -51, 187], [2, -224, -77, -128]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [14, 14, 34]
    polarization: {a: 17, d: 51, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[24, -427, 266, 11], [1, 24, 4, 21], [0, 102, -17, 51], [-3, -21, -21, -38]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [14, 14, 34]
    polarization: {a: 17, d: 105, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[57, 1708, 378, 616], [-4, 57, -14, 20], [0, -238, -17, -85], [7, 49, 35, 18]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [14, 14, 34]
    polarization: {a: 17, d: 105, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[58, -427, 196, -756], [1, 58, 28, 28], [0, 136, 51, 85], [-4, -28, -35, 16]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [14, 14, 34]
    polarization: {a: 19, d: 33, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[3, 854, -70, 270], [-2, 3, -10, -10], [0, -170, 17, -51], [5, 35, 21, 38]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [14, 14, 34]
    polarization: {a: 19, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[24, -427, 182, 335], [1, 24, -8, 9], [0, 136, -51, -17], [-4, -28, 7, -44]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [14, 14, 34]
    polarization: {a: 19, d: 145, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 402, P: [[44, 427, -161, 621], [-1, 44, -23, -23], [0, -102, 51, 17], [3, 21, -7, 44]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [14, 14, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 338, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [14, 14, 34]
    polarization: {a: 21, d: 55, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[71, 854, -154, 594], [-2, 71, -22, -22], [0, -306, 85, 17], [9, 63, -7, 78]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [14, 14, 34]
    polarization: {a: 21, d: 55, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [14, 14, 34]
    polarization: {a: 21, d: 69, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[37, 854, -126, 486], [-2, 37, -18, -18], [0, -170, 51, -17], [5, 35, 7, 58]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [14, 14, 34]
    polarization: {a: 21, d: 69, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[92, -427, 203, -783], [1, 92, 29, 29], [0, 306, 85, 119], [-9, -63, -49, 36]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [14, 14, 34]
    polarization: {a: 21, d: 75, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[105, 854, 588, -1231], [-2, 105, 50, 67], [-17, 17, -17, 255], [3, -217, -105, -122]]}
      - {ideal: complex, to: 380, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [14, 14, 34]
    polarization: {a: 21, d: 85, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[10, 427, -56, 216], [-1, 10, -8, -8], [0, -68, 17, -17], [2, 14, 7, 24]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 382
    T: [14, 14, 34]
    polarization: {a: 21, d: 85, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[58, -427, 322, -205], [1, 58, 12, 29], [0, 170, 17, 85], [-5, -35, -35, -18]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 383
    T: [14, 14, 34]
    polarization: {a: 21, d: 95, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[10, 427, -56, 216], [-1, 10, -8, -8], [0, -68, 17, -17], [2, 14, 7, 24]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 384
    T: [14, 14, 34]
    polarization: {a: 21, d: 95, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[58, -427, 322, -205], [1, 58, 12, 29], [0, 170, 17, 85], [-5, -35, -35, -18]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 385
    T: [14, 14, 34]
    polarization: {a: 21, d: 117, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[37, 854, 119, 578], [-2, 37, -17, 0], [0, -136, 17, -51], [4, 28, 21, 38]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [14, 14, 34]
    polarization: {a: 21, d: 117, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[2, 2989, -511, 934], [-7, 2, -39, -56], [-17, -51, -85, -153], [5, -203, 63, -22]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [14, 14, 34]
    polarization: {a: 23, d: 79, b: [12, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[4, -1281, 133, -513], [3, 4, 19, 19], [0, 204, -17, 85], [-6, -42, -35, -52]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 388
    T: [14, 14, 34]
    polarization: {a: 23, d: 79, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[31, -854, -105, -632], [2, 31, 19, 2], [0, 170, 51, 85], [-5, -35, -35, 16]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 389
    T: [14, 14, 34]
    polarization: {a: 25, d: 63, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[18, -2135, 525, 49], [5, 18, 7, 41], [0, 374, -85, 17], [-11, -77, -7, -92]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [14, 14, 34]
    polarization: {a: 25, d: 63, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[45, -1708, 182, -702], [4, 45, 26, 26], [0, 340, 17, 153], [-10, -70, -63, -46]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [14, 14, 34]
    polarization: {a: 27, d: 49, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[64, 1281, 329, 805], [-3, 64, -21, 13], [0, -374, 17, -153], [11, 77, 63, 80]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [14, 14, 34]
    polarization: {a: 27, d: 49, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[17, 0, 28, -108], [0, 17, 4, 4], [0, 68, 17, 17], [-2, -14, -7, 10]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [14, 14, 34]
    polarization: {a: 33, d: 63, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[126, -427, 784, 87], [1, 126, 10, 61], [-17, -391, -119, -221], [15, -133, 91, -28]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [14, 14, 34]
    polarization: {a: 33, d: 63, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[17, 0, -28, 108], [0, 17, -4, -4], [0, 68, -17, -17], [-2, -14, 7, -10]]}
      - {ideal: complex, to: 393, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [14, 14, 34]
    polarization: {a: 35, d: 97, b: [16, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[32, -2989, 301, -1161], [7, 32, 43, 43], [0, 510, -17, 221], [-15, -105, -91, -108]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [14, 14, 34]
    polarization: {a: 35, d: 97, b: [15, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[140, -1281, 497, 1194], [3, 140, -31, 20], [-17, 391, -119, -153], [-8, -294, 63, -56]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [14, 14, 34]
    polarization: {a: 41, d: 335, b: [15, -21]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[44, 427, 42, 875], [-1, 44, -28, -11], [0, -102, 51, -17], [3, 21, 7, 58]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [14, 14, 34]
    polarization: {a: 41, d: 335, b: [-6, 21]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[39, -3416, 385, -1485], [8, 39, 55, 55], [17, 17, 119, 85], [-4, 210, -35, 84]]}
      - {ideal: complex, to: 397, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [14, 14, 34]
    polarization: {a: 47, d: 357, b: [23, -22]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[199, 3416, -861, 3321], [-8, 199, -123, -123], [0, -544, 255, -17], [16, 112, 7, 262]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 400
    T: [14, 14, 34]
    polarization: {a: 47, d: 357, b: [1, 22]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[17, 0, 56, -216], [0, 17, 8, 8], [0, 34, 17, 17], [-1, -7, -7, 10]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 401
    T: [14, 14, 34]
    polarization: {a: 121, d: 927, b: [43, -60]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 375, P: [[44, 427, -161, 621], [-1, 44, -23, -23], [0, -102, 51, 17], [3, 21, -7, 44]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [14, 14, 34]
    polarization: {a: 121, d: 927, b: [-17, 60]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 348, P: [[90, 3843, 518, 2150], [-9, 90, -62, 6], [-17, 255, -119, 51], [-4, -266, -21, -140]]}
      - {ideal: complex, to: 401, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [17, -14, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 488, P: [[0, 0, 17, 7], [0, 0, 0, 1], [1, 7, 0, 0], [0, 17, 0, 0]]}
      - {ideal: complex, to: 488, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [17, -14, 28]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 489, P: [[17, 0, 136, 56], [0, 17, 0, 8], [-2, -14, -17, -14], [0, -34, 0, -17]]}
      - {ideal: complex, to: 489, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [17, -14, 28]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 490, P: [[10, 427, 255, 105], [-1, 10, 0, 15], [-2, -14, -17, 14], [0, -34, -17, -17]]}
      - {ideal: complex, to: 490, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [17, -14, 28]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 491, P: [[17, 0, 102, 42], [0, 17, 0, 6], [-3, -21, -17, -14], [0, -51, 0, -17]]}
      - {ideal: complex, to: 491, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [17, -14, 28]
    polarization: {a: 3, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[24, -427, 340, 140], [1, 24, 0, 20], [-3, -21, -17, -42], [0, -51, 17, -17]]}
      - {ideal: complex, to: 492, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [17, -14, 28]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[10, 427, 136, 56], [-1, 10, 0, 8], [-4, -28, -17, 14], [0, -68, -17, -17]]}
      - {ideal: complex, to: 493, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [17, -14, 28]
    polarization: {a: 4, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[24, -427, 255, 105], [1, 24, 0, 15], [-4, -28, -17, -42], [0, -68, 17, -17]]}
      - {ideal: complex, to: 494, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [17, -14, 28]
    polarization: {a: 5, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[24, -427, 204, 84], [1, 24, 0, 12], [-5, -35, -17, -42], [0, -85, 17, -17]]}
      - {ideal: complex, to: 495, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [17, -14, 28]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[20, 854, 425, 175], [-2, 20, 0, 25], [-5, -35, -34, 28], [0, -85, -34, -34]]}
      - {ideal: complex, to: 496, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [17, -14, 28]
    polarization: {a: 5, d: 25, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[41, -427, 425, 175], [1, 41, 0, 25], [-5, -35, -34, -56], [0, -85, 17, -34]]}
      - {ideal: complex, to: 497, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [17, -14, 28]
    polarization: {a: 6, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[24, -427, 170, 70], [1, 24, 0, 10], [-6, -42, -17, -42], [0, -102, 17, -17]]}
      - {ideal: complex, to: 498, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [17, -14, 28]
    polarization: {a: 6, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[3, 854, 289, 119], [-2, 3, 0, 17], [-6, -42, -17, 42], [0, -102, -34, -17]]}
      - {ideal: complex, to: 499, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [17, -14, 28]
    polarization: {a: 6, d: 38, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[4, -1281, 646, 266], [3, 4, 0, 38], [-6, -42, 17, -70], [0, -102, 51, 17]]}
      - {ideal: complex, to: 500, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [17, -14, 28]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[44, 427, 340, 140], [-1, 44, 0, 20], [-7, -49, -51, -14], [0, -119, -17, -51]]}
      - {ideal: complex, to: 501, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [17, -14, 28]
    polarization: {a: 7, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[37, 854, 442, 182], [-2, 37, 0, 26], [-7, -49, -51, 14], [0, -119, -34, -51]]}
      - {ideal: complex, to: 502, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [17, -14, 28]
    polarization: {a: 7, d: 32, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[58, -427, 544, 224], [1, 58, 0, 32], [-7, -49, -51, -70], [0, -119, 17, -51]]}
      - {ideal: complex, to: 503, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [17, -14, 28]
    polarization: {a: 7, d: 39, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[54, 854, 663, 273], [-2, 54, 0, 39], [-7, -49, -68, 0], [0, -119, -34, -68]]}
      - {ideal: complex, to: 504, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [17, -14, 28]
    polarization: {a: 7, d: 51, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[47, 1281, 867, 357], [-3, 47, 0, 51], [-7, -49, -68, 28], [0, -119, -51, -68]]}
      - {ideal: complex, to: 505, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [17, -14, 28]
    polarization: {a: 8, d: 28, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 506, P: [[58, -427, 476, 196], [1, 58, 0, 28], [-8, -56, -51, -70], [0, -136, 17, -51]]}
      - {ideal: complex, to: 506, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [17, -14, 28]
    polarization: {a: 8, d: 39, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 507, P: [[38, -1281, 663, 273], [3, 38, 0, 39], [-8, -56, -17, -98], [0, -136, 51, -17]]}
      - {ideal: complex, to: 507, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [17, -14, 28]
    polarization: {a: 9, d: 45, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[6, 1708, 765, 315], [-4, 6, 0, 45], [-9, -63, -34, 84], [0, -153, -68, -34]]}
      - {ideal: complex, to: 508, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [17, -14, 28]
    polarization: {a: 9, d: 45, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[55, -1281, 765, 315], [3, 55, 0, 45], [-9, -63, -34, -112], [0, -153, 51, -34]]}
      - {ideal: complex, to: 509, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [17, -14, 28]
    polarization: {a: 9, d: 52, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[64, 1281, 884, 364], [-3, 64, 0, 52], [-9, -63, -85, 14], [0, -153, -51, -85]]}
      - {ideal: complex, to: 510, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [17, -14, 28]
    polarization: {a: 9, d: 58, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[45, -1708, 986, 406], [4, 45, 0, 58], [-9, -63, -17, -126], [0, -153, 68, -17]]}
      - {ideal: complex, to: 511, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [17, -14, 28]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[44, 427, 238, 98], [-1, 44, 0, 14], [-10, -70, -51, -14], [0, -170, -17, -51]]}
      - {ideal: complex, to: 512, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [17, -14, 28]
    polarization: {a: 10, d: 35, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[65, -854, 595, 245], [2, 65, 0, 35], [-10, -70, -51, -98], [0, -170, 34, -51]]}
      - {ideal: complex, to: 513, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [17, -14, 28]
    polarization: {a: 10, d: 41, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 514, P: [[11, -1708, 697, 287], [4, 11, 0, 41], [-10, -70, 17, -98], [0, -170, 68, 17]]}
      - {ideal: complex, to: 514, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [17, -14, 28]
    polarization: {a: 10, d: 77, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 515, P: [[79, -1708, 1309, 539], [4, 79, 0, 77], [-10, -70, -51, -154], [0, -170, 68, -51]]}
      - {ideal: complex, to: 515, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [17, -14, 28]
    polarization: {a: 11, d: 23, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 516, P: [[7, -427, 153, 63], [1, 7, 0, 9], [-3, -21, 0, -28], [0, -51, 17, 0]]}
      - {ideal: complex, to: 516, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [17, -14, 28]
    polarization: {a: 11, d: 54, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 517, P: [[57, 1708, 918, 378], [-4, 57, 0, 54], [-11, -77, -85, 42], [0, -187, -68, -85]]}
      - {ideal: complex, to: 517, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [17, -14, 28]
    polarization: {a: 11, d: 63, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 518, P: [[33, 2135, 1071, 441], [-5, 33, 0, 63], [-11, -77, -68, 84], [0, -187, -85, -68]]}
      - {ideal: complex, to: 518, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [17, -14, 28]
    polarization: {a: 12, d: 19, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[4, -1281, 323, 133], [3, 4, 0, 19], [-12, -84, 17, -70], [0, -204, 51, 17]]}
      - {ideal: complex, to: 519, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [17, -14, 28]
    polarization: {a: 12, d: 26, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 520, P: [[38, -1281, 442, 182], [3, 38, 0, 26], [-12, -84, -17, -98], [0, -204, 51, -17]]}
      - {ideal: complex, to: 520, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [17, -14, 28]
    polarization: {a: 12, d: 32, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 521, P: [[78, 427, 544, 224], [-1, 78, 0, 32], [-12, -84, -85, -42], [0, -204, -17, -85]]}
      - {ideal: complex, to: 521, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [17, -14, 28]
    polarization: {a: 12, d: 39, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[64, 1281, 663, 273], [-3, 64, 0, 39], [-12, -84, -85, 14], [0, -204, -51, -85]]}
      - {ideal: complex, to: 522, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [17, -14, 28]
    polarization: {a: 12, d: 54, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 523, P: [[18, -2135, 918, 378], [5, 18, 0, 54], [-12, -84, 17, -126], [0, -204, 85, 17]]}
      - {ideal: complex, to: 523, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 439
    T: [17, -14, 28]
    polarization: {a: 12, d: 66, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 524, P: [[98, 1281, 1122, 462], [-3, 98, 0, 66], [-12, -84, -119, -14], [0, -204, -51, -119]]}
      - {ideal: complex, to: 524, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [17, -14, 28]
    polarization: {a: 13, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 525, P: [[37, 854, 238, 98], [-2, 37, 0, 14], [-13, -91, -51, 14], [0, -221, -34, -51]]}
      - {ideal: complex, to: 525, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [17, -14, 28]
    polarization: {a: 13, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 526, P: [[38, -1281, 408, 168], [3, 38, 0, 24], [-13, -91, -17, -98], [0, -221, 51, -17]]}
      - {ideal: complex, to: 526, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [17, -14, 28]
    polarization: {a: 13, d: 36, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 527, P: [[64, 1281, 612, 252], [-3, 64, 0, 36], [-13, -91, -85, 14], [0, -221, -51, -85]]}
      - {ideal: complex, to: 527, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [17, -14, 28]
    polarization: {a: 14, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 528, P: [[58, -427, 272, 112], [1, 58, 0, 16], [-14, -98, -51, -70], [0, -238, 17, -51]]}
      - {ideal: complex, to: 528, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [17, -14, 28]
    polarization: {a: 14, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 529, P: [[65, -854, 425, 175], [2, 65, 0, 25], [-14, -98, -51, -98], [0, -238, 34, -51]]}
      - {ideal: complex, to: 529, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [17, -14, 28]
    polarization: {a: 14, d: 31, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 530, P: [[23, 1708, 527, 217], [-4, 23, 0, 31], [-14, -98, -51, 70], [0, -238, -68, -51]]}
      - {ideal: complex, to: 530, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [17, -14, 28]
    polarization: {a: 14, d: 46, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 531, P: [[16, 2135, 782, 322], [-5, 16, 0, 46], [-14, -98, -51, 98], [0, -238, -85, -51]]}
      - {ideal: complex, to: 531, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [17, -14, 28]
    polarization: {a: 14, d: 76, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 532, P: [[86, -2135, 1292, 532], [5, 86, 0, 76], [-14, -98, -51, -182], [0, -238, 85, -51]]}
      - {ideal: complex, to: 532, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [17, -14, 28]
    polarization: {a: 15, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 533, P: [[55, -1281, 459, 189], [3, 55, 0, 27], [-15, -105, -34, -112], [0, -255, 51, -34]]}
      - {ideal: complex, to: 533, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [17, -14, 28]
    polarization: {a: 15, d: 50, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 534, P: [[105, 854, 850, 350], [-2, 105, 0, 50], [-15, -105, -119, -42], [0, -255, -34, -119]]}
      - {ideal: complex, to: 534, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [17, -14, 28]
    polarization: {a: 15, d: 63, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 535, P: [[26, 2562, 1071, 441], [-6, 26, 0, 63], [-15, -105, -68, 112], [0, -255, -102, -68]]}
      - {ideal: complex, to: 535, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 451
    T: [17, -14, 28]
    polarization: {a: 15, d: 67, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 536, P: [[115, 1281, 1139, 469], [-3, 115, 0, 67], [-15, -105, -136, -28], [0, -255, -51, -136]]}
      - {ideal: complex, to: 536, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 452
    T: [17, -14, 28]
    polarization: {a: 15, d: 74, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 537, P: [[59, -2562, 1258, 518], [6, 59, 0, 74], [-15, -105, -17, -182], [0, -255, 102, -17]]}
      - {ideal: complex, to: 537, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [17, -14, 28]
    polarization: {a: 15, d: 83, b: [-2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 538, P: [[15, -2989, 1411, 581], [7, 15, 0, 83], [-15, -105, 34, -168], [0, -255, 119, 34]]}
      - {ideal: complex, to: 538, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [17, -14, 28]
    polarization: {a: 15, d: 83, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 539, P: [[76, -2562, 1411, 581], [6, 76, 0, 83], [-15, -105, -34, -196], [0, -255, 102, -34]]}
      - {ideal: complex, to: 539, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [17, -14, 28]
    polarization: {a: 15, d: 95, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 540, P: [[94, 2562, 1615, 665], [-6, 94, 0, 95], [-15, -105, -136, 56], [0, -255, -102, -136]]}
      - {ideal: complex, to: 540, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [17, -14, 28]
    polarization: {a: 16, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 541, P: [[78, 427, 408, 168], [-1, 78, 0, 24], [-16, -112, -85, -42], [0, -272, -17, -85]]}
      - {ideal: complex, to: 541, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [17, -14, 28]
    polarization: {a: 16, d: 77, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 542, P: [[2, 2989, 1309, 539], [-7, 2, 0, 77], [-16, -112, -51, 154], [0, -272, -119, -51]]}
      - {ideal: complex, to: 542, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [17, -14, 28]
    polarization: {a: 16, d: 93, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 543, P: [[66, -2989, 1581, 651], [7, 66, 0, 93], [-16, -112, -17, -210], [0, -272, 119, -17]]}
      - {ideal: complex, to: 543, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 459
    T: [17, -14, 28]
    polarization: {a: 16, d: 129, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 544, P: [[22, 3843, 2193, 903], [-9, 22, 0, 129], [-16, -112, -85, 182], [0, -272, -153, -85]]}
      - {ideal: complex, to: 544, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [17, -14, 28]
    polarization: {a: 17, d: 21, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 545, P: [[47, 1281, 357, 147], [-3, 47, 0, 21], [-17, -119, -68, 28], [0, -289, -51, -68]]}
      - {ideal: complex, to: 545, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 461
    T: [17, -14, 28]
    polarization: {a: 17, d: 21, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 546, P: [[75, -427, 357, 147], [1, 75, 0, 21], [-17, -119, -68, -84], [0, -289, 17, -68]]}
      - {ideal: complex, to: 546, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [17, -14, 28]
    polarization: {a: 17, d: 76, b: [-1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 547, P: [[32, -2989, 1292, 532], [7, 32, 0, 76], [-17, -119, 17, -182], [0, -289, 119, 17]]}
      - {ideal: complex, to: 547, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 463
    T: [17, -14, 28]
    polarization: {a: 17, d: 125, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 548, P: [[39, 3843, 2125, 875], [-9, 39, 0, 125], [-17, -119, -102, 168], [0, -289, -153, -102]]}
      - {ideal: complex, to: 548, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 464
    T: [17, -14, 28]
    polarization: {a: 18, d: 26, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 549, P: [[64, 1281, 442, 182], [-3, 64, 0, 26], [-18, -126, -85, 14], [0, -306, -51, -85]]}
      - {ideal: complex, to: 549, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 465
    T: [17, -14, 28]
    polarization: {a: 18, d: 29, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 550, P: [[45, -1708, 493, 203], [4, 45, 0, 29], [-18, -126, -17, -126], [0, -306, 68, -17]]}
      - {ideal: complex, to: 550, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 466
    T: [17, -14, 28]
    polarization: {a: 18, d: 36, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 551, P: [[18, -2135, 612, 252], [5, 18, 0, 36], [-18, -126, 17, -126], [0, -306, 85, 17]]}
      - {ideal: complex, to: 551, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 467
    T: [17, -14, 28]
    polarization: {a: 18, d: 58, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 552, P: [[84, 2135, 986, 406], [-5, 84, 0, 58], [-18, -126, -119, 42], [0, -306, -85, -119]]}
      - {ideal: complex, to: 552, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 468
    T: [17, -14, 28]
    polarization: {a: 18, d: 120, b: [-1, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 553, P: [[39, -3416, 1802, 742], [8, 39, 0, 106], [-16, -112, 17, -210], [0, -272, 136, 17]]}
      - {ideal: complex, to: 553, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 469
    T: [17, -14, 28]
    polarization: {a: 19, d: 47, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 554, P: [[67, 2135, 799, 329], [-5, 67, 0, 47], [-19, -133, -102, 56], [0, -323, -85, -102]]}
      - {ideal: complex, to: 554, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [17, -14, 28]
    polarization: {a: 19, d: 75, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 555, P: [[94, 2562, 1275, 525], [-6, 94, 0, 75], [-19, -133, -136, 56], [0, -323, -102, -136]]}
      - {ideal: complex, to: 555, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 471
    T: [17, -14, 28]
    polarization: {a: 19, d: 75, b: [8, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 556, P: [[150, -854, 1275, 525], [2, 150, 0, 75], [-19, -133, -136, -168], [0, -323, 34, -136]]}
      - {ideal: complex, to: 556, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 472
    T: [17, -14, 28]
    polarization: {a: 20, d: 108, b: [-1, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 557, P: [[46, -3843, 1836, 756], [9, 46, 0, 108], [-20, -140, 17, -238], [0, -340, 153, 17]]}
      - {ideal: complex, to: 557, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 473
    T: [17, -14, 28]
    polarization: {a: 21, d: 73, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 558, P: [[156, 854, 1241, 511], [-2, 156, 0, 73], [-21, -147, -170, -84], [0, -357, -34, -170]]}
      - {ideal: complex, to: 558, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 474
    T: [17, -14, 28]
    polarization: {a: 21, d: 77, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 559, P: [[110, -2562, 1309, 539], [6, 110, 0, 77], [-21, -147, -68, -224], [0, -357, 102, -68]]}
      - {ideal: complex, to: 559, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 475
    T: [17, -14, 28]
    polarization: {a: 21, d: 81, b: [10, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 560, P: [[81, 1281, 799, 329], [-3, 81, 0, 47], [-13, -91, -102, 0], [0, -221, -51, -102]]}
      - {ideal: complex, to: 560, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 476
    T: [17, -14, 28]
    polarization: {a: 21, d: 88, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 561, P: [[166, 1281, 1496, 616], [-3, 166, 0, 88], [-21, -147, -187, -70], [0, -357, -51, -187]]}
      - {ideal: complex, to: 561, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 477
    T: [17, -14, 28]
    polarization: {a: 21, d: 89, b: [10, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 562, P: [[128, 2562, 1513, 623], [-6, 128, 0, 89], [-21, -147, -170, 28], [0, -357, -102, -170]]}
      - {ideal: complex, to: 562, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 478
    T: [17, -14, 28]
    polarization: {a: 21, d: 102, b: [11, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 563, P: [[145, 2562, 1734, 714], [-6, 145, 0, 102], [-21, -147, -187, 14], [0, -357, -102, -187]]}
      - {ideal: complex, to: 563, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 479
    T: [17, -14, 28]
    polarization: {a: 21, d: 113, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 564, P: [[114, 3416, 1921, 791], [-8, 114, 0, 113], [-21, -147, -170, 84], [0, -357, -136, -170]]}
      - {ideal: complex, to: 564, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [17, -14, 28]
    polarization: {a: 22, d: 36, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 565, P: [[98, 1281, 612, 252], [-3, 98, 0, 36], [-22, -154, -119, -14], [0, -374, -51, -119]]}
      - {ideal: complex, to: 565, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 481
    T: [17, -14, 28]
    polarization: {a: 22, d: 84, b: [11, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 566, P: [[44, 427, 391, 161], [-1, 44, 0, 23], [-6, -42, -51, -14], [0, -102, -17, -51]]}
      - {ideal: complex, to: 566, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [17, -14, 28]
    polarization: {a: 22, d: 119, b: [11, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 567, P: [[37, 854, 510, 210], [-2, 37, 0, 30], [-6, -42, -51, 14], [0, -102, -34, -51]]}
      - {ideal: complex, to: 567, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 483
    T: [17, -14, 28]
    polarization: {a: 31, d: 48, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 568, P: [[66, -2989, 816, 336], [7, 66, 0, 48], [-31, -217, -17, -210], [0, -527, 119, -17]]}
      - {ideal: complex, to: 568, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [17, -14, 28]
    polarization: {a: 31, d: 62, b: [1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 569, P: [[73, -3416, 1054, 434], [8, 73, 0, 62], [-31, -217, -17, -238], [0, -527, 136, -17]]}
      - {ideal: complex, to: 569, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [17, -14, 28]
    polarization: {a: 31, d: 219, b: [-2, -16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 570, P: [[78, -6832, 3723, 1533], [16, 78, 0, 219], [-31, -217, 34, -420], [0, -527, 272, 34]]}
      - {ideal: complex, to: 570, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 486
    T: [17, -14, 28]
    polarization: {a: 36, d: 140, b: [17, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 571, P: [[199, 3416, 2091, 861], [-8, 199, 0, 123], [-32, -224, -255, 14], [0, -544, -136, -255]]}
      - {ideal: complex, to: 571, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 487
    T: [17, -14, 28]
    polarization: {a: 36, d: 167, b: [19, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 572, P: [[233, 3416, 2550, 1050], [-8, 233, 0, 150], [-32, -224, -289, -14], [0, -544, -136, -289]]}
      - {ideal: complex, to: 572, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 488
    T: [17, 14, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 332, P: [[17, 0, 28, -244], [0, 17, 4, 4], [2, 14, 7, -27], [-1, 27, 5, 22]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 489
    T: [17, 14, 28]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[10, 427, 126, -61], [-1, 10, 1, 18], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 490
    T: [17, 14, 28]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 312, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 491
    T: [17, 14, 28]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 492
    T: [17, 14, 28]
    polarization: {a: 3, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[10, 427, 126, -61], [-1, 10, 1, 18], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 493
    T: [17, 14, 28]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 494
    T: [17, 14, 28]
    polarization: {a: 4, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[10, 427, 126, -61], [-1, 10, 1, 18], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 495
    T: [17, 14, 28]
    polarization: {a: 5, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[10, 427, -28, 244], [-1, 10, -4, -4], [-4, -28, -7, -41], [2, -54, 12, -5]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 496
    T: [17, 14, 28]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 411, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 497
    T: [17, 14, 28]
    polarization: {a: 5, d: 25, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[10, 427, 126, -61], [-1, 10, 1, 18], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [17, 14, 28]
    polarization: {a: 6, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[10, 427, -28, 244], [-1, 10, -4, -4], [-4, -28, -7, -41], [2, -54, 12, -5]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 499
    T: [17, 14, 28]
    polarization: {a: 6, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[24, -427, 182, 488], [1, 24, -8, 26], [-4, -28, 7, -95], [2, -54, 22, 39]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [17, 14, 28]
    polarization: {a: 6, d: 38, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[112, 427, 238, -1037], [-1, 112, 17, 34], [1, 245, 42, 42], [-9, -46, -21, 81]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 501
    T: [17, 14, 28]
    polarization: {a: 7, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 502
    T: [17, 14, 28]
    polarization: {a: 7, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 417, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 503
    T: [17, 14, 28]
    polarization: {a: 7, d: 32, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[10, 427, 126, -61], [-1, 10, 1, 18], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 418, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 504
    T: [17, 14, 28]
    polarization: {a: 7, d: 39, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 419, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 505
    T: [17, 14, 28]
    polarization: {a: 7, d: 51, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[8, -2562, 609, -122], [6, 8, 2, 87], [-7, 189, -49, -83], [-5, -154, 33, -86]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 506
    T: [17, 14, 28]
    polarization: {a: 8, d: 28, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[55, -1281, 721, 976], [3, 55, -16, 103], [-1, 231, -105, 65], [-8, -73, 10, -245]]}
      - {ideal: complex, to: 421, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 507
    T: [17, 14, 28]
    polarization: {a: 8, d: 39, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[88, 854, 217, -854], [-2, 88, 14, 31], [-7, 189, 28, 96], [-5, -154, -31, 37]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 508
    T: [17, 14, 28]
    polarization: {a: 9, d: 45, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[112, 427, 147, 793], [-1, 112, -13, 21], [-3, -259, 21, -81], [10, 19, 15, 66]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 509
    T: [17, 14, 28]
    polarization: {a: 9, d: 45, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[3, 854, 329, 244], [-2, 3, -4, 47], [-4, -28, -21, 81], [2, -54, -15, -66]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 510
    T: [17, 14, 28]
    polarization: {a: 9, d: 52, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 425, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [17, 14, 28]
    polarization: {a: 9, d: 58, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[11, -1708, -714, -1037], [4, 11, 17, -102], [8, 56, 49, -189], [-4, 108, 35, 154]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 512
    T: [17, 14, 28]
    polarization: {a: 10, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[17, 0, 14, -122], [0, 17, 2, 2], [-4, -28, -7, 27], [2, -54, -5, -22]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 513
    T: [17, 14, 28]
    polarization: {a: 10, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[85, 0, 196, 2440], [0, 85, -40, 28], [-7, 189, -105, -139], [-5, -154, 61, -194]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 514
    T: [17, 14, 28]
    polarization: {a: 10, d: 41, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[109, -427, 301, 488], [1, 109, -8, 43], [5, 273, -14, 122], [-11, 8, -27, -61]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 515
    T: [17, 14, 28]
    polarization: {a: 10, d: 77, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[116, -854, -84, -2379], [2, 116, 39, -12], [-1, 231, 70, 70], [-8, -73, -35, 135]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 516
    T: [17, 14, 28]
    polarization: {a: 11, d: 23, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 333, P: [[47, 1281, -231, 976], [-3, 47, -16, -33], [-11, 161, -56, -124], [-3, -208, 45, -91]]}
      - {ideal: complex, to: 431, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 517
    T: [17, 14, 28]
    polarization: {a: 11, d: 54, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[18, -2135, 595, 0], [5, 18, 0, 85], [-9, 175, -56, -124], [-4, -181, 45, -91]]}
      - {ideal: complex, to: 432, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 518
    T: [17, 14, 28]
    polarization: {a: 11, d: 63, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[65, -854, 252, -122], [2, 65, 2, 36], [-8, -56, -21, -55], [4, -108, 19, -32]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [17, 14, 28]
    polarization: {a: 12, d: 19, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[31, -854, -266, -793], [2, 31, 13, -38], [10, 70, 35, -203], [-5, 135, 42, 127]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 520
    T: [17, 14, 28]
    polarization: {a: 12, d: 26, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[4, -1281, -182, -488], [3, 4, 8, -26], [10, 70, 35, -67], [-5, 135, 8, 93]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 521
    T: [17, 14, 28]
    polarization: {a: 12, d: 32, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[38, -1281, 231, 61], [3, 38, -1, 33], [-5, 203, -35, -1], [-6, -127, 9, -76]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 522
    T: [17, 14, 28]
    polarization: {a: 12, d: 39, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 523
    T: [17, 14, 28]
    polarization: {a: 12, d: 54, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[57, 1708, -35, 1342], [-4, 57, -22, -5], [-9, 175, -56, 12], [-4, -181, 11, -125]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 524
    T: [17, 14, 28]
    polarization: {a: 12, d: 66, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 439, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 525
    T: [17, 14, 28]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[17, 0, 14, -122], [0, 17, 2, 2], [-4, -28, -7, 27], [2, -54, -5, -22]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 526
    T: [17, 14, 28]
    polarization: {a: 13, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[58, -427, 70, -610], [1, 58, 10, 10], [1, 245, 35, 69], [-9, -46, -26, 59]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 527
    T: [17, 14, 28]
    polarization: {a: 13, d: 36, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 528
    T: [17, 14, 28]
    polarization: {a: 14, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[41, -427, 259, 854], [1, 41, -14, 37], [-5, 203, -91, -57], [-6, -127, 37, -184]]}
      - {ideal: complex, to: 443, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 529
    T: [17, 14, 28]
    polarization: {a: 14, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[10, 427, -28, 244], [-1, 10, -4, -4], [-4, -28, -7, -41], [2, -54, 12, -5]]}
      - {ideal: complex, to: 444, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 530
    T: [17, 14, 28]
    polarization: {a: 14, d: 31, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[78, 427, 364, -2135], [-1, 78, 35, 52], [-5, -273, -140, 64], [11, -8, 19, -321]]}
      - {ideal: complex, to: 445, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 531
    T: [17, 14, 28]
    polarization: {a: 14, d: 46, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[24, -427, 182, 488], [1, 24, -8, 26], [-4, -28, 7, -95], [2, -54, 22, 39]]}
      - {ideal: complex, to: 446, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 532
    T: [17, 14, 28]
    polarization: {a: 14, d: 76, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[3, 854, 329, 244], [-2, 3, -4, 47], [-4, -28, -21, 81], [2, -54, -15, -66]]}
      - {ideal: complex, to: 447, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 533
    T: [17, 14, 28]
    polarization: {a: 15, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[3, 854, -154, 305], [-2, 3, -5, -22], [-8, -56, -7, -109], [4, -108, 29, 12]]}
      - {ideal: complex, to: 448, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 534
    T: [17, 14, 28]
    polarization: {a: 15, d: 50, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 449, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 535
    T: [17, 14, 28]
    polarization: {a: 15, d: 63, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[24, -427, 182, 488], [1, 24, -8, 26], [-4, -28, 7, -95], [2, -54, 22, 39]]}
      - {ideal: complex, to: 450, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 536
    T: [17, 14, 28]
    polarization: {a: 15, d: 67, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[17, 0, -28, 244], [0, 17, -4, -4], [-2, -14, 7, -27], [1, -27, 5, 22]]}
      - {ideal: complex, to: 451, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 537
    T: [17, 14, 28]
    polarization: {a: 15, d: 74, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[25, -2562, 476, 0], [6, 25, 0, 68], [14, 98, -7, 163], [-7, 189, -39, -56]]}
      - {ideal: complex, to: 452, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 538
    T: [17, 14, 28]
    polarization: {a: 15, d: 83, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[119, 0, 336, 1220], [0, 119, -20, 48], [3, 259, -35, 135], [-10, -19, -25, -110]]}
      - {ideal: complex, to: 453, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 539
    T: [17, 14, 28]
    polarization: {a: 15, d: 83, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[91, 1708, 329, -793], [-4, 91, 13, 47], [-11, 161, 21, 123], [-3, -208, -36, 15]]}
      - {ideal: complex, to: 454, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 540
    T: [17, 14, 28]
    polarization: {a: 15, d: 95, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[33, 2135, -434, 671], [-5, 33, -11, -62], [3, -217, 49, 15], [7, 100, -16, 103]]}
      - {ideal: complex, to: 455, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 541
    T: [17, 14, 28]
    polarization: {a: 16, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[44, 427, -49, 427], [-1, 44, -7, -7], [-10, -70, 7, -95], [5, -135, 22, 39]]}
      - {ideal: complex, to: 456, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 542
    T: [17, 14, 28]
    polarization: {a: 16, d: 77, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[88, 854, 28, 793], [-2, 88, -13, 4], [1, -231, 28, -40], [8, 73, 3, 71]]}
      - {ideal: complex, to: 457, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 543
    T: [17, 14, 28]
    polarization: {a: 16, d: 93, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[109, -427, 518, 2745], [1, 109, -45, 74], [1, 245, -105, 133], [-9, -46, -7, -262]]}
      - {ideal: complex, to: 458, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 544
    T: [17, 14, 28]
    polarization: {a: 16, d: 129, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[91, 1708, -357, 2074], [-4, 91, -34, -51], [3, -217, 70, 2], [7, 100, -18, 152]]}
      - {ideal: complex, to: 459, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 545
    T: [17, 14, 28]
    polarization: {a: 17, d: 21, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[38, -1281, -56, -549], [3, 38, 9, -8], [-15, 133, -14, 122], [-1, -262, -27, -61]]}
      - {ideal: complex, to: 460, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 546
    T: [17, 14, 28]
    polarization: {a: 17, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[41, -427, 259, 854], [1, 41, -14, 37], [-5, 203, -91, -57], [-6, -127, 37, -184]]}
      - {ideal: complex, to: 461, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 547
    T: [17, 14, 28]
    polarization: {a: 17, d: 76, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[59, -2562, -98, -1220], [6, 59, 20, -14], [16, 112, 49, -53], [-8, 216, 1, 120]]}
      - {ideal: complex, to: 462, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 548
    T: [17, 14, 28]
    polarization: {a: 17, d: 125, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[120, -2135, -721, -4087], [5, 120, 67, -103], [-14, -98, -77, 365], [7, -189, -72, -259]]}
      - {ideal: complex, to: 463, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 549
    T: [17, 14, 28]
    polarization: {a: 18, d: 26, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[17, 0, 14, -122], [0, 17, 2, 2], [-4, -28, -7, 27], [2, -54, -5, -22]]}
      - {ideal: complex, to: 464, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 550
    T: [17, 14, 28]
    polarization: {a: 18, d: 29, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[11, -1708, 497, -183], [4, 11, 3, 71], [16, 112, -7, 299], [-8, 216, -73, -90]]}
      - {ideal: complex, to: 465, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 551
    T: [17, 14, 28]
    polarization: {a: 18, d: 36, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[45, -1708, 462, 122], [4, 45, -2, 66], [16, 112, 7, 245], [-8, 216, -63, -46]]}
      - {ideal: complex, to: 466, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 552
    T: [17, 14, 28]
    polarization: {a: 18, d: 58, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[64, 1281, -42, 1403], [-3, 64, -23, -6], [-3, -259, 42, -162], [10, 19, 30, 132]]}
      - {ideal: complex, to: 467, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 553
    T: [17, 14, 28]
    polarization: {a: 18, d: 120, b: [-1, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[112, 427, 63, 3599], [-1, 112, -59, 9], [-1, 231, -119, 51], [-8, -73, 17, -272]]}
      - {ideal: complex, to: 468, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 554
    T: [17, 14, 28]
    polarization: {a: 19, d: 47, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[88, 854, 350, 61], [-2, 88, -1, 50], [-7, -287, -42, -110], [12, -35, 38, -64]]}
      - {ideal: complex, to: 469, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 555
    T: [17, 14, 28]
    polarization: {a: 19, d: 75, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[52, -2135, -196, -1403], [5, 52, 23, -28], [-13, 147, -14, 190], [-2, -235, -44, -78]]}
      - {ideal: complex, to: 470, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 556
    T: [17, 14, 28]
    polarization: {a: 19, d: 75, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[45, -1708, 315, 366], [4, 45, -6, 45], [1, 245, -42, 26], [-9, -46, 4, -98]]}
      - {ideal: complex, to: 471, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 557
    T: [17, 14, 28]
    polarization: {a: 20, d: 108, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[154, -2135, 588, 1098], [5, 154, -18, 84], [13, 329, -35, 203], [-15, 116, -42, -127]]}
      - {ideal: complex, to: 472, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 558
    T: [17, 14, 28]
    polarization: {a: 21, d: 73, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[55, -1281, 546, 427], [3, 55, -7, 78], [-7, 189, -77, -43], [-5, -154, 30, -157]]}
      - {ideal: complex, to: 473, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 559
    T: [17, 14, 28]
    polarization: {a: 21, d: 77, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[9, 2562, -1183, 976], [-6, 9, -16, -169], [-16, -112, 21, -489], [8, -216, 117, 168]]}
      - {ideal: complex, to: 474, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 560
    T: [17, 14, 28]
    polarization: {a: 21, d: 81, b: [10, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 475, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 561
    T: [17, 14, 28]
    polarization: {a: 21, d: 88, b: [11, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[167, -854, 588, 2135], [2, 167, -35, 84], [-21, 91, -70, -274], [2, -343, 86, -84]]}
      - {ideal: complex, to: 476, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 562
    T: [17, 14, 28]
    polarization: {a: 21, d: 89, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[17, 0, 91, 244], [0, 17, -4, 13], [-2, -14, -7, -41], [1, -27, 12, -5]]}
      - {ideal: complex, to: 477, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 563
    T: [17, 14, 28]
    polarization: {a: 21, d: 102, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[17, 0, 91, 244], [0, 17, -4, 13], [-2, -14, -7, -41], [1, -27, 12, -5]]}
      - {ideal: complex, to: 478, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 564
    T: [17, 14, 28]
    polarization: {a: 21, d: 113, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[1, -2135, 630, -305], [5, 1, 5, 90], [-7, 189, -63, -97], [-5, -154, 40, -113]]}
      - {ideal: complex, to: 479, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 565
    T: [17, 14, 28]
    polarization: {a: 22, d: 36, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[81, 1281, 791, -1708], [-3, 81, 28, 113], [-13, -329, -182, 226], [15, -116, -11, -453]]}
      - {ideal: complex, to: 480, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 566
    T: [17, 14, 28]
    polarization: {a: 22, d: 84, b: [11, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 313, P: [[78, 427, 84, 1342], [-1, 78, -22, 12], [-10, -70, -7, -177], [5, -135, 46, 29]]}
      - {ideal: complex, to: 481, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 567
    T: [17, 14, 28]
    polarization: {a: 22, d: 119, b: [11, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[92, -427, 203, 1342], [1, 92, -22, 29], [-10, -70, 7, -163], [5, -135, 39, 56]]}
      - {ideal: complex, to: 482, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 568
    T: [17, 14, 28]
    polarization: {a: 31, d: 48, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[58, -427, 252, 915], [1, 58, -15, 36], [3, 259, -70, 134], [-10, -19, -16, -186]]}
      - {ideal: complex, to: 483, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 569
    T: [17, 14, 28]
    polarization: {a: 31, d: 62, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[86, -2135, 616, 854], [5, 86, -14, 88], [17, 357, -63, 311], [-17, 170, -62, -215]]}
      - {ideal: complex, to: 484, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 570
    T: [17, 14, 28]
    polarization: {a: 31, d: 219, b: [-2, 16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[105, 854, -266, 3355], [-2, 105, -55, -38], [-3, 217, -112, -44], [-7, -100, 39, -233]]}
      - {ideal: complex, to: 485, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 571
    T: [17, 14, 28]
    polarization: {a: 36, d: 140, b: [17, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[17, 0, 28, -244], [0, 17, 4, 4], [-2, -14, -7, 27], [1, -27, -5, -22]]}
      - {ideal: complex, to: 486, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 572
    T: [17, 14, 28]
    polarization: {a: 36, d: 167, b: [19, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[17, 0, 28, 793], [0, 17, -13, 4], [-2, -14, 7, -95], [1, -27, 22, 39]]}
      - {ideal: complex, to: 487, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
