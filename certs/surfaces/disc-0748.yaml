format: 1
kind: surfaces
discriminant: -748
ideals:
  - {id: 1, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 0, 187]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 136, P: [[3, -187, -25, -53], [1, 3, 1, -6], [7, 0, 3, -46], [0, 7, 1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 187]
    polarization: {a: 2, d: 94, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 134, P: [[2, -561, -159, -180], [3, 2, 3, -39], [7, 0, 6, -92], [0, 7, 2, 2]]}
      - {ideal: complex, to: 2, P: [[0, 187, -93, 0], [1, 0, 0, 93], [2, 0, 0, 187], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 187]
    polarization: {a: 3, d: 63, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[1, 374, 162, 134], [-2, 1, -2, 40], [-7, 0, -9, 138], [0, -7, -3, -3]]}
      - {ideal: complex, to: 3, P: [[1, -187, 63, 0], [-1, -1, 0, -63], [-3, 0, -1, -187], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 187]
    polarization: {a: 4, d: 47, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[1, 374, 162, 134], [-2, 1, -2, 40], [-7, 0, -9, 138], [0, -7, -3, -3]]}
      - {ideal: complex, to: 4, P: [[0, 187, -47, 0], [1, 0, 0, 47], [4, 0, 0, 187], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 187]
    polarization: {a: 4, d: 48, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[1, 374, 162, 134], [-2, 1, -2, 40], [-7, 0, -9, 138], [0, -7, -3, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 187]
    polarization: {a: 5, d: 150, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[74, 187, 63, -966], [-1, 74, 21, 21], [-3, 187, 53, 60], [-1, -3, -1, 13]]}
      - {ideal: complex, to: 6, P: [[1, -374, 150, 0], [-2, -1, 0, -150], [-5, 0, -1, -374], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 187]
    polarization: {a: 6, d: 32, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[31, -187, 41, 244], [1, 31, -5, 9], [4, 187, -31, 39], [-1, 4, -1, -8]]}
      - {ideal: complex, to: 7, P: [[2, -187, 32, 0], [-1, -2, 0, -32], [-6, 0, -2, -187], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 187]
    polarization: {a: 7, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[1, 374, 81, 67], [-2, 1, -1, 20], [-14, 0, -9, 138], [0, -14, -3, -3]]}
      - {ideal: complex, to: 8, P: [[1, -187, 27, 0], [-1, -1, 0, -27], [-7, 0, -1, -187], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 187]
    polarization: {a: 7, d: 107, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[1, 374, 162, 134], [-2, 1, -2, 40], [-7, 0, -9, 138], [0, -7, -3, -3]]}
      - {ideal: complex, to: 9, P: [[0, 374, -107, 0], [2, 0, 0, 107], [7, 0, 0, 374], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 187]
    polarization: {a: 8, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[25, 187, 65, -124], [-1, 25, 3, 17], [-10, 187, 19, 145], [-1, -10, -3, 4]]}
      - {ideal: complex, to: 10, P: [[2, -187, 24, 0], [-1, -2, 0, -24], [-8, 0, -2, -187], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 187]
    polarization: {a: 8, d: 211, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[4, 1496, -569, -2], [-8, 4, -3, -143], [-21, 0, -4, -375], [0, -21, 8, 1]]}
      - {ideal: complex, to: 11, P: [[2, -561, 211, 0], [-3, -2, 0, -211], [-8, 0, -2, -561], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 187]
    polarization: {a: 9, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[20, -374, -63, -343], [2, 20, 7, -14], [18, 187, 65, -124], [-1, 18, 3, 17]]}
      - {ideal: complex, to: 12, P: [[1, -187, 21, 0], [-1, -1, 0, -21], [-9, 0, -1, -187], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 187]
    polarization: {a: 9, d: 85, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[80, -187, 155, -195], [1, 80, 5, 40], [1, 374, 16, 191], [-2, 1, -4, 3]]}
      - {ideal: complex, to: 13, P: [[4, -374, 85, 0], [-2, -4, 0, -85], [-9, 0, -4, -374], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 187]
    polarization: {a: 9, d: 333, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[83, -374, 72, -1104], [2, 83, 24, 24], [4, 187, 53, 60], [-1, 4, -1, 13]]}
      - {ideal: complex, to: 14, P: [[2, -748, 333, 0], [-4, -2, 0, -333], [-9, 0, -2, -748], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 187]
    polarization: {a: 10, d: 170, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[1, 374, 162, 134], [-2, 1, -2, 40], [-7, 0, -9, 138], [0, -7, -3, -3]]}
      - {ideal: complex, to: 15, P: [[4, -561, 170, 0], [-3, -4, 0, -170], [-10, 0, -4, -561], [0, 10, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 187]
    polarization: {a: 12, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[4, 187, 22, 99], [-1, 4, -2, 5], [-14, 0, -31, 39], [0, -14, -1, -8]]}
      - {ideal: complex, to: 16, P: [[2, -187, 16, 0], [-1, -2, 0, -16], [-12, 0, -2, -187], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 187]
    polarization: {a: 12, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[4, 187, 22, 99], [-1, 4, -2, 5], [-14, 0, -31, 39], [0, -14, -1, -8]]}
      - {ideal: complex, to: 17, P: [[4, -187, 17, 0], [-1, -4, 0, -17], [-12, 0, -4, -187], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 187]
    polarization: {a: 12, d: 390, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[79, 748, -147, 945], [-4, 79, -21, -42], [-10, 187, -50, -106], [-1, -10, 2, -12]]}
      - {ideal: complex, to: 18, P: [[2, -935, 390, 0], [-5, -2, 0, -390], [-12, 0, -2, -935], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 187]
    polarization: {a: 12, d: 391, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[76, -374, 177, 1213], [2, 76, -25, 38], [4, 187, -62, 78], [-1, 4, -2, -16]]}
      - {ideal: complex, to: 19, P: [[4, -935, 391, 0], [-5, -4, 0, -391], [-12, 0, -4, -935], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 187]
    polarization: {a: 13, d: 233, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[70, 1309, 571, -465], [-7, 70, 13, 146], [-24, 187, 26, 474], [-1, -24, -10, 4]]}
      - {ideal: complex, to: 20, P: [[6, -748, 233, 0], [-4, -6, 0, -233], [-13, 0, -6, -748], [0, 13, -4, 6]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 187]
    polarization: {a: 13, d: 360, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[74, 187, -63, 966], [-1, 74, -21, -21], [-3, 187, -53, -60], [-1, -3, 1, -13]]}
      - {ideal: complex, to: 21, P: [[2, -935, 360, 0], [-5, -2, 0, -360], [-13, 0, -2, -935], [0, 13, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 187]
    polarization: {a: 13, d: 518, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[86, 2057, 1029, -1379], [-11, 86, 35, 266], [-24, 187, 76, 580], [-1, -24, -12, 16]]}
      - {ideal: complex, to: 22, P: [[1, -1122, 518, 0], [-6, -1, 0, -518], [-13, 0, -1, -1122], [0, 13, -6, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 187]
    polarization: {a: 14, d: 16, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[4, 187, -6, 92], [-1, 4, -2, -2], [-14, 0, -25, -53], [0, -14, 1, -6]]}
      - {ideal: complex, to: 23, P: [[6, -187, 16, 0], [-1, -6, 0, -16], [-14, 0, -6, -187], [0, 14, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 187]
    polarization: {a: 14, d: 57, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[4, 187, 28, 7], [-1, 4, 0, 7], [-7, 0, -3, 46], [0, -7, -1, -1]]}
      - {ideal: complex, to: 24, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 187]
    polarization: {a: 14, d: 334, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 137, P: [[63, -2618, 59, -1341], [14, 63, 29, 22], [39, 187, 81, 67], [-1, 39, -1, 20]]}
      - {ideal: complex, to: 25, P: [[0, 187, -62, 0], [1, 0, 0, 62], [3, 0, 0, 187], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 187]
    polarization: {a: 15, d: 50, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[1, 374, 81, 67], [-2, 1, -1, 20], [-14, 0, -9, 138], [0, -14, -3, -3]]}
      - {ideal: complex, to: 26, P: [[1, -374, 50, 0], [-2, -1, 0, -50], [-15, 0, -1, -374], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 187]
    polarization: {a: 15, d: 51, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[29, 374, 121, -110], [-2, 29, 3, 31], [-17, 187, 13, 237], [-1, -17, -5, 2]]}
      - {ideal: complex, to: 27, P: [[4, -374, 51, 0], [-2, -4, 0, -51], [-15, 0, -4, -374], [0, 15, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 187]
    polarization: {a: 15, d: 612, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[88, 187, 98, 679], [-1, 88, -14, 21], [-3, 187, -31, 39], [-1, -3, -1, -8]]}
      - {ideal: complex, to: 28, P: [[4, -1309, 612, 0], [-7, -4, 0, -612], [-15, 0, -4, -1309], [0, 15, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 187]
    polarization: {a: 16, d: 575, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[86, 748, -133, 1603], [-4, 86, -35, -42], [-10, 187, -78, -113], [-1, -10, 2, -19]]}
      - {ideal: complex, to: 29, P: [[6, -1309, 575, 0], [-7, -6, 0, -575], [-16, 0, -6, -1309], [0, 16, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 187]
    polarization: {a: 17, d: 100, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[31, -187, 41, 244], [1, 31, -5, 9], [4, 187, -31, 39], [-1, 4, -1, -8]]}
      - {ideal: complex, to: 30, P: [[4, -561, 100, 0], [-3, -4, 0, -100], [-17, 0, -4, -561], [0, 17, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 187]
    polarization: {a: 17, d: 177, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[6, 935, 144, 410], [-5, 6, -8, 34], [-21, 0, -37, 131], [0, -21, -3, -10]]}
      - {ideal: complex, to: 31, P: [[4, -748, 177, 0], [-4, -4, 0, -177], [-17, 0, -4, -748], [0, 17, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 187]
    polarization: {a: 18, d: 260, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[1, 374, -162, -134], [-2, 1, 2, -40], [-7, 0, 9, -138], [0, -7, 3, 3]]}
      - {ideal: complex, to: 32, P: [[1, -561, 153, 0], [-3, -1, 0, -153], [-11, 0, -1, -561], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 187]
    polarization: {a: 19, d: 248, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[43, -935, -67, -718], [5, 43, 15, -13], [18, 187, 59, -32], [-1, 18, 1, 15]]}
      - {ideal: complex, to: 33, P: [[6, -935, 248, 0], [-5, -6, 0, -248], [-19, 0, -6, -935], [0, 19, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 187]
    polarization: {a: 25, d: 1082, b: [11, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[183, 374, -16, 3736], [-2, 183, -80, -24], [-6, 374, -165, -88], [-2, -6, 1, -41]]}
      - {ideal: complex, to: 34, P: [[11, -2244, 1082, 0], [-12, -11, 0, -1082], [-25, 0, -11, -2244], [0, 25, -12, 11]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 187]
    polarization: {a: 28, d: 167, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 138, P: [[69, 935, -347, 1830], [-5, 69, -41, -97], [-27, 374, -222, -523], [-2, -27, 10, -53]]}
      - {ideal: complex, to: 35, P: [[0, 187, -31, 0], [1, 0, 0, 31], [6, 0, 0, 187], [0, -6, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 187]
    polarization: {a: 51, d: 623, b: [13, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[8, 1683, -475, 302], [-9, 8, -9, -121], [-35, 0, -26, -474], [0, -35, 10, -4]]}
      - {ideal: complex, to: 36, P: [[11, -2057, 529, 0], [-11, -11, 0, -529], [-43, 0, -11, -2057], [0, 43, -11, 11]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 94]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 0, 3, -92], [0, 7, 1, 2], [1, -95, -13, -47], [1, 3, 1, -12]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 94]
    polarization: {a: 3, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[35, 0, 11, 1408], [0, 35, -15, -2], [-1, 95, -41, -47], [-1, -3, 1, -40]]}
      - {ideal: complex, to: 38, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 94]
    polarization: {a: 5, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[15, 374, 107, -227], [-2, 15, 3, 55], [8, -102, -23, -235], [1, 17, 5, -18]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 94]
    polarization: {a: 5, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[21, 0, 4, -559], [0, 21, 6, 5], [-1, 95, 27, 47], [-1, -3, -1, 26]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 94]
    polarization: {a: 5, d: 75, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[2, -561, 202, -86], [3, 2, 2, 102], [7, -7, 9, 235], [0, 14, -5, 4]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 94]
    polarization: {a: 7, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[15, 374, 45, -71], [-2, 15, 1, 23], [-14, 14, -3, 141], [0, -28, -3, -6]]}
      - {ideal: complex, to: 42, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 94]
    polarization: {a: 7, d: 121, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -561, 202, -86], [3, 2, 2, 102], [-7, 7, -9, -235], [0, -14, 5, -4]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 2, 94]
    polarization: {a: 7, d: 121, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[3, 1122, -519, 208], [-6, 3, -5, -262], [-14, 14, -15, -611], [0, -28, 13, -2]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [2, 2, 94]
    polarization: {a: 9, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[21, 0, 16, 382], [0, 21, -4, 6], [-5, -183, 31, -141], [2, -8, 3, 34]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [2, 2, 94]
    polarization: {a: 9, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[21, 0, 19, 290], [0, 21, -3, 8], [-2, 190, -29, 47], [-2, -6, -1, -30]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [2, 2, 94]
    polarization: {a: 9, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 374, 168, 84], [-2, 1, 0, 84], [-13, -81, -39, 517], [1, -25, -11, -50]]}
      - {ideal: complex, to: 47, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [2, 2, 94]
    polarization: {a: 11, d: 37, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[27, -374, 50, 212], [2, 27, -2, 24], [-13, -81, 3, -141], [1, -25, 3, 6]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [2, 2, 94]
    polarization: {a: 11, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[60, 187, -24, 736], [-1, 60, -8, -16], [-10, 292, -39, -141], [-3, -23, 3, -36]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [2, 2, 94]
    polarization: {a: 11, d: 77, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[52, -187, 73, 1252], [1, 52, -13, 30], [-5, -183, 45, -141], [2, -8, 3, 48]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 2, 94]
    polarization: {a: 11, d: 77, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 374, 81, 134], [-2, 1, -1, 40], [-7, 7, -3, 141], [0, -14, -3, -6]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [2, 2, 94]
    polarization: {a: 11, d: 139, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[32, 187, -70, 1274], [-1, 32, -14, -42], [1, -95, 41, 47], [1, 3, -1, 40]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [2, 2, 94]
    polarization: {a: 11, d: 139, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[35, 0, 11, 1408], [0, 35, -15, -2], [-1, 95, -41, -47], [-1, -3, 1, -40]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [2, 2, 94]
    polarization: {a: 11, d: 213, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[2, -561, -198, -473], [3, 2, 4, -97], [-7, 7, -5, 235], [0, -14, -5, -10]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 2, 94]
    polarization: {a: 11, d: 213, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[83, -374, 130, 813], [2, 83, -8, 61], [5, 183, -17, 141], [-2, 8, -3, -20]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [2, 2, 94]
    polarization: {a: 13, d: 259, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[42, 1309, 633, -1086], [-7, 42, 15, 324], [-15, 109, 41, 705], [-1, -31, -15, 26]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [2, 2, 94]
    polarization: {a: 15, d: 25, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[12, 561, 112, 56], [-3, 12, 0, 56], [-22, 116, 5, 423], [-1, -45, -9, -4]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [2, 2, 94]
    polarization: {a: 15, d: 101, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[30, -561, 158, 827], [3, 30, -8, 75], [-13, -81, 21, -329], [1, -25, 7, 28]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [2, 2, 94]
    polarization: {a: 15, d: 101, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[29, 374, -63, 623], [-2, 29, -7, -35], [-8, 102, -25, -141], [-1, -17, 3, -22]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [2, 2, 94]
    polarization: {a: 17, d: 355, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[85, 374, 178, -3277], [-2, 85, 36, 107], [2, -190, -81, -141], [2, 6, 3, -78]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [2, 2, 94]
    polarization: {a: 17, d: 355, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[93, 748, -336, 3759], [-4, 93, -42, -189], [-9, 197, -89, -423], [-2, -20, 9, -80]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [2, 2, 94]
    polarization: {a: 21, d: 43, b: [7, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[50, -935, 480, 2297], [5, 50, -22, 229], [-40, -148, 53, -1833], [2, -78, 39, 92]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [2, 2, 94]
    polarization: {a: 21, d: 43, b: [4, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[4, 187, 14, 7], [-1, 4, 0, 7], [-7, 7, -1, 47], [0, -14, -1, -2]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [2, 2, 94]
    polarization: {a: 25, d: 303, b: [-4, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[4, 2805, 1371, 1153], [-15, 4, -5, 683], [-42, 42, 1, 1927], [0, -84, -41, -40]]}
      - {ideal: complex, to: 64, P: [[1, -748, 272, 136], [-4, -1, 0, -136], [-11, -11, 3, -373], [0, 22, -8, -3]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [2, 2, 94]
    polarization: {a: 49, d: 1105, b: [24, -24]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[276, -187, 191, 3742], [1, 276, -39, 76], [-8, -556, 75, -235], [6, -10, 5, 80]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [2, 2, 94]
    polarization: {a: 49, d: 1105, b: [0, 24]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[25, -3740, 1337, 1323], [20, 25, -7, 665], [41, 53, -15, 1363], [-1, 81, -29, -44]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, -2, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[7, 0, 4, 187], [0, 7, -1, 4], [1, -46, 7, 7], [1, 3, 0, 28]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, -2, 47]
    polarization: {a: 2, d: 24, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[23, -561, 157, 1122], [3, 23, -6, 157], [-6, -53, 14, -315], [1, -25, 7, 49]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, -2, 47]
    polarization: {a: 2, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[21, 0, -4, 1122], [0, 21, -6, -4], [-1, 46, -13, -60], [-1, -3, 1, -53]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, -2, 47]
    polarization: {a: 3, d: 16, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[14, 0, 3, 1122], [0, 14, -6, 3], [1, -46, 20, 67], [1, 3, -1, 81]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, -2, 47]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[11, 187, -78, 935], [-1, 11, -5, -78], [1, -46, 20, 67], [1, 3, -1, 81]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, -2, 47]
    polarization: {a: 4, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[14, 0, 3, 1122], [0, 14, -6, 3], [1, -46, 20, 67], [1, 3, -1, 81]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [4, -2, 47]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[14, 0, 3, 1122], [0, 14, -6, 3], [-1, 46, -20, -67], [-1, -3, 1, -81]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, -2, 47]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[7, 0, 4, 187], [0, 7, -1, 4], [-1, 46, -7, -7], [-1, -3, 0, -28]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, -2, 47]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[7, 0, 4, 187], [0, 7, -1, 4], [-1, 46, -7, -7], [-1, -3, 0, -28]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, -2, 47]
    polarization: {a: 6, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 0, 4, 187], [0, 7, -1, 4], [1, -46, 7, 7], [1, 3, 0, 28]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, -2, 47]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[28, 0, 6, 935], [0, 28, -5, 6], [-4, -145, 25, -163], [3, -19, 4, 96]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, -2, 47]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[7, 0, 4, 187], [0, 7, -1, 4], [-1, 46, -7, -7], [-1, -3, 0, -28]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, -2, 47]
    polarization: {a: 6, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[25, 187, -42, 1309], [-1, 25, -7, -42], [-8, 39, -13, -389], [-1, -31, 8, -60]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, -2, 47]
    polarization: {a: 7, d: 27, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[39, 187, -66, 2805], [-1, 39, -15, -66], [3, -138, 53, 194], [3, 9, -3, 215]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, -2, 47]
    polarization: {a: 7, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[14, 0, 3, 1122], [0, 14, -6, 3], [-1, 46, -20, -67], [-1, -3, 1, -81]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, -2, 47]
    polarization: {a: 7, d: 62, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[57, 374, -154, 5236], [-2, 57, -28, -154], [3, -138, 67, 208], [3, 9, -3, 271]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, -2, 47]
    polarization: {a: 8, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[6, -374, 88, 187], [2, 6, -1, 88], [4, 145, -33, 202], [-3, 19, -5, -127]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, -2, 47]
    polarization: {a: 8, d: 58, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[44, -561, 188, 2244], [3, 44, -12, 188], [4, 145, -42, 287], [-3, 19, -7, -161]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, -2, 47]
    polarization: {a: 9, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[24, -187, 93, 2057], [1, 24, -11, 93], [-13, -60, 25, -1150], [1, -53, 25, 75]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, -2, 47]
    polarization: {a: 9, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[9, -561, 74, 187], [3, 9, -1, 74], [13, 60, -7, 322], [-1, 53, -7, -21]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, -2, 47]
    polarization: {a: 9, d: 85, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[16, -561, 135, 748], [3, 16, -4, 135], [6, 53, -13, 269], [-1, 25, -6, -46]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, -2, 47]
    polarization: {a: 10, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[15, 374, -20, 374], [-2, 15, -2, -20], [4, -184, 15, -32], [4, 12, 1, 59]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, -2, 47]
    polarization: {a: 12, d: 15, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[15, 374, -27, 374], [-2, 15, -2, -27], [-12, -106, 5, -230], [2, -50, 5, 15]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, -2, 47]
    polarization: {a: 12, d: 100, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[21, 0, 17, 1122], [0, 21, -6, 17], [-1, 46, -14, -14], [-1, -3, 0, -56]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, -2, 47]
    polarization: {a: 12, d: 105, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[9, -561, 197, 374], [3, 9, -2, 197], [6, 53, -16, 407], [-1, 25, -9, -55]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, -2, 47]
    polarization: {a: 13, d: 38, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[13, -374, 46, 187], [2, 13, -1, 46], [5, 99, -10, 131], [-2, 22, -3, -37]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, -2, 47]
    polarization: {a: 13, d: 90, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[19, 561, -199, 1496], [-3, 19, -8, -199], [8, -39, 17, 534], [1, 31, -11, 79]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, -2, 47]
    polarization: {a: 14, d: 93, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[44, -561, 188, 2244], [3, 44, -12, 188], [4, 145, -42, 287], [-3, 19, -7, -161]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, -2, 47]
    polarization: {a: 16, d: 18, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[35, 0, 5, 561], [0, 35, -3, 5], [-16, 78, -9, -244], [-2, -62, 5, -41]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, -2, 47]
    polarization: {a: 17, d: 177, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[88, 187, -74, 7667], [-1, 88, -41, -74], [-4, 184, -86, -321], [-4, -12, 5, -349]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, -2, 47]
    polarization: {a: 18, d: 69, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[33, 1870, -467, 2057], [-10, 33, -11, -467], [33, -202, 60, 1517], [5, 127, -31, 271]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, -2, 47]
    polarization: {a: 18, d: 70, b: [6, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[6, -374, 180, 561], [2, 6, -3, 180], [6, 53, -26, 538], [-1, 25, -12, -92]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, -2, 47]
    polarization: {a: 24, d: 25, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[24, -187, 55, 935], [1, 24, -5, 55], [-10, 131, -35, -364], [-3, -37, 7, -147]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [4, -2, 47]
    polarization: {a: 35, d: 36, b: [6, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[4, 187, 7, 0], [-1, 4, 0, 7], [-7, -7, -1, 46], [0, -28, -1, -3]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, -2, 47]
    polarization: {a: 48, d: 48, b: [24, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -561, 200, 187], [3, 2, -1, 200], [1, 283, -101, 40], [-6, 10, -3, -401]]}
      - {ideal: complex, to: 137, P: [[0, 187, 2, 94], [1, 0, 2, 0], [0, -94, -1, -47], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, -2, 47]
    polarization: {a: 51, d: 602, b: [13, -25]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 35, P: [[43, 1683, -311, 1496], [-9, 43, -8, -311], [17, -124, 23, 587], [3, 65, -12, 104]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, 2, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[7, 0, 6, -95], [0, 7, 2, 1], [3, 44, 15, -31], [-1, 11, 2, 15]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, 2, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[22, 374, -131, 547], [-2, 22, -11, -30], [-4, 51, -25, -58], [-1, -17, 6, -25]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, 2, 47]
    polarization: {a: 2, d: 25, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[24, -187, 110, 440], [1, 24, -10, 30], [-3, -44, 17, -79], [1, -11, 6, 17]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 2, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[17, -187, 67, 30], [1, 17, -1, 17], [3, 44, -2, 48], [-1, 11, -4, -2]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 2, 47]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[25, 187, 27, 227], [-1, 25, -5, 8], [-4, 51, -14, 7], [-1, -17, 0, -14]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, 2, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[11, 187, -23, 146], [-1, 11, -3, -5], [-4, 51, -13, -17], [-1, -17, 2, -13]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, 2, 47]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[14, 0, 1, -234], [0, 14, 5, -1], [-3, -44, -16, 55], [1, -11, -4, -16]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, 2, 47]
    polarization: {a: 5, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[4, 187, -45, 58], [-1, 4, -1, -11], [4, -51, 12, 41], [1, 17, -4, 12]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, 2, 47]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[18, 187, 57, -248], [-1, 18, 5, 13], [1, -95, -27, -10], [2, 6, 2, -27]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, 2, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[4, 187, -6, 95], [-1, 4, -2, -1], [-7, 7, -13, -17], [0, -28, 2, -13]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, 2, 47]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[4, 187, -6, 95], [-1, 4, -2, -1], [-7, 7, -13, -17], [0, -28, 2, -13]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, 2, 47]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[4, 187, 45, -58], [-1, 4, 1, 11], [4, -51, -12, -41], [1, 17, 4, -12]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, 2, 47]
    polarization: {a: 6, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[14, 0, 1, -234], [0, 14, 5, -1], [-3, -44, -16, 55], [1, -11, -4, -16]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [4, 2, 47]
    polarization: {a: 7, d: 27, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[1, 374, -79, 160], [-2, 1, -3, -19], [7, -7, 11, 65], [0, 28, -6, 11]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [4, 2, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[1, 374, -79, 160], [-2, 1, -3, -19], [-7, 7, -11, -65], [0, -28, 6, -11]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, 2, 47]
    polarization: {a: 7, d: 62, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[59, -187, 123, 16], [1, 59, -1, 31], [2, 139, -3, 72], [-3, 5, -6, -3]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, 2, 47]
    polarization: {a: 8, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[3, -187, -61, -125], [1, 3, 3, -16], [-4, 51, 10, 89], [-1, -17, -8, 10]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [4, 2, 47]
    polarization: {a: 8, d: 58, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[8, 374, 61, 125], [-2, 8, -3, 16], [4, -51, 2, -48], [1, 17, 4, 2]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [4, 2, 47]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[14, 0, 27, 227], [0, 14, -5, 8], [-4, 51, -26, -34], [-1, -17, 4, -26]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [4, 2, 47]
    polarization: {a: 9, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[11, 187, -23, 146], [-1, 11, -3, -5], [4, -51, 13, 17], [1, 17, -2, 13]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [4, 2, 47]
    polarization: {a: 9, d: 85, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[24, -187, 110, 440], [1, 24, -10, 30], [-3, -44, 17, -79], [1, -11, 6, 17]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [4, 2, 47]
    polarization: {a: 10, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[14, 0, 27, 227], [0, 14, -5, 8], [-4, 51, -26, -34], [-1, -17, 4, -26]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [4, 2, 47]
    polarization: {a: 12, d: 15, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[4, 187, 28, -7], [-1, 4, 0, 7], [1, -95, -13, -17], [2, 6, 2, -13]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [4, 2, 47]
    polarization: {a: 12, d: 100, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[15, 374, 175, -371], [-2, 15, 7, 42], [4, -51, -24, -82], [1, 17, 8, -24]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [4, 2, 47]
    polarization: {a: 12, d: 105, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[10, -1496, 711, -131], [8, 10, -1, 178], [-18, 65, -39, -380], [-1, -73, 34, -39]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, 2, 47]
    polarization: {a: 13, d: 38, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[18, 187, -57, 248], [-1, 18, -5, -13], [1, -95, 27, 10], [2, 6, -2, 27]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [4, 2, 47]
    polarization: {a: 13, d: 90, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[17, -187, 67, 30], [1, 17, -1, 17], [3, 44, -2, 48], [-1, 11, -4, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [4, 2, 47]
    polarization: {a: 14, d: 93, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[8, 374, 61, 125], [-2, 8, -3, 16], [4, -51, 2, -48], [1, 17, 4, 2]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [4, 2, 47]
    polarization: {a: 16, d: 18, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[4, 187, 28, -7], [-1, 4, 0, 7], [1, -95, -13, -17], [2, 6, 2, -13]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [4, 2, 47]
    polarization: {a: 17, d: 177, b: [4, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[107, 748, -139, 2419], [-4, 107, -51, -22], [6, -241, 110, -8], [5, 29, -4, 110]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [4, 2, 47]
    polarization: {a: 18, d: 69, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[10, -187, 28, -7], [1, 10, 0, 7], [3, 44, -1, 24], [-1, 11, -2, -1]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [4, 2, 47]
    polarization: {a: 18, d: 70, b: [6, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 101, P: [[25, -1122, 75, -533], [6, 25, 11, 16], [-21, 21, -41, -3], [0, -84, 2, -41]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [4, 2, 47]
    polarization: {a: 24, d: 25, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[21, 0, 13, -424], [0, 21, 9, 1], [-10, -37, -22, 199], [1, -39, -16, -22]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [4, 2, 47]
    polarization: {a: 35, d: 36, b: [6, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 102, P: [[21, 0, 30, -475], [0, 21, 10, 5], [-2, -139, -69, 11], [3, -5, 2, -69]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [4, 2, 47]
    polarization: {a: 48, d: 48, b: [24, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -561, 163, -181], [3, 2, 3, 40], [-3, 285, -85, 66], [-6, -18, -2, -85]]}
      - {ideal: complex, to: 101, P: [[0, 187, -2, 94], [1, 0, 2, 0], [0, -94, 1, -47], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [4, 2, 47]
    polarization: {a: 51, d: 602, b: [13, 25]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 100, P: [[8, -935, 140, -35], [5, 8, 0, 35], [10, 37, -3, 72], [-1, 39, -6, -3]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, -6, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [7, -6, 28]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, -6, -7, -6], [0, -14, 0, -7]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, -6, 28]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[4, 187, 98, 42], [-1, 4, 0, 14], [-2, -6, -7, 22], [0, -14, -7, -7]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, -6, 28]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[4, 187, 70, 30], [-1, 4, 0, 10], [-3, -9, -7, 22], [0, -21, -7, -7]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, -6, 28]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[10, -187, 98, 42], [1, 10, 0, 14], [-3, -9, -7, -34], [0, -21, 7, -7]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, -6, 28]
    polarization: {a: 4, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[1, 374, 189, 81], [-2, 1, 0, 27], [-4, -12, -7, 50], [0, -28, -14, -7]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [7, -6, 28]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[4, 187, 42, 18], [-1, 4, 0, 6], [-5, -15, -7, 22], [0, -35, -7, -7]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [7, -6, 28]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[11, 187, 63, 27], [-1, 11, 0, 9], [-5, -15, -14, 16], [0, -35, -7, -14]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [7, -6, 28]
    polarization: {a: 5, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[15, 374, 196, 84], [-2, 15, 0, 28], [-5, -15, -21, 38], [0, -35, -14, -21]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [7, -6, 28]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[10, -187, 49, 21], [1, 10, 0, 7], [-6, -18, -7, -34], [0, -42, 7, -7]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [7, -6, 28]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[1, 374, 126, 54], [-2, 1, 0, 18], [-6, -18, -7, 50], [0, -42, -14, -7]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [7, -6, 28]
    polarization: {a: 6, d: 22, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[13, -374, 154, 66], [2, 13, 0, 22], [-6, -18, -7, -62], [0, -42, 14, -7]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [7, -6, 28]
    polarization: {a: 7, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[15, 374, 140, 60], [-2, 15, 0, 20], [-7, -21, -21, 38], [0, -49, -14, -21]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [7, -6, 28]
    polarization: {a: 7, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[5, 561, 245, 105], [-3, 5, 0, 35], [-7, -21, -14, 72], [0, -49, -21, -14]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [7, -6, 28]
    polarization: {a: 8, d: 54, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[2, -561, 280, 120], [3, 2, 0, 40], [-6, -18, 7, -78], [0, -42, 21, 7]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 154
    T: [7, -6, 28]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[1, 374, 84, 36], [-2, 1, 0, 12], [-9, -27, -7, 50], [0, -63, -14, -7]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [7, -6, 28]
    polarization: {a: 9, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[25, 187, 91, 39], [-1, 25, 0, 13], [-9, -27, -28, 4], [0, -63, -7, -28]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [7, -6, 28]
    polarization: {a: 9, d: 48, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[5, -748, 336, 144], [4, 5, 0, 48], [-9, -27, 7, -106], [0, -63, 28, 7]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 157
    T: [7, -6, 28]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[24, -187, 77, 33], [1, 24, 0, 11], [-10, -30, -21, -46], [0, -70, 7, -21]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [7, -6, 28]
    polarization: {a: 10, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[15, 374, 98, 42], [-2, 15, 0, 14], [-10, -30, -21, 38], [0, -70, -14, -21]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [7, -6, 28]
    polarization: {a: 10, d: 44, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[9, 748, 308, 132], [-4, 9, 0, 44], [-10, -30, -21, 94], [0, -70, -28, -21]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [7, -6, 28]
    polarization: {a: 10, d: 48, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[19, -748, 336, 144], [4, 19, 0, 48], [-10, -30, -7, -118], [0, -70, 28, -7]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 161
    T: [7, -6, 28]
    polarization: {a: 11, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[13, -374, 84, 36], [2, 13, 0, 12], [-11, -33, -7, -62], [0, -77, 14, -7]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [7, -6, 28]
    polarization: {a: 11, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[31, -187, 105, 45], [1, 31, 0, 15], [-11, -33, -28, -52], [0, -77, 7, -28]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [7, -6, 28]
    polarization: {a: 11, d: 22, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[2, -561, 154, 66], [3, 2, 0, 22], [-11, -33, 7, -78], [0, -77, 21, 7]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 164
    T: [7, -6, 28]
    polarization: {a: 11, d: 23, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[3, -187, 63, 27], [1, 3, 0, 9], [-3, -9, 0, -28], [0, -21, 7, 0]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 165
    T: [7, -6, 28]
    polarization: {a: 11, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[2, 748, 273, 117], [-4, 2, 0, 39], [-11, -33, -14, 100], [0, -77, -28, -14]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [7, -6, 28]
    polarization: {a: 12, d: 19, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[29, 374, 133, 57], [-2, 29, 0, 19], [-12, -36, -35, 26], [0, -84, -14, -35]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [7, -6, 28]
    polarization: {a: 13, d: 48, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[37, 748, 336, 144], [-4, 37, 0, 48], [-13, -39, -49, 70], [0, -91, -28, -49]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [7, -6, 28]
    polarization: {a: 14, d: 70, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[11, -1122, 490, 210], [6, 11, 0, 70], [-14, -42, 7, -162], [0, -98, 42, 7]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 169
    T: [7, -6, 28]
    polarization: {a: 15, d: 32, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[19, -748, 224, 96], [4, 19, 0, 32], [-15, -45, -7, -118], [0, -105, 28, -7]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 170
    T: [7, -6, 28]
    polarization: {a: 15, d: 47, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[22, 374, 175, 75], [-2, 22, 0, 25], [-7, -21, -28, 32], [0, -49, -14, -28]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [7, -6, 28]
    polarization: {a: 15, d: 99, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[35, -1309, 693, 297], [7, 35, 0, 99], [-15, -45, -14, -208], [0, -105, 49, -14]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [7, -6, 28]
    polarization: {a: 16, d: 27, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[2, -561, 140, 60], [3, 2, 0, 20], [-12, -36, 7, -78], [0, -84, 21, 7]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 173
    T: [7, -6, 28]
    polarization: {a: 16, d: 30, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[16, -561, 161, 69], [3, 16, 0, 23], [-12, -36, -7, -90], [0, -84, 21, -7]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 174
    T: [7, -6, 28]
    polarization: {a: 16, d: 39, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[26, 561, 196, 84], [-3, 26, 0, 28], [-12, -36, -35, 54], [0, -84, -21, -35]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [7, -6, 28]
    polarization: {a: 16, d: 50, b: [9, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[40, 561, 273, 117], [-3, 40, 0, 39], [-12, -36, -49, 42], [0, -84, -21, -49]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [7, 6, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [7, 6, 28]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[4, 187, 77, 0], [-1, 4, 0, 7], [0, -56, -21, -7], [2, 6, 5, -12]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [7, 6, 28]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[18, 187, 99, 34], [-1, 18, -2, 9], [0, -56, -7, -21], [2, 6, 9, -2]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [7, 6, 28]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, -28, 7, -7], [1, 3, 2, 5]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [7, 6, 28]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [7, 6, 28]
    polarization: {a: 4, d: 27, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[30, -561, 396, 17], [3, 30, -1, 36], [-7, -35, -14, -70], [2, -43, 29, -1]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [7, 6, 28]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, -28, 7, -7], [1, 3, 2, 5]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [7, 6, 28]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[17, -187, 11, -102], [1, 17, 6, 1], [-7, -7, -21, 21], [1, -46, -6, -15]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [7, 6, 28]
    polarization: {a: 5, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[18, 187, 99, 34], [-1, 18, -2, 9], [0, -56, -7, -21], [2, 6, 9, -2]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [7, 6, 28]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [7, 6, 28]
    polarization: {a: 6, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, -28, 7, -7], [1, 3, 2, 5]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [7, 6, 28]
    polarization: {a: 6, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [7, 6, 28]
    polarization: {a: 7, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[13, -374, -77, -119], [2, 13, 7, -7], [-7, 21, -7, 35], [0, -49, -13, -8]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [7, 6, 28]
    polarization: {a: 7, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[32, 187, 77, -119], [-1, 32, 7, 7], [0, -84, -21, -7], [3, 9, 5, -12]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [7, 6, 28]
    polarization: {a: 8, d: 54, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 241, P: [[37, -561, 440, 85], [3, 37, -5, 40], [7, 63, 0, 84], [-3, 40, -33, -9]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 191
    T: [7, 6, 28]
    polarization: {a: 9, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, -28, 7, -7], [1, 3, 2, 5]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [7, 6, 28]
    polarization: {a: 9, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[4, 187, 77, 0], [-1, 4, 0, 7], [0, -56, -21, -7], [2, 6, 5, -12]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [7, 6, 28]
    polarization: {a: 9, d: 48, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[9, -561, 319, -102], [3, 9, 6, 29], [7, 7, 21, 63], [-1, 46, -27, 6]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 194
    T: [7, 6, 28]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[10, -187, 0, -119], [1, 10, 7, 0], [0, 84, 21, 35], [-3, -9, -16, 9]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [7, 6, 28]
    polarization: {a: 10, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[17, -187, 11, -102], [1, 17, 6, 1], [-7, -7, -21, 21], [1, -46, -6, -15]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [7, 6, 28]
    polarization: {a: 10, d: 44, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[32, 187, 77, -119], [-1, 32, 7, 7], [0, -84, -21, -7], [3, 9, 5, -12]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [7, 6, 28]
    polarization: {a: 10, d: 48, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[9, -561, 231, -238], [3, 9, 14, 21], [7, 35, 28, 56], [-2, 43, -25, 11]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 198
    T: [7, 6, 28]
    polarization: {a: 11, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [7, 6, 28]
    polarization: {a: 11, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[10, -187, 0, -119], [1, 10, 7, 0], [0, 84, 21, 35], [-3, -9, -16, 9]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [7, 6, 28]
    polarization: {a: 11, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 201
    T: [7, 6, 28]
    polarization: {a: 11, d: 23, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 202
    T: [7, 6, 28]
    polarization: {a: 11, d: 39, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[19, 561, -143, 136], [-3, 19, -8, -13], [7, -77, 28, 28], [2, 55, -14, 14]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [7, 6, 28]
    polarization: {a: 12, d: 19, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[28, 0, 110, 51], [0, 28, -3, 10], [-7, -63, -21, -35], [3, -40, 16, -9]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [7, 6, 28]
    polarization: {a: 13, d: 48, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[49, 0, 121, -289], [0, 49, 17, 11], [-7, -91, -49, 21], [4, -37, -3, -32]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [7, 6, 28]
    polarization: {a: 14, d: 70, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[5, 561, -275, 170], [-3, 5, -10, -25], [-7, 21, -28, -56], [0, -49, 25, -11]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 206
    T: [7, 6, 28]
    polarization: {a: 15, d: 32, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 207
    T: [7, 6, 28]
    polarization: {a: 15, d: 47, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 237, P: [[2, 748, 209, 204], [-4, 2, -12, 19], [7, -133, -14, -70], [4, 61, 29, -1]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [7, 6, 28]
    polarization: {a: 15, d: 99, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[94, -187, 319, -816], [1, 94, 48, 29], [0, 196, 91, 77], [-7, -21, -40, 47]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [7, 6, 28]
    polarization: {a: 16, d: 27, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 210
    T: [7, 6, 28]
    polarization: {a: 16, d: 30, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[7, 0, 22, 34], [0, 7, -2, 2], [0, 28, -7, 7], [-1, -3, -2, -5]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 211
    T: [7, 6, 28]
    polarization: {a: 16, d: 39, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[29, 374, 55, 204], [-2, 29, -12, 5], [0, -140, 21, -49], [5, 15, 17, 18]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [7, 6, 28]
    polarization: {a: 16, d: 50, b: [9, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[26, 561, -154, 238], [-3, 26, -14, -14], [0, -140, 49, -21], [5, 15, 3, 32]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [11, 0, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[7, 0, 6, -56], [0, 7, 2, 0], [1, 17, 5, -7], [-1, 11, 2, 7]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 214
    T: [11, 0, 17]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[4, 187, 49, -21], [-1, 4, 0, 7], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 215
    T: [11, 0, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[7, 0, 6, -56], [0, 7, 2, 0], [1, 17, 5, -7], [-1, 11, 2, 7]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 216
    T: [11, 0, 17]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 217
    T: [11, 0, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[7, 0, 6, -56], [0, 7, 2, 0], [1, 17, 5, -7], [-1, 11, 2, 7]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 218
    T: [11, 0, 17]
    polarization: {a: 4, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[29, 374, 180, -371], [-2, 29, 11, 21], [-5, 34, 11, 56], [-2, -55, -25, 28]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 219
    T: [11, 0, 17]
    polarization: {a: 5, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[7, 0, -6, 56], [0, 7, -2, 0], [-1, -17, 5, -7], [1, -11, 2, 7]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [11, 0, 17]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[10, -187, 55, -77], [1, 10, 2, 7], [2, 34, 2, 21], [-2, 22, -9, 7]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [11, 0, 17]
    polarization: {a: 6, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[38, -187, 2, -455], [1, 38, 17, -7], [-3, 68, 21, 42], [-4, -33, -21, 42]]}
      - {ideal: complex, to: 221, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 222
    T: [11, 0, 17]
    polarization: {a: 6, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[39, 187, 100, -497], [-1, 39, 17, 7], [-4, 51, 21, 42], [-3, -44, -21, 42]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 223
    T: [11, 0, 17]
    polarization: {a: 7, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, 0, 17]
    polarization: {a: 7, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[1, 374, 34, 119], [-2, 1, -5, 7], [-3, -51, -12, -7], [3, -33, 5, -21]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, 0, 17]
    polarization: {a: 8, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[7, 0, -6, 56], [0, 7, -2, 0], [-1, -17, 5, -7], [1, -11, 2, 7]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, 0, 17]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[10, -187, 89, 42], [1, 10, -3, 14], [3, 51, -18, 49], [-3, 33, -17, -21]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [11, 0, 17]
    polarization: {a: 8, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, 0, 17]
    polarization: {a: 8, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[1, 374, 34, 119], [-2, 1, -5, 7], [-3, -51, -12, -7], [3, -33, 5, -21]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, 0, 17]
    polarization: {a: 9, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[1, 374, -64, 161], [-2, 1, -5, -7], [2, -85, 20, -28], [5, 22, 8, 28]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, 0, 17]
    polarization: {a: 9, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[4, 187, -61, 133], [-1, 4, -4, -7], [-2, -34, 8, -35], [2, -22, 13, 7]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, 0, 17]
    polarization: {a: 9, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[7, 0, -6, 56], [0, 7, -2, 0], [-1, -17, 5, -7], [1, -11, 2, 7]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, 0, 17]
    polarization: {a: 9, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[38, -187, 169, 168], [1, 38, -9, 28], [-1, 102, -35, 49], [-6, -11, -14, -49]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, 0, 17]
    polarization: {a: 11, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[6, -374, 141, -7], [2, 6, -2, 21], [-7, 0, -1, -70], [0, -77, 29, -14]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [11, 0, 17]
    polarization: {a: 11, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[10, -187, 89, 42], [1, 10, -3, 14], [3, 51, -18, 49], [-3, 33, -17, -21]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [11, 0, 17]
    polarization: {a: 11, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[7, 0, -6, 56], [0, 7, -2, 0], [-1, -17, 5, -7], [1, -11, 2, 7]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [11, 0, 17]
    polarization: {a: 11, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[18, 187, -21, 196], [-1, 18, -7, 0], [-5, 34, -19, -21], [-2, -55, 12, -35]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [11, 0, 17]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [11, 0, 17]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[19, 561, -91, 413], [-3, 19, -14, -7], [-9, -34, -18, -70], [2, -99, 32, -42]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [11, 0, 17]
    polarization: {a: 12, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [11, 0, 17]
    polarization: {a: 12, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[21, 0, 37, 91], [0, 21, -4, 7], [-4, 51, -17, 0], [-3, -44, 3, -28]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [11, 0, 17]
    polarization: {a: 12, d: 74, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[52, -187, -69, -665], [1, 52, 26, -21], [-2, 85, 41, 14], [-5, -22, -13, 70]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 242
    T: [11, 0, 17]
    polarization: {a: 15, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[7, 0, 6, -56], [0, 7, 2, 0], [-1, -17, -5, 7], [1, -11, -2, -7]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [11, 0, 17]
    polarization: {a: 15, d: 22, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[21, 0, 37, 91], [0, 21, -4, 7], [-4, 51, -17, 0], [-3, -44, 3, -28]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [11, 0, 17]
    polarization: {a: 15, d: 82, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[19, 561, -278, 413], [-3, 19, -11, -35], [3, -68, 36, 21], [4, 33, -15, 63]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [11, 0, 17]
    polarization: {a: 15, d: 82, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[25, -1122, -461, -497], [6, 25, 26, -77], [7, 119, 72, -77], [-7, 77, 19, 105]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [11, 0, 17]
    polarization: {a: 22, d: 39, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[32, 187, 19, 259], [-1, 32, -10, 7], [-5, -85, 11, -63], [5, -55, 24, 7]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [11, 0, 17]
    polarization: {a: 22, d: 39, b: [8, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[4, 187, -61, 133], [-1, 4, -4, -7], [-2, -34, 8, -35], [2, -22, 13, 7]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [11, 0, 17]
    polarization: {a: 22, d: 54, b: [3, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[38, -187, 178, 84], [1, 38, -6, 28], [-5, -85, 4, -77], [5, -55, 31, -7]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [11, 0, 17]
    polarization: {a: 22, d: 54, b: [3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[10, -187, 15, -140], [1, 10, 5, 0], [2, 34, 12, 7], [-2, 22, -5, 21]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [14, 6, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [14, 6, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [14, 6, 14]
    polarization: {a: 3, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [14, 6, 14]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 254
    T: [14, 6, 14]
    polarization: {a: 7, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[18, 187, 168, 36], [-1, 18, 0, 12], [0, -42, -14, -21], [3, 9, 21, -5]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [14, 6, 14]
    polarization: {a: 7, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[4, 187, 98, 21], [-1, 4, 0, 7], [0, -28, -14, -7], [2, 6, 7, -11]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [14, 6, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [14, 6, 14]
    polarization: {a: 9, d: 25, b: [4, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[4, 187, 98, 21], [-1, 4, 0, 7], [0, -28, -14, -7], [2, 6, 7, -11]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [14, 6, 14]
    polarization: {a: 9, d: 31, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[18, 187, 168, 36], [-1, 18, 0, 12], [0, -42, -14, -21], [3, 9, 21, -5]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [14, 6, 14]
    polarization: {a: 9, d: 31, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[4, 187, 98, 21], [-1, 4, 0, 7], [0, -28, -14, -7], [2, 6, 7, -11]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [14, 6, 14]
    polarization: {a: 9, d: 43, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[18, 187, 168, 36], [-1, 18, 0, 12], [0, -42, -14, -21], [3, 9, 21, -5]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 261
    T: [14, 6, 14]
    polarization: {a: 9, d: 43, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[4, 187, 98, 21], [-1, 4, 0, 7], [0, -28, -14, -7], [2, 6, 7, -11]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 262
    T: [14, 6, 14]
    polarization: {a: 13, d: 45, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[18, 187, 168, 36], [-1, 18, 0, 12], [0, -42, -14, -21], [3, 9, 21, -5]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [14, 6, 14]
    polarization: {a: 13, d: 45, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[4, 187, 98, 21], [-1, 4, 0, 7], [0, -28, -14, -7], [2, 6, 7, -11]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [14, 6, 14]
    polarization: {a: 13, d: 61, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[29, 374, 259, 149], [-2, 29, -7, 17], [0, -70, -14, -35], [5, 15, 35, 1]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [14, 6, 14]
    polarization: {a: 15, d: 37, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 266
    T: [14, 6, 14]
    polarization: {a: 15, d: 37, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[13, -374, 182, 39], [2, 13, 0, 13], [0, 70, -28, 7], [-5, -15, -7, -31]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 267
    T: [14, 6, 14]
    polarization: {a: 21, d: 95, b: [9, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[77, 0, 147, 499], [0, 77, -35, 3], [-7, -91, 28, -49], [8, -74, 49, 49]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [14, 6, 14]
    polarization: {a: 21, d: 95, b: [10, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[26, 561, 392, 84], [-3, 26, 0, 28], [0, -84, -42, -35], [6, 18, 35, -27]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [14, 6, 14]
    polarization: {a: 25, d: 71, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[7, 0, 42, 9], [0, 7, 0, 3], [0, 14, 0, 7], [-1, -3, -7, -3]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [14, 6, 14]
    polarization: {a: 25, d: 71, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[55, -374, 147, -436], [2, 55, 35, 18], [-7, 91, 0, 77], [-5, -113, -77, -33]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [14, 6, 14]
    polarization: {a: 61, d: 207, b: [13, -30]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 264, P: [[32, 187, 259, -38], [-1, 32, 7, 20], [0, -70, -28, -35], [5, 15, 35, -13]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [14, 6, 14]
    polarization: {a: 61, d: 207, b: [30, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 256, P: [[4, 187, -98, -21], [-1, 4, 0, -7], [0, -28, 14, 7], [2, 6, -7, 11]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
