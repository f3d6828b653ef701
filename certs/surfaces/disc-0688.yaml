format: 1
kind: surfaces
discriminant: -688
ideals:
  - {id: 1, norm: 11, r: 2}
classes:
  - id: 1
    T: [1, 0, 172]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 314, P: [[2, -172, 41, -34], [1, 2, 4, 5], [11, 0, 51, 50], [0, 11, -2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 172]
    polarization: {a: 2, d: 87, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 313, P: [[1, 860, 316, 384], [-5, 1, -18, 16], [-11, 0, -41, 34], [0, -11, -4, -5]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 172], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 172]
    polarization: {a: 3, d: 58, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[3, 688, -373, -106], [-4, 3, -5, -31], [-11, 0, -10, -84], [0, -11, 6, 2]]}
      - {ideal: complex, to: 3, P: [[1, -172, 58, 0], [-1, -1, 0, -58], [-3, 0, -1, -172], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 172]
    polarization: {a: 5, d: 138, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[63, -688, 108, -228], [4, 63, 21, 18], [9, 172, 51, 50], [-1, 9, -2, 3]]}
      - {ideal: complex, to: 4, P: [[1, -344, 138, 0], [-2, -1, 0, -138], [-5, 0, -1, -344], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 172]
    polarization: {a: 6, d: 29, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[29, 344, 199, 158], [-2, 29, -5, 13], [-13, 172, -36, 76], [-1, -13, -7, -6]]}
      - {ideal: complex, to: 5, P: [[1, -172, 29, 0], [-1, -1, 0, -29], [-6, 0, -1, -172], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 172]
    polarization: {a: 7, d: 26, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[48, -344, 219, 326], [2, 48, -17, 9], [7, 344, -133, 18], [-2, 7, -6, -13]]}
      - {ideal: complex, to: 6, P: [[3, -172, 26, 0], [-1, -3, 0, -26], [-7, 0, -3, -172], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 172]
    polarization: {a: 7, d: 99, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[5, 516, 138, 24], [-3, 5, 3, 12], [-11, 0, 5, 42], [0, -11, -3, -1]]}
      - {ideal: complex, to: 7, P: [[2, -344, 99, 0], [-2, -2, 0, -99], [-7, 0, -2, -344], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 172]
    polarization: {a: 9, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[51, 344, 219, 326], [-2, 51, -17, 9], [-26, 344, -179, 10], [-2, -26, -7, -17]]}
      - {ideal: complex, to: 8, P: [[4, -172, 21, 0], [-1, -4, 0, -21], [-9, 0, -4, -172], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 172]
    polarization: {a: 9, d: 77, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[37, -344, -81, -302], [2, 37, 20, 3], [9, 172, 92, 16], [-1, 9, 2, 8]]}
      - {ideal: complex, to: 9, P: [[2, -344, 77, 0], [-2, -2, 0, -77], [-9, 0, -2, -344], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 172]
    polarization: {a: 9, d: 306, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[1, 860, 316, 384], [-5, 1, -18, 16], [-11, 0, -41, 34], [0, -11, -4, -5]]}
      - {ideal: complex, to: 10, P: [[1, -688, 306, 0], [-4, -1, 0, -306], [-9, 0, -1, -688], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 172]
    polarization: {a: 10, d: 155, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[50, -516, 185, -338], [3, 50, 32, 29], [9, 172, 102, 100], [-1, 9, -4, 6]]}
      - {ideal: complex, to: 11, P: [[1, -516, 155, 0], [-3, -1, 0, -155], [-10, 0, -1, -516], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 172]
    polarization: {a: 11, d: 18, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[16, 516, 25, 210], [-3, 16, -15, -5], [-33, 0, -148, -108], [0, -33, 3, -10]]}
      - {ideal: complex, to: 12, P: [[5, -172, 18, 0], [-1, -5, 0, -18], [-11, 0, -5, -172], [0, 11, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 172]
    polarization: {a: 11, d: 63, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[3, 688, 168, 276], [-4, 3, -15, 6], [-22, 0, -87, 26], [0, -22, -5, -9]]}
      - {ideal: complex, to: 13, P: [[2, -344, 63, 0], [-2, -2, 0, -63], [-11, 0, -2, -344], [0, 11, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 172]
    polarization: {a: 11, d: 391, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 290, P: [[1, 860, 316, 384], [-5, 1, -18, 16], [-11, 0, -41, 34], [0, -11, -4, -5]]}
      - {ideal: complex, to: 14, P: [[0, 860, -391, 0], [5, 0, 0, 391], [11, 0, 0, 860], [0, -11, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 172]
    polarization: {a: 13, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[24, -172, 97, 58], [1, 24, -1, 7], [7, 344, -36, 76], [-2, 7, -7, -6]]}
      - {ideal: complex, to: 15, P: [[3, -172, 14, 0], [-1, -3, 0, -14], [-13, 0, -3, -172], [0, 13, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 172]
    polarization: {a: 13, d: 53, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[1, 860, 188, 444], [-5, 1, -27, 2], [-33, 0, -179, 10], [0, -33, -7, -17]]}
      - {ideal: complex, to: 16, P: [[0, 344, -53, 0], [2, 0, 0, 53], [13, 0, 0, 344], [0, -13, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 172]
    polarization: {a: 13, d: 213, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[50, -516, 465, 122], [3, 50, 7, 39], [9, 172, 15, 126], [-1, 9, -9, -3]]}
      - {ideal: complex, to: 17, P: [[4, -688, 213, 0], [-4, -4, 0, -213], [-13, 0, -4, -688], [0, 13, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 172]
    polarization: {a: 15, d: 46, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[46, -172, 255, 250], [1, 46, -10, 15], [7, 344, -77, 110], [-2, 7, -11, -11]]}
      - {ideal: complex, to: 18, P: [[1, -344, 46, 0], [-2, -1, 0, -46], [-15, 0, -1, -344], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 172]
    polarization: {a: 15, d: 47, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 294, P: [[5, 516, -174, 52], [-3, 5, -10, -18], [-22, 0, -61, -134], [0, -22, 8, -1]]}
      - {ideal: complex, to: 19, P: [[2, -172, 25, 0], [-1, -2, 0, -25], [-7, 0, -2, -172], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 172]
    polarization: {a: 15, d: 562, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[1, 860, 316, 384], [-5, 1, -18, 16], [-11, 0, -41, 34], [0, -11, -4, -5]]}
      - {ideal: complex, to: 20, P: [[1, -1204, 562, 0], [-7, -1, 0, -562], [-15, 0, -1, -1204], [0, 15, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 172]
    polarization: {a: 15, d: 563, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[1, 860, 316, 384], [-5, 1, -18, 16], [-11, 0, -41, 34], [0, -11, -4, -5]]}
      - {ideal: complex, to: 21, P: [[1, -172, 86, 0], [-1, -1, 0, -86], [-2, 0, -1, -172], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 172]
    polarization: {a: 17, d: 42, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[30, -688, 393, 274], [4, 30, -7, 27], [29, 344, -113, 186], [-2, 29, -18, -17]]}
      - {ideal: complex, to: 22, P: [[3, -172, 20, 0], [-1, -3, 0, -20], [-9, 0, -3, -172], [0, 9, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 172]
    polarization: {a: 17, d: 94, b: [7, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[26, -344, 123, -102], [2, 26, 12, 15], [9, 172, 56, 92], [-1, 9, -5, 2]]}
      - {ideal: complex, to: 23, P: [[3, -172, 30, 0], [-1, -3, 0, -30], [-6, 0, -3, -172], [0, 6, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 172]
    polarization: {a: 17, d: 162, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[80, -1204, -9, -454], [7, 80, 34, 15], [29, 344, 143, 66], [-2, 29, 0, 11]]}
      - {ideal: complex, to: 24, P: [[1, -688, 162, 0], [-4, -1, 0, -162], [-17, 0, -1, -688], [0, 17, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 172]
    polarization: {a: 22, d: 287, b: [11, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[5, 516, 138, 24], [-3, 5, 3, 12], [-11, 0, 5, 42], [0, -11, -3, -1]]}
      - {ideal: complex, to: 25, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 172]
    polarization: {a: 26, d: 33, b: [13, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[33, 0, 174, -52], [0, 33, 10, 18], [-15, 344, 25, 210], [-2, -15, -15, -5]]}
      - {ideal: complex, to: 26, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 172]
    polarization: {a: 45, d: 1850, b: [1, 22]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 312, P: [[1, 2752, 339, 1334], [-16, 1, -89, -15], [-33, 0, -184, -32], [0, -33, -4, -16]]}
      - {ideal: complex, to: 27, P: [[1, -172, 86, 0], [-1, -1, 0, -86], [-2, 0, -1, -172], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 172]
    polarization: {a: 47, d: 527, b: [0, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 315, P: [[1, -2924, 181, -750], [17, 1, 63, 43], [66, 0, 245, 166], [0, 66, -4, 17]]}
      - {ideal: complex, to: 28, P: [[0, 1720, -441, 0], [10, 0, 0, 441], [39, 0, 0, 1720], [0, -39, 10, 0]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 0, 86]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[11, 0, 38, 74], [0, 11, -3, 4], [1, -86, 25, -26], [1, 2, 3, 7]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 0, 86]
    polarization: {a: 3, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[33, 0, 16, -168], [0, 33, 8, 4], [-1, 86, 21, 16], [-1, -2, -1, 5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 0, 86]
    polarization: {a: 5, d: 19, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[31, 172, 150, -156], [-1, 31, 9, 21], [2, -172, -59, -90], [2, 4, 7, -13]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 32
    T: [2, 0, 86]
    polarization: {a: 5, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[29, 344, 146, -114], [-2, 29, 7, 20], [-12, 86, 13, 100], [-1, -24, -9, 1]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [2, 0, 86]
    polarization: {a: 5, d: 69, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[33, 0, -16, 168], [0, 33, -8, -4], [-1, 86, -21, -16], [-1, -2, 1, -5]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 0, 86]
    polarization: {a: 7, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[17, -516, 248, 234], [3, 17, -8, 29], [-22, 0, -1, -226], [0, -44, 21, 5]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 35
    T: [2, 0, 86]
    polarization: {a: 7, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[15, -344, 164, 170], [2, 15, -6, 19], [9, 172, -75, 78], [-2, 18, -9, -21]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 36
    T: [2, 0, 86]
    polarization: {a: 7, d: 111, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[41, -688, 188, -82], [4, 41, 6, 25], [-10, -86, -17, -58], [1, -20, 5, -3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 0, 86]
    polarization: {a: 7, d: 111, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[1, 860, -192, 124], [-5, 1, -8, -26], [-11, 0, -17, -58], [0, -22, 5, -3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 0, 86]
    polarization: {a: 9, d: 153, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[1, 860, -192, 124], [-5, 1, -8, -26], [-11, 0, -17, -58], [0, -22, 5, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 0, 86]
    polarization: {a: 9, d: 155, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[51, -1548, 904, -32], [9, 51, 12, 116], [-21, -86, -43, -258], [1, -42, 23, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 0, 86]
    polarization: {a: 9, d: 155, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[45, 860, -232, 544], [-5, 45, -28, -36], [-12, 86, -59, -90], [-1, -24, 7, -13]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 0, 86]
    polarization: {a: 11, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[31, 172, 150, -156], [-1, 31, 9, 21], [2, -172, -59, -90], [2, 4, 7, -13]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 42
    T: [2, 0, 86]
    polarization: {a: 11, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[7, 344, 126, 96], [-2, 7, -3, 15], [-11, 0, -29, 68], [0, -22, -7, -9]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 43
    T: [2, 0, 86]
    polarization: {a: 11, d: 75, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[99, 0, 392, -332], [0, 99, 20, 54], [-7, -344, -97, -164], [4, -14, 13, -21]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [2, 0, 86]
    polarization: {a: 11, d: 75, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[21, 1032, 186, 412], [-6, 21, -17, 19], [-22, 0, -71, 36], [0, -44, -5, -19]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [2, 0, 86]
    polarization: {a: 13, d: 61, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[105, -516, 352, 1034], [3, 105, -44, 33], [-17, -430, 175, -182], [5, -34, 21, 49]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [2, 0, 86]
    polarization: {a: 13, d: 61, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[99, 0, 386, 204], [0, 99, -5, 47], [-5, 430, -41, 194], [-5, -10, -19, -15]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [2, 0, 86]
    polarization: {a: 15, d: 93, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[105, 1376, 928, -284], [-8, 105, 24, 122], [27, -430, -115, -448], [5, 54, 39, -19]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [2, 0, 86]
    polarization: {a: 15, d: 93, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[5, 516, -12, 126], [-3, 5, -6, -3], [-11, 0, -21, -16], [0, -22, 1, -5]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 49
    T: [2, 0, 86]
    polarization: {a: 15, d: 281, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[1, 860, -192, 124], [-5, 1, -8, -26], [-11, 0, -17, -58], [0, -22, 5, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [2, 0, 86]
    polarization: {a: 19, d: 227, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[7, 2236, 1076, 1000], [-13, 7, -34, 126], [34, -86, 57, -362], [1, 68, 35, 23]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 51
    T: [2, 0, 86]
    polarization: {a: 19, d: 227, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[33, 0, 16, -168], [0, 33, 8, 4], [-1, 86, 21, 16], [-1, -2, -1, 5]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [2, 0, 86]
    polarization: {a: 21, d: 263, b: [3, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[17, -4300, -2084, -1768], [25, 17, 58, -246], [-66, 0, -131, 666], [0, -132, -65, -49]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [2, 0, 86]
    polarization: {a: 21, d: 263, b: [3, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[3, 688, -276, 60], [-4, 3, -6, -36], [-11, 0, -13, -100], [0, -22, 9, -1]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 54
    T: [2, 0, 86]
    polarization: {a: 23, d: 463, b: [11, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[189, 1720, 1028, -1334], [-10, 189, 74, 147], [16, -430, -177, -270], [5, 32, 21, -39]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 0, 86]
    polarization: {a: 23, d: 463, b: [11, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[209, 0, 188, -1974], [0, 209, 94, 47], [-5, 430, 189, 144], [-5, -10, -9, 45]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [2, 0, 86]
    polarization: {a: 45, d: 925, b: [0, 22]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[1, 2752, 712, 1038], [-16, 1, -40, 79], [-33, 0, -83, 162], [0, -66, -17, -25]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, 0, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[11, 0, 47, 54], [0, 11, -4, 5], [5, 43, 5, 46], [-1, 20, -12, 4]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 58
    T: [4, 0, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[16, 516, -153, 106], [-3, 16, -5, -13], [-6, 43, -13, -25], [-1, -24, 7, -6]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 59
    T: [4, 0, 43]
    polarization: {a: 2, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[6, -516, 121, -22], [3, 6, 0, 11], [5, 43, -8, 21], [-1, 20, -5, -2]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 43], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 60
    T: [4, 0, 43]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[31, 172, 185, -190], [-1, 31, 10, 15], [1, -86, -34, -29], [2, 4, 9, -14]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 0, 43]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[4, -344, 69, -122], [2, 4, 7, 5], [5, 43, 13, 25], [-1, 20, -7, 6]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 0, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[13, -172, 89, 62], [1, 13, -5, 9], [5, 43, -16, 42], [-1, 20, -10, -4]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 63
    T: [4, 0, 43]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[13, -172, 89, 62], [1, 13, -5, 9], [-5, -43, 16, -42], [1, -20, 10, 4]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [4, 0, 43]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[20, 172, 111, -114], [-1, 20, 6, 9], [-6, 43, 5, 46], [-1, -24, -12, 4]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, 0, 43]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[20, 172, 111, -114], [-1, 20, 6, 9], [-6, 43, 5, 46], [-1, -24, -12, 4]]}
      - {ideal: complex, to: 65, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 66
    T: [4, 0, 43]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[15, -344, 116, -68], [2, 15, 3, 10], [-11, 0, -34, -29], [0, -44, 9, -14]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, 0, 43]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[20, 172, 111, -114], [-1, 20, 6, 9], [-6, 43, 5, 46], [-1, -24, -12, 4]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, 0, 43]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[22, 0, 111, -114], [0, 22, 6, 9], [-4, -129, -55, -33], [3, -16, 11, -22]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, 0, 43]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[2, -172, -47, -54], [1, 2, 4, -5], [5, 43, 29, -17], [-1, 20, 3, 10]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, 0, 43]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[15, -344, 116, -68], [2, 15, 3, 10], [-11, 0, -34, -29], [0, -44, 9, -14]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, 0, 43]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[2, -172, -47, -54], [1, 2, 4, -5], [5, 43, 29, -17], [-1, 20, 3, 10]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, 0, 43]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[7, 344, -148, 152], [-2, 7, -8, -12], [6, -43, 34, 29], [1, 24, -9, 14]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [4, 0, 43]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[4, -344, 69, -122], [2, 4, 7, 5], [5, 43, 13, 25], [-1, 20, -7, 6]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [4, 0, 43]
    polarization: {a: 7, d: 56, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[41, -688, 262, 140], [4, 41, -12, 26], [-10, -86, 24, -63], [2, -40, 15, 6]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [4, 0, 43]
    polarization: {a: 7, d: 56, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[15, -344, 27, -130], [2, 15, 8, 1], [5, 43, 21, 4], [-1, 20, -2, 8]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [4, 0, 43]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[9, 172, -32, 84], [-1, 9, -5, -2], [1, -86, 29, -17], [2, 4, 3, 10]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [4, 0, 43]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[7, 344, -64, 168], [-2, 7, -10, -4], [-10, -86, -18, -71], [2, -40, 19, -10]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [4, 0, 43]
    polarization: {a: 8, d: 49, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[23, -1032, 323, -434], [6, 23, 24, 25], [-16, -43, -68, -58], [1, -64, 18, -28]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, 0, 43]
    polarization: {a: 8, d: 49, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[15, -344, 27, -130], [2, 15, 8, 1], [5, 43, 21, 4], [-1, 20, -2, 8]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, 0, 43]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[9, 172, -32, 84], [-1, 9, -5, -2], [1, -86, 29, -17], [2, 4, 3, 10]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, 0, 43]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[7, 344, -64, 168], [-2, 7, -10, -4], [-10, -86, -18, -71], [2, -40, 19, -10]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, 0, 43]
    polarization: {a: 11, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[18, 344, -69, 122], [-2, 18, -7, -5], [7, -129, 42, 8], [3, 28, -4, 16]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, 0, 43]
    polarization: {a: 11, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[2, -172, -47, -54], [1, 2, 4, -5], [5, 43, 29, -17], [-1, 20, 3, 10]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, 0, 43]
    polarization: {a: 12, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[11, 0, 47, 54], [0, 11, -4, 5], [-5, -43, -5, -46], [1, -20, 12, -4]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, 0, 43]
    polarization: {a: 12, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 203, P: [[11, 0, 47, 54], [0, 11, -4, 5], [-6, 43, -42, -8], [-1, -24, 4, -16]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, 0, 43]
    polarization: {a: 12, d: 90, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[41, -688, 262, 140], [4, 41, -12, 26], [-10, -86, 24, -63], [2, -40, 15, 6]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, 0, 43]
    polarization: {a: 12, d: 90, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[15, -344, 27, -130], [2, 15, 8, 1], [5, 43, 21, 4], [-1, 20, -2, 8]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, 0, 43]
    polarization: {a: 14, d: 78, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 202, P: [[46, -172, 247, 2], [1, 46, -3, 23], [-4, -129, 3, -67], [3, -16, 17, -2]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, 0, 43]
    polarization: {a: 14, d: 78, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[18, 344, 57, 146], [-2, 18, -10, 7], [-6, 43, -29, 17], [-1, -24, -3, -10]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, 0, 43]
    polarization: {a: 15, d: 16, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[7, 344, 173, 78], [-2, 7, -7, 17], [2, -172, -60, -79], [4, 8, 23, -26]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 0, 43]
    polarization: {a: 15, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[35, -172, 252, 48], [1, 35, -6, 24], [-13, 172, -129, 43], [-4, -52, -5, -46]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, 0, 43]
    polarization: {a: 15, d: 47, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[13, -172, -89, -62], [1, 13, 5, -9], [-5, -43, -16, 42], [1, -20, -10, -4]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, 0, 43]
    polarization: {a: 15, d: 47, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[5, 516, 200, -52], [-3, 5, 1, 18], [-11, 0, -3, 67], [0, -44, -17, 2]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, 0, 43]
    polarization: {a: 22, d: 24, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[26, -344, -57, -146], [2, 26, 10, -7], [-8, 215, 47, 54], [-5, -32, -16, 20]]}
      - {ideal: complex, to: 94, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 95
    T: [4, 0, 43]
    polarization: {a: 24, d: 225, b: [7, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[26, -344, 89, 62], [2, 26, -5, 9], [-5, -43, 8, -21], [1, -20, 5, 2]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, 0, 43]
    polarization: {a: 24, d: 225, b: [7, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[70, -2236, 851, -874], [13, 70, 46, 69], [25, 215, 70, 171], [-5, 100, -47, 34]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 0, 43]
    polarization: {a: 44, d: 45, b: [22, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[31, 172, 205, -6], [-1, 31, -2, 19], [-16, -43, -100, 26], [1, -64, -2, -36]]}
      - {ideal: complex, to: 97, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 98
    T: [4, 4, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, 44, 11, 11], [-1, -2, -1, 10]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, 4, 44]
    polarization: {a: 3, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, -44, -11, -11], [1, 2, 1, -10]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [4, 4, 44]
    polarization: {a: 3, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, 44, 11, 11], [-1, -2, -1, 10]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 101
    T: [4, 4, 44]
    polarization: {a: 5, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, -44, -11, -11], [1, 2, 1, -10]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [4, 4, 44]
    polarization: {a: 5, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, 44, 11, 11], [-1, -2, -1, 10]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [4, 4, 44]
    polarization: {a: 7, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[37, -344, 236, 720], [2, 37, -14, 52], [-11, -66, 11, -253], [2, -40, 23, 34]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [4, 4, 44]
    polarization: {a: 7, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[11, 0, -6, 126], [0, 11, -3, -3], [0, 44, -11, -11], [-1, -2, 1, -10]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [4, 4, 44]
    polarization: {a: 7, d: 59, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[21, 1032, -320, 98], [-6, 21, -6, -83], [11, -110, 33, 165], [2, 48, -15, 18]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, 4, 44]
    polarization: {a: 7, d: 59, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[21, -860, -374, -660], [5, 21, 11, -88], [11, 66, 33, -187], [-2, 40, 17, 50]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, 4, 44]
    polarization: {a: 9, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[31, 172, 100, -208], [-1, 31, 6, 28], [0, -132, -33, -77], [3, 6, 7, -26]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [4, 4, 44]
    polarization: {a: 9, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[11, 0, -6, 126], [0, 11, -3, -3], [0, 44, -11, -11], [-1, -2, 1, -10]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [4, 4, 44]
    polarization: {a: 9, d: 77, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[63, -688, 180, 4], [4, 63, 2, 46], [-11, -110, -11, -99], [3, -38, 9, -2]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, 4, 44]
    polarization: {a: 9, d: 77, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[23, 860, 400, 114], [-5, 23, 2, 101], [-11, 66, 11, 231], [-1, -46, -21, -10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, 4, 44]
    polarization: {a: 11, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[33, 0, 14, 652], [0, 33, -15, -4], [-11, 110, -55, -231], [-2, -48, 21, -34]]}
      - {ideal: complex, to: 111, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, 4, 44]
    polarization: {a: 13, d: 53, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[39, -516, 282, 700], [3, 39, -13, 64], [11, 110, -33, 231], [-3, 38, -21, -54]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, 4, 44]
    polarization: {a: 15, d: 47, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[1, -1032, -246, -510], [6, 1, 9, -57], [-22, 88, -11, 253], [-1, -90, -23, -34]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, 4, 44]
    polarization: {a: 15, d: 47, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[11, 0, 6, -126], [0, 11, 3, 3], [0, 44, 11, 11], [-1, -2, -1, 10]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, 4, 44]
    polarization: {a: 15, d: 59, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[3, 688, 340, 428], [-4, 3, -6, 82], [11, -110, -33, -297], [2, 48, 27, -6]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [4, 4, 44]
    polarization: {a: 15, d: 59, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[35, -172, 72, 380], [1, 35, -8, 14], [0, 132, -33, 11], [-3, -6, -1, -34]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [4, 4, 44]
    polarization: {a: 17, d: 49, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[37, -344, 182, 908], [2, 37, -19, 36], [-11, -66, 33, -231], [2, -40, 21, 54]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, 4, 44]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[1, -1032, 270, 6], [6, 1, 3, 69], [22, 88, -11, 253], [-3, 82, -23, -34]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, 4, 44]
    polarization: {a: 17, d: 177, b: [12, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[1, -1032, 280, -204], [6, 1, 8, 74], [-11, 66, -33, -121], [-1, -46, 11, -22]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [4, 4, 44]
    polarization: {a: 17, d: 177, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[45, -1032, 348, 260], [6, 45, -2, 86], [11, 110, -11, 165], [-3, 38, -15, -26]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 121
    T: [4, 4, 44]
    polarization: {a: 47, d: 527, b: [-12, 24]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[21, 1032, -248, 478], [-6, 21, -14, -69], [-11, 66, -33, -121], [-1, -46, 11, -22]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [8, -4, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[11, 0, 8, -344], [0, 11, 4, 4], [1, -42, -15, -48], [2, 4, 3, -63]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 123
    T: [8, -4, 22]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[9, 172, 48, -172], [-1, 9, 2, 24], [-4, -74, -21, 78], [3, -38, -9, -75]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [8, -4, 22]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[7, 344, 66, 0], [-2, 7, 0, 33], [-5, -32, -9, 68], [1, -42, -7, -29]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [8, -4, 22]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[13, -172, 76, 516], [1, 13, -6, 38], [-5, -32, 15, -194], [1, -42, 19, 41]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [8, -4, 22]
    polarization: {a: 5, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[35, -172, -56, -1376], [1, 35, 16, -28], [-4, -74, -35, 130], [3, -38, -15, -125]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [8, -4, 22]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[35, -172, 54, 516], [1, 35, -6, 27], [-2, 84, -17, -6], [-4, -8, -1, -67]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 128
    T: [8, -4, 22]
    polarization: {a: 7, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[13, -172, 78, 430], [1, 13, -5, 39], [-6, 10, -7, -216], [-1, -46, 19, -47]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [8, -4, 22]
    polarization: {a: 7, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[13, -172, 76, 516], [1, 13, -6, 38], [-5, -32, 15, -194], [1, -42, 19, 41]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [8, -4, 22]
    polarization: {a: 9, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[29, 344, 122, -516], [-2, 29, 6, 61], [-10, -64, -27, 204], [2, -84, -21, -87]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [8, -4, 22]
    polarization: {a: 9, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[15, -344, -56, -430], [2, 15, 5, -28], [4, 74, 19, -36], [-3, 38, 5, 71]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 132
    T: [8, -4, 22]
    polarization: {a: 11, d: 43, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[35, -172, 54, 516], [1, 35, -6, 27], [-2, 84, -17, -6], [-4, -8, -1, -67]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 133
    T: [8, -4, 22]
    polarization: {a: 11, d: 49, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[27, 516, 90, -86], [-3, 27, 1, 45], [7, -52, -1, -100], [3, 50, 9, -13]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 134
    T: [8, -4, 22]
    polarization: {a: 11, d: 69, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[43, -860, 408, 1376], [5, 43, -16, 204], [-11, -22, 3, -426], [0, -88, 39, -27]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [8, -4, 22]
    polarization: {a: 13, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[11, 0, -8, 344], [0, 11, -4, -4], [-1, 42, -15, -48], [-2, -4, 3, -63]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [8, -4, 22]
    polarization: {a: 13, d: 61, b: [0, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[5, -1376, -520, -344], [8, 5, 4, -260], [-17, -12, -9, 552], [-1, -134, -51, 15]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 137
    T: [8, -4, 22]
    polarization: {a: 13, d: 61, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[99, 0, 94, -4042], [0, 99, 47, 47], [-5, 210, 95, 304], [-10, -20, -19, 399]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [8, -4, 22]
    polarization: {a: 15, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[13, -172, -76, -516], [1, 13, 6, -38], [-5, -32, -15, 194], [1, -42, -19, -41]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [8, -4, 22]
    polarization: {a: 15, d: 23, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[11, 0, -8, 344], [0, 11, -4, -4], [-1, 42, -15, -48], [-2, -4, 3, -63]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [8, -4, 22]
    polarization: {a: 15, d: 41, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[59, -344, 148, 1204], [2, 59, -14, 74], [-9, 136, -45, -144], [-7, -58, 9, -189]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 141
    T: [8, -4, 22]
    polarization: {a: 15, d: 73, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[105, -516, 346, 4042], [3, 105, -47, 173], [0, 242, -115, 116], [-11, 22, -21, -439]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [8, -4, 22]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -1548, 580, -344], [9, 7, 4, 290], [14, 138, -41, 498], [-5, 122, -49, -115]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 143
    T: [8, -4, 22]
    polarization: {a: 17, d: 81, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[21, -860, 134, -86], [5, 21, 1, 67], [10, 64, -1, 142], [-2, 84, -13, 9]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [8, -4, 22]
    polarization: {a: 19, d: 57, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[9, 172, 24, -86], [-1, 9, 1, 12], [1, -42, -5, -16], [2, 4, 1, -21]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [8, -4, 22]
    polarization: {a: 21, d: 43, b: [8, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[23, 860, -418, 946], [-5, 23, -11, -209], [-15, -96, 47, -624], [3, -126, 61, 127]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [8, -4, 22]
    polarization: {a: 23, d: 45, b: [11, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[1, 860, 194, 172], [-5, 1, -2, 97], [5, -210, -45, -144], [10, 20, 9, -189]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [8, -4, 22]
    polarization: {a: 33, d: 183, b: [16, 15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[93, -1376, 396, 1892], [8, 93, -22, 198], [5, 274, -71, 160], [-12, 64, -21, -263]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [8, -4, 22]
    polarization: {a: 35, d: 163, b: [1, -16]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[63, 1204, -254, 1462], [-7, 63, -17, -127], [15, -146, 39, 270], [8, 104, -21, 177]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [8, -4, 22]
    polarization: {a: 51, d: 289, b: [19, 25]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -2924, 1108, -344], [17, 1, 4, 554], [30, 192, -65, 1002], [-6, 252, -97, -163]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [8, 4, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, 22, 11, 0], [-1, -2, -2, 11]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [8, 4, 22]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, 22, 11, 0], [-1, -2, -2, 11]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [8, 4, 22]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, -22, -11, 0], [1, 2, 2, -11]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [8, 4, 22]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[11, 0, -6, 66], [0, 11, -3, 0], [0, 44, -11, 0], [-2, -4, 2, -11]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [8, 4, 22]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[11, 0, -10, 110], [0, 11, -5, 0], [0, -22, 11, 0], [1, 2, -2, 11]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [8, 4, 22]
    polarization: {a: 5, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, 22, 11, 0], [-1, -2, -2, 11]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [8, 4, 22]
    polarization: {a: 7, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[13, -172, 10, -110], [1, 13, 5, 0], [0, 66, 11, 22], [-3, -6, -10, 11]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [8, 4, 22]
    polarization: {a: 7, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[11, 0, -6, 66], [0, 11, -3, 0], [0, 44, -11, 0], [-2, -4, 2, -11]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [8, 4, 22]
    polarization: {a: 9, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[7, 344, -106, 220], [-2, 7, -9, -11], [0, -88, 33, -44], [4, 8, 10, 33]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 159
    T: [8, 4, 22]
    polarization: {a: 9, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[3, 688, -120, 374], [-4, 3, -16, -11], [11, -66, 55, 0], [2, 92, -10, 55]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 160
    T: [8, 4, 22]
    polarization: {a: 11, d: 43, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[29, 344, 66, 220], [-2, 29, -11, 11], [0, -88, 11, -44], [4, 8, 14, 11]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 161
    T: [8, 4, 22]
    polarization: {a: 11, d: 49, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[11, 0, -10, 110], [0, 11, -5, 0], [0, 22, -11, 0], [-1, -2, 2, -11]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 162
    T: [8, 4, 22]
    polarization: {a: 11, d: 69, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[35, -172, 42, -462], [1, 35, 21, 0], [0, 66, 33, 22], [-3, -6, -14, 33]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [8, 4, 22]
    polarization: {a: 13, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[11, 0, 6, -66], [0, 11, 3, 0], [0, -44, -11, 0], [2, 4, 2, -11]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [8, 4, 22]
    polarization: {a: 13, d: 61, b: [3, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[11, 0, -10, 110], [0, 11, -5, 0], [0, -22, 11, 0], [1, 2, -2, 11]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [8, 4, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, 22, 11, 0], [-1, -2, -2, 11]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 166
    T: [8, 4, 22]
    polarization: {a: 15, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[35, -172, 18, -198], [1, 35, 9, 0], [0, 154, 33, 22], [-7, -14, -14, 33]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [8, 4, 22]
    polarization: {a: 15, d: 23, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[11, 0, 6, -66], [0, 11, 3, 0], [0, 44, 11, 0], [-2, -4, -2, 11]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [8, 4, 22]
    polarization: {a: 15, d: 41, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[55, 0, 52, 374], [0, 55, -18, 11], [-11, -66, 11, -88], [4, -80, 30, 11]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [8, 4, 22]
    polarization: {a: 15, d: 73, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[21, -860, 430, 0], [5, 21, -5, 55], [-11, 0, -11, -110], [1, -86, 42, -11]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [8, 4, 22]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 149, P: [[31, 172, -34, 374], [-1, 31, -17, 0], [0, -66, 33, -22], [3, 6, 2, 33]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 171
    T: [8, 4, 22]
    polarization: {a: 17, d: 81, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[11, 0, -10, 110], [0, 11, -5, 0], [0, 22, -11, 0], [-1, -2, 2, -11]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 172
    T: [8, 4, 22]
    polarization: {a: 19, d: 57, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[13, -172, 88, -22], [1, 13, 0, 11], [0, 44, -11, 22], [-2, -4, -6, -11]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [8, 4, 22]
    polarization: {a: 21, d: 43, b: [8, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[9, 172, 84, 22], [-1, 9, -2, 11], [0, -44, -11, -22], [2, 4, 10, -11]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [8, 4, 22]
    polarization: {a: 23, d: 45, b: [11, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[21, -860, 452, -242], [5, 21, 6, 55], [0, 220, -99, 110], [-10, -20, -22, -99]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 175
    T: [8, 4, 22]
    polarization: {a: 33, d: 183, b: [16, -15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[57, 1720, 280, 704], [-10, 57, -36, 44], [11, -242, 33, -132], [10, 108, 42, 33]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 176
    T: [8, 4, 22]
    polarization: {a: 35, d: 163, b: [1, 16]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[11, 0, 10, -110], [0, 11, 5, 0], [0, 22, 11, 0], [-1, -2, -2, 11]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 177
    T: [8, 4, 22]
    polarization: {a: 51, d: 289, b: [19, -25]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[31, 172, -34, 374], [-1, 31, -17, 0], [0, -66, 33, -22], [3, 6, 2, 33]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 178
    T: [11, -4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[0, 0, 11, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [11, -4, 16]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[11, 0, 55, 10], [0, 11, 0, 5], [-2, -4, -11, -4], [0, -22, 0, -11]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [11, -4, 16]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[9, 172, 121, 22], [-1, 9, 0, 11], [-2, -4, -11, 12], [0, -22, -11, -11]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [11, -4, 16]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[11, 0, 44, 8], [0, 11, 0, 4], [-3, -6, -11, -4], [0, -33, 0, -11]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [11, -4, 16]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[9, 172, 88, 16], [-1, 9, 0, 8], [-3, -6, -11, 12], [0, -33, -11, -11]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [11, -4, 16]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[9, 172, 66, 12], [-1, 9, 0, 6], [-4, -8, -11, 12], [0, -44, -11, -11]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [11, -4, 16]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[13, -172, 88, 16], [1, 13, 0, 8], [-4, -8, -11, -20], [0, -44, 11, -11]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [11, -4, 16]
    polarization: {a: 4, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[7, 344, 187, 34], [-2, 7, 0, 17], [-4, -8, -11, 28], [0, -44, -22, -11]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [11, -4, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[2, -172, 55, 10], [1, 2, 0, 5], [-3, -6, 0, -16], [0, -33, 11, 0]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [11, -4, 16]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[26, -344, 275, 50], [2, 26, 0, 25], [-5, -10, -22, -40], [0, -55, 22, -22]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [11, -4, 16]
    polarization: {a: 6, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[15, -344, 154, 28], [2, 15, 0, 14], [-6, -12, -11, -36], [0, -66, 22, -11]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [11, -4, 16]
    polarization: {a: 6, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[5, 516, 264, 48], [-3, 5, 0, 24], [-6, -12, -11, 44], [0, -66, -33, -11]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [11, -4, 16]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[15, -344, 132, 24], [2, 15, 0, 12], [-7, -14, -11, -36], [0, -77, 22, -11]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [11, -4, 16]
    polarization: {a: 7, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[29, 344, 220, 40], [-2, 29, 0, 20], [-7, -14, -33, 20], [0, -77, -22, -33]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, -4, 16]
    polarization: {a: 7, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[17, -516, 264, 48], [3, 17, 0, 24], [-7, -14, -11, -52], [0, -77, 33, -11]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 193
    T: [11, -4, 16]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[31, 172, 143, 26], [-1, 31, 0, 13], [-8, -16, -33, 4], [0, -88, -11, -33]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [11, -4, 16]
    polarization: {a: 8, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[35, -172, 176, 32], [1, 35, 0, 16], [-8, -16, -33, -28], [0, -88, 11, -33]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [11, -4, 16]
    polarization: {a: 8, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[5, 516, 198, 36], [-3, 5, 0, 18], [-8, -16, -11, 44], [0, -88, -33, -11]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [11, -4, 16]
    polarization: {a: 8, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[17, -516, 231, 42], [3, 17, 0, 21], [-8, -16, -11, -52], [0, -88, 33, -11]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [11, -4, 16]
    polarization: {a: 9, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[5, 516, 176, 32], [-3, 5, 0, 16], [-9, -18, -11, 44], [0, -99, -33, -11]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [11, -4, 16]
    polarization: {a: 9, d: 28, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[3, 688, 308, 56], [-4, 3, 0, 28], [-9, -18, -11, 60], [0, -99, -44, -11]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 199
    T: [11, -4, 16]
    polarization: {a: 9, d: 37, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[30, -688, 407, 74], [4, 30, 0, 37], [-9, -18, -22, -72], [0, -99, 44, -22]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [11, -4, 16]
    polarization: {a: 9, d: 40, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[49, 516, 440, 80], [-3, 49, 0, 40], [-9, -18, -55, 28], [0, -99, -33, -55]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [11, -4, 16]
    polarization: {a: 10, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[29, 344, 154, 28], [-2, 29, 0, 14], [-10, -20, -33, 20], [0, -110, -22, -33]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [11, -4, 16]
    polarization: {a: 10, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[31, 172, 187, 34], [-1, 31, 0, 17], [-6, -12, -33, 4], [0, -66, -11, -33]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [11, -4, 16]
    polarization: {a: 10, d: 36, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[29, 344, 253, 46], [-2, 29, 0, 23], [-6, -12, -33, 20], [0, -66, -22, -33]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [11, -4, 16]
    polarization: {a: 11, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[16, 516, 165, 30], [-3, 16, 0, 15], [-11, -22, -22, 40], [0, -121, -33, -22]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [11, -4, 16]
    polarization: {a: 11, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[46, -172, 209, 38], [1, 46, 0, 19], [-11, -22, -44, -32], [0, -121, 11, -44]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [11, -4, 16]
    polarization: {a: 12, d: 12, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[0, 0, 11, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 207
    T: [11, -4, 16]
    polarization: {a: 12, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[17, -516, 154, 28], [3, 17, 0, 14], [-12, -24, -11, -52], [0, -132, 33, -11]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 208
    T: [11, -4, 16]
    polarization: {a: 12, d: 30, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[49, 516, 330, 60], [-3, 49, 0, 30], [-12, -24, -55, 28], [0, -132, -33, -55]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [11, -4, 16]
    polarization: {a: 12, d: 36, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[21, -860, 396, 72], [5, 21, 0, 36], [-12, -24, -11, -84], [0, -132, 55, -11]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [11, -4, 16]
    polarization: {a: 12, d: 40, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[61, -516, 440, 80], [3, 61, 0, 40], [-12, -24, -55, -68], [0, -132, 33, -55]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [11, -4, 16]
    polarization: {a: 12, d: 47, b: [-1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[1, 860, -429, -78], [-5, 1, 0, -39], [10, 20, -11, 76], [0, 110, -55, -11]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [11, -4, 16]
    polarization: {a: 14, d: 18, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[2, -172, -55, -10], [1, 2, 0, -5], [3, 6, 0, -16], [0, 33, 11, 0]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 213
    T: [11, -4, 16]
    polarization: {a: 15, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[51, 344, 220, 40], [-2, 51, 0, 20], [-15, -30, -55, 12], [0, -165, -22, -55]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [11, -4, 16]
    polarization: {a: 15, d: 24, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[49, 516, 264, 48], [-3, 49, 0, 24], [-15, -30, -55, 28], [0, -165, -33, -55]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [11, -4, 16]
    polarization: {a: 15, d: 40, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[71, 516, 440, 80], [-3, 71, 0, 40], [-15, -30, -77, 20], [0, -165, -33, -77]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [11, -4, 16]
    polarization: {a: 15, d: 44, b: [7, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[35, -172, 198, 36], [1, 35, 0, 18], [-7, -14, -33, -28], [0, -77, 11, -33]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 217
    T: [11, -4, 16]
    polarization: {a: 17, d: 49, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 258, P: [[40, 344, 253, 46], [-2, 40, 0, 23], [-9, -18, -44, 16], [0, -99, -22, -44]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [11, -4, 16]
    polarization: {a: 24, d: 93, b: [11, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[9, 172, 121, 22], [-1, 9, 0, 11], [-2, -4, -11, 12], [0, -22, -11, -11]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 219
    T: [11, 4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[11, 0, 12, 215], [0, 11, -5, 3], [1, 46, -20, 34], [-3, 5, -6, -58]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [11, 4, 16]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[13, -172, -56, -215], [1, 13, 5, -14], [-3, 38, 12, 50], [-2, -37, -14, 26]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [11, 4, 16]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[20, 172, 16, 129], [-1, 20, -3, 4], [-1, -46, 2, -21], [3, -5, 5, 8]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [11, 4, 16]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[2, -172, -64, -43], [1, 2, 1, -16], [1, 46, 18, -13], [-3, 5, 1, 50]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [11, 4, 16]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[13, -172, 44, 0], [1, 13, 0, 11], [-4, -8, -6, -25], [1, -42, 7, -13]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, 4, 16]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[13, -172, 44, 0], [1, 13, 0, 11], [-4, -8, -6, -25], [1, -42, 7, -13]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, 4, 16]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[13, -172, -16, -129], [1, 13, 3, -4], [1, 46, 8, 4], [-3, 5, -2, 21]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, 4, 16]
    polarization: {a: 4, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[7, 344, -96, 172], [-2, 7, -4, -24], [3, -38, 14, 29], [2, 37, -9, 34]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [11, 4, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[31, 172, 60, -344], [-1, 31, 8, 15], [-2, 84, 22, 33], [-5, -32, -11, 55]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, 4, 16]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[25, 688, 4, 387], [-4, 25, -9, 1], [-8, -16, -14, -29], [2, -84, 9, -34]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, 4, 16]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[13, -172, -16, -129], [1, 13, 3, -4], [1, 46, 8, 4], [-3, 5, -2, 21]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, 4, 16]
    polarization: {a: 6, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[22, 0, 12, 215], [0, 22, -5, 3], [-1, -46, 10, -17], [3, -5, 3, 29]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, 4, 16]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[13, -172, -16, -129], [1, 13, 3, -4], [1, 46, 8, 4], [-3, 5, -2, 21]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, 4, 16]
    polarization: {a: 7, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[29, 344, 88, 0], [-2, 29, 0, 22], [-2, -92, -14, -29], [6, -10, 9, -34]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, 4, 16]
    polarization: {a: 7, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[20, 172, 8, 301], [-1, 20, -7, 2], [-3, 38, -16, -8], [-2, -37, 4, -42]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 234
    T: [11, 4, 16]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[9, 172, 68, -43], [-1, 9, 1, 17], [-1, -46, -16, -8], [3, -5, 4, -42]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [11, 4, 16]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[2, -172, -64, -43], [1, 2, 1, -16], [1, 46, 18, -13], [-3, 5, 1, 50]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [11, 4, 16]
    polarization: {a: 8, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[33, 0, 16, 602], [0, 33, -14, 4], [-2, -92, 38, -47], [6, -10, 7, 108]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [11, 4, 16]
    polarization: {a: 8, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[20, 172, 72, -129], [-1, 20, 3, 18], [-3, 38, 4, 46], [-2, -37, -12, 5]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [11, 4, 16]
    polarization: {a: 9, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[33, 0, 16, 602], [0, 33, -14, 4], [-2, -92, 38, -47], [6, -10, 7, 108]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [11, 4, 16]
    polarization: {a: 9, d: 28, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[22, 0, 12, 215], [0, 22, -5, 3], [-1, -46, 10, -17], [3, -5, 3, 29]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 240
    T: [11, 4, 16]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[7, 344, -120, 215], [-2, 7, -5, -30], [-4, -8, -2, -67], [1, -42, 17, 3]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [11, 4, 16]
    polarization: {a: 9, d: 40, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[43, -860, 24, -516], [5, 43, 12, 6], [-10, 68, -14, 59], [-3, -116, -13, -45]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [11, 4, 16]
    polarization: {a: 10, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[7, 344, -52, 172], [-2, 7, -4, -13], [2, -84, 18, -13], [5, 32, 1, 50]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [11, 4, 16]
    polarization: {a: 10, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[31, 172, -44, 473], [-1, 31, -11, -11], [-5, -54, 16, -80], [4, -47, 18, 53]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [11, 4, 16]
    polarization: {a: 10, d: 36, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[1, 860, 72, 344], [-5, 1, -8, 18], [5, -122, -2, -67], [7, 69, 17, 3]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [11, 4, 16]
    polarization: {a: 11, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[4, -344, 68, -43], [2, 4, 1, 17], [-7, 30, -12, -50], [-1, -79, 14, -26]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [11, 4, 16]
    polarization: {a: 11, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[2, -172, -64, -43], [1, 2, 1, -16], [1, 46, 18, -13], [-3, 5, 1, 50]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [11, 4, 16]
    polarization: {a: 12, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[11, 0, 12, 215], [0, 11, -5, 3], [-1, -46, 20, -34], [3, -5, 6, 58]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 248
    T: [11, 4, 16]
    polarization: {a: 12, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[16, 516, 8, 301], [-3, 16, -7, 2], [-11, 22, -24, -12], [0, -121, 6, -63]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 249
    T: [11, 4, 16]
    polarization: {a: 12, d: 30, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[29, 344, 88, 0], [-2, 29, 0, 22], [-2, -92, -14, -29], [6, -10, 9, -34]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [11, 4, 16]
    polarization: {a: 12, d: 36, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[20, 172, 72, -129], [-1, 20, 3, 18], [-3, 38, 4, 46], [-2, -37, -12, 5]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [11, 4, 16]
    polarization: {a: 12, d: 40, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[5, 516, -72, 129], [-3, 5, -3, -18], [-5, -54, 4, -42], [4, -47, 10, 16]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [11, 4, 16]
    polarization: {a: 12, d: 47, b: [-1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[22, 0, 12, 215], [0, 22, -5, 3], [1, 46, -10, 17], [-3, 5, -3, -29]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [11, 4, 16]
    polarization: {a: 14, d: 18, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[9, 172, -76, 215], [-1, 9, -5, -19], [3, -38, 20, 54], [2, 37, -16, 47]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 254
    T: [11, 4, 16]
    polarization: {a: 15, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[9, 172, 68, -43], [-1, 9, 1, 17], [-1, -46, -16, -8], [3, -5, 4, -42]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [11, 4, 16]
    polarization: {a: 15, d: 24, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[7, 344, -52, 172], [-2, 7, -4, -13], [2, -84, 18, -13], [5, 32, 1, 50]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [11, 4, 16]
    polarization: {a: 15, d: 40, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[14, 688, -256, 301], [-4, 14, -7, -64], [1, -130, 50, 3], [8, 27, -7, 134]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [11, 4, 16]
    polarization: {a: 15, d: 44, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[30, -688, 80, -301], [4, 30, 7, 20], [-1, 130, -6, 63], [-8, -27, -15, -24]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 258
    T: [11, 4, 16]
    polarization: {a: 17, d: 49, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[55, 0, 72, -1075], [0, 55, 25, 18], [-9, -62, -40, 156], [5, -89, -34, -127]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [11, 4, 16]
    polarization: {a: 24, d: 93, b: [11, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[20, 172, 16, 129], [-1, 20, -3, 4], [-1, -46, 2, -21], [3, -5, 5, 8]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 260
    T: [13, -12, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[11, 0, 5, 516], [0, 11, -3, 5], [1, -42, 12, 24], [3, -5, 3, 138]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [13, -12, 16]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[2, -172, 33, 0], [1, 2, 0, 33], [-1, 42, -8, -16], [-3, 5, -2, -92]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [13, -12, 16]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[13, -172, 76, 1032], [1, 13, -6, 76], [-1, 42, -19, -82], [-3, 5, -2, -235]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [13, -12, 16]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[9, 172, -74, 688], [-1, 9, -4, -74], [-4, -8, 3, -302], [-1, -46, 20, -81]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [13, -12, 16]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[15, -344, 113, 688], [2, 15, -4, 113], [-4, -8, 1, -218], [-1, -46, 14, -71]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [13, -12, 16]
    polarization: {a: 5, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -172, 33, 0], [1, 2, 0, 33], [-1, 42, -8, -16], [-3, 5, -2, -92]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [13, -12, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[18, 344, -39, 516], [-2, 18, -3, -39], [5, -34, 6, 100], [4, 41, -4, 102]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [13, -12, 16]
    polarization: {a: 5, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[51, 344, -158, 4128], [-2, 51, -24, -158], [-8, -16, 7, -646], [-2, -92, 43, -167]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [13, -12, 16]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[9, 172, -13, 172], [-1, 9, -1, -13], [1, -42, 4, 8], [3, -5, 1, 46]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [13, -12, 16]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[20, 172, -45, 1032], [-1, 20, -6, -45], [-5, 34, -11, -242], [-4, -41, 11, -209]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [13, -12, 16]
    polarization: {a: 6, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[24, -172, 27, 516], [1, 24, -3, 27], [-3, -50, 6, -76], [2, -51, 7, 36]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [13, -12, 16]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -172, 33, 0], [1, 2, 0, 33], [-1, 42, -8, -16], [-3, 5, -2, -92]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [13, -12, 16]
    polarization: {a: 9, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[40, 344, -101, 2064], [-2, 40, -12, -101], [-7, -58, 17, -362], [1, -97, 29, 47]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [13, -12, 16]
    polarization: {a: 9, d: 37, b: [-2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 344, -105, 516], [-2, 7, -3, -105], [4, 8, -1, 218], [1, 46, -14, 71]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [13, -12, 16]
    polarization: {a: 10, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[22, 0, 1, 860], [0, 22, -5, 1], [-5, 34, -8, -192], [-4, -41, 9, -158]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [13, -12, 16]
    polarization: {a: 10, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[9, 172, -13, 172], [-1, 9, -1, -13], [1, -42, 4, 8], [3, -5, 1, 46]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [13, -12, 16]
    polarization: {a: 10, d: 23, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 516, -114, 344], [-3, 5, -2, -114], [-7, -58, 11, -286], [1, -97, 22, 11]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [13, -12, 16]
    polarization: {a: 10, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[19, -688, 104, 516], [4, 19, -3, 104], [-3, 126, -19, -82], [-9, 15, -2, -235]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [13, -12, 16]
    polarization: {a: 10, d: 29, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[7, 344, -162, 688], [-2, 7, -4, -162], [-3, -50, 23, -262], [2, -51, 25, 149]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [13, -12, 16]
    polarization: {a: 14, d: 37, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[18, 344, -39, 516], [-2, 18, -3, -39], [5, -34, 6, 100], [4, 41, -4, 102]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [13, -12, 16]
    polarization: {a: 14, d: 51, b: [-1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[18, 344, -39, 516], [-2, 18, -3, -39], [5, -34, 6, 100], [4, 41, -4, 102]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [13, -12, 16]
    polarization: {a: 15, d: 18, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 344, -138, 516], [-2, 7, -3, -138], [-2, -92, 37, -146], [5, -56, 23, 343]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [13, -12, 16]
    polarization: {a: 15, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[9, 172, -13, 172], [-1, 9, -1, -13], [1, -42, 4, 8], [3, -5, 1, 46]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [13, -12, 16]
    polarization: {a: 15, d: 47, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[55, 0, 25, 688], [0, 55, -4, 25], [-9, 26, -6, -100], [-5, -87, 4, -102]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [13, -12, 16]
    polarization: {a: 15, d: 47, b: [8, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[8, 1204, -591, 688], [-7, 8, -4, -591], [1, -218, 107, 82], [14, -71, 35, 1181]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [13, -12, 16]
    polarization: {a: 17, d: 49, b: [8, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 344, -162, 688], [-2, 7, -4, -162], [-3, -50, 23, -262], [2, -51, 25, 149]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [13, -12, 16]
    polarization: {a: 27, d: 54, b: [7, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[9, 172, 13, -172], [-1, 9, 1, 13], [1, -42, -4, -8], [3, -5, -1, -46]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [13, -12, 16]
    polarization: {a: 29, d: 30, b: [7, -2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[19, -688, 177, 860], [4, 19, -5, 177], [-15, 102, -26, -668], [-12, -123, 32, -530]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [13, 12, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[11, 0, 60, 12], [0, 11, -3, 6], [2, 4, 9, 4], [-1, 20, -10, 9]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [13, 12, 16]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[9, 172, -3, 94], [-1, 9, -7, 3], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [13, 12, 16]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [13, 12, 16]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [13, 12, 16]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[9, 172, -3, 94], [-1, 9, -7, 3], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [13, 12, 16]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[11, 0, 83, -78], [0, 11, 3, 5], [-2, -4, -17, 12], [1, -20, 3, -17]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [13, 12, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[29, 344, 229, -238], [-2, 29, 10, 13], [-5, 78, 28, 32], [-3, -83, -47, 28]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [13, 12, 16]
    polarization: {a: 5, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [13, 12, 16]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[9, 172, 60, 12], [-1, 9, -3, 6], [-4, -8, -17, 12], [2, -40, 3, -17]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [13, 12, 16]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[13, -172, 80, 16], [1, 13, -4, 8], [-4, -8, -1, -20], [2, -40, 17, -1]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [13, 12, 16]
    polarization: {a: 6, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[40, 344, 97, 114], [-2, 40, -12, 13], [-7, 74, -34, 24], [-2, -103, 6, -34]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [13, 12, 16]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [13, 12, 16]
    polarization: {a: 9, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [13, 12, 16]
    polarization: {a: 9, d: 37, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[57, -172, 180, 36], [1, 57, -9, 18], [5, 98, -7, 36], [-8, 17, -24, -7]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [13, 12, 16]
    polarization: {a: 10, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[15, -344, -180, -36], [2, 15, 9, -18], [-7, 74, 37, 36], [-2, -103, -57, 37]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [13, 12, 16]
    polarization: {a: 10, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[9, 172, 60, 12], [-1, 9, -3, 6], [-4, -8, -17, 12], [2, -40, 3, -17]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [13, 12, 16]
    polarization: {a: 10, d: 23, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[13, -172, 80, 16], [1, 13, -4, 8], [-4, -8, -1, -20], [2, -40, 17, -1]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [13, 12, 16]
    polarization: {a: 10, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[11, 0, 17, 98], [0, 11, -8, 5], [-2, -4, -1, -20], [1, -20, 17, -1]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [13, 12, 16]
    polarization: {a: 10, d: 29, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [13, 12, 16]
    polarization: {a: 14, d: 37, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[52, -688, 175, -438], [4, 52, 27, 1], [11, 110, 70, -8], [-11, 77, -46, 70]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [13, 12, 16]
    polarization: {a: 14, d: 51, b: [-1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 266, P: [[44, 0, 109, -262], [0, 44, 16, 1], [1, 90, 35, -4], [-6, -23, -23, 35]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [13, 12, 16]
    polarization: {a: 15, d: 18, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[18, 344, 183, -58], [-2, 18, -2, 15], [-5, -98, -52, 16], [8, -17, 26, -52]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [13, 12, 16]
    polarization: {a: 15, d: 34, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[62, 344, 255, -422], [-2, 62, 23, 9], [-13, 62, 4, 80], [1, -163, -68, 4]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [13, 12, 16]
    polarization: {a: 15, d: 47, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[11, 0, 60, 12], [0, 11, -3, 6], [-2, -4, -9, -4], [1, -20, 10, -9]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [13, 12, 16]
    polarization: {a: 15, d: 47, b: [8, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 285, P: [[1, -1032, 378, -492], [6, 1, 24, 18], [2, 180, -57, 92], [-12, -46, -32, -57]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [13, 12, 16]
    polarization: {a: 17, d: 49, b: [8, -6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 284, P: [[1, -1032, 138, -540], [6, 1, 36, -6], [-6, 164, -57, 92], [-8, -126, -32, -57]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [13, 12, 16]
    polarization: {a: 27, d: 54, b: [7, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 287, P: [[9, 172, 60, 12], [-1, 9, -3, 6], [-4, -8, -17, 12], [2, -40, 3, -17]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [13, 12, 16]
    polarization: {a: 29, d: 30, b: [7, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 286, P: [[9, 172, 60, 12], [-1, 9, -3, 6], [-4, -8, -17, 12], [2, -40, 3, -17]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
