format: 1
kind: surfaces
discriminant: -1068
ideals:
  - {id: 1, norm: 12, r: 3}
classes:
  - id: 1
    T: [1, 0, 267]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 218, P: [[3, -267, 48, 12], [1, 3, 0, 12], [12, 0, 6, 135], [0, 12, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 267]
    polarization: {a: 2, d: 134, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 215, P: [[129, 267, 42, 3081], [-1, 129, -46, -1], [-3, 267, -96, -24], [-1, -3, 0, -24]]}
      - {ideal: complex, to: 2, P: [[0, 267, -133, 0], [1, 0, 0, 133], [2, 0, 0, 267], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 267]
    polarization: {a: 4, d: 67, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[66, -534, -114, -1497], [2, 66, 22, -23], [9, 267, 90, -111], [-1, 9, 2, 23]]}
      - {ideal: complex, to: 3, P: [[0, 267, -67, 0], [1, 0, 0, 67], [4, 0, 0, 267], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 267]
    polarization: {a: 4, d: 68, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[72, 0, 78, -1449], [0, 72, 22, 25], [-3, 267, 78, 153], [-1, -3, -2, 19]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 267]
    polarization: {a: 5, d: 214, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[105, 267, 204, -750], [-1, 105, 12, 54], [-3, 267, 30, 141], [-1, -3, -2, 7]]}
      - {ideal: complex, to: 5, P: [[1, -534, 214, 0], [-2, -1, 0, -214], [-5, 0, -1, -534], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 267]
    polarization: {a: 7, d: 154, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[84, 1068, 18, 939], [-4, 84, -14, 1], [-15, 267, -48, -12], [-1, -15, 0, -12]]}
      - {ideal: complex, to: 6, P: [[3, -534, 154, 0], [-2, -3, 0, -154], [-7, 0, -3, -534], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 267]
    polarization: {a: 7, d: 344, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[117, 267, 216, -1548], [-1, 117, 24, 60], [-3, 267, 54, 147], [-1, -3, -2, 13]]}
      - {ideal: complex, to: 7, P: [[2, -801, 344, 0], [-3, -2, 0, -344], [-7, 0, -2, -801], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 267]
    polarization: {a: 8, d: 34, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[36, 0, 30, -927], [0, 36, 14, 11], [-3, 267, 102, 159], [-1, -3, -2, 25]]}
      - {ideal: complex, to: 8, P: [[2, -267, 34, 0], [-1, -2, 0, -34], [-8, 0, -2, -267], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 267]
    polarization: {a: 8, d: 301, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[96, -2136, -618, -3225], [8, 96, 46, -143], [21, 267, 126, -369], [-1, 21, 6, 33]]}
      - {ideal: complex, to: 9, P: [[2, -801, 301, 0], [-3, -2, 0, -301], [-8, 0, -2, -801], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 267]
    polarization: {a: 10, d: 242, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[84, 1068, 18, 939], [-4, 84, -14, 1], [-15, 267, -48, -12], [-1, -15, 0, -12]]}
      - {ideal: complex, to: 10, P: [[4, -801, 242, 0], [-3, -4, 0, -242], [-10, 0, -4, -801], [0, 10, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 267]
    polarization: {a: 11, d: 98, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[105, 1335, 120, 1098], [-5, 105, -16, 26], [-30, 534, -90, 111], [-2, -30, -2, -23]]}
      - {ideal: complex, to: 11, P: [[3, -534, 98, 0], [-2, -3, 0, -98], [-11, 0, -3, -534], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 267]
    polarization: {a: 11, d: 220, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[66, -1602, 294, 207], [6, 66, -2, 73], [21, 267, -12, 264], [-1, 21, -4, -4]]}
      - {ideal: complex, to: 12, P: [[4, -801, 220, 0], [-3, -4, 0, -220], [-11, 0, -4, -801], [0, 11, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 267]
    polarization: {a: 11, d: 607, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[3, 2937, 1230, 1509], [-11, 3, -18, 303], [-24, 0, -42, 657], [0, -24, -10, -13]]}
      - {ideal: complex, to: 13, P: [[1, -1335, 607, 0], [-5, -1, 0, -607], [-11, 0, -1, -1335], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 267]
    polarization: {a: 13, d: 85, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[9, -2937, -66, -1485], [11, 9, 22, -11], [69, 267, 144, 36], [-1, 69, 0, 36]]}
      - {ideal: complex, to: 14, P: [[6, -534, 85, 0], [-2, -6, 0, -85], [-13, 0, -6, -534], [0, 13, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 267]
    polarization: {a: 13, d: 185, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[63, -1335, -510, -2397], [5, 63, 34, -119], [21, 267, 144, -498], [-1, 21, 8, 38]]}
      - {ideal: complex, to: 15, P: [[1, -801, 185, 0], [-3, -1, 0, -185], [-13, 0, -1, -801], [0, 13, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 267]
    polarization: {a: 13, d: 329, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[81, -801, 180, 1380], [3, 81, -20, 40], [9, 267, -66, 117], [-1, 9, -2, -17]]}
      - {ideal: complex, to: 16, P: [[2, -1068, 329, 0], [-4, -2, 0, -329], [-13, 0, -2, -1068], [0, 13, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 267]
    polarization: {a: 14, d: 172, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[54, -534, -6, -669], [2, 54, 10, 1], [9, 267, 48, 12], [-1, 9, 0, 12]]}
      - {ideal: complex, to: 17, P: [[2, -801, 172, 0], [-3, -2, 0, -172], [-14, 0, -2, -801], [0, 14, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 267]
    polarization: {a: 14, d: 478, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[84, -3204, 366, -843], [12, 84, 14, 95], [33, 267, 36, 276], [-1, 33, -4, 8]]}
      - {ideal: complex, to: 18, P: [[4, -1335, 478, 0], [-5, -4, 0, -478], [-14, 0, -4, -1335], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 267]
    polarization: {a: 16, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[9, -801, -252, -330], [3, 9, 4, -62], [45, 267, 102, -909], [-1, 45, 14, 29]]}
      - {ideal: complex, to: 19, P: [[2, -267, 17, 0], [-1, -2, 0, -17], [-16, 0, -2, -267], [0, 16, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 267]
    polarization: {a: 16, d: 19, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[15, -267, -114, -429], [1, 15, 6, -27], [9, 267, 108, -240], [-1, 9, 4, 28]]}
      - {ideal: complex, to: 20, P: [[6, -267, 19, 0], [-1, -6, 0, -19], [-16, 0, -6, -267], [0, 16, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 267]
    polarization: {a: 16, d: 818, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[117, 267, 216, -1548], [-1, 117, 24, 60], [-3, 267, 54, 147], [-1, -3, -2, 13]]}
      - {ideal: complex, to: 21, P: [[2, -1869, 818, 0], [-7, -2, 0, -818], [-16, 0, -2, -1869], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 267]
    polarization: {a: 16, d: 820, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[117, 267, 216, -1548], [-1, 117, 24, 60], [-3, 267, 54, 147], [-1, -3, -2, 13]]}
      - {ideal: complex, to: 22, P: [[6, -1869, 820, 0], [-7, -6, 0, -820], [-16, 0, -6, -1869], [0, 16, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 267]
    polarization: {a: 17, d: 65, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[57, -801, -102, -693], [3, 57, 10, -23], [18, 534, 90, -111], [-2, 18, 2, 23]]}
      - {ideal: complex, to: 23, P: [[6, -534, 65, 0], [-2, -6, 0, -65], [-17, 0, -6, -534], [0, 17, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 267]
    polarization: {a: 17, d: 566, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[93, 267, 180, -2892], [-1, 93, 44, 56], [-3, 267, 126, 165], [-1, -3, -2, 31]]}
      - {ideal: complex, to: 24, P: [[3, -1602, 566, 0], [-6, -3, 0, -566], [-17, 0, -3, -1602], [0, 17, -6, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 267]
    polarization: {a: 17, d: 1009, b: [8, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[129, 267, 42, 3081], [-1, 129, -46, -1], [-3, 267, -96, -24], [-1, -3, 0, -24]]}
      - {ideal: complex, to: 25, P: [[8, -2136, 1009, 0], [-8, -8, 0, -1009], [-17, 0, -8, -2136], [0, 17, -8, 8]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 267]
    polarization: {a: 19, d: 127, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[48, 1068, -390, 1371], [-4, 48, -22, -103], [-27, 267, -126, -699], [-1, -27, 10, -29]]}
      - {ideal: complex, to: 26, P: [[3, -801, 127, 0], [-3, -3, 0, -127], [-19, 0, -3, -801], [0, 19, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 267]
    polarization: {a: 19, d: 506, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[3, 5073, -1182, 639], [-19, 3, -14, -299], [-60, 0, -42, -945], [0, -60, 14, -7]]}
      - {ideal: complex, to: 27, P: [[1, -1602, 506, 0], [-6, -1, 0, -506], [-19, 0, -1, -1602], [0, 19, -6, 1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 267]
    polarization: {a: 19, d: 692, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[105, 1335, 180, -756], [-5, 105, 12, 48], [-15, 267, 30, 141], [-1, -15, -2, 7]]}
      - {ideal: complex, to: 28, P: [[8, -1869, 692, 0], [-7, -8, 0, -692], [-19, 0, -8, -1869], [0, 19, -7, 8]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 267]
    polarization: {a: 19, d: 902, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[123, 2937, 660, -1170], [-11, 123, 20, 170], [-27, 267, 42, 411], [-1, -27, -6, 9]]}
      - {ideal: complex, to: 29, P: [[7, -2136, 902, 0], [-8, -7, 0, -902], [-19, 0, -7, -2136], [0, 19, -8, 7]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 267]
    polarization: {a: 23, d: 743, b: [0, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[93, 267, 180, -2892], [-1, 93, 44, 56], [-3, 267, 126, 165], [-1, -3, -2, 31]]}
      - {ideal: complex, to: 30, P: [[0, 2136, -743, 0], [8, 0, 0, 743], [23, 0, 0, 2136], [0, -23, 8, 0]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 267]
    polarization: {a: 26, d: 832, b: [2, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[93, 267, 6, 3339], [-1, 93, -50, -11], [-3, 267, -144, -36], [-1, -3, 0, -36]]}
      - {ideal: complex, to: 31, P: [[1, -267, 89, 0], [-1, -1, 0, -89], [-3, 0, -1, -267], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 267]
    polarization: {a: 35, d: 71, b: [9, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[24, 0, 6, 135], [0, 24, -2, 1], [-3, 267, -24, -6], [-1, -3, 0, -6]]}
      - {ideal: complex, to: 32, P: [[3, -267, 25, 0], [-1, -3, 0, -25], [-11, 0, -3, -267], [0, 11, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 267]
    polarization: {a: 35, d: 2212, b: [16, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[129, 267, 42, 3081], [-1, 129, -46, -1], [-3, 267, -96, -24], [-1, -3, 0, -24]]}
      - {ideal: complex, to: 33, P: [[16, -4539, 2212, 0], [-17, -16, 0, -2212], [-35, 0, -16, -4539], [0, 35, -17, 16]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 267]
    polarization: {a: 46, d: 1306, b: [0, 15]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 219, P: [[3, 11481, 180, 5652], [-43, 3, -84, 24], [-132, 0, -258, 69], [0, -132, -2, -65]]}
      - {ideal: complex, to: 34, P: [[0, 3738, -1217, 0], [14, 0, 0, 1217], [43, 0, 0, 3738], [0, -43, 14, 0]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 267]
    polarization: {a: 71, d: 1223, b: [18, 18]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[99, 8277, 2994, 615], [-31, 99, 2, 749], [-123, 267, -36, 2928], [-1, -123, -44, -20]]}
      - {ideal: complex, to: 35, P: [[16, -4272, 1089, 0], [-16, -16, 0, -1089], [-63, 0, -16, -4272], [0, 63, -16, 16]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 267]
    polarization: {a: 92, d: 2789, b: [0, 31]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 220, P: [[90, 22962, -11166, 8823], [-86, 90, -174, -2835], [-255, 267, -516, -8406], [-1, -255, 124, -98]]}
      - {ideal: complex, to: 36, P: [[0, 7743, -2611, 0], [29, 0, 0, 2611], [86, 0, 0, 7743], [0, -86, 29, 0]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 134]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[3, -267, 48, 24], [1, 3, 0, 24], [6, -6, 4, 134], [0, 12, -2, 2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 134]
    polarization: {a: 3, d: 45, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[87, -267, -90, -5652], [1, 87, 42, -24], [-4, -264, -128, 134], [2, -6, -2, -130]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 134]
    polarization: {a: 3, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[87, -267, -90, -5652], [1, 87, 42, -24], [4, 264, 128, -134], [-2, 6, 2, 130]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 134]
    polarization: {a: 5, d: 27, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, -267, 48, 24], [1, 3, 0, 24], [-6, 6, -4, -134], [0, -12, 2, -2]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 41
    T: [2, 2, 134]
    polarization: {a: 5, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -267, 48, 24], [1, 3, 0, 24], [6, -6, 4, 134], [0, 12, -2, 2]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 42
    T: [2, 2, 134]
    polarization: {a: 5, d: 107, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -1335, -108, -588], [5, 3, 4, -52], [12, -12, 8, -134], [0, 24, 2, 10]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 134]
    polarization: {a: 7, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[3, -267, 48, 24], [1, 3, 0, 24], [-6, 6, -4, -134], [0, -12, 2, -2]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [2, 2, 134]
    polarization: {a: 7, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[39, -267, 78, 1374], [1, 39, -10, 34], [4, 264, -68, 134], [-2, 6, -2, -70]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [2, 2, 134]
    polarization: {a: 7, d: 79, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[15, -1335, 384, 192], [5, 15, 0, 192], [-18, 18, -20, -670], [0, -36, 10, -10]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [2, 2, 134]
    polarization: {a: 7, d: 79, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[63, -1335, 420, 1812], [5, 63, -12, 204], [16, 252, -52, 670], [-2, 30, -10, -62]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [2, 2, 134]
    polarization: {a: 9, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[27, -267, -90, -1380], [1, 27, 10, -40], [-10, -258, -96, 402], [2, -18, -6, -102]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [2, 2, 134]
    polarization: {a: 9, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[27, -267, -90, -1380], [1, 27, 10, -40], [10, 258, 96, -402], [-2, 18, 6, 102]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [2, 2, 134]
    polarization: {a: 9, d: 63, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[51, 801, 408, -2466], [-3, 51, 20, 214], [8, -276, -116, -670], [2, 18, 10, -106]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [2, 2, 134]
    polarization: {a: 9, d: 63, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[69, 267, -48, 4248], [-1, 69, -32, -40], [-8, 276, -132, -402], [-2, -18, 6, -126]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 2, 134]
    polarization: {a: 9, d: 241, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[129, -801, 306, 3624], [3, 129, -26, 140], [-10, -258, 48, -402], [2, -18, 6, 54]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [2, 2, 134]
    polarization: {a: 9, d: 241, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[111, -1335, 408, 2874], [5, 111, -20, 194], [10, 258, -48, 402], [-2, 18, -6, -54]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [2, 2, 134]
    polarization: {a: 11, d: 113, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[15, -1335, 384, 192], [5, 15, 0, 192], [-18, 18, -20, -670], [0, -36, 10, -10]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [2, 2, 134]
    polarization: {a: 11, d: 113, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[63, -1335, -294, -3084], [5, 63, 22, -136], [16, 252, 84, -402], [-2, 30, 6, 90]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 2, 134]
    polarization: {a: 11, d: 195, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[9, -2937, 1080, 540], [11, 9, 0, 540], [-30, 30, -20, -1474], [0, -60, 22, 2]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [2, 2, 134]
    polarization: {a: 11, d: 195, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[99, 801, 90, -1290], [-3, 99, 10, 50], [-8, 276, 28, 134], [-2, -18, -2, 26]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [2, 2, 134]
    polarization: {a: 11, d: 309, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[111, -1335, -186, -4098], [5, 111, 30, -78], [10, 258, 68, -134], [-2, 18, 2, 70]]}
      - {ideal: complex, to: 57, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [2, 2, 134]
    polarization: {a: 13, d: 15, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[21, 267, -114, 1278], [-1, 21, -10, -62], [2, -270, 124, 134], [2, 6, -2, 122]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [2, 2, 134]
    polarization: {a: 13, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[9, 267, -108, 480], [-1, 9, -4, -56], [-12, 12, -8, -670], [0, -24, 10, 2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [2, 2, 134]
    polarization: {a: 13, d: 45, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[3, -267, -48, -24], [1, 3, 0, -24], [-6, 6, 4, 134], [0, -12, -2, 2]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 61
    T: [2, 2, 134]
    polarization: {a: 13, d: 45, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[39, -267, 78, 1374], [1, 39, -10, 34], [4, 264, -68, 134], [-2, 6, -2, -70]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [2, 2, 134]
    polarization: {a: 13, d: 99, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[69, 267, -48, 4248], [-1, 69, -32, -40], [-8, 276, -132, -402], [-2, -18, 6, -126]]}
      - {ideal: complex, to: 62, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [2, 2, 134]
    polarization: {a: 15, d: 143, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[69, 267, 78, -1296], [-1, 69, 10, 44], [2, -270, -40, -134], [2, 6, 2, -38]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 64
    T: [2, 2, 134]
    polarization: {a: 15, d: 143, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[63, -2403, -228, -2250], [9, 63, 16, -106], [34, 234, 60, -402], [-2, 66, 6, 66]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 65
    T: [2, 2, 134]
    polarization: {a: 15, d: 149, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[57, 1335, 420, -1392], [-5, 57, 12, 216], [14, -282, -68, -670], [2, 30, 10, -58]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [2, 2, 134]
    polarization: {a: 15, d: 149, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[87, 801, 294, -2790], [-3, 87, 22, 158], [-14, 282, 68, 670], [-2, -30, -10, 58]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [2, 2, 134]
    polarization: {a: 15, d: 437, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[123, -267, 114, 1392], [1, 123, -10, 52], [-4, -264, 20, -134], [2, -6, 2, 22]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [2, 2, 134]
    polarization: {a: 15, d: 437, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[135, 4005, -1326, 7080], [-15, 135, -58, -692], [-32, 300, -128, -1474], [-2, -66, 22, -106]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [2, 2, 134]
    polarization: {a: 17, d: 39, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[39, -1335, -336, -1770], [5, 39, 12, -162], [-42, 42, -4, 1474], [0, -84, -22, -26]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [2, 2, 134]
    polarization: {a: 17, d: 39, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[63, 801, 228, -2022], [-3, 63, 16, 122], [-32, 300, 72, 1206], [-2, -66, -18, 54]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [2, 2, 134]
    polarization: {a: 17, d: 287, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[201, 1335, 684, -11940], [-5, 201, 92, 388], [-16, 552, 252, 1206], [-4, -36, -18, 234]]}
      - {ideal: complex, to: 71, P: [[2, -267, 90, 45], [-1, -2, 0, -45], [-3, -3, -1, -135], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [2, 2, 134]
    polarization: {a: 19, d: 177, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[69, 267, 78, -1296], [-1, 69, 10, 44], [2, -270, -40, -134], [2, 6, 2, -38]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [2, 2, 134]
    polarization: {a: 19, d: 177, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[15, 2937, -336, 1434], [-11, 15, -12, -174], [-42, 42, -44, -670], [0, -84, 10, -34]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 74
    T: [2, 2, 134]
    polarization: {a: 19, d: 345, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[9, -2937, 1080, 540], [11, 9, 0, 540], [-30, 30, -20, -1474], [0, -60, 22, 2]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [2, 2, 134]
    polarization: {a: 19, d: 345, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[99, 801, -90, 1290], [-3, 99, -10, -50], [-8, 276, -28, -134], [-2, -18, 2, -26]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [2, 2, 134]
    polarization: {a: 23, d: 705, b: [11, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[21, -6141, 2952, 1476], [23, 21, 0, 1476], [-48, 48, -44, -3082], [0, -96, 46, 2]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [2, 2, 134]
    polarization: {a: 23, d: 705, b: [0, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[129, 267, 90, -5562], [-1, 129, 42, 66], [-2, 270, 88, 134], [-2, -6, -2, 86]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [2, 2, 134]
    polarization: {a: 25, d: 771, b: [11, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[21, -6141, 2952, 1476], [23, 21, 0, 1476], [-48, 48, -44, -3082], [0, -96, 46, 2]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [2, 2, 134]
    polarization: {a: 25, d: 771, b: [-1, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[129, 267, -90, 5562], [-1, 129, -42, -66], [-2, 270, -88, -134], [-2, -6, 2, -86]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [2, 2, 134]
    polarization: {a: 29, d: 119, b: [10, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[3, -267, 48, 24], [1, 3, 0, 24], [-6, 6, -4, -134], [0, -12, 2, -2]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [2, 2, 134]
    polarization: {a: 29, d: 119, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[87, -267, 174, 5694], [1, 87, -42, 66], [2, 534, -260, 134], [-4, 0, -2, -262]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [2, 2, 134]
    polarization: {a: 49, d: 721, b: [16, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[39, 11481, 5670, 3102], [-43, 39, -2, 2834], [-130, -138, -132, 8442], [2, -258, -126, -258]]}
      - {ideal: complex, to: 82, P: [[2, -267, 90, 45], [-1, -2, 0, -45], [-3, -3, -1, -135], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [2, 2, 134]
    polarization: {a: 69, d: 2245, b: [34, -34]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[261, 267, 174, -5520], [-1, 261, 42, 108], [-2, -534, -88, -134], [4, 0, 2, -86]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [2, 2, 134]
    polarization: {a: 69, d: 2245, b: [0, 34]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[195, -18423, 6204, 2568], [69, 195, 4, 3104], [140, 396, 8, 6298], [-4, 276, -94, -86]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 0, 89]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[3, -267, 144, -36], [1, 3, 0, 12], [4, 0, 6, 43], [0, 12, -6, 3]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 86
    T: [3, 0, 89]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 309, P: [[3, -267, 144, -36], [1, 3, 0, 12], [1, 267, -138, 79], [-3, 3, -6, -33]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [3, 0, 89]
    polarization: {a: 2, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[132, 0, 786, -63], [0, 132, -6, 67], [1, 267, -6, 135], [-3, 3, -18, 3]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 88
    T: [3, 0, 89]
    polarization: {a: 3, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[3, -267, 144, -36], [1, 3, 0, 12], [4, 0, 6, 43], [0, 12, -6, 3]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 89
    T: [3, 0, 89]
    polarization: {a: 3, d: 31, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[3, -267, 144, -36], [1, 3, 0, 12], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [3, 0, 89]
    polarization: {a: 3, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[9, 267, -126, 165], [-1, 9, -6, -9], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [3, 0, 89]
    polarization: {a: 4, d: 90, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[129, -801, 780, -462], [3, 129, 12, 62], [5, 267, 18, 129], [-3, 15, -18, 9]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 89], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 92
    T: [3, 0, 89]
    polarization: {a: 5, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[3, -267, -114, -105], [1, 3, 6, -11], [4, 0, 18, -49], [0, 12, 6, 3]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 93
    T: [3, 0, 89]
    polarization: {a: 5, d: 72, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[9, -801, -150, -363], [3, 9, 18, -17], [-8, 0, -42, 55], [0, -24, -6, -9]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [3, 0, 89]
    polarization: {a: 5, d: 72, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[3, 801, 210, 81], [-3, 3, -6, 19], [-8, 0, -18, 49], [0, -24, -6, -3]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [3, 0, 89]
    polarization: {a: 6, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[45, 267, 264, -66], [-1, 45, 0, 22], [-7, 267, -6, 135], [-3, -21, -18, 3]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 96
    T: [3, 0, 89]
    polarization: {a: 6, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[45, 267, 228, 210], [-1, 45, -12, 22], [-1, -267, 30, -141], [3, -3, 18, 3]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [3, 0, 89]
    polarization: {a: 6, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[9, 267, -30, 141], [-1, 9, -6, -1], [-8, 0, -30, -37], [0, -24, 6, -9]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [3, 0, 89]
    polarization: {a: 6, d: 60, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[87, -267, 252, 738], [1, 87, -36, 30], [1, 267, -114, 73], [-3, 3, -6, -27]]}
      - {ideal: complex, to: 98, P: [[2, -267, 90, 0], [-1, -2, 0, -30], [-3, 0, -2, -89], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 99
    T: [3, 0, 89]
    polarization: {a: 7, d: 51, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[3, -267, 144, -36], [1, 3, 0, 12], [4, 0, 6, 43], [0, 12, -6, 3]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [3, 0, 89]
    polarization: {a: 7, d: 115, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[3, -1335, 228, -324], [5, 3, 12, 16], [-12, 0, -30, -37], [0, -36, 6, -9]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [3, 0, 89]
    polarization: {a: 7, d: 115, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[117, 267, 216, -588], [-1, 117, 24, 12], [-3, 267, 54, 31], [-3, -9, -6, 15]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [3, 0, 89]
    polarization: {a: 8, d: 45, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[3, -267, 144, -36], [1, 3, 0, 12], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [3, 0, 89]
    polarization: {a: 8, d: 45, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[3, -267, 144, -36], [1, 3, 0, 12], [4, 0, 6, 43], [0, 12, -6, 3]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [3, 0, 89]
    polarization: {a: 8, d: 48, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[3, -267, -114, -105], [1, 3, 6, -11], [-4, 0, -18, 49], [0, -12, -6, -3]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [3, 0, 89]
    polarization: {a: 8, d: 48, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 286, P: [[9, 267, -126, 165], [-1, 9, -6, -9], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [3, 0, 89]
    polarization: {a: 9, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[3, -267, 72, -18], [1, 3, 0, 6], [8, 0, 6, 43], [0, 24, -6, 3]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [3, 0, 89]
    polarization: {a: 9, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[33, 267, 114, 105], [-1, 33, -6, 11], [-1, -267, 12, -92], [3, -3, 12, 0]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [3, 0, 89]
    polarization: {a: 9, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[9, 267, -30, 141], [-1, 9, -6, -1], [-8, 0, -30, -37], [0, -24, 6, -9]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [3, 0, 89]
    polarization: {a: 9, d: 40, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[3, -267, 150, -171], [1, 3, 6, 11], [-4, 0, -30, -37], [0, -12, 6, -9]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [3, 0, 89]
    polarization: {a: 9, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[3, -267, 144, -36], [1, 3, 0, 12], [4, 0, 6, 43], [0, 12, -6, 3]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [3, 0, 89]
    polarization: {a: 9, d: 41, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[3, -267, -114, -105], [1, 3, 6, -11], [-4, 0, -18, 49], [0, -12, -6, -3]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [3, 0, 89]
    polarization: {a: 9, d: 41, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[54, -534, 198, 351], [2, 54, -18, 21], [5, 267, -90, 67], [-3, 15, -6, -21]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [3, 0, 89]
    polarization: {a: 9, d: 45, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[3, -267, -114, -105], [1, 3, 6, -11], [-4, 0, -18, 49], [0, -12, -6, -3]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [3, 0, 89]
    polarization: {a: 9, d: 45, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[9, 267, 168, -42], [-1, 9, 0, 14], [-4, 0, -18, 49], [0, -12, -6, -3]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [3, 0, 89]
    polarization: {a: 10, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[57, 267, 402, -501], [-1, 57, 18, 29], [-7, 267, 72, 160], [-3, -21, -24, 24]]}
      - {ideal: complex, to: 115, P: [[2, -267, 54, 0], [-1, -2, 0, -18], [-5, 0, -2, -89], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [3, 0, 89]
    polarization: {a: 10, d: 85, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[81, 267, 408, 432], [-1, 81, -24, 40], [-1, -267, 54, -147], [3, -3, 18, 9]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [3, 0, 89]
    polarization: {a: 10, d: 85, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[63, -1335, -264, -468], [5, 63, 24, -28], [13, 267, 90, -67], [-3, 39, 6, 21]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [3, 0, 89]
    polarization: {a: 11, d: 15, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[15, -267, 6, -135], [1, 15, 6, -1], [-12, 0, -42, 55], [0, -36, -6, -9]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [3, 0, 89]
    polarization: {a: 11, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[27, -267, 78, -153], [1, 27, 6, 5], [-3, 267, 12, 86], [-3, -9, -12, 6]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [3, 0, 89]
    polarization: {a: 11, d: 74, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[3, -267, 144, -36], [1, 3, 0, 12], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [3, 0, 89]
    polarization: {a: 11, d: 74, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[75, -267, 216, 480], [1, 75, -24, 24], [1, 267, -90, 67], [-3, 3, -6, -21]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [3, 0, 89]
    polarization: {a: 12, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[45, 267, 264, -66], [-1, 45, 0, 22], [-7, 267, -6, 135], [-3, -21, -18, 3]]}
      - {ideal: complex, to: 122, P: [[2, -267, 45, 0], [-1, -2, 0, -15], [-6, 0, -2, -89], [0, 18, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 123
    T: [3, 0, 89]
    polarization: {a: 12, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[48, 0, 258, 69], [0, 48, -6, 23], [-5, -267, 6, -135], [3, -15, 18, -3]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [3, 0, 89]
    polarization: {a: 12, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[33, -801, 228, -324], [3, 33, 12, 16], [13, 267, 42, 123], [-3, 39, -18, 15]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [3, 0, 89]
    polarization: {a: 14, d: 36, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[12, -1068, 486, -255], [4, 12, 6, 39], [17, 267, -66, 239], [-3, 51, -30, -9]]}
      - {ideal: complex, to: 125, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 126
    T: [3, 0, 89]
    polarization: {a: 15, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[3, -267, 72, -18], [1, 3, 0, 6], [-8, 0, -6, -43], [0, -24, 6, -3]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [3, 0, 89]
    polarization: {a: 15, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[30, -534, 126, -165], [2, 30, 6, 9], [13, 267, 36, 80], [-3, 39, -12, 12]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [3, 0, 89]
    polarization: {a: 15, d: 100, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[3, -267, -144, 36], [1, 3, 0, -12], [-4, 0, 6, 43], [0, -12, -6, 3]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [3, 0, 89]
    polarization: {a: 15, d: 100, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[81, 267, 384, -630], [-1, 81, 24, 26], [-7, 267, 66, 117], [-3, -21, -18, 21]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [3, 0, 89]
    polarization: {a: 15, d: 294, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[120, 1068, 150, 1431], [-4, 120, -66, 29], [7, -267, 138, -79], [3, 21, 6, 33]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [3, 0, 89]
    polarization: {a: 15, d: 294, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[21, 3471, -1146, 1755], [-13, 21, -66, -79], [-28, 0, -126, -191], [0, -84, 30, -39]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [3, 0, 89]
    polarization: {a: 15, d: 298, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[102, 2670, 342, 1383], [-10, 102, -66, 45], [19, -267, 132, -122], [3, 57, 12, 30]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [3, 0, 89]
    polarization: {a: 15, d: 298, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[33, 3471, -72, 1620], [-13, 33, -72, 12], [-28, 0, -150, -7], [0, -84, 6, -39]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [3, 0, 89]
    polarization: {a: 16, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[3, -267, -72, 18], [1, 3, 0, -6], [-8, 0, 6, 43], [0, -24, -6, 3]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [3, 0, 89]
    polarization: {a: 16, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[42, 534, 162, 93], [-2, 42, -6, 15], [-19, 267, -60, 104], [-3, -57, -12, -12]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [3, 0, 89]
    polarization: {a: 16, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[33, 267, 114, 105], [-1, 33, -6, 11], [-1, -267, 12, -92], [3, -3, 12, 0]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [3, 0, 89]
    polarization: {a: 16, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[9, 267, -30, 141], [-1, 9, -6, -1], [-8, 0, -30, -37], [0, -24, 6, -9]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [3, 0, 89]
    polarization: {a: 17, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[42, 534, 126, 369], [-2, 42, -18, 15], [7, -267, 84, -110], [3, 21, 12, 18]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [3, 0, 89]
    polarization: {a: 17, d: 50, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[21, 1335, 0, 534], [-5, 21, -24, 6], [-28, 0, -126, -13], [0, -84, 6, -33]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [3, 0, 89]
    polarization: {a: 17, d: 261, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[126, -1602, 294, -741], [6, 126, 30, 17], [-17, -267, -78, -25], [3, -51, 6, -21]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [3, 0, 89]
    polarization: {a: 17, d: 261, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[105, -801, 168, -576], [3, 105, 24, 8], [5, 267, 54, 31], [-3, 15, -6, 15]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [3, 0, 89]
    polarization: {a: 18, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[33, 267, -36, 276], [-1, 33, -12, 0], [-11, 267, -102, -19], [-3, -33, 6, -27]]}
      - {ideal: complex, to: 142, P: [[2, -267, 30, 0], [-1, -2, 0, -10], [-9, 0, -2, -89], [0, 27, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 143
    T: [3, 0, 89]
    polarization: {a: 18, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[15, 801, -12, 270], [-3, 15, -12, 2], [19, -267, 90, -67], [3, 57, 6, 21]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [3, 0, 89]
    polarization: {a: 18, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[36, 0, 114, 105], [0, 36, -6, 11], [-7, 267, -66, 61], [-3, -21, -6, -15]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [3, 0, 89]
    polarization: {a: 20, d: 30, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[18, 534, 186, 87], [-2, 18, -6, 17], [7, -267, -18, -129], [3, 21, 18, -9]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [3, 0, 89]
    polarization: {a: 20, d: 30, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[57, 267, 264, -66], [-1, 57, 0, 22], [-23, 267, -78, 153], [-3, -69, -18, -15]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [3, 0, 89]
    polarization: {a: 27, d: 167, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[3, -267, 144, -36], [1, 3, 0, 12], [-4, 0, -6, -43], [0, -12, 6, -3]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [3, 0, 89]
    polarization: {a: 27, d: 167, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[66, -534, 270, -201], [2, 66, 6, 21], [5, 267, 12, 86], [-3, 15, -12, 6]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [4, -2, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[3, -267, 24, 0], [1, 3, 0, 24], [6, 6, 1, 135], [0, 24, -2, 6]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [4, -2, 67]
    polarization: {a: 2, d: 34, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[63, 801, -270, 5874], [-3, 63, -22, -270], [5, -129, 45, 447], [2, 18, -6, 186]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [4, -2, 67]
    polarization: {a: 2, d: 35, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[63, -267, 90, 5874], [1, 63, -22, 90], [1, 135, -47, 87], [-2, 6, -2, -186]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [4, -2, 67]
    polarization: {a: 4, d: 17, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[36, 0, 3, 2937], [0, 36, -11, 3], [-1, -135, 41, -93], [2, -6, 2, 162]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [4, -2, 67]
    polarization: {a: 4, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[21, -801, 360, 2136], [3, 21, -8, 360], [7, 141, -59, 879], [-2, 30, -14, -222]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [4, -2, 67]
    polarization: {a: 5, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[9, 267, -108, 1068], [-1, 9, -4, -108], [-6, -6, 1, -669], [0, -24, 10, -6]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [4, -2, 67]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[9, 267, -108, 1068], [-1, 9, -4, -108], [-6, -6, 1, -669], [0, -24, 10, -6]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [4, -2, 67]
    polarization: {a: 7, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[39, -267, 114, 3738], [1, 39, -14, 114], [2, 270, -99, 303], [-4, 12, -6, -390]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [4, -2, 67]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[9, 267, -108, 1068], [-1, 9, -4, -108], [-6, -6, 1, -669], [0, -24, 10, -6]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [4, -2, 67]
    polarization: {a: 7, d: 86, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[54, -1602, 117, 267], [6, 54, -1, 117], [13, 147, -4, 264], [-2, 54, -4, -12]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [4, -2, 67]
    polarization: {a: 7, d: 92, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[69, 267, -117, 8277], [-1, 69, -31, -117], [-5, 129, -58, -594], [-2, -18, 8, -240]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [4, -2, 67]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[6, -534, 117, 267], [2, 6, -1, 117], [13, 147, -30, 774], [-2, 54, -12, -108]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [4, -2, 67]
    polarization: {a: 8, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[9, 267, -69, 801], [-1, 9, -3, -69], [5, -129, 38, 306], [2, 18, -4, 156]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [4, -2, 67]
    polarization: {a: 8, d: 76, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[45, -801, 105, 1335], [3, 45, -5, 105], [7, 141, -16, 252], [-2, 30, -4, -60]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [4, -2, 67]
    polarization: {a: 8, d: 79, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[27, 1869, -864, 4272], [-7, 27, -16, -864], [17, -117, 63, 2073], [2, 66, -30, 282]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [4, -2, 67]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[9, 267, -69, 801], [-1, 9, -3, -69], [5, -129, 38, 306], [2, 18, -4, 156]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [4, -2, 67]
    polarization: {a: 10, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[6, -534, 165, 267], [2, 6, -1, 165], [-11, 123, -42, -846], [-2, -42, 12, -180]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [4, -2, 67]
    polarization: {a: 11, d: 103, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[57, 267, -78, 5874], [-1, 57, -22, -78], [-5, 129, -51, -453], [-2, -18, 6, -210]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [4, -2, 67]
    polarization: {a: 11, d: 152, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[117, -1869, 684, 10680], [7, 117, -40, 684], [14, 282, -97, 1377], [-4, 60, -22, -366]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [4, -2, 67]
    polarization: {a: 13, d: 85, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[33, -2937, 1443, 2937], [11, 33, -11, 1443], [-36, -36, 1, -4689], [0, -144, 70, -66]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [4, -2, 67]
    polarization: {a: 13, d: 85, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[39, -267, 78, 2670], [1, 39, -10, 78], [1, 135, -35, 99], [-2, 6, -2, -138]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [4, -2, 67]
    polarization: {a: 13, d: 130, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[111, -1335, 225, 4539], [5, 111, -17, 225], [-14, -282, 43, -627], [4, -60, 10, 162]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [4, -2, 67]
    polarization: {a: 14, d: 16, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[36, 0, 9, 3471], [0, 36, -13, 9], [-13, -147, 50, -1290], [2, -54, 20, 180]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [4, -2, 67]
    polarization: {a: 14, d: 46, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[87, -267, 126, 10146], [1, 87, -38, 126], [-3, 399, -175, -309], [-6, -6, 2, -702]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [4, -2, 67]
    polarization: {a: 16, d: 110, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[33, -801, 207, 1869], [3, 33, -7, 207], [7, 141, -32, 504], [-2, 30, -8, -120]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [4, -2, 67]
    polarization: {a: 16, d: 209, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[39, -2403, 552, 2136], [9, 39, -8, 552], [19, 153, -33, 1173], [-2, 78, -18, -114]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [4, -2, 67]
    polarization: {a: 17, d: 20, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[9, 267, -42, 534], [-1, 9, -2, -42], [-1, -135, 23, -111], [2, -6, 2, 90]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [4, -2, 67]
    polarization: {a: 17, d: 65, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[36, 0, 3, 2937], [0, 36, -11, 3], [-1, -135, 41, -93], [2, -6, 2, 162]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [4, -2, 67]
    polarization: {a: 19, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[63, -267, 51, 1869], [1, 63, -7, 51], [3, 405, -46, 222], [-6, 18, -4, -180]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [4, -2, 67]
    polarization: {a: 19, d: 127, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[45, 1335, -81, 801], [-5, 45, -3, -81], [-17, 117, -8, -276], [-2, -66, 4, -36]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [4, -2, 67]
    polarization: {a: 26, d: 214, b: [4, -9]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[42, 534, -243, 5607], [-2, 42, -21, -243], [5, -129, 64, 600], [2, 18, -8, 264]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [4, -2, 67]
    polarization: {a: 26, d: 215, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[39, -267, 78, 2670], [1, 39, -10, 78], [1, 135, -35, 99], [-2, 6, -2, -138]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [4, -2, 67]
    polarization: {a: 34, d: 35, b: [17, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[3, -267, 48, 0], [1, 3, 0, 48], [1, 135, -23, 111], [-2, 6, -2, -90]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [4, -2, 67]
    polarization: {a: 35, d: 71, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, -267, 24, 0], [1, 3, 0, 24], [-6, -6, -1, -135], [0, -24, 2, -6]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [4, -2, 67]
    polarization: {a: 68, d: 68, b: [34, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 34, P: [[129, 267, -90, 11214], [-1, 129, -42, -90], [-66, -66, 23, -5739], [0, -264, 86, 6]]}
      - {ideal: complex, to: 219, P: [[0, 267, 2, 134], [1, 0, 2, 0], [0, -134, -1, -67], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [4, -2, 67]
    polarization: {a: 71, d: 1192, b: [18, -35]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[72, 0, -3, 6675], [0, 72, -25, -3], [-1, -135, 47, -87], [2, -6, 2, 186]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [4, 2, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[3, -267, 96, -24], [1, 3, 0, 24], [3, -3, 4, 65], [0, 12, -4, 4]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [4, 2, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[3, -267, 96, -24], [1, 3, 0, 24], [3, -3, 4, 65], [0, 12, -4, 4]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [4, 2, 67]
    polarization: {a: 2, d: 35, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[3, -267, 96, -24], [1, 3, 0, 24], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [4, 2, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[3, -267, 96, -24], [1, 3, 0, 24], [3, -3, 4, 65], [0, 12, -4, 4]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [4, 2, 67]
    polarization: {a: 4, d: 20, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[3, -267, 96, -24], [1, 3, 0, 24], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [4, 2, 67]
    polarization: {a: 5, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[3, -267, 48, -12], [1, 3, 0, 12], [-6, 6, -4, -65], [0, -24, 4, -4]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [4, 2, 67]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[3, -267, 48, -12], [1, 3, 0, 12], [-6, 6, -4, -65], [0, -24, 4, -4]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [4, 2, 67]
    polarization: {a: 7, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[3, -267, 48, -12], [1, 3, 0, 12], [-6, 6, -4, -65], [0, -24, 4, -4]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [4, 2, 67]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[15, -267, -48, -255], [1, 15, 4, -13], [-9, 9, -4, 136], [0, -36, -8, -4]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [4, 2, 67]
    polarization: {a: 7, d: 86, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[0, 1068, 120, 237], [-4, 0, -4, 31], [9, -9, 8, -71], [0, 36, 4, 8]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [4, 2, 67]
    polarization: {a: 7, d: 92, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[114, 534, -120, 3501], [-2, 114, -52, -17], [-1, -267, 116, -125], [4, 0, 4, 116]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [4, 2, 67]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[33, 267, -24, 540], [-1, 33, -8, -4], [-1, -267, 56, -95], [4, 0, 4, 56]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [4, 2, 67]
    polarization: {a: 8, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[9, 267, -120, 297], [-1, 9, -4, -29], [-9, 9, -4, -266], [0, -36, 16, -4]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [4, 2, 67]
    polarization: {a: 8, d: 76, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[3, -267, 96, -24], [1, 3, 0, 24], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [4, 2, 67]
    polarization: {a: 8, d: 79, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[9, 267, -84, 288], [-1, 9, -4, -20], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [4, 2, 67]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[9, 267, -120, 297], [-1, 9, -4, -29], [-9, 9, -4, -266], [0, -36, 16, -4]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [4, 2, 67]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[21, 267, 60, -15], [-1, 21, 0, 15], [-12, 12, -20, 77], [0, -48, -4, -20]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [4, 2, 67]
    polarization: {a: 11, d: 103, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[3, -267, -96, 24], [1, 3, 0, -24], [-3, 3, 4, 65], [0, -12, -4, 4]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [4, 2, 67]
    polarization: {a: 11, d: 152, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[0, 1068, 120, 237], [-4, 0, -4, 31], [9, -9, 8, -71], [0, 36, 4, 8]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [4, 2, 67]
    polarization: {a: 13, d: 85, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[3, -267, 96, -24], [1, 3, 0, 24], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [4, 2, 67]
    polarization: {a: 13, d: 85, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[87, -267, 180, -45], [1, 87, 0, 45], [1, 267, -4, 136], [-4, 0, -8, -4]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [4, 2, 67]
    polarization: {a: 13, d: 130, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[15, 1869, 132, 768], [-7, 15, -12, 36], [-18, 18, -32, 83], [0, -72, -4, -32]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [4, 2, 67]
    polarization: {a: 14, d: 16, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[21, 267, 60, -15], [-1, 21, 0, 15], [-12, 12, -20, 77], [0, -48, -4, -20]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [4, 2, 67]
    polarization: {a: 14, d: 46, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[57, 267, 24, 528], [-1, 57, -8, 8], [-1, -267, 32, -83], [4, 0, 4, 32]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [4, 2, 67]
    polarization: {a: 16, d: 110, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[3, -267, -96, 24], [1, 3, 0, -24], [-3, 3, 4, 65], [0, -12, -4, 4]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [4, 2, 67]
    polarization: {a: 16, d: 209, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[117, 267, 120, 3441], [-1, 117, -52, 43], [-1, -267, 112, -190], [4, 0, 8, 112]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [4, 2, 67]
    polarization: {a: 17, d: 20, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[33, 267, 132, -834], [-1, 33, 12, 30], [-18, 18, -8, 473], [0, -72, -28, -8]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [4, 2, 67]
    polarization: {a: 17, d: 65, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[6, 534, -48, 279], [-2, 6, -4, -11], [-9, 9, -16, -59], [0, -36, 4, -16]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [4, 2, 67]
    polarization: {a: 19, d: 32, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[3, -267, 48, -12], [1, 3, 0, 12], [-6, 6, -4, -65], [0, -24, 4, -4]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [4, 2, 67]
    polarization: {a: 19, d: 127, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[3, -267, -84, -246], [1, 3, 4, -22], [-3, 3, -8, 71], [0, -12, -4, -8]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [4, 2, 67]
    polarization: {a: 26, d: 214, b: [4, 9]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 183, P: [[87, -267, 180, -45], [1, 87, 0, 45], [1, 267, -4, 136], [-4, 0, -8, -4]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [4, 2, 67]
    polarization: {a: 26, d: 215, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[3, -267, 96, -24], [1, 3, 0, 24], [-3, 3, -4, -65], [0, -12, 4, -4]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [4, 2, 67]
    polarization: {a: 34, d: 35, b: [17, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[6, 534, 180, -45], [-2, 6, 0, 45], [-1, -267, -88, -23], [4, 0, 4, -88]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [4, 2, 67]
    polarization: {a: 35, d: 71, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 184, P: [[6, -3738, -1836, -1143], [14, 6, 24, -465], [79, 189, 212, -2585], [-4, 312, 148, 212]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [4, 2, 67]
    polarization: {a: 68, d: 68, b: [34, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 179, P: [[0, 1068, 360, 177], [-4, 0, -4, 91], [1, -537, -180, -111], [8, 12, 12, -180]]}
      - {ideal: complex, to: 183, P: [[0, 267, -2, 134], [1, 0, 2, 0], [0, -134, 1, -67], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [4, 2, 67]
    polarization: {a: 71, d: 1192, b: [18, 35]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 182, P: [[213, 6675, 1284, -1923], [-25, 213, 24, 315], [-53, 321, 28, 656], [-4, -216, -40, 28]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [6, 6, 46]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[3, -267, 132, 66], [1, 3, 0, 22], [2, -6, 6, 46], [0, 12, -6, 0]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [6, 6, 46]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[9, -801, -390, -462], [3, 9, 6, -62], [-2, 282, 138, 138], [-6, -30, -18, 120]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [6, 6, 46]
    polarization: {a: 5, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[3, -267, 132, 66], [1, 3, 0, 22], [-2, 6, -6, -46], [0, -12, 6, 0]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [6, 6, 46]
    polarization: {a: 5, d: 37, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[3, -267, 132, 66], [1, 3, 0, 22], [2, -6, 6, 46], [0, 12, -6, 0]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [6, 6, 46]
    polarization: {a: 7, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[21, 267, 6, 270], [-1, 21, -6, -2], [-6, 18, -18, -46], [0, -36, 6, -12]]}
      - {ideal: complex, to: 225, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [6, 6, 46]
    polarization: {a: 7, d: 29, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[3, -267, 72, 36], [1, 3, 0, 12], [-4, 12, -6, -46], [0, -24, 6, 0]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [6, 6, 46]
    polarization: {a: 7, d: 29, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[9, 267, 84, 42], [-1, 9, 0, 14], [-4, 12, -6, 46], [0, -24, -6, -12]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [6, 6, 46]
    polarization: {a: 11, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[15, -267, 84, 42], [1, 15, 0, 14], [-6, 18, -18, -46], [0, -36, 6, -12]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [6, 6, 46]
    polarization: {a: 11, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[63, -267, 228, 1182], [1, 63, -24, 26], [-4, 288, -126, -46], [-6, -42, 6, -120]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [6, 6, 46]
    polarization: {a: 11, d: 53, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 230, P: [[9, 267, -30, 252], [-1, 9, -6, -8], [-4, 12, -18, -46], [0, -24, 6, -12]]}
      - {ideal: complex, to: 230, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [2207588676339408094550489392465523959410766890862449893017713787744730550692399/262513549219460702862233925588082234854528710229871280045813952000000000000, -7211816809246343607924378212860798383848543605941744082304915274047958857307601/6300325181267056868693614214113973636508689045516910721099534848000000000000, -194451875165585469575433293065863916628374607355210502857665068062617754185307601/113405853262807023636485055854051525457156402819304392979791627264000000000000]
      symplectic_basis: [[24, 1, -4, 7], [1, 0, 2, 1], [1, 0, 6, 2], [-2, 0, -1, -1]]
      model: {field: 1, f: [1982295441, -10286881689, -833183925, 961719889, 5008778172, 689536368, 21582880]}
  - id: 231
    T: [6, 6, 46]
    polarization: {a: 13, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[33, 267, 168, -450], [-1, 33, 12, 34], [-12, 36, -6, 230], [0, -72, -30, -36]]}
      - {ideal: complex, to: 231, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [6, 6, 46]
    polarization: {a: 13, d: 31, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[3, -267, 72, 36], [1, 3, 0, 12], [-4, 12, -6, -46], [0, -24, 6, 0]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [6, 6, 46]
    polarization: {a: 13, d: 31, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[63, -267, 36, -1050], [1, 63, 24, 18], [6, 258, 102, 46], [-6, 18, -6, 96]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [6, 6, 46]
    polarization: {a: 17, d: 107, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[27, -1335, 528, 264], [5, 27, 0, 88], [-14, 42, -42, -230], [0, -84, 30, -12]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [6, 6, 46]
    polarization: {a: 17, d: 107, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[99, -267, -36, -1086], [1, 99, 24, 6], [0, 276, 66, 46], [-6, -18, -6, 60]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [6, 6, 46]
    polarization: {a: 17, d: 139, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[123, -267, 228, -954], [1, 123, 24, 50], [-10, -246, -66, -46], [6, -42, 6, -60]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [6, 6, 46]
    polarization: {a: 17, d: 139, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[21, 1335, -42, 780], [-5, 21, -18, -16], [-12, 36, -42, -46], [0, -72, 6, -36]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [6, 6, 46]
    polarization: {a: 17, d: 169, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[3, -267, -132, -66], [1, 3, 0, -22], [-2, 6, 6, 46], [0, -12, -6, 0]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [6, 6, 46]
    polarization: {a: 17, d: 169, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[117, -1869, 654, 594], [7, 117, -6, 106], [16, 228, -6, 230], [-6, 78, -30, -36]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [6, 6, 46]
    polarization: {a: 25, d: 71, b: [13, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[21, 1335, 654, 60], [-5, 21, 6, 112], [10, -306, -138, -322], [6, 78, 42, -96]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [6, 6, 46]
    polarization: {a: 25, d: 71, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[9, 267, 84, 42], [-1, 9, 0, 14], [-4, 12, -6, 46], [0, -24, -6, -12]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [6, 6, 46]
    polarization: {a: 25, d: 265, b: [12, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[3, -267, 132, 66], [1, 3, 0, 22], [-2, 6, -6, -46], [0, -12, 6, 0]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [6, 6, 46]
    polarization: {a: 25, d: 265, b: [0, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[3, -267, 132, 66], [1, 3, 0, 22], [2, -6, 6, 46], [0, 12, -6, 0]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [6, 6, 46]
    polarization: {a: 73, d: 793, b: [24, -36]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[3, -267, -132, -66], [1, 3, 0, -22], [-2, 6, 6, 46], [0, -12, -6, 0]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [6, 6, 46]
    polarization: {a: 73, d: 793, b: [-12, 36]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[129, -801, 390, -72], [3, 129, 6, 68], [8, 252, 18, 138], [-6, 30, -18, 0]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [12, -6, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[0, 0, 12, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 12, 0, 0]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [12, -6, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[3, -267, 132, 33], [1, 3, 0, 11], [-2, -6, 0, -23], [0, -24, 12, 0]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [12, -6, 23]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 312, P: [[9, 267, 168, 42], [-1, 9, 0, 14], [-2, -6, -12, 17], [0, -24, -12, -12]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [12, -6, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[3, -267, 96, 24], [1, 3, 0, 8], [-3, -9, 0, -23], [0, -36, 12, 0]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [12, -6, 23]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[9, 267, 120, 30], [-1, 9, 0, 10], [-3, -9, -12, 17], [0, -36, -12, -12]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [12, -6, 23]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[15, -267, 168, 42], [1, 15, 0, 14], [-3, -9, -12, -29], [0, -36, 12, -12]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [12, -6, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[3, -267, 72, 18], [1, 3, 0, 6], [-4, -12, 0, -23], [0, -48, 12, 0]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [12, -6, 23]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[21, 267, 180, 45], [-1, 21, 0, 15], [-4, -12, -24, 11], [0, -48, -12, -24]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [12, -6, 23]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[9, 267, 72, 18], [-1, 9, 0, 6], [-5, -15, -12, 17], [0, -60, -12, -12]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [12, -6, 23]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[21, 267, 144, 36], [-1, 21, 0, 12], [-5, -15, -24, 11], [0, -60, -12, -24]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [12, -6, 23]
    polarization: {a: 5, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[30, 534, -36, 525], [-2, 30, -24, -9], [-5, -15, -24, -58], [0, -60, 24, -24]]}
      - {ideal: complex, to: 320, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [12, -6, 23]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[15, -267, 84, 21], [1, 15, 0, 7], [-6, -18, -12, -29], [0, -72, 12, -12]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [12, -6, 23]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[21, 267, 120, 30], [-1, 21, 0, 10], [-6, -18, -24, 11], [0, -72, -12, -24]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [12, -6, 23]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[27, -267, 168, 42], [1, 27, 0, 14], [-6, -18, -24, -35], [0, -72, 12, -24]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [12, -6, 23]
    polarization: {a: 6, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[33, 267, 228, 57], [-1, 33, 0, 19], [-6, -18, -36, 5], [0, -72, -12, -36]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [12, -6, 23]
    polarization: {a: 7, d: 7, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[0, 0, 12, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 12, 0, 0]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [12, -6, 23]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[27, -267, 144, 36], [1, 27, 0, 12], [-7, -21, -24, -35], [0, -84, 12, -24]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [12, -6, 23]
    polarization: {a: 7, d: 34, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[21, -801, 408, 102], [3, 21, 0, 34], [-7, -21, -12, -75], [0, -84, 36, -12]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [12, -6, 23]
    polarization: {a: 8, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[45, 267, 288, 72], [-1, 45, 0, 24], [-8, -24, -48, -1], [0, -96, -12, -48]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [12, -6, 23]
    polarization: {a: 8, d: 41, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[39, 801, 492, 123], [-3, 39, 0, 41], [-8, -24, -48, 45], [0, -96, -36, -48]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [12, -6, 23]
    polarization: {a: 9, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[18, -534, 156, 39], [2, 18, 0, 13], [-9, -27, -12, -52], [0, -108, 24, -12]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [12, -6, 23]
    polarization: {a: 9, d: 37, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[54, 534, 204, 585], [-2, 54, -24, 11], [-9, -27, -48, -70], [0, -108, 24, -48]]}
      - {ideal: complex, to: 331, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [12, -6, 23]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[12, 1068, 492, 123], [-4, 12, 0, 41], [-9, -27, -24, 80], [0, -108, -48, -24]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [12, -6, 23]
    polarization: {a: 9, d: 45, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[24, 1068, 540, 135], [-4, 24, 0, 45], [-9, -27, -36, 74], [0, -108, -48, -36]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 270
    T: [12, -6, 23]
    polarization: {a: 9, d: 61, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[48, -1068, 732, 183], [4, 48, 0, 61], [-9, -27, -36, -110], [0, -108, 48, -36]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 271
    T: [12, -6, 23]
    polarization: {a: 10, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[39, -267, 180, 45], [1, 39, 0, 15], [-10, -30, -36, -41], [0, -120, 12, -36]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [12, -6, 23]
    polarization: {a: 10, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[15, 801, 264, 66], [-3, 15, 0, 22], [-10, -30, -24, 57], [0, -120, -36, -24]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 273
    T: [12, -6, 23]
    polarization: {a: 10, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[51, -267, 288, 72], [1, 51, 0, 24], [-10, -30, -48, -47], [0, -120, 12, -48]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 274
    T: [12, -6, 23]
    polarization: {a: 11, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[30, 534, 180, 45], [-2, 30, 0, 15], [-11, -33, -36, 28], [0, -132, -24, -36]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [12, -6, 23]
    polarization: {a: 11, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[15, 801, 240, 60], [-3, 15, 0, 20], [-11, -33, -24, 57], [0, -132, -36, -24]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 276
    T: [12, -6, 23]
    polarization: {a: 11, d: 54, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[21, 1335, 648, 162], [-5, 21, 0, 54], [-11, -33, -36, 97], [0, -132, -60, -36]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 277
    T: [12, -6, 23]
    polarization: {a: 12, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[45, 267, 192, 48], [-1, 45, 0, 16], [-12, -36, -48, -1], [0, -144, -12, -48]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [12, -6, 23]
    polarization: {a: 12, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[51, -267, 240, 60], [1, 51, 0, 20], [-12, -36, -48, -47], [0, -144, 12, -48]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [12, -6, 23]
    polarization: {a: 12, d: 35, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[69, 267, 420, 105], [-1, 69, 0, 35], [-12, -36, -72, -13], [0, -144, -12, -72]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [12, -6, 23]
    polarization: {a: 12, d: 54, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[33, 1335, 648, 162], [-5, 33, 0, 54], [-12, -36, -48, 91], [0, -144, -60, -48]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 281
    T: [12, -6, 23]
    polarization: {a: 12, d: 74, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[63, -1335, 888, 222], [5, 63, 0, 74], [-12, -36, -48, -139], [0, -144, 60, -48]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 282
    T: [12, -6, 23]
    polarization: {a: 13, d: 73, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[42, -1602, 876, 219], [6, 42, 0, 73], [-13, -39, -24, -150], [0, -156, 72, -24]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [12, -6, 23]
    polarization: {a: 14, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[21, -801, 204, 51], [3, 21, 0, 17], [-14, -42, -12, -75], [0, -168, 36, -12]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [12, -6, 23]
    polarization: {a: 14, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[57, 267, 252, 63], [-1, 57, 0, 21], [-14, -42, -60, -7], [0, -168, -12, -60]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [12, -6, 23]
    polarization: {a: 14, d: 30, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[69, 267, 360, 90], [-1, 69, 0, 30], [-14, -42, -72, -13], [0, -168, -12, -72]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [12, -6, 23]
    polarization: {a: 14, d: 78, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 350, P: [[3, -267, -132, -33], [1, 3, 0, -11], [2, 6, 0, -23], [0, 24, 12, 0]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [12, -6, 23]
    polarization: {a: 14, d: 87, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 351, P: [[9, 267, 168, 42], [-1, 9, 0, 14], [-2, -6, -12, 17], [0, -24, -12, -12]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [12, -6, 23]
    polarization: {a: 15, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[51, -267, 192, 48], [1, 51, 0, 16], [-15, -45, -48, -47], [0, -180, 12, -48]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [12, -6, 23]
    polarization: {a: 15, d: 27, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[24, -1068, 324, 81], [4, 24, 0, 27], [-15, -45, -12, -98], [0, -180, 48, -12]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [12, -6, 23]
    polarization: {a: 15, d: 28, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[69, 267, 336, 84], [-1, 69, 0, 28], [-15, -45, -72, -13], [0, -180, -12, -72]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [12, -6, 23]
    polarization: {a: 15, d: 38, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[81, 267, 456, 114], [-1, 81, 0, 38], [-15, -45, -84, -19], [0, -180, -12, -84]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [12, -6, 23]
    polarization: {a: 15, d: 51, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[90, 534, 468, 651], [-2, 90, -24, 33], [-15, -45, -84, -88], [0, -180, 24, -84]]}
      - {ideal: complex, to: 356, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [12, -6, 23]
    polarization: {a: 15, d: 63, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[84, -1068, 756, 189], [4, 84, 0, 63], [-15, -45, -72, -128], [0, -180, 48, -72]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [12, -6, 23]
    polarization: {a: 15, d: 74, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[15, 1869, 888, 222], [-7, 15, 0, 74], [-15, -45, -36, 143], [0, -180, -84, -36]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [12, -6, 23]
    polarization: {a: 16, d: 72, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[27, 1869, 864, 216], [-7, 27, 0, 72], [-16, -48, -48, 137], [0, -192, -84, -48]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 296
    T: [12, -6, 23]
    polarization: {a: 17, d: 45, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[90, -534, 540, 135], [2, 90, 0, 45], [-17, -51, -84, -88], [0, -204, 24, -84]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 297
    T: [12, -6, 23]
    polarization: {a: 17, d: 77, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[78, 1602, 924, 231], [-6, 78, 0, 77], [-17, -51, -96, 90], [0, -204, -72, -96]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [12, -6, 23]
    polarization: {a: 17, d: 116, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[45, 2403, 1392, 348], [-9, 45, 0, 116], [-17, -51, -72, 171], [0, -204, -108, -72]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [12, -6, 23]
    polarization: {a: 18, d: 53, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[69, 1335, 636, 159], [-5, 69, 0, 53], [-18, -54, -84, 73], [0, -216, -60, -84]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [12, -6, 23]
    polarization: {a: 19, d: 30, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[81, 267, 360, 90], [-1, 81, 0, 30], [-19, -57, -84, -19], [0, -228, -12, -84]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [12, -6, 23]
    polarization: {a: 20, d: 21, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[69, 267, 252, 63], [-1, 69, 0, 21], [-20, -60, -72, -13], [0, -240, -12, -72]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [12, -6, 23]
    polarization: {a: 21, d: 52, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[3, 1869, 624, 156], [-7, 3, 0, 52], [-21, -63, -24, 149], [0, -252, -84, -24]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [12, -6, 23]
    polarization: {a: 21, d: 58, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[39, 1869, 696, 174], [-7, 39, 0, 58], [-21, -63, -60, 131], [0, -252, -84, -60]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [12, -6, 23]
    polarization: {a: 21, d: 78, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[81, -1869, 936, 234], [7, 81, 0, 78], [-21, -63, -60, -191], [0, -252, 84, -60]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [12, -6, 23]
    polarization: {a: 24, d: 70, b: [12, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 369, P: [[129, 267, 768, 192], [-1, 129, 0, 64], [-22, -66, -132, -43], [0, -264, -12, -132]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 306
    T: [12, -6, 23]
    polarization: {a: 27, d: 167, b: [7, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 370, P: [[30, 2670, 1452, 363], [-10, 30, 0, 121], [-19, -57, -60, 200], [0, -228, -120, -60]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 307
    T: [12, -6, 23]
    polarization: {a: 28, d: 30, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[99, -267, 360, 90], [1, 99, 0, 30], [-28, -84, -96, -71], [0, -336, 12, -96]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [12, -6, 23]
    polarization: {a: 45, d: 137, b: [23, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 372, P: [[129, 267, 780, 462], [-1, 129, -12, 62], [-22, -66, -132, -89], [0, -264, 12, -132]]}
      - {ideal: complex, to: 372, P: [[1, 0, 12, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 309
    T: [12, -6, 23]
    polarization: {a: 48, d: 298, b: [12, 25]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 373, P: [[30, 2670, 1452, 363], [-10, 30, 0, 121], [-19, -57, -60, 200], [0, -228, -120, -60]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 310
    T: [12, 6, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[3, -267, 72, 0], [1, 3, 0, 24], [2, -6, 3, 43], [0, 24, -6, 6]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [12, 6, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[3, -267, 72, 0], [1, 3, 0, 24], [2, -6, 3, 43], [0, 24, -6, 6]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [12, 6, 23]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [12, 6, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[3, -267, 72, 0], [1, 3, 0, 24], [2, -6, 3, 43], [0, 24, -6, 6]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [12, 6, 23]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [12, 6, 23]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[9, 267, -57, 267], [-1, 9, -3, -19], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [12, 6, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[3, -267, 36, 0], [1, 3, 0, 12], [4, -12, 3, 43], [0, 48, -6, 6]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [12, 6, 23]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[15, -267, -15, -267], [1, 15, 3, -5], [-4, 12, -3, 49], [0, -48, -6, -18]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [12, 6, 23]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[3, -267, 36, 0], [1, 3, 0, 12], [-4, 12, -3, -43], [0, -48, 6, -6]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [12, 6, 23]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[15, -267, -15, -267], [1, 15, 3, -5], [-4, 12, -3, 49], [0, -48, -6, -18]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [12, 6, 23]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[9, 267, -57, 267], [-1, 9, -3, -19], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 256, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [12, 6, 23]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[27, -267, -84, -1068], [1, 27, 12, -28], [-1, 141, 57, 81], [-6, -30, -18, 210]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [12, 6, 23]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[33, 267, 57, -267], [-1, 33, 3, 19], [-5, -123, -18, 18], [6, -42, 0, -72]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [12, 6, 23]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[9, -801, 93, -267], [3, 9, 3, 31], [5, 123, -6, 98], [-6, 42, -12, -36]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [12, 6, 23]
    polarization: {a: 6, d: 19, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[42, 534, -63, 801], [-2, 42, -9, -21], [-5, -123, 18, -110], [6, -42, 12, 84]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [12, 6, 23]
    polarization: {a: 7, d: 7, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[6, -534, -135, -267], [2, 6, 3, -45], [-1, 141, 36, 56], [-6, -30, -12, 132]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [12, 6, 23]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[21, 267, 3, 267], [-1, 21, -3, 1], [-6, 18, -9, -37], [0, -72, 6, -30]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [12, 6, 23]
    polarization: {a: 7, d: 34, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[9, 267, -57, 267], [-1, 9, -3, -19], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [12, 6, 23]
    polarization: {a: 8, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[3, 801, -129, 267], [-3, 3, -3, -43], [1, -141, 24, -24], [6, 30, 0, 96]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [12, 6, 23]
    polarization: {a: 8, d: 41, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[69, 267, -75, 2937], [-1, 69, -33, -25], [-5, -123, 54, -238], [6, -42, 24, 240]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [12, 6, 23]
    polarization: {a: 9, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[9, 267, 105, -267], [-1, 9, 3, 35], [-4, 12, 3, 135], [0, -48, -18, -6]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [12, 6, 23]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[33, -801, 282, 534], [3, 33, -6, 94], [1, 135, -39, 85], [-6, -6, -6, -162]]}
      - {ideal: complex, to: 267, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [12, 6, 23]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [12, 6, 23]
    polarization: {a: 9, d: 45, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 334
    T: [12, 6, 23]
    polarization: {a: 9, d: 61, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[9, 267, -57, 267], [-1, 9, -3, -19], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 335
    T: [12, 6, 23]
    polarization: {a: 10, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[6, -534, -39, -267], [2, 6, 3, -13], [3, 129, 15, 31], [-6, 18, -6, 54]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [12, 6, 23]
    polarization: {a: 10, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[3, -267, 36, 0], [1, 3, 0, 12], [-4, 12, -3, -43], [0, -48, 6, -6]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 337
    T: [12, 6, 23]
    polarization: {a: 10, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[15, 801, -129, 267], [-3, 15, -3, -43], [-7, -117, 18, -110], [6, -66, 12, 84]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 338
    T: [12, 6, 23]
    polarization: {a: 11, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[15, -267, 114, 534], [1, 15, -6, 38], [-6, 18, -9, -221], [0, -72, 30, -6]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [12, 6, 23]
    polarization: {a: 11, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[3, -267, 36, 0], [1, 3, 0, 12], [-4, 12, -3, -43], [0, -48, 6, -6]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 340
    T: [12, 6, 23]
    polarization: {a: 11, d: 54, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 341
    T: [12, 6, 23]
    polarization: {a: 12, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[45, 267, 6, 534], [-1, 45, -6, 2], [-11, -105, 3, -141], [6, -114, 18, 30]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [12, 6, 23]
    polarization: {a: 12, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[39, 801, 132, 0], [-3, 39, 0, 44], [-13, -99, -27, 73], [6, -138, -6, -114]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [12, 6, 23]
    polarization: {a: 12, d: 35, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[66, 534, -171, 2937], [-2, 66, -33, -57], [-11, -105, 36, -496], [6, -114, 60, 204]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [12, 6, 23]
    polarization: {a: 12, d: 54, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[33, 1335, -144, 1068], [-5, 33, -12, -48], [7, -159, 33, 13], [6, 102, -6, 126]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 345
    T: [12, 6, 23]
    polarization: {a: 12, d: 74, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[9, 267, -57, 267], [-1, 9, -3, -19], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 346
    T: [12, 6, 23]
    polarization: {a: 13, d: 73, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[9, 267, 84, 0], [-1, 9, 0, 28], [-2, 6, -3, 49], [0, -24, -6, -18]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [12, 6, 23]
    polarization: {a: 14, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[27, -267, -108, -1068], [1, 27, 12, -36], [3, 129, 57, -103], [-6, 18, 6, 234]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [12, 6, 23]
    polarization: {a: 14, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[6, 534, -57, 267], [-2, 6, -3, -19], [-1, -135, 15, -61], [6, 6, 6, 66]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [12, 6, 23]
    polarization: {a: 14, d: 30, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[21, -801, -114, -534], [3, 21, 6, -38], [-5, 153, 21, 117], [-6, -78, -18, 66]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [12, 6, 23]
    polarization: {a: 14, d: 78, b: [2, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[3, -267, -63, -267], [1, 3, 3, -21], [-2, 6, -3, 49], [0, -24, -6, -18]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [12, 6, 23]
    polarization: {a: 14, d: 87, b: [5, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[3, -267, -72, 0], [1, 3, 0, -24], [-2, 6, 3, 43], [0, -24, -6, 6]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [12, 6, 23]
    polarization: {a: 15, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[39, -267, 147, 1335], [1, 39, -15, 49], [-7, 159, -72, -204], [-6, -102, 36, -252]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [12, 6, 23]
    polarization: {a: 15, d: 27, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[45, 267, 132, -1068], [-1, 45, 12, 44], [-5, 153, 39, 191], [-6, -78, -30, 126]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [12, 6, 23]
    polarization: {a: 15, d: 28, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[63, -267, 0, -1068], [1, 63, 12, 0], [-14, 42, -3, 233], [0, -168, -30, -42]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [12, 6, 23]
    polarization: {a: 15, d: 38, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[75, -267, -36, -3204], [1, 75, 36, -12], [-14, 42, 3, 595], [0, -168, -78, -66]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [12, 6, 23]
    polarization: {a: 15, d: 51, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[21, -801, 156, 0], [3, 21, 0, 52], [1, 135, -21, 67], [-6, -6, -6, -90]]}
      - {ideal: complex, to: 292, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [12, 6, 23]
    polarization: {a: 15, d: 63, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[21, 267, -75, 801], [-1, 21, -9, -25], [-4, 12, -9, -129], [0, -48, 18, -18]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [12, 6, 23]
    polarization: {a: 15, d: 74, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[3, -267, -63, -267], [1, 3, 3, -21], [-2, 6, -3, 49], [0, -24, -6, -18]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [12, 6, 23]
    polarization: {a: 16, d: 72, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 360
    T: [12, 6, 23]
    polarization: {a: 17, d: 45, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[3, 801, -132, 0], [-3, 3, 0, -44], [-5, -123, 21, -67], [6, -42, 6, 90]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 361
    T: [12, 6, 23]
    polarization: {a: 17, d: 77, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[63, -1335, -573, -2937], [5, 63, 33, -191], [-14, 42, 9, 589], [0, -168, -78, -42]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [12, 6, 23]
    polarization: {a: 17, d: 116, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[3, -267, -72, 0], [1, 3, 0, -24], [-2, 6, 3, 43], [0, -24, -6, 6]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [12, 6, 23]
    polarization: {a: 18, d: 53, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[15, -267, -15, -267], [1, 15, 3, -5], [-4, 12, -3, 49], [0, -48, -6, -18]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [12, 6, 23]
    polarization: {a: 19, d: 30, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[6, 534, -57, 267], [-2, 6, -3, -19], [-1, -135, 15, -61], [6, 6, 6, 66]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [12, 6, 23]
    polarization: {a: 20, d: 21, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[18, -534, -63, -267], [2, 18, 3, -21], [-5, 153, 18, 74], [-6, -78, -12, 60]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [12, 6, 23]
    polarization: {a: 21, d: 52, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[45, 267, 99, -801], [-1, 45, 9, 33], [1, -141, -30, -62], [6, 30, 12, -108]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [12, 6, 23]
    polarization: {a: 21, d: 58, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[45, 267, 108, -1068], [-1, 45, 12, 36], [-1, -135, -39, -7], [6, 6, 6, -150]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [12, 6, 23]
    polarization: {a: 21, d: 78, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[33, -801, -192, -1068], [3, 33, 12, -64], [5, 123, 39, -85], [-6, 42, 6, 162]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [12, 6, 23]
    polarization: {a: 24, d: 70, b: [12, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[3, 801, -393, 267], [-3, 3, -3, -131], [-1, -135, 66, -66], [6, 6, 0, 264]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 370
    T: [12, 6, 23]
    polarization: {a: 27, d: 167, b: [7, -14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[3, -267, 72, 0], [1, 3, 0, 24], [-2, 6, -3, -43], [0, -24, 6, -6]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 371
    T: [12, 6, 23]
    polarization: {a: 28, d: 30, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[30, 534, 81, -267], [-2, 30, 3, 27], [-11, -105, -18, 110], [6, -114, -12, -84]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [12, 6, 23]
    polarization: {a: 45, d: 137, b: [22, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[9, -801, 399, 267], [3, 9, -3, 133], [1, 135, -66, 66], [-6, -6, 0, -264]]}
      - {ideal: complex, to: 308, P: [[1, 0, 12, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 373
    T: [12, 6, 23]
    polarization: {a: 48, d: 298, b: [12, -25]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 86, P: [[3, -267, -63, -267], [1, 3, 3, -21], [-2, 6, -3, 49], [0, -24, -6, -18]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
