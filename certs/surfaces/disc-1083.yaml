format: 1
kind: surfaces
discriminant: -1083
ideals:
  - {id: 1, norm: 13, r: 1}
classes:
  - id: 1
    T: [1, 1, 271]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 142, P: [[1, -271, -102, -92], [1, 2, 2, -14], [13, 0, 18, -191], [0, 13, 5, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 271]
    polarization: {a: 2, d: 136, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[6, 1897, 452, 684], [-7, -1, -16, 60], [-13, 0, -29, 112], [0, -13, -3, -5]]}
      - {ideal: complex, to: 2, P: [[1, -270, 135, 135], [-1, -1, 0, -135], [-2, -2, 0, -271], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 271]
    polarization: {a: 4, d: 68, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[68, -813, 507, 1079], [3, 71, -26, 65], [12, 271, -98, 257], [-1, 11, -7, -16]]}
      - {ideal: complex, to: 3, P: [[1, -270, 68, 68], [-1, -1, 0, -68], [-4, -4, 0, -271], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 271]
    polarization: {a: 5, d: 217, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[8, 1355, 128, 599], [-5, 3, -15, 14], [-13, 0, -40, 33], [0, -13, -1, -6]]}
      - {ideal: complex, to: 4, P: [[2, -540, 217, 217], [-2, -2, 0, -217], [-5, -5, 0, -542], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 271]
    polarization: {a: 7, d: 155, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[72, -1897, 623, 631], [7, 79, -14, 85], [25, 271, -47, 303], [-1, 24, -8, -9]]}
      - {ideal: complex, to: 5, P: [[2, -540, 155, 155], [-2, -2, 0, -155], [-7, -7, 0, -542], [0, 7, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 271]
    polarization: {a: 7, d: 350, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[15, 2981, -1030, -31], [-11, 4, -3, -148], [-26, 0, -4, -349], [0, -26, 9, 2]]}
      - {ideal: complex, to: 6, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 271]
    polarization: {a: 8, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[29, -813, -150, -757], [3, 32, 19, -16], [25, 271, 160, -132], [-1, 24, 4, 24]]}
      - {ideal: complex, to: 7, P: [[1, -270, 34, 34], [-1, -1, 0, -34], [-8, -8, 0, -271], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 271]
    polarization: {a: 8, d: 305, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[8, 1355, 128, 599], [-5, 3, -15, 14], [-13, 0, -40, 33], [0, -13, -1, -6]]}
      - {ideal: complex, to: 8, P: [[3, -810, 305, 305], [-3, -3, 0, -305], [-8, -8, 0, -813], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 271]
    polarization: {a: 10, d: 244, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[87, 1084, 214, -705], [-4, 83, 19, 36], [-14, 271, 62, 125], [-1, -15, -3, 8]]}
      - {ideal: complex, to: 9, P: [[3, -810, 244, 244], [-3, -3, 0, -244], [-10, -10, 0, -813], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 271]
    polarization: {a: 10, d: 245, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[87, 1084, -214, 705], [-4, 83, -19, -36], [-14, 271, -62, -125], [-1, -15, 3, -8]]}
      - {ideal: complex, to: 10, P: [[5, -808, 245, 245], [-3, -5, 0, -245], [-10, -10, -2, -815], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [1, 1, 271]
    polarization: {a: 11, d: 100, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[52, 0, 164, 217], [0, 52, -5, 22], [-1, 271, -29, 112], [-1, -2, -3, -5]]}
      - {ideal: complex, to: 11, P: [[5, -537, 100, 100], [-2, -5, 0, -100], [-11, -11, -3, -545], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [1, 1, 271]
    polarization: {a: 11, d: 394, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[107, 2710, 1065, -1319], [-10, 97, 38, 163], [-27, 271, 106, 441], [-1, -28, -11, 12]]}
      - {ideal: complex, to: 12, P: [[3, -1081, 394, 394], [-4, -3, 0, -394], [-11, -11, 1, -1083], [0, 11, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 271]
    polarization: {a: 11, d: 616, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[7, 1626, 390, 559], [-6, 1, -13, 52], [-13, 0, -29, 112], [0, -13, -3, -5]]}
      - {ideal: complex, to: 13, P: [[5, -1350, 616, 616], [-5, -5, 0, -616], [-11, -11, 0, -1355], [0, 11, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 271]
    polarization: {a: 13, d: 188, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[7, 1626, -611, 416], [-6, 1, -13, -91], [-26, 0, -55, -395], [0, -26, 10, -5]]}
      - {ideal: complex, to: 14, P: [[4, -809, 188, 188], [-3, -4, 0, -188], [-13, -13, -1, -814], [0, 13, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 271]
    polarization: {a: 13, d: 334, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[14, 3252, -651, 449], [-12, 2, -14, -97], [-39, 0, -44, -316], [0, -39, 8, -4]]}
      - {ideal: complex, to: 15, P: [[5, -1079, 334, 334], [-4, -5, 0, -334], [-13, -13, -1, -1085], [0, 13, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 271]
    polarization: {a: 13, d: 524, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[8, 1355, -72, 764], [-5, 3, -20, -16], [-13, 0, -51, -46], [0, -13, 1, -7]]}
      - {ideal: complex, to: 16, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 271]
    polarization: {a: 14, d: 175, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[62, 813, 276, -580], [-3, 59, 16, 44], [-14, 271, 73, 204], [-1, -15, -5, 9]]}
      - {ideal: complex, to: 17, P: [[5, -808, 175, 175], [-3, -5, 0, -175], [-14, -14, -2, -815], [0, 14, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 271]
    polarization: {a: 14, d: 313, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[69, -1084, 372, 750], [4, 73, -18, 48], [12, 271, -69, 145], [-1, 11, -4, -11]]}
      - {ideal: complex, to: 18, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 271]
    polarization: {a: 14, d: 484, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[87, -2439, -1021, -1888], [9, 96, 45, -133], [25, 271, 127, -369], [-1, 24, 10, 21]]}
      - {ideal: complex, to: 19, P: [[5, -1350, 484, 484], [-5, -5, 0, -484], [-14, -14, 0, -1355], [0, 14, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 271]
    polarization: {a: 14, d: 485, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[203, 1355, 290, 2403], [-5, 198, -61, 24], [-15, 542, -171, 53], [-2, -17, -2, -25]]}
      - {ideal: complex, to: 20, P: [[7, -1348, 485, 485], [-5, -7, 0, -485], [-14, -14, -2, -1357], [0, 14, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 271]
    polarization: {a: 16, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[51, 271, 134, -639], [-1, 50, 17, 24], [-16, 813, 277, 388], [-3, -19, -9, 37]]}
      - {ideal: complex, to: 21, P: [[1, -270, 17, 17], [-1, -1, 0, -17], [-16, -16, 0, -271], [0, 16, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [1, 1, 271]
    polarization: {a: 16, d: 155, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[52, 0, 164, 217], [0, 52, -5, 22], [-1, 271, -29, 112], [-1, -2, -3, -5]]}
      - {ideal: complex, to: 22, P: [[8, -805, 155, 155], [-3, -8, 0, -155], [-16, -16, -5, -818], [0, 16, -3, 5]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [1, 1, 271]
    polarization: {a: 16, d: 425, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[73, -2168, 597, 124], [8, 81, -1, 85], [25, 271, -7, 270], [-1, 24, -7, -3]]}
      - {ideal: complex, to: 23, P: [[8, -1347, 425, 425], [-5, -8, 0, -425], [-16, -16, -3, -1358], [0, 16, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 271]
    polarization: {a: 16, d: 830, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[124, 1626, -413, 1838], [-6, 118, -49, -73], [-14, 271, -113, -171], [-1, -15, 4, -15]]}
      - {ideal: complex, to: 24, P: [[7, -1890, 830, 830], [-7, -7, 0, -830], [-16, -16, 0, -1897], [0, 16, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 271]
    polarization: {a: 17, d: 64, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[29, -813, 353, -27], [3, 32, 2, 51], [25, 271, 15, 428], [-1, 24, -11, -1]]}
      - {ideal: complex, to: 25, P: [[3, -539, 64, 64], [-2, -3, 0, -64], [-17, -17, -1, -543], [0, 17, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 271]
    polarization: {a: 17, d: 257, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[65, 0, 5, 1317], [0, 65, -34, -9], [-1, 271, -142, -59], [-1, -2, 1, -20]]}
      - {ideal: complex, to: 26, P: [[2, -269, 68, 68], [-1, -2, 0, -68], [-4, -4, -1, -272], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 271]
    polarization: {a: 17, d: 400, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[87, 1084, -214, 705], [-4, 83, -19, -36], [-14, 271, -62, -125], [-1, -15, 3, -8]]}
      - {ideal: complex, to: 27, P: [[8, -1347, 400, 400], [-5, -8, 0, -400], [-17, -17, -3, -1358], [0, 17, -5, 3]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [1, 1, 271]
    polarization: {a: 20, d: 667, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[17, 2439, 1082, 1045], [-9, 8, -23, 148], [-26, 0, -76, 415], [0, -26, -11, -14]]}
      - {ideal: complex, to: 28, P: [[12, -1885, 667, 667], [-7, -12, 0, -667], [-20, -20, -5, -1902], [0, 20, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 271]
    polarization: {a: 22, d: 311, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[55, -813, -209, -1501], [3, 58, 38, -19], [12, 271, 171, -53], [-1, 11, 2, 25]]}
      - {ideal: complex, to: 29, P: [[5, -537, 122, 122], [-2, -5, 0, -122], [-9, -9, -3, -545], [0, 9, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 271]
    polarization: {a: 23, d: 1180, b: [3, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[102, -2981, 1108, 1552], [11, 113, -36, 148], [25, 271, -87, 336], [-1, 24, -9, -15]]}
      - {ideal: complex, to: 30, P: [[9, -1888, 831, 831], [-7, -9, 0, -831], [-16, -16, -2, -1899], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 271]
    polarization: {a: 25, d: 536, b: [8, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[190, 4878, 1359, 1433], [-18, 172, -32, 185], [-67, 542, -134, 639], [-2, -69, -17, -24]]}
      - {ideal: complex, to: 31, P: [[11, -1344, 380, 380], [-5, -11, 0, -380], [-18, -18, -6, -1361], [0, 18, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 271]
    polarization: {a: 25, d: 698, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[342, -1084, 777, 1737], [4, 346, -42, 99], [9, 1084, -138, 290], [-4, 5, -8, -22]]}
      - {ideal: complex, to: 32, P: [[15, -2153, 698, 698], [-8, -15, 0, -698], [-25, -25, -7, -2175], [0, 25, -8, 7]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 271]
    polarization: {a: 26, d: 673, b: [9, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[9, 1084, 160, -132], [-4, 5, 4, 24], [-13, 0, 11, 79], [0, -13, -2, 1]]}
      - {ideal: complex, to: 33, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 271]
    polarization: {a: 47, d: 1486, b: [15, 16]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[17, 2439, -963, 1411], [-9, 8, -40, -149], [-26, 0, -106, -441], [0, -26, 11, -12]]}
      - {ideal: complex, to: 34, P: [[29, -4036, 1395, 1395], [-15, -29, 0, -1395], [-44, -44, -14, -4079], [0, 44, -15, 14]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 271]
    polarization: {a: 94, d: 2791, b: [31, 31]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 143, P: [[4, -11653, 3323, -3358], [43, 47, 99, 503], [129, 271, 260, 1547], [-1, 128, -39, 26]]}
      - {ideal: complex, to: 35, P: [[1, -270, 90, 90], [-1, -1, 0, -90], [-3, -3, 0, -271], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 3, 91]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, 91, -26, 13], [-1, -2, -1, -6]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [3, 3, 91]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 181, P: [[12, 271, -57, 113], [-1, 11, -5, -4], [0, -91, 26, -13], [1, 2, 1, 6]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [3, 3, 91]
    polarization: {a: 2, d: 46, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[39, 0, 160, -379], [0, 39, 17, 11], [0, -91, -39, -26], [1, 2, 5, -9]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 3, 91]
    polarization: {a: 2, d: 46, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[39, 0, 160, -379], [0, 39, 17, 11], [0, 91, 39, 26], [-1, -2, -5, 9]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 3, 91]
    polarization: {a: 4, d: 23, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[26, 0, 147, -106], [0, 26, 4, 11], [0, -91, -13, -39], [1, 2, 6, -3]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 3, 91]
    polarization: {a: 4, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[26, 0, 147, -106], [0, 26, 4, 11], [0, 91, 13, 39], [-1, -2, -6, 3]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 3, 91]
    polarization: {a: 5, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[40, -271, 24, -233], [1, 41, 11, 1], [0, 182, 39, 26], [-2, -4, -5, 9]]}
      - {ideal: complex, to: 42, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 43
    T: [3, 3, 91]
    polarization: {a: 5, d: 73, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[44, -1355, 516, 275], [5, 49, -17, 41], [-13, -78, 26, -104], [1, -37, 14, 6]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 3, 91]
    polarization: {a: 5, d: 73, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[39, 0, 121, 440], [0, 39, -22, 11], [0, 91, -52, 26], [-1, -2, -2, -12]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 3, 91]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, -91, 26, -13], [1, 2, 1, 6]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 3, 91]
    polarization: {a: 7, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, 91, -26, 13], [-1, -2, -1, -6]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 3, 91]
    polarization: {a: 8, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[27, -271, 46, -153], [1, 28, 7, 3], [-13, -78, -52, 26], [1, -37, -2, -12]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 3, 91]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[38, 271, -81, 346], [-1, 37, -16, -5], [-13, 195, -91, -91], [-2, -43, 16, -21]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 3, 91]
    polarization: {a: 8, d: 104, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[64, 271, 213, 134], [-1, 63, -8, 17], [0, -182, 13, -52], [2, 4, 7, 3]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 91]
    polarization: {a: 8, d: 104, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[18, -1355, 632, -264], [5, 23, 8, 48], [13, 78, 13, 130], [-1, 37, -19, 3]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 3, 91]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[25, 271, 147, -106], [-1, 24, 4, 11], [0, -273, -78, -52], [3, 6, 10, -18]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 3, 91]
    polarization: {a: 10, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[15, -542, -134, -167], [2, 17, 9, -11], [13, 260, 104, -52], [-3, 33, 4, 24]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 3, 91]
    polarization: {a: 10, d: 41, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[3, -813, -202, -94], [3, 6, 6, -16], [13, 78, 39, -65], [-1, 37, 8, 9]]}
      - {ideal: complex, to: 53, P: [[6, -265, 60, 40], [-1, -6, 0, -20], [-5, -10, -4, -95], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 3}
  - id: 54
    T: [3, 3, 91]
    polarization: {a: 10, d: 82, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[18, 2168, -221, 1118], [-8, 10, -52, -13], [26, -117, 182, 0], [1, 80, -6, 42]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 3, 91]
    polarization: {a: 10, d: 82, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[26, 0, 147, -106], [0, 26, 4, 11], [0, 91, 13, 39], [-1, -2, -6, 3]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 3, 91]
    polarization: {a: 10, d: 85, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[51, 271, 167, 287], [-1, 50, -15, 14], [0, -182, 39, -65], [2, 4, 8, 9]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 3, 91]
    polarization: {a: 10, d: 85, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[26, 0, 147, -106], [0, 26, 4, 11], [0, 91, 13, 39], [-1, -2, -6, 3]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 3, 91]
    polarization: {a: 11, d: 34, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[64, 271, 274, -605], [-1, 63, 27, 19], [0, -364, -169, -52], [4, 8, 13, -39]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 3, 91]
    polarization: {a: 11, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, 91, -26, 13], [-1, -2, -1, -6]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 3, 91]
    polarization: {a: 11, d: 74, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[26, 0, 191, 54], [0, 26, -4, 15], [0, -91, 13, -52], [1, 2, 7, 3]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 3, 91]
    polarization: {a: 11, d: 74, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[26, 0, 191, 54], [0, 26, -4, 15], [0, 91, -13, 52], [-1, -2, -7, -3]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 3, 91]
    polarization: {a: 13, d: 14, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[12, 271, -35, 193], [-1, 11, -9, -2], [0, -182, 65, -78], [2, 4, 9, 15]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 3, 91]
    polarization: {a: 13, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[14, -271, 169, -26], [1, 15, 0, 13], [0, 182, -65, 78], [-2, -4, -9, -15]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 3, 91]
    polarization: {a: 13, d: 250, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[168, 271, 702, -650], [-1, 167, 26, 52], [0, 364, 65, 104], [-4, -8, -17, 15]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 65
    T: [3, 3, 91]
    polarization: {a: 14, d: 233, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[83, -1355, 1003, -196], [5, 88, 2, 77], [-13, -169, -26, -169], [2, -35, 25, -6]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 3, 91]
    polarization: {a: 14, d: 233, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[39, 0, 121, 440], [0, 39, -22, 11], [0, 91, -52, 26], [-1, -2, -2, -12]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 3, 91]
    polarization: {a: 17, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[64, 271, 318, -445], [-1, 63, 19, 23], [0, -546, -195, -130], [6, 12, 25, -45]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 3, 91]
    polarization: {a: 17, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, 91, -26, 13], [-1, -2, -1, -6]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 3, 91]
    polarization: {a: 17, d: 85, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[19, -1626, -244, -567], [6, 25, 29, -21], [26, 65, 117, -104], [-1, 76, 11, 27]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [3, 3, 91]
    polarization: {a: 19, d: 308, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[44, -1355, -516, -275], [5, 49, 17, -41], [-13, -78, -26, 104], [1, -37, -14, -6]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 3, 91]
    polarization: {a: 19, d: 308, b: [1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[39, 0, -121, -440], [0, 39, 22, -11], [0, 91, 52, -26], [-1, -2, 2, 12]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 3, 91]
    polarization: {a: 20, d: 41, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[9, 1084, 338, -52], [-4, 5, 0, 26], [26, -117, -26, -169], [1, 80, 25, -6]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [3, 3, 91]
    polarization: {a: 20, d: 41, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[13, 0, 22, 80], [0, 13, -4, 2], [0, 91, -26, 13], [-1, -2, -1, -6]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [7, -3, 39]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[13, 0, 9, 1084], [0, 13, -4, 5], [1, 80, -24, 108], [-2, 9, -4, -164]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [7, -3, 39]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -271, 104, 0], [1, 2, 0, 104], [1, 80, -30, 135], [-2, 9, -5, -205]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [7, -3, 39]
    polarization: {a: 2, d: 20, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[39, 0, 17, 2439], [0, 39, -9, 8], [-1, -80, 18, -81], [2, -9, 3, 123]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [7, -3, 39]
    polarization: {a: 2, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[28, -542, 137, 1626], [2, 30, -6, 131], [1, 80, -18, 81], [-2, 9, -3, -123]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [7, -3, 39]
    polarization: {a: 4, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[15, -542, 165, 1084], [2, 17, -4, 161], [-7, -53, 12, -561], [1, -50, 15, 69]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 79
    T: [7, -3, 39]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -542, 246, 271], [2, 4, -1, 245], [7, 53, -21, 855], [-1, 50, -23, -124]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [7, -3, 39]
    polarization: {a: 5, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[13, 0, 9, 1084], [0, 13, -4, 5], [-1, -80, 24, -108], [2, -9, 4, 164]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 81
    T: [7, -3, 39]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[13, 0, 9, 1084], [0, 13, -4, 5], [-1, -80, 24, -108], [2, -9, 4, 164]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [7, -3, 39]
    polarization: {a: 5, d: 34, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[39, 0, 17, 2439], [0, 39, -9, 8], [-1, -80, 18, -81], [2, -9, 3, 123]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [7, -3, 39]
    polarization: {a: 7, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[41, -542, 123, 1897], [2, 43, -7, 116], [-13, -26, -2, -667], [0, -91, 17, -31]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [7, -3, 39]
    polarization: {a: 7, d: 34, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[51, 271, -19, 1626], [-1, 50, -6, -25], [-2, -160, 18, -81], [4, -18, 3, 123]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [7, -3, 39]
    polarization: {a: 7, d: 50, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[16, -813, 293, 1626], [3, 19, -6, 287], [7, 53, -17, 668], [-1, 50, -18, -101]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [7, -3, 39]
    polarization: {a: 8, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[39, 0, 19, 1897], [0, 39, -7, 12], [-8, -133, 20, -428], [3, -59, 12, 128]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [7, -3, 39]
    polarization: {a: 8, d: 44, b: [0, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[92, -271, 168, 10840], [1, 93, -40, 128], [-3, -240, 103, -379], [6, -27, 15, 706]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [7, -3, 39]
    polarization: {a: 8, d: 46, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[18, -1355, 603, 2168], [5, 23, -8, 595], [-13, -26, 6, -1548], [0, -91, 40, 2]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [7, -3, 39]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[11, 542, -199, 1084], [-2, 9, -4, -203], [-8, -133, 47, -803], [3, -59, 23, 306]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [7, -3, 39]
    polarization: {a: 10, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[13, 0, 9, 1084], [0, 13, -4, 5], [-1, -80, 24, -108], [2, -9, 4, 164]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [7, -3, 39]
    polarization: {a: 10, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[27, -271, 119, 2981], [1, 28, -11, 108], [-5, 107, -45, -558], [-3, -32, 12, -327]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [7, -3, 39]
    polarization: {a: 10, d: 35, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[49, 813, -154, 2981], [-3, 46, -11, -165], [-11, 134, -33, -612], [-4, -73, 14, -245]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [7, -3, 39]
    polarization: {a: 10, d: 62, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[16, -813, 293, 1626], [3, 19, -6, 287], [7, 53, -17, 668], [-1, 50, -18, -101]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [7, -3, 39]
    polarization: {a: 10, d: 74, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[116, 271, -28, 11111], [-1, 115, -41, -69], [-10, 214, -81, -903], [-6, -64, 19, -586]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [7, -3, 39]
    polarization: {a: 11, d: 94, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[39, 0, 17, 2439], [0, 39, -9, 8], [-1, -80, 18, -81], [2, -9, 3, 123]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [7, -3, 39]
    polarization: {a: 13, d: 44, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[36, 813, -273, 3523], [-3, 33, -13, -286], [4, -187, 68, 370], [5, 23, -6, 482]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [7, -3, 39]
    polarization: {a: 13, d: 68, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[52, 0, 6, 1897], [0, 52, -7, -1], [-5, 107, -15, -186], [-3, -32, 4, -109]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [7, -3, 39]
    polarization: {a: 14, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[13, 0, 9, 1084], [0, 13, -4, 5], [-1, -80, 24, -108], [2, -9, 4, 164]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [7, -3, 39]
    polarization: {a: 14, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[37, 542, -154, 2981], [-2, 35, -11, -165], [-11, 134, -43, -905], [-4, -73, 21, -322]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [7, -3, 39]
    polarization: {a: 14, d: 46, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[15, -542, 165, 1084], [2, 17, -4, 161], [-7, -53, 12, -561], [1, -50, 15, 69]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [7, -3, 39]
    polarization: {a: 14, d: 71, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[27, -271, 24, 542], [1, 28, -2, 22], [1, 80, -6, 27], [-2, 9, -1, -41]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 102
    T: [7, -3, 39]
    polarization: {a: 16, d: 61, b: [0, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[7, 1626, -459, 1084], [-6, 1, -4, -463], [19, -1, 12, 1467], [1, 132, -37, 121]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [7, -3, 39]
    polarization: {a: 17, d: 52, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[25, 271, -116, 3252], [-1, 24, -12, -128], [-6, 27, -16, -773], [-1, -41, 19, -131]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [7, -3, 39]
    polarization: {a: 17, d: 82, b: [-1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[42, -813, 386, 4607], [3, 45, -17, 369], [-8, -133, 51, -990], [3, -59, 28, 329]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [7, -3, 39]
    polarization: {a: 23, d: 206, b: [9, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[5, -4878, 1668, -1084], [18, 23, 4, 1672], [-36, 162, -79, -3278], [-6, -246, 80, -633]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [7, -3, 39]
    polarization: {a: 32, d: 79, b: [16, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[41, -542, 171, 2981], [2, 43, -11, 160], [-4, 187, -54, -264], [-5, -23, 4, -382]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [7, -3, 39]
    polarization: {a: 34, d: 203, b: [10, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[24, 542, 27, -271], [-2, 22, 1, 28], [-6, 27, 1, 80], [-1, -41, -2, 9]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [7, -3, 39]
    polarization: {a: 46, d: 185, b: [14, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 35, P: [[103, 271, -21, 9214], [-1, 102, -34, -55], [-4, -320, 102, -459], [8, -36, 17, 697]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [7, 3, 39]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [7, 3, 39]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[12, 271, -5, 195], [-1, 11, -5, 0], [0, -78, 13, -39], [2, 4, 6, 13]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [7, 3, 39]
    polarization: {a: 2, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [7, 3, 39]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, -39, -13, 0], [1, 2, 1, -13]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [7, 3, 39]
    polarization: {a: 4, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 114
    T: [7, 3, 39]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, -39, 13, 0], [1, 2, -1, 13]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, 3, 39]
    polarization: {a: 5, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[13, 0, 2, -78], [0, 13, 2, 0], [0, 78, 13, 0], [-2, -4, -1, 13]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [7, 3, 39]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [7, 3, 39]
    polarization: {a: 5, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [7, 3, 39]
    polarization: {a: 7, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[14, -271, 6, -234], [1, 15, 6, 0], [0, 78, 13, 39], [-2, -4, -8, 13]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 119
    T: [7, 3, 39]
    polarization: {a: 7, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[27, -271, 176, 182], [1, 28, -6, 26], [0, 78, -26, 39], [-2, -4, -5, -26]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [7, 3, 39]
    polarization: {a: 7, d: 50, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, -39, 13, 0], [1, 2, -1, 13]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, 3, 39]
    polarization: {a: 8, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[14, -271, 4, -156], [1, 15, 4, 0], [0, 117, 13, 39], [-3, -6, -8, 13]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 122
    T: [7, 3, 39]
    polarization: {a: 8, d: 44, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, 3, 39]
    polarization: {a: 8, d: 46, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, 3, 39]
    polarization: {a: 10, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[12, 271, 91, -26], [-1, 11, 0, 13], [0, -117, -26, -39], [3, 6, 9, -26]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [7, 3, 39]
    polarization: {a: 10, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[16, -813, 179, 65], [3, 19, -3, 26], [13, 143, -26, 117], [-4, 83, -19, -26]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, 3, 39]
    polarization: {a: 10, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[11, 542, -192, 442], [-2, 9, -10, -26], [0, -156, 65, -78], [4, 8, 9, 65]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [7, 3, 39]
    polarization: {a: 10, d: 35, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, -39, 13, 0], [1, 2, -1, 13]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [7, 3, 39]
    polarization: {a: 10, d: 62, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, -39, 13, 0], [1, 2, -1, 13]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [7, 3, 39]
    polarization: {a: 10, d: 74, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[63, 542, 170, 416], [-2, 61, -12, 26], [0, -156, 13, -78], [4, 8, 13, 13]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [7, 3, 39]
    polarization: {a: 11, d: 94, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[92, -271, 105, -572], [1, 93, 14, 13], [0, 195, 26, 39], [-5, -10, -9, 26]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [7, 3, 39]
    polarization: {a: 13, d: 44, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[27, -271, 90, 13], [1, 28, -1, 13], [0, 117, -13, 39], [-3, -6, -6, -13]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, 3, 39]
    polarization: {a: 13, d: 68, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[25, 271, 186, -208], [-1, 24, 4, 26], [0, -78, -26, -39], [2, 4, 9, -26]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, 3, 39]
    polarization: {a: 14, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[27, -271, -76, -559], [1, 28, 15, -13], [0, 195, 91, 39], [-5, -10, -14, 91]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, 3, 39]
    polarization: {a: 14, d: 25, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[23, 813, 183, -91], [-3, 20, 1, 26], [13, -130, -13, -117], [3, 97, 22, -13]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 3, 39]
    polarization: {a: 14, d: 46, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [7, 3, 39]
    polarization: {a: 14, d: 71, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, -39, 13, 0], [1, 2, -1, 13]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 137
    T: [7, 3, 39]
    polarization: {a: 16, d: 61, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[13, 0, 4, -156], [0, 13, 4, 0], [0, 39, 13, 0], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, 3, 39]
    polarization: {a: 17, d: 52, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[25, 271, 190, -364], [-1, 24, 8, 26], [0, -117, -52, -39], [3, 6, 11, -52]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, 3, 39]
    polarization: {a: 17, d: 82, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[13, 0, -4, 156], [0, 13, -4, 0], [0, 39, -13, 0], [-1, -2, 1, -13]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [7, 3, 39]
    polarization: {a: 23, d: 206, b: [9, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[53, -271, 172, 338], [1, 54, -10, 26], [0, 117, -26, 39], [-3, -6, -5, -26]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, 3, 39]
    polarization: {a: 32, d: 79, b: [16, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[12, 271, -5, 195], [-1, 11, -5, 0], [0, -78, 13, -39], [2, 4, 6, 13]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, 3, 39]
    polarization: {a: 34, d: 203, b: [10, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 108, P: [[74, -2439, -500, -1638], [9, 83, 46, -78], [-26, -91, -91, 273], [3, -176, -42, -91]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, 3, 39]
    polarization: {a: 46, d: 185, b: [14, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 107, P: [[67, -542, 341, 793], [2, 69, -23, 52], [0, 234, -91, 78], [-6, -12, -7, -91]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [13, -3, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[0, 0, 13, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [13, -3, 21]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[13, 0, 78, 6], [0, 13, 0, 6], [-2, -4, -13, -3], [0, -26, 0, -13]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [13, -3, 21]
    polarization: {a: 2, d: 11, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[1, -271, 130, 10], [1, 2, 0, 10], [-2, -4, 0, -21], [0, -26, 13, 0]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [13, -3, 21]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[12, 271, 195, 15], [-1, 11, 0, 15], [-2, -4, -13, 18], [0, -26, -13, -13]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [13, -3, 21]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[12, 271, 104, 8], [-1, 11, 0, 8], [-4, -8, -13, 18], [0, -52, -13, -13]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [13, -3, 21]
    polarization: {a: 4, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[25, 271, 221, 17], [-1, 24, 0, 17], [-4, -8, -26, 15], [0, -52, -13, -26]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [13, -3, 21]
    polarization: {a: 4, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[11, 542, 299, 23], [-2, 9, 0, 23], [-4, -8, -13, 39], [0, -52, -26, -13]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [13, -3, 21]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[27, -271, 208, 16], [1, 28, 0, 16], [-5, -10, -26, -27], [0, -65, 13, -26]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [13, -3, 21]
    polarization: {a: 5, d: 17, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[1, -271, 130, 10], [1, 2, 0, 10], [-2, -4, 0, -21], [0, -26, 13, 0]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [13, -3, 21]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[24, 542, 325, 25], [-2, 22, 0, 25], [-5, -10, -26, 36], [0, -65, -26, -26]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [13, -3, 21]
    polarization: {a: 7, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[23, 813, 416, 32], [-3, 20, 0, 32], [-7, -14, -26, 57], [0, -91, -39, -26]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [13, -3, 21]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[27, -271, 130, 10], [1, 28, 0, 10], [-8, -16, -26, -27], [0, -104, 13, -26]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [13, -3, 21]
    polarization: {a: 8, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[15, -542, 169, 13], [2, 17, 0, 13], [-8, -16, -13, -45], [0, -104, 26, -13]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 157
    T: [13, -3, 21]
    polarization: {a: 8, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[37, 542, 299, 23], [-2, 35, 0, 23], [-8, -16, -39, 33], [0, -104, -26, -39]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [13, -3, 21]
    polarization: {a: 8, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[23, 813, 364, 28], [-3, 20, 0, 28], [-8, -16, -26, 57], [0, -104, -39, -26]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [13, -3, 21]
    polarization: {a: 10, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[38, 271, 169, 13], [-1, 37, 0, 13], [-10, -20, -39, 12], [0, -130, -13, -39]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [13, -3, 21]
    polarization: {a: 10, d: 19, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[1, -271, 65, 5], [1, 2, 0, 5], [-4, -8, 0, -21], [0, -52, 13, 0]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [13, -3, 21]
    polarization: {a: 10, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[41, -542, 286, 22], [2, 43, 0, 22], [-10, -20, -39, -51], [0, -130, 26, -39]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [13, -3, 21]
    polarization: {a: 10, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[29, -813, 338, 26], [3, 32, 0, 26], [-10, -20, -26, -69], [0, -130, 39, -26]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [13, -3, 21]
    polarization: {a: 10, d: 38, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[63, 542, 494, 38], [-2, 61, 0, 38], [-10, -20, -65, 27], [0, -130, -26, -65]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [13, -3, 21]
    polarization: {a: 10, d: 49, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 202, P: [[14, -271, 156, 12], [1, 15, 0, 12], [-3, -6, -13, -24], [0, -39, 13, -13]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [13, -3, 21]
    polarization: {a: 11, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[41, -542, 260, 20], [2, 43, 0, 20], [-11, -22, -39, -51], [0, -143, 26, -39]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 166
    T: [13, -3, 21]
    polarization: {a: 11, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[53, -271, 286, 22], [1, 54, 0, 22], [-11, -22, -52, -33], [0, -143, 13, -52]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [13, -3, 21]
    polarization: {a: 11, d: 40, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[67, -542, 520, 40], [2, 69, 0, 40], [-11, -22, -65, -57], [0, -143, 26, -65]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [13, -3, 21]
    polarization: {a: 13, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[29, -813, 260, 20], [3, 32, 0, 20], [-13, -26, -26, -69], [0, -169, 39, -26]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 169
    T: [13, -3, 21]
    polarization: {a: 13, d: 26, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[9, 1084, 338, 26], [-4, 5, 0, 26], [-13, -26, -13, 81], [0, -169, -52, -13]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [13, -3, 21]
    polarization: {a: 13, d: 65, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[32, -1626, 845, 65], [6, 38, 0, 65], [-13, -26, -26, -132], [0, -169, 78, -26]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [13, -3, 21]
    polarization: {a: 14, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[23, 813, 208, 16], [-3, 20, 0, 16], [-14, -28, -26, 57], [0, -182, -39, -26]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [13, -3, 21]
    polarization: {a: 16, d: 38, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[31, -1355, 494, 38], [5, 36, 0, 38], [-16, -32, -26, -111], [0, -208, 65, -26]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [13, -3, 21]
    polarization: {a: 16, d: 47, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[7, 1626, 611, 47], [-6, 1, 0, 47], [-16, -32, -13, 123], [0, -208, -78, -13]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [13, -3, 21]
    polarization: {a: 17, d: 61, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[58, -1626, 793, 61], [6, 64, 0, 61], [-17, -34, -52, -138], [0, -221, 78, -52]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [13, -3, 21]
    polarization: {a: 17, d: 85, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[98, 1626, 1105, 85], [-6, 92, 0, 85], [-17, -34, -104, 102], [0, -221, -78, -104]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [13, -3, 21]
    polarization: {a: 19, d: 71, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[18, 2168, 923, 71], [-8, 10, 0, 71], [-19, -38, -26, 162], [0, -247, -104, -26]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [13, -3, 21]
    polarization: {a: 19, d: 103, b: [6, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[57, -1355, 858, 66], [5, 62, 0, 66], [-12, -24, -52, -117], [0, -156, 65, -52]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [13, -3, 21]
    polarization: {a: 20, d: 41, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[11, 542, 195, 15], [-2, 9, 0, 15], [-6, -12, -13, 39], [0, -78, -26, -13]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 179
    T: [13, -3, 21]
    polarization: {a: 20, d: 70, b: [10, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[51, 271, 351, 27], [-1, 50, 0, 27], [-8, -16, -52, 9], [0, -104, -13, -52]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [13, -3, 21]
    polarization: {a: 20, d: 106, b: [10, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[49, 813, 585, 45], [-3, 46, 0, 45], [-8, -16, -52, 51], [0, -104, -39, -52]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [13, -3, 21]
    polarization: {a: 37, d: 76, b: [6, 11]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 219, P: [[11, 542, 195, 15], [-2, 9, 0, 15], [-6, -12, -13, 39], [0, -78, -26, -13]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 182
    T: [13, 3, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[13, 0, 2, -180], [0, 13, 2, 2], [1, 41, 6, -7], [-2, 9, 1, 27]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [13, 3, 21]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -271, -77, -116], [1, 2, 1, -25], [1, 41, 12, -14], [-2, 9, 2, 54]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [13, 3, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[14, -271, -110, -669], [1, 15, 7, -32], [1, 41, 18, -21], [-2, 9, 3, 81]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [13, 3, 21]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[25, 271, 127, -861], [-1, 24, 10, 49], [-1, -41, -18, 21], [2, -9, -3, -81]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [13, 3, 21]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[13, 0, 2, -180], [0, 13, 2, 2], [-1, -41, -6, 7], [2, -9, -1, -27]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [13, 3, 21]
    polarization: {a: 4, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[12, 271, 81, -244], [-1, 11, 3, 29], [-1, -41, -12, 14], [2, -9, -2, -54]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [13, 3, 21]
    polarization: {a: 4, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[26, 0, 11, -990], [0, 26, 11, 11], [-1, -41, -18, 21], [2, -9, -3, -81]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [13, 3, 21]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -271, -77, -116], [1, 2, 1, -25], [1, 41, 12, -14], [-2, 9, 2, 54]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [13, 3, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[24, 542, -206, 925], [-2, 22, -11, -76], [-5, 68, -33, -189], [-3, -71, 27, -116]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [13, 3, 21]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[38, 271, 35, 373], [-1, 37, -4, 9], [-2, -82, 3, -49], [4, -18, 7, 20]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [13, 3, 21]
    polarization: {a: 7, d: 32, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[10, 813, 312, 104], [-3, 7, 0, 104], [5, -68, -21, -203], [3, 71, 29, -62]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [13, 3, 21]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[26, 0, 36, 283], [0, 26, -3, 10], [-5, 68, -15, -28], [-3, -71, 4, -61]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [13, 3, 21]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[14, -271, 76, 206], [1, 15, -2, 24], [2, 82, -15, 63], [-4, 18, -9, -74]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 195
    T: [13, 3, 21]
    polarization: {a: 8, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[25, 271, -47, 707], [-1, 24, -8, -21], [-2, -82, 21, -70], [4, -18, 10, 101]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [13, 3, 21]
    polarization: {a: 8, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[13, 0, 2, -180], [0, 13, 2, 2], [-1, -41, -6, 7], [2, -9, -1, -27]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [13, 3, 21]
    polarization: {a: 10, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[12, 271, -83, 424], [-1, 11, -5, -31], [-2, -82, 27, -77], [4, -18, 11, 128]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [13, 3, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[9, 1084, -158, 128], [-4, 5, -2, -54], [-13, 13, -6, -175], [0, -169, 25, -1]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [13, 3, 21]
    polarization: {a: 10, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[64, 271, -54, 1337], [-1, 63, -15, -28], [-11, 95, -24, -245], [-4, -151, 35, -69]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 200
    T: [13, 3, 21]
    polarization: {a: 10, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[28, -542, 77, 116], [2, 30, -1, 25], [3, 123, -9, 56], [-6, 27, -8, -47]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [13, 3, 21]
    polarization: {a: 10, d: 38, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[12, 271, -81, 244], [-1, 11, -3, -29], [-1, -41, 12, -14], [2, -9, 2, 54]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [13, 3, 21]
    polarization: {a: 10, d: 49, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[14, -271, -110, -669], [1, 15, 7, -32], [1, 41, 18, -21], [-2, 9, 3, 81]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [13, 3, 21]
    polarization: {a: 11, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[16, -813, 382, 850], [3, 19, -8, 122], [4, 164, -75, 133], [-8, 36, -19, -344]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 204
    T: [13, 3, 21]
    polarization: {a: 11, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[1, -271, -77, -116], [1, 2, 1, -25], [1, 41, 12, -14], [-2, 9, 2, 54]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [13, 3, 21]
    polarization: {a: 11, d: 40, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -271, 77, 116], [1, 2, -1, 25], [1, 41, -12, 14], [-2, 9, -2, -54]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [13, 3, 21]
    polarization: {a: 13, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[14, -271, 76, 206], [1, 15, -2, 24], [2, 82, -15, 63], [-4, 18, -9, -74]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 207
    T: [13, 3, 21]
    polarization: {a: 13, d: 26, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[13, 0, -2, 180], [0, 13, -2, -2], [-1, -41, 6, -7], [2, -9, 1, 27]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [13, 3, 21]
    polarization: {a: 13, d: 65, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[68, -813, 184, 1055], [3, 71, -11, 54], [4, 164, -27, 77], [-8, 36, -11, -128]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [13, 3, 21]
    polarization: {a: 14, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[13, 0, 2, -180], [0, 13, 2, 2], [-1, -41, -6, 7], [2, -9, -1, -27]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [13, 3, 21]
    polarization: {a: 16, d: 38, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[52, 0, 44, -437], [0, 52, 5, 18], [-3, 150, 12, 77], [-7, -53, -11, 41]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [13, 3, 21]
    polarization: {a: 16, d: 47, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[24, 542, -206, 925], [-2, 22, -11, -76], [5, -68, 33, 189], [3, 71, -27, 116]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [13, 3, 21]
    polarization: {a: 17, d: 61, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[70, -1355, 188, 695], [5, 75, -7, 58], [6, 246, -27, 77], [-12, 54, -11, -128]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [13, 3, 21]
    polarization: {a: 17, d: 85, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[38, 271, 79, -64], [-1, 37, 1, 27], [-2, -82, -9, -35], [4, -18, 5, -34]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [13, 3, 21]
    polarization: {a: 19, d: 71, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[29, -813, -71, -656], [3, 32, 7, -19], [-8, -55, -15, 63], [3, -98, -9, -74]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [13, 3, 21]
    polarization: {a: 19, d: 103, b: [6, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[14, -271, 110, 669], [1, 15, -7, 32], [1, 41, -18, 21], [-2, 9, -3, -81]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [13, 3, 21]
    polarization: {a: 20, d: 41, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[13, 0, 2, -180], [0, 13, 2, 2], [-1, -41, -6, 7], [2, -9, -1, -27]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 217
    T: [13, 3, 21]
    polarization: {a: 20, d: 70, b: [10, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[12, 271, -81, 244], [-1, 11, -3, -29], [-1, -41, 12, -14], [2, -9, 2, 54]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [13, 3, 21]
    polarization: {a: 20, d: 106, b: [10, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 1084, -473, 294], [-4, 5, -5, -161], [4, -109, 51, 168], [5, 62, -24, 197]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [13, 3, 21]
    polarization: {a: 37, d: 76, b: [6, -11]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[11, 542, -2, 180], [-2, 9, -2, -2], [5, -68, 6, -7], [3, 71, 1, 27]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 220
    T: [19, 19, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 237, P: [[13, 0, 32, 115], [0, 13, -7, -2], [1, 67, -33, -2], [-4, -21, 2, -31]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [19, 19, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[2, -542, -164, -149], [2, 4, 5, -6], [4, 21, 14, -9], [-3, 46, 9, 23]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [19, 19, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[1, -271, 132, 34], [1, 2, 2, 8], [4, 21, 1, 30], [-3, 46, -30, -29]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [19, 19, 19]
    polarization: {a: 8, d: 31, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[25, 271, -34, 98], [-1, 24, -8, -6], [-1, -67, 16, -1], [4, 21, 1, 17]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [19, 19, 19]
    polarization: {a: 8, d: 31, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[65, 0, 62, 443], [0, 65, -29, -12], [2, 134, -58, -11], [-8, -42, 11, -47]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [19, 19, 19]
    polarization: {a: 11, d: 64, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[11, 542, 247, 117], [-2, 9, 0, 13], [-3, 46, 14, 30], [-1, -67, -30, -16]]}
      - {ideal: complex, to: 225, P: [[1, 1, 9, 19], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [19, 19, 19]
    polarization: {a: 13, d: 41, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[8, 1355, -413, -53], [-5, 3, -10, -27], [9, -138, 60, 58], [3, 201, -58, 2]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [19, 19, 19]
    polarization: {a: 13, d: 41, b: [-2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[23, 813, -496, -21], [-3, 20, -15, -34], [-6, 92, -63, -83], [-2, -134, 83, 20]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [19, 19, 19]
    polarization: {a: 16, d: 25, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[1, -271, 132, 34], [1, 2, 2, 8], [-3, 46, -30, -29], [-1, -67, 29, -1]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [19, 19, 19]
    polarization: {a: 16, d: 25, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[12, 271, -51, 147], [-1, 11, -12, -9], [-3, 46, -42, -25], [-1, -67, 25, -17]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [19, 19, 19]
    polarization: {a: 16, d: 44, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[41, -542, -194, -477], [2, 43, 27, 4], [-8, -42, -40, 35], [6, -92, -35, -75]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [19, 19, 19]
    polarization: {a: 16, d: 44, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[63, 542, -151, 228], [-2, 61, -21, -19], [-1, 180, -60, -32], [-9, -109, 32, -28]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [19, 19, 19]
    polarization: {a: 22, d: 32, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[14, -271, -98, -132], [1, 15, 6, -2], [4, 21, 9, -16], [-3, 46, 16, 25]]}
      - {ideal: complex, to: 232, P: [[8, 279, -87, -3], [1, -8, 3, 6], [4, 2, 1, 19], [-2, -58, 18, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [19, 19, 19]
    polarization: {a: 22, d: 127, b: [-7, 14]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 234, P: [[11, 542, 247, 117], [-2, 9, 0, 13], [-3, 46, 14, 30], [-1, -67, -30, -16]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [19, 19, 19]
    polarization: {a: 26, d: 68, b: [7, -11]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 236, P: [[24, 542, 347, 36], [-2, 22, 9, 23], [2, -113, -60, -58], [5, 88, 58, -2]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [19, 19, 19]
    polarization: {a: 26, d: 68, b: [-4, 11]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 233, P: [[9, 1084, -692, -285], [-4, 5, -3, -38], [-10, 71, -45, -115], [1, -180, 115, 70]]}
      - {ideal: complex, to: 234, P: [[0, 542, 227, 148], [2, 0, 2, -11], [5, 31, 18, -19], [-1, -86, -37, -18]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [19, 19, 19]
    polarization: {a: 32, d: 136, b: [12, -17]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 220, P: [[27, -271, 32, 115], [1, 28, -7, -2], [-4, -21, 8, -7], [3, -46, 7, 15]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [19, 19, 19]
    polarization: {a: 32, d: 136, b: [-5, 17]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 235, P: [[14, 3252, -1369, -406], [-12, 2, -17, -81], [-24, 121, -84, -180], [5, -406, 180, 96]]}
      - {ideal: complex, to: 236, P: [[0, 542, 283, 206], [2, 0, 4, -13], [4, 21, 19, -18], [-1, -67, -37, -19]]}
    field_of_moduli: {degree: 6}
