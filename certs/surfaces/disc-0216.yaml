format: 1
kind: surfaces
discriminant: -216
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 0, 54]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 117, P: [[1, -54, 22, -6], [1, 1, 2, 4], [5, 0, 13, 21], [0, 5, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 54]
    polarization: {a: 2, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 113, P: [[2, 162, 39, 63], [-3, 2, -6, 3], [-5, 0, -11, 3], [0, -5, -1, -2]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 54], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 54]
    polarization: {a: 4, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[15, 0, 7, -51], [0, 15, 7, 4], [-1, 54, 24, 18], [-1, -1, -1, 3]]}
      - {ideal: complex, to: 3, P: [[1, -54, 14, 0], [-1, -1, 0, -14], [-4, 0, -1, -54], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 54]
    polarization: {a: 5, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[1, -54, 22, -6], [1, 1, 2, 4], [5, 0, 13, 21], [0, 5, -2, 1]]}
      - {ideal: complex, to: 4, P: [[0, 54, -11, 0], [1, 0, 0, 11], [5, 0, 0, 54], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 54]
    polarization: {a: 7, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[15, 0, 26, 42], [0, 15, -4, 2], [-2, 108, -33, 9], [-2, -2, -3, -6]]}
      - {ideal: complex, to: 5, P: [[1, -54, 8, 0], [-1, -1, 0, -8], [-7, 0, -1, -54], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 54]
    polarization: {a: 7, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[15, 0, 7, -51], [0, 15, 7, 4], [-1, 54, 24, 18], [-1, -1, -1, 3]]}
      - {ideal: complex, to: 6, P: [[0, 108, -31, 0], [2, 0, 0, 31], [7, 0, 0, 108], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 54]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[9, 54, 46, 12], [-1, 9, 1, 7], [-11, 54, -7, 51], [-1, -11, -7, -4]]}
      - {ideal: complex, to: 7, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 54]
    polarization: {a: 8, d: 61, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[21, 216, 23, 141], [-4, 21, -17, -4], [-11, 54, -46, -12], [-1, -11, -1, -7]]}
      - {ideal: complex, to: 8, P: [[1, -162, 61, 0], [-3, -1, 0, -61], [-8, 0, -1, -162], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 54]
    polarization: {a: 8, d: 62, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[20, 0, 57, 9], [0, 20, 2, 9], [-1, 54, 2, 24], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 9, P: [[1, -54, 18, 0], [-1, -1, 0, -18], [-3, 0, -1, -54], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 54]
    polarization: {a: 10, d: 89, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[3, 108, 26, 42], [-2, 3, -4, 2], [-5, 0, -11, 3], [0, -5, -1, -2]]}
      - {ideal: complex, to: 10, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 54]
    polarization: {a: 14, d: 19, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[8, 108, 59, 33], [-2, 8, -1, 8], [-15, 0, -31, 33], [0, -15, -6, -7]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 54]
    polarization: {a: 29, d: 365, b: [0, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 116, P: [[25, 540, -28, 204], [-10, 25, -28, -16], [-21, 54, -59, -33], [-1, -21, 1, -8]]}
      - {ideal: complex, to: 12, P: [[0, 648, -311, 0], [12, 0, 0, 311], [25, 0, 0, 648], [0, -25, 12, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[5, 0, 3, 21], [0, 5, -2, 1], [2, 27, -11, 13], [-1, 4, -2, -4]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [2, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[11, -54, 8, -34], [1, 11, 3, 1], [2, 27, 7, 4], [-1, 4, -1, 3]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [2, 0, 27]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[14, 54, 39, 3], [-1, 14, -1, 8], [-3, 27, -4, 17], [-1, -6, -3, -1]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [2, 0, 27]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[10, 0, 17, 29], [0, 10, -3, 4], [-2, -27, 4, -17], [1, -4, 3, 1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 0, 27]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[6, -54, 25, -5], [1, 6, 0, 5], [2, 27, -4, 17], [-1, 4, -3, -1]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -54, -14, -8], [1, 1, 1, -3], [5, 0, 4, -17], [0, 10, 3, 1]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [2, 0, 27]
    polarization: {a: 4, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[6, -54, 25, -5], [1, 6, 0, 5], [2, 27, -4, 17], [-1, 4, -3, -1]]}
      - {ideal: complex, to: 19, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 20
    T: [2, 0, 27]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -54, -14, -8], [1, 1, 1, -3], [-5, 0, -4, 17], [0, -10, -3, -1]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 0, 27]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 108, -44, 52], [-2, 3, -4, -8], [-10, 0, -13, -46], [0, -20, 9, -7]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 0, 27]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 0, -3, -21], [0, 5, 2, -1], [-2, -27, -11, 13], [1, -4, -2, -4]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 0, 27]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[5, 0, 3, 21], [0, 5, -2, 1], [-3, 27, -14, -8], [-1, -6, 2, -6]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 0, 27]
    polarization: {a: 7, d: 36, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[4, 324, -129, 177], [-6, 4, -14, -23], [13, -27, 38, 41], [1, 26, -9, 17]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 0, 27]
    polarization: {a: 7, d: 36, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[14, 54, 31, 37], [-1, 14, -4, 7], [-3, 27, -11, 13], [-1, -6, -2, -4]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 0, 27]
    polarization: {a: 12, d: 57, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[33, 108, 2, 194], [-2, 33, -18, 4], [4, -81, 43, -14], [3, 8, 1, 17]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 0, 27]
    polarization: {a: 12, d: 57, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[11, -54, 8, -34], [1, 11, 3, 1], [2, 27, 7, 4], [-1, 4, -1, 3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[5, 0, 6, -18], [0, 5, 1, 2], [2, -18, -1, -12], [1, 6, 2, -1]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [3, 0, 18]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -54, -9, -18], [1, 1, 1, -3], [1, 36, 8, 6], [-2, 3, -1, 8]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 0, 18]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, -108, 51, -18], [2, 2, 1, 17], [3, 18, -5, 30], [-1, 9, -5, -5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 18], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 0, 18]
    polarization: {a: 4, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[7, -108, 54, 18], [2, 7, -1, 18], [3, 18, -5, 30], [-1, 9, -5, -5]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 18], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 0, 18]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[7, -108, 63, 36], [2, 7, -2, 21], [-5, 0, -4, -48], [0, -15, 8, -4]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 0, 18]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[8, 108, 57, -36], [-2, 8, 2, 19], [-5, 0, -4, 42], [0, -15, -7, -4]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, 0, 18]
    polarization: {a: 7, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[11, -54, 36, 72], [1, 11, -4, 12], [-3, -18, 5, -30], [1, -9, 5, 5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, 0, 18]
    polarization: {a: 7, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[16, -54, 3, -144], [1, 16, 8, 1], [1, 36, 16, 12], [-2, 3, -2, 16]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 0, 18]
    polarization: {a: 10, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 43, P: [[2, -108, -27, -54], [2, 2, 3, -9], [-7, 18, -4, 42], [-1, -21, -7, -4]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 0, 18]
    polarization: {a: 10, d: 10, b: [3, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -54, -3, -36], [1, 1, 2, -1], [3, 18, 8, 6], [-1, 9, -1, 8]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 0, 18]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[14, 54, -21, 108], [-1, 14, -6, -7], [1, -54, 23, 6], [3, 3, -1, 23]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 0, 18]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -54, 6, -18], [1, 1, 1, 2], [3, 18, 1, 12], [-1, 9, -2, 1]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 0, 18]
    polarization: {a: 11, d: 11, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[5, 0, 6, -18], [0, 5, 1, 2], [-3, -18, -7, 6], [1, -9, -1, -7]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 0, 18]
    polarization: {a: 11, d: 11, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 0, 6, -18], [0, 5, 1, 2], [-2, 18, 1, 12], [-1, -6, -2, 1]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[7, 162, -39, 72], [-3, 7, -4, -13], [-7, 18, -10, -30], [-1, -21, 5, -10]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [3, 0, 18]
    polarization: {a: 14, d: 26, b: [5, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 45, P: [[2, -108, 33, -54], [2, 2, 3, 11], [-7, 18, -17, -24], [-1, -21, 4, -17]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [3, 0, 18]
    polarization: {a: 14, d: 26, b: [5, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -54, 6, -18], [1, 1, 1, 2], [3, 18, 1, 12], [-1, 9, -2, 1]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 0, 18]
    polarization: {a: 22, d: 46, b: [11, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 44, P: [[16, -54, 27, 54], [1, 16, -3, 9], [-1, 54, -14, 12], [-3, -3, -2, -14]]}
      - {ideal: complex, to: 45, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [5, -2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [5, -2, 11]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [5, -2, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[1, -54, 25, 5], [1, 1, 0, 5], [-2, -2, 0, -11], [0, -10, 5, 0]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [5, -2, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[1, -54, 20, 4], [1, 1, 0, 4], [-3, -3, 0, -11], [0, -15, 5, 0]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [5, -2, 11]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[4, 54, 25, 5], [-1, 4, 0, 5], [-3, -3, -5, 9], [0, -15, -5, -5]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [5, -2, 11]
    polarization: {a: 4, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 54, 35, 7], [-1, 9, 0, 7], [-4, -4, -10, 7], [0, -20, -5, -10]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, -2, 11]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 53
    T: [5, -2, 11]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[7, -108, 45, 9], [2, 7, 0, 9], [-6, -6, -5, -24], [0, -30, 10, -5]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 54
    T: [5, -2, 11]
    polarization: {a: 6, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[13, 108, 65, 13], [-2, 13, 0, 13], [-6, -6, -15, 16], [0, -30, -10, -15]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, -2, 11]
    polarization: {a: 6, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 108, 55, 11], [-2, 3, 0, 11], [-4, -4, -5, 20], [0, -20, -10, -5]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, -2, 11]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 57
    T: [5, -2, 11]
    polarization: {a: 9, d: 22, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[11, 216, 110, 22], [-4, 11, 0, 22], [-9, -9, -15, 38], [0, -45, -20, -15]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, -2, 11]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 108, 55, 11], [-2, 8, 0, 11], [-5, -5, -10, 18], [0, -25, -10, -10]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -2, 11]
    polarization: {a: 12, d: 23, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[1, -54, -25, -5], [1, 1, 0, -5], [2, 2, 0, -11], [0, 10, 5, 0]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 60
    T: [5, -2, 11]
    polarization: {a: 12, d: 33, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[21, 216, 130, 26], [-4, 21, 0, 26], [-10, -10, -25, 34], [0, -50, -20, -25]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[5, 0, 2, -54], [0, 5, 2, 1], [2, -13, -5, -25], [1, 11, 5, -10]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 2, 11]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -54, -24, -27], [1, 1, 1, -12], [1, 21, 10, -5], [-2, 3, 0, 25]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, 2, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 54, -6, 27], [-1, 4, -1, -3], [-2, 13, -3, -4], [-1, -11, 1, -7]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, 2, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -54, 10, 0], [1, 1, 0, 5], [3, 8, -1, 17], [-1, 14, -3, -4]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, 2, 11]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -54, 16, -27], [1, 1, 1, 8], [-2, 13, -6, -8], [-1, -11, 2, -14]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [5, 2, 11]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -54, -14, -27], [1, 1, 1, -7], [-2, 13, 2, 21], [-1, -11, -4, 3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, 2, 11]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 0, 2, 81], [0, 5, -3, 1], [-2, 13, -8, -29], [-1, -11, 6, -17]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 68
    T: [5, 2, 11]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -54, 10, 0], [1, 1, 0, 5], [3, 8, -1, 17], [-1, 14, -3, -4]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 69
    T: [5, 2, 11]
    polarization: {a: 6, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -54, 16, -27], [1, 1, 1, 8], [-2, 13, -6, -8], [-1, -11, 2, -14]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, 2, 11]
    polarization: {a: 6, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[10, 0, 6, -27], [0, 10, 1, 3], [-1, -21, -3, -4], [2, -3, 1, -7]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, 2, 11]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -54, 26, -27], [1, 1, 1, 13], [1, 21, -8, 26], [-2, 3, -4, -22]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 72
    T: [5, 2, 11]
    polarization: {a: 9, d: 22, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[17, -108, -16, -108], [2, 17, 4, -8], [-6, -16, -5, 30], [2, -28, -5, -15]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, 2, 11]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 216, -92, 54], [-4, 1, -2, -46], [6, -39, 19, 62], [3, 33, -13, 41]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, 2, 11]
    polarization: {a: 12, d: 23, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 54, 6, -27], [-1, 4, 1, 3], [2, -13, -3, -4], [1, 11, 1, -7]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [5, 2, 11]
    polarization: {a: 12, d: 33, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[20, 0, 16, 243], [0, 20, -9, 8], [-4, -29, 10, -60], [3, -17, 10, 30]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [6, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[5, 0, 12, -18], [0, 5, 2, 2], [1, -9, -1, -6], [1, 6, 4, -1]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [6, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[4, 54, 24, 9], [-1, 4, -1, 4], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [6, 0, 9]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [6, 0, 9]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -54, 12, -18], [1, 1, 2, 2], [-2, 18, -7, 3], [-2, -12, -2, -7]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [6, 0, 9]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 0, 12, 27], [0, 5, -3, 2], [-1, 9, -8, -3], [-1, -6, 2, -8]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [6, 0, 9]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[2, -108, 36, -9], [2, 2, 1, 6], [0, 45, -14, 6], [-5, 0, -4, -14]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [6, 0, 9]
    polarization: {a: 7, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[1, -54, -18, -18], [1, 1, 2, -3], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [6, 0, 9]
    polarization: {a: 7, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[5, 0, 12, 27], [0, 5, -3, 2], [-1, 9, -8, -3], [-1, -6, 2, -8]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [6, 0, 9]
    polarization: {a: 8, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[1, -54, 12, -18], [1, 1, 2, 2], [-2, 18, -7, 3], [-2, -12, -2, -7]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [6, 0, 9]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[7, -108, 30, -45], [2, 7, 5, 5], [0, 45, -4, 21], [-5, 0, -14, -4]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [6, 0, 9]
    polarization: {a: 8, d: 11, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[11, -54, 36, 36], [1, 11, -4, 6], [-3, -18, 5, -15], [2, -18, 10, 5]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [6, 0, 9]
    polarization: {a: 8, d: 11, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[5, 0, 18, 18], [0, 5, -2, 3], [-1, 9, -7, 3], [-1, -6, -2, -7]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [6, 0, 9]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[1, -54, -18, -18], [1, 1, 2, -3], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [6, 0, 9]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [6, 0, 9]
    polarization: {a: 10, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[11, -54, 24, -36], [1, 11, 4, 4], [-3, 27, -5, 15], [-3, -18, -10, -5]]}
      - {ideal: complex, to: 90, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [6, 0, 9]
    polarization: {a: 10, d: 25, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[7, -108, 54, 9], [2, 7, -1, 9], [3, 18, -5, 15], [-2, 18, -10, -5]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [6, 0, 9]
    polarization: {a: 13, d: 13, b: [2, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -108, 0, -45], [2, 2, 5, 0], [-6, 9, -14, 6], [-1, -36, -4, -14]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [6, 0, 9]
    polarization: {a: 13, d: 13, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[5, 0, 18, 18], [0, 5, -2, 3], [-1, 9, -7, 3], [-1, -6, -2, -7]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [7, -6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 3, 108], [0, 5, -2, 3], [2, -3, 2, 42], [1, 11, -4, 26]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [7, -6, 9]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 3, 108], [0, 5, -2, 3], [-2, 3, -2, -42], [-1, -11, 4, -26]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [7, -6, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -54, 10, 0], [1, 1, 0, 10], [-2, 3, -1, -21], [-1, -11, 2, -13]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [7, -6, 9]
    polarization: {a: 4, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[4, 54, -11, 54], [-1, 4, -1, -11], [-2, 3, -1, -21], [-1, -11, 2, -13]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 98
    T: [7, -6, 9]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[6, -54, 23, 108], [1, 6, -2, 23], [-2, 3, -2, -42], [-1, -11, 4, -26]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [7, -6, 9]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -54, 10, 0], [1, 1, 0, 10], [-2, 3, -1, -21], [-1, -11, 2, -13]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [7, -6, 9]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, -162, 26, -54], [3, 3, 1, 26], [4, 39, -4, 51], [-3, 37, -7, -7]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [7, -6, 9]
    polarization: {a: 8, d: 8, b: [3, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -54, 25, 0], [1, 1, 0, 25], [1, 21, -9, 36], [-2, 13, -7, -42]]}
      - {ideal: complex, to: 113, P: [[0, 54, 13, 21], [1, 0, 2, -1], [1, -21, -3, -9], [-2, -13, -7, -3]]}
    field_of_moduli: {degree: 3}
  - id: 102
    T: [7, -6, 9]
    polarization: {a: 8, d: 17, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[6, -54, 13, 108], [1, 6, -2, 13], [1, 21, -6, 9], [-2, 13, -3, -33]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [7, -6, 9]
    polarization: {a: 10, d: 20, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[16, -54, 13, 108], [1, 16, -2, 13], [-3, 27, -5, -15], [-4, -9, 0, -35]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [7, -6, 9]
    polarization: {a: 16, d: 17, b: [5, -2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[4, -216, 103, 108], [4, 4, -2, 103], [-8, 57, -27, -207], [-9, -29, 14, -231]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [7, -6, 9]
    polarization: {a: 16, d: 31, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -54, 10, 0], [1, 1, 0, 10], [-2, 3, -1, -21], [-1, -11, 2, -13]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [7, 6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[5, 0, 8, 12], [0, 5, -2, 2], [1, 6, -1, 6], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [7, 6, 9]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[1, -54, 27, -27], [1, 1, 2, 3], [1, 6, -1, 6], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [7, 6, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[1, -54, 31, -21], [1, 1, 1, 4], [1, 6, -1, 6], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [7, 6, 9]
    polarization: {a: 4, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[5, 0, 8, 12], [0, 5, -2, 2], [-1, -6, 1, -6], [1, -4, 4, 1]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [7, 6, 9]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[1, -54, -12, -18], [1, 1, 3, -3], [2, 12, 8, -3], [-2, 8, -3, 8]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [7, 6, 9]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[1, -54, -12, -18], [1, 1, 3, -3], [2, 12, 8, -3], [-2, 8, -3, 8]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [7, 6, 9]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[5, 0, 8, 12], [0, 5, -2, 2], [-1, -6, 1, -6], [1, -4, 4, 1]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [7, 6, 9]
    polarization: {a: 8, d: 8, b: [3, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 0, 4, 6], [0, 5, -1, 1], [-2, -12, 1, -6], [2, -8, 4, 1]]}
      - {ideal: complex, to: 101, P: [[0, 54, -13, 21], [1, 0, 2, 1], [-1, -21, 3, -9], [-2, 13, -7, 3]]}
    field_of_moduli: {degree: 3}
  - id: 114
    T: [7, 6, 9]
    polarization: {a: 8, d: 17, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[5, 0, -8, -12], [0, 5, 2, -2], [-1, -6, -1, 6], [1, -4, -4, -1]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, 6, 9]
    polarization: {a: 10, d: 20, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[5, 0, 8, 12], [0, 5, -2, 2], [-1, -6, 1, -6], [1, -4, 4, 1]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [7, 6, 9]
    polarization: {a: 16, d: 17, b: [5, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 105, P: [[1, -54, -12, -18], [1, 1, 3, -3], [2, 12, 8, -3], [-2, 8, -3, 8]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [7, 6, 9]
    polarization: {a: 16, d: 31, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 104, P: [[1, -54, -12, -18], [1, 1, 3, -3], [2, 12, 8, -3], [-2, 8, -3, 8]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
