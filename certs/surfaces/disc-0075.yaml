format: 1
kind: surfaces
discriminant: -75
ideals:
  - {id: 1, norm: 3, r: 1}
classes:
  - id: 1
    T: [1, 1, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[1, -19, 6, 0], [1, 2, 0, 6], [3, 0, 2, 19], [0, 3, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[7, -19, 12, 57], [1, 8, -3, 9], [2, 19, -7, 19], [-1, 1, -1, -8]]}
      - {ideal: complex, to: 2, P: [[1, -18, 9, 9], [-1, -1, 0, -9], [-2, -2, 0, -19], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 19, -4, 19], [-1, 4, -1, -5], [-4, 19, -5, -19], [-1, -5, 1, -4]]}
      - {ideal: complex, to: 3, P: [[1, -18, 5, 5], [-1, -1, 0, -5], [-4, -4, 0, -19], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [936626788507720308463383601/686374285988882700, 884580688462071128584750321/16472982863733184800, 774341312853020342509398001/296513691547197326400]
      symplectic_basis: [[1, 1, 0, 5], [0, -1, 0, 0], [0, -4, -1, 0], [0, 0, 0, -1]]
      model: {field: -3, f: [163+497*w, -519+1080*w, 900-1890*w, 1955-1955*w, -1890+900*w, -1080+519*w, 497+163*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 1, 19]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, -19, 12, 57], [1, 8, -3, 9], [2, 19, -7, 19], [-1, 1, -1, -8]]}
      - {ideal: complex, to: 4, P: [[1, -18, 9, 9], [-1, -1, 0, -9], [-2, -2, 0, -19], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 19]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 19, 6, 0], [-1, 1, 0, 6], [-3, 0, -1, 19], [0, -3, -1, -2]]}
      - {ideal: complex, to: 5, P: [[1, -18, 6, 6], [-1, -1, 0, -6], [-3, -3, 0, -19], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [3, 3, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 7
    T: [3, 3, 7]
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
      - {ideal: 1, to: 7, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-192151797699599/300, 1605350527921/7200, 3350424241/129600]
      symplectic_basis: [[1, 1, 0, 0], [0, 0, 1, 1], [0, -1, 0, 1], [0, 0, -1, -2]]
      model: {field: 1, f: [5, 0, 0, 9, 0, 0, 4]}
  - id: 8
    T: [3, 3, 7]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -19, 9, 3], [1, 2, 0, 3], [-2, 2, -3, -7], [0, -6, 3, 0]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [3, 3, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 19, 9, 3], [-1, 1, 0, 3], [-2, 2, 0, 7], [0, -6, -3, -3]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [5, 5, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 13, P: [[3, 0, 1, 8], [0, 3, -2, -1], [1, -7, 5, 4], [1, 8, -4, 1]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [5, 5, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -19, 8, 7], [1, 2, -1, 1], [2, 1, 0, 3], [-1, 7, -3, -3]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [5, 5, 5]
    polarization: {a: 4, d: 4, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 0, 1, 8], [0, 3, -2, -1], [1, 8, -4, 1], [-2, -1, -1, -5]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [5, 5, 5]
    polarization: {a: 8, d: 12, b: [-2, 5]}
    decomposable: true
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -19, 1, 8], [1, 2, -2, -1], [2, 1, -3, 0], [-1, 7, 0, -3]]}
      - {ideal: complex, to: 13, P: [[1, 1, 2, 5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, -1, -1]]}
    field_of_moduli: {degree: 2}
