format: 1
kind: surfaces
discriminant: -652
ideals:
  - {id: 1, norm: 4, r: 1}
classes:
  - id: 1
    T: [1, 0, 163]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 82, P: [[1, -163, 80, -20], [1, 1, 0, 20], [4, 0, 2, 81], [0, 4, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 163]
    polarization: {a: 2, d: 82, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 81, P: [[80, 0, 162, 41], [0, 80, -2, 41], [-1, 163, -6, 83], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 163, -81, 0], [1, 0, 0, 81], [2, 0, 0, 163], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 163]
    polarization: {a: 3, d: 55, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[56, 0, 86, -1081], [0, 56, 26, 15], [-1, 163, 74, 63], [-1, -1, -2, 19]]}
      - {ideal: complex, to: 3, P: [[1, -163, 55, 0], [-1, -1, 0, -55], [-3, 0, -1, -163], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 163]
    polarization: {a: 4, d: 41, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -163, -80, 20], [1, 1, 0, -20], [4, 0, -2, -81], [0, 4, 2, -1]]}
      - {ideal: complex, to: 4, P: [[0, 163, -41, 0], [1, 0, 0, 41], [4, 0, 0, 163], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 163]
    polarization: {a: 4, d: 42, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 163, -76, 182], [-1, 3, -4, -18], [-4, 0, -10, -79], [0, -4, 2, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 163]
    polarization: {a: 5, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[32, 0, 14, 567], [0, 32, -14, 7], [-1, 163, -72, 18], [-1, -1, 0, -18]]}
      - {ideal: complex, to: 6, P: [[1, -163, 33, 0], [-1, -1, 0, -33], [-5, 0, -1, -163], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [1, 0, 163]
    polarization: {a: 6, d: 28, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[28, 0, 58, 67], [0, 28, -2, 15], [-1, 163, -14, 85], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 7, P: [[2, -163, 28, 0], [-1, -2, 0, -28], [-6, 0, -2, -163], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 163]
    polarization: {a: 7, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 163, -38, 91], [-1, 3, -2, -9], [-8, 0, -10, -79], [0, -8, 2, -3]]}
      - {ideal: complex, to: 8, P: [[2, -163, 24, 0], [-1, -2, 0, -24], [-7, 0, -2, -163], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [1, 0, 163]
    polarization: {a: 7, d: 211, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[72, 0, 14, 567], [0, 72, -14, 7], [-1, 163, -32, 8], [-1, -1, 0, -8]]}
      - {ideal: complex, to: 9, P: [[3, -489, 211, 0], [-3, -3, 0, -211], [-7, 0, -3, -489], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 163]
    polarization: {a: 8, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 163, -38, 91], [-1, 3, -2, -9], [-8, 0, -10, -79], [0, -8, 2, -3]]}
      - {ideal: complex, to: 10, P: [[2, -163, 21, 0], [-1, -2, 0, -21], [-8, 0, -2, -163], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [1, 0, 163]
    polarization: {a: 8, d: 184, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[1, 489, 122, 51], [-3, 1, -2, 31], [-8, 0, -6, 83], [0, -8, -2, -1]]}
      - {ideal: complex, to: 11, P: [[2, -489, 184, 0], [-3, -2, 0, -184], [-8, 0, -2, -489], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [1, 0, 163]
    polarization: {a: 9, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[3, 163, -38, 91], [-1, 3, -2, -9], [-8, 0, -10, -79], [0, -8, 2, -3]]}
      - {ideal: complex, to: 12, P: [[4, -163, 20, 0], [-1, -4, 0, -20], [-9, 0, -4, -163], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [1, 0, 163]
    polarization: {a: 9, d: 73, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[36, 0, 14, 567], [0, 36, -14, 7], [-1, 163, -64, 16], [-1, -1, 0, -16]]}
      - {ideal: complex, to: 13, P: [[2, -326, 73, 0], [-2, -2, 0, -73], [-9, 0, -2, -326], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [1, 0, 163]
    polarization: {a: 9, d: 290, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[74, 326, 130, -1255], [-2, 74, 30, 25], [-5, 163, 66, 65], [-1, -5, -2, 17]]}
      - {ideal: complex, to: 14, P: [[1, -652, 290, 0], [-4, -1, 0, -290], [-9, 0, -1, -652], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [1, 0, 163]
    polarization: {a: 10, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[13, -163, 74, 63], [1, 13, -2, 19], [7, 163, -36, 172], [-1, 7, -4, -8]]}
      - {ideal: complex, to: 15, P: [[4, -163, 18, 0], [-1, -4, 0, -18], [-10, 0, -4, -163], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [1, 0, 163]
    polarization: {a: 11, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[16, 0, 30, -89], [0, 16, 2, 7], [-1, 163, 18, 77], [-1, -1, -2, 5]]}
      - {ideal: complex, to: 16, P: [[1, -163, 15, 0], [-1, -1, 0, -15], [-11, 0, -1, -163], [0, 11, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [1, 0, 163]
    polarization: {a: 11, d: 238, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[61, 489, 226, -627], [-3, 61, 14, 53], [-9, 163, 36, 154], [-1, -9, -4, 10]]}
      - {ideal: complex, to: 17, P: [[3, -652, 238, 0], [-4, -3, 0, -238], [-11, 0, -3, -652], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [1, 0, 163]
    polarization: {a: 11, d: 372, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[7, 1467, 446, 133], [-9, 7, -6, 113], [-20, 0, -18, 249], [0, -20, -6, -3]]}
      - {ideal: complex, to: 18, P: [[4, -815, 372, 0], [-5, -4, 0, -372], [-11, 0, -4, -815], [0, 11, -5, 4]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [1, 0, 163]
    polarization: {a: 12, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[3, 163, -22, 87], [-1, 3, -2, -5], [-12, 0, -18, -77], [0, -12, 2, -5]]}
      - {ideal: complex, to: 19, P: [[2, -163, 14, 0], [-1, -2, 0, -14], [-12, 0, -2, -163], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 20
    T: [1, 0, 163]
    polarization: {a: 12, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[3, 163, -22, 87], [-1, 3, -2, -5], [-12, 0, -18, -77], [0, -12, 2, -5]]}
      - {ideal: complex, to: 20, P: [[4, -163, 15, 0], [-1, -4, 0, -15], [-12, 0, -4, -163], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [1, 0, 163]
    polarization: {a: 12, d: 340, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[3, 815, 138, 47], [-5, 3, -2, 35], [-12, 0, -6, 83], [0, -12, -2, -1]]}
      - {ideal: complex, to: 21, P: [[2, -815, 340, 0], [-5, -2, 0, -340], [-12, 0, -2, -815], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [1, 0, 163]
    polarization: {a: 12, d: 341, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 815, 138, 47], [-5, 3, -2, 35], [-12, 0, -6, 83], [0, -12, -2, -1]]}
      - {ideal: complex, to: 22, P: [[4, -815, 341, 0], [-5, -4, 0, -341], [-12, 0, -4, -815], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [1, 0, 163]
    polarization: {a: 13, d: 53, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[9, 489, -34, 253], [-3, 9, -6, -7], [-20, 0, -34, -73], [0, -20, 2, -9]]}
      - {ideal: complex, to: 23, P: [[6, -326, 53, 0], [-2, -6, 0, -53], [-13, 0, -6, -326], [0, 13, -2, 6]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [1, 0, 163]
    polarization: {a: 13, d: 113, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[38, 326, 146, -607], [-2, 38, 14, 33], [-9, 163, 60, 148], [-1, -9, -4, 16]]}
      - {ideal: complex, to: 24, P: [[1, -489, 113, 0], [-3, -1, 0, -113], [-13, 0, -1, -489], [0, 13, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [1, 0, 163]
    polarization: {a: 13, d: 201, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[49, -163, 100, 138], [1, 49, -4, 26], [3, 163, -14, 85], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 25, P: [[2, -652, 201, 0], [-4, -2, 0, -201], [-13, 0, -2, -652], [0, 13, -4, 2]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [1, 0, 163]
    polarization: {a: 14, d: 106, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[36, 0, 14, 567], [0, 36, -14, 7], [-1, 163, -64, 16], [-1, -1, 0, -16]]}
      - {ideal: complex, to: 26, P: [[4, -489, 106, 0], [-3, -4, 0, -106], [-14, 0, -4, -489], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [1, 0, 163]
    polarization: {a: 15, d: 175, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[44, 0, 74, -589], [0, 44, 14, 15], [-1, 163, 50, 69], [-1, -1, -2, 13]]}
      - {ideal: complex, to: 27, P: [[4, -652, 175, 0], [-4, -4, 0, -175], [-15, 0, -4, -652], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [1, 0, 163]
    polarization: {a: 17, d: 154, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[39, 163, 68, -506], [-1, 39, 12, 14], [-5, 163, 50, 69], [-1, -5, -2, 13]]}
      - {ideal: complex, to: 28, P: [[3, -652, 154, 0], [-4, -3, 0, -154], [-17, 0, -3, -652], [0, 17, -4, 3]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [1, 0, 163]
    polarization: {a: 21, d: 781, b: [10, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[80, 0, 158, -121], [0, 80, 2, 39], [-1, 163, 2, 81], [-1, -1, -2, 1]]}
      - {ideal: complex, to: 29, P: [[10, -1630, 781, 0], [-10, -10, 0, -781], [-21, 0, -10, -1630], [0, 21, -10, 10]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [1, 0, 163]
    polarization: {a: 45, d: 441, b: [11, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[40, 0, 2, 81], [0, 40, -2, 1], [-1, 163, -8, 2], [-1, -1, 0, -2]]}
      - {ideal: complex, to: 30, P: [[9, -1467, 359, 0], [-9, -9, 0, -359], [-37, 0, -9, -1467], [0, 37, -9, 9]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [2, 2, 82]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -163, 80, 40], [1, 1, 0, 40], [2, -2, 2, 82], [0, 4, -2, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [2, 2, 82]
    polarization: {a: 3, d: 29, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 163, -78, 124], [-1, 3, -2, -40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 32, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [2, 2, 82]
    polarization: {a: 5, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 163, 44, 22], [-1, 3, 0, 22], [-4, 4, -2, 82], [0, -8, -2, -4]]}
      - {ideal: complex, to: 33, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [2, 2, 82]
    polarization: {a: 5, d: 67, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -163, 80, 40], [1, 1, 0, 40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 82]
    polarization: {a: 5, d: 67, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[3, 163, -78, 124], [-1, 3, -2, -40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 82]
    polarization: {a: 7, d: 47, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -163, 40, 20], [1, 1, 0, 20], [-4, 4, -2, -82], [0, -8, 2, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [2, 2, 82]
    polarization: {a: 7, d: 47, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[3, 163, -38, 144], [-1, 3, -2, -20], [-4, 4, -6, -82], [0, -8, 2, -4]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [2, 2, 82]
    polarization: {a: 7, d: 105, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -163, 80, 40], [1, 1, 0, 40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 39
    T: [2, 2, 82]
    polarization: {a: 7, d: 105, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -163, 80, 40], [1, 1, 0, 40], [2, -2, 2, 82], [0, 4, -2, 0]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 40
    T: [2, 2, 82]
    polarization: {a: 9, d: 145, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -163, -80, -40], [1, 1, 0, -40], [2, -2, -2, -82], [0, 4, 2, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 41
    T: [2, 2, 82]
    polarization: {a: 9, d: 147, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -163, 80, 40], [1, 1, 0, 40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 82]
    polarization: {a: 9, d: 147, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[3, 163, 84, 42], [-1, 3, 0, 42], [-2, 2, -2, 82], [0, -4, -2, -4]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 82]
    polarization: {a: 11, d: 13, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 43, P: [[11, 163, -6, 160], [-1, 11, -2, -4], [-10, 10, -10, -82], [0, -20, 2, -8]]}
      - {ideal: complex, to: 43, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-148877605552812633983951720616553529957587333292267562116651520962174119444797582072019453018019151601/22293428720881707869561184629989466556551642989751461220856719478928860820215421875000000, -149374306743874188414764238019032206954943079005660489888618394576638888541803543535252140968135151601/535042289301160988869468431119747197357239431754035069300561267494292659685170125000000000, -150349419283852216229256286676529510281643589664997043152147879957463323509568163452440365417091151601/9630761207420897799650431760155449552430309771572631247410102814897267874333062250000000000]
      symplectic_basis: [[2, -1, -13, -1], [1, 0, 0, 0], [6, 0, 5, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-347370293340, 70447146336, 826389136188, -180561482651, -682556473761, 120196630740, 213500219272]}
  - id: 44
    T: [2, 2, 82]
    polarization: {a: 11, d: 69, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[1, -163, 40, 20], [1, 1, 0, 20], [-4, 4, -2, -82], [0, -8, 2, 0]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 45
    T: [2, 2, 82]
    polarization: {a: 11, d: 69, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 163, -38, 144], [-1, 3, -2, -20], [-4, 4, -6, -82], [0, -8, 2, -4]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [2, 2, 82]
    polarization: {a: 11, d: 189, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[1, -163, -78, -202], [1, 1, 2, -38], [-2, 2, -2, 82], [0, -4, -2, -4]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [2, 2, 82]
    polarization: {a: 11, d: 189, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[3, 163, 84, 42], [-1, 3, 0, 42], [-2, 2, -2, 82], [0, -4, -2, -4]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [2, 2, 82]
    polarization: {a: 13, d: 63, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 163, 44, 22], [-1, 3, 0, 22], [-4, 4, -2, 82], [0, -8, -2, -4]]}
      - {ideal: complex, to: 48, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [2, 2, 82]
    polarization: {a: 15, d: 269, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -163, 80, 40], [1, 1, 0, 40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [2, 2, 82]
    polarization: {a: 15, d: 269, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[3, 163, 84, 42], [-1, 3, 0, 42], [-2, 2, -2, 82], [0, -4, -2, -4]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [2, 2, 82]
    polarization: {a: 43, d: 841, b: [21, -21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[1, -163, 80, 40], [1, 1, 0, 40], [-2, 2, -2, -82], [0, -4, 2, 0]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 52
    T: [2, 2, 82]
    polarization: {a: 43, d: 841, b: [0, 21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -163, -80, -40], [1, 1, 0, -40], [2, -2, -2, -82], [0, 4, 2, 0]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 53
    T: [4, -2, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 54
    T: [4, -2, 41]
    polarization: {a: 2, d: 21, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[1, -163, 80, 20], [1, 1, 0, 20], [-2, -2, 0, -41], [0, -8, 4, 0]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 55
    T: [4, -2, 41]
    polarization: {a: 2, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[3, 163, 84, 21], [-1, 3, 0, 21], [-2, -2, -4, 39], [0, -8, -4, -4]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [4, -2, 41]
    polarization: {a: 3, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[1, -163, 56, 14], [1, 1, 0, 14], [-3, -3, 0, -41], [0, -12, 4, 0]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 57
    T: [4, -2, 41]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[5, -163, 64, 16], [1, 5, 0, 16], [-3, -3, -4, -43], [0, -12, 4, -4]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 58
    T: [4, -2, 41]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[3, 163, 44, 11], [-1, 3, 0, 11], [-4, -4, -4, 39], [0, -16, -4, -4]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 59
    T: [4, -2, 41]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[5, -163, 48, 12], [1, 5, 0, 12], [-4, -4, -4, -43], [0, -16, 4, -4]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 60
    T: [4, -2, 41]
    polarization: {a: 5, d: 33, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -326, 132, 33], [2, 2, 0, 33], [-5, -5, 0, -82], [0, -20, 8, 0]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 61
    T: [4, -2, 41]
    polarization: {a: 5, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 326, 132, 33], [-2, 2, 0, 33], [-5, -5, -4, 80], [0, -20, -8, -4]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 62
    T: [4, -2, 41]
    polarization: {a: 6, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[1, -163, 28, 7], [1, 1, 0, 7], [-6, -6, 0, -41], [0, -24, 4, 0]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 63
    T: [4, -2, 41]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[5, -163, 32, 8], [1, 5, 0, 8], [-6, -6, -4, -43], [0, -24, 4, -4]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 64
    T: [4, -2, 41]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[7, 163, 36, 9], [-1, 7, 0, 9], [-6, -6, -8, 37], [0, -24, -4, -8]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 65
    T: [4, -2, 41]
    polarization: {a: 6, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[11, 163, 48, 12], [-1, 11, 0, 12], [-6, -6, -12, 35], [0, -24, -4, -12]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [4, -2, 41]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[13, -163, 48, 12], [1, 13, 0, 12], [-7, -7, -12, -47], [0, -28, 4, -12]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 67
    T: [4, -2, 41]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[10, -326, 108, 27], [2, 10, 0, 27], [-7, -7, -8, -86], [0, -28, 8, -8]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 68
    T: [4, -2, 41]
    polarization: {a: 7, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[10, 326, 108, 27], [-2, 10, 0, 27], [-7, -7, -12, 76], [0, -28, -8, -12]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 69
    T: [4, -2, 41]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[11, 163, 36, 9], [-1, 11, 0, 9], [-8, -8, -12, 35], [0, -32, -4, -12]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [4, -2, 41]
    polarization: {a: 8, d: 46, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[1, 489, 184, 46], [-3, 1, 0, 46], [-8, -8, -4, 121], [0, -32, -12, -4]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 71
    T: [4, -2, 41]
    polarization: {a: 9, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[10, 326, 84, 21], [-2, 10, 0, 21], [-9, -9, -12, 76], [0, -36, -8, -12]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 72
    T: [4, -2, 41]
    polarization: {a: 9, d: 73, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[4, 652, 292, 73], [-4, 4, 0, 73], [-9, -9, -8, 160], [0, -36, -16, -8]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 73
    T: [4, -2, 41]
    polarization: {a: 10, d: 44, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[17, 489, 176, 44], [-3, 17, 0, 44], [-10, -10, -20, 113], [0, -40, -12, -20]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 74
    T: [4, -2, 41]
    polarization: {a: 11, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[19, 163, 48, 12], [-1, 19, 0, 12], [-11, -11, -20, 31], [0, -44, -4, -20]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [4, -2, 41]
    polarization: {a: 11, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[2, 326, 60, 15], [-2, 2, 0, 15], [-11, -11, -4, 80], [0, -44, -8, -4]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 76
    T: [4, -2, 41]
    polarization: {a: 12, d: 85, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[1, -815, 340, 85], [5, 1, 0, 85], [-12, -12, 4, -203], [0, -48, 20, 4]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 77
    T: [4, -2, 41]
    polarization: {a: 13, d: 53, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[12, -652, 212, 53], [4, 12, 0, 53], [-13, -13, -8, -168], [0, -52, 16, -8]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 78
    T: [4, -2, 41]
    polarization: {a: 14, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[27, 163, 64, 16], [-1, 27, 0, 16], [-14, -14, -28, 27], [0, -56, -4, -28]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 79
    T: [4, -2, 41]
    polarization: {a: 15, d: 142, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[23, -1141, 568, 142], [7, 23, 0, 142], [-15, -15, -16, -295], [0, -60, 28, -16]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 80
    T: [4, -2, 41]
    polarization: {a: 21, d: 22, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[41, -163, 88, 22], [1, 41, 0, 22], [-21, -21, -40, -61], [0, -84, 4, -40]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 81
    T: [4, -2, 41]
    polarization: {a: 42, d: 42, b: [21, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 111, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 111, P: [[0, 163, 2, 82], [1, 0, 2, 0], [0, -82, -1, -41], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 82
    T: [4, -2, 41]
    polarization: {a: 45, d: 441, b: [11, 22]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 112, P: [[1, -163, -80, -20], [1, 1, 0, -20], [2, 2, 0, -41], [0, 8, 4, 0]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [4, 2, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -163, 40, 0], [1, 1, 0, 40], [2, -2, 1, 81], [0, 8, -2, 2]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [4, 2, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -163, 40, 0], [1, 1, 0, 40], [2, -2, 1, 81], [0, 8, -2, 2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 85
    T: [4, 2, 41]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -163, 40, 0], [1, 1, 0, 40], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 86
    T: [4, 2, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[1, -163, 40, 0], [1, 1, 0, 40], [2, -2, 1, 81], [0, 8, -2, 2]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [4, 2, 41]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 163, -41, 163], [-1, 3, -1, -41], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 88
    T: [4, 2, 41]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -163, 20, 0], [1, 1, 0, 20], [-4, 4, -1, -81], [0, -16, 2, -2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 89
    T: [4, 2, 41]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[7, 163, -59, 489], [-1, 7, -3, -59], [-4, 4, -3, -243], [0, -16, 6, -6]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 90
    T: [4, 2, 41]
    polarization: {a: 5, d: 33, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -163, 40, 0], [1, 1, 0, 40], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [4, 2, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -163, 40, 0], [1, 1, 0, 40], [2, -2, 1, 81], [0, 8, -2, 2]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 92
    T: [4, 2, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -163, 68, 0], [1, 1, 0, 68], [6, -6, 5, 405], [0, 24, -10, 10]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 93
    T: [4, 2, 41]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[7, 163, -67, 489], [-1, 7, -3, -67], [-6, 6, -3, -407], [0, -24, 10, -2]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 94
    T: [4, 2, 41]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[5, -163, 16, 0], [1, 5, 0, 16], [-6, 6, -3, -79], [0, -24, 2, -10]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 95
    T: [4, 2, 41]
    polarization: {a: 6, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[13, -163, 15, 163], [1, 13, -1, 15], [-6, 6, -1, -81], [0, -24, 2, -2]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 96
    T: [4, 2, 41]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[11, 163, -13, 163], [-1, 11, -1, -13], [-6, 6, -1, -81], [0, -24, 2, -2]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 97
    T: [4, 2, 41]
    polarization: {a: 7, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[28, 0, 13, 489], [0, 28, -3, 13], [-3, -79, 7, -89], [2, -10, 2, 30]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 98
    T: [4, 2, 41]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[7, 163, -59, 489], [-1, 7, -3, -59], [-4, 4, -3, -243], [0, -16, 6, -6]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 99
    T: [4, 2, 41]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[16, 0, 3, 815], [0, 16, -5, 3], [-5, -77, 23, -269], [2, -18, 6, 98]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [4, 2, 41]
    polarization: {a: 8, d: 46, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[30, 326, -59, 1141], [-2, 30, -7, -59], [5, -87, 20, 144], [2, 22, -4, 76]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 101
    T: [4, 2, 41]
    polarization: {a: 9, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[20, 0, 5, 489], [0, 20, -3, 5], [-3, -79, 11, -93], [2, -10, 2, 46]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 102
    T: [4, 2, 41]
    polarization: {a: 9, d: 73, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -163, 40, 0], [1, 1, 0, 40], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 103
    T: [4, 2, 41]
    polarization: {a: 10, d: 44, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[28, 0, 13, 489], [0, 28, -3, 13], [-3, -79, 7, -89], [2, -10, 2, 30]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 104
    T: [4, 2, 41]
    polarization: {a: 11, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[3, 163, -25, 163], [-1, 3, -1, -25], [1, -83, 14, -14], [2, 6, 0, 56]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 105
    T: [4, 2, 41]
    polarization: {a: 11, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -163, 68, 0], [1, 1, 0, 68], [-6, 6, -5, -405], [0, -24, 10, -10]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 106
    T: [4, 2, 41]
    polarization: {a: 12, d: 85, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[34, -326, 145, 2445], [2, 34, -15, 145], [5, 77, -34, 362], [-2, 18, -8, -144]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [4, 2, 41]
    polarization: {a: 13, d: 53, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[28, 0, 11, 2119], [0, 28, -13, 11], [-1, 83, -39, -43], [-2, -6, 2, -154]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 108
    T: [4, 2, 41]
    polarization: {a: 14, d: 16, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 163, -25, 163], [-1, 3, -1, -25], [1, -83, 14, -14], [2, 6, 0, 56]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 109
    T: [4, 2, 41]
    polarization: {a: 15, d: 142, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 163, -41, 163], [-1, 3, -1, -41], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [4, 2, 41]
    polarization: {a: 21, d: 22, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[39, 163, -59, 3097], [-1, 39, -19, -59], [-20, 20, -19, -1539], [0, -80, 38, -38]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 111
    T: [4, 2, 41]
    polarization: {a: 42, d: 42, b: [21, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -163, 80, 0], [1, 1, 0, 80], [-1, 83, -41, -41], [-2, -6, 2, -162]]}
      - {ideal: complex, to: 81, P: [[0, 163, -2, 82], [1, 0, 2, 0], [0, -82, 1, -41], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 112
    T: [4, 2, 41]
    polarization: {a: 45, d: 441, b: [11, -22]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -163, 40, 0], [1, 1, 0, 40], [-2, 2, -1, -81], [0, -8, 2, -2]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
