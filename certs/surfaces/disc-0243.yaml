format: 1
kind: surfaces
discriminant: -243
ideals:
  - {id: 1, norm: 7, r: 1}
classes:
  - id: 1
    T: [1, 1, 61]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -61, 29, -17], [1, 2, 1, 4], [7, 0, 11, 23], [0, 7, -3, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 1, 61]
    polarization: {a: 2, d: 31, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 244, -25, 103], [-4, -1, -11, -2], [-7, 0, -20, -3], [0, -7, 1, -3]]}
      - {ideal: complex, to: 2, P: [[1, -60, 30, 30], [-1, -1, 0, -30], [-2, -2, 0, -61], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 1, 61]
    polarization: {a: 4, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[14, 0, 38, -37], [0, 14, 3, 5], [-1, 61, 11, 23], [-1, -2, -3, 2]]}
      - {ideal: complex, to: 3, P: [[2, -59, 16, 16], [-1, -2, 0, -16], [-4, -4, -1, -62], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 1, 61]
    polarization: {a: 5, d: 49, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[4, 183, -16, 83], [-3, 1, -9, -1], [-7, 0, -20, -3], [0, -7, 1, -3]]}
      - {ideal: complex, to: 4, P: [[2, -120, 49, 49], [-2, -2, 0, -49], [-5, -5, 0, -122], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 1, 61]
    polarization: {a: 7, d: 35, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 244, 111, 38], [-4, -1, -8, 17], [-14, 0, -27, 60], [0, -14, -6, -3]]}
      - {ideal: complex, to: 5, P: [[2, -120, 35, 35], [-2, -2, 0, -35], [-7, -7, 0, -122], [0, 7, -2, 0]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 1, 61]
    polarization: {a: 7, d: 80, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[4, 183, -16, 83], [-3, 1, -9, -1], [-7, 0, -20, -3], [0, -7, 1, -3]]}
      - {ideal: complex, to: 6, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [1, 1, 61]
    polarization: {a: 8, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 0, 11, 23], [0, 7, -3, 2], [-1, 61, -29, 17], [-1, -2, -1, -4]]}
      - {ideal: complex, to: 7, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 1, 61]
    polarization: {a: 8, d: 70, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[9, 305, -107, 48], [-5, 4, -2, -15], [-14, 0, -2, -43], [0, -14, 5, -1]]}
      - {ideal: complex, to: 8, P: [[5, -178, 70, 70], [-3, -5, 0, -70], [-8, -8, -2, -185], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [1, 1, 61]
    polarization: {a: 10, d: 56, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[16, -122, -33, -69], [2, 18, 9, -6], [6, 61, 29, -17], [-1, 5, 1, 4]]}
      - {ideal: complex, to: 9, P: [[1, -60, 20, 20], [-1, -1, 0, -20], [-3, -3, 0, -61], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 1, 61]
    polarization: {a: 14, d: 73, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 122, 40, 6], [-2, 3, -2, 6], [-7, 0, -9, 20], [0, -7, -2, -1]]}
      - {ideal: complex, to: 10, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [3, 3, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, 21, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [3, 3, 21]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 25, P: [[6, 61, 22, -13], [-1, 5, 1, 8], [0, -21, -7, -7], [1, 2, 1, -6]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [3, 3, 21]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, -21, -7, -7], [1, 2, 1, -6]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [3, 3, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, 21, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [3, 3, 21]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[6, 61, -2, 40], [-1, 5, -2, -2], [0, -42, 7, -14], [2, 4, 2, 9]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [3, 3, 21]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, 21, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [3, 3, 21]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[8, -61, 21, 7], [1, 9, 0, 7], [0, 42, -7, 14], [-2, -4, -2, -9]]}
      - {ideal: complex, to: 17, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [9305999982698551449478425388347/3064871461641601562500, 3419649732182597252023894129449/24518971693132812500000, 446960662789640585672579792161/49037943386265625000000]
      symplectic_basis: [[0, 1, 8, 1], [-1, 0, 0, 0], [-3, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [-170, -1596, -5718, -7717, 3930, 1788, 166]}
  - id: 18
    T: [3, 3, 21]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[4, 183, -65, 19], [-3, 1, -2, -23], [7, -28, 14, 56], [1, 23, -8, 6]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [3, 3, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, 21, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [3, 3, 21]
    polarization: {a: 8, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[7, 0, -2, 40], [0, 7, -2, -2], [0, -21, 7, 7], [1, 2, -1, 6]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [3, 3, 21]
    polarization: {a: 8, d: 23, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[7, 0, -2, 40], [0, 7, -2, -2], [0, 21, -7, -7], [-1, -2, 1, -6]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [3, 3, 21]
    polarization: {a: 10, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[13, 61, -4, 80], [-1, 12, -4, -4], [-7, 28, -14, -35], [-1, -23, 5, -9]]}
      - {ideal: complex, to: 22, P: [[6, -55, 18, 12], [-1, -6, 0, -6], [-5, -10, -4, -25], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [3, 3, 21]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[7, 0, -2, 40], [0, 7, -2, -2], [0, -21, 7, 7], [1, 2, -1, 6]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [3, 3, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[7, 0, 2, -40], [0, 7, 2, 2], [0, 21, 7, 7], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [3, 3, 21]
    polarization: {a: 17, d: 32, b: [6, -5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 26, P: [[11, -244, 82, 68], [4, 15, -2, 26], [-14, -7, -7, -91], [1, -40, 13, 6]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [3, 3, 21]
    polarization: {a: 17, d: 32, b: [1, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 12, P: [[5, 122, -2, 40], [-2, 3, -2, -2], [-7, 7, -7, -7], [0, -21, 1, -6]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [7, -3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [7, -3, 9]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[7, 0, 21, 3], [0, 7, 0, 3], [-2, -4, -7, -3], [0, -14, 0, -7]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [7, -3, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -61, 28, 4], [1, 2, 0, 4], [-2, -4, 0, -9], [0, -14, 7, 0]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [7, -3, 9]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[6, 61, 42, 6], [-1, 5, 0, 6], [-2, -4, -7, 6], [0, -14, -7, -7]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [7, -3, 9]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[8, -61, 35, 5], [1, 9, 0, 5], [-4, -8, -7, -12], [0, -28, 7, -7]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [7, -3, 9]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[13, 61, 56, 8], [-1, 12, 0, 8], [-4, -8, -14, 3], [0, -28, -7, -14]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [7, -3, 9]
    polarization: {a: 5, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[9, -122, 70, 10], [2, 11, 0, 10], [-5, -10, -7, -21], [0, -35, 14, -7]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [7, -3, 9]
    polarization: {a: 8, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[0, 0, 7, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [7, -3, 9]
    polarization: {a: 8, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[4, 183, 70, 10], [-3, 1, 0, 10], [-8, -16, -7, 24], [0, -56, -21, -7]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [7, -3, 9]
    polarization: {a: 16, d: 32, b: [5, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 46, P: [[6, 61, 28, 4], [-1, 5, 0, 4], [-3, -6, -7, 6], [0, -21, -7, -7]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [7, 3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[7, 0, 5, 122], [0, 7, -2, 3], [1, -19, 6, 12], [2, 11, -2, 38]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [7, 3, 9]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -61, 28, 0], [1, 2, 0, 28], [-1, 19, -9, -18], [-2, -11, 3, -57]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 39
    T: [7, 3, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[7, 0, 5, 122], [0, 7, -2, 3], [-1, 19, -6, -12], [-2, -11, 2, -38]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 40
    T: [7, 3, 9]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 122, -15, 61], [-2, 3, -1, -16], [1, -19, 3, 6], [2, 11, -1, 19]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 41
    T: [7, 3, 9]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 0, 5, 122], [0, 7, -2, 3], [-1, 19, -6, -12], [-2, -11, 2, -38]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 42
    T: [7, 3, 9]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[13, 61, -19, 305], [-1, 12, -5, -24], [-2, -25, 9, -45], [3, -8, 4, 71]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 43
    T: [7, 3, 9]
    polarization: {a: 5, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 0, 5, 122], [0, 7, -2, 3], [-1, 19, -6, -12], [-2, -11, 2, -38]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [7, 3, 9]
    polarization: {a: 8, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 0, 3, 244], [0, 7, -4, -1], [-3, -6, 2, -101], [1, -19, 11, 36]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 45
    T: [7, 3, 9]
    polarization: {a: 8, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[9, -122, 53, 183], [2, 11, -3, 50], [-6, -12, 1, -145], [2, -38, 16, 39]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [7, 3, 9]
    polarization: {a: 16, d: 32, b: [5, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[6, 61, 8, -61], [-1, 5, 1, 9], [1, -19, -3, -6], [2, 11, 1, -19]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [9, 9, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 0, 3, -19], [0, 7, 3, 2], [1, 23, 11, 5], [-3, -6, -5, 6]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [9, 9, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[6, 61, 22, 3], [-1, 5, 1, 3], [-2, 17, 5, 8], [-1, -23, -8, -3]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [9, 9, 9]
    polarization: {a: 4, d: 7, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 49, P: [[8, -61, 38, 44], [1, 9, -4, 2], [3, 6, -1, 11], [-2, 17, -11, -12]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-2000216078958717/976562500, 2263607298013761/7812500000, 1590292558001529/15625000000]
      symplectic_basis: [[7, -1, 0, -3], [0, 0, 1, 0], [1, 0, 2, 0], [-2, 0, 0, 1]]
      model: {field: 1, f: [34, -24, -24, -73, 48, 48, 10]}
  - id: 50
    T: [9, 9, 9]
    polarization: {a: 8, d: 8, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 122, -44, -6], [-2, 3, -2, -6], [4, -34, 15, 17], [2, 46, -17, -2]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [9, 9, 9]
    polarization: {a: 8, d: 8, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 0, 16, 41], [0, 7, -5, -1], [1, 23, -13, 3], [-3, -6, -3, -16]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 52
    T: [9, 9, 9]
    polarization: {a: 16, d: 22, b: [5, -7]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 53, P: [[8, -61, 38, 44], [1, 9, -4, 2], [-3, -6, 1, -11], [2, -17, 11, 12]]}
      - {ideal: complex, to: 53, P: [[0, 122, -55, -17], [2, 0, 2, 7], [-4, -29, 9, -10], [-1, 40, -19, -9]]}
    field_of_moduli: {degree: 3}
  - id: 53
    T: [9, 9, 9]
    polarization: {a: 16, d: 22, b: [-2, 7]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 47, P: [[6, 61, 3, -19], [-1, 5, 3, 2], [-2, 17, 8, 3], [-1, -23, -3, 5]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
