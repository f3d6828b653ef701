format: 1
kind: surfaces
discriminant: -204
ideals:
  - {id: 1, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 0, 51]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -51, -6, -27], [1, 2, 2, -1], [5, 0, 7, -11], [0, 5, 1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 51]
    polarization: {a: 2, d: 26, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 102, -41, 28], [-2, 1, -3, -11], [-5, 0, -6, -27], [0, -5, 2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 51, -25, 0], [1, 0, 0, 25], [2, 0, 0, 51], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 51]
    polarization: {a: 4, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[2, -51, -6, -27], [1, 2, 2, -1], [5, 0, 7, -11], [0, 5, 1, 2]]}
      - {ideal: complex, to: 3, P: [[0, 51, -13, 0], [1, 0, 0, 13], [4, 0, 0, 51], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 51]
    polarization: {a: 4, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 51, 13, 16], [-1, 3, -1, 3], [-5, 0, -7, 11], [0, -5, -1, -2]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 51]
    polarization: {a: 5, d: 41, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 102, -41, 28], [-2, 1, -3, -11], [-5, 0, -6, -27], [0, -5, 2, -1]]}
      - {ideal: complex, to: 5, P: [[0, 102, -41, 0], [2, 0, 0, 41], [5, 0, 0, 102], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 51]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[15, 0, 26, 32], [0, 15, -2, 6], [-4, 102, -21, 33], [-2, -4, -3, -6]]}
      - {ideal: complex, to: 6, P: [[2, -51, 8, 0], [-1, -2, 0, -8], [-7, 0, -2, -51], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 51]
    polarization: {a: 7, d: 67, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 102, -41, 28], [-2, 1, -3, -11], [-5, 0, -6, -27], [0, -5, 2, -1]]}
      - {ideal: complex, to: 7, P: [[3, -153, 67, 0], [-3, -3, 0, -67], [-7, 0, -3, -153], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 51]
    polarization: {a: 8, d: 58, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 102, 45, 75], [-2, 1, -5, 10], [-5, 0, -14, 22], [0, -5, -2, -4]]}
      - {ideal: complex, to: 8, P: [[1, -51, 17, 0], [-1, -1, 0, -17], [-3, 0, -1, -51], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 51]
    polarization: {a: 10, d: 23, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[3, 51, 13, 16], [-1, 3, -1, 3], [-5, 0, -7, 11], [0, -5, -1, -2]]}
      - {ideal: complex, to: 9, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 51]
    polarization: {a: 10, d: 46, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 62, P: [[29, -102, 42, -66], [2, 29, 6, 12], [6, 102, 19, 43], [-2, 6, -3, 4]]}
      - {ideal: complex, to: 10, P: [[0, 102, -29, 0], [2, 0, 0, 29], [7, 0, 0, 102], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 51]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[9, -102, -31, -97], [2, 9, 7, -6], [8, 51, 34, -17], [-1, 8, 2, 9]]}
      - {ideal: complex, to: 11, P: [[2, -102, 23, 0], [-2, -2, 0, -23], [-9, 0, -2, -102], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 51]
    polarization: {a: 20, d: 125, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 64, P: [[1, 102, 60, 15], [-2, 1, 0, 15], [-5, 0, -1, 38], [0, -5, -3, -1]]}
      - {ideal: complex, to: 12, P: [[0, 255, -91, 0], [5, 0, 0, 91], [14, 0, 0, 255], [0, -14, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, 2, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 0, 3, 27], [0, 5, -1, 1], [2, 24, -3, 13], [-1, 3, -1, -4]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [2, 2, 26]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[8, 51, 21, -66], [-1, 8, 3, 12], [3, -29, -11, -39], [1, 7, 3, -8]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [2, 2, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[8, 51, 21, -66], [-1, 8, 3, 12], [-3, 29, 11, 39], [-1, -7, -3, 8]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [2, 2, 26]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[22, -51, 27, 243], [1, 22, -9, 9], [-4, -48, 19, -39], [2, -6, 3, 22]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 2, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 102, 30, 15], [-2, 1, 0, 15], [-5, 5, 1, 39], [0, -10, -3, -2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 2, 26]
    polarization: {a: 7, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[22, -51, 27, 243], [1, 22, -9, 9], [-4, -48, 19, -39], [2, -6, 3, 22]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 2, 26]
    polarization: {a: 7, d: 33, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 102, -30, -15], [-2, 1, 0, -15], [-5, 5, -1, -39], [0, -10, 3, 2]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 2, 26]
    polarization: {a: 11, d: 11, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[5, 0, 3, 27], [0, 5, -1, 1], [-2, -24, 3, -13], [1, -3, 1, 4]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 2, 26]
    polarization: {a: 11, d: 11, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[8, 51, -18, 93], [-1, 8, -4, -11], [-8, 34, -19, -91], [-1, -17, 7, -12]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 26]
    polarization: {a: 13, d: 37, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[29, -102, -32, -373], [2, 29, 14, -9], [3, 101, 47, 13], [-4, 2, -1, 46]]}
      - {ideal: complex, to: 22, P: [[2, -51, 18, 9], [-1, -2, 0, -9], [-3, -3, -1, -27], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 26]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[7, 204, 33, 42], [-4, 7, -1, 16], [8, -34, -1, -39], [1, 17, 3, 2]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[48, 51, 25, 395], [-1, 48, -15, 5], [-2, 106, -33, 13], [-4, -8, -1, -34]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [3, 0, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[5, 0, 7, -13], [0, 5, 1, 1], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [3, 0, 17]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 80, P: [[2, -51, -11, -16], [1, 2, 2, -3], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [3, 0, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[6, 102, -53, 62], [-2, 6, -4, -9], [-4, 17, -11, -16], [-1, -12, 6, -9]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [3, 0, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 0, 7, -13], [0, 5, 1, 1], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [3, 0, 17]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 0, 17]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 51, -3, 42], [-1, 8, -4, 1], [-4, 17, -12, -2], [-1, -12, 2, -8]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 0, 17]
    polarization: {a: 4, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[11, 102, -49, 91], [-2, 11, -7, -7], [-4, 17, -11, -16], [-1, -12, 6, -9]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [3, 0, 17]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 0, 17]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[10, 0, 4, 29], [0, 10, -3, 2], [-3, 34, -12, -2], [-2, -9, 2, -8]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [3, 0, 17]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 51, -3, 42], [-1, 8, -4, 1], [-4, 17, -12, -2], [-1, -12, 2, -8]]}
      - {ideal: complex, to: 34, P: [[2, -51, 18, 0], [-1, -2, 0, -6], [-3, 0, -2, -17], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [3, 0, 17]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 0, 17]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[4, -102, 32, -23], [2, 4, 1, 6], [7, 34, -2, 28], [-2, 21, -8, 2]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 0, 17]
    polarization: {a: 8, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[5, 0, 3, -42], [0, 5, 4, -1], [-1, -17, -13, 12], [1, -3, -2, -7]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 0, 17]
    polarization: {a: 8, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[1, 102, -39, 36], [-2, 1, -2, -7], [-6, -17, 2, -28], [1, -18, 8, -2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 0, 17]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 0, 17]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[4, -102, 32, -23], [2, 4, 1, 6], [7, 34, -2, 28], [-2, 21, -8, 2]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, -2, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 3, 51], [0, 5, -1, 3], [2, -11, 3, 16], [1, 7, -1, 13]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, -2, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 51, -22, 51], [-1, 3, -1, -22], [2, -11, 4, 43], [1, 7, -3, 19]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -2, 13]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 102, -37, 51], [-2, 1, -1, -37], [-3, -16, 5, -60], [1, -13, 5, 15]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -2, 13]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[2, -51, 15, 0], [1, 2, 0, 15], [3, 16, -3, 49], [-1, 13, -4, -8]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -2, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[8, 51, -18, 204], [-1, 8, -4, -18], [1, -38, 17, 4], [3, 1, 1, 67]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -2, 13]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, -51, 10, 0], [1, 2, 0, 10], [-2, 11, -3, -16], [-1, -7, 1, -13]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, -2, 13]
    polarization: {a: 7, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 3, 51], [0, 5, -1, 3], [-2, 11, -3, -16], [-1, -7, 1, -13]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, -2, 13]
    polarization: {a: 8, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, 51, -22, 51], [-1, 3, -1, -22], [2, -11, 4, 43], [1, 7, -3, 19]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, -2, 13]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 0, 3, 51], [0, 5, -1, 3], [-2, 11, -3, -16], [-1, -7, 1, -13]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, -2, 13]
    polarization: {a: 14, d: 14, b: [7, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 102, -30, 0], [-2, 1, 0, -30], [-2, -54, 16, -23], [4, -12, 3, 61]]}
      - {ideal: complex, to: 62, P: [[0, 51, 2, 26], [1, 0, 2, 0], [0, -26, -1, -13], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, -2, 13]
    polarization: {a: 16, d: 17, b: [7, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 51, 5, 0], [-1, 3, 0, 5], [-3, -16, -2, 11], [1, -13, -1, -7]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, -2, 13]
    polarization: {a: 17, d: 49, b: [4, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[8, 51, -21, 153], [-1, 8, -3, -21], [-2, 11, -4, -43], [-1, -7, 3, -19]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, 2, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[5, 0, 6, 24], [0, 5, -2, 2], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, 2, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[5, 0, 6, 24], [0, 5, -2, 2], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, 2, 13]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, 2, 13]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, 2, 13]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 51, 23, 7], [-1, 8, -1, 6], [-4, 17, -6, 16], [-1, -17, -4, -6]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, 2, 13]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[10, 0, 11, -41], [0, 10, 3, 2], [-4, 17, 1, 19], [-1, -17, -6, 1]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, 2, 13]
    polarization: {a: 7, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[5, 0, -6, -24], [0, 5, 2, -2], [-1, -12, -3, 8], [1, -3, -2, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 2, 13]
    polarization: {a: 8, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[6, -153, 25, -70], [3, 6, 5, 5], [7, 19, 11, 14], [-2, 26, -6, 11]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 2, 13]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 2, 13]
    polarization: {a: 14, d: 14, b: [7, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 102, 43, 2], [-2, 1, -1, 11], [1, -53, -21, -9], [4, 8, 6, -21]]}
      - {ideal: complex, to: 50, P: [[0, 51, -2, 26], [1, 0, 2, 0], [0, -26, 1, -13], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, 2, 13]
    polarization: {a: 16, d: 17, b: [7, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 52, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 2, 13]
    polarization: {a: 17, d: 49, b: [4, -8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, -4, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, -4, 11]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, -4, -5, -4], [0, -10, 0, -5]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, -4, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[2, -51, 25, 10], [1, 2, 0, 5], [-2, -4, 0, -11], [0, -10, 5, 0]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, -4, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[2, -51, 20, 8], [1, 2, 0, 4], [-3, -6, 0, -11], [0, -15, 5, 0]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, -4, 11]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[7, -51, 35, 14], [1, 7, 0, 7], [-3, -6, -5, -15], [0, -15, 5, -5]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [5, -4, 11]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[8, 51, 30, 12], [-1, 8, 0, 6], [-4, -8, -10, 3], [0, -20, -5, -10]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 71
    T: [5, -4, 11]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[12, -51, 40, 16], [1, 12, 0, 8], [-5, -10, -10, -19], [0, -25, 5, -10]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 72
    T: [5, -4, 11]
    polarization: {a: 6, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[1, 102, 35, 14], [-2, 1, 0, 7], [-6, -12, -5, 18], [0, -30, -10, -5]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -4, 11]
    polarization: {a: 6, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[11, 102, 55, 22], [-2, 11, 0, 11], [-6, -12, -15, 10], [0, -30, -10, -15]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -4, 11]
    polarization: {a: 6, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[1, 102, 50, 20], [-2, 1, 0, 10], [-4, -8, -5, 18], [0, -20, -10, -5]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [5, -4, 11]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -4, 11]
    polarization: {a: 8, d: 12, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[1, 102, 40, 16], [-2, 1, 0, 8], [-5, -10, -5, 18], [0, -25, -10, -5]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -4, 11]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 78
    T: [5, -4, 11]
    polarization: {a: 9, d: 29, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[1, 102, 50, 20], [-2, 1, 0, 10], [-4, -8, -5, 18], [0, -20, -10, -5]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 79
    T: [5, -4, 11]
    polarization: {a: 11, d: 12, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[11, 102, 40, 16], [-2, 11, 0, 8], [-8, -16, -15, 10], [0, -40, -10, -15]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -4, 11]
    polarization: {a: 12, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 96, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 81
    T: [5, 4, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[5, 0, 3, 17], [0, 5, -1, 1], [1, -13, 4, 1], [1, 7, -1, 6]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 4, 11]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -51, 15, 0], [1, 2, 0, 5], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 4, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 4, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 4, 11]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [5, 4, 11]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, -51, 15, 0], [1, 2, 0, 5], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [5, 4, 11]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 88
    T: [5, 4, 11]
    polarization: {a: 6, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[10, 0, 9, -34], [0, 10, 2, 3], [-2, -29, -8, -2], [3, -4, 2, -12]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 4, 11]
    polarization: {a: 6, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[10, 0, 6, -51], [0, 10, 3, 2], [-3, -16, -7, 12], [2, -11, -2, -13]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 4, 11]
    polarization: {a: 6, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[12, -51, 30, 85], [1, 12, -5, 10], [-3, -16, 6, -26], [2, -11, 6, 14]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [5, 4, 11]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[4, -102, -21, -34], [2, 4, 2, -7], [-6, 23, 2, 28], [-1, -32, -8, -2]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 4, 11]
    polarization: {a: 8, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[4, -102, -24, -51], [2, 4, 3, -8], [-5, 10, -2, 27], [0, -25, -7, -8]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 4, 11]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 94
    T: [5, 4, 11]
    polarization: {a: 9, d: 29, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[12, -51, 21, 119], [1, 12, -7, 7], [-3, -16, 10, -25], [2, -11, 5, 20]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 95
    T: [5, 4, 11]
    polarization: {a: 11, d: 12, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[4, -102, -21, -34], [2, 4, 2, -7], [-6, 23, 2, 28], [-1, -32, -8, -2]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 4, 11]
    polarization: {a: 12, d: 12, b: [2, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -51, -3, -17], [1, 2, 1, -1], [3, 16, 4, 1], [-2, 11, -1, 6]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 97
    T: [6, 6, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 0, 6, 20], [0, 5, -2, 0], [1, 7, -2, 5], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [6, 6, 10]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[9, -102, -45, -65], [2, 9, 5, -5], [0, 50, 24, 15], [-5, -15, -9, 15]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [6, 6, 10]
    polarization: {a: 5, d: 7, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 99, P: [[5, 0, 6, 20], [0, 5, -2, 0], [1, 7, -2, 5], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1867945218607083551/2657527142592, 344543746878638879/63780651422208, -11621469187671123937/1148051725599744]
      symplectic_basis: [[7, -1, 3, 3], [0, 0, 1, 0], [1, 0, 3, 1], [-2, 0, -1, -1]]
      model: {field: 1, f: [180, -444, -3, -491, 495, 387, 56]}
  - id: 100
    T: [6, 6, 10]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, -7, 2, -5], [1, -3, 3, 5]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [6, 6, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[5, 0, 6, 20], [0, 5, -2, 0], [1, 7, -2, 5], [-1, 3, -3, -5]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [6, 6, 10]
    polarization: {a: 19, d: 37, b: [6, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[5, 0, -6, -20], [0, 5, 2, 0], [-1, -7, -2, 5], [1, -3, -3, -5]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [6, 6, 10]
    polarization: {a: 19, d: 37, b: [-3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[6, -153, 6, -65], [3, 6, 8, 5], [7, -1, 18, 5], [-2, 36, -3, 15]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
