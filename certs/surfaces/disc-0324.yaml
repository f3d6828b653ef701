format: 1
kind: surfaces
discriminant: -324
ideals:
  - {id: 1, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 0, 81]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 128, P: [[2, -81, -9, -24], [1, 2, 3, -2], [5, 0, 12, -13], [0, 5, 1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 81]
    polarization: {a: 2, d: 41, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 125, P: [[1, 162, -63, 102], [-2, 1, -9, -4], [-5, 0, -21, -11], [0, -5, 2, -3]]}
      - {ideal: complex, to: 2, P: [[0, 81, -40, 0], [1, 0, 0, 40], [2, 0, 0, 81], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 81]
    polarization: {a: 5, d: 65, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[1, 162, -63, 102], [-2, 1, -9, -4], [-5, 0, -21, -11], [0, -5, 2, -3]]}
      - {ideal: complex, to: 3, P: [[0, 162, -65, 0], [2, 0, 0, 65], [5, 0, 0, 162], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 81]
    polarization: {a: 7, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[22, -81, 60, -65], [1, 22, 5, 5], [1, 162, 18, 48], [-2, 1, -6, 4]]}
      - {ideal: complex, to: 4, P: [[3, -81, 13, 0], [-1, -3, 0, -13], [-7, 0, -3, -81], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 81]
    polarization: {a: 7, d: 47, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[22, -81, 90, -30], [1, 22, 0, 10], [3, 81, -3, 37], [-1, 3, -4, 1]]}
      - {ideal: complex, to: 5, P: [[2, -162, 47, 0], [-2, -2, 0, -47], [-7, 0, -2, -162], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 81]
    polarization: {a: 10, d: 35, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[3, 81, 21, 11], [-1, 3, -2, 3], [-5, 0, -12, 13], [0, -5, -1, -1]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 81]
    polarization: {a: 10, d: 73, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[48, 81, 138, -217], [-1, 48, 19, 9], [-4, 162, 63, 33], [-2, -4, -6, 9]]}
      - {ideal: complex, to: 7, P: [[0, 243, -73, 0], [3, 0, 0, 73], [10, 0, 0, 243], [0, -10, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 81]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 0, 57, -28], [0, 15, 1, 6], [-2, 81, -3, 37], [-1, -2, -4, 1]]}
      - {ideal: complex, to: 8, P: [[2, -81, 14, 0], [-1, -2, 0, -14], [-6, 0, -2, -81], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 81]
    polarization: {a: 11, d: 118, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[1, 162, -93, 67], [-2, 1, -4, -9], [-5, 0, -9, -24], [0, -5, 3, -2]]}
      - {ideal: complex, to: 9, P: [[1, -324, 118, 0], [-4, -1, 0, -118], [-11, 0, -1, -324], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 81]
    polarization: {a: 11, d: 185, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[33, -324, -165, -125], [4, 33, 20, -25], [8, 81, 48, -52], [-1, 8, 4, 4]]}
      - {ideal: complex, to: 10, P: [[0, 81, -40, 0], [1, 0, 0, 40], [2, 0, 0, 81], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 81]
    polarization: {a: 19, d: 19, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[10, 0, 3, -37], [0, 10, 4, -1], [-2, 81, 33, -2], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 11, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 81]
    polarization: {a: 43, d: 841, b: [21, 21]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 127, P: [[55, 1215, -363, 427], [-15, 55, -34, -29], [-32, 81, -60, -70], [-1, -32, 10, -10]]}
      - {ideal: complex, to: 12, P: [[0, 81, -40, 0], [1, 0, 0, 40], [2, 0, 0, 81], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, 2, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 0, 13, 11], [0, 5, -1, 3], [2, 39, -4, 27], [-1, 3, -3, -1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [2, 2, 41]
    polarization: {a: 2, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[16, 162, -71, 158], [-2, 16, -8, -11], [3, -44, 21, 12], [1, 7, -3, 9]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [2, 2, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[17, -81, -29, -118], [1, 17, 8, -9], [2, 39, 18, -19], [-1, 3, 1, 7]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [2, 2, 41]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[13, 81, -23, 74], [-1, 13, -4, -3], [3, -44, 14, 8], [1, 7, -2, 6]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 2, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[13, 81, -23, 74], [-1, 13, -4, -3], [-3, 44, -14, -8], [-1, -7, 2, -6]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 2, 41]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[3, -324, 149, -92], [4, 3, 2, 29], [-10, 10, -13, -66], [0, -20, 9, -7]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 2, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 162, 51, 12], [-2, 1, -2, 11], [-5, 5, -4, 27], [0, -10, -3, -1]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 2, 41]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, -81, 25, -10], [1, 7, 0, 5], [-7, -34, -3, -31], [1, -13, 4, -2]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 2, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[7, -81, 25, -10], [1, 7, 0, 5], [7, 34, 3, 31], [-1, 13, -4, 2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 41]
    polarization: {a: 6, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[3, 81, 38, 1], [-1, 3, -1, 8], [3, -44, -10, -35], [1, 7, 5, -5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 41]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[10, 0, 27, 54], [0, 10, -4, 7], [-3, 44, -25, 15], [-1, -7, 0, -10]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 41]
    polarization: {a: 7, d: 54, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[12, 324, -158, 209], [-4, 12, -9, -28], [8, -49, 31, 47], [1, 17, -8, 14]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 41]
    polarization: {a: 7, d: 54, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[17, -81, -18, -171], [1, 17, 11, -8], [2, 39, 25, -15], [-1, 3, 0, 10]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 41]
    polarization: {a: 9, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[8, 81, 14, 43], [-1, 8, -3, 4], [3, -44, 11, -23], [1, 7, 2, 4]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 41]
    polarization: {a: 9, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[14, 243, -82, 211], [-3, 14, -11, -12], [-13, 54, -45, -55], [-1, -27, 10, -20]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 41]
    polarization: {a: 10, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[25, 0, 54, 108], [0, 25, -8, 14], [-1, 83, -29, 42], [-2, -4, -3, -11]]}
      - {ideal: complex, to: 28, P: [[2, -81, 28, 14], [-1, -2, 0, -14], [-3, -3, -1, -42], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [2, 2, 41]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[10, 0, 12, -21], [0, 10, 1, 2], [-2, -39, -7, -4], [1, -3, 1, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 41]
    polarization: {a: 14, d: 29, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[21, -243, 140, 25], [3, 21, -5, 30], [11, 112, -34, 127], [-3, 19, -13, -11]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 0, 3, 27], [0, 5, -1, 1], [1, 27, -4, 9], [-1, 3, -1, -4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 0, 27]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 52, P: [[2, -81, 15, 0], [1, 2, 0, 5], [1, 27, -4, 9], [-1, 3, -1, -4]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[11, 162, -57, 162], [-2, 11, -6, -19], [-4, 27, -14, -36], [-1, -12, 4, -14]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[8, 81, -6, 81], [-1, 8, -3, -2], [-4, 27, -11, -9], [-1, -12, 1, -11]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, 0, 27]
    polarization: {a: 4, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 162, -42, 27], [-2, 1, -1, -14], [-6, -27, 5, -45], [1, -18, 5, 5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [3, 0, 27]
    polarization: {a: 4, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[16, 162, -51, 216], [-2, 16, -8, -17], [-4, 27, -14, -36], [-1, -12, 4, -14]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 0, 27]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[7, -81, 21, 54], [1, 7, -2, 7], [-5, 0, 1, -36], [0, -15, 4, 1]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 0, 27]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[8, 81, 24, -54], [-1, 8, 2, 8], [-5, 0, -1, 36], [0, -15, -4, -1]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 0, 27]
    polarization: {a: 7, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[23, 81, 6, 189], [-1, 23, -7, 2], [2, -81, 23, -18], [3, 6, 2, 23]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 0, 27]
    polarization: {a: 7, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[8, 81, 30, 0], [-1, 8, 0, 10], [-4, 27, -1, 36], [-1, -12, -4, -1]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 0, 27]
    polarization: {a: 8, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[8, 81, -6, 81], [-1, 8, -3, -2], [-4, 27, -11, -9], [-1, -12, 1, -11]]}
      - {ideal: complex, to: 41, P: [[2, -81, 21, 0], [-1, -2, 0, -7], [-4, 0, -2, -27], [0, 12, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [3, 0, 27]
    polarization: {a: 8, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 162, -42, 27], [-2, 1, -1, -14], [-6, -27, 5, -45], [1, -18, 5, 5]]}
      - {ideal: complex, to: 42, P: [[4, -81, 24, 0], [-1, -4, 0, -8], [-4, 0, -4, -27], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 0, 27]
    polarization: {a: 8, d: 32, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[4, -162, 78, 27], [2, 4, -1, 26], [-5, 0, -2, -63], [0, -15, 7, -2]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 0, 27]
    polarization: {a: 8, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[16, -243, -87, -243], [3, 16, 9, -29], [7, 54, 28, -63], [-2, 21, 7, 28]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 0, 27]
    polarization: {a: 10, d: 46, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[4, -162, 78, 27], [2, 4, -1, 26], [-5, 0, -2, -63], [0, -15, 7, -2]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 0, 27]
    polarization: {a: 10, d: 46, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[29, -162, -39, -351], [2, 29, 13, -13], [3, 81, 34, -9], [-3, 9, 1, 34]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 0, 27]
    polarization: {a: 11, d: 11, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[5, 0, 3, 27], [0, 5, -1, 1], [-1, -27, 4, -9], [1, -3, 1, 4]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 0, 27]
    polarization: {a: 11, d: 11, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[10, 0, 6, -81], [0, 10, 3, 2], [-3, 54, 14, 36], [-2, -9, -4, 14]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [3, 0, 27]
    polarization: {a: 13, d: 37, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[35, 0, 48, 432], [0, 35, -16, 16], [-4, -108, 44, -99], [4, -12, 11, 44]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [3, 0, 27]
    polarization: {a: 13, d: 37, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[4, -162, -21, -54], [2, 4, 2, -7], [6, 27, 8, -18], [-1, 18, 2, 8]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [3, 0, 27]
    polarization: {a: 16, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -81, -3, -27], [1, 2, 1, -1], [-5, 0, -4, 9], [0, -15, -1, -4]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [3, 0, 27]
    polarization: {a: 16, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -81, -21, -54], [1, 2, 2, -7], [6, 27, 16, -36], [-1, 18, 4, 16]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [3, 0, 27]
    polarization: {a: 17, d: 113, b: [8, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[58, 81, 24, 486], [-1, 58, -18, 8], [-6, 108, -37, -18], [-4, -18, 2, -37]]}
      - {ideal: complex, to: 53, P: [[2, -81, 42, 0], [-1, -2, 0, -14], [-2, 0, -2, -27], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [3, 0, 27]
    polarization: {a: 20, d: 56, b: [7, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 56, P: [[35, 0, 48, 432], [0, 35, -16, 16], [-4, -108, 44, -99], [4, -12, 11, 44]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 0, 27]
    polarization: {a: 20, d: 56, b: [7, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 51, P: [[20, 0, 6, -81], [0, 20, 3, 2], [-3, 54, 7, 18], [-2, -9, -2, 7]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 0, 27]
    polarization: {a: 28, d: 184, b: [14, 13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 55, P: [[10, -810, 261, -216], [10, 10, 8, 87], [18, 81, -5, 180], [-3, 54, -20, -5]]}
      - {ideal: complex, to: 56, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, -4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, -4, 17]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, -4, -5, -4], [0, -10, 0, -5]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -4, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[2, -81, 40, 16], [1, 2, 0, 8], [-2, -4, 0, -17], [0, -10, 5, 0]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, -4, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[2, -81, 30, 12], [1, 2, 0, 6], [-3, -6, 0, -17], [0, -15, 5, 0]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, -4, 17]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[7, -81, 45, 18], [1, 7, 0, 9], [-3, -6, -5, -21], [0, -15, 5, -5]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, -4, 17]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[8, 81, 30, 12], [-1, 8, 0, 6], [-5, -10, -10, 9], [0, -25, -5, -10]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, -4, 17]
    polarization: {a: 5, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[11, 162, 90, 36], [-2, 11, 0, 18], [-5, -10, -15, 22], [0, -25, -10, -15]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, -4, 17]
    polarization: {a: 6, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[1, 162, 55, 22], [-2, 1, 0, 11], [-6, -12, -5, 30], [0, -30, -10, -5]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, -4, 17]
    polarization: {a: 6, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[11, 162, 75, 30], [-2, 11, 0, 15], [-6, -12, -15, 22], [0, -30, -10, -15]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [5, -4, 17]
    polarization: {a: 6, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[1, 162, 80, 32], [-2, 1, 0, 16], [-4, -8, -5, 30], [0, -20, -10, -5]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, -4, 17]
    polarization: {a: 7, d: 21, b: [-1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -243, 105, 42], [3, 1, 0, 21], [-7, -14, 5, -47], [0, -35, 15, 5]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -4, 17]
    polarization: {a: 9, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[11, 162, 50, 20], [-2, 11, 0, 10], [-9, -18, -15, 22], [0, -45, -10, -15]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -4, 17]
    polarization: {a: 9, d: 29, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[1, 162, 80, 32], [-2, 1, 0, 16], [-4, -8, -5, 30], [0, -20, -10, -5]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, -4, 17]
    polarization: {a: 9, d: 30, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[7, 324, 150, 60], [-4, 7, 0, 30], [-9, -18, -15, 56], [0, -45, -20, -15]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, -4, 17]
    polarization: {a: 10, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[4, 243, 75, 30], [-3, 4, 0, 15], [-10, -20, -10, 43], [0, -50, -15, -10]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, -4, 17]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[9, 243, 115, 46], [-3, 9, 0, 23], [-7, -14, -15, 39], [0, -35, -15, -15]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -4, 17]
    polarization: {a: 14, d: 27, b: [8, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[8, 81, 35, 14], [-1, 8, 0, 7], [-4, -8, -10, 9], [0, -20, -5, -10]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 74
    T: [5, -4, 17]
    polarization: {a: 18, d: 67, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[26, 567, 290, 116], [-7, 26, 0, 58], [-16, -32, -40, 87], [0, -80, -35, -40]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, 4, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 0, 3, 42], [0, 5, -1, 1], [2, -21, 6, 14], [1, 12, -2, 12]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, 4, 17]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -81, 20, 10], [1, 2, 0, 10], [1, 32, -7, 12], [-2, 1, -1, -19]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, 4, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[8, 81, 41, -101], [-1, 8, 3, 22], [-2, 21, 8, 47], [-1, -12, -6, 11]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, 4, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -81, -33, -57], [1, 2, 1, -16], [3, 11, 5, -45], [-1, 13, 5, 20]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, 4, 17]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[12, -81, 23, 52], [1, 12, -1, 11], [1, 32, -4, 19], [-2, 1, -2, -13]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, 4, 17]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[7, -81, 13, 47], [1, 7, -1, 6], [-5, 10, -2, -33], [0, -25, 4, 1]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, 4, 17]
    polarization: {a: 5, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[13, 81, 27, -27], [-1, 13, 1, 14], [-1, -32, -6, -14], [2, -1, 2, -12]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 4, 17]
    polarization: {a: 6, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[10, 0, 1, -121], [0, 10, 3, 2], [-1, -32, -10, 5], [2, -1, 0, -25]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 4, 17]
    polarization: {a: 6, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[22, -81, 38, 262], [1, 22, -6, 16], [-6, -22, 3, -78], [2, -26, 9, 21]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 84
    T: [5, 4, 17]
    polarization: {a: 6, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[15, 0, 11, 289], [0, 15, -7, 2], [-1, -32, 14, -24], [2, -1, 2, 38]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 4, 17]
    polarization: {a: 7, d: 21, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[8, 81, 41, -101], [-1, 8, 3, 22], [-2, 21, 8, 47], [-1, -12, -6, 11]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 4, 17]
    polarization: {a: 9, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[7, -81, -13, -47], [1, 7, 1, -6], [-5, 10, 2, 33], [0, -25, -4, -1]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 4, 17]
    polarization: {a: 9, d: 29, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[15, 0, 4, 326], [0, 15, -8, -2], [-1, -32, 17, -17], [2, -1, 1, 44]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 4, 17]
    polarization: {a: 9, d: 30, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[19, -162, 71, 319], [2, 19, -7, 32], [-6, -22, 7, -97], [2, -26, 11, 34]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 4, 17]
    polarization: {a: 10, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[10, 0, -1, 121], [0, 10, -3, -2], [-1, -32, 10, -5], [2, -1, 0, 25]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 4, 17]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 405, 89, 166], [-5, 0, -3, 43], [9, -52, -6, -99], [2, 49, 12, 3]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 4, 17]
    polarization: {a: 14, d: 27, b: [8, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -81, 10, 5], [1, 2, 0, 5], [-2, 21, -3, -7], [-1, -12, 1, -6]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 92
    T: [5, 4, 17]
    polarization: {a: 18, d: 67, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[37, -81, -7, -368], [1, 37, 9, 1], [-7, -54, -15, 50], [4, -27, -5, -45]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [6, 6, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[5, 0, 6, 30], [0, 5, -2, 0], [1, 12, -3, 5], [-1, 3, -2, -5]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [6, 6, 15]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[5, 0, 6, 30], [0, 5, -2, 0], [-1, -12, 3, -5], [1, -3, 2, 5]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [6, 6, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[5, 0, 6, 30], [0, 5, -2, 0], [1, 12, -3, 5], [-1, 3, -2, -5]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [6, 6, 15]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[5, 0, 6, 30], [0, 5, -2, 0], [-1, -12, 3, -5], [1, -3, 2, 5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 97
    T: [6, 6, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[5, 0, 6, 30], [0, 5, -2, 0], [1, 12, -3, 5], [-1, 3, -2, -5]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 98
    T: [6, 6, 15]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 0, 6, 30], [0, 5, -2, 0], [-1, -12, 3, -5], [1, -3, 2, 5]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [6, 6, 15]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[2, -81, -9, -45], [1, 2, 3, 0], [2, 24, 9, 10], [-2, 6, -4, 5]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [6, 6, 15]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[4, -162, -45, -90], [2, 4, 5, -5], [0, 75, 24, 35], [-5, -15, -14, 10]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [6, 6, 15]
    polarization: {a: 5, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[5, 0, 6, 30], [0, 5, -2, 0], [1, 12, -3, 5], [-1, 3, -2, -5]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [6, 6, 15]
    polarization: {a: 7, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[14, -162, 51, -15], [2, 14, 3, 10], [3, 36, 3, 20], [-3, 9, -8, -5]]}
      - {ideal: complex, to: 102, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [6, 6, 15]
    polarization: {a: 8, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[8, 81, -9, 90], [-1, 8, -7, -5], [-3, -36, 6, -35], [3, -9, 14, 20]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [6, 6, 15]
    polarization: {a: 8, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -81, -9, -45], [1, 2, 3, 0], [2, 24, 9, 10], [-2, 6, -4, 5]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [6, 6, 15]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[5, 0, 6, 30], [0, 5, -2, 0], [-1, -12, 3, -5], [1, -3, 2, 5]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [6, 6, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[5, 0, 6, 30], [0, 5, -2, 0], [1, 12, -3, 5], [-1, 3, -2, -5]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [6, 6, 15]
    polarization: {a: 8, d: 20, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[4, -162, -39, -60], [2, 4, 3, -5], [-4, 27, 3, 20], [-1, -27, -8, -5]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [6, 6, 15]
    polarization: {a: 8, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[11, 162, -72, 45], [-2, 11, -6, -15], [-5, 15, -9, -35], [0, -30, 14, 5]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [6, 6, 15]
    polarization: {a: 10, d: 16, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[5, 0, -6, -30], [0, 5, 2, 0], [-1, -12, -3, 5], [1, -3, -2, -5]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [6, 6, 15]
    polarization: {a: 10, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[13, 81, 33, 30], [-1, 13, -1, 5], [-4, 27, -6, 10], [-1, -27, -4, -10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 111
    T: [6, 6, 15]
    polarization: {a: 10, d: 34, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[11, 162, 90, 45], [-2, 11, 0, 15], [3, -39, -9, -35], [2, 24, 14, 5]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [6, 6, 15]
    polarization: {a: 10, d: 34, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[22, -81, 60, 30], [1, 22, 0, 10], [3, 36, 3, 20], [-3, 9, -8, -5]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 113
    T: [6, 6, 15]
    polarization: {a: 14, d: 14, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[8, 81, 48, -30], [-1, 8, 4, 10], [-3, -36, -21, 10], [3, -9, -4, -25]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [6, 6, 15]
    polarization: {a: 14, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[10, 0, 21, -30], [0, 10, 3, 5], [-4, 27, 0, 25], [-1, -27, -10, -10]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [6, 6, 15]
    polarization: {a: 19, d: 37, b: [9, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[5, 0, -6, -30], [0, 5, 2, 0], [-1, -12, -3, 5], [1, -3, -2, -5]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [6, 6, 15]
    polarization: {a: 19, d: 37, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[1, -243, 9, -90], [3, 1, 7, 5], [8, 21, 18, 20], [-3, 39, -8, 10]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [9, -6, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[5, 0, 6, 20], [0, 5, -2, 0], [0, 10, -5, 0], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [9, -6, 10]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[2, -81, 42, 5], [1, 2, 1, 5], [0, 10, -5, 0], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [9, -6, 10]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[2, -81, 45, 15], [1, 2, 0, 5], [0, 10, -5, 0], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [9, -6, 10]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[2, -81, -12, -40], [1, 2, 4, 0], [0, 20, 5, 10], [-2, 6, -6, 5]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 121
    T: [9, -6, 10]
    polarization: {a: 7, d: 13, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[5, 0, 6, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, -3, 3, 5]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [9, -6, 10]
    polarization: {a: 7, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[11, 162, 21, 70], [-2, 11, -7, 0], [-5, -5, -15, -10], [-1, -42, 0, -15]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [9, -6, 10]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[12, -81, -21, -70], [1, 12, 7, 0], [-5, 5, -5, 20], [-2, -39, -21, -5]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [9, -6, 10]
    polarization: {a: 10, d: 23, b: [-1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[5, 0, -6, -20], [0, 5, 2, 0], [0, -10, -5, 0], [1, -3, -3, -5]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [9, -6, 10]
    polarization: {a: 11, d: 31, b: [6, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 149, P: [[2, -81, -12, -40], [1, 2, 4, 0], [0, 20, 5, 10], [-2, 6, -6, 5]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 126
    T: [9, -6, 10]
    polarization: {a: 14, d: 29, b: [1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[5, 0, 6, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, -3, 3, 5]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [9, -6, 10]
    polarization: {a: 19, d: 19, b: [4, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 152, P: [[1, 162, -27, 45], [-2, 1, -6, -5], [-5, -25, -10, -20], [1, -48, 12, -10]]}
      - {ideal: complex, to: 151, P: [[0, 162, 51, 35], [2, 0, 2, -5], [5, -35, -6, -20], [-2, -51, -18, -6]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [9, -6, 10]
    polarization: {a: 22, d: 23, b: [5, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 151, P: [[4, -162, -54, -45], [2, 4, 3, -5], [-5, 25, 5, 20], [-4, -33, -15, 5]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [9, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 137, P: [[5, 0, 9, -18], [0, 5, 2, 1], [1, -18, -6, -8], [2, 9, 8, -6]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [9, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[2, -81, -36, -18], [1, 2, 2, -4], [2, 9, 6, -7], [-1, 18, 7, 6]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [9, 0, 9]
    polarization: {a: 7, d: 13, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[7, -81, -27, -36], [1, 7, 4, -3], [-2, -9, -6, 7], [1, -18, -7, -6]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [9, 0, 9]
    polarization: {a: 7, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[2, -81, 36, 18], [1, 2, -2, 4], [2, 9, -6, 7], [-1, 18, -7, -6]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [9, 0, 9]
    polarization: {a: 10, d: 37, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[28, 81, -9, 108], [-1, 28, -12, -1], [-4, 27, -14, -12], [-3, -36, 12, -14]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [9, 0, 9]
    polarization: {a: 11, d: 14, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[4, -162, 90, -45], [2, 4, 5, 10], [-5, 0, -17, -21], [0, -45, 21, -17]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [9, 0, 9]
    polarization: {a: 11, d: 14, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[2, -81, 45, 0], [1, 2, 0, 5], [2, 9, -3, 11], [-1, 18, -11, -3]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [9, 0, 9]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 140, P: [[22, -81, 45, 45], [1, 22, -5, 5], [-2, 36, -12, -1], [-4, -18, 1, -12]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [9, 0, 9]
    polarization: {a: 14, d: 29, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 139, P: [[8, 81, 27, -9], [-1, 8, 1, 3], [1, -18, -3, -4], [2, 9, 4, -3]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [9, 0, 9]
    polarization: {a: 14, d: 29, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 129, P: [[10, 0, 9, -18], [0, 10, 2, 1], [-1, 18, 3, 4], [-2, -9, -4, 3]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [9, 0, 9]
    polarization: {a: 19, d: 19, b: [2, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 136, P: [[1, 162, -63, 81], [-2, 1, -9, -7], [6, -18, 33, 14], [2, 54, -14, 33]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [9, 0, 9]
    polarization: {a: 19, d: 19, b: [2, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 138, P: [[4, 243, -99, 63], [-3, 4, -7, -11], [-9, -18, -8, -39], [2, -81, 39, -8]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [9, 6, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 0, 3, 81], [0, 5, -1, 3], [1, -13, 3, 11], [1, 12, -2, 21]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [9, 6, 10]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 0, 3, 81], [0, 5, -1, 3], [-1, 13, -3, -11], [-1, -12, 2, -21]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [9, 6, 10]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, -81, 33, 81], [1, 2, -1, 33], [-1, 13, -5, -35], [-1, -12, 5, -30]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [9, 6, 10]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[10, 0, 4, 243], [0, 10, -3, 4], [-3, -11, 2, -76], [2, -21, 7, 39]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 145
    T: [9, 6, 10]
    polarization: {a: 7, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[25, 0, 2, 729], [0, 25, -9, 2], [-4, -48, 17, -121], [6, -18, 7, 174]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [9, 6, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[8, 81, -7, 81], [-1, 8, -1, -7], [-2, 26, -3, -11], [-2, -24, 2, -21]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [9, 6, 10]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[5, 0, 3, 81], [0, 5, -1, 3], [-1, 13, -3, -11], [-1, -12, 2, -21]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [9, 6, 10]
    polarization: {a: 10, d: 23, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[16, 162, -71, 648], [-2, 16, -8, -71], [-3, 39, -19, -103], [-3, -36, 16, -123]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [9, 6, 10]
    polarization: {a: 11, d: 31, b: [6, -4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[2, -81, 33, 81], [1, 2, -1, 33], [-1, 13, -5, -35], [-1, -12, 5, -30]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 150
    T: [9, 6, 10]
    polarization: {a: 14, d: 29, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[6, -243, 71, 162], [3, 6, -2, 71], [6, 22, -7, 141], [-4, 42, -12, -99]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [9, 6, 10]
    polarization: {a: 19, d: 19, b: [4, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, -486, 239, -162], [6, 2, 2, 239], [-15, 95, -54, -548], [-5, -150, 71, -273]]}
      - {ideal: complex, to: 127, P: [[0, 162, -51, 35], [2, 0, 2, 5], [-5, -35, 6, -20], [-2, 51, -18, 6]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [9, 6, 10]
    polarization: {a: 22, d: 23, b: [5, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 81, 5, 0], [-1, 3, 0, 5], [-3, -11, -1, 13], [2, -21, -1, -12]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
