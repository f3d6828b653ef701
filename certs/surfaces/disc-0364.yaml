format: 1
kind: surfaces
discriminant: -364
ideals:
  - {id: 1, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 0, 91]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[2, -91, 20, -5], [1, 2, 0, 5], [5, 0, 3, 22], [0, 5, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 91]
    polarization: {a: 2, d: 46, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 182, -71, 86], [-2, 1, -3, -17], [-5, 0, -6, -44], [0, -5, 2, -2]]}
      - {ideal: complex, to: 2, P: [[0, 91, -45, 0], [1, 0, 0, 45], [2, 0, 0, 91], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 91]
    polarization: {a: 3, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 182, -71, 86], [-2, 1, -3, -17], [-5, 0, -6, -44], [0, -5, 2, -2]]}
      - {ideal: complex, to: 3, P: [[1, -91, 31, 0], [-1, -1, 0, -31], [-3, 0, -1, -91], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 91]
    polarization: {a: 4, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, -91, 20, -5], [1, 2, 0, 5], [5, 0, 3, 22], [0, 5, -1, 1]]}
      - {ideal: complex, to: 4, P: [[0, 91, -23, 0], [1, 0, 0, 23], [4, 0, 0, 91], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 91]
    polarization: {a: 4, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[3, 91, -17, 27], [-1, 3, -1, -4], [-5, 0, -3, -22], [0, -5, 1, -1]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 91]
    polarization: {a: 5, d: 73, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 182, -71, 86], [-2, 1, -3, -17], [-5, 0, -6, -44], [0, -5, 2, -2]]}
      - {ideal: complex, to: 6, P: [[0, 182, -73, 0], [2, 0, 0, 73], [5, 0, 0, 182], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 91]
    polarization: {a: 6, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[15, 0, 8, -93], [0, 15, 4, 1], [-2, 91, 23, 17], [-1, -2, -1, 6]]}
      - {ideal: complex, to: 7, P: [[2, -91, 16, 0], [-1, -2, 0, -16], [-6, 0, -2, -91], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 91]
    polarization: {a: 8, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[10, 0, 23, 17], [0, 10, -1, 6], [-2, 91, -14, 49], [-1, -2, -2, -3]]}
      - {ideal: complex, to: 8, P: [[2, -91, 12, 0], [-1, -2, 0, -12], [-8, 0, -2, -91], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 91]
    polarization: {a: 8, d: 103, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 182, 75, 95], [-2, 1, -5, 20], [-5, 0, -14, 49], [0, -5, -2, -3]]}
      - {ideal: complex, to: 9, P: [[2, -273, 103, 0], [-3, -2, 0, -103], [-8, 0, -2, -273], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 91]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[10, 0, 23, 17], [0, 10, -1, 6], [-2, 91, -14, 49], [-1, -2, -2, -3]]}
      - {ideal: complex, to: 10, P: [[4, -91, 12, 0], [-1, -4, 0, -12], [-9, 0, -4, -91], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 91]
    polarization: {a: 9, d: 41, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[19, -182, 83, 2], [2, 19, -1, 21], [8, 91, -8, 93], [-1, 8, -4, -1]]}
      - {ideal: complex, to: 11, P: [[2, -182, 41, 0], [-2, -2, 0, -41], [-9, 0, -2, -182], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 91]
    polarization: {a: 9, d: 162, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 182, -71, 86], [-2, 1, -3, -17], [-5, 0, -6, -44], [0, -5, 2, -2]]}
      - {ideal: complex, to: 12, P: [[1, -364, 162, 0], [-4, -1, 0, -162], [-9, 0, -1, -364], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 91]
    polarization: {a: 10, d: 39, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 91, 17, -27], [-1, 3, 1, 4], [-5, 0, 3, 22], [0, -5, -1, 1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 91]
    polarization: {a: 10, d: 82, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[29, 728, 31, 379], [-8, 29, -17, 12], [-27, 91, -57, 37], [-1, -27, -1, -14]]}
      - {ideal: complex, to: 14, P: [[0, 91, -30, 0], [1, 0, 0, 30], [3, 0, 0, 91], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 91]
    polarization: {a: 11, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[18, 91, 42, -147], [-1, 18, 6, 9], [-7, 91, 29, 61], [-1, -7, -3, 8]]}
      - {ideal: complex, to: 15, P: [[3, -182, 34, 0], [-2, -3, 0, -34], [-11, 0, -3, -182], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 91]
    polarization: {a: 11, d: 76, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[29, 273, 13, 247], [-3, 29, -11, 6], [-12, 91, -40, 10], [-1, -12, 0, -10]]}
      - {ideal: complex, to: 16, P: [[4, -273, 76, 0], [-3, -4, 0, -76], [-11, 0, -4, -273], [0, 11, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 91]
    polarization: {a: 12, d: 190, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 182, 71, -86], [-2, 1, 3, 17], [-5, 0, 6, 44], [0, -5, -2, 2]]}
      - {ideal: complex, to: 17, P: [[1, -273, 117, 0], [-3, -1, 0, -117], [-7, 0, -1, -273], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 91]
    polarization: {a: 13, d: 254, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[6, 637, 132, 58], [-7, 6, -4, 34], [-15, 0, -11, 71], [0, -15, -3, -2]]}
      - {ideal: complex, to: 18, P: [[5, -546, 254, 0], [-6, -5, 0, -254], [-13, 0, -5, -546], [0, 13, -6, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 91]
    polarization: {a: 20, d: 41, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 52, P: [[12, -91, -21, -154], [1, 12, 7, -7], [8, 91, 54, -59], [-1, 8, 2, 13]]}
      - {ideal: complex, to: 19, P: [[0, 91, -15, 0], [1, 0, 0, 15], [6, 0, 0, 91], [0, -6, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 91]
    polarization: {a: 27, d: 167, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[20, -455, -182, -273], [5, 20, 14, -49], [18, 91, 59, -174], [-1, 18, 7, 13]]}
      - {ideal: complex, to: 20, P: [[5, -455, 121, 0], [-5, -5, 0, -121], [-19, 0, -5, -455], [0, 19, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [2, 2, 46]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[5, 0, 3, 47], [0, 5, -1, 1], [2, 44, -8, 23], [-1, 3, -1, -9]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 46]
    polarization: {a: 3, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[12, -91, -35, -245], [1, 12, 5, -15], [2, 44, 18, -23], [-1, 3, 1, 19]]}
      - {ideal: complex, to: 22, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 46]
    polarization: {a: 5, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, -364, -162, -263], [4, 3, 4, -79], [-10, 10, -2, 207], [0, -20, -9, -11]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 46]
    polarization: {a: 5, d: 37, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 182, -54, 64], [-2, 1, -2, -28], [-5, 5, -6, -69], [0, -10, 3, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 46]
    polarization: {a: 9, d: 81, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[20, -455, 218, 382], [5, 20, -6, 106], [12, 34, -8, 253], [-1, 23, -11, -19]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 46]
    polarization: {a: 9, d: 83, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[46, -273, 120, 970], [3, 46, -20, 50], [-9, -83, 36, -161], [2, -16, 7, 43]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 46]
    polarization: {a: 9, d: 83, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[39, -182, 85, 725], [2, 39, -15, 35], [4, 88, -34, 69], [-2, 6, -3, -37]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 46]
    polarization: {a: 15, d: 29, b: [5, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, -91, 10, 5], [1, 2, 0, 5], [-5, 5, -2, -23], [0, -10, 1, -1]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 46]
    polarization: {a: 15, d: 29, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[24, 273, 140, -385], [-3, 24, 10, 75], [-16, 108, 44, 391], [-2, -34, -17, 27]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 46]
    polarization: {a: 17, d: 67, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[3, 546, -258, 53], [-6, 3, -4, -131], [-20, 20, -18, -437], [0, -40, 19, 1]]}
      - {ideal: complex, to: 30, P: [[1, -182, 52, 26], [-2, -1, 0, -26], [-7, -7, 1, -91], [0, 14, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 46]
    polarization: {a: 25, d: 265, b: [12, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[12, 819, -245, 105], [-9, 12, -5, -125], [18, -64, 22, 253], [1, 37, -11, 11]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 46]
    polarization: {a: 25, d: 265, b: [0, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[88, 91, 49, -749], [-1, 88, 17, 33], [-2, 186, 36, 69], [-4, -8, -3, 33]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [4, -2, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 0, 6, 47], [0, 5, -2, 1], [2, -21, 11, 17], [1, 7, -2, 11]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [4, -2, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[8, 91, 20, 5], [-1, 8, 0, 5], [2, -21, -1, -12], [1, 7, 2, -1]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [4, -2, 23]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[4, -182, -39, -78], [2, 4, 3, -9], [3, 26, 9, -7], [-1, 13, 2, 9]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [4, -2, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, -91, 1, -68], [1, 7, 3, 1], [-3, -26, -10, -5], [1, -13, 0, -10]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [4, -2, 23]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[3, 91, 33, 31], [-1, 3, -1, 8], [2, -21, -2, -24], [1, 7, 4, -2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [4, -2, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[7, -91, 1, -68], [1, 7, 3, 1], [-3, -26, -10, -5], [1, -13, 0, -10]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [4, -2, 23]
    polarization: {a: 4, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[10, 0, 19, 73], [0, 10, -3, 4], [-2, 21, -10, -5], [-1, -7, 0, -10]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [4, -2, 23]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[13, 91, 33, 31], [-1, 13, -1, 8], [1, -68, -3, -36], [3, 1, 6, -3]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [4, -2, 23]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[5, 0, -1, 68], [0, 5, -3, -1], [-2, 21, -12, -29], [-1, -7, 4, -12]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, -2, 23]
    polarization: {a: 6, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 91, -27, 16], [-1, 3, -1, -7], [-3, -26, 8, -19], [1, -13, 4, 8]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -2, 23]
    polarization: {a: 8, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 91, -27, 16], [-1, 3, -1, -7], [-3, -26, 8, -19], [1, -13, 4, 8]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -2, 23]
    polarization: {a: 8, d: 31, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[27, -91, -29, -303], [1, 27, 13, -4], [-1, 68, 31, 27], [-3, -1, -2, 31]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -2, 23]
    polarization: {a: 9, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[2, -91, -39, -78], [1, 2, 3, -9], [3, 26, 18, -14], [-1, 13, 4, 18]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -2, 23]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[14, 273, 127, 9], [-3, 14, 1, 32], [-7, 16, -4, 67], [-1, -27, -12, -4]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [4, -2, 23]
    polarization: {a: 12, d: 13, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[15, 0, 19, 73], [0, 15, -3, 4], [-7, 16, -12, -29], [-1, -27, 4, -12]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [4, -2, 23]
    polarization: {a: 12, d: 50, b: [4, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 70, P: [[7, 364, 31, 167], [-4, 7, -7, 6], [-10, -10, -19, 2], [0, -40, -2, -19]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, -2, 23]
    polarization: {a: 12, d: 51, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[8, 91, 20, 5], [-1, 8, 0, 5], [2, -21, -1, -12], [1, 7, 2, -1]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, -2, 23]
    polarization: {a: 24, d: 24, b: [12, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 68, P: [[1, 182, 73, 41], [-2, 1, -1, 18], [-2, -94, -39, -8], [4, -12, -2, -39]]}
      - {ideal: complex, to: 70, P: [[0, 91, 2, 46], [1, 0, 2, 0], [0, -46, -1, -23], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, -2, 23]
    polarization: {a: 24, d: 25, b: [4, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 72, P: [[2, -91, 47, -11], [1, 2, 1, 12], [3, 26, -6, 43], [-1, 13, -8, -6]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, -2, 23]
    polarization: {a: 27, d: 158, b: [7, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 1001, 205, 165], [-11, 3, -5, 50], [21, -48, 1, -103], [3, 81, 18, 1]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, 2, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[5, 0, 3, 91], [0, 5, -1, 3], [1, 22, -4, 27], [-1, 3, -1, -17]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, 2, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[11, 182, -75, 455], [-2, 11, -5, -75], [-4, 27, -12, -149], [-1, -17, 7, -41]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, 2, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[10, 0, -3, 364], [0, 10, -4, -3], [-1, -22, 9, -32], [1, -3, 1, 37]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, 2, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[5, 0, 3, 91], [0, 5, -1, 3], [1, 22, -4, 27], [-1, 3, -1, -17]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, 2, 23]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[13, 91, -30, 455], [-1, 13, -5, -30], [-4, 27, -11, -127], [-1, -17, 6, -38]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, 2, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 0, 3, 91], [0, 5, -1, 3], [1, 22, -4, 27], [-1, 3, -1, -17]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, 2, 23]
    polarization: {a: 4, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 0, 3, 91], [0, 5, -1, 3], [-1, -22, 4, -27], [1, -3, 1, 17]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 2, 23]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[8, 91, -38, 364], [-1, 8, -4, -38], [-5, 5, -4, -203], [0, -20, 9, -7]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 2, 23]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -91, 25, 0], [1, 2, 0, 25], [-4, 27, -9, -83], [-1, -17, 4, -32]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 2, 23]
    polarization: {a: 6, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, -91, 25, 0], [1, 2, 0, 25], [-4, 27, -9, -83], [-1, -17, 4, -32]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, 2, 23]
    polarization: {a: 8, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[13, 91, -9, 182], [-1, 13, -2, -9], [-3, -66, 8, -54], [3, -9, 2, 34]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 2, 23]
    polarization: {a: 8, d: 31, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 182, -57, 91], [-2, 1, -1, -57], [4, -27, 10, 105], [1, 17, -5, 35]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, 2, 23]
    polarization: {a: 9, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[5, 0, 3, 91], [0, 5, -1, 3], [-1, -22, 4, -27], [1, -3, 1, 17]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, 2, 23]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[17, 364, -161, 728], [-4, 17, -8, -161], [8, -54, 25, 320], [2, 34, -15, 85]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, 2, 23]
    polarization: {a: 12, d: 13, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[9, -182, 25, 0], [2, 9, 0, 25], [-7, 76, -12, -34], [-3, -31, 2, -46]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, 2, 23]
    polarization: {a: 12, d: 50, b: [4, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[6, 182, -86, 273], [-2, 6, -3, -86], [4, -27, 13, 171], [1, 17, -8, 44]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, 2, 23]
    polarization: {a: 12, d: 51, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[24, -182, 53, 546], [2, 24, -6, 53], [3, 66, -17, 86], [-3, 9, -3, -71]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, 2, 23]
    polarization: {a: 24, d: 24, b: [12, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 182, -55, 0], [-2, 1, 0, -55], [1, -93, 28, 41], [4, 8, -3, 109]]}
      - {ideal: complex, to: 50, P: [[0, 91, -2, 46], [1, 0, 2, 0], [0, -46, 1, -23], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, 2, 23]
    polarization: {a: 24, d: 25, b: [4, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 91, 5, 0], [-1, 3, 0, 5], [4, -27, -1, -22], [1, 17, 1, -3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, 2, 23]
    polarization: {a: 27, d: 158, b: [7, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -273, 35, 0], [3, 1, 0, 35], [6, 17, -2, 71], [-1, 23, -3, -11]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, -4, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, -4, 19]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, -4, -5, -4], [0, -10, 0, -5]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, -4, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -91, 45, 18], [1, 2, 0, 9], [-2, -4, 0, -19], [0, -10, 5, 0]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, -4, 19]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[3, 91, 35, 14], [-1, 3, 0, 7], [-3, -6, -5, 15], [0, -15, -5, -5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, -4, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -91, 25, 10], [1, 2, 0, 5], [-4, -8, 0, -19], [0, -20, 5, 0]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, -4, 19]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[8, 91, 40, 16], [-1, 8, 0, 8], [-4, -8, -10, 11], [0, -20, -5, -10]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, -4, 19]
    polarization: {a: 5, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[9, -182, 90, 36], [2, 9, 0, 18], [-5, -10, -5, -42], [0, -25, 10, -5]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, -4, 19]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[12, -91, 40, 16], [1, 12, 0, 8], [-6, -12, -10, -27], [0, -30, 5, -10]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, -4, 19]
    polarization: {a: 6, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[9, -182, 75, 30], [2, 9, 0, 15], [-6, -12, -5, -42], [0, -30, 10, -5]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, -4, 19]
    polarization: {a: 6, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[1, 182, 90, 36], [-2, 1, 0, 18], [-4, -8, -5, 34], [0, -20, -10, -5]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [5, -4, 19]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[17, -91, 55, 22], [1, 17, 0, 11], [-7, -14, -15, -31], [0, -35, 5, -15]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, -4, 19]
    polarization: {a: 7, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[11, 182, 70, 28], [-2, 11, 0, 14], [-7, -14, -15, 26], [0, -35, -10, -15]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, -4, 19]
    polarization: {a: 7, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[4, 273, 120, 48], [-3, 4, 0, 24], [-7, -14, -10, 49], [0, -35, -15, -10]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 86
    T: [5, -4, 19]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 87
    T: [5, -4, 19]
    polarization: {a: 9, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[9, -182, 50, 20], [2, 9, 0, 10], [-9, -18, -5, -42], [0, -45, 10, -5]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, -4, 19]
    polarization: {a: 10, d: 35, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[17, 364, 175, 70], [-4, 17, 0, 35], [-10, -20, -25, 56], [0, -50, -20, -25]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, -4, 19]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[7, -91, 45, 18], [1, 7, 0, 9], [-3, -6, -5, -23], [0, -15, 5, -5]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, -4, 19]
    polarization: {a: 12, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[1, 182, 45, 18], [-2, 1, 0, 9], [-8, -16, -5, 34], [0, -40, -10, -5]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 91
    T: [5, -4, 19]
    polarization: {a: 12, d: 17, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[11, 182, 60, 24], [-2, 11, 0, 12], [-8, -16, -15, 26], [0, -40, -10, -15]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 92
    T: [5, -4, 19]
    polarization: {a: 12, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[9, -182, 55, 22], [2, 9, 0, 11], [-8, -16, -5, -42], [0, -40, 10, -5]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, -4, 19]
    polarization: {a: 12, d: 25, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[19, -182, 90, 36], [2, 19, 0, 18], [-8, -16, -15, -50], [0, -40, 10, -15]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 4, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[5, 0, 7, -13], [0, 5, 1, 1], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 4, 19]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[2, -91, -21, -26], [1, 2, 2, -3], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 4, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[11, 182, 105, 0], [-2, 11, 0, 15], [-4, 27, 2, 32], [-1, -22, -12, -2]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 4, 19]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 4, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[5, 0, 7, -13], [0, 5, 1, 1], [1, 17, 6, 1], [-1, 3, -1, 4]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 4, 19]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, 4, 19]
    polarization: {a: 5, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[12, -91, 42, -13], [1, 12, 1, 6], [2, 34, 1, 16], [-2, 6, -6, -1]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 4, 19]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[2, -91, 35, 0], [1, 2, 0, 5], [2, 34, -11, 14], [-2, 6, -4, -9]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, 4, 19]
    polarization: {a: 6, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[12, -91, 42, -13], [1, 12, 1, 6], [2, 34, 1, 16], [-2, 6, -6, -1]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, 4, 19]
    polarization: {a: 6, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[16, 182, -56, 169], [-2, 16, -13, -8], [3, -44, 30, 5], [2, 19, -5, 20]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 104
    T: [5, 4, 19]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[2, -91, 35, 0], [1, 2, 0, 5], [2, 34, -11, 14], [-2, 6, -4, -9]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, 4, 19]
    polarization: {a: 7, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 4, 19]
    polarization: {a: 7, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[6, 182, -77, 78], [-2, 6, -6, -11], [4, -27, 19, 19], [1, 22, -9, 11]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [5, 4, 19]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 108
    T: [5, 4, 19]
    polarization: {a: 9, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[15, 0, 49, -26], [0, 15, 2, 7], [-2, 61, 2, 32], [-3, -16, -12, -2]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 4, 19]
    polarization: {a: 10, d: 35, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[9, -182, 77, -13], [2, 9, 1, 11], [-5, 10, -13, -18], [0, -25, 8, -7]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, 4, 19]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[1, -273, 63, -52], [3, 1, 4, 9], [8, 41, 2, 32], [-3, 34, -12, -2]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, 4, 19]
    polarization: {a: 12, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[5, 0, 7, -13], [0, 5, 1, 1], [-1, -17, -6, -1], [1, -3, 1, -4]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 112
    T: [5, 4, 19]
    polarization: {a: 12, d: 17, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[5, 0, 7, 52], [0, 5, -4, 1], [-1, -17, 11, -14], [1, -3, 4, 9]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 113
    T: [5, 4, 19]
    polarization: {a: 12, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[1, 182, -77, 78], [-2, 1, -6, -11], [-7, -24, -9, -49], [2, -31, 19, -1]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [5, 4, 19]
    polarization: {a: 12, d: 25, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[35, 0, 42, 117], [0, 35, -9, 6], [-6, 88, -30, -5], [-4, -38, 5, -20]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, 0, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[5, 0, 3, 17], [0, 5, -1, 1], [1, -13, 4, 1], [1, 7, -1, 6]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 116
    T: [7, 0, 13]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, -91, 25, -10], [1, 2, 0, 5], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 117
    T: [7, 0, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 118
    T: [7, 0, 13]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[12, -91, 59, 31], [1, 12, -3, 13], [-4, -13, -2, -33], [1, -28, 13, -8]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [7, 0, 13]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [7, 0, 13]
    polarization: {a: 4, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[9, -182, 84, 21], [2, 9, -3, 18], [3, 26, -10, 30], [-2, 21, -10, -10]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 121
    T: [7, 0, 13]
    polarization: {a: 5, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[8, 91, 28, 7], [-1, 8, -1, 6], [2, -26, 1, -16], [2, 14, 6, -1]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, 0, 13]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, 0, 13]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -91, -31, -24], [1, 2, 2, -7], [-2, 26, 7, 18], [-2, -14, -8, 13]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, 0, 13]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[5, 0, -3, -17], [0, 5, 1, -1], [-1, 13, 4, 1], [-1, -7, -1, 6]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [7, 0, 13]
    polarization: {a: 6, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[8, 91, 28, 7], [-1, 8, -1, 6], [2, -26, 1, -16], [2, 14, 6, -1]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, 0, 13]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [7, 0, 13]
    polarization: {a: 7, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[2, -91, -31, -24], [1, 2, 2, -7], [-2, 26, 7, 18], [-2, -14, -8, 13]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [7, 0, 13]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[4, -182, -34, -41], [2, 4, 3, -8], [1, 52, 12, 3], [-4, 7, -3, 18]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [7, 0, 13]
    polarization: {a: 8, d: 34, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[14, -182, 93, 72], [2, 14, -6, 21], [2, 39, -18, 28], [-3, 14, -8, -22]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [7, 0, 13]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[4, -182, -40, -75], [2, 4, 5, -10], [-7, 26, -7, 47], [-2, -49, -17, -3]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [7, 0, 13]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, 0, 13]
    polarization: {a: 14, d: 46, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[11, -273, -46, -109], [3, 11, 7, -12], [-6, 13, -6, 31], [-1, -42, -11, -4]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, 0, 13]
    polarization: {a: 14, d: 46, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[4, -182, -84, -21], [2, 4, 3, -18], [3, 26, 14, -29], [-2, 21, 9, 16]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, 0, 13]
    polarization: {a: 16, d: 17, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[25, 0, 57, -132], [0, 25, 6, 9], [-4, -78, -28, -7], [6, -28, 7, -42]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 0, 13]
    polarization: {a: 16, d: 17, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[5, 0, 3, 17], [0, 5, -1, 1], [-1, 13, -4, -1], [-1, -7, 1, -6]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [10, 6, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[5, 0, 6, 20], [0, 5, -2, 0], [1, -3, 3, 5], [0, 10, -5, 0]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [10, 6, 10]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, 3, -3, -5], [0, -10, 5, 0]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 138
    T: [10, 6, 10]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, 3, -3, -5], [0, -10, 5, 0]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [10, 6, 10]
    polarization: {a: 5, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[2, -91, -15, -50], [1, 2, 5, 0], [-2, 6, -7, 5], [0, -20, -5, -10]]}
      - {ideal: complex, to: 139, P: [[1, 0, 7, -7], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [10, 6, 10]
    polarization: {a: 7, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[8, 91, 15, 50], [-1, 8, -5, 0], [-3, 9, -13, -5], [0, -30, 5, -10]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 141
    T: [10, 6, 10]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, 3, -3, -5], [0, -10, 5, 0]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [10, 6, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[2, -91, -15, -50], [1, 2, 5, 0], [2, -6, 7, -5], [0, 20, 5, 10]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [10, 6, 10]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, 3, -3, -5], [0, -10, 5, 0]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [10, 6, 10]
    polarization: {a: 7, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[22, -91, -33, -110], [1, 22, 11, 0], [1, 47, 23, 5], [-5, -5, -5, 20]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [10, 6, 10]
    polarization: {a: 7, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[5, 0, 6, 20], [0, 5, -2, 0], [-1, 3, -3, -5], [0, -10, 5, 0]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [10, 6, 10]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[12, -91, -24, -80], [1, 12, 8, 0], [-3, 9, -1, 15], [0, -30, -15, -10]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [10, 6, 10]
    polarization: {a: 11, d: 21, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[2, -91, -62, -55], [1, 2, 4, -5], [-2, 6, -1, 15], [0, -20, -15, -10]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [10, 6, 10]
    polarization: {a: 11, d: 21, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[1, 182, 27, 90], [-2, 1, -9, 0], [-4, 12, -17, 5], [0, -40, -5, -20]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 149
    T: [10, 6, 10]
    polarization: {a: 11, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[11, 182, 33, 110], [-2, 11, -11, 0], [-2, -44, -5, -25], [5, -5, 25, 10]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [10, 6, 10]
    polarization: {a: 11, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[5, 0, -6, -20], [0, 5, 2, 0], [-1, 3, 3, 5], [0, -10, -5, 0]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 151
    T: [10, 6, 10]
    polarization: {a: 33, d: 87, b: [10, -17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[2, -91, -15, -50], [1, 2, 5, 0], [-2, 6, -7, 5], [0, -20, -5, -10]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [10, 6, 10]
    polarization: {a: 33, d: 87, b: [17, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[12, -91, -24, -80], [1, 12, 8, 0], [-3, 9, -1, 15], [0, -30, -15, -10]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
