format: 1
kind: surfaces
discriminant: -1072
ideals:
  - {id: 1, norm: 16, r: 6}
classes:
  - id: 1
    T: [1, 0, 268]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 398, P: [[6, -268, 104, -54], [1, 6, 4, 7], [16, 0, 88, 78], [0, 16, -4, 5]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 268]
    polarization: {a: 2, d: 135, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 394, P: [[126, -1340, -40, -1546], [5, 126, 92, 9], [10, 268, 192, 24], [-1, 10, 0, 12]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 268], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 268]
    polarization: {a: 3, d: 90, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[2, 1340, -336, 92], [-5, 2, -8, -22], [-16, 0, -24, -70], [0, -16, 4, -1]]}
      - {ideal: complex, to: 3, P: [[1, -268, 90, 0], [-1, -1, 0, -90], [-3, 0, -1, -268], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 268]
    polarization: {a: 5, d: 54, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[58, 268, 440, -146], [-1, 58, 12, 29], [-6, 268, 48, 140], [-1, -6, -8, 2]]}
      - {ideal: complex, to: 4, P: [[1, -268, 54, 0], [-1, -1, 0, -54], [-5, 0, -1, -268], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 268]
    polarization: {a: 6, d: 45, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[44, -536, 392, 250], [2, 44, -12, 23], [10, 268, -80, 124], [-1, 10, -8, -6]]}
      - {ideal: complex, to: 5, P: [[1, -268, 45, 0], [-1, -1, 0, -45], [-6, 0, -1, -268], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 268]
    polarization: {a: 7, d: 39, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[46, 804, 208, 428], [-3, 46, -24, 10], [-22, 268, -168, 46], [-1, -22, -4, -11]]}
      - {ideal: complex, to: 6, P: [[2, -268, 39, 0], [-1, -2, 0, -39], [-7, 0, -2, -268], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 268]
    polarization: {a: 7, d: 346, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[6, 1876, 480, 328], [-7, 6, -16, 28], [-16, 0, -40, 62], [0, -16, -4, -3]]}
      - {ideal: complex, to: 7, P: [[3, -804, 346, 0], [-3, -3, 0, -346], [-7, 0, -3, -804], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 268]
    polarization: {a: 9, d: 30, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[62, 804, 352, -224], [-3, 62, 16, 24], [-28, 536, 136, 218], [-2, -28, -12, 7]]}
      - {ideal: complex, to: 8, P: [[1, -268, 30, 0], [-1, -1, 0, -30], [-9, 0, -1, -268], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 268]
    polarization: {a: 9, d: 121, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[58, 268, 440, -146], [-1, 58, 12, 29], [-6, 268, 48, 140], [-1, -6, -8, 2]]}
      - {ideal: complex, to: 9, P: [[4, -536, 121, 0], [-2, -4, 0, -121], [-9, 0, -4, -536], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 268]
    polarization: {a: 9, d: 477, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[6, 1876, 480, 328], [-7, 6, -16, 28], [-16, 0, -40, 62], [0, -16, -4, -3]]}
      - {ideal: complex, to: 10, P: [[2, -1072, 477, 0], [-4, -2, 0, -477], [-9, 0, -2, -1072], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 268]
    polarization: {a: 10, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[22, -268, 80, -124], [1, 22, 8, 6], [10, 268, 88, 78], [-1, 10, -4, 5]]}
      - {ideal: complex, to: 11, P: [[1, -268, 27, 0], [-1, -1, 0, -27], [-10, 0, -1, -268], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 268]
    polarization: {a: 11, d: 99, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[44, -536, 392, 250], [2, 44, -12, 23], [10, 268, -80, 124], [-1, 10, -8, -6]]}
      - {ideal: complex, to: 12, P: [[4, -536, 99, 0], [-2, -4, 0, -99], [-11, 0, -4, -536], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 268]
    polarization: {a: 11, d: 390, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[100, 536, 792, 166], [-2, 100, -4, 49], [-6, 268, -16, 132], [-1, -6, -8, -2]]}
      - {ideal: complex, to: 13, P: [[1, -1072, 390, 0], [-4, -1, 0, -390], [-11, 0, -1, -1072], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 268]
    polarization: {a: 11, d: 610, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[6, 1876, 480, 328], [-7, 6, -16, 28], [-16, 0, -40, 62], [0, -16, -4, -3]]}
      - {ideal: complex, to: 14, P: [[3, -1340, 610, 0], [-5, -3, 0, -610], [-11, 0, -3, -1340], [0, 11, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 268]
    polarization: {a: 13, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[22, -268, 80, -124], [1, 22, 8, 6], [10, 268, 88, 78], [-1, 10, -4, 5]]}
      - {ideal: complex, to: 15, P: [[2, -268, 21, 0], [-1, -2, 0, -21], [-13, 0, -2, -268], [0, 13, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 268]
    polarization: {a: 13, d: 330, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[2, 1340, -336, 92], [-5, 2, -8, -22], [-16, 0, -24, -70], [0, -16, 4, -1]]}
      - {ideal: complex, to: 16, P: [[1, -1072, 330, 0], [-4, -1, 0, -330], [-13, 0, -1, -1072], [0, 13, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 268]
    polarization: {a: 13, d: 745, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[104, -5360, 360, -2166], [20, 104, 132, 39], [42, 268, 280, 102], [-1, 42, -4, 17]]}
      - {ideal: complex, to: 17, P: [[6, -1608, 745, 0], [-6, -6, 0, -745], [-13, 0, -6, -1608], [0, 13, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 268]
    polarization: {a: 14, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[38, -268, 256, 32], [1, 38, 0, 16], [4, 536, -56, 194], [-2, 4, -12, -5]]}
      - {ideal: complex, to: 18, P: [[5, -268, 21, 0], [-1, -5, 0, -21], [-14, 0, -5, -268], [0, 14, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 268]
    polarization: {a: 14, d: 173, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[58, 268, 440, -146], [-1, 58, 12, 29], [-6, 268, 48, 140], [-1, -6, -8, 2]]}
      - {ideal: complex, to: 19, P: [[3, -804, 173, 0], [-3, -3, 0, -173], [-14, 0, -3, -804], [0, 14, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 268]
    polarization: {a: 15, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[54, -268, 64, -528], [1, 54, 32, 8], [14, 804, 472, 126], [-3, 14, -4, 29]]}
      - {ideal: complex, to: 20, P: [[1, -268, 18, 0], [-1, -1, 0, -18], [-15, 0, -1, -268], [0, 15, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 268]
    polarization: {a: 15, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[12, -536, 184, -178], [2, 12, 12, 13], [26, 268, 136, 218], [-1, 26, -12, 7]]}
      - {ideal: complex, to: 21, P: [[4, -268, 19, 0], [-1, -4, 0, -19], [-15, 0, -4, -268], [0, 15, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 268]
    polarization: {a: 15, d: 286, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[142, 804, 840, -230], [-3, 142, 20, 55], [-12, 536, 72, 210], [-2, -12, -12, 3]]}
      - {ideal: complex, to: 22, P: [[1, -1072, 286, 0], [-4, -1, 0, -286], [-15, 0, -1, -1072], [0, 15, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 268]
    polarization: {a: 15, d: 287, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[150, 1876, 328, 778], [-7, 150, -44, 15], [-28, 536, -168, 46], [-2, -28, -4, -11]]}
      - {ideal: complex, to: 23, P: [[4, -1072, 287, 0], [-4, -4, 0, -287], [-15, 0, -4, -1072], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 268]
    polarization: {a: 17, d: 66, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[42, -1876, -512, -600], [7, 42, 32, -28], [52, 536, 312, -162], [-2, 52, 12, 21]]}
      - {ideal: complex, to: 24, P: [[7, -536, 66, 0], [-2, -7, 0, -66], [-17, 0, -7, -536], [0, 17, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 268]
    polarization: {a: 17, d: 142, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[142, 804, 1128, 74], [-3, 142, 4, 71], [-18, 804, 16, 404], [-3, -18, -24, -2]]}
      - {ideal: complex, to: 25, P: [[1, -804, 142, 0], [-3, -1, 0, -142], [-17, 0, -1, -804], [0, 17, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 268]
    polarization: {a: 17, d: 774, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[214, -2412, 2216, 210], [9, 214, 4, 139], [20, 536, -8, 334], [-2, 20, -20, -3]]}
      - {ideal: complex, to: 26, P: [[5, -1876, 774, 0], [-7, -5, 0, -774], [-17, 0, -5, -1876], [0, 17, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 268]
    polarization: {a: 17, d: 1009, b: [0, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 379, P: [[126, 804, 1032, -742], [-3, 126, 52, 71], [-6, 268, 112, 148], [-1, -6, -8, 6]]}
      - {ideal: complex, to: 27, P: [[0, 2144, -1009, 0], [8, 0, 0, 1009], [17, 0, 0, 2144], [0, -17, 8, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 268]
    polarization: {a: 18, d: 375, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[56, -3216, -936, -586], [12, 56, 28, -55], [42, 268, 120, -186], [-1, 42, 12, 9]]}
      - {ideal: complex, to: 28, P: [[7, -1340, 375, 0], [-5, -7, 0, -375], [-18, 0, -7, -1340], [0, 18, -5, 7]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 268]
    polarization: {a: 18, d: 731, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[104, -1072, 408, -954], [4, 104, 60, 33], [10, 268, 152, 86], [-1, 10, -4, 9]]}
      - {ideal: complex, to: 29, P: [[5, -1876, 731, 0], [-7, -5, 0, -731], [-18, 0, -5, -1876], [0, 18, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 268]
    polarization: {a: 19, d: 127, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 360, P: [[42, 268, -8, 334], [-1, 42, -20, -3], [-6, 268, -128, -16], [-1, -6, 0, -8]]}
      - {ideal: complex, to: 30, P: [[0, 804, -127, 0], [3, 0, 0, 127], [19, 0, 0, 804], [0, -19, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 268]
    polarization: {a: 21, d: 818, b: [5, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 393, P: [[100, 536, 792, 166], [-2, 100, -4, 49], [-6, 268, -16, 132], [-1, -6, -8, -2]]}
      - {ideal: complex, to: 31, P: [[3, -1340, 516, 0], [-5, -3, 0, -516], [-13, 0, -3, -1340], [0, 13, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 268]
    polarization: {a: 21, d: 1277, b: [4, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 361, P: [[126, -1340, -40, -1546], [5, 126, 92, 9], [10, 268, 192, 24], [-1, 10, 0, 12]]}
      - {ideal: complex, to: 32, P: [[1, -268, 134, 0], [-1, -1, 0, -134], [-2, 0, -1, -268], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 268]
    polarization: {a: 23, d: 106, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 365, P: [[66, -804, 392, -286], [3, 66, 20, 27], [20, 536, 136, 218], [-2, 20, -12, 7]]}
      - {ideal: complex, to: 33, P: [[3, -536, 72, 0], [-2, -3, 0, -72], [-15, 0, -3, -536], [0, 15, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 268]
    polarization: {a: 23, d: 190, b: [9, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 378, P: [[44, -536, -232, -498], [2, 44, 28, -11], [10, 268, 168, -46], [-1, 10, 4, 11]]}
      - {ideal: complex, to: 34, P: [[3, -268, 46, 0], [-1, -3, 0, -46], [-6, 0, -3, -268], [0, 6, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 268]
    polarization: {a: 23, d: 1410, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[258, 5628, 3592, 114], [-21, 258, 20, 227], [-44, 536, 40, 474], [-2, -44, -28, -1]]}
      - {ideal: complex, to: 35, P: [[1, -2948, 1410, 0], [-11, -1, 0, -1410], [-23, 0, -1, -2948], [0, 23, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 268]
    polarization: {a: 25, d: 386, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[66, 3484, -768, 976], [-13, 66, -64, -56], [-54, 268, -264, -234], [-1, -54, 12, -15]]}
      - {ideal: complex, to: 36, P: [[1, -1608, 386, 0], [-6, -1, 0, -386], [-25, 0, -1, -1608], [0, 25, -6, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 268]
    polarization: {a: 33, d: 33, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 396, P: [[20, 536, 360, -22], [-2, 20, 4, 23], [-38, 268, 16, 404], [-1, -38, -24, -2]]}
      - {ideal: complex, to: 37, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 268]
    polarization: {a: 35, d: 927, b: [4, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 359, P: [[2, 1340, 336, -92], [-5, 2, 8, 22], [-16, 0, 24, 70], [0, -16, -4, 1]]}
      - {ideal: complex, to: 38, P: [[0, 268, -89, 0], [1, 0, 0, 89], [3, 0, 0, 268], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 268]
    polarization: {a: 69, d: 4490, b: [1, 34]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 395, P: [[262, -17420, -7920, -4340], [65, 262, 200, -470], [132, 536, 408, -954], [-2, 132, 60, 33]]}
      - {ideal: complex, to: 39, P: [[1, -268, 134, 0], [-1, -1, 0, -134], [-2, 0, -1, -268], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 268]
    polarization: {a: 71, d: 1223, b: [0, 18]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 397, P: [[68, 6968, 1640, 138], [-26, 68, 4, 103], [-102, 268, 16, 404], [-1, -102, -24, -2]]}
      - {ideal: complex, to: 40, P: [[0, 4288, -1089, 0], [16, 0, 0, 1089], [63, 0, 0, 4288], [0, -63, 16, 0]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 0, 134]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[6, -268, -56, -148], [1, 6, 4, -6], [8, 0, 20, -62], [0, 16, 4, 6]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 0, 134]
    polarization: {a: 3, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[2, -804, 200, -84], [3, 2, 4, 26], [8, 0, 12, 70], [0, 16, -4, 2]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 0, 134]
    polarization: {a: 5, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[2, -804, -296, -476], [3, 2, 12, -34], [16, 0, 60, -186], [0, 32, 12, 18]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 0, 134]
    polarization: {a: 5, d: 109, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[2, -804, 200, -84], [3, 2, 4, 26], [-8, 0, -12, -70], [0, -16, 4, -2]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [2, 0, 134]
    polarization: {a: 5, d: 109, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[94, -1340, 128, -1040], [5, 94, 32, 24], [10, 268, 76, 86], [-2, 20, -4, 18]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [2, 0, 134]
    polarization: {a: 7, d: 77, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[10, -1876, -752, -992], [7, 10, 24, -88], [-24, 0, -68, 318], [0, -48, -20, -22]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [2, 0, 134]
    polarization: {a: 7, d: 77, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[6, 1876, 176, 848], [-7, 6, -24, 16], [-24, 0, -84, 46], [0, -48, -4, -22]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [2, 0, 134]
    polarization: {a: 7, d: 175, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[102, 1876, 696, 308], [-7, 102, -4, 86], [14, -268, -4, -202], [2, 28, 12, 2]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 49
    T: [2, 0, 134]
    polarization: {a: 7, d: 175, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[130, 1340, 688, -96], [-5, 130, 8, 88], [-14, 268, 4, 202], [-2, -28, -12, -2]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 50
    T: [2, 0, 134]
    polarization: {a: 9, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[6, -268, -56, -148], [1, 6, 4, -6], [8, 0, 20, -62], [0, 16, 4, 6]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 0, 134]
    polarization: {a: 9, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[6, -268, -56, -148], [1, 6, 4, -6], [-8, 0, -20, 62], [0, -16, -4, -6]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [2, 0, 134]
    polarization: {a: 9, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[42, 268, -104, 644], [-1, 42, -20, -18], [-14, 268, -132, -234], [-2, -28, 12, -30]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [2, 0, 134]
    polarization: {a: 11, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[26, 268, 72, -116], [-1, 26, 4, 10], [6, -268, -44, -78], [2, 12, 4, -10]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [2, 0, 134]
    polarization: {a: 11, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[26, 268, 56, 148], [-1, 26, -4, 6], [-14, 268, -52, 54], [-2, -28, -4, -14]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 0, 134]
    polarization: {a: 11, d: 49, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[2, -804, 312, -324], [3, 2, 12, 42], [-16, 0, -68, -218], [0, -32, 12, -14]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [2, 0, 134]
    polarization: {a: 11, d: 49, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[46, -1340, 712, 580], [5, 46, -12, 86], [26, 268, -76, 450], [-2, 52, -28, -26]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [2, 0, 134]
    polarization: {a: 11, d: 195, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[2, -804, 200, -84], [3, 2, 4, 26], [8, 0, 12, 70], [0, 16, -4, 2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [2, 0, 134]
    polarization: {a: 13, d: 93, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[54, 1876, -144, 768], [-7, 54, -24, -24], [30, -268, 108, 94], [2, 60, -4, 26]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [2, 0, 134]
    polarization: {a: 13, d: 93, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[62, 804, 352, -448], [-3, 62, 16, 48], [-14, 268, 68, 218], [-2, -28, -12, 14]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 60
    T: [2, 0, 134]
    polarization: {a: 13, d: 375, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[18, -2948, -1200, -1104], [11, 18, 24, -144], [-24, 0, -36, 326], [0, -48, -20, -14]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [2, 0, 134]
    polarization: {a: 13, d: 375, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[146, 3484, 1632, -1736], [-13, 146, 64, 220], [-30, 268, 116, 498], [-2, -60, -28, 22]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [2, 0, 134]
    polarization: {a: 15, d: 37, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[38, -268, -24, -676], [1, 38, 20, 2], [-10, -268, -148, 30], [2, -20, -4, -38]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 63
    T: [2, 0, 134]
    polarization: {a: 15, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[74, 268, -136, 1172], [-1, 74, -36, -26], [-12, 536, -260, -266], [-4, -24, 12, -62]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 64
    T: [2, 0, 134]
    polarization: {a: 15, d: 143, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[74, -1876, 1016, 388], [7, 74, -4, 126], [26, 268, -12, 466], [-2, 52, -28, -10]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [2, 0, 134]
    polarization: {a: 15, d: 439, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[118, 1876, 208, 1392], [-7, 118, -40, 16], [14, -268, 84, -46], [2, 28, 4, 22]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 66
    T: [2, 0, 134]
    polarization: {a: 15, d: 439, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[250, 268, 784, 1536], [-1, 250, -40, 88], [-4, 536, -92, 178], [-4, -8, -12, -26]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 67
    T: [2, 0, 134]
    polarization: {a: 17, d: 505, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[126, 804, 240, 1400], [-3, 126, -40, 20], [6, -268, 84, -46], [2, 12, 4, 22]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [2, 0, 134]
    polarization: {a: 17, d: 505, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[126, -1340, 776, 596], [5, 126, -12, 94], [10, 268, -28, 194], [-2, 20, -12, -10]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 69
    T: [2, 0, 134]
    polarization: {a: 19, d: 179, b: [5, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 256, P: [[34, -5092, 2440, 476], [19, 34, 4, 306], [-72, 0, -76, -1158], [0, -144, 68, -2]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [2, 0, 134]
    polarization: {a: 19, d: 179, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[70, -268, 136, -100], [1, 70, 4, 18], [2, 268, 12, 70], [-2, 4, -4, 2]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [2, 0, 134]
    polarization: {a: 21, d: 163, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[38, -4556, -2040, -2788], [17, 38, 68, -238], [-72, 0, -212, 1086], [0, -144, -68, -70]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 72
    T: [2, 0, 134]
    polarization: {a: 21, d: 163, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[162, 3484, 528, 2008], [-13, 162, -56, 52], [-60, 536, -252, 138], [-4, -120, -12, -66]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [2, 0, 134]
    polarization: {a: 23, d: 705, b: [0, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[126, 804, 240, 1400], [-3, 126, -40, 20], [-6, 268, -84, 46], [-2, -12, -4, -22]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [2, 0, 134]
    polarization: {a: 25, d: 49, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[38, -268, -24, -676], [1, 38, 20, 2], [-10, -268, -148, 30], [2, -20, -4, -38]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 75
    T: [2, 0, 134]
    polarization: {a: 25, d: 49, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[70, -268, 8, -1204], [1, 70, 36, 10], [4, 536, 268, 134], [-4, 8, -4, 66]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [2, 0, 134]
    polarization: {a: 27, d: 497, b: [3, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[2, -804, 200, -84], [3, 2, 4, 26], [-8, 0, -12, -70], [0, -16, 4, -2]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [2, 0, 134]
    polarization: {a: 27, d: 497, b: [3, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[102, -268, 232, 1532], [1, 102, -44, 18], [2, 268, -116, 38], [-2, 4, -4, -30]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [2, 0, 134]
    polarization: {a: 35, d: 1123, b: [17, -17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[62, 9380, -4240, 3496], [-35, 62, -136, -564], [70, -268, 340, 1090], [2, 140, -60, 70]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [2, 0, 134]
    polarization: {a: 35, d: 1123, b: [17, 17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[194, -9380, 5008, 984], [35, 194, 8, 628], [68, 536, -60, 1258], [-4, 136, -76, -34]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [2, 0, 134]
    polarization: {a: 69, d: 2245, b: [0, 34]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[394, 268, 264, -3284], [-1, 394, 100, 58], [-2, 804, 204, 118], [-6, -4, -4, 50]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, 0, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 318, P: [[16, 0, 8, -70], [0, 16, 4, -1], [1, 134, 32, -12], [-2, 4, 0, 8]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 82
    T: [4, 0, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[64, 0, 264, -166], [0, 64, 4, 15], [1, 134, 12, 29], [-2, 4, -8, 6]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [4, 0, 67]
    polarization: {a: 2, d: 36, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 312, P: [[60, -536, 216, -282], [2, 60, 12, 9], [1, 134, 12, 29], [-2, 4, -8, 6]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 67], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [4, 0, 67]
    polarization: {a: 3, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[48, 0, 152, 278], [0, 48, -20, 17], [-1, -134, 52, -53], [2, -4, 8, 10]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, 0, 67]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[38, -268, 96, -304], [1, 38, 16, 0], [1, 134, 44, 17], [-2, 4, -8, 14]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, 0, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[32, 0, 264, -166], [0, 32, 4, 15], [1, 134, 24, 58], [-2, 4, -16, 12]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [4, 0, 67]
    polarization: {a: 4, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[32, 0, 248, -26], [0, 32, -4, 17], [-1, -134, 8, -70], [2, -4, 16, -4]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, 0, 67]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[42, 268, 312, -50], [-1, 42, -4, 21], [-7, 134, -40, 82], [-2, -28, -16, -4]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 0, 67]
    polarization: {a: 4, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[18, -804, 168, -398], [3, 18, 20, 3], [9, 134, 56, 46], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 89, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 90
    T: [4, 0, 67]
    polarization: {a: 5, d: 57, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[66, -804, 576, 320], [3, 66, -32, 48], [-9, -134, 60, -123], [2, -36, 24, 6]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 0, 67]
    polarization: {a: 5, d: 57, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[14, 804, 288, 160], [-3, 14, -16, 24], [-8, 0, -52, 53], [0, -32, -8, -10]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 0, 67]
    polarization: {a: 6, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[6, -268, -56, -46], [1, 6, 4, -5], [-8, 0, -20, 41], [0, -32, -8, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, 0, 67]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[26, 268, 112, 92], [-1, 26, -8, 10], [-7, 134, -52, 53], [-2, -28, -8, -10]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, 0, 67]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[38, -268, 88, -234], [1, 38, 12, 1], [-9, -134, -64, 24], [2, -36, 0, -16]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, 0, 67]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[22, -268, 128, -48], [1, 22, 0, 8], [1, 134, -20, 41], [-2, 4, -8, -2]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, 0, 67]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[6, -268, -56, -46], [1, 6, 4, -5], [-8, 0, -20, 41], [0, -32, -8, -2]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 0, 67]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[10, 268, -16, 140], [-1, 10, -8, 2], [-8, 0, -44, -17], [0, -32, 8, -14]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, 0, 67]
    polarization: {a: 7, d: 39, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[36, 536, -152, 258], [-2, 36, -12, -5], [7, -134, 44, 17], [2, 28, -8, 14]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, 0, 67]
    polarization: {a: 7, d: 39, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[34, -804, 112, -444], [3, 34, 24, -2], [9, 134, 76, 5], [-2, 36, -8, 22]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [4, 0, 67]
    polarization: {a: 8, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[6, -268, -56, -46], [1, 6, 4, -5], [-8, 0, -20, 41], [0, -32, -8, -2]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, 0, 67]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[14, 804, -200, 142], [-3, 14, -4, -11], [-24, 0, -4, -99], [0, -96, 24, -10]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, 0, 67]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[6, -268, -56, -46], [1, 6, 4, -5], [-8, 0, -20, 41], [0, -32, -8, -2]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, 0, 67]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[10, 268, -16, 140], [-1, 10, -8, 2], [-8, 0, -44, -17], [0, -32, 8, -14]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, 0, 67]
    polarization: {a: 8, d: 76, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[2, -804, 200, -142], [3, 2, 4, 11], [-8, 0, -12, -29], [0, -32, 8, -6]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, 0, 67]
    polarization: {a: 8, d: 76, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[2, -804, 200, -142], [3, 2, 4, 11], [8, 0, 12, 29], [0, 32, -8, 6]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 0, 67]
    polarization: {a: 8, d: 80, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[38, -2412, 760, -754], [9, 38, 28, 37], [-24, 0, -100, -63], [0, -96, 24, -34]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 0, 67]
    polarization: {a: 8, d: 80, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[14, 804, 288, 160], [-3, 14, -16, 24], [-8, 0, -52, 53], [0, -32, -8, -10]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, 0, 67]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[46, 804, 456, -238], [-3, 46, 4, 27], [6, -268, -68, -75], [4, 24, 24, -26]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, 0, 67]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[18, -804, 168, -398], [3, 18, 20, 3], [9, 134, 56, 46], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, 0, 67]
    polarization: {a: 9, d: 121, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[64, 0, 264, -166], [0, 64, 4, 15], [-1, -134, -12, -29], [2, -4, 8, -6]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, 0, 67]
    polarization: {a: 9, d: 121, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[54, -268, 488, 18], [1, 54, -12, 35], [1, 134, -40, 82], [-2, 4, -16, -4]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, 0, 67]
    polarization: {a: 10, d: 62, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[14, -1340, 504, -122], [5, 14, -4, 33], [-16, 0, -4, -99], [0, -64, 24, -10]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, 0, 67]
    polarization: {a: 10, d: 62, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[34, -804, 112, -444], [3, 34, 24, -2], [9, 134, 76, 5], [-2, 36, -8, 22]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, 0, 67]
    polarization: {a: 11, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[12, -536, 24, -210], [2, 12, 12, -3], [-15, 134, -72, 94], [-2, -60, -16, -12]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, 0, 67]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[10, 268, -16, 140], [-1, 10, -8, 2], [-8, 0, -44, -17], [0, -32, 8, -14]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [4, 0, 67]
    polarization: {a: 11, d: 99, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[48, 0, 152, 278], [0, 48, -20, 17], [-1, -134, 52, -53], [2, -4, 8, 10]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [4, 0, 67]
    polarization: {a: 11, d: 99, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[52, 536, -120, 514], [-2, 52, -28, 3], [-7, 134, -76, -5], [-2, -28, 8, -22]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, 0, 67]
    polarization: {a: 12, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[12, -536, 24, -210], [2, 12, 12, -3], [-15, 134, -72, 94], [-2, -60, -16, -12]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, 0, 67]
    polarization: {a: 12, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[6, -268, -120, -22], [1, 6, 4, -9], [1, 134, 64, -24], [-2, 4, 0, 16]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [4, 0, 67]
    polarization: {a: 12, d: 140, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[110, 804, 648, 226], [-3, 110, -28, 51], [6, -268, 60, -123], [4, 24, 24, 6]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [4, 0, 67]
    polarization: {a: 12, d: 140, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[60, 1608, 888, -266], [-6, 60, -4, 57], [-15, 134, -16, 140], [-2, -60, -32, 8]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [4, 0, 67]
    polarization: {a: 12, d: 145, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[66, -804, 576, 320], [3, 66, -32, 48], [-9, -134, 60, -123], [2, -36, 24, 6]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [4, 0, 67]
    polarization: {a: 12, d: 145, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[54, -268, 376, -610], [1, 54, 28, 13], [1, 134, 56, 46], [-2, 4, -16, 20]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [4, 0, 67]
    polarization: {a: 13, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[64, 0, 40, -350], [0, 64, 20, -5], [-3, -402, -128, 48], [6, -12, 0, -32]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [4, 0, 67]
    polarization: {a: 13, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[26, 268, 112, 92], [-1, 26, -8, 10], [-7, 134, -52, 53], [-2, -28, -8, -10]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [4, 0, 67]
    polarization: {a: 16, d: 44, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[38, -268, 88, -234], [1, 38, 12, 1], [-9, -134, -64, 24], [2, -36, 0, -16]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [4, 0, 67]
    polarization: {a: 16, d: 44, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[22, -268, 128, -48], [1, 22, 0, 8], [1, 134, -20, 41], [-2, 4, -8, -2]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, 0, 67]
    polarization: {a: 16, d: 107, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[14, -1340, -504, 122], [5, 14, 4, -33], [-16, 0, 4, 99], [0, -64, -24, 10]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [4, 0, 67]
    polarization: {a: 16, d: 107, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[124, -536, 776, -894], [2, 124, 36, 35], [3, 402, 92, 133], [-6, 12, -40, 38]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [4, 0, 67]
    polarization: {a: 18, d: 18, b: [8, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 284, P: [[10, 268, -136, 118], [-1, 10, -4, -7], [-1, -134, 64, -24], [2, -4, 0, 16]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [4, 0, 67]
    polarization: {a: 18, d: 18, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[6, -268, -112, -92], [1, 6, 8, -10], [1, 134, 76, 5], [-2, 4, -8, 22]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [4, 0, 67]
    polarization: {a: 20, d: 166, b: [3, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[48, 0, 152, 278], [0, 48, -20, 17], [-1, -134, 52, -53], [2, -4, 8, 10]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [4, 0, 67]
    polarization: {a: 20, d: 166, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 285, P: [[52, 536, -120, 514], [-2, 52, -28, 3], [-7, 134, -76, -5], [-2, -28, 8, -22]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [4, 0, 67]
    polarization: {a: 21, d: 92, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[16, -2144, 248, -1098], [8, 16, 60, -7], [-31, 134, -244, 125], [-2, -124, -8, -58]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [4, 0, 67]
    polarization: {a: 21, d: 92, b: [8, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 268, P: [[18, -804, 168, -398], [3, 18, 20, 3], [9, 134, 56, 46], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [4, 0, 67]
    polarization: {a: 23, d: 24, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[10, 268, 136, -118], [-1, 10, 4, 7], [-1, -134, -64, 24], [2, -4, 0, -16]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [4, 0, 67]
    polarization: {a: 23, d: 24, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[6, -268, -112, -92], [1, 6, 8, -10], [1, 134, 76, 5], [-2, 4, -8, 22]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [4, 0, 67]
    polarization: {a: 33, d: 33, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 258, P: [[16, 0, 8, -70], [0, 16, 4, -1], [-1, -134, -32, 12], [2, -4, 0, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [4, 0, 67]
    polarization: {a: 33, d: 33, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 316, P: [[4, -1608, 776, -358], [6, 4, 4, 47], [49, 134, -16, 408], [-2, 196, -96, 32]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [4, 0, 67]
    polarization: {a: 34, d: 36, b: [17, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[62, 804, 224, 184], [-3, 62, -16, 20], [-34, -268, -132, -51], [4, -136, 24, -42]]}
      - {ideal: complex, to: 140, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 141
    T: [4, 0, 67]
    polarization: {a: 68, d: 69, b: [34, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[128, 0, 376, 998], [0, 128, -68, 49], [-63, 134, -256, -440], [-2, -252, 128, -112]]}
      - {ideal: complex, to: 141, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 142
    T: [4, 4, 68]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[6, -268, 80, 40], [1, 6, 0, 20], [4, -8, 8, 68], [0, 16, -4, 4]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [4, 4, 68]
    polarization: {a: 3, d: 23, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[6, -268, 80, 40], [1, 6, 0, 20], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [4, 4, 68]
    polarization: {a: 3, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[10, 268, -56, 240], [-1, 10, -4, -16], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [4, 4, 68]
    polarization: {a: 5, d: 57, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[18, -804, 112, 56], [3, 18, 0, 28], [-8, 16, -8, -68], [0, -32, 4, -4]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [4, 4, 68]
    polarization: {a: 5, d: 57, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[14, 804, -88, 224], [-3, 14, -4, -24], [-8, 16, -8, -68], [0, -32, 4, -4]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [4, 4, 68]
    polarization: {a: 7, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[6, -268, -88, -312], [1, 6, 4, -20], [-8, 16, -8, 204], [0, -32, -12, -20]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [4, 4, 68]
    polarization: {a: 7, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[10, 268, 48, 24], [-1, 10, 0, 12], [-8, 16, -8, 68], [0, -32, -4, -12]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [4, 4, 68]
    polarization: {a: 7, d: 39, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[6, -268, -56, -296], [1, 6, 4, -12], [-4, 8, -8, 68], [0, -16, -4, -12]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [4, 4, 68]
    polarization: {a: 7, d: 39, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[70, -268, 8, -2408], [1, 70, 36, 20], [4, 264, 136, 68], [-4, 8, -4, 132]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [4, 4, 68]
    polarization: {a: 9, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[42, 268, -120, 1280], [-1, 42, -20, -40], [-8, -256, 120, -204], [4, -24, 12, 132]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [4, 4, 68]
    polarization: {a: 9, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[10, 268, 48, 24], [-1, 10, 0, 12], [-8, 16, -8, 68], [0, -32, -4, -12]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [4, 4, 68]
    polarization: {a: 9, d: 37, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[6, -268, 80, 40], [1, 6, 0, 20], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [4, 4, 68]
    polarization: {a: 9, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[10, 268, -56, 240], [-1, 10, -4, -16], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [4, 4, 68]
    polarization: {a: 9, d: 121, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[10, -1876, 584, 560], [7, 10, -4, 144], [-16, 32, -8, -340], [0, -64, 20, 12]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [4, 4, 68]
    polarization: {a: 9, d: 121, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[106, -1876, -712, -4376], [7, 106, 60, -148], [16, 240, 136, -340], [-4, 56, 20, 156]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [4, 4, 68]
    polarization: {a: 11, d: 55, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[2, -804, -200, -368], [3, 2, 4, -48], [-12, 24, -8, 204], [0, -48, -12, -20]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 158
    T: [4, 4, 68]
    polarization: {a: 11, d: 55, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[70, -268, 272, 2280], [1, 70, -32, 52], [4, 264, -120, 204], [-4, 8, -12, -132]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 159
    T: [4, 4, 68]
    polarization: {a: 15, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[6, -268, 112, 56], [1, 6, 0, 28], [-8, 16, -24, -204], [0, -32, 12, -12]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 160
    T: [4, 4, 68]
    polarization: {a: 15, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[42, 268, -16, 528], [-1, 42, -8, -8], [-8, 288, -56, -68], [-4, -40, 4, -52]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 161
    T: [4, 4, 68]
    polarization: {a: 15, d: 219, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[126, 804, 120, 1400], [-3, 126, -20, 20], [4, -280, 40, -68], [4, 24, 4, 44]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 162
    T: [4, 4, 68]
    polarization: {a: 15, d: 219, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[2, 3484, 624, 848], [-13, 2, -8, 152], [-28, 56, -8, 340], [0, -112, -20, -28]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 163
    T: [4, 4, 68]
    polarization: {a: 15, d: 227, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[154, -1876, 408, -64], [7, 154, 4, 104], [-20, -232, -24, -204], [4, -72, 12, -12]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [4, 4, 68]
    polarization: {a: 15, d: 227, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[146, 1340, 712, -3664], [-5, 146, 60, 208], [-12, 296, 120, 476], [-4, -56, -28, 92]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [4, 4, 68]
    polarization: {a: 17, d: 21, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[54, -268, 208, 1712], [1, 54, -24, 40], [-16, 304, -168, -476], [-4, -72, 28, -140]]}
      - {ideal: complex, to: 165, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [4, 4, 68]
    polarization: {a: 17, d: 37, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[54, -268, -16, -544], [1, 54, 8, 0], [-12, -248, -40, 68], [4, -40, -4, -44]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 167
    T: [4, 4, 68]
    polarization: {a: 17, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[18, 1340, 624, -224], [-5, 18, 8, 160], [-28, 56, 24, 884], [0, -112, -52, -28]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 168
    T: [4, 4, 68]
    polarization: {a: 17, d: 69, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[6, -268, -56, -296], [1, 6, 4, -12], [-4, 8, -8, 68], [0, -16, -4, -12]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [4, 4, 68]
    polarization: {a: 17, d: 69, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[14, 804, -200, 168], [-3, 14, -4, -52], [-12, 24, -8, -204], [0, -48, 12, 4]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [4, 4, 68]
    polarization: {a: 19, d: 127, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[2, 1340, -584, -24], [-5, 2, -4, -148], [-16, 32, -24, -476], [0, -64, 28, 4]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [4, 4, 68]
    polarization: {a: 21, d: 81, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[6, -268, -56, -296], [1, 6, 4, -12], [-4, 8, -8, 68], [0, -16, -4, -12]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [4, 4, 68]
    polarization: {a: 21, d: 81, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[70, -268, 136, 2480], [1, 70, -36, 16], [4, 264, -136, 68], [-4, 8, -4, -140]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [4, 4, 68]
    polarization: {a: 23, d: 119, b: [12, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[6, -268, 80, 40], [1, 6, 0, 20], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [4, 4, 68]
    polarization: {a: 23, d: 119, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[10, 268, -56, 240], [-1, 10, -4, -16], [-4, 8, -8, -68], [0, -16, 4, -4]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [4, 4, 68]
    polarization: {a: 25, d: 409, b: [18, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[126, 804, 272, -2008], [-3, 126, 32, 84], [0, -272, -72, -68], [4, 8, 4, -68]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 176
    T: [4, 4, 68]
    polarization: {a: 25, d: 409, b: [6, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[134, -268, -8, -2416], [1, 134, 36, 16], [0, 272, 72, 68], [-4, -8, -4, 68]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 177
    T: [4, 4, 68]
    polarization: {a: 71, d: 1223, b: [-18, 36]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[138, 268, 136, -2344], [-1, 138, 36, 52], [0, 272, 72, 68], [-4, -8, -4, 68]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [8, -4, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -268, 100, 268], [1, 6, -2, 50], [4, 8, -2, 202], [0, 32, -12, 4]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 179
    T: [8, -4, 34]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[6, -268, -68, -268], [1, 6, 2, -34], [-2, 132, 34, 102], [-4, -8, -4, 140]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [8, -4, 34]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[10, 268, -28, 268], [-1, 10, -2, -14], [-4, -8, -2, -70], [0, -32, 4, -12]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 181
    T: [8, -4, 34]
    polarization: {a: 5, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[6, -268, 100, 268], [1, 6, -2, 50], [-4, -8, 2, -202], [0, -32, 12, -4]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [8, -4, 34]
    polarization: {a: 5, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[42, 268, -120, 2680], [-1, 42, -20, -60], [-2, -140, 66, -138], [4, -24, 12, 252]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 183
    T: [8, -4, 34]
    polarization: {a: 5, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[30, 804, -148, 804], [-3, 30, -6, -74], [-8, -16, 2, -202], [0, -64, 12, -4]]}
      - {ideal: complex, to: 223, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [8, -4, 34]
    polarization: {a: 7, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[42, 268, -104, 2680], [-1, 42, -20, -52], [-6, -148, 66, -410], [4, -56, 28, 236]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 185
    T: [8, -4, 34]
    polarization: {a: 7, d: 45, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[18, 1340, -600, 1608], [-5, 18, -12, -300], [-12, -24, 2, -746], [0, -96, 44, -36]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [8, -4, 34]
    polarization: {a: 7, d: 49, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[74, 268, -12, 1340], [-1, 74, -10, -6], [-6, 124, -18, -86], [-4, -40, 4, -76]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 187
    T: [8, -4, 34]
    polarization: {a: 9, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[6, -268, 100, 268], [1, 6, -2, 50], [-4, -8, 2, -202], [0, -32, 12, -4]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [8, -4, 34]
    polarization: {a: 9, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[54, -268, -116, -3484], [1, 54, 26, -58], [-6, 124, 58, 398], [-4, -40, -20, 252]]}
      - {ideal: complex, to: 228, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 189
    T: [8, -4, 34]
    polarization: {a: 9, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[34, -804, -176, -1072], [3, 34, 8, -88], [6, 148, 34, -170], [-4, 56, 12, 124]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 190
    T: [8, -4, 34]
    polarization: {a: 11, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, -804, 348, -268], [3, 2, 2, 174], [6, 148, -58, 418], [-4, 56, -28, -204]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 191
    T: [8, -4, 34]
    polarization: {a: 11, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[6, -268, 100, 268], [1, 6, -2, 50], [-4, -8, 2, -202], [0, -32, 12, -4]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 192
    T: [8, -4, 34]
    polarization: {a: 11, d: 67, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[30, 804, -148, 804], [-3, 30, -6, -74], [-8, -16, 2, -202], [0, -64, 12, -4]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [8, -4, 34]
    polarization: {a: 13, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[42, 268, 88, -1608], [-1, 42, 12, 44], [-12, -24, -10, 466], [0, -96, -28, -12]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 194
    T: [8, -4, 34]
    polarization: {a: 13, d: 29, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[46, 804, 392, -2680], [-3, 46, 20, 196], [0, -272, -126, -58], [8, -16, -4, -500]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 195
    T: [8, -4, 34]
    polarization: {a: 13, d: 93, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[66, -804, -52, -1340], [3, 66, 10, -26], [-6, -148, -22, 46], [4, -56, -4, -84]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 196
    T: [8, -4, 34]
    polarization: {a: 13, d: 93, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[58, -1876, -816, -4288], [7, 58, 32, -408], [14, 164, 86, -798], [-4, 120, 52, 292]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [8, -4, 34]
    polarization: {a: 15, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[26, 268, 28, -268], [-1, 26, 2, 14], [-6, -148, -14, 54], [4, -56, -4, -52]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [8, -4, 34]
    polarization: {a: 15, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[22, -268, 36, 268], [1, 22, -2, 18], [2, 140, -14, 54], [-4, 24, -4, -52]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [8, -4, 34]
    polarization: {a: 15, d: 41, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[2, -804, -344, -536], [3, 2, 4, -172], [6, 148, 70, -270], [-4, 56, 20, 260]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 200
    T: [8, -4, 34]
    polarization: {a: 15, d: 55, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[42, 268, -120, 2680], [-1, 42, -20, -60], [-2, -140, 66, -138], [4, -24, 12, 252]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [8, -4, 34]
    polarization: {a: 15, d: 103, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[114, 1340, -356, 4020], [-5, 114, -30, -178], [-18, 100, -26, -638], [-4, -136, 36, -140]]}
      - {ideal: complex, to: 241, P: [[17, -536, 272, 68], [-2, -17, 0, -34], [-5, 10, -21, -68], [0, 40, -16, 13]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [8, -4, 34]
    polarization: {a: 15, d: 117, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[38, 1876, 356, -804], [-7, 38, 6, 178], [14, -108, -18, -358], [4, 104, 20, -92]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [8, -4, 34]
    polarization: {a: 17, d: 115, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[34, 1340, -376, 1608], [-5, 34, -12, -188], [-12, -24, 2, -474], [0, -96, 28, -20]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 204
    T: [8, -4, 34]
    polarization: {a: 19, d: 145, b: [0, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[58, 268, 116, -2948], [-1, 58, 22, 58], [2, -132, -50, -118], [4, 8, 4, -204]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 205
    T: [8, -4, 34]
    polarization: {a: 19, d: 165, b: [5, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[158, -3484, 1840, 8576], [13, 158, -64, 920], [-30, -196, 66, -2042], [4, -248, 124, 140]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [8, -4, 34]
    polarization: {a: 21, d: 27, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[54, -268, 72, 1608], [1, 54, -12, 36], [-14, -164, 34, -442], [4, -120, 28, 108]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 207
    T: [8, -4, 34]
    polarization: {a: 21, d: 47, b: [10, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[38, -268, -64, -2144], [1, 38, 16, -32], [-6, 124, 42, 382], [-4, -40, -20, 188]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 208
    T: [8, -4, 34]
    polarization: {a: 21, d: 181, b: [5, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[30, 5092, 2504, 536], [-19, 30, -4, 1252], [36, -200, -62, -2442], [8, 272, 140, -388]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [8, -4, 34]
    polarization: {a: 21, d: 181, b: [10, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[74, 268, -12, 1340], [-1, 74, -10, -6], [-6, 124, -18, -86], [-4, -40, 4, -76]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 210
    T: [8, -4, 34]
    polarization: {a: 23, d: 63, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[10, 268, -28, 268], [-1, 10, -2, -14], [-4, -8, -2, -70], [0, -32, 4, -12]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [8, -4, 34]
    polarization: {a: 25, d: 49, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[102, -268, 132, 6700], [1, 102, -50, 66], [-2, 404, -198, -130], [-12, 8, -4, -788]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [8, -4, 34]
    polarization: {a: 25, d: 193, b: [3, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[130, -804, -68, -2412], [3, 130, 18, -34], [4, 280, 38, -30], [-8, 48, 4, 148]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 213
    T: [8, -4, 34]
    polarization: {a: 27, d: 81, b: [10, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[10, 268, 28, -268], [-1, 10, 2, 14], [-4, -8, 2, 70], [0, -32, -4, 12]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [8, -4, 34]
    polarization: {a: 35, d: 69, b: [17, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[126, 804, 264, -3752], [-3, 126, 28, 132], [-28, -328, -94, 790], [8, -240, -52, -324]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 215
    T: [8, -4, 34]
    polarization: {a: 51, d: 435, b: [25, 24]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[106, 4556, -1020, 4556], [-17, 106, -34, -510], [-36, -72, -2, -1158], [0, -288, 68, -76]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [8, -4, 34]
    polarization: {a: 53, d: 403, b: [1, -25]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[38, -4556, 1220, 268], [17, 38, -2, 610], [-36, -72, 2, -1290], [0, -288, 76, -68]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 217
    T: [8, -4, 34]
    polarization: {a: 75, d: 649, b: [28, 37]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[134, -268, -4, -2412], [1, 134, 18, -2], [-4, 264, 34, 102], [-8, -16, -4, 140]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 218
    T: [8, 4, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[6, -268, 144, -36], [1, 6, 0, 18], [2, -4, 8, 30], [0, 16, -8, 8]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 219
    T: [8, 4, 34]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[2, -804, 384, -364], [3, 2, 8, 46], [2, 268, -120, 162], [-8, 0, -24, -120]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 220
    T: [8, 4, 34]
    polarization: {a: 3, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 221
    T: [8, 4, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[6, -268, 80, -20], [1, 6, 0, 10], [4, -8, 8, 30], [0, 32, -8, 8]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [8, 4, 34]
    polarization: {a: 5, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[10, 268, 96, -24], [-1, 10, 0, 12], [-4, 8, -8, 38], [0, -32, -8, -8]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 223
    T: [8, 4, 34]
    polarization: {a: 5, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[10, 268, -96, 292], [-1, 10, -8, -10], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 183, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [8, 4, 34]
    polarization: {a: 7, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[26, 268, 48, 256], [-1, 26, -8, 8], [-6, 12, -24, -22], [0, -48, 8, -24]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 225
    T: [8, 4, 34]
    polarization: {a: 7, d: 45, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [8, 4, 34]
    polarization: {a: 7, d: 49, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 227
    T: [8, 4, 34]
    polarization: {a: 9, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[10, 268, 96, -24], [-1, 10, 0, 12], [-4, 8, -8, 38], [0, -32, -8, -8]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [8, 4, 34]
    polarization: {a: 9, d: 33, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[26, 268, 48, 256], [-1, 26, -8, 8], [-6, 12, -24, -22], [0, -48, 8, -24]]}
      - {ideal: complex, to: 188, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 229
    T: [8, 4, 34]
    polarization: {a: 9, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[90, 268, 160, 1300], [-1, 90, -40, 30], [-2, -268, 104, -154], [8, 0, 24, 104]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 230
    T: [8, 4, 34]
    polarization: {a: 11, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[22, -268, 48, -280], [1, 22, 8, 4], [-6, 12, -24, 46], [0, -48, -8, -24]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 231
    T: [8, 4, 34]
    polarization: {a: 11, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[10, 268, 96, -24], [-1, 10, 0, 12], [-4, 8, -8, 38], [0, -32, -8, -8]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 232
    T: [8, 4, 34]
    polarization: {a: 11, d: 67, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [8, 4, 34]
    polarization: {a: 13, d: 23, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[46, 804, 208, -52], [-3, 46, 0, 26], [-10, -252, -56, -6], [8, -64, 8, -56]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 234
    T: [8, 4, 34]
    polarization: {a: 13, d: 29, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[50, -804, 336, -84], [3, 50, 0, 42], [0, 272, -56, 130], [-8, -16, -24, -56]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 235
    T: [8, 4, 34]
    polarization: {a: 13, d: 93, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[2, -804, 400, -100], [3, 2, 0, 50], [-6, 12, -8, -98], [0, -48, 24, -8]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [8, 4, 34]
    polarization: {a: 13, d: 93, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[2, -804, 400, -100], [3, 2, 0, 50], [6, -12, 8, 98], [0, 48, -24, 8]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 237
    T: [8, 4, 34]
    polarization: {a: 15, d: 17, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[42, 268, 144, -36], [-1, 42, 0, 18], [-14, 28, -40, 54], [0, -112, -8, -40]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [8, 4, 34]
    polarization: {a: 15, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[6, -268, 48, -12], [1, 6, 0, 6], [-6, 12, -8, -30], [0, -48, 8, -8]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [8, 4, 34]
    polarization: {a: 15, d: 41, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[62, 804, 336, -84], [-3, 62, 0, 42], [-4, -264, -56, -74], [8, -16, 24, -56]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 240
    T: [8, 4, 34]
    polarization: {a: 15, d: 55, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[10, 268, 96, -24], [-1, 10, 0, 12], [-4, 8, -8, 38], [0, -32, -8, -8]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [8, 4, 34]
    polarization: {a: 15, d: 103, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[94, -1340, 816, 332], [5, 94, -16, 106], [6, 260, -72, 206], [-8, 32, -40, -72]]}
      - {ideal: complex, to: 201, P: [[17, -536, 272, -68], [-2, -17, 0, -34], [-5, -10, -13, -68], [0, 40, -16, 21]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [8, 4, 34]
    polarization: {a: 15, d: 117, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[14, 804, 432, -108], [-3, 14, 0, 54], [-6, 12, -8, 106], [0, -48, -24, -8]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [8, 4, 34]
    polarization: {a: 17, d: 115, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[110, 804, -160, 1380], [-3, 110, -40, -10], [-2, -268, 88, -78], [8, 0, 8, 88]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [8, 4, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[6, -268, 144, -36], [1, 6, 0, 18], [2, -4, 8, 30], [0, 16, -8, 8]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 245
    T: [8, 4, 34]
    polarization: {a: 19, d: 165, b: [5, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[10, 268, 176, -44], [-1, 10, 0, 22], [-2, 4, -8, 38], [0, -16, -8, -8]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [8, 4, 34]
    polarization: {a: 21, d: 27, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[54, -268, 208, -52], [1, 54, 0, 26], [-6, 284, -40, 122], [-8, -64, -24, -40]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 247
    T: [8, 4, 34]
    polarization: {a: 21, d: 47, b: [10, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[22, -268, 128, -32], [1, 22, 0, 16], [-6, 12, -24, -22], [0, -48, 8, -24]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 248
    T: [8, 4, 34]
    polarization: {a: 21, d: 181, b: [10, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 249
    T: [8, 4, 34]
    polarization: {a: 21, d: 181, b: [5, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[14, 804, 432, -108], [-3, 14, 0, 54], [-6, 12, -8, 106], [0, -48, -24, -8]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [8, 4, 34]
    polarization: {a: 23, d: 63, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[6, -268, -80, 20], [1, 6, 0, -10], [-4, 8, 8, 30], [0, -32, -8, 8]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [8, 4, 34]
    polarization: {a: 25, d: 49, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[6, -268, 80, -20], [1, 6, 0, 10], [-4, 8, -8, -30], [0, -32, 8, -8]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [8, 4, 34]
    polarization: {a: 25, d: 193, b: [-3, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[2, -804, -400, 100], [3, 2, 0, -50], [6, -12, -8, -98], [0, 48, 24, -8]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 253
    T: [8, 4, 34]
    polarization: {a: 27, d: 81, b: [10, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[6, -268, 80, -20], [1, 6, 0, 10], [-4, 8, -8, -30], [0, -32, 8, -8]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [8, 4, 34]
    polarization: {a: 35, d: 69, b: [17, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[130, 1340, 784, -2072], [-5, 130, 56, 84], [-36, -200, -136, 578], [8, -272, -120, -136]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 255
    T: [8, 4, 34]
    polarization: {a: 51, d: 435, b: [25, -24]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[6, -268, 144, -36], [1, 6, 0, 18], [-2, 4, -8, -30], [0, -16, 8, -8]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 256
    T: [8, 4, 34]
    polarization: {a: 53, d: 403, b: [1, 25]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[42, 4556, 288, 2072], [-17, 42, -64, 52], [-36, 72, -136, 102], [0, -288, -8, -136]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 257
    T: [8, 4, 34]
    polarization: {a: 75, d: 649, b: [28, -37]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[6, -268, -144, 36], [1, 6, 0, -18], [-2, 4, 8, 30], [0, -16, -8, 8]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 258
    T: [16, -12, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 399, P: [[0, 0, 16, 6], [0, 0, 0, 1], [1, 6, 0, 0], [0, 16, 0, 0]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [16, -12, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 400, P: [[6, -268, 144, 54], [1, 6, 0, 9], [-2, -12, 0, -19], [0, -32, 16, 0]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [16, -12, 19]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 401, P: [[10, 268, 176, 66], [-1, 10, 0, 11], [-2, -12, -16, 7], [0, -32, -16, -16]]}
      - {ideal: complex, to: 401, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [16, -12, 19]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[10, 268, 128, 48], [-1, 10, 0, 8], [-3, -18, -16, 7], [0, -48, -16, -16]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [16, -12, 19]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[22, -268, 256, 96], [1, 22, 0, 16], [-3, -18, -16, -31], [0, -48, 16, -16]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [16, -12, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[6, -268, 80, 30], [1, 6, 0, 5], [-4, -24, 0, -19], [0, -64, 16, 0]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [16, -12, 19]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[10, 268, 96, 36], [-1, 10, 0, 6], [-4, -24, -16, 7], [0, -64, -16, -16]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [16, -12, 19]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[22, -268, 192, 72], [1, 22, 0, 12], [-4, -24, -16, -31], [0, -64, 16, -16]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [16, -12, 19]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[26, 268, 240, 90], [-1, 26, 0, 15], [-4, -24, -32, -5], [0, -64, -16, -32]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [16, -12, 19]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[26, 268, 192, 72], [-1, 26, 0, 12], [-5, -30, -32, -5], [0, -80, -16, -32]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [16, -12, 19]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 409, P: [[16, 0, 80, 30], [0, 16, 0, 5], [-3, -18, -16, -12], [0, -48, 0, -16]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [16, -12, 19]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[22, -268, 128, 48], [1, 22, 0, 8], [-6, -36, -16, -31], [0, -96, 16, -16]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [16, -12, 19]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[26, 268, 160, 60], [-1, 26, 0, 10], [-6, -36, -32, -5], [0, -96, -16, -32]]}
      - {ideal: complex, to: 411, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [16, -12, 19]
    polarization: {a: 6, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[38, -268, 288, 108], [1, 38, 0, 18], [-6, -36, -32, -43], [0, -96, 16, -32]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [16, -12, 19]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[44, -536, 432, 162], [2, 44, 0, 27], [-7, -42, -32, -62], [0, -112, 32, -32]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [16, -12, 19]
    polarization: {a: 7, d: 32, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[34, -804, 512, 192], [3, 34, 0, 32], [-7, -42, -16, -69], [0, -112, 48, -16]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [16, -12, 19]
    polarization: {a: 7, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[8, 1072, 624, 234], [-4, 8, 0, 39], [-7, -42, -32, 52], [0, -112, -64, -32]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [16, -12, 19]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[42, 268, 256, 96], [-1, 42, 0, 16], [-8, -48, -48, -17], [0, -128, -16, -48]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [16, -12, 19]
    polarization: {a: 8, d: 19, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[2, -804, 304, 114], [3, 2, 0, 19], [-8, -48, 16, -45], [0, -128, 48, 16]]}
      - {ideal: complex, to: 417, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [16, -12, 19]
    polarization: {a: 8, d: 25, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[54, -268, 400, 150], [1, 54, 0, 25], [-8, -48, -48, -55], [0, -128, 16, -48]]}
      - {ideal: complex, to: 418, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [16, -12, 19]
    polarization: {a: 8, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[34, -804, 448, 168], [3, 34, 0, 28], [-8, -48, -16, -69], [0, -128, 48, -16]]}
      - {ideal: complex, to: 419, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [16, -12, 19]
    polarization: {a: 9, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[38, -268, 192, 72], [1, 38, 0, 12], [-9, -54, -32, -43], [0, -144, 16, -32]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [16, -12, 19]
    polarization: {a: 9, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[28, -536, 208, 78], [2, 28, 0, 13], [-9, -54, -16, -50], [0, -144, 32, -16]]}
      - {ideal: complex, to: 421, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [16, -12, 19]
    polarization: {a: 9, d: 36, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[70, -268, 576, 216], [1, 70, 0, 36], [-9, -54, -64, -67], [0, -144, 16, -64]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 282
    T: [16, -12, 19]
    polarization: {a: 10, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[54, -268, 320, 120], [1, 54, 0, 20], [-10, -60, -48, -55], [0, -160, 16, -48]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [16, -12, 19]
    polarization: {a: 10, d: 36, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[74, 268, 576, 216], [-1, 74, 0, 36], [-10, -60, -80, -41], [0, -160, -16, -80]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [16, -12, 19]
    polarization: {a: 10, d: 42, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 425, P: [[2, -804, -400, -150], [3, 2, 0, -25], [6, 36, 16, -45], [0, 96, 48, 16]]}
      - {ideal: complex, to: 425, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [16, -12, 19]
    polarization: {a: 10, d: 44, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 426, P: [[14, 804, 432, 162], [-3, 14, 0, 27], [-6, -36, -32, 33], [0, -96, -48, -32]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [16, -12, 19]
    polarization: {a: 11, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[50, -804, 448, 168], [3, 50, 0, 28], [-11, -66, -32, -81], [0, -176, 48, -32]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [16, -12, 19]
    polarization: {a: 11, d: 39, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[76, -536, 624, 234], [2, 76, 0, 39], [-11, -66, -64, -86], [0, -176, 32, -64]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [16, -12, 19]
    polarization: {a: 11, d: 40, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[18, 1340, 640, 240], [-5, 18, 0, 40], [-11, -66, -48, 59], [0, -176, -80, -48]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [16, -12, 19]
    polarization: {a: 11, d: 55, b: [-2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[4, -1608, 880, 330], [6, 4, 0, 55], [-11, -66, 32, -90], [0, -176, 96, 32]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [16, -12, 19]
    polarization: {a: 12, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[58, 268, 304, 114], [-1, 58, 0, 19], [-12, -72, -64, -29], [0, -192, -16, -64]]}
      - {ideal: complex, to: 431, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [16, -12, 19]
    polarization: {a: 12, d: 27, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[70, -268, 432, 162], [1, 70, 0, 27], [-12, -72, -64, -67], [0, -192, 16, -64]]}
      - {ideal: complex, to: 432, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [16, -12, 19]
    polarization: {a: 12, d: 30, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[74, 268, 480, 180], [-1, 74, 0, 30], [-12, -72, -80, -41], [0, -192, -16, -80]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [16, -12, 19]
    polarization: {a: 12, d: 36, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[14, -1340, 576, 216], [5, 14, 0, 36], [-12, -72, 16, -83], [0, -192, 80, 16]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [16, -12, 19]
    polarization: {a: 12, d: 40, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[86, -268, 640, 240], [1, 86, 0, 40], [-12, -72, -80, -79], [0, -192, 16, -80]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [16, -12, 19]
    polarization: {a: 12, d: 41, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[34, 1340, 656, 246], [-5, 34, 0, 41], [-12, -72, -64, 47], [0, -192, -80, -64]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [16, -12, 19]
    polarization: {a: 12, d: 71, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[22, 1876, 1136, 426], [-7, 22, 0, 71], [-12, -72, -64, 85], [0, -192, -112, -64]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [16, -12, 19]
    polarization: {a: 13, d: 21, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[8, -1072, 336, 126], [4, 8, 0, 21], [-13, -78, 16, -64], [0, -208, 64, 16]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [16, -12, 19]
    polarization: {a: 14, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[34, -804, 256, 96], [3, 34, 0, 16], [-14, -84, -16, -69], [0, -224, 48, -16]]}
      - {ideal: complex, to: 439, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [16, -12, 19]
    polarization: {a: 14, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[50, -804, 352, 132], [3, 50, 0, 22], [-14, -84, -32, -81], [0, -224, 48, -32]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [16, -12, 19]
    polarization: {a: 14, d: 28, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[62, 804, 448, 168], [-3, 62, 0, 28], [-14, -84, -80, -3], [0, -224, -48, -80]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [16, -12, 19]
    polarization: {a: 14, d: 30, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[2, 1340, 480, 180], [-5, 2, 0, 30], [-14, -84, -32, 71], [0, -224, -80, -32]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [16, -12, 19]
    polarization: {a: 15, d: 28, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[2, 1340, 448, 168], [-5, 2, 0, 28], [-15, -90, -32, 71], [0, -240, -80, -32]]}
      - {ideal: complex, to: 443, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [16, -12, 19]
    polarization: {a: 15, d: 44, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[62, -1340, 704, 264], [5, 62, 0, 44], [-15, -90, -32, -119], [0, -240, 80, -32]]}
      - {ideal: complex, to: 444, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [16, -12, 19]
    polarization: {a: 15, d: 48, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[106, 268, 768, 288], [-1, 106, 0, 48], [-15, -90, -112, -65], [0, -240, -16, -112]]}
      - {ideal: complex, to: 445, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 305
    T: [16, -12, 19]
    polarization: {a: 16, d: 45, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[106, 268, 720, 270], [-1, 106, 0, 45], [-16, -96, -112, -65], [0, -256, -16, -112]]}
      - {ideal: complex, to: 446, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [16, -12, 19]
    polarization: {a: 16, d: 77, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[114, 1340, 1232, 462], [-5, 114, 0, 77], [-16, -96, -144, -13], [0, -256, -80, -144]]}
      - {ideal: complex, to: 447, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [16, -12, 19]
    polarization: {a: 17, d: 60, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[98, 1340, 960, 360], [-5, 98, 0, 60], [-17, -102, -128, -1], [0, -272, -80, -128]]}
      - {ideal: complex, to: 448, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [16, -12, 19]
    polarization: {a: 18, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 449, P: [[0, 0, 16, 6], [0, 0, 0, 1], [1, 6, 0, 0], [0, 16, 0, 0]]}
      - {ideal: complex, to: 449, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 309
    T: [16, -12, 19]
    polarization: {a: 18, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[74, 268, 320, 120], [-1, 74, 0, 20], [-18, -108, -80, -41], [0, -288, -16, -80]]}
      - {ideal: complex, to: 450, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 310
    T: [16, -12, 19]
    polarization: {a: 20, d: 21, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[2, 1340, 336, 126], [-5, 2, 0, 21], [-20, -120, -32, 71], [0, -320, -80, -32]]}
      - {ideal: complex, to: 451, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [16, -12, 19]
    polarization: {a: 20, d: 22, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[18, 1340, 352, 132], [-5, 18, 0, 22], [-20, -120, -48, 59], [0, -320, -80, -48]]}
      - {ideal: complex, to: 452, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [16, -12, 19]
    polarization: {a: 20, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 453, P: [[16, 0, 80, 30], [0, 16, 0, 5], [-3, -18, -16, -12], [0, -48, 0, -16]]}
      - {ideal: complex, to: 453, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 313
    T: [16, -12, 19]
    polarization: {a: 20, d: 33, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[62, -1340, 528, 198], [5, 62, 0, 33], [-20, -120, -32, -119], [0, -320, 80, -32]]}
      - {ideal: complex, to: 454, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [16, -12, 19]
    polarization: {a: 20, d: 42, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[82, 1340, 672, 252], [-5, 82, 0, 42], [-20, -120, -112, 11], [0, -320, -80, -112]]}
      - {ideal: complex, to: 455, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [16, -12, 19]
    polarization: {a: 20, d: 75, b: [10, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 456, P: [[138, 268, 1072, 402], [-1, 138, 0, 67], [-18, -108, -144, -89], [0, -288, -16, -144]]}
      - {ideal: complex, to: 456, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [16, -12, 19]
    polarization: {a: 21, d: 81, b: [5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 457, P: [[12, 1608, 752, 282], [-6, 12, 0, 47], [-13, -78, -48, 78], [0, -208, -96, -48]]}
      - {ideal: complex, to: 457, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [16, -12, 19]
    polarization: {a: 21, d: 108, b: [8, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 458, P: [[38, 1876, 1120, 420], [-7, 38, 0, 70], [-13, -78, -80, 73], [0, -208, -112, -80]]}
      - {ideal: complex, to: 458, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 318
    T: [16, -12, 19]
    polarization: {a: 33, d: 33, b: [-2, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 459, P: [[0, 0, 16, 6], [0, 0, 0, 1], [1, 6, 0, 0], [0, 16, 0, 0]]}
      - {ideal: complex, to: 459, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 319
    T: [16, -4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[16, 0, 2, 1340], [0, 16, -5, 2], [1, 70, -22, 92], [-4, 24, -8, -336]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [16, -4, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[32, 0, 2, 1340], [0, 32, -5, 2], [-1, -70, 11, -46], [4, -24, 4, 168]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [16, -4, 17]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[18, -804, 384, 2144], [3, 18, -8, 384], [1, 70, -33, 138], [-4, 24, -12, -504]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [16, -4, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[26, 268, -80, 2144], [-1, 26, -8, -80], [3, -62, 19, 242], [4, 40, -12, 328]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [16, -4, 17]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[32, 0, 6, 1876], [0, 32, -7, 6], [-3, 62, -14, -164], [-4, -40, 8, -240]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [16, -4, 17]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[6, -268, 116, 536], [1, 6, -2, 116], [1, 70, -29, 146], [-4, 24, -12, -440]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [16, -4, 17]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[12, -536, 74, 268], [2, 12, -1, 74], [-3, 62, -9, -86], [-4, -40, 4, -152]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [16, -4, 17]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[22, -268, 26, 268], [1, 22, -1, 26], [-4, -8, -1, -70], [0, -64, 4, -24]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [16, -4, 17]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[22, -268, 26, 268], [1, 22, -1, 26], [-4, -8, -1, -70], [0, -64, 4, -24]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [16, -4, 17]
    polarization: {a: 6, d: 25, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[30, 804, -290, 2948], [-3, 30, -11, -290], [-5, -78, 28, -488], [4, -88, 32, 384]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [16, -4, 17]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[12, -536, 242, 1340], [2, 12, -5, 242], [5, 78, -34, 612], [-4, 88, -40, -464]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [16, -4, 17]
    polarization: {a: 7, d: 26, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[32, 0, 2, 1340], [0, 32, -5, 2], [-1, -70, 11, -46], [4, -24, 4, 168]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [16, -4, 17]
    polarization: {a: 7, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[26, 268, -46, 1340], [-1, 26, -5, -46], [-4, -8, 1, -202], [0, -64, 12, -8]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [16, -4, 17]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[10, 268, -66, 804], [-1, 10, -3, -66], [-1, -70, 18, -100], [4, -24, 8, 272]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [16, -4, 17]
    polarization: {a: 9, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[48, 0, 2, 3484], [0, 48, -13, 2], [-7, 54, -15, -506], [-4, -104, 28, -296]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [16, -4, 17]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[74, 268, -20, 3752], [-1, 74, -14, -20], [-2, -140, 25, -154], [8, -48, 12, 376]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [16, -4, 17]
    polarization: {a: 9, d: 41, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[28, -536, 258, 3484], [2, 28, -13, 258], [1, 70, -33, 138], [-4, 24, -12, -504]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [16, -4, 17]
    polarization: {a: 10, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[36, 536, -34, 804], [-2, 36, -3, -34], [-9, -86, 5, -194], [4, -152, 12, 56]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [16, -4, 17]
    polarization: {a: 10, d: 29, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[12, -536, 74, 268], [2, 12, -1, 74], [-3, 62, -9, -86], [-4, -40, 4, -152]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [16, -4, 17]
    polarization: {a: 10, d: 45, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[46, 804, -118, 2412], [-3, 46, -9, -118], [-7, 54, -12, -296], [-4, -104, 16, -224]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [16, -4, 17]
    polarization: {a: 10, d: 51, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[28, -536, 258, 3484], [2, 28, -13, 258], [1, 70, -33, 138], [-4, 24, -12, -504]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [16, -4, 17]
    polarization: {a: 11, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[42, 268, -60, 2680], [-1, 42, -10, -60], [-2, -140, 33, -138], [8, -48, 12, 504]]}
      - {ideal: complex, to: 380, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [16, -4, 17]
    polarization: {a: 11, d: 39, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[26, 268, -46, 1340], [-1, 26, -5, -46], [-4, -8, 1, -202], [0, -64, 12, -8]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [16, -4, 17]
    polarization: {a: 13, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[10, 268, -88, 1072], [-1, 10, -4, -88], [3, -62, 23, 250], [4, 40, -12, 392]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [16, -4, 17]
    polarization: {a: 13, d: 21, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[18, -804, 232, 1072], [3, 18, -4, 232], [9, 86, -21, 706], [-4, 152, -44, -248]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [16, -4, 17]
    polarization: {a: 13, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[46, 804, -78, 1340], [-3, 46, -5, -78], [-9, -86, 8, -256], [4, -152, 16, 96]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [16, -4, 17]
    polarization: {a: 14, d: 63, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[34, 1340, -284, 2680], [-5, 34, -10, -284], [-9, -86, 15, -582], [4, -152, 36, 168]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [16, -4, 17]
    polarization: {a: 15, d: 30, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[22, -268, 36, 536], [1, 22, -2, 36], [1, 70, -7, 54], [-4, 24, -4, -104]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [16, -4, 17]
    polarization: {a: 15, d: 34, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[22, -268, 36, 536], [1, 22, -2, 36], [1, 70, -7, 54], [-4, 24, -4, -104]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [16, -4, 17]
    polarization: {a: 15, d: 38, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[18, -804, 374, 1876], [3, 18, -7, 374], [-2, 132, -61, -190], [-8, -16, 4, -984]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [16, -4, 17]
    polarization: {a: 15, d: 63, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[28, 1608, -654, 3484], [-6, 28, -13, -654], [5, -194, 81, 502], [12, 56, -20, 1336]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [16, -4, 17]
    polarization: {a: 17, d: 30, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[50, -804, 380, 5896], [3, 50, -22, 380], [3, 210, -95, 422], [-12, 72, -36, -1448]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [16, -4, 17]
    polarization: {a: 17, d: 85, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[150, -268, 148, 15544], [1, 150, -58, 148], [-13, 178, -73, -1302], [-12, -184, 68, -1304]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [16, -4, 17]
    polarization: {a: 17, d: 94, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[90, 268, -4, 1608], [-1, 90, -6, -4], [-6, 124, -9, -86], [-8, -80, 4, -152]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [16, -4, 17]
    polarization: {a: 18, d: 71, b: [9, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[118, -268, 130, 12060], [1, 118, -45, 130], [-15, 38, -18, -1532], [-4, -232, 88, -464]]}
      - {ideal: complex, to: 393, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [16, -4, 17]
    polarization: {a: 21, d: 130, b: [8, 11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[28, -536, 258, 3484], [2, 28, -13, 258], [1, 70, -33, 138], [-4, 24, -12, -504]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [16, -4, 17]
    polarization: {a: 23, d: 90, b: [3, 11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[102, -268, 132, 13400], [1, 102, -50, 132], [-1, 202, -99, -130], [-12, 8, -4, -1576]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [16, -4, 17]
    polarization: {a: 23, d: 119, b: [6, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[90, 268, -4, 1608], [-1, 90, -6, -4], [-6, 124, -9, -86], [-8, -80, 4, -152]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [16, -4, 17]
    polarization: {a: 33, d: 33, b: [2, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 40, P: [[4, -1608, 410, 268], [6, 4, -1, 410], [25, 118, -30, 1708], [-4, 408, -104, -272]]}
      - {ideal: complex, to: 397, P: [[0, 536, 130, 33], [2, 0, 1, -8], [8, -33, -4, -34], [-1, -130, -32, -4]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [16, -4, 17]
    polarization: {a: 35, d: 106, b: [11, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[22, -268, 26, 268], [1, 22, -1, 26], [-4, -8, -1, -70], [0, -64, 4, -24]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [16, 4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 356, P: [[6, -268, 160, -20], [1, 6, 0, 10], [2, -4, 8, 15], [0, 32, -16, 8]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [16, 4, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 339, P: [[6, -268, 160, -20], [1, 6, 0, 10], [2, -4, 8, 15], [0, 32, -16, 8]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [16, 4, 17]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 338, P: [[6, -268, 160, -20], [1, 6, 0, 10], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [16, 4, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[6, -268, 160, -20], [1, 6, 0, 10], [2, -4, 8, 15], [0, 32, -16, 8]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [16, 4, 17]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[6, -268, -96, -122], [1, 6, 8, -7], [-2, 4, -8, 19], [0, -32, -16, -8]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [16, 4, 17]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[6, -268, -32, -130], [1, 6, 8, -3], [-4, 8, -24, 23], [0, -64, -16, -24]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [16, 4, 17]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 353, P: [[2, -804, 64, -410], [3, 2, 24, 1], [1, 134, 0, 68], [-8, 0, -64, 0]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [16, 4, 17]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[26, 268, -32, 138], [-1, 26, -8, -1], [-4, 8, -8, -15], [0, -64, 16, -8]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [16, 4, 17]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[44, -536, 256, 102], [2, 44, -8, 17], [-3, 142, -48, 12], [-8, -64, 0, -48]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [16, 4, 17]
    polarization: {a: 6, d: 25, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[8, 1072, -352, 178], [-4, 8, -8, -21], [1, -138, 48, -12], [8, 32, 0, 48]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [16, 4, 17]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[6, -268, -32, -130], [1, 6, 8, -3], [-4, 8, -24, 23], [0, -64, -16, -24]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [16, 4, 17]
    polarization: {a: 7, d: 26, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[10, 268, -96, 146], [-1, 10, -8, -5], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [16, 4, 17]
    polarization: {a: 7, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[22, -268, 192, -24], [1, 22, 0, 12], [-4, 8, -24, -11], [0, -64, 16, -24]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [16, 4, 17]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[12, -536, 256, -166], [2, 12, 8, 15], [1, 134, -40, 61], [-8, 0, -48, -40]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [16, 4, 17]
    polarization: {a: 9, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[22, -268, 192, -24], [1, 22, 0, 12], [-4, 8, -24, -11], [0, -64, 16, -24]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [16, 4, 17]
    polarization: {a: 9, d: 41, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[6, -268, -96, -122], [1, 6, 8, -7], [-2, 4, -8, 19], [0, -32, -16, -8]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [16, 4, 17]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[10, 268, -96, 146], [-1, 10, -8, -5], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [16, 4, 17]
    polarization: {a: 10, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[20, 536, -160, 154], [-2, 20, -8, -9], [-3, -130, 40, -27], [8, -32, 16, 40]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [16, 4, 17]
    polarization: {a: 10, d: 29, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[40, 1072, -256, 434], [-4, 40, -24, -13], [-9, -118, 16, -72], [8, -128, 64, 16]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [16, 4, 17]
    polarization: {a: 10, d: 45, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 321, P: [[6, -268, 160, -20], [1, 6, 0, 10], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [16, 4, 17]
    polarization: {a: 10, d: 51, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 320, P: [[6, -268, -96, -122], [1, 6, 8, -7], [-2, 4, -8, 19], [0, -32, -16, -8]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [16, 4, 17]
    polarization: {a: 11, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[10, 268, 96, -12], [-1, 10, 0, 6], [-4, 8, -8, 19], [0, -64, -16, -8]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [16, 4, 17]
    polarization: {a: 11, d: 39, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[38, -268, 288, -36], [1, 38, 0, 18], [-6, 12, -40, -7], [0, -96, 16, -40]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [16, 4, 17]
    polarization: {a: 13, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[10, 268, 96, -12], [-1, 10, 0, 6], [-4, 8, -8, 19], [0, -64, -16, -8]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [16, 4, 17]
    polarization: {a: 13, d: 21, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[42, 268, 160, 114], [-1, 42, -8, 11], [1, -138, 16, -38], [8, 32, 32, 16]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [16, 4, 17]
    polarization: {a: 13, d: 33, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[38, -268, 288, -36], [1, 38, 0, 18], [-6, 12, -40, -7], [0, -96, 16, -40]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [16, 4, 17]
    polarization: {a: 14, d: 63, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[46, 804, 256, 102], [-3, 46, -8, 17], [-1, -134, -16, -30], [8, 0, 32, -16]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [16, 4, 17]
    polarization: {a: 15, d: 30, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[48, 0, 352, 90], [0, 48, -8, 23], [-3, -130, 0, -68], [8, -32, 64, 0]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [16, 4, 17]
    polarization: {a: 15, d: 34, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[24, 1072, 256, 370], [-4, 24, -24, 19], [7, -150, 32, -76], [8, 128, 64, 32]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [16, 4, 17]
    polarization: {a: 15, d: 38, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[86, -268, 672, 318], [1, 86, -24, 45], [-14, 28, -104, -59], [0, -224, 80, -104]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [16, 4, 17]
    polarization: {a: 15, d: 63, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[26, 268, -32, 138], [-1, 26, -8, -1], [-4, 8, -8, -15], [0, -64, 16, -8]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [16, 4, 17]
    polarization: {a: 17, d: 30, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[48, 0, 256, -166], [0, 48, 8, 15], [-5, -126, -48, -22], [8, -64, 32, -48]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [16, 4, 17]
    polarization: {a: 17, d: 85, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[94, -1340, 672, -486], [5, 94, 24, 39], [-14, 28, -88, 5], [0, -224, 16, -88]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [16, 4, 17]
    polarization: {a: 17, d: 94, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[6, -268, -160, 20], [1, 6, 0, -10], [-2, 4, 8, 15], [0, -32, -16, 8]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [16, 4, 17]
    polarization: {a: 18, d: 71, b: [9, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[8, 1072, 64, 394], [-4, 8, -24, 7], [-1, -134, -8, -49], [8, 0, 48, -8]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [16, 4, 17]
    polarization: {a: 21, d: 130, b: [8, -11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 355, P: [[6, -268, 160, -20], [1, 6, 0, 10], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [16, 4, 17]
    polarization: {a: 23, d: 90, b: [3, -11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 354, P: [[6, -268, 160, -20], [1, 6, 0, 10], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [16, 4, 17]
    polarization: {a: 23, d: 119, b: [6, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 319, P: [[6, -268, 160, -20], [1, 6, 0, 10], [-2, 4, -8, -15], [0, -32, 16, -8]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [16, 4, 17]
    polarization: {a: 33, d: 33, b: [2, -8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 358, P: [[6, -268, -32, -130], [1, 6, 8, -3], [-4, 8, -24, 23], [0, -64, -16, -24]]}
      - {ideal: complex, to: 357, P: [[0, 536, -130, 33], [2, 0, 1, 8], [-8, -33, 4, -34], [-1, 130, -32, 4]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [16, 4, 17]
    polarization: {a: 35, d: 106, b: [11, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 357, P: [[26, 268, -32, 138], [-1, 26, -8, -1], [-4, 8, -8, -15], [0, -64, 16, -8]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [16, 12, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[16, 0, 4, 134], [0, 16, -2, 1], [1, 70, -8, 12], [-4, -8, 0, -32]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [16, 12, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[32, 0, 60, -134], [0, 32, 2, 15], [1, 70, 6, 29], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [16, 12, 19]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[26, 268, -76, 670], [-1, 26, -10, -19], [-1, -70, 24, -36], [4, 8, 0, 96]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [16, 12, 19]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[26, 268, -76, 670], [-1, 26, -10, -19], [-1, -70, 24, -36], [4, 8, 0, 96]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [16, 12, 19]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[28, -536, -188, -938], [2, 28, 14, -47], [1, 70, 30, -7], [-4, -8, -8, 108]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [16, 12, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[10, 268, -28, 134], [-1, 10, -2, -7], [-4, 24, -6, -29], [0, -64, 8, -12]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [16, 12, 19]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[6, -268, 100, 134], [1, 6, -2, 25], [-4, 24, -10, -99], [0, -64, 24, -4]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [16, 12, 19]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[26, 268, 144, -536], [-1, 26, 8, 36], [-4, 24, 2, 111], [0, -64, -24, -28]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [16, 12, 19]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[22, -268, -8, -268], [1, 22, 4, -2], [-4, 24, -2, 41], [0, -64, -8, -20]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [16, 12, 19]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[22, -268, -8, -268], [1, 22, 4, -2], [-4, 24, -2, 41], [0, -64, -8, -20]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [16, 12, 19]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[20, 536, 156, -134], [-2, 20, 2, 39], [-5, -46, -18, 65], [4, -56, -8, -84]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [16, 12, 19]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[32, 0, 44, 402], [0, 32, -6, 11], [-3, 94, -22, -5], [-4, -72, 8, -76]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [16, 12, 19]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[10, 268, 64, 0], [-1, 10, 0, 16], [-1, -70, -14, -17], [4, 8, 8, -44]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [16, 12, 19]
    polarization: {a: 6, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[38, -268, -56, -804], [1, 38, 12, -14], [-3, 94, 26, 75], [-4, -72, -24, 68]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [16, 12, 19]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[26, 268, 144, -536], [-1, 26, 8, 36], [-4, 24, 2, 111], [0, -64, -24, -28]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [16, 12, 19]
    polarization: {a: 7, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[38, -268, 56, -268], [1, 38, 4, 14], [1, 70, 6, 29], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [16, 12, 19]
    polarization: {a: 7, d: 39, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[30, 804, -288, 1072], [-3, 30, -16, -72], [3, -94, 42, 51], [4, 72, -24, 132]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [16, 12, 19]
    polarization: {a: 8, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[26, 268, 56, -268], [-1, 26, 4, 14], [-5, -46, -10, 53], [4, -56, -8, -52]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [16, 12, 19]
    polarization: {a: 8, d: 19, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[2, -804, 252, -134], [3, 2, 2, 63], [8, -48, 22, 157], [0, 128, -40, 28]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [16, 12, 19]
    polarization: {a: 8, d: 25, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[38, -268, -56, -804], [1, 38, 12, -14], [-3, 94, 26, 75], [-4, -72, -24, 68]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [16, 12, 19]
    polarization: {a: 8, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[8, 1072, 444, -134], [-4, 8, 2, 111], [-9, -22, -12, 246], [4, -120, -48, -120]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [16, 12, 19]
    polarization: {a: 9, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[6, -268, 132, 134], [1, 6, -2, 33], [1, 70, -32, 48], [-4, -8, 0, -128]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [16, 12, 19]
    polarization: {a: 9, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[10, 268, -28, 134], [-1, 10, -2, -7], [-4, 24, -6, -29], [0, -64, 8, -12]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [16, 12, 19]
    polarization: {a: 9, d: 36, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[12, -536, 132, 134], [2, 12, -2, 33], [1, 70, -16, 24], [-4, -8, 0, -64]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 423
    T: [16, 12, 19]
    polarization: {a: 10, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[36, 536, 12, 402], [-2, 36, -6, 3], [-9, -22, -12, -58], [4, -120, 16, -24]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [16, 12, 19]
    polarization: {a: 10, d: 36, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[4, 536, -124, 134], [-2, 4, -2, -31], [-1, -70, 16, -24], [4, 8, 0, 64]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [16, 12, 19]
    polarization: {a: 10, d: 42, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[32, 0, 68, 134], [0, 32, -2, 17], [-1, -70, 2, -41], [4, 8, 8, 20]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [16, 12, 19]
    polarization: {a: 10, d: 44, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[38, -268, -60, -938], [1, 38, 14, -15], [-5, -46, -20, 106], [4, -56, -16, -104]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [16, 12, 19]
    polarization: {a: 11, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[22, -268, -48, -536], [1, 22, 8, -12], [1, 70, 22, 5], [-4, -8, -8, 76]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [16, 12, 19]
    polarization: {a: 11, d: 39, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[46, -1340, -388, -1206], [5, 46, 18, -97], [3, 210, 68, -26], [-12, -24, -16, 248]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [16, 12, 19]
    polarization: {a: 11, d: 40, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[38, -268, -60, -938], [1, 38, 14, -15], [-5, -46, -20, 106], [4, -56, -16, -104]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [16, 12, 19]
    polarization: {a: 11, d: 55, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[32, 0, 68, 134], [0, 32, -2, 17], [1, 70, -2, 41], [-4, -8, -8, -20]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [16, 12, 19]
    polarization: {a: 12, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[26, 268, 56, -268], [-1, 26, 4, 14], [-5, -46, -10, 53], [4, -56, -8, -52]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [16, 12, 19]
    polarization: {a: 12, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[36, 536, 12, 402], [-2, 36, -6, 3], [-9, -22, -12, -58], [4, -120, 16, -24]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [16, 12, 19]
    polarization: {a: 12, d: 30, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[30, 804, -324, 938], [-3, 30, -14, -81], [-6, -116, 46, -183], [8, -48, 24, 220]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [16, 12, 19]
    polarization: {a: 12, d: 36, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[32, 0, 60, -134], [0, 32, 2, 15], [1, 70, 6, 29], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [16, 12, 19]
    polarization: {a: 12, d: 40, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[20, 536, 156, -134], [-2, 20, 2, 39], [-5, -46, -18, 65], [4, -56, -8, -84]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [16, 12, 19]
    polarization: {a: 12, d: 41, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[26, 268, -76, 670], [-1, 26, -10, -19], [-1, -70, 24, -36], [4, 8, 0, 96]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [16, 12, 19]
    polarization: {a: 12, d: 71, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[30, 804, -288, 1072], [-3, 30, -16, -72], [3, -94, 42, 51], [4, 72, -24, 132]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [16, 12, 19]
    polarization: {a: 13, d: 21, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[64, 0, 20, 670], [0, 64, -10, 5], [3, 210, -32, 48], [-12, -24, 0, -128]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [16, 12, 19]
    polarization: {a: 14, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[10, 268, -28, 134], [-1, 10, -2, -7], [-4, 24, -6, -29], [0, -64, 8, -12]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [16, 12, 19]
    polarization: {a: 14, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[32, 0, 44, 402], [0, 32, -6, 11], [-3, 94, -22, -5], [-4, -72, 8, -76]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [16, 12, 19]
    polarization: {a: 14, d: 28, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[10, 268, 64, 0], [-1, 10, 0, 16], [-1, -70, -14, -17], [4, 8, 8, -44]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [16, 12, 19]
    polarization: {a: 14, d: 30, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[2, -804, 252, -134], [3, 2, 2, 63], [-8, 48, -22, -157], [0, -128, 40, -28]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [16, 12, 19]
    polarization: {a: 15, d: 28, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[22, -268, 76, 402], [1, 22, -6, 19], [-5, -46, 12, -94], [4, -56, 16, 72]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [16, 12, 19]
    polarization: {a: 15, d: 44, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[34, -804, 228, 134], [3, 34, -2, 57], [6, 116, -14, 135], [-8, 48, -24, -92]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [16, 12, 19]
    polarization: {a: 15, d: 48, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[28, -536, 196, 134], [2, 28, -2, 49], [-3, 94, -30, 7], [-4, -72, 8, -108]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 446
    T: [16, 12, 19]
    polarization: {a: 16, d: 45, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[28, -536, -84, -670], [2, 28, 10, -21], [-3, 94, 18, 87], [-4, -72, -24, 36]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [16, 12, 19]
    polarization: {a: 16, d: 77, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[20, 536, 244, -402], [-2, 20, 6, 61], [-1, -70, -30, 7], [4, 8, 8, -108]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [16, 12, 19]
    polarization: {a: 17, d: 60, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[22, -268, -8, -268], [1, 22, 4, -2], [-4, 24, -2, 41], [0, -64, -8, -20]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [16, 12, 19]
    polarization: {a: 18, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[6, -268, 132, 134], [1, 6, -2, 33], [1, 70, -32, 48], [-4, -8, 0, -128]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 450
    T: [16, 12, 19]
    polarization: {a: 18, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[66, -804, 152, -268], [3, 66, 4, 38], [-14, 236, -34, 89], [-8, -272, -8, -148]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 451
    T: [16, 12, 19]
    polarization: {a: 20, d: 21, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[2, -804, -100, -134], [3, 2, 2, -25], [-12, 72, 2, 111], [0, -192, -24, -28]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [16, 12, 19]
    polarization: {a: 20, d: 22, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[6, -268, -100, -134], [1, 6, 2, -25], [-4, 24, 10, 99], [0, -64, -24, 4]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [16, 12, 19]
    polarization: {a: 20, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[6, -268, 132, 134], [1, 6, -2, 33], [1, 70, -32, 48], [-4, -8, 0, -128]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 454
    T: [16, 12, 19]
    polarization: {a: 20, d: 33, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[10, 268, -28, 134], [-1, 10, -2, -7], [-4, 24, -6, -29], [0, -64, 8, -12]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [16, 12, 19]
    polarization: {a: 20, d: 42, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[50, -804, 380, 938], [3, 50, -14, 95], [-12, 72, -46, -273], [0, -192, 72, -76]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [16, 12, 19]
    polarization: {a: 20, d: 75, b: [10, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[122, 268, 124, 2010], [-1, 122, -30, 31], [-17, 26, -32, -256], [4, -248, 64, -32]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [16, 12, 19]
    polarization: {a: 21, d: 81, b: [5, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[8, 3216, 388, 134], [-12, 8, -2, 97], [23, -214, -20, -198], [4, 392, 48, -8]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [16, 12, 19]
    polarization: {a: 21, d: 108, b: [8, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[128, -4288, 324, -2010], [16, 128, 30, 81], [-33, 122, -68, 26], [4, -504, 16, -248]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 459
    T: [16, 12, 19]
    polarization: {a: 33, d: 33, b: [-2, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[16, 0, 4, 134], [0, 16, -2, 1], [1, 70, -8, 12], [-4, -8, 0, -32]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
