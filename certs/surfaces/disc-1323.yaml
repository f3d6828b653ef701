format: 1
kind: surfaces
discriminant: -1323
ideals:
  - {id: 1, norm: 13, r: 4}
classes:
  - id: 1
    T: [1, 1, 331]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 193, P: [[4, -331, -70, -58], [1, 5, 2, -8], [13, 0, 12, -113], [0, 13, 3, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 331]
    polarization: {a: 2, d: 166, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[161, 662, 580, -2593], [-2, 159, 67, 57], [-4, 331, 140, 116], [-1, -5, -4, 16]]}
      - {ideal: complex, to: 2, P: [[1, -330, 165, 165], [-1, -1, 0, -165], [-2, -2, 0, -331], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 331]
    polarization: {a: 4, d: 83, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[87, 331, 186, 400], [-1, 86, -12, 22], [-4, 331, -47, 84], [-1, -5, -2, -5]]}
      - {ideal: complex, to: 3, P: [[1, -330, 83, 83], [-1, -1, 0, -83], [-4, -4, 0, -331], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 331]
    polarization: {a: 5, d: 265, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[6, 1655, 279, 600], [-5, 1, -18, 33], [-13, 0, -47, 84], [0, -13, -2, -5]]}
      - {ideal: complex, to: 4, P: [[2, -660, 265, 265], [-2, -2, 0, -265], [-5, -5, 0, -662], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 331]
    polarization: {a: 8, d: 43, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[14, 993, 81, 313], [-3, 11, -9, 10], [-26, 0, -82, 55], [0, -26, -1, -9]]}
      - {ideal: complex, to: 5, P: [[4, -327, 43, 43], [-1, -4, 0, -43], [-8, -8, -3, -334], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 331]
    polarization: {a: 8, d: 373, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[6, 1655, 279, 600], [-5, 1, -18, 33], [-13, 0, -47, 84], [0, -13, -2, -5]]}
      - {ideal: complex, to: 6, P: [[4, -989, 373, 373], [-3, -4, 0, -373], [-8, -8, -1, -994], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 331]
    polarization: {a: 10, d: 298, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[107, 2979, -659, 1544], [-9, 98, -38, -69], [-30, 331, -128, -229], [-1, -31, 7, -15]]}
      - {ideal: complex, to: 7, P: [[3, -990, 298, 298], [-3, -3, 0, -298], [-10, -10, 0, -993], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 1, 331]
    polarization: {a: 10, d: 299, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[100, 331, 138, 852], [-1, 99, -24, 18], [-4, 331, -82, 55], [-1, -5, -1, -9]]}
      - {ideal: complex, to: 8, P: [[5, -988, 299, 299], [-3, -5, 0, -299], [-10, -10, -2, -995], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 331]
    polarization: {a: 11, d: 32, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[65, 0, 72, -678], [0, 65, 18, 6], [-8, 662, 175, 145], [-2, -10, -5, 20]]}
      - {ideal: complex, to: 9, P: [[5, -326, 32, 32], [-1, -5, 0, -32], [-11, -11, -4, -335], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 331]
    polarization: {a: 11, d: 482, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[110, -2648, -310, -2101], [8, 118, 59, -41], [22, 331, 164, -110], [-1, 21, 2, 18]]}
      - {ideal: complex, to: 10, P: [[5, -1319, 482, 482], [-4, -5, 0, -482], [-11, -11, -1, -1325], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 331]
    polarization: {a: 11, d: 752, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[146, -1324, 953, 2142], [4, 150, -64, 113], [9, 331, -141, 252], [-1, 8, -6, -15]]}
      - {ideal: complex, to: 11, P: [[4, -1651, 752, 752], [-5, -4, 0, -752], [-11, -11, 1, -1654], [0, 11, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 331]
    polarization: {a: 13, d: 26, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[5, 662, 140, 116], [-2, 3, -4, 16], [-26, 0, -59, 197], [0, -26, -5, -6]]}
      - {ideal: complex, to: 12, P: [[3, -328, 26, 26], [-1, -3, 0, -26], [-13, -13, -2, -333], [0, 13, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 331]
    polarization: {a: 13, d: 230, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[16, 2979, -249, 1269], [-9, 7, -33, -24], [-39, 0, -140, -116], [0, -39, 4, -16]]}
      - {ideal: complex, to: 13, P: [[5, -988, 230, 230], [-3, -5, 0, -230], [-13, -13, -2, -995], [0, 13, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 331]
    polarization: {a: 13, d: 916, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[2, 1986, 923, 273], [-6, -4, -13, 104], [-13, 0, -24, 226], [0, -13, -6, -2]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 331]
    polarization: {a: 16, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[65, 0, 48, -452], [0, 65, 12, 4], [-12, 993, 175, 145], [-3, -15, -5, 20]]}
      - {ideal: complex, to: 15, P: [[5, -326, 22, 22], [-1, -5, 0, -22], [-16, -16, -4, -335], [0, 16, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 331]
    polarization: {a: 16, d: 188, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[60, -662, 95, -536], [2, 62, 14, 9], [9, 331, 70, 58], [-1, 8, -2, 8]]}
      - {ideal: complex, to: 16, P: [[7, -986, 188, 188], [-3, -7, 0, -188], [-16, -16, -4, -997], [0, 16, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 331]
    polarization: {a: 16, d: 517, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[7, 2648, 1144, 702], [-8, -1, -26, 130], [-26, 0, -83, 423], [0, -26, -11, -8]]}
      - {ideal: complex, to: 17, P: [[4, -1651, 517, 517], [-5, -4, 0, -517], [-16, -16, 1, -1654], [0, 16, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 331]
    polarization: {a: 16, d: 1013, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[577, 662, 1741, 459], [-2, 575, -23, 196], [-3, 1324, -48, 452], [-4, -7, -12, -4]]}
      - {ideal: complex, to: 18, P: [[4, -2313, 1013, 1013], [-7, -4, 0, -1013], [-16, -16, 3, -2314], [0, 16, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 331]
    polarization: {a: 17, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[17, -331, 128, 229], [1, 18, -7, 15], [9, 331, -129, 139], [-1, 8, -3, -14]]}
      - {ideal: complex, to: 19, P: [[7, -324, 22, 22], [-1, -7, 0, -22], [-17, -17, -6, -337], [0, 17, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 331]
    polarization: {a: 17, d: 80, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[14, 993, 81, 313], [-3, 11, -9, 10], [-26, 0, -82, 55], [0, -26, -1, -9]]}
      - {ideal: complex, to: 20, P: [[7, -655, 80, 80], [-2, -7, 0, -80], [-17, -17, -5, -667], [0, 17, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 331]
    polarization: {a: 17, d: 701, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[345, -1655, 649, 2136], [5, 350, -62, 79], [14, 993, -176, 223], [-3, 11, -5, -19]]}
      - {ideal: complex, to: 21, P: [[6, -1980, 701, 701], [-6, -6, 0, -701], [-17, -17, 0, -1986], [0, 17, -6, 0]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [1, 1, 331]
    polarization: {a: 17, d: 1249, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[178, 4634, -794, 3891], [-14, 164, -101, -77], [-30, 331, -210, -174], [-1, -31, 6, -24]]}
      - {ideal: complex, to: 22, P: [[12, -2636, 1249, 1249], [-8, -12, 0, -1249], [-17, -17, -4, -2652], [0, 17, -8, 4]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 331]
    polarization: {a: 19, d: 71, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[69, -331, 127, 597], [1, 70, -17, 16], [5, 662, -164, 110], [-2, 3, -2, -18]]}
      - {ideal: complex, to: 23, P: [[6, -656, 71, 71], [-2, -6, 0, -71], [-19, -19, -4, -666], [0, 19, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 331]
    polarization: {a: 19, d: 440, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[101, 1324, 728, -1118], [-4, 97, 26, 78], [-17, 331, 81, 313], [-1, -18, -9, 10]]}
      - {ideal: complex, to: 24, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 331]
    polarization: {a: 19, d: 631, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[223, 1986, -337, 3532], [-6, 217, -94, -27], [-21, 662, -292, -119], [-2, -23, 5, -33]]}
      - {ideal: complex, to: 25, P: [[12, -1974, 631, 631], [-6, -12, 0, -631], [-19, -19, -6, -1992], [0, 19, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 331]
    polarization: {a: 19, d: 856, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[132, 1986, -29, 2066], [-6, 126, -56, 3], [-17, 331, -152, -3], [-1, -18, 1, -17]]}
      - {ideal: complex, to: 26, P: [[11, -2306, 856, 856], [-7, -11, 0, -856], [-19, -19, -4, -2321], [0, 19, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 331]
    polarization: {a: 19, d: 1115, b: [0, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[422, 1655, 872, 6132], [-5, 417, -172, 116], [-12, 993, -410, 275], [-3, -15, -5, -45]]}
      - {ideal: complex, to: 27, P: [[8, -2640, 1115, 1115], [-8, -8, 0, -1115], [-19, -19, 0, -2648], [0, 19, -8, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 331]
    polarization: {a: 20, d: 151, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[5, 662, -235, 420], [-2, 3, -10, -25], [-13, 0, -58, -171], [0, -13, 5, -7]]}
      - {ideal: complex, to: 28, P: [[3, -328, 48, 48], [-1, -3, 0, -48], [-7, -7, -2, -333], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 331]
    polarization: {a: 20, d: 814, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[16, 2979, 1052, 134], [-9, 7, -10, 118], [-26, 0, -36, 339], [0, -26, -9, -3]]}
      - {ideal: complex, to: 29, P: [[12, -2305, 814, 814], [-7, -12, 0, -814], [-20, -20, -5, -2322], [0, 20, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 331]
    polarization: {a: 22, d: 376, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[73, -662, 293, -249], [2, 75, 5, 32], [9, 331, 23, 142], [-1, 8, -4, 3]]}
      - {ideal: complex, to: 30, P: [[2, -660, 147, 147], [-2, -2, 0, -147], [-9, -9, 0, -662], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 331]
    polarization: {a: 22, d: 740, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[316, -331, 515, 4115], [1, 317, -115, 70], [1, 993, -363, 191], [-3, -2, -3, -40]]}
      - {ideal: complex, to: 31, P: [[12, -2305, 740, 740], [-7, -12, 0, -740], [-22, -22, -5, -2322], [0, 22, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 331]
    polarization: {a: 23, d: 362, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[95, 3972, 1558, -1045], [-12, 83, 19, 171], [-56, 331, 68, 794], [-1, -57, -22, 10]]}
      - {ideal: complex, to: 32, P: [[6, -987, 214, 214], [-3, -6, 0, -214], [-14, -14, -3, -996], [0, 14, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 331]
    polarization: {a: 26, d: 115, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[16, 2979, -1301, 1135], [-9, 7, -23, -142], [-78, 0, -172, -1249], [0, -78, 35, -23]]}
      - {ideal: complex, to: 33, P: [[3, -659, 78, 78], [-2, -3, 0, -78], [-17, -17, -1, -663], [0, 17, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 331]
    polarization: {a: 26, d: 458, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[1, 993, 71, -310], [-3, -2, 8, 7], [-13, 0, 35, 29], [0, -13, -1, 4]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 331]
    polarization: {a: 38, d: 1480, b: [12, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[16, 2979, 1052, 134], [-9, 7, -10, 118], [-26, 0, -36, 339], [0, -26, -9, -3]]}
      - {ideal: complex, to: 35, P: [[25, -4278, 1480, 1480], [-13, -25, 0, -1480], [-38, -38, -12, -4315], [0, 38, -13, 12]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 331]
    polarization: {a: 38, d: 1706, b: [-7, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 194, P: [[247, 4303, -1190, 3317], [-13, 234, -83, -123], [-34, 662, -233, -316], [-2, -36, 10, -27]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 331]
    polarization: {a: 40, d: 1406, b: [12, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[77, -5296, -1394, -3368], [16, 93, 100, -166], [48, 331, 317, -475], [-1, 47, 11, 34]]}
      - {ideal: complex, to: 37, P: [[1, -330, 110, 110], [-1, -1, 0, -110], [-3, -3, 0, -331], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 331]
    polarization: {a: 46, d: 181, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[143, 0, 283, -872], [0, 143, 22, 29], [-3, 1324, 198, 287], [-4, -7, -9, 23]]}
      - {ideal: complex, to: 38, P: [[6, -987, 107, 107], [-3, -6, 0, -107], [-28, -28, -3, -996], [0, 28, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 3, 111]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[13, 0, 12, -327], [0, 13, 3, 6], [1, -112, -24, -74], [1, 5, 2, -22]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 3, 111]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 103, P: [[9, 331, 82, -83], [-1, 8, 1, 28], [1, -112, -24, -74], [1, 5, 2, -22]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 3, 111]
    polarization: {a: 2, d: 56, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[48, 331, -88, 2398], [-1, 47, -22, -44], [1, -112, 51, 37], [1, 5, -1, 50]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 42
    T: [3, 3, 111]
    polarization: {a: 2, d: 56, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[52, 0, 64, 2559], [0, 52, -23, 6], [-1, 112, -51, -37], [-1, -5, 1, -50]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 43
    T: [3, 3, 111]
    polarization: {a: 4, d: 28, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[60, -662, -11, -776], [2, 62, 7, 1], [-11, -211, -27, 37], [2, -29, -1, -28]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [3, 3, 111]
    polarization: {a: 4, d: 28, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[26, 0, 12, -327], [0, 26, 3, 6], [-1, 112, 12, 37], [-1, -5, -1, 11]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [3, 3, 111]
    polarization: {a: 5, d: 26, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[26, 0, 12, -327], [0, 26, 3, 6], [-1, 112, 12, 37], [-1, -5, -1, 11]]}
      - {ideal: complex, to: 45, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 3, 111]
    polarization: {a: 5, d: 89, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[41, 1986, 312, 104], [-6, 35, 0, 104], [14, -125, -6, -259], [1, 44, 7, 1]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [3, 3, 111]
    polarization: {a: 5, d: 89, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[33, -1655, 172, -384], [5, 38, 4, 60], [12, 99, 9, 148], [-1, 34, -4, 5]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [3, 3, 111]
    polarization: {a: 7, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[48, 331, -1, 1103], [-1, 47, -10, -7], [3, -336, 66, -37], [3, 15, 1, 67]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 3, 111]
    polarization: {a: 7, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[5, 662, -129, 288], [-2, 3, -3, -45], [-13, 13, -18, -296], [0, -39, 8, -10]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 111]
    polarization: {a: 7, d: 67, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[73, -662, -138, -2694], [2, 75, 24, -30], [-11, -211, -72, 259], [2, -29, -7, -79]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 3, 111]
    polarization: {a: 7, d: 67, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[65, 0, 72, -1962], [0, 65, 18, 36], [-2, 224, 60, 185], [-2, -10, -5, 55]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 3, 111]
    polarization: {a: 7, d: 142, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[46, -1655, 533, 1612], [5, 51, -13, 169], [-12, -99, 24, -407], [1, -34, 11, 35]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [3, 3, 111]
    polarization: {a: 7, d: 142, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[46, -1655, 533, 1612], [5, 51, -13, 169], [12, 99, -24, 407], [-1, 34, -11, -35]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 54
    T: [3, 3, 111]
    polarization: {a: 8, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[30, -331, 101, 475], [1, 31, -4, 31], [-11, -211, 21, -296], [2, -29, 8, 29]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 3, 111]
    polarization: {a: 8, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[13, 0, 27, 340], [0, 13, -3, 7], [-1, 112, -27, 37], [-1, -5, -1, -28]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 3, 111]
    polarization: {a: 8, d: 125, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[7, -1655, 472, 47], [5, 12, 1, 158], [-13, 13, -15, -407], [0, -39, 11, -4]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [3, 3, 111]
    polarization: {a: 8, d: 125, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[126, 331, 188, -820], [-1, 125, 8, 68], [-3, 336, 21, 185], [-3, -15, -5, 16]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 58
    T: [3, 3, 111]
    polarization: {a: 10, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[17, -331, -93, -693], [1, 18, 6, -27], [-12, -99, -36, 370], [1, -34, -10, -46]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [3, 3, 111]
    polarization: {a: 10, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[13, 0, 12, -327], [0, 13, 3, 6], [-1, 112, 24, 74], [-1, -5, -2, 22]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 60
    T: [3, 3, 111]
    polarization: {a: 10, d: 49, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[26, 0, 12, -327], [0, 26, 3, 6], [-1, 112, 12, 37], [-1, -5, -1, 11]]}
      - {ideal: complex, to: 60, P: [[6, -325, 72, 48], [-1, -6, 0, -24], [-5, -10, -4, -115], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 3, 111]
    polarization: {a: 10, d: 100, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[3, -1324, 577, 413], [4, 7, -2, 191], [-13, 13, -9, -629], [0, -39, 17, 8]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [3, 3, 111]
    polarization: {a: 10, d: 100, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[10, 1324, -129, 288], [-4, 6, -3, -45], [-13, 13, -9, -148], [0, -39, 4, -5]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 63
    T: [3, 3, 111]
    polarization: {a: 10, d: 103, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[54, -2317, -680, -2985], [7, 61, 25, -210], [-25, -86, -48, 814], [1, -73, -22, -70]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 3, 111]
    polarization: {a: 10, d: 103, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[49, 1324, -306, 1884], [-4, 45, -18, -114], [-14, 125, -54, -407], [-1, -44, 11, -43]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 3, 111]
    polarization: {a: 11, d: 47, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 993, -121, 70], [-3, -2, -1, -41], [14, -125, 21, 185], [1, 44, -5, 16]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 3, 111]
    polarization: {a: 11, d: 47, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[7, -1655, 191, 174], [5, 12, -1, 63], [24, 198, -21, 296], [-2, 68, -8, -29]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 3, 111]
    polarization: {a: 11, d: 92, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[38, -993, 416, 1573], [3, 41, -13, 130], [-12, -99, 27, -518], [1, -34, 14, 41]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [3, 3, 111]
    polarization: {a: 11, d: 92, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[75, 1324, -455, 2717], [-4, 71, -26, -169], [-15, 237, -87, -629], [-2, -49, 17, -70]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 69
    T: [3, 3, 111]
    polarization: {a: 11, d: 254, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[48, 331, -88, 2398], [-1, 47, -22, -44], [1, -112, 51, 37], [1, 5, -1, 50]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [3, 3, 111]
    polarization: {a: 11, d: 254, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[70, -3641, -1241, -3834], [11, 81, 31, -393], [24, 198, 75, -851], [-2, 68, 23, 98]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [3, 3, 111]
    polarization: {a: 13, d: 34, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[69, -331, 17, -1539], [1, 70, 14, 15], [9, 435, 90, 37], [-4, 19, -1, 89]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 3, 111]
    polarization: {a: 13, d: 136, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[3, -1324, -577, -413], [4, 7, 2, -191], [-13, 13, 9, 629], [0, -39, -17, -8]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [3, 3, 111]
    polarization: {a: 13, d: 136, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[174, 662, 88, 1905], [-2, 172, -17, 18], [-5, 560, -54, 74], [-5, -25, -2, -56]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 74
    T: [3, 3, 111]
    polarization: {a: 14, d: 17, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[17, -331, -124, -924], [1, 18, 8, -36], [-13, 13, -3, 592], [0, -39, -16, -19]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 75
    T: [3, 3, 111]
    polarization: {a: 14, d: 17, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[30, -331, -108, -1360], [1, 31, 12, -28], [-3, 336, 123, 259], [-3, -15, -7, 116]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [3, 3, 111]
    polarization: {a: 14, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[57, 662, 236, -2128], [-2, 55, 20, 92], [4, -448, -162, -259], [4, 20, 7, -155]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [3, 3, 111]
    polarization: {a: 14, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[21, -662, 280, 976], [2, 23, -8, 88], [11, 211, -78, 481], [-2, 29, -13, -91]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [3, 3, 111]
    polarization: {a: 14, d: 71, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[1, 993, -355, -8], [-3, -2, -1, -119], [13, -13, 12, 518], [0, 39, -14, -2]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 79
    T: [3, 3, 111]
    polarization: {a: 14, d: 71, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[1, 993, -355, -8], [-3, -2, -1, -119], [-13, 13, -12, -518], [0, -39, 14, 2]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [3, 3, 111]
    polarization: {a: 14, d: 197, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[116, -993, -211, -3932], [3, 119, 35, -47], [-10, -323, -96, 185], [3, -24, -5, -101]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 81
    T: [3, 3, 111]
    polarization: {a: 14, d: 197, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[161, 662, 60, 2668], [-2, 159, -24, 4], [-4, 448, -66, 37], [-4, -20, -1, -67]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 82
    T: [3, 3, 111]
    polarization: {a: 14, d: 206, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[153, 1324, -240, 6540], [-4, 149, -60, -120], [4, -448, 168, 37], [4, 20, -1, 167]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [3, 3, 111]
    polarization: {a: 14, d: 206, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[127, -2979, 1225, 4270], [9, 136, -35, 385], [22, 422, -117, 962], [-4, 58, -26, -143]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [3, 3, 111]
    polarization: {a: 16, d: 70, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[57, 662, -75, 968], [-2, 55, -9, -31], [3, -336, 51, 37], [3, 15, -1, 50]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 3, 111]
    polarization: {a: 16, d: 70, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[83, 662, -91, 1404], [-2, 81, -13, -39], [-16, 349, -57, -296], [-3, -54, 8, -49]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [3, 3, 111]
    polarization: {a: 16, d: 178, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[166, 1324, -220, 5995], [-4, 162, -55, -110], [5, -560, 180, 74], [5, 25, -2, 178]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [3, 3, 111]
    polarization: {a: 16, d: 178, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[6, -2648, 800, -285], [8, 14, 5, 270], [25, 86, 3, 851], [-1, 73, -23, -20]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [3, 3, 111]
    polarization: {a: 17, d: 26, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 993, 179, 501], [-3, -2, -4, 57], [-26, 26, -27, 518], [0, -78, -14, -41]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [3, 3, 111]
    polarization: {a: 20, d: 272, b: [7, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[10, -2979, 651, 548], [9, 19, -3, 215], [-26, 26, -9, -629], [0, -78, 17, 8]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 90
    T: [3, 3, 111]
    polarization: {a: 20, d: 272, b: [0, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[16, 2979, 1349, 891], [-9, 7, -4, 447], [-26, 26, -9, 1295], [0, -78, -35, -44]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 91
    T: [3, 3, 111]
    polarization: {a: 20, d: 281, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[185, -1324, -254, -8139], [4, 189, 73, -36], [8, 547, 207, 37], [-5, 14, -1, 206]]}
      - {ideal: complex, to: 91, P: [[4, -327, 114, 76], [-1, -4, 0, -38], [-3, -6, -2, -113], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 92
    T: [3, 3, 111]
    polarization: {a: 20, d: 455, b: [12, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[48, 331, 147, -2930], [-1, 47, 27, 67], [1, -112, -63, -74], [1, 5, 2, -61]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 93
    T: [3, 3, 111]
    polarization: {a: 20, d: 455, b: [3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[67, 1986, 735, -1741], [-6, 61, 18, 257], [-14, 125, 36, 592], [-1, -44, -16, 20]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 94
    T: [3, 3, 111]
    polarization: {a: 22, d: 25, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[44, 662, 208, -1365], [-2, 42, 13, 78], [5, -560, -174, -296], [5, 25, 8, -166]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [3, 3, 111]
    polarization: {a: 22, d: 25, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[22, 331, -63, 641], [-1, 21, -6, -25], [-14, 125, -42, -370], [-1, -44, 10, -32]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [3, 3, 111]
    polarization: {a: 22, d: 133, b: [10, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[46, -1655, -513, -2157], [5, 51, 18, -159], [-25, -86, -36, 851], [1, -73, -23, -59]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [3, 3, 111]
    polarization: {a: 22, d: 133, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[26, 0, 12, -327], [0, 26, 3, 6], [-1, 112, 12, 37], [-1, -5, -1, 11]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [3, 3, 111]
    polarization: {a: 23, d: 308, b: [7, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[42, -1324, -311, -1207], [4, 46, 10, -97], [-12, -99, -21, 296], [1, -34, -8, -29]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [3, 3, 111]
    polarization: {a: 23, d: 308, b: [-1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[16, 2979, 1349, 891], [-9, 7, -4, 447], [-26, 26, -9, 1295], [0, -78, -35, -44]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [3, 3, 111]
    polarization: {a: 25, d: 376, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 100, P: [[169, 0, 263, 6818], [0, 169, -61, 47], [-4, 448, -168, -37], [-4, -20, 1, -167]]}
      - {ideal: complex, to: 100, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-16171909407771143973405577194466691200576703714628970486799/51866901933978390459756756129469270742027932617187500, -371801412284339545239938254590965894526736870939891486799/1244805646415481371034162147107262497808670382812500000, 2474663716079650982162222309762349511642770421498120513201/22406501635478664678614918647930724960556066890625000000]
      symplectic_basis: [[37, 42, -18, 18], [1, 0, 4, 5], [2, -1, 11, 13], [-1, -1, 0, -1]]
      model: {field: 1, f: [217638, 3960, -145164, 221705, 8064, 36960, 56462]}
  - id: 101
    T: [3, 3, 111]
    polarization: {a: 28, d: 55, b: [12, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[24, 2317, -742, 856], [-7, 17, -10, -254], [-48, -396, 99, -1739], [4, -136, 47, 146]]}
      - {ideal: complex, to: 101, P: [[13, -318, 54, 36], [-1, -13, 0, -18], [-9, -18, -11, -122], [0, 27, -3, 11]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [3, 3, 111]
    polarization: {a: 29, d: 56, b: [13, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 108, P: [[40, 993, -290, 1448], [-3, 37, -14, -106], [-26, 26, -27, -925], [0, -78, 25, -2]]}
      - {ideal: complex, to: 102, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [3, 3, 111]
    polarization: {a: 35, d: 212, b: [15, -8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 107, P: [[46, -1655, -513, -2157], [5, 51, 18, -159], [-25, -86, -36, 851], [1, -73, -23, -59]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [3, 3, 111]
    polarization: {a: 35, d: 212, b: [7, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 40, P: [[14, 993, -12, 327], [-3, 11, -3, -6], [-13, 13, -12, -37], [0, -39, 1, -11]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [3, 3, 111]
    polarization: {a: 40, d: 469, b: [13, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[29, 2979, -298, 1666], [-9, 20, -16, -110], [27, -138, 57, 296], [1, 83, -8, 49]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [3, 3, 111]
    polarization: {a: 40, d: 469, b: [0, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[19, -2648, 597, -132], [8, 27, 3, 201], [25, 86, 9, 629], [-1, 73, -17, -8]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [3, 3, 111]
    polarization: {a: 77, d: 902, b: [26, -25]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 102, P: [[80, -2317, 394, 21], [7, 87, 1, 132], [-24, -198, -15, -407], [2, -68, 11, -4]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [3, 3, 111]
    polarization: {a: 77, d: 902, b: [1, 25]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 104, P: [[19, -2648, 597, -132], [8, 27, 3, 201], [25, 86, 9, 629], [-1, 73, -17, -8]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [7, 7, 49]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[13, 0, 34, -80], [0, 13, 2, 6], [2, -55, -3, -35], [1, 18, 5, 2]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [7, 7, 49]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[4, -331, -40, -159], [1, 5, 3, -4], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [7, 7, 49]
    polarization: {a: 2, d: 25, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[18, 662, -153, 360], [-2, 16, -9, -27], [2, -55, 20, 21], [1, 18, -3, 17]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [7, 7, 49]
    polarization: {a: 2, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[22, 331, -45, 359], [-1, 21, -8, -11], [-2, 55, -20, -21], [-1, -18, 3, -17]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 113
    T: [7, 7, 49]
    polarization: {a: 4, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[9, 331, -142, 81], [-1, 8, -3, -22], [2, -55, 23, 56], [1, 18, -8, 15]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [7, 7, 49]
    polarization: {a: 4, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, 7, 49]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[30, -331, 114, 238], [1, 31, -4, 14], [-7, -126, 11, -84], [3, -37, 12, 23]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [7, 7, 49]
    polarization: {a: 5, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[22, 331, 176, -161], [-1, 21, 5, 28], [-4, 110, 29, 126], [-2, -36, -18, 11]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [7, 7, 49]
    polarization: {a: 5, d: 38, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[22, 331, -45, 359], [-1, 21, -8, -11], [-2, 55, -20, -21], [-1, -18, 3, -17]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [7, 7, 49]
    polarization: {a: 8, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[9, 331, 108, -1], [-1, 8, 1, 16], [4, -110, -26, -91], [2, 36, 13, -13]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 119
    T: [7, 7, 49]
    polarization: {a: 8, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [7, 7, 49]
    polarization: {a: 8, d: 64, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[60, -662, 130, -559], [2, 62, 13, 26], [-9, -71, -37, -7], [2, -55, 1, -36]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, 7, 49]
    polarization: {a: 8, d: 64, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[48, 331, -79, 439], [-1, 47, -10, -17], [-4, 110, -23, -56], [-2, -36, 8, -15]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, 7, 49]
    polarization: {a: 10, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[22, 331, 176, -161], [-1, 21, 5, 28], [-4, 110, 29, 126], [-2, -36, -18, 11]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, 7, 49]
    polarization: {a: 10, d: 19, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[12, -993, 358, -83], [3, 15, 5, 54], [-8, 220, -97, -70], [-4, -72, 10, -87]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, 7, 49]
    polarization: {a: 10, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[5, 662, -227, 281], [-2, 3, -8, -37], [-7, -126, 22, -168], [3, -37, 24, 46]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [7, 7, 49]
    polarization: {a: 10, d: 47, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[9, 331, 142, -81], [-1, 8, 3, 22], [2, -55, -23, -56], [1, 18, 8, -15]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 126
    T: [7, 7, 49]
    polarization: {a: 10, d: 47, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[12, -993, 142, -81], [3, 15, 3, 22], [9, 71, 6, 70], [-2, 55, -10, -4]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 127
    T: [7, 7, 49]
    polarization: {a: 10, d: 82, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[42, -1324, -399, -833], [4, 46, 14, -49], [-11, -16, -5, 154], [1, -73, -22, -27]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 128
    T: [7, 7, 49]
    polarization: {a: 10, d: 82, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[54, 1986, 455, 195], [-6, 48, 0, 65], [-15, 94, -5, 154], [-1, -109, -22, -27]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 129
    T: [7, 7, 49]
    polarization: {a: 11, d: 58, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[38, -993, 216, -2], [3, 41, 2, 32], [5, 181, -11, 84], [-4, 19, -12, -23]]}
      - {ideal: complex, to: 129, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [7, 7, 49]
    polarization: {a: 11, d: 79, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[45, 1655, 251, 675], [-5, 40, -12, 29], [8, -220, 8, -119], [4, 72, 17, 25]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [7, 7, 49]
    polarization: {a: 11, d: 79, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[48, 331, 79, -439], [-1, 47, 10, 17], [-4, 110, 23, 56], [-2, -36, -8, 15]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 132
    T: [7, 7, 49]
    polarization: {a: 13, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[18, 662, -193, 201], [-2, 16, -6, -31], [-3, -236, 71, -21], [5, -1, 3, 74]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 133
    T: [7, 7, 49]
    polarization: {a: 13, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[43, -331, 234, 715], [1, 44, -13, 26], [-8, 220, -100, -105], [-4, -72, 15, -85]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 134
    T: [7, 7, 49]
    polarization: {a: 13, d: 34, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[4, -331, -40, -159], [1, 5, 3, -4], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 135
    T: [7, 7, 49]
    polarization: {a: 13, d: 34, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 136
    T: [7, 7, 49]
    polarization: {a: 16, d: 32, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[30, -331, 80, 318], [1, 31, -6, 8], [-9, -71, 11, -84], [2, -55, 12, 23]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 137
    T: [7, 7, 49]
    polarization: {a: 16, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[56, -331, -30, -1195], [1, 57, 25, 10], [1, 291, 120, 126], [-6, -17, -18, 102]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [7, 7, 49]
    polarization: {a: 16, d: 74, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[3, -1324, 96, -479], [4, 7, 11, 20], [-13, 39, -40, -42], [0, -91, 6, -34]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 139
    T: [7, 7, 49]
    polarization: {a: 16, d: 74, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[56, -331, 280, 1113], [1, 57, -21, 28], [5, 181, -62, 126], [-4, 19, -18, -80]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 140
    T: [7, 7, 49]
    polarization: {a: 16, d: 158, b: [9, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[27, 993, -340, 800], [-3, 24, -20, -60], [4, -110, 60, 63], [2, 36, -9, 51]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, 7, 49]
    polarization: {a: 16, d: 158, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[93, -2317, 597, 114], [7, 100, 3, 87], [14, 252, -2, 189], [-6, 74, -27, -29]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, 7, 49]
    polarization: {a: 17, d: 26, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[30, -331, 188, 317], [1, 31, -5, 24], [-11, -16, -32, -161], [1, -73, 23, -9]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, 7, 49]
    polarization: {a: 17, d: 26, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, 7, 49]
    polarization: {a: 17, d: 82, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[9, 331, -142, 81], [-1, 8, -3, -22], [2, -55, 23, 56], [1, 18, -8, 15]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [7, 7, 49]
    polarization: {a: 17, d: 82, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[12, -993, 142, -81], [3, 15, 3, 22], [9, 71, 6, 70], [-2, 55, -10, -4]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [7, 7, 49]
    polarization: {a: 17, d: 166, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[61, 331, 53, 1394], [-1, 60, -29, -9], [-4, 110, -60, -63], [-2, -36, 9, -51]]}
      - {ideal: complex, to: 146, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [7, 7, 49]
    polarization: {a: 19, d: 38, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[5, 662, 296, 316], [-2, 3, -4, 40], [6, -165, -55, -217], [3, 54, 31, -24]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [7, 7, 49]
    polarization: {a: 19, d: 38, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [7, 7, 49]
    polarization: {a: 20, d: 41, b: [9, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[1, 993, 427, 514], [-3, -2, -7, 57], [8, -220, -78, -273], [4, 72, 39, -39]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [7, 7, 49]
    polarization: {a: 20, d: 41, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[13, 0, 34, -80], [0, 13, 2, 6], [-2, 55, 3, 35], [-1, -18, -5, -2]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [7, 7, 49]
    polarization: {a: 22, d: 29, b: [7, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[14, 993, 313, 276], [-3, 11, -3, 43], [10, -275, -58, -252], [5, 90, 36, -22]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [7, 7, 49]
    polarization: {a: 22, d: 29, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[13, 0, 57, 119], [0, 13, -2, 7], [-2, 55, -17, 14], [-1, -18, -2, -19]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [7, 7, 49]
    polarization: {a: 22, d: 134, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[25, -993, 210, -241], [3, 28, 7, 34], [7, 126, 9, 105], [-3, 37, -15, -6]]}
      - {ideal: complex, to: 153, P: [[10, -321, 140, 80], [-1, -10, 0, -20], [-3, -12, -6, -55], [0, 21, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [7, 7, 49]
    polarization: {a: 25, d: 254, b: [15, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[27, 993, -340, 800], [-3, 24, -20, -60], [4, -110, 60, 63], [2, 36, -9, 51]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [7, 7, 49]
    polarization: {a: 25, d: 254, b: [4, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[83, 662, 92, 796], [-2, 81, -16, 4], [-6, 165, -37, -7], [-3, -54, 1, -36]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [7, 7, 49]
    polarization: {a: 26, d: 262, b: [7, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[106, -2317, 1310, 1980], [7, 113, -30, 170], [12, 307, -101, 308], [-7, 56, -44, -145]]}
      - {ideal: complex, to: 156, P: [[25, -968, 504, 288], [-3, -25, 0, -72], [-7, -28, -13, -160], [0, 49, -21, 13]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [9, -3, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[13, 0, 31, 77], [0, 13, -2, 3], [3, 80, -6, 35], [-2, 29, -9, -6]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [9, -3, 37]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[9, 331, -67, 250], [-1, 8, -7, -9], [-3, -80, 12, -70], [2, -29, 18, 12]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [9, -3, 37]
    polarization: {a: 2, d: 19, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[48, 331, 232, -673], [-1, 47, 19, 30], [2, -107, -44, -64], [3, 15, 12, -44]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [9, -3, 37]
    polarization: {a: 2, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[31, 662, -208, 455], [-2, 29, -13, -26], [-5, 27, -16, -67], [-1, -44, 15, -16]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [9, -3, 37]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[22, 331, 98, -173], [-1, 21, 5, 12], [-5, 27, 5, 51], [-1, -44, -12, 5]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [9, -3, 37]
    polarization: {a: 4, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[30, -331, 67, -250], [1, 31, 7, 9], [-2, 107, 5, 51], [-3, -15, -12, 5]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [9, -3, 37]
    polarization: {a: 4, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[34, -662, 315, 366], [2, 36, -9, 33], [3, 80, -23, 54], [-2, 29, -15, -23]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [9, -3, 37]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[22, 331, 19, 186], [-1, 21, -5, 1], [2, -107, 17, -19], [3, 15, 6, 17]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [9, -3, 37]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[26, 0, 5, -404], [0, 26, 11, 3], [-3, -80, -34, 38], [2, -29, -12, -34]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [9, -3, 37]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[9, 331, -55, 141], [-1, 8, -4, -7], [2, -107, 28, -3], [3, 15, 3, 28]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [9, -3, 37]
    polarization: {a: 8, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[21, -662, -174, -571], [2, 23, 15, -16], [-10, 54, -13, 156], [-2, -88, -39, -13]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [9, -3, 37]
    polarization: {a: 8, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[17, -331, -50, -263], [1, 18, 7, -4], [3, 80, 28, -3], [-2, 29, 3, 28]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [9, -3, 37]
    polarization: {a: 8, d: 31, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[65, 0, 69, 449], [0, 65, -12, 5], [-6, -160, 23, -54], [4, -58, 15, 23]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [9, -3, 37]
    polarization: {a: 8, d: 44, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[5, 662, 351, 39], [-2, 3, 0, 39], [5, -27, -10, -102], [1, 44, 24, -10]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [9, -3, 37]
    polarization: {a: 8, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[1, 993, -36, 327], [-3, -2, -9, -6], [-8, -53, -22, -32], [1, -73, 6, -22]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [9, -3, 37]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[18, 662, 265, 103], [-2, 16, -2, 29], [-11, -133, -79, 60], [3, -102, -21, -79]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [9, -3, 37]
    polarization: {a: 10, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[17, -331, -7, -295], [1, 18, 8, 1], [-2, 107, 16, 67], [-3, -15, -15, 16]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [9, -3, 37]
    polarization: {a: 10, d: 59, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[18, 662, -79, 359], [-2, 16, -10, -11], [-5, 27, -22, -32], [-1, -44, 6, -22]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [9, -3, 37]
    polarization: {a: 10, d: 71, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[38, -993, 327, 257], [3, 41, -6, 35], [-8, -53, 1, -86], [1, -73, 21, 1]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, -3, 37]
    polarization: {a: 11, d: 32, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[21, -662, 339, 148], [2, 23, -3, 37], [-8, -53, -4, -137], [1, -73, 33, -4]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [9, -3, 37]
    polarization: {a: 11, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[65, 0, 72, -654], [0, 65, 18, 12], [-4, 214, 55, 80], [-6, -30, -15, 55]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 178
    T: [9, -3, 37]
    polarization: {a: 11, d: 55, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[1, 993, -36, 327], [-3, -2, -9, -6], [-8, -53, -22, -32], [1, -73, 6, -22]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, -3, 37]
    polarization: {a: 13, d: 65, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[49, 1324, 253, 212], [-4, 45, -5, 27], [-13, -26, -34, 38], [0, -117, -12, -34]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [9, -3, 37]
    polarization: {a: 16, d: 22, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[5, 662, -153, 314], [-2, 3, -9, -19], [10, -54, 55, 80], [2, 88, -15, 55]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [9, -3, 37]
    polarization: {a: 16, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[65, 0, 48, -436], [0, 65, 12, 8], [-6, 321, 55, 80], [-9, -45, -15, 55]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 182
    T: [9, -3, 37]
    polarization: {a: 16, d: 62, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[46, -1655, 103, -577], [5, 51, 16, 15], [-16, -106, -50, -29], [2, -146, 3, -50]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, -3, 37]
    polarization: {a: 16, d: 85, b: [1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[30, -331, -33, -776], [1, 31, 21, 1], [-3, -80, -56, 6], [2, -29, -6, -56]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, -3, 37]
    polarization: {a: 16, d: 92, b: [7, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[8, -662, -7, -295], [2, 10, 8, 1], [-5, 27, -17, 19], [-1, -44, -6, -17]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [9, -3, 37]
    polarization: {a: 16, d: 103, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[29, -1324, 270, -301], [4, 33, 9, 32], [6, 160, -1, 86], [-4, 58, -21, -1]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [9, -3, 37]
    polarization: {a: 19, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[26, 0, 36, -327], [0, 26, 9, 6], [-8, -53, -29, 89], [1, -73, -24, -29]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [9, -3, 37]
    polarization: {a: 20, d: 25, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[26, 0, 36, -327], [0, 26, 9, 6], [-8, -53, -29, 89], [1, -73, -24, -29]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [9, -3, 37]
    polarization: {a: 20, d: 158, b: [3, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[43, -331, 217, 539], [1, 44, -14, 21], [-3, -80, 23, -54], [2, -29, 15, 23]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [9, -3, 37]
    polarization: {a: 20, d: 158, b: [6, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[52, 0, 40, 1071], [0, 52, -29, -2], [-2, 107, -61, -45], [-3, -15, 6, -61]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [9, -3, 37]
    polarization: {a: 23, d: 118, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[5, 662, -301, 224], [-2, 3, -7, -35], [5, -27, 27, 83], [1, 44, -18, 27]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, -3, 37]
    polarization: {a: 32, d: 46, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 195, P: [[4, -331, 43, -32], [1, 5, 1, 5], [-5, 27, -11, -16], [-1, -44, 3, -11]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [9, -3, 37]
    polarization: {a: 38, d: 40, b: [13, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[48, 331, -29, 622], [-1, 47, -17, -7], [-16, -106, 8, -207], [2, -146, 51, 8]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [9, -3, 37]
    polarization: {a: 40, d: 79, b: [3, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 232, P: [[43, -331, -100, -526], [1, 44, 14, -8], [-6, -160, -51, 57], [4, -58, -18, -51]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [9, -3, 37]
    polarization: {a: 46, d: 181, b: [5, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 231, P: [[19, -2648, 597, -44], [8, 27, 3, 67], [24, 159, -8, 207], [-3, 219, -51, -8]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [9, 3, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[13, 0, 1, 993], [0, 13, -3, -2], [4, 33, -7, 303], [-1, 34, -8, -79]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [9, 3, 37]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[13, 0, 1, 993], [0, 13, -3, -2], [-4, -33, 7, -303], [1, -34, 8, 79]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [9, 3, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[8, -662, 309, 1324], [2, 10, -4, 305], [4, 33, -14, 606], [-1, 34, -16, -158]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [9, 3, 37]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[44, 662, -80, 2317], [-2, 42, -7, -87], [1, -112, 17, 20], [3, 15, -1, 151]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [9, 3, 37]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[17, -331, 110, 1655], [1, 18, -5, 105], [-4, -33, 8, -415], [1, -34, 11, 94]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [9, 3, 37]
    polarization: {a: 4, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[18, 662, -236, 2317], [-2, 16, -7, -243], [1, -112, 42, 106], [3, 15, -4, 370]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [9, 3, 37]
    polarization: {a: 4, d: 38, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[21, -662, 311, 3310], [2, 23, -10, 301], [-4, -33, 14, -606], [1, -34, 16, 158]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, 3, 37]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[4, -331, 26, 0], [1, 5, 0, 26], [4, 33, -1, 112], [-1, 34, -3, -15]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, 3, 37]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[30, -331, 138, 3641], [1, 31, -11, 127], [-1, 112, -42, -106], [-3, -15, 4, -370]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, 3, 37]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[8, -662, 126, 331], [2, 10, -1, 125], [7, 178, -30, 474], [-5, 53, -12, -294]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [9, 3, 37]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[17, -331, 141, 2317], [1, 18, -7, 134], [-1, 112, -46, -139], [-3, -15, 5, -404]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, 3, 37]
    polarization: {a: 8, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[39, 0, 10, 1324], [0, 39, -4, 6], [-3, -145, 14, -125], [4, -19, 3, 132]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, 3, 37]
    polarization: {a: 8, d: 31, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[30, -331, 138, 3641], [1, 31, -11, 127], [-1, 112, -42, -106], [-3, -15, 4, -370]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [9, 3, 37]
    polarization: {a: 8, d: 44, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[17, -331, 110, 1655], [1, 18, -5, 105], [-4, -33, 8, -415], [1, -34, 11, 94]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [9, 3, 37]
    polarization: {a: 8, d: 44, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[91, 0, 54, 10592], [0, 91, -32, 22], [-2, 224, -80, -179], [-6, -30, 7, -706]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [9, 3, 37]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[13, 0, 1, 993], [0, 13, -3, -2], [-4, -33, 7, -303], [1, -34, 8, 79]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [9, 3, 37]
    polarization: {a: 10, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[13, 0, 1, 993], [0, 13, -3, -2], [-4, -33, 7, -303], [1, -34, 8, 79]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [9, 3, 37]
    polarization: {a: 10, d: 59, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[104, 0, 41, 1986], [0, 104, -6, 35], [-2, -257, 14, -125], [7, -4, 3, 132]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [9, 3, 37]
    polarization: {a: 10, d: 71, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[95, -331, 127, 9930], [1, 96, -30, 97], [-2, 224, -71, -225], [-6, -30, 8, -623]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [9, 3, 37]
    polarization: {a: 11, d: 32, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[17, -331, 110, 1655], [1, 18, -5, 105], [-4, -33, 8, -415], [1, -34, 11, 94]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 215
    T: [9, 3, 37]
    polarization: {a: 11, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[4, -331, 26, 0], [1, 5, 0, 26], [4, 33, -1, 112], [-1, 34, -3, -15]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [9, 3, 37]
    polarization: {a: 11, d: 55, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[17, -331, 110, 1655], [1, 18, -5, 105], [-4, -33, 8, -415], [1, -34, 11, 94]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [9, 3, 37]
    polarization: {a: 13, d: 65, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[6, 1655, -770, 1324], [-5, 1, -4, -774], [10, -158, 81, 1510], [4, 98, -43, 643]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [9, 3, 37]
    polarization: {a: 16, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[9, 331, -116, 993], [-1, 8, -3, -119], [5, -79, 29, 600], [2, 49, -17, 227]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 219
    T: [9, 3, 37]
    polarization: {a: 16, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[4, -331, 26, 0], [1, 5, 0, 26], [4, 33, -1, 112], [-1, 34, -3, -15]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, 3, 37]
    polarization: {a: 16, d: 62, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[155, -993, 442, 17212], [3, 158, -52, 390], [4, 514, -173, 617], [-14, 8, -12, -1581]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, 3, 37]
    polarization: {a: 16, d: 85, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[64, -993, 247, 4303], [3, 67, -13, 234], [7, 178, -35, 553], [-5, 53, -14, -343]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [9, 3, 37]
    polarization: {a: 16, d: 92, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[24, 2317, -742, 3310], [-7, 17, -10, -752], [-16, -132, 33, -1772], [4, -136, 47, 391]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [9, 3, 37]
    polarization: {a: 16, d: 103, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[16, -1324, 570, 2317], [4, 20, -7, 563], [-9, 46, -23, -1272], [-1, -83, 35, -137]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [9, 3, 37]
    polarization: {a: 19, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[27, 993, -107, 1324], [-3, 24, -4, -111], [-15, -244, 23, -652], [7, -121, 17, 241]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, 3, 37]
    polarization: {a: 20, d: 25, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[21, -662, 96, 662], [2, 23, -2, 94], [-2, 224, -30, -7], [-6, -30, 1, -268]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [9, 3, 37]
    polarization: {a: 20, d: 158, b: [6, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[51, -993, 119, 1986], [3, 54, -6, 113], [-8, -66, 7, -303], [2, -68, 8, 79]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [9, 3, 37]
    polarization: {a: 20, d: 158, b: [3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[8, -662, 309, 1324], [2, 10, -4, 305], [4, 33, -14, 606], [-1, 34, -16, -158]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, 3, 37]
    polarization: {a: 23, d: 118, b: [5, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[47, -662, 199, 3972], [2, 49, -12, 187], [3, 145, -37, 296], [-4, 19, -7, -347]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [9, 3, 37]
    polarization: {a: 32, d: 46, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[65, 0, 11, 2317], [0, 65, -7, 4], [-11, 270, -31, -376], [-7, -113, 11, -257]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [9, 3, 37]
    polarization: {a: 38, d: 40, b: [13, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[52, 0, 12, 7613], [0, 52, -23, -11], [-17, -20, 5, -2484], [1, -151, 67, 179]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [9, 3, 37]
    polarization: {a: 40, d: 79, b: [3, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[4, -331, 26, 0], [1, 5, 0, 26], [4, 33, -1, 112], [-1, 34, -3, -15]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, 3, 37]
    polarization: {a: 46, d: 181, b: [5, -15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[92, 993, -353, 10923], [-3, 89, -33, -386], [7, -303, 112, 924], [8, 79, -28, 952]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, 9, 39]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, 9, 39]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[9, 331, -20, 175], [-1, 8, -5, -5], [0, -78, 13, -26], [2, 10, 6, 19]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [9, 9, 39]
    polarization: {a: 2, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 265, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, -39, -13, -13], [1, 5, 3, -10]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 236
    T: [9, 9, 39]
    polarization: {a: 2, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 237
    T: [9, 9, 39]
    polarization: {a: 4, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, -39, -13, -13], [1, 5, 3, -10]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [9, 9, 39]
    polarization: {a: 4, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [9, 9, 39]
    polarization: {a: 4, d: 37, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [9, 9, 39]
    polarization: {a: 5, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, -39, -13, -13], [1, 5, 3, -10]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [9, 9, 39]
    polarization: {a: 5, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[13, 0, 8, -70], [0, 13, 2, 2], [0, 78, 13, 13], [-2, -10, -3, 10]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [9, 9, 39]
    polarization: {a: 8, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[22, 331, 113, 87], [-1, 21, -1, 12], [0, -117, -13, -52], [3, 15, 12, -1]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [9, 9, 39]
    polarization: {a: 8, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [9, 9, 39]
    polarization: {a: 8, d: 44, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[22, 331, -40, 350], [-1, 21, -10, -10], [0, -78, 26, -13], [2, 10, 3, 29]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 245
    T: [9, 9, 39]
    polarization: {a: 8, d: 44, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 235, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 246
    T: [9, 9, 39]
    polarization: {a: 10, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[5, 662, -262, 141], [-2, 3, -7, -33], [0, -156, 65, -13], [4, 20, 3, 68]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [9, 9, 39]
    polarization: {a: 10, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[17, -331, 109, 122], [1, 18, -2, 11], [0, 117, -26, 13], [-3, -15, -3, -29]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [9, 9, 39]
    polarization: {a: 10, d: 67, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[57, 662, 182, 559], [-2, 55, -13, 13], [0, -156, 13, -65], [4, 20, 15, 28]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [9, 9, 39]
    polarization: {a: 10, d: 67, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [9, 9, 39]
    polarization: {a: 11, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[5, 662, -262, 141], [-2, 3, -7, -33], [0, -156, 65, -13], [4, 20, 3, 68]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [9, 9, 39]
    polarization: {a: 11, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[17, -331, 109, 122], [1, 18, -2, 11], [0, 117, -26, 13], [-3, -15, -3, -29]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [9, 9, 39]
    polarization: {a: 11, d: 74, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[22, 331, -40, 350], [-1, 21, -10, -10], [0, -78, 26, -13], [2, 10, 3, 29]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 253
    T: [9, 9, 39]
    polarization: {a: 11, d: 74, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 254
    T: [9, 9, 39]
    polarization: {a: 13, d: 34, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[22, 331, 113, 87], [-1, 21, -1, 12], [0, -117, -13, -52], [3, 15, 12, -1]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [9, 9, 39]
    polarization: {a: 13, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[56, -331, 60, -525], [1, 57, 15, 15], [0, 234, 52, 91], [-6, -30, -21, 31]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [9, 9, 39]
    polarization: {a: 13, d: 46, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[48, 331, 282, -316], [-1, 47, 12, 38], [0, -156, -52, -91], [4, 20, 21, -31]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [9, 9, 39]
    polarization: {a: 13, d: 46, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[13, 0, -16, 140], [0, 13, -4, -4], [0, 39, -13, -13], [-1, -5, 3, -10]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [9, 9, 39]
    polarization: {a: 13, d: 100, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[99, -662, 282, -316], [2, 101, 12, 38], [0, 234, 13, 91], [-6, -30, -21, -8]]}
      - {ideal: complex, to: 258, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [9, 9, 39]
    polarization: {a: 16, d: 61, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 285, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, -39, -13, -13], [1, 5, 3, -10]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [9, 9, 39]
    polarization: {a: 16, d: 61, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 233, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [9, 9, 39]
    polarization: {a: 16, d: 85, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[41, 1986, 33, 787], [-6, 35, -21, -8], [13, -208, 52, -26], [4, 137, 6, 58]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [9, 9, 39]
    polarization: {a: 16, d: 85, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[13, 0, -16, 140], [0, 13, -4, -4], [0, 39, -13, -13], [-1, -5, 3, -10]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [9, 9, 39]
    polarization: {a: 17, d: 26, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[22, 331, -20, 175], [-1, 21, -5, -5], [0, -156, 26, -13], [4, 20, 3, 29]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [9, 9, 39]
    polarization: {a: 17, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[25, -993, 331, 331], [3, 28, -5, 34], [13, 221, -52, 143], [-7, 82, -33, -85]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [9, 9, 39]
    polarization: {a: 17, d: 80, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[48, 331, 282, -316], [-1, 47, 12, 38], [0, -156, -52, -91], [4, 20, 21, -31]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 266
    T: [9, 9, 39]
    polarization: {a: 17, d: 80, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[13, 0, -16, 140], [0, 13, -4, -4], [0, 39, -13, -13], [-1, -5, 3, -10]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 267
    T: [9, 9, 39]
    polarization: {a: 17, d: 122, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[57, 662, 182, 559], [-2, 55, -13, 13], [0, -156, 13, -65], [4, 20, 15, 28]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [9, 9, 39]
    polarization: {a: 17, d: 122, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[134, -331, 236, -2065], [1, 135, 59, 59], [0, 312, 130, 169], [-8, -40, -39, 91]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [9, 9, 39]
    polarization: {a: 19, d: 22, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[44, 662, -189, 578], [-2, 42, -18, -31], [-13, -221, 65, -169], [7, -82, 39, 104]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [9, 9, 39]
    polarization: {a: 19, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[21, -662, 351, 156], [2, 23, 0, 39], [0, 234, -91, 65], [-6, -30, -15, -106]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [9, 9, 39]
    polarization: {a: 19, d: 100, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[22, 331, -40, 350], [-1, 21, -10, -10], [0, -78, 26, -13], [2, 10, 3, 29]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [9, 9, 39]
    polarization: {a: 19, d: 100, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[56, -331, 162, 734], [1, 57, -18, 8], [0, 156, -52, -13], [-4, -20, 3, -49]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [9, 9, 39]
    polarization: {a: 20, d: 68, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[32, 1655, 335, 296], [-5, 27, -4, 35], [13, -208, -13, -130], [4, 137, 30, 17]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [9, 9, 39]
    polarization: {a: 20, d: 68, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[13, 0, -16, 140], [0, 13, -4, -4], [0, 39, -13, -13], [-1, -5, 3, -10]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [9, 9, 39]
    polarization: {a: 22, d: 127, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 286, P: [[8, 3641, -1194, -310], [-11, -3, -6, -136], [-26, -208, 52, -299], [8, -194, 69, 121]]}
      - {ideal: complex, to: 275, P: [[13, -318, 162, 90], [-1, -13, 0, -18], [-3, -15, -8, -47], [0, 27, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [9, 9, 39]
    polarization: {a: 23, d: 134, b: [13, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[22, 331, -40, 350], [-1, 21, -10, -10], [0, -78, 26, -13], [2, 10, 3, 29]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 277
    T: [9, 9, 39]
    polarization: {a: 23, d: 134, b: [5, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 266, P: [[56, -331, 162, 734], [1, 57, -18, 8], [0, 156, -52, -13], [-4, -20, 3, -49]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 278
    T: [9, 9, 39]
    polarization: {a: 26, d: 134, b: [12, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[22, 331, -40, 350], [-1, 21, -10, -10], [0, -78, 26, -13], [2, 10, 3, 29]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 279
    T: [9, 9, 39]
    polarization: {a: 26, d: 134, b: [3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[13, 0, 16, -140], [0, 13, 4, 4], [0, 39, 13, 13], [-1, -5, -3, 10]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 280
    T: [9, 9, 39]
    polarization: {a: 26, d: 149, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 284, P: [[127, -2979, 443, -649], [9, 136, 23, 62], [13, 494, 26, 182], [-14, 47, -42, -16]]}
      - {ideal: complex, to: 280, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [9, 9, 39]
    polarization: {a: 32, d: 80, b: [16, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[9, 331, -20, 175], [-1, 8, -5, -5], [0, -78, 13, -26], [2, 10, 6, 19]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [9, 9, 39]
    polarization: {a: 32, d: 80, b: [11, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[54, -2317, 88, -770], [7, 61, 22, 22], [13, 494, 52, 169], [-14, 47, -39, 13]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [9, 9, 39]
    polarization: {a: 38, d: 38, b: [13, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[3, -1324, 419, -439], [4, 7, 17, 56], [0, 468, -143, 169], [-12, -60, -39, -182]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [9, 9, 39]
    polarization: {a: 38, d: 38, b: [12, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 281, P: [[6, 1655, 279, 786], [-5, 1, -18, 21], [-13, -533, -130, -208], [15, -42, 48, -82]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [9, 9, 39]
    polarization: {a: 46, d: 181, b: [10, -15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 275, P: [[61, 331, 138, 944], [-1, 60, -24, 2], [0, -195, 65, -52], [5, 25, 12, 77]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [9, 9, 39]
    polarization: {a: 46, d: 181, b: [-5, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[13, 0, -16, 140], [0, 13, -4, -4], [0, 39, -13, -13], [-1, -5, 3, -10]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [13, -9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 335, P: [[0, 0, 13, 4], [0, 0, 0, 1], [1, 5, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [13, -9, 27]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 336, P: [[13, 0, 78, 24], [0, 13, 0, 6], [-2, -10, -13, -9], [0, -26, 0, -13]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [13, -9, 27]
    polarization: {a: 2, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 337, P: [[4, -331, 169, 52], [1, 5, 0, 13], [-2, -10, 0, -27], [0, -26, 13, 0]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [13, -9, 27]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 338, P: [[9, 331, 195, 60], [-1, 8, 0, 15], [-2, -10, -13, 18], [0, -26, -13, -13]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [13, -9, 27]
    polarization: {a: 4, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[4, -331, 91, 28], [1, 5, 0, 7], [-4, -20, 0, -27], [0, -52, 13, 0]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [13, -9, 27]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[9, 331, 104, 32], [-1, 8, 0, 8], [-4, -20, -13, 18], [0, -52, -13, -13]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [13, -9, 27]
    polarization: {a: 4, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[5, 662, 338, 104], [-2, 3, 0, 26], [-4, -20, -13, 45], [0, -52, -26, -13]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [13, -9, 27]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[17, -331, 130, 40], [1, 18, 0, 10], [-5, -25, -13, -36], [0, -65, 13, -13]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [13, -9, 27]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[18, 662, 325, 100], [-2, 16, 0, 25], [-5, -25, -26, 36], [0, -65, -26, -26]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [13, -9, 27]
    polarization: {a: 5, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[21, -662, 364, 112], [2, 23, 0, 28], [-5, -25, -13, -63], [0, -65, 26, -13]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [13, -9, 27]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[30, -331, 182, 56], [1, 31, 0, 14], [-7, -35, -26, -45], [0, -91, 13, -26]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [13, -9, 27]
    polarization: {a: 7, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[21, -662, 260, 80], [2, 23, 0, 20], [-7, -35, -13, -63], [0, -91, 26, -13]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [13, -9, 27]
    polarization: {a: 7, d: 35, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[44, 662, 455, 140], [-2, 42, 0, 35], [-7, -35, -52, 18], [0, -91, -26, -52]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [13, -9, 27]
    polarization: {a: 7, d: 50, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[38, -993, 650, 200], [3, 41, 0, 50], [-7, -35, -26, -99], [0, -91, 39, -26]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [13, -9, 27]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[5, 662, 169, 52], [-2, 3, 0, 13], [-8, -40, -13, 45], [0, -104, -26, -13]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [13, -9, 27]
    polarization: {a: 8, d: 25, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[48, 331, 325, 100], [-1, 47, 0, 25], [-8, -40, -52, -9], [0, -104, -13, -52]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [13, -9, 27]
    polarization: {a: 8, d: 35, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[47, -662, 455, 140], [2, 49, 0, 35], [-8, -40, -39, -81], [0, -104, 26, -39]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 304
    T: [13, -9, 27]
    polarization: {a: 8, d: 43, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[40, 993, 559, 172], [-3, 37, 0, 43], [-8, -40, -52, 45], [0, -104, -39, -52]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [13, -9, 27]
    polarization: {a: 10, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[21, -662, 182, 56], [2, 23, 0, 14], [-10, -50, -13, -63], [0, -130, 26, -13]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [13, -9, 27]
    polarization: {a: 10, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[48, 331, 260, 80], [-1, 47, 0, 20], [-10, -50, -52, -9], [0, -130, -13, -52]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [13, -9, 27]
    polarization: {a: 10, d: 23, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[1, 993, -299, -92], [-3, -2, 0, -23], [10, 50, -13, 72], [0, 130, -39, -13]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [13, -9, 27]
    polarization: {a: 10, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[47, -662, 364, 112], [2, 49, 0, 28], [-10, -50, -39, -81], [0, -130, 26, -39]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [13, -9, 27]
    polarization: {a: 10, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[38, -993, 455, 140], [3, 41, 0, 35], [-10, -50, -26, -99], [0, -130, 39, -26]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [13, -9, 27]
    polarization: {a: 10, d: 41, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[3, -1324, 533, 164], [4, 7, 0, 41], [-10, -50, 13, -99], [0, -130, 52, 13]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [13, -9, 27]
    polarization: {a: 11, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[14, 993, 286, 88], [-3, 11, 0, 22], [-11, -55, -26, 63], [0, -143, -39, -26]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [13, -9, 27]
    polarization: {a: 11, d: 28, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[61, 331, 364, 112], [-1, 60, 0, 28], [-11, -55, -65, -18], [0, -143, -13, -65]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [13, -9, 27]
    polarization: {a: 11, d: 58, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[6, 1655, 754, 232], [-5, 1, 0, 58], [-11, -55, -26, 117], [0, -143, -65, -26]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [13, -9, 27]
    polarization: {a: 11, d: 64, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 362, P: [[9, 331, 195, 60], [-1, 8, 0, 15], [-2, -10, -13, 18], [0, -26, -13, -13]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [13, -9, 27]
    polarization: {a: 13, d: 34, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[23, 1324, 442, 136], [-4, 19, 0, 34], [-13, -65, -39, 81], [0, -169, -52, -39]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [13, -9, 27]
    polarization: {a: 14, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[47, -662, 260, 80], [2, 49, 0, 20], [-14, -70, -39, -81], [0, -182, 26, -39]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [13, -9, 27]
    polarization: {a: 14, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[61, 331, 286, 88], [-1, 60, 0, 22], [-14, -70, -65, -18], [0, -182, -13, -65]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [13, -9, 27]
    polarization: {a: 14, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[38, -993, 325, 100], [3, 41, 0, 25], [-14, -70, -26, -99], [0, -182, 39, -26]]}
      - {ideal: complex, to: 366, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [13, -9, 27]
    polarization: {a: 14, d: 31, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 367, P: [[22, 331, 156, 48], [-1, 21, 0, 12], [-5, -25, -26, 9], [0, -65, -13, -26]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [13, -9, 27]
    polarization: {a: 14, d: 46, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[7, -1655, 598, 184], [5, 12, 0, 46], [-14, -70, 13, -126], [0, -182, 65, 13]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [13, -9, 27]
    polarization: {a: 14, d: 47, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[19, 1655, 611, 188], [-5, 14, 0, 47], [-14, -70, -39, 108], [0, -182, -65, -39]]}
      - {ideal: complex, to: 369, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [13, -9, 27]
    polarization: {a: 14, d: 82, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[84, 1655, 1066, 328], [-5, 79, 0, 82], [-14, -70, -104, 63], [0, -182, -65, -104]]}
      - {ideal: complex, to: 370, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [13, -9, 27]
    polarization: {a: 14, d: 110, b: [9, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 371, P: [[31, 662, 442, 136], [-2, 29, 0, 34], [-5, -25, -39, 27], [0, -65, -26, -39]]}
      - {ideal: complex, to: 371, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [13, -9, 27]
    polarization: {a: 16, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[56, -331, 221, 68], [1, 57, 0, 17], [-16, -80, -52, -63], [0, -208, 13, -52]]}
      - {ideal: complex, to: 372, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [13, -9, 27]
    polarization: {a: 16, d: 65, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[37, -1986, 845, 260], [6, 43, 0, 65], [-16, -80, -13, -171], [0, -208, 78, -13]]}
      - {ideal: complex, to: 373, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [13, -9, 27]
    polarization: {a: 16, d: 77, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[67, 1986, 1001, 308], [-6, 61, 0, 77], [-16, -80, -91, 99], [0, -208, -78, -91]]}
      - {ideal: complex, to: 374, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [13, -9, 27]
    polarization: {a: 16, d: 80, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[24, 2317, 1040, 320], [-7, 17, 0, 80], [-16, -80, -52, 153], [0, -208, -91, -52]]}
      - {ideal: complex, to: 375, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [13, -9, 27]
    polarization: {a: 17, d: 26, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[23, 1324, 338, 104], [-4, 19, 0, 26], [-17, -85, -39, 81], [0, -221, -52, -39]]}
      - {ideal: complex, to: 376, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [13, -9, 27]
    polarization: {a: 20, d: 31, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 377, P: [[48, 331, 234, 72], [-1, 47, 0, 18], [-11, -55, -52, -9], [0, -143, -13, -52]]}
      - {ideal: complex, to: 377, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [13, -9, 27]
    polarization: {a: 20, d: 52, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[37, -1986, 676, 208], [6, 43, 0, 52], [-20, -100, -13, -171], [0, -260, 78, -13]]}
      - {ideal: complex, to: 378, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 331
    T: [13, -9, 27]
    polarization: {a: 22, d: 74, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 379, P: [[17, -331, 156, 48], [1, 18, 0, 12], [-4, -20, -13, -36], [0, -52, 13, -13]]}
      - {ideal: complex, to: 379, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 332
    T: [13, -9, 27]
    polarization: {a: 25, d: 77, b: [2, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 380, P: [[29, -1324, 520, 160], [4, 33, 0, 40], [-12, -60, -13, -117], [0, -156, 52, -13]]}
      - {ideal: complex, to: 380, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 333
    T: [13, -9, 27]
    polarization: {a: 28, d: 55, b: [9, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 381, P: [[31, 662, 221, 68], [-2, 29, 0, 17], [-10, -50, -39, 27], [0, -130, -26, -39]]}
      - {ideal: complex, to: 381, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [13, -9, 27]
    polarization: {a: 28, d: 119, b: [13, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 382, P: [[40, 993, 494, 152], [-3, 37, 0, 38], [-9, -45, -52, 45], [0, -117, -39, -52]]}
      - {ideal: complex, to: 382, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [13, 9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 427, P: [[13, 0, 15, -118], [0, 13, 7, 3], [3, 15, 11, -25], [-1, 34, 18, 17]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [13, 9, 27]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 425, P: [[13, 0, 15, -118], [0, 13, 7, 3], [-3, -15, -11, 25], [1, -34, -18, -17]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [13, 9, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 429, P: [[44, 662, -14, 397], [-2, 42, -23, -8], [-4, 97, -50, -14], [-3, -67, 8, -30]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [13, 9, 27]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 404, P: [[17, -331, 92, -150], [1, 18, 10, 8], [-3, -15, -25, -7], [1, -34, 4, -15]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [13, 9, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[22, 331, 185, -21], [-1, 21, 4, 11], [-4, 97, 21, 48], [-3, -67, -33, -3]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [13, 9, 27]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[22, 331, 93, 129], [-1, 21, -6, 3], [1, -112, 11, -25], [4, 33, 18, 17]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [13, 9, 27]
    polarization: {a: 4, d: 26, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[17, -331, 92, -150], [1, 18, 10, 8], [-3, -15, -25, -7], [1, -34, 4, -15]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [13, 9, 27]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[9, 331, -46, 75], [-1, 8, -5, -4], [-3, -15, -7, -16], [1, -34, 11, 1]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [13, 9, 27]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[17, -331, 92, -150], [1, 18, 10, 8], [-3, -15, -25, -7], [1, -34, 4, -15]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [13, 9, 27]
    polarization: {a: 5, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[47, -662, -249, -623], [2, 49, 32, -3], [2, 127, 75, 21], [-5, 1, -12, 45]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [13, 9, 27]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[9, 331, -46, 75], [-1, 8, -5, -4], [-3, -15, -7, -16], [1, -34, 11, 1]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [13, 9, 27]
    polarization: {a: 7, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[5, 662, 309, 151], [-2, 3, -4, 15], [-6, -30, -29, 34], [2, -68, -25, -33]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [13, 9, 27]
    polarization: {a: 7, d: 35, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[69, -331, 479, 248], [1, 70, -7, 23], [-9, -45, -46, -55], [3, -102, 37, -12]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [13, 9, 27]
    polarization: {a: 7, d: 50, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[61, 331, -122, 386], [-1, 60, -24, -14], [-4, 97, -39, -39], [-3, -67, 26, -13]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [13, 9, 27]
    polarization: {a: 8, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[21, -662, 61, -193], [2, 23, 12, 7], [-9, -45, -50, -14], [3, -102, 8, -30]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [13, 9, 27]
    polarization: {a: 8, d: 25, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[21, -662, -63, -365], [2, 23, 20, 3], [-4, 97, 3, 57], [-3, -67, -40, -19]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [13, 9, 27]
    polarization: {a: 8, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[9, 331, -46, 75], [-1, 8, -5, -4], [-3, -15, -7, -16], [1, -34, 11, 1]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 352
    T: [13, 9, 27]
    polarization: {a: 8, d: 43, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[74, 331, 416, -117], [-1, 73, 13, 26], [-5, -142, -57, -30], [6, -35, 19, -29]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [13, 9, 27]
    polarization: {a: 10, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[5, 662, 247, 65], [-2, 3, 0, 13], [-9, -45, -22, 50], [3, -102, -36, -34]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [13, 9, 27]
    polarization: {a: 10, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[13, 0, 93, 129], [0, 13, -6, 3], [-3, -15, -14, -32], [1, -34, 22, 2]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [13, 9, 27]
    polarization: {a: 10, d: 23, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[39, 0, 309, 151], [0, 39, -4, 15], [2, 127, 3, 57], [-5, 1, -40, -19]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [13, 9, 27]
    polarization: {a: 10, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[9, 331, -46, 75], [-1, 8, -5, -4], [-3, -15, -7, -16], [1, -34, 11, 1]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [13, 9, 27]
    polarization: {a: 10, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[5, 662, 309, 151], [-2, 3, -4, 15], [-6, -30, -29, 34], [2, -68, -25, -33]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [13, 9, 27]
    polarization: {a: 10, d: 41, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[27, 993, -261, 332], [-3, 24, -23, -21], [-7, 82, -64, -46], [-2, -101, 30, -28]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [13, 9, 27]
    polarization: {a: 11, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[22, 331, 93, 129], [-1, 21, -6, 3], [1, -112, 11, -25], [4, 33, 18, 17]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [13, 9, 27]
    polarization: {a: 11, d: 28, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[10, 1324, 403, 559], [-4, 6, -26, 13], [-1, -239, -67, -103], [9, 32, 70, -9]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [13, 9, 27]
    polarization: {a: 11, d: 58, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[48, 331, 509, 12], [-1, 47, 7, 29], [1, -112, -28, -64], [4, 33, 44, 4]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [13, 9, 27]
    polarization: {a: 11, d: 64, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 385, P: [[17, -331, 92, -150], [1, 18, 10, 8], [-3, -15, -25, -7], [1, -34, 4, -15]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [13, 9, 27]
    polarization: {a: 13, d: 34, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[18, 662, 386, 119], [-2, 16, -1, 20], [4, -97, -28, -64], [3, 67, 44, 4]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [13, 9, 27]
    polarization: {a: 14, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[18, 662, 371, 237], [-2, 16, -8, 17], [-9, -45, -79, 20], [3, -102, -17, -63]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [13, 9, 27]
    polarization: {a: 14, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[13, 0, -15, 118], [0, 13, -7, -3], [-3, -15, 11, -25], [1, -34, 18, 17]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [13, 9, 27]
    polarization: {a: 14, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[21, -662, 201, 140], [2, 23, -5, 9], [5, 142, -36, 18], [-6, 35, -14, -32]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [13, 9, 27]
    polarization: {a: 14, d: 31, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 426, P: [[3, -1324, -234, -741], [4, 7, 39, 0], [-8, 194, -37, 116], [-6, -134, -83, -69]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [13, 9, 27]
    polarization: {a: 14, d: 46, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[29, -1324, -218, -580], [4, 33, 30, -2], [12, 60, 79, -20], [-4, 136, 17, 63]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [13, 9, 27]
    polarization: {a: 14, d: 47, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[32, 1655, -245, 493], [-5, 27, -32, -23], [11, -179, 100, 28], [5, 168, -16, 60]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [13, 9, 27]
    polarization: {a: 14, d: 82, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[1, 993, 232, 183], [-3, -2, -7, 10], [4, -97, -14, -32], [3, 67, 22, 2]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [13, 9, 27]
    polarization: {a: 14, d: 110, b: [9, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 403, P: [[27, 993, -385, 160], [-3, 24, -15, -25], [1, -112, 50, 14], [4, 33, -8, 30]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [13, 9, 27]
    polarization: {a: 16, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[17, -331, 15, -118], [1, 18, 7, 3], [-1, 112, 14, 32], [-4, -33, -22, -2]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [13, 9, 27]
    polarization: {a: 16, d: 65, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[11, -1986, -588, -538], [6, 17, 22, -24], [15, 75, 65, -52], [-5, 170, 39, 65]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [13, 9, 27]
    polarization: {a: 16, d: 77, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[60, -662, 617, 23], [2, 62, 8, 35], [-9, -45, -71, -62], [3, -102, 41, -27]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [13, 9, 27]
    polarization: {a: 16, d: 80, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[17, -331, 92, -150], [1, 18, 10, 8], [-3, -15, -25, -7], [1, -34, 4, -15]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [13, 9, 27]
    polarization: {a: 17, d: 26, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[22, 331, 93, 129], [-1, 21, -6, 3], [1, -112, 11, -25], [4, 33, 18, 17]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [13, 9, 27]
    polarization: {a: 20, d: 31, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 384, P: [[13, 0, -15, 118], [0, 13, -7, -3], [-3, -15, 11, -25], [1, -34, 18, 17]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [13, 9, 27]
    polarization: {a: 20, d: 52, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[31, 662, 247, 65], [-2, 29, 0, 13], [-7, 82, -4, 41], [-2, -101, -29, -18]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 379
    T: [13, 9, 27]
    polarization: {a: 22, d: 74, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 383, P: [[9, 331, 46, -75], [-1, 8, 5, 4], [-3, -15, 7, 16], [1, -34, -11, -1]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 380
    T: [13, 9, 27]
    polarization: {a: 25, d: 77, b: [2, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 386, P: [[39, 0, 215, -257], [0, 39, 18, 17], [-1, 112, 46, 55], [-4, -33, -37, 12]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 381
    T: [13, 9, 27]
    polarization: {a: 28, d: 55, b: [9, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 428, P: [[27, 993, 449, 484], [-3, 24, -21, 17], [2, -224, -31, -121], [8, 66, 84, 23]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [13, 9, 27]
    polarization: {a: 28, d: 119, b: [13, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 430, P: [[54, -2317, 723, -524], [7, 61, 41, 51], [-17, 149, -143, -26], [-3, -236, 13, -91]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [19, 11, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 331, P: [[13, 0, 64, -101], [0, 13, 3, 4], [2, -29, 4, -25], [1, 44, 15, 7]]}
      - {ideal: complex, to: 383, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 384
    T: [19, 11, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[9, 331, -128, 202], [-1, 8, -6, -8], [-2, 29, -18, -11], [-1, -44, 17, -25]]}
      - {ideal: complex, to: 385, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [19, 11, 19]
    polarization: {a: 2, d: 10, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 329, P: [[17, -331, 99, -89], [1, 18, 2, 7], [-2, 29, -11, 7], [-1, -44, 1, -16]]}
      - {ideal: complex, to: 384, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [19, 11, 19]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 332, P: [[48, 331, 221, -416], [-1, 47, 13, 13], [-3, -80, -33, 21], [5, -27, 3, -48]]}
      - {ideal: complex, to: 386, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 387
    T: [19, 11, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[17, -331, 105, 36], [1, 18, -3, 9], [3, 80, -15, 32], [-5, 27, -14, -23]]}
      - {ideal: complex, to: 388, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [19, 11, 19]
    polarization: {a: 4, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[13, 0, 64, -101], [0, 13, 3, 4], [-2, 29, -4, 25], [-1, -44, -15, -7]]}
      - {ideal: complex, to: 387, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [19, 11, 19]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[30, -331, -47, -262], [1, 31, 11, -7], [-7, -22, -19, 57], [3, -115, -29, -30]]}
      - {ideal: complex, to: 389, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 390
    T: [19, 11, 19]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[13, 0, 64, -101], [0, 13, 3, 4], [-2, 29, -4, 25], [-1, -44, -15, -7]]}
      - {ideal: complex, to: 390, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 391
    T: [19, 11, 19]
    polarization: {a: 7, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[43, -331, 303, -142], [1, 44, 1, 23], [-5, -51, -25, -29], [4, -71, 33, -34]]}
      - {ideal: complex, to: 392, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [19, 11, 19]
    polarization: {a: 7, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[21, -662, -117, -286], [2, 23, 13, -13], [-4, 58, 3, 43], [-2, -88, -31, 2]]}
      - {ideal: complex, to: 391, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [19, 11, 19]
    polarization: {a: 7, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[57, 662, 1, 738], [-2, 55, -29, 9], [-6, 87, -58, -8], [-3, -132, 36, -82]]}
      - {ideal: complex, to: 394, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [19, 11, 19]
    polarization: {a: 7, d: 32, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[26, 0, 105, 36], [0, 26, -3, 9], [-2, 29, -11, 7], [-1, -44, 1, -16]]}
      - {ideal: complex, to: 393, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [19, 11, 19]
    polarization: {a: 8, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[43, -331, -117, -286], [1, 44, 13, -13], [1, 109, 33, -21], [-6, -17, -3, 48]]}
      - {ideal: complex, to: 396, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [19, 11, 19]
    polarization: {a: 8, d: 28, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[44, 662, 285, -517], [-2, 42, 16, 17], [-7, -22, -12, 75], [3, -115, -45, -21]]}
      - {ideal: complex, to: 395, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [19, 11, 19]
    polarization: {a: 8, d: 35, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[9, 331, -128, 202], [-1, 8, -6, -8], [-2, 29, -18, -11], [-1, -44, 17, -25]]}
      - {ideal: complex, to: 398, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [19, 11, 19]
    polarization: {a: 8, d: 35, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[17, -331, 99, -89], [1, 18, 2, 7], [-2, 29, -11, 7], [-1, -44, 1, -16]]}
      - {ideal: complex, to: 397, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [19, 11, 19]
    polarization: {a: 8, d: 43, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[3, -1324, -187, -310], [4, 7, 15, -19], [-6, 87, -8, 50], [-3, -132, -30, -14]]}
      - {ideal: complex, to: 400, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [19, 11, 19]
    polarization: {a: 8, d: 43, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[52, 0, 88, 399], [0, 52, -17, 12], [-5, -51, 8, -50], [4, -71, 30, 14]]}
      - {ideal: complex, to: 399, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [19, 11, 19]
    polarization: {a: 10, d: 28, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[9, 331, -128, 202], [-1, 8, -6, -8], [-2, 29, -18, -11], [-1, -44, 17, -25]]}
      - {ideal: complex, to: 402, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [19, 11, 19]
    polarization: {a: 10, d: 28, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[35, 331, 326, -380], [-1, 34, 10, 22], [-5, -51, -48, 53], [4, -71, -11, -71]]}
      - {ideal: complex, to: 401, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [19, 11, 19]
    polarization: {a: 11, d: 40, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 290, P: [[9, 331, -122, 327], [-1, 8, -11, -6], [-2, 29, -29, -4], [-1, -44, 18, -41]]}
      - {ideal: complex, to: 404, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [19, 11, 19]
    polarization: {a: 11, d: 40, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[18, 662, -145, 565], [-2, 16, -20, -5], [-3, -80, 12, -75], [5, -27, 45, 21]]}
      - {ideal: complex, to: 403, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [19, 11, 19]
    polarization: {a: 13, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[26, 0, 99, -89], [0, 26, 2, 7], [-3, -80, -18, -11], [5, -27, 17, -25]]}
      - {ideal: complex, to: 406, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [19, 11, 19]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[26, 0, 146, 173], [0, 26, -9, 14], [-5, -51, -10, -61], [4, -71, 47, -11]]}
      - {ideal: complex, to: 405, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [19, 11, 19]
    polarization: {a: 13, d: 34, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[9, 331, -128, 202], [-1, 8, -6, -8], [2, -29, 18, 11], [1, 44, -17, 25]]}
      - {ideal: complex, to: 408, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [19, 11, 19]
    polarization: {a: 13, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[34, -662, -47, -262], [2, 36, 11, -7], [-6, 87, 3, 43], [-3, -132, -31, 2]]}
      - {ideal: complex, to: 407, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [19, 11, 19]
    polarization: {a: 14, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[17, -331, 105, 36], [1, 18, -3, 9], [3, 80, -15, 32], [-5, 27, -14, -23]]}
      - {ideal: complex, to: 410, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [19, 11, 19]
    polarization: {a: 14, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[13, 0, 64, -101], [0, 13, 3, 4], [-2, 29, -4, 25], [-1, -44, -15, -7]]}
      - {ideal: complex, to: 409, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [19, 11, 19]
    polarization: {a: 14, d: 20, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[18, 662, -163, 190], [-2, 16, -5, -11], [-6, 87, -25, -29], [-3, -132, 33, -34]]}
      - {ideal: complex, to: 412, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [19, 11, 19]
    polarization: {a: 14, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[8, -662, -111, -161], [2, 10, 8, -11], [-1, 138, 25, 29], [-7, -61, -33, 34]]}
      - {ideal: complex, to: 411, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [19, 11, 19]
    polarization: {a: 14, d: 40, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[3, -1324, -478, 82], [4, 7, 4, -38], [-8, 116, 39, 65], [-4, -176, -65, 52]]}
      - {ideal: complex, to: 414, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [19, 11, 19]
    polarization: {a: 14, d: 40, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[39, 0, 23, -238], [0, 39, 9, -1], [-5, -51, -15, 32], [4, -71, -14, -23]]}
      - {ideal: complex, to: 413, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [19, 11, 19]
    polarization: {a: 16, d: 23, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[17, -331, 105, 36], [1, 18, -3, 9], [3, 80, -15, 32], [-5, 27, -14, -23]]}
      - {ideal: complex, to: 416, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [19, 11, 19]
    polarization: {a: 16, d: 23, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[13, 0, 64, -101], [0, 13, 3, 4], [-2, 29, -4, 25], [-1, -44, -15, -7]]}
      - {ideal: complex, to: 415, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [19, 11, 19]
    polarization: {a: 16, d: 35, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[31, 662, -110, 577], [-2, 29, -21, -2], [1, -138, 59, -60], [7, 61, 10, 87]]}
      - {ideal: complex, to: 418, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [19, 11, 19]
    polarization: {a: 16, d: 35, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[29, -1324, -432, -394], [4, 33, 22, -40], [-10, 145, 31, 115], [-5, -220, -95, 38]]}
      - {ideal: complex, to: 417, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [19, 11, 19]
    polarization: {a: 16, d: 38, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[48, 331, 193, 435], [-1, 47, -20, 21], [-6, 87, -62, 17], [-3, -132, 21, -89]]}
      - {ideal: complex, to: 420, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [19, 11, 19]
    polarization: {a: 16, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[36, 1324, -419, 594], [-4, 32, -17, -27], [-12, -73, 9, -118], [7, -186, 76, 19]]}
      - {ideal: complex, to: 419, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [19, 11, 19]
    polarization: {a: 16, d: 58, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[87, 331, 455, 156], [-1, 86, -13, 39], [-4, -189, -6, -86], [11, -10, 62, -4]]}
      - {ideal: complex, to: 422, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [19, 11, 19]
    polarization: {a: 16, d: 58, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[21, -662, -117, -286], [2, 23, 13, -13], [-4, 58, 3, 43], [-2, -88, -31, 2]]}
      - {ideal: complex, to: 421, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [19, 11, 19]
    polarization: {a: 16, d: 95, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[52, 0, -5, 613], [0, 52, -24, 7], [-3, -80, 37, -46], [5, -27, 12, 55]]}
      - {ideal: complex, to: 424, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [19, 11, 19]
    polarization: {a: 16, d: 95, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[27, 993, 513, -70], [-3, 24, -5, 41], [-1, -109, -47, -15], [6, 17, 35, -66]]}
      - {ideal: complex, to: 423, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [19, 11, 19]
    polarization: {a: 20, d: 106, b: [4, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 319, P: [[81, -1324, 612, -159], [4, 85, -3, 48], [-10, -102, -17, -79], [8, -142, 63, -20]]}
      - {ideal: complex, to: 426, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [19, 11, 19]
    polarization: {a: 20, d: 106, b: [11, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[17, -331, 99, -89], [1, 18, 2, 7], [-2, 29, -11, 7], [-1, -44, 1, -16]]}
      - {ideal: complex, to: 425, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [19, 11, 19]
    polarization: {a: 22, d: 116, b: [5, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 333, P: [[95, -331, 391, 257], [1, 96, -16, 35], [-6, -160, 12, -75], [10, -54, 45, 21]]}
      - {ideal: complex, to: 428, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [19, 11, 19]
    polarization: {a: 22, d: 116, b: [12, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[17, -331, 99, -89], [1, 18, 2, 7], [-2, 29, -11, 7], [-1, -44, 1, -16]]}
      - {ideal: complex, to: 427, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [19, 11, 19]
    polarization: {a: 28, d: 80, b: [4, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 334, P: [[41, 1986, -459, 1195], [-6, 35, -40, -23], [-16, -15, -71, -112], [5, -274, 114, -95]]}
      - {ideal: complex, to: 430, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [19, 11, 19]
    polarization: {a: 28, d: 80, b: [9, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[18, 662, 332, -255], [-2, 16, 5, 24], [-5, -51, -30, 64], [4, -71, -28, -46]]}
      - {ideal: complex, to: 429, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [21, 21, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 454, P: [[13, 0, 28, -97], [0, 13, 7, 5], [1, -73, -36, -35], [3, 54, 35, -1]]}
      - {ideal: complex, to: 431, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [21, 21, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 445, P: [[5, 662, -176, -5], [-2, 3, -5, -11], [-4, 19, -14, -23], [1, -73, 23, 9]]}
      - {ideal: complex, to: 432, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [21, 21, 21]
    polarization: {a: 4, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[22, 331, -79, 120], [-1, 21, -10, -9], [-1, 73, -30, -14], [-3, -54, 14, -16]]}
      - {ideal: complex, to: 433, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [21, 21, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 451, P: [[44, 662, -334, 235], [-2, 42, -25, -29], [-5, 92, -55, -69], [-2, -127, 69, 14]]}
      - {ideal: complex, to: 434, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [21, 21, 21]
    polarization: {a: 8, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 448, P: [[13, 0, 28, -97], [0, 13, 7, 5], [3, 54, 35, -1], [-4, 19, 1, 36]]}
      - {ideal: complex, to: 435, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [21, 21, 21]
    polarization: {a: 8, d: 50, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[81, -1324, 610, 653], [4, 85, -23, 17], [10, 89, -14, 55], [-9, 111, -55, -69]]}
      - {ideal: complex, to: 436, P: [[1, 1, 10, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 2}
  - id: 437
    T: [21, 21, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 443, P: [[9, 331, -153, 69], [-1, 8, -9, -12], [-4, 19, -28, -46], [1, -73, 46, 18]]}
      - {ideal: complex, to: 437, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 438
    T: [21, 21, 21]
    polarization: {a: 10, d: 40, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[49, 1324, -380, 87], [-4, 45, -17, -27], [-6, 165, -56, -53], [-5, -181, 53, -3]]}
      - {ideal: complex, to: 438, P: [[3, -328, 168, 88], [-1, -3, 0, -8], [-2, -22, 8, -13], [0, 42, -21, -8]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [21, 21, 21]
    polarization: {a: 13, d: 34, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[26, 0, -5, 171], [0, 26, -11, -6], [-3, -54, 24, -7], [4, -19, 7, 31]]}
      - {ideal: complex, to: 440, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [21, 21, 21]
    polarization: {a: 13, d: 34, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[69, -331, -64, -393], [1, 70, 23, 9], [5, 181, 61, 12], [-11, -16, -12, 49]]}
      - {ideal: complex, to: 439, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [21, 21, 21]
    polarization: {a: 16, d: 25, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[5, 662, -324, -107], [-2, 3, -3, -17], [5, -92, 49, 61], [2, 127, -61, -12]]}
      - {ideal: complex, to: 442, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [21, 21, 21]
    polarization: {a: 16, d: 25, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[14, 993, 421, 232], [-3, 11, -2, 19], [-9, 111, 25, 81], [-1, -200, -81, -56]]}
      - {ideal: complex, to: 441, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [21, 21, 21]
    polarization: {a: 16, d: 88, b: [-2, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 437, P: [[5, 662, -176, -5], [-2, 3, -5, -11], [-4, 19, -14, -23], [1, -73, 23, 9]]}
      - {ideal: complex, to: 443, P: [[1, 1, 10, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 2}
  - id: 444
    T: [21, 21, 21]
    polarization: {a: 17, d: 26, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 432, P: [[9, 331, -79, 120], [-1, 8, -10, -9], [1, -73, 38, 3], [3, 54, -3, 35]]}
      - {ideal: complex, to: 445, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [21, 21, 21]
    polarization: {a: 17, d: 26, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 453, P: [[5, 662, -301, -33], [-2, 3, -7, -18], [-8, 38, -40, -75], [2, -146, 75, 35]]}
      - {ideal: complex, to: 444, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [21, 21, 21]
    polarization: {a: 20, d: 20, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 452, P: [[21, -662, -291, -375], [2, 23, 15, -6], [11, 16, 28, -71], [-6, 165, 71, 99]]}
      - {ideal: complex, to: 446, P: [[3, -328, 84, 44], [-1, -3, 0, -4], [-4, -44, 8, -13], [0, 84, -21, -8]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [21, 21, 21]
    polarization: {a: 20, d: 41, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[21, -662, 467, 380], [2, 23, -10, 17], [7, 35, -6, 70], [-5, 92, -70, -76]]}
      - {ideal: complex, to: 447, P: [[18, 349, -88, 80], [1, -18, 8, 8], [4, -40, 21, 29], [-4, -44, 8, -21]]}
    field_of_moduli: {degree: 2}
  - id: 448
    T: [21, 21, 21]
    polarization: {a: 20, d: 83, b: [7, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 450, P: [[6, -2648, -1485, -849], [8, 14, 9, -66], [-14, 203, 112, 184], [-3, -327, -184, -72]]}
      - {ideal: complex, to: 449, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [21, 21, 21]
    polarization: {a: 20, d: 83, b: [-3, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 435, P: [[30, -331, 97, 125], [1, 31, -5, 2], [3, 54, -7, 8], [-4, 19, -8, -15]]}
      - {ideal: complex, to: 448, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [21, 21, 21]
    polarization: {a: 23, d: 116, b: [7, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 434, P: [[53, 993, -140, 485], [-3, 50, -35, -25], [2, -146, 69, 14], [6, 108, -14, 55]]}
      - {ideal: complex, to: 451, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 451
    T: [21, 21, 21]
    polarization: {a: 23, d: 116, b: [-6, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 449, P: [[72, 2648, -1140, 261], [-8, 64, -51, -81], [-11, 257, -154, -136], [-7, -308, 136, -18]]}
      - {ideal: complex, to: 450, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [21, 21, 21]
    polarization: {a: 29, d: 113, b: [10, -14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 444, P: [[65, 0, 107, -217], [0, 65, 17, 14], [-6, -108, -38, -3], [8, -38, 3, -35]]}
      - {ideal: complex, to: 453, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [21, 21, 21]
    polarization: {a: 29, d: 113, b: [-4, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 446, P: [[30, -331, 97, 125], [1, 31, -5, 2], [3, 54, -7, 8], [-4, 19, -8, -15]]}
      - {ideal: complex, to: 452, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [21, 21, 21]
    polarization: {a: 34, d: 160, b: [13, -18]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 457, P: [[46, -1655, -929, -931], [5, 51, 31, -28], [-12, 57, 28, 124], [3, -219, -124, -96]]}
      - {ideal: complex, to: 455, P: [[0, 662, -349, -104], [2, 0, 5, 19], [-3, -54, 21, -20], [-1, 73, -41, -21]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [21, 21, 21]
    polarization: {a: 34, d: 160, b: [-5, 18]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 431, P: [[30, -331, 28, -97], [1, 31, 7, 5], [3, 54, 15, 7], [-4, 19, -7, 8]]}
      - {ideal: complex, to: 454, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [21, 21, 21]
    polarization: {a: 40, d: 136, b: [-2, 17]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 458, P: [[61, 331, -140, 485], [-1, 60, -35, -25], [-2, 146, -85, -57], [-6, -108, 57, -28]]}
      - {ideal: complex, to: 456, P: [[6, 1330, -544, -17], [4, -6, 17, 34], [10, 5, 34, 84], [-5, -160, 50, -34]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [21, 21, 21]
    polarization: {a: 58, d: 298, b: [19, -33]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 456, P: [[8, 3641, -1556, -142], [-11, -3, -38, -94], [18, -222, 161, 167], [2, 400, -167, -6]]}
      - {ideal: complex, to: 458, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [21, 21, 21]
    polarization: {a: 58, d: 298, b: [-14, 33]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 455, P: [[19, -2648, 1444, 530], [8, 27, 10, 74], [16, -76, 88, 165], [-4, 292, -165, -77]]}
      - {ideal: complex, to: 457, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
