format: 1
kind: surfaces
discriminant: -1107
ideals:
  - {id: 1, norm: 11, r: 4}
classes:
  - id: 1
    T: [1, 1, 277]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 167, P: [[4, -277, 140, -46], [1, 5, 2, 16], [11, 0, 46, 159], [0, 11, -5, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 277]
    polarization: {a: 2, d: 139, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[135, 554, 283, 647], [-2, 133, -20, 27], [-4, 277, -41, 57], [-1, -5, -2, -5]]}
      - {ideal: complex, to: 2, P: [[1, -276, 138, 138], [-1, -1, 0, -138], [-2, -2, 0, -277], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 277]
    polarization: {a: 4, d: 70, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[63, -554, 154, -660], [2, 65, 22, 22], [7, 277, 87, 102], [-1, 6, -3, 9]]}
      - {ideal: complex, to: 3, P: [[2, -275, 70, 70], [-1, -2, 0, -70], [-4, -4, -1, -278], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 277]
    polarization: {a: 5, d: 56, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[3, 554, 157, 79], [-2, 1, -2, 17], [-11, 0, -12, 91], [0, -11, -3, -2]]}
      - {ideal: complex, to: 4, P: [[2, -275, 56, 56], [-1, -2, 0, -56], [-5, -5, -1, -278], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 277]
    polarization: {a: 7, d: 40, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[37, -277, 65, -239], [1, 38, 8, 9], [7, 277, 58, 68], [-1, 6, -2, 6]]}
      - {ideal: complex, to: 5, P: [[2, -275, 40, 40], [-1, -2, 0, -40], [-7, -7, -1, -278], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 277]
    polarization: {a: 7, d: 356, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[235, -277, 715, 418], [1, 236, -11, 77], [3, 554, -24, 182], [-2, 1, -6, -4]]}
      - {ideal: complex, to: 6, P: [[2, -829, 356, 356], [-3, -2, 0, -356], [-7, -7, 1, -830], [0, 7, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 277]
    polarization: {a: 8, d: 35, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[37, -277, 65, -239], [1, 38, 8, 9], [7, 277, 58, 68], [-1, 6, -2, 6]]}
      - {ideal: complex, to: 7, P: [[2, -275, 35, 35], [-1, -2, 0, -35], [-8, -8, -1, -278], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 277]
    polarization: {a: 8, d: 313, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[6, 1108, -391, 172], [-4, 2, -7, -45], [-11, 0, -17, -125], [0, -11, 4, -1]]}
      - {ideal: complex, to: 8, P: [[5, -826, 313, 313], [-3, -5, 0, -313], [-8, -8, -2, -833], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 277]
    polarization: {a: 10, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[23, -831, 454, 112], [3, 26, -2, 50], [29, 277, -31, 489], [-1, 28, -16, -7]]}
      - {ideal: complex, to: 9, P: [[2, -275, 28, 28], [-1, -2, 0, -28], [-10, -10, -1, -278], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 277]
    polarization: {a: 10, d: 29, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[26, -277, -109, -443], [1, 27, 14, -9], [7, 277, 140, -46], [-1, 6, 2, 16]]}
      - {ideal: complex, to: 10, P: [[4, -273, 29, 29], [-1, -4, 0, -29], [-10, -10, -3, -280], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 277]
    polarization: {a: 11, d: 28, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[7, 277, 157, 79], [-1, 6, -2, 17], [-11, 0, -53, 148], [0, -11, -5, -7]]}
      - {ideal: complex, to: 11, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 277]
    polarization: {a: 11, d: 103, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[3, 554, 157, 79], [-2, 1, -2, 17], [-11, 0, -12, 91], [0, -11, -3, -2]]}
      - {ideal: complex, to: 12, P: [[6, -548, 103, 103], [-2, -6, 0, -103], [-11, -11, -4, -558], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 277]
    polarization: {a: 11, d: 403, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[6, 1108, -391, 172], [-4, 2, -7, -45], [-11, 0, -17, -125], [0, -11, 4, -1]]}
      - {ideal: complex, to: 13, P: [[4, -1104, 403, 403], [-4, -4, 0, -403], [-11, -11, 0, -1108], [0, 11, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 277]
    polarization: {a: 13, d: 88, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[78, -831, 241, -558], [3, 81, 19, 31], [14, 554, 104, 227], [-2, 12, -7, 10]]}
      - {ideal: complex, to: 14, P: [[7, -547, 88, 88], [-2, -7, 0, -88], [-13, -13, -5, -559], [0, 13, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 277]
    polarization: {a: 13, d: 194, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[13, 1385, 635, 9], [-5, 8, 2, 71], [-22, 0, -7, 307], [0, -22, -10, -3]]}
      - {ideal: complex, to: 15, P: [[7, -824, 194, 194], [-3, -7, 0, -194], [-13, -13, -4, -835], [0, 13, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 277]
    polarization: {a: 13, d: 341, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[169, -277, 293, 1079], [1, 170, -34, 25], [3, 554, -111, 80], [-2, 1, -3, -13]]}
      - {ideal: complex, to: 16, P: [[4, -1104, 341, 341], [-4, -4, 0, -341], [-13, -13, 0, -1108], [0, 13, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 277]
    polarization: {a: 14, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[37, -277, 208, 454], [1, 38, -14, 20], [14, 554, -205, 285], [-2, 12, -10, -25]]}
      - {ideal: complex, to: 17, P: [[2, -275, 20, 20], [-1, -2, 0, -20], [-14, -14, -1, -278], [0, 14, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 277]
    polarization: {a: 14, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[22, 0, 46, 159], [0, 22, -5, 4], [-4, 277, -70, 23], [-1, -5, -1, -8]]}
      - {ideal: complex, to: 18, P: [[6, -271, 22, 22], [-1, -6, 0, -22], [-14, -14, -5, -282], [0, 14, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 277]
    polarization: {a: 14, d: 178, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[235, -277, 700, -230], [1, 236, 10, 80], [6, 1108, 51, 375], [-4, 2, -12, 3]]}
      - {ideal: complex, to: 19, P: [[2, -829, 178, 178], [-3, -2, 0, -178], [-14, -14, 1, -830], [0, 14, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 277]
    polarization: {a: 14, d: 181, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[36, -2493, -517, -396], [9, 45, 11, -55], [40, 277, 65, -239], [-1, 39, 8, 9]]}
      - {ideal: complex, to: 20, P: [[8, -823, 181, 181], [-3, -8, 0, -181], [-14, -14, -5, -836], [0, 14, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 277]
    polarization: {a: 16, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[14, 554, -77, 330], [-2, 12, -11, -11], [-33, 0, -133, -261], [0, -33, 8, -13]]}
      - {ideal: complex, to: 21, P: [[7, -270, 20, 20], [-1, -7, 0, -20], [-16, -16, -6, -283], [0, 16, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 277]
    polarization: {a: 16, d: 157, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[3, 554, -157, -79], [-2, 1, 2, -17], [-11, 0, 12, -91], [0, -11, 3, 2]]}
      - {ideal: complex, to: 22, P: [[6, -825, 157, 157], [-3, -6, 0, -157], [-16, -16, -3, -834], [0, 16, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 277]
    polarization: {a: 16, d: 436, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[163, -1385, 206, -2070], [5, 168, 68, 38], [14, 554, 215, 147], [-2, 12, -4, 23]]}
      - {ideal: complex, to: 23, P: [[10, -1375, 436, 436], [-5, -10, 0, -436], [-16, -16, -5, -1390], [0, 16, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 277]
    polarization: {a: 16, d: 848, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[355, -2493, 1323, -130], [9, 364, 9, 149], [21, 831, 22, 341], [-3, 18, -11, 0]]}
      - {ideal: complex, to: 24, P: [[6, -1933, 848, 848], [-7, -6, 0, -848], [-16, -16, 1, -1938], [0, 16, -7, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 277]
    polarization: {a: 17, d: 262, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[75, 1662, 620, -639], [-6, 69, 23, 74], [-26, 277, 92, 318], [-1, -27, -10, 8]]}
      - {ideal: complex, to: 25, P: [[7, -1101, 262, 262], [-4, -7, 0, -262], [-17, -17, -3, -1111], [0, 17, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 277]
    polarization: {a: 17, d: 589, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[6, 1108, -391, 172], [-4, 2, -7, -45], [-11, 0, -17, -125], [0, -11, 4, -1]]}
      - {ideal: complex, to: 26, P: [[10, -1652, 589, 589], [-6, -10, 0, -589], [-17, -17, -4, -1666], [0, 17, -6, 4]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 277]
    polarization: {a: 17, d: 802, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[111, -831, 47, -1626], [3, 114, 53, 17], [7, 277, 128, 45], [-1, 6, -1, 14]]}
      - {ideal: complex, to: 27, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 277]
    polarization: {a: 17, d: 1042, b: [-3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[392, 277, 820, 1907], [-1, 391, -59, 78], [-1, 831, -123, 171], [-3, -4, -6, -15]]}
      - {ideal: complex, to: 28, P: [[5, -2211, 1042, 1042], [-8, -5, 0, -1042], [-17, -17, 3, -2213], [0, 17, -8, -3]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 277]
    polarization: {a: 19, d: 527, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[100, 2216, -170, 1797], [-8, 92, -59, -32], [-26, 277, -186, -113], [-1, -27, 3, -20]]}
      - {ideal: complex, to: 29, P: [[10, -1652, 527, 527], [-6, -10, 0, -527], [-19, -19, -4, -1666], [0, 19, -6, 4]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 277]
    polarization: {a: 19, d: 716, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[6, 1108, -391, 172], [-4, 2, -7, -45], [-11, 0, -17, -125], [0, -11, 4, -1]]}
      - {ideal: complex, to: 30, P: [[4, -827, 312, 312], [-3, -4, 0, -312], [-8, -8, -1, -832], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 277]
    polarization: {a: 20, d: 1121, b: [-3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[122, -831, 490, -161], [3, 125, 7, 56], [7, 277, 17, 125], [-1, 6, -4, 1]]}
      - {ideal: complex, to: 31, P: [[3, -1105, 492, 492], [-4, -3, 0, -492], [-9, -9, 1, -1107], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 277]
    polarization: {a: 20, d: 1123, b: [2, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[17, 4155, -443, 1582], [-15, 2, -53, -61], [-33, 0, -116, -136], [0, -33, 4, -12]]}
      - {ideal: complex, to: 32, P: [[6, -1379, 630, 630], [-5, -6, 0, -630], [-11, -11, -1, -1386], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 277]
    polarization: {a: 22, d: 1258, b: [-5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[2, 1385, 118, -387], [-5, -3, 13, 16], [-11, 0, 29, 34], [0, -11, -1, 3]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 277]
    polarization: {a: 23, d: 304, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[65, 831, -142, 569], [-3, 62, -19, -20], [-15, 277, -87, -102], [-1, -16, 3, -9]]}
      - {ideal: complex, to: 34, P: [[7, -824, 180, 180], [-3, -7, 0, -180], [-14, -14, -4, -835], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 277]
    polarization: {a: 32, d: 1054, b: [10, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[302, 1939, 1060, -2960], [-7, 295, 100, 140], [-23, 831, 278, 431], [-3, -26, -13, 28]]}
      - {ideal: complex, to: 35, P: [[21, -3026, 1054, 1054], [-11, -21, 0, -1054], [-32, -32, -10, -3057], [0, 32, -11, 10]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 277]
    polarization: {a: 34, d: 814, b: [-5, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 168, P: [[159, -1108, 764, 1316], [4, 163, -40, 76], [14, 554, -135, 262], [-2, 12, -9, -17]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 277]
    polarization: {a: 34, d: 992, b: [10, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[79, -1662, 891, 99], [6, 85, 0, 99], [18, 277, -7, 307], [-1, 17, -10, -3]]}
      - {ideal: complex, to: 37, P: [[1, -276, 92, 92], [-1, -1, 0, -92], [-3, -3, 0, -277], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 277]
    polarization: {a: 40, d: 565, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[125, -277, 207, -808], [1, 126, 27, 29], [3, 554, 116, 136], [-2, 1, -4, 12]]}
      - {ideal: complex, to: 38, P: [[10, -1375, 317, 317], [-5, -10, 0, -317], [-22, -22, -5, -1390], [0, 22, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 3, 93]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[11, 0, 13, 466], [0, 11, -5, 1], [1, -94, 43, 31], [1, 5, -1, 42]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 3, 93]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 88, P: [[7, 277, -115, 331], [-1, 6, -4, -41], [1, -94, 43, 31], [1, 5, -1, 42]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 3, 93]
    polarization: {a: 2, d: 47, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[40, 277, 49, -353], [-1, 39, 4, 19], [1, -94, -10, -31], [1, 5, 1, -9]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 42
    T: [3, 3, 93]
    polarization: {a: 2, d: 47, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[44, 0, 20, -455], [0, 44, 5, 10], [-1, 94, 10, 31], [-1, -5, -1, 9]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 43
    T: [3, 3, 93]
    polarization: {a: 4, d: 25, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[30, -554, -67, -761], [2, 32, 8, -17], [-10, -83, -26, 124], [1, -28, -4, -30]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [3, 3, 93]
    polarization: {a: 4, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[22, 0, 20, -455], [0, 22, 5, 10], [-1, 94, 20, 62], [-1, -5, -2, 18]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [3, 3, 93]
    polarization: {a: 5, d: 20, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[10, 831, -251, 378], [-3, 7, -5, -87], [12, -105, 44, 341], [1, 38, -11, 33]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [3, 3, 93]
    polarization: {a: 5, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[22, 0, 20, -455], [0, 22, 5, 10], [-1, 94, 20, 62], [-1, -5, -2, 18]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [3, 3, 93]
    polarization: {a: 5, d: 74, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[73, 277, 112, -2548], [-1, 72, 28, 56], [-2, 188, 73, 124], [-2, -10, -4, 69]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 3, 93]
    polarization: {a: 7, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[26, -277, 62, 113], [1, 27, -1, 20], [-10, -83, -7, -124], [1, -28, 4, -3]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 3, 93]
    polarization: {a: 7, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[30, -554, 207, 623], [2, 32, -6, 65], [8, 271, -65, 310], [-3, 18, -10, -75]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 93]
    polarization: {a: 7, d: 124, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[44, 0, 20, -455], [0, 44, 5, 10], [-1, 94, 10, 31], [-1, -5, -1, 9]]}
      - {ideal: complex, to: 50, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 3, 93]
    polarization: {a: 8, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[18, 277, -12, 273], [-1, 17, -3, -6], [2, -188, 23, -31], [2, 10, 1, 24]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 3, 93]
    polarization: {a: 8, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[11, 0, 13, 466], [0, 11, -5, 1], [-1, 94, -43, -31], [-1, -5, 1, -42]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 3, 93]
    polarization: {a: 8, d: 104, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[67, -831, 358, 2520], [3, 70, -26, 102], [-9, -177, 65, -310], [2, -23, 10, 75]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 3, 93]
    polarization: {a: 8, d: 104, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 1108, -235, 14], [-4, 2, -1, -79], [-11, 11, -4, -217], [0, -33, 7, 3]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 3, 93]
    polarization: {a: 10, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[15, -277, 112, 499], [1, 16, -5, 34], [-10, -83, 22, -341], [1, -28, 11, 33]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 56
    T: [3, 3, 93]
    polarization: {a: 10, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[11, 0, 9, 557], [0, 11, -6, -1], [-1, 94, -53, -62], [-1, -5, 2, -51]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [3, 3, 93]
    polarization: {a: 10, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[18, 277, -12, 273], [-1, 17, -3, -6], [2, -188, 23, -31], [2, 10, 1, 24]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 3, 93]
    polarization: {a: 10, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[11, 0, 13, 466], [0, 11, -5, 1], [-1, 94, -43, -31], [-1, -5, 1, -42]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 3, 93]
    polarization: {a: 10, d: 37, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[19, -554, -199, -805], [2, 21, 8, -61], [10, 83, 32, -310], [-1, 28, 10, 42]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 3, 93]
    polarization: {a: 10, d: 85, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[80, 554, -2, 1569], [-2, 78, -17, -12], [3, -282, 56, -31], [3, 15, 1, 57]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 61
    T: [3, 3, 93]
    polarization: {a: 10, d: 85, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[68, -1662, -270, -1475], [6, 74, 15, -80], [19, 260, 52, -248], [-3, 51, 8, 60]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [3, 3, 93]
    polarization: {a: 11, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[15, -277, 62, 113], [1, 16, -1, 20], [-11, 11, -17, -155], [0, -33, 5, -12]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 3, 93]
    polarization: {a: 11, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[18, 277, -16, 364], [-1, 17, -4, -8], [-11, 11, -17, -155], [0, -33, 5, -12]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 3, 93]
    polarization: {a: 11, d: 38, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[47, 554, -126, 1343], [-2, 45, -15, -52], [3, -282, 86, 62], [3, 15, -2, 84]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 65
    T: [3, 3, 93]
    polarization: {a: 11, d: 38, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[14, 554, -119, 422], [-2, 12, -5, -43], [-11, 11, -14, -248], [0, -33, 8, -6]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 66
    T: [3, 3, 93]
    polarization: {a: 11, d: 218, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[44, 0, 20, -455], [0, 44, 5, 10], [-1, 94, 10, 31], [-1, -5, -1, 9]]}
      - {ideal: complex, to: 66, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 3, 93]
    polarization: {a: 13, d: 64, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 1385, 483, 438], [-5, -3, -3, 159], [22, -22, 1, -713], [0, 66, 23, 24]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [3, 3, 93]
    polarization: {a: 13, d: 64, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[19, -554, -199, -805], [2, 21, 8, -61], [10, 83, 32, -310], [-1, 28, 10, 42]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 69
    T: [3, 3, 93]
    polarization: {a: 13, d: 178, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[35, 1385, -510, 938], [-5, 30, -12, -178], [12, -105, 41, 434], [1, 38, -14, 27]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [3, 3, 93]
    polarization: {a: 13, d: 178, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[73, 277, -112, 2548], [-1, 72, -28, -56], [-2, 188, -73, -124], [-2, -10, 4, -69]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 3, 93]
    polarization: {a: 14, d: 116, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[76, 831, 193, -582], [-3, 73, 7, 69], [-13, 199, 14, 248], [-2, -43, -8, 6]]}
      - {ideal: complex, to: 71, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 3, 93]
    polarization: {a: 16, d: 148, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[63, -554, 183, 1169], [2, 65, -12, 53], [-9, -177, 29, -217], [2, -23, 7, 36]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [3, 3, 93]
    polarization: {a: 16, d: 148, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[150, 277, 24, 2501], [-1, 149, -27, -10], [-5, 470, -86, -62], [-5, -25, 2, -84]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 74
    T: [3, 3, 93]
    polarization: {a: 17, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[80, 554, 224, -2049], [-2, 78, 23, 90], [5, -470, -143, -341], [5, 25, 11, -132]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 75
    T: [3, 3, 93]
    polarization: {a: 17, d: 50, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[28, 1108, 350, -345], [-4, 24, 5, 120], [-23, 116, 22, 682], [-1, -71, -22, 0]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [3, 3, 93]
    polarization: {a: 17, d: 197, b: [6, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[5, -1108, 136, -47], [4, 9, 1, 46], [-11, 11, -7, -124], [0, -33, 4, -3]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [3, 3, 93]
    polarization: {a: 17, d: 197, b: [0, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[6, 1108, -235, 14], [-4, 2, -1, -79], [-11, 11, -4, -217], [0, -33, 7, 3]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [3, 3, 93]
    polarization: {a: 19, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 554, -185, 400], [-2, 12, -5, -65], [13, -199, 74, 434], [2, 43, -14, 60]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 79
    T: [3, 3, 93]
    polarization: {a: 19, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[11, 0, -9, -557], [0, 11, 6, 1], [-1, 94, 53, 62], [-1, -5, -2, 51]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [3, 3, 93]
    polarization: {a: 19, d: 58, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 554, 54, 295], [-2, 1, -3, 16], [-10, -83, -23, 31], [1, -28, -1, -24]]}
      - {ideal: complex, to: 80, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [3, 3, 93]
    polarization: {a: 20, d: 227, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[39, -1939, 227, 168], [7, 46, -1, 75], [-21, -72, -4, -217], [1, -61, 7, 3]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 82
    T: [3, 3, 93]
    polarization: {a: 20, d: 227, b: [-1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[6, 1108, 235, -14], [-4, 2, 1, 79], [-11, 11, 4, 217], [0, -33, -7, -3]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 83
    T: [3, 3, 93]
    polarization: {a: 20, d: 380, b: [11, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[40, 277, 49, -353], [-1, 39, 4, 19], [1, -94, -10, -31], [1, 5, 1, -9]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [3, 3, 93]
    polarization: {a: 20, d: 380, b: [2, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[32, -5263, 1733, 947], [19, 51, -4, 575], [42, 144, -19, 1271], [-2, 122, -41, -60]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 3, 93]
    polarization: {a: 25, d: 52, b: [11, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 91, P: [[10, 831, 268, -3], [-3, 7, 1, 90], [-20, -166, -61, 527], [2, -56, -17, -78]]}
      - {ideal: complex, to: 85, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [3, 3, 93]
    polarization: {a: 26, d: 50, b: [11, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[10, 831, 268, -3], [-3, 7, 1, 90], [-20, -166, -61, 527], [2, -56, -17, -78]]}
      - {ideal: complex, to: 86, P: [[13, -264, 48, 32], [-1, -13, 0, -16], [-9, -18, -11, -104], [0, 27, -3, 11]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [3, 3, 93]
    polarization: {a: 31, d: 595, b: [18, -14]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 40, P: [[9, -1385, -22, -1023], [5, 14, 11, 0], [-11, 11, -23, 31], [0, -33, -1, -24]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [3, 3, 93]
    polarization: {a: 31, d: 595, b: [4, 14]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 92, P: [[32, -5263, 1733, 947], [19, 51, -4, 575], [42, 144, -19, 1271], [-2, 122, -41, -60]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [3, 3, 93]
    polarization: {a: 34, d: 331, b: [11, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[6, -1939, -847, -1298], [7, 13, 11, -275], [-22, 22, -7, 899], [0, -66, -29, -36]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [3, 3, 93]
    polarization: {a: 34, d: 331, b: [0, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[1, -3878, 443, -1699], [14, 15, 20, 161], [43, 50, 61, 496], [-1, 127, -16, 45]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [3, 3, 93]
    polarization: {a: 65, d: 632, b: [22, -21]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 87, P: [[74, -3601, -1553, -5042], [13, 87, 49, -485], [-42, -144, -97, 1643], [2, -122, -53, -150]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [3, 3, 93]
    polarization: {a: 65, d: 632, b: [1, 21]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -3878, 443, -1699], [14, 15, 20, 161], [43, 50, 61, 496], [-1, 127, -16, 45]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [9, -3, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [3, 37, -16, 371], [-1, 28, -13, -131]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [9, -3, 31]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [9, -3, 31]
    polarization: {a: 2, d: 16, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[40, 277, -82, 4155], [-1, 39, -15, -97], [2, -89, 34, 192], [3, 15, -4, 310]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [9, -3, 31]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 554, -48, 277], [-2, 1, -1, -49], [-3, -37, 2, -89], [1, -28, 3, 15]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [9, -3, 31]
    polarization: {a: 4, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[3, 554, -103, 277], [-2, 1, -1, -104], [8, -15, 6, 415], [1, 71, -13, 67]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [9, -3, 31]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 554, -37, 277], [-2, 1, -1, -38], [5, -52, 6, 74], [2, 43, -2, 56]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [9, -3, 31]
    polarization: {a: 4, d: 32, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[8, -554, 55, 0], [2, 10, 0, 55], [3, 37, -2, 89], [-1, 28, -3, -15]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [9, -3, 31]
    polarization: {a: 5, d: 25, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[25, 554, -194, 2770], [-2, 23, -10, -204], [5, -52, 23, 511], [2, 43, -15, 222]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [9, -3, 31]
    polarization: {a: 5, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[41, -554, 215, 4155], [2, 43, -15, 200], [-6, -74, 25, -601], [2, -56, 21, 204]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [9, -3, 31]
    polarization: {a: 7, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[47, 554, -167, 4709], [-2, 45, -17, -184], [4, -178, 65, 347], [6, 30, -7, 592]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [9, -3, 31]
    polarization: {a: 7, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[48, -277, 116, 4155], [1, 49, -15, 101], [-6, -74, 20, -549], [2, -56, 19, 161]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [9, -3, 31]
    polarization: {a: 7, d: 40, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[48, -277, 88, 3047], [1, 49, -11, 77], [1, 126, -29, 97], [-4, 13, -5, -256]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [9, -3, 31]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[15, -277, 47, 554], [1, 16, -2, 45], [-2, 89, -14, -59], [-3, -15, 1, -127]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [9, -3, 31]
    polarization: {a: 8, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[18, 277, -49, 1108], [-1, 17, -4, -53], [-5, 52, -13, -274], [-2, -43, 8, -125]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [9, -3, 31]
    polarization: {a: 8, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 554, -37, 277], [-2, 1, -1, -38], [5, -52, 6, 74], [2, 43, -2, 56]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [9, -3, 31]
    polarization: {a: 8, d: 35, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[48, -277, 88, 3047], [1, 49, -11, 77], [1, 126, -29, 97], [-4, 13, -5, -256]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [9, -3, 31]
    polarization: {a: 10, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[7, 277, -85, 554], [-1, 6, -2, -87], [5, -52, 17, 437], [2, 43, -13, 166]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [9, -3, 31]
    polarization: {a: 10, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[23, -831, 164, 831], [3, 26, -3, 161], [9, 111, -15, 497], [-3, 84, -17, -118]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [9, -3, 31]
    polarization: {a: 10, d: 32, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 277, -74, 554], [-1, 6, -2, -76], [-3, -37, 9, -230], [1, -28, 8, 73]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [9, -3, 31]
    polarization: {a: 10, d: 46, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[10, 831, -258, 1108], [-3, 7, -4, -262], [-6, -74, 20, -549], [2, -56, 19, 161]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [9, -3, 31]
    polarization: {a: 11, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[15, -277, 47, 554], [1, 16, -2, 45], [-2, 89, -14, -59], [-3, -15, 1, -127]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [9, -3, 31]
    polarization: {a: 11, d: 82, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[26, -277, 36, 554], [1, 27, -2, 34], [-3, -37, 2, -89], [1, -28, 3, 15]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [9, -3, 31]
    polarization: {a: 14, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [9, -3, 31]
    polarization: {a: 14, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[18, 277, -49, 1108], [-1, 17, -4, -53], [-5, 52, -13, -274], [-2, -43, 8, -125]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [9, -3, 31]
    polarization: {a: 14, d: 37, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[48, -277, 81, 2770], [1, 49, -10, 71], [-4, -163, 33, -275], [5, -41, 11, 286]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [9, -3, 31]
    polarization: {a: 14, d: 58, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[13, 1385, -464, 1662], [-5, 8, -6, -470], [-14, -59, 11, -1342], [1, -127, 44, 55]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [9, -3, 31]
    polarization: {a: 14, d: 85, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[37, 2770, -874, 4155], [-10, 27, -15, -889], [17, -245, 90, 1451], [9, 144, -41, 851]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [9, -3, 31]
    polarization: {a: 16, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [9, -3, 31]
    polarization: {a: 16, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[14, 554, -63, 554], [-2, 12, -2, -65], [-9, -111, 11, -319], [3, -84, 11, 88]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [9, -3, 31]
    polarization: {a: 16, d: 104, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[76, 831, -46, 1662], [-3, 73, -6, -52], [4, -178, 14, 59], [6, 30, -1, 127]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [9, -3, 31]
    polarization: {a: 17, d: 22, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [9, -3, 31]
    polarization: {a: 19, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [9, -3, 31]
    polarization: {a: 19, d: 32, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[11, 0, 2, 1385], [0, 11, -5, -3], [-3, -37, 16, -371], [1, -28, 13, 131]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [9, -3, 31]
    polarization: {a: 20, d: 103, b: [9, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[40, 277, -79, 4709], [-1, 39, -17, -96], [-5, 52, -26, -548], [-2, -43, 16, -250]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [9, -3, 31]
    polarization: {a: 28, d: 44, b: [8, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[66, 0, 28, 4155], [0, 66, -15, 13], [-12, 193, -49, -718], [-7, -101, 20, -461]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [9, -3, 31]
    polarization: {a: 32, d: 34, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[18, 277, -60, 1108], [-1, 17, -4, -64], [-6, -74, 16, -371], [2, -56, 13, 131]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [9, -3, 31]
    polarization: {a: 38, d: 301, b: [14, -17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[26, -277, 36, 554], [1, 27, -2, 34], [-3, -37, 2, -89], [1, -28, 3, 15]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [9, -3, 31]
    polarization: {a: 40, d: 158, b: [9, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[17, 1108, -324, 1108], [-4, 13, -4, -328], [10, -104, 31, 837], [4, 86, -25, 304]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [9, 3, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[11, 0, 25, 56], [0, 11, -2, 3], [3, 59, -3, 32], [-2, 23, -9, -3]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [9, 3, 31]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[7, 277, 124, 34], [-1, 6, -2, 14], [-3, -59, -33, 11], [2, -23, 0, -33]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [9, 3, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[14, 554, 173, -100], [-2, 12, 2, 19], [-4, 35, 7, 39], [-1, -38, -12, 7]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [9, 3, 31]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[36, 554, 186, 51], [-2, 34, -3, 21], [1, -94, -7, -39], [3, 15, 12, -7]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [9, 3, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[7, 277, -111, 117], [-1, 6, -3, -12], [-4, 35, -17, -46], [-1, -38, 15, -17]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [9, 3, 31]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[18, 277, 185, -195], [-1, 17, 5, 20], [-4, 35, 4, 71], [-1, -38, -21, 4]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [9, 3, 31]
    polarization: {a: 4, d: 32, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[37, -277, -14, -397], [1, 38, 13, -3], [-3, -59, -23, 18], [2, -23, -3, -23]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [9, 3, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[26, -277, 75, 168], [1, 27, -6, 9], [3, 59, -13, 25], [-2, 23, -6, -13]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [9, 3, 31]
    polarization: {a: 5, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[44, 0, 112, 129], [0, 44, -5, 13], [-1, 94, -13, 25], [-3, -15, -6, -13]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [9, 3, 31]
    polarization: {a: 7, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[18, 277, -110, 363], [-1, 17, -11, -11], [-4, 35, -27, -53], [-1, -38, 18, -27]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [9, 3, 31]
    polarization: {a: 7, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[63, -554, 172, -346], [2, 65, 10, 18], [-2, 188, 4, 71], [-6, -30, -21, 4]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [9, 3, 31]
    polarization: {a: 7, d: 40, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[26, -277, -75, -168], [1, 27, 6, -9], [-3, -59, -13, 25], [2, -23, -6, -13]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [9, 3, 31]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[7, 277, 136, -61], [-1, 6, 1, 15], [1, -94, -40, -28], [3, 15, 12, -40]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [9, 3, 31]
    polarization: {a: 8, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[7, 277, -111, 117], [-1, 6, -3, -12], [4, -35, 17, 46], [1, 38, -15, 17]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [9, 3, 31]
    polarization: {a: 8, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[26, -277, -38, -207], [1, 27, 7, -5], [-1, 94, 20, 14], [-3, -15, -6, 20]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [9, 3, 31]
    polarization: {a: 8, d: 35, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[26, -277, 75, 168], [1, 27, -6, 9], [-3, -59, 13, -25], [2, -23, 6, 13]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [9, 3, 31]
    polarization: {a: 10, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[22, 0, 86, -173], [0, 22, 5, 9], [-1, 94, 17, 46], [-3, -15, -15, 17]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [9, 3, 31]
    polarization: {a: 10, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[36, 554, 39, 453], [-2, 34, -15, 6], [5, -129, 46, -36], [4, 53, 6, 46]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [9, 3, 31]
    polarization: {a: 10, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[36, 554, -147, 402], [-2, 34, -12, -15], [-2, -153, 46, -36], [5, -8, 6, 46]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [9, 3, 31]
    polarization: {a: 10, d: 46, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[80, 554, 260, -27], [-2, 78, -1, 29], [-5, -212, -27, -53], [7, -31, 18, -27]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [9, 3, 31]
    polarization: {a: 11, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[15, -277, -13, -151], [1, 16, 5, -2], [-4, 35, -3, 32], [-1, -38, -9, -3]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [9, 3, 31]
    polarization: {a: 11, d: 82, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[19, -554, -125, -280], [2, 21, 10, -15], [3, 59, 23, -18], [-2, 23, 3, 23]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [9, 3, 31]
    polarization: {a: 14, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[4, -277, 49, -134], [1, 5, 4, 5], [3, 59, 7, 39], [-2, 23, -12, 7]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [9, 3, 31]
    polarization: {a: 14, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 277, 111, -117], [-1, 6, 3, 12], [4, -35, -17, -46], [1, 38, 15, -17]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [9, 3, 31]
    polarization: {a: 14, d: 37, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[15, -277, -125, -280], [1, 16, 10, -15], [3, 59, 36, -43], [-2, 23, 9, 36]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [9, 3, 31]
    polarization: {a: 14, d: 58, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[19, -554, 86, -173], [2, 21, 5, 9], [-7, -24, -20, -14], [1, -61, 6, -20]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [9, 3, 31]
    polarization: {a: 14, d: 85, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[29, 277, 124, 34], [-1, 28, -2, 14], [-4, 35, -13, 25], [-1, -38, -6, -13]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [9, 3, 31]
    polarization: {a: 16, d: 17, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[37, -277, 236, 163], [1, 38, -7, 27], [-9, 164, -86, 8], [-5, -91, 6, -86]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [9, 3, 31]
    polarization: {a: 16, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[7, 277, 136, -61], [-1, 6, 1, 15], [1, -94, -40, -28], [3, 15, 12, -40]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [9, 3, 31]
    polarization: {a: 16, d: 104, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[44, 0, 112, 129], [0, 44, -5, 13], [-1, 94, -13, 25], [-3, -15, -6, -13]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [9, 3, 31]
    polarization: {a: 17, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[19, -554, -76, -414], [2, 21, 14, -10], [-2, 188, 44, 99], [-6, -30, -33, 44]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [9, 3, 31]
    polarization: {a: 19, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[14, 554, -147, 402], [-2, 12, -12, -15], [-10, -83, -8, -142], [3, -84, 42, -8]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [9, 3, 31]
    polarization: {a: 19, d: 32, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[15, -277, 186, 51], [1, 16, -3, 21], [-1, 94, -46, 36], [-3, -15, -6, -46]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [9, 3, 31]
    polarization: {a: 20, d: 103, b: [9, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[38, -1108, -39, -453], [4, 42, 15, -6], [-11, 11, -26, 50], [0, -99, -12, -26]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [9, 3, 31]
    polarization: {a: 28, d: 44, b: [8, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[4, -277, 37, -39], [1, 5, 1, 4], [-4, 35, -10, -7], [-1, -38, 3, -10]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [9, 3, 31]
    polarization: {a: 32, d: 34, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[22, 0, 38, 207], [0, 22, -7, 5], [-7, -24, -4, -71], [1, -61, 21, -4]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [9, 3, 31]
    polarization: {a: 38, d: 301, b: [14, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 130, P: [[0, 3047, 969, 708], [-11, -11, -30, 111], [-20, -166, -101, 168], [6, -168, -39, -101]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [9, 3, 31]
    polarization: {a: 40, d: 158, b: [9, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 129, P: [[18, 277, 185, -195], [-1, 17, 5, 20], [-4, 35, 4, 71], [-1, -38, -21, 4]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [9, 9, 33]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 203, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [9, 9, 33]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[7, 277, -20, 145], [-1, 6, -5, -5], [0, -66, 11, -22], [2, 10, 6, 17]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [9, 9, 33]
    polarization: {a: 2, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, -33, -11, -11], [1, 5, 3, -8]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 172
    T: [9, 9, 33]
    polarization: {a: 2, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [9, 9, 33]
    polarization: {a: 4, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[7, 277, -20, 145], [-1, 6, -5, -5], [0, -66, 11, -22], [2, 10, 6, 17]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 174
    T: [9, 9, 33]
    polarization: {a: 4, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 175
    T: [9, 9, 33]
    polarization: {a: 4, d: 31, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, 9, 33]
    polarization: {a: 5, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 177
    T: [9, 9, 33]
    polarization: {a: 5, d: 32, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 178
    T: [9, 9, 33]
    polarization: {a: 7, d: 19, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, -33, -11, -11], [1, 5, 3, -8]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 179
    T: [9, 9, 33]
    polarization: {a: 7, d: 19, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [9, 9, 33]
    polarization: {a: 7, d: 40, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[40, 277, 71, 247], [-1, 39, -7, 4], [0, -99, 11, -22], [3, 15, 6, 17]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 181
    T: [9, 9, 33]
    polarization: {a: 7, d: 40, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 182
    T: [9, 9, 33]
    polarization: {a: 8, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[7, 277, -115, 72], [-1, 6, -4, -15], [0, -99, 44, 11], [3, 15, -3, 41]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 183
    T: [9, 9, 33]
    polarization: {a: 8, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[15, -277, 186, 175], [1, 16, -3, 19], [0, 99, -44, 22], [-3, -15, -6, -50]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 184
    T: [9, 9, 33]
    polarization: {a: 8, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[18, 277, -24, 174], [-1, 17, -6, -6], [0, -99, 22, -11], [3, 15, 3, 25]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 185
    T: [9, 9, 33]
    polarization: {a: 8, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 186
    T: [9, 9, 33]
    polarization: {a: 8, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, -33, -11, -11], [1, 5, 3, -8]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 187
    T: [9, 9, 33]
    polarization: {a: 8, d: 35, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 188
    T: [9, 9, 33]
    polarization: {a: 10, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[18, 277, -24, 174], [-1, 17, -6, -6], [0, -99, 22, -11], [3, 15, 3, 25]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 189
    T: [9, 9, 33]
    polarization: {a: 10, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[36, 554, 127, -159], [-2, 34, 7, 18], [-11, 110, 22, 88], [-2, -109, -24, -2]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 190
    T: [9, 9, 33]
    polarization: {a: 10, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[23, -831, -39, -479], [3, 26, 15, 4], [-11, -22, -44, 22], [2, -89, -6, -50]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 191
    T: [9, 9, 33]
    polarization: {a: 10, d: 28, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 192
    T: [9, 9, 33]
    polarization: {a: 10, d: 46, b: [6, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 193
    T: [9, 9, 33]
    polarization: {a: 10, d: 46, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[9, -1385, -471, -394], [5, 14, 6, -49], [11, 121, 44, -88], [-5, 74, 24, 68]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 194
    T: [9, 9, 33]
    polarization: {a: 11, d: 50, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[52, -554, 210, 1], [2, 54, 3, 25], [0, 165, -11, 55], [-5, -25, -15, -26]]}
      - {ideal: complex, to: 194, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [9, 9, 33]
    polarization: {a: 13, d: 49, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 196
    T: [9, 9, 33]
    polarization: {a: 13, d: 49, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[11, 0, -16, 116], [0, 11, -4, -4], [0, 33, -11, -11], [-1, -5, 3, -8]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 197
    T: [9, 9, 33]
    polarization: {a: 14, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[40, 277, 254, -318], [-1, 39, 14, 36], [0, -198, -88, -121], [6, 30, 33, -55]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 198
    T: [9, 9, 33]
    polarization: {a: 14, d: 20, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[30, -554, -59, -334], [2, 32, 10, -1], [11, 121, 44, -22], [-5, 74, 6, 50]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 199
    T: [9, 9, 33]
    polarization: {a: 14, d: 32, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[7, 277, -20, 145], [-1, 6, -5, -5], [0, -66, 11, -22], [2, 10, 6, 17]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 200
    T: [9, 9, 33]
    polarization: {a: 14, d: 32, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[36, 554, -147, 304], [-2, 34, -12, -23], [-11, 11, -11, -110], [1, -94, 30, 19]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 201
    T: [9, 9, 33]
    polarization: {a: 14, d: 41, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[47, 554, 182, 204], [-2, 45, -4, 18], [0, -198, -11, -77], [6, 30, 21, 10]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, 9, 33]
    polarization: {a: 14, d: 41, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[11, 0, -16, 116], [0, 11, -4, -4], [0, 33, -11, -11], [-1, -5, 3, -8]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, 9, 33]
    polarization: {a: 14, d: 59, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, 9, 33]
    polarization: {a: 14, d: 59, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [9, 9, 33]
    polarization: {a: 16, d: 19, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[3, 554, -135, 217], [-2, 1, -9, -20], [0, -165, 44, -55], [5, 25, 15, 59]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, 9, 33]
    polarization: {a: 16, d: 19, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[19, -554, 190, 146], [2, 21, -2, 20], [0, 198, -55, 11], [-6, -30, -3, -58]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, 9, 33]
    polarization: {a: 16, d: 55, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[47, 554, -163, 420], [-2, 45, -16, -27], [0, -165, 55, 22], [5, 25, -6, 49]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 208
    T: [9, 9, 33]
    polarization: {a: 16, d: 55, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[11, 0, -16, 116], [0, 11, -4, -4], [0, 33, -11, -11], [-1, -5, 3, -8]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 209
    T: [9, 9, 33]
    polarization: {a: 16, d: 118, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[36, 554, 186, 175], [-2, 34, -3, 19], [0, -99, -11, -44], [3, 15, 12, 1]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 210
    T: [9, 9, 33]
    polarization: {a: 16, d: 118, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[92, -277, 118, 668], [1, 93, -20, 2], [0, 198, -44, -11], [-6, -30, 3, -41]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 211
    T: [9, 9, 33]
    polarization: {a: 20, d: 89, b: [9, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 212
    T: [9, 9, 33]
    polarization: {a: 20, d: 89, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[6, 1108, -325, 71], [-4, 2, -7, -40], [-11, -22, -11, -110], [2, -89, 30, 19]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 213
    T: [9, 9, 33]
    polarization: {a: 20, d: 116, b: [6, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[48, -277, 80, -580], [1, 49, 20, 20], [0, 132, 44, 77], [-4, -20, -21, 23]]}
      - {ideal: complex, to: 213, P: [[13, -264, 144, 80], [-1, -13, 0, -16], [-3, -15, -8, -41], [0, 27, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [9, 9, 33]
    polarization: {a: 22, d: 139, b: [7, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[133, -831, 349, -245], [3, 136, 13, 46], [0, 330, 11, 110], [-10, -50, -30, -19]]}
      - {ideal: complex, to: 214, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [9, 9, 33]
    polarization: {a: 23, d: 86, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[6, 1108, -329, 100], [-4, 2, -8, -41], [11, -77, 44, 110], [1, 104, -30, 14]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [9, 9, 33]
    polarization: {a: 23, d: 86, b: [-3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[11, 0, 16, -116], [0, 11, 4, 4], [0, 33, 11, 11], [-1, -5, -3, 8]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 217
    T: [9, 9, 33]
    polarization: {a: 28, d: 70, b: [14, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[7, 277, -20, 145], [-1, 6, -5, -5], [0, -66, 11, -22], [2, 10, 6, 17]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [9, 9, 33]
    polarization: {a: 28, d: 70, b: [9, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[10, -2216, 92, -667], [8, 18, 23, 23], [22, 341, 55, 154], [-13, 133, -42, 13]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [9, 9, 33]
    polarization: {a: 32, d: 32, b: [11, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[1, -831, -150, -436], [3, 4, 12, -10], [0, 297, 55, 154], [-9, -45, -42, 13]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, 9, 33]
    polarization: {a: 32, d: 32, b: [10, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[6, 1108, -373, 419], [-4, 2, -19, -52], [-11, -352, 77, -253], [12, -39, 69, 146]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, 9, 33]
    polarization: {a: 40, d: 184, b: [22, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[18, 277, -36, 261], [-1, 17, -9, -9], [0, -66, 22, -11], [2, 10, 3, 25]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [9, 9, 33]
    polarization: {a: 40, d: 184, b: [9, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[59, -277, 332, 640], [1, 60, -16, 28], [0, 165, -55, 44], [-5, -25, -12, -67]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [11, -9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[0, 0, 11, 4], [0, 0, 0, 1], [1, 5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, -9, 27]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 290, P: [[11, 0, 55, 20], [0, 11, 0, 5], [-2, -10, -11, -9], [0, -22, 0, -11]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, -9, 27]
    polarization: {a: 2, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 291, P: [[4, -277, 143, 52], [1, 5, 0, 13], [-2, -10, 0, -27], [0, -22, 11, 0]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, -9, 27]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 292, P: [[7, 277, 154, 56], [-1, 6, 0, 14], [-2, -10, -11, 18], [0, -22, -11, -11]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [11, -9, 27]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[11, 0, 44, 16], [0, 11, 0, 4], [-3, -15, -11, -9], [0, -33, 0, -11]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, -9, 27]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[7, 277, 110, 40], [-1, 6, 0, 10], [-3, -15, -11, 18], [0, -33, -11, -11]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, -9, 27]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[15, -277, 176, 64], [1, 16, 0, 16], [-3, -15, -11, -36], [0, -33, 11, -11]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, -9, 27]
    polarization: {a: 4, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[4, -277, 77, 28], [1, 5, 0, 7], [-4, -20, 0, -27], [0, -44, 11, 0]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, -9, 27]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[15, -277, 132, 48], [1, 16, 0, 12], [-4, -20, -11, -36], [0, -44, 11, -11]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, -9, 27]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[7, 277, 66, 24], [-1, 6, 0, 6], [-5, -25, -11, 18], [0, -55, -11, -11]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, -9, 27]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[26, -277, 198, 72], [1, 27, 0, 18], [-5, -25, -22, -45], [0, -55, 11, -22]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [11, -9, 27]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[15, -277, 88, 32], [1, 16, 0, 8], [-6, -30, -11, -36], [0, -66, 11, -11]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [11, -9, 27]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[18, 277, 99, 36], [-1, 17, 0, 9], [-6, -30, -22, 9], [0, -66, -11, -22]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [11, -9, 27]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[26, -277, 165, 60], [1, 27, 0, 15], [-6, -30, -22, -45], [0, -66, 11, -22]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [11, -9, 27]
    polarization: {a: 6, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[3, 554, 187, 68], [-2, 1, 0, 17], [-6, -30, -11, 45], [0, -66, -22, -11]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [11, -9, 27]
    polarization: {a: 6, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[19, -554, 253, 92], [2, 21, 0, 23], [-6, -30, -11, -63], [0, -66, 22, -11]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [11, -9, 27]
    polarization: {a: 6, d: 38, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[1, -831, 418, 152], [3, 4, 0, 38], [-6, -30, 11, -72], [0, -66, 33, 11]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [11, -9, 27]
    polarization: {a: 6, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[10, 831, 429, 156], [-3, 7, 0, 39], [-6, -30, -22, 63], [0, -66, -33, -22]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 241
    T: [11, -9, 27]
    polarization: {a: 7, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[25, 554, 242, 88], [-2, 23, 0, 22], [-7, -35, -33, 27], [0, -77, -22, -33]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [11, -9, 27]
    polarization: {a: 7, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[37, -277, 242, 88], [1, 38, 0, 22], [-7, -35, -33, -54], [0, -77, 11, -33]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [11, -9, 27]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[30, -554, 297, 108], [2, 32, 0, 27], [-7, -35, -22, -72], [0, -77, 22, -22]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [11, -9, 27]
    polarization: {a: 8, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[40, 277, 231, 84], [-1, 39, 0, 21], [-8, -40, -44, -9], [0, -88, -11, -44]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [11, -9, 27]
    polarization: {a: 8, d: 39, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[32, 831, 429, 156], [-3, 29, 0, 39], [-8, -40, -44, 45], [0, -88, -33, -44]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [11, -9, 27]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[26, -277, 110, 40], [1, 27, 0, 10], [-9, -45, -22, -45], [0, -99, 11, -22]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [11, -9, 27]
    polarization: {a: 9, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[10, 831, 286, 104], [-3, 7, 0, 26], [-9, -45, -22, 63], [0, -99, -33, -22]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [11, -9, 27]
    polarization: {a: 9, d: 38, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[34, -831, 418, 152], [3, 37, 0, 38], [-9, -45, -22, -99], [0, -99, 33, -22]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [11, -9, 27]
    polarization: {a: 9, d: 45, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[6, 1108, 495, 180], [-4, 2, 0, 45], [-9, -45, -22, 90], [0, -99, -44, -22]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [11, -9, 27]
    polarization: {a: 9, d: 61, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[38, -1108, 671, 244], [4, 42, 0, 61], [-9, -45, -22, -126], [0, -99, 44, -22]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [11, -9, 27]
    polarization: {a: 10, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[0, 0, 11, 4], [0, 0, 0, 1], [1, 5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [11, -9, 27]
    polarization: {a: 10, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[48, -277, 264, 96], [1, 49, 0, 24], [-10, -50, -44, -63], [0, -110, 11, -44]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [11, -9, 27]
    polarization: {a: 10, d: 48, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[27, -1108, 528, 192], [4, 31, 0, 48], [-10, -50, -11, -117], [0, -110, 44, -11]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [11, -9, 27]
    polarization: {a: 10, d: 64, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[49, -1108, 704, 256], [4, 53, 0, 64], [-10, -50, -33, -135], [0, -110, 44, -33]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [11, -9, 27]
    polarization: {a: 11, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[25, 554, 154, 56], [-2, 23, 0, 14], [-11, -55, -33, 27], [0, -121, -22, -33]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [11, -9, 27]
    polarization: {a: 11, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[37, -277, 154, 56], [1, 38, 0, 14], [-11, -55, -33, -54], [0, -121, 11, -33]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [11, -9, 27]
    polarization: {a: 11, d: 48, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[39, 1108, 528, 192], [-4, 35, 0, 48], [-11, -55, -55, 63], [0, -121, -44, -55]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [11, -9, 27]
    polarization: {a: 12, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[40, 277, 154, 56], [-1, 39, 0, 14], [-12, -60, -44, -9], [0, -132, -11, -44]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [11, -9, 27]
    polarization: {a: 12, d: 19, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[1, -831, 209, 76], [3, 4, 0, 19], [-12, -60, 11, -72], [0, -132, 33, 11]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [11, -9, 27]
    polarization: {a: 12, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[48, -277, 220, 80], [1, 49, 0, 20], [-12, -60, -44, -63], [0, -132, 11, -44]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [11, -9, 27]
    polarization: {a: 12, d: 26, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[32, 831, 286, 104], [-3, 29, 0, 26], [-12, -60, -44, 45], [0, -132, -33, -44]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [11, -9, 27]
    polarization: {a: 12, d: 32, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[43, 831, 352, 128], [-3, 40, 0, 32], [-12, -60, -55, 36], [0, -132, -33, -55]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [11, -9, 27]
    polarization: {a: 12, d: 34, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[5, -1108, 374, 136], [4, 9, 0, 34], [-12, -60, 11, -99], [0, -132, 44, 11]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 264
    T: [11, -9, 27]
    polarization: {a: 12, d: 40, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[27, -1108, 440, 160], [4, 31, 0, 40], [-12, -60, -11, -117], [0, -132, 44, -11]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [11, -9, 27]
    polarization: {a: 12, d: 44, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[56, -831, 484, 176], [3, 59, 0, 44], [-12, -60, -44, -117], [0, -132, 33, -44]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 266
    T: [11, -9, 27]
    polarization: {a: 12, d: 56, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[24, 1385, 616, 224], [-5, 19, 0, 56], [-12, -60, -44, 99], [0, -132, -55, -44]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [11, -9, 27]
    polarization: {a: 12, d: 85, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[68, 1385, 935, 340], [-5, 63, 0, 85], [-12, -60, -88, 63], [0, -132, -55, -88]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [11, -9, 27]
    polarization: {a: 13, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[10, 831, 198, 72], [-3, 7, 0, 18], [-13, -65, -22, 63], [0, -143, -33, -22]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 269
    T: [11, -9, 27]
    polarization: {a: 13, d: 24, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 335, P: [[7, 277, 77, 28], [-1, 6, 0, 7], [-4, -20, -11, 18], [0, -44, -11, -11]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [11, -9, 27]
    polarization: {a: 13, d: 96, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 336, P: [[3, 554, 275, 100], [-2, 1, 0, 25], [-4, -20, -11, 45], [0, -44, -22, -11]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [11, -9, 27]
    polarization: {a: 14, d: 21, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[47, 554, 231, 84], [-2, 45, 0, 21], [-14, -70, -55, 9], [0, -154, -22, -55]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [11, -9, 27]
    polarization: {a: 14, d: 45, b: [-2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[2, 1385, -495, -180], [-5, -3, 0, -45], [14, 70, -22, 117], [0, 154, -55, -22]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [11, -9, 27]
    polarization: {a: 14, d: 65, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[53, -1385, 715, 260], [5, 58, 0, 65], [-14, -70, -33, -162], [0, -154, 55, -33]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [11, -9, 27]
    polarization: {a: 15, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[48, -277, 176, 64], [1, 49, 0, 16], [-15, -75, -44, -63], [0, -165, 11, -44]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [11, -9, 27]
    polarization: {a: 15, d: 32, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[27, -1108, 352, 128], [4, 31, 0, 32], [-15, -75, -11, -117], [0, -165, 44, -11]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [11, -9, 27]
    polarization: {a: 15, d: 62, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[13, -1662, 682, 248], [6, 19, 0, 62], [-15, -75, 11, -153], [0, -165, 66, 11]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [11, -9, 27]
    polarization: {a: 15, d: 75, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[46, -1662, 825, 300], [6, 52, 0, 75], [-15, -75, -22, -180], [0, -165, 66, -22]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [11, -9, 27]
    polarization: {a: 15, d: 83, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[64, 1662, 913, 332], [-6, 58, 0, 83], [-15, -75, -88, 90], [0, -165, -66, -88]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [11, -9, 27]
    polarization: {a: 15, d: 91, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[68, -1662, 1001, 364], [6, 74, 0, 91], [-15, -75, -44, -198], [0, -165, 66, -44]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [11, -9, 27]
    polarization: {a: 16, d: 78, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[16, 1939, 858, 312], [-7, 9, 0, 78], [-16, -80, -44, 153], [0, -176, -77, -44]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [11, -9, 27]
    polarization: {a: 17, d: 60, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[68, 1385, 660, 240], [-5, 63, 0, 60], [-17, -85, -88, 63], [0, -187, -55, -88]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [11, -9, 27]
    polarization: {a: 17, d: 69, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[94, 1108, 759, 276], [-4, 90, 0, 69], [-17, -85, -110, 18], [0, -187, -44, -110]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [11, -9, 27]
    polarization: {a: 18, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[34, -831, 209, 76], [3, 37, 0, 19], [-18, -90, -22, -99], [0, -198, 33, -22]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [11, -9, 27]
    polarization: {a: 19, d: 55, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 350, P: [[41, -554, 286, 104], [2, 43, 0, 26], [-10, -50, -33, -81], [0, -110, 22, -33]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [11, -9, 27]
    polarization: {a: 20, d: 108, b: [7, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 351, P: [[7, 277, 154, 56], [-1, 6, 0, 14], [-2, -10, -11, 18], [0, -22, -11, -11]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 286
    T: [11, -9, 27]
    polarization: {a: 24, d: 57, b: [11, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 352, P: [[29, 277, 154, 56], [-1, 28, 0, 14], [-7, -35, -33, 0], [0, -77, -11, -33]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [11, -9, 27]
    polarization: {a: 24, d: 76, b: [13, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 353, P: [[69, 554, 440, 160], [-2, 67, 0, 40], [-13, -65, -77, -9], [0, -143, -22, -77]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 288
    T: [11, -9, 27]
    polarization: {a: 26, d: 53, b: [9, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 354, P: [[25, 554, 209, 76], [-2, 23, 0, 19], [-8, -40, -33, 27], [0, -88, -22, -33]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [11, 9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 418, P: [[11, 0, 81, -2], [0, 11, 1, 5], [3, 15, 23, 5], [-1, 28, -4, 13]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [11, 9, 27]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 416, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [11, 9, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 420, P: [[40, 277, 299, -45], [-1, 39, 6, 19], [-2, 89, 15, 42], [-3, -37, -27, -3]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [11, 9, 27]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 385, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [11, 9, 27]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [11, 9, 27]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [11, 9, 27]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[7, 277, -87, 115], [-1, 6, -8, -7], [-3, -15, -10, -28], [1, -28, 18, 2]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [11, 9, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[26, -277, 37, -189], [1, 27, 12, 5], [4, 119, 51, 24], [-5, 19, -17, 25]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [11, 9, 27]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[7, 277, -87, 115], [-1, 6, -8, -7], [-3, -15, -10, -28], [1, -28, 18, 2]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [11, 9, 27]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[15, -277, 12, -226], [1, 16, 14, 4], [-6, -30, -59, 13], [2, -56, -6, -41]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [11, 9, 27]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[7, 277, 162, -4], [-1, 6, 2, 10], [-3, -15, -13, 23], [1, -28, -14, -15]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [11, 9, 27]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[22, 0, 6, -113], [0, 22, 7, 2], [-2, 89, 28, 19], [-3, -37, -13, 12]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [11, 9, 27]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [11, 9, 27]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[7, 277, 162, -4], [-1, 6, 2, 10], [-3, -15, -13, 23], [1, -28, -14, -15]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [11, 9, 27]
    polarization: {a: 6, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[14, 554, 181, 146], [-2, 12, -7, 9], [5, -74, 8, -37], [2, 65, 23, 16]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [11, 9, 27]
    polarization: {a: 6, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[37, -277, 231, 220], [1, 38, -11, 11], [1, 104, -36, 18], [-4, -9, -10, -28]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [11, 9, 27]
    polarization: {a: 6, d: 38, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[32, 831, 169, 372], [-3, 29, -21, 5], [-5, 74, -36, 18], [-2, -65, -10, -28]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [11, 9, 27]
    polarization: {a: 6, d: 39, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 307
    T: [11, 9, 27]
    polarization: {a: 7, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[14, 554, 156, 109], [-2, 12, -5, 8], [2, -89, -10, -28], [3, 37, 18, 2]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [11, 9, 27]
    polarization: {a: 7, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[26, -277, -38, -300], [1, 27, 18, 2], [-2, 89, 38, 47], [-3, -37, -31, 10]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [11, 9, 27]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[7, 277, -87, 115], [-1, 6, -8, -7], [-3, -15, -10, -28], [1, -28, 18, 2]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [11, 9, 27]
    polarization: {a: 8, d: 21, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[25, 554, 349, 29], [-2, 23, 2, 21], [-4, -119, -69, -15], [5, -19, 12, -39]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [11, 9, 27]
    polarization: {a: 8, d: 39, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[1, -831, -287, -181], [3, 4, 8, -15], [-5, 74, 15, 42], [-2, -65, -27, -3]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [11, 9, 27]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[22, 0, 31, -76], [0, 22, 5, 3], [-5, 74, 10, 28], [-2, -65, -18, -2]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [11, 9, 27]
    polarization: {a: 9, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[14, 554, 181, 146], [-2, 12, -7, 9], [5, -74, 8, -37], [2, 65, 23, 16]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [11, 9, 27]
    polarization: {a: 9, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[77, 0, 294, 557], [0, 77, -31, 10], [-4, 178, -87, -6], [-6, -74, 7, -53]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [11, 9, 27]
    polarization: {a: 9, d: 45, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [11, 9, 27]
    polarization: {a: 9, d: 61, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[45, -831, 124, -304], [3, 48, 20, 12], [4, 119, 33, 33], [-5, 19, -22, 11]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [11, 9, 27]
    polarization: {a: 10, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 357, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [11, 9, 27]
    polarization: {a: 10, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[26, -277, -38, -300], [1, 27, 18, 2], [-2, 89, 38, 47], [-3, -37, -31, 10]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [11, 9, 27]
    polarization: {a: 10, d: 48, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[5, -1108, 230, -269], [4, 9, 19, 18], [9, 45, 38, 47], [-3, 84, -31, 10]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [11, 9, 27]
    polarization: {a: 10, d: 64, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[10, 831, -155, 380], [-3, 7, -25, -15], [-6, -30, -38, -47], [2, -56, 31, -10]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [11, 9, 27]
    polarization: {a: 11, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[18, 277, 212, 70], [-1, 17, -2, 12], [-1, -104, -38, -47], [4, 9, 31, -10]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [11, 9, 27]
    polarization: {a: 11, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[22, 0, 31, -76], [0, 22, 5, 3], [-5, 74, 10, 28], [-2, -65, -18, -2]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [11, 9, 27]
    polarization: {a: 11, d: 48, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[52, -554, -63, -337], [2, 54, 20, 1], [-9, -45, -31, 32], [3, -84, -19, -29]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [11, 9, 27]
    polarization: {a: 12, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [11, 9, 27]
    polarization: {a: 12, d: 19, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[19, -554, 224, -156], [2, 21, 12, 16], [9, 45, 61, 52], [-3, 84, -35, 23]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [11, 9, 27]
    polarization: {a: 12, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[18, 277, 75, 111], [-1, 17, -6, 3], [-6, -30, -28, -19], [2, -56, 13, -12]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [11, 9, 27]
    polarization: {a: 12, d: 26, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[26, -277, 125, 185], [1, 27, -10, 5], [-6, -30, 8, -37], [2, -56, 23, 16]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [11, 9, 27]
    polarization: {a: 12, d: 32, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[8, -554, -19, -150], [2, 10, 9, 1], [-5, 74, -13, 23], [-2, -65, -14, -15]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [11, 9, 27]
    polarization: {a: 12, d: 34, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[33, 0, 87, -115], [0, 33, 8, 7], [1, 104, 28, 19], [-4, -9, -13, 12]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 330
    T: [11, 9, 27]
    polarization: {a: 12, d: 40, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[38, -1108, -244, -483], [4, 42, 27, -8], [10, 149, 82, -8], [-7, 75, 2, 54]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [11, 9, 27]
    polarization: {a: 12, d: 44, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[7, 277, -87, 115], [-1, 6, -8, -7], [-3, -15, -10, -28], [1, -28, 18, 2]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 332
    T: [11, 9, 27]
    polarization: {a: 12, d: 56, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [11, 9, 27]
    polarization: {a: 12, d: 85, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[48, -277, 449, 177], [1, 49, -6, 25], [-6, -30, -38, -47], [2, -56, 31, -10]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [11, 9, 27]
    polarization: {a: 13, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[15, -277, 243, -6], [1, 16, 3, 15], [-6, -30, -43, -61], [2, -56, 40, -9]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 335
    T: [11, 9, 27]
    polarization: {a: 13, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 415, P: [[10, 831, 349, 29], [-3, 7, 2, 21], [7, -163, -66, -66], [5, 102, 44, -22]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [11, 9, 27]
    polarization: {a: 13, d: 96, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 386, P: [[36, 554, 44, 187], [-2, 34, -11, 0], [2, -89, 18, -9], [3, 37, 5, 14]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [11, 9, 27]
    polarization: {a: 14, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[11, 0, 81, -2], [0, 11, 1, 5], [-3, -15, -23, -5], [1, -28, 4, -13]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [11, 9, 27]
    polarization: {a: 14, d: 45, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[10, 831, 175, 259], [-3, 7, -14, 7], [-8, 59, -31, 32], [-1, -93, -19, -29]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [11, 9, 27]
    polarization: {a: 14, d: 65, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[6, 1108, 375, 555], [-4, 2, -30, 15], [-9, -45, -82, 8], [3, -84, -2, -54]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [11, 9, 27]
    polarization: {a: 15, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[37, -277, 124, -304], [1, 38, 20, 12], [-7, 163, 17, 107], [-5, -102, -68, -21]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [11, 9, 27]
    polarization: {a: 15, d: 32, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[25, 554, 119, 298], [-2, 23, -17, 3], [-8, 59, -64, -1], [-1, -93, 3, -40]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [11, 9, 27]
    polarization: {a: 15, d: 62, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[69, 554, 623, -53], [-2, 67, 10, 39], [-4, 178, 35, 98], [-6, -74, -63, -7]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [11, 9, 27]
    polarization: {a: 15, d: 75, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[5, -1108, 230, -269], [4, 9, 19, 18], [9, 45, 38, 47], [-3, 84, -31, 10]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [11, 9, 27]
    polarization: {a: 15, d: 83, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[1, -831, -287, -181], [3, 4, 8, -15], [-5, 74, 15, 42], [-2, -65, -27, -3]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [11, 9, 27]
    polarization: {a: 15, d: 91, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[44, 0, 368, 179], [0, 44, -7, 20], [-2, 89, -31, 32], [-3, -37, -19, -29]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [11, 9, 27]
    polarization: {a: 16, d: 78, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [11, 9, 27]
    polarization: {a: 17, d: 60, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[85, -554, 148, -756], [2, 87, 48, 20], [-15, -75, -103, 68], [5, -140, -39, -85]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [11, 9, 27]
    polarization: {a: 17, d: 69, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[22, 0, 37, -189], [0, 22, 12, 5], [-3, -15, -13, 23], [1, -28, -14, -15]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [11, 9, 27]
    polarization: {a: 18, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[12, -831, 349, 29], [3, 15, 2, 21], [13, 164, -29, 97], [-8, 103, -60, -47]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [11, 9, 27]
    polarization: {a: 19, d: 55, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 356, P: [[7, 277, -87, 115], [-1, 6, -8, -7], [-3, -15, -10, -28], [1, -28, 18, 2]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [11, 9, 27]
    polarization: {a: 20, d: 108, b: [7, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 355, P: [[15, -277, 106, 35], [1, 16, -1, 6], [-3, -15, -5, -14], [1, -28, 9, 1]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 352
    T: [11, 9, 27]
    polarization: {a: 24, d: 57, b: [11, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 419, P: [[44, 0, 149, -267], [0, 44, 18, 13], [-9, -45, -49, 41], [3, -84, -24, -43]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [11, 9, 27]
    polarization: {a: 24, d: 76, b: [13, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 358, P: [[14, 554, 343, 142], [-2, 12, -5, 19], [-1, -104, -56, -38], [4, 9, 26, -24]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 354
    T: [11, 9, 27]
    polarization: {a: 26, d: 53, b: [9, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 417, P: [[21, 831, 355, -84], [-3, 18, 9, 23], [4, -178, -79, -43], [6, 74, 30, -37]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [17, 7, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 285, P: [[11, 0, 24, 115], [0, 11, -5, 4], [2, -23, 14, 13], [1, 38, -15, 23]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 356
    T: [17, 7, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [-2, 23, -9, 5], [-1, -38, 1, -14]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [17, 7, 17]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 284, P: [[15, -277, 10, -206], [1, 16, 8, -2], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [17, 7, 17]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[36, 554, 101, 357], [-2, 34, -16, 15], [-1, -82, 8, -46], [5, 3, 26, 10]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 359
    T: [17, 7, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [-2, 23, -9, 5], [-1, -38, 1, -14]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [17, 7, 17]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [17, 7, 17]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[22, 0, 97, -170], [0, 22, 5, 7], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 362
    T: [17, 7, 17]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[18, 277, 97, -170], [-1, 17, 5, 7], [-1, -82, -27, 15], [5, 3, 3, -42]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 363
    T: [17, 7, 17]
    polarization: {a: 4, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [2, -23, 9, -5], [1, 38, -1, 14]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [17, 7, 17]
    polarization: {a: 4, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[15, -277, 10, -206], [1, 16, 8, -2], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [17, 7, 17]
    polarization: {a: 5, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[19, -554, -130, -369], [2, 21, 17, -18], [3, 59, 36, -20], [-4, 35, -4, 56]]}
      - {ideal: complex, to: 366, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [17, 7, 17]
    polarization: {a: 5, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[22, 0, 97, -170], [0, 22, 5, 7], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [17, 7, 17]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[51, 277, -15, 309], [-1, 50, -12, 3], [-4, 46, -14, -13], [-2, -76, 15, -23]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 368
    T: [17, 7, 17]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 369
    T: [17, 7, 17]
    polarization: {a: 6, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[19, -554, -203, -84], [2, 21, 7, -21], [-7, -13, -3, 64], [2, -111, -40, -1]]}
      - {ideal: complex, to: 370, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [17, 7, 17]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[33, 0, 135, 266], [0, 33, -13, 17], [-5, -36, -6, -59], [3, -73, 41, -13]]}
      - {ideal: complex, to: 369, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [17, 7, 17]
    polarization: {a: 6, d: 25, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [2, -23, 9, -5], [1, 38, -1, 14]]}
      - {ideal: complex, to: 372, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [17, 7, 17]
    polarization: {a: 6, d: 25, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[15, -277, 10, -206], [1, 16, 8, -2], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 371, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [17, 7, 17]
    polarization: {a: 6, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[40, 277, 48, 230], [-1, 39, -10, 8], [-1, -82, 13, -28], [5, 3, 12, 19]]}
      - {ideal: complex, to: 374, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [17, 7, 17]
    polarization: {a: 6, d: 30, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[40, 277, 242, -110], [-1, 39, 0, 22], [-3, -59, -23, -8], [4, -35, 16, -37]]}
      - {ideal: complex, to: 373, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [17, 7, 17]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[15, -277, 121, -55], [1, 16, 0, 11], [-5, -36, -10, -36], [3, -73, 28, -18]]}
      - {ideal: complex, to: 376, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [17, 7, 17]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[22, 0, 63, -79], [0, 22, 2, 5], [-5, -36, -18, 10], [3, -73, 2, -28]]}
      - {ideal: complex, to: 375, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [17, 7, 17]
    polarization: {a: 8, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[10, 831, 237, -7], [-3, 7, -4, 23], [-7, -13, -17, 51], [2, -111, -25, -24]]}
      - {ideal: complex, to: 378, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [17, 7, 17]
    polarization: {a: 8, d: 24, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[8, -554, -169, -175], [2, 10, 10, -19], [1, 82, 32, 3], [-5, -3, -17, 51]]}
      - {ideal: complex, to: 377, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [17, 7, 17]
    polarization: {a: 8, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[40, 277, 315, -395], [-1, 39, 10, 25], [-4, 46, -3, 64], [-2, -76, -40, -1]]}
      - {ideal: complex, to: 380, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [17, 7, 17]
    polarization: {a: 8, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[22, 0, 97, -170], [0, 22, 5, 7], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 379, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [17, 7, 17]
    polarization: {a: 9, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[26, -277, 111, 151], [1, 27, -8, 13], [-5, -36, 8, -46], [3, -73, 26, 10]]}
      - {ideal: complex, to: 382, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [17, 7, 17]
    polarization: {a: 9, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[33, 0, 135, 266], [0, 33, -13, 17], [-5, -36, -6, -59], [3, -73, 41, -13]]}
      - {ideal: complex, to: 381, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [17, 7, 17]
    polarization: {a: 9, d: 38, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[77, 0, 69, -812], [0, 77, 31, -5], [-6, -118, -53, 71], [8, -70, -21, -80]]}
      - {ideal: complex, to: 384, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [17, 7, 17]
    polarization: {a: 9, d: 38, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[21, 831, 9, 424], [-3, 18, -17, 7], [1, -105, 17, -51], [6, 41, 25, 24]]}
      - {ideal: complex, to: 383, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [17, 7, 17]
    polarization: {a: 10, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[4, -277, 150, -43], [1, 5, -1, 14], [3, 59, -26, 56], [-4, 35, -24, -38]]}
      - {ideal: complex, to: 386, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [17, 7, 17]
    polarization: {a: 10, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 385, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [17, 7, 17]
    polarization: {a: 10, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[29, 277, 252, -316], [-1, 28, 8, 20], [1, -105, -42, -39], [6, 41, 45, -69]]}
      - {ideal: complex, to: 388, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [17, 7, 17]
    polarization: {a: 10, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[18, 277, 92, -67], [-1, 17, 1, 8], [-3, -59, -18, 10], [4, -35, 2, -28]]}
      - {ideal: complex, to: 387, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [17, 7, 17]
    polarization: {a: 10, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[26, -277, 111, 151], [1, 27, -8, 13], [-5, -36, 8, -46], [3, -73, 26, 10]]}
      - {ideal: complex, to: 390, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [17, 7, 17]
    polarization: {a: 10, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[19, -554, 271, -98], [2, 21, -1, 25], [-6, 69, -46, -16], [-3, -114, 32, -74]]}
      - {ideal: complex, to: 389, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [17, 7, 17]
    polarization: {a: 11, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[40, 277, 228, -431], [-1, 39, 13, 16], [-6, 69, 11, 77], [-3, -114, -55, 22]]}
      - {ideal: complex, to: 392, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [17, 7, 17]
    polarization: {a: 11, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 391, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [17, 7, 17]
    polarization: {a: 12, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[22, 0, 82, 139], [0, 22, -7, 10], [-3, -59, 8, -46], [4, -35, 26, 10]]}
      - {ideal: complex, to: 394, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [17, 7, 17]
    polarization: {a: 12, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[22, 0, 63, -79], [0, 22, 2, 5], [-5, -36, -18, 10], [3, -73, 2, -28]]}
      - {ideal: complex, to: 393, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [17, 7, 17]
    polarization: {a: 12, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[18, 277, 87, 36], [-1, 17, -3, 9], [-4, 46, -13, 28], [-2, -76, -12, -19]]}
      - {ideal: complex, to: 396, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [17, 7, 17]
    polarization: {a: 12, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 395, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [17, 7, 17]
    polarization: {a: 12, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[40, 277, 228, -431], [-1, 39, 13, 16], [-6, 69, 11, 77], [-3, -114, -55, 22]]}
      - {ideal: complex, to: 398, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [17, 7, 17]
    polarization: {a: 12, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[11, 0, 24, 115], [0, 11, -5, 4], [-2, 23, -14, -13], [-1, -38, 15, -23]]}
      - {ideal: complex, to: 397, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [17, 7, 17]
    polarization: {a: 12, d: 34, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [-2, 23, -9, 5], [-1, -38, 1, -14]]}
      - {ideal: complex, to: 400, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [17, 7, 17]
    polarization: {a: 12, d: 34, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[26, -277, 145, 60], [1, 27, -5, 15], [-4, 46, -23, -8], [-2, -76, 16, -37]]}
      - {ideal: complex, to: 399, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [17, 7, 17]
    polarization: {a: 12, d: 57, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[40, 277, 125, 472], [-1, 39, -21, 19], [-4, 46, -41, 2], [-2, -76, 18, -65]]}
      - {ideal: complex, to: 402, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [17, 7, 17]
    polarization: {a: 12, d: 57, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[22, 0, 97, -170], [0, 22, 5, 7], [-2, 23, -4, 23], [-1, -38, -13, -5]]}
      - {ideal: complex, to: 401, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [17, 7, 17]
    polarization: {a: 13, d: 70, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[6, 1108, 435, 180], [-4, 2, -15, 45], [6, -69, -2, -82], [3, 114, 54, -8]]}
      - {ideal: complex, to: 404, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [17, 7, 17]
    polarization: {a: 13, d: 70, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[15, -277, 155, -146], [1, 16, 3, 13], [-2, 23, -18, 10], [-1, -38, 2, -28]]}
      - {ideal: complex, to: 403, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [17, 7, 17]
    polarization: {a: 13, d: 78, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[1, -831, 184, -134], [3, 4, 2, 16], [-4, 46, -14, -13], [-2, -76, 15, -23]]}
      - {ideal: complex, to: 406, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [17, 7, 17]
    polarization: {a: 13, d: 78, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[40, 277, 242, -110], [-1, 39, 0, 22], [-3, -59, -23, -8], [4, -35, 16, -37]]}
      - {ideal: complex, to: 405, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [17, 7, 17]
    polarization: {a: 15, d: 51, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[47, 554, 136, -364], [-2, 45, 12, 8], [-6, 69, 19, 31], [-3, -114, -29, 32]]}
      - {ideal: complex, to: 408, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [17, 7, 17]
    polarization: {a: 15, d: 51, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[17, 1108, 440, 77], [-4, 13, -11, 44], [-6, -118, -63, 35], [8, -70, 7, -98]]}
      - {ideal: complex, to: 407, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [17, 7, 17]
    polarization: {a: 16, d: 42, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[8, -554, -295, -17], [2, 10, 6, -29], [5, 36, 21, -74], [-3, 73, 38, 29]]}
      - {ideal: complex, to: 410, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [17, 7, 17]
    polarization: {a: 16, d: 42, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[67, -831, -9, -424], [3, 70, 17, -7], [-7, 174, 15, 54], [-9, -155, -42, 27]]}
      - {ideal: complex, to: 409, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [17, 7, 17]
    polarization: {a: 16, d: 72, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[81, -277, 252, -316], [1, 82, 8, 20], [-8, -95, -32, -3], [7, -108, 17, -51]]}
      - {ideal: complex, to: 412, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [17, 7, 17]
    polarization: {a: 16, d: 72, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[35, -1662, 620, -584], [6, 41, 12, 52], [-10, 115, -73, -1], [-5, -190, 35, -116]]}
      - {ideal: complex, to: 411, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [17, 7, 17]
    polarization: {a: 18, d: 46, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[25, 554, 155, -146], [-2, 23, 3, 13], [1, -105, -23, -8], [6, 41, 16, -37]]}
      - {ideal: complex, to: 414, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [17, 7, 17]
    polarization: {a: 18, d: 46, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[6, 1108, 382, 53], [-4, 2, -9, 38], [5, -151, -38, -62], [8, 117, 58, -64]]}
      - {ideal: complex, to: 413, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [17, 7, 17]
    polarization: {a: 19, d: 55, b: [2, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[7, 277, -5, 103], [-1, 6, -4, 1], [2, -23, 9, -5], [1, 38, -1, 14]]}
      - {ideal: complex, to: 416, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [17, 7, 17]
    polarization: {a: 19, d: 55, b: [8, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[17, 1108, -228, 431], [-4, 13, -13, -16], [-2, -164, 35, -61], [10, 6, 23, 52]]}
      - {ideal: complex, to: 415, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [17, 7, 17]
    polarization: {a: 20, d: 66, b: [2, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 223, P: [[7, 277, 5, -103], [-1, 6, 4, -1], [2, -23, -9, 5], [1, 38, 1, -14]]}
      - {ideal: complex, to: 418, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [17, 7, 17]
    polarization: {a: 20, d: 66, b: [9, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[39, -1939, 557, -505], [7, 46, 10, 47], [-6, 256, -76, 63], [-14, -158, -5, -117]]}
      - {ideal: complex, to: 417, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [17, 7, 17]
    polarization: {a: 21, d: 65, b: [6, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[33, 0, 49, -400], [0, 33, 15, -1], [-3, -59, -31, 38], [4, -35, -10, -47]]}
      - {ideal: complex, to: 420, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [17, 7, 17]
    polarization: {a: 21, d: 65, b: [8, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 286, P: [[23, -831, 223, -328], [3, 26, 9, 17], [-6, 69, -36, 20], [-3, -114, 4, -56]]}
      - {ideal: complex, to: 419, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
