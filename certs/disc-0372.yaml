format: 1
kind: polarizations
discriminant: -372
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, 1+w]}
  - {id: 3, norm: 3, generators: [3, w]}
  - {id: 4, norm: 6, generators: [6, 3+w]}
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
      - {ideal: 2, to: 12, P: [[1-w, 46], [2, 1+w]]}
      - {ideal: 3, to: 11, P: [[w, -30], [3, w]]}
      - {ideal: 4, to: 10, P: [[3+w, -15+w], [6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 2
    form: [[2, w], [-w, 47]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -46], [-2, -w]]
      - [[w, -47], [-2, -w]]
      - [[-w, 46], [2, w]]
      - [[-w, 47], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -46], [-2, 1-w]]}
      - {ideal: 3, to: 9, P: [[w, -30], [-3, -w]]}
      - {ideal: 4, to: 9, P: [[45+w, -30+16*w], [-3+w, -33-w]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 3
    form: [[5, 1+w], [1-w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[18, 5+5*w], [-1+w, -26]]}
      - {ideal: 3, to: 7, P: [[21+w, -15+4*w], [-6+w, -18-w]]}
      - {ideal: 4, to: 4, P: [[3+w, -15+w], [-6, -3-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 4
    form: [[7, 2+w], [2-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[11-w, 18+2*w], [5+w, -17+w]]}
      - {ideal: 3, to: 8, P: [[12-w, 30+3*w], [6+w, -24+2*w]]}
      - {ideal: 4, to: 3, P: [[3+w, -15+w], [-6, -3-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 5
    form: [[7, 3+3*w], [3-3*w, 121]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[40, 17+17*w], [-1+w, -40]]}
      - {ideal: 3, to: 6, P: [[36-3*w, 42+2*w], [6+w, -6+w]]}
      - {ideal: 4, to: 6, P: [[39+w, 3+5*w], [-3+w, -12]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 6
    form: [[10, 4+w], [4-w, 11]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[5+w, -7+w], [-10, -5-w]]}
      - {ideal: 3, to: 5, P: [[6-w, 42+2*w], [6+w, -36+3*w]]}
      - {ideal: 4, to: 5, P: [[12, 3+5*w], [-3+w, -39-w]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 7
    form: [[11, 1+2*w], [1-2*w, 34]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[17-w, 18+2*w], [5+w, -11+w]]}
      - {ideal: 3, to: 3, P: [[18+w, -15+4*w], [-6+w, -21-w]]}
      - {ideal: 4, to: 8, P: [[33+w, -15+9*w], [-6+2*w, -51-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 8
    form: [[11, 3+3*w], [3-3*w, 77]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[26, 5+5*w], [-1+w, -18]]}
      - {ideal: 3, to: 4, P: [[24-2*w, 30+3*w], [6+w, -12+w]]}
      - {ideal: 4, to: 7, P: [[51+w, -15+9*w], [-6+2*w, -33-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 9
    form: [[17, 6*w], [-6*w, 197]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[5*w, -166], [-14, -5*w]]
      - [[-5*w, 166], [14, 5*w]]
      - [[6*w, -197], [-17, -6*w]]
      - [[-6*w, 197], [17, 6*w]]
      - [[-1, 0], [0, -1]]
      - [[32, 11*w], [w, -32]]
      - [[-32, -11*w], [-w, 32]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[1+5*w, -166], [-14, 1-5*w]]}
      - {ideal: 3, to: 2, P: [[w, -30], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[33+w, -30+16*w], [-3+w, -45-w]]}
    field_of_moduli: {degree: 2, square_roots: [3]}
  - id: 10
    form: [[23, 11+4*w], [11-4*w, 70]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[20+w, -8+4*w], [-8+w, -20-w]]
      - [[-20-w, 8-4*w], [8-w, 20+w]]
      - [[26+3*w, -36+6*w], [-20+w, -26-3*w]]
      - [[-26-3*w, 36-6*w], [20-w, 26+3*w]]
      - [[29-2*w, 46+4*w], [6+2*w, -29+2*w]]
      - [[-29+2*w, -46-4*w], [-6-2*w, 29-2*w]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[16, -1+5*w], [-3+w, -29-w]]}
      - {ideal: 3, to: 12, P: [[33, 15+16*w], [-6+2*w, -93-2*w]]}
      - {ideal: 4, to: 1, P: [[3+w, 15-w], [-6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 11
    form: [[34, 11*w], [-11*w, 331]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[9*w, -269], [-28, -9*w]]
      - [[-9*w, 269], [28, 9*w]]
      - [[11*w, -331], [-34, -11*w]]
      - [[-11*w, 331], [34, 11*w]]
      - [[-1, 0], [0, -1]]
      - [[61, 20*w], [2*w, -61]]
      - [[-61, -20*w], [-2*w, 61]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[29+w, -1+5*w], [-3+w, -16]]}
      - {ideal: 3, to: 1, P: [[w, 30], [-3, w]]}
      - {ideal: 4, to: 12, P: [[30-28*w, 1287+w], [87+w, -3+43*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
  - id: 12
    form: [[49, 24+24*w], [24-24*w, 1105]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[22-24*w, 1104-w], [48+w, -22+24*w]]
      - [[-22+24*w, -1104+w], [-48-w, 22-24*w]]
      - [[24-22*w, 1012+w], [44+w, -24+22*w]]
      - [[-24+22*w, -1012-w], [-44-w, 24-22*w]]
      - [[93, 46+46*w], [-2+2*w, -93]]
      - [[-93, -46-46*w], [2-2*w, 93]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 46], [-2, -1+w]]}
      - {ideal: 3, to: 10, P: [[66+20*w, -300+21*w], [-42+w, -36-7*w]]}
      - {ideal: 4, to: 11, P: [[3-43*w, 1287+w], [87+w, -30+28*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 31]}
