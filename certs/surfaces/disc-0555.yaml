format: 1
kind: surfaces
discriminant: -555
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 1, 139]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [3, 0, 2, 139], [0, 3, -1, 1]]}
      - {ideal: 2, to: 23, P: [[3, 139, -27, 139], [-1, 2, -1, -28], [5, 0, 3, 139], [0, 5, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 139]
    polarization: {a: 2, d: 70, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 278, -91, 139], [-2, -1, -1, -92], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 20, P: [[68, 139, -41, 3892], [-1, 67, -28, -69], [-2, 139, -58, -139], [-1, -3, 1, -57]]}
      - {ideal: complex, to: 2, P: [[1, -138, 69, 69], [-1, -1, 0, -69], [-2, -2, 0, -139], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 139]
    polarization: {a: 4, d: 35, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 14, P: [[3, 139, -27, 139], [-1, 2, -1, -28], [-5, 0, -3, -139], [0, -5, 1, -2]]}
      - {ideal: complex, to: 3, P: [[1, -138, 35, 35], [-1, -1, 0, -35], [-4, -4, 0, -139], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 139]
    polarization: {a: 5, d: 28, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[28, -139, 32, 556], [1, 29, -4, 28], [5, 139, -19, 139], [-1, 4, -1, -20]]}
      - {ideal: 2, to: 4, P: [[3, 139, -27, 139], [-1, 2, -1, -28], [-5, 0, -3, -139], [0, -5, 1, -2]]}
      - {ideal: complex, to: 4, P: [[1, -138, 28, 28], [-1, -1, 0, -28], [-5, -5, 0, -139], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 139]
    polarization: {a: 5, d: 112, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 5, P: [[7, 556, -218, 556], [-4, 3, -4, -222], [-10, 0, -7, -556], [0, -10, 4, -3]]}
      - {ideal: complex, to: 5, P: [[3, -275, 112, 112], [-2, -3, 0, -112], [-5, -5, -1, -279], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 139]
    polarization: {a: 7, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[20, 139, -16, 556], [-1, 19, -4, -20], [-7, 139, -29, -139], [-1, -8, 1, -28]]}
      - {ideal: 2, to: 19, P: [[17, -139, 58, 834], [1, 18, -6, 52], [8, 139, -46, 417], [-1, 7, -3, -49]]}
      - {ideal: complex, to: 6, P: [[1, -138, 20, 20], [-1, -1, 0, -20], [-7, -7, 0, -139], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 139]
    polarization: {a: 7, d: 80, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 7, P: [[37, -139, 55, 1390], [1, 38, -10, 45], [3, 139, -37, 139], [-1, 2, -1, -38]]}
      - {ideal: complex, to: 7, P: [[3, -275, 80, 80], [-2, -3, 0, -80], [-7, -7, -1, -279], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 139]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 139, -13, 139], [-1, 4, -1, -14], [-9, 0, -5, -139], [0, -9, 1, -4]]}
      - {ideal: 2, to: 16, P: [[20, 0, 7, 1251], [0, 20, -9, -2], [-2, 139, -63, -139], [-1, -3, 1, -62]]}
      - {ideal: complex, to: 8, P: [[4, -135, 19, 19], [-1, -4, 0, -19], [-8, -8, -3, -142], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 139]
    polarization: {a: 8, d: 157, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 9, P: [[45, -695, 283, 2224], [5, 50, -16, 267], [13, 139, -45, 695], [-1, 12, -5, -50]]}
      - {ideal: complex, to: 9, P: [[4, -413, 157, 157], [-3, -4, 0, -157], [-8, -8, -1, -418], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 1, 139]
    polarization: {a: 10, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 139, -61, 139], [-1, 1, -1, -62], [-9, 0, -5, -556], [0, -9, 4, -1]]}
      - {ideal: 2, to: 11, P: [[1, 278, -27, 139], [-2, -1, -1, -28], [-20, 0, -11, -278], [0, -20, 2, -9]]}
      - {ideal: complex, to: 10, P: [[1, -138, 14, 14], [-1, -1, 0, -14], [-10, -10, 0, -139], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 139]
    polarization: {a: 10, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 139, -13, 139], [-1, 4, -1, -14], [-9, 0, -5, -139], [0, -9, 1, -4]]}
      - {ideal: 2, to: 10, P: [[11, 278, -27, 139], [-2, 9, -1, -28], [-20, 0, -1, -278], [0, -20, 2, 1]]}
      - {ideal: complex, to: 11, P: [[5, -134, 16, 16], [-1, -5, 0, -16], [-10, -10, -4, -143], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 139]
    polarization: {a: 10, d: 125, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 12, P: [[3, 834, -250, 0], [-6, -3, 0, -250], [-20, 0, -3, -834], [0, -20, 6, 3]]}
      - {ideal: complex, to: 12, P: [[2, -415, 125, 125], [-3, -2, 0, -125], [-10, -10, 1, -416], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 1, 139]
    polarization: {a: 10, d: 127, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 13, P: [[13, 834, -242, 834], [-6, 7, -6, -248], [-20, 0, -13, -834], [0, -20, 6, -7]]}
      - {ideal: complex, to: 13, P: [[6, -411, 127, 127], [-3, -6, 0, -127], [-10, -10, -3, -420], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 1, 139]
    polarization: {a: 11, d: 52, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[29, 139, -16, 556], [-1, 28, -4, -20], [-7, 139, -20, -139], [-1, -8, 1, -19]]}
      - {ideal: 2, to: 3, P: [[3, 139, -27, 139], [-1, 2, -1, -28], [-5, 0, -3, -139], [0, -5, 1, -2]]}
      - {ideal: complex, to: 14, P: [[5, -273, 52, 52], [-2, -5, 0, -52], [-11, -11, -3, -281], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 139]
    polarization: {a: 11, d: 202, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 15, P: [[99, -278, 128, 5004], [2, 101, -36, 92], [6, 278, -99, 278], [-2, 4, -2, -101]]}
      - {ideal: complex, to: 15, P: [[3, -553, 202, 202], [-4, -3, 0, -202], [-11, -11, 1, -555], [0, 11, -4, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 1, 139]
    polarization: {a: 11, d: 316, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 556, -61, 139], [-4, 1, -1, -62], [-9, 0, -2, -139], [0, -9, 1, -1]]}
      - {ideal: 2, to: 8, P: [[63, 139, 7, 1251], [-1, 62, -9, -2], [-2, 139, -20, 0], [-1, -3, 0, -20]]}
      - {ideal: complex, to: 16, P: [[5, -690, 316, 316], [-5, -5, 0, -316], [-11, -11, 0, -695], [0, 11, -5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 139]
    polarization: {a: 13, d: 14, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[5, 139, -56, 278], [-1, 4, -2, -58], [-12, 0, -4, -695], [0, -12, 5, 1]]}
      - {ideal: 2, to: 21, P: [[1, 278, -87, 139], [-2, -1, -1, -88], [-18, -139, 32, -834], [1, -17, 6, 38]]}
      - {ideal: complex, to: 17, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 139]
    polarization: {a: 13, d: 44, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[19, -139, 32, 556], [1, 20, -4, 28], [5, 139, -28, 139], [-1, 4, -1, -29]]}
      - {ideal: 2, to: 18, P: [[16, -417, 71, 278], [3, 19, -2, 69], [18, 139, -16, 417], [-1, 17, -3, -19]]}
      - {ideal: complex, to: 18, P: [[5, -273, 44, 44], [-2, -5, 0, -44], [-13, -13, -3, -281], [0, 13, -2, 3]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [1, 1, 139]
    polarization: {a: 14, d: 250, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 6, P: [[46, -417, 58, 834], [3, 49, -6, 52], [8, 139, -17, 139], [-1, 7, -1, -18]]}
      - {ideal: complex, to: 19, P: [[8, -687, 250, 250], [-5, -8, 0, -250], [-14, -14, -3, -698], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 139]
    polarization: {a: 17, d: 400, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[4, 695, -56, 278], [-5, -1, -2, -58], [-12, 0, -5, -139], [0, -12, 1, -4]]}
      - {ideal: 2, to: 2, P: [[58, 139, -40, 4170], [-1, 57, -30, -70], [-2, 139, -73, -139], [-1, -3, 1, -72]]}
      - {ideal: complex, to: 20, P: [[3, -692, 289, 289], [-5, -3, 0, -289], [-12, -12, 2, -693], [0, 12, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 1, 139]
    polarization: {a: 25, d: 361, b: [8, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 139, -46, 139], [-1, 1, -1, -47], [-3, 0, -2, -139], [0, -3, 1, -1]]}
      - {ideal: 2, to: 17, P: [[32, -834, 87, -139], [6, 38, 1, 88], [18, 139, 1, 278], [-1, 17, -2, -1]]}
      - {ideal: complex, to: 21, P: [[14, -959, 314, 314], [-7, -14, 0, -314], [-22, -22, -7, -980], [0, 22, -7, 7]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 1, 139]
    polarization: {a: 26, d: 775, b: [7, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 23, P: [[16, 1529, -310, 973], [-11, 5, -7, -317], [-24, 0, -13, -695], [0, -24, 5, -8]]}
      - {ideal: 2, to: 24, P: [[35, -2780, 973, 834], [20, 55, -6, 967], [43, 139, -20, 2085], [-1, 42, -15, -35]]}
      - {ideal: complex, to: 22, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 1, 139]
    polarization: {a: 34, d: 208, b: [13, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 22, P: [[13, 695, -310, 973], [-5, 8, -7, -317], [-24, 0, -16, -1529], [0, -24, 11, -5]]}
      - {ideal: 2, to: 1, P: [[3, 139, 27, -139], [-1, 2, 1, 28], [-5, 0, 3, 139], [0, -5, -1, 2]]}
      - {ideal: complex, to: 23, P: [[2, -137, 28, 28], [-1, -2, 0, -28], [-5, -5, -1, -140], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 1, 139]
    polarization: {a: 50, d: 814, b: [16, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 139, 46, -139], [-1, 1, 1, 47], [-3, 0, 2, 139], [0, -3, -1, 1]]}
      - {ideal: 2, to: 22, P: [[20, -2085, 973, 834], [15, 35, -6, 967], [43, 139, -35, 2780], [-1, 42, -20, -55]]}
      - {ideal: complex, to: 24, P: [[1, -138, 46, 46], [-1, -1, 0, -46], [-3, -3, 0, -139], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 53, P: [[5, 0, 1, 93], [0, 5, -2, -1], [3, 44, -16, 47], [-1, 7, -3, -19]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 3, 47]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 26, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 54, P: [[2, -139, 53, 64], [1, 3, -1, 17], [1, 93, -35, 0], [-2, -1, 0, -35]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 3, 47]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[1, -139, 69, 23], [1, 2, 0, 23], [-2, 2, -3, -47], [0, -6, 3, 0]]}
      - {ideal: 2, to: 48, P: [[22, -139, 62, 206], [1, 23, -4, 18], [-3, -44, 6, -47], [1, -7, 3, 9]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 3, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[2, 139, 69, 23], [-1, 1, 0, 23], [-2, 2, 0, 47], [0, -6, -3, -3]]}
      - {ideal: 2, to: 47, P: [[23, 139, 58, -166], [-1, 22, 4, 22], [-2, 49, 9, 47], [-1, -8, -3, 6]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 47]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -139, 48, 16], [1, 2, 0, 16], [-3, 3, -3, -47], [0, -9, 3, 0]]}
      - {ideal: 2, to: 39, P: [[13, 139, -6, 137], [-1, 12, -3, -4], [2, -49, 10, 0], [1, 8, 0, 10]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 3, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 139, 48, 16], [-1, 1, 0, 16], [-3, 3, 0, 47], [0, -9, -3, -3]]}
      - {ideal: 2, to: 38, P: [[12, -139, -9, -142], [1, 13, 3, -1], [3, 44, 10, 0], [-1, 7, 0, 10]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 47]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[5, 139, -39, 126], [-1, 4, -3, -15], [-3, 3, -6, -47], [0, -9, 3, -3]]}
      - {ideal: 2, to: 52, P: [[20, 0, 24, 147], [0, 20, -3, 6], [-2, 49, -10, 0], [-1, -8, 0, -10]]}
      - {ideal: complex, to: 31, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [3, 3, 47]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -139, 36, 12], [1, 2, 0, 12], [-4, 4, -3, -47], [0, -12, 3, 0]]}
      - {ideal: 2, to: 50, P: [[2, -139, 30, 10], [1, 3, 0, 10], [-5, 5, -4, -47], [0, -15, 3, -1]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 139, 36, 12], [-1, 1, 0, 12], [-4, 4, 0, 47], [0, -12, -3, -3]]}
      - {ideal: 2, to: 49, P: [[3, 139, 30, 10], [-1, 2, 0, 10], [-5, 5, -1, 47], [0, -15, -3, -4]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 47]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -139, 24, 8], [1, 2, 0, 8], [-6, 6, -3, -47], [0, -18, 3, 0]]}
      - {ideal: 2, to: 46, P: [[2, -139, 30, 10], [1, 3, 0, 10], [-5, 5, -4, -47], [0, -15, 3, -1]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 139, 24, 8], [-1, 1, 0, 8], [-6, 6, 0, 47], [0, -18, -3, -3]]}
      - {ideal: 2, to: 45, P: [[3, 139, 30, 10], [-1, 2, 0, 10], [-5, 5, -1, 47], [0, -15, -3, -4]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 47]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[4, -139, 27, 9], [1, 5, 0, 9], [-6, 6, -6, -47], [0, -18, 3, -3]]}
      - {ideal: 2, to: 43, P: [[10, 0, 9, 142], [0, 10, -3, 1], [-3, -44, 11, -47], [1, -7, 3, 14]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 3, 47]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[5, 139, 27, 9], [-1, 4, 0, 9], [-6, 6, -3, 47], [0, -18, -3, -6]]}
      - {ideal: 2, to: 42, P: [[10, 0, 6, -137], [0, 10, 3, 4], [-2, 49, 14, 47], [-1, -8, -3, 11]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 3, 47]
    polarization: {a: 6, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[7, -139, 33, 11], [1, 8, 0, 11], [-6, 6, -9, -47], [0, -18, 3, -6]]}
      - {ideal: 2, to: 30, P: [[10, 0, 9, 142], [0, 10, -3, 1], [-3, -44, 11, -47], [1, -7, 3, 14]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 47]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[8, 139, 33, 11], [-1, 7, 0, 11], [-6, 6, -6, 47], [0, -18, -3, -9]]}
      - {ideal: 2, to: 29, P: [[10, 0, 6, -137], [0, 10, 3, 4], [-2, 49, 14, 47], [-1, -8, -3, 11]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [3, 3, 47]
    polarization: {a: 6, d: 31, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 278, -93, -31], [-2, -1, 0, -31], [-6, 6, -3, -94], [0, -18, 6, 3]]}
      - {ideal: 2, to: 41, P: [[30, 0, 47, 201], [0, 30, -4, 13], [1, 93, -11, 47], [-2, -1, -3, -14]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [3, 3, 47]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[11, 139, -3, 138], [-1, 10, -3, -3], [-7, 7, -12, -47], [0, -21, 3, -9]]}
      - {ideal: 2, to: 40, P: [[12, -139, 47, 201], [1, 13, -4, 13], [1, 93, -30, 0], [-2, -1, 0, -30]]}
      - {ideal: complex, to: 41, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [3, 3, 47]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[2, -278, 81, 27], [2, 4, 0, 27], [-7, 7, -6, -94], [0, -21, 6, 0]]}
      - {ideal: 2, to: 37, P: [[13, 139, -6, 137], [-1, 12, -3, -4], [2, -49, 10, 0], [1, 8, 0, 10]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 3, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 278, 81, 27], [-2, 2, 0, 27], [-7, 7, 0, 94], [0, -21, -6, -6]]}
      - {ideal: 2, to: 36, P: [[12, -139, -9, -142], [1, 13, 3, -1], [3, 44, 10, 0], [-1, 7, 0, 10]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [3, 3, 47]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[14, 139, 6, 141], [-1, 13, -3, 0], [-9, 9, -15, -47], [0, -27, 3, -12]]}
      - {ideal: 2, to: 51, P: [[12, -139, 47, 201], [1, 13, -4, 13], [1, 93, -30, 0], [-2, -1, 0, -30]]}
      - {ideal: complex, to: 44, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [3, 3, 47]
    polarization: {a: 9, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[5, -278, 66, 22], [2, 7, 0, 22], [-9, 9, -9, -94], [0, -27, 6, -3]]}
      - {ideal: 2, to: 35, P: [[2, -139, 30, 10], [1, 3, 0, 10], [-5, 5, -4, -47], [0, -15, 3, -1]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 3, 47]
    polarization: {a: 9, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 278, 66, 22], [-2, 5, 0, 22], [-9, 9, -3, 94], [0, -27, -6, -9]]}
      - {ideal: 2, to: 34, P: [[3, 139, 30, 10], [-1, 2, 0, 10], [-5, 5, -1, 47], [0, -15, -3, -4]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [3, 3, 47]
    polarization: {a: 9, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[4, -139, 39, 13], [1, 5, 0, 13], [-4, 4, -6, -47], [0, -12, 3, -3]]}
      - {ideal: 2, to: 28, P: [[8, 139, -58, 166], [-1, 7, -4, -22], [2, -49, 24, 47], [1, 8, -3, 21]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 3, 47]
    polarization: {a: 9, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[5, 139, 39, 13], [-1, 4, 0, 13], [-4, 4, -3, 47], [0, -12, -3, -6]]}
      - {ideal: 2, to: 27, P: [[7, -139, -62, -206], [1, 8, 4, -18], [3, 44, 21, -47], [-1, 7, 3, 24]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [3, 3, 47]
    polarization: {a: 11, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[5, -278, 54, 18], [2, 7, 0, 18], [-11, 11, -9, -94], [0, -33, 6, -3]]}
      - {ideal: 2, to: 33, P: [[2, -139, 30, 10], [1, 3, 0, 10], [-5, 5, -4, -47], [0, -15, 3, -1]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [3, 3, 47]
    polarization: {a: 11, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[7, 278, 54, 18], [-2, 5, 0, 18], [-11, 11, -3, 94], [0, -33, -6, -9]]}
      - {ideal: 2, to: 32, P: [[3, 139, 30, 10], [-1, 2, 0, 10], [-5, 5, -1, 47], [0, -15, -3, -4]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [3, 3, 47]
    polarization: {a: 13, d: 57, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, 556, -171, -57], [-4, -2, 0, -57], [-13, 13, -6, -188], [0, -39, 12, 6]]}
      - {ideal: 2, to: 44, P: [[30, 0, 47, 201], [0, 30, -4, 13], [1, 93, -11, 47], [-2, -1, -3, -14]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [3, 3, 47]
    polarization: {a: 14, d: 21, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[11, 139, -3, 138], [-1, 10, -3, -3], [-7, 7, -12, -47], [0, -21, 3, -9]]}
      - {ideal: 2, to: 31, P: [[10, 0, 24, 147], [0, 10, -3, 6], [-2, 49, -20, 0], [-1, -8, 0, -20]]}
      - {ideal: complex, to: 52, P: [[9, -130, 30, 20], [-1, -9, 0, -10], [-7, -14, -7, -54], [0, 21, -3, 7]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [3, 3, 47]
    polarization: {a: 18, d: 126, b: [-3, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[54, 0, 21, 980], [0, 54, -21, -7], [1, 140, -54, 0], [-3, -3, 0, -54]]}
      - {ideal: 2, to: 25, P: [[17, -139, 1, 93], [1, 18, -2, -1], [3, 44, -5, 0], [-1, 7, 0, -5]]}
      - {ideal: complex, to: 53, P: [[2, -276, 111, 74], [-2, -2, 0, -37], [-5, -10, 2, -92], [0, 15, -6, -2]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [3, 3, 47]
    polarization: {a: 21, d: 141, b: [-4, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[0, 417, -156, -52], [-3, -3, 0, -52], [-8, 8, -6, -141], [0, -24, 9, 3]]}
      - {ideal: 2, to: 26, P: [[17, -139, -1, -93], [1, 18, 2, 1], [3, 44, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [5, 5, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[3, 0, 8, 31], [0, 3, -1, 1], [1, -31, 12, 0], [1, 8, 0, 12]]}
      - {ideal: 2, to: 55, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [5, 5, 29]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[1, -139, 44, -38], [1, 2, 2, 10], [1, 56, -14, 29], [-2, -1, -5, -19]]}
      - {ideal: 2, to: 56, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [5, 5, 29]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[11, 139, 74, -26], [-1, 10, 2, 16], [1, -31, -10, -29], [1, 8, 5, -5]]}
      - {ideal: 2, to: 58, P: [[2, -139, 70, 28], [1, 3, 0, 14], [-2, 4, -5, -29], [0, -10, 5, 0]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, 5, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[10, -139, 76, 86], [1, 11, -2, 14], [2, 25, -5, 29], [-1, 7, -5, -10]]}
      - {ideal: 2, to: 57, P: [[3, 139, 70, 28], [-1, 2, 0, 14], [-2, 4, 0, 29], [0, -10, -5, -5]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [5, 5, 29]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[1, -139, -46, -74], [1, 2, 2, -8], [-3, 6, -2, 29], [0, -15, -5, -7]]}
      - {ideal: 2, to: 60, P: [[2, -139, 50, 20], [1, 3, 0, 10], [-3, 6, -5, -29], [0, -15, 5, 0]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [5, 5, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, 139, -44, 38], [-1, 1, -2, -10], [-3, 6, -7, -29], [0, -15, 5, -2]]}
      - {ideal: 2, to: 59, P: [[3, 139, 50, 20], [-1, 2, 0, 10], [-3, 6, 0, 29], [0, -15, -5, -5]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, 5, 29]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[9, 0, 14, -50], [0, 9, 2, 4], [-2, -25, -9, 0], [1, -7, 0, -9]]}
      - {ideal: 2, to: 62, P: [[7, -139, 50, 20], [1, 8, 0, 10], [-4, 8, -10, -29], [0, -20, 5, -5]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [5, 5, 29]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[9, 0, 16, 62], [0, 9, -2, 2], [-1, 31, -9, 0], [-1, -8, 0, -9]]}
      - {ideal: 2, to: 61, P: [[8, 139, 50, 20], [-1, 7, 0, 10], [-4, 8, -5, 29], [0, -20, -5, -10]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [5, 5, 29]
    polarization: {a: 4, d: 28, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[27, 0, 73, 335], [0, 27, -11, 8], [1, 56, -20, 29], [-2, -1, -5, -25]]}
      - {ideal: 2, to: 63, P: [[1, 278, -140, -56], [-2, -1, 0, -28], [-4, 8, -5, -58], [0, -20, 10, 5]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [5, 5, 29]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[5, 139, 30, 12], [-1, 4, 0, 6], [4, -37, -4, -29], [1, 23, 5, 1]]}
      - {ideal: 2, to: 65, P: [[2, -139, 30, 12], [1, 3, 0, 6], [-5, 10, -5, -29], [0, -25, 5, 0]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [5, 5, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[4, -139, 30, 12], [1, 5, 0, 6], [5, 19, 1, 29], [-1, 22, -5, -4]]}
      - {ideal: 2, to: 64, P: [[3, 139, 30, 12], [-1, 2, 0, 6], [-5, 10, 0, 29], [0, -25, -5, -5]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [5, 5, 29]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 0, 14, -50], [0, 9, 2, 4], [-2, -25, -9, 0], [1, -7, 0, -9]]}
      - {ideal: 2, to: 67, P: [[7, -139, 40, 16], [1, 8, 0, 8], [-5, 10, -10, -29], [0, -25, 5, -5]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [5, 5, 29]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[9, 0, 16, 62], [0, 9, -2, 2], [-1, 31, -9, 0], [-1, -8, 0, -9]]}
      - {ideal: 2, to: 66, P: [[8, 139, 40, 16], [-1, 7, 0, 8], [-5, 10, -5, 29], [0, -25, -5, -10]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [5, 5, 29]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[10, -139, 60, 24], [1, 11, 0, 12], [1, 56, -11, 29], [-2, -1, -5, -16]]}
      - {ideal: 2, to: 68, P: [[13, 139, 5, 141], [-1, 12, -5, -2], [-5, 10, -15, -29], [0, -25, 5, -10]]}
      - {ideal: complex, to: 68, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [5, 5, 29]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[13, -139, -2, -112], [1, 14, 4, 2], [-6, 12, -8, 29], [0, -30, -5, -13]]}
      - {ideal: 2, to: 70, P: [[12, -139, 50, 20], [1, 13, 0, 10], [-6, 12, -15, -29], [0, -30, 5, -10]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [5, 5, 29]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[14, 139, 2, 112], [-1, 13, -4, -2], [-6, 12, -13, -29], [0, -30, 5, -8]]}
      - {ideal: 2, to: 69, P: [[13, 139, 50, 20], [-1, 12, 0, 10], [-6, 12, -10, 29], [0, -30, -5, -15]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [5, 5, 29]
    polarization: {a: 6, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[4, -139, -46, -74], [1, 5, 2, -8], [-3, 6, 1, 29], [0, -15, -5, -4]]}
      - {ideal: 2, to: 72, P: [[9, -278, 110, 44], [2, 11, 0, 22], [-6, 12, -15, -58], [0, -30, 10, -5]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [5, 5, 29]
    polarization: {a: 6, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[5, 139, -44, 38], [-1, 4, -2, -10], [-3, 6, -4, -29], [0, -15, 5, 1]]}
      - {ideal: 2, to: 71, P: [[11, 278, 110, 44], [-2, 9, 0, 22], [-6, 12, -5, 58], [0, -30, -10, -15]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 5, 29]
    polarization: {a: 7, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 73, P: [[15, 0, 2, 112], [0, 15, -4, -2], [1, 56, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 73, P: [[1, 278, -80, -32], [-2, -1, 0, -16], [-7, 14, -5, -58], [0, -35, 10, 5]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-33847111627384571757550337385182705610142928728411668271919311868399/16201811484909970993341753034938946235006931920606706432000000, -59472321663524695382052456959085564446813213591213068102367331836399/388843475637839303840202072838534709640166366094560954368000000, 65598863836004872423260909812814431861774946425723221932725887491601/6999182561481107469123637311093624773522994589702097178624000000]
      symplectic_basis: [[7, 1, -9, -8], [1, 0, 1, 0], [4, 0, 3, -1], [-1, 0, 1, 1]]
      model: {field: -19, f: [-291475192-1107593760*w, 8069555484+781499460*w, -2136415260+3370748850*w, -5121098285-4355100400*w, 4886855085-56104650*w, -1094970831+57506820*w, -901571313+400684480*w]}
      obstruction: {place: 3}
  - id: 74
    T: [5, 5, 29]
    polarization: {a: 7, d: 36, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[10, 278, -5, 137], [-2, 8, -5, -4], [4, -37, 12, 0], [1, 23, 0, 12]]}
      - {ideal: 2, to: 75, P: [[1, -417, 180, 72], [3, 4, 0, 36], [-7, 14, -10, -87], [0, -35, 15, 5]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [5, 5, 29]
    polarization: {a: 7, d: 36, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[8, -278, -10, -143], [2, 10, 5, 1], [5, 19, 12, 0], [-1, 22, 0, 12]]}
      - {ideal: 2, to: 74, P: [[4, 417, 180, 72], [-3, 1, 0, 36], [-7, 14, 5, 87], [0, -35, -15, -10]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [5, 5, 29]
    polarization: {a: 8, d: 14, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 76, P: [[15, 0, 2, 112], [0, 15, -4, -2], [1, 56, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 76, P: [[1, 278, -70, -28], [-2, -1, 0, -14], [-8, 16, -5, -58], [0, -40, 10, 5]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [4014310741794944593276270414740260571647306812379673169225819175940625/245237310532788984493489621941334992630644577309071976664399872, 1682835502833741836603953177009359736232426491811222436631572724740625/5885695452786935627843750926592039823135469855417727439945596928, -999187251939679323825173646882153708363992823390246391645389964283375/105942518150164841301187516678656716816438457397519093919020744704]
      symplectic_basis: [[0, 1, 14, 7], [-1, 0, 0, 0], [-4, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: -19, f: [3430772395-1644182268*w, 15655787433+3126028908*w, -11398329255+3957439650*w, 15987201475-10046369680*w, -14557283340-3188891430*w, -10325916900+3521441508*w, 235009448+1556626976*w]}
      obstruction: {place: 3}
  - id: 77
    T: [5, 5, 29]
    polarization: {a: 8, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[13, -139, 60, 24], [1, 14, 0, 12], [1, 56, -8, 29], [-2, -1, -5, -13]]}
      - {ideal: 2, to: 77, P: [[21, 278, -15, 272], [-2, 19, -10, -9], [-8, 16, -25, -58], [0, -40, 10, -15]]}
      - {ideal: complex, to: 77, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [5, 5, 29]
    polarization: {a: 8, d: 39, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[8, 139, 74, -26], [-1, 7, 2, 16], [1, -31, -13, -29], [1, 8, 5, -8]]}
      - {ideal: 2, to: 79, P: [[9, -278, 130, 52], [2, 11, 0, 26], [-5, 10, -15, -58], [0, -25, 10, -5]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [5, 5, 29]
    polarization: {a: 8, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[7, -139, 76, 86], [1, 8, -2, 14], [2, 25, -8, 29], [-1, 7, -5, -13]]}
      - {ideal: 2, to: 78, P: [[11, 278, 130, 52], [-2, 9, 0, 26], [-5, 10, -5, 58], [0, -25, -10, -15]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [5, 5, 29]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[12, 0, 10, 143], [0, 12, -5, -1], [-5, -19, 4, -58], [1, -22, 10, 14]]}
      - {ideal: 2, to: 81, P: [[17, -139, 50, 20], [1, 18, 0, 10], [-9, 18, -20, -29], [0, -45, 5, -15]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [5, 5, 29]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[12, 0, 5, -137], [0, 12, 5, 4], [-4, 37, 14, 58], [-1, -23, -10, 4]]}
      - {ideal: 2, to: 80, P: [[18, 139, 50, 20], [-1, 17, 0, 10], [-9, 18, -15, 29], [0, -45, -5, -20]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [5, 5, 29]
    polarization: {a: 10, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[12, 0, 10, 143], [0, 12, -5, -1], [-5, -19, 4, -58], [1, -22, 10, 14]]}
      - {ideal: 2, to: 83, P: [[22, -139, 65, 26], [1, 23, 0, 13], [-10, 20, -25, -29], [0, -50, 5, -20]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [5, 5, 29]
    polarization: {a: 10, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[12, 0, 5, -137], [0, 12, 5, 4], [-4, 37, 14, 58], [-1, -23, -10, 4]]}
      - {ideal: 2, to: 82, P: [[23, 139, 65, 26], [-1, 22, 0, 13], [-10, 20, -20, 29], [0, -50, -5, -25]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [5, 5, 29]
    polarization: {a: 10, d: 45, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[10, 278, -5, 137], [-2, 8, -5, -4], [4, -37, 12, 0], [1, 23, 0, 12]]}
      - {ideal: 2, to: 85, P: [[3, -556, 225, 90], [4, 7, 0, 45], [-10, 20, -15, -116], [0, -50, 20, 5]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [5, 5, 29]
    polarization: {a: 10, d: 45, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[8, -278, -10, -143], [2, 10, 5, 1], [5, 19, 12, 0], [-1, 22, 0, 12]]}
      - {ideal: 2, to: 84, P: [[7, 556, 225, 90], [-4, 3, 0, 45], [-10, 20, 5, 116], [0, -50, -20, -15]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [5, 5, 29]
    polarization: {a: 10, d: 49, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[15, 417, 187, 47], [-3, 12, 1, 38], [5, -68, -21, -87], [2, 31, 15, -6]]}
      - {ideal: 2, to: 87, P: [[13, -556, 245, 98], [4, 17, 0, 49], [-10, 20, -25, -116], [0, -50, 20, -5]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [5, 5, 29]
    polarization: {a: 10, d: 49, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[12, -417, 188, 103], [3, 15, -1, 37], [7, 44, -6, 87], [-2, 29, -15, -21]]}
      - {ideal: 2, to: 86, P: [[17, 556, 245, 98], [-4, 13, 0, 49], [-10, 20, -5, 116], [0, -50, -20, -25]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [5, 5, 29]
    polarization: {a: 10, d: 57, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[22, -139, 73, 335], [1, 23, -11, 8], [1, 56, -27, 0], [-2, -1, 0, -27]]}
      - {ideal: 2, to: 88, P: [[27, 556, -150, 496], [-4, 23, -20, -42], [-10, 20, -35, -116], [0, -50, 20, -15]]}
      - {ideal: complex, to: 88, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [5, 5, 29]
    polarization: {a: 11, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[2, 139, 30, 12], [-1, 1, 0, 6], [4, -37, -7, -29], [1, 23, 5, -2]]}
      - {ideal: 2, to: 90, P: [[9, -278, 60, 24], [2, 11, 0, 12], [-11, 22, -15, -58], [0, -55, 10, -5]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [5, 5, 29]
    polarization: {a: 11, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, -139, 30, 12], [1, 2, 0, 6], [5, 19, -2, 29], [-1, 22, -5, -7]]}
      - {ideal: 2, to: 89, P: [[11, 278, 60, 24], [-2, 9, 0, 12], [-11, 22, -5, 58], [0, -55, -10, -15]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [5, 5, 29]
    polarization: {a: 12, d: 16, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[10, -139, -2, -112], [1, 11, 4, 2], [-6, 12, -11, 29], [0, -30, -5, -16]]}
      - {ideal: 2, to: 92, P: [[19, -278, 80, 32], [2, 21, 0, 16], [-12, 24, -25, -58], [0, -60, 10, -15]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [5, 5, 29]
    polarization: {a: 12, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[11, 139, 2, 112], [-1, 10, -4, -2], [-6, 12, -16, -29], [0, -30, 5, -11]]}
      - {ideal: 2, to: 91, P: [[21, 278, 80, 32], [-2, 19, 0, 16], [-12, 24, -15, 58], [0, -60, -10, -25]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [5, 5, 29]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[12, 0, 8, 31], [0, 12, -1, 1], [-1, 31, -3, 0], [-1, -8, 0, -3]]}
      - {ideal: 2, to: 93, P: [[20, -695, 265, -33], [5, 25, 5, 56], [11, 123, -10, 145], [-5, 40, -25, -35]]}
      - {ideal: complex, to: 93, P: [[7, -132, 60, 36], [-1, -7, 0, -12], [-3, -9, -4, -33], [0, 15, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [5, 5, 29]
    polarization: {a: 20, d: 75, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[16, -139, 36, -69], [1, 17, 3, 9], [1, 56, 4, 29], [-2, -1, -5, -1]]}
      - {ideal: 2, to: 94, P: [[45, 695, -85, 661], [-5, 40, -25, -32], [-17, 34, -55, -145], [0, -85, 25, -30]]}
      - {ideal: complex, to: 94, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [13, 11, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[3, 0, 7, -8], [0, 3, 1, 1], [1, 8, 6, 0], [-1, 7, 0, 6]]}
      - {ideal: 2, to: 108, P: [[5, 0, 14, -16], [0, 5, 2, 2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [13, 11, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[11, 139, 78, 30], [-1, 10, 0, 6], [-2, 23, 1, 13], [-1, -32, -13, -10]]}
      - {ideal: 2, to: 109, P: [[2, -139, -44, -49], [1, 3, 3, -2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [13, 11, 13]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[10, -139, -36, -78], [1, 11, 6, 0], [-1, 31, 10, 13], [-2, -25, -13, -1]]}
      - {ideal: 2, to: 110, P: [[3, 139, 51, 41], [-1, 2, -2, 3], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [13, 11, 13]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[6, 0, 7, -8], [0, 6, 1, 1], [-1, -8, -3, 0], [1, -7, 0, -3]]}
      - {ideal: 2, to: 99, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [13, 11, 13]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[3, 0, 7, -8], [0, 3, 1, 1], [-1, -8, -6, 0], [1, -7, 0, -6]]}
      - {ideal: 2, to: 98, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [13, 11, 13]
    polarization: {a: 4, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[11, 139, 71, 38], [-1, 10, -1, 5], [1, -31, -4, -13], [2, 25, 13, 7]]}
      - {ideal: 2, to: 106, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [13, 11, 13]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[10, -139, -43, -70], [1, 11, 5, -1], [-2, 23, 7, 13], [-1, -32, -13, -4]]}
      - {ideal: 2, to: 107, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [13, 11, 13]
    polarization: {a: 7, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[5, 139, 4, 55], [-1, 4, -5, -2], [-2, 23, -12, 0], [-1, -32, 0, -12]]}
      - {ideal: 2, to: 104, P: [[12, -139, 65, 25], [1, 13, 0, 5], [3, 24, 3, 13], [-3, 21, -13, -8]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [13, 11, 13]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[4, -139, 53, -1], [1, 5, 2, 5], [-1, 31, -12, 0], [-2, -25, 0, -12]]}
      - {ideal: 2, to: 105, P: [[13, 139, 30, 65], [-1, 12, -5, 0], [-3, -24, -8, -13], [3, -21, 13, 3]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [13, 11, 13]
    polarization: {a: 8, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[12, 0, 53, -1], [0, 12, 2, 5], [-1, 31, 1, 13], [-2, -25, -13, -10]]}
      - {ideal: 2, to: 102, P: [[2, -139, 65, 25], [1, 3, 0, 5], [3, 24, -7, 13], [-3, 21, -13, -18]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [13, 11, 13]
    polarization: {a: 8, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[12, 0, 4, 55], [0, 12, -5, -2], [-2, 23, -10, -13], [-1, -32, 13, 1]]}
      - {ideal: 2, to: 103, P: [[3, 139, 30, 65], [-1, 2, -5, 0], [-3, -24, -18, -13], [3, -21, 13, -7]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [13, 11, 13]
    polarization: {a: 8, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[2, 139, 43, 70], [-1, 1, -5, 1], [2, -23, 5, -13], [1, 32, 13, 16]]}
      - {ideal: 2, to: 100, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [13, 11, 13]
    polarization: {a: 8, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[1, -139, -71, -38], [1, 2, 1, -5], [-1, 31, 16, 13], [-2, -25, -13, 5]]}
      - {ideal: 2, to: 101, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [13, 11, 13]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[6, 0, 7, -8], [0, 6, 1, 1], [-1, -8, -3, 0], [1, -7, 0, -3]]}
      - {ideal: 2, to: 95, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 109
    T: [13, 11, 13]
    polarization: {a: 16, d: 29, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[5, 139, 29, 86], [-1, 4, -7, -1], [1, -31, 8, -13], [2, 25, 13, 19]]}
      - {ideal: 2, to: 96, P: [[5, 0, -14, 16], [0, 5, -2, -2], [-1, -8, 5, 0], [1, -7, 0, 5]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [13, 11, 13]
    polarization: {a: 16, d: 29, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[4, -139, 78, 30], [1, 5, 0, 6], [-2, 23, -16, -13], [-1, -32, 13, -5]]}
      - {ideal: 2, to: 97, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
