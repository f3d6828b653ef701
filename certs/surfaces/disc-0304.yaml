format: 1
kind: surfaces
discriminant: -304
ideals:
  - {id: 1, norm: 7, r: 1}
classes:
  - id: 1
    T: [1, 0, 76]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 80, P: [[1, -76, 35, -14], [1, 1, 0, 7], [7, 0, 4, 44], [0, 7, -3, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 76]
    polarization: {a: 2, d: 39, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 75, P: [[3, 304, -36, 136], [-4, 3, -8, -4], [-7, 0, -13, -10], [0, -7, 1, -3]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 76], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 76]
    polarization: {a: 3, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[28, 0, 45, -170], [0, 28, 10, 5], [-1, 76, 26, 20], [-1, -1, -2, 6]]}
      - {ideal: complex, to: 3, P: [[1, -76, 26, 0], [-1, -1, 0, -26], [-3, 0, -1, -76], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 76]
    polarization: {a: 5, d: 61, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[3, -228, 40, -92], [3, 3, 5, 6], [7, 0, 13, 10], [0, 7, -1, 3]]}
      - {ideal: complex, to: 4, P: [[0, 152, -61, 0], [2, 0, 0, 61], [5, 0, 0, 152], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 76]
    polarization: {a: 6, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[14, 0, 17, 54], [0, 14, -4, 5], [-1, 76, -22, 24], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 5, P: [[1, -76, 13, 0], [-1, -1, 0, -13], [-6, 0, -1, -76], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 76]
    polarization: {a: 7, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[1, -76, 35, -14], [1, 1, 0, 7], [7, 0, 4, 44], [0, 7, -3, 2]]}
      - {ideal: complex, to: 6, P: [[0, 76, -11, 0], [1, 0, 0, 11], [7, 0, 0, 76], [0, -7, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 76]
    polarization: {a: 7, d: 98, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[1, 456, 99, 158], [-6, 1, -13, 25], [-14, 0, -31, 58], [0, -14, -3, -5]]}
      - {ideal: complex, to: 7, P: [[1, -228, 98, 0], [-3, -1, 0, -98], [-7, 0, -1, -228], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 76]
    polarization: {a: 9, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[7, 0, -4, -44], [0, 7, 3, -2], [-1, 76, 35, -14], [-1, -1, 0, 7]]}
      - {ideal: complex, to: 8, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 76]
    polarization: {a: 9, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[17, -228, -55, -206], [3, 17, 15, -17], [13, 76, 66, -72], [-1, 13, 3, 12]]}
      - {ideal: complex, to: 9, P: [[1, -152, 34, 0], [-2, -1, 0, -34], [-9, 0, -1, -152], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 76]
    polarization: {a: 9, d: 137, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[35, 0, 74, 16], [0, 35, -3, 16], [-1, 76, -9, 34], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 10, P: [[1, -76, 38, 0], [-1, -1, 0, -38], [-2, 0, -1, -76], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 76]
    polarization: {a: 10, d: 33, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[10, 304, -67, 194], [-4, 10, -11, -9], [-21, 0, -43, -74], [0, -21, 6, -11]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 76]
    polarization: {a: 10, d: 71, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 152, 48, -4], [-2, 5, -1, 10], [-7, 0, -9, 34], [0, -7, -2, -1]]}
      - {ideal: complex, to: 12, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 76]
    polarization: {a: 11, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[10, 304, -67, 194], [-4, 10, -11, -9], [-21, 0, -43, -74], [0, -21, 6, -11]]}
      - {ideal: complex, to: 13, P: [[3, -76, 14, 0], [-1, -3, 0, -14], [-6, 0, -3, -76], [0, 6, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 76]
    polarization: {a: 14, d: 199, b: [7, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[4, 228, 27, -102], [-3, 4, 6, 3], [-7, 0, 13, 10], [0, -7, -1, 3]]}
      - {ideal: complex, to: 14, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 76]
    polarization: {a: 21, d: 362, b: [1, 10]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 79, P: [[73, 304, 9, 498], [-4, 73, -33, 15], [-9, 152, -70, 28], [-2, -9, 0, -14]]}
      - {ideal: complex, to: 15, P: [[1, -76, 38, 0], [-1, -1, 0, -38], [-2, 0, -1, -76], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 76]
    polarization: {a: 23, d: 119, b: [0, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -152, -39, -30], [2, 2, 3, -9], [7, 0, 9, -34], [0, 7, 2, 1]]}
      - {ideal: complex, to: 16, P: [[0, 304, -81, 0], [4, 0, 0, 81], [15, 0, 0, 304], [0, -15, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 0, 38]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[7, 0, 12, 22], [0, 7, -2, 1], [3, 38, -5, 13], [-1, 6, -3, -2]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 0, 38]
    polarization: {a: 3, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[15, -76, 20, -52], [1, 15, 6, 4], [3, 38, 17, 9], [-1, 6, -1, 4]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 0, 38]
    polarization: {a: 5, d: 31, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[15, -76, 20, -52], [1, 15, 6, 4], [-3, -38, -17, -9], [1, -6, 1, -4]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 0, 38]
    polarization: {a: 5, d: 31, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[11, -304, 136, 72], [4, 11, -4, 16], [10, 38, -15, 39], [-1, 20, -9, -6]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 0, 38]
    polarization: {a: 7, d: 23, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[11, -304, 134, 24], [4, 11, 1, 17], [-14, 0, -19, -57], [0, -28, 11, -2]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 22
    T: [2, 0, 38]
    polarization: {a: 7, d: 23, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[5, 152, 2, 48], [-2, 5, -5, -1], [-7, 0, -17, -9], [0, -14, 1, -4]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 23
    T: [2, 0, 38]
    polarization: {a: 7, d: 49, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[1, 456, 148, 94], [-6, 1, -6, 17], [-14, 0, -15, 39], [0, -28, -9, -6]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 0, 38]
    polarization: {a: 9, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[29, -76, 50, -130], [1, 29, 15, 10], [-9, -114, -73, -23], [3, -18, 1, -18]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 25
    T: [2, 0, 38]
    polarization: {a: 9, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[3, 304, -16, 148], [-4, 3, -16, -6], [-17, -38, -63, -49], [1, -34, 7, -14]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 26
    T: [2, 0, 38]
    polarization: {a: 11, d: 91, b: [5, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[25, -304, 200, 12], [4, 25, 4, 26], [-10, -38, -19, -57], [1, -20, 11, -2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 0, 38]
    polarization: {a: 11, d: 91, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[55, 76, 100, 272], [-1, 55, -26, 6], [-5, 114, -61, -1], [-3, -10, -3, -16]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 0, 38]
    polarization: {a: 13, d: 77, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[27, 76, 86, -64], [-1, 27, 9, 13], [1, -76, -29, -31], [2, 2, 5, -6]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 29
    T: [2, 0, 38]
    polarization: {a: 13, d: 77, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[33, 152, 130, -72], [-2, 33, 11, 19], [-8, 76, 19, 57], [-2, -16, -11, 2]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 30
    T: [2, 0, 38]
    polarization: {a: 15, d: 15, b: [6, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[7, 0, 12, 22], [0, 7, -2, 1], [-3, -38, 5, -13], [1, -6, 3, 2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 31
    T: [2, 0, 38]
    polarization: {a: 15, d: 15, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[7, 0, 12, 22], [0, 7, -2, 1], [-4, 38, -17, -9], [-1, -8, 1, -4]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [2, 0, 38]
    polarization: {a: 21, d: 181, b: [0, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[35, 532, -20, 318], [-7, 35, -34, -11], [-15, 76, -73, -23], [-2, -30, 1, -18]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [4, 0, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[7, 0, 10, -34], [0, 7, 3, 1], [2, -19, -4, -13], [1, 8, 5, -3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [4, 0, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[6, 76, 3, 43], [-1, 6, -4, 1], [-2, 19, -9, 4], [-1, -8, -1, -5]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [4, 0, 19]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[13, 76, 16, 52], [-1, 13, -5, 3], [-2, 19, -9, 4], [-1, -8, -1, -5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 19], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [4, 0, 19]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[6, 76, 3, 43], [-1, 6, -4, 1], [2, -19, 9, -4], [1, 8, 1, 5]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [4, 0, 19]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[7, 0, 10, -34], [0, 7, 3, 1], [-2, 19, 4, 13], [-1, -8, -5, 3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [4, 0, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[14, 0, 29, 61], [0, 14, -6, 5], [1, 57, -23, 25], [-3, 4, -8, -12]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 39
    T: [4, 0, 19]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[8, -76, 49, -7], [1, 8, 0, 7], [-5, -19, -8, -26], [1, -20, 10, -6]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [4, 0, 19]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[7, 0, 3, 43], [0, 7, -4, 1], [-2, 19, -13, -9], [-1, -8, 4, -8]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, 0, 19]
    polarization: {a: 4, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 0, 10, -34], [0, 7, 3, 1], [-2, 19, 4, 13], [-1, -8, -5, 3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 42
    T: [4, 0, 19]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[1, -76, -26, -18], [1, 1, 2, -4], [-2, 19, 4, 13], [-1, -8, -5, 3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, 0, 19]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 0, -3, -43], [0, 7, 4, -1], [-2, 19, 13, 9], [-1, -8, -4, 8]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, 0, 19]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[1, -76, -26, -18], [1, 1, 2, -4], [-2, 19, 4, 13], [-1, -8, -5, 3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, 0, 19]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[7, 0, 10, -34], [0, 7, 3, 1], [-2, 19, 4, 13], [-1, -8, -5, 3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, 0, 19]
    polarization: {a: 8, d: 22, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[6, 76, 3, 43], [-1, 6, -4, 1], [2, -19, 9, -4], [1, 8, 1, 5]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, 0, 19]
    polarization: {a: 8, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[2, -152, -29, -61], [2, 2, 6, -5], [5, 19, 18, -8], [-1, 20, 2, 10]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, 0, 19]
    polarization: {a: 9, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[8, -76, 49, -7], [1, 8, 0, 7], [-5, -19, -8, -26], [1, -20, 10, -6]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, 0, 19]
    polarization: {a: 9, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[1, -76, 36, -16], [1, 1, 1, 5], [5, 19, -1, 30], [-1, 20, -11, 1]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, 0, 19]
    polarization: {a: 10, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[9, -152, 62, 2], [2, 9, -1, 9], [-1, 76, -27, 12], [-4, -4, -3, -15]]}
      - {ideal: complex, to: 50, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [4, 0, 19]
    polarization: {a: 12, d: 41, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[6, 76, 3, 43], [-1, 6, -4, 1], [2, -19, 9, -4], [1, 8, 1, 5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, 0, 19]
    polarization: {a: 12, d: 41, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[18, -304, -45, -113], [4, 18, 11, -8], [8, 57, 27, -12], [-3, 32, 3, 15]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, 0, 19]
    polarization: {a: 20, d: 21, b: [10, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[12, 152, 39, 27], [-2, 12, -3, 6], [-8, -57, -22, -5], [3, -32, 3, -13]]}
      - {ideal: complex, to: 53, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 54
    T: [4, 4, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[7, 0, 12, 44], [0, 7, -2, 2], [2, 16, -1, 15], [-1, 6, -3, -4]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, 4, 20]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[7, 0, 12, 44], [0, 7, -2, 2], [-2, -16, 1, -15], [1, -6, 3, 4]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, 4, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[13, 76, 60, -46], [-1, 13, 4, 17], [-3, 46, 15, 55], [-2, -16, -11, 4]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, 4, 20]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[1, -76, 22, -8], [1, 1, 1, 6], [2, 16, -1, 15], [-1, 6, -3, -4]]}
      - {ideal: complex, to: 57, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, 4, 20]
    polarization: {a: 7, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[13, 76, -8, 148], [-1, 13, -8, -6], [-3, 46, -27, -15], [-2, -16, 3, -24]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, 4, 20]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[7, 0, 16, -30], [0, 7, 2, 5], [-2, -16, -9, -5], [1, -6, 1, -8]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 4, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[13, 76, -42, 112], [-1, 13, -7, -14], [-3, 46, -25, -45], [-2, -16, 9, -16]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 4, 20]
    polarization: {a: 9, d: 41, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -228, 68, 72], [3, 3, -2, 16], [-5, 30, -7, -35], [-1, -22, 7, 0]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 4, 20]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[19, 152, 54, -68], [-2, 19, 5, 16], [-5, 30, 7, 35], [-1, -22, -7, 0]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, 4, 20]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[7, 0, 12, 44], [0, 7, -2, 2], [-2, -16, 1, -15], [1, -6, 3, 4]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 4, 20]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[1, -76, 22, -8], [1, 1, 1, 6], [2, 16, -1, 15], [-1, 6, -3, -4]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, 4, 20]
    polarization: {a: 23, d: 119, b: [-6, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[11, 228, 72, -2], [-3, 11, 2, 19], [-5, 30, 7, 35], [-1, -22, -7, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, -4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[7, 0, 16, -24], [0, 7, 2, 4], [2, -12, 1, -12], [1, 8, 4, 1]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, -4, 16]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[1, -76, -19, -38], [1, 1, 2, -3], [-2, 12, -1, 12], [-1, -8, -4, -1]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -4, 16]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 0, 16, -24], [0, 7, 2, 4], [-2, 12, -1, 12], [-1, -8, -4, -1]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -4, 16]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[7, 0, 19, 38], [0, 7, -2, 3], [-2, 12, -9, -4], [-1, -8, -1, -9]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, -4, 16]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -76, -19, -38], [1, 1, 2, -3], [-2, 12, -1, 12], [-1, -8, -4, -1]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, -4, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[9, -152, 73, 90], [2, 9, -4, 13], [-5, -26, 12, -32], [1, -27, 13, 12]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, -4, 16]
    polarization: {a: 6, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[20, 76, 17, 174], [-1, 20, -11, -1], [1, -62, 29, -12], [4, -3, 11, 29]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -4, 16]
    polarization: {a: 6, d: 23, b: [-1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[16, -152, 73, 90], [2, 16, -4, 13], [-3, -38, 11, -20], [2, -19, 9, 11]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -4, 16]
    polarization: {a: 7, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[17, -228, 97, 54], [3, 17, -1, 19], [-7, -14, -6, -40], [0, -35, 11, -6]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, -4, 16]
    polarization: {a: 9, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 95, P: [[6, 76, 35, 14], [-1, 6, 0, 7], [-3, -38, -18, -8], [2, -19, -2, -18]]}
      - {ideal: complex, to: 91, P: [[0, 76, 9, 34], [1, 0, 2, -1], [1, -34, -2, -16], [-2, -9, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -4, 16]
    polarization: {a: 10, d: 15, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[7, 0, 5, -74], [0, 7, 5, 3], [-2, 12, 7, 28], [-1, -8, -7, 7]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -4, 16]
    polarization: {a: 10, d: 21, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[7, 0, 16, -24], [0, 7, 2, 4], [-2, 12, -1, 12], [-1, -8, -4, -1]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -4, 16]
    polarization: {a: 11, d: 23, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[7, 0, 16, -24], [0, 7, 2, 4], [-2, 12, -1, 12], [-1, -8, -4, -1]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, -4, 16]
    polarization: {a: 11, d: 31, b: [6, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -152, -3, -62], [2, 2, 4, 1], [3, 38, 8, 16], [-2, 19, -3, 8]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -4, 16]
    polarization: {a: 18, d: 55, b: [5, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 97, P: [[9, -152, 51, -10], [2, 9, 2, 11], [3, 38, -2, 24], [-2, 19, -8, -2]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, -4, 16]
    polarization: {a: 21, d: 22, b: [5, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 96, P: [[12, 152, 75, -46], [-2, 12, 5, 17], [3, -74, -34, -40], [5, 5, 4, -34]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[7, 0, 4, 228], [0, 7, -3, 4], [3, 10, -3, 102], [-1, 13, -6, -27]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 4, 16]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[6, 76, -31, 228], [-1, 6, -3, -31], [-3, -10, 3, -102], [1, -13, 6, 27]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 4, 16]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[8, -76, 13, 76], [1, 8, -1, 13], [-3, -10, 1, -34], [1, -13, 2, 9]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 4, 16]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[8, -76, 13, 76], [1, 8, -1, 13], [-3, -10, 1, -34], [1, -13, 2, 9]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 4, 16]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[6, 76, -31, 228], [-1, 6, -3, -31], [-3, -10, 3, -102], [1, -13, 6, 27]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [5, 4, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -76, 21, 0], [1, 1, 0, 21], [3, 10, -2, 68], [-1, 13, -4, -18]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 4, 16]
    polarization: {a: 6, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -76, 21, 0], [1, 1, 0, 21], [3, 10, -2, 68], [-1, 13, -4, -18]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 4, 16]
    polarization: {a: 6, d: 23, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[8, -76, 13, 76], [1, 8, -1, 13], [3, 10, -1, 34], [-1, 13, -2, -9]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 4, 16]
    polarization: {a: 7, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[3, -228, 49, 0], [3, 3, 0, 49], [6, 20, -3, 102], [-2, 26, -6, -27]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 4, 16]
    polarization: {a: 9, d: 9, b: [4, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -76, 35, 0], [1, 1, 0, 35], [-1, 34, -16, -16], [-2, -9, 3, -74]]}
      - {ideal: complex, to: 75, P: [[0, 76, -9, 34], [1, 0, 2, 1], [-1, -34, 2, -16], [-2, 9, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 4, 16]
    polarization: {a: 10, d: 15, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 0, 4, 228], [0, 7, -3, 4], [-3, -10, 3, -102], [1, -13, 6, 27]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 4, 16]
    polarization: {a: 10, d: 21, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 228, -37, 152], [-3, 4, -2, -37], [5, -58, 12, 40], [3, 31, -4, 52]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 4, 16]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, -228, 50, -76], [3, 3, 1, 50], [-5, 58, -15, -50], [-3, -31, 5, -65]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 4, 16]
    polarization: {a: 11, d: 31, b: [6, -4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[28, 0, 1, 988], [0, 28, -13, 1], [-5, -54, 25, -178], [4, -17, 8, 141]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 4, 16]
    polarization: {a: 18, d: 55, b: [5, -8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[8, -76, 13, 76], [1, 8, -1, 13], [-3, -10, 1, -34], [1, -13, 2, 9]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 4, 16]
    polarization: {a: 21, d: 22, b: [5, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -76, 21, 0], [1, 1, 0, 21], [3, 10, -2, 68], [-1, 13, -4, -18]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [7, -2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [7, -2, 11]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[7, 0, 21, 3], [0, 7, 0, 3], [-2, -2, -7, -2], [0, -14, 0, -7]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [7, -2, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[1, -76, 35, 5], [1, 1, 0, 5], [-2, -2, 0, -11], [0, -14, 7, 0]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [7, -2, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[1, -76, 28, 4], [1, 1, 0, 4], [-3, -3, 0, -11], [0, -21, 7, 0]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [7, -2, 11]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[8, -76, 49, 7], [1, 8, 0, 7], [-3, -3, -7, -13], [0, -21, 7, -7]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 103
    T: [7, -2, 11]
    polarization: {a: 4, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[13, 76, 63, 9], [-1, 13, 0, 9], [-4, -4, -14, 7], [0, -28, -7, -14]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [7, -2, 11]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[5, 152, 84, 12], [-2, 5, 0, 12], [-4, -4, -7, 20], [0, -28, -14, -7]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [7, -2, 11]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[6, 76, 35, 5], [-1, 6, 0, 5], [-3, -3, -7, 9], [0, -21, -7, -7]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [7, -2, 11]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [7, -2, 11]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[5, 152, 56, 8], [-2, 5, 0, 8], [-6, -6, -7, 20], [0, -42, -14, -7]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 108
    T: [7, -2, 11]
    polarization: {a: 6, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[19, 152, 112, 16], [-2, 19, 0, 16], [-6, -6, -21, 16], [0, -42, -14, -21]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [7, -2, 11]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[9, -152, 56, 8], [2, 9, 0, 8], [-7, -7, -7, -24], [0, -49, 14, -7]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [7, -2, 11]
    polarization: {a: 7, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[17, -228, 140, 20], [3, 17, 0, 20], [-7, -7, -14, -37], [0, -49, 21, -14]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [7, -2, 11]
    polarization: {a: 8, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[6, 76, 35, 5], [-1, 6, 0, 5], [-3, -3, -7, 9], [0, -21, -7, -7]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 112
    T: [7, -2, 11]
    polarization: {a: 8, d: 27, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[11, 228, 133, 19], [-3, 11, 0, 19], [-6, -6, -14, 29], [0, -42, -21, -14]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [7, -2, 11]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [7, -2, 11]
    polarization: {a: 9, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 115
    T: [7, -2, 11]
    polarization: {a: 9, d: 24, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[17, 304, 168, 24], [-4, 17, 0, 24], [-9, -9, -21, 38], [0, -63, -28, -21]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [7, -2, 11]
    polarization: {a: 10, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[15, -76, 49, 7], [1, 15, 0, 7], [-6, -6, -14, -15], [0, -42, 7, -14]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [7, -2, 11]
    polarization: {a: 10, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[9, -152, 63, 9], [2, 9, 0, 9], [-6, -6, -7, -24], [0, -42, 14, -7]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [7, -2, 11]
    polarization: {a: 12, d: 27, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[1, -76, 35, 5], [1, 1, 0, 5], [-2, -2, 0, -11], [0, -14, 7, 0]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 119
    T: [7, 2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 0, 4, 57], [0, 7, -3, 1], [2, 9, -2, 17], [-1, 13, -6, -5]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [7, 2, 11]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[6, 76, -24, 57], [-1, 6, -3, -6], [-2, -9, 2, -17], [1, -13, 6, 5]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, 2, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -76, -12, -38], [1, 1, 2, -3], [2, 9, 5, -4], [-1, 13, 1, 9]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, 2, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[1, -76, -12, -38], [1, 1, 2, -3], [2, 9, 5, -4], [-1, 13, 1, 9]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, 2, 11]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -76, 16, -38], [1, 1, 2, 4], [2, 9, 3, 13], [-1, 13, -5, 4]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 124
    T: [7, 2, 11]
    polarization: {a: 4, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[7, 0, 4, 57], [0, 7, -3, 1], [-2, -9, 2, -17], [1, -13, 6, 5]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [7, 2, 11]
    polarization: {a: 4, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[8, -76, -4, -57], [1, 8, 3, -1], [-2, -9, -5, 4], [1, -13, -1, -9]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, 2, 11]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[2, -152, 36, -19], [2, 2, 1, 9], [-3, 25, -8, -9], [-2, -23, 4, -13]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [7, 2, 11]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[7, 0, 4, 57], [0, 7, -3, 1], [-2, -9, 2, -17], [1, -13, 6, 5]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 128
    T: [7, 2, 11]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[21, 0, 40, 38], [0, 21, -2, 10], [-3, -52, -1, -30], [5, -16, 11, 1]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 129
    T: [7, 2, 11]
    polarization: {a: 6, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -152, 36, -19], [2, 2, 1, 9], [-3, 25, -8, -9], [-2, -23, 4, -13]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [7, 2, 11]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[1, -76, 16, -38], [1, 1, 2, 4], [2, 9, 3, 13], [-1, 13, -5, 4]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [7, 2, 11]
    polarization: {a: 7, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -76, -12, -38], [1, 1, 2, -3], [2, 9, 5, -4], [-1, 13, 1, 9]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, 2, 11]
    polarization: {a: 8, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[7, 0, 4, 57], [0, 7, -3, 1], [-2, -9, 2, -17], [1, -13, 6, 5]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 133
    T: [7, 2, 11]
    polarization: {a: 8, d: 27, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 152, 28, 0], [-2, 5, 0, 7], [3, -25, -3, -13], [2, 23, 5, -4]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, 2, 11]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 152, 64, -19], [-2, 5, 1, 16], [-6, -27, -14, 42], [3, -39, -14, -28]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 2, 11]
    polarization: {a: 9, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[15, -76, 36, -19], [1, 15, 1, 9], [-4, 59, -12, 25], [-5, -33, -8, -23]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [7, 2, 11]
    polarization: {a: 9, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[20, 76, -12, 95], [-1, 20, -5, -3], [-1, -43, 10, -8], [4, -3, 2, 18]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 137
    T: [7, 2, 11]
    polarization: {a: 10, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[5, 152, 64, -19], [-2, 5, 1, 16], [-6, -27, -14, 42], [3, -39, -14, -28]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, 2, 11]
    polarization: {a: 10, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -76, 16, -38], [1, 1, 2, 4], [2, 9, 3, 13], [-1, 13, -5, 4]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, 2, 11]
    polarization: {a: 12, d: 27, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -76, 12, 38], [1, 1, -2, 3], [2, 9, -5, 4], [-1, 13, -1, -9]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [8, -4, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 0, 6, 38], [0, 7, -1, 3], [1, 22, -2, 13], [-2, 12, -3, -5]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 141
    T: [8, -4, 10]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -76, -20, -38], [1, 1, 1, -10], [-2, 26, 6, 31], [-3, -10, -5, 29]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 142
    T: [8, -4, 10]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -76, 28, 0], [1, 1, 0, 14], [1, 22, -8, 17], [-2, 12, -5, -27]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [8, -4, 10]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -76, 28, 0], [1, 1, 0, 14], [1, 22, -8, 17], [-2, 12, -5, -27]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [8, -4, 10]
    polarization: {a: 7, d: 13, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -76, -6, -38], [1, 1, 1, -3], [-3, 4, -2, 13], [-1, -22, -3, -5]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [8, -4, 10]
    polarization: {a: 7, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[19, 152, -52, 380], [-2, 19, -10, -26], [1, -48, 22, -3], [5, -2, 5, 83]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [8, -4, 10]
    polarization: {a: 9, d: 11, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[21, 0, -2, 342], [0, 21, -9, -1], [-4, 52, -22, -67], [-6, -20, 9, -97]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [8, -4, 10]
    polarization: {a: 9, d: 17, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[21, 0, 8, -304], [0, 21, 8, 4], [-1, 48, 18, 23], [-5, 2, -1, 73]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [8, -4, 10]
    polarization: {a: 9, d: 25, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[17, -228, -88, -380], [3, 17, 10, -44], [-7, -14, -12, 113], [0, -56, -25, -23]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [8, -4, 10]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[5, 152, -52, 114], [-2, 5, -3, -26], [-4, -18, 4, -61], [1, -34, 13, 3]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [8, -4, 10]
    polarization: {a: 11, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[3, -228, -46, -114], [3, 3, 3, -23], [-4, 52, 8, 53], [-6, -20, -9, 41]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [8, -4, 10]
    polarization: {a: 13, d: 27, b: [5, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[11, -304, 142, 190], [4, 11, -5, 71], [-8, 34, -16, -141], [-5, -54, 25, -89]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [8, -4, 10]
    polarization: {a: 15, d: 15, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[7, 0, 6, 38], [0, 7, -1, 3], [-1, -22, 2, -13], [2, -12, 3, 5]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [8, -4, 10]
    polarization: {a: 15, d: 39, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[11, -304, 70, 0], [4, 11, 0, 35], [3, 66, -12, 43], [-6, 36, -11, -37]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [8, -4, 10]
    polarization: {a: 17, d: 31, b: [1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[19, 152, -28, 266], [-2, 19, -7, -14], [4, -52, 18, 23], [6, 20, -1, 73]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [8, -4, 10]
    polarization: {a: 27, d: 73, b: [10, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[19, 152, 68, -190], [-2, 19, 5, 34], [-6, 8, -2, 83], [-2, -44, -17, 9]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [8, 4, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[7, 0, 18, 24], [0, 7, -3, 3], [1, 8, -1, 8], [-1, 6, -6, -1]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [8, 4, 10]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[7, 0, 18, 24], [0, 7, -3, 3], [-1, -8, 1, -8], [1, -6, 6, 1]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 158
    T: [8, 4, 10]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[7, 0, 18, 24], [0, 7, -3, 3], [-1, -8, 1, -8], [1, -6, 6, 1]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [8, 4, 10]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[9, -152, 62, -6], [2, 9, -1, 8], [-4, 38, -17, -4], [-3, -38, 10, -17]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [8, 4, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[7, 0, 18, 24], [0, 7, -3, 3], [1, 8, -1, 8], [-1, 6, -6, -1]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 161
    T: [8, 4, 10]
    polarization: {a: 7, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[1, -76, -30, -40], [1, 1, 5, -5], [1, 8, 9, -2], [-1, 6, -2, 9]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [8, 4, 10]
    polarization: {a: 9, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[5, 152, -14, 70], [-2, 5, -7, 0], [4, -38, 19, -12], [3, 38, 2, 19]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [8, 4, 10]
    polarization: {a: 9, d: 17, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[15, -76, 42, 56], [1, 15, -7, 7], [3, 24, -11, 18], [-3, 18, -10, -11]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [8, 4, 10]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[7, 0, 18, 24], [0, 7, -3, 3], [-1, -8, 1, -8], [1, -6, 6, 1]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 165
    T: [8, 4, 10]
    polarization: {a: 9, d: 25, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[9, -152, -54, -72], [2, 9, 9, -9], [3, 24, 19, -12], [-3, 18, 2, 19]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [8, 4, 10]
    polarization: {a: 11, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[11, 228, 112, -28], [-3, 11, 0, 14], [-6, -48, -29, 22], [6, -36, -6, -29]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 167
    T: [8, 4, 10]
    polarization: {a: 13, d: 27, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[1, -76, -18, -24], [1, 1, 3, -3], [2, 16, 9, -2], [-2, 12, -2, 9]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [8, 4, 10]
    polarization: {a: 15, d: 15, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[1, -76, -18, -24], [1, 1, 3, -3], [2, 16, 9, -2], [-2, 12, -2, 9]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [8, 4, 10]
    polarization: {a: 15, d: 39, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[3, -228, 2, -86], [3, 3, 9, -2], [-4, 38, -11, 18], [-3, -38, -10, -11]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [8, 4, 10]
    polarization: {a: 17, d: 31, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[3, 304, 40, 142], [-4, 3, -16, 9], [-9, -2, -37, 16], [2, -68, 2, -37]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 171
    T: [8, 4, 10]
    polarization: {a: 27, d: 73, b: [10, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[7, 0, -18, -24], [0, 7, 3, -3], [-1, -8, -1, 8], [1, -6, -6, -1]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
