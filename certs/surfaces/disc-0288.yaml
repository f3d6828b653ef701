format: 1
kind: surfaces
discriminant: -288
ideals:
  - {id: 1, norm: 4, r: 2}
  - {id: 2, norm: 8, r: 0}
classes:
  - id: 1
    T: [1, 0, 72]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 72, -18, 72], [-1, 2, -1, -18], [4, 0, 2, 72], [0, 4, -1, 2]]}
      - {ideal: 2, to: 9, P: [[0, 72, -8, 0], [-1, 0, 0, -8], [8, 0, 0, 72], [0, 8, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 72]
    polarization: {a: 2, d: 37, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[34, -72, 36, 1152], [1, 34, -16, 36], [2, 72, -34, 72], [-1, 2, -1, -34]]}
      - {ideal: 2, to: 8, P: [[32, -72, 16, 504], [1, 32, -7, 16], [0, 72, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 72], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 72]
    polarization: {a: 5, d: 58, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 216, -26, 72], [-3, 2, -1, -26], [-8, 0, -2, -72], [0, -8, 1, -2]]}
      - {ideal: 2, to: 3, P: [[32, 216, -80, 1008], [-3, 32, -14, -80], [-8, 72, -32, -216], [-1, -8, 3, -32]]}
      - {ideal: complex, to: 3, P: [[1, -144, 58, 0], [-2, -1, 0, -58], [-5, 0, -1, -144], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 72]
    polarization: {a: 7, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 72, -26, 72], [-1, 2, -1, -26], [-8, 0, -2, -216], [0, -8, 3, -2]]}
      - {ideal: 2, to: 4, P: [[16, 144, -16, 216], [-2, 16, -3, -16], [-16, 72, -16, -144], [-1, -16, 2, -16]]}
      - {ideal: complex, to: 4, P: [[2, -72, 11, 0], [-1, -2, 0, -11], [-7, 0, -2, -72], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 72]
    polarization: {a: 7, d: 94, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[36, 288, -86, 792], [-4, 36, -11, -86], [-10, 72, -22, -216], [-1, -10, 3, -22]]}
      - {ideal: 2, to: 5, P: [[32, 216, -80, 1008], [-3, 32, -14, -80], [-8, 72, -32, -216], [-1, -8, 3, -32]]}
      - {ideal: complex, to: 5, P: [[3, -216, 94, 0], [-3, -3, 0, -94], [-7, 0, -3, -216], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 72]
    polarization: {a: 10, d: 65, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[22, 216, -86, 792], [-3, 22, -11, -86], [-10, 72, -36, -288], [-1, -10, 4, -36]]}
      - {ideal: 2, to: 6, P: [[40, -360, 112, 792], [5, 40, -11, 112], [16, 144, -40, 360], [-2, 16, -5, -40]]}
      - {ideal: complex, to: 6, P: [[1, -216, 65, 0], [-3, -1, 0, -65], [-10, 0, -1, -216], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 72]
    polarization: {a: 11, d: 59, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 72, -18, 72], [-1, 2, -1, -18], [-4, 0, -2, -72], [0, -4, 1, -2]]}
      - {ideal: 2, to: 11, P: [[0, 648, -304, 0], [-9, 0, 0, -304], [-32, 0, 0, -1080], [0, -32, 15, 0]]}
      - {ideal: complex, to: 7, P: [[0, 144, -41, 0], [2, 0, 0, 41], [7, 0, 0, 144], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 72]
    polarization: {a: 13, d: 50, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 72, -18, 72], [-1, 2, -1, -18], [-4, 0, -2, -72], [0, -4, 1, -2]]}
      - {ideal: 2, to: 2, P: [[16, 0, 0, 648], [0, 16, -9, 0], [0, 72, -40, 0], [-1, 0, 0, -40]]}
      - {ideal: complex, to: 8, P: [[1, -72, 18, 0], [-1, -1, 0, -18], [-4, 0, -1, -72], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 72]
    polarization: {a: 17, d: 17, b: [0, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 72, -26, 72], [-1, 2, -1, -26], [-8, 0, -2, -216], [0, -8, 3, -2]]}
      - {ideal: 2, to: 1, P: [[0, 72, 8, 0], [-1, 0, 0, 8], [-8, 0, 0, 72], [0, -8, -1, 0]]}
      - {ideal: complex, to: 9, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 72]
    polarization: {a: 19, d: 190, b: [9, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 216, -26, 72], [-3, 2, -1, -26], [-8, 0, -2, -72], [0, -8, 1, -2]]}
      - {ideal: 2, to: 12, P: [[0, 1512, -392, 720], [-21, 0, -10, -392], [-56, -72, -8, -1080], [1, -56, 15, -8]]}
      - {ideal: complex, to: 10, P: [[1, -72, 24, 0], [-1, -1, 0, -24], [-3, 0, -1, -72], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 72]
    polarization: {a: 19, d: 307, b: [0, 9]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[34, 72, -2, 1224], [-1, 34, -17, -2], [-2, 72, -36, 0], [-1, -2, 0, -36]]}
      - {ideal: 2, to: 7, P: [[0, 1080, -304, 0], [-15, 0, 0, -304], [-32, 0, 0, -648], [0, -32, 9, 0]]}
      - {ideal: complex, to: 11, P: [[0, 576, -271, 0], [8, 0, 0, 271], [17, 0, 0, 576], [0, -17, 8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 72]
    polarization: {a: 23, d: 118, b: [11, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 72, 18, -72], [-1, 2, 1, 18], [-4, 0, 2, 72], [0, -4, -1, 2]]}
      - {ideal: 2, to: 10, P: [[8, -504, 184, 0], [7, 8, 0, 184], [24, 72, -16, 648], [-1, 24, -9, -16]]}
      - {ideal: complex, to: 12, P: [[1, -72, 18, 0], [-1, -1, 0, -18], [-4, 0, -1, -72], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 36]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -72, 36, 0], [1, 2, 0, 18], [2, 0, 2, 36], [0, 4, -2, 2]]}
      - {ideal: 2, to: 24, P: [[0, 72, -16, 0], [-1, 0, 0, -8], [4, 0, 0, 36], [0, 8, -2, 0]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 36]
    polarization: {a: 3, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, -72, 36, 0], [1, 2, 0, 18], [-2, 0, -2, -36], [0, -4, 2, -2]]}
      - {ideal: 2, to: 20, P: [[0, 72, -16, 0], [-1, 0, 0, -8], [4, 0, 0, 36], [0, 8, -2, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 15
    T: [2, 0, 36]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 72, 36, 0], [-1, 2, 0, 18], [-2, 0, -2, 36], [0, -4, -2, -2]]}
      - {ideal: 2, to: 19, P: [[0, 72, 16, 0], [-1, 0, 0, 8], [-4, 0, 0, 36], [0, -8, -2, 0]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 16
    T: [2, 0, 36]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, -72, 20, 0], [1, 2, 0, 10], [-4, 0, -2, -36], [0, -8, 2, -2]]}
      - {ideal: 2, to: 22, P: [[16, 72, -16, 288], [-1, 16, -8, -8], [0, -72, 32, -36], [2, 0, 2, 32]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 17
    T: [2, 0, 36]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 72, 20, 0], [-1, 2, 0, 10], [-4, 0, -2, 36], [0, -8, -2, -2]]}
      - {ideal: 2, to: 21, P: [[16, -72, -16, -288], [1, 16, 8, -8], [0, 72, 32, 36], [-2, 0, -2, 32]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 18
    T: [2, 0, 36]
    polarization: {a: 5, d: 29, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, -72, 36, 0], [1, 2, 0, 18], [2, 0, 2, 36], [0, 4, -2, 2]]}
      - {ideal: 2, to: 18, P: [[0, 216, -80, 0], [-3, 0, 0, -40], [-8, 0, 0, -108], [0, -16, 6, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [2, 0, 36]
    polarization: {a: 7, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[2, -72, 20, 0], [1, 2, 0, 10], [-4, 0, -2, -36], [0, -8, 2, -2]]}
      - {ideal: 2, to: 15, P: [[0, 72, -16, 0], [-1, 0, 0, -8], [4, 0, 0, 36], [0, 8, -2, 0]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 20
    T: [2, 0, 36]
    polarization: {a: 7, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 72, 20, 0], [-1, 2, 0, 10], [-4, 0, -2, 36], [0, -8, -2, -2]]}
      - {ideal: 2, to: 14, P: [[0, 72, 16, 0], [-1, 0, 0, 8], [-4, 0, 0, 36], [0, -8, -2, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 21
    T: [2, 0, 36]
    polarization: {a: 7, d: 49, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -72, 36, 0], [1, 2, 0, 18], [-2, 0, -2, -36], [0, -4, 2, -2]]}
      - {ideal: 2, to: 17, P: [[32, 72, 16, 288], [-1, 32, -8, 8], [0, -72, 16, -36], [2, 0, 2, 16]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 22
    T: [2, 0, 36]
    polarization: {a: 7, d: 49, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 72, 36, 0], [-1, 2, 0, 18], [-2, 0, -2, 36], [0, -4, -2, -2]]}
      - {ideal: 2, to: 16, P: [[32, -72, 16, -288], [1, 32, 8, 8], [0, 72, 16, 36], [-2, 0, -2, 16]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 23
    T: [2, 0, 36]
    polarization: {a: 9, d: 65, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[2, 72, -36, 0], [-1, 2, 0, -18], [-2, 0, 2, -36], [0, -4, 2, 2]]}
      - {ideal: 2, to: 23, P: [[64, -72, 64, 1008], [1, 64, -28, 32], [0, 144, -64, 36], [-4, 0, -2, -64]]}
      - {ideal: complex, to: 23, P: [[1, -72, 36, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [2, 0, 36]
    polarization: {a: 13, d: 25, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -72, 20, 0], [1, 2, 0, 10], [4, 0, 2, 36], [0, 8, -2, 2]]}
      - {ideal: 2, to: 13, P: [[0, 72, 16, 0], [-1, 0, 0, 8], [-4, 0, 0, 36], [0, -8, -2, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 36]
    polarization: {a: 15, d: 45, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 72, -20, 0], [-1, 2, 0, -10], [-4, 0, 2, -36], [0, -8, 2, 2]]}
      - {ideal: 2, to: 26, P: [[24, 72, -16, 432], [-1, 24, -12, -8], [-8, 72, -40, -108], [-2, -16, 6, -40]]}
      - {ideal: complex, to: 25, P: [[3, -72, 20, 0], [-1, -3, 0, -10], [-4, 0, -3, -36], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 0, 36]
    polarization: {a: 21, d: 181, b: [10, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 72, 36, 0], [-1, 2, 0, 18], [-2, 0, -2, 36], [0, -4, -2, -2]]}
      - {ideal: 2, to: 25, P: [[40, 216, -16, 432], [-3, 40, -12, -8], [-8, 72, -24, -36], [-2, -16, 2, -24]]}
      - {ideal: complex, to: 26, P: [[1, -72, 36, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 0, 24]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 0, 6, 24], [0, 4, -1, 2], [2, -24, 8, 0], [1, 6, 0, 8]]}
      - {ideal: 2, to: 41, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 0, 24]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 43, P: [[2, 72, -12, 48], [-1, 2, -2, -4], [0, -48, 10, -24], [2, 0, 3, 10]]}
      - {ideal: 2, to: 46, P: [[8, 72, 0, 72], [-1, 8, -3, 0], [0, -48, 8, -24], [2, 0, 3, 8]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 0, 24]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[22, -72, 54, 120], [1, 22, -5, 18], [0, 48, -14, 24], [-2, 0, -3, -14]]}
      - {ideal: 2, to: 39, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 24], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 24]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -72, -18, -24], [1, 2, 1, -6], [-4, 0, -2, 24], [0, -12, -3, -2]]}
      - {ideal: 2, to: 34, P: [[8, 0, 0, -72], [0, 8, 3, 0], [0, -24, -8, 0], [1, 0, 0, -8]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 0, 24]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[2, 72, -18, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -12, 3, -2]]}
      - {ideal: 2, to: 35, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 0, 24]
    polarization: {a: 4, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[10, -72, 36, 96], [1, 10, -4, 12], [2, 24, -10, 24], [-1, 6, -3, -10]]}
      - {ideal: 2, to: 40, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 24], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 0, 24]
    polarization: {a: 5, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[2, 72, -18, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -12, 3, -2]]}
      - {ideal: 2, to: 36, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 0, 24]
    polarization: {a: 5, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[10, 72, 36, -96], [-1, 10, 4, 12], [2, -24, -10, -24], [1, 6, 3, -10]]}
      - {ideal: 2, to: 30, P: [[8, 0, 0, -72], [0, 8, 3, 0], [0, -24, -8, 0], [1, 0, 0, -8]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 0, 24]
    polarization: {a: 5, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[10, -72, 36, 96], [1, 10, -4, 12], [2, 24, -10, 24], [-1, 6, -3, -10]]}
      - {ideal: 2, to: 31, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 0, 24]
    polarization: {a: 7, d: 31, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[10, 72, -36, 144], [-1, 10, -6, -12], [-2, 24, -14, -24], [-1, -6, 3, -14]]}
      - {ideal: 2, to: 33, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 0, 24]
    polarization: {a: 10, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 72, -18, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -12, 3, -2]]}
      - {ideal: 2, to: 44, P: [[8, 216, -48, 168], [-3, 8, -7, -16], [-16, 24, -32, -96], [-1, -48, 12, -32]]}
      - {ideal: complex, to: 37, P: [[2, -72, 15, 0], [-1, -2, 0, -5], [-5, 0, -2, -24], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 0, 24]
    polarization: {a: 10, d: 10, b: [5, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 72, -12, 48], [-1, 2, -2, -4], [-2, -24, 2, -24], [1, -6, 3, 2]]}
      - {ideal: 2, to: 43, P: [[8, 72, 0, 72], [-1, 8, -3, 0], [-8, -24, -8, -48], [1, -24, 6, -8]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [-1, 0, -1, 0], [0, 3, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 0, 24]
    polarization: {a: 10, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 72, -18, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -12, 3, -2]]}
      - {ideal: 2, to: 29, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 39, P: [[1, -72, 24, 0], [-1, -1, 0, -8], [-3, 0, -1, -24], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [3, 0, 24]
    polarization: {a: 11, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 72, -18, 24], [-1, 2, -1, -6], [-4, 0, -2, -24], [0, -12, 3, -2]]}
      - {ideal: 2, to: 32, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 40, P: [[1, -72, 18, 0], [-1, -1, 0, -6], [-4, 0, -1, -24], [0, 12, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [3, 0, 24]
    polarization: {a: 11, d: 35, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 216, -24, 96], [-3, 2, -4, -8], [-8, 0, -10, -24], [0, -24, 3, -10]]}
      - {ideal: 2, to: 27, P: [[8, 0, 0, 72], [0, 8, -3, 0], [0, 24, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 0, 24]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[8, 0, 6, 24], [0, 8, -1, 2], [-2, 24, -4, 0], [-1, -6, 0, -4]]}
      - {ideal: 2, to: 45, P: [[8, -72, 24, 0], [1, 8, 0, 8], [0, 48, -8, 24], [-2, 0, -3, -8]]}
      - {ideal: complex, to: 42, P: [[5, -72, 24, 0], [-1, -5, 0, -8], [-4, 0, -5, -24], [0, 12, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 0, 24]
    polarization: {a: 14, d: 26, b: [7, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 28, P: [[2, -72, -6, -24], [1, 2, 1, -2], [2, 24, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: 2, to: 38, P: [[8, -72, 24, 0], [1, 8, 0, 8], [0, 48, -8, 24], [-2, 0, -3, -8]]}
      - {ideal: complex, to: 43, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [3, 0, 24]
    polarization: {a: 14, d: 38, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[14, -72, 54, 120], [1, 14, -5, 18], [0, 48, -22, 24], [-2, 0, -3, -22]]}
      - {ideal: 2, to: 37, P: [[32, 72, 0, 144], [-1, 32, -6, 0], [-8, 72, -16, -24], [-3, -24, 3, -16]]}
      - {ideal: complex, to: 44, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 0, 24]
    polarization: {a: 17, d: 17, b: [8, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[10, 72, -24, 96], [-1, 10, -4, -8], [-8, 0, -2, -72], [0, -24, 9, -2]]}
      - {ideal: 2, to: 42, P: [[8, -72, 24, 0], [1, 8, 0, 8], [0, 48, -8, 24], [-2, 0, -3, -8]]}
      - {ideal: complex, to: 45, P: [[5, 72, 0, 48], [1, -5, 2, 0], [0, -48, 5, -24], [-2, 0, -3, -5]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 0, 24]
    polarization: {a: 22, d: 34, b: [11, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -72, 12, -48], [1, 2, 2, 4], [2, 24, 2, 24], [-1, 6, -3, 2]]}
      - {ideal: 2, to: 28, P: [[8, -72, 0, -72], [1, 8, 3, 0], [0, 48, 8, 24], [-2, 0, -3, 8]]}
      - {ideal: complex, to: 46, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [4, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 72, -32, 36], [-1, 2, -2, -8], [2, 0, 2, 18], [0, 8, -4, 2]]}
      - {ideal: 2, to: 52, P: [[0, 72, -32, 0], [-1, 0, 0, -8], [2, 0, 0, 18], [0, 8, -4, 0]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 0, 18]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[6, -72, -16, -36], [1, 6, 2, -4], [-4, 0, -2, 18], [0, -16, -4, -2]]}
      - {ideal: 2, to: 49, P: [[8, -72, 32, 0], [1, 8, 0, 8], [-4, 0, -8, -18], [0, -16, 4, -8]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 0, 18]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[6, 72, -16, 36], [-1, 6, -2, -4], [-4, 0, -2, -18], [0, -16, 4, -2]]}
      - {ideal: 2, to: 48, P: [[8, 72, 32, 0], [-1, 8, 0, 8], [-4, 0, -8, 18], [0, -16, -4, -8]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 0, 18]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[2, -72, -16, -36], [1, 2, 2, -4], [-4, 0, -6, 18], [0, -16, -4, -6]]}
      - {ideal: 2, to: 51, P: [[0, 72, -16, 0], [-1, 0, 0, -4], [4, 0, 0, 18], [0, 16, -4, 0]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 0, 18]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 72, -16, 36], [-1, 2, -2, -4], [-4, 0, -6, -18], [0, -16, 4, -6]]}
      - {ideal: 2, to: 50, P: [[0, 72, 16, 0], [-1, 0, 0, 4], [-4, 0, 0, 18], [0, -16, -4, 0]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[2, 72, -32, 36], [-1, 2, -2, -8], [-2, 0, -2, -18], [0, -8, 4, -2]]}
      - {ideal: 2, to: 47, P: [[0, 72, 32, 0], [-1, 0, 0, 8], [-2, 0, 0, 18], [0, -8, -4, 0]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [4, 0, 18]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 72, -32, 36], [-1, 2, -2, -8], [-2, 0, -2, -18], [0, -8, 4, -2]]}
      - {ideal: 2, to: 54, P: [[8, 216, -96, 144], [-3, 8, -8, -24], [-6, 0, -8, -54], [0, -24, 12, -8]]}
      - {ideal: complex, to: 53, P: [[3, -72, 40, 0], [-1, -3, 0, -10], [-2, 0, -3, -18], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 0, 18]
    polarization: {a: 23, d: 101, b: [6, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[2, 72, 32, -36], [-1, 2, 2, 8], [-2, 0, 2, 18], [0, -8, -4, 2]]}
      - {ideal: 2, to: 53, P: [[8, 216, -96, 144], [-3, 8, -8, -24], [-6, 0, -8, -54], [0, -24, 12, -8]]}
      - {ideal: complex, to: 54, P: [[3, -72, 40, 0], [-1, -3, 0, -10], [-2, 0, -3, -18], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [4, 4, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 65, P: [[0, 72, -16, -8], [-1, 0, 0, -4], [4, -8, 2, 19], [0, 16, -4, -2]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [4, 4, 19]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -72, 36, 18], [1, 2, 0, 9], [-2, 4, -4, -19], [0, -8, 4, 0]]}
      - {ideal: 2, to: 62, P: [[16, 72, 32, 16], [-1, 16, 0, 8], [1, -40, -2, -19], [2, 8, 4, 2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, 4, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 72, 36, 18], [-1, 2, 0, 9], [-2, 4, 0, 19], [0, -8, -4, -4]]}
      - {ideal: 2, to: 63, P: [[16, -72, 32, 16], [1, 16, 0, 8], [3, 32, 2, 19], [-2, 8, -4, -2]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 4, 19]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, -72, 20, 10], [1, 2, 0, 5], [-4, 8, -4, -19], [0, -16, 4, 0]]}
      - {ideal: 2, to: 59, P: [[0, 72, -16, -8], [-1, 0, 0, -4], [4, -8, 2, 19], [0, 16, -4, -2]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [4, 4, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 72, 20, 10], [-1, 2, 0, 5], [-4, 8, 0, 19], [0, -16, -4, -4]]}
      - {ideal: 2, to: 58, P: [[0, 72, 16, 8], [-1, 0, 0, 4], [-4, 8, 2, 19], [0, -16, -4, -2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [4, 4, 19]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[6, -72, 28, 14], [1, 6, 0, 7], [-4, 8, -8, -19], [0, -16, 4, -4]]}
      - {ideal: 2, to: 61, P: [[8, -72, 32, 16], [1, 8, 0, 8], [-4, 8, -10, -19], [0, -16, 4, -6]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [4, 4, 19]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[6, 72, 28, 14], [-1, 6, 0, 7], [-4, 8, -4, 19], [0, -16, -4, -8]]}
      - {ideal: 2, to: 60, P: [[8, 72, 32, 16], [-1, 8, 0, 8], [-4, 8, -6, 19], [0, -16, -4, -10]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [4, 4, 19]
    polarization: {a: 10, d: 10, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 56, P: [[0, 72, 32, 16], [-1, 0, 0, 8], [1, -40, -18, -19], [2, 8, 4, -14]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [4, 4, 19]
    polarization: {a: 10, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 57, P: [[0, 72, -32, -16], [-1, 0, 0, -8], [-3, -32, 14, -19], [2, -8, 4, 18]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [4, 4, 19]
    polarization: {a: 11, d: 52, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[14, 216, -64, 184], [-3, 14, -12, -22], [-7, 14, -20, -57], [0, -28, 12, -8]]}
      - {ideal: 2, to: 66, P: [[32, 504, 32, 304], [-7, 32, -16, 0], [-16, 32, -34, -19], [0, -64, 4, -30]]}
      - {ideal: complex, to: 64, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [4, 4, 19]
    polarization: {a: 17, d: 17, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[0, 0, 4, 2], [0, 0, 0, 1], [-1, 2, 0, 0], [0, -4, 0, 0]]}
      - {ideal: 2, to: 55, P: [[0, 72, 16, 8], [-1, 0, 0, 4], [-4, 8, 2, 19], [0, -16, -4, -2]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [4, 4, 19]
    polarization: {a: 19, d: 20, b: [9, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[34, 72, 64, 104], [-1, 34, -4, 14], [-17, 34, -36, -19], [0, -68, 4, -32]]}
      - {ideal: 2, to: 64, P: [[32, 72, 32, 304], [-1, 32, -16, 0], [-16, 32, -46, -133], [0, -64, 28, -18]]}
      - {ideal: complex, to: 66, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [6, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[2, -72, 36, 0], [1, 2, 0, 6], [2, 0, 2, 12], [0, 12, -6, 2]]}
      - {ideal: 2, to: 77, P: [[8, -72, 48, 0], [1, 8, 0, 8], [0, 24, -8, 12], [-2, 0, -6, -8]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [6, 0, 12]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[2, -72, 36, -24], [1, 2, 2, 6], [0, 24, -10, 12], [-2, 0, -6, -10]]}
      - {ideal: 2, to: 71, P: [[8, 72, -24, 24], [-1, 8, -2, -4], [-4, -24, 8, -12], [2, -24, 6, 8]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [6, 0, 12]
    polarization: {a: 5, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[2, -72, 36, 0], [1, 2, 0, 6], [-2, 0, -2, -12], [0, -12, 6, -2]]}
      - {ideal: 2, to: 72, P: [[16, -72, 0, -96], [1, 16, 8, 0], [-4, -24, -16, 12], [2, -24, -6, -16]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [6, 0, 12]
    polarization: {a: 5, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[2, 72, 36, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -12, -6, -2]]}
      - {ideal: 2, to: 73, P: [[16, 72, 0, 96], [-1, 16, -8, 0], [-4, 24, -16, -12], [-2, -24, 6, -16]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [6, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[2, -72, 24, -24], [1, 2, 2, 4], [4, 0, 10, 12], [0, 24, -6, 10]]}
      - {ideal: 2, to: 68, P: [[8, 72, 24, 24], [-1, 8, -2, 4], [-4, 24, -8, 12], [-2, -24, -6, -8]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [6, 0, 12]
    polarization: {a: 7, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[2, -72, 36, 0], [1, 2, 0, 6], [-2, 0, -2, -12], [0, -12, 6, -2]]}
      - {ideal: 2, to: 69, P: [[16, -72, 0, -96], [1, 16, 8, 0], [-4, -24, -16, 12], [2, -24, -6, -16]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [6, 0, 12]
    polarization: {a: 7, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, 72, 36, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -12, -6, -2]]}
      - {ideal: 2, to: 70, P: [[16, 72, 0, 96], [-1, 16, -8, 0], [-4, 24, -16, -12], [-2, -24, 6, -16]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [6, 0, 12]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[10, -72, 36, -24], [1, 10, 2, 6], [0, 24, -2, 12], [-2, 0, -6, -2]]}
      - {ideal: 2, to: 75, P: [[8, -72, 48, 0], [1, 8, 0, 8], [0, 24, -8, 12], [-2, 0, -6, -8]]}
      - {ideal: complex, to: 74, P: [[5, -72, 48, 0], [-1, -5, 0, -8], [-2, 0, -5, -12], [0, 12, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [6, 0, 12]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[10, 72, -24, 24], [-1, 10, -2, -4], [-4, 0, 2, -12], [0, -24, 6, 2]]}
      - {ideal: 2, to: 74, P: [[8, -72, 48, 0], [1, 8, 0, 8], [0, 24, -8, 12], [-2, 0, -6, -8]]}
      - {ideal: complex, to: 75, P: [[5, 72, 0, 48], [1, -5, 4, 0], [0, -24, 5, -12], [-2, 0, -6, -5]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [6, 0, 12]
    polarization: {a: 17, d: 29, b: [8, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[2, -72, 36, -24], [1, 2, 2, 6], [0, 24, -10, 12], [-2, 0, -6, -10]]}
      - {ideal: 2, to: 78, P: [[8, 360, -168, 96], [-5, 8, -8, -28], [-8, -96, 40, -60], [8, -48, 30, 40]]}
      - {ideal: complex, to: 76, P: [[5, 72, 0, 48], [1, -5, 4, 0], [0, -24, 5, -12], [-2, 0, -6, -5]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [6, 0, 12]
    polarization: {a: 23, d: 65, b: [11, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[10, -72, 36, -24], [1, 10, 2, 6], [0, 24, -2, 12], [-2, 0, -6, -2]]}
      - {ideal: 2, to: 67, P: [[8, -72, 48, 0], [1, 8, 0, 8], [0, 24, -8, 12], [-2, 0, -6, -8]]}
      - {ideal: complex, to: 77, P: [[17, 144, 0, 144], [2, -17, 12, 0], [0, -48, 17, -24], [-4, 0, -12, -17]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [6, 0, 12]
    polarization: {a: 25, d: 73, b: [4, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[2, 72, 36, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -12, -6, -2]]}
      - {ideal: 2, to: 76, P: [[40, -360, 168, -96], [5, 40, 8, 28], [8, 96, 8, 60], [-8, 48, -30, 8]]}
      - {ideal: complex, to: 78, P: [[1, -72, 36, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 12, -6, 1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [8, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[4, 0, 8, 18], [0, 4, -2, 1], [1, 18, -6, 9], [-2, 8, -8, -6]]}
      - {ideal: 2, to: 79, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [8, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 72, -32, 36], [-1, 2, -4, -4], [-2, 0, -6, -9], [0, -16, 8, -6]]}
      - {ideal: 2, to: 80, P: [[0, 72, -32, 0], [-1, 0, 0, -4], [-2, 0, 0, -9], [0, -16, 8, 0]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [8, 0, 9]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[6, 72, -32, 36], [-1, 6, -4, -4], [-2, 0, -2, -9], [0, -16, 8, -2]]}
      - {ideal: 2, to: 81, P: [[8, 72, 0, 72], [-1, 8, -8, 0], [-2, 0, -8, -9], [0, -16, 8, -8]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 82
    T: [8, 0, 9]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[2, 72, 0, 36], [-1, 2, -4, 0], [-1, -18, -2, -9], [2, -8, 8, -2]]}
      - {ideal: 2, to: 82, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 83
    T: [8, 0, 9]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[2, 72, -24, 18], [-1, 2, -2, -3], [1, -18, 8, 0], [2, 8, 0, 8]]}
      - {ideal: 2, to: 84, P: [[8, -72, 48, 0], [1, 8, 0, 6], [-3, 0, -8, -9], [0, -24, 8, -8]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [8, 0, 9]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[2, -72, -24, -18], [1, 2, 2, -3], [1, 18, 8, 0], [-2, 8, 0, 8]]}
      - {ideal: 2, to: 83, P: [[8, 72, 48, 0], [-1, 8, 0, 6], [-3, 0, -8, 9], [0, -24, -8, -8]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [8, 0, 9]
    polarization: {a: 5, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[8, 0, 24, 18], [0, 8, -2, 3], [-1, -18, 2, -9], [2, -8, 8, 2]]}
      - {ideal: 2, to: 86, P: [[8, -144, 72, 0], [2, 8, 0, 9], [-5, 0, -8, -18], [0, -40, 16, -8]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [8, 0, 9]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[8, 0, 24, -18], [0, 8, 2, 3], [-1, 18, 2, 9], [-2, -8, -8, 2]]}
      - {ideal: 2, to: 85, P: [[8, 144, 72, 0], [-2, 8, 0, 9], [-5, 0, -8, 18], [0, -40, -16, -8]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [8, 0, 9]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[2, 72, -24, 18], [-1, 2, -2, -3], [1, -18, 8, 0], [2, 8, 0, 8]]}
      - {ideal: 2, to: 88, P: [[16, -72, 56, 0], [1, 16, 0, 7], [-6, 0, -16, -9], [0, -48, 8, -16]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [8, 0, 9]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -72, -24, -18], [1, 2, 2, -3], [1, 18, 8, 0], [-2, 8, 0, 8]]}
      - {ideal: 2, to: 87, P: [[16, 72, 56, 0], [-1, 16, 0, 7], [-6, 0, -16, 9], [0, -48, -8, -16]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [8, 0, 9]
    polarization: {a: 6, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[2, 72, -24, 54], [-1, 2, -6, -3], [-2, 0, -10, -9], [0, -16, 8, -10]]}
      - {ideal: 2, to: 89, P: [[0, 72, -40, 0], [-1, 0, 0, -5], [-2, 0, 0, -9], [0, -16, 8, 0]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [8, 0, 9]
    polarization: {a: 6, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[6, 72, -32, 36], [-1, 6, -4, -4], [-2, 0, -2, -9], [0, -16, 8, -2]]}
      - {ideal: 2, to: 90, P: [[8, 72, -8, 72], [-1, 8, -8, -1], [-2, 0, -8, -9], [0, -16, 8, -8]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [8, 0, 9]
    polarization: {a: 9, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[8, 0, 24, 18], [0, 8, -2, 3], [-1, -18, 2, -9], [2, -8, 8, 2]]}
      - {ideal: 2, to: 92, P: [[8, -216, 80, 0], [3, 8, 0, 10], [-9, 0, -8, -27], [0, -72, 24, -8]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [8, 0, 9]
    polarization: {a: 9, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[8, 0, 24, -18], [0, 8, 2, 3], [-1, 18, 2, 9], [-2, -8, -8, 2]]}
      - {ideal: 2, to: 91, P: [[8, 216, 80, 0], [-3, 8, 0, 10], [-9, 0, -8, 27], [0, -72, -24, -8]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [8, 0, 9]
    polarization: {a: 10, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[2, 72, 0, 36], [-1, 2, -4, 0], [-1, -18, -2, -9], [2, -8, 8, -2]]}
      - {ideal: 2, to: 93, P: [[32, 72, 120, 72], [-1, 32, -8, 15], [-8, 0, -32, -9], [0, -64, 8, -32]]}
      - {ideal: complex, to: 93, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [8, 0, 9]
    polarization: {a: 15, d: 38, b: [4, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[6, -72, 8, 18], [1, 6, -2, 1], [1, 18, -4, 0], [-2, 8, 0, -4]]}
      - {ideal: 2, to: 94, P: [[40, -72, 128, 144], [1, 40, -16, 16], [-3, 72, -40, 9], [-8, -24, -8, -40]]}
      - {ideal: complex, to: 94, P: [[5, -72, 48, 0], [-1, -5, 0, -6], [-2, 0, -5, -9], [0, 16, -8, 5]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [8, 8, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[4, 0, 0, 18], [0, 4, -2, -1], [1, 18, -8, 0], [-2, 0, 0, -8]]}
      - {ideal: 2, to: 114, P: [[0, 72, -32, -16], [-1, 0, 0, -4], [2, -8, 4, 11], [0, 16, -8, -4]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [8, 8, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[2, -72, -32, -34], [1, 2, 2, -3], [-2, 8, 2, 11], [0, -16, -8, -6]]}
      - {ideal: 2, to: 107, P: [[0, 72, -32, -16], [-1, 0, 0, -4], [2, -8, 4, 11], [0, 16, -8, -4]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [8, 8, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[2, 72, -32, 2], [-1, 2, -2, -5], [-2, 8, -6, -11], [0, -16, 8, 2]]}
      - {ideal: 2, to: 106, P: [[0, 72, 32, 16], [-1, 0, 0, 4], [-2, 8, 4, 11], [0, -16, -8, -4]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [8, 8, 11]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[2, 72, 0, 36], [-1, 2, -4, -2], [-1, -18, -2, -11], [2, 0, 8, 6]]}
      - {ideal: 2, to: 113, P: [[0, 72, -8, 32], [-1, 0, -4, -3], [-3, -32, -8, -22], [4, -8, 16, 8]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [8, 8, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[2, 72, 32, 16], [-1, 2, 0, 4], [1, -26, -10, -11], [2, 16, 8, -2]]}
      - {ideal: 2, to: 109, P: [[0, 72, -32, -16], [-1, 0, 0, -4], [2, -8, 4, 11], [0, 16, -8, -4]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [8, 8, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[2, -72, 32, 16], [1, 2, 0, 4], [3, 10, -2, 11], [-2, 16, -8, -10]]}
      - {ideal: 2, to: 108, P: [[0, 72, 32, 16], [-1, 0, 0, 4], [-2, 8, 4, 11], [0, -16, -8, -4]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [8, 8, 11]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[2, -72, 32, -2], [1, 2, 2, 5], [-1, 26, -12, 0], [-2, -16, 0, -12]]}
      - {ideal: 2, to: 111, P: [[8, 144, 72, 72], [-2, 8, -4, 7], [-1, -40, -16, -22], [4, 8, 16, 0]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [8, 8, 11]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[2, 72, 32, 34], [-1, 2, -2, 3], [-3, -10, -12, 0], [2, -16, 0, -12]]}
      - {ideal: 2, to: 112, P: [[8, -144, 72, 0], [2, 8, 4, 11], [3, 32, 0, 22], [-4, 8, -16, -16]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [8, 8, 11]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 103, P: [[2, -72, 16, -28], [1, 2, 4, 4], [1, 18, 2, 11], [-2, 0, -8, -6]]}
      - {ideal: 2, to: 103, P: [[16, 72, 48, 96], [-1, 16, -8, 2], [-4, 16, -20, -11], [0, -32, 8, -12]]}
      - {ideal: complex, to: 103, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-11013154034251463732515994014507200000/91116529343230957588293738481, -299297909613947500636870028378790000/91116529343230957588293738481, -144066561200460528529740068280538000/820048764089078618294643646329]
      symplectic_basis: [[4, -1, -8, -4], [1, 0, 1, 0], [1, 0, 3, 1], [-2, 0, -1, 0]]
      model: {field: -3, f: [-2419-2502*w, 34582-18188*w, -65+2200*w, -51100-9120*w, 4775+7550*w, 23166+9012*w, 5565+1640*w]}
      obstruction: {place: 2}
  - id: 104
    T: [8, 8, 11]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[2, 72, 0, 36], [-1, 2, -4, -2], [-1, -18, -2, -11], [2, 0, 8, 6]]}
      - {ideal: 2, to: 104, P: [[16, 72, 64, 32], [-1, 16, 0, 8], [-5, -24, -20, -11], [4, -24, 8, -12]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 105
    T: [8, 8, 11]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[2, -72, 0, -36], [1, 2, 4, 2], [1, 18, 6, 11], [-2, 0, -8, -2]]}
      - {ideal: 2, to: 105, P: [[16, -72, 64, 32], [1, 16, 0, 8], [-1, 48, -12, 11], [-4, -24, -8, -20]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 106
    T: [8, 8, 11]
    polarization: {a: 6, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -72, -32, -34], [1, 2, 2, -3], [-2, 8, 2, 11], [0, -16, -8, -6]]}
      - {ideal: 2, to: 97, P: [[0, 72, -32, -16], [-1, 0, 0, -4], [2, -8, 4, 11], [0, 16, -8, -4]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [8, 8, 11]
    polarization: {a: 6, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[2, 72, -32, 2], [-1, 2, -2, -5], [-2, 8, -6, -11], [0, -16, 8, 2]]}
      - {ideal: 2, to: 96, P: [[0, 72, 32, 16], [-1, 0, 0, 4], [-2, 8, 4, 11], [0, -16, -8, -4]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [8, 8, 11]
    polarization: {a: 7, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[6, 72, 32, 16], [-1, 6, 0, 4], [1, -26, -6, -11], [2, 16, 8, 2]]}
      - {ideal: 2, to: 100, P: [[0, 72, -32, -16], [-1, 0, 0, -4], [2, -8, 4, 11], [0, 16, -8, -4]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [8, 8, 11]
    polarization: {a: 7, d: 12, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[6, -72, 32, 16], [1, 6, 0, 4], [3, 10, 2, 11], [-2, 16, -8, -6]]}
      - {ideal: 2, to: 99, P: [[0, 72, 32, 16], [-1, 0, 0, 4], [-2, 8, 4, 11], [0, -16, -8, -4]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [8, 8, 11]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 110, P: [[6, 72, 16, 44], [-1, 6, -4, 0], [-3, -10, -10, -11], [2, -16, 8, -2]]}
      - {ideal: 2, to: 110, P: [[8, -216, 48, -48], [3, 8, 8, 10], [4, 72, 4, 33], [-8, 0, -24, -20]]}
      - {ideal: complex, to: 110, P: [[3, 0, 8, 4], [0, -3, 0, -1], [-1, -4, -3, -3], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [186996148047228524610484436168654655384257/20154717963350298916605062500000000, 75811690439063798298916420882535357711419/161237743706802391332840500000000000, 10470459224654082575908273621163626023491/322475487413604782665681000000000000]
      symplectic_basis: [[1, 4, 3, 8], [0, -1, 0, 1], [0, -3, -1, 0], [0, 2, 0, -3]]
      model: {field: -3, f: [-60080+63528*w, -15808+42688*w, -66588-51960*w, -16832*w, 33294-59274*w, 3952+6720*w, 7510+431*w]}
      obstruction: {place: 2}
  - id: 111
    T: [8, 8, 11]
    polarization: {a: 9, d: 20, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[12, 0, 32, 34], [0, 12, -2, 3], [-3, -10, -6, -11], [2, -16, 8, 2]]}
      - {ideal: 2, to: 101, P: [[8, 144, 72, 72], [-2, 8, -4, 7], [-1, -40, -16, -22], [4, 8, 16, 0]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [8, 8, 11]
    polarization: {a: 9, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[12, 0, 32, -2], [0, 12, 2, 5], [-1, 26, 2, 11], [-2, -16, -8, -6]]}
      - {ideal: 2, to: 102, P: [[8, -144, 72, 0], [2, 8, 4, 11], [3, 32, 0, 22], [-4, 8, -16, -16]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [8, 8, 11]
    polarization: {a: 12, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -72, 0, -36], [1, 2, 4, 2], [1, 18, 6, 11], [-2, 0, -8, -2]]}
      - {ideal: 2, to: 98, P: [[0, 144, -8, 32], [-2, 0, -4, -3], [-3, -32, -4, -11], [4, -8, 8, 4]]}
      - {ideal: complex, to: 113, P: [[1, 72, 0, 36], [1, -1, 4, 2], [1, -18, 5, -6], [-2, 0, -8, -5]]}
    field_of_moduli: {degree: 2}
  - id: 114
    T: [8, 8, 11]
    polarization: {a: 13, d: 25, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[8, 0, 0, 18], [0, 8, -2, -1], [1, 18, -4, 0], [-2, 0, 0, -4]]}
      - {ideal: 2, to: 95, P: [[0, 72, 32, 16], [-1, 0, 0, 4], [-2, 8, 4, 11], [0, -16, -8, -4]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 115
    T: [9, 6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[4, 0, 6, -6], [0, 4, 1, 1], [1, 6, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: 2, to: 130, P: [[8, 0, 0, 24], [0, 8, -3, -1], [1, 24, -8, 0], [-3, 0, 0, -8]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [9, 6, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[2, -72, -18, -30], [1, 2, 3, -1], [1, 6, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: 2, to: 123, P: [[8, 72, -24, 24], [-1, 8, -4, -4], [-2, 24, -11, -9], [-2, -24, 9, -5]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 117
    T: [9, 6, 9]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[2, 72, 30, 18], [-1, 2, -1, 3], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: 2, to: 124, P: [[8, -72, 24, -24], [1, 8, 4, 4], [-2, 24, -5, 9], [-2, -24, -9, -11]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 118
    T: [9, 6, 9]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[2, 72, -18, 18], [-1, 2, -3, -3], [-2, -12, -1, -9], [2, -12, 9, 5]]}
      - {ideal: 2, to: 125, P: [[8, 72, 48, 0], [-1, 8, 2, 6], [-3, 0, -5, 9], [1, -24, -9, -11]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [9, 6, 9]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: 2, to: 129, P: [[16, 72, 48, 96], [-1, 16, -10, 2], [-2, -48, 7, -27], [6, 0, 27, 25]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [9, 6, 9]
    polarization: {a: 7, d: 19, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[14, -72, 36, 60], [1, 14, -6, 2], [-3, -18, 7, -9], [3, -18, 9, 13]]}
      - {ideal: 2, to: 127, P: [[16, 0, 48, -24], [0, 16, 5, 7], [-1, -24, -11, -9], [3, 0, 9, -5]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 121
    T: [9, 6, 9]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[14, 72, 60, 36], [-1, 14, -2, 6], [-3, -18, -13, -9], [3, -18, 9, -7]]}
      - {ideal: 2, to: 126, P: [[16, 0, 24, -48], [0, 16, 7, 5], [-3, 0, -5, 9], [1, -24, -9, -11]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 122
    T: [9, 6, 9]
    polarization: {a: 7, d: 22, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[4, -144, -66, -78], [2, 4, 7, -5], [-3, 18, 2, 18], [-1, -30, -18, -10]]}
      - {ideal: 2, to: 128, P: [[8, -216, 72, -24], [3, 8, 6, 10], [-5, 24, -19, -9], [-1, -48, 9, -13]]}
      - {ideal: complex, to: 122, P: [[1, 0, 6, -6], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [9, 6, 9]
    polarization: {a: 10, d: 13, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[10, -72, -36, -60], [1, 10, 6, -2], [3, 18, 11, -9], [-3, 18, 9, 17]]}
      - {ideal: 2, to: 116, P: [[8, 72, -24, 24], [-1, 8, -4, -4], [-2, 24, -11, -9], [-2, -24, 9, -5]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 124
    T: [9, 6, 9]
    polarization: {a: 10, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[10, 72, 60, 36], [-1, 10, -2, 6], [-3, -18, -17, -9], [3, -18, 9, -11]]}
      - {ideal: 2, to: 117, P: [[8, -72, 24, -24], [1, 8, 4, 4], [-2, 24, -5, 9], [-2, -24, -9, -11]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 125
    T: [9, 6, 9]
    polarization: {a: 10, d: 25, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[4, 0, 18, -18], [0, 4, 3, 3], [-1, -6, -8, 0], [1, -6, 0, -8]]}
      - {ideal: 2, to: 118, P: [[8, -72, 48, 0], [1, 8, 2, 6], [-3, 0, -11, -9], [1, -24, 9, -5]]}
      - {ideal: complex, to: 125, P: [[1, -72, -36, -36], [-1, -1, -3, 3], [1, 12, 9, 2], [1, -12, -4, -9]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [9, 6, 9]
    polarization: {a: 11, d: 14, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: 2, to: 121, P: [[8, -72, 24, -48], [1, 8, 7, 5], [-3, 0, -16, 0], [1, -24, 0, -16]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 127
    T: [9, 6, 9]
    polarization: {a: 11, d: 14, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[4, 0, -6, 6], [0, 4, -1, -1], [-1, -6, 4, 0], [1, -6, 0, 4]]}
      - {ideal: 2, to: 120, P: [[8, 72, 48, -24], [-1, 8, 5, 7], [-1, -24, -16, 0], [3, 0, 0, -16]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 128
    T: [9, 6, 9]
    polarization: {a: 11, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[2, -72, 18, -18], [1, 2, 3, 3], [2, 12, 5, 9], [-2, 12, -9, -1]]}
      - {ideal: 2, to: 122, P: [[8, -72, -24, -72], [1, 8, 8, 0], [1, 24, 19, 9], [-3, 0, -9, 13]]}
      - {ideal: complex, to: 128, P: [[1, 72, -18, 18], [1, -1, 3, 3], [2, -12, 9, 4], [-2, -12, -2, -9]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [9, 6, 9]
    polarization: {a: 11, d: 35, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[2, -216, 72, 24], [3, 2, 0, 8], [4, 24, -7, 9], [-4, 24, -9, -13]]}
      - {ideal: 2, to: 119, P: [[16, 216, 96, 48], [-3, 16, -2, 10], [-6, 0, -13, 9], [2, -48, -9, -19]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [9, 6, 9]
    polarization: {a: 17, d: 17, b: [-2, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[10, -72, 72, 24], [1, 10, 0, 8], [4, 24, 7, 27], [-4, 24, -27, -11]]}
      - {ideal: 2, to: 115, P: [[8, 0, 0, 24], [0, 8, -3, -1], [1, 24, -8, 0], [-3, 0, 0, -8]]}
      - {ideal: complex, to: 130, P: [[5, -72, 24, 24], [-1, -5, 2, -2], [-2, -24, 9, -2], [-2, 24, -8, -9]]}
    field_of_moduli: {degree: 4}
