format: 1
kind: surfaces
discriminant: -940
ideals:
  - {id: 1, norm: 13, r: 5}
classes:
  - id: 1
    T: [1, 0, 235]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 180, P: [[5, -235, -63, -192], [1, 5, 3, -15], [13, 0, 20, -230], [0, 13, 4, 6]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 235]
    polarization: {a: 2, d: 118, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 175, P: [[4, -1410, -541, -194], [6, 4, 1, -135], [13, 0, -1, -294], [0, 13, 5, 1]]}
      - {ideal: complex, to: 2, P: [[0, 235, -117, 0], [1, 0, 0, 117], [2, 0, 0, 235], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 235]
    polarization: {a: 3, d: 79, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[6, 940, -61, 396], [-4, 6, -7, -17], [-13, 0, -21, -64], [0, -13, 1, -5]]}
      - {ideal: complex, to: 3, P: [[1, -235, 79, 0], [-1, -1, 0, -79], [-3, 0, -1, -235], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 235]
    polarization: {a: 4, d: 59, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[2, -705, 166, -76], [3, 2, 2, 42], [13, 0, 11, 179], [0, 13, -3, 2]]}
      - {ideal: complex, to: 4, P: [[0, 235, -59, 0], [1, 0, 0, 59], [4, 0, 0, 235], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 235]
    polarization: {a: 4, d: 60, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[11, 705, -155, 255], [-3, 11, -5, -40], [-13, 0, -11, -179], [0, -13, 3, -2]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 235]
    polarization: {a: 5, d: 48, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[49, -470, -117, -793], [2, 49, 13, -26], [8, 235, 62, -102], [-1, 8, 2, 16]]}
      - {ideal: complex, to: 6, P: [[2, -235, 48, 0], [-1, -2, 0, -48], [-5, 0, -2, -235], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 235]
    polarization: {a: 5, d: 189, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[1, 1175, -539, 394], [-5, 1, -9, -137], [-13, 0, -22, -358], [0, -13, 6, -4]]}
      - {ideal: complex, to: 7, P: [[2, -470, 189, 0], [-2, -2, 0, -189], [-5, 0, -2, -470], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 235]
    polarization: {a: 6, d: 40, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[3, 470, 73, 77], [-2, 3, -1, 18], [-13, 0, -10, 115], [0, -13, -2, -3]]}
      - {ideal: complex, to: 8, P: [[2, -235, 40, 0], [-1, -2, 0, -40], [-6, 0, -2, -235], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 235]
    polarization: {a: 7, d: 35, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[3, 470, 73, 77], [-2, 3, -1, 18], [-13, 0, -10, 115], [0, -13, -2, -3]]}
      - {ideal: complex, to: 9, P: [[3, -235, 35, 0], [-1, -3, 0, -35], [-7, 0, -3, -235], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 235]
    polarization: {a: 7, d: 135, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[6, 940, -61, 396], [-4, 6, -7, -17], [-13, 0, -21, -64], [0, -13, 1, -5]]}
      - {ideal: complex, to: 10, P: [[2, -470, 135, 0], [-2, -2, 0, -135], [-7, 0, -2, -470], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 235]
    polarization: {a: 8, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[57, -235, -5, -1470], [1, 57, 25, 5], [3, 470, 198, 167], [-2, 3, -2, 49]]}
      - {ideal: complex, to: 11, P: [[2, -235, 30, 0], [-1, -2, 0, -30], [-8, 0, -2, -235], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 235]
    polarization: {a: 8, d: 265, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[1, 1175, -539, 394], [-5, 1, -9, -137], [-13, 0, -22, -358], [0, -13, 6, -4]]}
      - {ideal: complex, to: 12, P: [[2, -705, 265, 0], [-3, -2, 0, -265], [-8, 0, -2, -705], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 235]
    polarization: {a: 9, d: 28, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[83, -235, 155, -255], [1, 83, 5, 40], [-2, 705, 22, 358], [-3, -2, -6, 4]]}
      - {ideal: complex, to: 13, P: [[4, -235, 28, 0], [-1, -4, 0, -28], [-9, 0, -4, -235], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 235]
    polarization: {a: 9, d: 105, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[49, -470, 117, 793], [2, 49, -13, 26], [8, 235, -62, 102], [-1, 8, -2, -16]]}
      - {ideal: complex, to: 14, P: [[2, -470, 105, 0], [-2, -2, 0, -105], [-9, 0, -2, -470], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 235]
    polarization: {a: 9, d: 418, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[107, 470, -87, 1917], [-2, 107, -33, -30], [-5, 235, -73, -77], [-1, -5, 1, -18]]}
      - {ideal: complex, to: 15, P: [[1, -940, 418, 0], [-4, -1, 0, -418], [-9, 0, -1, -940], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 235]
    polarization: {a: 10, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[18, -235, 105, 320], [1, 18, -5, 25], [8, 235, -72, 217], [-1, 8, -4, -19]]}
      - {ideal: complex, to: 16, P: [[2, -235, 24, 0], [-1, -2, 0, -24], [-10, 0, -2, -235], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 235]
    polarization: {a: 10, d: 212, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[6, 940, 85, 550], [-4, 6, -9, 19], [-13, 0, -31, 51], [0, -13, -1, -8]]}
      - {ideal: complex, to: 17, P: [[2, -705, 212, 0], [-3, -2, 0, -212], [-10, 0, -2, -705], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 235]
    polarization: {a: 11, d: 87, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[50, 705, 218, -63], [-3, 50, 2, 55], [-18, 235, 1, 294], [-1, -18, -5, -1]]}
      - {ideal: complex, to: 18, P: [[4, -470, 87, 0], [-2, -4, 0, -87], [-11, 0, -4, -470], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 235]
    polarization: {a: 11, d: 342, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[88, 2585, -245, 1290], [-11, 88, -23, -67], [-31, 235, -63, -192], [-1, -31, 3, -15]]}
      - {ideal: complex, to: 19, P: [[1, -940, 342, 0], [-4, -1, 0, -342], [-11, 0, -1, -940], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 235]
    polarization: {a: 11, d: 535, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[107, 470, -87, 1917], [-2, 107, -33, -30], [-5, 235, -73, -77], [-1, -5, 1, -18]]}
      - {ideal: complex, to: 20, P: [[3, -1175, 535, 0], [-5, -3, 0, -535], [-11, 0, -3, -1175], [0, 11, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 235]
    polarization: {a: 12, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[18, -235, 105, 320], [1, 18, -5, 25], [8, 235, -72, 217], [-1, 8, -4, -19]]}
      - {ideal: complex, to: 21, P: [[2, -235, 20, 0], [-1, -2, 0, -20], [-12, 0, -2, -235], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 235]
    polarization: {a: 12, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[18, -235, 105, 320], [1, 18, -5, 25], [8, 235, -72, 217], [-1, 8, -4, -19]]}
      - {ideal: complex, to: 22, P: [[4, -235, 21, 0], [-1, -4, 0, -21], [-12, 0, -4, -235], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 235]
    polarization: {a: 12, d: 490, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[105, 4230, 401, 1804], [-18, 105, -29, 93], [-44, 235, -72, 217], [-1, -44, -4, -19]]}
      - {ideal: complex, to: 23, P: [[2, -1175, 490, 0], [-5, -2, 0, -490], [-12, 0, -2, -1175], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 235]
    polarization: {a: 12, d: 491, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[10, 2585, 1104, 746], [-11, 10, -8, 274], [-26, 0, -29, 639], [0, -26, -11, -10]]}
      - {ideal: complex, to: 24, P: [[4, -1175, 491, 0], [-5, -4, 0, -491], [-12, 0, -4, -1175], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 235]
    polarization: {a: 13, d: 164, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[9, 1410, -270, 50], [-6, 9, -2, -68], [-26, 0, -1, -294], [0, -26, 5, 1]]}
      - {ideal: complex, to: 25, P: [[4, -705, 164, 0], [-3, -4, 0, -164], [-13, 0, -4, -705], [0, 13, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 235]
    polarization: {a: 13, d: 290, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[6, 940, 85, 550], [-4, 6, -9, 19], [-13, 0, -31, 51], [0, -13, -1, -8]]}
      - {ideal: complex, to: 26, P: [[3, -940, 290, 0], [-4, -3, 0, -290], [-13, 0, -3, -940], [0, 13, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 235]
    polarization: {a: 13, d: 452, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[1, 1175, 543, 782], [-5, 1, -11, 133], [-13, 0, -30, 345], [0, -13, -6, -9]]}
      - {ideal: complex, to: 27, P: [[0, 1175, -452, 0], [5, 0, 0, 452], [13, 0, 0, 1175], [0, -13, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 235]
    polarization: {a: 14, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[21, 235, 93, -153], [-1, 21, 3, 24], [-18, 235, 22, 358], [-1, -18, -6, 4]]}
      - {ideal: complex, to: 28, P: [[4, -235, 18, 0], [-1, -4, 0, -18], [-14, 0, -4, -235], [0, 14, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 235]
    polarization: {a: 14, d: 420, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[88, 2585, -245, 1290], [-11, 88, -23, -67], [-31, 235, -63, -192], [-1, -31, 3, -15]]}
      - {ideal: complex, to: 29, P: [[2, -1175, 420, 0], [-5, -2, 0, -420], [-14, 0, -2, -1175], [0, 14, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 235]
    polarization: {a: 15, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[21, 235, 93, -153], [-1, 21, 3, 24], [-18, 235, 22, 358], [-1, -18, -6, 4]]}
      - {ideal: complex, to: 30, P: [[2, -235, 16, 0], [-1, -2, 0, -16], [-15, 0, -2, -235], [0, 15, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 235]
    polarization: {a: 15, d: 19, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[23, -470, -116, -499], [2, 23, 8, -27], [16, 470, 145, -140], [-2, 16, 3, 37]]}
      - {ideal: complex, to: 31, P: [[7, -235, 19, 0], [-1, -7, 0, -19], [-15, 0, -7, -235], [0, 15, -1, 7]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 235]
    polarization: {a: 15, d: 63, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[28, -705, -242, -883], [3, 28, 14, -57], [21, 235, 113, -383], [-1, 21, 7, 30]]}
      - {ideal: complex, to: 32, P: [[2, -470, 63, 0], [-2, -2, 0, -63], [-15, 0, -2, -470], [0, 15, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 235]
    polarization: {a: 15, d: 66, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[54, -705, -2, -588], [3, 54, 10, 2], [16, 470, 73, 77], [-2, 16, -1, 18]]}
      - {ideal: complex, to: 33, P: [[7, -470, 66, 0], [-2, -7, 0, -66], [-15, 0, -7, -470], [0, 15, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 235]
    polarization: {a: 15, d: 251, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[4, 1645, -309, 804], [-7, 4, -15, -81], [-26, 0, -53, -307], [0, -26, 5, -12]]}
      - {ideal: complex, to: 34, P: [[2, -940, 251, 0], [-4, -2, 0, -251], [-15, 0, -2, -940], [0, 15, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 235]
    polarization: {a: 15, d: 254, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[77, 1880, 671, -1301], [-8, 77, 25, 174], [-31, 235, 75, 665], [-1, -31, -11, 16]]}
      - {ideal: complex, to: 35, P: [[7, -940, 254, 0], [-4, -7, 0, -254], [-15, 0, -7, -940], [0, 15, -4, 7]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 235]
    polarization: {a: 15, d: 768, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[106, -3760, -1331, -3329], [16, 106, 51, -320], [34, 235, 112, -677], [-1, 34, 12, 31]]}
      - {ideal: complex, to: 36, P: [[2, -1645, 768, 0], [-7, -2, 0, -768], [-15, 0, -2, -1645], [0, 15, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 235]
    polarization: {a: 15, d: 771, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[125, 3290, -1371, 3241], [-14, 125, -61, -358], [-31, 235, -117, -793], [-1, -31, 13, -26]]}
      - {ideal: complex, to: 37, P: [[7, -1645, 771, 0], [-7, -7, 0, -771], [-15, 0, -7, -1645], [0, 15, -7, 7]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 235]
    polarization: {a: 16, d: 17, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[44, -235, -13, -767], [1, 44, 13, 0], [-2, 705, 188, 282], [-3, -2, -4, 46]]}
      - {ideal: complex, to: 38, P: [[6, -235, 17, 0], [-1, -6, 0, -17], [-16, 0, -6, -235], [0, 16, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 235]
    polarization: {a: 16, d: 720, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[6, 3995, -1223, 928], [-17, 6, -21, -311], [-39, 0, -44, -716], [0, -39, 12, -8]]}
      - {ideal: complex, to: 39, P: [[2, -1645, 720, 0], [-7, -2, 0, -720], [-16, 0, -2, -1645], [0, 16, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 235]
    polarization: {a: 16, d: 722, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[205, -470, 132, 2148], [2, 205, -36, 24], [3, 470, -83, 38], [-2, 3, -1, -21]]}
      - {ideal: complex, to: 40, P: [[6, -1645, 722, 0], [-7, -6, 0, -722], [-16, 0, -6, -1645], [0, 16, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 0, 235]
    polarization: {a: 17, d: 125, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[83, -235, -49, -2186], [1, 83, 37, -3], [3, 470, 208, 52], [-2, 3, 0, 52]]}
      - {ideal: complex, to: 41, P: [[3, -705, 125, 0], [-3, -3, 0, -125], [-17, 0, -3, -705], [0, 17, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 0, 235]
    polarization: {a: 18, d: 640, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[1, 1175, -539, 394], [-5, 1, -9, -137], [-13, 0, -22, -358], [0, -13, 6, -4]]}
      - {ideal: complex, to: 42, P: [[1, -470, 188, 0], [-2, -1, 0, -188], [-5, 0, -1, -470], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 0, 235]
    polarization: {a: 19, d: 50, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[6, 940, 291, 14], [-4, 6, 1, 73], [-39, 0, -8, 703], [0, -39, -12, -5]]}
      - {ideal: complex, to: 43, P: [[3, -470, 50, 0], [-2, -3, 0, -50], [-19, 0, -3, -470], [0, 19, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 0, 235]
    polarization: {a: 19, d: 198, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[48, -1645, -775, -1780], [7, 48, 27, -187], [34, 235, 132, -907], [-1, 34, 16, 37]]}
      - {ideal: complex, to: 44, P: [[1, -940, 198, 0], [-4, -1, 0, -198], [-19, 0, -1, -940], [0, 19, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 0, 235]
    polarization: {a: 19, d: 608, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[79, -1880, 795, 1550], [8, 79, -23, 193], [21, 235, -71, 511], [-1, 21, -9, -20]]}
      - {ideal: complex, to: 45, P: [[6, -1645, 608, 0], [-7, -6, 0, -608], [-19, 0, -6, -1645], [0, 19, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 0, 235]
    polarization: {a: 21, d: 281, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[118, 1175, -89, 1329], [-5, 118, -23, -28], [-23, 470, -94, -141], [-2, -23, 2, -23]]}
      - {ideal: complex, to: 46, P: [[5, -1175, 281, 0], [-5, -5, 0, -281], [-21, 0, -5, -1175], [0, 21, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 0, 235]
    polarization: {a: 23, d: 370, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[19, 3995, -725, 700], [-17, 19, -15, -185], [-65, 0, -44, -716], [0, -65, 12, -8]]}
      - {ideal: complex, to: 47, P: [[7, -1410, 370, 0], [-6, -7, 0, -370], [-23, 0, -7, -1410], [0, 23, -6, 7]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 0, 235]
    polarization: {a: 26, d: 226, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 181, P: [[223, 2350, 492, 1063], [-10, 223, -16, 119], [-51, 1175, -81, 626], [-5, -51, -11, -23]]}
      - {ideal: complex, to: 48, P: [[0, 940, -179, 0], [4, 0, 0, 179], [21, 0, 0, 940], [0, -21, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 0, 235]
    polarization: {a: 26, d: 585, b: [13, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[6, 940, 61, -396], [-4, 6, 7, 17], [-13, 0, 21, 64], [0, -13, -1, 5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 0, 235]
    polarization: {a: 31, d: 1712, b: [14, 15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[98, -3995, -725, -2355], [17, 98, 37, -172], [34, 235, 82, -332], [-1, 34, 6, 22]]}
      - {ideal: complex, to: 50, P: [[14, -3525, 1712, 0], [-15, -14, 0, -1712], [-31, 0, -14, -3525], [0, 31, -15, 14]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 0, 235]
    polarization: {a: 52, d: 1993, b: [0, 21]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 182, P: [[1, 1175, -539, 394], [-5, 1, -9, -137], [-13, 0, -22, -358], [0, -13, 6, -4]]}
      - {ideal: complex, to: 51, P: [[0, 3995, -1617, 0], [17, 0, 0, 1617], [42, 0, 0, 3995], [0, -42, 17, 0]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 0, 235]
    polarization: {a: 63, d: 959, b: [16, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[255, 3290, -776, 7091], [-14, 255, -124, -225], [-59, 940, -471, -999], [-4, -59, 15, -114]]}
      - {ideal: complex, to: 52, P: [[14, -3290, 841, 0], [-14, -14, 0, -841], [-55, 0, -14, -3290], [0, 55, -14, 14]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [2, 2, 118]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[13, 0, 6, 473], [0, 13, -4, 1], [2, -120, 37, 59], [1, 5, -1, 36]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [2, 2, 118]
    polarization: {a: 3, d: 41, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[39, 0, 20, -460], [0, 39, 4, 12], [-2, 120, 11, 59], [-1, -5, -1, 10]]}
      - {ideal: complex, to: 54, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 2, 118]
    polarization: {a: 7, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[34, 235, -80, 1840], [-1, 34, -16, -48], [4, -240, 111, 177], [2, 10, -3, 108]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 56
    T: [2, 2, 118]
    polarization: {a: 7, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, 470, -197, 254], [-2, 3, -3, -100], [-13, 13, -17, -649], [0, -26, 11, -6]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [2, 2, 118]
    polarization: {a: 7, d: 153, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[59, -940, -132, -1241], [4, 59, 10, -61], [-11, -107, -19, 177], [1, -21, -3, -22]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 58
    T: [2, 2, 118]
    polarization: {a: 7, d: 153, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[61, 1410, -221, 1417], [-6, 61, -13, -117], [-15, 133, -29, -295], [-1, -31, 5, -24]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [2, 2, 118]
    polarization: {a: 9, d: 209, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[103, 1880, -679, 4008], [-8, 103, -37, -358], [-17, 253, -91, -767], [-2, -36, 13, -78]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [2, 2, 118]
    polarization: {a: 9, d: 211, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[102, 705, -80, 1840], [-3, 102, -16, -48], [4, -240, 37, 59], [2, 10, -1, 36]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 61
    T: [2, 2, 118]
    polarization: {a: 9, d: 211, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[9, 1410, -270, 100], [-6, 9, -2, -136], [-13, 13, -3, -295], [0, -26, 5, 2]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [2, 2, 118]
    polarization: {a: 11, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[23, -470, 236, 1293], [2, 23, -10, 113], [-24, -94, 33, -1357], [1, -47, 23, 56]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [2, 2, 118]
    polarization: {a: 11, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[13, 0, 6, 473], [0, 13, -4, 1], [-2, 120, -37, -59], [-1, -5, 1, -36]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [2, 2, 118]
    polarization: {a: 11, d: 43, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[23, -470, -200, -1510], [2, 23, 12, -94], [-11, -107, -57, 531], [1, -21, -9, -66]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 65
    T: [2, 2, 118]
    polarization: {a: 11, d: 43, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[23, -470, -200, -1510], [2, 23, 12, -94], [11, 107, 57, -531], [-1, 21, 9, 66]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 66
    T: [2, 2, 118]
    polarization: {a: 11, d: 171, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[127, -470, 214, 6687], [2, 127, -56, 79], [7, 347, -153, 295], [-3, 11, -5, -158]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [2, 2, 118]
    polarization: {a: 13, d: 331, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[21, -2820, -480, -1180], [12, 21, 8, -236], [-26, 26, -5, 531], [0, -52, -9, -14]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [2, 2, 118]
    polarization: {a: 13, d: 331, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[9, 1410, 270, -100], [-6, 9, 2, 136], [-13, 13, 3, 295], [0, -26, -5, -2]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 69
    T: [2, 2, 118]
    polarization: {a: 17, d: 63, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[44, -235, -61, -2263], [1, 44, 19, -21], [-9, -227, -101, 295], [2, -16, -5, -106]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [2, 2, 118]
    polarization: {a: 17, d: 63, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[33, -940, 460, 1640], [4, 33, -12, 224], [22, 214, -81, 1239], [-2, 42, -21, -102]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [2, 2, 118]
    polarization: {a: 17, d: 339, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[105, 4230, 2072, -3664], [-18, 105, 40, 1056], [-43, 279, 109, 2537], [-2, -88, -43, 66]]}
      - {ideal: complex, to: 71, P: [[1, -470, 188, 94], [-2, -1, 0, -94], [-5, -5, 1, -235], [0, 10, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [2, 2, 118]
    polarization: {a: 21, d: 563, b: [11, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[68, -2585, 281, 258], [11, 68, -1, 140], [-24, -94, -3, -295], [1, -47, 5, 2]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [2, 2, 118]
    polarization: {a: 21, d: 563, b: [1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[245, 3760, -1508, 11466], [-16, 245, -104, -806], [-34, 506, -215, -1711], [-4, -72, 29, -186]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [2, 2, 118]
    polarization: {a: 23, d: 253, b: [9, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[34, 235, 41, -332], [-1, 34, 3, 22], [2, -120, -11, -59], [1, 5, 1, -10]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [2, 2, 118]
    polarization: {a: 23, d: 253, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[71, -5170, 2584, 4112], [22, 71, -24, 1280], [72, 282, -103, 4189], [-3, 141, -71, -174]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [2, 2, 118]
    polarization: {a: 31, d: 151, b: [12, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[274, 1175, 712, -15154], [-5, 274, 132, 422], [-46, 1226, 579, 3245], [-10, -102, -55, 524]]}
      - {ideal: complex, to: 76, P: [[4, -235, 50, 25], [-1, -4, 0, -25], [-5, -5, -3, -121], [0, 10, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [2, 2, 118]
    polarization: {a: 61, d: 1741, b: [30, -30]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[81, -5640, -1640, -5050], [24, 81, 36, -802], [-50, -68, -45, 1711], [1, -99, -29, -74]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [2, 2, 118]
    polarization: {a: 61, d: 1741, b: [0, 30]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[549, 6580, -738, 15141], [-28, 549, -132, -435], [-57, 1119, -269, -885], [-9, -123, 15, -254]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, -2, 59]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[13, 0, 6, 940], [0, 13, -4, 6], [5, 64, -17, 396], [-1, 21, -7, -61]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [4, -2, 59]
    polarization: {a: 2, d: 30, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[19, 940, -365, 1880], [-4, 19, -8, -365], [8, -51, 21, 729], [1, 31, -12, 96]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, -2, 59]
    polarization: {a: 2, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[15, -705, 269, 1410], [3, 15, -6, 269], [5, 64, -25, 447], [-1, 21, -8, -92]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, -2, 59]
    polarization: {a: 3, d: 20, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[23, -470, 223, 2350], [2, 23, -10, 223], [-5, -64, 28, -562], [1, -21, 10, 102]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [4, -2, 59]
    polarization: {a: 3, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[31, -235, 29, 470], [1, 31, -2, 29], [-5, -64, 3, -115], [1, -21, 2, 10]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, -2, 59]
    polarization: {a: 4, d: 15, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[18, -235, 58, 940], [1, 18, -4, 58], [-5, -64, 14, -281], [1, -21, 5, 51]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [4, -2, 59]
    polarization: {a: 4, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[10, -470, 39, 0], [2, 10, 0, 39], [5, 64, -3, 115], [-1, 21, -2, -10]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [4, -2, 59]
    polarization: {a: 5, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[18, -235, 58, 940], [1, 18, -4, 58], [-5, -64, 14, -281], [1, -21, 5, 51]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [4, -2, 59]
    polarization: {a: 5, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 470, -122, 235], [-2, 3, -1, -122], [8, -51, 14, 486], [1, 31, -8, 64]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [4, -2, 59]
    polarization: {a: 5, d: 49, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[78, 0, 24, 6815], [0, 78, -29, 24], [-2, -179, 66, -229], [3, -11, 5, 259]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [4, -2, 59]
    polarization: {a: 5, d: 49, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[37, 705, -90, 1175], [-3, 37, -5, -90], [-8, 51, -7, -243], [-1, -31, 4, -32]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, -2, 59]
    polarization: {a: 6, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[8, 235, -98, 940], [-1, 8, -4, -98], [8, -51, 26, 793], [1, 31, -13, 117]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, -2, 59]
    polarization: {a: 6, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[18, -235, 58, 940], [1, 18, -4, 58], [-5, -64, 14, -281], [1, -21, 5, 51]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [4, -2, 59]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[21, 235, -33, 940], [-1, 21, -4, -33], [-8, 51, -12, -307], [-1, -31, 5, -53]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [4, -2, 59]
    polarization: {a: 6, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[21, 235, -33, 940], [-1, 21, -4, -33], [-8, 51, -12, -307], [-1, -31, 5, -53]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [4, -2, 59]
    polarization: {a: 7, d: 35, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[52, 0, 2, 5405], [0, 52, -23, 2], [-2, -179, 79, -216], [3, -11, 5, 311]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, -2, 59]
    polarization: {a: 7, d: 35, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[10, -470, 39, 0], [2, 10, 0, 39], [5, 64, -3, 115], [-1, 21, -2, -10]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [4, -2, 59]
    polarization: {a: 7, d: 76, b: [0, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[23, -470, 223, 2350], [2, 23, -10, 223], [-5, -64, 28, -562], [1, -21, 10, 102]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, -2, 59]
    polarization: {a: 7, d: 80, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[78, 0, 24, 6815], [0, 78, -29, 24], [-2, -179, 66, -229], [3, -11, 5, 259]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [4, -2, 59]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[18, -235, 42, 470], [1, 18, -2, 42], [2, 179, -24, 153], [-3, 11, -3, -93]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [4, -2, 59]
    polarization: {a: 8, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[8, 235, -80, 705], [-1, 8, -3, -80], [3, -115, 41, 218], [2, 10, -3, 167]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [4, -2, 59]
    polarization: {a: 8, d: 67, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[23, -470, 223, 2350], [2, 23, -10, 223], [5, 64, -28, 562], [-1, 21, -10, -102]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [4, -2, 59]
    polarization: {a: 8, d: 70, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[53, 1175, -90, 1175], [-5, 53, -5, -90], [11, -166, 15, 192], [3, 41, -3, 63]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [4, -2, 59]
    polarization: {a: 9, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[18, -235, 42, 470], [1, 18, -2, 42], [2, 179, -24, 153], [-3, 11, -3, -93]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [4, -2, 59]
    polarization: {a: 9, d: 29, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 470, -122, 235], [-2, 3, -1, -122], [8, -51, 14, 486], [1, 31, -8, 64]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [4, -2, 59]
    polarization: {a: 9, d: 29, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[76, 705, -307, 8930], [-3, 76, -38, -307], [-19, 217, -113, -2060], [-4, -72, 33, -485]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [4, -2, 59]
    polarization: {a: 9, d: 105, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[107, 470, -69, 4465], [-2, 107, -19, -69], [-6, 230, -41, -218], [-4, -20, 3, -167]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [4, -2, 59]
    polarization: {a: 10, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[11, 705, -215, 940], [-3, 11, -4, -215], [-15, -192, 56, -1124], [3, -63, 20, 204]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [4, -2, 59]
    polarization: {a: 10, d: 53, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[50, 705, -69, 1410], [-3, 50, -6, -69], [-11, 166, -20, -256], [-3, -41, 4, -84]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [4, -2, 59]
    polarization: {a: 10, d: 56, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[52, 0, 2, 5405], [0, 52, -23, 2], [-2, -179, 79, -216], [3, -11, 5, 311]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, -2, 59]
    polarization: {a: 11, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[8, 235, -80, 705], [-1, 8, -3, -80], [3, -115, 41, 218], [2, 10, -3, 167]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, -2, 59]
    polarization: {a: 11, d: 52, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[10, -470, 39, 0], [2, 10, 0, 39], [5, 64, -3, 115], [-1, 21, -2, -10]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [4, -2, 59]
    polarization: {a: 12, d: 16, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[29, 470, -136, 2115], [-2, 29, -9, -136], [-18, -77, 20, -1278], [1, -73, 22, 58]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, -2, 59]
    polarization: {a: 12, d: 125, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[61, 1410, -564, 6345], [-6, 61, -27, -564], [-16, 102, -47, -1522], [-2, -62, 25, -213]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, -2, 59]
    polarization: {a: 12, d: 130, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[37, 705, -90, 1175], [-3, 37, -5, -90], [-8, 51, -7, -243], [-1, -31, 4, -32]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [4, -2, 59]
    polarization: {a: 13, d: 169, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[17, -1410, 578, 940], [6, 17, -4, 578], [-13, -13, -1, -1240], [0, -52, 21, -25]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [4, -2, 59]
    polarization: {a: 14, d: 40, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[18, -235, 58, 940], [1, 18, -4, 58], [-5, -64, 14, -281], [1, -21, 5, 51]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [4, -2, 59]
    polarization: {a: 14, d: 49, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[38, -1175, 81, 470], [5, 38, -2, 81], [12, 307, -19, 217], [-5, 53, -4, -72]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [4, -2, 59]
    polarization: {a: 14, d: 108, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[77, -1175, 134, 1645], [5, 77, -7, 134], [-15, -192, 17, -396], [3, -63, 7, 61]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [4, -2, 59]
    polarization: {a: 15, d: 18, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[23, -470, 139, 1410], [2, 23, -6, 139], [-16, 102, -33, -1036], [-2, -62, 17, -149]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, -2, 59]
    polarization: {a: 15, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[16, 470, -173, 1410], [-2, 16, -6, -173], [11, -166, 62, 947], [3, 41, -15, 263]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [4, -2, 59]
    polarization: {a: 15, d: 63, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[28, -705, 149, 940], [3, 28, -4, 149], [10, 128, -20, 511], [-2, 42, -9, -71]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [4, -2, 59]
    polarization: {a: 16, d: 35, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[39, 0, 15, 2350], [0, 39, -10, 15], [-2, -179, 45, -191], [3, -11, 4, 176]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [4, -2, 59]
    polarization: {a: 17, d: 125, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[110, 940, -194, 7285], [-4, 110, -31, -194], [-14, 281, -81, -730], [-5, -51, 11, -335]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [4, -2, 59]
    polarization: {a: 18, d: 160, b: [2, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[23, -470, 223, 2350], [2, 23, -10, 223], [5, 64, -28, 562], [-1, 21, -10, -102]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [4, -2, 59]
    polarization: {a: 18, d: 177, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[103, -1175, 330, 5875], [5, 103, -25, 330], [-15, -192, 45, -958], [3, -63, 17, 163]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [4, -2, 59]
    polarization: {a: 20, d: 22, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[31, -235, 104, 3055], [1, 31, -13, 104], [-11, 166, -72, -1075], [-3, -41, 17, -305]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [4, -2, 59]
    polarization: {a: 21, d: 281, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[176, 2115, -437, 8930], [-9, 176, -38, -437], [-22, 332, -72, -1075], [-6, -82, 17, -305]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [4, -2, 59]
    polarization: {a: 30, d: 31, b: [15, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[34, 235, -7, 940], [-1, 34, -4, -7], [-18, -77, -1, -473], [1, -73, 8, -12]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, -2, 59]
    polarization: {a: 33, d: 197, b: [15, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[10, -470, 39, 0], [2, 10, 0, 39], [5, 64, -3, 115], [-1, 21, -2, -10]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [4, -2, 59]
    polarization: {a: 60, d: 60, b: [30, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[4, 1645, -317, 235], [-7, 4, -1, -317], [-5, -831, 160, -253], [14, -34, 7, 633]]}
      - {ideal: complex, to: 181, P: [[0, 235, 2, 118], [1, 0, 2, 0], [0, -118, -1, -59], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [4, -2, 59]
    polarization: {a: 63, d: 932, b: [16, -31]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[36, -470, 177, 3290], [2, 36, -14, 177], [-5, -64, 25, -447], [1, -21, 8, 92]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [4, 2, 59]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[13, 0, 25, -300], [0, 13, 5, 5], [1, -60, -22, -48], [1, 5, 4, -22]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [4, 2, 59]
    polarization: {a: 2, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [4, 2, 59]
    polarization: {a: 2, d: 31, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[21, 235, 67, -193], [-1, 21, 3, 16], [1, -60, -11, -24], [1, 5, 2, -11]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [4, 2, 59]
    polarization: {a: 3, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [4, 2, 59]
    polarization: {a: 3, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [4, 2, 59]
    polarization: {a: 4, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[13, 0, 25, -300], [0, 13, 5, 5], [-1, 60, 22, 48], [-1, -5, -4, 22]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [4, 2, 59]
    polarization: {a: 4, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[8, 235, -77, 313], [-1, 8, -5, -18], [1, -60, 26, -13], [1, 5, 0, 26]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [4, 2, 59]
    polarization: {a: 5, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[13, 0, 25, -300], [0, 13, 5, 5], [-1, 60, 22, 48], [-1, -5, -4, 22]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [4, 2, 59]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[13, 0, 27, 287], [0, 13, -5, 8], [-1, 60, -26, 13], [-1, -5, 0, -26]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [4, 2, 59]
    polarization: {a: 5, d: 49, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[21, 235, 67, -193], [-1, 21, 3, 16], [1, -60, -11, -24], [1, 5, 2, -11]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [4, 2, 59]
    polarization: {a: 5, d: 49, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [4, 2, 59]
    polarization: {a: 6, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[13, 0, 25, -300], [0, 13, 5, 5], [-1, 60, 22, 48], [-1, -5, -4, 22]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [4, 2, 59]
    polarization: {a: 6, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[13, 0, 25, -300], [0, 13, 5, 5], [-1, 60, 22, 48], [-1, -5, -4, 22]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [4, 2, 59]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[23, -470, 67, -193], [2, 23, 3, 16], [-12, -47, -22, -48], [1, -47, 4, -22]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [4, 2, 59]
    polarization: {a: 6, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[23, -470, 220, 415], [2, 23, -8, 57], [-13, 13, -17, -316], [0, -52, 22, -17]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [4, 2, 59]
    polarization: {a: 7, d: 35, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[34, 235, 27, 287], [-1, 34, -5, 8], [2, -120, 15, -37], [2, 10, 2, 15]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [4, 2, 59]
    polarization: {a: 7, d: 35, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[45, 940, 166, -159], [-4, 45, 2, 41], [-15, 133, 3, 146], [-2, -62, -10, 3]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [4, 2, 59]
    polarization: {a: 7, d: 76, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[35, 1410, -491, 1004], [-6, 35, -15, -119], [-14, 73, -32, -279], [-1, -57, 20, -32]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [4, 2, 59]
    polarization: {a: 7, d: 80, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [4, 2, 59]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[21, 235, -35, 420], [-1, 21, -7, -7], [3, -180, 52, -26], [3, 15, 0, 52]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [4, 2, 59]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[10, -470, -131, -261], [2, 10, 5, -34], [10, 167, 60, -148], [-3, 37, 8, 60]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [4, 2, 59]
    polarization: {a: 8, d: 67, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[35, 1410, -246, 1119], [-6, 35, -18, -57], [15, -133, 55, 120], [2, 62, -10, 55]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [4, 2, 59]
    polarization: {a: 8, d: 70, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [4, 2, 59]
    polarization: {a: 9, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[8, 235, -67, 193], [-1, 8, -3, -16], [2, -120, 37, 11], [2, 10, -2, 37]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [4, 2, 59]
    polarization: {a: 9, d: 29, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[23, -470, 67, -193], [2, 23, 3, 16], [-12, -47, -22, -48], [1, -47, 4, -22]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [4, 2, 59]
    polarization: {a: 9, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[13, 0, 12, 467], [0, 13, -8, 5], [-1, 60, -37, -11], [-1, -5, 2, -37]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [4, 2, 59]
    polarization: {a: 9, d: 105, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[106, -705, 169, -806], [3, 106, 13, 39], [-9, -227, -33, -72], [4, -32, 6, -33]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [4, 2, 59]
    polarization: {a: 10, d: 15, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[8, 235, -67, 193], [-1, 8, -3, -16], [2, -120, 37, 11], [2, 10, -2, 37]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [4, 2, 59]
    polarization: {a: 10, d: 53, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[34, 235, 27, 287], [-1, 34, -5, 8], [2, -120, 15, -37], [2, 10, 2, 15]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [4, 2, 59]
    polarization: {a: 10, d: 56, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[32, 940, 151, 21], [-4, 32, -1, 38], [-14, 73, -8, 122], [-1, -57, -8, -8]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [4, 2, 59]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[24, 705, -325, 845], [-3, 24, -13, -78], [-24, -94, 33, -695], [2, -94, 46, 33]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [4, 2, 59]
    polarization: {a: 11, d: 52, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[42, 470, -35, 420], [-2, 42, -7, -7], [3, -180, 26, -13], [3, 15, 0, 26]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [4, 2, 59]
    polarization: {a: 12, d: 16, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[11, 705, 265, -125], [-3, 11, 1, 66], [5, -300, -103, -155], [5, 25, 14, -103]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [4, 2, 59]
    polarization: {a: 12, d: 125, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[59, -940, 250, 55], [4, 59, -2, 63], [-11, -107, -3, -146], [2, -42, 10, -3]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [4, 2, 59]
    polarization: {a: 12, d: 130, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[21, 235, 17, 407], [-1, 21, -7, 6], [1, -60, 15, -37], [1, 5, 2, 15]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [4, 2, 59]
    polarization: {a: 13, d: 169, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[134, 1645, -398, 2332], [-7, 134, -38, -90], [-17, 253, -73, -229], [-4, -72, 18, -73]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [4, 2, 59]
    polarization: {a: 14, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[13, 0, -12, -467], [0, 13, 8, -5], [-1, 60, 37, 11], [-1, -5, -2, 37]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [4, 2, 59]
    polarization: {a: 14, d: 49, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[65, 0, 36, 1401], [0, 65, -24, 15], [-9, -227, 79, -246], [4, -32, 14, 79]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [4, 2, 59]
    polarization: {a: 14, d: 108, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[112, 235, 205, 595], [-1, 112, -11, 54], [-5, 300, -34, 135], [-5, -25, -8, -34]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [4, 2, 59]
    polarization: {a: 15, d: 18, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[39, 0, 19, 994], [0, 39, -17, 9], [-15, 133, -65, -351], [-2, -62, 26, -65]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [4, 2, 59]
    polarization: {a: 15, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[23, -470, -116, -441], [2, 23, 8, -31], [9, 227, 71, -124], [-4, 32, 6, 71]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [4, 2, 59]
    polarization: {a: 15, d: 63, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[96, -235, 22, -2708], [1, 96, 46, -6], [-7, -347, -171, 115], [6, -22, -2, -171]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [4, 2, 59]
    polarization: {a: 16, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[13, 0, 25, -300], [0, 13, 5, 5], [-1, 60, 22, 48], [-1, -5, -4, 22]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [4, 2, 59]
    polarization: {a: 17, d: 125, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[67, -705, -261, -1756], [3, 67, 31, -73], [-10, -167, -79, 246], [3, -37, -14, -79]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [4, 2, 59]
    polarization: {a: 18, d: 160, b: [2, -7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 129, P: [[24, -2350, 95, -1140], [10, 24, 19, 19], [-25, -34, -48, -35], [1, -99, 4, -48]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [4, 2, 59]
    polarization: {a: 18, d: 177, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[26, 0, 25, -300], [0, 26, 5, 5], [-1, 60, 11, 24], [-1, -5, -2, 11]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [4, 2, 59]
    polarization: {a: 20, d: 22, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[26, 0, 27, 287], [0, 26, -5, 8], [-12, -47, -3, -146], [1, -47, 10, -3]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [4, 2, 59]
    polarization: {a: 21, d: 281, b: [5, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[68, -2585, -145, -1315], [11, 68, 23, -42], [-24, -94, -45, 111], [2, -94, -6, -45]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [4, 2, 59]
    polarization: {a: 30, d: 31, b: [15, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[26, 0, 27, 287], [0, 26, -5, 8], [-12, -47, -3, -146], [1, -47, 10, -3]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [4, 2, 59]
    polarization: {a: 33, d: 197, b: [15, -10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 130, P: [[167, 705, 593, -4672], [-3, 167, 77, 129], [-4, -527, -263, -16], [9, -7, 10, -263]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [4, 2, 59]
    polarization: {a: 60, d: 60, b: [30, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 123, P: [[4, 1645, -634, 276], [-7, 4, -2, -158], [1, -827, 319, -71], [14, 18, -6, 319]]}
      - {ideal: complex, to: 129, P: [[0, 235, -2, 118], [1, 0, 2, 0], [0, -118, 1, -59], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [4, 2, 59]
    polarization: {a: 63, d: 932, b: [16, 31]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 128, P: [[18, 5875, -1723, 2957], [-25, 18, -43, -420], [-50, -68, -55, -887], [2, -198, 62, -55]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [5, 0, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[13, 0, 63, 30], [0, 13, -3, 6], [1, -47, 17, -21], [1, 5, 4, 5]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 184
    T: [5, 0, 47]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 294, P: [[8, 235, -22, 135], [-1, 8, -7, 1], [1, -47, 17, -21], [1, 5, 4, 5]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 185
    T: [5, 0, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 295, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 186
    T: [5, 0, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 187
    T: [5, 0, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 188
    T: [5, 0, 47]
    polarization: {a: 4, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 188, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 189
    T: [5, 0, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[10, -470, -146, -215], [2, 10, 15, -17], [12, 47, 85, -105], [-1, 60, 20, 25]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 190
    T: [5, 0, 47]
    polarization: {a: 6, d: 39, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 190, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 191
    T: [5, 0, 47]
    polarization: {a: 6, d: 74, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 286, P: [[30, -1410, -673, -175], [6, 30, 24, -61], [11, 94, 64, -115], [-2, 55, 25, 15]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 47], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 192
    T: [5, 0, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 193
    T: [5, 0, 47]
    polarization: {a: 7, d: 67, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[80, -705, -37, -745], [3, 80, 42, -19], [-10, -141, -89, 74], [3, -50, -11, -30]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [5, 0, 47]
    polarization: {a: 7, d: 67, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[65, 0, 278, -595], [0, 65, 27, 11], [-3, 141, 46, 51], [-3, -15, -19, 25]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [5, 0, 47]
    polarization: {a: 8, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[18, -235, 43, -125], [1, 18, 6, 1], [-2, 94, 4, 31], [-2, -10, -9, 5]]}
      - {ideal: complex, to: 195, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 196
    T: [5, 0, 47]
    polarization: {a: 8, d: 63, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[14, 1175, -66, 405], [-5, 14, -21, 3], [-12, -47, -42, -20], [1, -60, 10, -20]]}
      - {ideal: complex, to: 196, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 197
    T: [5, 0, 47]
    polarization: {a: 9, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[7, -940, -210, -100], [4, 7, 10, -20], [-15, 94, -9, 83], [-2, -75, -22, 5]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [5, 0, 47]
    polarization: {a: 9, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [5, 0, 47]
    polarization: {a: 11, d: 39, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[6, 940, -66, 405], [-4, 6, -21, 3], [14, -47, 76, -22], [1, 70, -2, 30]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [5, 0, 47]
    polarization: {a: 11, d: 39, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[13, 0, 106, -95], [0, 13, 3, 7], [-1, 47, 4, 31], [-1, -5, -9, 5]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [5, 0, 47]
    polarization: {a: 11, d: 111, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[17, -1410, -59, -610], [6, 17, 35, -18], [-13, 0, -72, 53], [0, -65, -7, -25]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [5, 0, 47]
    polarization: {a: 11, d: 111, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[112, 235, 78, 910], [-1, 112, -52, 26], [-5, 235, -114, 33], [-5, -25, 3, -45]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [5, 0, 47]
    polarization: {a: 12, d: 19, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[34, 235, -87, 395], [-1, 34, -20, 1], [-13, 0, -16, -124], [0, -65, 36, -20]]}
      - {ideal: complex, to: 203, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 204
    T: [5, 0, 47]
    polarization: {a: 12, d: 37, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 292, P: [[34, 235, 189, 90], [-1, 34, -9, 18], [3, -141, 30, -73], [3, 15, 17, 5]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [5, 0, 47]
    polarization: {a: 12, d: 37, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 260, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [5, 0, 47]
    polarization: {a: 12, d: 42, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 293, P: [[29, 470, -66, 405], [-2, 29, -21, 3], [3, -141, 72, -53], [3, 15, 7, 25]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [5, 0, 47]
    polarization: {a: 12, d: 42, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[13, 0, 41, 165], [0, 13, -10, 7], [-1, 47, -38, 11], [-1, -5, 1, -15]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [5, 0, 47]
    polarization: {a: 12, d: 113, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[121, -1410, -139, -1230], [6, 121, 71, -38], [6, 329, 156, -13], [-7, 30, -13, 65]]}
      - {ideal: complex, to: 208, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 209
    T: [5, 0, 47]
    polarization: {a: 13, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[29, 470, 254, -170], [-2, 29, 4, 18], [5, -235, -67, -61], [5, 25, 24, -35]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [5, 0, 47]
    polarization: {a: 13, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[16, 470, 211, -45], [-2, 16, -2, 17], [-13, 0, -47, 94], [0, -65, -21, -10]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [5, 0, 47]
    polarization: {a: 14, d: 31, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[78, 0, 68, -695], [0, 78, 37, -9], [-18, 235, 96, 133], [-5, -90, -47, 55]]}
      - {ideal: complex, to: 211, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 212
    T: [5, 0, 47]
    polarization: {a: 14, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[50, 705, 254, -170], [-3, 50, 4, 18], [6, -282, -46, -51], [6, 30, 19, -25]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [5, 0, 47]
    polarization: {a: 14, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [5, 0, 47]
    polarization: {a: 14, d: 57, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[76, 705, 235, -470], [-3, 76, 21, 10], [6, -282, -80, -9], [6, 30, 11, -35]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [5, 0, 47]
    polarization: {a: 14, d: 57, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[13, 0, 106, -95], [0, 13, 3, 7], [-1, 47, 4, 31], [-1, -5, -9, 5]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [5, 0, 47]
    polarization: {a: 16, d: 164, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[82, -1410, -226, -835], [6, 82, 51, -37], [8, 235, 114, -33], [-5, 40, -3, 45]]}
      - {ideal: complex, to: 216, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 217
    T: [5, 0, 47]
    polarization: {a: 17, d: 49, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[6, 940, 211, -45], [-4, 6, -2, 17], [15, -94, -8, -62], [2, 75, 18, -10]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [5, 0, 47]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[13, 0, 63, 30], [0, 13, -3, 6], [-1, 47, -17, 21], [-1, -5, -4, -5]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [5, 0, 47]
    polarization: {a: 24, d: 267, b: [12, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[9, 1410, 443, -80], [-6, 9, -5, 36], [-12, -47, -30, 73], [1, -60, -17, -5]]}
      - {ideal: complex, to: 219, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 220
    T: [10, 10, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [10, 10, 26]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, -26, -13, -13], [1, 5, 5, -8]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 222
    T: [10, 10, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 223
    T: [10, 10, 26]
    polarization: {a: 5, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [10, 10, 26]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, -26, -13, -13], [1, 5, 5, -8]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 225
    T: [10, 10, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 226
    T: [10, 10, 26]
    polarization: {a: 5, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[8, 235, 135, 44], [-1, 8, 1, 14], [0, -26, -13, -13], [1, 5, 5, -8]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [10, 10, 26]
    polarization: {a: 5, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [10, 10, 26]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[50, 705, 380, -374], [-3, 50, 24, 50], [-13, -117, -65, 117], [7, -95, -45, -110]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [10, 10, 26]
    polarization: {a: 7, d: 21, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[18, -235, 35, -147], [1, 18, 7, 7], [0, 78, 13, 39], [-3, -15, -15, -2]]}
      - {ideal: complex, to: 229, P: [[1, 0, 10, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 230
    T: [10, 10, 26]
    polarization: {a: 9, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[8, 235, -20, 84], [-1, 8, -4, -4], [0, -78, 13, -13], [3, 15, 5, 18]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [10, 10, 26]
    polarization: {a: 9, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[13, 0, 15, -63], [0, 13, 3, 3], [0, 52, 13, 13], [-2, -10, -5, 8]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [10, 10, 26]
    polarization: {a: 9, d: 43, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [10, 10, 26]
    polarization: {a: 9, d: 43, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[13, 0, -30, 126], [0, 13, -6, -6], [0, 26, -13, -13], [-1, -5, 5, -8]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [10, 10, 26]
    polarization: {a: 11, d: 25, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[49, -470, 60, -252], [2, 49, 12, 12], [-13, -39, -39, 13], [4, -110, -5, -44]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [10, 10, 26]
    polarization: {a: 11, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[13, 0, 15, -63], [0, 13, 3, 3], [0, 52, 13, 13], [-2, -10, -5, 8]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [10, 10, 26]
    polarization: {a: 11, d: 77, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [10, 10, 26]
    polarization: {a: 13, d: 35, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[3, 470, -45, 189], [-2, 3, -9, -9], [0, -104, 13, -39], [4, 20, 15, 28]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 238
    T: [10, 10, 26]
    polarization: {a: 13, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[18, -235, 145, 2], [1, 18, 3, 16], [0, 78, -13, 39], [-3, -15, -15, -28]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 239
    T: [10, 10, 26]
    polarization: {a: 15, d: 17, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[8, 235, -20, 84], [-1, 8, -4, -4], [0, -78, 13, -13], [3, 15, 5, 18]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [10, 10, 26]
    polarization: {a: 15, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[29, 470, -60, 252], [-2, 29, -12, -12], [-13, 39, -39, -91], [1, -125, 35, -4]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [10, 10, 26]
    polarization: {a: 15, d: 77, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[34, 235, 25, 506], [-1, 34, -21, -8], [0, -78, 39, -13], [3, 15, 5, 44]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [10, 10, 26]
    polarization: {a: 15, d: 77, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [10, 10, 26]
    polarization: {a: 15, d: 81, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [10, 10, 26]
    polarization: {a: 15, d: 81, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[13, 0, -30, 126], [0, 13, -6, -6], [0, 26, -13, -13], [-1, -5, 5, -8]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 245
    T: [10, 10, 26]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 258, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [10, 10, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[13, 0, 30, -126], [0, 13, 6, 6], [0, 26, 13, 13], [-1, -5, -5, 8]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [10, 10, 26]
    polarization: {a: 15, d: 97, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[29, 470, -210, 271], [-2, 29, -16, -29], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [10, 10, 26]
    polarization: {a: 15, d: 97, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[13, 0, 100, 191], [0, 13, -6, 7], [0, 26, -13, 13], [-1, -5, -5, -18]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [10, 10, 26]
    polarization: {a: 15, d: 101, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [10, 10, 26]
    polarization: {a: 15, d: 101, b: [-3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[13, 0, -30, 126], [0, 13, -6, -6], [0, 26, -13, -13], [-1, -5, 5, -8]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [10, 10, 26]
    polarization: {a: 21, d: 55, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[54, -705, 410, 722], [3, 54, -22, 30], [-13, -117, 39, -143], [7, -95, 55, 94]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 252
    T: [10, 10, 26]
    polarization: {a: 21, d: 55, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[7, -940, -490, -386], [4, 7, 6, -46], [13, -39, -13, -169], [-1, 125, 65, 52]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 253
    T: [10, 10, 26]
    polarization: {a: 23, d: 129, b: [9, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[4, 1645, -530, -218], [-7, 4, -2, -54], [13, -117, 39, 117], [2, 140, -45, -6]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 254
    T: [10, 10, 26]
    polarization: {a: 23, d: 129, b: [-2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[13, 0, -30, 126], [0, 13, -6, -6], [0, 26, -13, -13], [-1, -5, 5, -8]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 255
    T: [10, 10, 26]
    polarization: {a: 27, d: 171, b: [8, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 256
    T: [10, 10, 26]
    polarization: {a: 27, d: 171, b: [-6, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[43, -1410, -450, -554], [6, 43, 14, -38], [13, 39, 13, -91], [-4, 110, 35, 48]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 257
    T: [10, 10, 26]
    polarization: {a: 69, d: 419, b: [21, -35]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[34, 235, -90, 378], [-1, 34, -18, -18], [0, -78, 39, 13], [3, 15, -5, 34]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [10, 10, 26]
    polarization: {a: 69, d: 419, b: [-14, 35]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[30, 1645, 90, 844], [-7, 30, -34, -8], [-13, 117, -65, 13], [-2, -140, -5, -70]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [13, -10, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 296, P: [[0, 0, 13, 5], [0, 0, 0, 1], [1, 5, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [13, -10, 20]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 297, P: [[13, 0, 78, 30], [0, 13, 0, 6], [-2, -10, -13, -10], [0, -26, 0, -13]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [13, -10, 20]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 298, P: [[8, 235, 143, 55], [-1, 8, 0, 11], [-2, -10, -13, 10], [0, -26, -13, -13]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [13, -10, 20]
    polarization: {a: 3, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[5, -235, 91, 35], [1, 5, 0, 7], [-3, -15, 0, -20], [0, -39, 13, 0]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 263
    T: [13, -10, 20]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[8, 235, 104, 40], [-1, 8, 0, 8], [-3, -15, -13, 10], [0, -39, -13, -13]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [13, -10, 20]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[8, 235, 78, 30], [-1, 8, 0, 6], [-4, -20, -13, 10], [0, -52, -13, -13]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [13, -10, 20]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[18, -235, 143, 55], [1, 18, 0, 11], [-4, -20, -13, -30], [0, -52, 13, -13]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [13, -10, 20]
    polarization: {a: 6, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[34, 235, 234, 90], [-1, 34, 0, 18], [-6, -30, -39, -10], [0, -78, -13, -39]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 267
    T: [13, -10, 20]
    polarization: {a: 6, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[23, -470, 247, 95], [2, 23, 0, 19], [-6, -30, -13, -50], [0, -78, 26, -13]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [13, -10, 20]
    polarization: {a: 6, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[29, 470, 299, 115], [-2, 29, 0, 23], [-6, -30, -39, 10], [0, -78, -26, -39]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 269
    T: [13, -10, 20]
    polarization: {a: 7, d: 24, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[44, -235, 312, 120], [1, 44, 0, 24], [-7, -35, -39, -50], [0, -91, 13, -39]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [13, -10, 20]
    polarization: {a: 7, d: 32, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[28, -705, 416, 160], [3, 28, 0, 32], [-7, -35, -13, -70], [0, -91, 39, -13]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [13, -10, 20]
    polarization: {a: 8, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[44, -235, 273, 105], [1, 44, 0, 21], [-8, -40, -39, -50], [0, -104, 13, -39]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [13, -10, 20]
    polarization: {a: 8, d: 28, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[28, -705, 364, 140], [3, 28, 0, 28], [-8, -40, -13, -70], [0, -104, 39, -13]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 273
    T: [13, -10, 20]
    polarization: {a: 9, d: 9, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[0, 0, 13, 5], [0, 0, 0, 1], [1, 5, 0, 0], [0, 13, 0, 0]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [13, -10, 20]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[34, 235, 156, 60], [-1, 34, 0, 12], [-9, -45, -39, -10], [0, -117, -13, -39]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 275
    T: [13, -10, 20]
    polarization: {a: 9, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[47, 235, 273, 105], [-1, 47, 0, 21], [-9, -45, -52, -20], [0, -117, -13, -52]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [13, -10, 20]
    polarization: {a: 9, d: 34, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[55, 470, 442, 170], [-2, 55, 0, 34], [-9, -45, -65, -10], [0, -117, -26, -65]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 277
    T: [13, -10, 20]
    polarization: {a: 9, d: 52, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[14, 1175, 676, 260], [-5, 14, 0, 52], [-9, -45, -39, 70], [0, -117, -65, -39]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 278
    T: [13, -10, 20]
    polarization: {a: 11, d: 34, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[33, -940, 442, 170], [4, 33, 0, 34], [-11, -55, -13, -90], [0, -143, 52, -13]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [13, -10, 20]
    polarization: {a: 11, d: 39, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[68, 470, 507, 195], [-2, 68, 0, 39], [-11, -55, -78, -20], [0, -143, -26, -78]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 280
    T: [13, -10, 20]
    polarization: {a: 12, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[44, -235, 182, 70], [1, 44, 0, 14], [-12, -60, -39, -50], [0, -156, 13, -39]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 281
    T: [13, -10, 20]
    polarization: {a: 12, d: 47, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[38, -1175, 611, 235], [5, 38, 0, 47], [-12, -60, -13, -110], [0, -156, 65, -13]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [13, -10, 20]
    polarization: {a: 12, d: 64, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[64, -1175, 832, 320], [5, 64, 0, 64], [-12, -60, -39, -130], [0, -156, 65, -39]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 283
    T: [13, -10, 20]
    polarization: {a: 13, d: 53, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[22, 1410, 689, 265], [-6, 22, 0, 53], [-13, -65, -52, 80], [0, -169, -78, -52]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [13, -10, 20]
    polarization: {a: 14, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[28, -705, 208, 80], [3, 28, 0, 16], [-14, -70, -13, -70], [0, -182, 39, -13]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [13, -10, 20]
    polarization: {a: 14, d: 21, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[7, -940, 273, 105], [4, 7, 0, 21], [-14, -70, 13, -70], [0, -182, 52, 13]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [13, -10, 20]
    polarization: {a: 14, d: 66, b: [-1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[17, -1410, 728, 280], [6, 17, 0, 56], [-12, -60, 13, -110], [0, -156, 78, 13]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 287
    T: [13, -10, 20]
    polarization: {a: 16, d: 69, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[92, 1175, 897, 345], [-5, 92, 0, 69], [-16, -80, -117, 10], [0, -208, -65, -117]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 288
    T: [13, -10, 20]
    polarization: {a: 17, d: 22, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[33, -940, 286, 110], [4, 33, 0, 22], [-17, -85, -13, -90], [0, -221, 52, -13]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [13, -10, 20]
    polarization: {a: 17, d: 49, b: [8, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 326, P: [[42, 470, 299, 115], [-2, 42, 0, 23], [-9, -45, -52, 0], [0, -117, -26, -52]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 290
    T: [13, -10, 20]
    polarization: {a: 17, d: 69, b: [-2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[14, -1880, 897, 345], [8, 14, 0, 69], [-17, -85, 26, -140], [0, -221, 104, 26]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 291
    T: [13, -10, 20]
    polarization: {a: 17, d: 69, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[61, -1645, 897, 345], [7, 61, 0, 69], [-17, -85, -26, -160], [0, -221, 91, -26]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 292
    T: [13, -10, 20]
    polarization: {a: 18, d: 53, b: [9, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 329, P: [[13, 0, 78, 30], [0, 13, 0, 6], [-2, -10, -13, -10], [0, -26, 0, -13]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [13, -10, 20]
    polarization: {a: 18, d: 78, b: [9, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 330, P: [[8, 235, 143, 55], [-1, 8, 0, 11], [-2, -10, -13, 10], [0, -26, -13, -13]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [13, -10, 20]
    polarization: {a: 28, d: 81, b: [13, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 331, P: [[113, 1410, 884, 340], [-6, 113, 0, 68], [-24, -120, -143, 10], [0, -312, -78, -143]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 295
    T: [13, -10, 20]
    polarization: {a: 28, d: 102, b: [15, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 332, P: [[139, 1410, 1157, 445], [-6, 139, 0, 89], [-24, -120, -169, -10], [0, -312, -78, -169]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 296
    T: [13, 10, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[13, 0, 15, -141], [0, 13, 3, 3], [2, 10, 5, -21], [-1, 21, 4, 17]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [13, 10, 20]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 204, P: [[8, 235, 70, -47], [-1, 8, 1, 14], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [13, 10, 20]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[13, 0, 15, -141], [0, 13, 3, 3], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [13, 10, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[34, 235, -25, 846], [-1, 34, -18, -5], [-3, 115, -60, -8], [-5, -64, 17, -139]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 300
    T: [13, 10, 20]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[13, 0, 15, -141], [0, 13, 3, 3], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [13, 10, 20]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[13, 0, 15, -141], [0, 13, 3, 3], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [13, 10, 20]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[8, 235, 70, -47], [-1, 8, 1, 14], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [13, 10, 20]
    polarization: {a: 6, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[13, 0, -15, 141], [0, 13, -3, -3], [-2, -10, 5, -21], [1, -21, 4, 17]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 304
    T: [13, 10, 20]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[47, 235, 95, -282], [-1, 47, 6, 19], [-5, 105, 10, 62], [-4, -85, -18, 8]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [13, 10, 20]
    polarization: {a: 6, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[13, 0, 50, 141], [0, 13, -3, 10], [-2, -10, -5, -31], [1, -21, 9, -4]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 306
    T: [13, 10, 20]
    polarization: {a: 7, d: 24, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[8, 235, 70, -47], [-1, 8, 1, 14], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [13, 10, 20]
    polarization: {a: 7, d: 32, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[2, -705, -290, -329], [3, 2, 7, -58], [6, 30, 25, -105], [-3, 63, 20, 85]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [13, 10, 20]
    polarization: {a: 8, d: 21, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[44, -235, 165, 893], [1, 44, -19, 33], [-5, 105, -55, -81], [-4, -85, 34, -109]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [13, 10, 20]
    polarization: {a: 8, d: 28, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[54, -705, 440, 752], [3, 54, -16, 88], [5, 155, -55, 179], [-9, 20, -31, -174]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 310
    T: [13, 10, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[16, 470, -95, 282], [-2, 16, -6, -19], [-9, 85, -30, -82], [-2, -127, 28, -50]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [13, 10, 20]
    polarization: {a: 9, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[10, -470, 200, -47], [2, 10, 1, 40], [-3, 115, -50, 2], [-5, -64, 12, -118]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 312
    T: [13, 10, 20]
    polarization: {a: 9, d: 21, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[36, -470, 150, 423], [2, 36, -9, 30], [-7, 95, -30, -82], [-3, -106, 28, -50]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [13, 10, 20]
    polarization: {a: 9, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[13, 0, -15, 141], [0, 13, -3, -3], [-2, -10, 5, -21], [1, -21, 4, 17]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 314
    T: [13, 10, 20]
    polarization: {a: 9, d: 52, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[32, 940, 5, 564], [-4, 32, -12, 1], [5, -105, 20, -32], [4, 85, 3, 55]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 315
    T: [13, 10, 20]
    polarization: {a: 11, d: 34, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[7, -940, 150, -188], [4, 7, 4, 30], [10, 50, 5, 83], [-5, 105, -22, -9]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [13, 10, 20]
    polarization: {a: 11, d: 39, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[13, 0, -15, 141], [0, 13, -3, -3], [-2, -10, 5, -21], [1, -21, 4, 17]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 317
    T: [13, 10, 20]
    polarization: {a: 12, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[8, 235, -15, 141], [-1, 8, -3, -3], [-4, -20, -5, -31], [2, -42, 9, -4]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 318
    T: [13, 10, 20]
    polarization: {a: 12, d: 47, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[57, -235, 215, 1034], [1, 57, -22, 43], [1, 135, -55, 75], [-7, -22, -5, -148]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [13, 10, 20]
    polarization: {a: 12, d: 64, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[65, 0, 10, 517], [0, 65, -11, 2], [-3, 115, -20, -20], [-5, -64, 10, -42]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 320
    T: [13, 10, 20]
    polarization: {a: 13, d: 53, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[54, -705, -250, -1316], [3, 54, 28, -50], [-10, -50, -35, 199], [5, -105, -41, -132]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [13, 10, 20]
    polarization: {a: 14, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[2, -705, 150, -188], [3, 2, 4, 30], [12, 60, 5, 135], [-6, 126, -35, -22]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [13, 10, 20]
    polarization: {a: 14, d: 21, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[28, -705, 235, 235], [3, 28, -5, 47], [12, 60, -5, 177], [-6, 126, -43, -56]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [13, 10, 20]
    polarization: {a: 14, d: 66, b: [-1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[60, 235, -30, 1504], [-1, 60, -32, -6], [-1, 125, -65, 13], [-6, -43, 13, -156]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 324
    T: [13, 10, 20]
    polarization: {a: 16, d: 69, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[13, 0, 50, 141], [0, 13, -3, 10], [-2, -10, -5, -31], [1, -21, 9, -4]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 325
    T: [13, 10, 20]
    polarization: {a: 17, d: 22, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[29, 470, -50, 470], [-2, 29, -10, -10], [-9, 85, -35, -61], [-2, -127, 24, -67]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [13, 10, 20]
    polarization: {a: 17, d: 49, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[13, 0, 15, -141], [0, 13, 3, 3], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 327
    T: [13, 10, 20]
    polarization: {a: 17, d: 69, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[4, 1645, -220, 846], [-7, 4, -18, -44], [-15, 55, -45, -71], [1, -190, 29, -88]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 328
    T: [13, 10, 20]
    polarization: {a: 17, d: 69, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[64, -1175, 645, 658], [5, 64, -14, 129], [9, 175, -50, 262], [-11, 62, -53, -183]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 329
    T: [13, 10, 20]
    polarization: {a: 18, d: 53, b: [9, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[34, 235, -45, 423], [-1, 34, -9, -9], [-6, -30, 5, -73], [3, -63, 17, 30]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [13, 10, 20]
    polarization: {a: 18, d: 78, b: [9, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[44, -235, 150, 423], [1, 44, -9, 30], [-6, -30, -5, -83], [3, -63, 22, 9]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [13, 10, 20]
    polarization: {a: 28, d: 81, b: [13, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[13, 0, 15, -141], [0, 13, 3, 3], [-2, -10, -5, 21], [1, -21, -4, -17]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 332
    T: [13, 10, 20]
    polarization: {a: 28, d: 102, b: [15, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[13, 0, 15, 470], [0, 13, -10, 3], [-2, -10, 5, -73], [1, -21, 17, 30]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
