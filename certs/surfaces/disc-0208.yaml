format: 1
kind: surfaces
discriminant: -208
ideals:
  - {id: 1, norm: 7, r: 2}
classes:
  - id: 1
    T: [1, 0, 52]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -52, -12, -13], [1, 2, 1, -3], [7, 0, 4, -26], [0, 7, 2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 52]
    polarization: {a: 2, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 156, -64, 52], [-3, 1, -4, -16], [-7, 0, -8, -39], [0, -7, 3, -2]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 52], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 52]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 104, -8, 52], [-2, 3, -4, -2], [-7, 0, -12, -13], [0, -7, 1, -3]]}
      - {ideal: complex, to: 3, P: [[1, -52, 18, 0], [-1, -1, 0, -18], [-3, 0, -1, -52], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 52]
    polarization: {a: 5, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 156, -64, 52], [-3, 1, -4, -16], [-7, 0, -8, -39], [0, -7, 3, -2]]}
      - {ideal: complex, to: 4, P: [[1, -104, 42, 0], [-2, -1, 0, -42], [-5, 0, -1, -104], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 52]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[9, -52, -4, -65], [1, 9, 5, -1], [5, 52, 28, 0], [-1, 5, 0, 7]]}
      - {ideal: complex, to: 5, P: [[1, -52, 9, 0], [-1, -1, 0, -9], [-6, 0, -1, -52], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 52]
    polarization: {a: 7, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 104, 20, 52], [-2, 3, -4, 5], [-7, 0, -16, 13], [0, -7, -1, -4]]}
      - {ideal: complex, to: 6, P: [[1, -104, 30, 0], [-2, -1, 0, -30], [-7, 0, -1, -104], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 52]
    polarization: {a: 7, d: 67, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 156, -64, 52], [-3, 1, -4, -16], [-7, 0, -8, -39], [0, -7, 3, -2]]}
      - {ideal: complex, to: 7, P: [[0, 156, -67, 0], [3, 0, 0, 67], [7, 0, 0, 156], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 0, 52]
    polarization: {a: 9, d: 25, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 104, -8, 52], [-2, 3, -4, -2], [-7, 0, -12, -13], [0, -7, 1, -3]]}
      - {ideal: complex, to: 8, P: [[2, -52, 11, 0], [-1, -2, 0, -11], [-5, 0, -2, -52], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 52]
    polarization: {a: 9, d: 93, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 156, -64, 52], [-3, 1, -4, -16], [-7, 0, -8, -39], [0, -7, 3, -2]]}
      - {ideal: complex, to: 9, P: [[1, -52, 26, 0], [-1, -1, 0, -26], [-2, 0, -1, -52], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 52]
    polarization: {a: 14, d: 63, b: [7, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 104, 8, -52], [-2, 3, 4, 2], [-7, 0, 12, 13], [0, -7, -1, 3]]}
      - {ideal: complex, to: 10, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 0, 52]
    polarization: {a: 15, d: 170, b: [1, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 156, 92, 39], [-3, 1, -3, 23], [-7, 0, -8, 52], [0, -7, -4, -2]]}
      - {ideal: complex, to: 11, P: [[1, -52, 26, 0], [-1, -1, 0, -26], [-2, 0, -1, -52], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 52]
    polarization: {a: 17, d: 49, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 156, -32, 26], [-3, 1, -2, -8], [-14, 0, -8, -39], [0, -14, 3, -2]]}
      - {ideal: complex, to: 12, P: [[0, 104, -23, 0], [2, 0, 0, 23], [9, 0, 0, 104], [0, -9, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[7, 0, 4, -52], [0, 7, 2, 2], [1, -26, -6, -13], [1, 2, 1, -6]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[7, 0, 4, -52], [0, 7, 2, 2], [-1, 26, 6, 13], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 26]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[9, -52, 20, 104], [1, 9, -4, 10], [-6, -26, 12, -65], [1, -12, 5, 12]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 26]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[7, 0, -4, 52], [0, 7, -2, -2], [-1, 26, -6, -13], [-1, -2, 1, -6]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 156, -32, 52], [-3, 1, -2, -16], [-7, 0, -4, -39], [0, -14, 3, -4]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 26]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[9, -52, 20, 104], [1, 9, -4, 10], [-6, -26, 12, -65], [1, -12, 5, 12]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 26]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[7, 0, 4, -52], [0, 7, 2, 2], [-1, 26, 6, 13], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 156, -32, 52], [-3, 1, -2, -16], [-7, 0, -4, -39], [0, -14, 3, -4]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [4, 0, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[7, 0, 3, 104], [0, 7, -2, 3], [3, 13, -2, 52], [-1, 12, -4, -8]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [4, 0, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 104, -46, 104], [-2, 3, -2, -46], [-4, 13, -7, -91], [-1, -16, 7, -28]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [4, 0, 13]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 104, -44, 52], [-2, 3, -1, -44], [-3, -13, 6, -65], [1, -12, 5, 24]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [4, 0, 13]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[5, 52, -18, 104], [-1, 5, -2, -18], [1, -26, 10, 13], [2, 4, -1, 40]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [4, 0, 13]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -52, 7, 0], [1, 2, 0, 7], [3, 13, -1, 26], [-1, 12, -2, -4]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [4, 0, 13]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 52, -18, 104], [-1, 5, -2, -18], [1, -26, 10, 13], [2, 4, -1, 40]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [4, 0, 13]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 104, -30, 52], [-2, 3, -1, -30], [-6, -26, 7, -91], [2, -24, 7, 28]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [4, 0, 13]
    polarization: {a: 9, d: 25, b: [2, -4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, 104, -46, 104], [-2, 3, -2, -46], [4, -13, 7, 91], [1, 16, -7, 28]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [4, 0, 13]
    polarization: {a: 9, d: 25, b: [2, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[4, 260, -123, 104], [-5, 4, -2, -123], [-10, -13, 6, -247], [1, -40, 19, 24]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [4, 0, 13]
    polarization: {a: 14, d: 15, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[18, -104, 29, 156], [2, 18, -3, 29], [-6, 65, -16, -39], [-5, -24, 3, -64]]}
      - {ideal: complex, to: 30, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [4, 0, 13]
    polarization: {a: 15, d: 15, b: [2, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[9, -52, 10, 104], [1, 9, -2, 10], [-6, -26, 6, -65], [2, -24, 5, 24]]}
      - {ideal: complex, to: 32, P: [[0, 104, -28, 13], [2, 0, 1, 7], [-7, -13, 0, -26], [-1, 28, -8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [4, 0, 13]
    polarization: {a: 15, d: 15, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, -52, 7, 0], [1, 2, 0, 7], [3, 13, -1, 26], [-1, 12, -2, -4]]}
      - {ideal: complex, to: 31, P: [[0, 104, 28, 13], [2, 0, 1, -7], [7, -13, 0, -26], [-1, -28, -8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 4, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[7, 0, 6, -36], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -2, -2, 5]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 4, 14]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[7, 0, 6, -36], [0, 7, 3, 3], [0, -14, -7, -7], [1, 2, 2, -5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [4, 4, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[7, 0, 6, -36], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -2, -2, 5]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 4, 14]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 36, P: [[9, -52, 30, 2], [1, 9, 1, 8], [0, 42, -7, 21], [-3, -6, -6, -13]]}
      - {ideal: complex, to: 36, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-312020499569834596151042786/2577204903076171875, -151562466482047512250958893/30926458836914062500, -146343786792988805612333893/556676259064453125000]
      symplectic_basis: [[4, -1, -5, -2], [1, 0, 1, 0], [1, 0, 4, 1], [-2, 0, -1, 0]]
      model: {field: 1, f: [-7452, 27944, 4090, -17558, 1103, 5068, 946]}
  - id: 37
    T: [4, 4, 14]
    polarization: {a: 7, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[7, 0, -6, 36], [0, 7, -3, -3], [0, -14, 7, 7], [1, 2, -2, 5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 4, 14]
    polarization: {a: 7, d: 17, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[7, 0, -6, 36], [0, 7, -3, -3], [0, 14, -7, -7], [-1, -2, 2, -5]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [4, 4, 14]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[7, 0, -6, 36], [0, 7, -3, -3], [0, -14, 7, 7], [1, 2, -2, 5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 4, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[7, 0, 6, -36], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -2, -2, 5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 4, 14]
    polarization: {a: 17, d: 49, b: [-4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[7, 0, -6, 36], [0, 7, -3, -3], [0, 14, -7, -7], [-1, -2, 2, -5]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [7, -4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [7, -4, 8]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -4, -7, -4], [0, -14, 0, -7]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [7, -4, 8]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[5, 52, 35, 10], [-1, 5, 0, 5], [-2, -4, -7, 4], [0, -14, -7, -7]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [7, -4, 8]
    polarization: {a: 3, d: 3, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [7, -4, 8]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[5, 52, 28, 8], [-1, 5, 0, 4], [-3, -6, -7, 4], [0, -21, -7, -7]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [7, -4, 8]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[9, -52, 35, 10], [1, 9, 0, 5], [-4, -8, -7, -12], [0, -28, 7, -7]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [7, -4, 8]
    polarization: {a: 4, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 104, 56, 16], [-2, 3, 0, 8], [-4, -8, -7, 12], [0, -28, -14, -7]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [7, -4, 8]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[16, -52, 63, 18], [1, 16, 0, 9], [-5, -10, -14, -16], [0, -35, 7, -14]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [7, -4, 8]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[11, -104, 56, 16], [2, 11, 0, 8], [-6, -12, -7, -20], [0, -42, 14, -7]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [7, -4, 8]
    polarization: {a: 6, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -4, -7, -4], [0, -14, 0, -7]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [7, -4, 8]
    polarization: {a: 6, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 52, 35, 10], [-1, 5, 0, 5], [-2, -4, -7, 4], [0, -14, -7, -7]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [7, -4, 8]
    polarization: {a: 7, d: 11, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[8, 156, 77, 22], [-3, 8, 0, 11], [-7, -14, -14, 16], [0, -49, -21, -14]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, -4, 8]
    polarization: {a: 8, d: 15, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[1, 156, -77, -22], [-3, 1, 0, -11], [6, 12, -7, 20], [0, 42, -21, -7]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, -4, 8]
    polarization: {a: 11, d: 23, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[12, 52, 63, 18], [-1, 12, 0, 9], [-3, -6, -14, 0], [0, -21, -7, -14]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[7, 0, 24, 8], [0, 7, -2, 4], [2, 4, 5, 4], [-1, 12, -6, 5]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, 4, 8]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[5, 52, -1, 30], [-1, 5, -4, 1], [-2, -4, -5, -4], [1, -12, 6, -5]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 4, 8]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[7, 0, 24, 8], [0, 7, -2, 4], [-2, -4, -5, -4], [1, -12, 6, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, 4, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[5, 52, 25, -22], [-1, 5, 2, 3], [-3, 22, 10, 8], [-2, -25, -12, 10]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, 4, 8]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[7, 0, 25, -22], [0, 7, 2, 3], [-2, -4, -9, 4], [1, -12, 1, -9]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 4, 8]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[9, -52, 36, 12], [1, 9, -3, 6], [1, 30, -13, 12], [-4, -1, -4, -13]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [7, 4, 8]
    polarization: {a: 4, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 104, 36, 12], [-2, 3, -3, 6], [3, -22, -1, -12], [2, 25, 11, -1]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, 4, 8]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[5, 52, -1, 30], [-1, 5, -4, 1], [-2, -4, -5, -4], [1, -12, 6, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, 4, 8]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[9, -52, 36, 12], [1, 9, -3, 6], [1, 30, -13, 12], [-4, -1, -4, -13]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [7, 4, 8]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[7, 0, 11, 34], [0, 7, -5, 3], [-2, -4, -1, -12], [1, -12, 11, -1]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [7, 4, 8]
    polarization: {a: 6, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[7, 0, 24, 8], [0, 7, -2, 4], [-2, -4, -5, -4], [1, -12, 6, -5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [7, 4, 8]
    polarization: {a: 7, d: 11, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[3, 104, 36, 12], [-2, 3, -3, 6], [3, -22, -1, -12], [2, 25, 11, -1]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [7, 4, 8]
    polarization: {a: 8, d: 15, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[12, 52, 25, -22], [-1, 12, 2, 3], [-1, 26, 5, 4], [-3, -13, -6, 5]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [7, 4, 8]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[7, 0, 24, 8], [0, 7, -2, 4], [-2, -4, -5, -4], [1, -12, 6, -5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
