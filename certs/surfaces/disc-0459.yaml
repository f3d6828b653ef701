format: 1
kind: surfaces
discriminant: -459
ideals:
  - {id: 1, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 1, 115]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 130, P: [[0, 115, 25, 20], [-1, -1, -2, 3], [5, 0, 10, -15], [0, 5, 1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 115]
    polarization: {a: 2, d: 58, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[55, 0, 195, -350], [0, 55, 24, 19], [0, 115, 50, 40], [-1, -1, -4, 6]]}
      - {ideal: complex, to: 2, P: [[1, -114, 57, 57], [-1, -1, 0, -57], [-2, -2, 0, -115], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 115]
    polarization: {a: 4, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[30, 0, 85, -70], [0, 30, 4, 9], [0, 115, 15, 35], [-1, -1, -3, 2]]}
      - {ideal: complex, to: 3, P: [[1, -114, 29, 29], [-1, -1, 0, -29], [-4, -4, 0, -115], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 115]
    polarization: {a: 5, d: 92, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[0, 230, -90, 135], [-2, -2, -9, -9], [-5, 0, -25, -20], [0, -5, 2, -3]]}
      - {ideal: complex, to: 4, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 115]
    polarization: {a: 7, d: 67, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[5, 345, -95, 85], [-3, 2, -5, -10], [-10, 0, -15, -35], [0, -10, 3, -2]]}
      - {ideal: complex, to: 5, P: [[4, -226, 67, 67], [-2, -4, 0, -67], [-7, -7, -2, -232], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 115]
    polarization: {a: 7, d: 148, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[50, 0, 75, 290], [0, 50, -24, 11], [0, 115, -55, 25], [-1, -1, -1, -6]]}
      - {ideal: complex, to: 6, P: [[3, -342, 148, 148], [-3, -3, 0, -148], [-7, -7, 0, -345], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 115]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[5, 115, 5, 50], [-1, 4, -4, 1], [-10, 0, -35, -5], [0, -10, 1, -4]]}
      - {ideal: complex, to: 7, P: [[4, -111, 16, 16], [-1, -4, 0, -16], [-8, -8, -3, -118], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 115]
    polarization: {a: 8, d: 130, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[40, -230, 215, -35], [2, 42, -1, 24], [5, 115, -5, 65], [-1, 4, -5, 0]]}
      - {ideal: complex, to: 8, P: [[4, -341, 130, 130], [-3, -4, 0, -130], [-8, -8, -1, -346], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 115]
    polarization: {a: 10, d: 46, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[0, 115, 25, 20], [-1, -1, -2, 3], [-5, 0, -10, 15], [0, -5, -1, -1]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 115]
    polarization: {a: 10, d: 104, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[5, 345, -95, 85], [-3, 2, -5, -10], [-10, 0, -15, -35], [0, -10, 3, -2]]}
      - {ideal: complex, to: 10, P: [[4, -341, 104, 104], [-3, -4, 0, -104], [-10, -10, -1, -346], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 115]
    polarization: {a: 11, d: 94, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[30, 0, 85, -70], [0, 30, 4, 9], [0, 115, 15, 35], [-1, -1, -3, 2]]}
      - {ideal: complex, to: 11, P: [[2, -343, 94, 94], [-3, -2, 0, -94], [-11, -11, 1, -344], [0, 11, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 115]
    polarization: {a: 11, d: 167, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[0, 230, -90, 135], [-2, -2, -9, -9], [-5, 0, -25, -20], [0, -5, 2, -3]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 115]
    polarization: {a: 11, d: 262, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[10, 1035, 250, 430], [-9, 1, -38, 32], [-20, 0, -85, 70], [0, -20, -4, -9]]}
      - {ideal: complex, to: 13, P: [[1, -114, 57, 57], [-1, -1, 0, -57], [-2, -2, 0, -115], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 115]
    polarization: {a: 13, d: 224, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[5, 230, 110, 65], [-2, 3, -7, 13], [-5, 0, -20, 30], [0, -5, -2, -2]]}
      - {ideal: complex, to: 14, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 115]
    polarization: {a: 14, d: 74, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[25, 0, 100, -35], [0, 25, 1, 11], [0, 115, 5, 50], [-1, -1, -4, 1]]}
      - {ideal: complex, to: 15, P: [[2, -228, 51, 51], [-2, -2, 0, -51], [-9, -9, 0, -230], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 115]
    polarization: {a: 14, d: 208, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[50, 575, 270, -175], [-5, 45, 9, 29], [-15, 115, 20, 85], [-1, -16, -7, 3]]}
      - {ideal: complex, to: 16, P: [[9, -566, 208, 208], [-5, -9, 0, -208], [-14, -14, -4, -579], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 115]
    polarization: {a: 16, d: 65, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[20, -115, -35, -120], [1, 21, 10, -5], [5, 115, 55, -25], [-1, 4, 1, 6]]}
      - {ideal: complex, to: 17, P: [[3, -227, 42, 42], [-2, -3, 0, -42], [-11, -11, -1, -231], [0, 11, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 115]
    polarization: {a: 16, d: 182, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[5, 345, -95, 85], [-3, 2, -5, -10], [-10, 0, -15, -35], [0, -10, 3, -2]]}
      - {ideal: complex, to: 18, P: [[1, -114, 38, 38], [-1, -1, 0, -38], [-3, -3, 0, -115], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 115]
    polarization: {a: 22, d: 89, b: [9, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 129, P: [[5, 115, 35, 5], [-1, 4, -1, 4], [-5, 0, -10, 15], [0, -5, -1, -1]]}
      - {ideal: complex, to: 19, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 115]
    polarization: {a: 22, d: 133, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[15, 920, -320, 250], [-8, 7, -14, -34], [-35, 0, -50, -155], [0, -35, 13, -7]]}
      - {ideal: complex, to: 20, P: [[2, -113, 29, 29], [-1, -2, 0, -29], [-4, -4, -1, -116], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [3, 3, 39]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[5, 0, 5, 40], [0, 5, -1, 1], [2, 37, -6, 26], [-1, 4, -2, -8]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [3, 3, 39]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 47, P: [[0, 115, -25, 30], [-1, -1, -1, -9], [1, -79, 18, -13], [2, 7, 1, 19]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [3, 3, 39]
    polarization: {a: 2, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[15, 230, 100, -120], [-2, 13, 4, 36], [3, -42, -15, -65], [1, 11, 5, -10]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 24
    T: [3, 3, 39]
    polarization: {a: 2, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[15, -115, -40, -320], [1, 16, 8, -8], [2, 37, 18, -13], [-1, 4, 1, 19]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 25
    T: [3, 3, 39]
    polarization: {a: 4, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[10, 115, -20, 70], [-1, 9, -2, -8], [3, -42, 9, 26], [1, 11, -2, 7]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [3, 3, 39]
    polarization: {a: 4, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[10, 115, -20, 70], [-1, 9, -2, -8], [-3, 42, -9, -26], [-1, -11, 2, -7]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [3, 3, 39]
    polarization: {a: 5, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[0, 115, -30, -10], [-1, -1, 0, -10], [5, -5, 3, 52], [0, 15, -4, -1]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, 3, 39]
    polarization: {a: 5, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 115, -30, -10], [-1, -1, 0, -10], [-5, 5, -3, -52], [0, -15, 4, 1]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [3, 3, 39]
    polarization: {a: 7, d: 22, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[10, 115, 20, -70], [-1, 9, 2, 8], [-3, 42, 9, 26], [-1, -11, -2, 7]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 3, 39]
    polarization: {a: 7, d: 52, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[10, 460, 175, 20], [-4, 6, 1, 59], [8, -47, -15, -130], [1, 26, 10, -5]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 31
    T: [3, 3, 39]
    polarization: {a: 7, d: 52, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[15, -115, -40, -320], [1, 16, 8, -8], [2, 37, 18, -13], [-1, 4, 1, 19]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [3, 3, 39]
    polarization: {a: 8, d: 44, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 230, 30, 125], [-2, -2, -3, 8], [5, -5, 6, -26], [0, 15, 2, 8]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [3, 3, 39]
    polarization: {a: 8, d: 44, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[5, 230, -100, 120], [-2, 3, -4, -36], [-5, 5, -9, -91], [0, -15, 7, -2]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 34
    T: [3, 3, 39]
    polarization: {a: 10, d: 10, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[0, 115, -45, -15], [-1, -1, 0, -15], [3, -42, 18, 52], [1, 11, -4, 14]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 35
    T: [3, 3, 39]
    polarization: {a: 10, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[10, 0, 5, 155], [0, 10, -4, -1], [-3, 42, -18, -52], [-1, -11, 4, -14]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 36
    T: [3, 3, 39]
    polarization: {a: 10, d: 64, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[45, 115, 40, -600], [-1, 44, 16, 24], [-1, -116, -42, -13], [3, 3, 1, -41]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 37
    T: [3, 3, 39]
    polarization: {a: 10, d: 64, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 230, -100, 120], [-2, 3, -4, -36], [-5, 5, -9, -91], [0, -15, 7, -2]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 38
    T: [3, 3, 39]
    polarization: {a: 11, d: 14, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 115, 30, 10], [-1, -1, 0, 10], [-5, 5, 3, 52], [0, -15, -4, -1]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 3, 39]
    polarization: {a: 11, d: 56, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 230, -30, 105], [-2, -2, -3, -12], [5, -5, 9, 26], [0, 15, -2, 7]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 40
    T: [3, 3, 39]
    polarization: {a: 11, d: 56, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[25, -345, 160, 360], [3, 28, -8, 48], [9, 69, -18, 143], [-2, 23, -11, -29]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 41
    T: [3, 3, 39]
    polarization: {a: 13, d: 106, b: [-3, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 50, P: [[35, 345, -75, 435], [-3, 32, -12, -33], [-6, 84, -30, -65], [-2, -22, 5, -25]]}
      - {ideal: complex, to: 41, P: [[0, 115, -57, -38], [1, 0, 0, 19], [2, 4, -2, 37], [0, -6, 3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 3, 39]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[10, 0, 5, 40], [0, 10, -1, 1], [-2, -37, 3, -13], [1, -4, 1, 4]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 3, 39]
    polarization: {a: 14, d: 29, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[25, 115, 40, -255], [-1, 24, 7, 18], [-6, 84, 24, 91], [-2, -22, -7, 17]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 3, 39]
    polarization: {a: 16, d: 61, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 690, -310, -65], [-6, -1, -1, -104], [18, -57, 30, 325], [1, 56, -25, 5]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 3, 39]
    polarization: {a: 16, d: 61, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[5, 345, 85, 105], [-3, 2, -2, 27], [-10, 10, -6, 91], [0, -30, -7, -13]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 3, 39]
    polarization: {a: 19, d: 40, b: [9, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[5, -115, -5, -40], [1, 6, 1, -1], [-5, 5, -3, 13], [0, -15, -1, -4]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 3, 39]
    polarization: {a: 19, d: 40, b: [5, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 49, P: [[0, 805, 250, 275], [-7, -7, -5, 80], [-28, -128, -51, 286], [4, -76, -22, -73]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 3, 39]
    polarization: {a: 20, d: 155, b: [-4, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 1035, -325, 45], [-9, -4, -4, -111], [-20, 20, -18, -247], [0, -60, 19, 1]]}
      - {ideal: complex, to: 48, P: [[3, -457, 204, 136], [-4, -3, 0, -68], [-9, -18, 5, -151], [0, 27, -12, -5]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 3, 39]
    polarization: {a: 29, d: 110, b: [10, -9]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 41, P: [[5, -345, 150, 165], [3, 8, -3, 48], [-10, 10, -6, -169], [0, -30, 13, 7]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 3, 39]
    polarization: {a: 29, d: 110, b: [1, 9]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 46, P: [[35, 575, 155, -25], [-5, 30, 2, 53], [-16, 94, 6, 169], [-2, -52, -13, -7]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [5, -1, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, -1, 23]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, -2, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [5, -1, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[0, 115, -55, 0], [-1, -1, 0, -11], [2, 2, 0, 23], [0, 10, -5, 0]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [5, -1, 23]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[5, 115, 65, 0], [-1, 4, 0, 13], [-2, -2, -5, 22], [0, -10, -5, -5]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, -1, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[0, 115, -40, 0], [-1, -1, 0, -8], [3, 3, 0, 23], [0, 15, -5, 0]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, -1, 23]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[5, -115, 50, 0], [1, 6, 0, 10], [-3, -3, -5, -24], [0, -15, 5, -5]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, -1, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[0, 115, -30, 0], [-1, -1, 0, -6], [4, 4, 0, 23], [0, 20, -5, 0]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, -1, 23]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[5, 115, 35, 0], [-1, 4, 0, 7], [-4, -4, -5, 22], [0, -20, -5, -5]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -1, 23]
    polarization: {a: 4, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[5, 230, 120, 0], [-2, 3, 0, 24], [-4, -4, -5, 45], [0, -20, -10, -5]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, -1, 23]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[5, -115, 30, 0], [1, 6, 0, 6], [-5, -5, -5, -24], [0, -25, 5, -5]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, -1, 23]
    polarization: {a: 5, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[5, -230, 100, 0], [2, 7, 0, 20], [-5, -5, -5, -47], [0, -25, 10, -5]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, -1, 23]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[10, 115, 35, 0], [-1, 9, 0, 7], [-6, -6, -10, 21], [0, -30, -5, -10]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, -1, 23]
    polarization: {a: 6, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[15, 115, 55, 0], [-1, 14, 0, 11], [-6, -6, -15, 20], [0, -30, -5, -15]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 64
    T: [5, -1, 23]
    polarization: {a: 6, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[5, 230, 80, 0], [-2, 3, 0, 16], [-6, -6, -5, 45], [0, -30, -10, -5]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 65
    T: [5, -1, 23]
    polarization: {a: 6, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[15, 230, 110, 0], [-2, 13, 0, 22], [-6, -6, -15, 43], [0, -30, -10, -15]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, -1, 23]
    polarization: {a: 7, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[0, 115, 55, 0], [-1, -1, 0, 11], [-2, -2, 0, 23], [0, -10, -5, 0]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, -1, 23]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[15, -115, 45, 0], [1, 16, 0, 9], [-8, -8, -15, -26], [0, -40, 5, -15]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -1, 23]
    polarization: {a: 8, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[5, 230, 60, 0], [-2, 3, 0, 12], [-8, -8, -5, 45], [0, -40, -10, -5]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -1, 23]
    polarization: {a: 8, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[15, -230, 90, 0], [2, 17, 0, 18], [-8, -8, -15, -49], [0, -40, 10, -15]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, -1, 23]
    polarization: {a: 8, d: 27, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[5, -345, 135, 0], [3, 8, 0, 27], [-8, -8, -5, -70], [0, -40, 15, -5]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, -1, 23]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[20, -115, 60, 0], [1, 21, 0, 12], [-9, -9, -20, -27], [0, -45, 5, -20]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, -1, 23]
    polarization: {a: 9, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[5, -115, 35, 0], [1, 6, 0, 7], [-4, -4, -5, -24], [0, -20, 5, -5]]}
      - {ideal: complex, to: 102, P: [[0, 115, -25, 41], [1, 0, 2, 5], [-3, -23, -1, -23], [-1, 14, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -1, 23]
    polarization: {a: 10, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -1, 23]
    polarization: {a: 10, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, -1, 23]
    polarization: {a: 10, d: 37, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[5, 460, 185, 0], [-4, 1, 0, 37], [-10, -10, -5, 91], [0, -50, -20, -5]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -1, 23]
    polarization: {a: 11, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[15, 230, 60, 0], [-2, 13, 0, 12], [-11, -11, -15, 43], [0, -55, -10, -15]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -1, 23]
    polarization: {a: 12, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -1, 23]
    polarization: {a: 12, d: 19, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[15, -115, 50, 0], [1, 16, 0, 10], [-7, -7, -15, -26], [0, -35, 5, -15]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 79
    T: [5, -1, 23]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[10, -115, 55, 0], [1, 11, 0, 11], [-4, -4, -10, -25], [0, -20, 5, -10]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 80
    T: [5, -1, 23]
    polarization: {a: 20, d: 24, b: [9, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, -2, -5, -1], [0, -10, 0, -5]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, 1, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[5, 0, 5, -20], [0, 5, 2, 1], [2, -23, -8, -14], [1, 11, 6, -2]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 1, 23]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[0, 115, 50, 30], [-1, -1, -2, 4], [-1, -46, -21, -8], [2, -3, 2, -9]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 1, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[10, 115, 40, 70], [-1, 9, -6, 2], [-2, 23, -13, 6], [-1, -11, -4, -7]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 1, 23]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[15, -115, 115, 0], [1, 16, 2, 11], [-3, -23, -12, -21], [1, -14, 9, -3]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 1, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[5, -115, 35, -25], [1, 6, 3, 4], [3, 23, 8, 14], [-1, 14, -6, 2]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 1, 23]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[15, -115, -40, -70], [1, 16, 6, -2], [1, 46, 17, 1], [-2, 3, 1, 8]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 1, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[5, -115, 35, -25], [1, 6, 3, 4], [3, 23, 8, 14], [-1, 14, -6, 2]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 1, 23]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[15, 115, 35, 90], [-1, 14, -8, 1], [1, -69, 22, -19], [3, 8, 11, 13]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 1, 23]
    polarization: {a: 4, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[25, 0, 120, -20], [0, 25, 4, 12], [-1, -46, -12, -21], [2, -3, 9, -3]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 1, 23]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[5, 115, 60, -10], [-1, 4, 2, 6], [-5, 0, -1, 27], [0, -25, -13, -4]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 1, 23]
    polarization: {a: 5, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[5, 230, -70, 50], [-2, 3, -6, -8], [-5, 0, -12, -21], [0, -25, 9, -3]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 1, 23]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[10, 0, 35, -25], [0, 10, 3, 4], [-3, -23, -17, -1], [1, -14, -1, -8]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 1, 23]
    polarization: {a: 6, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[10, 0, 35, -25], [0, 10, 3, 4], [-3, -23, -17, -1], [1, -14, -1, -8]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 94
    T: [5, 1, 23]
    polarization: {a: 6, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[15, 0, 45, 50], [0, 15, -4, 3], [-1, -46, 9, -13], [2, -3, 7, 6]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 95
    T: [5, 1, 23]
    polarization: {a: 6, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[20, 230, -5, 135], [-2, 18, -13, -4], [1, -69, 26, -12], [3, 8, 8, 14]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 1, 23]
    polarization: {a: 7, d: 30, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[10, 115, 40, 70], [-1, 9, -6, 2], [2, -23, 13, -6], [1, 11, 4, 7]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 1, 23]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[10, -115, -35, -90], [1, 11, 8, -1], [-1, 69, 33, 29], [-3, -8, -11, 12]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 1, 23]
    polarization: {a: 8, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[10, 0, 30, -5], [0, 10, 1, 3], [-1, -46, -8, -14], [2, -3, 6, -2]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 1, 23]
    polarization: {a: 8, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[10, -115, 50, 30], [1, 11, -2, 4], [1, 46, -13, 6], [-2, 3, -4, -7]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, 1, 23]
    polarization: {a: 8, d: 27, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[5, 230, -70, 50], [-2, 3, -6, -8], [-5, 0, -12, -21], [0, -25, 9, -3]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 1, 23]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[5, -230, -90, -100], [2, 7, 8, -6], [2, 92, 46, 23], [-4, 6, -7, 19]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, 1, 23]
    polarization: {a: 9, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[0, 115, -55, -10], [-1, -1, 0, -5], [-3, -23, 9, -13], [1, -14, 7, 6]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, 1, 23]
    polarization: {a: 10, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 195, P: [[5, 115, -40, 45], [-1, 4, -5, -5], [-5, 0, -16, -28], [0, -25, 12, -4]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [5, 1, 23]
    polarization: {a: 10, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[10, 0, 35, -25], [0, 10, 3, 4], [-3, -23, -17, -1], [1, -14, -1, -8]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, 1, 23]
    polarization: {a: 10, d: 37, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[0, 230, 10, 75], [-2, -2, -7, -1], [5, 0, 17, 1], [0, 25, 1, 8]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 1, 23]
    polarization: {a: 11, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[5, -115, -10, -75], [1, 6, 7, 1], [-5, 0, -26, 12], [0, -25, -8, -14]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [5, 1, 23]
    polarization: {a: 12, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 203, P: [[5, 0, 20, 35], [0, 5, -3, 1], [-2, 23, -21, -8], [-1, -11, 2, -9]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, 1, 23]
    polarization: {a: 12, d: 19, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[5, -115, -35, -90], [1, 6, 8, -1], [1, 46, 29, 22], [-2, 3, -8, 11]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 109
    T: [5, 1, 23]
    polarization: {a: 14, d: 29, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 181, P: [[10, 0, 5, -20], [0, 10, 2, 1], [-2, 23, 4, 7], [-1, -11, -3, 1]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [5, 1, 23]
    polarization: {a: 20, d: 24, b: [9, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[10, 345, 110, 135], [-3, 7, -11, 7], [2, -138, -19, -62], [6, 16, 28, -1]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [9, -3, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[5, 0, 5, -25], [0, 5, 2, 1], [2, 17, 8, -6], [-1, 19, 6, 8]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [9, -3, 13]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[0, 115, 40, 30], [-1, -1, -2, 4], [1, -24, -7, -11], [2, 7, 6, -7]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [9, -3, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[5, -115, 50, -20], [1, 6, 2, 6], [-2, -17, -3, -14], [1, -19, 9, -3]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [9, -3, 13]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[15, 115, 50, 95], [-1, 14, -7, 4], [-3, 7, -15, -5], [-1, -26, 0, -15]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [9, -3, 13]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[5, -115, 30, -35], [1, 6, 3, 4], [1, 41, -1, 17], [-3, 12, -12, -1]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [9, -3, 13]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[5, 115, 70, -5], [-1, 4, 1, 8], [-2, -17, -12, 9], [1, -19, -9, -12]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [9, -3, 13]
    polarization: {a: 4, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[15, 0, 55, -45], [0, 15, 4, 7], [-1, 24, 3, 14], [-2, -7, -9, 3]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [9, -3, 13]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[15, 0, 40, 30], [0, 15, -2, 4], [-2, 48, -12, 9], [-4, -14, -9, -12]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [9, -3, 13]
    polarization: {a: 7, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[15, 0, 10, -50], [0, 15, 4, 2], [-4, -34, -12, 9], [2, -38, -9, -12]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [9, -3, 13]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[10, 115, 45, 5], [-1, 9, 0, 5], [-1, -41, -11, -8], [3, -12, 3, -11]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [9, -3, 13]
    polarization: {a: 8, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[0, 115, 15, 40], [-1, -1, -3, 1], [3, -7, 8, -6], [1, 26, 6, 8]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [9, -3, 13]
    polarization: {a: 8, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[0, 115, 10, 65], [-1, -1, -5, 0], [-2, -17, -11, -8], [1, -19, 3, -11]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [9, -3, 13]
    polarization: {a: 8, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[5, 115, -50, 20], [-1, 4, -2, -6], [1, -24, 11, 8], [2, 7, -3, 11]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [9, -3, 13]
    polarization: {a: 11, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[10, -115, -20, -130], [1, 11, 10, 0], [-3, 7, -9, 23], [-1, -26, -18, -9]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [9, -3, 13]
    polarization: {a: 11, d: 34, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[0, 460, -195, 170], [-4, -4, -15, -25], [-5, -75, 11, -57], [5, -50, 42, 11]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [9, -3, 13]
    polarization: {a: 14, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[10, 0, 15, 40], [0, 10, -3, 1], [-3, 7, -7, -11], [-1, -26, 6, -7]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [9, -3, 13]
    polarization: {a: 14, d: 56, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[10, 115, 65, 20], [-1, 9, -1, 7], [1, -24, -3, -14], [2, 7, 9, -3]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [9, -3, 13]
    polarization: {a: 16, d: 31, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[10, 0, 20, 15], [0, 10, -1, 2], [-1, 24, -4, 3], [-2, -7, -3, -4]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [9, -3, 13]
    polarization: {a: 22, d: 44, b: [5, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 150, P: [[0, 345, -80, 55], [-3, -3, -5, -10], [7, -38, 22, 16], [4, 59, -6, 22]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [9, -3, 13]
    polarization: {a: 28, d: 28, b: [5, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 149, P: [[10, 115, -15, 75], [-1, 9, -6, -3], [2, -48, 23, -1], [4, 14, 6, 23]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [9, 3, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 0, 115], [0, 5, -1, -1], [1, -14, 3, 23], [1, 11, -2, 23]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [9, 3, 13]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[5, 0, 0, 115], [0, 5, -1, -1], [-1, 14, -3, -23], [-1, -11, 2, -23]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [9, 3, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[5, 0, 0, 115], [0, 5, -1, -1], [-1, 14, -3, -23], [-1, -11, 2, -23]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [9, 3, 13]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 115, -45, 0], [-1, -1, 0, -45], [1, -14, 6, 46], [1, 11, -4, 46]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [9, 3, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 115, -35, 0], [-1, -1, 0, -35], [2, -28, 9, 69], [2, 22, -6, 69]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [9, 3, 13]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 115, -45, 0], [-1, -1, 0, -45], [1, -14, 6, 46], [1, 11, -4, 46]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [9, 3, 13]
    polarization: {a: 4, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 115, -45, 230], [-1, 4, -2, -47], [1, -14, 6, 46], [1, 11, -4, 46]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [9, 3, 13]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[5, -115, 35, 115], [1, 6, -1, 34], [-4, -9, 0, -130], [1, -34, 10, 20]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [9, 3, 13]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 0, 115], [0, 5, -1, -1], [-1, 14, -3, -23], [-1, -11, 2, -23]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [9, 3, 13]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[10, -230, 65, 345], [2, 12, -3, 62], [0, 65, -18, -8], [-5, -10, 2, -158]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [9, 3, 13]
    polarization: {a: 8, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[10, -115, 40, 345], [1, 11, -3, 37], [-4, -9, 1, -144], [1, -34, 11, 31]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [9, 3, 13]
    polarization: {a: 8, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[20, -115, 55, 805], [1, 21, -7, 48], [1, 51, -18, 57], [-4, 1, -3, -168]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [9, 3, 13]
    polarization: {a: 8, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[10, 0, 5, 460], [0, 10, -4, 1], [-1, 14, -6, -46], [-1, -11, 4, -46]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [9, 3, 13]
    polarization: {a: 11, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[5, -230, 110, 230], [2, 7, -2, 108], [1, 51, -23, 62], [-4, 1, -3, -213]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [9, 3, 13]
    polarization: {a: 11, d: 34, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 115, -45, 0], [-1, -1, 0, -45], [1, -14, 6, 46], [1, 11, -4, 46]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [9, 3, 13]
    polarization: {a: 14, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[20, 115, -5, 345], [-1, 19, -3, -8], [-6, -46, 3, -107], [4, -46, 8, 43]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [9, 3, 13]
    polarization: {a: 14, d: 56, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[10, 0, 5, 460], [0, 10, -4, 1], [-1, 14, -6, -46], [-1, -11, 4, -46]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [9, 3, 13]
    polarization: {a: 16, d: 31, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[5, 345, -75, 230], [-3, 2, -2, -77], [7, -33, 11, 171], [2, 67, -14, 71]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [9, 3, 13]
    polarization: {a: 22, d: 44, b: [5, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 0, 0, 115], [0, 5, -1, -1], [-1, 14, -3, -23], [-1, -11, 2, -23]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [9, 3, 13]
    polarization: {a: 28, d: 28, b: [5, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 115, 5, 0], [-1, -1, 0, 5], [-3, -23, -1, 14], [2, -23, -1, -11]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [9, 9, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[5, 0, 10, 30], [0, 5, -2, 0], [1, 11, -2, 5], [-1, 4, -3, -5]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [9, 9, 15]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[0, 115, -40, -5], [-1, -1, -1, -5], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [9, 9, 15]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[5, 0, 10, 30], [0, 5, -2, 0], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [9, 9, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[5, 0, 10, 30], [0, 5, -2, 0], [1, 11, -2, 5], [-1, 4, -3, -5]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [9, 9, 15]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[5, 0, 10, 30], [0, 5, -2, 0], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [9, 9, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[5, 0, 10, 30], [0, 5, -2, 0], [1, 11, -2, 5], [-1, 4, -3, -5]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [9, 9, 15]
    polarization: {a: 4, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[5, 0, 10, 30], [0, 5, -2, 0], [1, 11, -2, 5], [-1, 4, -3, -5]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [9, 9, 15]
    polarization: {a: 5, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[0, 115, 20, 60], [-1, -1, -4, 0], [-2, -22, -11, -10], [2, -8, 6, -5]]}
      - {ideal: complex, to: 158, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [9, 9, 15]
    polarization: {a: 7, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[10, 115, 45, 20], [-1, 9, 0, 5], [-3, -33, -13, -5], [3, -12, 3, -10]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [9, 9, 15]
    polarization: {a: 7, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[0, 115, -20, 55], [-1, -1, -5, -5], [-2, -22, -7, -20], [2, -8, 12, 5]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [9, 9, 15]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[15, 115, 50, 35], [-1, 14, -1, 5], [-3, -33, -11, -10], [3, -12, 6, -5]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 162
    T: [9, 9, 15]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[5, -115, -25, -75], [1, 6, 5, 0], [2, 22, 13, 5], [-2, 8, -3, 10]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 163
    T: [9, 9, 15]
    polarization: {a: 8, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[5, 0, 10, 30], [0, 5, -2, 0], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [9, 9, 15]
    polarization: {a: 8, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[5, -115, 30, -25], [1, 6, 3, 5], [3, 33, 7, 20], [-3, 12, -12, -5]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [9, 9, 15]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[5, 0, 10, 30], [0, 5, -2, 0], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [9, 9, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[5, -115, -25, -75], [1, 6, 5, 0], [2, 22, 13, 5], [-2, 8, -3, 10]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [9, 9, 15]
    polarization: {a: 10, d: 43, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[10, -345, 55, -65], [3, 13, 7, 10], [4, 44, 7, 20], [-4, 16, -12, -5]]}
      - {ideal: complex, to: 167, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [9, 9, 15]
    polarization: {a: 11, d: 26, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[0, 230, 60, 65], [-2, -2, -3, 5], [3, -42, -7, -20], [2, 37, 12, 5]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [9, 9, 15]
    polarization: {a: 11, d: 26, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[5, -115, -25, -75], [1, 6, 5, 0], [2, 22, 13, 5], [-2, 8, -3, 10]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [9, 9, 15]
    polarization: {a: 13, d: 22, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[5, 0, -10, -30], [0, 5, 2, 0], [-1, -11, -2, 5], [1, -4, -3, -5]]}
      - {ideal: complex, to: 171, P: [[0, 115, -37, 5], [1, 0, 2, 5], [-2, -25, 4, -11], [-1, 22, -9, -4]]}
    field_of_moduli: {degree: 12}
  - id: 171
    T: [9, 9, 15]
    polarization: {a: 13, d: 22, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[15, 115, 20, 60], [-1, 14, -4, 0], [-4, 31, -13, -5], [-1, -41, 3, -10]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 172
    T: [9, 9, 15]
    polarization: {a: 14, d: 14, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[5, -115, -20, -60], [1, 6, 4, 0], [-3, 42, 5, 25], [-2, -37, -15, -10]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [9, 9, 15]
    polarization: {a: 14, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[0, 115, -25, 40], [-1, -1, -4, -5], [-3, -33, -5, -25], [3, -12, 15, 10]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 174
    T: [9, 9, 15]
    polarization: {a: 14, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[0, 230, -90, 75], [-2, -2, -9, -15], [-1, -86, 29, -35], [6, 21, 21, 50]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [9, 9, 15]
    polarization: {a: 14, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[5, 230, 95, 55], [-2, 3, -1, 10], [-6, -66, -32, 5], [6, -24, -3, -35]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, 9, 15]
    polarization: {a: 14, d: 50, b: [4, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[10, -345, 150, -10], [3, 13, 6, 20], [5, 55, -1, 40], [-5, 20, -24, -25]]}
      - {ideal: complex, to: 176, P: [[9, 124, -4, 100], [1, -9, 8, 4], [1, -25, 14, -1], [-2, -1, -9, -14]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [9, 9, 15]
    polarization: {a: 16, d: 31, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[5, 0, 10, 30], [0, 5, -2, 0], [-1, -11, 2, -5], [1, -4, 3, 5]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [9, 9, 15]
    polarization: {a: 16, d: 31, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[10, -345, 0, -115], [3, 13, 9, 5], [9, 24, 26, 10], [-4, 61, -6, 20]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, 9, 15]
    polarization: {a: 22, d: 58, b: [12, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[15, 575, -140, 270], [-5, 10, -26, -30], [2, -128, 55, -25], [8, 58, 15, 70]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [9, 9, 15]
    polarization: {a: 22, d: 58, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[5, -115, -25, -75], [1, 6, 5, 0], [2, 22, 13, 5], [-2, 8, -3, 10]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [11, 5, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[5, 0, 10, -25], [0, 5, 1, 2], [2, 7, 6, -8], [-1, 19, 2, 14]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 182
    T: [11, 5, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[0, 115, -50, 10], [-1, -1, 0, -10], [-2, -7, 2, -21], [1, -19, 9, 8]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [11, 5, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[5, -115, -20, -65], [1, 6, 3, -4], [-1, 24, 4, 13], [-2, -17, -7, 6]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [11, 5, 11]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[15, 115, 50, -10], [-1, 14, 0, 10], [-1, -31, -7, -9], [3, -2, 6, -13]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 185
    T: [11, 5, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[5, 115, -45, 55], [-1, 4, -2, -9], [-3, 17, -8, -26], [-1, -36, 14, -12]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [11, 5, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[0, 115, 30, 40], [-1, -1, -2, 6], [-1, -31, -10, -5], [3, -2, 5, -20]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [11, 5, 11]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[5, 115, -5, 70], [-1, 4, -3, -1], [1, -24, 6, -8], [2, 17, 2, 14]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 188
    T: [11, 5, 11]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[5, -115, 40, 15], [1, 6, -1, 8], [1, 31, -9, 12], [-3, 2, -3, -21]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 189
    T: [11, 5, 11]
    polarization: {a: 6, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[10, 0, 5, -70], [0, 10, 3, 1], [-1, 24, 7, 9], [-2, -17, -6, 13]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [11, 5, 11]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[15, 0, 10, -140], [0, 15, 6, 2], [-3, 17, 5, 30], [-1, -36, -15, 5]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [11, 5, 11]
    polarization: {a: 6, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[15, 0, 20, 180], [0, 15, -8, 4], [-1, -31, 15, -20], [3, -2, 5, 35]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, 5, 11]
    polarization: {a: 6, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[15, -115, -10, -90], [1, 16, 4, -2], [-3, 17, 1, 17], [-1, -36, -8, -1]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [11, 5, 11]
    polarization: {a: 6, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[0, 230, -45, 55], [-2, -2, -2, -9], [3, -17, 7, 9], [1, 36, -6, 13]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [11, 5, 11]
    polarization: {a: 6, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[25, 115, 60, -35], [-1, 24, 1, 12], [-3, -38, -10, -5], [4, -21, 5, -20]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [11, 5, 11]
    polarization: {a: 7, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[0, 115, 50, -10], [-1, -1, 0, 10], [-2, -7, -2, 21], [1, -19, -9, -8]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [11, 5, 11]
    polarization: {a: 7, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 230, 50, -10], [-2, 3, 0, 10], [-3, -38, -9, 12], [4, -21, -3, -21]]}
      - {ideal: complex, to: 195, P: [[0, 115, -49, 18], [1, 0, 3, 5], [1, -19, 11, 2], [-2, -7, -3, -11]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [11, 5, 11]
    polarization: {a: 8, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[10, 0, 5, 45], [0, 10, -2, 1], [-1, -31, 6, -8], [3, -2, 2, 14]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [11, 5, 11]
    polarization: {a: 8, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[5, 115, 50, -10], [-1, 4, 0, 10], [-1, -31, -13, -1], [3, -2, 4, -27]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [11, 5, 11]
    polarization: {a: 9, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[10, 0, 5, -70], [0, 10, 3, 1], [-1, 24, 7, 9], [-2, -17, -6, 13]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [11, 5, 11]
    polarization: {a: 9, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[15, 0, 10, -140], [0, 15, 6, 2], [-3, 17, 5, 30], [-1, -36, -15, 5]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [11, 5, 11]
    polarization: {a: 9, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 115, -5, 70], [-1, 4, -3, -1], [1, -24, 6, -8], [2, 17, 2, 14]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [11, 5, 11]
    polarization: {a: 9, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[25, 230, 80, 30], [-2, 23, -2, 16], [-2, -62, -11, -22], [6, -4, 13, -19]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [11, 5, 11]
    polarization: {a: 9, d: 29, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[15, 0, 30, 155], [0, 15, -7, 6], [-1, 24, -13, -1], [-2, -17, 4, -27]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [11, 5, 11]
    polarization: {a: 9, d: 29, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[10, 115, 25, -5], [-1, 9, 0, 5], [-2, -7, -3, 4], [1, -19, -1, -7]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [11, 5, 11]
    polarization: {a: 12, d: 25, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[0, 345, -35, 145], [-3, -3, -6, -7], [6, -34, 16, -3], [2, 72, -3, 34]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [11, 5, 11]
    polarization: {a: 12, d: 25, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[10, 115, 20, 65], [-1, 9, -3, 4], [-1, -31, -1, -17], [3, -2, 8, 1]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [11, 5, 11]
    polarization: {a: 12, d: 28, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[5, -230, 60, -35], [2, 7, 1, 12], [3, 38, -5, 25], [-4, 21, -10, -15]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [11, 5, 11]
    polarization: {a: 12, d: 28, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[0, 230, -75, 130], [-2, -2, -5, -15], [-3, -38, 4, -42], [4, -21, 18, 16]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [11, 5, 11]
    polarization: {a: 14, d: 29, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[0, 345, -35, 145], [-3, -3, -6, -7], [6, -34, 16, -3], [2, 72, -3, 34]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [11, 5, 11]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[10, 0, 10, -25], [0, 10, 1, 2], [-2, -7, -3, 4], [1, -19, -1, -7]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
