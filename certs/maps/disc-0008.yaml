format: 1
kind: maps
discriminant: -8
curves:
  - T: [1, 0, 2]
    polarization: {a: 2, d: 2, b: [1, 1]}
    invariants: [50000, 3750, -125]
    model: {field: 1, f: [0, 1, 0, 0, 0, 1]}
    number_field: [1, 0, 0, 0, 1]
    w: [0, -1, 0, -1]
    elliptic_curve:
      - [0, 10/3, -5, 10/3]
      - [98/27, 0, -98/27, 140/27]
    maps:
      - vector: [0, 0, 1, 0]
        differential:
          - [1, 1, 1, 0]
          - [1, 0, 0, 0]
        numerator:
          - [0, -3, 5, -3]
          - [-4, 8, -4, 0]
          - [-3, 1, 0, -1]
        denominator:
          - [-3, 3, -3, 0]
          - [6, 0, 0, 0]
          - [-3, 0, 3, 3]
      - vector: [1, 0, -1, -1]
        differential:
          - [0, -1, -1, -1]
          - [0, 0, 0, -1]
        numerator:
          - [0, 3, -5, 3]
          - [-4, 0, 4, -8]
          - [-3, 1, 0, -1]
        denominator:
          - [3, -3, 3, 0]
          - [0, 0, -6, 0]
          - [-3, 0, 3, 3]
