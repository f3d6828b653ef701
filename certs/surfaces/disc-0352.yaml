format: 1
kind: surfaces
discriminant: -352
ideals:
  - {id: 1, norm: 4, r: 2}
  - {id: 2, norm: 8, r: 0}
classes:
  - id: 1
    T: [1, 0, 88]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [4, 0, 2, 88], [0, 4, -1, 2]]}
      - {ideal: 2, to: 13, P: [[0, 88, -32, 0], [-1, 0, 0, -32], [8, 0, 0, 264], [0, 8, -3, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 88]
    polarization: {a: 2, d: 45, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[42, -88, 44, 1760], [1, 42, -20, 44], [2, 88, -42, 88], [-1, 2, -1, -42]]}
      - {ideal: 2, to: 12, P: [[40, 0, 0, 968], [0, 40, -11, 0], [0, 88, -24, 0], [-1, 0, 0, -24]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 88], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 88]
    polarization: {a: 3, d: 30, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 8, P: [[24, -264, 32, 176], [3, 24, -2, 32], [8, 88, -8, 88], [-1, 8, -1, -8]]}
      - {ideal: complex, to: 3, P: [[1, -88, 30, 0], [-1, -1, 0, -30], [-3, 0, -1, -88], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 88]
    polarization: {a: 5, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 5, P: [[16, 0, 0, 264], [0, 16, -3, 0], [0, 88, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: complex, to: 4, P: [[1, -88, 18, 0], [-1, -1, 0, -18], [-5, 0, -1, -88], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 88]
    polarization: {a: 6, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[14, -88, 44, 528], [1, 14, -6, 44], [6, 88, -38, 264], [-1, 6, -3, -38]]}
      - {ideal: 2, to: 4, P: [[16, 0, 0, 264], [0, 16, -3, 0], [0, 88, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: complex, to: 5, P: [[1, -88, 15, 0], [-1, -1, 0, -15], [-6, 0, -1, -88], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 88]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[18, 88, -8, 176], [-1, 18, -2, -8], [-10, 88, -10, -88], [-1, -10, 1, -10]]}
      - {ideal: 2, to: 9, P: [[24, -88, 32, 440], [1, 24, -5, 32], [0, 176, -40, 88], [-2, 0, -1, -40]]}
      - {ideal: complex, to: 6, P: [[3, -88, 14, 0], [-1, -3, 0, -14], [-7, 0, -3, -88], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 88]
    polarization: {a: 7, d: 51, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 10, P: [[24, 0, 0, 968], [0, 24, -11, 0], [0, 88, -40, 0], [-1, 0, 0, -40]]}
      - {ideal: complex, to: 7, P: [[2, -176, 51, 0], [-2, -2, 0, -51], [-7, 0, -2, -176], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 88]
    polarization: {a: 9, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[10, 88, -8, 176], [-1, 10, -2, -8], [-10, 88, -18, -88], [-1, -10, 1, -18]]}
      - {ideal: 2, to: 3, P: [[8, -88, 32, 176], [1, 8, -2, 32], [8, 88, -24, 264], [-1, 8, -3, -24]]}
      - {ideal: complex, to: 8, P: [[1, -88, 10, 0], [-1, -1, 0, -10], [-9, 0, -1, -88], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 88]
    polarization: {a: 9, d: 41, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 6, P: [[40, -88, 32, 440], [1, 40, -5, 32], [0, 176, -24, 88], [-2, 0, -1, -24]]}
      - {ideal: complex, to: 9, P: [[4, -176, 41, 0], [-2, -4, 0, -41], [-9, 0, -4, -176], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 88]
    polarization: {a: 9, d: 157, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[38, -264, 44, 528], [3, 38, -6, 44], [6, 88, -14, 88], [-1, 6, -1, -14]]}
      - {ideal: 2, to: 7, P: [[40, 0, 0, 968], [0, 40, -11, 0], [0, 88, -24, 0], [-1, 0, 0, -24]]}
      - {ideal: complex, to: 10, P: [[2, -352, 157, 0], [-4, -2, 0, -157], [-9, 0, -2, -352], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 88]
    polarization: {a: 13, d: 61, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 15, P: [[0, 792, -376, 0], [-9, 0, 0, -376], [-40, 0, 0, -1672], [0, -40, 19, 0]]}
      - {ideal: complex, to: 11, P: [[0, 176, -39, 0], [2, 0, 0, 39], [9, 0, 0, 176], [0, -9, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 88]
    polarization: {a: 15, d: 94, b: [1, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 88, -22, 88], [-1, 2, -1, -22], [-4, 0, -2, -88], [0, -4, 1, -2]]}
      - {ideal: 2, to: 2, P: [[24, 0, 0, 968], [0, 24, -11, 0], [0, 88, -40, 0], [-1, 0, 0, -40]]}
      - {ideal: complex, to: 12, P: [[1, -88, 22, 0], [-1, -1, 0, -22], [-4, 0, -1, -88], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 88]
    polarization: {a: 19, d: 227, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[2, -264, 100, 0], [3, 2, 0, 100], [8, 0, 2, 264], [0, 8, -3, 2]]}
      - {ideal: 2, to: 1, P: [[0, 264, 32, 0], [-3, 0, 0, 32], [-8, 0, 0, 88], [0, -8, -1, 0]]}
      - {ideal: complex, to: 13, P: [[0, 88, -29, 0], [1, 0, 0, 29], [3, 0, 0, 88], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 88]
    polarization: {a: 21, d: 273, b: [10, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 264, -100, 0], [-3, 2, 0, -100], [-8, 0, 2, -264], [0, -8, 3, 2]]}
      - {ideal: 2, to: 16, P: [[64, -88, 56, 1496], [1, 64, -17, 56], [0, 176, -48, 88], [-2, 0, -1, -48]]}
      - {ideal: complex, to: 14, P: [[2, -176, 71, 0], [-2, -2, 0, -71], [-5, 0, -2, -176], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 88]
    polarization: {a: 23, d: 463, b: [0, 11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[42, 88, -2, 1848], [-1, 42, -21, -2], [-2, 88, -44, 0], [-1, -2, 0, -44]]}
      - {ideal: 2, to: 11, P: [[0, 1672, -376, 0], [-19, 0, 0, -376], [-40, 0, 0, -792], [0, -40, 9, 0]]}
      - {ideal: complex, to: 15, P: [[0, 880, -419, 0], [10, 0, 0, 419], [21, 0, 0, 880], [0, -21, 10, 0]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 88]
    polarization: {a: 27, d: 166, b: [13, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 88, 22, -88], [-1, 2, 1, 22], [-4, 0, 2, 88], [0, -4, -1, 2]]}
      - {ideal: 2, to: 14, P: [[48, -88, 56, 1496], [1, 48, -17, 56], [0, 176, -64, 88], [-2, 0, -1, -64]]}
      - {ideal: complex, to: 16, P: [[1, -88, 22, 0], [-1, -1, 0, -22], [-4, 0, -1, -88], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -88, 44, 0], [1, 2, 0, 22], [2, 0, 2, 44], [0, 4, -2, 2]]}
      - {ideal: 2, to: 28, P: [[0, 88, -24, 0], [-1, 0, 0, -12], [4, 0, 0, 44], [0, 8, -2, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 44]
    polarization: {a: 3, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -88, 44, 0], [1, 2, 0, 22], [2, 0, 2, 44], [0, 4, -2, 2]]}
      - {ideal: 2, to: 19, P: [[0, 88, -24, 0], [-1, 0, 0, -12], [-4, 0, 0, -44], [0, -8, 2, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 44]
    polarization: {a: 5, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -88, 24, 0], [1, 2, 0, 12], [4, 0, 2, 44], [0, 8, -2, 2]]}
      - {ideal: 2, to: 18, P: [[0, 88, -24, 0], [-1, 0, 0, -12], [-4, 0, 0, -44], [0, -8, 2, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 44]
    polarization: {a: 5, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, -88, 44, 0], [1, 2, 0, 22], [-2, 0, -2, -44], [0, -4, 2, -2]]}
      - {ideal: 2, to: 23, P: [[8, -264, 40, -88], [3, 8, 2, 20], [-8, 0, -8, -44], [0, -16, 2, -8]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 44]
    polarization: {a: 5, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 88, 44, 0], [-1, 2, 0, 22], [-2, 0, -2, 44], [0, -4, -2, -2]]}
      - {ideal: 2, to: 22, P: [[8, 264, 40, 88], [-3, 8, -2, 20], [-8, 0, -8, 44], [0, -16, -2, -8]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 44]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[6, -88, 20, 0], [1, 6, 0, 10], [-6, 0, -6, -44], [0, -12, 2, -6]]}
      - {ideal: 2, to: 21, P: [[8, -88, 40, 88], [1, 8, -2, 20], [-8, 0, -8, -132], [0, -16, 6, -8]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 0, 44]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[6, 88, 20, 0], [-1, 6, 0, 10], [-6, 0, -6, 44], [0, -12, -2, -6]]}
      - {ideal: 2, to: 20, P: [[8, 88, 40, -88], [-1, 8, 2, 20], [-8, 0, -8, 132], [0, -16, -6, -8]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 0, 44]
    polarization: {a: 7, d: 57, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -88, 44, 0], [1, 2, 0, 22], [-2, 0, -2, -44], [0, -4, 2, -2]]}
      - {ideal: 2, to: 24, P: [[40, -264, -96, -792], [3, 40, 18, -48], [-8, -88, -40, 132], [2, -16, -6, -40]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [2, 0, 44]
    polarization: {a: 7, d: 57, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 88, 44, 0], [-1, 2, 0, 22], [-2, 0, -2, 44], [0, -4, -2, -2]]}
      - {ideal: 2, to: 25, P: [[40, 264, -96, 792], [-3, 40, -18, -48], [-8, 88, -40, -132], [-2, -16, 6, -40]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [2, 0, 44]
    polarization: {a: 11, d: 39, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 88, -24, 0], [-1, 2, 0, -12], [-4, 0, 2, -44], [0, -8, 2, 2]]}
      - {ideal: 2, to: 27, P: [[24, -88, 64, 440], [1, 24, -10, 32], [0, 88, -40, 44], [-2, 0, -2, -40]]}
      - {ideal: complex, to: 26, P: [[3, -88, 24, 0], [-1, -3, 0, -12], [-4, 0, -3, -44], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 0, 44]
    polarization: {a: 11, d: 103, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[2, 88, -44, 0], [-1, 2, 0, -22], [-2, 0, 2, -44], [0, -4, 2, 2]]}
      - {ideal: 2, to: 26, P: [[40, -88, 64, 440], [1, 40, -10, 32], [0, 88, -24, 44], [-2, 0, -2, -24]]}
      - {ideal: complex, to: 27, P: [[1, -88, 44, 0], [-1, -1, 0, -22], [-2, 0, -1, -44], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 0, 44]
    polarization: {a: 15, d: 47, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -88, 24, 0], [1, 2, 0, 12], [4, 0, 2, 44], [0, 8, -2, 2]]}
      - {ideal: 2, to: 17, P: [[0, 88, 24, 0], [-1, 0, 0, 12], [-4, 0, 0, 44], [0, -8, -2, 0]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [2, 0, 44]
    polarization: {a: 17, d: 49, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[2, 88, -24, 0], [-1, 2, 0, -12], [-4, 0, 2, -44], [0, -8, 2, 2]]}
      - {ideal: 2, to: 30, P: [[24, -88, 64, 440], [1, 24, -10, 32], [0, 88, -40, 44], [-2, 0, -2, -40]]}
      - {ideal: complex, to: 29, P: [[3, -88, 24, 0], [-1, -3, 0, -12], [-4, 0, -3, -44], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [2, 0, 44]
    polarization: {a: 25, d: 265, b: [12, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 88, 44, 0], [-1, 2, 0, 22], [-2, 0, -2, 44], [0, -4, -2, -2]]}
      - {ideal: 2, to: 29, P: [[40, -88, 64, 440], [1, 40, -10, 32], [0, 88, -24, 44], [-2, 0, -2, -24]]}
      - {ideal: complex, to: 30, P: [[1, -88, 44, 0], [-1, -1, 0, -22], [-2, 0, -1, -44], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [4, 0, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [2, 0, 2, 22], [0, 8, -4, 2]]}
      - {ideal: 2, to: 40, P: [[0, 88, -40, 0], [-1, 0, 0, -10], [2, 0, 0, 22], [0, 8, -4, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [4, 0, 22]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -88, -40, -44], [1, 2, 2, -10], [-2, 0, -2, 22], [0, -8, -4, -2]]}
      - {ideal: 2, to: 37, P: [[0, 88, -40, 0], [-1, 0, 0, -10], [2, 0, 0, 22], [0, 8, -4, 0]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 33
    T: [4, 0, 22]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 36, P: [[0, 88, 40, 0], [-1, 0, 0, 10], [-2, 0, 0, 22], [0, -8, -4, 0]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 34
    T: [4, 0, 22]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -88, -40, -44], [1, 2, 2, -10], [-2, 0, -2, 22], [0, -8, -4, -2]]}
      - {ideal: 2, to: 39, P: [[0, 88, -40, 0], [-1, 0, 0, -10], [2, 0, 0, 22], [0, 8, -4, 0]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 35
    T: [4, 0, 22]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 38, P: [[0, 88, 40, 0], [-1, 0, 0, 10], [-2, 0, 0, 22], [0, -8, -4, 0]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 36
    T: [4, 0, 22]
    polarization: {a: 7, d: 29, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, -88, -40, -44], [1, 2, 2, -10], [-2, 0, -2, 22], [0, -8, -4, -2]]}
      - {ideal: 2, to: 33, P: [[0, 88, -40, 0], [-1, 0, 0, -10], [2, 0, 0, 22], [0, 8, -4, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 37
    T: [4, 0, 22]
    polarization: {a: 7, d: 29, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 32, P: [[0, 88, 40, 0], [-1, 0, 0, 10], [-2, 0, 0, 22], [0, -8, -4, 0]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 38
    T: [4, 0, 22]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -88, -40, -44], [1, 2, 2, -10], [-2, 0, -2, 22], [0, -8, -4, -2]]}
      - {ideal: 2, to: 35, P: [[0, 88, -40, 0], [-1, 0, 0, -10], [2, 0, 0, 22], [0, 8, -4, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 39
    T: [4, 0, 22]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 34, P: [[0, 88, 40, 0], [-1, 0, 0, 10], [-2, 0, 0, 22], [0, -8, -4, 0]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [4, 0, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 31, P: [[0, 88, 40, 0], [-1, 0, 0, 10], [-2, 0, 0, 22], [0, -8, -4, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 0, 22]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[2, 88, -40, 44], [-1, 2, -2, -10], [-2, 0, -2, -22], [0, -8, 4, -2]]}
      - {ideal: 2, to: 42, P: [[8, 264, -120, 176], [-3, 8, -8, -30], [-6, 0, -8, -66], [0, -24, 12, -8]]}
      - {ideal: complex, to: 41, P: [[3, -88, 48, 0], [-1, -3, 0, -12], [-2, 0, -3, -22], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [4, 0, 22]
    polarization: {a: 27, d: 145, b: [7, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[2, 88, 40, -44], [-1, 2, 2, 10], [-2, 0, 2, 22], [0, -8, -4, 2]]}
      - {ideal: 2, to: 41, P: [[8, 264, -120, 176], [-3, 8, -8, -30], [-6, 0, -8, -66], [0, -24, 12, -8]]}
      - {ideal: complex, to: 42, P: [[3, -88, 48, 0], [-1, -3, 0, -12], [-2, 0, -3, -22], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 4, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 65, P: [[0, 88, -24, 32], [-1, 0, -2, -7], [4, -8, 10, 23], [0, 16, -4, 6]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [4, 4, 23]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, -88, 44, 22], [1, 2, 0, 11], [-2, 4, -4, -23], [0, -8, 4, 0]]}
      - {ideal: 2, to: 63, P: [[24, 0, 40, 64], [0, 24, -2, 9], [-3, -40, -2, -23], [2, -8, 4, 2]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 4, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[2, 88, 44, 22], [-1, 2, 0, 11], [-2, 4, 0, 23], [0, -8, -4, -4]]}
      - {ideal: 2, to: 62, P: [[24, 0, 40, -24], [0, 24, 2, 11], [-1, 48, 2, 23], [-2, -8, -4, -2]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [4, 4, 23]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[2, -88, 32, 16], [1, 2, 0, 8], [-3, 6, -4, -23], [0, -12, 4, 0]]}
      - {ideal: 2, to: 57, P: [[16, 88, -8, 128], [-1, 16, -6, -5], [1, -48, 16, 0], [2, 8, 0, 16]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [4, 4, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 88, 32, 16], [-1, 2, 0, 8], [-3, 6, 0, 23], [0, -12, -4, -4]]}
      - {ideal: 2, to: 56, P: [[16, -88, -8, -136], [1, 16, 6, 1], [3, 40, 16, 0], [-2, 8, 0, 16]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 4, 23]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, -88, 24, 12], [1, 2, 0, 6], [-4, 8, -4, -23], [0, -16, 4, 0]]}
      - {ideal: 2, to: 51, P: [[0, 88, -24, 32], [-1, 0, -2, -7], [4, -8, 10, 23], [0, 16, -4, 6]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 4, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 88, 24, 12], [-1, 2, 0, 6], [-4, 8, 0, 23], [0, -16, -4, -4]]}
      - {ideal: 2, to: 50, P: [[0, 88, 24, 56], [-1, 0, -2, 5], [-4, 8, -6, 23], [0, -16, -4, -10]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 4, 23]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[6, -88, 32, 16], [1, 6, 0, 8], [-4, 8, -8, -23], [0, -16, 4, -4]]}
      - {ideal: 2, to: 49, P: [[8, -88, 24, 56], [1, 8, -2, 5], [-4, 8, -2, -23], [0, -16, 4, 2]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 4, 23]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[6, 88, 32, 16], [-1, 6, 0, 8], [-4, 8, -4, 23], [0, -16, -4, -8]]}
      - {ideal: 2, to: 48, P: [[8, 88, 24, -32], [-1, 8, 2, 7], [-4, 8, 2, 23], [0, -16, -4, -2]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 4, 23]
    polarization: {a: 5, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[8, -176, 84, 42], [2, 8, 0, 21], [-5, 10, -12, -46], [0, -20, 8, -4]]}
      - {ideal: 2, to: 59, P: [[8, 264, -24, 120], [-3, 8, -6, -9], [5, -56, 16, 0], [2, 24, 0, 16]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [4, 4, 23]
    polarization: {a: 5, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[8, 176, 84, 42], [-2, 8, 0, 21], [-5, 10, -4, 46], [0, -20, -8, -12]]}
      - {ideal: 2, to: 58, P: [[8, -264, -24, -144], [3, 8, 6, -3], [7, 32, 16, 0], [-2, 24, 0, 16]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 4, 23]
    polarization: {a: 6, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[10, -88, 32, 16], [1, 10, 0, 8], [-6, 12, -12, -23], [0, -24, 4, -8]]}
      - {ideal: 2, to: 61, P: [[16, 0, 24, 144], [0, 16, -6, 3], [-7, -32, 2, -69], [2, -24, 12, 14]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [4, 4, 23]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[10, 88, 32, 16], [-1, 10, 0, 8], [-6, 12, -8, 23], [0, -24, -4, -12]]}
      - {ideal: 2, to: 60, P: [[16, 0, 24, -120], [0, 16, 6, 9], [-5, 56, 14, 69], [-2, -24, -12, 2]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [4, 4, 23]
    polarization: {a: 7, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[8, -176, 60, 30], [2, 8, 0, 15], [-7, 14, -12, -46], [0, -28, 8, -4]]}
      - {ideal: 2, to: 47, P: [[16, 0, 8, 136], [0, 16, -6, -1], [-3, -40, 14, -23], [2, -8, 4, 18]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, 4, 23]
    polarization: {a: 7, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[8, 176, 60, 30], [-2, 8, 0, 15], [-7, 14, -4, 46], [0, -28, -8, -12]]}
      - {ideal: 2, to: 46, P: [[16, 0, 8, -128], [0, 16, 6, 5], [-1, 48, 18, 23], [-2, -8, -4, 14]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 4, 23]
    polarization: {a: 8, d: 9, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[14, -88, 36, 18], [1, 14, 0, 9], [-8, 16, -16, -23], [0, -32, 4, -12]]}
      - {ideal: 2, to: 53, P: [[16, 0, 24, 144], [0, 16, -6, 3], [-7, -32, 2, -69], [2, -24, 12, 14]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [4, 4, 23]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[14, 88, 36, 18], [-1, 14, 0, 9], [-8, 16, -12, 23], [0, -32, -4, -16]]}
      - {ideal: 2, to: 52, P: [[16, 0, 24, -120], [0, 16, 6, 9], [-5, 56, 14, 69], [-2, -24, -12, 2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [4, 4, 23]
    polarization: {a: 8, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[10, -264, 112, 56], [3, 10, 0, 28], [-8, 16, -16, -69], [0, -32, 12, -4]]}
      - {ideal: 2, to: 55, P: [[8, 264, -24, 120], [-3, 8, -6, -9], [5, -56, 16, 0], [2, 24, 0, 16]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [4, 4, 23]
    polarization: {a: 8, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[10, 264, 112, 56], [-3, 10, 0, 28], [-8, 16, -4, 69], [0, -32, -12, -16]]}
      - {ideal: 2, to: 54, P: [[8, -264, -24, -144], [3, 8, 6, -3], [7, 32, 16, 0], [-2, 24, 0, 16]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [4, 4, 23]
    polarization: {a: 12, d: 12, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 45, P: [[0, 88, -40, 24], [-1, 0, -2, -11], [1, -48, 24, 0], [2, 8, 0, 24]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [4, 4, 23]
    polarization: {a: 12, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 44, P: [[0, 88, 40, 64], [-1, 0, -2, 9], [-3, -40, -24, 0], [2, -8, 0, -24]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [4, 4, 23]
    polarization: {a: 13, d: 61, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[0, 352, -156, -78], [-4, 0, 0, -39], [-9, 18, -8, -92], [0, -36, 16, 8]]}
      - {ideal: 2, to: 66, P: [[0, 792, -40, 376], [-9, 0, -18, -19], [-20, 40, -42, -23], [0, -80, 4, -38]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [4, 4, 23]
    polarization: {a: 19, d: 48, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[6, 88, -16, 80], [-1, 6, -4, -6], [-3, 6, -8, -23], [0, -12, 4, -4]]}
      - {ideal: 2, to: 43, P: [[8, 88, 24, -32], [-1, 8, 2, 7], [-4, 8, 2, 23], [0, -16, -4, -2]]}
      - {ideal: complex, to: 65, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [4, 4, 23]
    polarization: {a: 23, d: 24, b: [11, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[42, 88, 80, 128], [-1, 42, -4, 18], [-21, 42, -44, -23], [0, -84, 4, -40]]}
      - {ideal: 2, to: 64, P: [[40, 88, -40, 376], [-1, 40, -18, -19], [-20, 40, -18, -207], [0, -80, 36, 18]]}
      - {ideal: complex, to: 66, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [8, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[4, 0, 8, 22], [0, 4, -2, 1], [1, -22, 12, 0], [2, 8, 0, 12]]}
      - {ideal: 2, to: 67, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [8, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 88, -40, 22], [-1, 2, -2, -5], [-2, 0, -2, -11], [0, -16, 8, -2]]}
      - {ideal: 2, to: 68, P: [[0, 88, -40, 0], [-1, 0, 0, -5], [-2, 0, 0, -11], [0, -16, 8, 0]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [8, 0, 11]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[6, 88, -24, 66], [-1, 6, -6, -3], [-2, 0, -6, -11], [0, -16, 8, -6]]}
      - {ideal: 2, to: 69, P: [[8, 88, -8, 88], [-1, 8, -8, -1], [-2, 0, -8, -11], [0, -16, 8, -8]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [8, 0, 11]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[2, 88, 0, 44], [-1, 2, -4, 0], [-1, -22, -2, -11], [2, -8, 8, -2]]}
      - {ideal: 2, to: 70, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [8, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[6, 88, -32, 44], [-1, 6, -4, -4], [-3, 22, -14, -11], [-2, -24, 8, -14]]}
      - {ideal: 2, to: 71, P: [[0, 88, -32, 0], [-1, 0, 0, -4], [-3, 0, 0, -11], [0, -24, 8, 0]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [8, 0, 11]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[8, 0, 24, 22], [0, 8, -2, 3], [-1, -22, 2, -11], [2, -8, 8, 2]]}
      - {ideal: 2, to: 73, P: [[8, -88, 40, 0], [1, 8, 0, 5], [-4, 0, -8, -11], [0, -32, 8, -8]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [8, 0, 11]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[8, 0, 24, -22], [0, 8, 2, 3], [-1, 22, 2, 11], [-2, -8, -8, 2]]}
      - {ideal: 2, to: 72, P: [[8, 88, 40, 0], [-1, 8, 0, 5], [-4, 0, -8, 11], [0, -32, -8, -8]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [8, 0, 11]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[10, -88, 40, 22], [1, 10, -2, 5], [-1, 22, -8, 0], [-2, -8, 0, -8]]}
      - {ideal: 2, to: 74, P: [[16, 88, 40, 88], [-1, 16, -8, 5], [-4, 0, -16, -11], [0, -32, 8, -16]]}
      - {ideal: complex, to: 74, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [8, 0, 11]
    polarization: {a: 6, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[2, 88, 0, 44], [-1, 2, -4, 0], [-1, -22, -2, -11], [2, -8, 8, -2]]}
      - {ideal: 2, to: 75, P: [[24, 88, 80, 88], [-1, 24, -8, 10], [-6, 0, -24, -11], [0, -48, 8, -24]]}
      - {ideal: complex, to: 75, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 76
    T: [8, 0, 11]
    polarization: {a: 6, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[2, 88, -40, 22], [-1, 2, -2, -5], [-2, 0, -2, -11], [0, -16, 8, -2]]}
      - {ideal: 2, to: 76, P: [[0, 88, -48, 0], [-1, 0, 0, -6], [-2, 0, 0, -11], [0, -16, 8, 0]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 77
    T: [8, 0, 11]
    polarization: {a: 6, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[6, 88, -16, 88], [-1, 6, -8, -2], [-2, 0, -10, -11], [0, -16, 8, -10]]}
      - {ideal: 2, to: 77, P: [[8, 88, -16, 88], [-1, 8, -8, -2], [-2, 0, -8, -11], [0, -16, 8, -8]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [8, 0, 11]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[2, -88, 0, -44], [1, 2, 4, 0], [-1, 22, -2, 11], [-2, -8, -8, -2]]}
      - {ideal: 2, to: 79, P: [[24, -88, 96, 0], [1, 24, 0, 12], [-7, 0, -24, -11], [0, -56, 8, -24]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [8, 0, 11]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[2, 88, 0, 44], [-1, 2, -4, 0], [-1, -22, -2, -11], [2, -8, 8, -2]]}
      - {ideal: 2, to: 78, P: [[24, 88, 96, 0], [-1, 24, 0, 12], [-7, 0, -24, 11], [0, -56, -8, -24]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [8, 0, 11]
    polarization: {a: 9, d: 12, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[8, 0, 40, 22], [0, 8, -2, 5], [-1, 22, -10, 11], [-2, -8, -8, -10]]}
      - {ideal: 2, to: 80, P: [[0, 88, -32, 0], [-1, 0, 0, -4], [-3, 0, 0, -11], [0, -24, 8, 0]]}
      - {ideal: complex, to: 80, P: [[3, -88, 32, 0], [-1, -3, 0, -4], [-3, 0, -3, -11], [0, 24, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [8, 0, 11]
    polarization: {a: 9, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[2, 88, -24, 22], [-1, 2, -2, -3], [1, -22, 8, 0], [2, 8, 0, 8]]}
      - {ideal: 2, to: 82, P: [[24, -176, 104, 0], [2, 24, 0, 13], [-9, 0, -24, -22], [0, -72, 16, -24]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [8, 0, 11]
    polarization: {a: 9, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, -88, -24, -22], [1, 2, 2, -3], [1, 22, 8, 0], [-2, 8, 0, 8]]}
      - {ideal: 2, to: 81, P: [[24, 176, 104, 0], [-2, 24, 0, 13], [-9, 0, -24, 22], [0, -72, -16, -24]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [8, 0, 11]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[2, 88, 0, 44], [-1, 2, -4, 0], [-1, -22, -2, -11], [2, -8, 8, -2]]}
      - {ideal: 2, to: 83, P: [[16, -264, 80, -88], [3, 16, 8, 10], [-2, 88, -16, 33], [-8, -16, -24, -16]]}
      - {ideal: complex, to: 83, P: [[3, 0, 8, 0], [0, -3, 0, -1], [-1, 0, -3, 0], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 2}
  - id: 84
    T: [8, 0, 11]
    polarization: {a: 11, d: 28, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[14, 88, -32, 44], [-1, 14, -4, -4], [-3, 22, -6, -11], [-2, -24, 8, -6]]}
      - {ideal: 2, to: 84, P: [[40, -88, 96, 176], [1, 40, -16, 12], [-1, 88, -40, 11], [-8, -8, -8, -40]]}
      - {ideal: complex, to: 84, P: [[3, -88, 48, 0], [-1, -3, 0, -6], [-2, 0, -3, -11], [0, 16, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [8, 0, 11]
    polarization: {a: 12, d: 25, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[2, 88, 0, 44], [-1, 2, -4, 0], [-1, -22, -2, -11], [2, -8, 8, -2]]}
      - {ideal: 2, to: 85, P: [[40, 88, 152, 88], [-1, 40, -8, 19], [-10, 0, -40, -11], [0, -80, 8, -40]]}
      - {ideal: complex, to: 85, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 86
    T: [8, 0, 11]
    polarization: {a: 17, d: 49, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[12, 0, 8, 22], [0, 12, -2, 1], [-1, 22, -4, 0], [-2, -8, 0, -4]]}
      - {ideal: 2, to: 86, P: [[16, -704, 360, -88], [8, 16, 8, 45], [13, 88, -16, 88], [-8, 104, -64, -16]]}
      - {ideal: complex, to: 86, P: [[3, -88, 48, 0], [-1, -3, 0, -6], [-2, 0, -3, -11], [0, 16, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [8, 8, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[4, 0, 0, 22], [0, 4, -2, -1], [1, 22, -12, 0], [-2, 0, 0, -12]]}
      - {ideal: 2, to: 102, P: [[0, 88, -48, -24], [-1, 0, 0, -6], [2, -8, 4, 13], [0, 16, -8, -4]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [8, 8, 13]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -88, 48, 24], [1, 2, 0, 6], [-2, 8, -6, -13], [0, -16, 8, 2]]}
      - {ideal: 2, to: 95, P: [[0, 88, 48, 24], [-1, 0, 0, 6], [2, -8, -4, -13], [0, 16, 8, 4]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [8, 8, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[2, 88, 48, 24], [-1, 2, 0, 6], [-2, 8, 2, 13], [0, -16, -8, -6]]}
      - {ideal: 2, to: 96, P: [[0, 88, -48, -24], [-1, 0, 0, -6], [-2, 8, -4, -13], [0, -16, 8, 4]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [8, 8, 13]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[2, 88, 0, 44], [-1, 2, -4, -2], [-1, -22, -2, -13], [2, 0, 8, 6]]}
      - {ideal: 2, to: 101, P: [[0, 88, -8, 40], [-1, 0, -4, -3], [-3, -40, -8, -26], [4, -8, 16, 8]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [8, 8, 13]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[6, -88, 32, 38], [1, 6, -2, 3], [1, 22, -8, 0], [-2, 0, 0, -8]]}
      - {ideal: 2, to: 94, P: [[8, 88, -40, 24], [-1, 8, -4, -7], [-2, 8, -4, -13], [0, -16, 8, 4]]}
      - {ideal: complex, to: 91, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [8, 8, 13]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -88, 32, -6], [1, 2, 2, 5], [-1, 30, -12, 0], [-2, -16, 0, -12]]}
      - {ideal: 2, to: 97, P: [[8, -88, -8, -48], [1, 8, 4, 1], [-4, 16, -4, 13], [0, -32, -8, -12]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [8, 8, 13]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[2, 88, 32, 38], [-1, 2, -2, 3], [-3, -14, -12, 0], [2, -16, 0, -12]]}
      - {ideal: 2, to: 98, P: [[8, 88, -8, 40], [-1, 8, -4, -3], [-4, 16, -12, -13], [0, -32, 8, -4]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [8, 8, 13]
    polarization: {a: 5, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[8, 0, 32, 38], [0, 8, -2, 3], [1, 22, -2, 13], [-2, 0, -8, -10]]}
      - {ideal: 2, to: 91, P: [[0, 88, -40, 24], [-1, 0, -4, -7], [-2, 8, -12, -13], [0, -16, 8, -4]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [8, 8, 13]
    polarization: {a: 6, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[2, -88, 48, 2], [1, 2, 2, 7], [-2, 8, -10, -13], [0, -16, 8, -2]]}
      - {ideal: 2, to: 88, P: [[0, 88, 40, 64], [-1, 0, -4, 3], [2, -8, 4, -13], [0, 16, 8, 12]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, 8, 13]
    polarization: {a: 6, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[2, 88, 48, 24], [-1, 2, 0, 6], [-2, 8, 2, 13], [0, -16, -8, -6]]}
      - {ideal: 2, to: 89, P: [[0, 88, -40, 24], [-1, 0, -4, -7], [-2, 8, -12, -13], [0, -16, 8, -4]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [8, 8, 13]
    polarization: {a: 7, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[12, 0, 32, 38], [0, 12, -2, 3], [-3, -14, -6, -13], [2, -16, 8, 2]]}
      - {ideal: 2, to: 92, P: [[8, -88, -8, -48], [1, 8, 4, 1], [-4, 16, -4, 13], [0, -32, -8, -12]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [8, 8, 13]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[12, 0, 32, -6], [0, 12, 2, 5], [-1, 30, 2, 13], [-2, -16, -8, -6]]}
      - {ideal: 2, to: 93, P: [[8, 88, -8, 40], [-1, 8, -4, -3], [-4, 16, -12, -13], [0, -32, 8, -4]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [8, 8, 13]
    polarization: {a: 9, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[4, 176, 0, 66], [-2, 4, -6, -3], [-5, -6, -14, -13], [2, -32, 8, -6]]}
      - {ideal: 2, to: 100, P: [[8, 352, -8, 128], [-4, 8, -12, -7], [-9, -16, -24, -26], [4, -56, 16, -8]]}
      - {ideal: complex, to: 99, P: [[9, -88, 56, 28], [-1, -9, 0, -7], [-3, -12, -5, -18], [0, 24, -8, 5]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [8, 8, 13]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[10, 88, 0, 66], [-1, 10, -6, -3], [-5, -6, -12, -26], [2, -32, 16, 4]]}
      - {ideal: 2, to: 99, P: [[16, 176, -8, 128], [-2, 16, -12, -7], [-9, -16, -24, -52], [4, -56, 32, 8]]}
      - {ideal: complex, to: 100, P: [[3, 0, 8, 4], [0, -3, 0, -1], [-1, -4, -3, -3], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 2}
  - id: 101
    T: [8, 8, 13]
    polarization: {a: 14, d: 25, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, -88, 0, -44], [1, 2, 4, 2], [1, 22, 6, 13], [-2, 0, -8, -2]]}
      - {ideal: 2, to: 90, P: [[0, 176, -8, 40], [-2, 0, -4, -3], [-3, -40, -4, -13], [4, -8, 8, 4]]}
      - {ideal: complex, to: 101, P: [[1, 88, 0, 44], [1, -1, 4, 2], [1, -22, 5, -8], [-2, 0, -8, -5]]}
    field_of_moduli: {degree: 2}
  - id: 102
    T: [8, 8, 13]
    polarization: {a: 15, d: 47, b: [-4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[12, 0, 0, 22], [0, 12, -2, -1], [1, 22, -4, 0], [-2, 0, 0, -4]]}
      - {ideal: 2, to: 87, P: [[0, 88, 48, 24], [-1, 0, 0, 6], [-2, 8, 4, 13], [0, -16, -8, -4]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
