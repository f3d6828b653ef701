format: 1
kind: surfaces
discriminant: -400
ideals:
  - {id: 1, norm: 8, r: 2}
classes:
  - id: 1
    T: [1, 0, 100]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 50, P: [[2, -100, -20, -50], [1, 2, 2, -5], [8, 0, 12, -50], [0, 8, 2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 100]
    polarization: {a: 2, d: 51, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 49, P: [[46, -300, 196, 450], [3, 46, -18, 49], [6, 100, -40, 100], [-1, 6, -4, -10]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 100], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 0, 100]
    polarization: {a: 3, d: 34, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[2, 300, -76, 50], [-3, 2, -2, -19], [-8, 0, -4, -50], [0, -8, 2, -1]]}
      - {ideal: complex, to: 3, P: [[1, -100, 34, 0], [-1, -1, 0, -34], [-3, 0, -1, -100], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 100]
    polarization: {a: 5, d: 21, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[24, 0, 44, -50], [0, 24, 2, 11], [-2, 100, 4, 50], [-1, -2, -2, 1]]}
      - {ideal: complex, to: 4, P: [[2, -100, 21, 0], [-1, -2, 0, -21], [-5, 0, -2, -100], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 100]
    polarization: {a: 5, d: 81, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 300, -76, 50], [-3, 2, -2, -19], [-8, 0, -4, -50], [0, -8, 2, -1]]}
      - {ideal: complex, to: 5, P: [[2, -200, 81, 0], [-2, -2, 0, -81], [-5, 0, -2, -200], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 100]
    polarization: {a: 6, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[16, 0, 20, -150], [0, 16, 6, 5], [-2, 100, 36, 50], [-1, -2, -2, 9]]}
      - {ideal: complex, to: 6, P: [[1, -100, 17, 0], [-1, -1, 0, -17], [-6, 0, -1, -100], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 100]
    polarization: {a: 7, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[16, 0, 20, -150], [0, 16, 6, 5], [-2, 100, 36, 50], [-1, -2, -2, 9]]}
      - {ideal: complex, to: 7, P: [[2, -100, 15, 0], [-1, -2, 0, -15], [-7, 0, -2, -100], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 100]
    polarization: {a: 7, d: 130, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[48, 400, 12, 350], [-4, 48, -14, 3], [-10, 100, -32, 0], [-1, -10, 0, -8]]}
      - {ideal: complex, to: 8, P: [[3, -300, 130, 0], [-3, -3, 0, -130], [-7, 0, -3, -300], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 100]
    polarization: {a: 9, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[4, -200, -36, -50], [2, 4, 2, -9], [14, 100, 28, -50], [-1, 14, 2, 7]]}
      - {ideal: complex, to: 9, P: [[4, -100, 13, 0], [-1, -4, 0, -13], [-9, 0, -4, -100], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 100]
    polarization: {a: 9, d: 45, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[24, 0, 52, 50], [0, 24, -2, 13], [-2, 100, -12, 50], [-1, -2, -2, -3]]}
      - {ideal: complex, to: 10, P: [[2, -200, 45, 0], [-2, -2, 0, -45], [-9, 0, -2, -200], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 100]
    polarization: {a: 9, d: 178, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[2, 700, -260, 150], [-7, 2, -6, -65], [-16, 0, -12, -150], [0, -16, 6, -3]]}
      - {ideal: complex, to: 11, P: [[1, -400, 178, 0], [-4, -1, 0, -178], [-9, 0, -1, -400], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 100]
    polarization: {a: 10, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[18, -100, 8, -100], [1, 18, 4, 2], [4, 200, 36, 50], [-2, 4, -2, 9]]}
      - {ideal: complex, to: 12, P: [[3, -100, 11, 0], [-1, -3, 0, -11], [-10, 0, -3, -100], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 100]
    polarization: {a: 10, d: 91, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[28, -200, 124, 150], [2, 28, -6, 31], [6, 100, -24, 100], [-1, 6, -4, -6]]}
      - {ideal: complex, to: 13, P: [[3, -300, 91, 0], [-3, -3, 0, -91], [-10, 0, -3, -300], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 100]
    polarization: {a: 11, d: 82, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[54, 100, 52, -350], [-1, 54, 14, 13], [-4, 200, 52, 50], [-2, -4, -2, 13]]}
      - {ideal: complex, to: 14, P: [[1, -300, 82, 0], [-3, -1, 0, -82], [-11, 0, -1, -300], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 100]
    polarization: {a: 13, d: 277, b: [0, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[46, 100, -4, 550], [-1, 46, -22, -1], [-2, 100, -48, 0], [-1, -2, 0, -12]]}
      - {ideal: complex, to: 15, P: [[0, 600, -277, 0], [6, 0, 0, 277], [13, 0, 0, 600], [0, -13, 6, 0]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 0, 100]
    polarization: {a: 15, d: 110, b: [7, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[24, 0, 52, 50], [0, 24, -2, 13], [-2, 100, -12, 50], [-1, -2, -2, -3]]}
      - {ideal: complex, to: 16, P: [[5, -300, 84, 0], [-3, -5, 0, -84], [-11, 0, -5, -300], [0, 11, -3, 5]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 0, 100]
    polarization: {a: 15, d: 327, b: [2, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[46, -300, 196, 450], [3, 46, -18, 49], [6, 100, -40, 100], [-1, 6, -4, -10]]}
      - {ideal: complex, to: 17, P: [[1, -100, 50, 0], [-1, -1, 0, -50], [-2, 0, -1, -100], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 0, 100]
    polarization: {a: 21, d: 306, b: [5, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[2, 300, 76, -50], [-3, 2, 2, 19], [-8, 0, 4, 50], [0, -8, -2, 1]]}
      - {ideal: complex, to: 18, P: [[1, -200, 80, 0], [-2, -1, 0, -80], [-5, 0, -1, -200], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [1, 0, 100]
    polarization: {a: 27, d: 626, b: [1, 13]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 48, P: [[2, 2300, 1056, 600], [-23, 2, -24, 264], [-48, 0, -52, 550], [0, -48, -22, -13]]}
      - {ideal: complex, to: 19, P: [[1, -100, 50, 0], [-1, -1, 0, -50], [-2, 0, -1, -100], [0, 2, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 0, 100]
    polarization: {a: 29, d: 169, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 51, P: [[24, 800, -140, 450], [-8, 24, -18, -35], [-34, 100, -76, -150], [-1, -34, 6, -19]]}
      - {ideal: complex, to: 20, P: [[0, 500, -119, 0], [5, 0, 0, 119], [21, 0, 0, 500], [0, -21, 5, 0]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [2, 0, 50]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[2, -100, 24, 0], [1, 2, 0, 12], [4, 0, 2, 50], [0, 8, -2, 2]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 0, 50]
    polarization: {a: 3, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[2, -100, 24, 0], [1, 2, 0, 12], [4, 0, 2, 50], [0, 8, -2, 2]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 0, 50]
    polarization: {a: 7, d: 29, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, -100, 24, 0], [1, 2, 0, 12], [-4, 0, -2, -50], [0, -8, 2, -2]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [2, 0, 50]
    polarization: {a: 7, d: 29, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[26, -100, 48, 600], [1, 26, -12, 24], [2, 100, -46, 50], [-2, 4, -2, -46]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 50]
    polarization: {a: 7, d: 67, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[10, -500, 216, 0], [5, 10, 0, 108], [-12, 0, -10, -250], [0, -24, 10, -10]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 0, 50]
    polarization: {a: 7, d: 67, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[34, -500, 240, 600], [5, 34, -12, 120], [10, 100, -38, 250], [-2, 20, -10, -38]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 0, 50]
    polarization: {a: 9, d: 89, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[46, 100, 48, -600], [-1, 46, 12, 24], [-2, 100, 26, 50], [-2, -4, -2, 26]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [2, 0, 50]
    polarization: {a: 9, d: 91, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[38, 500, 240, -600], [-5, 38, 12, 120], [10, -100, -34, -250], [2, 20, 10, -34]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [2, 0, 50]
    polarization: {a: 9, d: 91, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[10, 700, 312, 0], [-7, 10, 0, 156], [-16, 0, -10, 350], [0, -32, -14, -10]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [2, 0, 50]
    polarization: {a: 17, d: 49, b: [4, -4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[2, -100, 24, 0], [1, 2, 0, 12], [-4, 0, -2, -50], [0, -8, 2, -2]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [2, 0, 50]
    polarization: {a: 17, d: 49, b: [4, 4]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[26, -100, 48, 600], [1, 26, -12, 24], [2, 100, -46, 50], [-2, 4, -2, -46]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 0, 50]
    polarization: {a: 27, d: 313, b: [0, 13]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[46, 100, 48, -600], [-1, 46, 12, 24], [-2, 100, 26, 50], [-2, -4, -2, 26]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [4, 0, 25]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[8, 0, 2, 300], [0, 8, -3, 2], [1, 50, -19, 50], [-2, 4, -2, -76]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [4, 0, 25]
    polarization: {a: 2, d: 13, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 15, P: [[24, 0, 2, 1100], [0, 24, -11, 2], [1, 50, -23, 50], [-2, 4, -2, -92]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [4, 0, 25]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[20, -200, 94, 900], [2, 20, -9, 94], [1, 50, -23, 50], [-2, 4, -2, -92]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 25], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [4, 0, 25]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[16, 0, 6, 500], [0, 16, -5, 6], [-1, -50, 15, -50], [2, -4, 2, 60]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [4, 0, 25]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[6, 100, -10, 100], [-1, 6, -1, -10], [-4, 0, -1, -50], [0, -16, 2, -4]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [4, 0, 25]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[6, 100, -38, 300], [-1, 6, -3, -38], [3, -50, 22, 100], [2, 12, -4, 88]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [4, 0, 25]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[6, 100, -10, 100], [-1, 6, -1, -10], [-4, 0, -1, -50], [0, -16, 2, -4]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [4, 0, 25]
    polarization: {a: 5, d: 21, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[24, 0, 2, 1100], [0, 24, -11, 2], [-1, -50, 23, -50], [2, -4, 2, 92]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [4, 0, 25]
    polarization: {a: 5, d: 21, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[22, 100, -16, 400], [-1, 22, -4, -16], [-3, 50, -9, -50], [-2, -12, 2, -36]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [4, 0, 25]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[6, 100, -38, 300], [-1, 6, -3, -38], [3, -50, 22, 100], [2, 12, -4, 88]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [4, 0, 25]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[6, 100, -10, 100], [-1, 6, -1, -10], [-4, 0, -1, -50], [0, -16, 2, -4]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [4, 0, 25]
    polarization: {a: 7, d: 15, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[16, 0, 6, 500], [0, 16, -5, 6], [-1, -50, 15, -50], [2, -4, 2, 60]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [4, 0, 25]
    polarization: {a: 7, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[12, -200, 58, 300], [2, 12, -3, 58], [5, 50, -13, 150], [-2, 20, -6, -52]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [4, 0, 25]
    polarization: {a: 9, d: 10, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[22, 100, -18, 500], [-1, 22, -5, -18], [-6, -100, 21, -150], [4, -24, 6, 84]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [4, 0, 25]
    polarization: {a: 9, d: 10, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[14, 100, -14, 300], [-1, 14, -3, -14], [-8, 0, -3, -150], [0, -32, 6, -12]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [4, 0, 25]
    polarization: {a: 15, d: 86, b: [4, -7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[20, 200, -78, 1100], [-2, 20, -11, -78], [3, -50, 26, 100], [2, 12, -4, 104]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [4, 0, 25]
    polarization: {a: 15, d: 86, b: [4, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[26, -100, 48, 1200], [1, 26, -12, 48], [1, 50, -23, 50], [-2, 4, -2, -92]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [4, 0, 25]
    polarization: {a: 21, d: 42, b: [8, -5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[30, 100, -22, 700], [-1, 30, -7, -22], [-2, -100, 23, -50], [4, -8, 2, 92]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [4, 0, 25]
    polarization: {a: 21, d: 42, b: [8, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[6, 100, 10, -100], [-1, 6, 1, 10], [-4, 0, 1, 50], [0, -16, -2, 4]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [4, 0, 25]
    polarization: {a: 26, d: 27, b: [13, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[48, 0, 22, 1300], [0, 48, -13, 22], [-23, 50, -24, -600], [-2, -92, 24, -96]]}
      - {ideal: complex, to: 52, P: [[1, 0, 4, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [4, 4, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -100, 48, 24], [1, 2, 0, 12], [2, -4, 4, 26], [0, 8, -4, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [4, 4, 26]
    polarization: {a: 3, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[2, -100, 48, 24], [1, 2, 0, 12], [-2, 4, -4, -26], [0, -8, 4, 0]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 55
    T: [4, 4, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[2, -100, 48, 24], [1, 2, 0, 12], [2, -4, 4, 26], [0, 8, -4, 0]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 56
    T: [4, 4, 26]
    polarization: {a: 5, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[2, -100, 24, 12], [1, 2, 0, 6], [-4, 8, -4, -26], [0, -16, 4, 0]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [4, 4, 26]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[6, 100, 32, 16], [-1, 6, 0, 8], [-4, 8, -4, 26], [0, -16, -4, -8]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [4, 4, 26]
    polarization: {a: 5, d: 21, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[2, -100, 48, 24], [1, 2, 0, 12], [-2, 4, -4, -26], [0, -8, 4, 0]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 59
    T: [4, 4, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[2, -100, 48, 24], [1, 2, 0, 12], [2, -4, 4, 26], [0, 8, -4, 0]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 60
    T: [4, 4, 26]
    polarization: {a: 9, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[2, -100, 24, 12], [1, 2, 0, 6], [-4, 8, -4, -26], [0, -16, 4, 0]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [4, 4, 26]
    polarization: {a: 9, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[6, 100, 32, 16], [-1, 6, 0, 8], [-4, 8, -4, 26], [0, -16, -4, -8]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [4, 4, 26]
    polarization: {a: 9, d: 45, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[2, -100, -48, -24], [1, 2, 0, -12], [-2, 4, 4, 26], [0, -8, -4, 0]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 63
    T: [4, 4, 26]
    polarization: {a: 9, d: 45, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[2, -100, -48, -24], [1, 2, 0, -12], [2, -4, -4, -26], [0, 8, 4, 0]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 64
    T: [4, 4, 26]
    polarization: {a: 11, d: 57, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[2, -100, -48, -24], [1, 2, 0, -12], [-2, 4, 4, 26], [0, -8, -4, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 65
    T: [4, 4, 26]
    polarization: {a: 11, d: 57, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[2, -100, -48, -24], [1, 2, 0, -12], [2, -4, -4, -26], [0, 8, 4, 0]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 8}
  - id: 66
    T: [4, 4, 26]
    polarization: {a: 13, d: 15, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 66, P: [[22, 100, 40, 120], [-1, 22, -4, 8], [-12, 24, -28, -26], [0, -48, 4, -24]]}
      - {ideal: complex, to: 66, P: [[1, 0, 4, 2], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-1759242152537436139671357411705722657925964801/169824076166595865102613912685312000, -1689118517133322570549986666610192940895030721/4075777827998300762462733904447488000, -1521560398888088628159941749842351259148861761/73364000903969413724329210280054784000]
      symplectic_basis: [[2, 4, -1, -11], [0, 1, 0, 1], [-1, 1, 0, 7], [0, -2, 0, -1]]
      model: {field: 1, f: [-2136, 15736, -13653, -13645, 7137, 5805, 756]}
  - id: 67
    T: [4, 4, 26]
    polarization: {a: 15, d: 85, b: [7, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[2, -100, 48, 24], [1, 2, 0, 12], [-2, 4, -4, -26], [0, -8, 4, 0]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [4, 4, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[2, -100, 48, 24], [1, 2, 0, 12], [2, -4, 4, 26], [0, 8, -4, 0]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [4, 4, 26]
    polarization: {a: 29, d: 169, b: [-7, 14]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 67, P: [[2, -100, -48, -24], [1, 2, 0, -12], [2, -4, -4, -26], [0, 8, 4, 0]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [5, 0, 20]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 86, P: [[8, 0, 10, 60], [0, 8, -3, 2], [2, -20, 10, 12], [1, 10, -3, 10]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [5, 0, 20]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[2, -100, 40, 0], [1, 2, 0, 8], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [5, 0, 20]
    polarization: {a: 2, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 80, P: [[14, 100, 50, -20], [-1, 14, 1, 10], [-2, 20, 0, 16], [-1, -10, -4, 0]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 20], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 0, 20]
    polarization: {a: 3, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[6, 100, 0, 80], [-1, 6, -4, 0], [-2, 20, -10, 4], [-1, -10, -1, -10]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 74
    T: [5, 0, 20]
    polarization: {a: 6, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 0, 10, 60], [0, 8, -3, 2], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 74, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [5, 0, 20]
    polarization: {a: 6, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[8, 0, 10, 60], [0, 8, -3, 2], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 75, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 76
    T: [5, 0, 20]
    polarization: {a: 6, d: 31, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[6, -300, -70, -180], [3, 6, 9, -14], [6, 20, 20, -24], [-1, 30, 6, 20]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 20], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [5, 0, 20]
    polarization: {a: 7, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[2, -100, 40, 0], [1, 2, 0, 8], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [5, 0, 20]
    polarization: {a: 7, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[8, 0, 10, 60], [0, 8, -3, 2], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [5, 0, 20]
    polarization: {a: 9, d: 9, b: [0, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[6, 100, 50, -20], [-1, 6, 1, 10], [-4, 40, 10, 44], [-2, -20, -11, 10]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [5, 0, 20]
    polarization: {a: 9, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[2, -100, 40, 0], [1, 2, 0, 8], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [5, 0, 20]
    polarization: {a: 9, d: 14, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[8, 0, 10, 60], [0, 8, -3, 2], [-2, 20, -10, -12], [-1, -10, 3, -10]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [5, 0, 20]
    polarization: {a: 11, d: 31, b: [2, -4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[6, 100, 0, 80], [-1, 6, -4, 0], [2, -20, 10, -4], [1, 10, 1, 10]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [5, 0, 20]
    polarization: {a: 11, d: 31, b: [2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[18, -100, 50, -20], [1, 18, 1, 10], [2, 60, 0, 32], [-3, 10, -8, 0]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [5, 0, 20]
    polarization: {a: 11, d: 46, b: [1, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[6, -300, 100, -120], [3, 6, 6, 20], [6, 20, 10, 44], [-1, 30, -11, 10]]}
      - {ideal: complex, to: 84, P: [[1, -100, 50, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [5, 0, 20]
    polarization: {a: 13, d: 42, b: [3, -5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[6, 100, 30, 20], [-1, 6, -1, 6], [2, -20, 0, -16], [1, 10, 4, 0]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [5, 0, 20]
    polarization: {a: 13, d: 42, b: [3, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[2, -500, 110, 20], [5, 2, -1, 22], [12, 40, -10, 52], [-2, 60, -13, -10]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [5, 0, 20]
    polarization: {a: 13, d: 57, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[6, -300, 100, -120], [3, 6, 6, 20], [6, 20, 10, 44], [-1, 30, -11, 10]]}
      - {ideal: complex, to: 87, P: [[1, -100, 50, 0], [-1, -1, 0, -10], [-2, 0, -1, -20], [0, 10, -5, 1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [5, 0, 20]
    polarization: {a: 17, d: 58, b: [1, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 81, P: [[26, -100, 80, 80], [1, 26, -4, 16], [2, 60, -10, 36], [-3, 10, -9, -10]]}
      - {ideal: complex, to: 88, P: [[1, -200, 80, 0], [-2, -1, 0, -16], [-5, 0, -1, -40], [0, 25, -10, 1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [5, 0, 20]
    polarization: {a: 18, d: 27, b: [9, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 100, 40, -80], [-1, 14, 4, 8], [-6, -20, -10, 36], [1, -30, -9, -10]]}
      - {ideal: complex, to: 89, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [8, -4, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 104, P: [[0, 0, 8, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [8, -4, 13]
    polarization: {a: 2, d: 7, b: [0, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[2, -100, 48, 12], [1, 2, 0, 6], [-2, -4, 0, -13], [0, -16, 8, 0]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [8, -4, 13]
    polarization: {a: 2, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[6, 100, 64, 16], [-1, 6, 0, 8], [-2, -4, -8, 9], [0, -16, -8, -8]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [8, -4, 13]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[0, 0, 8, 2], [0, 0, 0, 1], [1, 2, 0, 0], [0, 8, 0, 0]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [8, -4, 13]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[6, 100, 48, 12], [-1, 6, 0, 6], [-3, -6, -8, 9], [0, -24, -8, -8]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [8, -4, 13]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[18, -100, 72, 18], [1, 18, 0, 9], [-6, -12, -16, -21], [0, -48, 8, -16]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [8, -4, 13]
    polarization: {a: 6, d: 19, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[2, -100, -48, -12], [1, 2, 0, -6], [2, 4, 0, -13], [0, 16, 8, 0]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [8, -4, 13]
    polarization: {a: 6, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[6, 100, 64, 16], [-1, 6, 0, 8], [-2, -4, -8, 9], [0, -16, -8, -8]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [8, -4, 13]
    polarization: {a: 7, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[26, -100, 112, 28], [1, 26, 0, 14], [-7, -14, -24, -25], [0, -56, 8, -24]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [8, -4, 13]
    polarization: {a: 7, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[10, 300, 144, 36], [-3, 10, 0, 18], [-7, -14, -16, 31], [0, -56, -24, -16]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [8, -4, 13]
    polarization: {a: 9, d: 14, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[10, 300, 112, 28], [-3, 10, 0, 14], [-9, -18, -16, 31], [0, -72, -24, -16]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [8, -4, 13]
    polarization: {a: 9, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[30, 100, 112, 28], [-1, 30, 0, 14], [-9, -18, -32, -3], [0, -72, -8, -32]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 102
    T: [8, -4, 13]
    polarization: {a: 14, d: 27, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[46, 100, 184, 46], [-1, 46, 0, 23], [-12, -24, -48, -11], [0, -96, -8, -48]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [8, -4, 13]
    polarization: {a: 17, d: 49, b: [4, 8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 117, P: [[8, 400, 184, 46], [-4, 8, 0, 23], [-9, -18, -16, 44], [0, -72, -32, -16]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [8, 4, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[2, -100, 48, -12], [1, 2, 0, 6], [2, -4, 4, 11], [0, 16, -8, 4]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [8, 4, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 96, P: [[2, -100, 48, -12], [1, 2, 0, 6], [2, -4, 4, 11], [0, 16, -8, 4]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [8, 4, 13]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 97, P: [[2, -100, 48, -12], [1, 2, 0, 6], [-2, 4, -4, -11], [0, -16, 8, -4]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [8, 4, 13]
    polarization: {a: 3, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 102, P: [[2, -100, 16, -54], [1, 2, 4, 1], [1, 50, 0, 26], [-4, 0, -16, 0]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [8, 4, 13]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[2, -100, 48, -12], [1, 2, 0, 6], [-2, 4, -4, -11], [0, -16, 8, -4]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [8, 4, 13]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[4, 200, -64, 66], [-2, 4, -4, -7], [-5, -42, 8, -30], [4, -32, 16, 8]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [8, 4, 13]
    polarization: {a: 6, d: 19, b: [1, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[2, -100, -48, 12], [1, 2, 0, -6], [-2, 4, 4, 11], [0, -16, -8, 4]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [8, 4, 13]
    polarization: {a: 6, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[2, -100, 48, -12], [1, 2, 0, 6], [-2, 4, -4, -11], [0, -16, 8, -4]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [8, 4, 13]
    polarization: {a: 7, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[22, 100, 96, -24], [-1, 22, 0, 12], [-6, 12, -20, 23], [0, -48, -8, -20]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 113
    T: [8, 4, 13]
    polarization: {a: 7, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[2, -100, 48, -12], [1, 2, 0, 6], [-2, 4, -4, -11], [0, -16, 8, -4]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [8, 4, 13]
    polarization: {a: 9, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[12, 200, 64, 34], [-2, 12, -4, 9], [3, -58, 0, -26], [4, 32, 16, 0]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [8, 4, 13]
    polarization: {a: 9, d: 14, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[26, -100, 96, -24], [1, 26, 0, 12], [-8, 16, -28, 1], [0, -64, 8, -28]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 116
    T: [8, 4, 13]
    polarization: {a: 14, d: 27, b: [7, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[4, 200, 16, 46], [-2, 4, -4, 3], [-1, -50, -4, -11], [4, 0, 8, -4]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [8, 4, 13]
    polarization: {a: 17, d: 49, b: [4, -8]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[2, -100, 48, -12], [1, 2, 0, 6], [-2, 4, -4, -11], [0, -16, 8, -4]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [10, 0, 10]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 126, P: [[2, -100, 40, 0], [1, 2, 0, 4], [2, 20, -6, 10], [-2, 20, -10, -6]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [10, 0, 10]
    polarization: {a: 3, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[2, -100, 40, 0], [1, 2, 0, 4], [2, 20, -6, 10], [-2, 20, -10, -6]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [10, 0, 10]
    polarization: {a: 7, d: 13, b: [0, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 121, P: [[6, 100, 0, 40], [-1, 6, -4, 0], [-2, 20, -10, 2], [-2, -20, -2, -10]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 121
    T: [10, 0, 10]
    polarization: {a: 9, d: 9, b: [2, 2]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 120, P: [[2, -100, 40, 0], [1, 2, 0, 4], [2, 20, -6, 10], [-2, 20, -10, -6]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 122
    T: [10, 0, 10]
    polarization: {a: 9, d: 19, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[6, 100, 0, 40], [-1, 6, -4, 0], [2, -20, 10, -2], [2, 20, 2, 10]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [10, 0, 10]
    polarization: {a: 9, d: 19, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[26, 300, -40, 240], [-3, 26, -24, -4], [-8, 40, -50, -22], [-4, -80, 22, -50]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [10, 0, 10]
    polarization: {a: 13, d: 47, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[38, -300, -80, -200], [3, 38, 20, -8], [0, 80, 34, 10], [-8, 0, -10, 34]]}
      - {ideal: complex, to: 124, P: [[9, 0, 40, 40], [0, -9, 4, -4], [-1, -10, 0, -9], [-1, 10, -9, 0]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [10, 0, 10]
    polarization: {a: 23, d: 37, b: [2, -9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 118, P: [[6, 100, 0, 40], [-1, 6, -4, 0], [2, -20, 10, -2], [2, 20, 2, 10]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [10, 0, 10]
    polarization: {a: 23, d: 37, b: [2, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 127, P: [[22, 100, 0, 120], [-1, 22, -12, 0], [-4, 40, -26, -10], [-4, -40, 10, -26]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [10, 0, 10]
    polarization: {a: 39, d: 109, b: [8, 19]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 125, P: [[34, 300, 160, -120], [-3, 34, 12, 16], [-8, 40, 10, 38], [-4, -80, -38, 10]]}
      - {ideal: complex, to: 127, P: [[9, 200, -80, 80], [2, -9, 8, 8], [3, -30, 20, 9], [-3, -30, 9, -20]]}
    field_of_moduli: {degree: 4}
