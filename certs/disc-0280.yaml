format: 1
kind: polarizations
discriminant: -280
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 5, generators: [5, w]}
  - {id: 4, norm: 7, generators: [7, w]}
classes:
  - id: 1
    form: [[1, 0], [0, 1]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[0, 1], [1, 0]]
      - [[0, 1], [-1, 0]]
      - [[0, -1], [1, 0]]
      - [[0, -1], [-1, 0]]
      - [[1, 0], [0, -1]]
      - [[-1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[w, -34], [2, w]]}
      - {ideal: 3, to: 17, P: [[w, -15], [5, w]]}
      - {ideal: 4, to: 16, P: [[w, -21], [7, 2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 2
    form: [[2, 1+w], [1-w, 36]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -34+w], [-2, -1-w]]
      - [[1+w, -35+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 34-w], [2, 1+w]]
      - [[-1-w, 35-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -34+w], [-2, -2-w]]}
      - {ideal: 3, to: 14, P: [[3*w, -85], [-5, -2*w]]}
      - {ideal: 4, to: 14, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 3
    form: [[3, 1+w], [1-w, 24]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[22-w, 34+10*w], [2+w, -32+w]]}
      - {ideal: 3, to: 10, P: [[20-2*w, 55+7*w], [5+w, -25+2*w]]}
      - {ideal: 4, to: 8, P: [[2*w, -21], [-7, -w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 4
    form: [[4, 1+w], [1-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[w, -18], [-4, -w]]}
      - {ideal: 3, to: 7, P: [[w, -15], [-5, -w]]}
      - {ideal: 4, to: 7, P: [[2*w, -21], [-7, -w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 5
    form: [[5, 2+w], [2-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[14, 6+3*w], [-2+w, -16]]}
      - {ideal: 3, to: 5, P: [[w, -15], [-5, -w]]}
      - {ideal: 4, to: 12, P: [[7+3*w, -42+3*w], [-14, -7-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[5, 2+2*w], [2-2*w, 57]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[26-2*w, 68+11*w], [4+w, -30+2*w]]}
      - {ideal: 3, to: 6, P: [[5+4*w, -110+4*w], [-10, -5-4*w]]}
      - {ideal: 4, to: 13, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[6, 1+w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -12], [-6, -w]]}
      - {ideal: 3, to: 4, P: [[w, -15], [-5, -w]]}
      - {ideal: 4, to: 4, P: [[w, -21], [-7, -2*w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 8
    form: [[8, 1+w], [1-w, 9]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+w, -26+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 15, P: [[5-2*w, 65+2*w], [15+w, -30+7*w]]}
      - {ideal: 4, to: 3, P: [[w, -21], [-7, -2*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 9
    form: [[8, 3+w], [3-w, 10]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[2+w, -26+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 9, P: [[5-w, 10], [5+w, -5+w]]}
      - {ideal: 4, to: 11, P: [[21, 7+8*w], [-7+2*w, -56-2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 10
    form: [[8, 1+3*w], [1-3*w, 79]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[2+3*w, -26+w], [-8, -2-w]]}
      - {ideal: 3, to: 3, P: [[25-2*w, 55+7*w], [5+w, -20+2*w]]}
      - {ideal: 4, to: 15, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 11
    form: [[8, 3+3*w], [3-3*w, 80]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[2+3*w, -26+w], [-8, -2-w]]}
      - {ideal: 3, to: 11, P: [[20-6*w, 165+5*w], [15+w, -20+6*w]]}
      - {ideal: 4, to: 9, P: [[56+2*w, 7+8*w], [-7+2*w, -21]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 12
    form: [[9, 4+2*w], [4-2*w, 33]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[16, 6+3*w], [-2+w, -14]]}
      - {ideal: 3, to: 12, P: [[30-2*w, 45+6*w], [5+2*w, -30+2*w]]}
      - {ideal: 4, to: 5, P: [[7+3*w, -42+3*w], [-14, -7-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 13
    form: [[9, 2+4*w], [2-4*w, 125]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[30-2*w, 68+11*w], [4+w, -26+2*w]]}
      - {ideal: 3, to: 13, P: [[65+4*w, -110+30*w], [-10+2*w, -65-4*w]]}
      - {ideal: 4, to: 6, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 14
    form: [[12, 1+5*w], [1-5*w, 146]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[29-w, 34+12*w], [2+w, -29+w]]
      - [[29+2*w, -56+12*w], [-5+w, -29-2*w]]
      - [[29-3*w, 90+12*w], [7+w, -29+3*w]]
      - [[-29+w, -34-12*w], [-2-w, 29-w]]
      - [[-29-2*w, 56-12*w], [5-w, 29+2*w]]
      - [[-29+3*w, -90-12*w], [-7-w, 29-3*w]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[5*w, -146], [-12, -5*w]]}
      - {ideal: 3, to: 2, P: [[2*w, -55+2*w], [-5, -5-2*w]]}
      - {ideal: 4, to: 2, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [10]}
  - id: 15
    form: [[13, 1+6*w], [1-6*w, 194]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[32-w, 34+10*w], [2+w, -22+w]]}
      - {ideal: 3, to: 8, P: [[30-7*w, 65+2*w], [15+w, -5+2*w]]}
      - {ideal: 4, to: 10, P: [[3*w, -91], [-7, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 16
    form: [[17, 5*w], [-5*w, 103]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -23], [-3, -w]]
      - [[-w, 23], [3, w]]
      - [[5*w, -103], [-17, -5*w]]
      - [[-5*w, 103], [17, 5*w]]
      - [[-1, 0], [0, -1]]
      - [[41, 12*w], [2*w, -41]]
      - [[-41, -12*w], [-2*w, 41]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[w, -18], [-4, -w]]}
      - {ideal: 3, to: 18, P: [[7*w, -235], [-25, -12*w]]}
      - {ideal: 4, to: 1, P: [[2*w, 21], [-7, w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 17
    form: [[19, 4*w], [-4*w, 59]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[2*w, -31], [-9, -2*w]]
      - [[-2*w, 31], [9, 2*w]]
      - [[4*w, -59], [-19, -4*w]]
      - [[-4*w, 59], [19, 4*w]]
      - [[-1, 0], [0, -1]]
      - [[29, 6*w], [2*w, -29]]
      - [[-29, -6*w], [-2*w, 29]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[w, -18], [-4, -w]]}
      - {ideal: 3, to: 1, P: [[w, 15], [-5, w]]}
      - {ideal: 4, to: 18, P: [[4*w, -133], [-21, -10*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
  - id: 18
    form: [[37, 18*w], [-18*w, 613]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[16*w, -543], [-33, -16*w]]
      - [[-16*w, 543], [33, 16*w]]
      - [[18*w, -613], [-37, -18*w]]
      - [[-18*w, 613], [37, 18*w]]
      - [[-1, 0], [0, -1]]
      - [[69, 34*w], [2*w, -69]]
      - [[-69, -34*w], [-2*w, 69]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 34], [-2, w]]}
      - {ideal: 3, to: 16, P: [[12*w, -235], [-25, -7*w]]}
      - {ideal: 4, to: 17, P: [[10*w, -133], [-21, -4*w]]}
    field_of_moduli: {degree: 4, square_roots: [2, 5]}
