format: 1
kind: polarizations
discriminant: -708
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
      - {ideal: 2, to: 19, P: [[1-w, 88], [2, 1+w]]}
      - {ideal: 3, to: 18, P: [[w, -60], [3, w]]}
      - {ideal: 4, to: 17, P: [[3-w, 30], [6, 3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 2
    form: [[2, w], [-w, 89]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[w, -88], [-2, -w]]
      - [[w, -89], [-2, -w]]
      - [[-w, 88], [2, w]]
      - [[-w, 89], [2, w]]
      - [[1, w], [0, -1]]
      - [[-1, 0], [0, -1]]
      - [[-1, -w], [0, 1]]
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 2, P: [[1+w, -88], [-2, 1-w]]}
      - {ideal: 3, to: 16, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 16, P: [[87+w, -60+28*w], [-3+w, -57-w]]}
    field_of_moduli: {degree: 2, square_roots: [177]}
  - id: 3
    form: [[5, 1+2*w], [1-2*w, 142]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 15, P: [[71+w, -54+34*w], [-3+w, -85-w]]}
      - {ideal: 3, to: 11, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 7, P: [[69+w, 3+7*w], [-3+w, -18]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 4
    form: [[7, 2+w], [2-w, 26]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 4, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 14, P: [[23-w, 34+4*w], [5+w, -31+w]]}
      - {ideal: 3, to: 14, P: [[w, -30], [-6, -w]]}
      - {ideal: 4, to: 4, P: [[27+w, -18+4*w], [-9+w, -27-w]]}
    field_of_moduli: {degree: 2, square_roots: [59]}
  - id: 5
    form: [[7, 3+3*w], [3-3*w, 229]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 12, P: [[76, 35+35*w], [-1+w, -82]]}
      - {ideal: 3, to: 13, P: [[3+4*w, -156+2*w], [-9, -3-2*w]]}
      - {ideal: 4, to: 10, P: [[84+6*w, -69+7*w], [-15+w, -15-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 6
    form: [[10, 4+3*w], [4-3*w, 161]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 6, P: [[5+3*w, -157+3*w], [-10, -5-3*w]]}
      - {ideal: 3, to: 9, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 9, P: [[60+4*w, -231+23*w], [-15+w, -69-5*w]]}
    field_of_moduli: {degree: 2, square_roots: [177]}
  - id: 7
    form: [[11, 3+w], [3-w, 17]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 11, P: [[3+w, -53+w], [-10, -1-3*w]]}
      - {ideal: 3, to: 15, P: [[15, 6+7*w], [-3+w, -84-w]]}
      - {ideal: 4, to: 3, P: [[18, 3+7*w], [-3+w, -69-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 8
    form: [[11, 1+3*w], [1-3*w, 145]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 8, P: [[48-2*w, 101+13*w], [7+w, -48+2*w]]}
      - {ideal: 3, to: 8, P: [[48-w, 57+13*w], [3+w, -48+w]]}
      - {ideal: 4, to: 8, P: [[48+4*w, -189+13*w], [-15+w, -48-4*w]]}
    field_of_moduli: {degree: 1, square_roots: []}
    curve:
      invariants: [4789092576011273219802117482759984163843491924414826881272318361730259013673679325083846668737931803158254251/33705387039157304905760399839565639923213813398698006926358033271368735380156003341466368000000000000, 4190990158841785289670412577078713952845923850954862886060544185785856679524290927777243537376231472390254251/808929288939775317738249596149575358157131521568752166232592798512849649123744080195192832000000000000, 2256072040869028308425105389318214332351241493173439042004310350405212349946372922527675106984629699302254251/14560727200915955719288492730692356446828367388237538992186670373231293684227393443513470976000000000000]
      denominators:
        - [[2, 20], [3, 1], [5, 12], [7, 12], [11, 12], [17, 12], [29, 12], [47, 12], [59, 6]]
        - [[2, 23], [3, 2], [5, 12], [7, 12], [11, 12], [17, 12], [29, 12], [47, 12], [59, 6]]
        - [[2, 24], [3, 4], [5, 12], [7, 12], [11, 12], [17, 12], [29, 12], [47, 12], [59, 6]]
      symplectic_basis: {omega1: [[1, 1+3*w], [0, -11]], omega2: [[-w, -49-w], [4, 4-w]]}
      obstruction: {P0: [[1-3*w, 145], [-11, -1-3*w]], conic_signs: [-1, 1, -1]}
  - id: 9
    form: [[11, 4+4*w], [4-4*w, 259]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 9, P: [[64, 23+23*w], [-1+w, -64]]}
      - {ideal: 3, to: 6, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 6, P: [[69+5*w, -231+23*w], [-15+w, -60-4*w]]}
    field_of_moduli: {degree: 2, square_roots: [177]}
  - id: 10
    form: [[13, 2+w], [2-w, 14]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 13, P: [[14, 3+3*w], [-1+w, -38]]}
      - {ideal: 3, to: 12, P: [[15, 6+7*w], [-3+w, -84-w]]}
      - {ideal: 4, to: 5, P: [[15+w, -69+7*w], [-15+w, -84-6*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 11
    form: [[13, 1+4*w], [1-4*w, 218]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 7, P: [[1+3*w, -53+w], [-10, -3-w]]}
      - {ideal: 3, to: 3, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 15, P: [[3+11*w, -918+6*w], [-36, -15-17*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 12
    form: [[13, 6+6*w], [6-6*w, 493]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 12, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 5, P: [[82, 35+35*w], [-1+w, -76]]}
      - {ideal: 3, to: 10, P: [[84+w, 6+7*w], [-3+w, -15]]}
      - {ideal: 4, to: 13, P: [[69-13*w, 507+11*w], [27+w, -30+6*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 13
    form: [[14, 4+3*w], [4-3*w, 115]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 10, P: [[38, 3+3*w], [-1+w, -14]]}
      - {ideal: 3, to: 5, P: [[3+2*w, -156+2*w], [-9, -3-4*w]]}
      - {ideal: 4, to: 12, P: [[30-6*w, 507+11*w], [27+w, -69+13*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 14
    form: [[17, 2+3*w], [2-3*w, 94]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 4, P: [[31-w, 34+4*w], [5+w, -23+w]]}
      - {ideal: 3, to: 4, P: [[w, -30], [-6, -w]]}
      - {ideal: 4, to: 14, P: [[27-7*w, 222+4*w], [39+w, -27+7*w]]}
    field_of_moduli: {degree: 2, square_roots: [59]}
  - id: 15
    form: [[19, 8+9*w], [8-9*w, 758]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 3, P: [[85+w, -54+34*w], [-3+w, -71-w]]}
      - {ideal: 3, to: 7, P: [[84+w, 6+7*w], [-3+w, -15]]}
      - {ideal: 4, to: 11, P: [[15+17*w, -918+6*w], [-36, -3-11*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 16
    form: [[31, 10*w], [-10*w, 571]]
    decomposable: false
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[9*w, -512], [-28, -9*w]]
      - [[-9*w, 512], [28, 9*w]]
      - [[10*w, -571], [-31, -10*w]]
      - [[-10*w, 571], [31, 10*w]]
      - [[-1, 0], [0, -1]]
      - [[58, 19*w], [w, -58]]
      - [[-58, -19*w], [-w, 58]]
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 16, P: [[1+9*w, -512], [-28, 1-9*w]]}
      - {ideal: 3, to: 2, P: [[w, -60], [-3, -w]]}
      - {ideal: 4, to: 2, P: [[57+w, -60+28*w], [-3+w, -87-w]]}
    field_of_moduli: {degree: 2, square_roots: [177]}
  - id: 17
    form: [[37, 18+6*w], [18-6*w, 181]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[12-6*w, 178-w], [34+w, -12+6*w]]
      - [[-12+6*w, -178+w], [-34-w, 12-6*w]]
      - [[18-4*w, 122+w], [22+w, -18+4*w]]
      - [[-18+4*w, -122-w], [-22-w, 18-4*w]]
      - [[61, 30+10*w], [-6+2*w, -61]]
      - [[-61, -30-10*w], [6-2*w, 61]]
    conjugates:
      - {ideal: 1, to: 17, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 18, P: [[3-9*w, 541+w], [53+w, -60+18*w]]}
      - {ideal: 3, to: 19, P: [[12-16*w, 1407-2*w], [93+2*w, -129+47*w]]}
      - {ideal: 4, to: 1, P: [[3+w, 30], [-6, -3+w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 18
    form: [[62, 21*w], [-21*w, 1259]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[19*w, -1141], [-56, -19*w]]
      - [[-19*w, 1141], [56, 19*w]]
      - [[21*w, -1259], [-62, -21*w]]
      - [[-21*w, 1259], [62, 21*w]]
      - [[-1, 0], [0, -1]]
      - [[119, 40*w], [2*w, -119]]
      - [[-119, -40*w], [-2*w, 119]]
    conjugates:
      - {ideal: 1, to: 18, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 17, P: [[60-18*w, 541+w], [53+w, -3+9*w]]}
      - {ideal: 3, to: 1, P: [[w, 60], [-3, w]]}
      - {ideal: 4, to: 19, P: [[57+w, -60+28*w], [-3+w, -87-w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
  - id: 19
    form: [[91, 45+45*w], [45-45*w, 3961]]
    decomposable: true
    automorphisms:
      - [[1, 0], [0, 1]]
      - [[-1, 0], [0, -1]]
      - [[43-45*w, 3960-w], [90+w, -43+45*w]]
      - [[-43+45*w, -3960+w], [-90-w, 43-45*w]]
      - [[45-43*w, 3784+w], [86+w, -45+43*w]]
      - [[-45+43*w, -3784-w], [-86-w, 45-43*w]]
      - [[177, 88+88*w], [-2+2*w, -177]]
      - [[-177, -88-88*w], [2-2*w, 177]]
    conjugates:
      - {ideal: 1, to: 19, P: [[1, 0], [0, 1]]}
      - {ideal: 2, to: 1, P: [[1+w, 88], [-2, -1+w]]}
      - {ideal: 3, to: 17, P: [[129-47*w, 1407-2*w], [93+2*w, -12+16*w]]}
      - {ideal: 4, to: 18, P: [[3-85*w, 5103+w], [171+w, -60+58*w]]}
    field_of_moduli: {degree: 4, square_roots: [3, 59]}
