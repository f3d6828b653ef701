format: 1
kind: surfaces
discriminant: -540
ideals:
  - {id: 1, norm: 8, r: 1}
classes:
  - id: 1
    T: [1, 0, 135]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 402, P: [[1, -135, -12, -64], [1, 1, 4, 0], [8, 0, 33, -4], [0, 8, 1, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 135]
    polarization: {a: 2, d: 68, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 401, P: [[64, 0, 81, 252], [0, 64, -15, 4], [-1, 135, -33, 4], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 2, P: [[0, 135, -67, 0], [1, 0, 0, 67], [2, 0, 0, 135], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 135]
    polarization: {a: 4, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 392, P: [[32, 0, 15, 260], [0, 32, -17, -4], [-1, 135, -72, -24], [-1, -1, 0, -8]]}
      - {ideal: complex, to: 3, P: [[0, 135, -34, 0], [1, 0, 0, 34], [4, 0, 0, 135], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 135]
    polarization: {a: 4, d: 35, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 394, P: [[32, 0, 81, 252], [0, 32, -15, 4], [-1, 135, -66, 8], [-1, -1, -2, -8]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 135]
    polarization: {a: 5, d: 28, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[26, -270, 9, -132], [2, 26, 9, 4], [7, 135, 39, 28], [-1, 7, -1, 4]]}
      - {ideal: complex, to: 5, P: [[2, -135, 28, 0], [-1, -2, 0, -28], [-5, 0, -2, -135], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 135]
    polarization: {a: 5, d: 109, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[56, 0, 255, -260], [0, 56, 23, 36], [-1, 135, 51, 92], [-1, -1, -5, 4]]}
      - {ideal: complex, to: 6, P: [[2, -270, 109, 0], [-2, -2, 0, -109], [-5, 0, -2, -270], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 135]
    polarization: {a: 7, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[23, 135, 63, 156], [-1, 23, -9, 4], [-9, 135, -66, 8], [-1, -9, -2, -8]]}
      - {ideal: complex, to: 7, P: [[2, -135, 20, 0], [-1, -2, 0, -20], [-7, 0, -2, -135], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 135]
    polarization: {a: 7, d: 175, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[56, 0, 249, 428], [0, 56, -23, 20], [-1, 135, -60, 40], [-1, -1, -4, -8]]}
      - {ideal: complex, to: 8, P: [[3, -405, 175, 0], [-3, -3, 0, -175], [-7, 0, -3, -405], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 135]
    polarization: {a: 8, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 377, P: [[1, -135, -12, -64], [1, 1, 4, 0], [8, 0, 33, -4], [0, 8, 1, 4]]}
      - {ideal: complex, to: 9, P: [[0, 135, -17, 0], [1, 0, 0, 17], [8, 0, 0, 135], [0, -8, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 135]
    polarization: {a: 8, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 389, P: [[7, 135, 45, 60], [-1, 7, -3, 4], [-8, 0, -33, 4], [0, -8, -1, -4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 135]
    polarization: {a: 8, d: 152, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 390, P: [[1, -1215, -351, -612], [9, 1, 33, -28], [24, 0, 87, -76], [0, 24, 7, 12]]}
      - {ideal: complex, to: 11, P: [[0, 405, -152, 0], [3, 0, 0, 152], [8, 0, 0, 405], [0, -8, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 135]
    polarization: {a: 8, d: 154, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 378, P: [[5, 405, 168, 176], [-3, 5, -8, 16], [-8, 0, -27, 36], [0, -8, -3, -4]]}
      - {ideal: complex, to: 12, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 135]
    polarization: {a: 10, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[25, -135, 54, -72], [1, 25, 6, 8], [6, 270, 51, 92], [-2, 6, -5, 4]]}
      - {ideal: complex, to: 13, P: [[2, -135, 14, 0], [-1, -2, 0, -14], [-10, 0, -2, -135], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 135]
    polarization: {a: 10, d: 122, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[40, 0, 129, 148], [0, 40, -7, 12], [-1, 135, -27, 36], [-1, -1, -3, -4]]}
      - {ideal: complex, to: 14, P: [[2, -405, 122, 0], [-3, -2, 0, -122], [-10, 0, -2, -405], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 135]
    polarization: {a: 11, d: 50, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[24, 0, 15, -100], [0, 24, 7, 4], [-1, 135, 39, 28], [-1, -1, -1, 4]]}
      - {ideal: complex, to: 15, P: [[3, -270, 50, 0], [-2, -3, 0, -50], [-11, 0, -3, -270], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 135]
    polarization: {a: 11, d: 112, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[38, 270, -45, 300], [-2, 38, -21, -12], [-9, 135, -78, -56], [-1, -9, 2, -8]]}
      - {ideal: complex, to: 16, P: [[4, -405, 112, 0], [-3, -4, 0, -112], [-11, 0, -4, -405], [0, 11, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 135]
    polarization: {a: 11, d: 307, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[65, 2025, 72, 744], [-15, 65, -48, -8], [-33, 135, -105, -20], [-1, -33, -1, -12]]}
      - {ideal: complex, to: 17, P: [[1, -675, 307, 0], [-5, -1, 0, -307], [-11, 0, -1, -675], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 135]
    polarization: {a: 13, d: 169, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 395, P: [[26, -1350, 261, -228], [10, 26, 21, 36], [31, 135, 57, 124], [-1, 31, -7, 4]]}
      - {ideal: complex, to: 18, P: [[1, -135, 45, 0], [-1, -1, 0, -45], [-3, 0, -1, -135], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 135]
    polarization: {a: 13, d: 260, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 384, P: [[49, -1215, -123, -836], [9, 49, 53, 4], [23, 135, 138, 16], [-1, 23, 2, 16]]}
      - {ideal: complex, to: 19, P: [[1, -270, 108, 0], [-2, -1, 0, -108], [-5, 0, -1, -270], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 135]
    polarization: {a: 14, d: 88, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 397, P: [[9, 945, 231, 332], [-7, 9, -17, 20], [-32, 0, -87, 76], [0, -32, -7, -12]]}
      - {ideal: complex, to: 20, P: [[1, -135, 27, 0], [-1, -1, 0, -27], [-5, 0, -1, -135], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 135]
    polarization: {a: 16, d: 76, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 398, P: [[24, 0, 15, -100], [0, 24, 7, 4], [-1, 135, 39, 28], [-1, -1, -1, 4]]}
      - {ideal: complex, to: 21, P: [[0, 270, -49, 0], [2, 0, 0, 49], [11, 0, 0, 270], [0, -11, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 135]
    polarization: {a: 16, d: 211, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 393, P: [[42, -270, 201, 172], [2, 42, -7, 20], [7, 135, -21, 68], [-1, 7, -5, -4]]}
      - {ideal: complex, to: 22, P: [[0, 675, -211, 0], [5, 0, 0, 211], [16, 0, 0, 675], [0, -16, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 135]
    polarization: {a: 17, d: 286, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[50, 810, -333, 204], [-6, 50, -21, -44], [-17, 135, -57, -124], [-1, -17, 7, -4]]}
      - {ideal: complex, to: 23, P: [[1, -810, 286, 0], [-6, -1, 0, -286], [-17, 0, -1, -810], [0, 17, -6, 1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 135]
    polarization: {a: 19, d: 179, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 381, P: [[34, -270, 153, 276], [2, 34, -15, 12], [7, 135, -60, 40], [-1, 7, -4, -8]]}
      - {ideal: complex, to: 24, P: [[4, -540, 145, 0], [-4, -4, 0, -145], [-15, 0, -4, -540], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 135]
    polarization: {a: 25, d: 49, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 376, P: [[16, 0, 33, -4], [0, 16, 1, 4], [-1, 135, 6, 32], [-1, -1, -2, 0]]}
      - {ideal: complex, to: 25, P: [[1, -135, 15, 0], [-1, -1, 0, -15], [-9, 0, -1, -135], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 135]
    polarization: {a: 25, d: 656, b: [8, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 396, P: [[45, -2835, 1218, -344], [21, 45, 50, 152], [47, 135, 99, 348], [-1, 47, -21, 4]]}
      - {ideal: complex, to: 26, P: [[2, -405, 174, 0], [-3, -2, 0, -174], [-7, 0, -2, -405], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 135]
    polarization: {a: 32, d: 713, b: [0, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 403, P: [[56, -2160, 777, 4], [16, 56, 17, 92], [39, 135, 42, 224], [-1, 39, -14, 0]]}
      - {ideal: complex, to: 27, P: [[0, 1215, -497, 0], [9, 0, 0, 497], [22, 0, 0, 1215], [0, -22, 9, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 135]
    polarization: {a: 35, d: 1123, b: [17, 17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 400, P: [[64, 0, 81, 252], [0, 64, -15, 4], [-1, 135, -33, 4], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 28, P: [[16, -2160, 1055, 0], [-16, -16, 0, -1055], [-33, 0, -16, -2160], [0, 33, -16, 16]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 68]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[1, -135, 64, -24], [1, 1, 0, 8], [4, -4, 4, 32], [0, 8, -4, 2]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 68]
    polarization: {a: 3, d: 23, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[1, -135, -68, -42], [1, 1, 4, -10], [-4, 4, -12, 40], [0, -8, -4, -2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 31
    T: [2, 2, 68]
    polarization: {a: 3, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[1, -135, -68, -42], [1, 1, 4, -10], [4, -4, 12, -40], [0, 8, 4, 2]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [2, 2, 68]
    polarization: {a: 7, d: 39, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[1, -135, -68, -42], [1, 1, 4, -10], [-4, 4, -12, 40], [0, -8, -4, -2]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [2, 2, 68]
    polarization: {a: 7, d: 39, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[1, -135, -68, -42], [1, 1, 4, -10], [4, -4, 12, -40], [0, 8, 4, 2]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 34
    T: [2, 2, 68]
    polarization: {a: 7, d: 87, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[59, -405, -116, -294], [3, 59, 20, -22], [-8, -128, -44, 56], [2, -14, -4, -10]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 35
    T: [2, 2, 68]
    polarization: {a: 7, d: 87, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[59, -405, -116, -294], [3, 59, 20, -22], [8, 128, 44, -56], [-2, 14, 4, 10]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 36
    T: [2, 2, 68]
    polarization: {a: 9, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[1, -135, 32, -12], [1, 1, 0, 4], [-8, 8, -4, -32], [0, -16, 4, -2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 37
    T: [2, 2, 68]
    polarization: {a: 9, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[7, 135, 48, -18], [-1, 7, 0, 6], [-8, 8, -12, 40], [0, -16, -4, -2]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 38
    T: [2, 2, 68]
    polarization: {a: 9, d: 31, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[1, -135, 64, -24], [1, 1, 0, 8], [-4, 4, -4, -32], [0, -8, 4, -2]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 68]
    polarization: {a: 9, d: 31, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[1, -135, -64, 24], [1, 1, 0, -8], [4, -4, -4, -32], [0, 8, 4, -2]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 68]
    polarization: {a: 9, d: 121, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[7, -945, -92, -438], [7, 7, 28, -22], [-16, 16, -60, 64], [0, -32, -4, -14]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 41
    T: [2, 2, 68]
    polarization: {a: 9, d: 121, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[9, 945, -332, 462], [-7, 9, -20, -34], [-16, 16, -44, -80], [0, -32, 12, -14]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 42
    T: [2, 2, 68]
    polarization: {a: 11, d: 59, b: [6, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[1, -135, 76, -96], [1, 1, 4, 8], [-4, 4, -20, -24], [0, -8, 4, -6]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 68]
    polarization: {a: 11, d: 59, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[7, 135, -60, 90], [-1, 7, -4, -6], [-4, 4, -4, -32], [0, -8, 4, -2]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 2, 68]
    polarization: {a: 11, d: 159, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[75, 675, 352, -402], [-5, 75, 16, 38], [-12, 148, 28, 88], [-2, -26, -12, 10]]}
      - {ideal: complex, to: 44, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [2, 2, 68]
    polarization: {a: 13, d: 87, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[35, -405, 52, -222], [3, 35, 12, 2], [8, 128, 36, 16], [-2, 14, -4, 10]]}
      - {ideal: complex, to: 45, P: [[2, -135, 46, 23], [-1, -2, 0, -23], [-3, -3, -1, -69], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [2, 2, 68]
    polarization: {a: 17, d: 17, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 199, P: [[1, -135, 32, -12], [1, 1, 0, 4], [-8, 8, -4, -32], [0, -16, 4, -2]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [2, 2, 68]
    polarization: {a: 17, d: 17, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[23, 135, 92, -102], [-1, 23, 4, 10], [-12, 148, 12, 96], [-2, -26, -12, 6]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [2, 2, 68]
    polarization: {a: 19, d: 291, b: [10, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[61, 405, 120, 90], [-3, 61, -8, 18], [4, -140, 12, -40], [2, 10, 4, 2]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 49
    T: [2, 2, 68]
    polarization: {a: 19, d: 291, b: [1, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[17, 2025, 912, -72], [-15, 17, -16, 120], [-32, 32, -36, 256], [0, -64, -28, -2]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 50
    T: [2, 2, 68]
    polarization: {a: 21, d: 61, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[13, 405, -24, 144], [-3, 13, -8, 0], [-16, 16, -36, -16], [0, -32, 4, -10]]}
      - {ideal: complex, to: 50, P: [[4, -135, 30, 15], [-1, -4, 0, -15], [-5, -5, -3, -71], [0, 10, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 2, 68]
    polarization: {a: 21, d: 81, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[1, -135, 64, -24], [1, 1, 0, 8], [-4, 4, -4, -32], [0, -8, 4, -2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [2, 2, 68]
    polarization: {a: 21, d: 81, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[1, -135, -64, 24], [1, 1, 0, -8], [4, -4, -4, -32], [0, 8, 4, -2]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [3, 0, 45]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[8, 0, 9, -45], [0, 8, 1, 3], [3, -45, -2, -30], [1, 9, 2, -2]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 0, 45]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 78, P: [[1, -135, -15, -45], [1, 1, 1, -5], [2, 90, 13, 15], [-2, 6, -1, 13]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 0, 45]
    polarization: {a: 2, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[22, 270, -39, 315], [-2, 22, -7, -13], [-3, 45, -13, -15], [-1, -9, 1, -13]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 0, 45]
    polarization: {a: 4, d: 46, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[19, -405, 126, 90], [3, 19, -2, 42], [5, 45, -7, 75], [-1, 15, -5, -7]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 45], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 0, 45]
    polarization: {a: 7, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[1, -135, -39, -45], [1, 1, 1, -13], [-8, 0, -5, 105], [0, -24, -7, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 58
    T: [3, 0, 45]
    polarization: {a: 7, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[2, -270, -21, -135], [2, 2, 3, -7], [13, 45, 22, -30], [-1, 39, 2, 22]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [3, 0, 45]
    polarization: {a: 7, d: 58, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[41, -135, -24, -720], [1, 41, 16, -8], [2, 90, 35, -15], [-2, 6, 1, 35]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 0, 45]
    polarization: {a: 8, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[5, 405, 198, 90], [-3, 5, -2, 66], [11, -45, -5, -255], [1, 33, 17, -5]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 61
    T: [3, 0, 45]
    polarization: {a: 8, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[32, 0, 27, 225], [0, 32, -5, 9], [-1, 135, -22, 30], [-3, -3, -2, -22]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [3, 0, 45]
    polarization: {a: 8, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[7, 135, -69, 225], [-1, 7, -5, -23], [3, -45, 28, 60], [1, 9, -4, 28]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 0, 45]
    polarization: {a: 8, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[11, -405, 159, 45], [3, 11, -1, 53], [10, 90, -23, 195], [-2, 30, -13, -23]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 0, 45]
    polarization: {a: 11, d: 11, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 0, 9, -45], [0, 8, 1, 3], [-5, -45, -11, 15], [1, -15, -1, -11]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 65
    T: [3, 0, 45]
    polarization: {a: 11, d: 11, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -270, -39, -45], [2, 2, 1, -13], [7, 135, 22, -30], [-3, 21, 2, 22]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 66
    T: [3, 0, 45]
    polarization: {a: 11, d: 38, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[5, 405, -183, 315], [-3, 5, -7, -61], [11, -45, 38, 210], [1, 33, -14, 38]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 67
    T: [3, 0, 45]
    polarization: {a: 11, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[19, -405, 63, 45], [3, 19, -1, 21], [10, 90, -7, 75], [-2, 30, -5, -7]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [3, 0, 45]
    polarization: {a: 11, d: 68, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[43, -405, -51, -585], [3, 43, 13, -17], [-10, -90, -31, 75], [2, -30, -5, -31]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 0, 45]
    polarization: {a: 11, d: 68, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[5, 405, -186, 90], [-3, 5, -2, -62], [-8, 0, 1, -165], [0, -24, 11, 1]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [3, 0, 45]
    polarization: {a: 13, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -270, -63, -45], [2, 2, 1, -21], [-11, 45, 8, 120], [-1, -33, -8, 8]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [3, 0, 45]
    polarization: {a: 13, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[1, -135, 9, -45], [1, 1, 1, 3], [5, 45, 2, 30], [-1, 15, -2, 2]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 72
    T: [3, 0, 45]
    polarization: {a: 13, d: 37, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[7, 135, -66, 90], [-1, 7, -2, -22], [3, -45, 17, 75], [1, 9, -5, 17]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [3, 0, 45]
    polarization: {a: 13, d: 37, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[11, -405, 159, 45], [3, 11, -1, 53], [10, 90, -23, 195], [-2, 30, -13, -23]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [3, 0, 45]
    polarization: {a: 13, d: 133, b: [6, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[26, -270, 99, 225], [2, 26, -5, 33], [-5, -45, 7, -75], [1, -15, 5, 7]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 75
    T: [3, 0, 45]
    polarization: {a: 13, d: 133, b: [6, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[23, 135, -6, 270], [-1, 23, -6, -2], [-3, 45, -13, -15], [-1, -9, 1, -13]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [3, 0, 45]
    polarization: {a: 14, d: 29, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[11, -405, -114, -270], [3, 11, 6, -38], [13, 45, 25, -165], [-1, 39, 11, 25]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [3, 0, 45]
    polarization: {a: 14, d: 62, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[41, -135, -15, -765], [1, 41, 17, -5], [-1, 135, 52, 60], [-3, -3, -4, 52]]}
      - {ideal: complex, to: 77, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [3, 0, 45]
    polarization: {a: 16, d: 16, b: [5, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 88, P: [[4, -540, 171, -135], [4, 4, 3, 57], [-25, 135, -68, -300], [-3, -75, 20, -68]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [3, 0, 45]
    polarization: {a: 16, d: 16, b: [5, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -135, -6, -90], [1, 1, 2, -2], [5, 45, 13, 15], [-1, 15, -1, 13]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [3, 0, 45]
    polarization: {a: 16, d: 106, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[29, 405, 141, -225], [-3, 29, 5, 47], [6, -90, -19, -105], [2, 18, 7, -19]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [3, 0, 45]
    polarization: {a: 16, d: 106, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[28, 540, -111, 675], [-4, 28, -15, -37], [-11, 45, -32, -120], [-1, -33, 8, -32]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [3, 0, 45]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[23, 135, -24, 360], [-1, 23, -8, -8], [-4, -180, 53, -105], [4, -12, 7, 53]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [3, 0, 45]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[8, 0, 9, -45], [0, 8, 1, 3], [-3, 45, 2, 30], [-1, -9, -2, 2]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [3, 0, 45]
    polarization: {a: 19, d: 91, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[13, -675, 84, -180], [5, 13, 4, 28], [-16, 0, -17, -75], [0, -48, 5, -17]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 0, 45]
    polarization: {a: 19, d: 91, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[35, -405, 96, 360], [3, 35, -8, 32], [7, 135, -31, 75], [-3, 21, -5, -31]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [3, 0, 45]
    polarization: {a: 28, d: 58, b: [1, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 87, P: [[29, -675, -186, -630], [5, 29, 14, -62], [23, 135, 65, -285], [-3, 69, 19, 65]]}
      - {ideal: complex, to: 86, P: [[1, -135, 27, 0], [-1, -1, 0, -9], [-5, 0, -1, -45], [0, 15, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [3, 0, 45]
    polarization: {a: 32, d: 152, b: [11, -10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 79, P: [[43, 675, -51, 495], [-5, 43, -11, -17], [12, -180, 37, 15], [4, 36, -1, 37]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [3, 0, 45]
    polarization: {a: 32, d: 152, b: [11, 10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 86, P: [[1, -1215, 264, 0], [9, 1, 0, 88], [26, 90, -19, 255], [-2, 78, -17, -19]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, -2, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[1, -135, 64, 16], [1, 1, 0, 16], [2, 2, 0, 34], [0, 8, -4, 0]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 90
    T: [4, -2, 34]
    polarization: {a: 5, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[1, -135, 32, 8], [1, 1, 0, 8], [-4, -4, 0, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, -2, 34]
    polarization: {a: 5, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[9, -135, -20, -140], [1, 9, 4, -4], [-4, -4, -8, 30], [0, -16, -4, -8]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 92
    T: [4, -2, 34]
    polarization: {a: 5, d: 29, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[1, -135, 64, 16], [1, 1, 0, 16], [-2, -2, 0, -34], [0, -8, 4, 0]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, -2, 34]
    polarization: {a: 5, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[1, -135, -64, -16], [1, 1, 0, -16], [2, 2, 0, -34], [0, 8, 4, 0]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 94
    T: [4, -2, 34]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[17, -135, -24, -276], [1, 17, 8, -4], [-8, -8, -16, 94], [0, -32, -12, -16]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, -2, 34]
    polarization: {a: 7, d: 23, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[9, -135, -20, -140], [1, 9, 4, -4], [-4, -4, -8, 30], [0, -16, -4, -8]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [4, -2, 34]
    polarization: {a: 7, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[7, 135, -20, 130], [-1, 7, -4, -6], [-4, -4, -8, -38], [0, -16, 4, -8]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 97
    T: [4, -2, 34]
    polarization: {a: 11, d: 55, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[13, 405, -24, 264], [-3, 13, -8, -8], [-8, -8, -16, -42], [0, -32, 4, -16]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, -2, 34]
    polarization: {a: 11, d: 77, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[1, -135, -64, -16], [1, 1, 0, -16], [2, 2, 0, -34], [0, 8, 4, 0]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [4, -2, 34]
    polarization: {a: 11, d: 85, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[7, 135, -60, 120], [-1, 7, -4, -16], [-2, -2, 0, -34], [0, -8, 4, 0]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [4, -2, 34]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[1, -135, -32, -8], [1, 1, 0, -8], [4, 4, 0, -34], [0, 16, 4, 0]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, -2, 34]
    polarization: {a: 13, d: 29, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[7, 135, -20, 130], [-1, 7, -4, -6], [-4, -4, -8, -38], [0, -16, 4, -8]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [4, -2, 34]
    polarization: {a: 13, d: 65, b: [-1, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 122, P: [[1, -135, 64, 16], [1, 1, 0, 16], [-2, -2, 0, -34], [0, -8, 4, 0]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, -2, 34]
    polarization: {a: 13, d: 77, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[25, 945, 144, 306], [-7, 25, -8, 34], [14, -122, 8, -98], [4, 52, 12, 8]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [4, -2, 34]
    polarization: {a: 19, d: 19, b: [8, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[5, 405, -144, 234], [-3, 5, -8, -38], [-12, -148, 32, -222], [4, -52, 28, 32]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [4, -2, 34]
    polarization: {a: 19, d: 145, b: [0, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[1, -135, 64, 16], [1, 1, 0, 16], [-2, -2, 0, -34], [0, -8, 4, 0]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 106
    T: [4, -2, 34]
    polarization: {a: 19, d: 155, b: [5, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[1, -135, -60, -150], [1, 1, 4, -14], [-2, -2, -8, 30], [0, -8, -4, -8]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 107
    T: [4, -2, 34]
    polarization: {a: 25, d: 49, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[1, -135, -32, -8], [1, 1, 0, -8], [4, 4, 0, -34], [0, 16, 4, 0]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, -2, 34]
    polarization: {a: 35, d: 35, b: [17, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 128, P: [[65, -135, 128, 32], [1, 65, 0, 32], [-34, -34, -64, -66], [0, -136, 4, -64]]}
      - {ideal: complex, to: 128, P: [[0, 135, -2, 67], [1, 0, 2, 1], [-1, -67, -1, -34], [-2, 2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, 2, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 423, P: [[1, -135, 20, -44], [1, 1, 4, 4], [4, -4, 18, 14], [0, 16, -2, 6]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [4, 2, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[1, -135, 20, -44], [1, 1, 4, 4], [4, -4, 18, 14], [0, 16, -2, 6]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, 2, 34]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[7, 135, -30, 66], [-1, 7, -6, -6], [-4, 4, -14, -26], [0, -16, 6, -2]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [4, 2, 34]
    polarization: {a: 5, d: 29, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[11, -405, 180, 144], [3, 11, -4, 16], [-8, 8, -6, -50], [0, -32, 14, 6]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 113
    T: [4, 2, 34]
    polarization: {a: 5, d: 29, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[25, -135, 70, -46], [1, 25, 6, 10], [2, 66, 14, 26], [-2, 6, -6, 2]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, 2, 34]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[15, 135, -80, 68], [-1, 15, -8, -12], [-8, 8, -2, -62], [0, -32, 18, 10]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, 2, 34]
    polarization: {a: 7, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[25, -135, -60, -192], [1, 25, 12, 0], [-6, -62, -30, 22], [2, -22, -10, -18]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [4, 2, 34]
    polarization: {a: 7, d: 23, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 407, P: [[7, 135, -30, 66], [-1, 7, -6, -6], [-4, 4, -14, -26], [0, -16, 6, -2]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [4, 2, 34]
    polarization: {a: 11, d: 55, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[11, -405, 180, 144], [3, 11, -4, 16], [-8, 8, -6, -50], [0, -32, 14, 6]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, 2, 34]
    polarization: {a: 11, d: 77, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[29, 405, 270, 162], [-3, 29, -2, 26], [6, -74, -2, -62], [2, 26, 18, 10]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 119
    T: [4, 2, 34]
    polarization: {a: 11, d: 85, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 421, P: [[33, -1215, 650, 514], [9, 33, -14, 58], [-20, 20, -18, -150], [0, -80, 42, 18]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [4, 2, 34]
    polarization: {a: 13, d: 25, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 412, P: [[1, -135, 20, -44], [1, 1, 4, 4], [-4, 4, -18, -14], [0, -16, 2, -6]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [4, 2, 34]
    polarization: {a: 13, d: 29, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 420, P: [[5, 405, 210, 78], [-3, 5, 2, 22], [10, -78, -38, -90], [2, 42, 22, -2]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 122
    T: [4, 2, 34]
    polarization: {a: 13, d: 65, b: [-1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 419, P: [[23, 135, -30, 66], [-1, 23, -6, -6], [-2, 70, -18, -14], [-2, -10, 2, -6]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [4, 2, 34]
    polarization: {a: 13, d: 77, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 416, P: [[13, 405, 120, 168], [-3, 13, -8, 8], [-8, 8, -26, 10], [0, -32, -6, -14]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [4, 2, 34]
    polarization: {a: 19, d: 19, b: [8, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 422, P: [[23, 135, 110, 82], [-1, 23, -2, 10], [-8, -128, -46, -66], [4, -28, 14, -10]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [4, 2, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 417, P: [[31, 135, 100, 212], [-1, 31, -12, 4], [-2, 70, -26, 10], [-2, -10, -6, -14]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 126
    T: [4, 2, 34]
    polarization: {a: 19, d: 155, b: [5, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 406, P: [[59, -405, -60, -408], [3, 59, 28, 8], [4, 132, 58, 30], [-4, 12, -2, 22]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 127
    T: [4, 2, 34]
    polarization: {a: 25, d: 49, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 404, P: [[1, -135, 20, -44], [1, 1, 4, 4], [-4, 4, -18, -14], [0, -16, 2, -6]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, 2, 34]
    polarization: {a: 35, d: 35, b: [17, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 418, P: [[1, -135, -30, -42], [1, 1, 2, -2], [2, 66, 18, 14], [-2, 6, -2, 6]]}
      - {ideal: complex, to: 108, P: [[0, 135, 2, 67], [1, 0, 2, -1], [1, -67, 1, -34], [-2, -2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[8, 0, 6, 33], [0, 8, -2, 1], [3, 27, -4, 14], [-1, 15, -4, -2]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [5, 0, 27]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 239, P: [[1, -135, 32, -4], [1, 1, 0, 4], [-2, 54, -14, -5], [-2, -10, 2, -9]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 131
    T: [5, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[23, 135, 122, -49], [-1, 23, 2, 15], [-2, 54, 6, 33], [-2, -10, -10, 5]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 132
    T: [5, 0, 27]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[2, -270, -50, -95], [2, 2, 6, -7], [-5, 27, -8, 28], [-1, -25, -8, -4]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [5, 0, 27]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[1, -135, -12, -66], [1, 1, 4, -2], [3, 27, 14, 5], [-1, 15, -2, 9]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [5, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[7, 135, 70, 25], [-1, 7, -2, 9], [-5, 27, -12, 42], [-1, -25, -12, -6]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 135
    T: [5, 0, 27]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[1, -135, -12, -66], [1, 1, 4, -2], [3, 27, 14, 5], [-1, 15, -2, 9]]}
      - {ideal: complex, to: 135, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [5, 0, 27]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[7, 135, -20, 70], [-1, 7, -4, -2], [2, -54, 18, -9], [2, 10, 2, 11]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [5, 0, 27]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[1, -135, 20, -70], [1, 1, 4, 2], [3, 27, 10, 19], [-1, 15, -6, 7]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [5, 0, 27]
    polarization: {a: 6, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[15, 135, 58, -41], [-1, 15, 2, 7], [2, -54, -10, -19], [2, 10, 6, -7]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [5, 0, 27]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[25, -135, 2, -169], [1, 25, 10, -1], [1, 81, 28, 10], [-3, 5, -4, 18]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [5, 0, 27]
    polarization: {a: 6, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[10, -270, 134, 17], [2, 10, -2, 17], [3, 27, -8, 28], [-1, 15, -8, -4]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [5, 0, 27]
    polarization: {a: 7, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[2, -270, -50, -95], [2, 2, 6, -7], [-5, 27, -8, 28], [-1, -25, -8, -4]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [5, 0, 27]
    polarization: {a: 7, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[1, -135, -12, -66], [1, 1, 4, -2], [3, 27, 14, 5], [-1, 15, -2, 9]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [5, 0, 27]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[9, -135, -44, -62], [1, 9, 4, -6], [-5, 27, 6, 33], [-1, -25, -10, 5]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [5, 0, 27]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[16, 0, 14, -103], [0, 16, 6, 1], [-5, 27, 6, 33], [-1, -25, -10, 5]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [5, 0, 27]
    polarization: {a: 9, d: 57, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[17, -135, 82, 91], [1, 17, -6, 11], [-3, -27, 8, -28], [1, -15, 8, 4]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [5, 0, 27]
    polarization: {a: 9, d: 57, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[22, 270, 174, -123], [-2, 22, 6, 21], [-5, 27, 2, 47], [-1, -25, -14, 3]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [5, 0, 27]
    polarization: {a: 11, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[7, 135, -20, 70], [-1, 7, -4, -2], [2, -54, 18, -9], [2, 10, 2, 11]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [5, 0, 27]
    polarization: {a: 11, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[1, -135, 20, -70], [1, 1, 4, 2], [3, 27, 10, 19], [-1, 15, -6, 7]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [5, 0, 27]
    polarization: {a: 11, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 232, P: [[5, 405, 102, 21], [-3, 5, -2, 13], [10, -54, -2, -47], [2, 50, 14, -3]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [5, 0, 27]
    polarization: {a: 11, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[1, -135, -12, -66], [1, 1, 4, -2], [3, 27, 14, 5], [-1, 15, -2, 9]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [5, 0, 27]
    polarization: {a: 12, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 240, P: [[5, 405, 102, 21], [-3, 5, -2, 13], [10, -54, -2, -47], [2, 50, 14, -3]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [5, 0, 27]
    polarization: {a: 12, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[1, -135, 20, -70], [1, 1, 4, 2], [3, 27, 10, 19], [-1, 15, -6, 7]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [5, 0, 27]
    polarization: {a: 12, d: 27, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[3, -405, 104, -148], [3, 3, 8, 12], [-10, 54, -42, -15], [-2, -50, 6, -27]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [5, 0, 27]
    polarization: {a: 12, d: 27, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[1, -135, -12, -66], [1, 1, 4, -2], [3, 27, 14, 5], [-1, 15, -2, 9]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [5, 0, 27]
    polarization: {a: 13, d: 81, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[17, -135, -36, -198], [1, 17, 12, -6], [-3, -27, -22, 23], [1, -15, -6, -13]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [5, 0, 27]
    polarization: {a: 13, d: 81, b: [4, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[22, 270, 174, -123], [-2, 22, 6, 21], [-5, 27, 2, 47], [-1, -25, -14, 3]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [5, 0, 27]
    polarization: {a: 14, d: 87, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[34, -270, -34, -367], [2, 34, 22, -7], [1, 81, 42, 15], [-3, 5, -6, 27]]}
      - {ideal: complex, to: 157, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 158
    T: [5, 0, 27]
    polarization: {a: 16, d: 94, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[17, -135, 82, 91], [1, 17, -6, 11], [-3, -27, 8, -28], [1, -15, 8, 4]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [5, 0, 27]
    polarization: {a: 16, d: 94, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[22, 270, 174, -123], [-2, 22, 6, 21], [-5, 27, 2, 47], [-1, -25, -14, 3]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [5, 0, 27]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[8, 0, 6, 33], [0, 8, -2, 1], [-3, -27, 4, -14], [1, -15, 4, 2]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [5, 0, 27]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[9, -135, 58, -41], [1, 9, 2, 7], [1, 81, -12, 42], [-3, 5, -12, -6]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [6, 6, 24]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[1, -135, -30, -60], [1, 1, 2, -4], [2, 42, 14, 8], [-2, 6, -2, 12]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [6, 6, 24]
    polarization: {a: 5, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[1, -135, -54, -72], [1, 1, 2, -8], [-4, 12, -2, 40], [0, -24, -10, -12]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 164
    T: [6, 6, 24]
    polarization: {a: 5, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[1, -135, -54, -72], [1, 1, 2, -8], [4, -12, 2, -40], [0, 24, 10, 12]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 165
    T: [6, 6, 24]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[1, -135, -30, -60], [1, 1, 2, -4], [2, 42, 14, 8], [-2, 6, -2, 12]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [6, 6, 24]
    polarization: {a: 5, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[19, -405, 240, 120], [3, 19, 0, 40], [-8, 24, -34, -88], [0, -48, 22, -12]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [6, 6, 24]
    polarization: {a: 5, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[17, -135, 36, 108], [1, 17, -4, 4], [2, 42, -10, 8], [-2, 6, -2, -12]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [6, 6, 24]
    polarization: {a: 7, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[1, -135, -54, -72], [1, 1, 2, -8], [4, -12, 2, -40], [0, 24, 10, 12]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [6, 6, 24]
    polarization: {a: 7, d: 31, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[13, -675, 324, 252], [5, 13, -4, 52], [-12, 36, -22, -136], [0, -72, 34, 12]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [6, 6, 24]
    polarization: {a: 7, d: 31, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[17, -135, 36, 108], [1, 17, -4, 4], [2, 42, -10, 8], [-2, 6, -2, -12]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 171
    T: [6, 6, 24]
    polarization: {a: 11, d: 17, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[13, 405, -138, 156], [-3, 13, -10, -28], [2, -150, 62, 8], [6, 30, -2, 60]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 172
    T: [6, 6, 24]
    polarization: {a: 11, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[7, 135, 30, 60], [-1, 7, -2, 4], [-4, 12, -10, 8], [0, -24, -2, -12]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [6, 6, 24]
    polarization: {a: 11, d: 35, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[11, -405, 108, -36], [3, 11, 4, 20], [-8, 24, -22, -40], [0, -48, 10, -12]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [6, 6, 24]
    polarization: {a: 11, d: 35, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[17, -135, 36, 108], [1, 17, -4, 4], [2, 42, -10, 8], [-2, 6, -2, -12]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [6, 6, 24]
    polarization: {a: 11, d: 35, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[31, 135, 156, -192], [-1, 31, 12, 32], [-6, 66, 14, 104], [-2, -42, -26, -12]]}
      - {ideal: complex, to: 175, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [6, 6, 24]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[23, 135, -18, 216], [-1, 23, -10, -8], [-4, -84, 26, -40], [4, -12, 10, 36]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [6, 6, 24]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[7, 135, 30, 60], [-1, 7, -2, 4], [-4, 12, -10, 8], [0, -24, -2, -12]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [6, 6, 24]
    polarization: {a: 13, d: 49, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[11, -405, 108, -36], [3, 11, 4, 20], [-8, 24, -22, -40], [0, -48, 10, -12]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 179
    T: [6, 6, 24]
    polarization: {a: 13, d: 49, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[13, 405, 96, 48], [-3, 13, 0, 16], [-8, 24, -2, 40], [0, -48, -10, -12]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [6, 6, 24]
    polarization: {a: 13, d: 79, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[47, 135, 60, 480], [-1, 47, -20, 0], [-4, -84, 22, -56], [4, -12, 14, 36]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [6, 6, 24]
    polarization: {a: 13, d: 79, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[49, -135, 198, 324], [1, 49, -10, 28], [0, 96, -26, 40], [-4, -12, -10, -36]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [6, 6, 24]
    polarization: {a: 17, d: 65, b: [-3, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[59, 675, -108, 576], [-5, 59, -28, -32], [-10, 174, -74, -56], [-6, -78, 14, -60]]}
      - {ideal: complex, to: 182, P: [[1, -270, 108, 54], [-2, -1, 0, -18], [-5, -15, 5, -43], [0, 30, -12, -5]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [6, 6, 24]
    polarization: {a: 19, d: 19, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[1, -135, -54, -72], [1, 1, 2, -8], [4, -12, 2, -40], [0, 24, 10, 12]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [6, 6, 24]
    polarization: {a: 19, d: 19, b: [8, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[31, 135, 78, -276], [-1, 31, 14, 20], [-12, -60, -34, 104], [4, -60, -26, -60]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 185
    T: [6, 6, 24]
    polarization: {a: 19, d: 19, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[1, -135, -30, -60], [1, 1, 2, -4], [2, 42, 14, 8], [-2, 6, -2, 12]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 186
    T: [6, 6, 24]
    polarization: {a: 23, d: 119, b: [7, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[65, -135, 126, 648], [1, 65, -26, 8], [-6, -126, 46, -56], [6, -18, 14, 60]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 187
    T: [6, 6, 24]
    polarization: {a: 23, d: 119, b: [-4, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[37, -675, 138, -156], [5, 37, 10, 28], [12, 60, 26, 56], [-4, 60, -14, 12]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 188
    T: [6, 6, 24]
    polarization: {a: 25, d: 73, b: [12, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[47, 135, -36, 432], [-1, 47, -20, -16], [-6, -126, 50, -40], [6, -18, 10, 60]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [6, 6, 24]
    polarization: {a: 25, d: 73, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[35, -405, 156, 168], [3, 35, -4, 24], [6, 126, -22, 56], [-6, 18, -14, -36]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [6, 6, 24]
    polarization: {a: 29, d: 53, b: [12, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[19, -405, -84, -312], [3, 19, 12, -8], [-12, 36, -14, 88], [0, -72, -22, -36]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [6, 6, 24]
    polarization: {a: 29, d: 53, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[7, 135, 30, 60], [-1, 7, -2, 4], [-4, 12, -10, 8], [0, -24, -2, -12]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [8, -6, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 304, P: [[1, -135, 42, -18], [1, 1, 2, 6], [2, -30, 14, 6], [2, 10, 2, 14]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 193
    T: [8, -6, 18]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 295, P: [[1, -135, 42, -18], [1, 1, 2, 6], [-2, 30, -14, -6], [-2, -10, -2, -14]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 194
    T: [8, -6, 18]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[7, 135, -52, 48], [-1, 7, -4, -8], [-4, -12, 2, -30], [0, -32, 14, 2]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [8, -6, 18]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[7, 135, 12, 72], [-1, 7, -4, 0], [2, -30, 10, -6], [2, 10, 6, 10]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 196
    T: [8, -6, 18]
    polarization: {a: 7, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[1, -135, 42, -18], [1, 1, 2, 6], [-2, 30, -14, -6], [-2, -10, -2, -14]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [8, -6, 18]
    polarization: {a: 7, d: 27, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[41, -135, 58, -282], [1, 41, 18, 14], [-4, -84, -42, -18], [4, -44, -6, -42]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 198
    T: [8, -6, 18]
    polarization: {a: 7, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[21, 405, -136, 84], [-3, 21, -8, -20], [4, -60, 22, 30], [4, 20, -6, 22]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 199
    T: [8, -6, 18]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 297, P: [[7, 135, -52, 48], [-1, 7, -4, -8], [-4, -12, 2, -30], [0, -32, 14, 2]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 200
    T: [8, -6, 18]
    polarization: {a: 9, d: 17, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[23, 135, 26, 246], [-1, 23, -14, -2], [4, -60, 42, 18], [4, 20, 6, 42]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 201
    T: [8, -6, 18]
    polarization: {a: 9, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[1, -135, 42, -18], [1, 1, 2, 6], [-2, 30, -14, -6], [-2, -10, -2, -14]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 202
    T: [8, -6, 18]
    polarization: {a: 9, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[7, 135, 12, 72], [-1, 7, -4, 0], [2, -30, 10, -6], [2, 10, 6, 10]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [8, -6, 18]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[13, -675, 214, 114], [5, 13, -2, 26], [-10, 6, -6, -54], [-2, -74, 22, -6]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 204
    T: [8, -6, 18]
    polarization: {a: 9, d: 41, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 303, P: [[61, 405, 300, -360], [-3, 61, 28, 48], [-12, 36, 2, 114], [-4, -84, -50, 2]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [8, -6, 18]
    polarization: {a: 11, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[7, 135, 12, 72], [-1, 7, -4, 0], [2, -30, 10, -6], [2, 10, 6, 10]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 206
    T: [8, -6, 18]
    polarization: {a: 11, d: 39, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[17, -135, -2, -102], [1, 17, 6, 2], [-2, -42, -14, -6], [2, -22, -2, -14]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [8, -6, 18]
    polarization: {a: 11, d: 41, b: [0, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[17, -135, -2, -102], [1, 17, 6, 2], [-2, -42, -14, -6], [2, -22, -2, -14]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 208
    T: [8, -6, 18]
    polarization: {a: 13, d: 21, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[33, -135, 164, 264], [1, 33, -12, 16], [-2, -114, 46, -42], [6, -34, 34, 46]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 209
    T: [8, -6, 18]
    polarization: {a: 13, d: 43, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[21, 405, -112, 228], [-3, 21, -16, -20], [-8, -24, -10, -66], [0, -64, 26, -10]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 210
    T: [8, -6, 18]
    polarization: {a: 17, d: 17, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[23, 135, -28, 192], [-1, 23, -12, -8], [-8, 48, -34, -66], [-4, -52, 18, -34]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 211
    T: [8, -6, 18]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 302, P: [[17, -135, -56, -156], [1, 17, 8, -4], [-4, 60, 26, 42], [-4, -20, -10, 26]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [8, -6, 18]
    polarization: {a: 21, d: 81, b: [5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 301, P: [[31, 135, 106, 6], [-1, 31, 2, 14], [-4, 60, -2, 30], [-4, -20, -14, -2]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [8, -6, 18]
    polarization: {a: 21, d: 103, b: [8, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 293, P: [[67, -405, 30, -630], [3, 67, 38, 18], [0, 144, 62, 78], [-8, 24, -14, 62]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [8, -6, 18]
    polarization: {a: 27, d: 59, b: [5, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[7, 135, 12, 72], [-1, 7, -4, 0], [2, -30, 10, -6], [2, 10, 6, 10]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 215
    T: [8, -6, 18]
    polarization: {a: 27, d: 99, b: [1, -12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 300, P: [[1, -1215, -290, -210], [9, 1, 6, -34], [-20, 12, -10, 78], [-4, -148, -38, -10]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [8, -2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[0, 0, 8, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [8, -2, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[1, -135, 64, 8], [1, 1, 0, 8], [-2, -2, 0, -17], [0, -16, 8, 0]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [8, -2, 17]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[7, 135, 88, 11], [-1, 7, 0, 11], [-2, -2, -8, 15], [0, -16, -8, -8]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [8, -2, 17]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[0, 0, 8, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [8, -2, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[1, -135, 48, 6], [1, 1, 0, 6], [-3, -3, 0, -17], [0, -24, 8, 0]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [8, -2, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[7, 135, 64, 8], [-1, 7, 0, 8], [-3, -3, -8, 15], [0, -24, -8, -8]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [8, -2, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[7, 135, 48, 6], [-1, 7, 0, 6], [-4, -4, -8, 15], [0, -32, -8, -8]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [8, -2, 17]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[9, -135, 56, 7], [1, 9, 0, 7], [-4, -4, -8, -19], [0, -32, 8, -8]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [8, -2, 17]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[17, -135, 72, 9], [1, 17, 0, 9], [-6, -6, -16, -21], [0, -48, 8, -16]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [8, -2, 17]
    polarization: {a: 6, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[23, 135, 112, 14], [-1, 23, 0, 14], [-6, -6, -24, 11], [0, -48, -8, -24]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [8, -2, 17]
    polarization: {a: 6, d: 26, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[1, -135, -64, -8], [1, 1, 0, -8], [2, 2, 0, -17], [0, 16, 8, 0]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 227
    T: [8, -2, 17]
    polarization: {a: 6, d: 29, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[7, 135, 88, 11], [-1, 7, 0, 11], [-2, -2, -8, 15], [0, -16, -8, -8]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [8, -2, 17]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[23, 135, 96, 12], [-1, 23, 0, 12], [-7, -7, -24, 11], [0, -56, -8, -24]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [8, -2, 17]
    polarization: {a: 7, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[1, -135, 64, 8], [1, 1, 0, 8], [-2, -2, 0, -17], [0, -16, 8, 0]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [8, -2, 17]
    polarization: {a: 8, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[25, -135, 96, 12], [1, 25, 0, 12], [-8, -8, -24, -23], [0, -64, 8, -24]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 231
    T: [8, -2, 17]
    polarization: {a: 8, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[11, -405, 168, 21], [3, 11, 0, 21], [-8, -8, -8, -53], [0, -64, 24, -8]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [8, -2, 17]
    polarization: {a: 9, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 265, P: [[0, 0, 8, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [8, -2, 17]
    polarization: {a: 9, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[26, -270, 136, 17], [2, 26, 0, 17], [-9, -9, -24, -40], [0, -72, 16, -24]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [8, -2, 17]
    polarization: {a: 9, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[19, -405, 176, 22], [3, 19, 0, 22], [-9, -9, -16, -55], [0, -72, 24, -16]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [8, -2, 17]
    polarization: {a: 9, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[35, -405, 272, 34], [3, 35, 0, 34], [-9, -9, -32, -59], [0, -72, 24, -32]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 236
    T: [8, -2, 17]
    polarization: {a: 9, d: 41, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[28, -540, 328, 41], [4, 28, 0, 41], [-9, -9, -24, -74], [0, -72, 32, -24]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 237
    T: [8, -2, 17]
    polarization: {a: 11, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[33, -135, 112, 14], [1, 33, 0, 14], [-11, -11, -32, -25], [0, -88, 8, -32]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [8, -2, 17]
    polarization: {a: 11, d: 48, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[19, -405, 224, 28], [3, 19, 0, 28], [-7, -7, -16, -55], [0, -56, 24, -16]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [8, -2, 17]
    polarization: {a: 12, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[1, -135, -32, -4], [1, 1, 0, -4], [4, 4, 0, -17], [0, 32, 8, 0]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 240
    T: [8, -2, 17]
    polarization: {a: 12, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[1, -135, 32, 4], [1, 1, 0, 4], [-4, -4, 0, -17], [0, -32, 8, 0]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [8, -2, 17]
    polarization: {a: 12, d: 19, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[41, -135, 152, 19], [1, 41, 0, 19], [-12, -12, -40, -27], [0, -96, 8, -40]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [8, -2, 17]
    polarization: {a: 12, d: 27, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 275, P: [[15, 135, 88, 11], [-1, 15, 0, 11], [-4, -4, -16, 13], [0, -32, -8, -16]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [8, -2, 17]
    polarization: {a: 12, d: 32, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[17, -135, 104, 13], [1, 17, 0, 13], [-4, -4, -16, -21], [0, -32, 8, -16]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 244
    T: [8, -2, 17]
    polarization: {a: 12, d: 44, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[19, -405, 224, 28], [3, 19, 0, 28], [-7, -7, -16, -55], [0, -56, 24, -16]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [8, -2, 17]
    polarization: {a: 14, d: 29, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[15, 135, 88, 11], [-1, 15, 0, 11], [-4, -4, -16, 13], [0, -32, -8, -16]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [8, -2, 17]
    polarization: {a: 17, d: 17, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[0, 0, 8, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 247
    T: [8, -2, 17]
    polarization: {a: 18, d: 36, b: [9, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[63, 135, 256, 32], [-1, 63, 0, 32], [-16, -16, -64, 1], [0, -128, -8, -64]]}
      - {ideal: complex, to: 280, P: [[0, 135, 4, 68], [1, 0, 4, 0], [0, -34, -1, -17], [-2, -2, -8, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [8, -2, 17]
    polarization: {a: 19, d: 36, b: [9, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 281, P: [[65, -135, 256, 32], [1, 65, 0, 32], [-17, -17, -64, -33], [0, -136, 8, -64]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [8, 2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[8, 0, 15, 27], [0, 8, -1, 3], [1, 33, -2, 14], [-2, 6, -4, -4]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [8, 2, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[16, 0, 25, 189], [0, 16, -7, 5], [1, 33, -13, 23], [-2, 6, -6, -22]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [8, 2, 17]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[16, 0, 25, 189], [0, 16, -7, 5], [-1, -33, 13, -23], [2, -6, 6, 22]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [8, 2, 17]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[1, -135, -30, -54], [1, 1, 2, -6], [1, 33, 9, 5], [-2, 6, -2, 14]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [8, 2, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[15, 135, 20, 108], [-1, 15, -4, 4], [-3, 37, -11, 9], [-2, -26, -2, -18]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [8, 2, 17]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[9, -135, 40, 0], [1, 9, 0, 8], [-4, 4, -7, -19], [0, -32, 6, -10]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [8, 2, 17]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[9, -135, 40, 0], [1, 9, 0, 8], [-4, 4, -7, -19], [0, -32, 6, -10]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [8, 2, 17]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[7, 135, -35, 81], [-1, 7, -3, -7], [-4, 4, -5, -33], [0, -32, 10, -6]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [8, 2, 17]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[16, 0, 35, 135], [0, 16, -5, 7], [-3, 37, -18, -10], [-2, -26, 4, -28]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [8, 2, 17]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[7, 135, 40, 0], [-1, 7, 0, 8], [-1, -33, -9, -5], [2, -6, 2, -14]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [8, 2, 17]
    polarization: {a: 6, d: 26, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[14, 270, -115, 297], [-2, 14, -11, -23], [3, -37, 25, 29], [2, 26, -10, 38]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 260
    T: [8, 2, 17]
    polarization: {a: 6, d: 29, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[16, 0, 25, 189], [0, 16, -7, 5], [-1, -33, 13, -23], [2, -6, 6, 22]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [8, 2, 17]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[7, 135, 40, 0], [-1, 7, 0, 8], [-1, -33, -9, -5], [2, -6, 2, -14]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [8, 2, 17]
    polarization: {a: 7, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[19, -405, -155, -351], [3, 19, 13, -31], [6, 62, 37, -55], [-4, 44, 14, 62]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [8, 2, 17]
    polarization: {a: 8, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[1, -135, 35, -81], [1, 1, 3, 7], [1, 33, -4, 28], [-2, 6, -8, -8]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 264
    T: [8, 2, 17]
    polarization: {a: 8, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[15, 135, 55, 27], [-1, 15, -1, 11], [-3, 37, -4, 28], [-2, -26, -8, -8]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [8, 2, 17]
    polarization: {a: 9, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[7, 135, -35, 81], [-1, 7, -3, -7], [-4, 4, -5, -33], [0, -32, 10, -6]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [8, 2, 17]
    polarization: {a: 9, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[16, 0, 35, 135], [0, 16, -5, 7], [-3, 37, -18, -10], [-2, -26, 4, -28]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [8, 2, 17]
    polarization: {a: 9, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[2, -270, -85, -81], [2, 2, 3, -17], [5, 29, 15, -37], [-2, 38, 10, 26]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [8, 2, 17]
    polarization: {a: 9, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[24, 0, -5, 135], [0, 24, -5, -1], [-3, 37, -7, -19], [-2, -26, 6, -10]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 269
    T: [8, 2, 17]
    polarization: {a: 9, d: 41, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[3, -405, 190, -162], [3, 3, 6, 38], [5, 29, -1, 75], [-2, 38, -22, -6]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 270
    T: [8, 2, 17]
    polarization: {a: 11, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[1, -135, -30, -54], [1, 1, 2, -6], [1, 33, 9, 5], [-2, 6, -2, 14]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [8, 2, 17]
    polarization: {a: 11, d: 48, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[3, -405, -175, -243], [3, 3, 9, -35], [5, 29, 26, -46], [-2, 38, 12, 44]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [8, 2, 17]
    polarization: {a: 12, d: 13, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[1, -135, -5, -81], [1, 1, 3, -1], [-4, 4, -11, 9], [0, -32, -2, -18]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 273
    T: [8, 2, 17]
    polarization: {a: 12, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[17, -135, 45, 81], [1, 17, -3, 9], [2, 66, -13, 23], [-4, 12, -6, -22]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [8, 2, 17]
    polarization: {a: 12, d: 19, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[1, -135, -30, -54], [1, 1, 2, -6], [1, 33, 9, 5], [-2, 6, -2, 14]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [8, 2, 17]
    polarization: {a: 12, d: 27, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[3, -405, 100, -108], [3, 3, 4, 20], [-6, 74, -27, -15], [-4, -52, 6, -42]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [8, 2, 17]
    polarization: {a: 12, d: 32, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[15, 135, -55, 189], [-1, 15, -7, -11], [-4, 4, -3, -47], [0, -32, 14, -2]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 277
    T: [8, 2, 17]
    polarization: {a: 12, d: 44, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[5, -675, -285, -297], [5, 5, 11, -57], [10, 58, 43, -97], [-4, 76, 26, 74]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [8, 2, 17]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[24, 0, 35, -81], [0, 24, 3, 7], [-5, -29, -11, 9], [2, -38, -2, -18]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [8, 2, 17]
    polarization: {a: 17, d: 17, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[8, 0, 15, 27], [0, 8, -1, 3], [-1, -33, 2, -14], [2, -6, 4, 4]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 280
    T: [8, 2, 17]
    polarization: {a: 18, d: 36, b: [9, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[3, -405, -100, -108], [3, 3, 4, -20], [-1, 103, 25, 29], [-6, -14, -10, 38]]}
      - {ideal: complex, to: 247, P: [[0, 135, -4, 68], [1, 0, 4, 0], [0, -34, 1, -17], [-2, 2, -8, 1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [8, 2, 17]
    polarization: {a: 19, d: 36, b: [9, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[1, -135, -30, -54], [1, 1, 2, -6], [1, 33, 9, 5], [-2, 6, -2, 14]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [8, 6, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -135, 32, 16], [1, 1, 0, 16], [2, -6, 2, 34], [0, 16, -4, 0]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 283
    T: [8, 6, 18]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -135, 64, 32], [1, 1, 0, 32], [2, 66, -30, 66], [-4, 4, -4, -128]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 284
    T: [8, 6, 18]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -135, 32, 16], [1, 1, 0, 16], [-2, 6, -2, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [8, 6, 18]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[7, 135, -34, 118], [-1, 7, -2, -18], [-2, 6, -2, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 286
    T: [8, 6, 18]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[23, 135, -24, 528], [-1, 23, -8, -16], [-8, 24, -14, -166], [0, -64, 20, -16]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [8, 6, 18]
    polarization: {a: 7, d: 27, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[7, 135, 34, -118], [-1, 7, 2, 18], [-2, 6, 2, 34], [0, -16, -4, 0]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 288
    T: [8, 6, 18]
    polarization: {a: 7, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 135, -34, 118], [-1, 7, -2, -18], [-2, 6, -2, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 289
    T: [8, 6, 18]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[1, -135, 16, 8], [1, 1, 0, 8], [-4, 12, -2, -34], [0, -32, 4, 0]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 290
    T: [8, 6, 18]
    polarization: {a: 9, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[23, 135, -58, 646], [-1, 23, -10, -34], [-2, 78, -34, -74], [-4, -28, 12, -112]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 291
    T: [8, 6, 18]
    polarization: {a: 9, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[31, 135, -46, 922], [-1, 31, -14, -30], [-8, 24, -14, -238], [0, -64, 28, 0]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 292
    T: [8, 6, 18]
    polarization: {a: 9, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[11, -405, 198, 234], [3, 11, -2, 98], [8, 48, -14, 266], [-4, 52, -28, -112]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [8, 6, 18]
    polarization: {a: 9, d: 41, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[9, -135, 38, 154], [1, 9, -2, 18], [-2, 6, -2, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [8, 6, 18]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 135, 34, -118], [-1, 7, 2, 18], [-2, 6, 2, 34], [0, -16, -4, 0]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 295
    T: [8, 6, 18]
    polarization: {a: 11, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[3, -405, -46, -158], [3, 3, 2, -22], [8, 48, 10, -46], [-4, 52, 4, 48]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 296
    T: [8, 6, 18]
    polarization: {a: 11, d: 39, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -135, -32, -16], [1, 1, 0, -16], [2, -6, -2, -34], [0, 16, 4, 0]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [8, 6, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -135, -32, -16], [1, 1, 0, -16], [2, -6, -2, -34], [0, 16, 4, 0]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 298
    T: [8, 6, 18]
    polarization: {a: 13, d: 21, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[23, 135, 58, -646], [-1, 23, 10, 34], [-2, 78, 34, 74], [-4, -28, -12, 112]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 299
    T: [8, 6, 18]
    polarization: {a: 13, d: 43, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[19, -405, -166, -758], [3, 19, 10, -78], [-8, 24, 6, 246], [0, -64, -28, -32]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 300
    T: [8, 6, 18]
    polarization: {a: 17, d: 17, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -135, 16, 8], [1, 1, 0, 8], [-4, 12, -2, -34], [0, -32, 4, 0]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 301
    T: [8, 6, 18]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[7, 135, -18, 126], [-1, 7, -2, -10], [-2, -66, 10, -46], [4, -4, 4, 48]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [8, 6, 18]
    polarization: {a: 21, d: 81, b: [5, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -135, 32, 16], [1, 1, 0, 16], [-2, 6, -2, -34], [0, -16, 4, 0]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [8, 6, 18]
    polarization: {a: 21, d: 103, b: [8, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -135, -30, -150], [1, 1, 2, -14], [-2, 6, -2, 38], [0, -16, -4, -16]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [8, 6, 18]
    polarization: {a: 27, d: 59, b: [5, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[3, -405, -46, -158], [3, 3, 2, -22], [8, 48, 10, -46], [-4, 52, 4, 48]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 305
    T: [8, 6, 18]
    polarization: {a: 27, d: 99, b: [1, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[1, -1215, -578, -694], [9, 1, 6, -286], [20, 12, 18, -630], [-4, 148, 68, 208]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 306
    T: [9, -6, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -135, 16, 0], [1, 1, 0, 16], [0, 32, -4, 4], [-2, 6, -1, -33]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [9, -6, 16]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -135, 16, 0], [1, 1, 0, 16], [0, 32, -4, 4], [-2, 6, -1, -33]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [9, -6, 16]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[9, -135, 53, 405], [1, 9, -3, 53], [0, 32, -12, 12], [-2, 6, -3, -99]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [9, -6, 16]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[16, 0, 5, 405], [0, 16, -3, 5], [-4, 36, -8, -88], [-3, -27, 4, -84]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [9, -6, 16]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[17, -135, 43, 675], [1, 17, -5, 43], [-4, -28, 8, -168], [1, -39, 12, 36]]}
      - {ideal: complex, to: 380, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [9, -6, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 405, -106, 270], [-3, 5, -2, -106], [8, -8, 4, 284], [2, 66, -17, 87]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [9, -6, 16]
    polarization: {a: 5, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 135, -17, 135], [-1, 7, -1, -17], [0, -32, 4, -4], [2, -6, 1, 33]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [9, -6, 16]
    polarization: {a: 5, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[9, -135, 53, 405], [1, 9, -3, 53], [0, 32, -12, 12], [-2, 6, -3, -99]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [9, -6, 16]
    polarization: {a: 7, d: 23, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[9, -135, 53, 405], [1, 9, -3, 53], [0, 32, -12, 12], [-2, 6, -3, -99]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [9, -6, 16]
    polarization: {a: 7, d: 31, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[31, 135, -46, 1890], [-1, 31, -14, -46], [0, -64, 28, -28], [4, -12, 7, 231]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [9, -6, 16]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -135, 16, 0], [1, 1, 0, 16], [0, 32, -4, 4], [-2, 6, -1, -33]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [9, -6, 16]
    polarization: {a: 8, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[26, -270, 95, 1215], [2, 26, -9, 95], [4, 92, -32, 192], [-5, 51, -18, -234]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [9, -6, 16]
    polarization: {a: 10, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[16, 0, 5, 405], [0, 16, -3, 5], [-4, 36, -8, -88], [-3, -27, 4, -84]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [9, -6, 16]
    polarization: {a: 10, d: 23, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -135, 16, 0], [1, 1, 0, 16], [0, 32, -4, 4], [-2, 6, -1, -33]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [9, -6, 16]
    polarization: {a: 10, d: 28, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[9, -135, 53, 405], [1, 9, -3, 53], [0, 32, -12, 12], [-2, 6, -3, -99]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [9, -6, 16]
    polarization: {a: 10, d: 29, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[41, -135, 53, 1485], [1, 41, -11, 53], [-4, -92, 24, -184], [5, -51, 16, 168]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [9, -6, 16]
    polarization: {a: 10, d: 38, b: [-1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[6, 270, -65, 135], [-2, 6, -1, -65], [4, -4, 0, 128], [1, 33, -8, 24]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [9, -6, 16]
    polarization: {a: 11, d: 31, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[13, -675, 212, 540], [5, 13, -4, 212], [-12, 12, -4, -508], [-3, -99, 31, -129]]}
      - {ideal: complex, to: 393, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [9, -6, 16]
    polarization: {a: 11, d: 40, b: [1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[2, -270, 65, -135], [2, 2, 1, 65], [-4, 4, -4, -124], [-1, -33, 7, -57]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [9, -6, 16]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 405, -123, 405], [-3, 5, -3, -123], [8, -104, 36, 284], [8, 48, -11, 357]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [9, -6, 16]
    polarization: {a: 13, d: 44, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[23, -945, 424, 1080], [7, 23, -8, 424], [-16, 16, -12, -948], [-4, -132, 57, -279]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [9, -6, 16]
    polarization: {a: 14, d: 20, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[23, 135, -21, 675], [-1, 23, -5, -21], [-8, 8, -4, -220], [-2, -66, 13, -75]]}
      - {ideal: complex, to: 397, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [9, -6, 16]
    polarization: {a: 14, d: 28, b: [3, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 405, -73, 135], [-3, 5, -1, -73], [-8, -24, 4, -196], [0, -72, 13, -3]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [9, -6, 16]
    polarization: {a: 16, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[16, 0, 1, 945], [0, 16, -7, 1], [-4, -28, 12, -236], [1, -39, 17, 57]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [9, -6, 16]
    polarization: {a: 19, d: 20, b: [-1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[65, -135, 97, 4185], [1, 65, -31, 97], [0, -256, 124, -124], [16, -48, 31, 1023]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [9, -6, 16]
    polarization: {a: 20, d: 22, b: [1, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -135, 63, 135], [1, 1, -1, 63], [-4, 4, 0, -256], [-1, -33, 16, -48]]}
      - {ideal: complex, to: 401, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [9, -6, 16]
    polarization: {a: 25, d: 49, b: [12, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -135, 16, 0], [1, 1, 0, 16], [0, 32, -4, 4], [-2, 6, -1, -33]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [9, -6, 16]
    polarization: {a: 25, d: 50, b: [3, -8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[22, 270, -113, 1215], [-2, 22, -9, -113], [4, -68, 28, 228], [5, 21, -9, 279]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [9, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 359, P: [[8, 0, 27, -45], [0, 8, 3, 3], [1, -15, -2, -10], [1, 9, 6, -2]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [9, 0, 15]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 363, P: [[1, -135, -45, -45], [1, 1, 3, -5], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [9, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 354, P: [[7, 135, 63, 15], [-1, 7, -1, 7], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [9, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 369, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [9, 0, 15]
    polarization: {a: 4, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 338, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [9, 0, 15]
    polarization: {a: 5, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 362, P: [[1, -135, 27, -45], [1, 1, 3, 3], [-2, 30, -11, 5], [-2, -18, -3, -11]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 340
    T: [9, 0, 15]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 345, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 341
    T: [9, 0, 15]
    polarization: {a: 5, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[7, 135, -36, 60], [-1, 7, -4, -4], [2, -30, 13, 5], [2, 18, -3, 13]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [9, 0, 15]
    polarization: {a: 5, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[8, 0, 45, 45], [0, 8, -3, 5], [-1, 15, -11, 5], [-1, -9, -3, -11]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [9, 0, 15]
    polarization: {a: 7, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[7, 135, -36, 60], [-1, 7, -4, -4], [2, -30, 13, 5], [2, 18, -3, 13]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [9, 0, 15]
    polarization: {a: 7, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[8, 0, 45, 45], [0, 8, -3, 5], [-1, 15, -11, 5], [-1, -9, -3, -11]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [9, 0, 15]
    polarization: {a: 7, d: 31, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 367, P: [[1, -135, -45, -45], [1, 1, 3, -5], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 346
    T: [9, 0, 15]
    polarization: {a: 7, d: 31, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 339, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 347
    T: [9, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 374, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [9, 0, 15]
    polarization: {a: 8, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 350, P: [[5, 405, 54, 150], [-3, 5, -10, 6], [-3, -75, -17, -25], [5, -27, 15, -17]]}
      - {ideal: complex, to: 348, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [9, 0, 15]
    polarization: {a: 8, d: 35, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 349, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [9, 0, 15]
    polarization: {a: 10, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 366, P: [[1, -135, 27, -45], [1, 1, 3, 3], [-2, 30, -11, 5], [-2, -18, -3, -11]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [9, 0, 15]
    polarization: {a: 10, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 348, P: [[17, -135, 99, -45], [1, 17, 3, 11], [-3, 45, -20, 20], [-3, -27, -12, -20]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [9, 0, 15]
    polarization: {a: 10, d: 25, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 368, P: [[7, 135, -36, 60], [-1, 7, -4, -4], [2, -30, 13, 5], [2, 18, -3, 13]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 353
    T: [9, 0, 15]
    polarization: {a: 10, d: 25, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 358, P: [[23, 135, 63, 135], [-1, 23, -9, 7], [-3, 45, -22, 10], [-3, -27, -6, -22]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 354
    T: [9, 0, 15]
    polarization: {a: 10, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 370, P: [[5, 405, -117, 195], [-3, 5, -13, -13], [4, -60, 35, -5], [4, 36, 3, 35]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [9, 0, 15]
    polarization: {a: 10, d: 28, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 336, P: [[8, 0, 27, 75], [0, 8, -5, 3], [-1, 15, -13, -5], [-1, -9, 3, -13]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [9, 0, 15]
    polarization: {a: 10, d: 52, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 365, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [9, 0, 15]
    polarization: {a: 11, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 352, P: [[2, -270, -117, -45], [2, 2, 3, -13], [-3, 45, 17, 25], [-3, -27, -15, 17]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 358
    T: [9, 0, 15]
    polarization: {a: 11, d: 26, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 361, P: [[25, -135, 72, -120], [1, 25, 8, 8], [-4, 60, -5, 35], [-4, -36, -21, -5]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [9, 0, 15]
    polarization: {a: 11, d: 35, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 375, P: [[5, 405, -117, 195], [-3, 5, -13, -13], [4, -60, 35, -5], [4, 36, 3, 35]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [9, 0, 15]
    polarization: {a: 11, d: 35, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 334, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [9, 0, 15]
    polarization: {a: 13, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 340, P: [[1, -135, 27, -45], [1, 1, 3, 3], [-2, 30, -11, 5], [-2, -18, -3, -11]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 362
    T: [9, 0, 15]
    polarization: {a: 13, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 357, P: [[19, -405, 0, -240], [3, 19, 16, 0], [0, 120, 23, 55], [-8, 0, -33, 23]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 363
    T: [9, 0, 15]
    polarization: {a: 13, d: 40, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 371, P: [[13, 405, 72, 120], [-3, 13, -8, 8], [4, -60, 7, -25], [4, 36, 15, 7]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [9, 0, 15]
    polarization: {a: 13, d: 40, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 335, P: [[8, 0, 27, -45], [0, 8, 3, 3], [-1, 15, 2, 10], [-1, -9, -6, 2]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [9, 0, 15]
    polarization: {a: 14, d: 20, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 351, P: [[1, -135, 27, -45], [1, 1, 3, 3], [-2, 30, -11, 5], [-2, -18, -3, -11]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [9, 0, 15]
    polarization: {a: 14, d: 20, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 356, P: [[8, 0, 27, 75], [0, 8, -5, 3], [-1, 15, -13, -5], [-1, -9, 3, -13]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [9, 0, 15]
    polarization: {a: 14, d: 23, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 353, P: [[7, 135, -36, 60], [-1, 7, -4, -4], [2, -30, 13, 5], [2, 18, -3, 13]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 368
    T: [9, 0, 15]
    polarization: {a: 14, d: 23, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 346, P: [[2, -270, 135, -105], [2, 2, 7, 15], [5, 45, -1, 55], [-3, 45, -33, -1]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 369
    T: [9, 0, 15]
    polarization: {a: 14, d: 50, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 355, P: [[5, 405, -117, 195], [-3, 5, -13, -13], [4, -60, 35, -5], [4, 36, 3, 35]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [9, 0, 15]
    polarization: {a: 14, d: 50, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 337, P: [[8, 0, -27, 45], [0, 8, -3, -3], [-1, 15, -2, -10], [-1, -9, 6, -2]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [9, 0, 15]
    polarization: {a: 17, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 373, P: [[25, -135, 63, 135], [1, 25, -9, 7], [-9, 15, -10, -50], [-1, -81, 30, -10]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [9, 0, 15]
    polarization: {a: 17, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 364, P: [[11, -405, 180, -60], [3, 11, 4, 20], [-1, 135, -53, 35], [-9, -9, -21, -53]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [9, 0, 15]
    polarization: {a: 25, d: 49, b: [1, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 372, P: [[5, -675, 63, -225], [5, 5, 15, 7], [14, 30, 41, 25], [-2, 126, -15, 41]]}
      - {ideal: complex, to: 373, P: [[1, -135, 45, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 27, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [9, 0, 15]
    polarization: {a: 25, d: 82, b: [11, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 360, P: [[5, 405, -117, 195], [-3, 5, -13, -13], [4, -60, 35, -5], [4, 36, 3, 35]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [9, 0, 15]
    polarization: {a: 25, d: 82, b: [11, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 347, P: [[2, 810, -297, 15], [-6, 2, -1, -33], [-9, -105, 38, -50], [7, -81, 30, 38]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [9, 6, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 326, P: [[8, 0, 27, -54], [0, 8, 3, 2], [2, 10, 10, -12], [-1, 15, 3, 10]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [9, 6, 16]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[7, 135, 72, -24], [-1, 7, 0, 8], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [9, 6, 16]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 327, P: [[9, -135, 57, -34], [1, 9, 1, 6], [-2, -10, -4, -8], [1, -15, 6, -4]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [9, 6, 16]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[8, 0, 27, -54], [0, 8, 3, 2], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [9, 6, 16]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [9, 6, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 319, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [9, 6, 16]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[7, 135, 72, -24], [-1, 7, 0, 8], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [9, 6, 16]
    polarization: {a: 5, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[16, 0, 45, 30], [0, 16, -3, 6], [-2, -10, -4, -8], [1, -15, 6, -4]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [9, 6, 16]
    polarization: {a: 7, d: 23, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 324, P: [[8, 0, 27, -54], [0, 8, 3, 2], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [9, 6, 16]
    polarization: {a: 7, d: 31, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [9, 6, 16]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[8, 0, 27, -54], [0, 8, 3, 2], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [9, 6, 16]
    polarization: {a: 8, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[9, -135, 12, -64], [1, 9, 4, 0], [4, 20, 14, -4], [-2, 30, -3, 14]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [9, 6, 16]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[8, 0, 45, 30], [0, 8, -3, 6], [-2, -10, -8, -16], [1, -15, 12, -8]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [9, 6, 16]
    polarization: {a: 10, d: 23, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[2, -270, -117, -6], [2, 2, 3, -14], [-2, 54, 22, 12], [-3, -27, -15, 22]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [9, 6, 16]
    polarization: {a: 10, d: 28, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 322, P: [[8, 0, -3, -74], [0, 8, 5, -2], [-2, -10, -6, 20], [1, -15, -9, -6]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [9, 6, 16]
    polarization: {a: 10, d: 29, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[1, -135, -18, -84], [1, 1, 6, -4], [2, 10, 14, -4], [-1, 15, -3, 14]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [9, 6, 16]
    polarization: {a: 10, d: 38, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 320, P: [[9, -135, 57, -34], [1, 9, 1, 6], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [9, 6, 16]
    polarization: {a: 11, d: 31, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 307, P: [[1, -135, -18, -84], [1, 1, 6, -4], [2, 10, 14, -4], [-1, 15, -3, 14]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [9, 6, 16]
    polarization: {a: 11, d: 40, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [9, 6, 16]
    polarization: {a: 13, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 330, P: [[3, -405, -102, 4], [3, 3, 2, -12], [8, 104, 30, -36], [-8, 48, 9, 30]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [9, 6, 16]
    polarization: {a: 13, d: 44, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [9, 6, 16]
    polarization: {a: 14, d: 20, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[8, 0, 3, 74], [0, 8, -5, 2], [-2, -10, 6, -20], [1, -15, 9, 6]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [9, 6, 16]
    polarization: {a: 14, d: 28, b: [3, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 331, P: [[21, 405, 129, -58], [-3, 21, 1, 14], [6, -98, -16, -32], [5, 69, 24, -16]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [9, 6, 16]
    polarization: {a: 16, d: 17, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[7, 135, -42, 44], [-1, 7, -2, -4], [-4, -20, 6, -20], [2, -30, 9, 6]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [9, 6, 16]
    polarization: {a: 19, d: 20, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[3, -405, -48, -104], [3, 3, 8, -8], [12, -4, 30, -36], [-2, 102, 9, 30]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [9, 6, 16]
    polarization: {a: 20, d: 22, b: [1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 328, P: [[5, 405, -141, 122], [-3, 5, -5, -14], [-12, 4, -14, -60], [2, -102, 39, -14]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [9, 6, 16]
    polarization: {a: 25, d: 49, b: [12, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 333, P: [[8, 0, 27, -54], [0, 8, 3, 2], [-2, -10, -10, 12], [1, -15, -3, -10]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [9, 6, 16]
    polarization: {a: 25, d: 50, b: [3, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 332, P: [[1, -135, 27, -54], [1, 1, 3, 2], [2, 10, 4, 8], [-1, 15, -6, 4]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [10, 10, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[1, -135, 32, -8], [1, 1, 0, 8], [0, 32, -8, 4], [-2, -10, 2, -18]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [10, 10, 16]
    polarization: {a: 5, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[23, 135, -18, 342], [-1, 23, -10, -2], [0, 64, -24, 28], [-4, -20, 2, -58]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [10, 10, 16]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[7, 135, 48, -12], [-1, 7, 0, 12], [0, -32, -8, -12], [2, 10, 6, -14]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 407
    T: [10, 10, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[5, 405, 198, 18], [-3, 5, -2, 50], [-8, 8, -8, 132], [2, -70, -30, -50]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 408
    T: [10, 10, 16]
    polarization: {a: 5, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[7, 135, 48, -12], [-1, 7, 0, 12], [0, -32, -8, -12], [2, 10, 6, -14]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 409
    T: [10, 10, 16]
    polarization: {a: 5, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[31, 135, -54, 486], [-1, 31, -14, -10], [-4, 52, -24, -52], [-2, -50, 22, -38]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 410
    T: [10, 10, 16]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[1, -135, -32, 8], [1, 1, 0, -8], [0, 32, 8, -4], [-2, -10, -2, 18]]}
      - {ideal: complex, to: 411, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [10, 10, 16]
    polarization: {a: 7, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 135, 58, -82], [-1, 7, 2, 14], [-4, -12, -8, 52], [2, -30, -10, -30]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [10, 10, 16]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[1, -135, 32, -8], [1, 1, 0, 8], [0, 32, -8, 4], [-2, -10, 2, -18]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [10, 10, 16]
    polarization: {a: 7, d: 31, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[31, 135, 74, -86], [-1, 31, 2, 18], [0, 64, 8, 28], [-4, -20, -10, 10]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [10, 10, 16]
    polarization: {a: 11, d: 31, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[23, 135, -18, 342], [-1, 23, -10, -2], [0, -64, 24, -28], [4, 20, -2, 58]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 415
    T: [10, 10, 16]
    polarization: {a: 11, d: 31, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[25, -135, 66, 186], [1, 25, -6, 18], [4, 44, -8, 52], [-4, 20, -10, -30]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 416
    T: [10, 10, 16]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[17, -135, -56, -256], [1, 17, 8, -16], [-4, 20, 8, 60], [0, -40, -18, 2]]}
      - {ideal: complex, to: 417, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 417
    T: [10, 10, 16]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[17, -135, -24, -264], [1, 17, 8, -8], [0, 64, 24, 20], [-4, -20, -14, 46]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 418
    T: [10, 10, 16]
    polarization: {a: 19, d: 19, b: [4, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 102, P: [[1, -135, -48, 12], [1, 1, 0, -12], [-4, 20, 8, 44], [0, -40, -14, 6]]}
      - {ideal: complex, to: 419, P: [[0, 135, -35, -4], [1, 0, 1, 4], [-3, -31, 5, -11], [-1, 35, -10, -5]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [10, 10, 16]
    polarization: {a: 19, d: 19, b: [-1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 108, P: [[1, -135, -6, -66], [1, 1, 2, -2], [4, 12, 8, -4], [-2, 30, -2, 18]]}
      - {ideal: complex, to: 418, P: [[0, 135, 35, 31], [1, 0, 1, -3], [4, 4, 5, -11], [-1, -35, -10, -5]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [10, 10, 16]
    polarization: {a: 23, d: 85, b: [7, -12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[69, 405, -68, 1232], [-3, 69, -36, -8], [0, -160, 72, -84], [10, 50, -6, 174]]}
      - {ideal: complex, to: 421, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 421
    T: [10, 10, 16]
    polarization: {a: 23, d: 85, b: [-5, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[29, 405, -66, 354], [-3, 29, -10, -14], [-4, 84, -24, -4], [-4, -60, 10, -50]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 422
    T: [10, 10, 16]
    polarization: {a: 25, d: 49, b: [12, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[1, -135, 32, -8], [1, 1, 0, 8], [0, 32, -8, 4], [-2, -10, 2, -18]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 423
    T: [10, 10, 16]
    polarization: {a: 25, d: 49, b: [9, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[13, 405, -14, 206], [-3, 13, -6, -2], [-8, -56, -8, -44], [6, -50, 14, -6]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 424
    T: [12, 6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 444, P: [[1, -135, -18, -72], [1, 1, 6, 0], [2, -6, 10, -4], [0, 24, 4, 12]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [12, 6, 12]
    polarization: {a: 7, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 432, P: [[1, -135, -54, -36], [1, 1, 2, -4], [-4, 12, -2, 20], [0, -48, -20, -12]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 426
    T: [12, 6, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 441, P: [[7, 135, 12, 48], [-1, 7, -4, 0], [-4, 12, -14, -4], [0, -48, 4, -12]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [12, 6, 12]
    polarization: {a: 7, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 429, P: [[7, 135, 48, 12], [-1, 7, 0, 4], [-2, -42, -14, -4], [4, -12, 4, -12]]}
      - {ideal: complex, to: 425, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 428
    T: [12, 6, 12]
    polarization: {a: 7, d: 7, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 434, P: [[1, -135, -60, -60], [1, 1, 4, -4], [0, 48, 22, 20], [-4, -12, -20, 12]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [12, 6, 12]
    polarization: {a: 11, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 435, P: [[17, -135, -30, -120], [1, 17, 10, 0], [-6, -30, -26, 20], [4, -60, -20, -36]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 430
    T: [12, 6, 12]
    polarization: {a: 11, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 425, P: [[7, 135, 42, -12], [-1, 7, 2, 4], [0, -48, -14, -4], [4, 12, 4, -12]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 431
    T: [12, 6, 12]
    polarization: {a: 11, d: 11, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 447, P: [[19, -405, -54, -216], [3, 19, 18, 0], [4, 132, 58, 44], [-12, 12, -44, 36]]}
      - {ideal: complex, to: 431, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [12, 6, 12]
    polarization: {a: 11, d: 29, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 439, P: [[1, -135, 30, -60], [1, 1, 6, 4], [-2, 6, -14, -4], [0, -24, 4, -12]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 433
    T: [12, 6, 12]
    polarization: {a: 11, d: 29, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 427, P: [[11, -405, -30, -120], [3, 11, 10, 0], [-4, 60, -2, 20], [-4, -60, -20, -12]]}
      - {ideal: complex, to: 432, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 434
    T: [12, 6, 12]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 426, P: [[23, 135, -30, 60], [-1, 23, -6, -4], [-2, -42, 10, -4], [4, -12, 4, 12]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [12, 6, 12]
    polarization: {a: 13, d: 37, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 445, P: [[1, -135, 30, -60], [1, 1, 6, 4], [-2, 6, -14, -4], [0, -24, 4, -12]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 436
    T: [12, 6, 12]
    polarization: {a: 13, d: 37, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 433, P: [[7, 135, 60, 60], [-1, 7, -4, 4], [-2, 6, -10, 4], [0, -24, -4, -12]]}
      - {ideal: complex, to: 439, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 437
    T: [12, 6, 12]
    polarization: {a: 13, d: 37, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 430, P: [[11, -405, -30, -120], [3, 11, 10, 0], [-4, 60, -2, 20], [-4, -60, -20, -12]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 438
    T: [12, 6, 12]
    polarization: {a: 13, d: 37, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 440, P: [[17, -135, 54, 36], [1, 17, -2, 4], [0, 48, -10, 4], [-4, -12, -4, -12]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [12, 6, 12]
    polarization: {a: 13, d: 37, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 443, P: [[65, -135, 102, 408], [1, 65, -34, 0], [-10, 78, -46, -68], [-4, -132, 68, -12]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 440
    T: [12, 6, 12]
    polarization: {a: 17, d: 17, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 428, P: [[7, 135, 12, 48], [-1, 7, -4, 0], [-4, 12, -14, -4], [0, -48, 4, -12]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [12, 6, 12]
    polarization: {a: 17, d: 17, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 438, P: [[1, -135, 36, -36], [1, 1, 4, 4], [2, 42, -2, 20], [-4, 12, -20, -12]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [12, 6, 12]
    polarization: {a: 23, d: 71, b: [4, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 424, P: [[1, -135, 18, 72], [1, 1, -6, 0], [-2, 6, 10, -4], [0, -24, 4, 12]]}
      - {ideal: complex, to: 444, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [12, 6, 12]
    polarization: {a: 23, d: 71, b: [-2, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 437, P: [[1, -135, -18, -72], [1, 1, 6, 0], [2, -6, 10, -4], [0, 24, 4, 12]]}
      - {ideal: complex, to: 445, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 444
    T: [12, 6, 12]
    polarization: {a: 23, d: 71, b: [12, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 446, P: [[35, -405, -66, -264], [3, 35, 22, 0], [-6, 66, 10, 44], [-4, -84, -44, -12]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [12, 6, 12]
    polarization: {a: 23, d: 71, b: [11, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 436, P: [[61, 405, -42, 372], [-3, 61, -34, -12], [-12, -12, -22, -68], [4, -132, 68, 12]]}
      - {ideal: complex, to: 443, P: [[1, 0, 3, 12], [0, -1, 1, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 446
    T: [12, 6, 12]
    polarization: {a: 31, d: 79, b: [10, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 431, P: [[43, -405, 186, 24], [3, 43, 2, 16], [-10, -18, -26, -28], [4, -108, 28, -12]]}
      - {ideal: complex, to: 447, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [12, 6, 12]
    polarization: {a: 31, d: 79, b: [13, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 442, P: [[17, -1215, -618, -312], [9, 17, 14, -48], [-12, 180, 86, 100], [-12, -180, -100, 36]]}
      - {ideal: complex, to: 446, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
