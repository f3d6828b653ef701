format: 1
kind: surfaces
discriminant: -84
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 21]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, -21, 10, 0], [1, 1, 0, 10], [2, 0, 1, 21], [0, 2, -1, 1]]}
      - {ideal: 2, to: 5, P: [[0, 21, -6, 0], [-1, 0, 0, -6], [3, 0, 0, 21], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 21]
    polarization: {a: 2, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 21, -10, 0], [-1, 1, 0, -10], [-2, 0, 1, -21], [0, -2, 1, 1]]}
      - {ideal: 2, to: 3, P: [[0, 21, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -21], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 21, -10, 0], [1, 0, 0, 10], [2, 0, 0, 21], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 21]
    polarization: {a: 5, d: 17, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 21, -10, 0], [-1, 1, 0, -10], [-2, 0, 1, -21], [0, -2, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 21, -6, 0], [-1, 0, 0, -6], [-3, 0, 0, -21], [0, -3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[0, 21, -10, 0], [1, 0, 0, 10], [2, 0, 0, 21], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 21]
    polarization: {a: 10, d: 11, b: [5, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 21, -6, 0], [-1, 1, 0, -6], [-4, 0, 1, -21], [0, -4, 1, 1]]}
      - {ideal: 2, to: 6, P: [[0, 42, -18, 21], [-2, 0, -1, -18], [-6, -21, 6, -63], [1, -6, 3, 6]]}
      - {ideal: complex, to: 4, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 21]
    polarization: {a: 10, d: 19, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 21, -5, 21], [-1, 1, -1, -5], [-4, 0, -3, -21], [0, -4, 1, -3]]}
      - {ideal: 2, to: 1, P: [[0, 21, 6, 0], [-1, 0, 0, 6], [-3, 0, 0, 21], [0, -3, -1, 0]]}
      - {ideal: complex, to: 5, P: [[0, 21, -5, 0], [1, 0, 0, 5], [4, 0, 0, 21], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 21]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 21, 10, 0], [-1, 1, 0, 10], [-2, 0, -1, 21], [0, -2, -1, -1]]}
      - {ideal: 2, to: 4, P: [[3, 84, -18, 42], [-4, 3, -2, -18], [-9, 0, -3, -42], [0, -9, 2, -3]]}
      - {ideal: complex, to: 6, P: [[0, 21, -10, 0], [1, 0, 0, 10], [2, 0, 0, 21], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [2, 2, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 14, P: [[3, 0, 3, 12], [0, 3, -1, 1], [2, 9, -2, 11], [-1, 3, -2, -4]]}
      - {ideal: complex, to: 7, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [2, 2, 11]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -21, 10, 5], [1, 1, 0, 5], [-2, 2, -2, -11], [0, -4, 2, 0]]}
      - {ideal: 2, to: 13, P: [[3, 21, -3, 9], [-1, 3, -1, -2], [1, -12, 3, 0], [1, 3, 0, 3]]}
      - {ideal: complex, to: 9, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [2, 2, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 21, 10, 5], [-1, 1, 0, 5], [-2, 2, 0, 11], [0, -4, -2, -2]]}
      - {ideal: 2, to: 12, P: [[3, -21, -3, -12], [1, 3, 1, -1], [2, 9, 3, 0], [-1, 3, 0, 3]]}
      - {ideal: complex, to: 8, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 2, 11]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[1, -21, 8, 4], [1, 1, 0, 4], [-3, 3, -2, -11], [0, -6, 2, 0]]}
      - {ideal: 2, to: 11, P: [[0, 21, -6, -3], [-1, 0, 0, -3], [3, -3, 1, 11], [0, 6, -2, -1]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 2, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 21, 8, 4], [-1, 1, 0, 4], [-3, 3, 0, 11], [0, -6, -2, -2]]}
      - {ideal: 2, to: 10, P: [[0, 21, 6, 3], [-1, 0, 0, 3], [-3, 3, 1, 11], [0, -6, -2, -1]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [2, 2, 11]
    polarization: {a: 4, d: 4, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 9, P: [[3, 0, 0, 21], [0, 3, -2, -1], [-2, -9, 5, -11], [1, -3, 2, 7]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 2, 11]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 8, P: [[3, 0, 0, -21], [0, 3, 2, 1], [-1, 12, 7, 11], [-1, -3, -2, 5]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 2, 11]
    polarization: {a: 8, d: 15, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[7, -21, 12, 27], [1, 7, -2, 5], [2, 20, -6, 11], [-2, 2, -2, -8]]}
      - {ideal: 2, to: 7, P: [[3, -21, 3, 12], [1, 3, -1, 1], [2, 9, -3, 0], [-1, 3, 0, -3]]}
      - {ideal: complex, to: 14, P: [[2, -21, 8, 4], [-1, -2, 0, -4], [-3, -3, -1, -12], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [3, 0, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 0, 3, 7], [0, 2, -1, 1], [1, -7, 4, 0], [1, 3, 0, 4]]}
      - {ideal: 2, to: 15, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [3, 0, 7]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 21, -6, 14], [-1, 1, -2, -2], [0, -14, 5, -7], [2, 0, 3, 5]]}
      - {ideal: 2, to: 16, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [3, 0, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 21, -9, 7], [-1, 1, -1, -3], [-2, 0, -1, -7], [0, -6, 3, -1]]}
      - {ideal: 2, to: 17, P: [[0, 21, -9, 0], [-1, 0, 0, -3], [-2, 0, 0, -7], [0, -6, 3, 0]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [3, 0, 7]
    polarization: {a: 4, d: 5, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[3, -21, 9, -7], [1, 3, 1, 3], [0, 14, -3, 7], [-2, 0, -3, -3]]}
      - {ideal: 2, to: 18, P: [[6, 21, 3, 21], [-1, 6, -3, 1], [-4, 0, -6, -7], [0, -12, 3, -6]]}
      - {ideal: complex, to: 18, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [80794249545628807/65868380928, 112675243515619399/1580841142272, 259510598376988615/28455140560896]
      symplectic_basis: [[1, 1, 5, 1], [-1, 0, 0, 0], [-2, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: -3, f: [4+6*w, -21+18*w, -33-15*w, -1-18*w, -3+15*w, 3+6*w, 5+3*w]}
      obstruction: {place: 2}
  - id: 19
    T: [3, 0, 7]
    polarization: {a: 4, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 21, -9, 7], [-1, 1, -1, -3], [-2, 0, -1, -7], [0, -6, 3, -1]]}
      - {ideal: 2, to: 19, P: [[0, 21, -12, 0], [-1, 0, 0, -4], [-2, 0, 0, -7], [0, -6, 3, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 7], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [3, 0, 7]
    polarization: {a: 7, d: 13, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[4, 0, 3, 7], [0, 4, -1, 1], [-1, 7, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 20, P: [[3, -63, 30, -21], [3, 3, 3, 10], [4, 21, -3, 21], [-3, 12, -9, -3]]}
      - {ideal: complex, to: 20, P: [[2, -21, 12, 0], [-1, -2, 0, -4], [-2, 0, -2, -7], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [3, 0, 7]
    polarization: {a: 8, d: 14, b: [4, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -21, -3, -7], [1, 1, 1, -1], [1, 7, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 21, P: [[3, 21, 0, 21], [-1, 3, -3, 0], [-3, 0, -6, -7], [0, -9, 3, -6]]}
      - {ideal: complex, to: 21, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [5, 4, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, 0, 3, -3], [0, 2, 1, 1], [1, 3, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 26, P: [[3, 0, 3, -3], [0, 3, 1, 1], [1, 3, 3, 0], [-1, 3, 0, 3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [5, 4, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 21, 10, 4], [-1, 1, 0, 2], [-2, 4, 1, 5], [0, -10, -5, -3]]}
      - {ideal: 2, to: 28, P: [[0, 21, 9, 12], [-1, 0, -2, 1], [-1, -3, -3, 0], [1, -3, 0, -3]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [5, 4, 5]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[1, -21, -4, -10], [1, 1, 2, 0], [0, 10, 3, 5], [-2, -4, -5, -1]]}
      - {ideal: 2, to: 27, P: [[0, 21, 12, 9], [-1, 0, -1, 2], [-1, -3, -3, 0], [1, -3, 0, -3]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [5, 4, 5]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[4, 0, 7, 7], [0, 4, -1, 1], [-1, 7, -4, 0], [-1, -7, 0, -4]]}
      - {ideal: 2, to: 25, P: [[0, 21, -9, 9], [-1, 0, -3, -3], [-1, -3, -2, -5], [1, -3, 5, 2]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-503284375/1029193452, 94586017625/24700642848, -14625237931975/444611571264]
      symplectic_basis: [[5, -1, 2, 2], [0, 0, 1, 0], [-1, 0, 1, 0], [-1, 0, -2, -1]]
      model: {field: 1, f: [27, -54, 18, -208, 108, 72, 8]}
  - id: 26
    T: [5, 4, 5]
    polarization: {a: 5, d: 5, b: [2, -2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 0, 3, -3], [0, 2, 1, 1], [-1, -3, -2, 0], [1, -3, 0, -2]]}
      - {ideal: 2, to: 22, P: [[3, 0, 3, -3], [0, 3, 1, 1], [-1, -3, -3, 0], [1, -3, 0, -3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [5, 4, 5]
    polarization: {a: 6, d: 7, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[1, -21, 10, 4], [1, 1, 0, 2], [-2, 4, -3, -5], [0, -10, 5, 1]]}
      - {ideal: 2, to: 24, P: [[3, 0, 3, -3], [0, 3, 1, 1], [-1, -3, -3, 0], [1, -3, 0, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [5, 4, 5]
    polarization: {a: 6, d: 7, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 21, 1, 13], [-1, 1, -3, -1], [0, -10, 1, -5], [2, 4, 5, 5]]}
      - {ideal: 2, to: 23, P: [[3, 0, -3, 3], [0, 3, -1, -1], [-1, -3, 3, 0], [1, -3, 0, 3]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
