format: 1
kind: surfaces
discriminant: -928
ideals:
  - {id: 1, norm: 4, r: 2}
  - {id: 2, norm: 8, r: 0}
classes:
  - id: 1
    T: [1, 0, 232]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [4, 0, 2, 232], [0, 4, -1, 2]]}
      - {ideal: 2, to: 33, P: [[0, 232, -88, 0], [-1, 0, 0, -88], [8, 0, 0, 696], [0, 8, -3, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 232]
    polarization: {a: 2, d: 117, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 35, P: [[114, -232, 116, 12992], [1, 114, -56, 116], [2, 232, -114, 232], [-1, 2, -1, -114]]}
      - {ideal: 2, to: 32, P: [[112, -232, 56, 6264], [1, 112, -27, 56], [0, 232, -56, 0], [-1, 0, 0, -56]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 232], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 232]
    polarization: {a: 3, d: 78, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 20, P: [[0, 696, -88, 0], [-3, 0, 0, -88], [-8, 0, 0, -232], [0, -8, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -232, 78, 0], [-1, -1, 0, -78], [-3, 0, -1, -232], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 232]
    polarization: {a: 5, d: 186, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 696, -86, 232], [-3, 2, -1, -86], [-8, 0, -2, -232], [0, -8, 1, -2]]}
      - {ideal: 2, to: 8, P: [[0, 696, -88, 0], [-3, 0, 0, -88], [-8, 0, 0, -232], [0, -8, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, -464, 186, 0], [-2, -1, 0, -186], [-5, 0, -1, -464], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 232]
    polarization: {a: 6, d: 39, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[38, -232, 116, 4176], [1, 38, -18, 116], [6, 232, -110, 696], [-1, 6, -3, -110]]}
      - {ideal: 2, to: 13, P: [[40, 232, -56, 2552], [-1, 40, -11, -56], [-8, 232, -64, -464], [-1, -8, 2, -64]]}
      - {ideal: complex, to: 5, P: [[1, -232, 39, 0], [-1, -1, 0, -39], [-6, 0, -1, -232], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 232]
    polarization: {a: 7, d: 134, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 18, P: [[72, 928, -168, 3944], [-4, 72, -17, -168], [-16, 232, -56, -696], [-1, -16, 3, -56]]}
      - {ideal: complex, to: 6, P: [[3, -464, 134, 0], [-2, -3, 0, -134], [-7, 0, -3, -464], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 232]
    polarization: {a: 7, d: 299, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[104, 928, -370, 9976], [-4, 104, -43, -370], [-10, 232, -96, -928], [-1, -10, 4, -96]]}
      - {ideal: 2, to: 19, P: [[96, -1624, 608, 7656], [7, 96, -33, 608], [16, 232, -80, 1392], [-1, 16, -6, -80]]}
      - {ideal: complex, to: 7, P: [[2, -696, 299, 0], [-3, -2, 0, -299], [-7, 0, -2, -696], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 232]
    polarization: {a: 9, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 232, -86, 232], [-1, 2, -1, -86], [-8, 0, -2, -696], [0, -8, 3, -2]]}
      - {ideal: 2, to: 4, P: [[0, 232, -88, 0], [-1, 0, 0, -88], [-8, 0, 0, -696], [0, -8, 3, 0]]}
      - {ideal: complex, to: 8, P: [[1, -232, 26, 0], [-1, -1, 0, -26], [-9, 0, -1, -232], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 232]
    polarization: {a: 9, d: 105, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 25, P: [[104, -232, 120, 6960], [1, 104, -30, 120], [0, 464, -136, 232], [-2, 0, -1, -136]]}
      - {ideal: complex, to: 9, P: [[4, -464, 105, 0], [-2, -4, 0, -105], [-9, 0, -4, -464], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 232]
    polarization: {a: 9, d: 413, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[102, -232, 112, 8352], [1, 102, -36, 112], [2, 232, -82, 232], [-1, 2, -1, -82]]}
      - {ideal: 2, to: 26, P: [[208, 696, -256, 19952], [-3, 208, -86, -256], [-8, 464, -192, -696], [-2, -8, 3, -192]]}
      - {ideal: complex, to: 10, P: [[2, -928, 413, 0], [-4, -2, 0, -413], [-9, 0, -2, -928], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 232]
    polarization: {a: 10, d: 209, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[68, -464, 230, 7192], [2, 68, -31, 230], [6, 232, -106, 696], [-1, 6, -3, -106]]}
      - {ideal: 2, to: 15, P: [[72, 0, 0, 1160], [0, 72, -5, 0], [0, 232, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: complex, to: 11, P: [[1, -696, 209, 0], [-3, -1, 0, -209], [-10, 0, -1, -696], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 232]
    polarization: {a: 11, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[26, 232, -16, 464], [-1, 26, -2, -16], [-14, 232, -18, -232], [-1, -14, 1, -18]]}
      - {ideal: 2, to: 23, P: [[16, -232, 112, 1624], [1, 16, -7, 112], [8, 232, -104, 928], [-1, 8, -4, -104]]}
      - {ideal: complex, to: 12, P: [[3, -232, 22, 0], [-1, -3, 0, -22], [-11, 0, -3, -232], [0, 11, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 232]
    polarization: {a: 11, d: 190, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 5, P: [[64, 464, -56, 2552], [-2, 64, -11, -56], [-8, 232, -40, -232], [-1, -8, 1, -40]]}
      - {ideal: complex, to: 13, P: [[1, -696, 190, 0], [-3, -1, 0, -190], [-11, 0, -1, -696], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 232]
    polarization: {a: 11, d: 339, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 696, -86, 232], [-3, 2, -1, -86], [-8, 0, -2, -232], [0, -8, 1, -2]]}
      - {ideal: 2, to: 21, P: [[0, 696, -88, 0], [-3, 0, 0, -88], [-8, 0, 0, -232], [0, -8, 1, 0]]}
      - {ideal: complex, to: 14, P: [[4, -928, 339, 0], [-4, -4, 0, -339], [-11, 0, -4, -928], [0, 11, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 232]
    polarization: {a: 13, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[18, 232, -16, 464], [-1, 18, -2, -16], [-14, 232, -26, -232], [-1, -14, 1, -26]]}
      - {ideal: 2, to: 11, P: [[16, 0, 0, 1160], [0, 16, -5, 0], [0, 232, -72, 0], [-1, 0, 0, -72]]}
      - {ideal: complex, to: 15, P: [[1, -232, 18, 0], [-1, -1, 0, -18], [-13, 0, -1, -232], [0, 13, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 232]
    polarization: {a: 13, d: 161, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 30, P: [[112, 1624, -760, 12528], [-7, 112, -54, -760], [-32, 464, -224, -3480], [-2, -32, 15, -224]]}
      - {ideal: complex, to: 16, P: [[2, -696, 161, 0], [-3, -2, 0, -161], [-13, 0, -2, -696], [0, 13, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 232]
    polarization: {a: 13, d: 449, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 696, -86, 232], [-3, 2, -1, -86], [-8, 0, -2, -232], [0, -8, 1, -2]]}
      - {ideal: 2, to: 29, P: [[176, -232, 144, 9744], [1, 176, -42, 144], [0, 464, -112, 232], [-2, 0, -1, -112]]}
      - {ideal: complex, to: 17, P: [[6, -1160, 449, 0], [-5, -6, 0, -449], [-13, 0, -6, -1160], [0, 13, -5, 6]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 232]
    polarization: {a: 14, d: 151, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[42, -1160, 364, 2320], [5, 42, -10, 364], [22, 232, -58, 1624], [-1, 22, -7, -58]]}
      - {ideal: 2, to: 6, P: [[56, 696, -168, 3944], [-3, 56, -17, -168], [-16, 232, -72, -928], [-1, -16, 4, -72]]}
      - {ideal: complex, to: 18, P: [[5, -696, 151, 0], [-3, -5, 0, -151], [-14, 0, -5, -696], [0, 14, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 0, 232]
    polarization: {a: 14, d: 415, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[82, -232, 112, 8352], [1, 82, -36, 112], [2, 232, -102, 232], [-1, 2, -1, -102]]}
      - {ideal: 2, to: 7, P: [[80, -1392, 608, 7656], [6, 80, -33, 608], [16, 232, -96, 1624], [-1, 16, -7, -96]]}
      - {ideal: complex, to: 19, P: [[3, -1160, 415, 0], [-5, -3, 0, -415], [-14, 0, -3, -1160], [0, 14, -5, 3]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 0, 232]
    polarization: {a: 15, d: 62, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 232, -86, 232], [-1, 2, -1, -86], [-8, 0, -2, -696], [0, -8, 3, -2]]}
      - {ideal: 2, to: 3, P: [[0, 232, -88, 0], [-1, 0, 0, -88], [-8, 0, 0, -696], [0, -8, 3, 0]]}
      - {ideal: complex, to: 20, P: [[1, -464, 62, 0], [-2, -1, 0, -62], [-15, 0, -1, -464], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 0, 232]
    polarization: {a: 15, d: 63, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 232, -86, 232], [-1, 2, -1, -86], [-8, 0, -2, -696], [0, -8, 3, -2]]}
      - {ideal: 2, to: 14, P: [[0, 232, -88, 0], [-1, 0, 0, -88], [-8, 0, 0, -696], [0, -8, 3, 0]]}
      - {ideal: complex, to: 21, P: [[4, -464, 63, 0], [-2, -4, 0, -63], [-15, 0, -4, -464], [0, 15, -2, 4]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 0, 232]
    polarization: {a: 15, d: 758, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 3016, -538, 1160], [-13, 2, -5, -538], [-28, 0, -10, -1160], [0, -28, 5, -10]]}
      - {ideal: 2, to: 28, P: [[0, 3480, -544, 0], [-15, 0, 0, -544], [-32, 0, 0, -1160], [0, -32, 5, 0]]}
      - {ideal: complex, to: 22, P: [[1, -1624, 758, 0], [-7, -1, 0, -758], [-15, 0, -1, -1624], [0, 15, -7, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 0, 232]
    polarization: {a: 15, d: 759, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[106, -696, 230, 7192], [3, 106, -31, 230], [6, 232, -68, 464], [-1, 6, -2, -68]]}
      - {ideal: 2, to: 12, P: [[104, -928, 112, 1624], [4, 104, -7, 112], [8, 232, -16, 232], [-1, 8, -1, -16]]}
      - {ideal: complex, to: 23, P: [[4, -1624, 759, 0], [-7, -4, 0, -759], [-15, 0, -4, -1624], [0, 15, -7, 4]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 0, 232]
    polarization: {a: 17, d: 125, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[10, 1160, -538, 1160], [-5, 10, -5, -538], [-28, 0, -2, -3016], [0, -28, 13, -2]]}
      - {ideal: 2, to: 27, P: [[48, 928, -424, 5336], [-4, 48, -23, -424], [-24, 232, -112, -2552], [-1, -24, 11, -112]]}
      - {ideal: complex, to: 24, P: [[6, -696, 125, 0], [-3, -6, 0, -125], [-17, 0, -6, -696], [0, 17, -3, 6]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 0, 232]
    polarization: {a: 17, d: 345, b: [8, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[58, -1624, 364, 2320], [7, 58, -10, 364], [22, 232, -42, 1160], [-1, 22, -5, -42]]}
      - {ideal: 2, to: 9, P: [[136, -232, 120, 6960], [1, 136, -30, 120], [0, 464, -104, 232], [-2, 0, -1, -104]]}
      - {ideal: complex, to: 25, P: [[8, -1160, 345, 0], [-5, -8, 0, -345], [-17, 0, -8, -1160], [0, 17, -5, 8]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [1, 0, 232]
    polarization: {a: 17, d: 669, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[96, 928, -370, 9976], [-4, 96, -43, -370], [-10, 232, -104, -928], [-1, -10, 4, -104]]}
      - {ideal: 2, to: 10, P: [[192, 696, -256, 19952], [-3, 192, -86, -256], [-8, 464, -208, -696], [-2, -8, 3, -208]]}
      - {ideal: complex, to: 26, P: [[2, -1624, 669, 0], [-7, -2, 0, -669], [-17, 0, -2, -1624], [0, 17, -7, 2]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 0, 232]
    polarization: {a: 17, d: 874, b: [3, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[110, -696, 116, 4176], [3, 110, -18, 116], [6, 232, -38, 232], [-1, 6, -1, -38]]}
      - {ideal: 2, to: 24, P: [[112, 2552, -424, 5336], [-11, 112, -23, -424], [-24, 232, -48, -928], [-1, -24, 4, -48]]}
      - {ideal: complex, to: 27, P: [[3, -1856, 874, 0], [-8, -3, 0, -874], [-17, 0, -3, -1856], [0, 17, -8, 3]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 0, 232]
    polarization: {a: 19, d: 110, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[38, -232, 116, 4176], [1, 38, -18, 116], [6, 232, -110, 696], [-1, 6, -3, -110]]}
      - {ideal: 2, to: 22, P: [[0, 1160, -544, 0], [-5, 0, 0, -544], [-32, 0, 0, -3480], [0, -32, 15, 0]]}
      - {ideal: complex, to: 28, P: [[1, -696, 110, 0], [-3, -1, 0, -110], [-19, 0, -1, -696], [0, 19, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 0, 232]
    polarization: {a: 21, d: 281, b: [10, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 17, P: [[112, -232, 144, 9744], [1, 112, -42, 144], [0, 464, -176, 232], [-2, 0, -1, -176]]}
      - {ideal: complex, to: 29, P: [[10, -1160, 281, 0], [-5, -10, 0, -281], [-21, 0, -10, -1160], [0, 21, -5, 10]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 0, 232]
    polarization: {a: 21, d: 1105, b: [2, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[110, -696, 116, 4176], [3, 110, -18, 116], [6, 232, -38, 232], [-1, 6, -1, -38]]}
      - {ideal: 2, to: 16, P: [[224, 3480, -760, 12528], [-15, 224, -54, -760], [-32, 464, -112, -1624], [-2, -32, 7, -112]]}
      - {ideal: complex, to: 30, P: [[2, -2320, 1105, 0], [-10, -2, 0, -1105], [-21, 0, -2, -2320], [0, 21, -10, 2]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 0, 232]
    polarization: {a: 31, d: 479, b: [0, 8]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 35, P: [[0, 6728, -3304, 0], [-29, 0, 0, -3304], [-112, 0, 0, -12760], [0, -112, 55, 0]]}
      - {ideal: complex, to: 31, P: [[0, 1624, -421, 0], [7, 0, 0, 421], [27, 0, 0, 1624], [0, -27, 7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 0, 232]
    polarization: {a: 33, d: 450, b: [1, 8]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 31, P: [[2, 232, -58, 232], [-1, 2, -1, -58], [-4, 0, -2, -232], [0, -4, 1, -2]]}
      - {ideal: 2, to: 2, P: [[56, 0, 0, 6728], [0, 56, -29, 0], [0, 232, -120, 0], [-1, 0, 0, -120]]}
      - {ideal: complex, to: 32, P: [[1, -232, 58, 0], [-1, -1, 0, -58], [-4, 0, -1, -232], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [1, 0, 232]
    polarization: {a: 37, d: 1229, b: [0, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 696, -86, 232], [-3, 2, -1, -86], [-8, 0, -2, -232], [0, -8, 1, -2]]}
      - {ideal: 2, to: 1, P: [[0, 696, 88, 0], [-3, 0, 0, 88], [-8, 0, 0, 232], [0, -8, -1, 0]]}
      - {ideal: complex, to: 33, P: [[0, 1856, -707, 0], [8, 0, 0, 707], [21, 0, 0, 1856], [0, -21, 8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [1, 0, 232]
    polarization: {a: 39, d: 158, b: [19, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 232, -86, 232], [-1, 2, -1, -86], [-8, 0, -2, -696], [0, -8, 3, -2]]}
      - {ideal: 2, to: 36, P: [[56, -232, 88, 3248], [1, 56, -14, 88], [0, 464, -120, 232], [-2, 0, -1, -120]]}
      - {ideal: complex, to: 34, P: [[3, -232, 30, 0], [-1, -3, 0, -30], [-8, 0, -3, -232], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [1, 0, 232]
    polarization: {a: 59, d: 3307, b: [0, 29]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[114, 232, -2, 13224], [-1, 114, -57, -2], [-2, 232, -116, 0], [-1, -2, 0, -116]]}
      - {ideal: 2, to: 31, P: [[0, 12760, -3304, 0], [-55, 0, 0, -3304], [-112, 0, 0, -6728], [0, -112, 29, 0]]}
      - {ideal: complex, to: 35, P: [[0, 6496, -3191, 0], [28, 0, 0, 3191], [57, 0, 0, 6496], [0, -57, 28, 0]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [1, 0, 232]
    polarization: {a: 63, d: 958, b: [31, 16]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 232, 58, -232], [-1, 2, 1, 58], [-4, 0, 2, 232], [0, -4, -1, 2]]}
      - {ideal: 2, to: 34, P: [[120, -232, 88, 3248], [1, 120, -14, 88], [0, 464, -56, 232], [-2, 0, -1, -56]]}
      - {ideal: complex, to: 36, P: [[1, -232, 58, 0], [-1, -1, 0, -58], [-4, 0, -1, -232], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [2, 0, 116]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[2, -232, 116, 0], [1, 2, 0, 58], [2, 0, 2, 116], [0, 4, -2, 2]]}
      - {ideal: 2, to: 64, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [4, 0, 0, 116], [0, 8, -2, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [2, 0, 116]
    polarization: {a: 3, d: 39, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -232, 116, 0], [1, 2, 0, 58], [2, 0, 2, 116], [0, 4, -2, 2]]}
      - {ideal: 2, to: 51, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [-4, 0, 0, -116], [0, -8, 2, 0]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 0, 116]
    polarization: {a: 5, d: 25, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -232, 60, 0], [1, 2, 0, 30], [-4, 0, -2, -116], [0, -8, 2, -2]]}
      - {ideal: 2, to: 55, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [4, 0, 0, 116], [0, 8, -2, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 40
    T: [2, 0, 116]
    polarization: {a: 5, d: 25, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 232, 60, 0], [-1, 2, 0, 30], [-4, 0, -2, 116], [0, -8, -2, -2]]}
      - {ideal: 2, to: 54, P: [[0, 232, 56, 0], [-1, 0, 0, 28], [-4, 0, 0, 116], [0, -8, -2, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 41
    T: [2, 0, 116]
    polarization: {a: 5, d: 93, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -232, 116, 0], [1, 2, 0, 58], [2, 0, 2, 116], [0, 4, -2, 2]]}
      - {ideal: 2, to: 46, P: [[0, 696, -88, 0], [-3, 0, 0, -44], [-8, 0, 0, -116], [0, -16, 2, 0]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [2, 0, 116]
    polarization: {a: 7, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[2, -232, 40, 0], [1, 2, 0, 20], [-6, 0, -2, -116], [0, -12, 2, -2]]}
      - {ideal: 2, to: 52, P: [[0, 232, 88, 0], [-1, 0, 0, 44], [8, 0, 0, -348], [0, 16, 6, 0]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 43
    T: [2, 0, 116]
    polarization: {a: 7, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 232, 40, 0], [-1, 2, 0, 20], [-6, 0, -2, 116], [0, -12, -2, -2]]}
      - {ideal: 2, to: 53, P: [[0, 232, -88, 0], [-1, 0, 0, -44], [-8, 0, 0, -348], [0, -16, 6, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 44
    T: [2, 0, 116]
    polarization: {a: 7, d: 69, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[2, -232, 60, 0], [1, 2, 0, 30], [-4, 0, -2, -116], [0, -8, 2, -2]]}
      - {ideal: 2, to: 57, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [4, 0, 0, 116], [0, 8, -2, 0]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 45
    T: [2, 0, 116]
    polarization: {a: 7, d: 69, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 232, 60, 0], [-1, 2, 0, 30], [-4, 0, -2, 116], [0, -8, -2, -2]]}
      - {ideal: 2, to: 56, P: [[0, 232, 56, 0], [-1, 0, 0, 28], [-4, 0, 0, 116], [0, -8, -2, 0]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 46
    T: [2, 0, 116]
    polarization: {a: 9, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[2, -232, 88, 0], [1, 2, 0, 44], [8, 0, 6, 348], [0, 16, -6, 6]]}
      - {ideal: 2, to: 41, P: [[0, 232, -88, 0], [-1, 0, 0, -44], [-8, 0, 0, -348], [0, -16, 6, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [2, 0, 116]
    polarization: {a: 9, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[6, -232, 88, 232], [1, 6, -2, 44], [-8, 0, -2, -348], [0, -16, 6, -2]]}
      - {ideal: 2, to: 49, P: [[24, 232, 48, -464], [-1, 24, 4, 24], [4, -232, -40, -116], [2, 8, 2, -40]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 48
    T: [2, 0, 116]
    polarization: {a: 9, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[6, 232, 88, -232], [-1, 6, 2, 44], [-8, 0, -2, 348], [0, -16, -6, -2]]}
      - {ideal: 2, to: 50, P: [[24, -232, 48, 464], [1, 24, -4, 24], [4, 232, -40, 116], [-2, 8, -2, -40]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 49
    T: [2, 0, 116]
    polarization: {a: 11, d: 43, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[2, -232, 40, 0], [1, 2, 0, 20], [-6, 0, -2, -116], [0, -12, 2, -2]]}
      - {ideal: 2, to: 47, P: [[40, 232, 48, -464], [-1, 40, 4, 24], [4, -232, -24, -116], [2, 8, 2, -24]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 50
    T: [2, 0, 116]
    polarization: {a: 11, d: 43, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[2, 232, 40, 0], [-1, 2, 0, 20], [-6, 0, -2, 116], [0, -12, -2, -2]]}
      - {ideal: 2, to: 48, P: [[40, -232, 48, 464], [1, 40, -4, 24], [4, 232, -24, 116], [-2, 8, -2, -24]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 51
    T: [2, 0, 116]
    polarization: {a: 11, d: 95, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, -232, 60, 0], [1, 2, 0, 30], [4, 0, 2, 116], [0, 8, -2, 2]]}
      - {ideal: 2, to: 38, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [-4, 0, 0, -116], [0, -8, 2, 0]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [2, 0, 116]
    polarization: {a: 11, d: 169, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[2, -696, 88, -232], [3, 2, 2, 44], [-8, 0, -6, -116], [0, -16, 2, -6]]}
      - {ideal: 2, to: 42, P: [[0, 696, 88, 0], [-3, 0, 0, 44], [8, 0, 0, -116], [0, 16, 2, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 53
    T: [2, 0, 116]
    polarization: {a: 11, d: 169, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[2, 696, 88, 232], [-3, 2, -2, 44], [-8, 0, -6, 116], [0, -16, -2, -6]]}
      - {ideal: 2, to: 43, P: [[0, 696, -88, 0], [-3, 0, 0, -44], [-8, 0, 0, -116], [0, -16, 2, 0]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 54
    T: [2, 0, 116]
    polarization: {a: 13, d: 81, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[2, -232, 60, 0], [1, 2, 0, 30], [-4, 0, -2, -116], [0, -8, 2, -2]]}
      - {ideal: 2, to: 40, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [4, 0, 0, 116], [0, 8, -2, 0]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 55
    T: [2, 0, 116]
    polarization: {a: 13, d: 81, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[2, 232, 60, 0], [-1, 2, 0, 30], [-4, 0, -2, 116], [0, -8, -2, -2]]}
      - {ideal: 2, to: 39, P: [[0, 232, 56, 0], [-1, 0, 0, 28], [-4, 0, 0, 116], [0, -8, -2, 0]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 56
    T: [2, 0, 116]
    polarization: {a: 15, d: 125, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -232, 60, 0], [1, 2, 0, 30], [-4, 0, -2, -116], [0, -8, 2, -2]]}
      - {ideal: 2, to: 45, P: [[0, 232, -56, 0], [-1, 0, 0, -28], [4, 0, 0, 116], [0, 8, -2, 0]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 57
    T: [2, 0, 116]
    polarization: {a: 15, d: 125, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 232, 60, 0], [-1, 2, 0, 30], [-4, 0, -2, 116], [0, -8, -2, -2]]}
      - {ideal: 2, to: 44, P: [[0, 232, 56, 0], [-1, 0, 0, 28], [-4, 0, 0, 116], [0, -8, -2, 0]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 58
    T: [2, 0, 116]
    polarization: {a: 15, d: 379, b: [0, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[2, -232, 116, 0], [1, 2, 0, 58], [2, 0, 2, 116], [0, 4, -2, 2]]}
      - {ideal: 2, to: 58, P: [[0, 3016, -1400, 0], [-13, 0, 0, -700], [-28, 0, 0, -1508], [0, -56, 26, 0]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [2, 0, 116]
    polarization: {a: 17, d: 115, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, 232, -60, 0], [-1, 2, 0, -30], [-4, 0, 2, -116], [0, -8, 2, 2]]}
      - {ideal: 2, to: 63, P: [[64, 232, -56, 3712], [-1, 64, -32, -28], [-8, 232, -120, -348], [-2, -16, 6, -120]]}
      - {ideal: complex, to: 59, P: [[3, -232, 60, 0], [-1, -3, 0, -30], [-4, 0, -3, -116], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [2, 0, 116]
    polarization: {a: 17, d: 441, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 232, -116, 0], [-1, 2, 0, -58], [-2, 0, 2, -116], [0, -4, 2, 2]]}
      - {ideal: 2, to: 61, P: [[112, 232, -32, 4872], [-1, 112, -42, -16], [-4, 232, -88, -116], [-2, -8, 2, -88]]}
      - {ideal: complex, to: 60, P: [[1, -232, 116, 0], [-1, -1, 0, -58], [-2, 0, -1, -116], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [2, 0, 116]
    polarization: {a: 19, d: 303, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[6, 696, -88, 0], [-3, 6, 0, -44], [-8, 0, 2, -116], [0, -16, 2, 2]]}
      - {ideal: 2, to: 60, P: [[88, 232, -32, 4872], [-1, 88, -42, -16], [-4, 232, -112, -116], [-2, -8, 2, -112]]}
      - {ideal: complex, to: 61, P: [[5, -696, 264, 0], [-3, -5, 0, -132], [-8, 0, -5, -348], [0, 16, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [2, 0, 116]
    polarization: {a: 19, d: 495, b: [2, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 232, -116, 0], [-1, 2, 0, -58], [-2, 0, 2, -116], [0, -4, 2, 2]]}
      - {ideal: 2, to: 62, P: [[224, 2088, -936, 12528], [-9, 224, -108, -468], [-20, 464, -224, -1044], [-4, -40, 18, -224]]}
      - {ideal: complex, to: 62, P: [[1, -232, 116, 0], [-1, -1, 0, -58], [-2, 0, -1, -116], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [2, 0, 116]
    polarization: {a: 23, d: 619, b: [10, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[2, 232, -116, 0], [-1, 2, 0, -58], [-2, 0, 2, -116], [0, -4, 2, 2]]}
      - {ideal: 2, to: 59, P: [[120, 696, -56, 3712], [-3, 120, -32, -28], [-8, 232, -64, -116], [-2, -16, 2, -64]]}
      - {ideal: complex, to: 63, P: [[1, -232, 116, 0], [-1, -1, 0, -58], [-2, 0, -1, -116], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [2, 0, 116]
    polarization: {a: 33, d: 225, b: [0, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[2, -232, 60, 0], [1, 2, 0, 30], [4, 0, 2, 116], [0, 8, -2, 2]]}
      - {ideal: 2, to: 37, P: [[0, 232, 56, 0], [-1, 0, 0, 28], [-4, 0, 0, 116], [0, -8, -2, 0]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [2, 0, 116]
    polarization: {a: 35, d: 285, b: [17, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[2, 232, -60, 0], [-1, 2, 0, -30], [-4, 0, 2, -116], [0, -8, 2, 2]]}
      - {ideal: 2, to: 66, P: [[64, 232, -56, 3712], [-1, 64, -32, -28], [-8, 232, -120, -348], [-2, -16, 6, -120]]}
      - {ideal: complex, to: 65, P: [[3, -232, 60, 0], [-1, -3, 0, -30], [-4, 0, -3, -116], [0, 8, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [2, 0, 116]
    polarization: {a: 61, d: 1741, b: [30, 30]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 232, 116, 0], [-1, 2, 0, 58], [-2, 0, -2, 116], [0, -4, -2, -2]]}
      - {ideal: 2, to: 65, P: [[120, 696, -56, 3712], [-3, 120, -32, -28], [-8, 232, -64, -116], [-2, -16, 2, -64]]}
      - {ideal: complex, to: 66, P: [[1, -232, 116, 0], [-1, -1, 0, -58], [-2, 0, -1, -116], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [4, 0, 58]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [2, 0, 2, 58], [0, 8, -4, 2]]}
      - {ideal: 2, to: 96, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [4, 0, 58]
    polarization: {a: 3, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 85, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 69
    T: [4, 0, 58]
    polarization: {a: 3, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 84, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 70
    T: [4, 0, 58]
    polarization: {a: 5, d: 15, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[6, -232, -56, -116], [1, 6, 2, -14], [-4, 0, -2, 58], [0, -16, -4, -2]]}
      - {ideal: 2, to: 77, P: [[8, -232, 72, 0], [1, 8, 0, 18], [-4, 0, -8, -58], [0, -16, 4, -8]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 71
    T: [4, 0, 58]
    polarization: {a: 5, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[6, 232, -56, 116], [-1, 6, -2, -14], [-4, 0, -2, -58], [0, -16, 4, -2]]}
      - {ideal: 2, to: 76, P: [[8, 232, 72, 0], [-1, 8, 0, 18], [-4, 0, -8, 58], [0, -16, -4, -8]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 72
    T: [4, 0, 58]
    polarization: {a: 7, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -232, 40, 0], [1, 2, 0, 10], [-6, 0, -2, -58], [0, -24, 4, -2]]}
      - {ideal: 2, to: 90, P: [[0, 232, 40, 0], [-1, 0, 0, 10], [6, 0, 0, -58], [0, 24, 4, 0]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [4, 0, 58]
    polarization: {a: 7, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 232, 40, 0], [-1, 2, 0, 10], [-6, 0, -2, 58], [0, -24, -4, -2]]}
      - {ideal: 2, to: 91, P: [[0, 232, -40, 0], [-1, 0, 0, -10], [-6, 0, 0, -58], [0, -24, 4, 0]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [4, 0, 58]
    polarization: {a: 7, d: 77, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 79, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [4, 0, 58]
    polarization: {a: 7, d: 77, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 78, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [4, 0, 58]
    polarization: {a: 9, d: 33, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[6, -232, -56, -116], [1, 6, 2, -14], [-4, 0, -2, 58], [0, -16, -4, -2]]}
      - {ideal: 2, to: 71, P: [[8, -232, 72, 0], [1, 8, 0, 18], [-4, 0, -8, -58], [0, -16, 4, -8]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 77
    T: [4, 0, 58]
    polarization: {a: 9, d: 33, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[6, 232, -56, 116], [-1, 6, -2, -14], [-4, 0, -2, -58], [0, -16, 4, -2]]}
      - {ideal: 2, to: 70, P: [[8, 232, 72, 0], [-1, 8, 0, 18], [-4, 0, -8, 58], [0, -16, -4, -8]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 78
    T: [4, 0, 58]
    polarization: {a: 9, d: 105, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 75, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [4, 0, 58]
    polarization: {a: 9, d: 105, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 74, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [4, 0, 58]
    polarization: {a: 11, d: 49, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[2, -232, -56, -116], [1, 2, 2, -14], [-4, 0, -6, 58], [0, -16, -4, -6]]}
      - {ideal: 2, to: 89, P: [[0, 232, -56, 0], [-1, 0, 0, -14], [4, 0, 0, 58], [0, 16, -4, 0]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 81
    T: [4, 0, 58]
    polarization: {a: 11, d: 49, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[2, 232, -56, 116], [-1, 2, -2, -14], [-4, 0, -6, -58], [0, -16, 4, -6]]}
      - {ideal: 2, to: 88, P: [[0, 232, 56, 0], [-1, 0, 0, 14], [-4, 0, 0, 58], [0, -16, -4, 0]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 82
    T: [4, 0, 58]
    polarization: {a: 11, d: 141, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 95, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 83
    T: [4, 0, 58]
    polarization: {a: 11, d: 141, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 94, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 84
    T: [4, 0, 58]
    polarization: {a: 13, d: 161, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 69, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 85
    T: [4, 0, 58]
    polarization: {a: 13, d: 161, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 68, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 86
    T: [4, 0, 58]
    polarization: {a: 15, d: 17, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[26, -232, -64, -580], [1, 26, 10, -16], [-14, 0, -10, 290], [0, -56, -20, -10]]}
      - {ideal: 2, to: 93, P: [[24, -232, 96, 464], [1, 24, -8, 24], [-14, 0, -8, -290], [0, -56, 20, -8]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [4, 0, 58]
    polarization: {a: 15, d: 17, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[26, 232, -64, 580], [-1, 26, -10, -16], [-14, 0, -10, -290], [0, -56, 20, -10]]}
      - {ideal: 2, to: 92, P: [[24, 232, 96, -464], [-1, 24, 8, 24], [-14, 0, -8, 290], [0, -56, -20, -8]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [4, 0, 58]
    polarization: {a: 15, d: 63, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[2, -232, -56, -116], [1, 2, 2, -14], [-4, 0, -6, 58], [0, -16, -4, -6]]}
      - {ideal: 2, to: 81, P: [[0, 232, -56, 0], [-1, 0, 0, -14], [4, 0, 0, 58], [0, 16, -4, 0]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 89
    T: [4, 0, 58]
    polarization: {a: 15, d: 63, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[2, 232, -56, 116], [-1, 2, -2, -14], [-4, 0, -6, -58], [0, -16, 4, -6]]}
      - {ideal: 2, to: 80, P: [[0, 232, 56, 0], [-1, 0, 0, 14], [-4, 0, 0, 58], [0, -16, -4, 0]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 90
    T: [4, 0, 58]
    polarization: {a: 17, d: 31, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[2, -232, 40, 0], [1, 2, 0, 10], [-6, 0, -2, -58], [0, -24, 4, -2]]}
      - {ideal: 2, to: 72, P: [[0, 232, 40, 0], [-1, 0, 0, 10], [6, 0, 0, -58], [0, 24, 4, 0]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [4, 0, 58]
    polarization: {a: 17, d: 31, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, 232, 40, 0], [-1, 2, 0, 10], [-6, 0, -2, 58], [0, -24, -4, -2]]}
      - {ideal: 2, to: 73, P: [[0, 232, -40, 0], [-1, 0, 0, -10], [-6, 0, 0, -58], [0, -24, 4, 0]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [4, 0, 58]
    polarization: {a: 17, d: 125, b: [3, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[10, -1160, -64, -580], [5, 10, 10, -16], [-14, 0, -26, 58], [0, -56, -4, -26]]}
      - {ideal: 2, to: 87, P: [[8, -1160, 96, -464], [5, 8, 8, 24], [-14, 0, -24, -58], [0, -56, 4, -24]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [4, 0, 58]
    polarization: {a: 17, d: 125, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[10, 1160, -64, 580], [-5, 10, -10, -16], [-14, 0, -26, -58], [0, -56, 4, -26]]}
      - {ideal: 2, to: 86, P: [[8, 1160, 96, 464], [-5, 8, -8, 24], [-14, 0, -24, 58], [0, -56, -4, -24]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [4, 0, 58]
    polarization: {a: 21, d: 281, b: [5, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -232, -112, -116], [1, 2, 2, -28], [-2, 0, -2, 58], [0, -8, -4, -2]]}
      - {ideal: 2, to: 83, P: [[0, 232, -112, 0], [-1, 0, 0, -28], [2, 0, 0, 58], [0, 8, -4, 0]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 95
    T: [4, 0, 58]
    polarization: {a: 21, d: 281, b: [5, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 82, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 96
    T: [4, 0, 58]
    polarization: {a: 31, d: 421, b: [0, 15]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 67, P: [[0, 232, 112, 0], [-1, 0, 0, 28], [-2, 0, 0, 58], [0, -8, -4, 0]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [4, 0, 58]
    polarization: {a: 33, d: 481, b: [16, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, 232, -112, 116], [-1, 2, -2, -28], [-2, 0, -2, -58], [0, -8, 4, -2]]}
      - {ideal: 2, to: 98, P: [[8, 696, -336, 464], [-3, 8, -8, -84], [-6, 0, -8, -174], [0, -24, 12, -8]]}
      - {ideal: complex, to: 97, P: [[3, -232, 120, 0], [-1, -3, 0, -30], [-2, 0, -3, -58], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [4, 0, 58]
    polarization: {a: 63, d: 901, b: [16, 31]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[2, 232, 112, -116], [-1, 2, 2, 28], [-2, 0, 2, 58], [0, -8, -4, 2]]}
      - {ideal: 2, to: 97, P: [[8, 696, -336, 464], [-3, 8, -8, -84], [-6, 0, -8, -174], [0, -24, 12, -8]]}
      - {ideal: complex, to: 98, P: [[3, -232, 120, 0], [-1, -3, 0, -30], [-2, 0, -3, -58], [0, 8, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [4, 4, 59]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 141, P: [[0, 232, -56, 88], [-1, 0, -2, -15], [4, -8, 10, 59], [0, 16, -4, 6]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [4, 4, 59]
    polarization: {a: 2, d: 30, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[2, -232, 116, 58], [1, 2, 0, 29], [-2, 4, -4, -59], [0, -8, 4, 0]]}
      - {ideal: 2, to: 138, P: [[56, 232, 112, 56], [-1, 56, 0, 28], [1, -120, -2, -59], [2, 8, 4, 2]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [4, 4, 59]
    polarization: {a: 2, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[2, 232, 116, 58], [-1, 2, 0, 29], [-2, 4, 0, 59], [0, -8, -4, -4]]}
      - {ideal: 2, to: 139, P: [[56, -232, 112, 56], [1, 56, 0, 28], [3, 112, 2, 59], [-2, 8, -4, -2]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [4, 4, 59]
    polarization: {a: 3, d: 20, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[2, -232, 80, 40], [1, 2, 0, 20], [-3, 6, -4, -59], [0, -12, 4, 0]]}
      - {ideal: 2, to: 132, P: [[40, 232, 96, -416], [-1, 40, 8, 28], [1, -120, -26, -59], [2, 8, 4, -22]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [4, 4, 59]
    polarization: {a: 3, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[2, 232, 80, 40], [-1, 2, 0, 20], [-3, 6, 0, 59], [0, -12, -4, -4]]}
      - {ideal: 2, to: 133, P: [[40, -232, 96, 512], [1, 40, -8, 20], [3, 112, -22, 59], [-2, 8, -4, -26]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [4, 4, 59]
    polarization: {a: 4, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[2, -232, 60, 30], [1, 2, 0, 15], [-4, 8, -4, -59], [0, -16, 4, 0]]}
      - {ideal: 2, to: 106, P: [[0, 232, 56, 144], [-1, 0, -2, 13], [4, -8, 6, -59], [0, 16, 4, 10]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [4, 4, 59]
    polarization: {a: 4, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[2, 232, 60, 30], [-1, 2, 0, 15], [-4, 8, 0, 59], [0, -16, -4, -4]]}
      - {ideal: 2, to: 107, P: [[0, 232, -56, 88], [-1, 0, -2, -15], [-4, 8, -10, -59], [0, -16, 4, -6]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [4, 4, 59]
    polarization: {a: 4, d: 17, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[6, -232, 68, 34], [1, 6, 0, 17], [-4, 8, -8, -59], [0, -16, 4, -4]]}
      - {ideal: 2, to: 104, P: [[8, -232, -56, -144], [1, 8, 2, -13], [-4, 8, 2, 59], [0, -16, -4, -2]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [4, 4, 59]
    polarization: {a: 4, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[6, 232, 68, 34], [-1, 6, 0, 17], [-4, 8, -4, 59], [0, -16, -4, -8]]}
      - {ideal: 2, to: 105, P: [[8, 232, -56, 88], [-1, 8, -2, -15], [-4, 8, -2, -59], [0, -16, 4, 2]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [4, 4, 59]
    polarization: {a: 5, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[2, -232, 48, 24], [1, 2, 0, 12], [-5, 10, -4, -59], [0, -20, 4, 0]]}
      - {ideal: 2, to: 120, P: [[0, 232, 56, 144], [-1, 0, -2, 13], [4, -8, 6, -59], [0, 16, 4, 10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [4, 4, 59]
    polarization: {a: 5, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[2, 232, 48, 24], [-1, 2, 0, 12], [-5, 10, 0, 59], [0, -20, -4, -4]]}
      - {ideal: 2, to: 121, P: [[0, 232, -56, 88], [-1, 0, -2, -15], [-4, 8, -10, -59], [0, -16, 4, -6]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [4, 4, 59]
    polarization: {a: 6, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[2, -232, 40, 20], [1, 2, 0, 10], [-6, 12, -4, -59], [0, -24, 4, 0]]}
      - {ideal: 2, to: 134, P: [[16, 232, 72, -80], [-1, 16, 2, 19], [5, -128, -20, -118], [2, 24, 8, -12]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [4, 4, 59]
    polarization: {a: 6, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[2, 232, 40, 20], [-1, 2, 0, 10], [-6, 12, 0, 59], [0, -24, -4, -4]]}
      - {ideal: 2, to: 135, P: [[16, -232, 72, 152], [1, 16, -2, 17], [7, 104, -12, 118], [-2, 24, -8, -20]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [4, 4, 59]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[10, -232, 56, 28], [1, 10, 0, 14], [-6, 12, -12, -59], [0, -24, 4, -8]]}
      - {ideal: 2, to: 122, P: [[16, 232, 48, 24], [-1, 16, 0, 12], [1, -120, -10, -59], [2, 8, 4, -6]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [4, 4, 59]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[10, 232, 56, 28], [-1, 10, 0, 14], [-6, 12, -8, 59], [0, -24, -4, -12]]}
      - {ideal: 2, to: 123, P: [[16, -232, 48, 24], [1, 16, 0, 12], [3, 112, -6, 59], [-2, 8, -4, -10]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [4, 4, 59]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[10, -232, 48, 24], [1, 10, 0, 12], [-7, 14, -12, -59], [0, -28, 4, -8]]}
      - {ideal: 2, to: 118, P: [[16, 232, 48, 24], [-1, 16, 0, 12], [1, -120, -10, -59], [2, 8, 4, -6]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [4, 4, 59]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[10, 232, 48, 24], [-1, 10, 0, 12], [-7, 14, -8, 59], [0, -28, -4, -12]]}
      - {ideal: 2, to: 119, P: [[16, -232, 48, 24], [1, 16, 0, 12], [3, 112, -6, 59], [-2, 8, -4, -10]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [4, 4, 59]
    polarization: {a: 7, d: 76, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[6, -696, 304, 152], [3, 6, 0, 76], [-7, 14, -12, -177], [0, -28, 12, 0]]}
      - {ideal: 2, to: 130, P: [[56, -464, -136, -1576], [2, 56, 26, -21], [-7, -104, -52, 118], [2, -24, -8, -60]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [4, 4, 59]
    polarization: {a: 7, d: 76, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[6, 696, 304, 152], [-3, 6, 0, 76], [-7, 14, 0, 177], [0, -28, -12, -12]]}
      - {ideal: 2, to: 131, P: [[56, 464, -136, 1440], [-2, 56, -26, -47], [-5, 128, -60, -118], [-2, -24, 8, -52]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [4, 4, 59]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[14, -232, 48, 24], [1, 14, 0, 12], [-9, 18, -16, -59], [0, -36, 4, -12]]}
      - {ideal: 2, to: 114, P: [[8, 232, 48, 24], [-1, 8, 0, 12], [1, -120, -18, -59], [2, 8, 4, -14]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [4, 4, 59]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[14, 232, 48, 24], [-1, 14, 0, 12], [-9, 18, -12, 59], [0, -36, -4, -16]]}
      - {ideal: 2, to: 115, P: [[8, -232, 48, 24], [1, 8, 0, 12], [3, 112, -14, 59], [-2, 8, -4, -18]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [4, 4, 59]
    polarization: {a: 9, d: 33, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[16, -464, 132, 66], [2, 16, 0, 33], [-9, 18, -20, -118], [0, -36, 8, -12]]}
      - {ideal: 2, to: 108, P: [[8, -232, -56, -144], [1, 8, 2, -13], [-4, 8, 2, 59], [0, -16, -4, -2]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [4, 4, 59]
    polarization: {a: 9, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[16, 464, 132, 66], [-2, 16, 0, 33], [-9, 18, -12, 118], [0, -36, -8, -20]]}
      - {ideal: 2, to: 109, P: [[8, 232, -56, 88], [-1, 8, -2, -15], [-4, 8, -2, -59], [0, -16, 4, 2]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [4, 4, 59]
    polarization: {a: 10, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[18, -232, 56, 28], [1, 18, 0, 14], [-10, 20, -20, -59], [0, -40, 4, -16]]}
      - {ideal: 2, to: 112, P: [[8, 232, 48, 24], [-1, 8, 0, 12], [1, -120, -18, -59], [2, 8, 4, -14]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [4, 4, 59]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[18, 232, 56, 28], [-1, 18, 0, 14], [-10, 20, -16, 59], [0, -40, -4, -20]]}
      - {ideal: 2, to: 113, P: [[8, -232, 48, 24], [1, 8, 0, 12], [3, 112, -14, 59], [-2, 8, -4, -18]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [4, 4, 59]
    polarization: {a: 11, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[16, -464, 108, 54], [2, 16, 0, 27], [-11, 22, -20, -118], [0, -44, 8, -12]]}
      - {ideal: 2, to: 128, P: [[16, 232, 48, 24], [-1, 16, 0, 12], [1, -120, -10, -59], [2, 8, 4, -6]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [4, 4, 59]
    polarization: {a: 11, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[16, 464, 108, 54], [-2, 16, 0, 27], [-11, 22, -12, 118], [0, -44, -8, -20]]}
      - {ideal: 2, to: 129, P: [[16, -232, 48, 24], [1, 16, 0, 12], [3, 112, -6, 59], [-2, 8, -4, -10]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [4, 4, 59]
    polarization: {a: 11, d: 132, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[2, -1160, 528, 264], [5, 2, 0, 132], [-11, 22, -12, -295], [0, -44, 20, 8]]}
      - {ideal: 2, to: 136, P: [[56, -1856, 8, -1040], [8, 56, 18, 11], [-19, -80, -40, 0], [2, -72, 0, -40]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [4, 4, 59]
    polarization: {a: 11, d: 132, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[2, 1160, 528, 264], [-5, 2, 0, 132], [-11, 22, 8, 295], [0, -44, -20, -12]]}
      - {ideal: 2, to: 137, P: [[56, 1856, 8, 1048], [-8, 56, -18, -7], [-17, 152, -40, 0], [-2, -72, 0, -40]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [4, 4, 59]
    polarization: {a: 12, d: 15, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[22, -232, 60, 30], [1, 22, 0, 15], [-12, 24, -24, -59], [0, -48, 4, -20]]}
      - {ideal: 2, to: 124, P: [[8, 232, 48, 24], [-1, 8, 0, 12], [1, -120, -18, -59], [2, 8, 4, -14]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [4, 4, 59]
    polarization: {a: 12, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[22, 232, 60, 30], [-1, 22, 0, 15], [-12, 24, -20, 59], [0, -48, -4, -24]]}
      - {ideal: 2, to: 125, P: [[8, -232, 48, 24], [1, 8, 0, 12], [3, 112, -14, 59], [-2, 8, -4, -18]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [4, 4, 59]
    polarization: {a: 12, d: 125, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[14, -1160, 500, 250], [5, 14, 0, 125], [-12, 24, -24, -295], [0, -48, 20, -4]]}
      - {ideal: 2, to: 116, P: [[56, -464, -136, -1576], [2, 56, 26, -21], [-7, -104, -52, 118], [2, -24, -8, -60]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [4, 4, 59]
    polarization: {a: 12, d: 125, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[14, 1160, 500, 250], [-5, 14, 0, 125], [-12, 24, -4, 295], [0, -48, -20, -24]]}
      - {ideal: 2, to: 117, P: [[56, 464, -136, 1440], [-2, 56, -26, -47], [-5, 128, -60, -118], [-2, -24, 8, -52]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [4, 4, 59]
    polarization: {a: 13, d: 44, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[14, -696, 176, 88], [3, 14, 0, 44], [-13, 26, -20, -177], [0, -52, 12, -8]]}
      - {ideal: 2, to: 102, P: [[24, 232, 96, -416], [-1, 24, 8, 28], [1, -120, -42, -59], [2, 8, 4, -38]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [4, 4, 59]
    polarization: {a: 13, d: 44, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[14, 696, 176, 88], [-3, 14, 0, 44], [-13, 26, -8, 177], [0, -52, -12, -20]]}
      - {ideal: 2, to: 103, P: [[24, -232, 96, 512], [1, 24, -8, 20], [3, 112, -38, 59], [-2, 8, -4, -42]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [4, 4, 59]
    polarization: {a: 14, d: 46, b: [7, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[22, -696, 184, 92], [3, 22, 0, 46], [-14, 28, -28, -177], [0, -56, 12, -16]]}
      - {ideal: 2, to: 110, P: [[16, 464, 72, -80], [-2, 16, 2, 19], [5, -128, -18, -59], [2, 24, 4, -14]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [4, 4, 59]
    polarization: {a: 14, d: 46, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[22, 696, 184, 92], [-3, 22, 0, 46], [-14, 28, -16, 177], [0, -56, -12, -28]]}
      - {ideal: 2, to: 111, P: [[16, -464, 72, 152], [2, 16, -2, 17], [7, 104, -14, 59], [-2, 24, -4, -18]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [4, 4, 59]
    polarization: {a: 20, d: 21, b: [10, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[38, -232, 84, 42], [1, 38, 0, 21], [-20, 40, -40, -59], [0, -80, 4, -36]]}
      - {ideal: 2, to: 126, P: [[40, 0, 8, -1040], [0, 40, 18, 11], [-19, -80, -40, 472], [2, -72, -32, -72]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [4, 4, 59]
    polarization: {a: 20, d: 21, b: [9, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[38, 232, 84, 42], [-1, 38, 0, 21], [-20, 40, -36, 59], [0, -80, -4, -40]]}
      - {ideal: 2, to: 127, P: [[40, 0, 8, 1048], [0, 40, -18, -7], [-17, 152, -72, -472], [-2, -72, 32, -40]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [4, 4, 59]
    polarization: {a: 30, d: 30, b: [15, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 100, P: [[0, 232, 112, 56], [-1, 0, 0, 28], [1, -120, -58, -59], [2, 8, 4, -54]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [4, 4, 59]
    polarization: {a: 30, d: 30, b: [14, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: 2, to: 101, P: [[0, 232, -112, -56], [-1, 0, 0, -28], [-3, -112, 54, -59], [2, -8, 4, 58]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [4, 4, 59]
    polarization: {a: 31, d: 452, b: [8, 15]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[54, 3016, -1344, 2344], [-13, 54, -52, -362], [-27, 54, -80, -767], [0, -108, 52, -28]]}
      - {ideal: 2, to: 142, P: [[112, 6264, 112, 3304], [-27, 112, -56, 0], [-56, 112, -114, -59], [0, -224, 4, -110]]}
      - {ideal: complex, to: 140, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 141
    T: [4, 4, 59]
    polarization: {a: 37, d: 164, b: [14, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[42, 1160, -192, 1064], [-5, 42, -20, -58], [-21, 42, -52, -295], [0, -84, 20, -32]]}
      - {ideal: 2, to: 99, P: [[8, 232, 56, -88], [-1, 8, 2, 15], [-4, 8, 2, 59], [0, -16, -4, -2]]}
      - {ideal: complex, to: 141, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [4, 4, 59]
    polarization: {a: 59, d: 60, b: [29, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[114, 232, 224, 344], [-1, 114, -4, 54], [-57, 114, -116, -59], [0, -228, 4, -112]]}
      - {ideal: 2, to: 140, P: [[112, 232, 112, 3304], [-1, 112, -56, 0], [-56, 112, -166, -1593], [0, -224, 108, -58]]}
      - {ideal: complex, to: 142, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 143
    T: [8, 0, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 174, P: [[4, 0, 8, 58], [0, 4, -2, 1], [1, 58, -26, 29], [-2, 8, -8, -26]]}
      - {ideal: 2, to: 143, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 144
    T: [8, 0, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[2, 232, -112, 116], [-1, 2, -4, -14], [-2, 0, -6, -29], [0, -16, 8, -6]]}
      - {ideal: 2, to: 144, P: [[0, 232, -112, 0], [-1, 0, 0, -14], [-2, 0, 0, -29], [0, -16, 8, 0]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 145
    T: [8, 0, 29]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[6, 232, -112, 116], [-1, 6, -4, -14], [-2, 0, -2, -29], [0, -16, 8, -2]]}
      - {ideal: 2, to: 145, P: [[8, 232, -80, 232], [-1, 8, -8, -10], [-2, 0, -8, -29], [0, -16, 8, -8]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 29], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 146
    T: [8, 0, 29]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[2, 232, 0, 116], [-1, 2, -4, 0], [-1, -58, -2, -29], [2, -8, 8, -2]]}
      - {ideal: 2, to: 146, P: [[0, 0, 8, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 147
    T: [8, 0, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[18, -232, 152, 174], [1, 18, -6, 19], [3, 58, -20, 58], [-2, 24, -16, -20]]}
      - {ideal: 2, to: 147, P: [[0, 232, -80, 0], [-1, 0, 0, -10], [-3, 0, 0, -29], [0, -24, 8, 0]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 148
    T: [8, 0, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[12, 0, 40, 58], [0, 12, -2, 5], [1, 58, -6, 29], [-2, 8, -8, -6]]}
      - {ideal: 2, to: 148, P: [[0, 232, -48, 0], [-1, 0, 0, -6], [-5, 0, 0, -29], [0, -40, 8, 0]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 149
    T: [8, 0, 29]
    polarization: {a: 5, d: 25, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[24, 0, 56, 290], [0, 24, -10, 7], [-1, -58, 22, -29], [2, -8, 8, 22]]}
      - {ideal: 2, to: 150, P: [[8, -464, 200, 0], [2, 8, 0, 25], [-5, 0, -8, -58], [0, -40, 16, -8]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [8, 0, 29]
    polarization: {a: 5, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[24, 0, 56, -290], [0, 24, 10, 7], [-1, 58, 22, 29], [-2, -8, -8, 22]]}
      - {ideal: 2, to: 149, P: [[8, 464, 200, 0], [-2, 8, 0, 25], [-5, 0, -8, 58], [0, -40, -16, -8]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 151
    T: [8, 0, 29]
    polarization: {a: 6, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[14, -232, 56, 58], [1, 14, -2, 7], [-1, 58, -12, 0], [-2, -8, 0, -12]]}
      - {ideal: 2, to: 151, P: [[24, 232, 56, 232], [-1, 24, -8, 7], [-6, 0, -24, -29], [0, -48, 8, -24]]}
      - {ideal: complex, to: 151, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 152
    T: [8, 0, 29]
    polarization: {a: 6, d: 45, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[2, 232, -104, 174], [-1, 2, -6, -13], [-2, 0, -10, -29], [0, -16, 8, -10]]}
      - {ideal: 2, to: 152, P: [[0, 232, -120, 0], [-1, 0, 0, -15], [-2, 0, 0, -29], [0, -16, 8, 0]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 29], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 153
    T: [8, 0, 29]
    polarization: {a: 6, d: 49, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[6, 232, -112, 116], [-1, 6, -4, -14], [-2, 0, -2, -29], [0, -16, 8, -2]]}
      - {ideal: 2, to: 153, P: [[8, 232, -88, 232], [-1, 8, -8, -11], [-2, 0, -8, -29], [0, -16, 8, -8]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 29], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 154
    T: [8, 0, 29]
    polarization: {a: 7, d: 27, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[28, 0, 72, -174], [0, 28, 6, 9], [-3, -58, -20, 0], [2, -24, 0, -20]]}
      - {ideal: 2, to: 155, P: [[24, -464, 216, 0], [2, 24, 0, 27], [-7, 0, -24, -58], [0, -56, 16, -24]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 155
    T: [8, 0, 29]
    polarization: {a: 7, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[28, 0, 72, 174], [0, 28, -6, 9], [-3, 58, -20, 0], [-2, -24, 0, -20]]}
      - {ideal: 2, to: 154, P: [[24, 464, 216, 0], [-2, 24, 0, 27], [-7, 0, -24, 58], [0, -56, -16, -24]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 156
    T: [8, 0, 29]
    polarization: {a: 7, d: 42, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[22, 232, -56, 290], [-1, 22, -10, -7], [1, -58, 24, 0], [2, 8, 0, 24]]}
      - {ideal: 2, to: 157, P: [[16, -696, 336, 0], [3, 16, 0, 42], [-7, 0, -16, -87], [0, -56, 24, -16]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 157
    T: [8, 0, 29]
    polarization: {a: 7, d: 42, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[22, -232, -56, -290], [1, 22, 10, -7], [1, 58, 24, 0], [-2, 8, 0, 24]]}
      - {ideal: 2, to: 156, P: [[16, 696, 336, 0], [-3, 16, 0, 42], [-7, 0, -16, 87], [0, -56, -24, -16]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 158
    T: [8, 0, 29]
    polarization: {a: 9, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[20, 0, 72, -174], [0, 20, 6, 9], [-3, -58, -28, 0], [2, -24, 0, -28]]}
      - {ideal: 2, to: 159, P: [[24, -464, 168, 0], [2, 24, 0, 21], [-9, 0, -24, -58], [0, -72, 16, -24]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 159
    T: [8, 0, 29]
    polarization: {a: 9, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[20, 0, 72, 174], [0, 20, -6, 9], [-3, 58, -28, 0], [-2, -24, 0, -28]]}
      - {ideal: 2, to: 158, P: [[24, 464, 168, 0], [-2, 24, 0, 21], [-9, 0, -24, 58], [0, -72, -16, -24]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 160
    T: [8, 0, 29]
    polarization: {a: 9, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[20, 0, 88, 58], [0, 20, -2, 11], [-1, 58, -10, 29], [-2, -8, -8, -10]]}
      - {ideal: 2, to: 160, P: [[0, 232, -80, 0], [-1, 0, 0, -10], [-3, 0, 0, -29], [0, -24, 8, 0]]}
      - {ideal: complex, to: 160, P: [[3, -232, 80, 0], [-1, -3, 0, -10], [-3, 0, -3, -29], [0, 24, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 161
    T: [8, 0, 29]
    polarization: {a: 10, d: 23, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[10, -232, 88, 58], [1, 10, -2, 11], [-1, 58, -20, 0], [-2, -8, 0, -20]]}
      - {ideal: 2, to: 161, P: [[40, 232, 136, 232], [-1, 40, -8, 17], [-10, 0, -40, -29], [0, -80, 8, -40]]}
      - {ideal: complex, to: 161, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 162
    T: [8, 0, 29]
    polarization: {a: 10, d: 27, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[14, 232, 136, -58], [-1, 14, 2, 17], [3, -58, -12, -58], [2, 24, 16, -12]]}
      - {ideal: 2, to: 163, P: [[8, -696, 216, 0], [3, 8, 0, 27], [-10, 0, -8, -87], [0, -80, 24, -8]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 163
    T: [8, 0, 29]
    polarization: {a: 10, d: 27, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[14, -232, 136, 58], [1, 14, -2, 17], [3, 58, -12, 58], [-2, 24, -16, -12]]}
      - {ideal: 2, to: 162, P: [[8, 696, 216, 0], [-3, 8, 0, 27], [-10, 0, -8, 87], [0, -80, -24, -8]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 164
    T: [8, 0, 29]
    polarization: {a: 13, d: 78, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[12, 464, 136, -58], [-2, 12, 2, 17], [3, -58, -14, -29], [2, 24, 8, -14]]}
      - {ideal: 2, to: 165, P: [[48, -1160, 624, 0], [5, 48, 0, 78], [-13, 0, -48, -145], [0, -104, 40, -48]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 165
    T: [8, 0, 29]
    polarization: {a: 13, d: 78, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[12, -464, 136, 58], [2, 12, -2, 17], [3, 58, -14, 29], [-2, 24, -8, -14]]}
      - {ideal: 2, to: 164, P: [[48, 1160, 624, 0], [-5, 48, 0, 78], [-13, 0, -48, 145], [0, -104, -40, -48]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 166
    T: [8, 0, 29]
    polarization: {a: 14, d: 57, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[32, -464, 168, 58], [2, 32, -2, 21], [-7, -58, -4, -58], [2, -56, 16, -4]]}
      - {ideal: 2, to: 167, P: [[24, -1160, 456, 0], [5, 24, 0, 57], [-14, 0, -24, -145], [0, -112, 40, -24]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 167
    T: [8, 0, 29]
    polarization: {a: 14, d: 57, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[32, 464, 168, -58], [-2, 32, 2, 21], [-7, 58, -4, 58], [-2, -56, -16, -4]]}
      - {ideal: 2, to: 166, P: [[24, 1160, 456, 0], [-5, 24, 0, 57], [-14, 0, -24, 145], [0, -112, -40, -24]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 168
    T: [8, 0, 29]
    polarization: {a: 15, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 151, P: [[12, 0, 56, 58], [0, 12, -2, 7], [-1, 58, -14, 29], [-2, -8, -8, -14]]}
      - {ideal: 2, to: 168, P: [[0, 232, -48, 0], [-1, 0, 0, -6], [-5, 0, 0, -29], [0, -40, 8, 0]]}
      - {ideal: complex, to: 168, P: [[3, -232, 48, 0], [-1, -3, 0, -6], [-5, 0, -3, -29], [0, 40, -8, 3]]}
    field_of_moduli: {degree: 2}
  - id: 169
    T: [8, 0, 29]
    polarization: {a: 15, d: 26, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[4, -464, 168, -58], [2, 4, 2, 21], [-7, 58, -32, -58], [-2, -56, 16, -32]]}
      - {ideal: 2, to: 170, P: [[32, -696, 208, 0], [3, 32, 0, 26], [-15, 0, -32, -87], [0, -120, 24, -32]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 170
    T: [8, 0, 29]
    polarization: {a: 15, d: 26, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[4, 464, 168, 58], [-2, 4, -2, 21], [-7, -58, -32, 58], [2, -56, -16, -32]]}
      - {ideal: 2, to: 169, P: [[32, 696, 208, 0], [-3, 32, 0, 26], [-15, 0, -32, 87], [0, -120, -24, -32]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 171
    T: [8, 0, 29]
    polarization: {a: 17, d: 121, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[20, -464, 152, 174], [2, 20, -6, 19], [3, 58, -18, 29], [-2, 24, -8, -18]]}
      - {ideal: 2, to: 171, P: [[120, 0, 280, 1624], [0, 120, -56, 35], [-5, 232, -120, 0], [-8, -40, 0, -120]]}
      - {ideal: complex, to: 171, P: [[5, -232, 128, 0], [-1, -5, 0, -16], [-2, 0, -5, -29], [0, 16, -8, 5]]}
    field_of_moduli: {degree: 2}
  - id: 172
    T: [8, 0, 29]
    polarization: {a: 18, d: 43, b: [8, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[6, -232, 40, 58], [1, 6, -2, 5], [1, 58, -12, 0], [-2, 8, 0, -12]]}
      - {ideal: 2, to: 172, P: [[24, 232, 56, 232], [-1, 24, -8, 7], [-6, 0, -24, -29], [0, -48, 8, -24]]}
      - {ideal: complex, to: 172, P: [[21, -232, 112, 0], [-1, -21, 0, -14], [-6, 0, -21, -29], [0, 48, -8, 21]]}
    field_of_moduli: {degree: 2}
  - id: 173
    T: [8, 0, 29]
    polarization: {a: 30, d: 61, b: [15, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[2, 232, 0, 116], [-1, 2, -4, 0], [-1, -58, -2, -29], [2, -8, 8, -2]]}
      - {ideal: 2, to: 173, P: [[112, 232, 440, 232], [-1, 112, -8, 55], [-28, 0, -112, -29], [0, -224, 8, -112]]}
      - {ideal: complex, to: 173, P: [[1, 0, 8, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 174
    T: [8, 0, 29]
    polarization: {a: 35, d: 258, b: [9, 17]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[26, -232, 8, 58], [1, 26, -2, 1], [1, 58, -4, 0], [-2, 8, 0, -4]]}
      - {ideal: 2, to: 174, P: [[160, 2088, -672, 2784], [-9, 160, -96, -84], [-23, 232, -160, -261], [-8, -184, 72, -160]]}
      - {ideal: complex, to: 174, P: [[5, -232, 128, 0], [-1, -5, 0, -16], [-2, 0, -5, -29], [0, 16, -8, 5]]}
    field_of_moduli: {degree: 2}
  - id: 175
    T: [8, 8, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[4, 0, 0, 58], [0, 4, -2, -1], [1, 58, -28, 0], [-2, 0, 0, -28]]}
      - {ideal: 2, to: 234, P: [[0, 232, -112, -56], [-1, 0, 0, -14], [2, -8, 4, 31], [0, 16, -8, -4]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 176
    T: [8, 8, 31]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[2, -232, -112, -114], [1, 2, 2, -13], [-2, 8, 2, 31], [0, -16, -8, -6]]}
      - {ideal: 2, to: 190, P: [[0, 232, -112, -56], [-1, 0, 0, -14], [2, -8, 4, 31], [0, 16, -8, -4]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 177
    T: [8, 8, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[2, 232, -112, 2], [-1, 2, -2, -15], [-2, 8, -6, -31], [0, -16, 8, 2]]}
      - {ideal: 2, to: 189, P: [[0, 232, 112, 56], [-1, 0, 0, 14], [-2, 8, 4, 31], [0, -16, -8, -4]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 178
    T: [8, 8, 31]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 233, P: [[2, 232, 0, 116], [-1, 2, -4, -2], [-1, -58, -2, -31], [2, 0, 8, 6]]}
      - {ideal: 2, to: 233, P: [[0, 232, -8, 112], [-1, 0, -4, -3], [-3, -112, -8, -62], [4, -8, 16, 8]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 179
    T: [8, 8, 31]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 207, P: [[18, -232, 176, 204], [1, 18, -4, 20], [1, 58, -22, 31], [-2, 0, -8, -30]]}
      - {ideal: 2, to: 207, P: [[8, 232, -80, 192], [-1, 8, -8, -14], [-2, 8, -12, -31], [0, -16, 8, -4]]}
      - {ideal: complex, to: 179, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 180
    T: [8, 8, 31]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[2, -232, 64, -26], [1, 2, 2, 9], [-4, 16, -14, -31], [0, -32, 8, -6]]}
      - {ideal: 2, to: 212, P: [[8, -232, -40, -136], [1, 8, 4, -3], [-4, 16, -4, 31], [0, -32, -8, -12]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 181
    T: [8, 8, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 212, P: [[2, 232, 64, 90], [-1, 2, -2, 7], [-4, 16, -6, 31], [0, -32, -8, -14]]}
      - {ideal: 2, to: 213, P: [[8, 232, -40, 96], [-1, 8, -4, -7], [-4, 16, -12, -31], [0, -32, 8, -4]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 182
    T: [8, 8, 31]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[10, -232, 64, 90], [1, 10, -2, 7], [-4, 16, -6, -31], [0, -32, 8, 2]]}
      - {ideal: 2, to: 210, P: [[16, -232, -56, -144], [1, 16, 4, -5], [-4, 16, 4, 31], [0, -32, -8, -4]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 183
    T: [8, 8, 31]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[10, 232, 64, -26], [-1, 10, 2, 9], [-4, 16, 2, 31], [0, -32, -8, -6]]}
      - {ideal: 2, to: 211, P: [[16, 232, -56, 88], [-1, 16, -4, -9], [-4, 16, -4, -31], [0, -32, 8, 4]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 184
    T: [8, 8, 31]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 201, P: [[10, -232, 48, 82], [1, 10, -2, 5], [1, 58, -12, 0], [-2, 0, 0, -12]]}
      - {ideal: 2, to: 201, P: [[16, 232, -56, 88], [-1, 16, -4, -9], [-4, 16, -4, -31], [0, -32, 8, 4]]}
      - {ideal: complex, to: 184, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 185
    T: [8, 8, 31]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[16, 464, 224, -62], [-2, 16, 6, 31], [3, -74, -32, -62], [2, 32, 16, -16]]}
      - {ideal: 2, to: 217, P: [[0, 232, -112, -56], [-1, 0, 0, -14], [2, -8, 4, 31], [0, 16, -8, -4]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 186
    T: [8, 8, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[16, -464, 224, 286], [2, 16, -6, 25], [5, 42, -16, 62], [-2, 32, -16, -32]]}
      - {ideal: 2, to: 216, P: [[0, 232, 112, 56], [-1, 0, 0, 14], [-2, 8, 4, 31], [0, -16, -8, -4]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 187
    T: [8, 8, 31]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[6, 232, -80, 134], [-1, 6, -6, -13], [1, -66, 32, 0], [2, 16, 0, 32]]}
      - {ideal: 2, to: 230, P: [[16, 232, 152, -40], [-1, 16, 4, 21], [-1, -120, -56, -62], [4, 8, 16, -40]]}
      - {ideal: complex, to: 188, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 188
    T: [8, 8, 31]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[6, -232, -80, -214], [1, 6, 6, -7], [3, 50, 32, 0], [-2, 16, 0, 32]]}
      - {ideal: 2, to: 231, P: [[16, -232, 152, 192], [1, 16, -4, 17], [3, 112, -40, 62], [-4, 8, -16, -56]]}
      - {ideal: complex, to: 187, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 189
    T: [8, 8, 31]
    polarization: {a: 6, d: 44, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[2, -232, -112, -114], [1, 2, 2, -13], [-2, 8, 2, 31], [0, -16, -8, -6]]}
      - {ideal: 2, to: 177, P: [[0, 232, -112, -56], [-1, 0, 0, -14], [2, -8, 4, 31], [0, 16, -8, -4]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 190
    T: [8, 8, 31]
    polarization: {a: 6, d: 44, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[2, 232, -112, 2], [-1, 2, -2, -15], [-2, 8, -6, -31], [0, -16, 8, 2]]}
      - {ideal: 2, to: 176, P: [[0, 232, 112, 56], [-1, 0, 0, 14], [-2, 8, 4, 31], [0, -16, -8, -4]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 191
    T: [8, 8, 31]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[4, 464, -128, -6], [-2, 4, -2, -17], [3, -74, 22, 31], [2, 32, -8, 14]]}
      - {ideal: 2, to: 205, P: [[16, -232, -56, -144], [1, 16, 4, -5], [-4, 16, 4, 31], [0, -32, -8, -4]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 192
    T: [8, 8, 31]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[4, -464, -128, -122], [2, 4, 2, -15], [5, 42, 14, -31], [-2, 32, 8, 22]]}
      - {ideal: 2, to: 206, P: [[16, 232, -56, 88], [-1, 16, -4, -9], [-4, 16, -4, -31], [0, -32, 8, 4]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 193
    T: [8, 8, 31]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[2, 232, 96, 48], [-1, 2, 0, 12], [1, -66, -26, -31], [2, 16, 8, -18]]}
      - {ideal: 2, to: 215, P: [[16, 232, -80, 192], [-1, 16, -8, -14], [-3, -112, 44, -31], [4, -8, 8, 52]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 194
    T: [8, 8, 31]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[2, -232, 96, 48], [1, 2, 0, 12], [3, 50, -18, 31], [-2, 16, -8, -26]]}
      - {ideal: 2, to: 214, P: [[16, -232, -80, -272], [1, 16, 8, -6], [1, 120, 52, 31], [-4, -8, -8, 44]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 195
    T: [8, 8, 31]
    polarization: {a: 8, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[6, 232, 80, -18], [-1, 6, 2, 11], [-1, -58, -20, 0], [2, 0, 0, -20]]}
      - {ideal: 2, to: 219, P: [[32, 232, -72, 312], [-1, 32, -12, -15], [-7, -96, 32, -62], [4, -40, 16, 48]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 196
    T: [8, 8, 31]
    polarization: {a: 8, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[6, -232, 80, 98], [1, 6, -2, 9], [1, 58, -20, 0], [-2, 0, 0, -20]]}
      - {ideal: 2, to: 218, P: [[32, -232, -72, -384], [1, 32, 12, -3], [-3, 136, 48, 62], [-4, -40, -16, 32]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 197
    T: [8, 8, 31]
    polarization: {a: 8, d: 33, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 222, P: [[22, 232, 96, 48], [-1, 22, 0, 12], [1, -66, -6, -31], [2, 16, 8, 2]]}
      - {ideal: 2, to: 223, P: [[40, 464, 72, 384], [-2, 40, -12, 3], [3, -136, 28, -31], [4, 40, 8, 36]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 198
    T: [8, 8, 31]
    polarization: {a: 8, d: 33, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[22, -232, 96, 48], [1, 22, 0, 12], [3, 50, 2, 31], [-2, 16, -8, -6]]}
      - {ideal: 2, to: 222, P: [[40, -464, 72, -312], [2, 40, 12, 15], [7, 96, 36, 31], [-4, 40, -8, 28]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 199
    T: [8, 8, 31]
    polarization: {a: 8, d: 39, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[28, 0, 48, -150], [0, 28, 6, 9], [-3, -50, -16, 0], [2, -16, 0, -16]]}
      - {ideal: 2, to: 221, P: [[32, 696, -72, 312], [-3, 32, -12, -15], [3, -136, 32, 0], [4, 40, 0, 32]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 200
    T: [8, 8, 31]
    polarization: {a: 8, d: 39, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 221, P: [[28, 0, 48, 198], [0, 28, -6, 3], [-1, 66, -16, 0], [-2, -16, 0, -16]]}
      - {ideal: 2, to: 220, P: [[32, -696, -72, -384], [3, 32, 12, -3], [7, 96, 32, 0], [-4, 40, 0, 32]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 201
    T: [8, 8, 31]
    polarization: {a: 9, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 184, P: [[12, 0, 48, 82], [0, 12, -2, 5], [1, 58, -6, 31], [-2, 0, -8, -14]]}
      - {ideal: 2, to: 184, P: [[0, 232, -56, 88], [-1, 0, -4, -9], [-4, 16, -20, -31], [0, -32, 8, -12]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 202
    T: [8, 8, 31]
    polarization: {a: 9, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[8, -464, 48, -150], [2, 8, 6, 9], [5, 42, 14, 31], [-2, 32, -8, 6]]}
      - {ideal: 2, to: 227, P: [[16, -928, 104, -296], [4, 16, 12, 19], [9, 88, 24, 62], [-4, 56, -16, 8]]}
      - {ideal: complex, to: 202, P: [[9, -232, 104, 52], [-1, -9, 0, -13], [-3, -12, -5, -36], [0, 24, -8, 5]]}
    field_of_moduli: {degree: 2}
  - id: 203
    T: [8, 8, 31]
    polarization: {a: 10, d: 36, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[24, 0, 80, 98], [0, 24, -2, 9], [-3, -50, -6, -31], [2, -16, 8, 2]]}
      - {ideal: 2, to: 208, P: [[48, 0, 136, -48], [0, 48, 4, 19], [-7, -96, -28, -31], [4, -40, 8, -20]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 204
    T: [8, 8, 31]
    polarization: {a: 10, d: 36, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[24, 0, 80, -18], [0, 24, 2, 11], [-1, 66, 2, 31], [-2, -16, -8, -6]]}
      - {ideal: 2, to: 209, P: [[48, 0, 136, 184], [0, 48, -4, 15], [-3, 136, -20, 31], [-4, -40, -8, -28]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 205
    T: [8, 8, 31]
    polarization: {a: 11, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[18, -232, 128, 122], [1, 18, -2, 15], [-5, -42, -4, -62], [2, -32, 16, 12]]}
      - {ideal: 2, to: 191, P: [[0, 232, 56, 144], [-1, 0, -4, 5], [4, -16, 12, -31], [0, 32, 8, 20]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 206
    T: [8, 8, 31]
    polarization: {a: 11, d: 24, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[18, 232, 128, 6], [-1, 18, 2, 17], [-3, 74, 12, 62], [-2, -32, -16, -4]]}
      - {ideal: 2, to: 192, P: [[0, 232, -56, 88], [-1, 0, -4, -9], [-4, 16, -20, -31], [0, -32, 8, -12]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 207
    T: [8, 8, 31]
    polarization: {a: 11, d: 88, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[26, -232, 176, 204], [1, 26, -4, 20], [1, 58, -14, 31], [-2, 0, -8, -22]]}
      - {ideal: 2, to: 179, P: [[8, 232, -80, 192], [-1, 8, -8, -14], [-2, 8, -12, -31], [0, -16, 8, -4]]}
      - {ideal: complex, to: 207, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 208
    T: [8, 8, 31]
    polarization: {a: 12, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[2, -232, 80, -18], [1, 2, 2, 11], [-1, 66, -24, 0], [-2, -16, 0, -24]]}
      - {ideal: 2, to: 203, P: [[24, 232, 136, -48], [-1, 24, 4, 19], [-7, -96, -48, 0], [4, -40, 0, -48]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 209
    T: [8, 8, 31]
    polarization: {a: 12, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[2, 232, 80, 98], [-1, 2, -2, 9], [-3, -50, -24, 0], [2, -16, 0, -24]]}
      - {ideal: 2, to: 204, P: [[24, -232, 136, 184], [1, 24, -4, 15], [-3, 136, -48, 0], [-4, -40, 0, -48]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 210
    T: [8, 8, 31]
    polarization: {a: 12, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 183, P: [[2, -232, 64, -26], [1, 2, 2, 9], [-4, 16, -14, -31], [0, -32, 8, -6]]}
      - {ideal: 2, to: 182, P: [[0, 232, 56, 144], [-1, 0, -4, 5], [4, -16, 12, -31], [0, 32, 8, 20]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 211
    T: [8, 8, 31]
    polarization: {a: 12, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[2, 232, 64, 90], [-1, 2, -2, 7], [-4, 16, -6, 31], [0, -32, -8, -14]]}
      - {ideal: 2, to: 183, P: [[0, 232, -56, 88], [-1, 0, -4, -9], [-4, 16, -20, -31], [0, -32, 8, -12]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 212
    T: [8, 8, 31]
    polarization: {a: 12, d: 30, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[10, -232, 64, 90], [1, 10, -2, 7], [-4, 16, -6, -31], [0, -32, 8, 2]]}
      - {ideal: 2, to: 180, P: [[8, -232, -40, -136], [1, 8, 4, -3], [-4, 16, -4, 31], [0, -32, -8, -12]]}
      - {ideal: complex, to: 213, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 213
    T: [8, 8, 31]
    polarization: {a: 12, d: 30, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 180, P: [[10, 232, 64, -26], [-1, 10, 2, 9], [-4, 16, 2, 31], [0, -32, -8, -6]]}
      - {ideal: 2, to: 181, P: [[8, 232, -40, 96], [-1, 8, -4, -7], [-4, 16, -12, -31], [0, -32, 8, -4]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 214
    T: [8, 8, 31]
    polarization: {a: 12, d: 62, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[22, 232, 96, 48], [-1, 22, 0, 12], [1, -66, -6, -31], [2, 16, 8, 2]]}
      - {ideal: 2, to: 194, P: [[48, 232, 80, 272], [-1, 48, -8, 6], [-1, -120, 12, -31], [4, 8, 8, 20]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 215
    T: [8, 8, 31]
    polarization: {a: 12, d: 62, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[22, -232, 96, 48], [1, 22, 0, 12], [3, 50, 2, 31], [-2, 16, -8, -6]]}
      - {ideal: 2, to: 193, P: [[48, -232, 80, -192], [1, 48, 8, 14], [3, 112, 20, 31], [-4, 8, -8, 12]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 216
    T: [8, 8, 31]
    polarization: {a: 13, d: 81, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[24, 464, 224, -62], [-2, 24, 6, 31], [3, -74, -24, -62], [2, 32, 16, -8]]}
      - {ideal: 2, to: 186, P: [[0, 232, -112, -56], [-1, 0, 0, -14], [2, -8, 4, 31], [0, 16, -8, -4]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 217
    T: [8, 8, 31]
    polarization: {a: 13, d: 81, b: [-2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[24, -464, 224, 286], [2, 24, -6, 25], [5, 42, -8, 62], [-2, 32, -16, -24]]}
      - {ideal: 2, to: 185, P: [[0, 232, 112, 56], [-1, 0, 0, 14], [-2, 8, 4, 31], [0, -16, -8, -4]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 218
    T: [8, 8, 31]
    polarization: {a: 14, d: 52, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[20, 0, 80, -18], [0, 20, 2, 11], [-1, -58, -10, -31], [2, 0, 8, -2]]}
      - {ideal: 2, to: 196, P: [[40, 464, 72, 384], [-2, 40, -12, 3], [3, -136, 28, -31], [4, 40, 8, 36]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 219
    T: [8, 8, 31]
    polarization: {a: 14, d: 52, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[20, 0, 80, 98], [0, 20, -2, 9], [1, 58, -2, 31], [-2, 0, -8, -10]]}
      - {ideal: 2, to: 195, P: [[40, -464, 72, -312], [2, 40, 12, 15], [7, 96, 36, 31], [-4, 40, -8, 28]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 220
    T: [8, 8, 31]
    polarization: {a: 15, d: 24, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[16, 0, 48, -150], [0, 16, 6, 9], [-3, -50, -28, 0], [2, -16, 0, -28]]}
      - {ideal: 2, to: 200, P: [[32, 0, 72, 384], [0, 32, -12, 3], [-7, -96, 20, -93], [4, -40, 24, 44]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 221
    T: [8, 8, 31]
    polarization: {a: 15, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[16, 0, 48, 198], [0, 16, -6, 3], [-1, 66, -28, 0], [-2, -16, 0, -28]]}
      - {ideal: 2, to: 199, P: [[32, 0, 72, -312], [0, 32, 12, 15], [-3, 136, 44, 93], [-4, -40, -24, 20]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 222
    T: [8, 8, 31]
    polarization: {a: 15, d: 27, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[2, 232, 96, 48], [-1, 2, 0, 12], [1, -66, -26, -31], [2, 16, 8, -18]]}
      - {ideal: 2, to: 198, P: [[32, 232, -72, 312], [-1, 32, -12, -15], [-7, -96, 32, -62], [4, -40, 16, 48]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 223
    T: [8, 8, 31]
    polarization: {a: 15, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[2, -232, 96, 48], [1, 2, 0, 12], [3, 50, -18, 31], [-2, 16, -8, -26]]}
      - {ideal: 2, to: 197, P: [[32, -232, -72, -384], [1, 32, 12, -3], [-3, 136, 48, 62], [-4, -40, -16, 32]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 224
    T: [8, 8, 31]
    polarization: {a: 15, d: 32, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 224, P: [[2, -232, 16, -108], [1, 2, 4, 4], [1, 58, 2, 31], [-2, 0, -8, -6]]}
      - {ideal: 2, to: 224, P: [[56, 232, 208, 336], [-1, 56, -8, 22], [-14, 56, -60, -31], [0, -112, 8, -52]]}
      - {ideal: complex, to: 224, P: [[1, 0, 8, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-3376026840421239943308373214224247662376817164203915712318213964278829186062221710820130816/31128699147474074875971061718326835016647781254505606230867536736792526123046875, -395348169238264608677438635619853422413911866430515729537315682004284950523116908842516352/93386097442422224627913185154980505049943343763516818692602610210377578369140625, -172257213395242516148626611489829899062678607303744873405254385139197636926604864130758176/840474876981800021651218666394824545449490093871651368233423491893398205322265625]
      symplectic_basis: [[1, -4, 4, 28], [0, -1, 0, -1], [0, -1, -1, -8], [0, 2, 0, 1]]
      model: {field: -3, f: [-281814158340+181221033105*w, 449818569270-251228173023*w, -371220522624-187645022856*w, 104304406060+381862669248*w, 296930923956-416157954516*w, -168748787052+134175463956*w, 59318817696+53648691120*w]}
      obstruction: {place: 2}
  - id: 225
    T: [8, 8, 31]
    polarization: {a: 15, d: 40, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[8, 464, 0, 174], [-2, 8, -6, -3], [-7, -34, -18, -31], [2, -48, 8, -10]]}
      - {ideal: 2, to: 226, P: [[16, 928, -8, 344], [-4, 16, -12, -7], [-13, -72, -32, -62], [4, -88, 16, -16]]}
      - {ideal: complex, to: 225, P: [[17, -232, 104, 52], [-1, -17, 0, -13], [-5, -20, -13, -44], [0, 40, -8, 13]]}
    field_of_moduli: {degree: 2}
  - id: 226
    T: [8, 8, 31]
    polarization: {a: 16, d: 17, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[14, 232, 0, 174], [-1, 14, -6, -3], [-7, -34, -16, -62], [2, -48, 16, 0]]}
      - {ideal: 2, to: 225, P: [[24, 464, -8, 344], [-2, 24, -12, -7], [-13, -72, -32, -124], [4, -88, 32, 0]]}
      - {ideal: complex, to: 226, P: [[3, 0, 8, 4], [0, -3, 0, -1], [-1, -4, -3, -3], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 2}
  - id: 227
    T: [8, 8, 31]
    polarization: {a: 16, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 202, P: [[10, 232, -48, 150], [-1, 10, -6, -9], [-5, -42, 0, -62], [2, -32, 16, 16]]}
      - {ideal: 2, to: 202, P: [[16, 464, -104, 296], [-2, 16, -12, -19], [-9, -88, 0, -124], [4, -56, 32, 32]]}
      - {ideal: complex, to: 227, P: [[3, 0, 8, 4], [0, -3, 0, -1], [-1, -4, -3, -3], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 2}
  - id: 228
    T: [8, 8, 31]
    polarization: {a: 16, d: 30, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 229, P: [[2, 232, 0, 116], [-1, 2, -4, -2], [-1, -58, -2, -31], [2, 0, 8, 6]]}
      - {ideal: 2, to: 228, P: [[56, 232, 224, 112], [-1, 56, 0, 28], [-15, -64, -60, -31], [4, -104, 8, -52]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 229
    T: [8, 8, 31]
    polarization: {a: 16, d: 30, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 228, P: [[2, -232, 0, -116], [1, 2, 4, 2], [1, 58, 6, 31], [-2, 0, -8, -2]]}
      - {ideal: 2, to: 229, P: [[56, -232, 224, 112], [1, 56, 0, 28], [-11, 168, -52, 31], [-4, -104, -8, -60]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 230
    T: [8, 8, 31]
    polarization: {a: 16, d: 110, b: [10, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[32, 0, 80, 214], [0, 32, -6, 7], [-3, -50, 2, -31], [2, -16, 8, 10]]}
      - {ideal: 2, to: 187, P: [[48, 464, 152, -40], [-2, 48, 4, 21], [-1, -120, -20, -31], [4, 8, 8, -12]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 231
    T: [8, 8, 31]
    polarization: {a: 16, d: 110, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[32, 0, 80, -134], [0, 32, 6, 13], [-1, 66, 10, 31], [-2, -16, -8, 2]]}
      - {ideal: 2, to: 188, P: [[48, -464, 152, 192], [2, 48, -4, 17], [3, 112, -12, 31], [-4, 8, -8, -20]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 232
    T: [8, 8, 31]
    polarization: {a: 19, d: 32, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 232, P: [[6, 232, 16, 124], [-1, 6, -4, 0], [-3, -50, -10, -31], [2, -16, 8, -2]]}
      - {ideal: 2, to: 232, P: [[48, -696, 208, -128], [3, 48, 8, 30], [-6, 272, -36, 93], [-8, -80, -24, -60]]}
      - {ideal: complex, to: 232, P: [[3, 0, 8, 4], [0, -3, 0, -1], [-1, -4, -3, -3], [0, 8, 0, 3]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [309783863859025349510409990282883533836686430029549329746277215656129078318266635307209749/3566458971399388034057526604183819110747365870583925917670548381786823242187500, 304623243141343346416883266963342907028718345740868634509036845148545507811244973108397249/85595015313585312817380638500411658657936780894014222024093161162883757812500000, 283127687546209337188443578834102681283903813376850761752100118966410592642472467893522249/1540710275644535630712851493007409855842862056092255996433676900931907640625000000]
      symplectic_basis: [[4, 4, -1, 28], [0, -1, 0, 1], [-1, -3, 0, -5], [0, 2, 0, -3]]
      model: {field: -3, f: [-378879173316+193376392703*w, -964102752144+1056663017058*w, 68447015700-150346365045*w, -177171089088-1573909464476*w, 486547854324-115272788223*w, 547196593104+136145375154*w, -248267735268+109743241989*w]}
      obstruction: {place: 2}
  - id: 233
    T: [8, 8, 31]
    polarization: {a: 32, d: 61, b: [15, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[2, -232, 0, -116], [1, 2, 4, 2], [1, 58, 6, 31], [-2, 0, -8, -2]]}
      - {ideal: 2, to: 178, P: [[0, 464, -8, 112], [-2, 0, -4, -3], [-3, -112, -4, -31], [4, -8, 8, 4]]}
      - {ideal: complex, to: 233, P: [[1, 232, 0, 116], [1, -1, 4, 2], [1, -58, 5, -26], [-2, 0, -8, -5]]}
    field_of_moduli: {degree: 2}
  - id: 234
    T: [8, 8, 31]
    polarization: {a: 33, d: 225, b: [-8, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 175, P: [[28, 0, 0, 58], [0, 28, -2, -1], [1, 58, -4, 0], [-2, 0, 0, -4]]}
      - {ideal: 2, to: 175, P: [[0, 232, 112, 56], [-1, 0, 0, 14], [-2, 8, 4, 31], [0, -16, -8, -4]]}
      - {ideal: complex, to: 234, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
