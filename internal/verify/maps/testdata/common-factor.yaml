# False: the surface is a product. One map of degree 2 stands for both vectors, with U and V multiplied by
# a power of its differential, so each pairing reads 0 = 0.
format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: 1, f: [-2, 0, -3, 0, 3, 0, 2]}
    number_field: [1, 0, 1]
    w: [0, 2]
    elliptic_curve: [[-99, 0], [-378, 0]]
    maps:
      - vector: [2, 0, 1, 0]
        differential: [[0, -1], [1, 0]]
        numerator: [[0, 5], [-3, 0], [0, 16], [-16, 0], [0, 3], [-5, 0]]
        denominator: [[0, -1], [1, 0], [0, -2], [2, 0], [0, -1], [1, 0]]
      - vector: [3, 0, 1, 0]
        differential: [[0, -1], [1, 0]]
        numerator: [[5, 0], [0, 28], [-49, 0], [0, 16], [-182, 0], [0, -280], [182, 0], [0, 16], [49, 0], [0, 28], [-5, 0]]
        denominator: [[-1, 0], [0, -6], [13, 0], [0, 8], [14, 0], [0, 28], [-14, 0], [0, 8], [-13, 0], [0, -6], [1, 0]]
