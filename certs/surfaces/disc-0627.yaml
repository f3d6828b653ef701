format: 1
kind: surfaces
discriminant: -627
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 11, r: 5}
classes:
  - id: 1
    T: [1, 1, 157]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [3, 0, 2, 157], [0, 3, -1, 1]]}
      - {ideal: 2, to: 18, P: [[6, 157, -27, 157], [-1, 5, -1, -28], [11, 0, 1, 314], [0, 11, -2, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 157]
    polarization: {a: 2, d: 79, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 314, -103, 157], [-2, -1, -1, -104], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 15, P: [[70, -471, 183, 3925], [3, 73, -25, 158], [6, 157, -54, 314], [-1, 5, -2, -56]]}
      - {ideal: complex, to: 2, P: [[1, -156, 78, 78], [-1, -1, 0, -78], [-2, -2, 0, -157], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 157]
    polarization: {a: 4, d: 40, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 5, P: [[7, 471, -125, 471], [-3, 4, -3, -128], [-11, 0, -7, -471], [0, -11, 3, -4]]}
      - {ideal: complex, to: 3, P: [[2, -155, 40, 40], [-1, -2, 0, -40], [-4, -4, -1, -158], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 157]
    polarization: {a: 5, d: 32, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[33, 0, 10, 785], [0, 33, -5, 5], [-1, 157, -24, 0], [-1, -2, 0, -24]]}
      - {ideal: 2, to: 10, P: [[1, 314, -27, 157], [-2, -1, -1, -28], [-11, 0, -6, -157], [0, -11, 1, -5]]}
      - {ideal: complex, to: 4, P: [[2, -155, 32, 32], [-1, -2, 0, -32], [-5, -5, -1, -158], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 157]
    polarization: {a: 7, d: 91, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 3, P: [[7, 471, -125, 471], [-3, 4, -3, -128], [-11, 0, -7, -471], [0, -11, 3, -4]]}
      - {ideal: complex, to: 5, P: [[4, -310, 91, 91], [-2, -4, 0, -91], [-7, -7, -2, -316], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 157]
    polarization: {a: 7, d: 202, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 628, -137, 314], [-4, 1, -2, -139], [-9, 0, -4, -314], [0, -9, 2, -2]]}
      - {ideal: 2, to: 7, P: [[75, 1099, -127, 1570], [-7, 68, -10, -137], [-16, 157, -23, -314], [-1, -17, 2, -21]]}
      - {ideal: complex, to: 6, P: [[3, -468, 202, 202], [-3, -3, 0, -202], [-7, -7, 0, -471], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 157]
    polarization: {a: 8, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[21, 0, 4, 314], [0, 21, -2, 2], [-1, 157, -15, 0], [-1, -2, 0, -15]]}
      - {ideal: 2, to: 6, P: [[23, 314, -127, 1570], [-2, 21, -10, -137], [-16, 157, -75, -1099], [-1, -17, 7, -68]]}
      - {ideal: complex, to: 7, P: [[2, -155, 20, 20], [-1, -2, 0, -20], [-8, -8, -1, -158], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 157]
    polarization: {a: 8, d: 178, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 16, P: [[15, 1256, -447, 1256], [-8, 7, -8, -455], [-22, 0, -15, -1256], [0, -22, 8, -7]]}
      - {ideal: complex, to: 8, P: [[5, -466, 178, 178], [-3, -5, 0, -178], [-8, -8, -2, -473], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 157]
    polarization: {a: 10, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[15, 0, 4, 314], [0, 15, -2, 2], [-1, 157, -21, 0], [-1, -2, 0, -21]]}
      - {ideal: 2, to: 14, P: [[34, 314, -51, 1256], [-2, 32, -8, -59], [-21, 314, -79, -628], [-2, -23, 4, -75]]}
      - {ideal: complex, to: 9, P: [[2, -155, 16, 16], [-1, -2, 0, -16], [-10, -10, -1, -158], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 157]
    polarization: {a: 10, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[13, -157, 64, 785], [1, 14, -5, 59], [8, 157, -57, 471], [-1, 7, -3, -60]]}
      - {ideal: 2, to: 4, P: [[6, 157, -27, 157], [-1, 5, -1, -28], [-11, 0, -1, -314], [0, -11, 2, 1]]}
      - {ideal: complex, to: 10, P: [[4, -153, 17, 17], [-1, -4, 0, -17], [-10, -10, -3, -160], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 157]
    polarization: {a: 13, d: 49, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[24, 0, 10, 785], [0, 24, -5, 5], [-1, 157, -33, 0], [-1, -2, 0, -33]]}
      - {ideal: 2, to: 13, P: [[42, -628, 261, 2512], [4, 46, -16, 245], [23, 314, -111, 1413], [-2, 21, -9, -120]]}
      - {ideal: complex, to: 11, P: [[4, -310, 49, 49], [-2, -4, 0, -49], [-13, -13, -2, -316], [0, 13, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 157]
    polarization: {a: 13, d: 193, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 19, P: [[97, 1099, -286, 5181], [-7, 90, -33, -319], [-21, 314, -113, -942], [-2, -23, 6, -107]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 157]
    polarization: {a: 13, d: 302, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[57, -471, 64, 785], [3, 60, -5, 59], [8, 157, -13, 157], [-1, 7, -1, -14]]}
      - {ideal: 2, to: 11, P: [[111, -1413, 261, 2512], [9, 120, -16, 245], [23, 314, -42, 628], [-2, 21, -4, -46]]}
      - {ideal: complex, to: 13, P: [[5, -780, 302, 302], [-5, -5, 0, -302], [-13, -13, 0, -785], [0, 13, -5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 157]
    polarization: {a: 14, d: 103, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[4, 314, -137, 314], [-2, 2, -2, -139], [-9, 0, -5, -628], [0, -9, 4, -1]]}
      - {ideal: 2, to: 9, P: [[79, 628, -51, 1256], [-4, 75, -8, -59], [-21, 314, -34, -314], [-2, -23, 2, -32]]}
      - {ideal: complex, to: 14, P: [[7, -464, 103, 103], [-3, -7, 0, -103], [-14, -14, -4, -475], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 157]
    polarization: {a: 14, d: 280, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 2, P: [[54, -314, 183, 3925], [2, 56, -25, 158], [6, 157, -70, 471], [-1, 5, -3, -73]]}
      - {ideal: complex, to: 15, P: [[1, -156, 52, 52], [-1, -1, 0, -52], [-3, -3, 0, -157], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 157]
    polarization: {a: 14, d: 283, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 8, P: [[15, 1256, -447, 1256], [-8, 7, -8, -455], [-22, 0, -15, -1256], [0, -22, 8, -7]]}
      - {ideal: complex, to: 16, P: [[9, -776, 283, 283], [-5, -9, 0, -283], [-14, -14, -4, -789], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 157]
    polarization: {a: 26, d: 103, b: [11, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 157, -25, 157], [-1, 4, -1, -26], [-6, 0, -2, -157], [0, -6, 1, -1]]}
      - {ideal: 2, to: 20, P: [[67, -1413, 527, 3140], [9, 76, -20, 507], [46, 628, -184, 2669], [-4, 42, -17, -201]]}
      - {ideal: complex, to: 17, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 157]
    polarization: {a: 28, d: 140, b: [-2, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 157, -25, 157], [-1, 1, -1, -26], [-6, 0, -5, -157], [0, -6, 1, -4]]}
      - {ideal: 2, to: 1, P: [[1, 314, 27, -157], [-2, -1, 1, 28], [-11, 0, 6, 157], [0, -11, -1, 5]]}
      - {ideal: complex, to: 18, P: [[1, -156, 26, 26], [-1, -1, 0, -26], [-6, -6, 0, -157], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 157]
    polarization: {a: 28, d: 460, b: [9, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 157, -52, 157], [-1, 1, -1, -53], [-3, 0, -2, -157], [0, -3, 1, -1]]}
      - {ideal: 2, to: 12, P: [[113, 942, -286, 5181], [-6, 107, -33, -319], [-21, 314, -97, -1099], [-2, -23, 7, -90]]}
      - {ideal: complex, to: 19, P: [[16, -1240, 407, 407], [-8, -16, 0, -407], [-25, -25, -8, -1264], [0, 25, -8, 8]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 157]
    polarization: {a: 56, d: 1024, b: [18, 19]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 157, 52, -157], [-1, 1, 1, 53], [-3, 0, 2, 157], [0, -3, -1, 1]]}
      - {ideal: 2, to: 17, P: [[184, -2669, 527, 3140], [17, 201, -20, 507], [46, 628, -67, 1413], [-4, 42, -9, -76]]}
      - {ideal: complex, to: 20, P: [[1, -156, 52, 52], [-1, -1, 0, -52], [-3, -3, 0, -157], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 53]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 58, P: [[11, 0, 19, 268], [0, 11, -5, 3], [6, 47, -12, 159], [-1, 16, -9, -21]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 3, 53]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 57, P: [[5, -157, 83, 80], [1, 6, -1, 27], [1, 105, -48, 53], [-2, -1, -3, -51]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 3, 53]
    polarization: {a: 2, d: 27, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -157, 78, 26], [1, 2, 0, 26], [-2, 2, -3, -53], [0, -6, 3, 0]]}
      - {ideal: 2, to: 52, P: [[18, 471, -14, 257], [-3, 15, -5, -8], [5, -58, 11, 0], [1, 17, 0, 11]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 53]
    polarization: {a: 2, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 157, 78, 26], [-1, 1, 0, 26], [-2, 2, 0, 53], [0, -6, -3, -3]]}
      - {ideal: 2, to: 51, P: [[15, -471, -19, -268], [3, 18, 5, -3], [6, 47, 11, 0], [-1, 16, 0, 11]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 53]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -157, 54, 18], [1, 2, 0, 18], [-3, 3, -3, -53], [0, -9, 3, 0]]}
      - {ideal: 2, to: 46, P: [[12, 314, -113, 224], [-2, 10, -5, -41], [5, -58, 25, 106], [1, 17, -6, 19]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 3, 53]
    polarization: {a: 3, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 157, 54, 18], [-1, 1, 0, 18], [-3, 3, 0, 53], [0, -9, -3, -3]]}
      - {ideal: 2, to: 45, P: [[10, -314, -118, -301], [2, 12, 5, -36], [6, 47, 19, -106], [-1, 16, 6, 25]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 3, 53]
    polarization: {a: 3, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 157, -45, 142], [-1, 4, -3, -17], [-3, 3, -6, -53], [0, -9, 3, -3]]}
      - {ideal: 2, to: 50, P: [[38, -157, 37, 431], [1, 39, -8, 7], [1, 105, -22, 0], [-2, -1, 0, -22]]}
      - {ideal: complex, to: 27, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 3, 53]
    polarization: {a: 4, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[4, -157, 45, 15], [1, 5, 0, 15], [-4, 4, -6, -53], [0, -12, 3, -3]]}
      - {ideal: 2, to: 34, P: [[16, -157, 34, 116], [1, 17, -2, 10], [-6, -47, 4, -53], [1, -16, 3, 7]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 53]
    polarization: {a: 4, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 157, 45, 15], [-1, 4, 0, 15], [-4, 4, -3, 53], [0, -12, -3, -6]]}
      - {ideal: 2, to: 33, P: [[17, 157, 32, -94], [-1, 16, 2, 12], [-5, 58, 7, 53], [-1, -17, -3, 4]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 3, 53]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[4, -157, 36, 12], [1, 5, 0, 12], [-5, 5, -6, -53], [0, -15, 3, -3]]}
      - {ideal: 2, to: 36, P: [[16, -157, 34, 116], [1, 17, -2, 10], [-6, -47, 4, -53], [1, -16, 3, 7]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 53]
    polarization: {a: 5, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 157, 36, 12], [-1, 4, 0, 12], [-5, 5, -3, 53], [0, -15, -3, -6]]}
      - {ideal: 2, to: 35, P: [[17, 157, 32, -94], [-1, 16, 2, 12], [-5, 58, 7, 53], [-1, -17, -3, 4]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 53]
    polarization: {a: 5, d: 42, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 314, -126, -42], [-2, -1, 0, -42], [-5, 5, -3, -106], [0, -15, 6, 3]]}
      - {ideal: 2, to: 39, P: [[44, 0, 7, 735], [0, 44, -14, -7], [1, 105, -33, 0], [-2, -1, 0, -33]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [3, 3, 53]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[1, -157, 27, 9], [1, 2, 0, 9], [-6, 6, -3, -53], [0, -18, 3, 0]]}
      - {ideal: 2, to: 29, P: [[6, 157, -32, 94], [-1, 5, -2, -12], [5, -58, 18, 53], [1, 17, -3, 15]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 53]
    polarization: {a: 6, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 157, 27, 9], [-1, 1, 0, 9], [-6, 6, 0, 53], [0, -18, -3, -3]]}
      - {ideal: 2, to: 28, P: [[5, -157, -34, -116], [1, 6, 2, -10], [6, 47, 15, -53], [-1, 16, 3, 18]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 53]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[4, -157, 30, 10], [1, 5, 0, 10], [-6, 6, -6, -53], [0, -18, 3, -3]]}
      - {ideal: 2, to: 31, P: [[6, 157, -32, 94], [-1, 5, -2, -12], [5, -58, 18, 53], [1, 17, -3, 15]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 53]
    polarization: {a: 6, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[5, 157, 30, 10], [-1, 4, 0, 10], [-6, 6, -3, 53], [0, -18, -3, -6]]}
      - {ideal: 2, to: 30, P: [[5, -157, -34, -116], [1, 6, 2, -10], [6, 47, 15, -53], [-1, 16, 3, 18]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 3, 53]
    polarization: {a: 6, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[7, -157, 36, 12], [1, 8, 0, 12], [-6, 6, -9, -53], [0, -18, 3, -6]]}
      - {ideal: 2, to: 38, P: [[17, 157, 2, 210], [-1, 16, -4, -2], [-1, -105, 15, -53], [2, 1, 3, 18]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [3, 3, 53]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[8, 157, 36, 12], [-1, 7, 0, 12], [-6, 6, -6, 53], [0, -18, -3, -9]]}
      - {ideal: 2, to: 37, P: [[16, -157, -2, -210], [1, 17, 4, 2], [1, 105, 18, 53], [-2, -1, -3, 15]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [3, 3, 53]
    polarization: {a: 6, d: 35, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 314, -105, -35], [-2, -1, 0, -35], [-6, 6, -3, -106], [0, -18, 6, 3]]}
      - {ideal: 2, to: 32, P: [[33, 0, 7, 735], [0, 33, -14, -7], [1, 105, -44, 0], [-2, -1, 0, -44]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [3, 3, 53]
    polarization: {a: 7, d: 30, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 314, -90, -30], [-2, -1, 0, -30], [-7, 7, -3, -106], [0, -21, 6, 3]]}
      - {ideal: 2, to: 49, P: [[33, 0, 7, 735], [0, 33, -14, -7], [1, 105, -44, 0], [-2, -1, 0, -44]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [3, 3, 53]
    polarization: {a: 7, d: 70, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[6, -471, 210, 70], [3, 9, 0, 70], [-7, 7, -12, -159], [0, -21, 9, -3]]}
      - {ideal: 2, to: 48, P: [[53, -628, 133, 149], [4, 57, -2, 43], [-12, -94, -3, -106], [2, -32, 6, 3]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 3, 53]
    polarization: {a: 7, d: 70, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[9, 471, 210, 70], [-3, 6, 0, 70], [-7, 7, -3, 159], [0, -21, -9, -12]]}
      - {ideal: 2, to: 47, P: [[57, 628, 131, -61], [-4, 53, 2, 45], [-10, 116, 3, 106], [-2, -34, -6, -3]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 3, 53]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[7, -157, 27, 9], [1, 8, 0, 9], [-8, 8, -9, -53], [0, -24, 3, -6]]}
      - {ideal: 2, to: 54, P: [[1, 314, -131, 61], [-2, -1, -2, -45], [10, -116, 61, 212], [2, 34, -12, 49]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [3, 3, 53]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[8, 157, 27, 9], [-1, 7, 0, 9], [-8, 8, -6, 53], [0, -24, -3, -9]]}
      - {ideal: 2, to: 53, P: [[1, 314, 133, 149], [-2, -1, -2, 43], [-12, -94, -49, 212], [2, -32, -12, -61]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 3, 53]
    polarization: {a: 8, d: 59, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[0, 471, -177, -59], [-3, -3, 0, -59], [8, -8, 6, 159], [0, 24, -9, -3]]}
      - {ideal: 2, to: 26, P: [[21, -314, 118, 301], [2, 23, -5, 36], [-6, -47, 8, -106], [1, -16, 6, 14]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 3, 53]
    polarization: {a: 8, d: 59, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[3, 471, 177, 59], [-3, 0, 0, 59], [-8, 8, 3, 159], [0, -24, -9, -6]]}
      - {ideal: 2, to: 25, P: [[23, 314, 113, -224], [-2, 21, 5, 41], [-5, 58, 14, 106], [-1, -17, -6, 8]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [3, 3, 53]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[10, -157, 30, 10], [1, 11, 0, 10], [-9, 9, -12, -53], [0, -27, 3, -9]]}
      - {ideal: 2, to: 42, P: [[1, 314, -131, 61], [-2, -1, -2, -45], [10, -116, 61, 212], [2, 34, -12, 49]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 3, 53]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[11, 157, 30, 10], [-1, 10, 0, 10], [-9, 9, -9, 53], [0, -27, -3, -12]]}
      - {ideal: 2, to: 41, P: [[1, 314, 133, 149], [-2, -1, -2, 43], [-12, -94, -49, 212], [2, -32, -12, -61]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [3, 3, 53]
    polarization: {a: 9, d: 93, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 628, -279, -93], [-4, -2, 0, -93], [-9, 9, -6, -212], [0, -27, 12, 6]]}
      - {ideal: 2, to: 40, P: [[44, 0, 7, 735], [0, 44, -14, -7], [1, 105, -33, 0], [-2, -1, 0, -33]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [3, 3, 53]
    polarization: {a: 10, d: 21, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[1, 314, -63, -21], [-2, -1, 0, -21], [-10, 10, -3, -106], [0, -30, 6, 3]]}
      - {ideal: 2, to: 27, P: [[22, 0, 37, 431], [0, 22, -8, 7], [1, 105, -37, 53], [-2, -1, -3, -40]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [3, 3, 53]
    polarization: {a: 12, d: 12, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 24, P: [[11, 0, 3, 315], [0, 11, -6, -3], [-6, -47, 23, -159], [1, -16, 9, 32]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [3, 3, 53]
    polarization: {a: 12, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 23, P: [[11, 0, -3, -315], [0, 11, 6, 3], [-5, 58, 32, 159], [-1, -17, -9, 23]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [3, 3, 53]
    polarization: {a: 12, d: 112, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[8, -785, 336, 112], [5, 13, 0, 112], [-12, 12, -18, -265], [0, -36, 15, -3]]}
      - {ideal: 2, to: 44, P: [[53, -628, 133, 149], [4, 57, -2, 43], [-12, -94, -3, -106], [2, -32, 6, 3]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [3, 3, 53]
    polarization: {a: 12, d: 112, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[13, 785, 336, 112], [-5, 8, 0, 112], [-12, 12, -3, 265], [0, -36, -15, -18]]}
      - {ideal: 2, to: 43, P: [[57, 628, 131, -61], [-4, 53, 2, 45], [-10, 116, 3, 106], [-2, -34, -6, -3]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [3, 3, 53]
    polarization: {a: 13, d: 46, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[21, 471, -75, 446], [-3, 18, -9, -31], [-13, 13, -24, -159], [0, -39, 9, -15]]}
      - {ideal: 2, to: 56, P: [[70, -471, 71, 547], [3, 73, -10, 17], [3, 315, -44, 0], [-6, -3, 0, -44]]}
      - {ideal: complex, to: 55, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [3, 3, 53]
    polarization: {a: 14, d: 15, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[1, 314, -45, -15], [-2, -1, 0, -15], [-14, 14, -3, -106], [0, -42, 6, 3]]}
      - {ideal: 2, to: 55, P: [[44, 0, 71, 547], [0, 44, -10, 17], [3, 315, -67, 159], [-6, -3, -9, -76]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [3, 3, 53]
    polarization: {a: 15, d: 182, b: [4, 7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 57, P: [[2, 157, -72, 133], [-1, 1, -3, -26], [-2, 2, -6, -53], [0, -6, 3, -3]]}
      - {ideal: 2, to: 22, P: [[15, -471, -19, -268], [3, 18, 5, -3], [6, 47, 11, 0], [-1, 16, 0, 11]]}
      - {ideal: complex, to: 57, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [3, 3, 53]
    polarization: {a: 24, d: 280, b: [6, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[47, -1256, 648, 844], [8, 55, -12, 208], [16, 143, -39, 424], [-3, 42, -24, -63]]}
      - {ideal: 2, to: 21, P: [[15, -471, 19, 268], [3, 18, -5, 3], [6, 47, -11, 0], [-1, 16, 0, -11]]}
      - {ideal: complex, to: 58, P: [[18, -767, 378, 252], [-5, -18, 0, -126], [-11, -22, -8, -273], [0, 33, -15, 8]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [11, 11, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[3, 0, 17, 22], [0, 3, -1, 1], [1, -22, 12, 0], [1, 17, 0, 12]]}
      - {ideal: 2, to: 59, P: [[0, 0, 11, 5], [0, 0, 0, 1], [1, -5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [11, 11, 17]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[1, -157, 47, -50], [1, 2, 5, 7], [1, 29, -2, 17], [-2, -1, -11, -13]]}
      - {ideal: 2, to: 60, P: [[11, 0, 55, 25], [0, 11, 0, 5], [-2, 10, -11, 0], [0, -22, 0, -11]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [11, 11, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[2, 157, 68, 88], [-1, 1, -4, 4], [1, -22, -4, -17], [1, 17, 11, 7]]}
      - {ideal: 2, to: 62, P: [[5, -157, 88, 40], [1, 6, 0, 8], [-2, 10, -11, -17], [0, -22, 11, 0]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [11, 11, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[1, -157, 64, -28], [1, 2, 4, 8], [2, 7, 7, 17], [-1, 16, -11, -4]]}
      - {ideal: 2, to: 61, P: [[6, 157, 88, 40], [-1, 5, 0, 8], [-2, 10, 0, 17], [0, -22, -11, -11]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [11, 11, 17]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[4, -157, 64, -28], [1, 5, 4, 8], [0, 51, -14, 17], [-3, -18, -11, -25]]}
      - {ideal: 2, to: 63, P: [[11, 0, 44, 20], [0, 11, 0, 4], [-3, 15, -11, 0], [0, -33, 0, -11]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [11, 11, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[4, -157, -36, -102], [1, 5, 6, 0], [-3, 15, -8, 17], [0, -33, -11, -19]]}
      - {ideal: 2, to: 65, P: [[5, -157, 66, 30], [1, 6, 0, 6], [-3, 15, -11, -17], [0, -33, 11, 0]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [11, 11, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[5, 157, -30, 72], [-1, 4, -6, -6], [-3, 15, -19, -17], [0, -33, 11, -8]]}
      - {ideal: 2, to: 64, P: [[6, 157, 66, 30], [-1, 5, 0, 6], [-3, 15, 0, 17], [0, -33, -11, -11]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [11, 11, 17]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 0, 32, -14], [0, 9, 2, 4], [-2, -7, -9, 0], [1, -16, 0, -9]]}
      - {ideal: 2, to: 67, P: [[16, -157, 110, 50], [1, 17, 0, 10], [-4, 20, -22, -17], [0, -44, 11, -11]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [11, 11, 17]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[9, 0, 34, 44], [0, 9, -2, 2], [-1, 22, -9, 0], [-1, -17, 0, -9]]}
      - {ideal: 2, to: 66, P: [[17, 157, 110, 50], [-1, 16, 0, 10], [-4, 20, -11, 17], [0, -44, -11, -22]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [11, 11, 17]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[9, 0, 32, -14], [0, 9, 2, 4], [-2, -7, -9, 0], [1, -16, 0, -9]]}
      - {ideal: 2, to: 69, P: [[16, -157, 88, 40], [1, 17, 0, 8], [-5, 25, -22, -17], [0, -55, 11, -11]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [11, 11, 17]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[9, 0, 34, 44], [0, 9, -2, 2], [-1, 22, -9, 0], [-1, -17, 0, -9]]}
      - {ideal: 2, to: 68, P: [[17, 157, 88, 40], [-1, 16, 0, 8], [-5, 25, -11, 17], [0, -55, -11, -22]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [11, 11, 17]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 157, 100, 74], [-1, 13, -2, 8], [-3, -36, -22, -17], [3, -15, 11, -11]]}
      - {ideal: 2, to: 71, P: [[27, -157, 154, 70], [1, 28, 0, 14], [-6, 30, -33, -17], [0, -66, 11, -22]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [11, 11, 17]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[13, -157, 98, 16], [1, 14, 2, 10], [0, 51, -11, 17], [-3, -18, -11, -22]]}
      - {ideal: 2, to: 70, P: [[28, 157, 154, 70], [-1, 27, 0, 14], [-6, 30, -22, 17], [0, -66, -11, -33]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [11, 11, 17]
    polarization: {a: 6, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[10, -157, -20, -109], [1, 11, 7, 2], [-3, 15, -5, 17], [0, -33, -11, -16]]}
      - {ideal: 2, to: 73, P: [[21, -314, 187, 85], [2, 23, 0, 17], [-6, 30, -33, -34], [0, -66, 22, -11]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 73
    T: [11, 11, 17]
    polarization: {a: 6, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[11, 157, -13, 94], [-1, 10, -7, -5], [-3, 15, -16, -17], [0, -33, 11, -5]]}
      - {ideal: 2, to: 72, P: [[23, 314, 187, 85], [-2, 21, 0, 17], [-6, 30, -11, 34], [0, -66, -22, -33]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 74
    T: [11, 11, 17]
    polarization: {a: 6, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[20, 157, 94, -100], [-1, 19, 10, 14], [0, -51, -28, -17], [3, 18, 11, -17]]}
      - {ideal: 2, to: 75, P: [[4, -471, 242, 110], [3, 7, 0, 22], [-6, 30, -22, -51], [0, -66, 33, 11]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [11, 11, 17]
    polarization: {a: 6, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[19, -157, 104, 190], [1, 20, -10, 4], [3, 36, -17, 17], [-3, 15, -11, -28]]}
      - {ideal: 2, to: 74, P: [[7, 471, 242, 110], [-3, 4, 0, 22], [-6, 30, 11, 51], [0, -66, -33, -22]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [11, 11, 17]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[9, 0, 32, -14], [0, 9, 2, 4], [-2, -7, -9, 0], [1, -16, 0, -9]]}
      - {ideal: 2, to: 77, P: [[27, -157, 132, 60], [1, 28, 0, 12], [-7, 35, -33, -17], [0, -77, 11, -22]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [11, 11, 17]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[9, 0, 34, 44], [0, 9, -2, 2], [-1, 22, -9, 0], [-1, -17, 0, -9]]}
      - {ideal: 2, to: 76, P: [[28, 157, 132, 60], [-1, 27, 0, 12], [-7, 35, -22, 17], [0, -77, -11, -33]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [11, 11, 17]
    polarization: {a: 8, d: 33, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -157, -68, -88], [1, 2, 4, -4], [-1, 22, 7, 17], [-1, -17, -11, -4]]}
      - {ideal: 2, to: 79, P: [[21, -314, 220, 100], [2, 23, 0, 20], [-5, 25, -33, -34], [0, -55, 22, -11]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [11, 11, 17]
    polarization: {a: 8, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[2, 157, -64, 28], [-1, 1, -4, -8], [-2, -7, -4, -17], [1, -16, 11, 7]]}
      - {ideal: 2, to: 78, P: [[23, 314, 220, 100], [-2, 21, 0, 20], [-5, 25, -11, 34], [0, -55, -22, -33]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [11, 11, 17]
    polarization: {a: 9, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[10, -157, -20, -109], [1, 11, 7, 2], [-3, 15, -5, 17], [0, -33, -11, -16]]}
      - {ideal: 2, to: 81, P: [[26, -471, 242, 110], [3, 29, 0, 22], [-9, 45, -44, -51], [0, -99, 33, -11]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [11, 11, 17]
    polarization: {a: 9, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[11, 157, -13, 94], [-1, 10, -7, -5], [-3, 15, -16, -17], [0, -33, 11, -5]]}
      - {ideal: 2, to: 80, P: [[29, 471, 242, 110], [-3, 26, 0, 22], [-9, 45, -11, 51], [0, -99, -33, -44]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 82
    T: [11, 11, 17]
    polarization: {a: 9, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[17, 157, 100, 74], [-1, 16, -2, 8], [-3, -36, -19, -17], [3, -15, 11, -8]]}
      - {ideal: 2, to: 83, P: [[43, -314, 286, 130], [2, 45, 0, 26], [-9, 45, -55, -34], [0, -99, 22, -33]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [11, 11, 17]
    polarization: {a: 9, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[16, -157, 98, 16], [1, 17, 2, 10], [0, 51, -8, 17], [-3, -18, -11, -19]]}
      - {ideal: 2, to: 82, P: [[45, 314, 286, 130], [-2, 43, 0, 26], [-9, 45, -33, 34], [0, -99, -22, -55]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [11, 11, 17]
    polarization: {a: 9, d: 40, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[23, 157, 94, -100], [-1, 22, 10, 14], [0, -51, -25, -17], [3, 18, 11, -14]]}
      - {ideal: 2, to: 85, P: [[3, -785, 440, 200], [5, 8, 0, 40], [-9, 45, -33, -85], [0, -99, 55, 22]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [11, 11, 17]
    polarization: {a: 9, d: 40, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[22, -157, 104, 190], [1, 23, -10, 4], [3, 36, -14, 17], [-3, 15, -11, -25]]}
      - {ideal: 2, to: 84, P: [[8, 785, 440, 200], [-5, 3, 0, 40], [-9, 45, 22, 85], [0, -99, -55, -33]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [11, 11, 17]
    polarization: {a: 10, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[7, -157, 67, 59], [1, 8, -2, 5], [-2, 44, -19, -17], [-2, -34, 11, -8]]}
      - {ideal: 2, to: 87, P: [[38, -157, 165, 75], [1, 39, 0, 15], [-10, 50, -44, -17], [0, -110, 11, -33]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [11, 11, 17]
    polarization: {a: 10, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[8, 157, 65, 1], [-1, 7, 2, 7], [-4, -14, -8, 17], [2, -32, -11, -19]]}
      - {ideal: 2, to: 86, P: [[39, 157, 165, 75], [-1, 38, 0, 15], [-10, 50, -33, 17], [0, -110, -11, -44]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [11, 11, 17]
    polarization: {a: 10, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[13, -157, 65, 1], [1, 14, 2, 7], [-4, -14, -13, -17], [2, -32, 11, -2]]}
      - {ideal: 2, to: 89, P: [[9, -628, 264, 120], [4, 13, 0, 24], [-10, 50, -33, -68], [0, -110, 44, 11]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [11, 11, 17]
    polarization: {a: 10, d: 24, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[14, 157, 67, 59], [-1, 13, -2, 5], [-2, 44, -2, 17], [-2, -34, -11, -13]]}
      - {ideal: 2, to: 88, P: [[13, 628, 264, 120], [-4, 9, 0, 24], [-10, 50, 11, 68], [0, -110, -44, -33]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [11, 11, 17]
    polarization: {a: 11, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[14, 157, 48, -21], [-1, 13, 3, 6], [1, -73, -19, -17], [4, 35, 11, -8]]}
      - {ideal: 2, to: 91, P: [[4, -471, 132, 60], [3, 7, 0, 12], [-11, 55, -22, -51], [0, -121, 33, 11]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [11, 11, 17]
    polarization: {a: 11, d: 12, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[13, -157, 51, 66], [1, 14, -3, 3], [5, 43, -8, 17], [-4, 31, -11, -19]]}
      - {ideal: 2, to: 90, P: [[7, 471, 132, 60], [-3, 4, 0, 12], [-11, 55, 11, 51], [0, -121, -33, -22]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [11, 11, 17]
    polarization: {a: 11, d: 42, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[7, -157, 30, -72], [1, 8, 6, 6], [1, 29, 7, 17], [-2, -1, -11, -4]]}
      - {ideal: 2, to: 92, P: [[45, 314, 176, 394], [-2, 43, -22, 4], [-8, 40, -55, -34], [0, -88, 22, -33]]}
      - {ideal: complex, to: 92, P: [[1, 1, 11, 6], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [11, 11, 17]
    polarization: {a: 12, d: 22, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[9, 0, 32, -14], [0, 9, 2, 4], [-2, -7, -9, 0], [1, -16, 0, -9]]}
      - {ideal: 2, to: 94, P: [[37, -471, 242, 110], [3, 40, 0, 22], [-12, 60, -55, -51], [0, -132, 33, -22]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [11, 11, 17]
    polarization: {a: 12, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[9, 0, 34, 44], [0, 9, -2, 2], [-1, 22, -9, 0], [-1, -17, 0, -9]]}
      - {ideal: 2, to: 93, P: [[40, 471, 242, 110], [-3, 37, 0, 22], [-12, 60, -22, 51], [0, -132, -33, -55]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [11, 11, 17]
    polarization: {a: 12, d: 42, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[13, -157, -36, -102], [1, 14, 6, 0], [-3, 15, 1, 17], [0, -33, -11, -10]]}
      - {ideal: 2, to: 96, P: [[53, -628, 462, 210], [4, 57, 0, 42], [-12, 60, -77, -68], [0, -132, 44, -33]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [11, 11, 17]
    polarization: {a: 12, d: 42, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[14, 157, -30, 72], [-1, 13, -6, -6], [-3, 15, -10, -17], [0, -33, 11, 1]]}
      - {ideal: 2, to: 95, P: [[57, 628, 462, 210], [-4, 53, 0, 42], [-12, 60, -33, 68], [0, -132, -44, -77]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [11, 11, 17]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[12, 0, 17, 22], [0, 12, -1, 1], [-1, 22, -3, 0], [-1, -17, 0, -3]]}
      - {ideal: 2, to: 97, P: [[47, -785, 484, 63], [5, 52, 11, 50], [5, 162, -22, 85], [-11, -11, -55, -77]]}
      - {ideal: complex, to: 97, P: [[8, 165, -4, 112], [1, -8, 8, 4], [1, -28, 14, -3], [-2, -1, -11, -14]]}
    field_of_moduli: {degree: 2}
  - id: 98
    T: [11, 11, 17]
    polarization: {a: 18, d: 64, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[19, -157, 64, -28], [1, 20, 4, 8], [0, 51, 1, 17], [-3, -18, -11, -10]]}
      - {ideal: 2, to: 98, P: [[15, 1256, -264, 508], [-8, 7, -44, -48], [-16, -107, -55, -136], [11, -110, 88, 33]]}
      - {ideal: complex, to: 98, P: [[8, 165, -4, 112], [1, -8, 8, 4], [1, -28, 14, -3], [-2, -1, -11, -14]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [13, 7, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[3, 0, 17, 16], [0, 3, -1, 1], [1, -16, 12, 0], [1, 17, 0, 12]]}
      - {ideal: 2, to: 122, P: [[11, 0, 68, 64], [0, 11, -4, 4], [1, -16, 11, 0], [1, 17, 0, 11]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [13, 7, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[1, -157, 54, -60], [1, 2, 6, 6], [2, 7, 11, 13], [-1, 22, -13, 4]]}
      - {ideal: 2, to: 117, P: [[6, 157, -24, 79], [-1, 5, -7, -4], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [13, 7, 13]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[2, 157, -54, 60], [-1, 1, -6, -6], [-1, -23, 4, -13], [2, -5, 13, 11]]}
      - {ideal: 2, to: 118, P: [[5, -157, 75, -31], [1, 6, 4, 7], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [13, 7, 13]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[1, -157, 49, -37], [1, 2, 4, 5], [-1, 16, -9, 0], [-1, -17, 0, -9]]}
      - {ideal: 2, to: 108, P: [[5, -157, 75, -31], [1, 6, 4, 7], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 103
    T: [13, 7, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[1, -157, -56, -25], [1, 2, 1, -4], [-2, 32, 11, 13], [-2, -34, -13, 4]]}
      - {ideal: 2, to: 121, P: [[5, -157, -51, -48], [1, 6, 3, -3], [-2, 32, 9, 13], [-2, -34, -13, 2]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 104
    T: [13, 7, 13]
    polarization: {a: 4, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[12, 0, 73, 41], [0, 12, -2, 5], [-1, -23, -2, -13], [2, -5, 13, 5]]}
      - {ideal: 2, to: 106, P: [[6, 157, -24, 79], [-1, 5, -7, -4], [1, -16, 11, 0], [1, 17, 0, 11]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [13, 7, 13]
    polarization: {a: 4, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[12, 0, 46, 71], [0, 12, -5, 2], [-2, -7, -5, -13], [1, -22, 13, 2]]}
      - {ideal: 2, to: 107, P: [[5, -157, 75, -31], [1, 6, 4, 7], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [13, 7, 13]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[2, 157, 46, 71], [-1, 1, -5, 2], [-2, -7, -12, 0], [1, -22, 0, -12]]}
      - {ideal: 2, to: 104, P: [[11, 0, 24, -79], [0, 11, 7, 4], [-1, 16, 9, 13], [-1, -17, -13, 2]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [13, 7, 13]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[1, -157, -73, -41], [1, 2, 2, -5], [1, 23, 12, 0], [-2, 5, 0, 12]]}
      - {ideal: 2, to: 105, P: [[11, 0, 75, -31], [0, 11, 4, 7], [-1, 16, -2, 13], [-1, -17, -13, -9]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [13, 7, 13]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[9, 0, 32, -53], [0, 9, 5, 4], [-1, 16, 5, 13], [-1, -17, -13, -2]]}
      - {ideal: 2, to: 102, P: [[11, 0, 24, -79], [0, 11, 7, 4], [-1, 16, 9, 13], [-1, -17, -13, 2]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 109
    T: [13, 7, 13]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[6, 0, 17, 16], [0, 6, -1, 1], [-1, 16, -6, 0], [-1, -17, 0, -6]]}
      - {ideal: 2, to: 109, P: [[10, -314, 109, 1], [2, 12, 2, 9], [5, 63, -4, 26], [-6, 41, -26, -18]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 110
    T: [13, 7, 13]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[6, 0, 17, 16], [0, 6, -1, 1], [-1, 16, -6, 0], [-1, -17, 0, -6]]}
      - {ideal: 2, to: 110, P: [[12, 314, 10, 111], [-2, 10, -9, -2], [-6, -47, -18, -26], [5, -58, 26, -4]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 111
    T: [13, 7, 13]
    polarization: {a: 8, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[16, -157, -46, -71], [1, 17, 5, -2], [-4, -14, -4, 13], [2, -44, -13, -11]]}
      - {ideal: 2, to: 116, P: [[6, 157, 51, 48], [-1, 5, -3, 3], [2, -32, 2, -13], [2, 34, 13, 9]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [13, 7, 13]
    polarization: {a: 8, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[17, 157, 73, 41], [-1, 16, -2, 5], [-2, -46, -11, -13], [4, -10, 13, -4]]}
      - {ideal: 2, to: 115, P: [[5, -157, -51, -48], [1, 6, 3, -3], [-2, 32, 9, 13], [-2, -34, -13, 2]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [13, 7, 13]
    polarization: {a: 8, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[2, 157, 46, 71], [-1, 1, -5, 2], [-2, -7, -12, 0], [1, -22, 0, -12]]}
      - {ideal: 2, to: 119, P: [[32, -314, -129, -223], [2, 34, 16, -5], [3, 95, 44, 0], [-8, 7, 0, 44]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [13, 7, 13]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[1, -157, -73, -41], [1, 2, 2, -5], [1, 23, 12, 0], [-2, 5, 0, 12]]}
      - {ideal: 2, to: 120, P: [[34, 314, 228, 113], [-2, 32, -5, 16], [-8, -15, -44, 0], [3, -92, 0, -44]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [13, 7, 13]
    polarization: {a: 10, d: 11, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[7, -157, -46, -71], [1, 8, 5, -2], [-4, -14, -13, 13], [2, -44, -13, -20]]}
      - {ideal: 2, to: 112, P: [[6, 157, 51, 48], [-1, 5, -3, 3], [2, -32, 2, -13], [2, 34, 13, 9]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [13, 7, 13]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[8, 157, 73, 41], [-1, 7, -2, 5], [-2, -46, -20, -13], [4, -10, 13, -13]]}
      - {ideal: 2, to: 111, P: [[5, -157, -51, -48], [1, 6, 3, -3], [-2, 32, 9, 13], [-2, -34, -13, 2]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [13, 7, 13]
    polarization: {a: 10, d: 41, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[7, -157, 37, -76], [1, 8, 7, 5], [1, 23, 8, 13], [-2, 5, -13, 1]]}
      - {ideal: 2, to: 100, P: [[11, 0, -24, 79], [0, 11, -7, -4], [-1, 16, -9, -13], [-1, -17, 13, -2]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [13, 7, 13]
    polarization: {a: 10, d: 41, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[8, 157, -54, 60], [-1, 7, -6, -6], [-2, -7, -2, -13], [1, -22, 13, 5]]}
      - {ideal: 2, to: 101, P: [[11, 0, 68, 64], [0, 11, -4, 4], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [13, 7, 13]
    polarization: {a: 11, d: 28, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[12, 0, 73, 41], [0, 12, -2, 5], [-1, -23, -2, -13], [2, -5, 13, 5]]}
      - {ideal: 2, to: 113, P: [[44, 0, 129, 223], [0, 44, -16, 5], [-3, -95, 26, -26], [8, -7, 26, 40]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [13, 7, 13]
    polarization: {a: 11, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[12, 0, 46, 71], [0, 12, -5, 2], [-2, -7, -5, -13], [1, -22, 13, 2]]}
      - {ideal: 2, to: 114, P: [[44, 0, 228, 113], [0, 44, -5, 16], [-8, -15, -40, -26], [3, -92, 26, -26]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [13, 7, 13]
    polarization: {a: 14, d: 22, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[8, 157, 56, 25], [-1, 7, -1, 4], [2, -32, -2, -13], [2, 34, 13, 5]]}
      - {ideal: 2, to: 103, P: [[6, 157, 51, 48], [-1, 5, -3, 3], [2, -32, 2, -13], [2, 34, 13, 9]]}
      - {ideal: complex, to: 121, P: [[7, -150, -48, -51], [-1, -7, -3, 3], [2, 34, 13, -3], [2, -32, -10, -13]]}
    field_of_moduli: {degree: 2}
  - id: 122
    T: [13, 7, 13]
    polarization: {a: 14, d: 59, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[12, 0, 17, 16], [0, 12, -1, 1], [-1, 16, -3, 0], [-1, -17, 0, -3]]}
      - {ideal: 2, to: 99, P: [[11, 0, 68, 64], [0, 11, -4, 4], [-1, 16, -11, 0], [-1, -17, 0, -11]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
