format: 1
kind: surfaces
discriminant: -280
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 0, 70]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 70, -34, 0], [-1, 0, 0, -34], [2, 0, 0, 70], [0, 2, -1, 0]]}
      - {ideal: 2, to: 17, P: [[0, 70, -15, 0], [-1, 0, 0, -15], [5, 0, 0, 70], [0, 5, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 70]
    polarization: {a: 2, d: 36, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 70, -34, 70], [-1, 0, -1, -34], [-2, 0, -2, -70], [0, -2, 1, -2]]}
      - {ideal: 2, to: 14, P: [[0, 210, -85, 0], [-3, 0, 0, -85], [-5, 0, 0, -140], [0, -5, 2, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 70], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 70]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[22, -70, 34, 700], [1, 22, -10, 34], [2, 70, -32, 70], [-1, 2, -1, -32]]}
      - {ideal: 2, to: 10, P: [[20, -140, 55, 490], [2, 20, -7, 55], [5, 70, -25, 140], [-1, 5, -2, -25]]}
      - {ideal: complex, to: 3, P: [[1, -70, 24, 0], [-1, -1, 0, -24], [-3, 0, -1, -70], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 70]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 70, -18, 0], [-1, 0, 0, -18], [-4, 0, 0, -70], [0, -4, 1, 0]]}
      - {ideal: 2, to: 7, P: [[0, 70, -15, 0], [-1, 0, 0, -15], [-5, 0, 0, -70], [0, -5, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, -70, 18, 0], [-1, -1, 0, -18], [-4, 0, -1, -70], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 70]
    polarization: {a: 5, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[14, 0, 6, 210], [0, 14, -3, 6], [-2, 70, -16, 0], [-1, -2, 0, -16]]}
      - {ideal: 2, to: 5, P: [[0, 70, -15, 0], [-1, 0, 0, -15], [-5, 0, 0, -70], [0, -5, 1, 0]]}
      - {ideal: complex, to: 5, P: [[2, -70, 15, 0], [-1, -2, 0, -15], [-5, 0, -2, -70], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 70]
    polarization: {a: 5, d: 57, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[26, -140, 68, 770], [2, 26, -11, 68], [4, 70, -30, 140], [-1, 4, -2, -30]]}
      - {ideal: 2, to: 6, P: [[5, 280, -110, 280], [-4, 5, -4, -110], [-10, 0, -5, -280], [0, -10, 4, -5]]}
      - {ideal: complex, to: 6, P: [[2, -140, 57, 0], [-2, -2, 0, -57], [-5, 0, -2, -140], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 70]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 70, -12, 0], [-1, 0, 0, -12], [-6, 0, 0, -70], [0, -6, 1, 0]]}
      - {ideal: 2, to: 4, P: [[0, 70, -15, 0], [-1, 0, 0, -15], [-5, 0, 0, -70], [0, -5, 1, 0]]}
      - {ideal: complex, to: 7, P: [[1, -70, 12, 0], [-1, -1, 0, -12], [-6, 0, -1, -70], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 0, 70]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 70, -26, 70], [-1, 2, -1, -26], [-8, 0, -2, -210], [0, -8, 3, -2]]}
      - {ideal: 2, to: 15, P: [[5, -140, 65, 140], [2, 5, -2, 65], [15, 70, -30, 490], [-1, 15, -7, -30]]}
      - {ideal: complex, to: 8, P: [[1, -70, 9, 0], [-1, -1, 0, -9], [-8, 0, -1, -70], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 70]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 70, -26, 70], [-1, 2, -1, -26], [-8, 0, -2, -210], [0, -8, 3, -2]]}
      - {ideal: 2, to: 9, P: [[5, -70, 10, 0], [1, 5, 0, 10], [5, 70, -5, 70], [-1, 5, -1, -5]]}
      - {ideal: complex, to: 9, P: [[3, -70, 10, 0], [-1, -3, 0, -10], [-8, 0, -3, -70], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 70]
    polarization: {a: 8, d: 79, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 210, -26, 70], [-3, 2, -1, -26], [-8, 0, -2, -70], [0, -8, 1, -2]]}
      - {ideal: 2, to: 3, P: [[25, -140, 55, 490], [2, 25, -7, 55], [5, 70, -20, 140], [-1, 5, -2, -20]]}
      - {ideal: complex, to: 10, P: [[1, -210, 79, 0], [-3, -1, 0, -79], [-8, 0, -1, -210], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 70]
    polarization: {a: 8, d: 80, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 210, -26, 70], [-3, 2, -1, -26], [-8, 0, -2, -70], [0, -8, 1, -2]]}
      - {ideal: 2, to: 11, P: [[20, -420, 165, 350], [6, 20, -5, 165], [15, 70, -20, 420], [-1, 15, -6, -20]]}
      - {ideal: complex, to: 11, P: [[3, -210, 80, 0], [-3, -3, 0, -80], [-8, 0, -3, -210], [0, 8, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 70]
    polarization: {a: 9, d: 33, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[16, 0, 6, 210], [0, 16, -3, 6], [-2, 70, -14, 0], [-1, -2, 0, -14]]}
      - {ideal: 2, to: 12, P: [[30, -140, 45, 420], [2, 30, -6, 45], [5, 140, -30, 140], [-2, 5, -2, -30]]}
      - {ideal: complex, to: 12, P: [[4, -140, 33, 0], [-2, -4, 0, -33], [-9, 0, -4, -140], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 70]
    polarization: {a: 9, d: 125, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[30, -140, 68, 770], [2, 30, -11, 68], [4, 70, -26, 140], [-1, 4, -2, -26]]}
      - {ideal: 2, to: 13, P: [[65, 280, -110, 2100], [-4, 65, -30, -110], [-10, 140, -65, -280], [-2, -10, 4, -65]]}
      - {ideal: complex, to: 13, P: [[2, -280, 125, 0], [-4, -2, 0, -125], [-9, 0, -2, -280], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 0, 70]
    polarization: {a: 12, d: 146, b: [1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 350, -146, 0], [-5, 0, 0, -146], [-12, 0, 0, -350], [0, -12, 5, 0]]}
      - {ideal: 2, to: 2, P: [[0, 140, -55, 140], [-2, 0, -2, -55], [-5, 0, -5, -140], [0, -5, 2, -5]]}
      - {ideal: complex, to: 14, P: [[1, -140, 56, 0], [-2, -1, 0, -56], [-5, 0, -1, -140], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 0, 70]
    polarization: {a: 13, d: 194, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[32, -70, 34, 700], [1, 32, -10, 34], [2, 70, -22, 70], [-1, 2, -1, -22]]}
      - {ideal: 2, to: 8, P: [[30, -490, 65, 140], [7, 30, -2, 65], [15, 70, -5, 140], [-1, 15, -2, -5]]}
      - {ideal: complex, to: 15, P: [[1, -420, 194, 0], [-6, -1, 0, -194], [-13, 0, -1, -420], [0, 13, -6, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 70]
    polarization: {a: 17, d: 103, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 70, -18, 0], [-1, 0, 0, -18], [-4, 0, 0, -70], [0, -4, 1, 0]]}
      - {ideal: 2, to: 18, P: [[0, 490, -235, 0], [-7, 0, 0, -235], [-25, 0, 0, -840], [0, -25, 12, 0]]}
      - {ideal: complex, to: 16, P: [[0, 70, -23, 0], [1, 0, 0, 23], [3, 0, 0, 70], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 70]
    polarization: {a: 19, d: 59, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 70, -18, 0], [-1, 0, 0, -18], [-4, 0, 0, -70], [0, -4, 1, 0]]}
      - {ideal: 2, to: 1, P: [[0, 70, 15, 0], [-1, 0, 0, 15], [-5, 0, 0, 70], [0, -5, -1, 0]]}
      - {ideal: complex, to: 17, P: [[0, 140, -31, 0], [2, 0, 0, 31], [9, 0, 0, 140], [0, -9, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 70]
    polarization: {a: 37, d: 613, b: [0, 18]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 70, 34, 0], [-1, 0, 0, 34], [-2, 0, 0, 70], [0, -2, -1, 0]]}
      - {ideal: 2, to: 16, P: [[0, 840, -235, 0], [-12, 0, 0, -235], [-25, 0, 0, -490], [0, -25, 7, 0]]}
      - {ideal: complex, to: 18, P: [[0, 1120, -543, 0], [16, 0, 0, 543], [33, 0, 0, 1120], [0, -33, 16, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 35]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 28, P: [[5, 0, 0, 70], [0, 5, -2, 0], [0, 35, -15, 0], [-1, 0, 0, -15]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 0, 35]
    polarization: {a: 2, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 70, -34, 0], [-1, 0, 0, -17], [-2, 0, 0, -35], [0, -4, 2, 0]]}
      - {ideal: 2, to: 25, P: [[15, 0, 0, 70], [0, 15, -2, 0], [0, 35, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [2, 0, 35]
    polarization: {a: 2, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 70, -32, 70], [-1, 2, -2, -16], [-2, 0, -2, -35], [0, -4, 2, -2]]}
      - {ideal: 2, to: 27, P: [[10, -210, 40, 35], [3, 10, -1, 20], [5, 35, -5, 35], [-1, 10, -2, -5]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 35], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [2, 0, 35]
    polarization: {a: 3, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 70, -24, 0], [-1, 0, 0, -12], [-3, 0, 0, -35], [0, -6, 2, 0]]}
      - {ideal: 2, to: 23, P: [[10, 0, 0, 105], [0, 10, -3, 0], [0, 35, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 0, 35]
    polarization: {a: 4, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 70, -18, 0], [-1, 0, 0, -9], [-4, 0, 0, -35], [0, -8, 2, 0]]}
      - {ideal: 2, to: 22, P: [[10, 0, 0, 105], [0, 10, -3, 0], [0, 35, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [2, 0, 35]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[4, 70, -14, 70], [-1, 4, -2, -7], [-4, 0, -4, -35], [0, -8, 2, -4]]}
      - {ideal: 2, to: 26, P: [[5, 70, -10, 70], [-1, 5, -2, -5], [-5, 0, -5, -35], [0, -10, 2, -5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [2, 0, 35]
    polarization: {a: 6, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 0, 2, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -2, 0, 0]]}
      - {ideal: 2, to: 20, P: [[5, 0, 0, 70], [0, 5, -2, 0], [0, 35, -15, 0], [-1, 0, 0, -15]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [2, 0, 35]
    polarization: {a: 6, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[6, 70, -6, 70], [-1, 6, -2, -3], [-6, 0, -6, -35], [0, -12, 2, -6]]}
      - {ideal: 2, to: 24, P: [[5, 70, -10, 70], [-1, 5, -2, -5], [-5, 0, -5, -35], [0, -10, 2, -5]]}
      - {ideal: complex, to: 26, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [2, 0, 35]
    polarization: {a: 11, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[12, 0, 2, 70], [0, 12, -2, 1], [-1, 70, -12, 0], [-2, -2, 0, -12]]}
      - {ideal: 2, to: 21, P: [[5, -70, 40, 35], [1, 5, -1, 20], [5, 35, -10, 105], [-1, 10, -6, -10]]}
      - {ideal: complex, to: 27, P: [[1, -70, 14, 0], [-1, -1, 0, -7], [-5, 0, -1, -35], [0, 10, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [2, 0, 35]
    polarization: {a: 12, d: 73, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 70, -34, 0], [-1, 0, 0, -17], [-2, 0, 0, -35], [0, -4, 2, 0]]}
      - {ideal: 2, to: 19, P: [[15, 0, 0, 70], [0, 15, -2, 0], [0, 35, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [5, 0, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, 0, 0, 14], [0, 2, -1, 0], [0, 14, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: 2, to: 29, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [5, 0, 14]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 70, -10, 42], [-1, 2, -3, -2], [0, -28, 6, -14], [2, 0, 5, 6]]}
      - {ideal: 2, to: 30, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [5, 0, 14]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[4, 70, -30, 42], [-1, 4, -3, -6], [-2, 0, -2, -14], [0, -10, 5, -2]]}
      - {ideal: 2, to: 31, P: [[5, 70, -20, 70], [-1, 5, -5, -4], [-2, 0, -5, -14], [0, -10, 5, -5]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 14], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [5, 0, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[4, 0, 0, 14], [0, 4, -1, 0], [0, 14, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: 2, to: 32, P: [[0, 70, -25, 0], [-1, 0, 0, -5], [-3, 0, 0, -14], [0, -15, 5, 0]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [3046074880411510714060466826533022901/2995455227051777626687500, 1240134525049481620377928173204084901/71890925449242663040500000, 378651563036054278148511774834912901/1294036658086367934729000000]
      symplectic_basis: [[5, -1, 0, 0], [0, 0, 1, 0], [0, 0, 3, 1], [-1, 0, 0, 0]]
      model: {field: -4, f: [-229552-337661*w, -623420+448690*w, -1095215+920105*w, 363900+1805700*w, 880990+1495580*w, 953300+578600*w, 280958+106*w]}
      obstruction: {place: 2}
  - id: 33
    T: [5, 0, 14]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, 70, 30, -14], [-1, 4, 1, 6], [2, -28, -10, -14], [2, 10, 5, -10]]}
      - {ideal: 2, to: 34, P: [[5, -70, 25, 0], [1, 5, 0, 5], [-4, 0, -5, -14], [0, -20, 5, -5]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [5, 0, 14]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[4, -70, 30, 14], [1, 4, -1, 6], [2, 28, -10, 14], [-2, 10, -5, -10]]}
      - {ideal: 2, to: 33, P: [[5, 70, 25, 0], [-1, 5, 0, 5], [-4, 0, -5, 14], [0, -20, -5, -5]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [5, 0, 14]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[6, 0, 10, -14], [0, 6, 1, 2], [-2, -14, -6, 0], [1, -10, 0, -6]]}
      - {ideal: 2, to: 36, P: [[10, -70, 35, 0], [1, 10, 0, 7], [-5, 0, -10, -14], [0, -25, 5, -10]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [5, 0, 14]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[6, 0, 10, 14], [0, 6, -1, 2], [-2, 14, -6, 0], [-1, -10, 0, -6]]}
      - {ideal: 2, to: 35, P: [[10, 70, 35, 0], [-1, 10, 0, 7], [-5, 0, -10, 14], [0, -25, -5, -10]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, 0, 14]
    polarization: {a: 6, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[4, -70, 20, -28], [1, 4, 2, 4], [0, 28, -4, 14], [-2, 0, -5, -4]]}
      - {ideal: 2, to: 37, P: [[15, 70, 25, 70], [-1, 15, -5, 5], [-6, 0, -15, -14], [0, -30, 5, -15]]}
      - {ideal: complex, to: 37, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [75605129044897265082914740826336971923262083271216/276505200077481184015702500046024048171875, 9296941097501321420797523077783808886081126687902/829515600232443552047107500138072144515625, 5173038061838362287540823849765420692463760596951/7465640402091991968423967501242649300640625]
      symplectic_basis: [[5, -1, -5, -2], [1, 0, 1, 0], [0, 0, 3, 1], [-2, 0, -1, 0]]
      model: {field: -4, f: [3491382+6868024*w, -1566751+3301693*w, 926110+4753695*w, 11914515-4445595*w, -2926965-6227210*w, -3910741+2023723*w, 951154+313224*w]}
      obstruction: {place: 2}
  - id: 38
    T: [5, 0, 14]
    polarization: {a: 6, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 38, P: [[10, -70, 50, 14], [1, 10, -1, 10], [0, 28, -10, 14], [-2, 0, -5, -10]]}
      - {ideal: 2, to: 38, P: [[15, 140, -10, 140], [-2, 15, -10, -2], [-6, 0, -15, -28], [0, -30, 10, -15]]}
      - {ideal: complex, to: 38, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [29137588084833905384686565664211273122819690625/289936716676444910010449264688259712335872, -66098311310505894361974912373027686211731509375/6958481200234677840250782352518233096060928, -109225195376271695425483584710101639035458933375/125252661604224201124514082345328195729096704]
      symplectic_basis: [[7, 1, 9, 2], [-1, 0, 1, 1], [-3, 0, 0, 1], [0, 0, -2, -1]]
      model: {field: -4, f: [4480274+4948493*w, 1844656-14026658*w, -5575835+18978605*w, 14583100-828700*w, -13095710-13775080*w, 11062652+8416736*w, 2221654+782722*w]}
      obstruction: {place: 2}
  - id: 39
    T: [5, 0, 14]
    polarization: {a: 6, d: 22, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[2, 70, -30, 42], [-1, 2, -3, -6], [-2, 0, -4, -14], [0, -10, 5, -4]]}
      - {ideal: 2, to: 39, P: [[5, 140, -65, 70], [-2, 5, -5, -13], [-4, 0, -5, -28], [0, -20, 10, -5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 14], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [5, 0, 14]
    polarization: {a: 7, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[0, 140, 60, 42], [-2, 0, -3, 12], [4, -14, 0, -28], [1, 20, 10, 0]]}
      - {ideal: 2, to: 41, P: [[10, -210, 105, 0], [3, 10, 0, 21], [-7, 0, -10, -42], [0, -35, 15, -10]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 0, 14]
    polarization: {a: 7, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[0, 140, -60, 42], [-2, 0, -3, -12], [-4, -14, 0, -28], [1, -20, 10, 0]]}
      - {ideal: 2, to: 40, P: [[10, 210, 105, 0], [-3, 10, 0, 21], [-7, 0, -10, 42], [0, -35, -15, -10]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 0, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[6, 0, 0, 14], [0, 6, -1, 0], [0, 14, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 42, P: [[0, 140, -55, 0], [-2, 0, 0, -11], [-5, 0, 0, -28], [0, -25, 10, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [5, 0, 14]
    polarization: {a: 10, d: 23, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[10, 70, 30, -14], [-1, 10, 1, 6], [2, -28, -4, -14], [2, 10, 5, -4]]}
      - {ideal: 2, to: 44, P: [[5, -280, 115, 0], [4, 5, 0, 23], [-10, 0, -5, -56], [0, -50, 20, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 0, 14]
    polarization: {a: 10, d: 23, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[10, -70, 30, 14], [1, 10, -1, 6], [2, 28, -4, 14], [-2, 10, -5, -4]]}
      - {ideal: 2, to: 43, P: [[5, 280, 115, 0], [-4, 5, 0, 23], [-10, 0, -5, 56], [0, -50, -20, -5]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 0, 14]
    polarization: {a: 18, d: 35, b: [9, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[6, -70, 10, -42], [1, 6, 3, 2], [0, 28, 2, 14], [-2, 0, -5, 2]]}
      - {ideal: 2, to: 45, P: [[25, 140, 35, 140], [-2, 25, -10, 7], [-10, 0, -25, -28], [0, -50, 10, -25]]}
      - {ideal: complex, to: 45, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [7, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[2, 0, 0, 10], [0, 2, -1, 0], [0, 10, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: 2, to: 54, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [7, 0, 10]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[2, 70, -14, 40], [-1, 2, -4, -2], [0, -20, 6, -10], [2, 0, 7, 6]]}
      - {ideal: 2, to: 60, P: [[5, 70, 0, 50], [-1, 5, -5, 0], [0, -20, 5, -10], [2, 0, 7, 5]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [7, 0, 10]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 70, -28, 40], [-1, 6, -4, -4], [-2, 0, -2, -10], [0, -14, 7, -2]]}
      - {ideal: 2, to: 59, P: [[5, 0, 0, 30], [0, 5, -3, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [7, 0, 10]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[2, -70, -28, -20], [1, 2, 2, -4], [-2, 10, 2, 10], [-1, -14, -7, 2]]}
      - {ideal: 2, to: 56, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 0, 0, 5]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [7, 0, 10]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 70, -28, 20], [-1, 2, -2, -4], [-2, -10, 2, -10], [1, -14, 7, 2]]}
      - {ideal: 2, to: 55, P: [[5, 0, 0, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, 0, 0, 5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [7, 0, 10]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 51, P: [[4, 70, -28, 40], [-1, 4, -4, -4], [-2, 0, -4, -10], [0, -14, 7, -4]]}
      - {ideal: 2, to: 51, P: [[5, 0, 0, 30], [0, 5, -3, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-402560901342392872380509107941119046824093584/2350255421444136235885579138335421875, -9852449357153991906423145424765352846372698/7050766264332408707656737415006265625, -21375052757365327094400583610247966596829349/63456896378991678368910636735056390625]
      symplectic_basis: [[3, 1, 8, 3], [-1, 0, 1, 1], [-2, 0, 1, 1], [0, 0, -2, -1]]
      model: {field: -4, f: [-81999-19845*w, -41454-206847*w, 219609-169848*w, 165704-2502*w, 78516+18858*w, 69636+3798*w, 43974+11732*w]}
      obstruction: {place: 2}
  - id: 52
    T: [7, 0, 10]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[4, 70, 28, 0], [-1, 4, 0, 4], [2, -20, -4, -10], [2, 14, 7, -4]]}
      - {ideal: 2, to: 53, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 0, 0, 5]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, 0, 10]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[4, -70, 28, 0], [1, 4, 0, 4], [2, 20, -4, 10], [-2, 14, -7, -4]]}
      - {ideal: 2, to: 52, P: [[5, 0, 0, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, 0, 0, 5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [7, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[4, 0, 0, 10], [0, 4, -1, 0], [0, 10, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 46, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [7, 0, 10]
    polarization: {a: 7, d: 14, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 70, 28, 20], [-1, 2, -2, 4], [2, -10, 2, -10], [1, 14, 7, 2]]}
      - {ideal: 2, to: 50, P: [[5, 0, 0, 20], [0, 5, -2, 0], [0, -10, 5, 0], [1, 0, 0, 5]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 0, 10]
    polarization: {a: 7, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[2, -70, 28, -20], [1, 2, 2, 4], [2, 10, 2, 10], [-1, 14, -7, 2]]}
      - {ideal: 2, to: 49, P: [[5, 0, 0, -20], [0, 5, 2, 0], [0, 10, 5, 0], [-1, 0, 0, 5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, 0, 10]
    polarization: {a: 7, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[4, -70, 42, 0], [1, 4, 0, 6], [-2, 0, -4, -10], [0, -14, 7, -4]]}
      - {ideal: 2, to: 57, P: [[10, -140, -35, -80], [2, 10, 8, -5], [-5, 0, -10, 20], [0, -35, -14, -10]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [7, 0, 10]
    polarization: {a: 7, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[4, 70, 42, 0], [-1, 4, 0, 6], [-2, 0, -4, 10], [0, -14, -7, -4]]}
      - {ideal: 2, to: 58, P: [[10, 140, -35, 80], [-2, 10, -8, -5], [-5, 0, -10, -20], [0, -35, 14, -10]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [7, 0, 10]
    polarization: {a: 8, d: 21, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 70, -28, 40], [-1, 2, -4, -4], [-2, 0, -6, -10], [0, -14, 7, -6]]}
      - {ideal: 2, to: 48, P: [[5, 0, 0, 30], [0, 5, -3, 0], [0, 10, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [7, 0, 10]
    polarization: {a: 14, d: 36, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[6, -70, 14, -40], [1, 6, 4, 2], [0, 20, 2, 10], [-2, 0, -7, 2]]}
      - {ideal: 2, to: 47, P: [[5, -70, 0, -50], [1, 5, 5, 0], [0, 20, 5, 10], [-2, 0, -7, 5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
