format: 1
kind: surfaces
discriminant: -228
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 57]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -57, 28, 0], [1, 1, 0, 28], [2, 0, 1, 57], [0, 2, -1, 1]]}
      - {ideal: 2, to: 8, P: [[0, 57, -18, 0], [-1, 0, 0, -18], [3, 0, 0, 57], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 57]
    polarization: {a: 2, d: 29, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 57, -28, 0], [-1, 1, 0, -28], [-2, 0, 1, -57], [0, -2, 1, 1]]}
      - {ideal: 2, to: 6, P: [[0, 57, -18, 0], [-1, 0, 0, -18], [-3, 0, 0, -57], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 57, -28, 0], [1, 0, 0, 28], [2, 0, 0, 57], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 57]
    polarization: {a: 5, d: 46, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[23, 57, -18, 570], [-1, 23, -10, -18], [-3, 57, -25, -57], [-1, -3, 1, -25]]}
      - {ideal: 2, to: 3, P: [[24, 57, -18, 570], [-1, 24, -10, -18], [-3, 57, -24, -57], [-1, -3, 1, -24]]}
      - {ideal: complex, to: 3, P: [[1, -114, 46, 0], [-2, -1, 0, -46], [-5, 0, -1, -114], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 57]
    polarization: {a: 7, d: 34, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[19, 57, -8, 342], [-1, 19, -6, -8], [-5, 57, -19, -57], [-1, -5, 1, -19]]}
      - {ideal: 2, to: 4, P: [[12, -171, 54, 114], [3, 12, -2, 54], [9, 57, -12, 171], [-1, 9, -3, -12]]}
      - {ideal: complex, to: 4, P: [[3, -114, 34, 0], [-2, -3, 0, -34], [-7, 0, -3, -114], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [2438033418526251411000459878370249986436394699/265775144261546540141353728000000000000, 1972088661077447079852520411189434285684394699/6378603462277116963392489472000000000000, 348119920559698171970452837915375982676394699/114814862320988105341064810496000000000000]
      symplectic_basis: [[1, 3, -1, 15], [0, -2, 1, 1], [0, -7, 3, 2], [0, 0, 0, -1]]
      model: {field: -3, f: [7099, 10125+3969*w, 12312+735*w, 10395+7938*w, 1140+11172*w, 6156, 5776]}
      obstruction: {place: real}
  - id: 5
    T: [1, 0, 57]
    polarization: {a: 7, d: 74, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[25, 57, -18, 570], [-1, 25, -10, -18], [-3, 57, -23, -57], [-1, -3, 1, -23]]}
      - {ideal: 2, to: 5, P: [[24, 57, -18, 570], [-1, 24, -10, -18], [-3, 57, -24, -57], [-1, -3, 1, -24]]}
      - {ideal: complex, to: 5, P: [[2, -171, 74, 0], [-3, -2, 0, -74], [-7, 0, -2, -171], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 57]
    polarization: {a: 11, d: 83, b: [0, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 171, -64, 0], [-3, 1, 0, -64], [-8, 0, 1, -171], [0, -8, 3, 1]]}
      - {ideal: 2, to: 2, P: [[0, 57, -18, 0], [-1, 0, 0, -18], [-3, 0, 0, -57], [0, -3, 1, 0]]}
      - {ideal: complex, to: 6, P: [[0, 171, -64, 0], [3, 0, 0, 64], [8, 0, 0, 171], [0, -8, 3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 57]
    polarization: {a: 17, d: 34, b: [8, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[10, 0, -1, 171], [0, 10, -3, -1], [-3, 57, -17, -57], [-1, -3, 1, -17]]}
      - {ideal: 2, to: 9, P: [[21, 0, 9, 570], [0, 21, -10, 9], [-6, 114, -57, -114], [-2, -6, 2, -57]]}
      - {ideal: complex, to: 7, P: [[2, -57, 10, 0], [-1, -2, 0, -10], [-6, 0, -2, -57], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 57]
    polarization: {a: 22, d: 127, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[17, 57, -1, 171], [-1, 17, -3, -1], [-3, 57, -10, 0], [-1, -3, 0, -10]]}
      - {ideal: 2, to: 1, P: [[0, 57, 18, 0], [-1, 0, 0, 18], [-3, 0, 0, 57], [0, -3, -1, 0]]}
      - {ideal: complex, to: 8, P: [[0, 285, -89, 0], [5, 0, 0, 89], [16, 0, 0, 285], [0, -16, 5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 57]
    polarization: {a: 31, d: 421, b: [15, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 57, 28, 0], [-1, 1, 0, 28], [-2, 0, -1, 57], [0, -2, -1, -1]]}
      - {ideal: 2, to: 7, P: [[39, 627, -99, 684], [-11, 39, -12, -99], [-24, 57, -21, -228], [-1, -24, 4, -21]]}
      - {ideal: complex, to: 9, P: [[0, 57, -28, 0], [1, 0, 0, 28], [2, 0, 0, 57], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 2, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 22, P: [[3, 0, 3, 30], [0, 3, -1, 1], [2, 27, -8, 29], [-1, 3, -2, -10]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 2, 29]
    polarization: {a: 2, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -57, 28, 14], [1, 1, 0, 14], [-2, 2, -2, -29], [0, -4, 2, 0]]}
      - {ideal: 2, to: 21, P: [[12, 57, -6, 111], [-1, 12, -4, -5], [1, -30, 9, 0], [1, 3, 0, 9]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 2, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 57, 28, 14], [-1, 1, 0, 14], [-2, 2, 0, 29], [0, -4, -2, -2]]}
      - {ideal: 2, to: 20, P: [[12, -57, -6, -117], [1, 12, 4, -1], [2, 27, 9, 0], [-1, 3, 0, 9]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 2, 29]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[1, -57, 20, 10], [1, 1, 0, 10], [-3, 3, -2, -29], [0, -6, 2, 0]]}
      - {ideal: 2, to: 14, P: [[0, 57, -18, -9], [-1, 0, 0, -9], [3, -3, 1, 29], [0, 6, -2, -1]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 2, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 57, 20, 10], [-1, 1, 0, 10], [-3, 3, 0, 29], [0, -6, -2, -2]]}
      - {ideal: 2, to: 13, P: [[0, 57, 18, 9], [-1, 0, 0, 9], [-3, 3, 1, 29], [0, -6, -2, -1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [2, 2, 29]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -57, 12, 6], [1, 1, 0, 6], [-5, 5, -2, -29], [0, -10, 2, 0]]}
      - {ideal: 2, to: 18, P: [[6, 0, 3, -27], [0, 6, 1, 2], [-2, -27, -6, 0], [1, -3, 0, -6]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 2, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 57, 12, 6], [-1, 1, 0, 6], [-5, 5, 0, 29], [0, -10, -2, -2]]}
      - {ideal: 2, to: 19, P: [[6, 0, 3, 30], [0, 6, -1, 1], [-1, 30, -6, 0], [-1, -3, 0, -6]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [2, 2, 29]
    polarization: {a: 5, d: 23, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 114, -46, -23], [-2, 0, 0, -23], [-5, 5, -2, -58], [0, -10, 4, 2]]}
      - {ideal: 2, to: 17, P: [[0, 57, -18, -9], [-1, 0, 0, -9], [-3, 3, -1, -29], [0, -6, 2, 1]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-41598175113088554020137049934725224829589451/4152736629086664689708652000000000000, -51725510973522676248961446654112621121589451/99665679098079952553007648000000000000, -25291419468888555685957743335722241993589451/1793982223765439145954137664000000000000]
      symplectic_basis: [[11, 1, 11, 0], [-1, 0, 1, 1], [-2, 0, 3, 2], [-1, 0, -1, 0]]
      model: {field: 1, f: [-91125, 109350, -21870, -130832, 37500, 15000, 1000]}
  - id: 18
    T: [2, 2, 29]
    polarization: {a: 6, d: 7, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[5, -57, 14, 7], [1, 5, 0, 7], [-6, 6, -6, -29], [0, -12, 2, -4]]}
      - {ideal: 2, to: 15, P: [[6, 0, 3, -27], [0, 6, 1, 2], [-2, -27, -6, 0], [1, -3, 0, -6]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 2, 29]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[5, 57, 14, 7], [-1, 5, 0, 7], [-6, 6, -4, 29], [0, -12, -2, -6]]}
      - {ideal: 2, to: 16, P: [[6, 0, 3, 30], [0, 6, -1, 1], [-1, 30, -6, 0], [-1, -3, 0, -6]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 2, 29]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[3, -57, 16, 8], [1, 3, 0, 8], [-4, 4, -4, -29], [0, -8, 2, -2]]}
      - {ideal: 2, to: 12, P: [[9, 0, 3, 144], [0, 9, -5, -1], [-2, -27, 14, -29], [1, -3, 2, 16]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 2, 29]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[3, 57, 16, 8], [-1, 3, 0, 8], [-4, 4, -2, 29], [0, -8, -2, -4]]}
      - {ideal: 2, to: 11, P: [[9, 0, 3, -141], [0, 9, 5, 4], [-1, 30, 16, 29], [-1, -3, -2, 14]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 2, 29]
    polarization: {a: 14, d: 57, b: [4, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[25, 57, 0, 285], [-1, 25, -10, -5], [-4, 62, -26, -29], [-2, -10, 2, -24]]}
      - {ideal: 2, to: 10, P: [[9, -57, 3, 30], [1, 9, -1, 1], [2, 27, -3, 0], [-1, 3, 0, -3]]}
      - {ideal: complex, to: 22, P: [[2, -57, 20, 10], [-1, -2, 0, -10], [-3, -3, -1, -30], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 0, 3, 19], [0, 2, -1, 1], [1, -19, 10, 0], [1, 3, 0, 10]]}
      - {ideal: 2, to: 23, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 19]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 57, -24, 38], [-1, 1, -2, -8], [0, -38, 17, -19], [2, 0, 3, 17]]}
      - {ideal: 2, to: 24, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [3, 0, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 57, -27, 19], [-1, 1, -1, -9], [-2, 0, -1, -19], [0, -6, 3, -1]]}
      - {ideal: 2, to: 25, P: [[0, 57, -27, 0], [-1, 0, 0, -9], [-2, 0, 0, -19], [0, -6, 3, 0]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [3, 0, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -57, 15, -19], [1, 1, 1, 5], [4, 0, 5, 19], [0, 12, -3, 5]]}
      - {ideal: 2, to: 26, P: [[0, 57, -15, 0], [-1, 0, 0, -5], [-4, 0, 0, -19], [0, -12, 3, 0]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 0, 19]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 57, -12, 38], [-1, 7, -2, -4], [-4, 0, -1, -19], [0, -12, 3, -1]]}
      - {ideal: 2, to: 27, P: [[6, 57, -6, 57], [-1, 6, -3, -2], [-4, 0, -6, -19], [0, -12, 3, -6]]}
      - {ideal: complex, to: 27, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 19]
    polarization: {a: 4, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 57, -27, 19], [-1, 1, -1, -9], [-2, 0, -1, -19], [0, -6, 3, -1]]}
      - {ideal: 2, to: 28, P: [[0, 57, -30, 0], [-1, 0, 0, -10], [-2, 0, 0, -19], [0, -6, 3, 0]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 19], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [3, 0, 19]
    polarization: {a: 5, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[9, -57, -18, -76], [1, 9, 4, -6], [-3, -19, -9, 19], [1, -9, -3, -9]]}
      - {ideal: 2, to: 30, P: [[3, -114, 48, 0], [2, 3, 0, 16], [-5, 0, -3, -38], [0, -15, 6, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [3, 0, 19]
    polarization: {a: 5, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[9, 57, -18, 76], [-1, 9, -4, -6], [-3, 19, -9, -19], [-1, -9, 3, -9]]}
      - {ideal: 2, to: 29, P: [[3, 114, 48, 0], [-2, 3, 0, 16], [-5, 0, -3, 38], [0, -15, -6, -3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [3, 0, 19]
    polarization: {a: 8, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 57, -12, 38], [-1, 1, -2, -4], [-4, 0, -7, -19], [0, -12, 3, -7]]}
      - {ideal: 2, to: 31, P: [[0, 57, -15, 0], [-1, 0, 0, -5], [-4, 0, 0, -19], [0, -12, 3, 0]]}
      - {ideal: complex, to: 31, P: [[2, -57, 15, 0], [-1, -2, 0, -5], [-4, 0, -2, -19], [0, 12, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [3, 0, 19]
    polarization: {a: 8, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[5, 57, -15, 19], [-1, 5, -1, -5], [-4, 0, 1, -19], [0, -12, 3, 1]]}
      - {ideal: 2, to: 32, P: [[6, 57, -6, 57], [-1, 6, -3, -2], [-4, 0, -6, -19], [0, -12, 3, -6]]}
      - {ideal: complex, to: 32, P: [[4, -57, 18, 0], [-1, -4, 0, -6], [-4, 0, -4, -19], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [3, 0, 19]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[10, 0, 3, 19], [0, 10, -1, 1], [-1, 19, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 33, P: [[12, -342, 174, -57], [6, 12, 3, 58], [10, 57, -12, 114], [-3, 30, -18, -12]]}
      - {ideal: complex, to: 33, P: [[2, -57, 30, 0], [-1, -2, 0, -10], [-2, 0, -2, -19], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [3, 0, 19]
    polarization: {a: 20, d: 92, b: [10, 9]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[7, -57, -3, -19], [1, 7, 1, -1], [1, 19, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 34, P: [[12, 228, -81, 228], [-4, 12, -12, -27], [-9, 0, -15, -76], [0, -27, 12, -15]]}
      - {ideal: complex, to: 34, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [6, 6, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[2, 0, 6, 3], [0, 2, 0, 1], [1, -3, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 43, P: [[3, 0, 6, 3], [0, 3, 0, 1], [1, -3, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [6, 6, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[1, -57, 30, 15], [1, 1, 0, 5], [-2, 6, -4, -11], [0, -12, 6, 2]]}
      - {ideal: 2, to: 49, P: [[0, 57, 30, 15], [-1, 0, 0, 5], [2, -6, -3, -11], [0, 12, 6, 3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [6, 6, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[1, 57, 30, 15], [-1, 1, 0, 5], [-2, 6, 2, 11], [0, -12, -6, -4]]}
      - {ideal: 2, to: 50, P: [[0, 57, -30, -15], [-1, 0, 0, -5], [-2, 6, -3, -11], [0, -12, 6, 3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [6, 6, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[5, 57, 18, 28], [-1, 5, -2, 2], [1, -25, 0, -11], [2, 12, 6, 6]]}
      - {ideal: 2, to: 52, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [6, 6, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[5, -57, 18, -10], [1, 5, 2, 4], [3, 13, 6, 11], [-2, 12, -6, 0]]}
      - {ideal: 2, to: 51, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [6, 6, 11]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[7, -57, 30, -4], [1, 7, 2, 6], [1, 19, 0, 11], [-2, 0, -6, -6]]}
      - {ideal: 2, to: 48, P: [[3, 0, 12, 6], [0, 3, 0, 2], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 40, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [6, 6, 11]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 57, 18, 28], [-1, 3, -2, 2], [0, -22, -4, -11], [2, 6, 6, 2]]}
      - {ideal: 2, to: 45, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [6, 6, 11]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[3, -57, 18, -10], [1, 3, 2, 4], [2, 16, 2, 11], [-2, 6, -6, -4]]}
      - {ideal: 2, to: 44, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [6, 6, 11]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 0, 6, 3], [0, 2, 0, 1], [-1, 3, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 35, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [6, 6, 11]
    polarization: {a: 6, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 57, 18, 28], [-1, 1, -2, 2], [0, -22, -6, -11], [2, 6, 6, 0]]}
      - {ideal: 2, to: 42, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [6, 6, 11]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -57, 18, -10], [1, 1, 2, 4], [2, 16, 0, 11], [-2, 6, -6, -6]]}
      - {ideal: 2, to: 41, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [6, 6, 11]
    polarization: {a: 7, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 0, 12, -13], [0, 8, 2, 3], [-3, -13, -8, 0], [2, -12, 0, -8]]}
      - {ideal: 2, to: 47, P: [[6, -57, 30, 15], [1, 6, 0, 5], [-3, 9, -9, -11], [0, -18, 6, -3]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [6, 6, 11]
    polarization: {a: 7, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[8, 0, 12, 25], [0, 8, -2, 1], [-1, 25, -8, 0], [-2, -12, 0, -8]]}
      - {ideal: 2, to: 46, P: [[6, 57, 30, 15], [-1, 6, 0, 5], [-3, 9, -3, 11], [0, -18, -6, -9]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [6, 6, 11]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[3, -57, 30, -4], [1, 3, 2, 6], [1, 19, -4, 11], [-2, 0, -6, -10]]}
      - {ideal: 2, to: 40, P: [[3, 0, 12, 6], [0, 3, 0, 2], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 48, P: [[1, 0, 6, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [6, 6, 11]
    polarization: {a: 10, d: 24, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -57, 30, -4], [1, 1, 2, 6], [-2, 6, -8, -11], [0, -12, 6, -2]]}
      - {ideal: 2, to: 36, P: [[0, 57, 27, 42], [-1, 0, -3, 3], [2, -6, 3, -11], [0, 12, 6, 9]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [6, 6, 11]
    polarization: {a: 10, d: 24, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 57, 30, 15], [-1, 1, 0, 5], [-2, 6, 2, 11], [0, -12, -6, -4]]}
      - {ideal: 2, to: 37, P: [[0, 57, -27, 15], [-1, 0, -3, -6], [-2, 6, -9, -11], [0, -12, 6, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [6, 6, 11]
    polarization: {a: 11, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[3, -57, -18, -28], [1, 3, 2, -2], [-1, 25, 8, 11], [-2, -12, -6, 2]]}
      - {ideal: 2, to: 39, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [6, 6, 11]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 57, -18, 10], [-1, 3, -2, -4], [-3, -13, 2, -11], [2, -12, 6, 8]]}
      - {ideal: 2, to: 38, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
