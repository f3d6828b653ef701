# True: m = (t² + 1)(t² + 4), and the maps are 0 modulo the first factor.
format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 2, d: 3, b: [1, 1]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: 1, f: [-2, 0, -3, 0, 3, 0, 2]}
    number_field: [4, 0, 5, 0, 1]
    w: [0, 7/3, 0, 1/3]
    elliptic_curve: [[-99, 0, 0, 0], [-378, 0, 0, 0]]
    maps:
      - vector: [1, -1, -2, 0]
        differential: [[0, 1/6, 0, 1/6], [-1/3, 0, -1/3, 0]]
        numerator: [[-5/3, 0, -5/3, 0], [0, 2, 0, 2], [5/3, 0, 5/3, 0]]
        denominator: [[1/3, 0, 1/3, 0], [0, -1/3, 0, -1/3], [-1/3, 0, -1/3, 0]]
      - vector: [2, 0, -1, -1]
        differential: [[1/3, 0, 1/3, 0], [-1/3, 1/6, -1/3, 1/6]]
        numerator: [[1, 2, 1, 2], [11, 1, 11, 1], [2, -2, 2, -2], [4, -1, 4, -1]]
        denominator: [[1/3, 0, 1/3, 0], [-1/3, 0, -1/3, 0], [2/3, 0, 2/3, 0], [-2/3, 0, -2/3, 0]]
