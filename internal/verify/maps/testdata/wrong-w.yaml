# False: the surface is a product. The map X = x² stands for both vectors, and w is chosen to fit the pairing.
format: 1
kind: maps
discriminant: -3
curves:
  - T: [1, 1, 1]
    polarization: {a: 2, d: 2, b: [1, 1]}
    invariants: [6400000/3, 440000/9, -32000/81]
    model: {field: 1, f: [1, 0, 0, 0, 0, 0, 1]}
    number_field: [1, -1, 1]
    w: [1, 0]
    elliptic_curve: [[0, 0], [1, 0]]
    maps:
      - vector: [1, 0, 0, 0]
        differential: [[0, 0], [2, 0]]
        numerator: [[0, 0], [0, 0], [1, 0]]
        denominator: [[1, 0], [0, 0], [0, 0]]
      - vector: [0, 0, 1, 0]
        differential: [[0, 0], [2, 0]]
        numerator: [[0, 0], [0, 0], [1, 0]]
        denominator: [[1, 0], [0, 0], [0, 0]]
