format: 1
kind: surfaces
discriminant: -108
ideals:
  - {id: 1, norm: 4, r: 1}
classes:
  - id: 1
    T: [1, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[1, -27, -10, -11], [1, 1, 2, -3], [4, 0, 6, -15], [0, 4, 2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[12, 0, 26, 7], [0, 12, -2, 7], [-1, 27, -6, 15], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 27, -13, 0], [1, 0, 0, 13], [2, 0, 0, 27], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -27, 14, -17], [1, 1, 2, 3], [4, 0, 10, 11], [0, 4, -2, 3]]}
      - {ideal: complex, to: 3, P: [[0, 27, -7, 0], [1, 0, 0, 7], [4, 0, 0, 27], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 27]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[3, 27, 14, -17], [-1, 3, 2, 3], [-4, 0, 2, 13], [0, -4, -2, 1]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 27]
    polarization: {a: 5, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[12, 0, 26, 7], [0, 12, -2, 7], [-1, 27, -6, 15], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 5, P: [[1, -54, 22, 0], [-2, -1, 0, -22], [-5, 0, -1, -54], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 27]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[8, 0, 2, 13], [0, 8, -2, 1], [-1, 27, -8, 2], [-1, -1, 0, -2]]}
      - {ideal: complex, to: 6, P: [[1, -27, 9, 0], [-1, -1, 0, -9], [-3, 0, -1, -27], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [2, 2, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -27, 12, 6], [1, 1, 0, 6], [2, -2, 2, 14], [0, 4, -2, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [2, 2, 14]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -27, 12, 6], [1, 1, 0, 6], [-2, 2, -2, -14], [0, -4, 2, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [2, 2, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -27, 12, 6], [1, 1, 0, 6], [2, -2, 2, 14], [0, 4, -2, 0]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [2, 2, 14]
    polarization: {a: 5, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[1, -27, -12, -6], [1, 1, 0, -6], [2, -2, -2, -14], [0, 4, 2, 0]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [2, 2, 14]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -27, 12, 6], [1, 1, 0, 6], [-2, 2, -2, -14], [0, -4, 2, 0]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [2, 2, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -27, -12, -6], [1, 1, 0, -6], [2, -2, -2, -14], [0, 4, 2, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [3, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[4, 0, 3, 9], [0, 4, -1, 1], [1, 9, -2, 6], [-1, 3, -2, -2]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [3, 0, 9]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -27, 9, -9], [1, 1, 1, 3], [1, 9, -2, 6], [-1, 3, -2, -2]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [3, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[4, 0, 3, 9], [0, 4, -1, 1], [1, 9, -2, 6], [-1, 3, -2, -2]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [3, 0, 9]
    polarization: {a: 4, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[2, 27, -12, 18], [-1, 2, -2, -4], [-2, 0, -2, -9], [0, -6, 3, -2]]
      - [[-2, -27, 12, -18], [1, -2, 2, 4], [2, 0, 2, 9], [0, 6, -3, 2]]
    conjugates:
      - {ideal: 1, to: 16, P: [[5, -27, 15, 9], [1, 5, -1, 5], [1, 9, -2, 6], [-1, 3, -2, -2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [2301187049699328/244140625, -9985871262528/244140625, 267767874304/244140625]
      symplectic_basis: [[1, 1, 4, 8], [0, -1, 1, 1], [0, -2, 1, 1], [0, 0, -1, -2]]
      model: {field: 1, f: [3, 0, 96, 0, 24, 0, 2]}
  - id: 17
    T: [3, 0, 9]
    polarization: {a: 5, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[4, 0, 3, 9], [0, 4, -1, 1], [-1, -9, 2, -6], [1, -3, 2, 2]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [3, 0, 9]
    polarization: {a: 5, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[5, -27, -6, -18], [1, 5, 2, -2], [2, 18, 7, -3], [-2, 6, 1, 7]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [3, 0, 9]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 0, 3, 9], [0, 4, -1, 1], [-1, -9, 2, -6], [1, -3, 2, 2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 20
    T: [3, 0, 9]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[5, -27, -6, -18], [1, 5, 2, -2], [2, 18, 7, -3], [-2, 6, 1, 7]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [3, 0, 9]
    polarization: {a: 8, d: 8, b: [3, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 14, P: [[1, -27, -3, -9], [1, 1, 1, -1], [-3, 9, -2, 6], [-1, -9, -2, -2]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [3, 0, 9]
    polarization: {a: 8, d: 8, b: [3, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -27, -3, -9], [1, 1, 1, -1], [2, 18, 5, 3], [-2, 6, -1, 5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [4, -2, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [4, -2, 7]
    polarization: {a: 2, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -27, 12, 3], [1, 1, 0, 3], [-2, -2, 0, -7], [0, -8, 4, 0]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [4, -2, 7]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 27, 16, 4], [-1, 3, 0, 4], [-2, -2, -4, 5], [0, -8, -4, -4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [4, -2, 7]
    polarization: {a: 4, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[7, 27, 20, 5], [-1, 7, 0, 5], [-4, -4, -8, 3], [0, -16, -4, -8]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [4, -2, 7]
    polarization: {a: 8, d: 8, b: [4, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 33, P: [[0, 27, 2, 14], [1, 0, 2, 0], [0, -14, -1, -7], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [4, -2, 7]
    polarization: {a: 11, d: 22, b: [3, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 34, P: [[5, -27, 16, 4], [1, 5, 0, 4], [-3, -3, -4, -9], [0, -12, 4, -4]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [4, 2, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -27, 8, 0], [1, 1, 0, 8], [2, -2, 1, 13], [0, 8, -2, 2]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [4, 2, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -27, 8, 0], [1, 1, 0, 8], [2, -2, 1, 13], [0, 8, -2, 2]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [4, 2, 7]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -27, 8, 0], [1, 1, 0, 8], [-2, 2, -1, -13], [0, -8, 2, -2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [4, 2, 7]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[8, 0, 1, 81], [0, 8, -3, 1], [-3, -11, 4, -32], [2, -10, 4, 20]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [4, 2, 7]
    polarization: {a: 8, d: 8, b: [4, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -27, 12, 0], [1, 1, 0, 12], [-1, 15, -7, -7], [-2, -6, 2, -26]]}
      - {ideal: complex, to: 27, P: [[0, 27, -2, 14], [1, 0, 2, 0], [0, -14, 1, -7], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [4, 2, 7]
    polarization: {a: 11, d: 22, b: [3, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 27, 5, -27], [-1, 3, 1, 5], [-2, 2, 1, 13], [0, -8, -2, 2]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [6, 6, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -27, 12, 6], [1, 1, 0, 2], [0, 12, -6, -2], [-2, -6, 2, -4]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [6, 6, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[5, 0, 6, 12], [0, 5, -2, 0], [0, 12, -5, 0], [-2, -6, 0, -5]]
      - [[-5, 0, -6, -12], [0, -5, 2, 0], [0, -12, 5, 0], [2, 6, 0, 5]]
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -27, 12, 6], [1, 1, 0, 2], [2, 6, -2, 4], [-2, 6, -4, -6]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 1}
  - id: 37
    T: [6, 6, 6]
    polarization: {a: 13, d: 13, b: [4, -6]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -27, 6, -6], [1, 1, 2, 2], [-2, 6, -6, -2], [0, -12, 2, -4]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [6, 6, 6]
    polarization: {a: 13, d: 13, b: [-2, 6]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -27, -12, -6], [1, 1, 0, -2], [2, -6, -4, -6], [0, 12, 6, 2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
