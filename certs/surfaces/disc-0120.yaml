format: 1
kind: surfaces
discriminant: -120
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 30]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 30, -14, 0], [-1, 0, 0, -14], [2, 0, 0, 30], [0, 2, -1, 0]]}
      - {ideal: 2, to: 8, P: [[0, 30, -9, 0], [-1, 0, 0, -9], [3, 0, 0, 30], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 30]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 30, -14, 30], [-1, 0, -1, -14], [-2, 0, -2, -30], [0, -2, 1, -2]]}
      - {ideal: 2, to: 6, P: [[0, 60, -21, 0], [-2, 0, 0, -21], [-3, 0, 0, -30], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 30], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 30]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 30, -8, 0], [-1, 0, 0, -8], [-4, 0, 0, -30], [0, -4, 1, 0]]}
      - {ideal: 2, to: 3, P: [[6, -30, 9, 30], [1, 6, -1, 9], [3, 30, -6, 30], [-1, 3, -1, -6]]}
      - {ideal: complex, to: 3, P: [[1, -30, 8, 0], [-1, -1, 0, -8], [-4, 0, -1, -30], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [30131355862679998643824816/648810337546875, 3615645125618398533677102/1946431012640625, 1626716896295669309891551/17517879113765625]
      symplectic_basis: [[1, 1, 0, 8], [0, -1, 0, 0], [0, -4, -1, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [-5291+9449*w, 2004+7038*w, -1995-20910*w, -7140-7140*w, 20910+1995*w, 7038+2004*w, -9449+5291*w]}
      obstruction: {place: real}
  - id: 4
    T: [1, 0, 30]
    polarization: {a: 5, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[6, 0, 2, 30], [0, 6, -1, 2], [-2, 30, -6, 0], [-1, -2, 0, -6]]}
      - {ideal: 2, to: 4, P: [[6, -30, 9, 30], [1, 6, -1, 9], [3, 30, -6, 30], [-1, 3, -1, -6]]}
      - {ideal: complex, to: 4, P: [[2, -30, 7, 0], [-1, -2, 0, -7], [-5, 0, -2, -30], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [135851350613091834589065625/7749349147798272, 134362553431844655872865625/185984379547158528, 130163054217546198721041625/3347718831848853504]
      symplectic_basis: [[1, 2, 0, 7], [0, -1, 0, 0], [0, -5, -1, -2], [0, 0, 0, -1]]
      model: {field: -3, f: [2087+4369*w, -6432+6558*w, 6705+8280*w, -11060+11060*w, 8280+6705*w, -6558+6432*w, 4369+2087*w]}
      obstruction: {place: real}
  - id: 5
    T: [1, 0, 30]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[10, -60, 28, 90], [2, 10, -3, 28], [4, 30, -10, 60], [-1, 4, -2, -10]]}
      - {ideal: 2, to: 5, P: [[15, 60, -18, 210], [-2, 15, -7, -18], [-6, 30, -15, -60], [-1, -6, 2, -15]]}
      - {ideal: complex, to: 5, P: [[2, -60, 25, 0], [-2, -2, 0, -25], [-5, 0, -2, -60], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [36478437397664990048603701/1891930944286687500, 28868669339073088625585701/45406342662880500000, 9135707360750858794013701/817314167931849000000]
      symplectic_basis: [[1, 2, -1, 12], [0, -2, 1, 0], [0, -5, 2, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [825-926*w, 2013-1350*w, -45+1170*w, 3040*w, -45-1125*w, -2013+663*w, 825+101*w]}
      obstruction: {place: real}
  - id: 6
    T: [1, 0, 30]
    polarization: {a: 8, d: 34, b: [1, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[0, 90, -34, 0], [-3, 0, 0, -34], [-8, 0, 0, -90], [0, -8, 3, 0]]}
      - {ideal: 2, to: 2, P: [[0, 30, -9, 30], [-1, 0, -1, -9], [-3, 0, -3, -30], [0, -3, 1, -3]]}
      - {ideal: complex, to: 6, P: [[1, -30, 10, 0], [-1, -1, 0, -10], [-3, 0, -1, -30], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 30]
    polarization: {a: 11, d: 11, b: [0, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[0, 30, -8, 0], [-1, 0, 0, -8], [-4, 0, 0, -30], [0, -4, 1, 0]]}
      - {ideal: 2, to: 9, P: [[0, 60, -27, 0], [-2, 0, 0, -27], [-9, 0, 0, -120], [0, -9, 4, 0]]}
      - {ideal: complex, to: 7, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 30]
    polarization: {a: 13, d: 37, b: [0, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 30, -8, 0], [-1, 0, 0, -8], [-4, 0, 0, -30], [0, -4, 1, 0]]}
      - {ideal: 2, to: 1, P: [[0, 30, 9, 0], [-1, 0, 0, 9], [-3, 0, 0, 30], [0, -3, -1, 0]]}
      - {ideal: complex, to: 8, P: [[0, 60, -17, 0], [2, 0, 0, 17], [7, 0, 0, 60], [0, -7, 2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 30]
    polarization: {a: 17, d: 113, b: [0, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 30, 14, 0], [-1, 0, 0, 14], [-2, 0, 0, 30], [0, -2, -1, 0]]}
      - {ideal: 2, to: 7, P: [[0, 120, -27, 0], [-4, 0, 0, -27], [-9, 0, 0, -60], [0, -9, 2, 0]]}
      - {ideal: complex, to: 9, P: [[0, 180, -83, 0], [6, 0, 0, 83], [13, 0, 0, 180], [0, -13, 6, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 18, P: [[3, 0, 0, 15], [0, 3, -1, 0], [0, 15, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 30, -14, 0], [-1, 0, 0, -7], [-2, 0, 0, -15], [0, -4, 2, 0]]}
      - {ideal: 2, to: 15, P: [[6, 0, 0, 15], [0, 6, -1, 0], [0, 15, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [2, 0, 15]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[2, 30, -12, 30], [-1, 2, -2, -6], [-2, 0, -2, -15], [0, -4, 2, -2]]}
      - {ideal: 2, to: 17, P: [[3, -60, 18, 0], [2, 3, 0, 9], [3, 15, -3, 15], [-1, 6, -2, -3]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [2, 0, 15]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, -30, 12, 0], [1, 2, 0, 6], [-3, 0, -2, -15], [0, -6, 2, -2]]}
      - {ideal: 2, to: 14, P: [[3, -30, 12, 0], [1, 3, 0, 6], [-3, 0, -3, -15], [0, -6, 2, -3]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [2, 0, 15]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[2, 30, 12, 0], [-1, 2, 0, 6], [-3, 0, -2, 15], [0, -6, -2, -2]]}
      - {ideal: 2, to: 13, P: [[3, 30, 12, 0], [-1, 3, 0, 6], [-3, 0, -3, 15], [0, -6, -2, -3]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [2, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 0, 2, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -2, 0, 0]]}
      - {ideal: 2, to: 11, P: [[3, 0, 0, 15], [0, 3, -1, 0], [0, 15, -6, 0], [-1, 0, 0, -6]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [2, 0, 15]
    polarization: {a: 4, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[4, 30, -4, 30], [-1, 4, -2, -2], [-4, 0, -4, -15], [0, -8, 2, -4]]}
      - {ideal: 2, to: 16, P: [[3, 30, -6, 30], [-1, 3, -2, -3], [-3, 0, -3, -15], [0, -6, 2, -3]]}
      - {ideal: complex, to: 16, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-165917652695512949961514384/472982736071671875, -22528595019260662536070298/1418948208215015625, -12115097955651121689758149/12770533873935140625]
      symplectic_basis: [[2, -1, -6, -1], [1, 0, 0, 0], [2, 0, 2, 1], [-1, 0, 1, 0]]
      model: {field: 1, f: [-216, 648, -324, -1216, 750, 750, 125]}
  - id: 17
    T: [2, 0, 15]
    polarization: {a: 7, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[8, 0, 2, 30], [0, 8, -2, 1], [-1, 30, -8, 0], [-2, -2, 0, -8]]}
      - {ideal: 2, to: 12, P: [[3, -30, 18, 0], [1, 3, 0, 9], [3, 15, -3, 30], [-1, 6, -4, -3]]}
      - {ideal: complex, to: 17, P: [[1, -30, 10, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [2, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 30, -14, 0], [-1, 0, 0, -7], [-2, 0, 0, -15], [0, -4, 2, 0]]}
      - {ideal: 2, to: 10, P: [[6, 0, 0, 15], [0, 6, -1, 0], [0, 15, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [3, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 0, 0, 10], [0, 2, -1, 0], [0, 10, -4, 0], [-1, 0, 0, -4]]}
      - {ideal: 2, to: 19, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [3, 0, 10]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[2, 30, -6, 20], [-1, 2, -2, -2], [0, -20, 6, -10], [2, 0, 3, 6]]}
      - {ideal: 2, to: 20, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [3, 0, 10]
    polarization: {a: 2, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 30, -12, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -6, 3, -2]]}
      - {ideal: 2, to: 21, P: [[3, 30, -9, 30], [-1, 3, -3, -3], [-2, 0, -3, -10], [0, -6, 3, -3]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [3, 0, 10]
    polarization: {a: 4, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 30, -12, 20], [-1, 2, -2, -4], [-2, 0, -2, -10], [0, -6, 3, -2]]}
      - {ideal: 2, to: 22, P: [[3, 30, -12, 30], [-1, 3, -3, -4], [-2, 0, -3, -10], [0, -6, 3, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 10], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[4, 0, 0, 10], [0, 4, -1, 0], [0, 10, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 23, P: [[0, 30, -9, 0], [-1, 0, 0, -3], [-3, 0, 0, -10], [0, -9, 3, 0]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 0, 10]
    polarization: {a: 14, d: 22, b: [7, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 30, 6, 10], [-1, 0, -1, 2], [-2, -10, -4, 0], [1, -6, 0, -4]]}
      - {ideal: 2, to: 24, P: [[3, 30, -3, 30], [-1, 3, -3, -1], [-3, 0, -6, -10], [0, -9, 3, -6]]}
      - {ideal: complex, to: 24, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [5, 0, 6]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 30, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [5, 0, 6]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 30, 0, 18], [-1, 2, -3, 0], [0, -12, 2, -6], [2, 0, 5, 2]]}
      - {ideal: 2, to: 34, P: [[3, 30, 0, 18], [-1, 3, -3, 0], [0, -12, 3, -6], [2, 0, 5, 3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [5, 0, 6]
    polarization: {a: 2, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[4, 30, -10, 18], [-1, 4, -3, -2], [-2, 0, -2, -6], [0, -10, 5, -2]]}
      - {ideal: 2, to: 33, P: [[3, 0, 0, 12], [0, 3, -2, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 6], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [5, 0, 6]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -30, -10, -12], [1, 2, 2, -2], [-2, 6, 0, 6], [-1, -10, -5, 0]]}
      - {ideal: 2, to: 32, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, -6, 3, 0], [1, 0, 0, 3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [5, 0, 6]
    polarization: {a: 3, d: 4, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 30, -10, 12], [-1, 2, -2, -2], [-2, -6, 0, -6], [1, -10, 5, 0]]}
      - {ideal: 2, to: 31, P: [[3, 0, 0, -6], [0, 3, 1, 0], [0, 6, 3, 0], [-1, 0, 0, 3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [5, 0, 6]
    polarization: {a: 5, d: 5, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[2, 0, 0, 6], [0, 2, -1, 0], [0, 6, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 25, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [5, 0, 6]
    polarization: {a: 5, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 30, 10, 12], [-1, 0, -2, 2], [2, -6, 2, -6], [1, 10, 5, 2]]}
      - {ideal: 2, to: 29, P: [[3, 0, 0, 6], [0, 3, -1, 0], [0, -6, 3, 0], [1, 0, 0, 3]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [5, 0, 6]
    polarization: {a: 5, d: 6, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 30, -10, 12], [-1, 0, -2, -2], [-2, -6, -2, -6], [1, -10, 5, -2]]}
      - {ideal: 2, to: 28, P: [[3, 0, 0, -6], [0, 3, 1, 0], [0, 6, 3, 0], [-1, 0, 0, 3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, 0, 6]
    polarization: {a: 6, d: 10, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 27, P: [[2, 30, -10, 18], [-1, 2, -3, -2], [-2, 0, -4, -6], [0, -10, 5, -4]]}
      - {ideal: 2, to: 27, P: [[3, 0, 0, 12], [0, 3, -2, 0], [0, 6, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 6], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [5, 0, 6]
    polarization: {a: 10, d: 15, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[2, -30, 0, -18], [1, 2, 3, 0], [0, 12, 2, 6], [-2, 0, -5, 2]]}
      - {ideal: 2, to: 26, P: [[3, -30, 0, -18], [1, 3, 3, 0], [0, 12, 3, 6], [-2, 0, -5, 3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
