format: 1
kind: surfaces
discriminant: -1467
ideals:
  - {id: 1, norm: 9, r: 1}
classes:
  - id: 1
    T: [1, 1, 367]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 324, P: [[1, -367, 129, -65], [1, 2, 3, 16], [9, 0, 33, 137], [0, 9, -3, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 367]
    polarization: {a: 2, d: 184, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 321, P: [[4, 1835, 618, 764], [-5, -1, -12, 62], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 2, P: [[1, -366, 183, 183], [-1, -1, 0, -183], [-2, -2, 0, -367], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 367]
    polarization: {a: 4, d: 92, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[92, -734, 309, 1483], [2, 94, -33, 16], [8, 367, -129, 65], [-1, 7, -3, -16]]}
      - {ideal: complex, to: 3, P: [[1, -366, 92, 92], [-1, -1, 0, -92], [-4, -4, 0, -367], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 367]
    polarization: {a: 5, d: 74, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[72, 0, 42, 875], [0, 72, -21, -7], [-1, 367, -108, -48], [-1, -2, 0, -12]]}
      - {ideal: complex, to: 4, P: [[2, -365, 74, 74], [-1, -2, 0, -74], [-5, -5, -1, -368], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 367]
    polarization: {a: 7, d: 211, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[108, 0, 366, 1019], [0, 108, -21, 29], [-1, 367, -75, 89], [-1, -2, -3, -10]]}
      - {ideal: complex, to: 5, P: [[4, -730, 211, 211], [-2, -4, 0, -211], [-7, -7, -2, -736], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 367]
    polarization: {a: 7, d: 472, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 6, P: [[3, -1098, 472, 472], [-3, -3, 0, -472], [-7, -7, 0, -1101], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 367]
    polarization: {a: 8, d: 46, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[46, -367, 288, 495], [1, 47, -9, 27], [8, 367, -69, 214], [-1, 7, -6, -11]]}
      - {ideal: complex, to: 7, P: [[1, -366, 46, 46], [-1, -1, 0, -46], [-8, -8, 0, -367], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 367]
    polarization: {a: 8, d: 413, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[138, -1101, -471, -2656], [3, 141, 60, -19], [8, 367, 156, -53], [-1, 7, 3, 19]]}
      - {ideal: complex, to: 8, P: [[3, -1098, 413, 413], [-3, -3, 0, -413], [-8, -8, 0, -1101], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 367]
    polarization: {a: 10, d: 37, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[36, 0, 138, 673], [0, 36, -15, 7], [-1, 367, -156, 53], [-1, -2, -3, -19]]}
      - {ideal: complex, to: 9, P: [[2, -365, 37, 37], [-1, -2, 0, -37], [-10, -10, -1, -368], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 367]
    polarization: {a: 10, d: 38, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[29, -734, 363, 406], [2, 31, -6, 37], [17, 367, -90, 327], [-1, 16, -9, -15]]}
      - {ideal: complex, to: 10, P: [[4, -363, 38, 38], [-1, -4, 0, -38], [-10, -10, -3, -370], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 367]
    polarization: {a: 11, d: 34, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[36, 0, 138, 673], [0, 36, -15, 7], [-1, 367, -156, 53], [-1, -2, -3, -19]]}
      - {ideal: complex, to: 11, P: [[3, -364, 34, 34], [-1, -3, 0, -34], [-11, -11, -2, -369], [0, 11, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 367]
    polarization: {a: 11, d: 302, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[99, 0, 321, 632], [0, 99, -12, 29], [-1, 367, -48, 101], [-1, -2, -3, -7]]}
      - {ideal: complex, to: 12, P: [[6, -1095, 302, 302], [-3, -6, 0, -302], [-11, -11, -3, -1104], [0, 11, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 367]
    polarization: {a: 11, d: 535, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[129, -1101, -51, -1613], [3, 132, 39, 16], [8, 367, 108, 48], [-1, 7, 0, 12]]}
      - {ideal: complex, to: 13, P: [[6, -1462, 535, 535], [-4, -6, 0, -535], [-11, -11, -2, -1470], [0, 11, -4, 2]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 367]
    polarization: {a: 13, d: 113, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[60, 1101, 339, -94], [-3, 57, 6, 41], [-19, 367, 39, 262], [-1, -20, -6, 1]]}
      - {ideal: complex, to: 14, P: [[2, -732, 113, 113], [-2, -2, 0, -113], [-13, -13, 0, -734], [0, 13, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 367]
    polarization: {a: 13, d: 254, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[80, -2936, -1038, -1807], [8, 88, 33, -97], [35, 367, 138, -428], [-1, 34, 12, 22]]}
      - {ideal: complex, to: 15, P: [[2, -1099, 254, 254], [-3, -2, 0, -254], [-13, -13, 1, -1100], [0, 13, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 367]
    polarization: {a: 13, d: 1016, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[336, -1101, 618, 6269], [3, 339, -147, -13], [7, 734, -318, -19], [-2, 5, -3, -37]]}
      - {ideal: complex, to: 16, P: [[5, -2197, 1016, 1016], [-6, -5, 0, -1016], [-13, -13, 1, -2201], [0, 13, -6, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 367]
    polarization: {a: 14, d: 236, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[84, 2202, 687, -551], [-6, 78, 21, 88], [-28, 367, 99, 411], [-1, -29, -9, 6]]}
      - {ideal: complex, to: 17, P: [[3, -1098, 236, 236], [-3, -3, 0, -236], [-14, -14, 0, -1101], [0, 14, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 367]
    polarization: {a: 14, d: 238, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[74, -734, 273, 733], [2, 76, -15, 22], [8, 367, -75, 89], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 18, P: [[7, -1094, 238, 238], [-3, -7, 0, -238], [-14, -14, -4, -1105], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 367]
    polarization: {a: 14, d: 655, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[137, 2569, 24, 1601], [-7, 130, -39, -19], [-19, 367, -108, -48], [-1, -20, 0, -12]]}
      - {ideal: complex, to: 19, P: [[3, -1832, 655, 655], [-5, -3, 0, -655], [-14, -14, 2, -1833], [0, 14, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 367]
    polarization: {a: 14, d: 658, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[29, 5872, 1638, 2196], [-16, 13, -36, 162], [-45, 0, -111, 440], [0, -45, -12, -19]]}
      - {ideal: complex, to: 20, P: [[9, -1826, 658, 658], [-5, -9, 0, -658], [-14, -14, -4, -1839], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 1, 367]
    polarization: {a: 16, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[46, -367, 63, -339], [1, 47, 9, 12], [16, 734, 141, 185], [-2, 14, -3, 14]]}
      - {ideal: complex, to: 21, P: [[1, -366, 23, 23], [-1, -1, 0, -23], [-16, -16, 0, -367], [0, 16, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 1, 367]
    polarization: {a: 16, d: 209, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[13, 1835, 252, 846], [-5, 8, -18, 18], [-27, 0, -102, 77], [0, -27, -3, -13]]}
      - {ideal: complex, to: 22, P: [[8, -1093, 209, 209], [-3, -8, 0, -209], [-16, -16, -5, -1106], [0, 16, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 1, 367]
    polarization: {a: 16, d: 575, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[22, 5138, 2403, 1068], [-14, 8, 0, 267], [-45, 0, -12, 851], [0, -45, -21, -13]]}
      - {ideal: complex, to: 23, P: [[8, -1827, 575, 575], [-5, -8, 0, -575], [-16, -16, -3, -1838], [0, 16, -5, 3]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 1, 367]
    polarization: {a: 16, d: 1124, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 24, P: [[7, -2562, 1124, 1124], [-7, -7, 0, -1124], [-16, -16, 0, -2569], [0, 16, -7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 1, 367]
    polarization: {a: 17, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[26, 367, 135, 60], [-1, 25, 0, 15], [-19, 367, -15, 238], [-1, -20, -6, -5]]}
      - {ideal: complex, to: 25, P: [[3, -364, 22, 22], [-1, -3, 0, -22], [-17, -17, -2, -369], [0, 17, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [1, 1, 367]
    polarization: {a: 17, d: 196, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[63, 0, 195, 209], [0, 63, -3, 20], [-1, 367, -21, 113], [-1, -2, -3, -4]]}
      - {ideal: complex, to: 26, P: [[7, -1094, 196, 196], [-3, -7, 0, -196], [-17, -17, -4, -1105], [0, 17, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 1, 367]
    polarization: {a: 17, d: 349, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[185, 1468, -336, 2909], [-4, 181, -75, -79], [-20, 734, -309, -382], [-2, -22, 6, -31]]}
      - {ideal: complex, to: 27, P: [[10, -1458, 349, 349], [-4, -10, 0, -349], [-17, -17, -6, -1474], [0, 17, -4, 6]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 1, 367]
    polarization: {a: 17, d: 1381, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[180, 3303, -462, 2486], [-9, 171, -66, -88], [-19, 367, -141, -185], [-1, -20, 3, -14]]}
      - {ideal: complex, to: 28, P: [[6, -2930, 1381, 1381], [-8, -6, 0, -1381], [-17, -17, 2, -2934], [0, 17, -8, -2]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 1, 367]
    polarization: {a: 19, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[11, -734, -99, -411], [2, 13, 9, -6], [35, 367, 183, -41], [-1, 34, 3, 22]]}
      - {ideal: complex, to: 29, P: [[4, -363, 20, 20], [-1, -4, 0, -20], [-19, -19, -3, -370], [0, 19, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 1, 367]
    polarization: {a: 19, d: 176, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[111, -1101, 582, 1115], [3, 114, -21, 53], [16, 734, -144, 303], [-2, 14, -9, -21]]}
      - {ideal: complex, to: 30, P: [[8, -1093, 176, 176], [-3, -8, 0, -176], [-19, -19, -5, -1106], [0, 19, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 1, 367]
    polarization: {a: 19, d: 695, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[120, 2202, 1002, -1145], [-6, 114, 39, 133], [-19, 367, 126, 423], [-1, -20, -9, 9]]}
      - {ideal: complex, to: 31, P: [[4, -2198, 695, 695], [-6, -4, 0, -695], [-19, -19, 2, -2200], [0, 19, -6, -2]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 1, 367]
    polarization: {a: 19, d: 946, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[8, 3670, -375, 1546], [-10, -2, -42, -65], [-27, 0, -114, -173], [0, -27, 3, -11]]}
      - {ideal: complex, to: 32, P: [[5, -2564, 946, 946], [-7, -5, 0, -946], [-19, -19, 2, -2567], [0, 19, -7, -2]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [1, 1, 367]
    polarization: {a: 19, d: 1238, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[26, 6973, 540, 2442], [-19, 7, -54, 30], [-45, 0, -129, 65], [0, -45, -3, -16]]}
      - {ideal: complex, to: 33, P: [[11, -2925, 1238, 1238], [-8, -11, 0, -1238], [-19, -19, -3, -2939], [0, 19, -8, 3]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [1, 1, 367]
    polarization: {a: 20, d: 22, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[8, 367, -48, 101], [-1, 7, -3, -7], [-18, 0, -33, -137], [0, -18, 3, -2]]}
      - {ideal: complex, to: 34, P: [[9, -358, 22, 22], [-1, -9, 0, -22], [-20, -20, -8, -375], [0, 20, -1, 8]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [1, 1, 367]
    polarization: {a: 20, d: 1486, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 35, P: [[8, -3295, 1486, 1486], [-9, -8, 0, -1486], [-20, -20, 1, -3302], [0, 20, -9, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [1, 1, 367]
    polarization: {a: 20, d: 1489, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 36, P: [[13, -3290, 1489, 1489], [-9, -13, 0, -1489], [-20, -20, -4, -3307], [0, 20, -9, 4]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [1, 1, 367]
    polarization: {a: 22, d: 152, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[13, 1835, 813, 973], [-5, 8, -15, 82], [-36, 0, -132, 553], [0, -36, -15, -23]]}
      - {ideal: complex, to: 37, P: [[8, -1093, 152, 152], [-3, -8, 0, -152], [-22, -22, -5, -1106], [0, 22, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [1, 1, 367]
    polarization: {a: 22, d: 821, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[117, 0, 120, 2500], [0, 117, -60, -20], [-1, 367, -189, -84], [-1, -2, 0, -21]]}
      - {ideal: complex, to: 38, P: [[13, -2556, 821, 821], [-7, -13, 0, -821], [-22, -22, -6, -2575], [0, 22, -7, 6]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [1, 1, 367]
    polarization: {a: 23, d: 64, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[63, 0, 60, 1250], [0, 63, -30, -10], [-2, 734, -351, -156], [-2, -4, 0, -39]]}
      - {ideal: complex, to: 39, P: [[3, -731, 64, 64], [-2, -3, 0, -64], [-23, -23, -1, -735], [0, 23, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [1, 1, 367]
    polarization: {a: 25, d: 1778, b: [3, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 40, P: [[9, -2560, 1125, 1125], [-7, -9, 0, -1125], [-16, -16, -2, -2571], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [1, 1, 367]
    polarization: {a: 26, d: 133, b: [11, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 322, P: [[67, 1835, -393, 1171], [-5, 62, -33, -62], [-46, 367, -240, -596], [-1, -47, 12, -20]]}
      - {ideal: complex, to: 41, P: [[9, -725, 90, 90], [-2, -9, 0, -90], [-17, -17, -7, -741], [0, 17, -2, 7]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [1, 1, 367]
    polarization: {a: 28, d: 119, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[37, -367, 273, 733], [1, 38, -15, 22], [8, 367, -150, 178], [-1, 7, -6, -20]]}
      - {ideal: complex, to: 42, P: [[5, -729, 78, 78], [-2, -5, 0, -78], [-19, -19, -3, -737], [0, 19, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [1, 1, 367]
    polarization: {a: 44, d: 1885, b: [13, 15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 281, P: [[120, -1101, 354, -332], [3, 123, 12, 46], [8, 367, 33, 137], [-1, 7, -3, 2]]}
      - {ideal: complex, to: 43, P: [[1, -366, 122, 122], [-1, -1, 0, -122], [-3, -3, 0, -367], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [1, 1, 367]
    polarization: {a: 50, d: 893, b: [11, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[81, 0, 12, 250], [0, 81, -6, -2], [-1, 367, -27, -12], [-1, -2, 0, -3]]}
      - {ideal: complex, to: 44, P: [[14, -2555, 565, 565], [-7, -14, 0, -565], [-32, -32, -7, -2576], [0, 32, -7, 7]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [1, 1, 367]
    polarization: {a: 52, d: 3731, b: [-11, 23]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 323, P: [[5, 1468, 504, 591], [-4, 1, -9, 51], [-9, 0, -21, 113], [0, -9, -3, -4]]}
      - {ideal: complex, to: 45, P: [[3, -1465, 652, 652], [-4, -3, 0, -652], [-9, -9, 1, -1467], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 3, 123]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [3, 3, 123]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 109, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, 366, -123, 123], [-3, 3, -3, -126]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 3, 123]
    polarization: {a: 2, d: 62, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 49
    T: [3, 3, 123]
    polarization: {a: 2, d: 62, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 50
    T: [3, 3, 123]
    polarization: {a: 4, d: 31, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 51
    T: [3, 3, 123]
    polarization: {a: 4, d: 31, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 52
    T: [3, 3, 123]
    polarization: {a: 5, d: 26, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[1, -367, 63, 21], [1, 2, 0, 21], [-6, 6, -3, -123], [0, -18, 3, 0]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 53
    T: [3, 3, 123]
    polarization: {a: 5, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[8, 367, 72, 24], [-1, 7, 0, 24], [-6, 6, -6, 123], [0, -18, -3, -9]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 54
    T: [3, 3, 123]
    polarization: {a: 5, d: 98, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [3, 3, 123]
    polarization: {a: 7, d: 70, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [3, 3, 123]
    polarization: {a: 7, d: 160, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[4, -1468, 657, 219], [4, 8, 0, 219], [-9, 9, -12, -492], [0, -27, 12, 0]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 57
    T: [3, 3, 123]
    polarization: {a: 7, d: 160, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[14, 1468, 333, 111], [-4, 10, 0, 111], [-9, 9, -3, 246], [0, -27, -6, -9]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 58
    T: [3, 3, 123]
    polarization: {a: 8, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[10, -367, 54, 18], [1, 11, 0, 18], [-9, 9, -12, -123], [0, -27, 3, -9]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [3, 3, 123]
    polarization: {a: 8, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[46, -367, 87, 396], [1, 47, -3, 27], [0, 369, -33, 123], [-3, -6, -3, -36]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 60
    T: [3, 3, 123]
    polarization: {a: 8, d: 140, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [3, 3, 123]
    polarization: {a: 8, d: 140, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [3, 3, 123]
    polarization: {a: 10, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[1, -367, 81, 27], [1, 2, 0, 27], [-9, 9, -6, -246], [0, -27, 6, 0]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 63
    T: [3, 3, 123]
    polarization: {a: 10, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[8, 367, 165, -312], [-1, 7, 3, 57], [-9, 9, 3, 492], [0, -27, -12, -9]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 64
    T: [3, 3, 123]
    polarization: {a: 10, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[10, -367, 54, 18], [1, 11, 0, 18], [-9, 9, -12, -123], [0, -27, 3, -9]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 65
    T: [3, 3, 123]
    polarization: {a: 10, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 367, 165, -312], [-1, 7, 3, 57], [-9, 9, 3, 492], [0, -27, -12, -9]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 66
    T: [3, 3, 123]
    polarization: {a: 10, d: 49, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[73, -367, 168, 2625], [1, 74, -21, 42], [6, 363, -102, 246], [-3, 12, -6, -108]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [3, 3, 123]
    polarization: {a: 10, d: 112, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [3, 3, 123]
    polarization: {a: 10, d: 112, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [3, 3, 123]
    polarization: {a: 11, d: 47, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[1, -367, -63, -21], [1, 2, 0, -21], [-6, 6, 3, 123], [0, -18, -3, 0]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 70
    T: [3, 3, 123]
    polarization: {a: 11, d: 47, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[8, 367, -48, 351], [-1, 7, -3, -18], [-6, 6, -12, -123], [0, -18, 3, -9]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 71
    T: [3, 3, 123]
    polarization: {a: 11, d: 179, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 72
    T: [3, 3, 123]
    polarization: {a: 11, d: 179, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 73
    T: [3, 3, 123]
    polarization: {a: 11, d: 278, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[166, 1835, 333, -990], [-5, 161, 9, 117], [9, -378, -24, -246], [3, 33, 6, -18]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 74
    T: [3, 3, 123]
    polarization: {a: 11, d: 278, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[5, 1468, 168, 423], [-4, 1, -3, 54], [-9, 9, -6, 123], [0, -27, -3, -9]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 75
    T: [3, 3, 123]
    polarization: {a: 13, d: 46, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[10, -367, -51, -384], [1, 11, 3, -15], [-6, 6, -6, 123], [0, -18, -3, -9]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 76
    T: [3, 3, 123]
    polarization: {a: 13, d: 46, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[8, 367, 72, 24], [-1, 7, 0, 24], [-6, 6, -6, 123], [0, -18, -3, -9]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 77
    T: [3, 3, 123]
    polarization: {a: 13, d: 238, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[146, -734, 105, 2604], [2, 148, -21, 21], [-9, -360, 51, -123], [3, -21, 3, 54]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [3, 3, 123]
    polarization: {a: 13, d: 238, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[20, 2569, -111, 1431], [-7, 13, -12, -45], [-18, 18, -30, -123], [0, -54, 3, -27]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [3, 3, 123]
    polarization: {a: 14, d: 35, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[53, 367, -84, 2541], [-1, 52, -21, -42], [-6, 375, -150, -246], [-3, -24, 6, -144]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [3, 3, 123]
    polarization: {a: 14, d: 80, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -734, 81, 27], [2, 4, 0, 27], [-9, 9, -3, -123], [0, -27, 3, 0]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 81
    T: [3, 3, 123]
    polarization: {a: 14, d: 80, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[7, 734, 333, 111], [-2, 5, 0, 111], [-9, 9, -6, 492], [0, -27, -12, -18]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 82
    T: [3, 3, 123]
    polarization: {a: 14, d: 221, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[1, -367, -126, -42], [1, 2, 0, -42], [-3, 3, 3, 123], [0, -9, -3, 0]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 83
    T: [3, 3, 123]
    polarization: {a: 14, d: 221, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 84
    T: [3, 3, 123]
    polarization: {a: 16, d: 199, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[1, -367, -126, -42], [1, 2, 0, -42], [-3, 3, 3, 123], [0, -9, -3, 0]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 85
    T: [3, 3, 123]
    polarization: {a: 16, d: 199, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 86
    T: [3, 3, 123]
    polarization: {a: 17, d: 20, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[26, 367, 162, -1047], [-1, 25, 9, 60], [-18, 18, -6, 861], [0, -54, -21, -27]]}
      - {ideal: complex, to: 86, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [3, 3, 123]
    polarization: {a: 17, d: 182, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[106, 734, -147, 2520], [-2, 104, -21, -63], [3, -372, 75, 123], [3, 15, -3, 72]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [3, 3, 123]
    polarization: {a: 17, d: 182, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[20, 2569, -534, 189], [-7, 13, -3, -180], [-24, 24, -6, -615], [0, -72, 15, 9]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [3, 3, 123]
    polarization: {a: 19, d: 58, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -367, 63, 21], [1, 2, 0, 21], [-6, 6, -3, -123], [0, -18, 3, 0]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 90
    T: [3, 3, 123]
    polarization: {a: 19, d: 58, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[1, -367, 63, 21], [1, 2, 0, 21], [6, -6, 3, 123], [0, 18, -3, 0]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 91
    T: [3, 3, 123]
    polarization: {a: 19, d: 103, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[4, 1835, 537, 546], [-5, -1, -3, 177], [-24, 24, -6, 861], [0, -72, -21, -27]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [3, 3, 123]
    polarization: {a: 20, d: 308, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 92, P: [[4, -363, 126, 84], [-1, -4, 0, -42], [-3, -6, -2, -125], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [3, 3, 123]
    polarization: {a: 20, d: 497, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[4, -1468, 657, 219], [4, 8, 0, 219], [-9, 9, -12, -492], [0, -27, 12, 0]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 94
    T: [3, 3, 123]
    polarization: {a: 20, d: 497, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 1468, 168, 423], [-4, 1, -3, 54], [-9, 9, -6, 123], [0, -27, -3, -9]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 95
    T: [3, 3, 123]
    polarization: {a: 22, d: 31, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[35, 367, 84, -339], [-1, 34, 3, 30], [-3, -366, -48, -123], [3, -3, 3, -45]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 96
    T: [3, 3, 123]
    polarization: {a: 22, d: 31, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[20, -734, 342, 1215], [2, 22, -9, 108], [12, 357, -156, 615], [-3, 30, -15, -171]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 97
    T: [3, 3, 123]
    polarization: {a: 22, d: 274, b: [7, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 98
    T: [3, 3, 123]
    polarization: {a: 22, d: 274, b: [0, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 99
    T: [3, 3, 123]
    polarization: {a: 22, d: 280, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 99, P: [[4, -363, 126, 84], [-1, -4, 0, -42], [-3, -6, -2, -125], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [3, 3, 123]
    polarization: {a: 23, d: 356, b: [15, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[1, -367, -126, -42], [1, 2, 0, -42], [-3, 3, 3, 123], [0, -9, -3, 0]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 101
    T: [3, 3, 123]
    polarization: {a: 23, d: 356, b: [7, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 102
    T: [3, 3, 123]
    polarization: {a: 25, d: 316, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[1, -367, -126, -42], [1, 2, 0, -42], [-3, 3, 3, 123], [0, -9, -3, 0]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 103
    T: [3, 3, 123]
    polarization: {a: 25, d: 316, b: [1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 104
    T: [3, 3, 123]
    polarization: {a: 44, d: 629, b: [15, -15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, -367, 126, 42], [1, 2, 0, 42], [-3, 3, -3, -123], [0, -9, 3, 0]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [3, 3, 123]
    polarization: {a: 44, d: 629, b: [0, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [3, 3, 123]
    polarization: {a: 46, d: 631, b: [15, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[7, 734, 252, 84], [-2, 5, 0, 84], [-6, 6, -3, 246], [0, -18, -6, -9]]}
      - {ideal: complex, to: 106, P: [[4, -363, 126, 84], [-1, -4, 0, -42], [-3, -6, -2, -125], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [3, 3, 123]
    polarization: {a: 83, d: 1136, b: [28, 27]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 108, P: [[8, 367, 120, -327], [-1, 7, 3, 42], [-3, 3, 3, 123], [0, -9, -3, 0]]}
      - {ideal: complex, to: 107, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [3, 3, 123]
    polarization: {a: 85, d: 1216, b: [28, -29]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 47, P: [[1, -367, -123, -408], [1, 2, 3, -39], [-3, 3, -6, 123], [0, -9, -3, -9]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [3, 3, 123]
    polarization: {a: 85, d: 1216, b: [-1, 29]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 107, P: [[1, -367, 126, 42], [1, 2, 0, 42], [3, -3, 3, 123], [0, 9, -3, 0]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [9, -3, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 195, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [9, -3, 41]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[9, 0, 36, 4], [0, 9, 0, 4], [-2, -4, -9, -3], [0, -18, 0, -9]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [9, -3, 41]
    polarization: {a: 2, d: 21, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[1, -367, 180, 20], [1, 2, 0, 20], [-2, -4, 0, -41], [0, -18, 9, 0]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [9, -3, 41]
    polarization: {a: 2, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[8, 367, 207, 23], [-1, 7, 0, 23], [-2, -4, -9, 38], [0, -18, -9, -9]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [9, -3, 41]
    polarization: {a: 3, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[1, -367, 126, 14], [1, 2, 0, 14], [-3, -6, 0, -41], [0, -27, 9, 0]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [9, -3, 41]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[8, 367, 144, 16], [-1, 7, 0, 16], [-3, -6, -9, 38], [0, -27, -9, -9]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [9, -3, 41]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[10, -367, 162, 18], [1, 11, 0, 18], [-3, -6, -9, -44], [0, -27, 9, -9]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [9, -3, 41]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[8, 367, 108, 12], [-1, 7, 0, 12], [-4, -8, -9, 38], [0, -36, -9, -9]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [9, -3, 41]
    polarization: {a: 4, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[17, 367, 162, 18], [-1, 16, 0, 18], [-4, -8, -18, 35], [0, -36, -9, -18]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [9, -3, 41]
    polarization: {a: 4, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[7, 734, 378, 42], [-2, 5, 0, 42], [-4, -8, -9, 79], [0, -36, -18, -9]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [9, -3, 41]
    polarization: {a: 5, d: 33, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[2, -734, 297, 33], [2, 4, 0, 33], [-5, -10, 0, -82], [0, -45, 18, 0]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [9, -3, 41]
    polarization: {a: 5, d: 36, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[11, -734, 324, 36], [2, 13, 0, 36], [-5, -10, -9, -85], [0, -45, 18, -9]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [9, -3, 41]
    polarization: {a: 6, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[1, -367, 63, 7], [1, 2, 0, 7], [-6, -12, 0, -41], [0, -54, 9, 0]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [9, -3, 41]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[8, 367, 72, 8], [-1, 7, 0, 8], [-6, -12, -9, 38], [0, -54, -9, -9]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [9, -3, 41]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[10, -367, 81, 9], [1, 11, 0, 9], [-6, -12, -9, -44], [0, -54, 9, -9]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [9, -3, 41]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[17, 367, 108, 12], [-1, 16, 0, 12], [-6, -12, -18, 35], [0, -54, -9, -18]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [9, -3, 41]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[19, -367, 126, 14], [1, 20, 0, 14], [-6, -12, -18, -47], [0, -54, 9, -18]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [9, -3, 41]
    polarization: {a: 6, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[26, 367, 171, 19], [-1, 25, 0, 19], [-6, -12, -27, 32], [0, -54, -9, -27]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [9, -3, 41]
    polarization: {a: 6, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[7, 734, 252, 28], [-2, 5, 0, 28], [-6, -12, -9, 79], [0, -54, -18, -9]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [9, -3, 41]
    polarization: {a: 6, d: 30, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[11, -734, 270, 30], [2, 13, 0, 30], [-6, -12, -9, -85], [0, -54, 18, -9]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [9, -3, 41]
    polarization: {a: 6, d: 38, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[25, 734, 342, 38], [-2, 23, 0, 38], [-6, -12, -27, 73], [0, -54, -18, -27]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [9, -3, 41]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[19, -367, 108, 12], [1, 20, 0, 12], [-7, -14, -18, -47], [0, -63, 9, -18]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [9, -3, 41]
    polarization: {a: 7, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[7, 734, 216, 24], [-2, 5, 0, 24], [-7, -14, -9, 79], [0, -63, -18, -9]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [9, -3, 41]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[16, 734, 243, 27], [-2, 14, 0, 27], [-7, -14, -18, 76], [0, -63, -18, -18]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [9, -3, 41]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[17, 367, 81, 9], [-1, 16, 0, 9], [-8, -16, -18, 35], [0, -72, -9, -18]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [9, -3, 41]
    polarization: {a: 8, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[7, 734, 189, 21], [-2, 5, 0, 21], [-8, -16, -9, 79], [0, -72, -18, -9]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [9, -3, 41]
    polarization: {a: 8, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[29, -734, 297, 33], [2, 31, 0, 33], [-8, -16, -27, -91], [0, -72, 18, -27]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [9, -3, 41]
    polarization: {a: 8, d: 53, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[21, -1101, 477, 53], [3, 24, 0, 53], [-8, -16, -18, -129], [0, -72, 27, -18]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [9, -3, 41]
    polarization: {a: 9, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[11, -734, 180, 20], [2, 13, 0, 20], [-9, -18, -9, -85], [0, -81, 18, -9]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [9, -3, 41]
    polarization: {a: 9, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[37, -367, 198, 22], [1, 38, 0, 22], [-9, -18, -36, -53], [0, -81, 9, -36]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [9, -3, 41]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[38, -734, 333, 37], [2, 40, 0, 37], [-9, -18, -36, -94], [0, -81, 18, -36]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 141
    T: [9, -3, 41]
    polarization: {a: 9, d: 78, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[23, 1468, 702, 78], [-4, 19, 0, 78], [-9, -18, -27, 155], [0, -81, -36, -27]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 142
    T: [9, -3, 41]
    polarization: {a: 9, d: 86, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[31, -1468, 774, 86], [4, 35, 0, 86], [-9, -18, -27, -173], [0, -81, 36, -27]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 143
    T: [9, -3, 41]
    polarization: {a: 10, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[11, -734, 162, 18], [2, 13, 0, 18], [-10, -20, -9, -85], [0, -90, 18, -9]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [9, -3, 41]
    polarization: {a: 10, d: 36, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[43, 734, 324, 36], [-2, 41, 0, 36], [-10, -20, -45, 67], [0, -90, -18, -45]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [9, -3, 41]
    polarization: {a: 10, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[6, 1101, 333, 37], [-3, 3, 0, 37], [-10, -20, -9, 120], [0, -90, -27, -9]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [9, -3, 41]
    polarization: {a: 10, d: 55, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[42, 1101, 495, 55], [-3, 39, 0, 55], [-10, -20, -45, 108], [0, -90, -27, -45]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [9, -3, 41]
    polarization: {a: 11, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[28, -367, 108, 12], [1, 29, 0, 12], [-11, -22, -27, -50], [0, -99, 9, -27]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 148
    T: [9, -3, 41]
    polarization: {a: 11, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[37, -367, 162, 18], [1, 38, 0, 18], [-11, -22, -36, -53], [0, -99, 9, -36]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 149
    T: [9, -3, 41]
    polarization: {a: 11, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[29, -734, 216, 24], [2, 31, 0, 24], [-11, -22, -27, -91], [0, -99, 18, -27]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [9, -3, 41]
    polarization: {a: 11, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[39, -1101, 450, 50], [3, 42, 0, 50], [-11, -22, -36, -135], [0, -99, 27, -36]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 151
    T: [9, -3, 41]
    polarization: {a: 12, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[7, 734, 126, 14], [-2, 5, 0, 14], [-12, -24, -9, 79], [0, -108, -18, -9]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 152
    T: [9, -3, 41]
    polarization: {a: 12, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[11, -734, 135, 15], [2, 13, 0, 15], [-12, -24, -9, -85], [0, -108, 18, -9]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 153
    T: [9, -3, 41]
    polarization: {a: 12, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[25, 734, 171, 19], [-2, 23, 0, 19], [-12, -24, -27, 73], [0, -108, -18, -27]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 154
    T: [9, -3, 41]
    polarization: {a: 12, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[44, 367, 189, 21], [-1, 43, 0, 21], [-12, -24, -45, 26], [0, -108, -9, -45]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 155
    T: [9, -3, 41]
    polarization: {a: 12, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[29, -734, 198, 22], [2, 31, 0, 22], [-12, -24, -27, -91], [0, -108, 18, -27]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 156
    T: [9, -3, 41]
    polarization: {a: 12, d: 29, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[53, 367, 261, 29], [-1, 52, 0, 29], [-12, -24, -54, 23], [0, -108, -9, -54]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 157
    T: [9, -3, 41]
    polarization: {a: 12, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[43, 734, 270, 30], [-2, 41, 0, 30], [-12, -24, -45, 67], [0, -108, -18, -45]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 158
    T: [9, -3, 41]
    polarization: {a: 12, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[47, -734, 315, 35], [2, 49, 0, 35], [-12, -24, -45, -97], [0, -108, 18, -45]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 159
    T: [9, -3, 41]
    polarization: {a: 12, d: 85, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[4, 1835, 765, 85], [-5, -1, 0, 85], [-12, -24, -9, 202], [0, -108, -45, -9]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 160
    T: [9, -3, 41]
    polarization: {a: 12, d: 96, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[32, -1835, 864, 96], [5, 37, 0, 96], [-12, -24, -27, -214], [0, -108, 45, -27]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 161
    T: [9, -3, 41]
    polarization: {a: 12, d: 105, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[49, 1835, 945, 105], [-5, 44, 0, 105], [-12, -24, -54, 187], [0, -108, -45, -54]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 162
    T: [9, -3, 41]
    polarization: {a: 13, d: 54, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[23, 1468, 486, 54], [-4, 19, 0, 54], [-13, -26, -27, 155], [0, -117, -36, -27]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 163
    T: [9, -3, 41]
    polarization: {a: 13, d: 78, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[59, 1468, 702, 78], [-4, 55, 0, 78], [-13, -26, -63, 143], [0, -117, -36, -63]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 164
    T: [9, -3, 41]
    polarization: {a: 13, d: 124, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[33, -2202, 1116, 124], [6, 39, 0, 124], [-13, -26, -27, -255], [0, -117, 54, -27]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 165
    T: [9, -3, 41]
    polarization: {a: 14, d: 18, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[44, 367, 162, 18], [-1, 43, 0, 18], [-14, -28, -45, 26], [0, -126, -9, -45]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 166
    T: [9, -3, 41]
    polarization: {a: 14, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[47, -734, 270, 30], [2, 49, 0, 30], [-14, -28, -45, -97], [0, -126, 18, -45]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 167
    T: [9, -3, 41]
    polarization: {a: 14, d: 78, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[23, -1835, 702, 78], [5, 28, 0, 78], [-14, -28, -18, -211], [0, -126, 45, -18]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 168
    T: [9, -3, 41]
    polarization: {a: 14, d: 128, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[51, -2202, 1152, 128], [6, 57, 0, 128], [-14, -28, -45, -261], [0, -126, 54, -45]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 169
    T: [9, -3, 41]
    polarization: {a: 15, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[43, 734, 216, 24], [-2, 41, 0, 24], [-15, -30, -45, 67], [0, -135, -18, -45]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 170
    T: [9, -3, 41]
    polarization: {a: 15, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[47, -734, 252, 28], [2, 49, 0, 28], [-15, -30, -45, -97], [0, -135, 18, -45]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 171
    T: [9, -3, 41]
    polarization: {a: 15, d: 142, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[38, 2569, 1278, 142], [-7, 31, 0, 142], [-15, -30, -45, 272], [0, -135, -63, -45]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 172
    T: [9, -3, 41]
    polarization: {a: 15, d: 156, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[52, -2569, 1404, 156], [7, 59, 0, 156], [-15, -30, -45, -302], [0, -135, 63, -45]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 173
    T: [9, -3, 41]
    polarization: {a: 16, d: 24, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[55, -367, 216, 24], [1, 56, 0, 24], [-16, -32, -54, -59], [0, -144, 9, -54]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 174
    T: [9, -3, 41]
    polarization: {a: 16, d: 94, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[15, -2202, 846, 94], [6, 21, 0, 94], [-16, -32, -9, -249], [0, -144, 54, -9]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 175
    T: [9, -3, 41]
    polarization: {a: 16, d: 112, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[57, 2202, 1008, 112], [-6, 51, 0, 112], [-16, -32, -63, 225], [0, -144, -54, -63]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 176
    T: [9, -3, 41]
    polarization: {a: 16, d: 138, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[47, 2569, 1242, 138], [-7, 40, 0, 138], [-16, -32, -54, 269], [0, -144, -63, -54]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 177
    T: [9, -3, 41]
    polarization: {a: 17, d: 120, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[16, -2569, 1080, 120], [7, 23, 0, 120], [-17, -34, -9, -290], [0, -153, 63, -9]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 178
    T: [9, -3, 41]
    polarization: {a: 17, d: 150, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[74, 2569, 1350, 150], [-7, 67, 0, 150], [-17, -34, -81, 260], [0, -153, -63, -81]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 179
    T: [9, -3, 41]
    polarization: {a: 18, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[43, 734, 180, 20], [-2, 41, 0, 20], [-18, -36, -45, 67], [0, -162, -18, -45]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 180
    T: [9, -3, 41]
    polarization: {a: 18, d: 70, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[49, 1835, 630, 70], [-5, 44, 0, 70], [-18, -36, -54, 187], [0, -162, -45, -54]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 181
    T: [9, -3, 41]
    polarization: {a: 18, d: 80, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[59, -1835, 720, 80], [5, 64, 0, 80], [-18, -36, -54, -223], [0, -162, 45, -54]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 182
    T: [9, -3, 41]
    polarization: {a: 18, d: 130, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[52, -2569, 1170, 130], [7, 59, 0, 130], [-18, -36, -45, -302], [0, -162, 63, -45]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 183
    T: [9, -3, 41]
    polarization: {a: 19, d: 78, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[67, 1835, 702, 78], [-5, 62, 0, 78], [-19, -38, -72, 181], [0, -171, -45, -72]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 184
    T: [9, -3, 41]
    polarization: {a: 20, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[47, -734, 189, 21], [2, 49, 0, 21], [-20, -40, -45, -97], [0, -180, 18, -45]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 185
    T: [9, -3, 41]
    polarization: {a: 21, d: 22, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[62, 367, 198, 22], [-1, 61, 0, 22], [-21, -42, -63, 20], [0, -189, -9, -63]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 186
    T: [9, -3, 41]
    polarization: {a: 21, d: 24, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[64, -367, 216, 24], [1, 65, 0, 24], [-21, -42, -63, -62], [0, -189, 9, -63]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 187
    T: [9, -3, 41]
    polarization: {a: 21, d: 40, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[79, 734, 360, 40], [-2, 77, 0, 40], [-21, -42, -81, 55], [0, -189, -18, -81]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 188
    T: [9, -3, 41]
    polarization: {a: 21, d: 52, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[23, -1835, 468, 52], [5, 28, 0, 52], [-21, -42, -18, -211], [0, -189, 45, -18]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 189
    T: [9, -3, 41]
    polarization: {a: 22, d: 27, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[71, 367, 243, 27], [-1, 70, 0, 27], [-22, -44, -72, 17], [0, -198, -9, -72]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 190
    T: [9, -3, 41]
    polarization: {a: 25, d: 138, b: [11, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 275, P: [[58, 1835, 765, 85], [-5, 53, 0, 85], [-16, -32, -63, 184], [0, -144, -45, -63]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 191
    T: [9, -3, 41]
    polarization: {a: 26, d: 134, b: [3, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[24, -2202, 819, 91], [6, 30, 0, 91], [-17, -34, -18, -252], [0, -153, 54, -18]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 192
    T: [9, -3, 41]
    polarization: {a: 42, d: 42, b: [14, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 193
    T: [9, -3, 41]
    polarization: {a: 42, d: 44, b: [14, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[127, -367, 396, 44], [1, 128, 0, 44], [-42, -84, -126, -83], [0, -378, 9, -126]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 194
    T: [9, -3, 41]
    polarization: {a: 50, d: 270, b: [11, -17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[74, -4037, 1584, 176], [11, 85, 0, 176], [-32, -64, -63, -472], [0, -288, 99, -63]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 195
    T: [9, 3, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 194, P: [[1, -367, -123, -95], [1, 2, 3, -14], [3, -3, 6, -43], [0, 27, 9, 6]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 196
    T: [9, 3, 41]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[7, 734, 3, 244], [-2, 5, -6, 1], [-2, -121, -3, -40], [3, -12, 9, -3]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 197
    T: [9, 3, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[55, -367, -51, -845], [1, 56, 21, -8], [2, 121, 45, -15], [-3, 12, 0, 45]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 198
    T: [9, 3, 41]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[10, -367, 162, -36], [1, 11, 0, 18], [-3, 3, -12, -37], [0, -27, 9, -12]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 199
    T: [9, 3, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[1, -367, -123, -95], [1, 2, 3, -14], [3, -3, 6, -43], [0, 27, 9, 6]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 200
    T: [9, 3, 41]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[10, -367, 162, -36], [1, 11, 0, 18], [-3, 3, -12, -37], [0, -27, 9, -12]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 201
    T: [9, 3, 41]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[8, 367, -120, 149], [-1, 7, -3, -13], [-3, 3, -3, -40], [0, -27, 9, -3]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 202
    T: [9, 3, 41]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[26, 367, 6, 488], [-1, 25, -12, 2], [1, -124, 42, -55], [3, 15, 9, 42]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 203
    T: [9, 3, 41]
    polarization: {a: 4, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[35, 367, -48, 500], [-1, 34, -12, -4], [-2, -121, 33, -52], [3, -12, 9, 33]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 204
    T: [9, 3, 41]
    polarization: {a: 4, d: 42, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[63, 0, 201, -167], [0, 63, 3, 22], [-2, -121, -12, -37], [3, -12, 9, -12]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 205
    T: [9, 3, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[47, -734, -186, -815], [2, 49, 21, -23], [5, 118, 51, -58], [-3, 39, 9, 51]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 206
    T: [9, 3, 41]
    polarization: {a: 5, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[8, 367, -120, 149], [-1, 7, -3, -13], [-3, 3, -3, -40], [0, -27, 9, -3]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 207
    T: [9, 3, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[1, -367, 66, -137], [1, 2, 3, 7], [6, -6, 21, 34], [0, 54, -9, 21]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 208
    T: [9, 3, 41]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[10, -367, 81, -18], [1, 11, 0, 9], [-6, 6, -12, -37], [0, -54, 9, -12]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 209
    T: [9, 3, 41]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[8, 367, 96, 101], [-1, 7, -3, 11], [-6, 6, -24, 49], [0, -54, -9, -24]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 210
    T: [9, 3, 41]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[19, -367, 69, 107], [1, 20, -3, 8], [-6, 6, -3, -40], [0, -54, 9, -3]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 211
    T: [9, 3, 41]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[17, 367, 108, -24], [-1, 16, 0, 12], [-6, 6, -15, 46], [0, -54, -9, -15]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 212
    T: [9, 3, 41]
    polarization: {a: 6, d: 19, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[28, -367, -30, -238], [1, 29, 6, -4], [-6, 6, -6, 43], [0, -54, -9, -6]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 213
    T: [9, 3, 41]
    polarization: {a: 6, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[1, -367, -123, -95], [1, 2, 3, -14], [-3, 3, -6, 43], [0, -27, -9, -6]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 214
    T: [9, 3, 41]
    polarization: {a: 6, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[8, 367, 120, -149], [-1, 7, 3, 13], [-3, 3, 3, 40], [0, -27, -9, 3]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 215
    T: [9, 3, 41]
    polarization: {a: 6, d: 38, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[10, -367, 162, -36], [1, 11, 0, 18], [-3, 3, -12, -37], [0, -27, 9, -12]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 216
    T: [9, 3, 41]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[17, 367, 108, -24], [-1, 16, 0, 12], [-6, 6, -15, 46], [0, -54, -9, -15]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 217
    T: [9, 3, 41]
    polarization: {a: 7, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[1, -367, -123, -95], [1, 2, 3, -14], [-3, 3, -6, 43], [0, -27, -9, -6]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 218
    T: [9, 3, 41]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[25, 734, -114, 637], [-2, 23, -15, -11], [4, -127, 54, -18], [3, 42, 0, 54]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 219
    T: [9, 3, 41]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[19, -367, 219, 196], [1, 20, -6, 25], [-9, 9, -30, -154], [0, -81, 36, -30]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 220
    T: [9, 3, 41]
    polarization: {a: 8, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[25, 734, 363, -203], [-2, 23, 3, 40], [7, -130, -30, -154], [3, 69, 36, -30]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 221
    T: [9, 3, 41]
    polarization: {a: 8, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[37, -367, 162, -36], [1, 38, 0, 18], [-1, 124, -15, 46], [-3, -15, -9, -15]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 222
    T: [9, 3, 41]
    polarization: {a: 8, d: 53, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[8, 367, -120, 149], [-1, 7, -3, -13], [-3, 3, -3, -40], [0, -27, 9, -3]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 223
    T: [9, 3, 41]
    polarization: {a: 9, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[27, 0, 102, -512], [0, 27, 12, 10], [-1, 124, 51, 65], [-3, -15, -18, 51]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 224
    T: [9, 3, 41]
    polarization: {a: 9, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[7, 734, -309, 191], [-2, 5, -3, -34], [-5, -118, 48, -98], [3, -39, 18, 48]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 225
    T: [9, 3, 41]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[6, 1101, -399, 578], [-3, 3, -12, -43], [-8, -115, 15, -169], [3, -66, 36, 15]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 226
    T: [9, 3, 41]
    polarization: {a: 9, d: 78, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[22, -1468, 213, -292], [4, 26, 6, 23], [-9, 9, -21, -34], [0, -81, 9, -21]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 227
    T: [9, 3, 41]
    polarization: {a: 9, d: 86, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[47, -734, -114, -464], [2, 49, 12, -14], [2, 121, 27, -9], [-3, 12, 0, 27]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 228
    T: [9, 3, 41]
    polarization: {a: 10, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[27, 0, 102, -512], [0, 27, 12, 10], [-1, 124, 51, 65], [-3, -15, -18, 51]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 229
    T: [9, 3, 41]
    polarization: {a: 10, d: 36, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[54, 0, 156, 577], [0, 54, -15, 19], [-8, -115, 9, -126], [3, -66, 27, 9]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 230
    T: [9, 3, 41]
    polarization: {a: 10, d: 37, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[1, -367, -123, -95], [1, 2, 3, -14], [-3, 3, -6, 43], [0, -27, -9, -6]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 231
    T: [9, 3, 41]
    polarization: {a: 10, d: 55, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[54, 0, 129, 583], [0, 54, -15, 16], [-5, -118, 21, -89], [3, -39, 18, 21]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 232
    T: [9, 3, 41]
    polarization: {a: 11, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[10, -367, 189, -42], [1, 11, 0, 21], [2, 121, -39, 95], [-3, 12, -18, -39]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 233
    T: [9, 3, 41]
    polarization: {a: 11, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[19, -367, -126, -339], [1, 20, 9, -15], [-1, 124, 48, 25], [-3, -15, -9, 48]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 234
    T: [9, 3, 41]
    polarization: {a: 11, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[17, 367, 108, -24], [-1, 16, 0, 12], [-6, 6, -15, 46], [0, -54, -9, -15]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 235
    T: [9, 3, 41]
    polarization: {a: 11, d: 50, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[37, -367, 162, -36], [1, 38, 0, 18], [-1, 124, -15, 46], [-3, -15, -9, -15]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 236
    T: [9, 3, 41]
    polarization: {a: 12, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[1, -367, 66, -137], [1, 2, 3, 7], [-6, 6, -21, -34], [0, -54, 9, -21]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 237
    T: [9, 3, 41]
    polarization: {a: 12, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[8, 367, -24, 250], [-1, 7, -6, -2], [-6, 6, -30, -31], [0, -54, 9, -30]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 238
    T: [9, 3, 41]
    polarization: {a: 12, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[10, -367, 81, -18], [1, 11, 0, 9], [-6, 6, -12, -37], [0, -54, 9, -12]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 239
    T: [9, 3, 41]
    polarization: {a: 12, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[17, 367, 162, -36], [-1, 16, 0, 18], [-2, -121, -39, -28], [3, -12, 9, -39]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 240
    T: [9, 3, 41]
    polarization: {a: 12, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[17, 367, 108, -24], [-1, 16, 0, 12], [-6, 6, -15, 46], [0, -54, -9, -15]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 241
    T: [9, 3, 41]
    polarization: {a: 12, d: 29, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[20, -734, 147, -155], [2, 22, 3, 16], [-7, 130, -36, 12], [-3, -69, 0, -36]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 242
    T: [9, 3, 41]
    polarization: {a: 12, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[19, -367, -69, -107], [1, 20, 3, -8], [-6, 6, 3, 40], [0, -54, -9, 3]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 243
    T: [9, 3, 41]
    polarization: {a: 12, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[26, 367, 93, -143], [-1, 25, 3, 10], [-6, 6, -6, 43], [0, -54, -9, -6]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 244
    T: [9, 3, 41]
    polarization: {a: 12, d: 85, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[52, 734, 312, 53], [-2, 50, -3, 35], [4, -127, 3, -83], [3, 42, 18, 3]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 245
    T: [9, 3, 41]
    polarization: {a: 12, d: 96, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[62, 367, 192, -899], [-1, 61, 21, 19], [-4, 127, 42, 68], [-3, -42, -18, 42]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 246
    T: [9, 3, 41]
    polarization: {a: 12, d: 105, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[43, 734, 189, -42], [-2, 41, 0, 21], [1, -124, -12, -37], [3, 15, 9, -12]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 247
    T: [9, 3, 41]
    polarization: {a: 13, d: 54, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[35, 367, 60, 476], [-1, 34, -12, 8], [1, -124, 33, -52], [3, 15, 9, 33]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 248
    T: [9, 3, 41]
    polarization: {a: 13, d: 78, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[44, 367, 6, 488], [-1, 43, -12, 2], [-2, -121, 24, -49], [3, -12, 9, 24]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 249
    T: [9, 3, 41]
    polarization: {a: 13, d: 124, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[86, 1468, 684, -519], [-4, 82, 9, 75], [-10, 133, 3, 163], [-3, -96, -36, 3]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 250
    T: [9, 3, 41]
    polarization: {a: 14, d: 18, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[46, -367, 261, 309], [1, 47, -9, 30], [-15, 15, -57, -145], [0, -135, 36, -57]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 251
    T: [9, 3, 41]
    polarization: {a: 14, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[45, 0, 132, -274], [0, 45, 6, 14], [-7, 130, -3, 83], [-3, -69, -18, -3]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 252
    T: [9, 3, 41]
    polarization: {a: 14, d: 78, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[53, 367, 165, -893], [-1, 52, 21, 16], [-4, 127, 51, 65], [-3, -42, -18, 51]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 253
    T: [9, 3, 41]
    polarization: {a: 14, d: 128, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[47, -734, -114, -464], [2, 49, 12, -14], [2, 121, 27, -9], [-3, 12, 0, 27]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 254
    T: [9, 3, 41]
    polarization: {a: 15, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[36, 0, 150, 89], [0, 36, -3, 17], [-8, -115, -24, -74], [3, -66, 18, -24]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 255
    T: [9, 3, 41]
    polarization: {a: 15, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[7, 734, 138, 214], [-2, 5, -6, 16], [-8, -115, -45, 15], [3, -66, 0, -45]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 256
    T: [9, 3, 41]
    polarization: {a: 15, d: 142, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[63, 0, 201, -167], [0, 63, 3, 22], [-2, -121, -12, -37], [3, -12, 9, -12]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 257
    T: [9, 3, 41]
    polarization: {a: 15, d: 156, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[15, -2202, -492, -380], [6, 21, 12, -56], [11, 112, 39, -95], [-3, 93, 18, 39]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 258
    T: [9, 3, 41]
    polarization: {a: 16, d: 24, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[10, -367, 204, 77], [1, 11, -3, 23], [-1, 124, -63, 21], [-3, -15, 0, -63]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 259
    T: [9, 3, 41]
    polarization: {a: 16, d: 94, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[38, -734, -213, -809], [2, 40, 21, -26], [5, 118, 60, -61], [-3, 39, 9, 60]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 260
    T: [9, 3, 41]
    polarization: {a: 16, d: 112, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[23, 1468, 411, 398], [-4, 19, -12, 47], [7, -130, 0, -123], [3, 69, 27, 0]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 261
    T: [9, 3, 41]
    polarization: {a: 16, d: 138, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[22, -1468, 213, -292], [4, 26, 6, 23], [-9, 9, -21, -34], [0, -81, 9, -21]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 262
    T: [9, 3, 41]
    polarization: {a: 17, d: 120, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[46, -367, 117, -393], [1, 47, 9, 12], [2, 121, 21, 34], [-3, 12, -9, 21]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 263
    T: [9, 3, 41]
    polarization: {a: 17, d: 150, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[43, 734, 189, -42], [-2, 41, 0, 21], [1, -124, -12, -37], [3, 15, 9, -12]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 264
    T: [9, 3, 41]
    polarization: {a: 18, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[19, -367, 219, 196], [1, 20, -6, 25], [-9, 9, -30, -154], [0, -81, 36, -30]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 265
    T: [9, 3, 41]
    polarization: {a: 18, d: 70, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[15, 1101, -141, 643], [-3, 12, -15, -14], [7, -130, 54, -18], [3, 69, 0, 54]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 266
    T: [9, 3, 41]
    polarization: {a: 18, d: 80, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[5, 1468, 693, 213], [-4, 1, -9, 78], [-11, -112, -78, 190], [3, -93, -36, -78]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 267
    T: [9, 3, 41]
    polarization: {a: 18, d: 130, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[22, -1468, 366, 41], [4, 26, -3, 41], [8, 115, -21, 89], [-3, 66, -18, -21]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 268
    T: [9, 3, 41]
    polarization: {a: 19, d: 78, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[49, -1468, 252, -423], [4, 53, 9, 27], [-15, 15, -48, -25], [0, -135, 9, -48]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 269
    T: [9, 3, 41]
    polarization: {a: 20, d: 21, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[10, -367, 189, -42], [1, 11, 0, 21], [2, 121, -39, 95], [-3, 12, -18, -39]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 270
    T: [9, 3, 41]
    polarization: {a: 21, d: 22, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[63, 0, 204, 77], [0, 63, -3, 23], [-20, -103, -60, -62], [3, -174, 18, -60]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 271
    T: [9, 3, 41]
    polarization: {a: 21, d: 24, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[10, -367, 204, 77], [1, 11, -3, 23], [-1, 124, -63, 21], [-3, -15, 0, -63]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 272
    T: [9, 3, 41]
    polarization: {a: 21, d: 40, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[17, 367, 162, -36], [-1, 16, 0, 18], [-2, -121, -39, -28], [3, -12, 9, -39]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 273
    T: [9, 3, 41]
    polarization: {a: 21, d: 52, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[43, 734, 480, -596], [-2, 41, 12, 52], [-10, 133, 27, 237], [-3, -96, -54, 27]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 274
    T: [9, 3, 41]
    polarization: {a: 22, d: 27, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[56, -734, 201, -167], [2, 58, 3, 22], [-19, 142, -63, 21], [-3, -177, 0, -63]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 275
    T: [9, 3, 41]
    polarization: {a: 25, d: 138, b: [11, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[10, -367, 162, -36], [1, 11, 0, 18], [-3, 3, -12, -37], [0, -27, 9, -12]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 276
    T: [9, 3, 41]
    polarization: {a: 26, d: 134, b: [3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[45, 0, 15, -982], [0, 45, 24, -1], [-1, 124, 66, 19], [-3, -15, -9, 66]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 277
    T: [9, 3, 41]
    polarization: {a: 42, d: 42, b: [14, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[1, -367, -3, -244], [1, 2, 6, -1], [-1, 124, -3, 83], [-3, -15, -18, -3]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 278
    T: [9, 3, 41]
    polarization: {a: 42, d: 44, b: [14, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[2, -734, -3, -244], [2, 4, 6, -1], [1, 245, 6, 80], [-6, -3, -18, 6]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 279
    T: [9, 3, 41]
    polarization: {a: 50, d: 270, b: [11, 17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[8, 367, 120, -149], [-1, 7, 3, 13], [-3, 3, 3, 40], [0, -27, -9, 3]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 280
    T: [9, 9, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[1, -367, 81, 0], [1, 2, 0, 81], [3, -12, 4, 242], [0, 27, -6, 6]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 281
    T: [9, 9, 43]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -367, 126, 0], [1, 2, 0, 126], [2, 121, -40, 289], [-3, 3, -3, -375]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 282
    T: [9, 9, 43]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, -734, 81, 0], [2, 4, 0, 81], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 283
    T: [9, 9, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[55, -367, 192, 8808], [1, 56, -24, 168], [2, 121, -52, 337], [-3, 3, -3, -483]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 284
    T: [9, 9, 43]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -367, 81, 0], [1, 2, 0, 81], [-3, 12, -4, -242], [0, -27, 6, -6]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 285
    T: [9, 9, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[35, 367, -142, 5872], [-1, 34, -16, -158], [-4, 145, -68, -631], [-3, -51, 21, -507]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 286
    T: [9, 9, 43]
    polarization: {a: 4, d: 41, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[62, 367, -83, 7340], [-1, 61, -20, -103], [-1, 133, -43, -86], [-3, -24, 6, -357]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 287
    T: [9, 9, 43]
    polarization: {a: 5, d: 40, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[10, -367, 44, 367], [1, 11, -1, 43], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 288
    T: [9, 9, 43]
    polarization: {a: 5, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[71, 367, -130, 11377], [-1, 70, -31, -161], [-4, 145, -65, -643], [-3, -51, 21, -480]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 289
    T: [9, 9, 43]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[19, -367, 112, 1835], [1, 20, -5, 107], [-6, 24, -10, -605], [0, -54, 15, -15]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 290
    T: [9, 9, 43]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[17, 367, -19, 367], [-1, 16, -1, -20], [-6, 24, -2, -121], [0, -54, 3, -3]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 291
    T: [9, 9, 43]
    polarization: {a: 7, d: 35, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[10, -367, 44, 367], [1, 11, -1, 43], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 292
    T: [9, 9, 43]
    polarization: {a: 7, d: 35, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[5, 1468, -659, 734], [-4, 1, -2, -661], [-11, -85, 34, -1813], [3, -84, 39, 501]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 293
    T: [9, 9, 43]
    polarization: {a: 8, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -734, 269, 367], [2, 4, -1, 268], [-4, 145, -54, -558], [-3, -51, 18, -396]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 294
    T: [9, 9, 43]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[28, -367, 85, 1835], [1, 29, -5, 80], [-1, 133, -26, -25], [-3, -24, 3, -219]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 295
    T: [9, 9, 43]
    polarization: {a: 8, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[36, 0, 10, 6239], [0, 36, -17, -7], [-5, -109, 50, -845], [3, -30, 15, 525]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 296
    T: [9, 9, 43]
    polarization: {a: 8, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[28, -367, 152, 3670], [1, 29, -10, 142], [2, 121, -43, 301], [-3, 3, -3, -402]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 297
    T: [9, 9, 43]
    polarization: {a: 8, d: 53, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[10, -367, 44, 367], [1, 11, -1, 43], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 298
    T: [9, 9, 43]
    polarization: {a: 8, d: 53, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[54, 0, 22, 8441], [0, 54, -23, -1], [-1, 133, -57, -159], [-3, -24, 9, -468]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 299
    T: [9, 9, 43]
    polarization: {a: 10, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[53, 367, 6, 1101], [-1, 52, -3, 3], [-4, -242, 10, -169], [6, -6, 3, 105]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 300
    T: [9, 9, 43]
    polarization: {a: 10, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[27, 0, 5, 1468], [0, 27, -4, 1], [-1, 133, -20, -49], [-3, -24, 3, -165]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 301
    T: [9, 9, 43]
    polarization: {a: 10, d: 37, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -367, 81, 0], [1, 2, 0, 81], [-3, 12, -4, -242], [0, -27, 6, -6]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 302
    T: [9, 9, 43]
    polarization: {a: 10, d: 37, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -367, 81, 0], [1, 2, 0, 81], [3, -12, 4, 242], [0, 27, -6, 6]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 303
    T: [9, 9, 43]
    polarization: {a: 11, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[19, -367, 112, 1835], [1, 20, -5, 107], [-6, 24, -10, -605], [0, -54, 15, -15]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 304
    T: [9, 9, 43]
    polarization: {a: 11, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[17, 367, -19, 367], [-1, 16, -1, -20], [-6, 24, -2, -121], [0, -54, 3, -3]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 305
    T: [9, 9, 43]
    polarization: {a: 13, d: 80, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -367, 81, 0], [1, 2, 0, 81], [-3, 12, -4, -242], [0, -27, 6, -6]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 306
    T: [9, 9, 43]
    polarization: {a: 13, d: 80, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[91, -367, 133, 10643], [1, 92, -29, 104], [4, 242, -76, 433], [-6, 6, -3, -699]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 307
    T: [9, 9, 43]
    polarization: {a: 14, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[45, 0, 19, 2936], [0, 45, -8, 11], [-14, -73, 7, -931], [3, -111, 21, 168]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 308
    T: [9, 9, 43]
    polarization: {a: 14, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[10, -367, 158, 1468], [1, 11, -4, 154], [2, 121, -49, 325], [-3, 3, -3, -456]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 309
    T: [9, 9, 43]
    polarization: {a: 14, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, -734, 260, 367], [2, 4, -1, 259], [-7, 157, -57, -933], [-3, -78, 27, -378]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 310
    T: [9, 9, 43]
    polarization: {a: 14, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[17, 367, -19, 367], [-1, 16, -1, -20], [-6, 24, -2, -121], [0, -54, 3, -3]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 311
    T: [9, 9, 43]
    polarization: {a: 14, d: 73, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -367, 81, 0], [1, 2, 0, 81], [-3, 12, -4, -242], [0, -27, 6, -6]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 312
    T: [9, 9, 43]
    polarization: {a: 14, d: 73, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -367, 81, 0], [1, 2, 0, 81], [3, -12, 4, 242], [0, 27, -6, 6]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 313
    T: [9, 9, 43]
    polarization: {a: 14, d: 128, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[22, 1835, -156, 1101], [-5, 17, -3, -159], [7, -157, 16, 194], [3, 78, -6, 114]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 314
    T: [9, 9, 43]
    polarization: {a: 14, d: 128, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[102, -1101, 185, 4771], [3, 105, -13, 172], [4, 242, -31, 253], [-6, 6, -3, -294]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 315
    T: [9, 9, 43]
    polarization: {a: 16, d: 125, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[54, 0, 29, 9175], [0, 54, -25, 4], [-2, -121, 55, -349], [3, -3, 3, 510]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 316
    T: [9, 9, 43]
    polarization: {a: 16, d: 125, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 1468, -542, 734], [-4, 1, -2, -544], [-9, 36, -17, -1222], [0, -81, 30, -3]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 317
    T: [9, 9, 43]
    polarization: {a: 17, d: 154, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[113, 1468, -118, 3670], [-4, 109, -10, -128], [5, -278, 25, 158], [6, 75, -6, 195]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 318
    T: [9, 9, 43]
    polarization: {a: 17, d: 154, b: [-3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[62, 367, -83, 7340], [-1, 61, -20, -103], [-1, 133, -43, -86], [-3, -24, 6, -357]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 319
    T: [9, 9, 43]
    polarization: {a: 19, d: 68, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 1468, -227, 734], [-4, 1, -2, -229], [10, -169, 31, 521], [3, 105, -15, 204]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 320
    T: [9, 9, 43]
    polarization: {a: 19, d: 68, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[28, -367, 152, 3670], [1, 29, -10, 142], [2, 121, -43, 301], [-3, 3, -3, -402]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 321
    T: [9, 9, 43]
    polarization: {a: 25, d: 122, b: [11, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[10, -367, 44, 367], [1, 11, -1, 43], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 322
    T: [9, 9, 43]
    polarization: {a: 25, d: 122, b: [3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[37, -367, 198, 6606], [1, 38, -18, 180], [2, 121, -58, 361], [-3, 3, -3, -537]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 323
    T: [9, 9, 43]
    polarization: {a: 50, d: 304, b: [28, -17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[10, -367, 44, 367], [1, 11, -1, 43], [-3, 12, -2, -121], [0, -27, 3, -3]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 324
    T: [9, 9, 43]
    polarization: {a: 50, d: 304, b: [11, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 45, P: [[25, 734, -317, 4037], [-2, 23, -11, -328], [-6, 24, -13, -980], [0, -54, 24, 3]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
