format: 1
kind: surfaces
discriminant: -408
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 102]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 102, -50, 0], [-1, 0, 0, -50], [2, 0, 0, 102], [0, 2, -1, 0]]}
      - {ideal: 2, to: 17, P: [[0, 102, -33, 0], [-1, 0, 0, -33], [3, 0, 0, 102], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 102]
    polarization: {a: 2, d: 52, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 102, -50, 102], [-1, 0, -1, -50], [-2, 0, -2, -102], [0, -2, 1, -2]]}
      - {ideal: 2, to: 15, P: [[0, 204, -69, 0], [-2, 0, 0, -69], [-3, 0, 0, -102], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 102], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 102]
    polarization: {a: 4, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 102, -26, 0], [-1, 0, 0, -26], [-4, 0, 0, -102], [0, -4, 1, 0]]}
      - {ideal: 2, to: 11, P: [[24, -102, 33, 714], [1, 24, -7, 33], [3, 102, -30, 102], [-1, 3, -1, -30]]}
      - {ideal: complex, to: 3, P: [[1, -102, 26, 0], [-1, -1, 0, -26], [-4, 0, -1, -102], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 102]
    polarization: {a: 5, d: 82, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[40, -102, 50, 1836], [1, 40, -18, 50], [2, 102, -46, 102], [-1, 2, -1, -46]]}
      - {ideal: 2, to: 9, P: [[42, 102, -33, 1632], [-1, 42, -16, -33], [-3, 102, -39, -102], [-1, -3, 1, -39]]}
      - {ideal: complex, to: 4, P: [[1, -204, 82, 0], [-2, -1, 0, -82], [-5, 0, -1, -204], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 102]
    polarization: {a: 7, d: 16, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[12, -102, 22, 204], [1, 12, -2, 22], [4, 102, -18, 102], [-1, 4, -1, -18]]}
      - {ideal: 2, to: 5, P: [[15, 0, 6, 204], [0, 15, -2, 6], [-3, 102, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 5, P: [[3, -102, 16, 0], [-1, -3, 0, -16], [-7, 0, -3, -102], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 102]
    polarization: {a: 7, d: 59, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[28, -204, 66, 714], [2, 28, -7, 66], [6, 102, -26, 204], [-1, 6, -2, -26]]}
      - {ideal: 2, to: 6, P: [[27, -204, 66, 714], [2, 27, -7, 66], [6, 102, -27, 204], [-1, 6, -2, -27]]}
      - {ideal: complex, to: 6, P: [[2, -204, 59, 0], [-2, -2, 0, -59], [-7, 0, -2, -204], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 102]
    polarization: {a: 8, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 102, -38, 102], [-1, 2, -1, -38], [-8, 0, -2, -306], [0, -8, 3, -2]]}
      - {ideal: 2, to: 14, P: [[15, 102, -45, 714], [-1, 15, -7, -45], [-9, 102, -48, -408], [-1, -9, 4, -48]]}
      - {ideal: complex, to: 7, P: [[1, -102, 13, 0], [-1, -1, 0, -13], [-8, 0, -1, -102], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 102]
    polarization: {a: 8, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 102, -38, 102], [-1, 2, -1, -38], [-8, 0, -2, -306], [0, -8, 3, -2]]}
      - {ideal: 2, to: 8, P: [[15, 0, 6, 204], [0, 15, -2, 6], [-3, 102, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 8, P: [[3, -102, 14, 0], [-1, -3, 0, -14], [-8, 0, -3, -102], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 102]
    polarization: {a: 8, d: 115, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 306, -38, 102], [-3, 2, -1, -38], [-8, 0, -2, -102], [0, -8, 1, -2]]}
      - {ideal: 2, to: 4, P: [[39, 102, -33, 1632], [-1, 39, -16, -33], [-3, 102, -42, -102], [-1, -3, 1, -42]]}
      - {ideal: complex, to: 9, P: [[1, -306, 115, 0], [-3, -1, 0, -115], [-8, 0, -1, -306], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 102]
    polarization: {a: 8, d: 116, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 306, -38, 102], [-3, 2, -1, -38], [-8, 0, -2, -102], [0, -8, 1, -2]]}
      - {ideal: 2, to: 10, P: [[42, 306, -99, 1734], [-3, 42, -17, -99], [-9, 102, -42, -306], [-1, -9, 3, -42]]}
      - {ideal: complex, to: 10, P: [[3, -306, 116, 0], [-3, -3, 0, -116], [-8, 0, -3, -306], [0, 8, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 0, 102]
    polarization: {a: 10, d: 92, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 306, -92, 0], [-3, 0, 0, -92], [-10, 0, 0, -306], [0, -10, 3, 0]]}
      - {ideal: 2, to: 3, P: [[30, -102, 33, 714], [1, 30, -7, 33], [3, 102, -24, 102], [-1, 3, -1, -24]]}
      - {ideal: complex, to: 11, P: [[1, -306, 92, 0], [-3, -1, 0, -92], [-10, 0, -1, -306], [0, 10, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 102]
    polarization: {a: 11, d: 38, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[18, -102, 22, 204], [1, 18, -2, 22], [4, 102, -12, 102], [-1, 4, -1, -12]]}
      - {ideal: 2, to: 12, P: [[15, -306, 60, 204], [3, 15, -2, 60], [15, 102, -15, 306], [-1, 15, -3, -15]]}
      - {ideal: complex, to: 12, P: [[3, -204, 38, 0], [-2, -3, 0, -38], [-11, 0, -3, -204], [0, 11, -2, 3]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 102]
    polarization: {a: 11, d: 85, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[26, -204, 66, 714], [2, 26, -7, 66], [6, 102, -28, 204], [-1, 6, -2, -28]]}
      - {ideal: 2, to: 13, P: [[27, -204, 66, 714], [2, 27, -7, 66], [6, 102, -27, 204], [-1, 6, -2, -27]]}
      - {ideal: complex, to: 13, P: [[4, -306, 85, 0], [-3, -4, 0, -85], [-11, 0, -4, -306], [0, 11, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 0, 102]
    polarization: {a: 11, d: 232, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[46, -102, 50, 1836], [1, 46, -18, 50], [2, 102, -40, 102], [-1, 2, -1, -40]]}
      - {ideal: 2, to: 7, P: [[48, 408, -45, 714], [-4, 48, -7, -45], [-9, 102, -15, -102], [-1, -9, 1, -15]]}
      - {ideal: complex, to: 14, P: [[1, -510, 232, 0], [-5, -1, 0, -232], [-11, 0, -1, -510], [0, 11, -5, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 102]
    polarization: {a: 20, d: 250, b: [1, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 714, -250, 0], [-7, 0, 0, -250], [-20, 0, 0, -714], [0, -20, 7, 0]]}
      - {ideal: 2, to: 2, P: [[0, 102, -33, 102], [-1, 0, -1, -33], [-3, 0, -3, -102], [0, -3, 1, -3]]}
      - {ideal: complex, to: 15, P: [[1, -102, 34, 0], [-1, -1, 0, -34], [-3, 0, -1, -102], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 0, 102]
    polarization: {a: 23, d: 71, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 510, -164, 0], [-5, 0, 0, -164], [-28, 0, 0, -918], [0, -28, 9, 0]]}
      - {ideal: 2, to: 18, P: [[0, 816, -399, 0], [-8, 0, 0, -399], [-45, 0, 0, -2244], [0, -45, 22, 0]]}
      - {ideal: complex, to: 16, P: [[0, 204, -37, 0], [2, 0, 0, 37], [11, 0, 0, 204], [0, -11, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 102]
    polarization: {a: 37, d: 397, b: [0, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 918, -164, 0], [-9, 0, 0, -164], [-28, 0, 0, -510], [0, -28, 5, 0]]}
      - {ideal: 2, to: 1, P: [[0, 102, 33, 0], [-1, 0, 0, 33], [-3, 0, 0, 102], [0, -3, -1, 0]]}
      - {ideal: complex, to: 17, P: [[0, 1020, -329, 0], [10, 0, 0, 329], [31, 0, 0, 1020], [0, -31, 10, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 102]
    polarization: {a: 53, d: 1301, b: [0, 26]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 102, 50, 0], [-1, 0, 0, 50], [-2, 0, 0, 102], [0, -2, -1, 0]]}
      - {ideal: 2, to: 16, P: [[0, 2244, -399, 0], [-22, 0, 0, -399], [-45, 0, 0, -816], [0, -45, 8, 0]]}
      - {ideal: complex, to: 18, P: [[0, 2448, -1199, 0], [24, 0, 0, 1199], [49, 0, 0, 2448], [0, -49, 24, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 51]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 42, P: [[3, 0, 0, 51], [0, 3, -1, 0], [0, 51, -18, 0], [-1, 0, 0, -18]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 0, 51]
    polarization: {a: 2, d: 26, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 102, -50, 0], [-1, 0, 0, -25], [-2, 0, 0, -51], [0, -4, 2, 0]]}
      - {ideal: 2, to: 39, P: [[24, 0, 0, 357], [0, 24, -7, 0], [0, 51, -15, 0], [-1, 0, 0, -15]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [2, 0, 51]
    polarization: {a: 2, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 102, -48, 102], [-1, 2, -2, -24], [-2, 0, -2, -51], [0, -4, 2, -2]]}
      - {ideal: 2, to: 41, P: [[21, -204, 66, 306], [2, 21, -6, 33], [3, 51, -15, 51], [-1, 6, -2, -15]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 51], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [2, 0, 51]
    polarization: {a: 3, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, -102, 36, 0], [1, 2, 0, 18], [-3, 0, -2, -51], [0, -6, 2, -2]]}
      - {ideal: 2, to: 23, P: [[3, -102, 36, 0], [1, 3, 0, 18], [-3, 0, -3, -51], [0, -6, 2, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 0, 51]
    polarization: {a: 3, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 102, 36, 0], [-1, 2, 0, 18], [-3, 0, -2, 51], [0, -6, -2, -2]]}
      - {ideal: 2, to: 22, P: [[3, 102, 36, 0], [-1, 3, 0, 18], [-3, 0, -3, 51], [0, -6, -2, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [2, 0, 51]
    polarization: {a: 4, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 102, -26, 0], [-1, 0, 0, -13], [-4, 0, 0, -51], [0, -8, 2, 0]]}
      - {ideal: 2, to: 28, P: [[12, 0, 0, 255], [0, 12, -5, 0], [0, 51, -21, 0], [-1, 0, 0, -21]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [2, 0, 51]
    polarization: {a: 4, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, 102, -22, 102], [-1, 4, -2, -11], [-4, 0, -4, -51], [0, -8, 2, -4]]}
      - {ideal: 2, to: 40, P: [[3, 102, -30, 102], [-1, 3, -2, -15], [-3, 0, -3, -51], [0, -6, 2, -3]]}
      - {ideal: complex, to: 25, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [2, 0, 51]
    polarization: {a: 5, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[4, -102, 24, 0], [1, 4, 0, 12], [-5, 0, -4, -51], [0, -10, 2, -4]]}
      - {ideal: 2, to: 34, P: [[9, 102, -6, 102], [-1, 9, -2, -3], [3, -51, 9, 0], [1, 6, 0, 9]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 0, 51]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[4, 102, 24, 0], [-1, 4, 0, 12], [-5, 0, -4, 51], [0, -10, -2, -4]]}
      - {ideal: 2, to: 33, P: [[9, -102, -6, -102], [1, 9, 2, -3], [3, 51, 9, 0], [-1, 6, 0, 9]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 0, 51]
    polarization: {a: 5, d: 41, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 204, -82, 0], [-2, 0, 0, -41], [-5, 0, 0, -102], [0, -10, 4, 0]]}
      - {ideal: 2, to: 24, P: [[21, 0, 0, 255], [0, 21, -5, 0], [0, 51, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [2, 0, 51]
    polarization: {a: 6, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[2, -102, 18, 0], [1, 2, 0, 9], [-6, 0, -2, -51], [0, -12, 2, -2]]}
      - {ideal: 2, to: 30, P: [[3, -102, 18, 0], [1, 3, 0, 9], [-6, 0, -3, -51], [0, -12, 2, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [2, 0, 51]
    polarization: {a: 6, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 102, 18, 0], [-1, 2, 0, 9], [-6, 0, -2, 51], [0, -12, -2, -2]]}
      - {ideal: 2, to: 29, P: [[3, 102, 18, 0], [-1, 3, 0, 9], [-6, 0, -3, 51], [0, -12, -2, -3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [2, 0, 51]
    polarization: {a: 6, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[4, -102, 20, 0], [1, 4, 0, 10], [-6, 0, -4, -51], [0, -12, 2, -4]]}
      - {ideal: 2, to: 32, P: [[3, -102, 18, 0], [1, 3, 0, 9], [-6, 0, -3, -51], [0, -12, 2, -3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [2, 0, 51]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[4, 102, 20, 0], [-1, 4, 0, 10], [-6, 0, -4, 51], [0, -12, -2, -4]]}
      - {ideal: 2, to: 31, P: [[3, 102, 18, 0], [-1, 3, 0, 9], [-6, 0, -3, 51], [0, -12, -2, -3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [2, 0, 51]
    polarization: {a: 7, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[6, -102, 20, 0], [1, 6, 0, 10], [-7, 0, -6, -51], [0, -14, 2, -6]]}
      - {ideal: 2, to: 27, P: [[9, 0, 6, 102], [0, 9, -2, 3], [-3, -51, 9, -51], [1, -6, 2, 9]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 0, 51]
    polarization: {a: 7, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[6, 102, 20, 0], [-1, 6, 0, 10], [-7, 0, -6, 51], [0, -14, -2, -6]]}
      - {ideal: 2, to: 26, P: [[9, 0, 6, -102], [0, 9, 2, 3], [-3, 51, 9, 51], [-1, -6, -2, 9]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 0, 51]
    polarization: {a: 7, d: 66, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -306, 132, 0], [3, 2, 0, 66], [-7, 0, -2, -153], [0, -14, 6, -2]]}
      - {ideal: 2, to: 37, P: [[21, 0, 0, -255], [0, 21, 5, 0], [0, -51, -12, 0], [1, 0, 0, -12]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 0, 51]
    polarization: {a: 7, d: 66, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 306, 132, 0], [-3, 2, 0, 66], [-7, 0, -2, 153], [0, -14, -6, -2]]}
      - {ideal: 2, to: 38, P: [[21, 0, 0, 255], [0, 21, -5, 0], [0, 51, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [2, 0, 51]
    polarization: {a: 9, d: 23, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[2, -204, 46, 0], [2, 2, 0, 23], [-9, 0, -2, -102], [0, -18, 4, -2]]}
      - {ideal: 2, to: 35, P: [[12, 0, 0, -255], [0, 12, 5, 0], [0, -51, -21, 0], [1, 0, 0, -21]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [2, 0, 51]
    polarization: {a: 9, d: 23, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 204, 46, 0], [-2, 2, 0, 23], [-9, 0, -2, 102], [0, -18, -4, -2]]}
      - {ideal: 2, to: 36, P: [[12, 0, 0, 255], [0, 12, -5, 0], [0, 51, -21, 0], [-1, 0, 0, -21]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 0, 51]
    polarization: {a: 10, d: 46, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 204, -58, 0], [-2, 0, 0, -29], [-7, 0, 0, -102], [0, -14, 4, 0]]}
      - {ideal: 2, to: 20, P: [[15, 0, 0, 357], [0, 15, -7, 0], [0, 51, -24, 0], [-1, 0, 0, -24]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [2, 0, 51]
    polarization: {a: 10, d: 51, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[10, 306, -82, 306], [-3, 10, -6, -41], [-10, 0, -10, -153], [0, -20, 6, -10]]}
      - {ideal: 2, to: 25, P: [[3, 102, -30, 102], [-1, 3, -2, -15], [-3, 0, -3, -51], [0, -6, 2, -3]]}
      - {ideal: complex, to: 40, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [2, 0, 51]
    polarization: {a: 13, d: 63, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[32, 102, -24, 510], [-1, 32, -10, -12], [-4, 102, -32, -51], [-2, -8, 2, -32]]}
      - {ideal: 2, to: 21, P: [[15, -102, 66, 306], [1, 15, -6, 33], [3, 51, -21, 102], [-1, 6, -4, -21]]}
      - {ideal: complex, to: 41, P: [[1, -102, 34, 0], [-1, -1, 0, -17], [-3, 0, -1, -51], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [2, 0, 51]
    polarization: {a: 20, d: 125, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[0, 510, -182, 0], [-5, 0, 0, -91], [-14, 0, 0, -255], [0, -28, 10, 0]]}
      - {ideal: 2, to: 19, P: [[18, 0, 0, 51], [0, 18, -1, 0], [0, 51, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [3, 0, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 0, 0, 34], [0, 2, -1, 0], [0, 34, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: 2, to: 43, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [3, 0, 34]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 55, P: [[2, 102, -24, 68], [-1, 2, -2, -8], [0, -68, 18, -34], [2, 0, 3, 18]]}
      - {ideal: 2, to: 44, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [3, 0, 34]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 102, -48, 68], [-1, 2, -2, -16], [-2, 0, -2, -34], [0, -6, 3, -2]]}
      - {ideal: 2, to: 45, P: [[3, 102, -45, 102], [-1, 3, -3, -15], [-2, 0, -3, -34], [0, -6, 3, -3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 34], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [3, 0, 34]
    polarization: {a: 4, d: 35, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 102, -48, 68], [-1, 2, -2, -16], [-2, 0, -2, -34], [0, -6, 3, -2]]}
      - {ideal: 2, to: 46, P: [[3, 102, -48, 102], [-1, 3, -3, -16], [-2, 0, -3, -34], [0, -6, 3, -3]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 34], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [3, 0, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 47, P: [[6, 0, 0, 34], [0, 6, -1, 0], [0, 34, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: 2, to: 47, P: [[0, 102, -21, 0], [-1, 0, 0, -7], [-5, 0, 0, -34], [0, -15, 3, 0]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [18456753351800822858020219221135090831419916935511592802125532218801/26277875343877713893864274555198422551204608000000000000, 17003741451436724428000788164627066294969432883602561145394124218801/630669008253065133452742589324762141228910592000000000000, 14851020979979748063782805630133188036897084703939726883853740218801/11352042148555172402149366607845718542120390656000000000000]
      symplectic_basis: [[7, -1, 0, 0], [0, 0, 1, 0], [0, 0, 5, 1], [-1, 0, 0, 0]]
      model: {field: 1, f: [-105776767, 672151974, -930280503, -654419396, 731756919, 417083046, 21016639]}
  - id: 48
    T: [3, 0, 34]
    polarization: {a: 5, d: 28, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[12, 102, 48, -136], [-1, 12, 4, 16], [2, -34, -12, -34], [1, 6, 3, -12]]}
      - {ideal: 2, to: 49, P: [[3, -204, 84, 0], [2, 3, 0, 28], [-5, 0, -3, -68], [0, -15, 6, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [3, 0, 34]
    polarization: {a: 5, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[12, -102, 48, 136], [1, 12, -4, 16], [2, 34, -12, 34], [-1, 6, -3, -12]]}
      - {ideal: 2, to: 48, P: [[3, 204, 84, 0], [-2, 3, 0, 28], [-5, 0, -3, 68], [0, -15, -6, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [3, 0, 34]
    polarization: {a: 7, d: 20, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[12, -102, -24, -136], [1, 12, 4, -8], [-4, -34, -12, 34], [1, -12, -3, -12]]}
      - {ideal: 2, to: 51, P: [[3, -204, 60, 0], [2, 3, 0, 20], [-7, 0, -3, -68], [0, -21, 6, -3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [3, 0, 34]
    polarization: {a: 7, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[12, 102, -24, 136], [-1, 12, -4, -8], [-4, 34, -12, -34], [-1, -12, 3, -12]]}
      - {ideal: 2, to: 50, P: [[3, 204, 60, 0], [-2, 3, 0, 20], [-7, 0, -3, 68], [0, -21, -6, -3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [3, 0, 34]
    polarization: {a: 10, d: 11, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 52, P: [[6, -102, 18, -34], [1, 6, 1, 6], [0, 68, -6, 34], [-2, 0, -3, -6]]}
      - {ideal: 2, to: 52, P: [[15, 102, 12, 102], [-1, 15, -3, 4], [-10, 0, -15, -34], [0, -30, 3, -15]]}
      - {ideal: complex, to: 52, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [37266833895255113371881610854877056110471035558725297698669075130555304501/1285875468475007693222905320449074253550862893792446627929687500, 37375872739587992588724245698727512487293318008997816974985905084385054501/30861011243400184637349727690777782085220709451018719070312500000, 37812664333259111061553842462054112187618691396503786301264528032516554501/555498202381203323472295098434000077533972770118336943265625000000]
      symplectic_basis: [[4, 1, 11, 1], [-1, 0, 0, 0], [-5, 0, -5, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [-378640481, 502917081, 824978466, -1046797684, -816200091, 590700831, 350354606]}
  - id: 53
    T: [3, 0, 34]
    polarization: {a: 10, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 53, P: [[12, -102, 24, 68], [1, 12, -2, 8], [4, 68, -12, 34], [-2, 12, -3, -12]]}
      - {ideal: 2, to: 53, P: [[0, 102, -21, 0], [-1, 0, 0, -7], [-5, 0, 0, -34], [0, -15, 3, 0]]}
      - {ideal: complex, to: 53, P: [[2, -102, 21, 0], [-1, -2, 0, -7], [-5, 0, -2, -34], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [36097503918637246901652632134811026982083247941952407574050372644920350000/30677438588355443575448155521443263164889722032215687157823374165907, 1410594446217047058207185083397117068898335253851579589603171732739578750/92032315765066330726344466564329789494669166096647061473470122497721, -288919045818591398914733845588344370618462747867439625809234974347373625/828290841885596976537100199078968105452022494869823553261231102479489]
      symplectic_basis: [[1, 1, 7, 14], [0, -1, 0, 0], [0, -5, -1, -1], [0, 0, -1, -2]]
      model: {field: 1, f: [4372672045, -1369933278, 2875300785, -6068619740, -235141965, 2549796978, 4338630815]}
  - id: 54
    T: [3, 0, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[16, 0, 0, 34], [0, 16, -1, 0], [0, 34, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 54, P: [[0, 714, -333, 0], [-7, 0, 0, -111], [-15, 0, 0, -238], [0, -45, 21, 0]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [3, 0, 34]
    polarization: {a: 38, d: 118, b: [19, 10]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 44, P: [[6, -102, -6, -34], [1, 6, 1, -2], [2, 34, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: 2, to: 55, P: [[21, 408, -75, 408], [-4, 21, -12, -25], [-15, 0, -24, -136], [0, -45, 12, -24]]}
      - {ideal: complex, to: 55, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [6, 0, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[2, 0, 6, 0], [0, 2, 0, 1], [1, 0, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 64, P: [[3, 0, 6, 0], [0, 3, 0, 1], [1, 0, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [6, 0, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 102, -48, 34], [-1, 2, -2, -8], [-2, 0, -2, -17], [0, -12, 6, -2]]}
      - {ideal: 2, to: 76, P: [[3, 102, -48, 51], [-1, 3, -3, -8], [-2, 0, -3, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [6, 0, 17]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[4, 102, -42, 68], [-1, 4, -4, -7], [-2, 0, -4, -17], [0, -12, 6, -4]]}
      - {ideal: 2, to: 77, P: [[3, 102, -48, 51], [-1, 3, -3, -8], [-2, 0, -3, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [6, 0, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[2, -102, 36, 0], [1, 2, 0, 6], [3, 0, 2, 17], [0, 18, -6, 2]]}
      - {ideal: 2, to: 82, P: [[3, -102, 36, 0], [1, 3, 0, 6], [3, 0, 3, 17], [0, 18, -6, 3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [6, 0, 17]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[10, 102, 36, 34], [-1, 10, -2, 6], [1, -34, 0, -17], [2, 6, 6, 0]]}
      - {ideal: 2, to: 81, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [6, 0, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[10, -102, 36, -34], [1, 10, 2, 6], [1, 34, 0, 17], [-2, 6, -6, 0]]}
      - {ideal: 2, to: 80, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [6, 0, 17]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[6, 102, 24, 34], [-1, 6, -2, 4], [2, -34, 2, -17], [2, 12, 6, 2]]}
      - {ideal: 2, to: 79, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [6, 0, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[6, -102, 24, -34], [1, 6, 2, 4], [2, 34, 2, 17], [-2, 12, -6, 2]]}
      - {ideal: 2, to: 78, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [6, 0, 17]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 0, 6, 0], [0, 2, 0, 1], [-1, 0, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 56, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [6, 0, 17]
    polarization: {a: 5, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[14, 0, 18, -102], [0, 14, 6, 3], [-1, -34, -16, 0], [2, -6, 0, -16]]}
      - {ideal: 2, to: 75, P: [[3, -102, 54, 0], [1, 3, 0, 9], [-2, 0, -3, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [6, 0, 17]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[14, 0, 18, 102], [0, 14, -6, 3], [-1, 34, -16, 0], [-2, -6, 0, -16]]}
      - {ideal: 2, to: 74, P: [[3, 102, 54, 0], [-1, 3, 0, 9], [-2, 0, -3, 17], [0, -12, -6, -3]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [6, 0, 17]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[2, 102, 18, 34], [-1, 2, -2, 3], [2, -34, 0, -17], [2, 12, 6, 0]]}
      - {ideal: 2, to: 71, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [6, 0, 17]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[2, -102, 18, -34], [1, 2, 2, 3], [2, 34, 0, 17], [-2, 12, -6, 0]]}
      - {ideal: 2, to: 70, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [6, 0, 17]
    polarization: {a: 6, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 69, P: [[6, -102, 36, -34], [1, 6, 2, 6], [0, 34, -6, 17], [-2, 0, -6, -6]]}
      - {ideal: 2, to: 69, P: [[3, 0, 12, 0], [0, 3, 0, 2], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 69, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-557254791804403351471228916404128033094350378571010688269562423425501584/321468867118751923305726330112268563387715723448111656982421875, -68827154796785086803911831660480211994308962795974270849621099156812698/964406601356255769917178990336805690163147170344334970947265625, -38200923187602852467874234341388276706810259388968418741310844479281349/8679659412206301929254610913031251211468324533099014738525390625]
      symplectic_basis: [[6, -1, -6, -3], [1, 0, 1, 0], [0, 0, 3, 1], [-2, 0, -1, 0]]
      model: {field: 1, f: [-3742696, 42139176, -50188668, -26183168, 25757874, 13201974, 2488347]}
  - id: 70
    T: [6, 0, 17]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[0, 102, 18, 34], [-1, 0, -2, 3], [2, -34, -2, -17], [2, 12, 6, -2]]}
      - {ideal: 2, to: 68, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [6, 0, 17]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[0, 102, -18, 34], [-1, 0, -2, -3], [-2, -34, 2, -17], [2, -12, 6, 2]]}
      - {ideal: 2, to: 67, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [6, 0, 17]
    polarization: {a: 8, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[12, 102, 48, -68], [-1, 12, 4, 8], [2, -34, -12, -17], [2, 12, 6, -12]]}
      - {ideal: 2, to: 73, P: [[3, -102, 36, 0], [1, 3, 0, 6], [-3, 0, -3, -17], [0, -18, 6, -3]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 73
    T: [6, 0, 17]
    polarization: {a: 8, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[12, -102, 48, 68], [1, 12, -4, 8], [2, 34, -12, 17], [-2, 12, -6, -12]]}
      - {ideal: 2, to: 72, P: [[3, 102, 36, 0], [-1, 3, 0, 6], [-3, 0, -3, 17], [0, -18, -6, -3]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 74
    T: [6, 0, 17]
    polarization: {a: 9, d: 33, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[16, 0, 18, -102], [0, 16, 6, 3], [-1, -34, -14, 0], [2, -6, 0, -14]]}
      - {ideal: 2, to: 66, P: [[3, -102, 54, 0], [1, 3, 0, 9], [-2, 0, -3, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [6, 0, 17]
    polarization: {a: 9, d: 33, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[16, 0, 18, 102], [0, 16, -6, 3], [-1, 34, -14, 0], [-2, -6, 0, -14]]}
      - {ideal: 2, to: 65, P: [[3, 102, 54, 0], [-1, 3, 0, 9], [-2, 0, -3, 17], [0, -12, -6, -3]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [6, 0, 17]
    polarization: {a: 10, d: 45, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, 102, -48, 34], [-1, 2, -2, -8], [-2, 0, -2, -17], [0, -12, 6, -2]]}
      - {ideal: 2, to: 57, P: [[3, 102, -48, 51], [-1, 3, -3, -8], [-2, 0, -3, -17], [0, -12, 6, -3]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 77
    T: [6, 0, 17]
    polarization: {a: 10, d: 48, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[4, 102, -36, 102], [-1, 4, -6, -6], [-2, 0, -8, -17], [0, -12, 6, -8]]}
      - {ideal: 2, to: 58, P: [[3, 102, -36, 102], [-1, 3, -6, -6], [-2, 0, -9, -17], [0, -12, 6, -9]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [6, 0, 17]
    polarization: {a: 12, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[2, -102, -24, -34], [1, 2, 2, -4], [-2, 34, 6, 17], [-2, -12, -6, 6]]}
      - {ideal: 2, to: 63, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [6, 0, 17]
    polarization: {a: 12, d: 14, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[2, 102, -24, 34], [-1, 2, -2, -4], [-2, -34, 6, -17], [2, -12, 6, 6]]}
      - {ideal: 2, to: 62, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [6, 0, 17]
    polarization: {a: 13, d: 18, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[0, 102, 36, 34], [-1, 0, -2, 6], [1, -34, -10, -17], [2, 6, 6, -10]]}
      - {ideal: 2, to: 61, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [6, 0, 17]
    polarization: {a: 13, d: 18, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[0, 102, -36, 34], [-1, 0, -2, -6], [-1, -34, 10, -17], [2, -6, 6, 10]]}
      - {ideal: 2, to: 60, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [6, 0, 17]
    polarization: {a: 15, d: 30, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, 102, -36, 0], [-1, 2, 0, -6], [-3, 0, 2, -17], [0, -18, 6, 2]]}
      - {ideal: 2, to: 59, P: [[3, 102, -36, 0], [-1, 3, 0, -6], [-3, 0, 3, -17], [0, -18, 6, 3]]}
      - {ideal: complex, to: 82, P: [[5, -204, 72, 0], [-2, -5, 0, -12], [-6, 0, -5, -34], [0, 36, -12, 5]]}
    field_of_moduli: {degree: 2}
