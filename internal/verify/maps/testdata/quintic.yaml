# True: f has degree 5.
format: 1
kind: maps
discriminant: -16
curves:
  - T: [1, 0, 4]
    polarization: {a: 2, d: 3, b: [1, 1]}
    invariants: [3295407616/2187, 396157520/6561, -12052736/59049]
    model: {field: 1, f: [2, 12, 33, 52, 45, 18]}
    number_field: [1, 0, 1]
    w: [0, 2]
    elliptic_curve: [[-99, 0], [-378, 0]]
    maps:
      - vector: [1, -1, -2, 0]
        differential: [[-1, 0], [-1, 1]]
        numerator: [[-5, 0], [-10, -12], [0, -12]]
        denominator: [[1, 0], [2, 2], [0, 2]]
      - vector: [2, 0, -1, -1]
        differential: [[-1, 1], [0, 1]]
        numerator: [[-12, 6], [-42, 30], [-81, 36], [-54, 0]]
        denominator: [[2, 0], [4, 0], [3, 0], [0, 0]]
