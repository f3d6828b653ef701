format: 1
kind: surfaces
discriminant: -140
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 35]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -35, -11, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 35]
    polarization: {a: 2, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[1, -35, 11, 6], [1, 1, -1, 3], [3, 0, -1, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 35, -17, 0], [1, 0, 0, 17], [2, 0, 0, 35], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 35]
    polarization: {a: 3, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -35, -11, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 35, -12, 0], [1, 0, 0, 12], [3, 0, 0, 35], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 35]
    polarization: {a: 4, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[1, -35, -11, -6], [1, 1, 1, -3], [3, 0, 1, -9], [0, 3, 1, 0]]}
      - {ideal: complex, to: 4, P: [[0, 35, -9, 0], [1, 0, 0, 9], [4, 0, 0, 35], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 35]
    polarization: {a: 4, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 35, 12, -3], [-1, 2, 0, 3], [-3, 0, -1, 9], [0, -3, -1, 0]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 35]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 35, 10, 15], [-1, 2, -2, 3], [-6, 0, -13, 12], [0, -6, -1, -3]]}
      - {ideal: complex, to: 6, P: [[2, -35, 8, 0], [-1, -2, 0, -8], [-5, 0, -2, -35], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 35]
    polarization: {a: 5, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[15, 0, 19, 39], [0, 15, -5, 6], [-1, 35, -13, 12], [-1, -1, -1, -3]]}
      - {ideal: complex, to: 7, P: [[2, -70, 29, 0], [-2, -2, 0, -29], [-5, 0, -2, -70], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 35]
    polarization: {a: 6, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[1, 70, -4, 36], [-2, 1, -4, 0], [-12, 0, -23, -3], [0, -12, 1, -6]]}
      - {ideal: complex, to: 8, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 35]
    polarization: {a: 6, d: 25, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 35, 12, -3], [-1, 2, 0, 3], [-3, 0, -1, 9], [0, -3, -1, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 35]
    polarization: {a: 8, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[13, -35, 31, 36], [1, 13, -5, 9], [2, 35, -14, 21], [-1, 2, -2, -3]]}
      - {ideal: complex, to: 10, P: [[1, -70, 28, 0], [-2, -1, 0, -28], [-5, 0, -1, -70], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 35]
    polarization: {a: 12, d: 73, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -35, 11, 6], [1, 1, -1, 3], [3, 0, -1, 9], [0, 3, -1, 0]]}
      - {ideal: complex, to: 11, P: [[0, 35, -17, 0], [1, 0, 0, 17], [2, 0, 0, 35], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 35]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 70, 33, 18], [-2, 1, -3, 9], [-9, 0, -16, 39], [0, -9, -4, -3]]}
      - {ideal: complex, to: 12, P: [[1, -35, 7, 0], [-1, -1, 0, -7], [-5, 0, -1, -35], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, 2, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 0, 1, -17], [0, 3, 1, 1], [0, 18, 6, 9], [-1, -1, -1, 5]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [2, 2, 18]
    polarization: {a: 9, d: 19, b: [4, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[5, -70, -27, -66], [2, 5, 3, -12], [-6, 6, 0, 45], [0, -12, -5, -5]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [2, 2, 18]
    polarization: {a: 9, d: 19, b: [1, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 35, 6, 3], [-1, 2, 0, 3], [-3, 3, 0, 9], [0, -6, -1, -1]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [2, 2, 18]
    polarization: {a: 11, d: 11, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[9, 0, 2, 71], [0, 9, -4, -1], [-3, 39, -18, -27], [-2, -8, 3, -15]]}
      - {ideal: complex, to: 16, P: [[4, -35, 10, 5], [-1, -4, 0, -5], [-5, -5, -3, -21], [0, 10, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 2, 18]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[14, 35, 3, 54], [-1, 14, -3, 0], [0, -36, 6, -9], [2, 2, 1, 7]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 2, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[15, 0, 13, 94], [0, 15, -5, 4], [0, 36, -12, 9], [-2, -2, -1, -13]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [3, -2, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [3, -2, 12]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [3, -2, 12]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 35, 18, 6], [-1, 2, 0, 6], [-2, -2, -3, 10], [0, -6, -3, -3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [3, -2, 12]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[4, -35, 18, 6], [1, 4, 0, 6], [-3, -3, -3, -14], [0, -9, 3, -3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [3, -2, 12]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 70, 36, 12], [-2, 1, 0, 12], [-4, -4, -3, 22], [0, -12, -6, -3]]}
      - {ideal: complex, to: 34, P: [[0, 35, 18, 6], [1, 0, 0, -6], [2, -2, -1, -12], [0, -6, -3, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [3, -2, 12]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 70, 24, 8], [-2, 1, 0, 8], [-6, -6, -3, 22], [0, -18, -6, -3]]}
      - {ideal: complex, to: 35, P: [[0, 35, 12, 4], [1, 0, 0, -4], [3, -3, -1, -12], [0, -9, -3, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [3, -2, 12]
    polarization: {a: 7, d: 7, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [3, -2, 12]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[4, -35, 12, 4], [1, 4, 0, 4], [-4, -4, -3, -14], [0, -12, 3, -3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [3, -2, 12]
    polarization: {a: 7, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[4, -35, 24, 8], [1, 4, 0, 8], [-2, -2, -3, -14], [0, -6, 3, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [3, -2, 12]
    polarization: {a: 8, d: 8, b: [3, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [3, -2, 12]
    polarization: {a: 9, d: 9, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 2, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 0, 5, 7], [0, 3, -1, 1], [0, 12, -3, 3], [-1, -1, -1, -2]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 2, 12]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 75, P: [[2, 35, -5, 14], [-1, 2, -2, -1], [0, -12, 3, -3], [1, 1, 1, 2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 2, 12]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[7, -35, 25, 14], [1, 7, -2, 5], [-3, -9, 0, -12], [1, -8, 5, 1]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [3, 2, 12]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[5, 35, 5, 28], [-1, 5, -4, 1], [-3, 3, -9, -3], [0, -9, 2, -5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [3, 2, 12]
    polarization: {a: 4, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[7, -35, 25, 14], [1, 7, -2, 5], [-3, -9, 0, -12], [1, -8, 5, 1]]}
      - {ideal: complex, to: 23, P: [[0, 35, -18, 6], [1, 0, 0, 6], [-2, -2, 1, -12], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [3, 2, 12]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, -35, 15, 0], [1, 1, 0, 3], [-3, 3, -3, -9], [0, -9, 4, -1]]}
      - {ideal: complex, to: 24, P: [[0, 35, -12, 4], [1, 0, 0, 4], [-3, -3, 1, -12], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [3, 2, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[3, 0, 5, 7], [0, 3, -1, 1], [0, 12, -3, 3], [-1, -1, -1, -2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [3, 2, 12]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[1, -35, 0, -21], [1, 1, 3, 0], [3, 9, 9, 3], [-1, 8, -2, 5]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [3, 2, 12]
    polarization: {a: 7, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[8, -70, -20, -49], [2, 8, 7, -4], [3, 21, 15, -3], [-2, 7, 0, 9]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 2, 12]
    polarization: {a: 8, d: 8, b: [3, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 74, P: [[4, -35, 0, -21], [1, 4, 3, 0], [-3, 3, -6, 6], [0, -9, -2, -4]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 2, 12]
    polarization: {a: 9, d: 9, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[4, 70, 25, 14], [-2, 4, -2, 5], [3, -39, -6, -18], [3, 12, 8, -2]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, -2, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, 0, 5, 10], [0, 3, -1, 1], [1, 10, -2, 8], [-1, 5, -4, -2]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, -2, 9]
    polarization: {a: 2, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[2, 35, -14, 14], [-1, 2, -2, -4], [2, -7, 5, 7], [1, 7, -2, 5]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -2, 9]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[1, -35, 7, -7], [1, 1, 1, 2], [1, 10, -1, 4], [-1, 5, -2, -1]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -2, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 35, -2, 17], [-1, 2, -2, -1], [-3, -3, -5, -7], [0, -12, 2, -5]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -2, 9]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 0, 2, -17], [0, 3, 2, 1], [-1, -10, -7, 1], [1, -5, -2, -7]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -2, 9]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 35, 12, 3], [-1, 2, 0, 3], [1, -17, -5, -7], [2, 2, 2, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, -2, 9]
    polarization: {a: 5, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 35, -14, 14], [-1, 2, -2, -4], [2, -7, 5, 7], [1, 7, -2, 5]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, -2, 9]
    polarization: {a: 8, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 62, P: [[2, 35, 10, 20], [-1, 2, -2, 2], [-3, -3, -7, 1], [0, -12, -2, -7]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, -2, 9]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[6, 0, 5, 10], [0, 6, -1, 1], [-1, -10, 1, -4], [1, -5, 2, 1]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, -2, 9]
    polarization: {a: 10, d: 10, b: [5, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 70, 24, 6], [-2, 1, 0, 6], [-1, -37, -13, -2], [4, -8, -2, -13]]}
      - {ideal: complex, to: 62, P: [[0, 35, 2, 18], [1, 0, 2, 0], [0, -18, -1, -9], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, -2, 9]
    polarization: {a: 13, d: 25, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 64, P: [[1, 175, -57, 12], [-5, 1, -3, -15], [-10, -19, 1, -31], [1, -41, 14, 1]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, -2, 9]
    polarization: {a: 15, d: 16, b: [1, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 63, P: [[2, 35, 19, -4], [-1, 2, 1, 5], [2, -7, -4, -11], [1, 7, 4, -4]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, 2, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -12]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, 2, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -12]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, 2, 9]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 12]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, 2, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 12]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, 2, 9]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 35, -7, 35], [-1, 2, -1, -7], [-3, -6, 0, -27], [1, -11, 3, 3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, 2, 9]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 35, -7, 35], [-1, 2, -1, -7], [-3, -6, 0, -27], [1, -11, 3, 3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, 2, 9]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, 9, -3, 3], [-1, -1, 0, -12]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 2, 9]
    polarization: {a: 8, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 12]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 2, 9]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[8, 35, -8, 70], [-1, 8, -2, -8], [-3, 12, -3, -24], [-1, -13, 3, -9]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 2, 9]
    polarization: {a: 10, d: 10, b: [5, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 70, -12, 0], [-2, 1, 0, -12], [0, -36, 6, 3], [4, 4, -1, 23]]}
      - {ideal: complex, to: 50, P: [[0, 35, -2, 18], [1, 0, 2, 0], [0, -18, 1, -9], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, 2, 9]
    polarization: {a: 13, d: 25, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 0, 2, 35], [0, 3, -1, 2], [0, -9, 3, -3], [1, 1, 0, 12]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 2, 9]
    polarization: {a: 15, d: 16, b: [1, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 35, 3, 0], [-1, 2, 0, 3], [-3, 3, 0, 9], [0, -12, -1, -1]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, 0, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 0, 1, -12], [0, 3, 1, 0], [1, 7, 2, -3], [-1, 5, 1, 3]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [5, 0, 7]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -35, -8, -9], [1, 1, 1, -3], [-1, 14, 3, 6], [-2, -5, -3, 6]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 67
    T: [5, 0, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 35, -10, 15], [-1, 2, -1, -3], [-2, 7, -3, -6], [-1, -10, 3, -6]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 68
    T: [5, 0, 7]
    polarization: {a: 4, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[6, 0, 11, -27], [0, 6, 2, 3], [-2, 7, -1, 12], [-1, -10, -5, 0]]}
      - {ideal: complex, to: 68, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 69
    T: [5, 0, 7]
    polarization: {a: 6, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[9, 0, 5, 45], [0, 9, -4, 3], [-1, 14, -7, 0], [-2, -5, 1, -12]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [5, 0, 7]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 0, 1, -12], [0, 3, 1, 0], [-1, -7, -2, 3], [1, -5, -1, -3]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, 0, 7]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[4, 70, -12, 39], [-2, 4, -3, -3], [-5, -14, -2, -18], [2, -25, 8, -6]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, 0, 7]
    polarization: {a: 7, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[5, 35, -12, 39], [-1, 5, -3, -3], [1, -14, 7, 0], [2, 5, -1, 12]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, 0, 7]
    polarization: {a: 7, d: 12, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[5, -70, -22, -51], [2, 5, 5, -9], [3, 21, 13, -9], [-3, 15, 2, 21]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, 0, 7]
    polarization: {a: 12, d: 12, b: [4, -3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 35, -1, 12], [-1, 2, -1, 0], [1, -14, 2, -3], [2, 5, 1, 3]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, 0, 7]
    polarization: {a: 12, d: 12, b: [4, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 28, P: [[4, -35, 9, -3], [1, 4, 0, 3], [0, 21, -4, 6], [-3, 0, -2, -6]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [6, 2, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[3, 0, 6, 1], [0, 3, 0, 1], [0, 6, 0, 3], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [6, 2, 6]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[3, 0, 6, 1], [0, 3, 0, 1], [0, 6, 0, 3], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 78
    T: [6, 2, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[3, 0, 6, 1], [0, 3, 0, 1], [0, 6, 0, 3], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [6, 2, 6]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[8, 35, 30, 5], [-1, 8, 0, 5], [-3, -15, -12, -3], [3, -15, 3, -11]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [6, 2, 6]
    polarization: {a: 5, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[3, 0, 6, 1], [0, 3, 0, 1], [0, 6, 0, 3], [-1, -1, -3, -1]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 81
    T: [6, 2, 6]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[4, -35, 24, 4], [1, 4, 0, 4], [0, 12, -6, 3], [-2, -2, -3, -7]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 82
    T: [6, 2, 6]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[2, 35, 18, 3], [-1, 2, 0, 3], [0, -12, -6, -3], [2, 2, 3, -5]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [6, 2, 6]
    polarization: {a: 15, d: 25, b: [5, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[1, 70, -30, -5], [-2, 1, 0, -5], [3, -15, 6, 9], [2, 20, -9, 3]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [6, 2, 6]
    polarization: {a: 15, d: 25, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[2, 35, 18, 3], [-1, 2, 0, 3], [0, -12, -6, -3], [2, 2, 3, -5]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
