format: 1
kind: surfaces
discriminant: -507
ideals:
  - {id: 1, norm: 7, r: 2}
classes:
  - id: 1
    T: [1, 1, 127]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[2, -127, -52, -102], [1, 3, 2, -16], [7, 0, 6, -125], [0, 7, 3, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 127]
    polarization: {a: 2, d: 64, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[61, 127, 8, 426], [-1, 60, -10, -4], [-2, 127, -21, -7], [-1, -3, 0, -7]]}
      - {ideal: complex, to: 2, P: [[1, -126, 63, 63], [-1, -1, 0, -63], [-2, -2, 0, -127], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 127]
    polarization: {a: 4, d: 32, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 254, -69, 104], [-2, 1, -3, -25], [-7, 0, -10, -88], [0, -7, 2, -2]]}
      - {ideal: complex, to: 3, P: [[1, -126, 32, 32], [-1, -1, 0, -32], [-4, -4, 0, -127], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 127]
    polarization: {a: 5, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[23, -127, 52, 102], [1, 24, -2, 16], [5, 127, -11, 81], [-1, 4, -2, -5]]}
      - {ideal: complex, to: 4, P: [[2, -125, 26, 26], [-1, -2, 0, -26], [-5, -5, -1, -128], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 127]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[5, 127, 58, -23], [-1, 4, 1, 20], [-7, 0, -6, 125], [0, -7, -3, -4]]}
      - {ideal: complex, to: 5, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 127]
    polarization: {a: 7, d: 164, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[9, 762, -154, 245], [-6, 3, -7, -56], [-14, 0, -15, -132], [0, -14, 3, -3]]}
      - {ideal: complex, to: 6, P: [[4, -377, 164, 164], [-3, -4, 0, -164], [-7, -7, -1, -382], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 127]
    polarization: {a: 8, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[17, 254, 106, -134], [-2, 15, 4, 38], [-16, 127, 35, 308], [-1, -17, -7, 7]]}
      - {ideal: complex, to: 7, P: [[1, -126, 16, 16], [-1, -1, 0, -16], [-8, -8, 0, -127], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 127]
    polarization: {a: 8, d: 143, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[46, -254, 121, 887], [2, 48, -20, 27], [5, 127, -53, 67], [-1, 4, -2, -19]]}
      - {ideal: complex, to: 8, P: [[3, -378, 143, 143], [-3, -3, 0, -143], [-8, -8, 0, -381], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 127]
    polarization: {a: 10, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[14, 0, 6, -125], [0, 14, 3, 4], [-2, 127, 26, 51], [-1, -3, -1, 8]]}
      - {ideal: complex, to: 9, P: [[2, -125, 13, 13], [-1, -2, 0, -13], [-10, -10, -1, -128], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 127]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[14, 0, 6, -125], [0, 14, 3, 4], [-2, 127, 26, 51], [-1, -3, -1, 8]]}
      - {ideal: complex, to: 10, P: [[4, -123, 14, 14], [-1, -4, 0, -14], [-10, -10, -3, -130], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 127]
    polarization: {a: 11, d: 47, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[23, -127, 17, -206], [1, 24, 5, 9], [5, 127, 26, 51], [-1, 4, -1, 8]]}
      - {ideal: complex, to: 11, P: [[4, -250, 47, 47], [-2, -4, 0, -47], [-11, -11, -2, -256], [0, 11, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 127]
    polarization: {a: 11, d: 104, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 254, -69, 104], [-2, 1, -3, -25], [-7, 0, -10, -88], [0, -7, 2, -2]]}
      - {ideal: complex, to: 12, P: [[3, -378, 104, 104], [-3, -3, 0, -104], [-11, -11, 0, -381], [0, 11, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 127]
    polarization: {a: 11, d: 290, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[62, 508, -143, 1053], [-4, 58, -26, -65], [-9, 127, -57, -146], [-1, -10, 3, -17]]}
      - {ideal: complex, to: 13, P: [[7, -628, 290, 290], [-5, -7, 0, -290], [-11, -11, -2, -637], [0, 11, -5, 2]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 127]
    polarization: {a: 13, d: 41, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[21, 0, 13, 470], [0, 21, -11, -3], [-2, 127, -68, -65], [-1, -3, 1, -22]]}
      - {ideal: complex, to: 14, P: [[3, -124, 22, 22], [-1, -3, 0, -22], [-6, -6, -2, -129], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 127]
    polarization: {a: 13, d: 158, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 254, 78, 153], [-2, 1, -3, 24], [-7, 0, -11, 81], [0, -7, -2, -5]]}
      - {ideal: complex, to: 15, P: [[7, -501, 158, 158], [-4, -7, 0, -158], [-13, -13, -3, -511], [0, 13, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 127]
    polarization: {a: 13, d: 244, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[5, 1016, -194, -107], [-8, -3, 1, -64], [-21, 0, 1, -169], [0, -21, 4, 3]]}
      - {ideal: complex, to: 16, P: [[4, -631, 244, 244], [-5, -4, 0, -244], [-13, -13, 1, -634], [0, 13, -5, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 1, 127]
    polarization: {a: 14, d: 326, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 381, 53, -67], [-3, -2, 2, 19], [-7, 0, 5, 44], [0, -7, -1, 1]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 1, 127]
    polarization: {a: 19, d: 427, b: [-4, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 381, -53, 67], [-3, -2, -2, -19], [-7, 0, -5, -44], [0, -7, 1, -1]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [1, 1, 127]
    polarization: {a: 23, d: 358, b: [7, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[74, -1143, -164, -732], [9, 83, 16, -44], [24, 254, 48, -111], [-2, 22, 3, 18]]}
      - {ideal: complex, to: 19, P: [[13, -876, 315, 315], [-7, -13, 0, -315], [-20, -20, -6, -895], [0, 20, -7, 6]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 127]
    polarization: {a: 46, d: 631, b: [15, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 40, P: [[17, 1143, -466, 522], [-9, 8, -16, -166], [-28, 0, -39, -521], [0, -28, 12, -5]]}
      - {ideal: complex, to: 20, P: [[1, -126, 42, 42], [-1, -1, 0, -42], [-3, -3, 0, -127], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[7, 0, 1, 381], [0, 7, -3, -2], [2, 41, -17, 103], [-1, 4, -2, -55]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 3, 43]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -127, 54, 127], [1, 3, -1, 53], [2, 41, -17, 103], [-1, 4, -2, -55]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 3, 43]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[21, 0, 8, 381], [0, 21, -3, 5], [-2, -41, 5, -48], [1, -4, 1, 17]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[16, -127, 24, 254], [1, 17, -2, 22], [2, 41, -5, 48], [-1, 4, -1, -17]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 43]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[11, -254, 71, 381], [2, 13, -3, 68], [-9, -34, 7, -308], [1, -25, 7, 35]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 3, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 254, -23, 127], [-2, 1, -1, -24], [-7, 7, -4, -82], [0, -21, 2, -8]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 3, 43]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[7, 0, 1, 381], [0, 7, -3, -2], [-2, -41, 17, -103], [1, -4, 2, 55]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 3, 43]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[21, 0, 3, 254], [0, 21, -2, 1], [-3, 89, -9, -34], [-2, -13, 1, -25]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 43]
    polarization: {a: 5, d: 34, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[17, 254, -89, 762], [-2, 15, -6, -95], [-5, 48, -19, -239], [-1, -17, 6, -45]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [3, 3, 43]
    polarization: {a: 7, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[4, -254, 61, 127], [2, 6, -1, 60], [-7, 7, -3, -212], [0, -21, 5, 1]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 43]
    polarization: {a: 7, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[13, 508, -150, 635], [-4, 9, -5, -155], [-14, 14, -12, -547], [0, -42, 13, -10]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 43]
    polarization: {a: 8, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, -127, 28, 0], [1, 3, 0, 28], [-5, 48, -13, -116], [-1, -17, 3, -33]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 43]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 254, -44, 127], [-2, 1, -1, -45], [-11, -75, 9, -267], [2, -29, 6, 39]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 43]
    polarization: {a: 8, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[45, 254, -84, 2667], [-2, 43, -21, -105], [1, -130, 60, 26], [3, 9, -2, 176]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 43]
    polarization: {a: 8, d: 50, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[16, -127, 24, 254], [1, 17, -2, 22], [2, 41, -5, 48], [-1, 4, -1, -17]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 43]
    polarization: {a: 10, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[18, -254, 105, 889], [2, 20, -7, 98], [11, 75, -25, 541], [-2, 29, -12, -99]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [3, 3, 43]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 0, 1, 381], [0, 7, -3, -2], [-2, -41, 17, -103], [1, -4, 2, 55]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 3, 43]
    polarization: {a: 13, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[9, -127, 50, 381], [1, 10, -3, 47], [4, 82, -27, 199], [-2, 8, -4, -89]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 43]
    polarization: {a: 26, d: 205, b: [14, -11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[73, 254, -34, 3048], [-2, 71, -24, -58], [-1, -171, 54, -97], [4, 5, 1, 164]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [3, 3, 43]
    polarization: {a: 26, d: 205, b: [3, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[16, -127, 24, 254], [1, 17, -2, 22], [2, 41, -5, 48], [-1, 4, -1, -17]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [7, -5, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [7, -5, 19]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -6, -7, -5], [0, -14, 0, -7]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [7, -5, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -127, 63, 18], [1, 3, 0, 9], [-2, -6, 0, -19], [0, -14, 7, 0]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [7, -5, 19]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 127, 70, 20], [-1, 4, 0, 10], [-2, -6, -7, 14], [0, -14, -7, -7]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [7, -5, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[2, -127, 35, 10], [1, 3, 0, 5], [-4, -12, 0, -19], [0, -28, 7, 0]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [7, -5, 19]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[9, -127, 56, 16], [1, 10, 0, 8], [-4, -12, -7, -24], [0, -28, 7, -7]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [7, -5, 19]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[5, 127, 70, 20], [-1, 4, 0, 10], [-2, -6, -7, 14], [0, -14, -7, -7]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [7, -5, 19]
    polarization: {a: 5, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[17, 254, 154, 44], [-2, 15, 0, 22], [-5, -15, -21, 23], [0, -35, -14, -21]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [7, -5, 19]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[23, -127, 98, 28], [1, 24, 0, 14], [-7, -21, -21, -34], [0, -49, 7, -21]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [7, -5, 19]
    polarization: {a: 8, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[26, 127, 98, 28], [-1, 25, 0, 14], [-8, -24, -28, -1], [0, -56, -7, -28]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [7, -5, 19]
    polarization: {a: 8, d: 28, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[22, 381, 196, 56], [-3, 19, 0, 28], [-8, -24, -28, 37], [0, -56, -21, -28]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [7, -5, 19]
    polarization: {a: 10, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[17, 254, 77, 22], [-2, 15, 0, 11], [-10, -30, -21, 23], [0, -70, -14, -21]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, -5, 19]
    polarization: {a: 10, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 381, 119, 34], [-3, 5, 0, 17], [-10, -30, -14, 47], [0, -70, -21, -14]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, -5, 19]
    polarization: {a: 10, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[25, -254, 119, 34], [2, 27, 0, 17], [-10, -30, -21, -53], [0, -70, 14, -21]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, -5, 19]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 127, 35, 10], [-1, 4, 0, 5], [-4, -12, -7, 14], [0, -28, -7, -7]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, -5, 19]
    polarization: {a: 11, d: 28, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 381, 147, 42], [-3, 5, 0, 21], [-8, -24, -14, 47], [0, -56, -21, -14]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, -5, 19]
    polarization: {a: 17, d: 34, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[27, 508, 189, 54], [-4, 23, 0, 27], [-14, -42, -35, 51], [0, -98, -28, -35]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 5, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[7, 0, 10, 32], [0, 7, -2, 2], [1, 17, -4, 11], [-1, 4, -3, -4]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, 5, 19]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -127, 44, -37], [1, 3, 1, 6], [1, 17, -4, 11], [-1, 4, -3, -4]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, 5, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[7, 0, 10, 32], [0, 7, -2, 2], [1, 17, -4, 11], [-1, 4, -3, -4]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 5, 19]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [7, 5, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[7, 0, 10, 32], [0, 7, -2, 2], [1, 17, -4, 11], [-1, 4, -3, -4]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, 5, 19]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -127, -15, -48], [1, 3, 3, -3], [2, 34, 11, 3], [-2, 8, -4, 11]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, 5, 19]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [7, 5, 19]
    polarization: {a: 5, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [7, 5, 19]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, -127, -15, -48], [1, 3, 3, -3], [2, 34, 11, 3], [-2, 8, -4, 11]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [7, 5, 19]
    polarization: {a: 8, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[12, 127, 20, 64], [-1, 11, -4, 4], [-3, -51, -3, -25], [3, -12, 10, -3]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [7, 5, 19]
    polarization: {a: 8, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [7, 5, 19]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [7, 5, 19]
    polarization: {a: 10, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 0, -10, -32], [0, 7, 2, -2], [-1, -17, -4, 11], [1, -4, -3, -4]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [7, 5, 19]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[2, -127, -15, -48], [1, 3, 3, -3], [2, 34, 11, 3], [-2, 8, -4, 11]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, 5, 19]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [7, 5, 19]
    polarization: {a: 11, d: 28, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[7, 0, -10, -32], [0, 7, 2, -2], [-1, -17, -4, 11], [1, -4, -3, -4]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [7, 5, 19]
    polarization: {a: 17, d: 34, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[7, 0, 10, 32], [0, 7, -2, 2], [-1, -17, 4, -11], [1, -4, 3, 4]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [13, 13, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 84, P: [[7, 0, 8, 33], [0, 7, -3, -1], [1, -32, 16, 10], [2, 27, -10, 6]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [13, 13, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[9, -127, 66, 50], [1, 10, -2, 4], [2, 27, -7, 7], [-3, 5, -7, -14]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [13, 13, 13]
    polarization: {a: 4, d: 10, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[12, 127, -50, 16], [-1, 11, -4, -6], [-1, 32, -12, -11], [-2, -27, 11, -1]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [13, 13, 13]
    polarization: {a: 5, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[2, -127, 66, 50], [1, 3, -2, 4], [3, -5, 2, 17], [-1, 32, -17, -15]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [13, 13, 13]
    polarization: {a: 8, d: 31, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[12, 127, 50, -16], [-1, 11, 4, 6], [-1, 32, 12, 11], [-2, -27, -11, 1]]}
      - {ideal: complex, to: 79, P: [[1, 1, 6, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [13, 13, 13]
    polarization: {a: 10, d: 17, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 127, -42, 49], [-1, 4, -7, -7], [1, -32, 22, 5], [2, 27, -5, 17]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [13, 13, 13]
    polarization: {a: 10, d: 17, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[2, -127, 91, 42], [1, 3, 0, 7], [3, -5, 9, 24], [-1, 32, -24, -15]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [13, 13, 13]
    polarization: {a: 16, d: 61, b: [-5, 10]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 83, P: [[5, -762, -330, -250], [6, 11, 10, -20], [10, -47, -12, -53], [-1, 123, 53, 41]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [13, 13, 13]
    polarization: {a: 20, d: 41, b: [6, -9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 75, P: [[14, 0, 8, 33], [0, 14, -3, -1], [-2, -27, 5, -3], [3, -5, 3, 8]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [13, 13, 13]
    polarization: {a: 20, d: 41, b: [-3, 9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -127, 66, 50], [1, 3, -2, 4], [3, -5, 2, 17], [-1, 32, -17, -15]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
