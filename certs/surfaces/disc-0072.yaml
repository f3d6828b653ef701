format: 1
kind: surfaces
discriminant: -72
ideals:
  - {id: 1, norm: 2, r: 0}
classes:
  - id: 1
    T: [1, 0, 18]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 18, -8, 0], [-1, 0, 0, -8], [2, 0, 0, 18], [0, 2, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 18]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 1, 18], [0, 1, -1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[1, 18, -8, 18], [-1, 1, -1, -8], [-2, 0, -1, -18], [0, -2, 1, -1]]
      - [[1, 18, -9, 18], [-1, 1, -1, -9], [-2, 0, -1, -18], [0, -2, 1, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -1, -18], [0, -1, 1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, -18, 8, -18], [1, -1, 1, 8], [2, 0, 1, 18], [0, 2, -1, 1]]
      - [[-1, -18, 9, -18], [1, -1, 1, 9], [2, 0, 1, 18], [0, 2, -1, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 18, -8, 18], [-1, 0, -1, -8], [-2, 0, -2, -18], [0, -2, 1, -2]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 18], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [41801468615885760050000/13841287201, 1306568021497404003750/13841287201, -3542631600125/13841287201]
      symplectic_basis: [[1, 1, 0, 8], [0, -1, 1, 1], [0, -2, 1, 1], [0, 0, 0, -1]]
      model: {field: 1, f: [0, 147, 0, 240, 0, 98]}
  - id: 3
    T: [1, 0, 18]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 18, -4, 18], [-1, 2, -1, -4], [-4, 0, -2, -18], [0, -4, 1, -2]]}
      - {ideal: complex, to: 3, P: [[1, -18, 5, 0], [-1, -1, 0, -5], [-4, 0, -1, -18], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [838468108111517014748744537667/865080450062500000000, 267889466808672197665689845889/6920643600500000000000, 238790531416112172106087845889/124571584809000000000000]
      symplectic_basis: [[1, 1, 0, 5], [0, -1, 0, 0], [0, -4, -1, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [84-132*w, -162+252*w, 2+236*w, -437*w, 2-238*w, 162+90*w, 84+48*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 0, 18]
    polarization: {a: 11, d: 41, b: [0, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 18, 8, 0], [-1, 0, 0, 8], [-2, 0, 0, 18], [0, -2, -1, 0]]}
      - {ideal: complex, to: 4, P: [[0, 54, -23, 0], [3, 0, 0, 23], [7, 0, 0, 54], [0, -7, 3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [2, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: complex, to: 5, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 6
    T: [2, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 9], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 18, -8, 0], [-1, 0, 0, -4], [-2, 0, 0, -9], [0, -4, 2, 0]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1037751454047455482246875/226775649501184, 239272512244960948535625/1814205196009472, -9064573098405896375/32655693528170496]
      symplectic_basis: [[0, 1, 4, 0], [-1, 0, 0, 1], [-2, 0, 0, 1], [0, 0, -1, 0]]
      model: {field: 1, f: [27, 135, -15, -185, -10, 60, 8]}
  - id: 7
    T: [2, 0, 9]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 2, 9], [0, 1, -1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -2, -9], [0, -1, 1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 18, -6, 18], [-1, 2, -2, -3], [-2, 0, -2, -9], [0, -4, 2, -2]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-10927993847777862961038216112/3379220508056640625, -370823097451882434258217338/3379220508056640625, -796660547008822553741/3379220508056640625]
      symplectic_basis: [[2, 1, 3, -1], [-1, 0, 1, 1], [-2, 0, 1, 1], [0, 0, -1, 0]]
      model: {field: 1, f: [999, 585, -702, -720, -468, 260, 296]}
  - id: 8
    T: [2, 0, 9]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, -18, 8, 0], [1, 2, 0, 4], [-3, 0, -2, -9], [0, -6, 2, -2]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, 0, 9]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 18, 8, 0], [-1, 2, 0, 4], [-3, 0, -2, 9], [0, -6, -2, -2]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [3, 0, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [3, 0, 6]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [3, 0, 6]
    polarization: {a: 2, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 18, -6, 12], [-1, 2, -2, -2], [-2, 0, -2, -6], [0, -6, 3, -2]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 6], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [3, 0, 6]
    polarization: {a: 4, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 18, -6, 12], [-1, 2, -2, -2], [-2, 0, -2, -6], [0, -6, 3, -2]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 6], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [3, 0, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [3, 0, 6]
    polarization: {a: 10, d: 10, b: [1, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: complex, to: 15, P: [[1, -18, 6, 0], [-1, -1, 0, -2], [-3, 0, -1, -6], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 2}
