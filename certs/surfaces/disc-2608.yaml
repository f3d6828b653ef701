format: 1
kind: surfaces
discriminant: -2608
ideals:
  - {id: 1, norm: 16, r: 6}
classes:
  - id: 1
    T: [1, 0, 652]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 894, P: [[6, -652, -152, -182], [1, 6, 4, -9], [16, 0, 40, -158], [0, 16, 4, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 652]
    polarization: {a: 2, d: 327, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 890, P: [[318, -3260, -40, -7666], [5, 318, 188, 21], [10, 652, 384, 48], [-1, 10, 0, 24]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 652], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 652]
    polarization: {a: 3, d: 218, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 868, P: [[2, 3260, 832, 1408], [-5, 2, -32, 48], [-16, 0, -104, 150], [0, -16, -4, -7]]}
      - {ideal: complex, to: 3, P: [[1, -652, 218, 0], [-1, -1, 0, -218], [-3, 0, -1, -652], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 652]
    polarization: {a: 5, d: 522, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 856, P: [[260, 1304, 72, 3106], [-2, 260, -76, -5], [-6, 652, -192, -24], [-1, -6, 0, -12]]}
      - {ideal: complex, to: 4, P: [[1, -1304, 522, 0], [-2, -1, 0, -522], [-5, 0, -1, -1304], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 652]
    polarization: {a: 6, d: 109, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 847, P: [[108, -1304, 968, 1914], [2, 108, -44, 55], [10, 652, -272, 292], [-1, 10, -8, -18]]}
      - {ideal: complex, to: 5, P: [[1, -652, 109, 0], [-1, -1, 0, -109], [-6, 0, -1, -652], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 652]
    polarization: {a: 7, d: 374, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 859, P: [[176, -5216, 3064, 1198], [8, 176, -20, 189], [26, 652, -96, 640], [-1, 26, -16, -8]]}
      - {ideal: complex, to: 6, P: [[3, -1304, 374, 0], [-2, -3, 0, -374], [-7, 0, -3, -1304], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 652]
    polarization: {a: 7, d: 839, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 824, P: [[6, 4564, -1104, 1492], [-7, 6, -40, -74], [-16, 0, -88, -174], [0, -16, 4, -5]]}
      - {ideal: complex, to: 7, P: [[2, -1956, 839, 0], [-3, -2, 0, -839], [-7, 0, -2, -1956], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 652]
    polarization: {a: 9, d: 73, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 839, P: [[66, -1956, -616, -1218], [3, 66, 28, -35], [26, 652, 272, -292], [-1, 26, 8, 18]]}
      - {ideal: complex, to: 8, P: [[2, -652, 73, 0], [-1, -2, 0, -73], [-9, 0, -2, -652], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 652]
    polarization: {a: 9, d: 290, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 842, P: [[6, 4564, 600, 1542], [-7, 6, -36, 33], [-32, 0, -168, 142], [0, -32, -4, -11]]}
      - {ideal: complex, to: 9, P: [[1, -1304, 290, 0], [-2, -1, 0, -290], [-9, 0, -1, -1304], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 652]
    polarization: {a: 9, d: 1161, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 821, P: [[6, 4564, -1104, 1492], [-7, 6, -40, -74], [-16, 0, -88, -174], [0, -16, 4, -5]]}
      - {ideal: complex, to: 10, P: [[4, -2608, 1161, 0], [-4, -4, 0, -1161], [-9, 0, -4, -2608], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 652]
    polarization: {a: 10, d: 587, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 825, P: [[194, -1956, -784, -3684], [3, 194, 88, -38], [10, 652, 296, -126], [-1, 10, 4, 19]]}
      - {ideal: complex, to: 11, P: [[1, -1956, 587, 0], [-3, -1, 0, -587], [-10, 0, -1, -1956], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 652]
    polarization: {a: 11, d: 238, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 822, P: [[110, -3260, 968, 610], [5, 110, -12, 59], [26, 652, -80, 316], [-1, 26, -8, -6]]}
      - {ideal: complex, to: 12, P: [[3, -1304, 238, 0], [-2, -3, 0, -238], [-11, 0, -3, -1304], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 652]
    polarization: {a: 11, d: 535, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 852, P: [[18, 8476, -3416, 3322], [-13, 18, -92, -225], [-48, 0, -312, -854], [0, -48, 20, -17]]}
      - {ideal: complex, to: 13, P: [[4, -1956, 535, 0], [-3, -4, 0, -535], [-11, 0, -4, -1956], [0, 11, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 652]
    polarization: {a: 11, d: 1482, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 837, P: [[296, -7824, 2376, -1822], [12, 296, 52, 155], [26, 652, 112, 340], [-1, 26, -8, 6]]}
      - {ideal: complex, to: 14, P: [[1, -3260, 1482, 0], [-5, -1, 0, -1482], [-11, 0, -1, -3260], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 652]
    polarization: {a: 13, d: 53, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 873, P: [[48, 0, 264, -782], [0, 48, 20, 19], [-6, 652, 240, 356], [-1, -6, -8, 14]]}
      - {ideal: complex, to: 15, P: [[6, -652, 53, 0], [-1, -6, 0, -53], [-13, 0, -6, -652], [0, 13, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 652]
    polarization: {a: 13, d: 201, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 841, P: [[2, 3260, 416, 704], [-5, 2, -16, 24], [-32, 0, -104, 150], [0, -32, -4, -7]]}
      - {ideal: complex, to: 16, P: [[2, -1304, 201, 0], [-2, -2, 0, -201], [-13, 0, -2, -1304], [0, 13, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 652]
    polarization: {a: 13, d: 1254, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 827, P: [[248, -2608, 952, -4282], [4, 248, 108, 73], [10, 652, 280, 198], [-1, 10, -4, 17]]}
      - {ideal: complex, to: 17, P: [[1, -3260, 1254, 0], [-5, -1, 0, -1254], [-13, 0, -1, -3260], [0, 13, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 652]
    polarization: {a: 14, d: 421, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 833, P: [[132, -3912, 1672, -606], [6, 132, 20, 107], [26, 652, 72, 498], [-1, 26, -12, 3]]}
      - {ideal: complex, to: 18, P: [[5, -1956, 421, 0], [-3, -5, 0, -421], [-14, 0, -5, -1956], [0, 14, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 652]
    polarization: {a: 14, d: 1165, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 871, P: [[10, 11084, -4568, 3178], [-17, 10, -92, -297], [-48, 0, -248, -846], [0, -48, 20, -13]]}
      - {ideal: complex, to: 19, P: [[3, -3260, 1165, 0], [-5, -3, 0, -1165], [-14, 0, -3, -3260], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 652]
    polarization: {a: 15, d: 174, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 875, P: [[170, -4564, 1728, 216], [7, 170, 0, 108], [52, 1304, -8, 814], [-2, 52, -20, -3]]}
      - {ideal: complex, to: 20, P: [[1, -1304, 174, 0], [-2, -1, 0, -174], [-15, 0, -1, -1304], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 652]
    polarization: {a: 15, d: 175, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 857, P: [[102, 4564, 464, 2340], [-7, 102, -56, 22], [-54, 652, -424, 110], [-1, -54, -4, -27]]}
      - {ideal: complex, to: 21, P: [[4, -1304, 175, 0], [-2, -4, 0, -175], [-15, 0, -4, -1304], [0, 15, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 652]
    polarization: {a: 15, d: 2130, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 850, P: [[610, 8476, 3648, -2152], [-13, 610, 64, 236], [-28, 1304, 136, 506], [-2, -28, -12, 7]]}
      - {ideal: complex, to: 22, P: [[1, -4564, 2130, 0], [-7, -1, 0, -2130], [-15, 0, -1, -4564], [0, 15, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 652]
    polarization: {a: 15, d: 2131, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 816, P: [[302, -3260, -40, -2450], [5, 302, 60, 5], [10, 652, 128, 16], [-1, 10, 0, 8]]}
      - {ideal: complex, to: 23, P: [[4, -4564, 2131, 0], [-7, -4, 0, -2131], [-15, 0, -4, -4564], [0, 15, -7, 4]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 652]
    polarization: {a: 17, d: 154, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 844, P: [[158, 1956, 864, -1848], [-3, 158, 48, 60], [-28, 1304, 392, 538], [-2, -28, -12, 23]]}
      - {ideal: complex, to: 24, P: [[3, -1304, 154, 0], [-2, -3, 0, -154], [-17, 0, -3, -1304], [0, 17, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 0, 652]
    polarization: {a: 17, d: 349, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 860, P: [[96, -5216, 328, -2078], [8, 96, 52, 27], [42, 652, 280, 198], [-1, 42, -4, 17]]}
      - {ideal: complex, to: 25, P: [[8, -1956, 349, 0], [-3, -8, 0, -349], [-17, 0, -8, -1956], [0, 17, -3, 8]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 652]
    polarization: {a: 17, d: 961, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 884, P: [[586, 5868, 1432, -3570], [-9, 586, 92, 101], [-34, 1956, 304, 364], [-3, -34, -8, 18]]}
      - {ideal: complex, to: 26, P: [[6, -3260, 961, 0], [-5, -6, 0, -961], [-17, 0, -6, -3260], [0, 17, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 652]
    polarization: {a: 17, d: 1381, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 830, P: [[228, 1304, 920, 1582], [-2, 228, -36, 53], [-6, 652, -104, 150], [-1, -6, -4, -7]]}
      - {ideal: complex, to: 27, P: [[2, -3912, 1381, 0], [-6, -2, 0, -1381], [-17, 0, -2, -3912], [0, 17, -6, 2]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 652]
    polarization: {a: 18, d: 39, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 826, P: [[70, -652, -16, -980], [1, 70, 24, 2], [4, 1304, 408, 214], [-2, 4, -4, 25]]}
      - {ideal: complex, to: 28, P: [[7, -652, 39, 0], [-1, -7, 0, -39], [-18, 0, -7, -652], [0, 18, -1, 7]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 652]
    polarization: {a: 18, d: 907, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 814, P: [[178, -1956, 2208, 2232], [3, 178, -48, 132], [10, 652, -184, 466], [-1, 10, -12, -13]]}
      - {ideal: complex, to: 29, P: [[5, -3260, 907, 0], [-5, -5, 0, -907], [-18, 0, -5, -3260], [0, 18, -5, 5]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 652]
    polarization: {a: 18, d: 1775, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 851, P: [[258, 13692, 6120, 4514], [-21, 258, -92, 371], [-54, 652, -240, 948], [-1, -54, -24, -18]]}
      - {ideal: complex, to: 30, P: [[1, -4564, 1775, 0], [-7, -1, 0, -1775], [-18, 0, -1, -4564], [0, 18, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 652]
    polarization: {a: 19, d: 551, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 818, P: [[138, 652, 1080, -354], [-1, 138, 12, 69], [-6, 652, 48, 332], [-1, -6, -8, 2]]}
      - {ideal: complex, to: 31, P: [[6, -2608, 551, 0], [-4, -6, 0, -551], [-19, 0, -6, -2608], [0, 19, -4, 6]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 652]
    polarization: {a: 19, d: 858, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 836, P: [[170, -4564, -736, -4656], [7, 170, 112, -32], [26, 652, 424, -110], [-1, 26, 4, 27]]}
      - {ideal: complex, to: 32, P: [[1, -3260, 858, 0], [-5, -1, 0, -858], [-19, 0, -1, -3260], [0, 19, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 652]
    polarization: {a: 19, d: 1238, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 854, P: [[414, 1956, 1080, 8774], [-3, 414, -212, 41], [-12, 1304, -680, 78], [-2, -12, -4, -43]]}
      - {ideal: complex, to: 33, P: [[7, -3912, 1238, 0], [-6, -7, 0, -1238], [-19, 0, -7, -3912], [0, 19, -6, 7]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 652]
    polarization: {a: 19, d: 1682, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 838, P: [[244, 1304, 1944, 406], [-2, 244, -4, 121], [-6, 652, -16, 324], [-1, -6, -8, -2]]}
      - {ideal: complex, to: 34, P: [[3, -4564, 1682, 0], [-7, -3, 0, -1682], [-19, 0, -3, -4564], [0, 19, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 652]
    polarization: {a: 19, d: 2783, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 885, P: [[302, -3260, -40, -2450], [5, 302, 60, 5], [10, 652, 128, 16], [-1, 10, 0, 8]]}
      - {ideal: complex, to: 35, P: [[8, -5868, 2783, 0], [-9, -8, 0, -2783], [-19, 0, -8, -5868], [0, 19, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 652]
    polarization: {a: 21, d: 125, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 846, P: [[68, 1304, 728, -1050], [-2, 68, 28, 49], [-22, 652, 264, 522], [-1, -22, -12, 15]]}
      - {ideal: complex, to: 36, P: [[4, -1304, 125, 0], [-2, -4, 0, -125], [-21, 0, -4, -1304], [0, 21, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 652]
    polarization: {a: 21, d: 129, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 815, P: [[50, -1956, 304, 364], [3, 50, -8, 18], [26, 652, -104, 150], [-1, 26, -4, -7]]}
      - {ideal: complex, to: 37, P: [[10, -1304, 129, 0], [-2, -10, 0, -129], [-21, 0, -10, -1304], [0, 21, -2, 10]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 652]
    polarization: {a: 21, d: 497, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 810, P: [[124, -1304, 520, 1858], [2, 124, -44, 27], [10, 652, -232, 134], [-1, 10, -4, -15]]}
      - {ideal: complex, to: 38, P: [[2, -2608, 497, 0], [-4, -2, 0, -497], [-21, 0, -2, -2608], [0, 21, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 652]
    polarization: {a: 21, d: 498, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 820, P: [[134, 4564, -920, 2330], [-7, 134, -60, -65], [-38, 652, -304, -364], [-1, -38, 8, -18]]}
      - {ideal: complex, to: 39, P: [[5, -2608, 498, 0], [-4, -5, 0, -498], [-21, 0, -5, -2608], [0, 21, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 652]
    polarization: {a: 21, d: 777, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 840, P: [[162, 3260, 104, 3762], [-5, 162, -92, -5], [-22, 652, -384, -48], [-1, -22, 0, -24]]}
      - {ideal: complex, to: 40, P: [[4, -3260, 777, 0], [-5, -4, 0, -777], [-21, 0, -4, -3260], [0, 21, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 0, 652]
    polarization: {a: 21, d: 781, b: [10, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 879, P: [[154, 652, 1144, -1650], [-1, 154, 44, 77], [-6, 652, 176, 348], [-1, -6, -8, 10]]}
      - {ideal: complex, to: 41, P: [[10, -3260, 781, 0], [-5, -10, 0, -781], [-21, 0, -10, -3260], [0, 21, -5, 10]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 0, 652]
    polarization: {a: 21, d: 3105, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 872, P: [[614, -16300, -1344, -15816], [25, 614, 384, -36], [52, 1304, 808, -62], [-2, 52, 4, 51]]}
      - {ideal: complex, to: 42, P: [[2, -6520, 3105, 0], [-10, -2, 0, -3105], [-21, 0, -2, -6520], [0, 21, -10, 2]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 0, 652]
    polarization: {a: 21, d: 3106, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 882, P: [[922, -9780, 7416, -866], [15, 922, 44, 469], [30, 1956, 80, 988], [-3, 30, -24, 2]]}
      - {ideal: complex, to: 43, P: [[5, -6520, 3106, 0], [-10, -5, 0, -3106], [-21, 0, -5, -6520], [0, 21, -10, 5]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 0, 652]
    polarization: {a: 22, d: 269, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 888, P: [[288, 5216, 600, 4150], [-8, 288, -100, 25], [-66, 1956, -744, 70], [-3, -66, -4, -47]]}
      - {ideal: complex, to: 44, P: [[7, -1956, 269, 0], [-3, -7, 0, -269], [-22, 0, -7, -1956], [0, 22, -3, 7]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 0, 652]
    polarization: {a: 22, d: 741, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 819, P: [[148, -3912, -8, -1794], [6, 148, 44, 5], [26, 652, 192, 24], [-1, 26, 0, 12]]}
      - {ideal: complex, to: 45, P: [[1, -3260, 741, 0], [-5, -1, 0, -741], [-22, 0, -1, -3260], [0, 22, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 0, 652]
    polarization: {a: 22, d: 2401, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 858, P: [[2, 8476, 3176, 234], [-13, 2, 4, 199], [-32, 0, 8, 490], [0, -32, -12, -1]]}
      - {ideal: complex, to: 46, P: [[3, -5868, 2401, 0], [-9, -3, 0, -2401], [-22, 0, -3, -5868], [0, 22, -9, 3]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 0, 652]
    polarization: {a: 23, d: 115, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 855, P: [[54, -652, 208, -300], [1, 54, 8, 14], [10, 652, 88, 174], [-1, 10, -4, 5]]}
      - {ideal: complex, to: 47, P: [[6, -1304, 115, 0], [-2, -6, 0, -115], [-23, 0, -6, -1304], [0, 23, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 0, 652]
    polarization: {a: 23, d: 454, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 880, P: [[120, 7824, 3640, 2574], [-12, 120, -52, 221], [-70, 652, -320, 1264], [-1, -70, -32, -24]]}
      - {ideal: complex, to: 48, P: [[3, -2608, 454, 0], [-4, -3, 0, -454], [-23, 0, -3, -2608], [0, 23, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 0, 652]
    polarization: {a: 23, d: 714, b: [11, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 886, P: [[444, 3912, 184, 3446], [-6, 444, -84, 1], [-34, 1956, -384, -48], [-3, -34, 0, -24]]}
      - {ideal: complex, to: 49, P: [[11, -3260, 714, 0], [-5, -11, 0, -714], [-23, 0, -11, -3260], [0, 23, -5, 11]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 0, 652]
    polarization: {a: 23, d: 1815, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 823, P: [[228, 1304, 920, 1582], [-2, 228, -36, 53], [-6, 652, -104, 150], [-1, -6, -4, -7]]}
      - {ideal: complex, to: 50, P: [[4, -5216, 1815, 0], [-8, -4, 0, -1815], [-23, 0, -4, -5216], [0, 23, -8, 4]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 0, 652]
    polarization: {a: 23, d: 2299, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 835, P: [[260, 1304, 72, 3106], [-2, 260, -76, -5], [-6, 652, -192, -24], [-1, -6, 0, -12]]}
      - {ideal: complex, to: 51, P: [[8, -5868, 2299, 0], [-9, -8, 0, -2299], [-23, 0, -8, -5868], [0, 23, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 0, 652]
    polarization: {a: 23, d: 2835, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 878, P: [[566, -5868, 5760, 9848], [9, 566, -224, 332], [20, 1304, -520, 750], [-2, 20, -20, -35]]}
      - {ideal: complex, to: 52, P: [[2, -6520, 2835, 0], [-10, -2, 0, -2835], [-23, 0, -2, -6520], [0, 23, -10, 2]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 0, 652]
    polarization: {a: 25, d: 105, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 870, P: [[54, -652, 208, -300], [1, 54, 8, 14], [10, 652, 88, 174], [-1, 10, -4, 5]]}
      - {ideal: complex, to: 53, P: [[4, -1304, 105, 0], [-2, -4, 0, -105], [-25, 0, -4, -1304], [0, 25, -2, 4]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 0, 652]
    polarization: {a: 25, d: 238, b: [9, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 845, P: [[138, -4564, -1152, -2752], [7, 138, 64, -64], [52, 1304, 568, -418], [-2, 52, 12, 37]]}
      - {ideal: complex, to: 54, P: [[9, -1956, 238, 0], [-3, -9, 0, -238], [-25, 0, -9, -1956], [0, 25, -3, 9]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 0, 652]
    polarization: {a: 25, d: 1278, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 883, P: [[182, 9780, -3616, 6720], [-15, 182, -176, -248], [-54, 652, -632, -894], [-1, -54, 20, -37]]}
      - {ideal: complex, to: 55, P: [[1, -4564, 1278, 0], [-7, -1, 0, -1278], [-25, 0, -1, -4564], [0, 25, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 0, 652]
    polarization: {a: 25, d: 1674, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 887, P: [[176, -15648, -1832, -5282], [24, 176, 124, -99], [74, 652, 400, -276], [-1, 74, 8, 26]]}
      - {ideal: complex, to: 56, P: [[11, -5216, 1674, 0], [-8, -11, 0, -1674], [-25, 0, -11, -5216], [0, 25, -8, 11]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 0, 652]
    polarization: {a: 25, d: 3757, b: [6, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 832, P: [[324, 11736, 1352, 7178], [-18, 324, -172, 63], [-38, 652, -360, 118], [-1, -38, -4, -23]]}
      - {ideal: complex, to: 57, P: [[6, -7824, 3757, 0], [-12, -6, 0, -3757], [-25, 0, -6, -7824], [0, 25, -12, 6]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 0, 652]
    polarization: {a: 26, d: 27, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 876, P: [[12, -1304, 424, -110], [2, 12, 4, 27], [42, 652, -32, 648], [-1, 42, -16, -4]]}
      - {ideal: complex, to: 58, P: [[7, -652, 27, 0], [-1, -7, 0, -27], [-26, 0, -7, -652], [0, 26, -1, 7]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 0, 652]
    polarization: {a: 26, d: 627, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 813, P: [[124, -1304, 520, 1858], [2, 124, -44, 27], [10, 652, -232, 134], [-1, 10, -4, -15]]}
      - {ideal: complex, to: 59, P: [[1, -3260, 627, 0], [-5, -1, 0, -627], [-26, 0, -1, -3260], [0, 26, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 0, 652]
    polarization: {a: 26, d: 3039, b: [11, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 864, P: [[312, 23472, 3416, 4502], [-36, 312, -100, 201], [-86, 652, -248, 458], [-1, -86, -12, -17]]}
      - {ideal: complex, to: 60, P: [[11, -7172, 3039, 0], [-11, -11, 0, -3039], [-26, 0, -11, -7172], [0, 26, -11, 11]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 0, 652]
    polarization: {a: 27, d: 99, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 866, P: [[140, -1304, 904, -702], [2, 140, 20, 59], [14, 1956, 184, 838], [-3, 14, -20, 9]]}
      - {ideal: complex, to: 61, P: [[8, -1304, 99, 0], [-2, -8, 0, -99], [-27, 0, -8, -1304], [0, 27, -2, 8]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 0, 652]
    polarization: {a: 27, d: 610, b: [13, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 865, P: [[346, -4564, -720, -3676], [7, 346, 88, -34], [30, 1956, 488, -102], [-3, 30, 4, 31]]}
      - {ideal: complex, to: 62, P: [[13, -3260, 610, 0], [-5, -13, 0, -610], [-27, 0, -13, -3260], [0, 27, -5, 13]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 0, 652]
    polarization: {a: 27, d: 1187, b: [10, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 863, P: [[366, 12388, 808, 3850], [-19, 366, -92, 39], [-76, 1304, -360, 118], [-2, -76, -4, -23]]}
      - {ideal: complex, to: 63, P: [[10, -4564, 1187, 0], [-7, -10, 0, -1187], [-27, 0, -10, -4564], [0, 27, -7, 10]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 0, 652]
    polarization: {a: 27, d: 1550, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 849, P: [[410, 11084, 2240, -2328], [-17, 410, 64, 148], [-60, 1304, 200, 514], [-2, -60, -12, 11]]}
      - {ideal: complex, to: 64, P: [[11, -5216, 1550, 0], [-8, -11, 0, -1550], [-27, 0, -11, -5216], [0, 27, -8, 11]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 0, 652]
    polarization: {a: 27, d: 2415, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 874, P: [[248, 13040, 2904, -778], [-20, 248, 28, 185], [-54, 652, 72, 498], [-1, -54, -12, 3]]}
      - {ideal: complex, to: 65, P: [[2, -6520, 2415, 0], [-10, -2, 0, -2415], [-27, 0, -2, -6520], [0, 27, -10, 2]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 0, 652]
    polarization: {a: 27, d: 4082, b: [5, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 867, P: [[938, -9780, 7544, 454], [15, 938, 12, 473], [30, 1956, 16, 980], [-3, 30, -24, -2]]}
      - {ideal: complex, to: 66, P: [[5, -8476, 4082, 0], [-13, -5, 0, -4082], [-27, 0, -5, -8476], [0, 27, -13, 5]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 0, 652]
    polarization: {a: 29, d: 90, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 861, P: [[134, -652, 712, -726], [1, 134, 20, 47], [14, 1956, 288, 688], [-3, 14, -16, 16]]}
      - {ideal: complex, to: 67, P: [[1, -1304, 90, 0], [-2, -1, 0, -90], [-29, 0, -1, -1304], [0, 29, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 0, 652]
    polarization: {a: 29, d: 361, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 817, P: [[98, 3260, 72, 1802], [-5, 98, -44, -1], [-38, 652, -320, -40], [-1, -38, 0, -20]]}
      - {ideal: complex, to: 68, P: [[6, -2608, 361, 0], [-4, -6, 0, -361], [-29, 0, -6, -2608], [0, 29, -4, 6]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [1, 0, 652]
    polarization: {a: 29, d: 1102, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 843, P: [[162, 8476, 40, 5058], [-13, 162, -124, -13], [-54, 652, -512, -64], [-1, -54, 0, -32]]}
      - {ideal: complex, to: 69, P: [[3, -4564, 1102, 0], [-7, -3, 0, -1102], [-29, 0, -3, -4564], [0, 29, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [1, 0, 652]
    polarization: {a: 29, d: 1822, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 811, P: [[2, 3260, 832, 1408], [-5, 2, -32, 48], [-16, 0, -104, 150], [0, -16, -4, -7]]}
      - {ideal: complex, to: 70, P: [[5, -5868, 1822, 0], [-9, -5, 0, -1822], [-29, 0, -5, -5868], [0, 29, -9, 5]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [1, 0, 652]
    polarization: {a: 29, d: 3241, b: [10, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 831, P: [[534, -5868, -1208, -6182], [9, 534, 148, -57], [20, 1304, 360, -118], [-2, 20, 4, 23]]}
      - {ideal: complex, to: 71, P: [[10, -7824, 3241, 0], [-12, -10, 0, -3241], [-29, 0, -10, -7824], [0, 29, -12, 10]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [1, 0, 652]
    polarization: {a: 30, d: 1065, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 881, P: [[456, 2608, 2408, -2470], [-4, 456, 68, 159], [-18, 1956, 288, 688], [-3, -18, -16, 16]]}
      - {ideal: complex, to: 72, P: [[1, -4564, 1065, 0], [-7, -1, 0, -1065], [-30, 0, -1, -4564], [0, 30, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [1, 0, 652]
    polarization: {a: 31, d: 2547, b: [8, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 834, P: [[450, -12388, -2912, -7536], [19, 450, 176, -160], [52, 1304, 504, -426], [-2, 52, 12, 33]]}
      - {ideal: complex, to: 73, P: [[8, -7172, 2547, 0], [-11, -8, 0, -2547], [-31, 0, -8, -7172], [0, 31, -11, 8]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [1, 0, 652]
    polarization: {a: 31, d: 3555, b: [4, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 877, P: [[554, 16300, 5440, -5840], [-25, 554, 160, 360], [-60, 1304, 376, 862], [-2, -60, -20, 21]]}
      - {ideal: complex, to: 74, P: [[4, -8476, 3555, 0], [-13, -4, 0, -3555], [-31, 0, -4, -8476], [0, 31, -13, 4]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [1, 0, 652]
    polarization: {a: 33, d: 5058, b: [1, 16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 848, P: [[630, -21516, 13904, 5324], [33, 630, -88, 858], [68, 1304, -184, 1770], [-2, 68, -44, -17]]}
      - {ideal: complex, to: 75, P: [[1, -10432, 5058, 0], [-16, -1, 0, -5058], [-33, 0, -1, -10432], [0, 33, -16, 1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [1, 0, 652]
    polarization: {a: 39, d: 418, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 869, P: [[334, 1956, 984, -4930], [-3, 334, 124, 77], [-24, 2608, 968, 610], [-4, -24, -12, 59]]}
      - {ideal: complex, to: 76, P: [[1, -3260, 418, 0], [-5, -1, 0, -418], [-39, 0, -1, -3260], [0, 39, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [1, 0, 652]
    polarization: {a: 41, d: 6361, b: [0, 20]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 829, P: [[318, 1956, 2568, -5710], [-3, 318, 148, 179], [-6, 652, 304, 364], [-1, -6, -8, 18]]}
      - {ideal: complex, to: 77, P: [[0, 13040, -6361, 0], [20, 0, 0, 6361], [41, 0, 0, 13040], [0, -41, 20, 0]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [1, 0, 652]
    polarization: {a: 43, d: 743, b: [0, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 808, P: [[106, 652, -8, 2118], [-1, 106, -52, -7], [-6, 652, -320, -40], [-1, -6, 0, -20]]}
      - {ideal: complex, to: 78, P: [[0, 4564, -743, 0], [7, 0, 0, 743], [43, 0, 0, 4564], [0, -43, 7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [1, 0, 652]
    polarization: {a: 45, d: 4190, b: [11, 17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 889, P: [[244, 1304, 1944, 406], [-2, 244, -4, 121], [-6, 652, -16, 324], [-1, -6, -8, -2]]}
      - {ideal: complex, to: 79, P: [[9, -9128, 3456, 0], [-14, -9, 0, -3456], [-37, 0, -9, -9128], [0, 37, -14, 9]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [1, 0, 652]
    polarization: {a: 45, d: 7013, b: [4, 22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 809, P: [[318, -3260, -40, -7666], [5, 318, 188, 21], [10, 652, 384, 48], [-1, 10, 0, 24]]}
      - {ideal: complex, to: 80, P: [[1, -652, 326, 0], [-1, -1, 0, -326], [-2, 0, -1, -652], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [1, 0, 652]
    polarization: {a: 47, d: 502, b: [11, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 812, P: [[162, -1956, 968, -694], [3, 162, 20, 63], [20, 1304, 136, 506], [-2, 20, -12, 7]]}
      - {ideal: complex, to: 81, P: [[9, -3260, 420, 0], [-5, -9, 0, -420], [-39, 0, -9, -3260], [0, 39, -5, 9]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [1, 0, 652]
    polarization: {a: 47, d: 894, b: [17, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 828, P: [[108, -1304, -552, -2514], [2, 108, 60, -27], [10, 652, 360, -118], [-1, 10, 4, 23]]}
      - {ideal: complex, to: 82, P: [[3, -652, 110, 0], [-1, -3, 0, -110], [-6, 0, -3, -652], [0, 6, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [1, 0, 652]
    polarization: {a: 55, d: 8642, b: [1, 27]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 853, P: [[642, 34556, 19208, 282], [-53, 642, 52, 1207], [-108, 1304, 104, 2458], [-2, -108, -60, -1]]}
      - {ideal: complex, to: 83, P: [[1, -17604, 8642, 0], [-27, -1, 0, -8642], [-55, 0, -1, -17604], [0, 55, -27, 1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [1, 0, 652]
    polarization: {a: 57, d: 2242, b: [1, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 862, P: [[162, 18908, 5776, 4308], [-29, 162, -88, 350], [-118, 652, -360, 1422], [-1, -118, -36, -27]]}
      - {ideal: complex, to: 84, P: [[1, -9128, 2242, 0], [-14, -1, 0, -2242], [-57, 0, -1, -9128], [0, 57, -14, 1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [1, 0, 652]
    polarization: {a: 57, d: 7150, b: [7, 25]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 892, P: [[566, -5868, -1240, -13358], [9, 566, 324, -37], [20, 1304, 744, -70], [-2, 20, 4, 47]]}
      - {ideal: complex, to: 85, P: [[3, -7172, 3156, 0], [-11, -3, 0, -3156], [-25, 0, -3, -7172], [0, 25, -11, 3]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [1, 0, 652]
    polarization: {a: 59, d: 1338, b: [7, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 807, P: [[122, 652, 8, 490], [-1, 122, -12, -1], [-6, 652, -64, -8], [-1, -6, 0, -4]]}
      - {ideal: complex, to: 86, P: [[3, -3260, 604, 0], [-5, -3, 0, -604], [-27, 0, -3, -3260], [0, 27, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [1, 0, 652]
    polarization: {a: 165, d: 26570, b: [1, 82]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 891, P: [[646, -104972, -50544, -26204], [161, 646, 488, -3098], [324, 1304, 984, -6234], [-2, 324, 156, 81]]}
      - {ideal: complex, to: 87, P: [[1, -652, 326, 0], [-1, -1, 0, -326], [-2, 0, -1, -652], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [1, 0, 652]
    polarization: {a: 167, d: 6887, b: [0, 42]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 893, P: [[164, 48248, -10504, 22974], [-74, 164, -596, -731], [-294, 652, -2368, -2904], [-1, -294, 64, -140]]}
      - {ideal: complex, to: 88, P: [[0, 26080, -6561, 0], [40, 0, 0, 6561], [159, 0, 0, 26080], [0, -159, 40, 0]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [2, 0, 326]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 572, P: [[6, -652, -152, -364], [1, 6, 4, -18], [8, 0, 20, -158], [0, 16, 4, 6]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [2, 0, 326]
    polarization: {a: 3, d: 109, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 521, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [8, 0, 12, 166], [0, 16, -4, 2]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [2, 0, 326]
    polarization: {a: 5, d: 67, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 540, P: [[18, -1956, 256, 64], [3, 18, 0, 32], [-16, 0, -12, -166], [0, -32, 4, -2]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 92
    T: [2, 0, 326]
    polarization: {a: 5, d: 67, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[14, 1956, -232, 268], [-3, 14, -4, -30], [-16, 0, -12, -166], [0, -32, 4, -2]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 93
    T: [2, 0, 326]
    polarization: {a: 5, d: 261, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [8, 0, 12, 166], [0, 16, -4, 2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [2, 0, 326]
    polarization: {a: 7, d: 47, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[6, -652, -152, -364], [1, 6, 4, -18], [-8, 0, -20, 158], [0, -16, -4, -6]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [2, 0, 326]
    polarization: {a: 7, d: 47, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 559, P: [[10, 652, 192, 48], [-1, 10, 0, 24], [-8, 0, -20, 158], [0, -16, -4, -6]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [2, 0, 326]
    polarization: {a: 7, d: 189, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 554, P: [[178, 3260, -1408, 6168], [-5, 178, -80, -196], [14, -652, 292, 562], [2, 28, -12, 70]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 97
    T: [2, 0, 326]
    polarization: {a: 7, d: 189, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[22, 4564, 1904, -176], [-7, 22, 8, 240], [-24, 0, -4, 814], [0, -48, -20, -6]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 98
    T: [2, 0, 326]
    polarization: {a: 9, d: 145, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 534, P: [[142, 1956, 848, -440], [-3, 142, 8, 108], [-14, 652, 36, 498], [-2, -28, -12, 6]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [2, 0, 326]
    polarization: {a: 9, d: 147, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 556, P: [[26, -4564, -216, -1684], [7, 26, 20, -22], [-32, 0, -84, 142], [0, -64, -4, -22]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [2, 0, 326]
    polarization: {a: 9, d: 147, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 527, P: [[22, 4564, -1384, 1284], [-7, 22, -20, -178], [-32, 0, -60, -830], [0, -64, 20, -10]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 101
    T: [2, 0, 326]
    polarization: {a: 11, d: 267, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 552, P: [[182, -5868, 1056, 264], [9, 182, 0, 132], [-34, -652, -4, -490], [2, -68, 12, 2]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [2, 0, 326]
    polarization: {a: 11, d: 267, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 516, P: [[178, -1956, 320, -3832], [3, 178, 48, 52], [10, 652, 172, 206], [-2, 20, -4, 42]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [2, 0, 326]
    polarization: {a: 11, d: 475, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [-8, 0, -12, -166], [0, -16, 4, -2]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [2, 0, 326]
    polarization: {a: 11, d: 475, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 536, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [8, 0, 12, 166], [0, 16, -4, 2]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [2, 0, 326]
    polarization: {a: 11, d: 741, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[2, -7172, -592, -2104], [11, 2, 24, -68], [24, 0, 52, -150], [0, 48, 4, 14]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [2, 0, 326]
    polarization: {a: 13, d: 29, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 546, P: [[30, 1956, -480, 1184], [-3, 30, -16, -64], [30, -652, 260, 554], [2, 60, -12, 62]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 107
    T: [2, 0, 326]
    polarization: {a: 13, d: 29, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 525, P: [[30, 1956, 8, 980], [-3, 30, -12, -2], [-40, 0, -140, -198], [0, -80, 4, -34]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [2, 0, 326]
    polarization: {a: 13, d: 101, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 531, P: [[110, -3260, 616, -172], [5, 110, 4, 78], [-34, -652, -36, -498], [2, -68, 12, -6]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [2, 0, 326]
    polarization: {a: 13, d: 101, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 533, P: [[110, 1956, 592, -504], [-3, 110, 8, 76], [-22, 652, 36, 498], [-2, -44, -12, 6]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [2, 0, 326]
    polarization: {a: 13, d: 627, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [8, 0, 12, 166], [0, 16, -4, 2]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [2, 0, 326]
    polarization: {a: 13, d: 903, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[2, -7172, -592, -2104], [11, 2, 24, -68], [-24, 0, -52, 150], [0, -48, -4, -14]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [2, 0, 326]
    polarization: {a: 13, d: 903, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 561, P: [[306, 13692, -2944, 13608], [-21, 306, -176, -412], [-46, 652, -380, -910], [-2, -92, 20, -90]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [2, 0, 326]
    polarization: {a: 15, d: 23, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[6, -652, 256, 64], [1, 6, 0, 32], [-16, 0, -36, -498], [0, -32, 12, -6]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [2, 0, 326]
    polarization: {a: 15, d: 23, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 507, P: [[38, -652, 352, 1392], [1, 38, -16, 40], [10, 652, -284, 418], [-2, 20, -12, -74]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [2, 0, 326]
    polarization: {a: 15, d: 87, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 560, P: [[2, -1956, 496, -528], [3, 2, 8, 64], [24, 0, 68, 506], [0, 48, -12, 14]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [2, 0, 326]
    polarization: {a: 15, d: 349, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 565, P: [[26, -9780, -4464, -5680], [15, 26, 56, -544], [-56, 0, -164, 2078], [0, -112, -52, -54]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [2, 0, 326]
    polarization: {a: 15, d: 349, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 555, P: [[22, 9780, 432, 4672], [-15, 22, -56, 40], [-56, 0, -212, 110], [0, -112, -4, -54]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 118
    T: [2, 0, 326]
    polarization: {a: 15, d: 1065, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 557, P: [[610, 8476, 1824, -2152], [-13, 610, 32, 236], [-28, 1304, 68, 506], [-4, -56, -12, 14]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [2, 0, 326]
    polarization: {a: 17, d: 25, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 562, P: [[90, 652, -312, 3508], [-1, 90, -44, -50], [-12, -1304, 636, -330], [4, -24, 12, 162]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [2, 0, 326]
    polarization: {a: 17, d: 25, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[38, -652, -184, -1676], [1, 38, 20, -18], [2, 652, 300, 238], [-2, 4, -4, 74]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 121
    T: [2, 0, 326]
    polarization: {a: 17, d: 81, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[6, -652, -152, -364], [1, 6, 4, -18], [-8, 0, -20, 158], [0, -16, -4, -6]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 122
    T: [2, 0, 326]
    polarization: {a: 17, d: 81, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 539, P: [[90, 652, -248, 3524], [-1, 90, -44, -42], [-14, 652, -324, -570], [-2, -28, 12, -78]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 123
    T: [2, 0, 326]
    polarization: {a: 17, d: 307, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 553, P: [[306, 3260, 1560, -1892], [-5, 306, 28, 202], [20, -1304, -124, -846], [4, 40, 20, -26]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [2, 0, 326]
    polarization: {a: 17, d: 307, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 543, P: [[306, -1956, 264, -9388], [3, 306, 116, 62], [12, 1304, 492, 286], [-4, 24, -4, 122]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [2, 0, 326]
    polarization: {a: 17, d: 487, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[178, 3260, -1408, 6168], [-5, 178, -80, -196], [14, -652, 292, 562], [2, 28, -12, 70]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 126
    T: [2, 0, 326]
    polarization: {a: 17, d: 487, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[22, 4564, 1904, -176], [-7, 22, 8, 240], [-24, 0, -4, 814], [0, -48, -20, -6]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 127
    T: [2, 0, 326]
    polarization: {a: 19, d: 21, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 547, P: [[34, -1956, -616, -1132], [3, 34, 12, -74], [-56, 0, -20, 1462], [0, -112, -36, -14]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [2, 0, 326]
    polarization: {a: 19, d: 21, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 532, P: [[10, 652, 96, 24], [-1, 10, 0, 12], [-16, 0, -20, 158], [0, -32, -4, -6]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [2, 0, 326]
    polarization: {a: 19, d: 163, b: [9, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[30, -3260, 1504, 376], [5, 30, 0, 188], [-32, 0, -84, -1162], [0, -64, 28, -14]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 130
    T: [2, 0, 326]
    polarization: {a: 19, d: 163, b: [9, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[78, -3260, 1648, 2368], [5, 78, -24, 200], [26, 652, -236, 1082], [-2, 52, -28, -66]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [2, 0, 326]
    polarization: {a: 19, d: 275, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 550, P: [[270, 1956, -432, 10976], [-3, 270, -136, -88], [12, -1304, 652, 326], [4, 24, -4, 162]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [2, 0, 326]
    polarization: {a: 19, d: 275, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[138, 652, 752, -4376], [-1, 138, 56, 108], [-6, 652, 260, 554], [-2, -12, -12, 62]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [2, 0, 326]
    polarization: {a: 19, d: 429, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 535, P: [[342, -652, 1032, -5284], [1, 342, 68, 146], [4, 1304, 260, 554], [-4, 8, -12, 62]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [2, 0, 326]
    polarization: {a: 19, d: 1395, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 541, P: [[346, -14996, -1672, -10524], [23, 346, 124, -178], [-50, -652, -252, 426], [2, -100, -12, -66]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [2, 0, 326]
    polarization: {a: 19, d: 1395, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[30, 12388, 1904, 2432], [-19, 30, -24, 232], [-40, 0, -60, 474], [0, -80, -12, -18]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [2, 0, 326]
    polarization: {a: 21, d: 63, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 529, P: [[122, 652, 560, -4424], [-1, 122, 56, 84], [4, -1304, -612, -642], [4, 8, 12, -150]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 137
    T: [2, 0, 326]
    polarization: {a: 21, d: 63, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 549, P: [[46, -3260, -1472, -2976], [5, 46, 32, -176], [50, 652, 412, -1690], [-2, 100, 44, 114]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [2, 0, 326]
    polarization: {a: 21, d: 389, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 568, P: [[134, 9780, -1000, 3988], [-15, 134, -52, -138], [62, -652, 228, 546], [2, 124, -12, 54]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 139
    T: [2, 0, 326]
    polarization: {a: 21, d: 389, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[158, 1956, 864, -3696], [-3, 158, 48, 120], [-14, 652, 196, 538], [-2, -28, -12, 46]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 140
    T: [2, 0, 326]
    polarization: {a: 21, d: 997, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 506, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [-8, 0, -12, -166], [0, -16, 4, -2]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 141
    T: [2, 0, 326]
    polarization: {a: 21, d: 997, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 564, P: [[10, 5868, -1424, 2904], [-9, 10, -40, -188], [-24, 0, -100, -514], [0, -48, 12, -22]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 142
    T: [2, 0, 326]
    polarization: {a: 23, d: 61, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 515, P: [[82, -1956, 520, 1108], [3, 82, -12, 62], [-42, -652, 68, -798], [2, -84, 20, 22]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 143
    T: [2, 0, 326]
    polarization: {a: 23, d: 61, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 558, P: [[34, 3260, -488, 1508], [-5, 34, -20, -66], [-56, 0, -156, -854], [0, -112, 20, -34]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [2, 0, 326]
    polarization: {a: 23, d: 129, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[86, -652, -72, -3604], [1, 86, 44, 2], [-10, -652, -340, 78], [2, -20, -4, -86]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [2, 0, 326]
    polarization: {a: 23, d: 129, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 573, P: [[170, 652, -328, 6764], [-1, 170, -84, -62], [-12, 1304, -644, -650], [-4, -24, 12, -158]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [2, 0, 326]
    polarization: {a: 23, d: 229, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 524, P: [[222, 1956, -72, 9436], [-3, 222, -116, -38], [12, -1304, 660, 2], [4, 24, 4, 166]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [2, 0, 326]
    polarization: {a: 23, d: 229, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 545, P: [[138, 5868, -2280, 7580], [-9, 138, -100, -310], [-54, 652, -516, -1922], [-2, -108, 44, -118]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [2, 0, 326]
    polarization: {a: 23, d: 519, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 548, P: [[314, 5868, -2216, 11508], [-9, 314, -148, -314], [28, -1304, 604, 966], [4, 56, -20, 146]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [2, 0, 326]
    polarization: {a: 23, d: 519, b: [10, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 514, P: [[198, 4564, 912, -3032], [-7, 198, 40, 124], [-30, 652, 132, 522], [-2, -60, -12, 30]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [2, 0, 326]
    polarization: {a: 23, d: 1423, b: [8, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[10, -4564, -1696, -1728], [7, 10, 16, -208], [-16, 0, -28, 482], [0, -32, -12, -10]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [2, 0, 326]
    polarization: {a: 23, d: 1423, b: [8, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 544, P: [[298, 5868, -2656, 11072], [-9, 298, -144, -368], [-22, 652, -316, -894], [-2, -44, 20, -74]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [2, 0, 326]
    polarization: {a: 25, d: 209, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[98, 3260, 1080, -2012], [-5, 98, 28, 142], [30, -652, -188, -862], [2, 60, 20, -42]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [2, 0, 326]
    polarization: {a: 25, d: 209, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 526, P: [[10, 5868, 656, 2120], [-9, 10, -24, 76], [-56, 0, -156, 450], [0, -112, -12, -42]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [2, 0, 326]
    polarization: {a: 25, d: 481, b: [12, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 528, P: [[326, -652, 432, 11192], [1, 326, -136, 20], [-12, -1304, 540, -354], [4, -24, 12, 138]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [2, 0, 326]
    polarization: {a: 25, d: 481, b: [12, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 530, P: [[114, -7172, -1024, -1560], [11, 114, 16, -124], [42, 652, 92, -466], [-2, 84, 12, 26]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [2, 0, 326]
    polarization: {a: 27, d: 49, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 523, P: [[102, -652, 72, -4220], [1, 102, 52, 22], [-20, -1304, -692, -10], [4, -40, -4, -174]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 157
    T: [2, 0, 326]
    polarization: {a: 27, d: 49, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 563, P: [[66, 3260, -1320, 3908], [-5, 66, -52, -178], [-70, 652, -596, -2594], [-2, -140, 60, -134]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 158
    T: [2, 0, 326]
    polarization: {a: 29, d: 2215, b: [13, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 518, P: [[50, -17604, -8112, -6592], [27, 50, 56, -1000], [-56, 0, -68, 2102], [0, -112, -52, -30]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [2, 0, 326]
    polarization: {a: 29, d: 2215, b: [13, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 538, P: [[370, 18908, 9184, -10744], [-29, 370, 160, 1188], [-62, 652, 276, 2514], [-2, -124, -60, 54]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [2, 0, 326]
    polarization: {a: 31, d: 263, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[106, 652, 216, -2228], [-1, 106, 28, 34], [6, -652, -172, -206], [2, 12, 4, -42]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 161
    T: [2, 0, 326]
    polarization: {a: 31, d: 263, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 517, P: [[106, 652, -216, 2228], [-1, 106, -28, -34], [-6, 652, -172, -206], [-2, -12, 4, -42]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 162
    T: [2, 0, 326]
    polarization: {a: 33, d: 2529, b: [0, 16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 537, P: [[318, 1956, 624, 7328], [-3, 318, -88, 56], [-6, 652, -180, 118], [-2, -12, -4, -46]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [2, 0, 326]
    polarization: {a: 35, d: 771, b: [17, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 520, P: [[322, 3260, 160, 3952], [-5, 322, -48, 8], [12, -1304, 180, -118], [4, 24, 4, 46]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 164
    T: [2, 0, 326]
    polarization: {a: 35, d: 771, b: [17, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 551, P: [[234, 11084, -816, 4360], [-17, 234, -56, -116], [-70, 652, -196, -538], [-2, -140, 12, -46]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 165
    T: [2, 0, 326]
    polarization: {a: 43, d: 923, b: [11, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 576, P: [[82, -28036, 13768, 3116], [43, 82, 4, 1722], [-168, 0, -172, -6726], [0, -336, 164, -2]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 166
    T: [2, 0, 326]
    polarization: {a: 43, d: 923, b: [11, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 491, P: [[166, -652, 328, -244], [1, 166, 4, 42], [2, 652, 12, 166], [-2, 4, -4, 2]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 167
    T: [2, 0, 326]
    polarization: {a: 45, d: 883, b: [12, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 575, P: [[86, -26732, -12792, -16564], [41, 86, 164, -1558], [-168, 0, -500, 6558], [0, -336, -164, -166]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 168
    T: [2, 0, 326]
    polarization: {a: 45, d: 883, b: [12, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 574, P: [[402, 24124, 1296, 12712], [-37, 402, -152, 124], [-156, 1304, -636, 330], [-4, -312, -12, -162]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [2, 0, 326]
    polarization: {a: 49, d: 241, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 569, P: [[86, -652, -72, -3604], [1, 86, 44, 2], [-10, -652, -340, 78], [2, -20, -4, -86]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 170
    T: [2, 0, 326]
    polarization: {a: 49, d: 241, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 577, P: [[166, -652, 8, -6844], [1, 166, 84, 22], [4, 1304, 652, 326], [-4, 8, -4, 162]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 171
    T: [2, 0, 326]
    polarization: {a: 51, d: 2309, b: [6, -19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 490, P: [[2, -1956, 488, -204], [3, 2, 4, 62], [-8, 0, -12, -166], [0, -16, 4, -2]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 172
    T: [2, 0, 326]
    polarization: {a: 51, d: 2309, b: [6, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 566, P: [[246, -652, 568, 9596], [1, 246, -116, 42], [2, 652, -308, 86], [-2, 4, -4, -78]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 173
    T: [2, 0, 326]
    polarization: {a: 55, d: 4321, b: [0, 27]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 542, P: [[318, 1956, 624, 7328], [-3, 318, -88, 56], [-6, 652, -180, 118], [-2, -12, -4, -46]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [2, 0, 326]
    polarization: {a: 83, d: 6643, b: [41, -41]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 567, P: [[158, 54116, -25936, 20248], [-83, 158, -328, -3324], [166, -652, 820, 6562], [2, 332, -156, 166]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [2, 0, 326]
    polarization: {a: 83, d: 6643, b: [41, 41]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 570, P: [[482, -54116, 27856, 6312], [83, 482, 8, 3484], [164, 1304, -156, 6970], [-4, 328, -172, -82]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [2, 0, 326]
    polarization: {a: 165, d: 13285, b: [0, 82]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 571, P: [[970, 652, 648, -19724], [-1, 970, 244, 142], [-2, 1956, 492, 286], [-6, -4, -4, 122]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [4, 0, 163]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 718, P: [[16, 0, 120, 118], [0, 16, -4, 9], [1, 326, -72, 190], [-2, 4, -16, -12]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 178
    T: [4, 0, 163]
    polarization: {a: 2, d: 82, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 712, P: [[160, 0, 648, -406], [0, 160, 4, 39], [1, 326, 12, 77], [-2, 4, -8, 6]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 179
    T: [4, 0, 163]
    polarization: {a: 2, d: 84, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 714, P: [[156, -1304, 600, -714], [2, 156, 12, 33], [1, 326, 12, 77], [-2, 4, -8, 6]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 163], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 180
    T: [4, 0, 163]
    polarization: {a: 3, d: 56, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 682, P: [[94, 1956, 920, -834], [-3, 94, 12, 53], [7, -326, -56, -142], [2, 28, 16, -20]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [4, 0, 163]
    polarization: {a: 3, d: 56, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 658, P: [[102, -652, 528, 780], [1, 102, -24, 42], [1, 326, -84, 113], [-2, 4, -8, -18]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [4, 0, 163]
    polarization: {a: 4, d: 41, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 675, P: [[80, 0, 648, -406], [0, 80, 4, 39], [1, 326, 24, 154], [-2, 4, -16, 12]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 183
    T: [4, 0, 163]
    polarization: {a: 4, d: 42, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 678, P: [[80, 0, 632, -74], [0, 80, -4, 41], [-1, -326, 8, -166], [2, -4, 16, -4]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [4, 0, 163]
    polarization: {a: 4, d: 42, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 688, P: [[90, 652, 696, -98], [-1, 90, -4, 45], [-7, 326, -40, 178], [-2, -28, -16, -4]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [4, 0, 163]
    polarization: {a: 4, d: 45, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 699, P: [[66, -1956, 552, -1022], [3, 66, 20, 27], [9, 326, 56, 142], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 185, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 186
    T: [4, 0, 163]
    polarization: {a: 5, d: 36, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 662, P: [[52, 1304, -88, 522], [-2, 52, -12, -1], [7, -326, 64, -24], [2, 28, 0, 16]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [4, 0, 163]
    polarization: {a: 5, d: 36, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 676, P: [[70, -652, -200, -1066], [1, 70, 28, -23], [1, 326, 128, -48], [-2, 4, 0, 32]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [4, 0, 163]
    polarization: {a: 6, d: 28, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 689, P: [[46, 1956, -120, 1186], [-3, 46, -28, 3], [15, -326, 160, -60], [2, 60, 0, 40]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [4, 0, 163]
    polarization: {a: 6, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 641, P: [[58, 652, 240, 236], [-1, 58, -8, 18], [-7, 326, -52, 101], [-2, -28, -8, -10]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [4, 0, 163]
    polarization: {a: 6, d: 30, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 680, P: [[70, -652, 592, 756], [1, 70, -24, 46], [-9, -326, 92, -279], [2, -36, 24, 14]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [4, 0, 163]
    polarization: {a: 6, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 631, P: [[54, -652, 256, -96], [1, 54, 0, 16], [1, 326, -20, 89], [-2, 4, -8, -2]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [4, 0, 163]
    polarization: {a: 7, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 605, P: [[6, -652, 200, -238], [1, 6, 4, 11], [-8, 0, -44, -65], [0, -32, 8, -14]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [4, 0, 163]
    polarization: {a: 7, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 673, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [4, 0, 163]
    polarization: {a: 7, d: 212, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 640, P: [[144, 0, 56, -1162], [0, 144, 28, -7], [-1, -326, -64, 24], [2, -4, 0, -16]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [4, 0, 163]
    polarization: {a: 7, d: 212, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 635, P: [[134, -652, 1128, 66], [1, 134, -12, 75], [1, 326, -40, 178], [-2, 4, -16, -4]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [4, 0, 163]
    polarization: {a: 8, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 586, P: [[6, -652, 200, -238], [1, 6, 4, 11], [-8, 0, -44, -65], [0, -32, 8, -14]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [4, 0, 163]
    polarization: {a: 8, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 665, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [4, 0, 163]
    polarization: {a: 8, d: 25, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 663, P: [[34, -1956, 496, 140], [3, 34, -8, 34], [-24, 0, -4, -243], [0, -96, 24, -10]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [4, 0, 163]
    polarization: {a: 8, d: 25, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 583, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [4, 0, 163]
    polarization: {a: 8, d: 184, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 585, P: [[2, -1956, -472, -638], [3, 2, 20, -37], [-8, 0, -52, 101], [0, -32, -8, -10]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [4, 0, 163]
    polarization: {a: 8, d: 184, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 666, P: [[10, 5868, -1424, 2164], [-9, 10, -40, -74], [-24, 0, -100, -207], [0, -96, 24, -34]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [4, 0, 163]
    polarization: {a: 8, d: 188, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 664, P: [[18, -1956, 512, -192], [3, 18, 0, 32], [-8, 0, -12, -77], [0, -32, 8, -6]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [4, 0, 163]
    polarization: {a: 8, d: 188, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 584, P: [[14, 1956, -464, 500], [-3, 14, -8, -26], [-8, 0, -12, -77], [0, -32, 8, -6]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [4, 0, 163]
    polarization: {a: 9, d: 20, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 597, P: [[6, -652, 200, -238], [1, 6, 4, 11], [-8, 0, -44, -65], [0, -32, 8, -14]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [4, 0, 163]
    polarization: {a: 9, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 615, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [4, 0, 163]
    polarization: {a: 9, d: 73, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 694, P: [[68, 1304, 200, 1066], [-2, 68, -28, 23], [7, -326, 116, -125], [2, 28, 8, 26]]}
      - {ideal: complex, to: 207, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [4, 0, 163]
    polarization: {a: 9, d: 73, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 644, P: [[78, 1956, -504, 1330], [-3, 78, -28, -21], [-15, 326, -120, -118], [-2, -60, 16, -36]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [4, 0, 163]
    polarization: {a: 9, d: 297, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 621, P: [[162, -1956, 888, 2438], [3, 162, -68, 81], [-9, -326, 136, -214], [2, -36, 16, 28]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [4, 0, 163]
    polarization: {a: 9, d: 297, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 646, P: [[126, -3260, 1432, 1582], [5, 126, -52, 109], [9, 326, -136, 214], [-2, 36, -16, -28]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [4, 0, 163]
    polarization: {a: 10, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 610, P: [[26, 652, -88, 522], [-1, 26, -12, -1], [7, -326, 128, -48], [2, 28, 0, 32]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [4, 0, 163]
    polarization: {a: 10, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 652, P: [[42, 652, 336, -452], [-1, 42, 8, 18], [-15, 326, 36, 231], [-2, -60, -24, 18]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [4, 0, 163]
    polarization: {a: 10, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 645, P: [[54, -652, 488, 306], [1, 54, -12, 35], [-17, -326, 16, -332], [2, -68, 32, -8]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [4, 0, 163]
    polarization: {a: 10, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 651, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [4, 0, 163]
    polarization: {a: 11, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 618, P: [[48, 0, 264, -262], [0, 48, 4, 15], [-9, -326, -76, -53], [2, -36, 8, -22]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [4, 0, 163]
    polarization: {a: 11, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 697, P: [[22, -652, 192, -72], [1, 22, 0, 12], [1, 326, -52, 101], [-2, 4, -8, -10]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [4, 0, 163]
    polarization: {a: 11, d: 243, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 700, P: [[72, 7824, 2312, 274], [-12, 72, -28, 155], [31, -326, 36, -421], [2, 124, 40, -6]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [4, 0, 163]
    polarization: {a: 11, d: 243, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 595, P: [[104, -2608, 1048, 422], [4, 104, -20, 73], [9, 326, -72, 190], [-2, 36, -16, -12]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [4, 0, 163]
    polarization: {a: 11, d: 372, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 648, P: [[18, -7172, -2960, 132], [11, 18, 24, -194], [-24, 0, -36, 421], [0, -96, -40, 6]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [4, 0, 163]
    polarization: {a: 11, d: 372, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 668, P: [[164, 6520, 2920, -1910], [-10, 164, 20, 175], [-23, 326, 28, 397], [-2, -92, -40, 22]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [4, 0, 163]
    polarization: {a: 12, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 654, P: [[20, 1304, -472, 666], [-2, 20, -12, -25], [23, -326, 176, 260], [2, 92, -32, 56]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [4, 0, 163]
    polarization: {a: 12, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 619, P: [[22, -652, 200, -238], [1, 22, 4, 11], [9, 326, 24, 154], [-2, 36, -16, 12]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [4, 0, 163]
    polarization: {a: 12, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 627, P: [[38, -652, 360, 354], [1, 38, -12, 27], [-17, -326, 80, -356], [2, -68, 32, 8]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [4, 0, 163]
    polarization: {a: 12, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 604, P: [[22, -652, 200, -238], [1, 22, 4, 11], [9, 326, 24, 154], [-2, 36, -16, 12]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [4, 0, 163]
    polarization: {a: 12, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 657, P: [[4, 1304, 104, 450], [-2, 4, -12, 11], [15, -326, 72, -190], [2, 60, 16, 12]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [4, 0, 163]
    polarization: {a: 12, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 683, P: [[32, 0, 168, 426], [0, 32, -12, 15], [-7, 326, -160, 60], [-2, -28, 0, -40]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [4, 0, 163]
    polarization: {a: 12, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 632, P: [[4, 1304, 104, 450], [-2, 4, -12, 11], [15, -326, 72, -190], [2, 60, 16, 12]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [4, 0, 163]
    polarization: {a: 12, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 642, P: [[22, -652, 192, -72], [1, 22, 0, 12], [1, 326, -52, 101], [-2, 4, -8, -10]]}
      - {ideal: complex, to: 226, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [4, 0, 163]
    polarization: {a: 12, d: 340, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 677, P: [[138, -4564, 1096, -1878], [7, 138, 36, 55], [-17, -326, -88, -130], [2, -68, 16, -28]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [4, 0, 163]
    polarization: {a: 12, d: 340, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 624, P: [[140, 3912, 2120, -2262], [-6, 140, 36, 119], [-15, 326, 80, 296], [-2, -60, -32, 32]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [4, 0, 163]
    polarization: {a: 12, d: 341, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 705, P: [[156, -6520, 1208, -2898], [10, 156, 60, 53], [-25, -326, -152, -106], [2, -100, 16, -44]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [4, 0, 163]
    polarization: {a: 12, d: 341, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 710, P: [[116, -9128, 4296, -3078], [14, 116, 36, 255], [33, 326, 64, 628], [-2, 132, -64, 40]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [4, 0, 163]
    polarization: {a: 12, d: 345, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 614, P: [[146, -1956, 464, 804], [3, 146, -24, 38], [-9, -326, 52, -101], [2, -36, 8, 10]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [4, 0, 163]
    polarization: {a: 12, d: 345, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 596, P: [[134, -652, 1016, -1522], [1, 134, 28, 53], [1, 326, 56, 142], [-2, 4, -16, 20]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [4, 0, 163]
    polarization: {a: 12, d: 348, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 695, P: [[146, -1956, 464, 804], [3, 146, -24, 38], [-9, -326, 52, -101], [2, -36, 8, 10]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [4, 0, 163]
    polarization: {a: 12, d: 348, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 600, P: [[148, 1304, 1096, -574], [-2, 148, 4, 67], [-7, 326, -8, 166], [-2, -28, -16, 4]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [4, 0, 163]
    polarization: {a: 13, d: 53, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 684, P: [[30, -3260, -1264, -1156], [5, 30, 40, -94], [-32, 0, -172, 635], [0, -128, -56, -22]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [4, 0, 163]
    polarization: {a: 13, d: 53, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 617, P: [[34, -1956, 344, -618], [3, 34, 12, 17], [17, 326, 56, 142], [-2, 68, -16, 20]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [4, 0, 163]
    polarization: {a: 13, d: 124, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 703, P: [[16, 5216, 1736, 490], [-8, 16, -28, 119], [31, -326, 24, -498], [2, 124, 48, -12]]}
      - {ideal: complex, to: 239, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [4, 0, 163]
    polarization: {a: 13, d: 124, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 692, P: [[46, -3260, -528, -780], [5, 46, 24, -42], [17, 326, 116, -125], [-2, 68, 8, 26]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [4, 0, 163]
    polarization: {a: 13, d: 201, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 702, P: [[110, -3260, 1232, -788], [5, 110, 8, 74], [-17, -326, -36, -231], [2, -68, 24, -18]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [4, 0, 163]
    polarization: {a: 13, d: 201, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 598, P: [[98, -1956, -24, -806], [3, 98, 20, -9], [9, 326, 64, -24], [-2, 36, 0, 16]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [4, 0, 163]
    polarization: {a: 14, d: 22, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 707, P: [[62, 1956, 456, -334], [-3, 62, 4, 27], [5, -978, -152, -106], [6, 20, 16, -44]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [4, 0, 163]
    polarization: {a: 14, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 592, P: [[22, -652, 192, -72], [1, 22, 0, 12], [1, 326, -52, 101], [-2, 4, -8, -10]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [4, 0, 163]
    polarization: {a: 14, d: 106, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 681, P: [[14, -3260, -1264, -1156], [5, 14, 40, -94], [-24, 0, -164, 469], [0, -96, -40, -26]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [4, 0, 163]
    polarization: {a: 14, d: 106, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 608, P: [[78, 1956, -504, 1330], [-3, 78, -28, -21], [-15, 326, -120, -118], [-2, -60, 16, -36]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [4, 0, 163]
    polarization: {a: 14, d: 112, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 690, P: [[98, -1956, 936, 1442], [3, 98, -44, 75], [-17, -326, 144, -380], [2, -68, 32, 24]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [4, 0, 163]
    polarization: {a: 14, d: 112, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 601, P: [[70, -652, -200, -1066], [1, 70, 28, -23], [1, 326, 128, -48], [-2, 4, 0, 32]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [4, 0, 163]
    polarization: {a: 15, d: 24, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 656, P: [[26, 652, -16, 332], [-1, 26, -8, 2], [-1, -326, 52, -101], [2, -4, 8, 10]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [4, 0, 163]
    polarization: {a: 15, d: 24, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 594, P: [[22, -652, 192, -72], [1, 22, 0, 12], [1, 326, -52, 101], [-2, 4, -8, -10]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [4, 0, 163]
    polarization: {a: 15, d: 175, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 636, P: [[84, 1304, -376, 1282], [-2, 84, -28, -13], [7, -326, 108, 41], [2, 28, -8, 30]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [4, 0, 163]
    polarization: {a: 15, d: 175, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 643, P: [[74, -4564, 240, -2372], [7, 74, 56, -6], [25, 326, 204, 5], [-2, 100, -8, 54]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [4, 0, 163]
    polarization: {a: 16, d: 92, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 603, P: [[2, -1956, 752, -1260], [3, 2, 24, 38], [-16, 0, -132, -195], [0, -64, 24, -42]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [4, 0, 163]
    polarization: {a: 16, d: 92, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 691, P: [[122, 652, 1184, -2400], [-1, 122, 48, 56], [-6, 652, 252, 313], [-4, -24, -40, 78]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [4, 0, 163]
    polarization: {a: 16, d: 98, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 590, P: [[52, 1304, -88, 522], [-2, 52, -12, -1], [7, -326, 64, -24], [2, 28, 0, 16]]}
      - {ideal: complex, to: 255, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [4, 0, 163]
    polarization: {a: 16, d: 98, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 708, P: [[40, -2608, 520, -358], [4, 40, 4, 31], [17, 326, -8, 166], [-2, 68, -16, 4]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [4, 0, 163]
    polarization: {a: 16, d: 257, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 602, P: [[14, -3260, -1168, -540], [5, 14, 24, -82], [-16, 0, -60, 267], [0, -64, -24, -6]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [4, 0, 163]
    polarization: {a: 16, d: 257, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 711, P: [[98, -1956, -24, -806], [3, 98, 20, -9], [9, 326, 64, -24], [-2, 36, 0, 16]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [4, 0, 163]
    polarization: {a: 16, d: 267, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 599, P: [[30, -3260, 552, -1022], [5, 30, 20, 27], [-16, 0, -76, -53], [0, -64, 8, -22]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [4, 0, 163]
    polarization: {a: 16, d: 267, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 701, P: [[242, 3260, 1088, -1712], [-5, 242, 32, 56], [-22, 652, 68, 219], [-4, -88, -24, 26]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [4, 0, 163]
    polarization: {a: 17, d: 165, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 637, P: [[142, 1956, 1224, -1926], [-3, 142, 36, 63], [6, -652, -196, -171], [4, 24, 24, -58]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [4, 0, 163]
    polarization: {a: 17, d: 165, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 686, P: [[66, -1956, 552, -1022], [3, 66, 20, 27], [9, 326, 56, 142], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 260, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [4, 0, 163]
    polarization: {a: 17, d: 240, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 687, P: [[96, 0, 56, -1162], [0, 96, 28, -7], [-1, -326, -96, 36], [2, -4, 0, -24]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [4, 0, 163]
    polarization: {a: 17, d: 240, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 613, P: [[6, 4564, 400, 828], [-7, 6, -24, 34], [-24, 0, -84, 113], [0, -96, -8, -18]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [4, 0, 163]
    polarization: {a: 18, d: 20, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 661, P: [[70, -652, 24, -498], [1, 70, 12, -3], [-33, -326, -104, 202], [2, -132, -16, -20]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [4, 0, 163]
    polarization: {a: 18, d: 20, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 634, P: [[26, 652, 392, -310], [-1, 26, 4, 23], [-16, 0, -92, 279], [0, -64, -24, -14]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [4, 0, 163]
    polarization: {a: 18, d: 230, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 706, P: [[70, 4564, -792, 786], [-7, 70, -12, -45], [23, -326, 56, 142], [2, 92, -16, 20]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [4, 0, 163]
    polarization: {a: 18, d: 230, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 593, P: [[82, -1956, 256, -1400], [3, 82, 32, 4], [9, 326, 108, 41], [-2, 36, -8, 30]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [4, 0, 163]
    polarization: {a: 19, d: 428, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 659, P: [[90, 5868, -2608, 3260], [-9, 90, -56, -142], [23, -326, 188, 337], [2, 92, -40, 62]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [4, 0, 163]
    polarization: {a: 19, d: 428, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 581, P: [[118, -652, 624, 1396], [1, 118, -40, 54], [1, 326, -116, 125], [-2, 4, -8, -26]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [4, 0, 163]
    polarization: {a: 20, d: 21, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 698, P: [[30, 1956, 80, 948], [-3, 30, -24, 14], [13, -978, 164, -469], [6, 52, 40, 26]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [4, 0, 163]
    polarization: {a: 20, d: 21, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 669, P: [[54, -652, 48, -996], [1, 54, 24, -6], [-14, 652, 156, 349], [-4, -56, -40, 54]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [4, 0, 163]
    polarization: {a: 20, d: 662, b: [3, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 622, P: [[162, -7172, -2848, -2192], [11, 162, 80, -208], [-25, -326, -164, 469], [2, -100, -40, -26]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [4, 0, 163]
    polarization: {a: 20, d: 662, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 670, P: [[286, -3260, 3000, 1646], [5, 286, -68, 213], [10, 652, -164, 469], [-4, 40, -40, -26]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [4, 0, 163]
    polarization: {a: 20, d: 673, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 588, P: [[136, 2608, -824, 2754], [-4, 136, -60, -29], [7, -326, 140, 29], [2, 28, -8, 38]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [4, 0, 163]
    polarization: {a: 20, d: 673, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 607, P: [[172, 3912, -1512, 3990], [-6, 172, -84, -63], [-15, 326, -164, -183], [-2, -60, 24, -50]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [4, 0, 163]
    polarization: {a: 21, d: 125, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 589, P: [[64, 0, 456, 970], [0, 64, -28, 39], [-1, -326, 136, -214], [2, -4, 16, 28]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [4, 0, 163]
    polarization: {a: 21, d: 125, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 629, P: [[60, -1304, 840, 826], [2, 60, -28, 63], [9, 326, -156, 303], [-2, 36, -24, -30]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [4, 0, 163]
    polarization: {a: 21, d: 497, b: [1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 582, P: [[2, -1956, -472, -638], [3, 2, 20, -37], [-8, 0, -52, 101], [0, -32, -8, -10]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [4, 0, 163]
    polarization: {a: 21, d: 497, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 639, P: [[246, -652, 576, 5000], [1, 246, -128, 84], [2, 652, -340, 209], [-4, 8, -8, -82]]}
      - {ideal: complex, to: 278, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [4, 0, 163]
    polarization: {a: 21, d: 781, b: [5, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 671, P: [[160, 0, 648, -406], [0, 160, 4, 39], [-1, -326, -12, -77], [2, -4, 8, -6]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [4, 0, 163]
    polarization: {a: 21, d: 781, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 704, P: [[150, -652, 1320, 1298], [1, 150, -44, 99], [1, 326, -104, 202], [-2, 4, -16, -20]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [4, 0, 163]
    polarization: {a: 22, d: 366, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 633, P: [[222, -3260, -184, -4006], [5, 222, 100, -49], [-18, -652, -308, 197], [4, -72, -8, -74]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [4, 0, 163]
    polarization: {a: 22, d: 366, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 650, P: [[118, 4564, 528, 2084], [-7, 118, -56, 54], [-23, 326, -180, 149], [-2, -92, -8, -42]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [4, 0, 163]
    polarization: {a: 23, d: 180, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 672, P: [[158, -3260, 392, -1614], [5, 158, 36, 11], [-26, -652, -172, -17], [4, -104, 8, -46]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [4, 0, 163]
    polarization: {a: 23, d: 180, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 626, P: [[22, 4564, -1384, 1334], [-7, 22, -20, -79], [-32, 0, -60, -385], [0, -128, 40, -30]]}
      - {ideal: complex, to: 284, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [4, 0, 163]
    polarization: {a: 24, d: 27, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 674, P: [[30, 1956, 16, 972], [-3, 30, -24, 10], [5, -978, 132, -457], [6, 20, 40, 18]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [4, 0, 163]
    polarization: {a: 24, d: 27, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 623, P: [[42, 652, -168, 878], [-1, 42, -20, -3], [-24, 0, -60, -385], [0, -96, 40, -30]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [4, 0, 163]
    polarization: {a: 24, d: 178, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 620, P: [[30, -3260, -48, -1612], [5, 30, 40, -18], [-24, 0, -180, 149], [0, -96, -8, -42]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [4, 0, 163]
    polarization: {a: 24, d: 178, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 667, P: [[218, 652, -152, 3154], [-1, 218, -76, 19], [-13, 978, -344, -34], [-6, -52, 16, -92]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [4, 0, 163]
    polarization: {a: 24, d: 337, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 647, P: [[178, 3260, 2832, -2692], [-5, 178, 40, 162], [14, -652, -180, -503], [4, 56, 56, -66]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [4, 0, 163]
    polarization: {a: 24, d: 337, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 625, P: [[22, 4564, 2080, 1176], [-7, 22, -48, 148], [-24, 0, -196, 481], [0, -96, -40, -34]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [4, 0, 163]
    polarization: {a: 24, d: 822, b: [1, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 591, P: [[152, -2608, 24, -1802], [4, 152, 44, -15], [-9, -326, -96, 36], [2, -36, 0, -24]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [4, 0, 163]
    polarization: {a: 24, d: 822, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 709, P: [[452, 1304, 2376, -3662], [-2, 452, 68, 123], [-5, 978, 144, 272], [-6, -20, -32, 48]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [4, 0, 163]
    polarization: {a: 25, d: 105, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 693, P: [[160, 0, 104, -2158], [0, 160, 52, -13], [-3, -978, -320, 120], [6, -12, 0, -80]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [4, 0, 163]
    polarization: {a: 25, d: 105, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 685, P: [[58, 652, 240, 236], [-1, 58, -8, 18], [-7, 326, -52, 101], [-2, -28, -8, -10]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [4, 0, 163]
    polarization: {a: 26, d: 64, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 653, P: [[6, -652, 200, -238], [1, 6, 4, 11], [-8, 0, -44, -65], [0, -32, 8, -14]]}
      - {ideal: complex, to: 297, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [4, 0, 163]
    polarization: {a: 26, d: 64, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 609, P: [[10, 652, 192, -72], [-1, 10, 0, 12], [-8, 0, -20, 89], [0, -32, -8, -2]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [4, 0, 163]
    polarization: {a: 27, d: 740, b: [8, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 655, P: [[146, -1956, 464, 804], [3, 146, -24, 38], [-9, -326, 52, -101], [2, -36, 8, 10]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [4, 0, 163]
    polarization: {a: 27, d: 740, b: [8, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 616, P: [[134, -652, 1128, 66], [1, 134, -12, 75], [1, 326, -40, 178], [-2, 4, -16, -4]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [4, 0, 163]
    polarization: {a: 28, d: 30, b: [13, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 649, P: [[44, -1304, 152, -546], [2, 44, 12, 5], [-31, 326, -136, 214], [-2, -124, -16, -28]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [4, 0, 163]
    polarization: {a: 28, d: 30, b: [13, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 696, P: [[76, -1304, 248, -1234], [2, 76, 28, 5], [-21, 978, 52, 551], [-6, -84, -56, 34]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [4, 0, 163]
    polarization: {a: 32, d: 862, b: [3, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 630, P: [[140, -6520, 40, -2134], [10, 140, 52, -17], [-25, -326, -128, 48], [2, -100, 0, -32]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [4, 0, 163]
    polarization: {a: 32, d: 862, b: [3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 679, P: [[140, 3912, 2120, -2262], [-6, 140, 36, 119], [-15, 326, 80, 296], [-2, -60, -32, 32]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [4, 0, 163]
    polarization: {a: 33, d: 36, b: [16, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 628, P: [[10, 652, 328, -286], [-1, 10, 4, 19], [-1, -326, -160, 60], [2, -4, 0, -40]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [4, 0, 163]
    polarization: {a: 33, d: 36, b: [16, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 606, P: [[6, -652, -312, -46], [1, 6, 4, -21], [1, 326, 160, -60], [-2, 4, 0, 40]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [4, 0, 163]
    polarization: {a: 42, d: 42, b: [20, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 611, P: [[10, 652, -328, 286], [-1, 10, -4, -19], [-1, -326, 160, -60], [2, -4, 0, 40]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [4, 0, 163]
    polarization: {a: 42, d: 42, b: [20, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 579, P: [[6, -652, -304, -212], [1, 6, 8, -22], [1, 326, 172, 17], [-2, 4, -8, 46]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [4, 0, 163]
    polarization: {a: 44, d: 838, b: [7, -15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 580, P: [[112, 0, 344, 1990], [0, 112, -52, 41], [-1, -326, 148, -137], [2, -4, 8, 34]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [4, 0, 163]
    polarization: {a: 44, d: 838, b: [7, 15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 612, P: [[116, 1304, -312, 2562], [-2, 116, -60, 3], [-7, 326, -172, -17], [-2, -28, 8, -46]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [4, 0, 163]
    polarization: {a: 45, d: 464, b: [17, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 715, P: [[40, -13040, 632, -6594], [20, 40, 156, -19], [-79, 326, -628, 317], [-2, -316, -8, -154]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [4, 0, 163]
    polarization: {a: 45, d: 464, b: [17, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 587, P: [[66, -1956, 552, -1022], [3, 66, 20, 27], [9, 326, 56, 142], [-2, 36, -16, 20]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [4, 0, 163]
    polarization: {a: 55, d: 56, b: [27, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 660, P: [[10, 652, 384, -144], [-1, 10, 0, 24], [-1, -326, -172, -17], [2, -4, 8, -46]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [4, 0, 163]
    polarization: {a: 55, d: 56, b: [27, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 638, P: [[6, -652, -304, -212], [1, 6, 8, -22], [1, 326, 172, 17], [-2, 4, -8, 46]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [4, 0, 163]
    polarization: {a: 57, d: 184, b: [25, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 716, P: [[154, -4564, 2360, 1886], [7, 154, -68, 173], [-65, -326, 96, -1340], [2, -260, 128, -24]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [4, 0, 163]
    polarization: {a: 57, d: 184, b: [25, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 578, P: [[38, -652, 56, 142], [1, 38, -4, 5], [1, 326, -32, 12], [-2, 4, 0, -8]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [4, 0, 163]
    polarization: {a: 82, d: 84, b: [41, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 713, P: [[158, 1956, 608, 424], [-3, 158, -16, 44], [-82, -652, -324, -123], [4, -328, 24, -90]]}
      - {ideal: complex, to: 316, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 317
    T: [4, 0, 163]
    polarization: {a: 164, d: 165, b: [82, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 717, P: [[320, 0, 952, 6326], [0, 320, -164, 121], [-159, 326, -640, -3020], [-2, -636, 320, -280]]}
      - {ideal: complex, to: 317, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 318
    T: [4, 4, 164]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 398, P: [[6, -652, 176, 88], [1, 6, 0, 44], [4, -8, 8, 164], [0, 16, -4, 4]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [4, 4, 164]
    polarization: {a: 3, d: 55, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[6, -652, 176, 88], [1, 6, 0, 44], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 320
    T: [4, 4, 164]
    polarization: {a: 3, d: 55, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[10, 652, -152, 576], [-1, 10, -4, -40], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 321
    T: [4, 4, 164]
    polarization: {a: 5, d: 33, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[6, -652, 176, 88], [1, 6, 0, 44], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 322
    T: [4, 4, 164]
    polarization: {a: 5, d: 33, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[6, -652, 176, 88], [1, 6, 0, 44], [4, -8, 8, 164], [0, 16, -4, 4]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 323
    T: [4, 4, 164]
    polarization: {a: 7, d: 27, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[6, -652, -232, -768], [1, 6, 4, -56], [-8, 16, -8, 492], [0, -32, -12, -20]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 324
    T: [4, 4, 164]
    polarization: {a: 7, d: 27, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[10, 652, 96, 48], [-1, 10, 0, 24], [-8, 16, -8, 164], [0, -32, -4, -12]]}
      - {ideal: complex, to: 323, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 325
    T: [4, 4, 164]
    polarization: {a: 7, d: 211, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[14, -3260, 1376, 688], [5, 14, 0, 344], [-12, 24, -24, -820], [0, -48, 20, -4]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 326
    T: [4, 4, 164]
    polarization: {a: 7, d: 211, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[270, -3260, 1520, 12496], [5, 270, -72, 344], [12, 632, -168, 820], [-4, 40, -20, -188]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 327
    T: [4, 4, 164]
    polarization: {a: 9, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[6, -652, -232, -768], [1, 6, 4, -56], [-8, 16, -8, 492], [0, -32, -12, -20]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 328
    T: [4, 4, 164]
    polarization: {a: 9, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[10, 652, 96, 48], [-1, 10, 0, 24], [-8, 16, -8, 164], [0, -32, -4, -12]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 329
    T: [4, 4, 164]
    polarization: {a: 9, d: 73, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[6, -652, -152, -728], [1, 6, 4, -36], [-4, 8, -8, 164], [0, -16, -4, -12]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 330
    T: [4, 4, 164]
    polarization: {a: 9, d: 73, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[6, -652, 176, 88], [1, 6, 0, 44], [4, -8, 8, 164], [0, 16, -4, 4]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 331
    T: [4, 4, 164]
    polarization: {a: 9, d: 297, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[26, -4564, 320, -1144], [7, 26, 8, 84], [-16, 32, -24, -164], [0, -64, 4, -20]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 332
    T: [4, 4, 164]
    polarization: {a: 9, d: 297, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[294, -652, 672, 14680], [1, 294, -88, 124], [0, 656, -200, 164], [-4, -8, -4, -204]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 333
    T: [4, 4, 164]
    polarization: {a: 11, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[6, -652, -264, -784], [1, 6, 4, -64], [-12, 24, -8, 820], [0, -48, -20, -28]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 334
    T: [4, 4, 164]
    polarization: {a: 11, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[54, -652, -216, -4672], [1, 54, 28, -40], [12, 632, 328, -492], [-4, 40, 12, 340]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 335
    T: [4, 4, 164]
    polarization: {a: 11, d: 243, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[226, 3260, 848, -4792], [-5, 226, 32, 228], [8, -672, -104, -492], [4, 40, 12, -92]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 336
    T: [4, 4, 164]
    polarization: {a: 11, d: 243, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[14, 1956, -232, 536], [-3, 14, -4, -60], [-8, 16, -8, -164], [0, -32, 4, -4]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 337
    T: [4, 4, 164]
    polarization: {a: 11, d: 375, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[22, -5868, 336, -2440], [9, 22, 16, 92], [-20, 40, -40, -164], [0, -80, 4, -36]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 338
    T: [4, 4, 164]
    polarization: {a: 11, d: 375, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[26, 5868, -856, 1528], [-9, 26, -12, -220], [-20, 40, -24, -492], [0, -80, 12, -12]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 339
    T: [4, 4, 164]
    polarization: {a: 13, d: 53, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[18, -1956, -856, -2384], [3, 18, 12, -208], [-20, 40, -8, 1476], [0, -80, -36, -44]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 340
    T: [4, 4, 164]
    polarization: {a: 13, d: 53, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[14, 1956, 304, 152], [-3, 14, 0, 76], [-20, 40, -8, 492], [0, -80, -12, -20]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 341
    T: [4, 4, 164]
    polarization: {a: 13, d: 113, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[6, -652, -152, -728], [1, 6, 4, -36], [-4, 8, -8, 164], [0, -16, -4, -12]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 342
    T: [4, 4, 164]
    polarization: {a: 13, d: 113, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[6, -652, -152, -728], [1, 6, 4, -36], [4, -8, 8, -164], [0, 16, 4, 12]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 343
    T: [4, 4, 164]
    polarization: {a: 13, d: 201, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[202, 652, 320, -15488], [-1, 202, 96, 128], [0, -656, -312, -164], [4, 8, 4, -308]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 344
    T: [4, 4, 164]
    polarization: {a: 13, d: 201, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[2, 3260, 208, 1408], [-5, 2, -8, 48], [-16, 32, -24, 164], [0, -64, -4, -28]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 345
    T: [4, 4, 164]
    polarization: {a: 15, d: 19, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[22, -652, 320, 1464], [1, 22, -8, 76], [-16, 32, -40, -1148], [0, -64, 28, -12]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 346
    T: [4, 4, 164]
    polarization: {a: 15, d: 19, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[26, 652, 208, -1200], [-1, 26, 8, 56], [-16, 32, 8, 820], [0, -64, -20, -12]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 347
    T: [4, 4, 164]
    polarization: {a: 15, d: 175, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[6, -652, -152, -728], [1, 6, 4, -36], [-4, 8, -8, 164], [0, -16, -4, -12]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 348
    T: [4, 4, 164]
    polarization: {a: 15, d: 175, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[166, -652, 8, -13688], [1, 166, 84, 44], [4, 648, 328, 164], [-4, 8, -4, 324]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 349
    T: [4, 4, 164]
    polarization: {a: 15, d: 187, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[6, -652, 176, 88], [1, 6, 0, 44], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 350
    T: [4, 4, 164]
    polarization: {a: 15, d: 187, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[10, 652, -152, 576], [-1, 10, -4, -40], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 351
    T: [4, 4, 164]
    polarization: {a: 17, d: 165, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[6, -652, 176, 88], [1, 6, 0, 44], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 352
    T: [4, 4, 164]
    polarization: {a: 17, d: 165, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[10, 652, -152, 576], [-1, 10, -4, -40], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 353
    T: [4, 4, 164]
    polarization: {a: 17, d: 477, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[14, -3260, 1376, 688], [5, 14, 0, 344], [-12, 24, -24, -820], [0, -48, 20, -4]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 354
    T: [4, 4, 164]
    polarization: {a: 17, d: 477, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[18, 3260, -264, 520], [-5, 18, -4, -68], [-12, 24, -8, -164], [0, -48, 4, -4]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 355
    T: [4, 4, 164]
    polarization: {a: 19, d: 215, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[2, -1956, -488, -896], [3, 2, 4, -120], [-12, 24, -8, 492], [0, -48, -12, -20]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 356
    T: [4, 4, 164]
    polarization: {a: 19, d: 215, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[166, -652, 656, 13368], [1, 166, -80, 124], [4, 648, -312, 492], [-4, 8, -12, -324]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 357
    T: [4, 4, 164]
    polarization: {a: 19, d: 551, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[270, 1956, -432, 21952], [-3, 270, -136, -176], [4, -664, 328, 164], [4, 24, -4, 324]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 358
    T: [4, 4, 164]
    polarization: {a: 19, d: 551, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[270, -3260, -440, -15216], [5, 270, 92, -64], [12, 632, 216, -164], [-4, 40, 4, 220]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [4, 4, 164]
    polarization: {a: 19, d: 695, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[6, -11084, 4008, 48], [17, 6, 12, 1008], [-36, 72, -56, -2132], [0, -144, 52, -4]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 360
    T: [4, 4, 164]
    polarization: {a: 19, d: 695, b: [-4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[310, -652, 320, 15808], [1, 310, -96, 32], [4, 648, -200, 164], [-4, 8, -4, -204]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 361
    T: [4, 4, 164]
    polarization: {a: 21, d: 25, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[38, -652, 336, 2776], [1, 38, -16, 76], [-20, 40, -40, -1476], [0, -80, 36, -4]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 362
    T: [4, 4, 164]
    polarization: {a: 21, d: 25, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[14, 1956, -328, 488], [-3, 14, -4, -84], [-28, -600, 88, -820], [4, -104, 20, 108]]}
      - {ideal: complex, to: 361, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 363
    T: [4, 4, 164]
    polarization: {a: 21, d: 509, b: [12, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[38, -5868, -2160, -4992], [9, 38, 24, -528], [-24, 48, -8, 1476], [0, -96, -36, -44]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 364
    T: [4, 4, 164]
    polarization: {a: 21, d: 509, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[14, 1956, -232, 536], [-3, 14, -4, -60], [-8, 16, -8, -164], [0, -32, 4, -4]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 365
    T: [4, 4, 164]
    polarization: {a: 21, d: 777, b: [7, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[306, 3260, -336, 7656], [-5, 306, -48, -108], [8, -672, 104, 164], [4, 40, -4, 100]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 366
    T: [4, 4, 164]
    polarization: {a: 21, d: 777, b: [-3, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[14, 12388, 2176, 2392], [-19, 14, -8, 540], [-40, 80, -8, 1148], [0, -160, -28, -36]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 367
    T: [4, 4, 164]
    polarization: {a: 21, d: 781, b: [10, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[34, -12388, 4024, 3968], [19, 34, -12, 1000], [-40, 80, -24, -2132], [0, -160, 52, 28]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [4, 4, 164]
    polarization: {a: 21, d: 781, b: [0, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[274, -12388, -5608, -28232], [19, 274, 156, -1324], [40, 576, 328, -2788], [-4, 152, 68, 396]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [4, 4, 164]
    polarization: {a: 23, d: 115, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[98, 3260, 328, 816], [-5, 98, -4, 80], [24, -704, 8, -492], [4, 104, 12, 20]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 370
    T: [4, 4, 164]
    polarization: {a: 23, d: 115, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[22, 4564, 2176, -216], [-7, 22, 8, 548], [-40, 80, 24, 3116], [0, -160, -76, -52]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 371
    T: [4, 4, 164]
    polarization: {a: 23, d: 363, b: [13, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[202, 652, 672, -14008], [-1, 202, 88, 212], [-4, -648, -296, -164], [4, -8, 4, -292]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 372
    T: [4, 4, 164]
    polarization: {a: 23, d: 363, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[62, 7172, 2648, -632], [-11, 62, 12, 668], [-36, 72, -8, 2132], [0, -144, -52, -60]]}
      - {ideal: complex, to: 371, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 373
    T: [4, 4, 164]
    polarization: {a: 25, d: 245, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[6, -652, -152, -728], [1, 6, 4, -36], [-4, 8, -8, 164], [0, -16, -4, -12]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 374
    T: [4, 4, 164]
    polarization: {a: 25, d: 245, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[14, 1956, -488, 408], [-3, 14, -4, -124], [-12, 24, -8, -492], [0, -48, 12, 4]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 375
    T: [4, 4, 164]
    polarization: {a: 25, d: 533, b: [10, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[30, -8476, 4008, 3960], [13, 30, -12, 996], [-36, 72, -40, -2788], [0, -144, 68, 28]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 376
    T: [4, 4, 164]
    polarization: {a: 25, d: 533, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[34, 8476, 2648, 3280], [-13, 34, -12, 656], [-36, 72, -40, 1804], [0, -144, -44, -84]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 377
    T: [4, 4, 164]
    polarization: {a: 27, d: 99, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[102, -652, 336, 7992], [1, 102, -48, 60], [-12, -632, 296, -820], [4, -40, 20, 316]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 378
    T: [4, 4, 164]
    polarization: {a: 27, d: 99, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[14, 1956, 304, 152], [-3, 14, 0, 76], [-20, 40, -8, 492], [0, -80, -12, -20]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 379
    T: [4, 4, 164]
    polarization: {a: 27, d: 319, b: [16, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[6, -652, -176, -88], [1, 6, 0, -44], [-4, 8, 8, 164], [0, -16, -4, 4]]}
      - {ideal: complex, to: 380, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 380
    T: [4, 4, 164]
    polarization: {a: 27, d: 319, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[10, 652, -152, 576], [-1, 10, -4, -40], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 381
    T: [4, 4, 164]
    polarization: {a: 27, d: 611, b: [12, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[266, -4564, 1112, 6424], [7, 266, -36, 260], [-24, -608, 72, -820], [4, -88, 20, 92]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 382
    T: [4, 4, 164]
    polarization: {a: 27, d: 611, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[26, 5868, -2160, 2832], [-9, 26, -24, -552], [-24, 48, -56, -1476], [0, -96, 36, -20]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 383
    T: [4, 4, 164]
    polarization: {a: 27, d: 1031, b: [15, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[370, -12388, 1032, -4048], [19, 370, 28, 272], [-44, -568, -72, -492], [4, -168, 12, -60]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [4, 4, 164]
    polarization: {a: 27, d: 1031, b: [2, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[362, 11084, 5608, -22624], [-17, 362, 156, 1480], [-36, 728, 312, 3116], [-4, -152, -76, 236]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [4, 4, 164]
    polarization: {a: 29, d: 153, b: [12, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[82, 3260, -1112, 5312], [-5, 82, -36, -296], [20, -696, 280, 1148], [4, 88, -28, 252]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 386
    T: [4, 4, 164]
    polarization: {a: 29, d: 153, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[98, -1956, 848, 5640], [3, 98, -32, 196], [12, 632, -216, 820], [-4, 40, -20, -236]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 387
    T: [4, 4, 164]
    polarization: {a: 29, d: 1125, b: [20, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[326, -652, 432, 22384], [1, 326, -136, 40], [-8, -640, 264, -492], [4, -24, 12, 276]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 388
    T: [4, 4, 164]
    polarization: {a: 29, d: 1125, b: [6, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[334, 1956, 216, -4456], [-3, 334, 28, 68], [-8, 672, 56, 164], [-4, -40, -4, 52]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 389
    T: [4, 4, 164]
    polarization: {a: 33, d: 525, b: [21, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[178, 3260, 1520, -10976], [-5, 178, 72, 416], [8, -672, -280, -820], [4, 40, 20, -260]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 390
    T: [4, 4, 164]
    polarization: {a: 33, d: 525, b: [11, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[218, 652, 440, -14776], [-1, 218, 92, 156], [-8, 672, 280, 820], [-4, -40, -20, 260]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 391
    T: [4, 4, 164]
    polarization: {a: 39, d: 455, b: [24, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[6, -652, -176, -88], [1, 6, 0, -44], [-4, 8, 8, 164], [0, -16, -4, 4]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 392
    T: [4, 4, 164]
    polarization: {a: 39, d: 455, b: [14, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[10, 652, 152, -576], [-1, 10, 4, 40], [-4, 8, 8, 164], [0, -16, -4, 4]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 393
    T: [4, 4, 164]
    polarization: {a: 41, d: 45, b: [20, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[102, -652, 448, 8048], [1, 102, -48, 88], [-40, 736, -408, -3116], [-4, -168, 76, -332]]}
      - {ideal: complex, to: 393, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [4, 4, 164]
    polarization: {a: 43, d: 743, b: [-7, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[2, 8476, -4024, -56], [-13, 2, -12, -1012], [-40, 80, -72, -3116], [0, -160, 76, 4]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [4, 4, 164]
    polarization: {a: 45, d: 441, b: [11, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 397, P: [[6, -652, -152, -728], [1, 6, 4, -36], [-4, 8, -8, 164], [0, -16, -4, -12]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [4, 4, 164]
    polarization: {a: 45, d: 441, b: [0, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 401, P: [[166, -652, 328, 13856], [1, 166, -84, 40], [4, 648, -328, 164], [-4, 8, -4, -332]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [4, 4, 164]
    polarization: {a: 47, d: 527, b: [24, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 318, P: [[6, -652, 176, 88], [1, 6, 0, 44], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [4, 4, 164]
    polarization: {a: 47, d: 527, b: [12, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 396, P: [[10, 652, -152, 576], [-1, 10, -4, -40], [-4, 8, -8, -164], [0, -16, 4, -4]]}
      - {ideal: complex, to: 397, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [4, 4, 164]
    polarization: {a: 57, d: 2297, b: [42, -28]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[318, 1956, 656, -12712], [-3, 318, 80, 204], [0, -656, -168, -164], [4, 8, 4, -164]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 400
    T: [4, 4, 164]
    polarization: {a: 57, d: 2297, b: [14, 28]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[326, -652, -8, -13696], [1, 326, 84, 40], [0, 656, 168, 164], [-4, -8, -4, 164]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 401
    T: [4, 4, 164]
    polarization: {a: 167, d: 6887, b: [-42, 84]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 395, P: [[330, 652, 328, -13528], [-1, 330, 84, 124], [0, 656, 168, 164], [-4, -8, -4, 164]]}
      - {ideal: complex, to: 401, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [8, -4, 82]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[6, -652, 244, 652], [1, 6, -2, 122], [4, 8, -2, 490], [0, 32, -12, 4]]}
      - {ideal: complex, to: 490, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 403
    T: [8, -4, 82]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[6, -652, -164, -652], [1, 6, 2, -82], [-2, 324, 82, 246], [-4, -8, -4, 332]]}
      - {ideal: complex, to: 491, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 404
    T: [8, -4, 82]
    polarization: {a: 3, d: 29, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[10, 652, -76, 652], [-1, 10, -2, -38], [-4, -8, -2, -166], [0, -32, 4, -12]]}
      - {ideal: complex, to: 492, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 405
    T: [8, -4, 82]
    polarization: {a: 5, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[6, -652, 244, 652], [1, 6, -2, 122], [-4, -8, 2, -490], [0, -32, 12, -4]]}
      - {ideal: complex, to: 493, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 406
    T: [8, -4, 82]
    polarization: {a: 5, d: 69, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[18, -1956, 128, 0], [3, 18, 0, 64], [-8, -16, -2, -166], [0, -64, 4, -12]]}
      - {ideal: complex, to: 495, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 407
    T: [8, -4, 82]
    polarization: {a: 5, d: 69, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[14, 1956, -848, 2608], [-3, 14, -8, -424], [-8, -16, 2, -1146], [0, -64, 28, -20]]}
      - {ideal: complex, to: 494, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 408
    T: [8, -4, 82]
    polarization: {a: 7, d: 47, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[6, -652, 244, 652], [1, 6, -2, 122], [-4, -8, 2, -490], [0, -32, 12, -4]]}
      - {ideal: complex, to: 497, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [8, -4, 82]
    polarization: {a: 7, d: 47, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[86, -652, 108, 4564], [1, 86, -14, 54], [2, 332, -54, 110], [-4, 24, -4, -212]]}
      - {ideal: complex, to: 496, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 410
    T: [8, -4, 82]
    polarization: {a: 7, d: 105, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[2, 3260, 952, 1304], [-5, 2, -4, 476], [-12, -24, -18, 1130], [0, -96, -28, -44]]}
      - {ideal: complex, to: 498, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 411
    T: [8, -4, 82]
    polarization: {a: 7, d: 117, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[130, -1956, -376, -9128], [3, 130, 28, -188], [2, 332, 70, -94], [-4, 24, 4, 276]]}
      - {ideal: complex, to: 499, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [8, -4, 82]
    polarization: {a: 9, d: 83, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[98, -1956, -432, -7824], [3, 98, 24, -216], [6, 340, 82, -410], [-4, 56, 12, 316]]}
      - {ideal: complex, to: 500, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 413
    T: [8, -4, 82]
    polarization: {a: 9, d: 145, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[146, -1956, 704, 13040], [3, 146, -40, 352], [6, 340, -94, 726], [-4, 56, -20, -356]]}
      - {ideal: complex, to: 501, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 414
    T: [8, -4, 82]
    polarization: {a: 9, d: 153, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[42, -4564, 752, 0], [7, 42, 0, 376], [-16, -32, -10, -830], [0, -128, 20, -60]]}
      - {ideal: complex, to: 503, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 415
    T: [8, -4, 82]
    polarization: {a: 9, d: 153, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[150, -652, 92, -3260], [1, 150, 10, 46], [-2, 324, 18, 182], [-4, -8, -4, 76]]}
      - {ideal: complex, to: 502, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 416
    T: [8, -4, 82]
    polarization: {a: 11, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[26, 652, -296, 3912], [-1, 26, -12, -148], [-12, -24, 10, -1794], [0, -96, 44, -4]]}
      - {ideal: complex, to: 504, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [8, -4, 82]
    polarization: {a: 11, d: 69, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[6, -652, 244, 652], [1, 6, -2, 122], [-4, -8, 2, -490], [0, -32, 12, -4]]}
      - {ideal: complex, to: 505, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [8, -4, 82]
    polarization: {a: 11, d: 77, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[6, -652, 244, 652], [1, 6, -2, 122], [-4, -8, 2, -490], [0, -32, 12, -4]]}
      - {ideal: complex, to: 506, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 419
    T: [8, -4, 82]
    polarization: {a: 11, d: 189, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[142, 1956, 176, -2608], [-3, 142, 8, 88], [6, -316, -18, -182], [4, 40, 4, -76]]}
      - {ideal: complex, to: 507, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 420
    T: [8, -4, 82]
    polarization: {a: 11, d: 193, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[118, 4564, 824, -3912], [-7, 118, 12, 412], [14, -300, -34, -854], [4, 104, 20, -156]]}
      - {ideal: complex, to: 508, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 421
    T: [8, -4, 82]
    polarization: {a: 13, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[26, 652, -296, 3912], [-1, 26, -12, -148], [-12, -24, 10, -1794], [0, -96, 44, -4]]}
      - {ideal: complex, to: 509, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [8, -4, 82]
    polarization: {a: 13, d: 29, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[30, 1956, 952, -3912], [-3, 30, 12, 476], [-20, -40, -34, 3082], [0, -160, -76, -60]]}
      - {ideal: complex, to: 510, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [8, -4, 82]
    polarization: {a: 13, d: 63, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[10, 652, -76, 652], [-1, 10, -2, -38], [-4, -8, -2, -166], [0, -32, 4, -12]]}
      - {ideal: complex, to: 511, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 424
    T: [8, -4, 82]
    polarization: {a: 13, d: 101, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[94, -3260, 540, 4564], [5, 94, -14, 270], [14, 356, -54, 766], [-4, 120, -20, -196]]}
      - {ideal: complex, to: 512, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 425
    T: [8, -4, 82]
    polarization: {a: 15, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[6, -652, -116, -652], [1, 6, 2, -58], [-8, -16, -10, 482], [0, -64, -12, -28]]}
      - {ideal: complex, to: 513, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 426
    T: [8, -4, 82]
    polarization: {a: 15, d: 49, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[66, -1956, -456, -6520], [3, 66, 20, -228], [14, 356, 106, -1042], [-4, 120, 28, 396]]}
      - {ideal: complex, to: 514, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 427
    T: [8, -4, 82]
    polarization: {a: 15, d: 53, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[34, 3260, -260, 1956], [-5, 34, -6, -130], [22, -284, 38, 530], [4, 168, -12, 164]]}
      - {ideal: complex, to: 515, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 428
    T: [8, -4, 82]
    polarization: {a: 15, d: 77, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[86, -652, -160, -7824], [1, 86, 24, -80], [-6, 316, 86, 578], [-4, -40, -12, 356]]}
      - {ideal: complex, to: 516, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 429
    T: [8, -4, 82]
    polarization: {a: 15, d: 87, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[86, -652, -108, -4564], [1, 86, 14, -54], [2, 332, 54, -110], [-4, 24, 4, 212]]}
      - {ideal: complex, to: 517, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 430
    T: [8, -4, 82]
    polarization: {a: 15, d: 269, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[34, 8476, -4056, 9128], [-13, 34, -28, -2028], [-28, -56, 2, -4426], [0, -224, 108, -100]]}
      - {ideal: complex, to: 518, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [8, -4, 82]
    polarization: {a: 15, d: 281, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[170, 652, -36, 7172], [-1, 170, -22, -18], [-6, 316, -42, -206], [-4, -40, 4, -172]]}
      - {ideal: complex, to: 519, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 432
    T: [8, -4, 82]
    polarization: {a: 17, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[90, 652, -80, 7824], [-1, 90, -24, -40], [-4, -664, 166, -654], [8, -48, 20, 644]]}
      - {ideal: complex, to: 520, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 433
    T: [8, -4, 82]
    polarization: {a: 17, d: 81, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[6, -652, 244, 652], [1, 6, -2, 122], [-4, -8, 2, -490], [0, -32, 12, -4]]}
      - {ideal: complex, to: 521, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [8, -4, 82]
    polarization: {a: 17, d: 235, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[2, 3260, 952, 1304], [-5, 2, -4, 476], [-12, -24, -18, 1130], [0, -96, -28, -44]]}
      - {ideal: complex, to: 522, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 435
    T: [8, -4, 82]
    polarization: {a: 17, d: 337, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[330, 652, 36, 18908], [-1, 330, -58, 18], [-4, -664, 114, -378], [8, -48, 12, 444]]}
      - {ideal: complex, to: 524, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 436
    T: [8, -4, 82]
    polarization: {a: 17, d: 337, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[346, 652, 36, 8476], [-1, 346, -26, 18], [-12, 632, -50, -214], [-8, -80, 4, -204]]}
      - {ideal: complex, to: 523, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 437
    T: [8, -4, 82]
    polarization: {a: 19, d: 33, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[70, -652, 4, -1956], [1, 70, 6, 2], [-20, -40, -18, 474], [0, -160, -12, -60]]}
      - {ideal: complex, to: 525, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 438
    T: [8, -4, 82]
    polarization: {a: 19, d: 35, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[78, 1956, 328, -3912], [-3, 78, 12, 164], [-28, -56, -14, 1462], [0, -224, -36, -20]]}
      - {ideal: complex, to: 526, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 439
    T: [8, -4, 82]
    polarization: {a: 19, d: 163, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[30, -3260, -692, -3260], [5, 30, 10, -346], [-16, -32, -18, 1130], [0, -128, -28, -44]]}
      - {ideal: complex, to: 527, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 440
    T: [8, -4, 82]
    polarization: {a: 19, d: 275, b: [-1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[270, 1956, -216, 22168], [-3, 270, -68, -108], [8, -640, 162, 326], [8, 48, -4, 652]]}
      - {ideal: complex, to: 528, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 441
    T: [8, -4, 82]
    polarization: {a: 19, d: 357, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[306, -1956, 280, 9128], [3, 306, -28, 140], [0, 656, -62, 102], [-8, 16, -4, -244]]}
      - {ideal: complex, to: 529, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 442
    T: [8, -4, 82]
    polarization: {a: 21, d: 35, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[46, 1956, 512, -2608], [-3, 46, 8, 256], [-22, 284, 46, 1850], [-4, -168, -44, 228]]}
      - {ideal: complex, to: 530, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 443
    T: [8, -4, 82]
    polarization: {a: 21, d: 37, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[18, -1956, 308, 652], [3, 18, -2, 154], [-18, 292, -50, -870], [-4, -136, 20, -220]]}
      - {ideal: complex, to: 531, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 444
    T: [8, -4, 82]
    polarization: {a: 21, d: 39, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[10, 652, 48, 0], [-1, 10, 0, 24], [-8, -16, -6, 158], [0, -64, -4, -20]]}
      - {ideal: complex, to: 532, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [8, -4, 82]
    polarization: {a: 21, d: 55, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[18, -1956, -296, -1304], [3, 18, 4, -148], [10, 348, 58, -434], [-4, 88, 12, 220]]}
      - {ideal: complex, to: 533, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 446
    T: [8, -4, 82]
    polarization: {a: 21, d: 75, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[18, -1956, 424, 1304], [3, 18, -4, 212], [6, 340, -74, 418], [-4, 56, -12, -284]]}
      - {ideal: complex, to: 534, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [8, -4, 82]
    polarization: {a: 21, d: 93, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[130, -1956, 516, 11084], [3, 130, -34, 258], [-4, 648, -170, -334], [-8, -16, 4, -684]]}
      - {ideal: complex, to: 535, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [8, -4, 82]
    polarization: {a: 21, d: 99, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[6, -652, -244, -652], [1, 6, 2, -122], [-4, -8, -2, 490], [0, -32, -12, 4]]}
      - {ideal: complex, to: 536, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 449
    T: [8, -4, 82]
    polarization: {a: 21, d: 123, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[90, 652, -312, 14344], [-1, 90, -44, -156], [-2, -332, 162, -330], [4, -24, 12, 636]]}
      - {ideal: complex, to: 537, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [8, -4, 82]
    polarization: {a: 21, d: 389, b: [-1, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[162, -1956, -124, -7172], [3, 162, 22, -62], [-6, -340, -46, 118], [4, -56, -4, -180]]}
      - {ideal: complex, to: 539, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 451
    T: [8, -4, 82]
    polarization: {a: 21, d: 389, b: [4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[138, -9780, -4592, -26080], [15, 138, 80, -2296], [30, 388, 214, -4542], [-4, 248, 116, 740]]}
      - {ideal: complex, to: 538, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [8, -4, 82]
    polarization: {a: 23, d: 33, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[6, -652, 128, 0], [1, 6, 0, 64], [-8, -16, -6, -498], [0, -64, 12, -36]]}
      - {ideal: complex, to: 540, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 453
    T: [8, -4, 82]
    polarization: {a: 23, d: 79, b: [9, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[126, 1956, -836, 20212], [-3, 126, -62, -418], [-26, 276, -150, -3922], [-4, -200, 92, -692]]}
      - {ideal: complex, to: 541, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [8, -4, 82]
    polarization: {a: 23, d: 159, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[90, 652, -312, 14344], [-1, 90, -44, -156], [-2, -332, 162, -330], [4, -24, 12, 636]]}
      - {ideal: complex, to: 542, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [8, -4, 82]
    polarization: {a: 23, d: 255, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[246, -652, -132, -18908], [1, 246, 58, -66], [-8, 640, 150, 642], [-8, -48, -12, 612]]}
      - {ideal: complex, to: 543, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 456
    T: [8, -4, 82]
    polarization: {a: 23, d: 429, b: [-2, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[158, -3260, -1328, -23472], [5, 158, 72, -664], [-10, -348, -158, 1318], [4, -88, -36, -596]]}
      - {ideal: complex, to: 544, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 457
    T: [8, -4, 82]
    polarization: {a: 23, d: 469, b: [8, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[258, -7172, -1140, -16300], [11, 258, 50, -570], [-26, -380, -78, 1398], [4, -216, -36, -276]]}
      - {ideal: complex, to: 545, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 458
    T: [8, -4, 82]
    polarization: {a: 25, d: 179, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[130, -1956, 240, 2608], [3, 130, -8, 120], [-14, -356, 18, -474], [4, -120, 12, 60]]}
      - {ideal: complex, to: 546, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 459
    T: [8, -4, 82]
    polarization: {a: 25, d: 209, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[10, 5868, -308, 1956], [-9, 10, -6, -154], [-28, -56, -14, -506], [0, -224, 12, -68]]}
      - {ideal: complex, to: 547, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [8, -4, 82]
    polarization: {a: 25, d: 399, b: [1, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[302, -3260, 1108, 24124], [5, 302, -74, 554], [-12, -680, 166, -1310], [8, -112, 36, 628]]}
      - {ideal: complex, to: 548, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 461
    T: [8, -4, 82]
    polarization: {a: 25, d: 481, b: [3, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[326, -652, 216, 22168], [1, 326, -68, 108], [-4, -664, 138, -354], [8, -48, 12, 540]]}
      - {ideal: complex, to: 550, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [8, -4, 82]
    polarization: {a: 25, d: 481, b: [9, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[206, 7172, 736, -5216], [-11, 206, 16, 368], [-26, 276, 18, 838], [-4, -200, -20, 92]]}
      - {ideal: complex, to: 549, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 463
    T: [8, -4, 82]
    polarization: {a: 27, d: 37, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[98, -1956, -408, -9128], [3, 98, 28, -204], [-34, -396, -134, 2654], [4, -280, -68, -468]]}
      - {ideal: complex, to: 551, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 464
    T: [8, -4, 82]
    polarization: {a: 27, d: 45, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[2, -1956, 528, 0], [3, 2, 0, 264], [-18, 292, -82, -1558], [-4, -136, 36, -364]]}
      - {ideal: complex, to: 552, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 465
    T: [8, -4, 82]
    polarization: {a: 27, d: 91, b: [13, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[62, -3260, 780, 4564], [5, 62, -14, 390], [8, 672, -158, 662], [-8, 80, -20, -612]]}
      - {ideal: complex, to: 553, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 466
    T: [8, -4, 82]
    polarization: {a: 27, d: 435, b: [4, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[142, -3260, 1032, 11736], [5, 142, -36, 516], [10, 348, -90, 1058], [-4, 88, -28, -332]]}
      - {ideal: complex, to: 554, P: [[3, -2608, 1160, 290], [-4, -3, 0, -145], [-9, 18, -11, -328], [0, 72, -32, -5]]}
    field_of_moduli: {degree: 12}
  - id: 467
    T: [8, -4, 82]
    polarization: {a: 29, d: 55, b: [14, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[106, 652, 216, -9128], [-1, 106, 28, 108], [-28, -56, -26, 2434], [0, -224, -60, -44]]}
      - {ideal: complex, to: 555, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 468
    T: [8, -4, 82]
    polarization: {a: 31, d: 39, b: [11, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[42, 652, -108, 3260], [-1, 42, -10, -54], [-16, -32, -6, -1154], [0, -128, 28, -52]]}
      - {ideal: complex, to: 556, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 469
    T: [8, -4, 82]
    polarization: {a: 33, d: 35, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[34, -1956, 912, 5216], [3, 34, -16, 456], [12, 680, -318, 1814], [-8, 112, -52, -1220]]}
      - {ideal: complex, to: 557, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [8, -4, 82]
    polarization: {a: 33, d: 121, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[78, -3260, -244, -3260], [5, 78, 10, -122], [-28, -56, -22, 798], [0, -224, -20, -68]]}
      - {ideal: complex, to: 558, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 471
    T: [8, -4, 82]
    polarization: {a: 33, d: 193, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[34, -1956, 248, 1304], [3, 34, -4, 124], [-12, -24, 2, -490], [0, -96, 12, -4]]}
      - {ideal: complex, to: 560, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 472
    T: [8, -4, 82]
    polarization: {a: 33, d: 193, b: [14, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[10, 652, 96, 0], [-1, 10, 0, 48], [-4, -8, -6, 158], [0, -32, -4, -20]]}
      - {ideal: complex, to: 559, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 473
    T: [8, -4, 82]
    polarization: {a: 33, d: 313, b: [19, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[6, -5868, -2696, -1304], [9, 6, 4, -1348], [22, 372, 174, -3270], [-4, 184, 84, 612]]}
      - {ideal: complex, to: 561, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 474
    T: [8, -4, 82]
    polarization: {a: 35, d: 673, b: [-4, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[318, 1956, 156, 7172], [-3, 318, -22, 78], [8, -640, 46, -118], [8, 48, 4, 180]]}
      - {ideal: complex, to: 562, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 475
    T: [8, -4, 82]
    polarization: {a: 35, d: 741, b: [13, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[298, -9780, -660, -8476], [15, 298, 26, -330], [-34, -396, -38, 782], [4, -280, -20, -132]]}
      - {ideal: complex, to: 563, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 476
    T: [8, -4, 82]
    polarization: {a: 39, d: 287, b: [22, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[46, 1956, 752, -5216], [-3, 46, 16, 376], [-12, -24, -14, 1462], [0, -96, -36, -20]]}
      - {ideal: complex, to: 564, P: [[1, 0, 8, 2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 477
    T: [8, -4, 82]
    polarization: {a: 41, d: 763, b: [20, 19]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[82, 8476, -2232, 9128], [-13, 82, -28, -1116], [-28, -56, 2, -2458], [0, -224, 60, -52]]}
      - {ideal: complex, to: 565, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 478
    T: [8, -4, 82]
    polarization: {a: 43, d: 841, b: [0, -21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[154, 652, 284, -18908], [-1, 154, 58, 142], [2, -324, -122, -286], [4, 8, 4, -492]]}
      - {ideal: complex, to: 566, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 479
    T: [8, -4, 82]
    polarization: {a: 43, d: 885, b: [11, -21]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[398, -24124, 12304, 52160], [37, 398, -160, 6152], [-78, -484, 162, -12794], [4, -632, 316, 332]]}
      - {ideal: complex, to: 567, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [8, -4, 82]
    polarization: {a: 45, d: 93, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[114, -1956, 500, 8476], [3, 114, -26, 250], [-30, -388, 82, -2378], [4, -248, 60, 268]]}
      - {ideal: complex, to: 568, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 481
    T: [8, -4, 82]
    polarization: {a: 45, d: 925, b: [11, -22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[78, 28036, 13928, 1304], [-43, 78, -4, 6964], [84, -488, -158, -13770], [8, 656, 332, -964]]}
      - {ideal: complex, to: 570, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [8, -4, 82]
    polarization: {a: 45, d: 925, b: [22, 22]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[170, 652, -36, 7172], [-1, 170, -22, -18], [-6, 316, -42, -206], [-4, -40, 4, -172]]}
      - {ideal: complex, to: 569, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 483
    T: [8, -4, 82]
    polarization: {a: 49, d: 241, b: [6, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[246, -652, 324, 39772], [1, 246, -122, 162], [-2, 980, -486, -322], [-12, 8, -4, -1940]]}
      - {ideal: complex, to: 571, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [8, -4, 82]
    polarization: {a: 51, d: 309, b: [19, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[10, 652, 76, -652], [-1, 10, 2, 38], [-4, -8, 2, 166], [0, -32, -4, 12]]}
      - {ideal: complex, to: 572, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [8, -4, 82]
    polarization: {a: 57, d: 1121, b: [7, 28]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[322, -1956, -164, -13692], [3, 322, 42, -82], [4, 664, 86, -78], [-8, 48, 4, 340]]}
      - {ideal: complex, to: 573, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 486
    T: [8, -4, 82]
    polarization: {a: 83, d: 165, b: [41, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[318, 1956, 648, -24776], [-3, 318, 76, 324], [-76, -808, -238, 5830], [8, -624, -148, -804]]}
      - {ideal: complex, to: 574, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 487
    T: [8, -4, 82]
    polarization: {a: 123, d: 2523, b: [61, 60]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[250, 26732, -6396, 26732], [-41, 250, -82, -3198], [-84, -168, -2, -6726], [0, -672, 164, -172]]}
      - {ideal: complex, to: 575, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 488
    T: [8, -4, 82]
    polarization: {a: 125, d: 2443, b: [1, -61]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[86, -26732, 6884, 652], [41, 86, -2, 3442], [-84, -168, 2, -7050], [0, -672, 172, -164]]}
      - {ideal: complex, to: 576, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 489
    T: [8, -4, 82]
    polarization: {a: 171, d: 3529, b: [64, 85]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[326, -652, -4, -13692], [1, 326, 42, -2], [-4, 648, 82, 246], [-8, -16, -4, 332]]}
      - {ideal: complex, to: 577, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 490
    T: [8, 4, 82]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 482, P: [[6, -652, 336, -84], [1, 6, 0, 42], [2, -4, 8, 78], [0, 16, -8, 8]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 491
    T: [8, 4, 82]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 487, P: [[2, -1956, 960, -892], [3, 2, 8, 118], [2, 652, -312, 402], [-8, 0, -24, -312]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 492
    T: [8, 4, 82]
    polarization: {a: 3, d: 29, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 493
    T: [8, 4, 82]
    polarization: {a: 5, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 494
    T: [8, 4, 82]
    polarization: {a: 5, d: 69, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 495
    T: [8, 4, 82]
    polarization: {a: 5, d: 69, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[10, 652, -288, 724], [-1, 10, -8, -34], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 496
    T: [8, 4, 82]
    polarization: {a: 7, d: 47, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[6, -652, 176, -44], [1, 6, 0, 22], [-4, 8, -8, -78], [0, -32, 8, -8]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 497
    T: [8, 4, 82]
    polarization: {a: 7, d: 47, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 471, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [8, 4, 82]
    polarization: {a: 7, d: 105, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 499
    T: [8, 4, 82]
    polarization: {a: 7, d: 117, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 411, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [8, 4, 82]
    polarization: {a: 9, d: 83, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 477, P: [[218, 652, 352, 8388], [-1, 218, -104, 70], [-2, -652, 296, -394], [8, 0, 24, 296]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 501
    T: [8, 4, 82]
    polarization: {a: 9, d: 145, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 462, P: [[6, -652, 336, -84], [1, 6, 0, 42], [2, -4, 8, 78], [0, 16, -8, 8]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 502
    T: [8, 4, 82]
    polarization: {a: 9, d: 153, b: [4, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 503
    T: [8, 4, 82]
    polarization: {a: 9, d: 153, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 504
    T: [8, 4, 82]
    polarization: {a: 11, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[22, -652, 112, -28], [1, 22, 0, 14], [-10, 20, -24, -70], [0, -80, 8, -24]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 505
    T: [8, 4, 82]
    polarization: {a: 11, d: 69, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 417, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 506
    T: [8, 4, 82]
    polarization: {a: 11, d: 77, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 418, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 507
    T: [8, 4, 82]
    polarization: {a: 11, d: 189, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 475, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 419, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 508
    T: [8, 4, 82]
    polarization: {a: 11, d: 193, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 457, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 509
    T: [8, 4, 82]
    polarization: {a: 13, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 469, P: [[30, 1956, -128, 684], [-3, 30, -8, -14], [6, -668, 72, -118], [8, 64, 8, 72]]}
      - {ideal: complex, to: 421, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 510
    T: [8, 4, 82]
    polarization: {a: 13, d: 29, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[6, -652, 112, -28], [1, 6, 0, 14], [-6, 12, -8, -78], [0, -48, 8, -8]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [8, 4, 82]
    polarization: {a: 13, d: 63, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[6, -652, 176, -44], [1, 6, 0, 22], [-4, 8, -8, -78], [0, -32, 8, -8]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 512
    T: [8, 4, 82]
    polarization: {a: 13, d: 101, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[2, -1956, -192, -604], [3, 2, 8, -26], [-10, 20, -24, 94], [0, -80, -8, -24]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 513
    T: [8, 4, 82]
    polarization: {a: 15, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[10, 652, 96, -24], [-1, 10, 0, 12], [-8, 16, -8, 86], [0, -64, -8, -8]]}
      - {ideal: complex, to: 425, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 514
    T: [8, 4, 82]
    polarization: {a: 15, d: 49, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 468, P: [[2, -1956, 144, -688], [3, 2, 8, 16], [-14, 28, -40, -62], [0, -112, 8, -40]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 515
    T: [8, 4, 82]
    polarization: {a: 15, d: 53, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 458, P: [[134, -652, 144, -3296], [1, 134, 40, 8], [0, 656, 184, 154], [-8, -16, -24, 184]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 516
    T: [8, 4, 82]
    polarization: {a: 15, d: 77, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[22, -652, 192, -48], [1, 22, 0, 24], [-6, 12, -24, -70], [0, -48, 8, -24]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 517
    T: [8, 4, 82]
    polarization: {a: 15, d: 87, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 472, P: [[2, -1956, 496, -776], [3, 2, 8, 60], [12, -24, 40, 226], [0, 96, -24, 40]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 518
    T: [8, 4, 82]
    polarization: {a: 15, d: 269, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [8, 4, 82]
    polarization: {a: 15, d: 281, b: [7, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 431, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 520
    T: [8, 4, 82]
    polarization: {a: 17, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[10, 652, 96, -24], [-1, 10, 0, 12], [-8, 16, -8, 86], [0, -64, -8, -8]]}
      - {ideal: complex, to: 432, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 521
    T: [8, 4, 82]
    polarization: {a: 17, d: 81, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 522
    T: [8, 4, 82]
    polarization: {a: 17, d: 235, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[2, 3260, 1360, -340], [-5, 2, 0, 170], [12, -24, -8, -406], [0, 96, 40, -8]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 523
    T: [8, 4, 82]
    polarization: {a: 17, d: 337, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[6, -652, -288, -580], [1, 6, 8, -38], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 524
    T: [8, 4, 82]
    polarization: {a: 17, d: 337, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 525
    T: [8, 4, 82]
    polarization: {a: 19, d: 33, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 470, P: [[58, 652, 288, -724], [-1, 58, 8, 34], [-16, 32, -40, 266], [0, -128, -24, -40]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 526
    T: [8, 4, 82]
    polarization: {a: 19, d: 35, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[22, -652, 144, -36], [1, 22, 0, 18], [-8, 16, -24, -70], [0, -64, 8, -24]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 527
    T: [8, 4, 82]
    polarization: {a: 19, d: 163, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[34, 3260, 1472, -1020], [-5, 34, 8, 182], [-16, 32, -8, 578], [0, -128, -56, -8]]}
      - {ideal: complex, to: 439, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 528
    T: [8, 4, 82]
    polarization: {a: 19, d: 275, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[2, 3260, -1360, 340], [-5, 2, 0, -170], [-12, 24, -8, -406], [0, -96, 40, -8]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 529
    T: [8, 4, 82]
    polarization: {a: 19, d: 357, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 530
    T: [8, 4, 82]
    polarization: {a: 21, d: 35, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[2, -1956, 880, -220], [3, 2, 0, 110], [-20, 40, -24, -726], [0, -160, 72, -24]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 531
    T: [8, 4, 82]
    polarization: {a: 21, d: 37, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[26, 652, -192, 700], [-1, 26, -8, -22], [-10, 20, -8, -242], [0, -80, 24, -8]]}
      - {ideal: complex, to: 443, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 532
    T: [8, 4, 82]
    polarization: {a: 21, d: 39, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[6, -652, 112, -28], [1, 6, 0, 14], [-6, 12, -8, -78], [0, -48, 8, -8]]}
      - {ideal: complex, to: 444, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 533
    T: [8, 4, 82]
    polarization: {a: 21, d: 55, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[22, -652, 144, -36], [1, 22, 0, 18], [-8, 16, -24, -70], [0, -64, 8, -24]]}
      - {ideal: complex, to: 445, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 534
    T: [8, 4, 82]
    polarization: {a: 21, d: 75, b: [11, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[22, -652, 192, -48], [1, 22, 0, 24], [-6, 12, -24, -70], [0, -48, 8, -24]]}
      - {ideal: complex, to: 446, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 535
    T: [8, 4, 82]
    polarization: {a: 21, d: 93, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[22, -652, 192, -48], [1, 22, 0, 24], [-6, 12, -24, -70], [0, -48, 8, -24]]}
      - {ideal: complex, to: 447, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 536
    T: [8, 4, 82]
    polarization: {a: 21, d: 99, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 476, P: [[14, 1956, -432, 1412], [-3, 14, -16, -50], [-12, 24, -56, -218], [0, -96, 24, -56]]}
      - {ideal: complex, to: 448, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 537
    T: [8, 4, 82]
    polarization: {a: 21, d: 123, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 449, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 538
    T: [8, 4, 82]
    polarization: {a: 21, d: 389, b: [4, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[2, -1956, 976, -244], [3, 2, 0, 122], [-6, 12, -8, -242], [0, -48, 24, -8]]}
      - {ideal: complex, to: 451, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 539
    T: [8, 4, 82]
    polarization: {a: 21, d: 389, b: [-1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[2, -1956, 976, -244], [3, 2, 0, 122], [6, -12, 8, 242], [0, 48, -24, 8]]}
      - {ideal: complex, to: 450, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 540
    T: [8, 4, 82]
    polarization: {a: 23, d: 33, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[90, 652, 224, -708], [-1, 90, 8, 26], [-10, 676, 56, 218], [-8, -96, -24, 56]]}
      - {ideal: complex, to: 452, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 541
    T: [8, 4, 82]
    polarization: {a: 23, d: 79, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 453, P: [[50, -1956, 464, -116], [3, 50, 0, 58], [-18, 36, -56, -218], [0, -144, 24, -56]]}
      - {ideal: complex, to: 453, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 542
    T: [8, 4, 82]
    polarization: {a: 23, d: 159, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 454, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 543
    T: [8, 4, 82]
    polarization: {a: 23, d: 255, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 464, P: [[262, -652, 544, -2744], [1, 262, 32, 60], [-14, -628, -104, -30], [8, -96, 8, -104]]}
      - {ideal: complex, to: 455, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 544
    T: [8, 4, 82]
    polarization: {a: 23, d: 429, b: [-2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[2, -1956, -976, 244], [3, 2, 0, -122], [6, -12, -8, -242], [0, 48, 24, -8]]}
      - {ideal: complex, to: 456, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 545
    T: [8, 4, 82]
    polarization: {a: 23, d: 469, b: [8, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 457, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 546
    T: [8, 4, 82]
    polarization: {a: 25, d: 179, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[178, -1956, -144, -3224], [3, 178, 40, -28], [4, 648, 136, 14], [-8, 16, -8, 136]]}
      - {ideal: complex, to: 458, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 547
    T: [8, 4, 82]
    polarization: {a: 25, d: 209, b: [3, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 459, P: [[10, -4564, 1456, -364], [7, 10, 0, 182], [-22, 44, -24, -562], [0, -176, 56, -24]]}
      - {ideal: complex, to: 459, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 548
    T: [8, 4, 82]
    polarization: {a: 25, d: 399, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[22, 4564, 1472, 284], [-7, 22, -8, 186], [-16, 32, -24, 422], [0, -128, -40, -24]]}
      - {ideal: complex, to: 460, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 549
    T: [8, 4, 82]
    polarization: {a: 25, d: 481, b: [9, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 462, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 550
    T: [8, 4, 82]
    polarization: {a: 25, d: 481, b: [3, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[14, 1956, 1008, -252], [-3, 14, 0, 126], [-6, 12, -8, 250], [0, -48, -24, -8]]}
      - {ideal: complex, to: 461, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 551
    T: [8, 4, 82]
    polarization: {a: 27, d: 37, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[50, -1956, -224, -596], [3, 50, 8, -30], [14, 628, 88, -126], [-8, 96, 8, 88]]}
      - {ideal: complex, to: 463, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 552
    T: [8, 4, 82]
    polarization: {a: 27, d: 45, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[102, -652, 544, 2472], [1, 102, -32, 76], [-10, 676, -264, 50], [-8, -96, 8, -264]]}
      - {ideal: complex, to: 464, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 553
    T: [8, 4, 82]
    polarization: {a: 27, d: 91, b: [13, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[22, -652, 192, -48], [1, 22, 0, 24], [-6, 12, -24, -70], [0, -48, 8, -24]]}
      - {ideal: complex, to: 465, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 554
    T: [8, 4, 82]
    polarization: {a: 27, d: 435, b: [-2, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[290, -1956, 320, 3180], [3, 290, -40, 50], [8, 640, -88, 126], [-8, 48, -8, -88]]}
      - {ideal: complex, to: 466, P: [[3, -2608, 1160, -290], [-4, -3, 0, -145], [-9, -18, 5, -328], [0, 72, -32, 11]]}
    field_of_moduli: {degree: 12}
  - id: 555
    T: [8, 4, 82]
    polarization: {a: 29, d: 55, b: [14, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[110, 1956, 496, -776], [-3, 110, 8, 60], [-26, -604, -136, 150], [8, -192, -8, -136]]}
      - {ideal: complex, to: 467, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 556
    T: [8, 4, 82]
    polarization: {a: 31, d: 39, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[38, -652, 144, 616], [1, 38, -8, 20], [-14, 28, -8, -242], [0, -112, 24, -8]]}
      - {ideal: complex, to: 468, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 557
    T: [8, 4, 82]
    polarization: {a: 33, d: 35, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[74, 652, 128, 620], [-1, 74, -8, 18], [-10, -636, 24, -258], [8, -64, 24, 24]]}
      - {ideal: complex, to: 469, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 558
    T: [8, 4, 82]
    polarization: {a: 33, d: 121, b: [10, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[46, 1956, 288, 580], [-3, 46, -8, 38], [-16, 32, -56, 110], [0, -128, -8, -56]]}
      - {ideal: complex, to: 470, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 559
    T: [8, 4, 82]
    polarization: {a: 33, d: 193, b: [14, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[34, -1956, 496, 528], [3, 34, -8, 64], [-12, 24, -8, -242], [0, -96, 24, -8]]}
      - {ideal: complex, to: 472, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 560
    T: [8, 4, 82]
    polarization: {a: 33, d: 193, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[10, 652, 192, -48], [-1, 10, 0, 24], [-4, 8, -8, 86], [0, -32, -8, -8]]}
      - {ideal: complex, to: 471, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 561
    T: [8, 4, 82]
    polarization: {a: 33, d: 313, b: [14, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 473, P: [[122, 5868, -1280, 6188], [-9, 122, -72, -142], [-30, 60, -136, -670], [0, -240, 72, -136]]}
      - {ideal: complex, to: 473, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 562
    T: [8, 4, 82]
    polarization: {a: 35, d: 673, b: [-4, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[2, -1956, -976, 244], [3, 2, 0, -122], [6, -12, -8, -242], [0, 48, 24, -8]]}
      - {ideal: complex, to: 474, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 563
    T: [8, 4, 82]
    polarization: {a: 35, d: 741, b: [13, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 475, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 564
    T: [8, 4, 82]
    polarization: {a: 39, d: 287, b: [17, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[46, 1956, 544, -788], [-3, 46, 8, 66], [-12, 24, -8, 250], [0, -96, -24, -8]]}
      - {ideal: complex, to: 476, P: [[1, 0, 8, -2], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 565
    T: [8, 4, 82]
    polarization: {a: 41, d: 763, b: [20, -19]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[302, 1956, -352, 8564], [-3, 302, -104, -18], [-2, -652, 216, -190], [8, 0, 8, 216]]}
      - {ideal: complex, to: 477, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 566
    T: [8, 4, 82]
    polarization: {a: 43, d: 841, b: [0, 21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 489, P: [[6, -652, 336, -84], [1, 6, 0, 42], [2, -4, 8, 78], [0, 16, -8, 8]]}
      - {ideal: complex, to: 478, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 567
    T: [8, 4, 82]
    polarization: {a: 43, d: 885, b: [11, 21]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 479, P: [[10, 652, 368, -92], [-1, 10, 0, 46], [-2, 4, -8, 86], [0, -16, -8, -8]]}
      - {ideal: complex, to: 479, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 568
    T: [8, 4, 82]
    polarization: {a: 45, d: 93, b: [11, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 467, P: [[138, 652, 496, 528], [-1, 138, -8, 64], [-22, 700, -104, 298], [-8, -192, -24, -104]]}
      - {ideal: complex, to: 480, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 569
    T: [8, 4, 82]
    polarization: {a: 45, d: 925, b: [22, -22]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 402, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 482, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 570
    T: [8, 4, 82]
    polarization: {a: 45, d: 925, b: [11, 22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 481, P: [[14, 1956, 1008, -252], [-3, 14, 0, 126], [-6, 12, -8, 250], [0, -48, -24, -8]]}
      - {ideal: complex, to: 481, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 571
    T: [8, 4, 82]
    polarization: {a: 49, d: 241, b: [6, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 484, P: [[6, -652, 176, -44], [1, 6, 0, 22], [-4, 8, -8, -78], [0, -32, 8, -8]]}
      - {ideal: complex, to: 483, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 572
    T: [8, 4, 82]
    polarization: {a: 51, d: 309, b: [19, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 483, P: [[6, -652, 176, -44], [1, 6, 0, 22], [-4, 8, -8, -78], [0, -32, 8, -8]]}
      - {ideal: complex, to: 484, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 573
    T: [8, 4, 82]
    polarization: {a: 57, d: 1121, b: [-7, 28]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[2, -1956, -976, 244], [3, 2, 0, -122], [6, -12, -8, -242], [0, 48, 24, -8]]}
      - {ideal: complex, to: 485, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 12}
  - id: 574
    T: [8, 4, 82]
    polarization: {a: 83, d: 165, b: [41, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 488, P: [[322, 3260, 1936, -12872], [-5, 322, 152, 204], [-84, -488, -328, 3362], [8, -656, -312, -328]]}
      - {ideal: complex, to: 486, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 575
    T: [8, 4, 82]
    polarization: {a: 123, d: 2523, b: [61, -60]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 403, P: [[6, -652, 336, -84], [1, 6, 0, 42], [-2, 4, -8, -78], [0, -16, 8, -8]]}
      - {ideal: complex, to: 487, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 576
    T: [8, 4, 82]
    polarization: {a: 125, d: 2443, b: [1, 61]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 486, P: [[90, 26732, 672, 12872], [-41, 90, -160, 124], [-84, 168, -328, 246], [0, -672, -8, -328]]}
      - {ideal: complex, to: 488, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 577
    T: [8, 4, 82]
    polarization: {a: 171, d: 3529, b: [64, -85]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 478, P: [[6, -652, -336, 84], [1, 6, 0, -42], [-2, 4, 8, 78], [0, -16, -8, 8]]}
      - {ideal: complex, to: 489, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 578
    T: [16, -12, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 895, P: [[0, 0, 16, 6], [0, 0, 0, 1], [1, 6, 0, 0], [0, 16, 0, 0]]}
      - {ideal: complex, to: 895, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 579
    T: [16, -12, 43]
    polarization: {a: 2, d: 22, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 896, P: [[6, -652, 336, 126], [1, 6, 0, 21], [-2, -12, 0, -43], [0, -32, 16, 0]]}
      - {ideal: complex, to: 896, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 580
    T: [16, -12, 43]
    polarization: {a: 2, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 897, P: [[10, 652, 368, 138], [-1, 10, 0, 23], [-2, -12, -16, 31], [0, -32, -16, -16]]}
      - {ideal: complex, to: 897, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 581
    T: [16, -12, 43]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 898, P: [[10, 652, 256, 96], [-1, 10, 0, 16], [-3, -18, -16, 31], [0, -48, -16, -16]]}
      - {ideal: complex, to: 898, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 582
    T: [16, -12, 43]
    polarization: {a: 3, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 899, P: [[22, -652, 384, 144], [1, 22, 0, 24], [-3, -18, -16, -55], [0, -48, 16, -16]]}
      - {ideal: complex, to: 899, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 583
    T: [16, -12, 43]
    polarization: {a: 4, d: 11, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 900, P: [[6, -652, 176, 66], [1, 6, 0, 11], [-4, -24, 0, -43], [0, -64, 16, 0]]}
      - {ideal: complex, to: 900, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 584
    T: [16, -12, 43]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 901, P: [[10, 652, 192, 72], [-1, 10, 0, 12], [-4, -24, -16, 31], [0, -64, -16, -16]]}
      - {ideal: complex, to: 901, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 585
    T: [16, -12, 43]
    polarization: {a: 4, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 902, P: [[22, -652, 288, 108], [1, 22, 0, 18], [-4, -24, -16, -55], [0, -64, 16, -16]]}
      - {ideal: complex, to: 902, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 586
    T: [16, -12, 43]
    polarization: {a: 4, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 903, P: [[26, 652, 336, 126], [-1, 26, 0, 21], [-4, -24, -32, 19], [0, -64, -16, -32]]}
      - {ideal: complex, to: 903, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 587
    T: [16, -12, 43]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 904, P: [[16, 0, 80, 30], [0, 16, 0, 5], [-3, -18, -16, -12], [0, -48, 0, -16]]}
      - {ideal: complex, to: 904, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 588
    T: [16, -12, 43]
    polarization: {a: 5, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 905, P: [[4, 1304, 528, 198], [-2, 4, 0, 33], [-5, -30, -16, 74], [0, -80, -32, -16]]}
      - {ideal: complex, to: 905, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 589
    T: [16, -12, 43]
    polarization: {a: 5, d: 49, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 906, P: [[36, 1304, 784, 294], [-2, 36, 0, 49], [-5, -30, -48, 50], [0, -80, -32, -48]]}
      - {ideal: complex, to: 906, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 590
    T: [16, -12, 43]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 907, P: [[10, 652, 128, 48], [-1, 10, 0, 8], [-6, -36, -16, 31], [0, -96, -16, -16]]}
      - {ideal: complex, to: 907, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 591
    T: [16, -12, 43]
    polarization: {a: 6, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 908, P: [[22, -652, 192, 72], [1, 22, 0, 12], [-6, -36, -16, -55], [0, -96, 16, -16]]}
      - {ideal: complex, to: 908, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 592
    T: [16, -12, 43]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 909, P: [[26, 652, 224, 84], [-1, 26, 0, 14], [-6, -36, -32, 19], [0, -96, -16, -32]]}
      - {ideal: complex, to: 909, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 593
    T: [16, -12, 43]
    polarization: {a: 6, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 910, P: [[38, -652, 352, 132], [1, 38, 0, 22], [-6, -36, -32, -67], [0, -96, 16, -32]]}
      - {ideal: complex, to: 910, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 594
    T: [16, -12, 43]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 911, P: [[26, 652, 192, 72], [-1, 26, 0, 12], [-7, -42, -32, 19], [0, -112, -16, -32]]}
      - {ideal: complex, to: 911, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 595
    T: [16, -12, 43]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 912, P: [[20, 1304, 432, 162], [-2, 20, 0, 27], [-7, -42, -32, 62], [0, -112, -32, -32]]}
      - {ideal: complex, to: 912, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 596
    T: [16, -12, 43]
    polarization: {a: 7, d: 32, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 913, P: [[54, -652, 512, 192], [1, 54, 0, 32], [-7, -42, -48, -79], [0, -112, 16, -48]]}
      - {ideal: complex, to: 913, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 597
    T: [16, -12, 43]
    polarization: {a: 7, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 914, P: [[36, 1304, 560, 210], [-2, 36, 0, 35], [-7, -42, -48, 50], [0, -112, -32, -48]]}
      - {ideal: complex, to: 914, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 598
    T: [16, -12, 43]
    polarization: {a: 8, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 915, P: [[22, -652, 144, 54], [1, 22, 0, 9], [-8, -48, -16, -55], [0, -128, 16, -16]]}
      - {ideal: complex, to: 915, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 599
    T: [16, -12, 43]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 916, P: [[42, 652, 304, 114], [-1, 42, 0, 19], [-8, -48, -48, 7], [0, -128, -16, -48]]}
      - {ideal: complex, to: 916, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 600
    T: [16, -12, 43]
    polarization: {a: 8, d: 28, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 917, P: [[54, -652, 448, 168], [1, 54, 0, 28], [-8, -48, -48, -79], [0, -128, 16, -48]]}
      - {ideal: complex, to: 917, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 601
    T: [16, -12, 43]
    polarization: {a: 8, d: 46, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 918, P: [[2, -1956, 736, 276], [3, 2, 0, 46], [-8, -48, 16, -117], [0, -128, 48, 16]]}
      - {ideal: complex, to: 918, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 602
    T: [16, -12, 43]
    polarization: {a: 8, d: 55, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 919, P: [[34, -1956, 880, 330], [3, 34, 0, 55], [-8, -48, -16, -141], [0, -128, 48, -16]]}
      - {ideal: complex, to: 919, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 603
    T: [16, -12, 43]
    polarization: {a: 8, d: 76, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 920, P: [[62, 1956, 1216, 456], [-3, 62, 0, 76], [-8, -48, -80, 69], [0, -128, -48, -80]]}
      - {ideal: complex, to: 920, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 604
    T: [16, -12, 43]
    polarization: {a: 9, d: 28, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 921, P: [[58, 652, 448, 168], [-1, 58, 0, 28], [-9, -54, -64, -5], [0, -144, -16, -64]]}
      - {ideal: complex, to: 921, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 605
    T: [16, -12, 43]
    polarization: {a: 9, d: 37, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 922, P: [[52, 1304, 592, 222], [-2, 52, 0, 37], [-9, -54, -64, 38], [0, -144, -32, -64]]}
      - {ideal: complex, to: 922, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 606
    T: [16, -12, 43]
    polarization: {a: 9, d: 73, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 924, P: [[8, -2608, 1168, 438], [4, 8, 0, 73], [-9, -54, 16, -160], [0, -144, 64, 16]]}
      - {ideal: complex, to: 924, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 607
    T: [16, -12, 43]
    polarization: {a: 9, d: 73, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 923, P: [[8, 2608, 1168, 438], [-4, 8, 0, 73], [-9, -54, -32, 148], [0, -144, -64, -32]]}
      - {ideal: complex, to: 923, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 608
    T: [16, -12, 43]
    polarization: {a: 10, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 925, P: [[14, 1956, 608, 228], [-3, 14, 0, 38], [-10, -60, -32, 105], [0, -160, -48, -32]]}
      - {ideal: complex, to: 925, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 609
    T: [16, -12, 43]
    polarization: {a: 10, d: 44, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 926, P: [[34, -1956, 704, 264], [3, 34, 0, 44], [-10, -60, -16, -141], [0, -160, 48, -16]]}
      - {ideal: complex, to: 926, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 610
    T: [16, -12, 43]
    polarization: {a: 10, d: 50, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 927, P: [[46, 1956, 800, 300], [-3, 46, 0, 50], [-10, -60, -64, 81], [0, -160, -48, -64]]}
      - {ideal: complex, to: 927, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 611
    T: [16, -12, 43]
    polarization: {a: 10, d: 102, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 928, P: [[2, -1956, -976, -366], [3, 2, 0, -61], [6, 36, 16, -117], [0, 96, 48, 16]]}
      - {ideal: complex, to: 928, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 612
    T: [16, -12, 43]
    polarization: {a: 10, d: 104, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 929, P: [[14, 1956, 1008, 378], [-3, 14, 0, 63], [-6, -36, -32, 105], [0, -96, -48, -32]]}
      - {ideal: complex, to: 929, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 613
    T: [16, -12, 43]
    polarization: {a: 11, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 930, P: [[38, -652, 192, 72], [1, 38, 0, 12], [-11, -66, -32, -67], [0, -176, 16, -32]]}
      - {ideal: complex, to: 930, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 614
    T: [16, -12, 43]
    polarization: {a: 11, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 931, P: [[4, 1304, 240, 90], [-2, 4, 0, 15], [-11, -66, -16, 74], [0, -176, -32, -16]]}
      - {ideal: complex, to: 931, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 615
    T: [16, -12, 43]
    polarization: {a: 11, d: 40, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 932, P: [[34, -1956, 640, 240], [3, 34, 0, 40], [-11, -66, -16, -141], [0, -176, 48, -16]]}
      - {ideal: complex, to: 932, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 616
    T: [16, -12, 43]
    polarization: {a: 11, d: 55, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 933, P: [[84, 1304, 880, 330], [-2, 84, 0, 55], [-11, -66, -96, 14], [0, -176, -32, -96]]}
      - {ideal: complex, to: 933, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 617
    T: [16, -12, 43]
    polarization: {a: 12, d: 21, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 934, P: [[58, 652, 336, 126], [-1, 58, 0, 21], [-12, -72, -64, -5], [0, -192, -16, -64]]}
      - {ideal: complex, to: 934, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 618
    T: [16, -12, 43]
    polarization: {a: 12, d: 29, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 935, P: [[70, -652, 464, 174], [1, 70, 0, 29], [-12, -72, -64, -91], [0, -192, 16, -64]]}
      - {ideal: complex, to: 935, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 619
    T: [16, -12, 43]
    polarization: {a: 12, d: 32, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 936, P: [[74, 652, 512, 192], [-1, 74, 0, 32], [-12, -72, -80, -17], [0, -192, -16, -80]]}
      - {ideal: complex, to: 936, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 620
    T: [16, -12, 43]
    polarization: {a: 12, d: 42, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 937, P: [[86, -652, 672, 252], [1, 86, 0, 42], [-12, -72, -80, -103], [0, -192, 16, -80]]}
      - {ideal: complex, to: 937, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 621
    T: [16, -12, 43]
    polarization: {a: 12, d: 85, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 938, P: [[2, 3260, 1360, 510], [-5, 2, 0, 85], [-12, -72, -32, 191], [0, -192, -80, -32]]}
      - {ideal: complex, to: 938, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 622
    T: [16, -12, 43]
    polarization: {a: 12, d: 86, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 939, P: [[14, -3260, 1376, 516], [5, 14, 0, 86], [-12, -72, 16, -203], [0, -192, 80, 16]]}
      - {ideal: complex, to: 939, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 623
    T: [16, -12, 43]
    polarization: {a: 12, d: 91, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 940, P: [[34, 3260, 1456, 546], [-5, 34, 0, 91], [-12, -72, -64, 167], [0, -192, -80, -64]]}
      - {ideal: complex, to: 940, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 624
    T: [16, -12, 43]
    polarization: {a: 12, d: 96, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 941, P: [[46, -3260, 1536, 576], [5, 46, 0, 96], [-12, -72, -16, -227], [0, -192, 80, -16]]}
      - {ideal: complex, to: 941, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 625
    T: [16, -12, 43]
    polarization: {a: 12, d: 131, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 942, P: [[94, -3260, 2096, 786], [5, 94, 0, 131], [-12, -72, -64, -263], [0, -192, 80, -64]]}
      - {ideal: complex, to: 942, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 626
    T: [16, -12, 43]
    polarization: {a: 13, d: 53, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 943, P: [[24, 2608, 848, 318], [-4, 24, 0, 53], [-13, -78, -48, 136], [0, -208, -64, -48]]}
      - {ideal: complex, to: 943, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 627
    T: [16, -12, 43]
    polarization: {a: 13, d: 84, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 944, P: [[34, 3260, 1344, 504], [-5, 34, 0, 84], [-13, -78, -64, 167], [0, -208, -80, -64]]}
      - {ideal: complex, to: 944, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 628
    T: [16, -12, 43]
    polarization: {a: 13, d: 113, b: [-2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 945, P: [[4, -3912, 1808, 678], [6, 4, 0, 113], [-13, -78, 32, -234], [0, -208, 96, 32]]}
      - {ideal: complex, to: 945, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 629
    T: [16, -12, 43]
    polarization: {a: 13, d: 156, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 946, P: [[22, 4564, 2496, 936], [-7, 22, 0, 156], [-13, -78, -64, 253], [0, -208, -112, -64]]}
      - {ideal: complex, to: 946, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 630
    T: [16, -12, 43]
    polarization: {a: 14, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 947, P: [[54, -652, 256, 96], [1, 54, 0, 16], [-14, -84, -48, -79], [0, -224, 16, -48]]}
      - {ideal: complex, to: 947, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 631
    T: [16, -12, 43]
    polarization: {a: 14, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 948, P: [[58, 652, 288, 108], [-1, 58, 0, 18], [-14, -84, -64, -5], [0, -224, -16, -64]]}
      - {ideal: complex, to: 948, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 632
    T: [16, -12, 43]
    polarization: {a: 14, d: 36, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 949, P: [[86, -652, 576, 216], [1, 86, 0, 36], [-14, -84, -80, -103], [0, -224, 16, -80]]}
      - {ideal: complex, to: 949, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 633
    T: [16, -12, 43]
    polarization: {a: 14, d: 90, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 950, P: [[62, -3260, 1440, 540], [5, 62, 0, 90], [-14, -84, -32, -239], [0, -224, 80, -32]]}
      - {ideal: complex, to: 950, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 634
    T: [16, -12, 43]
    polarization: {a: 14, d: 100, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 951, P: [[78, -3260, 1600, 600], [5, 78, 0, 100], [-14, -84, -48, -251], [0, -224, 80, -48]]}
      - {ideal: complex, to: 951, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 635
    T: [16, -12, 43]
    polarization: {a: 15, d: 67, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 952, P: [[116, 1304, 1072, 402], [-2, 116, 0, 67], [-15, -90, -128, -10], [0, -240, -32, -128]]}
      - {ideal: complex, to: 952, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 636
    T: [16, -12, 43]
    polarization: {a: 15, d: 68, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 953, P: [[2, 3260, 1088, 408], [-5, 2, 0, 68], [-15, -90, -32, 191], [0, -240, -80, -32]]}
      - {ideal: complex, to: 953, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 637
    T: [16, -12, 43]
    polarization: {a: 15, d: 84, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 954, P: [[62, -3260, 1344, 504], [5, 62, 0, 84], [-15, -90, -32, -239], [0, -240, 80, -32]]}
      - {ideal: complex, to: 954, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 638
    T: [16, -12, 43]
    polarization: {a: 15, d: 156, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 955, P: [[74, -4564, 2496, 936], [7, 74, 0, 156], [-15, -90, -32, -325], [0, -240, 112, -32]]}
      - {ideal: complex, to: 955, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 639
    T: [16, -12, 43]
    polarization: {a: 15, d: 175, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 956, P: [[16, 5216, 2800, 1050], [-8, 16, 0, 175], [-15, -90, -64, 296], [0, -240, -128, -64]]}
      - {ideal: complex, to: 956, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 640
    T: [16, -12, 43]
    polarization: {a: 16, d: 23, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 957, P: [[2, -1956, 368, 138], [3, 2, 0, 23], [-16, -96, 16, -117], [0, -256, 48, 16]]}
      - {ideal: complex, to: 957, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 641
    T: [16, -12, 43]
    polarization: {a: 16, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 958, P: [[74, 652, 384, 144], [-1, 74, 0, 24], [-16, -96, -80, -17], [0, -256, -16, -80]]}
      - {ideal: complex, to: 958, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 642
    T: [16, -12, 43]
    polarization: {a: 16, d: 38, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 959, P: [[62, 1956, 608, 228], [-3, 62, 0, 38], [-16, -96, -80, 69], [0, -256, -48, -80]]}
      - {ideal: complex, to: 959, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 643
    T: [16, -12, 43]
    polarization: {a: 16, d: 57, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 960, P: [[118, -652, 912, 342], [1, 118, 0, 57], [-16, -96, -112, -127], [0, -256, 16, -112]]}
      - {ideal: complex, to: 960, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 644
    T: [16, -12, 43]
    polarization: {a: 16, d: 65, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 961, P: [[18, 3260, 1040, 390], [-5, 18, 0, 65], [-16, -96, -48, 179], [0, -256, -80, -48]]}
      - {ideal: complex, to: 961, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 645
    T: [16, -12, 43]
    polarization: {a: 16, d: 90, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 962, P: [[82, 3260, 1440, 540], [-5, 82, 0, 90], [-16, -96, -112, 131], [0, -256, -80, -112]]}
      - {ideal: complex, to: 962, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 646
    T: [16, -12, 43]
    polarization: {a: 16, d: 125, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 963, P: [[6, 4564, 2000, 750], [-7, 6, 0, 125], [-16, -96, -48, 265], [0, -256, -112, -48]]}
      - {ideal: complex, to: 963, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 647
    T: [16, -12, 43]
    polarization: {a: 16, d: 183, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 964, P: [[122, -4564, 2928, 1098], [7, 122, 0, 183], [-16, -96, -80, -361], [0, -256, 112, -80]]}
      - {ideal: complex, to: 964, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 648
    T: [16, -12, 43]
    polarization: {a: 17, d: 120, b: [-1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 965, P: [[26, -4564, 1920, 720], [7, 26, 0, 120], [-17, -102, 16, -289], [0, -272, 112, 16]]}
      - {ideal: complex, to: 965, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 649
    T: [16, -12, 43]
    polarization: {a: 18, d: 28, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 966, P: [[86, -652, 448, 168], [1, 86, 0, 28], [-18, -108, -80, -103], [0, -288, 16, -80]]}
      - {ideal: complex, to: 966, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 650
    T: [16, -12, 43]
    polarization: {a: 18, d: 54, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 967, P: [[122, 652, 864, 324], [-1, 122, 0, 54], [-18, -108, -128, -53], [0, -288, -16, -128]]}
      - {ideal: complex, to: 967, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 651
    T: [16, -12, 43]
    polarization: {a: 18, d: 64, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 968, P: [[46, -3260, 1024, 384], [5, 46, 0, 64], [-18, -108, -16, -227], [0, -288, 80, -16]]}
      - {ideal: complex, to: 968, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 652
    T: [16, -12, 43]
    polarization: {a: 18, d: 70, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 969, P: [[62, -3260, 1120, 420], [5, 62, 0, 70], [-18, -108, -32, -239], [0, -288, 80, -32]]}
      - {ideal: complex, to: 969, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 653
    T: [16, -12, 43]
    polarization: {a: 18, d: 80, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 970, P: [[82, 3260, 1280, 480], [-5, 82, 0, 80], [-18, -108, -112, 131], [0, -288, -80, -112]]}
      - {ideal: complex, to: 970, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 654
    T: [16, -12, 43]
    polarization: {a: 18, d: 116, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 971, P: [[38, 4564, 1856, 696], [-7, 38, 0, 116], [-18, -108, -80, 241], [0, -288, -112, -80]]}
      - {ideal: complex, to: 971, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 655
    T: [16, -12, 43]
    polarization: {a: 19, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 972, P: [[14, 1956, 320, 120], [-3, 14, 0, 20], [-19, -114, -32, 105], [0, -304, -48, -32]]}
      - {ideal: complex, to: 972, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 656
    T: [16, -12, 43]
    polarization: {a: 19, d: 32, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 973, P: [[62, 1956, 512, 192], [-3, 62, 0, 32], [-19, -114, -80, 69], [0, -304, -48, -80]]}
      - {ideal: complex, to: 973, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 657
    T: [16, -12, 43]
    polarization: {a: 19, d: 48, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 974, P: [[118, -652, 768, 288], [1, 118, 0, 48], [-19, -114, -112, -127], [0, -304, 16, -112]]}
      - {ideal: complex, to: 974, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 658
    T: [16, -12, 43]
    polarization: {a: 19, d: 68, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 975, P: [[66, 3260, 1088, 408], [-5, 66, 0, 68], [-19, -114, -96, 143], [0, -304, -80, -96]]}
      - {ideal: complex, to: 975, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 659
    T: [16, -12, 43]
    polarization: {a: 19, d: 176, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 976, P: [[26, 5868, 2816, 1056], [-9, 26, 0, 176], [-19, -114, -80, 327], [0, -304, -144, -80]]}
      - {ideal: complex, to: 976, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 660
    T: [16, -12, 43]
    polarization: {a: 19, d: 208, b: [3, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 977, P: [[102, -5868, 3328, 1248], [9, 102, 0, 208], [-19, -114, -48, -423], [0, -304, 144, -48]]}
      - {ideal: complex, to: 977, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 661
    T: [16, -12, 43]
    polarization: {a: 20, d: 22, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 978, P: [[34, -1956, 352, 132], [3, 34, 0, 22], [-20, -120, -16, -141], [0, -320, 48, -16]]}
      - {ideal: complex, to: 978, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 662
    T: [16, -12, 43]
    polarization: {a: 20, d: 25, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 979, P: [[46, 1956, 400, 150], [-3, 46, 0, 25], [-20, -120, -64, 81], [0, -320, -48, -64]]}
      - {ideal: complex, to: 979, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 663
    T: [16, -12, 43]
    polarization: {a: 20, d: 51, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 980, P: [[2, 3260, 816, 306], [-5, 2, 0, 51], [-20, -120, -32, 191], [0, -320, -80, -32]]}
      - {ideal: complex, to: 980, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 664
    T: [16, -12, 43]
    polarization: {a: 20, d: 52, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 981, P: [[18, 3260, 832, 312], [-5, 18, 0, 52], [-20, -120, -48, 179], [0, -320, -80, -48]]}
      - {ideal: complex, to: 981, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 665
    T: [16, -12, 43]
    polarization: {a: 20, d: 63, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 982, P: [[62, -3260, 1008, 378], [5, 62, 0, 63], [-20, -120, -32, -239], [0, -320, 80, -32]]}
      - {ideal: complex, to: 982, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 666
    T: [16, -12, 43]
    polarization: {a: 20, d: 72, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 983, P: [[82, 3260, 1152, 432], [-5, 82, 0, 72], [-20, -120, -112, 131], [0, -320, -80, -112]]}
      - {ideal: complex, to: 983, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 667
    T: [16, -12, 43]
    polarization: {a: 20, d: 100, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 984, P: [[6, 4564, 1600, 600], [-7, 6, 0, 100], [-20, -120, -48, 265], [0, -320, -112, -48]]}
      - {ideal: complex, to: 984, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 668
    T: [16, -12, 43]
    polarization: {a: 20, d: 117, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 985, P: [[74, -4564, 1872, 702], [7, 74, 0, 117], [-20, -120, -32, -325], [0, -320, 112, -32]]}
      - {ideal: complex, to: 985, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 669
    T: [16, -12, 43]
    polarization: {a: 20, d: 135, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 986, P: [[106, -4564, 2160, 810], [7, 106, 0, 135], [-20, -120, -64, -349], [0, -320, 112, -64]]}
      - {ideal: complex, to: 986, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 670
    T: [16, -12, 43]
    polarization: {a: 20, d: 156, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 987, P: [[134, 4564, 2496, 936], [-7, 134, 0, 156], [-20, -120, -176, 169], [0, -320, -112, -176]]}
      - {ideal: complex, to: 987, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 671
    T: [16, -12, 43]
    polarization: {a: 21, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 988, P: [[86, -652, 384, 144], [1, 86, 0, 24], [-21, -126, -80, -103], [0, -336, 16, -80]]}
      - {ideal: complex, to: 988, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 672
    T: [16, -12, 43]
    polarization: {a: 21, d: 33, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 989, P: [[92, -1304, 528, 198], [2, 92, 0, 33], [-21, -126, -80, -146], [0, -336, 32, -80]]}
      - {ideal: complex, to: 989, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 673
    T: [16, -12, 43]
    polarization: {a: 21, d: 60, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 990, P: [[62, -3260, 960, 360], [5, 62, 0, 60], [-21, -126, -32, -239], [0, -336, 80, -32]]}
      - {ideal: complex, to: 990, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 674
    T: [16, -12, 43]
    polarization: {a: 21, d: 73, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 991, P: [[148, 1304, 1168, 438], [-2, 148, 0, 73], [-21, -126, -160, -34], [0, -336, -32, -160]]}
      - {ideal: complex, to: 991, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 675
    T: [16, -12, 43]
    polarization: {a: 21, d: 84, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 992, P: [[166, -652, 1344, 504], [1, 166, 0, 84], [-21, -126, -160, -163], [0, -336, 16, -160]]}
      - {ideal: complex, to: 992, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 676
    T: [16, -12, 43]
    polarization: {a: 21, d: 125, b: [-2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 993, P: [[16, -5216, 2000, 750], [8, 16, 0, 125], [-21, -126, 32, -320], [0, -336, 128, 32]]}
      - {ideal: complex, to: 993, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 677
    T: [16, -12, 43]
    polarization: {a: 22, d: 56, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 994, P: [[138, 652, 896, 336], [-1, 138, 0, 56], [-22, -132, -144, -65], [0, -352, -16, -144]]}
      - {ideal: complex, to: 994, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 678
    T: [16, -12, 43]
    polarization: {a: 22, d: 84, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 995, P: [[170, 652, 1344, 504], [-1, 170, 0, 84], [-22, -132, -176, -89], [0, -352, -16, -176]]}
      - {ideal: complex, to: 995, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 679
    T: [16, -12, 43]
    polarization: {a: 22, d: 164, b: [1, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 996, P: [[70, -5868, 2624, 984], [9, 70, 0, 164], [-22, -132, -16, -399], [0, -352, 144, -16]]}
      - {ideal: complex, to: 996, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 680
    T: [16, -12, 43]
    polarization: {a: 22, d: 182, b: [10, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 997, P: [[106, 5868, 2912, 1092], [-9, 106, 0, 182], [-22, -132, -160, 267], [0, -352, -144, -160]]}
      - {ideal: complex, to: 997, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 681
    T: [16, -12, 43]
    polarization: {a: 22, d: 214, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 998, P: [[150, -5868, 3424, 1284], [9, 150, 0, 214], [-22, -132, -96, -459], [0, -352, 144, -96]]}
      - {ideal: complex, to: 998, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 682
    T: [16, -12, 43]
    polarization: {a: 23, d: 91, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 999, P: [[100, -3912, 1456, 546], [6, 100, 0, 91], [-23, -138, -64, -306], [0, -368, 96, -64]]}
      - {ideal: complex, to: 999, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 683
    T: [16, -12, 43]
    polarization: {a: 23, d: 184, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1000, P: [[122, 5868, 2944, 1104], [-9, 122, 0, 184], [-23, -138, -176, 255], [0, -368, -144, -176]]}
      - {ideal: complex, to: 1000, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 684
    T: [16, -12, 43]
    polarization: {a: 23, d: 219, b: [4, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1001, P: [[124, -6520, 3504, 1314], [10, 124, 0, 219], [-23, -138, -64, -478], [0, -368, 160, -64]]}
      - {ideal: complex, to: 1001, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 685
    T: [16, -12, 43]
    polarization: {a: 24, d: 31, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1002, P: [[106, 652, 496, 186], [-1, 106, 0, 31], [-24, -144, -112, -41], [0, -384, -16, -112]]}
      - {ideal: complex, to: 1002, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 686
    T: [16, -12, 43]
    polarization: {a: 24, d: 77, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1003, P: [[170, 652, 1232, 462], [-1, 170, 0, 77], [-24, -144, -176, -89], [0, -384, -16, -176]]}
      - {ideal: complex, to: 1003, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 687
    T: [16, -12, 43]
    polarization: {a: 24, d: 85, b: [-1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1004, P: [[26, -4564, 1360, 510], [7, 26, 0, 85], [-24, -144, 16, -289], [0, -384, 112, 16]]}
      - {ideal: complex, to: 1004, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 688
    T: [16, -12, 43]
    polarization: {a: 24, d: 88, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1005, P: [[182, -652, 1408, 528], [1, 182, 0, 88], [-24, -144, -176, -175], [0, -384, 16, -176]]}
      - {ideal: complex, to: 1005, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 689
    T: [16, -12, 43]
    polarization: {a: 24, d: 98, b: [11, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1006, P: [[146, 3260, 1568, 588], [-5, 146, 0, 98], [-24, -144, -176, 83], [0, -384, -80, -176]]}
      - {ideal: complex, to: 1006, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 690
    T: [16, -12, 43]
    polarization: {a: 24, d: 206, b: [5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1007, P: [[14, 7172, 3296, 1236], [-11, 14, 0, 206], [-24, -144, -80, 413], [0, -384, -176, -80]]}
      - {ideal: complex, to: 1007, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 691
    T: [16, -12, 43]
    polarization: {a: 24, d: 288, b: [7, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1008, P: [[178, -7172, 4608, 1728], [11, 178, 0, 288], [-24, -144, -112, -557], [0, -384, 176, -112]]}
      - {ideal: complex, to: 1008, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 692
    T: [16, -12, 43]
    polarization: {a: 25, d: 56, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1009, P: [[78, -3260, 896, 336], [5, 78, 0, 56], [-25, -150, -48, -251], [0, -400, 80, -48]]}
      - {ideal: complex, to: 1009, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 693
    T: [16, -12, 43]
    polarization: {a: 25, d: 105, b: [-2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1010, P: [[16, -5216, 1680, 630], [8, 16, 0, 105], [-25, -150, 32, -320], [0, -400, 128, 32]]}
      - {ideal: complex, to: 1010, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 694
    T: [16, -12, 43]
    polarization: {a: 25, d: 120, b: [13, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1011, P: [[178, 3260, 1920, 720], [-5, 178, 0, 120], [-25, -150, -208, 59], [0, -400, -80, -208]]}
      - {ideal: complex, to: 1011, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 695
    T: [16, -12, 43]
    polarization: {a: 26, d: 40, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1012, P: [[18, 3260, 640, 240], [-5, 18, 0, 40], [-26, -156, -48, 179], [0, -416, -80, -48]]}
      - {ideal: complex, to: 1012, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 696
    T: [16, -12, 43]
    polarization: {a: 26, d: 112, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1013, P: [[174, -3260, 1792, 672], [5, 174, 0, 112], [-26, -156, -144, -323], [0, -416, 80, -144]]}
      - {ideal: complex, to: 1013, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 697
    T: [16, -12, 43]
    polarization: {a: 27, d: 60, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1014, P: [[98, 3260, 960, 360], [-5, 98, 0, 60], [-27, -162, -128, 119], [0, -432, -80, -128]]}
      - {ideal: complex, to: 1014, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 698
    T: [16, -12, 43]
    polarization: {a: 27, d: 95, b: [13, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1015, P: [[196, 1304, 1520, 570], [-2, 196, 0, 95], [-27, -162, -208, -70], [0, -432, -32, -208]]}
      - {ideal: complex, to: 1015, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 699
    T: [16, -12, 43]
    polarization: {a: 27, d: 96, b: [13, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1016, P: [[202, 652, 1536, 576], [-1, 202, 0, 96], [-27, -162, -208, -113], [0, -432, -16, -208]]}
      - {ideal: complex, to: 1016, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 700
    T: [16, -12, 43]
    polarization: {a: 27, d: 100, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1017, P: [[106, -4564, 1600, 600], [7, 106, 0, 100], [-27, -162, -64, -349], [0, -432, 112, -64]]}
      - {ideal: complex, to: 1017, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 701
    T: [16, -12, 43]
    polarization: {a: 28, d: 45, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1018, P: [[62, -3260, 720, 270], [5, 62, 0, 45], [-28, -168, -32, -239], [0, -448, 80, -32]]}
      - {ideal: complex, to: 1018, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 702
    T: [16, -12, 43]
    polarization: {a: 28, d: 95, b: [12, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1019, P: [[162, 3260, 1520, 570], [-5, 162, 0, 95], [-28, -168, -192, 71], [0, -448, -80, -192]]}
      - {ideal: complex, to: 1019, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 703
    T: [16, -12, 43]
    polarization: {a: 28, d: 149, b: [4, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1020, P: [[118, -5868, 2384, 894], [9, 118, 0, 149], [-28, -168, -64, -435], [0, -448, 144, -64]]}
      - {ideal: complex, to: 1020, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 704
    T: [16, -12, 43]
    polarization: {a: 28, d: 209, b: [16, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1021, P: [[202, 5868, 3344, 1254], [-9, 202, 0, 209], [-28, -168, -256, 195], [0, -448, -144, -256]]}
      - {ideal: complex, to: 1021, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 705
    T: [16, -12, 43]
    polarization: {a: 29, d: 76, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1022, P: [[186, 652, 1216, 456], [-1, 186, 0, 76], [-29, -174, -192, -101], [0, -464, -16, -192]]}
      - {ideal: complex, to: 1022, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 706
    T: [16, -12, 43]
    polarization: {a: 30, d: 34, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1023, P: [[2, 3260, 544, 204], [-5, 2, 0, 34], [-30, -180, -32, 191], [0, -480, -80, -32]]}
      - {ideal: complex, to: 1023, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 707
    T: [16, -12, 43]
    polarization: {a: 30, d: 42, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1024, P: [[62, -3260, 672, 252], [5, 62, 0, 42], [-30, -180, -32, -239], [0, -480, 80, -32]]}
      - {ideal: complex, to: 1024, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 708
    T: [16, -12, 43]
    polarization: {a: 30, d: 48, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1025, P: [[82, 3260, 768, 288], [-5, 82, 0, 48], [-30, -180, -112, 131], [0, -480, -80, -112]]}
      - {ideal: complex, to: 1025, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 709
    T: [16, -12, 43]
    polarization: {a: 30, d: 76, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1026, P: [[142, -3260, 1216, 456], [5, 142, 0, 76], [-30, -180, -112, -299], [0, -480, 80, -112]]}
      - {ideal: complex, to: 1026, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 710
    T: [16, -12, 43]
    polarization: {a: 33, d: 280, b: [17, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1027, P: [[194, 8476, 4480, 1680], [-13, 194, 0, 280], [-33, -198, -272, 355], [0, -528, -208, -272]]}
      - {ideal: complex, to: 1027, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 711
    T: [16, -12, 43]
    polarization: {a: 35, d: 40, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1028, P: [[78, -3260, 640, 240], [5, 78, 0, 40], [-35, -210, -48, -251], [0, -560, 80, -48]]}
      - {ideal: complex, to: 1028, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 712
    T: [16, -12, 43]
    polarization: {a: 42, d: 42, b: [10, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1029, P: [[0, 0, 16, 6], [0, 0, 0, 1], [1, 6, 0, 0], [0, 16, 0, 0]]}
      - {ideal: complex, to: 1029, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 713
    T: [16, -12, 43]
    polarization: {a: 42, d: 44, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1030, P: [[170, 652, 704, 264], [-1, 170, 0, 44], [-42, -252, -176, -89], [0, -672, -16, -176]]}
      - {ideal: complex, to: 1030, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 714
    T: [16, -12, 43]
    polarization: {a: 44, d: 48, b: [11, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1031, P: [[16, 0, 80, 30], [0, 16, 0, 5], [-3, -18, -16, -12], [0, -48, 0, -16]]}
      - {ideal: complex, to: 1031, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 715
    T: [16, -12, 43]
    polarization: {a: 44, d: 171, b: [22, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1032, P: [[330, 652, 2608, 978], [-1, 330, 0, 163], [-42, -252, -336, -209], [0, -672, -16, -336]]}
      - {ideal: complex, to: 1032, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 716
    T: [16, -12, 43]
    polarization: {a: 45, d: 441, b: [11, 22]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1033, P: [[36, 11736, 5744, 2154], [-18, 36, 0, 359], [-37, -222, -144, 666], [0, -592, -288, -144]]}
      - {ideal: complex, to: 1033, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 717
    T: [16, -12, 43]
    polarization: {a: 45, d: 504, b: [17, 23]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1034, P: [[110, 12388, 6688, 2508], [-19, 110, 0, 418], [-37, -222, -224, 649], [0, -592, -304, -224]]}
      - {ideal: complex, to: 1034, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 718
    T: [16, -12, 43]
    polarization: {a: 57, d: 341, b: [32, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1035, P: [[188, 3912, 2352, 882], [-6, 188, 0, 147], [-25, -150, -224, 90], [0, -400, -96, -224]]}
      - {ideal: complex, to: 1035, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 719
    T: [16, -4, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[6, -652, 122, 652], [1, 6, -1, 122], [4, 8, -1, 490], [0, 64, -12, 8]]}
      - {ideal: complex, to: 807, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 720
    T: [16, -4, 41]
    polarization: {a: 2, d: 21, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[80, 0, 2, 8476], [0, 80, -13, 2], [-1, -166, 27, -110], [4, -24, 4, 424]]}
      - {ideal: complex, to: 808, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 721
    T: [16, -4, 41]
    polarization: {a: 2, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[66, -1956, 960, 20864], [3, 66, -32, 960], [1, 166, -81, 330], [-4, 24, -12, -1272]]}
      - {ideal: complex, to: 809, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 722
    T: [16, -4, 41]
    polarization: {a: 3, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[6, -652, 122, 652], [1, 6, -1, 122], [-4, -8, 1, -490], [0, -64, 12, -8]]}
      - {ideal: complex, to: 810, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 723
    T: [16, -4, 41]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[34, -1956, 612, 6520], [3, 34, -10, 612], [5, 174, -53, 1042], [-4, 88, -28, -792]]}
      - {ideal: complex, to: 811, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 724
    T: [16, -4, 41]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[12, -1304, 170, 652], [2, 12, -1, 170], [-3, 158, -21, -206], [-4, -40, 4, -344]]}
      - {ideal: complex, to: 812, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 725
    T: [16, -4, 41]
    polarization: {a: 5, d: 33, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[62, 1956, -376, 7824], [-3, 62, -12, -376], [7, -150, 29, 878], [4, 104, -20, 504]]}
      - {ideal: complex, to: 813, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 726
    T: [16, -4, 41]
    polarization: {a: 5, d: 49, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[74, 652, -158, 13692], [-1, 74, -21, -158], [-1, -166, 46, -236], [4, -24, 8, 720]]}
      - {ideal: complex, to: 814, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 727
    T: [16, -4, 41]
    polarization: {a: 6, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[32, 0, 14, 1956], [0, 32, -3, 14], [-1, -166, 15, -134], [4, -24, 4, 232]]}
      - {ideal: complex, to: 815, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 728
    T: [16, -4, 41]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[22, -652, 308, 6520], [1, 22, -10, 308], [1, 166, -77, 338], [-4, 24, -12, -1208]]}
      - {ideal: complex, to: 816, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 729
    T: [16, -4, 41]
    polarization: {a: 6, d: 19, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[42, 652, -84, 3912], [-1, 42, -6, -84], [-1, -166, 23, -118], [4, -24, 4, 360]]}
      - {ideal: complex, to: 817, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 730
    T: [16, -4, 41]
    polarization: {a: 6, d: 29, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[14, 1956, -408, 2608], [-3, 14, -4, -408], [-5, -174, 35, -750], [4, -88, 20, 520]]}
      - {ideal: complex, to: 818, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 731
    T: [16, -4, 41]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[4, 1304, -294, 652], [-2, 4, -1, -294], [-5, -174, 39, -742], [4, -88, 20, 584]]}
      - {ideal: complex, to: 819, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 732
    T: [16, -4, 41]
    polarization: {a: 7, d: 27, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[6, -652, 122, 652], [1, 6, -1, 122], [-4, -8, 1, -490], [0, -64, 12, -8]]}
      - {ideal: complex, to: 820, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 733
    T: [16, -4, 41]
    polarization: {a: 7, d: 35, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[36, 1304, -566, 11084], [-2, 36, -17, -566], [3, -158, 72, 800], [4, 40, -16, 1184]]}
      - {ideal: complex, to: 821, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 734
    T: [16, -4, 41]
    polarization: {a: 9, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[6, -652, 122, 652], [1, 6, -1, 122], [-4, -8, 1, -490], [0, -64, 12, -8]]}
      - {ideal: complex, to: 822, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 735
    T: [16, -4, 41]
    polarization: {a: 9, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[30, 1956, -674, 7172], [-3, 30, -11, -674], [2, -324, 113, 390], [8, 16, -4, 1816]]}
      - {ideal: complex, to: 823, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 736
    T: [16, -4, 41]
    polarization: {a: 9, d: 37, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[20, 1304, -550, 5868], [-2, 20, -9, -550], [3, -158, 68, 792], [4, 40, -16, 1120]]}
      - {ideal: complex, to: 824, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 737
    T: [16, -4, 41]
    polarization: {a: 9, d: 73, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[70, -652, 210, 13692], [1, 70, -21, 210], [1, 166, -50, 228], [-4, 24, -8, -784]]}
      - {ideal: complex, to: 825, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 738
    T: [16, -4, 41]
    polarization: {a: 10, d: 41, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[10, 652, -38, 652], [-1, 10, -1, -38], [-4, -8, -1, -166], [0, -64, 4, -24]]}
      - {ideal: complex, to: 826, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 739
    T: [16, -4, 41]
    polarization: {a: 10, d: 71, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[96, 0, 2, 24124], [0, 96, -37, 2], [-7, 150, -58, -1756], [-4, -104, 40, -1008]]}
      - {ideal: complex, to: 827, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 740
    T: [16, -4, 41]
    polarization: {a: 10, d: 105, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[94, 1956, -294, 11084], [-3, 94, -17, -294], [-7, 150, -28, -712], [-4, -104, 16, -480]]}
      - {ideal: complex, to: 828, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 741
    T: [16, -4, 41]
    polarization: {a: 10, d: 111, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[76, -1304, 642, 24124], [2, 76, -37, 642], [1, 166, -81, 330], [-4, 24, -12, -1272]]}
      - {ideal: complex, to: 829, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 742
    T: [16, -4, 41]
    polarization: {a: 11, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[54, -652, 238, 12388], [1, 54, -19, 238], [-12, -24, 7, -2774], [0, -192, 68, -24]]}
      - {ideal: complex, to: 830, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 743
    T: [16, -4, 41]
    polarization: {a: 11, d: 34, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[34, -1956, 818, 8476], [3, 34, -13, 818], [9, 182, -72, 2480], [-4, 152, -64, -1024]]}
      - {ideal: complex, to: 831, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 744
    T: [16, -4, 41]
    polarization: {a: 11, d: 42, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[86, -652, 330, 26732], [1, 86, -41, 330], [-12, -24, 9, -3754], [0, -192, 92, -40]]}
      - {ideal: complex, to: 832, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 745
    T: [16, -4, 41]
    polarization: {a: 11, d: 55, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[74, 652, -112, 10432], [-1, 74, -16, -112], [-5, -174, 35, -750], [4, -88, 20, 520]]}
      - {ideal: complex, to: 833, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 746
    T: [16, -4, 41]
    polarization: {a: 13, d: 53, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[30, -3260, 1284, 6520], [5, 30, -10, 1284], [-16, -32, 7, -4086], [0, -256, 100, -88]]}
      - {ideal: complex, to: 835, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 747
    T: [16, -4, 41]
    polarization: {a: 13, d: 53, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[44, -1304, 470, 9780], [2, 44, -15, 470], [5, 174, -60, 1192], [-4, 88, -32, -896]]}
      - {ideal: complex, to: 834, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 748
    T: [16, -4, 41]
    polarization: {a: 13, d: 114, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[130, -1956, 516, 22168], [3, 130, -34, 516], [-2, 324, -85, -334], [-8, -16, 4, -1368]]}
      - {ideal: complex, to: 836, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 749
    T: [16, -4, 41]
    polarization: {a: 14, d: 33, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[42, 652, -290, 12388], [-1, 42, -19, -290], [-5, -174, 78, -1484], [4, -88, 40, 1168]]}
      - {ideal: complex, to: 837, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 750
    T: [16, -4, 41]
    polarization: {a: 14, d: 57, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[94, 1956, -706, 22820], [-3, 94, -35, -706], [-13, -190, 68, -3144], [4, -216, 80, 928]]}
      - {ideal: complex, to: 838, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 751
    T: [16, -4, 41]
    polarization: {a: 14, d: 75, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[54, -652, 92, 3912], [1, 54, -6, 92], [1, 166, -19, 126], [-4, 24, -4, -296]]}
      - {ideal: complex, to: 839, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 752
    T: [16, -4, 41]
    polarization: {a: 14, d: 123, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[162, -1956, 492, 24776], [3, 162, -38, 492], [-13, -190, 43, -2046], [4, -216, 52, 584]]}
      - {ideal: complex, to: 840, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 753
    T: [16, -4, 41]
    polarization: {a: 15, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[4, 1304, -198, 652], [-2, 4, -1, -198], [-9, -182, 26, -932], [4, -152, 24, 368]]}
      - {ideal: complex, to: 841, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 754
    T: [16, -4, 41]
    polarization: {a: 15, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[4, 1304, -294, 652], [-2, 4, -1, -294], [-5, -174, 39, -742], [4, -88, 20, 584]]}
      - {ideal: complex, to: 842, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 755
    T: [16, -4, 41]
    polarization: {a: 15, d: 67, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[94, 1956, -458, 14996], [-3, 94, -23, -458], [-6, -340, 81, -986], [8, -112, 28, 1240]]}
      - {ideal: complex, to: 843, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 756
    T: [16, -4, 41]
    polarization: {a: 15, d: 70, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[54, -652, 92, 3912], [1, 54, -6, 92], [1, 166, -19, 126], [-4, 24, -4, -296]]}
      - {ideal: complex, to: 844, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 757
    T: [16, -4, 41]
    polarization: {a: 15, d: 74, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[54, -652, 92, 3912], [1, 54, -6, 92], [1, 166, -19, 126], [-4, 24, -4, -296]]}
      - {ideal: complex, to: 845, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 758
    T: [16, -4, 41]
    polarization: {a: 15, d: 138, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[174, 1956, -150, 11084], [-3, 174, -17, -150], [-10, 308, -31, -554], [-8, -144, 12, -520]]}
      - {ideal: complex, to: 846, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 759
    T: [16, -4, 41]
    polarization: {a: 15, d: 142, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[80, 0, 2, 8476], [0, 80, -13, 2], [-1, -166, 27, -110], [4, -24, 4, 424]]}
      - {ideal: complex, to: 847, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 760
    T: [16, -4, 41]
    polarization: {a: 15, d: 170, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[90, 652, -312, 28688], [-1, 90, -44, -312], [-1, -166, 81, -330], [4, -24, 12, 1272]]}
      - {ideal: complex, to: 848, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 761
    T: [16, -4, 41]
    polarization: {a: 17, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[22, -652, 204, 3912], [1, 22, -6, 204], [5, 174, -49, 1050], [-4, 88, -28, -728]]}
      - {ideal: complex, to: 849, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 762
    T: [16, -4, 41]
    polarization: {a: 17, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[22, -652, 308, 6520], [1, 22, -10, 308], [1, 166, -77, 338], [-4, 24, -12, -1208]]}
      - {ideal: complex, to: 850, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 763
    T: [16, -4, 41]
    polarization: {a: 17, d: 126, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[96, 0, 2, 24124], [0, 96, -37, 2], [-7, 150, -58, -1756], [-4, -104, 40, -1008]]}
      - {ideal: complex, to: 851, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 764
    T: [16, -4, 41]
    polarization: {a: 17, d: 162, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[74, 652, -158, 13692], [-1, 74, -21, -158], [-1, -166, 46, -236], [4, -24, 8, 720]]}
      - {ideal: complex, to: 852, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 765
    T: [16, -4, 41]
    polarization: {a: 17, d: 177, b: [4, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[28, 3912, -1234, 7172], [-6, 28, -11, -1234], [11, -142, 49, 2230], [4, 168, -52, 888]]}
      - {ideal: complex, to: 854, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 766
    T: [16, -4, 41]
    polarization: {a: 17, d: 177, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[76, -1304, 642, 24124], [2, 76, -37, 642], [1, 166, -81, 330], [-4, 24, -12, -1272]]}
      - {ideal: complex, to: 853, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 767
    T: [16, -4, 41]
    polarization: {a: 18, d: 33, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[24, -2608, 234, 652], [4, 24, -1, 234], [-1, 490, -43, 78], [-12, 8, -4, -680]]}
      - {ideal: complex, to: 855, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 768
    T: [16, -4, 41]
    polarization: {a: 18, d: 59, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[42, 652, -262, 11084], [-1, 42, -17, -262], [3, -158, 64, 784], [4, 40, -16, 1056]]}
      - {ideal: complex, to: 856, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 769
    T: [16, -4, 41]
    polarization: {a: 18, d: 61, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[12, -1304, 170, 652], [2, 12, -1, 170], [-3, 158, -21, -206], [-4, -40, 4, -344]]}
      - {ideal: complex, to: 857, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 770
    T: [16, -4, 41]
    polarization: {a: 18, d: 111, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[130, 3260, -1316, 35208], [-5, 130, -54, -1316], [-14, 300, -125, -3694], [-8, -208, 84, -2168]]}
      - {ideal: complex, to: 858, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 771
    T: [16, -4, 41]
    polarization: {a: 18, d: 153, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[74, 652, -158, 13692], [-1, 74, -21, -158], [-1, -166, 46, -236], [4, -24, 8, 720]]}
      - {ideal: complex, to: 859, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 772
    T: [16, -4, 41]
    polarization: {a: 19, d: 42, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[2, -1956, 342, -652], [3, 2, 1, 342], [2, 332, -57, 378], [-8, 48, -12, -888]]}
      - {ideal: complex, to: 860, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 773
    T: [16, -4, 41]
    polarization: {a: 19, d: 47, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[18, -1956, 138, 652], [3, 18, -1, 138], [2, 332, -23, 118], [-8, 48, -4, -360]]}
      - {ideal: complex, to: 861, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 774
    T: [16, -4, 41]
    polarization: {a: 19, d: 78, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[66, -1956, 480, 10432], [3, 66, -16, 480], [2, 332, -81, 330], [-8, 48, -12, -1272]]}
      - {ideal: complex, to: 862, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 775
    T: [16, -4, 41]
    polarization: {a: 21, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[10, 652, -162, 1956], [-1, 10, -3, -162], [-1, -166, 42, -244], [4, -24, 8, 656]]}
      - {ideal: complex, to: 863, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 776
    T: [16, -4, 41]
    polarization: {a: 21, d: 25, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[6, -652, 276, 1304], [1, 6, -2, 276], [1, 166, -69, 354], [-4, 24, -12, -1080]]}
      - {ideal: complex, to: 864, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 777
    T: [16, -4, 41]
    polarization: {a: 21, d: 50, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[14, 1956, -360, 2608], [-3, 14, -4, -360], [-12, -24, -1, -1478], [0, -192, 36, -88]]}
      - {ideal: complex, to: 865, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 778
    T: [16, -4, 41]
    polarization: {a: 21, d: 62, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[50, -1956, 158, 1956], [3, 50, -3, 158], [-6, 316, -25, -214], [-8, -80, 4, -408]]}
      - {ideal: complex, to: 866, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 779
    T: [16, -4, 41]
    polarization: {a: 21, d: 73, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[86, -652, 330, 26732], [1, 86, -41, 330], [-12, -24, 9, -3754], [0, -192, 92, -40]]}
      - {ideal: complex, to: 867, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 780
    T: [16, -4, 41]
    polarization: {a: 21, d: 102, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[54, -652, 244, 11736], [1, 54, -18, 244], [-3, 158, -55, -602], [-4, -40, 12, -904]]}
      - {ideal: complex, to: 868, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 781
    T: [16, -4, 41]
    polarization: {a: 21, d: 125, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[56, -2608, 342, 4564], [4, 56, -7, 342], [9, 182, -23, 774], [-4, 152, -20, -328]]}
      - {ideal: complex, to: 869, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 782
    T: [16, -4, 41]
    polarization: {a: 22, d: 27, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[84, 1304, -90, 4564], [-2, 84, -7, -90], [-21, -206, 13, -1122], [4, -344, 28, 152]]}
      - {ideal: complex, to: 870, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 783
    T: [16, -4, 41]
    polarization: {a: 22, d: 187, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[126, 1956, -676, 29992], [-3, 126, -46, -676], [2, -324, 117, 398], [8, 16, -4, 1880]]}
      - {ideal: complex, to: 871, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 784
    T: [16, -4, 41]
    polarization: {a: 23, d: 183, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[132, 1304, -618, 41076], [-2, 132, -63, -618], [-11, 142, -68, -3416], [-4, -168, 80, -1248]]}
      - {ideal: complex, to: 872, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 785
    T: [16, -4, 41]
    polarization: {a: 23, d: 219, b: [9, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[86, 4564, -316, 6520], [-7, 86, -10, -316], [-16, -32, -5, -830], [0, -256, 20, -120]]}
      - {ideal: complex, to: 873, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 786
    T: [16, -4, 41]
    polarization: {a: 25, d: 42, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[78, 1956, -718, 18908], [-3, 78, -29, -718], [-18, 292, -109, -4318], [-8, -272, 100, -1944]]}
      - {ideal: complex, to: 874, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 787
    T: [16, -4, 41]
    polarization: {a: 25, d: 78, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[42, 652, -84, 3912], [-1, 42, -6, -84], [-1, -166, 23, -118], [4, -24, 4, 360]]}
      - {ideal: complex, to: 875, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 788
    T: [16, -4, 41]
    polarization: {a: 25, d: 102, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[92, 3912, -126, 3260], [-6, 92, -5, -126], [13, -466, 21, 206], [12, 184, -4, 344]]}
      - {ideal: complex, to: 876, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 789
    T: [16, -4, 41]
    polarization: {a: 25, d: 105, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[156, -1304, 570, 42380], [2, 156, -65, 570], [3, 498, -208, 896], [-12, 72, -32, -3264]]}
      - {ideal: complex, to: 877, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 790
    T: [16, -4, 41]
    polarization: {a: 25, d: 281, b: [7, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[260, 1304, -550, 73676], [-2, 260, -113, -550], [-3, -498, 216, -880], [12, -72, 32, 3392]]}
      - {ideal: complex, to: 878, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 791
    T: [16, -4, 41]
    polarization: {a: 26, d: 187, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[74, 5868, -1364, 14344], [-9, 74, -22, -1364], [-21, -206, 39, -3366], [4, -344, 84, 456]]}
      - {ideal: complex, to: 879, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 792
    T: [16, -4, 41]
    polarization: {a: 26, d: 229, b: [14, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[174, 1956, -314, 20212], [-3, 174, -31, -314], [-15, 134, -26, -1692], [-4, -232, 40, -496]]}
      - {ideal: complex, to: 880, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 793
    T: [16, -4, 41]
    polarization: {a: 27, d: 70, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[124, -1304, 306, 18908], [2, 124, -29, 306], [-9, 474, -111, -1370], [-12, -120, 28, -1832]]}
      - {ideal: complex, to: 881, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 794
    T: [16, -4, 41]
    polarization: {a: 27, d: 95, b: [12, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[86, -652, 330, 26732], [1, 86, -41, 330], [-12, -24, 9, -3754], [0, -192, 92, -40]]}
      - {ideal: complex, to: 882, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 795
    T: [16, -4, 41]
    polarization: {a: 27, d: 310, b: [8, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[62, 7172, -2012, 11736], [-11, 62, -18, -2012], [18, -292, 83, 3282], [8, 272, -76, 1480]]}
      - {ideal: complex, to: 883, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 796
    T: [16, -4, 41]
    polarization: {a: 30, d: 35, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[22, -652, 204, 3912], [1, 22, -6, 204], [5, 174, -49, 1050], [-4, 88, -28, -728]]}
      - {ideal: complex, to: 884, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 797
    T: [16, -4, 41]
    polarization: {a: 30, d: 37, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[66, -1956, 956, 19560], [3, 66, -30, 956], [11, 514, -239, 3622], [-12, 200, -100, -3624]]}
      - {ideal: complex, to: 885, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 798
    T: [16, -4, 41]
    polarization: {a: 30, d: 41, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, -1956, 422, -652], [3, 2, 1, 422], [-15, 134, -36, -2040], [-4, -232, 48, -672]]}
      - {ideal: complex, to: 886, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 799
    T: [16, -4, 41]
    polarization: {a: 30, d: 63, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[82, -1956, 666, 16300], [3, 82, -25, 666], [-1, 490, -158, 12], [-12, 8, -8, -2512]]}
      - {ideal: complex, to: 887, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 800
    T: [16, -4, 41]
    polarization: {a: 31, d: 107, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[42, 652, -84, 3912], [-1, 42, -6, -84], [-1, -166, 23, -118], [4, -24, 4, 360]]}
      - {ideal: complex, to: 888, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 801
    T: [16, -4, 41]
    polarization: {a: 42, d: 167, b: [21, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[310, -652, 322, 76284], [1, 310, -117, 322], [-39, 86, -42, -9596], [-4, -616, 232, -1136]]}
      - {ideal: complex, to: 889, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 802
    T: [16, -4, 41]
    polarization: {a: 45, d: 550, b: [17, 23]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[76, -1304, 642, 24124], [2, 76, -37, 642], [1, 166, -81, 330], [-4, 24, -12, -1272]]}
      - {ideal: complex, to: 890, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 803
    T: [16, -4, 41]
    polarization: {a: 47, d: 462, b: [6, 23]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 87, P: [[246, -652, 324, 79544], [1, 246, -122, 324], [-1, 490, -243, -322], [-12, 8, -4, -3880]]}
      - {ideal: complex, to: 891, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 804
    T: [16, -4, 41]
    polarization: {a: 47, d: 527, b: [12, 24]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[20, 11736, -5154, 7172], [-18, 20, -11, -5154], [-33, -230, 97, -9482], [4, -536, 236, 1080]]}
      - {ideal: complex, to: 892, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 805
    T: [16, -4, 41]
    polarization: {a: 57, d: 341, b: [25, -14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 88, P: [[254, 7172, -1808, 41728], [-11, 254, -64, -1808], [2, -980, 247, 330], [24, -16, 4, 3944]]}
      - {ideal: complex, to: 893, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 806
    T: [16, -4, 41]
    polarization: {a: 59, d: 178, b: [11, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[10, 652, 38, -652], [-1, 10, 1, 38], [-4, -8, 1, 166], [0, -64, -4, 24]]}
      - {ideal: complex, to: 894, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 807
    T: [16, 4, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 804, P: [[6, -652, 352, -44], [1, 6, 0, 22], [2, -4, 8, 39], [0, 32, -16, 8]]}
      - {ideal: complex, to: 719, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 808
    T: [16, 4, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 741, P: [[6, -652, 352, -44], [1, 6, 0, 22], [2, -4, 8, 39], [0, 32, -16, 8]]}
      - {ideal: complex, to: 720, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 809
    T: [16, 4, 41]
    polarization: {a: 2, d: 27, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 740, P: [[6, -652, 352, -44], [1, 6, 0, 22], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 721, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 810
    T: [16, 4, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 790, P: [[6, -652, -288, -290], [1, 6, 8, -19], [2, -4, 8, -43], [0, 32, 16, 8]]}
      - {ideal: complex, to: 722, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 811
    T: [16, 4, 41]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 765, P: [[6, -652, -288, -290], [1, 6, 8, -19], [-2, 4, -8, 43], [0, -32, -16, -8]]}
      - {ideal: complex, to: 723, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 812
    T: [16, 4, 41]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 801, P: [[2, -1956, 64, -986], [3, 2, 24, 1], [1, 326, 0, 164], [-8, 0, -64, 0]]}
      - {ideal: complex, to: 724, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 813
    T: [16, 4, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 795, P: [[6, -652, -288, -290], [1, 6, 8, -19], [2, -4, 8, -43], [0, 32, 16, 8]]}
      - {ideal: complex, to: 725, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 814
    T: [16, 4, 41]
    polarization: {a: 5, d: 49, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 758, P: [[10, 652, -288, 362], [-1, 10, -8, -17], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 726, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 815
    T: [16, 4, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 798, P: [[10, 652, 128, -16], [-1, 10, 0, 8], [-6, 12, -8, 43], [0, -96, -16, -8]]}
      - {ideal: complex, to: 727, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 816
    T: [16, 4, 41]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 799, P: [[22, -652, 192, -24], [1, 22, 0, 12], [-6, 12, -24, -35], [0, -96, 16, -24]]}
      - {ideal: complex, to: 728, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 817
    T: [16, 4, 41]
    polarization: {a: 6, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 797, P: [[42, 652, -64, 334], [-1, 42, -8, -3], [-6, 12, -8, -39], [0, -96, 16, -8]]}
      - {ideal: complex, to: 729, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 818
    T: [16, 4, 41]
    polarization: {a: 6, d: 29, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 796, P: [[54, -652, 160, 306], [1, 54, -8, 11], [-6, 12, -8, -39], [0, -96, 16, -8]]}
      - {ideal: complex, to: 730, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 819
    T: [16, 4, 41]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 762, P: [[22, -652, 192, -24], [1, 22, 0, 12], [-6, 12, -24, -35], [0, -96, 16, -24]]}
      - {ideal: complex, to: 731, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 820
    T: [16, 4, 41]
    polarization: {a: 7, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 734, P: [[10, 652, 192, -24], [-1, 10, 0, 12], [-4, 8, -8, 43], [0, -64, -16, -8]]}
      - {ideal: complex, to: 732, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 821
    T: [16, 4, 41]
    polarization: {a: 7, d: 35, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 777, P: [[26, 652, -128, 342], [-1, 26, -8, -7], [-4, 8, -8, -39], [0, -64, 16, -8]]}
      - {ideal: complex, to: 733, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 822
    T: [16, 4, 41]
    polarization: {a: 9, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 732, P: [[10, 652, 192, -24], [-1, 10, 0, 12], [-4, 8, -8, 43], [0, -64, -16, -8]]}
      - {ideal: complex, to: 734, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 823
    T: [16, 4, 41]
    polarization: {a: 9, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 753, P: [[42, 652, 32, 322], [-1, 42, -8, 3], [-8, 16, -24, -35], [0, -128, 16, -24]]}
      - {ideal: complex, to: 735, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 824
    T: [16, 4, 41]
    polarization: {a: 9, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 743, P: [[26, 652, -128, 342], [-1, 26, -8, -7], [-4, 8, -8, -39], [0, -64, 16, -8]]}
      - {ideal: complex, to: 736, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 825
    T: [16, 4, 41]
    polarization: {a: 9, d: 73, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 760, P: [[6, -652, -288, -290], [1, 6, 8, -19], [-2, 4, -8, 43], [0, -32, -16, -8]]}
      - {ideal: complex, to: 737, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 826
    T: [16, 4, 41]
    polarization: {a: 10, d: 41, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 794, P: [[118, -652, 800, -752], [1, 118, 16, 48], [-9, -310, -88, -101], [8, -128, 48, -88]]}
      - {ideal: complex, to: 738, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 827
    T: [16, 4, 41]
    polarization: {a: 10, d: 71, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 787, P: [[110, 1956, 928, -442], [-3, 110, 8, 57], [-3, -322, -80, -62], [8, -32, 32, -80]]}
      - {ideal: complex, to: 739, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 828
    T: [16, 4, 41]
    polarization: {a: 10, d: 105, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 721, P: [[6, -652, 352, -44], [1, 6, 0, 22], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 740, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 829
    T: [16, 4, 41]
    polarization: {a: 10, d: 111, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 720, P: [[6, -652, -288, -290], [1, 6, 8, -19], [-2, 4, -8, 43], [0, -32, -16, -8]]}
      - {ideal: complex, to: 741, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 830
    T: [16, 4, 41]
    polarization: {a: 11, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 776, P: [[42, 652, 96, 314], [-1, 42, -8, 7], [-10, 20, -40, -31], [0, -160, 16, -40]]}
      - {ideal: complex, to: 742, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 831
    T: [16, 4, 41]
    polarization: {a: 11, d: 34, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 736, P: [[6, -652, -128, -310], [1, 6, 8, -9], [-4, 8, -24, 47], [0, -64, -16, -24]]}
      - {ideal: complex, to: 743, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 832
    T: [16, 4, 41]
    polarization: {a: 11, d: 42, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 747, P: [[74, 652, -64, 986], [-1, 74, -24, -1], [-10, 20, -24, -117], [0, -160, 48, -24]]}
      - {ideal: complex, to: 744, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 833
    T: [16, 4, 41]
    polarization: {a: 11, d: 55, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 761, P: [[42, 652, -64, 334], [-1, 42, -8, -3], [-6, 12, -8, -39], [0, -96, 16, -8]]}
      - {ideal: complex, to: 745, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 834
    T: [16, 4, 41]
    polarization: {a: 13, d: 53, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 744, P: [[18, -1956, -64, -970], [3, 18, 24, -7], [-10, 20, -72, 59], [0, -160, -16, -72]]}
      - {ideal: complex, to: 747, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 835
    T: [16, 4, 41]
    polarization: {a: 13, d: 53, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 770, P: [[102, -652, 256, 1598], [1, 102, -40, 21], [1, 326, -128, 32], [-8, 0, 0, -128]]}
      - {ideal: complex, to: 746, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 836
    T: [16, 4, 41]
    polarization: {a: 13, d: 114, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 754, P: [[50, -1956, 480, -386], [3, 50, 8, 29], [-8, 16, -40, -31], [0, -128, 16, -40]]}
      - {ideal: complex, to: 748, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 837
    T: [16, 4, 41]
    polarization: {a: 14, d: 33, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 793, P: [[92, -1304, 640, 246], [2, 92, -8, 41], [-11, 350, -112, 28], [-8, -192, 0, -112]]}
      - {ideal: complex, to: 749, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 838
    T: [16, 4, 41]
    polarization: {a: 14, d: 57, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 756, P: [[8, 2608, -864, 434], [-4, 8, -8, -53], [1, -330, 112, -28], [8, 32, 0, 112]]}
      - {ideal: complex, to: 750, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 839
    T: [16, 4, 41]
    polarization: {a: 14, d: 75, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 786, P: [[98, 3260, -576, 1050], [-5, 98, -24, -33], [11, -350, 80, 62], [8, 192, -32, 80]]}
      - {ideal: complex, to: 751, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 840
    T: [16, 4, 41]
    polarization: {a: 14, d: 123, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 764, P: [[130, -1956, 32, -2938], [3, 130, 72, -7], [-1, 330, 128, 132], [-8, -32, -64, 128]]}
      - {ideal: complex, to: 752, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 841
    T: [16, 4, 41]
    polarization: {a: 15, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 735, P: [[22, -652, 32, -330], [1, 22, 8, 1], [-8, 16, -40, 51], [0, -128, -16, -40]]}
      - {ideal: complex, to: 753, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 842
    T: [16, 4, 41]
    polarization: {a: 15, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 748, P: [[38, -652, 480, 266], [1, 38, -8, 31], [-8, 16, -56, -109], [0, -128, 48, -56]]}
      - {ideal: complex, to: 754, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 843
    T: [16, 4, 41]
    polarization: {a: 15, d: 67, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 771, P: [[18, 3260, 1376, 806], [-5, 18, -24, 89], [-9, -310, -176, 44], [8, -128, 0, -176]]}
      - {ideal: complex, to: 755, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 844
    T: [16, 4, 41]
    polarization: {a: 15, d: 70, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 750, P: [[112, 0, 864, 218], [0, 112, -8, 55], [-3, -322, 0, -164], [8, -32, 64, 0]]}
      - {ideal: complex, to: 756, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 845
    T: [16, 4, 41]
    polarization: {a: 15, d: 74, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 769, P: [[88, 2608, 768, 882], [-4, 88, -24, 51], [7, -342, 32, -172], [8, 128, 64, 32]]}
      - {ideal: complex, to: 757, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 846
    T: [16, 4, 41]
    polarization: {a: 15, d: 138, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 726, P: [[6, -652, -288, -290], [1, 6, 8, -19], [-2, 4, -8, 43], [0, -32, -16, -8]]}
      - {ideal: complex, to: 758, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 847
    T: [16, 4, 41]
    polarization: {a: 15, d: 142, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 766, P: [[10, 652, -288, 362], [-1, 10, -8, -17], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 759, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 848
    T: [16, 4, 41]
    polarization: {a: 15, d: 170, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 737, P: [[10, 652, -288, 362], [-1, 10, -8, -17], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 760, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 849
    T: [16, 4, 41]
    polarization: {a: 17, d: 22, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 745, P: [[6, -652, -64, -318], [1, 6, 8, -5], [-6, 12, -40, 51], [0, -96, -16, -40]]}
      - {ideal: complex, to: 761, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 850
    T: [16, 4, 41]
    polarization: {a: 17, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 731, P: [[22, -652, 192, -24], [1, 22, 0, 12], [-6, 12, -24, -35], [0, -96, 16, -24]]}
      - {ideal: complex, to: 762, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 851
    T: [16, 4, 41]
    polarization: {a: 17, d: 126, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 773, P: [[82, -1956, 640, -406], [3, 82, 8, 39], [-10, 20, -56, -27], [0, -160, 16, -56]]}
      - {ideal: complex, to: 763, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 852
    T: [16, 4, 41]
    polarization: {a: 17, d: 162, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 752, P: [[120, -2608, -32, -2930], [4, 120, 72, -11], [3, 322, 136, 89], [-8, 32, -48, 136]]}
      - {ideal: complex, to: 764, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 853
    T: [16, 4, 41]
    polarization: {a: 17, d: 177, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 759, P: [[6, -652, -288, -290], [1, 6, 8, -19], [-2, 4, -8, 43], [0, -32, -16, -8]]}
      - {ideal: complex, to: 766, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 854
    T: [16, 4, 41]
    polarization: {a: 17, d: 177, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 723, P: [[10, 652, -288, 362], [-1, 10, -8, -17], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 765, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 855
    T: [16, 4, 41]
    polarization: {a: 18, d: 33, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 785, P: [[68, 1304, -192, 1654], [-2, 68, -40, -7], [-11, -306, 72, -305], [8, -160, 112, 72]]}
      - {ideal: complex, to: 767, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 856
    T: [16, 4, 41]
    polarization: {a: 18, d: 59, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 781, P: [[72, -2608, 1056, 846], [4, 72, -24, 69], [13, 302, -104, 231], [-8, 192, -80, -104]]}
      - {ideal: complex, to: 768, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 857
    T: [16, 4, 41]
    polarization: {a: 18, d: 61, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 757, P: [[40, 2608, -768, 1074], [-4, 40, -24, -45], [-9, -310, 80, -184], [8, -128, 64, 80]]}
      - {ideal: complex, to: 769, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 858
    T: [16, 4, 41]
    polarization: {a: 18, d: 111, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 746, P: [[128, 0, 256, -1662], [0, 128, 40, 11], [-1, -326, -104, -15], [8, 0, 16, -104]]}
      - {ideal: complex, to: 770, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 859
    T: [16, 4, 41]
    polarization: {a: 18, d: 153, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 755, P: [[176, 0, 1376, -1150], [0, 176, 24, 83], [-7, 342, -8, 207], [-8, -128, -80, -8]]}
      - {ideal: complex, to: 771, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 860
    T: [16, 4, 41]
    polarization: {a: 19, d: 42, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 788, P: [[102, -652, 192, -1328], [1, 102, 32, 8], [-18, 36, -56, 219], [0, -288, -80, -56]]}
      - {ideal: complex, to: 772, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 861
    T: [16, 4, 41]
    polarization: {a: 19, d: 47, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 763, P: [[54, -652, 640, 246], [1, 54, -8, 41], [-10, 20, -88, -101], [0, -160, 48, -88]]}
      - {ideal: complex, to: 773, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 862
    T: [16, 4, 41]
    polarization: {a: 19, d: 78, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 780, P: [[22, -652, 288, -36], [1, 22, 0, 18], [-4, 8, -24, -35], [0, -64, 16, -24]]}
      - {ideal: complex, to: 774, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 863
    T: [16, 4, 41]
    polarization: {a: 21, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 791, P: [[12, -1304, 512, -390], [2, 12, 8, 31], [1, 326, -104, 149], [-8, 0, -48, -104]]}
      - {ideal: complex, to: 775, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 864
    T: [16, 4, 41]
    polarization: {a: 21, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 742, P: [[38, -652, 96, -338], [1, 38, 8, 5], [-10, 20, -40, 51], [0, -160, -16, -40]]}
      - {ideal: complex, to: 776, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 865
    T: [16, 4, 41]
    polarization: {a: 21, d: 50, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 733, P: [[6, -652, -128, -310], [1, 6, 8, -9], [-4, 8, -24, 47], [0, -64, -16, -24]]}
      - {ideal: complex, to: 777, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 866
    T: [16, 4, 41]
    polarization: {a: 21, d: 62, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 784, P: [[134, -652, 1152, 1486], [1, 134, -40, 77], [-20, 40, -152, -249], [0, -320, 112, -152]]}
      - {ideal: complex, to: 778, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 867
    T: [16, 4, 41]
    polarization: {a: 21, d: 73, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 783, P: [[82, 3260, 1760, -546], [-5, 82, 8, 109], [-17, -294, -208, 216], [8, -256, -64, -208]]}
      - {ideal: complex, to: 779, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 868
    T: [16, 4, 41]
    polarization: {a: 21, d: 102, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 774, P: [[22, -652, 288, -36], [1, 22, 0, 18], [-4, 8, -24, -35], [0, -64, 16, -24]]}
      - {ideal: complex, to: 780, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 869
    T: [16, 4, 41]
    polarization: {a: 21, d: 125, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 768, P: [[114, 3260, 1056, -1110], [-5, 114, 24, 63], [11, -350, -80, -144], [8, 192, 64, -80]]}
      - {ideal: complex, to: 781, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 870
    T: [16, 4, 41]
    polarization: {a: 22, d: 27, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 789, P: [[20, 1304, -416, 378], [-2, 20, -8, -25], [-3, -322, 104, -67], [8, -32, 16, 104]]}
      - {ideal: complex, to: 782, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 871
    T: [16, 4, 41]
    polarization: {a: 22, d: 187, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 779, P: [[216, 2608, 1760, 106], [-4, 216, -8, 111], [-15, 358, -72, 223], [-8, -256, -80, -72]]}
      - {ideal: complex, to: 783, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 872
    T: [16, 4, 41]
    polarization: {a: 23, d: 183, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 778, P: [[138, -4564, 1152, -1774], [7, 138, 40, 67], [-20, 40, -136, -7], [0, -320, 16, -136]]}
      - {ideal: complex, to: 784, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 873
    T: [16, 4, 41]
    polarization: {a: 23, d: 219, b: [9, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 767, P: [[86, 4564, 192, 1606], [-7, 86, -40, 17], [9, -346, 64, -98], [8, 160, 32, 64]]}
      - {ideal: complex, to: 785, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 874
    T: [16, 4, 41]
    polarization: {a: 25, d: 42, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 751, P: [[76, -1304, 576, 906], [2, 76, -24, 39], [-13, -302, 88, -227], [8, -192, 80, 88]]}
      - {ideal: complex, to: 786, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 875
    T: [16, 4, 41]
    polarization: {a: 25, d: 78, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 739, P: [[76, -1304, 928, 210], [2, 76, -8, 59], [-1, 330, -104, 149], [-8, -32, -48, -104]]}
      - {ideal: complex, to: 787, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 876
    T: [16, 4, 41]
    polarization: {a: 25, d: 102, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 772, P: [[66, 3260, 192, 1280], [-5, 66, -32, 16], [-18, 36, -104, -15], [0, -288, 16, -104]]}
      - {ideal: complex, to: 788, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 877
    T: [16, 4, 41]
    polarization: {a: 25, d: 105, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 782, P: [[106, 652, 416, 274], [-1, 106, -8, 27], [1, -330, 16, -86], [8, 32, 32, 16]]}
      - {ideal: complex, to: 789, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 878
    T: [16, 4, 41]
    polarization: {a: 25, d: 281, b: [7, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 722, P: [[10, 652, 288, -362], [-1, 10, 8, 17], [-2, 4, 8, 39], [0, -32, -16, 8]]}
      - {ideal: complex, to: 790, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 879
    T: [16, 4, 41]
    polarization: {a: 26, d: 187, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 775, P: [[110, 1956, 512, 262], [-3, 110, -8, 33], [-1, -326, -16, -78], [8, 0, 32, -16]]}
      - {ideal: complex, to: 791, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 880
    T: [16, 4, 41]
    polarization: {a: 26, d: 229, b: [14, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 800, P: [[16, 5216, 1088, 1494], [-8, 16, -40, 73], [11, -350, -8, -203], [8, 192, 80, -8]]}
      - {ideal: complex, to: 792, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 881
    T: [16, 4, 41]
    polarization: {a: 27, d: 70, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 749, P: [[112, 0, 640, -406], [0, 112, 8, 39], [-13, -302, -96, -58], [8, -192, 32, -96]]}
      - {ideal: complex, to: 793, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 882
    T: [16, 4, 41]
    polarization: {a: 27, d: 95, b: [12, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 738, P: [[82, -1956, 800, 552], [3, 82, -16, 52], [-7, 342, -120, -11], [-8, -128, 16, -120]]}
      - {ideal: complex, to: 794, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 883
    T: [16, 4, 41]
    polarization: {a: 27, d: 310, b: [8, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 725, P: [[10, 652, 288, -362], [-1, 10, 8, 17], [-2, 4, 8, 39], [0, -32, -16, 8]]}
      - {ideal: complex, to: 795, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 884
    T: [16, 4, 41]
    polarization: {a: 30, d: 35, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 730, P: [[6, -652, 160, -346], [1, 6, 8, 9], [-6, 12, -56, -27], [0, -96, 16, -56]]}
      - {ideal: complex, to: 796, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 885
    T: [16, 4, 41]
    polarization: {a: 30, d: 37, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 729, P: [[6, -652, -64, -318], [1, 6, 8, -5], [-6, 12, -40, 51], [0, -96, -16, -40]]}
      - {ideal: complex, to: 797, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 886
    T: [16, 4, 41]
    polarization: {a: 30, d: 41, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 727, P: [[10, 652, 128, -16], [-1, 10, 0, 8], [-6, 12, -8, 43], [0, -96, -16, -8]]}
      - {ideal: complex, to: 798, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 887
    T: [16, 4, 41]
    polarization: {a: 30, d: 63, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 728, P: [[22, -652, 192, -24], [1, 22, 0, 12], [-6, 12, -24, -35], [0, -96, 16, -24]]}
      - {ideal: complex, to: 799, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 888
    T: [16, 4, 41]
    polarization: {a: 31, d: 107, b: [10, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 792, P: [[2, 3260, -1088, 1766], [-5, 2, -40, -63], [-13, -302, 0, -328], [8, -192, 128, 0]]}
      - {ideal: complex, to: 800, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 889
    T: [16, 4, 41]
    polarization: {a: 42, d: 167, b: [21, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 724, P: [[8, 2608, 64, 970], [-4, 8, -24, 7], [-1, -326, -8, -121], [8, 0, 48, -8]]}
      - {ideal: complex, to: 801, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 890
    T: [16, 4, 41]
    polarization: {a: 45, d: 550, b: [17, -23]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 803, P: [[6, -652, 352, -44], [1, 6, 0, 22], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 802, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 891
    T: [16, 4, 41]
    polarization: {a: 47, d: 462, b: [6, -23]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 802, P: [[6, -652, 352, -44], [1, 6, 0, 22], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 803, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 892
    T: [16, 4, 41]
    polarization: {a: 47, d: 527, b: [12, -24]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 719, P: [[6, -652, 352, -44], [1, 6, 0, 22], [-2, 4, -8, -39], [0, -32, 16, -8]]}
      - {ideal: complex, to: 804, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 893
    T: [16, 4, 41]
    polarization: {a: 57, d: 341, b: [25, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 806, P: [[26, 652, -128, 342], [-1, 26, -8, -7], [-4, 8, -8, -39], [0, -64, 16, -8]]}
      - {ideal: complex, to: 805, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 894
    T: [16, 4, 41]
    polarization: {a: 59, d: 178, b: [11, -15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 805, P: [[6, -652, -128, -310], [1, 6, 8, -9], [-4, 8, -24, 47], [0, -64, -16, -24]]}
      - {ideal: complex, to: 806, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 895
    T: [16, 12, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[16, 0, 28, -326], [0, 16, 2, 7], [1, 166, 22, 53], [-4, -8, -8, 76]]}
      - {ideal: complex, to: 578, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 896
    T: [16, 12, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[80, 0, 156, -326], [0, 80, 2, 39], [1, 166, 6, 77], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 579, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 897
    T: [16, 12, 43]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 309, P: [[74, 652, -172, 4238], [-1, 74, -26, -43], [-1, -166, 56, -84], [4, 8, 0, 224]]}
      - {ideal: complex, to: 580, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 898
    T: [16, 12, 43]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[58, 652, 312, -3260], [-1, 58, 20, 78], [-1, -166, -62, 7], [4, 8, 8, -236]]}
      - {ideal: complex, to: 581, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 899
    T: [16, 12, 43]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[26, 652, -236, 1630], [-1, 26, -10, -59], [-4, 24, -10, -243], [0, -64, 24, -4]]}
      - {ideal: complex, to: 582, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 900
    T: [16, 12, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 583, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 901
    T: [16, 12, 43]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[6, -652, -232, -652], [1, 6, 4, -58], [-4, 24, 2, 255], [0, -64, -24, -28]]}
      - {ideal: complex, to: 584, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 902
    T: [16, 12, 43]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[26, 652, -236, 1630], [-1, 26, -10, -59], [-4, 24, -10, -243], [0, -64, 24, -4]]}
      - {ideal: complex, to: 585, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 903
    T: [16, 12, 43]
    polarization: {a: 4, d: 21, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[22, -652, 100, 326], [1, 22, -2, 25], [-4, 24, -6, -77], [0, -64, 8, -12]]}
      - {ideal: complex, to: 586, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 904
    T: [16, 12, 43]
    polarization: {a: 5, d: 13, b: [2, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[20, 1304, 348, -326], [-2, 20, 2, 87], [-5, -142, -42, 149], [4, -56, -8, -180]]}
      - {ideal: complex, to: 587, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 905
    T: [16, 12, 43]
    polarization: {a: 5, d: 33, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[70, -652, 412, 4890], [1, 70, -30, 103], [-5, -142, 56, -428], [4, -56, 32, 272]]}
      - {ideal: complex, to: 588, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 906
    T: [16, 12, 43]
    polarization: {a: 5, d: 49, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[68, 1304, -228, 2282], [-2, 68, -14, -57], [-1, -166, 32, -48], [4, 8, 0, 128]]}
      - {ideal: complex, to: 589, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 907
    T: [16, 12, 43]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[32, 0, 44, 978], [0, 32, -6, 11], [-5, -142, 20, -202], [4, -56, 16, 104]]}
      - {ideal: complex, to: 590, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 908
    T: [16, 12, 43]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[48, 0, 12, 3586], [0, 48, -22, 3], [-3, 190, -88, -212], [-4, -72, 32, -304]]}
      - {ideal: complex, to: 591, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 909
    T: [16, 12, 43]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[26, 652, 96, 0], [-1, 26, 0, 24], [-1, -166, -14, -65], [4, 8, 8, -44]]}
      - {ideal: complex, to: 592, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 910
    T: [16, 12, 43]
    polarization: {a: 6, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[54, -652, -128, -2608], [1, 54, 16, -32], [-3, 190, 50, 183], [-4, -72, -24, 164]]}
      - {ideal: complex, to: 593, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 911
    T: [16, 12, 43]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[26, 652, 96, 0], [-1, 26, 0, 24], [-1, -166, -14, -65], [4, 8, 8, -44]]}
      - {ideal: complex, to: 594, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 912
    T: [16, 12, 43]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[36, 1304, 524, -1630], [-2, 36, 10, 131], [3, -190, -64, -248], [4, 72, 32, -208]]}
      - {ideal: complex, to: 595, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 913
    T: [16, 12, 43]
    polarization: {a: 7, d: 32, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[28, -1304, -508, -2282], [2, 28, 14, -127], [1, 166, 70, -19], [-4, -8, -8, 268]]}
      - {ideal: complex, to: 596, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 914
    T: [16, 12, 43]
    polarization: {a: 7, d: 35, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[22, -652, 100, 326], [1, 22, -2, 25], [-4, 24, -6, -77], [0, -64, 8, -12]]}
      - {ideal: complex, to: 597, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 915
    T: [16, 12, 43]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[32, 0, 12, -1630], [0, 32, 10, 3], [-3, 190, 58, 171], [-4, -72, -24, 196]]}
      - {ideal: complex, to: 598, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 916
    T: [16, 12, 43]
    polarization: {a: 8, d: 19, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[38, -652, 276, 1630], [1, 38, -10, 69], [-8, 48, -30, -385], [0, -128, 40, -60]]}
      - {ideal: complex, to: 599, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 917
    T: [16, 12, 43]
    polarization: {a: 8, d: 28, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[4, 1304, 548, 326], [-2, 4, -2, 137], [-5, -142, -68, 274], [4, -56, -16, -296]]}
      - {ideal: complex, to: 600, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 918
    T: [16, 12, 43]
    polarization: {a: 8, d: 46, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[64, 0, 100, -2282], [0, 64, 14, 25], [1, 166, 38, 29], [-4, -8, -8, 140]]}
      - {ideal: complex, to: 601, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 919
    T: [16, 12, 43]
    polarization: {a: 8, d: 55, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[30, 1956, -584, 1956], [-3, 30, -12, -146], [-8, 48, -22, -397], [0, -128, 40, -28]]}
      - {ideal: complex, to: 602, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 920
    T: [16, 12, 43]
    polarization: {a: 8, d: 76, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[66, -1956, 376, 1956], [3, 66, -12, 94], [-8, 48, -10, -243], [0, -128, 24, -4]]}
      - {ideal: complex, to: 603, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 921
    T: [16, 12, 43]
    polarization: {a: 9, d: 28, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[12, -1304, -100, -326], [2, 12, 2, -25], [-3, 190, 14, 65], [-4, -72, -8, 44]]}
      - {ideal: complex, to: 604, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 922
    T: [16, 12, 43]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[22, -652, 100, 326], [1, 22, -2, 25], [-4, 24, -6, -77], [0, -64, 8, -12]]}
      - {ideal: complex, to: 605, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 923
    T: [16, 12, 43]
    polarization: {a: 9, d: 73, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[82, -1956, -756, -6846], [3, 82, 42, -189], [-9, -118, -68, 618], [4, -120, -48, -344]]}
      - {ideal: complex, to: 607, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 924
    T: [16, 12, 43]
    polarization: {a: 9, d: 73, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[80, 0, 156, -326], [0, 80, 2, 39], [1, 166, 6, 77], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 606, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 925
    T: [16, 12, 43]
    polarization: {a: 10, d: 38, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[60, -1304, -252, -2282], [2, 60, 14, -63], [-9, -118, -30, 303], [4, -120, -24, -156]]}
      - {ideal: complex, to: 608, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 926
    T: [16, 12, 43]
    polarization: {a: 10, d: 44, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 609, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 927
    T: [16, 12, 43]
    polarization: {a: 10, d: 50, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[64, 0, 44, 978], [0, 64, -6, 11], [-5, -142, 10, -101], [4, -56, 8, 52]]}
      - {ideal: complex, to: 610, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 928
    T: [16, 12, 43]
    polarization: {a: 10, d: 102, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 307, P: [[80, 0, 164, 326], [0, 80, -2, 41], [-1, -166, 2, -89], [4, 8, 8, 20]]}
      - {ideal: complex, to: 611, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 929
    T: [16, 12, 43]
    polarization: {a: 10, d: 104, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[86, -652, -156, -4890], [1, 86, 30, -39], [-5, -142, -52, 250], [4, -56, -16, -232]]}
      - {ideal: complex, to: 612, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 930
    T: [16, 12, 43]
    polarization: {a: 11, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[42, 652, 200, -1956], [-1, 42, 12, 50], [-12, 72, 18, 575], [0, -192, -56, -12]]}
      - {ideal: complex, to: 613, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 931
    T: [16, 12, 43]
    polarization: {a: 11, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[26, 652, -232, 1956], [-1, 26, -12, -58], [3, -190, 82, 135], [4, 72, -24, 292]]}
      - {ideal: complex, to: 614, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 932
    T: [16, 12, 43]
    polarization: {a: 11, d: 40, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 615, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 933
    T: [16, 12, 43]
    polarization: {a: 11, d: 55, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[20, 1304, 564, -978], [-2, 20, 6, 141], [-1, -166, -70, 19], [4, 8, 8, -268]]}
      - {ideal: complex, to: 616, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 934
    T: [16, 12, 43]
    polarization: {a: 12, d: 21, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[28, -1304, -172, -978], [2, 28, 6, -43], [-7, 214, 26, 219], [-4, -136, -24, 68]]}
      - {ideal: complex, to: 617, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 935
    T: [16, 12, 43]
    polarization: {a: 12, d: 29, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[38, -652, 132, 326], [1, 38, -2, 33], [-3, 190, -24, 36], [-4, -72, 0, -96]]}
      - {ideal: complex, to: 618, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 936
    T: [16, 12, 43]
    polarization: {a: 12, d: 32, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[12, -1304, -100, -326], [2, 12, 2, -25], [-3, 190, 14, 65], [-4, -72, -8, 44]]}
      - {ideal: complex, to: 619, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 937
    T: [16, 12, 43]
    polarization: {a: 12, d: 42, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[90, 652, -24, 3260], [-1, 90, -20, -6], [-12, 72, -30, -385], [0, -192, 40, -60]]}
      - {ideal: complex, to: 620, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 938
    T: [16, 12, 43]
    polarization: {a: 12, d: 85, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[68, 1304, -444, 5542], [-2, 68, -34, -111], [3, -190, 90, 123], [4, 72, -24, 324]]}
      - {ideal: complex, to: 621, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 939
    T: [16, 12, 43]
    polarization: {a: 12, d: 86, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[82, 3260, -1424, 6520], [-5, 82, -40, -356], [-11, 238, -114, -775], [-4, -200, 88, -324]]}
      - {ideal: complex, to: 622, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 940
    T: [16, 12, 43]
    polarization: {a: 12, d: 91, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[30, -3260, -84, -1630], [5, 30, 10, -21], [-12, 72, -18, 113], [0, -192, -8, -84]]}
      - {ideal: complex, to: 623, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 941
    T: [16, 12, 43]
    polarization: {a: 12, d: 96, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[40, -2608, -1060, -2934], [4, 40, 18, -265], [9, 118, 52, -594], [-4, 120, 48, 280]]}
      - {ideal: complex, to: 624, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 942
    T: [16, 12, 43]
    polarization: {a: 12, d: 131, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[98, 3260, 1040, -3912], [-5, 98, 24, 260], [-12, 72, 10, 587], [0, -192, -56, -44]]}
      - {ideal: complex, to: 625, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 943
    T: [16, 12, 43]
    polarization: {a: 13, d: 53, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[30, -3260, -692, -1630], [5, 30, 10, -173], [-16, 96, 10, 587], [0, -256, -56, -44]]}
      - {ideal: complex, to: 626, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 944
    T: [16, 12, 43]
    polarization: {a: 13, d: 84, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[40, 2608, -180, 978], [-4, 40, -6, -45], [7, -214, 22, 53], [4, 136, -8, 76]]}
      - {ideal: complex, to: 627, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 945
    T: [16, 12, 43]
    polarization: {a: 13, d: 113, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[80, 0, 164, 326], [0, 80, -2, 41], [1, 166, -2, 89], [-4, -8, -8, -20]]}
      - {ideal: complex, to: 628, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 946
    T: [16, 12, 43]
    polarization: {a: 13, d: 156, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[78, 1956, 420, -2282], [-3, 78, 14, 105], [3, -190, -36, -118], [4, 72, 16, -120]]}
      - {ideal: complex, to: 629, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 947
    T: [16, 12, 43]
    polarization: {a: 14, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[64, 0, 20, 4238], [0, 64, -26, 5], [-11, 238, -100, -710], [-4, -200, 80, -280]]}
      - {ideal: complex, to: 630, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 948
    T: [16, 12, 43]
    polarization: {a: 14, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[10, 652, 128, 0], [-1, 10, 0, 32], [-1, -166, -30, -41], [4, 8, 8, -108]]}
      - {ideal: complex, to: 631, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 949
    T: [16, 12, 43]
    polarization: {a: 14, d: 36, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[36, 1304, -52, 978], [-2, 36, -6, -13], [-9, -118, -4, -166], [4, -120, 16, 8]]}
      - {ideal: complex, to: 632, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 950
    T: [16, 12, 43]
    polarization: {a: 14, d: 90, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[154, 652, -92, 8150], [-1, 154, -50, -23], [-6, 380, -126, -241], [-8, -144, 40, -444]]}
      - {ideal: complex, to: 633, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 951
    T: [16, 12, 43]
    polarization: {a: 14, d: 100, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[46, 1956, 196, 326], [-3, 46, -2, 49], [-8, 48, -10, 101], [0, -128, -8, -52]]}
      - {ideal: complex, to: 634, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 952
    T: [16, 12, 43]
    polarization: {a: 15, d: 67, b: [8, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[20, 1304, 564, -978], [-2, 20, 6, 141], [-1, -166, -70, 19], [4, 8, 8, -268]]}
      - {ideal: complex, to: 635, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 953
    T: [16, 12, 43]
    polarization: {a: 15, d: 68, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[54, -652, 188, 2282], [1, 54, -14, 47], [-5, -142, 36, -226], [4, -56, 16, 168]]}
      - {ideal: complex, to: 636, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 954
    T: [16, 12, 43]
    polarization: {a: 15, d: 84, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[98, -1956, 612, 2934], [3, 98, -18, 153], [6, 308, -62, 351], [-8, 48, -24, -284]]}
      - {ideal: complex, to: 637, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 955
    T: [16, 12, 43]
    polarization: {a: 15, d: 156, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[86, -652, 152, -652], [1, 86, 4, 38], [1, 166, 6, 77], [-4, -8, -8, 12]]}
      - {ideal: complex, to: 638, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 956
    T: [16, 12, 43]
    polarization: {a: 15, d: 175, b: [4, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[170, 652, 288, -10432], [-1, 170, 64, 72], [-2, -332, -126, 103], [8, 16, 8, -492]]}
      - {ideal: complex, to: 639, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 957
    T: [16, 12, 43]
    polarization: {a: 16, d: 23, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[32, 0, 28, 2282], [0, 32, -14, 7], [1, 166, -72, 108], [-4, -8, 0, -288]]}
      - {ideal: complex, to: 640, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 958
    T: [16, 12, 43]
    polarization: {a: 16, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[26, 652, 120, -652], [-1, 26, 4, 30], [-5, -142, -26, 125], [4, -56, -8, -116]]}
      - {ideal: complex, to: 641, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 959
    T: [16, 12, 43]
    polarization: {a: 16, d: 38, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[26, 652, 96, 0], [-1, 26, 0, 24], [-1, -166, -14, -65], [4, 8, 8, -44]]}
      - {ideal: complex, to: 642, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 960
    T: [16, 12, 43]
    polarization: {a: 16, d: 57, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[102, -652, -120, -4564], [1, 102, 28, -30], [-11, 238, 58, 515], [-4, -200, -56, 148]]}
      - {ideal: complex, to: 643, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 961
    T: [16, 12, 43]
    polarization: {a: 16, d: 65, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[60, -1304, -252, -2282], [2, 60, 14, -63], [-9, -118, -30, 303], [4, -120, -24, -156]]}
      - {ideal: complex, to: 644, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 962
    T: [16, 12, 43]
    polarization: {a: 16, d: 90, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[8, 2608, -244, 978], [-4, 8, -6, -61], [7, -214, 30, 41], [4, 136, -8, 108]]}
      - {ideal: complex, to: 645, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 963
    T: [16, 12, 43]
    polarization: {a: 16, d: 125, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[68, 1304, 716, -4238], [-2, 68, 26, 179], [3, -190, -78, -313], [4, 72, 40, -252]]}
      - {ideal: complex, to: 646, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 964
    T: [16, 12, 43]
    polarization: {a: 16, d: 183, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[90, -4564, 1416, 3260], [7, 90, -20, 354], [10, 284, -74, 541], [-8, 112, -40, -356]]}
      - {ideal: complex, to: 647, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 965
    T: [16, 12, 43]
    polarization: {a: 17, d: 120, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[18, 3260, -1480, 1956], [-5, 18, -12, -370], [-12, 72, -42, -883], [0, -192, 88, -36]]}
      - {ideal: complex, to: 648, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 966
    T: [16, 12, 43]
    polarization: {a: 18, d: 28, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[68, 1304, 76, 978], [-2, 68, -6, 19], [-17, -70, -28, -130], [4, -248, 16, -88]]}
      - {ideal: complex, to: 649, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 967
    T: [16, 12, 43]
    polarization: {a: 18, d: 54, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[90, 652, 264, -4564], [-1, 90, 28, 66], [-13, -94, -38, 659], [4, -184, -56, -236]]}
      - {ideal: complex, to: 650, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 968
    T: [16, 12, 43]
    polarization: {a: 18, d: 64, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 651, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 969
    T: [16, 12, 43]
    polarization: {a: 18, d: 70, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[18, -1956, -168, -652], [3, 18, 4, -42], [9, 118, 18, -113], [-4, 120, 8, 84]]}
      - {ideal: complex, to: 652, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 970
    T: [16, 12, 43]
    polarization: {a: 18, d: 80, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[22, -652, 100, 326], [1, 22, -2, 25], [-4, 24, -6, -77], [0, -64, 8, -12]]}
      - {ideal: complex, to: 653, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 971
    T: [16, 12, 43]
    polarization: {a: 18, d: 116, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[88, -2608, 236, 978], [4, 88, -6, 59], [-13, -94, 4, -178], [4, -184, 16, 40]]}
      - {ideal: complex, to: 654, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 972
    T: [16, 12, 43]
    polarization: {a: 19, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[26, 652, -232, 1956], [-1, 26, -12, -58], [3, -190, 82, 135], [4, 72, -24, 292]]}
      - {ideal: complex, to: 655, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 973
    T: [16, 12, 43]
    polarization: {a: 19, d: 32, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[26, 652, 8, 652], [-1, 26, -4, 2], [-1, -166, 10, -101], [4, 8, 8, 52]]}
      - {ideal: complex, to: 656, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 974
    T: [16, 12, 43]
    polarization: {a: 19, d: 48, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[36, 1304, -52, 978], [-2, 36, -6, -13], [-9, -118, -4, -166], [4, -120, 16, 8]]}
      - {ideal: complex, to: 657, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 975
    T: [16, 12, 43]
    polarization: {a: 19, d: 68, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[42, 652, 264, -1956], [-1, 42, 12, 66], [-1, -166, -54, -5], [4, 8, 8, -204]]}
      - {ideal: complex, to: 658, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 976
    T: [16, 12, 43]
    polarization: {a: 19, d: 176, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[94, -3260, 1304, 4564], [5, 94, -28, 326], [-13, -94, 18, -801], [4, -184, 72, 180]]}
      - {ideal: complex, to: 659, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 977
    T: [16, 12, 43]
    polarization: {a: 19, d: 208, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[86, -652, 192, 0], [1, 86, 0, 48], [1, 166, -2, 89], [-4, -8, -8, -20]]}
      - {ideal: complex, to: 660, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 978
    T: [16, 12, 43]
    polarization: {a: 20, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[52, 1304, 12, 978], [-2, 52, -6, 3], [-15, 262, -38, -29], [-4, -264, 8, -140]]}
      - {ideal: complex, to: 661, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 979
    T: [16, 12, 43]
    polarization: {a: 20, d: 25, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[32, 0, 44, 978], [0, 32, -6, 11], [-5, -142, 20, -202], [4, -56, 16, 104]]}
      - {ideal: complex, to: 662, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 980
    T: [16, 12, 43]
    polarization: {a: 20, d: 51, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[2, -1956, 248, -652], [3, 2, 4, 62], [-12, 72, -26, -219], [0, -192, 24, -68]]}
      - {ideal: complex, to: 663, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 981
    T: [16, 12, 43]
    polarization: {a: 20, d: 52, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[6, -652, 256, 0], [1, 6, 0, 64], [-4, 24, -18, -231], [0, -64, 24, -36]]}
      - {ideal: complex, to: 664, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 982
    T: [16, 12, 43]
    polarization: {a: 20, d: 63, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 665, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 983
    T: [16, 12, 43]
    polarization: {a: 20, d: 72, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[50, -1956, -712, -3260], [3, 50, 20, -178], [-12, 72, 22, 741], [0, -192, -72, -20]]}
      - {ideal: complex, to: 666, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 984
    T: [16, 12, 43]
    polarization: {a: 20, d: 100, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[172, -1304, -76, -6194], [2, 172, 38, -19], [-11, -450, -106, 245], [12, -104, -8, -436]]}
      - {ideal: complex, to: 667, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 985
    T: [16, 12, 43]
    polarization: {a: 20, d: 117, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[14, -3260, -1460, -1630], [5, 14, 10, -365], [13, 94, 52, -938], [-4, 184, 80, 328]]}
      - {ideal: complex, to: 668, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 986
    T: [16, 12, 43]
    polarization: {a: 20, d: 135, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[78, -3260, -24, -1956], [5, 78, 12, -6], [10, 284, 30, 41], [-8, 112, -8, 108]]}
      - {ideal: complex, to: 669, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 987
    T: [16, 12, 43]
    polarization: {a: 20, d: 156, b: [11, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[82, 3260, 1500, -5542], [-5, 82, 34, 375], [2, -356, -158, -193], [8, 80, 40, -572]]}
      - {ideal: complex, to: 670, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 988
    T: [16, 12, 43]
    polarization: {a: 21, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[6, -652, 324, 326], [1, 6, -2, 81], [1, 166, -80, 120], [-4, -8, 0, -320]]}
      - {ideal: complex, to: 671, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 989
    T: [16, 12, 43]
    polarization: {a: 21, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[86, -652, 196, 2934], [1, 86, -18, 49], [-10, 404, -94, -289], [-8, -208, 40, -316]]}
      - {ideal: complex, to: 672, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 990
    T: [16, 12, 43]
    polarization: {a: 21, d: 60, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[10, 652, 96, 0], [-1, 10, 0, 24], [-4, 24, -2, 89], [0, -64, -8, -20]]}
      - {ideal: complex, to: 673, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 991
    T: [16, 12, 43]
    polarization: {a: 21, d: 73, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[66, 3260, -8, 1956], [-5, 66, -12, -2], [-7, -474, 6, -267], [12, -40, 24, 60]]}
      - {ideal: complex, to: 674, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 992
    T: [16, 12, 43]
    polarization: {a: 21, d: 84, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[12, -1304, 324, 326], [2, 12, -2, 81], [1, 166, -40, 60], [-4, -8, 0, -160]]}
      - {ideal: complex, to: 675, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 993
    T: [16, 12, 43]
    polarization: {a: 21, d: 125, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[64, 0, 100, -2282], [0, 64, 14, 25], [1, 166, 38, 29], [-4, -8, -8, 140]]}
      - {ideal: complex, to: 676, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 994
    T: [16, 12, 43]
    polarization: {a: 22, d: 56, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[44, -1304, 548, 2934], [2, 44, -18, 137], [-7, 214, -90, -467], [-4, -136, 56, -276]]}
      - {ideal: complex, to: 677, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 995
    T: [16, 12, 43]
    polarization: {a: 22, d: 84, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[4, 1304, -316, 326], [-2, 4, -2, -79], [-1, -166, 40, -60], [4, 8, 0, 160]]}
      - {ideal: complex, to: 678, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 996
    T: [16, 12, 43]
    polarization: {a: 22, d: 164, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[40, -2608, -1060, -2934], [4, 40, 18, -265], [9, 118, 52, -594], [-4, 120, 48, 280]]}
      - {ideal: complex, to: 679, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 997
    T: [16, 12, 43]
    polarization: {a: 22, d: 182, b: [10, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[46, 1956, -296, 1956], [-3, 46, -12, -74], [3, -190, 38, 29], [4, 72, -8, 140]]}
      - {ideal: complex, to: 680, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 998
    T: [16, 12, 43]
    polarization: {a: 22, d: 214, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[82, 3260, -632, 3260], [-5, 82, -20, -158], [-12, 72, -22, -397], [0, -192, 40, -28]]}
      - {ideal: complex, to: 681, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 999
    T: [16, 12, 43]
    polarization: {a: 23, d: 91, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[28, -1304, 460, 978], [2, 28, -6, 115], [5, 142, -38, 315], [-4, 56, -24, -188]]}
      - {ideal: complex, to: 682, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1000
    T: [16, 12, 43]
    polarization: {a: 23, d: 184, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[80, 0, 84, -978], [0, 80, 6, 21], [-5, -142, -16, 24], [4, -56, 0, -64]]}
      - {ideal: complex, to: 683, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1001
    T: [16, 12, 43]
    polarization: {a: 23, d: 219, b: [4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[86, 4564, -632, 3260], [-7, 86, -20, -158], [-16, 96, -30, -385], [0, -256, 40, -60]]}
      - {ideal: complex, to: 684, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1002
    T: [16, 12, 43]
    polarization: {a: 24, d: 31, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[26, 652, 120, -652], [-1, 26, 4, 30], [-5, -142, -26, 125], [4, -56, -8, -116]]}
      - {ideal: complex, to: 685, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1003
    T: [16, 12, 43]
    polarization: {a: 24, d: 77, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[28, -1304, -276, -1630], [2, 28, 10, -69], [-3, 190, 42, 195], [-4, -72, -24, 132]]}
      - {ideal: complex, to: 686, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1004
    T: [16, 12, 43]
    polarization: {a: 24, d: 85, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[48, 0, 28, 2282], [0, 48, -14, 7], [1, 166, -48, 72], [-4, -8, 0, -192]]}
      - {ideal: complex, to: 687, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1005
    T: [16, 12, 43]
    polarization: {a: 24, d: 88, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[20, 1304, 348, -326], [-2, 20, 2, 87], [-5, -142, -42, 149], [4, -56, -8, -180]]}
      - {ideal: complex, to: 688, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1006
    T: [16, 12, 43]
    polarization: {a: 24, d: 98, b: [11, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[80, 0, 60, 2282], [0, 80, -14, 15], [-9, -118, 14, -279], [4, -120, 24, 92]]}
      - {ideal: complex, to: 689, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1007
    T: [16, 12, 43]
    polarization: {a: 24, d: 206, b: [5, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[72, 2608, -468, 3586], [-4, 72, -22, -117], [7, -214, 58, 171], [4, 136, -24, 196]]}
      - {ideal: complex, to: 690, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1008
    T: [16, 12, 43]
    polarization: {a: 24, d: 288, b: [7, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[126, -3260, -592, -3912], [5, 126, 24, -148], [6, 308, 58, -173], [-8, 48, 8, 244]]}
      - {ideal: complex, to: 691, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1009
    T: [16, 12, 43]
    polarization: {a: 25, d: 56, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[58, 652, 264, -1956], [-1, 58, 12, 66], [-7, 214, 38, 373], [-4, -136, -40, 92]]}
      - {ideal: complex, to: 692, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1010
    T: [16, 12, 43]
    polarization: {a: 25, d: 105, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[160, 0, 52, 4238], [0, 160, -26, 13], [3, 498, -80, 120], [-12, -24, 0, -320]]}
      - {ideal: complex, to: 693, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1011
    T: [16, 12, 43]
    polarization: {a: 25, d: 120, b: [13, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[58, 652, -100, 2282], [-1, 58, -14, -25], [-5, -142, 28, -214], [4, -56, 16, 136]]}
      - {ideal: complex, to: 694, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1012
    T: [16, 12, 43]
    polarization: {a: 26, d: 40, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[26, 652, -232, 1956], [-1, 26, -12, -58], [3, -190, 82, 135], [4, 72, -24, 292]]}
      - {ideal: complex, to: 695, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1013
    T: [16, 12, 43]
    polarization: {a: 26, d: 112, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[26, -4564, -124, -2282], [7, 26, 14, -31], [15, 426, 44, 106], [-12, 168, -16, 152]]}
      - {ideal: complex, to: 696, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1014
    T: [16, 12, 43]
    polarization: {a: 27, d: 60, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[26, 652, 96, 0], [-1, 26, 0, 24], [-1, -166, -14, -65], [4, 8, 8, -44]]}
      - {ideal: complex, to: 697, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1015
    T: [16, 12, 43]
    polarization: {a: 27, d: 95, b: [13, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[82, 3260, -40, 1956], [-5, 82, -12, -10], [-11, -450, 6, -267], [12, -104, 24, 60]]}
      - {ideal: complex, to: 698, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1016
    T: [16, 12, 43]
    polarization: {a: 27, d: 96, b: [13, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[28, -1304, 388, 326], [2, 28, -2, 97], [-3, 190, -54, -5], [-4, -72, 8, -204]]}
      - {ideal: complex, to: 699, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1017
    T: [16, 12, 43]
    polarization: {a: 27, d: 100, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[18, 3260, -1156, 2282], [-5, 18, -14, -289], [-17, -70, 0, -1032], [4, -248, 96, 144]]}
      - {ideal: complex, to: 700, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1018
    T: [16, 12, 43]
    polarization: {a: 28, d: 45, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[34, -1956, -544, -2608], [3, 34, 16, -136], [14, 260, 106, -589], [-8, 176, 40, 484]]}
      - {ideal: complex, to: 701, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1019
    T: [16, 12, 43]
    polarization: {a: 28, d: 95, b: [12, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[18, -1956, 616, 652], [3, 18, -4, 154], [-7, 214, -70, -325], [-4, -136, 40, -220]]}
      - {ideal: complex, to: 702, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1020
    T: [16, 12, 43]
    polarization: {a: 28, d: 149, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[12, 3912, -868, 2282], [-6, 12, -14, -217], [-17, -70, -16, -664], [4, -248, 64, 32]]}
      - {ideal: complex, to: 703, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1021
    T: [16, 12, 43]
    polarization: {a: 28, d: 209, b: [16, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[52, 1304, 660, -3586], [-2, 52, 22, 165], [-1, -166, -78, 31], [4, 8, 8, -300]]}
      - {ideal: complex, to: 704, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1022
    T: [16, 12, 43]
    polarization: {a: 29, d: 76, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[76, -1304, 604, 4890], [2, 76, -30, 151], [-11, 238, -108, -698], [-4, -200, 80, -312]]}
      - {ideal: complex, to: 705, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1023
    T: [16, 12, 43]
    polarization: {a: 30, d: 34, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[28, -1304, 396, 978], [2, 28, -6, 99], [-13, -94, 14, -623], [4, -184, 56, 140]]}
      - {ideal: complex, to: 706, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1024
    T: [16, 12, 43]
    polarization: {a: 30, d: 42, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[76, -1304, 228, 326], [2, 76, -2, 57], [7, 474, -22, 291], [-12, 40, -24, -124]]}
      - {ideal: complex, to: 707, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1025
    T: [16, 12, 43]
    polarization: {a: 30, d: 48, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[4, 1304, 260, 326], [-2, 4, -2, 65], [7, -214, -32, -296], [4, 136, 32, -80]]}
      - {ideal: complex, to: 708, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1026
    T: [16, 12, 43]
    polarization: {a: 30, d: 76, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[72, -2608, -1188, -5542], [4, 72, 34, -297], [7, 474, 220, -502], [-12, 40, 16, 904]]}
      - {ideal: complex, to: 709, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1027
    T: [16, 12, 43]
    polarization: {a: 33, d: 280, b: [17, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[32, -5216, -2148, -2934], [8, 32, 18, -537], [-15, 262, 100, 1054], [-4, -264, -112, 232]]}
      - {ideal: complex, to: 710, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1028
    T: [16, 12, 43]
    polarization: {a: 35, d: 40, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[32, 0, 12, -1630], [0, 32, 10, 3], [-3, 190, 58, 171], [-4, -72, -24, 196]]}
      - {ideal: complex, to: 711, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1029
    T: [16, 12, 43]
    polarization: {a: 42, d: 42, b: [10, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[6, -652, 324, 326], [1, 6, -2, 81], [1, 166, -80, 120], [-4, -8, 0, -320]]}
      - {ideal: complex, to: 712, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1030
    T: [16, 12, 43]
    polarization: {a: 42, d: 44, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[162, -1956, 344, -652], [3, 162, 4, 86], [-38, 572, -82, 209], [-8, -656, -8, -340]]}
      - {ideal: complex, to: 713, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1031
    T: [16, 12, 43]
    polarization: {a: 44, d: 48, b: [11, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[6, -652, 324, 326], [1, 6, -2, 81], [1, 166, -80, 120], [-4, -8, 0, -320]]}
      - {ideal: complex, to: 714, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1032
    T: [16, 12, 43]
    polarization: {a: 44, d: 171, b: [22, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 311, P: [[314, 652, 316, 12714], [-1, 314, -78, 79], [-41, 74, -80, -1600], [4, -632, 160, -80]]}
      - {ideal: complex, to: 715, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1033
    T: [16, 12, 43]
    polarization: {a: 45, d: 441, b: [11, -22]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[32, 15648, -1860, 7498], [-24, 32, -46, -465], [47, -454, 138, 739], [4, 776, -88, 420]]}
      - {ideal: complex, to: 716, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1034
    T: [16, 12, 43]
    polarization: {a: 45, d: 504, b: [17, -23]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[320, -26080, 804, -12714], [40, 320, 78, 201], [-81, 314, -164, 74], [4, -1272, 16, -632]]}
      - {ideal: complex, to: 717, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1035
    T: [16, 12, 43]
    polarization: {a: 57, d: 341, b: [32, -14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[36, 1304, 60, -326], [-2, 36, 2, 15], [-1, -166, -8, 12], [4, 8, 0, -32]]}
      - {ideal: complex, to: 718, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
