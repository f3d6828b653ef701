format: 1
kind: polarizations
discriminant: -520
ideals:
  - {id: 1, norm: 1, generators: [1, w]}
  - {id: 2, norm: 2, generators: [2, w]}
  - {id: 3, norm: 5, generators: [5, w]}
  - {id: 4, norm: 10, generators: [10, w]}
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
      - {ideal: 2, to: 29, P: [[w, -64], [2, w]]}
      - {ideal: 3, to: 28, P: [[w, -25], [5, w]]}
      - {ideal: 4, to: 26, P: [[w, -40], [10, 3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 2
    form: [[2, 1+w], [1-w, 66]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[1, 1+w], [0, -1]]
      - [[1+w, -64+w], [-2, -1-w]]
      - [[1+w, -65+w], [-2, -1-w]]
      - [[-1, 0], [0, -1]]
      - [[-1, -1-w], [0, 1]]
      - [[-1-w, 64-w], [2, 1+w]]
      - [[-1-w, 65-w], [2, 1+w]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[w, -64+w], [-2, -2-w]]}
      - {ideal: 3, to: 25, P: [[2*w, -105], [-5, -2*w]]}
      - {ideal: 4, to: 25, P: [[60-w, 50+23*w], [w, -50]]}
    field_of_moduli: {degree: 2, square_roots: [65]}
  - id: 3
    form: [[3, 1+w], [1-w, 44]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 27, P: [[42-w, 64+20*w], [2+w, -62+w]]}
      - {ideal: 3, to: 19, P: [[2*w, -105], [-5, -2*w]]}
      - {ideal: 4, to: 15, P: [[3*w, -40], [-10, -w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 4
    form: [[4, 1+w], [1-w, 33]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[2+w, -32+w], [-4, -2-w]]}
      - {ideal: 3, to: 11, P: [[35+w, -25+8*w], [-5+w, -30-w]]}
      - {ideal: 4, to: 11, P: [[30, 7*w], [w, -30]]}
    field_of_moduli: {degree: 2, square_roots: [65]}
  - id: 5
    form: [[5, 2+w], [2-w, 27]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 23, P: [[2+w, -32+w], [-4, -2-w]]}
      - {ideal: 3, to: 5, P: [[5+2*w, -50+2*w], [-10, -5-2*w]]}
      - {ideal: 4, to: 23, P: [[50-w, 60+13*w], [2*w, -70+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 6
    form: [[5, 2+2*w], [2-2*w, 105]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 24, P: [[50-2*w, 128+23*w], [4+w, -60+2*w]]}
      - {ideal: 3, to: 6, P: [[2*w, -105], [-5, -2*w]]}
      - {ideal: 4, to: 24, P: [[100-5*w, 320+46*w], [10+2*w, -120+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 7
    form: [[6, 1+w], [1-w, 22]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[w, -22], [-6, -w]]}
      - {ideal: 3, to: 7, P: [[20-w, 25+3*w], [5+w, -20+w]]}
      - {ideal: 4, to: 7, P: [[20-2*w, 50+3*w], [10+w, -20+2*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [3149844374318133888102998517337786485426328214922898838477019154104309616/832514718132728856294660080252268797365935780262515046875, 390471520457023093760313591236942977005174194972257695195830858558597702/2497544154398186568883980240756806392097807340787545140625, 191681894544763446646829559641179627838768996471619239426737519319951851/22477897389583679119955822166811257528880266067087906265625]
      denominators:
        - [[3, 7], [5, 6], [7, 12], [11, 12], [13, 6], [47, 12]]
        - [[3, 8], [5, 6], [7, 12], [11, 12], [13, 6], [47, 12]]
        - [[3, 10], [5, 6], [7, 12], [11, 12], [13, 6], [47, 12]]
      symplectic_basis: {omega1: [[1, 1+w], [0, -6]], omega2: [[0, -22], [1, 1-w]]}
      obstruction: {P0: [[1-w, 22], [-6, -1-w]], conic_signs: [-1, 1, -1]}
  - id: 8
    form: [[7, 3+w], [3-w, 20]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 21, P: [[16-w, 26+2*w], [4+w, -18+w]]}
      - {ideal: 3, to: 17, P: [[15-2*w, 125+6*w], [10+w, -55+5*w]]}
      - {ideal: 4, to: 12, P: [[20+w, -50+9*w], [-10+w, -60-4*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 9
    form: [[7, 2+2*w], [2-2*w, 75]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 22, P: [[2+w, -32+w], [-4, -2-w]]}
      - {ideal: 3, to: 16, P: [[35-3*w, 155+12*w], [10+w, -45+4*w]]}
      - {ideal: 4, to: 10, P: [[3*w, -40], [-10, -w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 10
    form: [[9, 2+w], [2-w, 15]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[2+w, -48+w], [-8, -2-3*w]]}
      - {ideal: 3, to: 22, P: [[15+w, -25+4*w], [-10+w, -35-2*w]]}
      - {ideal: 4, to: 9, P: [[w, -40], [-10, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 11
    form: [[9, 1+2*w], [1-2*w, 58]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[28-w, 32+6*w], [4+w, -28+w]]}
      - {ideal: 3, to: 4, P: [[30+w, -25+8*w], [-5+w, -35-w]]}
      - {ideal: 4, to: 4, P: [[30, 7*w], [w, -30]]}
    field_of_moduli: {degree: 2, square_roots: [65]}
  - id: 12
    form: [[9, 4+4*w], [4-4*w, 233]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[54-4*w, 256+23*w], [8+w, -56+4*w]]}
      - {ideal: 3, to: 21, P: [[55-5*w, 125+6*w], [10+w, -15+2*w]]}
      - {ideal: 4, to: 8, P: [[60+4*w, -50+9*w], [-10+w, -20-w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 13
    form: [[10, 3+w], [3-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[2+w, -38+w], [-10, -4-3*w]]}
      - {ideal: 3, to: 13, P: [[5+2*w, -25+w], [-20, -5-2*w]]}
      - {ideal: 4, to: 14, P: [[w, -40], [-10, -3*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 14
    form: [[10, 3+3*w], [3-3*w, 118]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[4+3*w, -38+w], [-10, -2-w]]}
      - {ideal: 3, to: 14, P: [[5+3*w, -115+3*w], [-10, -5-3*w]]}
      - {ideal: 4, to: 13, P: [[3*w, -40], [-10, -w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 15
    form: [[11, 1+w], [1-w, 12]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 19, P: [[12, 5*w], [w, -54]]}
      - {ideal: 3, to: 27, P: [[25+w, -60+12*w], [-15+2*w, -125-7*w]]}
      - {ideal: 4, to: 3, P: [[w, -40], [-10, -3*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 16
    form: [[11, 3+4*w], [3-4*w, 190]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[2+3*w, -48+w], [-8, -2-w]]}
      - {ideal: 3, to: 9, P: [[45-4*w, 155+12*w], [10+w, -35+3*w]]}
      - {ideal: 4, to: 22, P: [[10+11*w, -330+6*w], [-30, -10-7*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 17
    form: [[11, 4+5*w], [4-5*w, 297]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[56-4*w, 256+23*w], [8+w, -54+4*w]]}
      - {ideal: 3, to: 8, P: [[55-5*w, 125+6*w], [10+w, -15+2*w]]}
      - {ideal: 4, to: 21, P: [[50-14*w, 300+3*w], [30+w, -10+5*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 18
    form: [[12, 5+w], [5-w, 13]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[6+w, -8+w], [-12, -6-w]]}
      - {ideal: 3, to: 18, P: [[25, 10+2*w], [-10+2*w, -25]]}
      - {ideal: 4, to: 18, P: [[30+w, 3*w], [-20+2*w, -30-w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [33419031787936388144603085252359920384181511121735294413527834513875399153440625/403102539650351928161701134900664680113343868724688305249134313472, 33413970750178527339332447351897821796737849373301612591033841537426070142240625/9674460951608446275880827237615952322720252849392519325979223523328, 33400266707942923061336137343529955436874061991378601226022027441983854102816625/174140297128952032965854890277087141808964551289065347867626023419904]
      denominators:
        - [[2, 26], [3, 7], [7, 12], [13, 6], [29, 12], [47, 12]]
        - [[2, 29], [3, 8], [7, 12], [13, 6], [29, 12], [47, 12]]
        - [[2, 30], [3, 10], [7, 12], [13, 6], [29, 12], [47, 12]]
      symplectic_basis: {omega1: [[1, 5+w], [0, -12]], omega2: [[0, -13], [1, 5-w]]}
      obstruction: {P0: [[5-w, 13], [-12, -5-w]], conic_signs: [-1, 1, -1]}
  - id: 19
    form: [[12, 1+5*w], [1-5*w, 271]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[54, 5*w], [w, -12]]}
      - {ideal: 3, to: 3, P: [[2*w, -105], [-5, -2*w]]}
      - {ideal: 4, to: 27, P: [[50-21*w, 1310+23*w], [50+w, -60+24*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 20
    form: [[12, 5+5*w], [5-5*w, 273]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 20, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 20, P: [[6+5*w, -268+5*w], [-12, -6-5*w]]}
      - {ideal: 3, to: 20, P: [[105-5*w, 315+42*w], [10+2*w, -105+5*w]]}
      - {ideal: 4, to: 20, P: [[100-9*w, 520+38*w], [20+2*w, -100+9*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [4258351023000457032461485644502002735063509686273083686899182483618010201185601/999833584000591606655679509834901931991627719251631677878506236672000000, 2803035396472960721867657448247178000020419194468143578771821366445201980097601/23996006016014198559736308236037646367799065262039160269084149680128000000, 305088566780624477500951575541212775808674333953444791086874785056810237825601/431928108288255574075253548248677634620383174716704884843514694242304000000]
      denominators:
        - [[2, 14], [3, 7], [5, 6], [7, 12], [11, 12], [29, 12], [47, 12]]
        - [[2, 17], [3, 8], [5, 6], [7, 12], [11, 12], [29, 12], [47, 12]]
        - [[2, 18], [3, 10], [5, 6], [7, 12], [11, 12], [29, 12], [47, 12]]
      symplectic_basis: {omega1: [[2+2*w, -5-5*w], [-5, 12]], omega2: [[1, 55], [0, -1+w]]}
      obstruction: {P0: [[5-5*w, 273], [-12, -5-5*w]], conic_signs: [-1, 1, -1]}
  - id: 21
    form: [[13, 5+2*w], [5-2*w, 42]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[18-w, 26+2*w], [4+w, -16+w]]}
      - {ideal: 3, to: 12, P: [[15-2*w, 125+6*w], [10+w, -55+5*w]]}
      - {ideal: 4, to: 17, P: [[10-5*w, 300+3*w], [30+w, -50+14*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 22
    form: [[13, 5+3*w], [5-3*w, 92]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 22, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[2+w, -32+w], [-4, -2-w]]}
      - {ideal: 3, to: 10, P: [[35+2*w, -25+4*w], [-10+w, -15-w]]}
      - {ideal: 4, to: 16, P: [[10+7*w, -330+6*w], [-30, -10-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 23
    form: [[15, 7+4*w], [7-4*w, 142]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[2+w, -32+w], [-4, -2-w]]}
      - {ideal: 3, to: 23, P: [[15+8*w, -270+8*w], [-30, -15-8*w]]}
      - {ideal: 4, to: 5, P: [[70-w, 60+13*w], [2*w, -50+w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 24
    form: [[15, 2+7*w], [2-7*w, 425]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[60-2*w, 128+23*w], [4+w, -50+2*w]]}
      - {ideal: 3, to: 24, P: [[7*w, -425], [-15, -7*w]]}
      - {ideal: 4, to: 6, P: [[120-5*w, 320+46*w], [10+2*w, -100+5*w]]}
    field_of_moduli: {degree: 2, square_roots: [5]}
  - id: 25
    form: [[18, 1+7*w], [1-7*w, 354]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[51-2*w, 104+20*w], [5+w, -51+2*w]]
      - [[51+3*w, -146+20*w], [-8+w, -51-3*w]]
      - [[51+5*w, -250+20*w], [-13+w, -51-5*w]]
      - [[-51+2*w, -104-20*w], [-5-w, 51-2*w]]
      - [[-51-3*w, 146-20*w], [8-w, 51+3*w]]
      - [[-51-5*w, 250-20*w], [13-w, 51+5*w]]
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 25, P: [[7*w, -354], [-18, -7*w]]}
      - {ideal: 3, to: 2, P: [[2*w, -105], [-5, -2*w]]}
      - {ideal: 4, to: 2, P: [[50, 27*w], [w, -70]]}
    field_of_moduli: {degree: 2, square_roots: [65]}
  - id: 26
    form: [[23, 7*w], [-7*w, 277]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -43], [-3, -w]]
      - [[-w, 43], [3, w]]
      - [[7*w, -277], [-23, -7*w]]
      - [[-7*w, 277], [23, 7*w]]
      - [[-1, 0], [0, -1]]
      - [[79, 24*w], [2*w, -79]]
      - [[-79, -24*w], [-2*w, 79]]
    conjugates:
      - {ideal: 1, to: 26, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 28, P: [[5*w, -122], [-16, -3*w]]}
      - {ideal: 3, to: 29, P: [[17*w, -1085], [-55, -27*w]]}
      - {ideal: 4, to: 1, P: [[3*w, 40], [-10, w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 27
    form: [[23, 1+11*w], [1-11*w, 684]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[62-w, 64+20*w], [2+w, -42+w]]}
      - {ideal: 3, to: 15, P: [[125+7*w, -60+12*w], [-15+2*w, -25-w]]}
      - {ideal: 4, to: 19, P: [[60-24*w, 1310+23*w], [50+w, -50+21*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 28
    form: [[31, 6*w], [-6*w, 151]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[4*w, -99], [-21, -4*w]]
      - [[-4*w, 99], [21, 4*w]]
      - [[6*w, -151], [-31, -6*w]]
      - [[-6*w, 151], [31, 6*w]]
      - [[-1, 0], [0, -1]]
      - [[51, 10*w], [2*w, -51]]
      - [[-51, -10*w], [-2*w, 51]]
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 26, P: [[3*w, -122], [-16, -5*w]]}
      - {ideal: 3, to: 1, P: [[w, 25], [-5, w]]}
      - {ideal: 4, to: 29, P: [[23*w, -1470], [-120, -59*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
  - id: 29
    form: [[67, 33*w], [-33*w, 2113]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[31*w, -1983], [-63, -31*w]]
      - [[-31*w, 1983], [63, 31*w]]
      - [[33*w, -2113], [-67, -33*w]]
      - [[-33*w, 2113], [67, 33*w]]
      - [[-1, 0], [0, -1]]
      - [[129, 64*w], [2*w, -129]]
      - [[-129, -64*w], [-2*w, 129]]
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[w, 64], [-2, w]]}
      - {ideal: 3, to: 26, P: [[27*w, -1085], [-55, -17*w]]}
      - {ideal: 4, to: 28, P: [[59*w, -1470], [-120, -23*w]]}
    field_of_moduli: {degree: 4, square_roots: [5, 13]}
