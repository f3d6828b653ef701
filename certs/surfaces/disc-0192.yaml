format: 1
kind: surfaces
discriminant: -192
ideals:
  - {id: 1, norm: 3, r: 0}
  - {id: 2, norm: 4, r: 2}
classes:
  - id: 1
    T: [1, 0, 48]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 48, -15, 0], [-1, 0, 0, -15], [3, 0, 0, 48], [0, 3, -1, 0]]}
      - {ideal: 2, to: 9, P: [[2, -48, 12, 0], [1, 2, 0, 12], [4, 0, 2, 48], [0, 4, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 48]
    polarization: {a: 2, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 96, -33, 0], [-2, 0, 0, -33], [-3, 0, 0, -48], [0, -3, 1, 0]]}
      - {ideal: 2, to: 7, P: [[22, -48, 24, 480], [1, 22, -10, 24], [2, 48, -22, 48], [-1, 2, -1, -22]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 48], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 48]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[9, 0, 0, 192], [0, 9, -4, 0], [0, 48, -21, 0], [-1, 0, 0, -21]]}
      - {ideal: 2, to: 3, P: [[10, 48, -8, 96], [-1, 10, -2, -8], [-6, 48, -10, -48], [-1, -6, 1, -10]]}
      - {ideal: complex, to: 3, P: [[1, -48, 10, 0], [-1, -1, 0, -10], [-5, 0, -1, -48], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 48]
    polarization: {a: 7, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 48, -21, 0], [-1, 0, 0, -21], [-9, 0, 0, -192], [0, -9, 4, 0]]}
      - {ideal: 2, to: 6, P: [[2, 48, -18, 48], [-1, 2, -1, -18], [-8, 0, -2, -144], [0, -8, 3, -2]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 48]
    polarization: {a: 7, d: 62, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[21, 0, 0, 192], [0, 21, -4, 0], [0, 48, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: 2, to: 5, P: [[22, -48, 24, 480], [1, 22, -10, 24], [2, 48, -22, 48], [-1, 2, -1, -22]]}
      - {ideal: complex, to: 5, P: [[1, -144, 62, 0], [-3, -1, 0, -62], [-7, 0, -1, -144], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 48]
    polarization: {a: 11, d: 70, b: [1, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 48, -15, 48], [-1, 0, -1, -15], [-3, 0, -3, -48], [0, -3, 1, -3]]}
      - {ideal: 2, to: 4, P: [[2, 144, -18, 48], [-3, 2, -1, -18], [-8, 0, -2, -48], [0, -8, 1, -2]]}
      - {ideal: complex, to: 6, P: [[1, -48, 16, 0], [-1, -1, 0, -16], [-3, 0, -1, -48], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 48]
    polarization: {a: 13, d: 133, b: [0, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 192, -21, 0], [-4, 0, 0, -21], [-9, 0, 0, -48], [0, -9, 1, 0]]}
      - {ideal: 2, to: 2, P: [[22, 48, -2, 528], [-1, 22, -11, -2], [-2, 48, -24, 0], [-1, -2, 0, -24]]}
      - {ideal: complex, to: 7, P: [[0, 240, -109, 0], [5, 0, 0, 109], [11, 0, 0, 240], [0, -11, 5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 48]
    polarization: {a: 14, d: 127, b: [7, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 192, -42, 96], [-4, 3, -2, -42], [-9, 0, -3, -96], [0, -9, 2, -3]]}
      - {ideal: 2, to: 10, P: [[14, -240, 72, 192], [5, 14, -4, 72], [10, 48, -14, 144], [-1, 10, -3, -14]]}
      - {ideal: complex, to: 8, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 48]
    polarization: {a: 17, d: 49, b: [8, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 96, -42, 96], [-2, 3, -2, -42], [-9, 0, -3, -192], [0, -9, 4, -3]]}
      - {ideal: 2, to: 1, P: [[2, 48, 12, 0], [-1, 2, 0, 12], [-4, 0, -2, 48], [0, -4, -1, -2]]}
      - {ideal: complex, to: 9, P: [[1, -48, 12, 0], [-1, -1, 0, -12], [-4, 0, -1, -48], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 48]
    polarization: {a: 19, d: 91, b: [0, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 48, 15, 0], [-1, 0, 0, 15], [-3, 0, 0, 48], [0, -3, -1, 0]]}
      - {ideal: 2, to: 8, P: [[14, 144, -58, 336], [-3, 14, -7, -58], [-10, 48, -24, -192], [-1, -10, 4, -24]]}
      - {ideal: complex, to: 10, P: [[0, 192, -59, 0], [4, 0, 0, 59], [13, 0, 0, 192], [0, -13, 4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 0, 24]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, 0, 0, 24], [0, 3, -1, 0], [0, 24, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: 2, to: 22, P: [[2, -48, 24, 0], [1, 2, 0, 12], [2, 0, 2, 24], [0, 4, -2, 2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 0, 24]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[3, -48, 18, 0], [1, 3, 0, 9], [-3, 0, -3, -24], [0, -6, 2, -3]]}
      - {ideal: 2, to: 16, P: [[2, -48, 24, 0], [1, 2, 0, 12], [-2, 0, -2, -24], [0, -4, 2, -2]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 24]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 48, 18, 0], [-1, 3, 0, 9], [-3, 0, -3, 24], [0, -6, -2, -3]]}
      - {ideal: 2, to: 15, P: [[2, 48, 24, 0], [-1, 2, 0, 12], [-2, 0, -2, 24], [0, -4, -2, -2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 24]
    polarization: {a: 5, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 0, 0, 24], [0, 3, -1, 0], [0, 24, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: 2, to: 18, P: [[2, -48, 12, 0], [1, 2, 0, 6], [4, 0, 2, 24], [0, 8, -2, 2]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 24]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[3, -48, 18, 0], [1, 3, 0, 9], [-3, 0, -3, -24], [0, -6, 2, -3]]}
      - {ideal: 2, to: 13, P: [[2, -48, 24, 0], [1, 2, 0, 12], [-2, 0, -2, -24], [0, -4, 2, -2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 24]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 48, 18, 0], [-1, 3, 0, 9], [-3, 0, -3, 24], [0, -6, -2, -3]]}
      - {ideal: 2, to: 12, P: [[2, 48, 24, 0], [-1, 2, 0, 12], [-2, 0, -2, 24], [0, -4, -2, -2]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 24]
    polarization: {a: 7, d: 31, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[9, 0, 0, 24], [0, 9, -1, 0], [0, 24, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 19, P: [[2, -48, 24, 0], [1, 2, 0, 12], [2, 0, 2, 24], [0, 4, -2, 2]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 24]
    polarization: {a: 9, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 96, -42, 48], [-2, 3, -2, -21], [-9, 0, -3, -96], [0, -18, 8, -3]]}
      - {ideal: 2, to: 14, P: [[2, 48, -12, 0], [-1, 2, 0, -6], [-4, 0, 2, -24], [0, -8, 2, 2]]}
      - {ideal: complex, to: 18, P: [[1, -48, 12, 0], [-1, -1, 0, -6], [-4, 0, -1, -24], [0, 8, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 24]
    polarization: {a: 9, d: 43, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 192, -42, 48], [-4, 3, -2, -21], [-9, 0, -3, -48], [0, -18, 4, -3]]}
      - {ideal: 2, to: 17, P: [[2, 48, -24, 0], [-1, 2, 0, -12], [-2, 0, 2, -24], [0, -4, 2, 2]]}
      - {ideal: complex, to: 19, P: [[1, -48, 24, 0], [-1, -1, 0, -12], [-2, 0, -1, -24], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 24]
    polarization: {a: 11, d: 35, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[9, 0, 0, 24], [0, 9, -1, 0], [0, 24, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 21, P: [[18, -48, 20, 48], [1, 18, -2, 10], [2, 48, -6, 24], [-2, 4, -2, -6]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 24]
    polarization: {a: 13, d: 13, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[9, -48, 30, 72], [1, 9, -3, 15], [0, 48, -21, 24], [-2, 0, -2, -21]]}
      - {ideal: 2, to: 20, P: [[6, -48, 20, 48], [1, 6, -2, 10], [2, 48, -18, 24], [-2, 4, -2, -18]]}
      - {ideal: complex, to: 21, P: [[5, -48, 12, 0], [-1, -5, 0, -6], [-6, 0, -5, -24], [0, 12, -2, 5]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 24]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[21, -48, 30, 72], [1, 21, -3, 15], [0, 48, -9, 24], [-2, 0, -2, -9]]}
      - {ideal: 2, to: 11, P: [[2, 48, 24, 0], [-1, 2, 0, 12], [-2, 0, -2, 24], [0, -4, -2, -2]]}
      - {ideal: complex, to: 22, P: [[1, -48, 24, 0], [-1, -1, 0, -12], [-2, 0, -1, -24], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 0, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 32, P: [[4, 0, 6, 16], [0, 4, -1, 2], [2, 16, -2, 16], [-1, 6, -3, -2]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 16]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 31, P: [[2, 48, -12, 32], [-1, 2, -2, -4], [0, -32, 10, -16], [2, 0, 3, 10]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [3, 0, 16]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 48, -18, 48], [-1, 3, -3, -6], [-2, 0, -3, -16], [0, -6, 3, -3]]}
      - {ideal: 2, to: 30, P: [[14, -48, 30, 16], [1, 14, -1, 10], [0, 32, -6, 16], [-2, 0, -3, -6]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 0, 16]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, -48, 15, 0], [1, 3, 0, 5], [-4, 0, -3, -16], [0, -12, 3, -3]]}
      - {ideal: 2, to: 27, P: [[2, -48, 12, 0], [1, 2, 0, 4], [-4, 0, -2, -16], [0, -12, 3, -2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 0, 16]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 48, 15, 0], [-1, 3, 0, 5], [-4, 0, -3, 16], [0, -12, -3, -3]]}
      - {ideal: 2, to: 26, P: [[2, 48, 12, 0], [-1, 2, 0, 4], [-4, 0, -2, 16], [0, -12, -3, -2]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 16]
    polarization: {a: 4, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[3, 48, -21, 48], [-1, 3, -3, -7], [-2, 0, -3, -16], [0, -6, 3, -3]]}
      - {ideal: 2, to: 29, P: [[6, -48, 24, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 6, -3, -6]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [3, 0, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 48, -15, 0], [-1, 0, 0, -5], [-3, 0, 0, -16], [0, -9, 3, 0]]}
      - {ideal: 2, to: 28, P: [[6, 48, -24, 64], [-1, 6, -4, -8], [-2, 16, -10, -16], [-1, -6, 3, -10]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [3, 0, 16]
    polarization: {a: 10, d: 14, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[9, 48, 6, 48], [-1, 9, -3, 2], [-6, 0, -9, -16], [0, -18, 3, -9]]}
      - {ideal: 2, to: 25, P: [[6, -48, 30, 16], [1, 6, -1, 10], [0, 32, -14, 16], [-2, 0, -3, -14]]}
      - {ideal: complex, to: 30, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [3, 0, 16]
    polarization: {a: 10, d: 22, b: [5, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 48, -9, 48], [-1, 3, -3, -3], [-3, 0, -6, -16], [0, -9, 3, -6]]}
      - {ideal: 2, to: 24, P: [[2, -48, -6, -16], [1, 2, 1, -2], [2, 16, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [3, 0, 16]
    polarization: {a: 11, d: 20, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[9, -96, 36, 0], [2, 9, 0, 12], [3, 48, -9, 32], [-3, 9, -6, -9]]}
      - {ideal: 2, to: 23, P: [[2, -48, 6, 16], [1, 2, -1, 2], [2, 16, -4, 0], [-1, 6, 0, -4]]}
      - {ideal: complex, to: 32, P: [[5, -48, 18, 0], [-1, -5, 0, -6], [-4, 0, -5, -16], [0, 12, -3, 5]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [4, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 40, P: [[2, -48, 24, 0], [1, 2, 0, 6], [2, 0, 2, 12], [0, 8, -4, 2]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 0, 12]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[9, 48, 12, 36], [-1, 9, -3, 3], [0, -24, 3, -12], [2, 0, 4, 3]]}
      - {ideal: 2, to: 35, P: [[2, -48, 24, 0], [1, 2, 0, 6], [-2, 0, -2, -12], [0, -8, 4, -2]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [4, 0, 12]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[9, 48, 24, 0], [-1, 9, 0, 6], [-3, 12, -3, 12], [-1, -12, -4, -3]]}
      - {ideal: 2, to: 34, P: [[2, 48, 24, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -8, -4, -2]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 39, P: [[2, 48, -8, 24], [-1, 2, -2, -2], [-4, 0, -6, -12], [0, -16, 4, -6]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [4, 0, 12]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 48, -12, 36], [-1, 3, -3, -3], [0, -24, 9, -12], [2, 0, 4, 9]]}
      - {ideal: 2, to: 38, P: [[2, 48, 0, 24], [-1, 2, -2, 0], [0, -24, 2, -12], [2, 0, 4, 2]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 0, 12]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 48, 24, 0], [-1, 3, 0, 6], [-3, -12, -9, 12], [1, -12, -4, -9]]}
      - {ideal: 2, to: 37, P: [[2, -48, 0, -24], [1, 2, 2, 0], [0, 24, 2, 12], [-2, 0, -4, 2]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [4, 0, 12]
    polarization: {a: 11, d: 19, b: [5, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[3, -96, 48, 0], [2, 3, 0, 12], [3, 36, -15, 24], [-3, 12, -8, -15]]}
      - {ideal: 2, to: 36, P: [[6, 48, -8, 24], [-1, 6, -2, -2], [-4, 0, -2, -12], [0, -16, 4, -2]]}
      - {ideal: complex, to: 39, P: [[7, 48, 0, 48], [1, -7, 4, 0], [0, -24, 7, -12], [-2, 0, -4, -7]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 0, 12]
    polarization: {a: 17, d: 49, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[15, -96, 48, 0], [2, 15, 0, 12], [3, 36, -3, 24], [-3, 12, -8, -3]]}
      - {ideal: 2, to: 33, P: [[2, 48, 24, 0], [-1, 2, 0, 6], [-2, 0, -2, 12], [0, -8, -4, -2]]}
      - {ideal: complex, to: 40, P: [[1, -48, 24, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 4, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[3, 0, 6, 15], [0, 3, -1, 1], [1, -15, 6, 0], [1, 6, 0, 6]]}
      - {ideal: 2, to: 41, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [4, 4, 13]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 48, 24, 12], [-1, 3, 0, 6], [1, -15, -5, -13], [1, 6, 4, -1]]}
      - {ideal: 2, to: 43, P: [[2, -48, 24, 12], [1, 2, 0, 6], [-2, 4, -4, -13], [0, -8, 4, 0]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 4, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[3, -48, 24, 12], [1, 3, 0, 6], [2, 9, -1, 13], [-1, 6, -4, -5]]}
      - {ideal: 2, to: 42, P: [[2, 48, 24, 12], [-1, 2, 0, 6], [-2, 4, 0, 13], [0, -8, -4, -4]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [4, 4, 13]
    polarization: {a: 5, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[3, 48, 24, 12], [-1, 3, 0, 6], [1, -15, -5, -13], [1, 6, 4, -1]]}
      - {ideal: 2, to: 45, P: [[2, -48, 24, 12], [1, 2, 0, 6], [-2, 4, -4, -13], [0, -8, 4, 0]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 4, 13]
    polarization: {a: 5, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[3, -48, 24, 12], [1, 3, 0, 6], [2, 9, -1, 13], [-1, 6, -4, -5]]}
      - {ideal: 2, to: 44, P: [[2, 48, 24, 12], [-1, 2, 0, 6], [-2, 4, 0, 13], [0, -8, -4, -4]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [4, 4, 13]
    polarization: {a: 7, d: 7, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[9, 0, 18, 21], [0, 9, -1, 4], [1, 24, -1, 13], [-2, 0, -4, -5]]}
      - {ideal: 2, to: 46, P: [[0, 0, 4, 2], [0, 0, 0, 1], [-1, 2, 0, 0], [0, -4, 0, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [4, 4, 13]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[6, 0, 6, 15], [0, 6, -1, 1], [-1, 15, -3, 0], [-1, -6, 0, -3]]}
      - {ideal: 2, to: 47, P: [[6, -144, 52, -22], [3, 6, 4, 15], [6, 40, 0, 39], [-4, 16, -12, -12]]}
      - {ideal: complex, to: 47, P: [[5, -48, 24, 12], [-1, -5, 0, -6], [-3, -6, -3, -16], [0, 12, -4, 3]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [4, 4, 13]
    polarization: {a: 13, d: 14, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[3, -48, 18, 21], [1, 3, -1, 4], [1, 24, -9, 0], [-2, 0, 0, -9]]}
      - {ideal: 2, to: 48, P: [[22, 48, 40, 68], [-1, 22, -4, 8], [-11, 22, -24, -13], [0, -44, 4, -20]]}
      - {ideal: complex, to: 48, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [6, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[3, 0, 6, 0], [0, 3, 0, 1], [1, 0, 3, 0], [0, 6, 0, 3]]}
      - {ideal: 2, to: 60, P: [[2, -48, 24, 0], [1, 2, 0, 4], [2, 0, 2, 8], [0, 12, -6, 2]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [6, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[3, -48, 18, 0], [1, 3, 0, 3], [3, 0, 3, 8], [0, 18, -6, 3]]}
      - {ideal: 2, to: 56, P: [[2, -48, 24, 0], [1, 2, 0, 4], [2, 0, 2, 8], [0, 12, -6, 2]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [6, 0, 8]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 54, P: [[6, 48, 24, 16], [-1, 6, -2, 4], [0, -16, -2, -8], [2, 0, 6, -2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [6, 0, 8]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 55, P: [[6, -48, 24, -16], [1, 6, 2, 4], [0, 16, -2, 8], [-2, 0, -6, -2]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [6, 0, 8]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 57, P: [[2, -48, 24, -16], [1, 2, 2, 4], [0, 16, -6, 8], [-2, 0, -6, -6]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [6, 0, 8]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 51, P: [[2, 48, 24, 16], [-1, 2, -2, 4], [0, -16, -6, -8], [2, 0, 6, -6]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [6, 0, 8]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 52, P: [[2, -48, 24, -16], [1, 2, 2, 4], [0, 16, -6, 8], [-2, 0, -6, -6]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [6, 0, 8]
    polarization: {a: 9, d: 15, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 48, -18, 24], [-1, 3, -3, -3], [-2, 0, -3, -8], [0, -12, 6, -3]]}
      - {ideal: 2, to: 50, P: [[2, 48, -24, 0], [-1, 2, 0, -4], [-2, 0, 2, -8], [0, -12, 6, 2]]}
      - {ideal: complex, to: 56, P: [[1, -48, 24, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 12, -6, 1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [6, 0, 8]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, 48, -18, 24], [-1, 3, -3, -3], [-2, 0, -3, -8], [0, -12, 6, -3]]}
      - {ideal: 2, to: 53, P: [[6, -48, 24, -16], [1, 6, 2, 4], [0, 16, -2, 8], [-2, 0, -6, -2]]}
      - {ideal: complex, to: 57, P: [[5, -48, 36, 0], [-1, -5, 0, -6], [-2, 0, -5, -8], [0, 12, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [6, 0, 8]
    polarization: {a: 11, d: 27, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 48, -18, 24], [-1, 3, -3, -3], [-2, 0, -3, -8], [0, -12, 6, -3]]}
      - {ideal: 2, to: 59, P: [[14, 48, 0, 48], [-1, 14, -6, 0], [-4, 16, -10, -8], [-2, -24, 6, -10]]}
      - {ideal: complex, to: 58, P: [[5, -48, 36, 0], [-1, -5, 0, -6], [-2, 0, -5, -8], [0, 12, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [6, 0, 8]
    polarization: {a: 15, d: 15, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 48, -18, 0], [-1, 3, 0, -3], [-3, 0, 3, -8], [0, -18, 6, 3]]}
      - {ideal: 2, to: 58, P: [[10, 48, 0, 48], [-1, 10, -6, 0], [-4, 16, -14, -8], [-2, -24, 6, -14]]}
      - {ideal: complex, to: 59, P: [[3, 0, 0, 8], [0, -3, 1, 0], [0, -8, 3, 0], [-1, 0, 0, -3]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [6, 0, 8]
    polarization: {a: 19, d: 37, b: [3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 48, -18, 24], [-1, 3, -3, -3], [-2, 0, -3, -8], [0, -12, 6, -3]]}
      - {ideal: 2, to: 49, P: [[2, 48, 24, 0], [-1, 2, 0, 4], [-2, 0, -2, 8], [0, -12, -6, -2]]}
      - {ideal: complex, to: 60, P: [[1, -48, 24, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 12, -6, 1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 2, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[3, 0, 6, -6], [0, 3, 1, 1], [1, 6, 3, 0], [-1, 6, 0, 3]]}
      - {ideal: 2, to: 69, P: [[4, 0, 6, -6], [0, 4, 1, 1], [1, 6, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [7, 2, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 48, 21, 3], [-1, 3, 0, 3], [-2, 9, 1, 7], [-1, -15, -7, -1]]}
      - {ideal: 2, to: 71, P: [[2, -48, -10, -22], [1, 2, 3, -1], [1, 6, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, 2, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, -48, -3, -21], [1, 3, 3, 0], [-1, 15, 1, 7], [-2, -9, -7, -1]]}
      - {ideal: 2, to: 70, P: [[2, 48, 22, 10], [-1, 2, -1, 3], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, 2, 7]
    polarization: {a: 4, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[6, 48, 33, -9], [-1, 6, 2, 5], [1, -15, -7, -7], [2, 9, 7, -5]]}
      - {ideal: 2, to: 65, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [7, 2, 7]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[6, -48, 9, -33], [1, 6, 5, 2], [-2, 9, -5, 7], [-1, -15, -7, -7]]}
      - {ideal: 2, to: 64, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [7, 2, 7]
    polarization: {a: 5, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 0, 18, 30], [0, 9, -4, 2], [-1, 15, -9, 0], [-2, -9, 0, -9]]}
      - {ideal: 2, to: 67, P: [[2, -48, 12, -12], [1, 2, 2, 2], [2, 12, 3, 7], [-2, 12, -7, 1]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [7, 2, 7]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[9, 0, 30, 18], [0, 9, -2, 4], [-2, 9, -9, 0], [-1, -15, 0, -9]]}
      - {ideal: 2, to: 66, P: [[2, 48, -12, 12], [-1, 2, -2, -2], [-2, -12, 1, -7], [2, -12, 7, 3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [7, 2, 7]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[9, -48, -6, -42], [1, 9, 6, 0], [0, 21, 10, 7], [-3, -3, -7, 8]]}
      - {ideal: 2, to: 72, P: [[2, 48, 22, 10], [-1, 2, -1, 3], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [7, 2, 7]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, 0, 6, -6], [0, 3, 1, 1], [-1, -6, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 61, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [7, 2, 7]
    polarization: {a: 8, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[0, 48, -21, -3], [-1, 0, 0, -3], [2, -9, 4, 7], [1, 15, -7, 2]]}
      - {ideal: 2, to: 63, P: [[4, 0, 6, -6], [0, 4, 1, 1], [-1, -6, -4, 0], [1, -6, 0, -4]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [7, 2, 7]
    polarization: {a: 8, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[0, 48, 3, 21], [-1, 0, -3, 0], [1, -15, 2, -7], [2, 9, 7, 4]]}
      - {ideal: 2, to: 62, P: [[4, 0, -6, 6], [0, 4, -1, -1], [-1, -6, 4, 0], [1, -6, 0, 4]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, 2, 7]
    polarization: {a: 8, d: 19, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[9, 48, 6, 42], [-1, 9, -6, 0], [0, -21, 8, -7], [3, 3, 7, 10]]}
      - {ideal: 2, to: 68, P: [[4, 0, 22, 10], [0, 4, -1, 3], [-1, -6, -3, -7], [1, -6, 7, -1]]}
      - {ideal: complex, to: 72, P: [[1, -48, -24, -24], [-1, -1, -3, 3], [1, 8, 7, 0], [1, -8, -2, -7]]}
    field_of_moduli: {degree: 2}
  - id: 73
    T: [8, 8, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 78, P: [[3, 0, 0, 12], [0, 3, -2, -1], [1, 12, -7, 1], [-2, 0, -1, -8]]}
      - {ideal: 2, to: 80, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [0, 16, -8, -2], [-2, -8, 2, -6]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [8, 8, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[3, 0, 0, 12], [0, 3, -2, -1], [-1, 12, -8, -7], [-1, -12, 7, -1]]}
      - {ideal: 2, to: 76, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [8, 8, 8]
    polarization: {a: 5, d: 5, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[3, 0, 0, 12], [0, 3, -2, -1], [1, 12, -7, 1], [-2, 0, -1, -8]]}
      - {ideal: 2, to: 77, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [8, 8, 8]
    polarization: {a: 7, d: 15, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[3, -48, 12, 12], [1, 3, -1, 1], [2, 0, 0, 3], [-1, 12, -3, -3]]}
      - {ideal: 2, to: 74, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 76, P: [[1, 0, 4, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [8, 8, 8]
    polarization: {a: 9, d: 17, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[3, -48, 12, 0], [1, 3, 1, 2], [2, 0, 3, 3], [-1, 12, -3, 0]]}
      - {ideal: 2, to: 75, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 77, P: [[1, -48, 24, 12], [-1, -1, 0, -3], [-2, -8, 3, -5], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [8, 8, 8]
    polarization: {a: 11, d: 27, b: [-3, 7]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 73, P: [[3, -48, 0, 12], [1, 3, -2, -1], [2, 0, -3, 0], [-1, 12, 0, -3]]}
      - {ideal: 2, to: 79, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 78, P: [[1, 0, 4, 8], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [8, 8, 8]
    polarization: {a: 15, d: 15, b: [-2, 6]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 80, P: [[3, 48, -24, 0], [-1, 3, -2, -4], [-3, 12, -8, -13], [0, -24, 13, 5]]}
      - {ideal: 2, to: 78, P: [[2, 48, -24, 0], [-1, 2, -2, -4], [-2, 8, -6, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 79, P: [[3, 0, 4, 8], [0, -3, 1, 0], [0, -8, 3, 0], [-1, 4, -3, -3]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [8, 8, 8]
    polarization: {a: 21, d: 37, b: [-3, 11]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 79, P: [[3, -96, 36, 24], [2, 3, -1, 4], [4, 0, 0, 9], [-2, 24, -9, -9]]}
      - {ideal: 2, to: 73, P: [[2, 48, 0, 24], [-1, 2, -4, -2], [-2, 8, -8, -2], [0, -16, 2, -6]]}
      - {ideal: complex, to: 80, P: [[1, 48, -24, 0], [1, -1, 2, 4], [2, 0, 3, 8], [-1, -12, 5, -3]]}
    field_of_moduli: {degree: 4}
