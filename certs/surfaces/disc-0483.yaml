format: 1
kind: surfaces
discriminant: -483
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 1, 121]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [3, 0, 2, 121], [0, 3, -1, 1]]}
      - {ideal: 2, to: 15, P: [[3, -121, 53, 121], [1, 4, -1, 52], [7, 0, 5, 363], [0, 7, -3, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 121]
    polarization: {a: 2, d: 61, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 242, -79, 121], [-2, -1, -1, -80], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 12, P: [[55, -242, 67, 968], [2, 57, -8, 59], [4, 121, -17, 121], [-1, 3, -1, -18]]}
      - {ideal: complex, to: 2, P: [[1, -120, 60, 60], [-1, -1, 0, -60], [-2, -2, 0, -121], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 121]
    polarization: {a: 4, d: 31, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 7, P: [[1, 242, -70, 0], [-2, -1, 0, -70], [-7, 0, -1, -242], [0, -7, 2, 1]]}
      - {ideal: complex, to: 3, P: [[2, -119, 31, 31], [-1, -2, 0, -31], [-4, -4, -1, -122], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 121]
    polarization: {a: 5, d: 97, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 5, P: [[51, 484, -42, 847], [-4, 47, -7, -49], [-10, 121, -18, -121], [-1, -11, 1, -17]]}
      - {ideal: complex, to: 4, P: [[2, -240, 97, 97], [-2, -2, 0, -97], [-5, -5, 0, -242], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 121]
    polarization: {a: 8, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[15, 0, 8, 484], [0, 15, -4, 4], [-1, 121, -33, 0], [-1, -2, 0, -33]]}
      - {ideal: 2, to: 4, P: [[18, 121, -42, 847], [-1, 17, -7, -49], [-10, 121, -51, -484], [-1, -11, 4, -47]]}
      - {ideal: complex, to: 5, P: [[3, -118, 16, 16], [-1, -3, 0, -16], [-8, -8, -2, -123], [0, 8, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 121]
    polarization: {a: 8, d: 136, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 11, P: [[46, 121, -23, 2057], [-1, 45, -17, -40], [-3, 121, -46, -121], [-1, -4, 1, -45]]}
      - {ideal: complex, to: 6, P: [[2, -361, 136, 136], [-3, -2, 0, -136], [-8, -8, 1, -362], [0, 8, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 121]
    polarization: {a: 10, d: 109, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 3, P: [[1, 242, -70, 0], [-2, -1, 0, -70], [-7, 0, -1, -242], [0, -7, 2, 1]]}
      - {ideal: complex, to: 7, P: [[3, -360, 109, 109], [-3, -3, 0, -109], [-10, -10, 0, -363], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 121]
    polarization: {a: 10, d: 110, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 10, P: [[1, 242, -70, 0], [-2, -1, 0, -70], [-7, 0, -1, -242], [0, -7, 2, 1]]}
      - {ideal: complex, to: 8, P: [[5, -358, 110, 110], [-3, -5, 0, -110], [-10, -10, -2, -365], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 121]
    polarization: {a: 11, d: 44, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -121, 21, 0], [1, 2, 0, 21], [6, 0, 2, 121], [0, 6, -1, 1]]}
      - {ideal: 2, to: 14, P: [[26, 363, -97, 1089], [-3, 23, -9, -106], [-17, 121, -48, -605], [-1, -18, 5, -43]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 121]
    polarization: {a: 11, d: 100, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[33, 0, 8, 484], [0, 33, -4, 4], [-1, 121, -15, 0], [-1, -2, 0, -15]]}
      - {ideal: 2, to: 8, P: [[1, 242, -70, 0], [-2, -1, 0, -70], [-7, 0, -1, -242], [0, -7, 2, 1]]}
      - {ideal: complex, to: 10, P: [[5, -358, 100, 100], [-3, -5, 0, -100], [-11, -11, -2, -365], [0, 11, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 121]
    polarization: {a: 11, d: 178, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 6, P: [[46, 121, -23, 2057], [-1, 45, -17, -40], [-3, 121, -46, -121], [-1, -4, 1, -45]]}
      - {ideal: complex, to: 11, P: [[7, -477, 178, 178], [-4, -7, 0, -178], [-11, -11, -3, -487], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 121]
    polarization: {a: 13, d: 40, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 121, -21, 0], [-1, 1, 0, -21], [-6, 0, 1, -121], [0, -6, 1, 2]]}
      - {ideal: 2, to: 2, P: [[17, -121, 67, 968], [1, 18, -8, 59], [4, 121, -55, 242], [-1, 3, -2, -57]]}
      - {ideal: complex, to: 12, P: [[3, -118, 21, 21], [-1, -3, 0, -21], [-6, -6, -2, -123], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 121]
    polarization: {a: 22, d: 22, b: [-1, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[2, 121, -49, 121], [-1, 1, -1, -50], [-12, 0, -7, -605], [0, -12, 5, -2]]}
      - {ideal: 2, to: 16, P: [[23, -363, 140, 847], [3, 26, -7, 133], [36, 242, -60, 1573], [-2, 34, -13, -73]]}
      - {ideal: complex, to: 13, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 121]
    polarization: {a: 22, d: 274, b: [7, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[2, 121, -40, 121], [-1, 1, -1, -41], [-3, 0, -2, -121], [0, -3, 1, -1]]}
      - {ideal: 2, to: 9, P: [[48, 605, -97, 1089], [-5, 43, -9, -106], [-17, 121, -26, -363], [-1, -18, 3, -23]]}
      - {ideal: complex, to: 14, P: [[12, -714, 233, 233], [-6, -12, 0, -233], [-19, -19, -6, -732], [0, 19, -6, 6]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 121]
    polarization: {a: 26, d: 568, b: [7, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[7, 605, -49, 121], [-5, 2, -1, -50], [-12, 0, -2, -121], [0, -12, 1, -1]]}
      - {ideal: 2, to: 1, P: [[5, 363, 53, 121], [-3, 2, -1, 52], [-7, 0, -3, 121], [0, -7, -1, -4]]}
      - {ideal: complex, to: 15, P: [[4, -359, 156, 156], [-3, -4, 0, -156], [-7, -7, -1, -364], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 121]
    polarization: {a: 44, d: 628, b: [14, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 121, 40, -121], [-1, 1, 1, 41], [-3, 0, 2, 121], [0, -3, -1, 1]]}
      - {ideal: 2, to: 13, P: [[60, -1573, 140, 847], [13, 73, -7, 133], [36, 242, -23, 363], [-2, 34, -3, -26]]}
      - {ideal: complex, to: 16, P: [[1, -120, 40, 40], [-1, -1, 0, -40], [-3, -3, 0, -121], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [3, 3, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 50, P: [[7, 0, 1, 81], [0, 7, -2, -1], [4, 37, -9, 41], [-1, 10, -3, -12]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [3, 3, 41]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 49, P: [[3, -121, 32, 51], [1, 4, -1, 10], [1, 81, -21, 0], [-2, -1, 0, -21]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [3, 3, 41]
    polarization: {a: 2, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, -121, 60, 20], [1, 2, 0, 20], [-2, 2, -3, -41], [0, -6, 3, 0]]}
      - {ideal: 2, to: 41, P: [[15, 242, 124, -120], [-2, 13, 4, 44], [3, -44, -17, -82], [1, 11, 6, -11]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [3, 3, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 121, 60, 20], [-1, 1, 0, 20], [-2, 2, 0, 41], [0, -6, -3, -3]]}
      - {ideal: 2, to: 42, P: [[13, -242, 128, 204], [2, 15, -4, 40], [4, 37, -11, 82], [-1, 10, -6, -17]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [3, 3, 41]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -121, 42, 14], [1, 2, 0, 14], [-3, 3, -3, -41], [0, -9, 3, 0]]}
      - {ideal: 2, to: 34, P: [[17, -121, 43, 95], [1, 18, -2, 13], [-4, -37, 2, -41], [1, -10, 3, 5]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [3, 3, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[2, 121, 42, 14], [-1, 1, 0, 14], [-3, 3, 0, 41], [0, -9, -3, -3]]}
      - {ideal: 2, to: 33, P: [[18, 121, 41, -67], [-1, 17, 2, 15], [-3, 44, 5, 41], [-1, -11, -3, 2]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [3, 3, 41]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[5, 121, -33, 110], [-1, 4, -3, -13], [-3, 3, -6, -41], [0, -9, 3, -3]]}
      - {ideal: 2, to: 43, P: [[6, -242, 52, -23], [2, 8, 1, 18], [4, 37, -2, 41], [-1, 10, -3, -5]]}
      - {ideal: complex, to: 23, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [3, 3, 41]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, -121, 36, 12], [1, 5, 0, 12], [-4, 4, -6, -41], [0, -12, 3, -3]]}
      - {ideal: 2, to: 44, P: [[6, -242, -65, -183], [2, 8, 4, -19], [-7, 7, -4, 82], [0, -21, -6, -10]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [3, 3, 41]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[5, 121, 36, 12], [-1, 4, 0, 12], [-4, 4, -3, 41], [0, -12, -3, -6]]}
      - {ideal: 2, to: 45, P: [[8, 242, -61, 141], [-2, 6, -4, -23], [-7, 7, -10, -82], [0, -21, 6, -4]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [3, 3, 41]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[8, 121, -12, 117], [-1, 7, -3, -6], [-5, 5, -9, -41], [0, -15, 3, -6]]}
      - {ideal: 2, to: 35, P: [[17, -121, 45, 257], [1, 18, -6, 11], [1, 81, -28, 0], [-2, -1, 0, -28]]}
      - {ideal: complex, to: 26, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [3, 3, 41]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[2, -242, 99, 33], [2, 4, 0, 33], [-5, 5, -6, -82], [0, -15, 6, 0]]}
      - {ideal: 2, to: 32, P: [[17, -121, 43, 95], [1, 18, -2, 13], [-4, -37, 2, -41], [1, -10, 3, 5]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [3, 3, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[4, 242, 99, 33], [-2, 2, 0, 33], [-5, 5, 0, 82], [0, -15, -6, -6]]}
      - {ideal: 2, to: 31, P: [[18, 121, 41, -67], [-1, 17, 2, 15], [-3, 44, 5, 41], [-1, -11, -3, 2]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [3, 3, 41]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[1, -121, 21, 7], [1, 2, 0, 7], [-6, 6, -3, -41], [0, -18, 3, 0]]}
      - {ideal: 2, to: 39, P: [[14, 0, 3, 243], [0, 14, -6, -3], [-1, -81, 35, 0], [2, 1, 0, 35]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [3, 3, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[2, 121, 21, 7], [-1, 1, 0, 7], [-6, 6, 0, 41], [0, -18, -3, -3]]}
      - {ideal: 2, to: 38, P: [[14, 0, -3, -243], [0, 14, 6, 3], [1, 81, 35, 0], [-2, -1, 0, 35]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [3, 3, 41]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[4, -121, 24, 8], [1, 5, 0, 8], [-6, 6, -6, -41], [0, -18, 3, -3]]}
      - {ideal: 2, to: 28, P: [[4, 121, -41, 67], [-1, 3, -2, -15], [3, -44, 19, 41], [1, 11, -3, 16]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [3, 3, 41]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[5, 121, 24, 8], [-1, 4, 0, 8], [-6, 6, -3, 41], [0, -18, -3, -6]]}
      - {ideal: 2, to: 27, P: [[3, -121, -43, -95], [1, 4, 2, -13], [4, 37, 16, -41], [-1, 10, 3, 19]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 41]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[7, -121, 30, 10], [1, 8, 0, 10], [-6, 6, -9, -41], [0, -18, 3, -6]]}
      - {ideal: 2, to: 22, P: [[4, 121, -41, 67], [-1, 3, -2, -15], [3, -44, 19, 41], [1, 11, -3, 16]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [3, 3, 41]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[8, 121, 30, 10], [-1, 7, 0, 10], [-6, 6, -6, 41], [0, -18, -3, -9]]}
      - {ideal: 2, to: 21, P: [[3, -121, -43, -95], [1, 4, 2, -13], [4, 37, 16, -41], [-1, 10, 3, 19]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [3, 3, 41]
    polarization: {a: 6, d: 27, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[1, 242, -81, -27], [-2, -1, 0, -27], [-6, 6, -3, -82], [0, -18, 6, 3]]}
      - {ideal: 2, to: 26, P: [[28, 0, 45, 257], [0, 28, -6, 11], [1, 81, -16, 41], [-2, -1, -3, -19]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [3, 3, 41]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[8, -242, 81, 27], [2, 10, 0, 27], [-7, 7, -12, -82], [0, -21, 6, -6]]}
      - {ideal: 2, to: 36, P: [[6, -242, -65, -183], [2, 8, 4, -19], [-7, 7, -4, 82], [0, -21, -6, -10]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [3, 3, 41]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[10, 242, 81, 27], [-2, 8, 0, 27], [-7, 7, -6, 82], [0, -21, -6, -12]]}
      - {ideal: 2, to: 37, P: [[8, 242, -61, 141], [-2, 6, -4, -23], [-7, 7, -10, -82], [0, -21, 6, -4]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [3, 3, 41]
    polarization: {a: 7, d: 52, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[0, 363, -156, -52], [-3, -3, 0, -52], [7, -7, 6, 123], [0, 21, -9, -3]]}
      - {ideal: 2, to: 30, P: [[35, 0, 3, 243], [0, 35, -6, -3], [-1, -81, 14, 0], [2, 1, 0, 14]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 41]
    polarization: {a: 7, d: 52, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[3, 363, 156, 52], [-3, 0, 0, 52], [-7, 7, 3, 123], [0, -21, -9, -6]]}
      - {ideal: 2, to: 29, P: [[35, 0, -3, -243], [0, 35, 6, 3], [1, 81, 14, 0], [-2, -1, 0, 14]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [3, 3, 41]
    polarization: {a: 9, d: 18, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 242, -54, -18], [-2, -1, 0, -18], [-9, 9, -3, -82], [0, -27, 6, 3]]}
      - {ideal: 2, to: 46, P: [[35, 0, 54, 139], [0, 35, -3, 16], [2, 162, -11, 82], [-4, -2, -6, -17]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [3, 3, 41]
    polarization: {a: 9, d: 77, b: [6, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -121, 60, 20], [1, 2, 0, 20], [-2, 2, -3, -41], [0, -6, 3, 0]]}
      - {ideal: 2, to: 19, P: [[15, 242, 124, -120], [-2, 13, 4, 44], [3, -44, -17, -82], [1, 11, 6, -11]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 3, 41]
    polarization: {a: 9, d: 77, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 121, 60, 20], [-1, 1, 0, 20], [-2, 2, 0, 41], [0, -6, -3, -3]]}
      - {ideal: 2, to: 20, P: [[13, -242, 128, 204], [2, 15, -4, 40], [4, 37, -11, 82], [-1, 10, -6, -17]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 3, 41]
    polarization: {a: 10, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[8, 121, -12, 117], [-1, 7, -3, -6], [-5, 5, -9, -41], [0, -15, 3, -6]]}
      - {ideal: 2, to: 23, P: [[3, -121, 52, -23], [1, 4, 1, 18], [4, 37, -4, 82], [-1, 10, -6, -10]]}
      - {ideal: complex, to: 43, P: [[6, -115, 30, 20], [-1, -6, 0, -10], [-5, -10, -4, -45], [0, 15, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [3, 3, 41]
    polarization: {a: 10, d: 40, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[9, -363, 120, 40], [3, 12, 0, 40], [-10, 10, -15, -123], [0, -30, 9, -6]]}
      - {ideal: 2, to: 24, P: [[6, -242, -65, -183], [2, 8, 4, -19], [-7, 7, -4, 82], [0, -21, -6, -10]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 3, 41]
    polarization: {a: 10, d: 40, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[12, 363, 120, 40], [-3, 9, 0, 40], [-10, 10, -6, 123], [0, -30, -9, -15]]}
      - {ideal: 2, to: 25, P: [[8, 242, -61, 141], [-2, 6, -4, -23], [-7, 7, -10, -82], [0, -21, 6, -4]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 3, 41]
    polarization: {a: 11, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[17, 121, 15, 126], [-1, 16, -3, 3], [-11, 11, -18, -41], [0, -33, 3, -15]]}
      - {ideal: 2, to: 40, P: [[13, -242, 54, 139], [2, 15, -3, 16], [2, 162, -35, 0], [-4, -2, 0, -35]]}
      - {ideal: complex, to: 46, P: [[1, 1, 3, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [3, 3, 41]
    polarization: {a: 12, d: 87, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[8, -605, 261, 87], [5, 13, 0, 87], [-12, 12, -18, -205], [0, -36, 15, -3]]}
      - {ideal: 2, to: 47, P: [[28, -847, -335, -878], [7, 35, 19, -99], [-18, -23, -21, 287], [1, -52, -21, -42]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [3, 3, 41]
    polarization: {a: 12, d: 87, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[13, 605, 261, 87], [-5, 8, 0, 87], [-12, 12, -3, 205], [0, -36, -15, -18]]}
      - {ideal: 2, to: 48, P: [[35, 847, -316, 661], [-7, 28, -19, -118], [-17, 58, -42, -287], [-1, -53, 21, -21]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [3, 3, 41]
    polarization: {a: 15, d: 43, b: [-2, 4]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 49, P: [[1, -121, 30, 10], [1, 2, 0, 10], [4, -4, 3, 41], [0, 12, -3, 0]]}
      - {ideal: 2, to: 18, P: [[10, -121, -1, -81], [1, 11, 2, 1], [4, 37, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 49, P: [[0, 121, -30, -20], [1, 0, 0, 10], [4, 8, -2, 39], [0, -12, 3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [3, 3, 41]
    polarization: {a: 18, d: 56, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[32, -242, 78, 389], [2, 34, -9, 20], [8, 115, -30, 82], [-3, 18, -6, -36]]}
      - {ideal: 2, to: 17, P: [[10, -121, 1, 81], [1, 11, -2, -1], [4, 37, -7, 0], [-1, 10, 0, -7]]}
      - {ideal: complex, to: 50, P: [[2, -240, 69, 46], [-2, -2, 0, -23], [-7, -14, 2, -80], [0, 21, -6, -2]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [7, 7, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[3, 0, 11, 22], [0, 3, -1, 1], [2, 13, 2, 19], [-1, 10, -7, -5]]}
      - {ideal: 2, to: 51, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, -3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [7, 7, 19]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[1, -121, 51, -30], [1, 2, 3, 9], [1, 35, -10, 19], [-2, -1, -7, -17]]}
      - {ideal: 2, to: 52, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, 6, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, 7, 19]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[5, 121, -19, 61], [-1, 4, -4, -5], [1, -22, 9, 0], [1, 11, 0, 9]]}
      - {ideal: 2, to: 54, P: [[3, -121, 63, 27], [1, 4, 0, 9], [-2, 6, -7, -19], [0, -14, 7, 0]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, 7, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[4, -121, -23, -79], [1, 5, 4, -1], [2, 13, 9, 0], [-1, 10, 0, 9]]}
      - {ideal: 2, to: 53, P: [[4, 121, 63, 27], [-1, 3, 0, 9], [-2, 6, 0, 19], [0, -14, -7, -7]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, 7, 19]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[6, 0, 10, -13], [0, 6, 1, 2], [-2, -13, -6, 0], [1, -10, 0, -6]]}
      - {ideal: 2, to: 56, P: [[3, -121, 35, 15], [1, 4, 0, 5], [-4, 12, -7, -19], [0, -28, 7, 0]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 7, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[6, 0, 11, 22], [0, 6, -1, 1], [-1, 22, -6, 0], [-1, -11, 0, -6]]}
      - {ideal: 2, to: 55, P: [[4, 121, 35, 15], [-1, 3, 0, 5], [-4, 12, 0, 19], [0, -28, -7, -7]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, 7, 19]
    polarization: {a: 5, d: 14, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[15, 0, 2, 70], [0, 15, -4, -2], [1, 35, -9, 0], [-2, -1, 0, -9]]}
      - {ideal: 2, to: 57, P: [[1, 242, -98, -42], [-2, -1, 0, -14], [-5, 15, -7, -38], [0, -35, 14, 7]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [7, 7, 19]
    polarization: {a: 7, d: 10, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[9, 0, 2, 70], [0, 9, -4, -2], [1, 35, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 58, P: [[1, 242, -70, -30], [-2, -1, 0, -10], [-7, 21, -7, -38], [0, -49, 14, 7]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [7, 7, 19]
    polarization: {a: 7, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[13, -121, 75, 84], [1, 14, -3, 9], [-5, -4, -10, -38], [1, -31, 14, 4]]}
      - {ideal: 2, to: 60, P: [[13, -242, 98, 42], [2, 15, 0, 14], [-7, 21, -21, -38], [0, -49, 14, -7]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, 7, 19]
    polarization: {a: 7, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[14, 121, 72, -21], [-1, 13, 3, 12], [-4, 31, 4, 38], [-1, -32, -14, -10]]}
      - {ideal: 2, to: 59, P: [[15, 242, 98, 42], [-2, 13, 0, 14], [-7, 21, -7, 38], [0, -49, -14, -21]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 7, 19]
    polarization: {a: 7, d: 19, b: [4, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[9, 0, 13, 92], [0, 9, -5, -1], [-2, -13, 4, -19], [1, -10, 7, 11]]}
      - {ideal: 2, to: 62, P: [[10, -121, 56, 24], [1, 11, 0, 8], [-4, 12, -14, -19], [0, -28, 7, -7]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [7, 7, 19]
    polarization: {a: 7, d: 19, b: [2, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[9, 0, 8, -83], [0, 9, 5, 4], [-1, 22, 11, 19], [-1, -11, -7, 4]]}
      - {ideal: 2, to: 61, P: [[11, 121, 56, 24], [-1, 10, 0, 8], [-4, 12, -7, 19], [0, -28, -7, -14]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, 7, 19]
    polarization: {a: 8, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[5, 121, 2, 70], [-1, 4, -4, -2], [-1, -35, 1, -19], [2, 1, 7, 8]]}
      - {ideal: 2, to: 64, P: [[24, -121, 91, 39], [1, 25, 0, 13], [-8, 24, -28, -19], [0, -56, 7, -21]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [7, 7, 19]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[4, -121, -2, -70], [1, 5, 4, 2], [1, 35, 8, 19], [-2, -1, -7, 1]]}
      - {ideal: 2, to: 63, P: [[25, 121, 91, 39], [-1, 24, 0, 13], [-8, 24, -21, 19], [0, -56, -7, -28]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [7, 7, 19]
    polarization: {a: 8, d: 25, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -242, 72, -21], [2, 4, 3, 12], [-4, 31, -17, -19], [-1, -32, 7, -10]]}
      - {ideal: 2, to: 66, P: [[16, -363, 175, 75], [3, 19, 0, 25], [-8, 24, -28, -57], [0, -56, 21, -7]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [7, 7, 19]
    polarization: {a: 8, d: 25, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[4, 242, 75, 84], [-2, 2, -3, 9], [-5, -4, -10, 19], [1, -31, -7, -17]]}
      - {ideal: 2, to: 65, P: [[19, 363, 175, 75], [-3, 16, 0, 25], [-8, 24, -7, 57], [0, -56, -21, -28]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [7, 7, 19]
    polarization: {a: 13, d: 14, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[6, 0, 10, -13], [0, 6, 1, 2], [-2, -13, -6, 0], [1, -10, 0, -6]]}
      - {ideal: 2, to: 68, P: [[27, -242, 98, 42], [2, 29, 0, 14], [-13, 39, -35, -38], [0, -91, 14, -21]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [7, 7, 19]
    polarization: {a: 13, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[6, 0, 11, 22], [0, 6, -1, 1], [-1, 22, -6, 0], [-1, -11, 0, -6]]}
      - {ideal: 2, to: 67, P: [[29, 242, 98, 42], [-2, 27, 0, 14], [-13, 39, -21, 38], [0, -91, -14, -35]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [7, 7, 19]
    polarization: {a: 13, d: 56, b: [4, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[13, -121, 40, -52], [1, 14, 4, 8], [1, 35, 5, 19], [-2, -1, -7, -2]]}
      - {ideal: 2, to: 69, P: [[37, 484, -56, 460], [-4, 33, -28, -24], [-10, 30, -49, -76], [0, -70, 28, -21]]}
      - {ideal: complex, to: 69, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [7, 7, 19]
    polarization: {a: 14, d: 52, b: [4, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -121, 11, 22], [1, 2, -1, 1], [2, 13, -3, 0], [-1, 10, 0, -3]]}
      - {ideal: 2, to: 70, P: [[33, -484, 280, 120], [4, 37, 0, 40], [6, 115, -21, 76], [-7, 14, -28, -49]]}
      - {ideal: complex, to: 70, P: [[10, -111, 70, 40], [-1, -10, 0, -10], [-3, -12, -6, -25], [0, 21, -7, 6]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [11, 1, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[3, 0, 10, -11], [0, 3, 1, 1], [1, 11, 6, 0], [-1, 10, 0, 6]]}
      - {ideal: 2, to: 91, P: [[7, 0, 20, -22], [0, 7, 2, 2], [1, 11, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [11, 1, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[5, 121, 56, 11], [-1, 4, -1, 5], [-2, 11, -1, 11], [-1, -23, -11, -2]]}
      - {ideal: 2, to: 93, P: [[3, -121, -27, -55], [1, 4, 5, -2], [1, 11, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [11, 1, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[4, -121, -16, -55], [1, 5, 5, -1], [-1, 22, 2, 11], [-2, -13, -11, 1]]}
      - {ideal: 2, to: 92, P: [[4, 121, 57, 22], [-1, 3, -2, 5], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [11, 1, 11]
    polarization: {a: 2, d: 11, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[9, 0, 40, -44], [0, 9, 4, 4], [-1, -11, -9, 0], [1, -10, 0, -9]]}
      - {ideal: 2, to: 79, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [11, 1, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[2, 121, 46, 22], [-1, 1, -2, 4], [-3, 0, -7, 11], [0, -33, -11, -8]]}
      - {ideal: 2, to: 97, P: [[7, 0, 20, -22], [0, 7, 2, 2], [1, 11, 7, 0], [-1, 10, 0, 7]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [11, 1, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[1, -121, -26, -44], [1, 2, 4, -2], [0, 33, 8, 11], [-3, -3, -11, 7]]}
      - {ideal: 2, to: 96, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [11, 1, 11]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[10, -121, -19, -88], [1, 11, 8, -1], [0, 33, 14, 11], [-3, -3, -11, 13]]}
      - {ideal: 2, to: 98, P: [[4, 121, 57, 22], [-1, 3, -2, 5], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [11, 1, 11]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 121, -30, 33], [-1, 1, -3, -3], [-2, -22, 1, -11], [2, -20, 11, 2]]}
      - {ideal: 2, to: 90, P: [[4, 121, -30, 33], [-1, 3, -3, -3], [-2, -22, 3, -11], [2, -20, 11, 4]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [11, 1, 11]
    polarization: {a: 5, d: 17, b: [2, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[9, 0, 40, -44], [0, 9, 4, 4], [-1, -11, -9, 0], [1, -10, 0, -9]]}
      - {ideal: 2, to: 74, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [11, 1, 11]
    polarization: {a: 6, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[4, -121, -36, -33], [1, 5, 3, -3], [-3, 0, -4, 11], [0, -33, -11, -5]]}
      - {ideal: 2, to: 81, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [11, 1, 11]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[5, 121, 36, 33], [-1, 4, -3, 3], [0, -33, -5, -11], [3, 3, 11, -4]]}
      - {ideal: 2, to: 80, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 82
    T: [11, 1, 11]
    polarization: {a: 6, d: 18, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[2, 121, -17, 55], [-1, 1, -5, -2], [2, -11, 12, 0], [1, 23, 0, 12]]}
      - {ideal: 2, to: 94, P: [[5, 363, -157, 88], [-3, 2, -8, -15], [5, -22, 22, 22], [2, 57, -22, 20]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [11, 1, 11]
    polarization: {a: 6, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[1, -121, 53, -22], [1, 2, 2, 5], [-1, 22, -12, 0], [-2, -13, 0, -12]]}
      - {ideal: 2, to: 95, P: [[2, -363, 73, -165], [3, 5, 15, 8], [-2, 55, -20, 22], [-5, -27, -22, -22]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [11, 1, 11]
    polarization: {a: 6, d: 23, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[17, 121, 116, -55], [-1, 16, 5, 11], [0, -33, -17, -11], [3, 3, 11, -16]]}
      - {ideal: 2, to: 85, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [11, 1, 11]
    polarization: {a: 6, d: 23, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[16, -121, 44, -121], [1, 17, 11, 5], [-3, 0, -16, 11], [0, -33, -11, -17]]}
      - {ideal: 2, to: 84, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 86
    T: [11, 1, 11]
    polarization: {a: 9, d: 12, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[4, -121, -36, -33], [1, 5, 3, -3], [-3, 0, -4, 11], [0, -33, -11, -5]]}
      - {ideal: 2, to: 87, P: [[17, -121, 50, -55], [1, 18, 5, 5], [-4, -44, -18, -11], [4, -40, 11, -17]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [11, 1, 11]
    polarization: {a: 9, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[5, 121, 36, 33], [-1, 4, -3, 3], [0, -33, -5, -11], [3, 3, 11, -4]]}
      - {ideal: 2, to: 86, P: [[18, 121, 50, -55], [-1, 17, 5, 5], [-4, -44, -17, 11], [4, -40, -11, -18]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [11, 1, 11]
    polarization: {a: 9, d: 32, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[16, -121, 125, 44], [1, 17, -4, 11], [0, 33, -16, 11], [-3, -3, -11, -17]]}
      - {ideal: 2, to: 89, P: [[2, -363, 130, -143], [3, 5, 13, 13], [4, 44, 5, 33], [-4, 40, -33, 2]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [11, 1, 11]
    polarization: {a: 9, d: 32, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[17, 121, 55, 121], [-1, 16, -11, 4], [-3, 0, -17, -11], [0, -33, 11, -16]]}
      - {ideal: 2, to: 88, P: [[5, 363, -130, 143], [-3, 2, -13, -13], [-4, -44, 2, -33], [4, -40, 33, 5]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [11, 1, 11]
    polarization: {a: 10, d: 15, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[1, -121, 30, -33], [1, 2, 3, 3], [2, 22, 2, 11], [-2, 20, -11, 1]]}
      - {ideal: 2, to: 78, P: [[3, -121, 30, -33], [1, 4, 3, 3], [2, 22, 4, 11], [-2, 20, -11, 3]]}
      - {ideal: complex, to: 90, P: [[2, 123, -33, 30], [1, -2, 3, 3], [2, -20, 11, 3], [-2, -22, 2, -11]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [11, 1, 11]
    polarization: {a: 10, d: 19, b: [3, -3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[6, 0, 10, -11], [0, 6, 1, 1], [-1, -11, -3, 0], [1, -10, 0, -3]]}
      - {ideal: 2, to: 71, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [11, 1, 11]
    polarization: {a: 11, d: 24, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[1, -121, 56, 11], [1, 2, -1, 5], [-2, 11, -5, -11], [-1, -23, 11, -4]]}
      - {ideal: 2, to: 73, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [11, 1, 11]
    polarization: {a: 11, d: 24, b: [4, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[2, 121, 6, 66], [-1, 1, -6, 0], [1, -22, 7, -11], [2, 13, 11, 8]]}
      - {ideal: 2, to: 72, P: [[7, 0, -20, 22], [0, 7, -2, -2], [-1, -11, 7, 0], [1, -10, 0, 7]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [11, 1, 11]
    polarization: {a: 11, d: 30, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[12, 0, 53, -22], [0, 12, 2, 5], [-1, 22, -1, 11], [-2, -13, -11, -2]]}
      - {ideal: 2, to: 82, P: [[22, 242, 157, -88], [-2, 20, 8, 15], [-5, 22, 5, 33], [-2, -57, -33, 2]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [11, 1, 11]
    polarization: {a: 11, d: 30, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[12, 0, 17, -55], [0, 12, 5, 2], [-2, 11, 2, 11], [-1, -23, -11, 1]]}
      - {ideal: 2, to: 83, P: [[20, -242, 73, -165], [2, 22, 15, 8], [-2, 55, -2, 33], [-5, -27, -33, -5]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [11, 1, 11]
    polarization: {a: 12, d: 22, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[7, -121, 46, 22], [1, 8, -2, 4], [-3, 0, -2, -11], [0, -33, 11, -1]]}
      - {ideal: 2, to: 76, P: [[7, 0, 20, -22], [0, 7, 2, 2], [-1, -11, -7, 0], [1, -10, 0, -7]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [11, 1, 11]
    polarization: {a: 12, d: 22, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[8, 121, 26, 44], [-1, 7, -4, 2], [0, -33, 1, -11], [3, 3, 11, 2]]}
      - {ideal: 2, to: 75, P: [[7, 0, -20, 22], [0, 7, -2, -2], [-1, -11, 7, 0], [1, -10, 0, 7]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [11, 1, 11]
    polarization: {a: 12, d: 36, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[14, 121, 19, 88], [-1, 13, -8, 1], [0, -33, 10, -11], [3, 3, 11, 11]]}
      - {ideal: 2, to: 77, P: [[7, 0, 57, 22], [0, 7, -2, 5], [-1, -11, -4, -11], [1, -10, 11, -3]]}
      - {ideal: complex, to: 98, P: [[8, 8, 33, -30], [0, -8, -3, -3], [-1, 10, 0, 8], [1, 11, 8, 0]]}
    field_of_moduli: {degree: 2}
