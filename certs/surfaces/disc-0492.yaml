format: 1
kind: surfaces
discriminant: -492
ideals:
  - {id: 1, norm: 11, r: 3}
classes:
  - id: 1
    T: [1, 0, 123]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 94, P: [[3, -123, -19, -26], [1, 3, 1, -5], [11, 0, 6, -63], [0, 11, 2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 123]
    polarization: {a: 2, d: 62, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 91, P: [[4, -615, -221, -160], [5, 4, 7, -57], [11, 0, 12, -126], [0, 11, 4, 2]]}
      - {ideal: complex, to: 2, P: [[0, 123, -61, 0], [1, 0, 0, 61], [2, 0, 0, 123], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 123]
    polarization: {a: 4, d: 31, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[2, 369, -100, 148], [-3, 2, -4, -24], [-11, 0, -13, -89], [0, -11, 3, -4]]}
      - {ideal: complex, to: 3, P: [[0, 123, -31, 0], [1, 0, 0, 31], [4, 0, 0, 123], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 123]
    polarization: {a: 4, d: 32, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[2, 369, -100, 148], [-3, 2, -4, -24], [-11, 0, -13, -89], [0, -11, 3, -4]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 123]
    polarization: {a: 5, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[5, 246, -12, 126], [-2, 5, -4, -2], [-11, 0, -19, -26], [0, -11, 1, -5]]}
      - {ideal: complex, to: 5, P: [[1, -123, 25, 0], [-1, -1, 0, -25], [-5, 0, -1, -123], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 123]
    polarization: {a: 7, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[5, 246, -12, 126], [-2, 5, -4, -2], [-11, 0, -19, -26], [0, -11, 1, -5]]}
      - {ideal: complex, to: 6, P: [[3, -123, 19, 0], [-1, -3, 0, -19], [-7, 0, -3, -123], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 123]
    polarization: {a: 7, d: 71, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, 369, -100, 148], [-3, 2, -4, -24], [-11, 0, -13, -89], [0, -11, 3, -4]]}
      - {ideal: complex, to: 7, P: [[2, -246, 71, 0], [-2, -2, 0, -71], [-7, 0, -2, -246], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 123]
    polarization: {a: 8, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[14, -123, 76, 104], [1, 14, -4, 20], [8, 123, -37, 163], [-1, 8, -5, -8]]}
      - {ideal: complex, to: 8, P: [[2, -123, 16, 0], [-1, -2, 0, -16], [-8, 0, -2, -123], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 123]
    polarization: {a: 8, d: 139, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[51, 615, -217, 700], [-5, 51, -21, -49], [-14, 123, -51, -141], [-1, -14, 5, -14]]}
      - {ideal: complex, to: 9, P: [[2, -369, 139, 0], [-3, -2, 0, -139], [-8, 0, -2, -369], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 123]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[19, 123, 37, -163], [-1, 19, 5, 8], [-14, 123, 32, 115], [-1, -14, -4, 9]]}
      - {ideal: complex, to: 10, P: [[4, -123, 14, 0], [-1, -4, 0, -14], [-10, 0, -4, -123], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 123]
    polarization: {a: 11, d: 103, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 369, -100, 148], [-3, 2, -4, -24], [-11, 0, -13, -89], [0, -11, 3, -4]]}
      - {ideal: complex, to: 11, P: [[5, -369, 103, 0], [-3, -5, 0, -103], [-11, 0, -5, -369], [0, 11, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 123]
    polarization: {a: 11, d: 179, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[1, -492, 226, -118], [4, 1, 2, 56], [11, 0, 7, 152], [0, 11, -5, 3]]}
      - {ideal: complex, to: 12, P: [[0, 492, -179, 0], [4, 0, 0, 179], [11, 0, 0, 492], [0, -11, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 123]
    polarization: {a: 11, d: 280, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[3, 1230, 503, -95], [-10, 3, -1, 126], [-22, 0, -5, 278], [0, -22, -9, 1]]}
      - {ideal: complex, to: 13, P: [[2, -615, 280, 0], [-5, -2, 0, -280], [-11, 0, -2, -615], [0, 11, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 123]
    polarization: {a: 13, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[36, -123, 4, -493], [1, 36, 16, -3], [5, 246, 107, 4], [-2, 5, -1, 27]]}
      - {ideal: complex, to: 14, P: [[1, -246, 38, 0], [-2, -1, 0, -38], [-13, 0, -1, -246], [0, 13, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 123]
    polarization: {a: 14, d: 220, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[42, -369, -142, -764], [3, 42, 26, -42], [8, 123, 75, -111], [-1, 8, 3, 18]]}
      - {ideal: complex, to: 15, P: [[1, -123, 41, 0], [-1, -1, 0, -41], [-3, 0, -1, -123], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 123]
    polarization: {a: 17, d: 466, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[178, 369, 251, -1508], [-3, 178, 47, 51], [-9, 369, 95, 130], [-3, -9, -5, 25]]}
      - {ideal: complex, to: 16, P: [[7, -984, 466, 0], [-8, -7, 0, -466], [-17, 0, -7, -984], [0, 17, -8, 7]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 123]
    polarization: {a: 22, d: 95, b: [11, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[5, 246, 12, -126], [-2, 5, 4, 2], [-11, 0, 19, 26], [0, -11, -1, 5]]}
      - {ideal: complex, to: 17, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 123]
    polarization: {a: 22, d: 274, b: [0, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 95, P: [[194, 615, 348, 405], [-5, 194, -16, 91], [-15, 615, -49, 289], [-5, -15, -9, -10]]}
      - {ideal: complex, to: 18, P: [[0, 738, -233, 0], [6, 0, 0, 233], [19, 0, 0, 738], [0, -19, 6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 123]
    polarization: {a: 35, d: 287, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[2, 369, -100, 148], [-3, 2, -4, -24], [-11, 0, -13, -89], [0, -11, 3, -4]]}
      - {ideal: complex, to: 19, P: [[7, -861, 225, 0], [-7, -7, 0, -225], [-27, 0, -7, -861], [0, 27, -7, 7]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 123]
    polarization: {a: 44, d: 629, b: [0, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 96, P: [[1, -492, -265, -149], [4, 1, 7, -68], [11, 0, 18, -189], [0, 11, 6, 3]]}
      - {ideal: complex, to: 20, P: [[0, 1599, -547, 0], [13, 0, 0, 547], [38, 0, 0, 1599], [0, -38, 13, 0]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 2, 62]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[11, 0, 6, -120], [0, 11, 2, 4], [1, -63, -10, -31], [1, 3, 1, -9]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 62]
    polarization: {a: 3, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[20, -369, 174, 579], [3, 20, -8, 83], [-10, -52, 20, -279], [1, -19, 9, 29]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 62]
    polarization: {a: 3, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[20, -369, 174, 579], [3, 20, -8, 83], [10, 52, -20, 279], [-1, 19, -9, -29]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 62]
    polarization: {a: 5, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[11, 0, 6, -120], [0, 11, 2, 4], [-1, 63, 10, 31], [-1, -3, -1, 9]]}
      - {ideal: complex, to: 24, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 62]
    polarization: {a: 5, d: 51, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[49, 246, -66, 1320], [-2, 49, -22, -44], [2, -126, 54, 31], [2, 6, -1, 53]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 62]
    polarization: {a: 5, d: 51, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[45, -492, 260, 1114], [4, 45, -16, 122], [9, 115, -42, 279], [-2, 16, -9, -51]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 62]
    polarization: {a: 7, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, 246, -53, 158], [-2, 5, -3, -28], [12, -74, 28, 155], [1, 25, -5, 23]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 62]
    polarization: {a: 7, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[11, 0, 16, 131], [0, 11, -2, 7], [-1, 63, -12, 31], [-1, -3, -1, -13]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 62]
    polarization: {a: 7, d: 81, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[49, 246, -66, 1320], [-2, 49, -22, -44], [2, -126, 54, 31], [2, 6, -1, 53]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 62]
    polarization: {a: 7, d: 81, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[45, -492, -170, -1561], [4, 45, 24, -73], [9, 115, 60, -155], [-2, 16, 5, 65]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 62]
    polarization: {a: 9, d: 31, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[36, -123, 29, 322], [1, 36, -5, 12], [-9, -115, 14, -93], [2, -16, 3, 17]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 62]
    polarization: {a: 9, d: 31, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[18, 615, -97, 136], [-5, 18, -3, -50], [-22, 22, -4, -217], [0, -44, 7, 3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [2, 2, 62]
    polarization: {a: 9, d: 113, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[15, 738, 314, 34], [-6, 15, 2, 158], [12, -74, -22, -341], [1, 25, 11, -11]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 2, 62]
    polarization: {a: 9, d: 113, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[40, 615, 281, -659], [-5, 40, 13, 147], [-12, 74, 22, 341], [-1, -25, -11, 11]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 62]
    polarization: {a: 11, d: 141, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[4, -615, 195, 159], [5, 4, -1, 97], [-11, 11, -4, -217], [0, -22, 7, 3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 62]
    polarization: {a: 11, d: 141, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[115, 246, 156, -3120], [-2, 115, 52, 104], [-4, 252, 114, 217], [-4, -12, -7, 107]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 62]
    polarization: {a: 13, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[20, -369, -67, -464], [3, 20, 7, -30], [20, 104, 40, -217], [-2, 38, 7, 47]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 62]
    polarization: {a: 13, d: 171, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[4, -615, -195, -159], [5, 4, 1, -97], [-11, 11, 4, 217], [0, -22, -7, -3]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 62]
    polarization: {a: 13, d: 171, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[115, 246, 156, -3120], [-2, 115, 52, 104], [-4, 252, 114, 217], [-4, -12, -7, 107]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 62]
    polarization: {a: 17, d: 35, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[20, -369, -165, -759], [3, 20, 11, -77], [-21, -41, -30, 589], [1, -41, -19, -49]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 62]
    polarization: {a: 17, d: 35, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[11, 0, 6, -120], [0, 11, 2, 4], [-1, 63, 10, 31], [-1, -3, -1, 9]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 62]
    polarization: {a: 25, d: 169, b: [8, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[188, 861, -326, 5618], [-7, 188, -94, -210], [-30, 526, -268, -899], [-8, -68, 29, -239]]}
      - {ideal: complex, to: 42, P: [[2, -123, 42, 21], [-1, -2, 0, -21], [-3, -3, -1, -63], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 62]
    polarization: {a: 33, d: 481, b: [16, -16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[255, 1722, -304, 5629], [-14, 255, -94, -199], [20, -578, 202, 217], [9, 49, -7, 195]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 2, 62]
    polarization: {a: 33, d: 481, b: [0, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[19, -1230, 204, -21], [10, 19, 2, 103], [21, 41, 4, 217], [-1, 41, -7, -3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 0, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[11, 0, 57, 18], [0, 11, -3, 6], [1, -41, 15, -19], [1, 3, 4, 3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [3, 0, 41]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 161, P: [[8, 123, 12, 75], [-1, 8, -7, 3], [1, -41, 15, -19], [1, 3, 4, 3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [3, 0, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[15, -615, -311, -27], [5, 15, 10, -31], [10, 41, 26, -63], [-1, 30, 15, 3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [3, 0, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [3, 0, 41]
    polarization: {a: 3, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[8, 123, 12, 75], [-1, 8, -7, 3], [1, -41, 15, -19], [1, 3, 4, 3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 0, 41]
    polarization: {a: 3, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 0, 41]
    polarization: {a: 4, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[15, -615, -311, -27], [5, 15, 10, -31], [10, 41, 26, -63], [-1, 30, 15, 3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 41], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 52
    T: [3, 0, 41]
    polarization: {a: 5, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[17, -246, -50, -87], [2, 17, 9, -7], [-10, -41, -30, 38], [1, -30, -8, -6]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 0, 41]
    polarization: {a: 5, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[11, 0, 64, -51], [0, 11, 3, 5], [-1, 41, 4, 25], [-1, -3, -7, 3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 0, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[30, 123, 5, 144], [-1, 30, -13, 4], [-2, 82, -34, 13], [-2, -6, -1, -9]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 55
    T: [3, 0, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[5, 246, 95, 30], [-2, 5, -5, 10], [-12, 41, -26, 63], [-1, -36, -15, -3]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [3, 0, 41]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[8, 123, 38, 12], [-1, 8, -2, 4], [2, -82, -4, -25], [2, 6, 7, -3]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 0, 41]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[5, 246, -128, 102], [-2, 5, -6, -10], [-10, -41, 7, -69], [1, -30, 18, -3]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 0, 41]
    polarization: {a: 6, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 58, P: [[2, -123, 42, 0], [-1, -2, 0, -14], [-3, 0, -2, -41], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 59
    T: [3, 0, 41]
    polarization: {a: 7, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[28, -246, -69, -93], [2, 28, 10, -9], [-9, -82, -30, 38], [2, -27, -8, -6]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 0, 41]
    polarization: {a: 7, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 0, 41]
    polarization: {a: 8, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[11, 0, 57, 18], [0, 11, -3, 6], [1, -41, 15, -19], [1, 3, 4, 3]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 0, 41]
    polarization: {a: 8, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[11, 0, 31, 81], [0, 11, -8, 5], [-1, 41, -34, 13], [-1, -3, -1, -9]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 0, 41]
    polarization: {a: 8, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[8, 123, 12, 75], [-1, 8, -7, 3], [1, -41, 15, -19], [1, 3, 4, 3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 0, 41]
    polarization: {a: 8, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 0, 41]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[8, 123, 38, 12], [-1, 8, -2, 4], [2, -82, -4, -25], [2, 6, 7, -3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 0, 41]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[19, 123, 64, -51], [-1, 19, 3, 5], [-12, 41, -11, 44], [-1, -36, -11, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 0, 41]
    polarization: {a: 9, d: 76, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[68, 369, 156, -378], [-3, 68, 30, 6], [4, -164, -72, 1], [4, 12, 5, -21]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 0, 41]
    polarization: {a: 9, d: 76, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[29, 615, -282, 267], [-5, 29, -17, -21], [-12, 41, -27, -56], [-1, -36, 17, -12]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 0, 41]
    polarization: {a: 10, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[27, 246, -52, 126], [-2, 27, -10, -2], [-12, 41, -23, -31], [-1, -36, 10, -9]]}
      - {ideal: complex, to: 69, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [3, 0, 41]
    polarization: {a: 11, d: 38, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[10, 492, 159, -21], [-4, 10, -2, 15], [13, -82, -8, -50], [2, 39, 14, -6]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 0, 41]
    polarization: {a: 11, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 0, 41]
    polarization: {a: 12, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[16, 246, 121, -33], [-2, 16, 0, 11], [-13, 82, -7, 69], [-2, -39, -18, 3]]}
      - {ideal: complex, to: 72, P: [[2, -123, 21, 0], [-1, -2, 0, -7], [-6, 0, -2, -41], [0, 18, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 73
    T: [3, 0, 41]
    polarization: {a: 12, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[33, 0, -5, -144], [0, 33, 13, -4], [-7, -164, -64, 51], [4, -21, -9, -15]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [3, 0, 41]
    polarization: {a: 12, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[6, -246, 121, -33], [2, 6, 0, 11], [9, 82, -26, 63], [-2, 27, -15, -3]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [3, 0, 41]
    polarization: {a: 15, d: 47, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[10, 492, 159, -21], [-4, 10, -2, 15], [13, -82, -8, -50], [2, 39, 14, -6]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [3, 0, 41]
    polarization: {a: 15, d: 47, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[11, 0, 57, 18], [0, 11, -3, 6], [-1, 41, -15, 19], [-1, -3, -4, -3]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, -2, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[11, 0, 12, -120], [0, 11, 4, 4], [1, -30, -9, -20], [1, 3, 2, -9]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, -2, 31]
    polarization: {a: 2, d: 16, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[11, 0, 12, -120], [0, 11, 4, 4], [1, -30, -9, -20], [1, 3, 2, -9]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, -2, 31]
    polarization: {a: 2, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[11, 0, 12, -120], [0, 11, 4, 4], [-1, 30, 9, 20], [-1, -3, -2, 9]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, -2, 31]
    polarization: {a: 4, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[11, 0, 12, -120], [0, 11, 4, 4], [1, -30, -9, -20], [1, 3, 2, -9]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, -2, 31]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[11, 0, 12, -120], [0, 11, 4, 4], [-1, 30, 9, 20], [-1, -3, -2, 9]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, -2, 31]
    polarization: {a: 5, d: 25, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[11, 0, 12, -120], [0, 11, 4, 4], [1, -30, -9, -20], [1, 3, 2, -9]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, -2, 31]
    polarization: {a: 5, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[11, 0, 12, -120], [0, 11, 4, 4], [-1, 30, 9, 20], [-1, -3, -2, 9]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, -2, 31]
    polarization: {a: 7, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[20, -369, 21, -210], [3, 20, 7, 7], [-10, -41, -22, -11], [1, -41, 0, -22]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, -2, 31]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[11, 0, 12, -120], [0, 11, 4, 4], [-1, 30, 9, 20], [-1, -3, -2, 9]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, -2, 31]
    polarization: {a: 7, d: 44, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[38, 246, 91, -8], [-2, 38, 1, 23], [3, -90, -5, -49], [3, 9, 6, -5]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, -2, 31]
    polarization: {a: 8, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[14, -123, 73, 172], [1, 14, -5, 17], [-3, 90, -44, -22], [-3, -9, 0, -44]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, -2, 31]
    polarization: {a: 8, d: 40, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[11, 0, -12, 120], [0, 11, -4, -4], [-1, 30, -9, -20], [-1, -3, 2, -9]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, -2, 31]
    polarization: {a: 10, d: 32, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[11, 0, -12, 120], [0, 11, -4, -4], [-1, 30, -9, -20], [-1, -3, 2, -9]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, -2, 31]
    polarization: {a: 10, d: 35, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[11, 0, -12, 120], [0, 11, -4, -4], [-1, 30, -9, -20], [-1, -3, 2, -9]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, -2, 31]
    polarization: {a: 14, d: 58, b: [2, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 115, P: [[20, -369, 21, -210], [3, 20, 7, 7], [-10, -41, -22, -11], [1, -41, 0, -22]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, -2, 31]
    polarization: {a: 14, d: 59, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[11, 0, 12, -120], [0, 11, 4, 4], [-1, 30, 9, 20], [-1, -3, -2, 9]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, -2, 31]
    polarization: {a: 16, d: 17, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[19, 123, -21, 210], [-1, 19, -7, -7], [-10, -41, 3, -107], [1, -41, 14, 3]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, -2, 31]
    polarization: {a: 23, d: 23, b: [2, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 116, P: [[20, -369, 205, 205], [3, 20, -5, 50], [-20, -82, 9, -321], [2, -82, 42, 9]]}
      - {ideal: complex, to: 114, P: [[0, 246, -43, 20], [2, 0, 1, 11], [-11, -20, -2, -62], [-1, 43, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, -2, 31]
    polarization: {a: 32, d: 32, b: [16, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 111, P: [[4, -615, 229, -35], [5, 4, 3, 58], [1, 311, -113, 52], [-10, 14, -14, -113]]}
      - {ideal: complex, to: 115, P: [[0, 123, 2, 62], [1, 0, 2, 0], [0, -62, -1, -31], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, -2, 31]
    polarization: {a: 35, d: 274, b: [9, -17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 114, P: [[50, 1107, -177, 417], [-9, 50, -15, -48], [16, -139, 36, 80], [5, 59, -8, 36]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 2, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[11, 0, 5, 246], [0, 11, -2, 5], [5, 26, -2, 126], [-1, 19, -4, -12]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, 2, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[9, -369, 134, 369], [3, 9, -3, 134], [5, 26, -9, 226], [-1, 19, -7, -43]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, 2, 31]
    polarization: {a: 2, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[17, -246, 92, 738], [2, 17, -6, 92], [-5, -26, 9, -226], [1, -19, 7, 43]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [4, 2, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[3, -123, 11, 0], [1, 3, 0, 11], [5, 26, -1, 63], [-1, 19, -2, -6]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, 2, 31]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[6, -246, 74, 123], [2, 6, -1, 74], [-6, 37, -13, -204], [-1, -25, 7, -45]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, 2, 31]
    polarization: {a: 5, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[17, -246, 92, 738], [2, 17, -6, 92], [-5, -26, 9, -226], [1, -19, 7, 43]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, 2, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[6, -246, 115, 246], [2, 6, -2, 115], [5, 26, -10, 289], [-1, 19, -9, -49]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, 2, 31]
    polarization: {a: 7, d: 19, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 246, -58, 123], [-2, 5, -1, -58], [6, -37, 8, 178], [1, 25, -6, 26]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, 2, 31]
    polarization: {a: 7, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[6, -246, 115, 246], [2, 6, -2, 115], [5, 26, -10, 289], [-1, 19, -9, -49]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 2, 31]
    polarization: {a: 7, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[18, 615, -97, 369], [-5, 18, -3, -97], [-11, 11, -2, -215], [0, -44, 7, -1]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 2, 31]
    polarization: {a: 8, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[19, 123, -23, 492], [-1, 19, -4, -23], [-4, -89, 18, -111], [3, -13, 3, 75]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, 2, 31]
    polarization: {a: 8, d: 40, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[21, 492, -56, 492], [-4, 21, -4, -56], [7, -100, 15, 78], [3, 31, -3, 57]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, 2, 31]
    polarization: {a: 10, d: 32, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[14, -123, 46, 369], [1, 14, -3, 46], [-5, -26, 3, -189], [1, -19, 6, 18]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, 2, 31]
    polarization: {a: 10, d: 35, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[53, -369, 126, 1599], [3, 53, -13, 126], [-15, -78, 14, -541], [3, -57, 17, 73]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, 2, 31]
    polarization: {a: 14, d: 58, b: [2, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[6, -246, 115, 246], [2, 6, -2, 115], [5, 26, -10, 289], [-1, 19, -9, -49]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, 2, 31]
    polarization: {a: 14, d: 59, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[101, 369, -70, 3321], [-3, 101, -27, -70], [-1, -278, 72, -103], [9, 5, 1, 289]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, 2, 31]
    polarization: {a: 16, d: 17, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[9, -369, 55, 0], [3, 9, 0, 55], [-8, 163, -26, -67], [-5, -37, 3, -101]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, 2, 31]
    polarization: {a: 23, d: 23, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, -123, 11, 0], [1, 3, 0, 11], [5, 26, -1, 63], [-1, 19, -2, -6]]}
      - {ideal: complex, to: 94, P: [[0, 246, 43, 20], [2, 0, 1, -11], [11, -20, 2, -62], [-1, -43, -8, 2]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, 2, 31]
    polarization: {a: 32, d: 32, b: [16, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[4, -615, 195, 123], [5, 4, -1, 195], [-5, 315, -100, -179], [-10, -30, 9, -391]]}
      - {ideal: complex, to: 95, P: [[0, 123, -2, 62], [1, 0, 2, 0], [0, -62, 1, -31], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [4, 2, 31]
    polarization: {a: 35, d: 274, b: [9, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[9, -369, 134, 369], [3, 9, -3, 134], [5, 26, -9, 226], [-1, 19, -7, -43]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 6, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[11, 0, 15, -95], [0, 11, 5, 5], [0, 22, 11, 11], [-1, -3, -3, 8]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [6, 6, 22]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[27, 246, -108, 233], [-2, 27, -14, -25], [-11, -77, 33, -99], [5, -51, 27, 60]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [6, 6, 22]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[8, 123, -12, 76], [-1, 8, -4, -4], [0, -44, 11, -11], [2, 6, 3, 14]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [6, 6, 22]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[11, 0, 9, -57], [0, 11, 3, 3], [0, 44, 11, 11], [-2, -6, -3, 8]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [6, 6, 22]
    polarization: {a: 7, d: 37, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 121, P: [[11, 0, 51, 128], [0, 11, -5, 6], [0, 22, -11, 11], [-1, -3, -3, -14]]}
      - {ideal: complex, to: 121, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-361174793328402019081295188385519578167601/1436021599736850240070563796875000000, -70464252465570805963750613772869230167601/34464518393684405761693531125000000000, -4372378433484436914323851623030722362167601/620361331086319303710483560250000000000]
      symplectic_basis: [[18, -1, -1, -13], [1, 0, 2, 0], [1, 0, 4, 1], [-2, 0, -1, 1]]
      model: {field: 1, f: [165268, 36540, 434601, 111895, -409506, 65940, 24012]}
  - id: 122
    T: [6, 6, 22]
    polarization: {a: 11, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[30, 123, -24, 152], [-1, 30, -8, -8], [-11, -55, 11, -55], [4, -54, 15, 26]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [6, 6, 22]
    polarization: {a: 11, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[17, -246, 21, -133], [2, 17, 7, 7], [0, 110, 11, 55], [-5, -15, -15, -4]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [6, 6, 22]
    polarization: {a: 11, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[2, 369, -24, 152], [-3, 2, -8, -8], [11, -55, 33, 11], [1, 69, -3, 30]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [6, 6, 22]
    polarization: {a: 11, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[11, 0, 9, -57], [0, 11, 3, 3], [0, 44, 11, 11], [-2, -6, -3, 8]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [6, 6, 22]
    polarization: {a: 13, d: 61, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[11, 0, 15, -95], [0, 11, 5, 5], [0, -22, -11, -11], [1, 3, 3, -8]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [6, 6, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[11, 0, 15, -95], [0, 11, 5, 5], [0, 22, 11, 11], [-1, -3, -3, 8]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [6, 6, 22]
    polarization: {a: 37, d: 181, b: [12, -18]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 738, 15, 356], [-6, 15, -17, -6], [11, -77, 33, -11], [2, 72, 3, 36]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [6, 6, 22]
    polarization: {a: 37, d: 181, b: [-6, 18]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[11, 0, -15, 95], [0, 11, -5, -5], [0, 22, -11, -11], [-1, -3, 3, -8]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [11, -6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[0, 0, 11, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [11, -6, 12]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[11, 0, 55, 15], [0, 11, 0, 5], [-2, -6, -11, -6], [0, -22, 0, -11]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [11, -6, 12]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[8, 123, 88, 24], [-1, 8, 0, 8], [-2, -6, -11, 6], [0, -22, -11, -11]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [11, -6, 12]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[11, 0, 44, 12], [0, 11, 0, 4], [-3, -9, -11, -6], [0, -33, 0, -11]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [11, -6, 12]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[8, 123, 66, 18], [-1, 8, 0, 6], [-3, -9, -11, 6], [0, -33, -11, -11]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [11, -6, 12]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[14, -123, 110, 30], [1, 14, 0, 10], [-3, -9, -11, -18], [0, -33, 11, -11]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [11, -6, 12]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[5, 246, 132, 36], [-2, 5, 0, 12], [-4, -12, -11, 18], [0, -44, -22, -11]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [11, -6, 12]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[14, -123, 66, 18], [1, 14, 0, 6], [-5, -15, -11, -18], [0, -55, 11, -11]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [11, -6, 12]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[19, 123, 99, 27], [-1, 19, 0, 9], [-5, -15, -22, 0], [0, -55, -11, -22]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [11, -6, 12]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[5, 246, 88, 24], [-2, 5, 0, 8], [-6, -18, -11, 18], [0, -66, -22, -11]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [11, -6, 12]
    polarization: {a: 6, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[17, -246, 132, 36], [2, 17, 0, 12], [-6, -18, -11, -30], [0, -66, 22, -11]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [11, -6, 12]
    polarization: {a: 6, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[2, 369, 187, 51], [-3, 2, 0, 17], [-6, -18, -11, 30], [0, -66, -33, -11]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [11, -6, 12]
    polarization: {a: 7, d: 7, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[0, 0, 11, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [11, -6, 12]
    polarization: {a: 7, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[27, 246, 176, 48], [-2, 27, 0, 16], [-7, -21, -33, 6], [0, -77, -22, -33]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 144
    T: [11, -6, 12]
    polarization: {a: 7, d: 27, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[10, 492, 297, 81], [-4, 10, 0, 27], [-7, -21, -22, 36], [0, -77, -44, -22]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [11, -6, 12]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[17, -246, 99, 27], [2, 17, 0, 9], [-8, -24, -11, -30], [0, -88, 22, -11]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [11, -6, 12]
    polarization: {a: 8, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[27, 246, 154, 42], [-2, 27, 0, 14], [-8, -24, -33, 6], [0, -88, -22, -33]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 147
    T: [11, -6, 12]
    polarization: {a: 9, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[13, 369, 143, 39], [-3, 13, 0, 13], [-9, -27, -22, 24], [0, -99, -33, -22]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 148
    T: [11, -6, 12]
    polarization: {a: 9, d: 20, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[1, -492, 220, 60], [4, 1, 0, 20], [-9, -27, 11, -42], [0, -99, 44, 11]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [11, -6, 12]
    polarization: {a: 9, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[31, -369, 231, 63], [3, 31, 0, 21], [-9, -27, -22, -48], [0, -99, 33, -22]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 150
    T: [11, -6, 12]
    polarization: {a: 10, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[36, -123, 143, 39], [1, 36, 0, 13], [-10, -30, -33, -30], [0, -110, 11, -33]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [11, -6, 12]
    polarization: {a: 10, d: 18, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[1, -492, 198, 54], [4, 1, 0, 18], [-10, -30, 11, -42], [0, -110, 44, 11]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [11, -6, 12]
    polarization: {a: 11, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[49, 246, 264, 72], [-2, 49, 0, 24], [-11, -33, -55, -6], [0, -121, -22, -55]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [11, -6, 12]
    polarization: {a: 12, d: 15, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[1, -492, 165, 45], [4, 1, 0, 15], [-12, -36, 11, -42], [0, -132, 44, 11]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [11, -6, 12]
    polarization: {a: 12, d: 19, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[23, -492, 209, 57], [4, 23, 0, 19], [-12, -36, -11, -54], [0, -132, 44, -11]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [11, -6, 12]
    polarization: {a: 12, d: 34, b: [-1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[4, -615, 308, 84], [5, 4, 0, 28], [-10, -30, 11, -54], [0, -110, 55, 11]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 156
    T: [11, -6, 12]
    polarization: {a: 14, d: 36, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[11, 0, 55, 15], [0, 11, 0, 5], [-2, -6, -11, -6], [0, -22, 0, -11]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [11, -6, 12]
    polarization: {a: 14, d: 45, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[8, 123, 88, 24], [-1, 8, 0, 8], [-2, -6, -11, 6], [0, -22, -11, -11]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [11, -6, 12]
    polarization: {a: 15, d: 47, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[38, 246, 275, 75], [-2, 38, 0, 25], [-7, -21, -44, 0], [0, -77, -22, -44]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 159
    T: [11, -6, 12]
    polarization: {a: 18, d: 19, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[26, -615, 209, 57], [5, 26, 0, 19], [-18, -54, -11, -66], [0, -198, 55, -11]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [11, -6, 12]
    polarization: {a: 21, d: 65, b: [-2, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[4, -615, 308, 84], [5, 4, 0, 28], [-10, -30, 11, -54], [0, -110, 55, 11]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 161
    T: [11, -6, 12]
    polarization: {a: 24, d: 76, b: [13, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 193, P: [[31, 984, 418, 483], [-8, 31, -33, 29], [-9, -159, -88, -72], [11, -132, 22, -88]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [11, 6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[11, 0, 9, -123], [0, 11, 3, 3], [2, 6, 3, -19], [-1, 19, 4, 15]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [11, 6, 12]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[8, 123, 36, -41], [-1, 8, 1, 12], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [11, 6, 12]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[11, 0, 9, -123], [0, 11, 3, 3], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [11, 6, 12]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[11, 0, 9, -123], [0, 11, 3, 3], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [11, 6, 12]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[11, 0, 9, -123], [0, 11, 3, 3], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [11, 6, 12]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[8, 123, 36, -41], [-1, 8, 1, 12], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [11, 6, 12]
    polarization: {a: 4, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[30, 123, 45, -164], [-1, 30, 4, 15], [-1, -69, -12, -12], [6, 7, 6, -38]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [11, 6, 12]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[8, 123, -6, 82], [-1, 8, -2, -2], [-4, -12, -3, -25], [2, -38, 7, -4]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [11, 6, 12]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[11, 0, 9, -123], [0, 11, 3, 3], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [11, 6, 12]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 246, -45, 164], [-2, 5, -4, -15], [5, -51, 18, 18], [3, 64, -9, 57]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 172
    T: [11, 6, 12]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[30, 123, -15, 205], [-1, 30, -5, -5], [-5, 51, -9, -31], [-3, -64, 10, -23]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 173
    T: [11, 6, 12]
    polarization: {a: 6, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[13, 369, 174, -123], [-3, 13, 3, 58], [5, -51, -18, -106], [3, 64, 31, -35]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [11, 6, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[16, 246, -51, 246], [-2, 16, -6, -17], [-7, 45, -18, -62], [-2, -83, 20, -46]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [11, 6, 12]
    polarization: {a: 7, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[11, 0, -9, 123], [0, 11, -3, -3], [-2, -6, 3, -19], [1, -19, 4, 15]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 176
    T: [11, 6, 12]
    polarization: {a: 7, d: 27, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[27, 246, 72, -82], [-2, 27, 2, 24], [1, -63, -9, -31], [5, 26, 10, -23]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [11, 6, 12]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[19, 123, 36, -41], [-1, 19, 1, 12], [-5, 51, 0, 44], [-3, -64, -11, -11]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [11, 6, 12]
    polarization: {a: 8, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[5, 246, -75, 123], [-2, 5, -3, -25], [1, -63, 21, -1], [5, 26, -5, 72]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 179
    T: [11, 6, 12]
    polarization: {a: 9, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[14, -123, 51, 205], [1, 14, -5, 17], [-4, -12, 3, -63], [2, -38, 15, 26]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 180
    T: [11, 6, 12]
    polarization: {a: 9, d: 20, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[20, -369, 180, 246], [3, 20, -6, 60], [8, 24, -3, 151], [-4, 76, -37, -48]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [11, 6, 12]
    polarization: {a: 9, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[30, 123, -15, 205], [-1, 30, -5, -5], [-5, 51, -9, -31], [-3, -64, 10, -23]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 182
    T: [11, 6, 12]
    polarization: {a: 10, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[8, 123, -6, 82], [-1, 8, -2, -2], [-4, -12, -3, -25], [2, -38, 7, -4]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [11, 6, 12]
    polarization: {a: 10, d: 18, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[36, -123, 51, 205], [1, 36, -5, 17], [5, 81, -9, 57], [-8, 31, -12, -45]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [11, 6, 12]
    polarization: {a: 11, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[11, 0, 24, 123], [0, 11, -3, 8], [-2, -6, -3, -25], [1, -19, 7, -4]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [11, 6, 12]
    polarization: {a: 12, d: 15, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[22, 0, 15, 246], [0, 22, -6, 5], [1, 69, -18, 26], [-6, -7, -2, -68]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [11, 6, 12]
    polarization: {a: 12, d: 19, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[22, 0, 18, 205], [0, 22, -5, 6], [-1, 63, -15, 7], [-5, -26, 2, -53]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [11, 6, 12]
    polarization: {a: 12, d: 34, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[30, 123, -48, 656], [-1, 30, -16, -16], [-1, 63, -33, -11], [-5, -26, 11, -110]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 188
    T: [11, 6, 12]
    polarization: {a: 14, d: 36, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[11, 0, 24, 123], [0, 11, -3, 8], [-2, -6, -3, -25], [1, -19, 7, -4]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [11, 6, 12]
    polarization: {a: 14, d: 45, b: [7, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[11, 0, -9, 123], [0, 11, -3, -3], [-2, -6, 3, -19], [1, -19, 4, 15]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [11, 6, 12]
    polarization: {a: 15, d: 47, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[11, 0, 9, -123], [0, 11, 3, 3], [-2, -6, -3, 19], [1, -19, -4, -15]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 191
    T: [11, 6, 12]
    polarization: {a: 18, d: 19, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[16, 246, -51, 246], [-2, 16, -6, -17], [-7, 45, -18, -62], [-2, -83, 20, -46]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, 6, 12]
    polarization: {a: 21, d: 65, b: [-2, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[30, 123, -48, 656], [-1, 30, -16, -16], [-1, 63, -33, -11], [-5, -26, 11, -110]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 193
    T: [11, 6, 12]
    polarization: {a: 24, d: 76, b: [13, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 369, -9, 123], [-3, 2, -3, -3], [1, -63, 3, -19], [5, 26, 4, 15]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
