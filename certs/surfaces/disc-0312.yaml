format: 1
kind: surfaces
discriminant: -312
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 78]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 15, P: [[0, 78, -38, 0], [-1, 0, 0, -38], [2, 0, 0, 78], [0, 2, -1, 0]]}
      - {ideal: 2, to: 14, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [3, 0, 0, 78], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 78]
    polarization: {a: 2, d: 40, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 78, -38, 78], [-1, 0, -1, -38], [-2, 0, -2, -78], [0, -2, 1, -2]]}
      - {ideal: 2, to: 12, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 78], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 78]
    polarization: {a: 4, d: 20, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[0, 78, -20, 0], [-1, 0, 0, -20], [-4, 0, 0, -78], [0, -4, 1, 0]]}
      - {ideal: 2, to: 9, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -78, 20, 0], [-1, -1, 0, -20], [-4, 0, -1, -78], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 0, 78]
    polarization: {a: 5, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 78, -20, 0], [-1, 0, 0, -20], [-4, 0, 0, -78], [0, -4, 1, 0]]}
      - {ideal: 2, to: 11, P: [[15, -78, 24, 312], [1, 15, -4, 24], [3, 78, -21, 78], [-1, 3, -1, -21]]}
      - {ideal: complex, to: 4, P: [[1, -78, 16, 0], [-1, -1, 0, -16], [-5, 0, -1, -78], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 78]
    polarization: {a: 7, d: 46, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[22, -78, 32, 468], [1, 22, -6, 32], [2, 78, -22, 78], [-1, 2, -1, -22]]}
      - {ideal: 2, to: 10, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 5, P: [[3, -156, 46, 0], [-2, -3, 0, -46], [-7, 0, -3, -156], [0, 7, -2, 3]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 78]
    polarization: {a: 7, d: 101, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[32, -156, 76, 1014], [2, 32, -13, 76], [4, 78, -32, 156], [-1, 4, -2, -32]]}
      - {ideal: 2, to: 8, P: [[33, 78, 3, 390], [-1, 33, -5, 3], [-3, 78, -12, 0], [-1, -3, 0, -12]]}
      - {ideal: complex, to: 6, P: [[2, -234, 101, 0], [-3, -2, 0, -101], [-7, 0, -2, -234], [0, 7, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 78]
    polarization: {a: 8, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 78, -10, 0], [-1, 0, 0, -10], [-8, 0, 0, -78], [0, -8, 1, 0]]}
      - {ideal: 2, to: 7, P: [[9, -78, 12, 78], [1, 9, -1, 12], [6, 78, -9, 78], [-1, 6, -1, -9]]}
      - {ideal: complex, to: 7, P: [[1, -78, 10, 0], [-1, -1, 0, -10], [-8, 0, -1, -78], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [3664348149728359093101792050538891579598883389686212948168816/697242804439205757421626016544810597637451171875, 456384468848431680406139420047682368287943629086773463896102/2091728413317617272264878049634431792912353515625, 226500253150404349793072701955270780054570935641694873073051/18825555719858555450383902446709886136211181640625]
      symplectic_basis: [[1, 1, 0, 10], [0, -1, 0, 0], [0, -8, -1, -1], [0, 0, 0, -1]]
      model: {field: -7, f: [-3861193-7693357*w, -12798758-9480870*w, -41012670-11182474*w, -41684544, -50121464+10664054*w, -19169108+7925610*w, -11243498+7434147*w]}
      obstruction: {place: real}
  - id: 8
    T: [1, 0, 78]
    polarization: {a: 8, d: 11, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[4, 78, -8, 78], [-1, 4, -1, -8], [-8, 0, -4, -78], [0, -8, 1, -4]]}
      - {ideal: 2, to: 6, P: [[12, 0, 3, 390], [0, 12, -5, 3], [-3, 78, -33, -78], [-1, -3, 1, -33]]}
      - {ideal: complex, to: 8, P: [[3, -78, 11, 0], [-1, -3, 0, -11], [-8, 0, -3, -78], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 0, 78]
    polarization: {a: 8, d: 88, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 234, -88, 0], [-3, 0, 0, -88], [-8, 0, 0, -234], [0, -8, 3, 0]]}
      - {ideal: 2, to: 3, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 9, P: [[1, -234, 88, 0], [-3, -1, 0, -88], [-8, 0, -1, -234], [0, 8, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 78]
    polarization: {a: 8, d: 89, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[4, 234, -86, 234], [-3, 4, -3, -86], [-8, 0, -4, -234], [0, -8, 3, -4]]}
      - {ideal: 2, to: 5, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 10, P: [[3, -234, 89, 0], [-3, -3, 0, -89], [-8, 0, -3, -234], [0, 8, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 0, 78]
    polarization: {a: 11, d: 64, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[0, 78, -20, 0], [-1, 0, 0, -20], [-4, 0, 0, -78], [0, -4, 1, 0]]}
      - {ideal: 2, to: 4, P: [[21, -78, 24, 312], [1, 21, -4, 24], [3, 78, -15, 78], [-1, 3, -1, -15]]}
      - {ideal: complex, to: 11, P: [[1, -234, 64, 0], [-3, -1, 0, -64], [-11, 0, -1, -234], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 78]
    polarization: {a: 16, d: 122, b: [1, 5]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 12, P: [[0, 390, -122, 0], [-5, 0, 0, -122], [-16, 0, 0, -390], [0, -16, 5, 0]]}
      - {ideal: 2, to: 2, P: [[0, 78, -27, 0], [-1, 0, 0, -27], [-3, 0, 0, -78], [0, -3, 1, 0]]}
      - {ideal: complex, to: 12, P: [[1, -78, 26, 0], [-1, -1, 0, -26], [-3, 0, -1, -78], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 0, 78]
    polarization: {a: 19, d: 37, b: [0, 3]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 14, P: [[0, 234, -82, 0], [-3, 0, 0, -82], [-20, 0, 0, -546], [0, -20, 7, 0]]}
      - {ideal: 2, to: 15, P: [[0, 390, -189, 0], [-5, 0, 0, -189], [-33, 0, 0, -1248], [0, -33, 16, 0]]}
      - {ideal: complex, to: 13, P: [[0, 78, -11, 0], [1, 0, 0, 11], [7, 0, 0, 78], [0, -7, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 78]
    polarization: {a: 29, d: 269, b: [0, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 13, P: [[0, 546, -82, 0], [-7, 0, 0, -82], [-20, 0, 0, -234], [0, -20, 3, 0]]}
      - {ideal: 2, to: 1, P: [[0, 78, 27, 0], [-1, 0, 0, 27], [-3, 0, 0, 78], [0, -3, -1, 0]]}
      - {ideal: complex, to: 14, P: [[0, 624, -217, 0], [8, 0, 0, 217], [23, 0, 0, 624], [0, -23, 8, 0]]}
    field_of_moduli: {degree: 4}
  - id: 15
    T: [1, 0, 78]
    polarization: {a: 41, d: 761, b: [0, 20]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 78, 38, 0], [-1, 0, 0, 38], [-2, 0, 0, 78], [0, -2, -1, 0]]}
      - {ideal: 2, to: 13, P: [[0, 1248, -189, 0], [-16, 0, 0, -189], [-33, 0, 0, -390], [0, -33, 5, 0]]}
      - {ideal: complex, to: 15, P: [[0, 1404, -683, 0], [18, 0, 0, 683], [37, 0, 0, 1404], [0, -37, 18, 0]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [2, 0, 39]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 16, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 36, P: [[3, 0, 0, 39], [0, 3, -1, 0], [0, 39, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: complex, to: 16, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [2, 0, 39]
    polarization: {a: 2, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[0, 78, -38, 0], [-1, 0, 0, -19], [-2, 0, 0, -39], [0, -4, 2, 0]]}
      - {ideal: 2, to: 33, P: [[18, 0, 0, 273], [0, 18, -7, 0], [0, 39, -15, 0], [-1, 0, 0, -15]]}
      - {ideal: complex, to: 17, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [2, 0, 39]
    polarization: {a: 2, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 18, P: [[2, 78, -36, 78], [-1, 2, -2, -18], [-2, 0, -2, -39], [0, -4, 2, -2]]}
      - {ideal: 2, to: 35, P: [[21, 78, -24, 312], [-1, 21, -8, -12], [-3, 39, -15, -39], [-1, -6, 2, -15]]}
      - {ideal: complex, to: 18, P: [[1, 0, 0, 39], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [2, 0, 39]
    polarization: {a: 3, d: 14, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[2, -78, 28, 0], [1, 2, 0, 14], [-3, 0, -2, -39], [0, -6, 2, -2]]}
      - {ideal: 2, to: 19, P: [[3, -78, -24, -78], [1, 3, 2, -12], [-3, 0, -3, 39], [0, -6, -2, -3]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [2, 0, 39]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[2, 78, 28, 0], [-1, 2, 0, 14], [-3, 0, -2, 39], [0, -6, -2, -2]]}
      - {ideal: 2, to: 20, P: [[3, 78, -24, 78], [-1, 3, -2, -12], [-3, 0, -3, -39], [0, -6, 2, -3]]}
      - {ideal: complex, to: 19, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [2, 0, 39]
    polarization: {a: 4, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 78, -20, 0], [-1, 0, 0, -10], [-4, 0, 0, -39], [0, -8, 2, 0]]}
      - {ideal: 2, to: 21, P: [[9, 0, 0, 78], [0, 9, -2, 0], [0, 39, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1906171865281453125023027022230452406397795914365207216/1072338584692697853433850707372916748046875, 226605740540344539832061258812873763826519451109025902/3217015754078093560301552122118750244140625, 100708387750875623070571298493972936486523914732637951/28953141786702842042713969099068752197265625]
      symplectic_basis: [[0, 1, 10, 0], [-1, 0, 0, 0], [-4, 0, 0, -1], [0, 0, -1, 0]]
      model: {field: -7, f: [1463666+633993*w, 2418912+1157664*w, 4264176+5074194*w, 2634592+1988576*w, -6062430+8163054*w, 1346904+1300344*w, -4317629+525343*w]}
      obstruction: {place: 3}
  - id: 22
    T: [2, 0, 39]
    polarization: {a: 4, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[4, 78, -16, 78], [-1, 4, -2, -8], [-4, 0, -4, -39], [0, -8, 2, -4]]}
      - {ideal: 2, to: 34, P: [[3, 78, -24, 78], [-1, 3, -2, -12], [-3, 0, -3, -39], [0, -6, 2, -3]]}
      - {ideal: complex, to: 22, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [2, 0, 39]
    polarization: {a: 5, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[0, 78, -16, 0], [-1, 0, 0, -8], [-5, 0, 0, -39], [0, -10, 2, 0]]}
      - {ideal: 2, to: 23, P: [[9, 0, 0, 78], [0, 9, -2, 0], [0, 39, -9, 0], [-1, 0, 0, -9]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [198983215605993144915847422397284208781585922453157365625/532980699691672925278427274082954170259421952, 192447236682234303089977477215103602559478308821146445625/12791536792600150206682254577990900086226126848, 180414181155440836358650911728161278660605793932770557625/230247662266802703720280582403836201552070283264]
      symplectic_basis: [[8, -1, 0, 0], [0, 0, 1, 0], [0, 0, 5, 1], [-1, 0, 0, 0]]
      model: {field: -7, f: [-64313096+47460032*w, 132704112+952080*w, 132438420-60066600*w, -130715920-51862960*w, -58988070-12151680*w, 58181628+26112420*w, 22739895+15409530*w]}
      obstruction: {place: 3}
  - id: 24
    T: [2, 0, 39]
    polarization: {a: 5, d: 33, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, -156, 66, 0], [2, 4, 0, 33], [-5, 0, -4, -78], [0, -10, 4, -4]]}
      - {ideal: 2, to: 30, P: [[3, -78, -24, -78], [1, 3, 2, -12], [-3, 0, -3, 39], [0, -6, -2, -3]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [2, 0, 39]
    polarization: {a: 5, d: 33, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[4, 156, 66, 0], [-2, 4, 0, 33], [-5, 0, -4, 78], [0, -10, -4, -4]]}
      - {ideal: 2, to: 31, P: [[3, 78, -24, 78], [-1, 3, -2, -12], [-3, 0, -3, -39], [0, -6, 2, -3]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 0, 39]
    polarization: {a: 6, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[2, -78, 14, 0], [1, 2, 0, 7], [-6, 0, -2, -39], [0, -12, 2, -2]]}
      - {ideal: 2, to: 26, P: [[3, -78, -12, -39], [1, 3, 1, -6], [-6, 0, -3, 39], [0, -12, -2, -3]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [2, 0, 39]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[2, 78, 14, 0], [-1, 2, 0, 7], [-6, 0, -2, 39], [0, -12, -2, -2]]}
      - {ideal: 2, to: 27, P: [[3, 78, -12, 39], [-1, 3, -1, -6], [-6, 0, -3, -39], [0, -12, 2, -3]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [2, 0, 39]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[4, -78, 16, 0], [1, 4, 0, 8], [-6, 0, -4, -39], [0, -12, 2, -4]]}
      - {ideal: 2, to: 28, P: [[3, -78, -12, -39], [1, 3, 1, -6], [-6, 0, -3, 39], [0, -12, -2, -3]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [2, 0, 39]
    polarization: {a: 6, d: 8, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[4, 78, 16, 0], [-1, 4, 0, 8], [-6, 0, -4, 39], [0, -12, -2, -4]]}
      - {ideal: 2, to: 29, P: [[3, 78, -12, 39], [-1, 3, -1, -6], [-6, 0, -3, -39], [0, -12, 2, -3]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [2, 0, 39]
    polarization: {a: 7, d: 25, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[6, -156, 50, 0], [2, 6, 0, 25], [-7, 0, -6, -78], [0, -14, 4, -6]]}
      - {ideal: 2, to: 24, P: [[3, -78, -24, -78], [1, 3, 2, -12], [-3, 0, -3, 39], [0, -6, -2, -3]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [2, 0, 39]
    polarization: {a: 7, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[6, 156, 50, 0], [-2, 6, 0, 25], [-7, 0, -6, 78], [0, -14, -4, -6]]}
      - {ideal: 2, to: 25, P: [[3, 78, -24, 78], [-1, 3, -2, -12], [-3, 0, -3, -39], [0, -6, 2, -3]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [2, 0, 39]
    polarization: {a: 8, d: 9, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 32, P: [[8, 78, -2, 78], [-1, 8, -2, -1], [-8, 0, -8, -39], [0, -16, 2, -8]]}
      - {ideal: 2, to: 32, P: [[9, -78, 18, 0], [1, 9, 0, 9], [0, 78, -9, 39], [-2, 0, -2, -9]]}
      - {ideal: complex, to: 32, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-216889209166089086284725920225783266841396139252356217101099/2788971217756823029686504066179242390549804687500, -220100696067663056783103994760972150424687573291826415351099/66935309226163752712476097588301817373195312500000, -226429932655322430209510209760687918691225923788699395851099/1204835566070947548824569756589432712717515625000000]
      symplectic_basis: [[1, -1, -9, -1], [1, 0, 0, 0], [4, 0, 4, 1], [-1, 0, 1, 0]]
      model: {field: -7, f: [20700107+25900170*w, -35012049-19227126*w, -115088304-16005288*w, 124725780-3939992*w, 125727945-28291842*w, -77879127+26692374*w, -49995928+25018856*w]}
      obstruction: {place: 3}
  - id: 33
    T: [2, 0, 39]
    polarization: {a: 8, d: 44, b: [0, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 156, -62, 0], [-2, 0, 0, -31], [-5, 0, 0, -78], [0, -10, 4, 0]]}
      - {ideal: 2, to: 17, P: [[15, 0, 0, 273], [0, 15, -7, 0], [0, 39, -18, 0], [-1, 0, 0, -18]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [2, 0, 39]
    polarization: {a: 8, d: 48, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[8, 234, -80, 234], [-3, 8, -6, -40], [-8, 0, -8, -117], [0, -16, 6, -8]]}
      - {ideal: 2, to: 22, P: [[3, 78, -24, 78], [-1, 3, -2, -12], [-3, 0, -3, -39], [0, -6, 2, -3]]}
      - {ideal: complex, to: 34, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [2, 0, 39]
    polarization: {a: 11, d: 57, b: [1, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[28, -78, 36, 390], [1, 28, -10, 18], [2, 78, -28, 39], [-2, 4, -2, -28]]}
      - {ideal: 2, to: 18, P: [[15, 78, -24, 312], [-1, 15, -8, -12], [-3, 39, -21, -39], [-1, -6, 2, -21]]}
      - {ideal: complex, to: 35, P: [[1, -78, 26, 0], [-1, -1, 0, -13], [-3, 0, -1, -39], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [2, 0, 39]
    polarization: {a: 16, d: 61, b: [0, 5]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 234, -70, 0], [-3, 0, 0, -35], [-10, 0, 0, -117], [0, -20, 6, 0]]}
      - {ideal: 2, to: 16, P: [[12, 0, 0, 39], [0, 12, -1, 0], [0, 39, -3, 0], [-1, 0, 0, -3]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [3, 0, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[2, 0, 0, 26], [0, 2, -1, 0], [0, 26, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: 2, to: 37, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [3, 0, 26]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 56, P: [[2, 78, -18, 52], [-1, 2, -2, -6], [0, -52, 14, -26], [2, 0, 3, 14]]}
      - {ideal: 2, to: 38, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [3, 0, 26]
    polarization: {a: 2, d: 15, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 43, P: [[2, 78, -36, 52], [-1, 2, -2, -12], [-2, 0, -2, -26], [0, -6, 3, -2]]}
      - {ideal: 2, to: 39, P: [[3, 78, -33, 78], [-1, 3, -3, -11], [-2, 0, -3, -26], [0, -6, 3, -3]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 26], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [3, 0, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 0, 0, 78], [0, 8, -3, 0], [0, 26, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: 2, to: 40, P: [[0, 78, -27, 0], [-1, 0, 0, -9], [-3, 0, 0, -26], [0, -9, 3, 0]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [3, 0, 26]
    polarization: {a: 3, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[6, 78, 36, -52], [-1, 6, 2, 12], [2, -26, -10, -26], [1, 6, 3, -10]]}
      - {ideal: 2, to: 42, P: [[3, -78, 30, 0], [1, 3, 0, 10], [-3, 0, -3, -26], [0, -9, 3, -3]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [3, 0, 26]
    polarization: {a: 3, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[6, -78, 36, 52], [1, 6, -2, 12], [2, 26, -10, 26], [-1, 6, -3, -10]]}
      - {ideal: 2, to: 41, P: [[3, 78, 30, 0], [-1, 3, 0, 10], [-3, 0, -3, 26], [0, -9, -3, -3]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [3, 0, 26]
    polarization: {a: 4, d: 27, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 39, P: [[2, 78, -36, 52], [-1, 2, -2, -12], [-2, 0, -2, -26], [0, -6, 3, -2]]}
      - {ideal: 2, to: 43, P: [[3, 78, -36, 78], [-1, 3, -3, -12], [-2, 0, -3, -26], [0, -6, 3, -3]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 26], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [3, 0, 26]
    polarization: {a: 5, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, 78, 18, 0], [-1, 2, 0, 6], [4, -26, -4, -26], [1, 12, 3, -4]]}
      - {ideal: 2, to: 45, P: [[3, -78, 18, 0], [1, 3, 0, 6], [-5, 0, -3, -26], [0, -15, 3, -3]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [3, 0, 26]
    polarization: {a: 5, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[2, -78, 18, 0], [1, 2, 0, 6], [4, 26, -4, 26], [-1, 12, -3, -4]]}
      - {ideal: 2, to: 44, P: [[3, 78, 18, 0], [-1, 3, 0, 6], [-5, 0, -3, 26], [0, -15, -3, -3]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [3, 0, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[10, 0, 0, 78], [0, 10, -3, 0], [0, 26, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: 2, to: 46, P: [[0, 156, -63, 0], [-2, 0, 0, -21], [-5, 0, 0, -52], [0, -15, 6, 0]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [3, 0, 26]
    polarization: {a: 6, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[8, -78, 36, 26], [1, 8, -1, 12], [0, 52, -16, 26], [-2, 0, -3, -16]]}
      - {ideal: 2, to: 47, P: [[9, 78, 0, 78], [-1, 9, -3, 0], [-6, 0, -9, -26], [0, -18, 3, -9]]}
      - {ideal: complex, to: 47, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [3, 0, 26]
    polarization: {a: 6, d: 18, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[8, -78, 30, 0], [1, 8, 0, 10], [2, 26, -2, 26], [-1, 6, -3, -2]]}
      - {ideal: 2, to: 48, P: [[0, 78, -27, 0], [-1, 0, 0, -9], [-3, 0, 0, -26], [0, -9, 3, 0]]}
      - {ideal: complex, to: 48, P: [[2, -78, 27, 0], [-1, -2, 0, -9], [-3, 0, -2, -26], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [3, 0, 26]
    polarization: {a: 7, d: 34, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[10, 78, 36, -52], [-1, 10, 2, 12], [2, -26, -6, -26], [1, 6, 3, -6]]}
      - {ideal: 2, to: 50, P: [[3, -234, 102, 0], [3, 3, 0, 34], [-7, 0, -3, -78], [0, -21, 9, -3]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [3, 0, 26]
    polarization: {a: 7, d: 34, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[10, -78, 36, 52], [1, 10, -2, 12], [2, 26, -6, 26], [-1, 6, -3, -6]]}
      - {ideal: 2, to: 49, P: [[3, 234, 102, 0], [-3, 3, 0, 34], [-7, 0, -3, 78], [0, -21, -9, -3]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [3, 0, 26]
    polarization: {a: 9, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[4, 78, 18, 0], [-1, 4, 0, 6], [4, -26, -2, -26], [1, 12, 3, -2]]}
      - {ideal: 2, to: 52, P: [[3, -156, 36, 0], [2, 3, 0, 12], [-9, 0, -3, -52], [0, -27, 6, -3]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [3, 0, 26]
    polarization: {a: 9, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[4, -78, 18, 0], [1, 4, 0, 6], [4, 26, -2, 26], [-1, 12, -3, -2]]}
      - {ideal: 2, to: 51, P: [[3, 156, 36, 0], [-2, 3, 0, 12], [-9, 0, -3, 52], [0, -27, -6, -3]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [3, 0, 26]
    polarization: {a: 10, d: 18, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[2, -78, 30, 0], [1, 2, 0, 10], [2, 26, -8, 26], [-1, 6, -3, -8]]}
      - {ideal: 2, to: 53, P: [[15, 156, -9, 156], [-2, 15, -6, -3], [-10, 0, -15, -52], [0, -30, 6, -15]]}
      - {ideal: complex, to: 53, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [3, 0, 26]
    polarization: {a: 10, d: 31, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[16, -78, 36, 26], [1, 16, -1, 12], [0, 52, -8, 26], [-2, 0, -3, -8]]}
      - {ideal: 2, to: 54, P: [[15, 234, -48, 234], [-3, 15, -9, -16], [-10, 0, -15, -78], [0, -30, 9, -15]]}
      - {ideal: complex, to: 54, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [3, 0, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 37, P: [[12, 0, 0, 26], [0, 12, -1, 0], [0, 26, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 55, P: [[0, 390, -177, 0], [-5, 0, 0, -59], [-11, 0, 0, -130], [0, -33, 15, 0]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [3, 0, 26]
    polarization: {a: 30, d: 78, b: [15, 8]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 38, P: [[4, -78, -6, -26], [1, 4, 1, -2], [2, 26, 4, 0], [-1, 6, 0, 4]]}
      - {ideal: 2, to: 56, P: [[15, 234, -39, 234], [-3, 15, -9, -13], [-11, 0, -18, -78], [0, -33, 9, -18]]}
      - {ideal: complex, to: 56, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [6, 0, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 62, P: [[2, 0, 6, 0], [0, 2, 0, 1], [1, 0, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 62, P: [[3, 0, 6, 0], [0, 3, 0, 1], [1, 0, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 58
    T: [6, 0, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[2, 78, -36, 26], [-1, 2, -2, -6], [-2, 0, -2, -13], [0, -12, 6, -2]]}
      - {ideal: 2, to: 65, P: [[3, 78, -36, 39], [-1, 3, -3, -6], [-2, 0, -3, -13], [0, -12, 6, -3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [6, 0, 13]
    polarization: {a: 2, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 66, P: [[4, 78, -30, 52], [-1, 4, -4, -5], [-2, 0, -4, -13], [0, -12, 6, -4]]}
      - {ideal: 2, to: 66, P: [[3, 78, -36, 39], [-1, 3, -3, -6], [-2, 0, -3, -13], [0, -12, 6, -3]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [6, 0, 13]
    polarization: {a: 4, d: 5, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[4, 78, 18, 26], [-1, 4, -2, 3], [2, -26, 2, -13], [2, 12, 6, 2]]}
      - {ideal: 2, to: 64, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [6, 0, 13]
    polarization: {a: 4, d: 5, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[4, -78, 18, -26], [1, 4, 2, 3], [2, 26, 2, 13], [-2, 12, -6, 2]]}
      - {ideal: 2, to: 63, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [6, 0, 13]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 57, P: [[2, 0, 6, 0], [0, 2, 0, 1], [-1, 0, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 57, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [6, 0, 13]
    polarization: {a: 10, d: 11, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[2, -78, -18, -26], [1, 2, 2, -3], [-2, 26, 4, 13], [-2, -12, -6, 4]]}
      - {ideal: 2, to: 61, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [6, 0, 13]
    polarization: {a: 10, d: 11, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[2, 78, -18, 26], [-1, 2, -2, -3], [-2, -26, 4, -13], [2, -12, 6, 4]]}
      - {ideal: 2, to: 60, P: [[3, 0, 6, 0], [0, 3, 0, 1], [-1, 0, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [6, 0, 13]
    polarization: {a: 10, d: 35, b: [2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 58, P: [[2, 78, -36, 26], [-1, 2, -2, -6], [-2, 0, -2, -13], [0, -12, 6, -2]]}
      - {ideal: 2, to: 58, P: [[3, 78, -36, 39], [-1, 3, -3, -6], [-2, 0, -3, -13], [0, -12, 6, -3]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [6, 0, 13]
    polarization: {a: 10, d: 38, b: [3, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[4, 78, -24, 78], [-1, 4, -6, -4], [-2, 0, -8, -13], [0, -12, 6, -8]]}
      - {ideal: 2, to: 59, P: [[3, 78, -24, 78], [-1, 3, -6, -4], [-2, 0, -9, -13], [0, -12, 6, -9]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
