format: 1
kind: surfaces
discriminant: -91
ideals:
  - {id: 1, norm: 5, r: 1}
classes:
  - id: 1
    T: [1, 1, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -23, 10, 0], [1, 2, 0, 10], [5, 0, 3, 46], [0, 5, -2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 69, -12, 46], [-3, -1, -2, -14], [-5, 0, -4, -23], [0, -5, 1, -3]]}
      - {ideal: complex, to: 2, P: [[1, -22, 11, 11], [-1, -1, 0, -11], [-2, -2, 0, -23], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[6, -23, 8, 46], [1, 7, -2, 6], [4, 23, -6, 23], [-1, 3, -1, -7]]}
      - {ideal: complex, to: 3, P: [[1, -22, 8, 8], [-1, -1, 0, -8], [-3, -3, 0, -23], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[6, -23, 8, 46], [1, 7, -2, 6], [4, 23, -6, 23], [-1, 3, -1, -7]]}
      - {ideal: complex, to: 4, P: [[1, -22, 6, 6], [-1, -1, 0, -6], [-4, -4, 0, -23], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 23]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 23, -7, 46], [-1, 3, -2, -9], [-5, 0, -3, -46], [0, -5, 2, -1]]}
      - {ideal: complex, to: 5, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 23]
    polarization: {a: 10, d: 39, b: [3, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 46, 10, 0], [-2, 1, 0, 10], [-5, 0, -1, 23], [0, -5, -1, -2]]}
      - {ideal: complex, to: 6, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [5, 3, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 5, 1], [0, 0, 0, 1], [0, 5, 0, 0], [-1, -2, 0, 0]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 8
    T: [5, 3, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 0, 10, 2], [0, 5, 0, 2], [0, 10, 0, 5], [-2, -4, -5, -3]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [5, 3, 5]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[1, -23, 10, 2], [1, 2, 0, 2], [0, 10, -5, 0], [-2, -4, 0, -5]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [5, 3, 5]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 3, -4], [0, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -3, 4], [0, -1, -1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[4, 23, 15, 3], [-1, 3, 0, 3], [0, -10, -5, -5], [2, 4, 5, -2]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1090857268545089649407/4215576379392, 1432063017404717757697/101173833105408, 266359537184912641/1821128995897344]
      symplectic_basis: [[3, 1, 0, 1], [0, 0, 1, 1], [-1, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [328, -612, -606, 333, 1128, 576, 176]}
  - id: 11
    T: [5, 3, 5]
    polarization: {a: 4, d: 5, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[9, 23, 25, 5], [-1, 8, 0, 5], [0, -20, -5, -10], [4, 8, 10, 1]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [5, 3, 5]
    polarization: {a: 4, d: 5, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 46, 25, 5], [-2, 1, 0, 5], [0, -20, -10, -5], [4, 8, 5, -7]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
