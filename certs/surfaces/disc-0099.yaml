format: 1
kind: surfaces
discriminant: -99
ideals:
  - {id: 1, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 1, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 5, P: [[0, 25, -5, 0], [-1, -1, 0, -5], [5, 0, 0, 25], [0, 5, -1, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[10, 0, 5, 100], [0, 10, -4, 1], [0, 25, -10, 0], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 2, P: [[1, -24, 12, 12], [-1, -1, 0, -12], [-2, -2, 0, -25], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 25]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[5, 0, 0, 25], [0, 5, -1, -1], [0, 25, -5, 0], [-1, -1, 0, -5]]}
      - {ideal: complex, to: 3, P: [[2, -23, 7, 7], [-1, -2, 0, -7], [-4, -4, -1, -26], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [38620218145166279057479693696875/4128603332835970507684, 12424260283831136220507497837625/33028826662687764061472, 11253078770631706537529888820025/594518879928379753106496]
      symplectic_basis: [[1, 2, 0, 7], [0, -1, 0, 0], [0, -4, -1, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [-186+84*w, 324-72*w, 490-128*w, -671, -362-128*w, 252+72*w, 102+84*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 1, 25]
    polarization: {a: 5, d: 20, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[10, 0, 5, 100], [0, 10, -4, 1], [0, 25, -10, 0], [-1, -1, 0, -10]]}
      - {ideal: complex, to: 4, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 25]
    polarization: {a: 10, d: 10, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 25, 5, 0], [-1, -1, 0, 5], [-5, 0, 0, 25], [0, -5, -1, -1]]}
      - {ideal: complex, to: 5, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [3, 3, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 25, -10, 5], [-1, -1, -1, -4], [2, 7, 1, 9], [-1, 4, -3, -2]]}
      - {ideal: complex, to: 6, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [3, 3, 9]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 25, -10, 5], [-1, -1, -1, -4], [1, -19, 10, 0], [2, 7, 0, 10]]}
      - {ideal: complex, to: 7, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [3, 3, 9]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 5, -15], [0, 5, 2, 3], [-2, -7, -5, 0], [1, -4, 0, -5]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [3, 3, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 25, -10, 5], [-1, -1, -1, -4], [-2, -7, -1, -9], [1, -4, 3, 2]]}
      - {ideal: complex, to: 8, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [3, 3, 9]
    polarization: {a: 4, d: 4, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 8, P: [[5, 0, 0, -25], [0, 5, 3, 2], [-2, -7, -4, 9], [1, -4, -3, -7]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [3, 3, 9]
    polarization: {a: 4, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 25, -10, 5], [-1, -1, -1, -4], [-2, -7, -1, -9], [1, -4, 3, 2]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [3, 3, 9]
    polarization: {a: 7, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 25, 10, 20], [-1, -1, -2, 2], [-2, -7, -5, 0], [1, -4, 0, -5]]}
      - {ideal: complex, to: 12, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [3, 3, 9]
    polarization: {a: 8, d: 14, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 25, 10, -5], [-1, -1, 1, 4], [-2, -7, 1, 9], [1, -4, -3, -2]]}
      - {ideal: complex, to: 13, P: [[4, -21, 12, 8], [-1, -4, 0, -4], [-3, -6, -2, -11], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [5, 1, 5]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 0, 5, 0], [0, 0, 0, 1], [0, 5, 0, 0], [-1, -1, 0, 0]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 15
    T: [5, 1, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[5, 0, 10, 0], [0, 5, 0, 2], [0, 10, 0, 5], [-2, -2, -5, -1]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [5, 1, 5]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 25, -10, 0], [-1, -1, 0, -2], [0, -10, 5, 0], [2, 2, 0, 5]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [5, 1, 5]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 4, -5], [0, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -4, 5], [0, -1, -1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[5, 25, 20, 0], [-1, 4, 0, 4], [0, -10, -5, -5], [2, 2, 5, -4]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [150633930819184683867/93192340489924, -763593639453552809847/745538723919392, 169426398876128137/13419697030549056]
      symplectic_basis: [[4, 1, 0, 1], [0, 0, 1, 1], [-1, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [1363, 991, 865, -1899, 208, 88, 38]}
  - id: 18
    T: [5, 1, 5]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[5, -25, 20, 0], [1, 6, 0, 4], [0, 15, -5, 5], [-3, -3, -5, -6]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [376753272131167367711068721443/1289901949654419130662724, -559358690237576040061443591135/10319215597235353045301792, 202448682439353749859134203993/20638431194470706090603584]
      symplectic_basis: [[4, -1, 1, 2], [0, 0, 1, 0], [-1, 0, 1, 0], [-1, 0, -2, -1]]
      model: {field: 1, f: [10746, 42876, 9594, -44433, 102453, 39561, 1877]}
  - id: 19
    T: [5, 1, 5]
    polarization: {a: 4, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[10, 25, 30, 0], [-1, 9, 0, 6], [0, -20, -5, -10], [4, 4, 10, -3]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [5, 1, 5]
    polarization: {a: 4, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[5, 50, 30, 0], [-2, 3, 0, 6], [0, -20, -10, -5], [4, 4, 5, -9]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
