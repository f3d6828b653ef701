format: 1
kind: maps
discriminant: -19
curves:
  - T: [1, 1, 5]
    polarization: {a: 2, d: 3, b: [0, 1]}
    invariants: [64097340625/8748, 48293268625/209952, -971838575/3779136]
    model: {field: 1, f: [-46, -12, -30, 35, 63, 45, 27]}
    number_field: [5, 1, 1]
    w: [1, 1]
    elliptic_curve:
      - [-1368, 0]
      - [-19494, 0]
    maps:
      - vector: [1, -1, -2, 0]
        differential:
          - [0, -1]
          - [2, 0]
        numerator:
          - [86, -18]
          - [-91, -87]
          - [-87, -3]
        denominator:
          - [-4, 1]
          - [4, 4]
          - [4, 0]
      - vector: [2, 0, 0, -1]
        differential:
          - [-3, -1]
          - [-1, -1]
        numerator:
          - [-540, 60]
          - [-153, -21]
          - [-954, -198]
          - [-189, 135]
        denominator:
          - [23, 0]
          - [29, 0]
          - [21, 0]
          - [9, 0]
