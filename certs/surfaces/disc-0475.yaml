format: 1
kind: surfaces
discriminant: -475
ideals:
  - {id: 1, norm: 7, r: 0}
classes:
  - id: 1
    T: [1, 1, 119]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 117, P: [[0, 119, 35, 14], [-1, -1, -1, 3], [7, 0, 7, -21], [0, 7, 2, 1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 119]
    polarization: {a: 2, d: 60, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[56, 0, 189, 266], [0, 56, -23, 13], [0, 119, -49, 28], [-1, -1, -3, -5]]}
      - {ideal: complex, to: 2, P: [[1, -118, 59, 59], [-1, -1, 0, -59], [-2, -2, 0, -119], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 119]
    polarization: {a: 3, d: 40, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[42, 0, 175, 70], [0, 42, -5, 15], [0, 119, -14, 42], [-1, -1, -4, -2]]}
      - {ideal: complex, to: 3, P: [[1, -118, 40, 40], [-1, -1, 0, -40], [-3, -3, 0, -119], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 119]
    polarization: {a: 4, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[28, 0, 133, -42], [0, 28, 5, 13], [0, 119, 21, 56], [-1, -1, -5, 1]]}
      - {ideal: complex, to: 4, P: [[1, -118, 30, 30], [-1, -1, 0, -30], [-4, -4, 0, -119], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 119]
    polarization: {a: 5, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[21, 0, 56, -49], [0, 21, 5, 6], [0, 119, 28, 35], [-1, -1, -3, 2]]}
      - {ideal: complex, to: 5, P: [[1, -118, 24, 24], [-1, -1, 0, -24], [-5, -5, 0, -119], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 1, 119]
    polarization: {a: 5, d: 96, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[42, -357, -49, -329], [3, 45, 30, 1], [7, 119, 77, 7], [-1, 6, 0, 7]]}
      - {ideal: complex, to: 6, P: [[3, -235, 96, 96], [-2, -3, 0, -96], [-5, -5, -1, -239], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 119]
    polarization: {a: 6, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[21, 0, 56, -49], [0, 21, 5, 6], [0, 119, 28, 35], [-1, -1, -3, 2]]}
      - {ideal: complex, to: 7, P: [[1, -118, 20, 20], [-1, -1, 0, -20], [-6, -6, 0, -119], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 119]
    polarization: {a: 6, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[28, 238, 133, -42], [-2, 26, 5, 13], [-14, 119, 14, 77], [-1, -15, -7, 0]]}
      - {ideal: complex, to: 8, P: [[3, -116, 21, 21], [-1, -3, 0, -21], [-6, -6, -2, -121], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 119]
    polarization: {a: 7, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[7, 238, 112, 21], [-2, 5, -1, 10], [-14, 0, -21, 63], [0, -14, -6, -3]]}
      - {ideal: complex, to: 9, P: [[3, -116, 18, 18], [-1, -3, 0, -18], [-7, -7, -2, -121], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 119]
    polarization: {a: 7, d: 68, b: [-1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[0, 238, 35, 133], [-2, -2, -12, 1], [-7, 0, -42, 7], [0, -7, -1, -4]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 119]
    polarization: {a: 8, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[14, 0, 21, 56], [0, 14, -5, 1], [0, 119, -42, 7], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 11, P: [[1, -118, 15, 15], [-1, -1, 0, -15], [-8, -8, 0, -119], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 1, 119]
    polarization: {a: 8, d: 134, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[42, 0, 175, 70], [0, 42, -5, 15], [0, 119, -14, 42], [-1, -1, -4, -2]]}
      - {ideal: complex, to: 12, P: [[3, -354, 134, 134], [-3, -3, 0, -134], [-8, -8, 0, -357], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 119]
    polarization: {a: 9, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[14, 0, 21, 56], [0, 14, -5, 1], [0, 119, -42, 7], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 13, P: [[3, -116, 14, 14], [-1, -3, 0, -14], [-9, -9, -2, -121], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 119]
    polarization: {a: 9, d: 53, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[28, 0, 133, -42], [0, 28, 5, 13], [0, 119, 21, 56], [-1, -1, -5, 1]]}
      - {ideal: complex, to: 14, P: [[2, -236, 53, 53], [-2, -2, 0, -53], [-9, -9, 0, -238], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 1, 119]
    polarization: {a: 9, d: 213, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[63, 714, 392, -224], [-6, 57, 24, 40], [-14, 119, 49, 91], [-1, -15, -8, 3]]}
      - {ideal: complex, to: 15, P: [[6, -470, 213, 213], [-4, -6, 0, -213], [-9, -9, -2, -478], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 119]
    polarization: {a: 10, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[14, 0, 21, 56], [0, 14, -5, 1], [0, 119, -42, 7], [-1, -1, -1, -4]]}
      - {ideal: complex, to: 16, P: [[1, -118, 12, 12], [-1, -1, 0, -12], [-10, -10, 0, -119], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 119]
    polarization: {a: 10, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[7, -119, -14, -77], [1, 8, 7, 0], [7, 119, 70, 28], [-1, 6, -2, 6]]}
      - {ideal: complex, to: 17, P: [[5, -114, 14, 14], [-1, -5, 0, -14], [-10, -10, -4, -123], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 119]
    polarization: {a: 10, d: 107, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[35, -238, 105, -77], [2, 37, 8, 11], [7, 119, 28, 35], [-1, 6, -3, 2]]}
      - {ideal: complex, to: 18, P: [[2, -355, 107, 107], [-3, -2, 0, -107], [-10, -10, 1, -356], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 119]
    polarization: {a: 10, d: 109, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[49, 714, 35, 371], [-6, 43, -34, -3], [-21, 119, -112, -21], [-1, -22, 1, -10]]}
      - {ideal: complex, to: 19, P: [[6, -351, 109, 109], [-3, -6, 0, -109], [-10, -10, -3, -360], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 119]
    polarization: {a: 11, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[7, -119, -14, -77], [1, 8, 7, 0], [7, 119, 70, 28], [-1, 6, -2, 6]]}
      - {ideal: complex, to: 20, P: [[4, -115, 12, 12], [-1, -4, 0, -12], [-11, -11, -3, -122], [0, 11, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 1, 119]
    polarization: {a: 11, d: 100, b: [4, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[7, 238, 0, 119], [-2, 5, -11, -2], [-7, 0, -35, -14], [0, -7, 1, -3]]}
      - {ideal: complex, to: 21, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 1, 119]
    polarization: {a: 11, d: 270, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[105, -714, 553, 245], [6, 111, -18, 47], [14, 238, -35, 105], [-2, 12, -10, -5]]}
      - {ideal: complex, to: 22, P: [[3, -592, 270, 270], [-5, -3, 0, -270], [-11, -11, 2, -593], [0, 11, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 1, 119]
    polarization: {a: 12, d: 248, b: [0, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 95, P: [[49, 0, 168, -266], [0, 49, 26, 20], [0, 119, 63, 49], [-1, -1, -4, 5]]}
      - {ideal: complex, to: 23, P: [[2, -236, 95, 95], [-2, -2, 0, -95], [-5, -5, 0, -238], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [1, 1, 119]
    polarization: {a: 12, d: 250, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[35, -1071, -364, -455], [9, 44, 39, -26], [21, 119, 98, -56], [-1, 20, 6, 10]]}
      - {ideal: complex, to: 24, P: [[8, -587, 250, 250], [-5, -8, 0, -250], [-12, -12, -3, -598], [0, 12, -5, 3]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 1, 119]
    polarization: {a: 14, d: 34, b: [-1, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[0, 119, 35, 14], [-1, -1, -1, 3], [-7, 0, -7, 21], [0, -7, -2, -1]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [1, 1, 119]
    polarization: {a: 15, d: 32, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[14, -119, 56, 70], [1, 15, -6, 4], [7, 119, -49, 28], [-1, 6, -3, -5]]}
      - {ideal: complex, to: 26, P: [[2, -117, 15, 15], [-1, -2, 0, -15], [-8, -8, -1, -120], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 1, 119]
    polarization: {a: 22, d: 351, b: [7, 8]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 118, P: [[7, 595, 63, 168], [-5, 2, -15, 3], [-14, 0, -42, 7], [0, -14, -1, -4]]}
      - {ideal: complex, to: 27, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [5, 5, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[7, 0, 14, 77], [0, 7, -3, 1], [1, -27, 13, 5], [1, 8, -1, 12]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [5, 5, 25]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[0, 119, -49, 28], [-1, -1, -2, -11], [1, -27, 13, 5], [1, 8, -1, 12]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [5, 5, 25]
    polarization: {a: 2, d: 13, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[7, 119, 35, 14], [-1, 6, 0, 7], [1, -27, -4, -15], [1, 8, 3, -1]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 31
    T: [5, 5, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[14, 0, 21, -63], [0, 14, 3, 6], [-1, 27, 4, 15], [-1, -8, -3, 1]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 32
    T: [5, 5, 25]
    polarization: {a: 3, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[14, 0, 21, -63], [0, 14, 3, 6], [-1, 27, 4, 15], [-1, -8, -3, 1]]}
      - {ideal: complex, to: 32, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, 5, 25]
    polarization: {a: 4, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[14, -119, 63, 49], [1, 15, -1, 12], [-6, -13, -12, -45], [1, -27, 9, -3]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [5, 5, 25]
    polarization: {a: 4, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[7, 0, 14, 77], [0, 7, -3, 1], [-1, 27, -13, -5], [-1, -8, 1, -12]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [5, 5, 25]
    polarization: {a: 4, d: 24, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[14, 119, 42, -7], [-1, 13, 1, 9], [-1, 27, 4, 15], [-1, -8, -3, 1]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [5, 5, 25]
    polarization: {a: 6, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[7, 119, 49, -28], [-1, 6, 2, 11], [2, -54, -21, -35], [2, 16, 7, -14]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 37
    T: [5, 5, 25]
    polarization: {a: 6, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[7, 0, 7, 98], [0, 7, -4, -1], [-1, 27, -17, -20], [-1, -8, 4, -13]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 38
    T: [5, 5, 25]
    polarization: {a: 6, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[7, -238, 49, -28], [2, 9, 2, 11], [6, 13, 8, 30], [-1, 27, -6, 2]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 5, 25]
    polarization: {a: 7, d: 8, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[14, 0, 0, 119], [0, 14, -5, -3], [-5, -40, 14, -35], [2, -19, 7, 21]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 5, 25]
    polarization: {a: 7, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[7, 0, 7, 98], [0, 7, -4, -1], [-1, 27, -17, -20], [-1, -8, 4, -13]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [5, 5, 25]
    polarization: {a: 8, d: 12, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[7, 238, -7, 140], [-2, 5, -6, -5], [-8, 41, -26, -10], [-1, -43, 2, -24]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 5, 25]
    polarization: {a: 8, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 238, -56, 49], [-2, -2, -3, -13], [-5, -40, 1, -40], [2, -19, 8, 9]]}
      - {ideal: complex, to: 42, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 5, 25]
    polarization: {a: 8, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[7, -238, 49, -28], [2, 9, 2, 11], [-6, -13, -8, -30], [1, -27, 6, -2]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 44
    T: [5, 5, 25]
    polarization: {a: 8, d: 27, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[7, -238, 49, -28], [2, 9, 2, 11], [6, 13, 8, 30], [-1, 27, -6, 2]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 45
    T: [5, 5, 25]
    polarization: {a: 9, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[7, -238, 56, 70], [2, 9, -2, 10], [3, 94, -22, 5], [-4, 3, -1, -23]]}
      - {ideal: complex, to: 45, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [5, 5, 25]
    polarization: {a: 11, d: 16, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 44, P: [[7, 238, -91, 35], [-2, 5, -3, -20], [3, -81, 34, 40], [3, 24, -8, 26]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 47
    T: [5, 5, 25]
    polarization: {a: 11, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[7, 0, -7, -98], [0, 7, 4, 1], [-1, 27, 17, 20], [-1, -8, -4, 13]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 48
    T: [5, 5, 25]
    polarization: {a: 12, d: 23, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[7, 0, 21, -63], [0, 7, 3, 6], [-1, 27, 8, 30], [-1, -8, -6, 2]]}
      - {ideal: complex, to: 48, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [5, 5, 25]
    polarization: {a: 12, d: 58, b: [7, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[7, 119, 35, 14], [-1, 6, 0, 7], [1, -27, -4, -15], [1, 8, 3, -1]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [5, 5, 25]
    polarization: {a: 12, d: 58, b: [2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[21, -595, 161, -126], [5, 26, 8, 37], [10, 80, 11, 85], [-4, 38, -17, -6]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, 5, 25]
    polarization: {a: 14, d: 74, b: [9, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[7, 119, 0, 119], [-1, 6, -5, -3], [1, -27, 9, -10], [1, 8, 2, 11]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [5, 5, 25]
    polarization: {a: 14, d: 74, b: [3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[14, 0, 49, 91], [0, 14, -3, 8], [-1, 27, -9, 10], [-1, -8, -2, -11]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [5, 5, 25]
    polarization: {a: 16, d: 31, b: [6, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[7, 0, 21, -63], [0, 7, 3, 6], [-1, 27, 8, 30], [-1, -8, -6, 2]]}
      - {ideal: complex, to: 53, P: [[8, 127, -2, 94], [1, -8, 4, 2], [1, -47, 11, -14], [-2, -1, -5, -11]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [7, -1, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 73, P: [[0, 0, 7, 0], [0, 0, 0, 1], [1, 1, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [7, -1, 17]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 74, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, -2, -7, -1], [0, -14, 0, -7]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, -1, 17]
    polarization: {a: 2, d: 9, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[0, 119, -56, 0], [-1, -1, 0, -8], [2, 2, 0, 17], [0, 14, -7, 0]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, -1, 17]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[7, 119, 77, 0], [-1, 6, 0, 11], [-2, -2, -7, 16], [0, -14, -7, -7]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, -1, 17]
    polarization: {a: 3, d: 6, b: [0, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[0, 119, -42, 0], [-1, -1, 0, -6], [3, 3, 0, 17], [0, 21, -7, 0]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, -1, 17]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[7, 119, 56, 0], [-1, 6, 0, 8], [-3, -3, -7, 16], [0, -21, -7, -7]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, -1, 17]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[7, 119, 42, 0], [-1, 6, 0, 6], [-4, -4, -7, 16], [0, -28, -7, -7]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, -1, 17]
    polarization: {a: 4, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[14, 119, 77, 0], [-1, 13, 0, 11], [-4, -4, -14, 15], [0, -28, -7, -14]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [7, -1, 17]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[14, -119, 56, 0], [1, 15, 0, 8], [-6, -6, -14, -19], [0, -42, 7, -14]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [7, -1, 17]
    polarization: {a: 6, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[7, -238, 91, 0], [2, 9, 0, 13], [-6, -6, -7, -35], [0, -42, 14, -7]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, -1, 17]
    polarization: {a: 6, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[21, 119, 91, 0], [-1, 20, 0, 13], [-6, -6, -21, 14], [0, -42, -7, -21]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [7, -1, 17]
    polarization: {a: 6, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[21, 238, 147, 0], [-2, 19, 0, 21], [-6, -6, -21, 31], [0, -42, -14, -21]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [7, -1, 17]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[21, -119, 84, 0], [1, 22, 0, 12], [-7, -7, -21, -20], [0, -49, 7, -21]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [7, -1, 17]
    polarization: {a: 7, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[21, 238, 126, 0], [-2, 19, 0, 18], [-7, -7, -21, 31], [0, -49, -14, -21]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [7, -1, 17]
    polarization: {a: 9, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[21, 238, 98, 0], [-2, 19, 0, 14], [-9, -9, -21, 31], [0, -63, -14, -21]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [7, -1, 17]
    polarization: {a: 9, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, -2, -7, -1], [0, -14, 0, -7]]}
      - {ideal: complex, to: 88, P: [[0, 119, 14, 53], [1, 0, 3, -2], [1, -34, -1, -17], [-2, -9, -7, 0]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [7, -1, 17]
    polarization: {a: 9, d: 36, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[7, 119, 77, 0], [-1, 6, 0, 11], [-2, -2, -7, 16], [0, -14, -7, -7]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [7, -1, 17]
    polarization: {a: 13, d: 18, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[14, 119, 49, 0], [-1, 13, 0, 7], [-6, -6, -14, 15], [0, -42, -7, -14]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, -1, 17]
    polarization: {a: 18, d: 28, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[7, -119, 42, 0], [1, 8, 0, 6], [-4, -4, -7, -18], [0, -28, 7, -7]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [7, 1, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[7, 0, 7, -35], [0, 7, 2, 1], [1, -34, -8, -11], [2, 9, 5, -8]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [7, 1, 17]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[0, 119, -56, 42], [-1, -1, -2, -8], [1, -34, 18, -5], [2, 9, 1, 18]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [7, 1, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[7, 238, -21, 105], [-2, 5, -6, -3], [-4, 17, -13, -3], [-1, -29, 2, -13]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [7, 1, 17]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[14, -119, 56, -42], [1, 15, 2, 8], [-3, -17, -8, -11], [1, -20, 5, -8]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [7, 1, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[7, -119, -35, -63], [1, 8, 4, -5], [3, 17, 10, -16], [-1, 20, 6, 10]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [7, 1, 17]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[7, 119, 7, 84], [-1, 6, -5, 1], [1, -34, 10, -16], [2, 9, 6, 10]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [7, 1, 17]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[7, 119, 42, 28], [-1, 6, -2, 6], [1, -34, -3, -19], [2, 9, 8, -3]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [7, 1, 17]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[14, 0, 35, 63], [0, 14, -4, 5], [-3, -17, -3, -19], [1, -20, 8, -3]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [7, 1, 17]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[7, 119, -14, 70], [-1, 6, -4, -2], [-3, -17, -3, -19], [1, -20, 8, -3]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [7, 1, 17]
    polarization: {a: 6, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[14, 0, -7, -84], [0, 14, 5, -1], [-1, 34, 13, 3], [-2, -9, -2, 13]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [7, 1, 17]
    polarization: {a: 6, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[14, 0, 35, 63], [0, 14, -4, 5], [-3, -17, -3, -19], [1, -20, 8, -3]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [7, 1, 17]
    polarization: {a: 6, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[7, -238, 112, -84], [2, 9, 4, 16], [-4, 17, -21, -14], [-1, -29, 7, -21]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [7, 1, 17]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[7, 119, -14, 70], [-1, 6, -4, -2], [-3, -17, -3, -19], [1, -20, 8, -3]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [7, 1, 17]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[7, 119, 7, 84], [-1, 6, -5, 1], [1, -34, 10, -16], [2, 9, 6, 10]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [7, 1, 17]
    polarization: {a: 9, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[7, 119, 42, 28], [-1, 6, -2, 6], [1, -34, -3, -19], [2, 9, 8, -3]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [7, 1, 17]
    polarization: {a: 9, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[0, 119, -56, 42], [-1, -1, -2, -8], [1, -34, 18, -5], [2, 9, 1, 18]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [7, 1, 17]
    polarization: {a: 9, d: 36, b: [3, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[14, -119, 42, -91], [1, 15, 5, 6], [-3, -17, -13, -3], [1, -20, 2, -13]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [7, 1, 17]
    polarization: {a: 13, d: 18, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[7, -119, -56, -77], [1, 8, 5, -8], [-4, 17, 6, 38], [-1, -29, -16, 6]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [7, 1, 17]
    polarization: {a: 18, d: 28, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 54, P: [[0, 119, 21, 14], [-1, -1, -1, 3], [-3, -17, -5, 8], [1, -20, -3, -5]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [11, 3, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 25, P: [[7, 0, 0, 119], [0, 7, -1, -1], [2, 9, -1, 34], [-1, 20, -3, -17]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [11, 3, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 10, P: [[0, 119, -35, 0], [-1, -1, 0, -35], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [11, 3, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[7, 0, 0, 119], [0, 7, -1, -1], [-2, -9, 1, -34], [1, -20, 3, 17]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [11, 3, 11]
    polarization: {a: 2, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[14, 0, 7, 714], [0, 14, -6, 1], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [11, 3, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[0, 119, -35, 0], [-1, -1, 0, -35], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [11, 3, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[7, 0, 0, 119], [0, 7, -1, -1], [-2, -9, 1, -34], [1, -20, 3, 17]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [11, 3, 11]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[7, 0, 0, 119], [0, 7, -1, -1], [-2, -9, 1, -34], [1, -20, 3, 17]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [11, 3, 11]
    polarization: {a: 5, d: 10, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[14, -119, 28, 357], [1, 15, -3, 25], [-4, -18, 3, -102], [2, -40, 9, 51]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [11, 3, 11]
    polarization: {a: 5, d: 10, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[7, 0, 0, 119], [0, 7, -1, -1], [-2, -9, 1, -34], [1, -20, 3, 17]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [11, 3, 11]
    polarization: {a: 6, d: 17, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, -119, 35, 238], [1, 8, -2, 33], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [11, 3, 11]
    polarization: {a: 6, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[14, 0, 7, 714], [0, 14, -6, 1], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [11, 3, 11]
    polarization: {a: 6, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[7, -357, 35, 0], [3, 10, 0, 35], [-5, 16, -3, -52], [-1, -57, 5, -23]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [11, 3, 11]
    polarization: {a: 6, d: 21, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[14, 0, 7, 714], [0, 14, -6, 1], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [11, 3, 11]
    polarization: {a: 7, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[28, 0, 14, 357], [0, 28, -3, 11], [-3, -52, 4, -59], [5, -23, 5, 54]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [11, 3, 11]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[14, 0, 7, 714], [0, 14, -6, 1], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [11, 3, 11]
    polarization: {a: 8, d: 15, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 119, -35, 0], [-1, -1, 0, -35], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [11, 3, 11]
    polarization: {a: 8, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[21, 238, -21, 238], [-2, 19, -2, -23], [-6, -27, 2, -68], [3, -60, 6, 34]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [11, 3, 11]
    polarization: {a: 9, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[14, -119, 28, 357], [1, 15, -3, 25], [-4, -18, 3, -102], [2, -40, 9, 51]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [11, 3, 11]
    polarization: {a: 9, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[7, 0, 0, 119], [0, 7, -1, -1], [-2, -9, 1, -34], [1, -20, 3, 17]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [11, 3, 11]
    polarization: {a: 9, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 119, -35, 0], [-1, -1, 0, -35], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [11, 3, 11]
    polarization: {a: 9, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[7, 119, -49, 357], [-1, 6, -3, -52], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [11, 3, 11]
    polarization: {a: 10, d: 12, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 238, -91, 0], [-2, -2, 0, -91], [-6, -27, 8, -272], [3, -60, 24, 136]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [11, 3, 11]
    polarization: {a: 10, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[21, -119, 21, 238], [1, 22, -2, 19], [-4, 59, -8, -36], [-5, -54, 4, -80]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [11, 3, 11]
    polarization: {a: 12, d: 35, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 119, -35, 0], [-1, -1, 0, -35], [-2, -9, 2, -68], [1, -20, 6, 34]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [11, 3, 11]
    polarization: {a: 12, d: 35, b: [5, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[7, 119, -49, 357], [-1, 6, -3, -52], [-2, -9, 3, -102], [1, -20, 9, 51]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [11, 3, 11]
    polarization: {a: 24, d: 24, b: [3, -7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 27, P: [[7, -119, 49, 238], [1, 8, -2, 47], [-4, -18, 3, -179], [2, -40, 16, 65]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [11, 3, 11]
    polarization: {a: 24, d: 24, b: [7, -3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 119, 7, 0], [-1, -1, 0, 7], [1, -34, -2, -9], [3, 17, 1, -20]]}
      - {ideal: complex, to: 117, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
