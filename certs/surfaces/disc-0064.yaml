format: 1
kind: surfaces
discriminant: -64
ideals:
  - {id: 1, norm: 4, r: 2}
classes:
  - id: 1
    T: [1, 0, 16]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[2, -16, 4, 0], [1, 2, 0, 4], [4, 0, 2, 16], [0, 4, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 0, 16]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[6, -16, 8, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 2, -1, -6]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 16], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 16]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[6, -16, 8, 32], [1, 6, -2, 8], [2, 16, -6, 16], [-1, 2, -1, -6]]}
      - {ideal: complex, to: 3, P: [[1, -16, 6, 0], [-1, -1, 0, -6], [-3, 0, -1, -16], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [45575058458486238356572/30270895108587, 5095217331518288248388/90812685325761, 1707082902142158779785/817314167931849]
      symplectic_basis: [[1, 1, 0, 6], [0, -1, 0, 0], [0, -3, -1, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [273-96*w, -486-162*w, 627+429*w, -120-428*w, -132+81*w, 366+360*w, -369+20*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 0, 16]
    polarization: {a: 5, d: 13, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[6, 16, -2, 48], [-1, 6, -3, -2], [-2, 16, -8, 0], [-1, -2, 0, -8]]}
      - {ideal: complex, to: 4, P: [[0, 16, -5, 0], [1, 0, 0, 5], [3, 0, 0, 16], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 16]
    polarization: {a: 9, d: 9, b: [4, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 16, 4, 0], [-1, 2, 0, 4], [-4, 0, -2, 16], [0, -4, -1, -2]]}
      - {ideal: complex, to: 5, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [2, 0, 8]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[2, -16, 8, 0], [1, 2, 0, 4], [2, 0, 2, 8], [0, 4, -2, 2]]}
      - {ideal: complex, to: 6, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [2, 0, 8]
    polarization: {a: 3, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[2, -16, 8, 0], [1, 2, 0, 4], [2, 0, 2, 8], [0, 4, -2, 2]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [2, 0, 8]
    polarization: {a: 5, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 16, -8, 0], [-1, 2, 0, -4], [-2, 0, 2, -8], [0, -4, 2, 2]]}
      - {ideal: complex, to: 8, P: [[1, -16, 8, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [2, 0, 8]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 16, 8, 0], [-1, 2, 0, 4], [-2, 0, -2, 8], [0, -4, -2, -2]]}
      - {ideal: complex, to: 9, P: [[1, -16, 8, 0], [-1, -1, 0, -4], [-2, 0, -1, -8], [0, 4, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [4, 0, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[2, -16, 8, 0], [1, 2, 0, 2], [0, 8, -4, 2], [-2, 0, -2, -4]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [4, 0, 4]
    polarization: {a: 3, d: 3, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[3, 0, 4, 4], [0, 3, -1, 1], [-1, 4, -3, 0], [-1, -4, 0, -3]]
      - [[-3, 0, -4, -4], [0, -3, 1, -1], [1, -4, 3, 0], [1, 4, 0, 3]]
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 16, 0, 8], [-1, 2, -2, 0], [-2, 0, -4, -2], [0, -8, 2, -4]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-819200000/2187, 198272000/6561, -188057600/59049]
      symplectic_basis: [[1, -3, 1, 1], [0, 0, 0, -1], [0, 1, -1, -2], [0, 1, 0, 1]]
      model: {field: 1, f: [-2, 0, 15, 0, 12, 0, 2]}
  - id: 12
    T: [4, 0, 4]
    polarization: {a: 9, d: 9, b: [2, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 16, 0, 8], [-1, 2, -2, 0], [-2, 0, -4, -2], [0, -8, 2, -4]]}
      - {ideal: complex, to: 12, P: [[1, -16, 8, 0], [-1, -1, 0, -2], [-2, 0, -1, -4], [0, 8, -4, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [4, 4, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 0, 4, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 4, 0, 0]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 14
    T: [4, 4, 5]
    polarization: {a: 2, d: 3, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -16, 8, 4], [1, 2, 0, 2], [-2, 4, -4, -5], [0, -8, 4, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [4, 4, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 16, 8, 4], [-1, 2, 0, 2], [-2, 4, 0, 5], [0, -8, -4, -4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [4, 4, 5]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, -16, 4, -6], [1, 1, 2, 2], [1, 8, 1, 5], [-2, 0, -4, -3]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 16, -4, 6], [-1, -1, -2, -2], [-1, -8, -1, -5], [2, 0, 4, 3]]
    conjugates:
      - {ideal: 1, to: 16, P: [[6, 16, 8, 20], [-1, 6, -4, 0], [-3, 6, -8, -5], [0, -12, 4, -4]]}
      - {ideal: complex, to: 16, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-14170128836227419829952/6863742859888827, -1308898476025213775650/20591228579666481, -46721557061334317312/185321057216998329]
      symplectic_basis: [[1, -2, 2, 4], [0, -1, 0, -1], [0, -1, -1, -3], [0, 2, 0, 1]]
      model: {field: 1, f: [8, 756, -132, -756, -66, 189, 1]}
