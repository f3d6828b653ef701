format: 1
kind: surfaces
discriminant: -700
ideals:
  - {id: 1, norm: 8, r: 3}
classes:
  - id: 1
    T: [1, 0, 175]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 414, P: [[3, -175, 39, -76], [1, 3, 5, 4], [8, 0, 45, 20], [0, 8, -1, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 175]
    polarization: {a: 2, d: 88, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 411, P: [[85, 175, 66, -344], [-1, 85, 22, 8], [-3, 175, 45, 20], [-1, -3, -1, 4]]}
      - {ideal: complex, to: 2, P: [[0, 175, -87, 0], [1, 0, 0, 87], [2, 0, 0, 175], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 175]
    polarization: {a: 3, d: 59, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 400, P: [[54, -350, 405, 180], [2, 54, -9, 36], [5, 175, -37, 108], [-1, 5, -7, -4]]}
      - {ideal: complex, to: 3, P: [[1, -175, 59, 0], [-1, -1, 0, -59], [-3, 0, -1, -175], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 175]
    polarization: {a: 4, d: 44, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 401, P: [[43, -175, -65, -340], [1, 43, 21, -4], [5, 175, 86, -24], [-1, 5, 2, 8]]}
      - {ideal: complex, to: 4, P: [[0, 175, -44, 0], [1, 0, 0, 44], [4, 0, 0, 175], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 175]
    polarization: {a: 4, d: 45, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 408, P: [[48, 0, 67, 372], [0, 48, -23, 4], [-3, 175, -88, -8], [-1, -3, 0, -8]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 175]
    polarization: {a: 5, d: 36, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 399, P: [[7, 525, -78, 152], [-3, 7, -10, -8], [-16, 0, -47, -52], [0, -16, 3, -4]]}
      - {ideal: complex, to: 6, P: [[2, -175, 36, 0], [-1, -2, 0, -36], [-5, 0, -2, -175], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 175]
    polarization: {a: 5, d: 141, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 393, P: [[76, 700, 565, -60], [-4, 76, 7, 52], [-11, 175, 8, 128], [-1, -11, -8, 0]]}
      - {ideal: complex, to: 7, P: [[2, -350, 141, 0], [-2, -2, 0, -141], [-5, 0, -2, -350], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 175]
    polarization: {a: 6, d: 30, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 388, P: [[27, -175, 94, 104], [1, 27, -6, 8], [5, 175, -41, 44], [-1, 5, -3, -4]]}
      - {ideal: complex, to: 8, P: [[2, -175, 30, 0], [-1, -2, 0, -30], [-6, 0, -2, -175], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 175]
    polarization: {a: 8, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 397, P: [[1, -525, -104, -264], [3, 1, 16, -8], [24, 0, 127, -68], [0, 24, 5, 12]]}
      - {ideal: complex, to: 9, P: [[0, 175, -22, 0], [1, 0, 0, 22], [8, 0, 0, 175], [0, -8, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 10
    T: [1, 0, 175]
    polarization: {a: 8, d: 24, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 376, P: [[5, 175, 6, 96], [-1, 5, -6, 0], [-8, 0, -45, -20], [0, -8, 1, -4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 175]
    polarization: {a: 8, d: 197, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 377, P: [[1, -525, -192, -272], [3, 1, 16, -16], [8, 0, 41, -44], [0, 8, 3, 4]]}
      - {ideal: complex, to: 11, P: [[0, 525, -197, 0], [3, 0, 0, 197], [8, 0, 0, 525], [0, -8, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 175]
    polarization: {a: 8, d: 199, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 398, P: [[7, 525, 233, 228], [-3, 7, -13, 20], [-8, 0, -41, 44], [0, -8, -3, -4]]}
      - {ideal: complex, to: 12, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 175]
    polarization: {a: 9, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 383, P: [[21, 175, 53, 148], [-1, 21, -9, 4], [-11, 175, -86, 24], [-1, -11, -2, -8]]}
      - {ideal: complex, to: 13, P: [[2, -175, 20, 0], [-1, -2, 0, -20], [-9, 0, -2, -175], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 175]
    polarization: {a: 9, d: 78, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 404, P: [[79, 525, 204, 464], [-3, 79, -28, 16], [-14, 350, -127, 68], [-2, -14, -5, -12]]}
      - {ideal: complex, to: 14, P: [[1, -350, 78, 0], [-2, -1, 0, -78], [-9, 0, -1, -350], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [1, 0, 175]
    polarization: {a: 9, d: 313, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 394, P: [[77, 175, 305, -20], [-1, 77, 3, 28], [-3, 175, 4, 64], [-1, -3, -4, 0]]}
      - {ideal: complex, to: 15, P: [[4, -700, 313, 0], [-4, -4, 0, -313], [-9, 0, -4, -700], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 175]
    polarization: {a: 10, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 390, P: [[21, 175, 53, 148], [-1, 21, -9, 4], [-11, 175, -86, 24], [-1, -11, -2, -8]]}
      - {ideal: complex, to: 16, P: [[2, -175, 18, 0], [-1, -2, 0, -18], [-10, 0, -2, -175], [0, 10, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 175]
    polarization: {a: 10, d: 158, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 385, P: [[55, 525, 248, -232], [-3, 55, 16, 24], [-11, 175, 49, 84], [-1, -11, -5, 4]]}
      - {ideal: complex, to: 17, P: [[2, -525, 158, 0], [-3, -2, 0, -158], [-10, 0, -2, -525], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 175]
    polarization: {a: 11, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 406, P: [[1, -525, 215, -60], [3, 1, 5, 20], [32, 0, 57, 212], [0, 32, -13, 4]]}
      - {ideal: complex, to: 18, P: [[0, 175, -16, 0], [1, 0, 0, 16], [11, 0, 0, 175], [0, -11, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 175]
    polarization: {a: 11, d: 66, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 381, P: [[7, 525, -78, 152], [-3, 7, -10, -8], [-16, 0, -47, -52], [0, -16, 3, -4]]}
      - {ideal: complex, to: 19, P: [[5, -350, 66, 0], [-2, -5, 0, -66], [-11, 0, -5, -350], [0, 11, -2, 5]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [1, 0, 175]
    polarization: {a: 11, d: 255, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 379, P: [[62, -350, 321, 236], [2, 62, -13, 28], [5, 175, -39, 76], [-1, 5, -5, -4]]}
      - {ideal: complex, to: 20, P: [[2, -700, 255, 0], [-4, -2, 0, -255], [-11, 0, -2, -700], [0, 11, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 21
    T: [1, 0, 175]
    polarization: {a: 12, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 384, P: [[16, 0, 51, 116], [0, 16, -7, 4], [-3, 175, -86, 24], [-1, -3, -2, -8]]}
      - {ideal: complex, to: 21, P: [[2, -175, 15, 0], [-1, -2, 0, -15], [-12, 0, -2, -175], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [1, 0, 175]
    polarization: {a: 12, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 380, P: [[16, 0, 35, -140], [0, 16, 9, 4], [-3, 175, 92, 72], [-1, -3, -4, 8]]}
      - {ideal: complex, to: 22, P: [[4, -175, 16, 0], [-1, -4, 0, -16], [-12, 0, -4, -175], [0, 12, -1, 4]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [1, 0, 175]
    polarization: {a: 12, d: 365, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 405, P: [[79, 1925, -705, 620], [-11, 79, -43, -68], [-27, 175, -98, -168], [-1, -27, 10, -8]]}
      - {ideal: complex, to: 23, P: [[2, -875, 365, 0], [-5, -2, 0, -365], [-12, 0, -2, -875], [0, 12, -5, 2]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [1, 0, 175]
    polarization: {a: 12, d: 366, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 396, P: [[67, -1575, -603, -548], [9, 67, 31, -52], [21, 175, 80, -120], [-1, 21, 8, 8]]}
      - {ideal: complex, to: 24, P: [[4, -875, 366, 0], [-5, -4, 0, -366], [-12, 0, -4, -875], [0, 12, -5, 4]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [1, 0, 175]
    polarization: {a: 13, d: 54, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 391, P: [[27, -175, 94, 104], [1, 27, -6, 8], [5, 175, -41, 44], [-1, 5, -3, -4]]}
      - {ideal: complex, to: 25, P: [[1, -350, 54, 0], [-2, -1, 0, -54], [-13, 0, -1, -350], [0, 13, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [1, 0, 175]
    polarization: {a: 13, d: 124, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 403, P: [[69, -1225, 422, -248], [7, 69, 18, 40], [26, 350, 55, 180], [-2, 26, -11, 4]]}
      - {ideal: complex, to: 26, P: [[6, -525, 124, 0], [-3, -6, 0, -124], [-13, 0, -6, -525], [0, 13, -3, 6]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [1, 0, 175]
    polarization: {a: 13, d: 485, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 389, P: [[81, 875, 481, -4], [-5, 81, 3, 44], [-11, 175, 6, 96], [-1, -11, -6, 0]]}
      - {ideal: complex, to: 27, P: [[2, -1050, 485, 0], [-6, -2, 0, -485], [-13, 0, -2, -1050], [0, 13, -6, 2]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [1, 0, 175]
    polarization: {a: 15, d: 15, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 407, P: [[5, 175, 88, 8], [-1, 5, 0, 8], [-16, 0, -37, 108], [0, -16, -7, -4]]}
      - {ideal: complex, to: 28, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [1, 0, 175]
    polarization: {a: 15, d: 47, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 392, P: [[20, -700, -67, -372], [4, 20, 23, -4], [29, 175, 174, -16], [-1, 29, 2, 16]]}
      - {ideal: complex, to: 29, P: [[1, -175, 25, 0], [-1, -1, 0, -25], [-7, 0, -1, -175], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [1, 0, 175]
    polarization: {a: 15, d: 50, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 378, P: [[29, 175, 92, 72], [-1, 29, -4, 8], [-11, 175, -41, 44], [-1, -11, -3, -4]]}
      - {ideal: complex, to: 30, P: [[7, -350, 50, 0], [-2, -7, 0, -50], [-15, 0, -7, -350], [0, 15, -2, 7]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [1, 0, 175]
    polarization: {a: 15, d: 187, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 386, P: [[49, 875, 512, -208], [-5, 49, 16, 48], [-19, 175, 55, 180], [-1, -19, -11, 4]]}
      - {ideal: complex, to: 31, P: [[2, -700, 187, 0], [-4, -2, 0, -187], [-15, 0, -2, -700], [0, 15, -4, 2]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [1, 0, 175]
    polarization: {a: 15, d: 575, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 395, P: [[85, 175, 66, -344], [-1, 85, 22, 8], [-3, 175, 45, 20], [-1, -3, -1, 4]]}
      - {ideal: complex, to: 32, P: [[7, -1225, 575, 0], [-7, -7, 0, -575], [-15, 0, -7, -1225], [0, 15, -7, 7]]}
    field_of_moduli: {degree: 6}
  - id: 33
    T: [1, 0, 175]
    polarization: {a: 16, d: 536, b: [0, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 410, P: [[78, -350, 307, 12], [2, 78, 1, 28], [5, 175, 4, 64], [-1, 5, -4, 0]]}
      - {ideal: complex, to: 33, P: [[0, 700, -311, 0], [4, 0, 0, 311], [9, 0, 0, 700], [0, -9, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [1, 0, 175]
    polarization: {a: 16, d: 540, b: [8, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 409, P: [[77, 175, 305, -20], [-1, 77, 3, 28], [-3, 175, 4, 64], [-1, -3, -4, 0]]}
      - {ideal: complex, to: 34, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [1, 0, 175]
    polarization: {a: 17, d: 661, b: [6, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 387, P: [[85, 175, 66, -344], [-1, 85, 22, 8], [-3, 175, 45, 20], [-1, -3, -1, 4]]}
      - {ideal: complex, to: 35, P: [[6, -1400, 661, 0], [-8, -6, 0, -661], [-17, 0, -6, -1400], [0, 17, -8, 6]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [1, 0, 175]
    polarization: {a: 22, d: 801, b: [11, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 402, P: [[88, 1400, 411, 276], [-8, 88, -15, 36], [-19, 175, -39, 76], [-1, -19, -5, -4]]}
      - {ideal: complex, to: 36, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [1, 0, 175]
    polarization: {a: 25, d: 254, b: [7, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 382, P: [[81, -525, 249, 484], [3, 81, -29, 20], [10, 350, -127, 68], [-2, 10, -5, -12]]}
      - {ideal: complex, to: 37, P: [[6, -875, 210, 0], [-5, -6, 0, -210], [-21, 0, -6, -875], [0, 21, -5, 6]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [1, 0, 175]
    polarization: {a: 31, d: 95, b: [12, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 375, P: [[24, 0, 43, -12], [0, 24, 1, 4], [-3, 175, 2, 32], [-1, -3, -2, 0]]}
      - {ideal: complex, to: 38, P: [[6, -350, 49, 0], [-2, -6, 0, -49], [-15, 0, -6, -350], [0, 15, -2, 6]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [1, 0, 175]
    polarization: {a: 32, d: 443, b: [0, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 413, P: [[47, 525, -52, 568], [-3, 47, -36, -8], [-11, 175, -133, -28], [-1, -11, 1, -12]]}
      - {ideal: complex, to: 39, P: [[0, 875, -243, 0], [5, 0, 0, 243], [18, 0, 0, 875], [0, -18, 5, 0]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [1, 0, 175]
    polarization: {a: 45, d: 1893, b: [22, 22]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 412, P: [[85, 175, -66, 344], [-1, 85, -22, -8], [-3, 175, -45, -20], [-1, -3, 1, -4]]}
      - {ideal: complex, to: 40, P: [[21, -3675, 1805, 0], [-21, -21, 0, -1805], [-43, 0, -21, -3675], [0, 43, -21, 21]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [2, 2, 88]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 245, P: [[3, -175, -76, -78], [1, 3, 4, -10], [4, -4, 8, -46], [0, 8, 4, 2]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [2, 2, 88]
    polarization: {a: 3, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 233, P: [[5, 175, -84, 98], [-1, 5, -4, -10], [-4, 4, -8, -42], [0, -8, 4, -2]]}
      - {ideal: complex, to: 42, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [2, 2, 88]
    polarization: {a: 9, d: 39, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 241, P: [[3, -175, -76, -78], [1, 3, 4, -10], [4, -4, 8, -46], [0, 8, 4, 2]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [2, 2, 88]
    polarization: {a: 9, d: 41, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 230, P: [[3, -175, -76, -78], [1, 3, 4, -10], [-4, 4, -8, 46], [0, -8, -4, -2]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 45
    T: [2, 2, 88]
    polarization: {a: 9, d: 41, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 232, P: [[5, 175, 96, -12], [-1, 5, 0, 12], [-4, 4, -8, 46], [0, -8, -4, -2]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 46
    T: [2, 2, 88]
    polarization: {a: 11, d: 129, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 243, P: [[1, -525, 136, -192], [3, 1, 8, 16], [-8, 8, -24, -38], [0, -16, 4, -6]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 47
    T: [2, 2, 88]
    polarization: {a: 11, d: 129, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 238, P: [[7, 525, 152, 156], [-3, 7, -8, 20], [-8, 8, -24, 50], [0, -16, -4, -6]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 48
    T: [2, 2, 88]
    polarization: {a: 11, d: 199, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 239, P: [[3, -1575, 484, -848], [9, 3, 36, 56], [-20, 20, -88, -110], [0, -40, 12, -22]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [2, 2, 88]
    polarization: {a: 11, d: 199, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 231, P: [[81, 875, 480, -410], [-5, 81, 16, 58], [-10, 186, 40, 122], [-2, -22, -12, 10]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [2, 2, 88]
    polarization: {a: 13, d: 27, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 235, P: [[1, -525, 56, -182], [3, 1, 8, 6], [20, -20, 56, 30], [0, 40, -4, 14]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [2, 2, 88]
    polarization: {a: 13, d: 61, b: [3, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 234, P: [[3, -175, 100, -100], [1, 3, 4, 12], [-4, 4, -24, -38], [0, -8, 4, -6]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [2, 2, 88]
    polarization: {a: 13, d: 61, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 246, P: [[3, -175, -76, -78], [1, 3, 4, -10], [4, -4, 8, -46], [0, 8, 4, 2]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [2, 2, 88]
    polarization: {a: 13, d: 243, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 242, P: [[9, -1925, 832, -804], [11, 9, 32, 100], [-24, 24, -88, -198], [0, -48, 20, -22]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 54
    T: [2, 2, 88]
    polarization: {a: 13, d: 243, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 237, P: [[7, 1925, -136, 892], [-11, 7, -40, -12], [-24, 24, -88, -22], [0, -48, 4, -22]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 55
    T: [2, 2, 88]
    polarization: {a: 19, d: 227, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 236, P: [[1, -525, 136, -192], [3, 1, 8, 16], [-8, 8, -24, -38], [0, -16, 4, -6]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 56
    T: [2, 2, 88]
    polarization: {a: 19, d: 227, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 247, P: [[73, 875, 388, -136], [-5, 73, 4, 48], [-14, 190, 8, 130], [-2, -30, -12, 2]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 57
    T: [2, 2, 88]
    polarization: {a: 23, d: 391, b: [6, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 244, P: [[73, -525, 200, 500], [3, 73, -24, 28], [6, 170, -56, 58], [-2, 10, -4, -14]]}
      - {ideal: complex, to: 57, P: [[6, -525, 230, 115], [-3, -6, 0, -115], [-7, -7, -3, -267], [0, 14, -6, 3]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [2, 2, 88]
    polarization: {a: 23, d: 463, b: [11, -11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 248, P: [[21, -4025, -1832, -296], [23, 21, 24, -232], [-48, 48, -8, 486], [0, -96, -44, -2]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 59
    T: [2, 2, 88]
    polarization: {a: 23, d: 463, b: [0, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 229, P: [[83, -175, 164, -108], [1, 83, 4, 20], [2, 174, 8, 42], [-2, 2, -4, 2]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 60
    T: [2, 2, 88]
    polarization: {a: 27, d: 167, b: [14, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 228, P: [[3, -175, 96, -12], [1, 3, 0, 12], [-4, 4, -8, -42], [0, -8, 4, -2]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 61
    T: [2, 2, 88]
    polarization: {a: 27, d: 167, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 240, P: [[5, 175, 84, -98], [-1, 5, 4, 10], [-4, 4, 8, 42], [0, -8, -4, 2]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 62
    T: [4, -2, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 443, P: [[3, -175, 42, -54], [1, 3, 6, 6], [4, 4, 24, 20], [0, 16, -2, 6]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 63
    T: [4, -2, 44]
    polarization: {a: 3, d: 15, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 429, P: [[3, -175, 42, -54], [1, 3, 6, 6], [-4, -4, -24, -20], [0, -16, 2, -6]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 64
    T: [4, -2, 44]
    polarization: {a: 3, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 432, P: [[29, 175, 126, 38], [-1, 29, 2, 10], [0, -88, -16, -28], [2, -2, 6, -2]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 65
    T: [4, -2, 44]
    polarization: {a: 5, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 425, P: [[3, -175, 42, -54], [1, 3, 6, 6], [-4, -4, -24, -20], [0, -16, 2, -6]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, -2, 44]
    polarization: {a: 5, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 431, P: [[21, 175, -28, 136], [-1, 21, -12, -8], [0, -88, 40, 4], [2, -2, 6, 14]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 67
    T: [4, -2, 44]
    polarization: {a: 5, d: 37, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 426, P: [[9, -525, -56, -228], [3, 9, 16, 4], [-8, -8, -40, -4], [0, -32, -6, -14]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 68
    T: [4, -2, 44]
    polarization: {a: 5, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 423, P: [[35, -175, 84, 192], [1, 35, -12, 0], [0, 88, -32, -12], [-2, 2, -2, -10]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, -2, 44]
    polarization: {a: 9, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 428, P: [[13, 175, 84, 92], [-1, 13, -4, 4], [0, -88, -8, -36], [2, -2, 10, 2]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 70
    T: [4, -2, 44]
    polarization: {a: 9, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 434, P: [[35, -175, -42, -246], [1, 35, 18, 6], [-8, -96, -56, 12], [2, -34, -14, -22]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 71
    T: [4, -2, 44]
    polarization: {a: 9, d: 25, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 421, P: [[5, 175, -42, 54], [-1, 5, -6, -6], [-4, -4, -16, -28], [0, -16, 6, -2]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 72
    T: [4, -2, 44]
    polarization: {a: 9, d: 85, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 433, P: [[71, 525, 112, 356], [-3, 71, -24, -4], [4, -172, 48, -4], [4, 12, 10, 18]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 73
    T: [4, -2, 44]
    polarization: {a: 9, d: 85, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 427, P: [[33, -525, 280, 40], [3, 33, 8, 24], [4, 92, 0, 44], [-2, 18, -14, -6]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 74
    T: [4, -2, 44]
    polarization: {a: 11, d: 37, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 416, P: [[3, -175, 42, -54], [1, 3, 6, 6], [-4, -4, -24, -20], [0, -16, 2, -6]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [4, -2, 44]
    polarization: {a: 11, d: 67, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 418, P: [[9, -525, -56, -228], [3, 9, 16, 4], [-8, -8, -40, -4], [0, -32, -6, -14]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 76
    T: [4, -2, 44]
    polarization: {a: 13, d: 125, b: [2, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 435, P: [[89, -525, 364, 632], [3, 89, -36, 8], [-8, -184, 72, -28], [4, -36, 22, 30]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 77
    T: [4, -2, 44]
    polarization: {a: 13, d: 125, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 419, P: [[45, 175, 168, 284], [-1, 45, -16, 4], [-4, 84, -40, -4], [-2, -14, -6, -14]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 78
    T: [4, -2, 44]
    polarization: {a: 15, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 439, P: [[5, 175, -28, 36], [-1, 5, -4, -4], [4, -84, 32, 12], [2, 14, 2, 10]]}
      - {ideal: complex, to: 108, P: [[0, 175, -23, 38], [1, 0, 1, 6], [-6, -38, -1, -44], [-1, 23, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [4, -2, 44]
    polarization: {a: 15, d: 15, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 436, P: [[5, 175, 84, 92], [-1, 5, -4, 4], [-8, -8, -48, 4], [0, -32, -10, -18]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 80
    T: [4, -2, 44]
    polarization: {a: 15, d: 17, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 422, P: [[5, 175, 56, 28], [-1, 5, 0, 4], [0, -88, -24, -20], [2, -2, 2, -6]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [4, -2, 44]
    polarization: {a: 15, d: 47, b: [0, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 424, P: [[3, -175, 42, -54], [1, 3, 6, 6], [-4, -4, -24, -20], [0, -16, 2, -6]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [4, -2, 44]
    polarization: {a: 15, d: 47, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 441, P: [[23, 525, -252, 24], [-3, 23, -12, -24], [-12, 76, -40, -92], [-2, -46, 22, -2]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 83
    T: [4, -2, 44]
    polarization: {a: 15, d: 51, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 417, P: [[5, 175, -42, 54], [-1, 5, -6, -6], [-4, -4, -16, -28], [0, -16, 6, -2]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [4, -2, 44]
    polarization: {a: 15, d: 145, b: [1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 440, P: [[57, -1925, -896, -848], [11, 57, 32, -48], [-24, -112, -64, 108], [2, -98, -46, -38]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 85
    T: [4, -2, 44]
    polarization: {a: 15, d: 149, b: [3, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 430, P: [[61, -1225, -434, -742], [7, 61, 42, -10], [-16, -104, -80, 36], [2, -66, -26, -34]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 86
    T: [4, -2, 44]
    polarization: {a: 25, d: 143, b: [5, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 442, P: [[17, 2275, 392, 1196], [-13, 17, -80, -12], [-36, -36, -232, -76], [0, -144, -18, -74]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 87
    T: [4, -2, 44]
    polarization: {a: 25, d: 265, b: [6, -12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 420, P: [[85, 175, 308, -196], [-1, 85, 28, 36], [0, -176, -64, -68], [4, -4, 10, -14]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 88
    T: [4, -2, 44]
    polarization: {a: 25, d: 265, b: [12, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 437, P: [[45, 175, 168, 284], [-1, 45, -16, 4], [-4, 84, -40, -4], [-2, -14, -6, -14]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 89
    T: [4, -2, 44]
    polarization: {a: 31, d: 95, b: [4, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 415, P: [[3, -175, 42, -54], [1, 3, 6, 6], [-4, -4, -24, -20], [0, -16, 2, -6]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [4, -2, 44]
    polarization: {a: 45, d: 45, b: [22, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 438, P: [[1, -525, -126, -138], [3, 1, 6, -6], [-4, 260, 56, 76], [-6, -10, -14, 10]]}
      - {ideal: complex, to: 119, P: [[0, 175, -2, 87], [1, 0, 2, 1], [-1, -87, -1, -44], [-2, 2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [4, 2, 44]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[3, -175, 88, -22], [1, 3, 0, 22], [2, -2, 4, 42], [0, 8, -4, 4]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 92
    T: [4, 2, 44]
    polarization: {a: 3, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[3, -175, 88, -22], [1, 3, 0, 22], [2, -2, 4, 42], [0, 8, -4, 4]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 93
    T: [4, 2, 44]
    polarization: {a: 3, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[5, 175, -76, 194], [-1, 5, -4, -18], [-2, 2, -4, -42], [0, -8, 4, -4]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 94
    T: [4, 2, 44]
    polarization: {a: 5, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[3, -175, 48, -12], [1, 3, 0, 12], [4, -4, 4, 42], [0, 16, -4, 4]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [4, 2, 44]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[5, 175, 48, -12], [-1, 5, 0, 12], [-4, 4, -4, 46], [0, -16, -4, -4]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 96
    T: [4, 2, 44]
    polarization: {a: 5, d: 37, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -175, 88, -22], [1, 3, 0, 22], [-2, 2, -4, -42], [0, -8, 4, -4]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [4, 2, 44]
    polarization: {a: 5, d: 37, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 98
    T: [4, 2, 44]
    polarization: {a: 9, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[13, 175, 76, -194], [-1, 13, 4, 18], [-8, 8, -4, 134], [0, -32, -12, -4]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 99
    T: [4, 2, 44]
    polarization: {a: 9, d: 25, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[3, -175, 48, -12], [1, 3, 0, 12], [-4, 4, -4, -42], [0, -16, 4, -4]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 100
    T: [4, 2, 44]
    polarization: {a: 9, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[5, 175, 48, -12], [-1, 5, 0, 12], [-4, 4, -4, 46], [0, -16, -4, -4]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 101
    T: [4, 2, 44]
    polarization: {a: 9, d: 85, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[3, -175, -76, -156], [1, 3, 4, -20], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 102
    T: [4, 2, 44]
    polarization: {a: 9, d: 85, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 103
    T: [4, 2, 44]
    polarization: {a: 11, d: 37, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[5, 175, 48, -12], [-1, 5, 0, 12], [-4, 4, -4, 46], [0, -16, -4, -4]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 104
    T: [4, 2, 44]
    polarization: {a: 11, d: 67, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[7, 525, 76, 156], [-3, 7, -4, 20], [-8, 8, -12, 50], [0, -32, -4, -12]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 105
    T: [4, 2, 44]
    polarization: {a: 13, d: 125, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[3, -175, -88, 22], [1, 3, 0, -22], [-2, 2, 4, 42], [0, -8, -4, 4]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 106
    T: [4, 2, 44]
    polarization: {a: 13, d: 125, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 107
    T: [4, 2, 44]
    polarization: {a: 15, d: 15, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[7, 525, -188, 222], [-3, 7, -4, -46], [14, -190, 76, 182], [4, 60, -20, 76]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 108
    T: [4, 2, 44]
    polarization: {a: 15, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 78, P: [[5, 175, 24, -6], [-1, 5, 0, 6], [-8, 8, -4, 46], [0, -32, -4, -4]]}
      - {ideal: complex, to: 78, P: [[0, 175, 23, 38], [1, 0, 1, -6], [6, -38, 1, -44], [-1, -23, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [4, 2, 44]
    polarization: {a: 15, d: 17, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[29, 175, 72, -18], [-1, 29, 0, 18], [-14, 14, -28, 58], [0, -56, -4, -28]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [4, 2, 44]
    polarization: {a: 15, d: 47, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, -175, 48, -12], [1, 3, 0, 12], [-4, 4, -4, -42], [0, -16, 4, -4]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 111
    T: [4, 2, 44]
    polarization: {a: 15, d: 47, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[5, 175, 48, -12], [-1, 5, 0, 12], [-4, 4, -4, 46], [0, -16, -4, -4]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [4, 2, 44]
    polarization: {a: 15, d: 51, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[3, -175, -48, 12], [1, 3, 0, -12], [-4, 4, 4, 42], [0, -16, -4, 4]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [4, 2, 44]
    polarization: {a: 15, d: 145, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 114
    T: [4, 2, 44]
    polarization: {a: 15, d: 149, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 115
    T: [4, 2, 44]
    polarization: {a: 25, d: 143, b: [5, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[57, 875, -76, 544], [-5, 57, -12, -16], [12, -188, 36, 26], [4, 52, -4, 36]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 116
    T: [4, 2, 44]
    polarization: {a: 25, d: 265, b: [12, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, -175, 88, -22], [1, 3, 0, 22], [-2, 2, -4, -42], [0, -8, 4, -4]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 117
    T: [4, 2, 44]
    polarization: {a: 25, d: 265, b: [6, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[5, 175, 96, -24], [-1, 5, 0, 24], [-2, 2, -4, 46], [0, -8, -4, -4]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 118
    T: [4, 2, 44]
    polarization: {a: 31, d: 95, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[5, 175, 48, -12], [-1, 5, 0, 12], [-4, 4, -4, 46], [0, -16, -4, -4]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [4, 2, 44]
    polarization: {a: 45, d: 45, b: [22, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 90, P: [[85, 175, 168, -42], [-1, 85, 0, 42], [-44, 44, -84, 86], [0, -176, -4, -84]]}
      - {ideal: complex, to: 90, P: [[0, 175, 2, 87], [1, 0, 2, -1], [1, -87, 1, -44], [-2, -2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [5, 0, 35]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 153, P: [[8, 0, 15, 105], [0, 8, -3, 3], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [5, 0, 35]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[3, -175, 75, -35], [1, 3, 1, 15], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [5, 0, 35]
    polarization: {a: 2, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 157, P: [[16, 0, 15, 105], [0, 16, -3, 3], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [5, 0, 35]
    polarization: {a: 3, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[8, 0, 15, 105], [0, 8, -3, 3], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [5, 0, 35]
    polarization: {a: 4, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[8, 0, 15, 105], [0, 8, -3, 3], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 125
    T: [5, 0, 35]
    polarization: {a: 4, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[3, -175, 75, -35], [1, 3, 1, 15], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 125, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 126
    T: [5, 0, 35]
    polarization: {a: 6, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[8, 0, 15, 105], [0, 8, -3, 3], [1, 35, -12, 28], [-1, 5, -4, -12]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [5, 0, 35]
    polarization: {a: 6, d: 31, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 127, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [5, 0, 35]
    polarization: {a: 6, d: 56, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[19, -175, 55, 105], [1, 19, -3, 11], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 35], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [5, 0, 35]
    polarization: {a: 7, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[8, 0, 15, 105], [0, 8, -3, 3], [-1, -35, 12, -28], [1, -5, 4, 12]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [5, 0, 35]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[13, 175, 70, -70], [-1, 13, 2, 14], [-8, 0, -13, 77], [0, -40, -11, -13]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [5, 0, 35]
    polarization: {a: 7, d: 23, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[8, 0, 15, 105], [0, 8, -3, 3], [-1, -35, 12, -28], [1, -5, 4, 12]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 132
    T: [5, 0, 35]
    polarization: {a: 7, d: 23, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[19, -175, 20, -140], [1, 19, 4, 4], [2, 70, 11, 21], [-2, 10, -3, 11]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 133
    T: [5, 0, 35]
    polarization: {a: 7, d: 48, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[16, 0, 15, 105], [0, 16, -3, 3], [-1, -35, 6, -14], [1, -5, 2, 6]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [5, 0, 35]
    polarization: {a: 7, d: 48, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[4, -700, -285, -315], [4, 4, 9, -57], [9, 35, 31, -119], [-1, 45, 17, 31]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [5, 0, 35]
    polarization: {a: 8, d: 42, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[9, -525, 90, 70], [3, 9, -2, 18], [-8, 0, 1, -49], [0, -40, 7, 1]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [5, 0, 35]
    polarization: {a: 8, d: 42, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 156, P: [[7, 525, 125, 35], [-3, 7, -1, 25], [-8, 0, -7, 63], [0, -40, -9, -7]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [5, 0, 35]
    polarization: {a: 9, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 150, P: [[11, -175, -30, -210], [1, 11, 6, -6], [-8, 0, -19, 91], [0, -40, -13, -19]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 138
    T: [5, 0, 35]
    polarization: {a: 9, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[3, -175, -50, -70], [1, 3, 2, -10], [2, 70, 23, -7], [-2, 10, 1, 23]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 139
    T: [5, 0, 35]
    polarization: {a: 11, d: 36, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[8, 0, 15, 105], [0, 8, -3, 3], [-1, -35, 12, -28], [1, -5, 4, 12]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [5, 0, 35]
    polarization: {a: 11, d: 36, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[29, 175, 70, -70], [-1, 29, 2, 14], [-6, 70, -1, 49], [-2, -30, -7, -1]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [5, 0, 35]
    polarization: {a: 11, d: 91, b: [5, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[16, 0, 15, 105], [0, 16, -3, 3], [-1, -35, 6, -14], [1, -5, 2, 6]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 142
    T: [5, 0, 35]
    polarization: {a: 11, d: 91, b: [5, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 143
    T: [5, 0, 35]
    polarization: {a: 12, d: 18, b: [6, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 159, P: [[1, -525, 190, -70], [3, 1, 2, 38], [5, 175, -59, 91], [-5, 25, -13, -59]]}
      - {ideal: complex, to: 143, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 144
    T: [5, 0, 35]
    polarization: {a: 12, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[2, 350, -175, 175], [-2, 2, -5, -35], [7, -35, 32, 112], [1, 35, -16, 32]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 145
    T: [5, 0, 35]
    polarization: {a: 12, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 158, P: [[9, -525, -185, -175], [3, 9, 5, -37], [10, 70, 31, -119], [-2, 50, 17, 31]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [5, 0, 35]
    polarization: {a: 12, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 141, P: [[8, 0, 25, -105], [0, 8, 3, 5], [-1, -35, -17, -7], [1, -5, 1, -17]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 147
    T: [5, 0, 35]
    polarization: {a: 12, d: 33, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 154, P: [[1, -525, -70, -210], [3, 1, 6, -14], [10, 70, 29, -21], [-2, 50, 3, 29]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 148
    T: [5, 0, 35]
    polarization: {a: 12, d: 73, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 162, P: [[27, -175, 5, -245], [1, 27, 7, 1], [2, 70, 17, 7], [-2, 10, -1, 17]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [5, 0, 35]
    polarization: {a: 12, d: 88, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 149, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 150
    T: [5, 0, 35]
    polarization: {a: 13, d: 57, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 155, P: [[23, 525, -40, 280], [-3, 23, -8, -8], [5, -105, 23, -7], [3, 25, 1, 23]]}
      - {ideal: complex, to: 151, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 151
    T: [5, 0, 35]
    polarization: {a: 13, d: 57, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[33, -525, 110, -70], [3, 33, 2, 22], [4, 140, -7, 63], [-4, 20, -9, -7]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 152
    T: [5, 0, 35]
    polarization: {a: 13, d: 77, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[16, 0, 15, 105], [0, 16, -3, 3], [-1, -35, 6, -14], [1, -5, 2, 6]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 153
    T: [5, 0, 35]
    polarization: {a: 13, d: 77, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 163, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 154
    T: [5, 0, 35]
    polarization: {a: 14, d: 19, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 151, P: [[9, -525, 180, -140], [3, 9, 4, 36], [-13, 105, -61, -91], [-3, -65, 13, -61]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 155
    T: [5, 0, 35]
    polarization: {a: 14, d: 19, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[13, 175, 70, -70], [-1, 13, 2, 14], [-8, 0, -13, 77], [0, -40, -11, -13]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 156
    T: [5, 0, 35]
    polarization: {a: 14, d: 24, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[8, 0, 15, 105], [0, 8, -3, 3], [-1, -35, 12, -28], [1, -5, 4, 12]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 157
    T: [5, 0, 35]
    polarization: {a: 14, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 135, P: [[19, -175, -45, -315], [1, 19, 9, -9], [3, 105, 46, -14], [-3, 15, 2, 46]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 158
    T: [5, 0, 35]
    polarization: {a: 14, d: 64, b: [2, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[17, -525, 85, -245], [3, 17, 7, 17], [-9, -35, -22, -42], [1, -45, 6, -22]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 159
    T: [5, 0, 35]
    polarization: {a: 14, d: 64, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[7, 525, 125, 35], [-3, 7, -1, 25], [-8, 0, -7, 63], [0, -40, -9, -7]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 160
    T: [5, 0, 35]
    polarization: {a: 14, d: 99, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[16, 0, 15, 105], [0, 16, -3, 3], [-1, -35, 6, -14], [1, -5, 2, 6]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 161
    T: [5, 0, 35]
    polarization: {a: 14, d: 99, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[53, 175, 135, -735], [-1, 53, 21, 27], [-5, 105, 38, 98], [-3, -25, -14, 38]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 162
    T: [5, 0, 35]
    polarization: {a: 16, d: 31, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 152, P: [[8, 0, 25, -105], [0, 8, 3, 5], [-1, -35, -17, -7], [1, -5, 1, -17]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 163
    T: [5, 0, 35]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 148, P: [[11, -175, 65, 175], [1, 11, -5, 13], [2, 70, -29, 21], [-2, 10, -3, -29]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 164
    T: [5, 0, 35]
    polarization: {a: 17, d: 33, b: [7, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 167, P: [[8, 0, 25, -105], [0, 8, 3, 5], [-1, -35, -17, -7], [1, -5, 1, -17]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 165
    T: [5, 0, 35]
    polarization: {a: 17, d: 33, b: [7, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 169, P: [[14, -350, 145, 175], [2, 14, -5, 29], [3, 105, -41, 49], [-3, 15, -7, -41]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 166
    T: [5, 0, 35]
    polarization: {a: 18, d: 147, b: [9, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 166, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 167
    T: [5, 0, 35]
    polarization: {a: 21, d: 126, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[16, 0, 15, 105], [0, 16, -3, 3], [-1, -35, 6, -14], [1, -5, 2, 6]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 168
    T: [5, 0, 35]
    polarization: {a: 21, d: 126, b: [9, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 165, P: [[11, -175, 45, 35], [1, 11, -1, 9], [1, 35, -6, 14], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 169
    T: [5, 0, 35]
    polarization: {a: 29, d: 174, b: [1, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 164, P: [[13, -1225, -205, -595], [7, 13, 17, -41], [17, 35, 42, -98], [-1, 85, 14, 42]]}
      - {ideal: complex, to: 169, P: [[1, -350, 140, 0], [-2, -1, 0, -28], [-5, 0, -1, -70], [0, 25, -10, 1]]}
    field_of_moduli: {degree: 6}
  - id: 170
    T: [7, 0, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 225, P: [[8, 0, 30, -55], [0, 8, 2, 3], [3, 25, 18, -13], [-1, 21, 2, 15]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 171
    T: [7, 0, 25]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 221, P: [[3, -175, -36, -74], [1, 3, 4, -6], [-2, 50, 6, 29], [-2, -14, -10, 9]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 172
    T: [7, 0, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 217, P: [[21, 175, -26, 141], [-1, 21, -6, -1], [-2, 50, -14, -1], [-2, -14, 2, -13]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 173
    T: [7, 0, 25]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 215, P: [[6, -350, -98, -7], [2, 6, 2, -13], [-5, 25, 6, 29], [-1, -35, -10, 9]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 174
    T: [7, 0, 25]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 220, P: [[3, -175, 28, -98], [1, 3, 4, 2], [3, 25, 10, 15], [-1, 21, -6, 11]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 175
    T: [7, 0, 25]
    polarization: {a: 4, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 213, P: [[6, -350, 186, -201], [2, 6, 6, 21], [3, 25, 2, 43], [-1, 21, -14, 7]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 176
    T: [7, 0, 25]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 205, P: [[5, 175, -28, 98], [-1, 5, -4, -2], [2, -50, 18, -13], [2, 14, 2, 15]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 177
    T: [7, 0, 25]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 211, P: [[5, 175, 62, -67], [-1, 5, 2, 7], [-3, -25, -8, 28], [1, -21, -8, -4]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 178
    T: [7, 0, 25]
    polarization: {a: 6, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 204, P: [[13, 175, 62, -67], [-1, 13, 2, 7], [2, -50, -10, -15], [2, 14, 6, -11]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 179
    T: [7, 0, 25]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 209, P: [[3, -175, 28, -98], [1, 3, 4, 2], [3, 25, 10, 15], [-1, 21, -6, 11]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 180
    T: [7, 0, 25]
    polarization: {a: 8, d: 58, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 208, P: [[6, -350, 194, -29], [2, 6, -2, 25], [3, 25, -12, 42], [-1, 21, -12, -6]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 181
    T: [7, 0, 25]
    polarization: {a: 9, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 210, P: [[16, 0, 38, 117], [0, 16, -6, 7], [-1, -75, 26, -41], [3, -7, 10, 19]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 182
    T: [7, 0, 25]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 214, P: [[3, -175, -4, -86], [1, 3, 4, -2], [3, 25, 14, 1], [-1, 21, -2, 13]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 183
    T: [7, 0, 25]
    polarization: {a: 9, d: 57, b: [4, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 207, P: [[19, -175, -106, -179], [1, 19, 10, -17], [-3, -25, -12, 42], [1, -21, -12, -6]]}
      - {ideal: complex, to: 184, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 184
    T: [7, 0, 25]
    polarization: {a: 9, d: 57, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 222, P: [[26, 350, -146, 361], [-2, 26, -14, -13], [-5, 25, -16, -44], [-1, -35, 16, -20]]}
      - {ideal: complex, to: 183, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 185
    T: [7, 0, 25]
    polarization: {a: 11, d: 39, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 203, P: [[2, 350, 130, -5], [-2, 2, -2, 17], [5, -25, -2, -43], [1, 35, 14, -7]]}
      - {ideal: complex, to: 186, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 186
    T: [7, 0, 25]
    polarization: {a: 11, d: 39, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 206, P: [[27, -175, 130, -5], [1, 27, -2, 17], [1, 75, -12, 42], [-3, 7, -12, -6]]}
      - {ideal: complex, to: 185, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 187
    T: [7, 0, 25]
    polarization: {a: 13, d: 26, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 216, P: [[5, 175, -28, 98], [-1, 5, -4, -2], [2, -50, 18, -13], [2, 14, 2, 15]]}
      - {ideal: complex, to: 188, P: [[0, 175, -42, 50], [1, 0, 2, 6], [-3, -25, 0, -25], [-1, 21, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 188
    T: [7, 0, 25]
    polarization: {a: 13, d: 26, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 226, P: [[1, -525, -12, -258], [3, 1, 12, -6], [9, 75, 38, 17], [-3, 63, -10, 37]]}
      - {ideal: complex, to: 187, P: [[0, 175, 42, 50], [1, 0, 2, -6], [3, -25, 0, -25], [-1, -21, -7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 189
    T: [7, 0, 25]
    polarization: {a: 16, d: 29, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 219, P: [[1, -525, -134, -81], [3, 1, 6, -19], [-10, 50, -6, 71], [-2, -70, -22, 3]]}
      - {ideal: complex, to: 190, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 190
    T: [7, 0, 25]
    polarization: {a: 16, d: 29, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 202, P: [[3, -175, -4, -86], [1, 3, 4, -2], [3, 25, 14, 1], [-1, 21, -2, 13]]}
      - {ideal: complex, to: 189, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 191
    T: [7, 0, 25]
    polarization: {a: 16, d: 36, b: [5, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 218, P: [[9, -525, 156, -146], [3, 9, 4, 18], [-10, 50, -34, -31], [-2, -70, 14, -35]]}
      - {ideal: complex, to: 192, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 192
    T: [7, 0, 25]
    polarization: {a: 16, d: 36, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 227, P: [[3, -175, 28, -98], [1, 3, 4, 2], [3, 25, 10, 15], [-1, 21, -6, 11]]}
      - {ideal: complex, to: 191, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 193
    T: [7, 0, 25]
    polarization: {a: 17, d: 109, b: [6, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 201, P: [[19, -175, 106, 179], [1, 19, -10, 17], [-3, -25, 12, -42], [1, -21, 12, 6]]}
      - {ideal: complex, to: 194, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 194
    T: [7, 0, 25]
    polarization: {a: 17, d: 109, b: [6, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 212, P: [[26, 350, -146, 361], [-2, 26, -14, -13], [-5, 25, -16, -44], [-1, -35, 16, -20]]}
      - {ideal: complex, to: 193, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 195
    T: [7, 0, 25]
    polarization: {a: 18, d: 108, b: [7, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 200, P: [[19, -175, -12, -258], [1, 19, 12, -6], [-3, -25, -22, 27], [1, -21, -6, -17]]}
      - {ideal: complex, to: 196, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 196
    T: [7, 0, 25]
    polarization: {a: 18, d: 108, b: [7, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 223, P: [[26, 350, -146, 361], [-2, 26, -14, -13], [-5, 25, -16, -44], [-1, -35, 16, -20]]}
      - {ideal: complex, to: 195, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 197
    T: [7, 0, 25]
    polarization: {a: 19, d: 66, b: [2, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 199, P: [[11, -175, 34, 31], [1, 11, -2, 5], [-3, -25, 4, -14], [1, -21, 4, 2]]}
      - {ideal: complex, to: 198, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 198
    T: [7, 0, 25]
    polarization: {a: 19, d: 66, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 224, P: [[34, -1050, -214, -401], [6, 34, 22, -35], [15, 125, 66, -81], [-5, 105, 18, 51]]}
      - {ideal: complex, to: 197, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 199
    T: [8, -6, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 270, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 270, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 200
    T: [8, -6, 23]
    polarization: {a: 2, d: 12, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 271, P: [[3, -175, 88, 33], [1, 3, 0, 11], [-2, -6, 0, -23], [0, -16, 8, 0]]}
      - {ideal: complex, to: 271, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 201
    T: [8, -6, 23]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 272, P: [[5, 175, 96, 36], [-1, 5, 0, 12], [-2, -6, -8, 17], [0, -16, -8, -8]]}
      - {ideal: complex, to: 272, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 202
    T: [8, -6, 23]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 273, P: [[0, 0, 8, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 273, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 203
    T: [8, -6, 23]
    polarization: {a: 3, d: 8, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 274, P: [[3, -175, 64, 24], [1, 3, 0, 8], [-3, -9, 0, -23], [0, -24, 8, 0]]}
      - {ideal: complex, to: 274, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 204
    T: [8, -6, 23]
    polarization: {a: 4, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 275, P: [[3, -175, 48, 18], [1, 3, 0, 6], [-4, -12, 0, -23], [0, -32, 8, 0]]}
      - {ideal: complex, to: 275, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 205
    T: [8, -6, 23]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 276, P: [[13, 175, 88, 33], [-1, 13, 0, 11], [-4, -12, -16, 11], [0, -32, -8, -16]]}
      - {ideal: complex, to: 276, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 206
    T: [8, -6, 23]
    polarization: {a: 6, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 277, P: [[21, 175, 104, 39], [-1, 21, 0, 13], [-6, -18, -24, 5], [0, -48, -8, -24]]}
      - {ideal: complex, to: 277, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 207
    T: [8, -6, 23]
    polarization: {a: 6, d: 33, b: [-1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 278, P: [[1, -525, 264, 99], [3, 1, 0, 33], [-6, -18, 8, -63], [0, -48, 24, 8]]}
      - {ideal: complex, to: 278, P: [[0, 175, -88, -33], [1, 0, 0, 11], [-2, 6, -3, -23], [0, 16, -8, -3]]}
    field_of_moduli: {degree: 6}
  - id: 208
    T: [8, -6, 23]
    polarization: {a: 6, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 279, P: [[5, 175, 96, 36], [-1, 5, 0, 12], [-2, -6, -8, 17], [0, -16, -8, -8]]}
      - {ideal: complex, to: 279, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 209
    T: [8, -6, 23]
    polarization: {a: 8, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 280, P: [[29, 175, 128, 48], [-1, 29, 0, 16], [-8, -24, -32, -1], [0, -64, -8, -32]]}
      - {ideal: complex, to: 280, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 210
    T: [8, -6, 23]
    polarization: {a: 8, d: 33, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 281, P: [[23, 525, 264, 99], [-3, 23, 0, 33], [-8, -24, -32, 45], [0, -64, -24, -32]]}
      - {ideal: complex, to: 281, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 211
    T: [8, -6, 23]
    polarization: {a: 9, d: 22, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 282, P: [[1, -525, 176, 66], [3, 1, 0, 22], [-9, -27, 8, -63], [0, -72, 24, 8]]}
      - {ideal: complex, to: 282, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 212
    T: [8, -6, 23]
    polarization: {a: 9, d: 41, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 283, P: [[5, 175, 96, 36], [-1, 5, 0, 12], [-2, -6, -8, 17], [0, -16, -8, -8]]}
      - {ideal: complex, to: 283, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 213
    T: [8, -6, 23]
    polarization: {a: 9, d: 57, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 284, P: [[36, 700, -168, 637], [-4, 36, -32, -33], [-9, -27, -24, -110], [0, -72, 32, -24]]}
      - {ideal: complex, to: 284, P: [[1, 0, 8, 3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 214
    T: [8, -6, 23]
    polarization: {a: 11, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 285, P: [[35, -175, 128, 48], [1, 35, 0, 16], [-11, -33, -32, -47], [0, -88, 8, -32]]}
      - {ideal: complex, to: 285, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 215
    T: [8, -6, 23]
    polarization: {a: 11, d: 18, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 286, P: [[1, -525, 144, 54], [3, 1, 0, 18], [-11, -33, 8, -63], [0, -88, 24, 8]]}
      - {ideal: complex, to: 286, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 216
    T: [8, -6, 23]
    polarization: {a: 11, d: 24, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 287, P: [[5, 175, 64, 24], [-1, 5, 0, 8], [-3, -9, -8, 17], [0, -24, -8, -8]]}
      - {ideal: complex, to: 287, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 217
    T: [8, -6, 23]
    polarization: {a: 12, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 288, P: [[5, 175, 48, 18], [-1, 5, 0, 6], [-4, -12, -8, 17], [0, -32, -8, -8]]}
      - {ideal: complex, to: 288, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 218
    T: [8, -6, 23]
    polarization: {a: 12, d: 22, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 289, P: [[5, 175, 48, 18], [-1, 5, 0, 6], [-4, -12, -8, 17], [0, -32, -8, -8]]}
      - {ideal: complex, to: 289, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 219
    T: [8, -6, 23]
    polarization: {a: 12, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 290, P: [[11, -175, 72, 27], [1, 11, 0, 9], [-4, -12, -8, -29], [0, -32, 8, -8]]}
      - {ideal: complex, to: 290, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 220
    T: [8, -6, 23]
    polarization: {a: 12, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 291, P: [[45, 175, 184, 69], [-1, 45, 0, 23], [-12, -36, -48, -13], [0, -96, -8, -48]]}
      - {ideal: complex, to: 291, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 221
    T: [8, -6, 23]
    polarization: {a: 12, d: 34, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 292, P: [[11, -175, 72, 27], [1, 11, 0, 9], [-4, -12, -8, -29], [0, -32, 8, -8]]}
      - {ideal: complex, to: 292, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 222
    T: [8, -6, 23]
    polarization: {a: 13, d: 61, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 293, P: [[4, 700, 312, 117], [-4, 4, 0, 39], [-9, -27, -16, 80], [0, -72, -32, -16]]}
      - {ideal: complex, to: 293, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 223
    T: [8, -6, 23]
    polarization: {a: 16, d: 68, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 294, P: [[4, 700, 312, 117], [-4, 4, 0, 39], [-9, -27, -16, 80], [0, -72, -32, -16]]}
      - {ideal: complex, to: 294, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 224
    T: [8, -6, 23]
    polarization: {a: 18, d: 41, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 295, P: [[11, -175, 72, 27], [1, 11, 0, 9], [-4, -12, -8, -29], [0, -32, 8, -8]]}
      - {ideal: complex, to: 295, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 225
    T: [8, -6, 23]
    polarization: {a: 19, d: 62, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 296, P: [[11, -175, 96, 36], [1, 11, 0, 12], [-3, -9, -8, -29], [0, -24, 8, -8]]}
      - {ideal: complex, to: 296, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 226
    T: [8, -6, 23]
    polarization: {a: 23, d: 46, b: [11, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 297, P: [[83, -175, 336, 126], [1, 83, 0, 42], [-21, -63, -80, -83], [0, -168, 8, -80]]}
      - {ideal: complex, to: 297, P: [[0, 175, -4, 86], [1, 0, 4, 2], [-1, -43, -3, -23], [-2, 2, -8, -3]]}
    field_of_moduli: {degree: 6}
  - id: 227
    T: [8, -6, 23]
    polarization: {a: 24, d: 46, b: [12, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 298, P: [[85, 175, 336, 126], [-1, 85, 0, 42], [-22, -66, -88, -43], [0, -176, -8, -88]]}
      - {ideal: complex, to: 298, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 228
    T: [8, -2, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 268, P: [[3, -175, 46, -38], [1, 3, 2, 6], [2, -42, 14, -2], [2, 14, 2, 14]]}
      - {ideal: complex, to: 249, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 229
    T: [8, -2, 22]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 259, P: [[3, -175, 46, -38], [1, 3, 2, 6], [-2, 42, -14, 2], [-2, -14, -2, -14]]}
      - {ideal: complex, to: 250, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 230
    T: [8, -2, 22]
    polarization: {a: 3, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 258, P: [[11, -175, 28, -84], [1, 11, 4, 4], [-4, -4, -14, 2], [0, -32, -2, -14]]}
      - {ideal: complex, to: 251, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 231
    T: [8, -2, 22]
    polarization: {a: 9, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 252, P: [[13, 175, -42, 126], [-1, 13, -6, -6], [2, -42, 18, 10], [2, 14, -2, 18]]}
      - {ideal: complex, to: 252, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 232
    T: [8, -2, 22]
    polarization: {a: 9, d: 41, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 263, P: [[49, -525, -46, -662], [3, 49, 30, -2], [-8, -96, -66, 22], [4, -68, -14, -66]]}
      - {ideal: complex, to: 254, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 233
    T: [8, -2, 22]
    polarization: {a: 9, d: 41, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 256, P: [[45, 175, 142, -26], [-1, 45, 2, 18], [-4, 84, -2, 38], [-4, -28, -14, -2]]}
      - {ideal: complex, to: 253, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 234
    T: [8, -2, 22]
    polarization: {a: 9, d: 57, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 267, P: [[73, 875, -172, 1116], [-5, 73, -52, -28], [-14, 30, -62, -142], [-2, -110, 46, -62]]}
      - {ideal: complex, to: 255, P: [[1, 0, 8, 1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 235
    T: [8, -2, 22]
    polarization: {a: 11, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 253, P: [[19, -175, -58, -226], [1, 19, 10, -6], [-4, 84, 34, 58], [-4, -28, -18, 34]]}
      - {ideal: complex, to: 256, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 236
    T: [8, -2, 22]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 261, P: [[5, 175, -78, 34], [-1, 5, -2, -10], [-4, -4, 2, -38], [0, -32, 14, 2]]}
      - {ideal: complex, to: 257, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 237
    T: [8, -2, 22]
    polarization: {a: 13, d: 23, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 251, P: [[5, 175, -28, 84], [-1, 5, -4, -4], [-2, -46, 6, -26], [2, -18, 10, 6]]}
      - {ideal: complex, to: 258, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 238
    T: [8, -2, 22]
    polarization: {a: 13, d: 27, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 250, P: [[5, 175, 4, 88], [-1, 5, -4, 0], [2, -42, 10, -14], [2, 14, 6, 10]]}
      - {ideal: complex, to: 259, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 239
    T: [8, -2, 22]
    polarization: {a: 13, d: 53, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 260, P: [[43, -175, 218, 246], [1, 43, -10, 26], [-4, 84, -42, 6], [-4, -28, -6, -42]]}
      - {ideal: complex, to: 260, P: [[1, 0, 8, 1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 240
    T: [8, -2, 22]
    polarization: {a: 13, d: 61, b: [0, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 257, P: [[19, -175, -22, -134], [1, 19, 6, -2], [-2, -46, -14, 2], [2, -18, -2, -14]]}
      - {ideal: complex, to: 261, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 241
    T: [8, -2, 22]
    polarization: {a: 13, d: 81, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 262, P: [[41, 875, -252, 756], [-5, 41, -36, -36], [6, -126, 78, 14], [6, 42, 2, 78]]}
      - {ideal: complex, to: 262, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 242
    T: [8, -2, 22]
    polarization: {a: 17, d: 87, b: [8, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 254, P: [[17, 875, -354, 262], [-5, 17, -14, -46], [-10, -54, 10, -102], [2, -82, 38, 10]]}
      - {ideal: complex, to: 263, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 243
    T: [8, -2, 22]
    polarization: {a: 19, d: 41, b: [6, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 269, P: [[37, 175, -62, 386], [-1, 37, -18, -10], [-8, 80, -42, -82], [-4, -60, 26, -42]]}
      - {ideal: complex, to: 264, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 244
    T: [8, -2, 22]
    polarization: {a: 19, d: 57, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 266, P: [[37, 175, 20, 440], [-1, 37, -20, 0], [-4, 84, -50, -18], [-4, -28, 2, -50]]}
      - {ideal: complex, to: 265, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 245
    T: [8, -2, 22]
    polarization: {a: 27, d: 159, b: [7, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 265, P: [[31, 525, 230, -190], [-3, 31, 10, 30], [4, -84, -30, -46], [4, 28, 14, -30]]}
      - {ideal: complex, to: 266, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 246
    T: [8, -2, 22]
    polarization: {a: 27, d: 177, b: [10, -13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 255, P: [[87, 525, 98, 1106], [-3, 87, -50, 6], [0, -176, 78, -74], [8, -8, 34, 78]]}
      - {ideal: complex, to: 267, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 247
    T: [8, -2, 22]
    polarization: {a: 37, d: 69, b: [11, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 249, P: [[5, 175, 4, 88], [-1, 5, -4, 0], [2, -42, 10, -14], [2, 14, 6, 10]]}
      - {ideal: complex, to: 268, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 248
    T: [8, -2, 22]
    polarization: {a: 37, d: 173, b: [1, -17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 264, P: [[17, -1925, -462, -714], [11, 17, 30, -54], [-24, -24, -62, 122], [0, -192, -50, -62]]}
      - {ideal: complex, to: 269, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 249
    T: [8, 2, 22]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[3, -175, 48, 24], [1, 3, 0, 24], [2, -2, 2, 44], [0, 16, -4, 4]]}
      - {ideal: complex, to: 228, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 250
    T: [8, 2, 22]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -175, -82, -216], [1, 3, 2, -40], [0, 88, 42, 44], [-4, -4, -4, 164]]}
      - {ideal: complex, to: 229, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 251
    T: [8, 2, 22]
    polarization: {a: 3, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, 175, -38, 156], [-1, 5, -2, -20], [-2, 2, -2, -44], [0, -16, 4, -4]]}
      - {ideal: complex, to: 230, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 252
    T: [8, 2, 22]
    polarization: {a: 9, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[17, -525, -240, -820], [3, 17, 8, -116], [6, 82, 38, -220], [-4, 44, 20, 172]]}
      - {ideal: complex, to: 231, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 253
    T: [8, 2, 22]
    polarization: {a: 9, d: 41, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[3, -175, 48, 24], [1, 3, 0, 24], [-2, 2, -2, -44], [0, -16, 4, -4]]}
      - {ideal: complex, to: 233, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 254
    T: [8, 2, 22]
    polarization: {a: 9, d: 41, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[5, 175, 48, 24], [-1, 5, 0, 24], [-2, 2, -2, 44], [0, -16, -4, -12]]}
      - {ideal: complex, to: 232, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 255
    T: [8, 2, 22]
    polarization: {a: 9, d: 57, b: [4, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[5, 175, -38, 156], [-1, 5, -2, -20], [-2, 2, -2, -44], [0, -16, 4, -4]]}
      - {ideal: complex, to: 234, P: [[1, 0, 8, -1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 256
    T: [8, 2, 22]
    polarization: {a: 11, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[27, -175, 28, 364], [1, 27, -4, 12], [-10, 10, -2, -132], [0, -80, 12, 4]]}
      - {ideal: complex, to: 235, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 257
    T: [8, 2, 22]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[11, -175, 68, 384], [1, 11, -4, 32], [-4, 4, -2, -132], [0, -32, 12, 4]]}
      - {ideal: complex, to: 236, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 258
    T: [8, 2, 22]
    polarization: {a: 13, d: 23, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[43, -175, -68, -1784], [1, 43, 20, -24], [-12, 12, 2, 484], [0, -96, -44, -36]]}
      - {ideal: complex, to: 237, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 259
    T: [8, 2, 22]
    polarization: {a: 13, d: 27, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, -525, -194, -272], [3, 1, 2, -96], [8, 80, 34, -220], [-4, 60, 20, 156]]}
      - {ideal: complex, to: 238, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 260
    T: [8, 2, 22]
    polarization: {a: 13, d: 53, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[39, 525, -230, 1460], [-3, 39, -18, -124], [-10, 10, -6, -396], [0, -80, 36, 12]]}
      - {ideal: complex, to: 239, P: [[1, 0, 8, -1], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 261
    T: [8, 2, 22]
    polarization: {a: 13, d: 61, b: [0, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[3, -175, -42, -196], [1, 3, 2, -20], [2, -2, 2, -44], [0, 16, 4, 12]]}
      - {ideal: complex, to: 240, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 262
    T: [8, 2, 22]
    polarization: {a: 13, d: 81, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[5, 175, -38, 156], [-1, 5, -2, -20], [-2, 2, -2, -44], [0, -16, 4, -4]]}
      - {ideal: complex, to: 241, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 263
    T: [8, 2, 22]
    polarization: {a: 17, d: 87, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[39, -875, 416, 1608], [5, 39, -16, 200], [-12, 12, -10, -484], [0, -96, 44, 4]]}
      - {ideal: complex, to: 242, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 264
    T: [8, 2, 22]
    polarization: {a: 19, d: 41, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[11, -175, 68, 384], [1, 11, -4, 32], [-4, 4, -2, -132], [0, -32, 12, 4]]}
      - {ideal: complex, to: 243, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 265
    T: [8, 2, 22]
    polarization: {a: 19, d: 57, b: [2, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[1, -525, 230, -60], [3, 1, 2, 116], [-8, 8, -10, -308], [0, -64, 28, -12]]}
      - {ideal: complex, to: 244, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 266
    T: [8, 2, 22]
    polarization: {a: 27, d: 159, b: [7, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[5, 175, 38, -156], [-1, 5, 2, 20], [-2, 2, 2, 44], [0, -16, -4, 4]]}
      - {ideal: complex, to: 245, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 267
    T: [8, 2, 22]
    polarization: {a: 27, d: 177, b: [10, 13]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 175, 38, -156], [-1, 5, 2, 20], [-2, 2, 2, 44], [0, -16, -4, 4]]}
      - {ideal: complex, to: 246, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 268
    T: [8, 2, 22]
    polarization: {a: 37, d: 69, b: [11, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[1, -525, -194, -272], [3, 1, 2, -96], [8, 80, 34, -220], [-4, 60, 20, 156]]}
      - {ideal: complex, to: 247, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 269
    T: [8, 2, 22]
    polarization: {a: 37, d: 173, b: [1, 17]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[15, 1925, -916, 592], [-11, 15, -12, -464], [-24, 24, -22, -1012], [0, -192, 92, 4]]}
      - {ideal: complex, to: 248, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 270
    T: [8, 6, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 198, P: [[8, 0, 7, 75], [0, 8, -3, 1], [1, 43, -15, 13], [-2, 2, -2, -18]]}
      - {ideal: complex, to: 199, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 271
    T: [8, 6, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 196, P: [[19, -175, 126, 150], [1, 19, -6, 18], [1, 43, -17, 27], [-2, 2, -6, -22]]}
      - {ideal: complex, to: 200, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 272
    T: [8, 6, 23]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 194, P: [[21, 175, -28, 300], [-1, 21, -12, -4], [-1, -43, 17, -27], [2, -2, 6, 22]]}
      - {ideal: complex, to: 201, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 273
    T: [8, 6, 23]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 189, P: [[3, -175, -42, -50], [1, 3, 2, -6], [1, 43, 13, 1], [-2, 2, -2, 14]]}
      - {ideal: complex, to: 202, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 274
    T: [8, 6, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 186, P: [[21, 175, -35, 225], [-1, 21, -9, -5], [-3, 55, -24, -16], [-2, -30, 8, -24]]}
      - {ideal: complex, to: 203, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 275
    T: [8, 6, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 179, P: [[5, 175, -49, 75], [-1, 5, -3, -7], [-4, 12, -9, -29], [0, -32, 10, -6]]}
      - {ideal: complex, to: 204, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 276
    T: [8, 6, 23]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[11, -175, 56, 0], [1, 11, 0, 8], [-4, 12, -11, -15], [0, -32, 6, -10]]}
      - {ideal: complex, to: 205, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 277
    T: [8, 6, 23]
    polarization: {a: 6, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 185, P: [[24, 0, 35, -225], [0, 24, 9, 5], [-5, -31, -19, 41], [2, -34, -10, -26]]}
      - {ideal: complex, to: 206, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 278
    T: [8, 6, 23]
    polarization: {a: 6, d: 33, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 184, P: [[22, -350, 231, 75], [2, 22, -3, 33], [5, 31, 3, 71], [-2, 34, -22, -6]]}
      - {ideal: complex, to: 207, P: [[0, 175, 88, -33], [1, 0, 0, -11], [2, 6, 3, -23], [0, -16, -8, 3]]}
    field_of_moduli: {degree: 6}
  - id: 279
    T: [8, 6, 23]
    polarization: {a: 6, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[18, 350, -133, 375], [-2, 18, -15, -19], [3, -55, 37, 17], [2, 30, -10, 38]]}
      - {ideal: complex, to: 208, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 280
    T: [8, 6, 23]
    polarization: {a: 8, d: 16, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[5, 175, 56, 0], [-1, 5, 0, 8], [-1, -43, -13, -1], [2, -2, 2, -14]]}
      - {ideal: complex, to: 209, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 281
    T: [8, 6, 23]
    polarization: {a: 8, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[27, -175, 49, 125], [1, 27, -5, 7], [-5, -31, 4, -28], [2, -34, 8, 8]]}
      - {ideal: complex, to: 210, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 282
    T: [8, 6, 23]
    polarization: {a: 9, d: 22, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[16, 0, 49, -75], [0, 16, 3, 7], [1, 43, 11, 15], [-2, 2, -6, 10]]}
      - {ideal: complex, to: 211, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 283
    T: [8, 6, 23]
    polarization: {a: 9, d: 41, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 193, P: [[18, 350, 217, -75], [-2, 18, 3, 31], [3, -55, -18, -58], [2, 30, 20, -12]]}
      - {ideal: complex, to: 212, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 284
    T: [8, 6, 23]
    polarization: {a: 9, d: 57, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[19, -175, 126, 150], [1, 19, -6, 18], [1, 43, -17, 27], [-2, 2, -6, -22]]}
      - {ideal: complex, to: 213, P: [[1, 0, 8, -3], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 285
    T: [8, 6, 23]
    polarization: {a: 11, d: 16, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[3, -175, -42, -50], [1, 3, 2, -6], [1, 43, 13, 1], [-2, 2, -2, 14]]}
      - {ideal: complex, to: 214, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 286
    T: [8, 6, 23]
    polarization: {a: 11, d: 18, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[13, 175, -21, 175], [-1, 13, -7, -3], [-3, 55, -26, -2], [-2, -30, 4, -28]]}
      - {ideal: complex, to: 215, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 287
    T: [8, 6, 23]
    polarization: {a: 11, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 188, P: [[7, 525, -112, 200], [-3, 7, -8, -16], [6, -110, 39, 3], [4, 60, -6, 42]]}
      - {ideal: complex, to: 216, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 288
    T: [8, 6, 23]
    polarization: {a: 12, d: 17, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 172, P: [[3, -175, 77, 25], [1, 3, -1, 11], [-4, 12, -7, -43], [0, -32, 14, -2]]}
      - {ideal: complex, to: 217, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 289
    T: [8, 6, 23]
    polarization: {a: 12, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 192, P: [[7, 525, -112, 200], [-3, 7, -8, -16], [6, -110, 39, 3], [4, 60, -6, 42]]}
      - {ideal: complex, to: 218, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 290
    T: [8, 6, 23]
    polarization: {a: 12, d: 23, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 190, P: [[19, -175, 63, 75], [1, 19, -3, 9], [2, 86, -17, 27], [-4, 4, -6, -22]]}
      - {ideal: complex, to: 219, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 291
    T: [8, 6, 23]
    polarization: {a: 12, d: 23, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[5, 175, 56, 0], [-1, 5, 0, 8], [-1, -43, -13, -1], [2, -2, 2, -14]]}
      - {ideal: complex, to: 220, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 292
    T: [8, 6, 23]
    polarization: {a: 12, d: 34, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 171, P: [[13, 175, 28, 100], [-1, 13, -4, 4], [-4, 12, -13, -1], [0, -32, 2, -14]]}
      - {ideal: complex, to: 221, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 293
    T: [8, 6, 23]
    polarization: {a: 13, d: 61, b: [3, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 183, P: [[18, 350, 217, -75], [-2, 18, 3, 31], [3, -55, -18, -58], [2, 30, 20, -12]]}
      - {ideal: complex, to: 222, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 294
    T: [8, 6, 23]
    polarization: {a: 16, d: 68, b: [4, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 195, P: [[18, 350, 217, -75], [-2, 18, 3, 31], [3, -55, -18, -58], [2, 30, 20, -12]]}
      - {ideal: complex, to: 223, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 295
    T: [8, 6, 23]
    polarization: {a: 18, d: 41, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 197, P: [[7, 525, 203, -25], [-3, 7, 1, 29], [-9, -19, -12, 84], [2, -66, -24, -24]]}
      - {ideal: complex, to: 224, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 296
    T: [8, 6, 23]
    polarization: {a: 19, d: 62, b: [7, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 170, P: [[11, -175, 35, -25], [1, 11, 1, 5], [1, 43, -2, 14], [-2, 2, -4, -4]]}
      - {ideal: complex, to: 225, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 297
    T: [8, 6, 23]
    polarization: {a: 23, d: 46, b: [11, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 187, P: [[1, -525, -126, -150], [3, 1, 6, -18], [3, 129, 37, 17], [-6, 6, -10, 38]]}
      - {ideal: complex, to: 226, P: [[0, 175, 4, 86], [1, 0, 4, -2], [1, -43, 3, -23], [-2, -2, -8, 3]]}
    field_of_moduli: {degree: 6}
  - id: 298
    T: [8, 6, 23]
    polarization: {a: 24, d: 46, b: [12, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 191, P: [[5, 175, 56, 0], [-1, 5, 0, 8], [-1, -43, -13, -1], [2, -2, 2, -14]]}
      - {ideal: complex, to: 227, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 299
    T: [10, 10, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 333, P: [[3, -175, -60, -100], [1, 3, 4, -4], [2, 30, 18, 4], [-2, 10, -2, 16]]}
      - {ideal: complex, to: 299, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 300
    T: [10, 10, 20]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 325, P: [[3, -175, 20, -60], [1, 3, 4, 4], [-4, 20, -18, -4], [0, -40, 2, -16]]}
      - {ideal: complex, to: 301, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 301
    T: [10, 10, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 313, P: [[11, -175, 10, -100], [1, 11, 6, 4], [2, 30, 14, 12], [-2, 10, -6, 8]]}
      - {ideal: complex, to: 300, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 302
    T: [10, 10, 20]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 308, P: [[11, -175, 50, 60], [1, 11, -2, 4], [-2, 50, -14, -12], [-2, -30, 6, -8]]}
      - {ideal: complex, to: 302, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 303
    T: [10, 10, 20]
    polarization: {a: 7, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 311, P: [[29, 175, 120, -220], [-1, 29, 16, 20], [0, -80, -46, -28], [4, 20, 14, -32]]}
      - {ideal: complex, to: 304, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 304
    T: [10, 10, 20]
    polarization: {a: 7, d: 23, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 314, P: [[27, -175, 130, 100], [1, 27, -2, 12], [4, 60, 2, 36], [-4, 20, -18, -16]]}
      - {ideal: complex, to: 303, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 305
    T: [10, 10, 20]
    polarization: {a: 7, d: 23, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 310, P: [[19, -175, 80, 40], [1, 19, 0, 8], [-4, 20, -14, -12], [0, -40, 6, -8]]}
      - {ideal: complex, to: 306, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 306
    T: [10, 10, 20]
    polarization: {a: 7, d: 23, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 315, P: [[3, -175, -60, -100], [1, 3, 4, -4], [2, 30, 18, 4], [-2, 10, -2, 16]]}
      - {ideal: complex, to: 305, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 307
    T: [10, 10, 20]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 302, P: [[3, -175, 20, -60], [1, 3, 4, 4], [-4, 20, -18, -4], [0, -40, 2, -16]]}
      - {ideal: complex, to: 308, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 308
    T: [10, 10, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 322, P: [[11, -175, 120, 60], [1, 11, 0, 12], [4, 60, -6, 52], [-4, 20, -26, -32]]}
      - {ideal: complex, to: 307, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 309
    T: [10, 10, 20]
    polarization: {a: 9, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 306, P: [[3, -175, 60, -40], [1, 3, 4, 8], [-2, 50, -22, 4], [-2, -30, -2, -24]]}
      - {ideal: complex, to: 310, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 310
    T: [10, 10, 20]
    polarization: {a: 9, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 319, P: [[11, -175, 20, -60], [1, 11, 4, 4], [0, 80, 6, 28], [-4, -20, -14, -8]]}
      - {ideal: complex, to: 309, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 311
    T: [10, 10, 20]
    polarization: {a: 9, d: 49, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 317, P: [[41, -525, -40, -300], [3, 41, 16, 4], [-8, -40, -26, 12], [4, -60, -6, -32]]}
      - {ideal: complex, to: 312, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 312
    T: [10, 10, 20]
    polarization: {a: 9, d: 49, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 304, P: [[17, -525, 230, 220], [3, 17, -6, 20], [6, 10, -2, 44], [-2, 50, -22, -24]]}
      - {ideal: complex, to: 311, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 313
    T: [10, 10, 20]
    polarization: {a: 11, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 303, P: [[21, 175, 80, -100], [-1, 21, 8, 12], [-4, -60, -26, 12], [4, -20, -6, -32]]}
      - {ideal: complex, to: 314, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 314
    T: [10, 10, 20]
    polarization: {a: 11, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 300, P: [[3, -175, -60, -100], [1, 3, 4, -4], [2, 30, 18, 4], [-2, 10, -2, 16]]}
      - {ideal: complex, to: 313, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 315
    T: [10, 10, 20]
    polarization: {a: 11, d: 51, b: [6, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 332, P: [[81, -525, 390, 860], [3, 81, -38, 20], [-14, -50, 6, -132], [6, -110, 66, 72]]}
      - {ideal: complex, to: 316, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 316
    T: [10, 10, 20]
    polarization: {a: 11, d: 51, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 305, P: [[1, -525, -140, -280], [3, 1, 12, -8], [6, 10, 26, -12], [-2, 50, 6, 32]]}
      - {ideal: complex, to: 315, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 317
    T: [10, 10, 20]
    polarization: {a: 13, d: 17, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 324, P: [[13, 175, 60, 100], [-1, 13, -4, 4], [0, -80, -2, -36], [4, 20, 18, 16]]}
      - {ideal: complex, to: 318, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 318
    T: [10, 10, 20]
    polarization: {a: 13, d: 17, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 312, P: [[27, -175, 110, 300], [1, 27, -14, 4], [2, 110, -58, -4], [-6, -10, 2, -56]]}
      - {ideal: complex, to: 317, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 319
    T: [10, 10, 20]
    polarization: {a: 13, d: 17, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 328, P: [[13, 175, 0, 140], [-1, 13, -8, -4], [-4, -60, 2, -44], [4, -20, 22, 24]]}
      - {ideal: complex, to: 320, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 320
    T: [10, 10, 20]
    polarization: {a: 13, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 309, P: [[13, 175, 50, 60], [-1, 13, -2, 4], [-6, -10, -18, -4], [2, -50, 2, -16]]}
      - {ideal: complex, to: 319, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 321
    T: [10, 10, 20]
    polarization: {a: 13, d: 57, b: [8, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 307, P: [[33, -525, -90, -220], [3, 33, 10, -4], [-8, 40, 2, 36], [0, -80, -18, -16]]}
      - {ideal: complex, to: 322, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 322
    T: [10, 10, 20]
    polarization: {a: 13, d: 57, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 326, P: [[7, 525, -220, -40], [-3, 7, -4, -24], [-6, -10, 2, -44], [2, -50, 22, 24]]}
      - {ideal: complex, to: 321, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 323
    T: [10, 10, 20]
    polarization: {a: 17, d: 93, b: [5, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 329, P: [[17, -525, -80, -180], [3, 17, 8, -4], [4, 60, 18, 4], [-4, 20, -2, 16]]}
      - {ideal: complex, to: 323, P: [[1, 0, 10, 5], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 324
    T: [10, 10, 20]
    polarization: {a: 19, d: 39, b: [9, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 301, P: [[11, -175, 50, 60], [1, 11, -2, 4], [-2, 50, -14, -12], [-2, -30, 6, -8]]}
      - {ideal: complex, to: 325, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 325
    T: [10, 10, 20]
    polarization: {a: 19, d: 39, b: [8, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 318, P: [[21, 175, -10, 100], [-1, 21, -6, -4], [-6, -10, -6, -28], [2, -50, 14, 8]]}
      - {ideal: complex, to: 324, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 326
    T: [10, 10, 20]
    polarization: {a: 19, d: 59, b: [-4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 321, P: [[1, 875, 340, 520], [-5, 1, -20, 24], [-12, 60, -26, 92], [0, -120, -46, -72]]}
      - {ideal: complex, to: 326, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 327
    T: [10, 10, 20]
    polarization: {a: 19, d: 59, b: [10, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 320, P: [[1, 875, -70, 280], [-5, 1, -18, -16], [6, -150, 34, -28], [6, 90, 14, 48]]}
      - {ideal: complex, to: 328, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 328
    T: [10, 10, 20]
    polarization: {a: 19, d: 59, b: [4, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 331, P: [[27, -175, -40, -300], [1, 27, 16, 4], [0, 80, 42, 36], [-4, -20, -18, 24]]}
      - {ideal: complex, to: 327, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 329
    T: [10, 10, 20]
    polarization: {a: 21, d: 21, b: [6, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 334, P: [[33, -525, 300, 220], [3, 33, -4, 28], [-16, 80, -78, -124], [0, -160, 62, -16]]}
      - {ideal: complex, to: 330, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 330
    T: [10, 10, 20]
    polarization: {a: 21, d: 21, b: [2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 323, P: [[11, -175, 120, 60], [1, 11, 0, 12], [4, 60, -6, 52], [-4, 20, -26, -32]]}
      - {ideal: complex, to: 329, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 331
    T: [10, 10, 20]
    polarization: {a: 27, d: 133, b: [11, -14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 316, P: [[87, 525, 40, 860], [-3, 87, -48, -20], [-2, -190, 78, -36], [10, 30, 18, 96]]}
      - {ideal: complex, to: 332, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 332
    T: [10, 10, 20]
    polarization: {a: 27, d: 133, b: [-3, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 327, P: [[9, -525, -110, -300], [3, 9, 14, -4], [6, 10, 26, -12], [-2, 50, 6, 32]]}
      - {ideal: complex, to: 331, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 333
    T: [10, 10, 20]
    polarization: {a: 33, d: 117, b: [16, -13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 330, P: [[19, 1225, -190, 220], [-7, 19, -18, -28], [8, -200, 54, 12], [8, 120, -6, 48]]}
      - {ideal: complex, to: 334, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 334
    T: [10, 10, 20]
    polarization: {a: 33, d: 117, b: [3, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 299, P: [[11, -175, 10, -100], [1, 11, 6, 4], [2, 30, 14, 12], [-2, 10, -6, 8]]}
      - {ideal: complex, to: 333, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 335
    T: [11, -2, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[3, -175, 24, 0], [1, 3, 0, 24], [0, 32, -4, 12], [-2, 2, -1, -43]]}
      - {ideal: complex, to: 375, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 336
    T: [11, -2, 16]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[3, -175, 24, 0], [1, 3, 0, 24], [0, 32, -4, 12], [-2, 2, -1, -43]]}
      - {ideal: complex, to: 376, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 337
    T: [11, -2, 16]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[11, -175, 68, 700], [1, 11, -4, 68], [0, 32, -12, 4], [-2, 2, -1, -131]]}
      - {ideal: complex, to: 377, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 338
    T: [11, -2, 16]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[3, -175, 24, 0], [1, 3, 0, 24], [0, 32, -4, 12], [-2, 2, -1, -43]]}
      - {ideal: complex, to: 378, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 339
    T: [11, -2, 16]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[13, 175, -63, 875], [-1, 13, -5, -63], [0, -32, 12, -4], [2, -2, 1, 131]]}
      - {ideal: complex, to: 379, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 340
    T: [11, -2, 16]
    polarization: {a: 4, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 350, -27, 175], [-2, 2, -1, -27], [-4, -20, 0, -64], [1, -45, 4, -4]]}
      - {ideal: complex, to: 380, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 341
    T: [11, -2, 16]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[3, -175, 32, 0], [1, 3, 0, 32], [-4, 12, -4, -116], [-1, -43, 7, -51]]}
      - {ideal: complex, to: 381, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 342
    T: [11, -2, 16]
    polarization: {a: 5, d: 13, b: [0, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[6, -350, 85, 175], [2, 6, -1, 85], [-4, -20, 4, -172], [1, -45, 11, 33]]}
      - {ideal: complex, to: 382, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 343
    T: [11, -2, 16]
    polarization: {a: 5, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[5, 175, -19, 175], [-1, 5, -1, -19], [0, -32, 4, -12], [2, -2, 1, 43]]}
      - {ideal: complex, to: 383, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 344
    T: [11, -2, 16]
    polarization: {a: 5, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[10, 350, -27, 175], [-2, 10, -1, -27], [4, -44, 4, 52], [3, 41, -3, 47]]}
      - {ideal: complex, to: 384, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 345
    T: [11, -2, 16]
    polarization: {a: 6, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[13, 175, -52, 700], [-1, 13, -4, -52], [-4, 12, -4, -212], [-1, -43, 13, -57]]}
      - {ideal: complex, to: 385, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 346
    T: [11, -2, 16]
    polarization: {a: 6, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[10, 350, -89, 525], [-2, 10, -3, -89], [-4, 12, -4, -180], [-1, -43, 11, -55]]}
      - {ideal: complex, to: 386, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 347
    T: [11, -2, 16]
    polarization: {a: 8, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[32, 0, 11, 2625], [0, 32, -15, 11], [-4, 108, -52, -292], [-7, -37, 15, -587]]}
      - {ideal: complex, to: 387, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 348
    T: [11, -2, 16]
    polarization: {a: 8, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[3, -175, 32, 0], [1, 3, 0, 32], [-4, 12, -4, -116], [-1, -43, 7, -51]]}
      - {ideal: complex, to: 388, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 349
    T: [11, -2, 16]
    polarization: {a: 8, d: 19, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[35, -175, 88, 2800], [1, 35, -16, 88], [-4, 76, -36, -308], [-5, -39, 17, -413]]}
      - {ideal: complex, to: 389, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 350
    T: [11, -2, 16]
    polarization: {a: 8, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[32, 0, 7, 525], [0, 32, -3, 7], [-4, -52, 4, -76], [3, -47, 5, 39]]}
      - {ideal: complex, to: 390, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 351
    T: [11, -2, 16]
    polarization: {a: 9, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[1, -525, 80, 0], [3, 1, 0, 80], [-8, 24, -4, -212], [-2, -86, 13, -57]]}
      - {ideal: complex, to: 391, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 352
    T: [11, -2, 16]
    polarization: {a: 9, d: 25, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[3, -175, 24, 0], [1, 3, 0, 24], [0, 32, -4, 12], [-2, 2, -1, -43]]}
      - {ideal: complex, to: 392, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 353
    T: [11, -2, 16]
    polarization: {a: 9, d: 33, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[11, -175, 68, 700], [1, 11, -4, 68], [0, 32, -12, 4], [-2, 2, -1, -131]]}
      - {ideal: complex, to: 393, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 354
    T: [11, -2, 16]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[19, -175, 88, 1400], [1, 19, -8, 88], [-4, 76, -36, -276], [-5, -39, 15, -411]]}
      - {ideal: complex, to: 394, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 355
    T: [11, -2, 16]
    polarization: {a: 10, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[30, -350, 177, 2275], [2, 30, -13, 177], [4, 116, -52, 380], [-7, 51, -27, -545]]}
      - {ideal: complex, to: 395, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 356
    T: [11, -2, 16]
    polarization: {a: 10, d: 26, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[14, -350, 153, 875], [2, 14, -5, 153], [4, 52, -20, 316], [-3, 47, -21, -199]]}
      - {ideal: complex, to: 396, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 357
    T: [11, -2, 16]
    polarization: {a: 10, d: 32, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, -175, 24, 0], [1, 3, 0, 24], [0, 32, -4, 12], [-2, 2, -1, -43]]}
      - {ideal: complex, to: 397, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 358
    T: [11, -2, 16]
    polarization: {a: 10, d: 39, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[11, -175, 68, 700], [1, 11, -4, 68], [0, 32, -12, 4], [-2, 2, -1, -131]]}
      - {ideal: complex, to: 398, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 359
    T: [11, -2, 16]
    polarization: {a: 11, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[11, -175, 42, 350], [1, 11, -2, 42], [-4, 12, -4, -148], [-1, -43, 9, -53]]}
      - {ideal: complex, to: 399, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 360
    T: [11, -2, 16]
    polarization: {a: 11, d: 52, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[13, 175, -63, 875], [-1, 13, -5, -63], [0, -32, 12, -4], [2, -2, 1, 131]]}
      - {ideal: complex, to: 400, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 361
    T: [11, -2, 16]
    polarization: {a: 12, d: 48, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[6, -350, 85, 175], [2, 6, -1, 85], [4, 20, -4, 172], [-1, 45, -11, -33]]}
      - {ideal: complex, to: 401, P: [[0, 175, 88, 8], [1, 0, 0, -8], [2, -2, -1, -16], [0, -22, -11, -1]]}
    field_of_moduli: {degree: 6}
  - id: 362
    T: [11, -2, 16]
    polarization: {a: 15, d: 15, b: [4, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[19, -175, 88, 1400], [1, 19, -8, 88], [-4, 76, -36, -276], [-5, -39, 15, -411]]}
      - {ideal: complex, to: 402, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 363
    T: [11, -2, 16]
    polarization: {a: 15, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[11, -175, 42, 350], [1, 11, -2, 42], [-4, 12, -4, -148], [-1, -43, 9, -53]]}
      - {ideal: complex, to: 403, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 364
    T: [11, -2, 16]
    polarization: {a: 15, d: 30, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[11, -175, 42, 350], [1, 11, -2, 42], [-4, 12, -4, -148], [-1, -43, 9, -53]]}
      - {ideal: complex, to: 404, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 365
    T: [11, -2, 16]
    polarization: {a: 15, d: 40, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[26, 350, -145, 1925], [-2, 26, -11, -145], [4, -76, 32, 288], [5, 39, -16, 368]]}
      - {ideal: complex, to: 405, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 366
    T: [11, -2, 16]
    polarization: {a: 15, d: 43, b: [2, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[10, 350, -27, 175], [-2, 10, -1, -27], [4, -44, 4, 52], [3, 41, -3, 47]]}
      - {ideal: complex, to: 406, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 367
    T: [11, -2, 16]
    polarization: {a: 15, d: 47, b: [4, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[2, 350, -27, 175], [-2, 2, -1, -27], [-4, -20, 0, -64], [1, -45, 4, -4]]}
      - {ideal: complex, to: 407, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 368
    T: [11, -2, 16]
    polarization: {a: 15, d: 54, b: [1, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 350, -91, 175], [-2, 2, -1, -91], [4, -12, 4, 180], [1, 43, -11, 55]]}
      - {ideal: complex, to: 408, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 369
    T: [11, -2, 16]
    polarization: {a: 16, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[16, 0, 11, 1225], [0, 16, -7, 11], [-4, 12, -8, -296], [-1, -43, 18, -106]]}
      - {ideal: complex, to: 409, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 370
    T: [11, -2, 16]
    polarization: {a: 18, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 33, P: [[9, -525, 228, 700], [3, 9, -4, 228], [-8, 120, -52, -612], [-8, -80, 35, -607]]}
      - {ideal: complex, to: 410, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 371
    T: [11, -2, 16]
    polarization: {a: 24, d: 24, b: [1, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, -175, 85, 175], [1, 3, -1, 85], [4, 20, -8, 344], [-1, 45, -22, -66]]}
      - {ideal: complex, to: 411, P: [[0, 175, 44, 4], [1, 0, 0, -4], [4, -4, -1, -16], [0, -44, -11, -1]]}
    field_of_moduli: {degree: 6}
  - id: 372
    T: [11, -2, 16]
    polarization: {a: 24, d: 25, b: [1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[82, 350, -131, 7175], [-2, 82, -41, -131], [4, -332, 164, 180], [21, 23, -1, 1805]]}
      - {ideal: complex, to: 412, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 373
    T: [11, -2, 16]
    polarization: {a: 27, d: 135, b: [10, -12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 39, P: [[7, 525, -142, 350], [-3, 7, -2, -142], [4, -44, 12, 188], [3, 41, -11, 143]]}
      - {ideal: complex, to: 413, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 374
    T: [11, -2, 16]
    polarization: {a: 31, d: 92, b: [15, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[5, 175, 19, -175], [-1, 5, 1, 19], [0, -32, -4, 12], [2, -2, -1, -43]]}
      - {ideal: complex, to: 414, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 375
    T: [11, 2, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 362, P: [[8, 0, 21, 14], [0, 8, -1, 2], [2, 14, 4, 8], [-1, 21, -6, 4]]}
      - {ideal: complex, to: 335, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 376
    T: [11, 2, 16]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 369, P: [[8, 0, 21, 14], [0, 8, -1, 2], [-2, -14, -4, -8], [1, -21, 6, -4]]}
      - {ideal: complex, to: 336, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 377
    T: [11, 2, 16]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 366, P: [[16, 0, 29, -114], [0, 16, 7, 2], [-2, -14, -10, 12], [1, -21, -7, -10]]}
      - {ideal: complex, to: 337, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 378
    T: [11, 2, 16]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 354, P: [[8, 0, 21, 14], [0, 8, -1, 2], [-2, -14, -4, -8], [1, -21, 6, -4]]}
      - {ideal: complex, to: 338, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 379
    T: [11, 2, 16]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 344, P: [[5, 175, 88, -8], [-1, 5, 0, 8], [-2, -14, -10, 12], [1, -21, -7, -10]]}
      - {ideal: complex, to: 339, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 380
    T: [11, 2, 16]
    polarization: {a: 4, d: 18, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 350, P: [[11, -175, 8, -128], [1, 11, 8, 0], [-2, -14, -14, 4], [1, -21, -1, -14]]}
      - {ideal: complex, to: 340, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 381
    T: [11, 2, 16]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 355, P: [[16, 0, 17, 78], [0, 16, -5, 2], [-2, 50, -18, -4], [-3, -25, 5, -18]]}
      - {ideal: complex, to: 341, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 382
    T: [11, 2, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 358, P: [[3, -175, 71, -86], [1, 3, 5, 6], [2, 14, 8, 16], [-1, 21, -12, 8]]}
      - {ideal: complex, to: 342, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 383
    T: [11, 2, 16]
    polarization: {a: 5, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 346, P: [[5, 175, -92, 72], [-1, 5, -4, -8], [-2, -14, 6, -20], [1, -21, 13, 6]]}
      - {ideal: complex, to: 343, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 384
    T: [11, 2, 16]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 339, P: [[3, -175, -38, -92], [1, 3, 6, -4], [2, 14, 14, -4], [-1, 21, 1, 14]]}
      - {ideal: complex, to: 344, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 385
    T: [11, 2, 16]
    polarization: {a: 6, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 348, P: [[13, 175, 67, -22], [-1, 13, 1, 6], [2, -50, -8, -16], [3, 25, 12, -8]]}
      - {ideal: complex, to: 345, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 386
    T: [11, 2, 16]
    polarization: {a: 6, d: 25, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 343, P: [[11, -175, 8, -128], [1, 11, 8, 0], [-2, -14, -14, 4], [1, -21, -1, -14]]}
      - {ideal: complex, to: 346, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 387
    T: [11, 2, 16]
    polarization: {a: 8, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 359, P: [[19, -175, 29, -114], [1, 19, 7, 2], [-6, -42, -28, 8], [3, -63, -2, -28]]}
      - {ideal: complex, to: 347, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 388
    T: [11, 2, 16]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 345, P: [[16, 0, 17, 78], [0, 16, -5, 2], [-2, 50, -18, -4], [-3, -25, 5, -18]]}
      - {ideal: complex, to: 348, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 389
    T: [11, 2, 16]
    polarization: {a: 8, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 363, P: [[22, -350, 33, -178], [2, 22, 11, 2], [-6, 22, -20, 24], [-1, -67, -14, -20]]}
      - {ideal: complex, to: 349, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 390
    T: [11, 2, 16]
    polarization: {a: 8, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 340, P: [[5, 175, -92, 72], [-1, 5, -4, -8], [-2, -14, 6, -20], [1, -21, 13, 6]]}
      - {ideal: complex, to: 350, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 391
    T: [11, 2, 16]
    polarization: {a: 9, d: 18, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 360, P: [[3, -175, -38, -92], [1, 3, 6, -4], [2, 14, 14, -4], [-1, 21, 1, 14]]}
      - {ideal: complex, to: 351, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 392
    T: [11, 2, 16]
    polarization: {a: 9, d: 25, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 368, P: [[16, 0, 29, -114], [0, 16, 7, 2], [-2, -14, -10, 12], [1, -21, -7, -10]]}
      - {ideal: complex, to: 352, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 393
    T: [11, 2, 16]
    polarization: {a: 9, d: 33, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 365, P: [[16, 0, 29, -114], [0, 16, 7, 2], [-2, -14, -10, 12], [1, -21, -7, -10]]}
      - {ideal: complex, to: 353, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 394
    T: [11, 2, 16]
    polarization: {a: 10, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 338, P: [[8, 0, 21, 14], [0, 8, -1, 2], [-2, -14, -4, -8], [1, -21, 6, -4]]}
      - {ideal: complex, to: 354, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 395
    T: [11, 2, 16]
    polarization: {a: 10, d: 15, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 341, P: [[13, 175, 67, -22], [-1, 13, 1, 6], [2, -50, -8, -16], [3, 25, 12, -8]]}
      - {ideal: complex, to: 355, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 396
    T: [11, 2, 16]
    polarization: {a: 10, d: 26, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 356, P: [[22, -350, 147, 98], [2, 22, -7, 14], [-6, -42, 12, -40], [3, -63, 26, 12]]}
      - {ideal: complex, to: 356, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 397
    T: [11, 2, 16]
    polarization: {a: 10, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 361, P: [[16, 0, 13, 142], [0, 16, -9, 2], [-2, -14, 6, -20], [1, -21, 13, 6]]}
      - {ideal: complex, to: 357, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 398
    T: [11, 2, 16]
    polarization: {a: 10, d: 39, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 342, P: [[2, 350, 155, -30], [-2, 2, 1, 14], [2, -50, -22, -12], [3, 25, 11, -22]]}
      - {ideal: complex, to: 358, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 399
    T: [11, 2, 16]
    polarization: {a: 11, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 347, P: [[10, 350, -71, 86], [-2, 10, -5, -6], [-6, -42, 2, -28], [3, -63, 19, 2]]}
      - {ideal: complex, to: 359, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 400
    T: [11, 2, 16]
    polarization: {a: 11, d: 52, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 351, P: [[5, 175, 88, -8], [-1, 5, 0, 8], [-2, -14, -10, 12], [1, -21, -7, -10]]}
      - {ideal: complex, to: 360, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 401
    T: [11, 2, 16]
    polarization: {a: 12, d: 48, b: [1, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 357, P: [[7, 525, -83, 278], [-3, 7, -17, -6], [6, -22, 36, 8], [1, 67, -10, 36]]}
      - {ideal: complex, to: 361, P: [[0, 175, -88, 8], [1, 0, 0, 8], [-2, -2, 1, -16], [0, 22, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 402
    T: [11, 2, 16]
    polarization: {a: 15, d: 15, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 335, P: [[8, 0, 21, 14], [0, 8, -1, 2], [-2, -14, -4, -8], [1, -21, 6, -4]]}
      - {ideal: complex, to: 362, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 403
    T: [11, 2, 16]
    polarization: {a: 15, d: 24, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 349, P: [[6, -350, 117, -122], [2, 6, 7, 10], [2, 78, -12, 40], [-5, 17, -26, -12]]}
      - {ideal: complex, to: 363, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 404
    T: [11, 2, 16]
    polarization: {a: 15, d: 30, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 364, P: [[15, 525, 168, 112], [-3, 15, -8, 16], [-8, -56, -42, 12], [4, -84, -3, -42]]}
      - {ideal: complex, to: 364, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 405
    T: [11, 2, 16]
    polarization: {a: 15, d: 40, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 353, P: [[3, -175, 71, -86], [1, 3, 5, 6], [2, 14, 8, 16], [-1, 21, -12, 8]]}
      - {ideal: complex, to: 365, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 406
    T: [11, 2, 16]
    polarization: {a: 15, d: 43, b: [2, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 337, P: [[3, -175, 71, -86], [1, 3, 5, 6], [2, 14, 8, 16], [-1, 21, -12, 8]]}
      - {ideal: complex, to: 366, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 407
    T: [11, 2, 16]
    polarization: {a: 15, d: 47, b: [4, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 372, P: [[5, -1225, -302, -68], [7, 5, 6, -28], [-14, 94, 14, 60], [-5, -159, -43, 14]]}
      - {ideal: complex, to: 367, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 408
    T: [11, 2, 16]
    polarization: {a: 15, d: 54, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 352, P: [[3, -175, 71, -86], [1, 3, 5, 6], [2, 14, 8, 16], [-1, 21, -12, 8]]}
      - {ideal: complex, to: 368, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 409
    T: [11, 2, 16]
    polarization: {a: 16, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 336, P: [[8, 0, 21, 14], [0, 8, -1, 2], [-2, -14, -4, -8], [1, -21, 6, -4]]}
      - {ideal: complex, to: 369, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 410
    T: [11, 2, 16]
    polarization: {a: 18, d: 20, b: [5, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 371, P: [[7, 525, -134, 44], [-3, 7, -2, -12], [-8, -120, 30, -36], [8, -80, 21, 30]]}
      - {ideal: complex, to: 370, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 411
    T: [11, 2, 16]
    polarization: {a: 24, d: 24, b: [1, -6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 370, P: [[5, 175, 42, 28], [-1, 5, -2, 4], [4, -36, 6, -20], [2, 46, 13, 6]]}
      - {ideal: complex, to: 371, P: [[0, 175, -44, 4], [1, 0, 0, 4], [-4, -4, 1, -16], [0, 44, -11, 1]]}
    field_of_moduli: {degree: 6}
  - id: 412
    T: [11, 2, 16]
    polarization: {a: 24, d: 25, b: [1, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 367, P: [[35, -175, 164, 176], [1, 35, -12, 16], [2, 142, -54, 52], [-9, 13, -29, -54]]}
      - {ideal: complex, to: 372, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 413
    T: [11, 2, 16]
    polarization: {a: 27, d: 135, b: [10, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 374, P: [[9, 875, 173, 382], [-5, 9, -25, 18], [-8, -56, -50, -4], [4, -84, 9, -50]]}
      - {ideal: complex, to: 373, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 414
    T: [11, 2, 16]
    polarization: {a: 31, d: 92, b: [15, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 373, P: [[19, -175, -9, -206], [1, 19, 13, -2], [-2, 50, 16, 32], [-3, -25, -24, 16]]}
      - {ideal: complex, to: 374, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 415
    T: [14, 14, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[3, -175, 48, 12], [1, 3, 0, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 415, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 416
    T: [14, 14, 16]
    polarization: {a: 3, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[3, -175, 48, 12], [1, 3, 0, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 416, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 417
    T: [14, 14, 16]
    polarization: {a: 3, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[19, -175, -22, -268], [1, 19, 6, -4], [0, 32, 8, 12], [-2, -14, -6, 16]]}
      - {ideal: complex, to: 417, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 418
    T: [14, 14, 16]
    polarization: {a: 5, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[19, -175, -58, -452], [1, 19, 10, -12], [-4, 28, 8, 92], [0, -56, -26, -24]]}
      - {ideal: complex, to: 419, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 419
    T: [14, 14, 16]
    polarization: {a: 5, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[19, -175, 86, 284], [1, 19, -6, 20], [0, 64, -24, 12], [-4, -28, 6, -72]]}
      - {ideal: complex, to: 418, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 420
    T: [14, 14, 16]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[5, 175, 48, 12], [-1, 5, 0, 12], [0, -32, -8, -12], [2, 14, 6, -16]]}
      - {ideal: complex, to: 421, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 421
    T: [14, 14, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[1, -525, 252, -112], [3, 1, 4, 64], [8, 8, 8, 172], [-4, 84, -46, -64]]}
      - {ideal: complex, to: 420, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 422
    T: [14, 14, 16]
    polarization: {a: 9, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[11, -175, -54, -276], [1, 11, 6, -12], [-4, -4, -8, 68], [2, -42, -14, -56]]}
      - {ideal: complex, to: 423, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 423
    T: [14, 14, 16]
    polarization: {a: 9, d: 13, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[3, -175, 14, -84], [1, 3, 2, 4], [4, 4, 8, 12], [-2, 42, -6, 16]]}
      - {ideal: complex, to: 422, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 424
    T: [14, 14, 16]
    polarization: {a: 9, d: 25, b: [4, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[3, -175, 48, 12], [1, 3, 0, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 424, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 425
    T: [14, 14, 16]
    polarization: {a: 9, d: 33, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[11, -175, 50, 100], [1, 11, -2, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 425, P: [[1, 0, 14, 7], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 426
    T: [14, 14, 16]
    polarization: {a: 11, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[21, 175, 120, -320], [-1, 21, 8, 32], [-4, -36, -24, 60], [4, -28, -6, -96]]}
      - {ideal: complex, to: 427, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 427
    T: [14, 14, 16]
    polarization: {a: 11, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[19, -175, 86, 284], [1, 19, -6, 20], [0, 64, -24, 12], [-4, -28, 6, -72]]}
      - {ideal: complex, to: 426, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 428
    T: [14, 14, 16]
    polarization: {a: 11, d: 27, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[3, -175, 48, 12], [1, 3, 0, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 429, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 429
    T: [14, 14, 16]
    polarization: {a: 11, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[13, 175, 4, 176], [-1, 13, -4, 0], [-4, -4, -8, -28], [2, -42, 10, -8]]}
      - {ideal: complex, to: 428, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 430
    T: [14, 14, 16]
    polarization: {a: 13, d: 39, b: [5, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[19, -175, 82, 108], [1, 19, -2, 20], [-4, -4, -8, -44], [2, -42, 14, 0]]}
      - {ideal: complex, to: 431, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 431
    T: [14, 14, 16]
    polarization: {a: 13, d: 39, b: [-1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[59, -175, 154, 1176], [1, 59, -26, 32], [4, 132, -56, 108], [-10, -14, -6, -208]]}
      - {ideal: complex, to: 430, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 432
    T: [14, 14, 16]
    polarization: {a: 15, d: 19, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[27, -175, 122, 468], [1, 27, -10, 28], [-8, 24, -24, -148], [2, -98, 46, 8]]}
      - {ideal: complex, to: 433, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 433
    T: [14, 14, 16]
    polarization: {a: 15, d: 19, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[5, 175, -44, 164], [-1, 5, -4, -12], [-4, -4, -8, -60], [2, -42, 18, 8]]}
      - {ideal: complex, to: 432, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 434
    T: [14, 14, 16]
    polarization: {a: 15, d: 43, b: [5, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[51, -175, 134, 996], [1, 51, -22, 28], [-8, -72, 24, -172], [8, -56, 34, 152]]}
      - {ideal: complex, to: 435, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 435
    T: [14, 14, 16]
    polarization: {a: 15, d: 43, b: [-2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[35, -175, 102, 288], [1, 35, -6, 24], [4, 68, -8, 68], [-6, 14, -14, -56]]}
      - {ideal: complex, to: 434, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 436
    T: [14, 14, 16]
    polarization: {a: 15, d: 47, b: [8, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[19, -175, -58, -452], [1, 19, 10, -12], [-4, 28, 8, 92], [0, -56, -26, -24]]}
      - {ideal: complex, to: 437, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 437
    T: [14, 14, 16]
    polarization: {a: 15, d: 47, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[27, -175, -4, -176], [1, 27, 4, 0], [0, 64, 8, 12], [-4, -28, -6, 16]]}
      - {ideal: complex, to: 436, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 438
    T: [14, 14, 16]
    polarization: {a: 25, d: 27, b: [7, -6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 108, P: [[9, -525, 78, -68], [3, 9, 2, 20], [-8, 120, -24, -20], [-4, -140, 14, -56]]}
      - {ideal: complex, to: 439, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 439
    T: [14, 14, 16]
    polarization: {a: 25, d: 27, b: [1, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 119, P: [[3, -175, 14, -84], [1, 3, 2, 4], [4, 4, 8, 12], [-2, 42, -6, 16]]}
      - {ideal: complex, to: 438, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 440
    T: [14, 14, 16]
    polarization: {a: 29, d: 85, b: [8, -14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[23, 525, 138, -228], [-3, 23, 6, 36], [4, -92, -24, -52], [4, 84, 22, -40]]}
      - {ideal: complex, to: 441, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 441
    T: [14, 14, 16]
    polarization: {a: 29, d: 85, b: [-6, 14]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[83, -175, 150, 1700], [1, 83, -38, 28], [8, 168, -72, 180], [-14, 14, -18, -288]]}
      - {ideal: complex, to: 440, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 442
    T: [14, 14, 16]
    polarization: {a: 31, d: 95, b: [16, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[3, -175, 48, 12], [1, 3, 0, 12], [0, 32, -8, 4], [-2, -14, 2, -24]]}
      - {ideal: complex, to: 443, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
  - id: 443
    T: [14, 14, 16]
    polarization: {a: 31, d: 95, b: [12, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[1, 875, 306, 164], [-5, 1, -2, 76], [-8, -104, -40, 100], [10, -42, -10, -160]]}
      - {ideal: complex, to: 442, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 12}
