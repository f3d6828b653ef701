format: 1
kind: surfaces
discriminant: -48
ideals:
  - {id: 1, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 12]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 12, -3, 0], [-1, 0, 0, -3], [3, 0, 0, 12], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 12]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 24, -9, 0], [-2, 0, 0, -9], [-3, 0, 0, -12], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 12], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 12]
    polarization: {a: 5, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 12, -3, 12], [-1, 0, -1, -3], [-3, 0, -3, -12], [0, -3, 1, -3]]}
      - {ideal: complex, to: 3, P: [[1, -12, 4, 0], [-1, -1, 0, -4], [-3, 0, -1, -12], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 12]
    polarization: {a: 7, d: 7, b: [0, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 12, 3, 0], [-1, 0, 0, 3], [-3, 0, 0, 12], [0, -3, -1, 0]]}
      - {ideal: complex, to: 4, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [2, 0, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 5, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [2, 0, 6]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, -6, 3, 0], [1, 0, 0, 3]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [2, 0, 6]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[3, 0, 0, -6], [0, 3, 1, 0], [0, 6, 3, 0], [-1, 0, 0, 3]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [2, 0, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [3, 0, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 10
    T: [3, 0, 4]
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
      - {ideal: 1, to: 10, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [7061881225000/2187, 42941885000/6561, -262309250/59049]
      symplectic_basis: [[1, 1, 0, 0], [0, 0, 1, 1], [0, -1, 0, 0], [0, 0, -1, -2]]
      model: {field: 1, f: [9, 0, 0, 10, 0, 0, 3]}
  - id: 11
    T: [3, 0, 4]
    polarization: {a: 2, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 3, 4], [0, 1, -1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -3, -4], [0, -1, 1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 12, 0, 12], [-1, 3, -3, 0], [-2, 0, -3, -4], [0, -6, 3, -3]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 4], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [60925168365256/732421875, 60361050405032/2197265625, -479365016234/19775390625]
      symplectic_basis: [[0, 1, -3, -2], [1, 0, 0, 1], [1, 0, 1, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-14, -20, 19, 30, 17, 20, 2]}
  - id: 12
    T: [3, 0, 4]
    polarization: {a: 4, d: 5, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 12, -6, 4], [-1, 1, -1, -2], [-2, 0, -1, -4], [0, -6, 3, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, -12, 6, -4], [1, -1, 1, 2], [2, 0, 1, 4], [0, 6, -3, 1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 12, -3, 12], [-1, 3, -3, -1], [-2, 0, -3, -4], [0, -6, 3, -3]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 4], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-126091485491808896/533935546875, -10744361635663612/1601806640625, -3321571313613056/14416259765625]
      symplectic_basis: [[1, 1, 1, 3], [0, -1, 1, 1], [0, -2, 1, 1], [0, 0, -1, -2]]
      model: {field: 1, f: [-44, -108, -72, 44, 105, 75]}
  - id: 13
    T: [4, 4, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 14, P: [[3, 0, 0, 6], [0, 3, -2, -1], [1, 6, -3, 0], [-2, 0, 0, -3]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [4, 4, 4]
    polarization: {a: 7, d: 7, b: [-2, 4]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 0, 0, 6], [0, 3, -2, -1], [1, 6, -3, 0], [-2, 0, 0, -3]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
