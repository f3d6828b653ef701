format: 1
kind: surfaces
discriminant: -168
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 42]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 42, -20, 0], [-1, 0, 0, -20], [2, 0, 0, 42], [0, 2, -1, 0]]}
      - {ideal: 2, to: 7, P: [[0, 42, -15, 0], [-1, 0, 0, -15], [3, 0, 0, 42], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 42]
    polarization: {a: 2, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 42, -20, 42], [-1, 0, -1, -20], [-2, 0, -2, -42], [0, -2, 1, -2]]}
      - {ideal: 2, to: 5, P: [[0, 42, -15, 0], [-1, 0, 0, -15], [-3, 0, 0, -42], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 42], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 42]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 42, -10, 42], [-1, 2, -1, -10], [-4, 0, -2, -42], [0, -4, 1, -2]]}
      - {ideal: 2, to: 4, P: [[0, 42, -15, 0], [-1, 0, 0, -15], [-3, 0, 0, -42], [0, -3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -42, 11, 0], [-1, -1, 0, -11], [-4, 0, -1, -42], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 42]
    polarization: {a: 5, d: 34, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[16, -42, 20, 252], [1, 16, -6, 20], [2, 42, -16, 42], [-1, 2, -1, -16]]}
      - {ideal: 2, to: 3, P: [[0, 42, -15, 0], [-1, 0, 0, -15], [-3, 0, 0, -42], [0, -3, 1, 0]]}
      - {ideal: complex, to: 4, P: [[1, -84, 34, 0], [-2, -1, 0, -34], [-5, 0, -1, -84], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 42]
    polarization: {a: 10, d: 38, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 126, -38, 0], [-3, 0, 0, -38], [-10, 0, 0, -126], [0, -10, 3, 0]]}
      - {ideal: 2, to: 2, P: [[0, 42, -15, 0], [-1, 0, 0, -15], [-3, 0, 0, -42], [0, -3, 1, 0]]}
      - {ideal: complex, to: 5, P: [[1, -42, 14, 0], [-1, -1, 0, -14], [-3, 0, -1, -42], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 42]
    polarization: {a: 13, d: 13, b: [0, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 42, -16, 0], [-1, 0, 0, -16], [-8, 0, 0, -126], [0, -8, 3, 0]]}
      - {ideal: 2, to: 8, P: [[0, 84, -39, 0], [-2, 0, 0, -39], [-15, 0, 0, -294], [0, -15, 7, 0]]}
      - {ideal: complex, to: 6, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 42]
    polarization: {a: 17, d: 89, b: [0, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 126, -16, 0], [-3, 0, 0, -16], [-8, 0, 0, -42], [0, -8, 1, 0]]}
      - {ideal: 2, to: 1, P: [[0, 42, 15, 0], [-1, 0, 0, 15], [-3, 0, 0, 42], [0, -3, -1, 0]]}
      - {ideal: complex, to: 7, P: [[0, 168, -61, 0], [4, 0, 0, 61], [11, 0, 0, 168], [0, -11, 4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 42]
    polarization: {a: 23, d: 221, b: [0, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 42, 20, 0], [-1, 0, 0, 20], [-2, 0, 0, 42], [0, -2, -1, 0]]}
      - {ideal: 2, to: 6, P: [[0, 294, -39, 0], [-7, 0, 0, -39], [-15, 0, 0, -84], [0, -15, 2, 0]]}
      - {ideal: complex, to: 8, P: [[0, 378, -179, 0], [9, 0, 0, 179], [19, 0, 0, 378], [0, -19, 9, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [2, 0, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 20, P: [[3, 0, 0, 21], [0, 3, -1, 0], [0, 21, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [2, 0, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 42, -20, 0], [-1, 0, 0, -10], [-2, 0, 0, -21], [0, -4, 2, 0]]}
      - {ideal: 2, to: 18, P: [[9, 0, 0, 84], [0, 9, -4, 0], [0, 21, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 0, 21]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 42, -18, 42], [-1, 2, -2, -9], [-2, 0, -2, -21], [0, -4, 2, -2]]}
      - {ideal: 2, to: 19, P: [[12, 42, -12, 105], [-1, 12, -5, -6], [-3, 21, -9, -21], [-1, -6, 2, -9]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 21], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [2, 0, 21]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, -42, 16, 0], [1, 2, 0, 8], [-3, 0, -2, -21], [0, -6, 2, -2]]}
      - {ideal: 2, to: 12, P: [[3, -42, -12, -42], [1, 3, 2, -6], [-3, 0, -3, 21], [0, -6, -2, -3]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [2, 0, 21]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 42, 16, 0], [-1, 2, 0, 8], [-3, 0, -2, 21], [0, -6, -2, -2]]}
      - {ideal: 2, to: 13, P: [[3, 42, -12, 42], [-1, 3, -2, -6], [-3, 0, -3, -21], [0, -6, 2, -3]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 0, 21]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[2, -42, 12, 0], [1, 2, 0, 6], [-4, 0, -2, -21], [0, -8, 2, -2]]}
      - {ideal: 2, to: 14, P: [[3, 42, 12, 0], [-1, 3, 0, 6], [3, -21, -3, -21], [1, 6, 2, -3]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [2, 0, 21]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 42, 12, 0], [-1, 2, 0, 6], [-4, 0, -2, 21], [0, -8, -2, -2]]}
      - {ideal: 2, to: 15, P: [[3, -42, 12, 0], [1, 3, 0, 6], [3, 21, -3, 21], [-1, 6, -2, -3]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [2, 0, 21]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[4, -42, 12, 0], [1, 4, 0, 6], [-5, 0, -4, -21], [0, -10, 2, -4]]}
      - {ideal: 2, to: 16, P: [[3, 42, 12, 0], [-1, 3, 0, 6], [3, -21, -3, -21], [1, 6, 2, -3]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [2, 0, 21]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[4, 42, 12, 0], [-1, 4, 0, 6], [-5, 0, -4, 21], [0, -10, -2, -4]]}
      - {ideal: 2, to: 17, P: [[3, -42, 12, 0], [1, 3, 0, 6], [3, 21, -3, 21], [-1, 6, -2, -3]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [2, 0, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 42, -20, 0], [-1, 0, 0, -10], [-2, 0, 0, -21], [0, -4, 2, 0]]}
      - {ideal: 2, to: 10, P: [[9, 0, 0, 84], [0, 9, -4, 0], [0, 21, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [2, 0, 21]
    polarization: {a: 8, d: 24, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[16, 0, 6, 126], [0, 16, -6, 3], [-1, 42, -16, 0], [-2, -2, 0, -16]]}
      - {ideal: 2, to: 11, P: [[9, 42, -12, 105], [-1, 9, -5, -6], [-3, 21, -12, -21], [-1, -6, 2, -12]]}
      - {ideal: complex, to: 19, P: [[1, -42, 14, 0], [-1, -1, 0, -7], [-3, 0, -1, -21], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 0, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 42, -10, 0], [-1, 0, 0, -5], [-4, 0, 0, -21], [0, -8, 2, 0]]}
      - {ideal: 2, to: 9, P: [[6, 0, 0, 21], [0, 6, -1, 0], [0, 21, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [3, 0, 14]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 0, 0, 14], [0, 2, -1, 0], [0, 14, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: 2, to: 21, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 0, 14]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 42, -6, 28], [-1, 2, -2, -2], [0, -28, 6, -14], [2, 0, 3, 6]]}
      - {ideal: 2, to: 22, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 14]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[2, 42, -18, 28], [-1, 2, -2, -6], [-2, 0, -2, -14], [0, -6, 3, -2]]}
      - {ideal: 2, to: 23, P: [[3, 42, -15, 42], [-1, 3, -3, -5], [-2, 0, -3, -14], [0, -6, 3, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 14], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 14]
    polarization: {a: 3, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[4, 0, 0, 14], [0, 4, -1, 0], [0, 14, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: 2, to: 24, P: [[0, 42, -15, 0], [-1, 0, 0, -5], [-3, 0, 0, -14], [0, -9, 3, 0]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [59520191134823173337324978125/4430795521114187148, 39657220821908754373028648125/106339092506740491552, 19808883238788030768935636125/1914103665121328847936]
      symplectic_basis: [[5, -1, 0, 0], [0, 0, 1, 0], [0, 0, 3, 1], [-1, 0, 0, 0]]
      model: {field: -3, f: [1313-2327*w, 3048+1158*w, -6705+4440*w, -6260-1300*w, 2490+675*w, 4698+3048*w, 1515+885*w]}
      obstruction: {place: 2}
  - id: 25
    T: [3, 0, 14]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[2, 42, 18, 0], [-1, 2, 0, 6], [2, -14, -4, -14], [1, 6, 3, -4]]}
      - {ideal: 2, to: 26, P: [[3, -42, 18, 0], [1, 3, 0, 6], [-3, 0, -3, -14], [0, -9, 3, -3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 0, 14]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, -42, 18, 0], [1, 2, 0, 6], [2, 14, -4, 14], [-1, 6, -3, -4]]}
      - {ideal: 2, to: 25, P: [[3, 42, 18, 0], [-1, 3, 0, 6], [-3, 0, -3, 14], [0, -9, -3, -3]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 0, 14]
    polarization: {a: 4, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 42, -18, 28], [-1, 2, -2, -6], [-2, 0, -2, -14], [0, -6, 3, -2]]}
      - {ideal: 2, to: 27, P: [[3, 42, -18, 42], [-1, 3, -3, -6], [-2, 0, -3, -14], [0, -6, 3, -3]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 14], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 14]
    polarization: {a: 5, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, 42, 18, 0], [-1, 4, 0, 6], [2, -14, -2, -14], [1, 6, 3, -2]]}
      - {ideal: 2, to: 29, P: [[3, -84, 36, 0], [2, 3, 0, 12], [-5, 0, -3, -28], [0, -15, 6, -3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 0, 14]
    polarization: {a: 5, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[4, -42, 18, 0], [1, 4, 0, 6], [2, 14, -2, 14], [-1, 6, -3, -2]]}
      - {ideal: 2, to: 28, P: [[3, 84, 36, 0], [-2, 3, 0, 12], [-5, 0, -3, 28], [0, -15, -6, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 14]
    polarization: {a: 6, d: 7, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 30, P: [[4, -42, 12, -14], [1, 4, 1, 4], [0, 28, -4, 14], [-2, 0, -3, -4]]}
      - {ideal: 2, to: 30, P: [[9, 42, 6, 42], [-1, 9, -3, 2], [-6, 0, -9, -14], [0, -18, 3, -9]]}
      - {ideal: complex, to: 30, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [165242418323897064492058535494674349/1081737187772018346679687500, 171787928748129949537422530816424349/25961692506528440320312500000, 198469467573938776065881019915924349/467310465117511925765625000000]
      symplectic_basis: [[2, 1, 7, 1], [-1, 0, 0, 0], [-3, 0, -3, -1], [1, 0, -1, 0]]
      model: {field: -3, f: [-3864+12377*w, 5418-14994*w, -23943-9114*w, 17976-2044*w, 21171-22515*w, -4074+9576*w, 5418+3627*w]}
      obstruction: {place: 2}
  - id: 31
    T: [3, 0, 14]
    polarization: {a: 6, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 31, P: [[8, -42, 18, 28], [1, 8, -2, 6], [2, 28, -8, 14], [-2, 6, -3, -8]]}
      - {ideal: 2, to: 31, P: [[0, 42, -15, 0], [-1, 0, 0, -5], [-3, 0, 0, -14], [0, -9, 3, 0]]}
      - {ideal: complex, to: 31, P: [[2, -42, 15, 0], [-1, -2, 0, -5], [-3, 0, -2, -14], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [157728927667902264143656098817308784/197146602471450343682373046875, -182797285055510298171441185461402/591439807414351031047119140625, 599618363303243074659410449394299/5322958266729159279424072265625]
      symplectic_basis: [[1, 1, 5, 10], [0, -1, 0, 0], [0, -3, -1, -1], [0, 0, -1, -2]]
      model: {field: -3, f: [-420+655*w, 462+60*w, 93+3567*w, 384+2776*w, 1599+7188*w, 3762+4746*w, 1596+143*w]}
      obstruction: {place: 2}
  - id: 32
    T: [3, 0, 14]
    polarization: {a: 9, d: 25, b: [0, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[6, 0, 0, 14], [0, 6, -1, 0], [0, 14, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 32, P: [[0, 84, -33, 0], [-2, 0, 0, -11], [-5, 0, 0, -28], [0, -15, 6, 0]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [3, 0, 14]
    polarization: {a: 18, d: 26, b: [9, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 22, P: [[0, 42, 6, 14], [-1, 0, -1, 2], [-2, -14, -4, 0], [1, -6, 0, -4]]}
      - {ideal: 2, to: 33, P: [[6, 42, 3, 42], [-1, 6, -3, 1], [-5, 0, -9, -14], [0, -15, 3, -9]]}
      - {ideal: complex, to: 33, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [6, 0, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[2, 0, 6, 0], [0, 2, 0, 1], [1, 0, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 38, P: [[3, 0, 6, 0], [0, 3, 0, 1], [1, 0, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [6, 0, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[2, 42, -18, 14], [-1, 2, -2, -3], [-2, 0, -2, -7], [0, -12, 6, -2]]}
      - {ideal: 2, to: 42, P: [[3, 42, -18, 21], [-1, 3, -3, -3], [-2, 0, -3, -7], [0, -12, 6, -3]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [6, 0, 7]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[6, -42, 24, -14], [1, 6, 2, 4], [0, 14, -2, 7], [-2, 0, -6, -2]]}
      - {ideal: 2, to: 41, P: [[3, 0, 12, 0], [0, 3, 0, 2], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [6, 0, 7]
    polarization: {a: 4, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[4, -42, 24, -14], [1, 4, 2, 4], [0, 14, -4, 7], [-2, 0, -6, -4]]}
      - {ideal: 2, to: 37, P: [[3, 0, 12, 0], [0, 3, 0, 2], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 37, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1405934335278982877189251113196816/270434296943004586669921875, -140232040613792878904560203774602/811302890829013760009765625, -263570752751887479908418990762301/7301726017461123840087890625]
      symplectic_basis: [[3, 1, -4, -1], [1, 0, 1, 1], [0, 0, 2, 1], [-2, 0, -1, -1]]
      model: {field: 1, f: [-1539, -3222, 8370, 3808, -3588, 664, 1240]}
  - id: 38
    T: [6, 0, 7]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 0, 6, 0], [0, 2, 0, 1], [-1, 0, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 34, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [6, 0, 7]
    polarization: {a: 5, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[6, 0, 6, -14], [0, 6, 2, 1], [-1, -14, -6, 0], [2, -6, 0, -6]]}
      - {ideal: 2, to: 40, P: [[3, -42, 24, 0], [1, 3, 0, 4], [-2, 0, -3, -7], [0, -12, 6, -3]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [6, 0, 7]
    polarization: {a: 5, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[6, 0, 6, 14], [0, 6, -2, 1], [-1, 14, -6, 0], [-2, -6, 0, -6]]}
      - {ideal: 2, to: 39, P: [[3, 42, 24, 0], [-1, 3, 0, 4], [-2, 0, -3, 7], [0, -12, -6, -3]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [6, 0, 7]
    polarization: {a: 8, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -42, 24, -14], [1, 2, 2, 4], [0, 14, -6, 7], [-2, 0, -6, -6]]}
      - {ideal: 2, to: 36, P: [[3, 0, 6, 21], [0, 3, -3, 1], [-1, 0, -3, -7], [0, -6, 6, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 6, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [6, 0, 7]
    polarization: {a: 10, d: 20, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 42, -18, 14], [-1, 2, -2, -3], [-2, 0, -2, -7], [0, -12, 6, -2]]}
      - {ideal: 2, to: 35, P: [[3, 42, -18, 21], [-1, 3, -3, -3], [-2, 0, -3, -7], [0, -12, 6, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
