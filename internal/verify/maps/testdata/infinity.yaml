# False: the surface is a product. One map of degree 2 stands for both vectors, with U and V padded by zeros.
# Its differential is 0 at infinity too, so each pairing reads 0 = 0.
format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 1, d: 1, b: [0, 0]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: -4, f: [2, 12*w, -27, -28*w, 9, -6*w, 2]}
    number_field: [1, 0, 1]
    w: [0, 2]
    model_w: [0, 1]
    elliptic_curve: [[-99, 0], [-378, 0]]
    maps:
      - vector: [2, 0, 1, 0]
        differential: [[-1, 0], [0, 0]]
        numerator: [[-5, 0], [0, -22], [22, 0], [0, 0], [0, 0], [0, 0]]
        denominator: [[1, 0], [0, 4], [-4, 0], [0, 0], [0, 0], [0, 0]]
      - vector: [3, 0, 1, 0]
        differential: [[-1, 0], [0, 0]]
        numerator: [[-5, 0], [0, -22], [22, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0]]
        denominator: [[1, 0], [0, 4], [-4, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0], [0, 0]]
