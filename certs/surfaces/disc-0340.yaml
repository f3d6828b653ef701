format: 1
kind: surfaces
discriminant: -340
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 0, 85]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -85, 42, 0], [1, 1, 0, 42], [2, 0, 1, 85], [0, 2, -1, 1]]}
      - {ideal: 2, to: 17, P: [[0, 85, -35, 0], [-1, 0, 0, -35], [5, 0, 0, 170], [0, 5, -2, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 85]
    polarization: {a: 2, d: 43, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 85, -42, 0], [-1, 1, 0, -42], [-2, 0, 1, -85], [0, -2, 1, 1]]}
      - {ideal: 2, to: 13, P: [[0, 170, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -85], [0, -5, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 85, -42, 0], [1, 0, 0, 42], [2, 0, 0, 85], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 85]
    polarization: {a: 3, d: 29, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[28, 0, 13, 1105], [0, 28, -13, 13], [-1, 85, -40, 0], [-1, -1, 0, -40]]}
      - {ideal: 2, to: 10, P: [[0, 170, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -85], [0, -5, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -85, 29, 0], [-1, -1, 0, -29], [-3, 0, -1, -85], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 85]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[15, -85, 26, 340], [1, 15, -4, 26], [3, 85, -23, 85], [-1, 3, -1, -23]]}
      - {ideal: 2, to: 5, P: [[0, 85, -35, 0], [-1, 0, 0, -35], [-5, 0, 0, -170], [0, -5, 2, 0]]}
      - {ideal: complex, to: 4, P: [[2, -85, 18, 0], [-1, -2, 0, -18], [-5, 0, -2, -85], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 85]
    polarization: {a: 5, d: 69, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[34, 0, 15, 1275], [0, 34, -15, 15], [-1, 85, -38, 0], [-1, -1, 0, -38]]}
      - {ideal: 2, to: 4, P: [[0, 170, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -85], [0, -5, 1, 0]]}
      - {ideal: complex, to: 5, P: [[2, -170, 69, 0], [-2, -2, 0, -69], [-5, 0, -2, -170], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 85]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 85, -13, 85], [-1, 3, -1, -13], [-6, 0, -3, -85], [0, -6, 1, -3]]}
      - {ideal: 2, to: 8, P: [[0, 85, -35, 0], [-1, 0, 0, -35], [-5, 0, 0, -170], [0, -5, 2, 0]]}
      - {ideal: complex, to: 6, P: [[2, -85, 15, 0], [-1, -2, 0, -15], [-6, 0, -2, -85], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 85]
    polarization: {a: 7, d: 50, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[27, 85, -16, 510], [-1, 27, -6, -16], [-5, 85, -19, -85], [-1, -5, 1, -19]]}
      - {ideal: 2, to: 15, P: [[20, -255, 125, 680], [3, 20, -8, 125], [10, 85, -35, 425], [-1, 10, -5, -35]]}
      - {ideal: complex, to: 7, P: [[3, -170, 50, 0], [-2, -3, 0, -50], [-7, 0, -3, -170], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 85]
    polarization: {a: 7, d: 110, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[37, 85, -26, 1360], [-1, 37, -16, -26], [-3, 85, -37, -85], [-1, -3, 1, -37]]}
      - {ideal: 2, to: 6, P: [[0, 170, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -85], [0, -5, 1, 0]]}
      - {ideal: complex, to: 8, P: [[2, -255, 110, 0], [-3, -2, 0, -110], [-7, 0, -2, -255], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 85]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[10, 0, 3, 255], [0, 10, -3, 3], [-1, 85, -26, 0], [-1, -1, 0, -26]]}
      - {ideal: 2, to: 12, P: [[10, 0, 0, 255], [0, 10, -3, 0], [0, 85, -25, 0], [-1, 0, 0, -25]]}
      - {ideal: complex, to: 9, P: [[2, -85, 10, 0], [-1, -2, 0, -10], [-9, 0, -2, -85], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 85]
    polarization: {a: 9, d: 38, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[19, 85, -16, 510], [-1, 19, -6, -16], [-5, 85, -27, -85], [-1, -5, 1, -27]]}
      - {ideal: 2, to: 3, P: [[0, 85, -35, 0], [-1, 0, 0, -35], [-5, 0, 0, -170], [0, -5, 2, 0]]}
      - {ideal: complex, to: 10, P: [[1, -170, 38, 0], [-2, -1, 0, -38], [-9, 0, -1, -170], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 85]
    polarization: {a: 9, d: 153, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[38, 0, 15, 1275], [0, 38, -15, 15], [-1, 85, -34, 0], [-1, -1, 0, -34]]}
      - {ideal: 2, to: 14, P: [[35, -425, 125, 680], [5, 35, -8, 125], [10, 85, -20, 255], [-1, 10, -3, -20]]}
      - {ideal: complex, to: 11, P: [[4, -340, 153, 0], [-4, -4, 0, -153], [-9, 0, -4, -340], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 85]
    polarization: {a: 10, d: 77, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[26, 0, 3, 255], [0, 26, -3, 3], [-1, 85, -10, 0], [-1, -1, 0, -10]]}
      - {ideal: 2, to: 9, P: [[25, 0, 0, 255], [0, 25, -3, 0], [0, 85, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: complex, to: 12, P: [[2, -255, 77, 0], [-3, -2, 0, -77], [-10, 0, -2, -255], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 85]
    polarization: {a: 11, d: 31, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 85, -14, 0], [-1, 1, 0, -14], [-6, 0, 1, -85], [0, -6, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 85, -35, 0], [-1, 0, 0, -35], [-5, 0, 0, -170], [0, -5, 2, 0]]}
      - {ideal: complex, to: 13, P: [[0, 85, -14, 0], [1, 0, 0, 14], [6, 0, 0, 85], [0, -6, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 0, 85]
    polarization: {a: 11, d: 70, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[23, -85, 26, 340], [1, 23, -4, 26], [3, 85, -15, 85], [-1, 3, -1, -15]]}
      - {ideal: 2, to: 11, P: [[20, -255, 125, 680], [3, 20, -8, 125], [10, 85, -35, 425], [-1, 10, -5, -35]]}
      - {ideal: complex, to: 14, P: [[2, -255, 70, 0], [-3, -2, 0, -70], [-11, 0, -2, -255], [0, 11, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 85]
    polarization: {a: 15, d: 281, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[40, 0, 13, 1105], [0, 40, -13, 13], [-1, 85, -28, 0], [-1, -1, 0, -28]]}
      - {ideal: 2, to: 7, P: [[35, -425, 125, 680], [5, 35, -8, 125], [10, 85, -20, 255], [-1, 10, -3, -20]]}
      - {ideal: complex, to: 15, P: [[7, -595, 281, 0], [-7, -7, 0, -281], [-15, 0, -7, -595], [0, 15, -7, 7]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 85]
    polarization: {a: 21, d: 21, b: [10, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[5, -85, 36, 170], [1, 5, -2, 36], [7, 85, -35, 255], [-1, 7, -3, -35]]}
      - {ideal: 2, to: 18, P: [[0, 510, -250, 255], [-6, 0, -3, -250], [-50, -255, 100, -2210], [3, -50, 26, 100]]}
      - {ideal: complex, to: 16, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 85]
    polarization: {a: 22, d: 313, b: [0, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[35, -255, 36, 170], [3, 35, -2, 36], [7, 85, -5, 85], [-1, 7, -1, -5]]}
      - {ideal: 2, to: 1, P: [[0, 170, 35, 0], [-2, 0, 0, 35], [-5, 0, 0, 85], [0, -5, -1, 0]]}
      - {ideal: complex, to: 17, P: [[0, 425, -177, 0], [5, 0, 0, 177], [12, 0, 0, 425], [0, -12, 5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 85]
    polarization: {a: 45, d: 925, b: [22, 22]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 85, 42, 0], [-1, 1, 0, 42], [-2, 0, -1, 85], [0, -2, -1, -1]]}
      - {ideal: 2, to: 16, P: [[100, -2210, 250, -255], [26, 100, 3, 250], [50, 255, 0, 510], [-3, 50, -6, 0]]}
      - {ideal: complex, to: 18, P: [[0, 85, -42, 0], [1, 0, 0, 42], [2, 0, 0, 85], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 2, 43]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 36, P: [[5, 0, 5, 45], [0, 5, -1, 2], [2, -45, 10, 0], [1, 5, 0, 10]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 2, 43]
    polarization: {a: 2, d: 22, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -85, 42, 21], [1, 1, 0, 21], [-2, 2, -2, -43], [0, -4, 2, 0]]}
      - {ideal: 2, to: 34, P: [[20, -85, 35, 315], [1, 20, -7, 14], [-3, -40, 14, -43], [1, -5, 2, 16]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 2, 43]
    polarization: {a: 2, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 85, 42, 21], [-1, 1, 0, 21], [-2, 2, 0, 43], [0, -4, -2, -2]]}
      - {ideal: 2, to: 33, P: [[20, 85, 35, -280], [-1, 20, 7, 21], [-2, 45, 16, 43], [-1, -5, -2, 14]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 2, 43]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[3, 85, -26, 72], [-1, 3, -2, -14], [-3, 3, -4, -43], [0, -6, 2, -2]]}
      - {ideal: 2, to: 35, P: [[5, 170, -35, 25], [-2, 5, -1, -18], [-5, 5, -1, -43], [0, -10, 2, 1]]}
      - {ideal: complex, to: 22, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 2, 43]
    polarization: {a: 4, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -85, 22, 11], [1, 1, 0, 11], [-4, 4, -2, -43], [0, -8, 2, 0]]}
      - {ideal: 2, to: 31, P: [[10, 85, 30, -70], [-1, 10, 2, 16], [2, -45, -11, -43], [1, 5, 2, -9]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 2, 43]
    polarization: {a: 4, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 85, 22, 11], [-1, 1, 0, 11], [-4, 4, 0, 43], [0, -8, -2, -2]]}
      - {ideal: 2, to: 32, P: [[10, -85, 30, 100], [1, 10, -2, 14], [3, 40, -9, 43], [-1, 5, -2, -11]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 2, 43]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, -85, 24, 12], [1, 3, 0, 12], [-4, 4, -4, -43], [0, -8, 2, -2]]}
      - {ideal: 2, to: 25, P: [[10, 85, 30, -70], [-1, 10, 2, 16], [2, -45, -11, -43], [1, 5, 2, -9]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [2, 2, 43]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 85, 24, 12], [-1, 3, 0, 12], [-4, 4, -2, 43], [0, -8, -2, -4]]}
      - {ideal: 2, to: 26, P: [[10, -85, 30, 100], [1, 10, -2, 14], [3, 40, -9, 43], [-1, 5, -2, -11]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [2, 2, 43]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[3, -85, 16, 8], [1, 3, 0, 8], [-6, 6, -4, -43], [0, -12, 2, -2]]}
      - {ideal: 2, to: 27, P: [[10, -85, -10, -90], [1, 10, 2, -4], [-8, -35, -9, 43], [1, -15, -2, -11]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [2, 2, 43]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 85, 16, 8], [-1, 3, 0, 8], [-6, 6, -2, 43], [0, -12, -2, -4]]}
      - {ideal: 2, to: 28, P: [[10, 85, -10, 80], [-1, 10, -2, -6], [-7, 50, -11, -43], [-1, -15, 2, -9]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [2, 2, 43]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[5, -85, 16, 8], [1, 5, 0, 8], [-7, 7, -6, -43], [0, -14, 2, -4]]}
      - {ideal: 2, to: 29, P: [[15, 0, 10, -80], [0, 15, 2, 6], [-6, -80, -15, 0], [2, -10, 0, -15]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [2, 2, 43]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[5, 85, 16, 8], [-1, 5, 0, 8], [-7, 7, -4, 43], [0, -14, -2, -6]]}
      - {ideal: 2, to: 30, P: [[15, 0, 10, 90], [0, 15, -2, 4], [-4, 90, -15, 0], [-2, -10, 0, -15]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [2, 2, 43]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[6, -170, 54, 27], [2, 6, 0, 27], [-7, 7, -8, -86], [0, -14, 4, -4]]}
      - {ideal: 2, to: 23, P: [[10, 85, 30, -70], [-1, 10, 2, 16], [2, -45, -11, -43], [1, 5, 2, -9]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 2, 43]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[6, 170, 54, 27], [-2, 6, 0, 27], [-7, 7, -4, 86], [0, -14, -4, -8]]}
      - {ideal: 2, to: 24, P: [[10, -85, 30, 100], [1, 10, -2, 14], [3, 40, -9, 43], [-1, 5, -2, -11]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 2, 43]
    polarization: {a: 8, d: 48, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, -85, 28, 14], [1, 1, 0, 14], [-3, 3, -2, -43], [0, -6, 2, 0]]}
      - {ideal: 2, to: 21, P: [[15, 85, -35, 280], [-1, 15, -7, -21], [2, -45, 21, 43], [1, 5, -2, 19]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 2, 43]
    polarization: {a: 8, d: 48, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[1, 85, 28, 14], [-1, 1, 0, 14], [-3, 3, 0, 43], [0, -6, -2, -2]]}
      - {ideal: 2, to: 20, P: [[15, -85, -35, -315], [1, 15, 7, -14], [3, 40, 19, -43], [-1, 5, 2, 21]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 2, 43]
    polarization: {a: 9, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 170, -38, -19], [-2, 0, 0, -19], [-9, 9, -2, -86], [0, -18, 4, 2]]}
      - {ideal: 2, to: 22, P: [[0, 85, -35, 25], [-1, 0, -1, -18], [-5, 5, -7, -86], [0, -10, 4, -3]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [2, 2, 43]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[5, -255, 52, -59], [3, 5, 2, 27], [12, 74, -2, 129], [-2, 22, -6, -8]]}
      - {ideal: 2, to: 19, P: [[10, 0, 5, 45], [0, 10, -1, 2], [-2, 45, -5, 0], [-1, -5, 0, -5]]}
      - {ideal: complex, to: 36, P: [[4, -85, 20, 10], [-1, -4, 0, -10], [-5, -5, -3, -46], [0, 10, -2, 3]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, 0, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 0, 5, 17], [0, 2, -1, 1], [1, -17, 10, 0], [1, 5, 0, 10]]}
      - {ideal: 2, to: 37, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [5, 0, 17]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[1, 85, -35, 51], [-1, 1, -3, -7], [0, -34, 15, -17], [2, 0, 5, 15]]}
      - {ideal: 2, to: 38, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [5, 0, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 85, -40, 34], [-1, 1, -2, -8], [-2, 0, -3, -17], [0, -10, 5, -3]]}
      - {ideal: 2, to: 39, P: [[0, 85, -40, 0], [-1, 0, 0, -8], [-2, 0, 0, -17], [0, -10, 5, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [5, 0, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 85, -30, 68], [-1, 5, -4, -6], [-3, 17, -13, -17], [-1, -15, 5, -13]]}
      - {ideal: 2, to: 40, P: [[0, 85, -30, 0], [-1, 0, 0, -6], [-3, 0, 0, -17], [0, -15, 5, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 0, 17]
    polarization: {a: 6, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 41, P: [[11, -85, 55, 17], [1, 11, -1, 11], [0, 34, -11, 17], [-2, 0, -5, -11]]}
      - {ideal: 2, to: 41, P: [[15, 170, -20, 170], [-2, 15, -10, -4], [-6, 0, -15, -34], [0, -30, 10, -15]]}
      - {ideal: complex, to: 41, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [983718455366555215163222384077788868357790980384215625/938847948311768405135000357605219684375074866028, -1042184646906368938153648021865000638869871230410834375/22532350759482441723240008582525272425001796784672, -1165519596443271387561972860550823248147862003612550375/405582313670683951018320154485454903650032342124096]
      symplectic_basis: [[7, 1, 11, 3], [-1, 0, 1, 1], [-3, 0, 0, 1], [0, 0, -2, -1]]
      model: {field: -3, f: [96757920-19462568*w, -106524552-81631800*w, 128260380+19535520*w, -17191200+51026800*w, 36525030-22469790*w, -9067206+21779568*w, -7478352+2805809*w]}
      obstruction: {place: 2}
  - id: 42
    T: [5, 0, 17]
    polarization: {a: 6, d: 29, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 85, -40, 34], [-1, 3, -2, -8], [-2, 0, -1, -17], [0, -10, 5, -1]]}
      - {ideal: 2, to: 42, P: [[5, 170, -80, 85], [-2, 5, -5, -16], [-4, 0, -5, -34], [0, -20, 10, -5]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 17], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [5, 0, 17]
    polarization: {a: 7, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[8, 0, 15, -17], [0, 8, 1, 3], [-3, -17, -8, 0], [1, -15, 0, -8]]}
      - {ideal: 2, to: 44, P: [[15, -85, 45, 0], [1, 15, 0, 9], [-7, 0, -15, -17], [0, -35, 5, -15]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [5, 0, 17]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[8, 0, 15, 17], [0, 8, -1, 3], [-3, 17, -8, 0], [-1, -15, 0, -8]]}
      - {ideal: 2, to: 43, P: [[15, 85, 45, 0], [-1, 15, 0, 9], [-7, 0, -15, 17], [0, -35, -5, -15]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [5, 0, 17]
    polarization: {a: 11, d: 46, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[13, 85, -30, 68], [-1, 13, -4, -6], [-3, 17, -5, -17], [-1, -15, 5, -5]]}
      - {ideal: 2, to: 45, P: [[45, 0, 80, 340], [0, 45, -20, 16], [-4, 85, -45, 0], [-5, -20, 0, -45]]}
      - {ideal: complex, to: 45, P: [[4, -85, 50, 0], [-1, -4, 0, -10], [-2, 0, -4, -17], [0, 10, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [5, 0, 17]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[10, 0, 5, 17], [0, 10, -1, 1], [-1, 17, -2, 0], [-1, -5, 0, -2]]}
      - {ideal: 2, to: 46, P: [[20, -510, 280, -85], [6, 20, 5, 56], [8, 85, -20, 102], [-5, 40, -30, -20]]}
      - {ideal: complex, to: 46, P: [[4, -85, 50, 0], [-1, -4, 0, -10], [-2, 0, -4, -17], [0, 10, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [5, 0, 17]
    polarization: {a: 18, d: 83, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[15, -85, 35, -51], [1, 15, 3, 7], [0, 34, 1, 17], [-2, 0, -5, 1]]}
      - {ideal: 2, to: 47, P: [[40, 595, -160, 595], [-7, 40, -35, -32], [-16, 0, -40, -119], [0, -80, 35, -40]]}
      - {ideal: complex, to: 47, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [10, 10, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[2, 0, 10, 5], [0, 2, 0, 1], [1, -5, 4, 0], [0, 10, 0, 4]]}
      - {ideal: 2, to: 60, P: [[5, 0, 20, 10], [0, 5, 0, 2], [1, -5, 5, 0], [0, 10, 0, 5]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [10, 10, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[5, 85, 30, 49], [-1, 5, -4, 1], [0, -22, -2, -11], [2, 10, 10, 8]]}
      - {ideal: 2, to: 68, P: [[0, 85, -5, 40], [-1, 0, -5, -3], [1, -5, 5, 0], [0, 10, 0, 5]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [10, 10, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[5, -85, 30, -19], [1, 5, 4, 5], [2, 12, 8, 11], [-2, 10, -10, -2]]}
      - {ideal: 2, to: 67, P: [[0, 85, 5, 45], [-1, 0, -5, -2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [10, 10, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[3, 85, 20, 44], [-1, 3, -4, 0], [1, -27, 2, -11], [2, 20, 10, 12]]}
      - {ideal: 2, to: 70, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [10, 10, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[3, -85, 20, -24], [1, 3, 4, 4], [3, 7, 12, 11], [-2, 20, -10, 2]]}
      - {ideal: 2, to: 69, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [10, 10, 11]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[1, 85, 20, 44], [-1, 1, -4, 0], [0, -22, -4, -11], [2, 10, 10, 6]]}
      - {ideal: 2, to: 59, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [10, 10, 11]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[1, -85, 20, -24], [1, 1, 4, 4], [2, 12, 6, 11], [-2, 10, -10, -4]]}
      - {ideal: 2, to: 58, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [10, 10, 11]
    polarization: {a: 5, d: 7, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 55, P: [[6, 0, 0, 17], [0, 6, -2, -1], [1, 17, -6, 0], [-2, 0, 0, -6]]}
      - {ideal: 2, to: 55, P: [[0, 85, -40, -20], [-1, 0, 0, -4], [-2, 10, -5, -11], [0, -20, 10, 5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [318781824813397220399570342547148166997294111798599/67829525872704879591133364967247144428000000, -704389622265918036643083407045962700673850099889401/1627908620944917110187200759213931466272000000, -7114915570236757194342560862568750859192404869761401/29302355177008507983369613665850766392896000000]
      symplectic_basis: [[7, -1, 3, 3], [0, 0, 1, 0], [1, 0, 3, 1], [-2, 0, -1, -1]]
      model: {field: -3, f: [-55579302+38532297*w, 41102789-3508424*w, 59304805-51226320*w, -60865955-12758675*w, -7461380+20491370*w, 25797584+5460756*w, -4260808+229088*w]}
      obstruction: {place: 2}
  - id: 56
    T: [10, 10, 11]
    polarization: {a: 5, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[14, 0, 10, -63], [0, 14, 8, 5], [-3, -7, -6, 11], [2, -20, -10, -16]]}
      - {ideal: 2, to: 66, P: [[10, -85, 45, 65], [1, 10, -5, 2], [-2, 10, -5, -11], [0, -20, 10, 5]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [10, 10, 11]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[14, 0, 10, 73], [0, 14, -8, -3], [-1, 27, -16, -11], [-2, -20, 10, -6]]}
      - {ideal: 2, to: 65, P: [[10, 85, 45, -20], [-1, 10, 5, 7], [-2, 10, 5, 11], [0, -20, -10, -5]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [10, 10, 11]
    polarization: {a: 6, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[1, -85, -20, -44], [1, 1, 4, 0], [0, 22, 6, 11], [-2, -10, -10, -4]]}
      - {ideal: 2, to: 54, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [10, 10, 11]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 85, -20, 24], [-1, 1, -4, -4], [-2, -12, -4, -11], [2, -10, 10, 6]]}
      - {ideal: 2, to: 53, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [10, 10, 11]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[4, 0, 10, 5], [0, 4, 0, 1], [-1, 5, -2, 0], [0, -10, 0, -2]]}
      - {ideal: 2, to: 48, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [10, 10, 11]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[7, -85, 10, -29], [1, 7, 4, 3], [-2, 32, -2, 11], [-2, -30, -10, -12]]}
      - {ideal: 2, to: 62, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [10, 10, 11]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 85, 10, 39], [-1, 7, -4, -1], [-4, -2, -12, -11], [2, -30, 10, -2]]}
      - {ideal: 2, to: 61, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [10, 10, 11]
    polarization: {a: 8, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[6, 0, 0, 17], [0, 6, -2, -1], [-1, -17, 6, 0], [2, 0, 0, 6]]}
      - {ideal: 2, to: 63, P: [[15, 85, 45, -20], [-1, 15, 5, 7], [-1, -50, -20, -11], [5, 15, 10, -10]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [10, 10, 11]
    polarization: {a: 8, d: 10, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[6, 0, 0, -17], [0, 6, 2, 1], [1, 17, 6, 0], [-2, 0, 0, 6]]}
      - {ideal: 2, to: 64, P: [[15, -85, 45, 65], [1, 15, -5, 2], [4, 35, -10, 11], [-5, 15, -10, -20]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [10, 10, 11]
    polarization: {a: 9, d: 24, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[11, -85, 10, -63], [1, 11, 8, 5], [-3, -7, -14, 0], [2, -20, 0, -14]]}
      - {ideal: 2, to: 57, P: [[0, 85, -45, 20], [-1, 0, -5, -7], [2, -10, 15, 11], [0, 20, -10, 5]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [10, 10, 11]
    polarization: {a: 9, d: 24, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[11, 85, 10, 73], [-1, 11, -8, -3], [-1, 27, -14, 0], [-2, -20, 0, -14]]}
      - {ideal: 2, to: 56, P: [[0, 85, 45, 65], [-1, 0, -5, 2], [-2, 10, -5, 11], [0, -20, -10, -15]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [10, 10, 11]
    polarization: {a: 12, d: 26, b: [6, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[3, -85, -30, -49], [1, 3, 4, -1], [0, 22, 10, 11], [-2, -10, -10, 0]]}
      - {ideal: 2, to: 50, P: [[5, 0, 5, 45], [0, 5, -5, -2], [-1, 5, -5, -11], [0, -10, 10, 5]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [10, 10, 11]
    polarization: {a: 12, d: 26, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[3, 85, -30, 19], [-1, 3, -4, -5], [-2, -12, 0, -11], [2, -10, 10, 10]]}
      - {ideal: 2, to: 49, P: [[5, 0, 5, -40], [0, 5, 5, 3], [-1, 5, 5, 11], [0, -10, -10, -5]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [10, 10, 11]
    polarization: {a: 13, d: 24, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -85, -20, -44], [1, 7, 4, 0], [-1, 27, 8, 11], [-2, -20, -10, -2]]}
      - {ideal: 2, to: 52, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [10, 10, 11]
    polarization: {a: 13, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 85, -20, 24], [-1, 7, -4, -4], [-3, -7, -2, -11], [2, -20, 10, 8]]}
      - {ideal: 2, to: 51, P: [[5, 0, 20, 10], [0, 5, 0, 2], [-1, 5, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
