format: 1
kind: surfaces
discriminant: -300
ideals:
  - {id: 1, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 0, 75]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 55, P: [[3, -75, 17, -23], [1, 3, 1, 4], [7, 0, 11, 16], [0, 7, -1, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 75]
    polarization: {a: 2, d: 38, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -225, -61, -41], [3, 2, 3, -16], [7, 0, 6, -39], [0, 7, 2, 1]]}
      - {ideal: complex, to: 2, P: [[0, 75, -37, 0], [1, 0, 0, 37], [2, 0, 0, 75], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 3
    T: [1, 0, 75]
    polarization: {a: 4, d: 19, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 150, -62, 53], [-2, 1, -2, -15], [-7, 0, -5, -55], [0, -7, 3, -2]]}
      - {ideal: complex, to: 3, P: [[0, 75, -19, 0], [1, 0, 0, 19], [4, 0, 0, 75], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 75]
    polarization: {a: 4, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 150, -62, 53], [-2, 1, -2, -15], [-7, 0, -5, -55], [0, -7, 3, -2]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 75]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[31, -75, 67, 2], [1, 31, -1, 17], [1, 150, -12, 78], [-2, 1, -4, -2]]}
      - {ideal: complex, to: 5, P: [[2, -75, 16, 0], [-1, -2, 0, -16], [-5, 0, -2, -75], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 6
    T: [1, 0, 75]
    polarization: {a: 5, d: 61, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[27, -150, -38, -103], [2, 27, 6, -11], [4, 75, 17, -23], [-1, 4, 1, 4]]}
      - {ideal: complex, to: 6, P: [[2, -150, 61, 0], [-2, -2, 0, -61], [-5, 0, -2, -150], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 75]
    polarization: {a: 7, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[1, 150, 33, 48], [-2, 1, -3, 9], [-14, 0, -23, 62], [0, -14, -3, -5]]}
      - {ideal: complex, to: 7, P: [[1, -75, 11, 0], [-1, -1, 0, -11], [-7, 0, -1, -75], [0, 7, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [1, 0, 75]
    polarization: {a: 7, d: 43, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[1, 150, -62, 53], [-2, 1, -2, -15], [-7, 0, -5, -55], [0, -7, 3, -2]]}
      - {ideal: complex, to: 8, P: [[0, 150, -43, 0], [2, 0, 0, 43], [7, 0, 0, 150], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 75]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[11, 75, -1, 94], [-1, 11, -5, 1], [-10, 75, -39, -9], [-1, -10, 1, -10]]}
      - {ideal: complex, to: 9, P: [[2, -75, 10, 0], [-1, -2, 0, -10], [-8, 0, -2, -75], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 75]
    polarization: {a: 8, d: 85, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[27, -150, 38, 103], [2, 27, -6, 11], [4, 75, -17, 23], [-1, 4, -1, -4]]}
      - {ideal: complex, to: 10, P: [[2, -225, 85, 0], [-3, -2, 0, -85], [-8, 0, -2, -225], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 75]
    polarization: {a: 10, d: 68, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[1, 150, 62, -53], [-2, 1, 2, 15], [-7, 0, 5, 55], [0, -7, -3, 2]]}
      - {ideal: complex, to: 11, P: [[1, -75, 25, 0], [-1, -1, 0, -25], [-3, 0, -1, -75], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 75]
    polarization: {a: 11, d: 172, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[71, 150, 151, -544], [-2, 71, 27, 31], [-6, 150, 55, 80], [-2, -6, -5, 15]]}
      - {ideal: complex, to: 12, P: [[4, -375, 172, 0], [-5, -4, 0, -172], [-11, 0, -4, -375], [0, 11, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 75]
    polarization: {a: 14, d: 25, b: [7, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 75, 6, -39], [-1, 4, 2, 1], [-7, 0, 11, 16], [0, -7, -1, 3]]}
      - {ideal: complex, to: 13, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 75]
    polarization: {a: 14, d: 134, b: [0, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 56, P: [[81, 75, 161, 91], [-1, 81, -7, 42], [-2, 225, -18, 117], [-3, -2, -6, -3]]}
      - {ideal: complex, to: 14, P: [[0, 300, -109, 0], [4, 0, 0, 109], [11, 0, 0, 300], [0, -11, 4, 0]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 75]
    polarization: {a: 23, d: 119, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[1, 150, -62, 53], [-2, 1, -2, -15], [-7, 0, -5, -55], [0, -7, 3, -2]]}
      - {ideal: complex, to: 15, P: [[4, -300, 81, 0], [-4, -4, 0, -81], [-15, 0, -4, -300], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 75]
    polarization: {a: 28, d: 217, b: [0, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 57, P: [[1, 150, 89, 34], [-2, 1, -3, 23], [-7, 0, -12, 78], [0, -7, -4, -2]]}
      - {ideal: complex, to: 16, P: [[0, 525, -167, 0], [7, 0, 0, 167], [22, 0, 0, 525], [0, -22, 7, 0]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [2, 2, 38]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[7, 0, 3, -36], [0, 7, 1, 2], [1, -39, -6, -19], [1, 3, 1, -5]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [2, 2, 38]
    polarization: {a: 3, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[13, -150, 69, 222], [2, 13, -5, 32], [-6, -32, 12, -95], [1, -11, 5, 17]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [2, 2, 38]
    polarization: {a: 3, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[13, -150, 69, 222], [2, 13, -5, 32], [6, 32, -12, 95], [-1, 11, -5, -17]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 2, 38]
    polarization: {a: 7, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[7, 0, 11, 43], [0, 7, -1, 5], [-1, 39, -8, 19], [-1, -3, -1, -9]]}
      - {ideal: complex, to: 20, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-764705420096730827123387074801/10981988575822123200, -776336090259765744610675918321/263567725819730956800, -797621055676520956493308109041/4744219064755157222400]
      symplectic_basis: [[2, -1, -9, -1], [1, 0, 0, 0], [4, 0, 3, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-220, 252, 306, -337, -162, 135, 54]}
  - id: 21
    T: [2, 2, 38]
    polarization: {a: 7, d: 49, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[2, -225, -81, -78], [3, 2, 1, -40], [-7, 7, 2, 95], [0, -14, -5, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 38]
    polarization: {a: 7, d: 49, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[32, 75, 39, -468], [-1, 32, 13, 26], [-2, 78, 32, 57], [-2, -6, -3, 29]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 38]
    polarization: {a: 9, d: 67, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, -225, 81, 78], [3, 2, -1, 40], [-7, 7, -2, -95], [0, -14, 5, 3]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 24
    T: [2, 2, 38]
    polarization: {a: 9, d: 67, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[32, 75, 39, -468], [-1, 32, 13, 26], [-2, 78, 32, 57], [-2, -6, -3, 29]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 38]
    polarization: {a: 13, d: 13, b: [4, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[13, -150, -63, -294], [2, 13, 7, -28], [-13, -25, -18, 209], [1, -25, -11, -29]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 38]
    polarization: {a: 13, d: 13, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[7, 0, 3, -36], [0, 7, 1, 2], [-1, 39, 6, 19], [-1, -3, -1, 5]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 38]
    polarization: {a: 17, d: 87, b: [5, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[83, -150, 110, 1480], [2, 83, -38, 36], [1, 227, -106, 19], [-6, -4, -1, -107]]}
      - {ideal: complex, to: 27, P: [[2, -75, 26, 13], [-1, -2, 0, -13], [-3, -3, -1, -39], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 38]
    polarization: {a: 21, d: 181, b: [10, -10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[108, -75, 124, 1487], [1, 108, -38, 43], [-8, -220, 72, -171], [6, -10, 9, 81]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 38]
    polarization: {a: 21, d: 181, b: [0, 10]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[11, -450, 87, 6], [6, 11, 1, 44], [13, 25, 2, 95], [-1, 25, -5, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [3, 0, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[7, 0, 22, 12], [0, 7, -2, 4], [1, -25, 9, -11], [1, 3, 2, 3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 31
    T: [3, 0, 25]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 129, P: [[4, 75, -5, 45], [-1, 4, -4, 1], [1, -25, 9, -11], [1, 3, 2, 3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 32
    T: [3, 0, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 127, P: [[9, -225, -115, -15], [3, 9, 6, -19], [6, 25, 16, -39], [-1, 18, 9, 3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [3, 0, 25]
    polarization: {a: 4, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 124, P: [[9, -225, -115, -15], [3, 9, 6, -19], [6, 25, 16, -39], [-1, 18, 9, 3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 34
    T: [3, 0, 25]
    polarization: {a: 7, d: 34, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[29, 150, 64, -156], [-2, 29, 12, 4], [3, -75, -31, -1], [3, 9, 4, -15]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [3, 0, 25]
    polarization: {a: 7, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[5, 225, -103, 87], [-3, 5, -4, -13], [-7, 0, -4, -34], [0, -21, 10, -6]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [3, 0, 25]
    polarization: {a: 8, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 125, P: [[1, 150, 60, -15], [-2, 1, -1, 9], [8, -25, -4, -34], [1, 24, 10, -6]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [3, 0, 25]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[7, 0, 6, 51], [0, 7, -5, 3], [-1, 25, -20, 5], [-1, -3, 1, -9]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [3, 0, 25]
    polarization: {a: 8, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[5, 225, 71, -9], [-3, 5, -2, 11], [9, -50, -4, -34], [2, 27, 10, -6]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [3, 0, 25]
    polarization: {a: 8, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[7, 0, 22, 12], [0, 7, -2, 4], [-1, 25, -9, 11], [-1, -3, -2, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [3, 0, 25]
    polarization: {a: 11, d: 23, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[5, 225, 71, -9], [-3, 5, -2, 11], [9, -50, -4, -34], [2, 27, 10, -6]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [3, 0, 25]
    polarization: {a: 11, d: 23, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[7, 0, 22, 12], [0, 7, -2, 4], [-1, 25, -9, 11], [-1, -3, -2, -3]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [4, -2, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[7, 0, 6, -36], [0, 7, 2, 2], [1, -18, -5, -12], [1, 3, 2, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [4, -2, 19]
    polarization: {a: 2, d: 10, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[7, 0, 6, -36], [0, 7, 2, 2], [1, -18, -5, -12], [1, 3, 2, -5]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [4, -2, 19]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 64, P: [[7, 0, 6, -36], [0, 7, 2, 2], [-1, 18, 5, 12], [-1, -3, -2, 5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [4, -2, 19]
    polarization: {a: 4, d: 5, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[7, 0, 6, -36], [0, 7, 2, 2], [1, -18, -5, -12], [1, 3, 2, -5]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 46
    T: [4, -2, 19]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 0, 6, -36], [0, 7, 2, 2], [-1, 18, 5, 12], [-1, -3, -2, 5]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 47
    T: [4, -2, 19]
    polarization: {a: 5, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[4, 75, -6, 36], [-1, 4, -2, -2], [2, -36, 9, -5], [2, 6, 2, 9]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 48
    T: [4, -2, 19]
    polarization: {a: 5, d: 17, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[13, -150, 15, -90], [2, 13, 5, 5], [-6, -25, -14, -7], [1, -25, 0, -14]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [4, -2, 19]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[7, 0, 6, -36], [0, 7, 2, 2], [-1, 18, 5, 12], [-1, -3, -2, 5]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [4, -2, 19]
    polarization: {a: 7, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[7, 0, -6, 36], [0, 7, -2, -2], [-1, 18, -5, -12], [-1, -3, 2, -5]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 51
    T: [4, -2, 19]
    polarization: {a: 8, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[7, 0, -6, 36], [0, 7, -2, -2], [-1, 18, -5, -12], [-1, -3, 2, -5]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [4, -2, 19]
    polarization: {a: 10, d: 11, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[11, 75, -15, 90], [-1, 11, -5, -5], [-6, -25, 3, -46], [1, -25, 10, 3]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [4, -2, 19]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[7, 0, 6, -36], [0, 7, 2, 2], [-1, 18, 5, 12], [-1, -3, -2, 5]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [4, -2, 19]
    polarization: {a: 10, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 72, P: [[9, 300, 35, 140], [-4, 9, -7, 7], [11, -65, 17, -39], [4, 40, 10, 17]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [4, -2, 19]
    polarization: {a: 19, d: 20, b: [8, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 73, P: [[1, 150, -68, 58], [-2, 1, -4, -18], [-4, -61, 21, -56], [3, -19, 14, 21]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 56
    T: [4, -2, 19]
    polarization: {a: 20, d: 20, b: [10, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 70, P: [[2, -225, 65, -40], [3, 2, 3, 17], [1, 115, -31, 32], [-6, 10, -10, -31]]}
      - {ideal: complex, to: 72, P: [[0, 75, 2, 38], [1, 0, 2, 0], [0, -38, -1, -19], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [4, -2, 19]
    polarization: {a: 23, d: 112, b: [6, -11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 71, P: [[5, -300, -32, -158], [4, 5, 8, -6], [-8, 11, -13, 22], [-1, -31, -6, -13]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [4, 2, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[7, 0, 4, 75], [0, 7, -1, 4], [3, 16, -1, 39], [-1, 11, -2, -6]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [4, 2, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[8, 150, -44, 225], [-2, 8, -3, -44], [-4, 23, -8, -87], [-1, -17, 5, -27]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [4, 2, 19]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[10, -75, 19, 225], [1, 10, -3, 19], [-3, -16, 5, -62], [1, -11, 3, 23]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [4, 2, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[3, -75, 32, 75], [1, 3, -1, 32], [3, 16, -6, 101], [-1, 11, -5, -29]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [4, 2, 19]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[7, 0, 4, 75], [0, 7, -1, 4], [-3, -16, 1, -39], [1, -11, 2, 6]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 63
    T: [4, 2, 19]
    polarization: {a: 5, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[4, 75, -10, 75], [-1, 4, -1, -10], [-3, -16, 1, -39], [1, -11, 2, 6]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 64
    T: [4, 2, 19]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 150, -35, 0], [-2, 1, 0, -35], [4, -23, 5, 71], [1, 17, -4, 16]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 65
    T: [4, 2, 19]
    polarization: {a: 5, d: 17, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[3, -75, 32, 75], [1, 3, -1, 32], [3, 16, -6, 101], [-1, 11, -5, -29]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [4, 2, 19]
    polarization: {a: 7, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[15, 150, -53, 450], [-2, 15, -6, -53], [5, -62, 24, 128], [3, 23, -8, 88]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [4, 2, 19]
    polarization: {a: 8, d: 22, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[10, -75, 29, 150], [1, 10, -2, 29], [-3, -16, 2, -78], [1, -11, 4, 12]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [4, 2, 19]
    polarization: {a: 10, d: 11, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 0, 4, 75], [0, 7, -1, 4], [-3, -16, 1, -39], [1, -11, 2, 6]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [4, 2, 19]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[25, 75, -14, 525], [-1, 25, -7, -14], [-1, -94, 25, -44], [5, 1, 1, 101]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 70
    T: [4, 2, 19]
    polarization: {a: 10, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[3, -75, 32, 75], [1, 3, -1, 32], [3, 16, -6, 101], [-1, 11, -5, -29]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [4, 2, 19]
    polarization: {a: 19, d: 20, b: [8, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[4, 75, 7, 0], [-1, 4, 0, 7], [1, -39, -3, -16], [2, 6, 1, -11]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [4, 2, 19]
    polarization: {a: 20, d: 20, b: [10, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[2, -225, 81, 75], [3, 2, -1, 81], [-3, 117, -42, -91], [-6, -18, 7, -161]]}
      - {ideal: complex, to: 56, P: [[0, 75, -2, 38], [1, 0, 2, 0], [0, -38, 1, -19], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [4, 2, 19]
    polarization: {a: 23, d: 112, b: [6, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[6, -150, 43, 150], [2, 6, -2, 43], [3, 16, -5, 62], [-1, 11, -3, -23]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[7, 0, 5, 45], [0, 7, -3, 1], [2, -15, 8, 9], [1, 10, -3, 8]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 75
    T: [5, 0, 15]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[3, -75, 35, 0], [1, 3, 0, 7], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[4, 75, 25, 15], [-1, 4, -1, 5], [-2, 15, -1, 12], [-1, -10, -4, -1]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, 0, 15]
    polarization: {a: 3, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[4, 75, -5, 60], [-1, 4, -4, -1], [2, -15, 9, -3], [1, 10, 1, 9]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, 0, 15]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [5, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[1, 150, 40, 45], [-2, 1, -3, 8], [-7, 0, -11, 27], [0, -35, -9, -11]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [5, 0, 15]
    polarization: {a: 4, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 80, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [5, 0, 15]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[7, 0, 15, 30], [0, 7, -2, 3], [-3, -30, 2, -24], [2, -15, 8, 2]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [5, 0, 15]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [5, 0, 15]
    polarization: {a: 6, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[4, 75, 25, 15], [-1, 4, -1, 5], [2, -15, 1, -12], [1, 10, 4, 1]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [5, 0, 15]
    polarization: {a: 6, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[1, 150, -50, 75], [-2, 1, -5, -10], [-5, -15, -6, -33], [1, -25, 11, -6]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [5, 0, 15]
    polarization: {a: 6, d: 26, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[11, 75, 20, 75], [-1, 11, -5, 4], [-2, 15, -9, 3], [-1, -10, -1, -9]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 86
    T: [5, 0, 15]
    polarization: {a: 8, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 86, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [5, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[4, 75, 25, 15], [-1, 4, -1, 5], [-2, 15, -1, 12], [-1, -10, -4, -1]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 88
    T: [5, 0, 15]
    polarization: {a: 8, d: 27, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[13, -150, -35, -105], [2, 13, 7, -7], [1, 45, 17, 6], [-3, 5, -2, 17]]}
      - {ideal: complex, to: 88, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [5, 0, 15]
    polarization: {a: 9, d: 9, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[1, 150, 60, 15], [-2, 1, -1, 12], [6, -45, -14, -42], [3, 30, 14, -14]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [5, 0, 15]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [5, 0, 15]
    polarization: {a: 9, d: 29, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[4, 75, -5, 60], [-1, 4, -4, -1], [2, -15, 9, -3], [1, 10, 1, 9]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [5, 0, 15]
    polarization: {a: 9, d: 29, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[29, 150, -20, 135], [-2, 29, -9, -4], [-6, 45, -16, -18], [-3, -30, 6, -16]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 93
    T: [5, 0, 15]
    polarization: {a: 12, d: 13, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -225, -100, -60], [3, 2, 4, -20], [-11, 30, 2, 81], [-2, -55, -27, 2]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [5, 0, 15]
    polarization: {a: 12, d: 13, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [5, 0, 15]
    polarization: {a: 12, d: 18, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 0, 15, 30], [0, 14, -2, 3], [-3, -30, 1, -12], [2, -15, 4, 1]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [5, 0, 15]
    polarization: {a: 12, d: 18, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[7, 0, 5, 45], [0, 7, -3, 1], [-2, 15, -8, -9], [-1, -10, 3, -8]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [5, 0, 15]
    polarization: {a: 12, d: 33, b: [2, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[4, 75, 25, 15], [-1, 4, -1, 5], [2, -15, 1, -12], [1, 10, 4, 1]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [5, 0, 15]
    polarization: {a: 12, d: 33, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[12, -300, 80, -15], [4, 12, 1, 16], [8, 45, -3, 36], [-3, 40, -12, -3]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [5, 0, 15]
    polarization: {a: 19, d: 39, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[16, -225, -35, -105], [3, 16, 7, -7], [8, 45, 19, -18], [-3, 40, 6, 19]]}
      - {ideal: complex, to: 99, P: [[1, -75, 25, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 15, -5, 1]]}
    field_of_moduli: {degree: 6}
  - id: 100
    T: [6, 6, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -3, -3, 4]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [6, 6, 14]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, -14, -7, -7], [1, 3, 3, -4]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [6, 6, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -3, -3, 4]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [6, 6, 14]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -3, -3, 4]]}
      - {ideal: complex, to: 103, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [6, 6, 14]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[15, 150, -66, 67], [-2, 15, -8, -15], [-7, -49, 21, -35], [5, -27, 15, 36]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [6, 6, 14]
    polarization: {a: 5, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[4, 75, 42, 21], [-1, 4, 0, 7], [0, -14, -7, -7], [1, 3, 3, -4]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [6, 6, 14]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[7, 0, 33, 54], [0, 7, -3, 4], [0, 14, -7, 7], [-1, -3, -3, -10]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [6, 6, 14]
    polarization: {a: 9, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[18, 75, 9, 142], [-1, 18, -11, -4], [-7, 7, -21, -49], [1, -39, 21, 0]]}
      - {ideal: complex, to: 107, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [6, 6, 14]
    polarization: {a: 9, d: 23, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[27, -150, 63, -56], [2, 27, 7, 14], [-7, -35, -21, -21], [4, -30, 9, -12]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 109
    T: [6, 6, 14]
    polarization: {a: 9, d: 23, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 0, -9, 33], [0, 7, -3, -3], [0, 14, -7, -7], [-1, -3, 3, -4]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [6, 6, 14]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, -14, -7, -7], [1, 3, 3, -4]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [6, 6, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[7, 0, 9, -33], [0, 7, 3, 3], [0, 14, 7, 7], [-1, -3, -3, 4]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [6, 6, 14]
    polarization: {a: 9, d: 33, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[27, -150, 96, -2], [2, 27, 4, 18], [-7, -7, -21, -21], [2, -36, 9, -12]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [6, 6, 14]
    polarization: {a: 9, d: 33, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[7, 0, 33, 54], [0, 7, -3, 4], [0, 14, -7, 7], [-1, -3, -3, -10]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 114
    T: [6, 6, 14]
    polarization: {a: 13, d: 15, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[2, -225, 24, -88], [3, 2, 8, 8], [0, 84, -7, 35], [-6, -18, -15, -22]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [6, 6, 14]
    polarization: {a: 13, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[21, 0, 12, 131], [0, 21, -10, -3], [-7, 35, -21, -49], [-1, -45, 21, 0]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [6, 6, 14]
    polarization: {a: 25, d: 73, b: [8, -12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[9, 300, 9, 142], [-4, 9, -11, -4], [7, -49, 21, -7], [2, 48, 3, 24]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [6, 6, 14]
    polarization: {a: 25, d: 73, b: [-4, 12]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[7, 0, -9, 33], [0, 7, -3, -3], [0, 14, -7, -7], [-1, -3, 3, -4]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [7, -6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [7, -6, 12]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 131, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, -6, -7, -6], [0, -14, 0, -7]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [7, -6, 12]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[4, 75, 42, 18], [-1, 4, 0, 6], [-2, -6, -7, 6], [0, -14, -7, -7]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 121
    T: [7, -6, 12]
    polarization: {a: 4, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[1, 150, 77, 33], [-2, 1, 0, 11], [-4, -12, -7, 18], [0, -28, -14, -7]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [7, -6, 12]
    polarization: {a: 7, d: 7, b: [0, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [7, -6, 12]
    polarization: {a: 7, d: 14, b: [-1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[2, -225, 98, 42], [3, 2, 0, 14], [-7, -21, 7, -30], [0, -49, 21, 7]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [7, -6, 12]
    polarization: {a: 8, d: 22, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 136, P: [[2, -225, 112, 48], [3, 2, 0, 16], [-6, -18, 7, -30], [0, -42, 21, 7]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 125
    T: [7, -6, 12]
    polarization: {a: 11, d: 16, b: [-1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 137, P: [[2, -225, 84, 36], [3, 2, 0, 12], [-8, -24, 7, -30], [0, -56, 21, 7]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 126
    T: [7, -6, 12]
    polarization: {a: 11, d: 23, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 138, P: [[11, 75, 63, 27], [-1, 11, 0, 9], [-3, -9, -14, 0], [0, -21, -7, -14]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 127
    T: [7, -6, 12]
    polarization: {a: 13, d: 41, b: [-2, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[2, -225, 112, 48], [3, 2, 0, 16], [-6, -18, 7, -30], [0, -42, 21, 7]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 128
    T: [7, -6, 12]
    polarization: {a: 14, d: 16, b: [1, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 140, P: [[16, -225, 84, 36], [3, 16, 0, 12], [-11, -33, -7, -42], [0, -77, 21, -7]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [7, -6, 12]
    polarization: {a: 16, d: 34, b: [9, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 141, P: [[6, 375, 119, 201], [-5, 6, -14, 11], [-5, -99, -42, -48], [7, -56, 7, -42]]}
      - {ideal: complex, to: 141, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 130
    T: [7, 6, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[7, 0, 6, -50], [0, 7, 2, 2], [2, 6, 3, -11], [-1, 11, 2, 9]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [7, 6, 12]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[4, 75, 21, 0], [-1, 4, 0, 7], [-2, -6, -3, 11], [1, -11, -2, -9]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [7, 6, 12]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[7, 0, 6, -50], [0, 7, 2, 2], [-2, -6, -3, 11], [1, -11, -2, -9]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [7, 6, 12]
    polarization: {a: 4, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[8, 150, 69, -50], [-2, 8, 2, 23], [3, -33, -12, -40], [2, 27, 13, -15]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [7, 6, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[8, 150, -33, 100], [-2, 8, -4, -11], [-7, 21, -12, -40], [0, -49, 13, -15]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [7, 6, 12]
    polarization: {a: 7, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[13, -150, 72, 100], [2, 13, -4, 24], [6, 18, -3, 67], [-3, 33, -16, -23]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [7, 6, 12]
    polarization: {a: 8, d: 22, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[18, 75, -30, 250], [-1, 18, -10, -10], [-1, 39, -21, -7], [-3, -16, 7, -42]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 137
    T: [7, 6, 12]
    polarization: {a: 11, d: 16, b: [-1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[8, 150, -30, 75], [-2, 8, -3, -10], [-5, 27, -9, -23], [-1, -38, 8, -13]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [7, 6, 12]
    polarization: {a: 11, d: 23, b: [6, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 0, 6, -50], [0, 7, 2, 2], [-2, -6, -3, 11], [1, -11, -2, -9]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 139
    T: [7, 6, 12]
    polarization: {a: 13, d: 41, b: [-2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[18, 75, -30, 250], [-1, 18, -10, -10], [-1, 39, -21, -7], [-3, -16, 7, -42]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 140
    T: [7, 6, 12]
    polarization: {a: 14, d: 16, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[8, 150, -33, 100], [-2, 8, -4, -11], [-7, 21, -12, -40], [0, -49, 13, -15]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 141
    T: [7, 6, 12]
    polarization: {a: 16, d: 34, b: [9, -4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 150, -6, 50], [-2, 1, -2, -2], [1, -39, 3, -11], [3, 16, 2, 9]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 142
    T: [10, 10, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 147, P: [[7, 0, 5, 25], [0, 7, -3, -1], [1, -25, 11, 6], [2, 20, -6, 5]]}
      - {ideal: complex, to: 142, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 143
    T: [10, 10, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[4, 75, -20, 5], [-1, 4, -2, -3], [-3, 5, -3, -8], [1, -25, 8, 5]]}
      - {ideal: complex, to: 143, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 144
    T: [10, 10, 10]
    polarization: {a: 11, d: 11, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 143, P: [[7, 0, 5, 25], [0, 7, -3, -1], [2, 20, -6, 5], [-3, 5, -5, -11]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 145
    T: [10, 10, 10]
    polarization: {a: 13, d: 37, b: [-4, 8]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 149, P: [[29, 150, -65, 95], [-2, 29, -17, -15], [0, 70, -38, -15], [-7, -35, 15, -23]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 146
    T: [10, 10, 10]
    polarization: {a: 17, d: 23, b: [5, -7]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 142, P: [[4, 75, 5, 25], [-1, 4, -3, -1], [1, -25, 5, -3], [2, 20, 3, 8]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 147
    T: [10, 10, 10]
    polarization: {a: 17, d: 23, b: [-2, 7]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 148, P: [[2, -225, -120, -75], [3, 2, 2, -11], [9, -15, -5, -39], [-3, 75, 39, 34]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 148
    T: [10, 10, 10]
    polarization: {a: 29, d: 59, b: [9, -15]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 145, P: [[8, -375, 220, 155], [5, 8, -6, 19], [-10, 40, -21, -56], [1, -95, 56, 35]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 149
    T: [10, 10, 10]
    polarization: {a: 29, d: 59, b: [-6, 15]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 146, P: [[6, -675, -275, -220], [9, 6, 11, -22], [19, -55, -5, -67], [-4, 170, 67, 62]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
