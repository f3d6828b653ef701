format: 1
kind: surfaces
discriminant: -435
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 1, 109]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -109, 36, 0], [1, 2, 0, 36], [3, 0, 2, 109], [0, 3, -1, 1]]}
      - {ideal: 2, to: 19, P: [[3, 109, -42, 109], [-1, 2, -1, -43], [5, 0, 1, 218], [0, 5, -2, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 109]
    polarization: {a: 2, d: 55, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[52, -109, 72, 1962], [1, 53, -18, 54], [2, 109, -37, 109], [-1, 1, -1, -38]]}
      - {ideal: 2, to: 16, P: [[1, 218, -42, 109], [-2, -1, -1, -43], [-5, 0, -3, -109], [0, -5, 1, -2]]}
      - {ideal: complex, to: 2, P: [[1, -108, 54, 54], [-1, -1, 0, -54], [-2, -2, 0, -109], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 109]
    polarization: {a: 4, d: 28, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[27, 0, 16, 872], [0, 27, -8, 8], [-1, 109, -33, 0], [-1, -2, 0, -33]]}
      - {ideal: 2, to: 7, P: [[3, 109, -42, 109], [-1, 2, -1, -43], [-5, 0, -1, -218], [0, -5, 2, 1]]}
      - {ideal: complex, to: 3, P: [[2, -107, 28, 28], [-1, -2, 0, -28], [-4, -4, -1, -110], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 109]
    polarization: {a: 5, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[22, -109, 26, 436], [1, 23, -4, 22], [5, 109, -19, 109], [-1, 4, -1, -20]]}
      - {ideal: 2, to: 5, P: [[3, 109, -42, 109], [-1, 2, -1, -43], [-5, 0, -1, -218], [0, -5, 2, 1]]}
      - {ideal: complex, to: 4, P: [[1, -108, 22, 22], [-1, -1, 0, -22], [-5, -5, 0, -109], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 109]
    polarization: {a: 5, d: 88, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[43, -109, 68, 1744], [1, 44, -16, 52], [2, 109, -40, 109], [-1, 1, -1, -41]]}
      - {ideal: 2, to: 4, P: [[1, 218, -42, 109], [-2, -1, -1, -43], [-5, 0, -3, -109], [0, -5, 1, -2]]}
      - {ideal: complex, to: 5, P: [[3, -215, 88, 88], [-2, -3, 0, -88], [-5, -5, -1, -219], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 109]
    polarization: {a: 7, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[15, 0, 4, 218], [0, 15, -2, 2], [-1, 109, -15, 0], [-1, -2, 0, -15]]}
      - {ideal: 2, to: 8, P: [[15, 0, 6, 218], [0, 15, -2, 4], [-2, 109, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 6, P: [[2, -107, 16, 16], [-1, -2, 0, -16], [-7, -7, -1, -110], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 109]
    polarization: {a: 7, d: 140, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 436, -47, 218], [-4, -2, -2, -49], [-9, 0, -5, -109], [0, -9, 1, -4]]}
      - {ideal: 2, to: 3, P: [[1, 218, -42, 109], [-2, -1, -1, -43], [-5, 0, -3, -109], [0, -5, 1, -2]]}
      - {ideal: complex, to: 7, P: [[2, -325, 140, 140], [-3, -2, 0, -140], [-7, -7, 1, -326], [0, 7, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 109]
    polarization: {a: 8, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[15, 0, 4, 218], [0, 15, -2, 2], [-1, 109, -15, 0], [-1, -2, 0, -15]]}
      - {ideal: 2, to: 6, P: [[15, 0, 6, 218], [0, 15, -2, 4], [-2, 109, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 8, P: [[2, -107, 14, 14], [-1, -2, 0, -14], [-8, -8, -1, -110], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 109]
    polarization: {a: 8, d: 124, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[40, -109, 68, 1744], [1, 41, -16, 52], [2, 109, -43, 109], [-1, 1, -1, -44]]}
      - {ideal: 2, to: 14, P: [[1, 218, -42, 109], [-2, -1, -1, -43], [-5, 0, -3, -109], [0, -5, 1, -2]]}
      - {ideal: complex, to: 9, P: [[5, -322, 124, 124], [-3, -5, 0, -124], [-8, -8, -2, -329], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 109]
    polarization: {a: 10, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[11, 109, -10, 109], [-1, 10, -1, -11], [-10, 109, -11, -109], [-1, -11, 1, -10]]}
      - {ideal: 2, to: 12, P: [[3, 109, -32, 109], [-1, 2, -1, -33], [-10, 0, -4, -327], [0, -10, 3, -1]]}
      - {ideal: complex, to: 10, P: [[1, -108, 11, 11], [-1, -1, 0, -11], [-10, -10, 0, -109], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 109]
    polarization: {a: 10, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[5, 109, -47, 218], [-1, 4, -2, -49], [-9, 0, -2, -436], [0, -9, 4, 2]]}
      - {ideal: 2, to: 13, P: [[3, 109, -32, 109], [-1, 2, -1, -33], [-10, 0, -4, -327], [0, -10, 3, -1]]}
      - {ideal: complex, to: 11, P: [[5, -104, 13, 13], [-1, -5, 0, -13], [-10, -10, -4, -113], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 109]
    polarization: {a: 10, d: 98, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[35, 436, -124, 1090], [-4, 31, -10, -134], [-13, 109, -35, -436], [-1, -14, 4, -31]]}
      - {ideal: 2, to: 10, P: [[4, 327, -32, 109], [-3, 1, -1, -33], [-10, 0, -3, -109], [0, -10, 1, -2]]}
      - {ideal: complex, to: 12, P: [[2, -325, 98, 98], [-3, -2, 0, -98], [-10, -10, 1, -326], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 1, 109]
    polarization: {a: 10, d: 100, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[33, 0, 16, 872], [0, 33, -8, 8], [-1, 109, -27, 0], [-1, -2, 0, -27]]}
      - {ideal: 2, to: 11, P: [[4, 327, -32, 109], [-3, 1, -1, -33], [-10, 0, -3, -109], [0, -10, 1, -2]]}
      - {ideal: complex, to: 13, P: [[6, -321, 100, 100], [-3, -6, 0, -100], [-10, -10, -3, -330], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 109]
    polarization: {a: 11, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[19, -109, 26, 436], [1, 20, -4, 22], [5, 109, -22, 109], [-1, 4, -1, -23]]}
      - {ideal: 2, to: 9, P: [[3, 109, -42, 109], [-1, 2, -1, -43], [-5, 0, -1, -218], [0, -5, 2, 1]]}
      - {ideal: complex, to: 14, P: [[3, -215, 40, 40], [-2, -3, 0, -40], [-11, -11, -1, -219], [0, 11, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 109]
    polarization: {a: 11, d: 250, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[5, 436, -95, 218], [-4, 1, -2, -97], [-9, 0, -4, -218], [0, -9, 2, -2]]}
      - {ideal: 2, to: 17, P: [[60, 545, -156, 2507], [-5, 55, -23, -179], [-12, 109, -47, -436], [-1, -13, 4, -43]]}
      - {ideal: complex, to: 15, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 109]
    polarization: {a: 14, d: 73, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[4, 218, -95, 218], [-2, 2, -2, -97], [-9, 0, -5, -436], [0, -9, 4, -1]]}
      - {ideal: 2, to: 2, P: [[3, 109, -42, 109], [-1, 2, -1, -43], [-5, 0, -1, -218], [0, -5, 2, 1]]}
      - {ideal: complex, to: 16, P: [[5, -213, 50, 50], [-2, -5, 0, -50], [-9, -9, -3, -221], [0, 9, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 109]
    polarization: {a: 20, d: 271, b: [6, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[37, -109, 72, 1962], [1, 38, -18, 54], [2, 109, -52, 109], [-1, 1, -1, -53]]}
      - {ideal: 2, to: 15, P: [[47, 436, -156, 2507], [-4, 43, -23, -179], [-12, 109, -60, -545], [-1, -13, 5, -55]]}
      - {ideal: complex, to: 17, P: [[11, -643, 234, 234], [-6, -11, 0, -234], [-17, -17, -5, -659], [0, 17, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 109]
    polarization: {a: 22, d: 178, b: [-3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[4, 545, -211, 109], [-5, -1, -1, -212], [-18, 0, -5, -763], [0, -18, 7, 2]]}
      - {ideal: 2, to: 20, P: [[32, 981, -296, 1417], [-9, 23, -13, -309], [-32, 109, -55, -1090], [-1, -33, 10, -45]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 109]
    polarization: {a: 28, d: 470, b: [-5, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 763, -211, 109], [-7, -2, -1, -212], [-18, 0, -4, -545], [0, -18, 5, 1]]}
      - {ideal: 2, to: 1, P: [[1, 218, 42, -109], [-2, -1, 1, 43], [-5, 0, 3, 109], [0, -5, -1, 2]]}
      - {ideal: complex, to: 19, P: [[2, -216, 87, 87], [-2, -2, 0, -87], [-5, -5, 0, -218], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 109]
    polarization: {a: 40, d: 469, b: [13, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 109, 36, 0], [-1, 1, 0, 36], [-3, 0, -1, 109], [0, -3, -1, -2]]}
      - {ideal: 2, to: 18, P: [[53, -981, 280, 1635], [9, 62, -15, 265], [26, 218, -54, 763], [-2, 24, -7, -61]]}
      - {ideal: complex, to: 20, P: [[1, -108, 36, 36], [-1, -1, 0, -36], [-3, -3, 0, -109], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 37]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 33, P: [[5, 0, 8, 39], [0, 5, -1, 2], [2, -39, 10, 0], [1, 8, 0, 10]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 3, 37]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 34, P: [[2, -109, 22, -29], [1, 3, 1, 8], [1, 73, -11, 37], [-2, -1, -3, -14]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 3, 37]
    polarization: {a: 2, d: 19, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -109, 54, 18], [1, 2, 0, 18], [-2, 2, -3, -37], [0, -6, 3, 0]]}
      - {ideal: 2, to: 31, P: [[17, -109, 48, 234], [1, 18, -6, 12], [-3, -34, 11, -37], [1, -7, 3, 14]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 37]
    polarization: {a: 2, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 109, 54, 18], [-1, 1, 0, 18], [-2, 2, 0, 37], [0, -6, -3, -3]]}
      - {ideal: 2, to: 30, P: [[18, 109, 42, -204], [-1, 17, 6, 18], [-2, 39, 14, 37], [-1, -8, -3, 11]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 37]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[4, -109, 33, 11], [1, 5, 0, 11], [-4, 4, -6, -37], [0, -12, 3, -3]]}
      - {ideal: 2, to: 25, P: [[8, 109, 37, -24], [-1, 7, 1, 13], [2, -39, -9, -37], [1, 8, 3, -6]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 3, 37]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[5, 109, 33, 11], [-1, 4, 0, 11], [-4, 4, -3, 37], [0, -12, -3, -6]]}
      - {ideal: 2, to: 26, P: [[7, -109, 38, 49], [1, 8, -1, 12], [3, 34, -6, 37], [-1, 7, -3, -9]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 3, 37]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[7, -109, 24, 8], [1, 8, 0, 8], [-7, 7, -9, -37], [0, -21, 3, -6]]}
      - {ideal: 2, to: 27, P: [[15, 0, 14, -68], [0, 15, 2, 6], [-6, -68, -15, 0], [2, -14, 0, -15]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 3, 37]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[8, 109, 24, 8], [-1, 7, 0, 8], [-7, 7, -6, 37], [0, -21, -3, -9]]}
      - {ideal: 2, to: 28, P: [[15, 0, 16, 78], [0, 15, -2, 4], [-4, 78, -15, 0], [-2, -16, 0, -15]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [3, 3, 37]
    polarization: {a: 7, d: 52, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 29, P: [[12, 327, -120, 287], [-3, 9, -9, -46], [-7, 7, -15, -111], [0, -21, 9, -6]]}
      - {ideal: 2, to: 29, P: [[32, -109, 104, 507], [1, 33, -13, 26], [1, 73, -31, 37], [-2, -1, -3, -34]]}
      - {ideal: complex, to: 29, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1623330646041289847501368857896706673530933518680703007601/175686788444352144719385979472177133790199550187500, 2786635188568971951064418617760546977216326804399528375601/4216482922664451473265263507332251210964789204500000, 5131159353124685004397950080496050298447100283747614743601/75896692607960126518774743131980521797366205681000000]
      symplectic_basis: [[9, 1, -21, -4], [2, 0, 1, 1], [4, 0, 3, 2], [-1, 0, 1, 0]]
      model: {field: 1, f: [-32308949, 15667563, 73690950, -58594905, -43377450, 58180803, 8556829]}
  - id: 30
    T: [3, 3, 37]
    polarization: {a: 8, d: 41, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[0, 327, -123, -41], [-3, -3, 0, -41], [8, -8, 6, 111], [0, 24, -9, -3]]}
      - {ideal: 2, to: 24, P: [[13, 109, -41, 277], [-1, 12, -8, -19], [2, -39, 24, 37], [1, 8, -3, 21]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 37]
    polarization: {a: 8, d: 41, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[2, 109, 36, 12], [-1, 1, 0, 12], [-3, 3, 0, 37], [0, -9, -3, -3]]}
      - {ideal: 2, to: 23, P: [[12, -109, -48, -234], [1, 13, 6, -12], [3, 34, 16, -37], [-1, 7, 3, 19]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 37]
    polarization: {a: 11, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[18, 327, -60, 307], [-3, 15, -9, -26], [-11, 11, -21, -111], [0, -33, 9, -12]]}
      - {ideal: 2, to: 32, P: [[39, -218, 124, 332], [2, 41, -8, 36], [2, 146, -37, 74], [-4, -2, -6, -43]]}
      - {ideal: complex, to: 32, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-75568961041388820597226907623963252339730462692865309375/1051830087997348508632172489562860120666181588908163072, 10533718855531185975620511788893303812354985921163490625/25243922111936364207172139749508642895988358133795913728, 9841924378338358772219398560986977341258982336459335906625/454390598014854555729098515491155572127790446408326447104]
      symplectic_basis: [[1, -1, -18, -7], [2, 0, 1, -1], [6, 0, 5, -2], [-1, 0, 1, 1]]
      model: {field: 1, f: [-58035935, -171106701, -186164280, 154308475, -354794760, 40244835, 46032023]}
  - id: 33
    T: [3, 3, 37]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[6, -327, 69, -86], [3, 9, 3, 25], [10, 101, -3, 111], [-3, 24, -9, -12]]}
      - {ideal: 2, to: 21, P: [[10, 0, 8, 39], [0, 10, -1, 2], [-2, 39, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 33, P: [[7, -102, 30, 20], [-1, -7, 0, -10], [-5, -10, -5, -42], [0, 15, -3, 5]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [3, 3, 37]
    polarization: {a: 17, d: 32, b: [7, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[6, -327, 69, -86], [3, 9, 3, 25], [10, 101, -3, 111], [-3, 24, -9, -12]]}
      - {ideal: 2, to: 22, P: [[2, -109, -8, -39], [1, 3, 1, -2], [3, 34, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 34, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [5, 5, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 0, 8, 25], [0, 3, -1, 1], [2, 19, -2, 23], [-1, 7, -5, -7]]}
      - {ideal: 2, to: 35, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [5, 5, 23]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[1, -109, 44, -26], [1, 2, 2, 10], [1, 44, -14, 23], [-2, -1, -5, -19]]}
      - {ideal: 2, to: 36, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [5, 5, 23]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[8, 109, -13, 82], [-1, 7, -4, -5], [1, -25, 9, 0], [1, 8, 0, 9]]}
      - {ideal: 2, to: 38, P: [[2, -109, 55, 22], [1, 3, 0, 11], [-2, 4, -5, -23], [0, -10, 5, 0]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [5, 5, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[7, -109, -17, -94], [1, 8, 4, -1], [2, 19, 9, 0], [-1, 7, 0, 9]]}
      - {ideal: 2, to: 37, P: [[3, 109, 55, 22], [-1, 2, 0, 11], [-2, 4, 0, 23], [0, -10, -5, -5]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 5, 23]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[1, -109, 37, -7], [1, 2, 1, 8], [-3, 6, -7, -23], [0, -15, 5, -2]]}
      - {ideal: 2, to: 40, P: [[2, -109, 40, 16], [1, 3, 0, 8], [-3, 6, -5, -23], [0, -15, 5, 0]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 5, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[2, 109, 38, 37], [-1, 1, -1, 7], [-3, 6, -2, 23], [0, -15, -5, -7]]}
      - {ideal: 2, to: 39, P: [[3, 109, 40, 16], [-1, 2, 0, 8], [-3, 6, 0, 23], [0, -15, -5, -5]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 5, 23]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[7, -109, 53, 43], [1, 8, -1, 10], [-5, -13, -5, -46], [1, -22, 10, 5]]}
      - {ideal: 2, to: 42, P: [[2, -109, 30, 12], [1, 3, 0, 6], [-4, 8, -5, -23], [0, -20, 5, 0]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [5, 5, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[8, 109, 52, -1], [-1, 7, 1, 11], [-4, 31, 5, 46], [-1, -23, -10, -5]]}
      - {ideal: 2, to: 41, P: [[3, 109, 30, 12], [-1, 2, 0, 6], [-4, 8, 0, 23], [0, -20, -5, -5]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 5, 23]
    polarization: {a: 4, d: 22, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[21, 0, 55, 131], [0, 21, -5, 8], [1, 44, -8, 23], [-2, -1, -5, -13]]}
      - {ideal: 2, to: 43, P: [[1, 218, -110, -44], [-2, -1, 0, -22], [-4, 8, -5, -46], [0, -20, 10, 5]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [5, 5, 23]
    polarization: {a: 6, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[6, 0, 7, -19], [0, 6, 1, 2], [-2, -19, -6, 0], [1, -7, 0, -6]]}
      - {ideal: 2, to: 45, P: [[12, -109, 45, 18], [1, 13, 0, 9], [-6, 12, -15, -23], [0, -30, 5, -10]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 5, 23]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[6, 0, 8, 25], [0, 6, -1, 1], [-1, 25, -6, 0], [-1, -8, 0, -6]]}
      - {ideal: 2, to: 44, P: [[13, 109, 45, 18], [-1, 12, 0, 9], [-6, 12, -10, 23], [0, -30, -5, -15]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 5, 23]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[4, -109, 38, 37], [1, 5, -1, 7], [-3, 6, -4, -23], [0, -15, 5, 1]]}
      - {ideal: 2, to: 47, P: [[9, -218, 90, 36], [2, 11, 0, 18], [-6, 12, -15, -46], [0, -30, 10, -5]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, 5, 23]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[5, 109, 37, -7], [-1, 4, 1, 8], [-3, 6, 1, 23], [0, -15, -5, -4]]}
      - {ideal: 2, to: 46, P: [[11, 218, 90, 36], [-2, 9, 0, 18], [-6, 12, -5, 46], [0, -30, -10, -15]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, 5, 23]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[7, -109, 31, 56], [1, 8, -2, 5], [1, 44, -12, 0], [-2, -1, 0, -12]]}
      - {ideal: 2, to: 48, P: [[18, 109, 30, 121], [-1, 17, -5, 3], [-7, 14, -20, -23], [0, -35, 5, -15]]}
      - {ideal: complex, to: 48, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [5, 5, 23]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[9, 0, 10, 113], [0, 9, -5, -1], [-2, -19, 8, -23], [1, -7, 5, 13]]}
      - {ideal: 2, to: 50, P: [[7, -109, 40, 16], [1, 8, 0, 8], [-4, 8, -10, -23], [0, -20, 5, -5]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [5, 5, 23]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[9, 0, 5, -107], [0, 9, 5, 4], [-1, 25, 13, 23], [-1, -8, -5, 8]]}
      - {ideal: 2, to: 49, P: [[8, 109, 40, 16], [-1, 7, 0, 8], [-4, 8, -5, 23], [0, -20, -5, -10]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, 5, 23]
    polarization: {a: 8, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[12, 0, 31, 56], [0, 12, -2, 5], [1, 44, -5, 23], [-2, -1, -5, -10]]}
      - {ideal: 2, to: 51, P: [[1, 218, -55, -22], [-2, -1, 0, -11], [-8, 16, -5, -46], [0, -40, 10, 5]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [5, 5, 23]
    polarization: {a: 8, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[10, -109, 55, 131], [1, 11, -5, 8], [1, 44, -21, 0], [-2, -1, 0, -21]]}
      - {ideal: 2, to: 52, P: [[21, 218, 0, 218], [-2, 19, -10, -6], [-8, 16, -25, -46], [0, -40, 10, -15]]}
      - {ideal: complex, to: 52, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [5, 5, 23]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[6, 0, 7, -19], [0, 6, 1, 2], [-2, -19, -6, 0], [1, -7, 0, -6]]}
      - {ideal: 2, to: 54, P: [[9, -218, 60, 24], [2, 11, 0, 12], [-9, 18, -15, -46], [0, -45, 10, -5]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [5, 5, 23]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[6, 0, 8, 25], [0, 6, -1, 1], [-1, 25, -6, 0], [-1, -8, 0, -6]]}
      - {ideal: 2, to: 53, P: [[11, 218, 60, 24], [-2, 9, 0, 12], [-9, 18, -5, 46], [0, -45, -10, -15]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [5, 5, 23]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[1, 218, -52, 1], [-2, -1, -1, -11], [4, -31, 10, 23], [1, 23, -5, 5]]}
      - {ideal: 2, to: 56, P: [[18, -436, 195, 78], [4, 22, 0, 39], [-11, 22, -30, -92], [0, -55, 20, -10]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [5, 5, 23]
    polarization: {a: 11, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 218, 53, 43], [-2, -1, -1, 10], [-5, -13, -5, 23], [1, -22, -5, -10]]}
      - {ideal: 2, to: 55, P: [[22, 436, 195, 78], [-4, 18, 0, 39], [-11, 22, -10, 92], [0, -55, -20, -30]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, 5, 23]
    polarization: {a: 14, d: 54, b: [4, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[4, -109, 8, 25], [1, 5, -1, 1], [2, 19, -3, 0], [-1, 7, 0, -3]]}
      - {ideal: 2, to: 57, P: [[39, -218, 170, 286], [2, 41, -10, 28], [2, 111, -35, 46], [-5, -5, -10, -45]]}
      - {ideal: complex, to: 57, P: [[7, -102, 50, 30], [-1, -7, 0, -10], [-3, -9, -4, -27], [0, 15, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [5, 5, 23]
    polarization: {a: 16, d: 69, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[16, -109, 36, -51], [1, 17, 3, 9], [1, 44, 4, 23], [-2, -1, -5, -1]]}
      - {ideal: 2, to: 58, P: [[35, 545, -115, 499], [-5, 30, -25, -38], [-13, 26, -45, -115], [0, -65, 25, -20]]}
      - {ideal: complex, to: 58, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [11, 7, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[3, 0, 7, -8], [0, 3, 1, 1], [1, 8, 6, 0], [-1, 7, 0, 6]]}
      - {ideal: 2, to: 78, P: [[5, 0, 14, -16], [0, 5, 2, 2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [11, 7, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[8, 109, 59, 26], [-1, 7, -1, 5], [-2, 17, -1, 11], [-1, -26, -11, -8]]}
      - {ideal: 2, to: 89, P: [[2, -109, -34, -39], [1, 3, 3, -2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [11, 7, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[7, -109, -31, -58], [1, 8, 5, -1], [-1, 25, 8, 11], [-2, -19, -11, 1]]}
      - {ideal: 2, to: 90, P: [[3, 109, 41, 31], [-1, 2, -2, 3], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [11, 7, 11]
    polarization: {a: 2, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[6, 0, 7, -8], [0, 6, 1, 1], [-1, -8, -3, 0], [1, -7, 0, -3]]}
      - {ideal: 2, to: 66, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [11, 7, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[5, 109, 52, 34], [-1, 4, -2, 4], [-3, 9, -7, 11], [0, -33, -11, -14]]}
      - {ideal: 2, to: 86, P: [[5, 0, 14, -16], [0, 5, 2, 2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [11, 7, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[4, -109, -38, -50], [1, 5, 4, -2], [0, 33, 14, 11], [-3, -12, -11, 7]]}
      - {ideal: 2, to: 87, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [11, 7, 11]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[14, 109, 54, -15], [-1, 13, 3, 6], [-3, 9, -1, 11], [0, -33, -11, -8]]}
      - {ideal: 2, to: 85, P: [[2, -109, -34, -39], [1, 3, 3, -2], [1, 8, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [11, 7, 11]
    polarization: {a: 4, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, 0, 7, -8], [0, 3, 1, 1], [-1, -8, -6, 0], [1, -7, 0, -6]]}
      - {ideal: 2, to: 62, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [11, 7, 11]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[9, 0, 38, 50], [0, 9, -4, 2], [-1, 25, -15, 0], [-2, -19, 0, -15]]}
      - {ideal: 2, to: 88, P: [[15, 0, 68, 78], [0, 15, -6, 4], [-2, 39, -25, 0], [-3, -34, 0, -25]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [11, 7, 11]
    polarization: {a: 5, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[15, 0, 38, 50], [0, 15, -4, 2], [-1, 25, -9, 0], [-2, -19, 0, -9]]}
      - {ideal: 2, to: 77, P: [[2, -109, 28, -32], [1, 3, 4, 4], [2, 16, 6, 11], [-2, 14, -11, -1]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [11, 7, 11]
    polarization: {a: 5, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[15, 0, 52, 34], [0, 15, -2, 4], [-2, 17, -9, 0], [-1, -26, 0, -9]]}
      - {ideal: 2, to: 76, P: [[3, 109, -28, 32], [-1, 2, -4, -4], [-2, -16, -1, -11], [2, -14, 11, 6]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [11, 7, 11]
    polarization: {a: 6, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[1, -109, -31, -58], [1, 2, 5, -1], [-3, 9, -10, 11], [0, -33, -11, -17]]}
      - {ideal: 2, to: 74, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [11, 7, 11]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[2, 109, 59, 26], [-1, 1, -1, 5], [0, -33, -17, -11], [3, 12, 11, -10]]}
      - {ideal: 2, to: 75, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [11, 7, 11]
    polarization: {a: 6, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[5, 109, -47, 7], [-1, 4, -2, -5], [2, -17, 8, 11], [1, 26, -11, 1]]}
      - {ideal: 2, to: 84, P: [[11, 218, 61, 86], [-2, 9, -7, 3], [3, -31, 9, -11], [2, 41, 11, 16]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [11, 7, 11]
    polarization: {a: 6, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[4, -109, 2, -49], [1, 5, 5, 2], [-1, 25, -1, 11], [-2, -19, -11, -8]]}
      - {ideal: 2, to: 83, P: [[9, -218, 89, 54], [2, 11, -3, 7], [-2, 39, -16, -11], [-3, -34, 11, -9]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [11, 7, 11]
    polarization: {a: 6, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[14, 109, 59, 26], [-1, 13, -1, 5], [0, -33, -5, -11], [3, 12, 11, 2]]}
      - {ideal: 2, to: 70, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [11, 7, 11]
    polarization: {a: 6, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[13, -109, -31, -58], [1, 14, 5, -1], [-3, 9, 2, 11], [0, -33, -11, -5]]}
      - {ideal: 2, to: 71, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [11, 7, 11]
    polarization: {a: 7, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[9, 0, 38, 50], [0, 9, -4, 2], [-1, 25, -15, 0], [-2, -19, 0, -15]]}
      - {ideal: 2, to: 69, P: [[2, -109, 28, -32], [1, 3, 4, 4], [2, 16, 6, 11], [-2, 14, -11, -1]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [11, 7, 11]
    polarization: {a: 7, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[9, 0, 52, 34], [0, 9, -2, 4], [-2, 17, -15, 0], [-1, -26, 0, -15]]}
      - {ideal: 2, to: 68, P: [[3, 109, -28, 32], [-1, 2, -4, -4], [-2, -16, -1, -11], [2, -14, 11, 6]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [11, 7, 11]
    polarization: {a: 8, d: 17, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 0, 7, -8], [0, 6, 1, 1], [-1, -8, -3, 0], [1, -7, 0, -3]]}
      - {ideal: 2, to: 59, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [11, 7, 11]
    polarization: {a: 9, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[1, -109, -31, -58], [1, 2, 5, -1], [-3, 9, -10, 11], [0, -33, -11, -17]]}
      - {ideal: 2, to: 81, P: [[12, -109, -47, -102], [1, 13, 9, -1], [-4, -32, -24, 11], [4, -28, -11, -31]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [11, 7, 11]
    polarization: {a: 9, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, 109, 59, 26], [-1, 1, -1, 5], [0, -33, -17, -11], [3, 12, 11, -10]]}
      - {ideal: 2, to: 82, P: [[13, 109, 103, 38], [-1, 12, -1, 9], [-4, -32, -31, -11], [4, -28, 11, -24]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [11, 7, 11]
    polarization: {a: 9, d: 30, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[14, 109, 59, 26], [-1, 13, -1, 5], [0, -33, -5, -11], [3, 12, 11, 2]]}
      - {ideal: 2, to: 79, P: [[27, -109, -47, -102], [1, 28, 9, -1], [-4, -32, -9, 11], [4, -28, -11, -16]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [11, 7, 11]
    polarization: {a: 9, d: 30, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[13, -109, -31, -58], [1, 14, 5, -1], [-3, 9, 2, 11], [0, -33, -11, -5]]}
      - {ideal: 2, to: 80, P: [[28, 109, 103, 38], [-1, 27, -1, 9], [-4, -32, -16, -11], [4, -28, 11, -9]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [11, 7, 11]
    polarization: {a: 10, d: 16, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 109, 47, -7], [-1, 4, 2, 5], [-2, 17, 8, 11], [-1, -26, -11, 1]]}
      - {ideal: 2, to: 73, P: [[13, 109, 89, 54], [-1, 12, -3, 7], [-2, 39, -3, 22], [-3, -34, -22, -17]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [11, 7, 11]
    polarization: {a: 10, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[4, -109, 2, -49], [1, 5, 5, 2], [-1, 25, -1, 11], [-2, -19, -11, -8]]}
      - {ideal: 2, to: 72, P: [[12, -109, -61, -86], [1, 13, 7, -3], [-3, 31, 17, 22], [-2, -41, -22, 3]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [11, 7, 11]
    polarization: {a: 12, d: 16, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[4, -109, 54, -15], [1, 5, 3, 6], [-3, 9, -17, -11], [0, -33, 11, -10]]}
      - {ideal: 2, to: 65, P: [[5, 0, 34, 39], [0, 5, -3, 2], [-1, -8, -1, -11], [1, -7, 11, 6]]}
      - {ideal: complex, to: 85, P: [[4, 4, 8, -7], [0, -4, -1, -1], [-1, 7, 0, 4], [1, 8, 4, 0]]}
    field_of_moduli: {degree: 2}
  - id: 86
    T: [11, 7, 11]
    polarization: {a: 12, d: 26, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[11, 109, 38, 50], [-1, 10, -4, 2], [0, -33, 1, -11], [3, 12, 11, 8]]}
      - {ideal: 2, to: 63, P: [[5, 0, -14, 16], [0, 5, -2, -2], [-1, -8, 5, 0], [1, -7, 0, 5]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [11, 7, 11]
    polarization: {a: 12, d: 26, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[10, -109, 52, 34], [1, 11, -2, 4], [-3, 9, -8, -11], [0, -33, 11, -1]]}
      - {ideal: 2, to: 64, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [11, 7, 11]
    polarization: {a: 12, d: 40, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[15, 0, 38, 50], [0, 15, -4, 2], [-1, 25, -9, 0], [-2, -19, 0, -9]]}
      - {ideal: 2, to: 67, P: [[25, 0, 68, 78], [0, 25, -6, 4], [-2, 39, -15, 0], [-3, -34, 0, -15]]}
      - {ideal: complex, to: 88, P: [[3, 221, -80, 70], [2, -3, 10, 10], [3, -21, 22, 11], [-3, -24, -3, -22]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [11, 7, 11]
    polarization: {a: 13, d: 24, b: [4, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 109, 24, 66], [-1, 4, -6, 0], [1, -25, 7, -11], [2, 19, 11, 14]]}
      - {ideal: 2, to: 60, P: [[5, 0, -14, 16], [0, 5, -2, -2], [-1, -8, 5, 0], [1, -7, 0, 5]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [11, 7, 11]
    polarization: {a: 13, d: 24, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[4, -109, 59, 26], [1, 5, -1, 5], [-2, 17, -11, -11], [-1, -26, 11, -4]]}
      - {ideal: 2, to: 61, P: [[5, 0, 14, -16], [0, 5, 2, 2], [-1, -8, -5, 0], [1, -7, 0, -5]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
