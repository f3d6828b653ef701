format: 1
kind: surfaces
discriminant: -396
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 0, 99]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 75, P: [[1, -99, -39, -15], [1, 1, 1, -10], [5, 0, 2, -50], [0, 5, 2, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 99]
    polarization: {a: 2, d: 50, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 73, P: [[2, -198, 39, 15], [2, 2, -1, 10], [5, 0, -1, 25], [0, 5, -1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 99, -49, 0], [1, 0, 0, 49], [2, 0, 0, 99], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 99]
    polarization: {a: 4, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[1, -99, 39, 15], [1, 1, -1, 10], [5, 0, -2, 50], [0, 5, -2, 0]]}
      - {ideal: complex, to: 3, P: [[0, 99, -25, 0], [1, 0, 0, 25], [4, 0, 0, 99], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 99]
    polarization: {a: 4, d: 26, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[4, 99, -41, 35], [-1, 4, -1, -10], [-5, 0, 2, -50], [0, -5, 2, 0]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 99]
    polarization: {a: 5, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[1, -99, -39, -15], [1, 1, 1, -10], [5, 0, 2, -50], [0, 5, 2, 0]]}
      - {ideal: complex, to: 5, P: [[0, 99, -20, 0], [1, 0, 0, 20], [5, 0, 0, 99], [0, -5, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 99]
    polarization: {a: 7, d: 58, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, 297, 34, 140], [-3, 2, -6, 10], [-10, 0, -21, 30], [0, -10, -1, -5]]}
      - {ideal: complex, to: 6, P: [[3, -198, 58, 0], [-2, -3, 0, -58], [-7, 0, -3, -198], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 99]
    polarization: {a: 7, d: 128, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[42, -198, 91, 200], [2, 42, -9, 25], [4, 99, -22, 55], [-1, 4, -2, -5]]}
      - {ideal: complex, to: 7, P: [[2, -297, 128, 0], [-3, -2, 0, -128], [-7, 0, -2, -297], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 99]
    polarization: {a: 8, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[14, 99, -25, 130], [-1, 14, -5, -5], [-11, 99, -37, -65], [-1, -11, 3, -10]]}
      - {ideal: complex, to: 8, P: [[2, -99, 13, 0], [-1, -2, 0, -13], [-8, 0, -2, -99], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 99]
    polarization: {a: 8, d: 112, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[38, 198, 107, -200], [-2, 38, 7, 25], [-6, 99, 17, 70], [-1, -6, -3, 5]]}
      - {ideal: complex, to: 9, P: [[2, -297, 112, 0], [-3, -2, 0, -112], [-8, 0, -2, -297], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 99]
    polarization: {a: 10, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 297, -6, 150], [-3, 2, -6, 0], [-30, 0, -59, -10], [0, -30, 1, -15]]}
      - {ideal: complex, to: 10, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 99]
    polarization: {a: 10, d: 161, b: [5, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 198, 40, -10], [-2, 3, 0, 10], [-5, 0, -1, 25], [0, -5, -1, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 99]
    polarization: {a: 13, d: 122, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[2, 297, -26, 155], [-3, 2, -6, -5], [-10, 0, -19, -20], [0, -10, 1, -5]]}
      - {ideal: complex, to: 12, P: [[1, -396, 122, 0], [-4, -1, 0, -122], [-13, 0, -1, -396], [0, 13, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [1, 0, 99]
    polarization: {a: 13, d: 277, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[45, 0, 62, 430], [0, 45, -18, 20], [-1, 99, -41, 35], [-1, -1, -1, -10]]}
      - {ideal: complex, to: 13, P: [[6, -594, 277, 0], [-6, -6, 0, -277], [-13, 0, -6, -594], [0, 13, -6, 6]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 99]
    polarization: {a: 14, d: 64, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[21, -99, 71, 205], [1, 21, -9, 20], [4, 99, -43, 85], [-1, 4, -3, -10]]}
      - {ideal: complex, to: 14, P: [[1, -198, 44, 0], [-2, -1, 0, -44], [-9, 0, -1, -198], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 99]
    polarization: {a: 20, d: 401, b: [0, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 77, P: [[43, 693, -303, 645], [-7, 43, -23, -70], [-16, 99, -53, -160], [-1, -16, 7, -15]]}
      - {ideal: complex, to: 15, P: [[0, 99, -49, 0], [1, 0, 0, 49], [2, 0, 0, 99], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 99]
    polarization: {a: 29, d: 169, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[29, 594, 195, 75], [-6, 29, -5, 50], [-26, 99, -28, 205], [-1, -26, -8, -5]]}
      - {ideal: complex, to: 16, P: [[5, -495, 119, 0], [-5, -5, 0, -119], [-21, 0, -5, -495], [0, 21, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 2, 50]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[5, 0, 2, -98], [0, 5, 2, 2], [0, 50, 20, 25], [-1, -1, -1, 19]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 2, 50]
    polarization: {a: 3, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[13, 198, 52, -73], [-2, 13, 2, 27], [5, -55, -10, -75], [1, 11, 3, -7]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 19
    T: [2, 2, 50]
    polarization: {a: 3, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[15, 0, 13, -142], [0, 15, 3, 8], [0, 50, 10, 25], [-1, -1, -1, 9]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 20
    T: [2, 2, 50]
    polarization: {a: 5, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[7, -198, -86, -241], [2, 7, 4, -41], [-10, 10, 0, 225], [0, -20, -9, -9]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 21
    T: [2, 2, 50]
    polarization: {a: 5, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[4, 99, 31, -34], [-1, 4, 1, 16], [-5, 5, 0, 75], [0, -10, -3, -3]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 22
    T: [2, 2, 50]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 99, -11, 44], [-1, 4, -1, -6], [5, -55, 10, 25], [1, 11, -1, 9]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [2, 2, 50]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[14, 99, -26, 284], [-1, 14, -6, -16], [-10, 60, -30, -175], [-1, -21, 7, -23]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [2, 2, 50]
    polarization: {a: 7, d: 31, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[8, -297, 138, 168], [3, 8, -2, 68], [-10, 10, -10, -225], [0, -20, 9, -1]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 25
    T: [2, 2, 50]
    polarization: {a: 7, d: 31, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[34, 99, -36, 774], [-1, 34, -16, -26], [-5, 105, -50, -125], [-2, -12, 5, -45]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 26
    T: [2, 2, 50]
    polarization: {a: 9, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[18, -297, -131, -511], [3, 18, 9, -61], [-15, -35, -20, 325], [1, -29, -13, -33]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 27
    T: [2, 2, 50]
    polarization: {a: 9, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[14, 99, -25, 235], [-1, 14, -5, -15], [-5, 55, -20, -75], [-1, -11, 3, -17]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 28
    T: [2, 2, 50]
    polarization: {a: 9, d: 89, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[44, 99, 6, 696], [-1, 44, -14, -4], [0, -100, 30, -25], [2, 2, 1, 31]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 29
    T: [2, 2, 50]
    polarization: {a: 9, d: 89, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[45, 0, 31, 461], [0, 45, -9, 11], [0, 100, -20, 25], [-2, -2, -1, -21]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 30
    T: [2, 2, 50]
    polarization: {a: 11, d: 75, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[29, -396, -33, -363], [4, 29, 7, -13], [10, 90, 20, -25], [-2, 18, 1, 21]]}
      - {ideal: complex, to: 30, P: [[2, -99, 34, 17], [-1, -2, 0, -17], [-3, -3, -1, -51], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [2, 2, 50]
    polarization: {a: 11, d: 113, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[20, 495, 162, -18], [-5, 20, 2, 82], [10, -60, -10, -175], [1, 21, 7, -3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [2, 2, 50]
    polarization: {a: 11, d: 113, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[67, -198, 76, 731], [2, 67, -14, 31], [5, 145, -30, 75], [-3, 7, -3, -33]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [2, 2, 50]
    polarization: {a: 15, d: 121, b: [7, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[13, -792, -370, -680], [8, 13, 10, -180], [-20, 20, 0, 475], [0, -40, -19, -19]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 2, 50]
    polarization: {a: 15, d: 121, b: [1, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 198, 20, 10], [-2, 3, 0, 10], [-5, 5, 0, 25], [0, -10, -1, -1]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 50]
    polarization: {a: 19, d: 19, b: [8, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[26, -99, 58, 623], [1, 26, -12, 23], [-5, 205, -100, -125], [-4, -14, 5, -95]]}
      - {ideal: complex, to: 35, P: [[8, -99, 18, 9], [-1, -8, 0, -9], [-9, -9, -7, -57], [0, 18, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 50]
    polarization: {a: 27, d: 313, b: [13, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[93, 198, 59, 574], [-2, 93, -11, 24], [0, -200, 20, -75], [4, 4, 3, 23]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 50]
    polarization: {a: 27, d: 313, b: [0, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[95, 0, 62, 1912], [0, 95, -38, 12], [0, 200, -80, 25], [-4, -4, -1, -81]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 0, 33]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[5, 0, 3, 21], [0, 5, -2, 1], [2, -33, 16, 2], [1, 6, -2, 6]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 0, 33]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 182, P: [[1, -99, 45, -15], [1, 1, 0, 5], [1, 66, -29, 17], [-2, 3, -2, -9]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 0, 33]
    polarization: {a: 2, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[14, 99, 72, 9], [-1, 14, -3, 9], [-2, 33, -5, 20], [-1, -6, -5, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 0, 33]
    polarization: {a: 4, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[19, 99, 93, -9], [-1, 19, -2, 11], [-2, 33, -5, 20], [-1, -6, -5, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 33], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [3, 0, 33]
    polarization: {a: 5, d: 29, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[7, -198, -33, -66], [2, 7, 7, -6], [-5, 0, -13, 19], [0, -15, -4, -3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 43
    T: [3, 0, 33]
    polarization: {a: 5, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[8, 198, 72, 9], [-2, 8, -3, 9], [-5, 0, -13, 19], [0, -15, -4, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [3, 0, 33]
    polarization: {a: 7, d: 19, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[2, 297, 159, -42], [-3, 2, -1, 18], [-10, 0, -7, 61], [0, -30, -16, 3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [3, 0, 33]
    polarization: {a: 7, d: 43, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[14, 99, 54, 48], [-1, 14, -6, 8], [2, -33, 13, -19], [1, 6, 4, 3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [3, 0, 33]
    polarization: {a: 7, d: 43, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 181, P: [[14, 99, 54, 48], [-1, 14, -6, 8], [-2, 33, -13, 19], [-1, -6, -4, -3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [3, 0, 33]
    polarization: {a: 8, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[1, -99, 18, -39], [1, 1, 3, 1], [-5, 0, -16, -2], [0, -15, 2, -6]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [3, 0, 33]
    polarization: {a: 8, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[7, -198, 90, -30], [2, 7, 0, 10], [8, 33, -2, 41], [-1, 24, -11, 3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 49
    T: [3, 0, 33]
    polarization: {a: 8, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[4, 99, -21, 18], [-1, 4, -1, -2], [2, -33, 8, 1], [1, 6, -1, 3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 50
    T: [3, 0, 33]
    polarization: {a: 8, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[10, 0, 3, 21], [0, 10, -2, 1], [-2, 33, -8, -1], [-1, -6, 1, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 51
    T: [3, 0, 33]
    polarization: {a: 10, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[7, -198, -72, -9], [2, 7, 3, -9], [-10, 0, -2, 41], [0, -30, -11, 3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [3, 0, 33]
    polarization: {a: 10, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[4, 99, -36, 78], [-1, 4, -6, -2], [-5, 0, -19, -23], [0, -15, 8, -9]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [3, 0, 33]
    polarization: {a: 10, d: 31, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[20, 0, 54, -117], [0, 20, 9, 3], [-1, -66, -32, -4], [2, -3, 4, -12]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 54
    T: [3, 0, 33]
    polarization: {a: 10, d: 31, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[13, 198, 111, -48], [-2, 13, 1, 12], [-7, 33, -2, 41], [-1, -21, -11, 3]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 55
    T: [3, 0, 33]
    polarization: {a: 13, d: 25, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[19, -396, 195, -120], [4, 19, 5, 20], [-18, -33, -41, -67], [1, -54, 22, -21]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 56
    T: [3, 0, 33]
    polarization: {a: 13, d: 25, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[4, 99, -39, 57], [-1, 4, -4, -3], [-5, 0, -11, -22], [0, -15, 7, -6]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [3, 0, 33]
    polarization: {a: 14, d: 20, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[7, -198, -96, -12], [2, 7, 4, -12], [4, 99, 50, -35], [-3, 12, 5, 15]]}
      - {ideal: complex, to: 57, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 0, 33]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[4, 99, 21, -18], [-1, 4, 1, 2], [2, -33, -8, -1], [1, 6, 1, -3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [3, 0, 33]
    polarization: {a: 14, d: 29, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[10, 0, 3, 21], [0, 10, -2, 1], [-2, 33, -8, -1], [-1, -6, 1, -3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 60
    T: [3, 0, 33]
    polarization: {a: 14, d: 59, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[13, -297, 102, -111], [3, 13, 7, 9], [8, 33, 19, 23], [-1, 24, -8, 9]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 0, 33]
    polarization: {a: 28, d: 118, b: [1, 10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 184, P: [[35, -495, 234, -177], [5, 35, 9, 23], [14, 99, 25, 65], [-3, 42, -20, 15]]}
      - {ideal: complex, to: 61, P: [[1, -99, 33, 0], [-1, -1, 0, -11], [-3, 0, -1, -33], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, -2, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[5, 0, 9, 27], [0, 5, -1, 2], [2, 27, -2, 24], [-1, 9, -4, -2]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [4, -2, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[11, -99, -45, -135], [1, 11, 5, -10], [-2, -27, -12, 19], [1, -9, -4, -12]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, -2, 25]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[14, 99, 35, -115], [-1, 14, 5, 10], [-3, 22, 8, 29], [-1, -11, -4, 8]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, -2, 25]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[4, 99, 31, -17], [-1, 4, 1, 8], [-5, -5, -3, 36], [0, -20, -6, -3]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, -2, 25]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[4, 99, -22, 44], [-1, 4, -2, -6], [3, -22, 9, 17], [1, 11, -2, 9]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 67
    T: [4, -2, 25]
    polarization: {a: 5, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[13, 198, 5, 125], [-2, 13, -5, 0], [-5, -5, -9, -17], [0, -20, 2, -9]]}
      - {ideal: complex, to: 83, P: [[1, 0, 4, 1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, -2, 25]
    polarization: {a: 7, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[15, 0, 22, -44], [0, 15, 2, 6], [-6, 44, -3, 36], [-2, -22, -6, -3]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 69
    T: [4, -2, 25]
    polarization: {a: 7, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[11, -99, 45, 135], [1, 11, -5, 10], [2, 27, -12, 19], [-1, 9, -4, -12]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, -2, 25]
    polarization: {a: 8, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[9, 99, 53, -61], [-1, 9, 3, 14], [-3, 22, 7, 41], [-1, -11, -6, 7]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, -2, 25]
    polarization: {a: 10, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[15, 0, 13, -71], [0, 15, 3, 4], [-1, 49, 9, 17], [-2, -2, -2, 9]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, -2, 25]
    polarization: {a: 13, d: 14, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[4, 99, -33, 66], [-1, 4, -3, -9], [1, -49, 21, -2], [2, 2, 2, 21]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [4, -2, 25]
    polarization: {a: 14, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 92, P: [[3, 198, 16, 103], [-2, 3, -4, 3], [-10, -10, -21, 2], [0, -40, -2, -21]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, -2, 25]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[10, 0, 9, 27], [0, 10, -1, 2], [-2, -27, 1, -12], [1, -9, 2, 1]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, -2, 25]
    polarization: {a: 25, d: 101, b: [1, -10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 93, P: [[11, -99, -45, -135], [1, 11, 5, -10], [-2, -27, -12, 19], [1, -9, -4, -12]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, -2, 25]
    polarization: {a: 26, d: 26, b: [13, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 89, P: [[2, 297, 60, 15], [-3, 2, 0, 15], [-2, -152, -31, -3], [6, -14, -2, -31]]}
      - {ideal: complex, to: 92, P: [[0, 99, 2, 50], [1, 0, 2, 0], [0, -50, -1, -25], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, -2, 25]
    polarization: {a: 29, d: 169, b: [7, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 91, P: [[1, -1089, 435, -15], [11, 1, 5, 110], [22, 47, -8, 221], [-1, 89, -36, -8]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, 2, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 0, 3, 198], [0, 5, -2, 3], [0, 25, -10, 10], [-1, -1, 0, -40]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, 2, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[10, 0, 3, 198], [0, 10, -2, 3], [0, 25, -5, 5], [-1, -1, 0, -20]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, 2, 25]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[10, 0, 3, 198], [0, 10, -2, 3], [0, -25, 5, -5], [1, 1, 0, 20]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, 2, 25]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 0, 3, 198], [0, 5, -2, 3], [0, -25, 10, -10], [1, 1, 0, 40]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, 2, 25]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 3, 198], [0, 5, -2, 3], [0, 25, -10, 10], [-1, -1, 0, -40]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 83
    T: [4, 2, 25]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[31, -99, 61, 1386], [1, 31, -14, 61], [0, 75, -35, 35], [-3, -3, 0, -140]]}
      - {ideal: complex, to: 67, P: [[1, 0, 4, -1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, 2, 25]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 198, -61, 99], [-2, 3, -1, -61], [5, -80, 25, 150], [3, 23, -7, 93]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 85
    T: [4, 2, 25]
    polarization: {a: 7, d: 32, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[10, 0, 3, 198], [0, 10, -2, 3], [0, -25, 5, -5], [1, 1, 0, 20]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, 2, 25]
    polarization: {a: 8, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[8, 198, -48, 297], [-2, 8, -3, -48], [5, -30, 10, 115], [1, 21, -5, 35]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, 2, 25]
    polarization: {a: 10, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[16, -99, 18, 198], [1, 16, -2, 18], [-5, -45, 5, -80], [2, -18, 3, 23]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, 2, 25]
    polarization: {a: 13, d: 14, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[16, -99, 36, 396], [1, 16, -4, 36], [-5, 80, -25, -100], [-3, -23, 5, -95]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 2, 25]
    polarization: {a: 14, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[5, 0, 3, 198], [0, 5, -2, 3], [0, -25, 10, -10], [1, 1, 0, 40]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, 2, 25]
    polarization: {a: 14, d: 29, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[25, 0, 4, 594], [0, 25, -6, 4], [-5, 80, -20, -105], [-3, -23, 5, -75]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 2, 25]
    polarization: {a: 25, d: 101, b: [1, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 198, 10, 0], [-2, 3, 0, 10], [-5, 5, 0, 25], [0, -20, -1, -1]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 2, 25]
    polarization: {a: 26, d: 26, b: [13, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 297, -30, 0], [-3, 2, 0, -30], [0, -150, 15, 10], [6, 6, -1, 59]]}
      - {ideal: complex, to: 76, P: [[0, 99, -2, 50], [1, 0, 2, 0], [0, -50, 1, -25], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, 2, 25]
    polarization: {a: 29, d: 169, b: [7, -14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[32, 297, -129, 1386], [-3, 32, -14, -129], [5, -80, 35, 215], [3, 23, -10, 130]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, -2, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, -2, 20]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[5, 0, 10, 2], [0, 5, 0, 2], [-2, -2, -5, -2], [0, -10, 0, -5]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, -2, 20]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[4, 99, 55, 11], [-1, 4, 0, 11], [-2, -2, -5, 18], [0, -10, -5, -5]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, -2, 20]
    polarization: {a: 3, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[1, -99, 35, 7], [1, 1, 0, 7], [-3, -3, 0, -20], [0, -15, 5, 0]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, -2, 20]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[4, 99, 40, 8], [-1, 4, 0, 8], [-3, -3, -5, 18], [0, -15, -5, -5]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, -2, 20]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[4, 99, 30, 6], [-1, 4, 0, 6], [-4, -4, -5, 18], [0, -20, -5, -5]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [5, -2, 20]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[6, -99, 35, 7], [1, 6, 0, 7], [-4, -4, -5, -22], [0, -20, 5, -5]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, -2, 20]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[11, -99, 45, 9], [1, 11, 0, 9], [-5, -5, -10, -24], [0, -25, 5, -10]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, -2, 20]
    polarization: {a: 5, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[7, -198, 90, 18], [2, 7, 0, 18], [-5, -5, -5, -42], [0, -25, 10, -5]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 103
    T: [5, -2, 20]
    polarization: {a: 6, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[14, 99, 50, 10], [-1, 14, 0, 10], [-6, -6, -15, 14], [0, -30, -5, -15]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [5, -2, 20]
    polarization: {a: 6, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[7, -198, 75, 15], [2, 7, 0, 15], [-6, -6, -5, -42], [0, -30, 10, -5]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, -2, 20]
    polarization: {a: 6, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[13, 198, 95, 19], [-2, 13, 0, 19], [-6, -6, -15, 34], [0, -30, -10, -15]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, -2, 20]
    polarization: {a: 6, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[2, 297, 150, 30], [-3, 2, 0, 30], [-6, -6, -5, 58], [0, -30, -15, -5]]}
      - {ideal: complex, to: 131, P: [[0, 99, 50, 10], [1, 0, 0, -10], [2, -2, -1, -20], [0, -10, -5, -1]]}
    field_of_moduli: {degree: 3}
  - id: 107
    T: [5, -2, 20]
    polarization: {a: 7, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[7, 297, 135, 27], [-3, 7, 0, 27], [-7, -7, -10, 56], [0, -35, -15, -10]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, -2, 20]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[16, -99, 45, 9], [1, 16, 0, 9], [-8, -8, -15, -26], [0, -40, 5, -15]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, -2, 20]
    polarization: {a: 8, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[8, -297, 120, 24], [3, 8, 0, 24], [-8, -8, -5, -62], [0, -40, 15, -5]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 110
    T: [5, -2, 20]
    polarization: {a: 9, d: 9, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[0, 0, 5, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 111
    T: [5, -2, 20]
    polarization: {a: 9, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[7, -198, 50, 10], [2, 7, 0, 10], [-9, -9, -5, -42], [0, -45, 10, -5]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 112
    T: [5, -2, 20]
    polarization: {a: 10, d: 39, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[19, -396, 195, 39], [4, 19, 0, 39], [-10, -10, -15, -86], [0, -50, 20, -15]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, -2, 20]
    polarization: {a: 12, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[2, 297, 75, 15], [-3, 2, 0, 15], [-12, -12, -5, 58], [0, -60, -15, -5]]}
      - {ideal: complex, to: 138, P: [[0, 99, 25, 5], [1, 0, 0, -5], [4, -4, -1, -20], [0, -20, -5, -1]]}
    field_of_moduli: {degree: 3}
  - id: 114
    T: [5, -2, 20]
    polarization: {a: 12, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[7, -198, 55, 11], [2, 7, 0, 11], [-8, -8, -5, -42], [0, -40, 10, -5]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 115
    T: [5, -2, 20]
    polarization: {a: 12, d: 23, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[13, 198, 70, 14], [-2, 13, 0, 14], [-8, -8, -15, 34], [0, -40, -10, -15]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [5, -2, 20]
    polarization: {a: 12, d: 28, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[17, -198, 85, 17], [2, 17, 0, 17], [-8, -8, -15, -46], [0, -40, 10, -15]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [5, -2, 20]
    polarization: {a: 12, d: 43, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[10, -495, 215, 43], [5, 10, 0, 43], [-12, -12, -5, -102], [0, -60, 25, -5]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [5, -2, 20]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[9, 99, 35, 7], [-1, 9, 0, 7], [-5, -5, -10, 16], [0, -25, -5, -10]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [5, 2, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [5, 2, 20]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[4, 99, 27, 33], [-1, 4, -3, 3], [0, -40, -5, -15], [2, 2, 7, -2]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [5, 2, 20]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[17, -198, 144, 11], [2, 17, -1, 16], [-5, -15, -10, -30], [1, -24, 14, -4]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [5, 2, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [5, 2, 20]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, -20, 5, -5], [1, 1, 2, 3]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [5, 2, 20]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, -20, 5, -5], [1, 1, 2, 3]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [5, 2, 20]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [5, 2, 20]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[9, 99, 54, 11], [-1, 9, -1, 6], [-5, 5, -15, 15], [0, -25, -6, -9]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [5, 2, 20]
    polarization: {a: 5, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[8, 198, -27, 132], [-2, 8, -12, -3], [-5, 5, -25, -15], [0, -25, 8, -13]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 128
    T: [5, 2, 20]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[4, 99, 27, 33], [-1, 4, -3, 3], [0, -40, -5, -15], [2, 2, 7, -2]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 2, 20]
    polarization: {a: 6, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[7, -198, 81, -66], [2, 7, 6, 9], [5, 35, 10, 30], [-2, 23, -14, 4]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [5, 2, 20]
    polarization: {a: 6, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[14, 99, 54, -44], [-1, 14, 4, 6], [0, -40, -15, -5], [2, 2, 3, -8]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [5, 2, 20]
    polarization: {a: 6, d: 30, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[22, -198, 171, 44], [2, 22, -4, 19], [-5, -35, 0, -40], [2, -23, 18, 2]]}
      - {ideal: complex, to: 106, P: [[0, 99, -50, 10], [1, 0, 0, 10], [-2, -2, 1, -20], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 3}
  - id: 132
    T: [5, 2, 20]
    polarization: {a: 7, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[7, -198, 45, -55], [2, 7, 5, 5], [-5, 5, -15, -5], [0, -25, 3, -8]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [5, 2, 20]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[6, -99, 9, -44], [1, 6, 4, 1], [0, 40, 5, 15], [-2, -2, -7, 2]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [5, 2, 20]
    polarization: {a: 8, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[2, -198, 54, -99], [2, 2, 9, 6], [5, 15, 20, 20], [-1, 24, -10, 10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 135
    T: [5, 2, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [5, 2, 20]
    polarization: {a: 9, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 137
    T: [5, 2, 20]
    polarization: {a: 10, d: 39, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[8, 198, 99, 66], [-2, 8, -6, 11], [-5, 5, -20, 20], [0, -25, -8, -12]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [5, 2, 20]
    polarization: {a: 12, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, -20, 5, -5], [1, 1, 2, 3]]}
      - {ideal: complex, to: 113, P: [[0, 99, -25, 5], [1, 0, 0, 5], [-4, -4, 1, -20], [0, 20, -5, 1]]}
    field_of_moduli: {degree: 3}
  - id: 139
    T: [5, 2, 20]
    polarization: {a: 12, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[5, 0, 9, 11], [0, 5, -1, 1], [0, 20, -5, 5], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [5, 2, 20]
    polarization: {a: 12, d: 23, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[14, 99, 45, 55], [-1, 14, -5, 5], [0, -60, 5, -25], [3, 3, 11, 4]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [5, 2, 20]
    polarization: {a: 12, d: 28, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[3, 198, 90, 55], [-2, 3, -5, 10], [-5, -35, -30, 10], [2, -23, -3, -17]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [5, 2, 20]
    polarization: {a: 12, d: 43, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[13, 198, 99, 11], [-2, 13, -1, 11], [-5, 25, -5, 25], [-1, -26, -11, -4]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [5, 2, 20]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 200, P: [[7, 297, 81, 44], [-3, 7, -4, 9], [5, -85, -10, -30], [4, 29, 14, -4]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [6, 6, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[5, 0, 9, 21], [0, 5, -1, 1], [2, 12, 1, 9], [-1, 9, -3, -2]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [6, 6, 18]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[5, 0, 9, 21], [0, 5, -1, 1], [-2, -12, -1, -9], [1, -9, 3, 2]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [6, 6, 18]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[14, 99, -6, 96], [-1, 14, -6, -4], [-5, 15, -13, -27], [0, -30, 9, -4]]}
      - {ideal: complex, to: 146, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [6, 6, 18]
    polarization: {a: 7, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[14, 99, 24, 111], [-1, 14, -6, 1], [-1, -51, 7, -27], [3, 3, 9, 16]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [6, 6, 18]
    polarization: {a: 7, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[7, -198, -45, -105], [2, 7, 5, -5], [6, 36, 19, -9], [-3, 27, 3, 22]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [6, 6, 18]
    polarization: {a: 7, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[25, 0, 33, 132], [0, 25, -7, 2], [-6, 54, -23, -27], [-2, -42, 9, -14]]}
      - {ideal: complex, to: 149, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [6, 6, 18]
    polarization: {a: 11, d: 11, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[5, 0, 9, 21], [0, 5, -1, 1], [-2, -12, -1, -9], [1, -9, 3, 2]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [6, 6, 18]
    polarization: {a: 11, d: 11, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[16, -99, -42, -153], [1, 16, 8, -3], [0, 90, 43, 27], [-5, -15, -9, 34]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [6, 6, 18]
    polarization: {a: 11, d: 17, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[13, 198, 12, 138], [-2, 13, -8, -2], [2, -78, 17, -27], [4, 24, 9, 26]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [6, 6, 18]
    polarization: {a: 11, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[7, -198, -45, -105], [2, 7, 5, -5], [6, 36, 19, -9], [-3, 27, 3, 22]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [6, 6, 18]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[37, -198, 0, -165], [2, 37, 10, 5], [-8, -48, -19, 9], [4, -36, -3, -22]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [6, 6, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[34, 99, 57, 243], [-1, 34, -13, 3], [-2, 78, -29, 9], [-4, -24, -3, -32]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [6, 6, 18]
    polarization: {a: 13, d: 37, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[17, -198, -60, -195], [2, 17, 10, -5], [3, 63, 31, 9], [-4, 6, -3, 28]]}
      - {ideal: complex, to: 156, P: [[8, -99, 54, 27], [-1, -8, 0, -9], [-3, -9, -5, -23], [0, 18, -6, 5]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [6, 6, 18]
    polarization: {a: 17, d: 35, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[4, 99, -42, 12], [-1, 4, -2, -8], [-3, 27, -13, -27], [-1, -21, 9, -4]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [6, 6, 18]
    polarization: {a: 19, d: 19, b: [6, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[5, 0, 9, 21], [0, 5, -1, 1], [-2, -12, -1, -9], [1, -9, 3, 2]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [6, 6, 18]
    polarization: {a: 19, d: 19, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[7, -198, 99, 66], [2, 7, -1, 16], [8, 48, -13, 63], [-4, 36, -21, -34]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [6, 6, 18]
    polarization: {a: 31, d: 121, b: [10, -15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[14, 99, -24, 54], [-1, 14, -4, -6], [1, -39, 11, 9], [2, 12, -3, 8]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [6, 6, 18]
    polarization: {a: 31, d: 121, b: [-5, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[11, 396, 75, 120], [-4, 11, -5, 10], [-8, 42, -7, 27], [-1, -51, -9, -16]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [9, -6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[5, 0, 12, -18], [0, 5, 2, 2], [1, -9, -1, -6], [1, 6, 4, -1]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 163
    T: [9, -6, 12]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[1, -99, -33, -33], [1, 1, 2, -3], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 164
    T: [9, -6, 12]
    polarization: {a: 2, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 165
    T: [9, -6, 12]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 166
    T: [9, -6, 12]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[4, 99, -24, 36], [-1, 4, -4, -4], [2, -18, 11, 6], [2, 12, 1, 11]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 167
    T: [9, -6, 12]
    polarization: {a: 5, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[4, 99, -24, 36], [-1, 4, -4, -4], [2, -18, 11, 6], [2, 12, 1, 11]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 168
    T: [9, -6, 12]
    polarization: {a: 7, d: 7, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[5, 0, 12, -18], [0, 5, 2, 2], [1, -9, -1, -6], [1, 6, 4, -1]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [9, -6, 12]
    polarization: {a: 7, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[4, 99, -24, 36], [-1, 4, -4, -4], [2, -18, 11, 6], [2, 12, 1, 11]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [9, -6, 12]
    polarization: {a: 7, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 232, P: [[8, -297, 162, 87], [3, 8, -3, 17], [-5, 45, -26, -36], [-5, -30, 14, -26]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [9, -6, 12]
    polarization: {a: 8, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[13, 198, -93, 57], [-2, 13, -8, -13], [0, -60, 31, 6], [5, -15, 11, 31]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [9, -6, 12]
    polarization: {a: 8, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[4, 99, -24, 36], [-1, 4, -4, -4], [2, -18, 11, 6], [2, 12, 1, 11]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [9, -6, 12]
    polarization: {a: 8, d: 17, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 174
    T: [9, -6, 12]
    polarization: {a: 10, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[8, 198, -69, 21], [-2, 8, -4, -9], [-7, 3, -5, -30], [-2, -57, 20, -5]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 175
    T: [9, -6, 12]
    polarization: {a: 10, d: 28, b: [-1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[2, 297, -27, 123], [-3, 2, -12, -7], [6, 6, 23, 18], [1, 51, -2, 23]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, -6, 12]
    polarization: {a: 13, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[11, -99, 30, -45], [1, 11, 5, 5], [-3, 27, -8, 12], [-3, -18, -13, -8]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 177
    T: [9, -6, 12]
    polarization: {a: 13, d: 25, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 178
    T: [9, -6, 12]
    polarization: {a: 13, d: 25, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[1, 396, 168, 78], [-4, 1, -2, 18], [-3, -93, -41, -6], [7, -48, -16, -41]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, -6, 12]
    polarization: {a: 14, d: 20, b: [-1, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 223, P: [[14, 99, -30, 45], [-1, 14, -5, -5], [4, -36, 13, 18], [4, 24, -7, 13]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 180
    T: [9, -6, 12]
    polarization: {a: 14, d: 29, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[1, 396, 96, 186], [-4, 1, -14, 6], [-9, -39, -41, -6], [1, -84, -16, -41]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [9, -6, 12]
    polarization: {a: 14, d: 29, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[11, -99, 30, -45], [1, 11, 5, 5], [-3, 27, -8, 12], [-3, -18, -13, -8]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 182
    T: [9, -6, 12]
    polarization: {a: 16, d: 34, b: [3, 7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 233, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, -6, 12]
    polarization: {a: 17, d: 53, b: [-2, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[2, 297, -27, 123], [-3, 2, -12, -7], [6, 6, 23, 18], [1, 51, -2, 23]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, -6, 12]
    polarization: {a: 20, d: 38, b: [9, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 231, P: [[5, 0, 12, -18], [0, 5, 2, 2], [-1, 9, 1, 6], [-1, -6, -4, 1]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [9, -6, 12]
    polarization: {a: 20, d: 47, b: [9, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[1, 396, -114, 6], [-4, 1, -4, -14], [-5, -75, 17, -18], [5, -60, 22, 17]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 186
    T: [9, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[5, 0, 1, -20], [0, 5, 1, 0], [1, 11, 3, -5], [-1, 9, 2, 5]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 187
    T: [9, 0, 11]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[4, 99, -26, 25], [-1, 4, -1, -5], [-1, -11, 3, -5], [1, -9, 2, 5]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 188
    T: [9, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[5, 0, 1, -20], [0, 5, 1, 0], [1, 11, 3, -5], [-1, 9, 2, 5]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 189
    T: [9, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[5, 0, 1, -20], [0, 5, 1, 0], [1, 11, 3, -5], [-1, 9, 2, 5]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 190
    T: [9, 0, 11]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[5, 0, 1, -20], [0, 5, 1, 0], [-1, -11, -3, 5], [1, -9, -2, -5]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, 0, 11]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[14, 99, 55, -110], [-1, 14, 5, 10], [-4, 11, 1, 35], [-1, -36, -16, 5]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [9, 0, 11]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[16, -99, -18, -135], [1, 16, 7, -5], [-2, 33, 10, 20], [-3, -18, -10, 20]]}
      - {ideal: complex, to: 192, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 193
    T: [9, 0, 11]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[5, 0, -1, 20], [0, 5, -1, 0], [-1, -11, 3, -5], [1, -9, 2, 5]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [9, 0, 11]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[4, 99, -3, 60], [-1, 4, -3, 0], [-2, -22, -2, -15], [2, -18, 7, -5]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [9, 0, 11]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[5, 0, 1, -20], [0, 5, 1, 0], [-1, -11, -3, 5], [1, -9, -2, -5]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [9, 0, 11]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[6, -99, 50, -10], [1, 6, 0, 10], [2, 22, -4, 25], [-2, 18, -11, -5]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [9, 0, 11]
    polarization: {a: 6, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[20, 0, 33, -165], [0, 20, 8, 5], [-3, 22, 4, 30], [-2, -27, -14, 10]]}
      - {ideal: complex, to: 197, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 198
    T: [9, 0, 11]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[8, 198, 75, -15], [-2, 8, 0, 15], [1, -44, -13, -15], [4, 9, 8, -25]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [9, 0, 11]
    polarization: {a: 7, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[20, 0, 33, -165], [0, 20, 8, 5], [-3, 22, 4, 30], [-2, -27, -14, 10]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [9, 0, 11]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[5, 0, 1, -20], [0, 5, 1, 0], [-1, -11, -3, 5], [1, -9, -2, -5]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [9, 0, 11]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[8, 198, -31, 125], [-2, 8, -6, -5], [-7, -22, -9, -40], [2, -63, 19, -20]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, 0, 11]
    polarization: {a: 9, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[5, 0, -1, 20], [0, 5, -1, 0], [-1, -11, 3, -5], [1, -9, 2, 5]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, 0, 11]
    polarization: {a: 9, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[15, 0, 28, -65], [0, 15, 3, 5], [-3, 22, -1, 20], [-2, -27, -9, 0]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, 0, 11]
    polarization: {a: 10, d: 42, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[26, -99, 63, 225], [1, 26, -12, 15], [-1, 44, -22, 0], [-4, -9, 2, -40]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 205
    T: [9, 0, 11]
    polarization: {a: 12, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[6, -99, 49, 10], [1, 6, -1, 10], [-3, 22, -13, -15], [-2, -27, 8, -25]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, 0, 11]
    polarization: {a: 12, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[4, 99, 23, 35], [-1, 4, -2, 5], [-2, -22, -8, -5], [2, -18, 3, -15]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, 0, 11]
    polarization: {a: 16, d: 54, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[8, 198, -82, 155], [-2, 8, -7, -15], [2, -33, 19, 5], [3, 18, -4, 35]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [9, 0, 11]
    polarization: {a: 16, d: 54, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[17, 297, 122, 35], [-3, 17, -3, 25], [-6, -11, -18, 30], [1, -54, -12, -30]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [9, 0, 11]
    polarization: {a: 18, d: 27, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[14, 99, -5, 100], [-1, 14, -5, 0], [-3, -33, 4, -25], [3, -27, 11, 5]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [9, 0, 11]
    polarization: {a: 18, d: 27, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[4, 99, -3, 60], [-1, 4, -3, 0], [-2, -22, -2, -15], [2, -18, 7, -5]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [9, 6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[5, 0, 6, -33], [0, 5, 1, 2], [1, 21, 6, 2], [-2, 3, -2, 16]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 212
    T: [9, 6, 12]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, -99, 45, 0], [1, 1, 0, 15], [1, 21, -9, 17], [-2, 3, -2, -29]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 213
    T: [9, 6, 12]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[11, -99, -12, -99], [1, 11, 3, -4], [-3, -3, -3, 19], [1, -24, -4, -13]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 214
    T: [9, 6, 12]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[4, 99, 30, 0], [-1, 4, 0, 10], [1, -39, -9, -23], [3, 18, 8, -19]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 215
    T: [9, 6, 12]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, 99, -33, 99], [-1, 4, -3, -11], [-3, -3, -3, -41], [1, -24, 11, 2]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [9, 6, 12]
    polarization: {a: 5, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[20, 0, 9, 198], [0, 20, -6, 3], [-1, 39, -12, -4], [-3, -18, 4, -32]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 217
    T: [9, 6, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[5, 0, 9, 33], [0, 5, -1, 3], [1, 21, -3, 19], [-2, 3, -4, -13]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 218
    T: [9, 6, 12]
    polarization: {a: 7, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 99, 45, 0], [-1, 4, 0, 15], [-3, -3, -6, 38], [1, -24, -8, -26]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 219
    T: [9, 6, 12]
    polarization: {a: 7, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -99, 45, 0], [1, 1, 0, 15], [1, 21, -9, 17], [-2, 3, -2, -29]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, 6, 12]
    polarization: {a: 8, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -99, 45, 0], [1, 1, 0, 15], [1, 21, -9, 17], [-2, 3, -2, -29]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, 6, 12]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[11, -99, -12, -99], [1, 11, 3, -4], [-3, -3, -3, 19], [1, -24, -4, -13]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 222
    T: [9, 6, 12]
    polarization: {a: 8, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[7, -198, -57, -99], [2, 7, 3, -19], [4, 24, 9, -37], [-3, 27, 7, 34]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 223
    T: [9, 6, 12]
    polarization: {a: 10, d: 10, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[5, 0, 9, 33], [0, 5, -1, 3], [1, 21, -3, 19], [-2, 3, -4, -13]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 224
    T: [9, 6, 12]
    polarization: {a: 10, d: 28, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[23, 198, 9, 198], [-2, 23, -6, 3], [-3, 57, -12, 16], [-4, -39, -1, -37]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, 6, 12]
    polarization: {a: 13, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[8, 198, -48, 99], [-2, 8, -3, -16], [-3, -63, 15, -35], [6, -9, 5, 50]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 226
    T: [9, 6, 12]
    polarization: {a: 13, d: 25, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[7, -198, -48, -66], [2, 7, 2, -16], [-5, 15, 3, 41], [0, -45, -11, -2]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 227
    T: [9, 6, 12]
    polarization: {a: 13, d: 25, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[16, -99, 39, 198], [1, 16, -6, 13], [-5, 15, -6, -62], [0, -45, 17, -1]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, 6, 12]
    polarization: {a: 14, d: 20, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[7, -198, 45, 0], [2, 7, 0, 15], [6, 6, 3, 41], [-2, 48, -11, -2]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 229
    T: [9, 6, 12]
    polarization: {a: 14, d: 29, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[10, 0, 6, -33], [0, 10, 1, 2], [-1, -21, -3, -1], [2, -3, 1, -8]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [9, 6, 12]
    polarization: {a: 14, d: 29, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[4, 99, 42, -66], [-1, 4, 2, 14], [-1, -21, -9, 17], [2, -3, -2, -29]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 231
    T: [9, 6, 12]
    polarization: {a: 16, d: 34, b: [3, -7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 39, P: [[4, 99, -6, 33], [-1, 4, -1, -2], [2, -18, 3, 1], [1, 21, -1, 8]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, 6, 12]
    polarization: {a: 17, d: 53, b: [-2, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[8, -297, 87, 99], [3, 8, -3, 29], [6, 6, -3, 59], [-2, 48, -14, -23]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, 6, 12]
    polarization: {a: 20, d: 38, b: [9, -5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 495, -177, 66], [-5, 5, -2, -59], [3, -117, 42, 34], [9, 54, -19, 107]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, 6, 12]
    polarization: {a: 20, d: 47, b: [9, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 297, -63, 99], [-3, 2, -3, -21], [3, -57, 15, 5], [4, 39, -5, 40]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 235
    T: [10, 2, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 239, P: [[5, 0, 20, 2], [0, 5, 0, 2], [0, 10, 0, 5], [-1, -1, -5, -1]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [10, 2, 10]
    polarization: {a: 5, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[5, 0, 20, 2], [0, 5, 0, 2], [0, 10, 0, 5], [-1, -1, -5, -1]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [10, 2, 10]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[6, -99, -35, -53], [1, 6, 5, -3], [0, 20, 10, 5], [-2, -2, -5, 9]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [10, 2, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 235, P: [[5, 0, 20, 2], [0, 5, 0, 2], [0, 10, 0, 5], [-1, -1, -5, -1]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [10, 2, 10]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[23, 198, 180, 18], [-2, 23, 0, 18], [-5, -45, -40, -5], [5, -45, 5, -39]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [10, 2, 10]
    polarization: {a: 7, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[17, -198, 90, 9], [2, 17, 0, 9], [-5, -5, -10, -15], [1, -49, 15, -7]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [10, 2, 10]
    polarization: {a: 7, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[4, 99, -35, 46], [-1, 4, -5, -4], [0, -20, 10, -5], [2, 2, 5, 11]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [10, 2, 10]
    polarization: {a: 11, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[16, -99, 70, 7], [1, 16, 0, 7], [0, 50, -10, 15], [-5, -5, -15, -13]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [10, 2, 10]
    polarization: {a: 11, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[14, 99, 90, 9], [-1, 14, 0, 9], [-5, 5, -20, 15], [0, -50, -15, -23]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [10, 2, 10]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[13, 198, 140, 14], [-2, 13, 0, 14], [0, -40, -20, -15], [4, 4, 15, -17]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [10, 2, 10]
    polarization: {a: 35, d: 125, b: [14, -17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[1, 396, -180, -18], [-4, 1, 0, -18], [5, -45, 20, 25], [4, 54, -25, 15]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [10, 2, 10]
    polarization: {a: 35, d: 125, b: [17, -14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[13, 198, 140, 14], [-2, 13, 0, 14], [0, -40, -20, -15], [4, 4, 15, -17]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
