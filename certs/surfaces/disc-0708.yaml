format: 1
kind: surfaces
discriminant: -708
ideals:
  - {id: 1, norm: 2, r: 1}
  - {id: 2, norm: 3, r: 0}
classes:
  - id: 1
    T: [1, 0, 177]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 19, P: [[1, -177, 88, 0], [1, 1, 0, 88], [2, 0, 1, 177], [0, 2, -1, 1]]}
      - {ideal: 2, to: 18, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [3, 0, 0, 177], [0, 3, -1, 0]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 0], [0, 0, 0, -1], [1, 0, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 0, 177]
    polarization: {a: 2, d: 89, b: [0, 1]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 177, -88, 0], [-1, 1, 0, -88], [-2, 0, 1, -177], [0, -2, 1, 1]]}
      - {ideal: 2, to: 16, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 2, P: [[0, 177, -88, 0], [1, 0, 0, 88], [2, 0, 0, 177], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 0, 177]
    polarization: {a: 5, d: 142, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[71, 177, -54, 6018], [-1, 71, -34, -54], [-3, 177, -85, -177], [-1, -3, 1, -85]]}
      - {ideal: 2, to: 11, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 3, P: [[1, -354, 142, 0], [-2, -1, 0, -142], [-5, 0, -1, -354], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 0, 177]
    polarization: {a: 7, d: 26, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[23, -177, 34, 708], [1, 23, -4, 34], [5, 177, -31, 177], [-1, 5, -1, -31]]}
      - {ideal: 2, to: 14, P: [[0, 177, -30, 0], [-1, 0, 0, -30], [-6, 0, 0, -177], [0, -6, 1, 0]]}
      - {ideal: complex, to: 4, P: [[2, -177, 26, 0], [-1, -2, 0, -26], [-7, 0, -2, -177], [0, 7, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 0, 177]
    polarization: {a: 7, d: 229, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[76, 0, 35, 6195], [0, 76, -35, 35], [-1, 177, -82, 0], [-1, -1, 0, -82]]}
      - {ideal: 2, to: 13, P: [[3, 708, -156, 354], [-4, 3, -2, -156], [-9, 0, -3, -354], [0, -9, 2, -3]]}
      - {ideal: complex, to: 5, P: [[3, -531, 229, 0], [-3, -3, 0, -229], [-7, 0, -3, -531], [0, 7, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 6
    T: [1, 0, 177]
    polarization: {a: 10, d: 161, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[5, 531, -157, 531], [-3, 5, -3, -157], [-10, 0, -5, -531], [0, -10, 3, -5]]}
      - {ideal: 2, to: 9, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 6, P: [[4, -531, 161, 0], [-3, -4, 0, -161], [-10, 0, -4, -531], [0, 10, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 0, 177]
    polarization: {a: 11, d: 17, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 177, -53, 177], [-1, 3, -1, -53], [-10, 0, -1, -531], [0, -10, 3, -1]]}
      - {ideal: 2, to: 15, P: [[15, 0, 6, 1239], [0, 15, -7, 6], [-3, 177, -84, -177], [-1, -3, 1, -84]]}
      - {ideal: complex, to: 7, P: [[3, -177, 17, 0], [-1, -3, 0, -17], [-11, 0, -3, -177], [0, 11, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 0, 177]
    polarization: {a: 11, d: 145, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 8, P: [[48, -354, 101, 2301], [2, 48, -13, 101], [7, 177, -48, 354], [-1, 7, -2, -48]]}
      - {ideal: 2, to: 8, P: [[48, -177, 57, 2301], [1, 48, -13, 57], [3, 177, -48, 177], [-1, 3, -1, -48]]}
      - {ideal: complex, to: 8, P: [[1, -531, 145, 0], [-3, -1, 0, -145], [-11, 0, -1, -531], [0, 11, -3, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [4789092576011273219802117482759984163843491924414826881272318361730259013673679325083846668737931803158254251/33705387039157304905760399839565639923213813398698006926358033271368735380156003341466368000000000000, 4190990158841785289670412577078713952845923850954862886060544185785856679524290927777243537376231472390254251/808929288939775317738249596149575358157131521568752166232592798512849649123744080195192832000000000000, 2256072040869028308425105389318214332351241493173439042004310350405212349946372922527675106984629699302254251/14560727200915955719288492730692356446828367388237538992186670373231293684227393443513470976000000000000]
      symplectic_basis: [[1, 1, 0, 49], [0, -3, -1, -1], [0, -11, -4, -4], [0, 0, 0, -1]]
      model: {field: -3, f: [-3431042088-9714372198*w, 9720298242+7804945458*w, 408770757+9654675336*w, 2745806797-2799577615*w, -11736206207-14409403643*w, -2851227611+11125555625*w, 8935108374+267957861*w]}
      obstruction: {place: real}
  - id: 9
    T: [1, 0, 177]
    polarization: {a: 11, d: 259, b: [4, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[64, 0, 23, 4071], [0, 64, -23, 23], [-1, 177, -64, 0], [-1, -1, 0, -64]]}
      - {ideal: 2, to: 6, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 9, P: [[4, -708, 259, 0], [-4, -4, 0, -259], [-11, 0, -4, -708], [0, 11, -4, 4]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 0, 177]
    polarization: {a: 13, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[14, 0, 3, 531], [0, 14, -3, 3], [-1, 177, -38, 0], [-1, -1, 0, -38]]}
      - {ideal: 2, to: 12, P: [[15, 0, 6, 1239], [0, 15, -7, 6], [-3, 177, -84, -177], [-1, -3, 1, -84]]}
      - {ideal: complex, to: 10, P: [[2, -177, 14, 0], [-1, -2, 0, -14], [-13, 0, -2, -177], [0, 13, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 0, 177]
    polarization: {a: 13, d: 218, b: [1, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[1, 531, -53, 177], [-3, 1, -1, -53], [-10, 0, -3, -177], [0, -10, 1, -3]]}
      - {ideal: 2, to: 3, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 11, P: [[1, -708, 218, 0], [-4, -1, 0, -218], [-13, 0, -1, -708], [0, 13, -4, 1]]}
    field_of_moduli: {degree: 4}
  - id: 12
    T: [1, 0, 177]
    polarization: {a: 13, d: 493, b: [6, 6]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[82, 0, 35, 6195], [0, 82, -35, 35], [-1, 177, -76, 0], [-1, -1, 0, -76]]}
      - {ideal: 2, to: 10, P: [[84, 177, 6, 1239], [-1, 84, -7, 6], [-3, 177, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 12, P: [[6, -1062, 493, 0], [-6, -6, 0, -493], [-13, 0, -6, -1062], [0, 13, -6, 6]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 0, 177]
    polarization: {a: 14, d: 115, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[38, 0, 3, 531], [0, 38, -3, 3], [-1, 177, -14, 0], [-1, -1, 0, -14]]}
      - {ideal: 2, to: 5, P: [[3, 354, -156, 354], [-2, 3, -2, -156], [-9, 0, -3, -708], [0, -9, 4, -3]]}
      - {ideal: complex, to: 13, P: [[4, -531, 115, 0], [-3, -4, 0, -115], [-14, 0, -4, -531], [0, 14, -3, 4]]}
    field_of_moduli: {degree: 4}
  - id: 14
    T: [1, 0, 177]
    polarization: {a: 17, d: 94, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[31, -177, 34, 708], [1, 31, -4, 34], [5, 177, -23, 177], [-1, 5, -1, -23]]}
      - {ideal: 2, to: 4, P: [[0, 177, -30, 0], [-1, 0, 0, -30], [-6, 0, 0, -177], [0, -6, 1, 0]]}
      - {ideal: complex, to: 14, P: [[2, -531, 94, 0], [-3, -2, 0, -94], [-17, 0, -2, -531], [0, 17, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 0, 177]
    polarization: {a: 19, d: 758, b: [8, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[85, 177, -54, 6018], [-1, 85, -34, -54], [-3, 177, -71, -177], [-1, -3, 1, -71]]}
      - {ideal: 2, to: 7, P: [[84, 177, 6, 1239], [-1, 84, -7, 6], [-3, 177, -15, 0], [-1, -3, 0, -15]]}
      - {ideal: complex, to: 15, P: [[8, -1593, 758, 0], [-9, -8, 0, -758], [-19, 0, -8, -1593], [0, 19, -9, 8]]}
    field_of_moduli: {degree: 4}
  - id: 16
    T: [1, 0, 177]
    polarization: {a: 31, d: 571, b: [0, 10]}
    decomposable: false
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 16, P: [[1, 1593, -512, 0], [-9, 1, 0, -512], [-28, 0, 1, -1593], [0, -28, 9, 1]]}
      - {ideal: 2, to: 2, P: [[0, 177, -60, 0], [-1, 0, 0, -60], [-3, 0, 0, -177], [0, -3, 1, 0]]}
      - {ideal: complex, to: 16, P: [[0, 1593, -512, 0], [9, 0, 0, 512], [28, 0, 0, 1593], [0, -28, 9, 0]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 0, 177]
    polarization: {a: 37, d: 181, b: [18, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 18, P: [[3, -1593, 541, 177], [9, 3, -1, 541], [53, 177, -60, 3186], [-1, 53, -18, -60]]}
      - {ideal: 2, to: 19, P: [[12, -2832, 1407, -354], [16, 12, 2, 1407], [93, 354, -129, 8319], [-2, 93, -47, -129]]}
      - {ideal: complex, to: 17, P: [[2, -177, 30, 0], [-1, -2, 0, -30], [-6, 0, -2, -177], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 0, 177]
    polarization: {a: 62, d: 1259, b: [0, 21]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 17, P: [[60, -3186, 541, 177], [18, 60, -1, 541], [53, 177, -3, 1593], [-1, 53, -9, -3]]}
      - {ideal: 2, to: 1, P: [[0, 177, 60, 0], [-1, 0, 0, 60], [-3, 0, 0, 177], [0, -3, -1, 0]]}
      - {ideal: complex, to: 18, P: [[0, 3363, -1141, 0], [19, 0, 0, 1141], [56, 0, 0, 3363], [0, -56, 19, 0]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 0, 177]
    polarization: {a: 91, d: 3961, b: [45, 45]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 177, 88, 0], [-1, 1, 0, 88], [-2, 0, -1, 177], [0, -2, -1, -1]]}
      - {ideal: 2, to: 17, P: [[129, -8319, 1407, -354], [47, 129, 2, 1407], [93, 354, -12, 2832], [-2, 93, -16, -12]]}
      - {ideal: complex, to: 19, P: [[0, 177, -88, 0], [1, 0, 0, 88], [2, 0, 0, 177], [0, -2, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [2, 2, 89]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 20, P: [[0, 0, 2, 1], [0, 0, 0, 1], [1, -1, 0, 0], [0, 2, 0, 0]]}
      - {ideal: 2, to: 52, P: [[3, 0, 3, 90], [0, 3, -1, 1], [1, -90, 30, 0], [1, 3, 0, 30]]}
      - {ideal: complex, to: 20, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [2, 2, 89]
    polarization: {a: 2, d: 45, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[1, -177, 88, 44], [1, 1, 0, 44], [-2, 2, -2, -89], [0, -4, 2, 0]]}
      - {ideal: 2, to: 50, P: [[42, 177, 102, -1188], [-1, 42, 14, 58], [1, -90, -31, -89], [1, 3, 2, -29]]}
      - {ideal: complex, to: 22, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 22
    T: [2, 2, 89]
    polarization: {a: 2, d: 45, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 21, P: [[1, 177, 88, 44], [-1, 1, 0, 44], [-2, 2, 0, 89], [0, -4, -2, -2]]}
      - {ideal: 2, to: 51, P: [[42, -177, 102, 1290], [1, 42, -14, 44], [2, 87, -29, 89], [-1, 3, -2, -31]]}
      - {ideal: complex, to: 21, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [2, 2, 89]
    polarization: {a: 3, d: 30, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, -177, 60, 30], [1, 1, 0, 30], [-3, 3, -2, -89], [0, -6, 2, 0]]}
      - {ideal: 2, to: 23, P: [[0, 177, 60, 30], [-1, 0, 0, 30], [3, -3, -1, -89], [0, 6, 2, 1]]}
      - {ideal: complex, to: 24, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [2, 2, 89]
    polarization: {a: 3, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 177, 60, 30], [-1, 1, 0, 30], [-3, 3, 0, 89], [0, -6, -2, -2]]}
      - {ideal: 2, to: 24, P: [[0, 177, -60, -30], [-1, 0, 0, -30], [-3, 3, -1, -89], [0, -6, 2, 1]]}
      - {ideal: complex, to: 23, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 25
    T: [2, 2, 89]
    polarization: {a: 5, d: 18, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[1, -177, 36, 18], [1, 1, 0, 18], [-5, 5, -2, -89], [0, -10, 2, 0]]}
      - {ideal: 2, to: 46, P: [[18, 177, 39, -246], [-1, 18, 3, 21], [4, -93, -16, -89], [1, 9, 2, -14]]}
      - {ideal: complex, to: 26, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 26
    T: [2, 2, 89]
    polarization: {a: 5, d: 18, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[1, 177, 36, 18], [-1, 1, 0, 18], [-5, 5, 0, 89], [0, -10, -2, -2]]}
      - {ideal: 2, to: 47, P: [[18, -177, 39, 285], [1, 18, -3, 18], [5, 84, -14, 89], [-1, 9, -2, -16]]}
      - {ideal: complex, to: 25, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [2, 2, 89]
    polarization: {a: 5, d: 71, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 27, P: [[0, 354, -142, -71], [-2, 0, 0, -71], [-5, 5, -2, -178], [0, -10, 4, 2]]}
      - {ideal: 2, to: 49, P: [[0, 177, -60, -30], [-1, 0, 0, -30], [-3, 3, -1, -89], [0, -6, 2, 1]]}
      - {ideal: complex, to: 27, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 28
    T: [2, 2, 89]
    polarization: {a: 6, d: 15, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -177, 30, 15], [1, 1, 0, 15], [-6, 6, -2, -89], [0, -12, 2, 0]]}
      - {ideal: 2, to: 28, P: [[0, 177, 30, 15], [-1, 0, 0, 15], [6, -6, -1, -89], [0, 12, 2, 1]]}
      - {ideal: complex, to: 29, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 29
    T: [2, 2, 89]
    polarization: {a: 6, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 28, P: [[1, 177, 30, 15], [-1, 1, 0, 15], [-6, 6, 0, 89], [0, -12, -2, -2]]}
      - {ideal: 2, to: 29, P: [[0, 177, -30, -15], [-1, 0, 0, -15], [-6, 6, -1, -89], [0, -12, 2, 1]]}
      - {ideal: complex, to: 28, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [2, 2, 89]
    polarization: {a: 6, d: 17, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[5, -177, 34, 17], [1, 5, 0, 17], [-6, 6, -6, -89], [0, -12, 2, -4]]}
      - {ideal: 2, to: 30, P: [[6, -177, -24, -189], [1, 6, 2, -11], [-6, 6, -5, 89], [0, -12, -2, -7]]}
      - {ideal: complex, to: 31, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [2, 2, 89]
    polarization: {a: 6, d: 17, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[5, 177, 34, 17], [-1, 5, 0, 17], [-6, 6, -4, 89], [0, -12, -2, -6]]}
      - {ideal: 2, to: 31, P: [[6, 177, -24, 165], [-1, 6, -2, -13], [-6, 6, -7, -89], [0, -12, 2, -5]]}
      - {ideal: complex, to: 30, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [2, 2, 89]
    polarization: {a: 7, d: 51, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[2, -354, 102, 51], [2, 2, 0, 51], [-7, 7, -4, -178], [0, -14, 4, 0]]}
      - {ideal: 2, to: 44, P: [[27, -354, -93, -843], [2, 27, 9, -42], [-8, -81, -28, 178], [1, -15, -4, -32]]}
      - {ideal: complex, to: 33, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [2, 2, 89]
    polarization: {a: 7, d: 51, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[2, 354, 102, 51], [-2, 2, 0, 51], [-7, 7, 0, 178], [0, -14, -4, -4]]}
      - {ideal: 2, to: 45, P: [[27, 354, -93, 750], [-2, 27, -9, -51], [-7, 96, -32, -178], [-1, -15, 4, -28]]}
      - {ideal: complex, to: 32, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 34
    T: [2, 2, 89]
    polarization: {a: 7, d: 114, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[1, -531, 228, 114], [3, 1, 0, 114], [-7, 7, -4, -267], [0, -14, 6, 2]]}
      - {ideal: 2, to: 43, P: [[36, 354, -3, 441], [-2, 36, -5, -4], [4, -93, 12, 0], [1, 9, 0, 12]]}
      - {ideal: complex, to: 35, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 35
    T: [2, 2, 89]
    polarization: {a: 7, d: 114, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[1, 531, 228, 114], [-3, 1, 0, 114], [-7, 7, 2, 267], [0, -14, -6, -4]]}
      - {ideal: 2, to: 42, P: [[36, -354, -3, -444], [2, 36, 5, 1], [5, 84, 12, 0], [-1, 9, 0, 12]]}
      - {ideal: complex, to: 34, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [2, 2, 89]
    polarization: {a: 9, d: 10, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[1, -177, 20, 10], [1, 1, 0, 10], [-9, 9, -2, -89], [0, -18, 2, 0]]}
      - {ideal: 2, to: 38, P: [[0, 177, 39, 108], [-1, 0, -1, 19], [9, -9, 7, -178], [0, 18, 4, 11]]}
      - {ideal: complex, to: 37, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [2, 2, 89]
    polarization: {a: 9, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[1, 177, 20, 10], [-1, 1, 0, 10], [-9, 9, 0, 89], [0, -18, -2, -2]]}
      - {ideal: 2, to: 39, P: [[0, 177, -39, 69], [-1, 0, -1, -20], [-9, 9, -11, -178], [0, -18, 4, -7]]}
      - {ideal: complex, to: 36, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 38
    T: [2, 2, 89]
    polarization: {a: 9, d: 43, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[8, -354, 86, 43], [2, 8, 0, 43], [-9, 9, -10, -178], [0, -18, 4, -6]]}
      - {ideal: 2, to: 36, P: [[9, -354, -39, -108], [2, 9, 1, -19], [-9, 9, 1, 89], [0, -18, -2, -1]]}
      - {ideal: complex, to: 39, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [2, 2, 89]
    polarization: {a: 9, d: 43, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[8, 354, 86, 43], [-2, 8, 0, 43], [-9, 9, -6, 178], [0, -18, -4, -10]]}
      - {ideal: 2, to: 37, P: [[9, 354, -39, 69], [-2, 9, -1, -20], [-9, 9, -1, -89], [0, -18, 2, 1]]}
      - {ideal: complex, to: 38, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [2, 2, 89]
    polarization: {a: 9, d: 161, b: [6, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[8, -708, 322, 161], [4, 8, 0, 161], [-9, 9, -12, -356], [0, -18, 8, -4]]}
      - {ideal: 2, to: 40, P: [[9, -708, -306, -861], [4, 9, 8, -149], [-9, 9, -5, 356], [0, -18, -8, -13]]}
      - {ideal: complex, to: 41, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [2, 2, 89]
    polarization: {a: 9, d: 161, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[8, 708, 322, 161], [-4, 8, 0, 161], [-9, 9, -4, 356], [0, -18, -8, -12]]}
      - {ideal: 2, to: 41, P: [[9, 708, -306, 555], [-4, 9, -8, -157], [-9, 9, -13, -356], [0, -18, 8, -5]]}
      - {ideal: complex, to: 40, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [2, 2, 89]
    polarization: {a: 10, d: 13, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[9, -177, 26, 13], [1, 9, 0, 13], [-10, 10, -10, -89], [0, -20, 2, -8]]}
      - {ideal: 2, to: 35, P: [[12, 0, 3, 444], [0, 12, -5, -1], [-5, -84, 34, -178], [1, -9, 4, 38]]}
      - {ideal: complex, to: 43, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [2, 2, 89]
    polarization: {a: 10, d: 13, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[9, 177, 26, 13], [-1, 9, 0, 13], [-10, 10, -8, 89], [0, -20, -2, -10]]}
      - {ideal: 2, to: 34, P: [[12, 0, 3, -441], [0, 12, 5, 4], [-4, 93, 38, 178], [-1, -9, -4, 34]]}
      - {ideal: complex, to: 42, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [2, 2, 89]
    polarization: {a: 10, d: 81, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[5, -531, 162, 81], [3, 5, 0, 81], [-10, 10, -8, -267], [0, -20, 6, -2]]}
      - {ideal: 2, to: 32, P: [[30, -354, -93, -843], [2, 30, 9, -42], [-8, -81, -25, 178], [1, -15, -4, -29]]}
      - {ideal: complex, to: 45, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [2, 2, 89]
    polarization: {a: 10, d: 81, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[5, 531, 162, 81], [-3, 5, 0, 81], [-10, 10, -2, 267], [0, -20, -6, -8]]}
      - {ideal: 2, to: 33, P: [[30, 354, -93, 750], [-2, 30, -9, -51], [-7, 96, -29, -178], [-1, -15, 4, -25]]}
      - {ideal: complex, to: 44, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [2, 2, 89]
    polarization: {a: 11, d: 33, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[4, -354, 66, 33], [2, 4, 0, 33], [-11, 11, -6, -178], [0, -22, 4, -2]]}
      - {ideal: 2, to: 25, P: [[15, 177, 39, -246], [-1, 15, 3, 21], [4, -93, -19, -89], [1, 9, 2, -17]]}
      - {ideal: complex, to: 47, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [2, 2, 89]
    polarization: {a: 11, d: 33, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[4, 354, 66, 33], [-2, 4, 0, 33], [-11, 11, -2, 178], [0, -22, -4, -6]]}
      - {ideal: 2, to: 26, P: [[15, -177, 39, 285], [1, 15, -3, 18], [5, 84, -17, 89], [-1, 9, -2, -19]]}
      - {ideal: complex, to: 46, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [2, 2, 89]
    polarization: {a: 11, d: 78, b: [4, 3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 48, P: [[11, 531, -134, 464], [-3, 11, -6, -70], [-11, 11, -14, -267], [0, -22, 6, -8]]}
      - {ideal: 2, to: 48, P: [[48, -177, 96, 1110], [1, 48, -12, 42], [1, 177, -47, 89], [-2, 0, -2, -49]]}
      - {ideal: complex, to: 48, P: [[1, 0, 2, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-614230648817072267131314824010294247965776910492066558460493116874151131563828902343125957264353222576649899/2157144770506067513968665589732200955085684057516672443286914129367599064329984213853847552000000000000, -1311952781080284507336829451874370942540308280290989763342106702549285094429202884251242740341886899184649899/51771474492145620335247974153572822922056417380400138638885939104822377543919621132492341248000000000000, -1762325903577509478298673164973205301863025568875824473402021891076314328050244898230947104502243605616649899/931886540858621166034463534764310812597015512847202495499946903886802795790553180384862142464000000000000]
      symplectic_basis: [[19, -1, -30, -4], [2, 0, 1, 1], [6, 0, 5, 4], [-1, 0, 1, 0]]
      model: {field: 1, f: [-179928056125, -257581635000, 198773339325, 255737995216, -10711336191, 57341784072, 35918938567]}
  - id: 49
    T: [2, 2, 89]
    polarization: {a: 13, d: 109, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[0, 708, -218, -109], [-4, 0, 0, -109], [-13, 13, -4, -356], [0, -26, 8, 4]]}
      - {ideal: 2, to: 27, P: [[0, 177, -60, -30], [-1, 0, 0, -30], [-3, 3, -1, -89], [0, -6, 2, 1]]}
      - {ideal: complex, to: 49, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 50
    T: [2, 2, 89]
    polarization: {a: 17, d: 195, b: [11, -6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 51, P: [[13, -885, 328, 164], [5, 13, 0, 164], [-14, 14, -18, -445], [0, -28, 10, -8]]}
      - {ideal: 2, to: 21, P: [[30, 177, 102, -1188], [-1, 30, 14, 58], [1, -90, -43, -89], [1, 3, 2, -41]]}
      - {ideal: complex, to: 51, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [2, 2, 89]
    polarization: {a: 17, d: 195, b: [5, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 50, P: [[13, 885, 328, 164], [-5, 13, 0, 164], [-14, 14, -8, 445], [0, -28, -10, -18]]}
      - {ideal: 2, to: 22, P: [[30, -177, 102, 1290], [1, 30, -14, 44], [2, 87, -41, 89], [-1, 3, -2, -43]]}
      - {ideal: complex, to: 50, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 52
    T: [2, 2, 89]
    polarization: {a: 34, d: 331, b: [11, 11]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 52, P: [[27, -1947, 656, 151], [11, 27, 2, 329], [32, 146, -16, 979], [-2, 62, -22, -38]]}
      - {ideal: 2, to: 20, P: [[30, 0, 3, 90], [0, 30, -1, 1], [-1, 90, -3, 0], [-1, -3, 0, -3]]}
      - {ideal: complex, to: 52, P: [[2, -177, 60, 30], [-1, -2, 0, -30], [-3, -3, -1, -90], [0, 6, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [3, 0, 59]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 103, P: [[2, 0, 3, 59], [0, 2, -1, 1], [1, -59, 30, 0], [1, 3, 0, 30]]}
      - {ideal: 2, to: 53, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 53, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [3, 0, 59]
    polarization: {a: 2, d: 2, b: [1, 0]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 104, P: [[1, 177, -84, 118], [-1, 1, -2, -28], [0, -118, 57, -59], [2, 0, 3, 57]]}
      - {ideal: 2, to: 54, P: [[0, 0, 3, 0], [0, 0, 0, 1], [1, 0, 0, 0], [0, 3, 0, 0]]}
      - {ideal: complex, to: 54, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [3, 0, 59]
    polarization: {a: 2, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 61, P: [[1, 177, -87, 59], [-1, 1, -1, -29], [-2, 0, -1, -59], [0, -6, 3, -1]]}
      - {ideal: 2, to: 55, P: [[0, 177, -87, 0], [-1, 0, 0, -29], [-2, 0, 0, -59], [0, -6, 3, 0]]}
      - {ideal: complex, to: 55, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 56
    T: [3, 0, 59]
    polarization: {a: 3, d: 20, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[19, 177, -60, 590], [-1, 19, -10, -20], [-3, 59, -31, -59], [-1, -9, 3, -31]]}
      - {ideal: 2, to: 56, P: [[0, 177, -60, 0], [-1, 0, 0, -20], [-3, 0, 0, -59], [0, -9, 3, 0]]}
      - {ideal: complex, to: 56, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 57
    T: [3, 0, 59]
    polarization: {a: 3, d: 21, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 87, P: [[20, 0, 27, -531], [0, 20, 9, 9], [-1, -59, -28, 0], [1, -3, 0, -28]]}
      - {ideal: 2, to: 58, P: [[3, -177, 63, 0], [1, 3, 0, 21], [-3, 0, -3, -59], [0, -9, 3, -3]]}
      - {ideal: complex, to: 58, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [3, 0, 59]
    polarization: {a: 3, d: 21, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 88, P: [[20, 0, 27, 531], [0, 20, -9, 9], [-1, 59, -28, 0], [-1, -3, 0, -28]]}
      - {ideal: 2, to: 57, P: [[3, 177, 63, 0], [-1, 3, 0, 21], [-3, 0, -3, 59], [0, -9, -3, -3]]}
      - {ideal: complex, to: 57, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [3, 0, 59]
    polarization: {a: 4, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[1, -177, 45, -59], [1, 1, 1, 15], [4, 0, 5, 59], [0, 12, -3, 5]]}
      - {ideal: 2, to: 59, P: [[0, 177, -45, 0], [-1, 0, 0, -15], [-4, 0, 0, -59], [0, -12, 3, 0]]}
      - {ideal: complex, to: 59, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 60
    T: [3, 0, 59]
    polarization: {a: 4, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[7, 177, -42, 118], [-1, 7, -2, -14], [-4, 0, -1, -59], [0, -12, 3, -1]]}
      - {ideal: 2, to: 60, P: [[6, 177, -36, 177], [-1, 6, -3, -12], [-4, 0, -6, -59], [0, -12, 3, -6]]}
      - {ideal: complex, to: 60, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 61
    T: [3, 0, 59]
    polarization: {a: 4, d: 60, b: [1, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 55, P: [[1, 177, -87, 59], [-1, 1, -1, -29], [-2, 0, -1, -59], [0, -6, 3, -1]]}
      - {ideal: 2, to: 61, P: [[0, 177, -90, 0], [-1, 0, 0, -30], [-2, 0, 0, -59], [0, -6, 3, 0]]}
      - {ideal: complex, to: 61, P: [[1, 0, 0, 59], [0, -1, 1, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 62
    T: [3, 0, 59]
    polarization: {a: 5, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[11, 177, -36, 236], [-1, 11, -4, -12], [-5, 59, -21, -59], [-1, -15, 3, -21]]}
      - {ideal: 2, to: 62, P: [[0, 177, -36, 0], [-1, 0, 0, -12], [-5, 0, 0, -59], [0, -15, 3, 0]]}
      - {ideal: complex, to: 62, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 63
    T: [3, 0, 59]
    polarization: {a: 5, d: 48, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[25, -177, -54, -708], [1, 25, 12, -18], [-3, -59, -29, 59], [1, -9, -3, -29]]}
      - {ideal: 2, to: 64, P: [[3, -354, 144, 0], [2, 3, 0, 48], [-5, 0, -3, -118], [0, -15, 6, -3]]}
      - {ideal: complex, to: 64, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [3, 0, 59]
    polarization: {a: 5, d: 48, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[25, 177, -54, 708], [-1, 25, -12, -18], [-3, 59, -29, -59], [-1, -9, 3, -29]]}
      - {ideal: 2, to: 63, P: [[3, 354, 144, 0], [-2, 3, 0, 48], [-5, 0, -3, 118], [0, -15, -6, -3]]}
      - {ideal: complex, to: 63, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [3, 0, 59]
    polarization: {a: 6, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 90, P: [[1, -177, 30, 0], [1, 1, 0, 10], [6, 0, 1, 59], [0, 18, -3, 1]]}
      - {ideal: 2, to: 65, P: [[0, 177, -30, 0], [-1, 0, 0, -10], [-6, 0, 0, -59], [0, -18, 3, 0]]}
      - {ideal: complex, to: 65, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [3, 0, 59]
    polarization: {a: 6, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 91, P: [[7, -177, -24, -118], [1, 7, 2, -8], [-6, 0, -5, 59], [0, -18, -3, -5]]}
      - {ideal: 2, to: 67, P: [[6, -177, 36, 0], [1, 6, 0, 12], [-6, 0, -6, -59], [0, -18, 3, -6]]}
      - {ideal: complex, to: 67, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [3, 0, 59]
    polarization: {a: 6, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 92, P: [[7, 177, -24, 118], [-1, 7, -2, -8], [-6, 0, -5, -59], [0, -18, 3, -5]]}
      - {ideal: 2, to: 66, P: [[6, 177, 36, 0], [-1, 6, 0, 12], [-6, 0, -6, 59], [0, -18, -3, -6]]}
      - {ideal: complex, to: 66, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [3, 0, 59]
    polarization: {a: 6, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[20, 0, 27, 531], [0, 20, -9, 9], [-1, 59, -28, 0], [-1, -3, 0, -28]]}
      - {ideal: 2, to: 68, P: [[0, 177, -60, 0], [-1, 0, 0, -20], [-3, 0, 0, -59], [0, -9, 3, 0]]}
      - {ideal: complex, to: 68, P: [[2, -177, 60, 0], [-1, -2, 0, -20], [-3, 0, -2, -59], [0, 9, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [3, 0, 59]
    polarization: {a: 7, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 69, P: [[8, 0, 3, -59], [0, 8, 1, 1], [-1, -59, -8, 0], [1, -3, 0, -8]]}
      - {ideal: 2, to: 70, P: [[3, -177, 27, 0], [1, 3, 0, 9], [-7, 0, -3, -59], [0, -21, 3, -3]]}
      - {ideal: complex, to: 70, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [3, 0, 59]
    polarization: {a: 7, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 70, P: [[8, 0, 3, 59], [0, 8, -1, 1], [-1, 59, -8, 0], [-1, -3, 0, -8]]}
      - {ideal: 2, to: 69, P: [[3, 177, 27, 0], [-1, 3, 0, 9], [-7, 0, -3, 59], [0, -21, -3, -3]]}
      - {ideal: complex, to: 69, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [3, 0, 59]
    polarization: {a: 7, d: 76, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 98, P: [[25, 531, -228, 826], [-3, 25, -14, -76], [-7, 59, -33, -177], [-1, -21, 9, -33]]}
      - {ideal: 2, to: 71, P: [[0, 531, -228, 0], [-3, 0, 0, -76], [-7, 0, 0, -177], [0, -21, 9, 0]]}
      - {ideal: complex, to: 71, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 72
    T: [3, 0, 59]
    polarization: {a: 8, d: 9, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[8, 0, 3, -59], [0, 8, 1, 1], [-1, -59, -8, 0], [1, -3, 0, -8]]}
      - {ideal: 2, to: 73, P: [[6, -177, 27, 0], [1, 6, 0, 9], [-8, 0, -6, -59], [0, -24, 3, -6]]}
      - {ideal: complex, to: 73, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [3, 0, 59]
    polarization: {a: 8, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[8, 0, 3, 59], [0, 8, -1, 1], [-1, 59, -8, 0], [-1, -3, 0, -8]]}
      - {ideal: 2, to: 72, P: [[6, 177, 27, 0], [-1, 6, 0, 9], [-8, 0, -6, 59], [0, -24, -3, -6]]}
      - {ideal: complex, to: 72, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [3, 0, 59]
    polarization: {a: 8, d: 30, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 60, P: [[1, 177, -42, 118], [-1, 1, -2, -14], [-4, 0, -7, -59], [0, -12, 3, -7]]}
      - {ideal: 2, to: 74, P: [[0, 177, -45, 0], [-1, 0, 0, -15], [-4, 0, 0, -59], [0, -12, 3, 0]]}
      - {ideal: complex, to: 74, P: [[2, -177, 45, 0], [-1, -2, 0, -15], [-4, 0, -2, -59], [0, 12, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 75
    T: [3, 0, 59]
    polarization: {a: 8, d: 33, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 59, P: [[5, 177, -45, 59], [-1, 5, -1, -15], [-4, 0, 1, -59], [0, -12, 3, 1]]}
      - {ideal: 2, to: 75, P: [[6, 177, -36, 177], [-1, 6, -3, -12], [-4, 0, -6, -59], [0, -12, 3, -6]]}
      - {ideal: complex, to: 75, P: [[4, -177, 48, 0], [-1, -4, 0, -16], [-4, 0, -4, -59], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 76
    T: [3, 0, 59]
    polarization: {a: 8, d: 68, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[7, -531, -57, -295], [3, 7, 5, -19], [-8, 0, -11, 59], [0, -24, -3, -11]]}
      - {ideal: 2, to: 77, P: [[6, -531, 204, 0], [3, 6, 0, 68], [-8, 0, -6, -177], [0, -24, 9, -6]]}
      - {ideal: complex, to: 77, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [3, 0, 59]
    polarization: {a: 8, d: 68, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[7, 531, -57, 295], [-3, 7, -5, -19], [-8, 0, -11, -59], [0, -24, 3, -11]]}
      - {ideal: 2, to: 76, P: [[6, 531, 204, 0], [-3, 6, 0, 68], [-8, 0, -6, 177], [0, -24, -9, -6]]}
      - {ideal: complex, to: 76, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [3, 0, 59]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[1, -177, -63, -59], [1, 1, 1, -21], [-5, 59, 18, 118], [-1, -15, -6, 18]]}
      - {ideal: 2, to: 79, P: [[12, -177, 36, 0], [1, 12, 0, 12], [-9, 0, -12, -59], [0, -27, 3, -12]]}
      - {ideal: complex, to: 79, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [3, 0, 59]
    polarization: {a: 9, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[1, 177, -63, 59], [-1, 1, -1, -21], [-5, -59, 18, -118], [1, -15, 6, 18]]}
      - {ideal: 2, to: 78, P: [[12, 177, 36, 0], [-1, 12, 0, 12], [-9, 0, -12, 59], [0, -27, -3, -12]]}
      - {ideal: complex, to: 78, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [3, 0, 59]
    polarization: {a: 9, d: 108, b: [3, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[29, -177, -54, -708], [1, 29, 12, -18], [-3, -59, -25, 59], [1, -9, -3, -25]]}
      - {ideal: 2, to: 81, P: [[9, -708, 324, 0], [4, 9, 0, 108], [-9, 0, -9, -236], [0, -27, 12, -9]]}
      - {ideal: complex, to: 81, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [3, 0, 59]
    polarization: {a: 9, d: 108, b: [3, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[29, 177, -54, 708], [-1, 29, -12, -18], [-3, 59, -25, -59], [-1, -9, 3, -25]]}
      - {ideal: 2, to: 80, P: [[9, 708, 324, 0], [-4, 9, 0, 108], [-9, 0, -9, 236], [0, -27, -12, -9]]}
      - {ideal: complex, to: 80, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [3, 0, 59]
    polarization: {a: 10, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[12, 0, 15, 295], [0, 12, -5, 5], [-1, 59, -26, 0], [-1, -3, 0, -26]]}
      - {ideal: 2, to: 82, P: [[0, 177, -36, 0], [-1, 0, 0, -12], [-5, 0, 0, -59], [0, -15, 3, 0]]}
      - {ideal: complex, to: 82, P: [[2, -177, 36, 0], [-1, -2, 0, -12], [-5, 0, -2, -59], [0, 15, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 83
    T: [3, 0, 59]
    polarization: {a: 11, d: 24, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 83, P: [[17, -177, -18, -236], [1, 17, 4, -6], [-7, -59, -17, 59], [1, -21, -3, -17]]}
      - {ideal: 2, to: 84, P: [[9, -354, 72, 0], [2, 9, 0, 24], [-11, 0, -9, -118], [0, -33, 6, -9]]}
      - {ideal: complex, to: 84, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 84
    T: [3, 0, 59]
    polarization: {a: 11, d: 24, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 84, P: [[17, 177, -18, 236], [-1, 17, -4, -6], [-7, 59, -17, -59], [-1, -21, 3, -17]]}
      - {ideal: 2, to: 83, P: [[9, 354, 72, 0], [-2, 9, 0, 24], [-11, 0, -9, 118], [0, -33, -6, -9]]}
      - {ideal: complex, to: 83, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 85
    T: [3, 0, 59]
    polarization: {a: 11, d: 87, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[18, 354, 63, 59], [-2, 18, -1, 21], [5, -59, 1, -59], [1, 15, 3, 1]]}
      - {ideal: 2, to: 86, P: [[6, -708, 261, 0], [4, 6, 0, 87], [-11, 0, -6, -236], [0, -33, 12, -6]]}
      - {ideal: complex, to: 86, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [3, 0, 59]
    polarization: {a: 11, d: 87, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[18, -354, 63, -59], [2, 18, 1, 21], [5, 59, 1, 59], [-1, 15, -3, 1]]}
      - {ideal: 2, to: 85, P: [[6, 708, 261, 0], [-4, 6, 0, 87], [-11, 0, -6, 236], [0, -33, -12, -6]]}
      - {ideal: complex, to: 85, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [3, 0, 59]
    polarization: {a: 11, d: 141, b: [5, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[28, 0, 27, -531], [0, 28, 9, 9], [-1, -59, -20, 0], [1, -3, 0, -20]]}
      - {ideal: 2, to: 88, P: [[15, -885, 423, 0], [5, 15, 0, 141], [-11, 0, -15, -295], [0, -33, 15, -15]]}
      - {ideal: complex, to: 88, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 88
    T: [3, 0, 59]
    polarization: {a: 11, d: 141, b: [5, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[28, 0, 27, 531], [0, 28, -9, 9], [-1, 59, -20, 0], [-1, -3, 0, -20]]}
      - {ideal: 2, to: 87, P: [[15, 885, 423, 0], [-5, 15, 0, 141], [-11, 0, -15, 295], [0, -33, -15, -15]]}
      - {ideal: complex, to: 87, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 89
    T: [3, 0, 59]
    polarization: {a: 12, d: 14, b: [6, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[9, -177, 63, 59], [1, 9, -1, 21], [0, 118, -33, 59], [-2, 0, -3, -33]]}
      - {ideal: 2, to: 89, P: [[18, 177, 12, 177], [-1, 18, -3, 4], [-12, 0, -18, -59], [0, -36, 3, -18]]}
      - {ideal: complex, to: 89, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [3, 0, 59]
    polarization: {a: 12, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 65, P: [[1, 177, -30, 0], [-1, 1, 0, -10], [-6, 0, 1, -59], [0, -18, 3, 1]]}
      - {ideal: 2, to: 90, P: [[0, 177, -30, 0], [-1, 0, 0, -10], [-6, 0, 0, -59], [0, -18, 3, 0]]}
      - {ideal: complex, to: 90, P: [[2, -177, 30, 0], [-1, -2, 0, -10], [-6, 0, -2, -59], [0, 18, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 91
    T: [3, 0, 59]
    polarization: {a: 12, d: 22, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[5, -177, -24, -118], [1, 5, 2, -8], [-6, 0, -7, 59], [0, -18, -3, -7]]}
      - {ideal: 2, to: 92, P: [[9, -354, 66, 0], [2, 9, 0, 22], [-12, 0, -9, -118], [0, -36, 6, -9]]}
      - {ideal: complex, to: 92, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [3, 0, 59]
    polarization: {a: 12, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[5, 177, -24, 118], [-1, 5, -2, -8], [-6, 0, -7, -59], [0, -18, 3, -7]]}
      - {ideal: 2, to: 91, P: [[9, 354, 66, 0], [-2, 9, 0, 22], [-12, 0, -9, 118], [0, -36, -6, -9]]}
      - {ideal: complex, to: 91, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 93
    T: [3, 0, 59]
    polarization: {a: 12, d: 132, b: [6, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[26, 0, 15, 295], [0, 26, -5, 5], [-1, 59, -12, 0], [-1, -3, 0, -12]]}
      - {ideal: 2, to: 93, P: [[18, 885, -342, 885], [-5, 18, -15, -114], [-12, 0, -18, -295], [0, -36, 15, -18]]}
      - {ideal: complex, to: 93, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [3, 0, 59]
    polarization: {a: 14, d: 78, b: [7, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 89, P: [[33, -177, 63, 59], [1, 33, -1, 21], [0, 118, -9, 59], [-2, 0, -3, -9]]}
      - {ideal: 2, to: 94, P: [[21, 708, -171, 708], [-4, 21, -12, -57], [-14, 0, -21, -236], [0, -42, 12, -21]]}
      - {ideal: complex, to: 94, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [3, 0, 59]
    polarization: {a: 15, d: 16, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 72, P: [[8, 0, 3, -59], [0, 8, 1, 1], [-1, -59, -8, 0], [1, -3, 0, -8]]}
      - {ideal: 2, to: 96, P: [[3, -354, 48, 0], [2, 3, 0, 16], [-15, 0, -3, -118], [0, -45, 6, -3]]}
      - {ideal: complex, to: 96, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 96
    T: [3, 0, 59]
    polarization: {a: 15, d: 16, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[8, 0, 3, 59], [0, 8, -1, 1], [-1, 59, -8, 0], [-1, -3, 0, -8]]}
      - {ideal: 2, to: 95, P: [[3, 354, 48, 0], [-2, 3, 0, 16], [-15, 0, -3, 118], [0, -45, -6, -3]]}
      - {ideal: complex, to: 95, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [3, 0, 59]
    polarization: {a: 15, d: 68, b: [5, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[21, 177, -36, 236], [-1, 21, -4, -12], [-5, 59, -11, -59], [-1, -15, 3, -11]]}
      - {ideal: 2, to: 97, P: [[48, -177, 96, 708], [1, 48, -12, 32], [0, 177, -48, 59], [-3, 0, -3, -48]]}
      - {ideal: complex, to: 97, P: [[4, -177, 48, 0], [-1, -4, 0, -16], [-4, 0, -4, -59], [0, 12, -3, 4]]}
    field_of_moduli: {degree: 2}
  - id: 98
    T: [3, 0, 59]
    polarization: {a: 15, d: 196, b: [4, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 71, P: [[33, 531, -228, 826], [-3, 33, -14, -76], [-7, 59, -25, -177], [-1, -21, 9, -25]]}
      - {ideal: 2, to: 98, P: [[87, 354, -96, 2478], [-2, 87, -42, -32], [-6, 177, -87, -118], [-3, -18, 6, -87]]}
      - {ideal: complex, to: 98, P: [[2, -177, 90, 0], [-1, -2, 0, -30], [-2, 0, -2, -59], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [3, 0, 59]
    polarization: {a: 15, d: 200, b: [6, 7]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[31, 177, -60, 590], [-1, 31, -10, -20], [-3, 59, -19, -59], [-1, -9, 3, -19]]}
      - {ideal: 2, to: 99, P: [[75, -708, 420, 1770], [4, 75, -30, 140], [6, 177, -75, 236], [-3, 18, -12, -75]]}
      - {ideal: complex, to: 99, P: [[2, -177, 90, 0], [-1, -2, 0, -30], [-2, 0, -2, -59], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 100
    T: [3, 0, 59]
    polarization: {a: 16, d: 24, b: [7, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[11, -177, -57, -295], [1, 11, 5, -19], [-8, 0, -7, 177], [0, -24, -9, -7]]}
      - {ideal: 2, to: 101, P: [[21, -354, 72, 0], [2, 21, 0, 24], [-16, 0, -21, -118], [0, -48, 6, -21]]}
      - {ideal: complex, to: 101, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [3, 0, 59]
    polarization: {a: 16, d: 24, b: [7, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[11, 177, -57, 295], [-1, 11, -5, -19], [-8, 0, -7, -177], [0, -24, 9, -7]]}
      - {ideal: 2, to: 100, P: [[21, 354, 72, 0], [-2, 21, 0, 24], [-16, 0, -21, 118], [0, -48, -6, -21]]}
      - {ideal: complex, to: 100, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [3, 0, 59]
    polarization: {a: 20, d: 254, b: [10, 9]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 68, P: [[28, 0, 27, 531], [0, 28, -9, 9], [-1, 59, -20, 0], [-1, -3, 0, -20]]}
      - {ideal: 2, to: 102, P: [[30, 1593, -672, 1593], [-9, 30, -27, -224], [-20, 0, -30, -531], [0, -60, 27, -30]]}
      - {ideal: complex, to: 102, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 103
    T: [3, 0, 59]
    polarization: {a: 33, d: 481, b: [16, 16]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 53, P: [[30, 0, 3, 59], [0, 30, -1, 1], [-1, 59, -2, 0], [-1, -3, 0, -2]]}
      - {ideal: 2, to: 103, P: [[42, -2832, 1434, -177], [16, 42, 3, 478], [30, 177, -42, 944], [-3, 90, -48, -42]]}
      - {ideal: complex, to: 103, P: [[2, -177, 90, 0], [-1, -2, 0, -30], [-2, 0, -2, -59], [0, 6, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 104
    T: [3, 0, 59]
    polarization: {a: 60, d: 872, b: [30, 29]}
    decomposable: false
    automorphism_order: 12
    conjugates:
      - {ideal: 1, to: 54, P: [[27, -177, -3, -59], [1, 27, 1, -1], [1, 59, 2, 0], [-1, 3, 0, 2]]}
      - {ideal: 2, to: 104, P: [[42, 2478, -1131, 2478], [-14, 42, -42, -377], [-29, 0, -45, -826], [0, -87, 42, -45]]}
      - {ideal: complex, to: 104, P: [[1, 0, 3, 0], [0, -1, 0, -1], [0, 0, -1, 0], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 105
    T: [6, 6, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 112, P: [[2, 0, 6, 3], [0, 2, 0, 1], [1, -3, 2, 0], [0, 6, 0, 2]]}
      - {ideal: 2, to: 112, P: [[3, 0, 6, 3], [0, 3, 0, 1], [1, -3, 3, 0], [0, 6, 0, 3]]}
      - {ideal: complex, to: 105, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 106
    T: [6, 6, 31]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 123, P: [[1, -177, 90, 45], [1, 1, 0, 15], [-2, 6, -4, -31], [0, -12, 6, 2]]}
      - {ideal: 2, to: 122, P: [[0, 177, 90, 45], [-1, 0, 0, 15], [2, -6, -3, -31], [0, 12, 6, 3]]}
      - {ideal: complex, to: 107, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [6, 6, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 122, P: [[1, 177, 90, 45], [-1, 1, 0, 15], [-2, 6, 2, 31], [0, -12, -6, -4]]}
      - {ideal: 2, to: 123, P: [[0, 177, -90, -45], [-1, 0, 0, -15], [-2, 6, -3, -31], [0, -12, 6, 3]]}
      - {ideal: complex, to: 106, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [6, 6, 31]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 129, P: [[1, -177, -42, -80], [1, 1, 2, -6], [-4, 12, -4, 31], [0, -24, -6, -10]]}
      - {ideal: 2, to: 130, P: [[6, -177, 54, 27], [1, 6, 0, 9], [-4, 12, -9, -31], [0, -24, 6, -3]]}
      - {ideal: complex, to: 109, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [6, 6, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 130, P: [[1, 177, -42, 38], [-1, 1, -2, -8], [-4, 12, -10, -31], [0, -24, 6, -4]]}
      - {ideal: 2, to: 129, P: [[6, 177, 54, 27], [-1, 6, 0, 9], [-4, 12, -3, 31], [0, -24, -6, -9]]}
      - {ideal: complex, to: 108, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [6, 6, 31]
    polarization: {a: 4, d: 11, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 127, P: [[13, 177, 48, 83], [-1, 13, -2, 7], [0, -62, -4, -31], [2, 6, 6, 2]]}
      - {ideal: 2, to: 128, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 111, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [6, 6, 31]
    polarization: {a: 4, d: 11, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 128, P: [[13, -177, 48, -35], [1, 13, 2, 9], [2, 56, 2, 31], [-2, 6, -6, -4]]}
      - {ideal: 2, to: 127, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 110, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 112
    T: [6, 6, 31]
    polarization: {a: 5, d: 5, b: [2, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 105, P: [[2, 0, 6, 3], [0, 2, 0, 1], [-1, 3, -2, 0], [0, -6, 0, -2]]}
      - {ideal: 2, to: 105, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 112, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 113
    T: [6, 6, 31]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 132, P: [[18, 354, -120, 353], [-2, 18, -14, -27], [3, -71, 42, 31], [2, 24, -6, 36]]}
      - {ideal: 2, to: 131, P: [[0, 177, 87, 132], [-1, 0, -3, 13], [2, -6, 3, -31], [0, 12, 6, 9]]}
      - {ideal: complex, to: 114, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [6, 6, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 131, P: [[18, -354, -120, -473], [2, 18, 14, -13], [5, 47, 36, -31], [-2, 24, 6, 42]]}
      - {ideal: 2, to: 132, P: [[0, 177, -87, 45], [-1, 0, -3, -16], [-2, 6, -9, -31], [0, -12, 6, -3]]}
      - {ideal: complex, to: 113, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 115
    T: [6, 6, 31]
    polarization: {a: 7, d: 17, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 126, P: [[16, 0, 0, 177], [0, 16, -6, -3], [1, 59, -22, 0], [-2, 0, 0, -22]]}
      - {ideal: 2, to: 126, P: [[0, 177, -60, -30], [-1, 0, 0, -10], [-3, 9, -3, -31], [0, -18, 6, 3]]}
      - {ideal: complex, to: 115, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 116
    T: [6, 6, 31]
    polarization: {a: 8, d: 13, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 116, P: [[5, 177, 36, 77], [-1, 5, -2, 5], [0, -62, -8, -31], [2, 6, 6, -2]]}
      - {ideal: 2, to: 117, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 117, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 117
    T: [6, 6, 31]
    polarization: {a: 8, d: 13, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 117, P: [[5, -177, 36, -41], [1, 5, 2, 7], [2, 56, -2, 31], [-2, 6, -6, -8]]}
      - {ideal: 2, to: 116, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 116, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 118
    T: [6, 6, 31]
    polarization: {a: 8, d: 38, b: [4, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 120, P: [[21, 177, 96, -70], [-1, 21, 4, 18], [0, -62, -18, -31], [2, 6, 6, -12]]}
      - {ideal: 2, to: 121, P: [[6, -177, 72, 36], [1, 6, 0, 12], [-3, 9, -9, -31], [0, -18, 6, -3]]}
      - {ideal: complex, to: 119, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 119
    T: [6, 6, 31]
    polarization: {a: 8, d: 38, b: [1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 121, P: [[21, -177, 96, 166], [1, 21, -4, 14], [2, 56, -12, 31], [-2, 6, -6, -18]]}
      - {ideal: 2, to: 120, P: [[6, 177, 72, 36], [-1, 6, 0, 12], [-3, 9, -3, 31], [0, -18, -6, -9]]}
      - {ideal: complex, to: 118, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 120
    T: [6, 6, 31]
    polarization: {a: 10, d: 34, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 118, P: [[15, 177, 96, -70], [-1, 15, 4, 18], [0, -62, -24, -31], [2, 6, 6, -18]]}
      - {ideal: 2, to: 119, P: [[6, -177, 72, 36], [1, 6, 0, 12], [-3, 9, -9, -31], [0, -18, 6, -3]]}
      - {ideal: complex, to: 121, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 121
    T: [6, 6, 31]
    polarization: {a: 10, d: 34, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 119, P: [[15, -177, 96, 166], [1, 15, -4, 14], [2, 56, -18, 31], [-2, 6, -6, -24]]}
      - {ideal: 2, to: 118, P: [[6, 177, 72, 36], [-1, 6, 0, 12], [-3, 9, -3, 31], [0, -18, -6, -9]]}
      - {ideal: complex, to: 120, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 122
    T: [6, 6, 31]
    polarization: {a: 10, d: 74, b: [3, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 107, P: [[1, -177, 90, -14], [1, 1, 2, 16], [-2, 6, -8, -31], [0, -12, 6, -2]]}
      - {ideal: 2, to: 106, P: [[0, 177, 87, 132], [-1, 0, -3, 13], [2, -6, 3, -31], [0, 12, 6, 9]]}
      - {ideal: complex, to: 123, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 123
    T: [6, 6, 31]
    polarization: {a: 10, d: 74, b: [-2, 5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 106, P: [[1, 177, 90, 45], [-1, 1, 0, 15], [-2, 6, 2, 31], [0, -12, -6, -4]]}
      - {ideal: 2, to: 107, P: [[0, 177, -87, 45], [-1, 0, -3, -16], [-2, 6, -9, -31], [0, -12, 6, -3]]}
      - {ideal: complex, to: 122, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 124
    T: [6, 6, 31]
    polarization: {a: 11, d: 13, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 124, P: [[12, 0, 12, -53], [0, 12, 2, 3], [-3, -53, -12, 0], [2, -12, 0, -12]]}
      - {ideal: 2, to: 125, P: [[6, -177, 42, 21], [1, 6, 0, 7], [-5, 15, -9, -31], [0, -30, 6, -3]]}
      - {ideal: complex, to: 125, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 125
    T: [6, 6, 31]
    polarization: {a: 11, d: 13, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 125, P: [[12, 0, 12, 65], [0, 12, -2, 1], [-1, 65, -12, 0], [-2, -12, 0, -12]]}
      - {ideal: 2, to: 124, P: [[6, 177, 42, 21], [-1, 6, 0, 7], [-5, 15, -3, 31], [0, -30, -6, -9]]}
      - {ideal: complex, to: 124, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 126
    T: [6, 6, 31]
    polarization: {a: 11, d: 43, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 115, P: [[22, 0, 0, 177], [0, 22, -6, -3], [1, 59, -16, 0], [-2, 0, 0, -16]]}
      - {ideal: 2, to: 115, P: [[0, 177, -60, -30], [-1, 0, 0, -10], [-3, 9, -3, -31], [0, -18, 6, 3]]}
      - {ideal: complex, to: 126, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 127
    T: [6, 6, 31]
    polarization: {a: 16, d: 23, b: [8, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[1, 177, 48, 83], [-1, 1, -2, 7], [0, -62, -16, -31], [2, 6, 6, -10]]}
      - {ideal: 2, to: 111, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 128, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 128
    T: [6, 6, 31]
    polarization: {a: 16, d: 23, b: [7, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 111, P: [[1, -177, 48, -35], [1, 1, 2, 9], [2, 56, -10, 31], [-2, 6, -6, -16]]}
      - {ideal: 2, to: 110, P: [[3, 0, 6, 3], [0, 3, 0, 1], [-1, 3, -3, 0], [0, -6, 0, -3]]}
      - {ideal: complex, to: 127, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 129
    T: [6, 6, 31]
    polarization: {a: 20, d: 46, b: [8, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[7, -177, -42, -80], [1, 7, 2, -6], [-4, 12, 2, 31], [0, -24, -6, -4]]}
      - {ideal: 2, to: 109, P: [[6, -177, 54, 27], [1, 6, 0, 9], [-4, 12, -9, -31], [0, -24, 6, -3]]}
      - {ideal: complex, to: 130, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 130
    T: [6, 6, 31]
    polarization: {a: 20, d: 46, b: [3, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[7, 177, -42, 38], [-1, 7, -2, -8], [-4, 12, -4, -31], [0, -24, 6, 2]]}
      - {ideal: 2, to: 108, P: [[6, 177, 54, 27], [-1, 6, 0, 9], [-4, 12, -3, 31], [0, -24, -6, -9]]}
      - {ideal: complex, to: 129, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 131
    T: [6, 6, 31]
    polarization: {a: 23, d: 184, b: [16, -11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[39, -177, 120, 473], [1, 39, -14, 13], [-5, -47, 12, -62], [2, -24, 12, 24]]}
      - {ideal: 2, to: 113, P: [[6, -177, -87, -132], [1, 6, 3, -13], [-2, 6, 3, 31], [0, -12, -6, -3]]}
      - {ideal: complex, to: 132, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 132
    T: [6, 6, 31]
    polarization: {a: 23, d: 184, b: [5, 11]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[39, 177, 120, -353], [-1, 39, 14, 27], [-3, 71, 24, 62], [-2, -24, -12, 12]]}
      - {ideal: 2, to: 114, P: [[6, 177, -87, 45], [-1, 6, -3, -16], [-2, 6, -3, -31], [0, -12, 6, 3]]}
      - {ideal: complex, to: 131, P: [[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
