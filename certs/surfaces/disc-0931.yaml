format: 1
kind: surfaces
discriminant: -931
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 1, 233]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 258, P: [[1, -233, -92, -97], [1, 2, 3, -7], [5, 0, 12, -38], [0, 5, 2, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 233]
    polarization: {a: 2, d: 117, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 256, P: [[2, 699, 141, 136], [-3, -1, -4, 11], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 2, P: [[1, -232, 116, 116], [-1, -1, 0, -116], [-2, -2, 0, -233], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 233]
    polarization: {a: 3, d: 78, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 3, P: [[1, -232, 78, 78], [-1, -1, 0, -78], [-3, -3, 0, -233], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 233]
    polarization: {a: 4, d: 59, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[60, 0, 193, -417], [0, 60, 23, 28], [-1, 233, 86, 116], [-1, -2, -4, 6]]}
      - {ideal: complex, to: 4, P: [[2, -231, 59, 59], [-1, -2, 0, -59], [-4, -4, -1, -234], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 233]
    polarization: {a: 5, d: 48, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[4, 233, 104, 59], [-1, 3, -1, 9], [-5, 0, -12, 38], [0, -5, -2, -2]]}
      - {ideal: complex, to: 5, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 233]
    polarization: {a: 6, d: 39, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[39, 233, 139, -246], [-1, 38, 14, 19], [-6, 233, 86, 116], [-1, -7, -4, 6]]}
      - {ideal: complex, to: 6, P: [[1, -232, 39, 39], [-1, -1, 0, -39], [-6, -6, 0, -233], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 233]
    polarization: {a: 6, d: 40, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[36, -233, -57, -402], [1, 37, 18, 3], [4, 233, 110, 40], [-1, 3, 0, 10]]}
      - {ideal: complex, to: 7, P: [[3, -230, 40, 40], [-1, -3, 0, -40], [-6, -6, -2, -235], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 1, 233]
    polarization: {a: 8, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[30, 0, 13, 153], [0, 30, -7, -2], [-1, 233, -55, -20], [-1, -2, 0, -5]]}
      - {ideal: complex, to: 8, P: [[3, -230, 30, 30], [-1, -3, 0, -30], [-8, -8, -2, -235], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 233]
    polarization: {a: 8, d: 262, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 9, P: [[2, -697, 262, 262], [-3, -2, 0, -262], [-8, -8, 1, -698], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 233]
    polarization: {a: 9, d: 26, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[26, -233, 190, 175], [1, 27, -5, 15], [9, 233, -42, 133], [-1, 8, -7, -7]]}
      - {ideal: complex, to: 10, P: [[1, -232, 26, 26], [-1, -1, 0, -26], [-9, -9, 0, -233], [0, 9, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 233]
    polarization: {a: 9, d: 104, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[51, -233, 126, -399], [1, 52, 21, 21], [4, 233, 92, 97], [-1, 3, -3, 7]]}
      - {ideal: complex, to: 11, P: [[3, -463, 104, 104], [-2, -3, 0, -104], [-9, -9, -1, -467], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 233]
    polarization: {a: 9, d: 414, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[6, 2097, -837, -262], [-9, -3, -2, -77], [-20, 0, -7, -172], [0, -20, 8, 3]]}
      - {ideal: complex, to: 12, P: [[3, -929, 414, 414], [-4, -3, 0, -414], [-9, -9, 1, -931], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 233]
    polarization: {a: 10, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[4, 233, -30, 95], [-1, 3, -5, -5], [-10, 0, -43, -58], [0, -10, 2, -3]]}
      - {ideal: complex, to: 13, P: [[3, -230, 24, 24], [-1, -3, 0, -24], [-10, -10, -2, -235], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 233]
    polarization: {a: 10, d: 375, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 14, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 233]
    polarization: {a: 11, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[4, 233, -30, 95], [-1, 3, -5, -5], [-10, 0, -43, -58], [0, -10, 2, -3]]}
      - {ideal: complex, to: 15, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 233]
    polarization: {a: 11, d: 87, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[37, -466, -198, -538], [2, 39, 22, -8], [9, 233, 128, -17], [-1, 8, 3, 13]]}
      - {ideal: complex, to: 16, P: [[6, -460, 87, 87], [-2, -6, 0, -87], [-11, -11, -4, -470], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 233]
    polarization: {a: 11, d: 339, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[80, -1165, 672, 202], [5, 85, 2, 62], [14, 233, 7, 172], [-1, 13, -8, -3]]}
      - {ideal: complex, to: 17, P: [[4, -928, 339, 339], [-4, -4, 0, -339], [-11, -11, 0, -932], [0, 11, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 233]
    polarization: {a: 12, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[20, 0, 73, -37], [0, 20, 3, 8], [-1, 233, 31, 96], [-1, -2, -4, 1]]}
      - {ideal: complex, to: 18, P: [[3, -230, 20, 20], [-1, -3, 0, -20], [-12, -12, -2, -235], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [1, 1, 233]
    polarization: {a: 12, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[29, 233, 105, 250], [-1, 28, -10, 5], [-16, 233, -122, -2], [-1, -17, -2, -12]]}
      - {ideal: complex, to: 19, P: [[6, -227, 22, 22], [-1, -6, 0, -22], [-12, -12, -5, -238], [0, 12, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 233]
    polarization: {a: 12, d: 485, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 20, P: [[3, -1162, 485, 485], [-5, -3, 0, -485], [-12, -12, 2, -1163], [0, 12, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 233]
    polarization: {a: 12, d: 486, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 21, P: [[6, -1159, 486, 486], [-5, -6, 0, -486], [-12, -12, -1, -1166], [0, 12, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 233]
    polarization: {a: 13, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[16, -233, -7, -172], [1, 17, 8, 3], [14, 233, 110, 40], [-1, 13, 0, 10]]}
      - {ideal: complex, to: 22, P: [[1, -232, 18, 18], [-1, -1, 0, -18], [-13, -13, 0, -233], [0, 13, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 233]
    polarization: {a: 13, d: 72, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[35, 0, 147, 117], [0, 35, -3, 12], [-1, 233, -24, 76], [-1, -2, -4, -4]]}
      - {ideal: complex, to: 23, P: [[3, -463, 72, 72], [-2, -3, 0, -72], [-13, -13, -1, -467], [0, 13, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 233]
    polarization: {a: 13, d: 450, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[3, 466, -98, -78], [-2, 1, 2, -8], [-5, 0, 6, -19], [0, -5, 1, 1]]}
      - {ideal: complex, to: 24, P: [[8, -1157, 450, 450], [-5, -8, 0, -450], [-13, -13, -3, -1168], [0, 13, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 233]
    polarization: {a: 15, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[4, 233, -122, -2], [-1, 3, -2, -12], [-15, 0, -7, -172], [0, -15, 8, 3]]}
      - {ideal: complex, to: 25, P: [[3, -230, 16, 16], [-1, -3, 0, -16], [-15, -15, -2, -235], [0, 15, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 233]
    polarization: {a: 15, d: 250, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[6, 932, 216, 481], [-4, 2, -19, 11], [-15, 0, -73, 37], [0, -15, -3, -8]]}
      - {ideal: complex, to: 26, P: [[7, -925, 250, 250], [-4, -7, 0, -250], [-15, -15, -3, -935], [0, 15, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 233]
    polarization: {a: 16, d: 131, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[46, 932, 341, -109], [-4, 42, 11, 36], [-21, 233, 62, 192], [-1, -22, -8, 2]]}
      - {ideal: complex, to: 27, P: [[2, -697, 131, 131], [-3, -2, 0, -131], [-16, -16, 1, -698], [0, 16, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 233]
    polarization: {a: 16, d: 365, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[68, -699, -359, -999], [3, 71, 41, -14], [9, 233, 134, -36], [-1, 8, 4, 14]]}
      - {ideal: complex, to: 28, P: [[7, -1158, 365, 365], [-5, -7, 0, -365], [-16, -16, -2, -1167], [0, 16, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 233]
    polarization: {a: 16, d: 713, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[105, 1165, -387, 643], [-5, 100, -37, -52], [-11, 233, -86, -116], [-1, -12, 4, -6]]}
      - {ideal: complex, to: 29, P: [[5, -1626, 713, 713], [-7, -5, 0, -713], [-16, -16, 2, -1629], [0, 16, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 233]
    polarization: {a: 17, d: 18, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[9, 233, -24, 76], [-1, 8, -4, -4], [-15, 0, -37, -77], [0, -15, 3, -2]]}
      - {ideal: complex, to: 30, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 233]
    polarization: {a: 17, d: 124, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[40, 0, 47, -343], [0, 40, 17, 12], [-1, 233, 98, 78], [-1, -2, -2, 8]]}
      - {ideal: complex, to: 31, P: [[2, -231, 39, 39], [-1, -2, 0, -39], [-6, -6, -1, -234], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 233]
    polarization: {a: 18, d: 324, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[59, -932, -357, -617], [4, 63, 23, -22], [14, 233, 85, -75], [-1, 13, 5, 10]]}
      - {ideal: complex, to: 32, P: [[2, -464, 133, 133], [-2, -2, 0, -133], [-7, -7, 0, -466], [0, 7, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 233]
    polarization: {a: 18, d: 636, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[3, 466, -98, -78], [-2, 1, 2, -8], [-5, 0, 6, -19], [0, -5, 1, 1]]}
      - {ideal: complex, to: 33, P: [[10, -1621, 636, 636], [-7, -10, 0, -636], [-18, -18, -3, -1634], [0, 18, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 233]
    polarization: {a: 20, d: 419, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 223, P: [[2, 699, -274, 91], [-3, -1, -9, -29], [-10, 0, -31, -96], [0, -10, 4, -1]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 233]
    polarization: {a: 20, d: 424, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[7, 699, -35, 305], [-3, 4, -15, -10], [-10, 0, -49, -39], [0, -10, 1, -4]]}
      - {ideal: complex, to: 35, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 233]
    polarization: {a: 22, d: 862, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[3, 466, 98, 78], [-2, 1, -2, 8], [-5, 0, -6, 19], [0, -5, -1, -1]]}
      - {ideal: complex, to: 36, P: [[15, -2082, 862, 862], [-9, -15, 0, -862], [-22, -22, -6, -2103], [0, 22, -9, 6]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 233]
    polarization: {a: 22, d: 1058, b: [-5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[104, -932, 745, 165], [4, 108, 5, 70], [9, 233, 13, 153], [-1, 8, -7, -2]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 233]
    polarization: {a: 34, d: 1761, b: [9, 16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 257, P: [[13, 1631, 162, 652], [-7, 6, -28, 2], [-15, 0, -61, -1], [0, -15, -1, -6]]}
      - {ideal: complex, to: 38, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [5, -3, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [5, -3, 47]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -4, -5, -3], [0, -10, 0, -5]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [5, -3, 47]
    polarization: {a: 2, d: 24, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[1, -233, 115, 23], [1, 2, 0, 23], [-2, -4, 0, -47], [0, -10, 5, 0]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [5, -3, 47]
    polarization: {a: 2, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[4, 233, 120, 24], [-1, 3, 0, 24], [-2, -4, -5, 44], [0, -10, -5, -5]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [5, -3, 47]
    polarization: {a: 3, d: 16, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[1, -233, 80, 16], [1, 2, 0, 16], [-3, -6, 0, -47], [0, -15, 5, 0]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [5, -3, 47]
    polarization: {a: 4, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[1, -233, 60, 12], [1, 2, 0, 12], [-4, -8, 0, -47], [0, -20, 5, 0]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [5, -3, 47]
    polarization: {a: 4, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[6, -233, 70, 14], [1, 7, 0, 14], [-4, -8, -5, -50], [0, -20, 5, -5]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [5, -3, 47]
    polarization: {a: 4, d: 47, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[3, 466, 235, 47], [-2, 1, 0, 47], [-4, -8, -5, 91], [0, -20, -10, -5]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [5, -3, 47]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[4, 233, 50, 10], [-1, 3, 0, 10], [-5, -10, -5, 44], [0, -25, -5, -5]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [5, -3, 47]
    polarization: {a: 5, d: 40, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[7, -466, 200, 40], [2, 9, 0, 40], [-5, -10, -5, -97], [0, -25, 10, -5]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [5, -3, 47]
    polarization: {a: 6, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[1, -233, 40, 8], [1, 2, 0, 8], [-6, -12, 0, -47], [0, -30, 5, 0]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [5, -3, 47]
    polarization: {a: 6, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[14, 233, 70, 14], [-1, 13, 0, 14], [-6, -12, -15, 38], [0, -30, -5, -15]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [5, -3, 47]
    polarization: {a: 6, d: 36, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[13, 466, 180, 36], [-2, 11, 0, 36], [-6, -12, -15, 85], [0, -30, -10, -15]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, -3, 47]
    polarization: {a: 7, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[6, -233, 40, 8], [1, 7, 0, 8], [-7, -14, -5, -50], [0, -35, 5, -5]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [5, -3, 47]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[14, 233, 60, 12], [-1, 13, 0, 12], [-7, -14, -15, 38], [0, -35, -5, -15]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [5, -3, 47]
    polarization: {a: 7, d: 27, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[2, -466, 135, 27], [2, 4, 0, 27], [-7, -14, 0, -94], [0, -35, 10, 0]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, -3, 47]
    polarization: {a: 7, d: 35, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[18, 466, 175, 35], [-2, 16, 0, 35], [-7, -14, -20, 82], [0, -35, -10, -20]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, -3, 47]
    polarization: {a: 7, d: 60, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[2, 699, 300, 60], [-3, -1, 0, 60], [-7, -14, -5, 138], [0, -35, -15, -5]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, -3, 47]
    polarization: {a: 7, d: 66, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[13, -699, 330, 66], [3, 16, 0, 66], [-7, -14, -10, -147], [0, -35, 15, -10]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, -3, 47]
    polarization: {a: 8, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[7, -466, 125, 25], [2, 9, 0, 25], [-8, -16, -5, -97], [0, -40, 10, -5]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -3, 47]
    polarization: {a: 8, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[13, 466, 135, 27], [-2, 11, 0, 27], [-8, -16, -15, 85], [0, -40, -10, -15]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, -3, 47]
    polarization: {a: 8, d: 62, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[6, -233, 90, 18], [1, 7, 0, 18], [-3, -6, -5, -50], [0, -15, 5, -5]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, -3, 47]
    polarization: {a: 9, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[13, 466, 120, 24], [-2, 11, 0, 24], [-9, -18, -15, 85], [0, -45, -10, -15]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, -3, 47]
    polarization: {a: 9, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[17, -466, 140, 28], [2, 19, 0, 28], [-9, -18, -15, -103], [0, -45, 10, -15]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, -3, 47]
    polarization: {a: 10, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[21, -233, 70, 14], [1, 22, 0, 14], [-10, -20, -20, -59], [0, -50, 5, -20]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, -3, 47]
    polarization: {a: 10, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[7, -466, 100, 20], [2, 9, 0, 20], [-10, -20, -5, -97], [0, -50, 10, -5]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, -3, 47]
    polarization: {a: 10, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[2, 699, 210, 42], [-3, -1, 0, 42], [-10, -20, -5, 138], [0, -50, -15, -5]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, -3, 47]
    polarization: {a: 10, d: 77, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[9, -932, 385, 77], [4, 13, 0, 77], [-10, -20, -5, -191], [0, -50, 20, -5]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, -3, 47]
    polarization: {a: 11, d: 106, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[5, 1165, 530, 106], [-5, 0, 0, 106], [-11, -22, -10, 229], [0, -55, -25, -10]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -3, 47]
    polarization: {a: 12, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[13, 466, 90, 18], [-2, 11, 0, 18], [-12, -24, -15, 85], [0, -60, -10, -15]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -3, 47]
    polarization: {a: 12, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[17, -466, 105, 21], [2, 19, 0, 21], [-12, -24, -15, -103], [0, -60, 10, -15]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [5, -3, 47]
    polarization: {a: 13, d: 92, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[10, -1165, 460, 92], [5, 15, 0, 92], [-13, -26, -5, -238], [0, -65, 25, -5]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, -3, 47]
    polarization: {a: 13, d: 92, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 1165, 460, 92], [-5, 10, 0, 92], [-13, -26, -20, 223], [0, -65, -25, -20]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, -3, 47]
    polarization: {a: 14, d: 15, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[29, 233, 75, 15], [-1, 28, 0, 15], [-14, -28, -30, 29], [0, -70, -5, -30]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -3, 47]
    polarization: {a: 14, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[17, -466, 90, 18], [2, 19, 0, 18], [-14, -28, -15, -103], [0, -70, 10, -15]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -3, 47]
    polarization: {a: 14, d: 28, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[33, 466, 140, 28], [-2, 31, 0, 28], [-14, -28, -35, 73], [0, -70, -10, -35]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [5, -3, 47]
    polarization: {a: 14, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[7, -466, 110, 22], [2, 9, 0, 22], [-9, -18, -5, -97], [0, -45, 10, -5]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -3, 47]
    polarization: {a: 14, d: 55, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[9, -932, 275, 55], [4, 13, 0, 55], [-14, -28, -5, -191], [0, -70, 20, -5]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -3, 47]
    polarization: {a: 14, d: 67, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[6, -233, 90, 18], [1, 7, 0, 18], [-3, -6, -5, -50], [0, -15, 5, -5]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -3, 47]
    polarization: {a: 14, d: 84, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[4, 233, 80, 16], [-1, 3, 0, 16], [-3, -6, -5, 44], [0, -15, -5, -5]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, -3, 47]
    polarization: {a: 14, d: 94, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[30, 1165, 470, 94], [-5, 25, 0, 94], [-14, -28, -35, 214], [0, -70, -25, -35]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -3, 47]
    polarization: {a: 14, d: 120, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[1, -1398, 600, 120], [6, 7, 0, 120], [-14, -28, 5, -279], [0, -70, 30, 5]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, -3, 47]
    polarization: {a: 14, d: 128, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[21, -1398, 640, 128], [6, 27, 0, 128], [-14, -28, -15, -291], [0, -70, 30, -15]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, -3, 47]
    polarization: {a: 15, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[17, -466, 125, 25], [2, 19, 0, 25], [-10, -20, -15, -103], [0, -50, 10, -15]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [5, -3, 47]
    polarization: {a: 15, d: 67, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[11, -233, 90, 18], [1, 12, 0, 18], [-4, -8, -10, -53], [0, -20, 5, -10]]}
      - {ideal: complex, to: 131, P: [[0, 466, -125, 183], [2, 0, 5, 26], [-6, -41, -4, -94], [-1, 28, -10, -2]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, -3, 47]
    polarization: {a: 16, d: 31, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[6, -233, 45, 9], [1, 7, 0, 9], [-6, -12, -5, -50], [0, -30, 5, -5]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 85
    T: [5, -3, 47]
    polarization: {a: 16, d: 121, b: [9, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[39, 1398, 605, 121], [-6, 33, 0, 121], [-16, -32, -45, 255], [0, -80, -30, -45]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, -3, 47]
    polarization: {a: 28, d: 42, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[4, 233, 40, 8], [-1, 3, 0, 8], [-6, -12, -5, 44], [0, -30, -5, -5]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 3, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 302, P: [[5, 0, 26, -3], [0, 5, 1, 2], [1, -48, -4, -18], [1, 7, 6, 2]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 3, 47]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[4, 233, 66, 82], [-1, 3, -4, 2], [-3, -91, -33, -31], [2, -11, 7, -6]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 3, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 299, P: [[17, -466, 276, 237], [2, 19, -9, 12], [4, 43, -21, 23], [-1, 18, -11, -12]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 3, 47]
    polarization: {a: 2, d: 25, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[19, 233, 61, 217], [-1, 18, -14, -3], [1, -48, 25, -5], [1, 7, 5, 10]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 3, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[31, -233, 142, -106], [1, 32, 12, 14], [3, 91, 35, 40], [-2, 11, -10, 5]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 3, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[11, -233, 38, -94], [1, 12, 8, 6], [4, 43, 31, 22], [-1, 18, -4, 7]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 3, 47]
    polarization: {a: 4, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[15, 0, 104, -12], [0, 15, 4, 8], [-1, 48, 6, 27], [-1, -7, -9, -3]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 3, 47]
    polarization: {a: 4, d: 47, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[46, -233, 148, 431], [1, 47, -27, -4], [-3, -91, 52, -1], [2, -11, 7, 19]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 3, 47]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[1, -233, 85, 35], [1, 2, 0, 5], [-5, 5, -6, -27], [0, -25, 9, 3]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 3, 47]
    polarization: {a: 5, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[8, 466, -215, -20], [-2, 6, -5, -15], [-5, 5, -8, -36], [0, -25, 12, 4]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 3, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[9, 233, 66, 82], [-1, 8, -4, 2], [-6, 53, -23, 14], [-1, -32, -8, -11]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 3, 47]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[11, -233, 104, -12], [1, 12, 4, 8], [-5, 5, -31, -22], [0, -25, 4, -7]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 3, 47]
    polarization: {a: 6, d: 36, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[35, 0, 172, 249], [0, 35, -13, 4], [-3, -91, 19, -32], [2, -11, 14, 13]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, 3, 47]
    polarization: {a: 7, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[15, 0, 52, -6], [0, 15, 2, 4], [-2, 96, 6, 27], [-2, -14, -9, -3]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 3, 47]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[15, 0, 66, 82], [0, 15, -4, 2], [-4, -43, -6, -27], [1, -18, 9, 3]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, 3, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[11, -233, 38, -94], [1, 12, 8, 6], [4, 43, 31, 22], [-1, 18, -4, 7]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, 3, 47]
    polarization: {a: 7, d: 35, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[9, 233, 125, 120], [-1, 8, -5, 5], [1, -48, -6, -27], [1, 7, 9, 3]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [5, 3, 47]
    polarization: {a: 7, d: 60, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[41, -233, 307, 99], [1, 42, 2, 19], [-3, -91, -10, -45], [2, -11, 15, 5]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, 3, 47]
    polarization: {a: 7, d: 66, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[12, -466, -217, -199], [2, 14, 8, -9], [4, 43, 23, -14], [-1, 18, 8, 11]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 3, 47]
    polarization: {a: 8, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[21, -233, 116, -103], [1, 22, 11, 12], [3, 91, 37, 49], [-2, 11, -13, 4]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [5, 3, 47]
    polarization: {a: 8, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[25, 0, 12, -91], [0, 25, 7, 4], [-3, -91, -27, -4], [2, -11, -2, -9]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, 3, 47]
    polarization: {a: 8, d: 62, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[20, 0, 54, 173], [0, 20, -11, -2], [-1, 48, -29, -13], [-1, -7, 1, -8]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 3, 47]
    polarization: {a: 9, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[25, 0, 12, -91], [0, 25, 7, 4], [-3, -91, -27, -4], [2, -11, -2, -9]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, 3, 47]
    polarization: {a: 9, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[24, 233, 222, 64], [-1, 23, 2, 14], [-6, 53, -17, 41], [-1, -32, -17, -14]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, 3, 47]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[21, -233, 106, 167], [1, 22, -9, 2], [-3, 144, -62, -44], [-3, -21, 8, -14]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [5, 3, 47]
    polarization: {a: 10, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[4, 233, 14, 88], [-1, 3, -6, -2], [-5, 5, -29, -13], [0, -25, 1, -8]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, 3, 47]
    polarization: {a: 10, d: 42, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[2, 699, -175, 65], [-3, -1, -10, -15], [10, -10, 37, 49], [0, 50, -13, 4]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [5, 3, 47]
    polarization: {a: 10, d: 77, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[8, 466, -215, -20], [-2, 6, -5, -15], [-5, 5, -8, -36], [0, -25, 12, 4]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [5, 3, 47]
    polarization: {a: 11, d: 106, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[41, -233, 307, 99], [1, 42, 2, 19], [-3, -91, -10, -45], [2, -11, 15, 5]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [5, 3, 47]
    polarization: {a: 12, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[20, 0, 73, 126], [0, 20, -7, 1], [-3, -91, 21, -23], [2, -11, 11, 12]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [5, 3, 47]
    polarization: {a: 12, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[11, -233, -40, -85], [1, 12, 5, 0], [3, 91, 29, 13], [-2, 11, -1, 8]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 118
    T: [5, 3, 47]
    polarization: {a: 13, d: 92, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[2, -466, -139, -208], [2, 4, 11, -3], [-5, 5, -23, 14], [0, -25, -8, -11]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [5, 3, 47]
    polarization: {a: 13, d: 92, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[51, -233, 186, 337], [1, 52, -19, 2], [2, 139, -52, 1], [-3, 4, -7, -19]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [5, 3, 47]
    polarization: {a: 14, d: 15, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[3, 466, 210, 155], [-2, 1, -5, 10], [4, -192, -72, -89], [4, 28, 23, -9]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [5, 3, 47]
    polarization: {a: 14, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[26, -233, 38, -94], [1, 27, 8, 6], [1, 187, 37, 49], [-4, -3, -13, 4]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [5, 3, 47]
    polarization: {a: 14, d: 28, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[15, 0, 66, 82], [0, 15, -4, 2], [-4, -43, -6, -27], [1, -18, 9, 3]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 123
    T: [5, 3, 47]
    polarization: {a: 14, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[6, -233, 38, -94], [1, 7, 8, 6], [4, 43, 33, 31], [-1, 18, -7, 6]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [5, 3, 47]
    polarization: {a: 14, d: 55, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[26, -233, 163, 26], [1, 27, 3, 11], [3, 91, 8, 36], [-2, 11, -12, -4]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [5, 3, 47]
    polarization: {a: 14, d: 67, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[8, -699, 232, -206], [3, 11, 22, 24], [8, 86, 45, 85], [-2, 36, -25, 0]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [5, 3, 47]
    polarization: {a: 14, d: 84, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[34, 233, 116, -103], [-1, 33, 11, 12], [2, -96, -33, -31], [2, 14, 7, -6]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [5, 3, 47]
    polarization: {a: 14, d: 94, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[61, -233, 349, 363], [1, 62, -16, 13], [-7, -134, 13, -59], [3, -29, 23, 16]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [5, 3, 47]
    polarization: {a: 14, d: 120, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[83, 466, 526, 477], [-2, 81, -19, 22], [-4, 192, -40, 55], [-4, -28, -25, -25]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 3, 47]
    polarization: {a: 14, d: 128, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[12, -466, -217, -199], [2, 14, 8, -9], [4, 43, 23, -14], [-1, 18, 8, 11]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [5, 3, 47]
    polarization: {a: 15, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[9, 233, 144, 73], [-1, 8, -1, 8], [-5, 5, -21, 23], [0, -25, -11, -12]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 131
    T: [5, 3, 47]
    polarization: {a: 15, d: 67, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 300, P: [[15, 0, 104, -12], [0, 15, 4, 8], [-1, 48, 6, 27], [-1, -7, -9, -3]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [5, 3, 47]
    polarization: {a: 16, d: 31, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[10, 0, 26, -3], [0, 10, 1, 2], [-1, 48, 2, 9], [-1, -7, -3, -1]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 133
    T: [5, 3, 47]
    polarization: {a: 16, d: 121, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[40, 0, 87, 214], [0, 40, -13, -1], [-3, -91, 23, -14], [2, -11, 8, 11]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [5, 3, 47]
    polarization: {a: 28, d: 42, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 301, P: [[1, -233, -85, -35], [1, 2, 0, -5], [-5, 5, 6, 27], [0, -25, -9, -3]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 7, 35]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[5, 0, 8, 70], [0, 5, -2, 0], [1, 32, -12, 15], [-1, 3, -3, -15]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [7, 7, 35]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[1, -233, -47, -120], [1, 2, 3, -5], [2, 64, 19, 20], [-2, 6, -4, 15]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [7, 7, 35]
    polarization: {a: 2, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[15, 0, 8, 70], [0, 15, -2, 0], [-1, -32, 4, -5], [1, -3, 1, 5]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [7, 7, 35]
    polarization: {a: 2, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[23, 466, -85, 130], [-2, 21, -5, -15], [-4, 47, -11, -30], [-1, -32, 6, -5]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 139
    T: [7, 7, 35]
    polarization: {a: 3, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[10, 0, 12, 105], [0, 10, -3, 0], [-1, -32, 8, -10], [1, -3, 2, 10]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 140
    T: [7, 7, 35]
    polarization: {a: 3, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[2, -466, 105, 45], [2, 4, 0, 15], [6, 17, -1, 45], [-1, 38, -9, -10]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 141
    T: [7, 7, 35]
    polarization: {a: 4, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[10, 0, 12, 105], [0, 10, -3, 0], [-1, -32, 8, -10], [1, -3, 2, 10]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 142
    T: [7, 7, 35]
    polarization: {a: 4, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[14, 233, -81, 165], [-1, 13, -6, -15], [-4, 47, -22, -60], [-1, -32, 12, -10]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 143
    T: [7, 7, 35]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[11, -233, 113, 115], [1, 12, -2, 15], [-5, 15, -18, -65], [0, -35, 13, -5]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [7, 7, 35]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[9, 233, 43, 85], [-1, 8, -2, 5], [-5, 15, -12, 15], [0, -35, -3, -15]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [7, 7, 35]
    polarization: {a: 6, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[5, 0, 8, 70], [0, 5, -2, 0], [-1, -32, 12, -15], [1, -3, 3, 15]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [7, 7, 35]
    polarization: {a: 6, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[1, -233, 105, 45], [1, 2, 0, 15], [6, 17, -2, 90], [-1, 38, -18, -20]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [7, 7, 35]
    polarization: {a: 6, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[16, -233, -51, -155], [1, 17, 4, -5], [-5, 15, 3, 40], [0, -35, -8, -5]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [7, 7, 35]
    polarization: {a: 6, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[6, -233, -16, -140], [1, 7, 4, 0], [2, 64, 15, 25], [-2, 6, -5, 10]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [7, 7, 35]
    polarization: {a: 6, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[13, 466, -81, 165], [-2, 11, -6, -15], [3, -79, 23, 15], [2, 29, -3, 20]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [7, 7, 35]
    polarization: {a: 6, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[21, -233, -40, -350], [1, 22, 10, 0], [2, 64, 27, 10], [-2, 6, -2, 25]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [7, 7, 35]
    polarization: {a: 8, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[11, -233, -90, -205], [1, 12, 5, -10], [-4, 47, 18, 65], [-1, -32, -13, 5]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [7, 7, 35]
    polarization: {a: 8, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[6, -233, -16, -140], [1, 7, 4, 0], [2, 64, 15, 25], [-2, 6, -5, 10]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [7, 7, 35]
    polarization: {a: 8, d: 43, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[3, 466, -85, 130], [-2, 1, -5, -15], [4, -47, 19, 20], [1, 32, -4, 15]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [7, 7, 35]
    polarization: {a: 8, d: 43, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[21, -233, -40, -350], [1, 22, 10, 0], [2, 64, 27, 10], [-2, 6, -2, 25]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [7, 7, 35]
    polarization: {a: 9, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[16, -233, 117, 150], [1, 17, -3, 15], [-6, -17, -10, -75], [1, -38, 15, 5]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [7, 7, 35]
    polarization: {a: 9, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[9, 233, 43, 85], [-1, 8, -2, 5], [-5, 15, -12, 15], [0, -35, -3, -15]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [7, 7, 35]
    polarization: {a: 9, d: 60, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[15, 0, -8, -70], [0, 15, 2, 0], [-1, -32, -4, 5], [1, -3, -1, -5]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 158
    T: [7, 7, 35]
    polarization: {a: 9, d: 60, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[18, 466, 245, 105], [-2, 16, 0, 35], [-4, 47, 6, 80], [-1, -32, -16, -10]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 159
    T: [7, 7, 35]
    polarization: {a: 10, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[14, 233, 16, 140], [-1, 13, -4, 0], [-3, -96, 1, -45], [3, -9, 9, 10]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 160
    T: [7, 7, 35]
    polarization: {a: 10, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[15, 0, 23, -90], [0, 15, 3, 5], [-4, 47, 3, 40], [-1, -32, -8, -5]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 161
    T: [7, 7, 35]
    polarization: {a: 10, d: 54, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[2, -466, -117, -150], [2, 4, 3, -15], [-5, 15, -1, 45], [0, -35, -9, -10]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 162
    T: [7, 7, 35]
    polarization: {a: 10, d: 54, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[3, 466, -42, 215], [-2, 1, -7, -10], [-5, 15, -19, -20], [0, -35, 4, -15]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 163
    T: [7, 7, 35]
    polarization: {a: 11, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[14, 233, 16, 140], [-1, 13, -4, 0], [-3, -96, 1, -45], [3, -9, 9, 10]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 164
    T: [7, 7, 35]
    polarization: {a: 11, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[15, 0, 23, -90], [0, 15, 3, 5], [-4, 47, 3, 40], [-1, -32, -8, -5]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 165
    T: [7, 7, 35]
    polarization: {a: 12, d: 73, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[15, 0, 8, 70], [0, 15, -2, 0], [-1, -32, 4, -5], [1, -3, 1, 5]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [7, 7, 35]
    polarization: {a: 12, d: 73, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[10, -1165, -301, -595], [5, 15, 14, -35], [12, 34, 33, -85], [-2, 76, 17, 50]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [7, 7, 35]
    polarization: {a: 12, d: 87, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[17, -466, -211, -390], [2, 19, 9, -25], [-5, 15, 6, 80], [0, -35, -16, -10]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 168
    T: [7, 7, 35]
    polarization: {a: 12, d: 87, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[18, 466, 217, -140], [-2, 16, 7, 35], [-5, 15, 6, 80], [0, -35, -16, -10]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [7, 7, 35]
    polarization: {a: 13, d: 41, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[2, 699, -186, 120], [-3, -1, -6, -30], [-10, 30, -29, -95], [0, -70, 19, -10]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [7, 7, 35]
    polarization: {a: 15, d: 43, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[2, 699, -210, -90], [-3, -1, 0, -30], [8, -94, 29, 95], [2, 64, -19, 10]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [7, 7, 35]
    polarization: {a: 15, d: 43, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 181, P: [[7, -466, 124, -80], [2, 9, 4, 20], [7, 49, 10, 75], [-2, 41, -15, -5]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [7, 7, 35]
    polarization: {a: 16, d: 102, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[31, 932, 190, -85], [-4, 27, 5, 30], [8, -94, -18, -65], [2, 64, 13, -5]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [7, 7, 35]
    polarization: {a: 16, d: 102, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[18, 466, -119, 415], [-2, 16, -14, -25], [-4, 47, -34, -45], [-1, -32, 9, -25]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 174
    T: [7, 7, 35]
    polarization: {a: 18, d: 30, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[14, 233, 93, -60], [-1, 13, 3, 15], [3, -79, -22, -60], [2, 29, 12, -10]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 175
    T: [7, 7, 35]
    polarization: {a: 18, d: 30, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[9, 233, -15, 160], [-1, 8, -5, -5], [-4, 47, -23, -15], [-1, -32, 3, -20]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 176
    T: [7, 7, 35]
    polarization: {a: 18, d: 58, b: [8, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[10, 0, 12, 105], [0, 10, -3, 0], [-1, -32, 8, -10], [1, -3, 2, 10]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [7, 7, 35]
    polarization: {a: 18, d: 58, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[16, -233, -71, -330], [1, 17, 9, -5], [2, 64, 31, 5], [-2, 6, -1, 30]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [7, 7, 35]
    polarization: {a: 20, d: 27, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[1, -233, -113, -115], [1, 2, 2, -15], [-5, 15, 2, 85], [0, -35, -17, -15]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 179
    T: [7, 7, 35]
    polarization: {a: 20, d: 27, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[3, 466, -206, -55], [-2, 1, -1, -30], [-10, 30, -16, -155], [0, -70, 31, 15]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [7, 7, 35]
    polarization: {a: 24, d: 61, b: [12, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[13, 466, 140, 60], [-2, 11, 0, 20], [2, -111, -26, -55], [3, 26, 11, -15]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [7, 7, 35]
    polarization: {a: 24, d: 61, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[11, -233, 19, -125], [1, 12, 4, 5], [2, 64, 11, 30], [-2, 6, -6, 5]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [7, 7, 35]
    polarization: {a: 24, d: 68, b: [-3, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[2, 699, -186, 120], [-3, -1, -6, -30], [-10, 30, -29, -95], [0, -70, 19, -10]]}
      - {ideal: complex, to: 182, P: [[2, -464, 133, 76], [-2, -2, 0, -19], [-7, -28, 6, -64], [0, 49, -14, -6]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [11, -9, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 0, 3, 466], [0, 5, -2, 1], [1, -18, 8, 86], [1, 7, -2, 96]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [11, -9, 23]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -233, 70, 0], [1, 2, 0, 70], [-2, 36, -12, -129], [-2, -14, 3, -144]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [11, -9, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[14, 233, -69, 932], [-1, 13, -4, -73], [2, -36, 11, 147], [2, 14, -4, 137]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [11, -9, 23]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [11, -9, 23]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[14, 233, -86, 1398], [-1, 13, -6, -92], [-2, -79, 31, -213], [3, -34, 16, 277]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [11, -9, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[21, -233, 102, 1864], [1, 22, -8, 94], [-3, -61, 22, -281], [2, -41, 17, 174]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [11, -9, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[11, -233, 96, 932], [1, 12, -4, 92], [-4, -43, 14, -367], [1, -48, 19, 78]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [11, -9, 23]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[9, 233, -21, 233], [-1, 8, -1, -22], [2, -36, 4, 43], [2, 14, -1, 48]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [11, -9, 23]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[19, 233, -88, 1864], [-1, 18, -8, -96], [-5, -25, 8, -489], [0, -55, 23, -4]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, -9, 23]
    polarization: {a: 6, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[16, -233, 71, 932], [1, 17, -4, 67], [-3, 54, -16, -172], [-3, -21, 4, -192]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [11, -9, 23]
    polarization: {a: 6, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [11, -9, 23]
    polarization: {a: 6, d: 32, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[29, 233, -12, 466], [-1, 28, -2, -14], [3, -54, 4, 43], [3, 21, -1, 48]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [11, -9, 23]
    polarization: {a: 6, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [11, -9, 23]
    polarization: {a: 8, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[9, 233, -16, 233], [-1, 8, -1, -17], [-3, -61, 4, -72], [2, -41, 4, 28]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 197
    T: [11, -9, 23]
    polarization: {a: 8, d: 24, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -466, 204, 233], [2, 4, -1, 203], [-5, -25, 9, -507], [0, -55, 24, 3]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [11, -9, 23]
    polarization: {a: 9, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [11, -9, 23]
    polarization: {a: 9, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[9, 233, -21, 233], [-1, 8, -1, -22], [2, -36, 4, 43], [2, 14, -1, 48]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [11, -9, 23]
    polarization: {a: 9, d: 40, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 201
    T: [11, -9, 23]
    polarization: {a: 9, d: 60, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[42, -466, 162, 3029], [2, 44, -13, 149], [1, 97, -30, 80], [-4, 27, -10, -290]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [11, -9, 23]
    polarization: {a: 10, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[19, 233, -33, 699], [-1, 18, -3, -36], [-1, -97, 15, -40], [4, -27, 5, 145]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [11, -9, 23]
    polarization: {a: 10, d: 36, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [11, -9, 23]
    polarization: {a: 11, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[21, -233, 92, 1864], [1, 22, -8, 84], [1, 97, -36, 73], [-4, 27, -11, -352]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [11, -9, 23]
    polarization: {a: 11, d: 31, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[36, -233, 75, 2330], [1, 37, -10, 65], [0, 115, -32, 1], [-5, 20, -7, -324]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [11, -9, 23]
    polarization: {a: 11, d: 31, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[4, 233, -21, 233], [-1, 3, -1, -22], [2, -36, 5, 25], [2, 14, 0, 55]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [11, -9, 23]
    polarization: {a: 12, d: 16, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[11, -233, 34, 233], [1, 12, -1, 33], [-3, -61, 6, -108], [2, -41, 6, 42]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [11, -9, 23]
    polarization: {a: 12, d: 23, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[34, 233, -89, 3262], [-1, 33, -14, -103], [-8, 29, -14, -783], [-3, -76, 31, -278]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [11, -9, 23]
    polarization: {a: 12, d: 29, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[24, 233, -17, 466], [-1, 23, -2, -19], [-6, -7, 0, -115], [-1, -62, 5, -20]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [11, -9, 23]
    polarization: {a: 12, d: 41, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[30, 0, 14, 2563], [0, 30, -11, 3], [-3, -61, 21, -263], [2, -41, 16, 167]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [11, -9, 23]
    polarization: {a: 12, d: 45, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [11, -9, 23]
    polarization: {a: 13, d: 54, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[10, 0, 3, 466], [0, 10, -2, 1], [-1, 18, -4, -43], [-1, -7, 1, -48]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [11, -9, 23]
    polarization: {a: 15, d: 51, b: [-2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[2, -466, 204, 233], [2, 4, -1, 203], [-5, -25, 9, -507], [0, -55, 24, 3]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [11, -9, 23]
    polarization: {a: 17, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[9, 233, -11, 233], [-1, 8, -1, -12], [3, -54, 5, 25], [3, 21, 0, 55]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [11, -9, 23]
    polarization: {a: 18, d: 20, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[6, -233, 78, 466], [1, 7, -2, 76], [3, 61, -19, 227], [-2, 41, -14, -153]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [11, -9, 23]
    polarization: {a: 18, d: 52, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[28, 466, -23, 699], [-2, 26, -3, -26], [0, -115, 9, -47], [5, -20, 4, 83]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [11, -9, 23]
    polarization: {a: 22, d: 72, b: [9, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[29, 233, -103, 3029], [-1, 28, -13, -116], [-2, -79, 36, -188], [3, -34, 16, 332]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [11, -9, 23]
    polarization: {a: 26, d: 27, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 233, -112, 466], [-1, 3, -2, -114], [-4, -43, 19, -457], [1, -48, 24, 113]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [11, -9, 23]
    polarization: {a: 34, d: 67, b: [15, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 38, P: [[11, -233, 115, 1165], [1, 12, -5, 110], [-3, 54, -27, -319], [-3, -21, 8, -329]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [11, -9, 23]
    polarization: {a: 52, d: 207, b: [20, 21]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 466, 10, 0], [-2, 1, 0, 10], [-4, -43, -1, 18], [1, -48, -1, -7]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [11, 9, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[5, 0, 26, -33], [0, 5, 1, 2], [2, -31, 5, -25], [1, 27, 10, 5]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [11, 9, 23]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[1, -233, -35, -90], [1, 2, 5, -5], [1, 42, 12, 9], [-2, 1, -9, 12]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [11, 9, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[14, 233, -75, 140], [-1, 13, -5, -5], [-2, 31, -12, -9], [-1, -27, 9, -12]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, 9, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[16, -233, 119, 73], [1, 17, -6, 13], [-3, -11, 1, -28], [1, -28, 13, 1]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, 9, 23]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[6, -233, -9, -123], [1, 7, 6, -3], [-1, 73, 7, 34], [-3, -26, -19, 7]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, 9, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[1, -233, -84, 17], [1, 2, 1, -8], [3, 11, 5, -25], [-1, 28, 10, 5]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [11, 9, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[11, -233, -90, -65], [1, 12, 5, -10], [4, 53, 22, -41], [-3, 29, 11, 22]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, 9, 23]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[4, 233, -20, 115], [-1, 3, -5, 0], [-3, -11, -12, -9], [1, -28, 9, -12]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, 9, 23]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[16, -233, 14, -197], [1, 17, 9, -2], [-5, 20, -18, 44], [0, -55, -14, -18]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, 9, 23]
    polarization: {a: 6, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[15, 0, 49, -107], [0, 15, 4, 3], [-3, -11, -13, 19], [1, -28, -4, -13]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, 9, 23]
    polarization: {a: 6, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[1, -233, -55, 25], [1, 2, 0, -5], [-2, 31, 8, 6], [-1, -27, -6, 8]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, 9, 23]
    polarization: {a: 6, d: 32, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[34, 233, -37, 271], [-1, 33, -12, 1], [-1, 73, -25, 10], [-3, -26, 5, -25]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, 9, 23]
    polarization: {a: 6, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[36, -233, 157, 204], [1, 37, -13, 19], [-4, -53, 14, -47], [3, -29, 17, 14]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [11, 9, 23]
    polarization: {a: 8, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[10, 0, 29, 8], [0, 10, -1, 3], [-3, -11, -8, -6], [1, -28, 6, -8]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 235
    T: [11, 9, 23]
    polarization: {a: 8, d: 24, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[6, -233, -61, -57], [1, 7, 4, -7], [3, 11, 9, -22], [-1, 28, 7, 9]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [11, 9, 23]
    polarization: {a: 9, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[19, 233, 124, -247], [-1, 18, 9, 8], [1, -73, -37, 1], [3, 26, 14, -37]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [11, 9, 23]
    polarization: {a: 9, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[34, 233, 24, 328], [-1, 33, -16, 8], [-4, 62, -37, 1], [-2, -54, 14, -37]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [11, 9, 23]
    polarization: {a: 9, d: 40, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[27, -466, 261, 72], [2, 29, -9, 27], [-6, -22, -2, -59], [2, -56, 29, -2]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 239
    T: [11, 9, 23]
    polarization: {a: 9, d: 60, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[25, 0, 78, -99], [0, 25, 3, 6], [-1, -42, -8, -6], [2, -1, 6, -8]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [11, 9, 23]
    polarization: {a: 10, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[10, 0, 9, 123], [0, 10, -6, 3], [-2, 31, -20, -15], [-1, -27, 15, -20]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [11, 9, 23]
    polarization: {a: 10, d: 36, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[7, -466, 249, -92], [2, 9, -1, 23], [-5, 20, -19, -43], [0, -55, 28, -19]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [11, 9, 23]
    polarization: {a: 11, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[10, 0, 32, 49], [0, 10, -3, 4], [-1, -42, 9, -22], [2, -1, 7, 9]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [11, 9, 23]
    polarization: {a: 11, d: 31, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[15, 0, 17, -156], [0, 15, 7, -1], [-1, -42, -21, 13], [2, -1, 2, -21]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [11, 9, 23]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[15, 0, 81, -58], [0, 15, 1, 7], [-2, 31, -9, 22], [-1, -27, -7, -9]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [11, 9, 23]
    polarization: {a: 12, d: 16, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[10, 0, 32, 49], [0, 10, -3, 4], [1, 42, -9, 22], [-2, 1, -7, -9]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [11, 9, 23]
    polarization: {a: 12, d: 23, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[1, -233, 55, -25], [1, 2, 0, 5], [-2, 31, -8, -6], [-1, -27, 6, -8]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [11, 9, 23]
    polarization: {a: 12, d: 29, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[1, -233, 55, -25], [1, 2, 0, 5], [-2, 31, -8, -6], [-1, -27, 6, -8]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [11, 9, 23]
    polarization: {a: 12, d: 41, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[2, -466, 101, -173], [2, 4, 6, 7], [4, 53, 3, 31], [-3, 29, -16, 3]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [11, 9, 23]
    polarization: {a: 12, d: 45, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[11, -233, 142, -1], [1, 12, -3, 14], [-3, -11, -3, -31], [1, -28, 16, -3]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [11, 9, 23]
    polarization: {a: 13, d: 54, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[34, 233, 208, -264], [-1, 33, 8, 16], [-2, -84, -37, 1], [4, -2, 14, -37]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [11, 9, 23]
    polarization: {a: 15, d: 51, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[3, 466, 113, -9], [-2, 1, -2, 11], [-5, 20, -1, 28], [0, -55, -13, -1]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [11, 9, 23]
    polarization: {a: 17, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[2, 699, -130, 165], [-3, -1, -5, -10], [-13, -86, -6, -62], [6, -113, 32, -6]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [11, 9, 23]
    polarization: {a: 18, d: 20, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[10, 0, 32, 49], [0, 10, -3, 4], [-1, -42, 9, -22], [2, -1, 7, 9]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [11, 9, 23]
    polarization: {a: 18, d: 52, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[21, -233, 78, -99], [1, 22, 3, 6], [-1, 73, -5, 25], [-3, -26, -10, -5]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [11, 9, 23]
    polarization: {a: 22, d: 72, b: [9, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[6, -233, 3, 41], [1, 7, -2, 1], [1, 42, -4, -3], [-2, 1, 3, -4]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [11, 9, 23]
    polarization: {a: 26, d: 27, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[26, -233, 17, -156], [1, 27, 7, -1], [-9, -33, -26, 38], [3, -84, -8, -26]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [11, 9, 23]
    polarization: {a: 34, d: 67, b: [15, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 220, P: [[27, -466, 258, 31], [2, 29, -7, 26], [-6, 93, -53, -11], [-3, -81, 26, -53]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [11, 9, 23]
    polarization: {a: 52, d: 207, b: [20, -21]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 219, P: [[54, 233, 235, 105], [-1, 53, -10, 25], [-3, -126, -2, -59], [6, -3, 29, -2]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [17, 15, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[5, 0, 6, -49], [0, 5, 1, 1], [1, 27, 6, -4], [-2, 1, -2, 18]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 260
    T: [17, 15, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[14, 233, 62, -118], [-1, 13, 2, 12], [-2, 31, 5, 25], [-1, -42, -10, 5]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [17, 15, 17]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[1, -233, -82, -107], [1, 2, 3, -17], [1, 27, 12, -8], [-2, 1, -4, 36]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [17, 15, 17]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[16, -233, -20, -225], [1, 17, 5, -5], [-3, 4, -4, 31], [1, -43, -7, -22]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 263
    T: [17, 15, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[4, 233, 50, -20], [-1, 3, 0, 10], [-3, 4, -1, 29], [1, -43, -8, -13]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [17, 15, 17]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[11, -233, 113, 48], [1, 12, -2, 23], [-1, 58, -24, 16], [-3, -41, 8, -72]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [17, 15, 17]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[4, 233, 44, 29], [-1, 3, -1, 9], [1, -58, -8, -23], [3, 41, 11, -14]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 266
    T: [17, 15, 17]
    polarization: {a: 4, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[15, 0, 24, -196], [0, 15, 4, 4], [-1, -27, -9, 6], [2, -1, 3, -27]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [17, 15, 17]
    polarization: {a: 4, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[11, -233, -83, -293], [1, 12, 7, -18], [-2, 31, 10, 50], [-1, -42, -20, 10]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [17, 15, 17]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[15, 0, 38, 78], [0, 15, -2, 8], [-2, 31, -9, 6], [-1, -42, 3, -27]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 269
    T: [17, 15, 17]
    polarization: {a: 6, d: 21, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[24, 233, 80, -265], [-1, 23, 5, 15], [-1, 58, 14, 19], [-3, -41, -13, 32]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [17, 15, 17]
    polarization: {a: 6, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[20, 0, 23, -382], [0, 20, 8, 3], [-3, 4, -2, 58], [1, -43, -16, -26]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [17, 15, 17]
    polarization: {a: 6, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[26, -233, -2, -372], [1, 27, 8, -2], [-4, -23, -13, 37], [3, -44, -4, -49]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [17, 15, 17]
    polarization: {a: 6, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[11, -233, -83, -293], [1, 12, 7, -18], [-2, 31, 10, 50], [-1, -42, -20, 10]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [17, 15, 17]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[15, 0, 12, -98], [0, 15, 2, 2], [-2, -54, -9, 6], [4, -2, 3, -27]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [17, 15, 17]
    polarization: {a: 7, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -233, 56, -69], [1, 2, 1, 11], [-1, 58, -15, 10], [-3, -41, 5, -45]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [17, 15, 17]
    polarization: {a: 7, d: 18, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[9, 233, 62, -118], [-1, 8, 2, 12], [-2, 31, 8, 23], [-1, -42, -11, 14]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [17, 15, 17]
    polarization: {a: 7, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[20, 0, 23, -382], [0, 20, 8, 3], [-3, 4, -2, 58], [1, -43, -16, -26]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [17, 15, 17]
    polarization: {a: 8, d: 27, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[25, 0, 9, 509], [0, 25, -11, 4], [-1, 58, -26, -11], [-3, -41, 17, -68]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [17, 15, 17]
    polarization: {a: 8, d: 27, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[21, -233, 120, 185], [1, 22, -5, 25], [-1, 58, -21, 14], [-3, -41, 7, -63]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [17, 15, 17]
    polarization: {a: 8, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[11, -233, -45, -215], [1, 12, 5, -10], [1, 27, 9, -6], [-2, 1, -3, 27]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [17, 15, 17]
    polarization: {a: 8, d: 39, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[6, -233, 119, -1], [1, 7, -1, 24], [1, 27, -10, 35], [-2, 1, -5, -40]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [17, 15, 17]
    polarization: {a: 9, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[11, -233, -38, -78], [1, 12, 2, -8], [4, 23, 4, -31], [-3, 44, 7, 22]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [17, 15, 17]
    polarization: {a: 9, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[15, 0, 7, 137], [0, 15, -3, 2], [-3, 4, -2, -27], [1, -43, 9, 4]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [17, 15, 17]
    polarization: {a: 9, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[25, 0, 9, 509], [0, 25, -11, 4], [-1, 58, -26, -11], [-3, -41, 17, -68]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [17, 15, 17]
    polarization: {a: 9, d: 24, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[36, -233, 159, 449], [1, 37, -11, 34], [-3, 89, -38, -3], [-4, -83, 21, -104]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [17, 15, 17]
    polarization: {a: 10, d: 23, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[9, 233, 62, -118], [-1, 8, 2, 12], [-2, 31, 8, 23], [-1, -42, -11, 14]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [17, 15, 17]
    polarization: {a: 10, d: 23, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[7, -466, -170, -165], [2, 9, 5, -35], [0, 85, 32, 7], [-5, -40, -19, 86]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [17, 15, 17]
    polarization: {a: 11, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[24, 233, 62, -118], [-1, 23, 2, 12], [-1, -112, -17, -17], [7, 39, 14, -41]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [17, 15, 17]
    polarization: {a: 11, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[1, -233, 56, -69], [1, 2, 1, 11], [-1, 58, -15, 10], [-3, -41, 5, -45]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [17, 15, 17]
    polarization: {a: 12, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[20, 0, 11, -284], [0, 20, 6, 1], [-1, 58, 17, 17], [-3, -41, -14, 41]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [17, 15, 17]
    polarization: {a: 12, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[24, 233, -67, 353], [-1, 23, -7, -12], [-6, 8, -3, -83], [2, -86, 26, 21]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [17, 15, 17]
    polarization: {a: 12, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[9, 233, -24, 196], [-1, 8, -4, -4], [-3, 4, -8, -23], [1, -43, 11, -14]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [17, 15, 17]
    polarization: {a: 12, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[15, 0, 38, 78], [0, 15, -2, 8], [-2, 31, -9, 6], [-1, -42, 3, -27]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [17, 15, 17]
    polarization: {a: 12, d: 56, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[15, 0, 51, 166], [0, 15, -4, 11], [1, 27, -4, 31], [-2, 1, -7, -22]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [17, 15, 17]
    polarization: {a: 12, d: 56, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[7, -466, 232, 47], [2, 9, -3, 47], [-1, 58, -29, -9], [-3, -41, 18, -77]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [17, 15, 17]
    polarization: {a: 14, d: 37, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[37, -466, -198, -713], [2, 39, 17, -43], [4, 108, 47, -88], [-8, 4, 1, 161]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [17, 15, 17]
    polarization: {a: 14, d: 37, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[16, -233, 63, 68], [1, 17, -2, 13], [-1, 58, -12, 8], [-3, -41, 4, -36]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [17, 15, 17]
    polarization: {a: 14, d: 42, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[11, -233, 101, 146], [1, 12, -4, 21], [-3, 4, -4, -54], [1, -43, 18, 8]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [17, 15, 17]
    polarization: {a: 14, d: 42, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[43, 466, 58, 303], [-2, 41, -7, 13], [-4, -108, -1, -56], [8, -4, 17, 17]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [17, 15, 17]
    polarization: {a: 14, d: 63, b: [-3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[15, 0, 24, -196], [0, 15, 4, 4], [1, 27, 9, -6], [-2, 1, -3, 27]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [17, 15, 17]
    polarization: {a: 14, d: 63, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[16, -233, -96, -381], [1, 17, 9, -21], [-2, 31, 13, 48], [-1, -42, -21, 19]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [17, 15, 17]
    polarization: {a: 16, d: 31, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[10, 0, 6, -49], [0, 10, 1, 1], [-1, -27, -3, 2], [2, -1, 1, -9]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [17, 15, 17]
    polarization: {a: 16, d: 31, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[9, -932, 169, -21], [4, 13, -1, 34], [-3, 174, -32, -7], [-9, -123, 19, -86]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [17, 15, 17]
    polarization: {a: 16, d: 42, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[19, 233, 86, -314], [-1, 18, 6, 16], [-1, 58, 20, 15], [-3, -41, -15, 50]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [17, 15, 17]
    polarization: {a: 16, d: 42, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[18, 466, 82, 107], [-2, 16, -3, 17], [-3, -81, -14, -19], [6, -3, 13, -32]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [17, 15, 17]
    polarization: {a: 24, d: 47, b: [5, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[14, 233, 32, 127], [-1, 13, -3, 7], [1, -58, 4, -31], [3, 41, 7, 22]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [17, 15, 17]
    polarization: {a: 24, d: 47, b: [9, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[14, 233, -80, 265], [-1, 13, -5, -15], [-2, -54, 19, -41], [4, -2, 2, 67]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
