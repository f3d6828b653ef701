# The claims of A. Gélin, E. W. Howe and C. Ritzenthaler, "Principally polarized
# squares of elliptic curves with field of moduli equal to Q", ANTS XIII, Open Book
# Series 2 (2019), 257-274, doi:10.2140/obs.2019.2.257, in the order and the
# notation of its pages. w stands for the paper's omega.
format: 1
kind: claims

totals:
  discriminants: 65         # section 2
  polarizations: 1226       # section 3.4, indecomposable ones
  curves: 46                # section 3.4
  class_numbers: [1, 2, 4]  # section 3.4, of the orders that give those curves
  curves_over_Q: 13         # section 4.3
  table_3_rows: 7           # the caption of Table 3

table_1:
  bound: 2*10^7
  rows:
    - h: 2^0
      discriminants: [-3, -4, -7, -8, -11, -19, -43, -67, -163]
    - h: 2^1
      discriminants: [-15, -20, -24, -35, -40, -51, -52, -88, -91, -115,
                      -123, -148, -187, -232, -235, -267, -403, -427]
    - h: 2^2
      discriminants: [-84, -120, -132, -168, -195, -228, -280, -312,
                      -340, -372, -408, -435, -483, -520, -532, -555,
                      -595, -627, -708, -715, -760, -795, -1012, -1435]
    - h: 2^3
      discriminants: [-420, -660, -840, -1092, -1155, -1320, -1380,
                      -1428, -1540, -1848, -1995, -3003, -3315]
    - h: 2^4
      discriminants: [-5460]

# The matrix P at the end of the proof, with P* M P equal to the conjugate of M.
lemma_3_15: [[b, d], [-a, -conj(b)]]

# A row is [discriminant, indecomposable polarizations, curves with field of moduli Q].
table_2:
  - h: 1
    rows:
      - [-3, 0, 0]
      - [-4, 0, 0]
      - [-7, 0, 0]
      - [-8, 1, 1]
      - [-11, 1, 1]
      - [-19, 1, 1]
      - [-43, 2, 2]
      - [-67, 3, 3]
      - [-163, 7, 7]
  - h: 2
    rows:
      - [-15, 0, 0]
      - [-20, 1, 1]
      - [-24, 1, 1]
      - [-35, 2, 0]
      - [-40, 2, 2]
      - [-51, 2, 0]
      - [-52, 2, 2]
      - [-88, 4, 2]
      - [-91, 4, 0]
      - [-115, 6, 0]
      - [-123, 4, 0]
      - [-148, 5, 3]
      - [-187, 8, 0]
      - [-232, 9, 5]
      - [-235, 12, 0]
      - [-267, 8, 0]
      - [-403, 18, 0]
      - [-427, 16, 0]
  - h: 4
    rows:
      - [-84, 2, 0]
      - [-120, 5, 3]
      - [-132, 3, 1]
      - [-168, 4, 0]
      - [-195, 8, 0]
      - [-228, 5, 1]
      - [-280, 14, 0]
      - [-312, 11, 1]
      - [-340, 14, 0]
      - [-372, 8, 0]
      - [-408, 14, 0]
      - [-435, 16, 0]
      - [-483, 12, 0]
      - [-520, 25, 3]
      - [-532, 14, 0]
      - [-555, 20, 0]
      - [-595, 28, 2]
      - [-627, 16, 0]
      - [-708, 15, 1]
      - [-715, 36, 0]
      - [-760, 41, 1]
      - [-795, 28, 2]
      - [-1012, 28, 0]
      - [-1435, 64, 0]
  - h: 8
    rows:
      - [-420, 10, 0]
      - [-660, 16, 0]
      - [-840, 22, 0]
      - [-1092, 22, 0]
      - [-1155, 32, 0]
      - [-1320, 36, 0]
      - [-1380, 34, 0]
      - [-1428, 28, 0]
      - [-1540, 46, 0]
      - [-1848, 46, 0]
      - [-1995, 56, 0]
      - [-3003, 72, 0]
      - [-3315, 128, 0]
  - h: 16
    rows:
      - [-5460, 128, 0]

table_3:
  - discriminant: -8
    form: [[2, w + 1], [-w + 1, 2]]
    invariants:
      - 2^4*5^5
      - 2*3*5^4
      - -5^3
  - discriminant: -11
    form: [[2, w], [-w + 1, 2]]
    invariants:
      - 19^5 / 2^2
      - 3^2*11*19^3 / 2^5
      - -19^2*47 / 2^6
  - discriminant: -19
    form: [[2, w], [-w + 1, 3]]
    invariants:
      - 5^5*29^5 / (2^2*3^7)
      - 5^3*7*29^3*31*73 / (2^5*3^8)
      - -5^2*17*29^2*2719 / (2^6*3^10)
  - discriminant: -20
    form: [[2, w], [-w, 3]]
    invariants:
      - 5^5*7^5 / 2^2
      - 5^5*7^3*11 / 2^5
      - -3*5^3*7^2 / 2^6
  - discriminant: -24
    form: [[2, w + 1], [-w + 1, 4]]
    invariants:
      - 2^4*23^5 / 3
      - 2*23^3*421 / 3^2
      - -23^2*37 / 3^4
  - discriminant: -40
    form: [[2, w + 1], [-w + 1, 6]]
    invariants:
      - 2^4*5^5*43^5 / 3^7
      - 2*5^4*43^3*6977 / 3^8
      - -5^4*13*43^2 / 3^10
  - discriminant: -52
    form: [[2, w], [-w, 7]]
    invariants:
      - 5^5*173^5 / (2^2*3^7)
      - 5^4*173^3*112061 / (2^5*3^8)
      - -5^3*7*37*173^2 / (2^6*3^10)

table_4:
  - discriminant: -8
    form: [[2, w + 1], [-w + 1, 2]]
    d: 1
    equation: y^2 = x^5 + x
  - discriminant: -11
    form: [[2, w], [-w + 1, 2]]
    d: (-11)^(1/3)
    equation: y^2 = 2 x^6 + 11 x^3 - 2*11
  - discriminant: -19
    form: [[2, w], [-w + 1, 3]]
    d: -19
    equation: y^2 = x^6 + 1026 x^5 + 627 x^4 + 38988 x^3 - 627*19 x^2 + 1026*19^2 x - 19^3
  - discriminant: -43
    form: [[2, w], [-w + 1, 6]]
    d: -43
    equation: y^2 = x^6 + 48762 x^5 + 1419 x^4 + 4193532 x^3 - 1419*43 x^2 + 48762*43^2 x - 43^3
  - discriminant: -67
    form: [[2, w], [-w + 1, 9]]
    d: -67
    equation: y^2 = x^6 + 785106 x^5 + 2211 x^4 + 105204204 x^3 - 2211*67 x^2 + 785106*67^2 x - 67^3
  - discriminant: -163
    form: [[2, w], [-w + 1, 21]]
    d: -163
    equation: y^2 = x^6 + 1635420402 x^5 + 5379 x^4 + 533147051052 x^3 - 5379*163 x^2 + 1635420402*163^2 x - 163^3
  - discriminant: -20
    form: [[2, w], [-w, 3]]
    d: sqrt(5)
    equation: y^2 = x^5 + 5 x^3 + 5 x
  - discriminant: -24
    form: [[2, w + 1], [-w + 1, 4]]
    d: sqrt(2)
    equation: y^2 = 3 x^5 + 8 x^3 + 3*2 x
  - discriminant: -40
    form: [[2, w + 1], [-w + 1, 6]]
    d: sqrt(5)
    equation: y^2 = 9 x^5 + 40 x^3 + 9*5 x
  - discriminant: -52
    form: [[2, w], [-w, 7]]
    d: sqrt(13)
    equation: y^2 = 9 x^5 + 65 x^3 + 9*13 x
  - discriminant: -88
    form: [[2, w + 1], [-w + 1, 12]]
    d: sqrt(2)
    equation: y^2 = 99 x^5 + 280 x^3 + 99*2 x
  - discriminant: -148
    form: [[2, w], [-w, 19]]
    d: sqrt(37)
    equation: y^2 = 441 x^5 + 5365 x^3 + 441*37 x
  - discriminant: -232
    form: [[2, w + 1], [-w + 1, 30]]
    d: sqrt(29)
    equation: y^2 = 9801 x^5 + 105560 x^3 + 9801*29 x
