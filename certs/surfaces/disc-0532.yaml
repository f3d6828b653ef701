format: 1
kind: surfaces
discriminant: -532
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 7, r: 0}
classes:
  - id: 1
    T: [1, 0, 133]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[1, -133, 66, 0], [1, 1, 0, 66], [2, 0, 1, 133], [0, 2, -1, 1]]}
      - {ideal: 2, to: 17, P: [[0, 133, -56, 0], [-1, 0, 0, -56], [7, 0, 0, 399], [0, 7, -3, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 133]
    polarization: {a: 2, d: 67, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 133, -66, 0], [-1, 1, 0, -66], [-2, 0, 1, -133], [0, -2, 1, 1]]}
      - {ideal: 2, to: 13, P: [[0, 399, -56, 0], [-3, 0, 0, -56], [-7, 0, 0, -133], [0, -7, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 133, -66, 0], [1, 0, 0, 66], [2, 0, 0, 133], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 133]
    polarization: {a: 3, d: 45, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[44, 0, 21, 2793], [0, 44, -21, 21], [-1, 133, -64, 0], [-1, -1, 0, -64]]}
      - {ideal: 2, to: 11, P: [[0, 266, -77, 0], [-2, 0, 0, -77], [-7, 0, 0, -266], [0, -7, 2, 0]]}
      - {ideal: complex, to: 3, P: [[1, -133, 45, 0], [-1, -1, 0, -45], [-3, 0, -1, -133], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 133]
    polarization: {a: 5, d: 27, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[26, 0, 7, 931], [0, 26, -7, 7], [-1, 133, -36, 0], [-1, -1, 0, -36]]}
      - {ideal: 2, to: 6, P: [[28, 0, 0, 399], [0, 28, -3, 0], [0, 133, -14, 0], [-1, 0, 0, -14]]}
      - {ideal: complex, to: 4, P: [[1, -133, 27, 0], [-1, -1, 0, -27], [-5, 0, -1, -133], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 133]
    polarization: {a: 6, d: 23, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 133, -21, 133], [-1, 3, -1, -21], [-6, 0, -3, -133], [0, -6, 1, -3]]}
      - {ideal: 2, to: 8, P: [[28, 266, -112, 1729], [-2, 28, -13, -112], [-14, 133, -63, -798], [-1, -14, 6, -63]]}
      - {ideal: complex, to: 5, P: [[2, -133, 23, 0], [-1, -2, 0, -23], [-6, 0, -2, -133], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 133]
    polarization: {a: 9, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[14, 0, 5, 665], [0, 14, -5, 5], [-1, 133, -48, 0], [-1, -1, 0, -48]]}
      - {ideal: 2, to: 4, P: [[14, 0, 0, 399], [0, 14, -3, 0], [0, 133, -28, 0], [-1, 0, 0, -28]]}
      - {ideal: complex, to: 6, P: [[1, -133, 15, 0], [-1, -1, 0, -15], [-9, 0, -1, -133], [0, 9, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 133]
    polarization: {a: 9, d: 61, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[26, -266, 75, 931], [2, 26, -7, 75], [7, 133, -36, 266], [-1, 7, -2, -36]]}
      - {ideal: 2, to: 15, P: [[42, 798, -364, 3059], [-6, 42, -23, -364], [-28, 133, -77, -1729], [-1, -28, 13, -77]]}
      - {ideal: complex, to: 7, P: [[4, -266, 61, 0], [-2, -4, 0, -61], [-9, 0, -4, -266], [0, 9, -2, 4]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 133]
    polarization: {a: 9, d: 237, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[60, 266, -105, 3591], [-2, 60, -27, -105], [-5, 133, -60, -266], [-1, -5, 2, -60]]}
      - {ideal: 2, to: 5, P: [[63, 798, -112, 1729], [-6, 63, -13, -112], [-14, 133, -28, -266], [-1, -14, 2, -28]]}
      - {ideal: complex, to: 8, P: [[2, -532, 237, 0], [-4, -2, 0, -237], [-9, 0, -2, -532], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 133]
    polarization: {a: 10, d: 15, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[5, 133, -11, 133], [-1, 5, -1, -11], [-10, 0, -5, -133], [0, -10, 1, -5]]}
      - {ideal: 2, to: 10, P: [[21, 133, -7, 266], [-1, 21, -2, -7], [-14, 133, -14, -133], [-1, -14, 1, -14]]}
      - {ideal: complex, to: 9, P: [[4, -133, 15, 0], [-1, -4, 0, -15], [-10, 0, -4, -133], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 133]
    polarization: {a: 11, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[12, 0, 3, 133], [0, 12, -1, 3], [-3, 133, -12, 0], [-1, -3, 0, -12]]}
      - {ideal: 2, to: 9, P: [[14, 133, -7, 266], [-1, 14, -2, -7], [-14, 133, -21, -133], [-1, -14, 1, -21]]}
      - {ideal: complex, to: 10, P: [[3, -133, 13, 0], [-1, -3, 0, -13], [-11, 0, -3, -133], [0, 11, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 0, 133]
    polarization: {a: 11, d: 109, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[36, -266, 75, 931], [2, 36, -7, 75], [7, 133, -26, 266], [-1, 7, -2, -26]]}
      - {ideal: 2, to: 3, P: [[0, 266, -77, 0], [-2, 0, 0, -77], [-7, 0, 0, -266], [0, -7, 2, 0]]}
      - {ideal: complex, to: 11, P: [[1, -399, 109, 0], [-3, -1, 0, -109], [-11, 0, -1, -399], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 133]
    polarization: {a: 11, d: 195, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[48, 0, 5, 665], [0, 48, -5, 5], [-1, 133, -14, 0], [-1, -1, 0, -14]]}
      - {ideal: 2, to: 14, P: [[105, 931, -217, 3990], [-7, 105, -30, -217], [-21, 266, -77, -665], [-2, -21, 5, -77]]}
      - {ideal: complex, to: 12, P: [[4, -532, 195, 0], [-4, -4, 0, -195], [-11, 0, -4, -532], [0, 11, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 133]
    polarization: {a: 13, d: 41, b: [0, 2]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 133, -22, 0], [-1, 1, 0, -22], [-6, 0, 1, -133], [0, -6, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 133, -56, 0], [-1, 0, 0, -56], [-7, 0, 0, -399], [0, -7, 3, 0]]}
      - {ideal: complex, to: 13, P: [[0, 133, -22, 0], [1, 0, 0, 22], [6, 0, 0, 133], [0, -6, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 0, 133]
    polarization: {a: 15, d: 143, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[36, 0, 7, 931], [0, 36, -7, 7], [-1, 133, -26, 0], [-1, -1, 0, -26]]}
      - {ideal: 2, to: 12, P: [[77, 665, -217, 3990], [-5, 77, -30, -217], [-21, 266, -105, -931], [-2, -21, 7, -105]]}
      - {ideal: complex, to: 14, P: [[4, -532, 143, 0], [-4, -4, 0, -143], [-15, 0, -4, -532], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 133]
    polarization: {a: 23, d: 705, b: [11, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[64, 0, 21, 2793], [0, 64, -21, 21], [-1, 133, -44, 0], [-1, -1, 0, -44]]}
      - {ideal: 2, to: 7, P: [[77, 1729, -364, 3059], [-13, 77, -23, -364], [-28, 133, -42, -798], [-1, -28, 6, -42]]}
      - {ideal: complex, to: 15, P: [[11, -1463, 705, 0], [-11, -11, 0, -705], [-23, 0, -11, -1463], [0, 23, -11, 11]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 133]
    polarization: {a: 26, d: 27, b: [13, 2]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[5, 133, -56, 266], [-1, 5, -2, -56], [-12, 0, 1, -665], [0, -12, 5, 1]]}
      - {ideal: 2, to: 18, P: [[0, 798, -392, 399], [-6, 0, -3, -392], [-56, -399, 168, -3857], [3, -56, 29, 168]]}
      - {ideal: complex, to: 16, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 133]
    polarization: {a: 26, d: 619, b: [0, 11]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 665, -55, 399], [-5, 1, -3, -55], [-12, 0, -7, -133], [0, -12, 1, -7]]}
      - {ideal: 2, to: 1, P: [[0, 399, 56, 0], [-3, 0, 0, 56], [-7, 0, 0, 133], [0, -7, -1, 0]]}
      - {ideal: complex, to: 17, P: [[0, 665, -277, 0], [5, 0, 0, 277], [12, 0, 0, 665], [0, -12, 5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 133]
    polarization: {a: 69, d: 2245, b: [34, 34]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 133, 66, 0], [-1, 1, 0, 66], [-2, 0, -1, 133], [0, -2, -1, -1]]}
      - {ideal: 2, to: 16, P: [[161, 3990, -238, 3458], [-30, 161, -26, -238], [-63, 266, -49, -532], [-2, -63, 4, -49]]}
      - {ideal: complex, to: 18, P: [[0, 133, -66, 0], [1, 0, 0, 66], [2, 0, 0, 133], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [2, 2, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 46, P: [[7, 0, 7, 70], [0, 7, -1, 3], [4, 63, -6, 67], [-1, 7, -2, -8]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 2, 67]
    polarization: {a: 2, d: 34, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, -133, 66, 33], [1, 1, 0, 33], [-2, 2, -2, -67], [0, -4, 2, 0]]}
      - {ideal: 2, to: 42, P: [[28, 266, -77, 560], [-2, 28, -9, -43], [3, -70, 22, 67], [1, 7, -2, 20]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 2, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 133, 66, 33], [-1, 1, 0, 33], [-2, 2, 0, 67], [0, -4, -2, -2]]}
      - {ideal: 2, to: 41, P: [[28, -266, -77, -637], [2, 28, 9, -34], [4, 63, 20, -67], [-1, 7, 2, 22]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 2, 67]
    polarization: {a: 3, d: 24, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[3, 133, -42, 112], [-1, 3, -2, -22], [-3, 3, -4, -67], [0, -6, 2, -2]]}
      - {ideal: 2, to: 45, P: [[7, 266, -70, 231], [-2, 7, -4, -37], [-7, 7, -9, -134], [0, -14, 4, -5]]}
      - {ideal: complex, to: 22, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 2, 67]
    polarization: {a: 4, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -133, 34, 17], [1, 1, 0, 17], [-4, 4, -2, -67], [0, -8, 2, 0]]}
      - {ideal: 2, to: 29, P: [[14, 133, -42, 378], [-1, 14, -6, -24], [3, -70, 29, 67], [1, 7, -2, 27]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 2, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 133, 34, 17], [-1, 1, 0, 17], [-4, 4, 0, 67], [0, -8, -2, -2]]}
      - {ideal: 2, to: 28, P: [[14, -133, -42, -420], [1, 14, 6, -18], [4, 63, 27, -67], [-1, 7, 2, 29]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 2, 67]
    polarization: {a: 4, d: 18, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[3, -133, 36, 18], [1, 3, 0, 18], [-4, 4, -4, -67], [0, -8, 2, -2]]}
      - {ideal: 2, to: 39, P: [[14, 133, -42, 378], [-1, 14, -6, -24], [3, -70, 29, 67], [1, 7, -2, 27]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 2, 67]
    polarization: {a: 4, d: 18, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[3, 133, 36, 18], [-1, 3, 0, 18], [-4, 4, -2, 67], [0, -8, -2, -4]]}
      - {ideal: 2, to: 38, P: [[14, -133, -42, -420], [1, 14, 6, -18], [4, 63, 27, -67], [-1, 7, 2, 29]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 2, 67]
    polarization: {a: 5, d: 16, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[5, 133, -22, 122], [-1, 5, -2, -12], [-5, 5, -6, -67], [0, -10, 2, -4]]}
      - {ideal: 2, to: 40, P: [[28, -133, 42, 154], [1, 28, -2, 20], [1, 133, -13, 67], [-2, 0, -2, -15]]}
      - {ideal: complex, to: 27, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [2, 2, 67]
    polarization: {a: 5, d: 55, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[4, -266, 110, 55], [2, 4, 0, 55], [-5, 5, -6, -134], [0, -10, 4, -2]]}
      - {ideal: 2, to: 24, P: [[28, -133, 42, 420], [1, 28, -6, 18], [-4, -63, 13, -67], [1, -7, 2, 15]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [2, 2, 67]
    polarization: {a: 5, d: 55, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[4, 266, 110, 55], [-2, 4, 0, 55], [-5, 5, -2, 134], [0, -10, -4, -6]]}
      - {ideal: 2, to: 23, P: [[28, 133, 42, -378], [-1, 28, 6, 24], [-3, 70, 15, 67], [-1, -7, -2, 13]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [2, 2, 67]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[3, -133, 24, 12], [1, 3, 0, 12], [-6, 6, -4, -67], [0, -12, 2, -2]]}
      - {ideal: 2, to: 35, P: [[7, 266, -28, 119], [-2, 7, -2, -15], [10, -77, 15, 67], [1, 21, -2, 13]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [2, 2, 67]
    polarization: {a: 6, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[3, 133, 24, 12], [-1, 3, 0, 12], [-6, 6, -2, 67], [0, -12, -2, -4]]}
      - {ideal: 2, to: 34, P: [[7, -266, -28, -147], [2, 7, 2, -13], [11, 56, 13, -67], [-1, 21, 2, 15]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 2, 67]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[3, -133, 18, 9], [1, 3, 0, 9], [-8, 8, -4, -67], [0, -16, 2, -2]]}
      - {ideal: 2, to: 44, P: [[14, -133, 28, 147], [1, 14, -2, 13], [-11, -56, 5, -134], [1, -21, 4, 9]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 2, 67]
    polarization: {a: 8, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[3, 133, 18, 9], [-1, 3, 0, 9], [-8, 8, -2, 67], [0, -16, -2, -4]]}
      - {ideal: 2, to: 43, P: [[14, 133, 28, -119], [-1, 14, 2, 15], [-10, 77, 9, 134], [-1, -21, -4, 5]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 2, 67]
    polarization: {a: 8, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[5, -133, 20, 10], [1, 5, 0, 10], [-8, 8, -6, -67], [0, -16, 2, -4]]}
      - {ideal: 2, to: 31, P: [[14, -133, 28, 147], [1, 14, -2, 13], [-11, -56, 5, -134], [1, -21, 4, 9]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 2, 67]
    polarization: {a: 8, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[5, 133, 20, 10], [-1, 5, 0, 10], [-8, 8, -4, 67], [0, -16, -2, -6]]}
      - {ideal: 2, to: 30, P: [[14, 133, 28, -119], [-1, 14, 2, 15], [-10, 77, 9, 134], [-1, -21, -4, 5]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 2, 67]
    polarization: {a: 8, d: 75, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -399, 150, 75], [3, 1, 0, 75], [-8, 8, -4, -201], [0, -16, 6, 2]]}
      - {ideal: 2, to: 37, P: [[49, 0, 0, 1197], [0, 49, -18, -9], [-1, -133, 49, 0], [2, 0, 0, 49]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [2, 2, 67]
    polarization: {a: 8, d: 75, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 399, 150, 75], [-3, 1, 0, 75], [-8, 8, 2, 201], [0, -16, -6, -4]]}
      - {ideal: 2, to: 36, P: [[49, 0, 0, -1197], [0, 49, 18, 9], [1, 133, 49, 0], [-2, 0, 0, 49]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [2, 2, 67]
    polarization: {a: 8, d: 78, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[7, -399, 156, 78], [3, 7, 0, 78], [-8, 8, -10, -201], [0, -16, 6, -4]]}
      - {ideal: 2, to: 26, P: [[28, -133, 42, 420], [1, 28, -6, 18], [-4, -63, 13, -67], [1, -7, 2, 15]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 2, 67]
    polarization: {a: 8, d: 78, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[7, 399, 156, 78], [-3, 7, 0, 78], [-8, 8, -4, 201], [0, -16, -6, -10]]}
      - {ideal: 2, to: 25, P: [[28, 133, 42, -378], [-1, 28, 6, 24], [-3, 70, 15, 67], [-1, -7, -2, 13]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [2, 2, 67]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[9, 133, -6, 130], [-1, 9, -2, -4], [-9, 9, -10, -67], [0, -18, 2, -8]]}
      - {ideal: 2, to: 27, P: [[14, -133, 42, 154], [1, 14, -2, 20], [1, 133, -27, 67], [-2, 0, -2, -29]]}
      - {ideal: complex, to: 40, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [2, 2, 67]
    polarization: {a: 10, d: 60, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[1, -133, 44, 22], [1, 1, 0, 22], [-3, 3, -2, -67], [0, -6, 2, 0]]}
      - {ideal: 2, to: 21, P: [[21, -133, 77, 637], [1, 21, -9, 34], [-4, -63, 26, -134], [1, -7, 4, 30]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [2, 2, 67]
    polarization: {a: 10, d: 60, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 133, 44, 22], [-1, 1, 0, 22], [-3, 3, 0, 67], [0, -6, -2, -2]]}
      - {ideal: 2, to: 20, P: [[21, 133, 77, -560], [-1, 21, 9, 43], [-3, 70, 30, 134], [-1, -7, -4, 26]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [2, 2, 67]
    polarization: {a: 11, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[4, -266, 50, 25], [2, 4, 0, 25], [-11, 11, -6, -134], [0, -22, 4, -2]]}
      - {ideal: 2, to: 33, P: [[7, 266, -28, 119], [-2, 7, -2, -15], [10, -77, 15, 67], [1, 21, -2, 13]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [2, 2, 67]
    polarization: {a: 11, d: 25, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, 266, 50, 25], [-2, 4, 0, 25], [-11, 11, -2, 134], [0, -22, -4, -6]]}
      - {ideal: 2, to: 32, P: [[7, -266, -28, -147], [2, 7, 2, -13], [11, 56, 13, -67], [-1, 21, 2, 15]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [2, 2, 67]
    polarization: {a: 11, d: 60, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[11, 399, -98, 350], [-3, 11, -6, -52], [-11, 11, -14, -201], [0, -22, 6, -8]]}
      - {ideal: 2, to: 22, P: [[7, 266, -70, 231], [-2, 7, -4, -37], [-7, 7, -9, -134], [0, -14, 4, -5]]}
      - {ideal: complex, to: 45, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [2, 2, 67]
    polarization: {a: 20, d: 39, b: [8, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[19, -133, 36, 151], [1, 19, -2, 17], [2, 132, -18, 67], [-2, 2, -2, -20]]}
      - {ideal: 2, to: 19, P: [[7, -133, 7, 70], [1, 7, -1, 3], [4, 63, -7, 0], [-1, 7, 0, -7]]}
      - {ideal: complex, to: 46, P: [[6, -133, 24, 12], [-1, -6, 0, -12], [-7, -7, -5, -72], [0, 14, -2, 5]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [7, 0, 19]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[2, 0, 7, 19], [0, 2, -1, 1], [1, -19, 12, 0], [1, 7, 0, 12]]}
      - {ideal: 2, to: 47, P: [[0, 0, 7, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [7, 0, 19]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[1, 133, -56, 76], [-1, 1, -4, -8], [0, -38, 17, -19], [2, 0, 7, 17]]}
      - {ideal: 2, to: 48, P: [[7, 0, 21, 0], [0, 7, 0, 3], [-2, 0, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [7, 0, 19]
    polarization: {a: 2, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 133, -63, 57], [-1, 1, -3, -9], [-2, 0, -5, -19], [0, -14, 7, -5]]}
      - {ideal: 2, to: 49, P: [[0, 133, -63, 0], [-1, 0, 0, -9], [-2, 0, 0, -19], [0, -14, 7, 0]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [7, 0, 19]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[8, 0, 21, -57], [0, 8, 3, 3], [-1, -19, -10, 0], [1, -7, 0, -10]]}
      - {ideal: 2, to: 51, P: [[7, -133, 63, 0], [1, 7, 0, 9], [-3, 0, -7, -19], [0, -21, 7, -7]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [7, 0, 19]
    polarization: {a: 3, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[8, 0, 21, 57], [0, 8, -3, 3], [-1, 19, -10, 0], [-1, -7, 0, -10]]}
      - {ideal: 2, to: 50, P: [[7, 133, 63, 0], [-1, 7, 0, 9], [-3, 0, -7, 19], [0, -21, -7, -7]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [7, 0, 19]
    polarization: {a: 4, d: 5, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[1, -133, 35, -19], [1, 1, 1, 5], [4, 0, 5, 19], [0, 28, -7, 5]]}
      - {ideal: 2, to: 52, P: [[0, 133, -35, 0], [-1, 0, 0, -5], [-4, 0, 0, -19], [0, -28, 7, 0]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [7, 0, 19]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[9, -133, 84, 0], [1, 9, 0, 12], [0, 38, -15, 19], [-2, 0, -7, -15]]}
      - {ideal: 2, to: 53, P: [[14, 133, 14, 133], [-1, 14, -7, 2], [-4, 0, -14, -19], [0, -28, 7, -14]]}
      - {ideal: complex, to: 53, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [7, 0, 19]
    polarization: {a: 4, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 133, -63, 57], [-1, 3, -3, -9], [-2, 0, -3, -19], [0, -14, 7, -3]]}
      - {ideal: 2, to: 54, P: [[7, 266, -119, 133], [-2, 7, -7, -17], [-4, 0, -7, -38], [0, -28, 14, -7]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 19], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [12823605631506607815209235475408382116758992632007538555307831951/73141722717231241380727485891256832932608000000000000, 156552189809354439318107952007041951228509635192388757787831951/1755401345213549793137459661390163990382592000000000000, 703303469070527609832389750816320883678124344763732817915831951/31597224213843896276474273905022951826886656000000000000]
      symplectic_basis: [[3, 1, 17, 8], [-1, 0, 1, 1], [-2, 0, 1, 1], [0, 0, -2, -1]]
      model: {field: -4, f: [46126003+19853814*w, -97342362+38966785*w, -39196687-54457865*w, -10221580-64753607*w, 79716485-29630395*w, 32886738+4846591*w, 17364282+764949*w]}
      obstruction: {place: 2}
  - id: 55
    T: [7, 0, 19]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[10, 0, 21, -57], [0, 10, 3, 3], [-1, -19, -8, 0], [1, -7, 0, -8]]}
      - {ideal: 2, to: 56, P: [[14, -266, 147, 0], [2, 14, 0, 21], [-5, 0, -14, -38], [0, -35, 14, -14]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [7, 0, 19]
    polarization: {a: 5, d: 21, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[10, 0, 21, 57], [0, 10, -3, 3], [-1, 19, -8, 0], [-1, -7, 0, -8]]}
      - {ideal: 2, to: 55, P: [[14, 266, 147, 0], [-2, 14, 0, 21], [-5, 0, -14, 38], [0, -35, -14, -14]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [7, 0, 19]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[1, 133, 28, 38], [-1, 1, -2, 4], [2, -38, -3, -19], [2, 14, 7, -3]]}
      - {ideal: 2, to: 58, P: [[14, -133, 56, 0], [1, 14, 0, 8], [-6, 0, -14, -19], [0, -42, 7, -14]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [7, 0, 19]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[1, -133, 28, -38], [1, 1, 2, 4], [2, 38, -3, 19], [-2, 14, -7, -3]]}
      - {ideal: 2, to: 57, P: [[14, 133, 56, 0], [-1, 14, 0, 8], [-6, 0, -14, 19], [0, -42, -7, -14]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [7, 0, 19]
    polarization: {a: 6, d: 14, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[11, 133, 56, -38], [-1, 11, 2, 8], [2, -38, -9, -19], [2, 14, 7, -9]]}
      - {ideal: 2, to: 60, P: [[7, -266, 98, 0], [2, 7, 0, 14], [-6, 0, -7, -38], [0, -42, 14, -7]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [7, 0, 19]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[11, -133, 56, 38], [1, 11, -2, 8], [2, 38, -9, 19], [-2, 14, -7, -9]]}
      - {ideal: 2, to: 59, P: [[7, 266, 98, 0], [-2, 7, 0, 14], [-6, 0, -7, 38], [0, -42, -14, -7]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [7, 0, 19]
    polarization: {a: 7, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[3, 133, 42, 0], [-1, 3, 0, 6], [3, -19, -3, -19], [1, 21, 7, -3]]}
      - {ideal: 2, to: 62, P: [[7, -266, 84, 0], [2, 7, 0, 12], [-7, 0, -7, -38], [0, -49, 14, -7]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [7, 0, 19]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[3, -133, 42, 0], [1, 3, 0, 6], [3, 19, -3, 19], [-1, 21, -7, -3]]}
      - {ideal: 2, to: 61, P: [[7, 266, 84, 0], [-2, 7, 0, 12], [-7, 0, -7, 38], [0, -49, -14, -7]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [7, 0, 19]
    polarization: {a: 7, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[8, 0, 21, -57], [0, 8, 3, 3], [-1, -19, -10, 0], [1, -7, 0, -10]]}
      - {ideal: 2, to: 64, P: [[21, -266, 140, 0], [2, 21, 0, 20], [-7, 0, -21, -38], [0, -49, 14, -21]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [7, 0, 19]
    polarization: {a: 7, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[8, 0, 21, 57], [0, 8, -3, 3], [-1, 19, -10, 0], [-1, -7, 0, -10]]}
      - {ideal: 2, to: 63, P: [[21, 266, 140, 0], [-2, 21, 0, 20], [-7, 0, -21, 38], [0, -49, -14, -21]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [7, 0, 19]
    polarization: {a: 8, d: 46, b: [3, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[5, 133, -63, 57], [-1, 5, -3, -9], [-2, 0, -1, -19], [0, -14, 7, -1]]}
      - {ideal: 2, to: 65, P: [[14, 399, -168, 266], [-3, 14, -14, -24], [-6, 0, -14, -57], [0, -42, 21, -14]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 19], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [7, 0, 19]
    polarization: {a: 9, d: 37, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[3, -133, 70, 0], [1, 3, 0, 10], [-2, 0, -3, -19], [0, -14, 7, -3]]}
      - {ideal: 2, to: 67, P: [[14, -532, 259, 0], [4, 14, 0, 37], [-9, 0, -14, -76], [0, -63, 28, -14]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [7, 0, 19]
    polarization: {a: 9, d: 37, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[3, 133, 70, 0], [-1, 3, 0, 10], [-2, 0, -3, 19], [0, -14, -7, -3]]}
      - {ideal: 2, to: 66, P: [[14, 532, 259, 0], [-4, 14, 0, 37], [-9, 0, -14, 76], [0, -63, -28, -14]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [7, 0, 19]
    polarization: {a: 10, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[3, 133, 28, 38], [-1, 3, -2, 4], [2, -38, -1, -19], [2, 14, 7, -1]]}
      - {ideal: 2, to: 69, P: [[21, -266, 98, 0], [2, 21, 0, 14], [-10, 0, -21, -38], [0, -70, 14, -21]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [7, 0, 19]
    polarization: {a: 10, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[3, -133, 28, -38], [1, 3, 2, 4], [2, 38, -1, 19], [-2, 14, -7, -1]]}
      - {ideal: 2, to: 68, P: [[21, 266, 98, 0], [-2, 21, 0, 14], [-10, 0, -21, 38], [0, -70, -14, -21]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [7, 0, 19]
    polarization: {a: 10, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[9, 133, 56, -38], [-1, 9, 2, 8], [2, -38, -11, -19], [2, 14, 7, -11]]}
      - {ideal: 2, to: 71, P: [[14, -399, 140, 0], [3, 14, 0, 20], [-10, 0, -14, -57], [0, -70, 21, -14]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [7, 0, 19]
    polarization: {a: 10, d: 20, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[9, -133, 56, 38], [1, 9, -2, 8], [2, 38, -11, 19], [-2, 14, -7, -11]]}
      - {ideal: 2, to: 70, P: [[14, 399, 140, 0], [-3, 14, 0, 20], [-10, 0, -14, 57], [0, -70, -21, -14]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, 0, 19]
    polarization: {a: 10, d: 48, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[15, -133, 84, 0], [1, 15, 0, 12], [0, 38, -9, 19], [-2, 0, -7, -9]]}
      - {ideal: 2, to: 72, P: [[35, 532, -91, 532], [-4, 35, -28, -13], [-10, 0, -35, -76], [0, -70, 28, -35]]}
      - {ideal: complex, to: 72, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 73
    T: [7, 0, 19]
    polarization: {a: 11, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[7, 133, 28, 38], [-1, 7, -2, 4], [-1, -57, -7, -19], [3, -7, 7, -7]]}
      - {ideal: 2, to: 74, P: [[28, -133, 84, 0], [1, 28, 0, 12], [-11, 0, -28, -19], [0, -77, 7, -28]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 74
    T: [7, 0, 19]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[7, -133, 28, -38], [1, 7, 2, 4], [-1, 57, -7, 19], [-3, -7, -7, -7]]}
      - {ideal: 2, to: 73, P: [[28, 133, 84, 0], [-1, 28, 0, 12], [-11, 0, -28, 19], [0, -77, -7, -28]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [7, 0, 19]
    polarization: {a: 12, d: 49, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[10, 0, 21, -57], [0, 10, 3, 3], [-1, -19, -8, 0], [1, -7, 0, -8]]}
      - {ideal: 2, to: 76, P: [[28, -665, 343, 0], [5, 28, 0, 49], [-12, 0, -28, -95], [0, -84, 35, -28]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [7, 0, 19]
    polarization: {a: 12, d: 49, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[10, 0, 21, 57], [0, 10, -3, 3], [-1, 19, -8, 0], [-1, -7, 0, -8]]}
      - {ideal: 2, to: 75, P: [[28, 665, 343, 0], [-5, 28, 0, 49], [-12, 0, -28, 95], [0, -84, -35, -28]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [7, 0, 19]
    polarization: {a: 15, d: 85, b: [7, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[12, 0, 7, 19], [0, 12, -1, 1], [-1, 19, -2, 0], [-1, -7, 0, -2]]}
      - {ideal: 2, to: 77, P: [[35, -931, 546, -133], [7, 35, 7, 78], [8, 133, -35, 133], [-7, 56, -49, -35]]}
      - {ideal: complex, to: 77, P: [[6, -133, 84, 0], [-1, -6, 0, -12], [-2, 0, -6, -19], [0, 14, -7, 6]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [7, 0, 19]
    polarization: {a: 16, d: 23, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[5, 133, -35, 19], [-1, 5, -1, -5], [-4, 0, 1, -19], [0, -28, 7, 1]]}
      - {ideal: 2, to: 78, P: [[14, 399, -84, 133], [-3, 14, -7, -12], [-12, 0, -14, -57], [0, -84, 21, -14]]}
      - {ideal: complex, to: 78, P: [[6, -133, 42, 0], [-1, -6, 0, -6], [-4, 0, -6, -19], [0, 28, -7, 6]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [7, 0, 19]
    polarization: {a: 20, d: 112, b: [10, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[17, -133, 56, -76], [1, 17, 4, 8], [0, 38, 1, 19], [-2, 0, -7, 1]]}
      - {ideal: 2, to: 79, P: [[63, 1064, -252, 1064], [-8, 63, -56, -36], [-18, 0, -63, -152], [0, -126, 56, -63]]}
      - {ideal: complex, to: 79, P: [[1, 0, 7, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [13, 12, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, 0, 7, -7], [0, 2, 1, 1], [1, 7, 6, 0], [-1, 7, 0, 6]]}
      - {ideal: 2, to: 96, P: [[7, 0, 21, -21], [0, 7, 3, 3], [1, 7, 7, 0], [-1, 7, 0, 7]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 81
    T: [13, 12, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 101, P: [[5, 133, 78, 36], [-1, 5, 0, 6], [-2, 12, 1, 13], [0, -26, -13, -11]]}
      - {ideal: 2, to: 102, P: [[0, 133, 63, 70], [-1, 0, -4, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [13, 12, 13]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[5, -133, -36, -78], [1, 5, 6, 0], [0, 26, 11, 13], [-2, -12, -13, -1]]}
      - {ideal: 2, to: 101, P: [[0, 133, 70, 63], [-1, 0, -3, 4], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [13, 12, 13]
    polarization: {a: 3, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 83, P: [[4, 0, 7, -7], [0, 4, 1, 1], [-1, -7, -4, 0], [1, -7, 0, -4]]}
      - {ideal: 2, to: 83, P: [[7, 0, 21, -21], [0, 7, 3, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-338041781028293568153955713269324863032515233285999/88902309105436598531718635742187500, 50004310214078121315864580279524960800329676464001/2133655418530478364761247257812500000, -5547612167525270693688160685367554156158580035999/38405797533548610565702450640625000000]
      symplectic_basis: [[5, -1, 2, 2], [0, 0, 1, 0], [-1, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [3485267, 10688394, 2364810, -11711024, -813204, 4587336, 1250856]}
  - id: 84
    T: [13, 12, 13]
    polarization: {a: 3, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[12, 0, 23, -61], [0, 12, 7, 5], [-1, 19, 9, 13], [-1, -19, -13, -3]]}
      - {ideal: 2, to: 93, P: [[0, 133, 70, 63], [-1, 0, -3, 4], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [13, 12, 13]
    polarization: {a: 5, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[15, -133, 92, 22], [1, 15, 2, 8], [1, 33, -1, 13], [-3, -5, -13, -13]]}
      - {ideal: 2, to: 97, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [13, 12, 13]
    polarization: {a: 5, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[15, 133, 22, 92], [-1, 15, -8, -2], [-3, 5, -13, -13], [1, -33, 13, -1]]}
      - {ideal: 2, to: 98, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [13, 12, 13]
    polarization: {a: 6, d: 7, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[4, 0, 7, -7], [0, 4, 1, 1], [-1, -7, -4, 0], [1, -7, 0, -4]]}
      - {ideal: 2, to: 99, P: [[7, 266, 91, 42], [-2, 7, 0, 7], [5, -56, -12, -26], [2, 77, 26, 12]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [13, 12, 13]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[4, 0, 7, -7], [0, 4, 1, 1], [-1, -7, -4, 0], [1, -7, 0, -4]]}
      - {ideal: 2, to: 100, P: [[7, -266, -42, -91], [2, 7, 7, 0], [-2, 77, 12, 26], [-5, -56, -26, -12]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [13, 12, 13]
    polarization: {a: 6, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[3, -133, 35, -35], [1, 3, 5, 5], [2, 14, 9, 13], [-2, 14, -13, -3]]}
      - {ideal: 2, to: 89, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [13, 12, 13]
    polarization: {a: 6, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[3, 133, -35, 35], [-1, 3, -5, -5], [-2, -14, -3, -13], [2, -14, 13, 9]]}
      - {ideal: 2, to: 90, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [13, 12, 13]
    polarization: {a: 7, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[7, -133, -50, -64], [1, 7, 4, -2], [-3, 5, -1, 13], [1, -33, -13, -13]]}
      - {ideal: 2, to: 92, P: [[7, 0, 21, -21], [0, 7, 3, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [13, 12, 13]
    polarization: {a: 7, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 133, 64, 50], [-1, 7, -2, 4], [-1, -33, -13, -13], [3, 5, 13, -1]]}
      - {ideal: 2, to: 91, P: [[7, 0, 21, -21], [0, 7, 3, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [13, 12, 13]
    polarization: {a: 7, d: 26, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[3, 133, -23, 61], [-1, 3, -7, -5], [1, -19, 12, 0], [1, 19, 0, 12]]}
      - {ideal: 2, to: 84, P: [[7, 0, 70, 63], [0, 7, -3, 4], [-1, -7, -6, -13], [1, -7, 13, 6]]}
      - {ideal: complex, to: 93, P: [[1, 0, 7, -7], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [13, 12, 13]
    polarization: {a: 9, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[3, -133, 40, -2], [1, 3, 2, 4], [3, 21, 3, 13], [-3, 21, -13, -9]]}
      - {ideal: 2, to: 95, P: [[0, 133, -21, 21], [-1, 0, -3, -3], [-3, -21, -6, -13], [3, -21, 13, 6]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [13, 12, 13]
    polarization: {a: 9, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[3, 133, -2, 40], [-1, 3, -4, -2], [-3, -21, -9, -13], [3, -21, 13, 3]]}
      - {ideal: 2, to: 94, P: [[0, 133, -21, 21], [-1, 0, -3, -3], [-3, -21, -6, -13], [3, -21, 13, 6]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [13, 12, 13]
    polarization: {a: 9, d: 25, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[6, 0, 7, -7], [0, 6, 1, 1], [-1, -7, -2, 0], [1, -7, 0, -2]]}
      - {ideal: 2, to: 80, P: [[7, 0, 21, -21], [0, 7, 3, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 97
    T: [13, 12, 13]
    polarization: {a: 11, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[7, 133, 22, 92], [-1, 7, -8, -2], [-3, 5, -21, -13], [1, -33, 13, -9]]}
      - {ideal: 2, to: 85, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [13, 12, 13]
    polarization: {a: 11, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[7, -133, 92, 22], [1, 7, 2, 8], [1, 33, -9, 13], [-3, -5, -13, -21]]}
      - {ideal: 2, to: 86, P: [[0, 133, -35, 35], [-1, 0, -5, -5], [-2, -14, -6, -13], [2, -14, 13, 6]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [13, 12, 13]
    polarization: {a: 13, d: 14, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[4, 0, 7, -7], [0, 4, 1, 1], [-1, -7, -4, 0], [1, -7, 0, -4]]}
      - {ideal: 2, to: 87, P: [[0, 266, 91, 42], [-2, 0, 0, 7], [5, -56, -19, -26], [2, 77, 26, 5]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [13, 12, 13]
    polarization: {a: 13, d: 14, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[4, 0, 7, -7], [0, 4, 1, 1], [-1, -7, -4, 0], [1, -7, 0, -4]]}
      - {ideal: 2, to: 88, P: [[0, 266, 42, 91], [-2, 0, -7, 0], [2, -77, -5, -26], [5, 56, 26, 19]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [13, 12, 13]
    polarization: {a: 14, d: 43, b: [6, -7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[5, -133, 78, 36], [1, 5, 0, 6], [-2, 12, -11, -13], [0, -26, 13, 1]]}
      - {ideal: 2, to: 82, P: [[7, 0, 21, -21], [0, 7, 3, 3], [-1, -7, -7, 0], [1, -7, 0, -7]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [13, 12, 13]
    polarization: {a: 14, d: 43, b: [7, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[5, 133, 29, 85], [-1, 5, -7, -1], [0, -26, 1, -13], [2, 12, 13, 13]]}
      - {ideal: 2, to: 81, P: [[7, 0, -21, 21], [0, 7, -3, -3], [-1, -7, 7, 0], [1, -7, 0, 7]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
