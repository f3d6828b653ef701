format: 1
kind: surfaces
discriminant: -51
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 1, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 13, -4, 13], [-1, 1, -1, -5], [3, 0, 2, 13], [0, 3, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 26, -7, 13], [-2, -1, -1, -8], [-3, 0, -2, -13], [0, -3, 1, -1]]}
      - {ideal: complex, to: 2, P: [[1, -12, 6, 6], [-1, -1, 0, -6], [-2, -2, 0, -13], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 13]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 13, -4, 13], [-1, 1, -1, -5], [-3, 0, -2, -13], [0, -3, 1, -1]]}
      - {ideal: complex, to: 3, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 13]
    polarization: {a: 8, d: 16, b: [2, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 13, 4, -13], [-1, 1, 1, 5], [-3, 0, 2, 13], [0, -3, -1, 1]]}
      - {ideal: complex, to: 4, P: [[1, -12, 4, 4], [-1, -1, 0, -4], [-3, -3, 0, -13], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [3, 3, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 5, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 6
    T: [3, 3, 5]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [-1, 1, -1, 0], [0, -3, 0, -1]]
      - [[1, 0, 3, 1], [0, 1, 0, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[1, 0, 3, 1], [0, 1, 0, 1], [-1, 1, -2, 0], [0, -3, 0, -2]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [1, -1, 1, 0], [0, 3, 0, 1]]
      - [[-1, 0, -3, -1], [0, -1, 0, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, -3, -1], [0, -1, 0, -1], [1, -1, 2, 0], [0, 3, 0, 2]]
      - [[2, 0, 3, 1], [0, 2, 0, 1], [-1, 1, -1, 0], [0, -3, 0, -1]]
      - [[2, 0, 3, 1], [0, 2, 0, 1], [-1, 1, -2, 0], [0, -3, 0, -2]]
      - [[-2, 0, -3, -1], [0, -2, 0, -1], [1, -1, 1, 0], [0, 3, 0, 1]]
      - [[-2, 0, -3, -1], [0, -2, 0, -1], [1, -1, 2, 0], [0, 3, 0, 2]]
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-59797108943/12, 2523590641/288, 26522353/5184]
      symplectic_basis: [[1, 1, 0, 0], [0, 0, 1, 1], [0, -1, 0, 1], [0, 0, -1, -2]]
      model: {field: 1, f: [17, 0, 0, 17, 0, 0, 4]}
  - id: 7
    T: [3, 3, 5]
    polarization: {a: 2, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[1, -13, 6, 2], [1, 2, 0, 2], [-2, 2, -3, -5], [0, -6, 3, 0]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [3, 3, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 13, 6, 2], [-1, 1, 0, 2], [-2, 2, 0, 5], [0, -6, -3, -3]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [3, 3, 5]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 13, 3, 14], [-1, 4, -3, -1], [-3, 3, -6, -5], [0, -9, 3, -3]]}
      - {ideal: complex, to: 9, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [138062368994593/166095446412, 1402743651199969/3986290713888, 12955879643768545/71753232849984]
      symplectic_basis: [[1, 1, 4, 1], [-1, 0, 0, 0], [-2, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [307, 2481, -3129, 191, 42, 276, 134]}
