format: 1
kind: surfaces
discriminant: -76
ideals:
  - {id: 1, norm: 4, r: 1}
classes:
  - id: 1
    T: [1, 0, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -19, 8, -2], [1, 1, 0, 2], [4, 0, 2, 9], [0, 4, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 2
    T: [1, 0, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[8, 0, 18, 5], [0, 8, -2, 5], [-1, 19, -6, 11], [-1, -1, -2, -1]]}
      - {ideal: complex, to: 2, P: [[0, 19, -9, 0], [1, 0, 0, 9], [2, 0, 0, 19], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 19]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[8, 0, 14, -13], [0, 8, 2, 3], [-1, 19, 2, 9], [-1, -1, -2, 1]]}
      - {ideal: complex, to: 3, P: [[1, -19, 7, 0], [-1, -1, 0, -7], [-3, 0, -1, -19], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 3}
  - id: 4
    T: [1, 0, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -19, -8, 2], [1, 1, 0, -2], [4, 0, -2, -9], [0, 4, 2, -1]]}
      - {ideal: complex, to: 4, P: [[0, 19, -5, 0], [1, 0, 0, 5], [4, 0, 0, 19], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 5
    T: [1, 0, 19]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 19, -4, 20], [-1, 3, -4, 0], [-4, 0, -10, -7], [0, -4, 2, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 19]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[4, 0, 2, 9], [0, 4, -2, 1], [-1, 19, -8, 2], [-1, -1, 0, -2]]}
      - {ideal: complex, to: 6, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 3}
  - id: 7
    T: [2, 2, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -19, 8, 4], [1, 1, 0, 4], [2, -2, 2, 10], [0, 4, -2, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 8
    T: [2, 2, 10]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 19, -6, 16], [-1, 3, -2, -4], [-2, 2, -2, -10], [0, -4, 2, 0]]}
      - {ideal: complex, to: 8, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-4346598285457/139968, -5140222091665/3359232, -4629194299537/60466176]
      symplectic_basis: [[2, -1, -5, -1], [1, 0, 0, 0], [2, 0, 1, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-60, 92, -46, -195, 67, 76, 12]}
  - id: 9
    T: [2, 2, 10]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -19, 8, 4], [1, 1, 0, 4], [-2, 2, -2, -10], [0, -4, 2, 0]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [2, 2, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -19, -8, -4], [1, 1, 0, -4], [2, -2, -2, -10], [0, 4, 2, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 11
    T: [4, -2, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 12
    T: [4, -2, 5]
    polarization: {a: 2, d: 3, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -19, 8, 2], [1, 1, 0, 2], [-2, -2, 0, -5], [0, -8, 4, 0]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 13
    T: [4, -2, 5]
    polarization: {a: 2, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[3, 19, 12, 3], [-1, 3, 0, 3], [-2, -2, -4, 3], [0, -8, -4, -4]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 14
    T: [4, -2, 5]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[5, -19, 16, 4], [1, 5, 0, 4], [-3, -3, -4, -7], [0, -12, 4, -4]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 15
    T: [4, -2, 5]
    polarization: {a: 6, d: 6, b: [3, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 21, P: [[0, 19, 2, 10], [1, 0, 2, 0], [0, -10, -1, -5], [-2, -2, -4, -1]]}
    field_of_moduli: {degree: 3}
  - id: 16
    T: [4, -2, 5]
    polarization: {a: 9, d: 9, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 0, 4, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 22, P: [[0, 38, 17, 9], [2, 0, 1, -4], [4, -9, -2, -10], [-1, -17, -8, -2]]}
    field_of_moduli: {degree: 3}
  - id: 17
    T: [4, 2, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -19, 4, 0], [1, 1, 0, 4], [2, -2, 1, 9], [0, 8, -2, 2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 18
    T: [4, 2, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[1, -19, 4, 0], [1, 1, 0, 4], [2, -2, 1, 9], [0, 8, -2, 2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 19
    T: [4, 2, 5]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -19, 4, 0], [1, 1, 0, 4], [-2, 2, -1, -9], [0, -8, 2, -2]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 20
    T: [4, 2, 5]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 19, -5, 19], [-1, 3, -1, -5], [-2, 2, -1, -9], [0, -8, 2, -2]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [4, 2, 5]
    polarization: {a: 6, d: 6, b: [3, -1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -19, 8, 0], [1, 1, 0, 8], [-1, 11, -5, -5], [-2, -6, 2, -18]]}
      - {ideal: complex, to: 15, P: [[0, 19, -2, 10], [1, 0, 2, 0], [0, -10, 1, -5], [-2, 2, -4, 1]]}
    field_of_moduli: {degree: 3}
  - id: 22
    T: [4, 2, 5]
    polarization: {a: 9, d: 9, b: [2, -4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, -19, 4, 0], [1, 1, 0, 4], [-2, 2, -1, -9], [0, -8, 2, -2]]}
      - {ideal: complex, to: 16, P: [[0, 38, -17, 9], [2, 0, 1, 4], [-4, -9, 2, -10], [-1, 17, -8, 2]]}
    field_of_moduli: {degree: 3}
