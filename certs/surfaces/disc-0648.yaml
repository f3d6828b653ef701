format: 1
kind: surfaces
discriminant: -648
ideals:
  - {id: 1, norm: 11, r: 5}
classes:
  - id: 1
    T: [1, 0, 162]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 190, P: [[5, -162, -18, -60], [1, 5, 3, -1], [11, 0, 21, -29], [0, 11, 2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 162]
    polarization: {a: 2, d: 82, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 186, P: [[3, 972, 363, 517], [-6, 3, -22, 33], [-11, 0, -42, 58], [0, -11, -4, -6]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 162], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 162]
    polarization: {a: 4, d: 41, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[39, 162, 51, 269], [-1, 39, -14, 1], [-5, 162, -60, -2], [-1, -5, -1, -7]]}
      - {ideal: complex, to: 3, P: [[1, -162, 41, 0], [-1, -1, 0, -41], [-4, 0, -1, -162], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 162]
    polarization: {a: 5, d: 130, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[67, 324, 267, 395], [-2, 67, -17, 24], [-5, 162, -42, 58], [-1, -5, -4, -6]]}
      - {ideal: complex, to: 4, P: [[1, -324, 130, 0], [-2, -1, 0, -130], [-5, 0, -1, -324], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 162]
    polarization: {a: 7, d: 94, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[50, 162, -27, 207], [-1, 50, -12, -7], [-5, 162, -39, -31], [-1, -5, 1, -4]]}
      - {ideal: complex, to: 5, P: [[3, -324, 94, 0], [-2, -3, 0, -94], [-7, 0, -3, -324], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 162]
    polarization: {a: 7, d: 209, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[137, -162, 372, -938], [1, 137, 59, 61], [1, 324, 135, 153], [-2, 1, -6, 13]]}
      - {ideal: complex, to: 6, P: [[2, -486, 209, 0], [-3, -2, 0, -209], [-7, 0, -2, -486], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 162]
    polarization: {a: 10, d: 146, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[47, -810, 93, -383], [5, 47, 23, 18], [17, 162, 78, 62], [-1, 17, -2, 8]]}
      - {ideal: complex, to: 7, P: [[1, -486, 146, 0], [-3, -1, 0, -146], [-10, 0, -1, -486], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 162]
    polarization: {a: 11, d: 59, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[1, 324, -24, 118], [-2, 1, -7, -5], [-11, 0, -39, -31], [0, -11, 1, -4]]}
      - {ideal: complex, to: 8, P: [[0, 324, -59, 0], [2, 0, 0, 59], [11, 0, 0, 324], [0, -11, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 162]
    polarization: {a: 11, d: 133, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[3, 972, -168, 232], [-6, 3, -16, -24], [-22, 0, -57, -91], [0, -22, 4, -5]]}
      - {ideal: complex, to: 9, P: [[2, -486, 133, 0], [-3, -2, 0, -133], [-11, 0, -2, -486], [0, 11, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 162]
    polarization: {a: 11, d: 238, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[2, 648, -297, -99], [-4, 2, 0, -33], [-11, 0, 3, -89], [0, -11, 5, 2]]}
      - {ideal: complex, to: 10, P: [[5, -648, 238, 0], [-4, -5, 0, -238], [-11, 0, -5, -648], [0, 11, -4, 5]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [1, 0, 162]
    polarization: {a: 13, d: 50, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[1, 324, -24, 118], [-2, 1, -7, -5], [-11, 0, -39, -31], [0, -11, 1, -4]]}
      - {ideal: complex, to: 11, P: [[1, -324, 50, 0], [-2, -1, 0, -50], [-13, 0, -1, -324], [0, 13, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 162]
    polarization: {a: 13, d: 115, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[63, -972, -123, -509], [6, 63, 26, -5], [23, 324, 120, 4], [-2, 23, 2, 14]]}
      - {ideal: complex, to: 12, P: [[6, -486, 115, 0], [-3, -6, 0, -115], [-13, 0, -6, -486], [0, 13, -3, 6]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 162]
    polarization: {a: 13, d: 449, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[73, -1296, -12, -832], [8, 73, 46, 14], [17, 162, 99, 33], [-1, 17, 0, 11]]}
      - {ideal: complex, to: 13, P: [[2, -972, 449, 0], [-6, -2, 0, -449], [-13, 0, -2, -972], [0, 13, -6, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 162]
    polarization: {a: 14, d: 106, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 182, P: [[31, -648, -282, -544], [4, 31, 25, -23], [17, 162, 123, -85], [-1, 17, 7, 16]]}
      - {ideal: complex, to: 14, P: [[2, -162, 33, 0], [-1, -2, 0, -33], [-5, 0, -2, -162], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 162]
    polarization: {a: 14, d: 290, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[2, 648, -297, -99], [-4, 2, 0, -33], [-11, 0, 3, -89], [0, -11, 5, 2]]}
      - {ideal: complex, to: 15, P: [[1, -162, 54, 0], [-1, -1, 0, -54], [-3, 0, -1, -162], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 162]
    polarization: {a: 17, d: 610, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[73, -1296, -12, -832], [8, 73, 46, 14], [17, 162, 99, 33], [-1, 17, 0, 11]]}
      - {ideal: complex, to: 16, P: [[1, -1296, 610, 0], [-8, -1, 0, -610], [-17, 0, -1, -1296], [0, 17, -8, 1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 162]
    polarization: {a: 19, d: 307, b: [0, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[153, -324, 321, -1207], [2, 153, 73, 60], [7, 486, 234, 186], [-3, 7, -6, 24]]}
      - {ideal: complex, to: 17, P: [[0, 972, -307, 0], [6, 0, 0, 307], [19, 0, 0, 972], [0, -19, 6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 162]
    polarization: {a: 20, d: 397, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[2, 648, -345, 137], [-4, 2, -14, -43], [-11, 0, -36, -120], [0, -11, 6, -2]]}
      - {ideal: complex, to: 18, P: [[1, -1134, 397, 0], [-7, -1, 0, -397], [-20, 0, -1, -1134], [0, 20, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 162]
    polarization: {a: 22, d: 35, b: [11, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[6, 162, 39, 31], [-1, 6, -1, 4], [-11, 0, -21, 29], [0, -11, -2, -3]]}
      - {ideal: complex, to: 19, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 162]
    polarization: {a: 28, d: 55, b: [9, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[26, -486, -147, -391], [3, 26, 19, -10], [23, 324, 201, -23], [-2, 23, 5, 24]]}
      - {ideal: complex, to: 20, P: [[3, -162, 17, 0], [-1, -3, 0, -17], [-10, 0, -3, -162], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 162]
    polarization: {a: 83, d: 3281, b: [0, 41]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 191, P: [[159, 5184, 1914, 242], [-32, 159, 22, 220], [-65, 324, 45, 447], [-2, -65, -24, -3]]}
      - {ideal: complex, to: 21, P: [[0, 6318, -3119, 0], [39, 0, 0, 3119], [79, 0, 0, 6318], [0, -79, 39, 0]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 0, 81]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[11, 0, 50, -8], [0, 11, -1, 5], [3, 81, 4, 35], [-1, 6, -5, 3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [2, 0, 81]
    polarization: {a: 2, d: 41, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[38, -162, 55, -187], [1, 38, 11, 0], [3, 81, 25, -4], [-1, 6, -1, 5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [2, 0, 81]
    polarization: {a: 2, d: 42, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[32, -324, 5, -179], [2, 32, 12, -5], [3, 81, 25, -4], [-1, 6, -1, 5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 81], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [2, 0, 81]
    polarization: {a: 3, d: 28, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[18, 486, -97, 265], [-3, 18, -15, -2], [8, -81, 50, -8], [1, 16, -2, 10]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 0, 81]
    polarization: {a: 3, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[34, 324, 3, 249], [-2, 34, -17, 8], [-8, 81, -50, 8], [-1, -16, 2, -10]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 0, 81]
    polarization: {a: 4, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[26, -486, -3, -249], [3, 26, 17, -8], [-14, -81, -71, 47], [1, -28, -2, -12]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 0, 81]
    polarization: {a: 4, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[16, -162, 5, -179], [1, 16, 12, -5], [3, 81, 50, -8], [-1, 6, -2, 10]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 0, 81]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[12, 324, -155, 203], [-2, 12, -9, -10], [8, -81, 54, 27], [1, 16, -7, 13]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 0, 81]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[16, -162, 87, 93], [1, 16, -9, 12], [3, 81, -46, 43], [-1, 6, -3, -7]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 0, 81]
    polarization: {a: 5, d: 65, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[67, 324, 103, 233], [-2, 67, -19, 18], [-5, 162, -46, 43], [-2, -10, -3, -7]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [2, 0, 81]
    polarization: {a: 6, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[39, 162, -5, 179], [-1, 39, -12, 5], [2, -243, 71, -47], [3, 4, 2, 12]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [2, 0, 81]
    polarization: {a: 6, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[17, 162, -63, 117], [-1, 17, -6, -3], [-8, 81, -29, -31], [-1, -16, 6, -8]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 0, 81]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[21, -324, 179, 7], [2, 21, -6, 19], [-14, -81, 13, -109], [1, -28, 14, -4]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 0, 81]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[17, 162, -63, 117], [-1, 17, -6, -3], [-8, 81, -29, -31], [-1, -16, 6, -8]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 0, 81]
    polarization: {a: 7, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[11, 0, 50, -8], [0, 11, -1, 5], [-3, -81, -4, -35], [1, -6, 5, -3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 0, 81]
    polarization: {a: 7, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[17, 162, 63, -117], [-1, 17, 6, 3], [-8, 81, 29, 31], [-1, -16, -6, 8]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 0, 81]
    polarization: {a: 7, d: 49, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[49, -162, 266, 100], [1, 49, -15, 31], [-6, -162, 38, -113], [2, -12, 13, 1]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 0, 81]
    polarization: {a: 7, d: 49, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[7, 486, -118, 304], [-3, 7, -17, -3], [-11, 0, -54, -27], [0, -22, 7, -13]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 0, 81]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[11, 0, 50, -8], [0, 11, -1, 5], [-3, -81, -4, -35], [1, -6, 5, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 0, 81]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[1, 324, -134, 164], [-2, 1, -7, -9], [-14, -81, -12, -105], [1, -28, 15, -9]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 0, 81]
    polarization: {a: 9, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[12, 324, -97, 265], [-2, 12, -15, -2], [8, -81, 75, -12], [1, 16, -3, 15]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 0, 81]
    polarization: {a: 9, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[16, -162, 5, -179], [1, 16, 12, -5], [3, 81, 50, -8], [-1, 6, -2, 10]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [2, 0, 81]
    polarization: {a: 9, d: 145, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[38, -162, 55, -187], [1, 38, 11, 0], [-3, -81, -25, 4], [1, -6, 1, -5]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [2, 0, 81]
    polarization: {a: 9, d: 145, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[110, 0, 251, 637], [0, 110, -51, 46], [-2, 243, -117, 90], [-3, -4, -5, -19]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [2, 0, 81]
    polarization: {a: 10, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[11, 0, 50, -8], [0, 11, -1, 5], [-3, -81, -4, -35], [1, -6, 5, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [2, 0, 81]
    polarization: {a: 10, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[1, 324, -134, 164], [-2, 1, -7, -9], [-14, -81, -12, -105], [1, -28, 15, -9]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [2, 0, 81]
    polarization: {a: 10, d: 73, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[47, -810, 308, 22], [5, 47, -11, 33], [17, 162, -38, 113], [-2, 34, -13, -1]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [2, 0, 81]
    polarization: {a: 10, d: 78, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[34, 324, 3, 249], [-2, 34, -17, 8], [-8, 81, -50, 8], [-1, -16, 2, -10]]}
      - {ideal: complex, to: 49, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [2, 0, 81]
    polarization: {a: 11, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[11, 0, 71, -47], [0, 11, 1, 6], [-3, -81, -29, -31], [1, -6, 6, -8]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 0, 81]
    polarization: {a: 11, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[5, -162, 42, -78], [1, 5, 4, 2], [3, 81, 4, 35], [-1, 6, -5, 3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [2, 0, 81]
    polarization: {a: 12, d: 169, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[67, 324, 103, 233], [-2, 67, -19, 18], [5, -162, 46, -43], [2, 10, 3, 7]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [2, 0, 81]
    polarization: {a: 12, d: 169, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[67, 324, 103, 233], [-2, 67, -19, 18], [-5, 162, -46, 43], [-2, -10, -3, -7]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [2, 0, 81]
    polarization: {a: 13, d: 60, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[12, 324, -155, 203], [-2, 12, -9, -10], [8, -81, 54, 27], [1, 16, -7, 13]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [2, 0, 81]
    polarization: {a: 13, d: 60, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 194, P: [[16, -162, 5, -179], [1, 16, 12, -5], [3, 81, 50, -8], [-1, 6, -2, 10]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [2, 0, 81]
    polarization: {a: 20, d: 333, b: [7, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[38, -162, 55, -187], [1, 38, 11, 0], [-3, -81, -25, 4], [1, -6, 1, -5]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [2, 0, 81]
    polarization: {a: 20, d: 333, b: [7, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[94, -1620, 1013, -269], [10, 94, -13, 98], [20, 243, -51, 222], [-3, 40, -27, 3]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 0, 54]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[11, 0, 12, 108], [0, 11, -2, 4], [2, 54, -7, 36], [-1, 6, -2, -7]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 0, 54]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 83, P: [[5, -162, 33, 0], [1, 5, 0, 11], [2, 54, -7, 36], [-1, 6, -2, -7]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 0, 54]
    polarization: {a: 2, d: 29, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[35, 648, 276, -486], [-4, 35, 9, 92], [-9, 54, 11, 198], [-1, -27, -11, 11]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 54], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 0, 54]
    polarization: {a: 4, d: 55, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[35, 648, 276, -486], [-4, 35, 9, 92], [-9, 54, 11, 198], [-1, -27, -11, 11]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 54], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 0, 54]
    polarization: {a: 5, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[1, 324, 99, 0], [-2, 1, 0, 33], [-11, 0, -2, 180], [0, -33, -10, -2]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 0, 54]
    polarization: {a: 5, d: 44, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[40, 486, 15, 432], [-3, 40, -8, 5], [7, -108, 20, -18], [2, 21, 1, 20]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [3, 0, 54]
    polarization: {a: 5, d: 44, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[43, -324, -114, -1026], [2, 43, 19, -38], [4, 108, 47, -72], [-2, 12, 4, 47]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [3, 0, 54]
    polarization: {a: 7, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[34, 324, 63, -324], [-2, 34, 6, 21], [-7, 108, 19, 72], [-2, -21, -4, 19]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [3, 0, 54]
    polarization: {a: 7, d: 70, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[52, -972, 423, 540], [6, 52, -10, 141], [-15, -108, 17, -342], [2, -45, 19, 17]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [3, 0, 54]
    polarization: {a: 7, d: 70, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[43, -324, -114, -1026], [2, 43, 19, -38], [4, 108, 47, -72], [-2, 12, 4, 47]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [3, 0, 54]
    polarization: {a: 10, d: 13, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[17, 162, -57, 378], [-1, 17, -7, -19], [-11, 0, -4, -234], [0, -33, 13, -4]]}
      - {ideal: complex, to: 68, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [3, 0, 54]
    polarization: {a: 10, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[44, 0, 69, 324], [0, 44, -6, 23], [-3, 216, -34, 90], [-4, -9, -5, -34]]}
      - {ideal: complex, to: 69, P: [[2, -162, 33, 0], [-1, -2, 0, -11], [-5, 0, -2, -54], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [3, 0, 54]
    polarization: {a: 10, d: 49, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[20, -648, 117, 162], [4, 20, -3, 39], [-13, -54, 8, -126], [1, -39, 7, 8]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [3, 0, 54]
    polarization: {a: 10, d: 49, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[34, 324, -63, 324], [-2, 34, -6, -21], [-7, 108, -19, -72], [-2, -21, 4, -19]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [3, 0, 54]
    polarization: {a: 11, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[28, 162, -45, 486], [-1, 28, -9, -15], [5, -162, 52, 72], [3, 15, -4, 52]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [3, 0, 54]
    polarization: {a: 11, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 324, -99, 0], [-2, 1, 0, -33], [-11, 0, 2, -180], [0, -33, 10, 2]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [3, 0, 54]
    polarization: {a: 11, d: 83, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[80, -810, 381, 1350], [5, 80, -25, 127], [-17, -162, 44, -396], [3, -51, 22, 44]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [3, 0, 54]
    polarization: {a: 11, d: 83, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[13, 648, -303, 540], [-4, 13, -10, -101], [-11, 0, -10, -288], [0, -33, 16, -10]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [3, 0, 54]
    polarization: {a: 14, d: 26, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[5, -162, 33, 0], [1, 5, 0, 11], [2, 54, -7, 36], [-1, 6, -2, -7]]}
      - {ideal: complex, to: 76, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 77
    T: [3, 0, 54]
    polarization: {a: 14, d: 107, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[82, -162, 105, 1836], [1, 82, -34, 35], [-3, 216, -92, -36], [-4, -9, 2, -92]]}
      - {ideal: complex, to: 77, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [3, 0, 54]
    polarization: {a: 17, d: 35, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[11, 0, 12, 108], [0, 11, -2, 4], [-2, -54, 7, -36], [1, -6, 2, 7]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [3, 0, 54]
    polarization: {a: 17, d: 35, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[17, 162, -30, 324], [-1, 17, -6, -10], [-9, 54, -25, -126], [-1, -27, 7, -25]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [3, 0, 54]
    polarization: {a: 19, d: 145, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[100, 324, 3, 2106], [-2, 100, -39, 1], [1, -270, 100, -90], [5, 3, 5, 100]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [3, 0, 54]
    polarization: {a: 19, d: 145, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[29, 486, -177, 1080], [-3, 29, -20, -59], [-9, 54, -44, -198], [-1, -27, 11, -44]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [3, 0, 54]
    polarization: {a: 22, d: 46, b: [7, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 59, P: [[1, 324, -9, 216], [-2, 1, -4, -3], [9, -54, 20, -18], [1, 27, 1, 20]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [3, 0, 54]
    polarization: {a: 22, d: 46, b: [7, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 88, P: [[17, 162, -30, 324], [-1, 17, -6, -10], [-9, 54, -25, -126], [-1, -27, 7, -25]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [3, 0, 54]
    polarization: {a: 22, d: 127, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[7, 486, 78, 108], [-3, 7, -2, 26], [9, -54, 1, -90], [1, 27, 5, 1]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 0, 54]
    polarization: {a: 22, d: 127, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[146, -810, 387, 3780], [5, 146, -70, 129], [7, 486, -233, 180], [-9, 21, -10, -233]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [3, 0, 54]
    polarization: {a: 29, d: 365, b: [0, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[181, -1944, -441, -3672], [12, 181, 68, -147], [25, 378, 142, -306], [-7, 75, 17, 142]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [3, 0, 54]
    polarization: {a: 38, d: 218, b: [13, -12]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 82, P: [[5, 1620, 285, 486], [-10, 5, -9, 95], [29, -108, 10, -306], [2, 87, 17, 10]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [3, 0, 54]
    polarization: {a: 38, d: 218, b: [13, 12]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 89, P: [[29, -3078, 792, -1188], [19, 29, 22, 264], [54, 270, 17, 846], [-5, 162, -47, 17]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [3, 0, 54]
    polarization: {a: 58, d: 226, b: [29, 14]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 87, P: [[20, -2430, -753, -1134], [15, 20, 21, -251], [47, 378, 166, -684], [-7, 141, 38, 166]]}
      - {ideal: complex, to: 89, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [6, 0, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[11, 0, 24, 108], [0, 11, -4, 4], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [6, 0, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[11, 0, 24, 108], [0, 11, -4, 4], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [6, 0, 27]
    polarization: {a: 2, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [6, 0, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[11, 0, 24, 108], [0, 11, -4, 4], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [6, 0, 27]
    polarization: {a: 4, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 94, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [6, 0, 27]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[10, -324, -96, -135], [2, 10, 5, -16], [-6, 135, 38, 72], [-5, -36, -16, 38]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [6, 0, 27]
    polarization: {a: 5, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[11, 0, 24, 108], [0, 11, -4, 4], [-1, -27, 7, -18], [1, -6, 4, 7]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [6, 0, 27]
    polarization: {a: 5, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[32, -324, -102, -459], [2, 32, 17, -17], [3, 81, 40, -18], [-3, 18, 4, 40]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [6, 0, 27]
    polarization: {a: 7, d: 19, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[11, 0, 24, 108], [0, 11, -4, 4], [-1, -27, 7, -18], [1, -6, 4, 7]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [6, 0, 27]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [6, 0, 27]
    polarization: {a: 10, d: 25, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[11, 0, 42, -108], [0, 11, 4, 7], [-1, -27, -13, -9], [1, -6, 2, -13]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [6, 0, 27]
    polarization: {a: 10, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[7, 486, -114, 81], [-3, 7, -3, -19], [-11, 0, -5, -72], [0, -66, 16, -5]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [6, 0, 27]
    polarization: {a: 10, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[11, 0, 24, 108], [0, 11, -4, 4], [-1, -27, 7, -18], [1, -6, 4, 7]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [6, 0, 27]
    polarization: {a: 10, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [6, 0, 27]
    polarization: {a: 10, d: 70, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[13, -1134, -390, -270], [7, 13, 10, -65], [13, 54, 29, -117], [-2, 78, 26, 29]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [6, 0, 27]
    polarization: {a: 10, d: 73, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[67, 324, 198, -594], [-2, 67, 22, 33], [-7, 108, 31, 90], [-4, -42, -20, 31]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 27], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [6, 0, 27]
    polarization: {a: 11, d: 53, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[11, 0, 24, 108], [0, 11, -4, 4], [-1, -27, 7, -18], [1, -6, 4, 7]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [6, 0, 27]
    polarization: {a: 11, d: 53, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [6, 0, 27]
    polarization: {a: 13, d: 79, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[71, -162, 210, 54], [1, 71, -2, 35], [-5, -135, -5, -72], [5, -30, 16, -5]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [6, 0, 27]
    polarization: {a: 13, d: 79, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[32, -324, -102, -459], [2, 32, 17, -17], [3, 81, 40, -18], [-3, 18, 4, 40]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [6, 0, 27]
    polarization: {a: 14, d: 23, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[7, 486, -216, 216], [-3, 7, -8, -36], [-5, -135, 55, -99], [5, -30, 22, 55]]}
      - {ideal: complex, to: 110, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [6, 0, 27]
    polarization: {a: 14, d: 50, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[11, 0, 42, -108], [0, 11, 4, 7], [-1, -27, -13, -9], [1, -6, 2, -13]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [6, 0, 27]
    polarization: {a: 14, d: 50, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[29, 486, -222, 486], [-3, 29, -18, -37], [-9, 54, -37, -117], [-2, -54, 26, -37]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [6, 0, 27]
    polarization: {a: 14, d: 59, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[11, 0, 24, 108], [0, 11, -4, 4], [-1, -27, 7, -18], [1, -6, 4, 7]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [6, 0, 27]
    polarization: {a: 14, d: 59, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[5, -162, 66, 0], [1, 5, 0, 11], [1, 27, -7, 18], [-1, 6, -4, -7]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [6, 0, 27]
    polarization: {a: 20, d: 35, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[55, 0, 30, -459], [0, 55, 17, 5], [-3, 216, 65, 45], [-8, -18, -10, 65]]}
      - {ideal: complex, to: 115, P: [[5, -324, 84, 0], [-2, -5, 0, -14], [-8, 0, -5, -54], [0, 48, -12, 5]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [6, 0, 27]
    polarization: {a: 20, d: 71, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[11, 0, 42, -108], [0, 11, 4, 7], [-1, -27, -13, -9], [1, -6, 2, -13]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 0, 27]
    polarization: {a: 20, d: 71, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[13, 648, -306, 405], [-4, 13, -15, -51], [-11, 0, -23, -153], [0, -66, 34, -23]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [6, 0, 27]
    polarization: {a: 25, d: 73, b: [4, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[11, 0, 42, -108], [0, 11, 4, 7], [-1, -27, -13, -9], [1, -6, 2, -13]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [6, 0, 27]
    polarization: {a: 25, d: 73, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[2, 648, -12, 243], [-4, 2, -9, -2], [-12, -27, -26, -18], [1, -72, 4, -26]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [9, -6, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[11, 0, 6, 162], [0, 11, -1, 6], [3, -29, 4, 31], [2, 21, -1, 39]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [9, -6, 19]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, -162, 28, 162], [1, 5, -1, 28], [-3, 29, -5, -91], [-2, -21, 4, -57]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [9, -6, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[10, -324, 117, 486], [2, 10, -3, 117], [-4, -31, 10, -236], [1, -39, 14, 48]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [9, -6, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[6, 162, -43, 324], [-1, 6, -2, -43], [3, -29, 9, 122], [2, 21, -5, 96]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [9, -6, 19]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[22, 0, 5, 1620], [0, 22, -10, 5], [-3, 29, -14, -213], [-2, -21, 9, -153]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [9, -6, 19]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[6, 162, -43, 324], [-1, 6, -2, -43], [3, -29, 9, 122], [2, 21, -5, 96]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 126
    T: [9, -6, 19]
    polarization: {a: 7, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[6, 162, -43, 324], [-1, 6, -2, -43], [3, -29, 9, 122], [2, 21, -5, 96]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 127
    T: [9, -6, 19]
    polarization: {a: 7, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[17, 162, -57, 1134], [-1, 17, -7, -57], [-1, -60, 23, -83], [3, -18, 8, 183]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [9, -6, 19]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[12, 324, -97, 648], [-2, 12, -4, -97], [-5, -91, 27, -261], [4, -57, 18, 189]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 129
    T: [9, -6, 19]
    polarization: {a: 10, d: 29, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[40, 486, -157, 2592], [-3, 40, -16, -157], [9, -87, 36, 488], [6, 63, -20, 384]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [9, -6, 19]
    polarization: {a: 10, d: 41, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[22, 0, 5, 1620], [0, 22, -10, 5], [-3, 29, -14, -213], [-2, -21, 9, -153]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [9, -6, 19]
    polarization: {a: 10, d: 50, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[46, 648, -121, 1782], [-4, 46, -11, -121], [-10, 27, -9, -331], [-3, -81, 16, -129]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [9, -6, 19]
    polarization: {a: 11, d: 22, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[55, 0, 2, 4212], [0, 55, -26, 2], [-13, 56, -27, -993], [-5, -102, 48, -387]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [9, -6, 19]
    polarization: {a: 11, d: 52, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[100, 324, -109, 5670], [-2, 100, -35, -109], [0, -209, 73, -9], [11, -33, 12, 621]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [9, -6, 19]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 324, -38, 162], [-2, 1, -1, -38], [-4, -31, 2, -89], [1, -39, 5, 3]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [9, -6, 19]
    polarization: {a: 14, d: 58, b: [8, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[12, 324, -145, 1134], [-2, 12, -7, -145], [-4, -31, 12, -325], [1, -39, 19, 51]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 136
    T: [9, -6, 19]
    polarization: {a: 19, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[45, 324, -46, 1134], [-2, 45, -7, -46], [-10, -182, 27, -261], [8, -114, 18, 189]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [9, -6, 19]
    polarization: {a: 20, d: 31, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[13, 648, -146, 810], [-4, 13, -5, -146], [-12, -93, 16, -503], [3, -117, 29, 57]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [9, -6, 19]
    polarization: {a: 20, d: 95, b: [10, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -1458, 462, 0], [9, 1, 0, 462], [13, 153, -48, 673], [-6, 135, -43, -303]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [9, -6, 19]
    polarization: {a: 28, d: 29, b: [8, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[6, 162, 11, 0], [-1, 6, 0, 11], [-4, -31, -3, 29], [1, -39, -2, -21]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [9, -6, 19]
    polarization: {a: 28, d: 55, b: [6, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 21, P: [[69, 972, -478, 5508], [-6, 69, -34, -478], [-23, 83, -41, -1833], [-8, -183, 90, -639]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [9, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[11, 0, 36, -90], [0, 11, 5, 4], [3, -18, 1, -30], [1, 27, 15, 1]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [9, 0, 18]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[11, 0, 36, -90], [0, 11, 5, 4], [-3, 18, -1, 30], [-1, -27, -15, -1]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [9, 0, 18]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[17, 162, 72, 18], [-1, 17, -1, 8], [-3, 18, -7, 12], [-1, -27, -6, -7]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 18], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [9, 0, 18]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[5, -162, 54, -36], [1, 5, 2, 6], [-3, 18, -13, -6], [-1, -27, 3, -13]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [9, 0, 18]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[1, 324, 63, 90], [-2, 1, -5, 7], [-5, -36, -20, 6], [2, -45, -3, -20]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [9, 0, 18]
    polarization: {a: 5, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[5, -162, 54, -36], [1, 5, 2, 6], [-3, 18, -13, -6], [-1, -27, 3, -13]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [9, 0, 18]
    polarization: {a: 5, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[11, 0, 36, -90], [0, 11, 5, 4], [-3, 18, -1, 30], [-1, -27, -15, -1]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [9, 0, 18]
    polarization: {a: 7, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[5, -162, 54, -36], [1, 5, 2, 6], [-3, 18, -13, -6], [-1, -27, 3, -13]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [9, 0, 18]
    polarization: {a: 7, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[2, 648, -279, 54], [-4, 2, -3, -31], [-7, -90, 35, -60], [5, -63, 30, 35]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [9, 0, 18]
    polarization: {a: 10, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[1, 324, 117, 54], [-2, 1, -3, 13], [4, -90, -25, -42], [5, 36, 21, -25]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [9, 0, 18]
    polarization: {a: 10, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[11, 0, 36, 108], [0, 11, -6, 4], [-3, 18, -19, -24], [-1, -27, 12, -19]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [9, 0, 18]
    polarization: {a: 10, d: 37, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[55, 0, 27, -414], [0, 55, 23, 3], [-4, -108, -47, 24], [6, -36, -12, -47]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [9, 0, 18]
    polarization: {a: 10, d: 37, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[17, 162, 72, 18], [-1, 17, -1, 8], [-3, 18, -7, 12], [-1, -27, -6, -7]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [9, 0, 18]
    polarization: {a: 10, d: 46, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[35, 648, -171, 378], [-4, 35, -21, -19], [-9, 54, -38, -48], [-3, -81, 24, -38]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 18], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [9, 0, 18]
    polarization: {a: 11, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[5, -162, 54, -36], [1, 5, 2, 6], [-3, 18, -13, -6], [-1, -27, 3, -13]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [9, 0, 18]
    polarization: {a: 11, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[16, -162, -9, -126], [1, 16, 7, -1], [-1, 72, 19, 24], [-4, -9, -12, 19]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [9, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[37, -486, -117, -252], [3, 37, 14, -13], [7, 90, 34, -30], [-5, 63, 15, 34]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [9, 0, 18]
    polarization: {a: 13, d: 61, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[1, 324, 36, 108], [-2, 1, -6, 4], [3, -18, 7, -12], [1, 27, 6, 7]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [9, 0, 18]
    polarization: {a: 13, d: 61, b: [4, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[17, 162, 72, 18], [-1, 17, -1, 8], [-3, 18, -7, 12], [-1, -27, -6, -7]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [9, 0, 18]
    polarization: {a: 14, d: 38, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[2, 648, -333, 90], [-4, 2, -5, -37], [9, -54, 37, 78], [3, 81, -39, 37]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [9, 0, 18]
    polarization: {a: 14, d: 38, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[7, 486, -45, 162], [-3, 7, -9, -5], [-8, -18, -19, -24], [1, -72, 12, -19]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [9, 0, 18]
    polarization: {a: 14, d: 47, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[55, 0, 207, -270], [0, 55, 15, 23], [-1, -126, -38, -48], [7, -9, 24, -38]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 163
    T: [9, 0, 18]
    polarization: {a: 14, d: 47, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[43, -324, 243, 234], [2, 43, -13, 27], [4, 108, -35, 60], [-6, 36, -30, -35]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 164
    T: [9, 0, 18]
    polarization: {a: 20, d: 23, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[29, 486, 0, 396], [-3, 29, -22, 0], [-6, -162, 17, -114], [9, -54, 57, 17]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [9, 0, 18]
    polarization: {a: 20, d: 23, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[11, 0, 36, 108], [0, 11, -6, 4], [-3, 18, -19, -24], [-1, -27, 12, -19]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [9, 0, 18]
    polarization: {a: 20, d: 95, b: [7, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[53, 1134, -324, 414], [-7, 53, -23, -36], [8, -180, 65, 30], [10, 72, -15, 65]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [9, 0, 18]
    polarization: {a: 20, d: 95, b: [7, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[17, 162, 72, 18], [-1, 17, -1, 8], [-3, 18, -7, 12], [-1, -27, -6, -7]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [9, 0, 18]
    polarization: {a: 22, d: 79, b: [11, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[19, -972, 117, -342], [6, 19, 19, 13], [6, 162, 11, 66], [-9, 54, -33, 11]]}
      - {ideal: complex, to: 168, P: [[1, 0, 9, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [9, 0, 18]
    polarization: {a: 28, d: 55, b: [3, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[25, -810, 432, -90], [5, 25, 5, 48], [-16, -36, -35, -138], [2, -144, 69, -35]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [9, 0, 18]
    polarization: {a: 28, d: 55, b: [3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[38, -162, 63, 288], [1, 38, -16, 7], [1, 126, -53, 6], [-7, 9, -3, -53]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [9, 6, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[11, 0, 30, 80], [0, 11, -5, 5], [1, 16, -5, 16], [-1, 6, -6, -5]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [9, 6, 19]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[5, -162, 93, -49], [1, 5, 1, 10], [1, 16, -5, 16], [-1, 6, -6, -5]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [9, 6, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[5, -162, 99, -33], [1, 5, 0, 11], [1, 16, -5, 16], [-1, 6, -6, -5]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [9, 6, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[11, 0, 18, 48], [0, 11, -3, 3], [2, 32, -5, 16], [-2, 12, -6, -5]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [9, 6, 19]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[11, 0, 30, 80], [0, 11, -5, 5], [-1, -16, 5, -16], [1, -6, 6, 5]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, 6, 19]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[5, -162, -24, -64], [1, 5, 4, -4], [2, 32, 14, -3], [-2, 12, -3, 14]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 177
    T: [9, 6, 19]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[5, -162, -24, -64], [1, 5, 4, -4], [2, 32, 14, -3], [-2, 12, -3, 14]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 178
    T: [9, 6, 19]
    polarization: {a: 7, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[1, 324, -51, 161], [-2, 1, -8, -3], [-3, -48, -4, -29], [3, -18, 15, -4]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, 6, 19]
    polarization: {a: 10, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[17, 162, 30, 80], [-1, 17, -5, 5], [-4, -64, -4, -29], [4, -24, 15, -4]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 180
    T: [9, 6, 19]
    polarization: {a: 10, d: 29, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[27, -162, -60, -160], [1, 27, 10, -10], [4, 64, 24, -35], [-4, 24, 9, 24]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 181
    T: [9, 6, 19]
    polarization: {a: 10, d: 41, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[11, 0, 30, 80], [0, 11, -5, 5], [-1, -16, 5, -16], [1, -6, 6, 5]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [9, 6, 19]
    polarization: {a: 10, d: 50, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[11, 0, -30, -80], [0, 11, 5, -5], [-1, -16, -5, 16], [1, -6, -6, -5]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, 6, 19]
    polarization: {a: 11, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[17, 162, 111, -1], [-1, 17, -2, 13], [-3, -48, -23, -10], [3, -18, 12, -23]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, 6, 19]
    polarization: {a: 11, d: 52, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[47, -810, 90, -354], [5, 47, 18, 4], [8, 128, 32, 23], [-8, 48, -21, 32]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [9, 6, 19]
    polarization: {a: 13, d: 61, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[11, 0, 30, 80], [0, 11, -5, 5], [-1, -16, 5, -16], [1, -6, 6, 5]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [9, 6, 19]
    polarization: {a: 14, d: 58, b: [8, -5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 135, P: [[11, 0, 30, 80], [0, 11, -5, 5], [-1, -16, 5, -16], [1, -6, 6, 5]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 187
    T: [9, 6, 19]
    polarization: {a: 19, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[7, 486, 234, 30], [-3, 7, -6, 28], [-8, -128, -80, 47], [8, -48, 3, -80]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [9, 6, 19]
    polarization: {a: 20, d: 31, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[11, 0, -18, -48], [0, 11, 3, -3], [-2, -32, -5, 16], [2, -12, -6, -5]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [9, 6, 19]
    polarization: {a: 20, d: 95, b: [10, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[11, 0, 30, 80], [0, 11, -5, 5], [-1, -16, 5, -16], [1, -6, 6, 5]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [9, 6, 19]
    polarization: {a: 28, d: 29, b: [8, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 140, P: [[11, 0, 18, 48], [0, 11, -3, 3], [-2, -32, 5, -16], [2, -12, 6, 5]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, 6, 19]
    polarization: {a: 28, d: 55, b: [6, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 139, P: [[11, 0, 18, 48], [0, 11, -3, 3], [-2, -32, 5, -16], [2, -12, 6, 5]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [11, -10, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[0, 0, 11, 5], [0, 0, 0, 1], [1, 5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [11, -10, 17]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[11, 0, 55, 25], [0, 11, 0, 5], [-2, -10, -11, -10], [0, -22, 0, -11]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [11, -10, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[5, -162, 88, 40], [1, 5, 0, 8], [-2, -10, 0, -17], [0, -22, 11, 0]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [11, -10, 17]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[11, 0, 44, 20], [0, 11, 0, 4], [-3, -15, -11, -10], [0, -33, 0, -11]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [11, -10, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[5, -162, 66, 30], [1, 5, 0, 6], [-3, -15, 0, -17], [0, -33, 11, 0]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [11, -10, 17]
    polarization: {a: 3, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[16, -162, 143, 65], [1, 16, 0, 13], [-3, -15, -11, -27], [0, -33, 11, -11]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [11, -10, 17]
    polarization: {a: 4, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[1, 324, 165, 75], [-2, 1, 0, 15], [-4, -20, -11, 24], [0, -44, -22, -11]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [11, -10, 17]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[1, 324, 132, 60], [-2, 1, 0, 12], [-5, -25, -11, 24], [0, -55, -22, -11]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [11, -10, 17]
    polarization: {a: 5, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[21, -324, 220, 100], [2, 21, 0, 20], [-5, -25, -11, -44], [0, -55, 22, -11]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [11, -10, 17]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[17, 162, 77, 35], [-1, 17, 0, 7], [-6, -30, -22, -3], [0, -66, -11, -22]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [11, -10, 17]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[1, 324, 110, 50], [-2, 1, 0, 10], [-6, -30, -11, 24], [0, -66, -22, -11]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [11, -10, 17]
    polarization: {a: 6, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[23, 324, 198, 90], [-2, 23, 0, 18], [-6, -30, -33, 4], [0, -66, -22, -33]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 204
    T: [11, -10, 17]
    polarization: {a: 6, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[7, 486, 253, 115], [-3, 7, 0, 23], [-6, -30, -22, 31], [0, -66, -33, -22]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [11, -10, 17]
    polarization: {a: 7, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[38, -162, 231, 105], [1, 38, 0, 21], [-7, -35, -33, -47], [0, -77, 11, -33]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [11, -10, 17]
    polarization: {a: 7, d: 30, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[29, 486, 330, 150], [-3, 29, 0, 30], [-7, -35, -44, 11], [0, -77, -33, -44]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [11, -10, 17]
    polarization: {a: 9, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[23, 324, 132, 60], [-2, 23, 0, 12], [-9, -45, -33, 4], [0, -99, -22, -33]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 208
    T: [11, -10, 17]
    polarization: {a: 9, d: 15, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[4, -486, 165, 75], [3, 4, 0, 15], [-9, -45, 11, -41], [0, -99, 33, 11]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [11, -10, 17]
    polarization: {a: 9, d: 28, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[13, 648, 308, 140], [-4, 13, 0, 28], [-9, -45, -33, 38], [0, -99, -44, -33]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [11, -10, 17]
    polarization: {a: 9, d: 31, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[40, 486, 341, 155], [-3, 40, 0, 31], [-9, -45, -55, 1], [0, -99, -33, -55]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [11, -10, 17]
    polarization: {a: 10, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[0, 0, 11, 5], [0, 0, 0, 1], [1, 5, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 212
    T: [11, -10, 17]
    polarization: {a: 10, d: 21, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[29, 486, 231, 105], [-3, 29, 0, 21], [-10, -50, -44, 11], [0, -110, -33, -44]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [11, -10, 17]
    polarization: {a: 11, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[39, 162, 154, 70], [-1, 39, 0, 14], [-11, -55, -44, -23], [0, -121, -11, -44]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [11, -10, 17]
    polarization: {a: 11, d: 39, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[46, 648, 429, 195], [-4, 46, 0, 39], [-11, -55, -66, 8], [0, -121, -44, -66]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [11, -10, 17]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[18, 486, 253, 115], [-3, 18, 0, 23], [-7, -35, -33, 21], [0, -77, -33, -33]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [11, -10, 17]
    polarization: {a: 12, d: 21, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[13, 648, 231, 105], [-4, 13, 0, 21], [-12, -60, -33, 38], [0, -132, -44, -33]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 217
    T: [11, -10, 17]
    polarization: {a: 12, d: 29, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[35, 648, 319, 145], [-4, 35, 0, 29], [-12, -60, -55, 18], [0, -132, -44, -55]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [11, -10, 17]
    polarization: {a: 12, d: 49, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[19, 810, 440, 200], [-5, 19, 0, 40], [-10, -50, -44, 45], [0, -110, -55, -44]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [11, -10, 17]
    polarization: {a: 13, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[5, -162, 44, 20], [1, 5, 0, 4], [-4, -20, 0, -17], [0, -44, 11, 0]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 220
    T: [11, -10, 17]
    polarization: {a: 13, d: 36, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[67, 324, 396, 180], [-2, 67, 0, 36], [-13, -65, -77, -36], [0, -143, -22, -77]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [11, -10, 17]
    polarization: {a: 14, d: 15, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[29, 486, 165, 75], [-3, 29, 0, 15], [-14, -70, -44, 11], [0, -154, -33, -44]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [11, -10, 17]
    polarization: {a: 14, d: 18, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[13, 648, 198, 90], [-4, 13, 0, 18], [-14, -70, -33, 38], [0, -154, -44, -33]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [11, -10, 17]
    polarization: {a: 15, d: 30, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[59, -486, 330, 150], [3, 59, 0, 30], [-15, -75, -44, -91], [0, -165, 33, -44]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [11, -10, 17]
    polarization: {a: 15, d: 54, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[31, 1134, 594, 270], [-7, 31, 0, 54], [-15, -75, -66, 59], [0, -165, -77, -66]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [11, -10, 17]
    polarization: {a: 18, d: 70, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[53, 1134, 671, 305], [-7, 53, 0, 61], [-16, -80, -88, 39], [0, -176, -77, -88]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [11, -10, 17]
    polarization: {a: 20, d: 39, b: [9, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[11, 0, 55, 25], [0, 11, 0, 5], [-2, -10, -11, -10], [0, -22, 0, -11]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 227
    T: [11, -10, 17]
    polarization: {a: 23, d: 84, b: [11, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[71, 1620, 924, 420], [-10, 71, 0, 84], [-23, -115, -121, 60], [0, -253, -110, -121]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [11, 10, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[11, 0, 8, 405], [0, 11, -5, 4], [1, -39, 18, 23], [2, 21, -8, 79]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [11, 10, 17]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[5, -162, 22, 0], [1, 5, 0, 11], [-1, 39, -5, 4], [-2, -21, 1, -25]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [11, 10, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[17, 162, 48, -243], [-1, 17, 3, 24], [-1, 39, 8, 31], [-2, -21, -6, 29]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [11, 10, 17]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[5, -162, 22, 0], [1, 5, 0, 11], [-1, 39, -5, 4], [-2, -21, 1, -25]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [11, 10, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[11, 0, 8, 405], [0, 11, -5, 4], [-1, 39, -18, -23], [-2, -21, 8, -79]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [11, 10, 17]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[22, 0, 14, -405], [0, 22, 5, 7], [-1, 39, 8, 31], [-2, -21, -6, 29]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [11, 10, 17]
    polarization: {a: 4, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[17, 162, 48, -243], [-1, 17, 3, 24], [1, -39, -8, -31], [2, 21, 6, -29]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [11, 10, 17]
    polarization: {a: 5, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[16, -162, -18, -243], [1, 16, 3, -9], [-4, -31, -7, 43], [3, -29, -3, -46]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [11, 10, 17]
    polarization: {a: 5, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[22, 0, 14, -405], [0, 22, 5, 7], [-1, 39, 8, 31], [-2, -21, -6, 29]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [11, 10, 17]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[17, 162, 68, -567], [-1, 17, 7, 34], [-3, -70, -29, 98], [5, -8, -3, -167]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [11, 10, 17]
    polarization: {a: 6, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[16, -162, -18, -243], [1, 16, 3, -9], [-4, -31, -7, 43], [3, -29, -3, -46]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [11, 10, 17]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[22, 0, 20, 567], [0, 22, -7, 10], [-4, -31, 6, -117], [3, -29, 12, 63]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 240
    T: [11, 10, 17]
    polarization: {a: 6, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[27, -162, 52, 405], [1, 27, -5, 26], [-4, -31, 4, -78], [3, -29, 8, 42]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [11, 10, 17]
    polarization: {a: 7, d: 21, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[16, -162, 28, 81], [1, 16, -1, 14], [-1, 39, -5, 4], [-2, -21, 1, -25]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [11, 10, 17]
    polarization: {a: 7, d: 30, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[33, 0, 20, 567], [0, 33, -7, 10], [-4, -31, 4, -78], [3, -29, 8, 42]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [11, 10, 17]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[17, 162, -68, 567], [-1, 17, -7, -34], [-3, -70, 29, -98], [5, -8, 3, 167]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 244
    T: [11, 10, 17]
    polarization: {a: 9, d: 15, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[16, -162, -18, -243], [1, 16, 3, -9], [4, 31, 7, -43], [-3, 29, 3, 46]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [11, 10, 17]
    polarization: {a: 9, d: 28, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[4, -486, 82, -81], [3, 4, 1, 41], [-6, 47, -11, -66], [-1, -71, 11, -33]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [11, 10, 17]
    polarization: {a: 9, d: 31, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[27, -162, -26, -648], [1, 27, 8, -13], [-5, 8, -1, 113], [1, -50, -13, -38]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [11, 10, 17]
    polarization: {a: 10, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[11, 0, 8, 405], [0, 11, -5, 4], [-1, 39, -18, -23], [-2, -21, 8, -79]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 248
    T: [11, 10, 17]
    polarization: {a: 10, d: 21, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[22, 0, 20, 567], [0, 22, -7, 10], [-4, -31, 6, -117], [3, -29, 12, 63]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [11, 10, 17]
    polarization: {a: 11, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[5, -162, 22, 0], [1, 5, 0, 11], [-1, 39, -5, 4], [-2, -21, 1, -25]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [11, 10, 17]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[7, 486, -130, 324], [-3, 7, -4, -65], [2, -78, 23, 19], [4, 42, -9, 104]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [11, 10, 17]
    polarization: {a: 11, d: 41, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, 972, 436, 243], [-6, 3, -3, 218], [8, -125, -50, -334], [5, 113, 54, -140]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [11, 10, 17]
    polarization: {a: 12, d: 21, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 486, -142, 162], [-3, 7, -2, -71], [7, -86, 25, 167], [3, 92, -27, 70]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 253
    T: [11, 10, 17]
    polarization: {a: 12, d: 29, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[22, 0, 24, -567], [0, 22, 7, 12], [-4, -31, -14, 86], [3, -29, -6, -92]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [11, 10, 17]
    polarization: {a: 12, d: 49, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[27, -162, 52, 405], [1, 27, -5, 26], [-4, -31, 4, -78], [3, -29, 8, 42]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [11, 10, 17]
    polarization: {a: 13, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[11, 0, 8, 405], [0, 11, -5, 4], [-1, 39, -18, -23], [-2, -21, 8, -79]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 256
    T: [11, 10, 17]
    polarization: {a: 13, d: 36, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[5, -162, -12, -162], [1, 5, 2, -6], [-1, 39, 3, 35], [-2, -21, -5, 4]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [11, 10, 17]
    polarization: {a: 14, d: 15, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[17, 162, -68, 567], [-1, 17, -7, -34], [-3, -70, 29, -98], [5, -8, 3, 167]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [11, 10, 17]
    polarization: {a: 14, d: 18, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[28, 162, -14, 405], [-1, 28, -5, -7], [-2, -109, 17, -51], [7, 13, 1, 96]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [11, 10, 17]
    polarization: {a: 15, d: 30, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[28, 162, -24, 567], [-1, 28, -7, -12], [-6, 47, -14, -101], [-1, -71, 16, -37]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [11, 10, 17]
    polarization: {a: 15, d: 54, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[45, 324, 172, -1539], [-2, 45, 19, 86], [-2, -109, -50, 40], [7, 13, 10, -250]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [11, 10, 17]
    polarization: {a: 18, d: 70, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[15, -486, -46, -324], [3, 15, 4, -23], [-6, 47, 1, 74], [-1, -71, -9, -17]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [11, 10, 17]
    polarization: {a: 20, d: 39, b: [9, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[5, -162, 22, 0], [1, 5, 0, 11], [-1, 39, -5, 4], [-2, -21, 1, -25]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 263
    T: [11, 10, 17]
    polarization: {a: 23, d: 84, b: [11, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[15, -486, -46, -324], [3, 15, 4, -23], [-6, 47, 1, 74], [-1, -71, -9, -17]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
