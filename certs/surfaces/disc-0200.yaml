format: 1
kind: surfaces
discriminant: -200
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 50]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 93, P: [[1, -50, 18, 6], [1, 1, 0, 3], [3, 0, 2, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 50]
    polarization: {a: 2, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 89, P: [[1, 100, -32, 6], [-2, 1, -2, -6], [-3, 0, -2, -9], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 50], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 50]
    polarization: {a: 3, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[1, -50, 18, 6], [1, 1, 0, 3], [3, 0, 2, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 50, -17, 0], [1, 0, 0, 17], [3, 0, 0, 50], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 50]
    polarization: {a: 4, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[12, 0, 8, -39], [0, 12, 5, 3], [-1, 50, 20, 15], [-1, -1, -1, 3]]}
      - {ideal: complex, to: 4, P: [[1, -50, 13, 0], [-1, -1, 0, -13], [-4, 0, -1, -50], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 50]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[14, 50, 38, 21], [-1, 14, -1, 6], [-7, 50, -12, 21], [-1, -7, -3, -3]]}
      - {ideal: complex, to: 5, P: [[2, -50, 11, 0], [-1, -2, 0, -11], [-5, 0, -2, -50], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 50]
    polarization: {a: 5, d: 41, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[21, 0, 46, 57], [0, 21, -5, 6], [-1, 50, -14, 12], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 6, P: [[2, -100, 41, 0], [-2, -2, 0, -41], [-5, 0, -2, -100], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 50]
    polarization: {a: 6, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[5, 50, 22, 24], [-1, 5, -2, 3], [-6, 0, -16, 3], [0, -6, -1, -3]]}
      - {ideal: complex, to: 7, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 50]
    polarization: {a: 6, d: 35, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[2, 50, 16, -3], [-1, 2, 1, 3], [-3, 0, 2, 9], [0, -3, -1, 0]]}
      - {ideal: complex, to: 8, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 50]
    polarization: {a: 7, d: 30, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[13, -50, 6, -48], [1, 13, 6, 3], [2, 50, 20, 15], [-1, 2, -1, 3]]}
      - {ideal: complex, to: 9, P: [[3, -100, 30, 0], [-2, -3, 0, -30], [-7, 0, -3, -100], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 50]
    polarization: {a: 7, d: 65, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[21, 0, 46, 57], [0, 21, -5, 6], [-1, 50, -14, 12], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 10, P: [[2, -150, 65, 0], [-3, -2, 0, -65], [-7, 0, -2, -150], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 50]
    polarization: {a: 9, d: 89, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[21, 150, 86, -63], [-3, 21, 11, 18], [-7, 50, 26, 42], [-1, -7, -4, 3]]}
      - {ideal: complex, to: 11, P: [[0, 200, -89, 0], [4, 0, 0, 89], [9, 0, 0, 200], [0, -9, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 50]
    polarization: {a: 10, d: 46, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[15, 0, 22, -51], [0, 15, 7, 6], [-1, 50, 22, 24], [-1, -1, -2, 3]]}
      - {ideal: complex, to: 12, P: [[2, -100, 29, 0], [-2, -2, 0, -29], [-7, 0, -2, -100], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 50]
    polarization: {a: 17, d: 28, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[9, 0, 16, -3], [0, 9, 1, 3], [-1, 50, 4, 18], [-1, -1, -2, 0]]}
      - {ideal: complex, to: 13, P: [[1, -50, 10, 0], [-1, -1, 0, -10], [-5, 0, -1, -50], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 50]
    polarization: {a: 27, d: 313, b: [0, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 92, P: [[24, 450, 214, 213], [-9, 24, -17, 30], [-19, 50, -36, 63], [-1, -19, -9, -9]]}
      - {ideal: complex, to: 14, P: [[0, 550, -263, 0], [11, 0, 0, 263], [23, 0, 0, 550], [0, -23, 11, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [2, 0, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 0, 2, 16], [0, 3, -1, 1], [1, 25, -8, 11], [-1, 2, -1, -5]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [2, 0, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[11, 50, -1, 67], [-1, 11, -4, 1], [-2, 25, -9, 3], [-1, -4, 0, -6]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [2, 0, 25]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[10, -50, 31, 23], [1, 10, -2, 11], [1, 25, -7, 19], [-1, 2, -2, -4]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [2, 0, 25]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[6, 0, 5, -35], [0, 6, 2, 1], [-1, -25, -9, 3], [1, -2, 0, -6]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 0, 25]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[8, 50, -19, 73], [-1, 8, -4, -5], [-5, 25, -13, -29], [-1, -10, 4, -10]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 0, 25]
    polarization: {a: 7, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 50, 23, -41], [-1, 5, 2, 7], [2, -25, -11, -13], [1, 4, 2, -8]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 0, 25]
    polarization: {a: 7, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[9, 0, -1, 67], [0, 9, -4, 1], [-2, 25, -11, -13], [-1, -4, 2, -8]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 0, 25]
    polarization: {a: 9, d: 26, b: [2, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -50, 9, -3], [1, 1, 0, 3], [-3, 0, -1, -8], [0, -6, 1, -1]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 0, 25]
    polarization: {a: 9, d: 26, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 100, -41, 47], [-2, 1, -2, -13], [-6, 0, -5, -40], [0, -12, 5, -5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 0, 25]
    polarization: {a: 14, d: 46, b: [3, -5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -50, -6, -48], [1, 1, 3, -3], [-3, 0, -8, 11], [0, -6, -1, -5]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 0, 25]
    polarization: {a: 14, d: 46, b: [3, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 100, -41, 47], [-2, 1, -2, -13], [-6, 0, -5, -40], [0, -12, 5, -5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [3, -2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [3, -2, 17]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, -2, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -50, 24, 8], [1, 1, 0, 8], [-2, -2, 0, -17], [0, -6, 3, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [3, -2, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -50, 18, 6], [1, 1, 0, 6], [-3, -3, 0, -17], [0, -9, 3, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, -2, 17]
    polarization: {a: 4, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -50, -24, -8], [1, 1, 0, -8], [2, 2, 0, -17], [0, 6, 3, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, -2, 17]
    polarization: {a: 6, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[5, 50, 24, 8], [-1, 5, 0, 8], [-3, -3, -6, 13], [0, -9, -3, -6]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [3, -2, 17]
    polarization: {a: 7, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[5, 50, 18, 6], [-1, 5, 0, 6], [-4, -4, -6, 13], [0, -12, -3, -6]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [3, -2, 17]
    polarization: {a: 7, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 150, 66, 22], [-3, 3, 0, 22], [-7, -7, -6, 47], [0, -21, -9, -6]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, -2, 17]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[6, 150, 69, 23], [-3, 6, 0, 23], [-7, -7, -9, 45], [0, -21, -9, -9]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, -2, 17]
    polarization: {a: 12, d: 23, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 100, 33, 11], [-2, 1, 0, 11], [-6, -6, -3, 32], [0, -18, -6, -3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [3, -2, 17]
    polarization: {a: 18, d: 66, b: [9, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 47, P: [[6, 150, 69, 23], [-3, 6, 0, 23], [-7, -7, -9, 45], [0, -21, -9, -9]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[3, 0, 2, 25], [0, 3, -1, 1], [1, 16, -5, 11], [-1, 2, -1, -8]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 2, 17]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -50, 18, 0], [1, 1, 0, 9], [1, 16, -5, 11], [-1, 2, -1, -8]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 2, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[8, 50, -6, 75], [-1, 8, -3, -3], [-2, 19, -7, -5], [-1, -7, 1, -10]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 2, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 50, -10, 25], [-1, 2, -1, -5], [-3, 3, -2, -16], [0, -9, 2, -2]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 2, 17]
    polarization: {a: 4, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[8, 50, 22, -25], [-1, 8, 1, 11], [2, -19, -3, -24], [1, 7, 3, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 2, 17]
    polarization: {a: 6, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[4, -50, 26, 25], [1, 4, -1, 13], [-3, 3, -4, -32], [0, -9, 4, -4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 43
    T: [3, 2, 17]
    polarization: {a: 7, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 50, -22, 25], [-1, 2, -1, -11], [2, -19, 9, 21], [1, 7, -3, 12]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [3, 2, 17]
    polarization: {a: 7, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[14, 50, 18, -75], [-1, 14, 3, 9], [1, -35, -8, -13], [2, 5, 2, -11]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 2, 17]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[15, 0, 2, -125], [0, 15, 5, 1], [-2, -32, -11, 14], [2, -4, -1, -17]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [3, 2, 17]
    polarization: {a: 12, d: 23, b: [3, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -50, 6, 0], [1, 1, 0, 3], [-3, 3, -1, -8], [0, -9, 1, -1]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [3, 2, 17]
    polarization: {a: 18, d: 66, b: [9, -8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[15, 0, 2, -125], [0, 15, 5, 1], [-2, -32, -11, 14], [2, -4, -1, -17]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [5, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, 0, 5, 10], [0, 3, -1, 1], [1, 10, -2, 8], [-1, 5, -4, -2]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [5, 0, 10]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[1, -50, 20, -20], [1, 1, 2, 4], [-1, 20, -9, 6], [-2, -5, -3, -9]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [5, 0, 10]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -50, 10, -10], [1, 1, 1, 2], [1, 10, -1, 4], [-1, 5, -2, -1]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [5, 0, 10]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 0, 5, 10], [0, 3, -1, 1], [-1, -10, 2, -8], [1, -5, 4, 2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, 0, 10]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[1, -50, -20, -10], [1, 1, 1, -4], [2, 20, 9, -6], [-2, 10, 3, 9]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [5, 0, 10]
    polarization: {a: 6, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[12, 0, 5, 40], [0, 12, -4, 1], [-1, 20, -7, -2], [-2, -5, 1, -7]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [5, 0, 10]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, -50, -15, -30], [1, 1, 3, -3], [-1, 20, 4, 14], [-2, -5, -7, 4]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, 0, 10]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[4, -50, 25, -10], [1, 4, 1, 5], [-1, 20, -9, 6], [-2, -5, -3, -9]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[7, -50, 0, -30], [1, 7, 3, 0], [2, 20, 7, 2], [-2, 10, -1, 7]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, 0, 10]
    polarization: {a: 8, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -50, 25, -10], [1, 1, 1, 5], [-3, 0, -4, -14], [0, -15, 7, -4]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, 0, 10]
    polarization: {a: 8, d: 12, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[2, 50, 15, 0], [-1, 2, 0, 3], [-3, 0, -2, 8], [0, -15, -4, -2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, 0, 10]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[6, 0, 5, 10], [0, 6, -1, 1], [-1, -10, 1, -4], [1, -5, 2, 1]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, 0, 10]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[1, -50, 10, -10], [1, 1, 1, 2], [1, 10, -1, 4], [-1, 5, -2, -1]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 0, 10]
    polarization: {a: 9, d: 19, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[7, -50, 15, -30], [1, 7, 3, 3], [-3, 0, -8, 2], [0, -15, -1, -8]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 0, 10]
    polarization: {a: 9, d: 19, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[8, 50, 15, 30], [-1, 8, -3, 3], [-3, 0, -7, -2], [0, -15, 1, -7]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, 0, 10]
    polarization: {a: 11, d: 11, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[3, 0, 10, -10], [0, 3, 1, 2], [-1, -10, -7, -2], [1, -5, 1, -7]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, 0, 10]
    polarization: {a: 11, d: 11, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[1, -50, 20, 10], [1, 1, -1, 4], [2, 20, -9, 6], [-2, 10, -3, -9]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, 0, 10]
    polarization: {a: 14, d: 29, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[8, 50, 25, 20], [-1, 8, -2, 5], [-3, 0, -8, 2], [0, -15, -1, -8]]}
      - {ideal: complex, to: 65, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [6, -4, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, 9, -3, 3], [-1, 2, -1, -16]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [6, -4, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, -9, 3, -3], [1, -2, 1, 16]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [6, -4, 9]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, 9, -3, 3], [-1, 2, -1, -16]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [6, -4, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, 9, -3, 3], [-1, 2, -1, -16]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [6, -4, 9]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, -9, 3, -3], [1, -2, 1, 16]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [6, -4, 9]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -50, 9, 0], [1, 1, 0, 9], [0, 18, -3, 3], [-2, 4, -1, -16]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [6, -4, 9]
    polarization: {a: 5, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 0, 2, 50], [0, 3, -1, 2], [0, 9, -3, 3], [-1, 2, -1, -16]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 73
    T: [6, -4, 9]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[9, 0, 2, 200], [0, 9, -4, 2], [-3, -15, 6, -69], [1, -20, 9, 18]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [6, -4, 9]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -50, 9, 0], [1, 1, 0, 9], [0, 18, -3, 3], [-2, 4, -1, -16]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [6, -4, 9]
    polarization: {a: 10, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -50, 24, 0], [1, 1, 0, 24], [-3, 3, -3, -69], [-1, -16, 7, -32]]}
      - {ideal: complex, to: 89, P: [[0, 50, -16, 3], [1, 0, 1, 3], [-3, -3, -2, -9], [-1, 16, -6, -2]]}
    field_of_moduli: {degree: 3}
  - id: 76
    T: [6, -4, 9]
    polarization: {a: 10, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -50, 9, 0], [1, 1, 0, 9], [0, 18, -3, 3], [-2, 4, -1, -16]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [6, -4, 9]
    polarization: {a: 10, d: 21, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[11, -100, 46, 250], [2, 11, -5, 46], [3, 33, -15, 69], [-3, 24, -11, -68]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [6, -4, 9]
    polarization: {a: 15, d: 30, b: [8, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[17, 50, -23, 400], [-1, 17, -8, -23], [-6, 6, -3, -141], [-2, -32, 15, -48]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [6, -4, 9]
    polarization: {a: 20, d: 21, b: [-1, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 50, 3, 0], [-1, 2, 0, 3], [3, -3, 0, -9], [1, 16, 1, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [6, 4, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 0, 6, -2], [0, 3, 0, 1], [1, -2, 3, -2], [0, 6, 0, 3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [6, 4, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[1, -50, 24, -8], [1, 1, 0, 4], [2, -4, 3, 7], [0, 12, -6, 3]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [6, 4, 9]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[1, -50, 6, -27], [1, 1, 3, 0], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [6, 4, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [6, 4, 9]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [6, 4, 9]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [6, 4, 9]
    polarization: {a: 5, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[1, -50, 24, -8], [1, 1, 0, 4], [-2, 4, -3, -7], [0, -12, 6, -3]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [6, 4, 9]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [6, 4, 9]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [6, 4, 9]
    polarization: {a: 10, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 75, P: [[2, -100, -30, -15], [2, 2, 3, -6], [6, 15, 12, -17], [-3, 30, 6, 12]]}
      - {ideal: complex, to: 75, P: [[0, 50, 16, 3], [1, 0, 1, -3], [3, -3, 2, -9], [-1, -16, -6, 2]]}
    field_of_moduli: {degree: 3}
  - id: 90
    T: [6, 4, 9]
    polarization: {a: 10, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[3, 0, 6, -2], [0, 3, 0, 1], [-1, 2, -3, 2], [0, -6, 0, -3]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [6, 4, 9]
    polarization: {a: 10, d: 21, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, -50, -24, 8], [1, 1, 0, -4], [-2, 4, 3, 7], [0, -12, -6, 3]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [6, 4, 9]
    polarization: {a: 15, d: 30, b: [8, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 79, P: [[6, -150, -54, -7], [3, 6, 3, -10], [-4, 35, 12, 10], [-3, -30, -12, 12]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [6, 4, 9]
    polarization: {a: 20, d: 21, b: [-1, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 78, P: [[4, -200, 78, -101], [4, 4, 9, 10], [12, 3, 30, 25], [-3, 66, -30, 30]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
