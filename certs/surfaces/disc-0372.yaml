format: 1
kind: surfaces
discriminant: -372
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 93]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -93, 46, 0], [1, 1, 0, 46], [2, 0, 1, 93], [0, 2, -1, 1]]}
      - {ideal: 2, to: 11, P: [[0, 93, -30, 0], [-1, 0, 0, -30], [3, 0, 0, 93], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 93]
    polarization: {a: 2, d: 47, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 93, -46, 0], [-1, 1, 0, -46], [-2, 0, 1, -93], [0, -2, 1, 1]]}
      - {ideal: 2, to: 9, P: [[0, 93, -30, 0], [-1, 0, 0, -30], [-3, 0, 0, -93], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 93, -46, 0], [1, 0, 0, 46], [2, 0, 0, 93], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 93]
    polarization: {a: 5, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[18, 0, 5, 465], [0, 18, -5, 5], [-1, 93, -26, 0], [-1, -1, 0, -26]]}
      - {ideal: 2, to: 7, P: [[21, 93, -15, 372], [-1, 21, -4, -15], [-6, 93, -18, -93], [-1, -6, 1, -18]]}
      - {ideal: complex, to: 3, P: [[1, -93, 19, 0], [-1, -1, 0, -19], [-5, 0, -1, -93], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 93]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[11, -93, 18, 186], [1, 11, -2, 18], [5, 93, -17, 93], [-1, 5, -1, -17]]}
      - {ideal: 2, to: 8, P: [[12, -93, 30, 279], [1, 12, -3, 30], [6, 93, -24, 186], [-1, 6, -2, -24]]}
      - {ideal: complex, to: 4, P: [[2, -93, 14, 0], [-1, -2, 0, -14], [-7, 0, -2, -93], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 93]
    polarization: {a: 7, d: 121, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[40, 0, 17, 1581], [0, 40, -17, 17], [-1, 93, -40, 0], [-1, -1, 0, -40]]}
      - {ideal: 2, to: 6, P: [[36, -279, 42, 186], [3, 36, -2, 42], [6, 93, -6, 93], [-1, 6, -1, -6]]}
      - {ideal: complex, to: 5, P: [[3, -279, 121, 0], [-3, -3, 0, -121], [-7, 0, -3, -279], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 93]
    polarization: {a: 10, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 93, -7, 93], [-1, 5, -1, -7], [-10, 0, -5, -93], [0, -10, 1, -5]]}
      - {ideal: 2, to: 5, P: [[6, -93, 42, 186], [1, 6, -2, 42], [6, 93, -36, 279], [-1, 6, -3, -36]]}
      - {ideal: complex, to: 6, P: [[4, -93, 11, 0], [-1, -4, 0, -11], [-10, 0, -4, -93], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 93]
    polarization: {a: 11, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[17, -93, 18, 186], [1, 17, -2, 18], [5, 93, -11, 93], [-1, 5, -1, -11]]}
      - {ideal: 2, to: 3, P: [[18, 93, -15, 372], [-1, 18, -4, -15], [-6, 93, -21, -93], [-1, -6, 1, -21]]}
      - {ideal: complex, to: 7, P: [[1, -186, 34, 0], [-2, -1, 0, -34], [-11, 0, -1, -186], [0, 11, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 93]
    polarization: {a: 11, d: 77, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[26, 0, 5, 465], [0, 26, -5, 5], [-1, 93, -18, 0], [-1, -1, 0, -18]]}
      - {ideal: 2, to: 4, P: [[24, -186, 30, 279], [2, 24, -3, 30], [6, 93, -12, 93], [-1, 6, -1, -12]]}
      - {ideal: complex, to: 8, P: [[3, -279, 77, 0], [-3, -3, 0, -77], [-11, 0, -3, -279], [0, 11, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 93]
    polarization: {a: 17, d: 197, b: [0, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 465, -166, 0], [-5, 1, 0, -166], [-14, 0, 1, -465], [0, -14, 5, 1]]}
      - {ideal: 2, to: 2, P: [[0, 93, -30, 0], [-1, 0, 0, -30], [-3, 0, 0, -93], [0, -3, 1, 0]]}
      - {ideal: complex, to: 9, P: [[0, 465, -166, 0], [5, 0, 0, 166], [14, 0, 0, 465], [0, -14, 5, 0]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 93]
    polarization: {a: 23, d: 70, b: [11, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[16, 0, -1, 465], [0, 16, -5, -1], [-3, 93, -29, -93], [-1, -3, 1, -29]]}
      - {ideal: 2, to: 12, P: [[33, 0, 15, 1488], [0, 33, -16, 15], [-6, 186, -93, -186], [-2, -6, 2, -93]]}
      - {ideal: complex, to: 10, P: [[2, -93, 16, 0], [-1, -2, 0, -16], [-6, 0, -2, -93], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 93]
    polarization: {a: 34, d: 331, b: [0, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[29, 93, -1, 465], [-1, 29, -5, -1], [-3, 93, -16, 0], [-1, -3, 0, -16]]}
      - {ideal: 2, to: 1, P: [[0, 93, 30, 0], [-1, 0, 0, 30], [-3, 0, 0, 93], [0, -3, -1, 0]]}
      - {ideal: complex, to: 11, P: [[0, 837, -269, 0], [9, 0, 0, 269], [28, 0, 0, 837], [0, -28, 9, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 93]
    polarization: {a: 49, d: 1105, b: [24, 24]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 93, 46, 0], [-1, 1, 0, 46], [-2, 0, -1, 93], [0, -2, -1, -1]]}
      - {ideal: 2, to: 10, P: [[66, 1860, -300, 1953], [-20, 66, -21, -300], [-42, 93, -36, -651], [-1, -42, 7, -36]]}
      - {ideal: complex, to: 12, P: [[0, 93, -46, 0], [1, 0, 0, 46], [2, 0, 0, 93], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 2, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 40, P: [[3, 0, 3, 48], [0, 3, -1, 1], [2, 45, -14, 47], [-1, 3, -2, -16]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 2, 47]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -93, 46, 23], [1, 1, 0, 23], [-2, 2, -2, -47], [0, -4, 2, 0]]}
      - {ideal: 2, to: 38, P: [[21, 93, -9, 321], [-1, 21, -7, -8], [1, -48, 15, 0], [1, 3, 0, 15]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 2, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 93, 46, 23], [-1, 1, 0, 23], [-2, 2, 0, 47], [0, -4, -2, -2]]}
      - {ideal: 2, to: 37, P: [[21, -93, -9, -330], [1, 21, 7, -1], [2, 45, 15, 0], [-1, 3, 0, 15]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 2, 47]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -93, 32, 16], [1, 1, 0, 16], [-3, 3, -2, -47], [0, -6, 2, 0]]}
      - {ideal: 2, to: 17, P: [[0, 93, -30, -15], [-1, 0, 0, -15], [3, -3, 1, 47], [0, 6, -2, -1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [2, 2, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 93, 32, 16], [-1, 1, 0, 16], [-3, 3, 0, 47], [0, -6, -2, -2]]}
      - {ideal: 2, to: 16, P: [[0, 93, 30, 15], [-1, 0, 0, 15], [-3, 3, 1, 47], [0, -6, -2, -1]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [2, 2, 47]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -93, 24, 12], [1, 1, 0, 12], [-4, 4, -2, -47], [0, -8, 2, 0]]}
      - {ideal: 2, to: 36, P: [[12, -93, 42, 207], [1, 12, -4, 19], [-5, -42, 13, -94], [1, -9, 4, 17]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 2, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 93, 24, 12], [-1, 1, 0, 12], [-4, 4, 0, 47], [0, -8, -2, -2]]}
      - {ideal: 2, to: 35, P: [[12, 93, 42, -165], [-1, 12, 4, 23], [-4, 51, 17, 94], [-1, -9, -4, 13]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 2, 47]
    polarization: {a: 4, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[3, -93, 26, 13], [1, 3, 0, 13], [-4, 4, -4, -47], [0, -8, 2, -2]]}
      - {ideal: 2, to: 24, P: [[12, 0, 9, 237], [0, 12, -5, 2], [-2, -45, 17, -47], [1, -3, 2, 19]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 2, 47]
    polarization: {a: 4, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[3, 93, 26, 13], [-1, 3, 0, 13], [-4, 4, -2, 47], [0, -8, -2, -4]]}
      - {ideal: 2, to: 23, P: [[12, 0, 9, -228], [0, 12, 5, 7], [-1, 48, 19, 47], [-1, -3, -2, 17]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 2, 47]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[5, 93, -14, 86], [-1, 5, -2, -8], [-5, 5, -6, -47], [0, -10, 2, -4]]}
      - {ideal: 2, to: 39, P: [[6, 93, -15, 39], [-1, 6, -1, -8], [-6, 6, -1, -47], [0, -12, 2, 1]]}
      - {ideal: complex, to: 22, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 2, 47]
    polarization: {a: 5, d: 39, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[4, -186, 78, 39], [2, 4, 0, 39], [-5, 5, -6, -94], [0, -10, 4, -2]]}
      - {ideal: 2, to: 21, P: [[18, 93, -9, 228], [-1, 18, -5, -7], [1, -48, 12, 0], [1, 3, 0, 12]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 2, 47]
    polarization: {a: 5, d: 39, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 186, 78, 39], [-2, 4, 0, 39], [-5, 5, -2, 94], [0, -10, -4, -6]]}
      - {ideal: 2, to: 20, P: [[18, -93, -9, -237], [1, 18, 5, -2], [2, 45, 12, 0], [-1, 3, 0, 12]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 2, 47]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -93, 16, 8], [1, 1, 0, 8], [-6, 6, -2, -47], [0, -12, 2, 0]]}
      - {ideal: 2, to: 27, P: [[0, 93, 15, 54], [-1, 0, -1, 7], [6, -6, 5, -47], [0, 12, 2, 7]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 2, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 93, 16, 8], [-1, 1, 0, 8], [-6, 6, 0, 47], [0, -12, -2, -2]]}
      - {ideal: 2, to: 28, P: [[0, 93, -15, 39], [-1, 0, -1, -8], [-6, 6, -7, -47], [0, -12, 2, -5]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 2, 47]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[5, -93, 20, 10], [1, 5, 0, 10], [-6, 6, -6, -47], [0, -12, 2, -4]]}
      - {ideal: 2, to: 25, P: [[6, -93, -15, -54], [1, 6, 1, -7], [-6, 6, 1, 47], [0, -12, -2, -1]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 2, 47]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 93, 20, 10], [-1, 5, 0, 10], [-6, 6, -4, 47], [0, -12, -2, -6]]}
      - {ideal: 2, to: 26, P: [[6, 93, -15, 39], [-1, 6, -1, -8], [-6, 6, -1, -47], [0, -12, 2, 1]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [2, 2, 47]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -186, 54, 27], [2, 2, 0, 27], [-7, 7, -4, -94], [0, -14, 4, 0]]}
      - {ideal: 2, to: 30, P: [[0, 93, -30, -15], [-1, 0, 0, -15], [3, -3, 1, 47], [0, 6, -2, -1]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [2, 2, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 186, 54, 27], [-2, 2, 0, 27], [-7, 7, 0, 94], [0, -14, -4, -4]]}
      - {ideal: 2, to: 29, P: [[0, 93, 30, 15], [-1, 0, 0, 15], [-3, 3, 1, 47], [0, -6, -2, -1]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [2, 2, 47]
    polarization: {a: 7, d: 60, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -279, 120, 60], [3, 1, 0, 60], [-7, 7, -4, -141], [0, -14, 6, 2]]}
      - {ideal: 2, to: 33, P: [[18, 186, 39, -27], [-2, 18, 1, 20], [4, -51, -4, -47], [1, 9, 2, -2]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 2, 47]
    polarization: {a: 7, d: 60, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 279, 120, 60], [-3, 1, 0, 60], [-7, 7, 2, 141], [0, -14, -6, -4]]}
      - {ideal: 2, to: 34, P: [[18, -186, 39, 66], [2, 18, -1, 19], [5, 42, -2, 47], [-1, 9, -2, -4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 2, 47]
    polarization: {a: 8, d: 9, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[7, -93, 18, 9], [1, 7, 0, 9], [-8, 8, -8, -47], [0, -16, 2, -6]]}
      - {ideal: 2, to: 31, P: [[3, 93, 39, -27], [-1, 3, 1, 20], [4, -51, -20, -94], [1, 9, 4, -16]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 2, 47]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[7, 93, 18, 9], [-1, 7, 0, 9], [-8, 8, -6, 47], [0, -16, -2, -8]]}
      - {ideal: 2, to: 32, P: [[3, -93, 39, 66], [1, 3, -1, 19], [5, 42, -16, 94], [-1, 9, -4, -20]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 2, 47]
    polarization: {a: 8, d: 54, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[5, -279, 108, 54], [3, 5, 0, 54], [-8, 8, -8, -141], [0, -16, 6, -2]]}
      - {ideal: 2, to: 19, P: [[15, 186, -42, 165], [-2, 15, -4, -23], [4, -51, 13, 47], [1, 9, -2, 11]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 2, 47]
    polarization: {a: 8, d: 54, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[5, 279, 108, 54], [-3, 5, 0, 54], [-8, 8, -2, 141], [0, -16, -6, -8]]}
      - {ideal: 2, to: 18, P: [[15, -186, -42, -207], [2, 15, 4, -19], [5, 42, 11, -47], [-1, 9, 2, 13]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [2, 2, 47]
    polarization: {a: 10, d: 46, b: [6, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[6, -186, 58, 29], [2, 6, 0, 29], [-7, 7, -8, -94], [0, -14, 4, -4]]}
      - {ideal: 2, to: 15, P: [[15, 0, 6, 375], [0, 15, -8, -1], [-2, -45, 23, -47], [1, -3, 2, 25]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [2, 2, 47]
    polarization: {a: 10, d: 46, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[6, 186, 58, 29], [-2, 6, 0, 29], [-7, 7, -4, 94], [0, -14, -4, -8]]}
      - {ideal: 2, to: 14, P: [[15, 0, 6, -369], [0, 15, 8, 7], [-1, 48, 25, 47], [-1, -3, -2, 23]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 2, 47]
    polarization: {a: 11, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 186, -34, -17], [-2, 0, 0, -17], [-11, 11, -2, -94], [0, -22, 4, 2]]}
      - {ideal: 2, to: 22, P: [[0, 93, -15, 39], [-1, 0, -1, -8], [-6, 6, -7, -47], [0, -12, 2, -5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [2, 2, 47]
    polarization: {a: 20, d: 123, b: [6, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[43, 279, -60, 807], [-3, 43, -18, -39], [-10, 104, -46, -141], [-2, -22, 6, -40]]}
      - {ideal: 2, to: 13, P: [[15, -93, 3, 48], [1, 15, -1, 1], [2, 45, -3, 0], [-1, 3, 0, -3]]}
      - {ideal: complex, to: 40, P: [[2, -93, 32, 16], [-1, -2, 0, -16], [-3, -3, -1, -48], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [3, 0, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 0, 3, 31], [0, 2, -1, 1], [1, -31, 16, 0], [1, 3, 0, 16]]}
      - {ideal: 2, to: 41, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [3, 0, 31]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 93, -42, 62], [-1, 1, -2, -14], [0, -62, 29, -31], [2, 0, 3, 29]]}
      - {ideal: 2, to: 42, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [3, 0, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 93, -45, 31], [-1, 1, -1, -15], [-2, 0, -1, -31], [0, -6, 3, -1]]}
      - {ideal: 2, to: 43, P: [[0, 93, -45, 0], [-1, 0, 0, -15], [-2, 0, 0, -31], [0, -6, 3, 0]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [3, 0, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -93, 24, 0], [1, 1, 0, 8], [4, 0, 1, 31], [0, 12, -3, 1]]}
      - {ideal: 2, to: 44, P: [[0, 93, -24, 0], [-1, 0, 0, -8], [-4, 0, 0, -31], [0, -12, 3, 0]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [3, 0, 31]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 93, -15, 93], [-1, 7, -3, -5], [-4, 0, -5, -31], [0, -12, 3, -5]]}
      - {ideal: 2, to: 45, P: [[6, 93, -15, 93], [-1, 6, -3, -5], [-4, 0, -6, -31], [0, -12, 3, -6]]}
      - {ideal: complex, to: 45, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [3, 0, 31]
    polarization: {a: 4, d: 32, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 93, -45, 31], [-1, 1, -1, -15], [-2, 0, -1, -31], [0, -6, 3, -1]]}
      - {ideal: 2, to: 46, P: [[0, 93, -48, 0], [-1, 0, 0, -16], [-2, 0, 0, -31], [0, -6, 3, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 31], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [3, 0, 31]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[6, 0, 3, -31], [0, 6, 1, 1], [-1, -31, -6, 0], [1, -3, 0, -6]]}
      - {ideal: 2, to: 48, P: [[3, -93, 21, 0], [1, 3, 0, 7], [-5, 0, -3, -31], [0, -15, 3, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [3, 0, 31]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[6, 0, 3, 31], [0, 6, -1, 1], [-1, 31, -6, 0], [-1, -3, 0, -6]]}
      - {ideal: 2, to: 47, P: [[3, 93, 21, 0], [-1, 3, 0, 7], [-5, 0, -3, 31], [0, -15, -3, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [3, 0, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[12, 186, -75, 217], [-2, 12, -7, -25], [-5, 31, -18, -62], [-1, -15, 6, -18]]}
      - {ideal: 2, to: 49, P: [[0, 186, -75, 0], [-2, 0, 0, -25], [-5, 0, 0, -62], [0, -15, 6, 0]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [3, 0, 31]
    polarization: {a: 8, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[7, -93, 30, 0], [1, 7, 0, 10], [0, 62, -13, 31], [-2, 0, -3, -13]]}
      - {ideal: 2, to: 50, P: [[12, 93, 6, 93], [-1, 12, -3, 2], [-8, 0, -12, -31], [0, -24, 3, -12]]}
      - {ideal: complex, to: 50, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [3, 0, 31]
    polarization: {a: 8, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 93, -24, 0], [-1, 1, 0, -8], [-4, 0, 1, -31], [0, -12, 3, 1]]}
      - {ideal: 2, to: 51, P: [[0, 93, -24, 0], [-1, 0, 0, -8], [-4, 0, 0, -31], [0, -12, 3, 0]]}
      - {ideal: complex, to: 51, P: [[2, -93, 24, 0], [-1, -2, 0, -8], [-4, 0, -2, -31], [0, 12, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [3, 0, 31]
    polarization: {a: 8, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 93, -15, 93], [-1, 5, -3, -5], [-4, 0, -7, -31], [0, -12, 3, -7]]}
      - {ideal: 2, to: 52, P: [[6, 93, -15, 93], [-1, 6, -3, -5], [-4, 0, -6, -31], [0, -12, 3, -6]]}
      - {ideal: complex, to: 52, P: [[4, -93, 27, 0], [-1, -4, 0, -9], [-4, 0, -4, -31], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [3, 0, 31]
    polarization: {a: 8, d: 41, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 53, P: [[23, -93, 69, 217], [1, 23, -7, 23], [0, 62, -23, 31], [-2, 0, -3, -23]]}
      - {ideal: 2, to: 53, P: [[12, 279, -87, 279], [-3, 12, -9, -29], [-8, 0, -12, -93], [0, -24, 9, -12]]}
      - {ideal: complex, to: 53, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-712839837639209402699614783553703816461351332022732014172201/11663553261129165010835084333883605113150629543406687500000000, -317675985537699070628257805714072531647933871781950828983172201/279925278267099960260042024013206522715615109041760500000000000, 12102598772387322467398807135822243724576253204016896814390827799/5038655008807799284680756432237717408881071962751689000000000000]
      symplectic_basis: [[6, -1, -18, -4], [2, 0, 1, 1], [4, 0, 4, 3], [-1, 0, 1, 0]]
      model: {field: -3, f: [1162536+233144*w, -100140-2001264*w, -1680570+182184*w, 1791456+1032621*w, 577917+6036*w, -562911+291666*w, 231105+86765*w]}
      obstruction: {place: 2}
  - id: 54
    T: [3, 0, 31]
    polarization: {a: 10, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[13, -93, 30, 0], [1, 13, 0, 10], [0, 62, -7, 31], [-2, 0, -3, -7]]}
      - {ideal: 2, to: 54, P: [[15, 186, -15, 186], [-2, 15, -6, -5], [-10, 0, -15, -62], [0, -30, 6, -15]]}
      - {ideal: complex, to: 54, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [3, 0, 31]
    polarization: {a: 11, d: 73, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[18, 186, -75, 217], [-2, 18, -7, -25], [-5, 31, -12, -62], [-1, -15, 6, -12]]}
      - {ideal: 2, to: 55, P: [[45, 93, -6, 651], [-1, 45, -21, -2], [-4, 93, -45, -31], [-3, -12, 3, -45]]}
      - {ideal: complex, to: 55, P: [[2, -93, 48, 0], [-1, -2, 0, -16], [-2, 0, -2, -31], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [3, 0, 31]
    polarization: {a: 19, d: 145, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[16, 0, 3, 31], [0, 16, -1, 1], [-1, 31, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 56, P: [[21, -837, 426, -93], [9, 21, 3, 142], [16, 93, -21, 279], [-3, 48, -27, -21]]}
      - {ideal: complex, to: 56, P: [[2, -93, 48, 0], [-1, -2, 0, -16], [-2, 0, -2, -31], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [3, 0, 31]
    polarization: {a: 32, d: 242, b: [16, 15]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 42, P: [[13, -93, -3, -31], [1, 13, 1, -1], [1, 31, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 57, P: [[21, 651, -270, 651], [-7, 21, -21, -90], [-15, 0, -24, -217], [0, -45, 21, -24]]}
      - {ideal: complex, to: 57, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [6, 6, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[2, 0, 6, 3], [0, 2, 0, 1], [1, -3, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 64, P: [[3, 0, 6, 3], [0, 3, 0, 1], [1, -3, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [6, 6, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[1, -93, 48, 24], [1, 1, 0, 8], [-2, 6, -4, -17], [0, -12, 6, 2]]}
      - {ideal: 2, to: 72, P: [[0, 93, 48, 24], [-1, 0, 0, 8], [2, -6, -3, -17], [0, 12, 6, 3]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [6, 6, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[1, 93, 48, 24], [-1, 1, 0, 8], [-2, 6, 2, 17], [0, -12, -6, -4]]}
      - {ideal: 2, to: 73, P: [[0, 93, -48, -24], [-1, 0, 0, -8], [-2, 6, -3, -17], [0, -12, 6, 3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [6, 6, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[9, 93, 30, 46], [-1, 9, -2, 4], [1, -37, 0, -17], [2, 12, 6, 6]]}
      - {ideal: 2, to: 76, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [6, 6, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[9, -93, 30, -16], [1, 9, 2, 6], [3, 25, 6, 17], [-2, 12, -6, 0]]}
      - {ideal: 2, to: 75, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [6, 6, 17]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[11, -93, 42, -10], [1, 11, 2, 8], [1, 31, 0, 17], [-2, 0, -6, -6]]}
      - {ideal: 2, to: 74, P: [[3, 0, 12, 6], [0, 3, 0, 2], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 63, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [6, 6, 17]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 0, 6, 3], [0, 2, 0, 1], [-1, 3, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 58, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [6, 6, 17]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 93, 18, 40], [-1, 3, -2, 2], [1, -37, -2, -17], [2, 12, 6, 4]]}
      - {ideal: 2, to: 71, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [6, 6, 17]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[3, -93, 18, -22], [1, 3, 2, 4], [3, 25, 4, 17], [-2, 12, -6, -2]]}
      - {ideal: 2, to: 70, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [6, 6, 17]
    polarization: {a: 6, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[3, 93, 24, 43], [-1, 3, -2, 3], [0, -34, -6, -17], [2, 6, 6, 0]]}
      - {ideal: 2, to: 68, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [6, 6, 17]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -93, 24, -19], [1, 3, 2, 5], [2, 28, 0, 17], [-2, 6, -6, -6]]}
      - {ideal: 2, to: 67, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [6, 6, 17]
    polarization: {a: 7, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 69, P: [[8, 0, 0, 31], [0, 8, -2, -1], [1, 31, -8, 0], [-2, 0, 0, -8]]}
      - {ideal: 2, to: 69, P: [[0, 93, -30, -15], [-1, 0, 0, -5], [-3, 9, -3, -17], [0, -18, 6, 3]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [857216193355539277881962005990081605155445249162417333309194458649/182243019705143203294298192716931329892978586615729492187500, 504838977874565284502600515854685513051542943820182819488564208649/4373832472923436879063156625206351917431486078777507812500000, -1413394733744817590744103343258861779987418991795023364293732291351/78728984512621863823136819253714334513766749417995140625000000]
      symplectic_basis: [[9, -1, 4, 4], [0, 0, 1, 0], [1, 0, 4, 1], [-2, 0, -1, -1]]
      model: {field: 1, f: [3375000, -10125000, 5062500, -10797488, 10629366, 10629366, 1771561]}
  - id: 70
    T: [6, 6, 17]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, -93, -18, -40], [1, 1, 2, -2], [-1, 37, 6, 17], [-2, -12, -6, 0]]}
      - {ideal: 2, to: 66, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [6, 6, 17]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[1, 93, -18, 22], [-1, 1, -2, -4], [-3, -25, 0, -17], [2, -12, 6, 6]]}
      - {ideal: 2, to: 65, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [6, 6, 17]
    polarization: {a: 10, d: 39, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[1, -93, 48, -7], [1, 1, 2, 9], [-2, 6, -8, -17], [0, -12, 6, -2]]}
      - {ideal: 2, to: 59, P: [[0, 93, 45, 69], [-1, 0, -3, 6], [2, -6, 3, -17], [0, 12, 6, 9]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [6, 6, 17]
    polarization: {a: 10, d: 39, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[1, 93, 48, 24], [-1, 1, 0, 8], [-2, 6, 2, 17], [0, -12, -6, -4]]}
      - {ideal: 2, to: 60, P: [[0, 93, -45, 24], [-1, 0, -3, -9], [-2, 6, -9, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [6, 6, 17]
    polarization: {a: 11, d: 18, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[3, -93, 42, -10], [1, 3, 2, 8], [1, 31, -8, 17], [-2, 0, -6, -14]]}
      - {ideal: 2, to: 63, P: [[3, 0, 12, 6], [0, 3, 0, 2], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 74, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [6, 6, 17]
    polarization: {a: 15, d: 18, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -93, -30, -46], [1, 3, 2, -4], [-1, 37, 12, 17], [-2, -12, -6, 6]]}
      - {ideal: 2, to: 62, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [6, 6, 17]
    polarization: {a: 15, d: 18, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 93, -30, 16], [-1, 3, -2, -6], [-3, -25, 6, -17], [2, -12, 6, 12]]}
      - {ideal: 2, to: 61, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
