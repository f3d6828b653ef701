format: 1
kind: surfaces
discriminant: -180
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 0, 45]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 9, P: [[1, -45, 22, 0], [1, 1, 0, 22], [2, 0, 1, 45], [0, 2, -1, 1]]}
      - {ideal: 2, to: 7, P: [[0, 45, -10, 0], [-1, 0, 0, -10], [5, 0, 0, 45], [0, 5, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 45]
    polarization: {a: 2, d: 23, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 45, -22, 0], [-1, 1, 0, -22], [-2, 0, 1, -45], [0, -2, 1, 1]]}
      - {ideal: 2, to: 6, P: [[0, 90, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -90], [0, -5, 2, 0]]}
      - {ideal: complex, to: 2, P: [[0, 45, -22, 0], [1, 0, 0, 22], [2, 0, 0, 45], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 45]
    polarization: {a: 5, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, -45, 14, 90], [1, 7, -2, 14], [3, 45, -13, 45], [-1, 3, -1, -13]]}
      - {ideal: 2, to: 3, P: [[0, 45, -10, 0], [-1, 0, 0, -10], [-5, 0, 0, -45], [0, -5, 1, 0]]}
      - {ideal: complex, to: 3, P: [[2, -45, 10, 0], [-1, -2, 0, -10], [-5, 0, -2, -45], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 45]
    polarization: {a: 5, d: 37, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[18, 0, 7, 315], [0, 18, -7, 7], [-1, 45, -18, 0], [-1, -1, 0, -18]]}
      - {ideal: 2, to: 4, P: [[5, 180, -70, 180], [-4, 5, -4, -70], [-10, 0, -5, -180], [0, -10, 4, -5]]}
      - {ideal: complex, to: 4, P: [[2, -90, 37, 0], [-2, -2, 0, -37], [-5, 0, -2, -90], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [115065311186400502637879705041896875/292477485886622901176659204, 31016137207029810661008370734915625/2339819887092983209413273632, 1177794702354057177239737219706625/4679639774185966418826547264]
      symplectic_basis: [[1, 2, -1, 18], [0, -2, 1, 0], [0, -5, 2, -1], [0, 0, 0, -1]]
      model: {field: -3, f: [-6104-20008*w, 27792+7048*w, -9860-2720*w, 16480+16480*w, 1360+4930*w, 1762+6948*w, 2501+763*w]}
      obstruction: {place: real}
  - id: 5
    T: [1, 0, 45]
    polarization: {a: 7, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[13, -45, 14, 90], [1, 13, -2, 14], [3, 45, -7, 45], [-1, 3, -1, -7]]}
      - {ideal: 2, to: 5, P: [[10, -135, 40, 90], [3, 10, -2, 40], [10, 45, -10, 135], [-1, 10, -3, -10]]}
      - {ideal: complex, to: 5, P: [[1, -90, 26, 0], [-2, -1, 0, -26], [-7, 0, -1, -90], [0, 7, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 45]
    polarization: {a: 7, d: 58, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 45, -22, 0], [-1, 1, 0, -22], [-2, 0, 1, -45], [0, -2, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 90, -35, 0], [-2, 0, 0, -35], [-5, 0, 0, -90], [0, -5, 2, 0]]}
      - {ideal: complex, to: 6, P: [[0, 45, -22, 0], [1, 0, 0, 22], [2, 0, 0, 45], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 45]
    polarization: {a: 14, d: 29, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 45, -11, 45], [-1, 1, -1, -11], [-4, 0, -3, -45], [0, -4, 1, -3]]}
      - {ideal: 2, to: 1, P: [[0, 45, 10, 0], [-1, 0, 0, 10], [-5, 0, 0, 45], [0, -5, -1, 0]]}
      - {ideal: complex, to: 7, P: [[0, 45, -11, 0], [1, 0, 0, 11], [4, 0, 0, 45], [0, -4, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 45]
    polarization: {a: 14, d: 55, b: [7, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 45, -12, 0], [-1, 1, 0, -12], [-4, 0, 1, -45], [0, -4, 1, 1]]}
      - {ideal: 2, to: 9, P: [[20, -225, 115, 315], [5, 20, -7, 115], [15, 90, -35, 360], [-2, 15, -8, -35]]}
      - {ideal: complex, to: 8, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 45]
    polarization: {a: 25, d: 265, b: [12, 12]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 45, 22, 0], [-1, 1, 0, 22], [-2, 0, -1, 45], [0, -2, -1, -1]]}
      - {ideal: 2, to: 8, P: [[30, 405, -95, 630], [-9, 30, -14, -95], [-20, 45, -25, -225], [-1, -20, 5, -25]]}
      - {ideal: complex, to: 9, P: [[0, 45, -22, 0], [1, 0, 0, 22], [2, 0, 0, 45], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [2, 2, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 22, P: [[5, 0, 0, 45], [0, 5, -2, -1], [2, -25, 11, 23], [1, 5, -2, 9]]}
      - {ideal: complex, to: 10, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [2, 2, 23]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -45, 22, 11], [1, 1, 0, 11], [-2, 2, -2, -23], [0, -4, 2, 0]]}
      - {ideal: 2, to: 19, P: [[10, -45, 0, -45], [1, 10, 2, 1], [-3, -20, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 12, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [2, 2, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 45, 22, 11], [-1, 1, 0, 11], [-2, 2, 0, 23], [0, -4, -2, -2]]}
      - {ideal: 2, to: 20, P: [[10, 45, 0, 45], [-1, 10, -2, -1], [-2, 25, -5, 0], [-1, -5, 0, -5]]}
      - {ideal: complex, to: 11, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [2, 2, 23]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[1, -45, 16, 8], [1, 1, 0, 8], [-3, 3, -2, -23], [0, -6, 2, 0]]}
      - {ideal: 2, to: 17, P: [[5, 45, 15, -15], [-1, 5, 1, 8], [2, -25, -6, -23], [1, 5, 2, -4]]}
      - {ideal: complex, to: 14, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [2, 2, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 45, 16, 8], [-1, 1, 0, 8], [-3, 3, 0, 23], [0, -6, -2, -2]]}
      - {ideal: 2, to: 18, P: [[5, -45, 15, 30], [1, 5, -1, 7], [3, 20, -4, 23], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 13, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [2, 2, 23]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, -45, 12, 6], [1, 1, 0, 6], [-4, 4, -2, -23], [0, -8, 2, 0]]}
      - {ideal: 2, to: 15, P: [[5, 45, 15, -15], [-1, 5, 1, 8], [2, -25, -6, -23], [1, 5, 2, -4]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [2, 2, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 45, 12, 6], [-1, 1, 0, 6], [-4, 4, 0, 23], [0, -8, -2, -2]]}
      - {ideal: 2, to: 16, P: [[5, -45, 15, 30], [1, 5, -1, 7], [3, 20, -4, 23], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 15, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [2, 2, 23]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[3, -45, 14, 7], [1, 3, 0, 7], [-4, 4, -4, -23], [0, -8, 2, -2]]}
      - {ideal: 2, to: 13, P: [[5, 45, 15, -15], [-1, 5, 1, 8], [2, -25, -6, -23], [1, 5, 2, -4]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [2, 2, 23]
    polarization: {a: 4, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 45, 14, 7], [-1, 3, 0, 7], [-4, 4, -2, 23], [0, -8, -2, -4]]}
      - {ideal: 2, to: 14, P: [[5, -45, 15, 30], [1, 5, -1, 7], [3, 20, -4, 23], [-1, 5, -2, -6]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 2, 23]
    polarization: {a: 6, d: 6, b: [3, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 11, P: [[5, 0, 0, -45], [0, 5, 2, 1], [-3, -20, -9, 23], [1, -5, -2, -11]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 2, 23]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 12, P: [[5, 0, 0, 45], [0, 5, -2, -1], [-2, 25, -11, -23], [-1, -5, 2, -9]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 2, 23]
    polarization: {a: 7, d: 13, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 90, -26, -13], [-2, 0, 0, -13], [-7, 7, -2, -46], [0, -14, 4, 2]]}
      - {ideal: 2, to: 21, P: [[0, 135, -40, -20], [-3, 0, 0, -20], [-10, 10, -3, -69], [0, -20, 6, 3]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [315295289895945037907976778125/18718559096743865675306189056, 3743204714905586133681958299375/149748472773950925402449512448, -22473411593201610588021995700625/2695472509931116657244091224064]
      symplectic_basis: [[6, 1, 6, 0], [-1, 0, 1, 1], [-3, 0, 4, 3], [-1, 0, -1, 0]]
      model: {field: -3, f: [7266+1964*w, -6588+6978*w, -11765+2665*w, -3515-21835*w, 11765-15340*w, 5372+413*w, -1286+1091*w]}
      obstruction: {place: 2}
  - id: 22
    T: [2, 2, 23]
    polarization: {a: 12, d: 47, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[19, 45, -14, 173], [-1, 19, -8, -11], [-2, 48, -20, -23], [-2, -6, 2, -18]]}
      - {ideal: 2, to: 10, P: [[10, 45, 0, 45], [-1, 10, -2, -1], [-2, 25, -5, 0], [-1, -5, 0, -5]]}
      - {ideal: complex, to: 22, P: [[1, -90, 36, 18], [-2, -1, 0, -18], [-5, -5, 1, -45], [0, 10, -4, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [3, 0, 15]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 0, 3, 15], [0, 2, -1, 1], [1, -15, 8, 0], [1, 3, 0, 8]]}
      - {ideal: 2, to: 32, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [3, 0, 15]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 45, -18, 30], [-1, 1, -2, -6], [0, -30, 13, -15], [2, 0, 3, 13]]}
      - {ideal: 2, to: 35, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 0, 15]
    polarization: {a: 2, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 45, -21, 15], [-1, 1, -1, -7], [-2, 0, -1, -15], [0, -6, 3, -1]]}
      - {ideal: 2, to: 26, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 0, 15]
    polarization: {a: 4, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -45, 12, 0], [1, 1, 0, 4], [4, 0, 1, 15], [0, 12, -3, 1]]}
      - {ideal: 2, to: 25, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [3, 0, 15]
    polarization: {a: 4, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 45, -3, 45], [-1, 7, -3, -1], [-4, 0, -5, -15], [0, -12, 3, -5]]}
      - {ideal: 2, to: 31, P: [[10, 45, 0, 60], [-1, 10, -4, 0], [-5, 15, -10, -15], [-1, -15, 3, -10]]}
      - {ideal: complex, to: 27, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [3, 0, 15]
    polarization: {a: 4, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 45, -21, 15], [-1, 1, -1, -7], [-2, 0, -1, -15], [0, -6, 3, -1]]}
      - {ideal: 2, to: 29, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 15], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 0, 15]
    polarization: {a: 8, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 45, -12, 0], [-1, 1, 0, -4], [-4, 0, 1, -15], [0, -12, 3, 1]]}
      - {ideal: 2, to: 28, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 29, P: [[2, -45, 12, 0], [-1, -2, 0, -4], [-4, 0, -2, -15], [0, 12, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 0, 15]
    polarization: {a: 8, d: 8, b: [4, 1]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -45, 18, 0], [1, 1, 0, 6], [2, 30, -11, 15], [-2, 6, -3, -11]]}
      - {ideal: 2, to: 36, P: [[5, 90, -30, 75], [-2, 5, -5, -10], [-5, -30, 5, -45], [2, -15, 9, 5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [-1, 0, -1, 0], [0, 3, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 0, 15]
    polarization: {a: 8, d: 11, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 45, -3, 45], [-1, 5, -3, -1], [-4, 0, -7, -15], [0, -12, 3, -7]]}
      - {ideal: 2, to: 27, P: [[10, 45, 0, 60], [-1, 10, -4, 0], [-5, 15, -10, -15], [-1, -15, 3, -10]]}
      - {ideal: complex, to: 31, P: [[4, -45, 15, 0], [-1, -4, 0, -5], [-4, 0, -4, -15], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [3, 0, 15]
    polarization: {a: 8, d: 17, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[7, -45, 18, 0], [1, 7, 0, 6], [3, 15, 1, 15], [-1, 9, -3, 1]]}
      - {ideal: 2, to: 23, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 0, 15]
    polarization: {a: 11, d: 41, b: [5, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[8, 0, 3, 15], [0, 8, -1, 1], [-1, 15, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 34, P: [[5, 225, -30, 105], [-5, 5, -7, -10], [-10, -15, -10, -30], [1, -30, 6, -10]]}
      - {ideal: complex, to: 33, P: [[2, -45, 24, 0], [-1, -2, 0, -8], [-2, 0, -2, -15], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 0, 15]
    polarization: {a: 13, d: 13, b: [6, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 45, -18, 0], [-1, 1, 0, -6], [-3, -15, 7, -15], [1, -9, 3, 7]]}
      - {ideal: 2, to: 33, P: [[10, 90, -30, 105], [-2, 10, -7, -10], [-10, -15, -5, -75], [1, -30, 15, -5]]}
      - {ideal: complex, to: 34, P: [[4, 45, 0, 30], [1, -4, 2, 0], [0, -30, 4, -15], [-2, 0, -3, -4]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 0, 15]
    polarization: {a: 16, d: 34, b: [1, 6]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 135, -15, 75], [-3, 1, -5, -5], [-8, 0, -13, -15], [0, -24, 3, -13]]}
      - {ideal: 2, to: 24, P: [[5, 0, 0, 30], [0, 5, -2, 0], [0, 15, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 35, P: [[1, -45, 15, 0], [-1, -1, 0, -5], [-3, 0, -1, -15], [0, 9, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 0, 15]
    polarization: {a: 16, d: 58, b: [8, 7]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 24, P: [[5, -45, -3, -15], [1, 5, 1, -1], [1, 15, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 30, P: [[5, -135, 30, -75], [3, 5, 5, 10], [5, 30, 5, 30], [-2, 15, -6, 5]]}
      - {ideal: complex, to: 36, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [5, 0, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[2, 0, 5, 9], [0, 2, -1, 1], [1, -9, 6, 0], [1, 5, 0, 6]]}
      - {ideal: 2, to: 37, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [5, 0, 9]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 45, -15, 27], [-1, 1, -3, -3], [0, -18, 7, -9], [2, 0, 5, 7]]}
      - {ideal: 2, to: 38, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [5, 0, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[1, 45, -20, 18], [-1, 1, -2, -4], [-2, 0, -3, -9], [0, -10, 5, -3]]}
      - {ideal: 2, to: 39, P: [[0, 45, -20, 0], [-1, 0, 0, -4], [-2, 0, 0, -9], [0, -10, 5, 0]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [5, 0, 9]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[4, 0, 5, -9], [0, 4, 1, 1], [-1, -9, -4, 0], [1, -5, 0, -4]]}
      - {ideal: 2, to: 41, P: [[5, -45, 25, 0], [1, 5, 0, 5], [-3, 0, -5, -9], [0, -15, 5, -5]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 0, 9]
    polarization: {a: 3, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[4, 0, 5, 9], [0, 4, -1, 1], [-1, 9, -4, 0], [-1, -5, 0, -4]]}
      - {ideal: 2, to: 40, P: [[5, 45, 25, 0], [-1, 5, 0, 5], [-3, 0, -5, 9], [0, -15, -5, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 0, 9]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[4, 0, 5, -9], [0, 4, 1, 1], [-1, -9, -4, 0], [1, -5, 0, -4]]}
      - {ideal: 2, to: 43, P: [[10, -45, 30, 0], [1, 10, 0, 6], [-5, 0, -10, -9], [0, -25, 5, -10]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 0, 9]
    polarization: {a: 5, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[4, 0, 5, 9], [0, 4, -1, 1], [-1, 9, -4, 0], [-1, -5, 0, -4]]}
      - {ideal: 2, to: 42, P: [[10, 45, 30, 0], [-1, 10, 0, 6], [-5, 0, -10, 9], [0, -25, -5, -10]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 0, 9]
    polarization: {a: 6, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 0, 5, -9], [0, 4, 1, 1], [-1, -9, -4, 0], [1, -5, 0, -4]]}
      - {ideal: 2, to: 45, P: [[5, -90, 35, 0], [2, 5, 0, 7], [-6, 0, -5, -18], [0, -30, 10, -5]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 0, 9]
    polarization: {a: 6, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, 0, 5, 9], [0, 4, -1, 1], [-1, 9, -4, 0], [-1, -5, 0, -4]]}
      - {ideal: 2, to: 44, P: [[5, 90, 35, 0], [-2, 5, 0, 7], [-6, 0, -5, 18], [0, -30, -10, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 0, 9]
    polarization: {a: 6, d: 17, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 45, -20, 18], [-1, 3, -2, -4], [-2, 0, -1, -9], [0, -10, 5, -1]]}
      - {ideal: 2, to: 46, P: [[5, 90, -40, 45], [-2, 5, -5, -8], [-4, 0, -5, -18], [0, -20, 10, -5]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 9], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [5, 0, 9]
    polarization: {a: 9, d: 25, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[6, 0, 5, 9], [0, 6, -1, 1], [-1, 9, -2, 0], [-1, -5, 0, -2]]}
      - {ideal: 2, to: 47, P: [[10, -180, 100, -45], [4, 10, 5, 20], [4, 45, -10, 36], [-5, 20, -20, -10]]}
      - {ideal: complex, to: 47, P: [[4, -45, 30, 0], [-1, -4, 0, -6], [-2, 0, -4, -9], [0, 10, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [5, 0, 9]
    polarization: {a: 10, d: 27, b: [5, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[7, -45, 15, -27], [1, 7, 3, 3], [0, 18, 1, 9], [-2, 0, -5, 1]]}
      - {ideal: 2, to: 48, P: [[20, 135, 0, 135], [-3, 20, -15, 0], [-8, 0, -20, -27], [0, -40, 15, -20]]}
      - {ideal: complex, to: 48, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [6, 6, 9]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 0, 6, 3], [0, 2, 0, 1], [1, -3, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 60, P: [[5, 0, 0, 15], [0, 5, -2, -1], [1, 15, -5, 0], [-2, 0, 0, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [6, 6, 9]
    polarization: {a: 2, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[5, 45, 18, 24], [-1, 5, -2, 2], [0, -18, -2, -9], [2, 6, 6, 4]]}
      - {ideal: 2, to: 55, P: [[5, -45, -15, -30], [1, 5, 3, -1], [-3, 0, -2, 9], [1, -15, -6, -8]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 51
    T: [6, 6, 9]
    polarization: {a: 2, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[5, -45, 18, -6], [1, 5, 2, 4], [2, 12, 4, 9], [-2, 6, -6, -2]]}
      - {ideal: 2, to: 56, P: [[5, 45, -15, 15], [-1, 5, -3, -4], [-2, 15, -8, -9], [-1, -15, 6, -2]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 52
    T: [6, 6, 9]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 0, 6, 3], [0, 2, 0, 1], [-1, 3, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 59, P: [[5, 0, 15, 15], [0, 5, -1, 2], [-3, 0, -8, -9], [1, -15, 6, -2]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [6, 6, 9]
    polarization: {a: 5, d: 11, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[5, -45, 24, 27], [1, 5, -2, 3], [-2, 6, -4, -9], [0, -12, 6, 2]]}
      - {ideal: 2, to: 58, P: [[5, 90, 0, 45], [-2, 5, -6, -3], [1, -30, 7, -9], [3, 15, 6, 13]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 54
    T: [6, 6, 9]
    polarization: {a: 5, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[5, 45, 24, -3], [-1, 5, 2, 5], [-2, 6, 2, 9], [0, -12, -6, -4]]}
      - {ideal: 2, to: 57, P: [[5, -90, 0, -45], [2, 5, 6, 3], [4, 15, 13, 9], [-3, 15, -6, 7]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 55
    T: [6, 6, 9]
    polarization: {a: 7, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[1, -45, 24, -3], [1, 1, 2, 5], [-2, 6, -8, -9], [0, -12, 6, -2]]}
      - {ideal: 2, to: 50, P: [[5, -45, -15, -30], [1, 5, 3, -1], [-3, 0, -2, 9], [1, -15, -6, -8]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 56
    T: [6, 6, 9]
    polarization: {a: 7, d: 10, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[1, 45, 24, 27], [-1, 1, -2, 3], [-2, 6, -2, 9], [0, -12, -6, -8]]}
      - {ideal: 2, to: 51, P: [[5, 45, -15, 15], [-1, 5, -3, -4], [-2, 15, -8, -9], [-1, -15, 6, -2]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 57
    T: [6, 6, 9]
    polarization: {a: 10, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[1, -45, -18, -24], [1, 1, 2, -2], [0, 18, 8, 9], [-2, -6, -6, 2]]}
      - {ideal: 2, to: 54, P: [[10, 45, 0, 45], [-1, 10, -6, -3], [-4, -15, -1, -18], [3, -15, 12, 11]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 58
    T: [6, 6, 9]
    polarization: {a: 10, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 45, -18, 6], [-1, 1, -2, -4], [-2, -12, 2, -9], [2, -6, 6, 8]]}
      - {ideal: 2, to: 53, P: [[10, -45, 0, -45], [1, 10, 6, 3], [-1, 30, 11, 18], [-3, -15, -12, -1]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [6, 6, 9]
    polarization: {a: 10, d: 19, b: [3, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[7, 45, -18, 6], [-1, 7, -2, -4], [-3, 9, -2, -9], [0, -18, 6, 4]]}
      - {ideal: 2, to: 52, P: [[5, 45, 15, 15], [-1, 5, -1, 2], [-3, 0, -5, 0], [1, -15, 0, -5]]}
      - {ideal: complex, to: 59, P: [[4, 45, 0, 30], [1, -4, 4, 2], [1, -15, 7, -2], [-2, 0, -6, -7]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [6, 6, 9]
    polarization: {a: 11, d: 11, b: [-2, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[1, -45, 18, -6], [1, 1, 2, 4], [3, -9, 10, 9], [0, 18, -6, 4]]}
      - {ideal: 2, to: 49, P: [[5, 0, 0, 15], [0, 5, -2, -1], [1, 15, -5, 0], [-2, 0, 0, -5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 4, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[2, 0, 5, -5], [0, 2, 1, 1], [1, 5, 4, 0], [-1, 5, 0, 4]]}
      - {ideal: 2, to: 66, P: [[5, 0, 10, -10], [0, 5, 2, 2], [1, 5, 5, 0], [-1, 5, 0, 5]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [7, 4, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[1, 45, 23, 13], [-1, 1, -1, 3], [-2, 4, -1, 7], [0, -14, -7, -5]]}
      - {ideal: 2, to: 68, P: [[0, 45, 20, 25], [-1, 0, -3, 2], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, 4, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[1, -45, -13, -23], [1, 1, 3, -1], [0, 14, 5, 7], [-2, -4, -7, 1]]}
      - {ideal: 2, to: 67, P: [[0, 45, 25, 20], [-1, 0, -2, 3], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, 4, 7]
    polarization: {a: 4, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[1, -45, -23, -13], [1, 1, 1, -3], [-2, 4, 1, 7], [0, -14, -7, -3]]}
      - {ideal: 2, to: 65, P: [[5, 0, 10, -10], [0, 5, 2, 2], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [7, 4, 7]
    polarization: {a: 4, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 45, 13, 23], [-1, 1, -3, 1], [0, -14, -3, -7], [2, 4, 7, 1]]}
      - {ideal: 2, to: 64, P: [[5, 0, 10, -10], [0, 5, 2, 2], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [7, 4, 7]
    polarization: {a: 7, d: 13, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[4, 0, 5, -5], [0, 4, 1, 1], [-1, -5, -2, 0], [1, -5, 0, -2]]}
      - {ideal: 2, to: 61, P: [[5, 0, 10, -10], [0, 5, 2, 2], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [7, 4, 7]
    polarization: {a: 8, d: 16, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[3, -45, 23, 13], [1, 3, -1, 3], [-2, 4, -3, -7], [0, -14, 7, 1]]}
      - {ideal: 2, to: 63, P: [[5, 0, 10, -10], [0, 5, 2, 2], [-1, -5, -5, 0], [1, -5, 0, -5]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [7, 4, 7]
    polarization: {a: 8, d: 16, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 63, P: [[3, 45, 8, 28], [-1, 3, -4, 0], [0, -14, 1, -7], [2, 4, 7, 5]]}
      - {ideal: 2, to: 62, P: [[5, 0, -10, 10], [0, 5, -2, -2], [-1, -5, 5, 0], [1, -5, 0, 5]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
