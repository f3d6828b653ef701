format: 1
kind: surfaces
discriminant: -160
ideals:
  - {id: 1, norm: 4, r: 2}
  - {id: 2, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 0, 40]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 40, -10, 40], [-1, 2, -1, -10], [4, 0, 2, 40], [0, 4, -1, 2]]}
      - {ideal: 2, to: 10, P: [[0, 40, -15, 0], [-1, 0, 0, -15], [5, 0, 0, 80], [0, 5, -2, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 40]
    polarization: {a: 2, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[18, -40, 20, 320], [1, 18, -8, 20], [2, 40, -18, 40], [-1, 2, -1, -18]]}
      - {ideal: 2, to: 8, P: [[0, 120, -25, 0], [-3, 0, 0, -25], [-5, 0, 0, -40], [0, -5, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 40], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 40]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 40, -10, 40], [-1, 2, -1, -10], [-4, 0, -2, -40], [0, -4, 1, -2]]}
      - {ideal: 2, to: 6, P: [[10, -80, 15, 40], [2, 10, -1, 15], [5, 40, -5, 40], [-1, 5, -1, -5]]}
      - {ideal: complex, to: 3, P: [[1, -40, 14, 0], [-1, -1, 0, -14], [-3, 0, -1, -40], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 40]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 40, -10, 40], [-1, 2, -1, -10], [-4, 0, -2, -40], [0, -4, 1, -2]]}
      - {ideal: 2, to: 5, P: [[5, 80, -30, 120], [-2, 5, -3, -30], [-10, 0, -5, -160], [0, -10, 4, -5]]}
      - {ideal: complex, to: 4, P: [[2, -40, 9, 0], [-1, -2, 0, -9], [-5, 0, -2, -40], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 40]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[14, -120, 20, 80], [3, 14, -2, 20], [6, 40, -6, 40], [-1, 6, -1, -6]]}
      - {ideal: 2, to: 4, P: [[5, 160, -30, 120], [-4, 5, -3, -30], [-10, 0, -5, -80], [0, -10, 2, -5]]}
      - {ideal: complex, to: 5, P: [[2, -80, 33, 0], [-2, -2, 0, -33], [-5, 0, -2, -80], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 40]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[6, -40, 20, 80], [1, 6, -2, 20], [6, 40, -14, 120], [-1, 6, -3, -14]]}
      - {ideal: 2, to: 3, P: [[5, -40, 15, 40], [1, 5, -1, 15], [5, 40, -10, 80], [-1, 5, -2, -10]]}
      - {ideal: complex, to: 6, P: [[1, -40, 7, 0], [-1, -1, 0, -7], [-6, 0, -1, -40], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 40]
    polarization: {a: 7, d: 23, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 40, -10, 40], [-1, 2, -1, -10], [-4, 0, -2, -40], [0, -4, 1, -2]]}
      - {ideal: 2, to: 9, P: [[0, 40, -15, 0], [-1, 0, 0, -15], [-5, 0, 0, -80], [0, -5, 2, 0]]}
      - {ideal: complex, to: 7, P: [[0, 40, -13, 0], [1, 0, 0, 13], [3, 0, 0, 40], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 40]
    polarization: {a: 9, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 40, -10, 40], [-1, 2, -1, -10], [-4, 0, -2, -40], [0, -4, 1, -2]]}
      - {ideal: 2, to: 2, P: [[0, 40, -15, 40], [-1, 0, -1, -15], [-5, 0, -5, -80], [0, -5, 2, -5]]}
      - {ideal: complex, to: 8, P: [[1, -40, 8, 0], [-1, -1, 0, -8], [-5, 0, -1, -40], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 40]
    polarization: {a: 11, d: 91, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[18, 40, -2, 360], [-1, 18, -9, -2], [-2, 40, -20, 0], [-1, -2, 0, -20]]}
      - {ideal: 2, to: 7, P: [[0, 80, -15, 0], [-2, 0, 0, -15], [-5, 0, 0, -40], [0, -5, 1, 0]]}
      - {ideal: complex, to: 9, P: [[0, 160, -71, 0], [4, 0, 0, 71], [9, 0, 0, 160], [0, -9, 4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 40]
    polarization: {a: 13, d: 77, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[14, 40, -2, 120], [-1, 14, -3, -2], [-2, 40, -8, 0], [-1, -2, 0, -8]]}
      - {ideal: 2, to: 1, P: [[0, 80, 15, 0], [-2, 0, 0, 15], [-5, 0, 0, 40], [0, -5, -1, 0]]}
      - {ideal: complex, to: 10, P: [[0, 40, -13, 0], [1, 0, 0, 13], [3, 0, 0, 40], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 40]
    polarization: {a: 14, d: 15, b: [7, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[6, -40, 16, 80], [1, 6, -2, 16], [2, 40, -14, 40], [-1, 2, -1, -14]]}
      - {ideal: 2, to: 12, P: [[5, -40, 15, 40], [1, 5, -1, 15], [5, 40, -10, 80], [-1, 5, -2, -10]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 40]
    polarization: {a: 15, d: 46, b: [7, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 40, 10, -40], [-1, 2, 1, 10], [-4, 0, 2, 40], [0, -4, -1, 2]]}
      - {ideal: 2, to: 11, P: [[10, -80, 15, 40], [2, 10, -1, 15], [5, 40, -5, 40], [-1, 5, -1, -5]]}
      - {ideal: complex, to: 12, P: [[1, -40, 10, 0], [-1, -1, 0, -10], [-4, 0, -1, -40], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -40, 20, 0], [1, 2, 0, 10], [2, 0, 2, 20], [0, 4, -2, 2]]}
      - {ideal: 2, to: 16, P: [[5, 0, 0, 20], [0, 5, -1, 0], [0, 20, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -40, 20, 0], [1, 2, 0, 10], [2, 0, 2, 20], [0, 4, -2, 2]]}
      - {ideal: 2, to: 14, P: [[5, 0, 0, 20], [0, 5, -1, 0], [0, 20, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [2, 0, 20]
    polarization: {a: 7, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 40, -20, 0], [-1, 2, 0, -10], [-2, 0, 2, -20], [0, -4, 2, 2]]}
      - {ideal: 2, to: 15, P: [[15, 160, -60, 180], [-4, 15, -9, -30], [-10, 20, -15, -80], [-1, -20, 8, -15]]}
      - {ideal: complex, to: 15, P: [[1, -40, 20, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [2, 0, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, -40, 12, 0], [1, 2, 0, 6], [4, 0, 2, 20], [0, 8, -2, 2]]}
      - {ideal: 2, to: 13, P: [[5, 0, 0, 20], [0, 5, -1, 0], [0, 20, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 20]
    polarization: {a: 11, d: 21, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 40, -12, 0], [-1, 2, 0, -6], [-4, 0, 2, -20], [0, -8, 2, 2]]}
      - {ideal: 2, to: 18, P: [[5, -80, 40, 20], [2, 5, -1, 20], [5, 40, -15, 60], [-2, 10, -6, -15]]}
      - {ideal: complex, to: 17, P: [[3, -40, 12, 0], [-1, -3, 0, -6], [-4, 0, -3, -20], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 20]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 40, 20, 0], [-1, 2, 0, 10], [-2, 0, -2, 20], [0, -4, -2, -2]]}
      - {ideal: 2, to: 17, P: [[15, -120, 40, 20], [3, 15, -1, 20], [5, 40, -5, 40], [-2, 10, -4, -5]]}
      - {ideal: complex, to: 18, P: [[1, -40, 20, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [4, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, 40, -16, 20], [-1, 2, -2, -4], [2, 0, 2, 10], [0, 8, -4, 2]]}
      - {ideal: 2, to: 24, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [4, 0, 10]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, -40, -16, -20], [1, 2, 2, -4], [-2, 0, -2, 10], [0, -8, -4, -2]]}
      - {ideal: 2, to: 23, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 0, 0, 5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [4, 0, 10]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 40, -16, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -8, 4, -2]]}
      - {ideal: 2, to: 22, P: [[5, 0, 0, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, 0, 0, 5]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [4, 0, 10]
    polarization: {a: 5, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, -40, -16, -20], [1, 2, 2, -4], [-2, 0, -2, 10], [0, -8, -4, -2]]}
      - {ideal: 2, to: 21, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 0, 0, 5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [4, 0, 10]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 40, -16, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -8, 4, -2]]}
      - {ideal: 2, to: 20, P: [[5, 0, 0, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, 0, 0, 5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [4, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 40, -16, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -8, 4, -2]]}
      - {ideal: 2, to: 19, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [4, 0, 10]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 40, -16, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -8, 4, -2]]}
      - {ideal: 2, to: 26, P: [[15, -40, 40, 60], [1, 15, -6, 10], [0, 30, -15, 10], [-3, 0, -4, -15]]}
      - {ideal: complex, to: 25, P: [[3, -40, 24, 0], [-1, -3, 0, -6], [-2, 0, -3, -10], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [4, 0, 10]
    polarization: {a: 15, d: 37, b: [4, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 40, 16, -20], [-1, 2, 2, 4], [-2, 0, 2, 10], [0, -8, -4, 2]]}
      - {ideal: 2, to: 25, P: [[5, 200, -80, 120], [-5, 5, -12, -20], [-10, -10, -15, -50], [1, -40, 20, -15]]}
      - {ideal: complex, to: 26, P: [[3, -40, 24, 0], [-1, -3, 0, -6], [-2, 0, -3, -10], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [4, 4, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 38, P: [[5, 0, 0, 20], [0, 5, -2, -1], [2, -15, 7, 11], [1, 10, -4, 3]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [4, 4, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -40, 20, 10], [1, 2, 0, 5], [-2, 4, -4, -11], [0, -8, 4, 0]]}
      - {ideal: 2, to: 34, P: [[5, -40, 0, -20], [1, 5, 2, 1], [-3, -5, -5, 0], [1, -10, 0, -5]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [4, 4, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[2, 40, 20, 10], [-1, 2, 0, 5], [-2, 4, 0, 11], [0, -8, -4, -4]]}
      - {ideal: 2, to: 35, P: [[5, 40, 0, 20], [-1, 5, -2, -1], [-2, 15, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [4, 4, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -40, 16, 8], [1, 2, 0, 4], [-3, 6, -4, -11], [0, -12, 4, 0]]}
      - {ideal: 2, to: 32, P: [[0, 40, 10, 15], [-1, 0, -1, 2], [2, -15, -2, -11], [1, 10, 4, 2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [4, 4, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, 40, 16, 8], [-1, 2, 0, 4], [-3, 6, 0, 11], [0, -12, -4, -4]]}
      - {ideal: 2, to: 33, P: [[0, 40, -10, 5], [-1, 0, -1, -3], [-3, -5, -2, -11], [1, -10, 4, 2]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [4, 4, 11]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[6, -40, 20, 10], [1, 6, 0, 5], [-4, 8, -8, -11], [0, -16, 4, -4]]}
      - {ideal: 2, to: 30, P: [[0, 40, 10, 15], [-1, 0, -1, 2], [2, -15, -2, -11], [1, 10, 4, 2]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 4, 11]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[6, 40, 20, 10], [-1, 6, 0, 5], [-4, 8, -4, 11], [0, -16, -4, -8]]}
      - {ideal: 2, to: 31, P: [[0, 40, -10, 5], [-1, 0, -1, -3], [-3, -5, -2, -11], [1, -10, 4, 2]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 4, 11]
    polarization: {a: 6, d: 6, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 28, P: [[5, 0, 0, -20], [0, 5, 2, 1], [-3, -5, -3, 11], [1, -10, -4, -7]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [4, 4, 11]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 29, P: [[5, 0, 0, 20], [0, 5, -2, -1], [-2, 15, -7, -11], [-1, -10, 4, -3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 4, 11]
    polarization: {a: 7, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[6, 40, 0, 40], [-1, 6, -4, -2], [-3, 6, -8, -11], [0, -12, 4, -4]]}
      - {ideal: 2, to: 37, P: [[15, -80, 40, 0], [2, 15, 2, 11], [2, 40, -1, 22], [-4, 0, -8, -9]]}
      - {ideal: complex, to: 36, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [4, 4, 11]
    polarization: {a: 11, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[18, 40, 32, 56], [-1, 18, -4, 6], [-9, 18, -20, -11], [0, -36, 4, -16]]}
      - {ideal: 2, to: 36, P: [[5, -80, 40, 0], [2, 5, 2, 11], [2, 40, -11, 22], [-4, 0, -8, -19]]}
      - {ideal: complex, to: 37, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [4, 4, 11]
    polarization: {a: 12, d: 21, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[18, -40, 20, 90], [1, 18, -8, 1], [4, 36, -16, 11], [-4, 8, -4, -20]]}
      - {ideal: 2, to: 27, P: [[5, 40, 0, 20], [-1, 5, -2, -1], [-2, 15, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 38, P: [[1, -80, 32, 16], [-2, -1, 0, -8], [-5, -10, 3, -19], [0, 20, -8, -3]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [5, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[4, 0, 10, 8], [0, 4, -1, 2], [2, 8, 2, 8], [-1, 10, -5, 2]]}
      - {ideal: 2, to: 39, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [5, 0, 8]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 40, -10, 24], [-1, 2, -3, -2], [0, -16, 6, -8], [2, 0, 5, 6]]}
      - {ideal: 2, to: 40, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 0, 8]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[6, -40, 20, -16], [1, 6, 2, 4], [0, 16, -2, 8], [-2, 0, -5, -2]]}
      - {ideal: 2, to: 41, P: [[5, 40, -5, 40], [-1, 5, -5, -1], [-2, 0, -5, -8], [0, -10, 5, -5]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[2, 40, -20, 16], [-1, 2, -2, -4], [-2, 8, -6, -8], [-1, -10, 5, -6]]}
      - {ideal: 2, to: 42, P: [[0, 0, 5, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -5, 0, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [5, 0, 8]
    polarization: {a: 6, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[2, -40, 20, -16], [1, 2, 2, 4], [0, 16, -6, 8], [-2, 0, -5, -6]]}
      - {ideal: 2, to: 43, P: [[5, 0, 15, 0], [0, 5, 0, 3], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 43, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [5, 0, 8]
    polarization: {a: 6, d: 13, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, -40, 20, 0], [1, 2, 0, 4], [2, 8, -2, 8], [-1, 10, -5, -2]]}
      - {ideal: 2, to: 44, P: [[5, 80, -35, 40], [-2, 5, -5, -7], [-4, 0, -5, -16], [0, -20, 10, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [5, 0, 8]
    polarization: {a: 6, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[6, -40, 10, -24], [1, 6, 3, 2], [0, 16, 2, 8], [-2, 0, -5, 2]]}
      - {ideal: 2, to: 45, P: [[5, 40, -5, 40], [-1, 5, -5, -1], [-2, 0, -5, -8], [0, -10, 5, -5]]}
      - {ideal: complex, to: 45, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [5, 0, 8]
    polarization: {a: 11, d: 18, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 40, 10, 8], [-1, 2, -1, 2], [-2, -8, -4, 0], [1, -10, 0, -4]]}
      - {ideal: 2, to: 46, P: [[5, 160, -30, 80], [-4, 5, -10, -6], [-7, -40, -5, -32], [5, -35, 20, -5]]}
      - {ideal: complex, to: 46, P: [[5, 40, 0, 32], [1, -5, 4, 0], [0, -16, 5, -8], [-2, 0, -5, -5]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [7, 6, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[4, 0, 10, 10], [0, 4, -1, 1], [1, -10, 4, 0], [1, 10, 0, 4]]}
      - {ideal: 2, to: 58, P: [[5, 0, 10, 10], [0, 5, -1, 1], [1, -10, 5, 0], [1, 10, 0, 5]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [7, 6, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -40, 18, 2], [1, 2, 1, 3], [2, 8, 1, 7], [-2, 8, -7, -5]]}
      - {ideal: 2, to: 55, P: [[5, 0, 10, 10], [0, 5, -1, 1], [-1, 10, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [7, 6, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[2, 40, 2, 18], [-1, 2, -3, -1], [-2, -8, -5, -7], [2, -8, 7, 1]]}
      - {ideal: 2, to: 54, P: [[5, 0, 10, 10], [0, 5, -1, 1], [-1, 10, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [7, 6, 7]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -40, -20, -20], [1, 2, 2, -2], [-1, 10, 5, 7], [-1, -10, -7, -1]]}
      - {ideal: 2, to: 57, P: [[5, 0, 5, -15], [0, 5, 3, 2], [-2, -15, -10, 0], [3, -5, 0, -10]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [7, 6, 7]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 51, P: [[8, 0, 30, 30], [0, 8, -3, 3], [-1, 10, -8, 0], [-1, -10, 0, -8]]}
      - {ideal: 2, to: 51, P: [[5, 0, 10, 10], [0, 5, -1, 1], [-1, 10, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-336054665216/533935546875, 22873897566848/1601806640625, -4686125902316576/14416259765625]
      symplectic_basis: [[7, -1, 3, 3], [0, 0, 1, 0], [-1, 0, 1, 0], [-1, 0, -2, -1]]
      model: {field: -3, f: [1113-930*w, 954-45*w, -2220-1320*w, -2030-1140*w, -330+1545*w, -921+2775*w, -838+720*w]}
      obstruction: {place: 2}
  - id: 52
    T: [7, 6, 7]
    polarization: {a: 4, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[2, 40, 20, 20], [-1, 2, -2, 2], [1, -10, -1, -7], [1, 10, 7, 5]]}
      - {ideal: 2, to: 52, P: [[5, -40, -20, -20], [1, 5, 2, -2], [-3, -5, -2, 7], [2, -15, -7, -8]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, 6, 7]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[2, -40, -20, -20], [1, 2, 2, -2], [-1, 10, 5, 7], [-1, -10, -7, -1]]}
      - {ideal: 2, to: 53, P: [[5, 40, 20, 20], [-1, 5, -2, 2], [-2, -15, -8, -7], [3, -5, 7, -2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [7, 6, 7]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[2, -40, 18, 2], [1, 2, 1, 3], [2, 8, 1, 7], [-2, 8, -7, -5]]}
      - {ideal: 2, to: 49, P: [[5, 0, 10, 10], [0, 5, -1, 1], [-1, 10, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, 6, 7]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 40, 2, 18], [-1, 2, -3, -1], [-2, -8, -5, -7], [2, -8, 7, 1]]}
      - {ideal: 2, to: 48, P: [[5, 0, 5, 25], [0, 5, -4, -1], [-1, 10, -8, -7], [-1, -10, 7, -2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 6, 7]
    polarization: {a: 7, d: 8, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 56, P: [[6, -40, -12, -28], [1, 6, 4, 0], [-3, 2, -3, 7], [1, -18, -7, -9]]}
      - {ideal: 2, to: 56, P: [[15, 0, 10, -30], [0, 15, 6, 4], [-4, -30, -15, 0], [6, -10, 0, -15]]}
      - {ideal: complex, to: 56, P: [[3, 0, 4, -4], [0, -3, -1, -1], [-1, 4, 0, 3], [1, 4, 3, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [2079469079676798162653125/5096779331285949228, 1815804261145957421040625/122322703950862781472, 2843231105165629855749625/2201808671115530066496]
      symplectic_basis: [[4, -1, 4, 3], [-1, 0, 1, 0], [1, 0, -3, -1], [2, 0, 1, 1]]
      model: {field: -3, f: [-16336+15128*w, -13680+19168*w, 24380-52240*w, -10800-56720*w, -21510+3330*w, -3240+1332*w, -5412+1491*w]}
      obstruction: {place: 2}
  - id: 57
    T: [7, 6, 7]
    polarization: {a: 8, d: 13, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[2, 40, 20, 20], [-1, 2, -2, 2], [1, -10, -1, -7], [1, 10, 7, 5]]}
      - {ideal: 2, to: 50, P: [[10, 0, 5, -15], [0, 10, 3, 2], [-2, -15, -5, 0], [3, -5, 0, -5]]}
      - {ideal: complex, to: 57, P: [[1, -40, -20, -20], [-1, -1, -2, 2], [1, 10, 7, 2], [1, -10, -4, -7]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [7, 6, 7]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[4, 0, 10, 10], [0, 4, -1, 1], [-1, 10, -4, 0], [-1, -10, 0, -4]]}
      - {ideal: 2, to: 47, P: [[5, 0, 10, 10], [0, 5, -1, 1], [-1, 10, -5, 0], [-1, -10, 0, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
