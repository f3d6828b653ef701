format: 1
kind: surfaces
discriminant: -80
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 0, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -20, -4, -10], [1, 1, 2, -1], [3, 0, 4, -5], [0, 3, 1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 20]
    polarization: {a: 2, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 40, 16, 10], [-2, 1, -2, 4], [-3, 0, -4, 5], [0, -3, -1, -1]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 20], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[1, -20, 8, -10], [1, 1, 2, 2], [3, 0, 8, 5], [0, 3, -1, 2]]}
      - {ideal: complex, to: 3, P: [[0, 20, -7, 0], [1, 0, 0, 7], [3, 0, 0, 20], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 20]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[3, 0, 8, 5], [0, 3, -1, 2], [-1, 20, -8, 10], [-1, -1, -2, -2]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 20]
    polarization: {a: 5, d: 17, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[9, 0, 4, 25], [0, 9, -5, 1], [-1, 20, -12, 0], [-1, -1, 0, -3]]}
      - {ideal: complex, to: 5, P: [[1, -20, 10, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 20]
    polarization: {a: 6, d: 15, b: [3, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 20, 8, 5], [-1, 2, -1, 2], [-3, 0, -4, 5], [0, -3, -1, -1]]}
      - {ideal: complex, to: 6, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 20]
    polarization: {a: 7, d: 26, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 33, P: [[7, -20, 8, 5], [1, 7, -1, 2], [2, 20, -4, 5], [-1, 2, -1, -1]]}
      - {ideal: complex, to: 7, P: [[1, -20, 10, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -20, 8, -10], [1, 1, 2, 2], [3, 0, 8, 5], [0, 3, -1, 2]]}
      - {ideal: complex, to: 8, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [2, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 0, 2, 10], [0, 3, -1, 1], [1, 10, -2, 5], [-1, 2, -1, -2]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 0, 10]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 0, 2, 10], [0, 3, -1, 1], [-1, -10, 2, -5], [1, -2, 1, 2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [2, 0, 10]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 0, 2, 10], [0, 3, -1, 1], [-2, 10, -4, -5], [-1, -4, 1, -4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -20, -2, -10], [1, 1, 1, -1], [3, 0, 2, -5], [0, 6, 1, 2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [3, -2, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [3, -2, 7]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [3, -2, 7]
    polarization: {a: 2, d: 4, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[1, -20, 9, 3], [1, 1, 0, 3], [-2, -2, 0, -7], [0, -6, 3, 0]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [3, -2, 7]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, -2, 7]
    polarization: {a: 4, d: 4, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [3, -2, 7]
    polarization: {a: 4, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -20, -9, -3], [1, 1, 0, -3], [2, 2, 0, -7], [0, 6, 3, 0]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [3, -2, 7]
    polarization: {a: 6, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 27, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, -2, 7]
    polarization: {a: 7, d: 7, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, 1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 2, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, 0, 4, -8], [0, 3, 1, 1], [1, -8, -1, -4], [1, 4, 2, -1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 2, 7]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -20, -5, -5], [1, 1, 1, -2], [1, 13, 5, -1], [-2, 1, -1, 5]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 2, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, -20, 4, -8], [1, 1, 1, 1], [2, 5, 1, 4], [-1, 5, -2, 1]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 2, 7]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -20, 9, -3], [1, 1, 0, 3], [-3, 3, -2, -8], [0, -9, 4, -2]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 2, 7]
    polarization: {a: 4, d: 4, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 0, -1, -13], [0, 3, 2, -1], [-2, -5, -3, 9], [1, -5, -3, -3]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 2, 7]
    polarization: {a: 4, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[4, -20, 9, -3], [1, 4, 0, 3], [-2, -5, -1, -4], [1, -5, 2, -1]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 2, 7]
    polarization: {a: 6, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 14, P: [[1, -20, -1, -13], [1, 1, 2, -1], [2, 5, 5, -1], [-1, 5, -1, 5]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 2, 7]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 0, 4, -8], [0, 3, 1, 1], [-1, 8, 1, 4], [-1, -4, -2, 1]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [4, 0, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 2, 20], [0, 3, -1, 2], [1, -5, 2, 5], [1, 4, -1, 8]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [4, 0, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 20, -7, 20], [-1, 2, -1, -7], [-1, 5, -2, -5], [-1, -4, 1, -8]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [4, 0, 5]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[3, 0, 2, 20], [0, 3, -1, 2], [-1, 5, -2, -5], [-1, -4, 1, -8]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [4, 0, 5]
    polarization: {a: 5, d: 5, b: [1, -2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[1, -20, 9, 0], [1, 1, 0, 9], [-3, 0, -1, -25], [0, -12, 5, -4]]}
      - {ideal: complex, to: 33, P: [[0, 20, -8, 5], [1, 0, 1, 2], [-2, -5, 0, -5], [-1, 8, -4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 0, 5]
    polarization: {a: 5, d: 5, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, -20, 9, 0], [1, 1, 0, 9], [2, 5, -1, 20], [-1, 8, -4, -4]]}
      - {ideal: complex, to: 32, P: [[0, 20, 8, 5], [1, 0, 1, -2], [2, -5, 0, -5], [-1, -8, -4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [4, 0, 5]
    polarization: {a: 6, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[3, 0, 2, 20], [0, 3, -1, 2], [-1, 5, -2, -5], [-1, -4, 1, -8]]}
      - {ideal: complex, to: 34, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [4, 0, 5]
    polarization: {a: 10, d: 11, b: [4, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[1, -20, 6, 0], [1, 1, 0, 6], [-1, 5, -2, -5], [-1, -4, 1, -8]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [4, 0, 5]
    polarization: {a: 10, d: 11, b: [4, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 20, 3, 0], [-1, 2, 0, 3], [-2, -5, -1, 5], [1, -8, -1, -4]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [4, 4, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[3, 0, 2, 6], [0, 3, -1, 0], [1, 4, -1, 3], [-1, 2, -2, -3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 4, 6]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -20, 10, 0], [1, 1, 1, 3], [1, 4, -1, 3], [-1, 2, -2, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-4952198/15625, -22545533/62500, -48993837/125000]
      symplectic_basis: [[1, 1, 5, 2], [-1, 0, 0, 0], [-2, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [33, 76, 45, -50, -70, 16, 12]}
  - id: 39
    T: [4, 4, 6]
    polarization: {a: 5, d: 5, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[3, 0, 2, 6], [0, 3, -1, 0], [-1, -4, 1, -3], [1, -2, 2, 3]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 4, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[3, 0, 2, 6], [0, 3, -1, 0], [1, 4, -1, 3], [-1, 2, -2, -3]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 4, 6]
    polarization: {a: 9, d: 9, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 0, -2, -6], [0, 3, 1, 0], [1, 4, 1, -3], [-1, 2, 2, 3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
