format: 1
kind: surfaces
discriminant: -172
ideals:
  - {id: 1, norm: 4, r: 1}
classes:
  - id: 1
    T: [1, 0, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -43, -18, -17], [1, 1, 2, -5], [4, 0, 6, -23], [0, 4, 2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 26, P: [[20, 0, 42, 11], [0, 20, -2, 11], [-1, 43, -6, 23], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 43, -21, 0], [1, 0, 0, 21], [2, 0, 0, 43], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 43]
    polarization: {a: 3, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[16, 0, 6, 63], [0, 16, -6, 3], [-1, 43, -16, 4], [-1, -1, 0, -4]]}
      - {ideal: complex, to: 3, P: [[1, -43, 15, 0], [-1, -1, 0, -15], [-3, 0, -1, -43], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -43, 22, -27], [1, 1, 2, 5], [4, 0, 10, 19], [0, 4, -2, 3]]}
      - {ideal: complex, to: 4, P: [[0, 43, -11, 0], [1, 0, 0, 11], [4, 0, 0, 43], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 43]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 43, 22, -27], [-1, 3, 2, 5], [-4, 0, 2, 21], [0, -4, -2, 1]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 43]
    polarization: {a: 5, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[8, 0, 14, -25], [0, 8, 2, 3], [-1, 43, 10, 19], [-1, -1, -2, 3]]}
      - {ideal: complex, to: 6, P: [[1, -43, 9, 0], [-1, -1, 0, -9], [-5, 0, -1, -43], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [1, 0, 43]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[8, 0, 18, 17], [0, 8, -2, 5], [-1, 43, -14, 25], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 7, P: [[2, -43, 8, 0], [-1, -2, 0, -8], [-6, 0, -2, -43], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 43]
    polarization: {a: 7, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[15, 43, 20, -48], [-1, 15, 4, 4], [-5, 43, 10, 19], [-1, -5, -2, 3]]}
      - {ideal: complex, to: 8, P: [[3, -86, 26, 0], [-2, -3, 0, -26], [-7, 0, -3, -86], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [1, 0, 43]
    polarization: {a: 7, d: 56, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[20, 0, 42, 11], [0, 20, -2, 11], [-1, 43, -6, 23], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 9, P: [[2, -129, 56, 0], [-3, -2, 0, -56], [-7, 0, -2, -129], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 43]
    polarization: {a: 15, d: 47, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[12, 0, 2, 21], [0, 12, -2, 1], [-1, 43, -8, 2], [-1, -1, 0, -2]]}
      - {ideal: complex, to: 10, P: [[2, -86, 25, 0], [-2, -2, 0, -25], [-7, 0, -2, -86], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [2, 2, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -43, 20, 10], [1, 1, 0, 10], [2, -2, 2, 22], [0, 4, -2, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [2, 2, 22]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 43, -18, 34], [-1, 3, -2, -10], [-2, 2, -2, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 12, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [2, 2, 22]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 43, -6, 40], [-1, 3, -2, -4], [-4, 4, -6, -22], [0, -8, 2, -4]]}
      - {ideal: complex, to: 13, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1298348131985096149218115057196401/472982736071671875000000, -1355756058977715675927428341196401/11351585665720125000000000, -1441292423666431984359608785196401/204328541982962250000000000]
      symplectic_basis: [[2, -1, -7, -1], [1, 0, 0, 0], [3, 0, 2, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-11016, -9324, 36297, 4711, -34899, 777, 9994]}
  - id: 14
    T: [2, 2, 22]
    polarization: {a: 5, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -43, 20, 10], [1, 1, 0, 10], [-2, 2, -2, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [2, 2, 22]
    polarization: {a: 5, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 43, 24, 12], [-1, 3, 0, 12], [-2, 2, -2, 22], [0, -4, -2, -4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [2, 2, 22]
    polarization: {a: 13, d: 61, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -43, 20, 10], [1, 1, 0, 10], [-2, 2, -2, -22], [0, -4, 2, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [2, 2, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -43, -20, -10], [1, 1, 0, -10], [2, -2, -2, -22], [0, 4, 2, 0]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [4, -2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [4, -2, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -43, 20, 5], [1, 1, 0, 5], [-2, -2, 0, -11], [0, -8, 4, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 20
    T: [4, -2, 11]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 43, 24, 6], [-1, 3, 0, 6], [-2, -2, -4, 9], [0, -8, -4, -4]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [4, -2, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[1, -43, 16, 4], [1, 1, 0, 4], [-3, -3, 0, -11], [0, -12, 4, 0]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [4, -2, 11]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, -43, 24, 6], [1, 5, 0, 6], [-3, -3, -4, -13], [0, -12, 4, -4]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [4, -2, 11]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[7, 43, 24, 6], [-1, 7, 0, 6], [-4, -4, -8, 7], [0, -16, -4, -8]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [4, -2, 11]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 86, 36, 9], [-2, 2, 0, 9], [-5, -5, -4, 20], [0, -20, -8, -4]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [4, -2, 11]
    polarization: {a: 6, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[11, 43, 28, 7], [-1, 11, 0, 7], [-6, -6, -12, 5], [0, -24, -4, -12]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [4, -2, 11]
    polarization: {a: 12, d: 12, b: [6, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 36, P: [[0, 43, 2, 22], [1, 0, 2, 0], [0, -22, -1, -11], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [4, -2, 11]
    polarization: {a: 15, d: 44, b: [4, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 37, P: [[5, -43, 32, 8], [1, 5, 0, 8], [-2, -2, -4, -13], [0, -8, 4, -4]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [4, 2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -43, 12, 0], [1, 1, 0, 12], [2, -2, 1, 21], [0, 8, -2, 2]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [4, 2, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -43, 12, 0], [1, 1, 0, 12], [2, -2, 1, 21], [0, 8, -2, 2]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [4, 2, 11]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -43, 12, 0], [1, 1, 0, 12], [-2, 2, -1, -21], [0, -8, 2, -2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [4, 2, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[1, -43, 12, 0], [1, 1, 0, 12], [2, -2, 1, 21], [0, 8, -2, 2]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [4, 2, 11]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 43, -9, 43], [-1, 3, -1, -9], [-2, 2, -1, -21], [0, -8, 2, -2]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [4, 2, 11]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 43, -5, 43], [-1, 3, -1, -5], [1, -23, 4, -4], [2, 6, 0, 16]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [4, 2, 11]
    polarization: {a: 5, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, -43, 12, 0], [1, 1, 0, 12], [-2, 2, -1, -21], [0, -8, 2, -2]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [4, 2, 11]
    polarization: {a: 6, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[12, 0, 3, 215], [0, 12, -5, 3], [-5, -17, 6, -94], [2, -18, 8, 32]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [4, 2, 11]
    polarization: {a: 12, d: 12, b: [6, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -43, 20, 0], [1, 1, 0, 20], [-1, 23, -11, -11], [-2, -6, 2, -42]]}
      - {ideal: complex, to: 26, P: [[0, 43, -2, 22], [1, 0, 2, 0], [0, -22, 1, -11], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [4, 2, 11]
    polarization: {a: 15, d: 44, b: [4, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 43, 9, -43], [-1, 3, 1, 9], [-2, 2, 1, 21], [0, -8, -2, 2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
