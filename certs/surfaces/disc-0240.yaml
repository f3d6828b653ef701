format: 1
kind: surfaces
discriminant: -240
ideals:
  - {id: 1, norm: 3, r: 0}
  - {id: 2, norm: 4, r: 0}
classes:
  - id: 1
    T: [1, 0, 60]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [3, 0, 0, 60], [0, 3, -1, 0]]}
      - {ideal: 2, to: 11, P: [[0, 60, -16, 0], [-1, 0, 0, -16], [4, 0, 0, 60], [0, 4, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 60]
    polarization: {a: 2, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 10, P: [[28, -60, 28, 780], [1, 28, -13, 28], [0, 60, -28, 0], [-1, 0, 0, -28]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 60], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 60]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 60, -9, 60], [-1, 3, -1, -9], [-6, 0, -3, -60], [0, -6, 1, -3]]}
      - {ideal: 2, to: 6, P: [[0, 60, -16, 0], [-1, 0, 0, -16], [-4, 0, 0, -60], [0, -4, 1, 0]]}
      - {ideal: complex, to: 3, P: [[2, -60, 13, 0], [-1, -2, 0, -13], [-5, 0, -2, -60], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 60]
    polarization: {a: 5, d: 49, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 5, P: [[24, -120, 28, 180], [2, 24, -3, 28], [4, 60, -8, 60], [-1, 4, -1, -8]]}
      - {ideal: complex, to: 4, P: [[2, -120, 49, 0], [-2, -2, 0, -49], [-5, 0, -2, -120], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 60]
    polarization: {a: 7, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 60, -9, 60], [-1, 3, -1, -9], [-6, 0, -3, -60], [0, -6, 1, -3]]}
      - {ideal: 2, to: 4, P: [[8, -60, 28, 180], [1, 8, -3, 28], [4, 60, -24, 120], [-1, 4, -2, -24]]}
      - {ideal: complex, to: 5, P: [[3, -60, 10, 0], [-1, -3, 0, -10], [-7, 0, -3, -60], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 60]
    polarization: {a: 7, d: 35, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 3, P: [[0, 60, -16, 0], [-1, 0, 0, -16], [-4, 0, 0, -60], [0, -4, 1, 0]]}
      - {ideal: complex, to: 6, P: [[2, -120, 35, 0], [-2, -2, 0, -35], [-7, 0, -2, -120], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 60]
    polarization: {a: 11, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[9, -60, 30, 240], [1, 9, -4, 30], [6, 60, -27, 180], [-1, 6, -3, -27]]}
      - {ideal: 2, to: 8, P: [[0, 60, -16, 0], [-1, 0, 0, -16], [-4, 0, 0, -60], [0, -4, 1, 0]]}
      - {ideal: complex, to: 7, P: [[1, -60, 10, 0], [-1, -1, 0, -10], [-6, 0, -1, -60], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 60]
    polarization: {a: 13, d: 74, b: [1, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 7, P: [[0, 60, -16, 0], [-1, 0, 0, -16], [-4, 0, 0, -60], [0, -4, 1, 0]]}
      - {ideal: complex, to: 8, P: [[1, -60, 20, 0], [-1, -1, 0, -20], [-3, 0, -1, -60], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 60]
    polarization: {a: 17, d: 173, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 12, P: [[0, 180, -68, 0], [-3, 0, 0, -68], [-8, 0, 0, -180], [0, -8, 3, 0]]}
      - {ideal: complex, to: 9, P: [[0, 180, -77, 0], [3, 0, 0, 77], [7, 0, 0, 180], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 60]
    polarization: {a: 17, d: 226, b: [1, 8]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[27, -180, 30, 240], [3, 27, -4, 30], [6, 60, -9, 60], [-1, 6, -1, -9]]}
      - {ideal: 2, to: 2, P: [[28, 0, 0, 900], [0, 28, -15, 0], [0, 60, -32, 0], [-1, 0, 0, -32]]}
      - {ideal: complex, to: 10, P: [[1, -60, 30, 0], [-1, -1, 0, -30], [-2, 0, -1, -60], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 60]
    polarization: {a: 19, d: 79, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 60, -21, 0], [-1, 0, 0, -21], [-3, 0, 0, -60], [0, -3, 1, 0]]}
      - {ideal: 2, to: 1, P: [[0, 60, 16, 0], [-1, 0, 0, 16], [-4, 0, 0, 60], [0, -4, -1, 0]]}
      - {ideal: complex, to: 11, P: [[0, 180, -49, 0], [3, 0, 0, 49], [11, 0, 0, 180], [0, -11, 3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 60]
    polarization: {a: 23, d: 167, b: [0, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 60, 21, 0], [-1, 0, 0, 21], [-3, 0, 0, 60], [0, -3, -1, 0]]}
      - {ideal: 2, to: 9, P: [[0, 180, -68, 0], [-3, 0, 0, -68], [-8, 0, 0, -180], [0, -8, 3, 0]]}
      - {ideal: complex, to: 12, P: [[0, 360, -127, 0], [6, 0, 0, 127], [17, 0, 0, 360], [0, -17, 6, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 0, 30]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[3, 0, 0, 30], [0, 3, -1, 0], [0, 30, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: 2, to: 24, P: [[0, 60, -28, 0], [-1, 0, 0, -14], [2, 0, 0, 30], [0, 4, -2, 0]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 0, 30]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[3, -60, -18, -60], [1, 3, 2, -9], [-3, 0, -3, 30], [0, -6, -2, -3]]}
      - {ideal: 2, to: 19, P: [[0, 60, -28, 0], [-1, 0, 0, -14], [2, 0, 0, 30], [0, 4, -2, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 0, 30]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 60, -18, 60], [-1, 3, -2, -9], [-3, 0, -3, -30], [0, -6, 2, -3]]}
      - {ideal: 2, to: 18, P: [[0, 60, 28, 0], [-1, 0, 0, 14], [-2, 0, 0, 30], [0, -4, -2, 0]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 30]
    polarization: {a: 7, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 60, -24, 60], [-1, 3, -2, -12], [3, -30, 15, 30], [1, 6, -2, 15]]}
      - {ideal: 2, to: 17, P: [[4, -60, 12, 0], [1, 4, 0, 6], [-6, 0, -4, -30], [0, -12, 2, -4]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 0, 30]
    polarization: {a: 7, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, -60, -24, -60], [1, 3, 2, -12], [3, 30, 15, -30], [-1, 6, 2, 15]]}
      - {ideal: 2, to: 16, P: [[4, 60, 12, 0], [-1, 4, 0, 6], [-6, 0, -4, 30], [0, -12, -2, -4]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 0, 30]
    polarization: {a: 7, d: 39, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[27, -60, -18, -360], [1, 27, 12, -9], [-3, -60, -27, 30], [2, -6, -2, -27]]}
      - {ideal: 2, to: 15, P: [[0, 60, -28, 0], [-1, 0, 0, -14], [2, 0, 0, 30], [0, 4, -2, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 0, 30]
    polarization: {a: 7, d: 39, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[27, 60, -18, 360], [-1, 27, -12, -9], [-3, 60, -27, -30], [-2, -6, 2, -27]]}
      - {ideal: 2, to: 14, P: [[0, 60, 28, 0], [-1, 0, 0, 14], [-2, 0, 0, 30], [0, -4, -2, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 0, 30]
    polarization: {a: 9, d: 57, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[15, -60, 24, 60], [1, 15, -2, 12], [-3, -30, 3, -30], [1, -6, 2, 3]]}
      - {ideal: 2, to: 21, P: [[0, 60, -28, 0], [-1, 0, 0, -14], [2, 0, 0, 30], [0, 4, -2, 0]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 30]
    polarization: {a: 9, d: 57, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[15, 60, 24, -60], [-1, 15, 2, 12], [-3, 30, 3, 30], [-1, -6, -2, 3]]}
      - {ideal: 2, to: 20, P: [[0, 60, 28, 0], [-1, 0, 0, 14], [-2, 0, 0, 30], [0, -4, -2, 0]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 30]
    polarization: {a: 11, d: 11, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[9, 0, 0, 120], [0, 9, -4, 0], [0, 60, -27, 0], [-2, 0, 0, -27]]}
      - {ideal: 2, to: 23, P: [[0, 60, -16, 0], [-1, 0, 0, -8], [-4, 0, 0, -30], [0, -8, 2, 0]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 0, 30]
    polarization: {a: 13, d: 37, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[9, 0, 0, 30], [0, 9, -1, 0], [0, 30, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 22, P: [[0, 60, -16, 0], [-1, 0, 0, -8], [-4, 0, 0, -30], [0, -8, 2, 0]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 0, 30]
    polarization: {a: 17, d: 113, b: [0, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[27, 0, 0, 120], [0, 27, -4, 0], [0, 60, -9, 0], [-2, 0, 0, -9]]}
      - {ideal: 2, to: 13, P: [[0, 60, 28, 0], [-1, 0, 0, 14], [-2, 0, 0, 30], [0, -4, -2, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 0, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 38, P: [[4, 0, 0, 20], [0, 4, -1, 0], [0, 20, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 0, 20]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 26, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 42, P: [[4, 0, 0, 20], [0, 4, -1, 0], [0, 20, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 0, 20]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 60, -24, 60], [-1, 3, -3, -8], [-2, 0, -3, -20], [0, -6, 3, -3]]}
      - {ideal: 2, to: 41, P: [[8, -60, 24, 60], [1, 8, -3, 8], [0, 20, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 20], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 60, -21, 0], [-1, 0, 0, -7], [-3, 0, 0, -20], [0, -9, 3, 0]]}
      - {ideal: 2, to: 28, P: [[8, 0, 0, 60], [0, 8, -3, 0], [0, 20, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [2098081809217602868892652323560249/7390355251119873046875, 206713173124627765477227552358703/22171065753359619140625, 61098552303545031838517100634039/199539591780236572265625]
      symplectic_basis: [[7, -1, 0, 0], [0, 0, 1, 0], [0, 0, 3, 1], [-1, 0, 0, 0]]
      model: {field: -3, f: [9817+9150*w, -6780-4506*w, -17670-22710*w, 19420-16440*w, 12270+16545*w, -20586+25446*w, -13072+7440*w]}
      obstruction: {place: 3}
  - id: 29
    T: [3, 0, 20]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[3, -60, 24, 0], [1, 3, 0, 8], [-3, 0, -3, -20], [0, -9, 3, -3]]}
      - {ideal: 2, to: 36, P: [[12, -60, -12, -80], [1, 12, 4, -4], [-4, -20, -8, 20], [1, -12, -3, -8]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 20]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[3, 60, 24, 0], [-1, 3, 0, 8], [-3, 0, -3, 20], [0, -9, -3, -3]]}
      - {ideal: 2, to: 37, P: [[12, 60, -12, 80], [-1, 12, -4, -4], [-4, 20, -8, -20], [-1, -12, 3, -8]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 0, 20]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[3, -60, 18, 0], [1, 3, 0, 6], [-4, 0, -3, -20], [0, -12, 3, -3]]}
      - {ideal: 2, to: 31, P: [[4, -60, -12, -40], [1, 4, 2, -4], [-4, 0, -4, 20], [0, -12, -3, -4]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [3, 0, 20]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[3, 60, 18, 0], [-1, 3, 0, 6], [-4, 0, -3, 20], [0, -12, -3, -3]]}
      - {ideal: 2, to: 32, P: [[4, 60, -12, 40], [-1, 4, -2, -4], [-4, 0, -4, -20], [0, -12, 3, -4]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [3, 0, 20]
    polarization: {a: 4, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[3, 60, -27, 60], [-1, 3, -3, -9], [-2, 0, -3, -20], [0, -6, 3, -3]]}
      - {ideal: 2, to: 39, P: [[8, -120, 60, 60], [2, 8, -3, 20], [4, 20, -8, 40], [-1, 12, -6, -8]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 20], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [3, 0, 20]
    polarization: {a: 6, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 34, P: [[9, 60, 3, 60], [-1, 9, -3, 1], [-6, 0, -9, -20], [0, -18, 3, -9]]}
      - {ideal: 2, to: 34, P: [[8, -60, 24, 0], [1, 8, 0, 8], [0, 40, -8, 20], [-2, 0, -3, -8]]}
      - {ideal: complex, to: 34, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [37345992301017643792308693586664169105707/22039184092923551865307635843750, 4945890567382446614533495989809884348729/66117552278770655595922907531250, 11203124614383413223737760802103023148333/2380231882035743601453224671125000]
      symplectic_basis: [[1, 1, 8, 1], [-1, 0, 0, 0], [-3, 0, -3, -1], [1, 0, -1, 0]]
      model: {field: -3, f: [-2909+1086*w, 4656-1476*w, 5244+1410*w, -6410+192*w, -6018-2994*w, 2628+240*w, 2489+762*w]}
      obstruction: {place: 3}
  - id: 35
    T: [3, 0, 20]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 35, P: [[0, 60, -21, 0], [-1, 0, 0, -7], [-3, 0, 0, -20], [0, -9, 3, 0]]}
      - {ideal: 2, to: 35, P: [[16, 60, -12, 120], [-1, 16, -6, -4], [-4, 40, -16, -20], [-2, -12, 3, -16]]}
      - {ideal: complex, to: 35, P: [[2, -60, 21, 0], [-1, -2, 0, -7], [-3, 0, -2, -20], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [707749924991652100167224771873187922307/63632649202095093234259277343750, -58456108589948716141489175323503071/190897947606285279702777832031250, 770014988161027086022484989496215733/6872326113826270069300001953125000]
      symplectic_basis: [[1, 1, 7, 14], [0, -1, 0, 0], [0, -3, -1, -1], [0, 0, -1, -2]]
      model: {field: -3, f: [53508-17836*w, 46844+28812*w, 47215-56665*w, 58790+12900*w, -44990+8715*w, 23294+12922*w, -8033+256*w]}
      obstruction: {place: 3}
  - id: 36
    T: [3, 0, 20]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[3, -120, 36, 0], [2, 3, 0, 12], [-7, 0, -3, -40], [0, -21, 6, -3]]}
      - {ideal: 2, to: 29, P: [[8, -60, -12, -80], [1, 8, 4, -4], [-4, -20, -12, 20], [1, -12, -3, -12]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 0, 20]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 120, 36, 0], [-2, 3, 0, 12], [-7, 0, -3, 40], [0, -21, -6, -3]]}
      - {ideal: 2, to: 30, P: [[8, 60, -12, 80], [-1, 8, -4, -4], [-4, 20, -12, -20], [-1, -12, 3, -12]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 0, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[0, 0, 3, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -3, 0, 0]]}
      - {ideal: 2, to: 25, P: [[4, 0, 0, 20], [0, 4, -1, 0], [0, 20, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [3, 0, 20]
    polarization: {a: 9, d: 36, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[27, 0, 12, 240], [0, 27, -12, 4], [-1, 60, -27, 0], [-3, -3, 0, -27]]}
      - {ideal: 2, to: 33, P: [[8, 0, 0, 100], [0, 8, -5, 0], [0, 20, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 39, P: [[1, -60, 30, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [3, 0, 20]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 40, P: [[24, -120, 69, 180], [2, 24, -9, 23], [3, 60, -24, 40], [-3, 9, -6, -24]]}
      - {ideal: 2, to: 40, P: [[8, -120, 60, 60], [2, 8, -3, 20], [4, 20, -8, 40], [-1, 12, -6, -8]]}
      - {ideal: complex, to: 40, P: [[1, -60, 30, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 6, -3, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [490611735345383301303400945351899515621875/3036198661487378774377485660198036003, 61034541708787237789374744035383014846875/9108595984462136323132456980594108009, 111428666627123262654415441204800324527125/81977363860159226908192112825346972081]
      symplectic_basis: [[1, 6, 1, -12], [-1, 2, 0, 2], [-2, 4, 0, 5], [0, -1, 0, 1]]
      model: {field: -3, f: [-88122+66282*w, 120066+55440*w, -142800+226605*w, 154220+215380*w, 118080-42000*w, 166320+82974*w, -67943+52823*w]}
      obstruction: {place: 3}
  - id: 41
    T: [3, 0, 20]
    polarization: {a: 12, d: 42, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[27, 60, -18, 240], [-1, 27, -12, -6], [-3, 60, -27, -20], [-3, -9, 3, -27]]}
      - {ideal: 2, to: 27, P: [[8, 0, 0, 100], [0, 8, -5, 0], [0, 20, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 41, P: [[1, -120, 48, 0], [-2, -1, 0, -16], [-5, 0, -1, -40], [0, 15, -6, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [3, 0, 20]
    polarization: {a: 18, d: 18, b: [1, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 42, P: [[0, 120, -27, 0], [-2, 0, 0, -9], [-9, 0, 0, -40], [0, -27, 6, 0]]}
      - {ideal: 2, to: 26, P: [[4, 0, 0, 20], [0, 4, -1, 0], [0, 20, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 42, P: [[1, -60, 12, 0], [-1, -1, 0, -4], [-5, 0, -1, -20], [0, 15, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [4, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[3, 0, 0, 15], [0, 3, -1, 0], [0, 15, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: 2, to: 43, P: [[0, 0, 4, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [4, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[6, 0, 0, 15], [0, 6, -1, 0], [0, 15, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 44, P: [[0, 60, -28, 0], [-1, 0, 0, -7], [-2, 0, 0, -15], [0, -8, 4, 0]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [4, 0, 15]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[0, 120, -36, 15], [-2, 0, -1, -9], [-3, -15, 3, -15], [1, -12, 4, 3]]}
      - {ideal: 2, to: 45, P: [[4, 60, -20, 60], [-1, 4, -4, -5], [-2, 0, -4, -15], [0, -8, 4, -4]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [4, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 0, 0, 15], [0, 3, -1, 0], [0, 15, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: 2, to: 46, P: [[0, 0, 4, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -4, 0, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [4, 0, 15]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[0, 60, -24, 15], [-1, 0, -1, -6], [3, -15, 9, 15], [1, 12, -4, 9]]}
      - {ideal: 2, to: 48, P: [[4, -60, 20, 0], [1, 4, 0, 5], [-4, 0, -4, -15], [0, -16, 4, -4]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 0, 15]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[0, 60, 24, 15], [-1, 0, -1, 6], [-3, -15, -9, 15], [1, -12, -4, -9]]}
      - {ideal: 2, to: 47, P: [[4, 60, 20, 0], [-1, 4, 0, 5], [-4, 0, -4, 15], [0, -16, -4, -4]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 0, 15]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[9, -60, 24, -15], [1, 9, 1, 6], [0, 30, -3, 15], [-2, 0, -4, -3]]}
      - {ideal: 2, to: 49, P: [[8, 60, 0, 60], [-1, 8, -4, 0], [-4, 0, -8, -15], [0, -16, 4, -8]]}
      - {ideal: complex, to: 49, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [4, 0, 15]
    polarization: {a: 5, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[9, -60, 24, 15], [1, 9, -1, 6], [-3, -15, 0, -15], [1, -12, 4, 0]]}
      - {ideal: 2, to: 51, P: [[4, -120, 52, 0], [2, 4, 0, 13], [-5, 0, -4, -30], [0, -20, 8, -4]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 0, 15]
    polarization: {a: 5, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[9, 60, 24, -15], [-1, 9, 1, 6], [-3, 15, 0, 15], [-1, -12, -4, 0]]}
      - {ideal: 2, to: 50, P: [[4, 120, 52, 0], [-2, 4, 0, 13], [-5, 0, -4, 30], [0, -20, -8, -4]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 0, 15]
    polarization: {a: 8, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[3, -60, 24, -15], [1, 3, 1, 6], [0, 30, -9, 15], [-2, 0, -4, -9]]}
      - {ideal: 2, to: 52, P: [[16, 60, 24, 60], [-1, 16, -4, 6], [-8, 0, -16, -15], [0, -32, 4, -16]]}
      - {ideal: complex, to: 52, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [4, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[6, 0, 0, 15], [0, 6, -1, 0], [0, 15, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 53, P: [[0, 60, -28, 0], [-1, 0, 0, -7], [-2, 0, 0, -15], [0, -8, 4, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [4, 0, 15]
    polarization: {a: 8, d: 25, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[9, -60, 24, -15], [1, 9, 1, 6], [0, 30, -3, 15], [-2, 0, -4, -3]]}
      - {ideal: 2, to: 54, P: [[4, 60, -20, 60], [-1, 4, -4, -5], [-2, 0, -4, -15], [0, -8, 4, -4]]}
      - {ideal: complex, to: 54, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [4, 0, 15]
    polarization: {a: 10, d: 14, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[3, -60, 36, 0], [1, 3, 0, 9], [3, 15, -3, 30], [-1, 12, -8, -3]]}
      - {ideal: 2, to: 55, P: [[16, -60, 24, 60], [1, 16, -4, 6], [2, 60, -16, 15], [-4, 8, -4, -16]]}
      - {ideal: complex, to: 55, P: [[1, -60, 20, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 12, -4, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [4, 0, 15]
    polarization: {a: 16, d: 17, b: [8, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[3, -60, 24, -15], [1, 3, 1, 6], [0, 30, -9, 15], [-2, 0, -4, -9]]}
      - {ideal: 2, to: 56, P: [[28, 60, 52, 60], [-1, 28, -4, 13], [-14, 0, -28, -15], [0, -56, 4, -28]]}
      - {ideal: complex, to: 56, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [4, 4, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[3, 0, 6, 18], [0, 3, -1, 1], [2, 12, -1, 16], [-1, 6, -4, -5]]}
      - {ideal: 2, to: 68, P: [[0, 60, -32, -16], [-1, 0, 0, -8], [2, -4, 2, 16], [0, 8, -4, -2]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 4, 16]
    polarization: {a: 5, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[3, 0, 6, 18], [0, 3, -1, 1], [-2, -12, 1, -16], [1, -6, 4, 5]]}
      - {ideal: 2, to: 62, P: [[4, 60, 24, 12], [-1, 4, 0, 6], [0, -32, -10, -16], [2, 4, 4, -6]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [4, 4, 16]
    polarization: {a: 5, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[3, 0, 6, -12], [0, 3, 1, 2], [-1, 18, 5, 16], [-1, -6, -4, 1]]}
      - {ideal: 2, to: 63, P: [[4, 60, -12, 24], [-1, 4, -2, -4], [-4, 8, -6, -16], [0, -16, 4, -2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 60
    T: [4, 4, 16]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[3, -60, 24, 12], [1, 3, 0, 6], [-3, 6, -5, -16], [0, -12, 4, -1]]}
      - {ideal: 2, to: 64, P: [[0, 60, 28, 44], [-1, 0, -2, 6], [2, -4, 2, -16], [0, 8, 4, 6]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 61
    T: [4, 4, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 60, 24, 12], [-1, 3, 0, 6], [-3, 6, -1, 16], [0, -12, -4, -5]]}
      - {ideal: 2, to: 65, P: [[0, 60, -28, 16], [-1, 0, -2, -8], [-2, 4, -6, -16], [0, -8, 4, -2]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 62
    T: [4, 4, 16]
    polarization: {a: 7, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -60, 24, 12], [1, 3, 0, 6], [-3, 6, -5, -16], [0, -12, 4, -1]]}
      - {ideal: 2, to: 58, P: [[4, -60, -12, -36], [1, 4, 2, -2], [-4, 8, -2, 16], [0, -16, -4, -6]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 63
    T: [4, 4, 16]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, 60, 24, 12], [-1, 3, 0, 6], [-3, 6, -1, 16], [0, -12, -4, -5]]}
      - {ideal: 2, to: 59, P: [[4, 60, -12, 24], [-1, 4, -2, -4], [-4, 8, -6, -16], [0, -16, 4, -2]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 64
    T: [4, 4, 16]
    polarization: {a: 7, d: 23, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[3, 60, -6, 12], [-1, 3, -1, -2], [1, -18, 3, 0], [1, 6, 0, 3]]}
      - {ideal: 2, to: 60, P: [[4, -60, -28, -44], [1, 4, 2, -6], [-2, 4, 2, 16], [0, -8, -4, -2]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 65
    T: [4, 4, 16]
    polarization: {a: 7, d: 23, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -60, -6, -18], [1, 3, 1, -1], [2, 12, 3, 0], [-1, 6, 0, 3]]}
      - {ideal: 2, to: 61, P: [[4, 60, -28, 16], [-1, 4, -2, -8], [-2, 4, -2, -16], [0, -8, 4, 2]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 66
    T: [4, 4, 16]
    polarization: {a: 11, d: 31, b: [3, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, -60, 6, 18], [1, 3, -1, 1], [2, 12, -3, 0], [-1, 6, 0, -3]]}
      - {ideal: 2, to: 67, P: [[4, 60, -28, 16], [-1, 4, -2, -8], [-2, 4, -2, -16], [0, -8, 4, 2]]}
      - {ideal: complex, to: 66, P: [[5, -60, 28, 14], [-1, -5, 0, -7], [-3, -6, -3, -19], [0, 12, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [4, 4, 16]
    polarization: {a: 13, d: 29, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -180, 96, 78], [3, 3, -2, 23], [8, 0, -1, 64], [-1, 30, -16, -17]]}
      - {ideal: 2, to: 66, P: [[0, 60, -28, 16], [-1, 0, -2, -8], [-2, 4, -6, -16], [0, -8, 4, -2]]}
      - {ideal: complex, to: 67, P: [[1, -120, 48, 24], [-2, -1, 0, -12], [-5, -10, 3, -29], [0, 20, -8, -3]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [4, 4, 16]
    polarization: {a: 19, d: 79, b: [-5, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[9, -240, 96, 78], [4, 9, -2, 23], [8, 0, 3, 48], [-1, 30, -12, -9]]}
      - {ideal: 2, to: 57, P: [[0, 60, 32, 16], [-1, 0, 0, 8], [-2, 4, 2, 16], [0, -8, -4, -2]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [5, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 77, P: [[4, 0, 0, 12], [0, 4, -1, 0], [0, 12, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [5, 0, 12]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[3, 60, 0, 36], [-1, 3, -3, 0], [0, -24, 3, -12], [2, 0, 5, 3]]}
      - {ideal: 2, to: 80, P: [[4, 60, 0, 36], [-1, 4, -3, 0], [0, -24, 4, -12], [2, 0, 5, 4]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [5, 0, 12]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[12, 60, -15, 60], [-1, 12, -5, -3], [-3, 12, -6, -12], [-1, -15, 5, -6]]}
      - {ideal: 2, to: 79, P: [[4, -60, 20, 12], [1, 4, -1, 4], [0, 12, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [5, 0, 12]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[6, -60, -15, -36], [1, 6, 3, -3], [-3, 0, -3, 12], [0, -15, -5, -3]]}
      - {ideal: 2, to: 75, P: [[4, 0, 0, 12], [0, 4, -1, 0], [0, -12, 4, 0], [1, 0, 0, 4]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 0, 12]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[6, 60, -15, 36], [-1, 6, -3, -3], [-3, 0, -3, -12], [0, -15, 5, -3]]}
      - {ideal: 2, to: 74, P: [[4, 0, 0, -12], [0, 4, 1, 0], [0, 12, 4, 0], [-1, 0, 0, 4]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [5, 0, 12]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[3, -60, -15, -36], [1, 3, 3, -3], [-3, 0, -6, 12], [0, -15, -5, -6]]}
      - {ideal: 2, to: 73, P: [[4, 0, 0, 12], [0, 4, -1, 0], [0, -12, 4, 0], [1, 0, 0, 4]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [5, 0, 12]
    polarization: {a: 6, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[3, 60, -15, 36], [-1, 3, -3, -3], [-3, 0, -6, -12], [0, -15, 5, -6]]}
      - {ideal: 2, to: 72, P: [[4, 0, 0, -12], [0, 4, 1, 0], [0, 12, 4, 0], [-1, 0, 0, 4]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [5, 0, 12]
    polarization: {a: 6, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[15, 60, -15, 84], [-1, 15, -7, -3], [-3, 24, -12, -12], [-2, -15, 5, -12]]}
      - {ideal: 2, to: 78, P: [[4, -120, 60, 12], [2, 4, -1, 12], [4, 12, -4, 24], [-1, 20, -10, -4]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 77
    T: [5, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[3, 0, 0, 12], [0, 3, -1, 0], [0, 12, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: 2, to: 69, P: [[4, 0, 0, 12], [0, 4, -1, 0], [0, 12, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [5, 0, 12]
    polarization: {a: 9, d: 22, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[12, 60, -15, 84], [-1, 12, -7, -3], [-3, 24, -15, -12], [-2, -15, 5, -15]]}
      - {ideal: 2, to: 76, P: [[4, 0, 0, 36], [0, 4, -3, 0], [0, 12, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 78, P: [[1, -60, 30, 0], [-1, -1, 0, -6], [-2, 0, -1, -12], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [5, 0, 12]
    polarization: {a: 11, d: 18, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[6, 60, -15, 60], [-1, 6, -5, -3], [-3, 12, -12, -12], [-1, -15, 5, -12]]}
      - {ideal: 2, to: 71, P: [[4, 0, 0, 36], [0, 4, -3, 0], [0, 12, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: complex, to: 79, P: [[1, -60, 20, 0], [-1, -1, 0, -4], [-3, 0, -1, -12], [0, 15, -5, 1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [5, 0, 12]
    polarization: {a: 14, d: 21, b: [7, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, -60, 0, -36], [1, 3, 3, 0], [0, 24, 3, 12], [-2, 0, -5, 3]]}
      - {ideal: 2, to: 70, P: [[4, -60, 0, -36], [1, 4, 3, 0], [0, 24, 4, 12], [-2, 0, -5, 4]]}
      - {ideal: complex, to: 80, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [6, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[3, 0, 6, 0], [0, 3, 0, 1], [1, 0, 3, 0], [0, 6, 0, 3]]}
      - {ideal: 2, to: 90, P: [[4, -60, 36, 0], [1, 4, 0, 6], [2, 0, 4, 10], [0, 12, -6, 4]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [6, 0, 10]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 87, P: [[4, 60, -24, 20], [-1, 4, -2, -4], [-2, -20, 8, -10], [2, -12, 6, 8]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [6, 0, 10]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 83, P: [[4, 60, 24, 20], [-1, 4, -2, 4], [0, -20, -4, -10], [2, 0, 6, -4]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 84
    T: [6, 0, 10]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: 2, to: 84, P: [[4, -60, 24, -20], [1, 4, 2, 4], [0, 20, -4, 10], [-2, 0, -6, -4]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [6, 0, 10]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[3, -60, -24, -30], [1, 3, 3, -4], [-2, 0, -3, 10], [0, -12, -6, -3]]}
      - {ideal: 2, to: 86, P: [[4, -60, 36, 0], [1, 4, 0, 6], [-2, 0, -4, -10], [0, -12, 6, -4]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [6, 0, 10]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[3, 60, -24, 30], [-1, 3, -3, -4], [-2, 0, -3, -10], [0, -12, 6, -3]]}
      - {ideal: 2, to: 85, P: [[4, 60, 36, 0], [-1, 4, 0, 6], [-2, 0, -4, 10], [0, -12, -6, -4]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [6, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[3, 60, -24, 30], [-1, 3, -3, -4], [-2, 0, -3, -10], [0, -12, 6, -3]]}
      - {ideal: 2, to: 82, P: [[8, 60, 24, 20], [-1, 8, -2, 4], [-2, 20, -4, 10], [-2, -12, -6, -4]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [6, 0, 10]
    polarization: {a: 11, d: 25, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[3, -60, -24, -30], [1, 3, 3, -4], [-2, 0, -3, 10], [0, -12, -6, -3]]}
      - {ideal: 2, to: 89, P: [[4, -60, 36, 0], [1, 4, 0, 6], [-2, 0, -4, -10], [0, -12, 6, -4]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [6, 0, 10]
    polarization: {a: 11, d: 25, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[3, 60, -24, 30], [-1, 3, -3, -4], [-2, 0, -3, -10], [0, -12, 6, -3]]}
      - {ideal: 2, to: 88, P: [[4, 60, 36, 0], [-1, 4, 0, 6], [-2, 0, -4, 10], [0, -12, -6, -4]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [6, 0, 10]
    polarization: {a: 25, d: 73, b: [8, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[3, 60, -24, 30], [-1, 3, -3, -4], [-2, 0, -3, -10], [0, -12, 6, -3]]}
      - {ideal: 2, to: 81, P: [[4, 60, 36, 0], [-1, 4, 0, 6], [-2, 0, -4, 10], [0, -12, -6, -4]]}
      - {ideal: complex, to: 90, P: [[7, -120, 72, 0], [-2, -7, 0, -12], [-4, 0, -7, -20], [0, 24, -12, 7]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [8, 4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[3, 0, 6, -6], [0, 3, 1, 1], [1, 6, 3, 0], [-1, 6, 0, 3]]}
      - {ideal: 2, to: 104, P: [[0, 60, -32, -8], [-1, 0, 0, -4], [2, -4, 2, 8], [0, 16, -8, -2]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [8, 4, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[3, 0, 6, -6], [0, 3, 1, 1], [1, 6, 3, 0], [-1, 6, 0, 3]]}
      - {ideal: 2, to: 102, P: [[0, 60, -28, 8], [-1, 0, -2, -4], [-2, 4, -6, -8], [0, -16, 8, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 93
    T: [8, 4, 8]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[3, 0, 6, -6], [0, 3, 1, 1], [-1, -6, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 103, P: [[0, 60, -8, 28], [-1, 0, -4, -2], [0, -16, 2, -8], [2, 4, 8, 6]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 94
    T: [8, 4, 8]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[9, -60, -12, -48], [1, 9, 6, 0], [0, 24, 11, 8], [-3, -6, -8, 7]]}
      - {ideal: 2, to: 101, P: [[8, 60, 44, -4], [-1, 8, 2, 6], [-2, 4, -2, 8], [0, -16, -8, -6]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [8, 4, 8]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[3, 0, 6, -6], [0, 3, 1, 1], [-1, -6, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 100, P: [[8, 60, 8, 32], [-1, 8, -4, 0], [0, -32, 6, -8], [4, 8, 8, 10]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, 4, 8]
    polarization: {a: 7, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[3, -60, 18, -18], [1, 3, 3, 3], [2, 12, 5, 8], [-2, 12, -8, 1]]}
      - {ideal: 2, to: 99, P: [[8, 60, 32, 8], [-1, 8, 0, 4], [-4, 8, -6, 8], [0, -32, -8, -10]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 97
    T: [8, 4, 8]
    polarization: {a: 7, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[3, 60, -18, 18], [-1, 3, -3, -3], [-2, -12, 1, -8], [2, -12, 8, 5]]}
      - {ideal: 2, to: 98, P: [[8, 60, 28, -8], [-1, 8, 2, 4], [-4, -8, -6, 8], [2, -28, -8, -10]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 98
    T: [8, 4, 8]
    polarization: {a: 9, d: 9, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[3, 0, -6, 6], [0, 3, -1, -1], [-1, -6, 3, 0], [1, -6, 0, 3]]}
      - {ideal: 2, to: 97, P: [[8, 60, 8, 32], [-1, 8, -4, 0], [0, -32, 6, -8], [4, 8, 8, 10]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 99
    T: [8, 4, 8]
    polarization: {a: 9, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[3, 0, 6, -6], [0, 3, 1, 1], [-1, -6, -3, 0], [1, -6, 0, -3]]}
      - {ideal: 2, to: 96, P: [[8, 60, -8, 28], [-1, 8, -4, -2], [-2, -28, 6, -8], [4, -8, 8, 10]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 100
    T: [8, 4, 8]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[9, 60, -30, 30], [-1, 9, -5, -5], [-4, 0, -1, -16], [1, -30, 16, 7]]}
      - {ideal: 2, to: 95, P: [[8, 60, 32, 8], [-1, 8, 0, 4], [-4, 8, -6, 8], [0, -32, -8, -10]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [8, 4, 8]
    polarization: {a: 9, d: 17, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[9, 60, 12, 48], [-1, 9, -6, 0], [0, -24, 7, -8], [3, 6, 8, 11]]}
      - {ideal: 2, to: 94, P: [[4, -60, 44, -4], [1, 4, 2, 6], [-2, 4, -10, -8], [0, -16, 8, -6]]}
      - {ideal: complex, to: 101, P: [[5, 0, 12, -12], [0, -5, -2, -2], [-1, 6, 0, 5], [1, 6, 5, 0]]}
    field_of_moduli: {degree: 2}
  - id: 102
    T: [8, 4, 8]
    polarization: {a: 9, d: 17, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[3, -60, 18, -18], [1, 3, 3, 3], [2, 12, 5, 8], [-2, 12, -8, 1]]}
      - {ideal: 2, to: 92, P: [[4, 60, -28, 8], [-1, 4, -2, -4], [-2, 4, -2, -8], [0, -16, 8, 2]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 103
    T: [8, 4, 8]
    polarization: {a: 9, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[3, 60, -18, 18], [-1, 3, -3, -3], [-2, -12, 1, -8], [2, -12, 8, 5]]}
      - {ideal: 2, to: 93, P: [[4, 60, 8, 32], [-1, 4, -4, 0], [-2, -12, -6, -8], [2, -12, 8, -2]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 8}
  - id: 104
    T: [8, 4, 8]
    polarization: {a: 23, d: 47, b: [-3, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[3, -120, 30, -30], [2, 3, 5, 5], [4, 0, 11, 8], [-1, 30, -8, 7]]}
      - {ideal: 2, to: 91, P: [[0, 60, 32, 8], [-1, 0, 0, 4], [-2, 4, 2, 8], [0, -16, -8, -2]]}
      - {ideal: complex, to: 104, P: [[11, -120, 60, 60], [-2, -11, 6, -6], [-3, -30, 16, -7], [-3, 30, -15, -16]]}
    field_of_moduli: {degree: 4}
