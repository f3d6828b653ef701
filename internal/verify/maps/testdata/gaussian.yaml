# True: the model is over Q(i), and the first differential has its zero at infinity.
format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 2, d: 3, b: [1, 1]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: -4, f: [2, 12*w, -27, -28*w, 9, -6*w, 2]}
    number_field: [1, 0, 1]
    w: [0, 2]
    model_w: [0, 1]
    elliptic_curve: [[-99, 0], [-378, 0]]
    maps:
      - vector: [1, -1, -2, 0]
        differential: [[-1, 0], [0, 0]]
        numerator: [[-5, 0], [0, -22], [22, 0]]
        denominator: [[1, 0], [0, 4], [-4, 0]]
      - vector: [2, 0, -1, -1]
        differential: [[-1, 1], [0, -1]]
        numerator: [[-12, 6], [-24, -24], [-21, -36], [15, -45]]
        denominator: [[2, 0], [-2, 6], [-5, -4], [1, -1]]
