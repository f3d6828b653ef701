format: 1
kind: surfaces
discriminant: -484
ideals:
  - {id: 1, norm: 10, r: 3}
classes:
  - id: 1
    T: [1, 0, 121]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 76, P: [[3, -121, -31, -85], [1, 3, 3, -5], [10, 0, 19, -65], [0, 10, 3, 5]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 6}
  - id: 2
    T: [1, 0, 121]
    polarization: {a: 2, d: 61, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 74, P: [[57, 121, 21, 565], [-1, 57, -23, -5], [-3, 121, -50, -20], [-1, -3, 0, -10]]}
      - {ideal: complex, to: 2, P: [[0, 121, -60, 0], [1, 0, 0, 60], [2, 0, 0, 121], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 3}
  - id: 3
    T: [1, 0, 121]
    polarization: {a: 3, d: 41, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[1, 363, 39, 185], [-3, 1, -7, 5], [-10, 0, -23, 15], [0, -10, -1, -5]]}
      - {ideal: complex, to: 3, P: [[1, -121, 41, 0], [-1, -1, 0, -41], [-3, 0, -1, -121], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 6}
  - id: 4
    T: [1, 0, 121]
    polarization: {a: 5, d: 97, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[47, 121, 83, -475], [-1, 47, 21, 25], [-3, 121, 54, 70], [-1, -3, -2, 10]]}
      - {ideal: complex, to: 4, P: [[0, 242, -97, 0], [2, 0, 0, 97], [5, 0, 0, 242], [0, -5, 2, 0]]}
    field_of_moduli: {degree: 6}
  - id: 5
    T: [1, 0, 121]
    polarization: {a: 6, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[20, 0, 31, 85], [0, 20, -3, 5], [-3, 121, -23, 15], [-1, -3, -1, -5]]}
      - {ideal: complex, to: 5, P: [[2, -121, 21, 0], [-1, -2, 0, -21], [-6, 0, -2, -121], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 3}
  - id: 6
    T: [1, 0, 121]
    polarization: {a: 7, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[20, 0, 31, 85], [0, 20, -3, 5], [-3, 121, -23, 15], [-1, -3, -1, -5]]}
      - {ideal: complex, to: 6, P: [[2, -121, 18, 0], [-1, -2, 0, -18], [-7, 0, -2, -121], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 7
    T: [1, 0, 121]
    polarization: {a: 7, d: 157, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[55, 605, -79, 525], [-5, 55, -23, -25], [-13, 121, -54, -70], [-1, -13, 2, -10]]}
      - {ideal: complex, to: 7, P: [[3, -363, 157, 0], [-3, -3, 0, -157], [-7, 0, -3, -363], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 6}
  - id: 8
    T: [1, 0, 121]
    polarization: {a: 9, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[13, -121, -35, -135], [1, 13, 5, -5], [7, 121, 46, -30], [-1, 7, 2, 10]]}
      - {ideal: complex, to: 8, P: [[2, -121, 14, 0], [-1, -2, 0, -14], [-9, 0, -2, -121], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 6}
  - id: 9
    T: [1, 0, 121]
    polarization: {a: 9, d: 54, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[53, -121, -32, -400], [1, 53, 16, 0], [4, 242, 73, 5], [-2, 4, 1, 15]]}
      - {ideal: complex, to: 9, P: [[1, -242, 54, 0], [-2, -1, 0, -54], [-9, 0, -1, -242], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 3}
  - id: 10
    T: [1, 0, 121]
    polarization: {a: 9, d: 217, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[57, 121, 21, 565], [-1, 57, -23, -5], [-3, 121, -50, -20], [-1, -3, 0, -10]]}
      - {ideal: complex, to: 10, P: [[4, -484, 217, 0], [-4, -4, 0, -217], [-9, 0, -4, -484], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 6}
  - id: 11
    T: [1, 0, 121]
    polarization: {a: 10, d: 51, b: [5, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[34, 242, 149, -255], [-2, 34, 13, 35], [-13, 121, 39, 185], [-1, -13, -7, 5]]}
      - {ideal: complex, to: 11, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 12
    T: [1, 0, 121]
    polarization: {a: 10, d: 109, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, 363, -34, 180], [-3, 1, -8, -10], [-10, 0, -27, -35], [0, -10, 1, -5]]}
      - {ideal: complex, to: 12, P: [[0, 363, -109, 0], [3, 0, 0, 109], [10, 0, 0, 363], [0, -10, 3, 0]]}
    field_of_moduli: {degree: 6}
  - id: 13
    T: [1, 0, 121]
    polarization: {a: 13, d: 38, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[20, 0, 31, 85], [0, 20, -3, 5], [-3, 121, -23, 15], [-1, -3, -1, -5]]}
      - {ideal: complex, to: 13, P: [[3, -242, 38, 0], [-2, -3, 0, -38], [-13, 0, -3, -242], [0, 13, -2, 3]]}
    field_of_moduli: {degree: 6}
  - id: 14
    T: [1, 0, 121]
    polarization: {a: 13, d: 234, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[47, 121, 83, -475], [-1, 47, 21, 25], [-3, 121, 54, 70], [-1, -3, -2, 10]]}
      - {ideal: complex, to: 14, P: [[4, -605, 234, 0], [-5, -4, 0, -234], [-13, 0, -4, -605], [0, 13, -5, 4]]}
    field_of_moduli: {degree: 6}
  - id: 15
    T: [1, 0, 121]
    polarization: {a: 15, d: 397, b: [5, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[57, 121, 21, 565], [-1, 57, -23, -5], [-3, 121, -50, -20], [-1, -3, 0, -10]]}
      - {ideal: complex, to: 15, P: [[0, 121, -60, 0], [1, 0, 0, 60], [2, 0, 0, 121], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 16
    T: [1, 0, 121]
    polarization: {a: 21, d: 97, b: [10, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[93, -1331, -470, -1640], [11, 93, 60, -70], [45, 605, 349, -175], [-5, 45, 13, 75]]}
      - {ideal: complex, to: 16, P: [[8, -363, 72, 0], [-3, -8, 0, -72], [-16, 0, -8, -363], [0, 16, -3, 8]]}
    field_of_moduli: {degree: 6}
  - id: 17
    T: [1, 0, 121]
    polarization: {a: 21, d: 581, b: [10, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[57, 121, 21, 565], [-1, 57, -23, -5], [-3, 121, -50, -20], [-1, -3, 0, -10]]}
      - {ideal: complex, to: 17, P: [[10, -1210, 581, 0], [-10, -10, 0, -581], [-21, 0, -10, -1210], [0, 21, -10, 10]]}
    field_of_moduli: {degree: 6}
  - id: 18
    T: [1, 0, 121]
    polarization: {a: 23, d: 258, b: [2, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 363, 39, 185], [-3, 1, -7, 5], [-10, 0, -23, 15], [0, -10, -1, -5]]}
      - {ideal: complex, to: 18, P: [[0, 121, -40, 0], [1, 0, 0, 40], [3, 0, 0, 121], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 19
    T: [1, 0, 121]
    polarization: {a: 63, d: 1861, b: [31, 31]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 78, P: [[115, 6655, -1261, 875], [-55, 115, -57, -275], [-113, 121, -94, -570], [-1, -113, 22, -10]]}
      - {ideal: complex, to: 19, P: [[0, 121, -60, 0], [1, 0, 0, 60], [2, 0, 0, 121], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 20
    T: [2, 2, 61]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[3, -121, 50, -15], [1, 3, 0, 5], [5, -5, 6, 22], [0, 10, -4, 2]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 21
    T: [2, 2, 61]
    polarization: {a: 2, d: 31, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[1, 363, -68, 214], [-3, 1, -16, -2], [5, -5, 28, 1], [0, 10, -2, 6]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 22
    T: [2, 2, 61]
    polarization: {a: 2, d: 31, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[1, 363, -68, 214], [-3, 1, -16, -2], [-5, 5, -28, -1], [0, -10, 2, -6]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 23
    T: [2, 2, 61]
    polarization: {a: 3, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[4, 242, 66, 77], [-2, 4, -8, 9], [-5, 5, -22, 21], [0, -10, -2, -4]]}
      - {ideal: complex, to: 23, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 24
    T: [2, 2, 61]
    polarization: {a: 5, d: 49, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[6, -242, -20, -115], [2, 6, 10, -5], [-5, 5, -22, 21], [0, -10, -2, -4]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 25
    T: [2, 2, 61]
    polarization: {a: 5, d: 49, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[4, 242, 66, 77], [-2, 4, -8, 9], [-5, 5, -22, 21], [0, -10, -2, -4]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 26
    T: [2, 2, 61]
    polarization: {a: 6, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[3, -121, 50, -15], [1, 3, 0, 5], [-5, 5, -6, -22], [0, -10, 4, -2]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 27
    T: [2, 2, 61]
    polarization: {a: 6, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[27, 121, 112, 39], [-1, 27, -6, 13], [-7, 129, -38, 64], [-2, -16, -8, -6]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 28
    T: [2, 2, 61]
    polarization: {a: 7, d: 35, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[39, -363, 184, -152], [3, 39, 8, 16], [-13, -109, -40, -45], [2, -24, 10, -10]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 29
    T: [2, 2, 61]
    polarization: {a: 7, d: 35, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[33, -121, 108, 16], [1, 33, -4, 12], [3, 119, -16, 43], [-2, 4, -6, -2]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 30
    T: [2, 2, 61]
    polarization: {a: 7, d: 78, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[55, -605, -84, -483], [5, 55, 42, -21], [-13, -109, -94, 62], [2, -24, -4, -18]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 31
    T: [2, 2, 61]
    polarization: {a: 7, d: 78, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[53, -121, 102, -321], [1, 53, 24, 3], [3, 119, 56, 2], [-2, 4, -4, 12]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 32
    T: [2, 2, 61]
    polarization: {a: 9, d: 27, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[3, -121, 50, -15], [1, 3, 0, 5], [5, -5, 6, 22], [0, 10, -4, 2]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 3}
  - id: 33
    T: [2, 2, 61]
    polarization: {a: 9, d: 29, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[3, -121, -50, 15], [1, 3, 0, -5], [-5, 5, 6, 22], [0, -10, -4, 2]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 34
    T: [2, 2, 61]
    polarization: {a: 9, d: 29, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[7, 121, -42, 61], [-1, 7, -4, -3], [-5, 5, -6, -22], [0, -10, 4, -2]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 35
    T: [2, 2, 61]
    polarization: {a: 10, d: 57, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[31, 363, 150, -45], [-3, 31, 0, 15], [7, -129, -12, -44], [2, 16, 8, -4]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 36
    T: [2, 2, 61]
    polarization: {a: 10, d: 57, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[73, -121, 280, -205], [1, 73, 10, 25], [1, 243, 24, 88], [-4, -2, -16, 8]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 37
    T: [2, 2, 61]
    polarization: {a: 11, d: 25, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[3, -121, 50, -15], [1, 3, 0, 5], [-5, 5, -6, -22], [0, -10, 4, -2]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 38
    T: [2, 2, 61]
    polarization: {a: 11, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[11, 363, 32, 184], [-3, 11, -16, 8], [-15, 15, -78, 19], [0, -30, 2, -16]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 39
    T: [2, 2, 61]
    polarization: {a: 15, d: 38, b: [5, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[3, -121, 50, -15], [1, 3, 0, 5], [-5, 5, -6, -22], [0, -10, 4, -2]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 40
    T: [2, 2, 61]
    polarization: {a: 15, d: 38, b: [2, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[19, -363, 72, -191], [3, 19, 14, 3], [13, 109, 62, 24], [-2, 24, -8, 14]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 41
    T: [5, -4, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[10, 0, 1, 363], [0, 10, -3, 1], [5, -15, 5, 185], [1, 23, -7, 39]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 42
    T: [5, -4, 25]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[3, -121, 37, 121], [1, 3, -1, 37], [0, 50, -15, -5], [-2, 4, -1, -73]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 43
    T: [5, -4, 25]
    polarization: {a: 2, d: 13, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[16, -242, 119, 847], [2, 16, -7, 119], [-5, -35, 15, -295], [1, -27, 13, 49]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 44
    T: [5, -4, 25]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[13, -121, 17, 121], [1, 13, -1, 17], [0, 50, -5, 15], [-2, 4, -1, -23]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 45
    T: [5, -4, 25]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[13, -121, 24, 242], [1, 13, -2, 24], [-5, -35, 5, -115], [1, -27, 5, 15]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 46
    T: [5, -4, 25]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[31, 363, -129, 1573], [-3, 31, -13, -129], [-10, 30, -15, -455], [-2, -46, 17, -109]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 47
    T: [5, -4, 25]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[4, 242, -33, 121], [-2, 4, -1, -33], [5, -65, 10, 70], [3, 19, -2, 54]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 48
    T: [5, -4, 25]
    polarization: {a: 6, d: 19, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[33, -121, 68, 1694], [1, 33, -14, 68], [-5, -85, 35, -305], [3, -31, 15, 145]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 49
    T: [5, -4, 25]
    polarization: {a: 6, d: 37, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 4, P: [[9, -363, 148, 484], [3, 9, -4, 148], [5, 35, -15, 245], [-1, 27, -11, -53]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 50
    T: [5, -4, 25]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[7, 121, -26, 242], [-1, 7, -2, -26], [-5, 15, -5, -135], [-1, -23, 5, -35]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 51
    T: [5, -4, 25]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 121, -39, 363], [-1, 7, -3, -39], [-5, -35, 10, -230], [1, -27, 10, 30]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 52
    T: [5, -4, 25]
    polarization: {a: 10, d: 17, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[12, -484, 77, 121], [4, 12, -1, 77], [-15, 45, -10, -270], [-3, -69, 10, -70]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 53
    T: [5, -4, 25]
    polarization: {a: 10, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[33, -121, 68, 1694], [1, 33, -14, 68], [-5, -85, 35, -305], [3, -31, 15, 145]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 54
    T: [5, -4, 25]
    polarization: {a: 10, d: 39, b: [-1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[87, 121, -16, 5082], [-1, 87, -42, -16], [5, -215, 105, 185], [9, 7, 1, 523]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 55
    T: [5, -4, 25]
    polarization: {a: 15, d: 62, b: [1, -6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 242, -113, 121], [-2, 4, -1, -113], [5, -15, 5, 285], [1, 23, -11, 47]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 56
    T: [5, -4, 25]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[37, 121, -14, 968], [-1, 37, -8, -14], [-5, 65, -15, -105], [-3, -19, 3, -81]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 57
    T: [5, -4, 25]
    polarization: {a: 23, d: 70, b: [12, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[13, -121, 17, 121], [1, 13, -1, 17], [0, 50, -5, 15], [-2, 4, -1, -23]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 58
    T: [5, -4, 25]
    polarization: {a: 26, d: 147, b: [13, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[22, -484, 101, 363], [4, 22, -3, 101], [5, 85, -15, 145], [-3, 31, -7, -61]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 59
    T: [5, -4, 25]
    polarization: {a: 30, d: 31, b: [1, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 363, -176, 242], [-3, 1, -2, -176], [15, 5, 5, 885], [1, 73, -35, 95]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 60
    T: [5, 4, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[3, -121, 60, -24], [1, 3, 0, 12], [2, -4, 5, 21], [0, 10, -5, 5]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 61
    T: [5, 4, 25]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -121, 60, -24], [1, 3, 0, 12], [-2, 4, -5, -21], [0, -10, 5, -5]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 62
    T: [5, 4, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[3, -121, 60, -24], [1, 3, 0, 12], [2, -4, 5, 21], [0, 10, -5, 5]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 63
    T: [5, 4, 25]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[3, -121, 60, -24], [1, 3, 0, 12], [-2, 4, -5, -21], [0, -10, 5, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 64
    T: [5, 4, 25]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 121, 40, -16], [-1, 7, 0, 8], [-4, 8, -5, 29], [0, -20, -5, -5]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 65
    T: [5, 4, 25]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, -121, 60, -24], [1, 3, 0, 12], [-2, 4, -5, -21], [0, -10, 5, -5]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 66
    T: [5, 4, 25]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 121, 40, -16], [-1, 7, 0, 8], [-4, 8, -5, 29], [0, -20, -5, -5]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 67
    T: [5, 4, 25]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[7, 121, 40, -16], [-1, 7, 0, 8], [-4, 8, -5, 29], [0, -20, -5, -5]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 68
    T: [5, 4, 25]
    polarization: {a: 6, d: 37, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[3, -121, -55, -99], [1, 3, 5, -13], [-2, 4, -5, 29], [0, -10, -5, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 69
    T: [5, 4, 25]
    polarization: {a: 7, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[3, -121, 30, -12], [1, 3, 0, 6], [-4, 8, -5, -21], [0, -20, 5, -5]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 70
    T: [5, 4, 25]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[14, 242, 105, -163], [-2, 14, 5, 19], [-3, -119, -50, 40], [5, -5, 0, -50]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 71
    T: [5, 4, 25]
    polarization: {a: 10, d: 17, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[7, 121, 40, -16], [-1, 7, 0, 8], [-4, 8, -5, 29], [0, -20, -5, -5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 72
    T: [5, 4, 25]
    polarization: {a: 10, d: 27, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[7, 121, 40, -16], [-1, 7, 0, 8], [-4, 8, -5, 29], [0, -20, -5, -5]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 73
    T: [5, 4, 25]
    polarization: {a: 10, d: 39, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[50, 0, 105, 79], [0, 50, -5, 23], [1, 123, -10, 58], [-5, -5, -10, -10]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 74
    T: [5, 4, 25]
    polarization: {a: 15, d: 62, b: [1, 6]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 55, P: [[11, 363, 150, -60], [-3, 11, 0, 30], [-8, 16, -5, 79], [0, -40, -15, -5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 75
    T: [5, 4, 25]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[3, -121, 60, -24], [1, 3, 0, 12], [-2, 4, -5, -21], [0, -10, 5, -5]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 76
    T: [5, 4, 25]
    polarization: {a: 23, d: 70, b: [12, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 59, P: [[34, 242, 75, -151], [-2, 34, 5, 13], [-1, -123, -25, -5], [5, 5, 5, -25]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 77
    T: [5, 4, 25]
    polarization: {a: 26, d: 147, b: [13, -12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[3, -121, -45, -103], [1, 3, 5, -11], [-2, 4, -5, 29], [0, -10, -5, -5]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 78
    T: [5, 4, 25]
    polarization: {a: 30, d: 31, b: [1, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 57, P: [[23, -121, 75, 91], [1, 23, -5, 17], [3, 119, -30, 74], [-5, 5, -10, -30]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 79
    T: [10, -6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[0, 0, 10, 3], [0, 0, 0, 1], [1, 3, 0, 0], [0, 10, 0, 0]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 80
    T: [10, -6, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[3, -121, 60, 18], [1, 3, 0, 6], [-2, -6, 0, -13], [0, -20, 10, 0]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 81
    T: [10, -6, 13]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[7, 121, 80, 24], [-1, 7, 0, 8], [-2, -6, -10, 7], [0, -20, -10, -10]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 82
    T: [10, -6, 13]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[7, 121, 60, 18], [-1, 7, 0, 6], [-3, -9, -10, 7], [0, -30, -10, -10]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 83
    T: [10, -6, 13]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[13, -121, 100, 30], [1, 13, 0, 10], [-3, -9, -10, -19], [0, -30, 10, -10]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 84
    T: [10, -6, 13]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[13, -121, 60, 18], [1, 13, 0, 6], [-5, -15, -10, -19], [0, -50, 10, -10]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 85
    T: [10, -6, 13]
    polarization: {a: 5, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[16, -242, 150, 45], [2, 16, 0, 15], [-5, -15, -10, -32], [0, -50, 20, -10]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 86
    T: [10, -6, 13]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[17, 121, 70, 21], [-1, 17, 0, 7], [-6, -18, -20, 1], [0, -60, -10, -20]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 87
    T: [10, -6, 13]
    polarization: {a: 6, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[23, -121, 110, 33], [1, 23, 0, 11], [-6, -18, -20, -25], [0, -60, 10, -20]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 88
    T: [10, -6, 13]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[10, 0, 30, 9], [0, 10, 0, 3], [-3, -9, -10, -6], [0, -30, 0, -10]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 89
    T: [10, -6, 13]
    polarization: {a: 9, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[43, -121, 220, 66], [1, 43, 0, 22], [-9, -27, -40, -37], [0, -90, 10, -40]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 90
    T: [10, -6, 13]
    polarization: {a: 9, d: 27, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[17, 121, 100, 30], [-1, 17, 0, 10], [-4, -12, -20, 1], [0, -40, -10, -20]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 91
    T: [10, -6, 13]
    polarization: {a: 9, d: 33, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[32, -484, 330, 99], [4, 32, 0, 33], [-9, -27, -20, -64], [0, -90, 40, -20]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 92
    T: [10, -6, 13]
    polarization: {a: 10, d: 11, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[1, 363, 110, 33], [-3, 1, 0, 11], [-10, -30, -10, 33], [0, -100, -30, -10]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 93
    T: [10, -6, 13]
    polarization: {a: 10, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[37, 121, 150, 45], [-1, 37, 0, 15], [-10, -30, -40, -11], [0, -100, -10, -40]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 94
    T: [10, -6, 13]
    polarization: {a: 11, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[43, -121, 180, 54], [1, 43, 0, 18], [-11, -33, -40, -37], [0, -110, 10, -40]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 95
    T: [10, -6, 13]
    polarization: {a: 11, d: 31, b: [6, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[27, 121, 140, 42], [-1, 27, 0, 14], [-6, -18, -30, -5], [0, -60, -10, -30]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 96
    T: [10, -6, 13]
    polarization: {a: 13, d: 26, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[57, 121, 260, 78], [-1, 57, 0, 26], [-13, -39, -60, -23], [0, -130, -10, -60]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 97
    T: [10, -6, 13]
    polarization: {a: 14, d: 33, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[57, 121, 280, 84], [-1, 57, 0, 28], [-12, -36, -60, -23], [0, -120, -10, -60]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 98
    T: [10, -6, 13]
    polarization: {a: 14, d: 43, b: [3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 119, P: [[1, 363, 180, 54], [-3, 1, 0, 18], [-6, -18, -10, 33], [0, -60, -30, -10]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 99
    T: [10, -6, 13]
    polarization: {a: 18, d: 35, b: [4, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[11, 363, 150, 45], [-3, 11, 0, 15], [-8, -24, -20, 27], [0, -80, -30, -20]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 100
    T: [10, 6, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 40, P: [[10, 0, 4, 123], [0, 10, -2, 1], [1, 23, -4, 17], [-2, 4, -2, -24]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 101
    T: [10, 6, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[10, 0, 4, 123], [0, 10, -2, 1], [1, 23, -4, 17], [-2, 4, -2, -24]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 102
    T: [10, 6, 13]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 38, P: [[10, 0, 4, 123], [0, 10, -2, 1], [-1, -23, 4, -17], [2, -4, 2, 24]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 103
    T: [10, 6, 13]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[10, 0, 4, 123], [0, 10, -2, 1], [-1, -23, 4, -17], [2, -4, 2, 24]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 104
    T: [10, 6, 13]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[3, -121, -44, -143], [1, 3, 2, -21], [1, 23, 10, -10], [-2, 4, 0, 50]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 105
    T: [10, 6, 13]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[20, 0, 12, 369], [0, 20, -6, 3], [-3, 61, -20, -45], [-4, -42, 10, -80]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 106
    T: [10, 6, 13]
    polarization: {a: 5, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[14, 242, 108, -309], [-2, 14, 6, 57], [-5, 15, 6, 137], [0, -50, -22, -14]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 107
    T: [10, 6, 13]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[13, -121, -28, -256], [1, 13, 4, -12], [-5, 15, 2, 89], [0, -50, -14, -18]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 108
    T: [10, 6, 13]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[3, -121, 50, 25], [1, 3, 0, 25], [1, 23, -8, 34], [-2, 4, -4, -48]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 109
    T: [10, 6, 13]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[16, -242, -38, -261], [2, 16, 4, -17], [-3, 61, 10, 55], [-4, -42, -10, 30]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 110
    T: [10, 6, 13]
    polarization: {a: 9, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[3, -121, 50, 25], [1, 3, 0, 25], [1, 23, -8, 34], [-2, 4, -4, -48]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 111
    T: [10, 6, 13]
    polarization: {a: 9, d: 27, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[7, 121, 56, -93], [-1, 7, 2, 29], [-1, -23, -10, 10], [2, -4, 0, -50]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 112
    T: [10, 6, 13]
    polarization: {a: 9, d: 33, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -484, 210, 105], [4, 2, 0, 105], [7, 31, -12, 181], [-4, 58, -26, -112]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 113
    T: [10, 6, 13]
    polarization: {a: 10, d: 11, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[10, 0, 4, 123], [0, 10, -2, 1], [-1, -23, 4, -17], [2, -4, 2, 24]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 114
    T: [10, 6, 13]
    polarization: {a: 10, d: 15, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[27, 121, -24, 472], [-1, 27, -8, -16], [-7, -31, 6, -123], [4, -58, 18, 66]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 115
    T: [10, 6, 13]
    polarization: {a: 11, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[40, 0, 26, -713], [0, 40, 12, 19], [-9, 53, 10, 185], [-2, -96, -30, -10]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 116
    T: [10, 6, 13]
    polarization: {a: 11, d: 31, b: [6, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[7, 121, -42, 221], [-1, 7, -4, -23], [-1, -23, 8, -34], [2, -4, 4, 48]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 117
    T: [10, 6, 13]
    polarization: {a: 13, d: 26, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[16, -242, -38, -261], [2, 16, 4, -17], [-3, 61, 10, 55], [-4, -42, -10, 30]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 118
    T: [10, 6, 13]
    polarization: {a: 14, d: 33, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[11, 363, 80, 40], [-3, 11, 0, 40], [-3, -69, -16, 3], [6, -12, 2, -76]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 119
    T: [10, 6, 13]
    polarization: {a: 14, d: 43, b: [3, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[5, 605, 134, 188], [-5, 5, -2, 66], [9, -53, -6, -137], [2, 96, 22, 14]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 120
    T: [10, 6, 13]
    polarization: {a: 18, d: 35, b: [4, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[10, 0, 4, 123], [0, 10, -2, 1], [-1, -23, 4, -17], [2, -4, 2, 24]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 3}
  - id: 121
    T: [11, 0, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 140, P: [[10, 0, 11, 33], [0, 10, -3, 1], [1, 33, -8, 6], [-3, 11, -6, -8]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 122
    T: [11, 0, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 133, P: [[4, 242, -55, 55], [-2, 4, -5, -5], [-3, 11, -9, -7], [-1, -33, 7, -9]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 123
    T: [11, 0, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[7, 121, -22, 44], [-1, 7, -4, -2], [-3, 11, -9, -7], [-1, -33, 7, -9]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 6}
  - id: 124
    T: [11, 0, 11]
    polarization: {a: 4, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[13, -121, 121, 33], [1, 13, -3, 11], [1, 33, -14, 18], [-3, 11, -18, -14]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 125
    T: [11, 0, 11]
    polarization: {a: 6, d: 24, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[17, 121, -33, 121], [-1, 17, -11, -3], [-3, 11, -12, -16], [-1, -33, 16, -12]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 126
    T: [11, 0, 11]
    polarization: {a: 7, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[3, -121, 44, 22], [1, 3, -2, 4], [-3, 11, -1, -13], [-1, -33, 13, -1]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 127
    T: [11, 0, 11]
    polarization: {a: 7, d: 8, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[7, 121, -22, 44], [-1, 7, -4, -2], [-3, 11, -9, -7], [-1, -33, 7, -9]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 128
    T: [11, 0, 11]
    polarization: {a: 8, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 132, P: [[9, -363, -66, -88], [3, 9, 8, -6], [-6, 22, -7, 19], [-2, -66, -19, -7]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 129
    T: [11, 0, 11]
    polarization: {a: 8, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 134, P: [[9, -363, 220, -110], [3, 9, 10, 20], [5, 55, -3, 51], [-5, 55, -51, -3]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 130
    T: [11, 0, 11]
    polarization: {a: 9, d: 16, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[3, -121, -44, -22], [1, 3, 2, -4], [-3, 11, 1, 13], [-1, -33, -13, 1]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 131
    T: [11, 0, 11]
    polarization: {a: 9, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[9, -363, 220, -110], [3, 9, 10, 20], [5, 55, -3, 51], [-5, 55, -51, -3]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 132
    T: [11, 0, 11]
    polarization: {a: 12, d: 12, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[3, -121, 44, 22], [1, 3, -2, 4], [-3, 11, -1, -13], [-1, -33, 13, -1]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 133
    T: [11, 0, 11]
    polarization: {a: 12, d: 12, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 129, P: [[6, -242, 99, -33], [2, 6, 3, 9], [5, 55, -6, 32], [-5, 55, -32, -6]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 134
    T: [11, 0, 11]
    polarization: {a: 12, d: 56, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 128, P: [[17, 121, 88, -66], [-1, 17, 6, 8], [-3, 11, -1, 17], [-1, -33, -17, -1]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 11], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 135
    T: [11, 0, 11]
    polarization: {a: 13, d: 61, b: [6, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 136, P: [[17, 121, 88, -66], [-1, 17, 6, 8], [-3, 11, -1, 17], [-1, -33, -17, -1]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 6}
  - id: 136
    T: [11, 0, 11]
    polarization: {a: 16, d: 31, b: [3, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 139, P: [[3, -121, -44, -22], [1, 3, 2, -4], [-3, 11, 1, 13], [-1, -33, -13, 1]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 137
    T: [11, 0, 11]
    polarization: {a: 16, d: 31, b: [3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 135, P: [[9, -363, 220, -110], [3, 9, 10, 20], [5, 55, -3, 51], [-5, 55, -51, -3]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 138
    T: [11, 0, 11]
    polarization: {a: 19, d: 84, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[17, 121, 88, -66], [-1, 17, 6, 8], [-3, 11, -1, 17], [-1, -33, -17, -1]]}
      - {ideal: complex, to: 138, P: [[10, -121, 110, 0], [-1, -10, 0, -10], [-2, 0, -10, -11], [0, 22, -11, 10]]}
    field_of_moduli: {degree: 6}
  - id: 139
    T: [11, 0, 11]
    polarization: {a: 21, d: 21, b: [2, -6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 121, P: [[10, 0, 11, 33], [0, 10, -3, 1], [-1, -33, 8, -6], [3, -11, 6, 8]]}
      - {ideal: complex, to: 140, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
  - id: 140
    T: [11, 0, 11]
    polarization: {a: 21, d: 21, b: [2, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 137, P: [[7, 121, -22, 44], [-1, 7, -4, -2], [-3, 11, -9, -7], [-1, -33, 7, -9]]}
      - {ideal: complex, to: 139, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 6}
