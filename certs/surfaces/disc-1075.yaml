format: 1
kind: surfaces
discriminant: -1075
ideals:
  - {id: 1, norm: 13, r: 5}
classes:
  - id: 1
    T: [1, 1, 269]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 173, P: [[5, -269, -1, -122], [1, 6, 5, -1], [13, 0, 57, -40], [0, 13, 1, 5]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 269]
    polarization: {a: 2, d: 135, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[4, 1883, -283, 444], [-7, -3, -15, -23], [-13, 0, -29, -41], [0, -13, 2, -3]]}
      - {ideal: complex, to: 2, P: [[1, -268, 134, 134], [-1, -1, 0, -134], [-2, -2, 0, -269], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 269]
    polarization: {a: 3, d: 90, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[6, 1076, 259, 125], [-4, 2, -8, 25], [-13, 0, -28, 81], [0, -13, -3, -2]]}
      - {ideal: complex, to: 3, P: [[1, -268, 90, 90], [-1, -1, 0, -90], [-3, -3, 0, -269], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 269]
    polarization: {a: 4, d: 68, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[73, 269, 206, 653], [-1, 72, -29, 24], [-5, 269, -114, 80], [-1, -6, -2, -10]]}
      - {ideal: complex, to: 4, P: [[2, -267, 68, 68], [-1, -2, 0, -68], [-4, -4, -1, -270], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 269]
    polarization: {a: 5, d: 54, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[60, 269, 261, 369], [-1, 59, -18, 27], [-5, 269, -85, 121], [-1, -6, -4, -7]]}
      - {ideal: complex, to: 5, P: [[1, -268, 54, 54], [-1, -1, 0, -54], [-5, -5, 0, -269], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 269]
    polarization: {a: 5, d: 216, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[121, 1883, 791, -1414], [-7, 114, 49, 63], [-18, 269, 116, 164], [-1, -19, -8, 12]]}
      - {ideal: complex, to: 6, P: [[3, -535, 216, 216], [-2, -3, 0, -216], [-5, -5, -1, -539], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 269]
    polarization: {a: 6, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[3, 538, -285, 200], [-2, 1, -5, -25], [-13, 0, -30, -163], [0, -13, 7, -4]]}
      - {ideal: complex, to: 7, P: [[1, -268, 45, 45], [-1, -1, 0, -45], [-6, -6, 0, -269], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 269]
    polarization: {a: 6, d: 46, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[3, 538, 259, 125], [-2, 1, -8, 25], [-13, 0, -56, 162], [0, -13, -6, -4]]}
      - {ideal: complex, to: 8, P: [[3, -266, 46, 46], [-1, -3, 0, -46], [-6, -6, -2, -271], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 269]
    polarization: {a: 7, d: 155, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[6, 1076, 259, 125], [-4, 2, -8, 25], [-13, 0, -28, 81], [0, -13, -3, -2]]}
      - {ideal: complex, to: 9, P: [[4, -534, 155, 155], [-2, -4, 0, -155], [-7, -7, -2, -540], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 269]
    polarization: {a: 7, d: 346, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[120, 538, 650, -1131], [-2, 118, 39, 52], [-5, 269, 87, 123], [-1, -6, -6, 9]]}
      - {ideal: complex, to: 10, P: [[3, -804, 346, 346], [-3, -3, 0, -346], [-7, -7, 0, -807], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 269]
    polarization: {a: 8, d: 34, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[31, -269, 145, 205], [1, 32, -10, 15], [8, 269, -85, 121], [-1, 7, -4, -7]]}
      - {ideal: complex, to: 11, P: [[2, -267, 34, 34], [-1, -2, 0, -34], [-8, -8, -1, -270], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 269]
    polarization: {a: 8, d: 304, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[78, -3497, 1464, 261], [13, 91, -27, 138], [34, 269, -83, 365], [-1, 33, -14, -5]]}
      - {ideal: complex, to: 12, P: [[5, -802, 304, 304], [-3, -5, 0, -304], [-8, -8, -2, -809], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 269]
    polarization: {a: 9, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[31, -269, 145, 205], [1, 32, -10, 15], [8, 269, -85, 121], [-1, 7, -4, -7]]}
      - {ideal: complex, to: 13, P: [[1, -268, 30, 30], [-1, -1, 0, -30], [-9, -9, 0, -269], [0, 9, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 269]
    polarization: {a: 9, d: 120, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[60, 269, 261, 369], [-1, 59, -18, 27], [-5, 269, -85, 121], [-1, -6, -4, -7]]}
      - {ideal: complex, to: 14, P: [[3, -535, 120, 120], [-2, -3, 0, -120], [-9, -9, -1, -539], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 269]
    polarization: {a: 9, d: 478, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[239, -269, 1160, -1857], [1, 240, 63, 94], [3, 538, 145, 205], [-2, 1, -10, 15]]}
      - {ideal: complex, to: 15, P: [[3, -1073, 478, 478], [-4, -3, 0, -478], [-9, -9, 1, -1075], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 269]
    polarization: {a: 10, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[23, -538, 287, 44], [2, 25, -5, 27], [21, 269, -55, 284], [-1, 20, -11, -3]]}
      - {ideal: complex, to: 16, P: [[1, -268, 27, 27], [-1, -1, 0, -27], [-10, -10, 0, -269], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 269]
    polarization: {a: 10, d: 29, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[26, 0, 86, 1], [0, 26, -1, 8], [-5, 269, -28, 81], [-1, -6, -3, -2]]}
      - {ideal: complex, to: 17, P: [[5, -264, 29, 29], [-1, -5, 0, -29], [-10, -10, -4, -273], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 269]
    polarization: {a: 10, d: 242, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[6, 1076, 259, 125], [-4, 2, -8, 25], [-13, 0, -28, 81], [0, -13, -3, -2]]}
      - {ideal: complex, to: 18, P: [[2, -805, 242, 242], [-3, -2, 0, -242], [-10, -10, 1, -806], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 269]
    polarization: {a: 10, d: 244, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[6, 1076, 259, 125], [-4, 2, -8, 25], [-13, 0, -28, 81], [0, -13, -3, -2]]}
      - {ideal: complex, to: 19, P: [[6, -801, 244, 244], [-3, -6, 0, -244], [-10, -10, -3, -810], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 269]
    polarization: {a: 11, d: 220, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[4, 1883, 804, 172], [-7, -3, -16, 76], [-26, 0, -55, 284], [0, -26, -11, -3]]}
      - {ideal: complex, to: 20, P: [[2, -805, 220, 220], [-3, -2, 0, -220], [-11, -11, 1, -806], [0, 11, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 269]
    polarization: {a: 11, d: 391, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[8, 3766, 1181, 705], [-14, -6, -42, 115], [-39, 0, -112, 324], [0, -39, -12, -8]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 269]
    polarization: {a: 11, d: 612, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[9, 1614, -226, 404], [-6, 3, -14, -18], [-13, 0, -29, -41], [0, -13, 2, -3]]}
      - {ideal: complex, to: 22, P: [[6, -1339, 612, 612], [-5, -6, 0, -612], [-11, -11, -1, -1346], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 269]
    polarization: {a: 12, d: 23, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[15, -807, -31, -285], [3, 18, 12, -5], [34, 269, 143, -39], [-1, 33, 0, 13]]}
      - {ideal: complex, to: 23, P: [[3, -266, 23, 23], [-1, -3, 0, -23], [-12, -12, -2, -271], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 269]
    polarization: {a: 12, d: 25, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[26, 0, 86, 1], [0, 26, -1, 8], [-5, 269, -28, 81], [-1, -6, -3, -2]]}
      - {ideal: complex, to: 24, P: [[6, -263, 25, 25], [-1, -6, 0, -25], [-12, -12, -5, -274], [0, 12, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 269]
    polarization: {a: 12, d: 560, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[226, -269, 1304, 1723], [1, 227, -85, 134], [3, 538, -198, 323], [-2, 1, -11, -16]]}
      - {ideal: complex, to: 25, P: [[3, -1342, 560, 560], [-5, -3, 0, -560], [-12, -12, 2, -1343], [0, 12, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 269]
    polarization: {a: 12, d: 561, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[227, 1076, 69, 1424], [-4, 223, -59, 17], [-10, 538, -143, 39], [-2, -12, 0, -13]]}
      - {ideal: complex, to: 26, P: [[6, -1339, 561, 561], [-5, -6, 0, -561], [-12, -12, -1, -1346], [0, 12, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 269]
    polarization: {a: 13, d: 24, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[8, 269, 30, 163], [-1, 7, -7, 4], [-13, 0, -86, -1], [0, -13, 1, -8]]}
      - {ideal: complex, to: 27, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 269]
    polarization: {a: 13, d: 84, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[3, 538, 259, 125], [-2, 1, -8, 25], [-13, 0, -56, 162], [0, -13, -6, -4]]}
      - {ideal: complex, to: 28, P: [[5, -533, 84, 84], [-2, -5, 0, -84], [-13, -13, -3, -541], [0, 13, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 269]
    polarization: {a: 13, d: 745, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[9, 1614, -226, 404], [-6, 3, -14, -18], [-13, 0, -29, -41], [0, -13, 2, -3]]}
      - {ideal: complex, to: 29, P: [[6, -1608, 745, 745], [-6, -6, 0, -745], [-13, -13, 0, -1614], [0, 13, -6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 269]
    polarization: {a: 14, d: 173, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[60, 269, 399, -280], [-1, 59, 7, 35], [-5, 269, 30, 163], [-1, -6, -7, 4]]}
      - {ideal: complex, to: 30, P: [[3, -804, 173, 173], [-3, -3, 0, -173], [-14, -14, 0, -807], [0, 14, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 269]
    polarization: {a: 14, d: 175, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[60, 269, 261, 369], [-1, 59, -18, 27], [-5, 269, -85, 121], [-1, -6, -4, -7]]}
      - {ideal: complex, to: 31, P: [[7, -800, 175, 175], [-3, -7, 0, -175], [-14, -14, -4, -811], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [1, 1, 269]
    polarization: {a: 14, d: 480, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[8, 3766, 1181, 705], [-14, -6, -42, 115], [-39, 0, -112, 324], [0, -39, -12, -8]]}
      - {ideal: complex, to: 32, P: [[3, -1342, 480, 480], [-5, -3, 0, -480], [-14, -14, 2, -1343], [0, 14, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 269]
    polarization: {a: 14, d: 483, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[93, -807, 486, -157], [3, 96, 1, 44], [8, 269, 1, 122], [-1, 7, -5, 1]]}
      - {ideal: complex, to: 33, P: [[9, -1336, 483, 483], [-5, -9, 0, -483], [-14, -14, -4, -1349], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 269]
    polarization: {a: 15, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[36, -538, -89, -367], [2, 38, 16, -11], [29, 538, 228, -160], [-2, 27, 4, 20]]}
      - {ideal: complex, to: 34, P: [[1, -268, 18, 18], [-1, -1, 0, -18], [-15, -15, 0, -269], [0, 15, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 269]
    polarization: {a: 15, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[39, 0, 199, -201], [0, 39, 6, 17], [-10, 538, 31, 285], [-2, -12, -12, 5]]}
      - {ideal: complex, to: 35, P: [[6, -263, 20, 20], [-1, -6, 0, -20], [-15, -15, -5, -274], [0, 15, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 269]
    polarization: {a: 15, d: 72, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[76, 807, -109, 690], [-3, 73, -27, -5], [-23, 538, -201, -43], [-2, -25, 4, -19]]}
      - {ideal: complex, to: 36, P: [[3, -535, 72, 72], [-2, -3, 0, -72], [-15, -15, -1, -539], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 269]
    polarization: {a: 15, d: 75, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[109, -269, 92, 733], [1, 110, -31, 14], [-2, 807, -229, 38], [-3, -5, 1, -21]]}
      - {ideal: complex, to: 37, P: [[8, -530, 75, 75], [-2, -8, 0, -75], [-15, -15, -6, -544], [0, 15, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 269]
    polarization: {a: 15, d: 287, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[4, 1883, 804, 172], [-7, -3, -16, 76], [-26, 0, -55, 284], [0, -26, -11, -3]]}
      - {ideal: complex, to: 38, P: [[4, -1072, 287, 287], [-4, -4, 0, -287], [-15, -15, 0, -1076], [0, 15, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 1, 269]
    polarization: {a: 15, d: 290, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[73, 269, 206, 653], [-1, 72, -29, 24], [-5, 269, -114, 80], [-1, -6, -2, -10]]}
      - {ideal: complex, to: 39, P: [[9, -1067, 290, 290], [-4, -9, 0, -290], [-15, -15, -5, -1081], [0, 15, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 1, 269]
    polarization: {a: 15, d: 878, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[252, -269, 565, 2487], [1, 253, -108, 71], [3, 538, -228, 160], [-2, 1, -4, -20]]}
      - {ideal: complex, to: 40, P: [[4, -1879, 878, 878], [-7, -4, 0, -878], [-15, -15, 3, -1880], [0, 15, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 1, 269]
    polarization: {a: 15, d: 880, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[9, 1614, -226, 404], [-6, 3, -14, -18], [-13, 0, -29, -41], [0, -13, 2, -3]]}
      - {ideal: complex, to: 41, P: [[9, -1874, 880, 880], [-7, -9, 0, -880], [-15, -15, -2, -1885], [0, 15, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 1, 269]
    polarization: {a: 16, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[21, 269, 142, -161], [-1, 20, 5, 12], [-18, 269, 59, 204], [-1, -19, -9, 7]]}
      - {ideal: complex, to: 42, P: [[2, -267, 17, 17], [-1, -2, 0, -17], [-16, -16, -1, -270], [0, 16, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 1, 269]
    polarization: {a: 16, d: 152, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[46, -1076, -34, -651], [4, 50, 27, -8], [21, 269, 143, -39], [-1, 20, 0, 13]]}
      - {ideal: complex, to: 43, P: [[5, -802, 152, 152], [-3, -5, 0, -152], [-16, -16, -2, -809], [0, 16, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 1, 269]
    polarization: {a: 16, d: 420, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[249, -807, 1348, 97], [3, 252, -19, 126], [11, 807, -54, 406], [-3, 8, -16, -2]]}
      - {ideal: complex, to: 44, P: [[3, -1342, 420, 420], [-5, -3, 0, -420], [-16, -16, 2, -1343], [0, 16, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 1, 269]
    polarization: {a: 16, d: 825, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[120, 538, 650, -1131], [-2, 118, 39, 52], [-5, 269, 87, 123], [-1, -6, -6, 9]]}
      - {ideal: complex, to: 45, P: [[9, -1874, 825, 825], [-7, -9, 0, -825], [-16, -16, -2, -1885], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 1, 269]
    polarization: {a: 17, d: 253, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[2, -807, 255, -363], [3, 5, 12, 21], [13, 0, 58, 82], [0, 13, -4, 6]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 1, 269]
    polarization: {a: 17, d: 396, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[6, 1076, 259, 125], [-4, 2, -8, 25], [-13, 0, -28, 81], [0, -13, -3, -2]]}
      - {ideal: complex, to: 47, P: [[6, -1339, 396, 396], [-5, -6, 0, -396], [-17, -17, -1, -1346], [0, 17, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 1, 269]
    polarization: {a: 17, d: 778, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[97, -2421, 50, -894], [9, 106, 36, -2], [21, 269, 86, 1], [-1, 20, -1, 8]]}
      - {ideal: complex, to: 48, P: [[11, -1872, 778, 778], [-7, -11, 0, -778], [-17, -17, -4, -1887], [0, 17, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 1, 269]
    polarization: {a: 18, d: 19, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[31, -269, 87, 123], [1, 32, -6, 9], [3, 538, -114, 80], [-2, 1, -2, -10]]}
      - {ideal: complex, to: 49, P: [[9, -260, 19, 19], [-1, -9, 0, -19], [-18, -18, -8, -277], [0, 18, -1, 8]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 1, 269]
    polarization: {a: 18, d: 374, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[148, -269, 243, 1670], [1, 149, -71, 35], [3, 538, -257, 119], [-2, 1, -2, -23]]}
      - {ideal: complex, to: 50, P: [[6, -1339, 374, 374], [-5, -6, 0, -374], [-18, -18, -1, -1346], [0, 18, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 1, 269]
    polarization: {a: 18, d: 375, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[96, 3228, -1421, 1488], [-12, 84, -45, -121], [-44, 269, -147, -449], [-1, -45, 20, -17]]}
      - {ideal: complex, to: 51, P: [[3, -535, 154, 154], [-2, -3, 0, -154], [-7, -7, -1, -539], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 1, 269]
    polarization: {a: 18, d: 732, b: [-1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[107, 538, 277, -1176], [-2, 105, 45, 17], [-5, 269, 115, 42], [-1, -6, -3, 11]]}
      - {ideal: complex, to: 52, P: [[2, -536, 215, 215], [-2, -2, 0, -215], [-5, -5, 0, -538], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 1, 269]
    polarization: {a: 19, d: 60, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[57, -269, 201, 43], [1, 58, -4, 19], [3, 538, -56, 162], [-2, 1, -6, -4]]}
      - {ideal: complex, to: 53, P: [[9, -529, 60, 60], [-2, -9, 0, -60], [-19, -19, -7, -545], [0, 19, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 1, 269]
    polarization: {a: 19, d: 128, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[3, 538, -226, 404], [-2, 1, -14, -18], [-13, 0, -87, -123], [0, -13, 6, -9]]}
      - {ideal: complex, to: 54, P: [[2, -267, 45, 45], [-1, -2, 0, -45], [-6, -6, -1, -270], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 1, 269]
    polarization: {a: 20, d: 1090, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[129, 2152, 70, 1546], [-8, 121, -64, 18], [-18, 269, -143, 39], [-1, -19, 0, -13]]}
      - {ideal: complex, to: 55, P: [[10, -2411, 1090, 1090], [-9, -10, 0, -1090], [-20, -20, -1, -2422], [0, 20, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 1, 269]
    polarization: {a: 21, d: 52, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[14, 1345, -481, 767], [-5, 9, -26, -39], [-52, 0, -233, -450], [0, -52, 21, -25]]}
      - {ideal: complex, to: 56, P: [[2, -267, 27, 27], [-1, -2, 0, -27], [-10, -10, -1, -270], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 1, 269]
    polarization: {a: 22, d: 201, b: [9, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[63, 807, -169, 364], [-3, 60, -13, -13], [-18, 269, -58, -82], [-1, -19, 4, -6]]}
      - {ideal: complex, to: 57, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 1, 269]
    polarization: {a: 26, d: 1495, b: [7, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[9, 1614, 226, -404], [-6, 3, 14, 18], [-13, 0, 29, 41], [0, -13, -2, 3]]}
      - {ideal: complex, to: 58, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 1, 269]
    polarization: {a: 34, d: 135, b: [15, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 174, P: [[3, 4035, 1468, 749], [-15, -12, -47, 142], [-120, -538, -536, 1051], [2, -118, -37, -42]]}
      - {ideal: complex, to: 59, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, 5, 55]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[13, 0, 25, -259], [0, 13, 5, 8], [2, 51, 24, -11], [-1, 7, 1, 25]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 5, 55]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[5, -269, -97, -254], [1, 6, 4, -17], [2, 51, 24, -11], [-1, 7, 1, 25]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 5, 55]
    polarization: {a: 2, d: 28, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[26, 0, 40, 285], [0, 26, -5, 5], [-2, -51, 7, -33], [1, -7, 3, 10]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 63
    T: [5, 5, 55]
    polarization: {a: 2, d: 28, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 64
    T: [5, 5, 55]
    polarization: {a: 3, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 64, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, 5, 55]
    polarization: {a: 4, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[13, 0, 40, 285], [0, 13, -5, 5], [-2, -51, 14, -66], [1, -7, 6, 20]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, 5, 55]
    polarization: {a: 4, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[31, -269, 25, -259], [1, 32, 5, 8], [4, 102, 17, 22], [-2, 14, -2, 15]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, 5, 55]
    polarization: {a: 4, d: 54, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[31, -269, 105, 311], [1, 32, -5, 18], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, 5, 55]
    polarization: {a: 6, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[13, 0, 40, 285], [0, 13, -5, 5], [-2, -51, 14, -66], [1, -7, 6, 20]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, 5, 55]
    polarization: {a: 6, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[18, -269, 121, 425], [1, 19, -7, 20], [4, 102, -38, 77], [-2, 14, -7, -45]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, 5, 55]
    polarization: {a: 6, d: 36, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[31, -269, 25, -259], [1, 32, 5, 8], [4, 102, 17, 22], [-2, 14, -2, 15]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, 5, 55]
    polarization: {a: 7, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[10, -538, 179, -36], [2, 12, 2, 37], [-15, -25, -33, -253], [1, -72, 23, -10]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, 5, 55]
    polarization: {a: 7, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[18, -269, 57, -31], [1, 19, 1, 12], [6, 153, 3, 88], [-3, 21, -8, -5]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, 5, 55]
    polarization: {a: 7, d: 78, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 73, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, 5, 55]
    polarization: {a: 8, d: 27, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[42, 538, -133, 1238], [-2, 40, -24, -41], [-7, 179, -102, -132], [-3, -44, 12, -90]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [5, 5, 55]
    polarization: {a: 8, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[5, -269, -97, -254], [1, 6, 4, -17], [2, 51, 24, -11], [-1, 7, 1, 25]]}
      - {ideal: complex, to: 75, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, 5, 55]
    polarization: {a: 8, d: 62, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[12, -1345, -275, -648], [5, 17, 10, -49], [-13, 26, -11, 154], [0, -65, -14, -25]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [5, 5, 55]
    polarization: {a: 8, d: 62, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 1345, -213, 668], [-5, 9, -14, -51], [-13, 26, -37, -132], [0, -65, 12, -25]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [5, 5, 55]
    polarization: {a: 9, d: 24, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[2, -807, 90, -233], [3, 5, 5, 21], [13, -26, 27, 77], [0, 65, -7, 20]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, 5, 55]
    polarization: {a: 9, d: 29, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[13, 0, 1, -430], [0, 13, 8, 5], [-2, -51, -31, 44], [1, -7, -4, -35]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [5, 5, 55]
    polarization: {a: 9, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[23, -538, 251, 477], [2, 25, -7, 46], [6, 153, -52, 143], [-3, 21, -13, -65]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 81
    T: [5, 5, 55]
    polarization: {a: 11, d: 31, b: [6, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[11, 807, 317, 73], [-3, 8, 1, 64], [7, -179, -64, -209], [3, 44, 19, -45]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 82
    T: [5, 5, 55]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[5, -269, -97, -254], [1, 6, 4, -17], [2, 51, 24, -11], [-1, 7, 1, 25]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 83
    T: [5, 5, 55]
    polarization: {a: 11, d: 136, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[35, 1614, -399, 217], [-6, 29, -7, -84], [-13, 26, -6, -176], [0, -65, 16, 10]]}
      - {ideal: complex, to: 83, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 84
    T: [5, 5, 55]
    polarization: {a: 12, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[31, -269, 161, 710], [1, 32, -12, 25], [-15, -25, -12, -352], [1, -72, 32, 20]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 5, 55]
    polarization: {a: 12, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[5, -269, 81, 140], [1, 6, -2, 15], [4, 102, -31, 44], [-2, 14, -4, -35]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 5, 55]
    polarization: {a: 12, d: 18, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[47, 269, 122, -5], [-1, 46, 1, 25], [-3, 281, 13, 143], [-5, -30, -13, 0]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 5, 55]
    polarization: {a: 12, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[5, -269, -97, -254], [1, 6, 4, -17], [2, 51, 24, -11], [-1, 7, 1, 25]]}
      - {ideal: complex, to: 87, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 5, 55]
    polarization: {a: 12, d: 113, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[44, -269, -15, -544], [1, 45, 10, 3], [-4, -102, -24, 11], [2, -14, -1, -25]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 5, 55]
    polarization: {a: 12, d: 113, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[76, 807, -288, 1445], [-3, 73, -29, -75], [-7, 179, -71, -176], [-3, -44, 16, -55]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 5, 55]
    polarization: {a: 13, d: 42, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[13, 0, -1, 430], [0, 13, -8, -5], [-2, -51, 31, -44], [1, -7, 4, 35]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 5, 55]
    polarization: {a: 13, d: 42, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[47, 269, -43, 1005], [-1, 46, -19, -20], [-7, 179, -78, -143], [-3, -44, 13, -65]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 5, 55]
    polarization: {a: 14, d: 19, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[21, 269, 49, -88], [-1, 20, 2, 11], [-6, -153, -24, 11], [3, -21, -1, -25]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 5, 55]
    polarization: {a: 14, d: 19, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[29, 538, -90, 233], [-2, 27, -5, -21], [-17, -76, 11, -154], [2, -79, 14, 25]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 5, 55]
    polarization: {a: 14, d: 39, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[13, 0, -1, 430], [0, 13, -8, -5], [-2, -51, 31, -44], [1, -7, 4, 35]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [5, 5, 55]
    polarization: {a: 14, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[18, -269, 121, 425], [1, 19, -7, 20], [4, 102, -38, 77], [-2, 14, -7, -45]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [5, 5, 55]
    polarization: {a: 14, d: 79, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[78, 0, 23, 601], [0, 78, -11, -2], [-5, 230, -34, -44], [-4, -37, 4, -30]]}
      - {ideal: complex, to: 96, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 5, 55]
    polarization: {a: 14, d: 144, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[84, 1076, 55, 829], [-4, 80, -15, 2], [5, -230, 31, -44], [4, 37, 4, 35]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 5, 55]
    polarization: {a: 14, d: 144, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 5, 55]
    polarization: {a: 16, d: 31, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[13, 0, 40, 285], [0, 13, -5, 5], [-2, -51, 14, -66], [1, -7, 6, 20]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, 5, 55]
    polarization: {a: 16, d: 31, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[14, 1345, -545, 51], [-5, 9, -5, -112], [-26, 52, -28, -583], [0, -130, 53, 25]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 5, 55]
    polarization: {a: 16, d: 121, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[1, 1345, 560, 493], [-5, -4, -5, 109], [-13, 26, 2, 297], [0, -65, -27, -25]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, 5, 55]
    polarization: {a: 16, d: 126, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[12, -1345, -275, -648], [5, 17, 10, -49], [-13, 26, -11, 154], [0, -65, -14, -25]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, 5, 55]
    polarization: {a: 16, d: 126, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [5, 5, 55]
    polarization: {a: 18, d: 22, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[3, 538, -122, 5], [-2, 1, -1, -25], [7, -179, 44, 99], [3, 44, -9, 35]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, 5, 55]
    polarization: {a: 18, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[5, -269, -81, -140], [1, 6, 2, -15], [4, 102, 31, -44], [-2, 14, 4, 35]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 5, 55]
    polarization: {a: 18, d: 152, b: [8, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[12, -1345, -275, -648], [5, 17, 10, -49], [-13, 26, -11, 154], [0, -65, -14, -25]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 107
    T: [5, 5, 55]
    polarization: {a: 18, d: 152, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[18, -269, 9, -373], [1, 19, 7, 6], [2, 51, 17, 22], [-1, 7, -2, 15]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [5, 5, 55]
    polarization: {a: 18, d: 162, b: [11, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[24, -2690, 528, 265], [10, 34, -1, 105], [-24, 103, -33, -253], [-1, -123, 23, -10]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 5, 55]
    polarization: {a: 18, d: 162, b: [4, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[18, -269, 81, 140], [1, 19, -2, 15], [2, 51, -7, 33], [-1, 7, -3, -10]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, 5, 55]
    polarization: {a: 22, d: 198, b: [-4, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[28, 2690, 528, 265], [-10, 18, -1, 105], [-24, 103, 9, 264], [-1, -123, -24, -15]]}
      - {ideal: complex, to: 110, P: [[2, -536, 215, 129], [-2, -2, 0, -43], [-5, -15, 4, -106], [0, 25, -10, -4]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, 5, 55]
    polarization: {a: 24, d: 224, b: [-5, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[27, 1345, -83, 720], [-5, 22, -14, -25], [-11, 77, -34, -44], [-1, -58, 4, -30]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [5, 5, 55]
    polarization: {a: 26, d: 226, b: [15, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[71, 1076, 276, 218], [-4, 67, -2, 54], [5, -230, -13, -143], [4, 37, 13, 0]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, 5, 55]
    polarization: {a: 26, d: 226, b: [5, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[18, -269, 9, -373], [1, 19, 7, 6], [2, 51, 17, 22], [-1, 7, -2, 15]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [5, 5, 55]
    polarization: {a: 32, d: 48, b: [16, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[10, -538, 235, 363], [2, 12, -5, 44], [-9, 128, -57, -242], [-2, -51, 22, -35]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [5, 5, 55]
    polarization: {a: 32, d: 48, b: [13, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[29, 538, -148, 694], [-2, 27, -14, -38], [-15, -25, -19, -319], [1, -72, 29, 10]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [11, -5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 231, P: [[13, 0, 2, -73], [0, 13, 3, 1], [1, -72, -17, -10], [3, 5, 1, -17]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [11, -5, 25]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[18, -269, 141, 99], [1, 19, -3, 12], [-5, 35, -27, -35], [-2, -51, 10, -27]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [11, -5, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[10, -538, -182, -351], [2, 12, 13, -13], [-4, -37, -31, 20], [1, -46, -15, -31]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [11, -5, 25]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[31, -269, -133, -391], [1, 32, 15, -8], [-1, 72, 34, 20], [-3, -5, -2, 34]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [11, -5, 25]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[5, -269, 96, -7], [1, 6, 1, 9], [-1, 72, -24, 5], [-3, -5, -7, -24]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [11, -5, 25]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[31, -269, 143, 26], [1, 32, 0, 13], [-4, -37, -10, -25], [1, -46, 9, -10]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [11, -5, 25]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[21, 269, 41, 252], [-1, 20, -10, 1], [-5, 35, -34, -20], [-2, -51, 2, -34]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [11, -5, 25]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[18, -269, 4, -146], [1, 19, 6, 2], [-1, 72, 10, 25], [-3, -5, -9, 10]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [11, -5, 25]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[18, -269, 4, -146], [1, 19, 6, 2], [-1, 72, 10, 25], [-3, -5, -9, 10]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [11, -5, 25]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[10, -538, -139, -172], [2, 12, 6, -11], [-5, 35, 3, 40], [-2, -51, -17, 3]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [11, -5, 25]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[3, 538, 286, 52], [-2, 1, 0, 26], [-4, -37, -21, 45], [1, -46, -24, -21]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [11, -5, 25]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[31, -269, 143, 26], [1, 32, 0, 13], [-4, -37, -10, -25], [1, -46, 9, -10]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [11, -5, 25]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[26, 0, 135, 318], [0, 26, -12, 9], [-3, -109, 35, -75], [4, -41, 40, 35]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [11, -5, 25]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[8, 269, 94, 66], [-1, 7, -2, 8], [-4, -37, -24, 5], [1, -46, -7, -24]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [11, -5, 25]
    polarization: {a: 6, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[26, 0, 141, 99], [0, 26, -3, 12], [-1, 72, -14, 30], [-3, -5, -16, -14]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [11, -5, 25]
    polarization: {a: 6, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[39, 0, 106, -372], [0, 39, 16, 14], [-1, 72, 27, 35], [-3, -5, -10, 27]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [11, -5, 25]
    polarization: {a: 6, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[41, -807, 237, 92], [3, 44, -2, 21], [3, 109, -14, 30], [-4, 41, -16, -14]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [11, -5, 25]
    polarization: {a: 7, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[26, 0, 6, -219], [0, 26, 9, 3], [-4, -37, -14, 30], [1, -46, -16, -14]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [11, -5, 25]
    polarization: {a: 7, d: 36, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[34, 269, 198, -233], [-1, 33, 11, 21], [1, -72, -27, -35], [3, 5, 10, -27]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [11, -5, 25]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[8, 269, -53, 186], [-1, 7, -8, -7], [1, -72, 31, -20], [3, 5, 15, 31]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [11, -5, 25]
    polarization: {a: 8, d: 30, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[24, 807, -249, 346], [-3, 21, -16, -27], [-9, -2, -23, -90], [-1, -97, 35, -23]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [11, -5, 25]
    polarization: {a: 9, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[18, -269, 51, -113], [1, 19, 5, 6], [-4, -37, -17, -10], [1, -46, 1, -17]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [11, -5, 25]
    polarization: {a: 9, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[49, -538, -174, -643], [2, 51, 25, -9], [-2, 144, 61, 55], [-6, -10, -12, 61]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [11, -5, 25]
    polarization: {a: 9, d: 45, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[7, -1076, -321, -523], [4, 11, 19, -24], [8, 74, 55, -25], [-2, 92, 22, 55]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [11, -5, 25]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[5, -269, 96, -7], [1, 6, 1, 9], [-1, 72, -24, 5], [-3, -5, -7, -24]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [11, -5, 25]
    polarization: {a: 10, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[8, 269, -53, 186], [-1, 7, -8, -7], [1, -72, 31, -20], [3, 5, 15, 31]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [11, -5, 25]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[8, 269, 94, 66], [-1, 7, -2, 8], [-4, -37, -24, 5], [1, -46, -7, -24]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [11, -5, 25]
    polarization: {a: 10, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[44, -269, 137, 245], [1, 45, -9, 10], [-8, -74, 4, -55], [2, -92, 25, 4]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [11, -5, 25]
    polarization: {a: 10, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[21, 269, 41, 252], [-1, 20, -10, 1], [-5, 35, -34, -20], [-2, -51, 2, -34]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [11, -5, 25]
    polarization: {a: 10, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[18, -269, 51, -113], [1, 19, 5, 6], [-4, -37, -17, -10], [1, -46, 1, -17]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [11, -5, 25]
    polarization: {a: 10, d: 44, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[3, 538, -243, 127], [-2, 1, -7, -24], [-4, -37, 4, -55], [1, -46, 25, 4]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [11, -5, 25]
    polarization: {a: 10, d: 56, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[32, 1076, 288, -21], [-4, 28, 3, 27], [6, -107, -20, -50], [5, 56, 18, -20]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [11, -5, 25]
    polarization: {a: 11, d: 82, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[65, 0, 135, 318], [0, 65, -12, 9], [-3, -109, 14, -30], [4, -41, 16, 14]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [11, -5, 25]
    polarization: {a: 12, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[16, 538, -153, 339], [-2, 14, -15, -18], [-9, -2, -40, -100], [-1, -97, 36, -40]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [11, -5, 25]
    polarization: {a: 12, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[34, 269, 88, 285], [-1, 33, -11, 5], [2, -144, 38, -35], [6, 10, 23, 38]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [11, -5, 25]
    polarization: {a: 12, d: 23, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[5, -269, 96, -7], [1, 6, 1, 9], [-1, 72, -24, 5], [-3, -5, -7, -24]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [11, -5, 25]
    polarization: {a: 12, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[18, -269, 51, -113], [1, 19, 5, 6], [-4, -37, -17, -10], [1, -46, 1, -17]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [11, -5, 25]
    polarization: {a: 12, d: 48, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[10, -538, -139, -172], [2, 12, 6, -11], [-5, 35, 3, 40], [-2, -51, -17, 3]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [11, -5, 25]
    polarization: {a: 12, d: 51, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[71, 1076, 768, -56], [-4, 67, 8, 72], [11, -142, -5, -175], [7, 107, 76, -5]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [11, -5, 25]
    polarization: {a: 13, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[5, -269, 96, -7], [1, 6, 1, 9], [-1, 72, -24, 5], [-3, -5, -7, -24]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [11, -5, 25]
    polarization: {a: 14, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[39, 0, 196, -160], [0, 39, 8, 20], [-2, -181, -47, -85], [7, -36, 28, -47]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [11, -5, 25]
    polarization: {a: 14, d: 28, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[70, -269, 10, -365], [1, 71, 15, 5], [1, 253, 51, 30], [-10, 31, -3, 51]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [11, -5, 25]
    polarization: {a: 15, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[15, -807, -235, -165], [3, 18, 5, -20], [11, 183, 52, -65], [-6, 133, 39, 52]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [11, -5, 25]
    polarization: {a: 15, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[26, 0, 57, -332], [0, 26, 14, 9], [-3, -109, -65, 0], [4, -41, -13, -65]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [11, -5, 25]
    polarization: {a: 15, d: 38, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[21, 269, 100, -153], [-1, 20, 7, 11], [-4, -37, -14, 30], [1, -46, -16, -14]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [11, -5, 25]
    polarization: {a: 15, d: 44, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[1, 1345, 270, 636], [-5, -4, -24, 18], [-6, -218, -71, -80], [8, -82, 21, -71]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [11, -5, 25]
    polarization: {a: 15, d: 54, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[19, 1076, -196, 160], [-4, 15, -8, -20], [-7, -146, 21, -45], [5, -87, 24, 21]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [11, -5, 25]
    polarization: {a: 15, d: 59, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[26, 0, 145, -47], [0, 26, 3, 14], [-1, 72, 3, 40], [-3, -5, -17, 3]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [11, -5, 25]
    polarization: {a: 15, d: 67, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[37, 807, 339, -134], [-3, 34, 8, 33], [6, -107, -30, -75], [5, 56, 27, -30]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [11, -5, 25]
    polarization: {a: 15, d: 80, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[10, -538, -182, -351], [2, 12, 13, -13], [4, 37, 31, -20], [-1, 46, 15, 31]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [11, -5, 25]
    polarization: {a: 15, d: 82, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[31, -269, 133, 391], [1, 32, -15, 8], [-1, 72, -34, -20], [-3, -5, 2, -34]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [11, -5, 25]
    polarization: {a: 15, d: 91, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[97, 1076, -408, 904], [-4, 93, -40, -48], [-14, 33, -19, -145], [-3, -148, 60, -19]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [11, -5, 25]
    polarization: {a: 16, d: 45, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[18, -269, 51, -113], [1, 19, 5, 6], [-4, -37, -17, -10], [1, -46, 1, -17]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [11, -5, 25]
    polarization: {a: 18, d: 19, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[8, 269, 94, 66], [-1, 7, -2, 8], [-4, -37, -24, 5], [1, -46, -7, -24]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [11, -5, 25]
    polarization: {a: 18, d: 55, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[18, -269, 4, -146], [1, 19, 6, 2], [-1, 72, 10, 25], [-3, -5, -9, 10]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [11, -5, 25]
    polarization: {a: 19, d: 63, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[3, 538, -6, 219], [-2, 1, -9, -3], [5, -35, 24, -5], [2, 51, 7, 24]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [11, -5, 25]
    polarization: {a: 30, d: 40, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[5, -269, 47, 33], [1, 6, -1, 4], [4, 37, -7, 15], [-1, 46, -8, -7]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [11, -5, 25]
    polarization: {a: 36, d: 72, b: [14, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 233, P: [[39, 0, 133, 391], [0, 39, -15, 8], [-8, -74, 1, -95], [2, -92, 42, 1]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [11, -5, 25]
    polarization: {a: 36, d: 145, b: [7, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 232, P: [[55, 538, 182, 351], [-2, 53, -13, 13], [2, -144, 21, -45], [6, 10, 24, 21]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [11, 5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[13, 0, 9, 1614], [0, 13, -6, 3], [3, 44, -18, 386], [-2, 27, -14, -240]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [11, 5, 25]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[8, 269, -18, 269], [-1, 7, -1, -19], [-3, -44, 2, -79], [2, -27, 3, 31]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [11, 5, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[18, -269, 108, 1883], [1, 19, -7, 101], [3, 44, -16, 307], [-2, 27, -11, -209]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [11, 5, 25]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -807, 130, 0], [3, 5, 0, 130], [-5, 35, -7, -211], [-1, -58, 9, -50]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [11, 5, 25]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[8, 269, -18, 269], [-1, 7, -1, -19], [-3, -44, 2, -79], [2, -27, 3, 31]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [11, 5, 25]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[34, 269, -101, 4035], [-1, 33, -15, -116], [-5, 35, -18, -589], [-1, -58, 25, -123]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [11, 5, 25]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[34, 269, -106, 4304], [-1, 33, -16, -122], [-1, -123, 57, -139], [5, 4, 1, 630]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [11, 5, 25]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[26, 0, 9, 1614], [0, 26, -6, 3], [-3, -44, 9, -193], [2, -27, 7, 120]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [11, 5, 25]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[31, -269, 138, 3766], [1, 32, -14, 124], [-8, -9, 0, -975], [1, -85, 39, 117]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [11, 5, 25]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[23, -538, 118, 1345], [2, 25, -5, 113], [1, 123, -26, 52], [-5, -4, 0, -286]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [11, 5, 25]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[57, -269, 107, 4035], [1, 58, -15, 92], [-6, -88, 20, -465], [4, -54, 17, 271]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [11, 5, 25]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[7, -1076, 169, 0], [4, 11, 0, 169], [6, 88, -11, 272], [-4, 54, -10, -151]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [11, 5, 25]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[18, -269, 92, 1345], [1, 19, -5, 87], [1, 123, -36, 122], [-5, -4, -2, -402]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [11, 5, 25]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[31, -269, 138, 3766], [1, 32, -14, 124], [-8, -9, 0, -975], [1, -85, 39, 117]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [11, 5, 25]
    polarization: {a: 6, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[21, 269, -28, 807], [-1, 20, -3, -31], [2, -79, 11, 53], [3, 31, -3, 112]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [11, 5, 25]
    polarization: {a: 6, d: 37, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[11, 807, -223, 807], [-3, 8, -3, -226], [5, -35, 11, 378], [1, 58, -16, 73]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [11, 5, 25]
    polarization: {a: 6, d: 40, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[29, 538, -90, 1345], [-2, 27, -5, -95], [2, -79, 14, 97], [3, 31, -5, 139]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, 5, 25]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[8, 269, -18, 269], [-1, 7, -1, -19], [-3, -44, 2, -79], [2, -27, 3, 31]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [11, 5, 25]
    polarization: {a: 7, d: 36, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[29, 538, -144, 2152], [-2, 27, -8, -152], [-5, 35, -11, -378], [-1, -58, 16, -73]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [11, 5, 25]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[39, 0, 24, 4304], [0, 39, -16, 8], [-7, 114, -51, -748], [-4, -89, 34, -459]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [11, 5, 25]
    polarization: {a: 8, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[47, 269, -25, 1345], [-1, 46, -5, -30], [-1, -123, 13, -26], [5, 4, 0, 143]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [11, 5, 25]
    polarization: {a: 9, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[49, -538, 37, 807], [2, 51, -3, 34], [4, 167, -10, 70], [-7, 23, -2, -116]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [11, 5, 25]
    polarization: {a: 9, d: 38, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[26, 0, 9, 1614], [0, 26, -6, 3], [-3, -44, 9, -193], [2, -27, 7, 120]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [11, 5, 25]
    polarization: {a: 9, d: 45, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[49, -538, 262, 6187], [2, 51, -23, 239], [-6, -88, 39, -728], [4, -54, 26, 507]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [11, 5, 25]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[39, 0, 19, 1076], [0, 39, -4, 15], [-11, -53, 0, -325], [3, -112, 13, 39]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [11, 5, 25]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[8, 269, -18, 269], [-1, 7, -1, -19], [-3, -44, 2, -79], [2, -27, 3, 31]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [11, 5, 25]
    polarization: {a: 10, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[52, 0, 23, 6456], [0, 52, -24, -1], [-9, -132, 57, -1114], [6, -81, 40, 747]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [11, 5, 25]
    polarization: {a: 10, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[24, 807, -142, 1345], [-3, 21, -5, -147], [-11, -53, 6, -562], [3, -112, 22, 132]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [11, 5, 25]
    polarization: {a: 10, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[21, 269, -28, 807], [-1, 20, -3, -31], [2, -79, 11, 53], [3, 31, -3, 112]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [11, 5, 25]
    polarization: {a: 10, d: 30, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[26, 0, 7, 2421], [0, 26, -9, -2], [-2, 79, -28, -194], [-3, -31, 10, -278]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [11, 5, 25]
    polarization: {a: 10, d: 44, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[47, 269, -25, 1345], [-1, 46, -5, -30], [-1, -123, 13, -26], [5, 4, 0, 143]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [11, 5, 25]
    polarization: {a: 10, d: 56, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[49, -538, 246, 5649], [2, 51, -21, 225], [1, 123, -52, 104], [-5, -4, 0, -572]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [11, 5, 25]
    polarization: {a: 11, d: 82, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[32, 1076, -165, 1883], [-4, 28, -7, -172], [-8, -9, -3, -369], [1, -85, 15, 12]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [11, 5, 25]
    polarization: {a: 12, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[31, -269, 130, 3497], [1, 32, -13, 117], [-6, -88, 34, -693], [4, -54, 25, 449]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [11, 5, 25]
    polarization: {a: 12, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -807, 242, 269], [3, 5, -1, 241], [11, 53, -14, 878], [-3, 112, -34, -256]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [11, 5, 25]
    polarization: {a: 12, d: 23, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[57, -269, 134, 5380], [1, 58, -20, 114], [-13, 26, -18, -1239], [0, -143, 51, -45]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [11, 5, 25]
    polarization: {a: 12, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[26, 0, 7, 2421], [0, 26, -9, -2], [-2, 79, -28, -194], [-3, -31, 10, -278]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [11, 5, 25]
    polarization: {a: 12, d: 48, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[34, 269, -101, 4035], [-1, 33, -15, -116], [-5, 35, -18, -589], [-1, -58, 25, -123]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [11, 5, 25]
    polarization: {a: 12, d: 51, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[18, -269, 108, 1883], [1, 19, -7, 101], [3, 44, -16, 307], [-2, 27, -11, -209]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [11, 5, 25]
    polarization: {a: 13, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[39, 0, 19, 1076], [0, 39, -4, 15], [-11, -53, 0, -325], [3, -112, 13, 39]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [11, 5, 25]
    polarization: {a: 14, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[37, 807, -224, 2959], [-3, 34, -11, -235], [-15, 105, -36, -1178], [-3, -174, 50, -246]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [11, 5, 25]
    polarization: {a: 14, d: 28, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[21, 269, -28, 807], [-1, 20, -3, -31], [2, -79, 11, 53], [3, 31, -3, 112]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [11, 5, 25]
    polarization: {a: 15, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[36, -538, 47, 269], [2, 38, -1, 46], [-14, -97, -2, -246], [5, -139, 10, 8]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [11, 5, 25]
    polarization: {a: 15, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[39, 0, 23, 2959], [0, 39, -11, 12], [-4, 158, -47, -256], [-6, -62, 14, -475]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [11, 5, 25]
    polarization: {a: 15, d: 38, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[16, 538, -168, 1345], [-2, 14, -5, -173], [-1, -123, 39, -78], [5, 4, 0, 429]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [11, 5, 25]
    polarization: {a: 15, d: 44, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[12, -1345, 294, 269], [5, 17, -1, 293], [-9, 193, -46, -458], [-7, -120, 22, -440]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 221
    T: [11, 5, 25]
    polarization: {a: 15, d: 54, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[47, 269, -45, 2421], [-1, 46, -9, -54], [-6, -88, 16, -307], [4, -54, 11, 209]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [11, 5, 25]
    polarization: {a: 15, d: 59, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[18, -269, 108, 1883], [1, 19, -7, 101], [-3, -44, 16, -307], [2, -27, 11, 209]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [11, 5, 25]
    polarization: {a: 15, d: 67, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[72, -1076, 308, 5111], [4, 76, -19, 289], [7, 211, -54, 508], [-9, 50, -16, -642]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, 5, 25]
    polarization: {a: 15, d: 80, b: [2, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[79, 1345, -336, 6187], [-5, 74, -23, -359], [9, -193, 58, 634], [7, 120, -30, 548]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, 5, 25]
    polarization: {a: 15, d: 82, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[67, -807, 87, 1614], [3, 70, -6, 81], [-11, -53, 3, -281], [3, -112, 11, 66]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, 5, 25]
    polarization: {a: 15, d: 91, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[81, 538, -204, 8877], [-2, 79, -33, -237], [-4, -167, 68, -411], [7, -23, 11, 781]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [11, 5, 25]
    polarization: {a: 16, d: 45, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[49, -538, 37, 807], [2, 51, -3, 34], [4, 167, -10, 70], [-7, 23, -2, -116]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, 5, 25]
    polarization: {a: 18, d: 19, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[8, 269, -124, 1076], [-1, 7, -4, -128], [2, -79, 39, 247], [3, 31, -13, 390]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, 5, 25]
    polarization: {a: 18, d: 55, b: [7, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[26, 0, 9, 1614], [0, 26, -6, 3], [-3, -44, 9, -193], [2, -27, 7, 120]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, 5, 25]
    polarization: {a: 19, d: 63, b: [4, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[20, -1076, 389, 2152], [4, 24, -8, 381], [9, 132, -46, 842], [-6, 81, -30, -596]]}
      - {ideal: complex, to: 171, P: [[0, 538, 169, 116], [2, 0, 6, -17], [5, -35, 4, -50], [-2, -51, -22, 6]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, 5, 25]
    polarization: {a: 30, d: 40, b: [2, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[26, 0, 14, 1345], [0, 26, -5, 9], [-1, -123, 23, -96], [5, 4, 2, 259]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, 5, 25]
    polarization: {a: 36, d: 72, b: [14, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[8, 269, 18, -269], [-1, 7, 1, 19], [-3, -44, -2, 79], [2, -27, -3, -31]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, 5, 25]
    polarization: {a: 36, d: 145, b: [7, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 59, P: [[15, -807, 104, 0], [3, 18, 0, 104], [6, 88, -6, 237], [-4, 54, -9, -93]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [13, -11, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 275, P: [[0, 0, 13, 5], [0, 0, 0, 1], [1, 6, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [13, -11, 23]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[13, 0, 78, 30], [0, 13, 0, 6], [-2, -12, -13, -11], [0, -26, 0, -13]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [13, -11, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[5, -269, 143, 55], [1, 6, 0, 11], [-2, -12, 0, -23], [0, -26, 13, 0]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [13, -11, 23]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[8, 269, 156, 60], [-1, 7, 0, 12], [-2, -12, -13, 12], [0, -26, -13, -13]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [13, -11, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[5, -269, 104, 40], [1, 6, 0, 8], [-3, -18, 0, -23], [0, -39, 13, 0]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [13, -11, 23]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[18, -269, 208, 80], [1, 19, 0, 16], [-3, -18, -13, -34], [0, -39, 13, -13]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [13, -11, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[5, -269, 78, 30], [1, 6, 0, 6], [-4, -24, 0, -23], [0, -52, 13, 0]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [13, -11, 23]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[18, -269, 156, 60], [1, 19, 0, 12], [-4, -24, -13, -34], [0, -52, 13, -13]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [13, -11, 23]
    polarization: {a: 4, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[3, 538, 273, 105], [-2, 1, 0, 21], [-4, -24, -13, 35], [0, -52, -26, -13]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [13, -11, 23]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[18, -269, 104, 40], [1, 19, 0, 8], [-6, -36, -13, -34], [0, -78, 13, -13]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [13, -11, 23]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[21, 269, 117, 45], [-1, 20, 0, 9], [-6, -36, -26, 1], [0, -78, -13, -26]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [13, -11, 23]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[3, 538, 182, 70], [-2, 1, 0, 14], [-6, -36, -13, 35], [0, -78, -26, -13]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [13, -11, 23]
    polarization: {a: 6, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[34, 269, 234, 90], [-1, 33, 0, 18], [-6, -36, -39, -10], [0, -78, -13, -39]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [13, -11, 23]
    polarization: {a: 6, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[29, 538, 312, 120], [-2, 27, 0, 24], [-6, -36, -39, 13], [0, -78, -26, -39]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 248
    T: [13, -11, 23]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[3, 538, 156, 60], [-2, 1, 0, 12], [-7, -42, -13, 35], [0, -91, -26, -13]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [13, -11, 23]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[31, -269, 182, 70], [1, 32, 0, 14], [-7, -42, -26, -45], [0, -91, 13, -26]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [13, -11, 23]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[36, -538, 351, 135], [2, 38, 0, 27], [-7, -42, -26, -68], [0, -91, 26, -26]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [13, -11, 23]
    polarization: {a: 8, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[23, -538, 208, 80], [2, 25, 0, 16], [-8, -48, -13, -57], [0, -104, 26, -13]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [13, -11, 23]
    polarization: {a: 8, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[29, 538, 234, 90], [-2, 27, 0, 18], [-8, -48, -39, 13], [0, -104, -26, -39]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [13, -11, 23]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[34, 269, 156, 60], [-1, 33, 0, 12], [-9, -54, -39, -10], [0, -117, -13, -39]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [13, -11, 23]
    polarization: {a: 9, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[29, 538, 208, 80], [-2, 27, 0, 16], [-9, -54, -39, 13], [0, -117, -26, -39]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [13, -11, 23]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[6, 1076, 481, 185], [-4, 2, 0, 37], [-9, -54, -26, 70], [0, -117, -52, -26]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [13, -11, 23]
    polarization: {a: 11, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[55, 538, 364, 140], [-2, 53, 0, 28], [-11, -66, -65, -9], [0, -143, -26, -65]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [13, -11, 23]
    polarization: {a: 11, d: 39, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[68, 538, 507, 195], [-2, 66, 0, 39], [-11, -66, -78, -20], [0, -143, -26, -78]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [13, -11, 23]
    polarization: {a: 11, d: 48, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[14, 1345, 624, 240], [-5, 9, 0, 48], [-11, -66, -39, 82], [0, -143, -65, -39]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [13, -11, 23]
    polarization: {a: 12, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 300, P: [[0, 0, 13, 5], [0, 0, 0, 1], [1, 6, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 260
    T: [13, -11, 23]
    polarization: {a: 12, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[49, -538, 299, 115], [2, 51, 0, 23], [-12, -72, -39, -79], [0, -156, 26, -39]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [13, -11, 23]
    polarization: {a: 12, d: 23, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[57, -269, 299, 115], [1, 58, 0, 23], [-12, -72, -52, -67], [0, -156, 13, -52]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [13, -11, 23]
    polarization: {a: 12, d: 47, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[27, 1345, 611, 235], [-5, 22, 0, 47], [-12, -72, -52, 71], [0, -156, -65, -52]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [13, -11, 23]
    polarization: {a: 13, d: 26, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[7, -1076, 338, 130], [4, 11, 0, 26], [-13, -78, 13, -81], [0, -169, 52, 13]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [13, -11, 23]
    polarization: {a: 14, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[13, 0, 52, 20], [0, 13, 0, 4], [-3, -18, -13, -11], [0, -39, 0, -13]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [13, -11, 23]
    polarization: {a: 14, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[55, 538, 286, 110], [-2, 53, 0, 22], [-14, -84, -65, -9], [0, -182, -26, -65]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [13, -11, 23]
    polarization: {a: 14, d: 37, b: [-2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[1, 1345, -481, -185], [-5, -4, 0, -37], [14, 84, -26, 93], [0, 182, -65, -26]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [13, -11, 23]
    polarization: {a: 14, d: 51, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[8, 269, 104, 40], [-1, 7, 0, 8], [-3, -18, -13, 12], [0, -39, -13, -13]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [13, -11, 23]
    polarization: {a: 17, d: 52, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[101, -538, 676, 260], [2, 103, 0, 52], [-17, -102, -91, -123], [0, -221, 26, -91]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [13, -11, 23]
    polarization: {a: 17, d: 78, b: [-3, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[1, -2152, 1014, 390], [8, 9, 0, 78], [-17, -102, 39, -151], [0, -221, 104, 39]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [13, -11, 23]
    polarization: {a: 18, d: 41, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[23, -538, 234, 90], [2, 25, 0, 18], [-7, -42, -13, -57], [0, -91, 26, -13]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [13, -11, 23]
    polarization: {a: 18, d: 46, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[66, 1345, 598, 230], [-5, 61, 0, 46], [-18, -108, -91, 38], [0, -234, -65, -91]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [13, -11, 23]
    polarization: {a: 18, d: 103, b: [3, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 313, P: [[28, -807, 468, 180], [3, 31, 0, 36], [-7, -42, -13, -80], [0, -91, 39, -13]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [13, -11, 23]
    polarization: {a: 24, d: 56, b: [9, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[13, 0, 78, 30], [0, 13, 0, 6], [-2, -12, -13, -11], [0, -26, 0, -13]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 274
    T: [13, -11, 23]
    polarization: {a: 28, d: 66, b: [8, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[31, -269, 208, 80], [1, 32, 0, 16], [-6, -36, -26, -45], [0, -78, 13, -26]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [13, 11, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 356, P: [[13, 0, 77, -61], [0, 13, 5, 6], [3, 31, 29, 1], [-2, 27, -2, 21]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [13, 11, 23]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 343, P: [[8, 269, 75, -14], [-1, 7, 2, 5], [-3, -31, -9, 10], [2, -27, -7, -11]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [13, 11, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 353, P: [[10, -538, 298, -9], [2, 12, 5, 19], [3, 31, 2, 31], [-2, 27, -23, -12]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [13, 11, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 352, P: [[26, 0, 144, 113], [0, 26, -5, 7], [-3, -31, -11, -21], [2, -27, 16, 1]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [13, 11, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[5, -269, 4, -94], [1, 6, 6, 2], [3, 31, 20, 11], [-2, 27, -9, 10]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [13, 11, 23]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[3, 538, -81, 155], [-2, 1, -11, -8], [-3, -31, -11, -21], [2, -27, 16, 1]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [13, 11, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[5, -269, 4, -94], [1, 6, 6, 2], [3, 31, 20, 11], [-2, 27, -9, 10]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [13, 11, 23]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[34, 269, 142, 160], [-1, 33, -8, 6], [-5, 48, -29, -1], [-1, -71, 2, -21]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [13, 11, 23]
    polarization: {a: 4, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[18, -269, -140, -207], [1, 19, 11, -5], [-3, -31, -18, 20], [2, -27, -14, -22]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [13, 11, 23]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[18, -269, 150, -28], [1, 19, 4, 10], [1, 110, -7, 41], [-5, -17, -30, -23]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [13, 11, 23]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[13, 0, 77, -61], [0, 13, 5, 6], [-3, -31, -29, -1], [2, -27, 2, -21]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [13, 11, 23]
    polarization: {a: 6, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[21, 269, -6, 141], [-1, 20, -9, -3], [2, -79, 29, 1], [3, 44, -2, 21]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [13, 11, 23]
    polarization: {a: 6, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[10, -538, -215, -193], [2, 12, 9, -10], [-2, 79, 31, 32], [-3, -44, -25, 9]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [13, 11, 23]
    polarization: {a: 6, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[26, 0, 144, 113], [0, 26, -5, 7], [-3, -31, -11, -21], [2, -27, 16, 1]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 289
    T: [13, 11, 23]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[21, 269, -6, 141], [-1, 20, -9, -3], [2, -79, 29, 1], [3, 44, -2, 21]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [13, 11, 23]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[8, 269, 75, -14], [-1, 7, 2, 5], [-3, -31, -9, 10], [2, -27, -7, -11]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [13, 11, 23]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[34, 269, 142, 160], [-1, 33, -8, 6], [-5, 48, -29, -1], [-1, -71, 2, -21]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [13, 11, 23]
    polarization: {a: 8, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[5, -269, 4, -94], [1, 6, 6, 2], [3, 31, 20, 11], [-2, 27, -9, 10]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [13, 11, 23]
    polarization: {a: 8, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[39, 0, 227, -89], [0, 39, 9, 16], [-6, -62, -49, -12], [4, -54, 11, -31]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [13, 11, 23]
    polarization: {a: 9, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[18, -269, 81, -155], [1, 19, 11, 8], [-5, 48, -27, 30], [-1, -71, -21, -33]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [13, 11, 23]
    polarization: {a: 9, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[13, 0, 77, -61], [0, 13, 5, 6], [-3, -31, -29, -1], [2, -27, 2, -21]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [13, 11, 23]
    polarization: {a: 9, d: 37, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[18, -269, -140, -207], [1, 19, 11, -5], [-3, -31, -18, 20], [2, -27, -14, -22]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [13, 11, 23]
    polarization: {a: 11, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[16, 538, 221, 52], [-2, 14, 0, 13], [-1, -110, -40, -22], [5, 17, 18, -20]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [13, 11, 23]
    polarization: {a: 11, d: 39, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[10, -538, -215, -193], [2, 12, 9, -10], [-2, 79, 31, 32], [-3, -44, -25, 9]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [13, 11, 23]
    polarization: {a: 11, d: 48, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[47, 269, 308, -244], [-1, 46, 20, 24], [-1, -110, -60, -33], [5, 17, 27, -30]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [13, 11, 23]
    polarization: {a: 12, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 319, P: [[13, 0, 77, -61], [0, 13, 5, 6], [-3, -31, -29, -1], [2, -27, 2, -21]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 301
    T: [13, 11, 23]
    polarization: {a: 12, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[3, 538, 221, 52], [-2, 1, 0, 13], [-6, -62, -27, 30], [4, -54, -21, -33]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [13, 11, 23]
    polarization: {a: 12, d: 23, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[8, 269, -75, 14], [-1, 7, -2, -5], [-3, -31, 9, -10], [2, -27, 7, 11]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [13, 11, 23]
    polarization: {a: 12, d: 47, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[44, -269, 81, -155], [1, 45, 11, 8], [-6, -62, -29, -1], [4, -54, 2, -21]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [13, 11, 23]
    polarization: {a: 13, d: 26, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[21, 269, -6, 141], [-1, 20, -9, -3], [-2, 79, -29, -1], [-3, -44, 2, -21]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [13, 11, 23]
    polarization: {a: 14, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 354, P: [[19, 1076, -24, 564], [-4, 15, -36, -12], [-5, -251, 1, -134], [12, 7, 99, 59]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [13, 11, 23]
    polarization: {a: 14, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[18, -269, 81, -155], [1, 19, 11, 8], [-5, 48, -27, 30], [-1, -71, -21, -33]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [13, 11, 23]
    polarization: {a: 14, d: 37, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[21, 269, -6, 141], [-1, 20, -9, -3], [-2, 79, -29, -1], [-3, -44, 2, -21]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [13, 11, 23]
    polarization: {a: 14, d: 51, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 351, P: [[10, -538, 225, -42], [2, 12, 6, 15], [-5, 48, -40, -22], [-1, -71, 18, -20]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [13, 11, 23]
    polarization: {a: 17, d: 52, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[8, 269, 75, -14], [-1, 7, 2, 5], [-3, -31, -9, 10], [2, -27, -7, -11]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [13, 11, 23]
    polarization: {a: 17, d: 78, b: [-3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[18, -269, 140, 207], [1, 19, -11, 5], [3, 31, -18, 20], [-2, 27, -14, -22]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [13, 11, 23]
    polarization: {a: 18, d: 41, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 318, P: [[5, -269, 4, -94], [1, 6, 6, 2], [3, 31, 20, 11], [-2, 27, -9, 10]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [13, 11, 23]
    polarization: {a: 18, d: 46, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[39, 0, 227, -89], [0, 39, 9, 16], [-6, -62, -49, -12], [4, -54, 11, -31]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [13, 11, 23]
    polarization: {a: 18, d: 103, b: [3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 344, P: [[25, -1345, 14, -329], [5, 30, 21, 7], [9, 93, 40, 22], [-6, 81, -18, 20]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [13, 11, 23]
    polarization: {a: 24, d: 56, b: [9, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 316, P: [[8, 269, 75, -14], [-1, 7, 2, 5], [-3, -31, -9, 10], [2, -27, -7, -11]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 315
    T: [13, 11, 23]
    polarization: {a: 28, d: 66, b: [8, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 355, P: [[37, 807, 517, 90], [-3, 34, 2, 31], [-11, -14, -54, 60], [3, -125, -42, -66]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [17, 9, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[13, 0, 70, -53], [0, 13, 1, 5], [3, 5, 16, -11], [-1, 46, -1, 21]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 317
    T: [17, 9, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[3, 538, 157, 31], [-2, 1, -5, 14], [-3, -5, -9, 20], [1, -46, -10, -11]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [17, 9, 17]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[21, 269, 123, -243], [-1, 20, 9, 6], [-3, -5, -2, 29], [1, -46, -21, -1]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [17, 9, 17]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[18, -269, 99, -25], [1, 19, -1, 8], [-3, -5, -7, -9], [1, -46, 11, -10]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 320
    T: [17, 9, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[5, -269, -58, -56], [1, 6, 4, -6], [3, 5, 9, -20], [-1, 46, 10, 11]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [17, 9, 17]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[13, 0, 70, -53], [0, 13, 1, 5], [-3, -5, -16, 11], [1, -46, 1, -21]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [17, 9, 17]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[8, 269, -53, 190], [-1, 7, -8, -1], [-3, -5, -14, -18], [1, -46, 22, -20]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 323
    T: [17, 9, 17]
    polarization: {a: 4, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[39, 0, 157, 31], [0, 39, -5, 14], [-2, -77, 2, -29], [5, -9, 21, 1]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [17, 9, 17]
    polarization: {a: 4, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[26, 0, 5, 246], [0, 26, -12, 5], [-3, -5, 2, -29], [1, -46, 21, 1]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [17, 9, 17]
    polarization: {a: 6, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[39, 0, 157, 31], [0, 39, -5, 14], [-2, -77, 2, -29], [5, -9, 21, 1]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [17, 9, 17]
    polarization: {a: 6, d: 24, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[26, 0, 5, 246], [0, 26, -12, 5], [-3, -5, 2, -29], [1, -46, 21, 1]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [17, 9, 17]
    polarization: {a: 6, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[18, -269, 99, -25], [1, 19, -1, 8], [-3, -5, -7, -9], [1, -46, 11, -10]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [17, 9, 17]
    polarization: {a: 6, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[15, -807, 396, -100], [3, 18, -4, 32], [-4, 67, -37, -16], [-3, -83, 34, -51]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [17, 9, 17]
    polarization: {a: 7, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[18, -269, 99, -25], [1, 19, -1, 8], [-3, -5, -7, -9], [1, -46, 11, -10]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [17, 9, 17]
    polarization: {a: 7, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[3, 538, -65, 299], [-2, 1, -13, 0], [1, -72, 18, -40], [4, 37, 20, 22]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [17, 9, 17]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[18, -269, 24, -218], [1, 19, 10, -2], [2, 77, 30, 7], [-5, 9, -23, 41]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [17, 9, 17]
    polarization: {a: 8, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[18, -269, 87, 84], [1, 19, -6, 9], [-1, 72, -23, 2], [-4, -37, 12, -31]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [17, 9, 17]
    polarization: {a: 8, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[5, -269, -58, -56], [1, 6, 4, -6], [-3, -5, -9, 20], [1, -46, -10, -11]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [17, 9, 17]
    polarization: {a: 8, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[39, 0, 152, -215], [0, 39, 7, 9], [-6, -10, -25, 31], [2, -92, -9, -32]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [17, 9, 17]
    polarization: {a: 8, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[23, -538, 239, -131], [2, 25, 1, 18], [-6, -10, -21, -27], [2, -92, 33, -30]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [17, 9, 17]
    polarization: {a: 8, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[10, -538, 152, -215], [2, 12, 7, 9], [-4, 67, -32, 22], [-3, -83, 2, -42]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [17, 9, 17]
    polarization: {a: 9, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[5, -269, -58, -56], [1, 6, 4, -6], [-3, -5, -9, 20], [1, -46, -10, -11]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [17, 9, 17]
    polarization: {a: 9, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[13, 0, 70, -53], [0, 13, 1, 5], [-3, -5, -16, 11], [1, -46, 1, -21]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [17, 9, 17]
    polarization: {a: 9, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[34, 269, 140, -106], [-1, 33, 2, 10], [-4, 67, -2, 29], [-3, -83, -21, -1]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [17, 9, 17]
    polarization: {a: 9, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[18, -269, -87, -84], [1, 19, 6, -9], [-1, 72, 23, -2], [-4, -37, -12, 31]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [17, 9, 17]
    polarization: {a: 11, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[18, -269, 24, -218], [1, 19, 10, -2], [2, 77, 30, 7], [-5, 9, -23, 41]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [17, 9, 17]
    polarization: {a: 11, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[18, -269, 87, 84], [1, 19, -6, 9], [-1, 72, -23, 2], [-4, -37, 12, -31]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [17, 9, 17]
    polarization: {a: 12, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[10, -538, -203, -196], [2, 12, 14, -21], [-9, -15, -45, 100], [3, -138, -50, -55]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [17, 9, 17]
    polarization: {a: 12, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 235, P: [[13, 0, 70, -53], [0, 13, 1, 5], [-3, -5, -16, 11], [1, -46, 1, -21]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [17, 9, 17]
    polarization: {a: 12, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[18, -269, 157, 31], [1, 19, -5, 14], [-6, -10, -12, -47], [2, -92, 43, -19]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [17, 9, 17]
    polarization: {a: 12, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[13, 0, 70, -53], [0, 13, 1, 5], [-3, -5, -16, 11], [1, -46, 1, -21]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [17, 9, 17]
    polarization: {a: 12, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[8, 269, 157, 31], [-1, 7, -5, 14], [-3, -5, -25, 31], [1, -46, -9, -32]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [17, 9, 17]
    polarization: {a: 12, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[18, -269, -87, -84], [1, 19, 6, -9], [-1, 72, 23, -2], [-4, -37, -12, 31]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [17, 9, 17]
    polarization: {a: 12, d: 37, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[23, -538, 239, -131], [2, 25, 1, 18], [-6, -10, -21, -27], [2, -92, 33, -30]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [17, 9, 17]
    polarization: {a: 12, d: 37, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[3, 538, -65, 299], [-2, 1, -13, 0], [1, -72, 18, -40], [4, 37, 20, 22]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [17, 9, 17]
    polarization: {a: 17, d: 42, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 237, P: [[8, 269, -53, 190], [-1, 7, -8, -1], [-3, -5, -14, -18], [1, -46, 22, -20]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [17, 9, 17]
    polarization: {a: 17, d: 42, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 267, P: [[10, -538, 210, -159], [2, 12, 3, 15], [2, 77, -18, 40], [-5, 9, -20, -22]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [17, 9, 17]
    polarization: {a: 18, d: 81, b: [3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 264, P: [[11, 807, 5, 246], [-3, 8, -12, 5], [-6, -10, -23, 2], [2, -92, 12, -31]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [17, 9, 17]
    polarization: {a: 18, d: 81, b: [8, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[21, 269, 123, -243], [-1, 20, 9, 6], [-3, -5, -2, 29], [1, -46, -21, -1]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [17, 9, 17]
    polarization: {a: 24, d: 106, b: [9, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[18, -269, 99, -25], [1, 19, -1, 8], [-3, -5, -7, -9], [1, -46, 11, -10]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [17, 9, 17]
    polarization: {a: 24, d: 106, b: [11, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 274, P: [[76, -2690, -124, -1205], [10, 86, 61, -33], [-18, 191, -49, 158], [-7, -341, -92, -57]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
