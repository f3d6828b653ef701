format: 1
kind: surfaces
discriminant: -60
ideals:
  - {id: 1, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 15, -6, 0], [-1, 0, 0, -6], [3, 0, 0, 15], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 15, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -15], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 15, -7, 0], [1, 0, 0, 7], [2, 0, 0, 15], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 15, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -15], [0, -3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 15]
    polarization: {a: 4, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 15, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -15], [0, -3, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 15]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 15, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -15], [0, -3, 1, 0]]}
      - {ideal: complex, to: 5, P: [[1, -15, 5, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 15, 6, 0], [-1, 0, 0, 6], [-3, 0, 0, 15], [0, -3, -1, 0]]}
      - {ideal: complex, to: 6, P: [[0, 15, -7, 0], [1, 0, 0, 7], [2, 0, 0, 15], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [2, 2, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 0, 3, 9], [0, 3, -1, 1], [1, -9, 3, 0], [1, 3, 0, 3]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [2, 2, 8]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 15, 6, 3], [-1, 0, 0, 3], [3, -3, -1, -8], [0, 6, 2, 1]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, 2, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 15, -6, -3], [-1, 0, 0, -3], [-3, 3, -1, -8], [0, -6, 2, 1]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [2, 2, 8]
    polarization: {a: 7, d: 7, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 0, 3, 9], [0, 3, -1, 1], [-1, 9, -3, 0], [-1, -3, 0, -3]]}
      - {ideal: complex, to: 10, P: [[2, -15, 6, 3], [-1, -2, 0, -3], [-3, -3, -1, -9], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [3, 0, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 12
    T: [3, 0, 5]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [-1, 0, -1, 0], [0, -3, 0, -1]]
      - [[1, 0, 3, 0], [0, 1, 0, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[1, 0, 3, 0], [0, 1, 0, 1], [-1, 0, -2, 0], [0, -3, 0, -2]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [1, 0, 1, 0], [0, 3, 0, 1]]
      - [[-1, 0, -3, 0], [0, -1, 0, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, -3, 0], [0, -1, 0, -1], [1, 0, 2, 0], [0, 3, 0, 2]]
      - [[2, 0, 3, 0], [0, 2, 0, 1], [-1, 0, -1, 0], [0, -3, 0, -1]]
      - [[2, 0, 3, 0], [0, 2, 0, 1], [-1, 0, -2, 0], [0, -3, 0, -2]]
      - [[-2, 0, -3, 0], [0, -2, 0, -1], [1, 0, 1, 0], [0, 3, 0, 1]]
      - [[-2, 0, -3, 0], [0, -2, 0, -1], [1, 0, 2, 0], [0, 3, 0, 2]]
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1834297227456649/46875, 4859738339753/140625, -12900641561/1265625]
      symplectic_basis: [[1, 1, 0, 0], [0, 0, 1, 1], [0, -1, 0, 0], [0, 0, -1, -2]]
      model: {field: 1, f: [25, 0, 0, 22, 0, 0, 5]}
  - id: 13
    T: [3, 0, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 5], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 15, -6, 0], [-1, 0, 0, -2], [-2, 0, 0, -5], [0, -6, 3, 0]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [28779324601974371875/41523861603, 1006709946852190625/124571584809, -770627445897875/1121144263281]
      symplectic_basis: [[2, 1, 0, 0], [0, 0, 1, 1], [0, 0, 2, 1], [-1, 0, 0, 0]]
      model: {field: 1, f: [317, -84, 405, 420, 300, 504, 212]}
  - id: 14
    T: [3, 0, 5]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [3, 0, 5]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [3, 0, 5]
    polarization: {a: 4, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[2, 15, -6, 10], [-1, 2, -2, -2], [-2, 0, -2, -5], [0, -6, 3, -2]]
      - [[-2, -15, 6, -10], [1, -2, 2, 2], [2, 0, 2, 5], [0, 6, -3, 2]]
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 15, -9, 0], [-1, 0, 0, -3], [-2, 0, 0, -5], [0, -6, 3, 0]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [49114385708081638744/648810337546875, -10378150097099981503/7785724050562500, 4227224551994377984/17517879113765625]
      symplectic_basis: [[1, 1, 2, 4], [0, -1, 1, 1], [0, -2, 1, 1], [0, 0, -1, -2]]
      model: {field: 1, f: [61, 12, -15, 64, 159, 90, 26]}
  - id: 17
    T: [4, 2, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[3, 0, 3, -3], [0, 3, 1, 1], [1, 3, 3, 0], [-1, 3, 0, 3]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [4, 2, 4]
    polarization: {a: 5, d: 5, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 0, 3, -3], [0, 3, 1, 1], [-1, -3, -3, 0], [1, -3, 0, -3]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [4, 2, 4]
    polarization: {a: 5, d: 5, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 15, -3, 3], [-1, 0, -1, -1], [-2, -6, -1, -4], [2, -6, 4, 1]]}
      - {ideal: complex, to: 20, P: [[0, 15, -2, 7], [1, 0, 2, 1], [2, -2, 4, 1], [-1, -7, -1, -4]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [4, 2, 4]
    polarization: {a: 5, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 15, -3, 3], [-1, 0, -1, -1], [-2, -6, -1, -4], [2, -6, 4, 1]]}
      - {ideal: complex, to: 19, P: [[0, 15, -7, 2], [1, 0, 1, 2], [1, -7, 4, 1], [-2, -2, -1, -4]]}
    field_of_moduli: {degree: 2}
