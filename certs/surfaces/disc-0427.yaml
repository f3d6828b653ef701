format: 1
kind: surfaces
discriminant: -427
ideals:
  - {id: 1, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 1, 107]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[3, -107, 32, 107], [1, 4, -1, 31], [7, 0, 1, 214], [0, 7, -2, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 107]
    polarization: {a: 2, d: 54, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[2, 428, -181, 214], [-4, -2, -2, -183], [-7, 0, -5, -321], [0, -7, 3, -2]]}
      - {ideal: complex, to: 2, P: [[1, -106, 53, 53], [-1, -1, 0, -53], [-2, -2, 0, -107], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 107]
    polarization: {a: 3, d: 36, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[39, 107, 6, 535], [-1, 38, -5, 1], [-3, 107, -14, 0], [-1, -4, 0, -14]]}
      - {ideal: complex, to: 3, P: [[1, -106, 36, 36], [-1, -1, 0, -36], [-3, -3, 0, -107], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 107]
    polarization: {a: 4, d: 27, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[24, -107, 30, 428], [1, 25, -4, 26], [4, 107, -17, 107], [-1, 3, -1, -18]]}
      - {ideal: complex, to: 4, P: [[1, -106, 27, 27], [-1, -1, 0, -27], [-4, -4, 0, -107], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 107]
    polarization: {a: 5, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[17, -107, 30, 428], [1, 18, -4, 26], [4, 107, -24, 107], [-1, 3, -1, -25]]}
      - {ideal: complex, to: 5, P: [[2, -105, 22, 22], [-1, -2, 0, -22], [-5, -5, -1, -108], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 107]
    polarization: {a: 6, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[16, -321, 93, 428], [3, 19, -4, 89], [18, 107, -22, 535], [-1, 17, -5, -27]]}
      - {ideal: complex, to: 6, P: [[1, -106, 18, 18], [-1, -1, 0, -18], [-6, -6, 0, -107], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 107]
    polarization: {a: 6, d: 19, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[17, -107, 30, 428], [1, 18, -4, 26], [4, 107, -24, 107], [-1, 3, -1, -25]]}
      - {ideal: complex, to: 7, P: [[3, -104, 19, 19], [-1, -3, 0, -19], [-6, -6, -2, -109], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 107]
    polarization: {a: 8, d: 15, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[14, 0, 6, 535], [0, 14, -5, 1], [-3, 107, -39, -107], [-1, -4, 1, -38]]}
      - {ideal: complex, to: 8, P: [[4, -103, 15, 15], [-1, -4, 0, -15], [-8, -8, -3, -110], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 107]
    polarization: {a: 8, d: 121, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[39, 107, 6, 535], [-1, 38, -5, 1], [-3, 107, -14, 0], [-1, -4, 0, -14]]}
      - {ideal: complex, to: 9, P: [[4, -317, 121, 121], [-3, -4, 0, -121], [-8, -8, -1, -322], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 1, 107]
    polarization: {a: 9, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[11, 107, -10, 107], [-1, 10, -1, -11], [-10, 107, -11, -107], [-1, -11, 1, -10]]}
      - {ideal: complex, to: 10, P: [[1, -106, 12, 12], [-1, -1, 0, -12], [-9, -9, 0, -107], [0, 9, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 107]
    polarization: {a: 9, d: 48, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[24, -107, 30, 428], [1, 25, -4, 26], [4, 107, -17, 107], [-1, 3, -1, -18]]}
      - {ideal: complex, to: 11, P: [[3, -211, 48, 48], [-2, -3, 0, -48], [-9, -9, -1, -215], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 1, 107]
    polarization: {a: 9, d: 190, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[96, 321, -37, 1819], [-3, 93, -17, -54], [-6, 214, -39, -107], [-2, -8, 1, -38]]}
      - {ideal: complex, to: 12, P: [[3, -425, 190, 190], [-4, -3, 0, -190], [-9, -9, 1, -427], [0, 9, -4, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 1, 107]
    polarization: {a: 10, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[11, 107, -10, 107], [-1, 10, -1, -11], [-10, 107, -11, -107], [-1, -11, 1, -10]]}
      - {ideal: complex, to: 13, P: [[2, -105, 11, 11], [-1, -2, 0, -11], [-10, -10, -1, -108], [0, 10, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 1, 107]
    polarization: {a: 10, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[14, 0, 6, 535], [0, 14, -5, 1], [-3, 107, -39, -107], [-1, -4, 1, -38]]}
      - {ideal: complex, to: 14, P: [[4, -103, 12, 12], [-1, -4, 0, -12], [-10, -10, -3, -110], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 1, 107]
    polarization: {a: 11, d: 39, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[39, 107, -37, 1819], [-1, 38, -17, -54], [-6, 214, -96, -321], [-2, -8, 3, -93]]}
      - {ideal: complex, to: 15, P: [[2, -212, 39, 39], [-2, -2, 0, -39], [-11, -11, 0, -214], [0, 11, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 1, 107]
    polarization: {a: 11, d: 88, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[22, -535, 93, 428], [5, 27, -4, 89], [18, 107, -16, 321], [-1, 17, -3, -19]]}
      - {ideal: complex, to: 16, P: [[4, -317, 88, 88], [-3, -4, 0, -88], [-11, -11, -1, -322], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 1, 107]
    polarization: {a: 12, d: 225, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[5, 321, -135, 321], [-3, 2, -3, -138], [-7, 0, -5, -321], [0, -7, 3, -2]]}
      - {ideal: complex, to: 17, P: [[3, -211, 86, 86], [-2, -3, 0, -86], [-5, -5, -1, -215], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 1, 107]
    polarization: {a: 24, d: 218, b: [-3, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 214, 32, 107], [-2, -1, -1, 31], [-7, 0, -3, 107], [0, -7, -1, -4]]}
      - {ideal: complex, to: 18, P: [[2, -212, 61, 61], [-2, -2, 0, -61], [-7, -7, 0, -214], [0, 7, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [7, 7, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, -3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 20
    T: [7, 7, 17]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 7, 3], [0, 1, 0, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -7, -3], [0, -1, 0, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, 6, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-10224570930334474492892969863472376623986824594928259375/75253978332983676071065186998083052, 46225716299564701103911437779739128751735270044820625/1806095479991608225705564487953993248, 1380625476203644079271744498444835916532625/32509718639848948062700160783171878464]
      symplectic_basis: [[3, 1, 0, 1], [0, 0, 1, 1], [-1, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: 1, f: [2084346, -8973360, 3760020, 9601675, 10833390, 4371660, 1149066]}
  - id: 21
    T: [7, 7, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[3, -107, 56, 24], [1, 4, 0, 8], [-2, 6, -7, -17], [0, -14, 7, 0]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [7, 7, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[4, 107, 56, 24], [-1, 3, 0, 8], [-2, 6, 0, 17], [0, -14, -7, -7]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [7, 7, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[3, -107, 42, 18], [1, 4, 0, 6], [-3, 9, -7, -17], [0, -21, 7, 0]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [7, 7, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[4, 107, 42, 18], [-1, 3, 0, 6], [-3, 9, 0, 17], [0, -21, -7, -7]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [7, 7, 17]
    polarization: {a: 4, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[10, -107, 56, 24], [1, 11, 0, 8], [-4, 12, -14, -17], [0, -28, 7, -7]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [7, 7, 17]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[11, 107, 56, 24], [-1, 10, 0, 8], [-4, 12, -7, 17], [0, -28, -7, -14]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [7, 7, 17]
    polarization: {a: 5, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[18, 107, 42, 125], [-1, 17, -7, 2], [-5, 15, -21, -17], [0, -35, 7, -14]]}
      - {ideal: complex, to: 27, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [221956825153556397497907420384686584587697842876252391938885801712059070070196433830736740625/85474780219583287714004387053007528875784218159165879146320182001933038603857855852, 226288762341548927104515716461585575013184257483808326790410875134419310827502572656269820625/2051394725269998905136105289272180693018821235819981099511684368046392926492588540448, 322870032690283765479220896087654159148650046913225179043336983520297248559131632618787932625/36925105054859980292449895206899252474338782244759659791210318624835072676866593728064]
      symplectic_basis: [[6, 1, 12, 3], [-1, 0, 0, 0], [-3, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [-268205075235, 796115334087, -556812393300, -30823417025, -136527587580, 157022258007, 3458488949]}
  - id: 28
    T: [7, 7, 17]
    polarization: {a: 5, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[13, -214, 126, 54], [2, 15, 0, 18], [-5, 15, -21, -34], [0, -35, 14, -7]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [7, 7, 17]
    polarization: {a: 5, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[15, 214, 126, 54], [-2, 13, 0, 18], [-5, 15, -7, 34], [0, -35, -14, -21]]}
      - {ideal: complex, to: 28, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [7, 7, 17]
    polarization: {a: 6, d: 10, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[17, -107, 70, 30], [1, 18, 0, 10], [-6, 18, -21, -17], [0, -42, 7, -14]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [7, 7, 17]
    polarization: {a: 6, d: 10, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[18, 107, 70, 30], [-1, 17, 0, 10], [-6, 18, -14, 17], [0, -42, -7, -21]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [7, 7, 17]
    polarization: {a: 6, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[13, -214, 105, 45], [2, 15, 0, 15], [-6, 18, -21, -34], [0, -42, 14, -7]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [7, 7, 17]
    polarization: {a: 6, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[15, 214, 105, 45], [-2, 13, 0, 15], [-6, 18, -7, 34], [0, -42, -14, -21]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [7, 7, 17]
    polarization: {a: 7, d: 20, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[2, -321, 140, 60], [3, 5, 0, 20], [-7, 21, -14, -51], [0, -49, 21, 7]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [7, 7, 17]
    polarization: {a: 7, d: 20, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[5, 321, 140, 60], [-3, 2, 0, 20], [-7, 21, 7, 51], [0, -49, -21, -14]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [7, 7, 17]
    polarization: {a: 7, d: 32, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 36, P: [[26, 321, -42, 303], [-3, 23, -21, -18], [-7, 21, -35, -51], [0, -49, 21, -14]]}
      - {ideal: complex, to: 36, P: [[1, 1, 7, 4], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [39388134266723845026623001388559938828301438351928738549866108620674571053165588675460317373201/69469054533508073258469537207935557588330360336006682995817712192892395674531135742187500, -25188839764416844763045815494291474027304530354051448277954695246152201165112135793245571626799/1667257308804193758203268892990453382119928648064160391899625092629417496188747257812500000, 109507881329708921660172377999106263857906640966274837349488980319947003648770384240159224373201/30010631558475487647658840073828160878158715665154887054193251667329514931397450640625000000]
      symplectic_basis: [[13, -1, -6, -12], [1, 0, 2, 0], [1, 0, 4, 1], [-2, 0, -1, 1]]
      model: {field: 1, f: [201954346119, 426424466007, 224643273840, -1115624312801, -271808195664, 491935500655, 114136227099]}
  - id: 37
    T: [7, 7, 17]
    polarization: {a: 9, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[13, -214, 70, 30], [2, 15, 0, 10], [-9, 27, -21, -34], [0, -63, 14, -7]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [7, 7, 17]
    polarization: {a: 9, d: 10, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[15, 214, 70, 30], [-2, 13, 0, 10], [-9, 27, -7, 34], [0, -63, -14, -21]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [7, 7, 17]
    polarization: {a: 10, d: 14, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, -321, 98, 42], [3, 5, 0, 14], [-10, 30, -14, -51], [0, -70, 21, 7]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [7, 7, 17]
    polarization: {a: 10, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[5, 321, 98, 42], [-3, 2, 0, 14], [-10, 30, 7, 51], [0, -70, -21, -14]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
