format: 1
kind: surfaces
discriminant: -1012
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 11, r: 0}
classes:
  - id: 1
    T: [1, 0, 253]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -253, 126, 0], [1, 1, 0, 126], [2, 0, 1, 253], [0, 2, -1, 1]]}
      - {ideal: 2, to: 29, P: [[0, 253, -22, 0], [-1, 0, 0, -22], [11, 0, 0, 253], [0, 11, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 253]
    polarization: {a: 2, d: 127, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 253, -126, 0], [-1, 1, 0, -126], [-2, 0, 1, -253], [0, -2, 1, 1]]}
      - {ideal: 2, to: 21, P: [[0, 1265, -231, 0], [-5, 0, 0, -231], [-11, 0, 0, -506], [0, -11, 2, 0]]}
      - {ideal: complex, to: 2, P: [[0, 253, -126, 0], [1, 0, 0, 126], [2, 0, 0, 253], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 253]
    polarization: {a: 3, d: 85, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[84, 0, 41, 10373], [0, 84, -41, 41], [-1, 253, -124, 0], [-1, -1, 0, -124]]}
      - {ideal: 2, to: 19, P: [[77, -1012, 275, 5060], [4, 77, -20, 275], [11, 253, -66, 759], [-1, 11, -3, -66]]}
      - {ideal: complex, to: 3, P: [[1, -253, 85, 0], [-1, -1, 0, -85], [-3, 0, -1, -253], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 253]
    polarization: {a: 5, d: 51, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[50, 0, 13, 3289], [0, 50, -13, 13], [-1, 253, -66, 0], [-1, -1, 0, -66]]}
      - {ideal: 2, to: 10, P: [[0, 506, -231, 0], [-2, 0, 0, -231], [-11, 0, 0, -1265], [0, -11, 5, 0]]}
      - {ideal: complex, to: 4, P: [[1, -253, 51, 0], [-1, -1, 0, -51], [-5, 0, -1, -253], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 0, 253]
    polarization: {a: 6, d: 43, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[3, 253, -41, 253], [-1, 3, -1, -41], [-6, 0, -3, -253], [0, -6, 1, -3]]}
      - {ideal: 2, to: 14, P: [[0, 506, -231, 0], [-2, 0, 0, -231], [-11, 0, 0, -1265], [0, -11, 5, 0]]}
      - {ideal: complex, to: 5, P: [[2, -253, 43, 0], [-1, -2, 0, -43], [-6, 0, -2, -253], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 253]
    polarization: {a: 7, d: 146, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[75, 253, -46, 4554], [-1, 75, -18, -46], [-5, 253, -61, -253], [-1, -5, 1, -61]]}
      - {ideal: 2, to: 25, P: [[88, 2277, -825, 8602], [-9, 88, -34, -825], [-33, 253, -99, -3036], [-1, -33, 12, -99]]}
      - {ideal: complex, to: 6, P: [[3, -506, 146, 0], [-2, -3, 0, -146], [-7, 0, -3, -506], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 0, 253]
    polarization: {a: 7, d: 326, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[109, 253, -74, 13156], [-1, 109, -52, -74], [-3, 253, -121, -253], [-1, -3, 1, -121]]}
      - {ideal: 2, to: 24, P: [[220, 1012, -363, 21758], [-4, 220, -86, -363], [-11, 506, -198, -1012], [-2, -11, 4, -198]]}
      - {ideal: complex, to: 7, P: [[2, -759, 326, 0], [-3, -2, 0, -326], [-7, 0, -2, -759], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 253]
    polarization: {a: 9, d: 30, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[25, -253, 97, 2277], [1, 25, -9, 97], [5, 253, -92, 506], [-1, 5, -2, -92]]}
      - {ideal: 2, to: 27, P: [[11, -1012, 242, 506], [4, 11, -2, 242], [33, 253, -55, 2024], [-1, 33, -8, -55]]}
      - {ideal: complex, to: 8, P: [[4, -253, 30, 0], [-1, -4, 0, -30], [-9, 0, -4, -253], [0, 9, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 253]
    polarization: {a: 9, d: 113, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[56, 0, 15, 3795], [0, 56, -15, 15], [-1, 253, -68, 0], [-1, -1, 0, -68]]}
      - {ideal: 2, to: 15, P: [[55, 0, 0, 3036], [0, 55, -12, 0], [0, 253, -55, 0], [-1, 0, 0, -55]]}
      - {ideal: complex, to: 9, P: [[2, -506, 113, 0], [-2, -2, 0, -113], [-9, 0, -2, -506], [0, 9, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 253]
    polarization: {a: 9, d: 450, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[113, 759, -324, 13662], [-3, 113, -54, -324], [-7, 253, -121, -759], [-1, -7, 3, -121]]}
      - {ideal: 2, to: 4, P: [[0, 1265, -231, 0], [-5, 0, 0, -231], [-11, 0, 0, -506], [0, -11, 2, 0]]}
      - {ideal: complex, to: 10, P: [[1, -1012, 450, 0], [-4, -1, 0, -450], [-9, 0, -1, -1012], [0, 9, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 253]
    polarization: {a: 10, d: 27, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[5, 253, -23, 253], [-1, 5, -1, -23], [-10, 0, -5, -253], [0, -10, 1, -5]]}
      - {ideal: 2, to: 22, P: [[44, -506, 165, 3036], [2, 44, -12, 165], [11, 506, -143, 1012], [-2, 11, -4, -143]]}
      - {ideal: complex, to: 11, P: [[4, -253, 27, 0], [-1, -4, 0, -27], [-10, 0, -4, -253], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 253]
    polarization: {a: 13, d: 78, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[39, 253, -36, 1518], [-1, 39, -6, -36], [-7, 253, -39, -253], [-1, -7, 1, -39]]}
      - {ideal: 2, to: 17, P: [[77, -506, 44, 1265], [2, 77, -5, 44], [11, 506, -33, 253], [-2, 11, -1, -33]]}
      - {ideal: complex, to: 12, P: [[1, -506, 78, 0], [-2, -1, 0, -78], [-13, 0, -1, -506], [0, 13, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 253]
    polarization: {a: 13, d: 178, b: [6, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[53, -759, 206, 3542], [3, 53, -14, 206], [11, 253, -67, 759], [-1, 11, -3, -67]]}
      - {ideal: 2, to: 31, P: [[231, -506, 363, 28336], [2, 231, -112, 363], [0, 1012, -495, 506], [-4, 0, -2, -495]]}
      - {ideal: complex, to: 13, P: [[6, -759, 178, 0], [-3, -6, 0, -178], [-13, 0, -6, -759], [0, 13, -3, 6]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 253]
    polarization: {a: 13, d: 701, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[118, 1012, -449, 13915], [-4, 118, -55, -449], [-9, 253, -118, -1012], [-1, -9, 4, -118]]}
      - {ideal: 2, to: 5, P: [[0, 1265, -231, 0], [-5, 0, 0, -231], [-11, 0, 0, -506], [0, -11, 2, 0]]}
      - {ideal: complex, to: 14, P: [[2, -1518, 701, 0], [-6, -2, 0, -701], [-13, 0, -2, -1518], [0, 13, -6, 2]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 0, 253]
    polarization: {a: 14, d: 163, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 759, -271, 253], [-3, 1, -1, -271], [-14, 0, -3, -1265], [0, -14, 5, -3]]}
      - {ideal: 2, to: 9, P: [[55, 0, 0, 3036], [0, 55, -12, 0], [0, 253, -55, 0], [-1, 0, 0, -55]]}
      - {ideal: complex, to: 15, P: [[2, -759, 163, 0], [-3, -2, 0, -163], [-14, 0, -2, -759], [0, 14, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 253]
    polarization: {a: 14, d: 453, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[3, 1265, -271, 253], [-5, 3, -1, -271], [-14, 0, -1, -759], [0, -14, 3, -1]]}
      - {ideal: 2, to: 20, P: [[77, -4048, 1100, 4048], [16, 77, -16, 1100], [44, 253, -55, 3036], [-1, 44, -12, -55]]}
      - {ideal: complex, to: 16, P: [[4, -1265, 453, 0], [-5, -4, 0, -453], [-14, 0, -4, -1265], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 253]
    polarization: {a: 15, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[16, 0, 1, 253], [0, 16, -1, 1], [-1, 253, -16, 0], [-1, -1, 0, -16]]}
      - {ideal: 2, to: 12, P: [[33, -253, 44, 1265], [1, 33, -5, 44], [11, 506, -77, 506], [-2, 11, -2, -77]]}
      - {ideal: complex, to: 17, P: [[1, -253, 17, 0], [-1, -1, 0, -17], [-15, 0, -1, -253], [0, 15, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 0, 253]
    polarization: {a: 15, d: 18, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[18, 0, 3, 1771], [0, 18, -7, 3], [-3, 253, -99, -253], [-1, -3, 1, -99]]}
      - {ideal: 2, to: 26, P: [[55, 0, 22, 6578], [0, 55, -26, 22], [-11, 759, -363, -1012], [-3, -11, 4, -363]]}
      - {ideal: complex, to: 18, P: [[4, -253, 18, 0], [-1, -4, 0, -18], [-15, 0, -4, -253], [0, 15, -1, 4]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 0, 253]
    polarization: {a: 15, d: 270, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[67, -759, 206, 3542], [3, 67, -14, 206], [11, 253, -53, 759], [-1, 11, -3, -53]]}
      - {ideal: 2, to: 3, P: [[66, -759, 275, 5060], [3, 66, -20, 275], [11, 253, -77, 1012], [-1, 11, -4, -77]]}
      - {ideal: complex, to: 19, P: [[1, -1012, 270, 0], [-4, -1, 0, -270], [-15, 0, -1, -1012], [0, 15, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 0, 253]
    polarization: {a: 15, d: 271, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[68, 0, 15, 3795], [0, 68, -15, 15], [-1, 253, -56, 0], [-1, -1, 0, -56]]}
      - {ideal: 2, to: 16, P: [[55, -3036, 1100, 4048], [12, 55, -16, 1100], [44, 253, -77, 4048], [-1, 44, -16, -77]]}
      - {ideal: complex, to: 20, P: [[4, -1012, 271, 0], [-4, -4, 0, -271], [-15, 0, -4, -1012], [0, 15, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 21
    T: [1, 0, 253]
    polarization: {a: 17, d: 134, b: [0, 3]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 253, -42, 0], [-1, 1, 0, -42], [-6, 0, 1, -253], [0, -6, 1, 1]]}
      - {ideal: 2, to: 2, P: [[0, 506, -231, 0], [-2, 0, 0, -231], [-11, 0, 0, -1265], [0, -11, 5, 0]]}
      - {ideal: complex, to: 21, P: [[0, 253, -42, 0], [1, 0, 0, 42], [6, 0, 0, 253], [0, -6, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [1, 0, 253]
    polarization: {a: 17, d: 375, b: [7, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[80, 1012, -265, 6325], [-4, 80, -25, -265], [-15, 253, -80, -1012], [-1, -15, 4, -80]]}
      - {ideal: 2, to: 11, P: [[143, -1012, 165, 3036], [4, 143, -12, 165], [11, 506, -44, 506], [-2, 11, -2, -44]]}
      - {ideal: complex, to: 22, P: [[7, -1265, 375, 0], [-5, -7, 0, -375], [-17, 0, -7, -1265], [0, 17, -5, 7]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [1, 0, 253]
    polarization: {a: 17, d: 954, b: [5, 8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[121, 759, -324, 13662], [-3, 121, -54, -324], [-7, 253, -113, -759], [-1, -7, 3, -113]]}
      - {ideal: 2, to: 28, P: [[231, -4048, 1100, 13915], [16, 231, -55, 1100], [33, 506, -121, 2277], [-2, 33, -9, -121]]}
      - {ideal: complex, to: 23, P: [[5, -2024, 954, 0], [-8, -5, 0, -954], [-17, 0, -5, -2024], [0, 17, -8, 5]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 0, 253]
    polarization: {a: 18, d: 689, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[99, 253, 3, 1771], [-1, 99, -7, 3], [-3, 253, -18, 0], [-1, -3, 0, -18]]}
      - {ideal: 2, to: 7, P: [[198, 1012, -363, 21758], [-4, 198, -86, -363], [-11, 506, -220, -1012], [-2, -11, 4, -220]]}
      - {ideal: complex, to: 24, P: [[2, -1771, 689, 0], [-7, -2, 0, -689], [-18, 0, -2, -1771], [0, 18, -7, 2]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 0, 253]
    polarization: {a: 19, d: 653, b: [3, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[92, -506, 97, 2277], [2, 92, -9, 97], [5, 253, -25, 253], [-1, 5, -1, -25]]}
      - {ideal: 2, to: 6, P: [[99, 3036, -825, 8602], [-12, 99, -34, -825], [-33, 253, -88, -2277], [-1, -33, 9, -88]]}
      - {ideal: complex, to: 25, P: [[3, -1771, 653, 0], [-7, -3, 0, -653], [-19, 0, -3, -1771], [0, 19, -7, 3]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [1, 0, 253]
    polarization: {a: 19, d: 1082, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[121, 253, -74, 13156], [-1, 121, -52, -74], [-3, 253, -109, -253], [-1, -3, 1, -109]]}
      - {ideal: 2, to: 18, P: [[363, 1012, 22, 6578], [-4, 363, -26, 22], [-11, 759, -55, 0], [-3, -11, 0, -55]]}
      - {ideal: complex, to: 26, P: [[8, -2277, 1082, 0], [-9, -8, 0, -1082], [-19, 0, -8, -2277], [0, 19, -9, 8]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 0, 253]
    polarization: {a: 21, d: 302, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[61, 253, -46, 4554], [-1, 61, -18, -46], [-5, 253, -75, -253], [-1, -5, 1, -75]]}
      - {ideal: 2, to: 8, P: [[55, -2024, 242, 506], [8, 55, -2, 242], [33, 253, -11, 1012], [-1, 33, -4, -11]]}
      - {ideal: complex, to: 27, P: [[4, -1265, 302, 0], [-5, -4, 0, -302], [-21, 0, -4, -1265], [0, 21, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 0, 253]
    polarization: {a: 27, d: 461, b: [7, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[66, 0, 13, 3289], [0, 66, -13, 13], [-1, 253, -50, 0], [-1, -1, 0, -50]]}
      - {ideal: 2, to: 23, P: [[121, -2277, 1100, 13915], [9, 121, -55, 1100], [33, 506, -231, 4048], [-2, 33, -16, -231]]}
      - {ideal: complex, to: 28, P: [[7, -1771, 461, 0], [-7, -7, 0, -461], [-27, 0, -7, -1771], [0, 27, -7, 7]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 0, 253]
    polarization: {a: 34, d: 67, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 253, -105, 253], [-1, 1, -1, -105], [-12, 0, -7, -1265], [0, -12, 5, -7]]}
      - {ideal: 2, to: 1, P: [[0, 253, 22, 0], [-1, 0, 0, 22], [-11, 0, 0, 253], [0, -11, -1, 0]]}
      - {ideal: complex, to: 29, P: [[0, 253, -21, 0], [1, 0, 0, 21], [12, 0, 0, 253], [0, -12, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 0, 253]
    polarization: {a: 34, d: 1467, b: [17, 14]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 29, P: [[5, 1265, -106, 0], [-5, 5, 0, -106], [-12, 0, 1, -253], [0, -12, 1, 1]]}
      - {ideal: 2, to: 32, P: [[462, -12144, 6248, 51865], [48, 462, -205, 6248], [110, 1265, -572, 14421], [-5, 110, -57, -572]]}
      - {ideal: complex, to: 30, P: [[1, 0, 1, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 0, 253]
    polarization: {a: 43, d: 2605, b: [21, 21]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[124, 0, 41, 10373], [0, 124, -41, 41], [-1, 253, -84, 0], [-1, -1, 0, -84]]}
      - {ideal: 2, to: 13, P: [[495, -506, 363, 28336], [2, 495, -112, 363], [0, 1012, -231, 506], [-4, 0, -2, -231]]}
      - {ideal: complex, to: 31, P: [[21, -5313, 2605, 0], [-21, -21, 0, -2605], [-43, 0, -21, -5313], [0, 43, -21, 21]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 0, 253]
    polarization: {a: 129, d: 8065, b: [64, 64]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 253, 126, 0], [-1, 1, 0, 126], [-2, 0, -1, 253], [0, -2, -1, -1]]}
      - {ideal: 2, to: 30, P: [[561, 14674, -5786, 65274], [-58, 561, -258, -5786], [-121, 1012, -473, -12144], [-4, -121, 48, -473]]}
      - {ideal: complex, to: 32, P: [[0, 253, -126, 0], [1, 0, 0, 126], [2, 0, 0, 253], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 2, 127]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 90, P: [[11, 0, 0, 253], [0, 11, -2, -1], [6, 121, -21, 127], [-1, 11, -2, -23]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [2, 2, 127]
    polarization: {a: 2, d: 64, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -253, 126, 63], [1, 1, 0, 63], [-2, 2, -2, -127], [0, -4, 2, 0]]}
      - {ideal: 2, to: 84, P: [[55, 759, 275, -2266], [-3, 55, 19, 147], [5, -132, -46, -254], [1, 11, 4, -42]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 2, 127]
    polarization: {a: 2, d: 64, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 253, 126, 63], [-1, 1, 0, 63], [-2, 2, 0, 127], [0, -4, -2, -2]]}
      - {ideal: 2, to: 85, P: [[55, -759, 275, 2541], [3, 55, -19, 128], [6, 121, -42, 254], [-1, 11, -4, -46]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 2, 127]
    polarization: {a: 3, d: 44, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[3, 253, -82, 212], [-1, 3, -2, -42], [-3, 3, -4, -127], [0, -6, 2, -2]]}
      - {ideal: 2, to: 87, P: [[11, 1012, -275, 242], [-4, 11, -3, -139], [-11, 11, -3, -381], [0, -22, 6, 3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [2, 2, 127]
    polarization: {a: 4, d: 32, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -253, 64, 32], [1, 1, 0, 32], [-4, 4, -2, -127], [0, -8, 2, 0]]}
      - {ideal: 2, to: 66, P: [[33, -253, 99, 1188], [1, 33, -9, 45], [-6, -121, 31, -254], [1, -11, 4, 35]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [2, 2, 127]
    polarization: {a: 4, d: 32, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, 253, 64, 32], [-1, 1, 0, 32], [-4, 4, 0, 127], [0, -8, -2, -2]]}
      - {ideal: 2, to: 65, P: [[33, 253, 99, -1089], [-1, 33, 9, 54], [-5, 132, 35, 254], [-1, -11, -4, 31]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 2, 127]
    polarization: {a: 4, d: 33, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[3, -253, 66, 33], [1, 3, 0, 33], [-4, 4, -4, -127], [0, -8, 2, -2]]}
      - {ideal: 2, to: 49, P: [[33, -253, 99, 1188], [1, 33, -9, 45], [-6, -121, 31, -254], [1, -11, 4, 35]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [2, 2, 127]
    polarization: {a: 4, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[3, 253, 66, 33], [-1, 3, 0, 33], [-4, 4, -2, 127], [0, -8, -2, -4]]}
      - {ideal: 2, to: 48, P: [[33, 253, 99, -1089], [-1, 33, 9, 54], [-5, 132, 35, 254], [-1, -11, -4, 31]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [2, 2, 127]
    polarization: {a: 5, d: 28, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[5, 253, -46, 230], [-1, 5, -2, -24], [-5, 5, -6, -127], [0, -10, 2, -4]]}
      - {ideal: 2, to: 58, P: [[11, 506, -231, 517], [-2, 11, -5, -118], [-11, 11, -5, -635], [0, -22, 10, 5]]}
      - {ideal: complex, to: 41, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [2, 2, 127]
    polarization: {a: 5, d: 103, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, -506, 206, 103], [2, 4, 0, 103], [-5, 5, -6, -254], [0, -10, 4, -2]]}
      - {ideal: 2, to: 53, P: [[55, -506, 99, 682], [2, 55, -5, 47], [-6, -121, 10, -127], [1, -11, 2, 12]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [2, 2, 127]
    polarization: {a: 5, d: 103, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[4, 506, 206, 103], [-2, 4, 0, 103], [-5, 5, -2, 254], [0, -10, -4, -6]]}
      - {ideal: 2, to: 52, P: [[55, 506, 99, -583], [-2, 55, 5, 52], [-5, 132, 12, 127], [-1, -11, -2, 10]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [2, 2, 127]
    polarization: {a: 6, d: 22, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[3, -253, 44, 22], [1, 3, 0, 22], [-6, 6, -4, -127], [0, -12, 2, -2]]}
      - {ideal: 2, to: 78, P: [[11, 759, -55, 352], [-3, 11, -3, -29], [16, -143, 23, 127], [1, 33, -2, 21]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [2, 2, 127]
    polarization: {a: 6, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[3, 253, 44, 22], [-1, 3, 0, 22], [-6, 6, -2, 127], [0, -12, -2, -4]]}
      - {ideal: 2, to: 77, P: [[11, -759, -55, -407], [3, 11, 3, -26], [17, 110, 21, -127], [-1, 33, 2, 23]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [2, 2, 127]
    polarization: {a: 7, d: 20, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[5, -253, 40, 20], [1, 5, 0, 20], [-7, 7, -6, -127], [0, -14, 2, -4]]}
      - {ideal: 2, to: 82, P: [[11, 253, -99, 583], [-1, 11, -5, -52], [5, -132, 57, 254], [1, 11, -4, 53]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [2, 2, 127]
    polarization: {a: 7, d: 20, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[5, 253, 40, 20], [-1, 5, 0, 20], [-7, 7, -4, 127], [0, -14, -2, -6]]}
      - {ideal: 2, to: 81, P: [[11, -253, -99, -682], [1, 11, 5, -47], [6, 121, 53, -254], [-1, 11, 4, 57]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [2, 2, 127]
    polarization: {a: 7, d: 75, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[6, -506, 150, 75], [2, 6, 0, 75], [-7, 7, -8, -254], [0, -14, 4, -4]]}
      - {ideal: 2, to: 40, P: [[33, 506, -99, 1089], [-2, 33, -9, -54], [5, -132, 34, 127], [1, 11, -2, 32]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [2, 2, 127]
    polarization: {a: 7, d: 75, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[6, 506, 150, 75], [-2, 6, 0, 75], [-7, 7, -4, 254], [0, -14, -4, -8]]}
      - {ideal: 2, to: 39, P: [[33, -506, -99, -1188], [2, 33, 9, -45], [6, 121, 32, -127], [-1, 11, 2, 34]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [2, 2, 127]
    polarization: {a: 8, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[1, -253, 32, 16], [1, 1, 0, 16], [-8, 8, -2, -127], [0, -16, 2, 0]]}
      - {ideal: 2, to: 64, P: [[33, 0, 0, 1265], [0, 33, -10, -5], [-1, -253, 77, 0], [2, 0, 0, 77]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [2, 2, 127]
    polarization: {a: 8, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[1, 253, 32, 16], [-1, 1, 0, 16], [-8, 8, 0, 127], [0, -16, -2, -2]]}
      - {ideal: 2, to: 63, P: [[33, 0, 0, -1265], [0, 33, 10, 5], [1, 253, 77, 0], [-2, 0, 0, 77]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [2, 2, 127]
    polarization: {a: 8, d: 19, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[7, -253, 38, 19], [1, 7, 0, 19], [-8, 8, -8, -127], [0, -16, 2, -6]]}
      - {ideal: 2, to: 43, P: [[11, 253, -99, 583], [-1, 11, -5, -52], [5, -132, 57, 254], [1, 11, -4, 53]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [2, 2, 127]
    polarization: {a: 8, d: 19, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[7, 253, 38, 19], [-1, 7, 0, 19], [-8, 8, -6, 127], [0, -16, -2, -8]]}
      - {ideal: 2, to: 42, P: [[11, -253, -99, -682], [1, 11, 5, -47], [6, 121, 53, -254], [-1, 11, 4, 57]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 54
    T: [2, 2, 127]
    polarization: {a: 8, d: 143, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[3, -759, 286, 143], [3, 3, 0, 143], [-8, 8, -6, -381], [0, -16, 6, 0]]}
      - {ideal: 2, to: 59, P: [[55, -1518, -638, -3861], [6, 55, 28, -305], [-17, -110, -59, 889], [1, -33, -14, -73]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 55
    T: [2, 2, 127]
    polarization: {a: 8, d: 143, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[3, 759, 286, 143], [-3, 3, 0, 143], [-8, 8, 0, 381], [0, -16, -6, -6]]}
      - {ideal: 2, to: 60, P: [[55, 1518, -638, 3223], [-6, 55, -28, -333], [-16, 143, -73, -889], [-1, -33, 14, -59]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [2, 2, 127]
    polarization: {a: 8, d: 144, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[5, -759, 288, 144], [3, 5, 0, 144], [-8, 8, -8, -381], [0, -16, 6, -2]]}
      - {ideal: 2, to: 88, P: [[55, -1518, -638, -3861], [6, 55, 28, -305], [-17, -110, -59, 889], [1, -33, -14, -73]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [2, 2, 127]
    polarization: {a: 8, d: 144, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[5, 759, 288, 144], [-3, 5, 0, 144], [-8, 8, -2, 381], [0, -16, -6, -8]]}
      - {ideal: 2, to: 89, P: [[55, 1518, -638, 3223], [-6, 55, -28, -333], [-16, 143, -73, -889], [-1, -33, 14, -59]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [2, 2, 127]
    polarization: {a: 9, d: 225, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[0, 1012, -450, -225], [-4, 0, 0, -225], [-9, 9, -4, -508], [0, -18, 8, 4]]}
      - {ideal: 2, to: 41, P: [[0, 1265, -231, 517], [-5, 0, -5, -118], [-11, 11, -13, -254], [0, -22, 4, -9]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [2, 2, 127]
    polarization: {a: 9, d: 227, b: [5, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[6, -1012, 454, 227], [4, 6, 0, 227], [-9, 9, -10, -508], [0, -18, 8, -2]]}
      - {ideal: 2, to: 54, P: [[66, -1771, -638, -3861], [7, 66, 28, -305], [-17, -110, -49, 762], [1, -33, -12, -61]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [2, 2, 127]
    polarization: {a: 9, d: 227, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[6, 1012, 454, 227], [-4, 6, 0, 227], [-9, 9, -2, 508], [0, -18, -8, -10]]}
      - {ideal: 2, to: 55, P: [[66, 1771, -638, 3223], [-7, 66, -28, -333], [-16, 143, -61, -762], [-1, -33, 12, -49]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [2, 2, 127]
    polarization: {a: 10, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[5, -253, 28, 14], [1, 5, 0, 14], [-10, 10, -6, -127], [0, -20, 2, -4]]}
      - {ideal: 2, to: 80, P: [[11, 253, -99, 583], [-1, 11, -5, -52], [5, -132, 57, 254], [1, 11, -4, 53]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [2, 2, 127]
    polarization: {a: 10, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[5, 253, 28, 14], [-1, 5, 0, 14], [-10, 10, -4, 127], [0, -20, -2, -6]]}
      - {ideal: 2, to: 79, P: [[11, -253, -99, -682], [1, 11, 5, -47], [6, 121, 53, -254], [-1, 11, 4, 57]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [2, 2, 127]
    polarization: {a: 10, d: 114, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[1, -759, 228, 114], [3, 1, 0, 114], [-10, 10, -4, -381], [0, -20, 6, 2]]}
      - {ideal: 2, to: 51, P: [[77, 0, 0, 1265], [0, 77, -10, -5], [-1, -253, 33, 0], [2, 0, 0, 33]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [2, 2, 127]
    polarization: {a: 10, d: 114, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[1, 759, 228, 114], [-3, 1, 0, 114], [-10, 10, 2, 381], [0, -20, -6, -4]]}
      - {ideal: 2, to: 50, P: [[77, 0, 0, -1265], [0, 77, 10, 5], [1, 253, 33, 0], [-2, 0, 0, 33]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [2, 2, 127]
    polarization: {a: 10, d: 118, b: [6, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[9, -759, 236, 118], [3, 9, 0, 118], [-10, 10, -12, -381], [0, -20, 6, -6]]}
      - {ideal: 2, to: 38, P: [[33, 506, -99, 1089], [-2, 33, -9, -54], [5, -132, 34, 127], [1, 11, -2, 32]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [2, 2, 127]
    polarization: {a: 10, d: 118, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[9, 759, 236, 118], [-3, 9, 0, 118], [-10, 10, -6, 381], [0, -20, -6, -12]]}
      - {ideal: 2, to: 37, P: [[33, -506, -99, -1188], [2, 33, 9, -45], [6, 121, 32, -127], [-1, 11, 2, 34]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [2, 2, 127]
    polarization: {a: 11, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[3, -253, 24, 12], [1, 3, 0, 12], [-11, 11, -4, -127], [0, -22, 2, -2]]}
      - {ideal: 2, to: 68, P: [[0, 253, -22, -11], [-1, 0, 0, -11], [11, -11, 1, 127], [0, 22, -2, -1]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 68
    T: [2, 2, 127]
    polarization: {a: 11, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[3, 253, 24, 12], [-1, 3, 0, 12], [-11, 11, -2, 127], [0, -22, -2, -4]]}
      - {ideal: 2, to: 67, P: [[0, 253, 22, 11], [-1, 0, 0, 11], [-11, 11, 1, 127], [0, -22, -2, -1]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [2, 2, 127]
    polarization: {a: 11, d: 49, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, -506, 98, 49], [2, 8, 0, 49], [-11, 11, -10, -254], [0, -22, 4, -6]]}
      - {ideal: 2, to: 76, P: [[11, -506, 231, 748], [2, 11, -5, 113], [-11, 11, -5, -635], [0, -22, 10, 5]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [2, 2, 127]
    polarization: {a: 11, d: 49, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[8, 506, 98, 49], [-2, 8, 0, 49], [-11, 11, -6, 254], [0, -22, -4, -10]]}
      - {ideal: 2, to: 75, P: [[11, 506, 231, -517], [-2, 11, 5, 118], [-11, 11, 5, 635], [0, -22, -10, -5]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [2, 2, 127]
    polarization: {a: 11, d: 104, b: [3, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[3, -759, 208, 104], [3, 3, 0, 104], [-11, 11, -6, -381], [0, -22, 6, 0]]}
      - {ideal: 2, to: 73, P: [[0, 759, 275, 517], [-3, 0, -3, 136], [11, -11, 7, -508], [0, 22, 8, 15]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [2, 2, 127]
    polarization: {a: 11, d: 104, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 759, 208, 104], [-3, 3, 0, 104], [-11, 11, 0, 381], [0, -22, -6, -6]]}
      - {ideal: 2, to: 74, P: [[0, 759, -275, 242], [-3, 0, -3, -139], [-11, 11, -15, -508], [0, -22, 8, -7]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [2, 2, 127]
    polarization: {a: 11, d: 187, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[8, -1012, 374, 187], [4, 8, 0, 187], [-11, 11, -12, -508], [0, -22, 8, -4]]}
      - {ideal: 2, to: 71, P: [[11, -1012, -275, -517], [4, 11, 3, -136], [-11, 11, 3, 381], [0, -22, -6, -3]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [2, 2, 127]
    polarization: {a: 11, d: 187, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 1012, 374, 187], [-4, 8, 0, 187], [-11, 11, -4, 508], [0, -22, -8, -12]]}
      - {ideal: 2, to: 72, P: [[11, 1012, -275, 242], [-4, 11, -3, -139], [-11, 11, -3, -381], [0, -22, 6, 3]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [2, 2, 127]
    polarization: {a: 11, d: 288, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[3, -1265, 576, 288], [5, 3, 0, 288], [-11, 11, -8, -635], [0, -22, 10, 2]]}
      - {ideal: 2, to: 70, P: [[0, 1265, -231, 517], [-5, 0, -5, -118], [11, -11, 13, 254], [0, 22, -4, 9]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [2, 2, 127]
    polarization: {a: 11, d: 288, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[3, 1265, 576, 288], [-5, 3, 0, 288], [-11, 11, 2, 635], [0, -22, -10, -8]]}
      - {ideal: 2, to: 69, P: [[0, 1265, 231, 748], [-5, 0, -5, 113], [-11, 11, -9, 254], [0, -22, -4, -13]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [2, 2, 127]
    polarization: {a: 12, d: 14, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[9, -253, 28, 14], [1, 9, 0, 14], [-12, 12, -10, -127], [0, -24, 2, -8]]}
      - {ideal: 2, to: 45, P: [[22, -253, 55, 407], [1, 22, -3, 26], [-17, -110, 8, -381], [1, -33, 6, 14]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [2, 2, 127]
    polarization: {a: 12, d: 14, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[9, 253, 28, 14], [-1, 9, 0, 14], [-12, 12, -8, 127], [0, -24, -2, -10]]}
      - {ideal: 2, to: 44, P: [[22, 253, 55, -352], [-1, 22, 3, 29], [-16, 143, 14, 381], [-1, -33, -6, 8]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [2, 2, 127]
    polarization: {a: 12, d: 264, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[3, -1265, 528, 264], [5, 3, 0, 264], [-12, 12, -8, -635], [0, -24, 10, 2]]}
      - {ideal: 2, to: 62, P: [[55, -506, 99, 682], [2, 55, -5, 47], [-6, -121, 10, -127], [1, -11, 2, 12]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [2, 2, 127]
    polarization: {a: 12, d: 264, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[3, 1265, 528, 264], [-5, 3, 0, 264], [-12, 12, 2, 635], [0, -24, -10, -8]]}
      - {ideal: 2, to: 61, P: [[55, 506, 99, -583], [-2, 55, 5, 52], [-5, 132, 12, 127], [-1, -11, -2, 10]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [2, 2, 127]
    polarization: {a: 12, d: 267, b: [7, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[9, -1265, 534, 267], [5, 9, 0, 267], [-12, 12, -14, -635], [0, -24, 10, -4]]}
      - {ideal: 2, to: 47, P: [[55, -506, 99, 682], [2, 55, -5, 47], [-6, -121, 10, -127], [1, -11, 2, 12]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [2, 2, 127]
    polarization: {a: 12, d: 267, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[9, 1265, 534, 267], [-5, 9, 0, 267], [-12, 12, -4, 635], [0, -24, -10, -14]]}
      - {ideal: 2, to: 46, P: [[55, 506, 99, -583], [-2, 55, 5, 52], [-5, 132, 12, 127], [-1, -11, -2, 10]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [2, 2, 127]
    polarization: {a: 13, d: 39, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[0, 506, -78, -39], [-2, 0, 0, -39], [-13, 13, -2, -254], [0, -26, 4, 2]]}
      - {ideal: 2, to: 86, P: [[77, 0, 77, 671], [0, 77, -5, 36], [2, 506, -31, 254], [-4, 0, -4, -35]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 84
    T: [2, 2, 127]
    polarization: {a: 14, d: 226, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -253, 84, 42], [1, 1, 0, 42], [-3, 3, -2, -127], [0, -6, 2, 0]]}
      - {ideal: 2, to: 34, P: [[44, 506, 275, -2266], [-2, 44, 19, 147], [5, -132, -58, -381], [1, 11, 6, -52]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [2, 2, 127]
    polarization: {a: 14, d: 226, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[1, 253, 84, 42], [-1, 1, 0, 42], [-3, 3, 0, 127], [0, -6, -2, -2]]}
      - {ideal: 2, to: 35, P: [[44, -506, 275, 2541], [2, 44, -19, 128], [6, 121, -52, 381], [-1, 11, -6, -58]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [2, 2, 127]
    polarization: {a: 15, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[15, 253, -2, 252], [-1, 15, -2, -2], [-15, 15, -16, -127], [0, -30, 2, -14]]}
      - {ideal: 2, to: 83, P: [[33, -506, 77, 671], [2, 33, -5, 36], [2, 506, -77, 0], [-4, 0, 0, -77]]}
      - {ideal: complex, to: 86, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [2, 2, 127]
    polarization: {a: 15, d: 135, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[0, 1012, -270, -135], [-4, 0, 0, -135], [-15, 15, -4, -508], [0, -30, 8, 4]]}
      - {ideal: 2, to: 36, P: [[0, 759, -275, 242], [-3, 0, -3, -139], [-11, 11, -15, -508], [0, -22, 8, -7]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [2, 2, 127]
    polarization: {a: 16, d: 390, b: [8, -7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[9, -1771, 780, 390], [7, 9, 0, 390], [-16, 16, -16, -889], [0, -32, 14, -2]]}
      - {ideal: 2, to: 56, P: [[66, -1771, -638, -3861], [7, 66, 28, -305], [-17, -110, -49, 762], [1, -33, -12, -61]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [2, 2, 127]
    polarization: {a: 16, d: 390, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[9, 1771, 780, 390], [-7, 9, 0, 390], [-16, 16, -2, 889], [0, -32, -14, -16]]}
      - {ideal: 2, to: 57, P: [[66, 1771, -638, 3223], [-7, 66, -28, -333], [-16, 143, -61, -762], [-1, -33, 12, -49]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [2, 2, 127]
    polarization: {a: 28, d: 113, b: [-2, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[45, -253, 50, 1037], [1, 45, -8, 21], [6, 248, -44, 127], [-2, 10, -2, -46]]}
      - {ideal: 2, to: 33, P: [[22, -253, 0, 253], [1, 22, -2, -1], [6, 121, -11, 0], [-1, 11, 0, -11]]}
      - {ideal: complex, to: 90, P: [[1, -506, 92, 46], [-2, -1, 0, -46], [-11, -11, 1, -253], [0, 22, -4, -1]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [11, 0, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 139, P: [[2, 0, 11, 23], [0, 2, -1, 1], [1, -23, 16, 0], [1, 11, 0, 16]]}
      - {ideal: 2, to: 91, P: [[0, 0, 11, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 11, 0, 0]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [11, 0, 23]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 142, P: [[1, 253, -110, 138], [-1, 1, -6, -10], [0, -46, 21, -23], [2, 0, 11, 21]]}
      - {ideal: 2, to: 92, P: [[11, 0, 55, 0], [0, 11, 0, 5], [-2, 0, -11, 0], [0, -22, 0, -11]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [11, 0, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 126, P: [[1, 253, -121, 115], [-1, 1, -5, -11], [-2, 0, -9, -23], [0, -22, 11, -9]]}
      - {ideal: 2, to: 93, P: [[0, 253, -121, 0], [-1, 0, 0, -11], [-2, 0, 0, -23], [0, -22, 11, 0]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [11, 0, 23]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[3, -253, 132, -92], [1, 3, 4, 12], [-1, 69, -37, 23], [-3, -11, -11, -37]]}
      - {ideal: 2, to: 94, P: [[11, 0, 44, 0], [0, 11, 0, 4], [-3, 0, -11, 0], [0, -33, 0, -11]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [11, 0, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[7, 253, -88, 184], [-1, 7, -8, -8], [-3, 23, -25, -23], [-1, -33, 11, -25]]}
      - {ideal: 2, to: 95, P: [[0, 253, -88, 0], [-1, 0, 0, -8], [-3, 0, 0, -23], [0, -33, 11, 0]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [11, 0, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[1, -253, 66, -46], [1, 1, 2, 6], [4, 0, 9, 23], [0, 44, -11, 9]]}
      - {ideal: 2, to: 96, P: [[0, 253, -66, 0], [-1, 0, 0, -6], [-4, 0, 0, -23], [0, -44, 11, 0]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 97
    T: [11, 0, 23]
    polarization: {a: 4, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[11, -253, 165, -23], [1, 11, 1, 15], [0, 46, -19, 23], [-2, 0, -11, -19]]}
      - {ideal: 2, to: 97, P: [[22, 253, 55, 253], [-1, 22, -11, 5], [-4, 0, -22, -23], [0, -44, 11, -22]]}
      - {ideal: complex, to: 97, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 98
    T: [11, 0, 23]
    polarization: {a: 4, d: 26, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[5, 253, -110, 138], [-1, 5, -6, -10], [-2, 0, -7, -23], [0, -22, 11, -7]]}
      - {ideal: 2, to: 98, P: [[11, 506, -220, 253], [-2, 11, -11, -20], [-4, 0, -11, -46], [0, -44, 22, -11]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 23], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [11, 0, 23]
    polarization: {a: 5, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[6, 0, 11, -23], [0, 6, 1, 1], [-1, -23, -6, 0], [1, -11, 0, -6]]}
      - {ideal: 2, to: 100, P: [[11, -253, 77, 0], [1, 11, 0, 7], [-5, 0, -11, -23], [0, -55, 11, -11]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [11, 0, 23]
    polarization: {a: 5, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[6, 0, 11, 23], [0, 6, -1, 1], [-1, 23, -6, 0], [-1, -11, 0, -6]]}
      - {ideal: 2, to: 99, P: [[11, 253, 77, 0], [-1, 11, 0, 7], [-5, 0, -11, 23], [0, -55, -11, -11]]}
      - {ideal: complex, to: 99, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 101
    T: [11, 0, 23]
    polarization: {a: 6, d: 32, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[15, -253, 176, 0], [1, 15, 0, 16], [0, 46, -17, 23], [-2, 0, -11, -17]]}
      - {ideal: 2, to: 101, P: [[33, 506, 11, 506], [-2, 33, -22, 1], [-6, 0, -33, -46], [0, -66, 22, -33]]}
      - {ideal: complex, to: 101, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 102
    T: [11, 0, 23]
    polarization: {a: 6, d: 42, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[7, 253, -110, 138], [-1, 7, -6, -10], [-2, 0, -5, -23], [0, -22, 11, -5]]}
      - {ideal: 2, to: 102, P: [[22, 759, -297, 506], [-3, 22, -22, -27], [-6, 0, -22, -69], [0, -66, 33, -22]]}
      - {ideal: complex, to: 102, P: [[1, 0, 0, 23], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 103
    T: [11, 0, 23]
    polarization: {a: 7, d: 36, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[19, -253, -44, -276], [1, 19, 12, -4], [-3, -23, -21, 23], [1, -33, -11, -21]]}
      - {ideal: 2, to: 104, P: [[22, -759, 396, 0], [3, 22, 0, 36], [-7, 0, -22, -69], [0, -77, 33, -22]]}
      - {ideal: complex, to: 104, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [11, 0, 23]
    polarization: {a: 7, d: 36, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[19, 253, -44, 276], [-1, 19, -12, -4], [-3, 23, -21, -23], [-1, -33, 11, -21]]}
      - {ideal: 2, to: 103, P: [[22, 759, 396, 0], [-3, 22, 0, 36], [-7, 0, -22, 69], [0, -77, -33, -22]]}
      - {ideal: complex, to: 103, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [11, 0, 23]
    polarization: {a: 8, d: 13, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[5, -253, -55, -69], [1, 5, 3, -5], [-4, 0, -7, 23], [0, -44, -11, -7]]}
      - {ideal: 2, to: 106, P: [[11, -506, 143, 0], [2, 11, 0, 13], [-8, 0, -11, -46], [0, -88, 22, -11]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [11, 0, 23]
    polarization: {a: 8, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[5, 253, -55, 69], [-1, 5, -3, -5], [-4, 0, -7, -23], [0, -44, 11, -7]]}
      - {ideal: 2, to: 105, P: [[11, 506, 143, 0], [-2, 11, 0, 13], [-8, 0, -11, 46], [0, -88, -22, -11]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [11, 0, 23]
    polarization: {a: 8, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[17, -253, 0, -184], [1, 17, 8, 0], [-4, 0, -15, 23], [0, -44, -11, -15]]}
      - {ideal: 2, to: 108, P: [[33, -506, 264, 0], [2, 33, 0, 24], [-8, 0, -33, -46], [0, -88, 22, -33]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [11, 0, 23]
    polarization: {a: 8, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[17, 253, 0, 184], [-1, 17, -8, 0], [-4, 0, -15, -23], [0, -44, 11, -15]]}
      - {ideal: 2, to: 107, P: [[33, 506, 264, 0], [-2, 33, 0, 24], [-8, 0, -33, 46], [0, -88, -22, -33]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [11, 0, 23]
    polarization: {a: 8, d: 25, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 109, P: [[5, -253, 55, -115], [1, 5, 5, 5], [0, 46, -5, 23], [-2, 0, -11, -5]]}
      - {ideal: 2, to: 109, P: [[44, 253, 209, 253], [-1, 44, -11, 19], [-8, 0, -44, -23], [0, -88, 11, -44]]}
      - {ideal: complex, to: 109, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [28816505804271964020757566703337811931679923332879812387233122778868546833984020739086021112305650448033862015151/487013335841304806381029765140870793851295446925577124724274905158566754940796085579541248000000000000, 25097666577726718397554079005581865283546642067993238896375703524553547974815797725519704726872955044059318015151/11688320060191315353144714363380899052431090726213850993382597723805602118579106053908989952000000000000, 20747411605642146159833915931877252606685103247647768495676721407583606631002171818325403740703987226945942015151/210389761083443676356604858540856182943759633071849317880886759028500838134423908970361819136000000000000]
      symplectic_basis: [[6, -1, -19, -5], [1, 0, 1, 0], [0, 0, 4, 1], [-2, 0, -1, 0]]
      model: {field: -3, f: [778618009521-979518995018*w, 588998650953+949532488509*w, 854662595619-742487640012*w, 412030874178+1125497906289*w, 1225799573205-130797634638*w, -604018848426+851132374932*w, 780983041410+142927703684*w]}
      obstruction: {place: 2}
  - id: 110
    T: [11, 0, 23]
    polarization: {a: 8, d: 48, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[17, -253, 176, 0], [1, 17, 0, 16], [0, 46, -15, 23], [-2, 0, -11, -15]]}
      - {ideal: 2, to: 110, P: [[44, 759, -44, 759], [-3, 44, -33, -4], [-8, 0, -44, -69], [0, -88, 33, -44]]}
      - {ideal: complex, to: 110, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 111
    T: [11, 0, 23]
    polarization: {a: 9, d: 28, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[21, 253, 132, -92], [-1, 21, 4, 12], [1, -69, -19, -23], [3, 11, 11, -19]]}
      - {ideal: 2, to: 112, P: [[22, -759, 308, 0], [3, 22, 0, 28], [-9, 0, -22, -69], [0, -99, 33, -22]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [11, 0, 23]
    polarization: {a: 9, d: 28, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[21, -253, 132, 92], [1, 21, -4, 12], [1, 69, -19, 23], [-3, 11, -11, -19]]}
      - {ideal: 2, to: 111, P: [[22, 759, 308, 0], [-3, 22, 0, 28], [-9, 0, -22, 69], [0, -99, -33, -22]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [11, 0, 23]
    polarization: {a: 9, d: 52, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[21, -253, -44, -276], [1, 21, 12, -4], [-3, -23, -19, 23], [1, -33, -11, -19]]}
      - {ideal: 2, to: 114, P: [[33, -1012, 572, 0], [4, 33, 0, 52], [-9, 0, -33, -92], [0, -99, 44, -33]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [11, 0, 23]
    polarization: {a: 9, d: 52, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[21, 253, -44, 276], [-1, 21, -12, -4], [-3, 23, -19, -23], [-1, -33, 11, -19]]}
      - {ideal: 2, to: 113, P: [[33, 1012, 572, 0], [-4, 33, 0, 52], [-9, 0, -33, 92], [0, -99, -44, -33]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [11, 0, 23]
    polarization: {a: 10, d: 20, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[5, -253, -99, -69], [1, 5, 3, -9], [-2, 46, 17, 23], [-2, -22, -11, 17]]}
      - {ideal: 2, to: 116, P: [[44, -253, 220, 0], [1, 44, 0, 20], [-10, 0, -44, -23], [0, -110, 11, -44]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [11, 0, 23]
    polarization: {a: 10, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[5, 253, -99, 69], [-1, 5, -3, -9], [-2, -46, 17, -23], [2, -22, 11, 17]]}
      - {ideal: 2, to: 115, P: [[44, 253, 220, 0], [-1, 44, 0, 20], [-10, 0, -44, 23], [0, -110, -11, -44]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [11, 0, 23]
    polarization: {a: 10, d: 38, b: [1, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[17, 253, 99, 69], [-1, 17, -3, 9], [2, -46, 5, -23], [2, 22, 11, 5]]}
      - {ideal: 2, to: 118, P: [[11, -1012, 418, 0], [4, 11, 0, 38], [-10, 0, -11, -92], [0, -110, 44, -11]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 118
    T: [11, 0, 23]
    polarization: {a: 10, d: 38, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[17, -253, 99, -69], [1, 17, 3, 9], [2, 46, 5, 23], [-2, 22, -11, 5]]}
      - {ideal: 2, to: 117, P: [[11, 1012, 418, 0], [-4, 11, 0, 38], [-10, 0, -11, 92], [0, -110, -44, -11]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [11, 0, 23]
    polarization: {a: 12, d: 16, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[6, 0, 11, -23], [0, 6, 1, 1], [-1, -23, -6, 0], [1, -11, 0, -6]]}
      - {ideal: 2, to: 120, P: [[33, -506, 176, 0], [2, 33, 0, 16], [-12, 0, -33, -46], [0, -132, 22, -33]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [11, 0, 23]
    polarization: {a: 12, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[6, 0, 11, 23], [0, 6, -1, 1], [-1, 23, -6, 0], [-1, -11, 0, -6]]}
      - {ideal: 2, to: 119, P: [[33, 506, 176, 0], [-2, 33, 0, 16], [-12, 0, -33, 46], [0, -132, -22, -33]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [11, 0, 23]
    polarization: {a: 12, d: 21, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[7, -253, -55, -69], [1, 7, 3, -5], [-4, 0, -5, 23], [0, -44, -11, -5]]}
      - {ideal: 2, to: 122, P: [[22, -759, 231, 0], [3, 22, 0, 21], [-12, 0, -22, -69], [0, -132, 33, -22]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [11, 0, 23]
    polarization: {a: 12, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[7, 253, -55, 69], [-1, 7, -3, -5], [-4, 0, -5, -23], [0, -44, 11, -5]]}
      - {ideal: 2, to: 121, P: [[22, 759, 231, 0], [-3, 22, 0, 21], [-12, 0, -22, 69], [0, -132, -33, -22]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [11, 0, 23]
    polarization: {a: 12, d: 32, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[15, -253, 0, -184], [1, 15, 8, 0], [-4, 0, -17, 23], [0, -44, -11, -17]]}
      - {ideal: 2, to: 124, P: [[44, -759, 352, 0], [3, 44, 0, 32], [-12, 0, -44, -69], [0, -132, 33, -44]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [11, 0, 23]
    polarization: {a: 12, d: 32, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[15, 253, 0, 184], [-1, 15, -8, 0], [-4, 0, -17, -23], [0, -44, 11, -17]]}
      - {ideal: 2, to: 123, P: [[44, 759, 352, 0], [-3, 44, 0, 32], [-12, 0, -44, 69], [0, -132, -33, -44]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [11, 0, 23]
    polarization: {a: 12, d: 81, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[19, -253, 165, -23], [1, 19, 1, 15], [0, 46, -11, 23], [-2, 0, -11, -11]]}
      - {ideal: 2, to: 125, P: [[66, 1265, -165, 1265], [-5, 66, -55, -15], [-12, 0, -66, -115], [0, -132, 55, -66]]}
      - {ideal: complex, to: 125, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 126
    T: [11, 0, 23]
    polarization: {a: 12, d: 92, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[9, 253, -121, 115], [-1, 9, -5, -11], [-2, 0, -1, -23], [0, -22, 11, -1]]}
      - {ideal: 2, to: 126, P: [[44, 1265, -440, 1012], [-5, 44, -44, -40], [-10, 0, -44, -115], [0, -110, 55, -44]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 23], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 127
    T: [11, 0, 23]
    polarization: {a: 13, d: 23, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[5, -253, -99, -69], [1, 5, 3, -9], [-2, 46, 17, 23], [-2, -22, -11, 17]]}
      - {ideal: 2, to: 128, P: [[55, -253, 253, 0], [1, 55, 0, 23], [-13, 0, -55, -23], [0, -143, 11, -55]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [11, 0, 23]
    polarization: {a: 13, d: 23, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[5, 253, -99, 69], [-1, 5, -3, -9], [-2, -46, 17, -23], [2, -22, 11, 17]]}
      - {ideal: 2, to: 127, P: [[55, 253, 253, 0], [-1, 55, 0, 23], [-13, 0, -55, 23], [0, -143, -11, -55]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [11, 0, 23]
    polarization: {a: 13, d: 36, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[19, 253, 132, -92], [-1, 19, 4, 12], [1, -69, -21, -23], [3, 11, 11, -21]]}
      - {ideal: 2, to: 130, P: [[33, -1012, 396, 0], [4, 33, 0, 36], [-13, 0, -33, -92], [0, -143, 44, -33]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [11, 0, 23]
    polarization: {a: 13, d: 36, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[19, -253, 132, 92], [1, 19, -4, 12], [1, 69, -21, 23], [-3, 11, -11, -21]]}
      - {ideal: 2, to: 129, P: [[33, 1012, 396, 0], [-4, 33, 0, 36], [-13, 0, -33, 92], [0, -143, -44, -33]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [11, 0, 23]
    polarization: {a: 14, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[6, 0, 11, -23], [0, 6, 1, 1], [-1, -23, -6, 0], [1, -11, 0, -6]]}
      - {ideal: 2, to: 132, P: [[22, -759, 198, 0], [3, 22, 0, 18], [-14, 0, -22, -69], [0, -154, 33, -22]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [11, 0, 23]
    polarization: {a: 14, d: 18, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[6, 0, 11, 23], [0, 6, -1, 1], [-1, 23, -6, 0], [-1, -11, 0, -6]]}
      - {ideal: 2, to: 131, P: [[22, 759, 198, 0], [-3, 22, 0, 18], [-14, 0, -22, 69], [0, -154, -33, -22]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [11, 0, 23]
    polarization: {a: 15, d: 51, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[6, 506, 165, 161], [-2, 6, -7, 15], [3, -69, -6, -46], [3, 33, 22, -6]]}
      - {ideal: 2, to: 134, P: [[66, -1012, 561, 0], [4, 66, 0, 51], [-15, 0, -66, -92], [0, -165, 44, -66]]}
      - {ideal: complex, to: 134, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 134
    T: [11, 0, 23]
    polarization: {a: 15, d: 51, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[6, -506, 165, -161], [2, 6, 7, 15], [3, 69, -6, 46], [-3, 33, -22, -6]]}
      - {ideal: 2, to: 133, P: [[66, 1012, 561, 0], [-4, 66, 0, 51], [-15, 0, -66, 92], [0, -165, -44, -66]]}
      - {ideal: complex, to: 133, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 135
    T: [11, 0, 23]
    polarization: {a: 15, d: 56, b: [1, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[17, 253, 99, 69], [-1, 17, -3, 9], [2, -46, 5, -23], [2, 22, 11, 5]]}
      - {ideal: 2, to: 136, P: [[11, -1518, 616, 0], [6, 11, 0, 56], [-15, 0, -11, -138], [0, -165, 66, -11]]}
      - {ideal: complex, to: 136, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [11, 0, 23]
    polarization: {a: 15, d: 56, b: [1, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[17, -253, 99, -69], [1, 17, 3, 9], [2, 46, 5, 23], [-2, 22, -11, 5]]}
      - {ideal: 2, to: 135, P: [[11, 1518, 616, 0], [-6, 11, 0, 56], [-15, 0, -11, 138], [0, -165, -66, -11]]}
      - {ideal: complex, to: 135, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [11, 0, 23]
    polarization: {a: 15, d: 67, b: [4, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[18, 506, 253, -23], [-2, 18, 1, 23], [3, -69, -18, -46], [3, 33, 22, -18]]}
      - {ideal: 2, to: 138, P: [[44, -1518, 737, 0], [6, 44, 0, 67], [-15, 0, -44, -138], [0, -165, 66, -44]]}
      - {ideal: complex, to: 138, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 138
    T: [11, 0, 23]
    polarization: {a: 15, d: 67, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[18, -506, 253, 23], [2, 18, -1, 23], [3, 69, -18, 46], [-3, 33, -22, -18]]}
      - {ideal: 2, to: 137, P: [[44, 1518, 737, 0], [-6, 44, 0, 67], [-15, 0, -44, 138], [0, -165, -66, -44]]}
      - {ideal: complex, to: 137, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 139
    T: [11, 0, 23]
    polarization: {a: 19, d: 145, b: [9, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[16, 0, 11, 23], [0, 16, -1, 1], [-1, 23, -2, 0], [-1, -11, 0, -2]]}
      - {ideal: 2, to: 139, P: [[77, -2277, 1474, -253], [9, 77, 11, 134], [8, 253, -77, 207], [-11, 88, -99, -77]]}
      - {ideal: complex, to: 139, P: [[10, -253, 176, 0], [-1, -10, 0, -16], [-2, 0, -10, -23], [0, 22, -11, 10]]}
    field_of_moduli: {degree: 2}
  - id: 140
    T: [11, 0, 23]
    polarization: {a: 21, d: 152, b: [9, 10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[25, 253, -88, 184], [-1, 25, -8, -8], [-3, 23, -7, -23], [-1, -33, 11, -7]]}
      - {ideal: 2, to: 140, P: [[176, 253, 704, 2024], [-1, 176, -88, 64], [-12, 253, -176, -23], [-11, -132, 11, -176]]}
      - {ideal: complex, to: 140, P: [[10, -253, 176, 0], [-1, -10, 0, -16], [-2, 0, -10, -23], [0, 22, -11, 10]]}
    field_of_moduli: {degree: 2}
  - id: 141
    T: [11, 0, 23]
    polarization: {a: 24, d: 46, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[9, 253, -66, 46], [-1, 9, -2, -6], [-4, 0, 1, -23], [0, -44, 11, 1]]}
      - {ideal: 2, to: 141, P: [[44, 1265, -220, 506], [-5, 44, -22, -20], [-20, 0, -44, -115], [0, -220, 55, -44]]}
      - {ideal: complex, to: 141, P: [[10, -253, 88, 0], [-1, -10, 0, -8], [-4, 0, -10, -23], [0, 44, -11, 10]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [11, 0, 23]
    polarization: {a: 24, d: 182, b: [12, 11]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[21, -253, 110, -138], [1, 21, 6, 10], [0, 46, 1, 23], [-2, 0, -11, 1]]}
      - {ideal: 2, to: 142, P: [[121, 2530, -484, 2530], [-10, 121, -110, -44], [-22, 0, -121, -230], [0, -242, 110, -121]]}
      - {ideal: complex, to: 142, P: [[1, 0, 11, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 143
    T: [11, 0, 23]
    polarization: {a: 37, d: 276, b: [18, 17]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[37, -253, 132, -92], [1, 37, 4, 12], [-1, 69, -3, 23], [-3, -11, -11, -3]]}
      - {ideal: 2, to: 143, P: [[55, 5060, -2024, 3036], [-20, 55, -132, -184], [-32, -253, -55, -460], [11, -352, 220, -55]]}
      - {ideal: complex, to: 143, P: [[22, 253, 0, 368], [1, -22, 16, 0], [0, -46, 22, -23], [-2, 0, -11, -22]]}
    field_of_moduli: {degree: 2}
  - id: 144
    T: [17, 12, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 168, P: [[2, 0, 11, -11], [0, 2, 1, 1], [1, 11, 10, 0], [-1, 11, 0, 10]]}
      - {ideal: 2, to: 168, P: [[11, 0, 55, -55], [0, 11, 5, 5], [1, 11, 11, 0], [-1, 11, 0, 11]]}
      - {ideal: complex, to: 144, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 145
    T: [17, 12, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 179, P: [[5, 253, 148, 82], [-1, 5, -2, 8], [-2, 12, -3, 17], [0, -34, -17, -15]]}
      - {ideal: 2, to: 180, P: [[0, 253, 121, 132], [-1, 0, -6, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 146, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [17, 12, 17]
    polarization: {a: 2, d: 9, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 180, P: [[5, -253, -82, -148], [1, 5, 8, -2], [0, 34, 15, 17], [-2, -12, -17, 3]]}
      - {ideal: 2, to: 179, P: [[0, 253, 132, 121], [-1, 0, -5, 6], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 145, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [17, 12, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 181, P: [[1, 253, 126, 104], [-1, 1, -4, 6], [-3, 1, -13, 17], [1, -45, -17, -25]]}
      - {ideal: 2, to: 182, P: [[11, 0, 55, -55], [0, 11, 5, 5], [1, 11, 11, 0], [-1, 11, 0, 11]]}
      - {ideal: complex, to: 148, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 148
    T: [17, 12, 17]
    polarization: {a: 3, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 182, P: [[1, -253, -104, -126], [1, 1, 6, -4], [1, 45, 25, 17], [-3, -1, -17, 13]]}
      - {ideal: 2, to: 181, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 147, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 149
    T: [17, 12, 17]
    polarization: {a: 5, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 172, P: [[19, -253, 158, 26], [1, 19, 2, 10], [1, 45, -3, 17], [-3, -1, -17, -15]]}
      - {ideal: 2, to: 171, P: [[0, 253, -66, 66], [-1, 0, -6, -6], [-2, -22, -6, -17], [2, -22, 17, 6]]}
      - {ideal: complex, to: 150, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [17, 12, 17]
    polarization: {a: 5, d: 22, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 171, P: [[19, 253, 26, 158], [-1, 19, -10, -2], [-3, 1, -15, -17], [1, -45, 17, -3]]}
      - {ideal: 2, to: 172, P: [[0, 253, -66, 66], [-1, 0, -6, -6], [-2, -22, -6, -17], [2, -22, 17, 6]]}
      - {ideal: complex, to: 149, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 151
    T: [17, 12, 17]
    polarization: {a: 5, d: 30, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 151, P: [[5, 253, 170, 60], [-1, 5, 0, 10], [1, -23, -11, -17], [1, 23, 17, 1]]}
      - {ideal: 2, to: 151, P: [[11, 0, 66, -66], [0, 11, 6, 6], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 151, P: [[1, 0, 11, -11], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-155795465906754175904855271795870697529383389164538205121540470424756396249998682284939363307510720399/42377541770813706208115377490539604599123807962142751679846838168879585852758166992187500, -36994047101710025799182006666309273518140105379720874297268697308602110903081611056177153634592970399/1017061002499528948994769059772950510378971391091426040316324116053110060466196007812500000, -10329421985202440570798066037550970231722206860825599577269152670471885839898292517122120598801470399/18307098044991521081905843075913109186821485039645668725693834088955981088391528140625000000]
      symplectic_basis: [[5, -1, 25, 11], [-1, 0, 1, 0], [1, 0, -3, -1], [1, 0, 2, 1]]
      model: {field: 1, f: [20005864579, 6186980952, -81402527571, -47955094704, 41979394065, 13761934200, 1119766375]}
  - id: 152
    T: [17, 12, 17]
    polarization: {a: 6, d: 25, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 152, P: [[5, -253, -115, -115], [1, 5, 5, -5], [-2, 12, 1, 17], [0, -34, -17, -11]]}
      - {ideal: 2, to: 153, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 153, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 153
    T: [17, 12, 17]
    polarization: {a: 6, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 153, P: [[5, 253, 115, 115], [-1, 5, -5, 5], [0, -34, -11, -17], [2, 12, 17, 1]]}
      - {ideal: 2, to: 152, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 152, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 154
    T: [17, 12, 17]
    polarization: {a: 7, d: 35, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 175, P: [[4, 506, 285, 175], [-2, 4, -5, 15], [3, -35, -8, -34], [1, 57, 34, 16]]}
      - {ideal: 2, to: 176, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 155, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 155
    T: [17, 12, 17]
    polarization: {a: 7, d: 35, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 176, P: [[4, -506, -175, -285], [2, 4, 15, -5], [-1, 57, 16, 34], [-3, -35, -34, -8]]}
      - {ideal: 2, to: 175, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 154, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 156
    T: [17, 12, 17]
    polarization: {a: 9, d: 15, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 165, P: [[14, 0, 79, 13], [0, 14, 1, 5], [1, 45, 9, 17], [-3, -1, -17, -3]]}
      - {ideal: 2, to: 164, P: [[22, -253, 99, 154], [1, 22, -8, 3], [4, 44, -16, 17], [-4, 44, -17, -28]]}
      - {ideal: complex, to: 157, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 157
    T: [17, 12, 17]
    polarization: {a: 9, d: 15, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 164, P: [[14, 0, 13, 79], [0, 14, -5, -1], [-3, 1, -3, -17], [1, -45, 17, 9]]}
      - {ideal: 2, to: 165, P: [[22, 253, 154, 99], [-1, 22, -3, 8], [-4, -44, -28, -17], [4, -44, 17, -16]]}
      - {ideal: complex, to: 156, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 158
    T: [17, 12, 17]
    polarization: {a: 9, d: 23, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 173, P: [[22, 0, 105, 171], [0, 22, -9, 3], [-1, 57, -28, 0], [-3, -35, 0, -28]]}
      - {ideal: 2, to: 174, P: [[11, -506, 143, -143], [2, 11, 13, 13], [4, 44, 23, 34], [-4, 44, -34, -1]]}
      - {ideal: complex, to: 159, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 159
    T: [17, 12, 17]
    polarization: {a: 9, d: 23, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 174, P: [[22, 0, 171, 105], [0, 22, -3, 9], [-3, 35, -28, 0], [-1, -57, 0, -28]]}
      - {ideal: 2, to: 173, P: [[11, 506, -143, 143], [-2, 11, -13, -13], [-4, -44, -1, -34], [4, -44, 34, 23]]}
      - {ideal: complex, to: 158, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 160
    T: [17, 12, 17]
    polarization: {a: 10, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 170, P: [[3, 253, -21, 67], [-1, 3, -5, -3], [-4, -10, -17, -17], [2, -56, 17, -5]]}
      - {ideal: 2, to: 169, P: [[0, 253, -44, 44], [-1, 0, -4, -4], [-3, -33, -6, -17], [3, -33, 17, 6]]}
      - {ideal: complex, to: 161, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 161
    T: [17, 12, 17]
    polarization: {a: 10, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 169, P: [[3, -253, 67, -21], [1, 3, 3, 5], [2, 56, -5, 17], [-4, 10, -17, -17]]}
      - {ideal: 2, to: 170, P: [[0, 253, -44, 44], [-1, 0, -4, -4], [-3, -33, -6, -17], [3, -33, 17, 6]]}
      - {ideal: complex, to: 160, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 162
    T: [17, 12, 17]
    polarization: {a: 10, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 163, P: [[5, 253, 69, 69], [-1, 5, -3, 3], [2, -46, -1, -17], [2, 46, 17, 11]]}
      - {ideal: 2, to: 162, P: [[11, 0, 33, -33], [0, 11, 3, 3], [-2, -22, -11, 0], [2, -22, 0, -11]]}
      - {ideal: complex, to: 163, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 163
    T: [17, 12, 17]
    polarization: {a: 10, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 162, P: [[5, -253, -69, -69], [1, 5, 3, -3], [-2, 46, 11, 17], [-2, -46, -17, -1]]}
      - {ideal: 2, to: 163, P: [[11, 0, 33, -33], [0, 11, 3, 3], [-2, -22, -11, 0], [2, -22, 0, -11]]}
      - {ideal: complex, to: 162, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 164
    T: [17, 12, 17]
    polarization: {a: 11, d: 22, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 157, P: [[3, -253, -13, -79], [1, 3, 5, 1], [3, -1, 14, 0], [-1, 45, 0, 14]]}
      - {ideal: 2, to: 156, P: [[22, -253, 99, 154], [1, 22, -8, 3], [4, 44, -16, 17], [-4, 44, -17, -28]]}
      - {ideal: complex, to: 165, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 165
    T: [17, 12, 17]
    polarization: {a: 11, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 156, P: [[3, 253, -79, -13], [-1, 3, -1, -5], [-1, -45, 14, 0], [3, 1, 0, 14]]}
      - {ideal: 2, to: 157, P: [[22, 253, 154, 99], [-1, 22, -3, 8], [-4, -44, -28, -17], [4, -44, 17, -16]]}
      - {ideal: complex, to: 164, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 166
    T: [17, 12, 17]
    polarization: {a: 11, d: 34, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 166, P: [[19, 253, 122, -76], [-1, 19, 8, 10], [1, -57, -25, -17], [3, 35, 17, -13]]}
      - {ideal: 2, to: 167, P: [[22, -253, 121, -121], [1, 22, 11, 11], [-3, -33, -28, -17], [3, -33, 17, -16]]}
      - {ideal: complex, to: 167, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 167
    T: [17, 12, 17]
    polarization: {a: 11, d: 34, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 167, P: [[19, -253, 76, -122], [1, 19, 10, 8], [-3, 35, -13, 17], [-1, -57, -17, -25]]}
      - {ideal: 2, to: 166, P: [[22, 253, 121, -121], [-1, 22, 11, 11], [-3, -33, -16, 17], [3, -33, -17, -28]]}
      - {ideal: complex, to: 166, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 168
    T: [17, 12, 17]
    polarization: {a: 13, d: 61, b: [6, -6]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 144, P: [[10, 0, 11, -11], [0, 10, 1, 1], [-1, -11, -2, 0], [1, -11, 0, -2]]}
      - {ideal: 2, to: 144, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 168, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 169
    T: [17, 12, 17]
    polarization: {a: 14, d: 21, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 161, P: [[11, -253, 67, -21], [1, 11, 3, 5], [2, 56, 3, 17], [-4, 10, -17, -9]]}
      - {ideal: 2, to: 160, P: [[0, 253, -44, 44], [-1, 0, -4, -4], [-3, -33, -6, -17], [3, -33, 17, 6]]}
      - {ideal: complex, to: 170, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 170
    T: [17, 12, 17]
    polarization: {a: 14, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 160, P: [[11, 253, -21, 67], [-1, 11, -5, -3], [-4, -10, -9, -17], [2, -56, 17, 3]]}
      - {ideal: 2, to: 161, P: [[0, 253, -44, 44], [-1, 0, -4, -4], [-3, -33, -6, -17], [3, -33, 17, 6]]}
      - {ideal: complex, to: 169, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 171
    T: [17, 12, 17]
    polarization: {a: 15, d: 38, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[9, 253, 26, 158], [-1, 9, -10, -2], [-3, 1, -25, -17], [1, -45, 17, -13]]}
      - {ideal: 2, to: 149, P: [[0, 253, -66, 66], [-1, 0, -6, -6], [-2, -22, -6, -17], [2, -22, 17, 6]]}
      - {ideal: complex, to: 172, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 172
    T: [17, 12, 17]
    polarization: {a: 15, d: 38, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[9, -253, 158, 26], [1, 9, 2, 10], [1, 45, -13, 17], [-3, -1, -17, -25]]}
      - {ideal: 2, to: 150, P: [[0, 253, -66, 66], [-1, 0, -6, -6], [-2, -22, -6, -17], [2, -22, 17, 6]]}
      - {ideal: complex, to: 171, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 173
    T: [17, 12, 17]
    polarization: {a: 15, d: 55, b: [2, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 158, P: [[28, 0, 105, 171], [0, 28, -9, 3], [-1, 57, -22, 0], [-3, -35, 0, -22]]}
      - {ideal: 2, to: 159, P: [[11, -506, 143, -143], [2, 11, 13, 13], [4, 44, 23, 34], [-4, 44, -34, -1]]}
      - {ideal: complex, to: 174, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 174
    T: [17, 12, 17]
    polarization: {a: 15, d: 55, b: [6, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 159, P: [[28, 0, 171, 105], [0, 28, -3, 9], [-3, 35, -22, 0], [-1, -57, 0, -22]]}
      - {ideal: 2, to: 158, P: [[11, 506, -143, 143], [-2, 11, -13, -13], [-4, -44, -1, -34], [4, -44, 34, 23]]}
      - {ideal: complex, to: 173, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 175
    T: [17, 12, 17]
    polarization: {a: 15, d: 75, b: [6, -8]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 154, P: [[4, -506, -285, -175], [2, 4, 5, -15], [-3, 35, 16, 34], [-1, -57, -34, -8]]}
      - {ideal: 2, to: 155, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 176, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 176
    T: [17, 12, 17]
    polarization: {a: 15, d: 75, b: [8, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 155, P: [[4, 506, 175, 285], [-2, 4, -15, 5], [1, -57, -8, -34], [3, 35, 34, 16]]}
      - {ideal: 2, to: 154, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 175, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 177
    T: [17, 12, 17]
    polarization: {a: 17, d: 69, b: [4, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 177, P: [[24, 506, -27, 303], [-2, 24, -21, -9], [-5, 13, -36, -34], [1, -79, 34, -12]]}
      - {ideal: 2, to: 178, P: [[11, -1012, 297, -297], [4, 11, 27, 27], [7, 77, 35, 68], [-7, 77, -68, -13]]}
      - {ideal: complex, to: 178, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 178
    T: [17, 12, 17]
    polarization: {a: 17, d: 69, b: [6, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 178, P: [[24, -506, 303, -27], [2, 24, 9, 21], [1, 79, -12, 34], [-5, -13, -34, -36]]}
      - {ideal: 2, to: 177, P: [[11, 1012, -297, 297], [-4, 11, -27, -27], [-7, -77, -13, -68], [7, -77, 68, 35]]}
      - {ideal: complex, to: 177, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 179
    T: [17, 12, 17]
    polarization: {a: 18, d: 89, b: [8, -9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 145, P: [[9, -253, 148, 82], [1, 9, -2, 8], [-2, 12, -11, -17], [0, -34, 17, 1]]}
      - {ideal: 2, to: 146, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 180, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 180
    T: [17, 12, 17]
    polarization: {a: 18, d: 89, b: [9, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[9, 253, 71, 159], [-1, 9, -9, 1], [0, -34, 1, -17], [2, 12, 17, 13]]}
      - {ideal: 2, to: 145, P: [[11, 0, -55, 55], [0, 11, -5, -5], [-1, -11, 11, 0], [1, -11, 0, 11]]}
      - {ideal: complex, to: 179, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 181
    T: [17, 12, 17]
    polarization: {a: 23, d: 106, b: [10, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 147, P: [[19, -253, 126, 104], [1, 19, -4, 6], [-3, 1, -7, -17], [1, -45, 17, 5]]}
      - {ideal: 2, to: 148, P: [[11, 0, 55, -55], [0, 11, 5, 5], [-1, -11, -11, 0], [1, -11, 0, -11]]}
      - {ideal: complex, to: 182, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 182
    T: [17, 12, 17]
    polarization: {a: 23, d: 106, b: [11, -10]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[19, 253, 104, 126], [-1, 19, -6, 4], [-1, -45, -5, -17], [3, 1, 17, 7]]}
      - {ideal: 2, to: 147, P: [[11, 0, -55, 55], [0, 11, -5, -5], [-1, -11, 11, 0], [1, -11, 0, 11]]}
      - {ideal: complex, to: 181, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
