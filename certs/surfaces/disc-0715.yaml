format: 1
kind: surfaces
discriminant: -715
ideals:
  - {id: 1, norm: 5, r: 2}
  - {id: 2, norm: 11, r: 5}
classes:
  - id: 1
    T: [1, 1, 179]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -179, 73, 179], [1, 3, -1, 72], [5, 0, 1, 358], [0, 5, -2, -1]]}
      - {ideal: 2, to: 39, P: [[5, -179, 67, 358], [1, 6, -2, 65], [11, 0, 2, 716], [0, 11, -4, -2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 179]
    polarization: {a: 2, d: 90, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[88, 179, 16, 3043], [-1, 87, -17, -1], [-2, 179, -35, 0], [-1, -3, 0, -35]]}
      - {ideal: 2, to: 35, P: [[3, 1074, -290, 537], [-6, -3, -3, -293], [-11, 0, -7, -537], [0, -11, 3, -4]]}
      - {ideal: complex, to: 2, P: [[1, -178, 89, 89], [-1, -1, 0, -89], [-2, -2, 0, -179], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 179]
    polarization: {a: 3, d: 60, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[57, -179, 71, 2148], [1, 58, -12, 59], [3, 179, -37, 179], [-1, 2, -1, -38]]}
      - {ideal: 2, to: 17, P: [[54, -358, 63, 895], [2, 56, -5, 58], [6, 179, -16, 179], [-1, 5, -1, -17]]}
      - {ideal: complex, to: 3, P: [[1, -178, 60, 60], [-1, -1, 0, -60], [-3, -3, 0, -179], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 179]
    polarization: {a: 4, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[44, -358, 151, 3043], [2, 46, -17, 134], [8, 179, -66, 537], [-1, 7, -3, -69]]}
      - {ideal: 2, to: 29, P: [[7, 537, -240, 716], [-3, 4, -4, -244], [-11, 0, -8, -895], [0, -11, 5, -3]]}
      - {ideal: complex, to: 4, P: [[1, -178, 45, 45], [-1, -1, 0, -45], [-4, -4, 0, -179], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 179]
    polarization: {a: 5, d: 36, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 358, -142, 179], [-2, -1, -1, -143], [-10, 0, -7, -716], [0, -10, 4, -3]]}
      - {ideal: 2, to: 7, P: [[1, 358, -66, 0], [-2, -1, 0, -66], [-11, 0, -1, -358], [0, -11, 2, 1]]}
      - {ideal: complex, to: 5, P: [[1, -178, 36, 36], [-1, -1, 0, -36], [-5, -5, 0, -179], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 179]
    polarization: {a: 5, d: 144, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 716, -142, 179], [-4, 3, -1, -143], [-10, 0, -1, -358], [0, -10, 2, 1]]}
      - {ideal: 2, to: 22, P: [[78, 358, -110, 5907], [-2, 76, -33, -143], [-5, 179, -78, -358], [-1, -6, 2, -76]]}
      - {ideal: complex, to: 6, P: [[3, -355, 144, 144], [-2, -3, 0, -144], [-5, -5, -1, -359], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 179]
    polarization: {a: 6, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[31, 358, -136, 2327], [-2, 29, -13, -149], [-12, 179, -80, -895], [-1, -13, 5, -75]]}
      - {ideal: 2, to: 5, P: [[1, 358, -66, 0], [-2, -1, 0, -66], [-11, 0, -1, -358], [0, -11, 2, 1]]}
      - {ideal: complex, to: 7, P: [[1, -178, 30, 30], [-1, -1, 0, -30], [-6, -6, 0, -179], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 179]
    polarization: {a: 6, d: 31, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[30, 0, 9, 2327], [0, 30, -13, -4], [-2, 179, -78, -179], [-1, -3, 1, -77]]}
      - {ideal: 2, to: 31, P: [[60, -179, 45, 2327], [1, 61, -13, 32], [1, 358, -77, 0], [-2, -1, 0, -77]]}
      - {ideal: complex, to: 8, P: [[3, -176, 31, 31], [-1, -3, 0, -31], [-6, -6, -2, -181], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 179]
    polarization: {a: 7, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[25, 0, 6, 358], [0, 25, -2, 4], [-2, 179, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: 2, to: 14, P: [[7, 537, -120, 358], [-3, 4, -2, -122], [-22, 0, -8, -895], [0, -22, 5, -3]]}
      - {ideal: complex, to: 9, P: [[2, -177, 26, 26], [-1, -2, 0, -26], [-7, -7, -1, -180], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 179]
    polarization: {a: 7, d: 230, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[78, 179, 9, 2327], [-1, 77, -13, -4], [-2, 179, -30, 0], [-1, -3, 0, -30]]}
      - {ideal: 2, to: 23, P: [[78, 358, -110, 5907], [-2, 76, -33, -143], [-5, 179, -78, -358], [-1, -6, 2, -76]]}
      - {ideal: complex, to: 10, P: [[2, -535, 230, 230], [-3, -2, 0, -230], [-7, -7, 1, -536], [0, 7, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 179]
    polarization: {a: 8, d: 24, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[25, 0, 6, 358], [0, 25, -2, 4], [-2, 179, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: 2, to: 27, P: [[16, -179, 63, 895], [1, 17, -5, 58], [6, 179, -54, 358], [-1, 5, -2, -56]]}
      - {ideal: complex, to: 11, P: [[4, -175, 24, 24], [-1, -4, 0, -24], [-8, -8, -3, -182], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 179]
    polarization: {a: 8, d: 202, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[60, -895, 219, 2327], [5, 65, -13, 206], [13, 179, -36, 537], [-1, 12, -3, -39]]}
      - {ideal: 2, to: 21, P: [[82, 1790, -122, 1611], [-10, 72, -9, -131], [-27, 179, -23, -358], [-1, -28, 2, -21]]}
      - {ideal: complex, to: 12, P: [[4, -533, 202, 202], [-3, -4, 0, -202], [-8, -8, -1, -538], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 179]
    polarization: {a: 9, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 179, -52, 179], [-1, 2, -1, -53], [-10, 0, -4, -537], [0, -10, 3, -1]]}
      - {ideal: 2, to: 24, P: [[23, 358, -21, 358], [-2, 21, -2, -23], [-16, 179, -17, -179], [-1, -17, 1, -16]]}
      - {ideal: complex, to: 13, P: [[1, -178, 20, 20], [-1, -1, 0, -20], [-9, -9, 0, -179], [0, 9, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 179]
    polarization: {a: 9, d: 80, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[36, -537, 219, 2327], [3, 39, -13, 206], [13, 179, -60, 895], [-1, 12, -5, -65]]}
      - {ideal: 2, to: 9, P: [[8, 895, -120, 358], [-5, 3, -2, -122], [-22, 0, -7, -537], [0, -22, 3, -4]]}
      - {ideal: complex, to: 14, P: [[3, -355, 80, 80], [-2, -3, 0, -80], [-9, -9, -1, -359], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 179]
    polarization: {a: 9, d: 318, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[78, 179, 9, 2327], [-1, 77, -13, -4], [-2, 179, -30, 0], [-1, -3, 0, -30]]}
      - {ideal: 2, to: 25, P: [[86, 1253, -141, 2685], [-7, 79, -15, -156], [-16, 179, -34, -358], [-1, -17, 2, -32]]}
      - {ideal: complex, to: 15, P: [[3, -713, 318, 318], [-4, -3, 0, -318], [-9, -9, 1, -715], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 1, 179]
    polarization: {a: 10, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 179, -52, 179], [-1, 2, -1, -53], [-10, 0, -4, -537], [0, -10, 3, -1]]}
      - {ideal: 2, to: 20, P: [[1, 358, -33, 0], [-2, -1, 0, -33], [-22, 0, -1, -358], [0, -22, 2, 1]]}
      - {ideal: complex, to: 16, P: [[1, -178, 18, 18], [-1, -1, 0, -18], [-10, -10, 0, -179], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 179]
    polarization: {a: 10, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 179, -52, 179], [-1, 2, -1, -53], [-10, 0, -4, -537], [0, -10, 3, -1]]}
      - {ideal: 2, to: 3, P: [[16, -179, 63, 895], [1, 17, -5, 58], [6, 179, -54, 358], [-1, 5, -2, -56]]}
      - {ideal: complex, to: 17, P: [[5, -174, 20, 20], [-1, -5, 0, -20], [-10, -10, -4, -183], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 179]
    polarization: {a: 10, d: 161, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[4, 537, -52, 179], [-3, 1, -1, -53], [-10, 0, -3, -179], [0, -10, 1, -2]]}
      - {ideal: 2, to: 32, P: [[47, -895, 219, 1611], [5, 52, -9, 210], [17, 179, -31, 716], [-1, 16, -4, -35]]}
      - {ideal: complex, to: 18, P: [[2, -535, 161, 161], [-3, -2, 0, -161], [-10, -10, 1, -536], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 179]
    polarization: {a: 10, d: 163, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[4, 537, -52, 179], [-3, 1, -1, -53], [-10, 0, -3, -179], [0, -10, 1, -2]]}
      - {ideal: 2, to: 34, P: [[104, -179, 84, 2506], [1, 105, -14, 70], [1, 358, -49, 179], [-2, -1, -1, -50]]}
      - {ideal: complex, to: 19, P: [[6, -531, 163, 163], [-3, -6, 0, -163], [-10, -10, -3, -540], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 179]
    polarization: {a: 12, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[15, 0, 6, 358], [0, 15, -2, 4], [-2, 179, -25, 0], [-1, -3, 0, -25]]}
      - {ideal: 2, to: 16, P: [[1, 358, -33, 0], [-2, -1, 0, -33], [-22, 0, -1, -358], [0, -22, 2, 1]]}
      - {ideal: complex, to: 20, P: [[1, -178, 15, 15], [-1, -1, 0, -15], [-12, -12, 0, -179], [0, 12, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 1, 179]
    polarization: {a: 12, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[15, 0, 6, 358], [0, 15, -2, 4], [-2, 179, -25, 0], [-1, -3, 0, -25]]}
      - {ideal: 2, to: 12, P: [[23, 358, -122, 1611], [-2, 21, -9, -131], [-27, 179, -82, -1790], [-1, -28, 10, -72]]}
      - {ideal: complex, to: 21, P: [[4, -175, 16, 16], [-1, -4, 0, -16], [-12, -12, -3, -182], [0, 12, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 1, 179]
    polarization: {a: 12, d: 373, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[80, 895, -136, 2327], [-5, 75, -13, -149], [-12, 179, -31, -358], [-1, -13, 2, -29]]}
      - {ideal: 2, to: 6, P: [[78, 358, -110, 5907], [-2, 76, -33, -143], [-5, 179, -78, -358], [-1, -6, 2, -76]]}
      - {ideal: complex, to: 22, P: [[5, -890, 373, 373], [-5, -5, 0, -373], [-12, -12, 0, -895], [0, 12, -5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 1, 179]
    polarization: {a: 12, d: 375, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 716, -142, 179], [-4, 3, -1, -143], [-10, 0, -1, -358], [0, -10, 2, 1]]}
      - {ideal: 2, to: 10, P: [[78, 358, -110, 5907], [-2, 76, -33, -143], [-5, 179, -78, -358], [-1, -6, 2, -76]]}
      - {ideal: complex, to: 23, P: [[8, -887, 375, 375], [-5, -8, 0, -375], [-12, -12, -3, -898], [0, 12, -5, 3]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 1, 179]
    polarization: {a: 13, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[15, 0, 6, 358], [0, 15, -2, 4], [-2, 179, -25, 0], [-1, -3, 0, -25]]}
      - {ideal: 2, to: 13, P: [[17, 179, -21, 358], [-1, 16, -2, -23], [-16, 179, -23, -358], [-1, -17, 2, -21]]}
      - {ideal: complex, to: 24, P: [[2, -177, 14, 14], [-1, -2, 0, -14], [-13, -13, -1, -180], [0, 13, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 1, 179]
    polarization: {a: 13, d: 57, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[30, 0, 9, 2327], [0, 30, -13, -4], [-2, 179, -78, -179], [-1, -3, 1, -77]]}
      - {ideal: 2, to: 15, P: [[34, 358, -141, 2685], [-2, 32, -15, -156], [-16, 179, -86, -1253], [-1, -17, 7, -79]]}
      - {ideal: complex, to: 25, P: [[6, -352, 57, 57], [-2, -6, 0, -57], [-13, -13, -4, -362], [0, 13, -2, 4]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [1, 1, 179]
    polarization: {a: 13, d: 124, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[39, -358, 50, 895], [2, 41, -5, 45], [8, 179, -22, 179], [-1, 7, -1, -23]]}
      - {ideal: 2, to: 33, P: [[8, 895, -120, 358], [-5, 3, -2, -122], [-22, 0, -7, -537], [0, -22, 3, -4]]}
      - {ideal: complex, to: 26, P: [[3, -534, 124, 124], [-3, -3, 0, -124], [-13, -13, 0, -537], [0, 13, -3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [1, 1, 179]
    polarization: {a: 13, d: 222, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 537, -52, 179], [-3, 1, -1, -53], [-10, 0, -3, -179], [0, -10, 1, -2]]}
      - {ideal: 2, to: 11, P: [[54, -358, 63, 895], [2, 56, -5, 58], [6, 179, -16, 179], [-1, 5, -1, -17]]}
      - {ideal: complex, to: 27, P: [[7, -709, 222, 222], [-4, -7, 0, -222], [-13, -13, -3, -719], [0, 13, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 1, 179]
    polarization: {a: 13, d: 344, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[66, -537, 151, 3043], [3, 69, -17, 134], [8, 179, -44, 358], [-1, 7, -2, -46]]}
      - {ideal: 2, to: 30, P: [[212, 1074, 14, 3043], [-6, 206, -17, -3], [-15, 537, -44, 0], [-3, -18, 0, -44]]}
      - {ideal: complex, to: 28, P: [[4, -891, 344, 344], [-5, -4, 0, -344], [-13, -13, 1, -894], [0, 13, -5, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 1, 179]
    polarization: {a: 13, d: 497, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[11, 1253, -78, 716], [-7, 4, -4, -82], [-15, 0, -8, -179], [0, -15, 1, -7]]}
      - {ideal: 2, to: 4, P: [[8, 895, -240, 716], [-5, 3, -4, -244], [-11, 0, -7, -537], [0, -11, 3, -4]]}
      - {ideal: complex, to: 29, P: [[8, -1066, 497, 497], [-6, -8, 0, -497], [-13, -13, -2, -1076], [0, 13, -6, 2]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 1, 179]
    polarization: {a: 14, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[8, 179, -78, 716], [-1, 7, -4, -82], [-15, 0, -11, -1253], [0, -15, 7, -4]]}
      - {ideal: 2, to: 28, P: [[44, 0, 14, 3043], [0, 44, -17, -3], [-15, 537, -212, -1074], [-3, -18, 6, -206]]}
      - {ideal: complex, to: 30, P: [[6, -173, 15, 15], [-1, -6, 0, -15], [-14, -14, -5, -184], [0, 14, -1, 5]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 1, 179]
    polarization: {a: 14, d: 115, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 358, -142, 179], [-2, -1, -1, -143], [-10, 0, -7, -716], [0, -10, 4, -3]]}
      - {ideal: 2, to: 8, P: [[77, 0, 45, 2327], [0, 77, -13, 32], [1, 358, -60, 179], [-2, -1, -1, -61]]}
      - {ideal: complex, to: 31, P: [[2, -535, 115, 115], [-3, -2, 0, -115], [-14, -14, 1, -536], [0, 14, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 1, 179]
    polarization: {a: 14, d: 118, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[37, -179, 71, 2148], [1, 38, -12, 59], [3, 179, -57, 179], [-1, 2, -1, -58]]}
      - {ideal: 2, to: 18, P: [[31, -716, 219, 1611], [4, 35, -9, 210], [17, 179, -47, 895], [-1, 16, -5, -52]]}
      - {ideal: complex, to: 32, P: [[8, -529, 118, 118], [-3, -8, 0, -118], [-14, -14, -5, -542], [0, 14, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [1, 1, 179]
    polarization: {a: 15, d: 48, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[22, -179, 50, 895], [1, 23, -5, 45], [8, 179, -39, 358], [-1, 7, -2, -41]]}
      - {ideal: 2, to: 26, P: [[7, 537, -120, 358], [-3, 4, -2, -122], [-22, 0, -8, -895], [0, -22, 5, -3]]}
      - {ideal: complex, to: 33, P: [[3, -355, 48, 48], [-2, -3, 0, -48], [-15, -15, -1, -359], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [1, 1, 179]
    polarization: {a: 15, d: 51, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[25, 0, 6, 358], [0, 25, -2, 4], [-2, 179, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: 2, to: 19, P: [[49, -179, 84, 2506], [1, 50, -14, 70], [1, 358, -104, 179], [-2, -1, -1, -105]]}
      - {ideal: complex, to: 34, P: [[8, -350, 51, 51], [-2, -8, 0, -51], [-15, -15, -6, -364], [0, 15, -2, 6]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [1, 1, 179]
    polarization: {a: 15, d: 194, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[7, 716, -331, 537], [-4, 3, -3, -334], [-15, 0, -6, -1253], [0, -15, 7, 1]]}
      - {ideal: 2, to: 2, P: [[7, 537, -240, 716], [-3, 4, -4, -244], [-11, 0, -8, -895], [0, -11, 5, -3]]}
      - {ideal: complex, to: 35, P: [[2, -177, 45, 45], [-1, -2, 0, -45], [-4, -4, -1, -180], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [1, 1, 179]
    polarization: {a: 15, d: 584, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[6, 1253, -331, 537], [-7, -1, -3, -334], [-15, 0, -7, -716], [0, -15, 4, -3]]}
      - {ideal: 2, to: 37, P: [[5, 1790, -322, 895], [-10, -5, -5, -327], [-22, 0, -13, -716], [0, -22, 4, -9]]}
      - {ideal: complex, to: 36, P: [[1, -178, 89, 89], [-1, -1, 0, -89], [-2, -2, 0, -179], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [1, 1, 179]
    polarization: {a: 21, d: 141, b: [8, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[35, 0, 16, 3043], [0, 35, -17, -1], [-2, 179, -88, -179], [-1, -3, 1, -87]]}
      - {ideal: 2, to: 36, P: [[6, -1790, 833, 895], [10, 16, -5, 828], [50, 179, -71, 4117], [-1, 49, -23, -94]]}
      - {ideal: complex, to: 37, P: [[9, -528, 104, 104], [-3, -9, 0, -104], [-16, -16, -6, -543], [0, 16, -3, 6]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [1, 1, 179]
    polarization: {a: 30, d: 299, b: [11, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[37, 2506, -912, 1969], [-14, 23, -11, -923], [-60, 0, -11, -3938], [0, -60, 22, 11]]}
      - {ideal: 2, to: 40, P: [[55, -1969, 815, 4296], [11, 66, -24, 791], [45, 358, -134, 3222], [-2, 43, -18, -152]]}
      - {ideal: complex, to: 38, P: [[2, -177, 45, 45], [-1, -2, 0, -45], [-4, -4, -1, -180], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [1, 1, 179]
    polarization: {a: 30, d: 721, b: [-5, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 38, P: [[11, 3938, -912, 1969], [-22, -11, -11, -923], [-60, 0, -37, -2506], [0, -60, 14, -23]]}
      - {ideal: 2, to: 1, P: [[2, 716, 67, 358], [-4, -2, -2, 65], [-11, 0, -5, 179], [0, -11, -1, -6]]}
      - {ideal: complex, to: 39, P: [[2, -535, 201, 201], [-3, -2, 0, -201], [-8, -8, 1, -536], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [1, 1, 179]
    polarization: {a: 42, d: 1230, b: [-8, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 358, 73, 179], [-2, -1, -1, 72], [-5, 0, -2, 179], [0, -5, -1, -3]]}
      - {ideal: 2, to: 38, P: [[20, 7160, -1651, 3580], [-40, -20, -20, -1671], [-99, 0, -61, -4117], [0, -99, 23, -38]]}
      - {ideal: complex, to: 40, P: [[2, -356, 143, 143], [-2, -2, 0, -143], [-5, -5, 0, -358], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 5, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: 2, to: 64, P: [[11, 0, 28, 47], [0, 11, -1, 5], [1, 72, -3, 37], [-2, -1, -5, -8]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 5, 37]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: 2, to: 58, P: [[5, -179, 28, 47], [1, 6, -1, 5], [1, 72, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [5, 5, 37]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[2, -179, 90, 36], [1, 3, 0, 18], [-2, 4, -5, -37], [0, -10, 5, 0]]}
      - {ideal: 2, to: 62, P: [[7, 537, 192, 41], [-3, 4, 1, 39], [5, -47, -16, -74], [1, 28, 10, -6]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 5, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[3, 179, 90, 36], [-1, 2, 0, 18], [-2, 4, 0, 37], [0, -10, -5, -5]]}
      - {ideal: 2, to: 63, P: [[4, -537, 193, 113], [3, 7, -1, 38], [6, 25, -6, 74], [-1, 27, -10, -16]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 5, 37]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[8, 179, -40, 163], [-1, 7, -5, -11], [-3, 6, -10, -37], [0, -15, 5, -5]]}
      - {ideal: 2, to: 56, P: [[27, -179, 112, 188], [1, 28, -4, 20], [1, 72, -14, 37], [-2, -1, -5, -19]]}
      - {ideal: complex, to: 45, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [5, 5, 37]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[7, -179, 60, 24], [1, 8, 0, 12], [-4, 8, -10, -37], [0, -20, 5, -5]]}
      - {ideal: 2, to: 54, P: [[16, -179, 84, 141], [1, 17, -3, 15], [-6, -25, -5, -74], [1, -27, 10, 5]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, 5, 37]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 179, 60, 24], [-1, 7, 0, 12], [-4, 8, -5, 37], [0, -20, -5, -10]]}
      - {ideal: 2, to: 53, P: [[17, 179, 81, -75], [-1, 16, 3, 18], [-5, 47, 5, 74], [-1, -28, -10, -5]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, 5, 37]
    polarization: {a: 4, d: 36, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 358, -180, -72], [-2, -1, 0, -36], [-4, 8, -5, -74], [0, -20, 10, 5]]}
      - {ideal: 2, to: 51, P: [[33, 0, 5, 360], [0, 33, -10, -5], [1, 72, -22, 0], [-2, -1, 0, -22]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [5, 5, 37]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[7, -179, 40, 16], [1, 8, 0, 8], [-6, 12, -10, -37], [0, -30, 5, -5]]}
      - {ideal: 2, to: 60, P: [[22, 0, 26, -97], [0, 22, 3, 7], [-7, -97, -22, 0], [3, -26, 0, -22]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [5, 5, 37]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[8, 179, 40, 16], [-1, 7, 0, 8], [-6, 12, -5, 37], [0, -30, -5, -10]]}
      - {ideal: 2, to: 61, P: [[22, 0, 29, 119], [0, 22, -3, 4], [-4, 119, -22, 0], [-3, -29, 0, -22]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, 5, 37]
    polarization: {a: 6, d: 24, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 358, -120, -48], [-2, -1, 0, -24], [-6, 12, -5, -74], [0, -30, 10, 5]]}
      - {ideal: 2, to: 48, P: [[22, 0, 5, 360], [0, 22, -10, -5], [1, 72, -33, 0], [-2, -1, 0, -33]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [5, 5, 37]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[18, 179, 20, 187], [-1, 17, -5, 1], [-7, 14, -20, -37], [0, -35, 5, -15]]}
      - {ideal: 2, to: 57, P: [[21, -358, 85, 213], [2, 23, -5, 14], [2, 144, -33, 0], [-4, -2, 0, -33]]}
      - {ideal: complex, to: 52, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [5, 5, 37]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[14, -358, 135, 54], [2, 16, 0, 27], [-7, 14, -20, -74], [0, -35, 10, -10]]}
      - {ideal: 2, to: 47, P: [[1, 358, -81, 75], [-2, -1, -3, -18], [5, -47, 19, 37], [1, 28, -5, 14]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [5, 5, 37]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[16, 358, 135, 54], [-2, 14, 0, 27], [-7, 14, -10, 74], [0, -35, -10, -20]]}
      - {ideal: 2, to: 46, P: [[1, 358, 84, 141], [-2, -1, -3, 15], [-6, -25, -14, 37], [1, -27, -5, -19]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [5, 5, 37]
    polarization: {a: 8, d: 18, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 358, -90, -36], [-2, -1, 0, -18], [-8, 16, -5, -74], [0, -40, 10, 5]]}
      - {ideal: 2, to: 59, P: [[33, 0, 85, 213], [0, 33, -5, 14], [2, 144, -17, 74], [-4, -2, -10, -27]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [5, 5, 37]
    polarization: {a: 8, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[21, 358, -35, 344], [-2, 19, -10, -13], [-8, 16, -25, -74], [0, -40, 10, -15]]}
      - {ideal: 2, to: 45, P: [[16, -179, 112, 188], [1, 17, -4, 20], [1, 72, -25, 37], [-2, -1, -5, -30]]}
      - {ideal: complex, to: 56, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [5, 5, 37]
    polarization: {a: 9, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 358, -80, -32], [-2, -1, 0, -16], [-9, 18, -5, -74], [0, -45, 10, 5]]}
      - {ideal: 2, to: 52, P: [[33, 0, 85, 213], [0, 33, -5, 14], [2, 144, -17, 74], [-4, -2, -10, -27]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [5, 5, 37]
    polarization: {a: 12, d: 12, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[0, 0, 5, 2], [0, 0, 0, 1], [-1, 2, 0, 0], [0, -5, 0, 0]]}
      - {ideal: 2, to: 42, P: [[11, 0, 27, -25], [0, 11, 1, 6], [1, 72, 8, 37], [-2, -1, -5, 3]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [5, 5, 37]
    polarization: {a: 12, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[31, 358, 20, 366], [-2, 29, -10, -2], [-12, 24, -35, -74], [0, -60, 10, -25]]}
      - {ideal: 2, to: 55, P: [[21, -358, 85, 213], [2, 23, -5, 14], [2, 144, -33, 0], [-4, -2, 0, -33]]}
      - {ideal: complex, to: 59, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [5, 5, 37]
    polarization: {a: 14, d: 16, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[19, -358, 80, 32], [2, 21, 0, 16], [-14, 28, -25, -74], [0, -70, 10, -15]]}
      - {ideal: 2, to: 49, P: [[22, 0, 26, -97], [0, 22, 3, 7], [-7, -97, -22, 0], [3, -26, 0, -22]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, 5, 37]
    polarization: {a: 14, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[21, 358, 80, 32], [-2, 19, 0, 16], [-14, 28, -15, 74], [0, -70, -10, -25]]}
      - {ideal: 2, to: 50, P: [[22, 0, 29, 119], [0, 22, -3, 4], [-4, 119, -22, 0], [-3, -29, 0, -22]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [5, 5, 37]
    polarization: {a: 14, d: 64, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 895, -320, -128], [-5, -5, 0, -64], [14, -28, 15, 185], [0, 70, -25, -10]]}
      - {ideal: 2, to: 43, P: [[12, 358, 190, -103], [-2, 10, 5, 41], [5, -47, -24, -111], [1, 28, 15, -9]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 5, 37]
    polarization: {a: 14, d: 64, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 179, 60, 24], [-1, 2, 0, 12], [-3, 6, 0, 37], [0, -15, -5, -5]]}
      - {ideal: 2, to: 44, P: [[10, -358, 193, 113], [2, 12, -1, 38], [6, 25, 2, 111], [-1, 27, -15, -13]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [5, 5, 37]
    polarization: {a: 24, d: 36, b: [11, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[5, 0, 15, 6], [0, 5, 0, 3], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: 2, to: 41, P: [[5, -179, 28, 47], [1, 6, -1, 5], [1, 72, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 64, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [11, 11, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[5, 0, 28, 29], [0, 5, -1, 2], [1, 33, -2, 19], [-2, -1, -11, -13]]}
      - {ideal: 2, to: 65, P: [[0, 0, 11, 5], [0, 0, 0, 1], [1, -5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [11, 11, 19]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[2, -179, 83, 54], [1, 3, -1, 7], [1, 33, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 66, P: [[11, 0, 55, 25], [0, 11, 0, 5], [-2, 10, -11, 0], [0, -22, 0, -11]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [11, 11, 19]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[12, -179, 24, -103], [1, 13, 7, 6], [-3, -4, -15, 0], [1, -27, 0, -15]]}
      - {ideal: 2, to: 68, P: [[5, -179, 99, 45], [1, 6, 0, 9], [-2, 10, -11, -19], [0, -22, 11, 0]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [11, 11, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[13, 179, 31, 128], [-1, 12, -7, -1], [-2, 29, -15, 0], [-1, -28, 0, -15]]}
      - {ideal: 2, to: 67, P: [[6, 179, 99, 45], [-1, 5, 0, 9], [-2, 10, 0, 19], [0, -22, -11, -11]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [11, 11, 19]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[7, -179, 84, 87], [1, 8, -3, 6], [-1, 62, -28, -19], [-3, -29, 11, -17]]}
      - {ideal: 2, to: 69, P: [[11, 0, 44, 20], [0, 11, 0, 4], [-3, 15, -11, 0], [0, -33, 0, -11]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [11, 11, 19]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[12, -179, 57, 91], [1, 13, -4, 3], [1, 33, -10, 0], [-2, -1, 0, -10]]}
      - {ideal: 2, to: 70, P: [[17, 179, 33, 194], [-1, 16, -11, -3], [-3, 15, -22, -19], [0, -33, 11, -11]]}
      - {ideal: complex, to: 70, P: [[1, 1, 11, 6], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [11, 11, 19]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[8, 179, 84, 87], [-1, 7, -3, 6], [1, -62, -11, -38], [3, 29, 22, 11]]}
      - {ideal: 2, to: 72, P: [[5, -179, 55, 25], [1, 6, 0, 5], [-4, 20, -11, -19], [0, -44, 11, 0]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [11, 11, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[7, -179, 81, -12], [1, 8, 3, 9], [4, 37, 11, 38], [-3, 26, -22, -11]]}
      - {ideal: 2, to: 71, P: [[6, 179, 55, 25], [-1, 5, 0, 5], [-4, 20, 0, 19], [0, -44, -11, -11]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [11, 11, 19]
    polarization: {a: 5, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[13, 179, -53, 41], [-1, 12, -4, -7], [-1, -33, 10, 0], [2, 1, 0, 10]]}
      - {ideal: 2, to: 74, P: [[21, -358, 242, 110], [2, 23, 0, 22], [-5, 25, -33, -38], [0, -55, 22, -11]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [11, 11, 19]
    polarization: {a: 5, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[12, -179, -57, -91], [1, 13, 4, -3], [1, 33, 10, 0], [-2, -1, 0, 10]]}
      - {ideal: 2, to: 73, P: [[23, 358, 242, 110], [-2, 21, 0, 22], [-5, 25, -11, 38], [0, -55, -22, -33]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [11, 11, 19]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[10, 0, 29, 62], [0, 10, -3, 1], [-3, -4, -8, -19], [1, -27, 11, 3]]}
      - {ideal: 2, to: 76, P: [[16, -179, 77, 35], [1, 17, 0, 7], [-6, 30, -22, -19], [0, -66, 11, -11]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [11, 11, 19]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[10, 0, 26, -37], [0, 10, 3, 4], [-2, 29, 3, 19], [-1, -28, -11, -8]]}
      - {ideal: 2, to: 75, P: [[17, 179, 77, 35], [-1, 16, 0, 7], [-6, 30, -11, 19], [0, -66, -11, -22]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [11, 11, 19]
    polarization: {a: 6, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[10, 0, 57, 91], [0, 10, -4, 3], [1, 33, -7, 19], [-2, -1, -11, -18]]}
      - {ideal: 2, to: 77, P: [[1, 358, -121, -55], [-2, -1, 0, -11], [-6, 30, -11, -38], [0, -66, 22, 11]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [11, 11, 19]
    polarization: {a: 6, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[27, -179, 106, -82], [1, 28, 8, 14], [-4, -37, -23, -19], [3, -26, 11, -12]]}
      - {ideal: 2, to: 79, P: [[4, -537, 275, 125], [3, 7, 0, 25], [-6, 30, -22, -57], [0, -66, 33, 11]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [11, 11, 19]
    polarization: {a: 6, d: 25, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[28, 179, 114, 182], [-1, 27, -8, 6], [-1, 62, -12, 19], [-3, -29, -11, -23]]}
      - {ideal: 2, to: 78, P: [[7, 537, 275, 125], [-3, 4, 0, 25], [-6, 30, 11, 57], [0, -66, -33, -22]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [11, 11, 19]
    polarization: {a: 8, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[18, 179, 106, -82], [-1, 17, 8, 14], [-4, -37, -22, 19], [3, -26, -11, -33]]}
      - {ideal: 2, to: 81, P: [[38, -179, 209, 95], [1, 39, 0, 19], [-8, 40, -44, -19], [0, -88, 11, -33]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [11, 11, 19]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[17, -179, 114, 182], [1, 18, -8, 6], [-1, 62, -33, -19], [-3, -29, 11, -22]]}
      - {ideal: 2, to: 80, P: [[39, 179, 209, 95], [-1, 38, 0, 19], [-8, 40, -33, 19], [0, -88, -11, -44]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [11, 11, 19]
    polarization: {a: 8, d: 27, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[11, 358, -52, 74], [-2, 9, -6, -8], [1, -62, 15, 0], [3, 29, 0, 15]]}
      - {ideal: 2, to: 83, P: [[26, -537, 297, 135], [3, 29, 0, 27], [-8, 40, -44, -57], [0, -88, 33, -11]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [11, 11, 19]
    polarization: {a: 8, d: 27, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[9, -358, -58, -124], [2, 11, 6, -2], [4, 37, 15, 0], [-3, 26, 0, 15]]}
      - {ideal: 2, to: 82, P: [[29, 537, 297, 135], [-3, 26, 0, 27], [-8, 40, -11, 57], [0, -88, -33, -44]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [11, 11, 19]
    polarization: {a: 9, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[2, -179, 26, -37], [1, 3, 3, 4], [-2, 29, -10, 0], [-1, -28, 0, -10]]}
      - {ideal: 2, to: 85, P: [[26, -537, 264, 120], [3, 29, 0, 24], [-9, 45, -44, -57], [0, -99, 33, -11]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [11, 11, 19]
    polarization: {a: 9, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[3, 179, 29, 62], [-1, 2, -3, 1], [-3, -4, -10, 0], [1, -27, 0, -10]]}
      - {ideal: 2, to: 84, P: [[29, 537, 264, 120], [-3, 26, 0, 24], [-9, 45, -11, 57], [0, -99, -33, -44]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [11, 11, 19]
    polarization: {a: 9, d: 29, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[15, 0, 82, 21], [0, 15, 1, 8], [1, 33, 8, 19], [-2, -1, -11, -3]]}
      - {ideal: 2, to: 86, P: [[1, 358, -176, -80], [-2, -1, 0, -16], [-4, 20, -11, -38], [0, -44, 22, 11]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [11, 11, 19]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[15, 0, 58, 124], [0, 15, -6, 2], [-4, -37, -1, -38], [3, -26, 22, 21]]}
      - {ideal: 2, to: 88, P: [[21, -358, 121, 55], [2, 23, 0, 11], [-10, 50, -33, -38], [0, -110, 22, -11]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [11, 11, 19]
    polarization: {a: 10, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[15, 0, 52, -74], [0, 15, 6, 8], [-1, 62, 21, 38], [-3, -29, -22, -1]]}
      - {ideal: 2, to: 87, P: [[23, 358, 121, 55], [-2, 21, 0, 11], [-10, 50, -11, 38], [0, -110, -22, -33]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [11, 11, 19]
    polarization: {a: 10, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[10, 0, 57, 91], [0, 10, -4, 3], [-1, -33, 7, -19], [2, 1, 11, 18]]}
      - {ideal: 2, to: 90, P: [[4, -537, 165, 75], [3, 7, 0, 15], [-10, 50, -22, -57], [0, -110, 33, 11]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [11, 11, 19]
    polarization: {a: 10, d: 15, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[10, 0, 53, -41], [0, 10, 4, 7], [1, 33, 18, 19], [-2, -1, -11, 7]]}
      - {ideal: 2, to: 89, P: [[7, 537, 165, 75], [-3, 4, 0, 15], [-10, 50, 11, 57], [0, -110, -33, -22]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [11, 11, 19]
    polarization: {a: 11, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[32, -179, -35, -260], [1, 33, 15, 5], [-8, 21, -1, 57], [1, -82, -33, -34]]}
      - {ideal: 2, to: 92, P: [[43, -358, 242, 110], [2, 45, 0, 22], [-11, 55, -55, -38], [0, -121, 22, -33]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [11, 11, 19]
    polarization: {a: 11, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[33, 179, -20, 235], [-1, 32, -15, -10], [-7, 54, -34, -57], [-1, -83, 33, -1]]}
      - {ideal: 2, to: 91, P: [[45, 358, 242, 110], [-2, 43, 0, 22], [-11, 55, -33, 38], [0, -121, -22, -55]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [11, 11, 19]
    polarization: {a: 11, d: 31, b: [6, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[15, 0, 24, -103], [0, 15, 7, 6], [-3, -4, -7, 19], [1, -27, -11, -18]]}
      - {ideal: 2, to: 94, P: [[27, -179, 154, 70], [1, 28, 0, 14], [-6, 30, -33, -19], [0, -66, 11, -22]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [11, 11, 19]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[15, 0, 31, 128], [0, 15, -7, -1], [-2, 29, -18, -19], [-1, -28, 11, -7]]}
      - {ideal: 2, to: 93, P: [[28, 179, 154, 70], [-1, 27, 0, 14], [-6, 30, -22, 19], [0, -66, -11, -33]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [11, 11, 19]
    polarization: {a: 12, d: 18, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[6, 358, 59, 157], [-2, 4, -8, 1], [3, -91, 4, -38], [4, 57, 22, 26]]}
      - {ideal: 2, to: 96, P: [[26, -537, 198, 90], [3, 29, 0, 18], [-12, 60, -44, -57], [0, -132, 33, -11]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [11, 11, 19]
    polarization: {a: 12, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[4, -358, 51, -107], [2, 6, 8, 9], [7, 41, 26, 38], [-4, 53, -22, 4]]}
      - {ideal: 2, to: 95, P: [[29, 537, 198, 90], [-3, 26, 0, 18], [-12, 60, -11, 57], [0, -132, -33, -44]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [11, 11, 19]
    polarization: {a: 12, d: 20, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[14, -358, -59, -157], [2, 16, 8, -1], [-3, 91, 16, 38], [-4, -57, -22, -6]]}
      - {ideal: 2, to: 98, P: [[49, -179, 220, 100], [1, 50, 0, 20], [-12, 60, -55, -19], [0, -132, 11, -44]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [11, 11, 19]
    polarization: {a: 12, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[16, 358, -51, 107], [-2, 14, -8, -9], [-7, -41, -6, -38], [4, -53, 22, 16]]}
      - {ideal: 2, to: 97, P: [[50, 179, 220, 100], [-1, 49, 0, 20], [-12, 60, -44, 19], [0, -132, -11, -55]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [11, 11, 19]
    polarization: {a: 12, d: 36, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[16, -537, -35, -260], [3, 19, 15, 5], [-8, 21, -27, 19], [1, -82, -11, -38]]}
      - {ideal: 2, to: 100, P: [[14, -895, 396, 180], [5, 19, 0, 36], [-12, 60, -44, -95], [0, -132, 55, 11]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [11, 11, 19]
    polarization: {a: 12, d: 36, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[19, 537, -20, 235], [-3, 16, -15, -10], [-7, 54, -38, -19], [-1, -83, 11, -27]]}
      - {ideal: 2, to: 99, P: [[19, 895, 396, 180], [-5, 14, 0, 36], [-12, 60, 11, 95], [0, -132, -55, -44]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [11, 11, 19]
    polarization: {a: 12, d: 40, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[1, 358, 84, 87], [-2, -1, -3, 6], [1, -62, -13, -19], [3, 29, 11, -2]]}
      - {ideal: 2, to: 102, P: [[59, -537, 440, 200], [3, 62, 0, 40], [-12, 60, -77, -57], [0, -132, 33, -44]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [11, 11, 19]
    polarization: {a: 12, d: 40, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[1, 358, -81, 12], [-2, -1, -3, -9], [-4, -37, 2, -19], [3, -26, 11, 13]]}
      - {ideal: 2, to: 101, P: [[62, 537, 440, 200], [-3, 59, 0, 40], [-12, 60, -44, 57], [0, -132, -33, -77]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [11, 11, 19]
    polarization: {a: 16, d: 50, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[23, 179, 84, 87], [-1, 22, -3, 6], [-1, 62, -2, 19], [-3, -29, -11, -13]]}
      - {ideal: 2, to: 103, P: [[76, -358, 209, 632], [2, 78, -33, 1], [9, 164, -66, 38], [-11, 33, -22, -88]]}
      - {ideal: complex, to: 103, P: [[14, 14, -3, 96], [0, -14, 6, 3], [1, -32, 14, 14], [-2, -1, 0, -14]]}
    field_of_moduli: {degree: 2}
  - id: 104
    T: [11, 11, 19]
    polarization: {a: 18, d: 64, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[7, -179, 28, 29], [1, 8, -1, 2], [1, 33, -5, 0], [-2, -1, 0, -5]]}
      - {ideal: 2, to: 104, P: [[45, 358, 165, 433], [-2, 43, -22, 3], [-8, 40, -55, -38], [0, -88, 22, -33]]}
      - {ideal: complex, to: 104, P: [[1, 1, 11, 6], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 105
    T: [13, 13, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[5, 0, 1, 28], [0, 5, -2, -1], [1, 28, -10, 0], [-2, -1, 0, -10]]}
      - {ideal: 2, to: 136, P: [[11, 0, 2, 56], [0, 11, -4, -2], [1, 28, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 106
    T: [13, 13, 17]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[2, -179, 62, -54], [1, 3, 6, 8], [1, 28, -1, 17], [-2, -1, -13, -14]]}
      - {ideal: 2, to: 123, P: [[5, -179, 69, -37], [1, 6, 5, 8], [1, 28, 1, 17], [-2, -1, -13, -12]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 107
    T: [13, 13, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[12, -179, -68, -114], [1, 13, 6, -2], [-3, 1, -1, 17], [1, -32, -13, -14]]}
      - {ideal: 2, to: 133, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [13, 13, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[13, 179, -62, 54], [-1, 12, -6, -8], [-2, 29, -14, -17], [-1, -33, 13, -1]]}
      - {ideal: 2, to: 132, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [13, 13, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[2, -179, -66, -58], [1, 3, 2, -4], [-2, 29, 9, 17], [-1, -33, -13, -4]]}
      - {ideal: 2, to: 122, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [13, 13, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[3, 179, -64, -2], [-1, 2, -2, -6], [-3, 1, -4, -17], [1, -32, 13, 9]]}
      - {ideal: 2, to: 121, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [13, 13, 17]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[7, -179, 63, -26], [1, 8, 4, 7], [-2, 29, -15, 0], [-1, -33, 0, -15]]}
      - {ideal: 2, to: 114, P: [[6, 179, 74, 103], [-1, 5, -5, 3], [-1, -28, -12, -17], [2, 1, 13, 1]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [13, 13, 17]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[8, 179, 67, 86], [-1, 7, -4, 3], [-3, 1, -15, 0], [1, -32, 0, -15]]}
      - {ideal: 2, to: 115, P: [[5, -179, 69, -37], [1, 6, 5, 8], [1, 28, 1, 17], [-2, -1, -13, -12]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [13, 13, 17]
    polarization: {a: 4, d: 14, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 113, P: [[15, 0, 4, 112], [0, 15, -8, -4], [1, 28, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 113, P: [[11, 0, 2, 56], [0, 11, -4, -2], [1, 28, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1561849614936311934092274337882438954903258254612751201/16400091049184007370914322569711002929687500, -1174187137453077844766684053658050337045767574739448799/393602185180416176901943741673064070312500000, -5878888565964552515120444491596649718397127347725848799/7084839333247491184234987350115153265625000000]
      symplectic_basis: [[0, 1, 14, 7], [-1, 0, 0, 0], [-2, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: -3, f: [-309439350+385934477*w, -334587702+351788391*w, -430068720+417492240*w, -192974430-401782145*w, 437507040-502493280*w, 567357882+54947079*w, 184238010+80027149*w]}
      obstruction: {place: 5}
  - id: 114
    T: [13, 13, 17]
    polarization: {a: 6, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[15, 0, 67, 86], [0, 15, -4, 3], [-3, 1, -14, -17], [1, -32, 13, -1]]}
      - {ideal: 2, to: 111, P: [[6, 179, 74, 103], [-1, 5, -5, 3], [-1, -28, -12, -17], [2, 1, 13, 1]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [13, 13, 17]
    polarization: {a: 6, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[15, 0, 63, -26], [0, 15, 4, 7], [-2, 29, -1, 17], [-1, -33, -13, -14]]}
      - {ideal: 2, to: 112, P: [[5, -179, 69, -37], [1, 6, 5, 8], [1, 28, 1, 17], [-2, -1, -13, -12]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [13, 13, 17]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[7, -179, 63, -26], [1, 8, 4, 7], [-2, 29, -15, 0], [-1, -33, 0, -15]]}
      - {ideal: 2, to: 128, P: [[38, -179, 137, -102], [1, 39, 12, 17], [-7, -9, -33, 0], [3, -70, 0, -33]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [13, 13, 17]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[8, 179, 67, 86], [-1, 7, -4, 3], [-3, 1, -15, 0], [1, -32, 0, -15]]}
      - {ideal: 2, to: 129, P: [[39, 179, 149, 234], [-1, 38, -12, 5], [-4, 75, -33, 0], [-3, -73, 0, -33]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [13, 13, 17]
    polarization: {a: 7, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 0, 2, 56], [0, 15, -4, -2], [2, 56, -15, 0], [-4, -2, 0, -15]]}
      - {ideal: 2, to: 118, P: [[11, 0, 2, 56], [0, 11, -4, -2], [1, 28, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-5341218031600446699386018527029493685304026475061853071254059375/16428737489356516717539878720071223741532399263443894272, 3932993083797802643624768481871650154335051804238670507254740625/394289699744556401220957089281709369796777582322653462528, 47300708477166015747484184922515886778387646501052086370175956625/7097214595402015221977227607070768656341996481807762325504]
      symplectic_basis: [[8, -1, 3, 4], [0, 0, 1, 0], [1, 0, 4, 1], [-2, 0, -1, -1]]
      model: {field: -3, f: [-2476723104+4206863032*w, -2211828768+1005750084*w, 7384158360+1603067670*w, -1400779440+2609392195*w, 2662601490-4197286620*w, -1024292268+1571440044*w, 1168616304+830951048*w]}
      obstruction: {place: 5}
  - id: 119
    T: [13, 13, 17]
    polarization: {a: 8, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[10, 0, 32, 1], [0, 10, 1, 3], [-3, 1, -10, 0], [1, -32, 0, -10]]}
      - {ideal: 2, to: 120, P: [[12, 358, 5, 140], [-2, 10, -10, -5], [-3, -84, -2, -34], [6, 3, 26, 24]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 120
    T: [13, 13, 17]
    polarization: {a: 8, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[10, 0, 33, 29], [0, 10, -1, 2], [-2, 29, -10, 0], [-1, -33, 0, -10]]}
      - {ideal: 2, to: 119, P: [[10, -358, -5, -140], [2, 12, 10, 5], [3, 84, 24, 34], [-6, -3, -26, -2]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 121
    T: [13, 13, 17]
    polarization: {a: 8, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[3, 179, 66, 58], [-1, 2, -2, 4], [2, -29, -4, -17], [1, 33, 13, 9]]}
      - {ideal: 2, to: 110, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [13, 13, 17]
    polarization: {a: 8, d: 16, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[2, -179, 64, 2], [1, 3, 2, 6], [3, -1, 9, 17], [-1, 32, -13, -4]]}
      - {ideal: 2, to: 109, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [13, 13, 17]
    polarization: {a: 8, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[7, -179, 29, -83], [1, 8, 7, 6], [1, 28, 9, 17], [-2, -1, -13, -4]]}
      - {ideal: 2, to: 106, P: [[5, -179, -4, -112], [1, 6, 8, 4], [1, 28, 12, 17], [-2, -1, -13, -1]]}
      - {ideal: complex, to: 123, P: [[1, 1, 13, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 124
    T: [13, 13, 17]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[13, 179, 3, 84], [-1, 12, -6, -3], [-2, -56, 6, -17], [4, 2, 13, 19]]}
      - {ideal: 2, to: 124, P: [[16, -179, -3, -84], [1, 17, 6, 3], [-6, 19, -10, 17], [1, -71, -13, -23]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 125
    T: [13, 13, 17]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[12, -179, -3, -84], [1, 13, 6, 3], [2, 56, 19, 17], [-4, -2, -13, 6]]}
      - {ideal: 2, to: 125, P: [[17, 179, 3, 84], [-1, 16, -6, -3], [-5, 47, -23, -17], [-1, -72, 13, -10]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 126
    T: [13, 13, 17]
    polarization: {a: 9, d: 26, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[19, -358, -136, -228], [2, 21, 12, -4], [-6, 2, -7, 34], [2, -64, -26, -33]]}
      - {ideal: 2, to: 127, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 127
    T: [13, 13, 17]
    polarization: {a: 9, d: 26, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[21, 358, -124, 108], [-2, 19, -12, -16], [-4, 58, -33, -34], [-2, -66, 26, -7]]}
      - {ideal: 2, to: 126, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 128
    T: [13, 13, 17]
    polarization: {a: 11, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[15, 0, 67, 86], [0, 15, -4, 3], [-3, 1, -14, -17], [1, -32, 13, -1]]}
      - {ideal: 2, to: 116, P: [[33, 0, 137, -102], [0, 33, 12, 17], [-7, -9, -32, 17], [3, -70, -13, -45]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [13, 13, 17]
    polarization: {a: 11, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[15, 0, 63, -26], [0, 15, 4, 7], [-2, 29, -1, 17], [-1, -33, -13, -14]]}
      - {ideal: 2, to: 117, P: [[33, 0, 149, 234], [0, 33, -12, 5], [-4, 75, -45, -17], [-3, -73, 13, -32]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [13, 13, 17]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[6, 358, 166, 173], [-2, 4, -7, 9], [1, -57, -18, -34], [3, 34, 26, 8]]}
      - {ideal: 2, to: 131, P: [[40, 537, 14, 392], [-3, 37, -28, -14], [-4, -112, 19, -51], [8, 4, 39, 58]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 131
    T: [13, 13, 17]
    polarization: {a: 11, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[4, -358, 159, -23], [2, 6, 7, 16], [4, 27, 8, 34], [-3, 31, -26, -18]]}
      - {ideal: 2, to: 130, P: [[37, -537, -14, -392], [3, 40, 28, 14], [4, 112, 58, 51], [-8, -4, -39, 19]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 132
    T: [13, 13, 17]
    polarization: {a: 12, d: 29, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[7, -179, -68, -114], [1, 8, 6, -2], [-3, 1, -6, 17], [1, -32, -13, -19]]}
      - {ideal: 2, to: 108, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [13, 13, 17]
    polarization: {a: 12, d: 29, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[8, 179, -61, 82], [-1, 7, -8, -9], [-2, 29, -24, -17], [-1, -33, 13, -11]]}
      - {ideal: 2, to: 107, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [13, 13, 17]
    polarization: {a: 13, d: 18, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[21, 358, 128, 4], [-2, 19, 4, 12], [2, -114, -33, -34], [6, 68, 26, -7]]}
      - {ideal: 2, to: 135, P: [[11, 0, 2, 56], [0, 11, -4, -2], [-1, -28, 11, 0], [2, 1, 0, 11]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 135
    T: [13, 13, 17]
    polarization: {a: 13, d: 18, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[19, -358, 132, 116], [2, 21, -4, 8], [8, 54, -7, 34], [-6, 62, -26, -33]]}
      - {ideal: 2, to: 134, P: [[11, 0, -2, -56], [0, 11, 4, 2], [1, 28, 11, 0], [-2, -1, 0, 11]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 136
    T: [13, 13, 17]
    polarization: {a: 16, d: 31, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[10, 0, 1, 28], [0, 10, -2, -1], [1, 28, -5, 0], [-2, -1, 0, -5]]}
      - {ideal: 2, to: 105, P: [[11, 0, 2, 56], [0, 11, -4, -2], [1, 28, -11, 0], [-2, -1, 0, -11]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
