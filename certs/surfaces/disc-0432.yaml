format: 1
kind: surfaces
discriminant: -432
ideals:
  - {id: 1, norm: 7, r: 2}
classes:
  - id: 1
    T: [1, 0, 108]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 237, P: [[2, -108, 63, -21], [1, 2, 0, 7], [7, 0, 6, 46], [0, 7, -4, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 108]
    polarization: {a: 2, d: 55, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 235, P: [[1, 324, 51, 139], [-3, 1, -13, 10], [-7, 0, -30, 22], [0, -7, -1, -3]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 108], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 108]
    polarization: {a: 5, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[21, 0, 69, 25], [0, 21, -4, 9], [-2, 108, -27, 45], [-1, -2, -3, -2]]}
      - {ideal: complex, to: 3, P: [[1, -108, 22, 0], [-1, -1, 0, -22], [-5, 0, -1, -108], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 108]
    polarization: {a: 7, d: 62, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[3, 216, -60, 44], [-2, 3, -2, -6], [-7, 0, -3, -23], [0, -7, 2, -1]]}
      - {ideal: complex, to: 4, P: [[1, -216, 62, 0], [-2, -1, 0, -62], [-7, 0, -1, -216], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 108]
    polarization: {a: 7, d: 139, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 223, P: [[1, 324, -42, 182], [-3, 1, -14, 0], [-7, 0, -33, -1], [0, -7, 1, -4]]}
      - {ideal: complex, to: 5, P: [[0, 324, -139, 0], [3, 0, 0, 139], [7, 0, 0, 324], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 108]
    polarization: {a: 10, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[11, -216, 21, -91], [2, 11, 7, 0], [19, 108, 66, 2], [-1, 19, -2, 8]]}
      - {ideal: complex, to: 6, P: [[1, -108, 11, 0], [-1, -1, 0, -11], [-10, 0, -1, -108], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 108]
    polarization: {a: 11, d: 158, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[39, -216, 201, 29], [2, 39, -8, 25], [5, 108, -24, 68], [-1, 5, -5, -1]]}
      - {ideal: complex, to: 7, P: [[1, -108, 36, 0], [-1, -1, 0, -36], [-3, 0, -1, -108], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 108]
    polarization: {a: 11, d: 247, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[1, 324, 51, 139], [-3, 1, -13, 10], [-7, 0, -30, 22], [0, -7, -1, -3]]}
      - {ideal: complex, to: 8, P: [[1, -108, 54, 0], [-1, -1, 0, -54], [-2, 0, -1, -108], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 108]
    polarization: {a: 13, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[16, -108, -15, -115], [1, 16, 10, -5], [5, 108, 63, -21], [-1, 5, 0, 7]]}
      - {ideal: complex, to: 9, P: [[1, -108, 18, 0], [-1, -1, 0, -18], [-6, 0, -1, -108], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 108]
    polarization: {a: 13, d: 133, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[33, -648, -105, -301], [6, 33, 28, -21], [19, 108, 90, -66], [-1, 19, 3, 9]]}
      - {ideal: complex, to: 10, P: [[0, 432, -133, 0], [4, 0, 0, 133], [13, 0, 0, 432], [0, -13, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 108]
    polarization: {a: 13, d: 209, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 231, P: [[5, 864, -441, 399], [-8, 5, -21, -42], [-21, 0, -48, -116], [0, -21, 11, -9]]}
      - {ideal: complex, to: 11, P: [[2, -216, 87, 0], [-2, -2, 0, -87], [-5, 0, -2, -216], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 108]
    polarization: {a: 14, d: 127, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[3, 216, 60, -44], [-2, 3, 2, 6], [-7, 0, 3, 23], [0, -7, -2, 1]]}
      - {ideal: complex, to: 12, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 108]
    polarization: {a: 14, d: 193, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[39, -216, 201, 29], [2, 39, -8, 25], [5, 108, -24, 68], [-1, 5, -5, -1]]}
      - {ideal: complex, to: 13, P: [[1, -540, 193, 0], [-5, -1, 0, -193], [-14, 0, -1, -540], [0, 14, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 108]
    polarization: {a: 22, d: 125, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 233, P: [[12, 864, 285, 169], [-8, 12, -22, 39], [-35, 0, -111, 157], [0, -35, -10, -9]]}
      - {ideal: complex, to: 14, P: [[1, -108, 27, 0], [-1, -1, 0, -27], [-4, 0, -1, -108], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 108]
    polarization: {a: 29, d: 730, b: [1, 14]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 232, P: [[1, 1080, 414, 150], [-10, 1, -24, 54], [-21, 0, -51, 113], [0, -21, -8, -3]]}
      - {ideal: complex, to: 15, P: [[1, -108, 54, 0], [-1, -1, 0, -54], [-2, 0, -1, -108], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 108]
    polarization: {a: 31, d: 223, b: [0, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 236, P: [[57, 324, 111, 347], [-3, 57, -32, 23], [-11, 216, -120, 88], [-2, -11, -4, -12]]}
      - {ideal: complex, to: 16, P: [[0, 648, -169, 0], [6, 0, 0, 169], [23, 0, 0, 648], [0, -23, 6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 0, 54]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[7, 0, 4, -26], [0, 7, 2, 1], [1, -54, -13, -10], [1, 2, 1, -3]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 0, 54]
    polarization: {a: 3, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[19, 108, 40, 118], [-1, 19, -8, 3], [1, -54, 17, -16], [1, 2, 3, 5]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 19
    T: [2, 0, 54]
    polarization: {a: 3, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[21, 0, 74, 86], [0, 21, -5, 8], [-1, 54, -17, 16], [-1, -2, -3, -5]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 20
    T: [2, 0, 54]
    polarization: {a: 5, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[23, -108, -10, -124], [1, 23, 9, 1], [5, 108, 43, 4], [-2, 10, 1, 11]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 0, 54]
    polarization: {a: 5, d: 45, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[25, -216, 194, 62], [2, 25, -1, 24], [-6, -54, -5, -62], [1, -12, 9, 1]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 22
    T: [2, 0, 54]
    polarization: {a: 5, d: 45, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[21, 0, 74, 86], [0, 21, -5, 8], [-1, 54, -17, 16], [-1, -2, -3, -5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 23
    T: [2, 0, 54]
    polarization: {a: 7, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[23, -108, -2, -176], [1, 23, 13, 3], [-12, -108, -77, 28], [2, -24, -7, -21]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 0, 54]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[5, 108, -34, 32], [-1, 5, -3, -5], [-7, 0, -9, -36], [0, -14, 5, -1]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 0, 54]
    polarization: {a: 7, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[1, -432, 50, -136], [4, 1, 11, 9], [14, 0, 39, 30], [0, 28, -3, 9]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 0, 54]
    polarization: {a: 9, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[39, -216, 140, 224], [2, 39, -14, 14], [-11, -162, 55, -74], [3, -22, 13, 17]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 27
    T: [2, 0, 54]
    polarization: {a: 9, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[35, 0, 134, 74], [0, 35, -3, 16], [-3, 162, -25, 68], [-3, -6, -11, -9]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 28
    T: [2, 0, 54]
    polarization: {a: 9, d: 97, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[67, 540, -110, 526], [-5, 67, -41, -24], [10, -162, 95, 44], [3, 20, -3, 23]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 29
    T: [2, 0, 54]
    polarization: {a: 9, d: 97, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[19, -648, 314, 38], [6, 19, 3, 40], [13, 54, 1, 88], [-1, 26, -13, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 30
    T: [2, 0, 54]
    polarization: {a: 11, d: 45, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[39, 540, 340, 58], [-5, 39, 2, 43], [17, -162, -19, -160], [3, 34, 23, 1]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 31
    T: [2, 0, 54]
    polarization: {a: 11, d: 45, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 199, P: [[3, 216, -8, 52], [-2, 3, -4, -2], [-7, 0, -13, -10], [0, -14, 1, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [2, 0, 54]
    polarization: {a: 11, d: 123, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[47, 108, 170, -160], [-1, 47, 15, 25], [2, -108, -35, -56], [2, 4, 7, -7]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [2, 0, 54]
    polarization: {a: 11, d: 123, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[1, 324, 70, 112], [-3, 1, -7, 7], [-7, 0, -17, 16], [0, -14, -3, -5]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 34
    T: [2, 0, 54]
    polarization: {a: 15, d: 15, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[1, 324, 152, 146], [-3, 1, -8, 17], [22, -54, 37, -146], [1, 44, 23, 15]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 35
    T: [2, 0, 54]
    polarization: {a: 15, d: 15, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[7, 0, 4, -26], [0, 7, 2, 1], [-1, 54, 13, 10], [-1, -2, -1, 3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 36
    T: [2, 0, 54]
    polarization: {a: 15, d: 183, b: [7, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[65, 648, 376, -176], [-6, 65, 20, 52], [10, -162, -57, -102], [3, 20, 13, -11]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 0, 54]
    polarization: {a: 15, d: 183, b: [7, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[77, 0, 64, -416], [0, 77, 32, 16], [-3, 162, 65, 50], [-3, -6, -5, 15]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 0, 54]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[23, -108, -2, -176], [1, 23, 13, 3], [-12, -108, -77, 28], [2, -24, -7, -21]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 39
    T: [2, 0, 54]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[1, 324, -146, 4], [-3, 1, -3, -19], [-19, -108, 33, -120], [2, -38, 19, 13]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 40
    T: [2, 0, 54]
    polarization: {a: 29, d: 365, b: [0, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[1, 1080, -282, 132], [-10, 1, -15, -39], [-21, 0, -31, -82], [0, -42, 11, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 0, 36]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[7, 0, 6, -108], [0, 7, 3, 2], [3, -36, -13, -60], [1, 9, 5, -13]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 0, 36]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 65, P: [[2, -108, -45, -72], [1, 2, 2, -15], [1, 72, 32, 12], [-2, 3, -1, 32]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 0, 36]
    polarization: {a: 2, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[19, 108, 30, -36], [-1, 19, 1, 10], [-3, 36, 1, 24], [-1, -9, -2, 1]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 36], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 0, 36]
    polarization: {a: 4, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 108, -18, 72], [-1, 5, -2, -6], [3, -36, 11, 12], [1, 9, -1, 11]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 45
    T: [3, 0, 36]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[16, -108, 57, 108], [1, 16, -3, 19], [1, 72, -19, 48], [-2, 3, -4, -19]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [3, 0, 36]
    polarization: {a: 4, d: 37, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[19, 108, 30, -36], [-1, 19, 1, 10], [-3, 36, 1, 24], [-1, -9, -2, 1]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 36], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 0, 36]
    polarization: {a: 5, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 108, -18, 72], [-1, 5, -2, -6], [3, -36, 11, 12], [1, 9, -1, 11]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [3, 0, 36]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[19, 108, -39, 324], [-1, 19, -9, -13], [-6, 72, -35, -84], [-2, -18, 7, -35]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [3, 0, 36]
    polarization: {a: 5, d: 29, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 324, -123, 72], [-3, 1, -2, -41], [-7, 0, -4, -96], [0, -21, 8, -4]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [3, 0, 36]
    polarization: {a: 7, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 0, 6, -108], [0, 7, 3, 2], [-4, -36, -19, 48], [1, -12, -4, -19]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 0, 36]
    polarization: {a: 7, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[5, 108, -48, 108], [-1, 5, -3, -16], [-7, 0, -5, -120], [0, -21, 10, -5]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 0, 36]
    polarization: {a: 8, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[7, 0, 6, -108], [0, 7, 3, 2], [-4, -36, -19, 48], [1, -12, -4, -19]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 0, 36]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[7, 0, 6, 144], [0, 7, -4, 2], [-3, 36, -23, -48], [-1, -9, 4, -23]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 0, 36]
    polarization: {a: 8, d: 41, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[28, 0, -3, 432], [0, 28, -12, -1], [-1, -72, 31, -12], [2, -3, 1, 31]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 55
    T: [3, 0, 36]
    polarization: {a: 8, d: 41, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[31, 216, 99, -396], [-2, 31, 11, 33], [-6, 72, 25, 96], [-2, -18, -8, 25]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [3, 0, 36]
    polarization: {a: 8, d: 44, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[1, -432, 189, 0], [4, 1, 0, 63], [-10, 36, -17, -156], [-1, -30, 13, -17]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 0, 36]
    polarization: {a: 8, d: 44, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[11, -216, 30, -36], [2, 11, 1, 10], [4, 36, 1, 24], [-1, 12, -2, 1]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 0, 36]
    polarization: {a: 10, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 58, P: [[14, 0, 15, 108], [0, 14, -3, 5], [-3, 36, -11, -12], [-1, -9, 1, -11]]}
      - {ideal: complex, to: 58, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [6285222430931991554020708456/20687882366080810546875, -146067618372582023535864568/62063647098242431640625, 147793238084618396783473966/558572823884181884765625]
      symplectic_basis: [[1, 7, 4, 14], [0, -1, 1, 1], [0, -5, 2, 0], [0, 0, -1, -2]]
      model: {field: 1, f: [387, -432, 1128, -892, 912, 288, 68]}
  - id: 59
    T: [3, 0, 36]
    polarization: {a: 10, d: 40, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[10, 216, 63, 0], [-2, 10, 0, 21], [-7, 0, -8, 60], [0, -21, -5, -8]]}
      - {ideal: complex, to: 59, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 60
    T: [3, 0, 36]
    polarization: {a: 11, d: 83, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[29, -432, -75, -288], [4, 29, 8, -25], [8, 72, 19, -48], [-2, 24, 4, 19]]}
      - {ideal: complex, to: 60, P: [[1, -108, 54, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 61
    T: [3, 0, 36]
    polarization: {a: 13, d: 25, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[23, -108, 51, 216], [1, 23, -6, 17], [5, 108, -28, 84], [-3, 15, -7, -28]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 0, 36]
    polarization: {a: 13, d: 73, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[22, -432, 213, 324], [4, 22, -9, 71], [-11, -36, 13, -192], [1, -33, 16, 13]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 0, 36]
    polarization: {a: 13, d: 73, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[11, -216, 30, -36], [2, 11, 1, 10], [4, 36, 1, 24], [-1, 12, -2, 1]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 0, 36]
    polarization: {a: 13, d: 100, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[1, 324, -123, 72], [-3, 1, -2, -41], [-7, 0, -4, -96], [0, -21, 8, -4]]}
      - {ideal: complex, to: 64, P: [[1, -108, 54, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 0, 36]
    polarization: {a: 14, d: 98, b: [5, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 73, P: [[16, 648, 213, 72], [-6, 16, -2, 71], [13, -72, -7, -168], [2, 39, 14, -7]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 0, 36]
    polarization: {a: 14, d: 98, b: [5, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 42, P: [[8, 324, -3, 180], [-3, 8, -5, -1], [-7, 0, -11, -12], [0, -21, 1, -11]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 0, 36]
    polarization: {a: 16, d: 61, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[20, -324, 69, 144], [3, 20, -4, 23], [-11, -36, 7, -84], [1, -33, 7, 7]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 0, 36]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[13, -324, 162, 108], [3, 13, -3, 54], [8, 72, -25, 156], [-2, 24, -13, -25]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 0, 36]
    polarization: {a: 16, d: 115, b: [5, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[41, -324, -54, -540], [3, 41, 15, -18], [-8, -72, -29, 60], [2, -24, -5, -29]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [3, 0, 36]
    polarization: {a: 16, d: 115, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[19, 108, 30, -36], [-1, 19, 1, 10], [-3, 36, 1, 24], [-1, -9, -2, 1]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 0, 36]
    polarization: {a: 20, d: 146, b: [1, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 324, -123, 72], [-3, 1, -2, -41], [-7, 0, -4, -96], [0, -21, 8, -4]]}
      - {ideal: complex, to: 71, P: [[1, -432, 192, 0], [-4, -1, 0, -64], [-9, 0, -1, -144], [0, 27, -12, 1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 0, 36]
    polarization: {a: 26, d: 50, b: [1, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 74, P: [[1, 324, -99, 144], [-3, 1, -4, -33], [-14, 0, -17, -156], [0, -42, 13, -17]]}
      - {ideal: complex, to: 72, P: [[1, -108, 27, 0], [-1, -1, 0, -9], [-4, 0, -1, -36], [0, 12, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [3, 0, 36]
    polarization: {a: 26, d: 98, b: [9, -8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 72, P: [[4, -972, 231, 0], [9, 4, 0, 77], [-27, 72, -20, -228], [-2, -81, 19, -20]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [3, 0, 36]
    polarization: {a: 26, d: 98, b: [9, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 66, P: [[13, -324, 162, 108], [3, 13, -3, 54], [8, 72, -25, 156], [-2, 24, -13, -25]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[7, 0, 23, -22], [0, 7, 1, 3], [3, 27, 13, 4], [-1, 12, -2, 8]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 76
    T: [4, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[10, 216, -69, 66], [-2, 10, -3, -9], [-4, 27, -8, -17], [-1, -16, 5, -6]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 77
    T: [4, 0, 27]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[4, -216, 49, -14], [2, 4, 0, 7], [3, 27, -5, 13], [-1, 12, -3, -2]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 78
    T: [4, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[5, 108, 49, -14], [-1, 5, 0, 7], [-4, 27, 3, 30], [-1, -16, -8, 4]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 79
    T: [4, 0, 27]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[5, 108, 49, -14], [-1, 5, 0, 7], [4, -27, -3, -30], [1, 16, 8, -4]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, 0, 27]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[2, -108, 49, -14], [1, 2, 0, 7], [3, 27, -10, 26], [-1, 12, -6, -4]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, 0, 27]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[2, -108, 49, -14], [1, 2, 0, 7], [3, 27, -10, 26], [-1, 12, -6, -4]]}
      - {ideal: complex, to: 81, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 82
    T: [4, 0, 27]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[3, 216, -43, 74], [-2, 3, -4, -5], [4, -27, 13, 4], [1, 16, -2, 8]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, 0, 27]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[19, 108, 9, 90], [-1, 19, -6, 3], [-4, 27, -13, -4], [-1, -16, 2, -8]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, 0, 27]
    polarization: {a: 8, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[7, 0, 23, -22], [0, 7, 1, 3], [-3, -27, -13, -4], [1, -12, 2, -8]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, 0, 27]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[7, 0, 26, 8], [0, 7, -1, 4], [-4, 27, -18, 9], [-1, -16, -1, -10]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, 0, 27]
    polarization: {a: 8, d: 31, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[25, -216, 31, -194], [2, 25, 12, 1], [-6, -54, -31, 5], [2, -24, 1, -18]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, 0, 27]
    polarization: {a: 8, d: 31, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[21, 0, 43, -74], [0, 21, 4, 5], [-1, 54, 8, 17], [-2, -4, -5, 6]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, 0, 27]
    polarization: {a: 10, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[28, 0, 87, 114], [0, 28, -9, 15], [-2, -81, 20, -52], [3, -8, 12, 8]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 0, 27]
    polarization: {a: 10, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[12, 108, -11, 142], [-1, 12, -9, 1], [-4, 27, -26, -8], [-1, -16, 4, -16]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, 0, 27]
    polarization: {a: 11, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[11, -216, -81, -54], [2, 11, 5, -13], [-7, 0, -2, 43], [0, -28, -11, 2]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 0, 27]
    polarization: {a: 11, d: 28, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[2, -108, -49, 14], [1, 2, 0, -7], [3, 27, 10, -26], [-1, 12, 6, 4]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 0, 27]
    polarization: {a: 14, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[16, -108, -9, -90], [1, 16, 6, -3], [-5, 81, 16, 34], [-3, -20, -10, 12]]}
      - {ideal: complex, to: 92, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 93
    T: [4, 0, 27]
    polarization: {a: 16, d: 89, b: [5, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[16, -108, 29, 38], [1, 16, -3, 5], [-3, -27, 5, -13], [1, -12, 3, 2]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, 0, 27]
    polarization: {a: 16, d: 89, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[16, -864, 241, -362], [8, 16, 19, 29], [16, 81, 27, 81], [-3, 64, -23, 22]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, 0, 27]
    polarization: {a: 28, d: 29, b: [14, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[19, 108, 15, 150], [-1, 19, -10, 5], [-10, -27, -19, -64], [1, -40, 18, -16]]}
      - {ideal: complex, to: 95, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 96
    T: [4, 4, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 0, 4, -52], [0, 7, 2, 2], [0, 28, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 4, 28]
    polarization: {a: 5, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[19, 108, 20, 118], [-1, 19, -4, 3], [0, -56, 7, -21], [2, 4, 3, 10]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, 4, 28]
    polarization: {a: 5, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[1, 324, 140, 70], [-3, 1, 0, 35], [-7, -14, -7, 77], [1, -26, -11, -18]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, 4, 28]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[9, -108, 52, 80], [1, 9, -2, 12], [0, 56, -21, 7], [-2, -4, -1, -22]]}
      - {ideal: complex, to: 99, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [4, 4, 28]
    polarization: {a: 7, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[13, -324, 114, 30], [3, 13, 1, 29], [-7, -14, -7, -63], [1, -26, 9, 2]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, 4, 28]
    polarization: {a: 7, d: 35, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[1, 324, 130, 200], [-3, 1, -5, 30], [-7, 14, -7, 77], [0, -28, -11, -18]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, 4, 28]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[1, -432, -100, -212], [4, 1, 6, -22], [-14, 56, -7, 105], [-1, -58, -15, -22]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, 4, 28]
    polarization: {a: 11, d: 23, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[7, 0, 4, -52], [0, 7, 2, 2], [0, 28, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, 4, 28]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[23, -108, 60, 354], [1, 23, -12, 9], [-7, -42, 21, -91], [2, -24, 13, 34]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, 4, 28]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[1, -432, 116, 4], [4, 1, 2, 30], [14, 56, -7, 105], [-3, 50, -15, -22]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 4, 28]
    polarization: {a: 13, d: 41, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[37, -108, 52, 458], [1, 37, -16, 5], [0, 112, -49, -21], [-4, -8, 3, -46]]}
      - {ideal: complex, to: 106, P: [[5, -108, 44, 22], [-1, -5, 0, -11], [-3, -6, -3, -31], [0, 12, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 4, 28]
    polarization: {a: 31, d: 223, b: [-8, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[13, 432, -102, 192], [-4, 13, -9, -30], [-7, 42, -21, -49], [-1, -30, 7, -14]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [6, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[7, 0, 12, 18], [0, 7, -1, 2], [2, 18, 1, 12], [-1, 12, -4, 1]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [6, 0, 18]
    polarization: {a: 5, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[5, 108, -18, 36], [-1, 5, -2, -3], [3, -36, 11, 6], [2, 18, -2, 11]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [6, 0, 18]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[7, 0, 6, -54], [0, 7, 3, 1], [-3, 36, 13, 30], [-2, -18, -10, 13]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [6, 0, 18]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[7, 0, 12, 18], [0, 7, -1, 2], [-2, -18, -1, -12], [1, -12, 4, -1]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [6, 0, 18]
    polarization: {a: 7, d: 31, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[23, -108, 36, -72], [1, 23, 4, 6], [-4, -36, -11, -6], [2, -24, 2, -11]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [6, 0, 18]
    polarization: {a: 7, d: 31, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[23, -108, -18, -90], [1, 23, 5, -3], [-1, 54, 11, 6], [-3, -6, -2, 11]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [6, 0, 18]
    polarization: {a: 11, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[5, 108, -18, 36], [-1, 5, -2, -3], [3, -36, 11, 6], [2, 18, -2, 11]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [6, 0, 18]
    polarization: {a: 11, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[1, -432, 204, -72], [4, 1, 4, 34], [13, 54, -11, 120], [-3, 78, -40, -11]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [6, 0, 18]
    polarization: {a: 11, d: 35, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[23, -108, 36, -72], [1, 23, 4, 6], [-4, -36, -11, -6], [2, -24, 2, -11]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 0, 18]
    polarization: {a: 11, d: 35, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[25, -216, 90, 198], [2, 25, -11, 15], [1, 72, -31, 6], [-4, 6, -2, -31]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [6, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[1, 324, 126, 126], [-3, 1, -7, 21], [-7, 0, -17, 48], [0, -42, -16, -17]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[5, 108, -18, 36], [-1, 5, -2, -3], [3, -36, 11, 6], [2, 18, -2, 11]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[5, 108, 54, 18], [-1, 5, -1, 9], [-5, 18, -7, 42], [-1, -30, -14, -7]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[7, 0, 12, 18], [0, 7, -1, 2], [-2, -18, -1, -12], [1, -12, 4, -1]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[11, -216, -60, -90], [2, 11, 5, -10], [3, 90, 31, -6], [-5, 18, 2, 31]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[7, 0, 12, 18], [0, 7, -1, 2], [-2, -18, -1, -12], [1, -12, 4, -1]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [6, 0, 18]
    polarization: {a: 13, d: 13, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[5, 108, -36, 72], [-1, 5, -4, -6], [-4, -36, 7, -42], [2, -24, 14, 7]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [6, 0, 18]
    polarization: {a: 17, d: 17, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[7, 0, 12, 18], [0, 7, -1, 2], [-2, -18, -1, -12], [1, -12, 4, -1]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [6, 0, 18]
    polarization: {a: 17, d: 17, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[5, 108, -36, 72], [-1, 5, -4, -6], [-4, -36, 7, -42], [2, -24, 14, 7]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [6, 0, 18]
    polarization: {a: 17, d: 71, b: [3, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[41, -324, -54, -270], [3, 41, 15, -9], [-8, -72, -29, 30], [4, -48, -10, -29]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [6, 0, 18]
    polarization: {a: 17, d: 71, b: [3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[19, 108, 30, -18], [-1, 19, 1, 5], [-3, 36, 1, 12], [-2, -18, -4, 1]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [6, 0, 18]
    polarization: {a: 19, d: 37, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[13, -324, 180, 18], [3, 13, -1, 30], [-9, -18, -7, -84], [1, -54, 28, -7]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [6, 0, 18]
    polarization: {a: 19, d: 37, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[1, 324, 60, 90], [-3, 1, -5, 10], [-9, -18, -19, 24], [1, -54, -8, -19]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [6, 0, 18]
    polarization: {a: 37, d: 181, b: [12, 18]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[17, 216, -60, 162], [-2, 17, -9, -10], [-5, 18, -13, -30], [-1, -30, 10, -13]]}
      - {ideal: complex, to: 131, P: [[7, -216, 120, 0], [-2, -7, 0, -20], [-4, 0, -7, -36], [0, 24, -12, 7]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, -4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, -4, 16]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -4, -7, -4], [0, -14, 0, -7]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, -4, 16]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[5, 108, 63, 18], [-1, 5, 0, 9], [-2, -4, -7, 12], [0, -14, -7, -7]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, -4, 16]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[5, 108, 35, 10], [-1, 5, 0, 5], [-4, -8, -7, 12], [0, -28, -7, -7]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [7, -4, 16]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[9, -108, 49, 14], [1, 9, 0, 7], [-4, -8, -7, -20], [0, -28, 7, -7]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [7, -4, 16]
    polarization: {a: 4, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[3, 216, 112, 32], [-2, 3, 0, 16], [-4, -8, -7, 28], [0, -28, -14, -7]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, -4, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[2, -108, 35, 10], [1, 2, 0, 5], [-3, -6, 0, -16], [0, -21, 7, 0]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, -4, 16]
    polarization: {a: 5, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[11, -216, 112, 32], [2, 11, 0, 16], [-5, -10, -7, -36], [0, -35, 14, -7]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [7, -4, 16]
    polarization: {a: 7, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[1, 324, 140, 40], [-3, 1, 0, 20], [-7, -14, -7, 44], [0, -49, -21, -7]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [7, -4, 16]
    polarization: {a: 8, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 142
    T: [7, -4, 16]
    polarization: {a: 8, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[11, -216, 70, 20], [2, 11, 0, 10], [-8, -16, -7, -36], [0, -56, 14, -7]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 143
    T: [7, -4, 16]
    polarization: {a: 8, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[17, 216, 91, 26], [-2, 17, 0, 13], [-8, -16, -21, 20], [0, -56, -14, -21]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, -4, 16]
    polarization: {a: 8, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[25, -216, 133, 38], [2, 25, 0, 19], [-8, -16, -21, -44], [0, -56, 14, -21]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [7, -4, 16]
    polarization: {a: 8, d: 31, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[1, 324, -161, -46], [-3, 1, 0, -23], [6, 12, -7, 44], [0, 42, -21, -7]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [7, -4, 16]
    polarization: {a: 10, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[1, 324, 98, 28], [-3, 1, 0, 14], [-10, -20, -7, 44], [0, -70, -21, -7]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 147
    T: [7, -4, 16]
    polarization: {a: 10, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[19, 108, 77, 22], [-1, 19, 0, 11], [-6, -12, -21, 4], [0, -42, -7, -21]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [7, -4, 16]
    polarization: {a: 10, d: 26, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[17, 216, 119, 34], [-2, 17, 0, 17], [-6, -12, -21, 20], [0, -42, -14, -21]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [7, -4, 16]
    polarization: {a: 10, d: 28, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[15, -432, 196, 56], [4, 15, 0, 28], [-10, -20, -7, -68], [0, -70, 28, -7]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [7, -4, 16]
    polarization: {a: 11, d: 32, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[5, 108, 42, 12], [-1, 5, 0, 6], [-3, -6, -7, 12], [0, -21, -7, -7]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 151
    T: [7, -4, 16]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[12, 108, 49, 14], [-1, 12, 0, 7], [-5, -10, -14, 8], [0, -35, -7, -14]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [7, -4, 16]
    polarization: {a: 16, d: 29, b: [7, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -4, -7, -4], [0, -14, 0, -7]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 153
    T: [7, 4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[7, 0, 8, 81], [0, 7, -3, 2], [1, 30, -12, 22], [-2, 3, -4, -23]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [7, 4, 16]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[2, -108, 16, -27], [1, 2, 1, 4], [1, 30, -2, 13], [-2, 3, -3, -5]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [7, 4, 16]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[3, 216, 68, 27], [-2, 3, -1, 17], [3, -22, -4, -30], [1, 23, 8, -3]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [7, 4, 16]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[2, -108, 44, -27], [1, 2, 1, 11], [-3, 22, -14, -21], [-1, -23, 7, -21]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [7, 4, 16]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[5, 108, 44, -27], [-1, 5, 1, 11], [-4, -8, -6, 39], [1, -26, -9, -15]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [7, 4, 16]
    polarization: {a: 4, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[14, 0, 20, -81], [0, 14, 3, 5], [-1, -30, -8, -4], [2, -3, 2, -13]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [7, 4, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[19, 108, 0, 189], [-1, 19, -7, 0], [-2, 52, -18, 5], [-3, -20, 1, -31]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [7, 4, 16]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[12, 108, -20, 81], [-1, 12, -3, -5], [-3, 22, -6, -17], [-1, -23, 5, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 161
    T: [7, 4, 16]
    polarization: {a: 7, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[14, 0, 36, 81], [0, 14, -3, 9], [-1, -30, 4, -26], [2, -3, 6, 10]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [7, 4, 16]
    polarization: {a: 8, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[7, 0, 8, 81], [0, 7, -3, 2], [-1, -30, 12, -22], [2, -3, 4, 23]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 163
    T: [7, 4, 16]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[10, 216, 4, 135], [-2, 10, -5, 1], [-7, 14, -16, -8], [0, -49, 4, -26]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 164
    T: [7, 4, 16]
    polarization: {a: 8, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -108, -36, -81], [1, 2, 3, -9], [-3, 22, 2, 43], [-1, -23, -11, -2]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [7, 4, 16]
    polarization: {a: 8, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[11, -216, 92, 81], [2, 11, -3, 23], [2, 60, -22, 31], [-4, 6, -5, -41]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [7, 4, 16]
    polarization: {a: 8, d: 31, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[14, 0, 20, -81], [0, 14, 3, 5], [1, 30, 8, 4], [-2, 3, -2, 13]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [7, 4, 16]
    polarization: {a: 10, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 108, -48, 81], [-1, 5, -3, -12], [3, -22, 12, 34], [1, 23, -10, 16]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 168
    T: [7, 4, 16]
    polarization: {a: 10, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[6, -324, -32, -135], [3, 6, 5, -8], [-5, 74, 2, 43], [-4, -43, -11, -2]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [7, 4, 16]
    polarization: {a: 10, d: 26, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[28, 0, 24, 243], [0, 28, -9, 6], [-5, -38, 8, -52], [3, -29, 12, 20]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [7, 4, 16]
    polarization: {a: 10, d: 28, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[12, 108, -20, 81], [-1, 12, -3, -5], [-3, 22, -6, -17], [-1, -23, 5, -8]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [7, 4, 16]
    polarization: {a: 11, d: 32, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[22, 324, 28, 189], [-3, 22, -7, 7], [1, -82, 6, -39], [5, 17, 9, 15]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 172
    T: [7, 4, 16]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[21, 0, 32, -243], [0, 21, 9, 8], [-5, -38, -24, 44], [3, -29, -8, -46]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [7, 4, 16]
    polarization: {a: 16, d: 29, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[2, -108, 16, -27], [1, 2, 1, 4], [1, 30, -2, 13], [-2, 3, -3, -5]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 174
    T: [8, -4, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[7, 0, 2, -54], [0, 7, 1, 1], [1, -26, -3, -10], [2, 4, 1, -13]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 175
    T: [8, -4, 14]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 108, 30, -54], [-1, 5, 1, 15], [-2, -46, -13, 22], [3, -22, -5, -47]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 176
    T: [8, -4, 14]
    polarization: {a: 3, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[9, -108, -10, -108], [1, 9, 2, -5], [-3, -20, -5, 16], [1, -26, -3, -17]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [8, -4, 14]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 108, 44, -54], [-1, 5, 1, 22], [1, -26, -9, -30], [2, 4, 3, -39]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 178
    T: [8, -4, 14]
    polarization: {a: 5, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 108, 44, -54], [-1, 5, 1, 22], [1, -26, -9, -30], [2, 4, 3, -39]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 179
    T: [8, -4, 14]
    polarization: {a: 5, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[19, 108, -30, 432], [-1, 19, -8, -15], [-4, 6, -5, -82], [-1, -30, 11, -31]]}
      - {ideal: complex, to: 203, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [8, -4, 14]
    polarization: {a: 7, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, 108, 46, -108], [-1, 5, 2, 23], [-3, -20, -9, 68], [1, -26, -11, -25]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 181
    T: [8, -4, 14]
    polarization: {a: 7, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[13, -324, -140, -378], [3, 13, 7, -70], [-7, -14, -9, 166], [0, -56, -25, -11]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 182
    T: [8, -4, 14]
    polarization: {a: 9, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[21, 0, 2, 324], [0, 21, -6, 1], [-6, -40, 11, -94], [2, -52, 15, 29]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [8, -4, 14]
    polarization: {a: 9, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[19, 108, -22, 216], [-1, 19, -4, -11], [-5, 32, -7, -56], [-3, -34, 7, -35]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [8, -4, 14]
    polarization: {a: 9, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 108, -34, 162], [-1, 5, -3, -17], [1, -26, 11, 4], [2, 4, 1, 43]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 185
    T: [8, -4, 14]
    polarization: {a: 9, d: 23, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[23, -108, 50, 540], [1, 23, -10, 25], [-2, 52, -23, -44], [-4, -8, 3, -95]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 186
    T: [8, -4, 14]
    polarization: {a: 9, d: 25, b: [0, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[3, -540, -62, -216], [5, 3, 4, -31], [-11, -8, -9, 68], [-1, -86, -11, -25]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 187
    T: [8, -4, 14]
    polarization: {a: 9, d: 25, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[35, 0, 32, -864], [0, 35, 16, 16], [-3, 78, 33, 110], [-6, -12, -11, 143]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [8, -4, 14]
    polarization: {a: 11, d: 33, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[39, -216, 136, 864], [2, 39, -16, 68], [0, 98, -45, 46], [-7, 14, -13, -167]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [8, -4, 14]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[5, -648, 86, -54], [6, 5, 1, 43], [8, 86, -9, 68], [-5, 74, -11, -25]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 190
    T: [8, -4, 14]
    polarization: {a: 13, d: 45, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[47, 108, -28, 1134], [-1, 47, -21, -14], [0, -98, 43, -20], [7, -14, 9, 163]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 191
    T: [8, -4, 14]
    polarization: {a: 13, d: 45, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[29, 324, -26, 324], [-3, 29, -6, -13], [-8, 12, -7, -56], [-2, -60, 7, -35]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [8, -4, 14]
    polarization: {a: 15, d: 15, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[7, 0, 2, -54], [0, 7, 1, 1], [-1, 26, 3, 10], [-2, -4, -1, 13]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [8, -4, 14]
    polarization: {a: 15, d: 29, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 324, 68, 54], [-3, 1, -1, 34], [3, -78, -15, -50], [6, 12, 5, -65]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 194
    T: [8, -4, 14]
    polarization: {a: 17, d: 17, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[25, -216, 102, 648], [2, 25, -12, 51], [-9, -60, 29, -230], [3, -78, 37, 79]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [8, -4, 14]
    polarization: {a: 21, d: 75, b: [10, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[31, -540, 154, 378], [5, 31, -7, 77], [3, 118, -31, 60], [-8, 40, -13, -111]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 196
    T: [8, -4, 14]
    polarization: {a: 23, d: 63, b: [1, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[13, 432, -92, 216], [-4, 13, -4, -46], [9, -38, 11, 102], [4, 64, -13, 57]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 197
    T: [8, -4, 14]
    polarization: {a: 35, d: 129, b: [13, 17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -1188, 142, -432], [11, 1, 8, 71], [18, 120, -1, 160], [-6, 156, -23, 19]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 198
    T: [8, 4, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 199
    T: [8, 4, 14]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 200
    T: [8, 4, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [8, 4, 14]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 202
    T: [8, 4, 14]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[9, -108, 58, -28], [1, 9, 1, 7], [0, 28, -7, 14], [-2, -4, -6, -7]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 203
    T: [8, 4, 14]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 179, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 204
    T: [8, 4, 14]
    polarization: {a: 7, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[5, 108, 50, 28], [-1, 5, -3, 7], [0, -28, -7, -14], [2, 4, 10, -7]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 205
    T: [8, 4, 14]
    polarization: {a: 7, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 206
    T: [8, 4, 14]
    polarization: {a: 9, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[19, 108, -14, 98], [-1, 19, -7, 0], [-7, 0, -7, -28], [1, -54, 18, -7]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [8, 4, 14]
    polarization: {a: 9, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[11, -216, 14, -98], [2, 11, 7, 0], [-7, 0, -21, 14], [1, -54, -2, -21]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [8, 4, 14]
    polarization: {a: 9, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[17, 216, -24, 168], [-2, 17, -12, 0], [-7, 0, -21, -28], [1, -54, 22, -21]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 209
    T: [8, 4, 14]
    polarization: {a: 9, d: 23, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[25, -216, 24, -168], [2, 25, 12, 0], [-7, 0, -21, 28], [1, -54, -10, -21]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 210
    T: [8, 4, 14]
    polarization: {a: 9, d: 25, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[7, 0, -6, 42], [0, 7, -3, 0], [0, -14, 7, 0], [1, 2, -2, 7]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [8, 4, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 212
    T: [8, 4, 14]
    polarization: {a: 11, d: 33, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[13, -324, 162, 0], [3, 13, -3, 21], [-7, 0, -7, -42], [1, -54, 26, -7]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [8, 4, 14]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[19, 108, -22, 154], [-1, 19, -11, 0], [0, -42, 21, -14], [3, 6, 2, 21]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 214
    T: [8, 4, 14]
    polarization: {a: 13, d: 45, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[19, 108, -22, 154], [-1, 19, -11, 0], [0, -42, 21, -14], [3, 6, 2, 21]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [8, 4, 14]
    polarization: {a: 13, d: 45, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[7, 0, 50, 28], [0, 7, -3, 7], [0, 14, -7, 14], [-1, -2, -6, -7]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [8, 4, 14]
    polarization: {a: 15, d: 15, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 194, P: [[1, -432, -100, -56], [4, 1, 6, -14], [-14, 56, -7, 56], [-2, -116, -30, -7]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [8, 4, 14]
    polarization: {a: 15, d: 29, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 195, P: [[13, -324, 176, -98], [3, 13, 4, 21], [0, 84, -35, 42], [-6, -12, -14, -35]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 218
    T: [8, 4, 14]
    polarization: {a: 17, d: 17, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[1, -432, 116, -56], [4, 1, 2, 14], [14, 56, -7, 56], [-6, 100, -30, -7]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [8, 4, 14]
    polarization: {a: 21, d: 75, b: [10, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[9, 648, 68, 280], [-6, 9, -22, 14], [7, -98, 21, -56], [6, 68, 26, 21]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 220
    T: [8, 4, 14]
    polarization: {a: 23, d: 63, b: [1, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[7, 0, 6, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, -2, -2, 7]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 221
    T: [8, 4, 14]
    polarization: {a: 35, d: 129, b: [13, -17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[19, 108, -22, 154], [-1, 19, -11, 0], [0, -42, 21, -14], [3, 6, 2, 21]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 222
    T: [9, -6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[7, 0, 24, 32], [0, 7, -2, 2], [1, 16, -1, 8], [-1, 12, -6, -1]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [9, -6, 13]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[5, 108, -15, 43], [-1, 5, -4, -3], [-1, -16, 1, -8], [1, -12, 6, 1]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [9, -6, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[7, 0, 24, 32], [0, 7, -2, 2], [-1, -16, 1, -8], [1, -12, 6, 1]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, -6, 13]
    polarization: {a: 5, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[9, -108, 15, -43], [1, 9, 4, 3], [2, 32, 10, 11], [-2, 24, -3, 10]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [9, -6, 13]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[17, 216, 141, -1], [-2, 17, 4, 17], [-6, -5, -15, 29], [-1, -51, -27, -15]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [9, -6, 13]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[5, 108, 39, -11], [-1, 5, 2, 5], [-2, -32, -12, 5], [2, -24, -9, -12]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, -6, 13]
    polarization: {a: 7, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[1, 324, -18, 102], [-3, 1, -9, -5], [-4, -64, -8, -27], [4, -48, 15, -8]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [9, -6, 13]
    polarization: {a: 10, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 264, P: [[7, 0, -3, 59], [0, 7, -5, -2], [-1, -16, 12, -5], [1, -12, 9, 12]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [9, -6, 13]
    polarization: {a: 10, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 263, P: [[7, 0, 24, 32], [0, 7, -2, 2], [-1, -16, 1, -8], [1, -12, 6, 1]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [9, -6, 13]
    polarization: {a: 10, d: 35, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 266, P: [[28, 0, 69, -97], [0, 28, 10, 11], [-3, 43, 8, 27], [-4, -15, -15, 8]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, -6, 13]
    polarization: {a: 11, d: 22, b: [1, -4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 275, P: [[3, 216, -30, 86], [-2, 3, -8, -6], [5, -11, 21, 14], [2, 39, 0, 21]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, -6, 13]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[7, 0, 24, 32], [0, 7, -2, 2], [-1, -16, 1, -8], [1, -12, 6, 1]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, -6, 13]
    polarization: {a: 13, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[19, 108, 90, -6], [-1, 19, 3, 11], [-4, -64, -32, -17], [4, -48, -3, -32]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [9, -6, 13]
    polarization: {a: 13, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 272, P: [[3, 216, -78, 22], [-2, 3, -4, -10], [3, -43, 21, 14], [4, 15, 0, 21]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [9, -6, 13]
    polarization: {a: 22, d: 65, b: [12, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 277, P: [[18, -216, -93, -187], [2, 18, 13, -6], [-2, 59, 30, 33], [-5, -3, -9, 30]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [9, -6, 13]
    polarization: {a: 23, d: 91, b: [7, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 276, P: [[15, 324, 147, 133], [-3, 15, -7, 14], [-6, -5, -24, 10], [-1, -51, -18, -24]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [9, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[7, 0, 18, -24], [0, 7, 2, 2], [1, -12, -1, -8], [1, 9, 6, -1]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [9, 0, 12]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[2, -108, -27, -48], [1, 2, 4, -3], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [9, 0, 12]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 241, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [9, 0, 12]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[2, -108, -27, -48], [1, 2, 4, -3], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [9, 0, 12]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 240, P: [[7, 0, 18, 60], [0, 7, -5, 2], [-1, 12, -11, -4], [-1, -9, 3, -11]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [9, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [9, 0, 12]
    polarization: {a: 7, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[14, 0, 9, 72], [0, 14, -6, 1], [-5, -24, 7, -28], [2, -45, 21, 7]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [9, 0, 12]
    polarization: {a: 7, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [9, 0, 12]
    polarization: {a: 10, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[17, 216, -90, 120], [-2, 17, -10, -10], [0, -84, 41, -8], [7, 0, 6, 41]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [9, 0, 12]
    polarization: {a: 10, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [9, 0, 12]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[5, 108, -27, 36], [-1, 5, -3, -3], [2, -24, 11, 4], [2, 18, -3, 11]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [9, 0, 12]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [9, 0, 12]
    polarization: {a: 10, d: 31, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[1, 324, -72, 96], [-3, 1, -8, -8], [-6, -12, -13, -20], [1, -54, 15, -13]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [9, 0, 12]
    polarization: {a: 11, d: 23, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[1, 324, -18, 108], [-3, 1, -9, -2], [5, -60, 19, -16], [5, 45, 12, 19]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [9, 0, 12]
    polarization: {a: 11, d: 23, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 239, P: [[7, 0, 18, -24], [0, 7, 2, 2], [-1, 12, 1, 8], [-1, -9, -6, 1]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [9, 0, 12]
    polarization: {a: 11, d: 38, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[2, -108, 45, -60], [1, 2, 5, 5], [-1, 12, -10, 4], [-1, -9, -3, -10]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [9, 0, 12]
    polarization: {a: 11, d: 38, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[7, 0, 45, 24], [0, 7, -2, 5], [-1, 12, -10, 4], [-1, -9, -3, -10]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [9, 0, 12]
    polarization: {a: 13, d: 34, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[19, 108, 27, 48], [-1, 19, -4, 3], [-3, 36, -10, 4], [-3, -27, -3, -10]]}
      - {ideal: complex, to: 255, P: [[1, -108, 54, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 18, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [9, 0, 12]
    polarization: {a: 14, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[10, 216, -27, 120], [-2, 10, -10, -3], [-1, -72, 17, -32], [6, -9, 24, 17]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [9, 0, 12]
    polarization: {a: 14, d: 17, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 258, P: [[13, -324, 108, -144], [3, 13, 12, 12], [-2, 108, -25, 52], [-9, -18, -39, -25]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [9, 0, 12]
    polarization: {a: 14, d: 35, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 256, P: [[1, 324, 36, 120], [-3, 1, -10, 4], [-2, -60, -13, -20], [5, -18, 15, -13]]}
      - {ideal: complex, to: 258, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [9, 0, 12]
    polarization: {a: 14, d: 53, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[2, 648, -225, 300], [-6, 2, -25, -25], [-7, -84, 2, -68], [7, -63, 51, 2]]}
      - {ideal: complex, to: 259, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [9, 0, 12]
    polarization: {a: 22, d: 37, b: [5, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[5, 108, -27, 36], [-1, 5, -3, -3], [2, -24, 11, 4], [2, 18, -3, 11]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [9, 0, 12]
    polarization: {a: 22, d: 37, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[1, -432, 126, 0], [4, 1, 0, 14], [9, 60, -17, 32], [-5, 81, -24, -17]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [9, 6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[7, 0, 3, 216], [0, 7, -2, 3], [1, 23, -6, 44], [-2, 3, -2, -60]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [9, 6, 13]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -108, 47, 108], [1, 2, -1, 47], [1, 23, -10, 43], [-2, 3, -1, -93]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [9, 6, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[9, -108, 19, 108], [1, 9, -1, 19], [1, 23, -3, 22], [-2, 3, -1, -30]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [9, 6, 13]
    polarization: {a: 5, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[21, 0, 2, 648], [0, 21, -6, 2], [-2, -46, 13, -65], [4, -6, 2, 123]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [9, 6, 13]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[19, 108, -35, 756], [-1, 19, -7, -35], [-2, -46, 16, -87], [4, -6, 3, 153]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [9, 6, 13]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[14, 0, 1, 324], [0, 14, -3, 1], [-4, -1, 0, -91], [1, -33, 7, 21]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [9, 6, 13]
    polarization: {a: 7, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[6, -324, 115, 216], [3, 6, -2, 115], [-5, 67, -24, -188], [-4, -57, 20, -156]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [9, 6, 13]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[12, 108, -47, 648], [-1, 12, -6, -47], [-4, -1, -1, -205], [1, -33, 16, 39]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [9, 6, 13]
    polarization: {a: 10, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[6, -324, 101, 216], [3, 6, -2, 101], [6, 47, -15, 201], [-5, 39, -12, -171]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [9, 6, 13]
    polarization: {a: 10, d: 35, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[37, -108, 56, 1512], [1, 37, -14, 56], [-6, -47, 16, -269], [5, -39, 17, 195]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [9, 6, 13]
    polarization: {a: 11, d: 22, b: [1, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[13, -324, 156, 648], [3, 13, -6, 156], [6, 47, -22, 313], [-5, 39, -19, -255]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [9, 6, 13]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 324, -72, 108], [-3, 1, -1, -72], [-6, -47, 9, -157], [5, -39, 10, 111]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [9, 6, 13]
    polarization: {a: 13, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[4, -216, 21, 0], [2, 4, 0, 21], [3, 69, -6, 44], [-6, 9, -2, -60]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [9, 6, 13]
    polarization: {a: 13, d: 26, b: [5, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[2, -108, 49, 0], [1, 2, 0, 49], [1, 23, -9, 66], [-2, 3, -3, -90]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [9, 6, 13]
    polarization: {a: 22, d: 65, b: [12, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[8, -432, 115, 216], [4, 8, -2, 115], [-5, 67, -18, -141], [-4, -57, 15, -117]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [9, 6, 13]
    polarization: {a: 23, d: 91, b: [7, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 216, 14, 0], [-2, 3, 0, 14], [3, -22, -1, -23], [1, 30, 2, -3]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [12, 12, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 283, P: [[7, 0, 6, -24], [0, 7, 3, 2], [1, 30, 13, 4], [-3, -6, -4, 9]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [12, 12, 12]
    polarization: {a: 5, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[1, 324, -150, -30], [-3, 1, -5, -15], [-5, 18, -16, -27], [1, -54, 27, 11]]}
      - {ideal: complex, to: 279, P: [[1, 0, 6, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 2}
  - id: 280
    T: [12, 12, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[7, 0, -6, 24], [0, 7, -3, -2], [1, 30, -13, -4], [-3, -6, 4, -9]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 281
    T: [12, 12, 12]
    polarization: {a: 11, d: 23, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[17, 216, -108, 54], [-2, 17, -12, -15], [-4, 48, -32, -33], [-2, -60, 33, 1]]}
      - {ideal: complex, to: 281, P: [[5, 0, 12, 24], [0, -5, 2, 0], [0, -12, 5, 0], [-1, 6, -5, -5]]}
    field_of_moduli: {degree: 2}
  - id: 282
    T: [12, 12, 12]
    polarization: {a: 13, d: 25, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[5, 108, -6, 24], [-1, 5, -3, -2], [-2, 24, -8, -3], [-1, -30, 3, -5]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 283
    T: [12, 12, 12]
    polarization: {a: 19, d: 31, b: [5, -8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 285, P: [[5, 108, 30, 6], [-1, 5, 1, 3], [2, -24, -5, -8], [1, 30, 8, 3]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [12, 12, 12]
    polarization: {a: 19, d: 31, b: [-3, 8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 278, P: [[5, 108, 6, -24], [-1, 5, 3, 2], [-2, 24, 8, 3], [-1, -30, -3, 5]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [12, 12, 12]
    polarization: {a: 25, d: 25, b: [6, -8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 287, P: [[13, 432, -198, 36], [-4, 13, -15, -24], [7, -126, 80, 51], [7, 126, -51, 29]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [12, 12, 12]
    polarization: {a: 25, d: 25, b: [-2, 8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 284, P: [[1, 324, -144, -54], [-3, 1, -2, -13], [-10, 36, -21, -49], [2, -108, 49, 28]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [12, 12, 12]
    polarization: {a: 43, d: 115, b: [-4, 22]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 286, P: [[1, -432, 150, 30], [4, 1, 5, 15], [8, -12, 15, 31], [-3, 78, -31, -16]]}
      - {ideal: complex, to: 287, P: [[1, 108, -54, 0], [1, -1, 3, 6], [2, 0, 5, 12], [-1, -18, 7, -5]]}
    field_of_moduli: {degree: 6}
