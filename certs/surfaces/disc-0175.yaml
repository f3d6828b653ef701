format: 1
kind: surfaces
discriminant: -175
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [1, 1, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 49, P: [[0, 44, 2, 22], [-1, -1, -2, 0], [2, 0, 4, 0], [0, 2, 0, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 44]
    polarization: {a: 3, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[14, 0, 26, -22], [0, 14, 2, 7], [0, 44, 6, 22], [-1, -1, -2, 1]]}
      - {ideal: complex, to: 2, P: [[1, -43, 15, 15], [-1, -1, 0, -15], [-3, -3, 0, -44], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 44]
    polarization: {a: 4, d: 44, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 44, 2, 22], [-1, -1, -2, 0], [-2, 0, -4, 0], [0, -2, 0, -1]]}
      - {ideal: complex, to: 3, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 44]
    polarization: {a: 5, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[10, 0, 16, -44], [0, 10, 4, 5], [0, 44, 18, 22], [-1, -1, -2, 4]]}
      - {ideal: complex, to: 4, P: [[1, -43, 9, 9], [-1, -1, 0, -9], [-5, -5, 0, -44], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 44]
    polarization: {a: 5, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[16, -44, 38, 22], [1, 17, -2, 9], [2, 44, -6, 22], [-1, 1, -2, -2]]}
      - {ideal: complex, to: 5, P: [[3, -85, 36, 36], [-2, -3, 0, -36], [-5, -5, -1, -89], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 44]
    polarization: {a: 8, d: 22, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[10, 0, 16, -44], [0, 10, 4, 5], [0, 44, 18, 22], [-1, -1, -2, 4]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 44]
    polarization: {a: 8, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[2, 44, -18, 22], [-1, 1, -2, -5], [-4, 0, -6, -22], [0, -4, 2, -1]]}
      - {ideal: complex, to: 7, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 44]
    polarization: {a: 9, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[2, 44, -18, 22], [-1, 1, -2, -5], [-4, 0, -6, -22], [0, -4, 2, -1]]}
      - {ideal: complex, to: 8, P: [[2, -42, 9, 9], [-1, -2, 0, -9], [-5, -5, -1, -45], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 44]
    polarization: {a: 9, d: 78, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[20, 44, 34, -66], [-1, 19, 6, 10], [-2, 44, 14, 22], [-1, -3, -2, 3]]}
      - {ideal: complex, to: 9, P: [[3, -173, 78, 78], [-4, -3, 0, -78], [-9, -9, 1, -175], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 1, 44]
    polarization: {a: 12, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 44, -16, 0], [-1, 1, 0, -4], [-6, 0, 2, -22], [0, -6, 2, 1]]}
      - {ideal: complex, to: 10, P: [[5, -83, 16, 16], [-2, -5, 0, -16], [-12, -12, -3, -91], [0, 12, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 44]
    polarization: {a: 15, d: 15, b: [6, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[6, 0, 6, 22], [0, 6, -2, 1], [-2, 44, -16, 0], [-1, -3, 0, -4]]}
      - {ideal: complex, to: 11, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [2, -1, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [2, -1, 22]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 44, 22, 0], [-1, 1, 0, 11], [-2, -2, -2, 21], [0, -4, -2, -2]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [2, -1, 22]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 44, 16, 0], [-1, 1, 0, 8], [-3, -3, -2, 21], [0, -6, -2, -2]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [2, -1, 22]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 44, 12, 0], [-1, 1, 0, 6], [-4, -4, -2, 21], [0, -8, -2, -2]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [2, -1, 22]
    polarization: {a: 6, d: 33, b: [1, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 44, 22, 0], [-1, 1, 0, 11], [-2, -2, -2, 21], [0, -4, -2, -2]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [2, -1, 22]
    polarization: {a: 9, d: 39, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 132, -56, 0], [-3, -1, 0, -28], [-7, -7, 2, -65], [0, -14, 6, 2]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [2, -1, 22]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -44, 24, 0], [1, 3, 0, 12], [-2, -2, -2, -23], [0, -4, 2, -2]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, -1, 22]
    polarization: {a: 11, d: 23, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[4, 44, 18, 0], [-1, 3, 0, 9], [-3, -3, -4, 20], [0, -6, -2, -4]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 1, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[2, 0, 4, 8], [0, 2, -1, 0], [0, 22, -10, 2], [-1, -1, -2, -4]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 1, 22]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[0, 44, -10, 2], [-1, -1, -1, -2], [2, 0, 2, 4], [0, 4, -1, 0]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 1, 22]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[6, 44, 2, 26], [-1, 5, -4, -2], [2, -22, 12, 2], [1, 5, 1, 4]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 1, 22]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -44, -12, -24], [1, 3, 3, 0], [-4, 0, -8, 6], [0, -8, -3, -4]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 1, 22]
    polarization: {a: 6, d: 33, b: [1, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[0, 44, 10, -2], [-1, -1, 1, 2], [2, 0, -2, -4], [0, 4, 1, 0]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [2, 1, 22]
    polarization: {a: 9, d: 39, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[10, 44, 30, 38], [-1, 9, -4, 2], [-2, 22, -8, 6], [-1, -5, -3, -4]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [2, 1, 22]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[2, 44, 10, -2], [-1, 1, 1, 2], [-2, 0, 2, 4], [0, -4, -1, 0]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 1, 22]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[2, -44, -12, -24], [1, 3, 3, 0], [-4, 0, -8, 6], [0, -8, -3, -4]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [4, -1, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 0, 0, 44], [0, 2, -1, -1], [1, 1, 0, 22], [0, 4, -2, 0]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [4, -1, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 44, -10, 44], [-1, 1, -1, -11], [2, 2, 1, 23], [0, 8, -2, 4]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [4, -1, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[2, -44, 8, 0], [1, 3, 0, 8], [-3, -3, -1, -23], [0, -12, 2, -4]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [4, -1, 11]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 0, 0, 44], [0, 2, -1, -1], [-1, -1, 0, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [4, -1, 11]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 0, 2, 44], [0, 2, -1, 1], [-1, -1, 0, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [4, -1, 11]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[4, 88, -18, 44], [-2, 2, -1, -19], [3, -19, 5, 27], [2, 12, -2, 20]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [4, -1, 11]
    polarization: {a: 8, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 0, 0, 44], [0, 2, -1, -1], [-1, -1, 0, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [4, -1, 11]
    polarization: {a: 8, d: 19, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[6, 44, -6, 44], [-1, 5, -1, -7], [-3, -3, 0, -22], [0, -12, 2, 0]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [4, -1, 11]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[8, -44, 10, 88], [1, 9, -2, 8], [0, 22, -5, -5], [-2, 0, 0, -20]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [4, -1, 11]
    polarization: {a: 15, d: 15, b: [3, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[2, -44, 6, 0], [1, 3, 0, 6], [-4, -4, -1, -23], [0, -16, 2, -4]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [4, -1, 11]
    polarization: {a: 24, d: 24, b: [12, 1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 44, 2, 0], [-1, -1, 0, 2], [0, -22, -1, -1], [2, 0, 0, -4]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [4, 1, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[2, 0, 4, 10], [0, 2, -1, 1], [1, 11, -3, 9], [-1, 3, -3, -3]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [4, 1, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 44, 16, 18], [-1, -1, -2, 4], [-2, 0, -3, 9], [0, -8, -3, -3]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, 1, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[2, -44, 20, -16], [1, 3, 1, 5], [3, 11, 2, 16], [-1, 11, -6, 2]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, 1, 11]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[4, 0, 4, 10], [0, 4, -1, 1], [-1, -11, 2, -6], [1, -3, 2, 2]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 43
    T: [4, 1, 11]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 44, 0, 22], [-1, 1, -2, 0], [-3, -11, -5, -7], [1, -11, 3, -5]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, 1, 11]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[6, 0, 4, -34], [0, 6, 3, 1], [-1, 11, 5, 7], [-1, -5, -3, 5]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, 1, 11]
    polarization: {a: 8, d: 9, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 44, 12, 8], [-1, 1, -1, 3], [0, -22, -5, -7], [2, 2, 3, -5]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, 1, 11]
    polarization: {a: 8, d: 19, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[8, 44, 16, -26], [-1, 7, 2, 4], [0, -22, -7, -1], [2, 2, 1, -7]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, 1, 11]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[6, 0, 4, 10], [0, 6, -1, 1], [-1, -11, 1, -3], [1, -3, 1, 1]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, 1, 11]
    polarization: {a: 15, d: 15, b: [3, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 38, P: [[2, 44, 0, 22], [-1, 1, -2, 0], [-3, -11, -5, -7], [1, -11, 3, -5]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, 1, 11]
    polarization: {a: 24, d: 24, b: [12, -1]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 44, 12, 8], [-1, 1, -1, 3], [0, -22, -5, -7], [2, 2, 3, -5]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [5, 5, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, 0, 2, -8], [0, 2, 1, 1], [0, 10, 4, 4], [-1, -3, -2, 2]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [5, 5, 10]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[2, 44, 20, 8], [-1, 1, 0, 4], [-2, -16, -8, 2], [2, -4, -1, -9]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, 5, 10]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[2, 44, -22, 0], [-1, 1, -1, -5], [-2, -6, 2, -8], [1, -7, 4, 6]]}
      - {ideal: complex, to: 52, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [5, 5, 10]
    polarization: {a: 4, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[0, 44, -14, 12], [-1, -1, -2, -4], [-2, 4, -6, -6], [0, -10, 3, -3]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [5, 5, 10]
    polarization: {a: 6, d: 6, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[2, 0, 2, -8], [0, 2, 1, 1], [0, 10, 4, 4], [-1, -3, -2, 2]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, 5, 10]
    polarization: {a: 7, d: 8, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[6, 0, 4, 28], [0, 6, -3, -1], [-2, -6, 2, -8], [1, -7, 4, 6]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [5, 5, 10]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[4, 0, -2, 8], [0, 4, -1, -1], [0, 10, -2, -2], [-1, -3, 1, -1]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, 5, 10]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[6, 44, 4, 28], [-1, 5, -3, -1], [0, -20, 4, -6], [2, 6, 3, 7]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, 5, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[4, 0, 2, -8], [0, 4, 1, 1], [0, 10, 2, 2], [-1, -3, -1, 1]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, 5, 10]
    polarization: {a: 9, d: 9, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 44, -14, 12], [-1, 1, -2, -4], [0, -20, 8, -2], [2, 6, 1, 9]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, 5, 10]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[2, 88, -10, 40], [-2, 0, -5, -5], [-6, -18, -12, -22], [3, -21, 11, -1]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 5, 10]
    polarization: {a: 11, d: 21, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[0, 44, -14, 12], [-1, -1, -2, -4], [2, -4, 6, 6], [0, 10, -3, 3]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 5, 10]
    polarization: {a: 11, d: 21, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[6, 44, 14, 32], [-1, 5, -3, 1], [-2, 14, -6, 4], [-1, -13, -2, -8]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, 5, 10]
    polarization: {a: 12, d: 18, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[0, 44, 6, 20], [-1, -1, -2, 0], [-2, -16, -6, -6], [2, -4, 3, -3]]}
      - {ideal: complex, to: 63, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [7, 7, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 0, 0, 22], [0, 2, -1, 0], [1, 5, -2, 12], [-1, 3, -2, -10]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 65
    T: [7, 7, 8]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, -44, 20, 12], [1, 3, -1, 10], [0, 16, -7, 2], [-2, -8, 3, -20]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [7, 7, 8]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 0, 0, 22], [0, 2, -1, 0], [-1, -5, 2, -12], [1, -3, 2, 10]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [7, 7, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[2, 0, 0, -22], [0, 2, 1, 0], [1, 5, 3, -10], [-1, 3, 1, 12]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [7, 7, 8]
    polarization: {a: 6, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 44, -12, 28], [-1, 1, -1, -6], [0, -16, 5, -6], [2, 8, -1, 16]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [7, 7, 8]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -44, 12, -6], [1, 3, 0, 6], [2, 10, -1, 14], [-2, 6, -3, -8]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [7, 7, 8]
    polarization: {a: 13, d: 26, b: [7, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 44, 4, -2], [-1, -1, 0, 2], [1, -11, -1, -2], [1, 11, 1, -2]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [7, 7, 8]
    polarization: {a: 13, d: 26, b: [1, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[2, -44, 12, -6], [1, 3, 0, 6], [2, 10, -1, 14], [-2, 6, -3, -8]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
