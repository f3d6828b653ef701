format: 1
kind: surfaces
discriminant: -1612
ideals:
  - {id: 1, norm: 11, r: 2}
classes:
  - id: 1
    T: [1, 0, 403]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 273, P: [[2, -403, -106, -228], [1, 2, 2, -26], [11, 0, 17, -298], [0, 11, 3, 5]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 403]
    polarization: {a: 2, d: 202, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 267, P: [[1, 2015, 915, 128], [-5, 1, 1, 229], [-11, 0, 1, 504], [0, -11, -5, -1]]}
      - {ideal: complex, to: 2, P: [[0, 403, -201, 0], [1, 0, 0, 201], [2, 0, 0, 403], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 403]
    polarization: {a: 3, d: 135, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[3, 1612, -289, 633], [-4, 3, -7, -74], [-11, 0, -18, -206], [0, -11, 2, -4]]}
      - {ideal: complex, to: 3, P: [[1, -403, 135, 0], [-1, -1, 0, -135], [-3, 0, -1, -403], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 403]
    polarization: {a: 4, d: 101, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[5, 1209, -105, 276], [-3, 5, -3, -27], [-11, 0, -9, -103], [0, -11, 1, -2]]}
      - {ideal: complex, to: 4, P: [[0, 403, -101, 0], [1, 0, 0, 101], [4, 0, 0, 403], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 403]
    polarization: {a: 4, d: 102, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[5, 1209, -105, 276], [-3, 5, -3, -27], [-11, 0, -9, -103], [0, -11, 1, -2]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 403]
    polarization: {a: 5, d: 81, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[81, -806, -270, -3090], [2, 81, 30, -60], [9, 403, 149, -265], [-1, 9, 3, 38]]}
      - {ideal: complex, to: 6, P: [[1, -403, 81, 0], [-1, -1, 0, -81], [-5, 0, -1, -403], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 403]
    polarization: {a: 6, d: 68, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[66, 0, 83, -2498], [0, 66, 25, 27], [-2, 403, 150, 239], [-1, -2, -2, 37]]}
      - {ideal: complex, to: 7, P: [[2, -403, 68, 0], [-1, -2, 0, -68], [-6, 0, -2, -403], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 403]
    polarization: {a: 7, d: 59, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[55, 0, 105, -276], [0, 55, 3, 27], [-2, 403, 18, 206], [-1, -2, -2, 4]]}
      - {ideal: complex, to: 8, P: [[3, -403, 59, 0], [-1, -3, 0, -59], [-7, 0, -3, -403], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 403]
    polarization: {a: 7, d: 231, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[5, 1209, -105, 276], [-3, 5, -3, -27], [-11, 0, -9, -103], [0, -11, 1, -2]]}
      - {ideal: complex, to: 9, P: [[2, -806, 231, 0], [-2, -2, 0, -231], [-7, 0, -2, -806], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 403]
    polarization: {a: 8, d: 51, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[55, 0, 115, 331], [0, 55, -3, 28], [-2, 403, -26, 195], [-1, -2, -2, -7]]}
      - {ideal: complex, to: 10, P: [[2, -403, 51, 0], [-1, -2, 0, -51], [-8, 0, -2, -403], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 403]
    polarization: {a: 8, d: 454, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[3, 1612, 301, 982], [-4, 3, -9, 73], [-11, 0, -26, 195], [0, -11, -2, -7]]}
      - {ideal: complex, to: 11, P: [[2, -1209, 454, 0], [-3, -2, 0, -454], [-8, 0, -2, -1209], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 403]
    polarization: {a: 9, d: 45, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[44, 0, 39, 1924], [0, 44, -19, 5], [-2, 403, -176, -44], [-1, -2, 0, -44]]}
      - {ideal: complex, to: 12, P: [[1, -403, 45, 0], [-1, -1, 0, -45], [-9, 0, -1, -403], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 403]
    polarization: {a: 9, d: 181, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[88, 0, 39, 1924], [0, 88, -19, 5], [-2, 403, -88, -22], [-1, -2, 0, -22]]}
      - {ideal: complex, to: 13, P: [[4, -806, 181, 0], [-2, -4, 0, -181], [-9, 0, -4, -806], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 403]
    polarization: {a: 9, d: 717, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[1, 2015, -915, -128], [-5, 1, -1, -229], [-11, 0, -1, -504], [0, -11, 5, 1]]}
      - {ideal: complex, to: 14, P: [[2, -1612, 717, 0], [-4, -2, 0, -717], [-9, 0, -2, -1612], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 403]
    polarization: {a: 10, d: 42, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[51, 806, 332, -1126], [-2, 51, 12, 86], [-24, 403, 81, 927], [-1, -24, -9, 18]]}
      - {ideal: complex, to: 15, P: [[4, -403, 42, 0], [-1, -4, 0, -42], [-10, 0, -4, -403], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 403]
    polarization: {a: 11, d: 39, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[16, 1209, 387, -4], [-3, 16, 1, 97], [-33, 0, -42, 997], [0, -33, -10, -13]]}
      - {ideal: complex, to: 16, P: [[5, -403, 39, 0], [-1, -5, 0, -39], [-11, 0, -5, -403], [0, 11, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 403]
    polarization: {a: 11, d: 147, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[3, 1612, 660, 165], [-4, 3, 0, 165], [-22, 0, -7, 905], [0, -22, -9, -4]]}
      - {ideal: complex, to: 17, P: [[2, -806, 147, 0], [-2, -2, 0, -147], [-11, 0, -2, -806], [0, 11, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 403]
    polarization: {a: 11, d: 916, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 202, P: [[1, 2015, -915, -128], [-5, 1, -1, -229], [-11, 0, -1, -504], [0, -11, 5, 1]]}
      - {ideal: complex, to: 18, P: [[0, 2015, -916, 0], [5, 0, 0, 916], [11, 0, 0, 2015], [0, -11, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 403]
    polarization: {a: 12, d: 34, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[33, 0, 16, -802], [0, 33, 8, 6], [-2, 403, 97, 125], [-1, -2, -1, 24]]}
      - {ideal: complex, to: 19, P: [[2, -403, 34, 0], [-1, -2, 0, -34], [-12, 0, -2, -403], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 403]
    polarization: {a: 12, d: 35, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[26, -806, -213, -960], [2, 26, 9, -51], [20, 403, 131, -471], [-1, 20, 5, 34]]}
      - {ideal: complex, to: 20, P: [[4, -403, 35, 0], [-1, -4, 0, -35], [-12, 0, -4, -403], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 403]
    polarization: {a: 12, d: 840, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[4, 3627, -1151, 619], [-9, 4, -9, -290], [-22, 0, -19, -710], [0, -22, 7, -3]]}
      - {ideal: complex, to: 21, P: [[2, -2015, 840, 0], [-5, -2, 0, -840], [-12, 0, -2, -2015], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 403]
    polarization: {a: 12, d: 841, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[4, 3627, -1151, 619], [-9, 4, -9, -290], [-22, 0, -19, -710], [0, -22, 7, -3]]}
      - {ideal: complex, to: 22, P: [[4, -2015, 841, 0], [-5, -4, 0, -841], [-12, 0, -4, -2015], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 403]
    polarization: {a: 13, d: 33, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[26, -806, -213, -960], [2, 26, 9, -51], [20, 403, 131, -471], [-1, 20, 5, 34]]}
      - {ideal: complex, to: 23, P: [[5, -403, 33, 0], [-1, -5, 0, -33], [-13, 0, -5, -403], [0, 13, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 403]
    polarization: {a: 13, d: 126, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[12, 2015, 379, 397], [-5, 12, -3, 94], [-33, 0, -34, 596], [0, -33, -6, -10]]}
      - {ideal: complex, to: 24, P: [[5, -806, 126, 0], [-2, -5, 0, -126], [-13, 0, -5, -806], [0, 13, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 403]
    polarization: {a: 13, d: 281, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[87, -2015, -409, -2218], [5, 87, 21, -97], [20, 403, 96, -379], [-1, 20, 4, 25]]}
      - {ideal: complex, to: 25, P: [[5, -1209, 281, 0], [-3, -5, 0, -281], [-13, 0, -5, -1209], [0, 13, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 403]
    polarization: {a: 13, d: 498, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[13, 4030, -1695, 1289], [-10, 13, -17, -428], [-33, 0, -38, -1420], [0, -33, 14, -6]]}
      - {ideal: complex, to: 26, P: [[5, -1612, 498, 0], [-4, -5, 0, -498], [-13, 0, -5, -1612], [0, 13, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 403]
    polarization: {a: 13, d: 777, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[148, -3224, -1299, -7478], [8, 148, 71, -307], [20, 403, 192, -758], [-1, 20, 8, 50]]}
      - {ideal: complex, to: 27, P: [[5, -2015, 777, 0], [-5, -5, 0, -777], [-13, 0, -5, -2015], [0, 13, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 403]
    polarization: {a: 13, d: 1118, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[371, -1612, 783, 4528], [4, 371, -43, 185], [7, 806, -96, 379], [-2, 7, -4, -25]]}
      - {ideal: complex, to: 28, P: [[5, -2418, 1118, 0], [-6, -5, 0, -1118], [-13, 0, -5, -2418], [0, 13, -6, 5]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 403]
    polarization: {a: 14, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[24, -403, 8, -401], [1, 24, 4, 3], [9, 403, 53, 114], [-1, 9, -1, 13]]}
      - {ideal: complex, to: 29, P: [[4, -403, 30, 0], [-1, -4, 0, -30], [-14, 0, -4, -403], [0, 14, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 403]
    polarization: {a: 14, d: 720, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[3, 1612, -289, 633], [-4, 3, -7, -74], [-11, 0, -18, -206], [0, -11, 2, -4]]}
      - {ideal: complex, to: 30, P: [[2, -2015, 720, 0], [-5, -2, 0, -720], [-14, 0, -2, -2015], [0, 14, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 403]
    polarization: {a: 15, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[55, 0, 30, -2612], [0, 55, 26, 14], [-4, 806, 379, 397], [-2, -4, -3, 94]]}
      - {ideal: complex, to: 31, P: [[1, -403, 27, 0], [-1, -1, 0, -27], [-15, 0, -1, -403], [0, 15, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 403]
    polarization: {a: 15, d: 28, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[24, -403, 8, -401], [1, 24, 4, 3], [9, 403, 53, 114], [-1, 9, -1, 13]]}
      - {ideal: complex, to: 32, P: [[4, -403, 28, 0], [-1, -4, 0, -28], [-15, 0, -4, -403], [0, 15, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 403]
    polarization: {a: 15, d: 430, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[213, -806, 546, 4771], [2, 213, -46, 125], [7, 806, -175, 460], [-2, 7, -5, -45]]}
      - {ideal: complex, to: 33, P: [[1, -1612, 430, 0], [-4, -1, 0, -430], [-15, 0, -1, -1612], [0, 15, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 403]
    polarization: {a: 15, d: 431, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[5, 1209, -105, 276], [-3, 5, -3, -27], [-11, 0, -9, -103], [0, -11, 1, -2]]}
      - {ideal: complex, to: 34, P: [[4, -1612, 431, 0], [-4, -4, 0, -431], [-15, 0, -4, -1612], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 403]
    polarization: {a: 16, d: 227, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[3, 1612, 660, 165], [-4, 3, 0, 165], [-22, 0, -7, 905], [0, -22, -9, -4]]}
      - {ideal: complex, to: 35, P: [[2, -1209, 227, 0], [-3, -2, 0, -227], [-16, 0, -2, -1209], [0, 16, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 403]
    polarization: {a: 16, d: 229, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[77, 0, 49, 2531], [0, 77, -25, 6], [-2, 403, -132, -33], [-1, -2, 0, -33]]}
      - {ideal: complex, to: 36, P: [[6, -1209, 229, 0], [-3, -6, 0, -229], [-16, 0, -6, -1209], [0, 16, -3, 6]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 403]
    polarization: {a: 16, d: 630, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[132, 4433, 391, 2012], [-11, 132, -19, 93], [-35, 403, -61, 287], [-1, -35, -3, -16]]}
      - {ideal: complex, to: 37, P: [[2, -2015, 630, 0], [-5, -2, 0, -630], [-16, 0, -2, -2015], [0, 16, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 403]
    polarization: {a: 16, d: 632, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[8, 2821, -1141, 1226], [-7, 8, -15, -289], [-22, 0, -37, -916], [0, -22, 9, -7]]}
      - {ideal: complex, to: 38, P: [[6, -2015, 632, 0], [-5, -6, 0, -632], [-16, 0, -6, -2015], [0, 16, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 403]
    polarization: {a: 17, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[22, 0, 17, -298], [0, 22, 3, 5], [-2, 403, 53, 114], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 39, P: [[2, -403, 24, 0], [-1, -2, 0, -24], [-17, 0, -2, -403], [0, 17, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 403]
    polarization: {a: 17, d: 97, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[85, -1612, 667, 3693], [4, 85, -35, 158], [29, 806, -332, 1126], [-2, 29, -12, -86]]}
      - {ideal: complex, to: 40, P: [[6, -806, 97, 0], [-2, -6, 0, -97], [-17, 0, -6, -806], [0, 17, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 0, 403]
    polarization: {a: 17, d: 854, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[3, 1612, -289, 633], [-4, 3, -7, -74], [-11, 0, -18, -206], [0, -11, 2, -4]]}
      - {ideal: complex, to: 41, P: [[3, -2418, 854, 0], [-6, -3, 0, -854], [-17, 0, -3, -2418], [0, 17, -6, 3]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 0, 403]
    polarization: {a: 17, d: 1521, b: [8, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[25, 10478, -333, 5055], [-26, 25, -51, -96], [-55, 0, -106, -228], [0, -55, 2, -26]]}
      - {ideal: complex, to: 42, P: [[8, -3224, 1521, 0], [-8, -8, 0, -1521], [-17, 0, -8, -3224], [0, 17, -8, 8]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 0, 403]
    polarization: {a: 18, d: 26, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[37, -806, 222, 1063], [2, 37, -10, 53], [18, 806, -219, 449], [-2, 18, -5, -56]]}
      - {ideal: complex, to: 43, P: [[8, -403, 26, 0], [-1, -8, 0, -26], [-18, 0, -8, -403], [0, 18, -1, 8]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 0, 403]
    polarization: {a: 18, d: 560, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[228, 2821, 996, -3378], [-7, 228, 36, 258], [-26, 806, 125, 938], [-2, -26, -9, 29]]}
      - {ideal: complex, to: 44, P: [[2, -2015, 560, 0], [-5, -2, 0, -560], [-18, 0, -2, -2015], [0, 18, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 0, 403]
    polarization: {a: 18, d: 1098, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[10, 6851, 2662, 2882], [-17, 10, -22, 660], [-44, 0, -67, 1696], [0, -44, -17, -21]]}
      - {ideal: complex, to: 45, P: [[4, -2821, 1098, 0], [-7, -4, 0, -1098], [-18, 0, -4, -2821], [0, 18, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 0, 403]
    polarization: {a: 19, d: 191, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[132, 4433, -1955, 7672], [-11, 132, -81, -509], [-70, 806, -499, -3248], [-2, -70, 31, -117]]}
      - {ideal: complex, to: 46, P: [[1, -1209, 191, 0], [-3, -1, 0, -191], [-19, 0, -1, -1209], [0, 19, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 0, 403]
    polarization: {a: 19, d: 342, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[96, 2821, 1236, -2109], [-7, 96, 24, 315], [-35, 403, 91, 1534], [-1, -35, -15, 19]]}
      - {ideal: complex, to: 47, P: [[7, -1612, 342, 0], [-4, -7, 0, -342], [-19, 0, -7, -1612], [0, 19, -4, 7]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 0, 403]
    polarization: {a: 19, d: 767, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[8, 2821, -1141, 1226], [-7, 8, -15, -289], [-22, 0, -37, -916], [0, -22, 9, -7]]}
      - {ideal: complex, to: 48, P: [[8, -2418, 767, 0], [-6, -8, 0, -767], [-19, 0, -8, -2418], [0, 19, -6, 8]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 0, 403]
    polarization: {a: 19, d: 1358, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[5, 5642, -1703, 1690], [-14, 5, -21, -431], [-33, 0, -46, -1019], [0, -33, 10, -9]]}
      - {ideal: complex, to: 49, P: [[3, -3224, 1358, 0], [-8, -3, 0, -1358], [-19, 0, -3, -3224], [0, 19, -8, 3]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 0, 403]
    polarization: {a: 19, d: 1720, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[198, 4433, -1095, 6678], [-11, 198, -69, -291], [-24, 403, -142, -640], [-1, -24, 6, -34]]}
      - {ideal: complex, to: 50, P: [[6, -3627, 1720, 0], [-9, -6, 0, -1720], [-19, 0, -6, -3627], [0, 19, -9, 6]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 0, 403]
    polarization: {a: 20, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[22, 0, 17, -298], [0, 22, 3, 5], [-2, 403, 53, 114], [-1, -2, -1, 13]]}
      - {ideal: complex, to: 51, P: [[4, -403, 21, 0], [-1, -4, 0, -21], [-20, 0, -4, -403], [0, 20, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 0, 403]
    polarization: {a: 20, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[6, -1209, -371, -798], [3, 6, 7, -91], [53, 403, 217, -1457], [-1, 53, 15, 58]]}
      - {ideal: complex, to: 52, P: [[6, -403, 22, 0], [-1, -6, 0, -22], [-20, 0, -6, -403], [0, 20, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 0, 403]
    polarization: {a: 20, d: 1633, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[1, 2015, -915, -128], [-5, 1, -1, -229], [-11, 0, -1, -504], [0, -11, 5, 1]]}
      - {ideal: complex, to: 53, P: [[4, -3627, 1633, 0], [-9, -4, 0, -1633], [-20, 0, -4, -3627], [0, 20, -9, 4]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 0, 403]
    polarization: {a: 20, d: 1634, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[1, 2015, -915, -128], [-5, 1, -1, -229], [-11, 0, -1, -504], [0, -11, 5, 1]]}
      - {ideal: complex, to: 54, P: [[6, -3627, 1634, 0], [-9, -6, 0, -1634], [-20, 0, -6, -3627], [0, 20, -9, 6]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 0, 403]
    polarization: {a: 21, d: 24, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[99, 0, 194, 250], [0, 99, -2, 48], [-41, 1612, -113, 677], [-4, -41, -7, -30]]}
      - {ideal: complex, to: 55, P: [[10, -403, 24, 0], [-1, -10, 0, -24], [-21, 0, -10, -403], [0, 21, -1, 10]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 0, 403]
    polarization: {a: 21, d: 77, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[37, -806, 239, 765], [2, 37, -7, 58], [20, 403, -78, 585], [-1, 20, -6, -21]]}
      - {ideal: complex, to: 56, P: [[2, -806, 77, 0], [-2, -2, 0, -77], [-21, 0, -2, -806], [0, 21, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 0, 403]
    polarization: {a: 21, d: 78, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[42, 403, -76, 1593], [-1, 42, -16, -23], [-13, 403, -159, -342], [-1, -13, 3, -39]]}
      - {ideal: complex, to: 57, P: [[5, -806, 78, 0], [-2, -5, 0, -78], [-21, 0, -5, -806], [0, 21, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 0, 403]
    polarization: {a: 21, d: 480, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[190, -2821, 1070, 7320], [7, 190, -70, 250], [29, 806, -297, 1034], [-2, 29, -11, -77]]}
      - {ideal: complex, to: 58, P: [[2, -2015, 480, 0], [-5, -2, 0, -480], [-21, 0, -2, -2015], [0, 21, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 0, 403]
    polarization: {a: 21, d: 481, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[105, 3224, 464, -1093], [-8, 105, 12, 119], [-35, 403, 45, 515], [-1, -35, -5, 10]]}
      - {ideal: complex, to: 59, P: [[5, -2015, 481, 0], [-5, -5, 0, -481], [-21, 0, -5, -2015], [0, 21, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 0, 403]
    polarization: {a: 21, d: 1229, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[158, 3627, 762, -1623], [-9, 158, 18, 195], [-24, 403, 45, 515], [-1, -24, -5, 10]]}
      - {ideal: complex, to: 60, P: [[4, -3224, 1229, 0], [-8, -4, 0, -1229], [-21, 0, -4, -3224], [0, 21, -8, 4]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 0, 403]
    polarization: {a: 21, d: 1233, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[175, 6851, 3295, -6128], [-17, 175, 69, 841], [-46, 403, 154, 2255], [-1, -46, -22, 33]]}
      - {ideal: complex, to: 61, P: [[10, -3224, 1233, 0], [-8, -10, 0, -1233], [-21, 0, -10, -3224], [0, 21, -8, 10]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 0, 403]
    polarization: {a: 22, d: 458, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 275, P: [[178, 8463, 448, 4142], [-21, 178, -40, 102], [-92, 806, -175, 460], [-2, -92, -5, -45]]}
      - {ideal: complex, to: 62, P: [[0, 806, -179, 0], [2, 0, 0, 179], [9, 0, 0, 806], [0, -9, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 0, 403]
    polarization: {a: 22, d: 665, b: [11, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[5, 1209, 105, -276], [-3, 5, 3, 27], [-11, 0, 9, 103], [0, -11, -1, 2]]}
      - {ideal: complex, to: 63, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 0, 403]
    polarization: {a: 22, d: 1484, b: [2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[4, 3627, -1151, 619], [-9, 4, -9, -290], [-22, 0, -19, -710], [0, -22, 7, -3]]}
      - {ideal: complex, to: 64, P: [[2, -3627, 1484, 0], [-9, -2, 0, -1484], [-22, 0, -2, -3627], [0, 22, -9, 2]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 0, 403]
    polarization: {a: 23, d: 859, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[2, 4030, -975, 663], [-10, 2, -9, -246], [-33, 0, -28, -813], [0, -33, 8, -5]]}
      - {ideal: complex, to: 65, P: [[3, -2821, 859, 0], [-7, -3, 0, -859], [-23, 0, -3, -2821], [0, 23, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 0, 403]
    polarization: {a: 23, d: 1755, b: [8, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[350, 403, 315, 16904], [-1, 350, -167, 37], [-4, 806, -387, 4], [-2, -4, -1, -97]]}
      - {ideal: complex, to: 66, P: [[8, -4030, 1755, 0], [-10, -8, 0, -1755], [-23, 0, -8, -4030], [0, 23, -10, 8]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 0, 403]
    polarization: {a: 24, d: 2032, b: [2, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 203, P: [[1, 2015, 915, 128], [-5, 1, 1, 229], [-11, 0, 1, 504], [0, -11, -5, -1]]}
      - {ideal: complex, to: 67, P: [[1, -2418, 1116, 0], [-6, -1, 0, -1116], [-13, 0, -1, -2418], [0, 13, -6, 1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 0, 403]
    polarization: {a: 24, d: 2036, b: [10, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[372, 403, 599, 4885], [-1, 372, -47, 138], [-4, 806, -105, 276], [-2, -4, -3, -27]]}
      - {ideal: complex, to: 68, P: [[10, -4433, 2036, 0], [-11, -10, 0, -2036], [-24, 0, -10, -4433], [0, 24, -11, 10]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [1, 0, 403]
    polarization: {a: 25, d: 581, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[191, -806, 328, 5724], [2, 191, -56, 68], [7, 806, -237, 243], [-2, 7, -3, -60]]}
      - {ideal: complex, to: 69, P: [[4, -2418, 581, 0], [-6, -4, 0, -581], [-25, 0, -4, -2418], [0, 25, -6, 4]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [1, 0, 403]
    polarization: {a: 27, d: 2527, b: [11, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[185, -4030, 604, 2972], [10, 185, -28, 144], [20, 403, -61, 287], [-1, 20, -3, -16]]}
      - {ideal: complex, to: 70, P: [[11, -5239, 2527, 0], [-13, -11, 0, -2527], [-27, 0, -11, -5239], [0, 27, -13, 11]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [1, 0, 403]
    polarization: {a: 29, d: 348, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[73, 806, 191, -1262], [-2, 73, 13, 51], [-13, 403, 71, 320], [-1, -13, -3, 17]]}
      - {ideal: complex, to: 71, P: [[4, -2015, 348, 0], [-5, -4, 0, -348], [-29, 0, -4, -2015], [0, 29, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [1, 0, 403]
    polarization: {a: 35, d: 935, b: [9, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[109, 2418, -801, 4132], [-6, 109, -43, -211], [-24, 403, -160, -846], [-1, -24, 8, -38]]}
      - {ideal: complex, to: 72, P: [[9, -3627, 935, 0], [-9, -9, 0, -935], [-35, 0, -9, -3627], [0, 35, -9, 9]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [1, 0, 403]
    polarization: {a: 37, d: 884, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[6, 3224, -1169, 413], [-8, 6, -7, -294], [-33, 0, -20, -1214], [0, -33, 12, -2]]}
      - {ideal: complex, to: 73, P: [[8, -3627, 884, 0], [-9, -8, 0, -884], [-37, 0, -8, -3627], [0, 37, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [1, 0, 403]
    polarization: {a: 44, d: 2647, b: [0, 17]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 276, P: [[309, -11284, -5410, -18077], [28, 309, 166, -1311], [73, 806, 433, -3418], [-2, 73, 35, 117]]}
      - {ideal: complex, to: 74, P: [[0, 2821, -1097, 0], [7, 0, 0, 1097], [18, 0, 0, 2821], [0, -18, 7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [1, 0, 403]
    polarization: {a: 51, d: 4951, b: [25, 25]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[220, 8866, 985, -56], [-22, 220, 3, 247], [-46, 403, 1, 504], [-1, -46, -5, -1]]}
      - {ideal: complex, to: 75, P: [[25, -10075, 4951, 0], [-25, -25, 0, -4951], [-51, 0, -25, -10075], [0, 51, -25, 25]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [1, 0, 403]
    polarization: {a: 105, d: 2601, b: [26, 26]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 268, P: [[121, 8866, -3800, 8722], [-22, 121, -96, -974], [-90, 403, -351, -4017], [-1, -90, 39, -78]]}
      - {ideal: complex, to: 76, P: [[24, -9672, 2399, 0], [-24, -24, 0, -2399], [-97, 0, -24, -9672], [0, 97, -24, 24]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [2, 2, 202]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[11, 0, 5, 607], [0, 11, -3, 1], [5, 197, -51, 303], [-1, 9, -3, -54]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [2, 2, 202]
    polarization: {a: 3, d: 69, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[59, -806, -108, -2472], [2, 59, 12, -48], [5, 197, 39, -101], [-1, 9, 1, 40]]}
      - {ideal: complex, to: 78, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [2, 2, 202]
    polarization: {a: 5, d: 43, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[60, 1209, 467, -3595], [-3, 60, 19, 243], [-17, 219, 65, 1313], [-1, -35, -13, 52]]}
      - {ideal: complex, to: 79, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [2, 2, 202]
    polarization: {a: 5, d: 163, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[153, 2418, 457, -4809], [-6, 153, 25, 241], [12, -416, -69, -505], [2, 26, 5, -64]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 81
    T: [2, 2, 202]
    polarization: {a: 5, d: 163, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[165, 0, 25, -5831], [0, 165, 29, 27], [-1, 405, 71, 101], [-2, -4, -1, 70]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 82
    T: [2, 2, 202]
    polarization: {a: 7, d: 29, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[6, -1209, -573, -1294], [3, 6, 5, -284], [-22, 22, -5, 2121], [0, -44, -21, -26]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 83
    T: [2, 2, 202]
    polarization: {a: 7, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[55, 0, 30, -5224], [0, 55, 26, 28], [-1, 405, 191, 303], [-2, -4, -3, 188]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 84
    T: [2, 2, 202]
    polarization: {a: 7, d: 261, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[82, 1209, -99, 2167], [-3, 82, -11, -55], [6, -208, 27, 101], [1, 13, -1, 26]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 85
    T: [2, 2, 202]
    polarization: {a: 7, d: 261, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[96, 2821, -1044, 7135], [-7, 96, -38, -541], [-17, 219, -87, -1313], [-1, -35, 13, -74]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 86
    T: [2, 2, 202]
    polarization: {a: 9, d: 23, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[20, 403, -161, 1733], [-1, 20, -9, -85], [6, -208, 91, 505], [1, 13, -5, 86]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 87
    T: [2, 2, 202]
    polarization: {a: 9, d: 23, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[15, -806, 384, 1401], [2, 15, -6, 189], [16, 186, -79, 1515], [-1, 31, -15, -94]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 88
    T: [2, 2, 202]
    polarization: {a: 9, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[37, -806, 222, 2126], [2, 37, -10, 106], [10, 394, -107, 505], [-2, 18, -5, -112]]}
      - {ideal: complex, to: 88, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [2, 2, 202]
    polarization: {a: 11, d: 75, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[52, 2821, -1345, 5171], [-7, 52, -29, -687], [34, -438, 231, 3333], [2, 70, -33, 198]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [2, 2, 202]
    polarization: {a: 11, d: 75, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[7, 806, -250, 681], [-2, 7, -4, -127], [-11, 11, -13, -707], [0, -22, 7, -6]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [2, 2, 202]
    polarization: {a: 11, d: 165, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[1, -2418, 276, -1071], [6, 1, 6, 141], [-22, 22, -25, -505], [0, -44, 5, -20]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [2, 2, 202]
    polarization: {a: 11, d: 165, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[1, -2418, -274, -1346], [6, 1, 6, -134], [22, -22, 19, -505], [0, 44, 5, 24]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [2, 2, 202]
    polarization: {a: 15, d: 21, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[68, -403, 153, 3502], [1, 68, -17, 68], [-13, 821, -223, -505], [-4, -30, 5, -218]]}
      - {ideal: complex, to: 93, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [2, 2, 202]
    polarization: {a: 15, d: 55, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[6, -1209, -573, -1294], [3, 6, 5, -284], [-22, 22, -5, 2121], [0, -44, -21, -26]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [2, 2, 202]
    polarization: {a: 15, d: 55, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[55, 0, 30, -5224], [0, 55, 26, 28], [-1, 405, 191, 303], [-2, -4, -3, 188]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [2, 2, 202]
    polarization: {a: 15, d: 215, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[1, -2418, 276, -1071], [6, 1, 6, 141], [22, -22, 25, 505], [0, 44, -5, 20]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [2, 2, 202]
    polarization: {a: 15, d: 661, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[102, -2821, -267, -3156], [7, 102, 15, -126], [-16, -186, -29, 303], [1, -31, -3, -32]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 98
    T: [2, 2, 202]
    polarization: {a: 15, d: 661, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[105, 3224, 464, -2186], [-8, 105, 12, 238], [-17, 219, 25, 505], [-1, -35, -5, 20]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [2, 2, 202]
    polarization: {a: 17, d: 55, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[55, 0, 3, 3024], [0, 55, -15, -6], [-10, -394, 107, -505], [2, -18, 5, 112]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [2, 2, 202]
    polarization: {a: 17, d: 55, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[37, -806, -222, -2126], [2, 37, 10, -106], [10, 394, 107, -505], [-2, 18, 5, 112]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [2, 2, 202]
    polarization: {a: 17, d: 107, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[30, 2821, -1325, 3166], [-7, 30, -19, -672], [39, -241, 141, 3737], [1, 79, -37, 104]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [2, 2, 202]
    polarization: {a: 17, d: 107, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[38, 1209, 521, -2359], [-3, 38, 13, 267], [-17, 219, 75, 1515], [-1, -35, -15, 60]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [2, 2, 202]
    polarization: {a: 17, d: 431, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[288, -403, 86, -15271], [1, 288, 76, 81], [-9, -799, -215, 101], [4, -14, -1, -216]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [2, 2, 202]
    polarization: {a: 17, d: 431, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[143, 0, 129, 5908], [0, 143, -29, 50], [-1, 405, -83, 101], [-2, -4, -1, -84]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [2, 2, 202]
    polarization: {a: 19, d: 105, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[58, -2821, -1344, -7120], [7, 58, 32, -656], [37, 569, 297, -3333], [-3, 71, 33, 330]]}
      - {ideal: complex, to: 105, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [2, 2, 202]
    polarization: {a: 19, d: 865, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[215, -5642, -2085, -18170], [14, 215, 85, -1000], [-32, -372, -149, 2323], [2, -62, -23, -172]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 107
    T: [2, 2, 202]
    polarization: {a: 19, d: 865, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[186, -2015, 326, 4999], [5, 186, -24, 151], [10, 394, -51, 303], [-2, 18, -3, -54]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [2, 2, 202]
    polarization: {a: 21, d: 615, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[152, 403, 269, -12560], [-1, 152, 63, 166], [1, -405, -169, -303], [2, 4, 3, -166]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [2, 2, 202]
    polarization: {a: 21, d: 615, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[145, -4836, 2410, 13295], [12, 145, -60, 1175], [32, 372, -153, 3131], [-2, 62, -31, -184]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [2, 2, 202]
    polarization: {a: 21, d: 963, b: [11, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[307, -6448, 1189, 10468], [16, 307, -49, 570], [-37, -569, 89, -1313], [3, -71, 13, 102]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 111
    T: [2, 2, 202]
    polarization: {a: 21, d: 963, b: [1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[105, 3224, 464, -2186], [-8, 105, 12, 238], [-17, 219, 25, 505], [-1, -35, -5, 20]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [2, 2, 202]
    polarization: {a: 23, d: 141, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[80, -2821, 1384, 7543], [7, 80, -34, 675], [-43, -361, 147, -4141], [2, -84, 41, 188]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 113
    T: [2, 2, 202]
    polarization: {a: 23, d: 141, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[73, 806, -271, 6111], [-2, 73, -31, -151], [-12, 416, -177, -909], [-2, -26, 9, -168]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [2, 2, 202]
    polarization: {a: 23, d: 321, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[136, 3627, -102, 3576], [-9, 136, -18, -60], [29, -635, 71, 101], [3, 61, -1, 70]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [2, 2, 202]
    polarization: {a: 23, d: 321, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[79, 4030, -1357, 6374], [-10, 79, -35, -696], [-39, 241, -113, -2727], [-1, -79, 27, -86]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [2, 2, 202]
    polarization: {a: 23, d: 1065, b: [13, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[389, -806, 194, 13799], [2, 389, -68, 63], [-9, -799, 139, -303], [4, -14, 3, 142]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [2, 2, 202]
    polarization: {a: 23, d: 1065, b: [2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[186, -2015, 326, 4999], [5, 186, -24, 151], [10, 394, -51, 303], [-2, 18, -3, -54]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 118
    T: [2, 2, 202]
    polarization: {a: 33, d: 499, b: [13, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -1209, 57, -173], [3, 6, 1, 29], [-11, 11, -5, -101], [0, -22, 1, -4]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [2, 2, 202]
    polarization: {a: 33, d: 499, b: [4, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[271, 9672, -4648, 27095], [-24, 271, -146, -2397], [-90, 898, -489, -8989], [-4, -184, 89, -400]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [2, 2, 202]
    polarization: {a: 35, d: 385, b: [13, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[270, 7657, 3922, -23025], [-19, 270, 124, 2023], [-90, 898, 399, 9393], [-4, -184, -93, 306]]}
      - {ideal: complex, to: 120, P: [[12, -1209, 290, 145], [-3, -12, 0, -145], [-13, -13, -9, -615], [0, 26, -6, 9]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [2, 2, 202]
    polarization: {a: 35, d: 1669, b: [18, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[390, 1209, 19, 14719], [-3, 390, -73, -27], [2, -810, 149, -101], [4, 8, 1, 150]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [2, 2, 202]
    polarization: {a: 35, d: 1669, b: [1, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[174, -8463, 1484, 1951], [21, 174, -6, 739], [43, 361, -13, 1515], [-2, 84, -15, -28]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [2, 2, 202]
    polarization: {a: 103, d: 5101, b: [51, -51]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[997, 806, 773, -54220], [-2, 997, 271, 522], [-6, -2014, -553, -505], [10, -2, 5, -548]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [2, 2, 202]
    polarization: {a: 103, d: 5101, b: [0, 51]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[346, 18941, -3975, 22797], [-47, 346, -123, -2049], [-95, 701, -249, -4141], [-3, -193, 41, -208]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [4, -2, 101]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[11, 0, 5, 1209], [0, 11, -3, 5], [2, 103, -27, 276], [-1, 9, -3, -105]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [4, -2, 101]
    polarization: {a: 2, d: 51, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[46, -403, 178, 8463], [1, 46, -21, 178], [-2, -103, 47, -357], [1, -9, 4, 184]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [4, -2, 101]
    polarization: {a: 2, d: 52, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[58, 1612, -736, 10881], [-4, 58, -27, -736], [-9, 92, -43, -1659], [-1, -35, 16, -188]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [4, -2, 101]
    polarization: {a: 3, d: 34, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[35, -403, 87, 2418], [1, 35, -6, 87], [-2, -103, 18, -184], [1, -9, 2, 70]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [4, -2, 101]
    polarization: {a: 3, d: 36, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[33, 0, 5, 1209], [0, 33, -3, 5], [-2, -103, 9, -92], [1, -9, 1, 35]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [4, -2, 101]
    polarization: {a: 4, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[24, -403, 40, 806], [1, 24, -2, 40], [2, 103, -9, 92], [-1, 9, -1, -35]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [4, -2, 101]
    polarization: {a: 4, d: 27, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[33, 0, 5, 1209], [0, 33, -3, 5], [-2, -103, 9, -92], [1, -9, 1, 35]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [4, -2, 101]
    polarization: {a: 5, d: 81, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[117, 806, -337, 21359], [-2, 117, -53, -337], [5, -298, 135, 842], [3, 17, -7, 547]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [4, -2, 101]
    polarization: {a: 5, d: 81, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[35, -403, 87, 2418], [1, 35, -6, 87], [2, 103, -18, 184], [-1, 9, -2, -70]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [4, -2, 101]
    polarization: {a: 6, d: 17, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[53, 403, -173, 10478], [-1, 53, -26, -173], [5, -298, 146, 853], [3, 17, -7, 591]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [4, -2, 101]
    polarization: {a: 6, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[26, -806, 290, 3627], [2, 26, -9, 290], [-13, -114, 39, -1880], [1, -53, 19, 137]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [4, -2, 101]
    polarization: {a: 6, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[31, 403, -145, 4836], [-1, 31, -12, -145], [-9, 92, -37, -1350], [-1, -35, 13, -161]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [4, -2, 101]
    polarization: {a: 6, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[31, 403, -145, 4836], [-1, 31, -12, -145], [-9, 92, -37, -1350], [-1, -35, 13, -161]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [4, -2, 101]
    polarization: {a: 7, d: 59, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[6, -1209, 579, 806], [3, 6, -2, 579], [-11, -11, 2, -2119], [0, -44, 21, -13]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [4, -2, 101]
    polarization: {a: 7, d: 59, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[24, -403, 40, 806], [1, 24, -2, 40], [2, 103, -9, 92], [-1, 9, -1, -35]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [4, -2, 101]
    polarization: {a: 7, d: 130, b: [0, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[82, 1209, -514, 14911], [-3, 82, -37, -514], [7, -195, 88, 1199], [2, 26, -11, 363]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [4, -2, 101]
    polarization: {a: 7, d: 134, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[126, 1209, -324, 16523], [-3, 126, -41, -324], [5, -298, 96, 500], [3, 17, -4, 388]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [4, -2, 101]
    polarization: {a: 8, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[35, -403, 29, 806], [1, 35, -2, 29], [6, 309, -18, 184], [-3, 27, -2, -70]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [4, -2, 101]
    polarization: {a: 8, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[33, 0, 14, 6045], [0, 33, -15, 14], [-4, -206, 92, -817], [2, -18, 9, 359]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [4, -2, 101]
    polarization: {a: 8, d: 115, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[133, -2418, 620, 12493], [6, 133, -31, 620], [-17, -320, 74, -1744], [3, -71, 18, 278]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [4, -2, 101]
    polarization: {a: 8, d: 116, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[35, -403, 87, 2418], [1, 35, -6, 87], [2, 103, -18, 184], [-1, 9, -2, -70]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [4, -2, 101]
    polarization: {a: 9, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[20, 403, -111, 2418], [-1, 20, -6, -111], [7, -195, 58, 765], [2, 26, -7, 239]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [4, -2, 101]
    polarization: {a: 9, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[46, -403, 119, 4836], [1, 46, -12, 119], [-15, -217, 54, -1663], [2, -62, 17, 199]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [4, -2, 101]
    polarization: {a: 9, d: 45, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[46, -403, 112, 4030], [1, 46, -10, 112], [-4, -206, 45, -460], [2, -18, 5, 175]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [4, -2, 101]
    polarization: {a: 9, d: 45, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[46, -403, 112, 4030], [1, 46, -10, 112], [4, 206, -45, 460], [-2, 18, -5, -175]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [4, -2, 101]
    polarization: {a: 9, d: 181, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[10, -2015, 229, 403], [5, 10, -1, 229], [-11, -11, 1, -504], [0, -44, 5, -1]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [4, -2, 101]
    polarization: {a: 9, d: 181, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[12, 2015, -773, 2821], [-5, 12, -7, -773], [-11, -11, -1, -1718], [0, -44, 17, -21]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [4, -2, 101]
    polarization: {a: 10, d: 91, b: [0, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[92, -806, 209, 8866], [2, 92, -22, 209], [-6, -309, 74, -633], [3, -27, 7, 289]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [4, -2, 101]
    polarization: {a: 10, d: 92, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[125, -806, 338, 20553], [2, 125, -51, 338], [-8, -412, 168, -1347], [4, -36, 15, 657]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [4, -2, 101]
    polarization: {a: 10, d: 95, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[24, -403, 40, 806], [1, 24, -2, 40], [2, 103, -9, 92], [-1, 9, -1, -35]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [4, -2, 101]
    polarization: {a: 10, d: 98, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[24, -403, 40, 806], [1, 24, -2, 40], [2, 103, -9, 92], [-1, 9, -1, -35]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [4, -2, 101]
    polarization: {a: 11, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[51, 806, -371, 10478], [-2, 51, -26, -371], [-29, 173, -99, -5654], [-2, -114, 55, -451]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [4, -2, 101]
    polarization: {a: 11, d: 39, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[19, -1612, 571, 2418], [4, 19, -6, 571], [-22, -22, 4, -3127], [0, -88, 31, -15]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [4, -2, 101]
    polarization: {a: 11, d: 39, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[7, 806, -125, 806], [-2, 7, -2, -125], [-11, -11, -3, -710], [0, -44, 7, -19]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [4, -2, 101]
    polarization: {a: 11, d: 147, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[35, -403, 87, 2418], [1, 35, -6, 87], [2, 103, -18, 184], [-1, 9, -2, -70]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [4, -2, 101]
    polarization: {a: 12, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -403, 99, 0], [1, 2, 0, 99], [-9, 92, -27, -835], [-1, -35, 8, -116]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [4, -2, 101]
    polarization: {a: 12, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[7, 806, -57, 403], [-2, 7, -1, -57], [-15, -217, 12, -493], [2, -62, 5, 43]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [4, -2, 101]
    polarization: {a: 12, d: 210, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[209, 0, 65, 37882], [0, 209, -94, 65], [1, -504, 227, 25], [5, -1, 2, 906]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [4, -2, 101]
    polarization: {a: 12, d: 211, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[96, 2821, -522, 7657], [-7, 96, -19, -522], [-18, 184, -37, -1350], [-2, -70, 13, -161]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [4, -2, 101]
    polarization: {a: 12, d: 216, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[61, 3224, -979, 8866], [-8, 61, -22, -979], [18, -184, 64, 2185], [2, 70, -21, 277]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [4, -2, 101]
    polarization: {a: 13, d: 18, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[42, 403, -17, 1209], [-1, 42, -3, -17], [-20, 81, -10, -515], [-1, -79, 5, -45]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [4, -2, 101]
    polarization: {a: 13, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[3, 1612, -79, 403], [-4, 3, -1, -79], [-24, -125, 1, -504], [1, -97, 5, -1]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [4, -2, 101]
    polarization: {a: 13, d: 80, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[55, 0, 3, 6045], [0, 55, -15, 3], [-4, -206, 56, -449], [2, -18, 5, 219]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [4, -2, 101]
    polarization: {a: 13, d: 129, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[43, 2418, -1006, 7657], [-6, 43, -19, -1006], [18, -184, 80, 3009], [2, 70, -29, 349]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [4, -2, 101]
    polarization: {a: 13, d: 204, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[107, -1612, 387, 8463], [4, 107, -21, 387], [6, 309, -63, 644], [-3, 27, -7, -245]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [4, -2, 101]
    polarization: {a: 13, d: 281, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[12, 2015, -773, 2821], [-5, 12, -7, -773], [-11, -11, -1, -1718], [0, -44, 17, -21]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [4, -2, 101]
    polarization: {a: 14, d: 76, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[37, -806, 222, 4030], [2, 37, -10, 222], [4, 206, -56, 449], [-2, 18, -5, -219]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [4, -2, 101]
    polarization: {a: 14, d: 183, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[158, 3627, -889, 17329], [-9, 158, -43, -889], [23, -482, 130, 2251], [5, 87, -21, 541]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [4, -2, 101]
    polarization: {a: 15, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[40, 806, -185, 4030], [-2, 40, -10, -185], [-16, 287, -72, -1486], [-3, -61, 14, -302]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [4, -2, 101]
    polarization: {a: 15, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[33, 0, 14, 6045], [0, 33, -15, 14], [-4, -206, 92, -817], [2, -18, 9, 359]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [4, -2, 101]
    polarization: {a: 15, d: 338, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[168, -2821, 1288, 28613], [7, 168, -71, 1288], [-17, -320, 134, -3098], [3, -71, 32, 504]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [4, -2, 101]
    polarization: {a: 16, d: 65, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 806, -259, 1209], [-2, 7, -3, -259], [9, -92, 33, 1144], [1, 35, -11, 143]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [4, -2, 101]
    polarization: {a: 16, d: 162, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[43, 2418, -1006, 7657], [-6, 43, -19, -1006], [18, -184, 80, 3009], [2, 70, -29, 349]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [4, -2, 101]
    polarization: {a: 17, d: 22, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[31, 403, -41, 1612], [-1, 31, -4, -41], [-6, -309, 36, -368], [3, -27, 4, 140]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [4, -2, 101]
    polarization: {a: 17, d: 97, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[107, -1612, 508, 12896], [4, 107, -32, 508], [-19, -423, 126, -2399], [4, -80, 25, 479]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [4, -2, 101]
    polarization: {a: 17, d: 150, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[121, 0, 48, 3627], [0, 121, -9, 48], [-3, 401, -31, 70], [-4, -8, -1, -123]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [4, -2, 101]
    polarization: {a: 18, d: 19, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[24, -403, 71, 1209], [1, 24, -3, 71], [-5, 298, -46, -147], [-3, -17, 1, -185]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [4, -2, 101]
    polarization: {a: 18, d: 140, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[56, 2015, -87, 2015], [-5, 56, -5, -87], [18, -184, 17, 320], [2, 70, -3, 71]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [4, -2, 101]
    polarization: {a: 18, d: 286, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[109, 2418, -924, 17732], [-6, 109, -44, -924], [-18, 184, -76, -2803], [-2, -70, 27, -331]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [4, -2, 101]
    polarization: {a: 19, d: 260, b: [-1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[5, -3224, 770, 0], [8, 5, 0, 770], [-22, -22, 2, -2119], [0, -88, 21, -13]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [4, -2, 101]
    polarization: {a: 19, d: 347, b: [4, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[61, 3224, -979, 8866], [-8, 61, -22, -979], [18, -184, 64, 2185], [2, 70, -21, 277]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [4, -2, 101]
    polarization: {a: 21, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[11, 0, -6, 1209], [0, 11, -3, -6], [-2, -103, 29, -173], [1, -9, 2, 114]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [4, -2, 101]
    polarization: {a: 21, d: 77, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[137, 1209, -191, 9672], [-3, 137, -24, -191], [-19, 688, -121, -1232], [-7, -69, 11, -495]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [4, -2, 101]
    polarization: {a: 21, d: 481, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[151, 2821, -185, 4030], [-7, 151, -10, -185], [-16, 287, -19, -423], [-3, -61, 4, -80]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [4, -2, 101]
    polarization: {a: 22, d: 240, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[134, -403, 65, 2418], [1, 134, -6, 65], [-3, 401, -20, 81], [-4, -8, -1, -79]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [4, -2, 101]
    polarization: {a: 22, d: 371, b: [-2, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[39, 3224, -368, 3224], [-8, 39, -8, -368], [20, -81, 18, 927], [1, 79, -9, 81]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [4, -2, 101]
    polarization: {a: 24, d: 508, b: [3, 11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[46, -403, 178, 8463], [1, 46, -21, 178], [2, 103, -47, 357], [-1, 9, -4, -184]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [4, -2, 101]
    polarization: {a: 24, d: 531, b: [9, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[402, -5642, 1491, 38688], [14, 402, -96, 1491], [-36, -743, 175, -3764], [7, -151, 39, 661]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [4, -2, 101]
    polarization: {a: 26, d: 27, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[15, -806, 384, 2418], [2, 15, -6, 384], [-16, 287, -142, -2869], [-3, -61, 27, -595]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [4, -2, 101]
    polarization: {a: 28, d: 299, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[93, -3224, 1380, 14508], [8, 93, -36, 1380], [-26, -228, 86, -4459], [2, -106, 45, 299]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [4, -2, 101]
    polarization: {a: 34, d: 36, b: [17, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[64, 403, -117, 8060], [-1, 64, -20, -117], [-33, -33, 6, -4135], [0, -132, 41, -17]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [4, -2, 101]
    polarization: {a: 35, d: 852, b: [9, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[67, -2418, 365, 4030], [6, 67, -10, 365], [-13, -114, 17, -791], [1, -53, 8, 60]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [4, -2, 101]
    polarization: {a: 48, d: 381, b: [21, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[24, -403, 40, 806], [1, 24, -2, 40], [2, 103, -9, 92], [-1, 9, -1, -35]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [4, -2, 101]
    polarization: {a: 51, d: 52, b: [25, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[16, 1209, -48, 806], [-3, 16, -2, -48], [-1, -607, 27, -276], [6, -10, 3, 105]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [4, -2, 101]
    polarization: {a: 102, d: 102, b: [51, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 62, P: [[1, -2418, 550, 0], [6, 1, 0, 550], [2, 1214, -276, 229], [-12, 20, -5, -1099]]}
      - {ideal: complex, to: 275, P: [[0, 403, 2, 202], [1, 0, 2, 0], [0, -202, -1, -101], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [4, -2, 101]
    polarization: {a: 105, d: 2601, b: [26, 52]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 74, P: [[232, -6851, 2627, 35867], [17, 232, -89, 2627], [32, 537, -206, 4945], [-5, 133, -51, -773]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [4, 2, 101]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[11, 0, 21, -509], [0, 11, 5, 4], [3, -104, -42, -181], [1, 13, 8, -42]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [4, 2, 101]
    polarization: {a: 2, d: 51, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[41, -1612, -116, -777], [4, 41, 8, -31], [8, 93, 17, -59], [-1, 31, 2, 17]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [4, 2, 101]
    polarization: {a: 2, d: 52, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[40, 806, 101, -126], [-2, 40, 1, 25], [3, -104, -5, -48], [1, 13, 2, -5]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [4, 2, 101]
    polarization: {a: 3, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[31, 403, 187, -1155], [-1, 31, 11, 44], [-3, 104, 37, 133], [-1, -13, -6, 37]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [4, 2, 101]
    polarization: {a: 3, d: 36, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[17, -1209, -411, -804], [3, 17, 9, -105], [8, 93, 41, -273], [-1, 31, 10, 41]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [4, 2, 101]
    polarization: {a: 4, d: 26, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[20, 403, -21, 509], [-1, 20, -5, -4], [3, -104, 22, -11], [1, 13, 0, 22]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [4, 2, 101]
    polarization: {a: 4, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[15, -806, -23, -498], [2, 15, 5, -7], [8, 93, 22, -11], [-1, 31, 0, 22]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [4, 2, 101]
    polarization: {a: 5, d: 81, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[39, -1209, 155, 465], [3, 39, -5, 40], [-8, -93, 12, -107], [1, -31, 4, 12]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [4, 2, 101]
    polarization: {a: 5, d: 81, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[42, 403, 125, -1341], [-1, 42, 13, 28], [-3, 104, 32, 85], [-1, -13, -4, 32]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [4, 2, 101]
    polarization: {a: 6, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[7, 806, 264, -66], [-2, 7, 0, 66], [-11, 11, -9, 358], [0, -44, -14, -9]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [4, 2, 101]
    polarization: {a: 6, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[7, 806, 264, -66], [-2, 7, 0, 66], [-11, 11, -9, 358], [0, -44, -14, -9]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [4, 2, 101]
    polarization: {a: 6, d: 19, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[24, -403, 142, 569], [1, 24, -6, 37], [-8, -93, 19, -262], [1, -31, 10, 19]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [4, 2, 101]
    polarization: {a: 6, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[9, 403, -83, 323], [-1, 9, -3, -20], [3, -104, 27, 37], [1, 13, -2, 27]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [4, 2, 101]
    polarization: {a: 7, d: 59, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[37, -806, 168, 361], [2, 37, -4, 43], [-8, -93, 7, -155], [1, -31, 6, 7]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [4, 2, 101]
    polarization: {a: 7, d: 59, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[95, 806, 331, -4012], [-2, 95, 39, 73], [-9, 312, 128, 340], [-3, -39, -16, 128]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [4, 2, 101]
    polarization: {a: 7, d: 130, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[81, -806, -270, -2955], [2, 81, 30, -75], [5, 197, 73, -188], [-2, 18, 6, 73]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [4, 2, 101]
    polarization: {a: 7, d: 134, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[95, 806, 236, -865], [-2, 95, 8, 57], [-6, 208, 15, 144], [-2, -26, -6, 15]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [4, 2, 101]
    polarization: {a: 8, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[20, 403, -161, 947], [-1, 20, -9, -38], [6, -208, 91, 207], [2, 26, -10, 91]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [4, 2, 101]
    polarization: {a: 8, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[33, 0, 50, -1423], [0, 33, 14, 9], [-6, 208, 79, 314], [-2, -26, -14, 79]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [4, 2, 101]
    polarization: {a: 8, d: 115, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[42, 403, 125, -1341], [-1, 42, 13, 28], [-3, 104, 32, 85], [-1, -13, -4, 32]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [4, 2, 101]
    polarization: {a: 8, d: 116, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[52, 2821, 25, 1505], [-7, 52, -15, 10], [17, -219, 39, -70], [2, 70, 2, 39]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [4, 2, 101]
    polarization: {a: 9, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[15, -806, -354, -919], [2, 15, 10, -91], [16, 186, 111, -712], [-2, 62, 26, 111]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [4, 2, 101]
    polarization: {a: 9, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[33, 0, 50, -1423], [0, 33, 14, 9], [-6, 208, 79, 314], [-2, -26, -14, 79]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [4, 2, 101]
    polarization: {a: 9, d: 45, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[46, -403, 224, 1959], [1, 46, -20, 61], [-5, -197, 85, -295], [2, -18, 10, 85]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [4, 2, 101]
    polarization: {a: 9, d: 45, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[46, -403, 224, 1959], [1, 46, -20, 61], [5, 197, -85, 295], [-2, 18, -10, -85]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [4, 2, 101]
    polarization: {a: 9, d: 181, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[10, -2015, 458, 87], [5, 10, -2, 115], [-11, 11, -3, -251], [0, -44, 10, -3]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [4, 2, 101]
    polarization: {a: 9, d: 181, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[12, 2015, 481, 585], [-5, 12, -7, 122], [-11, 11, -19, 262], [0, -44, -10, -19]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [4, 2, 101]
    polarization: {a: 10, d: 91, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[31, 403, 187, -1155], [-1, 31, 11, 44], [-3, 104, 37, 133], [-1, -13, -6, 37]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [4, 2, 101]
    polarization: {a: 10, d: 92, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[90, -403, -166, -3787], [1, 90, 38, -51], [2, 301, 127, -114], [-3, 5, 2, 127]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [4, 2, 101]
    polarization: {a: 10, d: 95, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[37, -806, 168, 361], [2, 37, -4, 43], [-8, -93, 7, -155], [1, -31, 6, 7]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [4, 2, 101]
    polarization: {a: 10, d: 98, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[134, -403, 347, 4044], [1, 134, -41, 97], [-10, -394, 109, -509], [4, -36, 18, 109]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [4, 2, 101]
    polarization: {a: 11, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[6, -1209, -10, -602], [3, 6, 6, -4], [-28, 230, -51, 177], [-2, -114, -6, -51]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [4, 2, 101]
    polarization: {a: 11, d: 39, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[19, -1612, 489, 180], [4, 19, -3, 123], [-22, 22, -21, -646], [0, -88, 26, -21]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [4, 2, 101]
    polarization: {a: 11, d: 39, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[7, 806, 264, -66], [-2, 7, 0, 66], [-11, 11, -9, 358], [0, -44, -14, -9]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [4, 2, 101]
    polarization: {a: 11, d: 147, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[110, 0, 59, 5325], [0, 110, -53, 28], [-2, -301, 144, -173], [3, -5, 4, 144]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [4, 2, 101]
    polarization: {a: 12, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[11, 0, 10, 602], [0, 11, -6, 4], [-3, 104, -59, -122], [-1, -13, 6, -59]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [4, 2, 101]
    polarization: {a: 12, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[7, 806, -298, 679], [-2, 7, -6, -73], [9, -312, 135, 185], [3, 39, -10, 135]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [4, 2, 101]
    polarization: {a: 12, d: 210, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[43, 2418, 764, -997], [-6, 43, 8, 189], [-14, 115, 23, 443], [-1, -57, -18, 23]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [4, 2, 101]
    polarization: {a: 12, d: 211, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[82, 1209, -99, 1133], [-3, 82, -11, -22], [6, -208, 27, 37], [2, 26, -2, 27]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [4, 2, 101]
    polarization: {a: 12, d: 216, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[95, 806, 236, -865], [-2, 95, 8, 57], [-6, 208, 15, 144], [-2, -26, -6, 15]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [4, 2, 101]
    polarization: {a: 13, d: 18, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[7, 806, -298, 679], [-2, 7, -6, -73], [9, -312, 135, 185], [3, 39, -10, 135]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [4, 2, 101]
    polarization: {a: 13, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[24, -403, 142, 569], [1, 24, -6, 37], [-8, -93, 19, -262], [1, -31, 10, 19]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [4, 2, 101]
    polarization: {a: 13, d: 80, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[37, -806, -325, -1833], [2, 37, 19, -86], [5, 197, 95, -199], [-2, 18, 6, 95]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [4, 2, 101]
    polarization: {a: 13, d: 129, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[59, -806, -108, -1182], [2, 59, 12, -30], [5, 197, 39, -70], [-2, 18, 2, 39]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [4, 2, 101]
    polarization: {a: 13, d: 204, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[100, 2015, 12, 1609], [-5, 100, -16, 7], [9, -312, 39, -70], [3, 39, 2, 39]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [4, 2, 101]
    polarization: {a: 13, d: 281, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[10, -2015, -458, -87], [5, 10, 2, -115], [-11, 11, 3, 251], [0, -44, -10, 3]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [4, 2, 101]
    polarization: {a: 14, d: 76, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[119, 403, 121, -3355], [-1, 119, 33, 22], [-7, -498, -139, 221], [5, -23, -6, -139]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [4, 2, 101]
    polarization: {a: 14, d: 183, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[28, -1209, -333, -1428], [3, 28, 15, -87], [8, 93, 46, -225], [-1, 31, 8, 46]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [4, 2, 101]
    polarization: {a: 15, d: 27, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[13, -403, 155, 465], [1, 13, -5, 40], [-8, -93, 36, -321], [1, -31, 12, 36]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [4, 2, 101]
    polarization: {a: 15, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[49, 1209, 573, -1856], [-3, 49, 17, 139], [-25, 126, 22, 1100], [-1, -101, -44, 22]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [4, 2, 101]
    polarization: {a: 15, d: 338, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[71, -3224, -328, -1127], [8, 71, 12, -85], [16, 186, 29, -166], [-2, 62, 6, 29]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [4, 2, 101]
    polarization: {a: 16, d: 65, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[21, 2418, 1201, -401], [-6, 21, 1, 300], [-30, -71, -80, 1454], [1, -119, -56, -80]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [4, 2, 101]
    polarization: {a: 16, d: 162, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[59, -806, -108, -1182], [2, 59, 12, -30], [5, 197, 39, -70], [-2, 18, 2, 39]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [4, 2, 101]
    polarization: {a: 17, d: 22, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[9, 403, 101, -126], [-1, 9, 1, 25], [-8, -93, -29, 166], [1, -31, -6, -29]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [4, 2, 101]
    polarization: {a: 17, d: 97, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[15, -806, 83, -323], [2, 15, 3, 20], [8, 93, 10, 96], [-1, 31, -4, 10]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [4, 2, 101]
    polarization: {a: 17, d: 150, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[125, -806, 255, 2052], [2, 125, -21, 69], [-10, -394, 63, -284], [4, -36, 10, 63]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [4, 2, 101]
    polarization: {a: 18, d: 19, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[22, 0, 21, -509], [0, 22, 5, 4], [-8, -93, -29, 166], [1, -31, -6, -29]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [4, 2, 101]
    polarization: {a: 18, d: 140, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[30, 2821, -555, 2053], [-7, 30, -19, -134], [-25, 126, -72, -469], [-1, -101, 20, -72]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [4, 2, 101]
    polarization: {a: 18, d: 286, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[100, 2015, 12, 1609], [-5, 100, -16, 7], [9, -312, 39, -70], [3, 39, 2, 39]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [4, 2, 101]
    polarization: {a: 19, d: 260, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[3, 1612, 660, -165], [-4, 3, 0, 165], [-11, 11, 1, 454], [0, -44, -18, 1]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [4, 2, 101]
    polarization: {a: 19, d: 347, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[206, -1612, 77, -3344], [4, 206, 33, 11], [7, 498, 76, 63], [-5, 23, -4, 76]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [4, 2, 101]
    polarization: {a: 21, d: 25, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[2, -403, -194, -153], [1, 2, 2, -49], [8, 93, 53, -380], [-1, 31, 14, 53]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [4, 2, 101]
    polarization: {a: 21, d: 77, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[55, 0, 114, -230], [0, 55, 2, 28], [-2, -301, -15, -144], [3, -5, 6, -15]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [4, 2, 101]
    polarization: {a: 21, d: 481, b: [5, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[41, 2821, -995, 2163], [-7, 41, -19, -244], [14, -115, 50, 480], [1, 57, -20, 50]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [4, 2, 101]
    polarization: {a: 22, d: 240, b: [11, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[36, -2821, 893, -324], [7, 36, 1, 223], [-22, 22, -43, -635], [0, -88, 26, -43]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [4, 2, 101]
    polarization: {a: 22, d: 371, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[124, 1612, 579, -3268], [-4, 124, 31, 137], [-9, 312, 79, 314], [-3, -39, -14, 79]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [4, 2, 101]
    polarization: {a: 24, d: 508, b: [3, -11]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 199, P: [[178, 8463, 264, 4367], [-21, 178, -44, 77], [45, -449, 95, -199], [4, 184, 6, 95]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [4, 2, 101]
    polarization: {a: 24, d: 531, b: [9, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[53, 403, 83, -323], [-1, 53, 3, 20], [-3, 104, 5, 48], [-1, -13, -2, 5]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [4, 2, 101]
    polarization: {a: 26, d: 27, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[33, 0, 10, 602], [0, 33, -6, 4], [-14, 115, -25, -240], [-1, -57, 10, -25]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [4, 2, 101]
    polarization: {a: 28, d: 299, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[59, -806, -108, -1182], [2, 59, 12, -30], [5, 197, 39, -70], [-2, 18, 2, 39]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [4, 2, 101]
    polarization: {a: 34, d: 36, b: [17, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[7, 806, -285, 575], [-2, 7, -5, -70], [1, -405, 149, -125], [4, 8, 2, 149]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [4, 2, 101]
    polarization: {a: 35, d: 852, b: [9, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[218, -4030, -473, -5423], [10, 218, 55, -132], [18, 487, 117, -210], [-5, 67, 6, 117]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [4, 2, 101]
    polarization: {a: 48, d: 381, b: [21, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 200, P: [[192, 1209, -500, 9797], [-3, 192, -96, -101], [-1, -706, 347, -224], [7, 3, 2, 347]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [4, 2, 101]
    polarization: {a: 51, d: 52, b: [25, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[6, -1209, 114, -230], [3, 6, 2, 28], [4, 602, -51, 177], [-6, 10, -6, -51]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [4, 2, 101]
    polarization: {a: 102, d: 102, b: [51, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 191, P: [[1, -2418, 1100, -275], [6, 1, 0, 275], [-3, 1215, -553, 24], [-12, -24, 10, -553]]}
      - {ideal: complex, to: 199, P: [[0, 403, -2, 202], [1, 0, 2, 0], [0, -202, 1, -101], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [4, 2, 101]
    polarization: {a: 105, d: 2601, b: [26, -52]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 197, P: [[133, 6448, -1554, 6635], [-16, 133, -62, -373], [31, -334, 141, 687], [3, 127, -30, 141]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [11, -4, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 346, P: [[0, 0, 11, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [11, -4, 37]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 347, P: [[11, 0, 55, 10], [0, 11, 0, 5], [-2, -4, -11, -4], [0, -22, 0, -11]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [11, -4, 37]
    polarization: {a: 2, d: 19, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 348, P: [[2, -403, 198, 36], [1, 2, 0, 18], [-2, -4, 0, -37], [0, -22, 11, 0]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [11, -4, 37]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[11, 0, 44, 8], [0, 11, 0, 4], [-3, -6, -11, -4], [0, -33, 0, -11]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [11, -4, 37]
    polarization: {a: 3, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[9, 403, 165, 30], [-1, 9, 0, 15], [-3, -6, -11, 33], [0, -33, -11, -11]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [11, -4, 37]
    polarization: {a: 4, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[7, 806, 418, 76], [-2, 7, 0, 38], [-4, -8, -11, 70], [0, -44, -22, -11]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [11, -4, 37]
    polarization: {a: 5, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[9, 403, 99, 18], [-1, 9, 0, 9], [-5, -10, -11, 33], [0, -55, -11, -11]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [11, -4, 37]
    polarization: {a: 5, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[24, -403, 198, 36], [1, 24, 0, 18], [-5, -10, -22, -45], [0, -55, 11, -22]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [11, -4, 37]
    polarization: {a: 6, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[24, -403, 165, 30], [1, 24, 0, 15], [-6, -12, -22, -45], [0, -66, 11, -22]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [11, -4, 37]
    polarization: {a: 6, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[15, -806, 308, 56], [2, 15, 0, 28], [-6, -12, -11, -78], [0, -66, 22, -11]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [11, -4, 37]
    polarization: {a: 6, d: 59, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[16, 1209, 649, 118], [-3, 16, 0, 59], [-6, -12, -22, 103], [0, -66, -33, -22]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [11, -4, 37]
    polarization: {a: 7, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[15, -806, 264, 48], [2, 15, 0, 24], [-7, -14, -11, -78], [0, -77, 22, -11]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [11, -4, 37]
    polarization: {a: 7, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[29, 806, 352, 64], [-2, 29, 0, 32], [-7, -14, -33, 62], [0, -77, -22, -33]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [11, -4, 37]
    polarization: {a: 7, d: 51, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[17, -1209, 561, 102], [3, 17, 0, 51], [-7, -14, -11, -115], [0, -77, 33, -11]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [11, -4, 37]
    polarization: {a: 7, d: 66, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[38, 1209, 726, 132], [-3, 38, 0, 66], [-7, -14, -44, 95], [0, -77, -33, -44]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 292
    T: [11, -4, 37]
    polarization: {a: 8, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[7, 806, 209, 38], [-2, 7, 0, 19], [-8, -16, -11, 70], [0, -88, -22, -11]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [11, -4, 37]
    polarization: {a: 8, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[15, -806, 231, 42], [2, 15, 0, 21], [-8, -16, -11, -78], [0, -88, 22, -11]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [11, -4, 37]
    polarization: {a: 8, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[29, 806, 308, 56], [-2, 29, 0, 28], [-8, -16, -33, 62], [0, -88, -22, -33]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [11, -4, 37]
    polarization: {a: 8, d: 34, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[37, -806, 374, 68], [2, 37, 0, 34], [-8, -16, -33, -86], [0, -88, 22, -33]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [11, -4, 37]
    polarization: {a: 9, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[24, -403, 110, 20], [1, 24, 0, 10], [-9, -18, -22, -45], [0, -99, 11, -22]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [11, -4, 37]
    polarization: {a: 9, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[42, 403, 242, 44], [-1, 42, 0, 22], [-9, -18, -44, 21], [0, -99, -11, -44]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [11, -4, 37]
    polarization: {a: 9, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[5, 1209, 407, 74], [-3, 5, 0, 37], [-9, -18, -11, 107], [0, -99, -33, -11]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [11, -4, 37]
    polarization: {a: 9, d: 61, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[49, 1209, 671, 122], [-3, 49, 0, 61], [-9, -18, -55, 91], [0, -99, -33, -55]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [11, -4, 37]
    polarization: {a: 10, d: 23, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[46, -403, 253, 46], [1, 46, 0, 23], [-10, -20, -44, -53], [0, -110, 11, -44]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [11, -4, 37]
    polarization: {a: 10, d: 62, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[19, -1612, 682, 124], [4, 19, 0, 62], [-10, -20, -11, -152], [0, -110, 44, -11]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [11, -4, 37]
    polarization: {a: 10, d: 74, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[41, -1612, 814, 148], [4, 41, 0, 74], [-10, -20, -33, -160], [0, -110, 44, -33]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [11, -4, 37]
    polarization: {a: 11, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[42, 403, 198, 36], [-1, 42, 0, 18], [-11, -22, -44, 21], [0, -121, -11, -44]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [11, -4, 37]
    polarization: {a: 11, d: 42, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[38, 1209, 462, 84], [-3, 38, 0, 42], [-11, -22, -44, 95], [0, -121, -33, -44]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [11, -4, 37]
    polarization: {a: 11, d: 55, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[14, 1612, 605, 110], [-4, 14, 0, 55], [-11, -22, -22, 140], [0, -121, -44, -22]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [11, -4, 37]
    polarization: {a: 12, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[15, -806, 154, 28], [2, 15, 0, 14], [-12, -24, -11, -78], [0, -132, 22, -11]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [11, -4, 37]
    polarization: {a: 12, d: 32, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[51, 806, 352, 64], [-2, 51, 0, 32], [-12, -24, -55, 54], [0, -132, -22, -55]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [11, -4, 37]
    polarization: {a: 12, d: 124, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 377, P: [[34, 2015, 1122, 204], [-5, 34, 0, 102], [-10, -20, -44, 169], [0, -110, -55, -44]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 309
    T: [11, -4, 37]
    polarization: {a: 14, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[29, 806, 176, 32], [-2, 29, 0, 16], [-14, -28, -33, 62], [0, -154, -22, -33]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [11, -4, 37]
    polarization: {a: 14, d: 33, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[38, 1209, 363, 66], [-3, 38, 0, 33], [-14, -28, -44, 95], [0, -154, -33, -44]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 311
    T: [11, -4, 37]
    polarization: {a: 14, d: 42, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[3, 1612, 462, 84], [-4, 3, 0, 42], [-14, -28, -11, 144], [0, -154, -44, -11]]}
      - {ideal: complex, to: 380, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [11, -4, 37]
    polarization: {a: 14, d: 46, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[25, 1612, 506, 92], [-4, 25, 0, 46], [-14, -28, -33, 136], [0, -154, -44, -33]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 313
    T: [11, -4, 37]
    polarization: {a: 14, d: 103, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[76, -2015, 1133, 206], [5, 76, 0, 103], [-14, -28, -66, -209], [0, -154, 55, -66]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [11, -4, 37]
    polarization: {a: 15, d: 47, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 383, P: [[18, 806, 275, 50], [-2, 18, 0, 25], [-7, -14, -22, 66], [0, -77, -22, -22]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 315
    T: [11, -4, 37]
    polarization: {a: 15, d: 88, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[1, -2418, 968, 176], [6, 1, 0, 88], [-15, -30, 11, -218], [0, -165, 66, 11]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [11, -4, 37]
    polarization: {a: 15, d: 95, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[34, -2418, 1045, 190], [6, 34, 0, 95], [-15, -30, -22, -230], [0, -165, 66, -22]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [11, -4, 37]
    polarization: {a: 15, d: 107, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[56, -2418, 1177, 214], [6, 56, 0, 107], [-15, -30, -44, -238], [0, -165, 66, -44]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [11, -4, 37]
    polarization: {a: 15, d: 123, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[76, 2418, 1353, 246], [-6, 76, 0, 123], [-15, -30, -88, 190], [0, -165, -66, -88]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [11, -4, 37]
    polarization: {a: 16, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[37, -806, 187, 34], [2, 37, 0, 17], [-16, -32, -33, -86], [0, -176, 22, -33]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [11, -4, 37]
    polarization: {a: 16, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[51, 806, 264, 48], [-2, 51, 0, 24], [-16, -32, -55, 54], [0, -176, -22, -55]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [11, -4, 37]
    polarization: {a: 16, d: 29, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[59, -806, 319, 58], [2, 59, 0, 29], [-16, -32, -55, -94], [0, -176, 22, -55]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [11, -4, 37]
    polarization: {a: 17, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[17, -1209, 231, 42], [3, 17, 0, 21], [-17, -34, -11, -115], [0, -187, 33, -11]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [11, -4, 37]
    polarization: {a: 17, d: 49, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 392, P: [[26, -806, 253, 46], [2, 26, 0, 23], [-9, -18, -22, -82], [0, -99, 22, -22]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [11, -4, 37]
    polarization: {a: 17, d: 60, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[69, 1612, 660, 120], [-4, 69, 0, 60], [-17, -34, -77, 120], [0, -187, -44, -77]]}
      - {ideal: complex, to: 393, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [11, -4, 37]
    polarization: {a: 17, d: 109, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[25, -2821, 1199, 218], [7, 25, 0, 109], [-17, -34, -11, -263], [0, -187, 77, -11]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [11, -4, 37]
    polarization: {a: 18, d: 31, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[50, -1209, 341, 62], [3, 50, 0, 31], [-18, -36, -44, -127], [0, -198, 33, -44]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [11, -4, 37]
    polarization: {a: 18, d: 63, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[94, -1209, 693, 126], [3, 94, 0, 63], [-18, -36, -88, -143], [0, -198, 33, -88]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [11, -4, 37]
    polarization: {a: 18, d: 174, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[93, -3224, 1914, 348], [8, 93, 0, 174], [-18, -36, -77, -324], [0, -198, 88, -77]]}
      - {ideal: complex, to: 397, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 329
    T: [11, -4, 37]
    polarization: {a: 19, d: 75, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[34, -2418, 825, 150], [6, 34, 0, 75], [-19, -38, -22, -230], [0, -209, 66, -22]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [11, -4, 37]
    polarization: {a: 19, d: 190, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[84, -3627, 2090, 380], [9, 84, 0, 190], [-19, -38, -66, -357], [0, -209, 99, -66]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [11, -4, 37]
    polarization: {a: 19, d: 207, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[103, 3627, 2277, 414], [-9, 103, 0, 207], [-19, -38, -121, 289], [0, -209, -99, -121]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [11, -4, 37]
    polarization: {a: 21, d: 22, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[38, 1209, 242, 44], [-3, 38, 0, 22], [-21, -42, -44, 95], [0, -231, -33, -44]]}
      - {ideal: complex, to: 401, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [11, -4, 37]
    polarization: {a: 21, d: 54, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[94, -1209, 594, 108], [3, 94, 0, 54], [-21, -42, -88, -143], [0, -231, 33, -88]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 334
    T: [11, -4, 37]
    polarization: {a: 21, d: 73, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[102, 1612, 803, 146], [-4, 102, 0, 73], [-21, -42, -110, 108], [0, -231, -44, -110]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [11, -4, 37]
    polarization: {a: 21, d: 73, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[115, 1209, 803, 146], [-3, 115, 0, 73], [-21, -42, -121, 67], [0, -231, -33, -121]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [11, -4, 37]
    polarization: {a: 21, d: 178, b: [10, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[92, 3627, 1958, 356], [-9, 92, 0, 178], [-21, -42, -110, 293], [0, -231, -99, -110]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 337
    T: [11, -4, 37]
    polarization: {a: 21, d: 225, b: [8, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[108, -4030, 2475, 450], [10, 108, 0, 225], [-21, -42, -88, -402], [0, -231, 110, -88]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 338
    T: [11, -4, 37]
    polarization: {a: 24, d: 62, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 407, P: [[34, 2015, 561, 102], [-5, 34, 0, 51], [-20, -40, -44, 169], [0, -220, -55, -44]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 339
    T: [11, -4, 37]
    polarization: {a: 24, d: 71, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 408, P: [[56, 2015, 660, 120], [-5, 56, 0, 60], [-20, -40, -66, 161], [0, -220, -55, -66]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 340
    T: [11, -4, 37]
    polarization: {a: 24, d: 72, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 409, P: [[54, -2015, 649, 118], [5, 54, 0, 59], [-20, -40, -44, -201], [0, -220, 55, -44]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [11, -4, 37]
    polarization: {a: 24, d: 85, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 410, P: [[76, -2015, 792, 144], [5, 76, 0, 72], [-20, -40, -66, -209], [0, -220, 55, -66]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [11, -4, 37]
    polarization: {a: 29, d: 82, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[80, -2821, 902, 164], [7, 80, 0, 82], [-29, -58, -66, -283], [0, -319, 77, -66]]}
      - {ideal: complex, to: 411, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [11, -4, 37]
    polarization: {a: 29, d: 108, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[93, -3224, 1188, 216], [8, 93, 0, 108], [-29, -58, -77, -324], [0, -319, 88, -77]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [11, -4, 37]
    polarization: {a: 30, d: 316, b: [17, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[159, 5642, 3476, 632], [-14, 159, 0, 316], [-30, -60, -187, 450], [0, -330, -154, -187]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [11, -4, 37]
    polarization: {a: 31, d: 74, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[74, 2821, 814, 148], [-7, 74, 0, 74], [-31, -62, -88, 227], [0, -341, -77, -88]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [11, 4, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 457, P: [[11, 0, 39, -93], [0, 11, 3, 3], [1, 35, 12, 1], [-1, 9, -1, 10]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [11, 4, 37]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 478, P: [[2, -403, -91, -124], [1, 2, 4, -7], [1, 35, 12, 1], [-1, 9, -1, 10]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [11, 4, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 476, P: [[11, 0, 39, -93], [0, 11, 3, 3], [1, 35, 12, 1], [-1, 9, -1, 10]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [11, 4, 37]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 482, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [11, 4, 37]
    polarization: {a: 3, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [11, 4, 37]
    polarization: {a: 4, d: 38, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[23, 2015, 1066, 527], [-5, 23, -17, 82], [9, -92, 7, -169], [2, 103, 59, 15]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [11, 4, 37]
    polarization: {a: 5, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [11, 4, 37]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 475, P: [[2, -403, 156, -31], [1, 2, 1, 12], [2, 70, -23, 32], [-2, 18, -10, -21]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [11, 4, 37]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[2, -403, 156, -31], [1, 2, 1, 12], [2, 70, -23, 32], [-2, 18, -10, -21]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [11, 4, 37]
    polarization: {a: 6, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[24, -403, 169, -62], [1, 24, 2, 13], [2, 70, 1, 34], [-2, 18, -12, -1]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [11, 4, 37]
    polarization: {a: 6, d: 59, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 472, P: [[34, 2015, 1144, 341], [-5, 34, -11, 88], [8, -127, -17, -171], [3, 94, 61, -5]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [11, 4, 37]
    polarization: {a: 7, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[51, 806, 364, -527], [-2, 51, 17, 28], [-8, 127, 39, 105], [-3, -94, -39, 27]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [11, 4, 37]
    polarization: {a: 7, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [11, 4, 37]
    polarization: {a: 7, d: 51, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[24, -403, 169, -62], [1, 24, 2, 13], [2, 70, 1, 34], [-2, 18, -12, -1]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [11, 4, 37]
    polarization: {a: 7, d: 66, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[21, -2015, 1014, -713], [5, 21, 23, 78], [-9, 92, -98, -76], [-2, -103, 32, -78]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 361
    T: [11, 4, 37]
    polarization: {a: 8, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [11, 4, 37]
    polarization: {a: 8, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[24, -403, -143, -341], [1, 24, 11, -11], [3, 105, 47, -30], [-3, 27, 8, 41]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [11, 4, 37]
    polarization: {a: 8, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [11, 4, 37]
    polarization: {a: 8, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[15, -806, 13, -372], [2, 15, 12, 1], [3, 105, 25, 36], [-3, 27, -14, 19]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [11, 4, 37]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[2, -403, 39, -93], [1, 2, 3, 3], [3, 105, 1, 34], [-3, 27, -12, -1]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [11, 4, 37]
    polarization: {a: 9, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[20, 403, -78, 186], [-1, 20, -6, -6], [-3, -105, 23, -32], [3, -27, 10, 21]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [11, 4, 37]
    polarization: {a: 9, d: 37, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 468, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [11, 4, 37]
    polarization: {a: 9, d: 61, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 464, P: [[64, 403, 286, 0], [-1, 64, 0, 22], [-4, -140, -25, -36], [4, -36, 14, -19]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [11, 4, 37]
    polarization: {a: 10, d: 23, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[2, -403, 156, -31], [1, 2, 1, 12], [2, 70, -23, 32], [-2, 18, -10, -21]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [11, 4, 37]
    polarization: {a: 10, d: 62, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[24, -403, 169, -62], [1, 24, 2, 13], [2, 70, 1, 34], [-2, 18, -12, -1]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [11, 4, 37]
    polarization: {a: 10, d: 74, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 462, P: [[37, -806, 455, 279], [2, 37, -9, 35], [3, 105, -34, 65], [-3, 27, -21, -32]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [11, 4, 37]
    polarization: {a: 11, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[15, -806, -208, -186], [2, 15, 6, -16], [-7, 162, 38, 71], [-4, -85, -27, 28]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [11, 4, 37]
    polarization: {a: 11, d: 42, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [11, 4, 37]
    polarization: {a: 11, d: 55, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 469, P: [[71, 1209, -182, 775], [-3, 71, -25, -14], [5, -232, 72, 6], [6, 67, -6, 60]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [11, 4, 37]
    polarization: {a: 12, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[31, 403, 273, -310], [-1, 31, 10, 21], [-8, 127, 28, 138], [-3, -94, -50, 16]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [11, 4, 37]
    polarization: {a: 12, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[37, -806, 221, -186], [2, 37, 6, 17], [-10, 57, -48, -4], [-1, -112, 4, -40]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [11, 4, 37]
    polarization: {a: 12, d: 124, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 450, P: [[67, 2015, -650, 1891], [-5, 67, -61, -50], [6, -197, 132, 11], [5, 76, -11, 110]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 378
    T: [11, 4, 37]
    polarization: {a: 14, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[18, 806, 416, 31], [-2, 18, -1, 32], [5, -232, -76, -142], [6, 67, 54, -56]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [11, 4, 37]
    polarization: {a: 14, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[11, 0, 104, 93], [0, 11, -3, 8], [-1, -35, -1, -34], [1, -9, 12, 1]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 380
    T: [11, 4, 37]
    polarization: {a: 14, d: 42, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[51, 806, -104, 930], [-2, 51, -30, -8], [6, -197, 108, 9], [5, 76, -9, 90]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [11, 4, 37]
    polarization: {a: 14, d: 46, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[11, 0, -39, 93], [0, 11, -3, -3], [-1, -35, 12, 1], [1, -9, -1, 10]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 382
    T: [11, 4, 37]
    polarization: {a: 14, d: 103, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[58, 1612, 312, 279], [-4, 58, -9, 24], [-11, 22, -35, 31], [0, -121, -9, -31]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [11, 4, 37]
    polarization: {a: 15, d: 47, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 415, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 384
    T: [11, 4, 37]
    polarization: {a: 15, d: 88, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[46, -403, 351, 186], [1, 46, -6, 27], [3, 105, -10, 67], [-3, 27, -23, -12]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [11, 4, 37]
    polarization: {a: 15, d: 95, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[24, -403, 169, -62], [1, 24, 2, 13], [2, 70, 1, 34], [-2, 18, -12, -1]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [11, 4, 37]
    polarization: {a: 15, d: 107, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[37, -806, 455, 279], [2, 37, -9, 35], [3, 105, -34, 65], [-3, 27, -21, -32]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [11, 4, 37]
    polarization: {a: 15, d: 123, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 471, P: [[130, 403, 741, 620], [-1, 130, -20, 57], [-7, -245, -16, -137], [7, -63, 49, -6]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [11, 4, 37]
    polarization: {a: 16, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[18, 806, 26, 279], [-2, 18, -9, 2], [-13, -48, -49, -38], [2, -139, 16, -39]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [11, 4, 37]
    polarization: {a: 16, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[15, -806, -13, -310], [2, 15, 10, -1], [-8, 127, -22, 66], [-3, -94, -22, -22]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [11, 4, 37]
    polarization: {a: 16, d: 29, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[42, 403, 338, -124], [-1, 42, 4, 26], [-10, 57, -45, 98], [-1, -112, -32, -43]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [11, 4, 37]
    polarization: {a: 17, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[24, -403, -117, -403], [1, 24, 13, -9], [4, 140, 71, -28], [-4, 36, 6, 61]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [11, 4, 37]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 458, P: [[14, 1612, -377, 558], [-4, 14, -18, -29], [-14, -83, -28, -138], [3, -148, 50, -16]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [11, 4, 37]
    polarization: {a: 17, d: 60, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 453, P: [[81, -806, 247, -589], [2, 81, 19, 19], [-14, -83, -71, 28], [3, -148, -6, -61]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [11, 4, 37]
    polarization: {a: 17, d: 109, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[1, 2015, -364, 527], [-5, 1, -17, -28], [-12, -13, -38, -71], [1, -130, 27, -28]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [11, 4, 37]
    polarization: {a: 18, d: 31, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 470, P: [[57, -403, 299, -372], [1, 57, 12, 23], [-4, 267, 4, 136], [-7, -58, -48, -4]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [11, 4, 37]
    polarization: {a: 18, d: 63, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[72, -1209, 871, 651], [3, 72, -21, 67], [-3, 302, -154, 55], [-8, -49, -11, -132]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [11, 4, 37]
    polarization: {a: 18, d: 174, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[69, 1612, 273, 1054], [-4, 69, -34, 21], [-10, 57, -72, -6], [-1, -112, 6, -60]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 398
    T: [11, 4, 37]
    polarization: {a: 19, d: 75, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 459, P: [[72, -1209, -260, -1426], [3, 72, 46, -20], [7, 245, 143, -22], [-7, 63, 0, 121]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [11, 4, 37]
    polarization: {a: 19, d: 190, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[106, 806, 468, -93], [-2, 106, 3, 36], [-7, 162, -10, 67], [-4, -85, -23, -12]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [11, 4, 37]
    polarization: {a: 19, d: 207, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 473, P: [[196, 403, 871, 3038], [-1, 196, -98, 67], [-9, -315, 100, -263], [9, -81, 87, 98]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [11, 4, 37]
    polarization: {a: 21, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[40, 806, 533, -248], [-2, 40, 8, 41], [2, -337, -136, -147], [9, 40, 59, -106]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [11, 4, 37]
    polarization: {a: 21, d: 54, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[2, -403, 156, -31], [1, 2, 1, 12], [2, 70, -23, 32], [-2, 18, -10, -21]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 403
    T: [11, 4, 37]
    polarization: {a: 21, d: 73, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 467, P: [[56, 2015, -26, 744], [-5, 56, -24, -2], [1, -372, 45, -98], [10, 31, 32, 43]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [11, 4, 37]
    polarization: {a: 21, d: 73, b: [11, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[99, 0, 455, 1302], [0, 99, -42, 35], [-15, -118, -19, -239], [4, -157, 85, -3]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [11, 4, 37]
    polarization: {a: 21, d: 178, b: [10, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[67, 2015, -312, 1767], [-5, 67, -57, -24], [5, -232, 118, -58], [6, 67, 14, 102]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 406
    T: [11, 4, 37]
    polarization: {a: 21, d: 225, b: [8, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[30, 2821, -390, 1612], [-7, 30, -52, -30], [-13, -48, -75, -108], [2, -139, 42, -57]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 407
    T: [11, 4, 37]
    polarization: {a: 24, d: 62, b: [5, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 417, P: [[11, 0, 39, 248], [0, 11, -8, 3], [-1, -35, 23, -32], [1, -9, 10, 21]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 408
    T: [11, 4, 37]
    polarization: {a: 24, d: 71, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 416, P: [[11, 0, 39, -93], [0, 11, 3, 3], [-1, -35, -12, -1], [1, -9, 1, -10]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 409
    T: [11, 4, 37]
    polarization: {a: 24, d: 72, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 479, P: [[130, 403, 390, 1116], [-1, 130, -36, 30], [-12, 394, -143, 22], [-10, -152, 0, -121]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [11, 4, 37]
    polarization: {a: 24, d: 85, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 477, P: [[143, 0, 390, 1116], [0, 143, -36, 30], [-12, 394, -132, -11], [-10, -152, 11, -110]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [11, 4, 37]
    polarization: {a: 29, d: 82, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 483, P: [[129, -1612, 910, 558], [4, 129, -18, 70], [4, 547, -126, 193], [-15, 14, -61, -116]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [11, 4, 37]
    polarization: {a: 29, d: 108, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[51, 806, -39, 434], [-2, 51, -14, -3], [-9, 92, -37, -37], [-2, -103, 15, -29]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [11, 4, 37]
    polarization: {a: 30, d: 316, b: [17, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 481, P: [[294, -1612, 2379, 3534], [4, 294, -114, 183], [-22, -363, 46, -471], [11, -220, 163, 64]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [11, 4, 37]
    polarization: {a: 31, d: 74, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[11, 0, 104, 93], [0, 11, -3, 8], [-1, -35, -1, -34], [1, -9, 12, 1]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [13, 0, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[11, 0, 27, 105], [0, 11, -3, 3], [1, -31, 10, 1], [1, 13, -1, 12]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 416
    T: [13, 0, 31]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 339, P: [[2, -403, 103, -92], [1, 2, 2, 9], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 417
    T: [13, 0, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 338, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 417, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 418
    T: [13, 0, 31]
    polarization: {a: 3, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[2, -403, 103, -92], [1, 2, 2, 9], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 419, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [13, 0, 31]
    polarization: {a: 3, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 418, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [13, 0, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 421
    T: [13, 0, 31]
    polarization: {a: 4, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 421, P: [[1, 0, 13, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 422
    T: [13, 0, 31]
    polarization: {a: 5, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[35, -403, 4, -477], [1, 35, 13, -2], [-8, -93, -52, 63], [3, -104, -19, -58]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [13, 0, 31]
    polarization: {a: 5, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [13, 0, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[20, 403, 139, 48], [-1, 20, -2, 13], [-2, 62, -1, 34], [-2, -26, -12, 1]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 425
    T: [13, 0, 31]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[2, -403, -148, -83], [1, 2, 3, -14], [-2, 62, 19, 36], [-2, -26, -14, 25]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [13, 0, 31]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 425, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [13, 0, 31]
    polarization: {a: 6, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[20, 403, 139, 48], [-1, 20, -2, 13], [2, -62, 1, -34], [2, 26, 12, -1]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [13, 0, 31]
    polarization: {a: 6, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [13, 0, 31]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[2, -403, -148, -83], [1, 2, 3, -14], [-2, 62, 19, 36], [-2, -26, -14, 25]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [13, 0, 31]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [13, 0, 31]
    polarization: {a: 8, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[51, 806, 618, -552], [-2, 51, 12, 54], [-9, -62, -74, 129], [2, -117, -41, -80]]}
      - {ideal: complex, to: 431, P: [[1, 0, 13, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 432
    T: [13, 0, 31]
    polarization: {a: 8, d: 61, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[54, -2015, 1098, -163], [5, 54, -1, 100], [4, 217, -75, 163], [-7, 52, -53, -79]]}
      - {ideal: complex, to: 432, P: [[1, 0, 13, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 433
    T: [13, 0, 31]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[7, 806, 336, -171], [-2, 7, 3, 30], [3, -93, -39, -38], [3, 39, 16, -49]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [13, 0, 31]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[38, 1209, 296, 166], [-3, 38, -6, 28], [-9, -62, -41, 30], [2, -117, -8, -47]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [13, 0, 31]
    polarization: {a: 9, d: 61, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[29, 806, 439, -263], [-2, 29, 5, 39], [3, -93, -28, -71], [3, 39, 27, -38]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [13, 0, 31]
    polarization: {a: 9, d: 61, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[64, 403, 143, -429], [-1, 64, 11, 11], [-4, 124, 19, 36], [-4, -52, -14, 25]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [13, 0, 31]
    polarization: {a: 10, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[2, -403, -148, -83], [1, 2, 3, -14], [-2, 62, 19, 36], [-2, -26, -14, 25]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [13, 0, 31]
    polarization: {a: 10, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[24, -403, 22, -407], [1, 24, 11, 0], [-3, 93, 8, 69], [-3, -39, -25, 14]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [13, 0, 31]
    polarization: {a: 10, d: 45, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[84, 806, 819, -1248], [-2, 84, 30, 69], [-12, 31, -47, 234], [-1, -156, -80, -41]]}
      - {ideal: complex, to: 439, P: [[1, 0, 13, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 440
    T: [13, 0, 31]
    polarization: {a: 10, d: 51, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[20, 403, 139, 48], [-1, 20, -2, 13], [2, -62, 1, -34], [2, 26, 12, -1]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [13, 0, 31]
    polarization: {a: 10, d: 51, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[42, 403, 161, -359], [-1, 42, 9, 13], [-3, 93, 19, 36], [-3, -39, -14, 25]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [13, 0, 31]
    polarization: {a: 11, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[37, -806, -283, -608], [2, 37, 18, -29], [-11, 0, -15, 169], [0, -143, -59, -7]]}
      - {ideal: complex, to: 443, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [13, 0, 31]
    polarization: {a: 11, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [13, 0, 31]
    polarization: {a: 12, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[44, 0, 184, 223], [0, 44, -7, 18], [-9, -62, -28, -71], [2, -117, 27, -38]]}
      - {ideal: complex, to: 445, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [13, 0, 31]
    polarization: {a: 12, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[18, 806, -40, 337], [-2, 18, -9, -2], [-7, -124, -8, -69], [4, -91, 25, -14]]}
      - {ideal: complex, to: 444, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [13, 0, 31]
    polarization: {a: 12, d: 82, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[99, 0, 10, 1024], [0, 99, -28, 6], [-5, -186, 52, -63], [6, -65, 19, 58]]}
      - {ideal: complex, to: 447, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [13, 0, 31]
    polarization: {a: 12, d: 82, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[74, -1612, 381, 4], [4, 74, -2, 35], [4, 217, -22, 66], [-7, 52, -22, -22]]}
      - {ideal: complex, to: 446, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [13, 0, 31]
    polarization: {a: 14, d: 103, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[25, -2821, 532, -1379], [7, 25, 35, 42], [-14, 93, -90, -9], [-3, -182, 9, -108]]}
      - {ideal: complex, to: 449, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [13, 0, 31]
    polarization: {a: 14, d: 103, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[129, -1612, 462, 319], [4, 129, -11, 44], [1, 310, -42, 64], [-10, 13, -20, -46]]}
      - {ideal: complex, to: 448, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [13, 0, 31]
    polarization: {a: 14, d: 142, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[65, -2015, 1224, 327], [5, 65, -15, 114], [5, 186, -75, 163], [-6, 65, -53, -79]]}
      - {ideal: complex, to: 450, P: [[1, 0, 0, 31], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 451
    T: [13, 0, 31]
    polarization: {a: 15, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[2, -403, -27, -105], [1, 2, 3, -3], [-3, 93, -1, 34], [-3, -39, -12, 1]]}
      - {ideal: complex, to: 452, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [13, 0, 31]
    polarization: {a: 15, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[31, 403, 309, -276], [-1, 31, 6, 27], [-10, -31, -64, 130], [1, -130, -42, -68]]}
      - {ideal: complex, to: 451, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [13, 0, 31]
    polarization: {a: 15, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[2, -403, -148, -83], [1, 2, 3, -14], [-2, 62, 19, 36], [-2, -26, -14, 25]]}
      - {ideal: complex, to: 454, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [13, 0, 31]
    polarization: {a: 15, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[64, 403, 171, 665], [-1, 64, -19, 19], [-13, 62, -68, -75], [-2, -169, 31, -86]]}
      - {ideal: complex, to: 453, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [13, 0, 31]
    polarization: {a: 15, d: 34, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[20, 403, 54, 210], [-1, 20, -6, 6], [3, -93, 21, -32], [3, 39, 10, 23]]}
      - {ideal: complex, to: 456, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [13, 0, 31]
    polarization: {a: 15, d: 34, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[37, -806, 206, -184], [2, 37, 4, 18], [6, 155, 8, 69], [-5, 78, -25, 14]]}
      - {ideal: complex, to: 455, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [13, 0, 31]
    polarization: {a: 15, d: 47, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[30, -1612, -292, -643], [4, 30, 19, -30], [-13, 62, -24, 134], [-2, -169, -46, -20]]}
      - {ideal: complex, to: 458, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [13, 0, 31]
    polarization: {a: 15, d: 47, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 457, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 459
    T: [13, 0, 31]
    polarization: {a: 15, d: 123, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[139, 806, 851, -631], [-2, 139, 13, 75], [-2, -279, -57, -108], [9, -26, 42, -75]]}
      - {ideal: complex, to: 460, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [13, 0, 31]
    polarization: {a: 15, d: 123, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[130, 403, 366, -1532], [-1, 130, 40, 26], [-7, 217, 57, 108], [-7, -91, -42, 75]]}
      - {ideal: complex, to: 459, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 461
    T: [13, 0, 31]
    polarization: {a: 16, d: 108, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[29, 806, 439, -263], [-2, 29, 5, 39], [3, -93, -28, -71], [3, 39, 27, -38]]}
      - {ideal: complex, to: 462, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [13, 0, 31]
    polarization: {a: 16, d: 108, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[30, -1612, -220, -363], [4, 30, 11, -22], [7, 124, 31, -31], [-4, 91, 9, 35]]}
      - {ideal: complex, to: 461, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 463
    T: [13, 0, 31]
    polarization: {a: 16, d: 147, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[12, 2015, -792, 1353], [-5, 12, -33, -66], [-8, -93, -5, -171], [3, -104, 61, -17]]}
      - {ideal: complex, to: 463, P: [[1, 0, 13, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 464
    T: [13, 0, 31]
    polarization: {a: 17, d: 21, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[46, -403, 49, -302], [1, 46, 8, 3], [-12, 31, -22, 66], [-1, -156, -22, -22]]}
      - {ideal: complex, to: 465, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 465
    T: [13, 0, 31]
    polarization: {a: 17, d: 21, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[24, -403, 260, 26], [1, 24, -2, 24], [-4, 124, -61, 28], [-4, -52, -6, -71]]}
      - {ideal: complex, to: 464, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 466
    T: [13, 0, 31]
    polarization: {a: 18, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[38, 1209, -44, 814], [-3, 38, -22, 0], [0, -341, 65, -164], [11, 0, 54, 67]]}
      - {ideal: complex, to: 467, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 467
    T: [13, 0, 31]
    polarization: {a: 18, d: 25, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[7, 806, 417, 144], [-2, 7, -6, 39], [-6, -155, -102, 58], [5, -78, -14, -118]]}
      - {ideal: complex, to: 466, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 468
    T: [13, 0, 31]
    polarization: {a: 19, d: 47, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[66, 0, 95, 862], [0, 66, -24, 13], [-4, -217, 73, -95], [7, -52, 29, 81]]}
      - {ideal: complex, to: 469, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 469
    T: [13, 0, 31]
    polarization: {a: 19, d: 47, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 468, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [13, 0, 31]
    polarization: {a: 19, d: 62, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[19, -1612, 730, -609], [4, 19, 13, 64], [-7, 217, -121, 22], [-7, -91, 0, -143]]}
      - {ideal: complex, to: 471, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 471
    T: [13, 0, 31]
    polarization: {a: 19, d: 62, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[8, -1612, -238, -433], [4, 8, 13, -24], [3, 248, 49, 39], [-8, 39, -17, 61]]}
      - {ideal: complex, to: 470, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 472
    T: [13, 0, 31]
    polarization: {a: 19, d: 176, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[83, 3224, -1068, 3235], [-8, 83, -83, -82], [9, -279, 181, -16], [9, 117, -6, 215]]}
      - {ideal: complex, to: 473, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 473
    T: [13, 0, 31]
    polarization: {a: 19, d: 176, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[21, -2015, 1071, -268], [5, 21, 2, 97], [7, 124, -45, 166], [-4, 91, -56, -43]]}
      - {ideal: complex, to: 472, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 474
    T: [13, 0, 31]
    polarization: {a: 21, d: 97, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[20, 403, 139, 48], [-1, 20, -2, 13], [2, -62, 1, -34], [2, 26, 12, -1]]}
      - {ideal: complex, to: 475, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 475
    T: [13, 0, 31]
    polarization: {a: 21, d: 97, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[39, -1209, -283, -608], [3, 39, 18, -29], [7, 124, 52, -63], [-4, 91, 19, 58]]}
      - {ideal: complex, to: 474, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 476
    T: [13, 0, 31]
    polarization: {a: 28, d: 71, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 341, P: [[121, 0, 456, -1182], [0, 121, 30, 36], [-10, -372, -130, -13], [12, -130, 13, -156]]}
      - {ideal: complex, to: 477, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 477
    T: [13, 0, 31]
    polarization: {a: 28, d: 71, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[11, 0, -27, -105], [0, 11, 3, -3], [-1, 31, 10, 1], [-1, -13, -1, 12]]}
      - {ideal: complex, to: 476, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 478
    T: [13, 0, 31]
    polarization: {a: 28, d: 84, b: [8, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 340, P: [[130, 403, 456, -1182], [-1, 130, 30, 36], [-10, -372, -121, 22], [12, -130, 0, -143]]}
      - {ideal: complex, to: 479, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 479
    T: [13, 0, 31]
    polarization: {a: 28, d: 84, b: [8, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 478, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [13, 0, 31]
    polarization: {a: 28, d: 254, b: [12, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[27, 5642, -2484, 3639], [-14, 27, -87, -210], [21, -310, 256, 162], [10, 273, -74, 316]]}
      - {ideal: complex, to: 481, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 481
    T: [13, 0, 31]
    polarization: {a: 28, d: 254, b: [12, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[1, 2015, -1017, 478], [-5, 1, -8, -91], [-8, -93, 35, -167], [3, -104, 57, 31]]}
      - {ideal: complex, to: 480, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [13, 0, 31]
    polarization: {a: 31, d: 98, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[109, 2418, 878, -526], [-6, 109, 10, 78], [5, -496, -106, -147], [16, 65, 59, -136]]}
      - {ideal: complex, to: 483, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 483
    T: [13, 0, 31]
    polarization: {a: 31, d: 98, b: [9, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[11, 0, 27, 105], [0, 11, -3, 3], [-1, 31, -10, -1], [-1, -13, 1, -12]]}
      - {ideal: complex, to: 482, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [22, 18, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 506, P: [[11, 0, 45, 110], [0, 11, -5, 0], [1, -9, 9, 11], [0, 22, -11, 0]]}
      - {ideal: complex, to: 484, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [22, 18, 22]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 533, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 485, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 486
    T: [22, 18, 22]
    polarization: {a: 3, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 486, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 487
    T: [22, 18, 22]
    polarization: {a: 5, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[2, -403, -81, -198], [1, 2, 9, 0], [-2, 18, -13, 11], [0, -44, -11, -22]]}
      - {ideal: complex, to: 488, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 488
    T: [22, 18, 22]
    polarization: {a: 5, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 514, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 487, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 489
    T: [22, 18, 22]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 538, P: [[2, -403, -81, -198], [1, 2, 9, 0], [-2, 18, -13, 11], [0, -44, -11, -22]]}
      - {ideal: complex, to: 489, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 490
    T: [22, 18, 22]
    polarization: {a: 7, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 529, P: [[11, 0, 27, 66], [0, 11, -3, 0], [-2, 18, -9, -11], [0, -44, 11, 0]]}
      - {ideal: complex, to: 490, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 491
    T: [22, 18, 22]
    polarization: {a: 7, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[20, 403, 108, 264], [-1, 20, -12, 0], [-3, 27, -31, -11], [0, -66, 11, -22]]}
      - {ideal: complex, to: 492, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 492
    T: [22, 18, 22]
    polarization: {a: 7, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 491, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 493
    T: [22, 18, 22]
    polarization: {a: 9, d: 33, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 488, P: [[2, -403, -81, -198], [1, 2, 9, 0], [-2, 18, -13, 11], [0, -44, -11, -22]]}
      - {ideal: complex, to: 494, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 494
    T: [22, 18, 22]
    polarization: {a: 9, d: 33, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 531, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 493, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 495
    T: [22, 18, 22]
    polarization: {a: 9, d: 51, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[2, -403, -81, -198], [1, 2, 9, 0], [2, -18, 13, -11], [0, 44, 11, 22]]}
      - {ideal: complex, to: 496, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 496
    T: [22, 18, 22]
    polarization: {a: 9, d: 51, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 521, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 495, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 497
    T: [22, 18, 22]
    polarization: {a: 11, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[20, 403, 81, 198], [-1, 20, -9, 0], [-4, 36, -31, -11], [0, -88, 11, -22]]}
      - {ideal: complex, to: 498, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [22, 18, 22]
    polarization: {a: 11, d: 25, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 525, P: [[11, 0, 27, 66], [0, 11, -3, 0], [-2, 18, -9, -11], [0, -44, 11, 0]]}
      - {ideal: complex, to: 497, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 499
    T: [22, 18, 22]
    polarization: {a: 11, d: 73, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 539, P: [[28, -1209, -485, -693], [3, 28, 27, -11], [-5, 45, 1, 55], [0, -110, -55, -44]]}
      - {ideal: complex, to: 499, P: [[1, 0, 13, -13], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [22, 18, 22]
    polarization: {a: 13, d: 45, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[20, 403, 108, 264], [-1, 20, -12, 0], [-3, 27, -31, -11], [0, -66, 11, -22]]}
      - {ideal: complex, to: 501, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 501
    T: [22, 18, 22]
    polarization: {a: 13, d: 45, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 527, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 500, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 502
    T: [22, 18, 22]
    polarization: {a: 13, d: 51, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 523, P: [[29, 806, -35, 407], [-2, 29, -23, -11], [-5, 45, -49, -33], [0, -110, 33, -22]]}
      - {ideal: complex, to: 503, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 503
    T: [22, 18, 22]
    polarization: {a: 13, d: 51, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 491, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 502, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 504
    T: [22, 18, 22]
    polarization: {a: 13, d: 59, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 524, P: [[20, 403, 108, 264], [-1, 20, -12, 0], [-3, 27, -31, -11], [0, -66, 11, -22]]}
      - {ideal: complex, to: 505, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 505
    T: [22, 18, 22]
    polarization: {a: 13, d: 59, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 528, P: [[42, 403, 368, 407], [-1, 42, -14, 11], [-5, 45, -53, -11], [0, -110, 11, -44]]}
      - {ideal: complex, to: 504, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 506
    T: [22, 18, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 542, P: [[7, 806, 171, 418], [-2, 7, -19, 0], [-4, 36, -35, 11], [0, -88, -11, -44]]}
      - {ideal: complex, to: 507, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 507
    T: [22, 18, 22]
    polarization: {a: 13, d: 61, b: [6, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 484, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 506, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 508
    T: [22, 18, 22]
    polarization: {a: 13, d: 63, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[20, 403, 108, 264], [-1, 20, -12, 0], [-3, 27, -31, -11], [0, -66, 11, -22]]}
      - {ideal: complex, to: 509, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 509
    T: [22, 18, 22]
    polarization: {a: 13, d: 63, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 508, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 510
    T: [22, 18, 22]
    polarization: {a: 13, d: 71, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 540, P: [[38, 1209, 780, 429], [-3, 38, -6, 33], [-6, 54, -21, 55], [0, -132, -55, -66]]}
      - {ideal: complex, to: 511, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [22, 18, 22]
    polarization: {a: 13, d: 71, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 486, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 510, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 512
    T: [22, 18, 22]
    polarization: {a: 15, d: 61, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[7, 806, 171, 418], [-2, 7, -19, 0], [-4, 36, -35, 11], [0, -88, -11, -44]]}
      - {ideal: complex, to: 513, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 513
    T: [22, 18, 22]
    polarization: {a: 15, d: 61, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 512, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 514
    T: [22, 18, 22]
    polarization: {a: 15, d: 65, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 536, P: [[16, 1209, 619, 528], [-3, 16, -15, 22], [-6, 54, -21, 55], [0, -132, -55, -66]]}
      - {ideal: complex, to: 515, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 515
    T: [22, 18, 22]
    polarization: {a: 15, d: 65, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 487, P: [[11, 0, -45, -110], [0, 11, 5, 0], [-1, 9, 9, 11], [0, -22, -11, 0]]}
      - {ideal: complex, to: 514, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 516
    T: [22, 18, 22]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 541, P: [[50, -1209, 673, 660], [3, 50, -21, 22], [-7, 63, -41, -77], [0, -154, 77, 22]]}
      - {ideal: complex, to: 516, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 517
    T: [22, 18, 22]
    polarization: {a: 17, d: 27, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 518, P: [[2, -403, -54, -132], [1, 2, 6, 0], [3, -27, 13, -11], [0, 66, 11, 22]]}
      - {ideal: complex, to: 518, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 518
    T: [22, 18, 22]
    polarization: {a: 17, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 526, P: [[16, 1209, 126, 308], [-3, 16, -14, 0], [-3, -215, -23, -55], [11, 33, 55, 22]]}
      - {ideal: complex, to: 517, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [22, 18, 22]
    polarization: {a: 17, d: 87, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 532, P: [[28, -1209, 187, -528], [3, 28, 33, 22], [-6, 54, -57, 11], [0, -132, -11, -66]]}
      - {ideal: complex, to: 520, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 520
    T: [22, 18, 22]
    polarization: {a: 17, d: 87, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 535, P: [[37, -806, -243, -594], [2, 37, 27, 0], [-5, 45, 1, 55], [0, -110, -55, -44]]}
      - {ideal: complex, to: 519, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 521
    T: [22, 18, 22]
    polarization: {a: 17, d: 91, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[7, 806, 171, 418], [-2, 7, -19, 0], [-4, 36, -35, 11], [0, -88, -11, -44]]}
      - {ideal: complex, to: 522, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 522
    T: [22, 18, 22]
    polarization: {a: 17, d: 91, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 521, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 523
    T: [22, 18, 22]
    polarization: {a: 19, d: 83, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[20, 403, 108, 264], [-1, 20, -12, 0], [-3, 27, -31, -11], [0, -66, 11, -22]]}
      - {ideal: complex, to: 524, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 524
    T: [22, 18, 22]
    polarization: {a: 19, d: 83, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[42, 403, 368, 407], [-1, 42, -14, 11], [-5, 45, -53, -11], [0, -110, 11, -44]]}
      - {ideal: complex, to: 523, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 525
    T: [22, 18, 22]
    polarization: {a: 21, d: 23, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 517, P: [[46, -403, 126, 308], [1, 46, -14, 0], [6, 188, -57, 11], [-11, 33, -11, -66]]}
      - {ideal: complex, to: 526, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 526
    T: [22, 18, 22]
    polarization: {a: 21, d: 23, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[11, 0, 27, 66], [0, 11, -3, 0], [-2, 18, -9, -11], [0, -44, 11, 0]]}
      - {ideal: complex, to: 525, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 527
    T: [22, 18, 22]
    polarization: {a: 21, d: 85, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[29, 806, -35, 407], [-2, 29, -23, -11], [-5, 45, -49, -33], [0, -110, 33, -22]]}
      - {ideal: complex, to: 528, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 528
    T: [22, 18, 22]
    polarization: {a: 21, d: 85, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[11, 0, 45, 110], [0, 11, -5, 0], [-1, 9, -9, -11], [0, -22, 11, 0]]}
      - {ideal: complex, to: 527, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 529
    T: [22, 18, 22]
    polarization: {a: 25, d: 39, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 530, P: [[16, 1209, 144, 352], [-3, 16, -16, 0], [-11, 99, -57, 11], [0, -242, -11, -66]]}
      - {ideal: complex, to: 530, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 530
    T: [22, 18, 22]
    polarization: {a: 25, d: 39, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 490, P: [[11, 0, 27, 66], [0, 11, -3, 0], [-2, 18, -9, -11], [0, -44, 11, 0]]}
      - {ideal: complex, to: 529, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 531
    T: [22, 18, 22]
    polarization: {a: 25, d: 113, b: [-2, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 520, P: [[16, 1209, 619, 528], [-3, 16, -15, 22], [-6, 54, -21, 55], [0, -132, -55, -66]]}
      - {ideal: complex, to: 532, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 532
    T: [22, 18, 22]
    polarization: {a: 25, d: 113, b: [12, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[11, 0, -45, -110], [0, 11, 5, 0], [-1, 9, 9, 11], [0, -22, -11, 0]]}
      - {ideal: complex, to: 531, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 533
    T: [22, 18, 22]
    polarization: {a: 25, d: 119, b: [-1, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 537, P: [[76, -2015, -889, -1188], [5, 76, 45, -22], [11, 143, 87, -55], [-11, 143, 55, 132]]}
      - {ideal: complex, to: 534, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 534
    T: [22, 18, 22]
    polarization: {a: 25, d: 119, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[11, 0, -45, -110], [0, 11, 5, 0], [-1, 9, 9, 11], [0, -22, -11, 0]]}
      - {ideal: complex, to: 533, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 535
    T: [22, 18, 22]
    polarization: {a: 27, d: 141, b: [11, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 515, P: [[28, -1209, 187, -528], [3, 28, 33, 22], [-6, 54, -57, 11], [0, -132, -11, -66]]}
      - {ideal: complex, to: 536, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 536
    T: [22, 18, 22]
    polarization: {a: 27, d: 141, b: [13, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[37, -806, -243, -594], [2, 37, 27, 0], [-5, 45, 1, 55], [0, -110, -55, -44]]}
      - {ideal: complex, to: 535, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 12}
  - id: 537
    T: [22, 18, 22]
    polarization: {a: 41, d: 183, b: [11, -20]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 489, P: [[2, -403, -81, -198], [1, 2, 9, 0], [-2, 18, -13, 11], [0, -44, -11, -22]]}
      - {ideal: complex, to: 538, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 538
    T: [22, 18, 22]
    polarization: {a: 41, d: 183, b: [20, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 534, P: [[1, -2418, -83, -1188], [6, 1, 63, 22], [-2, 260, -11, 121], [-11, -143, -121, -110]]}
      - {ideal: complex, to: 537, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 539
    T: [22, 18, 22]
    polarization: {a: 41, d: 235, b: [17, -21]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[28, -1209, 429, -429], [3, 28, 33, 33], [-6, 54, -75, -11], [0, -132, 11, -66]]}
      - {ideal: complex, to: 540, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 540
    T: [22, 18, 22]
    polarization: {a: 41, d: 235, b: [21, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[37, -806, -243, -594], [2, 37, 27, 0], [-5, 45, 1, 55], [0, -110, -55, -44]]}
      - {ideal: complex, to: 539, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 541
    T: [22, 18, 22]
    polarization: {a: 123, d: 585, b: [-17, 62]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 507, P: [[7, 806, 171, 418], [-2, 7, -19, 0], [-4, 36, -35, 11], [0, -88, -11, -44]]}
      - {ideal: complex, to: 542, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 542
    T: [22, 18, 22]
    polarization: {a: 123, d: 585, b: [62, -17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 516, P: [[68, -403, 133, -660], [1, 68, 39, 22], [-7, 63, -3, 77], [0, -154, -77, -66]]}
      - {ideal: complex, to: 541, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
