format: 1
kind: surfaces
discriminant: -2403
ideals:
  - {id: 1, norm: 23, r: 4}
classes:
  - id: 1
    T: [1, 1, 601]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 322, P: [[4, -601, -118, -347], [1, 5, 5, -12], [23, 0, 89, -324], [0, 23, 5, 11]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 601]
    polarization: {a: 2, d: 301, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 312, P: [[291, 1202, -179, 8728], [-2, 289, -131, -49], [-4, 601, -272, -97], [-1, -5, 1, -30]]}
      - {ideal: complex, to: 2, P: [[1, -600, 300, 300], [-1, -1, 0, -300], [-2, -2, 0, -601], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 601]
    polarization: {a: 4, d: 151, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[135, -3005, -342, -1240], [5, 140, 18, -34], [19, 601, 77, -125], [-1, 18, 2, 9]]}
      - {ideal: complex, to: 3, P: [[2, -599, 151, 151], [-1, -2, 0, -151], [-4, -4, -1, -602], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 601]
    polarization: {a: 5, d: 481, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[10, 5409, 501, 2059], [-9, 1, -30, 49], [-23, 0, -77, 125], [0, -23, -2, -9]]}
      - {ideal: complex, to: 4, P: [[2, -1200, 481, 481], [-2, -2, 0, -481], [-5, -5, 0, -1202], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 601]
    polarization: {a: 7, d: 86, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[169, -1202, 1315, 4687], [2, 171, -68, 131], [15, 1202, -474, 949], [-2, 13, -15, -56]]}
      - {ideal: complex, to: 5, P: [[1, -600, 86, 86], [-1, -1, 0, -86], [-7, -7, 0, -601], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 601]
    polarization: {a: 7, d: 344, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[180, 601, 246, 2832], [-1, 179, -42, 18], [-4, 601, -142, 51], [-1, -5, -1, -16]]}
      - {ideal: complex, to: 6, P: [[3, -1199, 344, 344], [-2, -3, 0, -344], [-7, -7, -1, -1203], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 601]
    polarization: {a: 8, d: 76, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[11, 1803, 479, 120], [-3, 8, -1, 53], [-23, 0, -24, 398], [0, -23, -6, -4]]}
      - {ideal: complex, to: 7, P: [[3, -598, 76, 76], [-1, -3, 0, -76], [-8, -8, -2, -603], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 601]
    polarization: {a: 8, d: 676, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[458, 7212, 2211, -5564], [-12, 446, 87, 265], [-31, 1202, 236, 694], [-2, -33, -10, 24]]}
      - {ideal: complex, to: 8, P: [[2, -1801, 676, 676], [-3, -2, 0, -676], [-8, -8, 1, -1802], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 601]
    polarization: {a: 10, d: 541, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[180, 601, 246, 2832], [-1, 179, -42, 18], [-4, 601, -142, 51], [-1, -5, -1, -16]]}
      - {ideal: complex, to: 9, P: [[3, -1800, 541, 541], [-3, -3, 0, -541], [-10, -10, 0, -1803], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 601]
    polarization: {a: 10, d: 542, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[180, 601, 246, 2832], [-1, 179, -42, 18], [-4, 601, -142, 51], [-1, -5, -1, -16]]}
      - {ideal: complex, to: 10, P: [[5, -1798, 542, 542], [-3, -5, 0, -542], [-10, -10, -2, -1805], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 601]
    polarization: {a: 11, d: 220, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[233, 3005, 1614, -6031], [-5, 228, 93, 200], [-31, 1202, 484, 1189], [-2, -33, -17, 50]]}
      - {ideal: complex, to: 11, P: [[5, -1197, 220, 220], [-2, -5, 0, -220], [-11, -11, -3, -1205], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 601]
    polarization: {a: 11, d: 874, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[212, -4207, -1224, -7348], [7, 219, 108, -112], [19, 601, 296, -301], [-1, 18, 5, 34]]}
      - {ideal: complex, to: 12, P: [[3, -2401, 874, 874], [-4, -3, 0, -874], [-11, -11, 1, -2403], [0, 11, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 601]
    polarization: {a: 11, d: 1366, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[565, 8414, -959, 7840], [-14, 551, -119, -133], [-31, 1202, -260, -296], [-2, -33, 4, -28]]}
      - {ideal: complex, to: 13, P: [[5, -3000, 1366, 1366], [-5, -5, 0, -1366], [-11, -11, 0, -3005], [0, 11, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 601]
    polarization: {a: 13, d: 185, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[99, 2404, -149, 1319], [-4, 95, -20, -21], [-27, 601, -130, -148], [-1, -28, 2, -14]]}
      - {ideal: complex, to: 14, P: [[2, -1200, 185, 185], [-2, -2, 0, -185], [-13, -13, 0, -1202], [0, 13, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 601]
    polarization: {a: 13, d: 416, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[3, 3005, -125, 921], [-5, -2, -14, -17], [-23, 0, -65, -74], [0, -23, 1, -7]]}
      - {ideal: complex, to: 15, P: [[2, -1801, 416, 416], [-3, -2, 0, -416], [-13, -13, 1, -1802], [0, 13, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 601]
    polarization: {a: 13, d: 1664, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[559, 2404, 1935, -987], [-4, 555, 18, 219], [-8, 1202, 41, 472], [-2, -10, -7, 3]]}
      - {ideal: complex, to: 16, P: [[5, -3601, 1664, 1664], [-6, -5, 0, -1664], [-13, -13, 1, -3605], [0, 13, -6, -1]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 601]
    polarization: {a: 14, d: 43, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[3, 3005, 958, 240], [-5, -2, -2, 106], [-69, 0, -19, 1467], [0, -69, -22, -7]]}
      - {ideal: complex, to: 17, P: [[1, -600, 43, 43], [-1, -1, 0, -43], [-14, -14, 0, -601], [0, 14, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 601]
    polarization: {a: 14, d: 46, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[46, 0, 118, 347], [0, 46, -5, 12], [-4, 601, -77, 125], [-1, -5, -2, -9]]}
      - {ideal: complex, to: 18, P: [[7, -594, 46, 46], [-1, -7, 0, -46], [-14, -14, -6, -607], [0, 14, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 601]
    polarization: {a: 14, d: 1073, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[227, 10818, 49, 4947], [-18, 209, -74, -11], [-50, 601, -207, -23], [-1, -51, 0, -23]]}
      - {ideal: complex, to: 19, P: [[4, -3001, 1073, 1073], [-5, -4, 0, -1073], [-14, -14, 1, -3004], [0, 14, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 601]
    polarization: {a: 14, d: 1075, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[14, 4808, -1605, 2426], [-8, 6, -39, -187], [-23, 0, -106, -546], [0, -23, 8, -10]]}
      - {ideal: complex, to: 20, P: [[8, -2997, 1075, 1075], [-5, -8, 0, -1075], [-14, -14, -3, -3008], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 601]
    polarization: {a: 16, d: 38, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[11, 1803, -190, 847], [-3, 8, -13, -24], [-46, 0, -183, -421], [0, -46, 6, -19]]}
      - {ideal: complex, to: 21, P: [[3, -598, 38, 38], [-1, -3, 0, -38], [-16, -16, -2, -603], [0, 16, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 601]
    polarization: {a: 16, d: 338, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[229, 3606, 2211, -5564], [-6, 223, 87, 265], [-31, 1202, 472, 1388], [-2, -33, -20, 48]]}
      - {ideal: complex, to: 22, P: [[2, -1801, 338, 338], [-3, -2, 0, -338], [-16, -16, 1, -1802], [0, 16, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 601]
    polarization: {a: 16, d: 940, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[550, -6611, 2528, 4154], [11, 561, -58, 268], [34, 1803, -190, 847], [-3, 31, -13, -24]]}
      - {ideal: complex, to: 23, P: [[7, -2998, 940, 940], [-5, -7, 0, -940], [-16, -16, -2, -3007], [0, 16, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 601]
    polarization: {a: 16, d: 1840, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[6, 6010, 3151, 1886], [-10, -4, -23, 345], [-23, 0, -48, 796], [0, -23, -12, -8]]}
      - {ideal: complex, to: 24, P: [[5, -4202, 1840, 1840], [-7, -5, 0, -1840], [-16, -16, 2, -4205], [0, 16, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 601]
    polarization: {a: 17, d: 566, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[132, -6010, 2896, 2659], [10, 142, -35, 314], [42, 601, -149, 1319], [-1, 41, -20, -21]]}
      - {ideal: complex, to: 25, P: [[5, -2399, 566, 566], [-4, -5, 0, -566], [-17, -17, -1, -2405], [0, 17, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 601]
    polarization: {a: 17, d: 886, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[180, 601, 246, 2832], [-1, 179, -42, 18], [-4, 601, -142, 51], [-1, -5, -1, -16]]}
      - {ideal: complex, to: 26, P: [[9, -2996, 886, 886], [-5, -9, 0, -886], [-17, -17, -4, -3009], [0, 17, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 601]
    polarization: {a: 17, d: 1276, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[14, 4808, -1605, 2426], [-8, 6, -39, -187], [-23, 0, -106, -546], [0, -23, 8, -10]]}
      - {ideal: complex, to: 27, P: [[11, -3595, 1276, 1276], [-6, -11, 0, -1276], [-17, -17, -5, -3611], [0, 17, -6, 5]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 601]
    polarization: {a: 17, d: 1732, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[16, 11419, 1794, 4807], [-19, -3, -69, 184], [-46, 0, -166, 449], [0, -46, -7, -20]]}
      - {ideal: complex, to: 28, P: [[6, -4201, 1732, 1732], [-7, -6, 0, -1732], [-17, -17, 1, -4206], [0, 17, -7, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 601]
    polarization: {a: 19, d: 32, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[27, -601, 313, 569], [1, 28, -8, 33], [19, 601, -178, 648], [-1, 18, -10, -22]]}
      - {ideal: complex, to: 29, P: [[3, -598, 32, 32], [-1, -3, 0, -32], [-19, -19, -2, -603], [0, 19, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 601]
    polarization: {a: 19, d: 127, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[51, -4207, 1071, -482], [7, 58, 9, 121], [65, 601, 70, 1143], [-1, 64, -17, 4]]}
      - {ideal: complex, to: 30, P: [[4, -1198, 127, 127], [-2, -4, 0, -127], [-19, -19, -2, -1204], [0, 19, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 601]
    polarization: {a: 19, d: 506, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[3, 3005, -125, 921], [-5, -2, -14, -17], [-23, 0, -65, -74], [0, -23, 1, -7]]}
      - {ideal: complex, to: 31, P: [[3, -2401, 506, 506], [-4, -3, 0, -506], [-19, -19, 1, -2403], [0, 19, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 601]
    polarization: {a: 19, d: 1550, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[212, -4207, -1224, -7348], [7, 219, 108, -112], [19, 601, 296, -301], [-1, 18, 5, 34]]}
      - {ideal: complex, to: 32, P: [[7, -4200, 1550, 1550], [-7, -7, 0, -1550], [-19, -19, 0, -4207], [0, 19, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 601]
    polarization: {a: 19, d: 2027, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[45, 17429, -4880, 7204], [-29, 16, -116, -568], [-69, 0, -265, -1365], [0, -69, 20, -25]]}
      - {ideal: complex, to: 33, P: [[12, -4796, 2027, 2027], [-8, -12, 0, -2027], [-19, -19, -4, -4812], [0, 19, -8, 4]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 601]
    polarization: {a: 20, d: 271, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[99, 2404, -149, 1319], [-4, 95, -20, -21], [-27, 601, -130, -148], [-1, -28, 2, -14]]}
      - {ideal: complex, to: 34, P: [[5, -1798, 271, 271], [-3, -5, 0, -271], [-20, -20, -2, -1805], [0, 20, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 601]
    polarization: {a: 20, d: 274, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[173, -1803, 1327, 4488], [3, 176, -65, 133], [15, 1202, -462, 750], [-2, 13, -12, -54]]}
      - {ideal: complex, to: 35, P: [[10, -1793, 274, 274], [-3, -10, 0, -274], [-20, -20, -7, -1810], [0, 20, -3, 7]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 601]
    polarization: {a: 20, d: 1472, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[425, 1803, 725, -10871], [-3, 422, 164, 117], [-8, 1202, 467, 319], [-2, -10, -4, 51]]}
      - {ideal: complex, to: 36, P: [[5, -4202, 1472, 1472], [-7, -5, 0, -1472], [-20, -20, 2, -4205], [0, 20, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 601]
    polarization: {a: 20, d: 1474, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[14, 4808, 1731, 2396], [-8, 6, -33, 185], [-23, 0, -101, 523], [0, -23, -8, -13]]}
      - {ideal: complex, to: 37, P: [[10, -4197, 1474, 1474], [-7, -10, 0, -1474], [-20, -20, -3, -4210], [0, 20, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 601]
    polarization: {a: 22, d: 683, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[3, 3005, -125, 921], [-5, -2, -14, -17], [-23, 0, -65, -74], [0, -23, 1, -7]]}
      - {ideal: complex, to: 38, P: [[5, -3000, 683, 683], [-5, -5, 0, -683], [-22, -22, 0, -3005], [0, 22, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 1, 601]
    polarization: {a: 22, d: 686, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[163, 6611, -2264, 5291], [-11, 152, -83, -270], [-50, 601, -342, -1240], [-1, -51, 18, -34]]}
      - {ideal: complex, to: 39, P: [[11, -2994, 686, 686], [-5, -11, 0, -686], [-22, -22, -6, -3011], [0, 22, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 1, 601]
    polarization: {a: 22, d: 1339, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[185, -3606, -234, -3031], [6, 191, 45, -16], [19, 601, 142, -51], [-1, 18, 1, 16]]}
      - {ideal: complex, to: 40, P: [[8, -4199, 1339, 1339], [-7, -8, 0, -1339], [-22, -22, -1, -4208], [0, 22, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 1, 601]
    polarization: {a: 22, d: 1340, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[568, -2404, 1217, -5207], [4, 572, 80, 153], [11, 1803, 248, 495], [-3, 8, -7, 26]]}
      - {ideal: complex, to: 41, P: [[10, -4197, 1340, 1340], [-7, -10, 0, -1340], [-22, -22, -3, -4210], [0, 22, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 1, 601]
    polarization: {a: 22, d: 2212, b: [-3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[500, 7813, 3194, 21], [-13, 487, 5, 356], [-31, 1202, 17, 870], [-2, -33, -13, -1]]}
      - {ideal: complex, to: 42, P: [[6, -5403, 2212, 2212], [-9, -6, 0, -2212], [-22, -22, 3, -5406], [0, 22, -9, -3]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 1, 601]
    polarization: {a: 22, d: 2216, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 309, P: [[543, 18631, -876, 14527], [-31, 512, -219, -146], [-77, 1202, -532, -393], [-2, -79, 5, -58]]}
      - {ideal: complex, to: 43, P: [[14, -5395, 2216, 2216], [-9, -14, 0, -2216], [-22, -22, -5, -5414], [0, 22, -9, 5]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 1, 601]
    polarization: {a: 23, d: 28, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[15, 1202, -178, 648], [-2, 13, -10, -22], [-46, 0, -171, -620], [0, -46, 9, -17]]}
      - {ideal: complex, to: 44, P: [[7, -594, 28, 28], [-1, -7, 0, -28], [-23, -23, -6, -607], [0, 23, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 1, 601]
    polarization: {a: 23, d: 236, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[21, 7212, 2665, 3034], [-12, 9, -41, 287], [-92, 0, -339, 2166], [0, -92, -33, -45]]}
      - {ideal: complex, to: 45, P: [[6, -1797, 236, 236], [-3, -6, 0, -236], [-23, -23, -3, -1806], [0, 23, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 1, 601]
    polarization: {a: 23, d: 418, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[7, 2404, -722, 454], [-4, 3, -8, -82], [-23, 0, -41, -472], [0, -23, 7, -3]]}
      - {ideal: complex, to: 46, P: [[3, -2401, 418, 418], [-4, -3, 0, -418], [-23, -23, 1, -2403], [0, 23, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 1, 601]
    polarization: {a: 23, d: 1280, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[13, 8414, -3805, 2048], [-14, -1, -37, -431], [-46, 0, -123, -1416], [0, -46, 21, -9]]}
      - {ideal: complex, to: 47, P: [[5, -4202, 1280, 1280], [-7, -5, 0, -1280], [-23, -23, 2, -4205], [0, 23, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 1, 601]
    polarization: {a: 23, d: 2116, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[10, 5409, 501, 2059], [-9, 1, -30, 49], [-23, 0, -77, 125], [0, -23, -2, -9]]}
      - {ideal: complex, to: 48, P: [[7, -5402, 2116, 2116], [-9, -7, 0, -2116], [-23, -23, 2, -5407], [0, 23, -9, -2]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 1, 601]
    polarization: {a: 23, d: 2612, b: [-5, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[6, 6010, 2901, 3728], [-10, -4, -51, 311], [-23, 0, -113, 722], [0, -23, -11, -15]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 1, 601]
    polarization: {a: 25, d: 101, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[177, -2404, -682, -4817], [4, 181, 71, -60], [30, 2404, 917, -232], [-4, 26, 5, 103]]}
      - {ideal: complex, to: 50, P: [[12, -1190, 101, 101], [-2, -12, 0, -101], [-25, -25, -10, -1212], [0, 25, -2, 10]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 1, 601]
    polarization: {a: 25, d: 218, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[80, 1803, -368, 1495], [-3, 77, -23, -46], [-27, 601, -183, -421], [-1, -28, 6, -19]]}
      - {ideal: complex, to: 51, P: [[8, -1795, 218, 218], [-3, -8, 0, -218], [-25, -25, -5, -1808], [0, 25, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 1, 601]
    polarization: {a: 25, d: 1178, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[321, -10217, 3702, 812], [17, 338, -6, 410], [61, 1202, -19, 1467], [-2, 59, -22, -7]]}
      - {ideal: complex, to: 52, P: [[7, -4200, 1178, 1178], [-7, -7, 0, -1178], [-25, -25, 0, -4207], [0, 25, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 1, 601]
    polarization: {a: 25, d: 1538, b: [-3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[185, -3606, -234, -3031], [6, 191, 45, -16], [19, 601, 142, -51], [-1, 18, 1, 16]]}
      - {ideal: complex, to: 53, P: [[5, -4803, 1538, 1538], [-8, -5, 0, -1538], [-25, -25, 3, -4805], [0, 25, -8, -3]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 1, 601]
    polarization: {a: 25, d: 3461, b: [-2, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[291, 1202, -179, 8728], [-2, 289, -131, -49], [-4, 601, -272, -97], [-1, -5, 1, -30]]}
      - {ideal: complex, to: 54, P: [[1, -600, 300, 300], [-1, -1, 0, -300], [-2, -2, 0, -601], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 1, 601]
    polarization: {a: 26, d: 208, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[63, -6010, -2352, -2465], [10, 73, 33, -254], [88, 601, 274, -2240], [-1, 87, 34, 38]]}
      - {ideal: complex, to: 55, P: [[2, -1801, 208, 208], [-3, -2, 0, -208], [-26, -26, 1, -1802], [0, 26, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 1, 601]
    polarization: {a: 26, d: 214, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[549, -3005, 1610, -1357], [5, 554, 23, 184], [14, 4808, 111, 1615], [-8, 6, -24, 7]]}
      - {ideal: complex, to: 56, P: [[14, -1789, 214, 214], [-3, -14, 0, -214], [-26, -26, -11, -1814], [0, 26, -3, 11]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 1, 601]
    polarization: {a: 26, d: 1133, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 308, P: [[158, -3005, -523, -3998], [5, 163, 59, -45], [19, 601, 219, -176], [-1, 18, 3, 25]]}
      - {ideal: complex, to: 57, P: [[8, -4199, 1133, 1133], [-7, -8, 0, -1133], [-26, -26, -1, -4208], [0, 26, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 1, 601]
    polarization: {a: 26, d: 1135, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[336, 4808, 1067, 4192], [-8, 328, -61, 105], [-31, 1202, -231, 375], [-2, -33, -6, -27]]}
      - {ideal: complex, to: 58, P: [[12, -4195, 1135, 1135], [-7, -12, 0, -1135], [-26, -26, -5, -4212], [0, 26, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 1, 601]
    polarization: {a: 26, d: 2798, b: [2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[523, 7813, 197, 11708], [-13, 510, -175, -17], [-31, 1202, -414, -46], [-2, -33, 0, -46]]}
      - {ideal: complex, to: 59, P: [[13, -6598, 2798, 2798], [-11, -13, 0, -2798], [-26, -26, -2, -6613], [0, 26, -11, 2]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 1, 601]
    polarization: {a: 28, d: 28, b: [13, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 320, P: [[65, 601, 421, -1222], [-1, 64, 19, 51], [-54, 1202, 241, 1763], [-2, -56, -26, 21]]}
      - {ideal: complex, to: 60, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 1, 601]
    polarization: {a: 28, d: 539, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[7, 2404, -722, 454], [-4, 3, -8, -82], [-23, 0, -41, -472], [0, -23, 7, -3]]}
      - {ideal: complex, to: 61, P: [[11, -2994, 539, 539], [-5, -11, 0, -539], [-28, -28, -6, -3011], [0, 28, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 1, 601]
    polarization: {a: 28, d: 3626, b: [-6, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[559, 2404, 1935, -987], [-4, 555, 18, 219], [-8, 1202, 41, 472], [-2, -10, -7, 3]]}
      - {ideal: complex, to: 62, P: [[7, -7806, 3626, 3626], [-13, -7, 0, -3626], [-28, -28, 6, -7807], [0, 28, -13, -6]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 1, 601]
    polarization: {a: 28, d: 3628, b: [1, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[33, 19232, -6883, 4711], [-32, 1, -82, -783], [-69, 0, -176, -1689], [0, -69, 25, -14]]}
      - {ideal: complex, to: 63, P: [[14, -7799, 3628, 3628], [-13, -14, 0, -3628], [-28, -28, -1, -7814], [0, 28, -13, 1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 1, 601]
    polarization: {a: 32, d: 920, b: [-2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[3, 3005, -125, 921], [-5, -2, -14, -17], [-23, 0, -65, -74], [0, -23, 1, -7]]}
      - {ideal: complex, to: 64, P: [[2, -1200, 267, 267], [-2, -2, 0, -267], [-9, -9, 0, -1202], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 1, 601]
    polarization: {a: 34, d: 2146, b: [11, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[757, -6611, -1281, -16770], [11, 768, 249, -87], [30, 2404, 775, -181], [-4, 26, 4, 87]]}
      - {ideal: complex, to: 65, P: [[22, -6589, 2146, 2146], [-11, -22, 0, -2146], [-34, -34, -11, -6622], [0, 34, -11, 11]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 1, 601]
    polarization: {a: 35, d: 2479, b: [10, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[14, 4808, 1731, 2396], [-8, 6, -33, 185], [-23, 0, -101, 523], [0, -23, -8, -13]]}
      - {ideal: complex, to: 66, P: [[22, -7190, 2479, 2479], [-12, -22, 0, -2479], [-35, -35, -10, -7222], [0, 35, -12, 10]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 1, 601]
    polarization: {a: 37, d: 2345, b: [10, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[618, 10818, 4208, -9883], [-18, 600, 155, 502], [-58, 1803, 460, 1587], [-3, -61, -23, 46]]}
      - {ideal: complex, to: 67, P: [[22, -7190, 2345, 2345], [-12, -22, 0, -2345], [-37, -37, -10, -7222], [0, 37, -12, 10]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 1, 601]
    polarization: {a: 38, d: 4573, b: [4, 17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 313, P: [[37, 18631, 8510, 8625], [-31, 6, -115, 920], [-69, 0, -262, 2041], [0, -69, -31, -36]]}
      - {ideal: complex, to: 68, P: [[16, -7797, 3504, 3504], [-13, -16, 0, -3504], [-29, -29, -3, -7816], [0, 29, -13, 3]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [1, 1, 601]
    polarization: {a: 41, d: 1192, b: [10, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 317, P: [[409, 4207, 565, 10213], [-7, 402, -152, 29], [-35, 1803, -698, 56], [-3, -38, -2, -78]]}
      - {ideal: complex, to: 69, P: [[15, -4192, 924, 924], [-7, -15, 0, -924], [-32, -32, -8, -4215], [0, 32, -7, 8]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [1, 1, 601]
    polarization: {a: 46, d: 1306, b: [-5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[3, 3005, 125, -921], [-5, -2, 14, 17], [-23, 0, 65, 74], [0, -23, -1, 7]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [1, 1, 601]
    polarization: {a: 56, d: 7834, b: [14, 27]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 324, P: [[204, 79933, -25808, 22508], [-133, 71, -380, -2952], [-276, 0, -740, -6159], [0, -276, 91, -62]]}
      - {ideal: complex, to: 71, P: [[1, -600, 300, 300], [-1, -1, 0, -300], [-2, -2, 0, -601], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [1, 1, 601]
    polarization: {a: 68, d: 4690, b: [22, 23]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[1458, 9015, -598, 35259], [-15, 1443, -529, -184], [-51, 4207, -1555, -707], [-7, -58, 8, -171]]}
      - {ideal: complex, to: 72, P: [[45, -13778, 4690, 4690], [-23, -45, 0, -4690], [-68, -68, -22, -13845], [0, 68, -23, 22]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [1, 1, 601]
    polarization: {a: 70, d: 4556, b: [22, 23]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[171, -8414, -2509, -5621], [14, 185, 80, -261], [42, 601, 255, -773], [-1, 41, 12, 31]]}
      - {ideal: complex, to: 73, P: [[1, -600, 200, 200], [-1, -1, 0, -200], [-3, -3, 0, -601], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [1, 1, 601]
    polarization: {a: 76, d: 2293, b: [17, 17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 321, P: [[569, 7813, 2791, -5967], [-13, 556, 94, 331], [-62, 2404, 395, 1513], [-4, -66, -22, 39]]}
      - {ideal: complex, to: 74, P: [[26, -7787, 1757, 1757], [-13, -26, 0, -1757], [-58, -58, -13, -7826], [0, 58, -13, 13]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [3, 3, 201]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[23, 0, 20, -995], [0, 23, 5, 10], [1, -202, -44, -134], [1, 5, 2, -42]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [3, 3, 201]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 171, P: [[19, 601, 150, -551], [-1, 18, 3, 52], [1, -202, -44, -134], [1, 5, 2, -42]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [3, 3, 201]
    polarization: {a: 2, d: 101, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[88, 601, -160, 7960], [-1, 87, -40, -80], [1, -202, 91, 67], [1, 5, -1, 90]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [3, 3, 201]
    polarization: {a: 2, d: 101, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[92, 0, 112, 8251], [0, 92, -41, 10], [-1, 202, -91, -67], [-1, -5, 1, -90]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 79
    T: [3, 3, 201]
    polarization: {a: 4, d: 52, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[42, 601, 85, -773], [-1, 41, 4, 31], [1, -202, -22, -67], [1, 5, 1, -21]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [3, 3, 201]
    polarization: {a: 4, d: 52, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[46, 0, 20, -995], [0, 46, 5, 10], [-1, 202, 22, 67], [-1, -5, -1, 21]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 81
    T: [3, 3, 201]
    polarization: {a: 5, d: 44, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[46, 0, 20, -995], [0, 46, 5, 10], [-1, 202, 22, 67], [-1, -5, -1, 21]]}
      - {ideal: complex, to: 81, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [3, 3, 201]
    polarization: {a: 5, d: 161, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[75, 6010, 568, -612], [-10, 65, 4, 192], [24, -225, -16, -469], [1, 74, 7, -9]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 83
    T: [3, 3, 201]
    polarization: {a: 5, d: 161, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[157, 601, 167, 2059], [-1, 156, -10, 49], [-2, 404, -25, 134], [-2, -10, -2, -27]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 84
    T: [3, 3, 201]
    polarization: {a: 7, d: 34, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[96, -601, 224, 2679], [1, 97, -13, 66], [-3, 606, -94, 134], [-3, -15, -2, -96]]}
      - {ideal: complex, to: 84, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [3, 3, 201]
    polarization: {a: 7, d: 115, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[111, 601, -124, 6169], [-1, 110, -31, -62], [2, -404, 113, 134], [2, 10, -2, 111]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 86
    T: [3, 3, 201]
    polarization: {a: 7, d: 115, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[180, 601, 82, 2832], [-1, 179, -14, 18], [-3, 606, -47, 67], [-3, -15, -1, -48]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 87
    T: [3, 3, 201]
    polarization: {a: 8, d: 26, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[11, 1803, -572, 811], [-3, 8, -5, -194], [24, -225, 92, 1541], [1, 74, -23, 69]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 88
    T: [3, 3, 201]
    polarization: {a: 8, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[23, 0, 20, -995], [0, 23, 5, 10], [-1, 202, 44, 134], [-1, -5, -2, 42]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 89
    T: [3, 3, 201]
    polarization: {a: 8, d: 230, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[218, 1803, 198, -2939], [-3, 215, 15, 76], [3, -606, -44, -134], [3, 15, 2, -42]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 90
    T: [3, 3, 201]
    polarization: {a: 8, d: 230, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[263, 5409, 547, -3023], [-9, 254, 16, 193], [-26, 629, 38, 536], [-3, -84, -8, 30]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 91
    T: [3, 3, 201]
    polarization: {a: 10, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[31, -1202, -175, -1661], [2, 33, 8, -53], [-22, -179, -56, 670], [1, -64, -10, -66]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [3, 3, 201]
    polarization: {a: 10, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[23, 0, 49, 1018], [0, 23, -5, 13], [-1, 202, -47, 67], [-1, -5, -1, -48]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [3, 3, 201]
    polarization: {a: 10, d: 85, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[46, 0, 20, -995], [0, 46, 5, 10], [-1, 202, 22, 67], [-1, -5, -1, 21]]}
      - {ideal: complex, to: 93, P: [[6, -595, 126, 84], [-1, -6, 0, -42], [-5, -10, -4, -205], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [3, 3, 201]
    polarization: {a: 10, d: 181, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[5, -4207, -1157, -1187], [7, 12, 4, -383], [-23, 23, 4, 1273], [0, -69, -19, -15]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [3, 3, 201]
    polarization: {a: 10, d: 181, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[180, 601, 82, 2832], [-1, 179, -14, 18], [-3, 606, -47, 67], [-3, -15, -1, -48]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [3, 3, 201]
    polarization: {a: 10, d: 184, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[213, 6010, -805, 8947], [-10, 203, -46, -299], [27, -831, 173, 737], [4, 89, -11, 162]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [3, 3, 201]
    polarization: {a: 10, d: 184, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[87, 4207, 807, -2135], [-7, 80, 12, 277], [-24, 225, 32, 938], [-1, -74, -14, 18]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [3, 3, 201]
    polarization: {a: 11, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[31, -1202, -175, -1661], [2, 33, 8, -53], [-22, -179, -56, 670], [1, -64, -10, -66]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [3, 3, 201]
    polarization: {a: 11, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[15, 1202, -227, 926], [-2, 13, -5, -79], [-23, 23, -32, -938], [0, -69, 14, -18]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [3, 3, 201]
    polarization: {a: 11, d: 74, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[55, -4808, 1612, 2741], [8, 63, -11, 530], [-45, -156, -2, -2948], [1, -133, 44, 42]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [3, 3, 201]
    polarization: {a: 11, d: 74, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[62, -2404, -667, -4830], [4, 66, 23, -207], [21, 381, 131, -1072], [-2, 59, 16, 147]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [3, 3, 201]
    polarization: {a: 11, d: 164, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[111, 601, -124, 6169], [-1, 110, -31, -62], [2, -404, 113, 134], [2, 10, -2, 111]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [3, 3, 201]
    polarization: {a: 11, d: 164, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[47, -3606, 1121, 2978], [6, 53, -13, 365], [22, 179, -43, 1340], [-1, 64, -20, -63]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [3, 3, 201]
    polarization: {a: 13, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[50, -601, 277, 3498], [1, 51, -17, 81], [-20, -583, 184, -1541], [3, -54, 23, 207]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [3, 3, 201]
    polarization: {a: 13, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[46, 0, 70, 3429], [0, 46, -17, 12], [-3, 606, -229, -67], [-3, -15, 1, -228]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 106
    T: [3, 3, 201]
    polarization: {a: 13, d: 70, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[84, 1202, -60, 2985], [-2, 82, -15, -30], [3, -606, 94, -134], [3, 15, 2, 96]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [3, 3, 201]
    polarization: {a: 13, d: 70, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[103, 1803, 389, -2074], [-3, 100, 11, 137], [-25, 427, 32, 938], [-2, -79, -14, 18]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [3, 3, 201]
    polarization: {a: 13, d: 388, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[13, -5409, -1953, -3055], [9, 22, 12, -643], [-23, 23, -2, 1675], [0, -69, -25, -27]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 109
    T: [3, 3, 201]
    polarization: {a: 13, d: 388, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[216, -4808, -1689, -16189], [8, 224, 78, -511], [20, 583, 203, -1273], [-3, 54, 19, 222]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 110
    T: [3, 3, 201]
    polarization: {a: 14, d: 17, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[42, 601, 186, -2342], [-1, 41, 12, 70], [3, -606, -179, -335], [3, 15, 5, -174]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 111
    T: [3, 3, 201]
    polarization: {a: 14, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[31, -1202, -374, -2128], [2, 33, 10, -118], [20, 583, 178, -1139], [-3, 54, 17, 195]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 112
    T: [3, 3, 201]
    polarization: {a: 14, d: 65, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[62, -2404, 467, 957], [4, 66, -4, 153], [20, 583, -59, 871], [-3, 54, -13, -72]]}
      - {ideal: complex, to: 112, P: [[9, -592, 96, 64], [-1, -9, 0, -32], [-7, -14, -7, -208], [0, 21, -3, 7]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [3, 3, 201]
    polarization: {a: 14, d: 359, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[278, 6611, -526, 5434], [-11, 267, -28, -194], [27, -831, 85, 469], [4, 89, -7, 78]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [3, 3, 201]
    polarization: {a: 14, d: 359, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[55, -4808, 1933, 4050], [8, 63, -17, 633], [22, 179, -49, 1742], [-1, 64, -26, -75]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [3, 3, 201]
    polarization: {a: 14, d: 362, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[121, 6010, -393, 2273], [-10, 111, -12, -139], [25, -427, 41, 335], [2, 79, -5, 36]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [3, 3, 201]
    polarization: {a: 14, d: 362, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[364, 601, 5, 30853], [-1, 363, -154, -101], [-5, 1010, -430, -469], [-5, -25, 7, -423]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [3, 3, 201]
    polarization: {a: 16, d: 115, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[26, 3005, -101, 1569], [-5, 21, -8, -39], [24, -225, 44, 134], [1, 74, -2, 42]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [3, 3, 201]
    polarization: {a: 16, d: 115, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[177, -2404, -531, -11596], [4, 181, 57, -139], [18, 987, 307, -536], [-5, 44, 8, 315]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [3, 3, 201]
    polarization: {a: 16, d: 313, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[129, 4808, 430, -658], [-8, 121, 4, 146], [25, -427, -16, -469], [2, 79, 7, -9]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 120
    T: [3, 3, 201]
    polarization: {a: 16, d: 313, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[129, 4808, 430, -658], [-8, 121, 4, 146], [-25, 427, 16, 469], [-2, -79, -7, 9]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 121
    T: [3, 3, 201]
    polarization: {a: 16, d: 619, b: [9, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[88, 601, -160, 7960], [-1, 87, -40, -80], [1, -202, 91, 67], [1, 5, -1, 90]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 122
    T: [3, 3, 201]
    polarization: {a: 16, d: 619, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 166, P: [[34, -12020, 4120, 2375], [20, 54, -5, 1370], [45, 156, -23, 3082], [-1, 133, -46, -69]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 123
    T: [3, 3, 201]
    polarization: {a: 17, d: 50, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[11, 1803, -572, 811], [-3, 8, -5, -194], [24, -225, 92, 1541], [1, 74, -23, 69]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 124
    T: [3, 3, 201]
    polarization: {a: 17, d: 50, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[23, 0, 49, 1018], [0, 23, -5, 13], [-1, 202, -47, 67], [-1, -5, -1, -48]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 125
    T: [3, 3, 201]
    polarization: {a: 17, d: 116, b: [9, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[55, -4808, 2221, 3545], [8, 63, -14, 731], [-46, 46, -100, -4087], [0, -138, 61, -39]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [3, 3, 201]
    polarization: {a: 17, d: 116, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[30, 2404, -227, 926], [-4, 26, -5, -79], [-23, 23, -16, -469], [0, -69, 7, -9]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [3, 3, 201]
    polarization: {a: 17, d: 302, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[135, -3005, 1631, 12163], [5, 140, -58, 505], [-21, -381, 146, -2077], [2, -59, 31, 177]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [3, 3, 201]
    polarization: {a: 17, d: 302, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[271, 4207, 943, -8901], [-7, 264, 46, 345], [-27, 831, 142, 1273], [-4, -89, -19, 123]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [3, 3, 201]
    polarization: {a: 17, d: 590, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[466, 6010, -445, 18683], [-10, 456, -94, -211], [-28, 1033, -220, -670], [-5, -94, 10, -210]]}
      - {ideal: complex, to: 129, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [3, 3, 201]
    polarization: {a: 19, d: 22, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[19, 601, 235, -1324], [-1, 18, 7, 83], [2, -404, -157, -268], [2, 10, 4, -153]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 131
    T: [3, 3, 201]
    polarization: {a: 19, d: 22, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[42, 601, -198, 2939], [-1, 41, -15, -76], [-24, 225, -89, -1742], [-1, -74, 26, -63]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 132
    T: [3, 3, 201]
    polarization: {a: 19, d: 55, b: [10, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[54, -1202, -403, -4141], [2, 56, 20, -121], [-22, -179, -68, 1474], [1, -64, -22, -90]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 133
    T: [3, 3, 201]
    polarization: {a: 19, d: 55, b: [8, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[1, -3606, -1226, -1210], [6, 7, 4, -406], [43, 560, 202, -2747], [-3, 123, 41, 243]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 134
    T: [3, 3, 201]
    polarization: {a: 19, d: 382, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[139, -3606, 500, 2771], [6, 145, -13, 158], [-21, -381, 31, -536], [2, -59, 8, 39]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 135
    T: [3, 3, 201]
    polarization: {a: 19, d: 382, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[51, -4207, -918, -2710], [7, 58, 12, -298], [22, 179, 37, -938], [-1, 64, 14, 51]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 136
    T: [3, 3, 201]
    polarization: {a: 19, d: 676, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[421, 2404, 1201, -28648], [-4, 417, 145, 497], [5, -1010, -355, -871], [5, 25, 13, -342]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 137
    T: [3, 3, 201]
    polarization: {a: 19, d: 676, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[53, -11419, -3976, -9539], [19, 72, 41, -1298], [45, 156, 92, -3082], [-1, 133, 46, 138]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [3, 3, 201]
    polarization: {a: 19, d: 868, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[140, 6611, -1722, 9643], [-11, 129, -51, -608], [-24, 225, -95, -1340], [-1, -74, 20, -75]]}
      - {ideal: complex, to: 138, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [3, 3, 201]
    polarization: {a: 20, d: 101, b: [10, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[84, 1202, -60, 2985], [-2, 82, -15, -30], [3, -606, 94, -134], [3, 15, 2, 96]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [3, 3, 201]
    polarization: {a: 20, d: 101, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[62, -2404, -281, -3299], [4, 66, 16, -83], [20, 583, 119, -268], [-3, 54, 4, 123]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [3, 3, 201]
    polarization: {a: 20, d: 491, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[143, -4207, -70, -3429], [7, 150, 17, -12], [-21, -381, -47, 67], [2, -59, -1, -48]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 142
    T: [3, 3, 201]
    polarization: {a: 20, d: 491, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[148, 5409, 2197, -9084], [-9, 139, 49, 765], [-25, 427, 152, 2144], [-2, -79, -32, 120]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 143
    T: [3, 3, 201]
    polarization: {a: 20, d: 497, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[482, 3606, -26, 8205], [-6, 476, -41, -36], [7, -1414, 116, -67], [7, 35, 1, 117]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 144
    T: [3, 3, 201]
    polarization: {a: 20, d: 497, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[18, -9616, -4064, -5161], [16, 34, 19, -1342], [45, 156, 79, -3752], [-1, 133, 56, 135]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 145
    T: [3, 3, 201]
    polarization: {a: 22, d: 37, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[96, -601, 278, 6904], [1, 97, -34, 70], [-18, -987, 341, -1273], [5, -44, 19, 360]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 146
    T: [3, 3, 201]
    polarization: {a: 22, d: 37, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[31, -1202, 504, 2572], [2, 33, -12, 160], [21, 381, -140, 1675], [-2, 59, -25, -165]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [3, 3, 201]
    polarization: {a: 23, d: 26, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 1202, -223, 727], [-2, 13, -4, -77], [-21, -381, 59, -871], [2, -59, 13, 72]]}
      - {ideal: complex, to: 147, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [3, 3, 201]
    polarization: {a: 23, d: 218, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[131, -2404, -713, -9453], [4, 135, 46, -207], [-20, -583, -200, 1072], [3, -54, -16, -216]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 149
    T: [3, 3, 201]
    polarization: {a: 23, d: 218, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[3, 3005, 958, 720], [-5, -2, -2, 318], [-23, 23, 1, 1474], [0, -69, -22, -21]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 150
    T: [3, 3, 201]
    polarization: {a: 25, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[107, 1202, -294, 7715], [-2, 105, -39, -124], [7, -1414, 502, 268], [7, 35, -4, 498]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [3, 3, 201]
    polarization: {a: 25, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[54, -1202, -391, -4738], [2, 56, 23, -115], [19, 785, 313, -938], [-4, 49, 14, 327]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [3, 3, 201]
    polarization: {a: 25, d: 517, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[139, -3606, 500, 2771], [6, 145, -13, 158], [-21, -381, 31, -536], [2, -59, 8, 39]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 153
    T: [3, 3, 201]
    polarization: {a: 25, d: 517, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[152, 4808, -1029, 6268], [-8, 144, -33, -365], [-25, 427, -98, -1139], [-2, -79, 17, -81]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 154
    T: [3, 3, 201]
    polarization: {a: 25, d: 976, b: [13, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[88, 601, 265, -9728], [-1, 87, 49, 121], [1, -202, -113, -134], [1, 5, 2, -111]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [3, 3, 201]
    polarization: {a: 25, d: 976, b: [2, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[34, -12020, 4120, 2375], [20, 54, -5, 1370], [45, 156, -23, 3082], [-1, 133, -46, -69]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [3, 3, 201]
    polarization: {a: 25, d: 988, b: [7, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[103, -12020, 2232, -458], [20, 123, 6, 748], [44, 358, -2, 1675], [-2, 128, -25, -27]]}
      - {ideal: complex, to: 156, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [3, 3, 201]
    polarization: {a: 26, d: 35, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[42, 601, 186, -2342], [-1, 41, 12, 70], [3, -606, -179, -335], [3, 15, 5, -174]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 158
    T: [3, 3, 201]
    polarization: {a: 26, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[31, -1202, 374, 2128], [2, 33, -10, 118], [20, 583, -178, 1139], [-3, 54, -17, -195]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 159
    T: [3, 3, 201]
    polarization: {a: 28, d: 193, b: [14, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[230, 0, 379, 19158], [0, 230, -95, 63], [-17, -1189, 463, -1742], [6, -39, 26, 489]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [3, 3, 201]
    polarization: {a: 28, d: 193, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[30, 2404, -227, 926], [-4, 26, -5, -79], [-23, 23, -16, -469], [0, -69, 7, -9]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [3, 3, 201]
    polarization: {a: 28, d: 589, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[290, 4808, -711, 11182], [-8, 282, -57, -275], [-27, 831, -170, -938], [-4, -89, 14, -156]]}
      - {ideal: complex, to: 161, P: [[4, -597, 204, 136], [-1, -4, 0, -68], [-3, -6, -2, -203], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [3, 3, 201]
    polarization: {a: 29, d: 182, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[14, 4808, -1424, 1729], [-8, 6, -11, -482], [-45, -156, -5, -2747], [1, -133, 41, 36]]}
      - {ideal: complex, to: 162, P: [[6, -595, 105, 70], [-1, -6, 0, -35], [-6, -12, -4, -205], [0, 18, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [3, 3, 201]
    polarization: {a: 32, d: 317, b: [14, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[128, -5409, 1845, 8428], [9, 137, -39, 589], [-44, -358, 89, -2881], [2, -128, 43, 132]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [3, 3, 201]
    polarization: {a: 32, d: 317, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[46, 0, 20, -995], [0, 46, 5, 10], [-1, 202, 22, 67], [-1, -5, -1, 21]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [3, 3, 201]
    polarization: {a: 35, d: 827, b: [12, -12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[9, -4808, -2152, -3522], [8, 17, 14, -708], [-23, 23, -8, 2077], [0, -69, -31, -39]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 166
    T: [3, 3, 201]
    polarization: {a: 35, d: 827, b: [0, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[14, 4808, -535, 2426], [-8, 6, -13, -187], [-23, 23, -38, -536], [0, -69, 8, -30]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 167
    T: [3, 3, 201]
    polarization: {a: 38, d: 893, b: [12, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[83, -9015, -3920, -12325], [15, 98, 55, -1270], [-45, -156, -104, 3886], [1, -133, -58, -162]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 168
    T: [3, 3, 201]
    polarization: {a: 38, d: 893, b: [-1, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[14, 4808, 577, 2396], [-8, 6, -11, 185], [-23, 23, -31, 536], [0, -69, -8, -39]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 169
    T: [3, 3, 201]
    polarization: {a: 38, d: 1523, b: [-8, 17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[100, 12621, 4151, -2623], [-21, 79, 20, 1397], [-47, 248, 68, 3149], [-1, -143, -47, 21]]}
      - {ideal: complex, to: 169, P: [[3, -2401, 1068, 712], [-4, -3, 0, -356], [-9, -18, 5, -799], [0, 27, -12, -5]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [3, 3, 201]
    polarization: {a: 49, d: 1978, b: [-11, 22]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 175, P: [[168, -11419, -3661, -14843], [19, 187, 68, -1175], [44, 358, 133, -2747], [-2, 128, 41, 174]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [3, 3, 201]
    polarization: {a: 55, d: 544, b: [25, -12]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 176, P: [[2, 6611, -2159, 282], [-11, -9, -5, -723], [47, -248, 115, 3082], [1, 143, -46, 69]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [3, 3, 201]
    polarization: {a: 55, d: 544, b: [13, 12]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 76, P: [[26, 3005, -20, 995], [-5, 21, -5, -10], [-23, 23, -22, -67], [0, -69, 1, -21]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [3, 3, 201]
    polarization: {a: 70, d: 1519, b: [23, -23]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[14, -9015, 2041, -1323], [15, 29, 10, 687], [-46, 46, -61, -2077], [0, -138, 31, -30]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [3, 3, 201]
    polarization: {a: 70, d: 1519, b: [0, 23]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[32, 9015, -3977, 878], [-15, 17, -11, -1333], [-46, 46, -31, -4087], [0, -138, 61, 30]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [3, 3, 201]
    polarization: {a: 137, d: 2972, b: [46, -45]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 172, P: [[162, -17429, 4031, 3347], [29, 191, -10, 1337], [-90, -312, -31, -4087], [2, -266, 61, 30]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [3, 3, 201]
    polarization: {a: 137, d: 2972, b: [1, 45]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 170, P: [[5, -18030, 8037, 4482], [30, 35, -9, 2673], [91, 110, -29, 8107], [-1, 271, -121, -150]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [9, -3, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[23, 0, 3, 3005], [0, 23, -5, -2], [7, 81, -17, 904], [-1, 64, -14, -139]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [9, -3, 67]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[27, -601, 137, 3606], [1, 28, -6, 131], [-9, 116, -27, -1193], [-2, -79, 17, -260]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, -3, 67]
    polarization: {a: 2, d: 34, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[35, -1803, 875, 10217], [3, 38, -17, 858], [-7, -81, 36, -2005], [1, -64, 31, 293]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [9, -3, 67]
    polarization: {a: 2, d: 37, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[7, 2404, -1043, 1202], [-4, 3, -2, -1045], [-7, -81, 34, -1808], [1, -64, 28, 278]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [9, -3, 67]
    polarization: {a: 4, d: 17, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[38, 1202, -135, 3005], [-2, 36, -5, -140], [9, -116, 17, 637], [2, 79, -9, 162]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [9, -3, 67]
    polarization: {a: 4, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[11, 1803, -522, 2404], [-3, 8, -4, -526], [9, -116, 39, 1552], [2, 79, -22, 373]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, -3, 67]
    polarization: {a: 4, d: 68, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[76, 2404, -1029, 19833], [-4, 72, -33, -1062], [-9, 116, -54, -2386], [-2, -79, 34, -520]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, -3, 67]
    polarization: {a: 5, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[27, -601, 198, 4808], [1, 28, -8, 190], [-7, -81, 21, -1298], [1, -64, 20, 169]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [9, -3, 67]
    polarization: {a: 5, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[50, -601, 38, 1202], [1, 51, -2, 36], [-7, -81, 2, -197], [1, -64, 3, 15]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [9, -3, 67]
    polarization: {a: 7, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[69, 0, 27, 13222], [0, 69, -22, 5], [-11, 313, -104, -2084], [-5, -94, 28, -964]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [9, -3, 67]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[27, -601, 255, 6611], [1, 28, -11, 244], [-2, 197, -81, -497], [-3, -15, 5, -734]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [9, -3, 67]
    polarization: {a: 7, d: 94, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[84, 1202, -144, 7813], [-2, 82, -13, -157], [2, -197, 30, 127], [3, 15, -1, 271]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [9, -3, 67]
    polarization: {a: 7, d: 94, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[5, -4207, 1556, 1202], [7, 12, -2, 1554], [14, 162, -55, 3106], [-2, 128, -48, -447]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [9, -3, 67]
    polarization: {a: 8, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[8, -1202, 180, 601], [2, 10, -1, 179], [-16, 35, -9, -1425], [-1, -143, 21, -102]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, -3, 67]
    polarization: {a: 8, d: 25, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[27, -601, 255, 6611], [1, 28, -11, 244], [-2, 197, -81, -497], [-3, -15, 5, -734]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [9, -3, 67]
    polarization: {a: 8, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[38, 1202, -135, 3005], [-2, 36, -5, -140], [-9, 116, -17, -637], [-2, -79, 9, -162]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [9, -3, 67]
    polarization: {a: 8, d: 46, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[92, 0, 51, 23439], [0, 92, -39, 12], [-5, -278, 115, -1311], [4, -49, 23, 1012]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [9, -3, 67]
    polarization: {a: 8, d: 89, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[91, 3606, -1217, 20434], [-6, 85, -34, -1251], [11, -313, 118, 2246], [5, 94, -30, 1092]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [9, -3, 67]
    polarization: {a: 8, d: 89, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[74, -4207, 1510, 15025], [7, 81, -25, 1485], [12, 359, -120, 2574], [-5, 113, -42, -1038]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [9, -3, 67]
    polarization: {a: 10, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[15, 1202, -77, 1202], [-2, 13, -2, -79], [11, -313, 28, 324], [5, 94, -4, 256]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [9, -3, 67]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[34, 1803, -696, 7813], [-3, 31, -13, -709], [-21, -243, 89, -4914], [3, -192, 76, 725]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [9, -3, 67]
    polarization: {a: 10, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[27, -601, 255, 6611], [1, 28, -11, 244], [-2, 197, -81, -497], [-3, -15, 5, -734]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [9, -3, 67]
    polarization: {a: 10, d: 107, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[47, -3606, 1266, 10217], [6, 53, -17, 1249], [14, 162, -53, 2909], [-2, 128, -45, -432]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [9, -3, 67]
    polarization: {a: 10, d: 119, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[203, 601, 2, 6611], [-1, 202, -11, -9], [-3, -475, 25, -151], [7, -34, 3, 222]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [9, -3, 67]
    polarization: {a: 11, d: 28, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[88, 601, -119, 14424], [-1, 87, -24, -143], [-12, -359, 91, -2029], [5, -113, 33, 786]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, -3, 67]
    polarization: {a: 11, d: 103, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[1, -3606, 1679, 0], [6, 7, 0, 1679], [-16, 35, -25, -4472], [-1, -143, 66, -291]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, -3, 67]
    polarization: {a: 11, d: 160, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[92, 0, 24, 10217], [0, 92, -17, 7], [-2, 197, -37, -208], [-3, -15, 2, -335]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, -3, 67]
    polarization: {a: 13, d: 86, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[20, -3005, 992, 3005], [5, 25, -5, 987], [14, 162, -44, 2793], [-2, 128, -43, -353]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [9, -3, 67]
    polarization: {a: 13, d: 110, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[269, -2404, 993, 54691], [4, 273, -91, 902], [-8, 788, -275, -1421], [-12, -60, 13, -2488]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, -3, 67]
    polarization: {a: 13, d: 134, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[184, 0, 85, 25242], [0, 184, -42, 43], [-3, -475, 107, -523], [7, -34, 11, 952]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, -3, 67]
    polarization: {a: 13, d: 196, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[151, -5409, 1675, 28247], [9, 160, -47, 1628], [-21, -243, 70, -3813], [3, -192, 59, 571]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [9, -3, 67]
    polarization: {a: 14, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[34, 1803, -373, 4207], [-3, 31, -7, -380], [6, -591, 125, 786], [9, 45, -8, 1133]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [9, -3, 67]
    polarization: {a: 14, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[42, 601, -198, 9015], [-1, 41, -15, -213], [-5, -278, 97, -1079], [4, -49, 19, 854]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [9, -3, 67]
    polarization: {a: 14, d: 47, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[57, 1803, -528, 10217], [-3, 54, -17, -545], [11, -313, 97, 2003], [5, 94, -27, 900]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [9, -3, 67]
    polarization: {a: 14, d: 56, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[69, 0, 18, 4207], [0, 69, -7, 11], [-5, -278, 27, -348], [4, -49, 6, 237]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [9, -3, 67]
    polarization: {a: 14, d: 85, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[56, 5409, -945, 7212], [-9, 47, -12, -957], [27, -348, 73, 2826], [6, 237, -40, 697]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [9, -3, 67]
    polarization: {a: 14, d: 97, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[92, 0, 51, 23439], [0, 92, -39, 12], [-5, -278, 115, -1311], [4, -49, 23, 1012]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [9, -3, 67]
    polarization: {a: 14, d: 182, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[177, -2404, 618, 24641], [4, 181, -41, 577], [-12, -359, 80, -1716], [5, -113, 28, 692]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [9, -3, 67]
    polarization: {a: 14, d: 182, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[172, 1803, -616, 37262], [-3, 169, -62, -678], [-11, 313, -116, -2443], [-5, -94, 33, -1077]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [9, -3, 67]
    polarization: {a: 16, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[4, -601, 157, 601], [1, 5, -1, 156], [7, 81, -19, 1101], [-1, 64, -17, -154]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [9, -3, 67]
    polarization: {a: 16, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[65, 601, -86, 6010], [-1, 64, -10, -96], [-3, -475, 73, -256], [7, -34, 6, 651]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [9, -3, 67]
    polarization: {a: 16, d: 29, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[69, 0, 27, 13222], [0, 69, -22, 5], [-11, 313, -104, -2084], [-5, -94, 28, -964]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [9, -3, 67]
    polarization: {a: 16, d: 47, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[39, -2404, 153, 1202], [4, 43, -2, 151], [-18, 232, -17, -637], [-4, -158, 9, -162]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, -3, 67]
    polarization: {a: 16, d: 49, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[68, 3606, -1142, 12621], [-6, 62, -21, -1163], [-30, -127, 35, -5759], [1, -271, 87, 228]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, -3, 67]
    polarization: {a: 16, d: 107, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[20, -3005, 992, 3005], [5, 25, -5, 987], [14, 162, -44, 2793], [-2, 128, -43, -353]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [9, -3, 67]
    polarization: {a: 16, d: 209, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[92, 0, 24, 10217], [0, 92, -17, 7], [-2, 197, -37, -208], [-3, -15, 2, -335]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [9, -3, 67]
    polarization: {a: 17, d: 22, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[50, -601, 299, 13823], [1, 51, -23, 276], [-11, 313, -149, -3045], [-5, -94, 41, -1382]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [9, -3, 67]
    polarization: {a: 17, d: 70, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[58, -1803, 534, 9616], [3, 61, -16, 518], [-14, -162, 40, -2399], [2, -128, 37, 323]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, -3, 67]
    polarization: {a: 17, d: 94, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -3606, 1012, 0], [6, 7, 0, 1012], [-18, 232, -71, -3023], [-4, -158, 43, -682]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [9, -3, 67]
    polarization: {a: 17, d: 100, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[101, -4808, 848, 10818], [8, 109, -18, 830], [-28, -324, 53, -2909], [4, -256, 45, 432]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [9, -3, 67]
    polarization: {a: 19, d: 46, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[27, -601, 198, 4808], [1, 28, -8, 190], [-7, -81, 21, -1298], [1, -64, 20, 169]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, -3, 67]
    polarization: {a: 19, d: 127, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[77, -1202, 95, 3005], [2, 79, -5, 90], [5, 278, -18, 232], [-4, 49, -4, -158]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 229
    T: [9, -3, 67]
    polarization: {a: 19, d: 176, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[12, -1803, 161, 0], [3, 15, 0, 161], [7, 81, -4, 394], [-1, 64, -6, -30]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 230
    T: [9, -3, 67]
    polarization: {a: 19, d: 212, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[206, 3606, -1174, 45075], [-6, 200, -75, -1249], [6, -591, 215, 1167], [9, 45, -11, 1946]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [9, -3, 67]
    polarization: {a: 20, d: 31, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[104, -1803, 862, 29449], [3, 107, -49, 813], [-22, 626, -296, -6287], [-10, -188, 85, -2749]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, -3, 67]
    polarization: {a: 20, d: 311, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[84, 1202, -144, 7813], [-2, 82, -13, -157], [2, -197, 30, 127], [3, 15, -1, 271]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, -3, 67]
    polarization: {a: 22, d: 80, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[46, 0, 24, 10217], [0, 46, -17, 7], [-2, 197, -74, -416], [-3, -15, 4, -670]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, -3, 67]
    polarization: {a: 22, d: 124, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[233, 3005, -735, 37863], [-5, 228, -63, -798], [-29, 545, -156, -4667], [-9, -252, 65, -1469]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [9, -3, 67]
    polarization: {a: 23, d: 91, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[115, 0, 65, 28247], [0, 115, -47, 18], [-12, -359, 140, -3003], [5, -113, 49, 1211]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [9, -3, 67]
    polarization: {a: 23, d: 236, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[214, 2404, -261, 15025], [-4, 210, -25, -286], [-13, 510, -61, -926], [-8, -109, 12, -561]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [9, -3, 67]
    polarization: {a: 25, d: 256, b: [12, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[10, 5409, -702, 1803], [-9, 1, -3, -705], [-21, -243, 25, -1692], [3, -192, 26, 199]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [9, -3, 67]
    polarization: {a: 25, d: 326, b: [1, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[35, -1803, 875, 10217], [3, 38, -17, 858], [-7, -81, 36, -2005], [1, -64, 31, 293]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [9, -3, 67]
    polarization: {a: 25, d: 368, b: [13, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[181, -3005, 1447, 48681], [5, 186, -81, 1366], [3, 475, -212, 849], [-7, 34, -19, -1889]]}
      - {ideal: complex, to: 313, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [9, -3, 67]
    polarization: {a: 26, d: 67, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[77, -1202, 573, 21035], [2, 79, -35, 538], [-12, -359, 158, -3235], [5, -113, 53, 1369]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 241
    T: [9, -3, 67]
    polarization: {a: 26, d: 215, b: [3, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[63, -6010, 2067, 10818], [10, 73, -18, 2049], [-30, -127, 23, -6118], [1, -271, 92, 115]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [9, -3, 67]
    polarization: {a: 26, d: 215, b: [6, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[20, -3005, 992, 3005], [5, 25, -5, 987], [14, 162, -44, 2793], [-2, 128, -43, -353]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [9, -3, 67]
    polarization: {a: 26, d: 217, b: [11, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[268, 1202, -144, 35459], [-2, 266, -59, -203], [-8, -753, 161, -1219], [11, -83, 23, 1426]]}
      - {ideal: complex, to: 317, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 244
    T: [9, -3, 67]
    polarization: {a: 34, d: 35, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[16, -2404, 559, 2404], [4, 20, -4, 555], [-15, 707, -166, -2141], [-11, -124, 27, -1521]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [9, -3, 67]
    polarization: {a: 35, d: 40, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[66, -3005, 699, 9015], [5, 71, -15, 684], [-31, 742, -176, -4238], [-12, -267, 58, -1642]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [9, -3, 67]
    polarization: {a: 38, d: 349, b: [17, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[24, 10217, -358, 5409], [-17, 7, -9, -367], [-42, -486, -4, -1147], [6, -384, 17, -53]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [9, -3, 67]
    polarization: {a: 50, d: 184, b: [13, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[2, 6611, -1484, 1803], [-11, -9, -3, -1487], [-42, -486, 90, -5783], [6, -384, 89, 721]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [9, -3, 67]
    polarization: {a: 50, d: 250, b: [24, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[15, 1202, 50, -601], [-2, 13, 1, 51], [-7, -81, -2, 197], [1, -64, -3, -15]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [9, -3, 67]
    polarization: {a: 68, d: 70, b: [23, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[42, 601, -43, 3005], [-1, 41, -5, -48], [-14, -162, 10, -985], [2, -128, 15, 75]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [9, -3, 67]
    polarization: {a: 76, d: 602, b: [17, -25]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 71, P: [[277, -17429, 8604, 75726], [29, 306, -126, 8478], [-90, -381, 117, -26164], [3, -813, 394, 659]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [9, 3, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[23, 0, 49, 323], [0, 23, -5, 6], [1, -202, 47, -38], [3, 15, 3, 47]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [9, 3, 67]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[19, 601, -170, 572], [-1, 18, -8, -18], [-7, -127, 31, -189], [2, -59, 24, 31]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [9, 3, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[30, 2404, 865, 342], [-4, 26, -8, 97], [-8, 75, -9, 204], [-1, -74, -27, -9]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [9, 3, 67]
    polarization: {a: 2, d: 37, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 239, P: [[84, 1202, -180, 3045], [-2, 82, -45, -15], [1, -202, 94, -76], [3, 15, 6, 94]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 255
    T: [9, 3, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[15, 1202, 487, -175], [-2, 13, 1, 54], [-8, 75, 13, 219], [-1, -74, -30, 13]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [9, 3, 67]
    polarization: {a: 4, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[38, 1202, 353, -212], [-2, 36, 2, 39], [-8, 75, -6, 136], [-1, -74, -18, -6]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [9, 3, 67]
    polarization: {a: 4, d: 68, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[81, -1803, 914, 665], [3, 84, -13, 103], [-7, -127, 9, -204], [2, -59, 27, 9]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [9, 3, 67]
    polarization: {a: 5, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[8, -1202, -317, -397], [2, 10, 7, -36], [7, 127, 50, -106], [-2, 59, 12, 50]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 259
    T: [9, 3, 67]
    polarization: {a: 5, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[50, -601, 195, 157], [1, 51, -3, 22], [-1, 202, -25, 53], [-3, -15, -6, -25]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [9, 3, 67]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[19, 601, 207, -46], [-1, 18, 0, 23], [1, -202, -41, -98], [3, 15, 15, -41]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [9, 3, 67]
    polarization: {a: 7, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[46, 0, 145, -1301], [0, 46, 19, 14], [-7, -127, -75, 159], [2, -59, -18, -75]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [9, 3, 67]
    polarization: {a: 7, d: 94, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[77, -1202, -86, -849], [2, 79, 13, -11], [-7, -127, -25, 53], [2, -59, -6, -25]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [9, 3, 67]
    polarization: {a: 7, d: 94, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[57, 1803, -11, 1338], [-3, 54, -20, 1], [-8, 75, -44, -30], [-1, -74, 6, -44]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [9, 3, 67]
    polarization: {a: 8, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[19, 601, -182, 775], [-1, 18, -11, -19], [-8, 75, -60, -181], [-1, -74, 27, -60]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [9, 3, 67]
    polarization: {a: 8, d: 25, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[46, 0, 145, -1301], [0, 46, 19, 14], [-7, -127, -75, 159], [2, -59, -18, -75]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [9, 3, 67]
    polarization: {a: 8, d: 34, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[15, 1202, 487, -175], [-2, 13, 1, 54], [8, -75, -13, -219], [1, 74, 30, -13]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [9, 3, 67]
    polarization: {a: 8, d: 46, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[50, -601, 195, 157], [1, 51, -3, 22], [-1, 202, -25, 53], [-3, -15, -6, -25]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [9, 3, 67]
    polarization: {a: 8, d: 89, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[5, -4207, -792, -425], [7, 12, 9, -89], [-16, 150, 13, 219], [-2, -148, -30, 13]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [9, 3, 67]
    polarization: {a: 8, d: 89, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[108, -2404, 1013, 2446], [4, 112, -40, 117], [6, 329, -122, 197], [-5, 44, -21, -122]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [9, 3, 67]
    polarization: {a: 10, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[46, 0, 123, 1375], [0, 46, -21, 16], [-9, 277, -151, -173], [-4, -89, 30, -151]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [9, 3, 67]
    polarization: {a: 10, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[19, 601, 207, -46], [-1, 18, 0, 23], [1, -202, -41, -98], [3, 15, 15, -41]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [9, 3, 67]
    polarization: {a: 10, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[96, -601, 291, -1467], [1, 97, 21, 30], [-22, -179, -122, 197], [3, -192, -21, -122]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [9, 3, 67]
    polarization: {a: 10, d: 107, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[24, -3606, -1232, -2197], [6, 30, 37, -141], [-15, -52, -84, 363], [1, -133, -45, -84]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [9, 3, 67]
    polarization: {a: 10, d: 119, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[57, 1803, -11, 1338], [-3, 54, -20, 1], [-8, 75, -44, -30], [-1, -74, 6, -44]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [9, 3, 67]
    polarization: {a: 11, d: 28, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[34, 1803, 925, -673], [-3, 31, 7, 102], [-14, -254, -153, 386], [4, -118, -45, -153]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [9, 3, 67]
    polarization: {a: 11, d: 103, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[35, -1803, 451, 434], [3, 38, -8, 51], [7, 127, -28, 121], [-2, 59, -15, -28]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [9, 3, 67]
    polarization: {a: 11, d: 160, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[165, -601, 279, -1264], [1, 166, 18, 29], [-6, -329, -44, -30], [5, -44, 6, -44]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [9, 3, 67]
    polarization: {a: 13, d: 86, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[237, 2404, 804, 222], [-4, 233, -6, 90], [4, -808, -10, -287], [12, 60, 39, -10]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [9, 3, 67]
    polarization: {a: 13, d: 110, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[12, -1803, 962, -147], [3, 15, -1, 107], [-8, 75, -57, -249], [-1, -74, 36, -57]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 280
    T: [9, 3, 67]
    polarization: {a: 13, d: 134, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[35, -1803, -451, -434], [3, 38, 8, -51], [7, 127, 28, -121], [-2, 59, 15, 28]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [9, 3, 67]
    polarization: {a: 13, d: 196, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[110, 4207, 817, 1154], [-7, 103, -20, 93], [-16, 150, -53, 174], [-2, -148, -21, -53]]}
      - {ideal: complex, to: 207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [9, 3, 67]
    polarization: {a: 14, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[8, -1202, -305, -600], [2, 10, 10, -35], [6, 329, 113, 7], [-5, 44, -6, 113]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [9, 3, 67]
    polarization: {a: 14, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[58, -1803, 756, 1034], [3, 61, -18, 86], [-3, 606, -229, 54], [-9, -45, 3, -229]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [9, 3, 67]
    polarization: {a: 14, d: 47, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[57, 1803, -668, 2085], [-3, 54, -29, -71], [-16, 150, -95, -415], [-2, -148, 60, -95]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [9, 3, 67]
    polarization: {a: 14, d: 56, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[8, -1202, -317, -397], [2, 10, 7, -36], [7, 127, 50, -106], [-2, 59, 12, 50]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [9, 3, 67]
    polarization: {a: 14, d: 85, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[38, 1202, 353, -212], [-2, 36, 2, 39], [-8, 75, -6, 136], [-1, -74, -18, -6]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [9, 3, 67]
    polarization: {a: 14, d: 97, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[111, 601, 365, -415], [-1, 110, 5, 40], [-9, 277, -6, 136], [-4, -89, -18, -6]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [9, 3, 67]
    polarization: {a: 14, d: 182, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[102, 5409, 877, 139], [-9, 93, -5, 98], [17, -352, -13, -219], [5, 163, 30, -13]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [9, 3, 67]
    polarization: {a: 14, d: 182, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[166, -4207, 131, -3368], [7, 173, 50, 9], [13, 456, 110, 75], [-7, 103, -15, 110]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [9, 3, 67]
    polarization: {a: 16, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[69, 0, 50, 1458], [0, 69, -22, 8], [-5, -531, 166, -167], [8, -29, 15, 166]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [9, 3, 67]
    polarization: {a: 16, d: 23, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[35, -1803, 865, 342], [3, 38, -8, 97], [13, 456, -159, 522], [-7, 103, -63, -159]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [9, 3, 67]
    polarization: {a: 16, d: 29, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[19, 601, 207, -46], [-1, 18, 0, 23], [1, -202, -41, -98], [3, 15, 15, -41]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [9, 3, 67]
    polarization: {a: 16, d: 47, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[115, 0, 265, -3331], [0, 115, 49, 24], [-17, 352, 111, 566], [-5, -163, -81, 111]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [9, 3, 67]
    polarization: {a: 16, d: 49, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[8, -1202, -329, -194], [2, 10, 4, -37], [-8, 75, 16, 151], [-1, -74, -21, 16]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [9, 3, 67]
    polarization: {a: 16, d: 107, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[280, -601, 803, -913], [1, 281, 11, 88], [-11, -860, -57, -249], [13, -73, 36, -57]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [9, 3, 67]
    polarization: {a: 16, d: 209, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[135, -3005, -404, -2381], [5, 140, 37, -49], [-14, -254, -75, 159], [4, -118, -18, -75]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 297
    T: [9, 3, 67]
    polarization: {a: 17, d: 22, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[88, 601, 136, 2307], [-1, 87, -35, 19], [-21, -381, 52, -665], [6, -177, 87, 52]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [9, 3, 67]
    polarization: {a: 17, d: 70, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[39, -2404, -281, -1006], [4, 43, 16, -33], [14, 254, 72, -91], [-4, 118, 9, 72]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [9, 3, 67]
    polarization: {a: 17, d: 94, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[50, -601, 195, 157], [1, 51, -3, 22], [-1, 202, -25, 53], [-3, -15, -6, -25]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [9, 3, 67]
    polarization: {a: 17, d: 100, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[31, -1202, 341, -9], [2, 33, -1, 38], [7, 127, -6, 136], [-2, 59, -18, -6]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [9, 3, 67]
    polarization: {a: 19, d: 46, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[61, 1202, 389, -821], [-2, 59, 11, 42], [-16, 150, 10, 287], [-2, -148, -39, 10]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [9, 3, 67]
    polarization: {a: 19, d: 127, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[145, 2404, -218, 1384], [-4, 141, -20, -22], [10, -479, 66, 45], [7, 104, -9, 66]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [9, 3, 67]
    polarization: {a: 19, d: 176, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[218, 1803, 852, -590], [-3, 215, 6, 94], [3, -606, -35, -234], [9, 45, 33, -35]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 304
    T: [9, 3, 67]
    polarization: {a: 19, d: 212, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[45, 3606, -1448, 1457], [-6, 39, -17, -159], [-15, -52, 18, -408], [1, -133, 54, 18]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 305
    T: [9, 3, 67]
    polarization: {a: 20, d: 31, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[39, -2404, 755, -101], [4, 43, -1, 84], [-18, 554, -198, -135], [-8, -178, 27, -198]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [9, 3, 67]
    polarization: {a: 20, d: 311, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[325, 3005, -251, 5398], [-5, 320, -80, -19], [-18, 554, -151, -173], [-8, -178, 30, -151]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [9, 3, 67]
    polarization: {a: 22, d: 80, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[165, -601, 385, -5361], [1, 166, 79, 34], [-12, -658, -345, 115], [10, -88, 0, -345]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [9, 3, 67]
    polarization: {a: 22, d: 124, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[207, 0, 719, 508], [0, 207, -10, 81], [-12, -658, -10, -287], [10, -88, 39, -10]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [9, 3, 67]
    polarization: {a: 23, d: 91, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[99, 2404, 111, 1578], [-4, 95, -24, 15], [-23, 23, -85, -128], [0, -207, 21, -85]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 310
    T: [9, 3, 67]
    polarization: {a: 23, d: 236, b: [3, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[99, 2404, 1265, -1817], [-4, 95, 23, 138], [9, -277, -76, -332], [4, 89, 48, -76]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 311
    T: [9, 3, 67]
    polarization: {a: 25, d: 256, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[17, -6010, 400, -2159], [10, 27, 31, 41], [-24, 225, -91, 8], [-3, -222, 3, -91]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 312
    T: [9, 3, 67]
    polarization: {a: 25, d: 326, b: [1, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[34, -12020, 4222, -4611], [20, 54, 55, 463], [45, 156, 112, 1057], [-3, 399, -147, 112]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [9, 3, 67]
    polarization: {a: 25, d: 368, b: [13, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[84, 1202, -180, 3045], [-2, 82, -45, -15], [1, -202, 94, -76], [3, 15, 6, 94]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [9, 3, 67]
    polarization: {a: 26, d: 67, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[35, -1803, 816, 19], [3, 38, -3, 91], [14, 254, -43, 461], [-4, 118, -60, -43]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 315
    T: [9, 3, 67]
    polarization: {a: 26, d: 215, b: [6, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[11, 1803, 1, 1135], [-3, 8, -17, 2], [8, -75, 47, -38], [1, 74, 3, 47]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 316
    T: [9, 3, 67]
    polarization: {a: 26, d: 215, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[3, 3005, -60, 1015], [-5, -2, -15, -5], [-15, -52, -44, -30], [1, -133, 6, -44]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [9, 3, 67]
    polarization: {a: 26, d: 217, b: [11, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[12, -1803, -877, -139], [3, 15, 5, -98], [7, 127, 56, -242], [-2, 59, 30, 56]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [9, 3, 67]
    polarization: {a: 34, d: 35, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[81, -1803, 671, 1320], [3, 84, -22, 77], [-19, 756, -261, -248], [-11, -193, 45, -261]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [9, 3, 67]
    polarization: {a: 35, d: 40, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[39, -2404, 804, 222], [4, 43, -6, 90], [-4, 808, -254, 107], [-12, -60, -3, -254]]}
      - {ideal: complex, to: 245, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [9, 3, 67]
    polarization: {a: 38, d: 349, b: [17, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[78, -4808, -2097, -2539], [8, 86, 45, -238], [-23, 23, -8, 695], [0, -207, -93, -8]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 321
    T: [9, 3, 67]
    polarization: {a: 50, d: 184, b: [13, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[42, 601, 85, -286], [-1, 41, 4, 9], [1, -202, -22, -15], [3, 15, 3, -22]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [9, 3, 67]
    polarization: {a: 50, d: 250, b: [24, -11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 250, P: [[206, 3606, 1653, -3773], [-6, 200, 51, 178], [-3, -935, -311, -142], [14, 1, 33, -311]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [9, 3, 67]
    polarization: {a: 68, d: 70, b: [23, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[46, 0, 60, -1015], [0, 46, 15, 5], [-15, -52, -37, 325], [1, -133, -42, -37]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [9, 3, 67]
    polarization: {a: 76, d: 602, b: [17, 25]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 248, P: [[106, 18631, -3681, 10434], [-31, 75, -144, -393], [-90, -312, -301, -1396], [6, -798, 201, -301]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 325
    T: [9, 9, 69]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 409, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 326
    T: [9, 9, 69]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 422, P: [[19, 601, -28, 455], [-1, 18, -7, -7], [0, -138, 23, -46], [2, 10, 6, 29]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [9, 9, 69]
    polarization: {a: 2, d: 35, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 392, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, -69, -23, -23], [1, 5, 3, -20]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 328
    T: [9, 9, 69]
    polarization: {a: 2, d: 35, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 352, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 329
    T: [9, 9, 69]
    polarization: {a: 4, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[19, 601, -28, 455], [-1, 18, -7, -7], [0, -138, 23, -46], [2, 10, 6, 29]]}
      - {ideal: complex, to: 330, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 330
    T: [9, 9, 69]
    polarization: {a: 4, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 331
    T: [9, 9, 69]
    polarization: {a: 4, d: 67, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [9, 9, 69]
    polarization: {a: 5, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, -138, -23, -23], [2, 10, 3, -20]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 333
    T: [9, 9, 69]
    polarization: {a: 5, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, 138, 23, 23], [-2, -10, -3, 20]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 334
    T: [9, 9, 69]
    polarization: {a: 7, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, -138, -23, -23], [2, 10, 3, -20]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 335
    T: [9, 9, 69]
    polarization: {a: 7, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, 138, 23, 23], [-2, -10, -3, 20]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 336
    T: [9, 9, 69]
    polarization: {a: 7, d: 94, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[84, 1202, -180, 2925], [-2, 82, -45, -45], [0, -207, 92, -46], [3, 15, 6, 98]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 337
    T: [9, 9, 69]
    polarization: {a: 7, d: 94, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 382, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 338
    T: [9, 9, 69]
    polarization: {a: 8, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[19, 601, 207, 92], [-1, 18, 0, 23], [0, -207, -46, -115], [3, 15, 15, -31]]}
      - {ideal: complex, to: 339, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 339
    T: [9, 9, 69]
    polarization: {a: 8, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, 138, 23, 23], [-2, -10, -3, 20]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 340
    T: [9, 9, 69]
    polarization: {a: 8, d: 38, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[42, 601, 211, 27], [-1, 41, 1, 24], [0, -207, -23, -92], [3, 15, 12, -11]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 341
    T: [9, 9, 69]
    polarization: {a: 8, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 342
    T: [9, 9, 69]
    polarization: {a: 8, d: 89, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 343
    T: [9, 9, 69]
    polarization: {a: 8, d: 89, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 344
    T: [9, 9, 69]
    polarization: {a: 10, d: 25, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[15, 1202, -458, 531], [-2, 13, -11, -57], [0, -276, 115, -23], [4, 20, 3, 118]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 345
    T: [9, 9, 69]
    polarization: {a: 10, d: 25, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[27, -601, 191, 352], [1, 28, -4, 19], [0, 207, -46, 23], [-3, -15, -3, -49]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 346
    T: [9, 9, 69]
    polarization: {a: 10, d: 115, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[107, 1202, 346, 1289], [-2, 105, -17, 29], [0, -276, 23, -115], [4, 20, 15, 38]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 347
    T: [9, 9, 69]
    polarization: {a: 10, d: 115, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 348
    T: [9, 9, 69]
    polarization: {a: 11, d: 98, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, -69, -23, -23], [1, 5, 3, -20]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 349
    T: [9, 9, 69]
    polarization: {a: 11, d: 98, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 350
    T: [9, 9, 69]
    polarization: {a: 11, d: 152, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[88, 601, -160, 2600], [-1, 87, -40, -40], [0, -207, 92, 23], [3, 15, -3, 89]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 351
    T: [9, 9, 69]
    polarization: {a: 11, d: 152, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[157, 601, 119, 1522], [-1, 156, -22, 1], [0, 345, -46, 23], [-5, -25, -3, -49]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 352
    T: [9, 9, 69]
    polarization: {a: 13, d: 85, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 416, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, -69, -23, -23], [1, 5, 3, -20]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 353
    T: [9, 9, 69]
    polarization: {a: 13, d: 85, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 327, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 354
    T: [9, 9, 69]
    polarization: {a: 13, d: 130, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 375, P: [[153, 1202, 358, 1094], [-2, 151, -14, 32], [0, -414, 23, -115], [6, 30, 15, 38]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 355
    T: [9, 9, 69]
    polarization: {a: 13, d: 130, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 356
    T: [9, 9, 69]
    polarization: {a: 14, d: 32, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[15, 1202, -458, 531], [-2, 13, -11, -57], [0, -276, 115, -23], [4, 20, 3, 118]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 357
    T: [9, 9, 69]
    polarization: {a: 14, d: 32, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[31, -1202, 40, -650], [2, 33, 10, 10], [0, 345, 23, 161], [-5, -25, -21, 2]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 358
    T: [9, 9, 69]
    polarization: {a: 14, d: 47, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[42, 601, 211, 27], [-1, 41, 1, 24], [0, -207, -23, -92], [3, 15, 12, -11]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [9, 9, 69]
    polarization: {a: 14, d: 47, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[26, 3005, 402, 379], [-5, 21, -3, 43], [-23, 23, -23, 184], [1, -202, -24, -47]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 360
    T: [9, 9, 69]
    polarization: {a: 14, d: 77, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[70, -3606, 963, 1630], [6, 76, -18, 97], [-23, -115, 23, -391], [3, -192, 51, 74]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 361
    T: [9, 9, 69]
    polarization: {a: 14, d: 77, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 362
    T: [9, 9, 69]
    polarization: {a: 14, d: 182, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[107, 1202, 346, 1289], [-2, 105, -17, 29], [0, -276, 23, -115], [4, 20, 15, 38]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 363
    T: [9, 9, 69]
    polarization: {a: 14, d: 182, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[6, 6010, 2639, 2041], [-10, -4, -13, 286], [-23, -46, -46, 644], [2, -197, -84, -130]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 364
    T: [9, 9, 69]
    polarization: {a: 16, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[42, 601, 283, -1143], [-1, 41, 19, 42], [0, -345, -161, -92], [5, 25, 12, -149]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 365
    T: [9, 9, 69]
    polarization: {a: 16, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[11, 1803, 402, 379], [-3, 8, -3, 43], [-23, -46, -46, 299], [2, -197, -39, -85]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 366
    T: [9, 9, 69]
    polarization: {a: 16, d: 28, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[92, 0, 319, -1728], [0, 92, 28, 51], [-23, -115, -115, 368], [3, -192, -48, -163]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 367
    T: [9, 9, 69]
    polarization: {a: 16, d: 28, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[31, -1202, 40, -650], [2, 33, 10, 10], [0, 345, 23, 161], [-5, -25, -21, 2]]}
      - {ideal: complex, to: 366, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 368
    T: [9, 9, 69]
    polarization: {a: 16, d: 37, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[43, -3005, -1158, -1917], [5, 48, 21, -117], [-23, 437, 161, 713], [-5, -232, -93, 68]]}
      - {ideal: complex, to: 369, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 369
    T: [9, 9, 69]
    polarization: {a: 16, d: 37, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[27, -601, 191, 352], [1, 28, -4, 19], [0, 207, -46, 23], [-3, -15, -3, -49]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 370
    T: [9, 9, 69]
    polarization: {a: 16, d: 136, b: [10, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 417, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 371, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 371
    T: [9, 9, 69]
    polarization: {a: 16, d: 136, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 418, P: [[13, -5409, -1823, -1478], [9, 22, 10, -197], [23, 253, 92, -460], [-5, 182, 60, 152]]}
      - {ideal: complex, to: 370, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 372
    T: [9, 9, 69]
    polarization: {a: 16, d: 208, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[88, 601, -160, 2600], [-1, 87, -40, -40], [0, -207, 92, 23], [3, 15, -3, 89]]}
      - {ideal: complex, to: 373, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 373
    T: [9, 9, 69]
    polarization: {a: 16, d: 208, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 362, P: [[6, 6010, 2587, 2886], [-10, -4, -26, 273], [-23, 23, -46, 644], [1, -202, -84, -130]]}
      - {ideal: complex, to: 372, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 374
    T: [9, 9, 69]
    polarization: {a: 17, d: 20, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[15, 1202, -446, 336], [-2, 13, -8, -54], [0, -414, 161, 23], [6, 30, -3, 158]]}
      - {ideal: complex, to: 375, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 375
    T: [9, 9, 69]
    polarization: {a: 17, d: 20, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[34, 1803, -506, 1311], [-3, 31, -23, -69], [-23, -322, 23, -667], [6, -177, 87, 110]]}
      - {ideal: complex, to: 374, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 376
    T: [9, 9, 69]
    polarization: {a: 19, d: 46, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[80, 1803, -84, 1365], [-3, 77, -21, -21], [0, -552, 92, -115], [8, 40, 15, 107]]}
      - {ideal: complex, to: 377, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 377
    T: [9, 9, 69]
    polarization: {a: 19, d: 46, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[50, -601, 179, 547], [1, 51, -7, 16], [0, 276, -46, 23], [-4, -20, -3, -49]]}
      - {ideal: complex, to: 376, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 378
    T: [9, 9, 69]
    polarization: {a: 19, d: 88, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[1, -3606, 1047, 265], [6, 7, 3, 118], [-23, 92, -46, -460], [0, -207, 60, 14]]}
      - {ideal: complex, to: 379, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 379
    T: [9, 9, 69]
    polarization: {a: 19, d: 88, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[157, 601, 421, 3526], [-1, 156, -50, 19], [0, 621, -184, 161], [-9, -45, -21, -205]]}
      - {ideal: complex, to: 378, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 380
    T: [9, 9, 69]
    polarization: {a: 19, d: 127, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[51, -4207, -481, -2551], [7, 58, 35, -34], [-23, -46, -92, 184], [2, -197, -24, -116]]}
      - {ideal: complex, to: 381, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 381
    T: [9, 9, 69]
    polarization: {a: 19, d: 127, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 380, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 382
    T: [9, 9, 69]
    polarization: {a: 20, d: 122, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[60, 4808, -809, 2779], [-8, 52, -47, -116], [23, -368, 184, 253], [4, 227, -33, 151]]}
      - {ideal: complex, to: 383, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 383
    T: [9, 9, 69]
    polarization: {a: 20, d: 122, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 382, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 384
    T: [9, 9, 69]
    polarization: {a: 20, d: 149, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[164, 3005, 785, -2389], [-5, 159, 41, 110], [0, -621, -161, -92], [9, 45, 12, -149]]}
      - {ideal: complex, to: 385, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 385
    T: [9, 9, 69]
    polarization: {a: 20, d: 149, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[87, 4207, 83, 2107], [-7, 80, -31, -8], [-23, 92, -92, -92], [0, -207, 12, -80]]}
      - {ideal: complex, to: 384, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 386
    T: [9, 9, 69]
    polarization: {a: 20, d: 311, b: [14, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[84, 1202, -180, 2925], [-2, 82, -45, -45], [0, -207, 92, -46], [3, 15, 6, 98]]}
      - {ideal: complex, to: 387, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 387
    T: [9, 9, 69]
    polarization: {a: 20, d: 311, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[263, 5409, -825, 3039], [-9, 254, -51, -120], [-23, 437, -92, -299], [-5, -232, 39, -53]]}
      - {ideal: complex, to: 386, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 388
    T: [9, 9, 69]
    polarization: {a: 22, d: 49, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[104, -1803, -381, -4176], [3, 107, 60, -9], [-23, -460, -299, 322], [8, -167, -42, -341]]}
      - {ideal: complex, to: 389, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 389
    T: [9, 9, 69]
    polarization: {a: 22, d: 49, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[23, 0, 16, -260], [0, 23, 4, 4], [0, 138, 23, 23], [-2, -10, -3, 20]]}
      - {ideal: complex, to: 388, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 390
    T: [9, 9, 69]
    polarization: {a: 22, d: 121, b: [13, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[188, -601, 397, 3916], [1, 189, -56, 13], [-23, -391, 92, -460], [7, -172, 60, 152]]}
      - {ideal: complex, to: 391, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 391
    T: [9, 9, 69]
    polarization: {a: 22, d: 121, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[50, -601, 195, 287], [1, 51, -3, 20], [0, 207, -23, 46], [-3, -15, -6, -29]]}
      - {ideal: complex, to: 390, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 392
    T: [9, 9, 69]
    polarization: {a: 22, d: 157, b: [8, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 419, P: [[107, 1202, -351, 2248], [-2, 105, -36, -59], [0, -345, 115, 46], [5, 25, -6, 109]]}
      - {ideal: complex, to: 393, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 393
    T: [9, 9, 69]
    polarization: {a: 22, d: 157, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 328, P: [[23, 0, -32, 520], [0, 23, -8, -8], [0, 69, -23, -23], [-1, -5, 3, -20]]}
      - {ideal: complex, to: 392, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 394
    T: [9, 9, 69]
    polarization: {a: 22, d: 166, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 395, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 395
    T: [9, 9, 69]
    polarization: {a: 22, d: 166, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[23, 0, -32, 520], [0, 23, -8, -8], [0, 69, -23, -23], [-1, -5, 3, -20]]}
      - {ideal: complex, to: 394, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 396
    T: [9, 9, 69]
    polarization: {a: 23, d: 50, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[42, 601, 223, -168], [-1, 41, 4, 27], [0, -276, -46, -115], [4, 20, 15, -31]]}
      - {ideal: complex, to: 397, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 397
    T: [9, 9, 69]
    polarization: {a: 23, d: 50, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[23, 0, -16, 260], [0, 23, -4, -4], [0, 138, -23, -23], [-2, -10, 3, -20]]}
      - {ideal: complex, to: 396, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 398
    T: [9, 9, 69]
    polarization: {a: 23, d: 194, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[246, -2404, 848, 43], [4, 250, 5, 97], [0, 759, -23, 253], [-11, -55, -33, -56]]}
      - {ideal: complex, to: 398, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [9, 9, 69]
    polarization: {a: 23, d: 236, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[13, -5409, -1914, -3455], [9, 22, 39, -191], [-23, 92, -46, 575], [0, -207, -75, -121]]}
      - {ideal: complex, to: 400, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 400
    T: [9, 9, 69]
    polarization: {a: 23, d: 236, b: [-3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[193, -4808, 1254, 357], [8, 201, 3, 141], [23, 460, 23, 368], [-8, 167, -48, -25]]}
      - {ideal: complex, to: 399, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 401
    T: [9, 9, 69]
    polarization: {a: 25, d: 46, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[42, 601, 223, -168], [-1, 41, 4, 27], [0, -276, -46, -115], [4, 20, 15, -31]]}
      - {ideal: complex, to: 402, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 402
    T: [9, 9, 69]
    polarization: {a: 25, d: 46, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[23, 0, -16, 260], [0, 23, -4, -4], [0, 138, -23, -23], [-2, -10, 3, -20]]}
      - {ideal: complex, to: 401, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 403
    T: [9, 9, 69]
    polarization: {a: 25, d: 256, b: [15, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 374, P: [[17, -6010, -298, -2069], [10, 27, 29, -17], [-23, 299, -46, 161], [-3, -222, -21, -67]]}
      - {ideal: complex, to: 404, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 404
    T: [9, 9, 69]
    polarization: {a: 25, d: 256, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[10, 5409, -2106, -335], [-9, 1, -9, -239], [-23, -115, 23, -598], [3, -192, 78, 101]]}
      - {ideal: complex, to: 403, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 405
    T: [9, 9, 69]
    polarization: {a: 26, d: 83, b: [13, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[19, 601, -28, 455], [-1, 18, -7, -7], [0, -138, 23, -46], [2, 10, 6, 29]]}
      - {ideal: complex, to: 406, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 406
    T: [9, 9, 69]
    polarization: {a: 26, d: 83, b: [9, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[76, 2404, -725, 1414], [-4, 72, -26, -95], [-23, 23, -23, -506], [1, -202, 66, 43]]}
      - {ideal: complex, to: 405, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 407
    T: [9, 9, 69]
    polarization: {a: 26, d: 173, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[237, 2404, 804, 758], [-4, 233, -6, 86], [0, -828, -23, -299], [12, 60, 39, 16]]}
      - {ideal: complex, to: 408, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [9, 9, 69]
    polarization: {a: 26, d: 173, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[23, 0, -32, 520], [0, 23, -8, -8], [0, 69, -23, -23], [-1, -5, 3, -20]]}
      - {ideal: complex, to: 407, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [9, 9, 69]
    polarization: {a: 26, d: 215, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 426, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 410, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [9, 9, 69]
    polarization: {a: 26, d: 215, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 409, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [9, 9, 69]
    polarization: {a: 29, d: 80, b: [11, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[80, 1803, -84, 1365], [-3, 77, -21, -21], [0, -552, 92, -115], [8, 40, 15, 107]]}
      - {ideal: complex, to: 412, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 412
    T: [9, 9, 69]
    polarization: {a: 29, d: 80, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[50, -601, 179, 547], [1, 51, -7, 16], [0, 276, -46, 23], [-4, -20, -3, -49]]}
      - {ideal: complex, to: 411, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 413
    T: [9, 9, 69]
    polarization: {a: 32, d: 320, b: [10, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 425, P: [[96, -601, 144, -2340], [1, 97, 36, 36], [0, 276, 92, 161], [-4, -20, -21, 71]]}
      - {ideal: complex, to: 413, P: [[13, -588, 252, 140], [-1, -13, 0, -28], [-3, -15, -8, -77], [0, 27, -9, 8]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [9, 9, 69]
    polarization: {a: 34, d: 37, b: [12, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[7, 2404, -697, 959], [-4, 3, -19, -88], [0, -759, 230, -253], [11, 55, 33, 263]]}
      - {ideal: complex, to: 415, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [9, 9, 69]
    polarization: {a: 34, d: 37, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[39, -2404, 804, 758], [4, 43, -6, 86], [0, 828, -253, 23], [-12, -60, -3, -256]]}
      - {ideal: complex, to: 414, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [9, 9, 69]
    polarization: {a: 38, d: 323, b: [17, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 371, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 417, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 417
    T: [9, 9, 69]
    polarization: {a: 38, d: 323, b: [4, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 353, P: [[14, 4808, -1509, 331], [-8, 6, -15, -176], [-23, -46, -23, -506], [2, -197, 66, 43]]}
      - {ideal: complex, to: 416, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 418
    T: [9, 9, 69]
    polarization: {a: 41, d: 320, b: [9, -14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 393, P: [[14, 4808, -1513, 396], [-8, 6, -16, -177], [23, -161, 92, 506], [1, 212, -66, 26]]}
      - {ideal: complex, to: 419, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 419
    T: [9, 9, 69]
    polarization: {a: 41, d: 320, b: [-5, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 370, P: [[23, 0, 32, -520], [0, 23, 8, 8], [0, 69, 23, 23], [-1, -5, -3, 20]]}
      - {ideal: complex, to: 418, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 420
    T: [9, 9, 69]
    polarization: {a: 46, d: 475, b: [15, 16]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 423, P: [[557, -4207, 1565, -1241], [7, 564, 29, 190], [0, 1518, 23, 506], [-22, -110, -66, -43]]}
      - {ideal: complex, to: 420, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [9, 9, 69]
    polarization: {a: 52, d: 184, b: [26, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 326, P: [[19, 601, -28, 455], [-1, 18, -7, -7], [0, -138, 23, -46], [2, 10, 6, 29]]}
      - {ideal: complex, to: 422, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [9, 9, 69]
    polarization: {a: 52, d: 184, b: [17, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 424, P: [[156, -9616, 594, -2741], [16, 172, 45, 91], [46, 1541, 115, 598], [-25, 289, -78, 37]]}
      - {ideal: complex, to: 421, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [9, 9, 69]
    polarization: {a: 68, d: 68, b: [23, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 421, P: [[5, -4207, -716, -2188], [7, 12, 28, -64], [0, 1449, 253, 736], [-21, -105, -96, 157]]}
      - {ideal: complex, to: 424, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [9, 9, 69]
    polarization: {a: 68, d: 68, b: [22, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 420, P: [[14, 4808, -1605, 1891], [-8, 6, -39, -200], [-23, -1564, 437, -1081], [24, -87, 141, 578]]}
      - {ideal: complex, to: 423, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [9, 9, 69]
    polarization: {a: 76, d: 652, b: [42, -25]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 410, P: [[42, 601, -68, 1105], [-1, 41, -17, -17], [0, -138, 46, -23], [2, 10, 3, 49]]}
      - {ideal: complex, to: 426, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [9, 9, 69]
    polarization: {a: 76, d: 652, b: [17, 25]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 413, P: [[119, -601, 684, 2708], [1, 120, -36, 56], [0, 345, -115, 92], [-5, -25, -12, -127]]}
      - {ideal: complex, to: 425, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [23, -9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 565, P: [[0, 0, 23, 4], [0, 0, 0, 1], [1, 5, 0, 0], [0, 23, 0, 0]]}
      - {ideal: complex, to: 565, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [23, -9, 27]
    polarization: {a: 2, d: 12, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 566, P: [[23, 0, 253, 44], [0, 23, 0, 11], [-2, -10, -23, -9], [0, -46, 0, -23]]}
      - {ideal: complex, to: 566, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [23, -9, 27]
    polarization: {a: 2, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 567, P: [[4, -601, 299, 52], [1, 5, 0, 13], [-2, -10, 0, -27], [0, -46, 23, 0]]}
      - {ideal: complex, to: 567, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [23, -9, 27]
    polarization: {a: 2, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 568, P: [[19, 601, 460, 80], [-1, 18, 0, 20], [-2, -10, -23, 18], [0, -46, -23, -23]]}
      - {ideal: complex, to: 568, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [23, -9, 27]
    polarization: {a: 3, d: 8, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 569, P: [[23, 0, 184, 32], [0, 23, 0, 8], [-3, -15, -23, -9], [0, -69, 0, -23]]}
      - {ideal: complex, to: 569, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [23, -9, 27]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 570, P: [[19, 601, 322, 56], [-1, 18, 0, 14], [-3, -15, -23, 18], [0, -69, -23, -23]]}
      - {ideal: complex, to: 570, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [23, -9, 27]
    polarization: {a: 3, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 571, P: [[27, -601, 460, 80], [1, 28, 0, 20], [-3, -15, -23, -36], [0, -69, 23, -23]]}
      - {ideal: complex, to: 571, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [23, -9, 27]
    polarization: {a: 4, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 572, P: [[23, 0, 138, 24], [0, 23, 0, 6], [-4, -20, -23, -9], [0, -92, 0, -23]]}
      - {ideal: complex, to: 572, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [23, -9, 27]
    polarization: {a: 4, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 573, P: [[4, -601, 161, 28], [1, 5, 0, 7], [-4, -20, 0, -27], [0, -92, 23, 0]]}
      - {ideal: complex, to: 573, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [23, -9, 27]
    polarization: {a: 4, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 574, P: [[27, -601, 345, 60], [1, 28, 0, 15], [-4, -20, -23, -36], [0, -92, 23, -23]]}
      - {ideal: complex, to: 574, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [23, -9, 27]
    polarization: {a: 5, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 575, P: [[27, -601, 276, 48], [1, 28, 0, 12], [-5, -25, -23, -36], [0, -115, 23, -23]]}
      - {ideal: complex, to: 575, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [23, -9, 27]
    polarization: {a: 5, d: 30, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 576, P: [[31, -1202, 690, 120], [2, 33, 0, 30], [-5, -25, -23, -63], [0, -115, 46, -23]]}
      - {ideal: complex, to: 576, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [23, -9, 27]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 577, P: [[38, 1202, 759, 132], [-2, 36, 0, 33], [-5, -25, -46, 36], [0, -115, -46, -46]]}
      - {ideal: complex, to: 577, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [23, -9, 27]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 578, P: [[19, 601, 161, 28], [-1, 18, 0, 7], [-6, -30, -23, 18], [0, -138, -23, -23]]}
      - {ideal: complex, to: 578, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [23, -9, 27]
    polarization: {a: 6, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 579, P: [[27, -601, 230, 40], [1, 28, 0, 10], [-6, -30, -23, -36], [0, -138, 23, -23]]}
      - {ideal: complex, to: 579, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [23, -9, 27]
    polarization: {a: 6, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 580, P: [[42, 601, 391, 68], [-1, 41, 0, 17], [-6, -30, -46, 9], [0, -138, -23, -46]]}
      - {ideal: complex, to: 580, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [23, -9, 27]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 581, P: [[15, 1202, 437, 76], [-2, 13, 0, 19], [-6, -30, -23, 45], [0, -138, -46, -23]]}
      - {ideal: complex, to: 581, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [23, -9, 27]
    polarization: {a: 6, d: 23, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 582, P: [[50, -601, 529, 92], [1, 51, 0, 23], [-6, -30, -46, -45], [0, -138, 23, -46]]}
      - {ideal: complex, to: 582, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 445
    T: [23, -9, 27]
    polarization: {a: 6, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 583, P: [[31, -1202, 575, 100], [2, 33, 0, 25], [-6, -30, -23, -63], [0, -138, 46, -23]]}
      - {ideal: complex, to: 583, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [23, -9, 27]
    polarization: {a: 6, d: 40, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 584, P: [[11, 1803, 920, 160], [-3, 8, 0, 40], [-6, -30, -23, 72], [0, -138, -69, -23]]}
      - {ideal: complex, to: 584, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [23, -9, 27]
    polarization: {a: 6, d: 47, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 585, P: [[34, 1803, 1081, 188], [-3, 31, 0, 47], [-6, -30, -46, 63], [0, -138, -69, -46]]}
      - {ideal: complex, to: 585, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [23, -9, 27]
    polarization: {a: 7, d: 42, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 586, P: [[35, -1803, 966, 168], [3, 38, 0, 42], [-7, -35, -23, -90], [0, -161, 69, -23]]}
      - {ideal: complex, to: 586, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [23, -9, 27]
    polarization: {a: 7, d: 72, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 587, P: [[80, 1803, 1656, 288], [-3, 77, 0, 72], [-7, -35, -92, 45], [0, -161, -69, -92]]}
      - {ideal: complex, to: 587, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [23, -9, 27]
    polarization: {a: 8, d: 26, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 588, P: [[65, 601, 598, 104], [-1, 64, 0, 26], [-8, -40, -69, 0], [0, -184, -23, -69]]}
      - {ideal: complex, to: 588, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 451
    T: [23, -9, 27]
    polarization: {a: 8, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 589, P: [[11, 1803, 690, 120], [-3, 8, 0, 30], [-8, -40, -23, 72], [0, -184, -69, -23]]}
      - {ideal: complex, to: 589, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [23, -9, 27]
    polarization: {a: 8, d: 45, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 590, P: [[88, 601, 1035, 180], [-1, 87, 0, 45], [-8, -40, -92, -9], [0, -184, -23, -92]]}
      - {ideal: complex, to: 590, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [23, -9, 27]
    polarization: {a: 8, d: 63, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 591, P: [[80, 1803, 1449, 252], [-3, 77, 0, 63], [-8, -40, -92, 45], [0, -184, -69, -92]]}
      - {ideal: complex, to: 591, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [23, -9, 27]
    polarization: {a: 9, d: 40, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 592, P: [[88, 601, 920, 160], [-1, 87, 0, 40], [-9, -45, -92, -9], [0, -207, -23, -92]]}
      - {ideal: complex, to: 592, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [23, -9, 27]
    polarization: {a: 9, d: 45, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 593, P: [[84, 1202, 1035, 180], [-2, 82, 0, 45], [-9, -45, -92, 18], [0, -207, -46, -92]]}
      - {ideal: complex, to: 593, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [23, -9, 27]
    polarization: {a: 9, d: 48, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 594, P: [[96, -601, 1104, 192], [1, 97, 0, 48], [-9, -45, -92, -63], [0, -207, 23, -92]]}
      - {ideal: complex, to: 594, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [23, -9, 27]
    polarization: {a: 9, d: 56, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 595, P: [[80, 1803, 1288, 224], [-3, 77, 0, 56], [-9, -45, -92, 45], [0, -207, -69, -92]]}
      - {ideal: complex, to: 595, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [23, -9, 27]
    polarization: {a: 9, d: 61, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 596, P: [[100, -1202, 1403, 244], [2, 102, 0, 61], [-9, -45, -92, -90], [0, -207, 46, -92]]}
      - {ideal: complex, to: 596, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 459
    T: [23, -9, 27]
    polarization: {a: 9, d: 76, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 597, P: [[103, 1803, 1748, 304], [-3, 100, 0, 76], [-9, -45, -115, 36], [0, -207, -69, -115]]}
      - {ideal: complex, to: 597, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [23, -9, 27]
    polarization: {a: 10, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 598, P: [[31, -1202, 345, 60], [2, 33, 0, 15], [-10, -50, -23, -63], [0, -230, 46, -23]]}
      - {ideal: complex, to: 598, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 461
    T: [23, -9, 27]
    polarization: {a: 10, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 599, P: [[11, 1803, 552, 96], [-3, 8, 0, 24], [-10, -50, -23, 72], [0, -230, -69, -23]]}
      - {ideal: complex, to: 599, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [23, -9, 27]
    polarization: {a: 10, d: 36, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 600, P: [[88, 601, 828, 144], [-1, 87, 0, 36], [-10, -50, -92, -9], [0, -230, -23, -92]]}
      - {ideal: complex, to: 600, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 463
    T: [23, -9, 27]
    polarization: {a: 10, d: 37, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 601, P: [[77, -1202, 851, 148], [2, 79, 0, 37], [-10, -50, -69, -81], [0, -230, 46, -69]]}
      - {ideal: complex, to: 601, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 464
    T: [23, -9, 27]
    polarization: {a: 10, d: 39, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 602, P: [[58, -1803, 897, 156], [3, 61, 0, 39], [-10, -50, -46, -99], [0, -230, 69, -46]]}
      - {ideal: complex, to: 602, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 465
    T: [23, -9, 27]
    polarization: {a: 10, d: 42, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 603, P: [[7, 2404, 966, 168], [-4, 3, 0, 42], [-10, -50, -23, 99], [0, -230, -92, -23]]}
      - {ideal: complex, to: 603, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 466
    T: [23, -9, 27]
    polarization: {a: 10, d: 72, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 604, P: [[104, -1803, 1656, 288], [3, 107, 0, 72], [-10, -50, -92, -117], [0, -230, 69, -92]]}
      - {ideal: complex, to: 604, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 467
    T: [23, -9, 27]
    polarization: {a: 11, d: 54, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 605, P: [[107, 1202, 1242, 216], [-2, 105, 0, 54], [-11, -55, -115, 9], [0, -253, -46, -115]]}
      - {ideal: complex, to: 605, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 468
    T: [23, -9, 27]
    polarization: {a: 11, d: 68, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 606, P: [[49, 3005, 1564, 272], [-5, 44, 0, 68], [-11, -55, -69, 108], [0, -253, -115, -69]]}
      - {ideal: complex, to: 606, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 469
    T: [23, -9, 27]
    polarization: {a: 11, d: 78, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 607, P: [[66, -3005, 1794, 312], [5, 71, 0, 78], [-11, -55, -46, -153], [0, -253, 115, -46]]}
      - {ideal: complex, to: 607, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [23, -9, 27]
    polarization: {a: 11, d: 95, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 608, P: [[122, 2404, 2185, 380], [-4, 118, 0, 95], [-11, -55, -138, 54], [0, -253, -92, -138]]}
      - {ideal: complex, to: 608, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 471
    T: [23, -9, 27]
    polarization: {a: 12, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 609, P: [[11, 1803, 460, 80], [-3, 8, 0, 20], [-12, -60, -23, 72], [0, -276, -69, -23]]}
      - {ideal: complex, to: 609, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 472
    T: [23, -9, 27]
    polarization: {a: 12, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 610, P: [[88, 601, 690, 120], [-1, 87, 0, 30], [-12, -60, -92, -9], [0, -276, -23, -92]]}
      - {ideal: complex, to: 610, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 473
    T: [23, -9, 27]
    polarization: {a: 12, d: 35, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 611, P: [[7, 2404, 805, 140], [-4, 3, 0, 35], [-12, -60, -23, 99], [0, -276, -92, -23]]}
      - {ideal: complex, to: 611, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 474
    T: [23, -9, 27]
    polarization: {a: 12, d: 36, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 612, P: [[96, -601, 828, 144], [1, 97, 0, 36], [-12, -60, -92, -63], [0, -276, 23, -92]]}
      - {ideal: complex, to: 612, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 475
    T: [23, -9, 27]
    polarization: {a: 12, d: 41, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 613, P: [[39, -2404, 943, 164], [4, 43, 0, 41], [-12, -60, -23, -117], [0, -276, 92, -23]]}
      - {ideal: complex, to: 613, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 476
    T: [23, -9, 27]
    polarization: {a: 12, d: 42, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 614, P: [[80, 1803, 966, 168], [-3, 77, 0, 42], [-12, -60, -92, 45], [0, -276, -69, -92]]}
      - {ideal: complex, to: 614, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 477
    T: [23, -9, 27]
    polarization: {a: 12, d: 54, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 615, P: [[119, -601, 1242, 216], [1, 120, 0, 54], [-12, -60, -115, -72], [0, -276, 23, -115]]}
      - {ideal: complex, to: 615, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 478
    T: [23, -9, 27]
    polarization: {a: 12, d: 57, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 616, P: [[103, 1803, 1311, 228], [-3, 100, 0, 57], [-12, -60, -115, 36], [0, -276, -69, -115]]}
      - {ideal: complex, to: 616, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 479
    T: [23, -9, 27]
    polarization: {a: 12, d: 60, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 617, P: [[104, -1803, 1380, 240], [3, 107, 0, 60], [-12, -60, -92, -117], [0, -276, 69, -92]]}
      - {ideal: complex, to: 617, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [23, -9, 27]
    polarization: {a: 12, d: 62, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 618, P: [[43, -3005, 1426, 248], [5, 48, 0, 62], [-12, -60, -23, -144], [0, -276, 115, -23]]}
      - {ideal: complex, to: 618, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 481
    T: [23, -9, 27]
    polarization: {a: 12, d: 69, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 619, P: [[99, 2404, 1587, 276], [-4, 95, 0, 69], [-12, -60, -115, 63], [0, -276, -92, -115]]}
      - {ideal: complex, to: 619, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [23, -9, 27]
    polarization: {a: 12, d: 72, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 620, P: [[72, 3005, 1656, 288], [-5, 67, 0, 72], [-12, -60, -92, 99], [0, -276, -115, -92]]}
      - {ideal: complex, to: 620, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 483
    T: [23, -9, 27]
    polarization: {a: 12, d: 99, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 621, P: [[131, -2404, 2277, 396], [4, 135, 0, 99], [-12, -60, -115, -153], [0, -276, 92, -115]]}
      - {ideal: complex, to: 621, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [23, -9, 27]
    polarization: {a: 12, d: 102, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 622, P: [[112, -3005, 2346, 408], [5, 117, 0, 102], [-12, -60, -92, -171], [0, -276, 115, -92]]}
      - {ideal: complex, to: 622, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [23, -9, 27]
    polarization: {a: 13, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 623, P: [[65, 601, 368, 64], [-1, 64, 0, 16], [-13, -65, -69, 0], [0, -299, -23, -69]]}
      - {ideal: complex, to: 623, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 486
    T: [23, -9, 27]
    polarization: {a: 13, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 624, P: [[58, -1803, 690, 120], [3, 61, 0, 30], [-13, -65, -46, -99], [0, -299, 69, -46]]}
      - {ideal: complex, to: 624, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 487
    T: [23, -9, 27]
    polarization: {a: 13, d: 66, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 625, P: [[66, -3005, 1518, 264], [5, 71, 0, 66], [-13, -65, -46, -153], [0, -299, 115, -46]]}
      - {ideal: complex, to: 625, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 488
    T: [23, -9, 27]
    polarization: {a: 14, d: 21, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 626, P: [[35, -1803, 483, 84], [3, 38, 0, 21], [-14, -70, -23, -90], [0, -322, 69, -23]]}
      - {ideal: complex, to: 626, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 489
    T: [23, -9, 27]
    polarization: {a: 14, d: 30, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 627, P: [[7, 2404, 690, 120], [-4, 3, 0, 30], [-14, -70, -23, 99], [0, -322, -92, -23]]}
      - {ideal: complex, to: 627, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 490
    T: [23, -9, 27]
    polarization: {a: 14, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 628, P: [[80, 1803, 828, 144], [-3, 77, 0, 36], [-14, -70, -92, 45], [0, -322, -69, -92]]}
      - {ideal: complex, to: 628, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 491
    T: [23, -9, 27]
    polarization: {a: 14, d: 38, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 629, P: [[53, 2404, 874, 152], [-4, 49, 0, 38], [-14, -70, -69, 81], [0, -322, -92, -69]]}
      - {ideal: complex, to: 629, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 492
    T: [23, -9, 27]
    polarization: {a: 15, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 630, P: [[11, 1803, 368, 64], [-3, 8, 0, 16], [-15, -75, -23, 72], [0, -345, -69, -23]]}
      - {ideal: complex, to: 630, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 493
    T: [23, -9, 27]
    polarization: {a: 15, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 631, P: [[88, 601, 552, 96], [-1, 87, 0, 24], [-15, -75, -92, -9], [0, -345, -23, -92]]}
      - {ideal: complex, to: 631, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 494
    T: [23, -9, 27]
    polarization: {a: 15, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 632, P: [[58, -1803, 598, 104], [3, 61, 0, 26], [-15, -75, -46, -99], [0, -345, 69, -46]]}
      - {ideal: complex, to: 632, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 495
    T: [23, -9, 27]
    polarization: {a: 15, d: 28, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 633, P: [[7, 2404, 644, 112], [-4, 3, 0, 28], [-15, -75, -23, 99], [0, -345, -92, -23]]}
      - {ideal: complex, to: 633, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 496
    T: [23, -9, 27]
    polarization: {a: 15, d: 48, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 634, P: [[104, -1803, 1104, 192], [3, 107, 0, 48], [-15, -75, -92, -117], [0, -345, 69, -92]]}
      - {ideal: complex, to: 634, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 497
    T: [23, -9, 27]
    polarization: {a: 15, d: 70, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 635, P: [[47, -3606, 1610, 280], [6, 53, 0, 70], [-15, -75, -23, -171], [0, -345, 138, -23]]}
      - {ideal: complex, to: 635, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [23, -9, 27]
    polarization: {a: 15, d: 74, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 636, P: [[153, 1202, 1702, 296], [-2, 151, 0, 74], [-15, -75, -161, -9], [0, -345, -46, -161]]}
      - {ideal: complex, to: 636, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 499
    T: [23, -9, 27]
    polarization: {a: 15, d: 75, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 637, P: [[68, 3606, 1725, 300], [-6, 62, 0, 75], [-15, -75, -92, 126], [0, -345, -138, -92]]}
      - {ideal: complex, to: 637, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [23, -9, 27]
    polarization: {a: 15, d: 86, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 638, P: [[18, 4207, 1978, 344], [-7, 11, 0, 86], [-15, -75, -46, 171], [0, -345, -161, -46]]}
      - {ideal: complex, to: 638, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 501
    T: [23, -9, 27]
    polarization: {a: 15, d: 100, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 639, P: [[172, 1803, 2300, 400], [-3, 169, 0, 100], [-15, -75, -184, 9], [0, -345, -69, -184]]}
      - {ideal: complex, to: 639, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 502
    T: [23, -9, 27]
    polarization: {a: 16, d: 27, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 640, P: [[96, -601, 621, 108], [1, 97, 0, 27], [-16, -80, -92, -63], [0, -368, 23, -92]]}
      - {ideal: complex, to: 640, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 503
    T: [23, -9, 27]
    polarization: {a: 16, d: 45, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 641, P: [[104, -1803, 1035, 180], [3, 107, 0, 45], [-16, -80, -92, -117], [0, -368, 69, -92]]}
      - {ideal: complex, to: 641, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 504
    T: [23, -9, 27]
    polarization: {a: 16, d: 54, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 642, P: [[72, 3005, 1242, 216], [-5, 67, 0, 54], [-16, -80, -92, 99], [0, -368, -115, -92]]}
      - {ideal: complex, to: 642, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 505
    T: [23, -9, 27]
    polarization: {a: 16, d: 90, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 643, P: [[64, 4207, 2070, 360], [-7, 57, 0, 90], [-16, -80, -92, 153], [0, -368, -161, -92]]}
      - {ideal: complex, to: 643, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 506
    T: [23, -9, 27]
    polarization: {a: 16, d: 93, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 644, P: [[141, 3005, 2139, 372], [-5, 136, 0, 93], [-16, -80, -161, 72], [0, -368, -115, -161]]}
      - {ideal: complex, to: 644, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 507
    T: [23, -9, 27]
    polarization: {a: 16, d: 99, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 645, P: [[34, 1803, 920, 160], [-3, 31, 0, 40], [-7, -35, -46, 63], [0, -161, -69, -46]]}
      - {ideal: complex, to: 645, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 508
    T: [23, -9, 27]
    polarization: {a: 17, d: 44, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 646, P: [[49, 3005, 1012, 176], [-5, 44, 0, 44], [-17, -85, -69, 108], [0, -391, -115, -69]]}
      - {ideal: complex, to: 646, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 509
    T: [23, -9, 27]
    polarization: {a: 17, d: 44, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 647, P: [[85, -2404, 1012, 176], [4, 89, 0, 44], [-17, -85, -69, -135], [0, -391, 92, -69]]}
      - {ideal: complex, to: 647, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 510
    T: [23, -9, 27]
    polarization: {a: 17, d: 69, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 648, P: [[70, -3606, 1587, 276], [6, 76, 0, 69], [-17, -85, -46, -180], [0, -391, 138, -46]]}
      - {ideal: complex, to: 648, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [23, -9, 27]
    polarization: {a: 17, d: 125, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 649, P: [[106, 4808, 2875, 500], [-8, 98, 0, 125], [-17, -85, -138, 162], [0, -391, -184, -138]]}
      - {ideal: complex, to: 649, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 512
    T: [23, -9, 27]
    polarization: {a: 18, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 650, P: [[88, 601, 460, 80], [-1, 87, 0, 20], [-18, -90, -92, -9], [0, -414, -23, -92]]}
      - {ideal: complex, to: 650, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 513
    T: [23, -9, 27]
    polarization: {a: 18, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 651, P: [[96, -601, 552, 96], [1, 97, 0, 24], [-18, -90, -92, -63], [0, -414, 23, -92]]}
      - {ideal: complex, to: 651, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 514
    T: [23, -9, 27]
    polarization: {a: 18, d: 28, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 652, P: [[80, 1803, 644, 112], [-3, 77, 0, 28], [-18, -90, -92, 45], [0, -414, -69, -92]]}
      - {ideal: complex, to: 652, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 515
    T: [23, -9, 27]
    polarization: {a: 18, d: 31, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 653, P: [[111, 601, 713, 124], [-1, 110, 0, 31], [-18, -90, -115, -18], [0, -414, -23, -115]]}
      - {ideal: complex, to: 653, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 516
    T: [23, -9, 27]
    polarization: {a: 18, d: 33, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 654, P: [[107, 1202, 759, 132], [-2, 105, 0, 33], [-18, -90, -115, 9], [0, -414, -46, -115]]}
      - {ideal: complex, to: 654, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 517
    T: [23, -9, 27]
    polarization: {a: 18, d: 36, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 655, P: [[119, -601, 828, 144], [1, 120, 0, 36], [-18, -90, -115, -72], [0, -414, 23, -115]]}
      - {ideal: complex, to: 655, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 518
    T: [23, -9, 27]
    polarization: {a: 18, d: 38, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 656, P: [[103, 1803, 874, 152], [-3, 100, 0, 38], [-18, -90, -115, 36], [0, -414, -69, -115]]}
      - {ideal: complex, to: 656, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [23, -9, 27]
    polarization: {a: 18, d: 43, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 657, P: [[123, -1202, 989, 172], [2, 125, 0, 43], [-18, -90, -115, -99], [0, -414, 46, -115]]}
      - {ideal: complex, to: 657, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 520
    T: [23, -9, 27]
    polarization: {a: 18, d: 88, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 658, P: [[87, 4207, 2024, 352], [-7, 80, 0, 88], [-18, -90, -115, 144], [0, -414, -161, -115]]}
      - {ideal: complex, to: 658, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 521
    T: [23, -9, 27]
    polarization: {a: 18, d: 123, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 659, P: [[143, -4207, 2829, 492], [7, 150, 0, 123], [-18, -90, -115, -234], [0, -414, 161, -115]]}
      - {ideal: complex, to: 659, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 522
    T: [23, -9, 27]
    polarization: {a: 19, d: 28, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 660, P: [[53, 2404, 644, 112], [-4, 49, 0, 28], [-19, -95, -69, 81], [0, -437, -92, -69]]}
      - {ideal: complex, to: 660, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 523
    T: [23, -9, 27]
    polarization: {a: 19, d: 36, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 661, P: [[103, 1803, 828, 144], [-3, 100, 0, 36], [-19, -95, -115, 36], [0, -437, -69, -115]]}
      - {ideal: complex, to: 661, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 524
    T: [23, -9, 27]
    polarization: {a: 19, d: 55, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 662, P: [[61, 1202, 598, 104], [-2, 59, 0, 26], [-10, -50, -69, 27], [0, -230, -46, -69]]}
      - {ideal: complex, to: 662, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 525
    T: [23, -9, 27]
    polarization: {a: 19, d: 55, b: [6, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 663, P: [[73, -601, 598, 104], [1, 74, 0, 26], [-10, -50, -69, -54], [0, -230, 23, -69]]}
      - {ideal: complex, to: 663, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 526
    T: [23, -9, 27]
    polarization: {a: 20, d: 21, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 664, P: [[7, 2404, 483, 84], [-4, 3, 0, 21], [-20, -100, -23, 99], [0, -460, -92, -23]]}
      - {ideal: complex, to: 664, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 527
    T: [23, -9, 27]
    polarization: {a: 20, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 665, P: [[104, -1803, 828, 144], [3, 107, 0, 36], [-20, -100, -92, -117], [0, -460, 69, -92]]}
      - {ideal: complex, to: 665, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 528
    T: [23, -9, 27]
    polarization: {a: 20, d: 72, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 666, P: [[64, 4207, 1656, 288], [-7, 57, 0, 72], [-20, -100, -92, 153], [0, -460, -161, -92]]}
      - {ideal: complex, to: 666, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 529
    T: [23, -9, 27]
    polarization: {a: 20, d: 75, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 667, P: [[172, 1803, 1725, 300], [-3, 169, 0, 75], [-20, -100, -184, 9], [0, -460, -69, -184]]}
      - {ideal: complex, to: 667, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 530
    T: [23, -9, 27]
    polarization: {a: 20, d: 84, b: [-1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 668, P: [[9, -4808, 1932, 336], [8, 17, 0, 84], [-20, -100, 23, -207], [0, -460, 184, 23]]}
      - {ideal: complex, to: 668, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 531
    T: [23, -9, 27]
    polarization: {a: 20, d: 86, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 669, P: [[37, 4808, 1978, 344], [-8, 29, 0, 86], [-20, -100, -69, 189], [0, -460, -184, -69]]}
      - {ideal: complex, to: 669, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 532
    T: [23, -9, 27]
    polarization: {a: 20, d: 131, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 670, P: [[223, -2404, 3013, 524], [4, 227, 0, 131], [-20, -100, -207, -189], [0, -460, 92, -207]]}
      - {ideal: complex, to: 670, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 533
    T: [23, -9, 27]
    polarization: {a: 20, d: 144, b: [4, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 671, P: [[128, -5409, 3312, 576], [9, 137, 0, 144], [-20, -100, -92, -279], [0, -460, 207, -92]]}
      - {ideal: complex, to: 671, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 534
    T: [23, -9, 27]
    polarization: {a: 20, d: 165, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 672, P: [[212, -4207, 3795, 660], [7, 219, 0, 165], [-20, -100, -184, -261], [0, -460, 161, -184]]}
      - {ideal: complex, to: 672, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 535
    T: [23, -9, 27]
    polarization: {a: 20, d: 168, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 673, P: [[193, -4808, 3864, 672], [8, 201, 0, 168], [-20, -100, -161, -279], [0, -460, 184, -161]]}
      - {ideal: complex, to: 673, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 536
    T: [23, -9, 27]
    polarization: {a: 20, d: 186, b: [11, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 674, P: [[221, 4808, 4278, 744], [-8, 213, 0, 186], [-20, -100, -253, 117], [0, -460, -184, -253]]}
      - {ideal: complex, to: 674, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 537
    T: [23, -9, 27]
    polarization: {a: 21, d: 24, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 675, P: [[80, 1803, 552, 96], [-3, 77, 0, 24], [-21, -105, -92, 45], [0, -483, -69, -92]]}
      - {ideal: complex, to: 675, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 538
    T: [23, -9, 27]
    polarization: {a: 21, d: 50, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 676, P: [[47, -3606, 1150, 200], [6, 53, 0, 50], [-21, -105, -23, -171], [0, -483, 138, -23]]}
      - {ideal: complex, to: 676, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 539
    T: [23, -9, 27]
    polarization: {a: 21, d: 80, b: [-1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 677, P: [[9, -4808, 1840, 320], [8, 17, 0, 80], [-21, -105, 23, -207], [0, -483, 184, 23]]}
      - {ideal: complex, to: 677, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 540
    T: [23, -9, 27]
    polarization: {a: 21, d: 113, b: [10, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 678, P: [[214, 2404, 2599, 452], [-4, 210, 0, 113], [-21, -105, -230, 18], [0, -483, -92, -230]]}
      - {ideal: complex, to: 678, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 541
    T: [23, -9, 27]
    polarization: {a: 21, d: 129, b: [4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 679, P: [[52, 6010, 2967, 516], [-10, 42, 0, 129], [-21, -105, -92, 234], [0, -483, -230, -92]]}
      - {ideal: complex, to: 679, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 542
    T: [23, -9, 27]
    polarization: {a: 21, d: 130, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 680, P: [[241, 1803, 2990, 520], [-3, 238, 0, 130], [-21, -105, -253, -18], [0, -483, -69, -253]]}
      - {ideal: complex, to: 680, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 543
    T: [23, -9, 27]
    polarization: {a: 21, d: 188, b: [8, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 681, P: [[140, 6611, 4324, 752], [-11, 129, 0, 188], [-21, -105, -184, 225], [0, -483, -253, -184]]}
      - {ideal: complex, to: 681, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 544
    T: [23, -9, 27]
    polarization: {a: 22, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 682, P: [[107, 1202, 621, 108], [-2, 105, 0, 27], [-22, -110, -115, 9], [0, -506, -46, -115]]}
      - {ideal: complex, to: 682, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 545
    T: [23, -9, 27]
    polarization: {a: 22, d: 34, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 683, P: [[49, 3005, 782, 136], [-5, 44, 0, 34], [-22, -110, -69, 108], [0, -506, -115, -69]]}
      - {ideal: complex, to: 683, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 546
    T: [23, -9, 27]
    polarization: {a: 22, d: 114, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 684, P: [[204, -3005, 2622, 456], [5, 209, 0, 114], [-22, -110, -184, -207], [0, -506, 115, -184]]}
      - {ideal: complex, to: 684, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 547
    T: [23, -9, 27]
    polarization: {a: 23, d: 75, b: [8, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 685, P: [[192, -1202, 1725, 300], [2, 194, 0, 75], [-23, -115, -184, -126], [0, -529, 46, -184]]}
      - {ideal: complex, to: 685, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 548
    T: [23, -9, 27]
    polarization: {a: 23, d: 84, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 686, P: [[196, -1803, 1932, 336], [3, 199, 0, 84], [-23, -115, -184, -153], [0, -529, 69, -184]]}
      - {ideal: complex, to: 686, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 549
    T: [23, -9, 27]
    polarization: {a: 23, d: 110, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 687, P: [[166, -4207, 2530, 440], [7, 173, 0, 110], [-23, -115, -138, -243], [0, -529, 161, -138]]}
      - {ideal: complex, to: 687, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 550
    T: [23, -9, 27]
    polarization: {a: 24, d: 27, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 688, P: [[119, -601, 621, 108], [1, 120, 0, 27], [-24, -120, -115, -72], [0, -552, 23, -115]]}
      - {ideal: complex, to: 688, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 551
    T: [23, -9, 27]
    polarization: {a: 24, d: 31, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 689, P: [[43, -3005, 713, 124], [5, 48, 0, 31], [-24, -120, -23, -144], [0, -552, 115, -23]]}
      - {ideal: complex, to: 689, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 552
    T: [23, -9, 27]
    polarization: {a: 24, d: 70, b: [-1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 690, P: [[9, -4808, 1610, 280], [8, 17, 0, 70], [-24, -120, 23, -207], [0, -552, 184, 23]]}
      - {ideal: complex, to: 690, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 553
    T: [23, -9, 27]
    polarization: {a: 24, d: 76, b: [1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 691, P: [[55, -4808, 1748, 304], [8, 63, 0, 76], [-24, -120, -23, -225], [0, -552, 184, -23]]}
      - {ideal: complex, to: 691, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 554
    T: [23, -9, 27]
    polarization: {a: 24, d: 120, b: [4, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 692, P: [[128, -5409, 2760, 480], [9, 137, 0, 120], [-24, -120, -92, -279], [0, -552, 207, -92]]}
      - {ideal: complex, to: 692, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 555
    T: [23, -9, 27]
    polarization: {a: 24, d: 183, b: [13, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 693, P: [[271, 4207, 4209, 732], [-7, 264, 0, 183], [-24, -120, -299, 72], [0, -552, -161, -299]]}
      - {ideal: complex, to: 693, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 556
    T: [23, -9, 27]
    polarization: {a: 24, d: 203, b: [7, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 694, P: [[109, 7813, 4669, 812], [-13, 96, 0, 203], [-24, -120, -161, 288], [0, -552, -299, -161]]}
      - {ideal: complex, to: 694, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 557
    T: [23, -9, 27]
    polarization: {a: 25, d: 60, b: [8, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 695, P: [[107, 1202, 851, 148], [-2, 105, 0, 37], [-16, -80, -115, 9], [0, -368, -46, -115]]}
      - {ideal: complex, to: 695, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 558
    T: [23, -9, 27]
    polarization: {a: 25, d: 85, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 696, P: [[106, 4808, 1955, 340], [-8, 98, 0, 85], [-25, -125, -138, 162], [0, -575, -184, -138]]}
      - {ideal: complex, to: 696, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 559
    T: [23, -9, 27]
    polarization: {a: 26, d: 105, b: [11, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 697, P: [[241, 1803, 2415, 420], [-3, 238, 0, 105], [-26, -130, -253, -18], [0, -598, -69, -253]]}
      - {ideal: complex, to: 697, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 560
    T: [23, -9, 27]
    polarization: {a: 27, d: 162, b: [14, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 698, P: [[310, 1803, 3726, 648], [-3, 307, 0, 162], [-27, -135, -322, -45], [0, -621, -69, -322]]}
      - {ideal: complex, to: 698, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 561
    T: [23, -9, 27]
    polarization: {a: 32, d: 150, b: [11, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 699, P: [[127, -1803, 1564, 272], [3, 130, 0, 68], [-14, -70, -115, -126], [0, -322, 69, -115]]}
      - {ideal: complex, to: 699, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 562
    T: [23, -9, 27]
    polarization: {a: 38, d: 126, b: [13, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 700, P: [[169, -1202, 1564, 272], [2, 171, 0, 68], [-20, -100, -161, -117], [0, -460, 46, -161]]}
      - {ideal: complex, to: 700, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 563
    T: [23, -9, 27]
    polarization: {a: 48, d: 255, b: [23, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 701, P: [[195, 1803, 2254, 392], [-3, 192, 0, 98], [-19, -95, -207, 0], [0, -437, -69, -207]]}
      - {ideal: complex, to: 701, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 564
    T: [23, -9, 27]
    polarization: {a: 48, d: 298, b: [25, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 702, P: [[283, 2404, 3542, 616], [-4, 279, 0, 154], [-25, -125, -299, -9], [0, -575, -92, -299]]}
      - {ideal: complex, to: 702, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 565
    T: [23, 9, 27]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 837, P: [[23, 0, 239, -63], [0, 23, 8, 13], [3, 15, 36, 1], [-1, 64, 11, 38]]}
      - {ideal: complex, to: 427, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 566
    T: [23, 9, 27]
    polarization: {a: 2, d: 12, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 831, P: [[23, 0, 239, -63], [0, 23, 8, 13], [-3, -15, -36, -1], [1, -64, -11, -38]]}
      - {ideal: complex, to: 428, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 567
    T: [23, 9, 27]
    polarization: {a: 2, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 840, P: [[88, 601, 776, 663], [-1, 87, -13, 22], [-2, 197, -27, 51], [-7, -81, -60, -63]]}
      - {ideal: complex, to: 429, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 568
    T: [23, 9, 27]
    polarization: {a: 2, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 780, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 430, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 569
    T: [23, 9, 27]
    polarization: {a: 3, d: 8, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 755, P: [[23, 0, 239, -63], [0, 23, 8, 13], [-3, -15, -36, -1], [1, -64, -11, -38]]}
      - {ideal: complex, to: 431, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 570
    T: [23, 9, 27]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 754, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 432, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 571
    T: [23, 9, 27]
    polarization: {a: 3, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 749, P: [[19, 601, 227, -2], [-1, 18, 5, 11], [-3, -15, -9, 17], [1, -64, -20, -21]]}
      - {ideal: complex, to: 433, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 572
    T: [23, 9, 27]
    polarization: {a: 4, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 785, P: [[23, 0, 239, -63], [0, 23, 8, 13], [-3, -15, -36, -1], [1, -64, -11, -38]]}
      - {ideal: complex, to: 434, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 573
    T: [23, 9, 27]
    polarization: {a: 4, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 834, P: [[50, -601, 442, 57], [1, 51, 7, 20], [4, 227, 27, 87], [-9, 47, -78, -29]]}
      - {ideal: complex, to: 435, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 574
    T: [23, 9, 27]
    polarization: {a: 4, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 728, P: [[19, 601, 227, -2], [-1, 18, 5, 11], [-3, -15, -9, 17], [1, -64, -20, -21]]}
      - {ideal: complex, to: 436, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 575
    T: [23, 9, 27]
    polarization: {a: 5, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 791, P: [[50, -601, -119, -547], [1, 51, 22, 7], [-2, 197, 72, 71], [-7, -81, -47, 30]]}
      - {ideal: complex, to: 437, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 576
    T: [23, 9, 27]
    polarization: {a: 5, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 797, P: [[11, 1803, 358, 484], [-3, 8, -14, 6], [-6, -30, -36, -1], [2, -128, -11, -38]]}
      - {ideal: complex, to: 438, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 577
    T: [23, 9, 27]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 740, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 439, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 578
    T: [23, 9, 27]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 824, P: [[27, -601, 203, 120], [1, 28, -1, 7], [-6, -30, -18, -35], [2, -128, 29, 4]]}
      - {ideal: complex, to: 440, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 579
    T: [23, 9, 27]
    polarization: {a: 6, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 811, P: [[50, -601, -119, -547], [1, 51, 22, 7], [-2, 197, 72, 71], [-7, -81, -47, 30]]}
      - {ideal: complex, to: 441, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 580
    T: [23, 9, 27]
    polarization: {a: 6, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 721, P: [[23, 0, 239, -63], [0, 23, 8, 13], [-3, -15, -36, -1], [1, -64, -11, -38]]}
      - {ideal: complex, to: 442, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 581
    T: [23, 9, 27]
    polarization: {a: 6, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 777, P: [[65, 601, 263, -185], [-1, 64, 14, 17], [-1, -212, -54, -36], [8, 17, 18, -34]]}
      - {ideal: complex, to: 443, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 582
    T: [23, 9, 27]
    polarization: {a: 6, d: 23, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 718, P: [[19, 601, -227, 2], [-1, 18, -5, -11], [-3, -15, 9, -17], [1, -64, 20, 21]]}
      - {ideal: complex, to: 444, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 583
    T: [23, 9, 27]
    polarization: {a: 6, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 825, P: [[15, 1202, 346, 545], [-2, 13, -17, 4], [-6, -30, -63, -19], [2, -128, -2, -55]]}
      - {ideal: complex, to: 445, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 584
    T: [23, 9, 27]
    polarization: {a: 6, d: 40, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 787, P: [[84, 1202, 609, 360], [-2, 82, -3, 21], [2, -197, -9, -52], [7, 81, 49, 25]]}
      - {ideal: complex, to: 446, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 585
    T: [23, 9, 27]
    polarization: {a: 6, d: 47, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 722, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 447, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 586
    T: [23, 9, 27]
    polarization: {a: 7, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 745, P: [[11, 1803, 358, 484], [-3, 8, -14, 6], [-6, -30, -36, -1], [2, -128, -11, -38]]}
      - {ideal: complex, to: 448, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 587
    T: [23, 9, 27]
    polarization: {a: 7, d: 72, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 810, P: [[123, -1202, 763, 1881], [2, 125, -68, -7], [-9, -45, 18, -103], [3, -192, 109, 88]]}
      - {ideal: complex, to: 449, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 588
    T: [23, 9, 27]
    polarization: {a: 8, d: 26, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 711, P: [[23, 0, 239, -63], [0, 23, 8, 13], [-3, -15, -36, -1], [1, -64, -11, -38]]}
      - {ideal: complex, to: 450, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 589
    T: [23, 9, 27]
    polarization: {a: 8, d: 30, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 757, P: [[35, -1803, -370, -423], [3, 38, 11, -8], [-9, -45, -18, 34], [3, -192, -40, -42]]}
      - {ideal: complex, to: 451, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 590
    T: [23, 9, 27]
    polarization: {a: 8, d: 45, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 773, P: [[53, 2404, 680, 1151], [-4, 49, -37, 6], [-4, -227, -54, -105], [9, -47, 87, 12]]}
      - {ideal: complex, to: 452, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 591
    T: [23, 9, 27]
    polarization: {a: 8, d: 63, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 767, P: [[3, 3005, 250, 1033], [-5, -2, -41, -12], [5, -182, 27, -51], [6, 145, 60, 63]]}
      - {ideal: complex, to: 453, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 592
    T: [23, 9, 27]
    polarization: {a: 9, d: 40, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 807, P: [[104, -1803, 610, -797], [3, 107, 49, 48], [-11, 152, -72, 67], [-4, -273, -91, -122]]}
      - {ideal: complex, to: 454, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 593
    T: [23, 9, 27]
    polarization: {a: 9, d: 45, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 817, P: [[103, 1803, 1147, -71], [-3, 100, 28, 57], [-7, -242, -126, -38], [10, -111, -4, -110]]}
      - {ideal: complex, to: 455, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 594
    T: [23, 9, 27]
    polarization: {a: 9, d: 48, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 766, P: [[58, -1803, 979, 783], [3, 61, -14, 29], [-2, 197, -90, -37], [-7, -81, 7, -72]]}
      - {ideal: complex, to: 456, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 595
    T: [23, 9, 27]
    polarization: {a: 9, d: 56, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 805, P: [[130, 1202, 1003, 661], [-2, 128, -8, 33], [-7, -242, -63, -88], [10, -111, 67, -9]]}
      - {ideal: complex, to: 457, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 596
    T: [23, 9, 27]
    polarization: {a: 9, d: 61, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 789, P: [[1, -3606, -405, -1397], [6, 7, 54, 13], [7, 242, 90, 106], [-10, 111, -76, 26]]}
      - {ideal: complex, to: 458, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 597
    T: [23, 9, 27]
    polarization: {a: 9, d: 76, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 802, P: [[20, -3005, 1040, -679], [5, 25, 53, 66], [-5, 182, -108, -3], [-6, -145, -33, -114]]}
      - {ideal: complex, to: 459, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 598
    T: [23, 9, 27]
    polarization: {a: 10, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 761, P: [[15, 1202, 370, 423], [-2, 13, -11, 8], [-9, -45, -72, -2], [3, -192, -22, -76]]}
      - {ideal: complex, to: 460, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 599
    T: [23, 9, 27]
    polarization: {a: 10, d: 24, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 775, P: [[34, 1803, 919, 1088], [-3, 31, -29, 19], [8, -167, 54, -102], [5, 209, 120, 126]]}
      - {ideal: complex, to: 461, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 600
    T: [23, 9, 27]
    polarization: {a: 10, d: 36, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 735, P: [[12, -1803, -298, -789], [3, 15, 29, 4], [-2, 197, 27, 87], [-7, -81, -78, -29]]}
      - {ideal: complex, to: 462, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 601
    T: [23, 9, 27]
    polarization: {a: 10, d: 37, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 715, P: [[19, 601, -227, 2], [-1, 18, -5, -11], [-3, -15, 9, -17], [1, -64, 20, 21]]}
      - {ideal: complex, to: 463, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 602
    T: [23, 9, 27]
    polarization: {a: 10, d: 39, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 751, P: [[58, -1803, -716, -968], [3, 61, 28, -12], [4, 227, 99, 20], [-9, 47, 13, 93]]}
      - {ideal: complex, to: 464, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 603
    T: [23, 9, 27]
    polarization: {a: 10, d: 42, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 836, P: [[131, -2404, 1350, 49], [4, 135, 27, 64], [-13, -272, -99, -158], [12, -239, 125, -1]]}
      - {ideal: complex, to: 465, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 604
    T: [23, 9, 27]
    polarization: {a: 10, d: 72, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 795, P: [[24, -3606, -1169, -2121], [6, 30, 70, -7], [7, 242, 162, 108], [-10, 111, -54, 102]]}
      - {ideal: complex, to: 466, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 605
    T: [23, 9, 27]
    polarization: {a: 11, d: 54, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 835, P: [[154, -2404, 1219, -437], [4, 158, 46, 69], [-17, 122, -144, -4], [-2, -401, -44, -152]]}
      - {ideal: complex, to: 467, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 606
    T: [23, 9, 27]
    polarization: {a: 11, d: 68, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 744, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 468, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 607
    T: [23, 9, 27]
    polarization: {a: 11, d: 78, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 723, P: [[11, 1803, 358, 484], [-3, 8, -14, 6], [-6, -30, -36, -1], [2, -128, -11, -38]]}
      - {ideal: complex, to: 469, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 608
    T: [23, 9, 27]
    polarization: {a: 11, d: 95, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 776, P: [[76, 2404, 333, 1763], [-4, 72, -72, -25], [-1, -212, 45, -85], [8, 17, 100, 105]]}
      - {ideal: complex, to: 470, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 609
    T: [23, 9, 27]
    polarization: {a: 12, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 737, P: [[42, 601, 609, 360], [-1, 41, -3, 21], [2, -197, -18, -104], [7, 81, 98, 50]]}
      - {ideal: complex, to: 471, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 610
    T: [23, 9, 27]
    polarization: {a: 12, d: 30, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 709, P: [[23, 0, 382, 362], [0, 23, -8, 10], [-3, -15, -45, -53], [1, -64, 38, -13]]}
      - {ideal: complex, to: 472, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 611
    T: [23, 9, 27]
    polarization: {a: 12, d: 35, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 768, P: [[30, 2404, 71, 791], [-4, 26, -34, -15], [11, -152, 99, 20], [4, 273, 13, 93]]}
      - {ideal: complex, to: 473, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 612
    T: [23, 9, 27]
    polarization: {a: 12, d: 36, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 756, P: [[42, 601, 310, 728], [-1, 41, -26, -2], [-6, -30, -63, -88], [2, -128, 67, -9]]}
      - {ideal: complex, to: 474, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 613
    T: [23, 9, 27]
    polarization: {a: 12, d: 41, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 730, P: [[73, -601, -47, -913], [1, 74, 40, 19], [1, 212, 108, 72], [-8, -17, -36, 68]]}
      - {ideal: complex, to: 475, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 614
    T: [23, 9, 27]
    polarization: {a: 12, d: 42, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 750, P: [[50, -601, 358, 484], [1, 51, -14, 6], [-6, -30, -9, -52], [2, -128, 49, 25]]}
      - {ideal: complex, to: 476, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 615
    T: [23, 9, 27]
    polarization: {a: 12, d: 54, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 760, P: [[7, 2404, -1111, -112], [-4, 3, -19, -51], [-4, -227, 90, -32], [9, -47, 62, 118]]}
      - {ideal: complex, to: 477, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 616
    T: [23, 9, 27]
    polarization: {a: 12, d: 57, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 765, P: [[39, -2404, -907, -1149], [4, 43, 32, -17], [-8, 167, 45, 122], [-5, -209, -107, -33]]}
      - {ideal: complex, to: 478, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 617
    T: [23, 9, 27]
    polarization: {a: 12, d: 60, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 707, P: [[19, 601, 227, -2], [-1, 18, 5, 11], [-3, -15, -9, 17], [1, -64, -20, -21]]}
      - {ideal: complex, to: 479, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 618
    T: [23, 9, 27]
    polarization: {a: 12, d: 62, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 803, P: [[89, -3005, -262, -972], [5, 94, 38, 10], [10, 257, 90, 37], [-11, 175, -7, 72]]}
      - {ideal: complex, to: 480, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 619
    T: [23, 9, 27]
    polarization: {a: 12, d: 69, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 800, P: [[7, 2404, -108, 549], [-4, 3, -27, -18], [5, -182, 45, -16], [6, 145, 31, 59]]}
      - {ideal: complex, to: 481, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 620
    T: [23, 9, 27]
    polarization: {a: 12, d: 72, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 708, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 482, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 621
    T: [23, 9, 27]
    polarization: {a: 12, d: 99, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 782, P: [[119, -601, 1576, 1204], [1, 120, -20, 48], [-5, 182, -108, -3], [-6, -145, -33, -114]]}
      - {ideal: complex, to: 483, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 622
    T: [23, 9, 27]
    polarization: {a: 12, d: 102, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 753, P: [[34, 1803, 800, 541], [-3, 31, -7, 26], [-6, -30, -45, 16], [2, -128, -31, -59]]}
      - {ideal: complex, to: 484, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 623
    T: [23, 9, 27]
    polarization: {a: 13, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 727, P: [[46, 0, 394, 301], [0, 46, -5, 12], [-9, -45, -72, -71], [3, -192, 47, -30]]}
      - {ideal: complex, to: 485, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 624
    T: [23, 9, 27]
    polarization: {a: 13, d: 30, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 798, P: [[35, -1803, 454, -4], [3, 38, 10, 22], [7, 242, 0, 69], [-10, 111, -69, -46]]}
      - {ideal: complex, to: 486, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 625
    T: [23, 9, 27]
    polarization: {a: 13, d: 66, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 792, P: [[81, -1803, 931, 1027], [3, 84, -26, 21], [4, 227, -81, 15], [-9, 47, -42, -97]]}
      - {ideal: complex, to: 487, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 626
    T: [23, 9, 27]
    polarization: {a: 14, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 733, P: [[46, 0, 251, -124], [0, 46, 11, 15], [-2, 197, 36, 70], [-7, -81, -58, -8]]}
      - {ideal: complex, to: 488, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 627
    T: [23, 9, 27]
    polarization: {a: 14, d: 30, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 801, P: [[39, -2404, -178, -1399], [4, 43, 59, 24], [-15, -75, -198, -40], [5, -320, -26, -186]]}
      - {ideal: complex, to: 489, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 628
    T: [23, 9, 27]
    polarization: {a: 14, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 809, P: [[38, 1202, 693, -67], [-2, 36, 18, 35], [-1, -212, -117, -55], [8, 17, 16, -89]]}
      - {ideal: complex, to: 490, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 629
    T: [23, 9, 27]
    polarization: {a: 14, d: 38, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 741, P: [[54, -1202, 538, -431], [2, 56, 31, 36], [-9, -45, -117, -55], [3, -192, 16, -89]]}
      - {ideal: complex, to: 491, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 630
    T: [23, 9, 27]
    polarization: {a: 15, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 815, P: [[11, 1803, 764, 724], [-3, 8, -16, 20], [14, -137, 36, -137], [3, 337, 149, 130]]}
      - {ideal: complex, to: 492, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 631
    T: [23, 9, 27]
    polarization: {a: 15, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 717, P: [[8, -1202, 251, -124], [2, 10, 11, 15], [-2, 197, -45, 16], [-7, -81, -31, -59]]}
      - {ideal: complex, to: 493, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 632
    T: [23, 9, 27]
    polarization: {a: 15, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 762, P: [[65, 601, 334, 606], [-1, 64, -20, 2], [-8, 167, -90, -37], [-5, -209, 7, -72]]}
      - {ideal: complex, to: 494, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 633
    T: [23, 9, 27]
    polarization: {a: 15, d: 28, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 781, P: [[77, -1202, 586, -675], [2, 79, 43, 44], [-10, -257, -180, -143], [11, -175, 83, -98]]}
      - {ideal: complex, to: 495, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 634
    T: [23, 9, 27]
    polarization: {a: 15, d: 48, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 752, P: [[16, -2404, 1027, 539], [4, 20, -2, 37], [7, 242, -90, 32], [-10, 111, -62, -118]]}
      - {ideal: complex, to: 496, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 635
    T: [23, 9, 27]
    polarization: {a: 15, d: 70, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 821, P: [[80, 1803, 1278, 415], [-3, 77, 9, 52], [-8, 167, 9, 121], [-5, -209, -118, -71]]}
      - {ideal: complex, to: 497, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 636
    T: [23, 9, 27]
    polarization: {a: 15, d: 74, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 828, P: [[51, -4207, 1398, -195], [7, 58, 39, 72], [-7, 379, -144, -4], [-13, -226, -44, -152]]}
      - {ideal: complex, to: 498, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 637
    T: [23, 9, 27]
    polarization: {a: 15, d: 75, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 794, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 499, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 638
    T: [23, 9, 27]
    polarization: {a: 15, d: 86, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 747, P: [[84, 1202, 609, 360], [-2, 82, -3, 21], [2, -197, -9, -52], [7, 81, 49, 25]]}
      - {ideal: complex, to: 500, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 639
    T: [23, 9, 27]
    polarization: {a: 15, d: 100, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 726, P: [[76, 2404, 943, 966], [-4, 72, -23, 23], [-4, -227, -63, -88], [9, -47, 67, -9]]}
      - {ideal: complex, to: 501, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 640
    T: [23, 9, 27]
    polarization: {a: 16, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 814, P: [[92, 0, 1015, 600], [0, 92, -5, 35], [-14, 137, -162, -39], [-3, -337, -15, -148]]}
      - {ideal: complex, to: 502, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 641
    T: [23, 9, 27]
    polarization: {a: 16, d: 45, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 826, P: [[123, -1202, 1445, 718], [2, 125, -1, 53], [-7, 379, -135, 48], [-13, -226, -93, -177]]}
      - {ideal: complex, to: 503, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 642
    T: [23, 9, 27]
    polarization: {a: 16, d: 54, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 799, P: [[88, 601, 609, 360], [-1, 87, -3, 21], [-4, -227, -36, -70], [9, -47, 58, 8]]}
      - {ideal: complex, to: 504, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 643
    T: [23, 9, 27]
    polarization: {a: 16, d: 90, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 822, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 505, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 644
    T: [23, 9, 27]
    polarization: {a: 16, d: 93, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 830, P: [[66, -3005, 1337, 1267], [5, 71, -28, 35], [-11, 152, -72, -140], [-4, -273, 116, 16]]}
      - {ideal: complex, to: 506, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 645
    T: [23, 9, 27]
    polarization: {a: 16, d: 99, b: [5, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 706, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 507, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 646
    T: [23, 9, 27]
    polarization: {a: 17, d: 44, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 823, P: [[103, 1803, 645, 177], [-3, 100, 6, 27], [1, -409, -63, -88], [15, 98, 67, -9]]}
      - {ideal: complex, to: 508, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 647
    T: [23, 9, 27]
    polarization: {a: 17, d: 44, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 746, P: [[69, 0, 358, 484], [0, 69, -14, 6], [-5, 182, -63, -19], [-6, -145, -2, -55]]}
      - {ideal: complex, to: 509, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 648
    T: [23, 9, 27]
    polarization: {a: 17, d: 69, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 829, P: [[18, 4207, 1875, 836], [-7, 11, 3, 71], [-18, -90, -45, 154], [6, -384, -169, -151]]}
      - {ideal: complex, to: 510, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 649
    T: [23, 9, 27]
    polarization: {a: 17, d: 125, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 712, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 511, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 650
    T: [23, 9, 27]
    polarization: {a: 18, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 790, P: [[46, 0, 394, 301], [0, 46, -5, 12], [-9, -45, -72, -71], [3, -192, 47, -30]]}
      - {ideal: complex, to: 512, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 651
    T: [23, 9, 27]
    polarization: {a: 18, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 788, P: [[42, 601, 167, 303], [-1, 41, -10, 1], [-9, -45, -45, -53], [3, -192, 38, -13]]}
      - {ideal: complex, to: 513, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 652
    T: [23, 9, 27]
    polarization: {a: 18, d: 28, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 742, P: [[65, 601, 752, 785], [-1, 64, -19, 18], [-7, -242, -63, -157], [10, -111, 136, 37]]}
      - {ideal: complex, to: 514, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 653
    T: [23, 9, 27]
    polarization: {a: 18, d: 31, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 724, P: [[8, -1202, 251, -124], [2, 10, 11, 15], [-2, 197, -45, 16], [-7, -81, -31, -59]]}
      - {ideal: complex, to: 515, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 654
    T: [23, 9, 27]
    polarization: {a: 18, d: 33, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 736, P: [[61, 1202, 286, 850], [-2, 59, -32, -6], [-7, -242, -9, -121], [10, -111, 118, 71]]}
      - {ideal: complex, to: 516, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 655
    T: [23, 9, 27]
    polarization: {a: 18, d: 36, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 784, P: [[31, -1202, 788, 602], [2, 33, -10, 24], [-2, 197, -117, -55], [-7, -81, 16, -89]]}
      - {ideal: complex, to: 517, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 656
    T: [23, 9, 27]
    polarization: {a: 18, d: 38, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 820, P: [[134, 601, 1361, 1145], [-1, 133, -22, 39], [-16, -287, -144, -211], [13, -303, 163, -14]]}
      - {ideal: complex, to: 518, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 657
    T: [23, 9, 27]
    polarization: {a: 18, d: 43, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 759, P: [[12, -1803, -752, -785], [3, 15, 19, -18], [4, 227, 117, 55], [-9, 47, -16, 89]]}
      - {ideal: complex, to: 519, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 658
    T: [23, 9, 27]
    polarization: {a: 18, d: 88, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 816, P: [[27, -601, 406, 240], [1, 28, -2, 14], [-3, -15, -18, -35], [1, -64, 29, 4]]}
      - {ideal: complex, to: 520, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 659
    T: [23, 9, 27]
    polarization: {a: 18, d: 123, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 808, P: [[96, -601, 1003, 661], [1, 97, -8, 33], [-2, 197, -54, 33], [-7, -81, -51, -80]]}
      - {ideal: complex, to: 521, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 660
    T: [23, 9, 27]
    polarization: {a: 19, d: 28, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 714, P: [[27, -601, 203, 120], [1, 28, -1, 7], [-6, -30, -18, -35], [2, -128, 29, 4]]}
      - {ideal: complex, to: 522, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 661
    T: [23, 9, 27]
    polarization: {a: 19, d: 36, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 764, P: [[96, -601, 1051, 417], [1, 97, 4, 41], [-15, -75, -153, -125], [5, -320, 74, -81]]}
      - {ideal: complex, to: 523, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 662
    T: [23, 9, 27]
    polarization: {a: 19, d: 55, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 779, P: [[61, 1202, 836, 358], [-2, 59, 2, 32], [-4, -227, -99, -89], [9, -47, 56, -47]]}
      - {ideal: complex, to: 524, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 663
    T: [23, 9, 27]
    polarization: {a: 19, d: 55, b: [6, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 832, P: [[85, -2404, 1720, 472], [4, 89, 16, 72], [-4, 394, -171, 47], [-14, -162, -104, -215]]}
      - {ideal: complex, to: 525, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 664
    T: [23, 9, 27]
    polarization: {a: 20, d: 21, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 793, P: [[11, 1803, 764, 724], [-3, 8, -16, 20], [14, -137, 36, -137], [3, 337, 149, 130]]}
      - {ideal: complex, to: 526, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 665
    T: [23, 9, 27]
    polarization: {a: 20, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 734, P: [[12, -1803, 478, -126], [3, 15, 16, 26], [7, 242, -9, 86], [-10, 111, -89, -67]]}
      - {ideal: complex, to: 527, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 666
    T: [23, 9, 27]
    polarization: {a: 20, d: 72, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 783, P: [[34, 1803, 1063, 356], [-3, 31, 7, 43], [5, -182, -81, -123], [6, 145, 96, -5]]}
      - {ideal: complex, to: 528, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 667
    T: [23, 9, 27]
    polarization: {a: 20, d: 75, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 719, P: [[57, 1803, 931, 1027], [-3, 54, -26, 21], [-4, -227, -81, -123], [9, -47, 96, -5]]}
      - {ideal: complex, to: 529, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 668
    T: [23, 9, 27]
    polarization: {a: 20, d: 84, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 827, P: [[55, -4808, -739, -2003], [8, 63, 74, 11], [21, 105, 180, 5], [-7, 448, 55, 190]]}
      - {ideal: complex, to: 530, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 669
    T: [23, 9, 27]
    polarization: {a: 20, d: 86, b: [3, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 732, P: [[26, 3005, -645, -177], [-5, 21, -6, -27], [11, -152, 36, 70], [4, 273, -58, -8]]}
      - {ideal: complex, to: 531, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 670
    T: [23, 9, 27]
    polarization: {a: 20, d: 131, b: [9, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 771, P: [[60, 4808, 1193, 1999], [-8, 52, -64, 11], [-13, -272, -153, -125], [12, -239, 74, -81]]}
      - {ideal: complex, to: 532, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 671
    T: [23, 9, 27]
    polarization: {a: 20, d: 144, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 716, P: [[111, 601, 884, 114], [-1, 110, 14, 40], [-5, 182, 0, 69], [-6, -145, -69, -46]]}
      - {ideal: complex, to: 533, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 672
    T: [23, 9, 27]
    polarization: {a: 20, d: 165, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 738, P: [[100, -1202, 1469, 596], [2, 102, 5, 57], [-2, 197, -63, 50], [-7, -81, -71, -101]]}
      - {ideal: complex, to: 534, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 673
    T: [23, 9, 27]
    polarization: {a: 20, d: 168, b: [7, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 739, P: [[34, 1803, 800, 541], [-3, 31, -7, 26], [-6, -30, -45, 16], [2, -128, -31, -59]]}
      - {ideal: complex, to: 535, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 674
    T: [23, 9, 27]
    polarization: {a: 20, d: 186, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 725, P: [[123, -1202, 763, 1881], [2, 125, -68, -7], [-9, -45, 18, -103], [3, -192, 109, 88]]}
      - {ideal: complex, to: 536, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 675
    T: [23, 9, 27]
    polarization: {a: 21, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 778, P: [[42, 601, -48, 244], [-1, 41, -12, -8], [-4, -227, 45, -16], [9, -47, 31, 59]]}
      - {ideal: complex, to: 537, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 676
    T: [23, 9, 27]
    polarization: {a: 21, d: 50, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 731, P: [[61, 1202, -359, 673], [-2, 59, -38, -33], [-8, 167, -117, -124], [-5, -209, 85, -43]]}
      - {ideal: complex, to: 538, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 677
    T: [23, 9, 27]
    polarization: {a: 21, d: 80, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 774, P: [[161, 0, 1612, 1021], [0, 161, -11, 54], [2, 424, -9, 155], [-16, -34, -158, -113]]}
      - {ideal: complex, to: 539, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 678
    T: [23, 9, 27]
    polarization: {a: 21, d: 113, b: [10, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 758, P: [[62, -2404, 585, 482], [4, 66, -9, 17], [-8, 167, -45, -53], [-5, -209, 38, -13]]}
      - {ideal: complex, to: 540, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 679
    T: [23, 9, 27]
    polarization: {a: 21, d: 129, b: [4, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 813, P: [[199, 1202, 2233, 1320], [-2, 197, -11, 77], [-2, -424, -45, -191], [16, 34, 176, 79]]}
      - {ideal: complex, to: 541, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 680
    T: [23, 9, 27]
    polarization: {a: 21, d: 130, b: [11, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 763, P: [[14, 4808, 488, 2127], [-8, 6, -85, -26], [1, -409, -18, -173], [15, 98, 167, 96]]}
      - {ideal: complex, to: 542, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 681
    T: [23, 9, 27]
    polarization: {a: 21, d: 188, b: [8, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 819, P: [[49, 3005, 835, 1515], [-5, 44, -50, 5], [5, -182, 36, -68], [6, 145, 80, 84]]}
      - {ideal: complex, to: 543, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 682
    T: [23, 9, 27]
    polarization: {a: 22, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 772, P: [[77, -1202, 860, 236], [2, 79, 8, 36], [-17, 122, -171, -91], [-2, -401, 34, -123]]}
      - {ideal: complex, to: 544, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 683
    T: [23, 9, 27]
    polarization: {a: 22, d: 34, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 804, P: [[27, -601, 203, 120], [1, 28, -1, 7], [-6, -30, -18, -35], [2, -128, 29, 4]]}
      - {ideal: complex, to: 545, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 684
    T: [23, 9, 27]
    polarization: {a: 22, d: 114, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 713, P: [[19, 601, 227, -2], [-1, 18, 5, 11], [-3, -15, -9, 17], [1, -64, -20, -21]]}
      - {ideal: complex, to: 546, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 685
    T: [23, 9, 27]
    polarization: {a: 23, d: 75, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 786, P: [[108, -2404, 2090, 895], [4, 112, 5, 80], [-7, 379, -216, -6], [-13, -226, -66, -228]]}
      - {ideal: complex, to: 547, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 686
    T: [23, 9, 27]
    polarization: {a: 23, d: 84, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 729, P: [[115, 0, 238, 1094], [0, 115, -44, -14], [-11, 152, -81, -123], [-4, -273, 96, -5]]}
      - {ideal: complex, to: 548, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 687
    T: [23, 9, 27]
    polarization: {a: 23, d: 110, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 720, P: [[92, 0, 979, 783], [0, 92, -14, 29], [-5, 182, -81, 15], [-6, -145, -42, -97]]}
      - {ideal: complex, to: 549, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 688
    T: [23, 9, 27]
    polarization: {a: 24, d: 27, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 748, P: [[42, 601, 167, 303], [-1, 41, -10, 1], [-9, -45, -45, -53], [3, -192, 38, -13]]}
      - {ideal: complex, to: 550, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 689
    T: [23, 9, 27]
    polarization: {a: 24, d: 31, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 769, P: [[46, 0, 251, -124], [0, 46, 11, 15], [-2, 197, 36, 70], [-7, -81, -58, -8]]}
      - {ideal: complex, to: 551, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 690
    T: [23, 9, 27]
    polarization: {a: 24, d: 70, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 710, P: [[69, 0, 418, 179], [0, 69, 1, 16], [1, 212, 9, 52], [-8, -17, -49, -25]]}
      - {ideal: complex, to: 552, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 691
    T: [23, 9, 27]
    polarization: {a: 24, d: 76, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 833, P: [[78, -4808, 491, -1344], [8, 86, 71, 55], [22, 317, 198, 178], [-15, 431, -112, 94]]}
      - {ideal: complex, to: 553, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 692
    T: [23, 9, 27]
    polarization: {a: 24, d: 120, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 812, P: [[195, 1803, -121, 1767], [-3, 192, -82, -47], [-13, 349, -171, -160], [-11, -354, 103, -77]]}
      - {ideal: complex, to: 554, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 693
    T: [23, 9, 27]
    polarization: {a: 24, d: 183, b: [13, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 743, P: [[172, 1803, 2043, -18], [-3, 169, 45, 99], [-10, -257, -180, -74], [11, -175, 14, -144]]}
      - {ideal: complex, to: 555, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 694
    T: [23, 9, 27]
    polarization: {a: 24, d: 203, b: [7, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 818, P: [[165, -601, 978, 1940], [1, 166, -66, 2], [-7, -242, 72, -67], [10, -111, 91, 122]]}
      - {ideal: complex, to: 556, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 695
    T: [23, 9, 27]
    polarization: {a: 25, d: 60, b: [8, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 705, P: [[23, 0, 60, -305], [0, 23, 15, 10], [-3, -15, -18, 34], [1, -64, -40, -42]]}
      - {ideal: complex, to: 557, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 696
    T: [23, 9, 27]
    polarization: {a: 25, d: 85, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 806, P: [[135, -3005, 1159, -132], [5, 140, 31, 59], [-21, -105, -153, -125], [7, -448, 74, -81]]}
      - {ideal: complex, to: 558, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 697
    T: [23, 9, 27]
    polarization: {a: 26, d: 105, b: [11, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 796, P: [[35, -1803, 1099, 173], [3, 38, 16, 49], [-5, 182, -126, -38], [-6, -145, -4, -110]]}
      - {ideal: complex, to: 559, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 698
    T: [23, 9, 27]
    polarization: {a: 27, d: 162, b: [14, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 770, P: [[37, 4808, -1040, 679], [-8, 29, -53, -66], [-2, -424, 99, -49], [16, 34, 82, 139]]}
      - {ideal: complex, to: 560, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 699
    T: [23, 9, 27]
    polarization: {a: 32, d: 150, b: [11, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 703, P: [[19, 601, 227, -2], [-1, 18, 5, 11], [-3, -15, -9, 17], [1, -64, -20, -21]]}
      - {ideal: complex, to: 561, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 700
    T: [23, 9, 27]
    polarization: {a: 38, d: 126, b: [13, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 838, P: [[5, -4207, 1530, -866], [7, 12, 72, 94], [8, 454, -72, 205], [-18, 94, -229, -214]]}
      - {ideal: complex, to: 562, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 701
    T: [23, 9, 27]
    polarization: {a: 48, d: 255, b: [23, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 839, P: [[230, 0, 2114, 773], [0, 230, 11, 84], [-21, -105, -198, -109], [7, -448, 43, -140]]}
      - {ideal: complex, to: 563, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 702
    T: [23, 9, 27]
    polarization: {a: 48, d: 298, b: [25, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 704, P: [[30, 2404, 381, 1519], [-4, 26, -60, -17], [-1, -212, -9, -121], [8, 17, 118, 71]]}
      - {ideal: complex, to: 564, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 703
    T: [27, 27, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 561, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 703, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 704
    T: [27, 27, 29]
    polarization: {a: 2, d: 14, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 564, P: [[84, 1202, 753, 777], [-2, 82, -36, 39], [-9, 1, -102, -16], [4, -187, 76, -90]]}
      - {ideal: complex, to: 704, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 705
    T: [27, 27, 29]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 507, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 706, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 706
    T: [27, 27, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 557, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 705, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 707
    T: [27, 27, 29]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 482, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 708, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 708
    T: [27, 27, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 479, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 707, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 709
    T: [27, 27, 29]
    polarization: {a: 3, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 472, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 709, P: [[1, 1, 27, 14], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 710
    T: [27, 27, 29]
    polarization: {a: 4, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 552, P: [[42, 601, 213, -386], [-1, 41, 13, 7], [-9, 1, -3, 78], [4, -187, -60, -27]]}
      - {ideal: complex, to: 710, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 711
    T: [27, 27, 29]
    polarization: {a: 4, d: 21, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 712, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 712
    T: [27, 27, 29]
    polarization: {a: 4, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 711, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 713
    T: [27, 27, 29]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[19, 601, -74, 199], [-1, 18, -7, -2], [-2, -148, 27, -35], [6, 30, 11, 36]]}
      - {ideal: complex, to: 714, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 714
    T: [27, 27, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 546, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 713, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 715
    T: [27, 27, 29]
    polarization: {a: 5, d: 18, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 715, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 716
    T: [27, 27, 29]
    polarization: {a: 6, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[50, -601, 334, -151], [1, 51, 3, 14], [-8, 75, -52, 18], [1, -202, 18, -54]]}
      - {ideal: complex, to: 717, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 717
    T: [27, 27, 29]
    polarization: {a: 6, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 533, P: [[65, 601, 686, -724], [-1, 64, 22, 26], [-7, 149, 21, 121], [-2, -217, -109, -18]]}
      - {ideal: complex, to: 716, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 718
    T: [27, 27, 29]
    polarization: {a: 6, d: 15, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 718, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 719
    T: [27, 27, 29]
    polarization: {a: 6, d: 32, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 549, P: [[77, -1202, 175, -1031], [2, 79, 38, 1], [-7, 149, -4, 104], [-2, -217, -80, -36]]}
      - {ideal: complex, to: 720, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 720
    T: [27, 27, 29]
    polarization: {a: 6, d: 32, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 529, P: [[53, 2404, 85, 1079], [-4, 49, -42, 11], [-10, -73, -75, -51], [7, -172, 87, -54]]}
      - {ideal: complex, to: 719, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 721
    T: [27, 27, 29]
    polarization: {a: 6, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 722, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 722
    T: [27, 27, 29]
    polarization: {a: 6, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 721, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 723
    T: [27, 27, 29]
    polarization: {a: 7, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 515, P: [[50, -601, 334, -151], [1, 51, 3, 14], [-8, 75, -52, 18], [1, -202, 18, -54]]}
      - {ideal: complex, to: 724, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 724
    T: [27, 27, 29]
    polarization: {a: 7, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 469, P: [[27, -601, -112, -446], [1, 28, 18, -8], [2, 148, 77, -1], [-6, -30, -47, 72]]}
      - {ideal: complex, to: 723, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 725
    T: [27, 27, 29]
    polarization: {a: 7, d: 51, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 536, P: [[111, 601, 995, 1247], [-1, 110, -56, 53], [3, 222, -57, 148], [-9, -45, -82, -99]]}
      - {ideal: complex, to: 725, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 726
    T: [27, 27, 29]
    polarization: {a: 8, d: 24, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[11, 1803, -83, 410], [-3, 8, -15, -1], [-3, -222, 2, -52], [9, 45, 40, 18]]}
      - {ideal: complex, to: 727, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 727
    T: [27, 27, 29]
    polarization: {a: 8, d: 24, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[34, 1803, 20, 1067], [-3, 31, -41, 8], [-10, -73, -100, -68], [7, -172, 116, -72]]}
      - {ideal: complex, to: 726, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 728
    T: [27, 27, 29]
    polarization: {a: 8, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 548, P: [[53, 2404, 762, 566], [-4, 49, -28, 38], [5, -297, 5, -130], [8, 247, 100, 45]]}
      - {ideal: complex, to: 729, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 729
    T: [27, 27, 29]
    polarization: {a: 8, d: 26, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 728, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 730
    T: [27, 27, 29]
    polarization: {a: 8, d: 48, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 538, P: [[26, 3005, 919, -43], [-5, 21, -6, 41], [6, -223, -49, -60], [5, 232, 78, -27]]}
      - {ideal: complex, to: 731, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 731
    T: [27, 27, 29]
    polarization: {a: 8, d: 48, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 475, P: [[16, -2404, -771, -355], [4, 20, 20, -37], [9, -1, 29, -87], [-4, 187, 51, 54]]}
      - {ideal: complex, to: 730, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 732
    T: [27, 27, 29]
    polarization: {a: 9, d: 10, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 531, P: [[38, 1202, -417, 561], [-2, 36, -18, -15], [-5, 297, -128, -7], [-8, -247, 85, -117]]}
      - {ideal: complex, to: 732, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 733
    T: [27, 27, 29]
    polarization: {a: 9, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 527, P: [[88, 601, 538, -326], [-1, 87, 8, 22], [-11, -147, -78, 27], [10, -157, 27, -81]]}
      - {ideal: complex, to: 734, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 734
    T: [27, 27, 29]
    polarization: {a: 9, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 488, P: [[38, 1202, 334, -151], [-2, 36, 3, 14], [-8, 75, -2, 52], [1, -202, -40, -18]]}
      - {ideal: complex, to: 733, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 735
    T: [27, 27, 29]
    polarization: {a: 9, d: 37, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 516, P: [[107, 1202, 502, 518], [-2, 105, -24, 26], [-11, -147, -49, -60], [10, -157, 78, -27]]}
      - {ideal: complex, to: 736, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 736
    T: [27, 27, 29]
    polarization: {a: 9, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 462, P: [[61, 1202, 437, 506], [-2, 59, -23, 23], [-8, 75, -78, 27], [1, -202, 27, -81]]}
      - {ideal: complex, to: 735, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 737
    T: [27, 27, 29]
    polarization: {a: 9, d: 58, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 534, P: [[96, -601, 778, -1345], [1, 97, 45, 26], [-8, 75, -56, 122], [1, -202, -62, -90]]}
      - {ideal: complex, to: 738, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 738
    T: [27, 27, 29]
    polarization: {a: 9, d: 58, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 471, P: [[84, 1202, -222, 597], [-2, 82, -21, -6], [-8, 75, -24, -43], [1, -202, 49, -9]]}
      - {ideal: complex, to: 737, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 739
    T: [27, 27, 29]
    polarization: {a: 10, d: 37, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 740, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 740
    T: [27, 27, 29]
    polarization: {a: 10, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 535, P: [[50, -601, 231, -808], [1, 51, 29, 5], [2, 148, 76, 25], [-6, -30, -67, 63]]}
      - {ideal: complex, to: 739, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 741
    T: [27, 27, 29]
    polarization: {a: 10, d: 57, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 514, P: [[99, 2404, 29, 856], [-4, 95, -33, 7], [-11, -147, -23, -69], [10, -157, 69, 0]]}
      - {ideal: complex, to: 742, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 742
    T: [27, 27, 29]
    polarization: {a: 10, d: 57, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 491, P: [[39, -2404, 863, -266], [4, 43, 3, 37], [3, 222, -54, 70], [-9, -45, -22, -72]]}
      - {ideal: complex, to: 741, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 743
    T: [27, 27, 29]
    polarization: {a: 10, d: 60, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 468, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 744, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 744
    T: [27, 27, 29]
    polarization: {a: 10, d: 60, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 555, P: [[70, -3606, 1836, -1575], [6, 76, 45, 72], [12, 221, 70, 181], [-13, 142, -187, 9]]}
      - {ideal: complex, to: 743, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 745
    T: [27, 27, 29]
    polarization: {a: 11, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[31, -1202, -112, -446], [2, 33, 18, -8], [-7, 149, -3, 78], [-2, -217, -60, -27]]}
      - {ideal: complex, to: 746, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 746
    T: [27, 27, 29]
    polarization: {a: 11, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[27, -601, -112, -446], [1, 28, 18, -8], [2, 148, 77, -1], [-6, -30, -47, 72]]}
      - {ideal: complex, to: 745, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 747
    T: [27, 27, 29]
    polarization: {a: 12, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 550, P: [[15, 1202, 121, 235], [-2, 13, -10, 7], [-3, -222, -24, -43], [9, 45, 49, -9]]}
      - {ideal: complex, to: 748, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 748
    T: [27, 27, 29]
    polarization: {a: 12, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[42, 601, -222, 597], [-1, 41, -21, -6], [-8, 75, -48, -86], [1, -202, 98, -18]]}
      - {ideal: complex, to: 747, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 749
    T: [27, 27, 29]
    polarization: {a: 12, d: 32, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 476, P: [[42, 601, 112, 446], [-1, 41, -18, 8], [-2, -148, 28, -61], [6, 30, 31, 45]]}
      - {ideal: complex, to: 750, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 750
    T: [27, 27, 29]
    polarization: {a: 12, d: 32, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[23, 0, 204, -175], [0, 23, 5, 8], [1, 74, 25, 17], [-3, -15, -29, 18]]}
      - {ideal: complex, to: 749, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 751
    T: [27, 27, 29]
    polarization: {a: 12, d: 47, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[100, -1202, 435, -983], [2, 102, 34, 13], [-11, -147, -104, 36], [10, -157, 36, -108]]}
      - {ideal: complex, to: 752, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 752
    T: [27, 27, 29]
    polarization: {a: 12, d: 47, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 464, P: [[58, -1803, -224, -892], [3, 61, 36, -16], [10, 73, 80, -79], [-7, 172, 13, 99]]}
      - {ideal: complex, to: 751, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 753
    T: [27, 27, 29]
    polarization: {a: 12, d: 50, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 754, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 754
    T: [27, 27, 29]
    polarization: {a: 12, d: 50, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 484, P: [[50, -601, 231, -808], [1, 51, 29, 5], [2, 148, 76, 25], [-6, -30, -67, 63]]}
      - {ideal: complex, to: 753, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 755
    T: [27, 27, 29]
    polarization: {a: 12, d: 86, b: [7, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[34, 1803, 372, 494], [-3, 31, -22, 20], [-2, -148, -24, -43], [6, 30, 49, -9]]}
      - {ideal: complex, to: 756, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 756
    T: [27, 27, 29]
    polarization: {a: 12, d: 86, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 755, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 757
    T: [27, 27, 29]
    polarization: {a: 13, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 540, P: [[15, 1202, -92, 621], [-2, 13, -23, 0], [6, -223, 106, -88], [5, 232, 4, 126]]}
      - {ideal: complex, to: 758, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 758
    T: [27, 27, 29]
    polarization: {a: 13, d: 16, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[46, 0, 47, 434], [0, 46, -17, 5], [3, 222, -79, 53], [-9, -45, 7, -90]]}
      - {ideal: complex, to: 757, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 759
    T: [27, 27, 29]
    polarization: {a: 13, d: 70, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 477, P: [[100, -1202, 890, -899], [2, 102, 27, 34], [-10, -73, -103, 10], [7, -172, 56, -99]]}
      - {ideal: complex, to: 760, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 760
    T: [27, 27, 29]
    polarization: {a: 13, d: 70, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[39, -2404, -29, -856], [4, 43, 33, -7], [10, 73, 78, -27], [-7, 172, -27, 81]]}
      - {ideal: complex, to: 759, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 761
    T: [27, 27, 29]
    polarization: {a: 14, d: 38, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[35, -1803, -242, -470], [3, 38, 20, -14], [-6, 223, 23, 69], [-5, -232, -69, 0]]}
      - {ideal: complex, to: 762, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 762
    T: [27, 27, 29]
    polarization: {a: 14, d: 38, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[54, -1202, -47, -434], [2, 56, 17, -5], [3, 222, 51, 8], [-9, -45, -38, 45]]}
      - {ideal: complex, to: 761, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 763
    T: [27, 27, 29]
    polarization: {a: 14, d: 60, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 523, P: [[1, -3606, 565, -959], [6, 7, 32, 19], [5, 370, -30, 113], [-15, -75, -71, -63]]}
      - {ideal: complex, to: 764, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 764
    T: [27, 27, 29]
    polarization: {a: 14, d: 60, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 542, P: [[149, 1803, 1459, 1120], [-3, 146, -55, 73], [-17, 76, -206, 20], [5, -389, 112, -198]]}
      - {ideal: complex, to: 763, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 765
    T: [27, 27, 29]
    polarization: {a: 14, d: 65, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[35, -1803, 175, -1031], [3, 38, 38, 1], [-8, 75, -80, 79], [1, -202, -13, -99]]}
      - {ideal: complex, to: 766, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 766
    T: [27, 27, 29]
    polarization: {a: 14, d: 65, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 478, P: [[80, 1803, 215, 1103], [-3, 77, -44, 17], [-6, 223, -105, 62], [-5, -232, 16, -117]]}
      - {ideal: complex, to: 765, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 767
    T: [27, 27, 29]
    polarization: {a: 15, d: 38, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 473, P: [[58, -1803, 641, 331], [3, 61, -18, 31], [-5, 297, -102, -16], [-8, -247, 76, -90]]}
      - {ideal: complex, to: 768, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 768
    T: [27, 27, 29]
    polarization: {a: 15, d: 38, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 453, P: [[69, 0, 697, 554], [0, 69, -27, 35], [-7, 149, -129, 19], [-2, -217, 65, -126]]}
      - {ideal: complex, to: 767, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 769
    T: [27, 27, 29]
    polarization: {a: 15, d: 40, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 560, P: [[123, -1202, 1531, -568], [2, 125, 9, 65], [-18, 2, -205, -6], [8, -374, 132, -189]]}
      - {ideal: complex, to: 770, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 770
    T: [27, 27, 29]
    polarization: {a: 15, d: 40, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 551, P: [[38, 1202, 334, -151], [-2, 36, 3, 14], [-8, 75, -2, 52], [1, -202, -40, -18]]}
      - {ideal: complex, to: 769, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 771
    T: [27, 27, 29]
    polarization: {a: 15, d: 51, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 544, P: [[47, -3606, 556, -748], [6, 53, 24, 20], [-3, 445, -55, 96], [-14, -277, -42, -81]]}
      - {ideal: complex, to: 772, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 772
    T: [27, 27, 29]
    polarization: {a: 15, d: 51, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 532, P: [[1, -3606, -717, -1621], [6, 7, 68, -43], [13, 295, 204, 32], [-16, 127, -152, 180]]}
      - {ideal: complex, to: 771, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 773
    T: [27, 27, 29]
    polarization: {a: 15, d: 56, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 539, P: [[153, 1202, 527, -1604], [-2, 151, 57, 13], [-18, 2, -7, 182], [8, -374, -140, -63]]}
      - {ideal: complex, to: 774, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 774
    T: [27, 27, 29]
    polarization: {a: 15, d: 56, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[57, 1803, 419, 928], [-3, 54, -39, 25], [-10, -73, -101, -42], [7, -172, 96, -81]]}
      - {ideal: complex, to: 773, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 775
    T: [27, 27, 29]
    polarization: {a: 15, d: 112, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 470, P: [[115, 0, 1273, 873], [0, 115, -44, 63], [-9, 1, -100, -68], [4, -187, 116, -72]]}
      - {ideal: complex, to: 776, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 776
    T: [27, 27, 29]
    polarization: {a: 15, d: 112, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[138, 0, 150, 1091], [0, 138, -43, 14], [-6, 223, -76, -25], [-5, -232, 67, -63]]}
      - {ideal: complex, to: 775, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 777
    T: [27, 27, 29]
    polarization: {a: 16, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 537, P: [[50, -601, 260, 48], [1, 51, -4, 12], [-10, -73, -24, -43], [7, -172, 49, -9]]}
      - {ideal: complex, to: 778, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 778
    T: [27, 27, 29]
    polarization: {a: 16, d: 24, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[8, -1202, 399, -139], [2, 10, 2, 17], [9, -1, 23, 69], [-4, 187, -69, 0]]}
      - {ideal: complex, to: 777, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 779
    T: [27, 27, 29]
    polarization: {a: 16, d: 69, b: [7, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 430, P: [[19, 601, -92, 621], [-1, 18, -23, 0], [-1, -74, 28, -61], [3, 15, 31, 45]]}
      - {ideal: complex, to: 780, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 780
    T: [27, 27, 29]
    polarization: {a: 16, d: 69, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 524, P: [[7, 2404, -426, 772], [-4, 3, -26, -14], [-10, -73, -49, -60], [7, -172, 78, -27]]}
      - {ideal: complex, to: 779, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 781
    T: [27, 27, 29]
    polarization: {a: 16, d: 105, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 483, P: [[81, -1803, 332, -1640], [3, 84, 60, 4], [-7, 149, -31, 139], [-2, -217, -91, -72]]}
      - {ideal: complex, to: 782, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 782
    T: [27, 27, 29]
    polarization: {a: 16, d: 105, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[5, -4207, 1123, -218], [7, 12, -1, 49], [12, 221, -55, 96], [-13, 142, -42, -81]]}
      - {ideal: complex, to: 781, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 783
    T: [27, 27, 29]
    polarization: {a: 17, d: 116, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 517, P: [[39, -2404, 166, -820], [4, 43, 30, 2], [-8, 75, -53, 44], [1, -202, -2, -63]]}
      - {ideal: complex, to: 784, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 784
    T: [27, 27, 29]
    polarization: {a: 17, d: 116, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 528, P: [[53, 2404, -630, 947], [-4, 49, -31, -22], [-7, 149, -76, -25], [-2, -217, 67, -63]]}
      - {ideal: complex, to: 783, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 785
    T: [27, 27, 29]
    polarization: {a: 17, d: 125, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 547, P: [[162, -3606, 1065, -1930], [6, 168, 65, 35], [-15, 224, -108, 140], [-1, -419, -44, -144]]}
      - {ideal: complex, to: 786, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 786
    T: [27, 27, 29]
    polarization: {a: 17, d: 125, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 785, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 787
    T: [27, 27, 29]
    polarization: {a: 18, d: 29, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[15, 1202, 121, 235], [-2, 13, -10, 7], [-3, -222, -24, -43], [9, 45, 49, -9]]}
      - {ideal: complex, to: 788, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 788
    T: [27, 27, 29]
    polarization: {a: 18, d: 29, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[42, 601, -222, 597], [-1, 41, -21, -6], [-8, 75, -48, -86], [1, -202, 98, -18]]}
      - {ideal: complex, to: 787, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 789
    T: [27, 27, 29]
    polarization: {a: 18, d: 59, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[11, 1803, -83, 410], [-3, 8, -15, -1], [-3, -222, 2, -52], [9, 45, 40, 18]]}
      - {ideal: complex, to: 790, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 790
    T: [27, 27, 29]
    polarization: {a: 18, d: 59, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 458, P: [[30, 2404, 883, 801], [-4, 26, -38, 45], [-11, -147, -155, 28], [10, -157, 74, -153]]}
      - {ideal: complex, to: 789, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 791
    T: [27, 27, 29]
    polarization: {a: 18, d: 64, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 487, P: [[77, -1202, -85, -1079], [2, 79, 42, -11], [-10, -73, -81, 105], [7, -172, -33, -108]]}
      - {ideal: complex, to: 792, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 792
    T: [27, 27, 29]
    polarization: {a: 18, d: 64, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[11, 1803, 381, 283], [-3, 8, -14, 19], [-8, 75, -28, 61], [1, -202, -31, -45]]}
      - {ideal: complex, to: 791, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 793
    T: [27, 27, 29]
    polarization: {a: 18, d: 91, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 794, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 794
    T: [27, 27, 29]
    polarization: {a: 18, d: 91, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 526, P: [[157, 601, -36, 844], [-1, 156, -32, 4], [-4, 371, -77, 1], [-11, -262, 47, -72]]}
      - {ideal: complex, to: 793, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 795
    T: [27, 27, 29]
    polarization: {a: 18, d: 124, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 559, P: [[62, -2404, 825, -911], [4, 66, 28, 31], [-7, 149, -79, 53], [-2, -217, 7, -90]]}
      - {ideal: complex, to: 796, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 796
    T: [27, 27, 29]
    polarization: {a: 18, d: 124, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[24, -3606, -847, -1645], [6, 30, 70, -49], [11, 147, 156, -54], [-10, 157, -54, 162]]}
      - {ideal: complex, to: 795, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 797
    T: [27, 27, 29]
    polarization: {a: 19, d: 28, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 486, P: [[65, 601, 408, -350], [-1, 64, 10, 16], [-11, -147, -79, 53], [10, -157, 7, -90]]}
      - {ideal: complex, to: 798, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 798
    T: [27, 27, 29]
    polarization: {a: 19, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[27, -601, -112, -446], [1, 28, 18, -8], [2, 148, 77, -1], [-6, -30, -47, 72]]}
      - {ideal: complex, to: 797, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 799
    T: [27, 27, 29]
    polarization: {a: 19, d: 30, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 481, P: [[50, -601, 585, 108], [1, 51, -9, 27], [-7, 149, -103, 10], [-2, -217, 56, -99]]}
      - {ideal: complex, to: 800, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 800
    T: [27, 27, 29]
    polarization: {a: 19, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[38, 1202, -222, 597], [-2, 36, -21, -6], [-10, -73, -22, -95], [7, -172, 89, 9]]}
      - {ideal: complex, to: 799, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 801
    T: [27, 27, 29]
    polarization: {a: 19, d: 132, b: [11, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 459, P: [[81, -1803, 1531, -568], [3, 84, 9, 65], [-7, 149, -130, 45], [-2, -217, 45, -135]]}
      - {ideal: complex, to: 802, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 802
    T: [27, 27, 29]
    polarization: {a: 19, d: 132, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 489, P: [[116, -3606, 1087, 626], [6, 122, -33, 53], [5, 370, -105, 62], [-15, -75, 16, -117]]}
      - {ideal: complex, to: 801, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 803
    T: [27, 27, 29]
    polarization: {a: 20, d: 30, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 545, P: [[19, 601, -74, 199], [-1, 18, -7, -2], [-2, -148, 27, -35], [6, 30, 11, 36]]}
      - {ideal: complex, to: 804, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 804
    T: [27, 27, 29]
    polarization: {a: 20, d: 30, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[35, -1803, -632, -542], [3, 38, 26, -32], [12, 221, 133, -123], [-13, 142, 15, 162]]}
      - {ideal: complex, to: 803, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 805
    T: [27, 27, 29]
    polarization: {a: 20, d: 42, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 558, P: [[1, -3606, 1150, -851], [6, 7, 23, 46], [7, 518, -135, 175], [-21, -105, -55, -180]]}
      - {ideal: complex, to: 806, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 806
    T: [27, 27, 29]
    polarization: {a: 20, d: 42, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 457, P: [[34, 1803, -305, 1007], [-3, 31, -36, -7], [-11, -147, -46, -138], [10, -157, 138, 0]]}
      - {ideal: complex, to: 805, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 807
    T: [27, 27, 29]
    polarization: {a: 20, d: 84, b: [9, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 521, P: [[73, -601, 305, -1007], [1, 74, 36, 7], [-8, 75, -30, 113], [1, -202, -71, -63]]}
      - {ideal: complex, to: 808, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 808
    T: [27, 27, 29]
    polarization: {a: 20, d: 84, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[119, -601, 1253, -194], [1, 120, -3, 55], [-5, 297, -82, 131], [-8, -247, -53, -117]]}
      - {ideal: complex, to: 807, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 809
    T: [27, 27, 29]
    polarization: {a: 20, d: 135, b: [6, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[111, 601, 995, 1247], [-1, 110, -56, 53], [-3, -222, 57, -148], [9, 45, 82, 99]]}
      - {ideal: complex, to: 810, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 810
    T: [27, 27, 29]
    polarization: {a: 20, d: 135, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 490, P: [[39, -2404, 677, -513], [4, 43, 14, 27], [9, -1, 50, 34], [-4, 187, -58, 36]]}
      - {ideal: complex, to: 809, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 811
    T: [27, 27, 29]
    polarization: {a: 21, d: 73, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 554, P: [[18, 4207, 1681, 523], [-7, 11, -34, 79], [13, -372, -69, -207], [7, 449, 207, 0]]}
      - {ideal: complex, to: 812, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 812
    T: [27, 27, 29]
    polarization: {a: 21, d: 73, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[11, 1803, 381, 283], [-3, 8, -14, 19], [-8, 75, -28, 61], [1, -202, -31, -45]]}
      - {ideal: complex, to: 811, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 813
    T: [27, 27, 29]
    polarization: {a: 21, d: 94, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[89, -3005, 370, -995], [5, 94, 35, 10], [-4, 371, -4, 104], [-11, -262, -80, -36]]}
      - {ideal: complex, to: 814, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 814
    T: [27, 27, 29]
    polarization: {a: 21, d: 94, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 541, P: [[145, 2404, -814, 2189], [-4, 141, -77, -22], [-18, 2, -43, -216], [8, -374, 198, 27]]}
      - {ideal: complex, to: 813, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 815
    T: [27, 27, 29]
    polarization: {a: 21, d: 100, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 520, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 816, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 816
    T: [27, 27, 29]
    polarization: {a: 21, d: 100, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[157, 601, -36, 844], [-1, 156, -32, 4], [-4, 371, -77, 1], [-11, -262, 47, -72]]}
      - {ideal: complex, to: 815, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 817
    T: [27, 27, 29]
    polarization: {a: 22, d: 97, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 556, P: [[119, -601, 856, 1434], [1, 120, -62, 48], [-11, -147, 33, -191], [10, -157, 131, 90]]}
      - {ideal: complex, to: 818, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 818
    T: [27, 27, 29]
    polarization: {a: 22, d: 97, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[62, -2404, 1085, -863], [4, 66, 24, 43], [11, 147, 73, 103], [-10, 157, -127, 36]]}
      - {ideal: complex, to: 817, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 819
    T: [27, 27, 29]
    polarization: {a: 23, d: 99, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 518, P: [[87, 4207, -193, 1453], [-7, 80, -54, 1], [-14, -369, -20, -147], [19, -112, 129, 27]]}
      - {ideal: complex, to: 820, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 820
    T: [27, 27, 29]
    polarization: {a: 23, d: 99, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 543, P: [[92, 0, 605, 1175], [0, 92, -50, 35], [-7, 149, -127, -33], [-2, -217, 105, -108]]}
      - {ideal: complex, to: 819, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 821
    T: [27, 27, 29]
    polarization: {a: 23, d: 128, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[19, 601, -148, 398], [-1, 18, -14, -4], [-1, -74, 27, -35], [3, 15, 11, 36]]}
      - {ideal: complex, to: 822, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 822
    T: [27, 27, 29]
    polarization: {a: 23, d: 128, b: [2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[107, 1202, 769, -1134], [-2, 105, 37, 27], [-6, 223, 74, 77], [-5, -232, -107, 45]]}
      - {ideal: complex, to: 821, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 823
    T: [27, 27, 29]
    polarization: {a: 24, d: 25, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[19, 601, -74, 199], [-1, 18, -7, -2], [-2, -148, 27, -35], [6, 30, 11, 36]]}
      - {ideal: complex, to: 824, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 824
    T: [27, 27, 29]
    polarization: {a: 24, d: 25, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[34, 1803, -417, 561], [-3, 31, -18, -15], [-17, 76, -73, -103], [5, -389, 127, -36]]}
      - {ideal: complex, to: 823, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 825
    T: [27, 27, 29]
    polarization: {a: 24, d: 106, b: [11, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[150, -1803, 648, -1369], [3, 153, 47, 20], [-15, 224, -57, 148], [-1, -419, -82, -99]]}
      - {ideal: complex, to: 826, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 826
    T: [27, 27, 29]
    polarization: {a: 24, d: 106, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[31, -1202, -177, -458], [2, 33, 19, -11], [2, 148, 51, 8], [-6, -30, -38, 45]]}
      - {ideal: complex, to: 825, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 827
    T: [27, 27, 29]
    polarization: {a: 25, d: 85, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[108, -2404, 1419, -1014], [4, 112, 27, 57], [-15, 224, -183, 89], [-1, -419, 43, -198]]}
      - {ideal: complex, to: 828, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 828
    T: [27, 27, 29]
    polarization: {a: 25, d: 85, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 530, P: [[135, -3005, -1125, -1271], [5, 140, 58, -59], [7, 518, 209, -98], [-21, -105, -52, 225]]}
      - {ideal: complex, to: 827, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 829
    T: [27, 27, 29]
    polarization: {a: 25, d: 108, b: [6, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 506, P: [[76, 2404, -63, 1477], [-4, 72, -56, 7], [5, -297, 132, -97], [8, 247, -5, 153]]}
      - {ideal: complex, to: 830, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 830
    T: [27, 27, 29]
    polarization: {a: 25, d: 108, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[180, 601, 926, -1743], [-1, 179, 59, 30], [6, 444, 180, -11], [-18, -90, -103, 171]]}
      - {ideal: complex, to: 829, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 831
    T: [27, 27, 29]
    polarization: {a: 25, d: 165, b: [14, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 525, P: [[124, -4808, 415, -2050], [8, 132, 75, 5], [-13, 372, -58, 174], [-7, -449, -102, -108]]}
      - {ideal: complex, to: 832, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 832
    T: [27, 27, 29]
    polarization: {a: 25, d: 165, b: [6, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 428, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 831, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 833
    T: [27, 27, 29]
    polarization: {a: 30, d: 82, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[61, 1202, 343, -362], [-2, 59, 11, 13], [-10, -73, -28, 61], [7, -172, -31, -45]]}
      - {ideal: complex, to: 834, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 834
    T: [27, 27, 29]
    polarization: {a: 30, d: 82, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 553, P: [[14, 4808, 1634, 89], [-8, 6, -17, 74], [-16, -517, -210, 124], [25, -82, 32, -234]]}
      - {ideal: complex, to: 833, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 835
    T: [27, 27, 29]
    polarization: {a: 30, d: 93, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[72, 3005, -1159, 1062], [-5, 67, -31, -45], [-13, -295, 109, -166], [16, -127, 64, 153]]}
      - {ideal: complex, to: 836, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 836
    T: [27, 27, 29]
    polarization: {a: 30, d: 93, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 467, P: [[108, -2404, 1475, -791], [4, 112, 18, 61], [-3, 445, -110, 192], [-14, -277, -84, -162]]}
      - {ideal: complex, to: 835, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 837
    T: [27, 27, 29]
    polarization: {a: 32, d: 216, b: [18, -11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 562, P: [[249, 601, 2134, -882], [-1, 248, 16, 90], [-20, -146, -181, 37], [14, -344, 83, -180]]}
      - {ideal: complex, to: 838, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 838
    T: [27, 27, 29]
    polarization: {a: 32, d: 216, b: [7, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 427, P: [[27, -601, 269, -163], [1, 28, 4, 11], [1, 74, -1, 26], [-3, -15, -20, -9]]}
      - {ideal: complex, to: 837, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 839
    T: [27, 27, 29]
    polarization: {a: 45, d: 137, b: [16, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 429, P: [[69, 0, 101, -832], [0, 69, 31, -1], [-8, 75, 22, 95], [1, -202, -89, -9]]}
      - {ideal: complex, to: 840, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 840
    T: [27, 27, 29]
    polarization: {a: 45, d: 137, b: [14, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 563, P: [[51, -4207, 1195, -1906], [7, 58, 63, 41], [7, 518, -10, 260], [-21, -105, -200, -90]]}
      - {ideal: complex, to: 839, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
