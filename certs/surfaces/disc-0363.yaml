format: 1
kind: surfaces
discriminant: -363
ideals:
  - {id: 1, norm: 7, r: 0}
classes:
  - id: 1
    T: [1, 1, 91]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[0, 91, 14, 35], [-1, -1, -1, 4], [7, 0, 7, -28], [0, 7, 1, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 91]
    polarization: {a: 2, d: 46, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[42, 0, 56, 413], [0, 42, -13, 10], [0, 91, -28, 21], [-1, -1, -1, -10]]}
      - {ideal: complex, to: 2, P: [[1, -90, 45, 45], [-1, -1, 0, -45], [-2, -2, 0, -91], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 91]
    polarization: {a: 4, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[21, 0, 14, -238], [0, 21, 8, 10], [0, 91, 35, 42], [-1, -1, -1, 11]]}
      - {ideal: complex, to: 3, P: [[1, -90, 23, 23], [-1, -1, 0, -23], [-4, -4, 0, -91], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 91]
    polarization: {a: 5, d: 73, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[35, 0, 7, 245], [0, 35, -8, -3], [0, 91, -21, -7], [-1, -1, 0, -7]]}
      - {ideal: complex, to: 4, P: [[2, -180, 73, 73], [-2, -2, 0, -73], [-5, -5, 0, -182], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 91]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[7, 182, -28, 112], [-2, 5, -4, -12], [-14, 0, -21, -98], [0, -14, 3, -5]]}
      - {ideal: complex, to: 5, P: [[3, -88, 14, 14], [-1, -3, 0, -14], [-7, -7, -2, -93], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 91]
    polarization: {a: 7, d: 52, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 182, 77, 56], [-2, -2, -1, 25], [-7, 0, 0, 91], [0, -7, -3, -2]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 91]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[7, 182, -28, 112], [-2, 5, -4, -12], [-14, 0, -21, -98], [0, -14, 3, -5]]}
      - {ideal: complex, to: 7, P: [[4, -87, 13, 13], [-1, -4, 0, -13], [-8, -8, -3, -94], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 91]
    polarization: {a: 8, d: 103, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[35, 0, -7, -245], [0, 35, 8, 3], [0, 91, 21, 7], [-1, -1, 0, 7]]}
      - {ideal: complex, to: 8, P: [[4, -269, 103, 103], [-3, -4, 0, -103], [-8, -8, -1, -274], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 91]
    polarization: {a: 10, d: 82, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[28, 0, 14, 399], [0, 28, -13, -4], [0, 91, -42, -14], [-1, -1, 0, -14]]}
      - {ideal: complex, to: 9, P: [[1, -90, 30, 30], [-1, -1, 0, -30], [-3, -3, 0, -91], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 91]
    polarization: {a: 10, d: 83, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[35, 364, -112, 448], [-4, 31, -16, -48], [-14, 91, -49, -168], [-1, -15, 5, -13]]}
      - {ideal: complex, to: 10, P: [[5, -268, 83, 83], [-3, -5, 0, -83], [-10, -10, -2, -275], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 91]
    polarization: {a: 13, d: 28, b: [-1, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 91, 14, 35], [-1, -1, -1, 4], [-7, 0, -7, 28], [0, -7, -1, -3]]}
      - {ideal: complex, to: 11, P: [[0, 91, -15, -15], [1, 0, 0, 15], [6, 6, -1, 90], [0, -6, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 1, 91]
    polarization: {a: 14, d: 26, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 91, 14, 35], [-1, -1, -1, 4], [-7, 0, -7, 28], [0, -7, -1, -3]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 1, 91]
    polarization: {a: 17, d: 196, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[70, 182, 133, -532], [-2, 68, 19, 57], [-7, 182, 49, 168], [-2, -9, -5, 13]]}
      - {ideal: complex, to: 13, P: [[9, -446, 165, 165], [-5, -9, 0, -165], [-14, -14, -4, -459], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 91]
    polarization: {a: 34, d: 331, b: [11, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[49, -455, 119, 70], [5, 54, -1, 39], [14, 182, -7, 119], [-2, 12, -4, -5]]}
      - {ideal: complex, to: 14, P: [[1, -90, 30, 30], [-1, -1, 0, -30], [-3, -3, 0, -91], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [3, 3, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[7, 0, 0, 91], [0, 7, -1, -1], [2, -33, 5, 26], [1, 8, -1, 13]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [3, 3, 31]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 91, -14, 0], [-1, -1, 0, -14], [2, -33, 5, 26], [1, 8, -1, 13]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [3, 3, 31]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[14, 91, -21, 364], [-1, 13, -4, -25], [2, -33, 10, 52], [1, 8, -2, 26]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, 3, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[14, 91, -21, 364], [-1, 13, -4, -25], [-2, 33, -10, -52], [-1, -8, 2, -26]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, 3, 31]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 91, -35, 273], [-1, 6, -3, -38], [2, -33, 15, 78], [1, 8, -3, 39]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, 3, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[14, -91, 42, 455], [1, 15, -5, 37], [3, 59, -20, 113], [-2, 5, -3, -66]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 31]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 0, 0, 91], [0, 7, -1, -1], [-2, 33, -5, -26], [-1, -8, 1, -13]]}
      - {ideal: complex, to: 21, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 3, 31]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[14, 91, -21, 364], [-1, 13, -4, -25], [2, -33, 10, 52], [1, 8, -2, 26]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[14, 91, -21, 364], [-1, 13, -4, -25], [-2, 33, -10, -52], [-1, -8, 2, -26]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 31]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 0, 0, 91], [0, 7, -1, -1], [-2, 33, -5, -26], [-1, -8, 1, -13]]}
      - {ideal: complex, to: 24, P: [[6, -85, 24, 16], [-1, -6, 0, -8], [-5, -10, -4, -35], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [3, 3, 31]
    polarization: {a: 10, d: 31, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 91, -35, 273], [-1, 6, -3, -38], [2, -33, 15, 78], [1, 8, -3, 39]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 3, 31]
    polarization: {a: 10, d: 31, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[14, -91, 42, 455], [1, 15, -5, 37], [3, 59, -20, 113], [-2, 5, -3, -66]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 3, 31]
    polarization: {a: 20, d: 20, b: [8, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[14, 182, -49, 455], [-2, 12, -5, -54], [1, -125, 40, -9], [4, 11, -1, 118]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 3, 31]
    polarization: {a: 20, d: 20, b: [5, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 91, 7, 0], [-1, -1, 0, 7], [-5, -26, -2, 33], [1, -13, -1, -8]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [7, -1, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[0, 0, 7, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [7, -1, 13]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, -2, -7, -1], [0, -14, 0, -7]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [7, -1, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[0, 91, -42, 0], [-1, -1, 0, -6], [2, 2, 0, 13], [0, 14, -7, 0]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [7, -1, 13]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[7, 91, 63, 0], [-1, 6, 0, 9], [-2, -2, -7, 12], [0, -14, -7, -7]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [7, -1, 13]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 91, 35, 0], [-1, 6, 0, 5], [-4, -4, -7, 12], [0, -28, -7, -7]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [7, -1, 13]
    polarization: {a: 4, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[14, 91, 70, 0], [-1, 13, 0, 10], [-4, -4, -14, 11], [0, -28, -7, -14]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [7, -1, 13]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[14, 91, 56, 0], [-1, 13, 0, 8], [-5, -5, -14, 11], [0, -35, -7, -14]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [7, -1, 13]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -91, 70, 0], [1, 8, 0, 10], [-2, -2, -7, -14], [0, -14, 7, -7]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [7, -1, 13]
    polarization: {a: 7, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[14, 273, 140, 0], [-3, 11, 0, 20], [-7, -7, -14, 37], [0, -49, -21, -14]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [7, -1, 13]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[21, -91, 70, 0], [1, 22, 0, 10], [-8, -8, -21, -16], [0, -56, 7, -21]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [7, -1, 13]
    polarization: {a: 8, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[7, -273, 112, 0], [3, 10, 0, 16], [-8, -8, -7, -40], [0, -56, 21, -7]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [7, -1, 13]
    polarization: {a: 8, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[7, -182, 84, 0], [2, 9, 0, 12], [-5, -5, -7, -27], [0, -35, 14, -7]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [7, -1, 13]
    polarization: {a: 10, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[21, 182, 77, 0], [-2, 19, 0, 11], [-10, -10, -21, 23], [0, -70, -14, -21]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [7, -1, 13]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[7, -91, 35, 0], [1, 8, 0, 5], [-4, -4, -7, -14], [0, -28, 7, -7]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [7, -1, 13]
    polarization: {a: 11, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[21, -182, 105, 0], [2, 23, 0, 15], [-8, -8, -21, -29], [0, -56, 14, -21]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [7, 1, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[7, 0, 14, -28], [0, 7, 2, 2], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [7, 1, 13]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[0, 91, 28, 35], [-1, -1, -3, 4], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [7, 1, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [7, 1, 13]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 91, 28, 35], [-1, -1, -3, 4], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [7, 1, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 91, -14, 28], [-1, -1, -2, -2], [2, -26, 9, -5], [2, 16, 2, 9]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [7, 1, 13]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 91, -28, 56], [-1, -1, -4, -4], [1, -13, 9, -5], [1, 8, 2, 9]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [7, 1, 13]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 91, -14, 28], [-1, -1, -2, -2], [2, -26, 9, -5], [2, 16, 2, 9]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [7, 1, 13]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[7, 0, 14, 63], [0, 7, -5, 2], [-1, 13, -11, -4], [-1, -8, 3, -11]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [7, 1, 13]
    polarization: {a: 7, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[28, 0, 70, -49], [0, 28, 3, 10], [-3, -52, -13, -13], [4, -17, 8, -13]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [7, 1, 13]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[14, 91, -7, 105], [-1, 13, -8, -1], [-6, -13, -8, -36], [1, -41, 20, -8]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, 1, 13]
    polarization: {a: 8, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [7, 1, 13]
    polarization: {a: 8, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 40, P: [[0, 91, 33, 26], [1, 0, 2, -5], [2, -11, 0, -13], [-1, -14, -7, 1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 1, 13]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 91, -14, 28], [-1, -1, -2, -2], [2, -26, 9, -5], [2, 16, 2, 9]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, 1, 13]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 1, 13]
    polarization: {a: 11, d: 22, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [11, 11, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 70, P: [[7, 0, 7, 28], [0, 7, -3, -1], [1, -27, 13, 9], [2, 23, -9, 4]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [11, 11, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[7, -91, 56, 42], [1, 8, -2, 4], [2, 23, -7, 7], [-3, 4, -7, -14]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [11, 11, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 91, -49, -14], [-1, -1, -1, -5], [-3, 4, -6, -16], [1, -27, 16, 10]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [11, 11, 11]
    polarization: {a: 6, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[14, 0, 35, 49], [0, 14, -4, 1], [-2, -23, 1, -9], [3, -4, 9, 10]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [11, 11, 11]
    polarization: {a: 6, d: 13, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[0, 91, -49, -14], [-1, -1, -1, -5], [-3, 4, -6, -16], [1, -27, 16, 10]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [11, 11, 11]
    polarization: {a: 7, d: 19, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[7, -273, -119, -112], [3, 10, 7, -7], [6, -8, 1, -23], [-2, 54, 23, 24]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [11, 11, 11]
    polarization: {a: 9, d: 16, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[7, -91, 56, 42], [1, 8, -2, 4], [-3, 4, -7, -14], [1, -27, 14, 7]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [11, 11, 11]
    polarization: {a: 9, d: 16, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[0, 91, -49, -14], [-1, -1, -1, -5], [-3, 4, -6, -16], [1, -27, 16, 10]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [11, 11, 11]
    polarization: {a: 12, d: 34, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, -273, -119, -112], [3, 10, 7, -7], [6, -8, 1, -23], [-2, 54, 23, 24]]}
      - {ideal: complex, to: 67, P: [[10, 10, -3, 48], [0, -10, 6, 3], [1, -16, 10, 10], [-2, -1, 0, -10]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [11, 11, 11]
    polarization: {a: 14, d: 48, b: [-4, 9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 69, P: [[0, 546, 245, 161], [-6, -6, -6, 19], [-10, 39, 12, 46], [1, -104, -46, -34]]}
      - {ideal: complex, to: 68, P: [[1, 1, 5, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [11, 11, 11]
    polarization: {a: 18, d: 30, b: [5, -8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 59, P: [[7, 91, 7, 28], [-1, 6, -3, -1], [1, -27, 5, -3], [2, 23, 3, 8]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [11, 11, 11]
    polarization: {a: 18, d: 30, b: [-3, 8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 68, P: [[0, 91, -49, -14], [-1, -1, -1, -5], [-3, 4, -6, -16], [1, -27, 16, 10]]}
      - {ideal: complex, to: 69, P: [[0, 182, 82, 53], [2, 0, 1, -7], [5, 19, 11, -12], [-1, -50, -23, -11]]}
    field_of_moduli: {degree: 4}
