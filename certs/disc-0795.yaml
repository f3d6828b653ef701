format: 1
kind: polarizations
discriminant: -795
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 3, generators: [3, 1+w]}
  - {id: 3, norm: 5, generators: [5, 2+w]}
  - {id: 4, norm: 15, generators: [15, 7+w]}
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
      - {ideal: 2, to: 32, P: [[2-w, 66], [3, 1+w]]}
      - {ideal: 3, to: 31, P: [[3-w, 40], [5, 2+w]]}
      - {ideal: 4, to: 29, P: [[7+w, -92+4*w], [15, 4+7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 2
    form: [[2, w], [1-w, 100]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 30, P: [[98-w, 99+33*w], [1+w, -68+w]]}
      - {ideal: 3, to: 28, P: [[1-2*w, 160], [5, -1+2*w]]}
      - {ideal: 4, to: 24, P: [[4+7*w, -92+4*w], [-15, -7-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 3
    form: [[4, w], [1-w, 50]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[49+w, -50+16*w], [-5+w, -64-w]]}
      - {ideal: 3, to: 21, P: [[51-2*w, 100+10*w], [7+w, -41+2*w]]}
      - {ideal: 4, to: 8, P: [[46-2*w, 50+5*w], [7+w, -23+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 4
    form: [[5, w], [1-w, 40]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[41-w, 40+7*w], [4+w, -35+w]]}
      - {ideal: 3, to: 4, P: [[1-2*w, 80], [10, -1+2*w]]}
      - {ideal: 4, to: 26, P: [[37+w, -26+7*w], [-8+w, -37-w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 5
    form: [[5, 1+2*w], [3-2*w, 160]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[80-w, 94+28*w], [1+w, -71+w]]}
      - {ideal: 3, to: 5, P: [[1-2*w, 160], [5, -1+2*w]]}
      - {ideal: 4, to: 23, P: [[158-w, 122+56*w], [-1+2*w, -143+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[7, 2+2*w], [4-2*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[57, 17+17*w], [-2+w, -60]]}
      - {ideal: 3, to: 19, P: [[52-4*w, 245+15*w], [12+w, -62+4*w]]}
      - {ideal: 4, to: 12, P: [[59+2*w, -114+18*w], [-8+w, -59-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 7
    form: [[7, 3*w], [3-3*w, 256]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[84+3*w, -256+38*w], [-8+w, -87-3*w]]}
      - {ideal: 3, to: 9, P: [[1-2*w, 160], [5, -1+2*w]]}
      - {ideal: 4, to: 15, P: [[1+13*w, -948+6*w], [-30, -2-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 8
    form: [[8, w], [1-w, 25]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[26-w, 50+5*w], [7+w, -40+2*w]]}
      - {ideal: 3, to: 27, P: [[27+w, -57+9*w], [-8+w, -64-2*w]]}
      - {ideal: 4, to: 3, P: [[23-w, 50+5*w], [7+w, -46+2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 9
    form: [[8, 3*w], [3-3*w, 224]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[75-3*w, 224+26*w], [7+w, -72+3*w]]}
      - {ideal: 3, to: 7, P: [[1-2*w, 160], [5, -1+2*w]]}
      - {ideal: 4, to: 25, P: [[2+11*w, -948+6*w], [-30, -1-13*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 10
    form: [[10, w], [1-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[19+w, -40+5*w], [-11+w, -50-2*w]]}
      - {ideal: 3, to: 10, P: [[1-2*w, 40], [20, -1+2*w]]}
      - {ideal: 4, to: 18, P: [[23-w, 50+5*w], [7+w, -46+2*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 11
    form: [[10, 4+w], [5-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[21, 8+2*w], [-5+w, -21]]}
      - {ideal: 3, to: 11, P: [[9+2*w, -36+2*w], [-20, -9-2*w]]}
      - {ideal: 4, to: 11, P: [[29+2*w, -32+4*w], [-23+w, -29-2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [3665726711561468639947594851610964540385039909562587867422937626313934920377506286960940625/1095318394800649605082003812861440889947882723381333909321606984652549046272, 3662016987415846814624156324949282426504832516361359203580162177616736532995413635069740625/26287641475215590521968091508674581358749185361152013823718567631661177110528, 3654300338930291310792928939069886857428106434650553605057587825846227069942824048303916625/473177546553880629395425647156142464457485336500736248826934217369901187989504]
      denominators:
        - [[2, 14], [3, 7], [11, 12], [53, 6], [59, 12], [89, 12]]
        - [[2, 17], [3, 8], [11, 12], [53, 6], [59, 12], [89, 12]]
        - [[2, 18], [3, 10], [11, 12], [53, 6], [59, 12], [89, 12]]
      symplectic_basis: {omega1: [[1, 4+w], [0, -10]], omega2: [[0, -22], [1, 5-w]]}
      obstruction: {P0: [[5-w, 22], [-10, -4-w]], conic_signs: [-1, 1, -1]}
  - id: 12
    form: [[10, -1+3*w], [2-3*w, 179]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[58+4*w, -245+19*w], [-14+w, -61-4*w]]}
      - {ideal: 3, to: 13, P: [[3-6*w, 359-3*w], [20, 7+6*w]]}
      - {ideal: 4, to: 6, P: [[59+2*w, -114+18*w], [-8+w, -59-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 13
    form: [[10, 3+3*w], [6-3*w, 181]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[60, 17+17*w], [-2+w, -57]]}
      - {ideal: 3, to: 12, P: [[7+6*w, -359+3*w], [-20, 3-6*w]]}
      - {ideal: 4, to: 19, P: [[59+2*w, -114+18*w], [-8+w, -59-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 14
    form: [[11, 4+w], [5-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[21, 8+2*w], [-5+w, -21]]}
      - {ideal: 3, to: 14, P: [[11-2*w, 40], [17+w, -11+2*w]]}
      - {ideal: 4, to: 14, P: [[31-2*w, 44+2*w], [14+2*w, -31+2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [40117459463568856768917141135633816918155342155733435059440468510616713989651082534502948801/19370004770549596227727735238260125788082612885890044650700144450864396687500, 40091470658941475514753785270358231236306919722017983992068042685623162497093783423041500801/464880114493190309465465645718243018913982709261361071616803466820745520500000, 40037411288901433846911766181726181310710409678508097536737209177383144270282197287607228801/8367842060877425570378381622928374340451688766704499289102462402773419369000000]
      denominators:
        - [[2, 2], [3, 7], [5, 6], [7, 12], [13, 12], [59, 12], [89, 12]]
        - [[2, 5], [3, 8], [5, 6], [7, 12], [13, 12], [59, 12], [89, 12]]
        - [[2, 6], [3, 10], [5, 6], [7, 12], [13, 12], [59, 12], [89, 12]]
      symplectic_basis: {omega1: [[1, 4+w], [0, -11]], omega2: [[0, -20], [1, 5-w]]}
      obstruction: {P0: [[5-w, 20], [-11, -4-w]], conic_signs: [-1, 1, -1]}
  - id: 15
    form: [[11, 1+4*w], [5-4*w, 290]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[72-3*w, 224+26*w], [7+w, -75+3*w]]}
      - {ideal: 3, to: 25, P: [[3+9*w, -788+6*w], [-25, -2-11*w]]}
      - {ideal: 4, to: 7, P: [[2+11*w, -948+6*w], [-30, -1-13*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 16
    form: [[11, -1+5*w], [4-5*w, 452]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[2-4*w, 177], [9, -1+2*w]]}
      - {ideal: 3, to: 16, P: [[92+w, -99+43*w], [-3+w, -92-w]]}
      - {ideal: 4, to: 20, P: [[89+17*w, -731+22*w], [-38+w, -41-8*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 17
    form: [[13, 5+2*w], [7-2*w, 64]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[24-3*w, 101+2*w], [16+w, -24+3*w]]}
      - {ideal: 3, to: 22, P: [[22-4*w, 279+7*w], [22+w, -74+8*w]]}
      - {ideal: 4, to: 22, P: [[36+3*w, -217+14*w], [-23+w, -71-8*w]]}
    field_of_moduli: {degree: 2, square_roots: [265]}
  - id: 18
    form: [[13, 4+3*w], [7-3*w, 140]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[50+2*w, -40+5*w], [-11+w, -19-w]]}
      - {ideal: 3, to: 18, P: [[91-2*w, 120+20*w], [4+2*w, -91+2*w]]}
      - {ideal: 4, to: 10, P: [[46-2*w, 50+5*w], [7+w, -23+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 19
    form: [[13, 4*w], [4-4*w, 245]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[61+4*w, -245+19*w], [-14+w, -58-4*w]]}
      - {ideal: 3, to: 6, P: [[62-4*w, 245+15*w], [12+w, -52+4*w]]}
      - {ideal: 4, to: 13, P: [[59+2*w, -114+18*w], [-8+w, -59-2*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 20
    form: [[14, 3*w], [3-3*w, 128]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1-2*w, 177], [9, -2+4*w]]}
      - {ideal: 3, to: 20, P: [[43-6*w, 256+8*w], [27+w, -43+6*w]]}
      - {ideal: 4, to: 16, P: [[41+8*w, -731+22*w], [-38+w, -89-17*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 21
    form: [[14, 4+3*w], [7-3*w, 130]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[40-2*w, 50+5*w], [7+w, -26+w]]}
      - {ideal: 3, to: 3, P: [[41-2*w, 100+10*w], [7+w, -51+2*w]]}
      - {ideal: 4, to: 27, P: [[83-w, 92+26*w], [-1+2*w, -128+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 22
    form: [[14, -2+5*w], [3-5*w, 355]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[74-7*w, 487+25*w], [19+w, -74+7*w]]}
      - {ideal: 3, to: 17, P: [[74-8*w, 279+7*w], [22+w, -22+4*w]]}
      - {ideal: 4, to: 17, P: [[71+8*w, -217+14*w], [-23+w, -36-3*w]]}
    field_of_moduli: {degree: 2, square_roots: [265]}
  - id: 23
    form: [[14, 4+5*w], [9-5*w, 358]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[71-w, 94+28*w], [1+w, -80+w]]}
      - {ideal: 3, to: 23, P: [[73+4*w, -264+28*w], [-13+w, -73-4*w]]}
      - {ideal: 4, to: 5, P: [[143-w, 122+56*w], [-1+2*w, -158+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 24
    form: [[16, 7+w], [8-w, 16]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[16, 7+w], [-8+w, -16]]
      - [[-16, -7-w], [8-w, 16]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[11-w, 76+4*w], [7+w, -78+3*w]]}
      - {ideal: 3, to: 30, P: [[1-2*w, 138-w], [27+w, -60+10*w]]}
      - {ideal: 4, to: 2, P: [[7+w, -92+4*w], [-15, -4-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 25
    form: [[16, 1+7*w], [8-7*w, 610]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[87+3*w, -256+38*w], [-8+w, -84-3*w]]}
      - {ideal: 3, to: 15, P: [[2+11*w, -788+6*w], [-25, -3-9*w]]}
      - {ideal: 4, to: 9, P: [[1+13*w, -948+6*w], [-30, -2-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 26
    form: [[17, 2+3*w], [5-3*w, 106]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[35-w, 40+7*w], [4+w, -41+w]]}
      - {ideal: 3, to: 26, P: [[73+4*w, -132+14*w], [-26+2*w, -73-4*w]]}
      - {ideal: 4, to: 4, P: [[37+w, -26+7*w], [-8+w, -37-w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 27
    form: [[19, 5+6*w], [11-6*w, 380]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[64+w, -50+16*w], [-5+w, -49-w]]}
      - {ideal: 3, to: 8, P: [[64+2*w, -57+9*w], [-8+w, -27-w]]}
      - {ideal: 4, to: 21, P: [[128-w, 92+26*w], [-1+2*w, -83+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 28
    form: [[23, -4+9*w], [5-9*w, 700]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[79-w, 64+31*w], [2+w, -79+w]]
      - [[-79+w, -64-31*w], [-2-w, 79-w]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[78-3*w, 76+4*w], [7+w, -11+w]]}
      - {ideal: 3, to: 2, P: [[1-2*w, 160], [5, -1+2*w]]}
      - {ideal: 4, to: 30, P: [[137+41*w, -2752+74*w], [-106+2*w, -170-35*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 29
    form: [[32, 8+15*w], [23-15*w, 1405]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[92-3*w, 297+41*w], [5+w, -92+3*w]]
      - [[-92+3*w, -297-41*w], [-5-w, 92-3*w]]
      - [[100+11*w, -1001+55*w], [-25+w, -100-11*w]]
      - [[-100-11*w, 1001-55*w], [25-w, 100+11*w]]
      - [[183-8*w, 792+80*w], [14+2*w, -183+8*w]]
      - [[-183+8*w, -792-80*w], [-14-2*w, 183-8*w]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 31, P: [[100+13*w, -459+27*w], [-29+w, -50-5*w]]}
      - {ideal: 3, to: 32, P: [[200+25*w, -1561+82*w], [-56+2*w, -149-17*w]]}
      - {ideal: 4, to: 1, P: [[4+7*w, 92-4*w], [-15, 7+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 30
    form: [[35, 11+12*w], [23-12*w, 826]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[67-w, 89+22*w], [1+w, -67+w]]
      - [[-67+w, -89-22*w], [-1-w, 67-w]]
    conjugates:
      - {ideal: 1, to: 30, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[68-w, 99+33*w], [1+w, -98+w]]}
      - {ideal: 3, to: 24, P: [[55-15*w, 202-4*w], [42+w, 6+3*w]]}
      - {ideal: 4, to: 28, P: [[165+30*w, -2353+71*w], [-91+2*w, -140-35*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 31
    form: [[46, 18+9*w], [27-9*w, 361]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[22-9*w, 359-w], [43+w, -22+9*w]]
      - [[-22+9*w, -359+w], [-43-w, 22-9*w]]
      - [[26-7*w, 281+w], [33+w, -26+7*w]]
      - [[-26+7*w, -281-w], [-33-w, 26-7*w]]
      - [[81, 32+16*w], [-6+2*w, -81]]
      - [[-81, -32-16*w], [6-2*w, 81]]
    conjugates:
      - {ideal: 1, to: 31, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 29, P: [[50+5*w, -459+27*w], [-29+w, -100-13*w]]}
      - {ideal: 3, to: 1, P: [[2+w, 40], [-5, -3+w]]}
      - {ideal: 4, to: 32, P: [[74-43*w, 2837-4*w], [208+4*w, -193+71*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
  - id: 32
    form: [[70, 23+23*w], [46-23*w, 1519]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[43-23*w, 1518-w], [68+w, -43+23*w]]
      - [[-43+23*w, -1518+w], [-68-w, 43-23*w]]
      - [[45-21*w, 1386+w], [62+w, -45+21*w]]
      - [[-45+21*w, -1386-w], [-62-w, 45-21*w]]
      - [[133, 44+44*w], [-4+2*w, -133]]
      - [[-133, -44-44*w], [4-2*w, 133]]
    conjugates:
      - {ideal: 1, to: 32, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 66], [-3, -2+w]]}
      - {ideal: 3, to: 29, P: [[149+17*w, -1561+82*w], [-56+2*w, -200-25*w]]}
      - {ideal: 4, to: 31, P: [[128-w, 92+26*w], [-1+2*w, -83+w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 53]}
