format: 1
kind: surfaces
discriminant: -520
ideals:
  - {id: 1, norm: 2, r: 0}
  - {id: 2, norm: 5, r: 0}
classes:
  - id: 1
    T: [1, 0, 130]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 29, P: [[0, 130, -64, 0], [-1, 0, 0, -64], [2, 0, 0, 130], [0, 2, -1, 0]]}
      - {ideal: 2, to: 28, P: [[0, 130, -25, 0], [-1, 0, 0, -25], [5, 0, 0, 130], [0, 5, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 130]
    polarization: {a: 2, d: 66, b: [1, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[0, 130, -64, 130], [-1, 0, -1, -64], [-2, 0, -2, -130], [0, -2, 1, -2]]}
      - {ideal: 2, to: 25, P: [[0, 260, -105, 0], [-2, 0, 0, -105], [-5, 0, 0, -260], [0, -5, 2, 0]]}
      - {ideal: complex, to: 2, P: [[1, 0, 0, 130], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 130]
    polarization: {a: 3, d: 44, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[42, -130, 64, 2600], [1, 42, -20, 64], [2, 130, -62, 130], [-1, 2, -1, -62]]}
      - {ideal: 2, to: 19, P: [[0, 260, -105, 0], [-2, 0, 0, -105], [-5, 0, 0, -260], [0, -5, 2, 0]]}
      - {ideal: complex, to: 3, P: [[1, -130, 44, 0], [-1, -1, 0, -44], [-3, 0, -1, -130], [0, 3, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 130]
    polarization: {a: 4, d: 33, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[2, 130, -32, 130], [-1, 2, -1, -32], [-4, 0, -2, -130], [0, -4, 1, -2]]}
      - {ideal: 2, to: 11, P: [[35, 130, -25, 1040], [-1, 35, -8, -25], [-5, 130, -30, -130], [-1, -5, 1, -30]]}
      - {ideal: complex, to: 4, P: [[1, -130, 33, 0], [-1, -1, 0, -33], [-4, 0, -1, -130], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 130]
    polarization: {a: 5, d: 27, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[2, 130, -32, 130], [-1, 2, -1, -32], [-4, 0, -2, -130], [0, -4, 1, -2]]}
      - {ideal: 2, to: 5, P: [[5, 260, -50, 260], [-2, 5, -2, -50], [-10, 0, -5, -260], [0, -10, 2, -5]]}
      - {ideal: complex, to: 5, P: [[2, -130, 27, 0], [-1, -2, 0, -27], [-5, 0, -2, -130], [0, 5, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 0, 130]
    polarization: {a: 5, d: 105, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[50, -260, 128, 2990], [2, 50, -23, 128], [4, 130, -60, 260], [-1, 4, -2, -60]]}
      - {ideal: 2, to: 6, P: [[0, 260, -105, 0], [-2, 0, 0, -105], [-5, 0, 0, -260], [0, -5, 2, 0]]}
      - {ideal: complex, to: 6, P: [[2, -260, 105, 0], [-2, -2, 0, -105], [-5, 0, -2, -260], [0, 5, -2, 2]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 130]
    polarization: {a: 6, d: 22, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[0, 130, -22, 0], [-1, 0, 0, -22], [-6, 0, 0, -130], [0, -6, 1, 0]]}
      - {ideal: 2, to: 7, P: [[20, -130, 25, 390], [1, 20, -3, 25], [5, 130, -20, 130], [-1, 5, -1, -20]]}
      - {ideal: complex, to: 7, P: [[1, -130, 22, 0], [-1, -1, 0, -22], [-6, 0, -1, -130], [0, 6, -1, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [3149844374318133888102998517337786485426328214922898838477019154104309616/832514718132728856294660080252268797365935780262515046875, 390471520457023093760313591236942977005174194972257695195830858558597702/2497544154398186568883980240756806392097807340787545140625, 191681894544763446646829559641179627838768996471619239426737519319951851/22477897389583679119955822166811257528880266067087906265625]
      symplectic_basis: [[1, 1, 0, 22], [0, -1, 0, 0], [0, -6, -1, -1], [0, 0, 0, -1]]
  - id: 8
    T: [1, 0, 130]
    polarization: {a: 7, d: 20, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[16, -130, 26, 260], [1, 16, -2, 26], [4, 130, -18, 130], [-1, 4, -1, -18]]}
      - {ideal: 2, to: 17, P: [[15, -260, 125, 780], [2, 15, -6, 125], [10, 130, -55, 650], [-1, 10, -5, -55]]}
      - {ideal: complex, to: 8, P: [[3, -130, 20, 0], [-1, -3, 0, -20], [-7, 0, -3, -130], [0, 7, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 9
    T: [1, 0, 130]
    polarization: {a: 7, d: 75, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[2, 130, -32, 130], [-1, 2, -1, -32], [-4, 0, -2, -130], [0, -4, 1, -2]]}
      - {ideal: 2, to: 16, P: [[35, -390, 155, 1560], [3, 35, -12, 155], [10, 130, -45, 520], [-1, 10, -4, -45]]}
      - {ideal: complex, to: 9, P: [[2, -260, 75, 0], [-2, -2, 0, -75], [-7, 0, -2, -260], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 10
    T: [1, 0, 130]
    polarization: {a: 9, d: 15, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[2, 130, -48, 130], [-1, 2, -1, -48], [-8, 0, -2, -390], [0, -8, 3, -2]]}
      - {ideal: 2, to: 22, P: [[15, 130, -25, 520], [-1, 15, -4, -25], [-10, 130, -35, -260], [-1, -10, 2, -35]]}
      - {ideal: complex, to: 10, P: [[2, -130, 15, 0], [-1, -2, 0, -15], [-9, 0, -2, -130], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 130]
    polarization: {a: 9, d: 58, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[28, -130, 32, 780], [1, 28, -6, 32], [4, 130, -28, 130], [-1, 4, -1, -28]]}
      - {ideal: 2, to: 4, P: [[30, 130, -25, 1040], [-1, 30, -8, -25], [-5, 130, -35, -130], [-1, -5, 1, -35]]}
      - {ideal: complex, to: 11, P: [[1, -260, 58, 0], [-2, -1, 0, -58], [-9, 0, -1, -260], [0, 9, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 0, 130]
    polarization: {a: 9, d: 233, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[54, -520, 256, 2990], [4, 54, -23, 256], [8, 130, -56, 520], [-1, 8, -4, -56]]}
      - {ideal: 2, to: 21, P: [[55, -650, 125, 780], [5, 55, -6, 125], [10, 130, -15, 260], [-1, 10, -2, -15]]}
      - {ideal: complex, to: 12, P: [[4, -520, 233, 0], [-4, -4, 0, -233], [-9, 0, -4, -520], [0, 9, -4, 4]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 130]
    polarization: {a: 10, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[2, 130, -38, 130], [-1, 2, -1, -38], [-10, 0, -4, -390], [0, -10, 3, -4]]}
      - {ideal: 2, to: 13, P: [[5, 260, -25, 130], [-2, 5, -1, -25], [-20, 0, -5, -260], [0, -20, 2, -5]]}
      - {ideal: complex, to: 13, P: [[3, -130, 14, 0], [-1, -3, 0, -14], [-10, 0, -3, -130], [0, 10, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 0, 130]
    polarization: {a: 10, d: 118, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[4, 390, -38, 130], [-3, 4, -1, -38], [-10, 0, -2, -130], [0, -10, 1, -2]]}
      - {ideal: 2, to: 14, P: [[5, 390, -115, 390], [-3, 5, -3, -115], [-10, 0, -5, -390], [0, -10, 3, -5]]}
      - {ideal: complex, to: 14, P: [[3, -390, 118, 0], [-3, -3, 0, -118], [-10, 0, -3, -390], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 0, 130]
    polarization: {a: 11, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[12, 0, 0, 650], [0, 12, -5, 0], [0, 130, -54, 0], [-1, 0, 0, -54]]}
      - {ideal: 2, to: 27, P: [[25, 130, -60, 1560], [-1, 25, -12, -60], [-15, 260, -125, -910], [-2, -15, 7, -125]]}
      - {ideal: complex, to: 15, P: [[1, -130, 12, 0], [-1, -1, 0, -12], [-11, 0, -1, -130], [0, 11, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 130]
    polarization: {a: 11, d: 190, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[2, 390, -48, 130], [-3, 2, -1, -48], [-8, 0, -2, -130], [0, -8, 1, -2]]}
      - {ideal: 2, to: 9, P: [[45, -520, 155, 1560], [4, 45, -12, 155], [10, 130, -35, 390], [-1, 10, -3, -35]]}
      - {ideal: complex, to: 16, P: [[3, -520, 190, 0], [-4, -3, 0, -190], [-11, 0, -3, -520], [0, 11, -4, 3]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 0, 130]
    polarization: {a: 11, d: 297, b: [4, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[56, -520, 256, 2990], [4, 56, -23, 256], [8, 130, -54, 520], [-1, 8, -4, -54]]}
      - {ideal: 2, to: 8, P: [[55, -650, 125, 780], [5, 55, -6, 125], [10, 130, -15, 260], [-1, 10, -2, -15]]}
      - {ideal: complex, to: 17, P: [[4, -650, 297, 0], [-5, -4, 0, -297], [-11, 0, -4, -650], [0, 11, -5, 4]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 130]
    polarization: {a: 12, d: 13, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[6, 130, -8, 130], [-1, 6, -1, -8], [-12, 0, -6, -130], [0, -12, 1, -6]]}
      - {ideal: 2, to: 18, P: [[25, 0, 10, 260], [0, 25, -2, 10], [-10, 260, -25, 0], [-2, -10, 0, -25]]}
      - {ideal: complex, to: 18, P: [[5, -130, 13, 0], [-1, -5, 0, -13], [-12, 0, -5, -130], [0, 12, -1, 5]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [33419031787936388144603085252359920384181511121735294413527834513875399153440625/403102539650351928161701134900664680113343868724688305249134313472, 33413970750178527339332447351897821796737849373301612591033841537426070142240625/9674460951608446275880827237615952322720252849392519325979223523328, 33400266707942923061336137343529955436874061991378601226022027441983854102816625/174140297128952032965854890277087141808964551289065347867626023419904]
      symplectic_basis: [[1, 5, 0, 13], [0, -1, 0, 0], [0, -12, -1, -5], [0, 0, 0, -1]]
  - id: 19
    T: [1, 0, 130]
    polarization: {a: 12, d: 271, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[54, 0, 0, 650], [0, 54, -5, 0], [0, 130, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: 2, to: 3, P: [[0, 260, -105, 0], [-2, 0, 0, -105], [-5, 0, 0, -260], [0, -5, 2, 0]]}
      - {ideal: complex, to: 19, P: [[1, -650, 271, 0], [-5, -1, 0, -271], [-12, 0, -1, -650], [0, 12, -5, 1]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 0, 130]
    polarization: {a: 12, d: 273, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[6, 650, -268, 650], [-5, 6, -5, -268], [-12, 0, -6, -650], [0, -12, 5, -6]]}
      - {ideal: 2, to: 20, P: [[105, -650, 315, 5460], [5, 105, -42, 315], [10, 260, -105, 650], [-2, 10, -5, -105]]}
      - {ideal: complex, to: 20, P: [[5, -650, 273, 0], [-5, -5, 0, -273], [-12, 0, -5, -650], [0, 12, -5, 5]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [4258351023000457032461485644502002735063509686273083686899182483618010201185601/999833584000591606655679509834901931991627719251631677878506236672000000, 2803035396472960721867657448247178000020419194468143578771821366445201980097601/23996006016014198559736308236037646367799065262039160269084149680128000000, 305088566780624477500951575541212775808674333953444791086874785056810237825601/431928108288255574075253548248677634620383174716704884843514694242304000000]
      symplectic_basis: [[2, -5, -1, -55], [-2, 5, 0, 0], [-5, 12, 0, 1], [0, 0, 0, 1]]
  - id: 21
    T: [1, 0, 130]
    polarization: {a: 13, d: 42, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[18, -130, 26, 260], [1, 18, -2, 26], [4, 130, -16, 130], [-1, 4, -1, -16]]}
      - {ideal: 2, to: 12, P: [[15, -260, 125, 780], [2, 15, -6, 125], [10, 130, -55, 650], [-1, 10, -5, -55]]}
      - {ideal: complex, to: 21, P: [[5, -260, 42, 0], [-2, -5, 0, -42], [-13, 0, -5, -260], [0, 13, -2, 5]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [1, 0, 130]
    polarization: {a: 13, d: 92, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[2, 130, -32, 130], [-1, 2, -1, -32], [-4, 0, -2, -130], [0, -4, 1, -2]]}
      - {ideal: 2, to: 10, P: [[35, 260, -25, 520], [-2, 35, -4, -25], [-10, 130, -15, -130], [-1, -10, 1, -15]]}
      - {ideal: complex, to: 22, P: [[5, -390, 92, 0], [-3, -5, 0, -92], [-13, 0, -5, -390], [0, 13, -3, 5]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 0, 130]
    polarization: {a: 15, d: 142, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[2, 130, -32, 130], [-1, 2, -1, -32], [-4, 0, -2, -130], [0, -4, 1, -2]]}
      - {ideal: 2, to: 23, P: [[15, 1040, -270, 1040], [-8, 15, -8, -270], [-30, 0, -15, -1040], [0, -30, 8, -15]]}
      - {ideal: complex, to: 23, P: [[7, -520, 142, 0], [-4, -7, 0, -142], [-15, 0, -7, -520], [0, 15, -4, 7]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [1, 0, 130]
    polarization: {a: 15, d: 425, b: [2, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[60, -260, 128, 2990], [2, 60, -23, 128], [4, 130, -50, 260], [-1, 4, -2, -50]]}
      - {ideal: 2, to: 24, P: [[0, 910, -425, 0], [-7, 0, 0, -425], [-15, 0, 0, -910], [0, -15, 7, 0]]}
      - {ideal: complex, to: 24, P: [[2, -910, 425, 0], [-7, -2, 0, -425], [-15, 0, -2, -910], [0, 15, -7, 2]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [1, 0, 130]
    polarization: {a: 18, d: 354, b: [1, 7]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 25, P: [[0, 910, -354, 0], [-7, 0, 0, -354], [-18, 0, 0, -910], [0, -18, 7, 0]]}
      - {ideal: 2, to: 2, P: [[0, 260, -105, 0], [-2, 0, 0, -105], [-5, 0, 0, -260], [0, -5, 2, 0]]}
      - {ideal: complex, to: 25, P: [[1, -260, 104, 0], [-2, -1, 0, -104], [-5, 0, -1, -260], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [1, 0, 130]
    polarization: {a: 23, d: 277, b: [0, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 28, P: [[0, 650, -122, 0], [-5, 0, 0, -122], [-16, 0, 0, -390], [0, -16, 3, 0]]}
      - {ideal: 2, to: 29, P: [[0, 2210, -1085, 0], [-17, 0, 0, -1085], [-55, 0, 0, -3510], [0, -55, 27, 0]]}
      - {ideal: complex, to: 26, P: [[0, 130, -43, 0], [1, 0, 0, 43], [3, 0, 0, 130], [0, -3, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 0, 130]
    polarization: {a: 23, d: 684, b: [1, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[62, -130, 64, 2600], [1, 62, -20, 64], [2, 130, -42, 130], [-1, 2, -1, -42]]}
      - {ideal: 2, to: 15, P: [[125, 910, -60, 1560], [-7, 125, -12, -60], [-15, 260, -25, -130], [-2, -15, 1, -25]]}
      - {ideal: complex, to: 27, P: [[1, -1430, 684, 0], [-11, -1, 0, -684], [-23, 0, -1, -1430], [0, 23, -11, 1]]}
    field_of_moduli: {degree: 4}
  - id: 28
    T: [1, 0, 130]
    polarization: {a: 31, d: 151, b: [0, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 26, P: [[0, 390, -122, 0], [-3, 0, 0, -122], [-16, 0, 0, -650], [0, -16, 5, 0]]}
      - {ideal: 2, to: 1, P: [[0, 130, 25, 0], [-1, 0, 0, 25], [-5, 0, 0, 130], [0, -5, -1, 0]]}
      - {ideal: complex, to: 28, P: [[0, 520, -99, 0], [4, 0, 0, 99], [21, 0, 0, 520], [0, -21, 4, 0]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 0, 130]
    polarization: {a: 67, d: 2113, b: [0, 33]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[0, 130, 64, 0], [-1, 0, 0, 64], [-2, 0, 0, 130], [0, -2, -1, 0]]}
      - {ideal: 2, to: 26, P: [[0, 3510, -1085, 0], [-27, 0, 0, -1085], [-55, 0, 0, -2210], [0, -55, 17, 0]]}
      - {ideal: complex, to: 29, P: [[0, 4030, -1983, 0], [31, 0, 0, 1983], [63, 0, 0, 4030], [0, -63, 31, 0]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [2, 0, 65]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 30, P: [[0, 0, 2, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 46, P: [[5, 0, 0, 130], [0, 5, -2, 0], [0, 65, -25, 0], [-1, 0, 0, -25]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [2, 0, 65]
    polarization: {a: 2, d: 33, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 31, P: [[0, 130, -64, 0], [-1, 0, 0, -32], [-2, 0, 0, -65], [0, -4, 2, 0]]}
      - {ideal: 2, to: 42, P: [[30, 0, 0, 455], [0, 30, -7, 0], [0, 65, -15, 0], [-1, 0, 0, -15]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [2, 0, 65]
    polarization: {a: 2, d: 34, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 130, -62, 130], [-1, 2, -2, -31], [-2, 0, -2, -65], [0, -4, 2, -2]]}
      - {ideal: 2, to: 45, P: [[35, 260, -50, 520], [-2, 35, -8, -25], [-5, 65, -15, -65], [-1, -10, 2, -15]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 65], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [2, 0, 65]
    polarization: {a: 3, d: 22, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 130, -44, 0], [-1, 0, 0, -22], [-3, 0, 0, -65], [0, -6, 2, 0]]}
      - {ideal: 2, to: 36, P: [[20, 0, 0, 195], [0, 20, -3, 0], [0, 65, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [2, 0, 65]
    polarization: {a: 4, d: 17, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[2, -130, 34, 0], [1, 2, 0, 17], [-4, 0, -2, -65], [0, -8, 2, -2]]}
      - {ideal: 2, to: 40, P: [[20, -130, -50, -585], [1, 20, 9, -25], [-5, -65, -30, 130], [1, -10, -4, -30]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 0, 65]
    polarization: {a: 4, d: 17, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[2, 130, 34, 0], [-1, 2, 0, 17], [-4, 0, -2, 65], [0, -8, -2, -2]]}
      - {ideal: 2, to: 41, P: [[20, 130, -50, 585], [-1, 20, -9, -25], [-5, 65, -30, -130], [-1, -10, 4, -30]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 0, 65]
    polarization: {a: 6, d: 11, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[0, 130, -22, 0], [-1, 0, 0, -11], [-6, 0, 0, -65], [0, -12, 2, 0]]}
      - {ideal: 2, to: 33, P: [[10, 0, 0, 195], [0, 10, -3, 0], [0, 65, -20, 0], [-1, 0, 0, -20]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [2, 0, 65]
    polarization: {a: 6, d: 14, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 37, P: [[6, 130, -16, 130], [-1, 6, -2, -8], [-6, 0, -6, -65], [0, -12, 2, -6]]}
      - {ideal: 2, to: 37, P: [[5, 130, -20, 130], [-1, 5, -2, -10], [-5, 0, -5, -65], [0, -10, 2, -5]]}
      - {ideal: complex, to: 37, P: [[1, 0, 2, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-35203960839320669046323577045886371969450912088776311132851823603255637850000/3905599937502310963498748085292585671842295778326686241712914987, -4385802871973769248911572799058284893656005537672006442426282071602117076250/11716799812506932890496244255877757015526887334980058725138744961, -2170961183341668258276876912500589422880325784284947508180784909744399213125/105451198312562396014466198302899813139741986014820528526248704649]
      symplectic_basis: [[6, 1, 8, 1], [-1, 0, 1, 0], [-6, 0, 3, -1], [0, 0, -1, 0]]
  - id: 38
    T: [2, 0, 65]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[6, -130, 24, 0], [1, 6, 0, 12], [-7, 0, -6, -65], [0, -14, 2, -6]]}
      - {ideal: 2, to: 38, P: [[5, 130, 20, 0], [-1, 5, 0, 10], [5, -65, -5, -65], [1, 10, 2, -5]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 39
    T: [2, 0, 65]
    polarization: {a: 7, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[6, 130, 24, 0], [-1, 6, 0, 12], [-7, 0, -6, 65], [0, -14, -2, -6]]}
      - {ideal: 2, to: 39, P: [[5, -130, 20, 0], [1, 5, 0, 10], [5, 65, -5, 65], [-1, 10, -2, -5]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 40
    T: [2, 0, 65]
    polarization: {a: 7, d: 84, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[2, -390, 168, 0], [3, 2, 0, 84], [-7, 0, -2, -195], [0, -14, 6, -2]]}
      - {ideal: 2, to: 34, P: [[30, -260, -50, -585], [2, 30, 9, -25], [-5, -65, -20, 65], [1, -10, -2, -20]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 41
    T: [2, 0, 65]
    polarization: {a: 7, d: 84, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[2, 390, 168, 0], [-3, 2, 0, 84], [-7, 0, -2, 195], [0, -14, -6, -2]]}
      - {ideal: 2, to: 35, P: [[30, 260, -50, 585], [-2, 30, -9, -25], [-5, 65, -20, -65], [-1, -10, 2, -20]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 42
    T: [2, 0, 65]
    polarization: {a: 9, d: 29, b: [0, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 42, P: [[0, 130, -32, 0], [-1, 0, 0, -16], [-4, 0, 0, -65], [0, -8, 2, 0]]}
      - {ideal: 2, to: 31, P: [[15, 0, 0, 455], [0, 15, -7, 0], [0, 65, -30, 0], [-1, 0, 0, -30]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 43
    T: [2, 0, 65]
    polarization: {a: 9, d: 31, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[6, -260, 62, 0], [2, 6, 0, 31], [-9, 0, -6, -130], [0, -18, 4, -6]]}
      - {ideal: 2, to: 44, P: [[5, -130, 30, 0], [1, 5, 0, 15], [-5, 0, -5, -65], [0, -10, 2, -5]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 44
    T: [2, 0, 65]
    polarization: {a: 9, d: 31, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[6, 260, 62, 0], [-2, 6, 0, 31], [-9, 0, -6, 130], [0, -18, -4, -6]]}
      - {ideal: 2, to: 43, P: [[5, 130, 30, 0], [-1, 5, 0, 15], [-5, 0, -5, 65], [0, -10, -2, -5]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 45
    T: [2, 0, 65]
    polarization: {a: 14, d: 42, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 45, P: [[28, 0, 6, 390], [0, 28, -6, 3], [-1, 130, -28, 0], [-2, -2, 0, -28]]}
      - {ideal: 2, to: 32, P: [[15, 130, -50, 520], [-1, 15, -8, -25], [-5, 65, -35, -130], [-1, -10, 4, -35]]}
      - {ideal: complex, to: 45, P: [[1, -130, 26, 0], [-1, -1, 0, -13], [-5, 0, -1, -65], [0, 10, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 46
    T: [2, 0, 65]
    polarization: {a: 18, d: 177, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 46, P: [[0, 390, -146, 0], [-3, 0, 0, -73], [-8, 0, 0, -195], [0, -16, 6, 0]]}
      - {ideal: 2, to: 30, P: [[25, 0, 0, 130], [0, 25, -2, 0], [0, 65, -5, 0], [-1, 0, 0, -5]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 47
    T: [5, 0, 26]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 75, P: [[2, 0, 0, 26], [0, 2, -1, 0], [0, 26, -12, 0], [-1, 0, 0, -12]]}
      - {ideal: 2, to: 47, P: [[0, 0, 5, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 48
    T: [5, 0, 26]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 76, P: [[2, 130, -30, 78], [-1, 2, -3, -6], [0, -52, 14, -26], [2, 0, 5, 14]]}
      - {ideal: 2, to: 48, P: [[5, 0, 10, 0], [0, 5, 0, 2], [-2, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 48, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [5, 0, 26]
    polarization: {a: 2, d: 16, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[4, 130, -60, 78], [-1, 4, -3, -12], [-2, 0, -2, -26], [0, -10, 5, -2]]}
      - {ideal: 2, to: 49, P: [[5, 130, -50, 130], [-1, 5, -5, -10], [-2, 0, -5, -26], [0, -10, 5, -5]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 26], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [5, 0, 26]
    polarization: {a: 3, d: 9, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[8, 0, 0, 78], [0, 8, -3, 0], [0, 26, -10, 0], [-1, 0, 0, -10]]}
      - {ideal: 2, to: 50, P: [[0, 130, -45, 0], [-1, 0, 0, -9], [-3, 0, 0, -26], [0, -15, 5, 0]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 51
    T: [5, 0, 26]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[6, -130, -30, -52], [1, 6, 2, -6], [-4, 0, -2, 26], [0, -20, -5, -2]]}
      - {ideal: 2, to: 52, P: [[5, -130, 40, 0], [1, 5, 0, 8], [-4, 0, -5, -26], [0, -20, 5, -5]]}
      - {ideal: complex, to: 52, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [5, 0, 26]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[6, 130, -30, 52], [-1, 6, -2, -6], [-4, 0, -2, -26], [0, -20, 5, -2]]}
      - {ideal: 2, to: 51, P: [[5, 130, 40, 0], [-1, 5, 0, 8], [-4, 0, -5, 26], [0, -20, -5, -5]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 53
    T: [5, 0, 26]
    polarization: {a: 5, d: 21, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[10, 0, 0, 78], [0, 10, -3, 0], [0, 26, -8, 0], [-1, 0, 0, -8]]}
      - {ideal: 2, to: 53, P: [[0, 260, -105, 0], [-2, 0, 0, -21], [-5, 0, 0, -52], [0, -25, 10, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [5, 0, 26]
    polarization: {a: 5, d: 22, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[8, 130, 60, -52], [-1, 8, 2, 12], [2, -26, -8, -26], [1, 10, 5, -8]]}
      - {ideal: 2, to: 55, P: [[5, -260, 110, 0], [2, 5, 0, 22], [-5, 0, -5, -52], [0, -25, 10, -5]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [5, 0, 26]
    polarization: {a: 5, d: 22, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[8, -130, 60, 52], [1, 8, -2, 12], [2, 26, -8, 26], [-1, 10, -5, -8]]}
      - {ideal: 2, to: 54, P: [[5, 260, 110, 0], [-2, 5, 0, 22], [-5, 0, -5, 52], [0, -25, -10, -5]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [5, 0, 26]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[2, 260, 120, 26], [-2, 2, -1, 24], [4, -26, -8, -52], [1, 20, 10, -8]]}
      - {ideal: 2, to: 57, P: [[10, -260, 125, 0], [2, 10, 0, 25], [-5, 0, -10, -52], [0, -25, 10, -10]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, 0, 26]
    polarization: {a: 5, d: 25, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[2, -260, 120, -26], [2, 2, 1, 24], [4, 26, -8, 52], [-1, 20, -10, -8]]}
      - {ideal: 2, to: 56, P: [[10, 260, 125, 0], [-2, 10, 0, 25], [-5, 0, -10, 52], [0, -25, -10, -10]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, 0, 26]
    polarization: {a: 6, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, -130, 60, 0], [1, 8, 0, 12], [0, 52, -16, 26], [-2, 0, -5, -16]]}
      - {ideal: 2, to: 58, P: [[15, 130, 15, 130], [-1, 15, -5, 3], [-6, 0, -15, -26], [0, -30, 5, -15]]}
      - {ideal: complex, to: 58, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 59
    T: [5, 0, 26]
    polarization: {a: 6, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[18, -130, 70, 26], [1, 18, -1, 14], [0, 52, -10, 26], [-2, 0, -5, -10]]}
      - {ideal: 2, to: 59, P: [[15, 260, -50, 260], [-2, 15, -10, -10], [-6, 0, -15, -52], [0, -30, 10, -15]]}
      - {ideal: complex, to: 59, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [5, 0, 26]
    polarization: {a: 6, d: 40, b: [1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 49, P: [[2, 130, -60, 78], [-1, 2, -3, -12], [-2, 0, -4, -26], [0, -10, 5, -4]]}
      - {ideal: 2, to: 60, P: [[5, 260, -125, 130], [-2, 5, -5, -25], [-4, 0, -5, -52], [0, -20, 10, -5]]}
      - {ideal: complex, to: 60, P: [[1, 0, 0, 26], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [5, 0, 26]
    polarization: {a: 8, d: 9, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[2, 130, 30, 26], [-1, 2, -1, 6], [2, -52, -8, -26], [2, 10, 5, -8]]}
      - {ideal: 2, to: 62, P: [[15, -130, 45, 0], [1, 15, 0, 9], [-8, 0, -15, -26], [0, -40, 5, -15]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [5, 0, 26]
    polarization: {a: 8, d: 9, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[2, -130, 30, -26], [1, 2, 1, 6], [2, 52, -8, 26], [-2, 10, -5, -8]]}
      - {ideal: 2, to: 61, P: [[15, 130, 45, 0], [-1, 15, 0, 9], [-8, 0, -15, 26], [0, -40, -5, -15]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 0, 26]
    polarization: {a: 8, d: 30, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[18, 130, 60, -156], [-1, 18, 6, 12], [2, -52, -18, -26], [2, 10, 5, -18]]}
      - {ideal: 2, to: 64, P: [[5, -390, 150, 0], [3, 5, 0, 30], [-8, 0, -5, -78], [0, -40, 15, -5]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 64
    T: [5, 0, 26]
    polarization: {a: 8, d: 30, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[18, -130, 60, 156], [1, 18, -6, 12], [2, 52, -18, 26], [-2, 10, -5, -18]]}
      - {ideal: 2, to: 63, P: [[5, 390, 150, 0], [-3, 5, 0, 30], [-8, 0, -5, 78], [0, -40, -15, -5]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 65
    T: [5, 0, 26]
    polarization: {a: 10, d: 11, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[8, 130, 30, -26], [-1, 8, 1, 6], [4, -52, -8, -26], [2, 20, 5, -8]]}
      - {ideal: 2, to: 66, P: [[5, -260, 55, 0], [2, 5, 0, 11], [-10, 0, -5, -52], [0, -50, 10, -5]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [5, 0, 26]
    polarization: {a: 10, d: 11, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[8, -130, 30, 26], [1, 8, -1, 6], [4, 52, -8, 26], [-2, 20, -5, -8]]}
      - {ideal: 2, to: 65, P: [[5, 260, 55, 0], [-2, 5, 0, 11], [-10, 0, -5, 52], [0, -50, -10, -5]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 67
    T: [5, 0, 26]
    polarization: {a: 10, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[8, 130, 30, 26], [-1, 8, -1, 6], [2, -52, -2, -26], [2, 10, 5, -2]]}
      - {ideal: 2, to: 68, P: [[15, -260, 75, 0], [2, 15, 0, 15], [-10, 0, -15, -52], [0, -50, 10, -15]]}
      - {ideal: complex, to: 68, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [5, 0, 26]
    polarization: {a: 10, d: 15, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[8, -130, 30, -26], [1, 8, 1, 6], [2, 52, -2, 26], [-2, 10, -5, -2]]}
      - {ideal: 2, to: 67, P: [[15, 260, 75, 0], [-2, 15, 0, 15], [-10, 0, -15, 52], [0, -50, -10, -15]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 69
    T: [5, 0, 26]
    polarization: {a: 10, d: 23, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[10, -130, 70, 26], [1, 10, -1, 14], [0, 52, -18, 26], [-2, 0, -5, -18]]}
      - {ideal: 2, to: 69, P: [[25, 260, 10, 260], [-2, 25, -10, 2], [-10, 0, -25, -52], [0, -50, 10, -25]]}
      - {ideal: complex, to: 69, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [5, 0, 26]
    polarization: {a: 10, d: 36, b: [5, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[16, -130, 60, 0], [1, 16, 0, 12], [0, 52, -8, 26], [-2, 0, -5, -8]]}
      - {ideal: 2, to: 70, P: [[25, 390, -55, 390], [-3, 25, -15, -11], [-10, 0, -25, -78], [0, -50, 15, -25]]}
      - {ideal: complex, to: 70, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [5, 0, 26]
    polarization: {a: 11, d: 61, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[8, 260, 120, 26], [-2, 8, -1, 24], [4, -26, -2, -52], [1, 20, 10, -2]]}
      - {ideal: 2, to: 72, P: [[10, -650, 305, 0], [5, 10, 0, 61], [-11, 0, -10, -130], [0, -55, 25, -10]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [5, 0, 26]
    polarization: {a: 11, d: 61, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[8, -260, 120, -26], [2, 8, 1, 24], [4, 26, -2, 52], [-1, 20, -10, -2]]}
      - {ideal: 2, to: 71, P: [[10, 650, 305, 0], [-5, 10, 0, 61], [-11, 0, -10, 130], [0, -55, -25, -10]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [5, 0, 26]
    polarization: {a: 12, d: 20, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[2, -130, -30, -52], [1, 2, 2, -6], [-4, 0, -6, 26], [0, -20, -5, -6]]}
      - {ideal: 2, to: 74, P: [[5, -390, 100, 0], [3, 5, 0, 20], [-12, 0, -5, -78], [0, -60, 15, -5]]}
      - {ideal: complex, to: 74, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [5, 0, 26]
    polarization: {a: 12, d: 20, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[2, 130, -30, 52], [-1, 2, -2, -6], [-4, 0, -6, -26], [0, -20, 5, -6]]}
      - {ideal: 2, to: 73, P: [[5, 390, 100, 0], [-3, 5, 0, 20], [-12, 0, -5, 78], [0, -60, -15, -5]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [5, 0, 26]
    polarization: {a: 15, d: 85, b: [0, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 47, P: [[12, 0, 0, 26], [0, 12, -1, 0], [0, 26, -2, 0], [-1, 0, 0, -2]]}
      - {ideal: 2, to: 75, P: [[0, 650, -295, 0], [-5, 0, 0, -59], [-11, 0, 0, -130], [0, -55, 25, 0]]}
      - {ideal: complex, to: 75, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 76
    T: [5, 0, 26]
    polarization: {a: 30, d: 93, b: [15, 8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 48, P: [[14, -130, 30, -78], [1, 14, 3, 6], [0, 52, 2, 26], [-2, 0, -5, 2]]}
      - {ideal: 2, to: 76, P: [[55, 780, -75, 780], [-6, 55, -30, -15], [-22, 0, -55, -156], [0, -110, 30, -55]]}
      - {ideal: complex, to: 76, P: [[1, 0, 5, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 77
    T: [10, 0, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[2, 0, 10, 0], [0, 2, 0, 1], [1, 0, 4, 0], [0, 10, 0, 4]]}
      - {ideal: 2, to: 88, P: [[5, 0, 20, 0], [0, 5, 0, 2], [1, 0, 5, 0], [0, 10, 0, 5]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 78
    T: [10, 0, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 100, P: [[2, 130, -60, 52], [-1, 2, -4, -6], [-2, 0, -6, -13], [0, -20, 10, -6]]}
      - {ideal: 2, to: 100, P: [[5, 130, -50, 65], [-1, 5, -5, -5], [-2, 0, -5, -13], [0, -20, 10, -5]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 79
    T: [10, 0, 13]
    polarization: {a: 2, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 99, P: [[12, -130, 70, -52], [1, 12, 4, 7], [0, 26, -2, 13], [-2, 0, -10, -2]]}
      - {ideal: 2, to: 99, P: [[5, 0, 30, 0], [0, 5, 0, 3], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 80
    T: [10, 0, 13]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[6, 130, 40, 52], [-1, 6, -4, 4], [1, -26, 2, -13], [2, 10, 10, 2]]}
      - {ideal: 2, to: 96, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [10, 0, 13]
    polarization: {a: 3, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[6, -130, 40, -52], [1, 6, 4, 4], [1, 26, 2, 13], [-2, 10, -10, 2]]}
      - {ideal: 2, to: 95, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [10, 0, 13]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[2, 130, 20, 52], [-1, 2, -4, 2], [2, -26, 6, -13], [2, 20, 10, 6]]}
      - {ideal: 2, to: 98, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [10, 0, 13]
    polarization: {a: 4, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -130, 20, -52], [1, 2, 4, 2], [2, 26, 6, 13], [-2, 20, -10, 6]]}
      - {ideal: 2, to: 97, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 82, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [10, 0, 13]
    polarization: {a: 6, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[2, -130, -10, -52], [1, 2, 4, -1], [-2, 26, -4, 13], [-2, -20, -10, -4]]}
      - {ideal: 2, to: 90, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [10, 0, 13]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[2, 130, -10, 52], [-1, 2, -4, -1], [-2, -26, -4, -13], [2, -20, 10, -4]]}
      - {ideal: 2, to: 89, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [10, 0, 13]
    polarization: {a: 7, d: 9, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[8, 0, 10, -26], [0, 8, 2, 1], [-1, -26, -8, 0], [2, -10, 0, -8]]}
      - {ideal: 2, to: 87, P: [[5, -130, 50, 0], [1, 5, 0, 5], [-3, 0, -5, -13], [0, -30, 10, -5]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 87
    T: [10, 0, 13]
    polarization: {a: 7, d: 9, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[8, 0, 10, 26], [0, 8, -2, 1], [-1, 26, -8, 0], [-2, -10, 0, -8]]}
      - {ideal: 2, to: 86, P: [[5, 130, 50, 0], [-1, 5, 0, 5], [-3, 0, -5, 13], [0, -30, -10, -5]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [10, 0, 13]
    polarization: {a: 7, d: 13, b: [3, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 77, P: [[4, 0, 10, 0], [0, 4, 0, 1], [-1, 0, -2, 0], [0, -10, 0, -2]]}
      - {ideal: 2, to: 77, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [10, 0, 13]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[4, -130, -10, -52], [1, 4, 4, -1], [-2, 26, -2, 13], [-2, -20, -10, -2]]}
      - {ideal: 2, to: 85, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 90, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 90
    T: [10, 0, 13]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[4, 130, -10, 52], [-1, 4, -4, -1], [-2, -26, -2, -13], [2, -20, 10, -2]]}
      - {ideal: 2, to: 84, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 89, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [10, 0, 13]
    polarization: {a: 8, d: 16, b: [1, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[8, 130, 60, -26], [-1, 8, 2, 6], [2, -26, -8, -13], [2, 20, 10, -8]]}
      - {ideal: 2, to: 92, P: [[5, -130, 50, 0], [1, 5, 0, 5], [-3, 0, -5, -13], [0, -30, 10, -5]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 92
    T: [10, 0, 13]
    polarization: {a: 8, d: 16, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[8, -130, 60, 26], [1, 8, -2, 6], [2, 26, -8, 13], [-2, 20, -10, -8]]}
      - {ideal: 2, to: 91, P: [[5, 130, 50, 0], [-1, 5, 0, 5], [-3, 0, -5, 13], [0, -30, -10, -5]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [10, 0, 13]
    polarization: {a: 11, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[12, 0, 30, -26], [0, 12, 2, 3], [-3, -26, -12, 0], [2, -30, 0, -12]]}
      - {ideal: 2, to: 94, P: [[15, -130, 70, 0], [1, 15, 0, 7], [-5, 0, -15, -13], [0, -50, 10, -15]]}
      - {ideal: complex, to: 94, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [10, 0, 13]
    polarization: {a: 11, d: 13, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[12, 0, 30, 26], [0, 12, -2, 3], [-3, 26, -12, 0], [-2, -30, 0, -12]]}
      - {ideal: 2, to: 93, P: [[15, 130, 70, 0], [-1, 15, 0, 7], [-5, 0, -15, 13], [0, -50, -10, -15]]}
      - {ideal: complex, to: 93, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [10, 0, 13]
    polarization: {a: 11, d: 24, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[2, -130, -40, -52], [1, 2, 4, -4], [-1, 26, 6, 13], [-2, -10, -10, 6]]}
      - {ideal: 2, to: 81, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [10, 0, 13]
    polarization: {a: 11, d: 24, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, 130, -40, 52], [-1, 2, -4, -4], [-1, -26, 6, -13], [2, -10, 10, 6]]}
      - {ideal: 2, to: 80, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [10, 0, 13]
    polarization: {a: 12, d: 22, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[6, -130, -20, -52], [1, 6, 4, -2], [-2, 26, 2, 13], [-2, -20, -10, 2]]}
      - {ideal: 2, to: 83, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 98, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [10, 0, 13]
    polarization: {a: 12, d: 22, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[6, 130, -20, 52], [-1, 6, -4, -2], [-2, -26, 2, -13], [2, -20, 10, 2]]}
      - {ideal: 2, to: 82, P: [[5, 0, 20, 0], [0, 5, 0, 2], [-1, 0, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 97, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 99
    T: [10, 0, 13]
    polarization: {a: 14, d: 36, b: [7, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 79, P: [[2, -130, 70, -52], [1, 2, 4, 7], [0, 26, -12, 13], [-2, 0, -10, -12]]}
      - {ideal: 2, to: 79, P: [[5, 0, 20, 65], [0, 5, -5, 2], [-1, 0, -5, -13], [0, -10, 10, -5]]}
      - {ideal: complex, to: 99, P: [[1, 0, 10, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [10, 0, 13]
    polarization: {a: 14, d: 57, b: [4, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 78, P: [[6, 130, -60, 52], [-1, 6, -4, -6], [-2, 0, -2, -13], [0, -20, 10, -2]]}
      - {ideal: 2, to: 78, P: [[5, 130, -50, 65], [-1, 5, -5, -5], [-2, 0, -5, -13], [0, -20, 10, -5]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 13], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
