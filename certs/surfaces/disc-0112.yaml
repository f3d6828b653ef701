format: 1
kind: surfaces
discriminant: -112
ideals:
  - {id: 1, norm: 4, r: 0}
classes:
  - id: 1
    T: [1, 0, 28]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 28, -8, 0], [-1, 0, 0, -8], [4, 0, 0, 28], [0, 4, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 28]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[12, -28, 12, 140], [1, 12, -5, 12], [0, 28, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 28], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 28]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 28, -8, 0], [-1, 0, 0, -8], [-4, 0, 0, -28], [0, -4, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -28, 10, 0], [-1, -1, 0, -10], [-3, 0, -1, -28], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 28]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 28, -8, 0], [-1, 0, 0, -8], [-4, 0, 0, -28], [0, -4, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, -28, 6, 0], [-1, -1, 0, -6], [-5, 0, -1, -28], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 28]
    polarization: {a: 9, d: 50, b: [1, 4]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[12, 0, 0, 196], [0, 12, -7, 0], [0, 28, -16, 0], [-1, 0, 0, -16]]}
      - {ideal: complex, to: 5, P: [[1, -28, 14, 0], [-1, -1, 0, -14], [-2, 0, -1, -28], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 28]
    polarization: {a: 11, d: 23, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 28, 8, 0], [-1, 0, 0, 8], [-4, 0, 0, 28], [0, -4, -1, 0]]}
      - {ideal: complex, to: 6, P: [[0, 28, -9, 0], [1, 0, 0, 9], [3, 0, 0, 28], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [2, 0, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 28, -12, 0], [-1, 0, 0, -6], [2, 0, 0, 14], [0, 4, -2, 0]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [2, 0, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 28, -12, 0], [-1, 0, 0, -6], [-2, 0, 0, -14], [0, -4, 2, 0]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [229054841088135735440971543/125633966308593750, 22897913521677750128639021/376901898925781250, 27429294610581124033762417/13568468361328125000]
      symplectic_basis: [[5, -1, 0, 0], [0, 0, 1, 0], [0, 0, 3, 1], [-1, 0, 0, 0]]
      model: {field: -4, f: [2868-1976*w, -4344-5092*w, -5809+708*w, -2938+4212*w, 59+4686*w, 2022+358*w, 1374+674*w]}
      obstruction: {place: 2}
  - id: 9
    T: [2, 0, 14]
    polarization: {a: 5, d: 13, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 28, -12, 0], [-1, 0, 0, -6], [2, 0, 0, 14], [0, 4, -2, 0]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [2, 0, 14]
    polarization: {a: 5, d: 13, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 28, 12, 0], [-1, 0, 0, 6], [-2, 0, 0, 14], [0, -4, -2, 0]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 0, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 28, 12, 0], [-1, 0, 0, 6], [-2, 0, 0, 14], [0, -4, -2, 0]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [4, 0, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 0, 4, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 13
    T: [4, 0, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 7], [0, 1, -1, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, -7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 28, -12, 0], [-1, 0, 0, -3], [-2, 0, 0, -7], [0, -8, 4, 0]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [6946304794977087627624219407/125633966308593750, 264148494998373481872560629/376901898925781250, -8563582322534576019367/13568468361328125000]
      symplectic_basis: [[3, 1, 0, 0], [0, 0, 1, 1], [0, 0, 2, 1], [-1, 0, 0, 0]]
      model: {field: 1, f: [-46, 96, 459, -346, -963, 204, 28]}
  - id: 14
    T: [4, 0, 7]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 4, 7], [0, 1, -1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -4, -7], [0, -1, 1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[4, 28, -4, 28], [-1, 4, -4, -1], [-2, 0, -4, -7], [0, -8, 4, -4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1669571584084528718732190625/2548389665642974614, -505731778427420091748326875/7645168996928923842, -21806418616222432648375/275226083889441258312]
      symplectic_basis: [[1, 1, -5, -2], [1, 0, 0, 1], [1, 0, 1, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-3544, -360, 5055, 630, 4065, 180, 2]}
  - id: 15
    T: [4, 0, 7]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[4, -28, 16, 0], [1, 4, 0, 4], [-3, 0, -4, -7], [0, -12, 4, -4]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [4, 0, 7]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[4, 28, 16, 0], [-1, 4, 0, 4], [-3, 0, -4, 7], [0, -12, -4, -4]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [4, 0, 7]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[8, 28, 8, 28], [-1, 8, -4, 2], [-4, 0, -8, -7], [0, -16, 4, -8]]}
      - {ideal: complex, to: 17, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-3989178119675177895697636134368863543/2927030841332527245411621093750, -690707833188309736789205301792563021/8781092523997581736234863281250, -4038162718603418749070334402818110417/316119330863912942504455078125000]
      symplectic_basis: [[2, 1, 6, 2], [-1, 0, 0, 0], [-2, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [-5084, -3468, 2559, -2458, -2907, 828, 378]}
  - id: 18
    T: [4, 0, 7]
    polarization: {a: 8, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, -28, 4, -14], [1, 1, 2, 1], [0, 14, -1, 7], [-2, 0, -4, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 28, -4, 14], [-1, -1, -2, -1], [0, -14, 1, -7], [2, 0, 4, 1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[12, 28, 20, 28], [-1, 12, -4, 5], [-6, 0, -12, -7], [0, -24, 4, -12]]}
      - {ideal: complex, to: 18, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-41189039214960195345431493715273256/311082722856808424560546875, -15442072076171386554011802710183503/3732992674281701094726562500, -2149672005141305931174591478016/8399233517133827463134765625]
      symplectic_basis: [[2, 2, 1, -5], [0, 1, 1, 1], [-1, 0, 0, 3], [0, -2, -2, -1]]
      model: {field: 1, f: [28250, -21525, -27705, -4652, 13032, 18756, 6156]}
  - id: 19
    T: [4, 4, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[0, 28, -16, -8], [-1, 0, 0, -4], [2, -4, 2, 8], [0, 8, -4, -2]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [4, 4, 8]
    polarization: {a: 3, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 28, 12, 20], [-1, 0, -2, 2], [2, -4, 2, -8], [0, 8, 4, 6]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [4, 4, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 28, -12, 8], [-1, 0, -2, -4], [-2, 4, -6, -8], [0, -8, 4, -2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [4, 4, 8]
    polarization: {a: 5, d: 9, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[4, 28, 16, 8], [-1, 4, 0, 4], [0, -16, -6, -8], [2, 4, 4, -2]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [4, 4, 8]
    polarization: {a: 5, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[4, 28, -12, 8], [-1, 4, -2, -4], [-2, 4, -2, -8], [0, -8, 4, 2]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [4, 4, 8]
    polarization: {a: 11, d: 23, b: [-3, 6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 28, 16, 8], [-1, 0, 0, 4], [-2, 4, 2, 8], [0, -8, -4, -2]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
