format: 1
kind: surfaces
discriminant: -195
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 1, 49]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [3, 0, 2, 49], [0, 3, -1, 1]]}
      - {ideal: 2, to: 11, P: [[2, -49, 10, 0], [1, 3, 0, 10], [5, 0, 3, 49], [0, 5, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 49]
    polarization: {a: 2, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 98, -31, 49], [-2, -1, -1, -32], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 8, P: [[1, 98, -40, 0], [-2, -1, 0, -40], [-5, 0, -1, -98], [0, -5, 2, 1]]}
      - {ideal: complex, to: 2, P: [[1, -48, 24, 24], [-1, -1, 0, -24], [-2, -2, 0, -49], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 49]
    polarization: {a: 4, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 3, P: [[12, -49, 19, 147], [1, 13, -3, 16], [3, 49, -12, 49], [-1, 2, -1, -13]]}
      - {ideal: complex, to: 3, P: [[2, -47, 13, 13], [-1, -2, 0, -13], [-4, -4, -1, -50], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 49]
    polarization: {a: 5, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[10, -49, 11, 49], [1, 11, -1, 10], [5, 49, -4, 49], [-1, 4, -1, -5]]}
      - {ideal: 2, to: 4, P: [[1, 98, -20, 0], [-2, -1, 0, -20], [-10, 0, -1, -98], [0, -10, 2, 1]]}
      - {ideal: complex, to: 4, P: [[1, -48, 10, 10], [-1, -1, 0, -10], [-5, -5, 0, -49], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 49]
    polarization: {a: 5, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 5, P: [[1, 98, -40, 0], [-2, -1, 0, -40], [-5, 0, -1, -98], [0, -5, 2, 1]]}
      - {ideal: complex, to: 5, P: [[3, -95, 40, 40], [-2, -3, 0, -40], [-5, -5, -1, -99], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 49]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[4, -49, 11, 49], [1, 5, -1, 10], [5, 49, -10, 49], [-1, 4, -1, -11]]}
      - {ideal: 2, to: 6, P: [[15, 0, 6, 98], [0, 15, -2, 4], [-4, 98, -15, 0], [-2, -6, 0, -15]]}
      - {ideal: complex, to: 6, P: [[3, -46, 8, 8], [-1, -3, 0, -8], [-7, -7, -2, -51], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 49]
    polarization: {a: 7, d: 28, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 9, P: [[12, -49, 19, 147], [1, 13, -3, 16], [3, 49, -12, 49], [-1, 2, -1, -13]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 49]
    polarization: {a: 8, d: 55, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 2, P: [[1, 98, -40, 0], [-2, -1, 0, -40], [-5, 0, -1, -98], [0, -5, 2, 1]]}
      - {ideal: complex, to: 8, P: [[1, -48, 16, 16], [-1, -1, 0, -16], [-3, -3, 0, -49], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 49]
    polarization: {a: 10, d: 46, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 49, -16, 49], [-1, 1, -1, -17], [-3, 0, -2, -49], [0, -3, 1, -1]]}
      - {ideal: 2, to: 7, P: [[12, -49, 19, 147], [1, 13, -3, 16], [3, 49, -12, 49], [-1, 2, -1, -13]]}
      - {ideal: complex, to: 9, P: [[4, -94, 29, 29], [-2, -4, 0, -29], [-7, -7, -2, -100], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 49]
    polarization: {a: 14, d: 14, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -49, 9, 0], [1, 2, 0, 9], [6, 0, 2, 49], [0, 6, -1, 1]]}
      - {ideal: 2, to: 12, P: [[4, -98, 38, 49], [2, 6, -1, 37], [13, 49, -10, 245], [-1, 12, -5, -15]]}
      - {ideal: complex, to: 10, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 49]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 49, -9, 0], [-1, 1, 0, -9], [-6, 0, 1, -49], [0, -6, 1, 2]]}
      - {ideal: 2, to: 1, P: [[3, 49, 10, 0], [-1, 2, 0, 10], [-5, 0, -2, 49], [0, -5, -1, -3]]}
      - {ideal: complex, to: 11, P: [[2, -47, 10, 10], [-1, -2, 0, -10], [-5, -5, -1, -50], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 49]
    polarization: {a: 20, d: 124, b: [6, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 49, 16, -49], [-1, 1, 1, 17], [-3, 0, 2, 49], [0, -3, -1, 1]]}
      - {ideal: 2, to: 10, P: [[10, -245, 38, 49], [5, 15, -1, 37], [13, 49, -4, 98], [-1, 12, -2, -6]]}
      - {ideal: complex, to: 12, P: [[1, -48, 16, 16], [-1, -1, 0, -16], [-3, -3, 0, -49], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [3, 3, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 26, P: [[5, 0, 1, 33], [0, 5, -2, -1], [2, -19, 9, 17], [1, 8, -3, 6]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [3, 3, 17]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 25, P: [[2, -49, 23, 24], [1, 3, -1, 7], [1, 33, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [3, 3, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -49, 24, 8], [1, 2, 0, 8], [-2, 2, -3, -17], [0, -6, 3, 0]]}
      - {ideal: 2, to: 22, P: [[7, -49, -1, -33], [1, 8, 2, 1], [-3, -14, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [3, 3, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 49, 24, 8], [-1, 1, 0, 8], [-2, 2, 0, 17], [0, -6, -3, -3]]}
      - {ideal: 2, to: 23, P: [[8, 49, 1, 33], [-1, 7, -2, -1], [-2, 19, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 3, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -49, 18, 6], [1, 2, 0, 6], [-3, 3, -3, -17], [0, -9, 3, 0]]}
      - {ideal: 2, to: 20, P: [[3, 49, 15, 5], [-1, 2, 0, 5], [2, -19, -4, -17], [1, 8, 3, -1]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, 3, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 49, 18, 6], [-1, 1, 0, 6], [-3, 3, 0, 17], [0, -9, -3, -3]]}
      - {ideal: 2, to: 21, P: [[2, -49, 15, 5], [1, 3, 0, 5], [3, 14, -1, 17], [-1, 7, -3, -4]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, 3, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 49, -9, 46], [-1, 4, -3, -5], [-3, 3, -6, -17], [0, -9, 3, -3]]}
      - {ideal: 2, to: 24, P: [[12, -49, 17, 71], [1, 13, -4, 3], [1, 33, -10, 0], [-2, -1, 0, -10]]}
      - {ideal: complex, to: 19, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [3, 3, 17]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[4, -49, 18, 6], [1, 5, 0, 6], [-4, 4, -6, -17], [0, -12, 3, -3]]}
      - {ideal: 2, to: 17, P: [[3, 49, 15, 5], [-1, 2, 0, 5], [2, -19, -4, -17], [1, 8, 3, -1]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[5, 49, 18, 6], [-1, 4, 0, 6], [-4, 4, -3, 17], [0, -12, -3, -6]]}
      - {ideal: 2, to: 18, P: [[2, -49, 15, 5], [1, 3, 0, 5], [3, 14, -1, 17], [-1, 7, -3, -4]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 17]
    polarization: {a: 6, d: 6, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 15, P: [[5, 0, -1, -33], [0, 5, 2, 1], [-3, -14, -6, 17], [1, -7, -3, -9]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 17]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 16, P: [[5, 0, 1, 33], [0, 5, -2, -1], [-2, 19, -9, -17], [-1, -8, 3, -6]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 17]
    polarization: {a: 6, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 98, -33, -11], [-2, -1, 0, -11], [-6, 6, -3, -34], [0, -18, 6, 3]]}
      - {ideal: 2, to: 19, P: [[10, 0, 17, 71], [0, 10, -4, 3], [1, 33, -11, 17], [-2, -1, -3, -14]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [3, 3, 17]
    polarization: {a: 9, d: 29, b: [-2, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -49, 24, 8], [1, 2, 0, 8], [2, -2, 3, 17], [0, 6, -3, 0]]}
      - {ideal: 2, to: 14, P: [[7, -49, -1, -33], [1, 8, 2, 1], [3, 14, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 25, P: [[0, 49, -24, -16], [1, 0, 0, 8], [2, 4, -2, 15], [0, -6, 3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 3, 17]
    polarization: {a: 12, d: 34, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[20, -98, 48, 163], [2, 22, -9, 10], [6, 45, -18, 34], [-3, 12, -6, -24]]}
      - {ideal: 2, to: 13, P: [[8, 49, 1, 33], [-1, 7, -2, -1], [-2, 19, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 26, P: [[2, -96, 39, 26], [-2, -2, 0, -13], [-5, -10, 2, -32], [0, 15, -6, -2]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [5, 5, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[3, 0, 8, 13], [0, 3, -1, 1], [1, -13, 6, 0], [1, 8, 0, 6]]}
      - {ideal: 2, to: 27, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [5, 5, 11]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -49, 14, -14], [1, 2, 2, 4], [1, 20, -2, 11], [-2, -1, -5, -7]]}
      - {ideal: 2, to: 28, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [5, 5, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 49, 23, 19], [-1, 1, -1, 4], [1, -13, -4, -11], [1, 8, 5, 1]]}
      - {ideal: 2, to: 30, P: [[2, -49, 25, 10], [1, 3, 0, 5], [-2, 4, -5, -11], [0, -10, 5, 0]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [5, 5, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -49, 22, -1], [1, 2, 1, 5], [2, 7, 1, 11], [-1, 7, -5, -4]]}
      - {ideal: 2, to: 29, P: [[3, 49, 25, 10], [-1, 2, 0, 5], [-2, 4, 0, 11], [0, -10, -5, -5]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [5, 5, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -49, -16, -26], [1, 2, 2, -2], [-3, 6, -2, 11], [0, -15, -5, -7]]}
      - {ideal: 2, to: 32, P: [[2, -49, 20, 8], [1, 3, 0, 4], [-3, 6, -5, -11], [0, -15, 5, 0]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [5, 5, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, 49, -14, 14], [-1, 1, -2, -4], [-3, 6, -7, -11], [0, -15, 5, -2]]}
      - {ideal: 2, to: 31, P: [[3, 49, 20, 8], [-1, 2, 0, 4], [-3, 6, 0, 11], [0, -15, -5, -5]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, 5, 11]
    polarization: {a: 4, d: 10, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 33, P: [[9, 0, 2, 40], [0, 9, -4, -2], [1, 20, -9, 0], [-2, -1, 0, -9]]}
      - {ideal: 2, to: 33, P: [[1, 98, -50, -20], [-2, -1, 0, -10], [-4, 8, -5, -22], [0, -20, 10, 5]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [4353373913167451211815940625/108788854901939945472, -247628406175449944395259375/2610932517646558691328, -1189783965135752312063483375/46996785317638056443904]
      symplectic_basis: [[0, 1, 10, 5], [-1, 0, 0, 0], [-2, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: -7, f: [-114398-147364*w, -61584+178872*w, 89700-195180*w, 143755+132170*w, -95250-106440*w, 80868+13272*w, -57752+24608*w]}
      obstruction: {place: 3}
  - id: 34
    T: [5, 5, 11]
    polarization: {a: 5, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[9, 0, 2, 40], [0, 9, -4, -2], [1, 20, -9, 0], [-2, -1, 0, -9]]}
      - {ideal: 2, to: 34, P: [[1, 98, -40, -16], [-2, -1, 0, -8], [-5, 10, -5, -22], [0, -25, 10, 5]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-111737555105586865725508761599/302532482999855881687500, -89064559264487943112515489599/7260779591996541160500000, 548001360048765460188408638401/130694032655937740889000000]
      symplectic_basis: [[8, -1, 3, 4], [0, 0, 1, 0], [1, 0, 3, 1], [-2, 0, -1, -1]]
      model: {field: -7, f: [-12206+89700*w, 147288+12660*w, 55920-187650*w, -172695-180800*w, -298695+68850*w, -156717+63300*w, 1091+6520*w]}
      obstruction: {place: 3}
  - id: 35
    T: [5, 5, 11]
    polarization: {a: 5, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 49, 23, 19], [-1, 1, -1, 4], [1, -13, -4, -11], [1, 8, 5, 1]]}
      - {ideal: 2, to: 36, P: [[2, -49, 25, 10], [1, 3, 0, 5], [-2, 4, -5, -11], [0, -10, 5, 0]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [5, 5, 11]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -49, 22, -1], [1, 2, 1, 5], [2, 7, 1, 11], [-1, 7, -5, -4]]}
      - {ideal: 2, to: 35, P: [[3, 49, 25, 10], [-1, 2, 0, 5], [-2, 4, 0, 11], [0, -10, -5, -5]]}
      - {ideal: complex, to: 35, P: [[0, 49, 19, 31], [1, 0, 2, -3], [2, -5, 2, -9], [-1, -8, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [5, 5, 11]
    polarization: {a: 6, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[8, 49, 23, 19], [-1, 7, -1, 4], [-3, -27, -10, -11], [3, -6, 5, -5]]}
      - {ideal: 2, to: 38, P: [[12, -49, 35, 14], [1, 13, 0, 7], [-6, 12, -15, -11], [0, -30, 5, -10]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [5, 5, 11]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[7, -49, 22, -1], [1, 8, 1, 5], [0, 33, -5, 11], [-3, -9, -5, -10]]}
      - {ideal: 2, to: 37, P: [[13, 49, 35, 14], [-1, 12, 0, 7], [-6, 12, -10, 11], [0, -30, -5, -15]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [5, 5, 11]
    polarization: {a: 6, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[4, -49, -16, -26], [1, 5, 2, -2], [-3, 6, 1, 11], [0, -15, -5, -4]]}
      - {ideal: 2, to: 40, P: [[9, -98, 50, 20], [2, 11, 0, 10], [-6, 12, -15, -22], [0, -30, 10, -5]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 5, 11]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, 49, -14, 14], [-1, 4, -2, -4], [-3, 6, -4, -11], [0, -15, 5, 1]]}
      - {ideal: 2, to: 39, P: [[11, 98, 50, 20], [-2, 9, 0, 10], [-6, 12, -5, 22], [0, -30, -10, -15]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 5, 11]
    polarization: {a: 8, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[4, -49, 6, -27], [1, 5, 3, 3], [1, 20, 4, 11], [-2, -1, -5, -1]]}
      - {ideal: 2, to: 41, P: [[13, 49, 25, 59], [-1, 12, -5, 2], [-5, 10, -15, -11], [0, -25, 5, -10]]}
      - {ideal: complex, to: 41, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 5, 11]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[6, 0, 8, 13], [0, 6, -1, 1], [-1, 13, -3, 0], [-1, -8, 0, -3]]}
      - {ideal: 2, to: 42, P: [[6, -147, 55, -27], [3, 9, 5, 14], [5, 45, 0, 33], [-5, 10, -15, -15]]}
      - {ideal: complex, to: 42, P: [[5, 54, -2, 38], [1, -5, 4, 2], [1, -19, 8, -3], [-2, -1, -5, -8]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [7, 1, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 0, 8, 7], [0, 3, -1, 1], [1, -7, 6, 0], [1, 8, 0, 6]]}
      - {ideal: 2, to: 50, P: [[5, 0, 16, 14], [0, 5, -2, 2], [1, -7, 5, 0], [1, 8, 0, 5]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [7, 1, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -49, 18, -21], [1, 2, 3, 3], [2, 7, 5, 7], [-1, 13, -7, 4]]}
      - {ideal: 2, to: 48, P: [[3, 49, -11, 21], [-1, 2, -3, -2], [-1, 7, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [7, 1, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 49, -18, 21], [-1, 1, -3, -3], [-1, -14, 4, -7], [2, -5, 7, 5]]}
      - {ideal: 2, to: 49, P: [[2, -49, 19, -14], [1, 3, 2, 3], [-1, 7, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [7, 1, 7]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[1, -49, 13, -7], [1, 2, 1, 2], [-1, 7, -3, 0], [-1, -8, 0, -3]]}
      - {ideal: 2, to: 47, P: [[2, -49, 19, -14], [1, 3, 2, 3], [-1, 7, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [7, 1, 7]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[3, 0, 5, -14], [0, 3, 2, 1], [-1, 7, 2, 7], [-1, -8, -7, 1]]}
      - {ideal: 2, to: 46, P: [[5, 0, 11, -21], [0, 5, 3, 2], [-1, 7, 3, 7], [-1, -8, -7, 2]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [7, 1, 7]
    polarization: {a: 7, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[4, -49, 10, -28], [1, 5, 4, 2], [1, 14, 5, 7], [-2, 5, -7, 4]]}
      - {ideal: 2, to: 44, P: [[5, 0, -11, 21], [0, 5, -3, -2], [-1, 7, -3, -7], [-1, -8, 7, -2]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [7, 1, 7]
    polarization: {a: 7, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[5, 49, -18, 21], [-1, 4, -3, -3], [-2, -7, 1, -7], [1, -13, 7, 2]]}
      - {ideal: 2, to: 45, P: [[5, 0, 16, 14], [0, 5, -2, 2], [-1, 7, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [7, 1, 7]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[6, 0, 8, 7], [0, 6, -1, 1], [-1, 7, -3, 0], [-1, -8, 0, -3]]}
      - {ideal: 2, to: 43, P: [[5, 0, 16, 14], [0, 5, -2, 2], [-1, 7, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
