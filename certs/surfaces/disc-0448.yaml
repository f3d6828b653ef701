format: 1
kind: surfaces
discriminant: -448
ideals:
  - {id: 1, norm: 4, r: 2}
  - {id: 2, norm: 7, r: 0}
classes:
  - id: 1
    T: [1, 0, 112]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -112, 28, 0], [1, 2, 0, 28], [4, 0, 2, 112], [0, 4, -1, 2]]}
      - {ideal: 2, to: 16, P: [[0, 112, -49, 0], [-1, 0, 0, -49], [7, 0, 0, 336], [0, 7, -3, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 112]
    polarization: {a: 2, d: 57, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[54, -112, 56, 2912], [1, 54, -26, 56], [2, 112, -54, 112], [-1, 2, -1, -54]]}
      - {ideal: 2, to: 13, P: [[0, 336, -49, 0], [-3, 0, 0, -49], [-7, 0, 0, -112], [0, -7, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 112], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 112]
    polarization: {a: 3, d: 38, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[38, -112, 48, 1120], [1, 38, -10, 48], [2, 112, -30, 112], [-1, 2, -1, -30]]}
      - {ideal: 2, to: 9, P: [[42, 224, -63, 1456], [-2, 42, -13, -63], [-7, 112, -35, -224], [-1, -7, 2, -35]]}
      - {ideal: complex, to: 3, P: [[1, -112, 38, 0], [-1, -1, 0, -38], [-3, 0, -1, -112], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 112]
    polarization: {a: 5, d: 90, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 336, -42, 112], [-3, 2, -1, -42], [-8, 0, -2, -112], [0, -8, 1, -2]]}
      - {ideal: 2, to: 5, P: [[0, 336, -49, 0], [-3, 0, 0, -49], [-7, 0, 0, -112], [0, -7, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, -224, 90, 0], [-2, -1, 0, -90], [-5, 0, -1, -224], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 112]
    polarization: {a: 6, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[18, -112, 56, 896], [1, 18, -8, 56], [6, 112, -50, 336], [-1, 6, -3, -50]]}
      - {ideal: 2, to: 4, P: [[0, 112, -49, 0], [-1, 0, 0, -49], [-7, 0, 0, -336], [0, -7, 3, 0]]}
      - {ideal: complex, to: 5, P: [[1, -112, 19, 0], [-1, -1, 0, -19], [-6, 0, -1, -112], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 112]
    polarization: {a: 9, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 112, -42, 112], [-1, 2, -1, -42], [-8, 0, -2, -336], [0, -8, 3, -2]]}
      - {ideal: 2, to: 12, P: [[0, 112, -49, 0], [-1, 0, 0, -49], [-7, 0, 0, -336], [0, -7, 3, 0]]}
      - {ideal: complex, to: 6, P: [[2, -112, 13, 0], [-1, -2, 0, -13], [-9, 0, -2, -112], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 112]
    polarization: {a: 9, d: 50, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[26, 336, -72, 672], [-3, 26, -6, -72], [-14, 112, -26, -336], [-1, -14, 3, -26]]}
      - {ideal: 2, to: 14, P: [[49, 0, 0, 2576], [0, 49, -23, 0], [0, 224, -105, 0], [-2, 0, 0, -105]]}
      - {ideal: complex, to: 7, P: [[1, -224, 50, 0], [-2, -1, 0, -50], [-9, 0, -1, -224], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 0, 112]
    polarization: {a: 9, d: 201, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[46, -336, 110, 1456], [3, 46, -13, 110], [6, 112, -32, 224], [-1, 6, -2, -32]]}
      - {ideal: 2, to: 10, P: [[7, 672, -189, 560], [-6, 7, -5, -189], [-14, 0, -7, -448], [0, -14, 4, -7]]}
      - {ideal: complex, to: 8, P: [[4, -448, 201, 0], [-4, -4, 0, -201], [-9, 0, -4, -448], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 112]
    polarization: {a: 10, d: 101, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[32, -224, 110, 1456], [2, 32, -13, 110], [6, 112, -46, 336], [-1, 6, -3, -46]]}
      - {ideal: 2, to: 3, P: [[35, 224, -63, 1456], [-2, 35, -13, -63], [-7, 112, -42, -224], [-1, -7, 2, -42]]}
      - {ideal: complex, to: 9, P: [[1, -336, 101, 0], [-3, -1, 0, -101], [-10, 0, -1, -336], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 112]
    polarization: {a: 11, d: 94, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[30, -112, 48, 1120], [1, 30, -10, 48], [2, 112, -38, 112], [-1, 2, -1, -38]]}
      - {ideal: 2, to: 8, P: [[7, 448, -189, 560], [-4, 7, -5, -189], [-14, 0, -7, -672], [0, -14, 6, -7]]}
      - {ideal: complex, to: 10, P: [[5, -336, 94, 0], [-3, -5, 0, -94], [-11, 0, -5, -336], [0, 11, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 112]
    polarization: {a: 11, d: 163, b: [0, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 336, -42, 112], [-3, 2, -1, -42], [-8, 0, -2, -112], [0, -8, 1, -2]]}
      - {ideal: 2, to: 17, P: [[0, 896, -427, 0], [-8, 0, 0, -427], [-21, 0, 0, -1120], [0, -21, 10, 0]]}
      - {ideal: complex, to: 11, P: [[0, 112, -37, 0], [1, 0, 0, 37], [3, 0, 0, 112], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 112]
    polarization: {a: 11, d: 255, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[50, -336, 56, 896], [3, 50, -8, 56], [6, 112, -18, 112], [-1, 6, -1, -18]]}
      - {ideal: 2, to: 6, P: [[0, 336, -49, 0], [-3, 0, 0, -49], [-7, 0, 0, -112], [0, -7, 1, 0]]}
      - {ideal: complex, to: 12, P: [[2, -560, 255, 0], [-5, -2, 0, -255], [-11, 0, -2, -560], [0, 11, -5, 2]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 112]
    polarization: {a: 15, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 112, -42, 112], [-1, 2, -1, -42], [-8, 0, -2, -336], [0, -8, 3, -2]]}
      - {ideal: 2, to: 2, P: [[0, 112, -49, 0], [-1, 0, 0, -49], [-7, 0, 0, -336], [0, -7, 3, 0]]}
      - {ideal: complex, to: 13, P: [[1, -112, 14, 0], [-1, -1, 0, -14], [-8, 0, -1, -112], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 112]
    polarization: {a: 15, d: 366, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[54, -112, 56, 2912], [1, 54, -26, 56], [2, 112, -54, 112], [-1, 2, -1, -54]]}
      - {ideal: 2, to: 7, P: [[105, 0, 0, 2576], [0, 105, -23, 0], [0, 224, -49, 0], [-2, 0, 0, -49]]}
      - {ideal: complex, to: 14, P: [[1, -784, 366, 0], [-7, -1, 0, -366], [-15, 0, -1, -784], [0, 15, -7, 1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 0, 112]
    polarization: {a: 22, d: 87, b: [11, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[18, -112, 52, 896], [1, 18, -8, 52], [2, 112, -50, 112], [-1, 2, -1, -50]]}
      - {ideal: 2, to: 18, P: [[49, 336, -56, 1456], [-3, 49, -13, -56], [-21, 224, -63, -448], [-2, -21, 4, -63]]}
      - {ideal: complex, to: 15, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 112]
    polarization: {a: 23, d: 487, b: [0, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[50, 112, -2, 1008], [-1, 50, -9, -2], [-2, 112, -20, 0], [-1, -2, 0, -20]]}
      - {ideal: 2, to: 1, P: [[0, 336, 49, 0], [-3, 0, 0, 49], [-7, 0, 0, 112], [0, -7, -1, 0]]}
      - {ideal: complex, to: 16, P: [[0, 448, -199, 0], [4, 0, 0, 199], [9, 0, 0, 448], [0, -9, 4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 112]
    polarization: {a: 29, d: 757, b: [0, 14]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[54, 112, -2, 3024], [-1, 54, -27, -2], [-2, 112, -56, 0], [-1, -2, 0, -56]]}
      - {ideal: 2, to: 11, P: [[0, 1120, -427, 0], [-10, 0, 0, -427], [-21, 0, 0, -896], [0, -21, 8, 0]]}
      - {ideal: complex, to: 17, P: [[0, 1456, -701, 0], [13, 0, 0, 701], [27, 0, 0, 1456], [0, -27, 13, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 112]
    polarization: {a: 33, d: 225, b: [16, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 112, 28, 0], [-1, 2, 0, 28], [-4, 0, -2, 112], [0, -4, -1, -2]]}
      - {ideal: 2, to: 15, P: [[63, 448, -56, 1456], [-4, 63, -13, -56], [-21, 224, -49, -336], [-2, -21, 3, -49]]}
      - {ideal: complex, to: 18, P: [[1, -112, 28, 0], [-1, -1, 0, -28], [-4, 0, -1, -112], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 56]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[2, -112, 56, 0], [1, 2, 0, 28], [2, 0, 2, 56], [0, 4, -2, 2]]}
      - {ideal: 2, to: 30, P: [[7, 0, 0, 56], [0, 7, -1, 0], [0, 56, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 56]
    polarization: {a: 3, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -112, 56, 0], [1, 2, 0, 28], [2, 0, 2, 56], [0, 4, -2, 2]]}
      - {ideal: 2, to: 23, P: [[21, 0, 0, 448], [0, 21, -8, 0], [0, 56, -21, 0], [-1, 0, 0, -21]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 56]
    polarization: {a: 5, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -112, 28, 0], [1, 2, 0, 14], [-4, 0, -2, -56], [0, -8, 2, -2]]}
      - {ideal: 2, to: 25, P: [[7, 224, 56, 0], [-2, 7, 0, 28], [7, -56, -7, -112], [1, 14, 4, -7]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 56]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 112, 28, 0], [-1, 2, 0, 14], [-4, 0, -2, 56], [0, -8, -2, -2]]}
      - {ideal: 2, to: 26, P: [[7, -224, 56, 0], [2, 7, 0, 28], [7, 56, -7, 112], [-1, 14, -4, -7]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 0, 56]
    polarization: {a: 5, d: 45, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -112, 56, 0], [1, 2, 0, 28], [2, 0, 2, 56], [0, 4, -2, 2]]}
      - {ideal: 2, to: 20, P: [[21, 0, 0, 448], [0, 21, -8, 0], [0, 56, -21, 0], [-1, 0, 0, -21]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 0, 56]
    polarization: {a: 9, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[2, -112, 28, 0], [1, 2, 0, 14], [4, 0, 2, 56], [0, 8, -2, 2]]}
      - {ideal: 2, to: 31, P: [[35, 0, 0, 896], [0, 35, -16, 0], [0, 168, -77, 0], [-3, 0, 0, -77]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 56]
    polarization: {a: 9, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, -112, 28, 0], [1, 2, 0, 14], [-4, 0, -2, -56], [0, -8, 2, -2]]}
      - {ideal: 2, to: 21, P: [[7, 224, 56, 0], [-2, 7, 0, 28], [7, -56, -7, -112], [1, 14, 4, -7]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 0, 56]
    polarization: {a: 9, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 112, 28, 0], [-1, 2, 0, 14], [-4, 0, -2, 56], [0, -8, -2, -2]]}
      - {ideal: 2, to: 22, P: [[7, -224, 56, 0], [2, 7, 0, 28], [7, 56, -7, 112], [-1, 14, -4, -7]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 0, 56]
    polarization: {a: 11, d: 129, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 112, -56, 0], [-1, 2, 0, -28], [-2, 0, 2, -56], [0, -4, 2, 2]]}
      - {ideal: 2, to: 29, P: [[35, 672, -280, 1120], [-6, 35, -20, -140], [-14, 56, -35, -336], [-1, -28, 12, -35]]}
      - {ideal: complex, to: 27, P: [[1, -112, 56, 0], [-1, -1, 0, -28], [-2, 0, -1, -56], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 0, 56]
    polarization: {a: 13, d: 39, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 112, -28, 0], [-1, 2, 0, -14], [-4, 0, 2, -56], [0, -8, 2, 2]]}
      - {ideal: 2, to: 32, P: [[21, -560, 266, 504], [5, 21, -9, 133], [21, 112, -49, 560], [-2, 42, -20, -49]]}
      - {ideal: complex, to: 28, P: [[1, -112, 28, 0], [-1, -1, 0, -14], [-4, 0, -1, -56], [0, 8, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [2, 0, 56]
    polarization: {a: 13, d: 159, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 112, -56, 0], [-1, 2, 0, -28], [-2, 0, 2, -56], [0, -4, 2, 2]]}
      - {ideal: 2, to: 27, P: [[35, 672, -280, 1120], [-6, 35, -20, -140], [-14, 56, -35, -336], [-1, -28, 12, -35]]}
      - {ideal: complex, to: 29, P: [[1, -112, 56, 0], [-1, -1, 0, -28], [-2, 0, -1, -56], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [2, 0, 56]
    polarization: {a: 15, d: 15, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, -112, 44, 0], [1, 2, 0, 22], [8, 0, 6, 168], [0, 16, -6, 6]]}
      - {ideal: 2, to: 19, P: [[7, 0, 0, 56], [0, 7, -1, 0], [0, 56, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [2, 0, 56]
    polarization: {a: 15, d: 183, b: [0, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -112, 56, 0], [1, 2, 0, 28], [2, 0, 2, 56], [0, 4, -2, 2]]}
      - {ideal: 2, to: 24, P: [[77, 0, 0, 896], [0, 77, -16, 0], [0, 168, -35, 0], [-3, 0, 0, -35]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 0, 56]
    polarization: {a: 17, d: 211, b: [1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[2, 112, -56, 0], [-1, 2, 0, -28], [-2, 0, 2, -56], [0, -4, 2, 2]]}
      - {ideal: 2, to: 28, P: [[49, -1120, 266, 504], [10, 49, -9, 133], [21, 112, -21, 280], [-2, 42, -10, -21]]}
      - {ideal: complex, to: 32, P: [[1, -112, 56, 0], [-1, -1, 0, -28], [-2, 0, -1, -56], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 0, 56]
    polarization: {a: 19, d: 153, b: [9, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[6, 336, -44, 0], [-3, 6, 0, -22], [-8, 0, 2, -56], [0, -16, 2, 2]]}
      - {ideal: 2, to: 34, P: [[7, -1568, 770, -560], [14, 7, 10, 385], [35, 112, -21, 1008], [-2, 70, -36, -21]]}
      - {ideal: complex, to: 33, P: [[7, -336, 132, 0], [-3, -7, 0, -66], [-8, 0, -7, -168], [0, 16, -6, 7]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 0, 56]
    polarization: {a: 31, d: 421, b: [15, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 112, 56, 0], [-1, 2, 0, 28], [-2, 0, -2, 56], [0, -4, -2, -2]]}
      - {ideal: 2, to: 33, P: [[21, 1120, -406, 1008], [-10, 21, -18, -203], [-21, 0, -21, -448], [0, -42, 16, -21]]}
      - {ideal: complex, to: 34, P: [[1, -112, 56, 0], [-1, -1, 0, -28], [-2, 0, -1, -56], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [4, 0, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[2, -112, 56, 0], [1, 2, 0, 14], [2, 0, 2, 28], [0, 8, -4, 2]]}
      - {ideal: 2, to: 44, P: [[7, 0, 0, 56], [0, 7, -2, 0], [0, 28, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 0, 28]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[2, -112, 56, 0], [1, 2, 0, 14], [-2, 0, -2, -28], [0, -8, 4, -2]]}
      - {ideal: 2, to: 40, P: [[7, 0, 0, -56], [0, 7, 2, 0], [0, -28, -7, 0], [1, 0, 0, -7]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 37
    T: [4, 0, 28]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 112, 56, 0], [-1, 2, 0, 14], [-2, 0, -2, 28], [0, -8, -4, -2]]}
      - {ideal: 2, to: 41, P: [[7, 0, 0, 56], [0, 7, -2, 0], [0, 28, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 38
    T: [4, 0, 28]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[6, -112, -24, -56], [1, 6, 2, -6], [-4, 0, -2, 28], [0, -16, -4, -2]]}
      - {ideal: 2, to: 46, P: [[7, -224, 112, 28], [2, 7, -1, 28], [-7, 28, -21, -84], [-1, -28, 12, -21]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 39
    T: [4, 0, 28]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[6, 112, -24, 56], [-1, 6, -2, -6], [-4, 0, -2, -28], [0, -16, 4, -2]]}
      - {ideal: 2, to: 45, P: [[7, 224, 112, -28], [-2, 7, 1, 28], [-7, -28, -21, 84], [1, -28, -12, -21]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [4, 0, 28]
    polarization: {a: 9, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -112, -24, -56], [1, 2, 2, -6], [-4, 0, -6, 28], [0, -16, -4, -6]]}
      - {ideal: 2, to: 36, P: [[7, 0, 0, -56], [0, 7, 2, 0], [0, -28, -7, 0], [1, 0, 0, -7]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 41
    T: [4, 0, 28]
    polarization: {a: 9, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 112, -24, 56], [-1, 2, -2, -6], [-4, 0, -6, -28], [0, -16, 4, -6]]}
      - {ideal: 2, to: 37, P: [[7, 0, 0, 56], [0, 7, -2, 0], [0, 28, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 42
    T: [4, 0, 28]
    polarization: {a: 9, d: 57, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[2, -112, 56, 0], [1, 2, 0, 14], [-2, 0, -2, -28], [0, -8, 4, -2]]}
      - {ideal: 2, to: 48, P: [[49, 224, 84, 196], [-2, 49, -7, 21], [0, -112, 7, -56], [4, 0, 8, 7]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 0, 28]
    polarization: {a: 9, d: 57, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, 112, 56, 0], [-1, 2, 0, 14], [-2, 0, -2, 28], [0, -8, -4, -2]]}
      - {ideal: 2, to: 47, P: [[49, 224, 112, 0], [-2, 49, 0, 28], [-7, 84, -7, 56], [-3, -28, -8, -7]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [4, 0, 28]
    polarization: {a: 11, d: 23, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 112, -24, 56], [-1, 2, -2, -6], [-4, 0, -6, -28], [0, -16, 4, -6]]}
      - {ideal: 2, to: 35, P: [[7, 0, 0, 56], [0, 7, -2, 0], [0, 28, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 0, 28]
    polarization: {a: 11, d: 67, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[2, -112, 56, 0], [1, 2, 0, 14], [-2, 0, -2, -28], [0, -8, 4, -2]]}
      - {ideal: 2, to: 39, P: [[21, -336, 112, -28], [3, 21, 1, 28], [-7, -28, -7, -56], [1, -28, 8, -7]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 46
    T: [4, 0, 28]
    polarization: {a: 11, d: 67, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[2, 112, 56, 0], [-1, 2, 0, 14], [-2, 0, -2, 28], [0, -8, -4, -2]]}
      - {ideal: 2, to: 38, P: [[21, 336, 112, 28], [-3, 21, -1, 28], [-7, 28, -7, 56], [-1, -28, -8, -7]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 47
    T: [4, 0, 28]
    polarization: {a: 15, d: 15, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 112, 0, 56], [-1, 2, -2, 0], [0, -56, 2, -28], [2, 0, 4, 2]]}
      - {ideal: 2, to: 43, P: [[7, 224, -84, 196], [-2, 7, -7, -21], [0, -112, 49, -56], [4, 0, 8, 49]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 0, 28]
    polarization: {a: 15, d: 15, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[2, -112, 0, -56], [1, 2, 2, 0], [0, 56, 2, 28], [-2, 0, -4, 2]]}
      - {ideal: 2, to: 42, P: [[7, 224, 112, 0], [-2, 7, 0, 28], [-7, -84, -49, 56], [3, -28, -8, -49]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 0, 28]
    polarization: {a: 15, d: 43, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[6, 112, -24, 56], [-1, 6, -2, -6], [-4, 0, -2, -28], [0, -16, 4, -2]]}
      - {ideal: 2, to: 50, P: [[7, -336, 168, 28], [3, 7, -1, 42], [7, 84, -35, 112], [-3, 28, -16, -35]]}
      - {ideal: complex, to: 49, P: [[7, -112, 40, 0], [-1, -7, 0, -10], [-4, 0, -7, -28], [0, 16, -4, 7]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 0, 28]
    polarization: {a: 33, d: 225, b: [8, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 112, 56, 0], [-1, 2, 0, 14], [-2, 0, -2, 28], [0, -8, -4, -2]]}
      - {ideal: 2, to: 49, P: [[35, -448, 168, 28], [4, 35, -1, 42], [7, 84, -7, 84], [-3, 28, -12, -7]]}
      - {ideal: complex, to: 50, P: [[1, -112, 56, 0], [-1, -1, 0, -14], [-2, 0, -1, -28], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 4, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 65, P: [[7, 0, 0, 56], [0, 7, -2, -1], [4, 21, -5, 29], [-1, 14, -4, -9]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [4, 4, 29]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[2, -112, 56, 28], [1, 2, 0, 14], [-2, 4, -4, -29], [0, -8, 4, 0]]}
      - {ideal: 2, to: 60, P: [[7, 224, 112, 56], [-2, 7, 0, 28], [3, -35, -11, -58], [1, 14, 8, -3]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [4, 4, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 112, 56, 28], [-1, 2, 0, 14], [-2, 4, 0, 29], [0, -8, -4, -4]]}
      - {ideal: 2, to: 61, P: [[7, -224, 112, 56], [2, 7, 0, 28], [4, 21, -3, 58], [-1, 14, -8, -11]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 4, 29]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[2, -112, 40, 20], [1, 2, 0, 10], [-3, 6, -4, -29], [0, -12, 4, 0]]}
      - {ideal: 2, to: 59, P: [[14, -112, 42, 49], [1, 14, -1, 10], [-4, -21, -2, -29], [1, -14, 4, 2]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [4, 4, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 112, 40, 20], [-1, 2, 0, 10], [-3, 6, 0, 29], [0, -12, -4, -4]]}
      - {ideal: 2, to: 58, P: [[14, 112, 42, -7], [-1, 14, 1, 11], [-3, 35, 2, 29], [-1, -14, -4, -2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [4, 4, 29]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -112, 24, 12], [1, 2, 0, 6], [-5, 10, -4, -29], [0, -20, 4, 0]]}
      - {ideal: 2, to: 63, P: [[14, 112, 14, 91], [-1, 14, -3, 2], [2, -91, 12, -29], [3, 14, 4, 16]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, 4, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 112, 24, 12], [-1, 2, 0, 6], [-5, 10, 0, 29], [0, -20, -4, -4]]}
      - {ideal: 2, to: 62, P: [[14, -112, 14, -77], [1, 14, 3, 5], [5, 77, 16, 29], [-3, 14, -4, 12]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 4, 29]
    polarization: {a: 6, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[10, -112, 36, 18], [1, 10, 0, 9], [-6, 12, -12, -29], [0, -24, 4, -8]]}
      - {ideal: 2, to: 55, P: [[0, 112, -42, 7], [-1, 0, -1, -11], [3, -35, 16, 29], [1, 14, -4, 12]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [4, 4, 29]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[10, 112, 36, 18], [-1, 10, 0, 9], [-6, 12, -8, 29], [0, -24, -4, -12]]}
      - {ideal: 2, to: 54, P: [[0, 112, 42, 49], [-1, 0, -1, 10], [-4, -21, -12, 29], [1, -14, -4, -16]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [4, 4, 29]
    polarization: {a: 9, d: 57, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[2, -112, 56, 28], [1, 2, 0, 14], [-2, 4, -4, -29], [0, -8, 4, 0]]}
      - {ideal: 2, to: 52, P: [[7, 224, 112, 56], [-2, 7, 0, 28], [3, -35, -11, -58], [1, 14, 8, -3]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [4, 4, 29]
    polarization: {a: 9, d: 57, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[2, 112, 56, 28], [-1, 2, 0, 14], [-2, 4, 0, 29], [0, -8, -4, -4]]}
      - {ideal: 2, to: 53, P: [[7, -224, 112, 56], [2, 7, 0, 28], [4, 21, -3, 58], [-1, 14, -8, -11]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [4, 4, 29]
    polarization: {a: 10, d: 11, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[18, -112, 44, 22], [1, 18, 0, 11], [-10, 20, -20, -29], [0, -40, 4, -16]]}
      - {ideal: 2, to: 57, P: [[14, 112, -14, 77], [-1, 14, -3, -5], [-5, -77, 12, -29], [3, -14, 4, 16]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [4, 4, 29]
    polarization: {a: 10, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[18, 112, 44, 22], [-1, 18, 0, 11], [-10, 20, -16, 29], [0, -40, -4, -20]]}
      - {ideal: 2, to: 56, P: [[14, -112, -14, -91], [1, 14, 3, -2], [-2, 91, 16, 29], [-3, -14, -4, 12]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [4, 4, 29]
    polarization: {a: 11, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[6, 112, -24, 100], [-1, 6, -4, -8], [-3, 6, -8, -29], [0, -12, 4, -4]]}
      - {ideal: 2, to: 66, P: [[49, -336, 112, -56], [3, 49, 4, 30], [3, 168, -1, 87], [-6, 0, -12, -13]]}
      - {ideal: complex, to: 64, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [4, 4, 29]
    polarization: {a: 18, d: 39, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[30, 112, -28, 210], [-1, 30, -8, -11], [-2, 120, -32, -29], [-4, -16, 4, -28]]}
      - {ideal: 2, to: 51, P: [[7, -112, 0, 56], [1, 7, -2, -1], [4, 21, -7, 0], [-1, 14, 0, -7]]}
      - {ideal: complex, to: 65, P: [[1, -224, 64, 32], [-2, -1, 0, -16], [-7, -14, 3, -55], [0, 28, -8, -3]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [4, 4, 29]
    polarization: {a: 29, d: 30, b: [14, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[54, 112, 104, 164], [-1, 54, -4, 24], [-27, 54, -56, -29], [0, -108, 4, -52]]}
      - {ideal: 2, to: 64, P: [[7, -336, 112, -56], [3, 7, 4, 30], [3, 168, -43, 87], [-6, 0, -12, -55]]}
      - {ideal: complex, to: 66, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [7, 0, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[4, 0, 14, 16], [0, 4, -1, 2], [2, 16, 2, 16], [-1, 14, -7, 2]]}
      - {ideal: 2, to: 67, P: [[0, 0, 7, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [7, 0, 16]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 112, -28, 64], [-1, 2, -4, -4], [0, -32, 10, -16], [2, 0, 7, 10]]}
      - {ideal: 2, to: 68, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, 0, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [7, 0, 16]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[14, -112, 70, -16], [1, 14, 1, 10], [0, 32, -6, 16], [-2, 0, -7, -6]]}
      - {ideal: 2, to: 69, P: [[7, 112, -28, 112], [-1, 7, -7, -4], [-2, 0, -7, -16], [0, -14, 7, -7]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [7, 0, 16]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 112, -14, 48], [-1, 2, -3, -2], [2, -16, 8, 0], [1, 14, 0, 8]]}
      - {ideal: 2, to: 71, P: [[7, -112, 56, 0], [1, 7, 0, 8], [-3, 0, -7, -16], [0, -21, 7, -7]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [7, 0, 16]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[2, -112, -14, -48], [1, 2, 3, -2], [2, 16, 8, 0], [-1, 14, 0, 8]]}
      - {ideal: 2, to: 70, P: [[7, 112, 56, 0], [-1, 7, 0, 8], [-3, 0, -7, 16], [0, -21, -7, -7]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, 0, 16]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[6, -112, 42, -16], [1, 6, 1, 6], [-4, 0, -10, -16], [0, -28, 7, -10]]}
      - {ideal: 2, to: 73, P: [[7, -112, 42, 0], [1, 7, 0, 6], [-4, 0, -7, -16], [0, -28, 7, -7]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [7, 0, 16]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[6, 112, 42, 16], [-1, 6, -1, 6], [-4, 0, -10, 16], [0, -28, -7, -10]]}
      - {ideal: 2, to: 72, P: [[7, 112, 42, 0], [-1, 7, 0, 6], [-4, 0, -7, 16], [0, -28, -7, -7]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [7, 0, 16]
    polarization: {a: 4, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[6, -112, 56, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 14, -7, -6]]}
      - {ideal: 2, to: 74, P: [[7, 224, -98, 112], [-2, 7, -7, -14], [-4, 0, -7, -32], [0, -28, 14, -7]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [7, 0, 16]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[8, 0, 14, 48], [0, 8, -3, 2], [-2, -16, 2, -16], [1, -14, 7, 2]]}
      - {ideal: 2, to: 76, P: [[14, -112, 63, 0], [1, 14, 0, 9], [-5, 0, -14, -16], [0, -35, 7, -14]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [7, 0, 16]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 0, 14, -48], [0, 8, 3, 2], [-2, 16, 2, 16], [-1, -14, -7, 2]]}
      - {ideal: 2, to: 75, P: [[14, 112, 63, 0], [-1, 14, 0, 9], [-5, 0, -14, 16], [0, -35, -7, -14]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [7, 0, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[6, 112, -56, 64], [-1, 6, -4, -8], [-2, 16, -10, -16], [-1, -14, 7, -10]]}
      - {ideal: 2, to: 77, P: [[0, 112, -35, 0], [-1, 0, 0, -5], [-3, 0, 0, -16], [0, -21, 7, 0]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [7, 0, 16]
    polarization: {a: 6, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[2, 112, -14, 48], [-1, 2, -3, -2], [2, -16, 8, 0], [1, 14, 0, 8]]}
      - {ideal: 2, to: 79, P: [[7, -224, 84, 0], [2, 7, 0, 12], [-6, 0, -7, -32], [0, -42, 14, -7]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [7, 0, 16]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -112, -14, -48], [1, 2, 3, -2], [2, 16, 8, 0], [-1, 14, 0, 8]]}
      - {ideal: 2, to: 78, P: [[7, 224, 84, 0], [-2, 7, 0, 12], [-6, 0, -7, 32], [0, -42, -14, -7]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [7, 0, 16]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -112, 28, 0], [1, 2, 0, 4], [-4, 0, -2, -16], [0, -28, 7, -2]]}
      - {ideal: 2, to: 81, P: [[7, -224, 63, 0], [2, 7, 0, 9], [-8, 0, -7, -32], [0, -56, 14, -7]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [7, 0, 16]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[2, 112, 28, 0], [-1, 2, 0, 4], [-4, 0, -2, 16], [0, -28, -7, -2]]}
      - {ideal: 2, to: 80, P: [[7, 224, 63, 0], [-2, 7, 0, 9], [-8, 0, -7, 32], [0, -56, -14, -7]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 82
    T: [7, 0, 16]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[8, 0, 14, 48], [0, 8, -3, 2], [-2, -16, 2, -16], [1, -14, 7, 2]]}
      - {ideal: 2, to: 83, P: [[21, -112, 70, 0], [1, 21, 0, 10], [-8, 0, -21, -16], [0, -56, 7, -21]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [7, 0, 16]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[8, 0, 14, -48], [0, 8, 3, 2], [-2, 16, 2, 16], [-1, -14, -7, 2]]}
      - {ideal: 2, to: 82, P: [[21, 112, 70, 0], [-1, 21, 0, 10], [-8, 0, -21, 16], [0, -56, -7, -21]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [7, 0, 16]
    polarization: {a: 8, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[10, -112, 42, 16], [1, 10, -1, 6], [-4, 0, -6, -16], [0, -28, 7, -6]]}
      - {ideal: 2, to: 85, P: [[21, -224, 112, 0], [2, 21, 0, 16], [-8, 0, -21, -32], [0, -56, 14, -21]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [7, 0, 16]
    polarization: {a: 8, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[10, 112, 42, -16], [-1, 10, 1, 6], [-4, 0, -6, 16], [0, -28, -7, -6]]}
      - {ideal: 2, to: 84, P: [[21, 224, 112, 0], [-2, 21, 0, 16], [-8, 0, -21, 32], [0, -56, -14, -21]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [7, 0, 16]
    polarization: {a: 8, d: 19, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[6, 112, 56, -32], [-1, 6, 2, 8], [2, -16, -6, -16], [1, 14, 7, -6]]}
      - {ideal: 2, to: 87, P: [[7, -336, 133, 0], [3, 7, 0, 19], [-8, 0, -7, -48], [0, -56, 21, -7]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [7, 0, 16]
    polarization: {a: 8, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[6, -112, 56, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 14, -7, -6]]}
      - {ideal: 2, to: 86, P: [[7, 336, 133, 0], [-3, 7, 0, 19], [-8, 0, -7, 48], [0, -56, -21, -7]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [7, 0, 16]
    polarization: {a: 8, d: 33, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -112, 56, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 14, -7, -6]]}
      - {ideal: 2, to: 88, P: [[7, 336, -161, 112], [-3, 7, -7, -23], [-6, 0, -7, -48], [0, -42, 21, -7]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [7, 0, 16]
    polarization: {a: 10, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[6, -112, 70, -16], [1, 6, 1, 10], [0, 32, -14, 16], [-2, 0, -7, -14]]}
      - {ideal: 2, to: 89, P: [[21, 112, 56, 112], [-1, 21, -7, 8], [-6, 0, -21, -16], [0, -42, 7, -21]]}
      - {ideal: complex, to: 89, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [7, 0, 16]
    polarization: {a: 10, d: 32, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[10, -112, 28, -64], [1, 10, 4, 4], [0, 32, 2, 16], [-2, 0, -7, 2]]}
      - {ideal: 2, to: 90, P: [[21, 224, 0, 224], [-2, 21, -14, 0], [-6, 0, -21, -32], [0, -42, 14, -21]]}
      - {ideal: complex, to: 90, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [7, 0, 16]
    polarization: {a: 11, d: 39, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[6, 112, 56, -32], [-1, 6, 2, 8], [2, -16, -6, -16], [1, 14, 7, -6]]}
      - {ideal: 2, to: 92, P: [[14, -560, 273, 0], [5, 14, 0, 39], [-11, 0, -14, -80], [0, -77, 35, -14]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [7, 0, 16]
    polarization: {a: 11, d: 39, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[6, -112, 56, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 14, -7, -6]]}
      - {ideal: 2, to: 91, P: [[14, 560, 273, 0], [-5, 14, 0, 39], [-11, 0, -14, 80], [0, -77, -35, -14]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [7, 0, 16]
    polarization: {a: 12, d: 34, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[6, -112, 56, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 14, -7, -6]]}
      - {ideal: 2, to: 93, P: [[49, 112, -14, 336], [-1, 49, -21, -2], [-4, 112, -49, -16], [-7, -28, 7, -49]]}
      - {ideal: complex, to: 93, P: [[7, 0, 0, 48], [0, -7, 3, 0], [0, -16, 7, 0], [-1, 0, 0, -7]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [7, 0, 16]
    polarization: {a: 15, d: 40, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[2, 112, 14, 16], [-1, 2, -1, 2], [-2, -16, -4, 0], [1, -14, 0, -4]]}
      - {ideal: 2, to: 94, P: [[7, -560, 168, -224], [5, 7, 14, 24], [7, 112, -7, 80], [-7, 49, -35, -7]]}
      - {ideal: complex, to: 94, P: [[9, 112, 0, 96], [1, -9, 6, 0], [0, -32, 9, -16], [-2, 0, -7, -9]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [8, 0, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[2, 112, -48, 56], [-1, 2, -4, -6], [2, 0, 6, 14], [0, 16, -8, 6]]}
      - {ideal: 2, to: 101, P: [[7, 0, 0, 42], [0, 7, -3, 0], [0, 14, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, 0, 14]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[2, 112, 0, 56], [-1, 2, -4, 0], [0, -28, 2, -14], [2, 0, 8, 2]]}
      - {ideal: 2, to: 109, P: [[7, 112, 0, 56], [-1, 7, -4, 0], [0, -42, 7, -14], [3, 0, 8, 7]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [8, 0, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[2, 112, -48, 56], [-1, 2, -4, -6], [-2, 0, -6, -14], [0, -16, 8, -6]]}
      - {ideal: 2, to: 97, P: [[7, 0, 0, 42], [0, 7, -3, 0], [0, 14, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 98
    T: [8, 0, 14]
    polarization: {a: 5, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[2, -112, -48, -56], [1, 2, 4, -6], [-2, 0, -6, 14], [0, -16, -8, -6]]}
      - {ideal: 2, to: 99, P: [[7, 0, 0, 42], [0, 7, -3, 0], [0, -14, 7, 0], [1, 0, 0, 7]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [8, 0, 14]
    polarization: {a: 5, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[2, 112, -48, 56], [-1, 2, -4, -6], [-2, 0, -6, -14], [0, -16, 8, -6]]}
      - {ideal: 2, to: 98, P: [[7, 0, 0, -42], [0, 7, 3, 0], [0, 14, 7, 0], [-1, 0, 0, 7]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [8, 0, 14]
    polarization: {a: 9, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[6, -112, 32, -28], [1, 6, 2, 4], [2, 28, 2, 14], [-2, 16, -8, 2]]}
      - {ideal: 2, to: 100, P: [[21, 224, -56, 126], [-2, 21, -9, -7], [-7, 42, -21, -28], [-3, -56, 16, -21]]}
      - {ideal: complex, to: 100, P: [[3, -112, 40, 0], [-1, -3, 0, -5], [-3, 0, -3, -14], [0, 24, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 101
    T: [8, 0, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[2, 112, -48, 56], [-1, 2, -4, -6], [-2, 0, -6, -14], [0, -16, 8, -6]]}
      - {ideal: 2, to: 95, P: [[7, 0, 0, 42], [0, 7, -3, 0], [0, 14, -7, 0], [-1, 0, 0, -7]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [8, 0, 14]
    polarization: {a: 9, d: 33, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[6, -112, -48, -56], [1, 6, 4, -6], [-2, 0, -2, 14], [0, -16, -8, -2]]}
      - {ideal: 2, to: 103, P: [[21, 112, 0, 182], [-1, 21, -13, 0], [0, -42, 21, -14], [3, 0, 8, 21]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [8, 0, 14]
    polarization: {a: 9, d: 33, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[6, 112, -48, 56], [-1, 6, -4, -6], [-2, 0, -2, -14], [0, -16, 8, -2]]}
      - {ideal: 2, to: 102, P: [[21, -112, 0, -182], [1, 21, 13, 0], [0, 42, 21, 14], [-3, 0, -8, 21]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [8, 0, 14]
    polarization: {a: 11, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[2, 112, -32, 28], [-1, 2, -2, -4], [-2, -28, 6, -14], [2, -16, 8, 6]]}
      - {ideal: 2, to: 104, P: [[21, 112, 56, 70], [-1, 21, -5, 7], [-7, -14, -21, -14], [1, -56, 8, -21]]}
      - {ideal: complex, to: 104, P: [[3, 0, 8, 0], [0, -3, 0, -1], [-1, 0, -3, 0], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 2}
  - id: 105
    T: [8, 0, 14]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[6, 112, -48, 56], [-1, 6, -4, -6], [-2, 0, -2, -14], [0, -16, 8, -2]]}
      - {ideal: 2, to: 110, P: [[35, -224, 224, 154], [2, 35, -11, 28], [0, 70, -35, 28], [-5, 0, -16, -35]]}
      - {ideal: complex, to: 105, P: [[7, -112, 80, 0], [-1, -7, 0, -10], [-2, 0, -7, -14], [0, 16, -8, 7]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [8, 0, 14]
    polarization: {a: 15, d: 65, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[6, 112, -48, 56], [-1, 6, -4, -6], [-2, 0, -2, -14], [0, -16, 8, -2]]}
      - {ideal: 2, to: 106, P: [[35, -224, 224, 154], [2, 35, -11, 28], [0, 70, -35, 28], [-5, 0, -16, -35]]}
      - {ideal: complex, to: 106, P: [[7, -112, 80, 0], [-1, -7, 0, -10], [-2, 0, -7, -14], [0, 16, -8, 7]]}
    field_of_moduli: {degree: 2}
  - id: 107
    T: [8, 0, 14]
    polarization: {a: 17, d: 31, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -112, 0, -56], [1, 2, 4, 0], [0, 28, 2, 14], [-2, 0, -8, 2]]}
      - {ideal: 2, to: 108, P: [[7, -336, 168, -126], [3, 7, 9, 21], [0, 84, -35, 42], [-6, 0, -24, -35]]}
      - {ideal: complex, to: 107, P: [[1, 112, 0, 56], [1, -1, 4, 0], [0, -28, 1, -14], [-2, 0, -8, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [8, 0, 14]
    polarization: {a: 23, d: 103, b: [11, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[30, -112, 96, 28], [1, 30, -2, 12], [-2, 56, -14, 14], [-4, -16, -8, -14]]}
      - {ideal: 2, to: 107, P: [[21, -784, 112, -350], [7, 21, 25, 14], [7, 112, 21, 56], [-8, 56, -32, 21]]}
      - {ideal: complex, to: 108, P: [[13, 112, 0, 140], [1, -13, 10, 0], [0, -28, 13, -14], [-2, 0, -8, -13]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [8, 0, 14]
    polarization: {a: 27, d: 37, b: [9, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[14, -112, 96, 28], [1, 14, -2, 12], [-2, 56, -30, 14], [-4, -16, -8, -30]]}
      - {ideal: 2, to: 96, P: [[7, -112, 0, -56], [1, 7, 4, 0], [0, 42, 7, 14], [-3, 0, -8, 7]]}
      - {ideal: complex, to: 109, P: [[13, -112, 56, 0], [-1, -13, 0, -7], [-5, 0, -13, -14], [0, 40, -8, 13]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [8, 0, 14]
    polarization: {a: 37, d: 165, b: [14, 18]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[6, 112, 48, -56], [-1, 6, 4, 6], [-2, 0, 2, 14], [0, -16, -8, 2]]}
      - {ideal: 2, to: 105, P: [[21, 896, -336, 574], [-8, 21, -41, -42], [-14, -42, -35, -112], [3, -112, 64, -35]]}
      - {ideal: complex, to: 110, P: [[7, -112, 80, 0], [-1, -7, 0, -10], [-2, 0, -7, -14], [0, 16, -8, 7]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [8, 8, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[2, 112, -56, 0], [-1, 2, -2, -8], [2, -8, 6, 16], [0, 16, -8, -2]]}
      - {ideal: 2, to: 124, P: [[7, 0, 0, 28], [0, 7, -2, -1], [1, 28, -7, 0], [-2, 0, 0, -7]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [8, 8, 16]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[2, 112, 0, 56], [-1, 2, -4, -2], [-2, -24, -6, -16], [2, -8, 8, 2]]}
      - {ideal: 2, to: 123, P: [[7, 0, 0, 56], [0, 7, -4, -2], [-4, 0, -1, -32], [1, -28, 16, 15]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [8, 8, 16]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[6, -112, 40, -8], [1, 6, 2, 6], [2, 24, 2, 16], [-2, 8, -8, -6]]}
      - {ideal: 2, to: 116, P: [[7, -112, 56, 0], [1, 7, 2, 8], [1, 28, -3, 16], [-2, 0, -8, -11]]}
      - {ideal: complex, to: 113, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [8, 8, 16]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[2, -112, -48, -80], [1, 2, 4, -4], [-2, 8, -2, 16], [0, -16, -8, -10]]}
      - {ideal: 2, to: 122, P: [[21, 112, 0, 140], [-1, 21, -10, -5], [-2, -56, 17, -16], [4, 0, 8, 25]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 115
    T: [8, 8, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[2, 112, -48, 32], [-1, 2, -4, -8], [-2, 8, -10, -16], [0, -16, 8, -2]]}
      - {ideal: 2, to: 121, P: [[21, 112, 84, -28], [-1, 21, 5, 13], [-2, 56, 15, 32], [-3, -28, -16, -1]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 116
    T: [8, 8, 16]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[2, -112, 40, -8], [1, 2, 2, 6], [2, 24, -2, 16], [-2, 8, -8, -10]]}
      - {ideal: 2, to: 113, P: [[7, -112, 56, 0], [1, 7, 2, 8], [1, 28, -3, 16], [-2, 0, -8, -11]]}
      - {ideal: complex, to: 116, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [8, 8, 16]
    polarization: {a: 9, d: 25, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[2, 112, -56, 0], [-1, 2, -2, -8], [-2, 8, -6, -16], [0, -16, 8, 2]]}
      - {ideal: 2, to: 128, P: [[35, 0, 140, 112], [0, 35, -3, 16], [3, 84, 5, 48], [-6, 0, -24, -19]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [8, 8, 16]
    polarization: {a: 9, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[6, -112, 40, -8], [1, 6, 2, 6], [2, 24, 2, 16], [-2, 8, -8, -6]]}
      - {ideal: 2, to: 127, P: [[7, -112, 56, 0], [1, 7, 2, 8], [1, 28, -3, 16], [-2, 0, -8, -11]]}
      - {ideal: complex, to: 118, P: [[9, -112, 64, 32], [-1, -9, 0, -8], [-3, -12, -5, -21], [0, 24, -8, 5]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [8, 8, 16]
    polarization: {a: 9, d: 33, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[6, -112, -48, -80], [1, 6, 4, -4], [-2, 8, 2, 16], [0, -16, -8, -6]]}
      - {ideal: 2, to: 125, P: [[7, -448, -84, -168], [4, 7, 9, -6], [-6, 56, 1, 32], [-2, -56, -16, -15]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 120
    T: [8, 8, 16]
    polarization: {a: 9, d: 33, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[6, 112, -48, 32], [-1, 6, -4, -8], [-2, 8, -6, -16], [0, -16, 8, 2]]}
      - {ideal: 2, to: 126, P: [[7, 448, -84, 84], [-4, 7, -9, -15], [-8, 0, -15, -32], [2, -56, 16, 1]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 121
    T: [8, 8, 16]
    polarization: {a: 11, d: 27, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[6, -336, 80, -16], [3, 6, 4, 12], [-6, 56, -22, -16], [-2, -56, 8, -14]]}
      - {ideal: 2, to: 115, P: [[7, 224, -84, 28], [-2, 7, -5, -13], [2, -56, 25, 16], [3, 28, -8, 17]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 122
    T: [8, 8, 16]
    polarization: {a: 11, d: 27, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[6, 336, 80, 96], [-3, 6, -4, 8], [-8, 0, -14, 16], [2, -56, -8, -22]]}
      - {ideal: 2, to: 114, P: [[7, -224, -84, -112], [2, 7, 5, -8], [5, 28, 17, -16], [-3, 28, 8, 25]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 123
    T: [8, 8, 16]
    polarization: {a: 13, d: 53, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[2, 112, -56, 0], [-1, 2, -2, -8], [-2, 8, -6, -16], [0, -16, 8, 2]]}
      - {ideal: 2, to: 112, P: [[7, -224, 0, -56], [2, 7, 4, 2], [4, 0, 7, 0], [-1, 28, 0, 7]]}
      - {ideal: complex, to: 123, P: [[1, -112, 56, 28], [-1, -1, 0, -7], [-2, -8, 3, -13], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [8, 8, 16]
    polarization: {a: 15, d: 15, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[2, 112, -24, 16], [-1, 2, -2, -4], [-4, 16, -10, -16], [0, -32, 8, -2]]}
      - {ideal: 2, to: 111, P: [[7, 0, 0, 28], [0, 7, -2, -1], [1, 28, -7, 0], [-2, 0, 0, -7]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [8, 8, 16]
    polarization: {a: 15, d: 15, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[10, 112, -24, 72], [-1, 10, -6, -6], [-2, -56, 18, -16], [4, 0, 8, 26]]}
      - {ideal: 2, to: 119, P: [[7, 224, 112, 84], [-2, 7, -2, 13], [1, -84, -33, -48], [5, 28, 24, -9]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 126
    T: [8, 8, 16]
    polarization: {a: 15, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[10, -112, -24, -96], [1, 10, 6, 0], [2, 56, 26, 16], [-4, 0, -8, 18]]}
      - {ideal: 2, to: 120, P: [[7, 224, -84, 84], [-2, 7, -9, -15], [-8, 0, -23, -64], [2, -56, 32, 9]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 127
    T: [8, 8, 16]
    polarization: {a: 15, d: 31, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[2, -112, 40, -8], [1, 2, 2, 6], [2, 24, -2, 16], [-2, 8, -8, -10]]}
      - {ideal: 2, to: 118, P: [[7, -112, 56, 0], [1, 7, 2, 8], [1, 28, -3, 16], [-2, 0, -8, -11]]}
      - {ideal: complex, to: 127, P: [[17, -112, 80, 40], [-1, -17, 0, -10], [-5, -20, -13, -29], [0, 40, -8, 13]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [8, 8, 16]
    polarization: {a: 15, d: 31, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[2, 112, 0, 56], [-1, 2, -4, -2], [-2, -24, -6, -16], [2, -8, 8, 2]]}
      - {ideal: 2, to: 117, P: [[7, -336, 140, 112], [3, 7, -3, 16], [3, 84, -35, 0], [-6, 0, 0, -35]]}
      - {ideal: complex, to: 128, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [8, 8, 16]
    polarization: {a: 19, d: 27, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[6, 112, -24, 16], [-1, 6, -2, -4], [-4, 16, -6, -16], [0, -32, 8, 2]]}
      - {ideal: 2, to: 130, P: [[7, 224, -112, 28], [-2, 7, -6, -17], [-8, 0, -9, -64], [2, -56, 32, 23]]}
      - {ideal: complex, to: 129, P: [[7, -112, 40, 20], [-1, -7, 0, -5], [-4, -16, -3, -19], [0, 32, -8, 3]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [8, 8, 16]
    polarization: {a: 37, d: 141, b: [-5, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[2, 112, 56, 0], [-1, 2, 2, 8], [-2, 8, 6, 16], [0, -16, -8, -2]]}
      - {ideal: 2, to: 129, P: [[7, -448, 112, -28], [4, 7, 6, 17], [8, 0, 15, 32], [-2, 56, -16, -1]]}
      - {ideal: complex, to: 130, P: [[1, -112, 56, 28], [-1, -1, 0, -7], [-2, -8, 3, -13], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [11, 6, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[4, 0, 14, 14], [0, 4, -1, 1], [1, -14, 8, 0], [1, 14, 0, 8]]}
      - {ideal: 2, to: 147, P: [[7, 0, 28, 28], [0, 7, -2, 2], [1, -14, 7, 0], [1, 14, 0, 7]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 132
    T: [11, 6, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[6, -112, 46, -18], [1, 6, 3, 5], [2, 16, 5, 11], [-2, 16, -11, -1]]}
      - {ideal: 2, to: 145, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [11, 6, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[6, 112, -18, 46], [-1, 6, -5, -3], [-2, -16, -1, -11], [2, -16, 11, 5]]}
      - {ideal: 2, to: 146, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [11, 6, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[2, -112, 32, -32], [1, 2, 4, 4], [3, 2, 13, 11], [-1, 30, -11, 7]]}
      - {ideal: 2, to: 143, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [11, 6, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[2, 112, -32, 32], [-1, 2, -4, -4], [-1, -30, 7, -11], [3, -2, 11, 13]]}
      - {ideal: 2, to: 144, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [11, 6, 11]
    polarization: {a: 4, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[2, 112, 56, 56], [-1, 2, -4, 4], [1, -14, -1, -11], [1, 14, 11, 5]]}
      - {ideal: 2, to: 148, P: [[14, -224, -91, -147], [2, 14, 12, -5], [-5, -7, -15, 22], [2, -49, -22, -27]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [11, 6, 11]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[2, -112, -56, -56], [1, 2, 4, -4], [-1, 14, 5, 11], [-1, -14, -11, -1]]}
      - {ideal: 2, to: 149, P: [[14, 224, 147, 91], [-2, 14, -5, 12], [-2, -49, -27, -22], [5, -7, 22, -15]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [11, 6, 11]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[2, -112, -56, -56], [1, 2, 4, -4], [-1, 14, 5, 11], [-1, -14, -11, -1]]}
      - {ideal: 2, to: 150, P: [[21, 112, 119, -49], [-1, 21, 8, 13], [-2, -49, -31, -11], [5, -7, 11, -25]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 139
    T: [11, 6, 11]
    polarization: {a: 6, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[2, 112, 56, 56], [-1, 2, -4, 4], [1, -14, -1, -11], [1, 14, 11, 5]]}
      - {ideal: 2, to: 139, P: [[21, -112, -14, -126], [1, 21, 12, 2], [-4, -21, -18, 11], [3, -35, -11, -24]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 140
    T: [11, 6, 11]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[2, -112, -56, -56], [1, 2, 4, -4], [-1, 14, 5, 11], [-1, -14, -11, -1]]}
      - {ideal: 2, to: 140, P: [[21, 112, 126, 14], [-1, 21, 2, 12], [-3, -35, -24, -11], [4, -21, 11, -18]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 141
    T: [11, 6, 11]
    polarization: {a: 9, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[2, 112, 28, 28], [-1, 2, -2, 2], [2, -28, -1, -11], [2, 28, 11, 5]]}
      - {ideal: 2, to: 141, P: [[21, 112, 70, -42], [-1, 21, 6, 8], [-1, -63, -24, -11], [6, 7, 11, -18]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [11, 6, 11]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[2, -112, -28, -28], [1, 2, 2, -2], [-2, 28, 5, 11], [-2, -28, -11, -1]]}
      - {ideal: 2, to: 142, P: [[21, -112, 42, -70], [1, 21, 8, 6], [-6, 7, -18, 11], [1, -63, -11, -24]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 143
    T: [11, 6, 11]
    polarization: {a: 9, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[10, -112, 32, -32], [1, 10, 4, 4], [1, 30, 5, 11], [-3, 2, -11, -1]]}
      - {ideal: 2, to: 134, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [11, 6, 11]
    polarization: {a: 9, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[10, 112, -32, 32], [-1, 10, -4, -4], [-3, -2, -1, -11], [1, -30, 11, 5]]}
      - {ideal: 2, to: 135, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [11, 6, 11]
    polarization: {a: 10, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[2, -112, 4, -60], [1, 2, 6, 2], [2, 16, 13, 11], [-2, 16, -11, 7]]}
      - {ideal: 2, to: 132, P: [[7, 0, -7, 49], [0, 7, -5, -2], [-1, 14, -10, -11], [-1, -14, 11, -4]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [11, 6, 11]
    polarization: {a: 10, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[2, 112, -46, 18], [-1, 2, -3, -5], [-2, -16, 3, -11], [2, -16, 11, 9]]}
      - {ideal: 2, to: 133, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [11, 6, 11]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[8, 0, 14, 14], [0, 8, -1, 1], [-1, 14, -4, 0], [-1, -14, 0, -4]]}
      - {ideal: 2, to: 131, P: [[7, 0, 28, 28], [0, 7, -2, 2], [-1, 14, -7, 0], [-1, -14, 0, -7]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 148
    T: [11, 6, 11]
    polarization: {a: 11, d: 39, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[2, 112, 56, 56], [-1, 2, -4, 4], [1, -14, -1, -11], [1, 14, 11, 5]]}
      - {ideal: 2, to: 136, P: [[21, -224, -91, -147], [2, 21, 12, -5], [-5, -7, -8, 22], [2, -49, -22, -20]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 149
    T: [11, 6, 11]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[2, -112, -56, -56], [1, 2, 4, -4], [-1, 14, 5, 11], [-1, -14, -11, -1]]}
      - {ideal: 2, to: 137, P: [[21, 224, 147, 91], [-2, 21, -5, 12], [-2, -49, -20, -22], [5, -7, 22, -8]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [11, 6, 11]
    polarization: {a: 12, d: 41, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[2, 112, 56, 56], [-1, 2, -4, 4], [1, -14, -1, -11], [1, 14, 11, 5]]}
      - {ideal: 2, to: 138, P: [[28, 112, 119, -49], [-1, 28, 8, 13], [-2, -49, -24, -11], [5, -7, 11, -18]]}
      - {ideal: complex, to: 150, P: [[1, -112, -56, -56], [-1, -1, -4, 4], [1, 14, 11, 2], [1, -14, -4, -11]]}
    field_of_moduli: {degree: 2}
