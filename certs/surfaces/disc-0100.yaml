format: 1
kind: surfaces
discriminant: -100
ideals:
  - {id: 1, norm: 2, r: 1}
classes:
  - id: 1
    T: [1, 0, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -25, 12, 0], [1, 1, 0, 12], [2, 0, 1, 25], [0, 2, -1, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[0, 25, -12, 0], [-1, 0, 0, -12], [-2, 0, 0, -25], [0, -2, 1, 0]]
      - [[0, 25, -13, 0], [-1, 0, 0, -13], [-2, 0, 0, -25], [0, -2, 1, 0]]
      - [[0, -25, 12, 0], [1, 0, 0, 12], [2, 0, 0, 25], [0, 2, -1, 0]]
      - [[0, -25, 13, 0], [1, 0, 0, 13], [2, 0, 0, 25], [0, 2, -1, 0]]
      - [[1, 0, 0, 25], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 25, -12, 0], [-1, 1, 0, -12], [-2, 0, 1, -25], [0, -2, 1, 1]]}
      - {ideal: complex, to: 2, P: [[0, 25, -12, 0], [1, 0, 0, 12], [2, 0, 0, 25], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1577793138625688961369601/4478976000, 1183322027843987094155521/107495424000, -495348468906239/1934917632000]
      symplectic_basis: [[0, 1, 12, 0], [-1, 0, 0, 1], [-2, 0, 0, 1], [0, 0, -1, 0]]
      model: {field: 1, f: [0, 81, 0, 161, 0, 80]}
  - id: 3
    T: [1, 0, 25]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[8, 0, 3, 75], [0, 8, -3, 3], [-1, 25, -10, 0], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 3, P: [[1, -25, 9, 0], [-1, -1, 0, -9], [-3, 0, -1, -25], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 25]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[3, -25, 6, 0], [1, 3, 0, 6], [3, 25, -3, 25], [-1, 3, -1, -3]]}
      - {ideal: complex, to: 4, P: [[2, -25, 6, 0], [-1, -2, 0, -6], [-5, 0, -2, -25], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [990454176852150080178116436054565583152201/194566218132550364033030608896000, 983504831540717386233010981629407707746121/4669589235181208736792734613504000, 955805661970725701009754881882226837497161/84052606233261757262269223043072000]
      symplectic_basis: [[1, 2, 0, 6], [0, -1, 0, 0], [0, -5, -1, -2], [0, 0, 0, -1]]
      model: {field: -3, f: [-137503-117037*w, -64712+244040*w, 382055+247405*w, 155440-470960*w, -355685-143695*w, -98440+151432*w, 103637+93143*w]}
      obstruction: {place: real}
  - id: 5
    T: [1, 0, 25]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[10, 0, 3, 75], [0, 10, -3, 3], [-1, 25, -8, 0], [-1, -1, 0, -8]]}
      - {ideal: complex, to: 5, P: [[2, -50, 21, 0], [-2, -2, 0, -21], [-5, 0, -2, -50], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 25]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 25, 12, 0], [-1, 1, 0, 12], [-2, 0, -1, 25], [0, -2, -1, -1]]}
      - {ideal: complex, to: 6, P: [[0, 25, -12, 0], [1, 0, 0, 12], [2, 0, 0, 25], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [2, 2, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 8
    T: [2, 2, 13]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -25, 12, 6], [1, 1, 0, 6], [-2, 2, -2, -13], [0, -4, 2, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, 2, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 25, 12, 6], [-1, 1, 0, 6], [-2, 2, 0, 13], [0, -4, -2, -2]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [2, 2, 13]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[3, 25, -6, 22], [-1, 3, -2, -4], [-3, 3, -4, -13], [0, -6, 2, -2]]}
      - {ideal: complex, to: 10, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1074201682362850007056920505697703851401/3040097158321099438016103264000, -1103110795258938400960946544554635717321/72962331799706386512386478336000, -851730475824848275617168922222481810761/1313321972394714957222956610048000]
      symplectic_basis: [[3, -1, -6, -1], [1, 0, 0, 0], [2, 0, 1, 1], [-1, 0, 1, 0]]
      model: {field: -3, f: [12088+17640*w, -9312-33804*w, 41640+1230*w, -15725-1230*w, 615-23280*w, -6246+8574*w, -5104+4410*w]}
      obstruction: {place: 2}
  - id: 11
    T: [5, 0, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 0, 5, 5], [0, 2, -1, 1], [1, 5, 0, 4], [-1, 5, -4, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [5, 0, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 25, -10, 10], [-1, 1, -2, -2], [-2, 0, -3, -5], [0, -10, 5, -3]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [5, 0, 5]
    polarization: {a: 6, d: 11, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, 25, -10, 10], [-1, 3, -2, -2], [-2, 0, -1, -5], [0, -10, 5, -1]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 5], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [5, 0, 5]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 11, P: [[4, 0, 5, 5], [0, 4, -1, 1], [-1, 5, -2, 0], [-1, -5, 0, -2]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
