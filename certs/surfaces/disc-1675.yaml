format: 1
kind: surfaces
discriminant: -1675
ideals:
  - {id: 1, norm: 17, r: 2}
classes:
  - id: 1
    T: [1, 1, 419]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 379, P: [[2, -419, -82, -186], [1, 3, 10, -8], [17, 0, 161, -156], [0, 17, 4, 7]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 419]
    polarization: {a: 2, d: 210, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 373, P: [[202, 419, -109, 2185], [-1, 201, -97, 30], [-2, 419, -202, 63], [-1, -3, 1, -11]]}
      - {ideal: complex, to: 2, P: [[1, -418, 209, 209], [-1, -1, 0, -209], [-2, -2, 0, -419], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 419]
    polarization: {a: 3, d: 140, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[5, 2514, -725, 614], [-6, -1, -14, -33], [-17, 0, -41, -93], [0, -17, 5, -4]]}
      - {ideal: complex, to: 3, P: [[1, -418, 140, 140], [-1, -1, 0, -140], [-3, -3, 0, -419], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 419]
    polarization: {a: 4, d: 105, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[9, 1676, 165, 548], [-4, 5, -28, 19], [-17, 0, -121, 73], [0, -17, -1, -6]]}
      - {ideal: complex, to: 4, P: [[1, -418, 105, 105], [-1, -1, 0, -105], [-4, -4, 0, -419], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 419]
    polarization: {a: 5, d: 84, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[74, -1257, 765, -697], [3, 77, 17, 34], [15, 419, 82, 186], [-1, 14, -10, 8]]}
      - {ideal: complex, to: 5, P: [[1, -418, 84, 84], [-1, -1, 0, -84], [-5, -5, 0, -419], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 419]
    polarization: {a: 5, d: 336, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[145, -5447, -775, -1063], [13, 158, 63, -64], [32, 419, 161, -156], [-1, 31, 4, 7]]}
      - {ideal: complex, to: 6, P: [[3, -835, 336, 336], [-2, -3, 0, -336], [-5, -5, -1, -839], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 419]
    polarization: {a: 6, d: 70, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[73, 2514, -435, 1793], [-6, 67, -73, 4], [-36, 419, -445, 33], [-1, -37, 7, -26]]}
      - {ideal: complex, to: 7, P: [[1, -418, 70, 70], [-1, -1, 0, -70], [-6, -6, 0, -419], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 419]
    polarization: {a: 6, d: 71, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[68, 0, 569, 422], [0, 68, -30, 41], [-2, 419, -201, 239], [-1, -3, -7, -8]]}
      - {ideal: complex, to: 8, P: [[3, -416, 71, 71], [-1, -3, 0, -71], [-6, -6, -2, -421], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 419]
    polarization: {a: 7, d: 60, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[55, -838, -245, -382], [2, 57, 22, -21], [15, 419, 161, -156], [-1, 14, 4, 7]]}
      - {ideal: complex, to: 9, P: [[1, -418, 60, 60], [-1, -1, 0, -60], [-7, -7, 0, -419], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 419]
    polarization: {a: 7, d: 240, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 10, P: [[3, -835, 240, 240], [-2, -3, 0, -240], [-7, -7, -1, -839], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 419]
    polarization: {a: 8, d: 54, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[64, 838, 123, 279], [-2, 62, -15, 12], [-19, 419, -121, 73], [-1, -20, -1, -6]]}
      - {ideal: complex, to: 11, P: [[4, -415, 54, 54], [-1, -4, 0, -54], [-8, -8, -3, -422], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 419]
    polarization: {a: 8, d: 472, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[143, -5028, 1044, -1454], [12, 155, 46, 38], [32, 419, 122, 103], [-1, 31, -7, 9]]}
      - {ideal: complex, to: 12, P: [[4, -1253, 472, 472], [-3, -4, 0, -472], [-8, -8, -1, -1258], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 419]
    polarization: {a: 9, d: 48, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[38, -838, 363, -219], [2, 40, 3, 18], [15, 419, 1, 176], [-1, 14, -8, 3]]}
      - {ideal: complex, to: 13, P: [[4, -415, 48, 48], [-1, -4, 0, -48], [-9, -9, -3, -422], [0, 9, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 419]
    polarization: {a: 9, d: 188, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[9, 1676, 165, 548], [-4, 5, -28, 19], [-17, 0, -121, 73], [0, -17, -1, -6]]}
      - {ideal: complex, to: 14, P: [[5, -833, 188, 188], [-2, -5, 0, -188], [-9, -9, -3, -841], [0, 9, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 419]
    polarization: {a: 9, d: 745, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[185, 419, 1135, 316], [-1, 184, -36, 73], [-2, 419, -80, 166], [-1, -3, -6, -2]]}
      - {ideal: complex, to: 15, P: [[4, -1672, 745, 745], [-4, -4, 0, -745], [-9, -9, 0, -1676], [0, 9, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 419]
    polarization: {a: 10, d: 42, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[47, 838, -239, 674], [-2, 45, -26, -3], [-19, 419, -243, -30], [-1, -20, 6, -15]]}
      - {ideal: complex, to: 16, P: [[1, -418, 42, 42], [-1, -1, 0, -42], [-10, -10, 0, -419], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 419]
    polarization: {a: 10, d: 44, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[38, -838, 363, -219], [2, 40, 3, 18], [15, 419, 1, 176], [-1, 14, -8, 3]]}
      - {ideal: complex, to: 17, P: [[5, -414, 44, 44], [-1, -5, 0, -44], [-10, -10, -4, -423], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 419]
    polarization: {a: 10, d: 377, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 18, P: [[2, -1255, 377, 377], [-3, -2, 0, -377], [-10, -10, 1, -1256], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 419]
    polarization: {a: 10, d: 379, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 19, P: [[6, -1251, 379, 379], [-3, -6, 0, -379], [-10, -10, -3, -1260], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 419]
    polarization: {a: 11, d: 40, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[72, -838, 118, -601], [2, 74, 25, -3], [13, 838, 243, 30], [-2, 11, -6, 15]]}
      - {ideal: complex, to: 20, P: [[5, -414, 40, 40], [-1, -5, 0, -40], [-11, -11, -4, -423], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 419]
    polarization: {a: 11, d: 610, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[299, -2095, 2391, 559], [5, 304, -71, 152], [13, 838, -200, 415], [-2, 11, -15, -5]]}
      - {ideal: complex, to: 21, P: [[5, -1671, 610, 610], [-4, -5, 0, -610], [-11, -11, -1, -1677], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 419]
    polarization: {a: 11, d: 952, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[572, 1257, 937, -6040], [-3, 569, 256, -45], [-6, 1257, 566, -106], [-3, -9, -6, 32]]}
      - {ideal: complex, to: 22, P: [[4, -2091, 952, 952], [-5, -4, 0, -952], [-11, -11, 1, -2094], [0, 11, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 419]
    polarization: {a: 12, d: 35, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[34, 0, 161, -156], [0, 34, 4, 7], [-2, 419, 41, 93], [-1, -3, -5, 4]]}
      - {ideal: complex, to: 23, P: [[1, -418, 35, 35], [-1, -1, 0, -35], [-12, -12, 0, -419], [0, 12, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 419]
    polarization: {a: 12, d: 36, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[34, 0, 161, -156], [0, 34, 4, 7], [-2, 419, 41, 93], [-1, -3, -5, 4]]}
      - {ideal: complex, to: 24, P: [[4, -415, 36, 36], [-1, -4, 0, -36], [-12, -12, -3, -422], [0, 12, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 419]
    polarization: {a: 12, d: 873, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[191, 6285, 1940, -464], [-15, 176, -16, 108], [-36, 419, -39, 259], [-1, -37, -11, 2]]}
      - {ideal: complex, to: 25, P: [[5, -2090, 873, 873], [-5, -5, 0, -873], [-12, -12, 0, -2095], [0, 12, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 419]
    polarization: {a: 12, d: 875, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[23, 5866, -1124, 1620], [-14, 9, -52, -40], [-34, 0, -122, -103], [0, -34, 7, -9]]}
      - {ideal: complex, to: 26, P: [[8, -2087, 875, 875], [-5, -8, 0, -875], [-12, -12, -3, -2098], [0, 12, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 419]
    polarization: {a: 13, d: 129, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[61, -2095, -608, -163], [5, 66, 19, -39], [32, 419, 120, -249], [-1, 31, 9, 3]]}
      - {ideal: complex, to: 27, P: [[2, -836, 129, 129], [-2, -2, 0, -129], [-13, -13, 0, -838], [0, 13, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 419]
    polarization: {a: 13, d: 290, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[194, 2095, 1126, -1268], [-5, 189, 36, 46], [-21, 838, 163, 196], [-2, -23, -12, 13]]}
      - {ideal: complex, to: 28, P: [[2, -1255, 290, 290], [-3, -2, 0, -290], [-13, -13, 1, -1256], [0, 13, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 419]
    polarization: {a: 13, d: 1160, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[387, 838, 827, -4031], [-2, 385, 167, -18], [-4, 838, 364, -43], [-2, -6, -5, 21]]}
      - {ideal: complex, to: 29, P: [[5, -2509, 1160, 1160], [-6, -5, 0, -1160], [-13, -13, 1, -2513], [0, 13, -6, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 419]
    polarization: {a: 14, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[89, -838, 969, -408], [2, 91, 0, 51], [28, 1257, 4, 704], [-3, 25, -32, 12]]}
      - {ideal: complex, to: 30, P: [[1, -418, 30, 30], [-1, -1, 0, -30], [-14, -14, 0, -419], [0, 14, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 419]
    polarization: {a: 14, d: 33, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[47, 838, 241, -322], [-2, 45, 10, 9], [-36, 419, 82, 186], [-1, -37, -10, 8]]}
      - {ideal: complex, to: 31, P: [[7, -412, 33, 33], [-1, -7, 0, -33], [-14, -14, -6, -425], [0, 14, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 419]
    polarization: {a: 14, d: 748, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[5, 2514, -725, 614], [-6, -1, -14, -33], [-17, 0, -41, -93], [0, -17, 5, -4]]}
      - {ideal: complex, to: 32, P: [[4, -2091, 748, 748], [-5, -4, 0, -748], [-14, -14, 1, -2094], [0, 14, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 419]
    polarization: {a: 14, d: 750, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[304, 419, 2598, 1376], [-1, 303, -112, 178], [-4, 838, -321, 488], [-2, -6, -16, -11]]}
      - {ideal: complex, to: 33, P: [[8, -2087, 750, 750], [-5, -8, 0, -750], [-14, -14, -3, -2098], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 419]
    polarization: {a: 15, d: 28, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[55, -838, 645, -448], [2, 57, 8, 31], [30, 838, 124, 455], [-2, 28, -23, 15]]}
      - {ideal: complex, to: 34, P: [[1, -418, 28, 28], [-1, -1, 0, -28], [-15, -15, 0, -419], [0, 15, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 419]
    polarization: {a: 15, d: 30, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[32, 419, 123, 279], [-1, 31, -15, 12], [-19, 419, -242, 146], [-1, -20, -2, -12]]}
      - {ideal: complex, to: 35, P: [[6, -413, 30, 30], [-1, -6, 0, -30], [-15, -15, -5, -424], [0, 15, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 419]
    polarization: {a: 15, d: 112, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 315, P: [[55, -838, -245, -382], [2, 57, 22, -21], [15, 419, 161, -156], [-1, 14, 4, 7]]}
      - {ideal: complex, to: 36, P: [[3, -835, 112, 112], [-2, -3, 0, -112], [-15, -15, -1, -839], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 419]
    polarization: {a: 15, d: 115, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[64, 838, 123, 279], [-2, 62, -15, 12], [-19, 419, -121, 73], [-1, -20, -1, -6]]}
      - {ideal: complex, to: 37, P: [[8, -830, 115, 115], [-2, -8, 0, -115], [-15, -15, -6, -844], [0, 15, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 419]
    polarization: {a: 15, d: 447, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[110, -1676, 1253, -285], [4, 114, -11, 70], [15, 419, -39, 259], [-1, 14, -11, 2]]}
      - {ideal: complex, to: 38, P: [[4, -1672, 447, 447], [-4, -4, 0, -447], [-15, -15, 0, -1676], [0, 15, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 1, 419]
    polarization: {a: 15, d: 450, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[331, -1676, 736, 1322], [4, 335, -74, 66], [11, 1257, -282, 229], [-3, 8, -5, -13]]}
      - {ideal: complex, to: 39, P: [[9, -1667, 450, 450], [-4, -9, 0, -450], [-15, -15, -5, -1681], [0, 15, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 1, 419]
    polarization: {a: 15, d: 1368, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[204, 7123, 3867, -3216], [-17, 187, 72, 177], [-36, 419, 164, 372], [-1, -37, -20, 16]]}
      - {ideal: complex, to: 40, P: [[4, -2929, 1368, 1368], [-7, -4, 0, -1368], [-15, -15, 3, -2930], [0, 15, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 1, 419]
    polarization: {a: 15, d: 1370, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[165, -9637, 4006, -121], [23, 188, -71, 237], [49, 419, -159, 508], [-1, 48, -20, -1]]}
      - {ideal: complex, to: 41, P: [[9, -2924, 1370, 1370], [-7, -9, 0, -1370], [-15, -15, -2, -2935], [0, 15, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 1, 419]
    polarization: {a: 16, d: 27, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[32, 419, 123, 279], [-1, 31, -15, 12], [-19, 419, -242, 146], [-1, -20, -2, -12]]}
      - {ideal: complex, to: 42, P: [[4, -415, 27, 27], [-1, -4, 0, -27], [-16, -16, -3, -422], [0, 16, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 1, 419]
    polarization: {a: 16, d: 236, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[74, -1257, 765, -697], [3, 77, 17, 34], [15, 419, 82, 186], [-1, 14, -10, 8]]}
      - {ideal: complex, to: 43, P: [[4, -1253, 236, 236], [-3, -4, 0, -236], [-16, -16, -1, -1258], [0, 16, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 1, 419]
    polarization: {a: 16, d: 657, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[148, 4609, 1860, -298], [-11, 137, -22, 106], [-36, 419, -79, 342], [-1, -37, -14, 1]]}
      - {ideal: complex, to: 44, P: [[9, -2086, 657, 657], [-5, -9, 0, -657], [-16, -16, -4, -2099], [0, 16, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 1, 419]
    polarization: {a: 16, d: 1286, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[21, 6285, -2698, 2393], [-15, 6, -57, -121], [-34, 0, -123, -279], [0, -34, 15, -12]]}
      - {ideal: complex, to: 45, P: [[11, -2922, 1286, 1286], [-7, -11, 0, -1286], [-16, -16, -4, -2937], [0, 16, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 1, 419]
    polarization: {a: 17, d: 28, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[13, 838, 484, -292], [-2, 11, 4, 24], [-34, 0, -38, 435], [0, -34, -19, 5]]}
      - {ideal: complex, to: 46, P: [[8, -411, 28, 28], [-1, -8, 0, -28], [-17, -17, -7, -426], [0, 17, -1, 7]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 1, 419]
    polarization: {a: 17, d: 226, b: [7, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 295, P: [[11, 1257, -441, 737], [-3, 8, -25, -14], [-17, 0, -122, -103], [0, -17, 7, -9]]}
      - {ideal: complex, to: 47, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 1, 419]
    polarization: {a: 17, d: 616, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 48, P: [[4, -2091, 616, 616], [-5, -4, 0, -616], [-17, -17, 1, -2094], [0, 17, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 1, 419]
    polarization: {a: 17, d: 1578, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[19, 6704, -2541, 1533], [-16, 3, -21, -126], [-34, 0, -42, -269], [0, -34, 13, -7]]}
      - {ideal: complex, to: 49, P: [[9, -3343, 1578, 1578], [-8, -9, 0, -1578], [-17, -17, -1, -3353], [0, 17, -8, 1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 1, 419]
    polarization: {a: 18, d: 24, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[19, -419, -2, -352], [1, 20, 16, -6], [15, 419, 283, -53], [-1, 14, -3, 16]]}
      - {ideal: complex, to: 50, P: [[4, -415, 24, 24], [-1, -4, 0, -24], [-18, -18, -3, -422], [0, 18, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 1, 419]
    polarization: {a: 18, d: 25, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[19, -419, -2, -352], [1, 20, 16, -6], [15, 419, 283, -53], [-1, 14, -3, 16]]}
      - {ideal: complex, to: 51, P: [[6, -413, 25, 25], [-1, -6, 0, -25], [-18, -18, -5, -424], [0, 18, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 1, 419]
    polarization: {a: 18, d: 582, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[346, -1257, 1839, -3994], [3, 349, 146, 43], [11, 1257, 527, 153], [-3, 8, -17, 34]]}
      - {ideal: complex, to: 52, P: [[5, -2090, 582, 582], [-5, -5, 0, -582], [-18, -18, 0, -2095], [0, 18, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 1, 419]
    polarization: {a: 18, d: 584, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[126, 2095, 1293, -368], [-5, 121, -8, 71], [-19, 419, -39, 259], [-1, -20, -11, 2]]}
      - {ideal: complex, to: 53, P: [[9, -2086, 584, 584], [-5, -9, 0, -584], [-18, -18, -4, -2099], [0, 18, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 1, 419]
    polarization: {a: 18, d: 1140, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[11, 8380, -1555, 4117], [-20, -9, -157, -24], [-51, 0, -405, -50], [0, -51, 10, -25]]}
      - {ideal: complex, to: 54, P: [[4, -2929, 1140, 1140], [-7, -4, 0, -1140], [-18, -18, 3, -2930], [0, 18, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 1, 419]
    polarization: {a: 18, d: 1144, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[173, 2933, 1013, 213], [-7, 166, -29, 64], [-19, 419, -80, 166], [-1, -20, -6, -2]]}
      - {ideal: complex, to: 55, P: [[12, -2921, 1144, 1144], [-7, -12, 0, -1144], [-18, -18, -5, -2938], [0, 18, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 1, 419]
    polarization: {a: 19, d: 200, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[68, 0, 247, 734], [0, 68, -38, 27], [-2, 419, -242, 146], [-1, -3, -2, -12]]}
      - {ideal: complex, to: 56, P: [[7, -1250, 200, 200], [-3, -7, 0, -200], [-19, -19, -4, -1261], [0, 19, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 1, 419]
    polarization: {a: 19, d: 354, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[94, 1676, -35, 963], [-4, 90, -43, 14], [-19, 419, -202, 63], [-1, -20, 1, -11]]}
      - {ideal: complex, to: 57, P: [[7, -1669, 354, 354], [-4, -7, 0, -354], [-19, -19, -3, -1679], [0, 19, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 1, 419]
    polarization: {a: 19, d: 554, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[16, 3771, -888, 418], [-9, 7, -2, -46], [-34, 0, -1, -176], [0, -34, 8, -3]]}
      - {ideal: complex, to: 58, P: [[10, -2085, 554, 554], [-5, -10, 0, -554], [-19, -19, -5, -2100], [0, 19, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 1, 419]
    polarization: {a: 19, d: 1080, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[169, 10894, -3285, 5926], [-26, 143, -206, -97], [-70, 419, -568, -246], [-1, -71, 22, -38]]}
      - {ideal: complex, to: 59, P: [[4, -2929, 1080, 1080], [-7, -4, 0, -1080], [-19, -19, 3, -2930], [0, 19, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 1, 419]
    polarization: {a: 19, d: 1790, b: [5, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 364, P: [[37, 10056, -387, 3118], [-24, 13, -134, 29], [-51, 0, -283, 53], [0, -51, 3, -16]]}
      - {ideal: complex, to: 60, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 1, 419]
    polarization: {a: 20, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[64, 838, 727, -262], [-2, 62, -2, 39], [-40, 1257, -36, 787], [-3, -43, -35, 11]]}
      - {ideal: complex, to: 61, P: [[1, -418, 21, 21], [-1, -1, 0, -21], [-20, -20, 0, -419], [0, 20, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 1, 419]
    polarization: {a: 20, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[19, -419, 284, 123], [1, 20, -11, 19], [15, 419, -241, 322], [-1, 14, -10, -9]]}
      - {ideal: complex, to: 62, P: [[5, -414, 22, 22], [-1, -5, 0, -22], [-20, -20, -4, -423], [0, 20, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 1, 419]
    polarization: {a: 20, d: 190, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[105, -4190, 1609, -1736], [10, 115, 48, 67], [64, 838, 286, 475], [-2, 62, -27, 25]]}
      - {ideal: complex, to: 63, P: [[7, -1250, 190, 190], [-3, -7, 0, -190], [-20, -20, -4, -1261], [0, 20, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 1, 419]
    polarization: {a: 20, d: 193, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[101, -3352, -613, -1043], [8, 109, 59, -54], [47, 838, 403, -302], [-2, 45, 6, 19]]}
      - {ideal: complex, to: 64, P: [[11, -1246, 193, 193], [-3, -11, 0, -193], [-20, -20, -8, -1265], [0, 20, -3, 8]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 1, 419]
    polarization: {a: 20, d: 1026, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[5, 2514, -725, 614], [-6, -1, -14, -33], [-17, 0, -41, -93], [0, -17, 5, -4]]}
      - {ideal: complex, to: 65, P: [[4, -2929, 1026, 1026], [-7, -4, 0, -1026], [-20, -20, 3, -2930], [0, 20, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 1, 419]
    polarization: {a: 20, d: 1027, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[5, 2514, -725, 614], [-6, -1, -14, -33], [-17, 0, -41, -93], [0, -17, 5, -4]]}
      - {ideal: complex, to: 66, P: [[8, -2925, 1027, 1027], [-7, -8, 0, -1027], [-20, -20, -1, -2934], [0, 20, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 1, 419]
    polarization: {a: 20, d: 1696, b: [-4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[573, 4609, 1593, 2571], [-11, 562, -147, 138], [-23, 1257, -322, 312], [-3, -26, -8, -14]]}
      - {ideal: complex, to: 67, P: [[5, -3766, 1696, 1696], [-9, -5, 0, -1696], [-20, -20, 4, -3767], [0, 20, -9, -4]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 1, 419]
    polarization: {a: 20, d: 1697, b: [0, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[22, 9637, -787, 3948], [-23, -1, -164, 19], [-51, 0, -364, 43], [0, -51, 5, -21]]}
      - {ideal: complex, to: 68, P: [[9, -3762, 1697, 1697], [-9, -9, 0, -1697], [-20, -20, 0, -3771], [0, 20, -9, 0]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [1, 1, 419]
    polarization: {a: 21, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[45, 1257, -602, 893], [-3, 42, -29, -21], [-70, 419, -368, -661], [-1, -71, 37, -33]]}
      - {ideal: complex, to: 69, P: [[7, -412, 22, 22], [-1, -7, 0, -22], [-21, -21, -6, -425], [0, 21, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [1, 1, 419]
    polarization: {a: 21, d: 80, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[74, -1257, 690, 349], [3, 77, -29, 47], [30, 838, -321, 488], [-2, 28, -16, -11]]}
      - {ideal: complex, to: 70, P: [[3, -835, 80, 80], [-2, -3, 0, -80], [-21, -21, -1, -839], [0, 21, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [1, 1, 419]
    polarization: {a: 21, d: 81, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[119, 0, 37, -611], [0, 119, 27, -8], [-6, 1257, 283, -53], [-3, -9, -3, 16]]}
      - {ideal: complex, to: 71, P: [[6, -832, 81, 81], [-2, -6, 0, -81], [-21, -21, -4, -842], [0, 21, -2, 4]]}
    field_of_moduli: {degree: 3}
  - id: 72
    T: [1, 1, 419]
    polarization: {a: 21, d: 500, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[9, 1676, 165, 548], [-4, 5, -28, 19], [-17, 0, -121, 73], [0, -17, -1, -6]]}
      - {ideal: complex, to: 72, P: [[8, -2087, 500, 500], [-5, -8, 0, -500], [-21, -21, -3, -2098], [0, 21, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [1, 1, 419]
    polarization: {a: 21, d: 502, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 293, P: [[9, 1676, 6, 1056], [-4, 5, -48, 18], [-17, 0, -202, 63], [0, -17, 1, -11]]}
      - {ideal: complex, to: 73, P: [[2, -417, 105, 105], [-1, -2, 0, -105], [-4, -4, -1, -420], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [1, 1, 419]
    polarization: {a: 21, d: 1277, b: [0, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[316, -2095, -623, -2803], [5, 321, 139, -84], [13, 838, 363, -219], [-2, 11, 3, 18]]}
      - {ideal: complex, to: 74, P: [[8, -3344, 1277, 1277], [-8, -8, 0, -1277], [-21, -21, 0, -3352], [0, 21, -8, 0]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [1, 1, 419]
    polarization: {a: 21, d: 1281, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[173, 2933, 1013, 213], [-7, 166, -29, 64], [-19, 419, -80, 166], [-1, -20, -6, -2]]}
      - {ideal: complex, to: 75, P: [[14, -3338, 1281, 1281], [-8, -14, 0, -1281], [-21, -21, -6, -3358], [0, 21, -8, 6]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [1, 1, 419]
    polarization: {a: 22, d: 476, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[194, 2095, 1126, -1268], [-5, 189, 36, 46], [-21, 838, 163, 196], [-2, -23, -12, 13]]}
      - {ideal: complex, to: 76, P: [[4, -2091, 476, 476], [-5, -4, 0, -476], [-22, -22, 1, -2094], [0, 22, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [1, 1, 419]
    polarization: {a: 22, d: 480, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[9, 1676, 165, 548], [-4, 5, -28, 19], [-17, 0, -121, 73], [0, -17, -1, -6]]}
      - {ideal: complex, to: 77, P: [[12, -2083, 480, 480], [-5, -12, 0, -480], [-22, -22, -7, -2102], [0, 22, -5, 7]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [1, 1, 419]
    polarization: {a: 22, d: 936, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 370, P: [[129, -2095, 851, 193], [5, 134, -25, 54], [15, 419, -80, 166], [-1, 14, -6, -2]]}
      - {ideal: complex, to: 78, P: [[2, -417, 140, 140], [-1, -2, 0, -140], [-3, -3, -1, -420], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [1, 1, 419]
    polarization: {a: 23, d: 24, b: [11, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 375, P: [[4, -838, 79, -342], [2, 6, 14, -1], [32, 419, 203, 113], [-1, 31, -9, 14]]}
      - {ideal: complex, to: 79, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [1, 1, 419]
    polarization: {a: 23, d: 75, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[11, 1257, 325, 216], [-3, 8, -16, 23], [-34, 0, -201, 239], [0, -34, -7, -8]]}
      - {ideal: complex, to: 80, P: [[8, -830, 75, 75], [-2, -8, 0, -75], [-23, -23, -6, -844], [0, 23, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [1, 1, 419]
    polarization: {a: 23, d: 894, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 81, P: [[10, -2923, 894, 894], [-7, -10, 0, -894], [-23, -23, -3, -2936], [0, 23, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [1, 1, 419]
    polarization: {a: 24, d: 440, b: [7, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 366, P: [[20, 2933, 1253, -285], [-7, 13, -11, 70], [-34, 0, -79, 342], [0, -34, -14, 1]]}
      - {ideal: complex, to: 82, P: [[2, -417, 84, 84], [-1, -2, 0, -84], [-5, -5, -1, -420], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [1, 1, 419]
    polarization: {a: 24, d: 858, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 83, P: [[12, -2921, 858, 858], [-7, -12, 0, -858], [-24, -24, -5, -2938], [0, 24, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [1, 1, 419]
    polarization: {a: 24, d: 2113, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[184, -2933, 677, -1939], [7, 191, 75, 8], [15, 419, 162, 20], [-1, 14, -4, 10]]}
      - {ideal: complex, to: 84, P: [[12, -4597, 2113, 2113], [-11, -12, 0, -2113], [-24, -24, -1, -4610], [0, 24, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [1, 1, 419]
    polarization: {a: 25, d: 1358, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[455, 838, 2279, 2216], [-2, 453, -144, 173], [-6, 1257, -402, 478], [-3, -9, -14, -16]]}
      - {ideal: complex, to: 85, P: [[10, -3761, 1358, 1358], [-9, -10, 0, -1358], [-25, -25, -1, -3772], [0, 25, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [1, 1, 419]
    polarization: {a: 27, d: 995, b: [4, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 294, P: [[7, 2095, 770, 183], [-5, 2, -23, 49], [-17, 0, -80, 166], [0, -17, -6, -2]]}
      - {ideal: complex, to: 86, P: [[5, -1252, 378, 378], [-3, -5, 0, -378], [-10, -10, -2, -1259], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [1, 1, 419]
    polarization: {a: 34, d: 2414, b: [-7, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 292, P: [[3, 2933, 527, 153], [-7, -4, -17, 34], [-17, 0, -40, 83], [0, -17, -3, -1]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [1, 1, 419]
    polarization: {a: 38, d: 1102, b: [-5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 378, P: [[110, -1676, 1253, -285], [4, 114, -11, 70], [15, 419, -39, 259], [-1, 14, -11, 2]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [1, 1, 419]
    polarization: {a: 46, d: 4406, b: [-11, 22]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 380, P: [[1, 3352, 1575, -597], [-8, -7, -3, 84], [-17, 0, 1, 176], [0, -17, -8, 3]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 5, 85]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 5, 85]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[15, 419, -97, 464], [-1, 14, -6, -23], [0, -170, 51, -34], [2, 6, 2, 53]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 5, 85]
    polarization: {a: 2, d: 43, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, -85, -17, -17], [1, 3, 1, -16]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 93
    T: [5, 5, 85]
    polarization: {a: 2, d: 43, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 94
    T: [5, 5, 85]
    polarization: {a: 3, d: 32, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 94, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 5, 85]
    polarization: {a: 4, d: 24, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[49, 419, 71, 615], [-1, 48, -7, 10], [0, -170, 17, -68], [2, 6, 4, 21]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [5, 5, 85]
    polarization: {a: 4, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 97
    T: [5, 5, 85]
    polarization: {a: 4, d: 84, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 5, 85]
    polarization: {a: 6, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[23, -1257, -67, -781], [3, 26, 9, -8], [-17, 34, -34, 136], [0, -85, -8, -42]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [5, 5, 85]
    polarization: {a: 6, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [5, 5, 85]
    polarization: {a: 6, d: 56, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [5, 5, 85]
    polarization: {a: 7, d: 48, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[24, 2095, -261, 147], [-5, 19, -3, -54], [-17, 119, -17, -187], [-1, -88, 11, -6]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 102
    T: [5, 5, 85]
    polarization: {a: 7, d: 108, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, -85, -17, -17], [1, 3, 1, -16]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [5, 5, 85]
    polarization: {a: 7, d: 108, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [5, 5, 85]
    polarization: {a: 8, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[32, 419, -22, 913], [-1, 31, -11, -11], [0, -255, 68, -102], [3, 9, 6, 74]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [5, 5, 85]
    polarization: {a: 8, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[30, 838, 267, -396], [-2, 28, 6, 57], [-17, 119, 17, 442], [-1, -88, -26, -9]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 5, 85]
    polarization: {a: 8, d: 42, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [5, 5, 85]
    polarization: {a: 8, d: 52, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[70, -419, 154, 732], [1, 71, -8, 26], [0, 255, -34, 51], [-3, -9, -3, -37]]}
      - {ideal: complex, to: 107, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, 5, 85]
    polarization: {a: 8, d: 102, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[63, -2514, 1051, 2683], [6, 69, -27, 194], [-17, -51, 17, -578], [1, -82, 34, 51]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 5, 85]
    polarization: {a: 8, d: 102, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[34, 0, -14, 581], [0, 34, -7, -7], [0, 85, -17, -17], [-1, -3, 1, -16]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, 5, 85]
    polarization: {a: 9, d: 149, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[151, 419, 297, -1641], [-1, 150, 21, 72], [0, 340, 51, 136], [-4, -12, -8, 43]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, 5, 85]
    polarization: {a: 9, d: 154, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[65, -2933, 1168, 1389], [7, 72, -11, 227], [-17, -51, -17, -527], [1, -82, 31, 14]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [5, 5, 85]
    polarization: {a: 9, d: 154, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[34, 0, -14, 581], [0, 34, -7, -7], [0, 85, -17, -17], [-1, -3, 1, -16]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [5, 5, 85]
    polarization: {a: 11, d: 31, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, -85, -34, -34], [1, 3, 2, -32]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [5, 5, 85]
    polarization: {a: 11, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [5, 5, 85]
    polarization: {a: 11, d: 126, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[37, 2933, -791, 773], [-7, 30, -13, -166], [17, -204, 68, 408], [2, 91, -24, 44]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [5, 5, 85]
    polarization: {a: 11, d: 126, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[34, 0, -14, 581], [0, 34, -7, -7], [0, 85, -17, -17], [-1, -3, 1, -16]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [5, 5, 85]
    polarization: {a: 12, d: 28, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, 85, 34, 34], [-1, -3, -2, 32]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [5, 5, 85]
    polarization: {a: 12, d: 43, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[45, 1257, -368, 1026], [-3, 42, -14, -82], [-17, 34, -17, -442], [0, -85, 26, 9]]}
      - {ideal: complex, to: 118, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [5, 5, 85]
    polarization: {a: 12, d: 183, b: [7, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[31, -2933, 700, -558], [7, 38, 10, 146], [-17, 34, -51, -306], [0, -85, 18, -33]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [5, 5, 85]
    polarization: {a: 12, d: 183, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[34, 0, -14, 581], [0, 34, -7, -7], [0, 85, -17, -17], [-1, -3, 1, -16]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 121
    T: [5, 5, 85]
    polarization: {a: 13, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[64, 838, 180, -347], [-2, 62, 5, 39], [0, -425, -51, -136], [5, 15, 8, -43]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [5, 5, 85]
    polarization: {a: 13, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[53, -419, 207, 2094], [1, 54, -24, 27], [0, 340, -153, -68], [-4, -12, 4, -149]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [5, 5, 85]
    polarization: {a: 13, d: 162, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[100, 419, 43, 1777], [-1, 99, -21, -4], [0, -255, 51, -34], [3, 9, 2, 53]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [5, 5, 85]
    polarization: {a: 13, d: 162, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [5, 5, 85]
    polarization: {a: 13, d: 232, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[150, -2933, 1031, 3513], [7, 157, -37, 184], [17, 306, -68, 442], [-4, 73, -26, -94]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [5, 5, 85]
    polarization: {a: 14, d: 24, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[72, -838, -213, -1845], [2, 74, 21, -30], [17, 476, 136, -289], [-6, 67, 17, 153]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [5, 5, 85]
    polarization: {a: 14, d: 54, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[17, 0, 14, -581], [0, 17, 7, 7], [0, -85, -34, -34], [1, 3, 2, -32]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [5, 5, 85]
    polarization: {a: 14, d: 54, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[17, 0, 71, 615], [0, 17, -7, 10], [0, 85, -34, 51], [-1, -3, -3, -37]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 5, 85]
    polarization: {a: 14, d: 69, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[32, 419, -113, 1128], [-1, 31, -14, -31], [0, -170, 68, -17], [2, 6, 1, 69]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 130
    T: [5, 5, 85]
    polarization: {a: 14, d: 69, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[26, 1676, -631, 1256], [-4, 22, -18, -137], [-17, -51, -17, -612], [1, -82, 36, 19]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [5, 5, 85]
    polarization: {a: 14, d: 99, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[56, 2514, -1153, 1550], [-6, 50, -24, -245], [17, -289, 136, 731], [3, 94, -43, 93]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [5, 5, 85]
    polarization: {a: 14, d: 99, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[27, -2095, -237, -849], [5, 32, 9, -42], [17, 136, 34, -136], [-2, 79, 8, 42]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [5, 5, 85]
    polarization: {a: 16, d: 21, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[21, -838, 243, 600], [2, 23, -6, 45], [17, 136, -34, 391], [-2, 79, -23, -57]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 134
    T: [5, 5, 85]
    polarization: {a: 16, d: 26, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[32, 419, -22, 913], [-1, 31, -11, -11], [0, -255, 68, -102], [3, 9, 6, 74]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [5, 5, 85]
    polarization: {a: 16, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[53, -419, 156, 649], [1, 54, -7, 27], [0, 425, -68, 102], [-5, -15, -6, -74]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [5, 5, 85]
    polarization: {a: 16, d: 41, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[102, 0, 157, -2954], [0, 102, 36, 53], [-17, 459, 136, 731], [-5, -100, -43, 93]]}
      - {ideal: complex, to: 136, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [5, 5, 85]
    polarization: {a: 16, d: 51, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[49, 419, -125, 1626], [-1, 48, -20, -37], [0, -255, 102, 17], [3, 9, -1, 101]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [5, 5, 85]
    polarization: {a: 16, d: 51, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[17, 0, -14, 581], [0, 17, -7, -7], [0, 85, -34, -34], [-1, -3, 2, -32]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 139
    T: [5, 5, 85]
    polarization: {a: 16, d: 131, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[27, -2095, 439, -411], [5, 32, 7, 92], [-17, -51, -34, -289], [1, -82, 17, -17]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [5, 5, 85]
    polarization: {a: 16, d: 131, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[44, -2095, 496, 785], [5, 49, -7, 95], [17, 136, -17, 323], [-2, 79, -19, -36]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [5, 5, 85]
    polarization: {a: 17, d: 188, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[29, -2514, 1184, 725], [6, 35, -3, 235], [-17, 34, -51, -646], [0, -85, 38, -13]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [5, 5, 85]
    polarization: {a: 17, d: 188, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[150, -2933, 761, 472], [7, 157, -2, 151], [17, 476, -17, 408], [-6, 67, -24, -41]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [5, 5, 85]
    polarization: {a: 17, d: 258, b: [11, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[31, -2933, -545, -2313], [7, 38, 25, -94], [-17, 34, -34, 306], [0, -85, -18, -52]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [5, 5, 85]
    polarization: {a: 17, d: 258, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[37, 2933, -530, 626], [-7, 30, -10, -112], [-17, 34, -17, -272], [0, -85, 16, -1]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [5, 5, 85]
    polarization: {a: 18, d: 77, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[9, 1676, 512, 121], [-4, 5, 1, 103], [17, -119, -34, -459], [1, 88, 27, -7]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [5, 5, 85]
    polarization: {a: 18, d: 77, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[17, 0, -14, 581], [0, 17, -7, -7], [0, 85, -34, -34], [-1, -3, 2, -32]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [5, 5, 85]
    polarization: {a: 18, d: 97, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[26, 1676, -631, 1256], [-4, 22, -18, -137], [-17, -51, -17, -612], [1, -82, 36, 19]]}
      - {ideal: complex, to: 147, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [5, 5, 85]
    polarization: {a: 18, d: 117, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[76, -1676, 721, 2132], [4, 80, -22, 131], [-17, -221, 51, -544], [3, -76, 32, 83]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [5, 5, 85]
    polarization: {a: 18, d: 117, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[126, 2095, -291, 1392], [-5, 121, -18, -69], [-17, 459, -68, -238], [-5, -100, 14, -54]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [5, 5, 85]
    polarization: {a: 19, d: 134, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[70, -419, 154, 732], [1, 71, -8, 26], [0, 255, -34, 51], [-3, -9, -3, -37]]}
      - {ideal: complex, to: 150, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [5, 5, 85]
    polarization: {a: 19, d: 299, b: [12, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[31, -2933, 700, -558], [7, 38, 10, 146], [-17, 34, -51, -306], [0, -85, 18, -33]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [5, 5, 85]
    polarization: {a: 19, d: 299, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[37, 2933, -530, 626], [-7, 30, -10, -112], [-17, 34, -17, -272], [0, -85, 16, -1]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [5, 5, 85]
    polarization: {a: 21, d: 66, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[23, -1257, -478, -1532], [3, 26, 16, -86], [-17, -51, -51, 544], [1, -82, -32, -83]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [5, 5, 85]
    polarization: {a: 21, d: 66, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[17, 0, -14, 581], [0, 17, -7, -7], [0, 85, -34, -34], [-1, -3, 2, -32]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [5, 5, 85]
    polarization: {a: 22, d: 38, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[15, 419, -97, 464], [-1, 14, -6, -23], [0, -170, 51, -34], [2, 6, 2, 53]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [5, 5, 85]
    polarization: {a: 22, d: 38, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[30, 838, -101, 630], [-2, 28, -8, -25], [-17, -51, -17, -272], [1, -82, 16, -1]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [5, 5, 85]
    polarization: {a: 22, d: 63, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[23, -1257, -478, -1532], [3, 26, 16, -86], [-17, -51, -51, 544], [1, -82, -32, -83]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [5, 5, 85]
    polarization: {a: 22, d: 63, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[17, 0, -14, 581], [0, 17, -7, -7], [0, 85, -34, -34], [-1, -3, 2, -32]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [5, 5, 85]
    polarization: {a: 22, d: 313, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[66, 419, 55, 1279], [-1, 65, -15, 2], [0, -170, 34, -51], [2, 6, 3, 37]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [5, 5, 85]
    polarization: {a: 22, d: 313, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [5, 5, 85]
    polarization: {a: 24, d: 99, b: [10, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 160, P: [[32, 419, -113, 1128], [-1, 31, -14, -31], [0, -170, 68, -17], [2, 6, 1, 69]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [5, 5, 85]
    polarization: {a: 24, d: 99, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[54, 2933, -1145, 1218], [-7, 47, -20, -241], [-34, 68, -34, -1139], [0, -170, 67, 33]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [5, 5, 85]
    polarization: {a: 24, d: 349, b: [-5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[3, 2933, -1133, 720], [-7, -4, -14, -235], [-17, 34, -51, -561], [0, -85, 33, -18]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [5, 5, 85]
    polarization: {a: 28, d: 362, b: [-5, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 161, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 164, P: [[2, -836, 335, 201], [-2, -2, 0, -67], [-5, -15, 4, -166], [0, 25, -10, -4]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [5, 5, 85]
    polarization: {a: 36, d: 456, b: [-7, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[34, 0, 14, -581], [0, 34, 7, 7], [0, 85, 17, 17], [-1, -3, -1, 16]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [5, 5, 85]
    polarization: {a: 38, d: 157, b: [15, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[57, -1257, -294, -2045], [3, 60, 23, -45], [-17, -136, -68, 357], [2, -79, -21, -89]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [5, 5, 85]
    polarization: {a: 38, d: 157, b: [7, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[17, 0, -14, 581], [0, 17, -7, -7], [0, 85, -34, -34], [-1, -3, 2, -32]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [5, 5, 85]
    polarization: {a: 44, d: 349, b: [22, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[49, 419, 71, 615], [-1, 48, -7, 10], [0, -170, 17, -68], [2, 6, 4, 21]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [5, 5, 85]
    polarization: {a: 44, d: 349, b: [9, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[58, 2095, -378, 1441], [-5, 53, -19, -87], [-17, 119, -51, -306], [-1, -88, 18, -33]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [17, -5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 231, P: [[0, 0, 17, 2], [0, 0, 0, 1], [1, 3, 0, 0], [0, 17, 0, 0]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [17, -5, 25]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 232, P: [[17, 0, 136, 16], [0, 17, 0, 8], [-2, -6, -17, -5], [0, -34, 0, -17]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [17, -5, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 233, P: [[2, -419, 204, 24], [1, 3, 0, 12], [-2, -6, 0, -25], [0, -34, 17, 0]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [17, -5, 25]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[15, 419, 306, 36], [-1, 14, 0, 18], [-2, -6, -17, 20], [0, -34, -17, -17]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [17, -5, 25]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[17, 0, 102, 12], [0, 17, 0, 6], [-3, -9, -17, -5], [0, -51, 0, -17]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [17, -5, 25]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[19, -419, 272, 32], [1, 20, 0, 16], [-3, -9, -17, -30], [0, -51, 17, -17]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [17, -5, 25]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[19, -419, 204, 24], [1, 20, 0, 12], [-4, -12, -17, -30], [0, -68, 17, -17]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [17, -5, 25]
    polarization: {a: 4, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[32, 419, 357, 42], [-1, 31, 0, 21], [-4, -12, -34, 15], [0, -68, -17, -34]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [17, -5, 25]
    polarization: {a: 4, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[13, 838, 459, 54], [-2, 11, 0, 27], [-4, -12, -17, 45], [0, -68, -34, -17]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [17, -5, 25]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[19, -419, 136, 16], [1, 20, 0, 8], [-6, -18, -17, -30], [0, -102, 17, -17]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [17, -5, 25]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[32, 419, 238, 28], [-1, 31, 0, 14], [-6, -18, -34, 15], [0, -102, -17, -34]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [17, -5, 25]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[13, 838, 306, 36], [-2, 11, 0, 18], [-6, -18, -17, 45], [0, -102, -34, -17]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [17, -5, 25]
    polarization: {a: 6, d: 38, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[11, 1257, 646, 76], [-3, 8, 0, 38], [-6, -18, -17, 70], [0, -102, -51, -17]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [17, -5, 25]
    polarization: {a: 6, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[28, 1257, 748, 88], [-3, 25, 0, 44], [-6, -18, -34, 65], [0, -102, -51, -34]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [17, -5, 25]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[32, 419, 204, 24], [-1, 31, 0, 12], [-7, -21, -34, 15], [0, -119, -17, -34]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [17, -5, 25]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[38, -838, 459, 54], [2, 40, 0, 27], [-7, -21, -34, -60], [0, -119, 34, -34]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [17, -5, 25]
    polarization: {a: 7, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[47, 838, 544, 64], [-2, 45, 0, 32], [-7, -21, -51, 35], [0, -119, -34, -51]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [17, -5, 25]
    polarization: {a: 8, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[36, -419, 221, 26], [1, 37, 0, 13], [-8, -24, -34, -35], [0, -136, 17, -34]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [17, -5, 25]
    polarization: {a: 8, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[21, -838, 272, 32], [2, 23, 0, 16], [-8, -24, -17, -55], [0, -136, 34, -17]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [17, -5, 25]
    polarization: {a: 8, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[47, 838, 476, 56], [-2, 45, 0, 28], [-8, -24, -51, 35], [0, -136, -34, -51]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [17, -5, 25]
    polarization: {a: 8, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[28, 1257, 561, 66], [-3, 25, 0, 33], [-8, -24, -34, 65], [0, -136, -51, -34]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [17, -5, 25]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[13, 838, 204, 24], [-2, 11, 0, 12], [-9, -27, -17, 45], [0, -153, -34, -17]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [17, -5, 25]
    polarization: {a: 9, d: 36, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[40, -1257, 612, 72], [3, 43, 0, 36], [-9, -27, -34, -85], [0, -153, 51, -34]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [17, -5, 25]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[64, 838, 629, 74], [-2, 62, 0, 37], [-9, -27, -68, 30], [0, -153, -34, -68]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [17, -5, 25]
    polarization: {a: 9, d: 62, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[74, -1257, 1054, 124], [3, 77, 0, 62], [-9, -27, -68, -95], [0, -153, 51, -68]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [17, -5, 25]
    polarization: {a: 11, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[28, 1257, 408, 48], [-3, 25, 0, 24], [-11, -33, -34, 65], [0, -187, -51, -34]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [17, -5, 25]
    polarization: {a: 11, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[26, 1676, 663, 78], [-4, 22, 0, 39], [-11, -33, -34, 90], [0, -187, -68, -34]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [17, -5, 25]
    polarization: {a: 11, d: 64, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[41, 2095, 1088, 128], [-5, 36, 0, 64], [-11, -33, -51, 110], [0, -187, -85, -51]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [17, -5, 25]
    polarization: {a: 11, d: 66, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[77, 1676, 1122, 132], [-4, 73, 0, 66], [-11, -33, -85, 75], [0, -187, -68, -85]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [17, -5, 25]
    polarization: {a: 12, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[11, 1257, 323, 38], [-3, 8, 0, 19], [-12, -36, -17, 70], [0, -204, -51, -17]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [17, -5, 25]
    polarization: {a: 12, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[28, 1257, 374, 44], [-3, 25, 0, 22], [-12, -36, -34, 65], [0, -204, -51, -34]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [17, -5, 25]
    polarization: {a: 12, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[40, -1257, 459, 54], [3, 43, 0, 27], [-12, -36, -34, -85], [0, -204, 51, -34]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [17, -5, 25]
    polarization: {a: 12, d: 48, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[79, 1257, 816, 96], [-3, 76, 0, 48], [-12, -36, -85, 50], [0, -204, -51, -85]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [17, -5, 25]
    polarization: {a: 13, d: 38, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[43, 1676, 646, 76], [-4, 39, 0, 38], [-13, -39, -51, 85], [0, -221, -68, -51]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [17, -5, 25]
    polarization: {a: 13, d: 81, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[56, 2514, 1377, 162], [-6, 50, 0, 81], [-13, -39, -68, 130], [0, -221, -102, -68]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [17, -5, 25]
    polarization: {a: 14, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[47, 838, 272, 32], [-2, 45, 0, 16], [-14, -42, -51, 35], [0, -238, -34, -51]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [17, -5, 25]
    polarization: {a: 14, d: 34, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[81, 838, 578, 68], [-2, 79, 0, 34], [-14, -42, -85, 25], [0, -238, -34, -85]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [17, -5, 25]
    polarization: {a: 14, d: 34, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[87, -419, 578, 68], [1, 88, 0, 34], [-14, -42, -85, -50], [0, -238, 17, -85]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 208
    T: [17, -5, 25]
    polarization: {a: 14, d: 46, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[24, 2095, 782, 92], [-5, 19, 0, 46], [-14, -42, -34, 115], [0, -238, -85, -34]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [17, -5, 25]
    polarization: {a: 14, d: 61, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[61, -2095, 1037, 122], [5, 66, 0, 61], [-14, -42, -51, -140], [0, -238, 85, -51]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [17, -5, 25]
    polarization: {a: 14, d: 84, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[73, 2514, 1428, 168], [-6, 67, 0, 84], [-14, -42, -85, 125], [0, -238, -102, -85]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [17, -5, 25]
    polarization: {a: 16, d: 36, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[89, -838, 612, 72], [2, 91, 0, 36], [-16, -48, -85, -75], [0, -272, 34, -85]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [17, -5, 25]
    polarization: {a: 16, d: 38, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[100, 419, 646, 76], [-1, 99, 0, 38], [-16, -48, -102, -5], [0, -272, -17, -102]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [17, -5, 25]
    polarization: {a: 16, d: 128, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[116, -2933, 2176, 256], [7, 123, 0, 128], [-16, -48, -102, -205], [0, -272, 119, -102]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [17, -5, 25]
    polarization: {a: 17, d: 28, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[81, 838, 476, 56], [-2, 79, 0, 28], [-17, -51, -85, 25], [0, -289, -34, -85]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [17, -5, 25]
    polarization: {a: 18, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[0, 0, 17, 2], [0, 0, 0, 1], [1, 3, 0, 0], [0, 17, 0, 0]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [17, -5, 25]
    polarization: {a: 18, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[89, -838, 544, 64], [2, 91, 0, 32], [-18, -54, -85, -75], [0, -306, 34, -85]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [17, -5, 25]
    polarization: {a: 18, d: 71, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[31, -2933, 1207, 142], [7, 38, 0, 71], [-18, -54, -17, -180], [0, -306, 119, -17]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [17, -5, 25]
    polarization: {a: 18, d: 82, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[71, 2933, 1394, 164], [-7, 64, 0, 82], [-18, -54, -85, 150], [0, -306, -119, -85]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [17, -5, 25]
    polarization: {a: 18, d: 113, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[122, 2933, 1921, 226], [-7, 115, 0, 113], [-18, -54, -136, 135], [0, -306, -119, -136]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [17, -5, 25]
    polarization: {a: 21, d: 38, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 281, P: [[15, 419, 153, 18], [-1, 14, 0, 9], [-4, -12, -17, 20], [0, -68, -17, -17]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [17, -5, 25]
    polarization: {a: 21, d: 81, b: [10, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[17, 0, 136, 16], [0, 17, 0, 8], [-2, -6, -17, -5], [0, -34, 0, -17]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [17, -5, 25]
    polarization: {a: 21, d: 104, b: [2, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[2, -419, 204, 24], [1, 3, 0, 12], [-2, -6, 0, -25], [0, -34, 17, 0]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [17, -5, 25]
    polarization: {a: 21, d: 106, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[67, 3771, 1802, 212], [-9, 58, 0, 106], [-21, -63, -85, 200], [0, -357, -153, -85]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [17, -5, 25]
    polarization: {a: 22, d: 32, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[41, 2095, 544, 64], [-5, 36, 0, 32], [-22, -66, -51, 110], [0, -374, -85, -51]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [17, -5, 25]
    polarization: {a: 22, d: 62, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[48, -2933, 1054, 124], [7, 55, 0, 62], [-22, -66, -34, -185], [0, -374, 119, -34]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [17, -5, 25]
    polarization: {a: 22, d: 104, b: [9, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[15, 419, 204, 24], [-1, 14, 0, 12], [-3, -9, -17, 20], [0, -51, -17, -17]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [17, -5, 25]
    polarization: {a: 23, d: 126, b: [11, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[47, 838, 629, 74], [-2, 45, 0, 37], [-6, -18, -51, 35], [0, -102, -34, -51]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 228
    T: [17, -5, 25]
    polarization: {a: 23, d: 156, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[169, 3771, 2652, 312], [-9, 160, 0, 156], [-23, -69, -187, 170], [0, -391, -153, -187]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [17, -5, 25]
    polarization: {a: 36, d: 154, b: [-2, -15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 290, P: [[2, -419, 204, 24], [1, 3, 0, 12], [-2, -6, 0, -25], [0, -34, 17, 0]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 230
    T: [17, -5, 25]
    polarization: {a: 42, d: 52, b: [2, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 291, P: [[2, -419, 102, 12], [1, 3, 0, 6], [-4, -12, 0, -25], [0, -68, 17, 0]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [17, 5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 530, P: [[17, 0, 183, 116], [0, 17, -2, 7], [2, -79, 30, -20], [3, 43, 28, 38]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [17, 5, 25]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 527, P: [[19, -419, 312, 81], [1, 20, 3, 15], [-2, 79, -44, 1], [-3, -43, -15, -41]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [17, 5, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 517, P: [[32, 419, 129, -35], [-1, 31, 5, 8], [-2, 79, 14, 19], [-3, -43, -13, 3]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [17, 5, 25]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 524, P: [[38, -838, 71, -461], [2, 40, 27, 16], [-5, -15, -44, 1], [1, -82, -15, -41]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [17, 5, 25]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[19, -419, 312, 81], [1, 20, 3, 15], [-2, 79, -44, 1], [-3, -43, -15, -41]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [17, 5, 25]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[30, 838, 237, 267], [-2, 28, -9, 6], [-5, -15, -29, -9], [1, -82, -1, -22]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [17, 5, 25]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[34, 0, 183, 116], [0, 34, -2, 7], [-2, 79, -15, 10], [-3, -43, -14, -19]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [17, 5, 25]
    polarization: {a: 4, d: 21, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 489, P: [[4, -838, -341, -294], [2, 6, 8, -11], [-2, 79, 28, 38], [-3, -43, -26, 6]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [17, 5, 25]
    polarization: {a: 4, d: 27, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[30, 838, 549, 348], [-2, 28, -6, 21], [2, -79, -13, -48], [3, 43, 40, 13]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [17, 5, 25]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 486, P: [[15, 419, 108, 302], [-1, 14, -14, -2], [-5, -15, -57, -47], [1, -82, 25, -28]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [17, 5, 25]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[32, 419, 262, 205], [-1, 31, -5, 9], [-3, -94, -28, -38], [4, -39, 26, -6]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [17, 5, 25]
    polarization: {a: 6, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[15, 419, -50, 124], [-1, 14, -8, -6], [2, -79, 29, 9], [3, 43, 1, 22]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [17, 5, 25]
    polarization: {a: 6, d: 38, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[53, -419, 358, -318], [1, 54, 26, 28], [-3, -94, -57, -47], [4, -39, 25, -28]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [17, 5, 25]
    polarization: {a: 6, d: 44, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 482, P: [[30, 838, 549, 348], [-2, 28, -6, 21], [2, -79, -13, -48], [3, 43, 40, 13]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [17, 5, 25]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 488, P: [[2, -419, -54, -151], [1, 3, 7, 1], [-2, 79, -1, 29], [-3, -43, -27, -16]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [17, 5, 25]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 514, P: [[34, 0, 183, 116], [0, 34, -2, 7], [-2, 79, -15, 10], [-3, -43, -14, -19]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [17, 5, 25]
    polarization: {a: 7, d: 32, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 481, P: [[36, -419, -162, -453], [1, 37, 21, 3], [-5, -15, -16, 39], [1, -82, -41, -35]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [17, 5, 25]
    polarization: {a: 8, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[21, -838, -316, -356], [2, 23, 12, -8], [1, 173, 72, 37], [-7, -4, -11, 47]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [17, 5, 25]
    polarization: {a: 8, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 515, P: [[19, -419, 287, 143], [1, 20, -1, 12], [3, 94, -16, 39], [-4, 39, -41, -35]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [17, 5, 25]
    polarization: {a: 8, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 491, P: [[36, -419, -162, -453], [1, 37, 21, 3], [-5, -15, -16, 39], [1, -82, -41, -35]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [17, 5, 25]
    polarization: {a: 8, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[6, -1257, -291, -418], [3, 9, 16, -5], [-7, 64, -16, 39], [-2, -125, -41, -35]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [17, 5, 25]
    polarization: {a: 9, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 507, P: [[21, -838, 366, 232], [2, 23, -4, 14], [-10, -30, -12, -77], [2, -164, 67, 29]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [17, 5, 25]
    polarization: {a: 9, d: 36, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 477, P: [[34, 0, 183, 116], [0, 34, -2, 7], [-2, 79, -15, 10], [-3, -43, -14, -19]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [17, 5, 25]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 525, P: [[77, 1676, 932, -32], [-4, 73, 24, 52], [-4, -267, -130, -55], [11, -35, 9, -91]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [17, 5, 25]
    polarization: {a: 9, d: 62, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[30, 838, 237, 267], [-2, 28, -9, 6], [-5, -15, -29, -9], [1, -82, -1, -22]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [17, 5, 25]
    polarization: {a: 11, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 476, P: [[15, 419, -50, 124], [-1, 14, -8, -6], [2, -79, 29, 9], [3, 43, 1, 22]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [17, 5, 25]
    polarization: {a: 11, d: 39, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[66, 419, 187, 391], [-1, 65, -17, 0], [-1, -173, 30, -20], [7, 4, 28, 38]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [17, 5, 25]
    polarization: {a: 11, d: 64, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 526, P: [[80, -2514, -253, -1367], [6, 86, 69, 22], [-15, -45, -118, 22], [3, -246, -58, -120]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [17, 5, 25]
    polarization: {a: 11, d: 66, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 479, P: [[13, 838, -362, 43], [-2, 11, -11, -21], [2, -79, 43, 28], [3, 43, -12, 25]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [17, 5, 25]
    polarization: {a: 12, d: 19, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 520, P: [[53, -419, 179, -159], [1, 54, 13, 14], [-6, -188, -57, -47], [8, -78, 25, -28]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [17, 5, 25]
    polarization: {a: 12, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[15, 419, -50, 124], [-1, 14, -8, -6], [2, -79, 29, 9], [3, 43, 1, 22]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [17, 5, 25]
    polarization: {a: 12, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[51, 0, 100, -248], [0, 51, 16, 12], [-4, 158, 42, 57], [-6, -86, -39, 9]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [17, 5, 25]
    polarization: {a: 12, d: 48, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[36, -419, -162, -453], [1, 37, 21, 3], [-5, -15, -16, 39], [1, -82, -41, -35]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [17, 5, 25]
    polarization: {a: 13, d: 38, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[9, 1676, -416, -108], [-4, 5, -4, -20], [9, -143, 42, 57], [5, 168, -39, 9]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [17, 5, 25]
    polarization: {a: 13, d: 81, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 490, P: [[59, -1676, -195, -941], [4, 63, 47, 14], [-10, -30, -74, 21], [2, -164, -43, -79]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [17, 5, 25]
    polarization: {a: 14, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[36, -419, 495, 197], [1, 37, 1, 22], [-10, -30, -99, -104], [2, -164, 64, -37]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [17, 5, 25]
    polarization: {a: 14, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[32, 419, 262, 205], [-1, 31, -5, 9], [-3, -94, -28, -38], [4, -39, 26, -6]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [17, 5, 25]
    polarization: {a: 14, d: 34, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 478, P: [[19, -419, 312, 81], [1, 20, 3, 15], [-2, 79, -44, 1], [-3, -43, -15, -41]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 269
    T: [17, 5, 25]
    polarization: {a: 14, d: 46, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[55, -838, 316, 356], [2, 57, -12, 8], [-8, -109, 16, -39], [5, -121, 41, 35]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [17, 5, 25]
    polarization: {a: 14, d: 61, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 475, P: [[13, 838, 83, 364], [-2, 11, -18, -5], [-5, -15, -43, -28], [1, -82, 12, -25]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [17, 5, 25]
    polarization: {a: 14, d: 84, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[94, 1676, 1044, 545], [-4, 90, -5, 43], [1, -252, -55, -105], [10, 47, 79, 4]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [17, 5, 25]
    polarization: {a: 16, d: 36, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[47, 838, 258, -70], [-2, 45, 10, 16], [-10, -30, -16, 39], [2, -164, -41, -35]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [17, 5, 25]
    polarization: {a: 16, d: 38, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 487, P: [[34, 0, 29, 213], [0, 34, -11, -4], [-5, -15, 1, -29], [1, -82, 27, 16]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [17, 5, 25]
    polarization: {a: 16, d: 128, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[74, -1257, 458, -566], [3, 77, 42, 40], [1, 173, 41, 86], [-7, -4, -66, -7]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [17, 5, 25]
    polarization: {a: 17, d: 28, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 484, P: [[2, -419, -54, -151], [1, 3, 7, 1], [-2, 79, -1, 29], [-3, -43, -27, -16]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [17, 5, 25]
    polarization: {a: 18, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 472, P: [[17, 0, 183, 116], [0, 17, -2, 7], [-2, 79, -30, 20], [-3, -43, -28, -38]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [17, 5, 25]
    polarization: {a: 18, d: 32, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[21, -838, -316, -356], [2, 23, 12, -8], [1, 173, 72, 37], [-7, -4, -11, 47]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [17, 5, 25]
    polarization: {a: 18, d: 71, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 521, P: [[5, 2514, -666, 512], [-6, -1, -44, -50], [-15, -45, -98, -133], [3, -246, 91, -21]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [17, 5, 25]
    polarization: {a: 18, d: 82, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 516, P: [[51, 0, 445, 321], [0, 51, -7, 16], [-3, -94, -13, -48], [4, -39, 40, 13]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [17, 5, 25]
    polarization: {a: 18, d: 113, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 483, P: [[13, 838, -362, 43], [-2, 11, -11, -21], [2, -79, 43, 28], [3, 43, -12, 25]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [17, 5, 25]
    polarization: {a: 21, d: 38, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 471, P: [[19, -419, 262, 205], [1, 20, -5, 9], [-5, -15, -13, -48], [1, -82, 40, 13]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [17, 5, 25]
    polarization: {a: 21, d: 81, b: [10, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 518, P: [[7, 2095, 395, 445], [-5, 2, -15, 10], [1, -252, -42, -57], [10, 47, 39, -9]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [17, 5, 25]
    polarization: {a: 21, d: 104, b: [2, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 528, P: [[29, -2514, 1003, -493], [6, 35, 51, 68], [13, 124, 97, 162], [-6, 203, -118, 5]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [17, 5, 25]
    polarization: {a: 21, d: 106, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 506, P: [[3, 2933, 690, 1138], [-7, -4, -46, 8], [14, -128, 61, -69], [4, 250, 83, 92]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [17, 5, 25]
    polarization: {a: 22, d: 32, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[40, -1257, 524, 410], [3, 43, -10, 18], [-15, -45, -11, -106], [3, -246, 94, 45]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [17, 5, 25]
    polarization: {a: 22, d: 62, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[53, -419, 603, 499], [1, 54, -13, 20], [1, 173, -60, 40], [-7, -4, -56, -76]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [17, 5, 25]
    polarization: {a: 22, d: 104, b: [9, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 523, P: [[36, -419, -162, -453], [1, 37, 21, 3], [-5, -15, -16, 39], [1, -82, -41, -35]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [17, 5, 25]
    polarization: {a: 23, d: 126, b: [11, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 473, P: [[49, 419, 412, -167], [-1, 48, 19, 27], [-3, -94, -58, -18], [4, -39, -2, -44]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 289
    T: [17, 5, 25]
    polarization: {a: 23, d: 156, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[153, 0, 1285, 1087], [0, 153, -29, 42], [-11, -203, -54, -134], [9, -160, 106, 20]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [17, 5, 25]
    polarization: {a: 36, d: 154, b: [-2, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 470, P: [[32, 419, 129, -35], [-1, 31, 5, 8], [-2, 79, 14, 19], [-3, -43, -13, 3]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 291
    T: [17, 5, 25]
    polarization: {a: 42, d: 52, b: [2, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 529, P: [[19, -419, 287, 143], [1, 20, -1, 12], [3, 94, -16, 39], [-4, 39, -41, -35]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [19, -15, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 467, P: [[17, 0, 112, -69], [0, 17, 5, 8], [2, 91, 41, 35], [-3, 59, -2, 41]]}
      - {ideal: complex, to: 381, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [19, -15, 25]
    polarization: {a: 2, d: 10, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 453, P: [[4, -838, -12, -247], [2, 6, 11, 4], [-3, 76, -13, 20], [-4, -29, -23, -13]]}
      - {ideal: complex, to: 382, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [19, -15, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 455, P: [[36, -419, 248, 356], [1, 37, -12, 8], [-2, -91, 31, -15], [3, -59, 30, 31]]}
      - {ideal: complex, to: 383, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [19, -15, 25]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 459, P: [[30, 838, 261, 30], [-2, 28, 3, 15], [-5, -15, -13, 20], [-1, -88, -23, -13]]}
      - {ideal: complex, to: 384, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [19, -15, 25]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[34, 0, 186, 267], [0, 34, -9, 6], [-3, 76, -36, -10], [-4, -29, -14, -36]]}
      - {ideal: complex, to: 385, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [19, -15, 25]
    polarization: {a: 3, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[38, -838, 559, 228], [2, 40, -1, 29], [-5, -15, -28, -55], [-1, -88, 25, -28]]}
      - {ideal: complex, to: 386, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [19, -15, 25]
    polarization: {a: 4, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[2, -419, 50, -158], [1, 3, 8, 6], [-3, 76, -31, 15], [-4, -29, -30, -31]]}
      - {ideal: complex, to: 387, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [19, -15, 25]
    polarization: {a: 4, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[13, 838, 360, 287], [-2, 11, -7, 16], [3, -76, -10, -50], [4, 29, 32, -10]]}
      - {ideal: complex, to: 388, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [19, -15, 25]
    polarization: {a: 4, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[13, 838, -137, 148], [-2, 11, -9, -11], [-2, -91, 13, -20], [3, -59, 23, 13]]}
      - {ideal: complex, to: 389, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [19, -15, 25]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[2, -419, -211, -188], [1, 3, 5, -9], [2, 91, 54, 15], [-3, 59, 21, 54]]}
      - {ideal: complex, to: 390, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [19, -15, 25]
    polarization: {a: 5, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[19, -419, -12, -247], [1, 20, 11, 4], [-5, -15, -31, 15], [-1, -88, -30, -31]]}
      - {ideal: complex, to: 391, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [19, -15, 25]
    polarization: {a: 5, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[13, 838, 161, 346], [-2, 11, -13, 3], [-5, -15, -36, -10], [-1, -88, -14, -36]]}
      - {ideal: complex, to: 392, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [19, -15, 25]
    polarization: {a: 5, d: 30, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[30, 838, -88, 563], [-2, 28, -27, -16], [3, -76, 54, 15], [4, 29, 21, 54]]}
      - {ideal: complex, to: 393, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [19, -15, 25]
    polarization: {a: 6, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[19, -419, -12, -247], [1, 20, 11, 4], [-5, -15, -31, 15], [-1, -88, -30, -31]]}
      - {ideal: complex, to: 394, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [19, -15, 25]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[19, -419, 124, 178], [1, 20, -6, 4], [-3, 76, -23, -30], [-4, -29, 9, -23]]}
      - {ideal: complex, to: 395, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [19, -15, 25]
    polarization: {a: 6, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[19, -419, 50, -158], [1, 20, 8, 6], [2, 91, 23, 30], [-3, 59, -9, 23]]}
      - {ideal: complex, to: 396, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [19, -15, 25]
    polarization: {a: 6, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[23, -1257, 13, -326], [3, 26, 15, 7], [-8, 61, -31, 15], [-5, -117, -30, -31]]}
      - {ideal: complex, to: 397, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [19, -15, 25]
    polarization: {a: 6, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[21, -838, -86, -583], [2, 23, 25, 6], [-5, -15, -49, 10], [-1, -88, -37, -49]]}
      - {ideal: complex, to: 398, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [19, -15, 25]
    polarization: {a: 7, d: 26, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[32, 419, 99, 257], [-1, 31, -10, 1], [-5, -15, -23, -30], [-1, -88, 9, -23]]}
      - {ideal: complex, to: 399, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [19, -15, 25]
    polarization: {a: 7, d: 50, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[53, -419, 75, -237], [1, 54, 12, 9], [-3, 76, 5, 25], [-4, -29, -16, 5]]}
      - {ideal: complex, to: 400, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [19, -15, 25]
    polarization: {a: 7, d: 51, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[38, -838, 521, 633], [2, 40, -20, 19], [2, 91, -49, 10], [-3, 59, -37, -49]]}
      - {ideal: complex, to: 401, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [19, -15, 25]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 457, P: [[13, 838, 422, 376], [-2, 11, -10, 18], [-4, -182, -100, -75], [6, -118, -3, -100]]}
      - {ideal: complex, to: 402, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [19, -15, 25]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[19, -419, -124, -178], [1, 20, 6, -4], [-3, 76, 23, 30], [-4, -29, -9, 23]]}
      - {ideal: complex, to: 403, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [19, -15, 25]
    polarization: {a: 8, d: 25, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[23, -1257, 596, 396], [3, 26, -8, 28], [-7, -106, 39, -60], [2, -147, 69, 39]]}
      - {ideal: complex, to: 404, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [19, -15, 25]
    polarization: {a: 8, d: 45, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 458, P: [[81, 838, 573, -671], [-2, 79, 40, 47], [6, -152, -74, -115], [8, 58, 43, -74]]}
      - {ideal: complex, to: 405, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [19, -15, 25]
    polarization: {a: 8, d: 49, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[51, 0, 137, -148], [0, 51, 9, 11], [-3, 76, 5, 25], [-4, -29, -16, 5]]}
      - {ideal: complex, to: 406, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [19, -15, 25]
    polarization: {a: 8, d: 49, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[51, 0, 347, 613], [0, 51, -22, 9], [-2, -91, 26, -40], [3, -59, 46, 26]]}
      - {ideal: complex, to: 407, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [19, -15, 25]
    polarization: {a: 9, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[13, 838, 410, 129], [-2, 11, 1, 22], [-10, -30, -34, 85], [-2, -176, -85, -34]]}
      - {ideal: complex, to: 408, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [19, -15, 25]
    polarization: {a: 9, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[34, 0, 13, -326], [0, 34, 15, 7], [-5, -15, -8, 45], [-1, -88, -39, -8]]}
      - {ideal: complex, to: 409, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [19, -15, 25]
    polarization: {a: 9, d: 40, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[45, 1257, -448, 276], [-3, 42, -20, -32], [8, -61, 33, 80], [5, 117, -41, 33]]}
      - {ideal: complex, to: 410, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [19, -15, 25]
    polarization: {a: 10, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[15, 419, 211, 188], [-1, 14, -5, 9], [3, -76, 8, -45], [4, 29, 39, 8]]}
      - {ideal: complex, to: 411, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [19, -15, 25]
    polarization: {a: 10, d: 20, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[19, -419, 50, -158], [1, 20, 8, 6], [-2, -91, -23, -30], [3, -59, 9, -23]]}
      - {ideal: complex, to: 412, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [19, -15, 25]
    polarization: {a: 10, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[34, 0, 13, -326], [0, 34, 15, 7], [-5, -15, -8, 45], [-1, -88, -39, -8]]}
      - {ideal: complex, to: 413, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [19, -15, 25]
    polarization: {a: 10, d: 29, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[11, 1257, -38, 405], [-3, 8, -19, -10], [8, -61, 54, 15], [5, 117, 21, 54]]}
      - {ideal: complex, to: 414, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [19, -15, 25]
    polarization: {a: 10, d: 35, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[32, 419, 99, 257], [-1, 31, -10, 1], [-5, -15, -23, -30], [-1, -88, 9, -23]]}
      - {ideal: complex, to: 415, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [19, -15, 25]
    polarization: {a: 10, d: 36, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[23, -1257, 596, 396], [3, 26, -8, 28], [-7, -106, 39, -60], [2, -147, 69, 39]]}
      - {ideal: complex, to: 416, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 328
    T: [19, -15, 25]
    polarization: {a: 10, d: 39, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[32, 419, 124, 178], [-1, 31, -6, 4], [-2, -91, -5, -25], [3, -59, 16, -5]]}
      - {ideal: complex, to: 417, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [19, -15, 25]
    polarization: {a: 10, d: 48, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[87, -419, 237, -464], [1, 88, 25, 23], [-4, -182, -59, -40], [6, -118, -5, -59]]}
      - {ideal: complex, to: 418, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [19, -15, 25]
    polarization: {a: 11, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[2, -419, 50, -158], [1, 3, 8, 6], [-3, 76, -31, 15], [-4, -29, -30, -31]]}
      - {ideal: complex, to: 419, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [19, -15, 25]
    polarization: {a: 11, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[51, 0, 223, 435], [0, 51, -16, 5], [-7, -106, 3, -70], [2, -147, 55, 3]]}
      - {ideal: complex, to: 420, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [19, -15, 25]
    polarization: {a: 11, d: 52, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[56, 2514, 609, 70], [-6, 50, 7, 35], [-15, -45, -21, 65], [-3, -264, -62, -21]]}
      - {ideal: complex, to: 421, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [19, -15, 25]
    polarization: {a: 11, d: 55, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[13, 838, -137, 148], [-2, 11, -9, -11], [-2, -91, 13, -20], [3, -59, 23, 13]]}
      - {ideal: complex, to: 422, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [19, -15, 25]
    polarization: {a: 12, d: 30, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[62, 1257, 472, 218], [-3, 59, -2, 24], [11, -137, 21, -65], [9, 146, 62, 21]]}
      - {ideal: complex, to: 423, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [19, -15, 25]
    polarization: {a: 12, d: 40, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[11, 1257, -38, 405], [-3, 8, -19, -10], [8, -61, 54, 15], [5, 117, 21, 54]]}
      - {ideal: complex, to: 424, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [19, -15, 25]
    polarization: {a: 12, d: 46, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[13, 838, 161, 346], [-2, 11, -13, 3], [-5, -15, -36, -10], [-1, -88, -14, -36]]}
      - {ideal: complex, to: 425, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [19, -15, 25]
    polarization: {a: 12, d: 48, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[4, -838, 249, -217], [2, 6, 14, 19], [2, 91, -8, 45], [-3, 59, -39, -8]]}
      - {ideal: complex, to: 426, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [19, -15, 25]
    polarization: {a: 12, d: 76, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[49, 419, 173, 593], [-1, 48, -24, -1], [-5, -15, -28, -55], [-1, -88, 25, -28]]}
      - {ideal: complex, to: 427, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [19, -15, 25]
    polarization: {a: 13, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[2, -419, -186, -267], [1, 3, 9, -6], [2, 91, 59, 40], [-3, 59, 5, 59]]}
      - {ideal: complex, to: 428, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [19, -15, 25]
    polarization: {a: 13, d: 30, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[51, 0, 223, 435], [0, 51, -16, 5], [-7, -106, 3, -70], [2, -147, 55, 3]]}
      - {ideal: complex, to: 429, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [19, -15, 25]
    polarization: {a: 13, d: 65, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[43, 1676, 373, -39], [-4, 39, 8, 23], [-10, -30, -8, 45], [-2, -176, -39, -8]]}
      - {ideal: complex, to: 430, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [19, -15, 25]
    polarization: {a: 13, d: 84, b: [-2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[49, 419, 262, -543], [-1, 48, 29, 26], [3, -76, -46, -60], [4, 29, 18, -46]]}
      - {ideal: complex, to: 431, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [19, -15, 25]
    polarization: {a: 14, d: 25, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[45, 1257, 571, 475], [-3, 42, -12, 25], [-12, -121, -108, -30], [1, -235, -42, -108]]}
      - {ideal: complex, to: 432, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [19, -15, 25]
    polarization: {a: 14, d: 28, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[85, 0, 312, -701], [0, 85, 37, 32], [-9, 228, 66, 160], [-12, -87, -82, 66]]}
      - {ideal: complex, to: 433, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [19, -15, 25]
    polarization: {a: 14, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[85, 0, 535, -266], [0, 85, 21, 37], [-6, -273, -105, -100], [9, -177, 13, -105]]}
      - {ideal: complex, to: 434, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [19, -15, 25]
    polarization: {a: 14, d: 34, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[62, 1257, -274, 296], [-3, 59, -18, -22], [-12, -121, 21, -65], [1, -235, 62, 21]]}
      - {ideal: complex, to: 435, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [19, -15, 25]
    polarization: {a: 14, d: 73, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[21, -838, 485, -108], [2, 23, 13, 31], [-5, -15, -46, -60], [-1, -88, 18, -46]]}
      - {ideal: complex, to: 436, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [19, -15, 25]
    polarization: {a: 15, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[32, 419, 161, 346], [-1, 31, -13, 3], [-7, -106, -33, -80], [2, -147, 41, -33]]}
      - {ideal: complex, to: 437, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [19, -15, 25]
    polarization: {a: 15, d: 24, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[28, 1257, 422, 376], [-3, 25, -10, 18], [13, -46, 57, -55], [6, 205, 76, 57]]}
      - {ideal: complex, to: 438, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [19, -15, 25]
    polarization: {a: 15, d: 26, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[74, -1257, 658, 485], [3, 77, -11, 30], [-18, 31, -79, -140], [-7, -293, 59, -79]]}
      - {ideal: complex, to: 439, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [19, -15, 25]
    polarization: {a: 15, d: 32, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[15, 419, 211, 188], [-1, 14, -5, 9], [3, -76, 8, -45], [4, 29, 39, 8]]}
      - {ideal: complex, to: 440, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [19, -15, 25]
    polarization: {a: 16, d: 30, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[15, 419, 211, 188], [-1, 14, -5, 9], [3, -76, 8, -45], [4, 29, 39, 8]]}
      - {ideal: complex, to: 441, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [19, -15, 25]
    polarization: {a: 16, d: 36, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[53, -419, 459, 544], [1, 54, -17, 17], [-6, 152, -95, -50], [-8, -58, -19, -95]]}
      - {ideal: complex, to: 442, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [19, -15, 25]
    polarization: {a: 16, d: 47, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[34, 0, 75, -237], [0, 34, 12, 9], [-2, -91, -36, -10], [3, -59, -14, -36]]}
      - {ideal: complex, to: 443, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [19, -15, 25]
    polarization: {a: 16, d: 50, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[32, 419, 124, 178], [-1, 31, -6, 4], [-2, -91, -5, -25], [3, -59, 16, -5]]}
      - {ideal: complex, to: 444, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [19, -15, 25]
    polarization: {a: 16, d: 57, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[91, -1257, 683, 406], [3, 94, -7, 33], [-9, 228, -90, -25], [-12, -87, -35, -90]]}
      - {ideal: complex, to: 445, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [19, -15, 25]
    polarization: {a: 16, d: 80, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[46, -2514, -645, -811], [6, 52, 26, -23], [6, 273, 90, 25], [-9, 177, 35, 90]]}
      - {ideal: complex, to: 446, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [19, -15, 25]
    polarization: {a: 17, d: 28, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[28, 1257, -398, 118], [-3, 25, -12, -26], [-9, -197, 57, -55], [5, -206, 76, 57]]}
      - {ideal: complex, to: 447, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [19, -15, 25]
    polarization: {a: 17, d: 85, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[13, 838, 360, 287], [-2, 11, -7, 16], [3, -76, -10, -50], [4, 29, 32, -10]]}
      - {ideal: complex, to: 448, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [19, -15, 25]
    polarization: {a: 18, d: 20, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[34, 0, 37, 168], [0, 34, -7, -1], [1, -167, 36, 10], [7, -30, 14, 36]]}
      - {ideal: complex, to: 449, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 361
    T: [19, -15, 25]
    polarization: {a: 18, d: 75, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[29, -2514, 2, -1146], [6, 35, 52, 22], [-15, -45, -126, -35], [-3, -264, -49, -126]]}
      - {ideal: complex, to: 450, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [19, -15, 25]
    polarization: {a: 18, d: 89, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[4, -838, 249, -217], [2, 6, 14, 19], [2, 91, -8, 45], [-3, 59, -39, -8]]}
      - {ideal: complex, to: 451, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [19, -15, 25]
    polarization: {a: 20, d: 24, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[15, 419, 211, 188], [-1, 14, -5, 9], [3, -76, 8, -45], [4, 29, 39, 8]]}
      - {ideal: complex, to: 452, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [19, -15, 25]
    polarization: {a: 20, d: 31, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 382, P: [[15, 419, 99, 257], [-1, 14, -10, 1], [-2, -91, -10, -50], [3, -59, 32, -10]]}
      - {ideal: complex, to: 453, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 365
    T: [19, -15, 25]
    polarization: {a: 20, d: 70, b: [9, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[102, 0, 386, -365], [0, 102, 23, 30], [-13, 46, -39, 60], [-6, -205, -69, -39]]}
      - {ideal: complex, to: 454, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [19, -15, 25]
    polarization: {a: 20, d: 75, b: [-1, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 383, P: [[32, 419, -63, 484], [-1, 31, -23, -13], [3, -76, 59, 40], [4, 29, 5, 59]]}
      - {ideal: complex, to: 455, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [19, -15, 25]
    polarization: {a: 20, d: 102, b: [11, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[13, 838, -137, 148], [-2, 11, -9, -11], [-2, -91, 13, -20], [3, -59, 23, 13]]}
      - {ideal: complex, to: 456, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [19, -15, 25]
    polarization: {a: 20, d: 129, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[89, -838, 274, -296], [2, 91, 18, 22], [-6, 152, -8, 45], [-8, -58, -39, -8]]}
      - {ideal: complex, to: 457, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [19, -15, 25]
    polarization: {a: 20, d: 136, b: [6, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[59, -1676, 906, 841], [4, 63, -23, 38], [4, 182, -80, 25], [-6, 118, -67, -80]]}
      - {ideal: complex, to: 458, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [19, -15, 25]
    polarization: {a: 21, d: 30, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 384, P: [[15, 419, 261, 30], [-1, 14, 3, 15], [-5, -15, -26, 40], [-1, -88, -46, -26]]}
      - {ideal: complex, to: 459, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [19, -15, 25]
    polarization: {a: 21, d: 81, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[13, 838, -137, 148], [-2, 11, -9, -11], [-2, -91, 13, -20], [3, -59, 23, 13]]}
      - {ideal: complex, to: 460, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [19, -15, 25]
    polarization: {a: 21, d: 81, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[119, 0, 520, 1206], [0, 119, -46, 8], [-15, -45, -48, -155], [-3, -264, 89, -48]]}
      - {ideal: complex, to: 461, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [19, -15, 25]
    polarization: {a: 21, d: 105, b: [4, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 464, P: [[13, 838, 161, 346], [-2, 11, -13, 3], [-5, -15, -36, -10], [-1, -88, -14, -36]]}
      - {ideal: complex, to: 462, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [19, -15, 25]
    polarization: {a: 22, d: 26, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[28, 1257, 609, 70], [-3, 25, 7, 35], [-15, -45, -42, 130], [-3, -264, -124, -42]]}
      - {ideal: complex, to: 463, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [19, -15, 25]
    polarization: {a: 22, d: 65, b: [9, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 462, P: [[34, 0, 13, -326], [0, 34, 15, 7], [-5, -15, -8, 45], [-1, -88, -39, -8]]}
      - {ideal: complex, to: 464, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [19, -15, 25]
    polarization: {a: 22, d: 101, b: [-3, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[45, 1257, -448, 276], [-3, 42, -20, -32], [8, -61, 33, 80], [5, 117, -41, 33]]}
      - {ideal: complex, to: 465, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [19, -15, 25]
    polarization: {a: 24, d: 63, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[61, -2095, 473, -355], [5, 66, 24, 35], [-17, -136, -87, -95], [0, -323, 20, -87]]}
      - {ideal: complex, to: 466, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [19, -15, 25]
    polarization: {a: 40, d: 176, b: [19, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 381, P: [[36, -419, 149, 99], [1, 37, -2, 7], [-3, 76, -18, -5], [-4, -29, -7, -18]]}
      - {ideal: complex, to: 467, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [19, -15, 25]
    polarization: {a: 42, d: 251, b: [17, -10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 469, P: [[25, -1676, 894, 594], [4, 29, -12, 42], [-8, 61, -38, -105], [-5, -117, 57, -38]]}
      - {ideal: complex, to: 468, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [19, -15, 25]
    polarization: {a: 44, d: 265, b: [-9, -23]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 468, P: [[24, 2095, -238, 1037], [-5, 19, -51, -34], [10, 30, 87, 95], [2, 176, -20, 87]]}
      - {ideal: complex, to: 469, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [19, 15, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[17, 0, 3, 2933], [0, 17, -7, -4], [1, -82, 34, 187], [3, 43, -17, 510]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [19, 15, 25]
    polarization: {a: 2, d: 10, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[32, 419, -84, 3352], [-1, 31, -8, -92], [-5, -15, 1, -507], [2, -79, 20, 179]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [19, 15, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[38, -838, 267, 4609], [2, 40, -11, 256], [4, 97, -27, 514], [-5, 36, -13, -617]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [19, 15, 25]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[13, 838, -142, 1257], [-2, 11, -3, -145], [1, -82, 15, 45], [3, 43, -6, 237]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [19, 15, 25]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[36, -419, 161, 5447], [1, 37, -13, 148], [-5, -15, 4, -753], [2, -79, 29, 308]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [19, 15, 25]
    polarization: {a: 3, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[36, -419, 30, 838], [1, 37, -2, 28], [-1, 82, -5, -15], [-3, -43, 2, -79]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [19, 15, 25]
    polarization: {a: 4, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[15, 419, -148, 2514], [-1, 14, -6, -154], [-4, -97, 34, -663], [5, -36, 17, 782]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [19, 15, 25]
    polarization: {a: 4, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[13, 838, -229, 1676], [-2, 11, -4, -233], [-5, -15, 2, -589], [2, -79, 23, 222]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [19, 15, 25]
    polarization: {a: 4, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, -838, 51, 0], [2, 6, 0, 51], [-1, 82, -5, -15], [-3, -43, 2, -79]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [19, 15, 25]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[32, 419, -141, 4609], [-1, 31, -11, -152], [-3, -179, 62, -409], [8, 7, -1, 1170]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [19, 15, 25]
    polarization: {a: 5, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[32, 419, -23, 1257], [-1, 31, -3, -26], [-6, 67, -8, -194], [-1, -122, 10, -72]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [19, 15, 25]
    polarization: {a: 5, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [1, -82, 39, 202], [3, 43, -19, 589]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [19, 15, 25]
    polarization: {a: 5, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[98, 838, -194, 12151], [-2, 96, -29, -223], [-7, 149, -47, -821], [-4, -165, 46, -525]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [19, 15, 25]
    polarization: {a: 6, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[32, 419, -23, 1257], [-1, 31, -3, -26], [-6, 67, -8, -194], [-1, -122, 10, -72]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [19, 15, 25]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -419, 51, 0], [1, 3, 0, 51], [-1, 82, -10, -30], [-3, -43, 4, -158]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [19, 15, 25]
    polarization: {a: 6, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[28, 1257, -428, 4190], [-3, 25, -10, -438], [7, -149, 55, 1015], [4, 165, -56, 597]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [19, 15, 25]
    polarization: {a: 6, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[26, 1676, -755, 5028], [-4, 22, -12, -767], [-9, -112, 47, -1729], [7, -115, 56, 1341]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [19, 15, 25]
    polarization: {a: 6, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[13, 838, -229, 1676], [-2, 11, -4, -233], [-5, -15, 2, -589], [2, -79, 23, 222]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [19, 15, 25]
    polarization: {a: 7, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[11, 1257, -329, 1257], [-3, 8, -3, -332], [2, -164, 44, 217], [6, 86, -21, 668]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [19, 15, 25]
    polarization: {a: 7, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[13, 838, -142, 1257], [-2, 11, -3, -145], [1, -82, 15, 45], [3, 43, -6, 237]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [19, 15, 25]
    polarization: {a: 7, d: 51, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[41, 2095, -91, 1257], [-5, 36, -3, -94], [7, -149, 9, 112], [4, 165, -7, 115]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [19, 15, 25]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[2, -419, 51, 0], [1, 3, 0, 51], [-1, 82, -10, -30], [-3, -43, 4, -158]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [19, 15, 25]
    polarization: {a: 8, d: 19, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[36, -419, 206, 6704], [1, 37, -16, 190], [-6, 67, -33, -1119], [-1, -122, 54, -195]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [19, 15, 25]
    polarization: {a: 8, d: 25, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[68, 0, 16, 3771], [0, 68, -9, 7], [3, 179, -23, 186], [-8, -7, -1, -445]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [19, 15, 25]
    polarization: {a: 8, d: 45, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [-1, 82, -39, -202], [-3, -43, 19, -589]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [19, 15, 25]
    polarization: {a: 8, d: 49, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[44, -2095, 345, 2514], [5, 49, -6, 339], [-11, 52, -12, -716], [1, -201, 32, 28]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [19, 15, 25]
    polarization: {a: 8, d: 49, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[10, -2095, 121, -419], [5, 15, 1, 122], [9, 112, -3, 246], [-7, 115, -9, -129]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [19, 15, 25]
    polarization: {a: 9, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[13, 838, -212, 1676], [-2, 11, -4, -216], [7, -149, 43, 724], [4, 165, -41, 489]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [19, 15, 25]
    polarization: {a: 9, d: 30, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[64, 838, -143, 5028], [-2, 62, -12, -155], [-9, -112, 19, -708], [7, -115, 23, 545]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [19, 15, 25]
    polarization: {a: 9, d: 40, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [-1, 82, -39, -202], [-3, -43, 19, -589]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [19, 15, 25]
    polarization: {a: 10, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[17, 0, 3, 2933], [0, 17, -7, -4], [-1, 82, -34, -187], [-3, -43, 17, -510]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [19, 15, 25]
    polarization: {a: 10, d: 20, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[13, 838, -123, 838], [-2, 11, -2, -125], [-6, 67, -11, -373], [-1, -122, 18, -65]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [19, 15, 25]
    polarization: {a: 10, d: 27, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[36, -419, 206, 6704], [1, 37, -16, 190], [-6, 67, -33, -1119], [-1, -122, 54, -195]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [19, 15, 25]
    polarization: {a: 10, d: 29, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[85, 0, 18, 10475], [0, 85, -25, -7], [-3, 246, -73, -389], [-9, -129, 36, -1099]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [19, 15, 25]
    polarization: {a: 10, d: 35, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[36, -419, 161, 5447], [1, 37, -13, 148], [-5, -15, 4, -753], [2, -79, 29, 308]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [19, 15, 25]
    polarization: {a: 10, d: 36, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[45, 1257, -459, 7123], [-3, 42, -17, -476], [-7, 149, -59, -1112], [-4, -165, 61, -633]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [19, 15, 25]
    polarization: {a: 10, d: 39, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[106, -838, 239, 10475], [2, 108, -25, 214], [-8, 231, -58, -769], [-7, -208, 47, -726]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [19, 15, 25]
    polarization: {a: 10, d: 48, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[72, -838, 298, 8799], [2, 74, -21, 277], [3, 179, -52, 439], [-8, -7, -3, -1012]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [19, 15, 25]
    polarization: {a: 11, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[13, 838, -70, 419], [-2, 11, -1, -71], [-9, -112, 9, -313], [7, -115, 10, 251]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [19, 15, 25]
    polarization: {a: 11, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[62, 1257, -251, 6285], [-3, 59, -15, -266], [-15, -45, 2, -1439], [6, -237, 57, 494]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [19, 15, 25]
    polarization: {a: 11, d: 52, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[83, 419, -33, 3352], [-1, 82, -8, -41], [-3, -179, 17, -119], [8, 7, 0, 323]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [19, 15, 25]
    polarization: {a: 11, d: 55, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[4, -838, 51, 0], [2, 6, 0, 51], [-1, 82, -5, -15], [-3, -43, 2, -79]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [19, 15, 25]
    polarization: {a: 12, d: 30, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[13, 838, -123, 838], [-2, 11, -2, -125], [-6, 67, -11, -373], [-1, -122, 18, -65]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [19, 15, 25]
    polarization: {a: 12, d: 40, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[64, 838, -242, 7961], [-2, 62, -19, -261], [-7, 149, -46, -903], [-4, -165, 49, -482]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [19, 15, 25]
    polarization: {a: 12, d: 46, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [1, -82, 39, 202], [3, 43, -19, 589]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [19, 15, 25]
    polarization: {a: 12, d: 48, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[36, -419, 161, 5447], [1, 37, -13, 148], [-5, -15, 4, -753], [2, -79, 29, 308]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [19, 15, 25]
    polarization: {a: 12, d: 76, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[9, 1676, -586, 1676], [-4, 5, -4, -590], [2, -164, 59, 262], [6, 86, -27, 905]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [19, 15, 25]
    polarization: {a: 13, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[49, 419, -31, 2933], [-1, 48, -7, -38], [-8, -194, 22, -529], [10, -72, 15, 538]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [19, 15, 25]
    polarization: {a: 13, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[47, 838, -158, 4609], [-2, 45, -11, -169], [-10, -30, 1, -932], [4, -158, 37, 315]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [19, 15, 25]
    polarization: {a: 13, d: 65, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[83, 419, -33, 3352], [-1, 82, -8, -41], [-3, -179, 17, -119], [8, 7, 0, 323]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [19, 15, 25]
    polarization: {a: 13, d: 84, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[113, 1257, -16, 3352], [-3, 110, -8, -24], [-3, 246, -16, 37], [-9, -129, 3, -280]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [19, 15, 25]
    polarization: {a: 14, d: 25, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[53, -419, 211, 9218], [1, 54, -22, 189], [-10, -30, 6, -1767], [4, -158, 69, 666]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [19, 15, 25]
    polarization: {a: 14, d: 28, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[19, -419, 141, 2514], [1, 20, -6, 135], [-5, -15, 3, -671], [2, -79, 26, 265]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [19, 15, 25]
    polarization: {a: 14, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[32, 419, -23, 1257], [-1, 31, -3, -26], [-6, 67, -8, -194], [-1, -122, 10, -72]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [19, 15, 25]
    polarization: {a: 14, d: 34, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[23, -1257, 134, 419], [3, 26, -1, 133], [-7, 149, -18, -224], [-4, -165, 14, -230]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [19, 15, 25]
    polarization: {a: 14, d: 73, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[13, 838, -229, 1676], [-2, 11, -4, -233], [-5, -15, 2, -589], [2, -79, 23, 222]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [19, 15, 25]
    polarization: {a: 15, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[15, 419, -148, 2514], [-1, 14, -6, -154], [-4, -97, 34, -663], [5, -36, 17, 782]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [19, 15, 25]
    polarization: {a: 15, d: 24, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[38, -838, 81, 838], [2, 40, -2, 79], [9, 112, -4, 328], [-7, 115, -12, -172]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [19, 15, 25]
    polarization: {a: 15, d: 26, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[8, -1676, 659, 838], [4, 12, -2, 657], [7, 276, -103, 1221], [-13, 29, -20, -2117]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [19, 15, 25]
    polarization: {a: 15, d: 32, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[51, 0, 10, 5028], [0, 51, -12, -2], [-2, 164, -39, -202], [-6, -86, 19, -589]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [19, 15, 25]
    polarization: {a: 16, d: 30, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[9, 1676, -378, 838], [-4, 5, -2, -380], [-15, -45, 7, -1424], [6, -237, 55, 573]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [19, 15, 25]
    polarization: {a: 16, d: 36, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[74, -1257, 293, 6285], [3, 77, -15, 278], [-16, 37, -14, -1402], [3, -280, 60, 214]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [19, 15, 25]
    polarization: {a: 16, d: 47, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[87, -419, 184, 11313], [1, 88, -27, 157], [-3, 246, -79, -322], [-9, -129, 35, -1221]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [19, 15, 25]
    polarization: {a: 16, d: 50, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[51, 0, 8, 5447], [0, 51, -13, -5], [-6, 67, -18, -649], [-1, -122, 31, -94]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [19, 15, 25]
    polarization: {a: 16, d: 57, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[27, -2095, 153, 0], [5, 32, 0, 153], [-8, 231, -19, -142], [-7, -208, 11, -273]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [19, 15, 25]
    polarization: {a: 16, d: 80, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[29, -2514, 1117, 4609], [6, 35, -11, 1106], [-12, 134, -67, -2156], [-2, -244, 105, -433]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [19, 15, 25]
    polarization: {a: 17, d: 28, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[30, 838, -366, 5447], [-2, 28, -13, -379], [-3, -179, 79, -528], [8, 7, -1, 1493]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [19, 15, 25]
    polarization: {a: 17, d: 85, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[36, -419, 30, 838], [1, 37, -2, 28], [-1, 82, -5, -15], [-3, -43, 2, -79]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [19, 15, 25]
    polarization: {a: 18, d: 20, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[49, 419, -27, 2095], [-1, 48, -5, -32], [-3, 246, -25, -75], [-9, -129, 10, -395]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 450
    T: [19, 15, 25]
    polarization: {a: 18, d: 75, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[33, -3352, 1036, 3771], [8, 41, -9, 1027], [19, 142, -35, 2445], [-11, 273, -88, -1369]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 451
    T: [19, 15, 25]
    polarization: {a: 18, d: 89, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[36, -419, 161, 5447], [1, 37, -13, 148], [-5, -15, 4, -753], [2, -79, 29, 308]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [19, 15, 25]
    polarization: {a: 20, d: 24, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[17, 0, 3, 2933], [0, 17, -7, -4], [-1, 82, -34, -187], [-3, -43, 17, -510]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [19, 15, 25]
    polarization: {a: 20, d: 31, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[23, -1257, 609, 4190], [3, 26, -10, 599], [-3, 246, -118, -524], [-9, -129, 54, -1810]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [19, 15, 25]
    polarization: {a: 20, d: 70, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[6, -1257, 187, 0], [3, 9, 0, 187], [-2, 164, -25, -75], [-6, -86, 10, -395]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [19, 15, 25]
    polarization: {a: 20, d: 75, b: [-1, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[70, -419, 125, 5866], [1, 71, -14, 111], [3, 179, -35, 320], [-8, -7, -3, -689]]}
      - {ideal: complex, to: 366, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [19, 15, 25]
    polarization: {a: 20, d: 102, b: [11, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[4, -838, 51, 0], [2, 6, 0, 51], [-1, 82, -5, -15], [-3, -43, 2, -79]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [19, 15, 25]
    polarization: {a: 20, d: 129, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[13, 838, -142, 1257], [-2, 11, -3, -145], [1, -82, 15, 45], [3, 43, -6, 237]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [19, 15, 25]
    polarization: {a: 20, d: 136, b: [6, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[41, 2095, -91, 1257], [-5, 36, -3, -94], [7, -149, 9, 112], [4, 165, -7, 115]]}
      - {ideal: complex, to: 369, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 459
    T: [19, 15, 25]
    polarization: {a: 21, d: 30, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[19, -419, 141, 2514], [1, 20, -6, 135], [-5, -15, 3, -671], [2, -79, 26, 265]]}
      - {ideal: complex, to: 370, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [19, 15, 25]
    polarization: {a: 21, d: 81, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[119, 0, 27, 19274], [0, 119, -46, -19], [-15, -45, 14, -2423], [6, -237, 93, 1010]]}
      - {ideal: complex, to: 371, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 461
    T: [19, 15, 25]
    polarization: {a: 21, d: 81, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[23, -1257, 262, 2095], [3, 26, -5, 257], [-2, 164, -34, -187], [-6, -86, 17, -510]]}
      - {ideal: complex, to: 372, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [19, 15, 25]
    polarization: {a: 21, d: 105, b: [4, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [1, -82, 39, 202], [3, 43, -19, 589]]}
      - {ideal: complex, to: 373, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 463
    T: [19, 15, 25]
    polarization: {a: 22, d: 26, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[13, 838, -212, 1676], [-2, 11, -4, -216], [7, -149, 43, 724], [4, 165, -41, 489]]}
      - {ideal: complex, to: 374, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 464
    T: [19, 15, 25]
    polarization: {a: 22, d: 65, b: [9, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[11, 1257, -55, 838], [-3, 8, -2, -57], [-3, -179, 7, -149], [8, 7, 4, 165]]}
      - {ideal: complex, to: 375, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 465
    T: [19, 15, 25]
    polarization: {a: 22, d: 101, b: [-3, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [-1, 82, -39, -202], [-3, -43, 19, -589]]}
      - {ideal: complex, to: 376, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 466
    T: [19, 15, 25]
    polarization: {a: 24, d: 63, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[41, 2095, -288, 3352], [-5, 36, -8, -296], [-16, 37, -14, -977], [3, -280, 43, 78]]}
      - {ideal: complex, to: 377, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 467
    T: [19, 15, 25]
    polarization: {a: 40, d: 176, b: [19, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[49, 419, -111, 5447], [-1, 48, -13, -124], [-4, -97, 26, -432], [5, -36, 10, 574]]}
      - {ideal: complex, to: 378, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 468
    T: [19, 15, 25]
    polarization: {a: 42, d: 251, b: [17, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[30, 838, 36, -419], [-2, 28, 1, 37], [-5, -15, -1, 82], [2, -79, -3, -43]]}
      - {ideal: complex, to: 379, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 469
    T: [19, 15, 25]
    polarization: {a: 44, d: 265, b: [-9, 23]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 89, P: [[32, 419, -183, 6285], [-1, 31, -15, -198], [-1, 82, -39, -202], [-3, -43, 19, -589]]}
      - {ideal: complex, to: 380, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [23, 21, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[17, 0, -3, -172], [0, 17, 7, -1], [4, 29, 12, -43], [-3, 59, 25, 28]]}
      - {ideal: complex, to: 470, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 471
    T: [23, 21, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[4, -838, -126, -101], [2, 6, 5, -8], [4, 29, 13, -14], [-3, 59, 3, 19]]}
      - {ideal: complex, to: 472, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 472
    T: [23, 21, 23]
    polarization: {a: 2, d: 12, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 220, P: [[36, -419, 209, 111], [1, 37, -6, 13], [-3, 76, -27, -1], [-2, -91, 16, -29]]}
      - {ideal: complex, to: 471, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 473
    T: [23, 21, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[30, 838, -31, 597], [-2, 28, -24, 1], [-1, -105, 25, -57], [5, 32, 28, 47]]}
      - {ideal: complex, to: 473, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 474
    T: [23, 21, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[32, 419, 286, -223], [-1, 31, 7, 16], [-3, 76, 15, 44], [-2, -91, -41, 1]]}
      - {ideal: complex, to: 475, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 475
    T: [23, 21, 23]
    polarization: {a: 3, d: 8, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[15, 419, -80, 162], [-1, 14, -6, -4], [-4, -29, -1, -29], [3, -59, 22, 9]]}
      - {ideal: complex, to: 474, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 476
    T: [23, 21, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[2, -419, -126, -101], [1, 3, 5, -8], [4, 29, 26, -28], [-3, 59, 6, 38]]}
      - {ideal: complex, to: 477, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 477
    T: [23, 21, 23]
    polarization: {a: 4, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[15, 419, -80, 162], [-1, 14, -6, -4], [-4, -29, -1, -29], [3, -59, 22, 9]]}
      - {ideal: complex, to: 476, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 478
    T: [23, 21, 23]
    polarization: {a: 4, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[13, 838, 129, 273], [-2, 11, -12, 9], [-4, -29, -27, -1], [3, -59, 16, -29]]}
      - {ideal: complex, to: 478, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 479
    T: [23, 21, 23]
    polarization: {a: 6, d: 28, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[70, -419, 314, -992], [1, 71, 38, 14], [5, 134, 94, -11], [-8, 27, -45, 106]]}
      - {ideal: complex, to: 480, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [23, 21, 23]
    polarization: {a: 6, d: 28, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[32, 419, 49, 435], [-1, 31, -18, 5], [-4, -29, -15, -44], [3, -59, 41, -1]]}
      - {ideal: complex, to: 479, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 481
    T: [23, 21, 23]
    polarization: {a: 6, d: 29, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[36, -419, 378, 303], [1, 37, -15, 24], [-4, -29, -2, -58], [3, -59, 44, 18]]}
      - {ideal: complex, to: 482, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [23, 21, 23]
    polarization: {a: 6, d: 29, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[21, -838, 369, -213], [2, 23, 6, 21], [-3, 76, -40, 13], [-2, -91, 13, -48]]}
      - {ideal: complex, to: 481, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 483
    T: [23, 21, 23]
    polarization: {a: 7, d: 24, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[19, -419, 123, -71], [1, 20, 2, 7], [4, 29, 14, 15], [-3, 59, -19, 10]]}
      - {ideal: complex, to: 484, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [23, 21, 23]
    polarization: {a: 7, d: 24, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[32, 419, 49, 435], [-1, 31, -18, 5], [-4, -29, -15, -44], [3, -59, 41, -1]]}
      - {ideal: complex, to: 483, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [23, 21, 23]
    polarization: {a: 7, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[49, 419, 246, -142], [-1, 48, 4, 14], [-3, 76, 1, 29], [-2, -91, -22, -9]]}
      - {ideal: complex, to: 486, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 486
    T: [23, 21, 23]
    polarization: {a: 7, d: 42, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[8, -1676, -501, -232], [4, 12, 13, -31], [5, 134, 53, -27], [-8, 27, -10, 67]]}
      - {ideal: complex, to: 485, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 487
    T: [23, 21, 23]
    polarization: {a: 8, d: 21, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[19, -419, 123, -71], [1, 20, 2, 7], [4, 29, 14, 15], [-3, 59, -19, 10]]}
      - {ideal: complex, to: 488, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 488
    T: [23, 21, 23]
    polarization: {a: 8, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[19, -419, 163, -152], [1, 20, 5, 9], [-3, 76, -26, 28], [-2, -91, -6, -38]]}
      - {ideal: complex, to: 487, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 489
    T: [23, 21, 23]
    polarization: {a: 9, d: 36, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[9, 1676, -735, 598], [-4, 5, -19, -41], [6, -152, 95, 18], [4, 182, -67, 97]]}
      - {ideal: complex, to: 490, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 490
    T: [23, 21, 23]
    polarization: {a: 9, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[34, 0, 292, 121], [0, 34, -7, 18], [-4, -29, -28, -30], [3, -59, 38, -20]]}
      - {ideal: complex, to: 489, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 491
    T: [23, 21, 23]
    polarization: {a: 9, d: 52, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[49, 419, -154, 668], [-1, 48, -26, -6], [-1, -105, 53, -27], [5, 32, -10, 67]]}
      - {ideal: complex, to: 492, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 492
    T: [23, 21, 23]
    polarization: {a: 9, d: 52, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[21, -838, 369, -213], [2, 23, 6, 21], [-3, 76, -40, 13], [-2, -91, 13, -48]]}
      - {ideal: complex, to: 491, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 493
    T: [23, 21, 23]
    polarization: {a: 11, d: 28, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[34, 0, 209, 111], [0, 34, -6, 13], [1, 105, -12, 43], [-5, -32, -25, -28]]}
      - {ideal: complex, to: 494, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 494
    T: [23, 21, 23]
    polarization: {a: 11, d: 28, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[74, -1257, 418, 222], [3, 77, -12, 26], [-9, 228, -68, -17], [-6, -273, 51, -68]]}
      - {ideal: complex, to: 493, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 495
    T: [23, 21, 23]
    polarization: {a: 11, d: 63, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[36, -419, 378, 303], [1, 37, -15, 24], [-4, -29, -2, -58], [3, -59, 44, 18]]}
      - {ideal: complex, to: 496, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 496
    T: [23, 21, 23]
    polarization: {a: 11, d: 63, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[21, -838, 369, -213], [2, 23, 6, 21], [-3, 76, -40, 13], [-2, -91, 13, -48]]}
      - {ideal: complex, to: 495, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 497
    T: [23, 21, 23]
    polarization: {a: 12, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[15, 419, 249, 30], [-1, 14, -3, 15], [-3, 76, 2, 58], [-2, -91, -44, -18]]}
      - {ideal: complex, to: 498, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [23, 21, 23]
    polarization: {a: 12, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[51, 0, 172, 364], [0, 51, -16, 12], [-11, 18, -43, -74], [4, -209, 79, -21]]}
      - {ideal: complex, to: 497, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 499
    T: [23, 21, 23]
    polarization: {a: 12, d: 27, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[21, -838, 372, -41], [2, 23, -1, 22], [-7, 47, -42, -45], [1, -150, 57, -30]]}
      - {ideal: complex, to: 500, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [23, 21, 23]
    polarization: {a: 12, d: 27, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[51, 0, 160, -324], [0, 51, 12, 8], [-8, -58, -39, 42], [6, -118, -9, -57]]}
      - {ideal: complex, to: 499, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 501
    T: [23, 21, 23]
    polarization: {a: 12, d: 39, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[87, -419, 633, 677], [1, 88, -32, 41], [-9, -163, 22, -144], [11, -86, 94, 74]]}
      - {ideal: complex, to: 502, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 502
    T: [23, 21, 23]
    polarization: {a: 12, d: 39, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[47, 838, 332, 40], [-2, 45, -4, 20], [-5, -134, -41, -16], [8, -27, 35, -39]]}
      - {ideal: complex, to: 501, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 503
    T: [23, 21, 23]
    polarization: {a: 12, d: 69, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[100, 419, 255, 374], [-1, 99, -17, 17], [-6, 152, -40, 13], [-4, -182, 13, -48]]}
      - {ideal: complex, to: 504, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 504
    T: [23, 21, 23]
    polarization: {a: 12, d: 69, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[13, 838, 129, 273], [-2, 11, -12, 9], [-4, -29, -27, -1], [3, -59, 16, -29]]}
      - {ideal: complex, to: 503, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 505
    T: [23, 21, 23]
    polarization: {a: 13, d: 36, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[27, -2095, 990, -224], [5, 32, 2, 58], [-14, 94, -85, -119], [2, -300, 136, -51]]}
      - {ideal: complex, to: 506, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 506
    T: [23, 21, 23]
    polarization: {a: 13, d: 36, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[47, 838, 332, 40], [-2, 45, -4, 20], [-5, -134, -41, -16], [8, -27, 35, -39]]}
      - {ideal: complex, to: 505, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 507
    T: [23, 21, 23]
    polarization: {a: 13, d: 38, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[34, 0, 209, 111], [0, 34, -6, 13], [1, 105, -12, 43], [-5, -32, -25, -28]]}
      - {ideal: complex, to: 508, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 508
    T: [23, 21, 23]
    polarization: {a: 13, d: 38, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[55, -838, 252, 202], [2, 57, -10, 16], [-6, 152, -41, -16], [-4, -182, 35, -39]]}
      - {ideal: complex, to: 507, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 509
    T: [23, 21, 23]
    polarization: {a: 14, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[2, -419, -126, -101], [1, 3, 5, -8], [4, 29, 26, -28], [-3, 59, 6, 38]]}
      - {ideal: complex, to: 510, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 510
    T: [23, 21, 23]
    polarization: {a: 14, d: 21, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[4, -838, 329, -132], [2, 6, 3, 19], [5, 134, -38, 71], [-8, 27, -31, -66]]}
      - {ideal: complex, to: 509, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [23, 21, 23]
    polarization: {a: 14, d: 22, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[15, 419, 249, 30], [-1, 14, -3, 15], [-3, 76, 2, 58], [-2, -91, -44, -18]]}
      - {ideal: complex, to: 512, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 512
    T: [23, 21, 23]
    polarization: {a: 14, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[21, -838, 332, 40], [2, 23, -4, 20], [-2, 181, -67, 12], [-7, -123, 29, -77]]}
      - {ideal: complex, to: 511, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 513
    T: [23, 21, 23]
    polarization: {a: 17, d: 28, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[2, -419, -126, -101], [1, 3, 5, -8], [4, 29, 26, -28], [-3, 59, 6, 38]]}
      - {ideal: complex, to: 514, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 514
    T: [23, 21, 23]
    polarization: {a: 17, d: 28, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[15, 419, -80, 162], [-1, 14, -6, -4], [-4, -29, -1, -29], [3, -59, 22, 9]]}
      - {ideal: complex, to: 513, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 515
    T: [23, 21, 23]
    polarization: {a: 17, d: 69, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[36, -419, 335, 212], [1, 37, -11, 21], [1, 105, -39, 42], [-5, -32, -9, -57]]}
      - {ideal: complex, to: 516, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 516
    T: [23, 21, 23]
    polarization: {a: 17, d: 69, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[21, -838, -169, -192], [2, 23, 9, -11], [1, 105, 27, 1], [-5, -32, -16, 29]]}
      - {ideal: complex, to: 515, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 517
    T: [23, 21, 23]
    polarization: {a: 18, d: 18, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[11, 1257, -31, 597], [-3, 8, -24, 1], [9, -228, 91, -98], [6, 273, 21, 133]]}
      - {ideal: complex, to: 518, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 518
    T: [23, 21, 23]
    polarization: {a: 18, d: 18, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[17, 0, -3, -172], [0, 17, 7, -1], [-4, -29, -12, 43], [3, -59, -25, -28]]}
      - {ideal: complex, to: 517, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [23, 21, 23]
    polarization: {a: 18, d: 26, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[49, 419, -77, 334], [-1, 48, -13, -3], [-2, -210, 53, -27], [10, 64, -10, 67]]}
      - {ideal: complex, to: 520, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 520
    T: [23, 21, 23]
    polarization: {a: 18, d: 26, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[21, -838, -6, -344], [2, 23, 14, -2], [-6, 152, -11, 72], [-4, -182, -47, -37]]}
      - {ideal: complex, to: 519, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 521
    T: [23, 21, 23]
    polarization: {a: 21, d: 81, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[106, -838, 1085, 474], [2, 108, -27, 67], [-1, 286, -117, 126], [-12, -155, -27, -171]]}
      - {ideal: complex, to: 522, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 522
    T: [23, 21, 23]
    polarization: {a: 21, d: 81, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[119, 0, 228, -1174], [0, 119, 46, 8], [-9, 228, 71, 104], [-6, -273, -117, 41]]}
      - {ideal: complex, to: 521, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 523
    T: [23, 21, 23]
    polarization: {a: 21, d: 89, b: [6, -10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[13, 838, -320, 648], [-2, 11, -24, -16], [3, -76, 67, -12], [2, 91, -29, 77]]}
      - {ideal: complex, to: 524, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 524
    T: [23, 21, 23]
    polarization: {a: 21, d: 89, b: [10, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[21, -838, 369, -213], [2, 23, 6, 21], [-3, 76, -40, 13], [-2, -91, 13, -48]]}
      - {ideal: complex, to: 523, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 525
    T: [23, 21, 23]
    polarization: {a: 22, d: 89, b: [7, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[22, 2514, -1061, 902], [-6, 16, -29, -59], [9, -228, 136, 34], [6, 273, -102, 136]]}
      - {ideal: complex, to: 526, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 526
    T: [23, 21, 23]
    polarization: {a: 22, d: 89, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[77, 1676, 184, 1052], [-4, 73, -44, 16], [-6, -239, 9, -130], [13, 5, 91, 55]]}
      - {ideal: complex, to: 525, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 527
    T: [23, 21, 23]
    polarization: {a: 22, d: 129, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[16, -3352, -1417, -514], [8, 24, 31, -87], [13, 192, 117, -126], [-14, 145, 27, 171]]}
      - {ideal: complex, to: 528, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 528
    T: [23, 21, 23]
    polarization: {a: 22, d: 129, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[13, 838, 92, 526], [-2, 11, -22, 8], [-4, -29, -41, -16], [3, -59, 35, -39]]}
      - {ideal: complex, to: 527, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 529
    T: [23, 21, 23]
    polarization: {a: 36, d: 189, b: [4, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[4, -838, 126, 101], [2, 6, -5, 8], [4, 29, -13, 14], [-3, 59, -3, -19]]}
      - {ideal: complex, to: 530, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 530
    T: [23, 21, 23]
    polarization: {a: 36, d: 189, b: [15, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 230, P: [[21, -838, -169, -192], [2, 23, 9, -11], [1, 105, 27, 1], [-5, -32, -16, 29]]}
      - {ideal: complex, to: 529, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
