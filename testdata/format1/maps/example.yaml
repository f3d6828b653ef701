format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 2, d: 3, b: [1, 1]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: 1, f: [-2, 0, -3, 0, 3, 0, 2]}
    number_field: [1, 0, 1]
    w: [0, 2]
    elliptic_curve:
      - [-99, 0]
      - [-378, 0]
    maps:
      - vector: [1, -1, -2, 0]
        differential:
          - [0, -1]
          - [1, 0]
        numerator:
          - [5, 0]
          - [0, -12]
          - [-5, 0]
        denominator:
          - [-1, 0]
          - [0, 2]
          - [1, 0]
      - vector: [2, 0, -1, -1]
        differential:
          - [-1, 0]
          - [1, -1]
        numerator:
          - [-3, -12]
          - [-33, -6]
          - [-6, 12]
          - [-12, 6]
        denominator:
          - [-1, 0]
          - [1, 0]
          - [-2, 0]
          - [2, 0]
