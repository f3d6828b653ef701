format: 1
kind: surfaces
discriminant: -275
ideals:
  - {id: 1, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 1, 69]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 78, P: [[0, 69, 3, 24], [-1, -1, -3, -1], [3, 0, 9, 3], [0, 3, 0, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 69]
    polarization: {a: 2, d: 35, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[33, 0, 102, 57], [0, 33, -3, 10], [0, 69, -6, 21], [-1, -1, -3, -2]]}
      - {ideal: complex, to: 2, P: [[1, -68, 34, 34], [-1, -1, 0, -34], [-2, -2, 0, -69], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 69]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[3, 69, 12, 27], [-1, 2, -3, 0], [-3, 0, -9, -3], [0, -3, 0, -1]]}
      - {ideal: complex, to: 3, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 69]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[15, -69, 39, -33], [1, 16, 6, 7], [3, 69, 21, 30], [-1, 2, -3, 1]]}
      - {ideal: complex, to: 4, P: [[2, -67, 18, 18], [-1, -2, 0, -18], [-4, -4, -1, -70], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 69]
    polarization: {a: 5, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[15, 0, 6, 48], [0, 15, -6, -2], [0, 69, -27, -9], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 5, P: [[1, -68, 14, 14], [-1, -1, 0, -14], [-5, -5, 0, -69], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 69]
    polarization: {a: 5, d: 56, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[30, 69, 99, 102], [-1, 29, -9, 7], [-3, 69, -24, 15], [-1, -4, -3, -4]]}
      - {ideal: complex, to: 6, P: [[3, -135, 56, 56], [-2, -3, 0, -56], [-5, -5, -1, -139], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 69]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[3, 69, 36, 12], [-1, 2, 0, 4], [-6, 0, -6, 21], [0, -6, -3, -2]]}
      - {ideal: complex, to: 7, P: [[2, -67, 12, 12], [-1, -2, 0, -12], [-6, -6, -1, -70], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 69]
    polarization: {a: 6, d: 46, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[0, 69, 3, 24], [-1, -1, -3, -1], [-3, 0, -9, -3], [0, -3, 0, -1]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 69]
    polarization: {a: 7, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[9, 0, 30, 33], [0, 9, -3, 2], [0, 69, -24, 15], [-1, -1, -3, -4]]}
      - {ideal: complex, to: 9, P: [[1, -68, 10, 10], [-1, -1, 0, -10], [-7, -7, 0, -69], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 69]
    polarization: {a: 7, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[18, -69, 45, -54], [1, 19, 9, 9], [3, 69, 30, 33], [-1, 2, -3, 2]]}
      - {ideal: complex, to: 10, P: [[3, -135, 40, 40], [-2, -3, 0, -40], [-7, -7, -1, -139], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 69]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[9, 0, 30, 33], [0, 9, -3, 2], [0, 69, -24, 15], [-1, -1, -3, -4]]}
      - {ideal: complex, to: 11, P: [[2, -67, 9, 9], [-1, -2, 0, -9], [-8, -8, -1, -70], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 69]
    polarization: {a: 8, d: 79, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[30, 138, 105, 150], [-2, 28, -15, 5], [-6, 69, -42, 9], [-1, -7, -3, -6]]}
      - {ideal: complex, to: 12, P: [[5, -202, 79, 79], [-3, -5, 0, -79], [-8, -8, -2, -209], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 69]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[6, -69, 36, 12], [1, 7, 0, 4], [3, 69, -15, 18], [-1, 2, -3, -3]]}
      - {ideal: complex, to: 13, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 69]
    polarization: {a: 10, d: 62, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[21, 69, 57, -27], [-1, 20, 6, 9], [-3, 69, 21, 30], [-1, -4, -3, 1]]}
      - {ideal: complex, to: 14, P: [[2, -205, 62, 62], [-3, -2, 0, -62], [-10, -10, 1, -206], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 1, 69]
    polarization: {a: 12, d: 23, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 69, -33, 12], [-1, -1, -3, -5], [-6, 0, -21, -30], [0, -6, 3, -1]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 69]
    polarization: {a: 12, d: 26, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[3, 69, 36, 12], [-1, 2, 0, 4], [-6, 0, -6, 21], [0, -6, -3, -2]]}
      - {ideal: complex, to: 16, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 1, 69]
    polarization: {a: 18, d: 249, b: [5, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -1035, 360, 51], [15, 21, 9, 44], [33, 69, 12, 96], [-1, 32, -12, -4]]}
      - {ideal: complex, to: 17, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, -1, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, -1, 23]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 32, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, -1, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 69, -33, 0], [-1, -1, 0, -11], [2, 2, 0, 23], [0, 6, -3, 0]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, -1, 23]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 69, 36, 0], [-1, 2, 0, 12], [-2, -2, -3, 22], [0, -6, -3, -3]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, -1, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 69, -24, 0], [-1, -1, 0, -8], [3, 3, 0, 23], [0, 9, -3, 0]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, -1, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 69, -18, 0], [-1, -1, 0, -6], [4, 4, 0, 23], [0, 12, -3, 0]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, -1, 23]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[3, -69, 21, 0], [1, 4, 0, 7], [-4, -4, -3, -24], [0, -12, 3, -3]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, -1, 23]
    polarization: {a: 6, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[9, 69, 24, 0], [-1, 8, 0, 8], [-6, -6, -9, 20], [0, -18, -3, -9]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, -1, 23]
    polarization: {a: 6, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 69, 24, 0], [-1, 2, 0, 8], [-3, -3, -3, 22], [0, -9, -3, -3]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, -1, 23]
    polarization: {a: 7, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[3, -138, 42, 0], [2, 5, 0, 14], [-7, -7, -3, -47], [0, -21, 6, -3]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, -1, 23]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[6, -69, 27, 0], [1, 7, 0, 9], [-4, -4, -6, -25], [0, -12, 3, -6]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, -1, 23]
    polarization: {a: 12, d: 34, b: [3, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[3, -138, 48, 0], [2, 5, 0, 16], [-6, -6, -3, -47], [0, -18, 6, -3]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, -1, 23]
    polarization: {a: 17, d: 53, b: [4, -6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 43, P: [[3, -138, 48, 0], [2, 5, 0, 16], [-6, -6, -3, -47], [0, -18, 6, -3]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 1, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[3, 0, 3, -24], [0, 3, 1, 1], [1, -23, -7, -13], [1, 4, 2, -7]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 1, 23]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 30, P: [[0, 69, 24, 15], [-1, -1, -1, 8], [1, -23, -7, -13], [1, 4, 2, -7]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 1, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[9, -69, -6, -90], [1, 10, 4, -2], [2, 23, 9, -3], [-1, 5, 0, 9]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 1, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[9, 69, -12, 96], [-1, 8, -4, -4], [1, -23, 9, -3], [1, 4, 0, 9]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 1, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 69, 15, 18], [-1, -1, -1, 5], [-3, 0, -2, 16], [0, -9, -2, -2]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 1, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[6, 69, 21, -30], [-1, 5, 1, 7], [-4, 23, 5, 29], [-1, -13, -4, 5]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 1, 23]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[6, 0, -3, -45], [0, 6, 2, -1], [-1, 23, 8, 5], [-1, -4, -1, 8]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 1, 23]
    polarization: {a: 6, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[6, 0, 6, 21], [0, 6, -1, 2], [-2, -23, 2, -16], [1, -5, 2, 2]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [3, 1, 23]
    polarization: {a: 6, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, -69, 36, -12], [1, 4, 0, 12], [-3, 0, -5, -29], [0, -9, 4, -5]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [3, 1, 23]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[9, 69, 15, -51], [-1, 8, 2, 5], [-4, 23, 6, 21], [-1, -13, -3, 6]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [3, 1, 23]
    polarization: {a: 7, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, -69, -30, -36], [1, 4, 2, -10], [2, 23, 11, -19], [-1, 5, 2, 11]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 1, 23]
    polarization: {a: 12, d: 34, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 69, 9, -3], [-1, 2, 0, 3], [-3, 0, -1, 8], [0, -9, -1, -1]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 1, 23]
    polarization: {a: 17, d: 53, b: [4, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 69, 0, 69], [-1, 2, -3, 0], [-3, 0, -8, -5], [0, -9, 1, -8]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 5, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 0, 3, 15], [0, 3, -1, 0], [1, 13, -4, 6], [-1, 2, -2, -6]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 5, 15]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -69, 30, 12], [1, 4, 0, 6], [-1, 32, -13, -3], [-2, -11, 1, -12]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 5, 15]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[6, 0, 3, 15], [0, 6, -1, 0], [-1, -13, 2, -3], [1, -2, 1, 3]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 47
    T: [5, 5, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[9, 69, -21, 33], [-1, 8, -3, -6], [-2, 19, -7, -12], [-1, -13, 4, -3]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 48
    T: [5, 5, 15]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[3, 0, 3, 15], [0, 3, -1, 0], [-1, -13, 4, -6], [1, -2, 2, 6]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 49
    T: [5, 5, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[0, 69, -30, -12], [-1, -1, 0, -6], [-4, -7, 1, -24], [1, -17, 8, 9]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 50
    T: [5, 5, 15]
    polarization: {a: 4, d: 14, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[15, 69, -18, 48], [-1, 14, -4, -6], [-1, 32, -9, -9], [-2, -11, 3, -6]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [5, 5, 15]
    polarization: {a: 7, d: 8, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[3, -69, 36, 42], [1, 4, -2, 6], [4, 7, -3, 27], [-1, 17, -9, -12]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [5, 5, 15]
    polarization: {a: 7, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[6, 0, -3, -15], [0, 6, 1, 0], [-1, -13, -2, 3], [1, -2, -1, -3]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 53
    T: [5, 5, 15]
    polarization: {a: 7, d: 18, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[9, 69, 21, -33], [-1, 8, 3, 6], [-2, 19, 7, 12], [-1, -13, -4, 3]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 54
    T: [5, 5, 15]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[6, 0, 3, 15], [0, 6, -1, 0], [-1, -13, 2, -3], [1, -2, 1, 3]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [5, 5, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[15, -69, 48, 33], [1, 16, -1, 9], [3, 39, -1, 24], [-3, 6, -8, -9]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [5, 5, 15]
    polarization: {a: 8, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[15, -69, -6, -99], [1, 16, 7, 3], [0, 45, 16, 21], [-3, -9, -7, 9]]}
      - {ideal: complex, to: 56, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, 5, 15]
    polarization: {a: 9, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[0, 69, 33, 27], [-1, -1, -1, 6], [3, -6, -1, -21], [0, 15, 7, 6]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 58
    T: [5, 5, 15]
    polarization: {a: 9, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[0, 69, 33, 27], [-1, -1, -1, 6], [-3, 6, 1, 21], [0, -15, -7, -6]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [5, 5, 15]
    polarization: {a: 14, d: 24, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[3, -69, -24, -51], [1, 4, 3, -3], [2, 26, 13, 3], [-2, 4, -1, 12]]}
      - {ideal: complex, to: 59, P: [[6, 75, -2, 54], [1, -6, 4, 2], [1, -27, 9, -6], [-2, -1, -5, -9]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [5, 5, 15]
    polarization: {a: 14, d: 29, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[9, -69, 21, -33], [1, 10, 3, 6], [-4, -7, -11, -6], [1, -17, 2, -9]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, 5, 15]
    polarization: {a: 14, d: 29, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[0, 207, -54, 75], [-3, -3, -7, -15], [-8, -14, -17, -42], [2, -34, 14, -3]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [9, 7, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [9, 7, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [9, 7, 9]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 69, -12, 0], [-1, -1, 0, -12], [0, -18, 3, 0], [2, 8, -1, 23]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [9, 7, 9]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[3, 69, -9, 69], [-1, 2, -1, -10], [0, -18, 3, -9], [2, 8, 0, 27]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [9, 7, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, -9, 3, 0], [1, 4, -1, 23]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [9, 7, 9]
    polarization: {a: 4, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, -9, 3, 0], [1, 4, -1, 23]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [9, 7, 9]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 69, -12, 0], [-1, -1, 0, -12], [0, -18, 3, 0], [2, 8, -1, 23]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [9, 7, 9]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [9, 7, 9]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[6, -69, 12, 69], [1, 7, -1, 11], [0, 18, -3, 0], [-2, -8, 1, -23]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [9, 7, 9]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [9, 7, 9]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[6, 69, -6, 69], [-1, 5, -1, -7], [-3, -9, 0, -27], [2, -19, 3, 12]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [9, 7, 9]
    polarization: {a: 7, d: 10, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [9, 7, 9]
    polarization: {a: 7, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 69, -12, 0], [-1, -1, 0, -12], [0, -18, 3, 0], [2, 8, -1, 23]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [9, 7, 9]
    polarization: {a: 13, d: 14, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[3, 0, 0, 69], [0, 3, -1, -1], [0, 9, -3, 0], [-1, -4, 1, -23]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [9, 7, 9]
    polarization: {a: 13, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[6, 69, -6, 69], [-1, 5, -1, -7], [-3, -9, 0, -27], [2, -19, 3, 12]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [9, 7, 9]
    polarization: {a: 26, d: 26, b: [-1, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 69, 3, 0], [-1, -1, 0, 3], [-3, 0, 0, 9], [1, -23, -1, -4]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [9, 7, 9]
    polarization: {a: 26, d: 26, b: [9, -1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 276, -123, 69], [-4, -4, -1, -124], [-3, -99, 42, -117], [12, 21, -1, 374]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
