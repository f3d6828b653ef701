format: 1
kind: surfaces
discriminant: -675
ideals:
  - {id: 1, norm: 7, r: 2}
classes:
  - id: 1
    T: [1, 1, 169]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 211, P: [[2, -169, 79, -10], [1, 3, 1, 9], [7, 0, 15, 58], [0, 7, -3, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 1, 169]
    polarization: {a: 2, d: 85, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 206, P: [[82, 169, 238, -105], [-1, 81, 7, 28], [-2, 169, 15, 58], [-1, -3, -3, 1]]}
      - {ideal: complex, to: 2, P: [[1, -168, 84, 84], [-1, -1, 0, -84], [-2, -2, 0, -169], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 1, 169]
    polarization: {a: 4, d: 43, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 196, P: [[3, 338, -81, 160], [-2, 1, -9, -11], [-7, 0, -31, -41], [0, -7, 2, -3]]}
      - {ideal: complex, to: 3, P: [[2, -167, 43, 43], [-1, -2, 0, -43], [-4, -4, -1, -170], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 1, 169]
    polarization: {a: 5, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[30, -169, 126, 14], [1, 31, 0, 14], [5, 169, -1, 75], [-1, 4, -4, -1]]}
      - {ideal: complex, to: 4, P: [[1, -168, 34, 34], [-1, -1, 0, -34], [-5, -5, 0, -169], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 1, 169]
    polarization: {a: 5, d: 136, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 199, P: [[59, -845, -41, -474], [5, 64, 25, 1], [12, 169, 63, 7], [-1, 11, 0, 7]]}
      - {ideal: complex, to: 5, P: [[3, -335, 136, 136], [-2, -3, 0, -136], [-5, -5, -1, -339], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 1, 169]
    polarization: {a: 7, d: 26, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 185, P: [[5, 169, -64, 68], [-1, 4, -4, -8], [-7, 0, -15, -58], [0, -7, 3, -1]]}
      - {ideal: complex, to: 6, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 1, 169]
    polarization: {a: 7, d: 218, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 190, P: [[9, 1014, 247, 403], [-6, 3, -20, 23], [-14, 0, -48, 51], [0, -14, -3, -6]]}
      - {ideal: complex, to: 7, P: [[4, -503, 218, 218], [-3, -4, 0, -218], [-7, -7, -1, -508], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 1, 169]
    polarization: {a: 8, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 189, P: [[21, 0, 34, -184], [0, 21, 10, 6], [-2, 169, 78, 65], [-1, -3, -3, 8]]}
      - {ideal: complex, to: 8, P: [[3, -166, 22, 22], [-1, -3, 0, -22], [-8, -8, -2, -171], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 1, 169]
    polarization: {a: 8, d: 190, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[5, 1352, -242, 405], [-8, -3, -23, -32], [-21, 0, -62, -82], [0, -21, 4, -6]]}
      - {ideal: complex, to: 9, P: [[2, -505, 190, 190], [-3, -2, 0, -190], [-8, -8, 1, -506], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 1, 169]
    polarization: {a: 10, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 195, P: [[19, 169, 94, 48], [-1, 18, -2, 10], [-9, 169, -17, 92], [-1, -10, -5, -3]]}
      - {ideal: complex, to: 10, P: [[1, -168, 17, 17], [-1, -1, 0, -17], [-10, -10, 0, -169], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 1, 169]
    polarization: {a: 10, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 208, P: [[30, -169, 80, -85], [1, 31, 5, 10], [3, 338, 30, 116], [-2, 1, -6, 2]]}
      - {ideal: complex, to: 11, P: [[5, -164, 19, 19], [-1, -5, 0, -19], [-10, -10, -4, -173], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 1, 169]
    polarization: {a: 10, d: 152, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 193, P: [[3, 338, 108, 181], [-2, 1, -9, 10], [-7, 0, -32, 34], [0, -7, -2, -4]]}
      - {ideal: complex, to: 12, P: [[2, -505, 152, 152], [-3, -2, 0, -152], [-10, -10, 1, -506], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 1, 169]
    polarization: {a: 10, d: 154, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 192, P: [[3, 338, -81, 160], [-2, 1, -9, -11], [-7, 0, -31, -41], [0, -7, 2, -3]]}
      - {ideal: complex, to: 13, P: [[6, -501, 154, 154], [-3, -6, 0, -154], [-10, -10, -3, -510], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 1, 169]
    polarization: {a: 11, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 194, P: [[14, 0, 1, -75], [0, 14, 4, 1], [-2, 169, 47, 24], [-1, -3, -1, 5]]}
      - {ideal: complex, to: 14, P: [[3, -166, 16, 16], [-1, -3, 0, -16], [-11, -11, -2, -171], [0, 11, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [1, 1, 169]
    polarization: {a: 11, d: 140, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 188, P: [[3, 338, -81, 160], [-2, 1, -9, -11], [-7, 0, -31, -41], [0, -7, 2, -3]]}
      - {ideal: complex, to: 15, P: [[6, -501, 140, 140], [-3, -6, 0, -140], [-11, -11, -3, -510], [0, 11, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 1, 169]
    polarization: {a: 11, d: 247, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 191, P: [[60, -338, -103, -556], [2, 62, 29, -5], [5, 169, 79, -10], [-1, 4, 1, 9]]}
      - {ideal: complex, to: 16, P: [[6, -670, 247, 247], [-4, -6, 0, -247], [-11, -11, -2, -678], [0, 11, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 1, 169]
    polarization: {a: 13, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 187, P: [[14, 0, -1, 75], [0, 14, -4, -1], [-2, 169, -47, -24], [-1, -3, 1, -5]]}
      - {ideal: complex, to: 17, P: [[4, -165, 14, 14], [-1, -4, 0, -14], [-13, -13, -3, -172], [0, 13, -1, 3]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 1, 169]
    polarization: {a: 13, d: 52, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 205, P: [[2, -169, 79, -10], [1, 3, 1, 9], [7, 0, 15, 58], [0, 7, -3, 1]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 1, 169]
    polarization: {a: 13, d: 209, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 197, P: [[3, 338, 108, 181], [-2, 1, -9, 10], [-7, 0, -32, 34], [0, -7, -2, -4]]}
      - {ideal: complex, to: 19, P: [[6, -670, 209, 209], [-4, -6, 0, -209], [-13, -13, -2, -678], [0, 13, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 1, 169]
    polarization: {a: 14, d: 109, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 198, P: [[9, 1014, -83, 310], [-6, 3, -17, -13], [-28, 0, -78, -65], [0, -28, 3, -8]]}
      - {ideal: complex, to: 20, P: [[4, -503, 109, 109], [-3, -4, 0, -109], [-14, -14, -1, -508], [0, 14, -3, 1]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 1, 169]
    polarization: {a: 14, d: 110, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 202, P: [[8, 507, 235, 120], [-3, 5, -5, 25], [-14, 0, -33, 109], [0, -14, -6, -5]]}
      - {ideal: complex, to: 21, P: [[2, -167, 34, 34], [-1, -2, 0, -34], [-5, -5, -1, -170], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 1, 169]
    polarization: {a: 14, d: 434, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[1, 507, 77, 140], [-3, -2, -7, 7], [-7, 0, -16, 17], [0, -7, -1, -2]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 1, 169]
    polarization: {a: 16, d: 517, b: [-2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[75, 169, 299, 52], [-1, 74, -1, 33], [-2, 169, -1, 75], [-1, -3, -4, -1]]}
      - {ideal: complex, to: 23, P: [[3, -673, 300, 300], [-4, -3, 0, -300], [-9, -9, 1, -675], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 1, 169]
    polarization: {a: 17, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[6, 676, 298, 127], [-4, 2, -5, 32], [-35, 0, -51, 276], [0, -35, -15, -9]]}
      - {ideal: complex, to: 24, P: [[1, -168, 21, 21], [-1, -1, 0, -21], [-8, -8, 0, -169], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [1, 1, 169]
    polarization: {a: 17, d: 250, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 186, P: [[3, 338, 108, 181], [-2, 1, -9, 10], [-7, 0, -32, 34], [0, -7, -2, -4]]}
      - {ideal: complex, to: 25, P: [[5, -502, 153, 153], [-3, -5, 0, -153], [-10, -10, -2, -509], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 1, 169]
    polarization: {a: 20, d: 418, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 200, P: [[102, -1521, -320, -843], [9, 111, 43, -26], [24, 338, 127, -61], [-2, 22, 4, 15]]}
      - {ideal: complex, to: 26, P: [[13, -1170, 418, 418], [-7, -13, 0, -418], [-20, -20, -6, -1189], [0, 20, -7, 6]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 1, 169]
    polarization: {a: 22, d: 380, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[17, 1521, -461, 268], [-9, 8, -17, -55], [-28, 0, -45, -174], [0, -28, 9, -3]]}
      - {ideal: complex, to: 27, P: [[1, -168, 56, 56], [-1, -1, 0, -56], [-3, -3, 0, -169], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 1, 169]
    polarization: {a: 26, d: 26, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 210, P: [[2, -169, -47, -24], [1, 3, 1, -5], [14, 0, 1, -75], [0, 14, 4, 1]]}
      - {ideal: complex, to: 28, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 1, 169]
    polarization: {a: 28, d: 55, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 209, P: [[8, 507, -128, 136], [-3, 5, -8, -16], [-28, 0, -61, -157], [0, -28, 8, -5]]}
      - {ideal: complex, to: 29, P: [[2, -167, 17, 17], [-1, -2, 0, -17], [-10, -10, -1, -170], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 3, 57]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[7, 0, 6, -167], [0, 7, 3, 4], [2, 55, 26, -19], [-1, 4, 1, 27]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [3, 3, 57]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -169, -73, -137], [1, 3, 2, -23], [2, 55, 26, -19], [-1, 4, 1, 27]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [3, 3, 57]
    polarization: {a: 2, d: 29, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[22, 507, -64, 204], [-3, 19, -4, -24], [5, -62, 11, 38], [1, 17, -2, 9]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 33
    T: [3, 3, 57]
    polarization: {a: 2, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[23, -169, 31, 123], [1, 24, -2, 9], [2, 55, -5, 19], [-1, 4, -1, -6]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 34
    T: [3, 3, 57]
    polarization: {a: 4, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[14, 0, 15, 174], [0, 14, -3, 3], [-2, -55, 10, -38], [1, -4, 2, 12]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, 3, 57]
    polarization: {a: 4, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[19, 169, -33, 327], [-1, 18, -6, -15], [-5, 62, -22, -76], [-1, -17, 4, -18]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 3, 57]
    polarization: {a: 7, d: 34, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[4, -338, -78, -195], [2, 6, 3, -24], [-7, 7, -4, 95], [0, -21, -5, -9]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 3, 57]
    polarization: {a: 7, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[13, 676, -196, 329], [-4, 9, -7, -70], [-14, 14, -19, -247], [0, -42, 13, -6]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 3, 57]
    polarization: {a: 8, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[7, 0, 1, -225], [0, 7, 4, 3], [-2, -55, -31, 38], [1, -4, -2, -33]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 39
    T: [3, 3, 57]
    polarization: {a: 8, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[14, 0, 4, 283], [0, 14, -5, -2], [-3, 117, -43, -76], [-2, -13, 4, -39]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 40
    T: [3, 3, 57]
    polarization: {a: 8, d: 68, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[55, -507, 253, 1042], [3, 58, -17, 73], [-11, -103, 23, -247], [2, -29, 13, 36]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 41
    T: [3, 3, 57]
    polarization: {a: 8, d: 68, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[39, -338, -90, -1044], [2, 41, 18, -18], [4, 110, 47, -19], [-2, 8, 1, 48]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 42
    T: [3, 3, 57]
    polarization: {a: 11, d: 83, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[65, -169, -8, -566], [1, 66, 10, 4], [-6, -165, -26, 19], [3, -12, -1, -27]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 43
    T: [3, 3, 57]
    polarization: {a: 11, d: 83, b: [0, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[11, 845, -379, 99], [-5, 6, -4, -129], [-14, 14, -10, -361], [0, -42, 19, 9]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 44
    T: [3, 3, 57]
    polarization: {a: 11, d: 128, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 507, 194, 121], [-3, -2, -1, 64], [7, -7, -2, -152], [0, 21, 8, 6]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [3, 3, 57]
    polarization: {a: 11, d: 128, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 507, 194, 121], [-3, -2, -1, 64], [-7, 7, 2, 152], [0, -21, -8, -6]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [3, 3, 57]
    polarization: {a: 13, d: 73, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[27, 676, 211, -155], [-4, 23, 4, 73], [10, -124, -29, -209], [2, 34, 11, -18]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [3, 3, 57]
    polarization: {a: 13, d: 73, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[62, -507, -110, -1276], [3, 65, 22, -22], [8, 220, 73, -38], [-4, 16, 2, 75]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [3, 3, 57]
    polarization: {a: 13, d: 118, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 48, P: [[39, -338, 207, 745], [2, 41, -12, 61], [4, 110, -35, 133], [-2, 8, -7, -42]]}
      - {ideal: complex, to: 48, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-108410103401207280073017620316548373/111042235571543273535505059456100, -83798617674063954213884768036919111/888337884572346188284040475648800, 98394842508248571288720423533563441/1776675769144692376568080951297600]
      symplectic_basis: [[10, 1, -33, -19], [3, 0, 2, -1], [7, 0, 6, -2], [-1, 0, 1, 1]]
      model: {field: 1, f: [3906, -3240, -1224, -387, 2985, 2511, 19]}
  - id: 49
    T: [3, 3, 57]
    polarization: {a: 14, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, -169, 84, 28], [1, 3, 0, 28], [-7, 7, -13, -190], [0, -21, 10, -3]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 50
    T: [3, 3, 57]
    polarization: {a: 14, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[18, -338, 135, 383], [2, 20, -6, 41], [13, 158, -49, 266], [-3, 33, -14, -63]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 51
    T: [3, 3, 57]
    polarization: {a: 14, d: 101, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[3, -845, -99, -202], [5, 8, 3, -31], [-14, 14, -4, 95], [0, -42, -5, -9]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 52
    T: [3, 3, 57]
    polarization: {a: 14, d: 101, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[24, 338, 139, -517], [-2, 22, 10, 53], [-5, 62, 28, 133], [-1, -17, -7, 21]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 53
    T: [3, 3, 57]
    polarization: {a: 14, d: 107, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[18, 845, -297, 577], [-5, 13, -12, -107], [-14, 14, -25, -304], [0, -42, 16, -9]]}
      - {ideal: complex, to: 53, P: [[4, -165, 60, 40], [-1, -4, 0, -20], [-3, -6, -2, -59], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 54
    T: [3, 3, 57]
    polarization: {a: 16, d: 178, b: [9, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[4, 2028, -647, 66], [-12, -8, -5, -219], [26, -83, 43, 475], [1, 80, -25, 18]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [3, 3, 57]
    polarization: {a: 16, d: 178, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[23, -169, 31, 123], [1, 24, -2, 9], [2, 55, -5, 19], [-1, 4, -1, -6]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [3, 3, 57]
    polarization: {a: 17, d: 53, b: [-2, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 62, P: [[1, 507, 157, 165], [-3, -2, -2, 51], [-14, 14, -2, 247], [0, -42, -13, -15]]}
      - {ideal: complex, to: 56, P: [[0, 169, -42, -28], [1, 0, 0, 14], [4, 8, -2, 55], [0, -12, 3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [3, 3, 57]
    polarization: {a: 22, d: 64, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[16, 1014, 331, 54], [-6, 10, 1, 111], [-26, 83, 17, 494], [-1, -80, -26, -9]]}
      - {ideal: complex, to: 57, P: [[2, -336, 75, 50], [-2, -2, 0, -25], [-9, -18, 2, -112], [0, 27, -6, -2]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [3, 3, 57]
    polarization: {a: 22, d: 127, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[13, 676, -291, 410], [-4, 9, -9, -103], [12, -69, 46, 304], [1, 38, -16, 30]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [3, 3, 57]
    polarization: {a: 22, d: 127, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[17, 1521, -342, 55], [-9, 8, -3, -116], [-28, 28, -10, -361], [0, -84, 19, 9]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [3, 3, 57]
    polarization: {a: 23, d: 251, b: [12, -10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 63, P: [[16, 1014, -301, 294], [-6, 10, -7, -105], [12, -69, 29, 209], [1, 38, -11, 18]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [3, 3, 57]
    polarization: {a: 23, d: 251, b: [2, 10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[8, 507, -7, 392], [-3, 5, -7, -7], [-7, 7, -16, -19], [0, -21, 1, -15]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [3, 3, 57]
    polarization: {a: 41, d: 236, b: [14, -13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 61, P: [[11, -1521, 683, 115], [9, 20, 2, 229], [-28, 28, -46, -703], [0, -84, 37, -9]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [3, 3, 57]
    polarization: {a: 41, d: 236, b: [1, 13]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 56, P: [[43, 507, -102, 473], [-3, 40, -9, -40], [-10, 124, -28, -133], [-2, -34, 7, -21]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, 5, 35]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, 35, 14, 14], [-1, -3, -2, 12]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [5, 5, 35]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[5, 169, -41, 85], [-1, 4, -3, -10], [0, -70, 21, -14], [2, 6, 2, 23]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, 5, 35]
    polarization: {a: 2, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, -35, -7, -7], [1, 3, 1, -6]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 67
    T: [5, 5, 35]
    polarization: {a: 2, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [5, 5, 35]
    polarization: {a: 3, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, -35, -7, -7], [1, 3, 1, -6]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 69
    T: [5, 5, 35]
    polarization: {a: 3, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [5, 5, 35]
    polarization: {a: 4, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, -35, -14, -14], [1, 3, 2, -12]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [5, 5, 35]
    polarization: {a: 4, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, 35, 14, 14], [-1, -3, -2, 12]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 72
    T: [5, 5, 35]
    polarization: {a: 4, d: 34, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, 5, 35]
    polarization: {a: 6, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, -35, -14, -14], [1, 3, 2, -12]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 74
    T: [5, 5, 35]
    polarization: {a: 6, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, 35, 14, 14], [-1, -3, -2, 12]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 75
    T: [5, 5, 35]
    polarization: {a: 6, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[12, 169, -47, 184], [-1, 11, -6, -13], [0, -70, 28, -7], [2, 6, 1, 29]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [5, 5, 35]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[3, 338, 64, 127], [-2, 1, -3, 11], [-7, -56, -21, 14], [2, -29, -2, -23]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [5, 5, 35]
    polarization: {a: 6, d: 26, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[19, 169, 27, 146], [-1, 18, -4, 3], [0, -70, 7, -28], [2, 6, 4, 11]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, 5, 35]
    polarization: {a: 6, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[14, 0, -6, 99], [0, 14, -3, -3], [0, 35, -7, -7], [-1, -3, 1, -6]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, 5, 35]
    polarization: {a: 7, d: 48, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[13, -507, 148, -76], [3, 16, 4, 32], [-7, 14, -21, -56], [0, -35, 8, -13]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [5, 5, 35]
    polarization: {a: 7, d: 48, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[14, 0, -6, 99], [0, 14, -3, -3], [0, 35, -7, -7], [-1, -3, 1, -6]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 81
    T: [5, 5, 35]
    polarization: {a: 8, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 169, -41, 85], [-1, 4, -3, -10], [0, -70, 21, -14], [2, 6, 2, 23]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 5, 35]
    polarization: {a: 8, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[9, -169, 68, 61], [1, 10, -1, 13], [0, 70, -21, 14], [-2, -6, -2, -23]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 5, 35]
    polarization: {a: 8, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[7, 0, 6, -99], [0, 7, 3, 3], [0, 35, 14, 14], [-1, -3, -2, 12]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 5, 35]
    polarization: {a: 8, d: 27, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[10, 338, -121, 222], [-2, 8, -8, -29], [-7, -21, -7, -112], [1, -32, 16, 9]]}
      - {ideal: complex, to: 84, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 5, 35]
    polarization: {a: 8, d: 42, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[26, 169, 21, 245], [-1, 25, -7, 0], [0, -70, 14, -21], [2, 6, 3, 17]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 86
    T: [5, 5, 35]
    polarization: {a: 8, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[14, 0, -6, 99], [0, 14, -3, -3], [0, 35, -7, -7], [-1, -3, 1, -6]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 87
    T: [5, 5, 35]
    polarization: {a: 9, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[12, 169, -47, 184], [-1, 11, -6, -13], [0, -70, 28, -7], [2, 6, 1, 29]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 88
    T: [5, 5, 35]
    polarization: {a: 9, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[10, 338, -121, 222], [-2, 8, -8, -29], [-7, -21, -7, -112], [1, -32, 16, 9]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 89
    T: [5, 5, 35]
    polarization: {a: 9, d: 69, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[13, -507, 148, -76], [3, 16, 4, 32], [-7, 14, -21, -56], [0, -35, 8, -13]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 5, 35]
    polarization: {a: 9, d: 69, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[15, 507, -78, 104], [-3, 12, -4, -18], [-7, 14, -7, -42], [0, -35, 6, -1]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 5, 35]
    polarization: {a: 12, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[9, -169, -58, -226], [1, 10, 6, -8], [-7, -21, -21, 84], [1, -32, -12, -33]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 5, 35]
    polarization: {a: 12, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[7, 0, -6, 99], [0, 7, -3, -3], [0, 35, -14, -14], [-1, -3, 2, -12]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 5, 35]
    polarization: {a: 12, d: 18, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[28, 0, 23, 212], [0, 28, -6, 1], [-7, -91, 14, -56], [3, -26, 8, 22]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 94
    T: [5, 5, 35]
    polarization: {a: 12, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[19, 169, 72, -5], [-1, 18, 1, 15], [-7, 49, -7, 63], [-1, -38, -9, -16]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 95
    T: [5, 5, 35]
    polarization: {a: 12, d: 73, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[26, 169, 21, 245], [-1, 25, -7, 0], [0, -70, 14, -21], [2, 6, 3, 17]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 5, 35]
    polarization: {a: 12, d: 73, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 5, 35]
    polarization: {a: 12, d: 83, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[13, -507, -83, -405], [3, 16, 11, -10], [-7, 14, -14, 56], [0, -35, -8, -22]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 98
    T: [5, 5, 35]
    polarization: {a: 12, d: 83, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[15, 507, -78, 104], [-3, 12, -4, -18], [-7, 14, -7, -42], [0, -35, 6, -1]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [5, 5, 35]
    polarization: {a: 14, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[10, 338, -45, 151], [-2, 8, -5, -12], [7, -84, 28, 28], [2, 41, -4, 24]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [5, 5, 35]
    polarization: {a: 14, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[7, 0, -6, 99], [0, 7, -3, -3], [0, 35, -14, -14], [-1, -3, 2, -12]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 101
    T: [5, 5, 35]
    polarization: {a: 14, d: 29, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[12, 169, -47, 184], [-1, 11, -6, -13], [0, -70, 28, -7], [2, 6, 1, 29]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [5, 5, 35]
    polarization: {a: 14, d: 29, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[22, 507, -191, 194], [-3, 19, -8, -43], [-14, 28, -14, -189], [0, -70, 27, 13]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [5, 5, 35]
    polarization: {a: 16, d: 21, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[9, -169, -58, -226], [1, 10, 6, -8], [-7, -21, -21, 84], [1, -32, -12, -33]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 104
    T: [5, 5, 35]
    polarization: {a: 16, d: 21, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[7, 0, -6, 99], [0, 7, -3, -3], [0, 35, -14, -14], [-1, -3, 2, -12]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [5, 5, 35]
    polarization: {a: 16, d: 66, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[20, -507, -15, -344], [3, 23, 10, 3], [7, 91, 28, 28], [-3, 26, -4, 24]]}
      - {ideal: complex, to: 105, P: [[7, -162, 70, 42], [-1, -7, 0, -14], [-3, -9, -4, -39], [0, 15, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [5, 5, 35]
    polarization: {a: 16, d: 76, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [5, 5, 35]
    polarization: {a: 18, d: 37, b: [7, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[23, -169, -17, -311], [1, 24, 9, 2], [-7, -56, -28, 42], [2, -29, -6, -34]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [5, 5, 35]
    polarization: {a: 18, d: 37, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[7, 0, -6, 99], [0, 7, -3, -3], [0, 35, -14, -14], [-1, -3, 2, -12]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [5, 5, 35]
    polarization: {a: 18, d: 92, b: [-3, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[14, 0, 6, -99], [0, 14, 3, 3], [0, 35, 7, 7], [-1, -3, -1, 6]]}
      - {ideal: complex, to: 109, P: [[2, -336, 135, 81], [-2, -2, 0, -27], [-5, -15, 4, -66], [0, 25, -10, -4]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [5, 5, 35]
    polarization: {a: 24, d: 84, b: [12, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[19, 169, 27, 146], [-1, 18, -4, 3], [0, -70, 7, -28], [2, 6, 4, 11]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [5, 5, 35]
    polarization: {a: 24, d: 84, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 108, P: [[24, 338, -51, 250], [-2, 22, -8, -15], [-7, 49, -21, -56], [-1, -38, 8, -13]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [7, -5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [7, -5, 25]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -6, -7, -5], [0, -14, 0, -7]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [7, -5, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[2, -169, 84, 24], [1, 3, 0, 12], [-2, -6, 0, -25], [0, -14, 7, 0]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [7, -5, 25]
    polarization: {a: 2, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[5, 169, 91, 26], [-1, 4, 0, 13], [-2, -6, -7, 20], [0, -14, -7, -7]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [7, -5, 25]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[5, 169, 49, 14], [-1, 4, 0, 7], [-4, -12, -7, 20], [0, -28, -7, -7]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [7, -5, 25]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[12, 169, 77, 22], [-1, 11, 0, 11], [-4, -12, -14, 15], [0, -28, -7, -14]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [7, -5, 25]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[3, 338, 98, 28], [-2, 1, 0, 14], [-7, -21, -7, 45], [0, -49, -14, -7]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [7, -5, 25]
    polarization: {a: 7, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[8, 507, 224, 64], [-3, 5, 0, 32], [-7, -21, -14, 65], [0, -49, -21, -14]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [7, -5, 25]
    polarization: {a: 8, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[0, 0, 7, 2], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 141, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, -5, 25]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[23, -169, 91, 26], [1, 24, 0, 13], [-8, -24, -21, -40], [0, -56, 7, -21]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, -5, 25]
    polarization: {a: 8, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[8, 507, 196, 56], [-3, 5, 0, 28], [-8, -24, -14, 65], [0, -56, -21, -14]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, -5, 25]
    polarization: {a: 8, d: 31, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[13, -507, 217, 62], [3, 16, 0, 31], [-8, -24, -7, -80], [0, -56, 21, -7]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, -5, 25]
    polarization: {a: 11, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[7, 0, 21, 6], [0, 7, 0, 3], [-2, -6, -7, -5], [0, -14, 0, -7]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [7, -5, 25]
    polarization: {a: 11, d: 64, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[2, -169, 84, 24], [1, 3, 0, 12], [-2, -6, 0, -25], [0, -14, 7, 0]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, -5, 25]
    polarization: {a: 13, d: 41, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[17, 338, 154, 44], [-2, 15, 0, 22], [-6, -18, -21, 35], [0, -42, -14, -21]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 127
    T: [7, -5, 25]
    polarization: {a: 13, d: 56, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[32, 845, 392, 112], [-5, 27, 0, 56], [-13, -39, -42, 95], [0, -91, -35, -42]]}
      - {ideal: complex, to: 148, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [7, -5, 25]
    polarization: {a: 14, d: 34, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[27, 676, 238, 68], [-4, 23, 0, 34], [-14, -42, -35, 75], [0, -98, -28, -35]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 129
    T: [7, -5, 25]
    polarization: {a: 16, d: 44, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[2, -169, 56, 16], [1, 3, 0, 8], [-3, -9, 0, -25], [0, -21, 7, 0]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [7, -5, 25]
    polarization: {a: 16, d: 74, b: [-2, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[0, 1183, -518, -148], [-7, -7, 0, -74], [16, 48, -14, 165], [0, 112, -49, -14]]}
      - {ideal: complex, to: 152, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 131
    T: [7, -5, 25]
    polarization: {a: 16, d: 74, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[6, 676, 301, 86], [-4, 2, 0, 43], [-9, -27, -14, 90], [0, -63, -28, -14]]}
      - {ideal: complex, to: 151, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, -5, 25]
    polarization: {a: 22, d: 32, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[2, -169, 42, 12], [1, 3, 0, 6], [-4, -12, 0, -25], [0, -28, 7, 0]]}
      - {ideal: complex, to: 153, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, 5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 274, P: [[7, 0, 40, 13], [0, 7, -1, 3], [2, -29, 15, -10], [1, 17, 4, 9]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, 5, 25]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[5, 169, 7, 91], [-1, 4, -7, 0], [-3, -44, -12, -27], [2, -15, 15, -3]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 5, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[12, 169, 51, -13], [-1, 11, 1, 4], [-2, 29, 4, 9], [-1, -17, -5, 1]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [7, 5, 25]
    polarization: {a: 2, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[18, -338, -87, -117], [2, 20, 9, -6], [-5, -15, -11, 19], [1, -32, -9, -8]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [7, 5, 25]
    polarization: {a: 4, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 265, P: [[9, -169, 91, 0], [1, 10, 0, 7], [-5, -15, -12, -27], [1, -32, 15, -3]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, 5, 25]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 259, P: [[2, -169, -69, -52], [1, 3, 4, -5], [-2, 29, 8, 18], [-1, -17, -10, 2]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [7, 5, 25]
    polarization: {a: 7, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 264, P: [[21, 0, 102, -26], [0, 21, 2, 8], [-1, -73, -12, -27], [3, 2, 15, -3]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [7, 5, 25]
    polarization: {a: 7, d: 32, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[6, -507, -189, -91], [3, 9, 7, -14], [-7, 14, -3, 37], [0, -49, -19, -6]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, 5, 25]
    polarization: {a: 8, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 256, P: [[7, 0, 40, 13], [0, 7, -1, 3], [-2, 29, -15, 10], [-1, -17, -4, -9]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 142
    T: [7, 5, 25]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[12, 169, 120, 39], [-1, 11, -3, 9], [-5, -15, -34, 11], [1, -32, -3, -19]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [7, 5, 25]
    polarization: {a: 8, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 266, P: [[17, 338, 14, 182], [-2, 15, -14, 0], [4, -58, 34, -11], [2, 34, 3, 19]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [7, 5, 25]
    polarization: {a: 8, d: 31, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 267, P: [[3, 338, -73, 65], [-2, 1, -5, -6], [-5, -15, -8, -18], [1, -32, 10, -2]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [7, 5, 25]
    polarization: {a: 11, d: 16, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 262, P: [[3, 338, 58, 78], [-2, 1, -6, 4], [1, -102, -12, -27], [4, 19, 15, -3]]}
      - {ideal: complex, to: 124, P: [[0, 169, -16, 77], [1, 0, 3, 1], [-1, -53, 2, -25], [-2, 11, -7, 3]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [7, 5, 25]
    polarization: {a: 11, d: 64, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[4, 845, -379, 143], [-5, -1, -11, -30], [-10, -30, -9, -64], [2, -64, 34, 3]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [7, 5, 25]
    polarization: {a: 13, d: 41, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[21, 0, 106, -143], [0, 21, 11, 9], [-3, -44, -38, 2], [2, -15, 2, -20]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 148
    T: [7, 5, 25]
    polarization: {a: 13, d: 56, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 268, P: [[26, 169, 47, 104], [-1, 25, -8, 3], [-1, -73, 11, -19], [3, 2, 9, 8]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [7, 5, 25]
    polarization: {a: 14, d: 34, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[11, -338, 113, -52], [2, 13, 4, 9], [-7, 14, -27, -17], [0, -49, 11, -12]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 150
    T: [7, 5, 25]
    polarization: {a: 16, d: 44, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[13, 676, 145, 195], [-4, 9, -15, 10], [-12, -1, -49, 21], [1, -81, -7, -28]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 151
    T: [7, 5, 25]
    polarization: {a: 16, d: 74, b: [3, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[11, -338, 149, 78], [2, 13, -6, 11], [-5, -15, 7, -28], [1, -32, 14, 7]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 152
    T: [7, 5, 25]
    polarization: {a: 16, d: 74, b: [-2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 254, P: [[12, 169, 51, -13], [-1, 11, 1, 4], [-2, 29, 4, 9], [-1, -17, -5, 1]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 153
    T: [7, 5, 25]
    polarization: {a: 22, d: 32, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[9, -169, 80, 26], [1, 10, -2, 6], [3, 44, -11, 19], [-2, 15, -9, -8]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [9, -3, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[7, 0, 1, 507], [0, 7, -3, -2], [2, -15, 7, 147], [1, 17, -7, 70]]}
      - {ideal: complex, to: 183, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 155
    T: [9, -3, 19]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[7, 0, 1, 507], [0, 7, -3, -2], [-2, 15, -7, -147], [-1, -17, 7, -70]]}
      - {ideal: complex, to: 184, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 156
    T: [9, -3, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 169, -23, 169], [-1, 4, -1, -24], [2, -15, 3, 44], [1, 17, -2, 29]]}
      - {ideal: complex, to: 185, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [9, -3, 19]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[18, -338, 109, 845], [2, 20, -5, 104], [1, 59, -17, 61], [-3, 12, -5, -148]]}
      - {ideal: complex, to: 186, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [9, -3, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[14, 0, 5, 169], [0, 14, -1, 4], [-1, -59, 4, -30], [3, -12, 2, 34]]}
      - {ideal: complex, to: 187, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [9, -3, 19]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[16, -169, 55, 676], [1, 17, -4, 51], [-5, -29, 5, -237], [1, -46, 13, 32]]}
      - {ideal: complex, to: 188, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [9, -3, 19]
    polarization: {a: 4, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[12, 169, -18, 338], [-1, 11, -2, -20], [-2, 15, -3, -44], [-1, -17, 2, -29]]}
      - {ideal: complex, to: 189, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [9, -3, 19]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 0, 1, 507], [0, 7, -3, -2], [-2, 15, -7, -147], [-1, -17, 7, -70]]}
      - {ideal: complex, to: 190, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [9, -3, 19]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[19, 169, -49, 1183], [-1, 18, -7, -56], [-4, 30, -13, -235], [-2, -34, 11, -128]]}
      - {ideal: complex, to: 191, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [9, -3, 19]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[31, 338, -83, 1690], [-2, 29, -10, -93], [1, -74, 23, 27], [4, 5, 1, 206]]}
      - {ideal: complex, to: 192, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [9, -3, 19]
    polarization: {a: 7, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[24, 338, -98, 1183], [-2, 22, -7, -105], [-7, -14, 3, -355], [0, -63, 19, 8]]}
      - {ideal: complex, to: 193, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [9, -3, 19]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[19, 169, -11, 338], [-1, 18, -2, -13], [-6, 45, -6, -88], [-3, -51, 4, -58]]}
      - {ideal: complex, to: 194, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 166
    T: [9, -3, 19]
    polarization: {a: 8, d: 19, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[11, -338, 33, 169], [2, 13, -1, 32], [-1, 74, -7, -14], [-4, -5, 0, -63]]}
      - {ideal: complex, to: 195, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [9, -3, 19]
    polarization: {a: 8, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[21, 0, 11, 845], [0, 21, -5, 6], [-3, -44, 9, -134], [2, -29, 8, 73]]}
      - {ideal: complex, to: 196, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [9, -3, 19]
    polarization: {a: 8, d: 35, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[15, -676, 216, 676], [4, 19, -4, 212], [4, 103, -30, 225], [-5, 41, -15, -255]]}
      - {ideal: complex, to: 197, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [9, -3, 19]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[9, -169, 38, 338], [1, 10, -2, 36], [-4, 30, -7, -147], [-2, -34, 7, -70]]}
      - {ideal: complex, to: 198, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [9, -3, 19]
    polarization: {a: 10, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 0, 1, 507], [0, 7, -3, -2], [-2, 15, -7, -147], [-1, -17, 7, -70]]}
      - {ideal: complex, to: 199, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 171
    T: [9, -3, 19]
    polarization: {a: 10, d: 19, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[6, -507, 166, 169], [3, 9, -1, 165], [-9, 1, -6, -487], [-1, -80, 25, -79]]}
      - {ideal: complex, to: 201, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 172
    T: [9, -3, 19]
    polarization: {a: 10, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[19, 169, -49, 1183], [-1, 18, -7, -56], [-4, 30, -13, -235], [-2, -34, 11, -128]]}
      - {ideal: complex, to: 200, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 173
    T: [9, -3, 19]
    polarization: {a: 10, d: 35, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[30, -169, 51, 1014], [1, 31, -6, 45], [-1, 74, -16, -13], [-4, -5, -1, -143]]}
      - {ideal: complex, to: 202, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [9, -3, 19]
    polarization: {a: 11, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[14, 0, 4, 845], [0, 14, -5, -1], [-3, -44, 15, -179], [2, -29, 11, 124]]}
      - {ideal: complex, to: 203, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [9, -3, 19]
    polarization: {a: 11, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[9, -169, 38, 338], [1, 10, -2, 36], [-4, 30, -7, -147], [-2, -34, 7, -70]]}
      - {ideal: complex, to: 204, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 176
    T: [9, -3, 19]
    polarization: {a: 14, d: 43, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 169, -23, 169], [-1, 4, -1, -24], [2, -15, 3, 44], [1, 17, -2, 29]]}
      - {ideal: complex, to: 205, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [9, -3, 19]
    polarization: {a: 16, d: 17, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 0, 1, 507], [0, 7, -3, -2], [-2, 15, -7, -147], [-1, -17, 7, -70]]}
      - {ideal: complex, to: 206, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [9, -3, 19]
    polarization: {a: 16, d: 62, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[19, -1014, 122, 338], [6, 25, -2, 120], [11, 117, -12, 223], [-5, 104, -13, -95]]}
      - {ideal: complex, to: 207, P: [[0, 338, 147, 89], [2, 0, 3, -16], [4, -23, -4, -38], [-1, -38, -18, -2]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [9, -3, 19]
    polarization: {a: 20, d: 22, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[28, 0, 15, 507], [0, 28, -3, 12], [-9, 1, -5, -162], [-1, -80, 8, -53]]}
      - {ideal: complex, to: 208, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [9, -3, 19]
    polarization: {a: 20, d: 41, b: [3, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[23, 1014, -104, 507], [-6, 17, -3, -107], [16, -120, 16, 279], [8, 136, -13, 157]]}
      - {ideal: complex, to: 209, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 181
    T: [9, -3, 19]
    polarization: {a: 28, d: 55, b: [3, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[9, -169, 12, 169], [1, 10, -1, 11], [3, 44, -4, 30], [-2, 29, -2, -34]]}
      - {ideal: complex, to: 210, P: [[0, 507, 163, 55], [3, 0, 1, -18], [9, -28, -6, -57], [-1, -83, -27, -3]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [9, -3, 19]
    polarization: {a: 32, d: 130, b: [5, -14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[5, 169, 23, -169], [-1, 4, 1, 24], [2, -15, -3, -44], [1, 17, 2, -29]]}
      - {ideal: complex, to: 211, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [9, 3, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[7, 0, 11, -40], [0, 7, 2, 1], [3, 16, 10, -16], [-1, 25, 6, 10]]}
      - {ideal: complex, to: 154, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [9, 3, 19]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[2, -169, -52, -26], [1, 3, 2, -6], [-1, 39, 11, 9], [-2, -13, -6, 11]]}
      - {ideal: complex, to: 155, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [9, 3, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 178, P: [[10, 338, -133, 161], [-2, 8, -7, -14], [-4, 23, -17, -26], [-1, -38, 15, -17]]}
      - {ideal: complex, to: 156, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [9, 3, 19]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 173, P: [[16, -169, 104, 52], [1, 17, -4, 12], [-3, -16, -1, -25], [1, -25, 12, -1]]}
      - {ideal: complex, to: 157, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [9, 3, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[5, 169, 4, 93], [-1, 4, -5, 1], [-4, 23, -21, 7], [-1, -38, 0, -21]]}
      - {ideal: complex, to: 158, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [9, 3, 19]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[5, 169, -22, 80], [-1, 4, -4, -2], [-3, -16, -6, -17], [1, -25, 9, -6]]}
      - {ideal: complex, to: 159, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [9, 3, 19]
    polarization: {a: 4, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[19, 169, -44, 160], [-1, 18, -8, -4], [1, -39, 16, 1], [2, 13, -3, 16]]}
      - {ideal: complex, to: 160, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [9, 3, 19]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[5, 169, 52, 26], [-1, 4, -2, 6], [1, -39, -6, -17], [2, 13, 9, -6]]}
      - {ideal: complex, to: 161, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [9, 3, 19]
    polarization: {a: 5, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[9, -169, 104, 52], [1, 10, -4, 12], [-3, -16, 4, -33], [1, -25, 15, 4]]}
      - {ideal: complex, to: 162, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [9, 3, 19]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[26, 169, 89, -1], [-1, 25, -1, 10], [-4, 23, -10, 16], [-1, -38, -6, -10]]}
      - {ideal: complex, to: 163, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [9, 3, 19]
    polarization: {a: 7, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[5, 169, 52, 26], [-1, 4, -2, 6], [1, -39, -6, -17], [2, 13, 9, -6]]}
      - {ideal: complex, to: 164, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [9, 3, 19]
    polarization: {a: 8, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[14, 0, 15, 53], [0, 14, -3, 2], [-2, -55, 10, -16], [3, -12, 6, 10]]}
      - {ideal: complex, to: 165, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 195
    T: [9, 3, 19]
    polarization: {a: 8, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[16, -169, -41, -66], [1, 17, 4, -5], [-4, 23, 6, 17], [-1, -38, -9, 6]]}
      - {ideal: complex, to: 166, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [9, 3, 19]
    polarization: {a: 8, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[5, 169, -22, 80], [-1, 4, -4, -2], [-3, -16, -6, -17], [1, -25, 9, -6]]}
      - {ideal: complex, to: 167, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [9, 3, 19]
    polarization: {a: 8, d: 35, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[11, -338, 7, -133], [2, 13, 7, 0], [-4, 23, -10, 16], [-1, -38, -6, -10]]}
      - {ideal: complex, to: 168, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [9, 3, 19]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[14, 0, 59, -107], [0, 14, 5, 6], [-4, 23, -9, 41], [-1, -38, -18, -9]]}
      - {ideal: complex, to: 169, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [9, 3, 19]
    polarization: {a: 10, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[5, 169, 52, 26], [-1, 4, -2, 6], [1, -39, -6, -17], [2, 13, 9, -6]]}
      - {ideal: complex, to: 170, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [9, 3, 19]
    polarization: {a: 10, d: 19, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[1, 507, -18, 173], [-3, -2, -9, -1], [8, -46, 26, -15], [2, 76, 3, 26]]}
      - {ideal: complex, to: 172, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [9, 3, 19]
    polarization: {a: 10, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[2, -169, -4, -93], [1, 3, 5, -1], [3, 16, 16, 1], [-1, 25, -3, 16]]}
      - {ideal: complex, to: 171, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [9, 3, 19]
    polarization: {a: 10, d: 35, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[12, 169, -29, 213], [-1, 11, -11, -2], [1, -39, 26, -15], [2, 13, 3, 26]]}
      - {ideal: complex, to: 173, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [9, 3, 19]
    polarization: {a: 11, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[5, 169, -22, 80], [-1, 4, -4, -2], [-3, -16, -6, -17], [1, -25, 9, -6]]}
      - {ideal: complex, to: 174, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [9, 3, 19]
    polarization: {a: 11, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 168, P: [[14, 0, 67, 79], [0, 14, -5, 8], [-4, 23, -27, -10], [-1, -38, 9, -27]]}
      - {ideal: complex, to: 175, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [9, 3, 19]
    polarization: {a: 14, d: 43, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 177, P: [[35, 0, 104, 52], [0, 35, -4, 12], [-2, 78, -15, 24], [-4, -26, -9, -15]]}
      - {ideal: complex, to: 176, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [9, 3, 19]
    polarization: {a: 16, d: 17, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 176, P: [[21, 0, 44, -160], [0, 21, 8, 4], [-6, -32, -25, 40], [2, -50, -15, -25]]}
      - {ideal: complex, to: 177, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [9, 3, 19]
    polarization: {a: 16, d: 62, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[3, 338, 163, -55], [-2, 1, 1, 18], [4, -23, -12, -34], [1, 38, 18, -12]]}
      - {ideal: complex, to: 178, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [9, 3, 19]
    polarization: {a: 20, d: 22, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[23, -169, 93, 92], [1, 24, -6, 11], [-8, 46, -28, -35], [-2, -76, 21, -28]]}
      - {ideal: complex, to: 179, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 209
    T: [9, 3, 19]
    polarization: {a: 20, d: 41, b: [3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[14, 0, 26, 13], [0, 14, -1, 3], [-1, 39, -5, 8], [-2, -13, -3, -5]]}
      - {ideal: complex, to: 180, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [9, 3, 19]
    polarization: {a: 28, d: 55, b: [3, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 182, P: [[9, -169, -56, -119], [1, 10, 7, -7], [-3, -16, -15, 24], [1, -25, -9, -15]]}
      - {ideal: complex, to: 181, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [9, 3, 19]
    polarization: {a: 32, d: 130, b: [5, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 181, P: [[5, -1014, 315, -70], [6, 11, 0, 35], [12, 64, -13, 74], [-4, 100, -33, -13]]}
      - {ideal: complex, to: 182, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [9, 9, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 233, P: [[7, 0, 10, 42], [0, 7, -2, 0], [1, 17, -4, 7], [-1, 4, -3, -7]]}
      - {ideal: complex, to: 212, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [9, 9, 21]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 251, P: [[2, -169, 58, 7], [1, 3, 1, 7], [1, 17, -4, 7], [-1, 4, -3, -7]]}
      - {ideal: complex, to: 213, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 214
    T: [9, 9, 21]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 215, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 215
    T: [9, 9, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 241, P: [[7, 0, 10, 42], [0, 7, -2, 0], [1, 17, -4, 7], [-1, 4, -3, -7]]}
      - {ideal: complex, to: 214, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 216
    T: [9, 9, 21]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 224, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 217, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [9, 9, 21]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 234, P: [[2, -169, -20, -84], [1, 3, 4, 0], [2, 34, 13, 14], [-2, 8, -6, 7]]}
      - {ideal: complex, to: 216, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 218
    T: [9, 9, 21]
    polarization: {a: 4, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[7, 0, 10, 42], [0, 7, -2, 0], [1, 17, -4, 7], [-1, 4, -3, -7]]}
      - {ideal: complex, to: 218, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [9, 9, 21]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 227, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 220, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [9, 9, 21]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 238, P: [[2, -169, -20, -84], [1, 3, 4, 0], [2, 34, 13, 14], [-2, 8, -6, 7]]}
      - {ideal: complex, to: 219, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [9, 9, 21]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 215, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 222, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 222
    T: [9, 9, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[9, -169, -30, -126], [1, 10, 6, 0], [2, 34, 17, 7], [-2, 8, -3, 14]]}
      - {ideal: complex, to: 221, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 223
    T: [9, 9, 21]
    polarization: {a: 7, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 217, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 224, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [9, 9, 21]
    polarization: {a: 7, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 223, P: [[9, -169, -30, -126], [1, 10, 6, 0], [2, 34, 17, 7], [-2, 8, -3, 14]]}
      - {ideal: complex, to: 223, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [9, 9, 21]
    polarization: {a: 7, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[18, -338, 101, -49], [2, 20, 5, 14], [3, 51, 5, 28], [-3, 12, -12, -7]]}
      - {ideal: complex, to: 225, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 226
    T: [9, 9, 21]
    polarization: {a: 8, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 227, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [9, 9, 21]
    polarization: {a: 8, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 226, P: [[9, -169, -20, -84], [1, 10, 4, 0], [3, 51, 17, 7], [-3, 12, -3, 14]]}
      - {ideal: complex, to: 226, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [9, 9, 21]
    polarization: {a: 8, d: 35, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 229, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 229
    T: [9, 9, 21]
    polarization: {a: 8, d: 35, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 242, P: [[9, -169, -30, -126], [1, 10, 6, 0], [2, 34, 17, 7], [-2, 8, -3, 14]]}
      - {ideal: complex, to: 228, P: [[0, 169, 61, 109], [1, 0, 4, -5], [2, -11, 4, -17], [-1, -14, -9, -4]]}
    field_of_moduli: {degree: 12}
  - id: 230
    T: [9, 9, 21]
    polarization: {a: 10, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 225, P: [[12, 169, -13, 182], [-1, 11, -10, -7], [-3, -51, 7, -49], [3, -12, 21, 28]]}
      - {ideal: complex, to: 231, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 231
    T: [9, 9, 21]
    polarization: {a: 10, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 236, P: [[23, -169, -50, -210], [1, 24, 10, 0], [-3, 96, 35, 49], [-4, -47, -21, 14]]}
      - {ideal: complex, to: 230, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [9, 9, 21]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 233, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 233
    T: [9, 9, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 253, P: [[7, 0, 10, 42], [0, 7, -2, 0], [1, 17, -4, 7], [-1, 4, -3, -7]]}
      - {ideal: complex, to: 232, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [9, 9, 21]
    polarization: {a: 10, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[19, 169, 40, 168], [-1, 18, -8, 0], [-3, -51, -1, -35], [3, -12, 15, 14]]}
      - {ideal: complex, to: 235, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [9, 9, 21]
    polarization: {a: 10, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 216, P: [[2, -169, -20, -84], [1, 3, 4, 0], [2, 34, 13, 14], [-2, 8, -6, 7]]}
      - {ideal: complex, to: 234, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [9, 9, 21]
    polarization: {a: 10, d: 31, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 218, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 237, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 237
    T: [9, 9, 21]
    polarization: {a: 10, d: 31, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[1, 507, 50, 210], [-3, -2, -10, 0], [-8, 11, -25, 7], [1, -67, -3, -28]]}
      - {ideal: complex, to: 236, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 238
    T: [9, 9, 21]
    polarization: {a: 11, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[19, 169, 30, 126], [-1, 18, -6, 0], [-4, -68, -1, -35], [4, -16, 15, 14]]}
      - {ideal: complex, to: 239, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 239
    T: [9, 9, 21]
    polarization: {a: 11, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 219, P: [[2, -169, -20, -84], [1, 3, 4, 0], [2, 34, 13, 14], [-2, 8, -6, 7]]}
      - {ideal: complex, to: 238, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [9, 9, 21]
    polarization: {a: 14, d: 35, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 214, P: [[7, 0, -10, -42], [0, 7, 2, 0], [-1, -17, -4, 7], [1, -4, -3, -7]]}
      - {ideal: complex, to: 241, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 241
    T: [9, 9, 21]
    polarization: {a: 14, d: 35, b: [-1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[23, -169, 146, 140], [1, 24, -4, 14], [4, 68, -7, 49], [-4, 16, -21, -28]]}
      - {ideal: complex, to: 240, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 242
    T: [9, 9, 21]
    polarization: {a: 14, d: 53, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 240, P: [[33, 169, 76, -154], [-1, 32, 10, 14], [-4, -68, -25, 7], [4, -16, -3, -28]]}
      - {ideal: complex, to: 243, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 243
    T: [9, 9, 21]
    polarization: {a: 14, d: 53, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[9, -169, -30, -126], [1, 10, 6, 0], [2, 34, 17, 7], [-2, 8, -3, 14]]}
      - {ideal: complex, to: 242, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [9, 9, 21]
    polarization: {a: 14, d: 53, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[15, -676, 3, -224], [4, 19, 12, 7], [6, 102, 22, 35], [-6, 24, -15, 7]]}
      - {ideal: complex, to: 244, P: [[1, 1, 9, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [9, 9, 21]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 252, P: [[20, -507, -166, -224], [3, 23, 8, -14], [5, 85, 29, -14], [-5, 20, 6, 35]]}
      - {ideal: complex, to: 245, P: [[11, 180, -4, 148], [1, -11, 8, 4], [1, -37, 16, -5], [-2, -1, -9, -16]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [9, 9, 21]
    polarization: {a: 17, d: 53, b: [8, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 247, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 247
    T: [9, 9, 21]
    polarization: {a: 17, d: 53, b: [2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[9, -169, -30, -126], [1, 10, 6, 0], [2, 34, 17, 7], [-2, 8, -3, 14]]}
      - {ideal: complex, to: 246, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 248
    T: [9, 9, 21]
    polarization: {a: 20, d: 20, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[4, -338, -88, -133], [2, 6, 5, -7], [-1, 130, 35, 49], [-6, -39, -21, 14]]}
      - {ideal: complex, to: 249, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 249
    T: [9, 9, 21]
    polarization: {a: 20, d: 20, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[3, 338, -81, 133], [-2, 1, -9, -14], [-6, -102, 2, -77], [6, -24, 33, 35]]}
      - {ideal: complex, to: 248, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 250
    T: [9, 9, 21]
    polarization: {a: 20, d: 41, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 213, P: [[7, 0, 10, 42], [0, 7, -2, 0], [-1, -17, 4, -7], [1, -4, 3, 7]]}
      - {ideal: complex, to: 251, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 251
    T: [9, 9, 21]
    polarization: {a: 20, d: 41, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[1, 507, -23, 140], [-3, -2, -8, -7], [-10, -23, -26, -28], [3, -75, 12, -14]]}
      - {ideal: complex, to: 250, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 252
    T: [9, 9, 21]
    polarization: {a: 28, d: 55, b: [6, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 232, P: [[7, 0, -10, -42], [0, 7, 2, 0], [-1, -17, -4, 7], [1, -4, -3, -7]]}
      - {ideal: complex, to: 253, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [9, 9, 21]
    polarization: {a: 28, d: 55, b: [-3, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[3, -845, 278, -252], [5, 8, 20, 42], [16, -22, 79, 119], [-2, 134, -51, 28]]}
      - {ideal: complex, to: 252, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [13, 1, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[7, 0, -1, -72], [0, 7, 3, -1], [2, 13, 6, -23], [-1, 25, 11, 8]]}
      - {ideal: complex, to: 254, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 255
    T: [13, 1, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[2, -169, -17, -41], [1, 3, 2, -3], [2, 13, 5, -4], [-1, 25, 1, 9]]}
      - {ideal: complex, to: 256, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [13, 1, 13]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[16, -169, 84, 133], [1, 17, -7, 14], [-3, 26, -13, -26], [-2, -41, 17, -29]]}
      - {ideal: complex, to: 255, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [13, 1, 13]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[10, 338, -79, 227], [-2, 8, -8, -9], [1, -39, 15, -12], [3, 16, 3, 27]]}
      - {ideal: complex, to: 257, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 258
    T: [13, 1, 13]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[19, 169, -14, 175], [-1, 18, -7, 0], [-5, 13, -13, -26], [-1, -66, 17, -29]]}
      - {ideal: complex, to: 258, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 259
    T: [13, 1, 13]
    polarization: {a: 4, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[3, 338, 51, 123], [-2, 1, -6, 9], [3, -26, 6, -23], [2, 41, 11, 8]]}
      - {ideal: complex, to: 260, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 260
    T: [13, 1, 13]
    polarization: {a: 4, d: 16, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[14, 0, 50, 51], [0, 14, -3, 8], [-2, -13, -4, -15], [1, -25, 9, -10]]}
      - {ideal: complex, to: 259, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [13, 1, 13]
    polarization: {a: 8, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[5, 169, 1, 72], [-1, 4, -3, 1], [3, -26, 10, -8], [2, 41, 2, 18]]}
      - {ideal: complex, to: 262, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 262
    T: [13, 1, 13]
    polarization: {a: 8, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[7, 0, -1, -72], [0, 7, 3, -1], [-2, -13, -6, 23], [1, -25, -11, -8]]}
      - {ideal: complex, to: 261, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 263
    T: [13, 1, 13]
    polarization: {a: 8, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[21, 0, 2, 144], [0, 21, -6, 2], [-1, -52, 15, -12], [4, -9, 3, 27]]}
      - {ideal: complex, to: 264, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 264
    T: [13, 1, 13]
    polarization: {a: 8, d: 16, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[23, -169, 101, 174], [1, 24, -9, 17], [-5, 13, -12, -45], [-1, -66, 27, -30]]}
      - {ideal: complex, to: 263, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 265
    T: [13, 1, 13]
    polarization: {a: 8, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[3, 338, -130, 104], [-2, 1, -2, -18], [-4, -26, 7, -42], [2, -50, 21, 7]]}
      - {ideal: complex, to: 266, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [13, 1, 13]
    polarization: {a: 8, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[21, 0, 18, 113], [0, 21, -5, 4], [-3, 26, -9, -11], [-2, -41, 8, -19]]}
      - {ideal: complex, to: 265, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [13, 1, 13]
    polarization: {a: 11, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[9, -169, 82, -11], [1, 10, -1, 12], [1, 52, -16, 31], [-4, 9, -13, -26]]}
      - {ideal: complex, to: 268, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [13, 1, 13]
    polarization: {a: 11, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[14, 0, 31, -134], [0, 14, 5, 3], [-3, 26, 3, 34], [-2, -41, -19, 11]]}
      - {ideal: complex, to: 267, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 269
    T: [13, 1, 13]
    polarization: {a: 13, d: 41, b: [2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[21, 0, 65, -52], [0, 21, 1, 9], [-1, 39, -1, 19], [-3, -16, -10, 1]]}
      - {ideal: complex, to: 270, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 270
    T: [13, 1, 13]
    polarization: {a: 13, d: 41, b: [6, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[4, -338, -133, -112], [2, 6, 7, -21], [1, 52, 24, -1], [-4, 9, -5, 46]]}
      - {ideal: complex, to: 269, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [13, 1, 13]
    polarization: {a: 16, d: 23, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[1, 507, 165, 50], [-3, -2, -5, 25], [8, -39, -1, -72], [3, 107, 39, -13]]}
      - {ideal: complex, to: 272, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [13, 1, 13]
    polarization: {a: 16, d: 23, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[9, -169, 99, 30], [1, 10, -3, 15], [-3, 26, -18, -22], [-2, -41, 16, -38]]}
      - {ideal: complex, to: 271, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [13, 1, 13]
    polarization: {a: 16, d: 44, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[2, -169, 17, 41], [1, 3, -2, 3], [2, 13, -5, 4], [-1, 25, -1, -9]]}
      - {ideal: complex, to: 274, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [13, 1, 13]
    polarization: {a: 16, d: 44, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[9, -169, -34, -82], [1, 10, 4, -6], [-1, 39, 9, 11], [-3, -16, -8, 19]]}
      - {ideal: complex, to: 273, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [15, 15, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 290, P: [[7, 0, 6, -31], [0, 7, 3, 2], [1, 38, 16, 6], [-3, -9, -6, 10]]}
      - {ideal: complex, to: 275, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [15, 15, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 280, P: [[12, 169, 80, -19], [-1, 11, 5, 8], [-2, 29, 13, 18], [-1, -38, -18, -5]]}
      - {ideal: complex, to: 276, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [15, 15, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 282, P: [[7, 0, 6, -31], [0, 7, 3, 2], [1, 38, 16, 6], [-3, -9, -6, 10]]}
      - {ideal: complex, to: 277, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [15, 15, 15]
    polarization: {a: 7, d: 28, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 286, P: [[12, 169, 80, -19], [-1, 11, 5, 8], [-2, 29, 13, 18], [-1, -38, -18, -5]]}
      - {ideal: complex, to: 278, P: [[1, 1, 7, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [15, 15, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 285, P: [[8, 507, -216, -67], [-3, 5, -3, -16], [-8, 11, -7, -42], [3, -96, 42, 35]]}
      - {ideal: complex, to: 279, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 280
    T: [15, 15, 15]
    polarization: {a: 11, d: 26, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[9, -169, -56, -105], [1, 10, 7, 0], [-3, -9, -11, 9], [2, -29, -9, -20]]}
      - {ideal: complex, to: 281, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [15, 15, 15]
    polarization: {a: 11, d: 26, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 276, P: [[9, -169, 105, 49], [1, 10, 0, 7], [3, 9, 9, 20], [-2, 29, -20, -11]]}
      - {ideal: complex, to: 280, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [15, 15, 15]
    polarization: {a: 13, d: 22, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[30, -169, 112, 210], [1, 31, -14, 0], [-7, -56, 20, -31], [7, -49, 31, 51]]}
      - {ideal: complex, to: 283, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [15, 15, 15]
    polarization: {a: 13, d: 22, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 277, P: [[14, 0, 31, 37], [0, 14, -2, 1], [1, 38, -3, 5], [-3, -9, -5, -8]]}
      - {ideal: complex, to: 282, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [15, 15, 15]
    polarization: {a: 14, d: 14, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[17, 338, -92, 81], [-2, 15, -11, -12], [-6, 87, -50, -38], [-3, -114, 38, -12]]}
      - {ideal: complex, to: 284, P: [[3, 172, -46, -2], [1, -3, 2, 4], [4, 2, 4, 15], [-2, -46, 11, -4]]}
    field_of_moduli: {degree: 6}
  - id: 285
    T: [15, 15, 15]
    polarization: {a: 14, d: 29, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[1, 507, -191, 1], [-3, -2, -8, -17], [-7, 49, -39, -40], [0, -105, 40, 1]]}
      - {ideal: complex, to: 285, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 286
    T: [15, 15, 15]
    polarization: {a: 16, d: 46, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[13, 676, -259, -42], [-4, 9, -7, -21], [6, -87, 40, 43], [3, 114, -43, -3]]}
      - {ideal: complex, to: 287, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [15, 15, 15]
    polarization: {a: 16, d: 46, b: [-3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[9, -169, 136, 86], [1, 10, -2, 8], [3, 9, 6, 25], [-2, 29, -25, -19]]}
      - {ideal: complex, to: 286, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [15, 15, 15]
    polarization: {a: 17, d: 38, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 284, P: [[15, -676, 210, 98], [4, 19, 0, 14], [-9, 78, -34, -39], [-1, -143, 39, 5]]}
      - {ideal: complex, to: 289, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 289
    T: [15, 15, 15]
    polarization: {a: 17, d: 38, b: [-1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 281, P: [[12, 169, -80, 19], [-1, 11, -5, -8], [-2, 29, -13, -18], [-1, -38, 18, 5]]}
      - {ideal: complex, to: 288, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [15, 15, 15]
    polarization: {a: 22, d: 43, b: [6, -9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 294, P: [[3, 338, -179, -61], [-2, 1, -2, -13], [4, -58, 34, 39], [2, 76, -39, -5]]}
      - {ideal: complex, to: 291, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [15, 15, 15]
    polarization: {a: 22, d: 43, b: [-3, 9]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 275, P: [[14, 0, 6, -31], [0, 14, 3, 2], [1, 38, 8, 3], [-3, -9, -3, 5]]}
      - {ideal: complex, to: 290, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [15, 15, 15]
    polarization: {a: 28, d: 97, b: [-4, 15]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 293, P: [[12, 169, 80, -19], [-1, 11, 5, 8], [-2, 29, 13, 18], [-1, -38, -18, -5]]}
      - {ideal: complex, to: 292, P: [[3, 172, -92, -4], [1, -3, 4, 8], [2, 1, 4, 15], [-1, -23, 11, -4]]}
    field_of_moduli: {degree: 6}
  - id: 293
    T: [15, 15, 15]
    polarization: {a: 34, d: 109, b: [11, -18]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 291, P: [[13, 676, -259, -42], [-4, 9, -7, -21], [6, -87, 40, 43], [3, 114, -43, -3]]}
      - {ideal: complex, to: 294, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [15, 15, 15]
    polarization: {a: 34, d: 109, b: [-7, 18]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 292, P: [[6, 1859, -987, -224], [-11, -5, -21, -77], [-22, 109, -106, -171], [3, -306, 171, 65]]}
      - {ideal: complex, to: 293, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
