format: 1
kind: surfaces
discriminant: -867
ideals:
  - {id: 1, norm: 7, r: 0}
classes:
  - id: 1
    T: [1, 1, 217]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 151, P: [[0, 217, -28, 63], [-1, -1, -3, -1], [7, 0, 21, 7], [0, 7, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 217]
    polarization: {a: 2, d: 109, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[105, 0, 658, 147], [0, 105, -27, 61], [0, 217, -56, 126], [-1, -1, -6, -2]]}
      - {ideal: complex, to: 2, P: [[1, -216, 108, 108], [-1, -1, 0, -108], [-2, -2, 0, -217], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 217]
    polarization: {a: 4, d: 55, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[49, -434, -224, -364], [2, 51, 28, -28], [7, 217, 119, -105], [-1, 6, 3, 8]]}
      - {ideal: complex, to: 3, P: [[2, -215, 55, 55], [-1, -2, 0, -55], [-4, -4, -1, -218], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 217]
    polarization: {a: 5, d: 44, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[7, 651, 119, 112], [-3, 4, -10, 13], [-14, 0, -49, 56], [0, -14, -2, -3]]}
      - {ideal: complex, to: 4, P: [[2, -215, 44, 44], [-1, -2, 0, -44], [-5, -5, -1, -218], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 217]
    polarization: {a: 7, d: 32, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[7, 434, -63, 196], [-2, 5, -10, -1], [-14, 0, -63, -21], [0, -14, 3, -6]]}
      - {ideal: complex, to: 5, P: [[3, -214, 32, 32], [-1, -3, 0, -32], [-7, -7, -2, -219], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 217]
    polarization: {a: 7, d: 124, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[0, 434, 189, 63], [-2, -2, -9, 18], [-7, 0, -28, 63], [0, -7, -3, -1]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 217]
    polarization: {a: 8, d: 28, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[21, -434, 147, -168], [2, 23, 6, 9], [14, 217, 35, 84], [-1, 13, -6, 5]]}
      - {ideal: complex, to: 7, P: [[3, -214, 28, 28], [-1, -3, 0, -28], [-8, -8, -2, -219], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 217]
    polarization: {a: 8, d: 244, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[84, 0, 112, 399], [0, 84, -27, 19], [0, 217, -70, 49], [-1, -1, -1, -5]]}
      - {ideal: complex, to: 8, P: [[2, -649, 244, 244], [-3, -2, 0, -244], [-8, -8, 1, -650], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 217]
    polarization: {a: 10, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[21, 0, 56, -126], [0, 21, 6, 2], [0, 217, 63, 21], [-1, -1, -3, 6]]}
      - {ideal: complex, to: 9, P: [[2, -215, 22, 22], [-1, -2, 0, -22], [-10, -10, -1, -218], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 1, 217]
    polarization: {a: 10, d: 23, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[21, -217, 63, -196], [1, 22, 10, 1], [7, 217, 84, 28], [-1, 6, -4, 8]]}
      - {ideal: complex, to: 10, P: [[4, -213, 23, 23], [-1, -4, 0, -23], [-10, -10, -3, -220], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 217]
    polarization: {a: 11, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[21, 0, 56, -126], [0, 21, 6, 2], [0, 217, 63, 21], [-1, -1, -3, 6]]}
      - {ideal: complex, to: 11, P: [[2, -215, 20, 20], [-1, -2, 0, -20], [-11, -11, -1, -218], [0, 11, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [1, 1, 217]
    polarization: {a: 11, d: 79, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[42, 0, 224, 147], [0, 42, -15, 23], [0, 217, -77, 119], [-1, -1, -5, -4]]}
      - {ideal: complex, to: 12, P: [[2, -432, 79, 79], [-2, -2, 0, -79], [-11, -11, 0, -434], [0, 11, -2, 0]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [1, 1, 217]
    polarization: {a: 11, d: 178, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[56, -434, 273, 308], [2, 58, -26, 31], [7, 217, -98, 112], [-1, 6, -4, -6]]}
      - {ideal: complex, to: 13, P: [[4, -647, 178, 178], [-3, -4, 0, -178], [-11, -11, -1, -652], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 217]
    polarization: {a: 13, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[7, 217, -77, 119], [-1, 6, -5, -4], [-14, 0, -35, -84], [0, -14, 6, -5]]}
      - {ideal: complex, to: 14, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 217]
    polarization: {a: 13, d: 68, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[42, 651, -14, 357], [-3, 39, -21, 7], [-21, 217, -133, 28], [-1, -22, 2, -11]]}
      - {ideal: complex, to: 15, P: [[5, -429, 68, 68], [-2, -5, 0, -68], [-13, -13, -3, -437], [0, 13, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 217]
    polarization: {a: 13, d: 601, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[98, 0, -42, -665], [0, 98, 41, -19], [0, 217, 91, -42], [-1, -1, 0, 7]]}
      - {ideal: complex, to: 16, P: [[6, -1296, 601, 601], [-6, -6, 0, -601], [-13, -13, 0, -1302], [0, 13, -6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 217]
    polarization: {a: 14, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[7, 434, 77, 98], [-2, 5, -8, 9], [-28, 0, -119, 105], [0, -28, -3, -8]]}
      - {ideal: complex, to: 17, P: [[3, -214, 16, 16], [-1, -3, 0, -16], [-14, -14, -2, -219], [0, 14, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 217]
    polarization: {a: 14, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[7, 217, -77, 119], [-1, 6, -5, -4], [-14, 0, -35, -84], [0, -14, 6, -5]]}
      - {ideal: complex, to: 18, P: [[5, -212, 17, 17], [-1, -5, 0, -17], [-14, -14, -4, -221], [0, 14, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 217]
    polarization: {a: 14, d: 62, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[0, 217, 28, -63], [-1, -1, 3, 1], [-7, 0, 21, 7], [0, -7, -1, 2]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 217]
    polarization: {a: 14, d: 388, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[7, 1085, 315, -112], [-5, 2, -2, 25], [-14, 0, -7, 70], [0, -14, -4, 1]]}
      - {ideal: complex, to: 20, P: [[6, -1079, 388, 388], [-5, -6, 0, -388], [-14, -14, -1, -1086], [0, 14, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 217]
    polarization: {a: 16, d: 122, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[42, 0, 224, 147], [0, 42, -15, 23], [0, 217, -77, 119], [-1, -1, -5, -4]]}
      - {ideal: complex, to: 21, P: [[2, -649, 122, 122], [-3, -2, 0, -122], [-16, -16, 1, -650], [0, 16, -3, -1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [1, 1, 217]
    polarization: {a: 16, d: 340, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[14, 2387, -791, 749], [-11, 3, -23, -52], [-35, 0, -70, -168], [0, -35, 12, -10]]}
      - {ideal: complex, to: 22, P: [[1, -216, 72, 72], [-1, -1, 0, -72], [-3, -3, 0, -217], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 217]
    polarization: {a: 16, d: 664, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[91, -1302, 63, -847], [6, 97, 49, -14], [14, 217, 112, -35], [-1, 13, -1, 9]]}
      - {ideal: complex, to: 23, P: [[5, -1514, 664, 664], [-7, -5, 0, -664], [-16, -16, 2, -1517], [0, 16, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 217]
    polarization: {a: 17, d: 52, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[35, 868, -350, 462], [-4, 31, -18, -20], [-35, 217, -133, -189], [-1, -36, 15, -16]]}
      - {ideal: complex, to: 24, P: [[5, -429, 52, 52], [-2, -5, 0, -52], [-17, -17, -3, -437], [0, 17, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 217]
    polarization: {a: 17, d: 116, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[42, 217, 119, -322], [-1, 41, 16, 3], [-7, 217, 84, 28], [-1, -8, -4, 8]]}
      - {ideal: complex, to: 25, P: [[6, -645, 116, 116], [-3, -6, 0, -116], [-17, -17, -3, -654], [0, 17, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 217]
    polarization: {a: 17, d: 205, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[56, 651, 0, 434], [-3, 53, -26, 10], [-14, 217, -112, 35], [-1, -15, 1, -9]]}
      - {ideal: complex, to: 26, P: [[1, -216, 54, 54], [-1, -1, 0, -54], [-4, -4, 0, -217], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 217]
    polarization: {a: 19, d: 415, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[56, -1519, 560, -826], [7, 63, 34, 30], [21, 217, 98, 105], [-1, 20, -9, 11]]}
      - {ideal: complex, to: 27, P: [[12, -1290, 415, 415], [-6, -12, 0, -415], [-19, -19, -6, -1308], [0, 19, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 217]
    polarization: {a: 19, d: 731, b: [0, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[91, 0, 322, 686], [0, 91, -50, 44], [0, 217, -119, 105], [-1, -1, -3, -8]]}
      - {ideal: complex, to: 28, P: [[5, -1080, 452, 452], [-5, -5, 0, -452], [-12, -12, 0, -1085], [0, 12, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 217]
    polarization: {a: 22, d: 89, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[28, -217, 168, -161], [1, 29, 5, 11], [7, 217, 35, 84], [-1, 6, -6, 5]]}
      - {ideal: complex, to: 29, P: [[3, -431, 58, 58], [-2, -3, 0, -58], [-15, -15, -1, -435], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 217]
    polarization: {a: 26, d: 1207, b: [7, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[21, 2821, -749, 980], [-13, 8, -38, -43], [-28, 0, -77, -98], [0, -28, 8, -9]]}
      - {ideal: complex, to: 30, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 217]
    polarization: {a: 38, d: 973, b: [12, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[168, 1953, 728, 98], [-9, 159, -26, 66], [-28, 434, -84, 189], [-2, -30, -9, -3]]}
      - {ideal: complex, to: 31, P: [[23, -2581, 900, 900], [-12, -23, 0, -900], [-35, -35, -11, -2615], [0, 35, -12, 11]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 217]
    polarization: {a: 76, d: 1801, b: [25, 25]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 150, P: [[105, -4123, 2485, -763], [19, 124, -23, 200], [56, 434, -105, 616], [-2, 54, -34, 5]]}
      - {ideal: complex, to: 32, P: [[1, -216, 72, 72], [-1, -1, 0, -72], [-3, -3, 0, -217], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 3, 73]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[7, 0, 21, 28], [0, 7, -1, 3], [2, -75, 18, -26], [1, 8, 2, 8]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [3, 3, 73]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 90, P: [[0, 217, -35, 98], [-1, -1, -3, -5], [2, -75, 18, -26], [1, 8, 2, 8]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [3, 3, 73]
    polarization: {a: 2, d: 37, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[35, -434, -98, -420], [2, 37, 14, -14], [-5, -68, -27, 39], [1, -13, -3, -12]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 3, 73]
    polarization: {a: 2, d: 37, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[35, 217, 84, -322], [-1, 34, 10, 12], [-2, 75, 22, 25], [-1, -8, -3, 9]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 3, 73]
    polarization: {a: 4, d: 20, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[14, 217, -70, 196], [-1, 13, -6, -10], [2, -75, 31, 12], [1, 8, -2, 13]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 3, 73]
    polarization: {a: 4, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[21, 0, 21, 245], [0, 21, -8, 3], [-2, 75, -31, -12], [-1, -8, 2, -13]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 3, 73]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[14, 217, -70, 196], [-1, 13, -6, -10], [2, -75, 31, 12], [1, 8, -2, 13]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 3, 73]
    polarization: {a: 5, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[28, -217, 98, -14], [1, 29, 0, 14], [3, 143, -5, 64], [-2, 5, -6, -3]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 3, 73]
    polarization: {a: 5, d: 58, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[28, 217, 112, -140], [-1, 27, 4, 16], [-2, 75, 13, 38], [-1, -8, -4, 5]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 42
    T: [3, 3, 73]
    polarization: {a: 7, d: 94, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[7, -1302, -392, -378], [6, 13, 14, -56], [-14, 14, -19, 141], [0, -42, -13, -10]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 3, 73]
    polarization: {a: 7, d: 94, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[7, 651, 154, -84], [-3, 4, 2, 22], [-7, 7, 4, 51], [0, -21, -5, 1]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 3, 73]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[14, 217, -35, 98], [-1, 13, -3, -5], [4, -150, 31, 12], [2, 16, -2, 13]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 3, 73]
    polarization: {a: 8, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[14, 217, 70, 21], [-1, 13, -1, 10], [-9, 82, -14, 77], [-1, -29, -7, -7]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 3, 73]
    polarization: {a: 8, d: 86, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[56, 0, 210, 497], [0, 56, -17, 30], [-3, -143, 32, -103], [2, -5, 9, 15]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 3, 73]
    polarization: {a: 8, d: 86, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[21, -434, 168, 7], [2, 23, -1, 24], [5, 68, -5, 64], [-1, 13, -6, -3]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 3, 73]
    polarization: {a: 10, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 0, 21, -189], [0, 14, 6, 3], [-5, -68, -36, 52], [1, -13, -4, -16]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 3, 73]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[21, -217, 119, 14], [1, 22, -1, 17], [1, 218, -41, 116], [-3, -3, -10, -19]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 73]
    polarization: {a: 10, d: 29, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[14, -217, -35, -119], [1, 15, 4, -5], [5, 68, 18, -26], [-1, 13, 2, 8]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [3, 3, 73]
    polarization: {a: 10, d: 67, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[21, 217, -28, 469], [-1, 20, -15, -4], [2, -75, 49, -14], [1, 8, 0, 21]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 3, 73]
    polarization: {a: 10, d: 67, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[42, -217, 42, -595], [1, 43, 19, 6], [3, 143, 62, 24], [-2, 5, -4, 26]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 3, 73]
    polarization: {a: 13, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[35, -434, -42, -490], [2, 37, 16, -6], [-17, -129, -81, 117], [2, -47, -9, -36]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 3, 73]
    polarization: {a: 13, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[7, -217, 14, -126], [1, 8, 4, 2], [5, 68, 22, 25], [-1, 13, -3, 9]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 3, 73]
    polarization: {a: 13, d: 89, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[0, 434, -84, 105], [-2, -2, -3, -12], [-7, 7, -13, -38], [0, -21, 4, -5]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [3, 3, 73]
    polarization: {a: 14, d: 53, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[14, 217, 70, -196], [-1, 13, 6, 10], [2, -75, -31, -12], [1, 8, 2, -13]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 3, 73]
    polarization: {a: 14, d: 53, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[0, 651, 224, 154], [-3, -3, -6, 32], [-12, -61, -41, 116], [1, -34, -10, -19]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 3, 73]
    polarization: {a: 14, d: 88, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[7, -434, -210, -63], [2, 9, 3, -30], [-7, 7, 8, 102], [0, -21, -10, 2]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 3, 73]
    polarization: {a: 14, d: 88, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[63, -217, 42, -812], [1, 64, 26, 6], [1, 218, 84, 49], [-3, -3, -7, 35]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 3, 73]
    polarization: {a: 20, d: 41, b: [9, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[35, 651, 280, -133], [-3, 32, 3, 40], [8, -300, -74, -177], [4, 32, 19, -29]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 3, 73]
    polarization: {a: 20, d: 41, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[14, 0, 21, 28], [0, 14, -1, 3], [-2, 75, -9, 13], [-1, -8, -1, -4]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [7, -1, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[0, 0, 7, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [7, -1, 31]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, -2, -7, -1], [0, -14, 0, -7]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [7, -1, 31]
    polarization: {a: 2, d: 16, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[0, 217, -105, 0], [-1, -1, 0, -15], [2, 2, 0, 31], [0, 14, -7, 0]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [7, -1, 31]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[7, 217, 126, 0], [-1, 6, 0, 18], [-2, -2, -7, 30], [0, -14, -7, -7]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [7, -1, 31]
    polarization: {a: 4, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[0, 217, -56, 0], [-1, -1, 0, -8], [4, 4, 0, 31], [0, 28, -7, 0]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [7, -1, 31]
    polarization: {a: 4, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[7, -217, 70, 0], [1, 8, 0, 10], [-4, -4, -7, -32], [0, -28, 7, -7]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 68
    T: [7, -1, 31]
    polarization: {a: 5, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[7, -217, 56, 0], [1, 8, 0, 8], [-5, -5, -7, -32], [0, -35, 7, -7]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 69
    T: [7, -1, 31]
    polarization: {a: 5, d: 25, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[0, 434, -175, 0], [-2, -2, 0, -25], [5, 5, 0, 62], [0, 35, -14, 0]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [7, -1, 31]
    polarization: {a: 5, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[7, 434, 182, 0], [-2, 5, 0, 26], [-5, -5, -7, 61], [0, -35, -14, -7]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [7, -1, 31]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[21, -217, 98, 0], [1, 22, 0, 14], [-7, -7, -21, -34], [0, -49, 7, -21]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [7, -1, 31]
    polarization: {a: 7, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[21, 434, 182, 0], [-2, 19, 0, 26], [-7, -7, -21, 59], [0, -49, -14, -21]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [7, -1, 31]
    polarization: {a: 8, d: 44, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[14, -434, 217, 0], [2, 16, 0, 31], [-5, -5, -14, -64], [0, -35, 14, -14]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [7, -1, 31]
    polarization: {a: 10, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[7, 434, 91, 0], [-2, 5, 0, 13], [-10, -10, -7, 61], [0, -70, -14, -7]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [7, -1, 31]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[28, 217, 98, 0], [-1, 27, 0, 14], [-10, -10, -28, 27], [0, -70, -7, -28]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [7, -1, 31]
    polarization: {a: 10, d: 29, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[0, 217, -70, 0], [-1, -1, 0, -10], [3, 3, 0, 31], [0, 21, -7, 0]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [7, -1, 31]
    polarization: {a: 10, d: 29, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[35, 434, 203, 0], [-2, 33, 0, 29], [-10, -10, -35, 57], [0, -70, -14, -35]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [7, -1, 31]
    polarization: {a: 10, d: 44, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[35, 651, 308, 0], [-3, 32, 0, 44], [-10, -10, -35, 88], [0, -70, -21, -35]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [7, -1, 31]
    polarization: {a: 10, d: 50, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[7, 868, 350, 0], [-4, 3, 0, 50], [-10, -10, -7, 123], [0, -70, -28, -7]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [7, -1, 31]
    polarization: {a: 11, d: 47, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[14, 868, 329, 0], [-4, 10, 0, 47], [-11, -11, -14, 122], [0, -77, -28, -14]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [7, -1, 31]
    polarization: {a: 11, d: 52, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[14, -651, 273, 0], [3, 17, 0, 39], [-8, -8, -14, -95], [0, -56, 21, -14]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [7, -1, 31]
    polarization: {a: 11, d: 74, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[14, -1085, 518, 0], [5, 19, 0, 74], [-11, -11, -14, -157], [0, -77, 35, -14]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [7, -1, 31]
    polarization: {a: 13, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[21, 434, 98, 0], [-2, 19, 0, 14], [-13, -13, -21, 59], [0, -91, -14, -21]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [7, -1, 31]
    polarization: {a: 13, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[7, -434, 154, 0], [2, 9, 0, 22], [-6, -6, -7, -63], [0, -42, 14, -7]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [7, -1, 31]
    polarization: {a: 13, d: 44, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[21, -868, 308, 0], [4, 25, 0, 44], [-13, -13, -21, -127], [0, -91, 28, -21]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [7, -1, 31]
    polarization: {a: 14, d: 61, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[21, -1085, 427, 0], [5, 26, 0, 61], [-14, -14, -21, -158], [0, -98, 35, -21]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [7, -1, 31]
    polarization: {a: 16, d: 61, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[21, -651, 245, 0], [3, 24, 0, 35], [-10, -10, -21, -96], [0, -70, 21, -21]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [7, -1, 31]
    polarization: {a: 20, d: 41, b: [9, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[21, 217, 105, 0], [-1, 20, 0, 15], [-6, -6, -21, 28], [0, -42, -7, -21]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 89
    T: [7, -1, 31]
    polarization: {a: 23, d: 88, b: [8, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[49, -1302, 525, 0], [6, 55, 0, 75], [-20, -20, -49, -193], [0, -140, 42, -49]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [7, -1, 31]
    polarization: {a: 25, d: 52, b: [11, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 119, P: [[7, 1085, 189, 434], [-5, 2, -14, 25], [-12, -229, -70, -41], [7, -84, 7, -70]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [7, 1, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[7, 0, 7, -70], [0, 7, 1, 3], [3, 31, 8, -18], [-1, 20, 2, 20]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [7, 1, 31]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[0, 217, 35, 84], [-1, -1, -1, 11], [1, -62, -9, -34], [2, 9, 3, -19]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [7, 1, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[14, 434, -105, 399], [-2, 12, -6, -39], [-4, 31, -14, -77], [-1, -29, 7, -28]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [7, 1, 31]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[21, -217, 84, 462], [1, 22, -6, 24], [-3, -31, 7, -70], [1, -20, 7, 21]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [7, 1, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[7, 217, 98, -112], [-1, 6, 2, 34], [-4, 31, 11, 138], [-1, -29, -13, 17]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [7, 1, 31]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 217, -84, -28], [-1, -1, 0, -28], [-3, -31, 11, -79], [1, -20, 8, 31]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 97
    T: [7, 1, 31]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[14, 0, 0, 217], [0, 14, -3, -2], [-1, 62, -13, -25], [-2, -9, 2, -29]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 98
    T: [7, 1, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[14, -217, 70, 168], [1, 15, -2, 22], [3, 31, -3, 61], [-1, 20, -6, -11]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [7, 1, 31]
    polarization: {a: 5, d: 26, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[14, -217, 70, 168], [1, 15, -2, 22], [-3, -31, 3, -61], [1, -20, 6, 11]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [7, 1, 31]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[21, 217, 35, -133], [-1, 20, 2, 13], [-7, 0, -3, 61], [0, -49, -6, -11]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [7, 1, 31]
    polarization: {a: 7, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[14, 217, 91, -259], [-1, 13, 4, 33], [1, -62, -22, -59], [2, 9, 5, -48]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [7, 1, 31]
    polarization: {a: 8, d: 44, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -651, -196, -427], [3, 10, 5, -62], [6, 62, 23, -106], [-2, 40, 11, 61]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [7, 1, 31]
    polarization: {a: 10, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[14, -217, 35, 84], [1, 15, -1, 11], [-6, -62, 3, -61], [2, -40, 6, 11]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [7, 1, 31]
    polarization: {a: 10, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[14, 217, 56, -126], [-1, 13, 2, 20], [-2, -93, -21, -7], [3, -11, 0, -49]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [7, 1, 31]
    polarization: {a: 10, d: 29, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[7, -217, -98, -322], [1, 8, 4, -30], [3, 31, 15, -88], [-1, 20, 9, 41]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [7, 1, 31]
    polarization: {a: 10, d: 29, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[42, 217, 63, -196], [-1, 41, 3, 23], [-5, -124, -17, -16], [4, -31, 1, -39]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [7, 1, 31]
    polarization: {a: 10, d: 44, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[35, 217, -35, 1001], [-1, 34, -14, -21], [-2, -93, 32, -72], [3, -11, 8, 80]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [7, 1, 31]
    polarization: {a: 10, d: 50, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[14, -217, 70, 168], [1, 15, -2, 22], [-3, -31, 3, -61], [1, -20, 6, 11]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [7, 1, 31]
    polarization: {a: 11, d: 47, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[14, -217, -28, -371], [1, 15, 5, -6], [-3, -31, -12, 27], [1, -20, -3, -30]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [7, 1, 31]
    polarization: {a: 11, d: 52, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[14, -868, -231, -728], [4, 18, 9, -71], [9, 93, 35, -133], [-3, 60, 14, 91]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [7, 1, 31]
    polarization: {a: 11, d: 74, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[28, 0, 42, 231], [0, 28, -3, 12], [-1, 62, -8, 18], [-2, -9, -2, -20]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [7, 1, 31]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[0, 217, -63, -21], [-1, -1, 0, -21], [4, -31, 10, 86], [1, 29, -8, 18]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 113
    T: [7, 1, 31]
    polarization: {a: 13, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[21, 0, 14, 728], [0, 21, -10, -2], [-1, 62, -30, -41], [-2, -9, 3, -68]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [7, 1, 31]
    polarization: {a: 13, d: 44, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[35, 434, -154, 1106], [-2, 33, -16, -62], [-8, 62, -34, -249], [-2, -58, 23, -64]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, 1, 31]
    polarization: {a: 14, d: 61, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[42, 217, 98, -546], [-1, 41, 8, 38], [-5, 93, 15, 129], [-3, -38, -12, 27]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [7, 1, 31]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[7, -1085, 175, -231], [5, 12, 4, 61], [12, 124, -5, 174], [-4, 80, -17, -23]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [7, 1, 31]
    polarization: {a: 20, d: 41, b: [9, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[14, 0, 7, -70], [0, 14, 1, 3], [-3, -31, -4, 9], [1, -20, -1, -10]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 118
    T: [7, 1, 31]
    polarization: {a: 23, d: 88, b: [8, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[63, 0, 56, 742], [0, 63, -10, 12], [-6, 155, -30, -41], [-5, -47, 3, -68]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [7, 1, 31]
    polarization: {a: 25, d: 52, b: [11, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[7, 217, -7, 70], [-1, 6, -1, -3], [1, -62, 4, -9], [2, 9, 1, 10]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 120
    T: [13, -11, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[7, 0, 14, -28], [0, 7, 2, 2], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [13, -11, 19]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 181, P: [[0, 217, 70, 77], [-1, -1, -3, 4], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [13, -11, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[7, 0, 14, -28], [0, 7, 2, 2], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [13, -11, 19]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [13, -11, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[7, 0, 14, -28], [0, 7, 2, 2], [1, -13, -2, -9], [1, 8, 5, -2]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [13, -11, 19]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[0, 217, -35, 70], [-1, -1, -5, -5], [2, -26, 15, 1], [2, 16, 8, 15]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [13, -11, 19]
    polarization: {a: 4, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [13, -11, 19]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [13, -11, 19]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [13, -11, 19]
    polarization: {a: 7, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[7, 217, -42, 84], [-1, 6, -6, -6], [2, -26, 17, 10], [2, 16, 3, 17]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [13, -11, 19]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[7, 434, 189, 56], [-2, 5, 1, 15], [-2, -107, -47, -12], [5, -51, -19, -47]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [13, -11, 19]
    polarization: {a: 8, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[7, 217, -28, 56], [-1, 6, -4, -4], [3, -39, 17, 10], [3, 24, 3, 17]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 132
    T: [13, -11, 19]
    polarization: {a: 8, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [13, -11, 19]
    polarization: {a: 8, d: 19, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[14, -434, 126, -35], [2, 16, 5, 12], [-5, -68, -8, -36], [2, -75, 20, -8]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [13, -11, 19]
    polarization: {a: 8, d: 23, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[14, -217, 126, 182], [1, 15, -8, 6], [-3, 39, -23, -37], [-3, -24, 12, -23]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [13, -11, 19]
    polarization: {a: 8, d: 31, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [13, -11, 19]
    polarization: {a: 10, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[28, 217, -91, 182], [-1, 27, -13, -13], [-3, -94, 43, -6], [4, -59, 29, 43]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [13, -11, 19]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [13, -11, 19]
    polarization: {a: 10, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[0, 217, -35, 70], [-1, -1, -5, -5], [2, -26, 15, 1], [2, 16, 8, 15]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [13, -11, 19]
    polarization: {a: 10, d: 29, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [13, -11, 19]
    polarization: {a: 11, d: 38, b: [-2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[7, -651, 91, -182], [3, 10, 13, 13], [-6, -55, -23, -37], [1, -83, 12, -23]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [13, -11, 19]
    polarization: {a: 11, d: 55, b: [-2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[28, 217, 168, 98], [-1, 27, -2, 12], [3, -39, 11, -17], [3, 24, 18, 11]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [13, -11, 19]
    polarization: {a: 13, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[28, 0, 21, 175], [0, 28, -10, -3], [-4, -81, 26, -16], [3, -67, 26, 26]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [13, -11, 19]
    polarization: {a: 13, d: 56, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[56, -217, 189, -378], [1, 57, 27, 27], [-6, 78, 1, 71], [-6, -48, -48, 1]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 144
    T: [13, -11, 19]
    polarization: {a: 16, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[0, 217, 49, 119], [-1, -1, -6, 1], [3, -39, 9, -26], [3, 24, 23, 9]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [13, -11, 19]
    polarization: {a: 16, d: 29, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[7, 0, -14, 28], [0, 7, -2, -2], [-1, 13, -2, -9], [-1, -8, 5, -2]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [13, -11, 19]
    polarization: {a: 16, d: 52, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[7, 651, 105, 224], [-3, 4, -11, 3], [-7, -42, -32, -11], [0, -91, -11, -32]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [13, -11, 19]
    polarization: {a: 17, d: 40, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[7, 0, -14, 28], [0, 7, -2, -2], [-1, 13, -2, -9], [-1, -8, 5, -2]]}
      - {ideal: complex, to: 179, P: [[0, 217, 75, 68], [1, 0, 2, -5], [2, -29, -6, -19], [-1, -32, -13, -5]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [13, -11, 19]
    polarization: {a: 19, d: 76, b: [11, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[21, -217, 98, 21], [1, 22, 1, 8], [-3, 39, -15, -1], [-3, -24, -8, -15]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [13, -11, 19]
    polarization: {a: 20, d: 43, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[7, 0, 14, -28], [0, 7, 2, 2], [-1, 13, 2, 9], [-1, -8, -5, 2]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [13, -11, 19]
    polarization: {a: 32, d: 160, b: [12, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 183, P: [[63, 217, 210, 14], [-1, 62, 4, 18], [-6, 78, -9, 26], [-6, -48, -23, -9]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [13, -11, 19]
    polarization: {a: 38, d: 38, b: [11, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 182, P: [[21, -217, -84, -266], [1, 22, 14, 0], [-6, 78, 33, 82], [-6, -48, -37, 33]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [13, 11, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[7, 0, 0, 217], [0, 7, -1, -1], [2, 9, -1, 62], [-1, 20, -3, -31]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [13, 11, 19]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[7, 0, 0, 217], [0, 7, -1, -1], [-2, -9, 1, -62], [1, -20, 3, 31]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [13, 11, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 217, -63, 0], [-1, -1, 0, -63], [-2, -9, 2, -124], [1, -20, 6, 62]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [13, 11, 19]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[14, 0, 7, 1302], [0, 14, -6, 1], [-2, -9, 3, -186], [1, -20, 9, 93]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [13, 11, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 217, -77, 0], [-1, -1, 0, -77], [-4, -18, 5, -310], [2, -40, 15, 155]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [13, 11, 19]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[7, 217, -91, 651], [-1, 6, -3, -94], [-2, -9, 3, -186], [1, -20, 9, 93]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [13, 11, 19]
    polarization: {a: 4, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[7, -217, 63, 434], [1, 8, -2, 61], [-2, -9, 2, -124], [1, -20, 6, 62]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [13, 11, 19]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 0, 0, 217], [0, 7, -1, -1], [-2, -9, 1, -62], [1, -20, 3, 31]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [13, 11, 19]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 434, -35, 217], [-2, -2, -1, -36], [3, -53, 6, 27], [2, 51, -3, 60]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [13, 11, 19]
    polarization: {a: 7, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[21, -217, 28, 434], [1, 22, -2, 26], [1, 71, -7, 35], [-4, -11, 0, -91]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 162
    T: [13, 11, 19]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 0, 0, 217], [0, 7, -1, -1], [-2, -9, 1, -62], [1, -20, 3, 31]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [13, 11, 19]
    polarization: {a: 8, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[21, 217, -14, 434], [-1, 20, -2, -16], [-5, 44, -5, -89], [-1, -71, 6, -29]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 164
    T: [13, 11, 19]
    polarization: {a: 8, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[7, 0, 0, 217], [0, 7, -1, -1], [-2, -9, 1, -62], [1, -20, 3, 31]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [13, 11, 19]
    polarization: {a: 8, d: 19, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[35, -217, 49, 1302], [1, 36, -6, 43], [5, 89, -14, 203], [-6, 29, -7, -224]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [13, 11, 19]
    polarization: {a: 8, d: 23, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[14, 434, -126, 1085], [-2, 12, -5, -131], [-3, -80, 23, -229], [5, -9, 6, 335]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [13, 11, 19]
    polarization: {a: 8, d: 31, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[49, 217, -35, 1953], [-1, 48, -9, -44], [-5, -89, 16, -194], [6, -29, 6, 244]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 168
    T: [13, 11, 19]
    polarization: {a: 10, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[14, 217, -14, 217], [-1, 13, -1, -15], [-4, -18, 1, -62], [2, -40, 3, 31]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [13, 11, 19]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 651, -294, 868], [-3, 4, -4, -298], [6, -106, 53, 571], [4, 102, -44, 425]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [13, 11, 19]
    polarization: {a: 10, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[14, 434, -35, 434], [-2, 12, -2, -37], [-6, -27, 0, -133], [3, -60, 7, 42]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [13, 11, 19]
    polarization: {a: 10, d: 29, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[35, -434, 42, 434], [2, 37, -2, 40], [-8, -36, 0, -133], [4, -80, 7, 42]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [13, 11, 19]
    polarization: {a: 11, d: 38, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[28, -651, 315, 2821], [3, 31, -13, 302], [8, 36, -13, 806], [-4, 80, -39, -403]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [13, 11, 19]
    polarization: {a: 11, d: 55, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, -217, 63, 434], [1, 8, -2, 61], [2, 9, -2, 124], [-1, 20, -6, -62]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [13, 11, 19]
    polarization: {a: 13, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[21, 0, 7, 868], [0, 21, -4, 3], [-3, 53, -11, -116], [-2, -51, 9, -89]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [13, 11, 19]
    polarization: {a: 13, d: 56, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[56, -217, 49, 2170], [1, 57, -10, 39], [-8, -36, 5, -310], [4, -80, 15, 155]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 176
    T: [13, 11, 19]
    polarization: {a: 16, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[28, 217, -56, 2170], [-1, 27, -10, -66], [-9, 26, -15, -666], [1, -111, 39, 39]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [13, 11, 19]
    polarization: {a: 16, d: 29, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[35, 0, 7, 2821], [0, 35, -13, -6], [-5, -89, 32, -388], [6, -29, 12, 488]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [13, 11, 19]
    polarization: {a: 16, d: 52, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[35, 0, 14, 868], [0, 35, -4, 10], [-3, -80, 8, -97], [5, -9, 3, 122]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [13, 11, 19]
    polarization: {a: 17, d: 40, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[35, 434, -119, 2387], [-2, 33, -11, -130], [0, -133, 41, -15], [7, 42, -10, 473]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [13, 11, 19]
    polarization: {a: 19, d: 76, b: [11, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[14, 0, 7, 1302], [0, 14, -6, 1], [-2, -9, 3, -186], [1, -20, 9, 93]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [13, 11, 19]
    polarization: {a: 20, d: 43, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[7, 651, -154, 434], [-3, 4, -2, -156], [4, -115, 29, 197], [5, 82, -18, 269]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [13, 11, 19]
    polarization: {a: 32, d: 160, b: [12, -17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[84, -1736, 623, 5425], [8, 92, -25, 598], [-19, -19, -6, -1357], [6, -211, 73, 360]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [13, 11, 19]
    polarization: {a: 38, d: 38, b: [11, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 217, 7, 0], [-1, -1, 0, 7], [1, -62, -2, -9], [3, 31, 1, -20]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [17, 17, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 204, P: [[7, 0, 7, -35], [0, 7, 3, 2], [1, 43, 19, 8], [-3, -10, -8, 11]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [17, 17, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[14, 217, 91, -21], [-1, 13, 5, 8], [-2, 33, 13, 18], [-1, -43, -18, -5]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [17, 17, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[0, 217, 77, 49], [-1, -1, -1, 4], [-3, -10, -6, 10], [2, -33, -10, -16]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [17, 17, 17]
    polarization: {a: 4, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[14, -217, -98, -161], [1, 15, 9, -1], [3, 10, 9, -15], [-2, 33, 15, 24]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [17, 17, 17]
    polarization: {a: 5, d: 24, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[21, 0, 14, 147], [0, 21, -11, -5], [1, 43, -22, -3], [-3, -10, 3, -19]]}
      - {ideal: complex, to: 188, P: [[1, 1, 8, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [17, 17, 17]
    polarization: {a: 6, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[14, -217, -98, -161], [1, 15, 9, -1], [-3, -10, -9, 15], [2, -33, -15, -24]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [17, 17, 17]
    polarization: {a: 6, d: 20, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[21, 0, 14, 147], [0, 21, -11, -5], [1, 43, -22, -3], [-3, -10, 3, -19]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [17, 17, 17]
    polarization: {a: 8, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[0, 217, 77, 49], [-1, -1, -1, 4], [2, -33, -10, -16], [1, 43, 16, 6]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [17, 17, 17]
    polarization: {a: 8, d: 15, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[14, 0, 28, 77], [0, 14, -5, -1], [1, 43, -13, 3], [-3, -10, -3, -16]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [17, 17, 17]
    polarization: {a: 9, d: 36, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[14, -217, 182, 175], [1, 15, -7, 7], [-3, -10, -2, -27], [2, -33, 27, 25]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [17, 17, 17]
    polarization: {a: 9, d: 36, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[21, 0, 14, 147], [0, 21, -11, -5], [1, 43, -22, -3], [-3, -10, 3, -19]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [17, 17, 17]
    polarization: {a: 10, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[14, 434, -259, -7], [-2, 12, -9, -20], [3, -109, 70, 56], [5, 96, -56, 14]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [17, 17, 17]
    polarization: {a: 10, d: 12, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[14, 0, 28, 77], [0, 14, -5, -1], [1, 43, -13, 3], [-3, -10, -3, -16]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [17, 17, 17]
    polarization: {a: 10, d: 46, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 200, P: [[14, -217, -98, -161], [1, 15, 9, -1], [3, 10, 9, -15], [-2, 33, 15, 24]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [17, 17, 17]
    polarization: {a: 12, d: 27, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[7, -434, 238, 112], [2, 9, 0, 14], [-5, 23, -23, -41], [1, -76, 41, 18]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [17, 17, 17]
    polarization: {a: 12, d: 27, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[7, 217, -56, 63], [-1, 6, -7, -7], [-2, 33, -23, -13], [-1, -43, 13, -10]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [17, 17, 17]
    polarization: {a: 15, d: 59, b: [6, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 199, P: [[21, 434, -182, 42], [-2, 19, -10, -16], [1, -76, 35, 21], [4, 53, -21, 14]]}
      - {ideal: complex, to: 201, P: [[0, 434, -232, -59], [2, 0, 5, 16], [-3, -44, 16, -18], [-1, 59, -34, -16]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [17, 17, 17]
    polarization: {a: 15, d: 59, b: [-2, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[21, 0, 14, 147], [0, 21, -11, -5], [1, 43, -22, -3], [-3, -10, 3, -19]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [17, 17, 17]
    polarization: {a: 18, d: 86, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[21, 651, -182, 42], [-3, 18, -10, -16], [-4, 66, -27, -25], [-2, -86, 25, -2]]}
      - {ideal: complex, to: 202, P: [[16, 16, -5, 125], [0, -16, 10, 5], [1, -25, 16, 16], [-2, -1, 0, -16]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [17, 17, 17]
    polarization: {a: 20, d: 108, b: [-6, 13]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 207, P: [[14, 1302, -385, -28], [-6, 8, -12, -29], [-9, 89, -42, -49], [-1, -162, 49, 7]]}
      - {ideal: complex, to: 203, P: [[1, 1, 8, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [17, 17, 17]
    polarization: {a: 24, d: 56, b: [7, -10]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 206, P: [[0, 217, 77, 49], [-1, -1, -1, 4], [2, -33, -10, -16], [1, 43, 16, 6]]}
      - {ideal: complex, to: 205, P: [[0, 434, -180, -57], [2, 0, 3, 12], [-4, -53, 16, -17], [-1, 76, -33, -16]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [17, 17, 17]
    polarization: {a: 24, d: 56, b: [-3, 10]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 184, P: [[7, -217, 7, -35], [1, 8, 3, 2], [3, 10, 8, 3], [-2, 33, -3, 5]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [17, 17, 17]
    polarization: {a: 30, d: 38, b: [7, -9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 203, P: [[14, 434, -259, -7], [-2, 12, -9, -20], [3, -109, 70, 56], [5, 96, -56, 14]]}
      - {ideal: complex, to: 207, P: [[0, 434, -129, -30], [2, 0, 3, 9], [-5, -79, 16, -17], [-2, 101, -33, -16]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [17, 17, 17]
    polarization: {a: 30, d: 38, b: [-2, 9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 205, P: [[7, 651, -252, -42], [-3, 4, -6, -18], [-10, 46, -33, -64], [2, -152, 64, 31]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
