format: 1
kind: polarizations
discriminant: -595
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 5, generators: [5, 2+w]}
  - {id: 3, norm: 7, generators: [7, 3+w]}
  - {id: 4, norm: 13, generators: [13, 4+w]}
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
      - {ideal: 2, to: 32, P: [[3-w, 30], [5, 2+w]]}
      - {ideal: 3, to: 31, P: [[3+w, -64+2*w], [7, 2+3*w]]}
      - {ideal: 4, to: 30, P: [[4+w, -35+w], [13, -1+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 2
    form: [[2, w], [1-w, 75]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 28, P: [[2+3*w, -64+2*w], [-7, -3-w]]}
      - {ideal: 4, to: 26, P: [[2-6*w, 412-w], [13, -2+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 3
    form: [[3, w], [1-w, 50]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 16, P: [[52+w, -50+16*w], [-4+w, -45-w]]}
      - {ideal: 4, to: 17, P: [[3+4*w, -183+3*w], [-13, -3-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 4
    form: [[4, 1+w], [2-w, 38]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[38-w, 46+8*w], [2+w, -33+w]]}
      - {ideal: 3, to: 19, P: [[33-3*w, 122+8*w], [10+w, -40+3*w]]}
      - {ideal: 4, to: 22, P: [[1-3*w, 35-w], [13, 4+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 5
    form: [[5, w], [1-w, 30]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[1-2*w, 60], [10, -1+2*w]]}
      - {ideal: 3, to: 21, P: [[29-2*w, 27+2*w], [10+w, -11+w]]}
      - {ideal: 4, to: 21, P: [[1-3*w, 35-w], [13, 4+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[5, 1+2*w], [3-2*w, 120]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 8, P: [[2+3*w, -64+2*w], [-7, -3-w]]}
      - {ideal: 4, to: 8, P: [[57-2*w, 58+8*w], [4+w, -22+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[6, w], [1-w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[24+2*w, -50+5*w], [-13+w, -29-2*w]]}
      - {ideal: 3, to: 24, P: [[3+w, -64+2*w], [-7, -2-3*w]]}
      - {ideal: 4, to: 10, P: [[22-w, 58+8*w], [4+w, -57+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 8
    form: [[6, 2+w], [3-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[25, 8+4*w], [-3+w, -25]]}
      - {ideal: 3, to: 6, P: [[3+w, -64+2*w], [-7, -2-3*w]]}
      - {ideal: 4, to: 6, P: [[22-w, 58+8*w], [4+w, -57+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 9
    form: [[8, 1+w], [2-w, 19]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[20, -2+9*w], [-3+w, -67-w]]}
      - {ideal: 3, to: 13, P: [[3+w, -64+2*w], [-7, -2-3*w]]}
      - {ideal: 4, to: 9, P: [[39, 7+5*w], [-5+2*w, -39]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 10
    form: [[8, 2+3*w], [5-3*w, 169]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 18, P: [[60+6*w, -157+13*w], [-18+w, -30-3*w]]}
      - {ideal: 4, to: 7, P: [[57-2*w, 58+8*w], [4+w, -22+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 11
    form: [[9, 3+w], [4-w, 18]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[22+w, -9+3*w], [-13+w, -22-w]]}
      - {ideal: 3, to: 20, P: [[3+w, -64+2*w], [-7, -2-3*w]]}
      - {ideal: 4, to: 20, P: [[31-2*w, 143+13*w], [8+2*w, -136+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 12
    form: [[9, 3+2*w], [5-2*w, 68]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[33-w, 46+8*w], [2+w, -38+w]]}
      - {ideal: 3, to: 22, P: [[67-w, 43+5*w], [-1+2*w, -25+w]]}
      - {ideal: 4, to: 19, P: [[65, -6+18*w], [-5+2*w, -82-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 13
    form: [[9, 4*w], [4-4*w, 265]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[67+w, -2+9*w], [-3+w, -20]]}
      - {ideal: 3, to: 9, P: [[2+3*w, -64+2*w], [-7, -3-w]]}
      - {ideal: 4, to: 13, P: [[2-6*w, 412-w], [13, -2+6*w]]}
    field_of_moduli: {degree: 2, square_roots: [17]}
  - id: 14
    form: [[10, w], [1-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[1-2*w, 30], [20, -1+2*w]]}
      - {ideal: 3, to: 14, P: [[17+w, -15+2*w], [-11+w, -17-w]]}
      - {ideal: 4, to: 14, P: [[14-3*w, 43+w], [30+w, -14+3*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [36418328971440388911918117663153756085334104808960688386420940625/115431833455727574634452374402545625878047304856172, 36370048986471416331314754236812373435778391498537050628864740625/2770364002937461791226856985661095021073135316548128, 36271942889156550990557701684410640943271480931056889881883716625/49866552052874312242083425741899710379316435697866304]
      denominators:
        - [[2, 2], [3, 7], [17, 6], [19, 12], [89, 12]]
        - [[2, 5], [3, 8], [17, 6], [19, 12], [89, 12]]
        - [[2, 6], [3, 10], [17, 6], [19, 12], [89, 12]]
      symplectic_basis: {omega1: [[w, 1], [-10, 0]], omega2: [[-15, 0], [1-w, 1]]}
      obstruction: {P0: [[1-w, 15], [-10, -w]], conic_signs: [-1, 1, -1]}
  - id: 15
    form: [[10, 4+w], [5-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[9+2*w, -26+2*w], [-20, -9-2*w]]}
      - {ideal: 3, to: 25, P: [[5-3*w, 105], [24+w, -31+6*w]]}
      - {ideal: 4, to: 25, P: [[4+w, -35+w], [-13, 1-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 16
    form: [[10, -1+3*w], [2-3*w, 134]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[3-6*w, 269-3*w], [20, 7+6*w]]}
      - {ideal: 3, to: 3, P: [[45+w, -50+16*w], [-4+w, -52-w]]}
      - {ideal: 4, to: 23, P: [[92-3*w, 178+38*w], [8+2*w, -127+4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 17
    form: [[10, 3+3*w], [6-3*w, 136]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[7+6*w, -269+3*w], [-20, 3-6*w]]}
      - {ideal: 3, to: 23, P: [[89-3*w, 171+36*w], [6+2*w, -124+3*w]]}
      - {ideal: 4, to: 3, P: [[3+4*w, -183+3*w], [-13, -3-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 18
    form: [[11, 2+2*w], [4-2*w, 55]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[29+2*w, -50+5*w], [-13+w, -24-2*w]]}
      - {ideal: 3, to: 10, P: [[30+3*w, -157+13*w], [-18+w, -60-6*w]]}
      - {ideal: 4, to: 24, P: [[59+5*w, -308+27*w], [-31+2*w, -126-12*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 19
    form: [[11, 3*w], [3-3*w, 122]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[40-5*w, 82+w], [17+w, -6+2*w]]}
      - {ideal: 3, to: 4, P: [[40-3*w, 122+8*w], [10+w, -33+3*w]]}
      - {ideal: 4, to: 12, P: [[82+w, -6+18*w], [-5+2*w, -65]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 20
    form: [[11, 2+5*w], [7-5*w, 340]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[71+3*w, -190+35*w], [-8+w, -71-3*w]]}
      - {ideal: 3, to: 11, P: [[2+3*w, -64+2*w], [-7, -3-w]]}
      - {ideal: 4, to: 11, P: [[136-5*w, 143+13*w], [8+2*w, -31+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 21
    form: [[12, 2+w], [3-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[25, 4+2*w], [-6+2*w, -25]]}
      - {ideal: 3, to: 5, P: [[11-w, 27+2*w], [10+w, -29+2*w]]}
      - {ideal: 4, to: 5, P: [[4+w, -35+w], [-13, 1-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 22
    form: [[12, 5+w], [6-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[6-2*w, 82+w], [17+w, -40+5*w]]}
      - {ideal: 3, to: 12, P: [[25-w, 43+5*w], [-1+2*w, -67+w]]}
      - {ideal: 4, to: 4, P: [[4+w, -35+w], [-13, 1-3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 23
    form: [[12, -2+5*w], [3-5*w, 310]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 17, P: [[124-3*w, 171+36*w], [6+2*w, -89+3*w]]}
      - {ideal: 4, to: 16, P: [[127-4*w, 178+38*w], [8+2*w, -92+3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 24
    form: [[12, 1+5*w], [6-5*w, 311]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 7, P: [[2+3*w, -64+2*w], [-7, -3-w]]}
      - {ideal: 4, to: 18, P: [[126+12*w, -308+27*w], [-31+2*w, -59-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 25
    form: [[13, 2+3*w], [5-3*w, 104]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[67-4*w, 148+14*w], [14+2*w, -67+4*w]]}
      - {ideal: 3, to: 15, P: [[31-6*w, 105], [24+w, -5+3*w]]}
      - {ideal: 4, to: 15, P: [[1-3*w, 35-w], [13, 4+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 26
    form: [[13, -3+6*w], [3-6*w, 412]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[3-6*w, 412], [13, -3+6*w]]
      - [[-3+6*w, -412], [-13, 3-6*w]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[67+w, -2+9*w], [-3+w, -20]]}
      - {ideal: 3, to: 29, P: [[69-5*w, 271+25*w], [10+w, -58+4*w]]}
      - {ideal: 4, to: 2, P: [[2-6*w, 412-w], [13, -2+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 27
    form: [[15, 1+2*w], [3-2*w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[1-2*w, 40], [15, -1+2*w]]}
      - {ideal: 3, to: 27, P: [[37-4*w, 82+4*w], [27+2*w, -37+4*w]]}
      - {ideal: 4, to: 27, P: [[79-3*w, 66+10*w], [16+4*w, -79+3*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [32132155506151236886714595126788310644114854820463163670451067601/234511591203522240500898943803229910519998781055403786687500, 44654186546677724485591905388965966124307222987269814772214899601/5628278188884533772021574651277517852479970745329690880500000, -14769906961568855921530429006977855800234169955630344951654572399/101309007399921607896388343722995321344639473415934435849000000]
      denominators:
        - [[2, 2], [3, 7], [5, 6], [11, 12], [19, 12], [89, 12]]
        - [[2, 5], [3, 8], [5, 6], [11, 12], [19, 12], [89, 12]]
        - [[2, 6], [3, 10], [5, 6], [11, 12], [19, 12], [89, 12]]
      symplectic_basis: {omega1: [[w, -1-2*w], [-7, 15]], omega2: [[-1-w, 20+w], [7, -9+w]]}
      obstruction: {P0: [[3-2*w, 40], [-15, -1-2*w]], conic_signs: [-1, 1, -1]}
  - id: 28
    form: [[15, 6+2*w], [8-2*w, 43]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[22, 9+3*w], [-4+w, -22]]
      - [[-22, -9-3*w], [4-w, 22]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[20, -2+9*w], [-3+w, -67-w]]}
      - {ideal: 3, to: 2, P: [[3+w, -64+2*w], [-7, -2-3*w]]}
      - {ideal: 4, to: 29, P: [[22-w, 58+8*w], [4+w, -57+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 29
    form: [[18, -3+7*w], [4-7*w, 405]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[59-w, 48+23*w], [2+w, -59+w]]
      - [[-59+w, -48-23*w], [-2-w, 59-w]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1-2*w, 120], [5, -1+2*w]]}
      - {ideal: 3, to: 26, P: [[58-4*w, 271+25*w], [10+w, -69+5*w]]}
      - {ideal: 4, to: 28, P: [[57-2*w, 58+8*w], [4+w, -22+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 30
    form: [[26, -3+6*w], [3-6*w, 206]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1-2*w, 66], [9, -1+2*w]]
      - [[-1, 0], [0, -1]]
      - [[-1+2*w, -66], [-9, 1-2*w]]
      - [[3-6*w, 206], [26, -3+6*w]]
      - [[-3+6*w, -206], [-26, 3-6*w]]
      - [[69, -8+16*w], [-1+2*w, -69]]
      - [[-69, 8-16*w], [1-2*w, 69]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[34-3*w, 206+13*w], [12+w, -63+6*w]]}
      - {ideal: 3, to: 32, P: [[64+5*w, -116+15*w], [-22+2*w, -65-3*w]]}
      - {ideal: 4, to: 1, P: [[1-3*w, 35-w], [13, 4+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 31
    form: [[30, 8+13*w], [21-13*w, 845]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[68+5*w, -309+33*w], [-13+w, -68-5*w]]
      - [[-68-5*w, 309-33*w], [13-w, 68+5*w]]
      - [[72+11*w, -691+39*w], [-27+w, -72-11*w]]
      - [[-72-11*w, 691-39*w], [27-w, 72+11*w]]
      - [[127-4*w, 292+52*w], [6+2*w, -127+4*w]]
      - [[-127+4*w, -292-52*w], [-6-2*w, 127-4*w]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[63-6*w, 206+13*w], [12+w, -34+3*w]]}
      - {ideal: 3, to: 1, P: [[2+3*w, 64-2*w], [-7, 3+w]]}
      - {ideal: 4, to: 32, P: [[5+11*w, -314+6*w], [-26, -7-5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
  - id: 32
    form: [[36, 14+7*w], [21-7*w, 211]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[16-7*w, 209-w], [33+w, -16+7*w]]
      - [[-16+7*w, -209+w], [-33-w, 16-7*w]]
      - [[20-5*w, 151+w], [23+w, -20+5*w]]
      - [[-20+5*w, -151-w], [-23-w, 20-5*w]]
      - [[61, 24+12*w], [-6+2*w, -61]]
      - [[-61, -24-12*w], [6-2*w, 61]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[2+w, 30], [-5, -3+w]]}
      - {ideal: 3, to: 30, P: [[65+3*w, -116+15*w], [-22+2*w, -64-5*w]]}
      - {ideal: 4, to: 31, P: [[7+5*w, -314+6*w], [-26, -5-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 17]}
