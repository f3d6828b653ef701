format: 1
kind: surfaces
discriminant: -132
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 33]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -33, 16, 0], [1, 1, 0, 16], [2, 0, 1, 33], [0, 2, -1, 1]]}
      - {ideal: 2, to: 6, P: [[0, 33, -12, 0], [-1, 0, 0, -12], [3, 0, 0, 33], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 33]
    polarization: {a: 2, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 33, -16, 0], [-1, 1, 0, -16], [-2, 0, 1, -33], [0, -2, 1, 1]]}
      - {ideal: 2, to: 4, P: [[0, 33, -12, 0], [-1, 0, 0, -12], [-3, 0, 0, -33], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 33, -16, 0], [1, 0, 0, 16], [2, 0, 0, 33], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 33]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[6, 0, 1, 33], [0, 6, -1, 1], [-1, 33, -6, 0], [-1, -1, 0, -6]]}
      - {ideal: 2, to: 3, P: [[6, -33, 9, 33], [1, 6, -1, 9], [3, 33, -6, 33], [-1, 3, -1, -6]]}
      - {ideal: complex, to: 3, P: [[1, -33, 7, 0], [-1, -1, 0, -7], [-5, 0, -1, -33], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [12181161616444997543775959651/332167687500000000, 11949121883119263176478959651/7972024500000000000, 11437313382312854685276959651/143496441000000000000]
      symplectic_basis: [[1, 1, 0, 7], [0, -1, 0, 0], [0, -5, -1, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [-16-192*w, 112+200*w, 34+122*w, -143-143*w, -61-17*w, 50+28*w, 24+2*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 0, 33]
    polarization: {a: 7, d: 19, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 33, -8, 0], [-1, 1, 0, -8], [-4, 0, 1, -33], [0, -4, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 33, -12, 0], [-1, 0, 0, -12], [-3, 0, 0, -33], [0, -3, 1, 0]]}
      - {ideal: complex, to: 4, P: [[0, 33, -8, 0], [1, 0, 0, 8], [4, 0, 0, 33], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 33]
    polarization: {a: 13, d: 13, b: [6, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[3, -33, 13, 33], [1, 3, -1, 13], [5, 33, -12, 66], [-1, 5, -2, -12]]}
      - {ideal: 2, to: 7, P: [[0, 132, -63, 66], [-4, 0, -2, -63], [-21, -66, 21, -363], [2, -21, 11, 21]]}
      - {ideal: complex, to: 5, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 33]
    polarization: {a: 14, d: 59, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[12, -66, 13, 33], [2, 12, -1, 13], [5, 33, -3, 33], [-1, 5, -1, -3]]}
      - {ideal: 2, to: 1, P: [[0, 33, 12, 0], [-1, 0, 0, 12], [-3, 0, 0, 33], [0, -3, -1, 0]]}
      - {ideal: complex, to: 6, P: [[0, 99, -37, 0], [3, 0, 0, 37], [8, 0, 0, 99], [0, -8, 3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 33]
    polarization: {a: 19, d: 145, b: [9, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 33, 16, 0], [-1, 1, 0, 16], [-2, 0, -1, 33], [0, -2, -1, -1]]}
      - {ideal: 2, to: 5, P: [[21, -363, 63, -66], [11, 21, 2, 63], [21, 66, 0, 132], [-2, 21, -4, 0]]}
      - {ideal: complex, to: 7, P: [[0, 33, -16, 0], [1, 0, 0, 16], [2, 0, 0, 33], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [2, 2, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 16, P: [[3, 0, 3, 18], [0, 3, -1, 1], [1, -18, 6, 0], [1, 3, 0, 6]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, 2, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -33, 16, 8], [1, 1, 0, 8], [-2, 2, -2, -17], [0, -4, 2, 0]]}
      - {ideal: 2, to: 14, P: [[6, 33, 18, -24], [-1, 6, 2, 10], [1, -18, -7, -17], [1, 3, 2, -5]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 2, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 33, 16, 8], [-1, 1, 0, 8], [-2, 2, 0, 17], [0, -4, -2, -2]]}
      - {ideal: 2, to: 15, P: [[6, -33, 18, 42], [1, 6, -2, 8], [2, 15, -5, 17], [-1, 3, -2, -7]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 2, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -33, 12, 6], [1, 1, 0, 6], [-3, 3, -2, -17], [0, -6, 2, 0]]}
      - {ideal: 2, to: 11, P: [[0, 33, 12, 6], [-1, 0, 0, 6], [3, -3, -1, -17], [0, 6, 2, 1]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [2, 2, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 33, 12, 6], [-1, 1, 0, 6], [-3, 3, 0, 17], [0, -6, -2, -2]]}
      - {ideal: 2, to: 12, P: [[0, 33, -12, -6], [-1, 0, 0, -6], [-3, 3, -1, -17], [0, -6, 2, 1]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [2, 2, 17]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[5, 33, -2, 32], [-1, 5, -2, -2], [-5, 5, -6, -17], [0, -10, 2, -4]]}
      - {ideal: 2, to: 13, P: [[6, -33, 12, 6], [1, 6, 0, 6], [1, 33, -5, 17], [-2, 0, -2, -7]]}
      - {ideal: complex, to: 13, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-9126889596092570665763854499/21258732000000000000, -9907443327256704256295854499/510209568000000000000, -11344843988715487493423854499/9183772224000000000000]
      symplectic_basis: [[1, -1, -6, -1], [1, 0, 0, 0], [3, 0, 2, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-1288, 3000, -876, -2000, 966, 750, 73]}
  - id: 14
    T: [2, 2, 17]
    polarization: {a: 5, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[1, -33, 16, 8], [1, 1, 0, 8], [-2, 2, -2, -17], [0, -4, 2, 0]]}
      - {ideal: 2, to: 9, P: [[6, 33, 18, -24], [-1, 6, 2, 10], [1, -18, -7, -17], [1, 3, 2, -5]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 2, 17]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 33, 16, 8], [-1, 1, 0, 8], [-2, 2, 0, 17], [0, -4, -2, -2]]}
      - {ideal: 2, to: 10, P: [[6, -33, 18, 42], [1, 6, -2, 8], [2, 15, -5, 17], [-1, 3, -2, -7]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 2, 17]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[3, -99, 32, -17], [3, 3, 2, 17], [8, 26, 0, 51], [-2, 14, -6, -6]]}
      - {ideal: 2, to: 8, P: [[6, 0, 3, 18], [0, 6, -1, 1], [-1, 18, -3, 0], [-1, -3, 0, -3]]}
      - {ideal: complex, to: 16, P: [[2, -33, 12, 6], [-1, -2, 0, -6], [-3, -3, -1, -18], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [3, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[2, 0, 3, 11], [0, 2, -1, 1], [1, -11, 6, 0], [1, 3, 0, 6]]}
      - {ideal: 2, to: 17, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [3, 0, 11]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 33, -12, 22], [-1, 1, -2, -4], [0, -22, 9, -11], [2, 0, 3, 9]]}
      - {ideal: 2, to: 18, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [3, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 33, -15, 11], [-1, 1, -1, -5], [-2, 0, -1, -11], [0, -6, 3, -1]]}
      - {ideal: 2, to: 19, P: [[0, 33, -15, 0], [-1, 0, 0, -5], [-2, 0, 0, -11], [0, -6, 3, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [3, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, 33, -12, 22], [-1, 3, -2, -4], [-3, 11, -7, -11], [-1, -9, 3, -7]]}
      - {ideal: 2, to: 20, P: [[0, 33, -12, 0], [-1, 0, 0, -4], [-3, 0, 0, -11], [0, -9, 3, 0]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [3, 0, 11]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[4, 0, 3, -11], [0, 4, 1, 1], [-1, -11, -4, 0], [1, -3, 0, -4]]}
      - {ideal: 2, to: 22, P: [[3, -33, 15, 0], [1, 3, 0, 5], [-3, 0, -3, -11], [0, -9, 3, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 0, 11]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[4, 0, 3, 11], [0, 4, -1, 1], [-1, 11, -4, 0], [-1, -3, 0, -4]]}
      - {ideal: 2, to: 21, P: [[3, 33, 15, 0], [-1, 3, 0, 5], [-3, 0, -3, 11], [0, -9, -3, -3]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 11]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, 0, 3, 11], [0, 4, -1, 1], [-1, 11, -4, 0], [-1, -3, 0, -4]]}
      - {ideal: 2, to: 23, P: [[6, 33, 0, 33], [-1, 6, -3, 0], [-4, 0, -6, -11], [0, -12, 3, -6]]}
      - {ideal: complex, to: 23, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 11]
    polarization: {a: 4, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 33, -15, 11], [-1, 1, -1, -5], [-2, 0, -1, -11], [0, -6, 3, -1]]}
      - {ideal: 2, to: 24, P: [[0, 33, -18, 0], [-1, 0, 0, -6], [-2, 0, 0, -11], [0, -6, 3, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [3, 0, 11]
    polarization: {a: 6, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 0, 3, 11], [0, 4, -1, 1], [-1, 11, -4, 0], [-1, -3, 0, -4]]}
      - {ideal: 2, to: 25, P: [[0, 33, -12, 0], [-1, 0, 0, -4], [-3, 0, 0, -11], [0, -9, 3, 0]]}
      - {ideal: complex, to: 25, P: [[2, -33, 12, 0], [-1, -2, 0, -4], [-3, 0, -2, -11], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 0, 11]
    polarization: {a: 7, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[7, 33, -12, 22], [-1, 7, -2, -4], [-3, 11, -3, -11], [-1, -9, 3, -3]]}
      - {ideal: 2, to: 26, P: [[15, 0, 12, 66], [0, 15, -6, 4], [-2, 33, -15, 0], [-3, -6, 0, -15]]}
      - {ideal: complex, to: 26, P: [[2, -33, 18, 0], [-1, -2, 0, -6], [-2, 0, -2, -11], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 0, 11]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[6, 0, 3, 11], [0, 6, -1, 1], [-1, 11, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 27, P: [[6, -132, 66, -33], [4, 6, 3, 22], [6, 33, -6, 44], [-3, 18, -12, -6]]}
      - {ideal: complex, to: 27, P: [[2, -33, 18, 0], [-1, -2, 0, -6], [-2, 0, -2, -11], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 11]
    polarization: {a: 12, d: 32, b: [6, 5]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 18, P: [[3, -33, -3, -11], [1, 3, 1, -1], [1, 11, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 28, P: [[6, 66, -15, 66], [-2, 6, -6, -5], [-5, 0, -9, -22], [0, -15, 6, -9]]}
      - {ideal: complex, to: 28, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [6, 6, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 0, 6, 3], [0, 2, 0, 1], [1, -3, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 34, P: [[3, 0, 6, 3], [0, 3, 0, 1], [1, -3, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [6, 6, 7]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 33, 12, 17], [-1, 3, -2, 1], [0, -14, -2, -7], [2, 6, 6, 4]]}
      - {ideal: 2, to: 36, P: [[0, 33, -3, 15], [-1, 0, -3, -2], [1, -3, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [6, 6, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[3, -33, 12, -5], [1, 3, 2, 3], [2, 8, 4, 7], [-2, 6, -6, -2]]}
      - {ideal: 2, to: 35, P: [[0, 33, 3, 18], [-1, 0, -3, -1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [6, 6, 7]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 33, 12, 17], [-1, 1, -2, 1], [0, -14, -4, -7], [2, 6, 6, 2]]}
      - {ideal: 2, to: 33, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [6, 6, 7]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -33, 12, -5], [1, 1, 2, 3], [2, 8, 2, 7], [-2, 6, -6, -4]]}
      - {ideal: 2, to: 32, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [6, 6, 7]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 0, 6, 3], [0, 2, 0, 1], [-1, 3, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 29, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [6, 6, 7]
    polarization: {a: 8, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -33, -12, -17], [1, 1, 2, -1], [0, 14, 6, 7], [-2, -6, -6, 0]]}
      - {ideal: 2, to: 31, P: [[3, 0, 3, 18], [0, 3, -3, -1], [-1, 3, -3, -7], [0, -6, 6, 3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [6, 6, 7]
    polarization: {a: 8, d: 10, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 33, -12, 5], [-1, 1, -2, -3], [-2, -8, 0, -7], [2, -6, 6, 6]]}
      - {ideal: 2, to: 30, P: [[3, 0, 3, -15], [0, 3, 3, 2], [-1, 3, 3, 7], [0, -6, -6, -3]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
