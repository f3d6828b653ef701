format: 1
kind: surfaces
discriminant: -4075
ideals:
  - {id: 1, norm: 25, r: 7}
classes:
  - id: 1
    T: [1, 1, 1019]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 943, P: [[7, -1019, 460, -167], [1, 8, 5, 19], [25, 0, 205, 424], [0, 25, -10, 7]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 1019]
    polarization: {a: 2, d: 510, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 931, P: [[9, 13247, -2550, 5910], [-13, -4, -150, -120], [-25, 0, -290, -227], [0, -25, 5, -11]]}
      - {ideal: complex, to: 2, P: [[1, -1018, 509, 509], [-1, -1, 0, -509], [-2, -2, 0, -1019], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 1019]
    polarization: {a: 3, d: 340, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 892, P: [[342, -6114, -55, -3469], [6, 348, 85, 8], [18, 1019, 250, 20], [-1, 17, 0, 10]]}
      - {ideal: complex, to: 3, P: [[1, -1018, 340, 340], [-1, -1, 0, -340], [-3, -3, 0, -1019], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 1019]
    polarization: {a: 4, d: 255, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 825, P: [[8, 6114, 2455, 604], [-6, 2, -10, 97], [-25, 0, -45, 404], [0, -25, -10, -3]]}
      - {ideal: complex, to: 4, P: [[1, -1018, 255, 255], [-1, -1, 0, -255], [-4, -4, 0, -1019], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 1019]
    polarization: {a: 5, d: 204, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 939, P: [[203, -4076, -1335, -4998], [4, 207, 120, -39], [18, 1019, 585, -157], [-1, 17, 5, 24]]}
      - {ideal: complex, to: 5, P: [[1, -1018, 204, 204], [-1, -1, 0, -204], [-5, -5, 0, -1019], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 1019]
    polarization: {a: 5, d: 816, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 936, P: [[810, -5095, 8065, -2208], [5, 815, 70, 331], [11, 2038, 160, 828], [-2, 9, -20, 4]]}
      - {ideal: complex, to: 6, P: [[3, -2035, 816, 816], [-2, -3, 0, -816], [-5, -5, -1, -2039], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 1019]
    polarization: {a: 6, d: 170, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 795, P: [[171, -3057, -55, -3469], [3, 174, 85, 8], [18, 1019, 500, 40], [-1, 17, 0, 20]]}
      - {ideal: complex, to: 7, P: [[1, -1018, 170, 170], [-1, -1, 0, -170], [-6, -6, 0, -1019], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 1019]
    polarization: {a: 6, d: 171, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 833, P: [[190, 5095, 3345, -1159], [-5, 185, 35, 138], [-32, 1019, 160, 828], [-1, -33, -20, 4]]}
      - {ideal: complex, to: 8, P: [[3, -1016, 171, 171], [-1, -3, 0, -171], [-6, -6, -2, -1021], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 1019]
    polarization: {a: 7, d: 146, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 829, P: [[143, 1019, 30, 1429], [-1, 142, -35, -3], [-7, 1019, -250, -20], [-1, -8, 0, -10]]}
      - {ideal: complex, to: 9, P: [[2, -1017, 146, 146], [-1, -2, 0, -146], [-7, -7, -1, -1020], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 1019]
    polarization: {a: 7, d: 1310, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 904, P: [[452, 14266, 4475, 3415], [-14, 438, -75, 170], [-32, 1019, -170, 394], [-1, -33, -10, -8]]}
      - {ideal: complex, to: 10, P: [[2, -3055, 1310, 1310], [-3, -2, 0, -1310], [-7, -7, 1, -3056], [0, 7, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 1019]
    polarization: {a: 8, d: 129, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 921, P: [[4, 3057, -590, 768], [-3, 1, -20, -26], [-25, 0, -165, -217], [0, -25, 5, -6]]}
      - {ideal: complex, to: 11, P: [[4, -1015, 129, 129], [-1, -4, 0, -129], [-8, -8, -3, -1022], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 1019]
    polarization: {a: 8, d: 1147, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 788, P: [[374, -7133, 3870, 921], [7, 381, -15, 153], [18, 1019, -45, 404], [-1, 17, -10, -3]]}
      - {ideal: complex, to: 12, P: [[4, -3053, 1147, 1147], [-3, -4, 0, -1147], [-8, -8, -1, -3058], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 1019]
    polarization: {a: 9, d: 114, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 877, P: [[133, 6114, -860, 3192], [-6, 127, -80, -44], [-57, 1019, -705, -464], [-1, -58, 10, -27]]}
      - {ideal: complex, to: 13, P: [[3, -1016, 114, 114], [-1, -3, 0, -114], [-9, -9, -2, -1021], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 1019]
    polarization: {a: 9, d: 453, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 823, P: [[228, -4076, -55, -3469], [4, 232, 85, 8], [18, 1019, 375, 30], [-1, 17, 0, 15]]}
      - {ideal: complex, to: 14, P: [[2, -2036, 453, 453], [-2, -2, 0, -453], [-9, -9, 0, -2038], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 1, 1019]
    polarization: {a: 9, d: 1813, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 793, P: [[477, 14266, 11305, -726], [-14, 463, 40, 457], [-32, 1019, 75, 1025], [-1, -33, -25, 0]]}
      - {ideal: complex, to: 15, P: [[6, -4070, 1813, 1813], [-4, -6, 0, -1813], [-9, -9, -2, -4078], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 1019]
    polarization: {a: 10, d: 102, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 888, P: [[104, 3057, 1960, -47], [-3, 101, 5, 79], [-32, 1019, 35, 818], [-1, -33, -20, -1]]}
      - {ideal: complex, to: 16, P: [[1, -1018, 102, 102], [-1, -1, 0, -102], [-10, -10, 0, -1019], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 1019]
    polarization: {a: 10, d: 104, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 905, P: [[89, -2038, -615, -1272], [2, 91, 30, -21], [18, 1019, 335, -177], [-1, 17, 5, 14]]}
      - {ideal: complex, to: 17, P: [[5, -1014, 104, 104], [-1, -5, 0, -104], [-10, -10, -4, -1023], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 1019]
    polarization: {a: 10, d: 917, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 897, P: [[311, 2038, 1575, 1145], [-2, 309, -25, 60], [-7, 1019, -85, 197], [-1, -8, -5, -4]]}
      - {ideal: complex, to: 18, P: [[2, -3055, 917, 917], [-3, -2, 0, -917], [-10, -10, 1, -3056], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 1019]
    polarization: {a: 10, d: 919, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 853, P: [[311, 2038, 1575, 1145], [-2, 309, -25, 60], [-7, 1019, -85, 197], [-1, -8, -5, -4]]}
      - {ideal: complex, to: 19, P: [[6, -3051, 919, 919], [-3, -6, 0, -919], [-10, -10, -3, -3060], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 1019]
    polarization: {a: 11, d: 372, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 797, P: [[193, 1019, 2100, 3225], [-1, 192, -75, 75], [-7, 1019, -420, 374], [-1, -8, -10, -18]]}
      - {ideal: complex, to: 20, P: [[5, -2033, 372, 372], [-2, -5, 0, -372], [-11, -11, -3, -2041], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 1019]
    polarization: {a: 11, d: 1482, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 832, P: [[12, 9171, -3635, 932], [-9, 3, -30, -149], [-25, 0, -80, -414], [0, -25, 10, -2]]}
      - {ideal: complex, to: 21, P: [[3, -4073, 1482, 1482], [-4, -3, 0, -1482], [-11, -11, 1, -4075], [0, 11, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 1019]
    polarization: {a: 11, d: 2316, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 850, P: [[456, -8152, 4705, 5879], [8, 464, -135, 172], [18, 1019, -295, 384], [-1, 17, -10, -13]]}
      - {ideal: complex, to: 22, P: [[5, -5090, 2316, 2316], [-5, -5, 0, -2316], [-11, -11, 0, -5095], [0, 11, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 1019]
    polarization: {a: 12, d: 85, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 894, P: [[171, -3057, 2165, 377], [3, 174, -5, 86], [36, 2038, -50, 1015], [-2, 34, -25, -5]]}
      - {ideal: complex, to: 23, P: [[1, -1018, 85, 85], [-1, -1, 0, -85], [-12, -12, 0, -1019], [0, 12, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 1019]
    polarization: {a: 12, d: 86, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 767, P: [[11, 2038, 495, 651], [-2, 9, -15, 18], [-25, 0, -210, 187], [0, -25, -5, -9]]}
      - {ideal: complex, to: 24, P: [[4, -1015, 86, 86], [-1, -4, 0, -86], [-12, -12, -3, -1022], [0, 12, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 1019]
    polarization: {a: 12, d: 2123, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 762, P: [[429, 3057, 4195, -3129], [-3, 426, 85, 178], [-7, 1019, 205, 424], [-1, -8, -10, 7]]}
      - {ideal: complex, to: 25, P: [[5, -5090, 2123, 2123], [-5, -5, 0, -2123], [-12, -12, 0, -5095], [0, 12, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 1019]
    polarization: {a: 12, d: 2125, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 915, P: [[807, -26494, 1395, -17619], [26, 833, 435, 108], [61, 2038, 1040, 287], [-2, 59, -5, 41]]}
      - {ideal: complex, to: 26, P: [[8, -5087, 2125, 2125], [-5, -8, 0, -2125], [-12, -12, -3, -5098], [0, 12, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 1019]
    polarization: {a: 13, d: 80, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 752, P: [[11, 2038, 495, 651], [-2, 9, -15, 18], [-25, 0, -210, 187], [0, -25, -5, -9]]}
      - {ideal: complex, to: 27, P: [[5, -1014, 80, 80], [-1, -5, 0, -80], [-13, -13, -4, -1023], [0, 13, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 1019]
    polarization: {a: 13, d: 1254, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 893, P: [[14, 23437, -6195, 2969], [-23, -9, -85, -258], [-75, 0, -285, -838], [0, -75, 20, -9]]}
      - {ideal: complex, to: 28, P: [[3, -4073, 1254, 1254], [-4, -3, 0, -1254], [-13, -13, 1, -4075], [0, 13, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 1019]
    polarization: {a: 13, d: 2824, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 781, P: [[479, 3057, 2340, -628], [-3, 476, 20, 96], [-7, 1019, 40, 207], [-1, -8, -5, 1]]}
      - {ideal: complex, to: 29, P: [[9, -6105, 2824, 2824], [-6, -9, 0, -2824], [-13, -13, -3, -6117], [0, 13, -6, 3]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 1, 1019]
    polarization: {a: 14, d: 73, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 879, P: [[60, -5095, 2245, 791], [5, 65, -15, 88], [68, 1019, -260, 1202], [-1, 67, -30, -14]]}
      - {ideal: complex, to: 30, P: [[2, -1017, 73, 73], [-1, -2, 0, -73], [-14, -14, -1, -1020], [0, 14, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 1, 1019]
    polarization: {a: 14, d: 75, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 768, P: [[86, 2038, -515, 1793], [-2, 84, -45, -26], [-32, 1019, -580, -454], [-1, -33, 10, -22]]}
      - {ideal: complex, to: 31, P: [[6, -1013, 75, 75], [-1, -6, 0, -75], [-14, -14, -5, -1024], [0, 14, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 1, 1019]
    polarization: {a: 14, d: 655, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 801, P: [[226, 7133, 1175, 4170], [-7, 219, -100, 35], [-32, 1019, -460, 167], [-1, -33, -5, -19]]}
      - {ideal: complex, to: 32, P: [[2, -3055, 655, 655], [-3, -2, 0, -655], [-14, -14, 1, -3056], [0, 14, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 1, 1019]
    polarization: {a: 14, d: 658, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 840, P: [[180, -15285, -6020, -8226], [15, 195, 190, -218], [68, 1019, 925, -945], [-1, 67, 25, 40]]}
      - {ideal: complex, to: 33, P: [[8, -3049, 658, 658], [-3, -8, 0, -658], [-14, -14, -5, -3062], [0, 14, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 1, 1019]
    polarization: {a: 15, d: 68, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 925, P: [[128, -4076, 1365, 1332], [4, 132, -30, 51], [61, 2038, -465, 778], [-2, 59, -20, -21]]}
      - {ideal: complex, to: 34, P: [[1, -1018, 68, 68], [-1, -1, 0, -68], [-15, -15, 0, -1019], [0, 15, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 1, 1019]
    polarization: {a: 15, d: 70, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 827, P: [[121, -3057, 1985, 1993], [3, 124, -45, 74], [36, 2038, -800, 955], [-2, 34, -25, -35]]}
      - {ideal: complex, to: 35, P: [[6, -1013, 70, 70], [-1, -6, 0, -70], [-15, -15, -5, -1024], [0, 15, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 1, 1019]
    polarization: {a: 15, d: 272, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 907, P: [[260, -5095, 3410, 1088], [5, 265, -20, 134], [36, 2038, -175, 1005], [-2, 34, -25, -10]]}
      - {ideal: complex, to: 36, P: [[3, -2035, 272, 272], [-2, -3, 0, -272], [-15, -15, -1, -2039], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 1, 1019]
    polarization: {a: 15, d: 275, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 870, P: [[238, -9171, 1105, -2561], [9, 247, 65, 52], [61, 2038, 455, 444], [-2, 59, -10, 17]]}
      - {ideal: complex, to: 37, P: [[8, -2030, 275, 275], [-2, -8, 0, -275], [-15, -15, -6, -2044], [0, 15, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 1, 1019]
    polarization: {a: 15, d: 1087, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 920, P: [[251, -18342, 10695, -2609], [18, 269, 85, 438], [68, 1019, 320, 1656], [-1, 67, -40, 8]]}
      - {ideal: complex, to: 38, P: [[4, -4072, 1087, 1087], [-4, -4, 0, -1087], [-15, -15, 0, -4076], [0, 15, -4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 1, 1019]
    polarization: {a: 15, d: 1090, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 815, P: [[260, -5095, -320, -6751], [5, 265, 165, 7], [18, 1019, 625, 50], [-1, 17, 0, 25]]}
      - {ideal: complex, to: 39, P: [[9, -4067, 1090, 1090], [-4, -9, 0, -1090], [-15, -15, -5, -4081], [0, 15, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 1, 1019]
    polarization: {a: 15, d: 3328, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 838, P: [[465, -20380, -4870, -6096], [20, 485, 140, -178], [43, 1019, 295, -384], [-1, 42, 10, 13]]}
      - {ideal: complex, to: 40, P: [[4, -7129, 3328, 3328], [-7, -4, 0, -3328], [-15, -15, 3, -7130], [0, 15, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [1, 1, 1019]
    polarization: {a: 15, d: 3330, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 798, P: [[479, 3057, 2340, -628], [-3, 476, 20, 96], [-7, 1019, 40, 207], [-1, -8, -5, 1]]}
      - {ideal: complex, to: 41, P: [[9, -7124, 3330, 3330], [-7, -9, 0, -3330], [-15, -15, -2, -7135], [0, 15, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [1, 1, 1019]
    polarization: {a: 16, d: 65, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 859, P: [[46, -3057, -650, -2090], [3, 49, 50, -20], [43, 1019, 835, -137], [-1, 42, 5, 34]]}
      - {ideal: complex, to: 42, P: [[5, -1014, 65, 65], [-1, -5, 0, -65], [-16, -16, -4, -1023], [0, 16, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [1, 1, 1019]
    polarization: {a: 16, d: 575, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 755, P: [[193, 1019, 2725, -1820], [-1, 192, 50, 115], [-7, 1019, 245, 631], [-1, -8, -15, 8]]}
      - {ideal: complex, to: 43, P: [[7, -3050, 575, 575], [-3, -7, 0, -575], [-16, -16, -4, -3061], [0, 16, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [1, 1, 1019]
    polarization: {a: 16, d: 1592, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 821, P: [[330, 10190, 255, 9599], [-10, 320, -235, -18], [-32, 1019, -750, -60], [-1, -33, 0, -30]]}
      - {ideal: complex, to: 44, P: [[4, -5091, 1592, 1592], [-5, -4, 0, -1592], [-16, -16, 1, -5094], [0, 16, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [1, 1, 1019]
    polarization: {a: 16, d: 3120, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 909, P: [[452, 14266, 4475, 3415], [-14, 438, -75, 170], [-32, 1019, -170, 394], [-1, -33, -10, -8]]}
      - {ideal: complex, to: 45, P: [[4, -7129, 3120, 3120], [-7, -4, 0, -3120], [-16, -16, 3, -7130], [0, 16, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [1, 1, 1019]
    polarization: {a: 17, d: 60, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 759, P: [[57, -1019, 290, 227], [1, 58, -5, 11], [18, 1019, -85, 197], [-1, 17, -5, -4]]}
      - {ideal: complex, to: 46, P: [[1, -1018, 60, 60], [-1, -1, 0, -60], [-17, -17, 0, -1019], [0, 17, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [1, 1, 1019]
    polarization: {a: 17, d: 240, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 742, P: [[4, 3057, -590, 768], [-3, 1, -20, -26], [-25, 0, -165, -217], [0, -25, 5, -6]]}
      - {ideal: complex, to: 47, P: [[3, -2035, 240, 240], [-2, -3, 0, -240], [-17, -17, -1, -2039], [0, 17, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [1, 1, 1019]
    polarization: {a: 17, d: 961, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 808, P: [[463, -9171, 3300, -5850], [9, 472, 150, 150], [36, 2038, 620, 661], [-2, 34, -15, 23]]}
      - {ideal: complex, to: 48, P: [[8, -4068, 961, 961], [-4, -8, 0, -961], [-17, -17, -4, -4080], [0, 17, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [1, 1, 1019]
    polarization: {a: 17, d: 1500, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 918, P: [[888, -9171, 9515, 14212], [9, 897, -330, 341], [29, 3057, -1135, 1132], [-3, 26, -30, -49]]}
      - {ideal: complex, to: 49, P: [[8, -5087, 1500, 1500], [-5, -8, 0, -1500], [-17, -17, -3, -5098], [0, 17, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [1, 1, 1019]
    polarization: {a: 18, d: 57, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 843, P: [[57, -1019, 290, 227], [1, 58, -5, 11], [18, 1019, -85, 197], [-1, 17, -5, -4]]}
      - {ideal: complex, to: 50, P: [[3, -1016, 57, 57], [-1, -3, 0, -57], [-18, -18, -2, -1021], [0, 18, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [1, 1, 1019]
    polarization: {a: 18, d: 59, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 883, P: [[28, -4076, 675, -965], [4, 32, 25, 30], [68, 1019, 370, 641], [-1, 67, -15, 13]]}
      - {ideal: complex, to: 51, P: [[7, -1012, 59, 59], [-1, -7, 0, -59], [-18, -18, -6, -1025], [0, 18, -1, 6]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [1, 1, 1019]
    polarization: {a: 18, d: 1415, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 750, P: [[287, 9171, -1390, 1723], [-9, 278, -45, -61], [-32, 1019, -165, -217], [-1, -33, 5, -6]]}
      - {ideal: complex, to: 52, P: [[3, -5092, 1415, 1415], [-5, -3, 0, -1415], [-18, -18, 2, -5093], [0, 18, -5, -2]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [1, 1, 1019]
    polarization: {a: 18, d: 1419, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 874, P: [[27, 14266, 3015, 3502], [-14, 13, -80, 111], [-50, 0, -295, 384], [0, -50, -10, -13]]}
      - {ideal: complex, to: 53, P: [[11, -5084, 1419, 1419], [-5, -11, 0, -1419], [-18, -18, -6, -5101], [0, 18, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [1, 1, 1019]
    polarization: {a: 18, d: 2774, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 919, P: [[426, 32608, 17965, 5717], [-32, 394, -105, 706], [-82, 1019, -265, 1813], [-1, -83, -45, -16]]}
      - {ideal: complex, to: 54, P: [[7, -7126, 2774, 2774], [-7, -7, 0, -2774], [-18, -18, 0, -7133], [0, 18, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [1, 1, 1019]
    polarization: {a: 18, d: 2775, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 862, P: [[421, 22418, 11900, 2990], [-22, 399, -50, 470], [-57, 1019, -135, 1212], [-1, -58, -30, -9]]}
      - {ideal: complex, to: 55, P: [[9, -7124, 2775, 2775], [-7, -9, 0, -2775], [-18, -18, -2, -7135], [0, 18, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [1, 1, 1019]
    polarization: {a: 19, d: 54, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 927, P: [[35, -5095, 2630, -401], [5, 40, 15, 107], [93, 1019, 150, 2050], [-1, 92, -50, 0]]}
      - {ideal: complex, to: 56, P: [[3, -1016, 54, 54], [-1, -3, 0, -54], [-19, -19, -2, -1021], [0, 19, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [1, 1, 1019]
    polarization: {a: 19, d: 215, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 855, P: [[222, 4076, 1555, -1506], [-4, 218, 40, 67], [-39, 2038, 370, 641], [-2, -41, -15, 13]]}
      - {ideal: complex, to: 57, P: [[4, -2034, 215, 215], [-2, -4, 0, -215], [-19, -19, -2, -2040], [0, 19, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [1, 1, 1019]
    polarization: {a: 19, d: 858, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 807, P: [[429, 3057, 3265, 3522], [-3, 426, -80, 121], [-14, 2038, -380, 581], [-2, -16, -15, -17]]}
      - {ideal: complex, to: 58, P: [[3, -4073, 858, 858], [-4, -3, 0, -858], [-19, -19, 1, -4075], [0, 19, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [1, 1, 1019]
    polarization: {a: 19, d: 2628, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 799, P: [[350, -25475, 5530, -3226], [25, 375, 90, 232], [68, 1019, 245, 631], [-1, 67, -15, 8]]}
      - {ideal: complex, to: 59, P: [[7, -7126, 2628, 2628], [-7, -7, 0, -2628], [-19, -19, 0, -7133], [0, 19, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [1, 1, 1019]
    polarization: {a: 19, d: 3435, b: [4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 824, P: [[28, 21399, -6285, 3777], [-21, 7, -105, -264], [-50, 0, -245, -631], [0, -50, 15, -8]]}
      - {ideal: complex, to: 60, P: [[12, -8140, 3435, 3435], [-8, -12, 0, -3435], [-19, -19, -4, -8156], [0, 19, -8, 4]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [1, 1, 1019]
    polarization: {a: 20, d: 51, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 878, P: [[96, -3057, -65, -2247], [3, 99, 55, 4], [61, 2038, 1125, 90], [-2, 59, 0, 45]]}
      - {ideal: complex, to: 61, P: [[1, -1018, 51, 51], [-1, -1, 0, -51], [-20, -20, 0, -1019], [0, 20, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [1, 1, 1019]
    polarization: {a: 20, d: 52, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 875, P: [[72, 4076, 1255, -511], [-4, 68, 15, 52], [-82, 1019, 200, 1035], [-1, -83, -25, 5]]}
      - {ideal: complex, to: 62, P: [[5, -1014, 52, 52], [-1, -5, 0, -52], [-20, -20, -4, -1023], [0, 20, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [1, 1, 1019]
    polarization: {a: 20, d: 460, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 783, P: [[146, -3057, 1505, -491], [3, 149, 15, 62], [18, 1019, 80, 414], [-1, 17, -10, 2]]}
      - {ideal: complex, to: 63, P: [[7, -3050, 460, 460], [-3, -7, 0, -460], [-20, -20, -4, -3061], [0, 20, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [1, 1, 1019]
    polarization: {a: 20, d: 463, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 830, P: [[146, -3057, 1505, -491], [3, 149, 15, 62], [18, 1019, 80, 414], [-1, 17, -10, 2]]}
      - {ideal: complex, to: 64, P: [[11, -3046, 463, 463], [-3, -11, 0, -463], [-20, -20, -8, -3065], [0, 20, -3, 8]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [1, 1, 1019]
    polarization: {a: 20, d: 2496, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 922, P: [[697, -21399, -190, -12447], [21, 718, 305, 29], [61, 2038, 875, 70], [-2, 59, 0, 35]]}
      - {ideal: complex, to: 65, P: [[4, -7129, 2496, 2496], [-7, -4, 0, -2496], [-20, -20, 3, -7130], [0, 20, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [1, 1, 1019]
    polarization: {a: 20, d: 2497, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 886, P: [[1088, 16304, 10995, 11681], [-16, 1072, -265, 408], [-46, 3057, -760, 1162], [-3, -49, -30, -34]]}
      - {ideal: complex, to: 66, P: [[8, -7125, 2497, 2497], [-7, -8, 0, -2497], [-20, -20, -1, -7134], [0, 20, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [1, 1, 1019]
    polarization: {a: 20, d: 4126, b: [-4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 803, P: [[456, -8152, 4705, 5879], [8, 464, -135, 172], [18, 1019, -295, 384], [-1, 17, -10, -13]]}
      - {ideal: complex, to: 67, P: [[5, -9166, 4126, 4126], [-9, -5, 0, -4126], [-20, -20, 4, -9167], [0, 20, -9, -4]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [1, 1, 1019]
    polarization: {a: 20, d: 4127, b: [0, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 802, P: [[910, -5095, 1910, -14317], [5, 915, 355, 119], [11, 2038, 790, 267], [-2, 9, -5, 31]]}
      - {ideal: complex, to: 68, P: [[9, -9162, 4127, 4127], [-9, -9, 0, -4127], [-20, -20, 0, -9171], [0, 20, -9, 0]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [1, 1, 1019]
    polarization: {a: 21, d: 50, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 772, P: [[50, 0, 130, -601], [0, 50, 15, 7], [-7, 1019, 290, 227], [-1, -8, -5, 11]]}
      - {ideal: complex, to: 69, P: [[6, -1013, 50, 50], [-1, -6, 0, -50], [-21, -21, -5, -1024], [0, 21, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [1, 1, 1019]
    polarization: {a: 21, d: 52, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 753, P: [[50, 0, 130, -601], [0, 50, 15, 7], [-7, 1019, 290, 227], [-1, -8, -5, 11]]}
      - {ideal: complex, to: 70, P: [[9, -1010, 52, 52], [-1, -9, 0, -52], [-21, -21, -8, -1027], [0, 21, -1, 8]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [1, 1, 1019]
    polarization: {a: 21, d: 777, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 852, P: [[582, -1019, 5530, -8321], [1, 583, 215, 247], [4, 3057, 1115, 1312], [-3, 1, -30, 41]]}
      - {ideal: complex, to: 71, P: [[6, -4070, 777, 777], [-4, -6, 0, -777], [-21, -21, -2, -4078], [0, 21, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [1, 1, 1019]
    polarization: {a: 21, d: 781, b: [8, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 896, P: [[193, 1019, 2100, 3225], [-1, 192, -75, 75], [-7, 1019, -420, 374], [-1, -8, -10, -18]]}
      - {ideal: complex, to: 72, P: [[12, -4064, 781, 781], [-4, -12, 0, -781], [-21, -21, -8, -4084], [0, 21, -4, 8]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [1, 1, 1019]
    polarization: {a: 21, d: 3105, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 794, P: [[17, 19361, -5765, 1373], [-19, -2, -45, -236], [-50, 0, -120, -621], [0, -50, 15, -3]]}
      - {ideal: complex, to: 73, P: [[6, -8146, 3105, 3105], [-8, -6, 0, -3105], [-21, -21, 2, -8150], [0, 21, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [1, 1, 1019]
    polarization: {a: 21, d: 3106, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 819, P: [[357, -26494, -9905, -7314], [26, 383, 160, -377], [68, 1019, 425, -985], [-1, 67, 25, 20]]}
      - {ideal: complex, to: 74, P: [[9, -8143, 3106, 3106], [-8, -9, 0, -3106], [-21, -21, -1, -8153], [0, 21, -8, 1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [1, 1, 1019]
    polarization: {a: 21, d: 4852, b: [-1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 913, P: [[1487, 34646, -1935, 22467], [-34, 1453, -555, -144], [-71, 3057, -1165, -297], [-3, -74, 5, -46]]}
      - {ideal: complex, to: 75, P: [[9, -10181, 4852, 4852], [-10, -9, 0, -4852], [-21, -21, 1, -10189], [0, 21, -10, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [1, 1, 1019]
    polarization: {a: 21, d: 4856, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 789, P: [[16, 12228, -2255, 5526], [-12, 4, -140, -107], [-25, 0, -290, -227], [0, -25, 5, -11]]}
      - {ideal: complex, to: 76, P: [[15, -10175, 4856, 4856], [-10, -15, 0, -4856], [-21, -21, -5, -10195], [0, 21, -10, 5]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [1, 1, 1019]
    polarization: {a: 22, d: 1158, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 775, P: [[228, -4076, -55, -3469], [4, 232, 85, 8], [18, 1019, 375, 30], [-1, 17, 0, 15]]}
      - {ideal: complex, to: 77, P: [[5, -5090, 1158, 1158], [-5, -5, 0, -1158], [-22, -22, 0, -5095], [0, 22, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [1, 1, 1019]
    polarization: {a: 22, d: 1161, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 800, P: [[251, 7133, 1350, 3165], [-7, 244, -75, 45], [-32, 1019, -335, 177], [-1, -33, -5, -14]]}
      - {ideal: complex, to: 78, P: [[11, -5084, 1161, 1161], [-5, -11, 0, -1161], [-22, -22, -6, -5101], [0, 22, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [1, 1, 1019]
    polarization: {a: 22, d: 2270, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 871, P: [[362, 34646, 8120, 1261], [-34, 328, -15, 323], [-107, 1019, -50, 1015], [-1, -108, -25, -5]]}
      - {ideal: complex, to: 79, P: [[8, -7125, 2270, 2270], [-7, -8, 0, -2270], [-22, -22, -1, -7134], [0, 22, -7, 1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [1, 1, 1019]
    polarization: {a: 22, d: 2271, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 765, P: [[349, 18342, 4805, -1246], [-18, 331, 40, 197], [-57, 1019, 120, 621], [-1, -58, -15, 3]]}
      - {ideal: complex, to: 80, P: [[10, -7123, 2271, 2271], [-7, -10, 0, -2271], [-22, -22, -3, -7136], [0, 22, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [1, 1, 1019]
    polarization: {a: 22, d: 3751, b: [-3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 889, P: [[391, -38722, 16510, -10092], [38, 429, 280, 694], [93, 1019, 695, 1686], [-1, 92, -40, 23]]}
      - {ideal: complex, to: 81, P: [[6, -9165, 3751, 3751], [-9, -6, 0, -3751], [-22, -22, 3, -9168], [0, 22, -9, -3]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [1, 1, 1019]
    polarization: {a: 22, d: 3755, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 834, P: [[371, -28532, 14615, 2392], [28, 399, -30, 581], [68, 1019, -95, 1419], [-1, 67, -35, -8]]}
      - {ideal: complex, to: 82, P: [[14, -9157, 3755, 3755], [-9, -14, 0, -3755], [-22, -22, -5, -9176], [0, 22, -9, 5]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [1, 1, 1019]
    polarization: {a: 23, d: 180, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 923, P: [[11, 2038, 495, 651], [-2, 9, -15, 18], [-25, 0, -210, 187], [0, -25, -5, -9]]}
      - {ideal: complex, to: 83, P: [[9, -2029, 180, 180], [-2, -9, 0, -180], [-23, -23, -7, -2045], [0, 23, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [1, 1, 1019]
    polarization: {a: 23, d: 400, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 786, P: [[113, -9171, -145, -2661], [9, 122, 65, 2], [68, 1019, 500, 40], [-1, 67, 0, 20]]}
      - {ideal: complex, to: 84, P: [[7, -3050, 400, 400], [-3, -7, 0, -400], [-23, -23, -4, -3061], [0, 23, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [1, 1, 1019]
    polarization: {a: 23, d: 714, b: [9, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 912, P: [[156, -8152, 2710, 13], [8, 164, 5, 109], [43, 1019, -5, 611], [-1, 42, -15, -2]]}
      - {ideal: complex, to: 85, P: [[13, -4063, 714, 714], [-4, -13, 0, -714], [-23, -23, -9, -4085], [0, 23, -4, 9]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [1, 1, 1019]
    polarization: {a: 23, d: 1595, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 854, P: [[9, 13247, -1275, 2955], [-13, -4, -75, -60], [-50, 0, -290, -227], [0, -50, 5, -11]]}
      - {ideal: complex, to: 86, P: [[6, -6108, 1595, 1595], [-6, -6, 0, -1595], [-23, -23, 0, -6114], [0, 23, -6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [1, 1, 1019]
    polarization: {a: 23, d: 2835, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 816, P: [[715, 5095, 5660, 16553], [-5, 710, -395, 179], [-14, 2038, -1130, 521], [-2, -16, -15, -47]]}
      - {ideal: complex, to: 87, P: [[6, -8146, 2835, 2835], [-8, -6, 0, -2835], [-23, -23, 2, -8150], [0, 23, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [1, 1, 1019]
    polarization: {a: 23, d: 5362, b: [2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 754, P: [[16, 12228, 2655, 6734], [-12, 4, -160, 87], [-25, 0, -335, 177], [0, -25, -5, -14]]}
      - {ideal: complex, to: 88, P: [[13, -11196, 5362, 5362], [-11, -13, 0, -5362], [-23, -23, -2, -11211], [0, 23, -11, 2]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [1, 1, 1019]
    polarization: {a: 24, d: 43, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 826, P: [[28, -4076, 1880, -461], [4, 32, 15, 77], [93, 1019, 235, 1853], [-1, 92, -45, 4]]}
      - {ideal: complex, to: 89, P: [[4, -1015, 43, 43], [-1, -4, 0, -43], [-24, -24, -3, -1022], [0, 24, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [1, 1, 1019]
    polarization: {a: 24, d: 48, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 863, P: [[97, 4076, -775, 2995], [-4, 93, -75, -40], [-107, 1019, -1405, -1539], [-1, -108, 35, -52]]}
      - {ideal: complex, to: 90, P: [[12, -1007, 48, 48], [-1, -12, 0, -48], [-24, -24, -11, -1030], [0, 24, -1, 11]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [1, 1, 1019]
    polarization: {a: 24, d: 1063, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 813, P: [[203, -4076, 3350, 3325], [4, 207, -75, 125], [18, 1019, -380, 581], [-1, 17, -15, -17]]}
      - {ideal: complex, to: 91, P: [[9, -5086, 1063, 1063], [-5, -9, 0, -1063], [-24, -24, -4, -5099], [0, 24, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [1, 1, 1019]
    polarization: {a: 24, d: 1065, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 744, P: [[203, -4076, -1335, -4998], [4, 207, 120, -39], [18, 1019, 585, -157], [-1, 17, 5, 24]]}
      - {ideal: complex, to: 92, P: [[12, -5083, 1065, 1065], [-5, -12, 0, -1065], [-24, -24, -7, -5102], [0, 24, -5, 7]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [1, 1, 1019]
    polarization: {a: 24, d: 2080, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 849, P: [[596, -3057, -135, -8978], [3, 599, 220, 21], [11, 2038, 750, 60], [-2, 9, 0, 30]]}
      - {ideal: complex, to: 93, P: [[4, -7129, 2080, 2080], [-7, -4, 0, -2080], [-24, -24, 3, -7130], [0, 24, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [1, 1, 1019]
    polarization: {a: 24, d: 2083, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 804, P: [[265, -20380, 10380, 219], [20, 285, 15, 417], [68, 1019, 30, 1429], [-1, 67, -35, -3]]}
      - {ideal: complex, to: 94, P: [[12, -7121, 2083, 2083], [-7, -12, 0, -2083], [-24, -24, -5, -7138], [0, 24, -7, 5]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [1, 1, 1019]
    polarization: {a: 24, d: 5138, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 851, P: [[493, 26494, 11595, -499], [-26, 467, 35, 468], [-57, 1019, 75, 1025], [-1, -58, -25, 0]]}
      - {ideal: complex, to: 95, P: [[12, -11197, 5138, 5138], [-11, -12, 0, -5138], [-24, -24, -1, -11210], [0, 24, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [1, 1, 1019]
    polarization: {a: 24, d: 5140, b: [4, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 828, P: [[972, 29551, 7000, 560], [-29, 943, 0, 280], [-64, 2038, -5, 611], [-2, -66, -15, -2]]}
      - {ideal: complex, to: 96, P: [[15, -11194, 5140, 5140], [-11, -15, 0, -5140], [-24, -24, -4, -11213], [0, 24, -11, 4]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [1, 1, 1019]
    polarization: {a: 25, d: 42, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 747, P: [[11, 2038, -755, 551], [-2, 9, -15, -32], [-50, 0, -285, -838], [0, -50, 20, -9]]}
      - {ideal: complex, to: 97, P: [[6, -1013, 42, 42], [-1, -6, 0, -42], [-25, -25, -5, -1024], [0, 25, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [1, 1, 1019]
    polarization: {a: 25, d: 165, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 771, P: [[11, 2038, 495, 651], [-2, 9, -15, 18], [-25, 0, -210, 187], [0, -25, -5, -9]]}
      - {ideal: complex, to: 98, P: [[8, -2030, 165, 165], [-2, -8, 0, -165], [-25, -25, -6, -2044], [0, 25, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [1, 1, 1019]
    polarization: {a: 25, d: 368, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 774, P: [[4, 3057, -590, 768], [-3, 1, -20, -26], [-25, 0, -165, -217], [0, -25, 5, -6]]}
      - {ideal: complex, to: 99, P: [[7, -3050, 368, 368], [-3, -7, 0, -368], [-25, -25, -4, -3061], [0, 25, -3, 4]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [1, 1, 1019]
    polarization: {a: 25, d: 654, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 748, P: [[19, 8152, 3435, 3128], [-8, 11, -70, 129], [-50, 0, -465, 778], [0, -50, -20, -21]]}
      - {ideal: complex, to: 100, P: [[9, -4067, 654, 654], [-4, -9, 0, -654], [-25, -25, -5, -4081], [0, 25, -4, 5]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [1, 1, 1019]
    polarization: {a: 25, d: 1469, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 746, P: [[8, 6114, 2455, 604], [-6, 2, -10, 97], [-25, 0, -45, 404], [0, -25, -10, -3]]}
      - {ideal: complex, to: 101, P: [[10, -6104, 1469, 1469], [-6, -10, 0, -1469], [-25, -25, -4, -6118], [0, 25, -6, 4]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [1, 1, 1019]
    polarization: {a: 25, d: 1998, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 770, P: [[28, 21399, -4190, 2518], [-21, 7, -70, -176], [-75, 0, -245, -631], [0, -75, 15, -8]]}
      - {ideal: complex, to: 102, P: [[9, -7124, 1998, 1998], [-7, -9, 0, -1998], [-25, -25, -2, -7135], [0, 25, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [1, 1, 1019]
    polarization: {a: 25, d: 2610, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 769, P: [[32, 24456, 4945, 2026], [-24, 8, -40, 193], [-75, 0, -130, 601], [0, -75, -15, -7]]}
      - {ideal: complex, to: 103, P: [[11, -8141, 2610, 2610], [-8, -11, 0, -2610], [-25, -25, -3, -8155], [0, 25, -8, 3]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [1, 1, 1019]
    polarization: {a: 25, d: 3302, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 745, P: [[12, 9171, -3635, 932], [-9, 3, -30, -149], [-25, 0, -80, -414], [0, -25, 10, -2]]}
      - {ideal: complex, to: 104, P: [[10, -9161, 3302, 3302], [-9, -10, 0, -3302], [-25, -25, -1, -9172], [0, 25, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [1, 1, 1019]
    polarization: {a: 25, d: 4932, b: [0, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 749, P: [[21, 22418, -8745, 8879], [-22, -1, -235, -378], [-50, 0, -535, -858], [0, -50, 20, -19]]}
      - {ideal: complex, to: 105, P: [[11, -11198, 4932, 4932], [-11, -11, 0, -4932], [-25, -25, 0, -11209], [0, 25, -11, 0]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [1, 1, 1019]
    polarization: {a: 25, d: 5870, b: [1, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 778, P: [[16, 12228, 2655, 6734], [-12, 4, -160, 87], [-25, 0, -335, 177], [0, -25, -5, -14]]}
      - {ideal: complex, to: 106, P: [[13, -12215, 5870, 5870], [-12, -13, 0, -5870], [-25, -25, -1, -12229], [0, 25, -12, 1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [1, 1, 1019]
    polarization: {a: 26, d: 40, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 792, P: [[11, 2038, -755, 551], [-2, 9, -15, -32], [-50, 0, -285, -838], [0, -50, 20, -9]]}
      - {ideal: complex, to: 107, P: [[5, -1014, 40, 40], [-1, -5, 0, -40], [-26, -26, -4, -1023], [0, 26, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [1, 1, 1019]
    polarization: {a: 26, d: 42, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 741, P: [[32, -1019, 625, 50], [1, 33, 0, 25], [18, 1019, -130, 601], [-1, 17, -15, -7]]}
      - {ideal: complex, to: 108, P: [[9, -1010, 42, 42], [-1, -9, 0, -42], [-26, -26, -8, -1027], [0, 26, -1, 8]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [1, 1, 1019]
    polarization: {a: 26, d: 1920, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 861, P: [[547, 4076, 5480, 2884], [-4, 543, -60, 212], [-14, 2038, -215, 798], [-2, -16, -20, -11]]}
      - {ideal: complex, to: 109, P: [[4, -7129, 1920, 1920], [-7, -4, 0, -1920], [-26, -26, 3, -7130], [0, 26, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [1, 1, 1019]
    polarization: {a: 26, d: 1926, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 864, P: [[61, 27513, 12925, 10205], [-27, 34, -225, 490], [-100, 0, -890, 1763], [0, -100, -45, -41]]}
      - {ideal: complex, to: 110, P: [[16, -7117, 1926, 1926], [-7, -16, 0, -1926], [-26, -26, -9, -7142], [0, 26, -7, 9]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [1, 1, 1019]
    polarization: {a: 26, d: 3175, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 881, P: [[703, -4076, 7445, 12416], [4, 707, -290, 263], [11, 2038, -840, 748], [-2, 9, -20, -36]]}
      - {ideal: complex, to: 111, P: [[10, -9161, 3175, 3175], [-9, -10, 0, -3175], [-26, -26, -1, -9172], [0, 26, -9, 1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [1, 1, 1019]
    polarization: {a: 26, d: 3176, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 796, P: [[330, -15285, -5595, -9211], [15, 345, 215, -198], [43, 1019, 630, -561], [-1, 42, 15, 27]]}
      - {ideal: complex, to: 112, P: [[12, -9159, 3176, 3176], [-9, -12, 0, -3176], [-26, -26, -3, -9174], [0, 26, -9, 3]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [1, 1, 1019]
    polarization: {a: 27, d: 38, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 846, P: [[43, 1019, 375, 30], [-1, 42, 0, 15], [-32, 1019, -45, 404], [-1, -33, -10, -3]]}
      - {ideal: complex, to: 113, P: [[3, -1016, 38, 38], [-1, -3, 0, -38], [-27, -27, -2, -1021], [0, 27, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [1, 1, 1019]
    polarization: {a: 27, d: 151, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 842, P: [[83, 6114, 1125, 90], [-6, 77, 0, 45], [-82, 1019, -5, 611], [-1, -83, -15, -2]]}
      - {ideal: complex, to: 114, P: [[2, -2036, 151, 151], [-2, -2, 0, -151], [-27, -27, 0, -2038], [0, 27, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [1, 1, 1019]
    polarization: {a: 27, d: 610, b: [11, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 933, P: [[146, -3057, 1505, -491], [3, 149, 15, 62], [18, 1019, 80, 414], [-1, 17, -10, 2]]}
      - {ideal: complex, to: 115, P: [[15, -4061, 610, 610], [-4, -15, 0, -610], [-27, -27, -11, -4087], [0, 27, -4, 11]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [1, 1, 1019]
    polarization: {a: 27, d: 946, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 780, P: [[193, 1019, 2725, -1820], [-1, 192, 50, 115], [-7, 1019, 245, 631], [-1, -8, -15, 8]]}
      - {ideal: complex, to: 116, P: [[11, -5084, 946, 946], [-5, -11, 0, -946], [-27, -27, -6, -5101], [0, 27, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [1, 1, 1019]
    polarization: {a: 27, d: 1850, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 857, P: [[521, -3057, 5150, -2645], [3, 524, 75, 215], [11, 2038, 285, 838], [-2, 9, -20, 9]]}
      - {ideal: complex, to: 117, P: [[9, -7124, 1850, 1850], [-7, -9, 0, -1850], [-27, -27, -2, -7135], [0, 27, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [1, 1, 1019]
    polarization: {a: 27, d: 2415, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 847, P: [[907, -1019, 7490, -3273], [1, 908, 95, 311], [4, 3057, 325, 1045], [-3, 1, -25, 10]]}
      - {ideal: complex, to: 118, P: [[6, -8146, 2415, 2415], [-8, -6, 0, -2415], [-27, -27, 2, -8150], [0, 27, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [1, 1, 1019]
    polarization: {a: 27, d: 3775, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 760, P: [[403, 21399, 230, 7559], [-21, 382, -185, -13], [-57, 1019, -500, -40], [-1, -58, 0, -20]]}
      - {ideal: complex, to: 119, P: [[12, -10178, 3775, 3775], [-10, -12, 0, -3775], [-27, -27, -2, -10192], [0, 27, -10, 2]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [1, 1, 1019]
    polarization: {a: 27, d: 4566, b: [-2, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 924, P: [[43, 51969, 16865, 12762], [-51, -8, -280, 641], [-125, 0, -680, 1576], [0, -125, -40, -32]]}
      - {ideal: complex, to: 120, P: [[9, -11200, 4566, 4566], [-11, -9, 0, -4566], [-27, -27, 2, -11207], [0, 27, -11, -2]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [1, 1, 1019]
    polarization: {a: 27, d: 6380, b: [3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 743, P: [[16, 12228, 2655, 6734], [-12, 4, -160, 87], [-25, 0, -335, 177], [0, -25, -5, -14]]}
      - {ideal: complex, to: 121, P: [[16, -13231, 6380, 6380], [-13, -16, 0, -6380], [-27, -27, -3, -13250], [0, 27, -13, 3]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [1, 1, 1019]
    polarization: {a: 28, d: 39, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 779, P: [[32, -1019, 625, 50], [1, 33, 0, 25], [18, 1019, -130, 601], [-1, 17, -15, -7]]}
      - {ideal: complex, to: 122, P: [[9, -1010, 39, 39], [-1, -9, 0, -39], [-28, -28, -8, -1027], [0, 28, -1, 8]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [1, 1, 1019]
    polarization: {a: 28, d: 42, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 785, P: [[14, -2038, -290, -227], [2, 16, 5, -11], [43, 1019, 210, -187], [-1, 42, 5, 9]]}
      - {ideal: complex, to: 123, P: [[13, -1006, 42, 42], [-1, -13, 0, -42], [-28, -28, -12, -1031], [0, 28, -1, 12]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [1, 1, 1019]
    polarization: {a: 28, d: 329, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 817, P: [[19, 8152, 725, 3115], [-8, 11, -75, 20], [-75, 0, -710, 147], [0, -75, -5, -29]]}
      - {ideal: complex, to: 124, P: [[8, -3049, 329, 329], [-3, -8, 0, -329], [-28, -28, -5, -3062], [0, 28, -3, 5]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [1, 1, 1019]
    polarization: {a: 28, d: 334, b: [12, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 756, P: [[85, -5095, -855, -2514], [5, 90, 60, -27], [43, 1019, 585, -157], [-1, 42, 5, 24]]}
      - {ideal: complex, to: 125, P: [[15, -3042, 334, 334], [-3, -15, 0, -334], [-28, -28, -12, -3069], [0, 28, -3, 12]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [1, 1, 1019]
    polarization: {a: 28, d: 4404, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 901, P: [[825, 25475, 2190, 7512], [-25, 800, -180, 66], [-64, 2038, -460, 167], [-2, -66, -5, -19]]}
      - {ideal: complex, to: 126, P: [[12, -11197, 4404, 4404], [-11, -12, 0, -4404], [-28, -28, -1, -11210], [0, 28, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [1, 1, 1019]
    polarization: {a: 28, d: 4409, b: [8, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 935, P: [[1600, 0, 10705, -29306], [0, 1600, 740, 517], [-3, 4076, 1865, 1372], [-4, -7, -30, 71]]}
      - {ideal: complex, to: 127, P: [[19, -11190, 4409, 4409], [-11, -19, 0, -4409], [-28, -28, -8, -11217], [0, 28, -11, 8]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [1, 1, 1019]
    polarization: {a: 28, d: 6149, b: [-5, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 831, P: [[965, 30570, 9290, -9243], [-30, 935, 245, 401], [-64, 2038, 535, 858], [-2, -66, -20, 19]]}
      - {ideal: complex, to: 128, P: [[8, -13239, 6149, 6149], [-13, -8, 0, -6149], [-28, -28, 5, -13242], [0, 28, -13, -5]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [1, 1, 1019]
    polarization: {a: 28, d: 6150, b: [-1, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 885, P: [[509, 38722, 14165, 1337], [-38, 471, -5, 566], [-82, 1019, -10, 1222], [-1, -83, -30, -4]]}
      - {ideal: complex, to: 129, P: [[12, -13235, 6150, 6150], [-13, -12, 0, -6150], [-28, -28, 1, -13246], [0, 28, -13, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [1, 1, 1019]
    polarization: {a: 29, d: 144, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 880, P: [[282, -1019, 1750, 5235], [1, 283, -125, 55], [-3, 4076, -1880, 461], [-4, -7, -15, -77]]}
      - {ideal: complex, to: 130, P: [[11, -2027, 144, 144], [-2, -11, 0, -144], [-29, -29, -9, -2047], [0, 29, -2, 9]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [1, 1, 1019]
    polarization: {a: 29, d: 320, b: [9, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 856, P: [[303, -4076, 1855, 2594], [4, 307, -60, 67], [29, 3057, -630, 561], [-3, 26, -15, -27]]}
      - {ideal: complex, to: 131, P: [[12, -3045, 320, 320], [-3, -12, 0, -320], [-29, -29, -9, -3066], [0, 29, -3, 9]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [1, 1, 1019]
    polarization: {a: 29, d: 1265, b: [0, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 805, P: [[198, -14266, -1135, -3963], [14, 212, 95, -34], [68, 1019, 460, -167], [-1, 67, 5, 19]]}
      - {ideal: complex, to: 132, P: [[6, -6108, 1265, 1265], [-6, -6, 0, -1265], [-29, -29, 0, -6114], [0, 29, -6, 0]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [1, 1, 1019]
    polarization: {a: 29, d: 2250, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 903, P: [[803, -29551, 7140, 3832], [29, 832, -80, 276], [104, 3057, -300, 995], [-3, 101, -25, -15]]}
      - {ideal: complex, to: 133, P: [[11, -8141, 2250, 2250], [-8, -11, 0, -2250], [-29, -29, -3, -8155], [0, 29, -8, 3]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [1, 1, 1019]
    polarization: {a: 29, d: 2848, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 891, P: [[958, 6114, 240, 6337], [-6, 952, -155, -9], [-21, 3057, -500, -40], [-3, -24, 0, -20]]}
      - {ideal: complex, to: 134, P: [[13, -9158, 2848, 2848], [-9, -13, 0, -2848], [-29, -29, -4, -9175], [0, 29, -9, 4]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [1, 1, 1019]
    polarization: {a: 29, d: 3513, b: [-4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 908, P: [[1399, -7133, 19610, 23783], [7, 1406, -545, 719], [22, 4076, -1560, 2117], [-4, 18, -55, -69]]}
      - {ideal: complex, to: 135, P: [[6, -10184, 3513, 3513], [-10, -6, 0, -3513], [-29, -29, 4, -10186], [0, 29, -10, -4]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [1, 1, 1019]
    polarization: {a: 29, d: 5940, b: [3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 917, P: [[850, -50950, -19015, -25162], [50, 900, 580, -691], [111, 2038, 1305, -1526], [-2, 109, 40, 57]]}
      - {ideal: complex, to: 136, P: [[16, -13231, 5940, 5940], [-13, -16, 0, -5940], [-29, -29, -3, -13250], [0, 29, -13, 3]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [1, 1, 1019]
    polarization: {a: 30, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 820, P: [[64, -2038, -865, -1292], [2, 66, 30, -31], [61, 2038, 925, -945], [-2, 59, 25, 40]]}
      - {ideal: complex, to: 137, P: [[1, -1018, 34, 34], [-1, -1, 0, -34], [-30, -30, 0, -1019], [0, 30, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [1, 1, 1019]
    polarization: {a: 30, d: 35, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 865, P: [[43, 1019, 375, 30], [-1, 42, 0, 15], [-32, 1019, -45, 404], [-1, -33, -10, -3]]}
      - {ideal: complex, to: 138, P: [[6, -1013, 35, 35], [-1, -6, 0, -35], [-30, -30, -5, -1024], [0, 30, -1, 5]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [1, 1, 1019]
    polarization: {a: 30, d: 37, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 932, P: [[32, -1019, 625, 50], [1, 33, 0, 25], [18, 1019, -130, 601], [-1, 17, -15, -7]]}
      - {ideal: complex, to: 139, P: [[10, -1009, 37, 37], [-1, -10, 0, -37], [-30, -30, -9, -1028], [0, 30, -1, 9]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [1, 1, 1019]
    polarization: {a: 30, d: 41, b: [14, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 836, P: [[14, -2038, -290, -227], [2, 16, 5, -11], [43, 1019, 210, -187], [-1, 42, 5, 9]]}
      - {ideal: complex, to: 140, P: [[15, -1004, 41, 41], [-1, -15, 0, -41], [-30, -30, -14, -1033], [0, 30, -1, 14]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [1, 1, 1019]
    polarization: {a: 30, d: 1664, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 898, P: [[250, 25475, 4720, -1049], [-25, 225, 35, 193], [-107, 1019, 160, 828], [-1, -108, -20, 4]]}
      - {ideal: complex, to: 141, P: [[4, -7129, 1664, 1664], [-7, -4, 0, -1664], [-30, -30, 3, -7130], [0, 30, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [1, 1, 1019]
    polarization: {a: 30, d: 1665, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 766, P: [[487, 9171, 4785, 1198], [-9, 478, -20, 189], [-39, 2038, -90, 808], [-2, -41, -20, -6]]}
      - {ideal: complex, to: 142, P: [[9, -7124, 1665, 1665], [-7, -9, 0, -1665], [-30, -30, -2, -7135], [0, 30, -7, 2]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [1, 1, 1019]
    polarization: {a: 30, d: 1667, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 757, P: [[471, -3057, 4575, -3710], [3, 474, 100, 195], [11, 2038, 410, 848], [-2, 9, -20, 14]]}
      - {ideal: complex, to: 143, P: [[13, -7120, 1667, 1667], [-7, -13, 0, -1667], [-30, -30, -6, -7139], [0, 30, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [1, 1, 1019]
    polarization: {a: 30, d: 1671, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 884, P: [[714, -2038, -515, -8397], [2, 716, 205, 4], [4, 3057, 875, 70], [-3, 1, 0, 35]]}
      - {ideal: complex, to: 144, P: [[18, -7115, 1671, 1671], [-7, -18, 0, -1671], [-30, -30, -11, -7144], [0, 30, -7, 11]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [1, 1, 1019]
    polarization: {a: 30, d: 4109, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 914, P: [[741, -13247, 1680, -11686], [13, 754, 290, 102], [36, 2038, 790, 267], [-2, 34, -5, 31]]}
      - {ideal: complex, to: 145, P: [[6, -11203, 4109, 4109], [-11, -6, 0, -4109], [-30, -30, 5, -11204], [0, 30, -11, -5]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [1, 1, 1019]
    polarization: {a: 30, d: 4110, b: [0, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 806, P: [[350, -25475, 5530, -3226], [25, 375, 90, 232], [68, 1019, 245, 631], [-1, 67, -15, 8]]}
      - {ideal: complex, to: 146, P: [[11, -11198, 4110, 4110], [-11, -11, 0, -4110], [-30, -30, 0, -11209], [0, 30, -11, 0]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [1, 1, 1019]
    polarization: {a: 30, d: 4112, b: [4, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 822, P: [[415, 30570, -8705, 19276], [-30, 385, -490, -407], [-82, 1019, -1325, -1125], [-1, -83, 25, -50]]}
      - {ideal: complex, to: 147, P: [[15, -11194, 4112, 4112], [-11, -15, 0, -4112], [-30, -30, -4, -11213], [0, 30, -11, 4]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [1, 1, 1019]
    polarization: {a: 30, d: 4116, b: [9, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 911, P: [[1512, 9171, 8770, -11934], [-9, 1503, 310, 388], [-28, 4076, 825, 1085], [-4, -32, -25, 30]]}
      - {ideal: complex, to: 148, P: [[20, -11189, 4116, 4116], [-11, -20, 0, -4116], [-30, -30, -9, -11218], [0, 30, -11, 9]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [1, 1, 1019]
    polarization: {a: 30, d: 5739, b: [-6, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 837, P: [[452, 14266, 4475, 3415], [-14, 438, -75, 170], [-32, 1019, -170, 394], [-1, -33, -10, -8]]}
      - {ideal: complex, to: 149, P: [[7, -13240, 5739, 5739], [-13, -7, 0, -5739], [-30, -30, 6, -13241], [0, 30, -13, -6]]}
    field_of_moduli: {degree: 6}
  - id: 150
    T: [1, 1, 1019]
    polarization: {a: 30, d: 5740, b: [-1, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 860, P: [[452, 14266, 4475, 3415], [-14, 438, -75, 170], [-32, 1019, -170, 394], [-1, -33, -10, -8]]}
      - {ideal: complex, to: 150, P: [[12, -13235, 5740, 5740], [-13, -12, 0, -5740], [-30, -30, 1, -13246], [0, 30, -13, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [1, 1, 1019]
    polarization: {a: 30, d: 5742, b: [3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 810, P: [[431, -8152, 4215, -5573], [8, 439, 145, 186], [18, 1019, 330, 434], [-1, 17, -10, 12]]}
      - {ideal: complex, to: 151, P: [[16, -13231, 5742, 5742], [-13, -16, 0, -5742], [-30, -30, -3, -13250], [0, 30, -13, 3]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [1, 1, 1019]
    polarization: {a: 30, d: 5746, b: [8, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 790, P: [[431, -8152, 4215, -5573], [8, 439, 145, 186], [18, 1019, 330, 434], [-1, 17, -10, 12]]}
      - {ideal: complex, to: 152, P: [[21, -13226, 5746, 5746], [-13, -21, 0, -5746], [-30, -30, -8, -13255], [0, 30, -13, 8]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [1, 1, 1019]
    polarization: {a: 31, d: 132, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 876, P: [[132, -1019, 1335, -97], [1, 133, 5, 54], [11, 2038, 35, 818], [-2, 9, -20, -1]]}
      - {ideal: complex, to: 153, P: [[5, -2033, 132, 132], [-2, -5, 0, -132], [-31, -31, -3, -2041], [0, 31, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [1, 1, 1019]
    polarization: {a: 31, d: 296, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 777, P: [[104, 3057, 1960, -47], [-3, 101, 5, 79], [-32, 1019, 35, 818], [-1, -33, -20, -1]]}
      - {ideal: complex, to: 154, P: [[4, -3053, 296, 296], [-3, -4, 0, -296], [-31, -31, -1, -3058], [0, 31, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [1, 1, 1019]
    polarization: {a: 31, d: 527, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 844, P: [[113, -9171, -145, -2661], [9, 122, 65, 2], [68, 1019, 500, 40], [-1, 67, 0, 20]]}
      - {ideal: complex, to: 155, P: [[8, -4068, 527, 527], [-4, -8, 0, -527], [-31, -31, -4, -4080], [0, 31, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [1, 1, 1019]
    polarization: {a: 31, d: 822, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 763, P: [[152, -11209, -3420, -4961], [11, 163, 115, -123], [68, 1019, 715, -758], [-1, 67, 20, 31]]}
      - {ideal: complex, to: 156, P: [[6, -5089, 822, 822], [-5, -6, 0, -822], [-31, -31, -1, -5096], [0, 31, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [1, 1, 1019]
    polarization: {a: 31, d: 1187, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 887, P: [[208, 6114, -785, 4217], [-6, 202, -105, -44], [-32, 1019, -540, -247], [-1, -33, 5, -21]]}
      - {ideal: complex, to: 157, P: [[14, -6100, 1187, 1187], [-6, -14, 0, -1187], [-31, -31, -8, -6122], [0, 31, -6, 8]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [1, 1, 1019]
    polarization: {a: 31, d: 2662, b: [-3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 866, P: [[22, 29551, 10365, 2052], [-29, -7, -30, 411], [-100, 0, -95, 1419], [0, -100, -35, -8]]}
      - {ideal: complex, to: 158, P: [[6, -9165, 2662, 2662], [-9, -6, 0, -2662], [-31, -31, 3, -9168], [0, 31, -9, -3]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [1, 1, 1019]
    polarization: {a: 31, d: 3980, b: [5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 868, P: [[12, 9171, -3635, 932], [-9, 3, -30, -149], [-25, 0, -80, -414], [0, -25, 10, -2]]}
      - {ideal: complex, to: 159, P: [[16, -11193, 3980, 3980], [-11, -16, 0, -3980], [-31, -31, -5, -11214], [0, 31, -11, 5]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [1, 1, 1019]
    polarization: {a: 31, d: 7396, b: [0, 15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 926, P: [[16, 12228, -2255, 5526], [-12, 4, -140, -107], [-25, 0, -290, -227], [0, -25, 5, -11]]}
      - {ideal: complex, to: 160, P: [[15, -15270, 7396, 7396], [-15, -15, 0, -7396], [-31, -31, 0, -15285], [0, 31, -15, 0]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [1, 1, 1019]
    polarization: {a: 32, d: 36, b: [11, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 811, P: [[57, -1019, -365, -1252], [1, 58, 30, -11], [11, 2038, 1000, 80], [-2, 9, 0, 40]]}
      - {ideal: complex, to: 161, P: [[12, -1007, 36, 36], [-1, -12, 0, -36], [-32, -32, -11, -1030], [0, 32, -1, 11]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [1, 1, 1019]
    polarization: {a: 32, d: 290, b: [9, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 740, P: [[89, -2038, 615, 1272], [2, 91, -30, 21], [18, 1019, -335, 177], [-1, 17, -5, -14]]}
      - {ideal: complex, to: 162, P: [[12, -3045, 290, 290], [-3, -12, 0, -290], [-32, -32, -9, -3066], [0, 32, -3, 9]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [1, 1, 1019]
    polarization: {a: 32, d: 796, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 761, P: [[165, 5095, -730, 2591], [-5, 160, -65, -37], [-32, 1019, -415, -237], [-1, -33, 5, -16]]}
      - {ideal: complex, to: 163, P: [[4, -5091, 796, 796], [-5, -4, 0, -796], [-32, -32, 1, -5094], [0, 32, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [1, 1, 1019]
    polarization: {a: 32, d: 1560, b: [-3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 809, P: [[226, 7133, 1175, 4170], [-7, 219, -100, 35], [-32, 1019, -460, 167], [-1, -33, -5, -19]]}
      - {ideal: complex, to: 164, P: [[4, -7129, 1560, 1560], [-7, -4, 0, -1560], [-32, -32, 3, -7130], [0, 32, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [1, 1, 1019]
    polarization: {a: 32, d: 2581, b: [4, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 872, P: [[341, 37703, -6930, 6171], [-37, 304, -165, -297], [-132, 1019, -575, -1065], [-1, -133, 25, -20]]}
      - {ideal: complex, to: 165, P: [[13, -9158, 2581, 2581], [-9, -13, 0, -2581], [-32, -32, -4, -9175], [0, 32, -9, 4]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [1, 1, 1019]
    polarization: {a: 32, d: 3855, b: [4, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 812, P: [[330, -15285, -5595, -9211], [15, 345, 215, -198], [43, 1019, 630, -561], [-1, 42, 15, 27]]}
      - {ideal: complex, to: 166, P: [[15, -11194, 3855, 3855], [-11, -15, 0, -3855], [-32, -32, -4, -11213], [0, 32, -11, 4]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [1, 1, 1019]
    polarization: {a: 32, d: 5386, b: [7, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 787, P: [[805, -15285, 1740, -8828], [15, 820, 220, 96], [36, 2038, 540, 247], [-2, 34, -5, 21]]}
      - {ideal: complex, to: 167, P: [[20, -13227, 5386, 5386], [-13, -20, 0, -5386], [-32, -32, -7, -13254], [0, 32, -13, 7]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [1, 1, 1019]
    polarization: {a: 32, d: 7168, b: [5, 15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 928, P: [[479, 3057, 2340, -628], [-3, 476, 20, 96], [-7, 1019, 40, 207], [-1, -8, -5, 1]]}
      - {ideal: complex, to: 168, P: [[20, -15265, 7168, 7168], [-15, -20, 0, -7168], [-32, -32, -5, -15290], [0, 32, -15, 5]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [1, 1, 1019]
    polarization: {a: 33, d: 124, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 841, P: [[197, 4076, 405, 1459], [-4, 193, -35, 12], [-71, 3057, -585, 157], [-3, -74, -5, -24]]}
      - {ideal: complex, to: 169, P: [[5, -2033, 124, 124], [-2, -5, 0, -124], [-33, -33, -3, -2041], [0, 33, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [1, 1, 1019]
    polarization: {a: 33, d: 125, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 839, P: [[136, 2038, 1445, 1746], [-2, 134, -40, 53], [-39, 2038, -715, 758], [-2, -41, -20, -31]]}
      - {ideal: complex, to: 170, P: [[8, -2030, 125, 125], [-2, -8, 0, -125], [-33, -33, -6, -2044], [0, 33, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [1, 1, 1019]
    polarization: {a: 33, d: 494, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 751, P: [[4, 3057, -590, 768], [-3, 1, -20, -26], [-25, 0, -165, -217], [0, -25, 5, -6]]}
      - {ideal: complex, to: 171, P: [[3, -4073, 494, 494], [-4, -3, 0, -494], [-33, -33, 1, -4075], [0, 33, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [1, 1, 1019]
    polarization: {a: 33, d: 497, b: [8, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 934, P: [[4, 3057, -590, 768], [-3, 1, -20, -26], [-25, 0, -165, -217], [0, -25, 5, -6]]}
      - {ideal: complex, to: 172, P: [[3, -1016, 128, 128], [-1, -3, 0, -128], [-8, -8, -2, -1021], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [1, 1, 1019]
    polarization: {a: 33, d: 772, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 890, P: [[311, 2038, 1340, -5803], [-2, 309, 145, 71], [-14, 2038, 955, 484], [-2, -16, -10, 37]]}
      - {ideal: complex, to: 173, P: [[5, -5090, 772, 772], [-5, -5, 0, -772], [-33, -33, 0, -5095], [0, 33, -5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [1, 1, 1019]
    polarization: {a: 33, d: 774, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 848, P: [[146, -3057, 1505, -491], [3, 149, 15, 62], [18, 1019, 80, 414], [-1, 17, -10, 2]]}
      - {ideal: complex, to: 174, P: [[11, -5084, 774, 774], [-5, -11, 0, -774], [-33, -33, -6, -5101], [0, 33, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [1, 1, 1019]
    polarization: {a: 33, d: 1514, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 835, P: [[444, 8152, 7405, -3076], [-8, 436, 90, 307], [-39, 2038, 405, 1459], [-2, -41, -35, 12]]}
      - {ideal: complex, to: 175, P: [[10, -7123, 1514, 1514], [-7, -10, 0, -1514], [-33, -33, -3, -7136], [0, 33, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [1, 1, 1019]
    polarization: {a: 33, d: 1520, b: [12, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 814, P: [[383, -19361, -6310, -13548], [19, 402, 320, -214], [86, 2038, 1550, -895], [-2, 84, 25, 65]]}
      - {ideal: complex, to: 176, P: [[19, -7114, 1520, 1520], [-7, -19, 0, -1520], [-33, -33, -12, -7145], [0, 33, -7, 12]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [1, 1, 1019]
    polarization: {a: 33, d: 5220, b: [3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 867, P: [[763, -34646, -12560, -19143], [34, 797, 445, -449], [86, 2038, 1135, -1132], [-2, 84, 30, 49]]}
      - {ideal: complex, to: 177, P: [[16, -13231, 5220, 5220], [-13, -16, 0, -5220], [-33, -33, -3, -13250], [0, 33, -13, 3]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [1, 1, 1019]
    polarization: {a: 33, d: 7909, b: [6, 16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 858, P: [[16, 12228, -2255, 5526], [-12, 4, -140, -107], [-25, 0, -290, -227], [0, -25, 5, -11]]}
      - {ideal: complex, to: 178, P: [[22, -16282, 7909, 7909], [-16, -22, 0, -7909], [-33, -33, -6, -16310], [0, 33, -16, 6]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [1, 1, 1019]
    polarization: {a: 34, d: 38, b: [16, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 818, P: [[93, 1019, 1040, 287], [-1, 92, -5, 41], [-64, 2038, -550, 975], [-2, -66, -25, -25]]}
      - {ideal: complex, to: 179, P: [[17, -1002, 38, 38], [-1, -17, 0, -38], [-34, -34, -16, -1035], [0, 34, -1, 16]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [1, 1, 1019]
    polarization: {a: 34, d: 750, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 882, P: [[166, 12228, 6815, 2787], [-12, 154, -55, 266], [-82, 1019, -390, 1803], [-1, -83, -45, -21]]}
      - {ideal: complex, to: 180, P: [[8, -5087, 750, 750], [-5, -8, 0, -750], [-34, -34, -3, -5098], [0, 34, -5, 3]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [1, 1, 1019]
    polarization: {a: 34, d: 5064, b: [-4, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 773, P: [[778, -4076, 4055, 8884], [4, 782, -210, 137], [11, 2038, -545, 364], [-2, 9, -10, -23]]}
      - {ideal: complex, to: 181, P: [[9, -13238, 5064, 5064], [-13, -9, 0, -5064], [-34, -34, 4, -13243], [0, 34, -13, -4]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [1, 1, 1019]
    polarization: {a: 34, d: 5070, b: [8, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 910, P: [[790, 5095, 6010, 4353], [-5, 785, -95, 229], [-14, 2038, -255, 591], [-2, -16, -15, -12]]}
      - {ideal: complex, to: 182, P: [[21, -13226, 5070, 5070], [-13, -21, 0, -5070], [-34, -34, -8, -13255], [0, 34, -13, 8]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [1, 1, 1019]
    polarization: {a: 34, d: 6743, b: [-1, 15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 764, P: [[21, 22418, -8745, 8879], [-22, -1, -235, -378], [-50, 0, -535, -858], [0, -50, 20, -19]]}
      - {ideal: complex, to: 183, P: [[14, -15271, 6743, 6743], [-15, -14, 0, -6743], [-34, -34, 1, -15284], [0, 34, -15, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [1, 1, 1019]
    polarization: {a: 34, d: 6745, b: [3, 15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 739, P: [[454, 3057, 6490, -8448], [-3, 451, 220, 286], [-7, 1019, 495, 651], [-1, -8, -15, 18]]}
      - {ideal: complex, to: 184, P: [[5, -4071, 1812, 1812], [-4, -5, 0, -1812], [-9, -9, -1, -4077], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [1, 1, 1019]
    polarization: {a: 35, d: 36, b: [15, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 900, P: [[96, -3057, 805, -1566], [3, 99, 40, 37], [47, 4076, 820, 1696], [-4, 43, -40, 28]]}
      - {ideal: complex, to: 185, P: [[16, -1003, 36, 36], [-1, -16, 0, -36], [-35, -35, -15, -1034], [0, 35, -1, 15]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [1, 1, 1019]
    polarization: {a: 35, d: 262, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 784, P: [[171, -3057, 2165, 377], [3, 174, -5, 86], [36, 2038, -50, 1015], [-2, 34, -25, -5]]}
      - {ideal: complex, to: 186, P: [[2, -3055, 262, 262], [-3, -2, 0, -262], [-35, -35, 1, -3056], [0, 35, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [1, 1, 1019]
    polarization: {a: 35, d: 268, b: [13, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 895, P: [[148, 11209, 4355, 2794], [-11, 137, -60, 167], [-132, 1019, -890, 1763], [-1, -133, -45, -41]]}
      - {ideal: complex, to: 187, P: [[16, -3041, 268, 268], [-3, -16, 0, -268], [-35, -35, -13, -3070], [0, 35, -3, 13]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [1, 1, 1019]
    polarization: {a: 35, d: 1052, b: [9, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 916, P: [[327, -11209, 6095, -939], [11, 338, 35, 248], [61, 2038, 155, 1439], [-2, 59, -35, 2]]}
      - {ideal: complex, to: 188, P: [[15, -6099, 1052, 1052], [-6, -15, 0, -1052], [-35, -35, -9, -6123], [0, 35, -6, 9]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [1, 1, 1019]
    polarization: {a: 35, d: 1863, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 782, P: [[228, -4076, -55, -3469], [4, 232, 85, 8], [18, 1019, 375, 30], [-1, 17, 0, 15]]}
      - {ideal: complex, to: 189, P: [[6, -8146, 1863, 1863], [-8, -6, 0, -1863], [-35, -35, 2, -8150], [0, 35, -8, -2]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [1, 1, 1019]
    polarization: {a: 35, d: 3522, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 873, P: [[303, -29551, -130, -9589], [29, 332, 235, 23], [93, 1019, 750, 60], [-1, 92, 0, 30]]}
      - {ideal: complex, to: 190, P: [[6, -11203, 3522, 3522], [-11, -6, 0, -3522], [-35, -35, 5, -11204], [0, 35, -11, -5]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [1, 1, 1019]
    polarization: {a: 35, d: 3528, b: [9, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 899, P: [[647, 4076, 6380, -101], [-4, 643, 15, 257], [-14, 2038, 35, 818], [-2, -16, -20, -1]]}
      - {ideal: complex, to: 191, P: [[20, -11189, 3528, 3528], [-11, -20, 0, -3528], [-35, -35, -9, -11218], [0, 35, -11, 9]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [1, 1, 1019]
    polarization: {a: 35, d: 8412, b: [-8, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 906, P: [[985, -5095, 7415, 797], [5, 990, -5, 296], [11, 2038, -5, 611], [-2, 9, -15, -2]]}
      - {ideal: complex, to: 192, P: [[9, -17314, 8412, 8412], [-17, -9, 0, -8412], [-35, -35, 8, -17315], [0, 35, -17, -8]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [1, 1, 1019]
    polarization: {a: 36, d: 4791, b: [11, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 929, P: [[12, 9171, -3635, 932], [-9, 3, -30, -149], [-25, 0, -80, -414], [0, -25, 10, -2]]}
      - {ideal: complex, to: 193, P: [[7, -4069, 1484, 1484], [-4, -7, 0, -1484], [-11, -11, -3, -4079], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [1, 1, 1019]
    polarization: {a: 36, d: 8182, b: [3, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 776, P: [[928, -29551, 14585, 6058], [29, 957, -120, 569], [61, 2038, -260, 1202], [-2, 59, -30, -14]]}
      - {ideal: complex, to: 194, P: [[20, -17303, 8182, 8182], [-17, -20, 0, -8182], [-36, -36, -3, -17326], [0, 36, -17, 3]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [1, 1, 1019]
    polarization: {a: 36, d: 8185, b: [7, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 869, P: [[1407, -26494, 9590, -48], [26, 1433, 20, 386], [54, 3057, 35, 818], [-3, 51, -20, -1]]}
      - {ideal: complex, to: 195, P: [[24, -17299, 8185, 8185], [-17, -24, 0, -8185], [-36, -36, -7, -17330], [0, 36, -17, 7]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [1, 1, 1019]
    polarization: {a: 37, d: 441, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 902, P: [[95, -10190, -1695, -1766], [10, 105, 40, -63], [93, 1019, 380, -581], [-1, 92, 15, 17]]}
      - {ideal: complex, to: 196, P: [[6, -4070, 441, 441], [-4, -6, 0, -441], [-37, -37, -2, -4078], [0, 37, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [1, 1, 1019]
    polarization: {a: 38, d: 1320, b: [12, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 758, P: [[193, 1019, 2100, 3225], [-1, 192, -75, 75], [-7, 1019, -420, 374], [-1, -8, -10, -18]]}
      - {ideal: complex, to: 197, P: [[19, -7114, 1320, 1320], [-7, -19, 0, -1320], [-38, -38, -12, -7145], [0, 38, -7, 12]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [1, 1, 1019]
    polarization: {a: 39, d: 5123, b: [4, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 738, P: [[12, 9171, -3635, 932], [-9, 3, -30, -149], [-25, 0, -80, -414], [0, -25, 10, -2]]}
      - {ideal: complex, to: 198, P: [[6, -5089, 1820, 1820], [-5, -6, 0, -1820], [-14, -14, -1, -5096], [0, 14, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [1, 1, 1019]
    polarization: {a: 40, d: 9197, b: [1, 19]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 791, P: [[511, 27513, 14435, -1087], [-27, 484, 55, 584], [-57, 1019, 115, 1232], [-1, -58, -30, 1]]}
      - {ideal: complex, to: 199, P: [[20, -19341, 9197, 9197], [-19, -20, 0, -9197], [-40, -40, -1, -19362], [0, 40, -19, 1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [1, 1, 1019]
    polarization: {a: 41, d: 4200, b: [-1, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 845, P: [[1293, 1019, 8205, 6159], [-1, 1292, -135, 312], [-3, 4076, -425, 985], [-4, -7, -25, -20]]}
      - {ideal: complex, to: 200, P: [[12, -13235, 4200, 4200], [-13, -12, 0, -4200], [-41, -41, 1, -13246], [0, 41, -13, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [1, 1, 1019]
    polarization: {a: 41, d: 6361, b: [-8, 16]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 930, P: [[776, -43817, 11955, 1364], [43, 819, -10, 477], [111, 2038, -10, 1222], [-2, 109, -30, -4]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [1, 1, 1019]
    polarization: {a: 42, d: 7010, b: [-8, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 941, P: [[371, -79482, -37620, -39286], [78, 449, 890, -1398], [193, 1019, 2155, -3496], [-1, 192, 90, 97]]}
      - {ideal: complex, to: 202, P: [[9, -17314, 7010, 7010], [-17, -9, 0, -7010], [-42, -42, 8, -17315], [0, 42, -17, -8]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [1, 1, 1019]
    polarization: {a: 44, d: 1885, b: [16, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 938, P: [[203, -4076, -1335, -4998], [4, 207, 120, -39], [18, 1019, 585, -157], [-1, 17, 5, 24]]}
      - {ideal: complex, to: 203, P: [[25, -9146, 1885, 1885], [-9, -25, 0, -1885], [-44, -44, -16, -9187], [0, 44, -9, 16]]}
    field_of_moduli: {degree: 3}
  - id: 204
    T: [1, 1, 1019]
    polarization: {a: 47, d: 4251, b: [4, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 937, P: [[311, 2038, 1575, 1145], [-2, 309, -25, 60], [-7, 1019, -85, 197], [-1, -8, -5, -4]]}
      - {ideal: complex, to: 204, P: [[18, -14248, 4251, 4251], [-14, -18, 0, -4251], [-47, -47, -4, -14270], [0, 47, -14, 4]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [1, 1, 1019]
    polarization: {a: 48, d: 7662, b: [-7, 19]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 737, P: [[399, -7133, 3985, -2942], [7, 406, 80, 169], [18, 1019, 205, 424], [-1, 17, -10, 7]]}
      - {ideal: complex, to: 205, P: [[2, -2036, 815, 815], [-2, -2, 0, -815], [-5, -5, 0, -2038], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [1, 1, 1019]
    polarization: {a: 51, d: 502, b: [9, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 940, P: [[251, -18342, -6780, -12159], [18, 269, 285, -237], [179, 3057, 3020, -2204], [-3, 176, 60, 128]]}
      - {ideal: complex, to: 206, P: [[2, -1017, 102, 102], [-1, -2, 0, -102], [-10, -10, -1, -1020], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [1, 1, 1019]
    polarization: {a: 66, d: 12982, b: [-8, 29]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 944, P: [[473, 36684, -8455, 24391], [-36, 437, -615, -412], [-82, 1019, -1410, -928], [-1, -83, 20, -54]]}
      - {ideal: complex, to: 207, P: [[5, -7128, 3120, 3120], [-7, -5, 0, -3120], [-16, -16, 2, -7131], [0, 16, -7, -2]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [1, 1, 1019]
    polarization: {a: 68, d: 5409, b: [-3, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 736, P: [[286, 2038, 30, 1429], [-2, 284, -35, -3], [-7, 1019, -125, -10], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 208, P: [[4, -5091, 1415, 1415], [-5, -4, 0, -1415], [-18, -18, 1, -5094], [0, 18, -5, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [1, 1, 1019]
    polarization: {a: 72, d: 7485, b: [-11, 23]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 942, P: [[13, 16304, 3400, 7405], [-16, -3, -175, 115], [-50, 0, -545, 364], [0, -50, -10, -23]]}
      - {ideal: complex, to: 209, P: [[4, -7129, 2269, 2269], [-7, -4, 0, -2269], [-22, -22, 3, -7130], [0, 22, -7, -3]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [5, 5, 205]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 378, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [5, -10, 5, -410], [0, 25, 10, 15]]}
      - {ideal: complex, to: 210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [5, 5, 205]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 382, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [5, 5, 205]
    polarization: {a: 2, d: 103, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 345, P: [[4, 3057, -610, 775], [-3, 1, -5, -125], [5, -10, 10, 205], [0, 25, -5, 5]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 213
    T: [5, 5, 205]
    polarization: {a: 2, d: 103, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[4, 3057, -610, 775], [-3, 1, -5, -125], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 214
    T: [5, 5, 205]
    polarization: {a: 3, d: 72, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 214, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [5, 5, 205]
    polarization: {a: 4, d: 54, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 243, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [5, 5, 205]
    polarization: {a: 4, d: 54, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 217
    T: [5, 5, 205]
    polarization: {a: 4, d: 204, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 373, P: [[4, 3057, -610, 775], [-3, 1, -5, -125], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [5, 5, 205]
    polarization: {a: 6, d: 36, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 219
    T: [5, 5, 205]
    polarization: {a: 6, d: 36, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 220
    T: [5, 5, 205]
    polarization: {a: 6, d: 136, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[4, 3057, 315, 1145], [-3, 1, -5, 60], [-10, 20, -15, 205], [0, -50, -5, -20]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [5, 5, 205]
    polarization: {a: 7, d: 38, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[36, 2038, 175, 70], [-2, 34, 0, 35], [-15, 30, -15, 205], [0, -75, -5, -20]]}
      - {ideal: complex, to: 221, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 222
    T: [5, 5, 205]
    polarization: {a: 7, d: 123, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[21, -3057, 325, 130], [3, 24, 0, 65], [-10, 20, -10, -205], [0, -50, 5, -5]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 223
    T: [5, 5, 205]
    polarization: {a: 7, d: 123, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[29, 3057, -285, 905], [-3, 26, -5, -60], [-10, 20, -10, -205], [0, -50, 5, -5]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 224
    T: [5, 5, 205]
    polarization: {a: 8, d: 27, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[14, -2038, 575, 230], [2, 16, 0, 115], [-15, 30, -40, -820], [0, -75, 20, -20]]}
      - {ideal: complex, to: 225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 225
    T: [5, 5, 205]
    polarization: {a: 8, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[11, 2038, -110, 975], [-2, 9, -5, -25], [-15, 30, -35, -205], [0, -75, 5, -30]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 226
    T: [5, 5, 205]
    polarization: {a: 8, d: 102, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 370, P: [[3, -4076, 1910, -255], [4, 7, 5, 385], [15, -30, 45, 1435], [0, 75, -35, 10]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [5, 5, 205]
    polarization: {a: 8, d: 112, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 227, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [5, 5, 205]
    polarization: {a: 8, d: 237, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[14, -2038, 425, 170], [2, 16, 0, 85], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 229
    T: [5, 5, 205]
    polarization: {a: 8, d: 237, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 228, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 230
    T: [5, 5, 205]
    polarization: {a: 9, d: 24, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[7, -1019, 325, 130], [1, 8, 0, 65], [-10, 20, -30, -615], [0, -50, 15, -15]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 231
    T: [5, 5, 205]
    polarization: {a: 9, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[107, -1019, 265, 1125], [1, 108, -5, 50], [5, 1015, -55, 410], [-5, 10, -10, -65]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 232
    T: [5, 5, 205]
    polarization: {a: 9, d: 34, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 333, P: [[18, 1019, -310, 895], [-1, 17, -5, -65], [-10, 20, -5, -615], [0, -50, 15, 10]]}
      - {ideal: complex, to: 232, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 233
    T: [5, 5, 205]
    polarization: {a: 11, d: 76, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 234
    T: [5, 5, 205]
    polarization: {a: 11, d: 76, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 235
    T: [5, 5, 205]
    polarization: {a: 11, d: 176, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[28, -4076, 575, 230], [4, 32, 0, 115], [-15, 30, -20, -410], [0, -75, 10, -10]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 236
    T: [5, 5, 205]
    polarization: {a: 11, d: 176, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 361, P: [[51, 7133, -3060, 4890], [-7, 44, -30, -630], [-25, 50, -60, -2255], [0, -125, 55, -5]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 237
    T: [5, 5, 205]
    polarization: {a: 11, d: 466, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 307, P: [[13, -9171, 3215, 2305], [9, 22, -5, 640], [-20, 40, -20, -1435], [0, -100, 35, 15]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [5, 5, 205]
    polarization: {a: 11, d: 466, b: [0, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 335, P: [[438, -9171, 1000, 5495], [9, 447, -25, 185], [20, 985, -55, 410], [-5, 85, -10, -65]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [5, 5, 205]
    polarization: {a: 12, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[14, -2038, -705, -2320], [2, 16, 10, -135], [-25, 50, -35, 1845], [0, -125, -45, -80]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 240
    T: [5, 5, 205]
    polarization: {a: 12, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[11, 2038, 500, 200], [-2, 9, 0, 100], [-25, 50, -15, 1230], [0, -125, -30, -45]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 241
    T: [5, 5, 205]
    polarization: {a: 12, d: 68, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[171, -3057, -725, -10480], [3, 174, 50, -115], [20, 985, 285, -820], [-5, 85, 20, 305]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 242
    T: [5, 5, 205]
    polarization: {a: 12, d: 83, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 328, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 242, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 243
    T: [5, 5, 205]
    polarization: {a: 12, d: 433, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[14, -2038, 425, 170], [2, 16, 0, 85], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 244, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [5, 5, 205]
    polarization: {a: 12, d: 433, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 245
    T: [5, 5, 205]
    polarization: {a: 13, d: 32, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 269, P: [[61, 2038, 925, -4725], [-2, 59, 25, 200], [-25, 50, 10, 2255], [0, -125, -55, -45]]}
      - {ideal: complex, to: 245, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [5, 5, 205]
    polarization: {a: 13, d: 142, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [5, 5, 205]
    polarization: {a: 13, d: 142, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 342, P: [[232, -1019, 445, -1860], [1, 233, 10, 95], [5, 1015, 45, 410], [-5, 10, -10, 35]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 248
    T: [5, 5, 205]
    polarization: {a: 13, d: 257, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[21, -3057, 325, 130], [3, 24, 0, 65], [-10, 20, -10, -205], [0, -50, 5, -5]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 249
    T: [5, 5, 205]
    polarization: {a: 13, d: 257, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 283, P: [[33, 6114, 625, 250], [-6, 27, 0, 125], [-20, 40, -5, 410], [0, -100, -10, -15]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 250
    T: [5, 5, 205]
    polarization: {a: 13, d: 392, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[3, -4076, -815, -1345], [4, 7, 5, -160], [-10, 20, -5, 410], [0, -50, -10, -15]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 251
    T: [5, 5, 205]
    polarization: {a: 13, d: 392, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[8, 6114, 1225, 490], [-6, 2, 0, 245], [-15, 30, 5, 615], [0, -75, -15, -10]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 252
    T: [5, 5, 205]
    polarization: {a: 14, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[39, -2038, -935, -4450], [2, 41, 20, -175], [-30, 60, 15, 2870], [0, -150, -70, -55]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [5, 5, 205]
    polarization: {a: 14, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[18, 1019, -85, 985], [-1, 17, -5, -20], [-15, 30, -45, -410], [0, -75, 10, -35]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [5, 5, 205]
    polarization: {a: 14, d: 64, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 296, P: [[122, 4076, -670, 6865], [-4, 118, -35, -155], [15, -1055, 270, 410], [5, 90, -10, 260]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 255
    T: [5, 5, 205]
    polarization: {a: 14, d: 64, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 278, P: [[29, 3057, 215, 1105], [-3, 26, -5, 40], [-20, 40, -40, 205], [0, -100, -5, -45]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 256
    T: [5, 5, 205]
    polarization: {a: 14, d: 364, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[1, 7133, -3210, -265], [-7, -6, -5, -645], [20, -40, 40, 1845], [0, 100, -45, -5]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [5, 5, 205]
    polarization: {a: 14, d: 364, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 273, P: [[12, 9171, -1100, -440], [-9, 3, 0, -220], [-25, 50, -5, -615], [0, -125, 15, 10]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 258
    T: [5, 5, 205]
    polarization: {a: 14, d: 379, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 292, P: [[403, -4076, 555, 7355], [4, 407, -35, 90], [-20, -985, 80, -410], [5, -85, 10, 90]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 259
    T: [5, 5, 205]
    polarization: {a: 14, d: 379, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 240, P: [[62, 9171, -695, 1760], [-9, 53, -10, -145], [-25, 50, -20, -410], [0, -125, 10, -10]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 260
    T: [5, 5, 205]
    polarization: {a: 14, d: 524, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 332, P: [[432, -1019, 870, 3405], [1, 433, -15, 165], [5, 1015, -30, 410], [-5, 10, -10, -40]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [5, 5, 205]
    polarization: {a: 16, d: 26, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[32, -1019, -115, -1065], [1, 33, 5, -20], [-15, 30, -5, 410], [0, -75, -10, -15]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 262
    T: [5, 5, 205]
    polarization: {a: 16, d: 26, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 293, P: [[61, 2038, 360, -875], [-2, 59, 5, 75], [-30, 60, -35, 820], [0, -150, -20, -55]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 263
    T: [5, 5, 205]
    polarization: {a: 16, d: 51, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 299, P: [[4, 3057, 1100, 440], [-3, 1, 0, 220], [-25, 50, 15, 1845], [0, -125, -45, -30]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [5, 5, 205]
    polarization: {a: 16, d: 56, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 298, P: [[14, -2038, 575, 230], [2, 16, 0, 115], [-15, 30, -40, -820], [0, -75, 20, -20]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 265
    T: [5, 5, 205]
    polarization: {a: 16, d: 56, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 279, P: [[132, -1019, 340, 1155], [1, 133, -5, 65], [0, 1025, -55, 410], [-5, -15, -10, -65]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 266
    T: [5, 5, 205]
    polarization: {a: 16, d: 71, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 271, P: [[36, 2038, 175, 70], [-2, 34, 0, 35], [-15, 30, -15, 205], [0, -75, -5, -20]]}
      - {ideal: complex, to: 266, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [5, 5, 205]
    polarization: {a: 16, d: 121, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [5, 5, 205]
    polarization: {a: 16, d: 121, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 302, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [5, 5, 205]
    polarization: {a: 16, d: 626, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[16, -13247, 4865, 2965], [13, 29, -5, 970], [-30, 60, -35, -2255], [0, -150, 55, 20]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [5, 5, 205]
    polarization: {a: 16, d: 626, b: [-1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 245, P: [[23, 11209, -835, 5780], [-11, 12, -30, -185], [-25, 50, -70, -410], [0, -125, 10, -60]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [5, 5, 205]
    polarization: {a: 17, d: 18, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 319, P: [[68, 1019, 30, 2050], [-1, 67, -10, 0], [-10, -1005, 95, -615], [5, -35, 15, 110]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [5, 5, 205]
    polarization: {a: 17, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[18, 1019, -85, 985], [-1, 17, -5, -20], [-15, 30, -45, -410], [0, -75, 10, -35]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [5, 5, 205]
    polarization: {a: 17, d: 48, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[4, 3057, 1100, 440], [-3, 1, 0, 220], [-25, 50, 15, 1845], [0, -125, -45, -30]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [5, 5, 205]
    polarization: {a: 17, d: 108, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[1, 7133, -1960, 235], [-7, -6, -5, -395], [40, -80, 60, 2255], [0, 200, -55, 5]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [5, 5, 205]
    polarization: {a: 17, d: 108, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[186, 2038, -155, 2995], [-2, 184, -15, -40], [-10, 1045, -85, -205], [-5, -65, 5, -80]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [5, 5, 205]
    polarization: {a: 17, d: 588, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[3, -4076, -815, -1345], [4, 7, 5, -160], [-10, 20, -5, 410], [0, -50, -10, -15]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 277
    T: [5, 5, 205]
    polarization: {a: 17, d: 588, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 322, P: [[8, 6114, 1225, 490], [-6, 2, 0, 245], [-15, 30, 5, 615], [0, -75, -15, -10]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 278
    T: [5, 5, 205]
    polarization: {a: 18, d: 27, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[61, 2038, 335, -885], [-2, 59, 5, 70], [-5, -1015, -135, -205], [5, -10, 5, -130]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 279
    T: [5, 5, 205]
    polarization: {a: 18, d: 27, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[43, 1019, 210, -935], [-1, 42, 5, 45], [-20, 40, -20, 615], [0, -100, -15, -35]]}
      - {ideal: complex, to: 278, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 280
    T: [5, 5, 205]
    polarization: {a: 18, d: 727, b: [7, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 257, P: [[13, -9171, 3215, 2305], [9, 22, -5, 640], [-20, 40, -20, -1435], [0, -100, 35, 15]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [5, 5, 205]
    polarization: {a: 18, d: 727, b: [-1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[23, 11209, -835, 5780], [-11, 12, -30, -185], [-25, 50, -70, -410], [0, -125, 10, -60]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [5, 5, 205]
    polarization: {a: 18, d: 747, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[541, 12228, 2595, -6095], [-12, 529, 35, 540], [-30, 1085, 60, 1230], [-5, -165, -30, 30]]}
      - {ideal: complex, to: 282, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [5, 5, 205]
    polarization: {a: 19, d: 44, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[7, -1019, -290, -1135], [1, 8, 5, -55], [-10, 20, -20, 615], [0, -50, -15, -35]]}
      - {ideal: complex, to: 284, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 284
    T: [5, 5, 205]
    polarization: {a: 19, d: 44, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 248, P: [[11, 2038, 625, 250], [-2, 9, 0, 125], [-20, 40, -15, 1230], [0, -100, -30, -45]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 285
    T: [5, 5, 205]
    polarization: {a: 19, d: 174, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 244, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 286
    T: [5, 5, 205]
    polarization: {a: 19, d: 174, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 287
    T: [5, 5, 205]
    polarization: {a: 19, d: 399, b: [10, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 297, P: [[287, 9171, 2995, -11030], [-9, 278, 60, 635], [20, -1065, -255, -1640], [5, 115, 40, -215]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 288
    T: [5, 5, 205]
    polarization: {a: 19, d: 399, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 295, P: [[73, 11209, 2690, 2095], [-11, 62, -5, 535], [-35, 70, -45, 1640], [0, -175, -40, -85]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 289
    T: [5, 5, 205]
    polarization: {a: 21, d: 36, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 334, P: [[132, -1019, 20, -2030], [1, 133, 10, 10], [-30, 1085, 55, 615], [-5, -165, -15, 40]]}
      - {ideal: complex, to: 289, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [5, 5, 205]
    polarization: {a: 21, d: 621, b: [-4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 336, P: [[393, 1019, 775, -4785], [-1, 392, 25, 170], [0, 1025, 70, 410], [-5, -15, -10, 60]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [5, 5, 205]
    polarization: {a: 22, d: 38, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[86, 2038, -520, 6925], [-2, 84, -35, -125], [15, -1055, 415, 820], [5, 90, -20, 395]]}
      - {ideal: complex, to: 292, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 292
    T: [5, 5, 205]
    polarization: {a: 22, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 321, P: [[22, 4076, -595, 1800], [-4, 18, -10, -125], [-45, 90, -95, -1435], [0, -225, 35, -60]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 293
    T: [5, 5, 205]
    polarization: {a: 22, d: 93, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 327, P: [[143, 1019, -115, 9125], [-1, 142, -45, -50], [-5, -1015, 305, -410], [5, -10, 10, 315]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 294
    T: [5, 5, 205]
    polarization: {a: 22, d: 93, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 261, P: [[47, 4076, 365, 1165], [-4, 43, -5, 70], [-30, 60, -55, 410], [0, -150, -10, -65]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 295
    T: [5, 5, 205]
    polarization: {a: 22, d: 248, b: [11, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 255, P: [[264, -2038, 705, 7415], [2, 266, -35, 120], [-20, -985, 110, -820], [5, -85, 20, 130]]}
      - {ideal: complex, to: 296, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 296
    T: [5, 5, 205]
    polarization: {a: 22, d: 248, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 287, P: [[69, 8152, 2685, 55], [-8, 61, 5, 540], [-35, 70, -40, 2255], [0, -175, -55, -95]]}
      - {ideal: complex, to: 295, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 297
    T: [5, 5, 205]
    polarization: {a: 22, d: 348, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[28, -4076, 575, 230], [4, 32, 0, 115], [-15, 30, -20, -410], [0, -75, 10, -10]]}
      - {ideal: complex, to: 298, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 298
    T: [5, 5, 205]
    polarization: {a: 22, d: 348, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 288, P: [[231, -8152, 3055, 13450], [8, 239, -60, 575], [25, 975, -260, 1845], [-5, 110, -45, -305]]}
      - {ideal: complex, to: 297, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 299
    T: [5, 5, 205]
    polarization: {a: 22, d: 593, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 270, P: [[2, -11209, 4860, 925], [11, 13, 5, 975], [-30, 60, -55, -2665], [0, -150, 65, 10]]}
      - {ideal: complex, to: 300, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [5, 5, 205]
    polarization: {a: 22, d: 593, b: [-3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[12, 9171, -1100, -440], [-9, 3, 0, -220], [-25, 50, -5, -615], [0, -125, 15, 10]]}
      - {ideal: complex, to: 299, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 301
    T: [5, 5, 205]
    polarization: {a: 22, d: 753, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[3, -4076, -815, -1345], [4, 7, 5, -160], [-10, 20, -5, 410], [0, -50, -10, -15]]}
      - {ideal: complex, to: 302, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 302
    T: [5, 5, 205]
    polarization: {a: 22, d: 753, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 366, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 301, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [5, 5, 205]
    polarization: {a: 22, d: 763, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[31, -8152, 1640, 1675], [8, 39, -5, 325], [-20, 40, -15, -820], [0, -100, 20, 5]]}
      - {ideal: complex, to: 304, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 304
    T: [5, 5, 205]
    polarization: {a: 22, d: 763, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[11, 2038, 440, 1195], [-2, 9, -5, 85], [-5, 10, -15, 205], [0, -25, -5, -20]]}
      - {ideal: complex, to: 303, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 305
    T: [5, 5, 205]
    polarization: {a: 23, d: 222, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 369, P: [[218, 1019, 825, -20050], [-1, 217, 100, 225], [0, -1025, -480, -615], [5, 15, 15, -465]]}
      - {ideal: complex, to: 306, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 306
    T: [5, 5, 205]
    polarization: {a: 23, d: 222, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 330, P: [[214, -2038, 1535, 19975], [2, 216, -95, 250], [10, 1005, -440, 1230], [-5, 35, -30, -470]]}
      - {ideal: complex, to: 305, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 307
    T: [5, 5, 205]
    polarization: {a: 23, d: 567, b: [-4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[1, 7133, -3210, -265], [-7, -6, -5, -645], [-20, 40, -40, -1845], [0, -100, 45, 5]]}
      - {ideal: complex, to: 307, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [5, 5, 205]
    polarization: {a: 23, d: 722, b: [9, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 344, P: [[3, -4076, -815, -1345], [4, 7, 5, -160], [-10, 20, -5, 410], [0, -50, -10, -15]]}
      - {ideal: complex, to: 309, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 309
    T: [5, 5, 205]
    polarization: {a: 23, d: 722, b: [0, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 325, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 308, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 310
    T: [5, 5, 205]
    polarization: {a: 23, d: 1072, b: [6, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[7, 24456, -5860, 3770], [-24, -17, -30, -1190], [50, -100, 95, 2460], [0, 250, -60, 35]]}
      - {ideal: complex, to: 311, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 311
    T: [5, 5, 205]
    polarization: {a: 23, d: 1072, b: [-5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 320, P: [[476, -18342, -2015, -22205], [18, 494, 105, -340], [40, 945, 210, -820], [-5, 185, 20, 230]]}
      - {ideal: complex, to: 310, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 312
    T: [5, 5, 205]
    polarization: {a: 24, d: 34, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[82, -1019, -170, -3125], [1, 83, 15, -25], [15, 995, 180, -410], [-5, 60, 10, 190]]}
      - {ideal: complex, to: 312, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 313
    T: [5, 5, 205]
    polarization: {a: 24, d: 64, b: [11, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[61, 2038, 925, -4725], [-2, 59, 25, 200], [-25, 50, 10, 2255], [0, -125, -55, -45]]}
      - {ideal: complex, to: 313, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 314
    T: [5, 5, 205]
    polarization: {a: 24, d: 224, b: [10, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 315, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 315
    T: [5, 5, 205]
    polarization: {a: 24, d: 224, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 363, P: [[29, 3057, -1180, 2585], [-3, 26, -15, -245], [-15, 30, -35, -1230], [0, -75, 30, -5]]}
      - {ideal: complex, to: 314, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 316
    T: [5, 5, 205]
    polarization: {a: 24, d: 849, b: [-5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[421, -3057, 1735, 40435], [3, 424, -195, 230], [10, 1005, -460, 820], [-5, 35, -20, -480]]}
      - {ideal: complex, to: 316, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 317
    T: [5, 5, 205]
    polarization: {a: 24, d: 879, b: [7, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 247, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 317, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 318
    T: [5, 5, 205]
    polarization: {a: 26, d: 96, b: [13, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 272, P: [[104, 3057, -20, 2030], [-3, 101, -10, -10], [5, -1035, 65, -205], [5, 40, 5, 70]]}
      - {ideal: complex, to: 319, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 319
    T: [5, 5, 205]
    polarization: {a: 26, d: 96, b: [10, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[42, -6114, 2840, 2155], [6, 48, -5, 565], [35, 955, -330, 3485], [-5, 160, -85, -415]]}
      - {ideal: complex, to: 318, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 320
    T: [5, 5, 205]
    polarization: {a: 26, d: 141, b: [11, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[74, -7133, -605, -2280], [7, 81, 10, -115], [-45, 90, -10, 820], [0, -225, -20, -30]]}
      - {ideal: complex, to: 321, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 321
    T: [5, 5, 205]
    polarization: {a: 26, d: 141, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 310, P: [[222, 4076, 1910, -20635], [-4, 218, 105, 445], [-35, 1095, 530, 3690], [-5, -190, -90, 440]]}
      - {ideal: complex, to: 320, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 322
    T: [5, 5, 205]
    polarization: {a: 26, d: 196, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 358, P: [[4, 3057, 1225, 490], [-3, 1, 0, 245], [15, -30, -10, -1230], [0, 75, 30, 20]]}
      - {ideal: complex, to: 323, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 323
    T: [5, 5, 205]
    polarization: {a: 26, d: 196, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[4, 3057, 1225, 490], [-3, 1, 0, 245], [-15, 30, 10, 1230], [0, -75, -30, -20]]}
      - {ideal: complex, to: 322, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 324
    T: [5, 5, 205]
    polarization: {a: 26, d: 226, b: [15, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[7, -1019, -390, -1175], [1, 8, 5, -75], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 325, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 325
    T: [5, 5, 205]
    polarization: {a: 26, d: 226, b: [10, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 362, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 324, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 326
    T: [5, 5, 205]
    polarization: {a: 26, d: 511, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 294, P: [[311, 2038, 160, 9235], [-2, 309, -45, 5], [0, -1025, 140, -205], [5, 15, 5, 145]]}
      - {ideal: complex, to: 327, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 327
    T: [5, 5, 205]
    polarization: {a: 26, d: 511, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[81, 17323, 7645, 1020], [-17, 64, 10, 1535], [-55, 110, -10, 4920], [0, -275, -120, -130]]}
      - {ideal: complex, to: 326, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 328
    T: [5, 5, 205]
    polarization: {a: 26, d: 796, b: [13, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 331, P: [[424, -7133, 510, -5910], [7, 431, 30, 120], [-25, -975, -85, -205], [5, -110, 5, -80]]}
      - {ideal: complex, to: 329, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 329
    T: [5, 5, 205]
    polarization: {a: 26, d: 796, b: [3, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 328, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [5, 5, 205]
    polarization: {a: 26, d: 1161, b: [7, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 305, P: [[493, 1019, 360, -21255], [-1, 492, 105, 135], [-5, 1035, 220, 410], [-5, -40, -10, 210]]}
      - {ideal: complex, to: 330, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [5, 5, 205]
    polarization: {a: 27, d: 28, b: [11, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[36, 2038, -855, 2715], [-2, 34, -15, -180], [0, -1025, 435, 205], [5, 15, -5, 430]]}
      - {ideal: complex, to: 332, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 332
    T: [5, 5, 205]
    polarization: {a: 27, d: 28, b: [10, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 329, P: [[82, -1019, 540, 6330], [1, 83, -30, 90], [-20, 1065, -445, -1435], [-5, -115, 35, -410]]}
      - {ideal: complex, to: 331, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 333
    T: [5, 5, 205]
    polarization: {a: 27, d: 483, b: [-4, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[4, 3057, -295, 1920], [-3, 1, -10, -65], [-10, 20, -35, -205], [0, -50, 5, -30]]}
      - {ideal: complex, to: 333, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 334
    T: [5, 5, 205]
    polarization: {a: 28, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[61, 2038, 975, -4705], [-2, 59, 25, 210], [15, -1055, -465, -1845], [5, 90, 45, -420]]}
      - {ideal: complex, to: 335, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [5, 5, 205]
    polarization: {a: 28, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 289, P: [[46, -3057, 260, -915], [3, 49, 5, 55], [35, 955, 40, 820], [-5, 160, -20, 20]]}
      - {ideal: complex, to: 334, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [5, 5, 205]
    polarization: {a: 28, d: 47, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[93, 1019, -230, 8060], [-1, 92, -40, -70], [-15, -995, 380, -1435], [5, -60, 35, 415]]}
      - {ideal: complex, to: 337, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [5, 5, 205]
    polarization: {a: 28, d: 47, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 290, P: [[64, -2038, 800, 5415], [2, 66, -25, 145], [5, 1015, -390, 205], [-5, 10, -5, -395]]}
      - {ideal: complex, to: 336, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [5, 5, 205]
    polarization: {a: 28, d: 262, b: [-3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[217, -6114, 660, -755], [6, 223, 5, 135], [30, 965, 30, 615], [-5, 135, -15, 15]]}
      - {ideal: complex, to: 338, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [5, 5, 205]
    polarization: {a: 28, d: 297, b: [11, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 367, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 339, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [5, 5, 205]
    polarization: {a: 28, d: 1232, b: [10, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 316, P: [[472, 4076, -1540, 39125], [-4, 468, -195, -425], [5, -1035, 430, 615], [5, 40, -15, 415]]}
      - {ideal: complex, to: 341, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [5, 5, 205]
    polarization: {a: 28, d: 1232, b: [-3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[27, 14266, -915, 3710], [-14, 13, -20, -195], [-30, 60, -45, -410], [0, -150, 10, -35]]}
      - {ideal: complex, to: 340, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [5, 5, 205]
    polarization: {a: 29, d: 34, b: [13, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[21, -3057, 665, 1285], [3, 24, -5, 130], [-25, 1075, -235, -1230], [-5, -140, 30, -205]]}
      - {ideal: complex, to: 343, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [5, 5, 205]
    polarization: {a: 29, d: 34, b: [12, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 246, P: [[39, -2038, -455, -2220], [2, 41, 10, -85], [0, 1025, 235, 205], [-5, -15, -5, 230]]}
      - {ideal: complex, to: 342, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [5, 5, 205]
    polarization: {a: 29, d: 264, b: [11, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 345, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 345
    T: [5, 5, 205]
    polarization: {a: 29, d: 264, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 309, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 344, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 346
    T: [5, 5, 205]
    polarization: {a: 29, d: 354, b: [11, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[59, -12228, 5890, 8470], [12, 71, -30, 1160], [-50, 100, -65, -4920], [0, -250, 120, 55]]}
      - {ideal: complex, to: 347, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 347
    T: [5, 5, 205]
    polarization: {a: 29, d: 354, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[33, 6114, 500, 200], [-6, 27, 0, 100], [-25, 50, -5, 410], [0, -125, -10, -15]]}
      - {ideal: complex, to: 346, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 348
    T: [5, 5, 205]
    polarization: {a: 29, d: 454, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[27, -11209, 1965, 1805], [11, 38, -5, 390], [-40, 80, -20, -1435], [0, -200, 35, 15]]}
      - {ideal: complex, to: 349, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [5, 5, 205]
    polarization: {a: 29, d: 454, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[297, 4076, -675, 9920], [-4, 293, -50, -165], [-15, 1055, -180, -615], [-5, -90, 15, -165]]}
      - {ideal: complex, to: 348, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [5, 5, 205]
    polarization: {a: 29, d: 1029, b: [16, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 337, P: [[401, 7133, 270, 8260], [-7, 394, -40, 30], [10, -1045, 90, -205], [5, 65, 5, 95]]}
      - {ideal: complex, to: 351, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [5, 5, 205]
    polarization: {a: 29, d: 1029, b: [4, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 350, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [5, 5, 205]
    polarization: {a: 31, d: 66, b: [8, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 249, P: [[7, -1019, 325, 130], [1, 8, 0, 65], [-10, 20, -30, -615], [0, -50, 15, -15]]}
      - {ideal: complex, to: 353, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 353
    T: [5, 5, 205]
    polarization: {a: 31, d: 66, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[136, 2038, 385, -865], [-2, 134, 5, 80], [-30, 1085, 15, 820], [-5, -165, -20, -5]]}
      - {ideal: complex, to: 352, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 354
    T: [5, 5, 205]
    polarization: {a: 32, d: 48, b: [13, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[61, 2038, 260, -915], [-2, 59, 5, 55], [0, -1025, -110, -205], [5, 15, 5, -105]]}
      - {ideal: complex, to: 355, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 355
    T: [5, 5, 205]
    polarization: {a: 32, d: 48, b: [11, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 352, P: [[3, -4076, -390, -1175], [4, 7, 5, -75], [35, 955, 130, -410], [-5, 160, 10, 140]]}
      - {ideal: complex, to: 354, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 356
    T: [5, 5, 205]
    polarization: {a: 32, d: 78, b: [13, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 368, P: [[79, 3057, -1145, 6675], [-3, 76, -35, -250], [10, -1045, 440, 820], [5, 65, -20, 420]]}
      - {ideal: complex, to: 357, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 357
    T: [5, 5, 205]
    polarization: {a: 32, d: 78, b: [10, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[18, 1019, -310, 895], [-1, 17, -5, -65], [-10, 20, -5, -615], [0, -50, 15, 10]]}
      - {ideal: complex, to: 356, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [5, 5, 205]
    polarization: {a: 32, d: 1078, b: [10, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[3, -4076, -815, -1345], [4, 7, 5, -160], [-10, 20, -5, 410], [0, -50, -10, -15]]}
      - {ideal: complex, to: 359, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 359
    T: [5, 5, 205]
    polarization: {a: 32, d: 1078, b: [-3, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 323, P: [[8, 6114, -1225, -490], [-6, 2, 0, -245], [-15, 30, -5, -615], [0, -75, 15, 10]]}
      - {ideal: complex, to: 358, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 360
    T: [5, 5, 205]
    polarization: {a: 32, d: 1258, b: [15, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[27, -11209, -3090, -7350], [11, 38, 30, -600], [-25, 50, -30, 1435], [0, -125, -35, -65]]}
      - {ideal: complex, to: 361, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 361
    T: [5, 5, 205]
    polarization: {a: 32, d: 1258, b: [1, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 326, P: [[82, 24456, 7655, 5100], [-24, 58, -10, 1525], [-55, 110, -30, 3485], [0, -275, -85, -115]]}
      - {ideal: complex, to: 360, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 362
    T: [5, 5, 205]
    polarization: {a: 33, d: 1052, b: [14, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 314, P: [[17, -6114, -1195, -3535], [6, 23, 15, -230], [-15, 30, -20, 615], [0, -75, -15, -35]]}
      - {ideal: complex, to: 363, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 363
    T: [5, 5, 205]
    polarization: {a: 33, d: 1052, b: [1, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 324, P: [[11, 2038, 440, 1195], [-2, 9, -5, 85], [-5, 10, -15, 205], [0, -25, -5, -20]]}
      - {ideal: complex, to: 362, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 364
    T: [5, 5, 205]
    polarization: {a: 34, d: 294, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[3, -4076, 1635, -365], [4, 7, 5, 330], [-20, 40, -55, -1640], [0, -100, 40, -15]]}
      - {ideal: complex, to: 365, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 365
    T: [5, 5, 205]
    polarization: {a: 34, d: 294, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 250, P: [[4, 3057, 1225, 490], [-3, 1, 0, 245], [-15, 30, 10, 1230], [0, -75, -30, -20]]}
      - {ideal: complex, to: 364, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 366
    T: [5, 5, 205]
    polarization: {a: 34, d: 329, b: [12, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[47, 4076, 1655, -2395], [-4, 43, 15, 340], [-20, 40, 5, 1640], [0, -100, -40, -35]]}
      - {ideal: complex, to: 366, P: [[12, -1007, 230, 138], [-1, -12, 0, -46], [-5, -15, -9, -214], [0, 25, -5, 9]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [5, 5, 205]
    polarization: {a: 34, d: 1184, b: [15, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 357, P: [[428, -4076, 1180, 7605], [4, 432, -35, 215], [-15, -995, 70, -615], [5, -60, 15, 85]]}
      - {ideal: complex, to: 368, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [5, 5, 205]
    polarization: {a: 34, d: 1184, b: [1, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 367, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [5, 5, 205]
    polarization: {a: 34, d: 1559, b: [21, -16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[24, -7133, 1915, 1785], [7, 31, -5, 380], [-15, 30, -15, -820], [0, -75, 20, 5]]}
      - {ideal: complex, to: 370, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [5, 5, 205]
    polarization: {a: 34, d: 1559, b: [5, 16]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 306, P: [[471, -3057, 925, 20750], [3, 474, -100, 125], [5, 1015, -215, 205], [-5, 10, -5, -220]]}
      - {ideal: complex, to: 369, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [5, 5, 205]
    polarization: {a: 42, d: 363, b: [17, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 376, P: [[18, 1019, 435, -845], [-1, 17, 5, 90], [-5, 10, -5, 410], [0, -25, -10, -15]]}
      - {ideal: complex, to: 371, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [5, 5, 205]
    polarization: {a: 43, d: 402, b: [17, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[7, -1019, 615, 1265], [1, 8, -5, 120], [-5, 10, -5, -615], [0, -25, 15, 10]]}
      - {ideal: complex, to: 373, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [5, 5, 205]
    polarization: {a: 43, d: 402, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 377, P: [[196, -3057, 1450, 15865], [3, 199, -75, 245], [10, 1005, -385, 820], [-5, 35, -20, -405]]}
      - {ideal: complex, to: 372, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [5, 5, 205]
    polarization: {a: 46, d: 361, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 379, P: [[7, -1019, 425, 170], [1, 8, 0, 85], [-5, 10, -20, -410], [0, -25, 10, -10]]}
      - {ideal: complex, to: 375, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [5, 5, 205]
    polarization: {a: 46, d: 361, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 380, P: [[11, 2038, -810, 695], [-2, 9, -5, -165], [-10, 20, -15, -820], [0, -50, 20, 5]]}
      - {ideal: complex, to: 374, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [5, 5, 205]
    polarization: {a: 46, d: 1446, b: [19, -18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 372, P: [[397, 4076, 1375, -14735], [-4, 393, 75, 320], [5, -1035, -205, -615], [5, 40, 15, -190]]}
      - {ideal: complex, to: 377, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [5, 5, 205]
    polarization: {a: 46, d: 1446, b: [1, 18]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 371, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 376, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [5, 5, 205]
    polarization: {a: 48, d: 1572, b: [29, -19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 375, P: [[14, -2038, 425, 170], [2, 16, 0, 85], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 379, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [5, 5, 205]
    polarization: {a: 48, d: 1572, b: [10, 19]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 210, P: [[11, 2038, 385, -865], [-2, 9, 5, 80], [-5, 10, 10, 205], [0, -25, -5, 5]]}
      - {ideal: complex, to: 378, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [5, 5, 205]
    polarization: {a: 52, d: 1728, b: [-10, 21]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 374, P: [[8, 6114, 1225, 490], [-6, 2, 0, 245], [-15, 30, 5, 615], [0, -75, -15, -10]]}
      - {ideal: complex, to: 380, P: [[2, -2036, 815, 489], [-2, -2, 0, -163], [-5, -15, 4, -406], [0, 25, -10, -4]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [5, 5, 205]
    polarization: {a: 84, d: 2804, b: [-17, 34]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 385, P: [[418, 1019, 860, 9515], [-1, 417, -45, 145], [0, 1025, -105, 410], [-5, -15, -10, -115]]}
      - {ideal: complex, to: 381, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [5, 5, 205]
    polarization: {a: 86, d: 2806, b: [51, -34]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 384, P: [[421, -3057, 625, -9940], [3, 424, 50, 155], [-15, -995, -135, -205], [5, -60, 5, -130]]}
      - {ideal: complex, to: 383, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [5, 5, 205]
    polarization: {a: 86, d: 2806, b: [17, 34]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 211, P: [[11, 2038, -385, 865], [-2, 9, -5, -80], [-5, 10, -10, -205], [0, -25, 5, -5]]}
      - {ideal: complex, to: 382, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [5, 5, 205]
    polarization: {a: 92, d: 273, b: [46, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 381, P: [[111, 2038, -815, 8845], [-2, 109, -45, -190], [-5, -1015, 415, -205], [5, -10, 5, 420]]}
      - {ideal: complex, to: 385, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [5, 5, 205]
    polarization: {a: 92, d: 273, b: [37, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 383, P: [[132, -1019, 675, 10460], [1, 133, -50, 105], [-10, 1045, -430, -615], [-5, -65, 15, -415]]}
      - {ideal: complex, to: 384, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [25, -15, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 945, P: [[0, 0, 25, 7], [0, 0, 0, 1], [1, 8, 0, 0], [0, 25, 0, 0]]}
      - {ideal: complex, to: 945, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [25, -15, 43]
    polarization: {a: 2, d: 13, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 946, P: [[25, 0, 300, 84], [0, 25, 0, 12], [-2, -16, -25, -15], [0, -50, 0, -25]]}
      - {ideal: complex, to: 946, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [25, -15, 43]
    polarization: {a: 2, d: 22, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 947, P: [[7, -1019, 525, 147], [1, 8, 0, 21], [-2, -16, 0, -43], [0, -50, 25, 0]]}
      - {ideal: complex, to: 947, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [25, -15, 43]
    polarization: {a: 2, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 948, P: [[18, 1019, 650, 182], [-1, 17, 0, 26], [-2, -16, -25, 28], [0, -50, -25, -25]]}
      - {ideal: complex, to: 948, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [25, -15, 43]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 949, P: [[18, 1019, 450, 126], [-1, 17, 0, 18], [-3, -24, -25, 28], [0, -75, -25, -25]]}
      - {ideal: complex, to: 949, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [25, -15, 43]
    polarization: {a: 3, d: 28, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 950, P: [[32, -1019, 700, 196], [1, 33, 0, 28], [-3, -24, -25, -58], [0, -75, 25, -25]]}
      - {ideal: complex, to: 950, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [25, -15, 43]
    polarization: {a: 4, d: 11, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 951, P: [[7, -1019, 275, 77], [1, 8, 0, 11], [-4, -32, 0, -43], [0, -100, 25, 0]]}
      - {ideal: complex, to: 951, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [25, -15, 43]
    polarization: {a: 4, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 952, P: [[32, -1019, 525, 147], [1, 33, 0, 21], [-4, -32, -25, -58], [0, -100, 25, -25]]}
      - {ideal: complex, to: 952, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [25, -15, 43]
    polarization: {a: 4, d: 42, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 953, P: [[11, 2038, 1050, 294], [-2, 9, 0, 42], [-4, -32, -25, 71], [0, -100, -50, -25]]}
      - {ideal: complex, to: 953, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [25, -15, 43]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 954, P: [[18, 1019, 225, 63], [-1, 17, 0, 9], [-6, -48, -25, 28], [0, -150, -25, -25]]}
      - {ideal: complex, to: 954, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [25, -15, 43]
    polarization: {a: 6, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 955, P: [[32, -1019, 350, 98], [1, 33, 0, 14], [-6, -48, -25, -58], [0, -150, 25, -25]]}
      - {ideal: complex, to: 955, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 397
    T: [25, -15, 43]
    polarization: {a: 6, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 956, P: [[43, 1019, 475, 133], [-1, 42, 0, 19], [-6, -48, -50, 13], [0, -150, -25, -50]]}
      - {ideal: complex, to: 956, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [25, -15, 43]
    polarization: {a: 6, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 957, P: [[11, 2038, 700, 196], [-2, 9, 0, 28], [-6, -48, -25, 71], [0, -150, -50, -25]]}
      - {ideal: complex, to: 957, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [25, -15, 43]
    polarization: {a: 6, d: 29, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 958, P: [[57, -1019, 725, 203], [1, 58, 0, 29], [-6, -48, -50, -73], [0, -150, 25, -50]]}
      - {ideal: complex, to: 958, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [25, -15, 43]
    polarization: {a: 6, d: 38, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 959, P: [[39, -2038, 950, 266], [2, 41, 0, 38], [-6, -48, -25, -101], [0, -150, 50, -25]]}
      - {ideal: complex, to: 959, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [25, -15, 43]
    polarization: {a: 7, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 960, P: [[32, -1019, 300, 84], [1, 33, 0, 12], [-7, -56, -25, -58], [0, -175, 25, -25]]}
      - {ideal: complex, to: 960, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [25, -15, 43]
    polarization: {a: 7, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 961, P: [[11, 2038, 600, 168], [-2, 9, 0, 24], [-7, -56, -25, 71], [0, -175, -50, -25]]}
      - {ideal: complex, to: 961, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [25, -15, 43]
    polarization: {a: 7, d: 32, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 962, P: [[68, 1019, 800, 224], [-1, 67, 0, 32], [-7, -56, -75, -2], [0, -175, -25, -75]]}
      - {ideal: complex, to: 962, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [25, -15, 43]
    polarization: {a: 7, d: 44, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 963, P: [[61, 2038, 1100, 308], [-2, 59, 0, 44], [-7, -56, -75, 41], [0, -175, -50, -75]]}
      - {ideal: complex, to: 963, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 405
    T: [25, -15, 43]
    polarization: {a: 8, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 964, P: [[11, 2038, 525, 147], [-2, 9, 0, 21], [-8, -64, -25, 71], [0, -200, -50, -25]]}
      - {ideal: complex, to: 964, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [25, -15, 43]
    polarization: {a: 8, d: 28, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 965, P: [[68, 1019, 700, 196], [-1, 67, 0, 28], [-8, -64, -75, -2], [0, -200, -25, -75]]}
      - {ideal: complex, to: 965, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [25, -15, 43]
    polarization: {a: 8, d: 46, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 966, P: [[4, 3057, 1150, 322], [-3, 1, 0, 46], [-8, -64, -25, 114], [0, -200, -75, -25]]}
      - {ideal: complex, to: 966, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [25, -15, 43]
    polarization: {a: 8, d: 48, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 967, P: [[93, 1019, 1200, 336], [-1, 92, 0, 48], [-8, -64, -100, -17], [0, -200, -25, -100]]}
      - {ideal: complex, to: 967, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [25, -15, 43]
    polarization: {a: 8, d: 61, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 968, P: [[89, -2038, 1525, 427], [2, 91, 0, 61], [-8, -64, -75, -131], [0, -200, 50, -75]]}
      - {ideal: complex, to: 968, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [25, -15, 43]
    polarization: {a: 8, d: 76, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 969, P: [[79, 3057, 1900, 532], [-3, 76, 0, 76], [-8, -64, -100, 69], [0, -200, -75, -100]]}
      - {ideal: complex, to: 969, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [25, -15, 43]
    polarization: {a: 9, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 970, P: [[64, -2038, 925, 259], [2, 66, 0, 37], [-9, -72, -50, -116], [0, -225, 50, -50]]}
      - {ideal: complex, to: 970, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [25, -15, 43]
    polarization: {a: 9, d: 56, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 971, P: [[107, -1019, 1400, 392], [1, 108, 0, 56], [-9, -72, -100, -103], [0, -225, 25, -100]]}
      - {ideal: complex, to: 971, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [25, -15, 43]
    polarization: {a: 9, d: 72, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 972, P: [[111, 2038, 1800, 504], [-2, 109, 0, 72], [-9, -72, -125, 11], [0, -225, -50, -125]]}
      - {ideal: complex, to: 972, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [25, -15, 43]
    polarization: {a: 9, d: 86, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 973, P: [[53, -4076, 2150, 602], [4, 57, 0, 86], [-9, -72, -25, -187], [0, -225, 100, -25]]}
      - {ideal: complex, to: 973, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [25, -15, 43]
    polarization: {a: 9, d: 101, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 974, P: [[78, -4076, 2525, 707], [4, 82, 0, 101], [-9, -72, -50, -202], [0, -225, 100, -50]]}
      - {ideal: complex, to: 974, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [25, -15, 43]
    polarization: {a: 11, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 975, P: [[61, 2038, 700, 196], [-2, 59, 0, 28], [-11, -88, -75, 41], [0, -275, -50, -75]]}
      - {ideal: complex, to: 975, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 417
    T: [25, -15, 43]
    polarization: {a: 11, d: 54, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 976, P: [[118, 1019, 1350, 378], [-1, 117, 0, 54], [-11, -88, -125, -32], [0, -275, -25, -125]]}
      - {ideal: complex, to: 976, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [25, -15, 43]
    polarization: {a: 11, d: 63, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 977, P: [[114, -2038, 1575, 441], [2, 116, 0, 63], [-11, -88, -100, -146], [0, -275, 50, -100]]}
      - {ideal: complex, to: 977, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 419
    T: [25, -15, 43]
    polarization: {a: 11, d: 88, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 978, P: [[121, -3057, 2200, 616], [3, 124, 0, 88], [-11, -88, -100, -189], [0, -275, 75, -100]]}
      - {ideal: complex, to: 978, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 420
    T: [25, -15, 43]
    polarization: {a: 12, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 979, P: [[11, 2038, 350, 98], [-2, 9, 0, 14], [-12, -96, -25, 71], [0, -300, -50, -25]]}
      - {ideal: complex, to: 979, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 421
    T: [25, -15, 43]
    polarization: {a: 12, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 980, P: [[39, -2038, 475, 133], [2, 41, 0, 19], [-12, -96, -25, -101], [0, -300, 50, -25]]}
      - {ideal: complex, to: 980, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 422
    T: [25, -15, 43]
    polarization: {a: 12, d: 32, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 981, P: [[93, 1019, 800, 224], [-1, 92, 0, 32], [-12, -96, -100, -17], [0, -300, -25, -100]]}
      - {ideal: complex, to: 981, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [25, -15, 43]
    polarization: {a: 12, d: 42, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 982, P: [[107, -1019, 1050, 294], [1, 108, 0, 42], [-12, -96, -100, -103], [0, -300, 25, -100]]}
      - {ideal: complex, to: 982, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [25, -15, 43]
    polarization: {a: 12, d: 54, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 983, P: [[111, 2038, 1350, 378], [-2, 109, 0, 54], [-12, -96, -125, 11], [0, -300, -50, -125]]}
      - {ideal: complex, to: 983, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [25, -15, 43]
    polarization: {a: 12, d: 62, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 984, P: [[132, -1019, 1550, 434], [1, 133, 0, 62], [-12, -96, -125, -118], [0, -300, 25, -125]]}
      - {ideal: complex, to: 984, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [25, -15, 43]
    polarization: {a: 12, d: 79, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 985, P: [[139, -2038, 1975, 553], [2, 141, 0, 79], [-12, -96, -125, -161], [0, -300, 50, -125]]}
      - {ideal: complex, to: 985, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 427
    T: [25, -15, 43]
    polarization: {a: 12, d: 98, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 987, P: [[60, -5095, 2450, 686], [5, 65, 0, 98], [-12, -96, -25, -230], [0, -300, 125, -25]]}
      - {ideal: complex, to: 987, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 428
    T: [25, -15, 43]
    polarization: {a: 12, d: 98, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 986, P: [[65, 5095, 2450, 686], [-5, 60, 0, 98], [-12, -96, -100, 155], [0, -300, -125, -100]]}
      - {ideal: complex, to: 986, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 429
    T: [25, -15, 43]
    polarization: {a: 12, d: 148, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 988, P: [[135, -5095, 3700, 1036], [5, 140, 0, 148], [-12, -96, -100, -275], [0, -300, 125, -100]]}
      - {ideal: complex, to: 988, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 430
    T: [25, -15, 43]
    polarization: {a: 13, d: 78, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 989, P: [[97, 4076, 1950, 546], [-4, 93, 0, 78], [-13, -104, -125, 97], [0, -325, -100, -125]]}
      - {ideal: complex, to: 989, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 431
    T: [25, -15, 43]
    polarization: {a: 13, d: 102, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 990, P: [[85, -5095, 2550, 714], [5, 90, 0, 102], [-13, -104, -50, -245], [0, -325, 125, -50]]}
      - {ideal: complex, to: 990, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 432
    T: [25, -15, 43]
    polarization: {a: 13, d: 113, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 991, P: [[8, 6114, 2825, 791], [-6, 2, 0, 113], [-13, -104, -50, 228], [0, -325, -150, -50]]}
      - {ideal: complex, to: 991, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 433
    T: [25, -15, 43]
    polarization: {a: 14, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 992, P: [[68, 1019, 400, 112], [-1, 67, 0, 16], [-14, -112, -75, -2], [0, -350, -25, -75]]}
      - {ideal: complex, to: 992, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 434
    T: [25, -15, 43]
    polarization: {a: 14, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 993, P: [[61, 2038, 550, 154], [-2, 59, 0, 22], [-14, -112, -75, 41], [0, -350, -50, -75]]}
      - {ideal: complex, to: 993, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 435
    T: [25, -15, 43]
    polarization: {a: 14, d: 36, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 994, P: [[107, -1019, 900, 252], [1, 108, 0, 36], [-14, -112, -100, -103], [0, -350, 25, -100]]}
      - {ideal: complex, to: 994, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 436
    T: [25, -15, 43]
    polarization: {a: 14, d: 61, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 995, P: [[143, 1019, 1525, 427], [-1, 142, 0, 61], [-14, -112, -150, -47], [0, -350, -25, -150]]}
      - {ideal: complex, to: 995, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 437
    T: [25, -15, 43]
    polarization: {a: 14, d: 84, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 996, P: [[60, -5095, 2100, 588], [5, 65, 0, 84], [-14, -112, -25, -230], [0, -350, 125, -25]]}
      - {ideal: complex, to: 996, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 438
    T: [25, -15, 43]
    polarization: {a: 14, d: 106, b: [-1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 997, P: [[17, -6114, 2650, 742], [6, 23, 0, 106], [-14, -112, 25, -243], [0, -350, 150, 25]]}
      - {ideal: complex, to: 997, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [25, -15, 43]
    polarization: {a: 14, d: 109, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 999, P: [[110, -5095, 2725, 763], [5, 115, 0, 109], [-14, -112, -75, -260], [0, -350, 125, -75]]}
      - {ideal: complex, to: 999, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [25, -15, 43]
    polarization: {a: 14, d: 109, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 998, P: [[115, 5095, 2725, 763], [-5, 110, 0, 109], [-14, -112, -150, 125], [0, -350, -125, -150]]}
      - {ideal: complex, to: 998, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 441
    T: [25, -15, 43]
    polarization: {a: 14, d: 146, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1000, P: [[117, -6114, 3650, 1022], [6, 123, 0, 146], [-14, -112, -75, -303], [0, -350, 150, -75]]}
      - {ideal: complex, to: 1000, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 442
    T: [25, -15, 43]
    polarization: {a: 16, d: 23, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1001, P: [[4, 3057, 575, 161], [-3, 1, 0, 23], [-16, -128, -25, 114], [0, -400, -75, -25]]}
      - {ideal: complex, to: 1001, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 443
    T: [25, -15, 43]
    polarization: {a: 16, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1002, P: [[93, 1019, 600, 168], [-1, 92, 0, 24], [-16, -128, -100, -17], [0, -400, -25, -100]]}
      - {ideal: complex, to: 1002, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 444
    T: [25, -15, 43]
    polarization: {a: 16, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1003, P: [[79, 3057, 950, 266], [-3, 76, 0, 38], [-16, -128, -100, 69], [0, -400, -75, -100]]}
      - {ideal: complex, to: 1003, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 445
    T: [25, -15, 43]
    polarization: {a: 16, d: 104, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1004, P: [[67, -6114, 2600, 728], [6, 73, 0, 104], [-16, -128, -25, -273], [0, -400, 150, -25]]}
      - {ideal: complex, to: 1004, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 446
    T: [25, -15, 43]
    polarization: {a: 16, d: 111, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1006, P: [[135, -5095, 2775, 777], [5, 140, 0, 111], [-16, -128, -100, -275], [0, -400, 125, -100]]}
      - {ideal: complex, to: 1006, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 447
    T: [25, -15, 43]
    polarization: {a: 16, d: 111, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1005, P: [[140, 5095, 2775, 777], [-5, 135, 0, 111], [-16, -128, -175, 110], [0, -400, -125, -175]]}
      - {ideal: complex, to: 1005, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 448
    T: [25, -15, 43]
    polarization: {a: 16, d: 134, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1007, P: [[133, 6114, 3350, 938], [-6, 127, 0, 134], [-16, -128, -175, 153], [0, -400, -150, -175]]}
      - {ideal: complex, to: 1007, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 449
    T: [25, -15, 43]
    polarization: {a: 16, d: 138, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1008, P: [[76, 7133, 3450, 966], [-7, 69, 0, 138], [-16, -128, -125, 226], [0, -400, -175, -125]]}
      - {ideal: complex, to: 1008, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 450
    T: [25, -15, 43]
    polarization: {a: 16, d: 183, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1009, P: [[149, -7133, 4575, 1281], [7, 156, 0, 183], [-16, -128, -100, -361], [0, -400, 175, -100]]}
      - {ideal: complex, to: 1009, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 451
    T: [25, -15, 43]
    polarization: {a: 17, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1010, P: [[71, -3057, 850, 238], [3, 74, 0, 34], [-17, -136, -50, -159], [0, -425, 75, -50]]}
      - {ideal: complex, to: 1010, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 452
    T: [25, -15, 43]
    polarization: {a: 17, d: 154, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1011, P: [[19, 8152, 3850, 1078], [-8, 11, 0, 154], [-17, -136, -75, 299], [0, -425, -200, -75]]}
      - {ideal: complex, to: 1011, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 453
    T: [25, -15, 43]
    polarization: {a: 17, d: 202, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1012, P: [[62, 9171, 5050, 1414], [-9, 53, 0, 202], [-17, -136, -125, 312], [0, -425, -225, -125]]}
      - {ideal: complex, to: 1012, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 454
    T: [25, -15, 43]
    polarization: {a: 17, d: 214, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1013, P: [[199, -7133, 5350, 1498], [7, 206, 0, 214], [-17, -136, -150, -391], [0, -425, 175, -150]]}
      - {ideal: complex, to: 1013, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 455
    T: [25, -15, 43]
    polarization: {a: 18, d: 28, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1014, P: [[107, -1019, 700, 196], [1, 108, 0, 28], [-18, -144, -100, -103], [0, -450, 25, -100]]}
      - {ideal: complex, to: 1014, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 456
    T: [25, -15, 43]
    polarization: {a: 18, d: 33, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1015, P: [[118, 1019, 825, 231], [-1, 117, 0, 33], [-18, -144, -125, -32], [0, -450, -25, -125]]}
      - {ideal: complex, to: 1015, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 457
    T: [25, -15, 43]
    polarization: {a: 18, d: 36, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1016, P: [[111, 2038, 900, 252], [-2, 109, 0, 36], [-18, -144, -125, 11], [0, -450, -50, -125]]}
      - {ideal: complex, to: 1016, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 458
    T: [25, -15, 43]
    polarization: {a: 18, d: 43, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1017, P: [[53, -4076, 1075, 301], [4, 57, 0, 43], [-18, -144, -25, -187], [0, -450, 100, -25]]}
      - {ideal: complex, to: 1017, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 459
    T: [25, -15, 43]
    polarization: {a: 18, d: 57, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1019, P: [[10, -5095, 1425, 399], [5, 15, 0, 57], [-18, -144, 25, -200], [0, -450, 125, 25]]}
      - {ideal: complex, to: 1019, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 460
    T: [25, -15, 43]
    polarization: {a: 18, d: 57, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1018, P: [[15, 5095, 1425, 399], [-5, 10, 0, 57], [-18, -144, -50, 185], [0, -450, -125, -50]]}
      - {ideal: complex, to: 1018, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 461
    T: [25, -15, 43]
    polarization: {a: 18, d: 66, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1020, P: [[161, 2038, 1650, 462], [-2, 159, 0, 66], [-18, -144, -175, -19], [0, -450, -50, -175]]}
      - {ideal: complex, to: 1020, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 462
    T: [25, -15, 43]
    polarization: {a: 18, d: 111, b: [-2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1021, P: [[1, 7133, -2775, -777], [-7, -6, 0, -111], [18, 144, -50, 271], [0, 450, -175, -50]]}
      - {ideal: complex, to: 1021, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 463
    T: [25, -15, 43]
    polarization: {a: 18, d: 157, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1022, P: [[210, -5095, 3925, 1099], [5, 215, 0, 157], [-18, -144, -175, -320], [0, -450, 125, -175]]}
      - {ideal: complex, to: 1022, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 464
    T: [25, -15, 43]
    polarization: {a: 18, d: 181, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1023, P: [[174, -7133, 4525, 1267], [7, 181, 0, 181], [-18, -144, -125, -376], [0, -450, 175, -125]]}
      - {ideal: complex, to: 1023, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 465
    T: [25, -15, 43]
    polarization: {a: 19, d: 32, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1024, P: [[79, 3057, 800, 224], [-3, 76, 0, 32], [-19, -152, -100, 69], [0, -475, -75, -100]]}
      - {ideal: complex, to: 1024, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 466
    T: [25, -15, 43]
    polarization: {a: 19, d: 54, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1026, P: [[10, -5095, 1350, 378], [5, 15, 0, 54], [-19, -152, 25, -200], [0, -475, 125, 25]]}
      - {ideal: complex, to: 1026, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 467
    T: [25, -15, 43]
    polarization: {a: 19, d: 54, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1025, P: [[15, 5095, 1350, 378], [-5, 10, 0, 54], [-19, -152, -50, 185], [0, -475, -125, -50]]}
      - {ideal: complex, to: 1025, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 468
    T: [25, -15, 43]
    polarization: {a: 21, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1027, P: [[107, -1019, 600, 168], [1, 108, 0, 24], [-21, -168, -100, -103], [0, -525, 25, -100]]}
      - {ideal: complex, to: 1027, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 469
    T: [25, -15, 43]
    polarization: {a: 21, d: 56, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1028, P: [[65, 5095, 1400, 392], [-5, 60, 0, 56], [-21, -168, -100, 155], [0, -525, -125, -100]]}
      - {ideal: complex, to: 1028, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 470
    T: [25, -15, 43]
    polarization: {a: 21, d: 73, b: [8, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1029, P: [[186, 2038, 1825, 511], [-2, 184, 0, 73], [-21, -168, -200, -34], [0, -525, -50, -200]]}
      - {ideal: complex, to: 1029, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 471
    T: [25, -15, 43]
    polarization: {a: 21, d: 84, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1030, P: [[207, -1019, 2100, 588], [1, 208, 0, 84], [-21, -168, -200, -163], [0, -525, 25, -200]]}
      - {ideal: complex, to: 1030, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 472
    T: [25, -15, 43]
    polarization: {a: 21, d: 113, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1031, P: [[236, 2038, 2825, 791], [-2, 234, 0, 113], [-21, -168, -250, -64], [0, -525, -50, -250]]}
      - {ideal: complex, to: 1031, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 473
    T: [25, -15, 43]
    polarization: {a: 21, d: 138, b: [1, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1032, P: [[81, -8152, 3450, 966], [8, 89, 0, 138], [-21, -168, -25, -359], [0, -525, 200, -25]]}
      - {ideal: complex, to: 1032, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 474
    T: [25, -15, 43]
    polarization: {a: 21, d: 193, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1033, P: [[194, 8152, 4825, 1351], [-8, 186, 0, 193], [-21, -168, -250, 194], [0, -525, -200, -250]]}
      - {ideal: complex, to: 1033, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 475
    T: [25, -15, 43]
    polarization: {a: 22, d: 27, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1034, P: [[118, 1019, 675, 189], [-1, 117, 0, 27], [-22, -176, -125, -32], [0, -550, -25, -125]]}
      - {ideal: complex, to: 1034, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 476
    T: [25, -15, 43]
    polarization: {a: 22, d: 44, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1035, P: [[121, -3057, 1100, 308], [3, 124, 0, 44], [-22, -176, -100, -189], [0, -550, 75, -100]]}
      - {ideal: complex, to: 1035, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 477
    T: [25, -15, 43]
    polarization: {a: 22, d: 47, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1036, P: [[157, -1019, 1175, 329], [1, 158, 0, 47], [-22, -176, -150, -133], [0, -550, 25, -150]]}
      - {ideal: complex, to: 1036, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 478
    T: [25, -15, 43]
    polarization: {a: 22, d: 54, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1037, P: [[161, 2038, 1350, 378], [-2, 159, 0, 54], [-22, -176, -175, -19], [0, -550, -50, -175]]}
      - {ideal: complex, to: 1037, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 479
    T: [25, -15, 43]
    polarization: {a: 22, d: 59, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1038, P: [[154, 3057, 1475, 413], [-3, 151, 0, 59], [-22, -176, -175, 24], [0, -550, -75, -175]]}
      - {ideal: complex, to: 1038, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 480
    T: [25, -15, 43]
    polarization: {a: 22, d: 182, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1039, P: [[137, 9171, 4550, 1274], [-9, 128, 0, 182], [-22, -176, -200, 267], [0, -550, -225, -200]]}
      - {ideal: complex, to: 1039, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 481
    T: [25, -15, 43]
    polarization: {a: 22, d: 187, b: [3, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1040, P: [[138, -9171, 4675, 1309], [9, 147, 0, 187], [-22, -176, -75, -432], [0, -550, 225, -75]]}
      - {ideal: complex, to: 1040, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 482
    T: [25, -15, 43]
    polarization: {a: 22, d: 257, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1041, P: [[238, -9171, 6425, 1799], [9, 247, 0, 257], [-22, -176, -175, -492], [0, -550, 225, -175]]}
      - {ideal: complex, to: 1041, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 483
    T: [25, -15, 43]
    polarization: {a: 23, d: 148, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1042, P: [[217, -6114, 3700, 1036], [6, 223, 0, 148], [-23, -184, -175, -363], [0, -575, 150, -175]]}
      - {ideal: complex, to: 1042, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 484
    T: [25, -15, 43]
    polarization: {a: 23, d: 187, b: [6, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1043, P: [[80, 10190, 4675, 1309], [-10, 70, 0, 187], [-23, -184, -150, 340], [0, -575, -250, -150]]}
      - {ideal: complex, to: 1043, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 485
    T: [25, -15, 43]
    polarization: {a: 23, d: 268, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1044, P: [[263, -9171, 6700, 1876], [9, 272, 0, 268], [-23, -184, -200, -507], [0, -575, 225, -200]]}
      - {ideal: complex, to: 1044, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 486
    T: [25, -15, 43]
    polarization: {a: 24, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1045, P: [[111, 2038, 675, 189], [-2, 109, 0, 27], [-24, -192, -125, 11], [0, -600, -50, -125]]}
      - {ideal: complex, to: 1045, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 487
    T: [25, -15, 43]
    polarization: {a: 24, d: 31, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1046, P: [[132, -1019, 775, 217], [1, 133, 0, 31], [-24, -192, -125, -118], [0, -600, 25, -125]]}
      - {ideal: complex, to: 1046, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 488
    T: [25, -15, 43]
    polarization: {a: 24, d: 49, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1047, P: [[60, -5095, 1225, 343], [5, 65, 0, 49], [-24, -192, -25, -230], [0, -600, 125, -25]]}
      - {ideal: complex, to: 1047, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 489
    T: [25, -15, 43]
    polarization: {a: 24, d: 67, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1048, P: [[189, -2038, 1675, 469], [2, 191, 0, 67], [-24, -192, -175, -191], [0, -600, 50, -175]]}
      - {ideal: complex, to: 1048, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 490
    T: [25, -15, 43]
    polarization: {a: 24, d: 174, b: [-1, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1049, P: [[45, -10190, 4350, 1218], [10, 55, 0, 174], [-24, -192, 25, -415], [0, -600, 250, 25]]}
      - {ideal: complex, to: 1049, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 491
    T: [25, -15, 43]
    polarization: {a: 24, d: 206, b: [4, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1050, P: [[23, 11209, 5150, 1442], [-11, 12, 0, 206], [-24, -192, -100, 413], [0, -600, -275, -100]]}
      - {ideal: complex, to: 1050, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 492
    T: [25, -15, 43]
    polarization: {a: 24, d: 207, b: [13, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1051, P: [[276, 7133, 5175, 1449], [-7, 269, 0, 207], [-24, -192, -325, 106], [0, -600, -175, -325]]}
      - {ideal: complex, to: 1051, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 493
    T: [25, -15, 43]
    polarization: {a: 24, d: 274, b: [13, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1052, P: [[255, 10190, 6850, 1918], [-10, 245, 0, 274], [-24, -192, -325, 235], [0, -600, -250, -325]]}
      - {ideal: complex, to: 1052, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 494
    T: [25, -15, 43]
    polarization: {a: 24, d: 297, b: [7, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1053, P: [[84, 13247, 7425, 2079], [-13, 71, 0, 297], [-24, -192, -175, 454], [0, -600, -325, -175]]}
      - {ideal: complex, to: 1053, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 495
    T: [25, -15, 43]
    polarization: {a: 26, d: 39, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1054, P: [[97, 4076, 975, 273], [-4, 93, 0, 39], [-26, -208, -125, 97], [0, -650, -100, -125]]}
      - {ideal: complex, to: 1054, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 496
    T: [25, -15, 43]
    polarization: {a: 26, d: 51, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1055, P: [[85, -5095, 1275, 357], [5, 90, 0, 51], [-26, -208, -50, -245], [0, -650, 125, -50]]}
      - {ideal: complex, to: 1055, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 497
    T: [25, -15, 43]
    polarization: {a: 26, d: 184, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1056, P: [[188, -9171, 4600, 1288], [9, 197, 0, 184], [-26, -208, -125, -462], [0, -650, 225, -125]]}
      - {ideal: complex, to: 1056, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 498
    T: [25, -15, 43]
    polarization: {a: 26, d: 214, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1057, P: [[317, -6114, 5350, 1498], [6, 323, 0, 214], [-26, -208, -275, -423], [0, -650, 150, -275]]}
      - {ideal: complex, to: 1057, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 499
    T: [25, -15, 43]
    polarization: {a: 26, d: 253, b: [15, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1058, P: [[319, 8152, 6325, 1771], [-8, 311, 0, 253], [-26, -208, -375, 119], [0, -650, -200, -375]]}
      - {ideal: complex, to: 1058, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 500
    T: [25, -15, 43]
    polarization: {a: 27, d: 38, b: [-1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1060, P: [[10, -5095, 950, 266], [5, 15, 0, 38], [-27, -216, 25, -200], [0, -675, 125, 25]]}
      - {ideal: complex, to: 1060, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 501
    T: [25, -15, 43]
    polarization: {a: 27, d: 38, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1059, P: [[15, 5095, 950, 266], [-5, 10, 0, 38], [-27, -216, -50, 185], [0, -675, -125, -50]]}
      - {ideal: complex, to: 1059, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 502
    T: [25, -15, 43]
    polarization: {a: 27, d: 44, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1061, P: [[161, 2038, 1100, 308], [-2, 159, 0, 44], [-27, -216, -175, -19], [0, -675, -50, -175]]}
      - {ideal: complex, to: 1061, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 503
    T: [25, -15, 43]
    polarization: {a: 27, d: 74, b: [-2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1062, P: [[1, 7133, -1850, -518], [-7, -6, 0, -74], [27, 216, -50, 271], [0, 675, -175, -50]]}
      - {ideal: complex, to: 1062, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 504
    T: [25, -15, 43]
    polarization: {a: 27, d: 327, b: [10, 14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1063, P: [[152, 14266, 8175, 2289], [-14, 138, 0, 327], [-27, -216, -250, 452], [0, -675, -350, -250]]}
      - {ideal: complex, to: 1063, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 505
    T: [25, -15, 43]
    polarization: {a: 28, d: 42, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1064, P: [[60, -5095, 1050, 294], [5, 65, 0, 42], [-28, -224, -25, -230], [0, -700, 125, -25]]}
      - {ideal: complex, to: 1064, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 506
    T: [25, -15, 43]
    polarization: {a: 28, d: 253, b: [15, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1065, P: [[312, 9171, 6325, 1771], [-9, 303, 0, 253], [-28, -224, -375, 162], [0, -700, -225, -375]]}
      - {ideal: complex, to: 1065, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 507
    T: [25, -15, 43]
    polarization: {a: 31, d: 78, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1066, P: [[99, -7133, 1950, 546], [7, 106, 0, 78], [-31, -248, -50, -331], [0, -775, 175, -50]]}
      - {ideal: complex, to: 1066, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 508
    T: [25, -15, 43]
    polarization: {a: 31, d: 318, b: [7, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1067, P: [[266, -13247, 7950, 2226], [13, 279, 0, 318], [-31, -248, -175, -664], [0, -775, 325, -175]]}
      - {ideal: complex, to: 1067, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 509
    T: [25, -15, 43]
    polarization: {a: 32, d: 69, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1068, P: [[76, 7133, 1725, 483], [-7, 69, 0, 69], [-32, -256, -125, 226], [0, -800, -175, -125]]}
      - {ideal: complex, to: 1068, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 510
    T: [25, -15, 43]
    polarization: {a: 32, d: 157, b: [11, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1069, P: [[212, 9171, 3925, 1099], [-9, 203, 0, 157], [-32, -256, -275, 222], [0, -800, -225, -275]]}
      - {ideal: complex, to: 1069, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 511
    T: [25, -15, 43]
    polarization: {a: 32, d: 272, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1070, P: [[363, -9171, 6800, 1904], [9, 372, 0, 272], [-32, -256, -300, -567], [0, -800, 225, -300]]}
      - {ideal: complex, to: 1070, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 512
    T: [25, -15, 43]
    polarization: {a: 33, d: 36, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1071, P: [[161, 2038, 900, 252], [-2, 159, 0, 36], [-33, -264, -175, -19], [0, -825, -50, -175]]}
      - {ideal: complex, to: 1071, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 513
    T: [25, -15, 43]
    polarization: {a: 33, d: 141, b: [14, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1072, P: [[336, 2038, 3525, 987], [-2, 334, 0, 141], [-33, -264, -350, -124], [0, -825, -50, -350]]}
      - {ideal: complex, to: 1072, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 514
    T: [25, -15, 43]
    polarization: {a: 33, d: 256, b: [4, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1073, P: [[46, -3057, 1425, 399], [3, 49, 0, 57], [-8, -64, -25, -144], [0, -200, 75, -25]]}
      - {ideal: complex, to: 1073, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 515
    T: [25, -15, 43]
    polarization: {a: 33, d: 316, b: [8, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1074, P: [[71, -3057, 1800, 504], [3, 74, 0, 72], [-8, -64, -50, -159], [0, -200, 75, -50]]}
      - {ideal: complex, to: 1074, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 516
    T: [25, -15, 43]
    polarization: {a: 34, d: 101, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1075, P: [[62, 9171, 2525, 707], [-9, 53, 0, 101], [-34, -272, -125, 312], [0, -850, -225, -125]]}
      - {ideal: complex, to: 1075, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 517
    T: [25, -15, 43]
    polarization: {a: 34, d: 117, b: [11, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1076, P: [[61, 2038, 850, 238], [-2, 59, 0, 34], [-9, -72, -75, 41], [0, -225, -50, -75]]}
      - {ideal: complex, to: 1076, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 518
    T: [25, -15, 43]
    polarization: {a: 34, d: 191, b: [14, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1077, P: [[287, 9171, 4775, 1337], [-9, 278, 0, 191], [-34, -272, -350, 177], [0, -850, -225, -350]]}
      - {ideal: complex, to: 1077, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 519
    T: [25, -15, 43]
    polarization: {a: 36, d: 98, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1078, P: [[289, -2038, 2450, 686], [2, 291, 0, 98], [-36, -288, -275, -251], [0, -900, 50, -275]]}
      - {ideal: complex, to: 1078, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 520
    T: [25, -15, 43]
    polarization: {a: 36, d: 278, b: [20, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1079, P: [[136, 2038, 2025, 567], [-2, 134, 0, 81], [-11, -88, -150, -4], [0, -275, -50, -150]]}
      - {ideal: complex, to: 1079, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 521
    T: [25, -15, 43]
    polarization: {a: 42, d: 42, b: [8, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1080, P: [[0, 0, 25, 7], [0, 0, 0, 1], [1, 8, 0, 0], [0, 25, 0, 0]]}
      - {ideal: complex, to: 1080, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 522
    T: [25, -15, 43]
    polarization: {a: 42, d: 167, b: [17, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1081, P: [[418, 1019, 4175, 1169], [-1, 417, 0, 167], [-42, -336, -425, -212], [0, -1050, -25, -425]]}
      - {ideal: complex, to: 1081, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 523
    T: [25, -15, 43]
    polarization: {a: 44, d: 171, b: [17, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1082, P: [[25, 0, 200, 56], [0, 25, 0, 8], [-3, -24, -25, -15], [0, -75, 0, -25]]}
      - {ideal: complex, to: 1082, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 524
    T: [25, -15, 43]
    polarization: {a: 47, d: 502, b: [-5, -24]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1083, P: [[43, -24456, 12550, 3514], [24, 67, 0, 502], [-47, -376, 125, -957], [0, -1175, 600, 125]]}
      - {ideal: complex, to: 1083, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 525
    T: [25, -15, 43]
    polarization: {a: 66, d: 158, b: [8, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1084, P: [[71, -3057, 900, 252], [3, 74, 0, 36], [-16, -128, -50, -159], [0, -400, 75, -50]]}
      - {ideal: complex, to: 1084, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 526
    T: [25, -15, 43]
    polarization: {a: 66, d: 343, b: [29, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1085, P: [[154, 3057, 2025, 567], [-3, 151, 0, 81], [-16, -128, -175, 24], [0, -400, -75, -175]]}
      - {ideal: complex, to: 1085, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 527
    T: [25, -5, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[7, -1019, 286, 2038], [1, 8, -2, 284], [5, 15, -3, 1426], [0, 125, -35, -5]]}
      - {ideal: complex, to: 736, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 528
    T: [25, -5, 41]
    polarization: {a: 2, d: 13, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[11, 2038, -803, 4076], [-2, 9, -4, -807], [-1, -208, 82, -369], [5, -35, 15, 2020]]}
      - {ideal: complex, to: 737, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 529
    T: [25, -5, 41]
    polarization: {a: 2, d: 21, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[86, 2038, -692, 31589], [-2, 84, -31, -723], [4, -193, 71, 1443], [5, 90, -30, 1835]]}
      - {ideal: complex, to: 738, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 530
    T: [25, -5, 41]
    polarization: {a: 2, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[54, 3057, -1318, 24456], [-3, 51, -24, -1342], [-5, -15, 4, -2243], [0, -125, 55, -10]]}
      - {ideal: complex, to: 739, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 531
    T: [25, -5, 41]
    polarization: {a: 3, d: 14, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[75, 0, 26, 7133], [0, 75, -7, 19], [-1, -208, 19, -148], [5, -35, 5, 465]]}
      - {ideal: complex, to: 740, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 532
    T: [25, -5, 41]
    polarization: {a: 3, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[39, -2038, 93, 1019], [2, 41, -1, 92], [-5, -15, -1, -208], [0, -125, 5, -35]]}
      - {ideal: complex, to: 741, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 533
    T: [25, -5, 41]
    polarization: {a: 4, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[68, 1019, -106, 8152], [-1, 67, -8, -114], [-1, -208, 24, -133], [5, -35, 5, 590]]}
      - {ideal: complex, to: 742, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 534
    T: [25, -5, 41]
    polarization: {a: 4, d: 33, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[22, 4076, -1952, 11209], [-4, 18, -11, -1963], [-6, -223, 104, -2968], [5, -160, 80, 2440]]}
      - {ideal: complex, to: 743, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 535
    T: [25, -5, 41]
    polarization: {a: 4, d: 45, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[89, -2038, 474, 18342], [2, 91, -18, 456], [1, 208, -43, 281], [-5, 35, -10, -1055]]}
      - {ideal: complex, to: 744, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 536
    T: [25, -5, 41]
    polarization: {a: 5, d: 33, b: [0, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[3, -4076, 1468, 1019], [4, 7, -1, 1467], [-10, -30, 7, -3669], [0, -250, 90, -5]]}
      - {ideal: complex, to: 745, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 537
    T: [25, -5, 41]
    polarization: {a: 5, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[47, 4076, -959, 12228], [-4, 43, -12, -971], [-10, -30, 3, -2451], [0, -250, 60, -45]]}
      - {ideal: complex, to: 746, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 538
    T: [25, -5, 41]
    polarization: {a: 5, d: 40, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[39, -2038, 93, 1019], [2, 41, -1, 92], [-5, -15, -1, -208], [0, -125, 5, -35]]}
      - {ideal: complex, to: 747, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 539
    T: [25, -5, 41]
    polarization: {a: 5, d: 49, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[36, 2038, -317, 6114], [-2, 34, -6, -323], [-5, -15, 1, -817], [0, -125, 20, -15]]}
      - {ideal: complex, to: 748, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 540
    T: [25, -5, 41]
    polarization: {a: 5, d: 57, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[64, -2038, 929, 28532], [2, 66, -28, 901], [-5, -15, 4, -2243], [0, -125, 55, -10]]}
      - {ideal: complex, to: 749, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 541
    T: [25, -5, 41]
    polarization: {a: 6, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, -1019, 286, 2038], [1, 8, -2, 284], [-5, -15, 3, -1426], [0, -125, 35, 5]]}
      - {ideal: complex, to: 750, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 542
    T: [25, -5, 41]
    polarization: {a: 6, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[82, -1019, 130, 10190], [1, 83, -10, 120], [-11, -238, 28, -1351], [5, -285, 35, 630]]}
      - {ideal: complex, to: 751, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 543
    T: [25, -5, 41]
    polarization: {a: 6, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[57, -1019, 97, 4076], [1, 58, -4, 93], [-4, 193, -16, -253], [-5, -90, 5, -410]]}
      - {ideal: complex, to: 752, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 544
    T: [25, -5, 41]
    polarization: {a: 6, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[46, -3057, 168, 1019], [3, 49, -1, 167], [6, 223, -8, 386], [-5, 160, -10, -180]]}
      - {ideal: complex, to: 753, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 545
    T: [25, -5, 41]
    polarization: {a: 6, d: 42, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[132, -1019, 559, 64197], [1, 133, -63, 496], [-9, 178, -90, -4370], [-5, -215, 100, -2450]]}
      - {ideal: complex, to: 754, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 546
    T: [25, -5, 41]
    polarization: {a: 6, d: 60, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[107, -1019, 235, 20380], [1, 108, -20, 215], [-4, 193, -38, -729], [-5, -90, 15, -980]]}
      - {ideal: complex, to: 755, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 547
    T: [25, -5, 41]
    polarization: {a: 7, d: 35, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[21, -3057, 343, 1019], [3, 24, -1, 342], [6, 223, -21, 757], [-5, 160, -20, -485]]}
      - {ideal: complex, to: 756, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 548
    T: [25, -5, 41]
    polarization: {a: 7, d: 36, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[14, -2038, 479, 3057], [2, 16, -3, 476], [1, 208, -48, 266], [-5, 35, -10, -1180]]}
      - {ideal: complex, to: 757, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 549
    T: [25, -5, 41]
    polarization: {a: 7, d: 60, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[92, -6114, 1170, 15285], [6, 98, -15, 1155], [-14, 163, -37, -2571], [-5, -340, 60, -1045]]}
      - {ideal: complex, to: 758, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 550
    T: [25, -5, 41]
    polarization: {a: 8, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[50, 0, 4, 3057], [0, 50, -3, 1], [-6, -223, 13, -371], [5, -160, 10, 305]]}
      - {ideal: complex, to: 759, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 551
    T: [25, -5, 41]
    polarization: {a: 8, d: 19, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[43, 1019, -362, 16304], [-1, 42, -16, -378], [-1, -208, 77, -384], [5, -35, 15, 1895]]}
      - {ideal: complex, to: 760, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 552
    T: [25, -5, 41]
    polarization: {a: 8, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[89, -2038, 327, 14266], [2, 91, -14, 313], [-11, -238, 36, -1737], [5, -285, 45, 810]]}
      - {ideal: complex, to: 761, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 553
    T: [25, -5, 41]
    polarization: {a: 8, d: 45, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[82, -1019, 462, 34646], [1, 83, -34, 428], [-4, 193, -82, -1681], [-5, -90, 35, -2120]]}
      - {ideal: complex, to: 762, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 554
    T: [25, -5, 41]
    polarization: {a: 8, d: 55, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[36, 2038, -317, 6114], [-2, 34, -6, -323], [-5, -15, 1, -817], [0, -125, 20, -15]]}
      - {ideal: complex, to: 763, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 555
    T: [25, -5, 41]
    polarization: {a: 8, d: 80, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[179, 3057, -1278, 80501], [-3, 176, -79, -1357], [-2, -416, 183, -886], [10, -70, 35, 4505]]}
      - {ideal: complex, to: 764, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 556
    T: [25, -5, 41]
    polarization: {a: 9, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[18, 1019, -317, 6114], [-1, 17, -6, -323], [-5, -15, 2, -1634], [0, -125, 40, -30]]}
      - {ideal: complex, to: 765, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 557
    T: [25, -5, 41]
    polarization: {a: 9, d: 28, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[14, -2038, 479, 3057], [2, 16, -3, 476], [1, 208, -48, 266], [-5, 35, -10, -1180]]}
      - {ideal: complex, to: 766, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 558
    T: [25, -5, 41]
    polarization: {a: 9, d: 40, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[4, 3057, -257, 1019], [-3, 1, -1, -258], [-6, -223, 17, -564], [5, -160, 15, 395]]}
      - {ideal: complex, to: 767, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 559
    T: [25, -5, 41]
    polarization: {a: 9, d: 78, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[100, 0, 51, 7133], [0, 100, -7, 44], [-1, -208, 14, -163], [5, -35, 5, 340]]}
      - {ideal: complex, to: 768, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 560
    T: [25, -5, 41]
    polarization: {a: 10, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[18, 1019, -317, 6114], [-1, 17, -6, -323], [-5, -15, 2, -1634], [0, -125, 40, -30]]}
      - {ideal: complex, to: 769, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 561
    T: [25, -5, 41]
    polarization: {a: 10, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[7, -1019, 286, 2038], [1, 8, -2, 284], [-5, -15, 3, -1426], [0, -125, 35, 5]]}
      - {ideal: complex, to: 770, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 562
    T: [25, -5, 41]
    polarization: {a: 10, d: 36, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[104, 3057, -213, 9171], [-3, 101, -9, -222], [-15, -45, -1, -1233], [0, -375, 30, -85]]}
      - {ideal: complex, to: 771, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 563
    T: [25, -5, 41]
    polarization: {a: 10, d: 38, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[125, 0, 33, 6114], [0, 125, -6, 27], [-3, 401, -20, -60], [-10, -55, 0, -500]]}
      - {ideal: complex, to: 772, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 564
    T: [25, -5, 41]
    polarization: {a: 10, d: 41, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[96, -3057, 1191, 37703], [3, 99, -37, 1154], [-11, -238, 88, -4246], [5, -285, 110, 1980]]}
      - {ideal: complex, to: 773, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 565
    T: [25, -5, 41]
    polarization: {a: 10, d: 42, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[121, -3057, 402, 14266], [3, 124, -14, 388], [-15, -45, 1, -1842], [0, -375, 45, -65]]}
      - {ideal: complex, to: 774, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 566
    T: [25, -5, 41]
    polarization: {a: 10, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[132, -1019, 265, 30570], [1, 133, -30, 235], [-3, 401, -92, -686], [-10, -55, 10, -2320]]}
      - {ideal: complex, to: 775, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 567
    T: [25, -5, 41]
    polarization: {a: 10, d: 50, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[36, 2038, -944, 17323], [-2, 34, -17, -961], [4, -193, 93, 1919], [5, 90, -40, 2405]]}
      - {ideal: complex, to: 776, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 568
    T: [25, -5, 41]
    polarization: {a: 10, d: 71, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[42, -6114, 597, 4076], [6, 48, -4, 593], [7, 431, -41, 697], [-10, 195, -20, -985]]}
      - {ideal: complex, to: 777, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 569
    T: [25, -5, 41]
    polarization: {a: 10, d: 74, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[179, 3057, -1377, 87634], [-3, 176, -86, -1463], [-15, -45, 14, -7338], [0, -375, 180, -10]]}
      - {ideal: complex, to: 778, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 570
    T: [25, -5, 41]
    polarization: {a: 10, d: 83, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[211, 2038, -6, 8152], [-2, 209, -8, -14], [-7, -431, 13, -371], [10, -195, 10, 305]]}
      - {ideal: complex, to: 779, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 571
    T: [25, -5, 41]
    polarization: {a: 10, d: 92, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[24, -7133, 1329, 3057], [7, 31, -3, 1326], [7, 431, -77, 1409], [-10, 195, -40, -1845]]}
      - {ideal: complex, to: 780, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 572
    T: [25, -5, 41]
    polarization: {a: 11, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[43, 1019, -440, 20380], [-1, 42, -20, -460], [-10, -30, 7, -4694], [0, -250, 115, -55]]}
      - {ideal: complex, to: 781, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 573
    T: [25, -5, 41]
    polarization: {a: 11, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[60, -5095, 1177, 14266], [5, 65, -14, 1163], [12, 446, -100, 2775], [-10, 320, -75, -2350]]}
      - {ideal: complex, to: 782, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 574
    T: [25, -5, 41]
    polarization: {a: 11, d: 42, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[22, 4076, -603, 4076], [-4, 18, -4, -607], [3, -401, 61, 388], [10, 55, -5, 1535]]}
      - {ideal: complex, to: 783, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 575
    T: [25, -5, 41]
    polarization: {a: 11, d: 55, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[150, 0, 9, 13247], [0, 150, -13, -4], [-11, -238, 20, -965], [5, -285, 25, 450]]}
      - {ideal: complex, to: 784, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 576
    T: [25, -5, 41]
    polarization: {a: 12, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[61, 2038, -46, 3057], [-2, 59, -3, -49], [-14, 163, -12, -446], [-5, -340, 10, -320]]}
      - {ideal: complex, to: 785, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 577
    T: [25, -5, 41]
    polarization: {a: 12, d: 21, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[32, -1019, 147, 4076], [1, 33, -4, 143], [-4, 193, -27, -491], [-5, -90, 10, -695]]}
      - {ideal: complex, to: 786, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 578
    T: [25, -5, 41]
    polarization: {a: 12, d: 30, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[46, -3057, 1274, 18342], [3, 49, -18, 1256], [2, 416, -168, 931], [-10, 70, -35, -4130]]}
      - {ideal: complex, to: 787, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 579
    T: [25, -5, 41]
    polarization: {a: 12, d: 35, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[43, 1019, -362, 16304], [-1, 42, -16, -378], [-1, -208, 77, -384], [5, -35, 15, 1895]]}
      - {ideal: complex, to: 788, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 580
    T: [25, -5, 41]
    polarization: {a: 12, d: 70, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[154, 3057, -1343, 75406], [-3, 151, -74, -1417], [-7, -431, 200, -3500], [10, -195, 100, 4800]]}
      - {ideal: complex, to: 789, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 581
    T: [25, -5, 41]
    polarization: {a: 12, d: 76, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[178, -4076, 1893, 77444], [4, 182, -76, 1817], [-13, 371, -170, -5635], [-10, -305, 125, -4500]]}
      - {ideal: complex, to: 790, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 582
    T: [25, -5, 41]
    polarization: {a: 12, d: 98, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[140, 5095, -167, 6114], [-5, 135, -6, -173], [8, -386, 16, 253], [10, 180, -5, 410]]}
      - {ideal: complex, to: 792, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 583
    T: [25, -5, 41]
    polarization: {a: 12, d: 98, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[229, 3057, -1338, 111071], [-3, 226, -109, -1447], [-13, 371, -183, -6289], [-10, -305, 140, -4855]]}
      - {ideal: complex, to: 791, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 584
    T: [25, -5, 41]
    polarization: {a: 12, d: 148, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[61, 2038, -864, 27513], [-2, 59, -27, -891], [-5, -15, 4, -2243], [0, -125, 55, -10]]}
      - {ideal: complex, to: 793, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 585
    T: [25, -5, 41]
    polarization: {a: 13, d: 54, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[96, -3057, 1191, 37703], [3, 99, -37, 1154], [-11, -238, 88, -4246], [5, -285, 110, 1980]]}
      - {ideal: complex, to: 794, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 586
    T: [25, -5, 41]
    polarization: {a: 13, d: 102, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[36, 2038, -317, 6114], [-2, 34, -6, -323], [-5, -15, 1, -817], [0, -125, 20, -15]]}
      - {ideal: complex, to: 795, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 587
    T: [25, -5, 41]
    polarization: {a: 13, d: 124, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[76, 7133, -2439, 27513], [-7, 69, -27, -2466], [-15, -45, 9, -5303], [0, -375, 130, -35]]}
      - {ideal: complex, to: 796, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 588
    T: [25, -5, 41]
    polarization: {a: 13, d: 129, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[121, -3057, 603, 21399], [3, 124, -21, 582], [-10, -30, 1, -1842], [0, -250, 45, -65]]}
      - {ideal: complex, to: 797, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 589
    T: [25, -5, 41]
    polarization: {a: 14, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[39, -2038, 974, 18342], [2, 41, -18, 956], [-3, 401, -189, -1387], [-10, -55, 20, -4765]]}
      - {ideal: complex, to: 798, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 590
    T: [25, -5, 41]
    polarization: {a: 14, d: 30, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[43, 1019, -362, 16304], [-1, 42, -16, -378], [-1, -208, 77, -384], [5, -35, 15, 1895]]}
      - {ideal: complex, to: 799, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 591
    T: [25, -5, 41]
    polarization: {a: 14, d: 33, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[107, -1019, 282, 24456], [1, 108, -24, 258], [-15, -45, 3, -3476], [0, -375, 85, -95]]}
      - {ideal: complex, to: 800, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 592
    T: [25, -5, 41]
    polarization: {a: 14, d: 60, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[46, -3057, 655, 10190], [3, 49, -10, 645], [-9, 178, -39, -1962], [-5, -215, 45, -1065]]}
      - {ideal: complex, to: 801, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 593
    T: [25, -5, 41]
    polarization: {a: 14, d: 84, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[182, -1019, 501, 83558], [1, 183, -82, 419], [-7, -431, 192, -3114], [10, -195, 90, 4620]]}
      - {ideal: complex, to: 803, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 594
    T: [25, -5, 41]
    polarization: {a: 14, d: 84, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[111, 2038, -875, 50950], [-2, 109, -50, -925], [-9, 178, -84, -4147], [-5, -215, 95, -2290]]}
      - {ideal: complex, to: 802, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 595
    T: [25, -5, 41]
    polarization: {a: 14, d: 128, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[40, 5095, -1466, 13247], [-5, 35, -13, -1479], [9, -178, 57, 2631], [5, 215, -60, 1545]]}
      - {ideal: complex, to: 804, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 596
    T: [25, -5, 41]
    polarization: {a: 15, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[82, -1019, 231, 17323], [1, 83, -17, 214], [-8, 386, -82, -1681], [-10, -180, 35, -2120]]}
      - {ideal: complex, to: 805, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 597
    T: [25, -5, 41]
    polarization: {a: 15, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 146, P: [[93, 1019, -338, 34646], [-1, 92, -34, -372], [-7, -431, 155, -2610], [10, -195, 75, 3725]]}
      - {ideal: complex, to: 806, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 598
    T: [25, -5, 41]
    polarization: {a: 15, d: 56, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[46, -3057, 655, 10190], [3, 49, -10, 645], [-9, 178, -39, -1962], [-5, -215, 45, -1065]]}
      - {ideal: complex, to: 807, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 599
    T: [25, -5, 41]
    polarization: {a: 15, d: 67, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[14, -2038, 479, 3057], [2, 16, -3, 476], [1, 208, -48, 266], [-5, 35, -10, -1180]]}
      - {ideal: complex, to: 808, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 600
    T: [25, -5, 41]
    polarization: {a: 15, d: 75, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[26, 7133, -1560, 5095], [-7, 19, -5, -1565], [7, -594, 131, 1623], [15, 145, -30, 3335]]}
      - {ideal: complex, to: 809, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 601
    T: [25, -5, 41]
    polarization: {a: 15, d: 88, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[142, -6114, 2723, 62159], [6, 148, -61, 2662], [-7, 594, -261, -3038], [-15, -145, 55, -6635]]}
      - {ideal: complex, to: 810, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 602
    T: [25, -5, 41]
    polarization: {a: 15, d: 136, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[56, -8152, 282, -1019], [8, 64, 1, 283], [16, 253, -2, 609], [-5, 410, -15, -20]]}
      - {ideal: complex, to: 811, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 603
    T: [25, -5, 41]
    polarization: {a: 15, d: 142, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[289, -2038, 832, 100881], [2, 291, -99, 733], [-2, 609, -210, -630], [-15, -20, 0, -5250]]}
      - {ideal: complex, to: 812, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 604
    T: [25, -5, 41]
    polarization: {a: 15, d: 156, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[119, 8152, -1657, 26494], [-8, 111, -26, -1683], [13, -371, 82, 2706], [10, 305, -60, 2170]]}
      - {ideal: complex, to: 813, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 605
    T: [25, -5, 41]
    polarization: {a: 15, d: 164, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[89, -2038, 474, 18342], [2, 91, -18, 456], [1, 208, -43, 281], [-5, 35, -10, -1055]]}
      - {ideal: complex, to: 814, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 606
    T: [25, -5, 41]
    polarization: {a: 15, d: 180, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[160, -5095, 1463, 41779], [5, 165, -41, 1422], [2, 416, -110, 695], [-10, 70, -25, -2700]]}
      - {ideal: complex, to: 815, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 607
    T: [25, -5, 41]
    polarization: {a: 15, d: 208, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[221, -3057, 1111, 78463], [3, 224, -77, 1034], [-11, -238, 80, -3860], [5, -285, 100, 1800]]}
      - {ideal: complex, to: 816, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 608
    T: [25, -5, 41]
    polarization: {a: 16, d: 57, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[132, -1019, 152, 14266], [1, 133, -14, 138], [-14, 163, -22, -1501], [-5, -340, 35, -620]]}
      - {ideal: complex, to: 817, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 609
    T: [25, -5, 41]
    polarization: {a: 16, d: 77, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[103, -4076, 168, 1019], [4, 107, -1, 167], [-8, 386, -15, -45], [-10, -180, 0, -375]]}
      - {ideal: complex, to: 818, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 610
    T: [25, -5, 41]
    polarization: {a: 16, d: 92, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[79, 3057, -1135, 30570], [-3, 76, -30, -1165], [-9, 178, -71, -3493], [-5, -215, 80, -1935]]}
      - {ideal: complex, to: 819, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 611
    T: [25, -5, 41]
    polarization: {a: 16, d: 125, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[85, -5095, 179, 3057], [5, 90, -3, 176], [11, 238, -8, 386], [-5, 285, -10, -180]]}
      - {ideal: complex, to: 820, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 612
    T: [25, -5, 41]
    polarization: {a: 16, d: 182, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[214, -2038, 681, 68273], [2, 216, -67, 614], [-11, -238, 72, -3474], [5, -285, 90, 1620]]}
      - {ideal: complex, to: 821, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 613
    T: [25, -5, 41]
    polarization: {a: 16, d: 195, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[165, 5095, -1777, 62159], [-5, 160, -61, -1838], [3, -401, 148, 1059], [10, 55, -15, 3730]]}
      - {ideal: complex, to: 822, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 614
    T: [25, -5, 41]
    polarization: {a: 17, d: 78, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[10, -5095, 2154, 3057], [5, 15, -3, 2151], [-14, 163, -78, -5974], [-5, -340, 140, -2230]]}
      - {ideal: complex, to: 824, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 615
    T: [25, -5, 41]
    polarization: {a: 17, d: 78, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[54, 3057, -659, 12228], [-3, 51, -12, -671], [-10, -30, 4, -2243], [0, -250, 55, -10]]}
      - {ideal: complex, to: 823, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 616
    T: [25, -5, 41]
    polarization: {a: 17, d: 120, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[82, -1019, 278, 21399], [1, 83, -21, 257], [1, 208, -53, 251], [-5, 35, -10, -1305]]}
      - {ideal: complex, to: 825, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 617
    T: [25, -5, 41]
    polarization: {a: 17, d: 150, b: [4, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[39, -2038, 93, 1019], [2, 41, -1, 92], [-5, -15, -1, -208], [0, -125, 5, -35]]}
      - {ideal: complex, to: 826, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 618
    T: [25, -5, 41]
    polarization: {a: 17, d: 165, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[100, 0, 51, 7133], [0, 100, -7, 44], [-1, -208, 14, -163], [5, -35, 5, 340]]}
      - {ideal: complex, to: 827, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 619
    T: [25, -5, 41]
    polarization: {a: 18, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[43, 1019, -440, 20380], [-1, 42, -20, -460], [-10, -30, 7, -4694], [0, -250, 115, -55]]}
      - {ideal: complex, to: 828, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 620
    T: [25, -5, 41]
    polarization: {a: 18, d: 39, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[57, -1019, 169, 8152], [1, 58, -8, 161], [-6, -223, 30, -935], [5, -160, 25, 700]]}
      - {ideal: complex, to: 829, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 621
    T: [25, -5, 41]
    polarization: {a: 18, d: 54, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[78, -4076, 655, 10190], [4, 82, -10, 645], [-13, 371, -63, -1829], [-10, -305, 40, -1655]]}
      - {ideal: complex, to: 830, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 622
    T: [25, -5, 41]
    polarization: {a: 18, d: 57, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[107, -1019, 500, 50950], [1, 108, -50, 450], [2, 416, -193, 856], [-10, 70, -35, -4755]]}
      - {ideal: complex, to: 831, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 623
    T: [25, -5, 41]
    polarization: {a: 18, d: 115, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[103, -4076, 1509, 38722], [4, 107, -38, 1471], [-11, -238, 84, -4053], [5, -285, 105, 1890]]}
      - {ideal: complex, to: 832, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 624
    T: [25, -5, 41]
    polarization: {a: 18, d: 150, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[36, 2038, -317, 6114], [-2, 34, -6, -323], [-5, -15, 1, -817], [0, -125, 20, -15]]}
      - {ideal: complex, to: 833, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 625
    T: [25, -5, 41]
    polarization: {a: 18, d: 165, b: [3, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[153, -4076, 1766, 63178], [4, 157, -62, 1704], [-11, -238, 91, -4647], [5, -285, 120, 2035]]}
      - {ideal: complex, to: 834, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 626
    T: [25, -5, 41]
    polarization: {a: 18, d: 185, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[242, -6114, 1368, 51969], [6, 248, -51, 1317], [-2, 609, -130, -390], [-15, -20, 0, -3250]]}
      - {ideal: complex, to: 835, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 627
    T: [25, -5, 41]
    polarization: {a: 19, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[89, -2038, 111, 2038], [2, 91, -2, 109], [8, 639, -17, 564], [-15, 230, -15, -395]]}
      - {ideal: complex, to: 836, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 628
    T: [25, -5, 41]
    polarization: {a: 19, d: 48, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[122, 4076, -1739, 52988], [-4, 118, -52, -1791], [-17, -461, 196, -7407], [10, -445, 195, 4510]]}
      - {ideal: complex, to: 837, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 629
    T: [25, -5, 41]
    polarization: {a: 19, d: 54, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[107, -1019, 500, 50950], [1, 108, -50, 450], [2, 416, -193, 856], [-10, 70, -35, -4755]]}
      - {ideal: complex, to: 838, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 630
    T: [25, -5, 41]
    polarization: {a: 19, d: 120, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[239, -2038, 177, 14266], [2, 241, -14, 163], [-20, -60, -1, -1233], [0, -500, 30, -85]]}
      - {ideal: complex, to: 839, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 631
    T: [25, -5, 41]
    polarization: {a: 19, d: 208, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[89, -2038, 474, 18342], [2, 91, -18, 456], [1, 208, -43, 281], [-5, 35, -10, -1055]]}
      - {ideal: complex, to: 840, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 632
    T: [25, -5, 41]
    polarization: {a: 20, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[50, 0, 4, 3057], [0, 50, -3, 1], [-6, -223, 13, -371], [5, -160, 10, 305]]}
      - {ideal: complex, to: 841, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 633
    T: [25, -5, 41]
    polarization: {a: 20, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[39, -2038, 154, 3057], [2, 41, -3, 151], [7, 431, -32, 519], [-10, 195, -15, -770]]}
      - {ideal: complex, to: 842, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 634
    T: [25, -5, 41]
    polarization: {a: 20, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[29, 3057, -164, 2038], [-3, 26, -2, -166], [13, -371, 23, 684], [10, 305, -15, 605]]}
      - {ideal: complex, to: 843, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 635
    T: [25, -5, 41]
    polarization: {a: 20, d: 37, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[96, -3057, 416, 12228], [3, 99, -12, 404], [-7, 594, -78, -849], [-15, -145, 15, -1980]]}
      - {ideal: complex, to: 844, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 636
    T: [25, -5, 41]
    polarization: {a: 20, d: 42, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[29, 3057, -963, 9171], [-3, 26, -9, -972], [3, -401, 128, 999], [10, 55, -15, 3230]]}
      - {ideal: complex, to: 845, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 637
    T: [25, -5, 41]
    polarization: {a: 20, d: 46, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[35, -5095, 193, 1019], [5, 40, -1, 192], [8, 639, -23, 341], [-15, 230, -10, -555]]}
      - {ideal: complex, to: 846, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 638
    T: [25, -5, 41]
    polarization: {a: 20, d: 66, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[79, 3057, -886, 23437], [-3, 76, -23, -909], [-11, -238, 68, -3281], [5, -285, 85, 1530]]}
      - {ideal: complex, to: 847, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 639
    T: [25, -5, 41]
    polarization: {a: 20, d: 73, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[74, -7133, 1105, 10190], [7, 81, -10, 1095], [-17, 564, -91, -2528], [-15, -395, 55, -2385]]}
      - {ideal: complex, to: 848, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 640
    T: [25, -5, 41]
    polarization: {a: 20, d: 102, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[42, -6114, 1784, 13247], [6, 48, -13, 1771], [16, 253, -71, 4707], [-5, 410, -120, -1535]]}
      - {ideal: complex, to: 849, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 641
    T: [25, -5, 41]
    polarization: {a: 20, d: 109, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[136, 2038, -859, 63178], [-2, 134, -62, -921], [3, -401, 184, 1372], [10, 55, -20, 4640]]}
      - {ideal: complex, to: 850, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 642
    T: [25, -5, 41]
    polarization: {a: 20, d: 123, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[211, 2038, -829, 98843], [-2, 209, -97, -926], [-13, 371, -177, -6066], [-10, -305, 135, -4695]]}
      - {ideal: complex, to: 851, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 643
    T: [25, -5, 41]
    polarization: {a: 20, d: 186, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[107, -1019, 235, 20380], [1, 108, -20, 215], [-4, 193, -38, -729], [-5, -90, 15, -980]]}
      - {ideal: complex, to: 852, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 644
    T: [25, -5, 41]
    polarization: {a: 21, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[11, 2038, -603, 4076], [-2, 9, -4, -607], [3, -401, 122, 776], [10, 55, -10, 3070]]}
      - {ideal: complex, to: 853, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 645
    T: [25, -5, 41]
    polarization: {a: 21, d: 40, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[96, -3057, 825, 25475], [3, 99, -25, 800], [-19, 148, -44, -5052], [-5, -465, 120, -1340]]}
      - {ideal: complex, to: 854, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 646
    T: [25, -5, 41]
    polarization: {a: 21, d: 56, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[79, 3057, -288, 9171], [-3, 76, -9, -297], [8, -386, 43, 744], [10, 180, -15, 1105]]}
      - {ideal: complex, to: 856, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 647
    T: [25, -5, 41]
    polarization: {a: 21, d: 56, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[89, -2038, 237, 9171], [2, 91, -9, 228], [2, 416, -43, 281], [-10, 70, -10, -1055]]}
      - {ideal: complex, to: 855, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 648
    T: [25, -5, 41]
    polarization: {a: 21, d: 100, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[211, 2038, -460, 56045], [-2, 209, -55, -515], [-20, -60, 9, -5303], [0, -500, 130, -35]]}
      - {ideal: complex, to: 857, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 649
    T: [25, -5, 41]
    polarization: {a: 21, d: 156, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[155, 10190, -4839, 78463], [-10, 145, -77, -4916], [6, -802, 393, 2819], [20, 110, -40, 9905]]}
      - {ideal: complex, to: 858, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 650
    T: [25, -5, 41]
    polarization: {a: 21, d: 225, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[229, 3057, -130, 15285], [-3, 226, -15, -145], [-14, 163, -14, -862], [-5, -340, 20, -390]]}
      - {ideal: complex, to: 859, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 651
    T: [25, -5, 41]
    polarization: {a: 22, d: 60, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[58, 6114, -2625, 25475], [-6, 52, -25, -2650], [-13, -654, 278, -5726], [15, -355, 160, 6630]]}
      - {ideal: complex, to: 860, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 652
    T: [25, -5, 41]
    polarization: {a: 22, d: 96, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[207, -1019, 308, 57064], [1, 208, -56, 252], [-20, -60, 13, -5496], [0, -500, 135, 55]]}
      - {ideal: complex, to: 861, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 653
    T: [25, -5, 41]
    polarization: {a: 22, d: 195, b: [9, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[204, 3057, -1085, 81520], [-3, 201, -80, -1165], [-14, 163, -71, -5543], [-5, -340, 130, -2035]]}
      - {ideal: complex, to: 862, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 654
    T: [25, -5, 41]
    polarization: {a: 22, d: 221, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[39, -2038, 93, 1019], [2, 41, -1, 92], [-5, -15, -1, -208], [0, -125, 5, -35]]}
      - {ideal: complex, to: 863, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 655
    T: [25, -5, 41]
    polarization: {a: 22, d: 258, b: [9, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[160, -5095, 1463, 41779], [5, 165, -41, 1422], [2, 416, -110, 695], [-10, 70, -25, -2700]]}
      - {ideal: complex, to: 864, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 656
    T: [25, -5, 41]
    polarization: {a: 23, d: 40, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[157, -1019, 65, 5095], [1, 158, -5, 60], [-17, 564, -22, -476], [-15, -395, 10, -570]]}
      - {ideal: complex, to: 865, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 657
    T: [25, -5, 41]
    polarization: {a: 23, d: 115, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[42, -6114, 1784, 13247], [6, 48, -13, 1771], [16, 253, -71, 4707], [-5, 410, -120, -1535]]}
      - {ideal: complex, to: 866, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 658
    T: [25, -5, 41]
    polarization: {a: 23, d: 187, b: [2, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[375, 0, 194, 135527], [0, 375, -133, 61], [-4, -832, 293, -1581], [20, -140, 60, 7205]]}
      - {ideal: complex, to: 868, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 659
    T: [25, -5, 41]
    polarization: {a: 23, d: 187, b: [4, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[222, 4076, -1491, 89672], [-4, 218, -88, -1579], [-13, 371, -153, -5174], [-10, -305, 115, -4055]]}
      - {ideal: complex, to: 867, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 660
    T: [25, -5, 41]
    polarization: {a: 24, d: 35, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[79, 3057, -1391, 38722], [-3, 76, -38, -1429], [-3, -624, 293, -1581], [15, -105, 60, 7205]]}
      - {ideal: complex, to: 869, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 661
    T: [25, -5, 41]
    polarization: {a: 24, d: 38, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[32, -1019, 147, 4076], [1, 33, -4, 143], [-4, 193, -27, -491], [-5, -90, 10, -695]]}
      - {ideal: complex, to: 870, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 662
    T: [25, -5, 41]
    polarization: {a: 24, d: 49, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[7, -1019, 286, 2038], [1, 8, -2, 284], [-5, -15, 3, -1426], [0, -125, 35, 5]]}
      - {ideal: complex, to: 872, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 663
    T: [25, -5, 41]
    polarization: {a: 24, d: 49, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[18, 1019, -317, 6114], [-1, 17, -6, -323], [-5, -15, 2, -1634], [0, -125, 40, -30]]}
      - {ideal: complex, to: 871, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 664
    T: [25, -5, 41]
    polarization: {a: 24, d: 55, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[15, 5095, -1603, 4076], [-5, 10, -4, -1607], [-8, -639, 200, -2475], [15, -230, 75, 4850]]}
      - {ideal: complex, to: 873, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 665
    T: [25, -5, 41]
    polarization: {a: 24, d: 74, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[10, -5095, 1418, 1019], [5, 15, -1, 1417], [12, 446, -116, 3547], [-10, 320, -95, -2710]]}
      - {ideal: complex, to: 874, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 666
    T: [25, -5, 41]
    polarization: {a: 24, d: 85, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[125, 0, 33, 6114], [0, 125, -6, 27], [-3, 401, -20, -60], [-10, -55, 0, -500]]}
      - {ideal: complex, to: 875, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 667
    T: [25, -5, 41]
    polarization: {a: 24, d: 88, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[165, 5095, -302, 11209], [-5, 160, -11, -313], [-13, -654, 40, -905], [15, -355, 25, 950]]}
      - {ideal: complex, to: 876, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 668
    T: [25, -5, 41]
    polarization: {a: 24, d: 130, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[68, 1019, -106, 8152], [-1, 67, -8, -114], [-1, -208, 24, -133], [5, -35, 5, 590]]}
      - {ideal: complex, to: 877, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 669
    T: [25, -5, 41]
    polarization: {a: 24, d: 155, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[40, 5095, -264, 2038], [-5, 35, -2, -266], [-11, -238, 12, -579], [5, -285, 15, 270]]}
      - {ideal: complex, to: 878, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 670
    T: [25, -5, 41]
    polarization: {a: 24, d: 174, b: [1, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[72, 4076, -285, 5095], [-4, 68, -5, -290], [9, -178, 13, 654], [5, 215, -15, 355]]}
      - {ideal: complex, to: 879, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 671
    T: [25, -5, 41]
    polarization: {a: 24, d: 223, b: [3, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[100, 0, 51, 7133], [0, 100, -7, 44], [-1, -208, 14, -163], [5, -35, 5, 340]]}
      - {ideal: complex, to: 880, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 672
    T: [25, -5, 41]
    polarization: {a: 24, d: 258, b: [6, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[350, 0, 128, 123299], [0, 350, -121, 7], [-8, -639, 218, -2831], [15, -230, 85, 5280]]}
      - {ideal: complex, to: 881, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 673
    T: [25, -5, 41]
    polarization: {a: 24, d: 274, b: [11, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[148, 11209, -1611, 23437], [-11, 137, -23, -1634], [-21, -268, 34, -3178], [5, -535, 80, 690]]}
      - {ideal: complex, to: 882, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 674
    T: [25, -5, 41]
    polarization: {a: 25, d: 68, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[111, 2038, -74, 7133], [-2, 109, -7, -81], [-7, -431, 22, -549], [10, -195, 15, 520]]}
      - {ideal: complex, to: 883, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 675
    T: [25, -5, 41]
    polarization: {a: 25, d: 80, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[65, 5095, -1144, 17323], [-5, 60, -17, -1161], [-19, 148, -46, -4443], [-5, -465, 105, -1360]]}
      - {ideal: complex, to: 884, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 676
    T: [25, -5, 41]
    polarization: {a: 25, d: 122, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[178, -4076, 1969, 84577], [4, 182, -83, 1886], [3, 624, -289, 1388], [-15, 105, -55, -7115]]}
      - {ideal: complex, to: 885, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 677
    T: [25, -5, 41]
    polarization: {a: 25, d: 132, b: [11, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[36, 2038, -691, 13247], [-2, 34, -13, -704], [-1, -208, 72, -399], [5, -35, 15, 1770]]}
      - {ideal: complex, to: 886, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 678
    T: [25, -5, 41]
    polarization: {a: 25, d: 138, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[260, -5095, 1107, 49931], [5, 265, -49, 1058], [-22, -476, 82, -4469], [10, -570, 115, 1820]]}
      - {ideal: complex, to: 887, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 679
    T: [25, -5, 41]
    polarization: {a: 25, d: 189, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[146, -3057, 320, 15285], [3, 149, -15, 305], [-3, 401, -41, -328], [-10, -55, 5, -1035]]}
      - {ideal: complex, to: 888, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 680
    T: [25, -5, 41]
    polarization: {a: 25, d: 221, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[115, 5095, -2047, 46874], [-5, 110, -46, -2093], [3, -401, 164, 1312], [10, 55, -20, 4140]]}
      - {ideal: complex, to: 889, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 681
    T: [25, -5, 41]
    polarization: {a: 25, d: 238, b: [3, 12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[389, -2038, 362, 60121], [2, 391, -59, 303], [-1, 817, -124, -167], [-20, 15, -5, -3090]]}
      - {ideal: complex, to: 890, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 682
    T: [25, -5, 41]
    polarization: {a: 26, d: 27, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[93, 1019, -278, 29551], [-1, 92, -29, -307], [2, -609, 190, 570], [15, 20, 0, 4750]]}
      - {ideal: complex, to: 891, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 683
    T: [25, -5, 41]
    polarization: {a: 26, d: 51, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[18, 1019, -317, 6114], [-1, 17, -6, -323], [-5, -15, 2, -1634], [0, -125, 40, -30]]}
      - {ideal: complex, to: 892, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 684
    T: [25, -5, 41]
    polarization: {a: 26, d: 90, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[29, 3057, -938, 9171], [-3, 26, -9, -947], [9, -178, 58, 2839], [5, 215, -65, 1580]]}
      - {ideal: complex, to: 893, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 685
    T: [25, -5, 41]
    polarization: {a: 26, d: 126, b: [9, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[89, -2038, 176, 7133], [2, 91, -7, 169], [-10, -30, 1, -817], [0, -250, 20, -15]]}
      - {ideal: complex, to: 894, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 686
    T: [25, -5, 41]
    polarization: {a: 26, d: 160, b: [10, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[121, -3057, 312, 9171], [3, 124, -9, 303], [-3, 401, -35, -105], [-10, -55, 0, -875]]}
      - {ideal: complex, to: 895, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 687
    T: [25, -5, 41]
    polarization: {a: 26, d: 287, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[335, -5095, 1166, 63178], [5, 340, -62, 1104], [-21, -268, 39, -4188], [5, -535, 105, 765]]}
      - {ideal: complex, to: 896, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 688
    T: [25, -5, 41]
    polarization: {a: 27, d: 36, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[61, 2038, -601, 18342], [-2, 59, -18, -619], [-7, -431, 128, -2076], [10, -195, 60, 3080]]}
      - {ideal: complex, to: 897, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 689
    T: [25, -5, 41]
    polarization: {a: 27, d: 38, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[86, 2038, -465, 20380], [-2, 84, -20, -485], [-13, 371, -89, -3137], [-10, -305, 70, -2365]]}
      - {ideal: complex, to: 898, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 690
    T: [25, -5, 41]
    polarization: {a: 27, d: 95, b: [10, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[44, 8152, -2537, 16304], [-8, 36, -16, -2553], [-9, -847, 261, -3112], [20, -265, 95, 6335]]}
      - {ideal: complex, to: 899, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 691
    T: [25, -5, 41]
    polarization: {a: 27, d: 135, b: [12, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[103, -4076, 168, 1019], [4, 107, -1, 167], [-8, 386, -15, -45], [-10, -180, 0, -375]]}
      - {ideal: complex, to: 900, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 692
    T: [25, -5, 41]
    polarization: {a: 28, d: 30, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[46, -3057, 1224, 18342], [3, 49, -18, 1206], [-18, 356, -148, -7209], [-10, -430, 165, -4030]]}
      - {ideal: complex, to: 901, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 693
    T: [25, -5, 41]
    polarization: {a: 28, d: 42, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[7, -1019, 286, 2038], [1, 8, -2, 284], [-5, -15, 3, -1426], [0, -125, 35, 5]]}
      - {ideal: complex, to: 903, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 694
    T: [25, -5, 41]
    polarization: {a: 28, d: 42, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[139, -2038, 245, 15285], [2, 141, -15, 230], [-1, 817, -89, -62], [-20, 15, -5, -2215]]}
      - {ideal: complex, to: 902, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 695
    T: [25, -5, 41]
    polarization: {a: 28, d: 75, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[82, -1019, 455, 35665], [1, 83, -35, 420], [-9, 178, -78, -3924], [-5, -215, 90, -2130]]}
      - {ideal: complex, to: 904, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 696
    T: [25, -5, 41]
    polarization: {a: 28, d: 119, b: [2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[121, -3057, 373, 11209], [3, 124, -11, 362], [7, 431, -40, 905], [-10, 195, -25, -950]]}
      - {ideal: complex, to: 905, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 697
    T: [25, -5, 41]
    polarization: {a: 29, d: 58, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[67, -6114, 2987, 34646], [6, 73, -34, 2953], [-16, 772, -379, -8107], [-20, -360, 170, -9815]]}
      - {ideal: complex, to: 906, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 698
    T: [25, -5, 41]
    polarization: {a: 29, d: 150, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[60, -5095, 694, 8152], [5, 65, -8, 686], [-14, 163, -24, -1917], [-5, -340, 45, -690]]}
      - {ideal: complex, to: 907, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 699
    T: [25, -5, 41]
    polarization: {a: 29, d: 390, b: [12, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[221, -3057, 1111, 78463], [3, 224, -77, 1034], [-11, -238, 80, -3860], [5, -285, 100, 1800]]}
      - {ideal: complex, to: 908, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 700
    T: [25, -5, 41]
    polarization: {a: 30, d: 70, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[78, -4076, 1805, 35665], [4, 82, -35, 1770], [-7, 594, -262, -3246], [-15, -145, 60, -6670]]}
      - {ideal: complex, to: 909, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 701
    T: [25, -5, 41]
    polarization: {a: 30, d: 76, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[49, -7133, 2756, 17323], [7, 56, -17, 2739], [-16, 772, -305, -6040], [-20, -360, 125, -7875]]}
      - {ideal: complex, to: 910, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 702
    T: [25, -5, 41]
    polarization: {a: 30, d: 90, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[125, 0, 78, 46874], [0, 125, -46, 32], [-8, 386, -147, -2901], [-10, -180, 60, -3795]]}
      - {ideal: complex, to: 911, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 703
    T: [25, -5, 41]
    polarization: {a: 30, d: 104, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[225, 0, 127, 39741], [0, 225, -39, 88], [-13, -654, 106, -2552], [15, -355, 70, 2510]]}
      - {ideal: complex, to: 912, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 704
    T: [25, -5, 41]
    polarization: {a: 30, d: 115, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[36, 2038, -944, 17323], [-2, 34, -17, -961], [4, -193, 93, 1919], [5, 90, -40, 2405]]}
      - {ideal: complex, to: 913, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 705
    T: [25, -5, 41]
    polarization: {a: 30, d: 143, b: [9, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[174, -7133, 2645, 66235], [7, 181, -65, 2580], [4, 832, -304, 1343], [-20, 140, -55, -7490]]}
      - {ideal: complex, to: 914, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 706
    T: [25, -5, 41]
    polarization: {a: 30, d: 173, b: [12, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[82, -1019, 462, 34646], [1, 83, -34, 428], [-4, 193, -82, -1681], [-5, -90, 35, -2120]]}
      - {ideal: complex, to: 915, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 707
    T: [25, -5, 41]
    polarization: {a: 30, d: 201, b: [12, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[328, -4076, 840, 56045], [4, 332, -55, 785], [-26, -283, 37, -4604], [5, -660, 115, 695]]}
      - {ideal: complex, to: 916, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 708
    T: [25, -5, 41]
    polarization: {a: 30, d: 248, b: [6, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[140, 5095, -2216, 64197], [-5, 135, -63, -2279], [-14, 163, -80, -6390], [-5, -340, 150, -2300]]}
      - {ideal: complex, to: 917, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 709
    T: [25, -5, 41]
    polarization: {a: 30, d: 274, b: [6, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[40, 5095, -1466, 13247], [-5, 35, -13, -1479], [9, -178, 57, 2631], [5, 215, -60, 1545]]}
      - {ideal: complex, to: 918, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 710
    T: [25, -5, 41]
    polarization: {a: 30, d: 325, b: [12, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[99, -7133, 2809, 38722], [7, 106, -38, 2771], [7, 431, -164, 2788], [-10, 195, -80, -3940]]}
      - {ideal: complex, to: 919, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 711
    T: [25, -5, 41]
    polarization: {a: 30, d: 377, b: [12, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[268, 1019, -204, 73368], [-1, 267, -72, -276], [-7, -431, 114, -1913], [10, -195, 55, 2740]]}
      - {ideal: complex, to: 920, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 712
    T: [25, -5, 41]
    polarization: {a: 31, d: 107, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[53, -4076, 540, 5095], [4, 57, -5, 535], [-14, 163, -28, -1724], [-5, -340, 40, -780]]}
      - {ideal: complex, to: 921, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 713
    T: [25, -5, 41]
    polarization: {a: 31, d: 120, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[65, 5095, -1779, 22418], [-5, 60, -22, -1801], [-16, -253, 86, -5687], [5, -410, 145, 1860]]}
      - {ideal: complex, to: 922, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 714
    T: [25, -5, 41]
    polarization: {a: 31, d: 150, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[131, -8152, 762, 9171], [8, 139, -9, 753], [4, 832, -71, 607], [-20, 140, -20, -1735]]}
      - {ideal: complex, to: 923, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 715
    T: [25, -5, 41]
    polarization: {a: 31, d: 171, b: [8, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[175, 0, 53, 72349], [0, 175, -71, -18], [-8, 386, -159, -3347], [-10, -180, 70, -4115]]}
      - {ideal: complex, to: 924, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 716
    T: [25, -5, 41]
    polarization: {a: 32, d: 106, b: [1, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[71, -3057, 215, 5095], [3, 74, -5, 210], [-11, -238, 16, -772], [5, -285, 20, 360]]}
      - {ideal: complex, to: 925, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 717
    T: [25, -5, 41]
    polarization: {a: 32, d: 255, b: [15, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[436, 2038, -777, 215009], [-2, 434, -211, -988], [-23, -684, 320, -11340], [15, -605, 300, 7400]]}
      - {ideal: complex, to: 926, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 718
    T: [25, -5, 41]
    polarization: {a: 32, d: 343, b: [7, -15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[99, -7133, 390, 5095], [7, 106, -5, 385], [-15, -45, 1, -817], [0, -375, 20, -15]]}
      - {ideal: complex, to: 927, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 719
    T: [25, -5, 41]
    polarization: {a: 33, d: 40, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[146, -3057, 1524, 69292], [3, 149, -68, 1456], [-21, 757, -368, -9919], [-20, -485, 215, -9630]]}
      - {ideal: complex, to: 928, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 720
    T: [25, -5, 41]
    polarization: {a: 33, d: 230, b: [4, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[47, 4076, -1451, 18342], [-4, 43, -18, -1469], [9, -178, 70, 3285], [5, 215, -75, 1900]]}
      - {ideal: complex, to: 929, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 721
    T: [25, -5, 41]
    polarization: {a: 34, d: 75, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[8, 6114, -2389, 2038], [-6, 2, -2, -2391], [23, -341, 138, 9229], [10, 555, -215, 3880]]}
      - {ideal: complex, to: 930, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 722
    T: [25, -5, 41]
    polarization: {a: 34, d: 240, b: [15, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[61, 2038, -960, 30570], [-2, 59, -30, -990], [-1, -208, 101, -517], [5, -35, 20, 2485]]}
      - {ideal: complex, to: 931, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 723
    T: [25, -5, 41]
    polarization: {a: 34, d: 264, b: [13, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[432, -1019, 177, 14266], [1, 433, -14, 163], [-23, -684, 15, -980], [15, -605, 25, 325]]}
      - {ideal: complex, to: 932, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 724
    T: [25, -5, 41]
    polarization: {a: 35, d: 111, b: [12, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[210, -5095, 872, 29551], [5, 215, -29, 843], [-28, 326, -64, -4087], [-10, -680, 95, -1790]]}
      - {ideal: complex, to: 933, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 725
    T: [25, -5, 41]
    polarization: {a: 36, d: 135, b: [10, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[21, -3057, 386, 2038], [3, 24, -2, 384], [-9, 178, -25, -1100], [-5, -215, 25, -675]]}
      - {ideal: complex, to: 934, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 726
    T: [25, -5, 41]
    polarization: {a: 37, d: 390, b: [12, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[226, 7133, -2662, 92729], [-7, 219, -91, -2753], [-19, 148, -71, -7593], [-5, -465, 180, -2135]]}
      - {ideal: complex, to: 935, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 727
    T: [25, -5, 41]
    polarization: {a: 42, d: 171, b: [17, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[11, 2038, -803, 4076], [-2, 9, -4, -807], [-1, -208, 82, -369], [5, -35, 15, 2020]]}
      - {ideal: complex, to: 936, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 728
    T: [25, -5, 41]
    polarization: {a: 44, d: 48, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[232, -1019, 392, 70311], [1, 233, -69, 323], [-45, -135, 23, -13666], [0, -1125, 335, -95]]}
      - {ideal: complex, to: 937, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 729
    T: [25, -5, 41]
    polarization: {a: 45, d: 464, b: [9, 22]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[367, 19361, -3749, 83558], [-19, 348, -82, -3831], [-43, 281, -82, -8856], [-10, -1055, 210, -2470]]}
      - {ideal: complex, to: 938, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 730
    T: [25, -5, 41]
    polarization: {a: 45, d: 504, b: [9, 23]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[196, -3057, 627, 39741], [3, 199, -39, 588], [2, 416, -82, 369], [-10, 70, -15, -2020]]}
      - {ideal: complex, to: 939, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 731
    T: [25, -5, 41]
    polarization: {a: 45, d: 577, b: [18, 22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[146, 22418, -2151, 18342], [-22, 124, -18, -2169], [-37, -521, 41, -3772], [10, -945, 95, 835]]}
      - {ideal: complex, to: 940, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 732
    T: [25, -5, 41]
    polarization: {a: 45, d: 616, b: [18, 23]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[310, -5095, 2118, 128394], [5, 315, -126, 1992], [-2, 609, -246, -943], [-15, -20, 5, -6160]]}
      - {ideal: complex, to: 941, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 733
    T: [25, -5, 41]
    polarization: {a: 66, d: 395, b: [29, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 209, P: [[154, 3057, -943, 49931], [-3, 151, -49, -992], [-15, -45, 11, -4887], [0, -375, 120, 35]]}
      - {ideal: complex, to: 942, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 734
    T: [25, -5, 41]
    polarization: {a: 68, d: 610, b: [19, -27]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[39, -2038, 93, 1019], [2, 41, -1, 92], [-5, -15, -1, -208], [0, -125, 5, -35]]}
      - {ideal: complex, to: 943, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 735
    T: [25, -5, 41]
    polarization: {a: 68, d: 830, b: [30, -27]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[64, -2038, 929, 28532], [2, 66, -28, 901], [-5, -15, 4, -2243], [0, -125, 55, -10]]}
      - {ideal: complex, to: 944, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 736
    T: [25, 5, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 735, P: [[7, -1019, -320, -573], [1, 8, 15, -14], [5, -10, 55, -93], [0, 125, 50, 55]]}
      - {ideal: complex, to: 527, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 737
    T: [25, 5, 41]
    polarization: {a: 2, d: 13, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 731, P: [[29, 3057, -1230, 1778], [-3, 26, -40, -46], [-3, -199, 70, -137], [5, -60, 75, 70]]}
      - {ideal: complex, to: 528, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 738
    T: [25, 5, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 721, P: [[4, 3057, 630, 332], [-3, 1, -10, 26], [-5, 10, -15, 44], [0, -125, -25, -15]]}
      - {ideal: complex, to: 529, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 739
    T: [25, 5, 41]
    polarization: {a: 2, d: 31, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 725, P: [[118, 1019, 1055, -738], [-1, 117, 15, 41], [-3, -199, -60, -29], [5, -60, 25, -60]]}
      - {ideal: complex, to: 530, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 740
    T: [25, 5, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 662, P: [[57, -1019, -70, -603], [1, 58, 15, -4], [3, 199, 50, -10], [-5, 60, 0, 50]]}
      - {ideal: complex, to: 531, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 741
    T: [25, 5, 41]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 663, P: [[82, -1019, 445, 558], [1, 83, -15, 19], [-2, 209, -50, 10], [-5, -65, 0, -50]]}
      - {ideal: complex, to: 532, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 742
    T: [25, 5, 41]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 626, P: [[39, -2038, 1185, -346], [2, 41, 5, 47], [3, 199, -45, 132], [-5, 60, -75, -45]]}
      - {ideal: complex, to: 533, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 743
    T: [25, 5, 41]
    polarization: {a: 4, d: 33, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 617, P: [[57, -1019, -15, -1221], [1, 58, 30, -3], [-5, 10, -30, 88], [0, -125, -50, -30]]}
      - {ideal: complex, to: 534, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 744
    T: [25, 5, 41]
    polarization: {a: 4, d: 45, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 676, P: [[86, 2038, -295, 1462], [-2, 84, -35, -9], [2, -209, 75, -15], [5, 65, 0, 75]]}
      - {ideal: complex, to: 535, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 745
    T: [25, 5, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 561, P: [[11, 2038, 440, 151], [-2, 9, -5, 18], [-5, 10, -15, 44], [0, -125, -25, -15]]}
      - {ideal: complex, to: 536, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 746
    T: [25, 5, 41]
    polarization: {a: 5, d: 36, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 562, P: [[14, -2038, 495, -467], [2, 16, 10, 19], [-5, 10, -35, -34], [0, -125, 25, -35]]}
      - {ideal: complex, to: 537, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 747
    T: [25, 5, 41]
    polarization: {a: 5, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 569, P: [[36, 2038, 15, 1221], [-2, 34, -30, 3], [-5, 10, -60, -29], [0, -125, 25, -60]]}
      - {ideal: complex, to: 538, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 748
    T: [25, 5, 41]
    polarization: {a: 5, d: 49, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 565, P: [[39, -2038, -75, -1010], [2, 41, 25, -5], [-5, 10, -40, 49], [0, -125, -25, -40]]}
      - {ideal: complex, to: 539, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 749
    T: [25, 5, 41]
    polarization: {a: 5, d: 57, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 560, P: [[61, 2038, -305, 648], [-2, 59, -15, -11], [-5, 10, -10, -39], [0, -125, 25, -10]]}
      - {ideal: complex, to: 540, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 750
    T: [25, 5, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 700, P: [[43, 1019, 255, 377], [-1, 42, -10, 11], [-7, 219, -65, 54], [-5, -190, -25, -65]]}
      - {ideal: complex, to: 541, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 751
    T: [25, 5, 41]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 623, P: [[18, 1019, 435, -256], [-1, 17, 5, 17], [-5, 10, -5, 83], [0, -125, -50, -5]]}
      - {ideal: complex, to: 542, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 752
    T: [25, 5, 41]
    polarization: {a: 6, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 583, P: [[11, 2038, -805, 708], [-2, 9, -15, -31], [2, -209, 100, -20], [5, 65, 0, 100]]}
      - {ideal: complex, to: 543, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 753
    T: [25, 5, 41]
    polarization: {a: 6, d: 30, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 603, P: [[75, 0, 330, 1387], [0, 75, -35, 16], [-3, -199, 80, -98], [5, -60, 50, 80]]}
      - {ideal: complex, to: 544, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 754
    T: [25, 5, 41]
    polarization: {a: 6, d: 42, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 582, P: [[61, 2038, 1180, -753], [-2, 59, 15, 46], [-3, -199, -100, 20], [5, -60, 0, -100]]}
      - {ideal: complex, to: 545, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 755
    T: [25, 5, 41]
    polarization: {a: 6, d: 60, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 709, P: [[150, 0, 905, -2758], [0, 150, 65, 31], [-8, -189, -130, 108], [5, -185, -50, -130]]}
      - {ideal: complex, to: 546, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 756
    T: [25, 5, 41]
    polarization: {a: 7, d: 35, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 632, P: [[107, -1019, 305, -648], [1, 108, 15, 11], [-8, -189, -50, 10], [5, -185, 0, -50]]}
      - {ideal: complex, to: 547, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 757
    T: [25, 5, 41]
    polarization: {a: 7, d: 36, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 637, P: [[46, -3057, 745, -497], [3, 49, 10, 29], [-7, 219, -75, 15], [-5, -190, 0, -75]]}
      - {ideal: complex, to: 548, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 758
    T: [25, 5, 41]
    polarization: {a: 7, d: 60, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 645, P: [[21, -3057, -135, -799], [3, 24, 20, -7], [3, 199, 35, 34], [-5, 60, -25, 35]]}
      - {ideal: complex, to: 549, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 759
    T: [25, 5, 41]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 705, P: [[68, 1019, 200, 995], [-1, 67, -25, 10], [-12, 229, -145, -53], [-5, -315, 50, -145]]}
      - {ideal: complex, to: 550, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 760
    T: [25, 5, 41]
    polarization: {a: 8, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 723, P: [[68, 1019, 995, -527], [-1, 67, 10, 39], [-10, 20, -95, 142], [0, -250, -75, -95]]}
      - {ideal: complex, to: 551, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 761
    T: [25, 5, 41]
    polarization: {a: 8, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 670, P: [[18, 1019, 435, -256], [-1, 17, 5, 17], [-5, 10, -5, 83], [0, -125, -50, -5]]}
      - {ideal: complex, to: 552, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 762
    T: [25, 5, 41]
    polarization: {a: 8, d: 45, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 642, P: [[68, 1019, 15, 1221], [-1, 67, -30, 3], [-3, -199, 55, -93], [5, -60, 50, 55]]}
      - {ideal: complex, to: 553, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 763
    T: [25, 5, 41]
    polarization: {a: 8, d: 55, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 558, P: [[61, 2038, 15, 1221], [-2, 59, -30, 3], [2, -209, 65, -54], [5, 65, 25, 65]]}
      - {ideal: complex, to: 554, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 764
    T: [25, 5, 41]
    polarization: {a: 8, d: 80, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 556, P: [[46, -3057, 815, 106], [3, 49, -5, 33], [3, 199, -40, 49], [-5, 60, -25, -40]]}
      - {ideal: complex, to: 555, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 765
    T: [25, 5, 41]
    polarization: {a: 9, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 555, P: [[43, 1019, 810, -301], [-1, 42, 5, 32], [2, -209, -55, -112], [5, 65, 75, -55]]}
      - {ideal: complex, to: 556, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 766
    T: [25, 5, 41]
    polarization: {a: 9, d: 28, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 614, P: [[82, -1019, 110, -1236], [1, 83, 30, 2], [-10, 20, -45, 132], [0, -250, -75, -45]]}
      - {ideal: complex, to: 557, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 767
    T: [25, 5, 41]
    polarization: {a: 9, d: 40, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 554, P: [[68, 1019, 15, 1221], [-1, 67, -30, 3], [-3, -199, 55, -93], [5, -60, 50, 55]]}
      - {ideal: complex, to: 558, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 768
    T: [25, 5, 41]
    polarization: {a: 9, d: 78, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 704, P: [[53, -4076, -830, -1327], [4, 57, 35, -36], [8, 189, 90, -59], [-5, 185, 25, 90]]}
      - {ideal: complex, to: 559, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 769
    T: [25, 5, 41]
    polarization: {a: 10, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 540, P: [[7, -1019, -320, -573], [1, 8, 15, -14], [-5, 10, -55, 93], [0, -125, -50, -55]]}
      - {ideal: complex, to: 560, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 770
    T: [25, 5, 41]
    polarization: {a: 10, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 536, P: [[18, 1019, 435, -256], [-1, 17, 5, 17], [-5, 10, -5, 83], [0, -125, -50, -5]]}
      - {ideal: complex, to: 561, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 771
    T: [25, 5, 41]
    polarization: {a: 10, d: 36, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 537, P: [[32, -1019, 505, 347], [1, 33, -10, 21], [-5, 10, -20, -78], [0, -125, 50, -20]]}
      - {ideal: complex, to: 562, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 772
    T: [25, 5, 41]
    polarization: {a: 10, d: 38, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 635, P: [[21, -3057, 430, -663], [3, 24, 15, 16], [-10, 20, -60, -29], [0, -250, 25, -60]]}
      - {ideal: complex, to: 563, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 773
    T: [25, 5, 41]
    polarization: {a: 10, d: 41, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 639, P: [[29, 3057, 575, 950], [-3, 26, -25, 25], [-10, 20, -90, 59], [0, -250, -25, -90]]}
      - {ideal: complex, to: 564, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 774
    T: [25, 5, 41]
    polarization: {a: 10, d: 42, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 539, P: [[43, 1019, -50, 1025], [-1, 42, -25, 0], [-5, 10, -45, -73], [0, -125, 50, -45]]}
      - {ideal: complex, to: 565, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 775
    T: [25, 5, 41]
    polarization: {a: 10, d: 44, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 587, P: [[75, 0, 330, 1387], [0, 75, -35, 16], [-3, -199, 80, -98], [5, -60, 50, 80]]}
      - {ideal: complex, to: 566, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 776
    T: [25, 5, 41]
    polarization: {a: 10, d: 50, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 638, P: [[54, 3057, 140, 1206], [-3, 51, -30, 8], [-10, 20, -85, -24], [0, -250, 25, -85]]}
      - {ideal: complex, to: 567, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 777
    T: [25, 5, 41]
    polarization: {a: 10, d: 71, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 619, P: [[3, -4076, 430, -663], [4, 7, 15, 16], [-7, 219, -50, 10], [-5, -190, 0, -50]]}
      - {ideal: complex, to: 568, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 778
    T: [25, 5, 41]
    polarization: {a: 10, d: 74, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 538, P: [[57, -1019, -15, -1221], [1, 58, 30, -3], [-5, 10, -30, 88], [0, -125, -50, -30]]}
      - {ideal: complex, to: 569, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 779
    T: [25, 5, 41]
    polarization: {a: 10, d: 83, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 636, P: [[104, 3057, 1005, 287], [-3, 101, -10, 41], [-10, 20, -65, 54], [0, -250, -25, -65]]}
      - {ideal: complex, to: 570, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 780
    T: [25, 5, 41]
    polarization: {a: 10, d: 92, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 595, P: [[150, 0, 905, -2758], [0, 150, 65, 31], [-8, -189, -130, 108], [5, -185, -50, -130]]}
      - {ideal: complex, to: 571, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 781
    T: [25, 5, 41]
    polarization: {a: 11, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 669, P: [[50, 0, 445, 558], [0, 50, -15, 19], [-8, -189, -15, -161], [5, -185, 100, -15]]}
      - {ideal: complex, to: 572, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 782
    T: [25, 5, 41]
    polarization: {a: 11, d: 40, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 672, P: [[29, 3057, 1630, 212], [-3, 26, -10, 66], [7, -219, -50, -195], [5, 190, 125, -50]]}
      - {ideal: complex, to: 573, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 783
    T: [25, 5, 41]
    polarization: {a: 11, d: 42, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 585, P: [[93, 1019, 550, -1085], [-1, 92, 25, 20], [-10, 20, -20, 127], [0, -250, -75, -20]]}
      - {ideal: complex, to: 574, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 784
    T: [25, 5, 41]
    polarization: {a: 11, d: 55, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 624, P: [[43, 1019, -50, 1025], [-1, 42, -25, 0], [-5, 10, -45, -73], [0, -125, 50, -45]]}
      - {ideal: complex, to: 575, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 785
    T: [25, 5, 41]
    polarization: {a: 12, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 612, P: [[7, -1019, -320, -573], [1, 8, 15, -14], [-5, 10, -55, 93], [0, -125, -50, -55]]}
      - {ideal: complex, to: 576, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 786
    T: [25, 5, 41]
    polarization: {a: 12, d: 21, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 666, P: [[61, 2038, -490, 874], [-2, 59, -20, -18], [-6, -398, 105, -103], [10, -120, 50, 105]]}
      - {ideal: complex, to: 577, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 787
    T: [25, 5, 41]
    polarization: {a: 12, d: 30, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 599, P: [[75, 0, 755, 317], [0, 75, -10, 31], [-8, -189, -55, -112], [5, -185, 75, -55]]}
      - {ideal: complex, to: 578, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 788
    T: [25, 5, 41]
    polarization: {a: 12, d: 35, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 673, P: [[132, -1019, 1835, 1614], [1, 133, -45, 77], [-9, 428, -275, 55], [-10, -255, 0, -275]]}
      - {ideal: complex, to: 579, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 789
    T: [25, 5, 41]
    polarization: {a: 12, d: 70, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 707, P: [[10, -5095, -1090, -2111], [5, 15, 55, -48], [6, 398, 155, 92], [-10, 120, -75, 155]]}
      - {ideal: complex, to: 580, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 790
    T: [25, 5, 41]
    polarization: {a: 12, d: 76, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 600, P: [[71, -3057, 355, -1673], [3, 74, 40, 11], [-7, 219, -45, 132], [-5, -190, -75, -45]]}
      - {ideal: complex, to: 581, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 791
    T: [25, 5, 41]
    polarization: {a: 12, d: 98, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 543, P: [[100, 0, 820, 513], [0, 100, -15, 34], [-3, -199, 5, -83], [5, -60, 50, 5]]}
      - {ideal: complex, to: 583, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 792
    T: [25, 5, 41]
    polarization: {a: 12, d: 98, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 545, P: [[100, 0, 1195, 468], [0, 100, -15, 49], [-2, 209, -55, 93], [-5, -65, -50, -55]]}
      - {ideal: complex, to: 582, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 793
    T: [25, 5, 41]
    polarization: {a: 12, d: 148, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 712, P: [[285, -5095, 955, -3783], [5, 290, 90, 31], [-18, -169, -155, 113], [5, -435, -50, -155]]}
      - {ideal: complex, to: 584, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 794
    T: [25, 5, 41]
    polarization: {a: 13, d: 54, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 574, P: [[29, 3057, 575, 950], [-3, 26, -25, 25], [-10, 20, -90, 59], [0, -250, -25, -90]]}
      - {ideal: complex, to: 585, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 795
    T: [25, 5, 41]
    polarization: {a: 13, d: 102, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 685, P: [[39, -2038, -75, -1010], [2, 41, 25, -5], [-5, 10, -40, 49], [0, -125, -25, -40]]}
      - {ideal: complex, to: 586, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 796
    T: [25, 5, 41]
    polarization: {a: 13, d: 124, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 566, P: [[86, 2038, -295, 1462], [-2, 84, -35, -9], [2, -209, 75, -15], [5, 65, 0, 75]]}
      - {ideal: complex, to: 587, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 797
    T: [25, 5, 41]
    polarization: {a: 13, d: 129, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 648, P: [[129, 3057, 1085, 1704], [-3, 126, -45, 47], [-10, 20, -110, -19], [0, -250, 25, -110]]}
      - {ideal: complex, to: 588, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 798
    T: [25, 5, 41]
    polarization: {a: 14, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 718, P: [[82, -1019, 40, -1839], [1, 83, 45, -2], [-15, 30, -80, 303], [0, -375, -175, -80]]}
      - {ideal: complex, to: 589, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 799
    T: [25, 5, 41]
    polarization: {a: 14, d: 30, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 597, P: [[75, 0, 370, -452], [0, 75, 10, 14], [-7, 219, -5, 83], [-5, -190, -50, -5]]}
      - {ideal: complex, to: 590, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 800
    T: [25, 5, 41]
    polarization: {a: 14, d: 33, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 656, P: [[36, 2038, -55, 618], [-2, 34, -15, -1], [-8, -189, -20, -78], [5, -185, 50, -20]]}
      - {ideal: complex, to: 591, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 801
    T: [25, 5, 41]
    polarization: {a: 14, d: 60, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 703, P: [[150, 0, 795, -1522], [0, 150, 35, 29], [-12, 229, -10, 166], [-5, -315, -100, -10]]}
      - {ideal: complex, to: 592, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 802
    T: [25, 5, 41]
    polarization: {a: 14, d: 84, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 714, P: [[61, 2038, 15, 1221], [-2, 59, -30, 3], [2, -209, 65, -54], [5, 65, 25, 65]]}
      - {ideal: complex, to: 594, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 803
    T: [25, 5, 41]
    polarization: {a: 14, d: 84, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 717, P: [[250, 0, 3035, -2606], [0, 250, 55, 117], [-6, 627, 65, 356], [-15, -195, -225, 65]]}
      - {ideal: complex, to: 593, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 804
    T: [25, 5, 41]
    polarization: {a: 14, d: 128, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 571, P: [[136, 2038, 970, 2533], [-2, 134, -65, 44], [-7, 219, -150, 30], [-5, -190, 0, -150]]}
      - {ideal: complex, to: 595, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 805
    T: [25, 5, 41]
    polarization: {a: 15, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 701, P: [[64, -2038, 365, -859], [2, 66, 20, 13], [-15, 30, -115, 64], [0, -375, -25, -115]]}
      - {ideal: complex, to: 596, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 806
    T: [25, 5, 41]
    polarization: {a: 15, d: 28, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 590, P: [[11, 2038, 380, 362], [-2, 9, -10, 16], [-8, -189, -75, 15], [5, -185, 0, -75]]}
      - {ideal: complex, to: 597, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 807
    T: [25, 5, 41]
    polarization: {a: 15, d: 56, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 699, P: [[139, -2038, 645, -3542], [2, 141, 85, 19], [-9, 428, 90, 351], [-10, -255, -225, 90]]}
      - {ideal: complex, to: 598, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 808
    T: [25, 5, 41]
    polarization: {a: 15, d: 67, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 578, P: [[46, -3057, 745, -497], [3, 49, 10, 29], [-7, 219, -75, 15], [-5, -190, 0, -75]]}
      - {ideal: complex, to: 599, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 809
    T: [25, 5, 41]
    polarization: {a: 15, d: 75, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 581, P: [[54, 3057, 395, 1583], [-3, 51, -40, 19], [-8, -189, -80, -107], [5, -185, 75, -80]]}
      - {ideal: complex, to: 600, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 810
    T: [25, 5, 41]
    polarization: {a: 15, d: 88, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 625, P: [[61, 2038, 1180, -753], [-2, 59, 15, 46], [-3, -199, -100, 20], [5, -60, 0, -100]]}
      - {ideal: complex, to: 601, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 811
    T: [25, 5, 41]
    polarization: {a: 15, d: 136, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 674, P: [[193, 1019, 1555, -798], [-1, 192, 15, 61], [-1, -408, -55, -112], [10, 5, 75, -55]]}
      - {ideal: complex, to: 602, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 812
    T: [25, 5, 41]
    polarization: {a: 15, d: 142, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 544, P: [[86, 2038, -295, 1462], [-2, 84, -35, -9], [2, -209, 75, -15], [5, 65, 0, 75]]}
      - {ideal: complex, to: 603, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 813
    T: [25, 5, 41]
    polarization: {a: 15, d: 156, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 698, P: [[124, -7133, -670, -3588], [7, 131, 90, -34], [11, 388, 185, 4], [-10, 245, -25, 185]]}
      - {ideal: complex, to: 604, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 814
    T: [25, 5, 41]
    polarization: {a: 15, d: 164, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 622, P: [[40, 5095, -1430, 783], [-5, 35, -15, -56], [7, -219, 70, 68], [5, 190, -50, 70]]}
      - {ideal: complex, to: 605, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 815
    T: [25, 5, 41]
    polarization: {a: 15, d: 180, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 609, P: [[203, -4076, 2485, -1521], [4, 207, 30, 97], [-13, -179, -130, -97], [5, -310, 75, -130]]}
      - {ideal: complex, to: 606, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 816
    T: [25, 5, 41]
    polarization: {a: 15, d: 208, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 692, P: [[44, 8152, 830, 1327], [-8, 36, -35, 36], [-13, -179, -75, 15], [5, -310, 0, -75]]}
      - {ideal: complex, to: 607, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 817
    T: [25, 5, 41]
    polarization: {a: 16, d: 57, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 618, P: [[14, -2038, -945, -498], [2, 16, 15, -39], [-2, 209, 95, 63], [-5, -65, -50, 95]]}
      - {ideal: complex, to: 608, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 818
    T: [25, 5, 41]
    polarization: {a: 16, d: 77, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 606, P: [[121, -3057, 2515, 921], [3, 124, -30, 103], [-12, 229, -215, -121], [-5, -315, 100, -215]]}
      - {ideal: complex, to: 609, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 819
    T: [25, 5, 41]
    polarization: {a: 16, d: 92, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 620, P: [[147, 4076, 1175, -1160], [-4, 143, 25, 45], [9, -428, -80, -107], [10, 255, 75, -80]]}
      - {ideal: complex, to: 610, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 820
    T: [25, 5, 41]
    polarization: {a: 16, d: 125, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 693, P: [[271, -3057, 35, -2246], [3, 274, 55, -3], [-9, -597, -125, 25], [15, -180, 0, -125]]}
      - {ideal: complex, to: 611, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 821
    T: [25, 5, 41]
    polarization: {a: 16, d: 182, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 576, P: [[61, 2038, -305, 648], [-2, 59, -15, -11], [-5, 10, -10, -39], [0, -125, 25, -10]]}
      - {ideal: complex, to: 612, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 822
    T: [25, 5, 41]
    polarization: {a: 16, d: 195, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 694, P: [[346, -3057, 1340, 2081], [3, 349, -55, 58], [-6, 627, -125, 25], [-15, -195, 0, -125]]}
      - {ideal: complex, to: 613, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 823
    T: [25, 5, 41]
    polarization: {a: 17, d: 78, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 630, P: [[46, -3057, 230, -1658], [3, 49, 40, 6], [-10, 20, -115, 64], [0, -250, -25, -115]]}
      - {ideal: complex, to: 615, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 824
    T: [25, 5, 41]
    polarization: {a: 17, d: 78, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 557, P: [[54, 3057, 140, 1206], [-3, 51, -30, 8], [-10, 20, -85, -24], [0, -250, 25, -85]]}
      - {ideal: complex, to: 614, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 825
    T: [25, 5, 41]
    polarization: {a: 17, d: 120, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 665, P: [[14, -2038, 495, -467], [2, 16, 10, 19], [-5, 10, -35, -34], [0, -125, 25, -35]]}
      - {ideal: complex, to: 616, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 826
    T: [25, 5, 41]
    polarization: {a: 17, d: 150, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 534, P: [[36, 2038, 15, 1221], [-2, 34, -30, 3], [-5, 10, -60, -29], [0, -125, 25, -60]]}
      - {ideal: complex, to: 617, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 827
    T: [25, 5, 41]
    polarization: {a: 17, d: 165, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 608, P: [[89, -2038, 930, -723], [2, 91, 15, 36], [3, 199, 20, 78], [-5, 60, -50, 20]]}
      - {ideal: complex, to: 618, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 828
    T: [25, 5, 41]
    polarization: {a: 18, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 568, P: [[50, 0, 445, 558], [0, 50, -15, 19], [-8, -189, -15, -161], [5, -185, 100, -15]]}
      - {ideal: complex, to: 619, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 829
    T: [25, 5, 41]
    polarization: {a: 18, d: 39, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 610, P: [[71, -3057, 1200, 875], [3, 74, -25, 50], [11, 388, -135, 191], [-10, 245, -100, -135]]}
      - {ideal: complex, to: 620, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 830
    T: [25, 5, 41]
    polarization: {a: 18, d: 54, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 657, P: [[11, 2038, -685, 286], [-2, 9, -5, -27], [-3, -199, 65, -54], [5, -60, 25, 65]]}
      - {ideal: complex, to: 621, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 831
    T: [25, 5, 41]
    polarization: {a: 18, d: 57, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 605, P: [[64, -2038, 1445, 438], [2, 66, -15, 59], [-8, -189, 25, -210], [5, -185, 125, 25]]}
      - {ideal: complex, to: 622, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 832
    T: [25, 5, 41]
    polarization: {a: 18, d: 115, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 542, P: [[11, 2038, 440, 151], [-2, 9, -5, 18], [-5, 10, -15, 44], [0, -125, -25, -15]]}
      - {ideal: complex, to: 623, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 833
    T: [25, 5, 41]
    polarization: {a: 18, d: 150, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 575, P: [[39, -2038, -75, -1010], [2, 41, 25, -5], [-5, 10, -40, 49], [0, -125, -25, -40]]}
      - {ideal: complex, to: 624, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 834
    T: [25, 5, 41]
    polarization: {a: 18, d: 165, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 601, P: [[100, 0, 1195, 468], [0, 100, -15, 49], [-2, 209, -55, 93], [-5, -65, -50, -55]]}
      - {ideal: complex, to: 625, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 835
    T: [25, 5, 41]
    polarization: {a: 18, d: 185, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 533, P: [[54, 3057, 1190, 61], [-3, 51, -5, 48], [2, -209, -45, -73], [5, 65, 50, -45]]}
      - {ideal: complex, to: 626, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 836
    T: [25, 5, 41]
    polarization: {a: 19, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 664, P: [[93, 1019, 570, 543], [-1, 92, -15, 24], [1, -617, 60, -176], [15, 70, 100, 60]]}
      - {ideal: complex, to: 627, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 837
    T: [25, 5, 41]
    polarization: {a: 19, d: 48, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 682, P: [[68, 1019, 245, -437], [-1, 67, 10, 9], [-8, -189, -40, 49], [5, -185, -25, -40]]}
      - {ideal: complex, to: 628, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 838
    T: [25, 5, 41]
    polarization: {a: 19, d: 54, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 631, P: [[107, -1019, 1210, 1689], [1, 108, -45, 52], [-6, -398, 150, -235], [10, -120, 125, 150]]}
      - {ideal: complex, to: 629, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 839
    T: [25, 5, 41]
    polarization: {a: 19, d: 120, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 615, P: [[118, 1019, 270, 1598], [-1, 117, -40, 14], [-10, 20, -55, -112], [0, -250, 75, -55]]}
      - {ideal: complex, to: 630, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 840
    T: [25, 5, 41]
    polarization: {a: 19, d: 208, b: [6, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 629, P: [[165, 5095, -1165, 1974], [-5, 160, -45, -43], [4, -418, 110, 19], [10, 130, -25, 110]]}
      - {ideal: complex, to: 631, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 841
    T: [25, 5, 41]
    polarization: {a: 20, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 547, P: [[50, 0, 320, 573], [0, 50, -15, 14], [-7, 219, -110, -19], [-5, -190, 25, -110]]}
      - {ideal: complex, to: 632, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 842
    T: [25, 5, 41]
    polarization: {a: 20, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 684, P: [[75, 0, 240, -844], [0, 75, 20, 8], [-6, -398, -125, 25], [10, -120, 0, -125]]}
      - {ideal: complex, to: 633, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 843
    T: [25, 5, 41]
    polarization: {a: 20, d: 25, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 719, P: [[86, 2038, 320, 573], [-2, 84, -15, 14], [-17, 239, -100, 20], [-5, -440, 0, -100]]}
      - {ideal: complex, to: 634, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 844
    T: [25, 5, 41]
    polarization: {a: 20, d: 37, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 563, P: [[57, -1019, 445, 558], [1, 58, -15, 19], [-10, 20, -30, -117], [0, -250, 75, -30]]}
      - {ideal: complex, to: 635, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 845
    T: [25, 5, 41]
    polarization: {a: 20, d: 42, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 570, P: [[68, 1019, 995, -527], [-1, 67, 10, 39], [-10, 20, -95, 142], [0, -250, -75, -95]]}
      - {ideal: complex, to: 636, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 846
    T: [25, 5, 41]
    polarization: {a: 20, d: 46, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 548, P: [[75, 0, 755, 317], [0, 75, -10, 31], [-8, -189, -55, -112], [5, -185, 75, -55]]}
      - {ideal: complex, to: 637, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 847
    T: [25, 5, 41]
    polarization: {a: 20, d: 66, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 567, P: [[82, -1019, 110, -1236], [1, 83, 30, 2], [-10, 20, -45, 132], [0, -250, -75, -45]]}
      - {ideal: complex, to: 638, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 848
    T: [25, 5, 41]
    polarization: {a: 20, d: 73, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 564, P: [[93, 1019, 550, -1085], [-1, 92, 25, 20], [-10, 20, -20, 127], [0, -250, -75, -20]]}
      - {ideal: complex, to: 639, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 849
    T: [25, 5, 41]
    polarization: {a: 20, d: 102, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 724, P: [[68, 1019, 690, 121], [-1, 67, -5, 28], [2, -209, 5, -83], [5, 65, 50, 5]]}
      - {ideal: complex, to: 640, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 850
    T: [25, 5, 41]
    polarization: {a: 20, d: 109, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 686, P: [[121, -3057, 1940, -29], [3, 124, -5, 78], [6, 398, -50, 215], [-10, 120, -125, -50]]}
      - {ideal: complex, to: 641, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 851
    T: [25, 5, 41]
    polarization: {a: 20, d: 123, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 553, P: [[61, 2038, 15, 1221], [-2, 59, -30, 3], [2, -209, 65, -54], [5, 65, 25, 65]]}
      - {ideal: complex, to: 642, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 852
    T: [25, 5, 41]
    polarization: {a: 20, d: 186, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 658, P: [[253, -4076, -1000, -4975], [4, 257, 125, -50], [-18, -169, -130, 313], [5, -435, -175, -130]]}
      - {ideal: complex, to: 643, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 853
    T: [25, 5, 41]
    polarization: {a: 21, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 687, P: [[14, -2038, -515, -1161], [2, 16, 30, -23], [1, 408, 150, 175], [-10, -5, -125, 150]]}
      - {ideal: complex, to: 644, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 854
    T: [25, 5, 41]
    polarization: {a: 21, d: 40, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 549, P: [[32, -1019, 115, -829], [1, 33, 20, 3], [-2, 209, 30, 117], [-5, -65, -75, 30]]}
      - {ideal: complex, to: 645, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 855
    T: [25, 5, 41]
    polarization: {a: 21, d: 56, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 711, P: [[17, -6114, -2475, -2760], [6, 23, 75, -105], [-22, 249, -130, 518], [-5, -565, -300, -130]]}
      - {ideal: complex, to: 647, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 856
    T: [25, 5, 41]
    polarization: {a: 21, d: 56, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 716, P: [[50, 0, 55, -618], [0, 50, 15, 1], [-2, 209, 60, 29], [-5, -65, -25, 60]]}
      - {ideal: complex, to: 646, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 857
    T: [25, 5, 41]
    polarization: {a: 21, d: 100, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 588, P: [[107, -1019, 1040, -1959], [1, 108, 45, 38], [-10, 20, -120, 147], [0, -250, -75, -120]]}
      - {ideal: complex, to: 648, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 858
    T: [25, 5, 41]
    polarization: {a: 21, d: 156, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 660, P: [[21, -3057, -135, -799], [3, 24, 20, -7], [3, 199, 35, 34], [-5, 60, -25, 35]]}
      - {ideal: complex, to: 649, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 859
    T: [25, 5, 41]
    polarization: {a: 21, d: 225, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 668, P: [[54, 3057, 1190, 61], [-3, 51, -5, 48], [2, -209, -45, -73], [5, 65, 50, -45]]}
      - {ideal: complex, to: 650, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 860
    T: [25, 5, 41]
    polarization: {a: 22, d: 60, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 706, P: [[150, 0, 1455, 1252], [0, 150, -35, 61], [-18, -169, -135, -219], [5, -435, 150, -135]]}
      - {ideal: complex, to: 651, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 861
    T: [25, 5, 41]
    polarization: {a: 22, d: 96, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 679, P: [[39, -2038, 1060, -331], [2, 41, 5, 42], [-2, 209, -90, 59], [-5, -65, -25, -90]]}
      - {ideal: complex, to: 652, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 862
    T: [25, 5, 41]
    polarization: {a: 22, d: 195, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 677, P: [[93, 1019, 1065, 76], [-1, 92, -5, 43], [-3, -199, -45, -73], [5, -60, 50, -45]]}
      - {ideal: complex, to: 653, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 863
    T: [25, 5, 41]
    polarization: {a: 22, d: 221, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 683, P: [[123, 11209, -1720, 2652], [-11, 112, -60, -64], [-23, -159, -50, -195], [5, -560, 125, -50]]}
      - {ideal: complex, to: 654, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 864
    T: [25, 5, 41]
    polarization: {a: 22, d: 258, b: [9, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 691, P: [[203, -4076, 2485, -1521], [4, 207, 30, 97], [-13, -179, -130, -97], [5, -310, 75, -130]]}
      - {ideal: complex, to: 655, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 865
    T: [25, 5, 41]
    polarization: {a: 23, d: 40, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 591, P: [[14, -2038, -70, -603], [2, 16, 15, -4], [-7, 219, -30, 88], [-5, -190, -50, -30]]}
      - {ideal: complex, to: 656, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 866
    T: [25, 5, 41]
    polarization: {a: 23, d: 115, b: [2, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 621, P: [[68, 1019, 690, 121], [-1, 67, -5, 28], [2, -209, 5, -83], [5, 65, 50, 5]]}
      - {ideal: complex, to: 657, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 867
    T: [25, 5, 41]
    polarization: {a: 23, d: 187, b: [4, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 713, P: [[14, -2038, 495, -467], [2, 16, 10, 19], [-5, 10, -35, -34], [0, -125, 25, -35]]}
      - {ideal: complex, to: 659, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 868
    T: [25, 5, 41]
    polarization: {a: 23, d: 187, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 643, P: [[151, 7133, -875, 5200], [-7, 144, -125, -25], [-17, 239, -265, -111], [-5, -440, 100, -265]]}
      - {ideal: complex, to: 658, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 869
    T: [25, 5, 41]
    polarization: {a: 24, d: 35, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 649, P: [[32, -1019, 115, -829], [1, 33, 20, 3], [-2, 209, 30, 117], [-5, -65, -75, 30]]}
      - {ideal: complex, to: 660, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 870
    T: [25, 5, 41]
    polarization: {a: 24, d: 38, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 708, P: [[71, -3057, 1635, 619], [3, 74, -20, 67], [-14, 438, -250, -155], [-10, -380, 125, -250]]}
      - {ideal: complex, to: 661, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 871
    T: [25, 5, 41]
    polarization: {a: 24, d: 49, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 532, P: [[50, 0, 430, -663], [0, 50, 15, 16], [-3, -199, -85, -24], [5, -60, 25, -85]]}
      - {ideal: complex, to: 663, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 872
    T: [25, 5, 41]
    polarization: {a: 24, d: 49, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 531, P: [[50, 0, 55, -618], [0, 50, 15, 1], [-2, 209, 60, 29], [-5, -65, -25, 60]]}
      - {ideal: complex, to: 662, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 873
    T: [25, 5, 41]
    polarization: {a: 24, d: 55, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 627, P: [[72, 4076, -555, 678], [-4, 68, -15, -21], [-4, -607, 90, -59], [15, -55, 25, 90]]}
      - {ideal: complex, to: 664, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 874
    T: [25, 5, 41]
    polarization: {a: 24, d: 74, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 616, P: [[32, -1019, 505, 347], [1, 33, -10, 21], [-5, 10, -20, -78], [0, -125, 50, -20]]}
      - {ideal: complex, to: 665, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 875
    T: [25, 5, 41]
    polarization: {a: 24, d: 85, b: [2, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 577, P: [[111, 2038, 510, 754], [-2, 109, -20, 22], [4, -418, 55, -93], [10, 130, 50, 55]]}
      - {ideal: complex, to: 666, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 876
    T: [25, 5, 41]
    polarization: {a: 24, d: 88, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 696, P: [[11, 2038, -685, 286], [-2, 9, -5, -27], [-3, -199, 65, -54], [5, -60, 25, 65]]}
      - {ideal: complex, to: 667, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 877
    T: [25, 5, 41]
    polarization: {a: 24, d: 130, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 650, P: [[39, -2038, 1185, -346], [2, 41, 5, 47], [3, 199, -45, 132], [-5, 60, -75, -45]]}
      - {ideal: complex, to: 668, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 878
    T: [25, 5, 41]
    polarization: {a: 24, d: 155, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 572, P: [[3, -4076, 430, -663], [4, 7, 15, 16], [-7, 219, -50, 10], [-5, -190, 0, -50]]}
      - {ideal: complex, to: 669, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 879
    T: [25, 5, 41]
    polarization: {a: 24, d: 174, b: [1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 552, P: [[11, 2038, 440, 151], [-2, 9, -5, 18], [-5, 10, -15, 44], [0, -125, -25, -15]]}
      - {ideal: complex, to: 670, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 880
    T: [25, 5, 41]
    polarization: {a: 24, d: 223, b: [3, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 690, P: [[242, -6114, 2670, -1747], [6, 248, 35, 104], [9, 597, 35, 239], [-15, 180, -150, 35]]}
      - {ideal: complex, to: 671, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 881
    T: [25, 5, 41]
    polarization: {a: 24, d: 258, b: [6, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 573, P: [[35, -5095, 1620, -602], [5, 40, 10, 64], [8, 189, -20, 127], [-5, 185, -75, -20]]}
      - {ideal: complex, to: 672, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 882
    T: [25, 5, 41]
    polarization: {a: 24, d: 274, b: [11, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 579, P: [[275, 0, 1790, -2049], [0, 275, 45, 68], [-11, -388, -135, -14], [10, -245, 25, -135]]}
      - {ideal: complex, to: 673, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 883
    T: [25, 5, 41]
    polarization: {a: 25, d: 68, b: [7, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 602, P: [[46, -3057, 1570, 423], [3, 49, -15, 64], [1, 408, -190, 79], [-10, -5, -25, -190]]}
      - {ideal: complex, to: 674, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 884
    T: [25, 5, 41]
    polarization: {a: 25, d: 80, b: [1, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 726, P: [[229, 3057, 250, 5065], [-3, 226, -125, 20], [8, -836, 440, -129], [20, 260, 25, 440]]}
      - {ideal: complex, to: 675, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 885
    T: [25, 5, 41]
    polarization: {a: 25, d: 122, b: [5, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 535, P: [[75, 0, 330, 1387], [0, 75, -35, 16], [-3, -199, 80, -98], [5, -60, 50, 80]]}
      - {ideal: complex, to: 676, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 886
    T: [25, 5, 41]
    polarization: {a: 25, d: 132, b: [11, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 653, P: [[39, -2038, 1060, -331], [2, 41, 5, 42], [-2, 209, -90, 59], [-5, -65, -25, -90]]}
      - {ideal: complex, to: 677, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 887
    T: [25, 5, 41]
    polarization: {a: 25, d: 138, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 688, P: [[103, -4076, 425, -1070], [4, 107, 25, 15], [6, 398, 45, 73], [-10, 120, -50, 45]]}
      - {ideal: complex, to: 678, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 888
    T: [25, 5, 41]
    polarization: {a: 25, d: 189, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 652, P: [[93, 1019, 1065, 76], [-1, 92, -5, 43], [-3, -199, -45, -73], [5, -60, 50, -45]]}
      - {ideal: complex, to: 679, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 889
    T: [25, 5, 41]
    polarization: {a: 25, d: 221, b: [10, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 715, P: [[37, 9171, -2720, 2772], [-9, 28, -60, -104], [-16, -378, 30, -293], [10, -370, 175, 30]]}
      - {ideal: complex, to: 680, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 890
    T: [25, 5, 41]
    polarization: {a: 25, d: 238, b: [3, -12]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 710, P: [[276, 7133, -535, 7401], [-7, 269, -180, -7], [11, -637, 375, -75], [15, 320, 0, 375]]}
      - {ideal: complex, to: 681, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 891
    T: [25, 5, 41]
    polarization: {a: 26, d: 27, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 628, P: [[43, 1019, 255, 377], [-1, 42, -10, 11], [-7, 219, -65, 54], [-5, -190, -25, -65]]}
      - {ideal: complex, to: 682, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 892
    T: [25, 5, 41]
    polarization: {a: 26, d: 51, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 654, P: [[35, -5095, -1780, -2232], [5, 40, 60, -76], [-22, 249, -90, 469], [-5, -565, -275, -90]]}
      - {ideal: complex, to: 683, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 893
    T: [25, 5, 41]
    polarization: {a: 26, d: 90, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 633, P: [[125, 0, 260, 784], [0, 125, -20, 12], [-4, 418, -75, 15], [-10, -130, 0, -75]]}
      - {ideal: complex, to: 684, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 894
    T: [25, 5, 41]
    polarization: {a: 26, d: 126, b: [9, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 586, P: [[43, 1019, -50, 1025], [-1, 42, -25, 0], [-5, 10, -45, -73], [0, -125, 50, -45]]}
      - {ideal: complex, to: 685, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 895
    T: [25, 5, 41]
    polarization: {a: 26, d: 160, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 641, P: [[65, 5095, 1935, -436], [-5, 60, 5, 77], [4, -418, -130, -97], [10, 130, 75, -130]]}
      - {ideal: complex, to: 686, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 896
    T: [25, 5, 41]
    polarization: {a: 26, d: 287, b: [12, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 644, P: [[135, -5095, 485, -1281], [5, 140, 30, 17], [1, 408, 20, 78], [-10, -5, -50, 20]]}
      - {ideal: complex, to: 687, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 897
    T: [25, 5, 41]
    polarization: {a: 27, d: 36, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 678, P: [[39, -2038, -450, -965], [2, 41, 25, -20], [-4, 418, 115, 141], [-10, -130, -100, 115]]}
      - {ideal: complex, to: 688, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 898
    T: [25, 5, 41]
    polarization: {a: 27, d: 38, b: [1, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 695, P: [[121, -3057, 1180, -753], [3, 124, 15, 46], [-19, -577, -110, -224], [15, -430, 150, -110]]}
      - {ideal: complex, to: 689, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 899
    T: [25, 5, 41]
    polarization: {a: 27, d: 95, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 671, P: [[17, -6114, -2705, -1102], [6, 23, 35, -111], [-6, 627, 260, 194], [-15, -195, -150, 260]]}
      - {ideal: complex, to: 690, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 900
    T: [25, 5, 41]
    polarization: {a: 27, d: 135, b: [12, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 655, P: [[121, -3057, 2515, 921], [3, 124, -30, 103], [-12, 229, -215, -121], [-5, -315, 100, -215]]}
      - {ideal: complex, to: 691, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 901
    T: [25, 5, 41]
    polarization: {a: 28, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 607, P: [[75, 0, 795, -1522], [0, 75, 35, 29], [-12, 229, -20, 332], [-5, -315, -200, -20]]}
      - {ideal: complex, to: 692, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 902
    T: [25, 5, 41]
    polarization: {a: 28, d: 42, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 613, P: [[125, 0, 1285, -2396], [0, 125, 55, 47], [-9, -597, -355, -52], [15, -180, 75, -355]]}
      - {ideal: complex, to: 694, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 903
    T: [25, 5, 41]
    polarization: {a: 28, d: 42, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 611, P: [[125, 0, 90, 2231], [0, 125, -55, 8], [-6, 627, -280, -67], [-15, -195, 75, -280]]}
      - {ideal: complex, to: 693, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 904
    T: [25, 5, 41]
    polarization: {a: 28, d: 75, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 689, P: [[92, -6114, 1195, 468], [6, 98, -15, 49], [-16, 647, -130, -97], [-15, -445, 75, -130]]}
      - {ideal: complex, to: 695, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 905
    T: [25, 5, 41]
    polarization: {a: 28, d: 119, b: [2, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 667, P: [[68, 1019, 690, 121], [-1, 67, -5, 28], [2, -209, 5, -83], [5, 65, 50, 5]]}
      - {ideal: complex, to: 696, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 906
    T: [25, 5, 41]
    polarization: {a: 29, d: 58, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 702, P: [[57, -1019, 505, 347], [1, 58, -10, 21], [-7, 219, -85, -24], [-5, -190, 25, -85]]}
      - {ideal: complex, to: 697, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 907
    T: [25, 5, 41]
    polarization: {a: 29, d: 150, b: [9, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 604, P: [[182, -1019, 580, -3738], [1, 183, 90, 16], [-9, 428, 145, 258], [-10, -255, -175, 145]]}
      - {ideal: complex, to: 698, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 908
    T: [25, 5, 41]
    polarization: {a: 29, d: 390, b: [12, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 598, P: [[63, -9171, -730, -3377], [9, 72, 85, -36], [11, 388, 145, 53], [-10, 245, -50, 145]]}
      - {ideal: complex, to: 699, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 909
    T: [25, 5, 41]
    polarization: {a: 30, d: 70, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 541, P: [[68, 1019, 245, -437], [-1, 67, 10, 9], [-8, -189, -40, 49], [5, -185, -25, -40]]}
      - {ideal: complex, to: 700, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 910
    T: [25, 5, 41]
    polarization: {a: 30, d: 76, b: [9, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 596, P: [[118, 1019, 385, 769], [-1, 117, -20, 17], [-15, 30, -70, -68], [0, -375, 50, -70]]}
      - {ideal: complex, to: 701, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 911
    T: [25, 5, 41]
    polarization: {a: 30, d: 90, b: [6, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 697, P: [[82, -1019, 495, -467], [1, 83, 10, 19], [-8, -189, -60, -29], [5, -185, 25, -60]]}
      - {ideal: complex, to: 702, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 912
    T: [25, 5, 41]
    polarization: {a: 30, d: 104, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 592, P: [[22, 4076, 830, 1327], [-4, 18, -35, 36], [-13, -179, -150, 30], [5, -310, 0, -150]]}
      - {ideal: complex, to: 703, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 913
    T: [25, 5, 41]
    polarization: {a: 30, d: 115, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 559, P: [[93, 1019, 795, -1522], [-1, 92, 35, 29], [-7, 219, 65, 151], [-5, -190, -100, 65]]}
      - {ideal: complex, to: 704, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 914
    T: [25, 5, 41]
    polarization: {a: 30, d: 143, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 550, P: [[139, -2038, 175, -1040], [2, 141, 25, 5], [-13, -179, -65, 54], [5, -310, -25, -65]]}
      - {ideal: complex, to: 705, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 915
    T: [25, 5, 41]
    polarization: {a: 30, d: 173, b: [12, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 651, P: [[117, -6114, 1420, -1597], [6, 123, 35, 54], [-17, 239, -150, 30], [-5, -440, 0, -150]]}
      - {ideal: complex, to: 706, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 916
    T: [25, 5, 41]
    polarization: {a: 30, d: 201, b: [12, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 580, P: [[146, -3057, 1035, -2366], [3, 149, 55, 37], [-4, 418, 25, 200], [-10, -130, -125, 25]]}
      - {ideal: complex, to: 707, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 917
    T: [25, 5, 41]
    polarization: {a: 30, d: 248, b: [6, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 661, P: [[235, -5095, 1615, -1009], [5, 240, 20, 63], [-16, -378, -80, -107], [10, -370, 75, -80]]}
      - {ideal: complex, to: 708, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 918
    T: [25, 5, 41]
    polarization: {a: 30, d: 274, b: [6, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 546, P: [[136, 2038, 970, 2533], [-2, 134, -65, 44], [-7, 219, -150, 30], [-5, -190, 0, -150]]}
      - {ideal: complex, to: 709, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 919
    T: [25, 5, 41]
    polarization: {a: 30, d: 325, b: [12, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 681, P: [[375, 0, 715, 7251], [0, 375, -180, 43], [-14, -587, 255, -338], [15, -305, 175, 255]]}
      - {ideal: complex, to: 710, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 920
    T: [25, 5, 41]
    polarization: {a: 30, d: 377, b: [12, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 647, P: [[166, 12228, -2400, 3345], [-12, 154, -75, -90], [-23, -159, -35, -239], [5, -560, 150, -35]]}
      - {ideal: complex, to: 711, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 921
    T: [25, 5, 41]
    polarization: {a: 31, d: 107, b: [8, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 584, P: [[161, 2038, 1045, 3543], [-2, 159, -90, 49], [-17, 239, -300, -145], [-5, -440, 125, -300]]}
      - {ideal: complex, to: 712, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 922
    T: [25, 5, 41]
    polarization: {a: 31, d: 120, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 659, P: [[32, -1019, 505, 347], [1, 33, -10, 21], [-5, 10, -20, -78], [0, -125, 50, -20]]}
      - {ideal: complex, to: 713, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 923
    T: [25, 5, 41]
    polarization: {a: 31, d: 150, b: [11, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 594, P: [[68, 1019, 15, 1221], [-1, 67, -30, 3], [-3, -199, 55, -93], [5, -60, 50, 55]]}
      - {ideal: complex, to: 714, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 924
    T: [25, 5, 41]
    polarization: {a: 31, d: 171, b: [8, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 680, P: [[51, 7133, 2780, 2112], [-7, 44, -60, 116], [14, -438, 10, -371], [10, 380, 225, 10]]}
      - {ideal: complex, to: 715, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 925
    T: [25, 5, 41]
    polarization: {a: 32, d: 106, b: [1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 646, P: [[57, -1019, -70, -603], [1, 58, 15, -4], [3, 199, 50, -10], [-5, 60, 0, 50]]}
      - {ideal: complex, to: 716, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 926
    T: [25, 5, 41]
    polarization: {a: 32, d: 255, b: [15, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 593, P: [[38, -9171, -3090, -1871], [9, 47, 55, -128], [9, 597, 250, -50], [-15, 180, 0, 250]]}
      - {ideal: complex, to: 717, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 927
    T: [25, 5, 41]
    polarization: {a: 32, d: 343, b: [7, 15]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 589, P: [[101, 7133, 85, 1824], [-7, 94, -45, 7], [-15, 30, -85, -24], [0, -375, 25, -85]]}
      - {ideal: complex, to: 718, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 928
    T: [25, 5, 41]
    polarization: {a: 33, d: 40, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 634, P: [[100, 0, 305, -648], [0, 100, 15, 11], [-18, -169, -80, 98], [5, -435, -50, -80]]}
      - {ideal: complex, to: 719, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 929
    T: [25, 5, 41]
    polarization: {a: 33, d: 230, b: [4, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 722, P: [[111, 2038, 1750, -210], [-2, 109, 0, 70], [-7, 219, -35, 171], [-5, -190, -100, -35]]}
      - {ideal: complex, to: 720, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 930
    T: [25, 5, 41]
    polarization: {a: 34, d: 75, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 529, P: [[18, 1019, 435, -256], [-1, 17, 5, 17], [-5, 10, -5, 83], [0, -125, -50, -5]]}
      - {ideal: complex, to: 721, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 931
    T: [25, 5, 41]
    polarization: {a: 34, d: 240, b: [15, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 720, P: [[47, 4076, 1750, -210], [-4, 43, 0, 70], [-8, -189, -105, 103], [5, -185, -50, -105]]}
      - {ideal: complex, to: 722, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 932
    T: [25, 5, 41]
    polarization: {a: 34, d: 264, b: [13, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 551, P: [[104, 3057, 1005, 287], [-3, 101, -10, 41], [-10, 20, -65, 54], [0, -250, -25, -65]]}
      - {ideal: complex, to: 723, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 933
    T: [25, 5, 41]
    polarization: {a: 35, d: 111, b: [12, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 640, P: [[11, 2038, -685, 286], [-2, 9, -5, -27], [-3, -199, 65, -54], [5, -60, 25, 65]]}
      - {ideal: complex, to: 724, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 934
    T: [25, 5, 41]
    polarization: {a: 36, d: 135, b: [10, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 530, P: [[57, -1019, 1070, 483], [1, 58, -15, 44], [-2, 209, -115, 64], [-5, -65, -25, -115]]}
      - {ideal: complex, to: 725, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 935
    T: [25, 5, 41]
    polarization: {a: 37, d: 390, b: [12, -17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 675, P: [[443, 1019, -125, 5110], [-1, 442, -125, 5], [-12, -796, 220, -167], [20, -240, 75, 220]]}
      - {ideal: complex, to: 726, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 936
    T: [25, 5, 41]
    polarization: {a: 42, d: 171, b: [17, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 732, P: [[421, -3057, 5345, 7103], [3, 424, -190, 229], [-42, 289, -525, -715], [-5, -1065, 500, -525]]}
      - {ideal: complex, to: 727, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 937
    T: [25, 5, 41]
    polarization: {a: 44, d: 48, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 730, P: [[21, -3057, 1625, -195], [3, 24, 0, 65], [-1, 617, -315, 104], [-15, -70, -25, -315]]}
      - {ideal: complex, to: 728, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 938
    T: [25, 5, 41]
    polarization: {a: 45, d: 464, b: [9, -22]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 729, P: [[404, 3057, 105, 8547], [-3, 401, -210, 21], [-2, -816, 395, -202], [20, 10, 75, 395]]}
      - {ideal: complex, to: 729, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 939
    T: [25, 5, 41]
    polarization: {a: 45, d: 504, b: [9, -23]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 728, P: [[318, 1019, 1625, -195], [-1, 317, 0, 65], [-4, -607, -30, -117], [15, -55, 75, -30]]}
      - {ideal: complex, to: 730, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 940
    T: [25, 5, 41]
    polarization: {a: 45, d: 577, b: [18, -22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 528, P: [[79, 3057, 705, 1342], [-3, 76, -35, 31], [2, -209, 30, -88], [5, 65, 50, 30]]}
      - {ideal: complex, to: 731, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 941
    T: [25, 5, 41]
    polarization: {a: 45, d: 616, b: [18, -23]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 727, P: [[465, -20380, 5155, -8363], [20, 485, 190, 191], [-43, -119, -430, -37], [5, -1060, 75, -430]]}
      - {ideal: complex, to: 732, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 942
    T: [25, 5, 41]
    polarization: {a: 66, d: 395, b: [29, -13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 734, P: [[57, -1019, -15, -1221], [1, 58, 30, -3], [-5, 10, -30, 88], [0, -125, -50, -30]]}
      - {ideal: complex, to: 733, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 943
    T: [25, 5, 41]
    polarization: {a: 68, d: 610, b: [19, 27]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 733, P: [[36, 2038, 15, 1221], [-2, 34, -30, 3], [-5, 10, -60, -29], [0, -125, 25, -60]]}
      - {ideal: complex, to: 734, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 944
    T: [25, 5, 41]
    polarization: {a: 68, d: 830, b: [30, 27]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 527, P: [[61, 2038, 305, -648], [-2, 59, 15, 11], [-5, 10, 10, 39], [0, -125, -25, 10]]}
      - {ideal: complex, to: 735, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 945
    T: [25, 15, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1226, P: [[25, 0, 140, 271], [0, 25, -5, 3], [1, 208, -35, 36], [-5, -15, -25, -55]]}
      - {ideal: complex, to: 386, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 946
    T: [25, 15, 43]
    polarization: {a: 2, d: 13, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1224, P: [[4, 3057, -1485, -509], [-3, 1, -5, -62], [-1, -208, 100, 20], [5, 15, 0, 100]]}
      - {ideal: complex, to: 387, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 947
    T: [25, 15, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1220, P: [[11, 2038, -330, 453], [-2, 9, -15, -21], [-5, 35, -40, -51], [0, -125, 25, -20]]}
      - {ideal: complex, to: 388, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 948
    T: [25, 15, 43]
    polarization: {a: 2, d: 27, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1218, P: [[86, 2038, 165, 2321], [-2, 84, -55, -22], [-1, -208, 70, -72], [5, 15, 50, 110]]}
      - {ideal: complex, to: 389, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 949
    T: [25, 15, 43]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1200, P: [[68, 1019, 280, 542], [-1, 67, -10, 6], [-1, -208, 10, -41], [5, 15, 25, 30]]}
      - {ideal: complex, to: 390, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 950
    T: [25, 15, 43]
    polarization: {a: 3, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1179, P: [[64, -2038, -605, -1717], [2, 66, 35, -6], [1, 208, 90, 61], [-5, -15, -25, 70]]}
      - {ideal: complex, to: 391, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 951
    T: [25, 15, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1165, P: [[50, 0, 485, 29], [0, 50, 5, 22], [1, 208, 30, 92], [-5, -15, -50, -10]]}
      - {ideal: complex, to: 392, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 952
    T: [25, 15, 43]
    polarization: {a: 4, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1146, P: [[43, 1019, -50, 995], [-1, 42, -25, -15], [-5, 35, -55, -97], [0, -125, 50, -15]]}
      - {ideal: complex, to: 393, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 953
    T: [25, 15, 43]
    polarization: {a: 4, d: 42, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1194, P: [[114, -2038, 980, 1897], [2, 116, -35, 21], [-6, -173, 45, -77], [5, -110, 50, 85]]}
      - {ideal: complex, to: 394, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 954
    T: [25, 15, 43]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1160, P: [[50, 0, 390, 391], [0, 50, -5, 13], [-6, -173, -30, -92], [5, -110, 50, 10]]}
      - {ideal: complex, to: 395, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 955
    T: [25, 15, 43]
    polarization: {a: 6, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1113, P: [[32, -1019, -30, -422], [1, 33, 10, 4], [1, 208, 40, 51], [-5, -15, -25, 20]]}
      - {ideal: complex, to: 396, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 956
    T: [25, 15, 43]
    polarization: {a: 6, d: 19, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1127, P: [[32, -1019, -185, -904], [1, 33, 20, 3], [-5, 35, -20, 82], [0, -125, -50, -60]]}
      - {ideal: complex, to: 397, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 957
    T: [25, 15, 43]
    polarization: {a: 6, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1162, P: [[61, 2038, -770, 1057], [-2, 59, -35, -49], [4, -243, 130, 112], [5, 140, -50, 90]]}
      - {ideal: complex, to: 398, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 958
    T: [25, 15, 43]
    polarization: {a: 6, d: 29, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1134, P: [[39, -2038, 705, -273], [2, 41, 15, 36], [1, 208, -20, 82], [-5, -15, -50, -60]]}
      - {ideal: complex, to: 399, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 959
    T: [25, 15, 43]
    polarization: {a: 6, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1212, P: [[36, 2038, -345, 242], [-2, 34, -10, -19], [-5, 35, -15, -46], [0, -125, 25, 5]]}
      - {ideal: complex, to: 400, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 960
    T: [25, 15, 43]
    polarization: {a: 7, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1117, P: [[32, -1019, -30, -422], [1, 33, 10, 4], [1, 208, 40, 51], [-5, -15, -25, 20]]}
      - {ideal: complex, to: 401, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 961
    T: [25, 15, 43]
    polarization: {a: 7, d: 24, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1188, P: [[57, -1019, 780, 782], [1, 58, -10, 26], [-6, -173, 5, -128], [5, -110, 75, 65]]}
      - {ideal: complex, to: 402, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 962
    T: [25, 15, 43]
    polarization: {a: 7, d: 32, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1198, P: [[47, 4076, -720, 62], [-4, 43, -10, -34], [-2, -416, 75, 15], [10, 30, 0, 75]]}
      - {ideal: complex, to: 403, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 963
    T: [25, 15, 43]
    polarization: {a: 7, d: 44, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1183, P: [[61, 2038, 1470, 298], [-2, 59, 10, 64], [-1, -208, -105, -107], [5, 15, 50, -65]]}
      - {ideal: complex, to: 404, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 964
    T: [25, 15, 43]
    polarization: {a: 8, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1126, P: [[57, -1019, 780, 782], [1, 58, -10, 26], [-6, -173, 5, -128], [5, -110, 75, 65]]}
      - {ideal: complex, to: 405, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 965
    T: [25, 15, 43]
    polarization: {a: 8, d: 28, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1154, P: [[68, 1019, 245, 1748], [-1, 67, -40, -11], [-6, -173, 15, -169], [5, -110, 100, 95]]}
      - {ideal: complex, to: 406, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 966
    T: [25, 15, 43]
    polarization: {a: 8, d: 46, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1181, P: [[72, 4076, 2265, 1291], [-4, 68, -5, 88], [9, -278, -40, -266], [5, 265, 150, 80]]}
      - {ideal: complex, to: 407, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 967
    T: [25, 15, 43]
    polarization: {a: 8, d: 48, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1207, P: [[97, 4076, 1610, 569], [-4, 93, 5, 67], [-7, -381, -140, -71], [10, -95, 25, -120]]}
      - {ideal: complex, to: 408, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 968
    T: [25, 15, 43]
    polarization: {a: 8, d: 61, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1189, P: [[107, -1019, -150, -2110], [1, 108, 50, 20], [-4, 243, 95, 148], [-5, -140, -75, 35]]}
      - {ideal: complex, to: 409, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 969
    T: [25, 15, 43]
    polarization: {a: 8, d: 76, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1124, P: [[22, 4076, -1460, 1541], [-4, 18, -55, -87], [4, -243, 150, 30], [5, 140, 0, 150]]}
      - {ideal: complex, to: 410, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 970
    T: [25, 15, 43]
    polarization: {a: 9, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1182, P: [[43, 1019, -50, 995], [-1, 42, -25, -15], [-5, 35, -55, -97], [0, -125, 50, -15]]}
      - {ideal: complex, to: 411, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 971
    T: [25, 15, 43]
    polarization: {a: 9, d: 56, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1139, P: [[29, 3057, 1250, 600], [-3, 26, 0, 50], [-6, -173, -85, 26], [5, -110, -25, -105]]}
      - {ideal: complex, to: 412, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 972
    T: [25, 15, 43]
    polarization: {a: 9, d: 72, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1123, P: [[57, -1019, 270, -1297], [1, 58, 35, 29], [-5, 35, -45, 77], [0, -125, -50, -85]]}
      - {ideal: complex, to: 413, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 973
    T: [25, 15, 43]
    polarization: {a: 9, d: 86, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1172, P: [[189, -2038, 1930, 3372], [2, 191, -60, 46], [2, 416, -145, 57], [-10, -30, -50, -185]]}
      - {ideal: complex, to: 414, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 974
    T: [25, 15, 43]
    polarization: {a: 9, d: 101, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1205, P: [[232, -1019, 1995, -2507], [1, 233, 85, 124], [-3, 451, 115, 281], [-10, -155, -150, -5]]}
      - {ideal: complex, to: 415, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 975
    T: [25, 15, 43]
    polarization: {a: 11, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1133, P: [[11, 2038, 435, 1024], [-2, 9, -20, 7], [4, -243, 5, -128], [5, 140, 75, 65]]}
      - {ideal: complex, to: 416, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 976
    T: [25, 15, 43]
    polarization: {a: 11, d: 54, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1125, P: [[107, -1019, 505, -1388], [1, 108, 40, 41], [-10, 70, -55, 118], [0, -250, -75, -115]]}
      - {ideal: complex, to: 417, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 977
    T: [25, 15, 43]
    polarization: {a: 11, d: 63, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1098, P: [[39, -2038, 705, -273], [2, 41, 15, 36], [1, 208, -20, 82], [-5, -15, -50, -60]]}
      - {ideal: complex, to: 418, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 978
    T: [25, 15, 43]
    polarization: {a: 11, d: 88, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1137, P: [[64, -2038, -605, -1717], [2, 66, 35, -6], [1, 208, 90, 61], [-5, -15, -25, 70]]}
      - {ideal: complex, to: 419, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 979
    T: [25, 15, 43]
    polarization: {a: 12, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1169, P: [[7, -1019, -390, -391], [1, 8, 5, -13], [-5, 35, 5, 87], [0, -125, -50, -35]]}
      - {ideal: complex, to: 420, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 980
    T: [25, 15, 43]
    polarization: {a: 12, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1140, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 421, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 981
    T: [25, 15, 43]
    polarization: {a: 12, d: 32, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1201, P: [[29, 3057, 435, 1024], [-3, 26, -20, 7], [-2, -416, -45, -138], [10, 30, 75, 15]]}
      - {ideal: complex, to: 422, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 982
    T: [25, 15, 43]
    polarization: {a: 12, d: 42, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1177, P: [[107, -1019, 240, -1719], [1, 108, 45, 33], [-9, 278, 50, 225], [-5, -265, -125, -50]]}
      - {ideal: complex, to: 423, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 983
    T: [25, 15, 43]
    polarization: {a: 12, d: 54, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1144, P: [[104, 3057, -440, 604], [-3, 101, -20, -28], [-7, -381, 60, -31], [10, -95, 25, 80]]}
      - {ideal: complex, to: 424, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 984
    T: [25, 15, 43]
    polarization: {a: 12, d: 62, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1209, P: [[103, -4076, 290, -2714], [4, 107, 70, 48], [-3, 451, 65, 271], [-10, -155, -150, -55]]}
      - {ideal: complex, to: 425, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 985
    T: [25, 15, 43]
    polarization: {a: 12, d: 79, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1214, P: [[101, 7133, -215, 3769], [-7, 94, -95, -58], [-17, -311, -130, -327], [10, -345, 175, 10]]}
      - {ideal: complex, to: 426, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 986
    T: [25, 15, 43]
    polarization: {a: 12, d: 98, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1159, P: [[107, -1019, 690, -484], [1, 108, 20, 38], [-6, -173, -65, -56], [5, -110, 25, -45]]}
      - {ideal: complex, to: 428, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 987
    T: [25, 15, 43]
    polarization: {a: 12, d: 98, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1128, P: [[35, -5095, 2190, 236], [5, 40, 20, 98], [11, 138, 25, 220], [-5, 235, -125, -75]]}
      - {ideal: complex, to: 427, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 988
    T: [25, 15, 43]
    polarization: {a: 12, d: 148, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1103, P: [[89, -2038, -230, -1537], [2, 91, 35, 9], [1, 208, 65, 56], [-5, -15, -25, 45]]}
      - {ideal: complex, to: 429, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 989
    T: [25, 15, 43]
    polarization: {a: 13, d: 78, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1112, P: [[71, -3057, 720, -62], [3, 74, 10, 34], [-10, 70, -65, -56], [0, -250, 25, -45]]}
      - {ideal: complex, to: 430, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 990
    T: [25, 15, 43]
    polarization: {a: 13, d: 102, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1096, P: [[36, 2038, -345, 242], [-2, 34, -10, -19], [-5, 35, -15, -46], [0, -125, 25, 5]]}
      - {ideal: complex, to: 431, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 991
    T: [25, 15, 43]
    polarization: {a: 13, d: 113, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1147, P: [[90, 5095, 1440, -124], [-5, 85, 20, 68], [9, -278, -70, -143], [5, 265, 75, -10]]}
      - {ideal: complex, to: 432, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 992
    T: [25, 15, 43]
    polarization: {a: 14, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1158, P: [[18, 1019, -235, 91], [-1, 17, -5, -12], [-1, -208, 50, 10], [5, 15, 0, 50]]}
      - {ideal: complex, to: 433, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 993
    T: [25, 15, 43]
    polarization: {a: 14, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1202, P: [[64, -2038, 595, -122], [2, 66, 10, 29], [-15, 105, -115, -66], [0, -375, 25, -95]]}
      - {ideal: complex, to: 434, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 994
    T: [25, 15, 43]
    polarization: {a: 14, d: 36, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1143, P: [[57, -1019, -155, -482], [1, 58, 10, -1], [-4, 243, 40, 51], [-5, -140, -25, 20]]}
      - {ideal: complex, to: 435, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 995
    T: [25, 15, 43]
    polarization: {a: 14, d: 61, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1099, P: [[11, 2038, 795, 993], [-2, 9, -15, 24], [-1, -208, -80, -102], [5, 15, 50, -40]]}
      - {ideal: complex, to: 436, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 996
    T: [25, 15, 43]
    polarization: {a: 14, d: 84, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1164, P: [[93, 1019, 530, 662], [-1, 92, -10, 16], [-4, 243, -35, 36], [-5, -140, -25, -55]]}
      - {ideal: complex, to: 437, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 997
    T: [25, 15, 43]
    polarization: {a: 14, d: 106, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1141, P: [[186, 2038, 2475, -850], [-2, 184, 50, 125], [-3, 451, 140, 286], [-10, -155, -150, 20]]}
      - {ideal: complex, to: 438, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 998
    T: [25, 15, 43]
    polarization: {a: 14, d: 109, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1203, P: [[39, -2038, -75, -1055], [2, 41, 25, 10], [-5, 35, -35, 36], [0, -125, -25, -55]]}
      - {ideal: complex, to: 440, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 999
    T: [25, 15, 43]
    polarization: {a: 14, d: 109, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1192, P: [[197, 4076, 600, 3345], [-4, 193, -75, -15], [-14, 313, -180, -122], [-5, -390, 50, -140]]}
      - {ideal: complex, to: 439, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1000
    T: [25, 15, 43]
    polarization: {a: 14, d: 146, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1196, P: [[44, 8152, -2340, 2749], [-8, 36, -95, -143], [-16, -103, -130, -327], [5, -360, 175, 10]]}
      - {ideal: complex, to: 441, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1001
    T: [25, 15, 43]
    polarization: {a: 16, d: 23, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1114, P: [[36, 2038, -205, 513], [-2, 34, -15, -16], [9, -278, 90, 61], [5, 265, -25, 70]]}
      - {ideal: complex, to: 442, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1002
    T: [25, 15, 43]
    polarization: {a: 16, d: 24, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1185, P: [[43, 1019, 485, 29], [-1, 42, 5, 22], [-6, -173, -75, -15], [5, -110, 0, -75]]}
      - {ideal: complex, to: 443, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1003
    T: [25, 15, 43]
    polarization: {a: 16, d: 38, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1097, P: [[11, 2038, 435, 1024], [-2, 9, -20, 7], [4, -243, 5, -128], [5, 140, 75, 65]]}
      - {ideal: complex, to: 444, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1004
    T: [25, 15, 43]
    polarization: {a: 16, d: 104, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1195, P: [[110, -5095, -645, -3978], [5, 115, 90, 21], [12, 346, 240, 91], [-10, 220, -25, 220]]}
      - {ideal: complex, to: 445, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1005
    T: [25, 15, 43]
    polarization: {a: 16, d: 111, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1129, P: [[61, 2038, 1300, -395], [-2, 59, 25, 65], [-1, -208, -115, -66], [5, 15, 25, -95]]}
      - {ideal: complex, to: 447, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1006
    T: [25, 15, 43]
    polarization: {a: 16, d: 111, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1151, P: [[21, -3057, -620, -1928], [3, 24, 40, -4], [6, 173, 115, 66], [-5, 110, -25, 95]]}
      - {ideal: complex, to: 446, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1007
    T: [25, 15, 43]
    polarization: {a: 16, d: 134, b: [7, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1121, P: [[39, -2038, -75, -1055], [2, 41, 25, 10], [-5, 35, -35, 36], [0, -125, -25, -55]]}
      - {ideal: complex, to: 448, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1008
    T: [25, 15, 43]
    polarization: {a: 16, d: 138, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1107, P: [[107, -1019, 690, -484], [1, 108, 20, 38], [-6, -173, -65, -56], [5, -110, 25, -45]]}
      - {ideal: complex, to: 449, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1009
    T: [25, 15, 43]
    polarization: {a: 16, d: 183, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1155, P: [[8, 6114, 385, 2019], [-6, 2, -45, -8], [-11, -138, -90, -61], [5, -235, 25, -70]]}
      - {ideal: complex, to: 450, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1010
    T: [25, 15, 43]
    polarization: {a: 17, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1170, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 451, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1011
    T: [25, 15, 43]
    polarization: {a: 17, d: 154, b: [3, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1157, P: [[90, 5095, 1440, -124], [-5, 85, 20, 68], [9, -278, -70, -143], [5, 265, 75, -10]]}
      - {ideal: complex, to: 452, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1012
    T: [25, 15, 43]
    polarization: {a: 17, d: 202, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1186, P: [[211, 2038, 695, 2983], [-2, 209, -65, -6], [-2, -416, 95, -67], [10, 30, 50, 135]]}
      - {ideal: complex, to: 453, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1013
    T: [25, 15, 43]
    polarization: {a: 17, d: 214, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1092, P: [[61, 2038, 610, 89], [-2, 59, 5, 27], [-5, 35, -10, 41], [0, -125, -25, -30]]}
      - {ideal: complex, to: 454, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1014
    T: [25, 15, 43]
    polarization: {a: 18, d: 28, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1211, P: [[29, 3057, 625, 300], [-3, 26, 0, 25], [-12, -346, -85, 26], [10, -220, -25, -105]]}
      - {ideal: complex, to: 455, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1015
    T: [25, 15, 43]
    polarization: {a: 18, d: 33, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1105, P: [[43, 1019, 485, 29], [-1, 42, 5, 22], [-6, -173, -75, -15], [5, -110, 0, -75]]}
      - {ideal: complex, to: 456, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1016
    T: [25, 15, 43]
    polarization: {a: 18, d: 36, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1152, P: [[71, -3057, 1705, 207], [3, 74, 15, 76], [-14, 313, -255, -137], [-5, -390, 50, -215]]}
      - {ideal: complex, to: 457, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1017
    T: [25, 15, 43]
    polarization: {a: 18, d: 43, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1138, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 458, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1018
    T: [25, 15, 43]
    polarization: {a: 18, d: 57, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1136, P: [[111, 2038, 165, 2321], [-2, 109, -55, -22], [3, -451, 185, -6], [10, 155, 25, 205]]}
      - {ideal: complex, to: 460, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1019
    T: [25, 15, 43]
    polarization: {a: 18, d: 57, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1215, P: [[175, 0, 1720, 418], [0, 175, 10, 74], [3, 624, 65, 271], [-15, -45, -150, -55]]}
      - {ideal: complex, to: 459, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1020
    T: [25, 15, 43]
    polarization: {a: 18, d: 66, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1130, P: [[71, -3057, 1840, 2106], [3, 74, -30, 58], [-9, 278, -175, -250], [-5, -265, 125, -75]]}
      - {ideal: complex, to: 461, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1021
    T: [25, 15, 43]
    polarization: {a: 18, d: 111, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1145, P: [[83, 6114, 3170, 2133], [-6, 77, -15, 119], [-14, 313, 20, 348], [-5, -390, -200, -140]]}
      - {ideal: complex, to: 462, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1022
    T: [25, 15, 43]
    polarization: {a: 18, d: 157, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1216, P: [[236, 2038, 2230, 2497], [-2, 234, -35, 71], [-14, 313, -160, 11], [-5, -390, -25, -180]]}
      - {ideal: complex, to: 463, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1023
    T: [25, 15, 43]
    polarization: {a: 18, d: 181, b: [5, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1166, P: [[186, 2038, 1605, 2197], [-2, 184, -35, 46], [-9, 278, -110, 21], [-5, -265, -25, -130]]}
      - {ideal: complex, to: 464, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1024
    T: [25, 15, 43]
    polarization: {a: 19, d: 32, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1120, P: [[50, 0, 390, 391], [0, 50, -5, 13], [-6, -173, -30, -92], [5, -110, 50, 10]]}
      - {ideal: complex, to: 465, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1025
    T: [25, 15, 43]
    polarization: {a: 19, d: 54, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1100, P: [[57, -1019, 780, 782], [1, 58, -10, 26], [-6, -173, 5, -128], [5, -110, 75, 65]]}
      - {ideal: complex, to: 467, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1026
    T: [25, 15, 43]
    polarization: {a: 19, d: 54, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1131, P: [[50, 0, 485, 29], [0, 50, 5, 22], [1, 208, 30, 92], [-5, -15, -50, -10]]}
      - {ideal: complex, to: 466, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1027
    T: [25, 15, 43]
    polarization: {a: 21, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1168, P: [[7, -1019, 95, -362], [1, 8, 10, 9], [1, 208, 5, 87], [-5, -15, -50, -35]]}
      - {ideal: complex, to: 468, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1028
    T: [25, 15, 43]
    polarization: {a: 21, d: 56, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1149, P: [[36, 2038, 420, 813], [-2, 34, -15, 9], [4, -243, 20, -82], [5, 140, 50, 60]]}
      - {ideal: complex, to: 469, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1029
    T: [25, 15, 43]
    polarization: {a: 21, d: 73, b: [8, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1184, P: [[90, 5095, -1495, 2747], [-5, 85, -85, -104], [-8, -589, 195, -262], [15, -80, 175, 335]]}
      - {ideal: complex, to: 470, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1030
    T: [25, 15, 43]
    polarization: {a: 21, d: 84, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1094, P: [[14, -2038, 1015, 691], [2, 16, -5, 38], [1, 208, -100, -20], [-5, -15, 0, -100]]}
      - {ideal: complex, to: 471, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1031
    T: [25, 15, 43]
    polarization: {a: 21, d: 113, b: [10, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1187, P: [[107, -1019, 505, -1388], [1, 108, 40, 41], [-10, 70, -55, 118], [0, -250, -75, -115]]}
      - {ideal: complex, to: 472, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1032
    T: [25, 15, 43]
    polarization: {a: 21, d: 138, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1206, P: [[140, 5095, -215, 3769], [-5, 135, -95, -58], [-14, 313, -245, -178], [-5, -390, 75, -185]]}
      - {ideal: complex, to: 473, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1033
    T: [25, 15, 43]
    polarization: {a: 21, d: 193, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1110, P: [[147, 4076, -1995, 2507], [-4, 143, -85, -124], [-2, -416, 225, 45], [10, 30, 0, 225]]}
      - {ideal: complex, to: 474, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1034
    T: [25, 15, 43]
    polarization: {a: 22, d: 27, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1193, P: [[107, -1019, -120, -1688], [1, 108, 40, 16], [-20, 140, 5, 302], [0, -500, -175, -135]]}
      - {ideal: complex, to: 475, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1035
    T: [25, 15, 43]
    polarization: {a: 22, d: 44, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1101, P: [[32, -1019, -30, -422], [1, 33, 10, 4], [1, 208, 40, 51], [-5, -15, -25, 20]]}
      - {ideal: complex, to: 476, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1036
    T: [25, 15, 43]
    polarization: {a: 22, d: 47, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1122, P: [[82, -1019, 890, 631], [1, 83, -5, 33], [-9, 278, -125, -25], [-5, -265, 0, -125]]}
      - {ideal: complex, to: 477, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1037
    T: [25, 15, 43]
    polarization: {a: 22, d: 54, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1119, P: [[29, 3057, 435, 1024], [-3, 26, -20, 7], [-2, -416, -45, -138], [10, 30, 75, 15]]}
      - {ideal: complex, to: 478, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1038
    T: [25, 15, 43]
    polarization: {a: 22, d: 59, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1171, P: [[40, 5095, 2170, 1653], [-5, 35, -15, 79], [2, -659, -240, -306], [15, 170, 150, -120]]}
      - {ideal: complex, to: 479, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1039
    T: [25, 15, 43]
    polarization: {a: 22, d: 182, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1199, P: [[101, 7133, 1090, 1746], [-7, 94, -30, 28], [8, -486, 5, -128], [10, 280, 75, 65]]}
      - {ideal: complex, to: 480, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1040
    T: [25, 15, 43]
    polarization: {a: 22, d: 187, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1104, P: [[118, 1019, 120, 1688], [-1, 117, -40, -16], [-4, 243, -90, -61], [-5, -140, 25, -70]]}
      - {ideal: complex, to: 481, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1041
    T: [25, 15, 43]
    polarization: {a: 22, d: 257, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1090, P: [[89, -2038, -230, -1537], [2, 91, 35, 9], [1, 208, 65, 56], [-5, -15, -25, 45]]}
      - {ideal: complex, to: 482, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1042
    T: [25, 15, 43]
    polarization: {a: 23, d: 148, b: [7, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1161, P: [[147, 4076, 2335, -1121], [-4, 143, 55, 122], [-15, 105, 5, 302], [0, -375, -175, -135]]}
      - {ideal: complex, to: 483, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1043
    T: [25, 15, 43]
    polarization: {a: 23, d: 187, b: [6, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1210, P: [[14, -2038, 565, -544], [2, 16, 20, 33], [-5, 35, -65, -56], [0, -125, 25, -45]]}
      - {ideal: complex, to: 484, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1044
    T: [25, 15, 43]
    polarization: {a: 23, d: 268, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1095, P: [[61, 2038, 610, 89], [-2, 59, 5, 27], [-5, 35, -10, 41], [0, -125, -25, -30]]}
      - {ideal: complex, to: 485, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1045
    T: [25, 15, 43]
    polarization: {a: 24, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1116, P: [[18, 1019, -235, 91], [-1, 17, -5, -12], [-1, -208, 50, 10], [5, 15, 0, 50]]}
      - {ideal: complex, to: 486, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1046
    T: [25, 15, 43]
    polarization: {a: 24, d: 31, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1176, P: [[7, -1019, 95, -362], [1, 8, 10, 9], [1, 208, 5, 87], [-5, -15, -50, -35]]}
      - {ideal: complex, to: 487, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1047
    T: [25, 15, 43]
    polarization: {a: 24, d: 49, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1180, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 488, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1048
    T: [25, 15, 43]
    polarization: {a: 24, d: 67, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1197, P: [[57, -1019, -155, -482], [1, 58, 10, -1], [-4, 243, 40, 51], [-5, -140, -25, 20]]}
      - {ideal: complex, to: 489, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1049
    T: [25, 15, 43]
    polarization: {a: 24, d: 174, b: [-1, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1106, P: [[11, 2038, -330, 453], [-2, 9, -15, -21], [-5, 35, -40, -51], [0, -125, 25, -20]]}
      - {ideal: complex, to: 490, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1050
    T: [25, 15, 43]
    polarization: {a: 24, d: 206, b: [4, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1115, P: [[90, 5095, 1440, -124], [-5, 85, 20, 68], [9, -278, -70, -143], [5, 265, 75, -10]]}
      - {ideal: complex, to: 491, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1051
    T: [25, 15, 43]
    polarization: {a: 24, d: 207, b: [13, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1178, P: [[3, -4076, 1565, -64], [4, 7, 20, 73], [-4, 243, -115, -66], [-5, -140, 25, -95]]}
      - {ideal: complex, to: 492, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1052
    T: [25, 15, 43]
    polarization: {a: 24, d: 274, b: [13, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1213, P: [[103, -4076, 305, -2503], [4, 107, 65, 46], [-10, 70, -95, 67], [0, -250, -50, -135]]}
      - {ideal: complex, to: 493, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1053
    T: [25, 15, 43]
    polarization: {a: 24, d: 297, b: [7, -13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1173, P: [[62, 9171, 2895, 5058], [-9, 53, -90, 69], [14, -313, 85, -241], [5, 390, 150, 205]]}
      - {ideal: complex, to: 494, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1054
    T: [25, 15, 43]
    polarization: {a: 26, d: 39, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1108, P: [[50, 0, 390, 391], [0, 50, -5, 13], [-6, -173, -30, -92], [5, -110, 50, 10]]}
      - {ideal: complex, to: 495, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1055
    T: [25, 15, 43]
    polarization: {a: 26, d: 51, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1091, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 496, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1056
    T: [25, 15, 43]
    polarization: {a: 26, d: 184, b: [5, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1175, P: [[151, 7133, 1805, 3312], [-7, 144, -60, 41], [-20, 140, -185, 6], [0, -500, -25, -205]]}
      - {ideal: complex, to: 497, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1057
    T: [25, 15, 43]
    polarization: {a: 26, d: 214, b: [11, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1109, P: [[175, 0, 215, -3769], [0, 175, 95, 58], [-9, 278, 140, 286], [-5, -265, -150, 20]]}
      - {ideal: complex, to: 498, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1058
    T: [25, 15, 43]
    polarization: {a: 26, d: 253, b: [15, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1093, P: [[118, 1019, 230, 1537], [-1, 117, -35, -9], [-6, -173, 20, -82], [5, -110, 50, 60]]}
      - {ideal: complex, to: 499, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1059
    T: [25, 15, 43]
    polarization: {a: 27, d: 38, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1118, P: [[36, 2038, -205, 513], [-2, 34, -15, -16], [9, -278, 90, 61], [5, 265, -25, 70]]}
      - {ideal: complex, to: 501, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1060
    T: [25, 15, 43]
    polarization: {a: 27, d: 38, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1102, P: [[75, 0, 405, 602], [0, 75, -10, 11], [2, 416, -45, 77], [-10, -30, -50, -85]]}
      - {ideal: complex, to: 500, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1061
    T: [25, 15, 43]
    polarization: {a: 27, d: 44, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1174, P: [[143, 1019, 1385, 2499], [-1, 142, -45, 32], [-22, -276, -185, -424], [10, -470, 225, -5]]}
      - {ideal: complex, to: 502, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1062
    T: [25, 15, 43]
    polarization: {a: 27, d: 74, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1142, P: [[157, -1019, 1900, 2950], [1, 158, -50, 50], [8, 589, -145, 272], [-15, 80, -175, -285]]}
      - {ideal: complex, to: 503, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1063
    T: [25, 15, 43]
    polarization: {a: 27, d: 327, b: [10, -14]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1204, P: [[285, -5095, 3405, 2042], [5, 290, -10, 131], [-17, -311, -90, -276], [10, -345, 150, 30]]}
      - {ideal: complex, to: 504, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1064
    T: [25, 15, 43]
    polarization: {a: 28, d: 42, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1156, P: [[111, 2038, 685, 1144], [-2, 109, -20, 17], [-13, 521, -120, 62], [-10, -405, -50, -160]]}
      - {ideal: complex, to: 505, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1065
    T: [25, 15, 43]
    polarization: {a: 28, d: 253, b: [15, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1167, P: [[278, -4076, 2585, -1001], [4, 282, 55, 132], [-21, -68, -215, -86], [5, -485, 25, -195]]}
      - {ideal: complex, to: 506, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1066
    T: [25, 15, 43]
    polarization: {a: 31, d: 78, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1190, P: [[18, 1019, -345, 242], [-1, 17, -10, -19], [-5, 35, -30, -92], [0, -125, 50, 10]]}
      - {ideal: complex, to: 507, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1067
    T: [25, 15, 43]
    polarization: {a: 31, d: 318, b: [7, 13]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1163, P: [[268, 1019, 1735, 629], [-1, 267, 5, 72], [-8, 486, -30, 123], [-10, -280, -75, -90]]}
      - {ideal: complex, to: 508, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1068
    T: [25, 15, 43]
    polarization: {a: 32, d: 69, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1111, P: [[100, 0, 595, -122], [0, 100, 10, 29], [-7, -381, -80, -102], [10, -95, 50, -40]]}
      - {ideal: complex, to: 509, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1069
    T: [25, 15, 43]
    polarization: {a: 32, d: 157, b: [11, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1150, P: [[175, 0, 1530, 1142], [0, 175, -10, 56], [-12, -346, -85, -189], [10, -220, 100, -5]]}
      - {ideal: complex, to: 510, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1070
    T: [25, 15, 43]
    polarization: {a: 32, d: 272, b: [12, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1132, P: [[236, 2038, 2230, 2497], [-2, 234, -35, 71], [-14, 313, -160, 11], [-5, -390, -25, -180]]}
      - {ideal: complex, to: 511, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1071
    T: [25, 15, 43]
    polarization: {a: 33, d: 36, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1148, P: [[29, 3057, -845, 2], [-3, 26, -10, -39], [-3, -624, 175, 35], [15, 45, 0, 175]]}
      - {ideal: complex, to: 512, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1072
    T: [25, 15, 43]
    polarization: {a: 33, d: 141, b: [14, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1135, P: [[135, -5095, -770, -4038], [5, 140, 90, 16], [-13, 521, 85, 404], [-10, -405, -225, -95]]}
      - {ideal: complex, to: 513, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1073
    T: [25, 15, 43]
    polarization: {a: 33, d: 256, b: [4, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1089, P: [[82, -1019, 965, 1686], [1, 83, -30, 23], [1, 208, -85, 26], [-5, -15, -25, -105]]}
      - {ideal: complex, to: 514, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1074
    T: [25, 15, 43]
    polarization: {a: 33, d: 316, b: [8, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1219, P: [[97, 4076, 1390, 871], [-4, 93, -5, 53], [-10, 70, -45, 77], [0, -250, -50, -85]]}
      - {ideal: complex, to: 515, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1075
    T: [25, 15, 43]
    polarization: {a: 34, d: 101, b: [5, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1208, P: [[147, 4076, -320, 2292], [-4, 143, -60, -44], [7, -694, 225, 45], [15, 295, 0, 225]]}
      - {ideal: complex, to: 516, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1076
    T: [25, 15, 43]
    polarization: {a: 34, d: 117, b: [11, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1088, P: [[32, -1019, -185, -904], [1, 33, 20, 3], [-5, 35, -20, 82], [0, -125, -50, -60]]}
      - {ideal: complex, to: 517, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1077
    T: [25, 15, 43]
    polarization: {a: 34, d: 191, b: [14, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1153, P: [[69, 8152, 4275, 4090], [-8, 61, -50, 145], [7, -694, -240, -521], [15, 295, 275, -20]]}
      - {ideal: complex, to: 518, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1078
    T: [25, 15, 43]
    polarization: {a: 36, d: 98, b: [11, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1191, P: [[189, -2038, 945, -1992], [2, 191, 60, 69], [-18, 556, -5, 343], [-10, -530, -200, -165]]}
      - {ideal: complex, to: 519, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1079
    T: [25, 15, 43]
    polarization: {a: 36, d: 278, b: [20, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1217, P: [[57, -1019, 270, -1297], [1, 58, 35, 29], [-5, 35, -45, 77], [0, -125, -50, -85]]}
      - {ideal: complex, to: 520, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1080
    T: [25, 15, 43]
    polarization: {a: 42, d: 42, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1087, P: [[7, -1019, 80, -573], [1, 8, 15, 11], [1, 208, 20, 133], [-5, -15, -75, -40]]}
      - {ideal: complex, to: 521, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1081
    T: [25, 15, 43]
    polarization: {a: 42, d: 167, b: [17, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1222, P: [[3, -4076, 65, -784], [4, 7, 20, 13], [2, 416, 5, 87], [-10, -30, -50, -35]]}
      - {ideal: complex, to: 522, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1082
    T: [25, 15, 43]
    polarization: {a: 44, d: 171, b: [17, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1223, P: [[36, 2038, 1080, -93], [-2, 34, 15, 51], [-6, -173, -95, 67], [5, -110, -50, -135]]}
      - {ideal: complex, to: 523, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1083
    T: [25, 15, 43]
    polarization: {a: 47, d: 502, b: [-5, 24]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 1221, P: [[100, 0, 485, 29], [0, 100, 5, 22], [1, 208, 15, 46], [-5, -15, -25, -5]]}
      - {ideal: complex, to: 524, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1084
    T: [25, 15, 43]
    polarization: {a: 66, d: 158, b: [8, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1225, P: [[111, 2038, 970, 58], [-2, 109, 10, 44], [-14, 313, -15, 169], [-5, -390, -100, -95]]}
      - {ideal: complex, to: 525, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1085
    T: [25, 15, 43]
    polarization: {a: 66, d: 343, b: [29, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 1086, P: [[36, 2038, 235, -91], [-2, 34, 5, 12], [-1, -208, -25, -5], [5, 15, 0, -25]]}
      - {ideal: complex, to: 526, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1086
    T: [25, 25, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 526, P: [[25, 0, 240, 127], [0, 25, -5, 11], [3, 199, -10, 102], [-5, 10, -50, -20]]}
      - {ideal: complex, to: 1086, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1087
    T: [25, 25, 47]
    polarization: {a: 2, d: 13, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 521, P: [[4, 3057, 95, 581], [-3, 1, -15, 8], [-3, -199, -20, -31], [5, -10, 25, -15]]}
      - {ideal: complex, to: 1087, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 1088
    T: [25, 25, 47]
    polarization: {a: 2, d: 24, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 514, P: [[93, 1019, 935, -1522], [-1, 92, 30, 29], [-3, -199, -95, 29], [5, -10, 25, -90]]}
      - {ideal: complex, to: 1089, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1089
    T: [25, 25, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 517, P: [[29, 3057, -425, 1155], [-3, 26, -25, -10], [-5, 60, -45, -11], [0, -125, 25, -40]]}
      - {ideal: complex, to: 1088, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1090
    T: [25, 25, 47]
    polarization: {a: 3, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 496, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1091, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1091
    T: [25, 25, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 482, P: [[57, -1019, 195, -1489], [1, 58, 35, -2], [3, 199, 115, 2], [-5, 10, -50, 105]]}
      - {ideal: complex, to: 1090, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1092
    T: [25, 25, 47]
    polarization: {a: 4, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 499, P: [[36, 2038, -195, 1489], [-2, 34, -35, 2], [2, -259, 105, -131], [5, 115, 25, 110]]}
      - {ideal: complex, to: 1093, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1093
    T: [25, 25, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 454, P: [[18, 1019, 615, 7], [-1, 17, -5, 26], [-5, 60, -35, 122], [0, -125, -50, -45]]}
      - {ideal: complex, to: 1092, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1094
    T: [25, 25, 47]
    polarization: {a: 4, d: 41, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 471, P: [[100, 0, 1010, -527], [0, 100, 5, 39], [3, 199, 40, 62], [-5, 10, -50, 30]]}
      - {ideal: complex, to: 1094, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 1095
    T: [25, 25, 47]
    polarization: {a: 6, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[7, -1019, -355, -294], [1, 8, 10, -17], [-5, 60, -10, 102], [0, -125, -50, -20]]}
      - {ideal: complex, to: 1096, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1096
    T: [25, 25, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 485, P: [[18, 1019, 615, 7], [-1, 17, -5, 26], [-5, 60, -35, 122], [0, -125, -50, -45]]}
      - {ideal: complex, to: 1095, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1097
    T: [25, 25, 47]
    polarization: {a: 6, d: 33, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[36, 2038, 720, 381], [-2, 34, -15, 33], [-3, -199, -65, -42], [5, -10, 50, -55]]}
      - {ideal: complex, to: 1098, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1098
    T: [25, 25, 47]
    polarization: {a: 6, d: 33, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 444, P: [[29, 3057, -415, 948], [-3, 26, -20, -11], [-8, -139, -15, -82], [5, -135, 50, -5]]}
      - {ideal: complex, to: 1097, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1099
    T: [25, 25, 47]
    polarization: {a: 6, d: 44, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 467, P: [[29, 3057, -770, 654], [-3, 26, -10, -28], [2, -259, 70, -9], [5, 115, -25, 65]]}
      - {ideal: complex, to: 1100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1100
    T: [25, 25, 47]
    polarization: {a: 6, d: 44, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 436, P: [[64, -2038, 780, -861], [2, 66, 15, 27], [3, 199, 15, 82], [-5, 10, -50, 5]]}
      - {ideal: complex, to: 1099, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1101
    T: [25, 25, 47]
    polarization: {a: 7, d: 14, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 500, P: [[61, 2038, 395, -534], [-2, 59, 10, 13], [-6, -398, -75, 60], [10, -20, 0, -75]]}
      - {ideal: complex, to: 1102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1102
    T: [25, 25, 47]
    polarization: {a: 7, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 476, P: [[32, -1019, 20, -414], [1, 33, 10, -2], [3, 199, 45, 11], [-5, 10, -25, 40]]}
      - {ideal: complex, to: 1101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1103
    T: [25, 25, 47]
    polarization: {a: 7, d: 27, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 481, P: [[82, -1019, 80, -1656], [1, 83, 40, -8], [-8, -139, -105, 131], [5, -135, -25, -110]]}
      - {ideal: complex, to: 1104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1104
    T: [25, 25, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[57, -1019, 195, -1489], [1, 58, 35, -2], [3, 199, 115, 2], [-5, 10, -50, 105]]}
      - {ideal: complex, to: 1103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1105
    T: [25, 25, 47]
    polarization: {a: 8, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 490, P: [[32, -1019, -345, -501], [1, 33, 15, -18], [-5, 60, 15, 82], [0, -125, -50, 5]]}
      - {ideal: complex, to: 1106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1106
    T: [25, 25, 47]
    polarization: {a: 8, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 456, P: [[75, 0, 490, 47], [0, 75, -5, 21], [-2, 259, -30, 71], [-5, -115, -25, -35]]}
      - {ideal: complex, to: 1105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1107
    T: [25, 25, 47]
    polarization: {a: 9, d: 22, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 495, P: [[14, -2038, 385, -327], [2, 16, 5, 14], [-2, 259, -50, 40], [-5, -115, 0, -50]]}
      - {ideal: complex, to: 1108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1108
    T: [25, 25, 47]
    polarization: {a: 9, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 449, P: [[57, -1019, 710, 588], [1, 58, -20, 34], [-2, 259, -120, 49], [-5, -115, 25, -115]]}
      - {ideal: complex, to: 1107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1109
    T: [25, 25, 47]
    polarization: {a: 9, d: 114, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 474, P: [[225, 0, 2080, 2799], [0, 225, -85, 107], [-6, -398, 95, -264], [10, -20, 100, 115]]}
      - {ideal: complex, to: 1110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1110
    T: [25, 25, 47]
    polarization: {a: 9, d: 114, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 498, P: [[92, -6114, -310, -3773], [6, 98, 95, -39], [13, 79, 175, -140], [-5, 260, 0, 175]]}
      - {ideal: complex, to: 1109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1111
    T: [25, 25, 47]
    polarization: {a: 11, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[57, -1019, 730, 174], [1, 58, -10, 32], [-10, 120, -110, -53], [0, -250, 75, -95]]}
      - {ideal: complex, to: 1112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1112
    T: [25, 25, 47]
    polarization: {a: 11, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 509, P: [[64, -2038, 605, 214], [2, 66, -10, 27], [1, 458, -100, 80], [-10, -105, 0, -100]]}
      - {ideal: complex, to: 1111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1113
    T: [25, 25, 47]
    polarization: {a: 11, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 442, P: [[82, -1019, 220, 541], [1, 83, -15, 13], [-13, -79, 10, -102], [5, -260, 50, 20]]}
      - {ideal: complex, to: 1114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1114
    T: [25, 25, 47]
    polarization: {a: 11, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[32, -1019, 20, -414], [1, 33, 10, -2], [3, 199, 45, 11], [-5, 10, -25, 40]]}
      - {ideal: complex, to: 1113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1115
    T: [25, 25, 47]
    polarization: {a: 11, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 486, P: [[50, 0, 240, 127], [0, 50, -5, 11], [-3, -199, 5, -51], [5, -10, 25, 10]]}
      - {ideal: complex, to: 1116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1116
    T: [25, 25, 47]
    polarization: {a: 11, d: 34, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 491, P: [[46, -3057, 1460, 348], [3, 49, -20, 64], [13, 79, -25, 255], [-5, 260, -125, -50]]}
      - {ideal: complex, to: 1115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1117
    T: [25, 25, 47]
    polarization: {a: 12, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 501, P: [[82, -1019, 220, 541], [1, 83, -15, 13], [-13, -79, 10, -102], [5, -260, 50, 20]]}
      - {ideal: complex, to: 1118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1118
    T: [25, 25, 47]
    polarization: {a: 12, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 401, P: [[32, -1019, 20, -414], [1, 33, 10, -2], [3, 199, 45, 11], [-5, 10, -25, 40]]}
      - {ideal: complex, to: 1117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1119
    T: [25, 25, 47]
    polarization: {a: 12, d: 29, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 465, P: [[14, -2038, 385, -327], [2, 16, 5, 14], [-2, 259, -50, 40], [-5, -115, 0, -50]]}
      - {ideal: complex, to: 1120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1120
    T: [25, 25, 47]
    polarization: {a: 12, d: 29, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 478, P: [[21, -3057, 415, -948], [3, 24, 20, 11], [6, 398, 10, 133], [-10, 20, -75, -5]]}
      - {ideal: complex, to: 1119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1121
    T: [25, 25, 47]
    polarization: {a: 12, d: 47, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 477, P: [[125, 0, 885, -487], [0, 125, 5, 34], [-13, -79, -95, 29], [5, -260, 25, -90]]}
      - {ideal: complex, to: 1122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1122
    T: [25, 25, 47]
    polarization: {a: 12, d: 47, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 448, P: [[43, 1019, -50, 1035], [-1, 42, -25, 5], [-5, 60, -65, -42], [0, -125, 50, -55]]}
      - {ideal: complex, to: 1121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1123
    T: [25, 25, 47]
    polarization: {a: 12, d: 148, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 410, P: [[150, 0, 1515, 1757], [0, 150, -55, 76], [-8, -139, -30, -164], [5, -135, 100, -10]]}
      - {ideal: complex, to: 1124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1124
    T: [25, 25, 47]
    polarization: {a: 12, d: 148, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 413, P: [[61, 2038, 305, 1329], [-2, 59, -35, 22], [-5, 60, -70, 9], [0, -125, 25, -65]]}
      - {ideal: complex, to: 1123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1125
    T: [25, 25, 47]
    polarization: {a: 13, d: 81, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[29, 3057, -770, 654], [-3, 26, -10, -28], [2, -259, 70, -9], [5, 115, -25, 65]]}
      - {ideal: complex, to: 1126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1126
    T: [25, 25, 47]
    polarization: {a: 13, d: 81, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[79, 3057, 545, 1456], [-3, 76, -40, 33], [-10, 120, -120, 49], [0, -250, 25, -115]]}
      - {ideal: complex, to: 1125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1127
    T: [25, 25, 47]
    polarization: {a: 13, d: 102, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[15, 5095, 2210, 108], [-5, 10, -20, 94], [7, -319, -100, -155], [5, 240, 125, -75]]}
      - {ideal: complex, to: 1128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1128
    T: [25, 25, 47]
    polarization: {a: 13, d: 102, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 397, P: [[36, 2038, -165, 868], [-2, 34, -20, -1], [-5, 60, -45, -11], [0, -125, 25, -40]]}
      - {ideal: complex, to: 1127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1129
    T: [25, 25, 47]
    polarization: {a: 13, d: 158, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 461, P: [[135, -5095, 1810, -1802], [5, 140, 30, 64], [-13, -79, -110, -53], [5, -260, 75, -95]]}
      - {ideal: complex, to: 1130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1130
    T: [25, 25, 47]
    polarization: {a: 13, d: 158, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 447, P: [[107, -1019, 1325, 595], [1, 108, -25, 60], [3, 199, -35, 122], [-5, 10, -50, -45]]}
      - {ideal: complex, to: 1129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1131
    T: [25, 25, 47]
    polarization: {a: 14, d: 57, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 511, P: [[168, 1019, 2195, -2129], [-1, 167, 35, 78], [-18, -19, -210, 262], [5, -385, -50, -220]]}
      - {ideal: complex, to: 1132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1132
    T: [25, 25, 47]
    polarization: {a: 14, d: 57, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 466, P: [[14, -2038, -490, -47], [2, 16, 5, -21], [3, 199, 50, -40], [-5, 10, 0, 50]]}
      - {ideal: complex, to: 1131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1133
    T: [25, 25, 47]
    polarization: {a: 14, d: 76, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[36, 2038, 720, 381], [-2, 34, -15, 33], [-3, -199, -65, -42], [5, -10, 50, -55]]}
      - {ideal: complex, to: 1134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1134
    T: [25, 25, 47]
    polarization: {a: 14, d: 76, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[29, 3057, -415, 948], [-3, 26, -20, -11], [-8, -139, -15, -82], [5, -135, 50, -5]]}
      - {ideal: complex, to: 1133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1135
    T: [25, 25, 47]
    polarization: {a: 14, d: 109, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 460, P: [[193, 1019, -110, 2277], [-1, 192, -55, 11], [-11, -338, 85, -162], [10, -145, 50, 95]]}
      - {ideal: complex, to: 1136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1136
    T: [25, 25, 47]
    polarization: {a: 14, d: 109, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 513, P: [[13, -9171, 680, -3886], [9, 22, 90, 2], [21, 218, 200, 75], [-10, 395, -125, 175]]}
      - {ideal: complex, to: 1135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1137
    T: [25, 25, 47]
    polarization: {a: 14, d: 112, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 458, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1138
    T: [25, 25, 47]
    polarization: {a: 14, d: 112, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[82, -1019, 570, -1609], [1, 83, 35, 13], [3, 199, 90, 22], [-5, 10, -50, 80]]}
      - {ideal: complex, to: 1137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1139
    T: [25, 25, 47]
    polarization: {a: 16, d: 98, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 421, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1140
    T: [25, 25, 47]
    polarization: {a: 16, d: 98, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 412, P: [[93, 1019, 1250, -400], [-1, 92, 0, 50], [-2, 259, 10, 133], [-5, -115, -75, -5]]}
      - {ideal: complex, to: 1139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1141
    T: [25, 25, 47]
    polarization: {a: 16, d: 148, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 503, P: [[201, 7133, 1850, -2630], [-7, 194, 50, 60], [-4, -657, -170, 89], [15, 95, 25, -165]]}
      - {ideal: complex, to: 1142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1142
    T: [25, 25, 47]
    polarization: {a: 16, d: 148, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 438, P: [[92, -6114, -2525, -1230], [6, 98, 50, -115], [11, 338, 160, -222], [-10, 145, 50, 170]]}
      - {ideal: complex, to: 1141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1143
    T: [25, 25, 47]
    polarization: {a: 17, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 424, P: [[68, 1019, 460, 668], [-1, 67, -20, 24], [-1, -458, 65, -193], [10, 105, 75, 80]]}
      - {ideal: complex, to: 1144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1144
    T: [25, 25, 47]
    polarization: {a: 17, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[32, -1019, 145, -454], [1, 33, 10, 3], [8, 139, 70, -9], [-5, 135, -25, 65]]}
      - {ideal: complex, to: 1143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1145
    T: [25, 25, 47]
    polarization: {a: 17, d: 162, b: [9, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[39, -2038, -75, -995], [2, 41, 25, -10], [-5, 60, -30, 71], [0, -125, -25, -35]]}
      - {ideal: complex, to: 1146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1146
    T: [25, 25, 47]
    polarization: {a: 17, d: 162, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 462, P: [[44, 8152, 3155, -1621], [-8, 36, 15, 122], [-18, -19, -5, 286], [5, -385, -150, -35]]}
      - {ideal: complex, to: 1145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1147
    T: [25, 25, 47]
    polarization: {a: 18, d: 57, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 512, P: [[175, 0, 855, 134], [0, 175, -10, 37], [-9, -597, -10, -133], [15, -30, 75, 5]]}
      - {ideal: complex, to: 1148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1148
    T: [25, 25, 47]
    polarization: {a: 18, d: 57, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[46, -3057, 1460, 348], [3, 49, -20, 64], [13, 79, -25, 255], [-5, 260, -125, -50]]}
      - {ideal: complex, to: 1147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1149
    T: [25, 25, 47]
    polarization: {a: 18, d: 61, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 510, P: [[53, -4076, 1520, -894], [4, 57, 10, 58], [-4, 518, -175, 140], [-10, -230, 0, -175]]}
      - {ideal: complex, to: 1150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1150
    T: [25, 25, 47]
    polarization: {a: 18, d: 61, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 469, P: [[36, 2038, -405, 741], [-2, 34, -15, -12], [-8, -139, 10, -102], [5, -135, 50, 20]]}
      - {ideal: complex, to: 1149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1151
    T: [25, 25, 47]
    polarization: {a: 18, d: 157, b: [11, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 457, P: [[239, -2038, 1720, 61], [2, 241, -15, 73], [-18, -19, -110, -53], [5, -385, 75, -95]]}
      - {ideal: complex, to: 1152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1152
    T: [25, 25, 47]
    polarization: {a: 18, d: 157, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 446, P: [[107, -1019, 580, -1816], [1, 108, 40, 12], [-2, 259, 60, 93], [-5, -115, -75, 45]]}
      - {ideal: complex, to: 1151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1153
    T: [25, 25, 47]
    polarization: {a: 18, d: 213, b: [11, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 406, P: [[47, 4076, -205, 1696], [-4, 43, -40, 3], [2, -259, 55, -91], [5, 115, 25, 60]]}
      - {ideal: complex, to: 1154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1154
    T: [25, 25, 47]
    polarization: {a: 18, d: 213, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 518, P: [[152, -11209, 4225, -3390], [11, 163, 50, 155], [19, 477, 35, 348], [-15, 280, -200, -5]]}
      - {ideal: complex, to: 1153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1155
    T: [25, 25, 47]
    polarization: {a: 19, d: 42, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 505, P: [[136, 2038, 665, -1028], [-2, 134, 20, 21], [-21, -218, -85, 162], [10, -395, -50, -95]]}
      - {ideal: complex, to: 1156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1156
    T: [25, 25, 47]
    polarization: {a: 19, d: 42, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 450, P: [[82, -1019, 340, -1943], [1, 83, 45, 1], [-7, 319, 70, 226], [-5, -240, -150, 40]]}
      - {ideal: complex, to: 1155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1157
    T: [25, 25, 47]
    polarization: {a: 19, d: 54, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[50, 0, 240, 127], [0, 50, -5, 11], [-3, -199, 5, -51], [5, -10, 25, 10]]}
      - {ideal: complex, to: 1158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1158
    T: [25, 25, 47]
    polarization: {a: 19, d: 54, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 452, P: [[46, -3057, 1460, 348], [3, 49, -20, 64], [13, 79, -25, 255], [-5, 260, -125, -50]]}
      - {ideal: complex, to: 1157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1159
    T: [25, 25, 47]
    polarization: {a: 19, d: 56, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[14, -2038, 385, -327], [2, 16, 5, 14], [-2, 259, -50, 40], [-5, -115, 0, -50]]}
      - {ideal: complex, to: 1160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1160
    T: [25, 25, 47]
    polarization: {a: 19, d: 56, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[57, -1019, 710, 588], [1, 58, -20, 34], [-2, 259, -120, 49], [-5, -115, 25, -115]]}
      - {ideal: complex, to: 1159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1161
    T: [25, 25, 47]
    polarization: {a: 19, d: 182, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 398, P: [[114, -2038, 805, 1169], [2, 116, -35, 42], [-8, -139, 35, -122], [5, -135, 50, 45]]}
      - {ideal: complex, to: 1162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1162
    T: [25, 25, 47]
    polarization: {a: 19, d: 182, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 483, P: [[51, 7133, 2390, 1477], [-7, 44, -55, 111], [-15, 180, -95, 264], [0, -375, -100, -115]]}
      - {ideal: complex, to: 1161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1163
    T: [25, 25, 47]
    polarization: {a: 21, d: 38, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 437, P: [[43, 1019, 520, -574], [-1, 42, 10, 18], [-8, -139, -80, 111], [5, -135, -25, -85]]}
      - {ideal: complex, to: 1164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1164
    T: [25, 25, 47]
    polarization: {a: 21, d: 38, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 508, P: [[54, 3057, 1740, -353], [-3, 51, -5, 71], [-16, -278, -255, 251], [10, -270, -25, -260]]}
      - {ideal: complex, to: 1163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1165
    T: [25, 25, 47]
    polarization: {a: 21, d: 84, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 464, P: [[118, 1019, 1570, -1929], [-1, 117, 35, 53], [-13, -79, -160, 222], [5, -260, -50, -170]]}
      - {ideal: complex, to: 1166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1166
    T: [25, 25, 47]
    polarization: {a: 21, d: 84, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 392, P: [[14, -2038, -490, -47], [2, 16, 5, -21], [3, 199, 50, -40], [-5, 10, 0, 50]]}
      - {ideal: complex, to: 1165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1167
    T: [25, 25, 47]
    polarization: {a: 21, d: 88, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 468, P: [[11, 2038, 105, 374], [-2, 9, -10, 7], [-3, -199, -20, -31], [5, -10, 25, -15]]}
      - {ideal: complex, to: 1168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1168
    T: [25, 25, 47]
    polarization: {a: 21, d: 88, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 506, P: [[207, -1019, 2640, 1397], [1, 208, -55, 121], [-17, 439, -330, 76], [-5, -490, 100, -310]]}
      - {ideal: complex, to: 1167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1169
    T: [25, 25, 47]
    polarization: {a: 21, d: 129, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 451, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1170
    T: [25, 25, 47]
    polarization: {a: 21, d: 129, b: [-2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 420, P: [[11, 2038, -385, 327], [-2, 9, -5, -14], [-5, 60, -20, -31], [0, -125, 25, -15]]}
      - {ideal: complex, to: 1169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1171
    T: [25, 25, 47]
    polarization: {a: 21, d: 154, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 414, P: [[161, 2038, 1870, -3044], [-2, 159, 60, 58], [-6, -398, -215, 78], [10, -20, 50, -205]]}
      - {ideal: complex, to: 1172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1172
    T: [25, 25, 47]
    polarization: {a: 21, d: 154, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 479, P: [[192, -6114, 2155, -1301], [6, 198, 15, 82], [14, 537, 25, 215], [-15, 155, -125, 0]]}
      - {ideal: complex, to: 1171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1173
    T: [25, 25, 47]
    polarization: {a: 21, d: 156, b: [12, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 502, P: [[113, -9171, 1340, -2263], [9, 122, 45, 41], [-14, 638, -130, 151], [-10, -480, -25, -135]]}
      - {ideal: complex, to: 1174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1174
    T: [25, 25, 47]
    polarization: {a: 21, d: 156, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 494, P: [[133, 6114, -2805, 4566], [-6, 127, -90, -87], [-18, -19, -55, -379], [5, -385, 225, -10]]}
      - {ideal: complex, to: 1173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1175
    T: [25, 25, 47]
    polarization: {a: 22, d: 84, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 487, P: [[11, 2038, 105, 374], [-2, 9, -10, 7], [-3, -199, -20, -31], [5, -10, 25, -15]]}
      - {ideal: complex, to: 1176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1176
    T: [25, 25, 47]
    polarization: {a: 22, d: 84, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 497, P: [[193, 1019, 1745, -3004], [-1, 192, 60, 53], [-20, 240, -60, 377], [0, -500, -175, -95]]}
      - {ideal: complex, to: 1175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1177
    T: [25, 25, 47]
    polarization: {a: 22, d: 147, b: [9, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 492, P: [[107, -1019, 1585, 308], [1, 108, -20, 69], [-8, -139, -55, -144], [5, -135, 100, -35]]}
      - {ideal: complex, to: 1178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1178
    T: [25, 25, 47]
    polarization: {a: 22, d: 147, b: [1, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[10, -5095, -285, -1743], [5, 15, 45, -24], [13, 79, 120, -49], [-5, 260, -25, 115]]}
      - {ideal: complex, to: 1177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1179
    T: [25, 25, 47]
    polarization: {a: 22, d: 164, b: [8, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 488, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1180
    T: [25, 25, 47]
    polarization: {a: 22, d: 164, b: [-1, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[82, -1019, 570, -1609], [1, 83, 35, 13], [3, 199, 90, 22], [-5, 10, -50, 80]]}
      - {ideal: complex, to: 1179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1181
    T: [25, 25, 47]
    polarization: {a: 22, d: 214, b: [12, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 411, P: [[39, -2038, -75, -995], [2, 41, 25, -10], [-5, 60, -30, 71], [0, -125, -25, -35]]}
      - {ideal: complex, to: 1182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1182
    T: [25, 25, 47]
    polarization: {a: 22, d: 214, b: [3, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 407, P: [[8, 6114, -2260, 927], [-6, 2, -5, -89], [-13, -79, 20, -204], [5, -260, 100, 40]]}
      - {ideal: complex, to: 1181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1183
    T: [25, 25, 47]
    polarization: {a: 22, d: 258, b: [13, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 470, P: [[251, 7133, 1580, 2959], [-7, 244, -85, 87], [-4, -657, 25, -255], [15, 95, 125, 50]]}
      - {ideal: complex, to: 1184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1184
    T: [25, 25, 47]
    polarization: {a: 22, d: 258, b: [3, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[89, -2038, 1480, -66], [2, 91, -10, 62], [3, 199, -35, 122], [-5, 10, -50, -45]]}
      - {ideal: complex, to: 1183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1185
    T: [25, 25, 47]
    polarization: {a: 23, d: 91, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 453, P: [[111, 2038, -630, 2851], [-2, 109, -65, -7], [-6, -398, 185, -242], [10, -20, 50, 195]]}
      - {ideal: complex, to: 1186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1186
    T: [25, 25, 47]
    polarization: {a: 23, d: 91, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 443, P: [[75, 0, 490, 47], [0, 75, -5, 21], [-2, 259, -30, 71], [-5, -115, -25, -35]]}
      - {ideal: complex, to: 1185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1187
    T: [25, 25, 47]
    polarization: {a: 23, d: 148, b: [11, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 402, P: [[29, 3057, -770, 654], [-3, 26, -10, -28], [2, -259, 70, -9], [5, 115, -25, 65]]}
      - {ideal: complex, to: 1188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1188
    T: [25, 25, 47]
    polarization: {a: 23, d: 148, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 472, P: [[79, 3057, 545, 1456], [-3, 76, -40, 33], [-10, 120, -120, 49], [0, -250, 25, -115]]}
      - {ideal: complex, to: 1187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1189
    T: [25, 25, 47]
    polarization: {a: 23, d: 187, b: [8, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 507, P: [[14, -2038, -355, -294], [2, 16, 10, -17], [-5, 60, -5, 51], [0, -125, -25, -10]]}
      - {ideal: complex, to: 1190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1190
    T: [25, 25, 47]
    polarization: {a: 23, d: 187, b: [-2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 409, P: [[71, -3057, 100, -2070], [3, 74, 50, -10], [8, 139, 120, -49], [-5, 135, -25, 115]]}
      - {ideal: complex, to: 1189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1191
    T: [25, 25, 47]
    polarization: {a: 26, d: 118, b: [11, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 439, P: [[164, -2038, 525, -3225], [2, 166, 75, 0], [-18, -19, -145, 304], [5, -385, -100, -165]]}
      - {ideal: complex, to: 1192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1192
    T: [25, 25, 47]
    polarization: {a: 26, d: 118, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 519, P: [[69, 8152, 1005, 2124], [-8, 61, -60, 57], [-26, -158, -215, 78], [10, -520, 50, -205]]}
      - {ideal: complex, to: 1191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1193
    T: [25, 25, 47]
    polarization: {a: 26, d: 133, b: [7, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[61, 2038, -945, 1729], [-2, 59, -35, -28], [2, -259, 140, -18], [5, 115, -50, 130]]}
      - {ideal: complex, to: 1194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1194
    T: [25, 25, 47]
    polarization: {a: 26, d: 133, b: [-2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 475, P: [[51, 7133, -80, 1656], [-7, 44, -40, 8], [-20, 240, -120, 49], [0, -500, 25, -115]]}
      - {ideal: complex, to: 1193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1195
    T: [25, 25, 47]
    polarization: {a: 26, d: 233, b: [15, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 441, P: [[74, -7133, -2435, -3093], [7, 81, 95, -124], [-12, 379, 60, 328], [-5, -365, -200, 20]]}
      - {ideal: complex, to: 1196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1196
    T: [25, 25, 47]
    polarization: {a: 26, d: 233, b: [6, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 445, P: [[232, -1019, 555, -3846], [1, 233, 90, -3], [-4, 518, 175, 95], [-10, -230, -125, 150]]}
      - {ideal: complex, to: 1195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1197
    T: [25, 25, 47]
    polarization: {a: 27, d: 38, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[75, 0, 730, 174], [0, 75, -10, 32], [-6, -398, -5, -184], [10, -20, 100, 15]]}
      - {ideal: complex, to: 1198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1198
    T: [25, 25, 47]
    polarization: {a: 27, d: 38, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 489, P: [[32, -1019, 145, -454], [1, 33, 10, 3], [8, 139, 70, -9], [-5, 135, -25, 65]]}
      - {ideal: complex, to: 1197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1199
    T: [25, 25, 47]
    polarization: {a: 28, d: 38, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[18, 1019, -270, 494], [-1, 17, -10, -8], [-3, -199, 55, -91], [5, -10, 25, 60]]}
      - {ideal: complex, to: 1200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1200
    T: [25, 25, 47]
    polarization: {a: 28, d: 38, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 480, P: [[29, 3057, -1060, 1562], [-3, 26, -30, -34], [-16, -278, 10, -337], [10, -270, 175, 45]]}
      - {ideal: complex, to: 1199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1201
    T: [25, 25, 47]
    polarization: {a: 28, d: 63, b: [9, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[107, -1019, 605, 214], [1, 108, -10, 27], [-15, 180, -90, -22], [0, -375, 50, -80]]}
      - {ideal: complex, to: 1202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1202
    T: [25, 25, 47]
    polarization: {a: 28, d: 63, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[21, -3057, 415, -948], [3, 24, 20, 11], [6, 398, 10, 133], [-10, 20, -75, -5]]}
      - {ideal: complex, to: 1201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1203
    T: [25, 25, 47]
    polarization: {a: 28, d: 117, b: [12, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 504, P: [[42, -6114, 3395, -1494], [6, 48, 10, 133], [-9, 578, -350, 45], [-10, -355, 125, -325]]}
      - {ideal: complex, to: 1204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1204
    T: [25, 25, 47]
    polarization: {a: 28, d: 117, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 440, P: [[43, 1019, -50, 1035], [-1, 42, -25, 5], [-5, 60, -65, -42], [0, -125, 50, -55]]}
      - {ideal: complex, to: 1203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1205
    T: [25, 25, 47]
    polarization: {a: 28, d: 236, b: [16, -9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 473, P: [[221, -3057, -310, -3773], [3, 224, 95, -39], [-18, -19, -75, 295], [5, -385, -125, -100]]}
      - {ideal: complex, to: 1206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1206
    T: [25, 25, 47]
    polarization: {a: 28, d: 236, b: [7, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 415, P: [[67, -6114, -2080, -2799], [6, 73, 85, -107], [11, 338, 245, -149], [-10, 145, -25, 240]]}
      - {ideal: complex, to: 1205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1207
    T: [25, 25, 47]
    polarization: {a: 29, d: 121, b: [10, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 516, P: [[225, 0, 380, 2324], [0, 225, -60, 32], [-19, -477, 95, -264], [15, -280, 100, 115]]}
      - {ideal: complex, to: 1208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1208
    T: [25, 25, 47]
    polarization: {a: 29, d: 121, b: [2, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 408, P: [[132, -1019, 1615, -313], [1, 133, -5, 66], [1, 458, -45, 224], [-10, -105, -100, -65]]}
      - {ideal: complex, to: 1207, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1209
    T: [25, 25, 47]
    polarization: {a: 31, d: 234, b: [18, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 484, P: [[57, -1019, 585, 628], [1, 58, -20, 29], [-5, 60, -40, -62], [0, -125, 50, -30]]}
      - {ideal: complex, to: 1210, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1210
    T: [25, 25, 47]
    polarization: {a: 31, d: 234, b: [11, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[17, -6114, -360, -2738], [6, 23, 70, -34], [11, 338, 155, 64], [-10, 145, -100, 135]]}
      - {ideal: complex, to: 1209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1211
    T: [25, 25, 47]
    polarization: {a: 32, d: 49, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[7, -1019, -355, -294], [1, 8, 10, -17], [-5, 60, -10, 102], [0, -125, -50, -20]]}
      - {ideal: complex, to: 1212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1212
    T: [25, 25, 47]
    polarization: {a: 32, d: 49, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 455, P: [[93, 1019, 625, -200], [-1, 92, 0, 25], [-4, 518, 10, 133], [-10, -230, -75, -5]]}
      - {ideal: complex, to: 1211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1213
    T: [25, 25, 47]
    polarization: {a: 32, d: 199, b: [17, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[74, -7133, -310, -3773], [7, 81, 95, -39], [-9, 578, -10, 337], [-10, -355, -175, -45]]}
      - {ideal: complex, to: 1214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1214
    T: [25, 25, 47]
    polarization: {a: 32, d: 199, b: [11, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 493, P: [[111, 2038, 370, 2531], [-2, 109, -65, 33], [-10, 120, -155, -64], [0, -250, 100, -135]]}
      - {ideal: complex, to: 1213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1215
    T: [25, 25, 47]
    polarization: {a: 33, d: 133, b: [14, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 463, P: [[168, 1019, 2195, -2129], [-1, 167, 35, 78], [-18, -19, -210, 262], [5, -385, -50, -220]]}
      - {ideal: complex, to: 1216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1216
    T: [25, 25, 47]
    polarization: {a: 33, d: 133, b: [12, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 459, P: [[17, -6114, -1730, 146], [6, 23, 10, -72], [9, 597, 175, -140], [-15, 30, 0, 175]]}
      - {ideal: complex, to: 1215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1217
    T: [25, 25, 47]
    polarization: {a: 33, d: 368, b: [21, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 389, P: [[86, 2038, -110, 2277], [-2, 84, -55, 11], [-3, -199, 60, -142], [5, -10, 50, 70]]}
      - {ideal: complex, to: 1218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1218
    T: [25, 25, 47]
    polarization: {a: 33, d: 368, b: [8, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 520, P: [[61, 2038, 305, 1329], [-2, 59, -35, 22], [-5, 60, -70, 9], [0, -125, 25, -65]]}
      - {ideal: complex, to: 1217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1219
    T: [25, 25, 47]
    polarization: {a: 39, d: 131, b: [14, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 388, P: [[32, -1019, -345, -501], [1, 33, 15, -18], [-5, 60, 15, 82], [0, -125, -50, 5]]}
      - {ideal: complex, to: 1220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1220
    T: [25, 25, 47]
    polarization: {a: 39, d: 131, b: [6, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 515, P: [[61, 2038, 1385, -647], [-2, 59, 5, 54], [-10, 120, -45, 224], [0, -250, -100, -65]]}
      - {ideal: complex, to: 1219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1221
    T: [25, 25, 47]
    polarization: {a: 42, d: 44, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 522, P: [[11, 2038, 85, 788], [-2, 9, -20, 9], [-6, -398, -55, -144], [10, -20, 100, -35]]}
      - {ideal: complex, to: 1222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1222
    T: [25, 25, 47]
    polarization: {a: 42, d: 44, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 524, P: [[7, -1019, -490, -47], [1, 8, 5, -21], [3, 199, 100, -80], [-5, 10, 0, 100]]}
      - {ideal: complex, to: 1221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1223
    T: [25, 25, 47]
    polarization: {a: 47, d: 462, b: [14, -23]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 387, P: [[100, 0, 1010, -527], [0, 100, 5, 39], [-3, -199, -40, -62], [5, -10, 50, -30]]}
      - {ideal: complex, to: 1224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1224
    T: [25, 25, 47]
    polarization: {a: 47, d: 462, b: [-9, 23]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 523, P: [[71, 22418, 1195, 8381], [-22, 49, -215, 108], [-45, 540, -430, 391], [0, -1125, -25, -435]]}
      - {ideal: complex, to: 1223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1225
    T: [25, 25, 47]
    polarization: {a: 66, d: 184, b: [21, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 386, P: [[43, 1019, 135, -247], [-1, 42, 5, 4], [-3, -199, -25, 20], [5, -10, 0, -25]]}
      - {ideal: complex, to: 1226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 1226
    T: [25, 25, 47]
    polarization: {a: 66, d: 184, b: [8, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 525, P: [[47, 4076, 980, 94], [-4, 43, -10, 42], [-18, -19, -85, 162], [5, -385, -50, -95]]}
      - {ideal: complex, to: 1225, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
