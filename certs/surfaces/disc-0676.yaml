format: 1
kind: surfaces
discriminant: -676
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 0, 169]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 128, P: [[1, -169, 73, -58], [1, 1, 3, 7], [5, 0, 18, 32], [0, 5, -2, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 169]
    polarization: {a: 2, d: 85, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 125, P: [[2, -338, 73, -58], [2, 2, 3, 7], [5, 0, 9, 16], [0, 5, -1, 1]]}
      - {ideal: complex, to: 2, P: [[0, 169, -84, 0], [1, 0, 0, 84], [2, 0, 0, 169], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 169]
    polarization: {a: 3, d: 57, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[55, 0, 67, 213], [0, 55, -13, 8], [-1, 169, -41, 21], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 3, P: [[1, -169, 57, 0], [-1, -1, 0, -57], [-3, 0, -1, -169], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 169]
    polarization: {a: 5, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[1, -169, 73, -58], [1, 1, 3, 7], [5, 0, 18, 32], [0, 5, -2, 2]]}
      - {ideal: complex, to: 4, P: [[0, 169, -34, 0], [1, 0, 0, 34], [5, 0, 0, 169], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 169]
    polarization: {a: 6, d: 29, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[26, -169, 131, 139], [1, 26, -9, 14], [4, 169, -64, 74], [-1, 4, -4, -6]]}
      - {ideal: complex, to: 5, P: [[2, -169, 29, 0], [-1, -2, 0, -29], [-6, 0, -2, -169], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 169]
    polarization: {a: 7, d: 98, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[2, 507, 58, 197], [-3, 2, -12, 7], [-10, 0, -41, 21], [0, -10, -1, -4]]}
      - {ideal: complex, to: 6, P: [[3, -338, 98, 0], [-2, -3, 0, -98], [-7, 0, -3, -338], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 169]
    polarization: {a: 7, d: 218, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[72, -338, 295, 55], [2, 72, -5, 30], [4, 169, -14, 69], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 7, P: [[2, -507, 218, 0], [-3, -2, 0, -218], [-7, 0, -2, -507], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 169]
    polarization: {a: 9, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[36, -169, 99, 176], [1, 36, -11, 11], [8, 338, -105, 95], [-2, 8, -5, -10]]}
      - {ideal: complex, to: 8, P: [[1, -169, 19, 0], [-1, -1, 0, -19], [-9, 0, -1, -169], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 169]
    polarization: {a: 9, d: 77, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[43, 338, 80, 330], [-2, 43, -20, 10], [-11, 169, -91, 26], [-1, -11, -1, -9]]}
      - {ideal: complex, to: 9, P: [[4, -338, 77, 0], [-2, -4, 0, -77], [-9, 0, -4, -338], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 169]
    polarization: {a: 9, d: 301, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[72, -338, 295, 55], [2, 72, -5, 30], [4, 169, -14, 69], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 10, P: [[2, -676, 301, 0], [-4, -2, 0, -301], [-9, 0, -2, -676], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 169]
    polarization: {a: 10, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[15, 0, 22, 133], [0, 15, -8, 3], [-1, 169, -91, 26], [-1, -1, -1, -9]]}
      - {ideal: complex, to: 11, P: [[0, 169, -17, 0], [1, 0, 0, 17], [10, 0, 0, 169], [0, -10, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 169]
    polarization: {a: 10, d: 273, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[3, 338, 64, -74], [-2, 3, 4, 6], [-5, 0, 9, 16], [0, -5, -1, 1]]}
      - {ideal: complex, to: 12, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 169]
    polarization: {a: 11, d: 63, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[27, -338, 172, 118], [2, 27, -8, 18], [9, 169, -55, 90], [-1, 9, -5, -5]]}
      - {ideal: complex, to: 13, P: [[4, -338, 63, 0], [-2, -4, 0, -63], [-11, 0, -4, -338], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 169]
    polarization: {a: 11, d: 246, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[63, 338, 361, -391], [-2, 63, 21, 34], [-6, 169, 54, 96], [-1, -6, -6, 6]]}
      - {ideal: complex, to: 14, P: [[1, -676, 246, 0], [-4, -1, 0, -246], [-11, 0, -1, -676], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [1, 0, 169]
    polarization: {a: 11, d: 385, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[77, -338, -7, -388], [2, 77, 23, -3], [4, 169, 50, -5], [-1, 4, 0, 5]]}
      - {ideal: complex, to: 15, P: [[3, -845, 385, 0], [-5, -3, 0, -385], [-11, 0, -3, -845], [0, 11, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 169]
    polarization: {a: 13, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[15, 0, 77, 43], [0, 15, -3, 8], [-6, 169, -64, 74], [-1, -6, -4, -6]]}
      - {ideal: complex, to: 16, P: [[5, -169, 15, 0], [-1, -5, 0, -15], [-13, 0, -5, -169], [0, 13, -1, 5]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [1, 0, 169]
    polarization: {a: 13, d: 54, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[26, -169, 131, 139], [1, 26, -9, 14], [4, 169, -64, 74], [-1, 4, -4, -6]]}
      - {ideal: complex, to: 17, P: [[5, -338, 54, 0], [-2, -5, 0, -54], [-13, 0, -5, -338], [0, 13, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 169]
    polarization: {a: 13, d: 119, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[83, 338, 256, 549], [-2, 83, -34, 29], [-12, 338, -155, 100], [-2, -12, -5, -15]]}
      - {ideal: complex, to: 18, P: [[5, -507, 119, 0], [-3, -5, 0, -119], [-13, 0, -5, -507], [0, 13, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 169]
    polarization: {a: 13, d: 210, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[2, 507, 58, 197], [-3, 2, -12, 7], [-10, 0, -41, 21], [0, -10, -1, -4]]}
      - {ideal: complex, to: 19, P: [[5, -676, 210, 0], [-4, -5, 0, -210], [-13, 0, -5, -676], [0, 13, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 169]
    polarization: {a: 13, d: 327, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[65, 0, 43, -393], [0, 65, 23, 2], [-1, 169, 59, 11], [-1, -1, -1, 6]]}
      - {ideal: complex, to: 20, P: [[5, -845, 327, 0], [-5, -5, 0, -327], [-13, 0, -5, -845], [0, 13, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 169]
    polarization: {a: 13, d: 470, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[83, 1183, 183, 607], [-7, 83, -37, 22], [-16, 169, -82, 42], [-1, -16, -2, -8]]}
      - {ideal: complex, to: 21, P: [[5, -1014, 470, 0], [-6, -5, 0, -470], [-13, 0, -5, -1014], [0, 13, -6, 5]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 169]
    polarization: {a: 14, d: 109, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[36, -169, 65, -260], [1, 36, 15, 5], [4, 169, 68, 27], [-1, 4, -2, 7]]}
      - {ideal: complex, to: 22, P: [[2, -507, 109, 0], [-3, -2, 0, -109], [-14, 0, -2, -507], [0, 14, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 169]
    polarization: {a: 15, d: 182, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[45, 0, 128, -148], [0, 45, 8, 12], [-1, 169, 27, 48], [-1, -1, -3, 3]]}
      - {ideal: complex, to: 23, P: [[5, -676, 182, 0], [-4, -5, 0, -182], [-15, 0, -5, -676], [0, 15, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 169]
    polarization: {a: 21, d: 130, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[31, -169, -53, -282], [1, 31, 17, -7], [4, 169, 91, -26], [-1, 4, 1, 9]]}
      - {ideal: complex, to: 24, P: [[4, -507, 96, 0], [-3, -4, 0, -96], [-16, 0, -4, -507], [0, 16, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 169]
    polarization: {a: 21, d: 202, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[36, -1014, 577, -7], [6, 36, -3, 58], [24, 169, -24, 239], [-1, 24, -14, -1]]}
      - {ideal: complex, to: 25, P: [[0, 169, -42, 0], [1, 0, 0, 42], [4, 0, 0, 169], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 169]
    polarization: {a: 27, d: 403, b: [8, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[2, 507, 58, 197], [-3, 2, -12, 7], [-10, 0, -41, 21], [0, -10, -1, -4]]}
      - {ideal: complex, to: 26, P: [[2, -338, 97, 0], [-2, -2, 0, -97], [-7, 0, -2, -338], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 169]
    polarization: {a: 29, d: 1149, b: [14, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[165, 0, 544, -629], [0, 165, 34, 51], [-2, 338, 63, 112], [-2, -2, -7, 7]]}
      - {ideal: complex, to: 27, P: [[14, -2366, 1149, 0], [-14, -14, 0, -1149], [-29, 0, -14, -2366], [0, 29, -14, 14]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 169]
    polarization: {a: 87, d: 3613, b: [43, 43]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 127, P: [[37, -7943, -3201, -1184], [47, 37, 89, -329], [94, 169, 217, -647], [-1, 94, 37, 18]]}
      - {ideal: complex, to: 28, P: [[0, 169, -84, 0], [1, 0, 0, 84], [2, 0, 0, 169], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 85]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[5, 0, 7, -69], [0, 5, 2, 1], [0, 85, 35, 20], [-1, -1, -2, 14]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [2, 2, 85]
    polarization: {a: 2, d: 43, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[42, -338, 161, 103], [2, 42, -4, 33], [-5, -80, 5, -70], [1, -9, 4, 2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 85]
    polarization: {a: 2, d: 43, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[40, 0, 88, 219], [0, 40, -7, 19], [0, 85, -15, 40], [-1, -1, -2, -6]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 85]
    polarization: {a: 3, d: 30, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[22, -338, 93, 49], [2, 22, -2, 19], [5, 80, -10, 55], [-1, 9, -3, -4]]}
      - {ideal: complex, to: 32, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [2, 2, 85]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[7, -338, -145, -140], [2, 7, 5, -30], [-10, 10, -5, 155], [0, -20, -9, -2]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 2, 85]
    polarization: {a: 5, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[4, 169, 59, 22], [-1, 4, -1, 12], [-5, 5, -10, 55], [0, -10, -3, -4]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 85]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 338, 166, -67], [-2, 8, 1, 33], [10, -95, -30, -175], [1, 21, 11, -12]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 85]
    polarization: {a: 6, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[11, -169, -38, -229], [1, 11, 7, -9], [5, 80, 45, -35], [-1, 9, 1, 18]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 85]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[9, 169, 2, 101], [-1, 9, -3, 1], [5, -90, 20, -25], [1, 11, 1, 8]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 85]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[11, -169, 93, 49], [1, 11, -2, 19], [5, 80, -20, 110], [-1, 9, -6, -8]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 85]
    polarization: {a: 7, d: 51, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[18, 338, -135, 365], [-2, 18, -10, -25], [5, -90, 45, 50], [1, 11, -4, 18]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 85]
    polarization: {a: 7, d: 51, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[29, 169, -49, 483], [-1, 29, -14, -7], [-5, 90, -45, -50], [-1, -11, 4, -18]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 85]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[11, -169, -70, -155], [1, 11, 5, -15], [-10, -75, -35, 150], [1, -19, -8, -14]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 85]
    polarization: {a: 9, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[10, 0, 2, 101], [0, 10, -3, 1], [0, 85, -25, 10], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 85]
    polarization: {a: 9, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[6, -169, -34, -27], [1, 6, 1, -7], [5, 80, 15, -40], [-1, 9, 2, 6]]}
      - {ideal: complex, to: 43, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [2, 2, 85]
    polarization: {a: 10, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[6, -169, -18, -64], [1, 6, 2, -4], [-10, 10, -10, 55], [0, -20, -3, -4]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [2, 2, 85]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[6, -169, 34, 27], [1, 6, -1, 7], [5, 80, -15, 40], [-1, 9, -2, -6]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [2, 2, 85]
    polarization: {a: 11, d: 31, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[13, 338, -162, 269], [-2, 13, -7, -31], [10, -95, 50, 150], [1, 21, -10, 20]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [2, 2, 85]
    polarization: {a: 11, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[15, 0, 22, 266], [0, 15, -8, 6], [0, 85, -45, 35], [-1, -1, -1, -18]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [2, 2, 85]
    polarization: {a: 11, d: 123, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[61, 676, -93, 796], [-4, 61, -23, -14], [-10, 180, -65, -25], [-2, -22, 3, -26]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [2, 2, 85]
    polarization: {a: 15, d: 205, b: [7, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[56, 1521, 752, -894], [-9, 56, 22, 146], [20, -190, -80, -325], [2, 42, 21, -32]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [2, 2, 85]
    polarization: {a: 15, d: 205, b: [1, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[3, 338, 32, -74], [-2, 3, 2, 6], [-5, 5, 5, 15], [0, -10, -1, 2]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 2, 85]
    polarization: {a: 17, d: 246, b: [8, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[52, -2028, 590, -625], [12, 52, 15, 115], [-30, -55, -55, -250], [1, -59, 16, -22]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [2, 2, 85]
    polarization: {a: 17, d: 246, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[38, 338, 79, 187], [-2, 38, -6, 17], [-5, 90, -15, 40], [-1, -11, -2, -6]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [5, -2, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [5, -2, 34]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, -2, 34]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[4, 169, 90, 18], [-1, 4, 0, 18], [-2, -2, -5, 32], [0, -10, -5, -5]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, -2, 34]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[6, -169, 70, 14], [1, 6, 0, 14], [-3, -3, -5, -36], [0, -15, 5, -5]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, -2, 34]
    polarization: {a: 5, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[1, -169, 35, 7], [1, 1, 0, 7], [-5, -5, 0, -34], [0, -25, 5, 0]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 58
    T: [5, -2, 34]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[12, -338, 165, 33], [2, 12, 0, 33], [-5, -5, -10, -72], [0, -25, 10, -10]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -2, 34]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[6, -169, 35, 7], [1, 6, 0, 7], [-6, -6, -5, -36], [0, -30, 5, -5]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, -2, 34]
    polarization: {a: 6, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[3, 338, 115, 23], [-2, 3, 0, 23], [-6, -6, -5, 66], [0, -30, -10, -5]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, -2, 34]
    polarization: {a: 6, d: 51, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[2, 507, 255, 51], [-3, 2, 0, 51], [-6, -6, -5, 100], [0, -30, -15, -5]]}
      - {ideal: complex, to: 85, P: [[0, 169, 85, 17], [1, 0, 0, -17], [2, -2, -1, -34], [0, -10, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, -2, 34]
    polarization: {a: 7, d: 45, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[7, 507, 225, 45], [-3, 7, 0, 45], [-7, -7, -10, 98], [0, -35, -15, -10]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, -2, 34]
    polarization: {a: 9, d: 61, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[6, 676, 305, 61], [-4, 6, 0, 61], [-9, -9, -10, 132], [0, -45, -20, -10]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, -2, 34]
    polarization: {a: 9, d: 62, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[9, -676, 310, 62], [4, 9, 0, 62], [-9, -9, -5, -138], [0, -45, 20, -5]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, -2, 34]
    polarization: {a: 10, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[24, 169, 75, 15], [-1, 24, 0, 15], [-10, -10, -25, 24], [0, -50, -5, -25]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, -2, 34]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[13, 338, 85, 17], [-2, 13, 0, 17], [-10, -10, -15, 62], [0, -50, -10, -15]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 67
    T: [5, -2, 34]
    polarization: {a: 10, d: 63, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[21, 676, 315, 63], [-4, 21, 0, 63], [-10, -10, -25, 126], [0, -50, -20, -25]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -2, 34]
    polarization: {a: 11, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[14, 169, 60, 12], [-1, 14, 0, 12], [-6, -6, -15, 28], [0, -30, -5, -15]]}
      - {ideal: complex, to: 92, P: [[0, 169, 32, 74], [1, 0, 2, -6], [3, -37, -1, -34], [-1, -16, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -2, 34]
    polarization: {a: 11, d: 33, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[17, 507, 165, 33], [-3, 17, 0, 33], [-11, -11, -20, 94], [0, -55, -15, -20]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [5, -2, 34]
    polarization: {a: 11, d: 81, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[15, -845, 405, 81], [5, 15, 0, 81], [-11, -11, -10, -174], [0, -55, 25, -10]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, -2, 34]
    polarization: {a: 14, d: 87, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[1, -1014, 435, 87], [6, 1, 0, 87], [-14, -14, 5, -202], [0, -70, 30, 5]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, -2, 34]
    polarization: {a: 15, d: 34, b: [7, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[23, 338, 120, 24], [-2, 23, 0, 24], [-10, -10, -25, 58], [0, -50, -10, -25]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -2, 34]
    polarization: {a: 17, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[2, 507, 90, 18], [-3, 2, 0, 18], [-17, -17, -5, 100], [0, -85, -15, -5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -2, 34]
    polarization: {a: 19, d: 145, b: [0, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[7, -1183, 555, 111], [7, 7, 0, 111], [-15, -15, 0, -238], [0, -75, 35, 0]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, -2, 34]
    polarization: {a: 22, d: 135, b: [5, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[20, -845, 385, 77], [5, 20, 0, 77], [-12, -12, -15, -176], [0, -60, 25, -15]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 76
    T: [5, -2, 34]
    polarization: {a: 38, d: 111, b: [19, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[68, 1183, 430, 86], [-7, 68, 0, 86], [-30, -30, -75, 208], [0, -150, -35, -75]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, 2, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[5, 0, 2, -168], [0, 5, 2, 2], [2, 32, 14, -51], [-1, 9, 3, 38]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, 2, 34]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -169, -69, -119], [1, 1, 1, -34], [-1, 69, 28, 68], [-2, -7, -4, 66]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, 2, 34]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 338, 61, -54], [-2, 8, 1, 31], [3, -37, -6, -51], [1, 16, 3, -12]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, 2, 34]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[6, -169, -28, -183], [1, 6, 2, -13], [2, 32, 8, -17], [-1, 9, 1, 21]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, 2, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -169, 21, -74], [1, 1, 1, 11], [5, -5, 6, 51], [0, 25, -3, 12]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 82
    T: [5, 2, 34]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[13, 338, 61, -54], [-2, 13, 1, 31], [-5, 5, -2, 68], [0, -25, -4, -9]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 2, 34]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[6, -169, 20, 10], [1, 6, 0, 10], [4, 64, -4, 51], [-2, 18, -3, -13]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 2, 34]
    polarization: {a: 6, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[9, 169, 21, -74], [-1, 9, 1, 11], [3, -37, -4, -34], [1, 16, 2, -8]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 2, 34]
    polarization: {a: 6, d: 51, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[34, 169, -26, 494], [-1, 34, -6, -16], [1, -69, 12, 17], [2, 7, -1, 29]]}
      - {ideal: complex, to: 61, P: [[0, 169, -85, 17], [1, 0, 0, 17], [-2, -2, 1, -34], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 2, 34]
    polarization: {a: 7, d: 45, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[29, 169, -19, 751], [-1, 29, -9, -14], [1, -69, 20, 0], [2, 7, 0, 50]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 2, 34]
    polarization: {a: 9, d: 61, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[29, 169, 77, -553], [-1, 29, 7, 42], [1, -69, -18, -68], [2, 7, 4, -41]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 2, 34]
    polarization: {a: 9, d: 62, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[27, -338, 86, 381], [2, 27, -4, 41], [4, 64, -10, 85], [-2, 18, -5, -30]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 2, 34]
    polarization: {a: 10, d: 15, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[4, 169, -21, 74], [-1, 4, -1, -11], [1, -69, 10, 0], [2, 7, 0, 25]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 2, 34]
    polarization: {a: 10, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[6, -169, 59, 114], [1, 6, -1, 29], [-5, 5, -6, -136], [0, -25, 8, -7]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [5, 2, 34]
    polarization: {a: 10, d: 63, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[12, -338, -47, -277], [2, 12, 3, -22], [-5, 5, -2, 68], [0, -25, -4, -9]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 2, 34]
    polarization: {a: 11, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -169, -79, -124], [1, 1, 1, -39], [-3, 37, 16, 136], [-1, -16, -8, 32]]}
      - {ideal: complex, to: 68, P: [[0, 169, -32, 74], [1, 0, 2, 6], [-3, -37, 1, -34], [-1, 16, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 2, 34]
    polarization: {a: 11, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[33, 338, -122, 953], [-2, 33, -12, -67], [2, -138, 50, 85], [4, 14, -5, 120]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 94
    T: [5, 2, 34]
    polarization: {a: 11, d: 81, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[46, -169, 53, 618], [1, 46, -7, 23], [1, 101, -16, 34], [-3, 2, -2, -42]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 2, 34]
    polarization: {a: 14, d: 87, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[13, -507, 59, 114], [3, 13, -1, 29], [7, 27, -2, 68], [-1, 34, -4, -9]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 2, 34]
    polarization: {a: 15, d: 34, b: [7, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[11, -169, 85, 465], [1, 11, -5, 40], [-5, 5, -4, -204], [0, -25, 12, 2]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 2, 34]
    polarization: {a: 17, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[1, -169, -19, -94], [1, 1, 1, -9], [-5, 5, -4, 51], [0, -25, -3, -13]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 2, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[64, 169, -26, 2184], [-1, 64, -26, -26], [-2, 138, -56, -51], [-4, -14, 3, -137]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 2, 34]
    polarization: {a: 22, d: 135, b: [5, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[19, 169, 11, -79], [-1, 19, 1, 6], [-3, 37, 2, 17], [-1, -16, -1, 4]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [5, 2, 34]
    polarization: {a: 38, d: 111, b: [19, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[71, -169, 111, 2506], [1, 71, -29, 41], [-15, -155, 56, -544], [5, -70, 32, 172]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [10, -2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[5, 0, 20, 2], [0, 5, 0, 2], [1, 1, 5, 1], [0, 10, 0, 5]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [10, -2, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [2, 2, 5, -16], [0, 20, 10, 5]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [10, -2, 17]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [-2, -2, -5, 16], [0, -20, -10, -5]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [10, -2, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[4, 169, 60, 6], [-1, 4, 0, 6], [3, 3, 5, -16], [0, 30, 10, 5]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [10, -2, 17]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [10, -2, 17]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [10, -2, 17]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [-2, -2, -5, 16], [0, -20, -10, -5]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [10, -2, 17]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [10, -2, 17]
    polarization: {a: 6, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [10, -2, 17]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [10, -2, 17]
    polarization: {a: 7, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[14, 169, 120, 12], [-1, 14, 0, 12], [-3, -3, -15, 14], [0, -30, -10, -15]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [10, -2, 17]
    polarization: {a: 7, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [-2, -2, -5, 16], [0, -20, -10, -5]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 113
    T: [10, -2, 17]
    polarization: {a: 9, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[16, -169, -25, -87], [1, 16, 5, -2], [-4, -4, -5, 16], [0, -40, -10, -5]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [10, -2, 17]
    polarization: {a: 9, d: 33, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [-2, -2, -5, 16], [0, -20, -10, -5]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [10, -2, 17]
    polarization: {a: 9, d: 43, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[6, -169, 100, 10], [1, 6, 0, 10], [-2, -2, -5, -18], [0, -20, 10, -5]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [10, -2, 17]
    polarization: {a: 10, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[24, 169, 110, 11], [-1, 24, 0, 11], [2, -83, -5, -35], [5, 15, 20, -5]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [10, -2, 17]
    polarization: {a: 10, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [10, -2, 17]
    polarization: {a: 13, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[4, 169, -25, 82], [-1, 4, -5, -3], [-4, -4, -15, -20], [0, -40, 10, -15]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [10, -2, 17]
    polarization: {a: 13, d: 23, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[7, -338, 110, 11], [2, 7, 0, 11], [1, 86, -25, 12], [-5, 15, -10, -25]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [10, -2, 17]
    polarization: {a: 13, d: 30, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [10, -2, 17]
    polarization: {a: 13, d: 45, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[14, 169, 120, 12], [-1, 14, 0, 12], [-3, -3, -15, 14], [0, -30, -10, -15]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [10, -2, 17]
    polarization: {a: 14, d: 63, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[4, 169, -75, 77], [-1, 4, -5, -8], [-2, -2, -5, -18], [0, -20, 10, -5]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [10, -2, 17]
    polarization: {a: 14, d: 67, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[4, 169, 90, 9], [-1, 4, 0, 9], [-2, -2, -5, 16], [0, -20, -10, -5]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [10, -2, 17]
    polarization: {a: 15, d: 26, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[5, 0, 20, 2], [0, 5, 0, 2], [-1, -1, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [10, -2, 17]
    polarization: {a: 21, d: 23, b: [5, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 153, P: [[7, 507, 115, 96], [-3, 7, -5, 11], [-10, -95, -40, 9], [5, -105, -10, -40]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 126
    T: [10, -2, 17]
    polarization: {a: 21, d: 42, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[4, 169, -60, -6], [-1, 4, 0, -6], [-3, -3, 5, -16], [0, -30, 10, 5]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [10, -2, 17]
    polarization: {a: 27, d: 82, b: [3, -11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 156, P: [[20, -845, -285, -451], [5, 20, 25, -26], [-12, -12, -45, 76], [0, -120, -50, -45]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [10, -2, 17]
    polarization: {a: 39, d: 157, b: [15, 16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 155, P: [[40, 845, -285, 394], [-5, 40, -25, -31], [-12, -12, -15, -88], [0, -120, 50, -15]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [10, 2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[5, 0, 3, 338], [0, 5, -2, 3], [1, 16, -6, 74], [-1, 9, -4, -64]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [10, 2, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[6, -169, 34, 169], [1, 6, -1, 34], [1, 16, -3, 37], [-1, 9, -2, -32]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [10, 2, 17]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[10, 0, 3, 338], [0, 10, -2, 3], [-1, -16, 3, -37], [1, -9, 2, 32]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [10, 2, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[5, 0, 3, 338], [0, 5, -2, 3], [1, 16, -6, 74], [-1, 9, -4, -64]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [10, 2, 17]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -169, 35, 0], [1, 1, 0, 35], [1, 16, -3, 37], [-1, 9, -2, -32]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [10, 2, 17]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[15, 0, 6, 676], [0, 15, -4, 6], [-2, 53, -15, -70], [-3, -23, 5, -145]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [10, 2, 17]
    polarization: {a: 5, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[10, 0, 3, 338], [0, 10, -2, 3], [-1, -16, 3, -37], [1, -9, 2, 32]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [10, 2, 17]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 0, 3, 338], [0, 5, -2, 3], [-1, -16, 6, -74], [1, -9, 4, 64]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [10, 2, 17]
    polarization: {a: 6, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[16, -169, 19, 169], [1, 16, -1, 19], [-4, 21, -3, -48], [-1, -41, 3, -27]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 138
    T: [10, 2, 17]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[7, 507, -148, 507], [-3, 7, -3, -148], [-2, -117, 34, -136], [7, -13, 6, 346]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [10, 2, 17]
    polarization: {a: 7, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[10, 0, 3, 338], [0, 10, -2, 3], [-1, -16, 3, -37], [1, -9, 2, 32]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [10, 2, 17]
    polarization: {a: 7, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[10, 0, 3, 338], [0, 10, -2, 3], [-1, -16, 3, -37], [1, -9, 2, 32]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [10, 2, 17]
    polarization: {a: 9, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, -507, 245, 0], [3, 3, 0, 245], [5, 80, -36, 444], [-5, 45, -24, -384]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [10, 2, 17]
    polarization: {a: 9, d: 33, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[36, -169, 40, 845], [1, 36, -5, 40], [-4, -64, 8, -127], [4, -36, 7, 87]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [10, 2, 17]
    polarization: {a: 9, d: 43, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[36, -169, 62, 2197], [1, 36, -13, 62], [-1, 69, -25, -60], [-4, -14, 5, -245]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 144
    T: [10, 2, 17]
    polarization: {a: 10, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 338, -152, 338], [-2, 3, -2, -152], [-6, -11, 3, -462], [1, -59, 27, 57]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [10, 2, 17]
    polarization: {a: 10, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[14, 169, -72, 1183], [-1, 14, -7, -72], [-3, -48, 21, -259], [3, -27, 14, 224]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [10, 2, 17]
    polarization: {a: 13, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 3, 338], [0, 5, -2, 3], [-1, -16, 6, -74], [1, -9, 4, 64]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [10, 2, 17]
    polarization: {a: 13, d: 23, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[24, 169, -71, 1859], [-1, 24, -11, -71], [-4, -64, 28, -317], [4, -36, 17, 297]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [10, 2, 17]
    polarization: {a: 13, d: 30, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[33, 338, -91, 1859], [-2, 33, -11, -91], [-8, -43, 10, -435], [3, -77, 25, 125]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [10, 2, 17]
    polarization: {a: 13, d: 45, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[10, 0, 3, 338], [0, 10, -2, 3], [-1, -16, 3, -37], [1, -9, 2, 32]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [10, 2, 17]
    polarization: {a: 14, d: 63, b: [3, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[13, 338, -31, 169], [-2, 13, -1, -31], [3, -37, 3, 48], [2, 32, -3, 27]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [10, 2, 17]
    polarization: {a: 14, d: 67, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[31, 676, -153, 1352], [-4, 31, -8, -153], [5, -90, 22, 182], [5, 55, -12, 208]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [10, 2, 17]
    polarization: {a: 15, d: 26, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[7, -338, 99, 169], [2, 7, -1, 99], [0, 85, -24, 41], [-5, -5, -1, -241]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [10, 2, 17]
    polarization: {a: 21, d: 23, b: [5, -4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[5, 0, 3, 338], [0, 5, -2, 3], [-1, -16, 6, -74], [1, -9, 4, 64]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 154
    T: [10, 2, 17]
    polarization: {a: 21, d: 42, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[14, 169, -17, 338], [-1, 14, -2, -17], [2, -53, 7, 27], [3, 23, -2, 68]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [10, 2, 17]
    polarization: {a: 27, d: 82, b: [3, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[60, 845, -387, 5408], [-5, 60, -32, -387], [-14, 116, -64, -1109], [-6, -146, 69, -571]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [10, 2, 17]
    polarization: {a: 39, d: 157, b: [15, -16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 338, 10, 0], [-2, 3, 0, 10], [3, -37, -1, -16], [2, 32, 1, -9]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [13, 0, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 172, P: [[5, 0, 13, 26], [0, 5, -2, 1], [1, 26, -7, 11], [-2, 13, -11, -7]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [13, 0, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[4, 169, -65, 65], [-1, 4, -5, -5], [-2, 13, -12, -9], [-1, -26, 9, -12]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [13, 0, 13]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[6, -169, 65, 0], [1, 6, 0, 5], [1, 26, -6, 8], [-2, 13, -8, -6]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [13, 0, 13]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[6, -169, 65, 0], [1, 6, 0, 5], [1, 26, -6, 8], [-2, 13, -8, -6]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [13, 0, 13]
    polarization: {a: 6, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[10, 0, 52, 39], [0, 10, -3, 4], [-1, -26, 3, -14], [2, -13, 14, 3]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [13, 0, 13]
    polarization: {a: 6, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[15, 0, 39, -52], [0, 15, 4, 3], [-1, 39, 8, 11], [-3, -13, -11, 8]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [13, 0, 13]
    polarization: {a: 9, d: 29, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[15, 0, 13, 91], [0, 15, -7, 1], [-1, -26, 11, -8], [2, -13, 8, 11]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [13, 0, 13]
    polarization: {a: 9, d: 29, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[11, -169, 91, 52], [1, 11, -4, 7], [1, 26, -11, 8], [-2, 13, -8, -11]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [13, 0, 13]
    polarization: {a: 10, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[10, 0, 52, 39], [0, 10, -3, 4], [-1, -26, 3, -14], [2, -13, 14, 3]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [13, 0, 13]
    polarization: {a: 10, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[4, 169, 65, 0], [-1, 4, 0, 5], [-3, -13, -9, 12], [1, -39, -12, -9]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [13, 0, 13]
    polarization: {a: 14, d: 79, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[32, -338, -117, -234], [2, 32, 18, -9], [0, 65, 31, 7], [-5, 0, -7, 31]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [13, 0, 13]
    polarization: {a: 15, d: 46, b: [2, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[4, 169, 104, 13], [-1, 4, -1, 8], [2, -13, -1, -17], [1, 26, 17, -1]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [13, 0, 13]
    polarization: {a: 15, d: 46, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[29, 169, 65, 260], [-1, 29, -20, 5], [-3, 52, -42, 1], [-4, -39, -1, -42]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [13, 0, 13]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 173, P: [[34, 169, 104, -117], [-1, 34, 9, 8], [-4, 26, 2, 19], [-2, -52, -19, 2]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [13, 0, 13]
    polarization: {a: 18, d: 47, b: [4, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 157, P: [[1, -169, 13, 26], [1, 1, -2, 1], [-2, 13, 3, -4], [-1, -26, 4, 3]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [13, 0, 13]
    polarization: {a: 18, d: 47, b: [4, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 174, P: [[6, -169, 65, 0], [1, 6, 0, 5], [1, 26, -6, 8], [-2, 13, -8, -6]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [13, 0, 13]
    polarization: {a: 23, d: 30, b: [2, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 171, P: [[3, -507, -195, -130], [3, 3, 10, -15], [-9, 26, -16, 53], [-2, -117, -53, -16]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [13, 0, 13]
    polarization: {a: 23, d: 30, b: [2, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 170, P: [[12, 507, -169, 312], [-3, 12, -24, -13], [-10, 0, -61, -62], [0, -130, 62, -61]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
