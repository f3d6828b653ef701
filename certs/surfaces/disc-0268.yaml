format: 1
kind: surfaces
discriminant: -268
ideals:
  - {id: 1, norm: 4, r: 1}
classes:
  - id: 1
    T: [1, 0, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -67, 32, -8], [1, 1, 0, 8], [4, 0, 2, 33], [0, 4, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 37, P: [[32, 0, 66, 17], [0, 32, -2, 17], [-1, 67, -6, 35], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 67, -33, 0], [1, 0, 0, 33], [2, 0, 0, 67], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 67]
    polarization: {a: 3, d: 23, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[24, 0, 38, -177], [0, 24, 10, 7], [-1, 67, 26, 27], [-1, -1, -2, 7]]}
      - {ideal: complex, to: 3, P: [[1, -67, 23, 0], [-1, -1, 0, -23], [-3, 0, -1, -67], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -67, -32, 8], [1, 1, 0, -8], [4, 0, -2, -33], [0, 4, 2, -1]]}
      - {ideal: complex, to: 4, P: [[0, 67, -17, 0], [1, 0, 0, 17], [4, 0, 0, 67], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 67]
    polarization: {a: 4, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[3, 67, -28, 74], [-1, 3, -4, -6], [-4, 0, -10, -31], [0, -4, 2, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 67]
    polarization: {a: 5, d: 54, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 201, 50, 21], [-3, 1, -2, 13], [-8, 0, -6, 35], [0, -8, -2, -1]]}
      - {ideal: complex, to: 6, P: [[1, -134, 54, 0], [-2, -1, 0, -54], [-5, 0, -1, -134], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [1, 0, 67]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[12, 0, 26, 27], [0, 12, -2, 7], [-1, 67, -14, 37], [-1, -1, -2, -3]]}
      - {ideal: complex, to: 7, P: [[2, -67, 12, 0], [-1, -2, 0, -12], [-6, 0, -2, -67], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 67]
    polarization: {a: 7, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[3, 67, -14, 37], [-1, 3, -2, -3], [-8, 0, -10, -31], [0, -8, 2, -3]]}
      - {ideal: complex, to: 8, P: [[3, -67, 11, 0], [-1, -3, 0, -11], [-7, 0, -3, -67], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 3}
  - id: 9
    T: [1, 0, 67]
    polarization: {a: 7, d: 39, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[20, 0, 34, -109], [0, 20, 6, 7], [-1, 67, 18, 29], [-1, -1, -2, 5]]}
      - {ideal: complex, to: 9, P: [[2, -134, 39, 0], [-2, -2, 0, -39], [-7, 0, -2, -134], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 67]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 67, -14, 37], [-1, 3, -2, -3], [-8, 0, -10, -31], [0, -8, 2, -3]]}
      - {ideal: complex, to: 10, P: [[2, -67, 9, 0], [-1, -2, 0, -9], [-8, 0, -2, -67], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [1, 0, 67]
    polarization: {a: 8, d: 76, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 201, 50, 21], [-3, 1, -2, 13], [-8, 0, -6, 35], [0, -8, -2, -1]]}
      - {ideal: complex, to: 11, P: [[2, -201, 76, 0], [-3, -2, 0, -76], [-8, 0, -2, -201], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [1, 0, 67]
    polarization: {a: 9, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[15, 67, 28, -74], [-1, 15, 4, 6], [-5, 67, 18, 29], [-1, -5, -2, 5]]}
      - {ideal: complex, to: 12, P: [[1, -134, 30, 0], [-2, -1, 0, -30], [-9, 0, -1, -134], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [1, 0, 67]
    polarization: {a: 9, d: 121, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[32, 0, 62, -49], [0, 32, 2, 15], [-1, 67, 2, 33], [-1, -1, -2, 1]]}
      - {ideal: complex, to: 13, P: [[4, -268, 121, 0], [-4, -4, 0, -121], [-9, 0, -4, -268], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [1, 0, 67]
    polarization: {a: 21, d: 81, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[16, 0, 2, 33], [0, 16, -2, 1], [-1, 67, -8, 2], [-1, -1, 0, -2]]}
      - {ideal: complex, to: 14, P: [[3, -201, 47, 0], [-3, -3, 0, -47], [-13, 0, -3, -201], [0, 13, -3, 3]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [2, 2, 34]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -67, 32, 16], [1, 1, 0, 16], [2, -2, 2, 34], [0, 4, -2, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [2, 2, 34]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[3, 67, -30, 52], [-1, 3, -2, -16], [-2, 2, -2, -34], [0, -4, 2, 0]]}
      - {ideal: complex, to: 16, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [2, 2, 34]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -67, 16, 8], [1, 1, 0, 8], [-4, 4, -2, -34], [0, -8, 2, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [2, 2, 34]
    polarization: {a: 5, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -67, 16, 8], [1, 1, 0, 8], [4, -4, 2, 34], [0, 8, -2, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [2, 2, 34]
    polarization: {a: 5, d: 27, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -67, 32, 16], [1, 1, 0, 16], [2, -2, 2, 34], [0, 4, -2, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-287863237040807976783189389330179032479084085601/6080194316642198876032206528000000000000, -309650346119257232932127040569374801229420085601/145924663599412773024772956672000000000000, -133335833993929173053696454411141138476396085601/2626643944789429914445913220096000000000000]
      symplectic_basis: [[13, 1, 13, 0], [-1, 0, 1, 1], [-2, 0, 3, 2], [-1, 0, -1, 0]]
      model: {field: 1, f: [-312472, 1518444, -1020246, -2433987, 659175, 408375, 166375]}
  - id: 20
    T: [2, 2, 34]
    polarization: {a: 7, d: 45, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -67, 32, 16], [1, 1, 0, 16], [-2, 2, -2, -34], [0, -4, 2, 0]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [2, 2, 34]
    polarization: {a: 7, d: 45, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[3, 67, 36, 18], [-1, 3, 0, 18], [-2, 2, -2, 34], [0, -4, -2, -4]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [2, 2, 34]
    polarization: {a: 9, d: 15, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -67, -16, -8], [1, 1, 0, -8], [4, -4, -2, -34], [0, 8, 2, 0]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 23
    T: [2, 2, 34]
    polarization: {a: 19, d: 145, b: [9, -9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -67, 32, 16], [1, 1, 0, 16], [-2, 2, -2, -34], [0, -4, 2, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [2, 2, 34]
    polarization: {a: 19, d: 145, b: [0, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[1, -67, -32, -16], [1, 1, 0, -16], [2, -2, -2, -34], [0, 4, 2, 0]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 25
    T: [4, -2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 26
    T: [4, -2, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[1, -67, 32, 8], [1, 1, 0, 8], [-2, -2, 0, -17], [0, -8, 4, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 27
    T: [4, -2, 17]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[3, 67, 36, 9], [-1, 3, 0, 9], [-2, -2, -4, 15], [0, -8, -4, -4]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 28
    T: [4, -2, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -67, 24, 6], [1, 1, 0, 6], [-3, -3, 0, -17], [0, -12, 4, 0]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 29
    T: [4, -2, 17]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[5, -67, 32, 8], [1, 5, 0, 8], [-3, -3, -4, -19], [0, -12, 4, -4]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 30
    T: [4, -2, 17]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 67, 20, 5], [-1, 3, 0, 5], [-4, -4, -4, 15], [0, -16, -4, -4]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [4, -2, 17]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, -67, 24, 6], [1, 5, 0, 6], [-4, -4, -4, -19], [0, -16, 4, -4]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [4, -2, 17]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[7, 67, 24, 6], [-1, 7, 0, 6], [-5, -5, -8, 13], [0, -20, -4, -8]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [4, -2, 17]
    polarization: {a: 6, d: 8, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[11, 67, 32, 8], [-1, 11, 0, 8], [-6, -6, -12, 11], [0, -24, -4, -12]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [4, -2, 17]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[6, -134, 44, 11], [2, 6, 0, 11], [-7, -7, -4, -36], [0, -28, 8, -4]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 35
    T: [4, -2, 17]
    polarization: {a: 7, d: 26, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[11, -201, 104, 26], [3, 11, 0, 26], [-7, -7, -8, -55], [0, -28, 12, -8]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 36
    T: [4, -2, 17]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[17, -67, 40, 10], [1, 17, 0, 10], [-9, -9, -16, -25], [0, -36, 4, -16]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 37
    T: [4, -2, 17]
    polarization: {a: 18, d: 18, b: [9, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 51, P: [[0, 67, 2, 34], [1, 0, 2, 0], [0, -34, -1, -17], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 38
    T: [4, -2, 17]
    polarization: {a: 21, d: 81, b: [5, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 52, P: [[1, -67, -32, -8], [1, 1, 0, -8], [2, 2, 0, -17], [0, 8, 4, 0]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 39
    T: [4, 2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[1, -67, 16, 0], [1, 1, 0, 16], [2, -2, 1, 33], [0, 8, -2, 2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 40
    T: [4, 2, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -67, 16, 0], [1, 1, 0, 16], [2, -2, 1, 33], [0, 8, -2, 2]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 41
    T: [4, 2, 17]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -67, 16, 0], [1, 1, 0, 16], [-2, 2, -1, -33], [0, -8, 2, -2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 42
    T: [4, 2, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -67, 16, 0], [1, 1, 0, 16], [2, -2, 1, 33], [0, 8, -2, 2]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 43
    T: [4, 2, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 67, -17, 67], [-1, 3, -1, -17], [-2, 2, -1, -33], [0, -8, 2, -2]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 44
    T: [4, 2, 17]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -67, 8, 0], [1, 1, 0, 8], [-4, 4, -1, -33], [0, -16, 2, -2]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 45
    T: [4, 2, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[7, 67, -23, 201], [-1, 7, -3, -23], [-4, 4, -3, -99], [0, -16, 6, -6]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [4, 2, 17]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 67, -9, 67], [-1, 3, -1, -9], [1, -35, 6, -6], [2, 6, 0, 24]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [4, 2, 17]
    polarization: {a: 6, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 67, -9, 67], [-1, 3, -1, -9], [1, -35, 6, -6], [2, 6, 0, 24]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [4, 2, 17]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[12, 0, 3, 335], [0, 12, -5, 3], [-1, 35, -15, -19], [-2, -6, 2, -58]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 49
    T: [4, 2, 17]
    polarization: {a: 7, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 67, -17, 67], [-1, 3, -1, -17], [-2, 2, -1, -33], [0, -8, 2, -2]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 50
    T: [4, 2, 17]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[15, 67, -23, 469], [-1, 15, -7, -23], [-8, 8, -7, -231], [0, -32, 14, -14]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [4, 2, 17]
    polarization: {a: 18, d: 18, b: [9, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -67, 32, 0], [1, 1, 0, 32], [-1, 35, -17, -17], [-2, -6, 2, -66]]}
      - {ideal: complex, to: 37, P: [[0, 67, -2, 34], [1, 0, 2, 0], [0, -34, 1, -17], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 52
    T: [4, 2, 17]
    polarization: {a: 21, d: 81, b: [5, -10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -67, 16, 0], [1, 1, 0, 16], [-2, 2, -1, -33], [0, -8, 2, -2]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
