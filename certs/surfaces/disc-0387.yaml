format: 1
kind: surfaces
discriminant: -387
ideals:
  - {id: 1, norm: 9, r: 1}
classes:
  - id: 1
    T: [1, 1, 97]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 103, P: [[1, -97, -33, -47], [1, 2, 3, -2], [9, 0, 21, -23], [0, 9, 3, 4]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 97]
    polarization: {a: 2, d: 49, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[4, 485, -156, -37], [-5, -1, -3, -19], [-9, 0, -6, -35], [0, -9, 3, 1]]}
      - {ideal: complex, to: 2, P: [[1, -96, 48, 48], [-1, -1, 0, -48], [-2, -2, 0, -97], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 97]
    polarization: {a: 4, d: 25, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[27, 0, 105, 176], [0, 27, -12, 5], [-1, 97, -48, 11], [-1, -2, -3, -7]]}
      - {ideal: complex, to: 3, P: [[2, -95, 25, 25], [-1, -2, 0, -25], [-4, -4, -1, -98], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 97]
    polarization: {a: 5, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[18, 0, 60, 59], [0, 18, -3, 5], [-1, 97, -21, 23], [-1, -2, -3, -4]]}
      - {ideal: complex, to: 4, P: [[2, -95, 20, 20], [-1, -2, 0, -20], [-5, -5, -1, -98], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 97]
    polarization: {a: 7, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[28, -97, 36, -81], [1, 29, 9, 9], [7, 194, 60, 59], [-2, 5, -3, 5]]}
      - {ideal: complex, to: 5, P: [[1, -96, 14, 14], [-1, -1, 0, -14], [-7, -7, 0, -97], [0, 7, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 97]
    polarization: {a: 7, d: 56, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[27, 0, 30, 175], [0, 27, -15, -5], [-1, 97, -54, -24], [-1, -2, 0, -6]]}
      - {ideal: complex, to: 6, P: [[3, -191, 56, 56], [-2, -3, 0, -56], [-7, -7, -1, -195], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 97]
    polarization: {a: 8, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[17, 97, 81, 36], [-1, 16, 0, 9], [-10, 97, -15, 58], [-1, -11, -6, -5]]}
      - {ideal: complex, to: 7, P: [[3, -94, 13, 13], [-1, -3, 0, -13], [-8, -8, -2, -99], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 97]
    polarization: {a: 8, d: 109, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[41, 388, 15, 233], [-4, 37, -21, -10], [-10, 97, -54, -24], [-1, -11, 0, -6]]}
      - {ideal: complex, to: 8, P: [[2, -289, 109, 109], [-3, -2, 0, -109], [-8, -8, 1, -290], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 97]
    polarization: {a: 10, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[9, 0, 15, -58], [0, 9, 6, 5], [-1, 97, 60, 59], [-1, -2, -3, 5]]}
      - {ideal: complex, to: 9, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 97]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[2, -194, -72, -129], [2, 4, 9, -3], [17, 97, 102, 13], [-1, 16, 3, 13]]}
      - {ideal: complex, to: 10, P: [[4, -93, 11, 11], [-1, -4, 0, -11], [-10, -10, -3, -100], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 97]
    polarization: {a: 11, d: 82, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[27, 0, 30, 175], [0, 27, -15, -5], [-1, 97, -54, -24], [-1, -2, 0, -6]]}
      - {ideal: complex, to: 11, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 97]
    polarization: {a: 11, d: 220, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 388, 129, 25], [-4, 1, 3, 16], [-9, 0, 6, 35], [0, -9, -3, -1]]}
      - {ideal: complex, to: 12, P: [[1, -96, 48, 48], [-1, -1, 0, -48], [-2, -2, 0, -97], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 97]
    polarization: {a: 14, d: 175, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[30, -291, 84, -92], [3, 33, 12, 16], [8, 97, 33, 47], [-1, 7, -3, 2]]}
      - {ideal: complex, to: 13, P: [[1, -96, 32, 32], [-1, -1, 0, -32], [-3, -3, 0, -97], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 1, 97]
    polarization: {a: 20, d: 394, b: [2, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[5, 388, 129, 25], [-4, 1, 3, 16], [-9, 0, 6, 35], [0, -9, -3, -1]]}
      - {ideal: complex, to: 14, P: [[1, -96, 48, 48], [-1, -1, 0, -48], [-2, -2, 0, -97], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 1, 97]
    polarization: {a: 22, d: 110, b: [-2, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 104, P: [[5, 388, -117, 45], [-4, 1, -9, -18], [-18, 0, -39, -82], [0, -18, 6, -1]]}
      - {ideal: complex, to: 15, P: [[1, -96, 24, 24], [-1, -1, 0, -24], [-4, -4, 0, -97], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [3, 3, 33]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 3, 33]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 39, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, 96, -33, 33], [-3, 3, -3, -36]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, 3, 33]
    polarization: {a: 2, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[1, -97, 36, 12], [1, 2, 0, 12], [-3, 3, -3, -33], [0, -9, 3, 0]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 19
    T: [3, 3, 33]
    polarization: {a: 2, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 20
    T: [3, 3, 33]
    polarization: {a: 4, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -97, 36, 12], [1, 2, 0, 12], [-3, 3, -3, -33], [0, -9, 3, 0]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 33]
    polarization: {a: 4, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[8, 97, -30, 87], [-1, 7, -3, -12], [-3, 3, -3, -33], [0, -9, 3, 0]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 33]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[16, 194, -39, 84], [-2, 14, -3, -15], [3, -102, 21, 33], [3, 15, -3, 18]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 33]
    polarization: {a: 5, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[8, 97, -3, 96], [-1, 7, -3, -3], [-6, 6, -12, -33], [0, -18, 3, -9]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 3, 33]
    polarization: {a: 5, d: 26, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 33]
    polarization: {a: 7, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[8, 97, 27, 9], [-1, 7, 0, 9], [-6, 6, -6, 33], [0, -18, -3, -9]]}
      - {ideal: complex, to: 25, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 3, 33]
    polarization: {a: 7, d: 19, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -97, 36, 12], [1, 2, 0, 12], [-3, 3, -3, -33], [0, -9, 3, 0]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 27
    T: [3, 3, 33]
    polarization: {a: 7, d: 19, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 28
    T: [3, 3, 33]
    polarization: {a: 8, d: 41, b: [5, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -97, -36, -12], [1, 2, 0, -12], [-3, 3, 3, 33], [0, -9, -3, 0]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 29
    T: [3, 3, 33]
    polarization: {a: 8, d: 41, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 194, 72, 24], [-2, 5, 0, 24], [-6, 6, -3, 66], [0, -18, -6, -9]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 30
    T: [3, 3, 33]
    polarization: {a: 10, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[19, -97, 42, 111], [1, 20, -3, 12], [6, 93, -12, 66], [-3, 12, -6, -18]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 33]
    polarization: {a: 10, d: 31, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -97, -36, -12], [1, 2, 0, -12], [-3, 3, 3, 33], [0, -9, -3, 0]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 32
    T: [3, 3, 33]
    polarization: {a: 10, d: 31, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[7, 194, 72, 24], [-2, 5, 0, 24], [-6, 6, -3, 66], [0, -18, -6, -9]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 33
    T: [3, 3, 33]
    polarization: {a: 11, d: 47, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -97, -33, -108], [1, 2, 3, -9], [3, -3, 6, -33], [0, 9, 3, 9]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 33]
    polarization: {a: 14, d: 59, b: [5, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -97, 36, 12], [1, 2, 0, 12], [-3, 3, -3, -33], [0, -9, 3, 0]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 33]
    polarization: {a: 14, d: 59, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 33]
    polarization: {a: 16, d: 61, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[7, 194, 72, 24], [-2, 5, 0, 24], [-6, 6, -3, 66], [0, -18, -6, -9]]}
      - {ideal: complex, to: 36, P: [[4, -93, 36, 24], [-1, -4, 0, -12], [-3, -6, -2, -35], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 3, 33]
    polarization: {a: 23, d: 86, b: [8, 7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[4, -1261, -450, -441], [13, 17, 9, -144], [36, 162, 66, -363], [-6, 96, 33, 99]]}
      - {ideal: complex, to: 37, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 3, 33]
    polarization: {a: 25, d: 106, b: [8, -9]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -97, -33, -108], [1, 2, 3, -9], [-3, 3, -6, 33], [0, -9, -3, -9]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 33]
    polarization: {a: 25, d: 106, b: [-1, 9]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -97, 36, 12], [1, 2, 0, 12], [3, -3, 3, 33], [0, 9, -3, 0]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [9, -3, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [9, -3, 11]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[9, 0, 36, 4], [0, 9, 0, 4], [-2, -4, -9, -3], [0, -18, 0, -9]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [9, -3, 11]
    polarization: {a: 2, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, -97, 45, 5], [1, 2, 0, 5], [-2, -4, 0, -11], [0, -18, 9, 0]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [9, -3, 11]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[8, 97, 72, 8], [-1, 7, 0, 8], [-2, -4, -9, 8], [0, -18, -9, -9]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [9, -3, 11]
    polarization: {a: 3, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[1, -97, 36, 4], [1, 2, 0, 4], [-3, -6, 0, -11], [0, -27, 9, 0]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [9, -3, 11]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 97, 54, 6], [-1, 7, 0, 6], [-3, -6, -9, 8], [0, -27, -9, -9]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [9, -3, 11]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[10, -97, 72, 8], [1, 11, 0, 8], [-3, -6, -9, -14], [0, -27, 9, -9]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [9, -3, 11]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[10, -97, 54, 6], [1, 11, 0, 6], [-4, -8, -9, -14], [0, -36, 9, -9]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [9, -3, 11]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[7, 194, 108, 12], [-2, 5, 0, 12], [-4, -8, -9, 19], [0, -36, -18, -9]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [9, -3, 11]
    polarization: {a: 5, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[11, -194, 108, 12], [2, 13, 0, 12], [-5, -10, -9, -25], [0, -45, 18, -9]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [9, -3, 11]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[17, 97, 63, 7], [-1, 16, 0, 7], [-6, -12, -18, 5], [0, -54, -9, -18]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [9, -3, 11]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[7, 194, 72, 8], [-2, 5, 0, 8], [-6, -12, -9, 19], [0, -54, -18, -9]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [9, -3, 11]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[19, -97, 81, 9], [1, 20, 0, 9], [-6, -12, -18, -17], [0, -54, 9, -18]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [9, -3, 11]
    polarization: {a: 6, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[11, -194, 90, 10], [2, 13, 0, 10], [-6, -12, -9, -25], [0, -54, 18, -9]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [9, -3, 11]
    polarization: {a: 6, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[26, 97, 126, 14], [-1, 25, 0, 14], [-6, -12, -27, 2], [0, -54, -9, -27]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [9, -3, 11]
    polarization: {a: 6, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[25, 194, 162, 18], [-2, 23, 0, 18], [-6, -12, -27, 13], [0, -54, -18, -27]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [9, -3, 11]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[26, 97, 108, 12], [-1, 25, 0, 12], [-7, -14, -27, 2], [0, -63, -9, -27]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [9, -3, 11]
    polarization: {a: 7, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[21, -291, 198, 22], [3, 24, 0, 22], [-7, -14, -18, -39], [0, -63, 27, -18]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [9, -3, 11]
    polarization: {a: 9, d: 12, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[25, 194, 108, 12], [-2, 23, 0, 12], [-9, -18, -27, 13], [0, -81, -18, -27]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [9, -3, 11]
    polarization: {a: 9, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[29, -194, 144, 16], [2, 31, 0, 16], [-9, -18, -27, -31], [0, -81, 18, -27]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [9, -3, 11]
    polarization: {a: 10, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [9, -3, 11]
    polarization: {a: 11, d: 39, b: [6, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[8, 97, 72, 8], [-1, 7, 0, 8], [-2, -4, -9, 8], [0, -18, -9, -9]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [9, -3, 11]
    polarization: {a: 12, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[0, 0, 9, 1], [0, 0, 0, 1], [1, 2, 0, 0], [0, 9, 0, 0]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [9, -3, 11]
    polarization: {a: 12, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[37, -97, 126, 14], [1, 38, 0, 14], [-12, -24, -36, -23], [0, -108, 9, -36]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [9, -3, 11]
    polarization: {a: 20, d: 54, b: [9, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[8, 97, 72, 8], [-1, 7, 0, 8], [-2, -4, -9, 8], [0, -18, -9, -9]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [9, 3, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[1, -97, 39, -41], [1, 2, 3, 4], [3, -3, 12, 7], [0, 27, -9, 12]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [9, 3, 11]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 194, 3, 64], [-2, 5, -6, 1], [-2, -31, -3, -10], [3, -12, 9, -3]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [9, 3, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[10, -97, 81, -18], [1, 11, 0, 9], [2, 31, -3, 23], [-3, 12, -18, -3]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [9, 3, 11]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[10, -97, 42, 23], [1, 11, -3, 5], [-3, 3, -3, -10], [0, -27, 9, -3]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [9, 3, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[1, -97, 39, -41], [1, 2, 3, 4], [3, -3, 12, 7], [0, 27, -9, 12]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [9, 3, 11]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[10, -97, 42, 23], [1, 11, -3, 5], [-3, 3, -3, -10], [0, -27, 9, -3]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [9, 3, 11]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[8, 97, 54, -12], [-1, 7, 0, 6], [-3, 3, -6, 13], [0, -27, -9, -6]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [9, 3, 11]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[8, 97, 54, -12], [-1, 7, 0, 6], [-3, 3, -6, 13], [0, -27, -9, -6]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [9, 3, 11]
    polarization: {a: 4, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[18, 0, 66, -47], [0, 18, 3, 7], [-2, -31, -12, -7], [3, -12, 9, -12]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [9, 3, 11]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[8, 97, 54, -12], [-1, 7, 0, 6], [-3, 3, -6, 13], [0, -27, -9, -6]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [9, 3, 11]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[18, 0, 69, 17], [0, 18, -3, 8], [-5, -28, -15, -17], [3, -39, 18, -15]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [9, 3, 11]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[1, -97, 39, -41], [1, 2, 3, 4], [-3, 3, -12, -7], [0, -27, 9, -12]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [9, 3, 11]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[10, -97, 69, 17], [1, 11, -3, 8], [-1, 34, -18, 6], [-3, -15, 0, -18]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [9, 3, 11]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 97, 54, -12], [-1, 7, 0, 6], [-3, 3, -6, 13], [0, -27, -9, -6]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [9, 3, 11]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[11, -194, 66, -47], [2, 13, 3, 7], [-4, 37, -18, 6], [-3, -42, 0, -18]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [9, 3, 11]
    polarization: {a: 6, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[10, -97, -42, -23], [1, 11, 3, -5], [-3, 3, 3, 10], [0, -27, -9, 3]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [9, 3, 11]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[11, -194, 66, -47], [2, 13, 3, 7], [-4, 37, -18, 6], [-3, -42, 0, -18]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [9, 3, 11]
    polarization: {a: 7, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[37, -97, 102, -152], [1, 38, 12, 10], [-2, 68, 9, 30], [-6, -30, -27, 9]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [9, 3, 11]
    polarization: {a: 9, d: 12, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[18, 0, 69, 17], [0, 18, -3, 8], [-5, -28, -15, -17], [3, -39, 18, -15]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [9, 3, 11]
    polarization: {a: 9, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[3, -291, -114, -104], [3, 6, 12, -14], [4, 62, 39, -2], [-6, 24, -9, 39]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [9, 3, 11]
    polarization: {a: 10, d: 10, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, -97, 39, -41], [1, 2, 3, 4], [-3, 3, -12, -7], [0, -27, 9, -12]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [9, 3, 11]
    polarization: {a: 11, d: 39, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[7, 194, 81, -18], [-2, 5, 0, 9], [1, -34, -12, -7], [3, 15, 9, -12]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [9, 3, 11]
    polarization: {a: 12, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, -97, -3, -64], [1, 2, 6, -1], [-1, 34, -3, 23], [-3, -15, -18, -3]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [9, 3, 11]
    polarization: {a: 12, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -194, -3, -64], [2, 4, 6, -1], [1, 65, 6, 20], [-6, -3, -18, 6]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [9, 3, 11]
    polarization: {a: 20, d: 54, b: [9, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[10, -97, 42, 23], [1, 11, -3, 5], [-3, 3, -3, -10], [0, -27, 9, -3]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [9, 9, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[9, 0, 5, 388], [0, 9, -4, 1], [2, 31, -13, 91], [-3, 3, -3, -132]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [9, 9, 13]
    polarization: {a: 2, d: 5, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[1, -97, 36, 0], [1, 2, 0, 36], [2, 31, -10, 79], [-3, 3, -3, -105]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [9, 9, 13]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[17, 97, -14, 485], [-1, 16, -5, -19], [-2, -31, 7, -67], [3, -3, 3, 78]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [9, 9, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[7, 194, -19, 97], [-2, 5, -1, -20], [-3, 12, -2, -31], [0, -27, 3, -3]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [9, 9, 13]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[10, -97, 25, 194], [1, 11, -2, 23], [-3, 12, -4, -62], [0, -27, 6, -6]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [9, 9, 13]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[8, 97, -10, 97], [-1, 7, -1, -11], [-3, 12, -2, -31], [0, -27, 3, -3]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [9, 9, 13]
    polarization: {a: 4, d: 11, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[17, 97, -23, 485], [-1, 16, -5, -28], [-1, 43, -13, -26], [-3, -24, 6, -87]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 97
    T: [9, 9, 13]
    polarization: {a: 5, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[10, -97, 25, 194], [1, 11, -2, 23], [-3, 12, -4, -62], [0, -27, 6, -6]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [9, 9, 13]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[8, 97, -10, 97], [-1, 7, -1, -11], [-3, 12, -2, -31], [0, -27, 3, -3]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [9, 9, 13]
    polarization: {a: 8, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, -194, 71, 97], [2, 4, -1, 70], [-4, 55, -21, -150], [-3, -51, 18, -99]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [9, 9, 13]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[8, 97, -10, 97], [-1, 7, -1, -11], [-3, 12, -2, -31], [0, -27, 3, -3]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [9, 9, 13]
    polarization: {a: 10, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[9, 0, 4, 485], [0, 9, -5, -1], [-2, -31, 16, -103], [3, -3, 3, 159]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [9, 9, 13]
    polarization: {a: 10, d: 10, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, -291, 133, 194], [3, 6, -2, 131], [11, -5, 5, 487], [-3, 84, -39, -150]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [9, 9, 13]
    polarization: {a: 20, d: 40, b: [9, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[10, -97, 25, 194], [1, 11, -2, 23], [-3, 12, -4, -62], [0, -27, 6, -6]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [9, 9, 13]
    polarization: {a: 20, d: 40, b: [2, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[8, 97, 10, -97], [-1, 7, 1, 11], [-3, 12, 2, 31], [0, -27, -3, 3]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
