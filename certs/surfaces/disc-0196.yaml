format: 1
kind: surfaces
discriminant: -196
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 0, 49]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -49, -19, -34], [1, 1, 1, -9], [5, 0, 2, -48], [0, 5, 2, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 49]
    polarization: {a: 2, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[2, -98, 19, 34], [2, 2, -1, 9], [5, 0, -1, 24], [0, 5, -1, -1]]}
      - {ideal: complex, to: 2, P: [[0, 49, -24, 0], [1, 0, 0, 24], [2, 0, 0, 49], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 49]
    polarization: {a: 3, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[15, 0, 13, -67], [0, 15, 3, 8], [-1, 49, 9, 29], [-1, -1, -1, 4]]}
      - {ideal: complex, to: 3, P: [[1, -49, 17, 0], [-1, -1, 0, -17], [-3, 0, -1, -49], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 49]
    polarization: {a: 5, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -49, -19, -34], [1, 1, 1, -9], [5, 0, 2, -48], [0, 5, 2, 2]]}
      - {ideal: complex, to: 4, P: [[0, 49, -10, 0], [1, 0, 0, 10], [5, 0, 0, 49], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 49]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[6, -49, 19, 34], [1, 6, -1, 9], [4, 49, -12, 43], [-1, 4, -2, -7]]}
      - {ideal: complex, to: 5, P: [[2, -49, 9, 0], [-1, -2, 0, -9], [-6, 0, -2, -49], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 49]
    polarization: {a: 9, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[11, -49, 25, 135], [1, 11, -5, 10], [4, 49, -22, 38], [-1, 4, -2, -12]]}
      - {ideal: complex, to: 6, P: [[0, 49, -12, 0], [1, 0, 0, 12], [4, 0, 0, 49], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 49]
    polarization: {a: 9, d: 89, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[45, 0, 31, 236], [0, 45, -9, 11], [-2, 98, -21, 14], [-2, -2, -1, -11]]}
      - {ideal: complex, to: 7, P: [[4, -196, 89, 0], [-4, -4, 0, -89], [-9, 0, -4, -196], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 49]
    polarization: {a: 10, d: 81, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 98, 20, 10], [-2, 3, 0, 10], [-5, 0, -1, 24], [0, -5, -1, -1]]}
      - {ideal: complex, to: 8, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 49]
    polarization: {a: 27, d: 313, b: [13, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[7, -833, 335, 45], [17, 7, 5, 170], [34, 49, -4, 341], [-1, 34, -14, -9]]}
      - {ideal: complex, to: 9, P: [[0, 49, -24, 0], [1, 0, 0, 24], [2, 0, 0, 49], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 2, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 0, 3, 98], [0, 5, -2, 3], [0, 25, -10, 10], [-1, -1, 0, -20]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 2, 25]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[10, 0, 3, 98], [0, 10, -2, 3], [0, -25, 5, -5], [1, 1, 0, 10]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 2, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[10, 0, 3, 98], [0, 10, -2, 3], [0, 25, -5, 5], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 2, 25]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[10, 0, 3, 98], [0, 10, -2, 3], [0, 25, -5, 5], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 13, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 2, 25]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 0, 3, 98], [0, 5, -2, 3], [0, -25, 10, -10], [1, 1, 0, 20]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 2, 25]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 3, 98], [0, 5, -2, 3], [0, 25, -10, 10], [-1, -1, 0, -20]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 2, 25]
    polarization: {a: 9, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[5, 0, 3, 98], [0, 5, -2, 3], [0, 25, -10, 10], [-1, -1, 0, -20]]}
      - {ideal: complex, to: 16, P: [[0, 49, -12, -6], [1, 0, 0, 6], [4, 4, -1, 24], [0, -8, 2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [2, 2, 25]
    polarization: {a: 15, d: 61, b: [7, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[29, 49, -9, 686], [-1, 29, -14, -9], [0, -75, 35, -35], [3, 3, 0, 70]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 2, 25]
    polarization: {a: 15, d: 61, b: [1, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 98, 10, 0], [-2, 3, 0, 10], [-5, 5, 0, 25], [0, -10, -1, -1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [5, -2, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [5, -2, 10]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [5, -2, 10]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[4, 49, 30, 6], [-1, 4, 0, 6], [-2, -2, -5, 8], [0, -10, -5, -5]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [5, -2, 10]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[6, -49, 30, 6], [1, 6, 0, 6], [-3, -3, -5, -12], [0, -15, 5, -5]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [5, -2, 10]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[11, -49, 35, 7], [1, 11, 0, 7], [-5, -5, -10, -14], [0, -25, 5, -10]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [5, -2, 10]
    polarization: {a: 5, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[7, -98, 50, 10], [2, 7, 0, 10], [-5, -5, -5, -22], [0, -25, 10, -5]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [5, -2, 10]
    polarization: {a: 6, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 98, 35, 7], [-2, 3, 0, 7], [-6, -6, -5, 18], [0, -30, -10, -5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [5, -2, 10]
    polarization: {a: 6, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[2, 147, 75, 15], [-3, 2, 0, 15], [-6, -6, -5, 28], [0, -30, -15, -5]]}
      - {ideal: complex, to: 36, P: [[0, 49, 25, 5], [1, 0, 0, -5], [2, -2, -1, -10], [0, -10, -5, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [5, -2, 10]
    polarization: {a: 7, d: 13, b: [0, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -49, 15, 3], [1, 1, 0, 3], [-3, -3, 0, -10], [0, -15, 5, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [5, -2, 10]
    polarization: {a: 14, d: 21, b: [7, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[14, 49, 40, 8], [-1, 14, 0, 8], [-6, -6, -15, 4], [0, -30, -5, -15]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [5, 2, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 0, 2, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, -1, -1, 5]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [5, 2, 10]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[4, 49, -3, 30], [-1, 4, -3, 0], [0, -20, 5, -10], [2, 2, 4, 5]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [5, 2, 10]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[4, 49, -27, 25], [-1, 4, -2, -5], [0, -10, 5, 0], [1, 1, -1, 5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [5, 2, 10]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 0, 2, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, -1, -1, 5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, 2, 10]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[6, -49, 4, -40], [1, 6, 4, 0], [0, 20, 5, 10], [-2, -2, -6, 5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [5, 2, 10]
    polarization: {a: 5, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[5, 0, 2, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, -1, -1, 5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [5, 2, 10]
    polarization: {a: 6, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[5, 0, -2, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 1, -1, 5]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [5, 2, 10]
    polarization: {a: 6, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 0, -2, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 1, -1, 5]]}
      - {ideal: complex, to: 26, P: [[0, 49, -25, 5], [1, 0, 0, 5], [-2, -2, 1, -10], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [5, 2, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 0, 2, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, -1, -1, 5]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [5, 2, 10]
    polarization: {a: 14, d: 21, b: [7, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[4, 49, -3, 30], [-1, 4, -3, 0], [0, -20, 5, -10], [2, 2, 4, 5]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [7, 0, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 47, P: [[5, 0, 7, -14], [0, 5, 2, 1], [1, -14, -5, -5], [2, 7, 5, -5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [7, 0, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -49, -14, -7], [1, 1, 1, -2], [2, 7, 4, -3], [-1, 14, 3, 4]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [7, 0, 7]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 49, -14, 28], [-1, 4, -4, -2], [-2, -7, -1, -8], [1, -14, 8, -1]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [7, 0, 7]
    polarization: {a: 4, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[10, 0, 21, 28], [0, 10, -4, 3], [-1, 14, -8, 1], [-2, -7, -1, -8]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [7, 0, 7]
    polarization: {a: 6, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[3, 98, -42, 49], [-2, 3, -7, -6], [4, -21, 22, 6], [3, 28, -6, 22]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [7, 0, 7]
    polarization: {a: 6, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[5, 0, 7, 21], [0, 5, -3, 1], [-1, 14, -9, -2], [-2, -7, 2, -9]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [7, 0, 7]
    polarization: {a: 8, d: 22, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[10, 0, 21, 28], [0, 10, -4, 3], [-1, 14, -8, 1], [-2, -7, -1, -8]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [7, 0, 7]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[4, 49, -14, 28], [-1, 4, -4, -2], [-2, -7, -1, -8], [1, -14, 8, -1]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [7, 0, 7]
    polarization: {a: 12, d: 17, b: [2, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 46, P: [[3, 98, -28, 56], [-2, 3, -8, -4], [4, -21, 22, 1], [3, 28, -1, 22]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [7, 0, 7]
    polarization: {a: 12, d: 17, b: [2, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -49, 7, -14], [1, 1, 2, 1], [2, 7, 3, 4], [-1, 14, -4, 3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
