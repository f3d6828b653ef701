format: 1
kind: maps
discriminant: -27
curves:
  - T: [1, 1, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    invariants: [96240240120030003/976562500, 24068074039010001/7812500000, -4001331221111/15625000000]
    model: {field: 1, f: [-62, -72, -48, 11, 36, 24, 10]}
    number_field: [1, -1, 1]
    w: [-1, 3]
    elliptic_curve:
      - [-1920, -4680]
      - [18722, -182160]
    maps:
      - vector: [1, -1, -2, 0]
        differential:
          - [-1/7, 10/7]
          - [1, 0]
        numerator:
          - [-518, 630]
          - [-887, 95]
          - [6, -310]
        denominator:
          - [7, -15]
          - [22, -10]
          - [3, 5]
      - vector: [3, 0, 0, -1]
        differential:
          - [11/7, 2/7]
          - [3/7, -9/7]
        numerator:
          - [-1936, 1798]
          - [-6347, 2160]
          - [-5182, -1894]
          - [-816, -2920]
          - [312, -832]
        denominator:
          - [35, -48]
          - [142, -94]
          - [152, -19]
          - [48, 40]
          - [0, 16]
  - T: [3, 3, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    invariants: [-20503125/4, 2885625/32, 32625/64]
    model: {field: 1, f: [2, 0, 0, 5, 0, 0, 2]}
    number_field: [1, -1, 1]
    w: [-1, 3]
    elliptic_curve:
      - [0, 120]
      - [506, 0]
    maps:
      - vector: [1, 0, 0, -1]
        differential:
          - [0, 1]
          - [1, 0]
        numerator:
          - [6, -6]
          - [0, 13]
          - [-6, 0]
        denominator:
          - [-1, 0]
          - [2, -2]
          - [0, 1]
      - vector: [1, 0, 0, 0]
        differential:
          - [-1, 0]
          - [0, -1]
        numerator:
          - [-6, 6]
          - [13, 0]
          - [0, -6]
        denominator:
          - [1, 0]
          - [0, -2]
          - [-1, 1]
      - vector: [0, 1, 1, -1]
        differential:
          - [0, 2]
          - [-1, 0]
        numerator:
          - [-24, 12]
          - [4, -8]
          - [-11, -11]
          - [-48, 24]
          - [-16, 32]
          - [8, 8]
        denominator:
          - [2, 2]
          - [0, 0]
          - [0, 0]
          - [1, 1]
          - [0, 0]
          - [0, 0]
