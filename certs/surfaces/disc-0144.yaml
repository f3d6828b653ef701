format: 1
kind: surfaces
discriminant: -144
ideals:
  - {id: 1, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 0, 36]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -36, 12, -9], [1, 2, 1, 3], [5, 0, 8, 9], [0, 5, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 36]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 72, 28, 9], [-2, 1, -1, 7], [-5, 0, -4, 18], [0, -5, -2, -1]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 36], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 36]
    polarization: {a: 5, d: 29, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 72, -28, -9], [-2, 1, 1, -7], [-5, 0, 4, -18], [0, -5, 2, 1]]}
      - {ideal: complex, to: 3, P: [[0, 72, -29, 0], [2, 0, 0, 29], [5, 0, 0, 72], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 36]
    polarization: {a: 7, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[22, -36, 48, 9], [1, 22, -1, 12], [1, 72, -8, 36], [-2, 1, -4, -2]]}
      - {ideal: complex, to: 4, P: [[1, -36, 12, 0], [-1, -1, 0, -12], [-3, 0, -1, -36], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 36]
    polarization: {a: 7, d: 47, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 72, -24, 63], [-2, 1, -7, -6], [-5, 0, -16, -18], [0, -5, 2, -4]]}
      - {ideal: complex, to: 5, P: [[1, -36, 18, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 36]
    polarization: {a: 10, d: 17, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 36, 4, -18], [-1, 3, 2, 1], [-5, 0, 8, 9], [0, -5, -1, 2]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 36]
    polarization: {a: 11, d: 82, b: [1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 72, -44, 18], [-2, 1, -2, -11], [-5, 0, -4, -27], [0, -5, 3, -1]]}
      - {ideal: complex, to: 7, P: [[1, -36, 18, 0], [-1, -1, 0, -18], [-2, 0, -1, -36], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 36]
    polarization: {a: 13, d: 25, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 72, 24, 27], [-2, 1, -3, 6], [-10, 0, -16, 27], [0, -10, -3, -4]]}
      - {ideal: complex, to: 8, P: [[0, 36, -7, 0], [1, 0, 0, 7], [5, 0, 0, 36], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [2, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[5, 0, 2, -18], [0, 5, 1, 1], [1, -18, -4, -9], [1, 2, 1, -4]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 0, 18]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[7, -36, -14, -54], [1, 7, 3, -7], [-4, -18, -8, 27], [1, -8, -3, -8]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 0, 18]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 2, -18], [0, 5, 1, 1], [-1, 18, 4, 9], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 0, 18]
    polarization: {a: 5, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[13, 36, -10, 90], [-1, 13, -5, -5], [2, -36, 14, 9], [2, 4, -1, 14]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 18]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 72, -22, 18], [-2, 1, -1, -11], [-5, 0, -2, -27], [0, -10, 3, -2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 18]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[7, -36, 14, 54], [1, 7, -3, 7], [-4, -18, 8, -27], [1, -8, 3, 8]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 18]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 2, -18], [0, 5, 1, 1], [-1, 18, 4, 9], [-1, -2, -1, 4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 72, -22, 18], [-2, 1, -1, -11], [-5, 0, -2, -27], [0, -10, 3, -2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[5, 0, 6, 24], [0, 5, -2, 2], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, 0, 12]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -36, 15, 0], [1, 2, 0, 5], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, 0, 12]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, -36, 15, 0], [1, 2, 0, 5], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, 0, 12]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 0, 12]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 72, -27, 12], [-2, 1, -1, -9], [-6, -12, 3, -28], [1, -18, 7, 3]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 0, 12]
    polarization: {a: 4, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[7, -36, 18, 12], [1, 7, -1, 6], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 0, 12]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 0, 12]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -36, 15, 0], [1, 2, 0, 5], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[5, 0, 9, -24], [0, 5, 2, 3], [1, 12, 6, 4], [-1, 3, -1, 6]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 0, 12]
    polarization: {a: 7, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 72, 21, 24], [-2, 1, -2, 7], [-5, 0, -6, 16], [0, -15, -4, -6]]}
      - {ideal: complex, to: 26, P: [[1, -36, 18, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 0, 12]
    polarization: {a: 8, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 72, 21, 24], [-2, 1, -2, 7], [-5, 0, -6, 16], [0, -15, -4, -6]]}
      - {ideal: complex, to: 27, P: [[1, -36, 12, 0], [-1, -1, 0, -4], [-3, 0, -1, -12], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 0, 12]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[5, 0, 6, 24], [0, 5, -2, 2], [-1, -12, 3, -8], [1, -3, 2, 3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 0, 12]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -36, 15, 0], [1, 2, 0, 5], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 12]
    polarization: {a: 10, d: 22, b: [3, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 72, -3, 48], [-2, 1, -4, -1], [4, -12, 9, -4], [1, 12, 1, 9]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 0, 12]
    polarization: {a: 10, d: 22, b: [3, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -36, 15, 0], [1, 2, 0, 5], [1, 12, -3, 8], [-1, 3, -2, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 0, 12]
    polarization: {a: 14, d: 14, b: [1, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 30, P: [[4, -72, -27, -48], [2, 4, 4, -9], [7, 24, 18, -28], [-2, 21, 7, 18]]}
      - {ideal: complex, to: 32, P: [[1, -36, 9, 0], [-1, -1, 0, -3], [-4, 0, -1, -12], [0, 12, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 0, 3, 36], [0, 5, -1, 3], [2, 9, -1, 18], [-1, 8, -2, -4]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [4, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, -36, 13, 36], [1, 2, -1, 13], [2, 9, -4, 27], [-1, 8, -3, -16]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [4, 0, 9]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[8, 36, -13, 144], [-1, 8, -4, -13], [-3, 9, -5, -45], [-1, -12, 5, -20]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [4, 0, 9]
    polarization: {a: 7, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 72, -32, 36], [-2, 1, -1, -32], [3, -9, 5, 45], [1, 12, -5, 20]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [4, 0, 9]
    polarization: {a: 7, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[2, -36, 15, 0], [1, 2, 0, 15], [2, 9, -2, 36], [-1, 8, -4, -8]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 0, 9]
    polarization: {a: 10, d: 11, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 36, -7, 36], [-1, 3, -1, -7], [-2, -9, 1, -18], [1, -8, 2, 4]]}
      - {ideal: complex, to: 38, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [4, 0, 9]
    polarization: {a: 13, d: 14, b: [5, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 36, 5, 0], [-1, 3, 0, 5], [1, -18, -2, -9], [2, 4, 1, -8]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 0, 9]
    polarization: {a: 13, d: 14, b: [5, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 72, -15, 0], [-2, 1, 0, -15], [-4, -18, 4, -27], [2, -16, 3, 16]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 4, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[5, 0, 4, -16], [0, 5, 2, 2], [0, 10, 5, 5], [-1, -2, -2, 3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [4, 4, 10]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 42, P: [[7, -36, 20, 10], [1, 7, 0, 5], [0, 20, -5, 5], [-2, -4, -2, -7]]}
      - {ideal: complex, to: 42, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-5329522615594415625/442921190432, -1866778859738797875/3543369523456, -290704076906770875/7086739046912]
      symplectic_basis: [[3, 1, 7, 2], [-1, 0, 0, 0], [-3, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [-20, 32, -7, 17, -32, 7, 3]}
  - id: 43
    T: [4, 4, 10]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 0, -4, 16], [0, 5, -2, -2], [0, -10, 5, 5], [1, 2, -2, 3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [4, 4, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[5, 0, 4, -16], [0, 5, 2, 2], [0, 10, 5, 5], [-1, -2, -2, 3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 4, 10]
    polarization: {a: 13, d: 25, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[5, 0, -4, 16], [0, 5, -2, -2], [0, 10, -5, -5], [-1, -2, 2, -3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, -4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, -4, 8]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, -4, -5, -4], [0, -10, 0, -5]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, -4, 8]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 36, 20, 8], [-1, 3, 0, 4], [-2, -4, -5, 4], [0, -10, -5, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [5, -4, 8]
    polarization: {a: 3, d: 3, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [5, -4, 8]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[7, -36, 30, 12], [1, 7, 0, 6], [-3, -6, -5, -12], [0, -15, 5, -5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [5, -4, 8]
    polarization: {a: 5, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[1, 72, 30, 12], [-2, 1, 0, 6], [-5, -10, -5, 12], [0, -25, -10, -5]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [5, -4, 8]
    polarization: {a: 6, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, -4, -5, -4], [0, -10, 0, -5]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [5, -4, 8]
    polarization: {a: 6, d: 9, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[3, 36, 20, 8], [-1, 3, 0, 4], [-2, -4, -5, 4], [0, -10, -5, -5]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [5, -4, 8]
    polarization: {a: 6, d: 11, b: [-1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[1, 72, -35, -14], [-2, 1, 0, -7], [4, 8, -5, 12], [0, 20, -10, -5]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [5, -4, 8]
    polarization: {a: 9, d: 9, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [5, 4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[5, 0, 8, 4], [0, 5, -1, 2], [2, 4, 3, 4], [-1, 8, -4, 3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, 4, 8]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[3, 36, -1, 22], [-1, 3, -3, 1], [-2, -4, -3, -4], [1, -8, 4, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, 4, 8]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[5, 0, 8, 4], [0, 5, -1, 2], [-2, -4, -3, -4], [1, -8, 4, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [5, 4, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 36, 17, -14], [-1, 3, 1, 3], [-3, 14, 6, 8], [-1, -17, -8, 6]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [5, 4, 8]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 36, 16, 8], [-1, 3, -2, 4], [-2, -4, -7, 4], [1, -8, 1, -7]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [5, 4, 8]
    polarization: {a: 5, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -36, 16, 8], [1, 7, -2, 4], [-4, -8, 1, -12], [2, -16, 7, 1]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [5, 4, 8]
    polarization: {a: 6, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[5, 0, 8, 4], [0, 5, -1, 2], [-2, -4, -3, -4], [1, -8, 4, -3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 4, 8]
    polarization: {a: 6, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[5, 0, 7, 26], [0, 5, -4, 3], [-2, -4, 1, -12], [1, -8, 7, 1]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [5, 4, 8]
    polarization: {a: 6, d: 11, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[8, 36, 17, -14], [-1, 8, 1, 3], [-1, 18, 3, 4], [-2, -9, -4, 3]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [5, 4, 8]
    polarization: {a: 9, d: 9, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[5, 0, 8, 4], [0, 5, -1, 2], [-2, -4, -3, -4], [1, -8, 4, -3]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [6, 0, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 70, P: [[5, 0, 6, 12], [0, 5, -2, 1], [1, 12, -3, 4], [-2, 6, -4, -3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [6, 0, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[1, 72, -18, 24], [-2, 1, -4, -3], [-5, 0, -9, -8], [0, -30, 8, -9]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [6, 0, 6]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, 72, -30, 0], [-2, 1, 0, -5], [-4, -18, 8, -9], [3, -24, 9, 8]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [6, 0, 6]
    polarization: {a: 11, d: 11, b: [2, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 0, 6, 12], [0, 5, -2, 1], [-1, -12, 3, -4], [2, -6, 4, 3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [6, 0, 6]
    polarization: {a: 11, d: 11, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 71, P: [[5, 0, 6, 12], [0, 5, -2, 1], [-1, 18, -9, 2], [-3, -6, -2, -9]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [6, 0, 6]
    polarization: {a: 19, d: 37, b: [6, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 69, P: [[11, 252, 102, 24], [-7, 11, -4, 17], [-12, -24, -22, 21], [4, -72, -21, -22]]}
      - {ideal: complex, to: 71, P: [[5, 0, 12, 12], [0, -5, 2, -2], [-1, -6, 0, -5], [-1, 6, -5, 0]]}
    field_of_moduli: {degree: 4}
