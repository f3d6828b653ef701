format: 1
kind: surfaces
discriminant: -795
ideals:
  - {id: 1, norm: 3, r: 1}
  - {id: 2, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 1, 199]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[1, -199, 66, 0], [1, 2, 0, 66], [3, 0, 2, 199], [0, 3, -1, 1]]}
      - {ideal: 2, to: 31, P: [[2, -199, 40, 0], [1, 3, 0, 40], [5, 0, 3, 199], [0, 5, -1, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 199]
    polarization: {a: 2, d: 100, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[97, -199, 132, 6567], [1, 98, -33, 99], [2, 199, -67, 199], [-1, 1, -1, -68]]}
      - {ideal: 2, to: 28, P: [[1, 398, -160, 0], [-2, -1, 0, -160], [-5, 0, -1, -398], [0, -5, 2, 1]]}
      - {ideal: complex, to: 2, P: [[1, -198, 99, 99], [-1, -1, 0, -99], [-2, -2, 0, -199], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 199]
    polarization: {a: 4, d: 50, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[50, 199, -34, 3184], [-1, 49, -16, -50], [-4, 199, -65, -199], [-1, -5, 1, -64]]}
      - {ideal: 2, to: 21, P: [[49, -398, 110, 1990], [2, 51, -10, 100], [8, 199, -39, 398], [-1, 7, -2, -41]]}
      - {ideal: complex, to: 3, P: [[1, -198, 50, 50], [-1, -1, 0, -50], [-4, -4, 0, -199], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 199]
    polarization: {a: 5, d: 40, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[40, -199, 47, 1393], [1, 41, -7, 40], [5, 199, -34, 199], [-1, 4, -1, -35]]}
      - {ideal: 2, to: 4, P: [[1, 398, -80, 0], [-2, -1, 0, -80], [-10, 0, -1, -398], [0, -10, 2, 1]]}
      - {ideal: complex, to: 4, P: [[1, -198, 40, 40], [-1, -1, 0, -40], [-5, -5, 0, -199], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 199]
    polarization: {a: 5, d: 160, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[79, -199, 122, 5572], [1, 80, -28, 94], [2, 199, -70, 199], [-1, 1, -1, -71]]}
      - {ideal: 2, to: 5, P: [[1, 398, -160, 0], [-2, -1, 0, -160], [-5, 0, -1, -398], [0, -5, 2, 1]]}
      - {ideal: complex, to: 5, P: [[3, -395, 160, 160], [-2, -3, 0, -160], [-5, -5, -1, -399], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 199]
    polarization: {a: 7, d: 115, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[57, 0, 34, 3383], [0, 57, -17, 17], [-1, 199, -60, 0], [-1, -2, 0, -60]]}
      - {ideal: 2, to: 19, P: [[48, -796, 260, 2985], [4, 52, -15, 245], [13, 199, -58, 796], [-1, 12, -4, -62]]}
      - {ideal: complex, to: 6, P: [[4, -394, 115, 115], [-2, -4, 0, -115], [-7, -7, -2, -400], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 7
    T: [1, 1, 199]
    polarization: {a: 7, d: 256, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[87, 597, -218, 7562], [-3, 84, -38, -256], [-7, 199, -90, -597], [-1, -8, 3, -87]]}
      - {ideal: 2, to: 9, P: [[1, 398, -160, 0], [-2, -1, 0, -160], [-5, 0, -1, -398], [0, -5, 2, 1]]}
      - {ideal: complex, to: 7, P: [[3, -594, 256, 256], [-3, -3, 0, -256], [-7, -7, 0, -597], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 199]
    polarization: {a: 8, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[25, -199, 55, 995], [1, 26, -5, 50], [8, 199, -38, 398], [-1, 7, -2, -40]]}
      - {ideal: 2, to: 27, P: [[28, 199, -48, 1791], [-1, 27, -9, -57], [-7, 199, -66, -398], [-1, -8, 2, -64]]}
      - {ideal: complex, to: 8, P: [[1, -198, 25, 25], [-1, -1, 0, -25], [-8, -8, 0, -199], [0, 8, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 1, 199]
    polarization: {a: 8, d: 224, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[72, -597, 250, 5174], [3, 75, -26, 224], [8, 199, -69, 597], [-1, 7, -3, -72]]}
      - {ideal: 2, to: 7, P: [[1, 398, -160, 0], [-2, -1, 0, -160], [-5, 0, -1, -398], [0, -5, 2, 1]]}
      - {ideal: complex, to: 9, P: [[3, -594, 224, 224], [-3, -3, 0, -224], [-8, -8, 0, -597], [0, 8, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 1, 199]
    polarization: {a: 10, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[20, 199, -35, 995], [-1, 19, -5, -40], [-10, 199, -52, -398], [-1, -11, 2, -50]]}
      - {ideal: 2, to: 10, P: [[1, 398, -40, 0], [-2, -1, 0, -40], [-20, 0, -1, -398], [0, -20, 2, 1]]}
      - {ideal: complex, to: 10, P: [[1, -198, 20, 20], [-1, -1, 0, -20], [-10, -10, 0, -199], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 199]
    polarization: {a: 10, d: 22, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[21, 0, 10, 398], [0, 21, -2, 8], [-4, 199, -21, 0], [-1, -5, 0, -21]]}
      - {ideal: 2, to: 11, P: [[11, 398, -34, 398], [-2, 9, -2, -36], [-20, 0, -11, -398], [0, -20, 2, -9]]}
      - {ideal: complex, to: 11, P: [[5, -194, 22, 22], [-1, -5, 0, -22], [-10, -10, -4, -203], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [3665726711561468639947594851610964540385039909562587867422937626313934920377506286960940625/1095318394800649605082003812861440889947882723381333909321606984652549046272, 3662016987415846814624156324949282426504832516361359203580162177616736532995413635069740625/26287641475215590521968091508674581358749185361152013823718567631661177110528, 3654300338930291310792928939069886857428106434650553605057587825846227069942824048303916625/473177546553880629395425647156142464457485336500736248826934217369901187989504]
      symplectic_basis: [[1, 5, 0, 22], [0, -1, 0, 0], [0, -10, -1, -4], [0, 0, 0, -1]]
      model: {field: -3, f: [36105103213+242723317163*w, -338296253328+230471786559*w, 292245085800+457995098880*w, -570560193545+570560193545*w, 457995098880+292245085800*w, -230471786559+338296253328*w, 242723317163+36105103213*w]}
      obstruction: {place: real}
  - id: 12
    T: [1, 1, 199]
    polarization: {a: 10, d: 179, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[62, 796, -226, 3781], [-4, 58, -19, -245], [-13, 199, -65, -796], [-1, -14, 4, -61]]}
      - {ideal: 2, to: 13, P: [[3, 1194, -356, 597], [-6, -3, -3, -359], [-20, 0, -13, -1194], [0, -20, 6, -7]]}
      - {ideal: complex, to: 12, P: [[2, -595, 179, 179], [-3, -2, 0, -179], [-10, -10, 1, -596], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 199]
    polarization: {a: 10, d: 181, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[60, 0, 34, 3383], [0, 60, -17, 17], [-1, 199, -57, 0], [-1, -2, 0, -57]]}
      - {ideal: 2, to: 12, P: [[13, 1194, -356, 597], [-6, 7, -3, -359], [-20, 0, -3, -1194], [0, -20, 6, 3]]}
      - {ideal: complex, to: 13, P: [[6, -591, 181, 181], [-3, -6, 0, -181], [-10, -10, -3, -600], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 1, 199]
    polarization: {a: 11, d: 20, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[21, 0, 10, 398], [0, 21, -2, 8], [-4, 199, -21, 0], [-1, -5, 0, -21]]}
      - {ideal: 2, to: 14, P: [[9, -398, 40, 0], [2, 11, 0, 40], [18, 199, -9, 398], [-1, 17, -2, -11]]}
      - {ideal: complex, to: 14, P: [[5, -194, 20, 20], [-1, -5, 0, -20], [-11, -11, -4, -203], [0, 11, -1, 4]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [40117459463568856768917141135633816918155342155733435059440468510616713989651082534502948801/19370004770549596227727735238260125788082612885890044650700144450864396687500, 40091470658941475514753785270358231236306919722017983992068042685623162497093783423041500801/464880114493190309465465645718243018913982709261361071616803466820745520500000, 40037411288901433846911766181726181310710409678508097536737209177383144270282197287607228801/8367842060877425570378381622928374340451688766704499289102462402773419369000000]
      symplectic_basis: [[1, 5, 0, 20], [0, -1, 0, 0], [0, -11, -1, -4], [0, 0, 0, -1]]
      model: {field: -3, f: [36869719463+82389664417*w, -86345564760+75121197549*w, 144324305550+185404810500*w, -157087046215+157087046215*w, 185404810500+144324305550*w, -75121197549+86345564760*w, 82389664417+36869719463*w]}
      obstruction: {place: real}
  - id: 15
    T: [1, 1, 199]
    polarization: {a: 11, d: 290, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[69, -597, 250, 5174], [3, 72, -26, 224], [8, 199, -72, 597], [-1, 7, -3, -75]]}
      - {ideal: 2, to: 25, P: [[12, 1791, -782, 1194], [-9, 3, -6, -788], [-25, 0, -13, -2189], [0, -25, 11, -2]]}
      - {ideal: complex, to: 15, P: [[5, -791, 290, 290], [-4, -5, 0, -290], [-11, -11, -1, -797], [0, 11, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 1, 199]
    polarization: {a: 11, d: 452, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, 796, -177, 0], [-4, -2, 0, -177], [-9, 0, -1, -398], [0, -9, 2, 1]]}
      - {ideal: 2, to: 16, P: [[93, 199, -56, 8557], [-1, 92, -43, -99], [-2, 199, -93, -199], [-1, -3, 1, -92]]}
      - {ideal: complex, to: 16, P: [[4, -991, 452, 452], [-5, -4, 0, -452], [-11, -11, 1, -994], [0, 11, -5, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 1, 199]
    polarization: {a: 13, d: 64, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[21, -597, 103, 398], [3, 24, -2, 101], [17, 199, -21, 597], [-1, 16, -3, -24]]}
      - {ideal: 2, to: 22, P: [[18, -796, 286, 1393], [4, 22, -7, 279], [23, 199, -66, 1592], [-1, 22, -8, -74]]}
      - {ideal: complex, to: 17, P: [[7, -391, 64, 64], [-2, -7, 0, -64], [-13, -13, -5, -403], [0, 13, -2, 5]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 1, 199]
    polarization: {a: 13, d: 140, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[52, 398, -35, 995], [-2, 50, -5, -40], [-10, 199, -20, -199], [-1, -11, 1, -19]]}
      - {ideal: 2, to: 18, P: [[89, -398, 140, 3980], [2, 91, -20, 120], [6, 398, -89, 398], [-2, 4, -2, -91]]}
      - {ideal: complex, to: 18, P: [[7, -590, 140, 140], [-3, -7, 0, -140], [-13, -13, -4, -601], [0, 13, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [1, 1, 199]
    polarization: {a: 13, d: 245, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[65, 796, -226, 3781], [-4, 61, -19, -245], [-13, 199, -62, -796], [-1, -14, 4, -58]]}
      - {ideal: 2, to: 6, P: [[58, -796, 260, 2985], [4, 62, -15, 245], [13, 199, -48, 796], [-1, 12, -4, -52]]}
      - {ideal: complex, to: 19, P: [[4, -792, 245, 245], [-4, -4, 0, -245], [-13, -13, 0, -796], [0, 13, -4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 199]
    polarization: {a: 14, d: 128, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 398, -177, 0], [-2, -1, 0, -177], [-9, 0, -2, -796], [0, -9, 4, 2]]}
      - {ideal: 2, to: 20, P: [[37, -1194, 264, 1592], [6, 43, -8, 256], [28, 199, -37, 1194], [-1, 27, -6, -43]]}
      - {ideal: complex, to: 20, P: [[3, -594, 128, 128], [-3, -3, 0, -128], [-14, -14, 0, -597], [0, 14, -3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [1, 1, 199]
    polarization: {a: 14, d: 130, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[38, -398, 55, 995], [2, 40, -5, 50], [8, 199, -25, 199], [-1, 7, -1, -26]]}
      - {ideal: 2, to: 3, P: [[39, -398, 110, 1990], [2, 41, -10, 100], [8, 199, -49, 398], [-1, 7, -2, -51]]}
      - {ideal: complex, to: 21, P: [[7, -590, 130, 130], [-3, -7, 0, -130], [-14, -14, -4, -601], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 1, 199]
    polarization: {a: 14, d: 355, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[67, -1393, 512, 4975], [7, 74, -25, 487], [20, 199, -67, 1393], [-1, 19, -7, -74]]}
      - {ideal: 2, to: 17, P: [[66, -1592, 286, 1393], [8, 74, -7, 279], [23, 199, -18, 796], [-1, 22, -4, -22]]}
      - {ideal: complex, to: 22, P: [[3, -992, 355, 355], [-5, -3, 0, -355], [-14, -14, 2, -993], [0, 14, -5, -2]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [1, 1, 199]
    polarization: {a: 14, d: 358, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[70, -199, 122, 5572], [1, 71, -28, 94], [2, 199, -79, 199], [-1, 1, -1, -80]]}
      - {ideal: 2, to: 23, P: [[77, 796, -236, 5572], [-4, 73, -28, -264], [-12, 199, -77, -796], [-1, -13, 4, -73]]}
      - {ideal: complex, to: 23, P: [[9, -986, 358, 358], [-5, -9, 0, -358], [-14, -14, -4, -999], [0, 14, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [1, 1, 199]
    polarization: {a: 16, d: 16, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[10, -199, 80, 796], [1, 11, -4, 76], [8, 199, -75, 597], [-1, 7, -3, -78]]}
      - {ideal: 2, to: 30, P: [[1, 398, -137, 199], [-2, -1, -1, -138], [-28, -199, 50, -1990], [1, -27, 10, 60]]}
      - {ideal: complex, to: 24, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 1, 199]
    polarization: {a: 16, d: 610, b: [1, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[90, 597, -218, 7562], [-3, 87, -38, -256], [-7, 199, -87, -597], [-1, -8, 3, -84]]}
      - {ideal: 2, to: 15, P: [[13, 2189, -782, 1194], [-11, 2, -6, -788], [-25, 0, -12, -1791], [0, -25, 9, -3]]}
      - {ideal: complex, to: 25, P: [[8, -1385, 610, 610], [-7, -8, 0, -610], [-16, -16, -1, -1394], [0, 16, -7, 1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [1, 1, 199]
    polarization: {a: 17, d: 106, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[34, -199, 47, 1393], [1, 35, -7, 40], [5, 199, -40, 199], [-1, 4, -1, -41]]}
      - {ideal: 2, to: 26, P: [[77, 796, -118, 2786], [-4, 73, -14, -132], [-24, 398, -77, -796], [-2, -26, 4, -73]]}
      - {ideal: complex, to: 26, P: [[5, -592, 106, 106], [-3, -5, 0, -106], [-17, -17, -2, -599], [0, 17, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [1, 1, 199]
    polarization: {a: 19, d: 380, b: [5, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[65, 199, -34, 3184], [-1, 64, -16, -50], [-4, 199, -50, -199], [-1, -5, 1, -49]]}
      - {ideal: 2, to: 8, P: [[66, 398, -48, 1791], [-2, 64, -9, -57], [-7, 199, -28, -199], [-1, -8, 1, -27]]}
      - {ideal: complex, to: 27, P: [[11, -1183, 380, 380], [-6, -11, 0, -380], [-19, -19, -5, -1199], [0, 19, -6, 5]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 1, 199]
    polarization: {a: 23, d: 700, b: [-4, 9]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 24, P: [[75, -597, 80, 796], [3, 78, -4, 76], [8, 199, -10, 199], [-1, 7, -1, -11]]}
      - {ideal: 2, to: 2, P: [[1, 398, -160, 0], [-2, -1, 0, -160], [-5, 0, -1, -398], [0, -5, 2, 1]]}
      - {ideal: complex, to: 28, P: [[4, -1389, 541, 541], [-7, -4, 0, -541], [-18, -18, 3, -1390], [0, 18, -7, -3]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 1, 199]
    polarization: {a: 32, d: 1405, b: [8, 15]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 31, P: [[113, 2587, -432, 5373], [-13, 100, -27, -459], [-28, 199, -55, -995], [-1, -29, 5, -50]]}
      - {ideal: 2, to: 32, P: [[225, 4975, -1479, 16318], [-25, 200, -82, -1561], [-54, 398, -166, -3383], [-2, -56, 17, -149]]}
      - {ideal: complex, to: 29, P: [[1, -198, 99, 99], [-1, -1, 0, -99], [-2, -2, 0, -199], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 1, 199]
    polarization: {a: 35, d: 826, b: [11, 12]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[67, -199, 132, 6567], [1, 68, -33, 99], [2, 199, -97, 199], [-1, 1, -1, -98]]}
      - {ideal: 2, to: 24, P: [[40, -2985, 198, -796], [15, 55, 4, 202], [43, 199, 9, 597], [-1, 42, -3, 6]]}
      - {ideal: complex, to: 30, P: [[21, -2168, 759, 759], [-11, -21, 0, -759], [-32, -32, -10, -2199], [0, 32, -11, 10]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 1, 199]
    polarization: {a: 46, d: 361, b: [18, 9]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 29, P: [[55, 995, -432, 5373], [-5, 50, -27, -459], [-28, 199, -113, -2587], [-1, -29, 13, -100]]}
      - {ideal: 2, to: 1, P: [[3, 199, 40, 0], [-1, 2, 0, 40], [-5, 0, -2, 199], [0, -5, -1, -3]]}
      - {ideal: complex, to: 31, P: [[2, -197, 40, 40], [-1, -2, 0, -40], [-5, -5, -1, -200], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 1, 199]
    polarization: {a: 70, d: 1519, b: [23, 23]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 199, 66, 0], [-1, 1, 0, 66], [-3, 0, -1, 199], [0, -3, -1, -2]]}
      - {ideal: 2, to: 29, P: [[166, 3383, -1479, 16318], [-17, 149, -82, -1561], [-54, 398, -225, -4975], [-2, -56, 25, -200]]}
      - {ideal: complex, to: 32, P: [[1, -198, 66, 66], [-1, -1, 0, -66], [-3, -3, 0, -199], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [3, 3, 67]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 53, P: [[5, 0, 1, 133], [0, 5, -2, -1], [2, -69, 29, 67], [1, 8, -3, 26]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [3, 3, 67]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 34, P: [[0, 0, 3, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 3, 0, 0]]}
      - {ideal: 2, to: 54, P: [[2, -199, 83, 94], [1, 3, -1, 27], [1, 133, -55, 0], [-2, -1, 0, -55]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [3, 3, 67]
    polarization: {a: 2, d: 34, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[1, -199, 99, 33], [1, 2, 0, 33], [-2, 2, -3, -67], [0, -6, 3, 0]]}
      - {ideal: 2, to: 46, P: [[32, -199, 4, -463], [1, 33, 7, 6], [-3, -64, -15, 0], [1, -7, 0, -15]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [3, 3, 67]
    polarization: {a: 2, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[2, 199, 99, 33], [-1, 1, 0, 33], [-2, 2, 0, 67], [0, -6, -3, -3]]}
      - {ideal: 2, to: 47, P: [[33, 199, 11, 468], [-1, 32, -7, -1], [-2, 69, -15, 0], [-1, -8, 0, -15]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [3, 3, 67]
    polarization: {a: 4, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[1, -199, 51, 17], [1, 2, 0, 17], [-4, 4, -3, -67], [0, -12, 3, 0]]}
      - {ideal: 2, to: 50, P: [[16, 398, 155, -280], [-2, 14, 5, 55], [7, -74, -27, -201], [1, 23, 9, -18]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [3, 3, 67]
    polarization: {a: 4, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[2, 199, 51, 17], [-1, 1, 0, 17], [-4, 4, 0, 67], [0, -12, -3, -3]]}
      - {ideal: 2, to: 51, P: [[14, -398, 160, 385], [2, 16, -5, 50], [8, 59, -18, 201], [-1, 22, -9, -27]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [3, 3, 67]
    polarization: {a: 7, d: 38, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[1, 398, -114, -38], [-2, -1, 0, -38], [-7, 7, -3, -134], [0, -21, 6, 3]]}
      - {ideal: 2, to: 52, P: [[40, 0, 3, 399], [0, 40, -6, -3], [1, 133, -20, 0], [-2, -1, 0, -20]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [3, 3, 67]
    polarization: {a: 7, d: 88, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[6, -597, 264, 88], [3, 9, 0, 88], [-7, 7, -12, -201], [0, -21, 9, -3]]}
      - {ideal: 2, to: 45, P: [[4, -398, 165, 55], [2, 6, 0, 55], [-5, 5, -8, -134], [0, -15, 6, -2]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [3, 3, 67]
    polarization: {a: 7, d: 88, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[9, 597, 264, 88], [-3, 6, 0, 88], [-7, 7, -3, 201], [0, -21, -9, -12]]}
      - {ideal: 2, to: 44, P: [[6, 398, 165, 55], [-2, 4, 0, 55], [-5, 5, -2, 134], [0, -15, -6, -8]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 3, 67]
    polarization: {a: 8, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[10, -199, 39, 13], [1, 11, 0, 13], [-8, 8, -12, -67], [0, -24, 3, -9]]}
      - {ideal: 2, to: 49, P: [[10, 0, 9, 202], [0, 10, -3, 1], [-3, -64, 16, -67], [1, -7, 3, 19]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 3, 67]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[11, 199, 39, 13], [-1, 10, 0, 13], [-8, 8, -9, 67], [0, -24, -3, -12]]}
      - {ideal: 2, to: 48, P: [[10, 0, 6, -197], [0, 10, 3, 4], [-2, 69, 19, 67], [-1, -8, -3, 16]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [3, 3, 67]
    polarization: {a: 8, d: 77, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[6, -597, 231, 77], [3, 9, 0, 77], [-8, 8, -12, -201], [0, -24, 9, -3]]}
      - {ideal: 2, to: 41, P: [[4, -398, 165, 55], [2, 6, 0, 55], [-5, 5, -8, -134], [0, -15, 6, -2]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 3, 67]
    polarization: {a: 8, d: 77, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[9, 597, 231, 77], [-3, 6, 0, 77], [-8, 8, -3, 201], [0, -24, -9, -12]]}
      - {ideal: 2, to: 40, P: [[6, 398, 165, 55], [-2, 4, 0, 55], [-5, 5, -2, 134], [0, -15, -6, -8]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 3, 67]
    polarization: {a: 11, d: 31, b: [6, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[7, -199, 42, 14], [1, 8, 0, 14], [-6, 6, -9, -67], [0, -18, 3, -6]]}
      - {ideal: 2, to: 35, P: [[15, 0, 4, -463], [0, 15, 7, 6], [-3, -64, -31, 67], [1, -7, -3, -34]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [3, 3, 67]
    polarization: {a: 11, d: 31, b: [4, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 199, 42, 14], [-1, 7, 0, 14], [-6, 6, -6, 67], [0, -18, -3, -9]]}
      - {ideal: 2, to: 36, P: [[15, 0, 11, 468], [0, 15, -7, -1], [-2, 69, -34, -67], [-1, -8, 3, -31]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [3, 3, 67]
    polarization: {a: 11, d: 56, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[6, -597, 168, 56], [3, 9, 0, 56], [-11, 11, -12, -201], [0, -33, 9, -3]]}
      - {ideal: 2, to: 43, P: [[18, 199, -6, 197], [-1, 17, -3, -4], [2, -69, 10, 0], [1, 8, 0, 10]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 49
    T: [3, 3, 67]
    polarization: {a: 11, d: 56, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[9, 597, 168, 56], [-3, 6, 0, 56], [-11, 11, -3, 201], [0, -33, -9, -12]]}
      - {ideal: 2, to: 42, P: [[17, -199, -9, -202], [1, 18, 3, -1], [3, 64, 10, 0], [-1, 7, 0, 10]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [3, 3, 67]
    polarization: {a: 13, d: 128, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, -995, 384, 128], [5, 7, 0, 128], [-13, 13, -12, -335], [0, -39, 15, 3]]}
      - {ideal: 2, to: 37, P: [[24, 597, 155, -280], [-3, 21, 5, 55], [7, -74, -18, -134], [1, 23, 6, -12]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [3, 3, 67]
    polarization: {a: 13, d: 128, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[7, 995, 384, 128], [-5, 2, 0, 128], [-13, 13, 3, 335], [0, -39, -15, -12]]}
      - {ideal: 2, to: 38, P: [[21, -597, 160, 385], [3, 24, -5, 50], [8, 59, -12, 134], [-1, 22, -6, -18]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [3, 3, 67]
    polarization: {a: 14, d: 19, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[1, 398, -57, -19], [-2, -1, 0, -19], [-14, 14, -3, -134], [0, -42, 6, 3]]}
      - {ideal: 2, to: 39, P: [[20, 0, 3, 399], [0, 20, -6, -3], [1, 133, -40, 0], [-2, -1, 0, -40]]}
      - {ideal: complex, to: 52, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [3, 3, 67]
    polarization: {a: 22, d: 244, b: [-4, 9]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[78, -1194, 510, 2359], [6, 84, -33, 148], [16, 185, -72, 402], [-3, 42, -18, -90]]}
      - {ideal: 2, to: 33, P: [[28, 199, 1, 133], [-1, 27, -2, -1], [-2, 69, -5, 0], [-1, -8, 0, -5]]}
      - {ideal: complex, to: 53, P: [[2, -396, 159, 106], [-2, -2, 0, -53], [-5, -10, 2, -132], [0, 15, -6, -2]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [3, 3, 67]
    polarization: {a: 29, d: 329, b: [-6, 12]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 995, -414, -138], [-5, -4, 0, -138], [-12, 12, -9, -335], [0, -36, 15, 6]]}
      - {ideal: 2, to: 34, P: [[27, -199, -1, -133], [1, 28, 2, 1], [3, 64, 5, 0], [-1, 7, 0, 5]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [5, 5, 41]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 109, P: [[3, 0, 8, 43], [0, 3, -1, 1], [2, 37, -8, 41], [-1, 7, -5, -13]]}
      - {ideal: 2, to: 55, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [5, 5, 41]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 110, P: [[1, -199, 74, -50], [1, 2, 2, 16], [1, 80, -26, 41], [-2, -1, -5, -31]]}
      - {ideal: 2, to: 56, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [5, 5, 41]
    polarization: {a: 2, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 94, P: [[17, 199, -19, 271], [-1, 16, -7, -8], [1, -43, 15, 0], [1, 8, 0, 15]]}
      - {ideal: 2, to: 58, P: [[2, -199, 100, 40], [1, 3, 0, 20], [-2, 4, -5, -41], [0, -10, 5, 0]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, 5, 41]
    polarization: {a: 2, d: 21, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 93, P: [[16, -199, -26, -289], [1, 17, 7, -1], [2, 37, 15, 0], [-1, 7, 0, 15]]}
      - {ideal: 2, to: 57, P: [[3, 199, 100, 40], [-1, 2, 0, 20], [-2, 4, 0, 41], [0, -10, -5, -5]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [5, 5, 41]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[1, -199, 67, -13], [1, 2, 1, 14], [-3, 6, -7, -41], [0, -15, 5, -2]]}
      - {ideal: 2, to: 60, P: [[2, -199, 70, 28], [1, 3, 0, 14], [-3, 6, -5, -41], [0, -15, 5, 0]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [5, 5, 41]
    polarization: {a: 3, d: 14, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[2, 199, 68, 67], [-1, 1, -1, 13], [-3, 6, -2, 41], [0, -15, -5, -7]]}
      - {ideal: 2, to: 59, P: [[3, 199, 70, 28], [-1, 2, 0, 14], [-3, 6, 0, 41], [0, -15, -5, -5]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, 5, 41]
    polarization: {a: 4, d: 13, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[12, 0, 25, 209], [0, 12, -5, 2], [-2, -37, 11, -41], [1, -7, 5, 16]]}
      - {ideal: 2, to: 62, P: [[7, -199, 65, 26], [1, 8, 0, 13], [-4, 8, -10, -41], [0, -20, 5, -5]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [5, 5, 41]
    polarization: {a: 4, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[12, 0, 20, -191], [0, 12, 5, 7], [-1, 43, 16, 41], [-1, -8, -5, 11]]}
      - {ideal: 2, to: 61, P: [[8, 199, 65, 26], [-1, 7, 0, 13], [-4, 8, -5, 41], [0, -20, -5, -10]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 5, 41]
    polarization: {a: 4, d: 40, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[39, 0, 103, 479], [0, 39, -11, 14], [1, 80, -20, 41], [-2, -1, -5, -25]]}
      - {ideal: 2, to: 63, P: [[1, 398, -200, -80], [-2, -1, 0, -40], [-4, 8, -5, -82], [0, -20, 10, 5]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [5, 5, 41]
    polarization: {a: 5, d: 32, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[33, 0, 5, 400], [0, 33, -10, -5], [1, 80, -24, 0], [-2, -1, 0, -24]]}
      - {ideal: 2, to: 64, P: [[1, 398, -160, -64], [-2, -1, 0, -32], [-5, 10, -5, -82], [0, -25, 10, 5]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [5, 5, 41]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[13, 398, -94, 241], [-2, 11, -7, -23], [4, -49, 22, 41], [1, 23, -5, 17]]}
      - {ideal: 2, to: 66, P: [[4, -398, 165, 66], [2, 6, 0, 33], [-5, 10, -10, -82], [0, -25, 10, 0]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 66
    T: [5, 5, 41]
    polarization: {a: 5, d: 33, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[11, -398, -101, -319], [2, 13, 7, -16], [5, 31, 17, -41], [-1, 22, 5, 22]]}
      - {ideal: 2, to: 65, P: [[6, 398, 165, 66], [-2, 4, 0, 33], [-5, 10, 0, 82], [0, -25, -10, -10]]}
      - {ideal: complex, to: 65, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [5, 5, 41]
    polarization: {a: 5, d: 36, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[14, 199, -20, 191], [-1, 13, -5, -7], [1, -43, 12, 0], [1, 8, 0, 12]]}
      - {ideal: 2, to: 68, P: [[9, -398, 180, 72], [2, 11, 0, 36], [-5, 10, -15, -82], [0, -25, 10, -5]]}
      - {ideal: complex, to: 68, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [5, 5, 41]
    polarization: {a: 5, d: 36, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[13, -199, -25, -209], [1, 14, 5, -2], [2, 37, 12, 0], [-1, 7, 0, 12]]}
      - {ideal: 2, to: 67, P: [[11, 398, 180, 72], [-2, 9, 0, 36], [-5, 10, -5, 82], [0, -25, -10, -15]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [5, 5, 41]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[1, -199, -31, -92], [1, 2, 2, -5], [-6, 12, -8, 41], [0, -30, -5, -13]]}
      - {ideal: 2, to: 70, P: [[2, -199, 35, 14], [1, 3, 0, 7], [-6, 12, -5, -41], [0, -30, 5, 0]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 70
    T: [5, 5, 41]
    polarization: {a: 6, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[2, 199, -29, 68], [-1, 1, -2, -7], [-6, 12, -13, -41], [0, -30, 5, -8]]}
      - {ideal: 2, to: 69, P: [[3, 199, 35, 14], [-1, 2, 0, 7], [-6, 12, 0, 41], [0, -30, -5, -5]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 71
    T: [5, 5, 41]
    polarization: {a: 6, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[13, -199, -24, -129], [1, 14, 3, -3], [-6, 12, -2, 41], [0, -30, -5, -7]]}
      - {ideal: 2, to: 72, P: [[12, -199, 60, 24], [1, 13, 0, 12], [-6, 12, -15, -41], [0, -30, 5, -10]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [5, 5, 41]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[14, 199, -21, 111], [-1, 13, -3, -6], [-6, 12, -7, -41], [0, -30, 5, -2]]}
      - {ideal: 2, to: 71, P: [[13, 199, 60, 24], [-1, 12, 0, 12], [-6, 12, -10, 41], [0, -30, -5, -15]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 5, 41]
    polarization: {a: 6, d: 30, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[4, -199, 68, 67], [1, 5, -1, 13], [-3, 6, -4, -41], [0, -15, 5, 1]]}
      - {ideal: 2, to: 74, P: [[9, -398, 150, 60], [2, 11, 0, 30], [-6, 12, -15, -82], [0, -30, 10, -5]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [5, 5, 41]
    polarization: {a: 6, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[5, 199, 67, -13], [-1, 4, 1, 14], [-3, 6, 1, 41], [0, -15, -5, -4]]}
      - {ideal: 2, to: 73, P: [[11, 398, 150, 60], [-2, 9, 0, 30], [-6, 12, -5, 82], [0, -30, -10, -15]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [5, 5, 41]
    polarization: {a: 7, d: 60, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[34, -199, 138, 294], [1, 35, -6, 24], [1, 80, -17, 41], [-2, -1, -5, -22]]}
      - {ideal: 2, to: 75, P: [[19, 597, -205, 515], [-3, 16, -15, -50], [-7, 14, -25, -123], [0, -35, 15, -10]]}
      - {ideal: complex, to: 75, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 76
    T: [5, 5, 41]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[5, 199, 45, 18], [-1, 4, 0, 9], [2, -86, -16, -41], [2, 16, 5, -11]]}
      - {ideal: 2, to: 77, P: [[12, -199, 45, 18], [1, 13, 0, 9], [-8, 16, -15, -41], [0, -40, 5, -10]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [5, 5, 41]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[4, -199, 45, 18], [1, 5, 0, 9], [4, 74, -11, 41], [-2, 14, -5, -16]]}
      - {ideal: 2, to: 76, P: [[13, 199, 45, 18], [-1, 12, 0, 9], [-8, 16, -10, 41], [0, -40, -5, -15]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [5, 5, 41]
    polarization: {a: 8, d: 20, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[21, 0, 2, 160], [0, 21, -4, -2], [1, 80, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 78, P: [[1, 398, -100, -40], [-2, -1, 0, -20], [-8, 16, -5, -82], [0, -40, 10, 5]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [5, 5, 41]
    polarization: {a: 8, d: 30, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[19, -199, 138, 294], [1, 20, -6, 24], [1, 80, -32, 41], [-2, -1, -5, -37]]}
      - {ideal: 2, to: 79, P: [[21, 398, -45, 380], [-2, 19, -10, -15], [-8, 16, -25, -82], [0, -40, 10, -15]]}
      - {ideal: complex, to: 79, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [5, 5, 41]
    polarization: {a: 8, d: 45, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[31, -199, 72, 387], [1, 32, -9, 9], [-4, -74, 20, -41], [2, -14, 5, 25]]}
      - {ideal: 2, to: 81, P: [[1, -597, 225, 90], [3, 4, 0, 45], [-8, 16, -10, -123], [0, -40, 15, 5]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [5, 5, 41]
    polarization: {a: 8, d: 45, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[32, 199, 63, -333], [-1, 31, 9, 18], [-2, 86, 25, 41], [-2, -16, -5, 20]]}
      - {ideal: 2, to: 80, P: [[4, 597, 225, 90], [-3, 1, 0, 45], [-8, 16, 5, 123], [0, -40, -15, -10]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [5, 5, 41]
    polarization: {a: 9, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[26, 199, 59, -56], [-1, 25, 2, 13], [0, -123, -16, -41], [3, 9, 5, -11]]}
      - {ideal: 2, to: 83, P: [[9, -398, 100, 40], [2, 11, 0, 20], [-9, 18, -15, -82], [0, -45, 10, -5]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [5, 5, 41]
    polarization: {a: 9, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[25, -199, 61, 104], [1, 26, -2, 11], [3, 117, -11, 41], [-3, 6, -5, -16]]}
      - {ideal: 2, to: 82, P: [[11, 398, 100, 40], [-2, 9, 0, 20], [-9, 18, -5, 82], [0, -45, -10, -15]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [5, 5, 41]
    polarization: {a: 10, d: 16, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[15, 0, 2, 160], [0, 15, -4, -2], [1, 80, -21, 0], [-2, -1, 0, -21]]}
      - {ideal: 2, to: 84, P: [[1, 398, -80, -32], [-2, -1, 0, -16], [-10, 20, -5, -82], [0, -50, 10, 5]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [5, 5, 41]
    polarization: {a: 10, d: 18, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[14, 199, 45, 18], [-1, 13, 0, 9], [2, -86, -7, -41], [2, 16, 5, -2]]}
      - {ideal: 2, to: 86, P: [[9, -398, 90, 36], [2, 11, 0, 18], [-10, 20, -15, -82], [0, -50, 10, -5]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [5, 5, 41]
    polarization: {a: 10, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[13, -199, 45, 18], [1, 14, 0, 9], [4, 74, -2, 41], [-2, 14, -5, -7]]}
      - {ideal: 2, to: 85, P: [[11, 398, 90, 36], [-2, 9, 0, 18], [-10, 20, -5, 82], [0, -50, -10, -15]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [5, 5, 41]
    polarization: {a: 10, d: 24, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[12, 0, 25, 209], [0, 12, -5, 2], [-2, -37, 11, -41], [1, -7, 5, 16]]}
      - {ideal: 2, to: 88, P: [[19, -398, 120, 48], [2, 21, 0, 24], [-10, 20, -25, -82], [0, -50, 10, -15]]}
      - {ideal: complex, to: 88, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [5, 5, 41]
    polarization: {a: 10, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[12, 0, 20, -191], [0, 12, 5, 7], [-1, 43, 16, 41], [-1, -8, -5, 11]]}
      - {ideal: 2, to: 87, P: [[21, 398, 120, 48], [-2, 19, 0, 24], [-10, 20, -15, 82], [0, -50, -10, -25]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [5, 5, 41]
    polarization: {a: 10, d: 36, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[23, 199, -63, 333], [-1, 22, -9, -18], [2, -86, 34, 41], [2, 16, -5, 29]]}
      - {ideal: 2, to: 90, P: [[1, -597, 180, 72], [3, 4, 0, 36], [-10, 20, -10, -123], [0, -50, 15, 5]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [5, 5, 41]
    polarization: {a: 10, d: 36, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[22, -199, -72, -387], [1, 23, 9, -9], [4, 74, 29, -41], [-2, 14, 5, 34]]}
      - {ideal: 2, to: 89, P: [[4, 597, 180, 72], [-3, 1, 0, 36], [-10, 20, 5, 123], [0, -50, -15, -10]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [5, 5, 41]
    polarization: {a: 10, d: 42, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[19, -199, 101, 319], [1, 20, -7, 16], [-5, -31, 7, -82], [1, -22, 10, 17]]}
      - {ideal: 2, to: 92, P: [[16, -597, 210, 84], [3, 19, 0, 42], [-10, 20, -25, -123], [0, -50, 15, -10]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [5, 5, 41]
    polarization: {a: 10, d: 42, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[20, 199, 94, -241], [-1, 19, 7, 23], [-4, 49, 17, 82], [-1, -23, -10, 7]]}
      - {ideal: 2, to: 91, P: [[19, 597, 210, 84], [-3, 16, 0, 42], [-10, 20, -10, 123], [0, -50, -15, -25]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [5, 5, 41]
    polarization: {a: 10, d: 46, b: [6, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[15, 0, 19, 326], [0, 15, -8, -1], [-2, -37, 17, -41], [1, -7, 5, 22]]}
      - {ideal: 2, to: 94, P: [[14, -398, 145, 58], [2, 16, 0, 29], [-7, 14, -20, -82], [0, -35, 10, -10]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 94
    T: [5, 5, 41]
    polarization: {a: 10, d: 46, b: [3, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[15, 0, 11, -314], [0, 15, 8, 7], [-1, 43, 22, 41], [-1, -8, -5, 17]]}
      - {ideal: 2, to: 93, P: [[16, 398, 145, 58], [-2, 14, 0, 29], [-7, 14, -10, 82], [0, -35, -10, -20]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 95
    T: [5, 5, 41]
    polarization: {a: 12, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[4, -199, -24, -129], [1, 5, 3, -3], [-6, 12, -11, 41], [0, -30, -5, -16]]}
      - {ideal: 2, to: 96, P: [[9, -398, 75, 30], [2, 11, 0, 15], [-12, 24, -15, -82], [0, -60, 10, -5]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [5, 5, 41]
    polarization: {a: 12, d: 15, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[5, 199, -21, 111], [-1, 4, -3, -6], [-6, 12, -16, -41], [0, -30, 5, -11]]}
      - {ideal: 2, to: 95, P: [[11, 398, 75, 30], [-2, 9, 0, 15], [-12, 24, -5, 82], [0, -60, -10, -15]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [5, 5, 41]
    polarization: {a: 12, d: 16, b: [6, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[8, 199, -72, 210], [-1, 7, -6, -18], [-1, -80, 35, -41], [2, 1, 5, 40]]}
      - {ideal: 2, to: 98, P: [[27, -199, 80, 32], [1, 28, 0, 16], [-12, 24, -30, -41], [0, -60, 5, -25]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [5, 5, 41]
    polarization: {a: 12, d: 16, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[7, -199, -78, -270], [1, 8, 6, -12], [1, 80, 40, 41], [-2, -1, -5, 35]]}
      - {ideal: 2, to: 97, P: [[28, 199, 80, 32], [-1, 27, 0, 16], [-12, 24, -25, 41], [0, -60, -5, -30]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [5, 5, 41]
    polarization: {a: 12, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[10, -199, -31, -92], [1, 11, 2, -5], [-6, 12, 1, 41], [0, -30, -5, -4]]}
      - {ideal: 2, to: 100, P: [[19, -398, 100, 40], [2, 21, 0, 20], [-12, 24, -25, -82], [0, -60, 10, -15]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [5, 5, 41]
    polarization: {a: 12, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[11, 199, -29, 68], [-1, 10, -2, -7], [-6, 12, -4, -41], [0, -30, 5, 1]]}
      - {ideal: 2, to: 99, P: [[21, 398, 100, 40], [-2, 19, 0, 20], [-12, 24, -15, 82], [0, -60, -10, -25]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [5, 5, 41]
    polarization: {a: 12, d: 88, b: [6, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[14, 199, -20, 191], [-1, 13, -5, -7], [1, -43, 12, 0], [1, 8, 0, 12]]}
      - {ideal: 2, to: 102, P: [[15, -995, 440, 176], [5, 20, 0, 88], [-12, 24, -30, -205], [0, -60, 25, -5]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [5, 5, 41]
    polarization: {a: 12, d: 88, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[13, -199, -25, -209], [1, 14, 5, -2], [2, 37, 12, 0], [-1, 7, 0, 12]]}
      - {ideal: 2, to: 101, P: [[20, 995, 440, 176], [-5, 15, 0, 88], [-12, 24, -5, 205], [0, -60, -25, -30]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [5, 5, 41]
    polarization: {a: 13, d: 49, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[24, 0, 5, 400], [0, 24, -10, -5], [1, 80, -33, 0], [-2, -1, 0, -33]]}
      - {ideal: 2, to: 103, P: [[2, 796, -245, -98], [-4, -2, 0, -49], [-13, 26, -10, -164], [0, -65, 20, 10]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 104
    T: [5, 5, 41]
    polarization: {a: 13, d: 124, b: [9, -6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[38, 199, 78, 270], [-1, 37, -6, 12], [-1, -80, 5, -41], [2, 1, 5, 10]]}
      - {ideal: 2, to: 105, P: [[27, -1194, 620, 248], [6, 33, 0, 124], [-13, 26, -45, -246], [0, -65, 30, -15]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [5, 5, 41]
    polarization: {a: 13, d: 124, b: [3, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[37, -199, 72, -210], [1, 38, 6, 18], [1, 80, 10, 41], [-2, -1, -5, 5]]}
      - {ideal: 2, to: 104, P: [[33, 1194, 620, 248], [-6, 27, 0, 124], [-13, 26, -15, 246], [0, -65, -30, -45]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [5, 5, 41]
    polarization: {a: 14, d: 63, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[22, -199, 103, 479], [1, 23, -11, 14], [1, 80, -39, 0], [-2, -1, 0, -39]]}
      - {ideal: 2, to: 106, P: [[37, 796, -130, 744], [-4, 33, -20, -38], [-14, 28, -45, -164], [0, -70, 20, -25]]}
      - {ideal: complex, to: 106, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 107
    T: [5, 5, 41]
    polarization: {a: 15, d: 16, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[14, 199, 59, -56], [-1, 13, 2, 13], [0, -123, -28, -41], [3, 9, 5, -23]]}
      - {ideal: 2, to: 108, P: [[19, -398, 80, 32], [2, 21, 0, 16], [-15, 30, -25, -82], [0, -75, 10, -15]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [5, 5, 41]
    polarization: {a: 15, d: 16, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[13, -199, 61, 104], [1, 14, -2, 11], [3, 117, -23, 41], [-3, 6, -5, -28]]}
      - {ideal: 2, to: 107, P: [[21, 398, 80, 32], [-2, 19, 0, 16], [-15, 30, -15, 82], [0, -75, -10, -25]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [5, 5, 41]
    polarization: {a: 20, d: 120, b: [6, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[10, -199, 8, 43], [1, 11, -1, 1], [2, 37, -3, 0], [-1, 7, 0, -3]]}
      - {ideal: 2, to: 109, P: [[85, 0, 210, 1278], [0, 85, -30, 24], [-4, 213, -85, 0], [-5, -35, 0, -85]]}
      - {ideal: complex, to: 109, P: [[7, -192, 80, 48], [-1, -7, 0, -16], [-3, -9, -4, -45], [0, 15, -5, 4]]}
    field_of_moduli: {degree: 2}
  - id: 110
    T: [5, 5, 41]
    polarization: {a: 28, d: 177, b: [9, 10]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 56, P: [[28, -199, 66, -93], [1, 29, 3, 15], [1, 80, 4, 41], [-2, -1, -5, -1]]}
      - {ideal: 2, to: 110, P: [[67, 1791, -465, 1605], [-9, 58, -45, -120], [-25, 50, -85, -369], [0, -125, 45, -40]]}
      - {ideal: complex, to: 110, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 111
    T: [15, 15, 17]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 130, P: [[3, 0, 15, 7], [0, 3, 0, 1], [1, -7, 6, 0], [0, 15, 0, 6]]}
      - {ideal: 2, to: 130, P: [[5, 0, 30, 14], [0, 5, 0, 2], [1, -7, 5, 0], [0, 15, 0, 5]]}
      - {ideal: complex, to: 111, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 112
    T: [15, 15, 17]
    polarization: {a: 2, d: 8, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 118, P: [[6, 0, 15, 7], [0, 6, 0, 1], [-1, 7, -3, 0], [0, -15, 0, -3]]}
      - {ideal: 2, to: 118, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 113
    T: [15, 15, 17]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 146, P: [[4, -199, -99, -86], [1, 5, 3, -5], [-2, 14, 6, 17], [0, -30, -15, -9]]}
      - {ideal: 2, to: 147, P: [[2, -199, 105, 49], [1, 3, 0, 7], [-2, 14, -10, -17], [0, -30, 15, 5]]}
      - {ideal: complex, to: 114, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [15, 15, 17]
    polarization: {a: 2, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 147, P: [[5, 199, -96, -5], [-1, 4, -3, -8], [-2, 14, -9, -17], [0, -30, 15, 6]]}
      - {ideal: 2, to: 146, P: [[3, 199, 105, 49], [-1, 2, 0, 7], [-2, 14, 5, 17], [0, -30, -15, -10]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [15, 15, 17]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 150, P: [[11, 199, 48, 102], [-1, 10, -6, 0], [0, -51, 3, -17], [3, 24, 15, 18]]}
      - {ideal: 2, to: 149, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [15, 15, 17]
    polarization: {a: 3, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 149, P: [[10, -199, 42, -60], [1, 11, 6, 6], [3, 30, 18, 17], [-3, 21, -15, 3]]}
      - {ideal: 2, to: 150, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 117
    T: [15, 15, 17]
    polarization: {a: 3, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 148, P: [[2, -398, 33, -104], [2, 4, 9, 7], [3, 30, 12, 17], [-3, 21, -15, -3]]}
      - {ideal: 2, to: 148, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 117, P: [[1, 1, 15, 8], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 118
    T: [15, 15, 17]
    polarization: {a: 4, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[3, 0, 15, 7], [0, 3, 0, 1], [-1, 7, -6, 0], [0, -15, 0, -6]]}
      - {ideal: 2, to: 112, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 118, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 119
    T: [15, 15, 17]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 136, P: [[14, 199, 48, 102], [-1, 13, -6, 0], [-2, -37, -6, -17], [3, -6, 15, 9]]}
      - {ideal: 2, to: 135, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 120, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [15, 15, 17]
    polarization: {a: 4, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 135, P: [[13, -199, 42, -60], [1, 14, 6, 6], [1, 44, 9, 17], [-3, -9, -15, -6]]}
      - {ideal: 2, to: 136, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 119, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [15, 15, 17]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 134, P: [[2, 199, -12, 74], [-1, 1, -6, -4], [0, -51, 6, -17], [3, 24, 15, 21]]}
      - {ideal: 2, to: 133, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 122, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [15, 15, 17]
    polarization: {a: 6, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 133, P: [[1, -199, -18, -88], [1, 2, 6, 2], [3, 30, 21, 17], [-3, 21, -15, 6]]}
      - {ideal: 2, to: 134, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 121, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [15, 15, 17]
    polarization: {a: 6, d: 9, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 141, P: [[1, -199, 72, -46], [1, 2, 6, 8], [3, -21, 27, 17], [0, 45, -15, 12]]}
      - {ideal: 2, to: 141, P: [[2, -199, 80, -29], [1, 3, 5, 8], [3, -21, 25, 17], [0, 45, -15, 10]]}
      - {ideal: complex, to: 123, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 124
    T: [15, 15, 17]
    polarization: {a: 6, d: 18, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[17, 199, 48, 102], [-1, 16, -6, 0], [-3, -30, -9, -17], [3, -21, 15, 6]]}
      - {ideal: 2, to: 131, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 125, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 125
    T: [15, 15, 17]
    polarization: {a: 6, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[16, -199, 42, -60], [1, 17, 6, 6], [0, 51, 6, 17], [-3, -24, -15, -9]]}
      - {ideal: 2, to: 132, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 124, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 126
    T: [15, 15, 17]
    polarization: {a: 6, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 139, P: [[13, -199, -48, -102], [1, 14, 6, 0], [-3, 21, 3, 17], [0, -45, -15, -12]]}
      - {ideal: 2, to: 140, P: [[17, -199, 85, 106], [1, 18, -5, 3], [-3, 21, -10, -17], [0, -45, 15, 5]]}
      - {ideal: complex, to: 127, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 127
    T: [15, 15, 17]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 140, P: [[14, 199, -42, 60], [-1, 13, -6, -6], [-3, 21, -12, -17], [0, -45, 15, 3]]}
      - {ideal: 2, to: 139, P: [[18, 199, 80, -29], [-1, 17, 5, 8], [-3, 21, 5, 17], [0, -45, -15, -10]]}
      - {ideal: complex, to: 126, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [15, 15, 17]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 144, P: [[5, -398, -144, -107], [2, 7, 3, -8], [-1, 58, 21, 17], [-3, -39, -15, 6]]}
      - {ideal: 2, to: 145, P: [[17, -199, 85, 106], [1, 18, -5, 3], [-3, 21, -10, -17], [0, -45, 15, 5]]}
      - {ideal: complex, to: 129, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [15, 15, 17]
    polarization: {a: 7, d: 27, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 145, P: [[7, 398, -141, -26], [-2, 5, -3, -11], [-4, -23, 6, -17], [3, -36, 15, 21]]}
      - {ideal: 2, to: 144, P: [[18, 199, 80, -29], [-1, 17, 5, 8], [-3, 21, 5, 17], [0, -45, -15, -10]]}
      - {ideal: complex, to: 128, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [15, 15, 17]
    polarization: {a: 8, d: 17, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[6, 0, 15, 7], [0, 6, 0, 1], [-1, 7, -3, 0], [0, -15, 0, -3]]}
      - {ideal: 2, to: 111, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 130, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 131
    T: [15, 15, 17]
    polarization: {a: 9, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[1, -199, 42, -60], [1, 2, 6, 6], [0, 51, -9, 17], [-3, -24, -15, -24]]}
      - {ideal: 2, to: 124, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 132, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [15, 15, 17]
    polarization: {a: 9, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[2, 199, 48, 102], [-1, 1, -6, 0], [-3, -30, -24, -17], [3, -21, 15, -9]]}
      - {ideal: 2, to: 125, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 131, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 133
    T: [15, 15, 17]
    polarization: {a: 9, d: 22, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 122, P: [[14, 199, 18, 88], [-1, 13, -6, -2], [-3, -30, -6, -17], [3, -21, 15, 9]]}
      - {ideal: 2, to: 121, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 134, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 134
    T: [15, 15, 17]
    polarization: {a: 9, d: 22, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[13, -199, 12, -74], [1, 14, 6, 4], [0, 51, 9, 17], [-3, -24, -15, -6]]}
      - {ideal: 2, to: 122, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 133, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 135
    T: [15, 15, 17]
    polarization: {a: 11, d: 18, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[2, 199, -42, 60], [-1, 1, -6, -6], [-1, -44, 6, -17], [3, 9, 15, 21]]}
      - {ideal: 2, to: 119, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 136, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 136
    T: [15, 15, 17]
    polarization: {a: 11, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[1, -199, -48, -102], [1, 2, 6, 0], [2, 37, 21, 17], [-3, 6, -15, 6]]}
      - {ideal: 2, to: 120, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 135, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 137
    T: [15, 15, 17]
    polarization: {a: 11, d: 39, b: [6, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 143, P: [[17, 199, 48, 102], [-1, 16, -6, 0], [-3, -30, -9, -17], [3, -21, 15, 6]]}
      - {ideal: 2, to: 142, P: [[11, -597, -45, -220], [3, 14, 15, 5], [-1, 92, 10, 34], [-5, -55, -30, -20]]}
      - {ideal: complex, to: 138, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 138
    T: [15, 15, 17]
    polarization: {a: 11, d: 39, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 142, P: [[16, -199, 42, -60], [1, 17, 6, 6], [0, 51, 6, 17], [-3, -24, -15, -9]]}
      - {ideal: 2, to: 143, P: [[14, 597, -30, 185], [-3, 11, -15, -10], [-6, -43, -20, -34], [5, -50, 30, 10]]}
      - {ideal: complex, to: 137, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 139
    T: [15, 15, 17]
    polarization: {a: 12, d: 19, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[4, -199, -48, -102], [1, 5, 6, 0], [-3, 21, -6, 17], [0, -45, -15, -21]]}
      - {ideal: 2, to: 127, P: [[2, -199, 80, -29], [1, 3, 5, 8], [-3, 21, -25, -17], [0, -45, 15, -10]]}
      - {ideal: complex, to: 140, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 140
    T: [15, 15, 17]
    polarization: {a: 12, d: 19, b: [-1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[5, 199, -42, 60], [-1, 4, -6, -6], [-3, 21, -21, -17], [0, -45, 15, -6]]}
      - {ideal: 2, to: 126, P: [[3, 199, 85, 106], [-1, 2, -5, 3], [-3, 21, -10, 17], [0, -45, -15, -25]]}
      - {ideal: complex, to: 139, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 141
    T: [15, 15, 17]
    polarization: {a: 12, d: 49, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 123, P: [[20, 199, -72, 46], [-1, 19, -6, -8], [-3, 21, -6, -17], [0, -45, 15, 9]]}
      - {ideal: 2, to: 123, P: [[18, 199, -80, 29], [-1, 17, -5, -8], [-3, 21, -5, -17], [0, -45, 15, 10]]}
      - {ideal: complex, to: 141, P: [[19, -180, 180, 96], [-1, -19, 0, -12], [-3, -24, -11, -28], [0, 45, -15, 11]]}
    field_of_moduli: {degree: 2}
  - id: 142
    T: [15, 15, 17]
    polarization: {a: 14, d: 21, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 138, P: [[1, -199, 42, -60], [1, 2, 6, 6], [0, 51, -9, 17], [-3, -24, -15, -24]]}
      - {ideal: 2, to: 137, P: [[4, -398, -45, -220], [2, 6, 15, 5], [-1, 92, 10, 51], [-5, -55, -45, -35]]}
      - {ideal: complex, to: 143, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 143
    T: [15, 15, 17]
    polarization: {a: 14, d: 21, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 137, P: [[2, 199, 48, 102], [-1, 1, -6, 0], [-3, -30, -24, -17], [3, -21, 15, -9]]}
      - {ideal: 2, to: 138, P: [[6, 398, -30, 185], [-2, 4, -15, -10], [-6, -43, -35, -51], [5, -50, 45, 10]]}
      - {ideal: complex, to: 142, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 144
    T: [15, 15, 17]
    polarization: {a: 14, d: 24, b: [3, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[14, 199, 144, 107], [-1, 13, -3, 8], [1, -58, -9, -34], [3, 39, 30, 21]]}
      - {ideal: 2, to: 129, P: [[2, -199, 80, -29], [1, 3, 5, 8], [-3, 21, -25, -17], [0, -45, 15, -10]]}
      - {ideal: complex, to: 145, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 145
    T: [15, 15, 17]
    polarization: {a: 14, d: 24, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[13, -199, 141, 26], [1, 14, 3, 11], [4, 23, 21, 34], [-3, 36, -30, -9]]}
      - {ideal: 2, to: 128, P: [[3, 199, 85, 106], [-1, 2, -5, 3], [-3, 21, -10, 17], [0, -45, -15, -25]]}
      - {ideal: complex, to: 144, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 146
    T: [15, 15, 17]
    polarization: {a: 16, d: 54, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 113, P: [[1, -199, -93, -123], [1, 2, 6, -3], [-2, 14, -3, 17], [0, -30, -15, -18]]}
      - {ideal: 2, to: 114, P: [[2, -199, 105, 49], [1, 3, 0, 7], [-2, 14, -10, -17], [0, -30, 15, 5]]}
      - {ideal: complex, to: 147, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 147
    T: [15, 15, 17]
    polarization: {a: 16, d: 54, b: [-3, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 114, P: [[2, 199, -87, 39], [-1, 1, -6, -9], [-2, 14, -18, -17], [0, -30, 15, -3]]}
      - {ideal: 2, to: 113, P: [[3, 199, 105, 49], [-1, 2, 0, 7], [-2, 14, 5, 17], [0, -30, -15, -10]]}
      - {ideal: complex, to: 146, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 148
    T: [15, 15, 17]
    polarization: {a: 18, d: 26, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[5, 199, -33, 104], [-1, 4, -9, -7], [-3, -30, -12, -34], [3, -21, 30, 18]]}
      - {ideal: 2, to: 117, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 148, P: [[4, 4, 15, 8], [0, -4, 0, -1], [-1, -8, -4, -4], [0, 15, 0, 4]]}
    field_of_moduli: {degree: 2}
  - id: 149
    T: [15, 15, 17]
    polarization: {a: 18, d: 36, b: [7, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[11, 199, -42, 60], [-1, 10, -6, -6], [-3, -30, 3, -17], [3, -21, 15, 18]]}
      - {ideal: 2, to: 115, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 150, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 150
    T: [15, 15, 17]
    polarization: {a: 18, d: 36, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[10, -199, -48, -102], [1, 11, 6, 0], [0, 51, 18, 17], [-3, -24, -15, 3]]}
      - {ideal: 2, to: 116, P: [[5, 0, 30, 14], [0, 5, 0, 2], [-1, 7, -5, 0], [0, -15, 0, -5]]}
      - {ideal: complex, to: 149, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
