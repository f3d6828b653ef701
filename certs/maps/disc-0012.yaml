format: 1
kind: maps
discriminant: -12
curves:
  - T: [1, 0, 3]
    polarization: {a: 2, d: 2, b: [0, 1]}
    invariants: [6400000/3, 440000/9, -32000/81]
    model: {field: 1, f: [1, 0, 0, 0, 0, 0, 1]}
    number_field: [1, -1, 1]
    w: [-1, 2]
    elliptic_curve:
      - [-15, 0]
      - [22, 0]
    maps:
      - vector: [0, 0, 1, 0]
        differential:
          - [1, 0]
          - [1, 0]
        numerator:
          - [0, 3]
          - [0, -4]
          - [0, 3]
        denominator:
          - [0, 1]
          - [0, -2]
          - [0, 1]
      - vector: [1, 0, 0, -1]
        differential:
          - [-1, 1]
          - [0, 1]
        numerator:
          - [-3, 3]
          - [0, -4]
          - [3, 0]
        denominator:
          - [-1, 1]
          - [0, -2]
          - [1, 0]
