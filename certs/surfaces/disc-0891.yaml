format: 1
kind: surfaces
discriminant: -891
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 1, 223]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 204, P: [[1, -223, -89, -5], [1, 2, 1, -10], [5, 0, 2, -50], [0, 5, 2, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 223]
    polarization: {a: 2, d: 112, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[2, 669, 134, -5], [-3, -1, -1, 15], [-5, 0, -1, 25], [0, -5, -1, 0]]}
      - {ideal: complex, to: 2, P: [[1, -222, 111, 111], [-1, -1, 0, -111], [-2, -2, 0, -223], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 223]
    polarization: {a: 4, d: 56, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[56, -223, -22, -565], [1, 57, 23, -5], [4, 223, 90, -20], [-1, 3, 0, 10]]}
      - {ideal: complex, to: 3, P: [[1, -222, 56, 56], [-1, -1, 0, -56], [-4, -4, 0, -223], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 223]
    polarization: {a: 5, d: 46, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[4, 223, 91, -45], [-1, 3, 1, 10], [-5, 0, -2, 50], [0, -5, -2, 0]]}
      - {ideal: complex, to: 4, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 223]
    polarization: {a: 7, d: 32, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[3, 446, 39, 140], [-2, 1, -6, 5], [-15, 0, -46, 35], [0, -15, -1, -5]]}
      - {ideal: complex, to: 5, P: [[1, -222, 32, 32], [-1, -1, 0, -32], [-7, -7, 0, -223], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 223]
    polarization: {a: 7, d: 128, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[67, 669, 52, 930], [-3, 64, -38, 10], [-11, 223, -135, 30], [-1, -12, 0, -15]]}
      - {ideal: complex, to: 6, P: [[3, -443, 128, 128], [-2, -3, 0, -128], [-7, -7, -1, -447], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 223]
    polarization: {a: 8, d: 28, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[3, 446, 39, 140], [-2, 1, -6, 5], [-15, 0, -46, 35], [0, -15, -1, -5]]}
      - {ideal: complex, to: 7, P: [[1, -222, 28, 28], [-1, -1, 0, -28], [-8, -8, 0, -223], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 223]
    polarization: {a: 8, d: 251, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[3, 446, -90, 20], [-2, 1, 0, -10], [-5, 0, 1, -25], [0, -5, 1, 0]]}
      - {ideal: complex, to: 8, P: [[3, -666, 251, 251], [-3, -3, 0, -251], [-8, -8, 0, -669], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 223]
    polarization: {a: 10, d: 23, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[4, 223, -50, 135], [-1, 3, -5, -5], [-10, 0, -42, -65], [0, -10, 3, -5]]}
      - {ideal: complex, to: 9, P: [[3, -220, 23, 23], [-1, -3, 0, -23], [-10, -10, -2, -225], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 1, 223]
    polarization: {a: 10, d: 359, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[3, 446, 90, -20], [-2, 1, 0, 10], [-5, 0, -1, 25], [0, -5, -1, 0]]}
      - {ideal: complex, to: 10, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 223]
    polarization: {a: 13, d: 277, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[70, 0, 197, 650], [0, 70, -28, 25], [-1, 223, -92, 70], [-1, -2, -2, -10]]}
      - {ideal: complex, to: 11, P: [[8, -884, 277, 277], [-4, -8, 0, -277], [-13, -13, -4, -896], [0, 13, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 223]
    polarization: {a: 13, d: 430, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[3, 446, -90, 20], [-2, 1, 0, -10], [-5, 0, 1, -25], [0, -5, 1, 0]]}
      - {ideal: complex, to: 12, P: [[7, -1108, 430, 430], [-5, -7, 0, -430], [-13, -13, -2, -1117], [0, 13, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 223]
    polarization: {a: 13, d: 617, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[99, -892, 175, -1030], [4, 103, 40, 15], [9, 223, 88, 30], [-1, 8, -2, 10]]}
      - {ideal: complex, to: 13, P: [[4, -1334, 617, 617], [-6, -4, 0, -617], [-13, -13, 2, -1336], [0, 13, -6, -2]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [1, 1, 223]
    polarization: {a: 14, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[18, 446, 38, 165], [-2, 16, -7, 5], [-26, 223, -92, 70], [-1, -27, -2, -10]]}
      - {ideal: complex, to: 14, P: [[1, -222, 16, 16], [-1, -1, 0, -16], [-14, -14, 0, -223], [0, 14, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 223]
    polarization: {a: 14, d: 19, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[20, 0, 42, 65], [0, 20, -3, 5], [-6, 223, -46, 35], [-1, -7, -1, -5]]}
      - {ideal: complex, to: 15, P: [[7, -216, 19, 19], [-1, -7, 0, -19], [-14, -14, -6, -229], [0, 14, -1, 6]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [1, 1, 223]
    polarization: {a: 14, d: 398, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[75, -1115, -192, -775], [5, 80, 33, -25], [14, 223, 92, -70], [-1, 13, 2, 10]]}
      - {ideal: complex, to: 16, P: [[4, -1111, 398, 398], [-5, -4, 0, -398], [-14, -14, 1, -1114], [0, 14, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 223]
    polarization: {a: 14, d: 400, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[83, 446, 436, -865], [-2, 81, 31, 45], [-6, 223, 84, 130], [-1, -7, -6, 10]]}
      - {ideal: complex, to: 17, P: [[8, -1107, 400, 400], [-5, -8, 0, -400], [-14, -14, -3, -1118], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 223]
    polarization: {a: 16, d: 128, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[37, -446, 299, 330], [2, 39, -16, 35], [9, 223, -96, 170], [-1, 8, -6, -10]]}
      - {ideal: complex, to: 18, P: [[8, -661, 128, 128], [-3, -8, 0, -128], [-16, -16, -5, -674], [0, 16, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 223]
    polarization: {a: 16, d: 350, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[70, 0, 197, 650], [0, 70, -28, 25], [-1, 223, -92, 70], [-1, -2, -2, -10]]}
      - {ideal: complex, to: 19, P: [[8, -1107, 350, 350], [-5, -8, 0, -350], [-16, -16, -3, -1118], [0, 16, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 223]
    polarization: {a: 16, d: 683, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[94, -892, 493, -60], [4, 98, -2, 55], [9, 223, -5, 125], [-1, 8, -5, 0]]}
      - {ideal: complex, to: 20, P: [[7, -1554, 683, 683], [-7, -7, 0, -683], [-16, -16, 0, -1561], [0, 16, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 223]
    polarization: {a: 17, d: 53, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[7, 669, 310, 55], [-3, 4, -5, 35], [-25, 0, -56, 285], [0, -25, -11, -5]]}
      - {ideal: complex, to: 21, P: [[2, -221, 28, 28], [-1, -2, 0, -28], [-8, -8, -1, -224], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 223]
    polarization: {a: 17, d: 118, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 200, P: [[39, 223, -60, 385], [-1, 38, -15, -5], [-6, 223, -88, -30], [-1, -7, 2, -10]]}
      - {ideal: complex, to: 22, P: [[1, -222, 37, 37], [-1, -1, 0, -37], [-6, -6, 0, -223], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 223]
    polarization: {a: 20, d: 401, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[2, 669, -58, 335], [-3, -1, -13, -5], [-10, 0, -44, -15], [0, -10, 1, -5]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 223]
    polarization: {a: 20, d: 406, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[7, 669, -239, 400], [-3, 4, -14, -25], [-10, 0, -41, -90], [0, -10, 4, -5]]}
      - {ideal: complex, to: 24, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 223]
    polarization: {a: 20, d: 905, b: [3, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[11, 2007, 832, 385], [-9, 2, -23, 95], [-20, 0, -53, 210], [0, -20, -8, -5]]}
      - {ideal: complex, to: 25, P: [[7, -1108, 508, 508], [-5, -7, 0, -508], [-11, -11, -2, -1117], [0, 11, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 223]
    polarization: {a: 26, d: 700, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[13, 1561, 344, 320], [-7, 6, -16, 40], [-20, 0, -49, 110], [0, -20, -4, -5]]}
      - {ideal: complex, to: 26, P: [[17, -1990, 700, 700], [-9, -17, 0, -700], [-26, -26, -8, -2015], [0, 26, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 223]
    polarization: {a: 28, d: 650, b: [8, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[87, 1784, -133, 1095], [-8, 79, -43, -10], [-26, 223, -132, -45], [-1, -27, 3, -15]]}
      - {ideal: complex, to: 27, P: [[1, -222, 74, 74], [-1, -1, 0, -74], [-3, -3, 0, -223], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 223]
    polarization: {a: 34, d: 67, b: [15, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 203, P: [[4, 223, -50, 135], [-1, 3, -5, -5], [-10, 0, -42, -65], [0, -10, 3, -5]]}
      - {ideal: complex, to: 28, P: [[5, -218, 22, 22], [-1, -5, 0, -22], [-11, -11, -4, -227], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 223]
    polarization: {a: 34, d: 1478, b: [4, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 199, P: [[94, -892, 493, -60], [4, 98, -2, 55], [9, 223, -5, 125], [-1, 8, -5, 0]]}
      - {ideal: complex, to: 29, P: [[9, -1552, 684, 684], [-7, -9, 0, -684], [-16, -16, -2, -1563], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 3, 75]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[5, 0, 2, -148], [0, 5, 2, 2], [0, 75, 30, 25], [-1, -2, -1, 29]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 3, 75]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 70, P: [[4, 223, 91, -44], [-1, 3, 1, 31], [0, -75, -30, -25], [1, 2, 1, -29]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 3, 75]
    polarization: {a: 2, d: 38, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[37, -446, -67, -617], [2, 39, 8, -17], [-5, -70, -15, 50], [1, -13, -2, -17]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [3, 3, 75]
    polarization: {a: 2, d: 38, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[35, 0, 22, -513], [0, 35, 7, 12], [0, 75, 15, 25], [-1, -2, -1, 14]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 34
    T: [3, 3, 75]
    polarization: {a: 4, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[21, -223, -66, -691], [1, 22, 9, -16], [-5, -70, -30, 100], [1, -13, -4, -34]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 35
    T: [3, 3, 75]
    polarization: {a: 4, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[20, 0, 23, -587], [0, 20, 8, 13], [0, 75, 30, 50], [-1, -2, -2, 28]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 36
    T: [3, 3, 75]
    polarization: {a: 5, d: 62, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[7, -446, -117, -262], [2, 9, 3, -37], [-5, 5, 0, 100], [0, -15, -4, -4]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 37
    T: [3, 3, 75]
    polarization: {a: 5, d: 62, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[8, 446, 121, -34], [-2, 6, 1, 41], [-5, 5, 0, 100], [0, -15, -4, -4]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 38
    T: [3, 3, 75]
    polarization: {a: 7, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[21, -223, 100, 405], [1, 22, -5, 30], [0, 150, -45, 50], [-2, -4, -2, -47]]}
      - {ideal: complex, to: 38, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [3, 3, 75]
    polarization: {a: 7, d: 43, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[21, -223, -66, -691], [1, 22, 9, -16], [-5, -70, -30, 100], [1, -13, -4, -34]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 40
    T: [3, 3, 75]
    polarization: {a: 7, d: 43, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[20, 0, 37, 607], [0, 20, -8, 7], [0, 75, -30, 25], [-1, -2, -1, -31]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 41
    T: [3, 3, 75]
    polarization: {a: 8, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[19, 223, -37, 508], [-1, 18, -7, -17], [0, -150, 45, -50], [2, 4, 2, 47]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 3, 75]
    polarization: {a: 8, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[7, -446, 150, 50], [2, 9, 0, 50], [10, 140, -30, 275], [-2, 26, -11, -41]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 3, 75]
    polarization: {a: 8, d: 86, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[54, 223, 61, -1169], [-1, 53, 16, 31], [0, -150, -45, -25], [2, 4, 1, -44]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [3, 3, 75]
    polarization: {a: 8, d: 86, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[22, -446, 130, 415], [2, 24, -5, 40], [5, 70, -15, 100], [-1, 13, -4, -19]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [3, 3, 75]
    polarization: {a: 10, d: 31, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[7, -446, -161, -351], [2, 9, 4, -51], [-10, 10, 0, 275], [0, -30, -11, -11]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [3, 3, 75]
    polarization: {a: 10, d: 31, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[4, 223, 106, -39], [-1, 3, 1, 36], [-5, 5, 0, 175], [0, -15, -7, -7]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [3, 3, 75]
    polarization: {a: 10, d: 67, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[2, 669, -243, 142], [-3, -1, -3, -83], [10, -10, 15, 275], [0, 30, -11, 4]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [3, 3, 75]
    polarization: {a: 10, d: 67, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[2, 669, -243, 142], [-3, -1, -3, -83], [-10, 10, -15, -275], [0, -30, 11, -4]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 49
    T: [3, 3, 75]
    polarization: {a: 10, d: 73, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[13, -669, 107, -113], [3, 16, 2, 37], [-10, 10, -15, -100], [0, -30, 4, -11]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 75]
    polarization: {a: 10, d: 73, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[17, 669, -66, 424], [-3, 14, -6, -26], [-10, 10, -15, -100], [0, -30, 4, -11]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 3, 75]
    polarization: {a: 13, d: 214, b: [9, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[17, -1561, 566, 486], [7, 24, -4, 186], [-15, 15, -15, -400], [0, -45, 16, 1]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [3, 3, 75]
    polarization: {a: 13, d: 214, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[55, -1115, 416, 1551], [5, 60, -19, 126], [10, 140, -45, 250], [-2, 26, -10, -55]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [3, 3, 75]
    polarization: {a: 14, d: 29, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[24, 223, 96, -414], [-1, 23, 6, 36], [-10, 85, 15, 275], [-1, -32, -11, 4]]}
      - {ideal: complex, to: 53, P: [[9, -214, 42, 28], [-1, -9, 0, -14], [-7, -14, -7, -82], [0, 21, -3, 7]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 3, 75]
    polarization: {a: 14, d: 134, b: [5, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[56, -223, 185, 1920], [1, 57, -25, 45], [-5, -145, 60, -200], [2, -11, 8, 68]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 55
    T: [3, 3, 75]
    polarization: {a: 14, d: 134, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[55, 0, 49, 834], [0, 55, -11, 9], [0, 150, -30, 25], [-2, -4, -1, -31]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 56
    T: [3, 3, 75]
    polarization: {a: 14, d: 137, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[54, 223, -61, 1169], [-1, 53, -16, -31], [0, -150, 45, 25], [2, 4, -1, 44]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [3, 3, 75]
    polarization: {a: 14, d: 137, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[22, -446, 130, 415], [2, 24, -5, 40], [5, 70, -15, 100], [-1, 13, -4, -19]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 58
    T: [3, 3, 75]
    polarization: {a: 16, d: 43, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[6, 892, 315, 105], [-4, 2, 0, 105], [20, -95, -30, -550], [1, 62, 22, -8]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [3, 3, 75]
    polarization: {a: 16, d: 43, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[11, -223, 115, 410], [1, 12, -5, 35], [5, 70, -30, 175], [-1, 13, -7, -37]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 60
    T: [3, 3, 75]
    polarization: {a: 16, d: 124, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[54, 223, 96, -414], [-1, 53, 6, 36], [-5, 155, 15, 125], [-2, -19, -5, 10]]}
      - {ideal: complex, to: 60, P: [[4, -219, 78, 52], [-1, -4, 0, -26], [-3, -6, -2, -77], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 3, 75]
    polarization: {a: 17, d: 122, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[17, 669, -66, 424], [-3, 14, -6, -26], [-10, 10, -15, -100], [0, -30, 4, -11]]}
      - {ideal: complex, to: 61, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [3, 3, 75]
    polarization: {a: 17, d: 158, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[30, -1115, -488, -1798], [5, 35, 22, -148], [-15, -60, -45, 475], [1, -43, -19, -64]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 63
    T: [3, 3, 75]
    polarization: {a: 17, d: 158, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[83, 446, -31, 1179], [-2, 81, -16, -21], [-5, 230, -45, -50], [-3, -21, 2, -43]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 64
    T: [3, 3, 75]
    polarization: {a: 19, d: 112, b: [7, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 73, P: [[47, 1784, -543, 1157], [-8, 39, -18, -193], [-30, 30, -30, -725], [0, -90, 29, -1]]}
      - {ideal: complex, to: 64, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 3, 75]
    polarization: {a: 20, d: 239, b: [7, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -1784, -564, -634], [8, 11, 6, -184], [-20, 20, 0, 475], [0, -60, -19, -19]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 3, 75]
    polarization: {a: 20, d: 239, b: [-1, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 446, 30, 10], [-2, 1, 0, 10], [-5, 5, 0, 25], [0, -15, -1, -1]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 3, 75]
    polarization: {a: 26, d: 158, b: [9, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[11, -1338, 433, 293], [6, 17, -2, 143], [20, 130, -30, 475], [-2, 56, -19, -49]]}
      - {ideal: complex, to: 67, P: [[17, -652, 204, 136], [-3, -17, 0, -68], [-11, -22, -11, -236], [0, 33, -9, 11]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 3, 75]
    polarization: {a: 28, d: 217, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[15, 2230, -572, 1073], [-10, 5, -17, -202], [30, -105, 75, 575], [1, 92, -23, 52]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 3, 75]
    polarization: {a: 28, d: 217, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[95, 0, 52, 2842], [0, 95, -38, -8], [0, 300, -120, -25], [-4, -8, 1, -119]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [3, 3, 75]
    polarization: {a: 37, d: 454, b: [13, -15]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 72, P: [[3, -1784, -564, -634], [8, 11, 6, -184], [-20, 20, 0, 475], [0, -60, -19, -19]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 3, 75]
    polarization: {a: 37, d: 454, b: [-2, 15]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 446, -21, 439], [-2, 1, -6, -11], [-5, 5, -15, -25], [0, -15, 1, -14]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 3, 75]
    polarization: {a: 53, d: 410, b: [18, -17]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 64, P: [[31, -1338, 404, 209], [6, 37, -1, 134], [-20, -55, -15, -425], [1, -58, 17, 2]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [3, 3, 75]
    polarization: {a: 53, d: 410, b: [1, 17]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 71, P: [[95, 0, 52, 2842], [0, 95, -38, -8], [0, 300, -120, -25], [-4, -8, 1, -119]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -3, 45]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, -3, 45]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -4, -5, -3], [0, -10, 0, -5]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -3, 45]
    polarization: {a: 2, d: 23, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[1, -223, 110, 22], [1, 2, 0, 22], [-2, -4, 0, -45], [0, -10, 5, 0]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -3, 45]
    polarization: {a: 2, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[4, 223, 115, 23], [-1, 3, 0, 23], [-2, -4, -5, 42], [0, -10, -5, -5]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -3, 45]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[4, 223, 80, 16], [-1, 3, 0, 16], [-3, -6, -5, 42], [0, -15, -5, -5]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, -3, 45]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[6, -223, 90, 18], [1, 7, 0, 18], [-3, -6, -5, -48], [0, -15, 5, -5]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -3, 45]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[4, 223, 60, 12], [-1, 3, 0, 12], [-4, -8, -5, 42], [0, -20, -5, -5]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, -3, 45]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[9, 223, 75, 15], [-1, 8, 0, 15], [-4, -8, -10, 39], [0, -20, -5, -10]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, -3, 45]
    polarization: {a: 4, d: 45, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[3, 446, 225, 45], [-2, 1, 0, 45], [-4, -8, -5, 87], [0, -20, -10, -5]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, -3, 45]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[9, 223, 60, 12], [-1, 8, 0, 12], [-5, -10, -10, 39], [0, -25, -5, -10]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, -3, 45]
    polarization: {a: 5, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[3, 446, 180, 36], [-2, 1, 0, 36], [-5, -10, -5, 87], [0, -25, -10, -5]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, -3, 45]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[4, 223, 40, 8], [-1, 3, 0, 8], [-6, -12, -5, 42], [0, -30, -5, -5]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, -3, 45]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[6, -223, 45, 9], [1, 7, 0, 9], [-6, -12, -5, -48], [0, -30, 5, -5]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, -3, 45]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[9, 223, 50, 10], [-1, 8, 0, 10], [-6, -12, -10, 39], [0, -30, -5, -10]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, -3, 45]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[11, -223, 60, 12], [1, 12, 0, 12], [-6, -12, -10, -51], [0, -30, 5, -10]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, -3, 45]
    polarization: {a: 6, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[3, 446, 150, 30], [-2, 1, 0, 30], [-6, -12, -5, 87], [0, -30, -10, -5]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, -3, 45]
    polarization: {a: 6, d: 32, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[7, -446, 160, 32], [2, 9, 0, 32], [-6, -12, -5, -93], [0, -30, 10, -5]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [5, -3, 45]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[8, 446, 135, 27], [-2, 6, 0, 27], [-7, -14, -10, 84], [0, -35, -10, -10]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, -3, 45]
    polarization: {a: 7, d: 58, b: [0, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[1, -223, 110, 22], [1, 2, 0, 22], [-2, -4, 0, -45], [0, -10, 5, 0]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, -3, 45]
    polarization: {a: 7, d: 60, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[8, -669, 300, 60], [3, 11, 0, 60], [-7, -14, -5, -138], [0, -35, 15, -5]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, -3, 45]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[11, -223, 45, 9], [1, 12, 0, 9], [-8, -16, -10, -51], [0, -40, 5, -10]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, -3, 45]
    polarization: {a: 8, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[7, -446, 120, 24], [2, 9, 0, 24], [-8, -16, -5, -93], [0, -40, 10, -5]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, -3, 45]
    polarization: {a: 8, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[13, 446, 130, 26], [-2, 11, 0, 26], [-8, -16, -15, 81], [0, -40, -10, -15]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, -3, 45]
    polarization: {a: 8, d: 51, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[7, 669, 255, 51], [-3, 4, 0, 51], [-8, -16, -10, 129], [0, -40, -15, -10]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, -3, 45]
    polarization: {a: 9, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[3, 446, 100, 20], [-2, 1, 0, 20], [-9, -18, -5, 87], [0, -45, -10, -5]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, -3, 45]
    polarization: {a: 9, d: 85, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[14, -892, 425, 85], [4, 18, 0, 85], [-9, -18, -10, -186], [0, -45, 20, -10]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, -3, 45]
    polarization: {a: 10, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, -3, 45]
    polarization: {a: 10, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[3, 446, 90, 18], [-2, 1, 0, 18], [-10, -20, -5, 87], [0, -50, -10, -5]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, -3, 45]
    polarization: {a: 10, d: 42, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[8, -669, 210, 42], [3, 11, 0, 42], [-10, -20, -5, -138], [0, -50, 15, -5]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, -3, 45]
    polarization: {a: 10, d: 73, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[11, 892, 365, 73], [-4, 7, 0, 73], [-10, -20, -15, 171], [0, -50, -20, -15]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [5, -3, 45]
    polarization: {a: 12, d: 13, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[24, 223, 65, 13], [-1, 23, 0, 13], [-12, -24, -25, 30], [0, -60, -5, -25]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, -3, 45]
    polarization: {a: 12, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[3, 446, 75, 15], [-2, 1, 0, 15], [-12, -24, -5, 87], [0, -60, -10, -5]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, -3, 45]
    polarization: {a: 12, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[7, -446, 80, 16], [2, 9, 0, 16], [-12, -24, -5, -93], [0, -60, 10, -5]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [5, -3, 45]
    polarization: {a: 12, d: 23, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[23, 446, 115, 23], [-2, 21, 0, 23], [-12, -24, -25, 75], [0, -60, -10, -25]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, -3, 45]
    polarization: {a: 12, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[27, -446, 140, 28], [2, 29, 0, 28], [-12, -24, -25, -105], [0, -60, 10, -25]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, -3, 45]
    polarization: {a: 12, d: 93, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[0, 1115, -465, -93], [-5, -5, 0, -93], [12, 24, -5, 222], [0, 60, -25, -5]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, -3, 45]
    polarization: {a: 13, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[13, 446, 80, 16], [-2, 11, 0, 16], [-13, -26, -15, 81], [0, -65, -10, -15]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, -3, 45]
    polarization: {a: 13, d: 16, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[29, 223, 80, 16], [-1, 28, 0, 16], [-13, -26, -30, 27], [0, -65, -5, -30]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [5, -3, 45]
    polarization: {a: 13, d: 124, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[9, 1338, 620, 124], [-6, 3, 0, 124], [-13, -26, -15, 261], [0, -65, -30, -15]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, -3, 45]
    polarization: {a: 14, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[27, -446, 120, 24], [2, 29, 0, 24], [-14, -28, -25, -105], [0, -70, 10, -25]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [5, -3, 45]
    polarization: {a: 14, d: 29, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[1, -223, 55, 11], [1, 2, 0, 11], [-4, -8, 0, -45], [0, -20, 5, 0]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 115
    T: [5, -3, 45]
    polarization: {a: 14, d: 30, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[8, -669, 150, 30], [3, 11, 0, 30], [-14, -28, -5, -138], [0, -70, 15, -5]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [5, -3, 45]
    polarization: {a: 14, d: 42, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[32, 669, 210, 42], [-3, 29, 0, 42], [-14, -28, -35, 114], [0, -70, -15, -35]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [5, -3, 45]
    polarization: {a: 14, d: 51, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[1, 892, -255, -51], [-4, -3, 0, -51], [14, 28, -5, 177], [0, 70, -20, -5]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [5, -3, 45]
    polarization: {a: 14, d: 84, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[15, -1115, 420, 84], [5, 20, 0, 84], [-14, -28, -10, -231], [0, -70, 25, -10]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [5, -3, 45]
    polarization: {a: 15, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[7, -446, 95, 19], [2, 9, 0, 19], [-10, -20, -5, -93], [0, -50, 10, -5]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 120
    T: [5, -3, 45]
    polarization: {a: 15, d: 51, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[14, -892, 255, 51], [4, 18, 0, 51], [-15, -30, -10, -186], [0, -75, 20, -10]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [5, -3, 45]
    polarization: {a: 16, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[11, -223, 50, 10], [1, 12, 0, 10], [-7, -14, -10, -51], [0, -35, 5, -10]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [5, -3, 45]
    polarization: {a: 16, d: 156, b: [10, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[17, 669, 320, 64], [-3, 14, 0, 64], [-7, -14, -20, 123], [0, -35, -15, -20]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [5, -3, 45]
    polarization: {a: 18, d: 124, b: [1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[10, -1115, 440, 88], [5, 15, 0, 88], [-13, -26, -5, -228], [0, -65, 25, -5]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [5, -3, 45]
    polarization: {a: 20, d: 204, b: [7, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[6, -223, 130, 26], [1, 7, 0, 26], [-2, -4, -5, -48], [0, -10, 5, -5]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [5, 3, 45]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[5, 0, 16, -13], [0, 5, 1, 2], [0, 45, 10, 20], [-1, -2, -4, 2]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [5, 3, 45]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 326, P: [[4, 223, -9, 77], [-1, 3, -4, -3], [0, -90, 10, -25], [2, 4, 7, 9]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [5, 3, 45]
    polarization: {a: 2, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 295, P: [[20, 0, 76, 217], [0, 20, -9, 2], [0, 45, -20, 5], [-1, -2, -3, -11]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [5, 3, 45]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 324, P: [[27, -446, 282, 189], [2, 29, -3, 24], [-5, -40, -5, -55], [1, -23, 13, 6]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 3, 45]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[8, 446, -121, 168], [-2, 6, -11, -17], [5, -50, 40, 35], [1, 27, -5, 15]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [5, 3, 45]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[2, -446, 199, -92], [2, 4, 9, 23], [5, 40, 10, 65], [-1, 23, -15, -5]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [5, 3, 45]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[16, -223, -14, -128], [1, 17, 6, 2], [-5, -40, -20, 5], [1, -23, -3, -11]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [5, 3, 45]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[24, 223, -2, 141], [-1, 23, -7, -4], [0, -90, 20, -5], [2, 4, 3, 11]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [5, 3, 45]
    polarization: {a: 4, d: 45, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[47, -446, 358, 406], [2, 49, -12, 26], [-5, -85, 15, -60], [2, -21, 16, 17]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [5, 3, 45]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[6, -223, 71, 12], [1, 7, 1, 7], [-5, 5, -15, -30], [0, -25, 6, -3]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [5, 3, 45]
    polarization: {a: 5, d: 36, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[2, -446, 151, -53], [2, 4, 6, 17], [-5, 5, -20, -40], [0, -25, 8, -4]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [5, 3, 45]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[4, 223, 78, 76], [-1, 3, -2, 6], [5, -50, 0, -45], [1, 27, 11, 7]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [5, 3, 45]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[1, -223, -30, -115], [1, 2, 5, 0], [5, 40, 30, 15], [-1, 23, -1, 13]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [5, 3, 45]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[6, -223, 71, 12], [1, 7, 1, 7], [-5, 5, -15, -30], [0, -25, 6, -3]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [5, 3, 45]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[9, 223, 103, -14], [-1, 8, 3, 11], [-5, 5, 0, 45], [0, -25, -11, -7]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [5, 3, 45]
    polarization: {a: 6, d: 30, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[28, 446, -13, 359], [-2, 26, -18, -11], [5, -95, 55, 20], [2, 29, 0, 25]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [5, 3, 45]
    polarization: {a: 6, d: 32, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[22, -446, 307, 99], [2, 24, 2, 29], [5, 85, -5, 80], [-2, 21, -20, -15]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 142
    T: [5, 3, 45]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[16, -223, -14, -128], [1, 17, 6, 2], [-5, -40, -20, 5], [1, -23, -3, -11]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [5, 3, 45]
    polarization: {a: 7, d: 58, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[20, 0, 44, 243], [0, 20, -11, -2], [0, 45, -25, -5], [-1, -2, -1, -12]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [5, 3, 45]
    polarization: {a: 7, d: 60, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[28, 446, -185, 220], [-2, 26, -15, -25], [-5, 50, -30, -60], [-1, -27, 12, -6]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [5, 3, 45]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[20, 0, 73, -129], [0, 20, 8, 11], [-5, 95, 20, 85], [-2, -29, -19, -3]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [5, 3, 45]
    polarization: {a: 8, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[29, 223, 110, 50], [-1, 28, 0, 10], [-5, 95, -5, 35], [-2, -29, -9, -8]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [5, 3, 45]
    polarization: {a: 8, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[16, -223, -14, -128], [1, 17, 6, 2], [-5, -40, -20, 5], [1, -23, -3, -11]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [5, 3, 45]
    polarization: {a: 8, d: 51, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[2, -446, 151, -53], [2, 4, 6, 17], [-5, 5, -20, -40], [0, -25, 8, -4]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [5, 3, 45]
    polarization: {a: 9, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[11, -223, -46, -102], [1, 12, 4, -2], [-5, -40, -15, 15], [1, -23, -5, -10]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [5, 3, 45]
    polarization: {a: 9, d: 85, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[28, 446, -185, 220], [-2, 26, -15, -25], [-5, 50, -30, -60], [-1, -27, 12, -6]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [5, 3, 45]
    polarization: {a: 10, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[19, 223, 158, 11], [-1, 18, 3, 16], [-10, 10, -35, 65], [0, -50, -19, -28]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [5, 3, 45]
    polarization: {a: 10, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[1, -223, -78, -76], [1, 2, 2, -6], [-5, 5, -5, 35], [0, -25, -9, -8]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [5, 3, 45]
    polarization: {a: 10, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[12, 669, 280, 330], [-3, 9, -10, 20], [-10, 10, -40, 55], [0, -50, -17, -29]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [5, 3, 45]
    polarization: {a: 10, d: 73, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[2, -446, 151, -53], [2, 4, 6, 17], [-5, 5, -20, -40], [0, -25, 8, -4]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [5, 3, 45]
    polarization: {a: 12, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[25, 0, 78, 76], [0, 25, -2, 6], [-10, -80, -25, -50], [2, -46, 10, -5]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [5, 3, 45]
    polarization: {a: 12, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[14, 223, 126, 37], [-1, 13, 1, 12], [5, -95, -15, -75], [2, 29, 17, 4]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [5, 3, 45]
    polarization: {a: 12, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[11, -223, 103, -14], [1, 12, 3, 11], [5, 85, 10, 65], [-2, 21, -15, -5]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 158
    T: [5, 3, 45]
    polarization: {a: 12, d: 23, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[13, 446, 211, 177], [-2, 11, -4, 17], [5, -140, -30, -105], [3, 31, 23, 1]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [5, 3, 45]
    polarization: {a: 12, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[12, -446, 167, -66], [2, 14, 7, 19], [5, 130, -5, 80], [-3, 19, -20, -15]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [5, 3, 45]
    polarization: {a: 12, d: 93, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[17, -446, 172, 139], [2, 19, -3, 14], [5, 40, -5, 35], [-1, 23, -9, -8]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [5, 3, 45]
    polarization: {a: 13, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[4, 223, 78, 76], [-1, 3, -2, 6], [5, -50, 0, -45], [1, 27, 11, 7]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [5, 3, 45]
    polarization: {a: 13, d: 16, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[19, 223, 30, 115], [-1, 18, -5, 0], [-5, -130, 0, -45], [3, -19, 11, 7]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [5, 3, 45]
    polarization: {a: 13, d: 124, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[22, -446, 167, -66], [2, 24, 7, 19], [-5, -40, -20, -40], [1, -23, 8, -4]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [5, 3, 45]
    polarization: {a: 14, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[4, 223, 126, 37], [-1, 3, 1, 12], [-5, -40, -25, 40], [1, -23, -12, -19]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [5, 3, 45]
    polarization: {a: 14, d: 29, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[10, 0, 16, -13], [0, 10, 1, 2], [0, 45, 5, 10], [-1, -2, -2, 1]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 166
    T: [5, 3, 45]
    polarization: {a: 14, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[14, 223, 46, 102], [-1, 13, -4, 2], [-5, 50, -20, 5], [-1, -27, -3, -11]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 167
    T: [5, 3, 45]
    polarization: {a: 14, d: 42, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[19, 223, -41, 103], [-1, 18, -6, -7], [0, -90, 25, 5], [2, 4, 1, 12]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [5, 3, 45]
    polarization: {a: 14, d: 51, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[27, 669, 296, 317], [-3, 24, -9, 22], [-10, 100, -25, 85], [-2, -54, -23, -26]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [5, 3, 45]
    polarization: {a: 14, d: 84, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[34, -892, -210, -805], [4, 38, 35, 0], [10, 125, 100, 20], [-3, 44, 4, 48]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [5, 3, 45]
    polarization: {a: 15, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[4, 223, 14, 128], [-1, 3, -6, -2], [-5, 5, -30, -15], [0, -25, 1, -13]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 171
    T: [5, 3, 45]
    polarization: {a: 15, d: 51, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[29, 223, 110, 50], [-1, 28, 0, 10], [-5, 95, -5, 35], [-2, -29, -9, -8]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [5, 3, 45]
    polarization: {a: 16, d: 21, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 294, P: [[4, 223, 117, 114], [-1, 3, -3, 9], [-5, -40, -40, 10], [1, -23, -6, -22]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [5, 3, 45]
    polarization: {a: 16, d: 156, b: [10, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[12, -446, -5, -205], [2, 14, 10, 5], [-5, 5, -20, 5], [0, -25, -3, -11]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [5, 3, 45]
    polarization: {a: 18, d: 124, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[12, -446, -177, -344], [2, 14, 13, -9], [5, 40, 35, -20], [-1, 23, 8, 21]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [5, 3, 45]
    polarization: {a: 20, d: 204, b: [7, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 318, P: [[33, 446, 51, 307], [-2, 31, -14, -3], [-5, 50, -30, -15], [-1, -27, 1, -13]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, -3, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[5, 0, 16, -23], [0, 5, 1, 2], [2, -21, 2, -16], [1, 17, 6, 2]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [9, -3, 25]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[4, 223, 58, 56], [-1, 3, -2, 6], [-1, -52, -14, -13], [2, -11, 3, -14]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [9, -3, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[9, 223, -51, 143], [-1, 8, -6, -7], [2, -21, 14, 13], [1, 17, -3, 14]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, -3, 25]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[2, -446, 199, -77], [2, 4, 4, 23], [3, 31, -5, 40], [-1, 28, -15, -5]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [9, -3, 25]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[1, -223, -26, -102], [1, 2, 4, -2], [3, 31, 15, 5], [-1, 28, 0, 15]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [9, -3, 25]
    polarization: {a: 4, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[15, 0, 64, -92], [0, 15, 4, 8], [-2, 21, -3, 24], [-1, -17, -9, -3]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 182
    T: [9, -3, 25]
    polarization: {a: 4, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[21, -223, 174, 168], [1, 22, -6, 18], [1, 52, -19, 27], [-2, 11, -12, -19]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, -3, 25]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[18, 446, 23, 176], [-2, 16, -7, 1], [-5, -10, -14, -13], [0, -45, 3, -14]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, -3, 25]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[15, 0, 32, -46], [0, 15, 2, 4], [-4, 42, -3, 24], [-2, -34, -9, -3]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 185
    T: [9, -3, 25]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[1, -223, -58, -56], [1, 2, 2, -6], [1, 52, 15, 5], [-2, 11, 0, 15]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [9, -3, 25]
    polarization: {a: 7, d: 40, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[21, -223, -78, -306], [1, 22, 12, -6], [-3, -31, -19, 27], [1, -28, -12, -19]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [9, -3, 25]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[20, 0, 83, -189], [0, 20, 8, 11], [-1, 73, 25, 50], [-3, -6, -15, 25]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [9, -3, 25]
    polarization: {a: 8, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[1, -223, 64, -92], [1, 2, 4, 8], [-2, 21, -15, -5], [-1, -17, 0, -15]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 189
    T: [9, -3, 25]
    polarization: {a: 8, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[4, 223, -93, 64], [-1, 3, -3, -11], [2, -21, 13, 21], [1, 17, -6, 13]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [9, -3, 25]
    polarization: {a: 10, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[27, -446, 67, -166], [2, 29, 7, 9], [-10, -20, -31, -2], [0, -90, -3, -31]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, -3, 25]
    polarization: {a: 10, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[39, 223, -31, 393], [-1, 38, -16, -7], [0, -125, 48, -9], [5, -5, 9, 48]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [9, -3, 25]
    polarization: {a: 13, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[4, 223, 103, 61], [-1, 3, -2, 11], [1, -73, -26, -42], [3, 6, 12, -26]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [9, -3, 25]
    polarization: {a: 13, d: 50, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[18, -669, 241, 2], [3, 21, 1, 27], [-8, -41, -7, -69], [1, -73, 24, -7]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [9, -3, 25]
    polarization: {a: 13, d: 74, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[23, 446, 125, -110], [-2, 21, 5, 15], [-5, -10, -4, 32], [0, -45, -12, -4]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [9, -3, 25]
    polarization: {a: 14, d: 19, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[17, -446, -152, -339], [2, 19, 13, -14], [-8, 84, 17, 114], [-4, -68, -39, 17]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [9, -3, 25]
    polarization: {a: 14, d: 29, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[4, 223, 10, 125], [-1, 3, -5, 0], [-3, -31, -13, -21], [1, -28, 6, -13]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [9, -3, 25]
    polarization: {a: 14, d: 74, b: [3, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[25, 0, 73, -314], [0, 25, 13, 11], [-1, -52, -30, -10], [2, -11, 0, -30]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [9, -3, 25]
    polarization: {a: 14, d: 74, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[63, 446, 184, 293], [-2, 61, -11, 18], [-8, 84, -33, 14], [-4, -68, -9, -33]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [9, -3, 25]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[10, 0, 16, -23], [0, 10, 1, 2], [-2, 21, -1, 8], [-1, -17, -3, -1]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [9, -3, 25]
    polarization: {a: 17, d: 53, b: [2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[55, 0, 49, 278], [0, 55, -11, 3], [-2, 146, -31, -2], [-6, -12, -3, -31]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [9, -3, 25]
    polarization: {a: 25, d: 26, b: [1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[7, -446, -161, -117], [2, 9, 4, -17], [-10, -20, -11, 88], [0, -90, -33, -11]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, -3, 25]
    polarization: {a: 26, d: 28, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[7, -446, 109, -87], [2, 9, 4, 13], [-2, 146, -35, 30], [-6, -12, -15, -35]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, -3, 25]
    polarization: {a: 34, d: 134, b: [15, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 233, P: [[33, 446, -163, 304], [-2, 31, -13, -21], [-7, 11, -7, -69], [-1, -62, 24, -7]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, -3, 25]
    polarization: {a: 50, d: 199, b: [-1, -20]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 232, P: [[3, -1784, -555, -805], [8, 11, 30, -55], [-20, -40, -79, 132], [0, -180, -57, -79]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [9, 3, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 3, 446], [0, 5, -2, 1], [0, 25, -10, 10], [-1, -2, 0, -90]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, 3, 25]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 223, -66, 223], [-1, 3, -1, -67], [0, -50, 15, 10], [2, 4, -1, 133]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, 3, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[10, 0, 3, 446], [0, 10, -2, 1], [0, 25, -5, 5], [-1, -2, 0, -45]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [9, 3, 25]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[19, 223, -56, 1338], [-1, 18, -6, -62], [0, -50, 15, -15], [2, 4, 0, 135]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [9, 3, 25]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[16, -223, 94, 1338], [1, 17, -6, 88], [-5, -20, 5, -430], [1, -43, 17, 79]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [9, 3, 25]
    polarization: {a: 4, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[9, 223, -21, 223], [-1, 8, -1, -22], [0, -50, 5, -5], [2, 4, 0, 45]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 211
    T: [9, 3, 25]
    polarization: {a: 4, d: 26, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[10, 0, 3, 446], [0, 10, -2, 1], [0, -25, 5, -5], [1, 2, 0, 45]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [9, 3, 25]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[19, 223, -56, 1338], [-1, 18, -6, -62], [0, -50, 15, -15], [2, 4, 0, 135]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [9, 3, 25]
    polarization: {a: 7, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[9, 223, -11, 223], [-1, 8, -1, -12], [0, -75, 5, -30], [3, 6, 1, 47]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 214
    T: [9, 3, 25]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[16, -223, 103, 1561], [1, 17, -7, 96], [-5, 30, -15, -485], [-1, -47, 20, -95]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [9, 3, 25]
    polarization: {a: 7, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[18, 446, -147, 1561], [-2, 16, -7, -154], [-5, 5, -5, -395], [0, -45, 16, -13]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [9, 3, 25]
    polarization: {a: 8, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[16, -223, 89, 1338], [1, 17, -6, 83], [-5, -45, 15, -415], [2, -41, 16, 167]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [9, 3, 25]
    polarization: {a: 8, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[21, -223, 110, 2230], [1, 22, -10, 100], [0, 75, -35, -15], [-3, -6, 2, -311]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 218
    T: [9, 3, 25]
    polarization: {a: 8, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[23, -669, 315, 2230], [3, 26, -10, 305], [5, 95, -40, 515], [-4, 37, -19, -398]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [9, 3, 25]
    polarization: {a: 10, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[33, 446, -132, 2676], [-2, 31, -12, -144], [-10, 10, -10, -765], [0, -90, 31, -28]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, 3, 25]
    polarization: {a: 10, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, -446, 159, 223], [2, 4, -1, 158], [5, 45, -15, 390], [-2, 41, -15, -165]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, 3, 25]
    polarization: {a: 13, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[9, 223, -26, 223], [-1, 8, -1, -27], [-5, -45, 5, -130], [2, -41, 5, 55]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [9, 3, 25]
    polarization: {a: 13, d: 50, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[10, 0, 3, 446], [0, 10, -2, 1], [0, 25, -5, 5], [-1, -2, 0, -45]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [9, 3, 25]
    polarization: {a: 13, d: 74, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[19, 223, -56, 1338], [-1, 18, -6, -62], [0, -50, 15, -15], [2, 4, 0, 135]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [9, 3, 25]
    polarization: {a: 14, d: 19, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[20, 0, 2, 669], [0, 20, -3, -1], [-5, 30, -5, -170], [-1, -47, 7, -31]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, 3, 25]
    polarization: {a: 14, d: 29, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[18, -669, 225, 1115], [3, 21, -5, 220], [-10, 60, -25, -700], [-2, -94, 29, -167]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [9, 3, 25]
    polarization: {a: 14, d: 74, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[34, -892, 295, 2230], [4, 38, -10, 285], [-10, -15, 0, -700], [1, -88, 28, 56]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [9, 3, 25]
    polarization: {a: 14, d: 74, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[23, 446, -43, 669], [-2, 21, -3, -46], [-5, 30, -5, -120], [-1, -47, 5, -35]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, 3, 25]
    polarization: {a: 16, d: 31, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[34, 223, -80, 3345], [-1, 33, -15, -95], [-5, -120, 50, -500], [5, -35, 18, 486]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [9, 3, 25]
    polarization: {a: 17, d: 53, b: [2, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[10, 0, 3, 446], [0, 10, -2, 1], [0, -25, 5, -5], [1, 2, 0, 45]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [9, 3, 25]
    polarization: {a: 25, d: 26, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 223, -107, 446], [-1, 3, -2, -109], [-5, 5, -5, -545], [0, -45, 22, -1]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [9, 3, 25]
    polarization: {a: 26, d: 28, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[30, 0, 3, 446], [0, 30, -2, 1], [-10, -15, 0, -150], [1, -88, 6, 12]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, 3, 25]
    polarization: {a: 34, d: 134, b: [15, -11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[5, -2230, 199, -892], [10, 15, 4, 203], [-20, 220, -30, -295], [-8, -196, 13, -244]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, 3, 25]
    polarization: {a: 50, d: 199, b: [-1, 20]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 446, 10, 0], [-2, 1, 0, 10], [-5, 5, 0, 25], [0, -45, -1, -2]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, 9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 258, P: [[5, 0, 14, 31], [0, 5, -1, 1], [2, 19, 2, 18], [-1, 13, -6, -4]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [9, 9, 27]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[6, -223, 62, -22], [1, 7, 2, 8], [-1, 58, -14, 9], [-2, -19, -3, -17]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [9, 9, 27]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 265, P: [[3, 446, 174, 226], [-2, 1, -6, 16], [3, -39, -5, -45], [1, 32, 15, 10]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 237
    T: [9, 9, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[6, -223, -84, -186], [1, 7, 6, -6], [2, 19, 14, -9], [-1, 13, 3, 17]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 238
    T: [9, 9, 27]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[4, 223, -48, 53], [-1, 3, -3, -7], [3, -39, 17, 18], [1, 32, -6, 11]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 239
    T: [9, 9, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[6, -223, -42, -93], [1, 7, 3, -3], [4, 38, 14, -9], [-2, 26, 3, 17]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 240
    T: [9, 9, 27]
    polarization: {a: 4, d: 25, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[24, 223, 141, -86], [-1, 23, 6, 19], [-1, 58, 19, 36], [-2, -19, -12, 7]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [9, 9, 27]
    polarization: {a: 5, d: 20, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[3, 446, 39, 166], [-2, 1, -6, 1], [-5, 20, -14, 9], [0, -45, -3, -17]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [9, 9, 27]
    polarization: {a: 7, d: 40, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[3, 446, 174, 226], [-2, 1, -6, 16], [3, -39, -5, -45], [1, 32, 15, 10]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 243
    T: [9, 9, 27]
    polarization: {a: 7, d: 40, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[6, -223, -84, -186], [1, 7, 6, -6], [2, 19, 14, -9], [-1, 13, 3, 17]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [9, 9, 27]
    polarization: {a: 8, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[9, 223, -48, 53], [-1, 8, -3, -7], [1, -58, 16, 9], [2, 19, -3, 13]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 245
    T: [9, 9, 27]
    polarization: {a: 8, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[35, 0, 26, -261], [0, 35, 11, 9], [-2, 116, 35, 45], [-4, -38, -15, 20]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 246
    T: [9, 9, 27]
    polarization: {a: 8, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[11, -223, -39, -166], [1, 12, 6, -1], [-3, 39, 4, 36], [-1, -32, -12, -8]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 247
    T: [9, 9, 27]
    polarization: {a: 8, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[7, -446, 149, 91], [2, 9, -1, 16], [3, 96, -28, 18], [-4, 7, -6, -34]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 248
    T: [9, 9, 27]
    polarization: {a: 8, d: 35, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[12, -446, 65, -95], [2, 14, 5, 10], [-5, 20, -16, -9], [0, -45, 3, -13]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [9, 9, 27]
    polarization: {a: 8, d: 35, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[19, 223, -99, 179], [-1, 18, -9, -16], [-3, 39, -20, -45], [-1, -32, 15, -5]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [9, 9, 27]
    polarization: {a: 10, d: 10, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[3, 446, -6, 146], [-2, 1, -6, -4], [-10, 40, -31, -9], [0, -90, 3, -28]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [9, 9, 27]
    polarization: {a: 10, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[33, 446, -40, 230], [-2, 31, -10, -10], [0, -135, 29, -9], [5, 25, 3, 32]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 252
    T: [9, 9, 27]
    polarization: {a: 10, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[20, 0, 87, 113], [0, 20, -3, 8], [-1, 58, -13, 18], [-2, -19, -6, -19]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 253
    T: [9, 9, 27]
    polarization: {a: 13, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[4, 223, -79, 64], [-1, 3, -4, -11], [-1, -77, 28, -18], [3, 6, 6, 34]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [9, 9, 27]
    polarization: {a: 13, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[6, -223, 87, 113], [1, 7, -3, 8], [1, 77, -31, -9], [-3, -6, 3, -28]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [9, 9, 27]
    polarization: {a: 14, d: 20, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[7, -446, 152, 18], [2, 9, 2, 18], [-8, 59, -37, -63], [-1, -77, 21, -16]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 256
    T: [9, 9, 27]
    polarization: {a: 14, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[6, -223, -42, -93], [1, 7, 3, -3], [4, 38, 14, -9], [-2, 26, 3, 17]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 257
    T: [9, 9, 27]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[10, 0, 14, 31], [0, 10, -1, 1], [-2, -19, -1, -9], [1, -13, 3, 2]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [9, 9, 27]
    polarization: {a: 14, d: 29, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 275, P: [[36, -223, 171, 299], [1, 37, -9, 14], [0, 135, -43, 18], [-5, -25, -6, -49]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [9, 9, 27]
    polarization: {a: 16, d: 31, b: [7, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 235, P: [[6, -223, 20, -115], [1, 7, 5, 5], [-3, 39, -13, 18], [-1, -32, -6, -19]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [9, 9, 27]
    polarization: {a: 16, d: 31, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[2, 669, 36, 239], [-3, -1, -9, -1], [-10, -95, -34, -36], [5, -65, 12, -22]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [9, 9, 27]
    polarization: {a: 16, d: 40, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[12, -446, -5, -250], [2, 14, 10, 5], [-7, 1, -29, 9], [1, -58, -3, -32]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 262
    T: [9, 9, 27]
    polarization: {a: 16, d: 40, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[23, 446, 166, 49], [-2, 21, 1, 19], [-6, 78, 7, 63], [-2, -64, -21, -14]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 263
    T: [9, 9, 27]
    polarization: {a: 16, d: 76, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[22, 669, -153, 378], [-3, 19, -18, -27], [6, -78, 50, 45], [2, 64, -15, 35]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 264
    T: [9, 9, 27]
    polarization: {a: 16, d: 76, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 268, P: [[8, -669, 239, 131], [3, 11, -1, 26], [7, -1, 7, 63], [-1, 58, -21, -14]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 265
    T: [9, 9, 27]
    polarization: {a: 16, d: 76, b: [9, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 267, P: [[54, 223, 94, -429], [-1, 53, 19, 21], [-5, -115, -43, 18], [5, -20, -6, -49]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 266
    T: [9, 9, 27]
    polarization: {a: 16, d: 76, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 237, P: [[25, 0, 47, 343], [0, 25, -13, -2], [-1, 58, -32, -18], [-2, -19, 6, -26]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 267
    T: [9, 9, 27]
    polarization: {a: 17, d: 53, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 263, P: [[7, 669, 287, 78], [-3, 4, 2, 33], [8, -59, -26, -99], [1, 77, 33, 7]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 268
    T: [9, 9, 27]
    polarization: {a: 17, d: 53, b: [-2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 266, P: [[13, -669, 290, 5], [3, 16, 5, 35], [9, 18, 26, 99], [-2, 71, -33, -7]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 269
    T: [9, 9, 27]
    polarization: {a: 20, d: 50, b: [9, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 274, P: [[20, 0, 51, -126], [0, 20, 6, 9], [-3, 39, 4, 36], [-1, -32, -12, -8]]}
      - {ideal: complex, to: 269, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [9, 9, 27]
    polarization: {a: 20, d: 86, b: [11, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 264, P: [[22, 669, -279, 99], [-3, 19, -9, -36], [2, -116, 50, 45], [4, 38, -15, 35]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 271
    T: [9, 9, 27]
    polarization: {a: 20, d: 86, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[25, 0, 78, 332], [0, 25, -12, 2], [-1, 58, -31, -9], [-2, -19, 3, -28]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 272
    T: [9, 9, 27]
    polarization: {a: 26, d: 26, b: [9, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[3, 446, -90, -40], [-2, 1, 0, -10], [-2, -154, 31, 9], [6, 12, -3, 28]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [9, 9, 27]
    polarization: {a: 26, d: 26, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[7, -446, -67, -228], [2, 9, 8, -3], [2, 154, 37, 63], [-6, -12, -21, 16]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [9, 9, 27]
    polarization: {a: 34, d: 112, b: [15, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[13, -669, -123, -352], [3, 16, 12, -7], [-8, 59, -8, 63], [-1, -77, -21, -29]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [9, 9, 27]
    polarization: {a: 34, d: 112, b: [4, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[20, 0, 87, 113], [0, 20, -3, 8], [-1, 58, -13, 18], [-2, -19, -6, -19]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [11, 11, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[5, 0, 1, -45], [0, 5, 1, 0], [1, -28, -6, -10], [1, 17, 4, -10]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 277
    T: [11, 11, 23]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[9, 223, 51, -65], [-1, 8, 1, 10], [-3, -31, -8, 25], [2, -21, -3, -20]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 278
    T: [11, 11, 23]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[4, 223, 101, -85], [-1, 3, 1, 20], [1, -28, -12, -20], [1, 17, 8, -20]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [11, 11, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[2, -446, -172, -65], [2, 4, 3, -35], [4, 3, 4, -70], [-1, 38, 14, 20]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [11, 11, 23]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[4, 223, 50, -20], [-1, 3, 0, 10], [-2, -59, -14, 15], [3, -4, 1, -30]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 281
    T: [11, 11, 23]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[11, -223, -95, -185], [1, 12, 5, -20], [-4, -3, -1, 75], [1, -38, -16, -15]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [11, 11, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[11, -223, 48, 70], [1, 12, -2, 10], [3, 31, -5, 30], [-2, 21, -5, -15]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [11, 11, 23]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[9, 223, -29, 190], [-1, 8, -4, -5], [2, -56, 17, -10], [2, 34, -3, 35]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [11, 11, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[1, -223, 50, -20], [1, 2, 0, 10], [4, 3, 1, 40], [-1, 38, -9, -5]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [11, 11, 23]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[29, 223, 54, -200], [-1, 28, 4, 10], [-5, 25, 1, 40], [0, -55, -9, -5]]}
      - {ideal: complex, to: 285, P: [[1, 1, 11, 6], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 286
    T: [11, 11, 23]
    polarization: {a: 6, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[20, 0, 16, 395], [0, 20, -9, 5], [-4, -3, -2, -80], [1, -38, 18, 10]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [11, 11, 23]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[14, 223, 51, -65], [-1, 13, 1, 10], [-4, -3, -5, 30], [1, -38, -5, -15]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [11, 11, 23]
    polarization: {a: 6, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[20, 0, 17, 350], [0, 20, -8, 5], [-3, -31, 10, -60], [2, -21, 10, 30]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [11, 11, 23]
    polarization: {a: 6, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[31, -223, 45, 205], [1, 32, -5, 10], [1, 87, -14, 15], [-4, -13, 1, -30]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [11, 11, 23]
    polarization: {a: 6, d: 31, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[30, 0, 38, -595], [0, 30, 13, 5], [-2, -59, -28, 30], [3, -4, 2, -60]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [11, 11, 23]
    polarization: {a: 6, d: 31, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[7, -446, -45, -205], [2, 9, 5, -10], [4, 3, 8, -25], [-1, 38, 3, 20]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [11, 11, 23]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[20, 0, 17, 350], [0, 20, -8, 5], [-3, -31, 10, -60], [2, -21, 10, 30]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [11, 11, 23]
    polarization: {a: 7, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[16, -223, 48, 70], [1, 17, -2, 10], [2, 59, -8, 25], [-3, 4, -3, -20]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [11, 11, 23]
    polarization: {a: 7, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[4, 223, 101, -85], [-1, 3, 1, 20], [1, -28, -12, -20], [1, 17, 8, -20]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [11, 11, 23]
    polarization: {a: 7, d: 36, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[8, 446, 72, 105], [-2, 6, -3, 15], [-4, -3, -8, 25], [1, -38, -3, -20]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [11, 11, 23]
    polarization: {a: 9, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[16, -223, 51, -65], [1, 17, 1, 10], [-6, 53, -17, 10], [-1, -72, 3, -35]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [11, 11, 23]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[11, -223, -46, -160], [1, 12, 4, -10], [1, 87, 23, 0], [-4, -13, -7, 45]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [11, 11, 23]
    polarization: {a: 9, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[15, 0, 22, 125], [0, 15, -3, 5], [-3, -31, 2, -35], [2, -21, 7, 10]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [11, 11, 23]
    polarization: {a: 9, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[4, 223, -52, 110], [-1, 3, -2, -10], [-4, -3, -4, -45], [1, -38, 11, 0]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [11, 11, 23]
    polarization: {a: 9, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[20, 0, 17, 350], [0, 20, -8, 5], [-3, -31, 10, -60], [2, -21, 10, 30]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [11, 11, 23]
    polarization: {a: 9, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[16, -223, 48, 70], [1, 17, -2, 10], [2, 59, -8, 25], [-3, 4, -3, -20]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [11, 11, 23]
    polarization: {a: 10, d: 60, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[28, 446, 181, -340], [-2, 26, 6, 35], [-5, 25, 2, 80], [0, -55, -18, -10]]}
      - {ideal: complex, to: 302, P: [[1, 1, 11, 6], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 303
    T: [11, 11, 23]
    polarization: {a: 12, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[25, 0, 48, 70], [0, 25, -2, 10], [-8, -6, -15, -25], [2, -76, 10, -25]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [11, 11, 23]
    polarization: {a: 12, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[11, -223, -46, -160], [1, 12, 4, -10], [1, 87, 23, 0], [-4, -13, -7, 45]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [11, 11, 23]
    polarization: {a: 12, d: 21, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[15, 0, 22, 125], [0, 15, -3, 5], [-3, -31, 2, -35], [2, -21, 7, 10]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [11, 11, 23]
    polarization: {a: 12, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[4, 223, -52, 110], [-1, 3, -2, -10], [-4, -3, -4, -45], [1, -38, 11, 0]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [11, 11, 23]
    polarization: {a: 12, d: 43, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[27, -446, -16, -395], [2, 29, 9, -5], [-6, 53, -4, 70], [-1, -72, -14, -20]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [11, 11, 23]
    polarization: {a: 12, d: 43, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[23, -669, -193, -235], [3, 26, 7, -40], [4, 118, 33, -60], [-6, 8, 3, 75]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [11, 11, 23]
    polarization: {a: 12, d: 50, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[23, 446, -133, 410], [-2, 21, -8, -25], [-1, -87, 28, -30], [4, 13, -2, 60]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [11, 11, 23]
    polarization: {a: 12, d: 50, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[8, -669, -194, -190], [3, 11, 6, -40], [6, 62, 24, -75], [-4, 42, 9, 60]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [11, 11, 23]
    polarization: {a: 12, d: 70, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[26, -223, -14, -485], [1, 27, 11, -5], [-4, -3, -10, 60], [1, -38, -10, -30]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [11, 11, 23]
    polarization: {a: 12, d: 70, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[36, 892, 357, -455], [-4, 32, 7, 70], [-9, 22, -2, 150], [1, -93, -32, -30]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [11, 11, 23]
    polarization: {a: 13, d: 57, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[30, 0, 38, -595], [0, 30, 13, 5], [-2, -59, -28, 30], [3, -4, 2, -60]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [11, 11, 23]
    polarization: {a: 13, d: 57, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[16, -223, -20, -215], [1, 17, 5, -5], [3, 31, 11, -20], [-2, 21, 1, 25]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [11, 11, 23]
    polarization: {a: 14, d: 18, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[4, 223, -53, 155], [-1, 3, -3, -10], [2, -56, 20, -5], [2, 34, -5, 40]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [11, 11, 23]
    polarization: {a: 14, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[4, 223, -52, 110], [-1, 3, -2, -10], [-4, -3, -4, -45], [1, -38, 11, 0]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [11, 11, 23]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[14, 223, 129, -230], [-1, 13, 4, 25], [-2, -59, -31, 25], [3, -4, 4, -65]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [11, 11, 23]
    polarization: {a: 14, d: 29, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[10, 0, 1, -45], [0, 10, 1, 0], [-1, 28, 3, 5], [-1, -17, -2, 5]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [11, 11, 23]
    polarization: {a: 14, d: 60, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[24, 223, -34, 415], [-1, 23, -9, -5], [-2, -59, 16, -50], [3, -4, 6, 40]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [11, 11, 23]
    polarization: {a: 14, d: 60, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[46, -223, 119, 220], [1, 47, -6, 25], [0, 115, -19, 45], [-5, -30, -4, -45]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [11, 11, 23]
    polarization: {a: 15, d: 67, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[17, -446, 242, 260], [2, 19, -8, 50], [-5, 25, -17, -105], [0, -55, 28, -15]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [11, 11, 23]
    polarization: {a: 15, d: 67, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[36, -223, 31, -280], [1, 37, 6, 5], [1, 87, 12, 20], [-4, -13, -8, 20]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [11, 11, 23]
    polarization: {a: 18, d: 81, b: [10, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[21, -223, 141, 345], [1, 22, -9, 30], [-4, -3, -5, -85], [1, -38, 20, 5]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [11, 11, 23]
    polarization: {a: 18, d: 81, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[13, -669, -43, -295], [3, 16, 7, -10], [6, 62, 17, -10], [-4, 42, -3, 35]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [11, 11, 23]
    polarization: {a: 28, d: 42, b: [11, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[6, -223, 3, -135], [1, 7, 3, 0], [-2, 56, -2, 35], [-2, -34, -7, -10]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [11, 11, 23]
    polarization: {a: 28, d: 42, b: [8, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[4, 223, -79, 210], [-1, 3, -4, -15], [-3, -31, 4, -70], [2, -21, 14, 20]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [15, 3, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 340, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [15, 3, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 332, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 329
    T: [15, 3, 15]
    polarization: {a: 2, d: 8, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 357, P: [[4, 223, 120, 8], [-1, 3, 0, 8], [0, -30, -15, -5], [2, 4, 5, -14]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 330
    T: [15, 3, 15]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 359, P: [[9, 223, 150, 10], [-1, 8, 0, 10], [0, -30, -15, -10], [2, 4, 10, -13]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [15, 3, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 329, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 332
    T: [15, 3, 15]
    polarization: {a: 4, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 366, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 333
    T: [15, 3, 15]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, -15, 0, -5], [1, 2, 5, 1]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [15, 3, 15]
    polarization: {a: 5, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, -15, 0, -5], [1, 2, 5, 1]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 335
    T: [15, 3, 15]
    polarization: {a: 5, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[4, 223, -95, 68], [-1, 3, -5, -7], [0, -30, 15, -5], [2, 4, 5, 16]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 336
    T: [15, 3, 15]
    polarization: {a: 7, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, -15, 0, -5], [1, 2, 5, 1]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 337
    T: [15, 3, 15]
    polarization: {a: 7, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[4, 223, 100, 81], [-1, 3, -5, 6], [0, -45, -15, -20], [3, 6, 20, -11]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 338
    T: [15, 3, 15]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 361, P: [[11, -223, 120, 8], [1, 12, 0, 8], [0, 45, -15, 10], [-3, -6, -10, -17]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [15, 3, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 327, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [15, 3, 15]
    polarization: {a: 8, d: 17, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 367, P: [[23, 446, -50, 294], [-2, 21, -20, -6], [-5, -70, 0, -55], [5, -65, 55, 11]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [15, 3, 15]
    polarization: {a: 8, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 342
    T: [15, 3, 15]
    polarization: {a: 8, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[6, -223, 90, 6], [1, 7, 0, 6], [0, 45, -15, 5], [-3, -6, -5, -16]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 343
    T: [15, 3, 15]
    polarization: {a: 10, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 344
    T: [15, 3, 15]
    polarization: {a: 10, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[6, -223, 90, 6], [1, 7, 0, 6], [0, 45, -15, 5], [-3, -6, -5, -16]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 345
    T: [15, 3, 15]
    polarization: {a: 10, d: 34, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[19, 223, 95, -68], [-1, 18, 5, 7], [0, -45, -15, -5], [3, 6, 5, -14]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [15, 3, 15]
    polarization: {a: 10, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[22, -446, 190, 87], [2, 24, -5, 12], [-5, 20, -15, -25], [-1, -77, 25, -10]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [15, 3, 15]
    polarization: {a: 13, d: 49, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[13, -669, -220, -312], [3, 16, 20, -12], [5, 55, 45, -10], [-4, 67, 10, 47]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 348
    T: [15, 3, 15]
    polarization: {a: 13, d: 49, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[6, -223, -100, -81], [1, 7, 5, -6], [0, 30, 15, 5], [-2, -4, -5, 14]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 349
    T: [15, 3, 15]
    polarization: {a: 13, d: 52, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 364, P: [[2, 669, -215, 283], [-3, -1, -20, -17], [-5, -55, -15, -50], [4, -67, 50, -5]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 350
    T: [15, 3, 15]
    polarization: {a: 13, d: 52, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 365, P: [[1, 892, -330, -22], [-4, -3, 0, -22], [-5, -85, 30, -25], [6, -63, 25, 35]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 351
    T: [15, 3, 15]
    polarization: {a: 14, d: 29, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[3, 446, 155, 159], [-2, 1, -10, 9], [5, -35, 15, -35], [2, 79, 35, 22]]}
      - {ideal: complex, to: 351, P: [[7, -216, -64, -68], [-1, -7, -4, 4], [2, 34, 15, -5], [2, -32, -8, -15]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [15, 3, 15]
    polarization: {a: 14, d: 29, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [15, 3, 15]
    polarization: {a: 14, d: 29, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[24, 223, 185, -62], [-1, 23, 5, 13], [-5, -25, -30, 20], [2, -71, -20, -34]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [15, 3, 15]
    polarization: {a: 14, d: 59, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[19, 223, 95, -68], [-1, 18, 5, 7], [0, -45, -15, -5], [3, 6, 5, -14]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 355
    T: [15, 3, 15]
    polarization: {a: 14, d: 59, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[13, -669, 200, -284], [3, 16, 20, 16], [-5, 50, -45, 10], [-3, -81, -10, -47]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 356
    T: [15, 3, 15]
    polarization: {a: 14, d: 59, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 368, P: [[37, -446, 390, 26], [2, 39, 0, 26], [0, 90, -30, 35], [-6, -12, -35, -37]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [15, 3, 15]
    polarization: {a: 16, d: 64, b: [3, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 363, P: [[7, 669, -230, 282], [-3, 4, -20, -18], [5, -35, 45, 20], [2, 79, -20, 41]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 358
    T: [15, 3, 15]
    polarization: {a: 16, d: 64, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 328, P: [[4, 223, -95, 68], [-1, 3, -5, -7], [0, -30, 15, -5], [2, 4, 5, 16]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [15, 3, 15]
    polarization: {a: 16, d: 76, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 362, P: [[16, 892, -100, 365], [-4, 12, -25, -10], [5, -80, 45, -10], [5, 85, 10, 47]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [15, 3, 15]
    polarization: {a: 16, d: 76, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 330, P: [[9, 223, 150, 10], [-1, 8, 0, 10], [0, -30, -15, -10], [2, 4, 10, -13]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [15, 3, 15]
    polarization: {a: 20, d: 53, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 360, P: [[13, -669, -125, -380], [3, 16, 25, -5], [5, 85, 60, 20], [-6, 63, -20, 56]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [15, 3, 15]
    polarization: {a: 20, d: 53, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 338, P: [[11, -223, 120, 8], [1, 12, 0, 8], [0, 45, -15, 10], [-3, -6, -10, -17]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [15, 3, 15]
    polarization: {a: 23, d: 104, b: [8, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 350, P: [[37, -446, 390, 26], [2, 39, 0, 26], [0, 90, -30, 35], [-6, -12, -35, -37]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 364
    T: [15, 3, 15]
    polarization: {a: 23, d: 104, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 358, P: [[17, 669, 250, 314], [-3, 14, -20, 14], [-5, -40, -45, -10], [3, -69, 10, -43]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 365
    T: [15, 3, 15]
    polarization: {a: 29, d: 62, b: [-1, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 331, P: [[5, 0, 30, 2], [0, 5, 0, 2], [0, 15, 0, 5], [-1, -2, -5, -1]]}
      - {ideal: complex, to: 366, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 366
    T: [15, 3, 15]
    polarization: {a: 29, d: 62, b: [11, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 349, P: [[2, 669, -240, 207], [-3, -1, -15, -18], [0, -120, 45, -35], [8, 16, 35, 52]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 367
    T: [15, 3, 15]
    polarization: {a: 40, d: 175, b: [13, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 356, P: [[19, 1338, -370, 570], [-6, 13, -40, -30], [-10, -80, -30, -85], [6, -138, 85, -13]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [15, 3, 15]
    polarization: {a: 40, d: 175, b: [16, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 339, P: [[1, 892, -330, -22], [-4, -3, 0, -22], [-5, -85, 30, -25], [6, -63, 25, 35]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
