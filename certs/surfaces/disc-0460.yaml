format: 1
kind: surfaces
discriminant: -460
ideals:
  - {id: 1, norm: 7, r: 2}
classes:
  - id: 1
    T: [1, 0, 115]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -115, 37, -38], [1, 2, 1, 9], [7, 0, 10, 55], [0, 7, -2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 115]
    polarization: {a: 2, d: 58, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 345, 149, -66], [-3, 1, 1, 37], [-7, 0, 1, 86], [0, -7, -3, 1]]}
      - {ideal: complex, to: 2, P: [[0, 115, -57, 0], [1, 0, 0, 57], [2, 0, 0, 115], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 115]
    polarization: {a: 3, d: 39, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 3, P: [[1, -115, 39, 0], [-1, -1, 0, -39], [-3, 0, -1, -115], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 115]
    polarization: {a: 4, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 4, P: [[0, 115, -29, 0], [1, 0, 0, 29], [4, 0, 0, 115], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 115]
    polarization: {a: 4, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 115]
    polarization: {a: 5, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[21, 0, 11, 141], [0, 21, -5, 4], [-2, 115, -28, 7], [-1, -2, 0, -7]]}
      - {ideal: complex, to: 6, P: [[2, -115, 24, 0], [-1, -2, 0, -24], [-5, 0, -2, -115], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 115]
    polarization: {a: 5, d: 93, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 345, -149, 66], [-3, 1, -1, -37], [-7, 0, -1, -86], [0, -7, 3, -1]]}
      - {ideal: complex, to: 7, P: [[2, -230, 93, 0], [-2, -2, 0, -93], [-5, 0, -2, -230], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 115]
    polarization: {a: 6, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[21, 0, 11, 141], [0, 21, -5, 4], [-2, 115, -28, 7], [-1, -2, 0, -7]]}
      - {ideal: complex, to: 8, P: [[2, -115, 20, 0], [-1, -2, 0, -20], [-6, 0, -2, -115], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 115]
    polarization: {a: 7, d: 66, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 9, P: [[1, -230, 66, 0], [-2, -1, 0, -66], [-7, 0, -1, -230], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 115]
    polarization: {a: 7, d: 148, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 345, 149, -66], [-3, 1, 1, 37], [-7, 0, 1, 86], [0, -7, -3, 1]]}
      - {ideal: complex, to: 10, P: [[0, 345, -148, 0], [3, 0, 0, 148], [7, 0, 0, 345], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 115]
    polarization: {a: 8, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[14, 0, 17, -148], [0, 14, 5, 3], [-2, 115, 38, 48], [-1, -2, -2, 10]]}
      - {ideal: complex, to: 11, P: [[2, -115, 15, 0], [-1, -2, 0, -15], [-8, 0, -2, -115], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 115]
    polarization: {a: 8, d: 130, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 920, -79, 451], [-8, 5, -15, -16], [-21, 0, -38, -48], [0, -21, 2, -10]]}
      - {ideal: complex, to: 12, P: [[2, -345, 130, 0], [-3, -2, 0, -130], [-8, 0, -2, -345], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 115]
    polarization: {a: 9, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[14, 0, 17, -148], [0, 14, 5, 3], [-2, 115, 38, 48], [-1, -2, -2, 10]]}
      - {ideal: complex, to: 13, P: [[1, -115, 13, 0], [-1, -1, 0, -13], [-9, 0, -1, -115], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 115]
    polarization: {a: 9, d: 53, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[28, 0, 17, -148], [0, 28, 5, 3], [-2, 115, 19, 24], [-1, -2, -1, 5]]}
      - {ideal: complex, to: 14, P: [[4, -230, 53, 0], [-2, -4, 0, -53], [-9, 0, -4, -230], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 115]
    polarization: {a: 9, d: 205, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 345, 149, -66], [-3, 1, 1, 37], [-7, 0, 1, 86], [0, -7, -3, 1]]}
      - {ideal: complex, to: 15, P: [[2, -460, 205, 0], [-4, -2, 0, -205], [-9, 0, -2, -460], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 115]
    polarization: {a: 10, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[14, 0, 17, -148], [0, 14, 5, 3], [-2, 115, 38, 48], [-1, -2, -2, 10]]}
      - {ideal: complex, to: 16, P: [[2, -115, 12, 0], [-1, -2, 0, -12], [-10, 0, -2, -115], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 115]
    polarization: {a: 10, d: 104, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 230, -26, 179], [-2, 3, -6, -5], [-7, 0, -19, -24], [0, -7, 1, -5]]}
      - {ideal: complex, to: 17, P: [[2, -345, 104, 0], [-3, -2, 0, -104], [-10, 0, -2, -345], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 115]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[26, 115, 56, -14], [-1, 26, 0, 14], [-18, 230, -17, 148], [-2, -18, -5, -3]]}
      - {ideal: complex, to: 18, P: [[4, -115, 12, 0], [-1, -4, 0, -12], [-11, 0, -4, -115], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 115]
    polarization: {a: 11, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[22, 345, 194, -221], [-3, 22, 6, 47], [-16, 115, 31, 251], [-1, -16, -9, 10]]}
      - {ideal: complex, to: 19, P: [[1, -230, 42, 0], [-2, -1, 0, -42], [-11, 0, -1, -230], [0, 11, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 115]
    polarization: {a: 11, d: 95, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 20, P: [[3, -345, 95, 0], [-3, -3, 0, -95], [-11, 0, -3, -345], [0, 11, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 115]
    polarization: {a: 12, d: 240, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[1, 345, -149, 66], [-3, 1, -1, -37], [-7, 0, -1, -86], [0, -7, 3, -1]]}
      - {ideal: complex, to: 21, P: [[1, -230, 92, 0], [-2, -1, 0, -92], [-5, 0, -1, -230], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 115]
    polarization: {a: 12, d: 241, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[1, 345, -149, 66], [-3, 1, -1, -37], [-7, 0, -1, -86], [0, -7, 3, -1]]}
      - {ideal: complex, to: 22, P: [[4, -575, 241, 0], [-5, -4, 0, -241], [-12, 0, -4, -575], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 115]
    polarization: {a: 13, d: 80, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[51, -115, 13, -492], [1, 51, 17, -1], [3, 230, 75, 10], [-2, 3, -1, 19]]}
      - {ideal: complex, to: 23, P: [[2, -345, 80, 0], [-3, -2, 0, -80], [-13, 0, -2, -345], [0, 13, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 115]
    polarization: {a: 14, d: 74, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 69, P: [[51, -920, 126, -434], [8, 51, 14, 28], [38, 230, 67, 127], [-2, 38, -5, 18]]}
      - {ideal: complex, to: 24, P: [[0, 230, -51, 0], [2, 0, 0, 51], [9, 0, 0, 230], [0, -9, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 115]
    polarization: {a: 14, d: 135, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[3, 230, 38, 48], [-2, 3, -2, 10], [-7, 0, -9, 31], [0, -7, -1, -2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 115]
    polarization: {a: 15, d: 379, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[47, -690, 158, -97], [6, 47, 2, 39], [12, 115, 1, 86], [-1, 12, -3, 1]]}
      - {ideal: complex, to: 26, P: [[7, -805, 379, 0], [-7, -7, 0, -379], [-15, 0, -7, -805], [0, 15, -7, 7]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 115]
    polarization: {a: 28, d: 497, b: [0, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 70, P: [[1, 345, -149, 66], [-3, 1, -1, -37], [-7, 0, -1, -86], [0, -7, 3, -1]]}
      - {ideal: complex, to: 27, P: [[0, 805, -313, 0], [7, 0, 0, 313], [18, 0, 0, 805], [0, -18, 7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 115]
    polarization: {a: 33, d: 225, b: [8, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[4, 575, -211, 369], [-5, 4, -11, -50], [-21, 0, -40, -220], [0, -21, 8, -12]]}
      - {ideal: complex, to: 28, P: [[6, -690, 167, 0], [-6, -6, 0, -167], [-25, 0, -6, -690], [0, 25, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 58]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[7, 0, 4, -113], [0, 7, 2, 3], [3, 55, 18, -29], [-1, 5, 1, 19]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 58]
    polarization: {a: 3, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[26, 115, -8, 226], [-1, 26, -4, -6], [-4, 62, -10, -29], [-1, -9, 1, -9]]}
      - {ideal: complex, to: 30, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 58]
    polarization: {a: 7, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -115, 42, 21], [1, 2, 0, 21], [-7, 7, -8, -145], [0, -14, 5, -3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 58]
    polarization: {a: 7, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[16, -115, -40, -480], [1, 16, 8, -16], [6, 110, 54, -87], [-2, 10, 3, 57]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [2, 2, 58]
    polarization: {a: 7, d: 33, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[1, -460, 50, -205], [4, 1, 4, 27], [14, -14, 16, 87], [0, 28, -3, 13]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [2, 2, 58]
    polarization: {a: 9, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[21, 0, 2, 346], [0, 21, -6, -2], [-8, 124, -36, -145], [-2, -18, 5, -31]]}
      - {ideal: complex, to: 34, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [2, 2, 58]
    polarization: {a: 11, d: 21, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[12, 115, -40, 325], [-1, 12, -6, -23], [-4, 62, -30, -87], [-1, -9, 3, -27]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 58]
    polarization: {a: 11, d: 133, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[6, -345, 75, 95], [3, 6, -1, 37], [-7, 7, -2, -87], [0, -14, 3, 1]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 58]
    polarization: {a: 11, d: 133, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[48, -345, -40, -480], [3, 48, 8, -16], [6, 110, 18, -29], [-2, 10, 1, 19]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 58]
    polarization: {a: 17, d: 87, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[34, 1265, 631, -317], [-11, 34, 11, 321], [33, -207, -84, -1015], [3, 69, 35, -49]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 58]
    polarization: {a: 17, d: 87, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[16, -115, 19, 67], [1, 16, -1, 9], [3, 55, -4, 29], [-1, 5, -1, -5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 58]
    polarization: {a: 19, d: 57, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[28, -805, 400, 775], [7, 28, -10, 195], [26, 206, -86, 725], [-4, 48, -25, -111]]}
      - {ideal: complex, to: 40, P: [[4, -115, 26, 13], [-1, -4, 0, -13], [-5, -5, -3, -61], [0, 10, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 58]
    polarization: {a: 31, d: 421, b: [15, -15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[96, -1495, 409, 722], [13, 96, -9, 200], [-30, -144, 4, -435], [3, -57, 15, 19]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 58]
    polarization: {a: 31, d: 421, b: [0, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[39, 1380, -400, 835], [-12, 39, -18, -209], [-25, 83, -38, -435], [-1, -51, 15, -23]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -2, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[7, 0, 13, -83], [0, 7, 3, 4], [1, 30, 14, 7], [-1, 5, 0, 14]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -2, 29]
    polarization: {a: 2, d: 15, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[14, 0, 15, 90], [0, 14, -3, 3], [-1, -30, 5, -12], [1, -5, 2, 5]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -2, 29]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[9, -115, 33, 37], [1, 9, -1, 8], [1, 30, -5, 12], [-1, 5, -2, -5]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -2, 29]
    polarization: {a: 3, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[10, 230, -59, 129], [-2, 10, -5, -16], [6, -23, 13, 50], [1, 23, -6, 13]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, -2, 29]
    polarization: {a: 3, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[14, 0, 15, 90], [0, 14, -3, 3], [-1, -30, 5, -12], [1, -5, 2, 5]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, -2, 29]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[12, 115, 33, 37], [-1, 12, -1, 8], [-6, 23, -10, 24], [-1, -23, -4, -10]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, -2, 29]
    polarization: {a: 4, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[7, 0, 15, 90], [0, 7, -3, 3], [-1, -30, 10, -24], [1, -5, 4, 10]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, -2, 29]
    polarization: {a: 5, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[7, 0, 13, -83], [0, 7, 3, 4], [-1, -30, -14, -7], [1, -5, 0, -14]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, -2, 29]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[7, 0, 15, 90], [0, 7, -3, 3], [-1, -30, 10, -24], [1, -5, 4, 10]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, -2, 29]
    polarization: {a: 5, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[14, 0, 15, 90], [0, 14, -3, 3], [-1, -30, 5, -12], [1, -5, 2, 5]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, -2, 29]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[9, -115, 33, 37], [1, 9, -1, 8], [1, 30, -5, 12], [-1, 5, -2, -5]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, -2, 29]
    polarization: {a: 6, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[7, 0, 8, -113], [0, 7, 4, 3], [-1, -30, -19, 5], [1, -5, -2, -19]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, -2, 29]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[12, 115, 15, 90], [-1, 12, -3, 3], [-6, 23, -14, -7], [-1, -23, 0, -14]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, -2, 29]
    polarization: {a: 6, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[12, 115, -31, 136], [-1, 12, -5, -9], [-7, -7, -3, -74], [0, -28, 10, -3]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, -2, 29]
    polarization: {a: 7, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[40, 115, 39, -249], [-1, 40, 9, 12], [-4, 83, 18, 38], [-3, -13, -4, 18]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, -2, 29]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 0, 15, 90], [0, 7, -3, 3], [-1, -30, 10, -24], [1, -5, 4, 10]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, -2, 29]
    polarization: {a: 8, d: 34, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[17, 230, 61, 44], [-2, 17, -1, 15], [5, -53, 1, -43], [2, 18, 6, 1]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, -2, 29]
    polarization: {a: 9, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[4, -230, -99, -111], [2, 4, 3, -24], [8, 37, 21, -91], [-1, 33, 14, 21]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, -2, 29]
    polarization: {a: 10, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[14, 0, 13, -83], [0, 14, 3, 4], [-6, 23, -1, 43], [-1, -23, -6, -1]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, -2, 29]
    polarization: {a: 10, d: 29, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[3, 230, -79, 9], [-2, 3, -1, -20], [6, -23, 8, 62], [1, 23, -8, 8]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, -2, 29]
    polarization: {a: 11, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[7, 0, -8, 113], [0, 7, -4, -3], [-1, -30, 19, -5], [1, -5, 2, 19]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, -2, 29]
    polarization: {a: 11, d: 72, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[14, 0, 15, 90], [0, 14, -3, 3], [-1, -30, 5, -12], [1, -5, 2, 5]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, -2, 29]
    polarization: {a: 12, d: 60, b: [-1, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 97, P: [[11, 575, 45, 270], [-5, 11, -9, 9], [13, -16, 24, -17], [1, 51, 4, 24]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, -2, 29]
    polarization: {a: 12, d: 71, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[9, -115, 33, 37], [1, 9, -1, 8], [1, 30, -5, 12], [-1, 5, -2, -5]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, -2, 29]
    polarization: {a: 15, d: 16, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[9, -115, -15, -90], [1, 9, 3, -3], [-6, 23, -1, 43], [-1, -23, -6, -1]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, -2, 29]
    polarization: {a: 24, d: 73, b: [11, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 98, P: [[18, -230, -101, -284], [2, 18, 9, -23], [3, 90, 43, -22], [-3, 15, 6, 43]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, -2, 29]
    polarization: {a: 30, d: 30, b: [15, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 93, P: [[1, -460, 196, 49], [4, 1, 0, 49], [1, 233, -99, -6], [-8, 12, -6, -99]]}
      - {ideal: complex, to: 97, P: [[0, 115, 2, 58], [1, 0, 2, 0], [0, -58, -1, -29], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, -2, 29]
    polarization: {a: 33, d: 225, b: [8, 16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 96, P: [[39, -230, -9, -376], [2, 39, 13, 1], [3, 90, 28, 14], [-3, 15, 0, 28]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, 2, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[7, 0, 3, 230], [0, 7, -2, 3], [2, -31, 10, 48], [1, 9, -2, 38]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, 2, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[12, 115, -52, 575], [-1, 12, -5, -52], [-2, 31, -13, -103], [-1, -9, 4, -48]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [4, 2, 29]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[18, -230, 98, 805], [2, 18, -7, 98], [-5, -24, 9, -241], [1, -19, 8, 44]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, 2, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[16, -115, 56, 805], [1, 16, -7, 56], [3, 55, -24, 169], [-2, 10, -5, -101]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, 2, 29]
    polarization: {a: 3, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[14, 0, 3, 230], [0, 14, -2, 3], [-2, 31, -5, -24], [-1, -9, 1, -19]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, 2, 29]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 115, -16, 115], [-1, 5, -1, -16], [2, -31, 5, 24], [1, 9, -1, 19]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, 2, 29]
    polarization: {a: 4, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[23, -115, 37, 690], [1, 23, -6, 37], [1, 86, -23, 52], [-3, 1, -1, -93]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, 2, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[12, 115, -20, 345], [-1, 12, -3, -20], [-4, 62, -15, -72], [-2, -18, 3, -57]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, 2, 29]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[21, 0, 2, 690], [0, 21, -6, 2], [-4, 62, -18, -127], [-2, -18, 5, -67]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, 2, 29]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -460, 191, -115], [4, 1, 1, 191], [-9, 38, -19, -416], [-1, -37, 15, -61]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, 2, 29]
    polarization: {a: 5, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[8, 345, -37, 115], [-3, 8, -1, -37], [-7, 7, -1, -86], [0, -28, 3, -1]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, 2, 29]
    polarization: {a: 6, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -115, 28, 0], [1, 2, 0, 28], [5, 24, -3, 148], [-1, 19, -5, -17]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, 2, 29]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[4, -230, 110, 115], [2, 4, -1, 110], [-9, 38, -22, -471], [-1, -37, 17, -71]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, 2, 29]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[11, -230, 71, 345], [2, 11, -3, 71], [-9, 38, -13, -306], [-1, -37, 11, -41]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, 2, 29]
    polarization: {a: 7, d: 38, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[6, -345, 138, 115], [3, 6, -1, 138], [-7, 7, -6, -313], [0, -28, 11, -13]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, 2, 29]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 115, -39, 230], [-1, 5, -2, -39], [-5, -24, 7, -210], [1, -19, 7, 35]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, 2, 29]
    polarization: {a: 8, d: 34, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[38, 230, -15, 460], [-2, 38, -4, -15], [-6, 93, -10, -48], [-3, -27, 2, -38]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, 2, 29]
    polarization: {a: 9, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[12, 115, -20, 345], [-1, 12, -3, -20], [4, -62, 15, 72], [2, 18, -3, 57]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 2, 29]
    polarization: {a: 10, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[14, 0, 4, 575], [0, 14, -5, 4], [-5, -24, 7, -210], [1, -19, 7, 35]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, 2, 29]
    polarization: {a: 10, d: 29, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[33, 115, -23, 920], [-1, 33, -8, -23], [-6, 93, -23, -151], [-3, -27, 6, -86]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 2, 29]
    polarization: {a: 11, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 0, -4, 230], [0, 7, -2, -4], [-2, 31, -8, -79], [-1, -9, 3, -29]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 2, 29]
    polarization: {a: 11, d: 72, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[10, -575, 103, 115], [5, 10, -1, 103], [10, 48, -7, 210], [-2, 38, -7, -35]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, 2, 29]
    polarization: {a: 12, d: 60, b: [-1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[11, -230, 109, 575], [2, 11, -5, 109], [5, 24, -11, 272], [-1, 19, -9, -53]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, 2, 29]
    polarization: {a: 12, d: 71, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[55, 460, -98, 1610], [-4, 55, -14, -98], [3, -148, 36, 51], [5, 17, -3, 141]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, 2, 29]
    polarization: {a: 15, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[21, 0, 10, 230], [0, 21, -2, 10], [-9, 38, -8, -79], [-1, -37, 3, -29]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, 2, 29]
    polarization: {a: 24, d: 73, b: [11, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[5, 115, 16, -115], [-1, 5, 1, 16], [2, -31, -5, -24], [1, 9, 1, -19]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 2, 29]
    polarization: {a: 30, d: 30, b: [15, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -460, 98, 0], [4, 1, 0, 98], [-2, 234, -50, -37], [-8, -16, 3, -197]]}
      - {ideal: complex, to: 69, P: [[0, 115, -2, 58], [1, 0, 2, 0], [0, -58, 1, -29], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, 2, 29]
    polarization: {a: 33, d: 225, b: [8, -16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[12, 115, -52, 575], [-1, 12, -5, -52], [2, -31, 13, 103], [1, 9, -4, 48]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 0, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[7, 0, 18, -38], [0, 7, 2, 2], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [5, 0, 23]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[2, -115, -22, -43], [1, 2, 3, -4], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 101
    T: [5, 0, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[7, 0, 18, -38], [0, 7, 2, 2], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 102
    T: [5, 0, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[7, 0, 18, -38], [0, 7, 2, 2], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 103
    T: [5, 0, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[7, 0, 18, -38], [0, 7, 2, 2], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 104
    T: [5, 0, 23]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[2, -115, -22, -43], [1, 2, 3, -4], [1, 23, 8, 1], [-1, 5, -1, 6]]}
      - {ideal: complex, to: 104, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 105
    T: [5, 0, 23]
    polarization: {a: 6, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[37, -115, 155, 120], [1, 37, -10, 25], [-3, 92, -42, 35], [-4, -15, -7, -28]]}
      - {ideal: complex, to: 105, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 106
    T: [5, 0, 23]
    polarization: {a: 6, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[31, 230, -73, 333], [-2, 31, -19, -5], [-5, 46, -31, -24], [-2, -25, 10, -25]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 23], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [5, 0, 23]
    polarization: {a: 7, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[7, 0, 18, -38], [0, 7, 2, 2], [-1, -23, -8, -1], [1, -5, 1, -6]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, 0, 23]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[3, 230, -45, 95], [-2, 3, -5, -5], [-7, 0, -15, -22], [0, -35, 8, -13]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 0, 23]
    polarization: {a: 8, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[19, 115, 103, -128], [-1, 19, 6, 13], [-7, 0, -19, 58], [0, -35, -16, -9]]}
      - {ideal: complex, to: 109, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [5, 0, 23]
    polarization: {a: 8, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[35, 0, 97, 153], [0, 35, -11, 17], [-4, 69, -33, 16], [-3, -20, -2, -23]]}
      - {ideal: complex, to: 110, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 111
    T: [5, 0, 23]
    polarization: {a: 9, d: 46, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[1, 345, -165, 80], [-3, 1, -2, -23], [6, -23, 14, 42], [1, 30, -14, 14]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [5, 0, 23]
    polarization: {a: 9, d: 46, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[34, -345, 195, 125], [3, 34, -11, 31], [4, 92, -35, 56], [-4, 20, -14, -21]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, 0, 23]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[7, 0, 18, -38], [0, 7, 2, 2], [-1, -23, -8, -1], [1, -5, 1, -6]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [5, 0, 23]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[1, 345, -76, 71], [-3, 1, -3, -10], [-9, -46, 2, -40], [2, -45, 12, -2]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [5, 0, 23]
    polarization: {a: 12, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[7, 0, -4, -81], [0, 7, 5, -2], [-1, -23, -17, 18], [1, -5, -4, -11]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [5, 0, 23]
    polarization: {a: 12, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[31, 230, -1, 181], [-2, 31, -11, 3], [-10, 92, -40, -5], [-4, -50, 5, -30]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [5, 0, 23]
    polarization: {a: 12, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[7, 0, 18, -38], [0, 7, 2, 2], [-1, -23, -8, -1], [1, -5, 1, -6]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [5, 0, 23]
    polarization: {a: 12, d: 24, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[40, 115, -1, 181], [-1, 40, -11, 3], [-10, 92, -31, -24], [-4, -50, 10, -25]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [5, 0, 23]
    polarization: {a: 12, d: 63, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[24, 230, -41, 176], [-2, 24, -10, -3], [-6, 23, -15, -22], [-1, -30, 8, -13]]}
      - {ideal: complex, to: 119, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 120
    T: [7, -4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, -4, 17]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -4, -7, -4], [0, -14, 0, -7]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, -4, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[2, -115, 56, 16], [1, 2, 0, 8], [-2, -4, 0, -17], [0, -14, 7, 0]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, -4, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[2, -115, 42, 12], [1, 2, 0, 6], [-3, -6, 0, -17], [0, -21, 7, 0]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, -4, 17]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[5, 115, 49, 14], [-1, 5, 0, 7], [-3, -6, -7, 13], [0, -21, -7, -7]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 125
    T: [7, -4, 17]
    polarization: {a: 4, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[3, 230, 119, 34], [-2, 3, 0, 17], [-4, -8, -7, 30], [0, -28, -14, -7]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, -4, 17]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[16, -115, 63, 18], [1, 16, 0, 9], [-6, -12, -14, -25], [0, -42, 7, -14]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 127
    T: [7, -4, 17]
    polarization: {a: 6, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[11, -230, 98, 28], [2, 11, 0, 14], [-6, -12, -7, -38], [0, -42, 14, -7]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 128
    T: [7, -4, 17]
    polarization: {a: 6, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[17, 230, 126, 36], [-2, 17, 0, 18], [-6, -12, -21, 22], [0, -42, -14, -21]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 129
    T: [7, -4, 17]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[11, -230, 84, 24], [2, 11, 0, 12], [-7, -14, -7, -38], [0, -49, 14, -7]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [7, -4, 17]
    polarization: {a: 8, d: 36, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[8, 345, 182, 52], [-3, 8, 0, 26], [-6, -12, -14, 43], [0, -42, -21, -14]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 131
    T: [7, -4, 17]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, -4, 17]
    polarization: {a: 9, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[17, 230, 84, 24], [-2, 17, 0, 12], [-9, -18, -21, 22], [0, -63, -14, -21]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, -4, 17]
    polarization: {a: 9, d: 32, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[13, 460, 224, 64], [-4, 13, 0, 32], [-9, -18, -21, 56], [0, -63, -28, -21]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, -4, 17]
    polarization: {a: 9, d: 37, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[22, -460, 259, 74], [4, 22, 0, 37], [-9, -18, -14, -76], [0, -63, 28, -14]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 135
    T: [7, -4, 17]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[9, -115, 63, 18], [1, 9, 0, 9], [-3, -6, -7, -21], [0, -21, 7, -7]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [7, -4, 17]
    polarization: {a: 11, d: 39, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[34, 460, 273, 78], [-4, 34, 0, 39], [-11, -22, -42, 44], [0, -77, -28, -42]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 137
    T: [7, -4, 17]
    polarization: {a: 16, d: 18, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[8, 345, 91, 26], [-3, 8, 0, 13], [-12, -24, -14, 43], [0, -84, -21, -14]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, -4, 17]
    polarization: {a: 16, d: 23, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[22, 345, 126, 36], [-3, 22, 0, 18], [-12, -24, -28, 35], [0, -84, -21, -28]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, -4, 17]
    polarization: {a: 16, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[20, -345, 119, 34], [3, 20, 0, 17], [-12, -24, -14, -59], [0, -84, 21, -14]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [7, -4, 17]
    polarization: {a: 16, d: 33, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[34, -345, 182, 52], [3, 34, 0, 26], [-12, -24, -28, -67], [0, -84, 21, -28]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [7, 4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[7, 0, 10, 46], [0, 7, -2, 2], [1, -19, 6, 1], [1, 9, -1, 8]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, 4, 17]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[2, -115, 30, -23], [1, 2, 1, 6], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, 4, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, 4, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [7, 4, 17]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[16, -115, 90, 92], [1, 16, -4, 18], [-5, -24, -3, -60], [2, -31, 18, 3]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 146
    T: [7, 4, 17]
    polarization: {a: 4, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[18, -230, 130, 115], [2, 18, -5, 26], [-5, -24, 3, -59], [2, -31, 17, 11]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [7, 4, 17]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 148
    T: [7, 4, 17]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 149
    T: [7, 4, 17]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[26, 115, 25, 276], [-1, 26, -12, 5], [-3, -62, 15, -57], [4, -13, 15, 27]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 150
    T: [7, 4, 17]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 151
    T: [7, 4, 17]
    polarization: {a: 8, d: 36, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[30, -115, 100, 299], [1, 30, -13, 20], [-4, -43, 15, -57], [3, -22, 15, 27]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 152
    T: [7, 4, 17]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[4, -230, -55, -92], [2, 4, 4, -11], [-8, 33, -3, 59], [-1, -58, -17, -11]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [7, 4, 17]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[16, -115, -25, -115], [1, 16, 5, -5], [-6, -5, -4, 39], [1, -40, -11, -10]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [7, 4, 17]
    polarization: {a: 9, d: 32, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[22, 345, 185, -115], [-3, 22, 5, 37], [4, -76, -27, -64], [4, 36, 22, -29]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [7, 4, 17]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[8, 345, -30, 184], [-3, 8, -8, -6], [-6, -5, -13, -22], [1, -40, 8, -15]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 156
    T: [7, 4, 17]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 157
    T: [7, 4, 17]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[31, 230, 5, 345], [-2, 31, -15, 1], [-2, -81, 21, -56], [5, -4, 14, 35]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 158
    T: [7, 4, 17]
    polarization: {a: 16, d: 18, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[30, -115, 25, -207], [1, 30, 9, 5], [-8, -86, -35, 14], [6, -44, 0, -49]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [7, 4, 17]
    polarization: {a: 16, d: 23, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[35, 0, 25, -207], [0, 35, 9, 5], [-8, -86, -28, 35], [6, -44, -7, -42]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [7, 4, 17]
    polarization: {a: 16, d: 24, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 161
    T: [7, 4, 17]
    polarization: {a: 16, d: 33, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 0, 10, 46], [0, 7, -2, 2], [-1, 19, -6, -1], [-1, -9, 1, -8]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [10, 10, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[7, 0, 15, 42], [0, 7, -3, 0], [1, 9, -2, 7], [-1, 5, -5, -7]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [10, 10, 14]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[7, 0, 15, 42], [0, 7, -3, 0], [-1, -9, 2, -7], [1, -5, 5, 7]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [10, 10, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[7, 0, 15, 42], [0, 7, -3, 0], [1, 9, -2, 7], [-1, 5, -5, -7]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [10, 10, 14]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[7, 0, 15, 42], [0, 7, -3, 0], [-1, -9, 2, -7], [1, -5, 5, 7]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [10, 10, 14]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[2, -115, -20, -56], [1, 2, 4, 0], [2, 18, 12, 7], [-2, 10, -5, 7]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [10, 10, 14]
    polarization: {a: 5, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[2, -115, -20, -56], [1, 2, 4, 0], [2, 18, 12, 7], [-2, 10, -5, 7]]}
      - {ideal: complex, to: 167, P: [[1, 0, 10, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 168
    T: [10, 10, 14]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[20, -345, 185, 196], [3, 20, -9, 14], [0, 98, -50, -21], [-7, -35, 15, -35]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [10, 10, 14]
    polarization: {a: 9, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[12, 115, 30, 84], [-1, 12, -6, 0], [-3, -27, -8, -21], [3, -15, 15, 7]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [10, 10, 14]
    polarization: {a: 9, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[3, 230, 95, 105], [-2, 3, -5, 7], [-4, -36, -26, -7], [4, -20, 5, -21]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [10, 10, 14]
    polarization: {a: 9, d: 23, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[12, 115, 30, 84], [-1, 12, -6, 0], [-3, -27, -8, -21], [3, -15, 15, 7]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 172
    T: [10, 10, 14]
    polarization: {a: 9, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[2, -115, 40, -49], [1, 2, 6, 7], [2, 18, 8, 21], [-2, 10, -15, -7]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 173
    T: [10, 10, 14]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[7, 0, 15, 42], [0, 7, -3, 0], [-1, -9, 2, -7], [1, -5, 5, 7]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [10, 10, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 181, P: [[16, -115, -45, -126], [1, 16, 9, 0], [3, 27, 16, -7], [-3, 15, 5, 21]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [10, 10, 14]
    polarization: {a: 11, d: 25, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[7, 0, 15, 42], [0, 7, -3, 0], [-1, -9, 2, -7], [1, -5, 5, 7]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [10, 10, 14]
    polarization: {a: 11, d: 25, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[11, -230, 20, -105], [2, 11, 10, 7], [4, 36, 22, 21], [-4, 20, -15, 7]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [10, 10, 14]
    polarization: {a: 13, d: 35, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[7, 0, -15, -42], [0, 7, 3, 0], [-1, -9, -2, 7], [1, -5, -5, -7]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [10, 10, 14]
    polarization: {a: 13, d: 35, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[40, 115, 175, 168], [-1, 40, -7, 14], [-1, 89, -10, 35], [-6, -40, -25, -35]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [10, 10, 14]
    polarization: {a: 15, d: 29, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[35, 0, 55, -168], [0, 35, 17, 14], [-8, 26, 0, 49], [1, -75, -35, -35]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [10, 10, 14]
    polarization: {a: 15, d: 29, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[8, 345, 65, 182], [-3, 8, -13, 0], [-6, -54, -32, -35], [6, -30, 25, -7]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [10, 10, 14]
    polarization: {a: 39, d: 119, b: [12, -20]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[15, -460, 45, -196], [4, 15, 19, 14], [-9, 17, -40, -7], [2, -80, 5, -35]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [10, 10, 14]
    polarization: {a: 39, d: 119, b: [-8, 20]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[16, -115, -45, -126], [1, 16, 9, 0], [3, 27, 16, -7], [-3, 15, 5, 21]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
