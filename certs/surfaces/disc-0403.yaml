format: 1
kind: surfaces
discriminant: -403
ideals:
  - {id: 1, norm: 11, r: 4}
classes:
  - id: 1
    T: [1, 1, 101]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 20, P: [[4, -101, 47, 202], [1, 5, -2, 45], [11, 0, 2, 505], [0, 11, -5, -3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 101]
    polarization: {a: 2, d: 51, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 17, P: [[47, 202, 2, 505], [-2, 45, -5, -3], [-4, 101, -11, 0], [-1, -5, 0, -11]]}
      - {ideal: complex, to: 2, P: [[1, -100, 50, 50], [-1, -1, 0, -50], [-2, -2, 0, -101], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 101]
    polarization: {a: 3, d: 34, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[6, 404, -144, 303], [-4, 2, -3, -147], [-11, 0, -6, -404], [0, -11, 4, -2]]}
      - {ideal: complex, to: 3, P: [[1, -100, 34, 34], [-1, -1, 0, -34], [-3, -3, 0, -101], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 101]
    polarization: {a: 4, d: 26, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[19, -202, 32, 303], [2, 21, -3, 29], [7, 101, -15, 101], [-1, 6, -1, -16]]}
      - {ideal: complex, to: 4, P: [[2, -99, 26, 26], [-1, -2, 0, -26], [-4, -4, -1, -102], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 101]
    polarization: {a: 5, d: 81, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[81, -101, 58, 2424], [1, 82, -24, 34], [3, 202, -59, 101], [-2, 1, -1, -60]]}
      - {ideal: complex, to: 5, P: [[2, -200, 81, 81], [-2, -2, 0, -81], [-5, -5, 0, -202], [0, 5, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 101]
    polarization: {a: 6, d: 17, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[15, -101, 32, 303], [1, 16, -3, 29], [7, 101, -19, 202], [-1, 6, -2, -21]]}
      - {ideal: complex, to: 6, P: [[1, -100, 17, 17], [-1, -1, 0, -17], [-6, -6, 0, -101], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 101]
    polarization: {a: 6, d: 18, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[25, 202, -43, 808], [-2, 23, -8, -51], [-15, 101, -39, -404], [-1, -16, 4, -35]]}
      - {ideal: complex, to: 7, P: [[3, -98, 18, 18], [-1, -3, 0, -18], [-6, -6, -2, -103], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 101]
    polarization: {a: 7, d: 59, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[39, 404, -43, 808], [-4, 35, -8, -51], [-15, 101, -25, -202], [-1, -16, 2, -23]]}
      - {ideal: complex, to: 8, P: [[4, -198, 59, 59], [-2, -4, 0, -59], [-7, -7, -2, -204], [0, 7, -2, 2]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 101]
    polarization: {a: 7, d: 130, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[47, 202, 2, 505], [-2, 45, -5, -3], [-4, 101, -11, 0], [-1, -5, 0, -11]]}
      - {ideal: complex, to: 9, P: [[3, -300, 130, 130], [-3, -3, 0, -130], [-7, -7, 0, -303], [0, 7, -3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 1, 101]
    polarization: {a: 8, d: 13, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[29, 101, -26, 1212], [-1, 28, -12, -38], [-8, 202, -87, -303], [-2, -10, 3, -84]]}
      - {ideal: complex, to: 10, P: [[2, -99, 13, 13], [-1, -2, 0, -13], [-8, -8, -1, -102], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [1, 1, 101]
    polarization: {a: 8, d: 115, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[6, 404, -144, 303], [-4, 2, -3, -147], [-11, 0, -6, -404], [0, -11, 4, -2]]}
      - {ideal: complex, to: 11, P: [[5, -298, 115, 115], [-3, -5, 0, -115], [-8, -8, -2, -305], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 1, 101]
    polarization: {a: 9, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[11, 0, 2, 505], [0, 11, -5, -3], [-4, 101, -47, -202], [-1, -5, 2, -45]]}
      - {ideal: complex, to: 12, P: [[3, -98, 12, 12], [-1, -3, 0, -12], [-9, -9, -2, -103], [0, 9, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [1, 1, 101]
    polarization: {a: 9, d: 45, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 14, P: [[16, -404, 185, 606], [4, 20, -6, 179], [18, 101, -32, 808], [-1, 17, -8, -40]]}
      - {ideal: complex, to: 13, P: [[2, -200, 45, 45], [-2, -2, 0, -45], [-9, -9, 0, -202], [0, 9, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 1, 101]
    polarization: {a: 9, d: 181, b: [2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[32, -808, 185, 606], [8, 40, -6, 179], [18, 101, -16, 404], [-1, 17, -4, -20]]}
      - {ideal: complex, to: 14, P: [[6, -398, 181, 181], [-4, -6, 0, -181], [-9, -9, -2, -406], [0, 9, -4, 2]]}
    field_of_moduli: {degree: 2}
  - id: 15
    T: [1, 1, 101]
    polarization: {a: 10, d: 91, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[59, -101, 58, 2424], [1, 60, -24, 34], [3, 202, -81, 101], [-2, 1, -1, -82]]}
      - {ideal: complex, to: 15, P: [[3, -300, 91, 91], [-3, -3, 0, -91], [-10, -10, 0, -303], [0, 10, -3, 0]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 1, 101]
    polarization: {a: 10, d: 92, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[98, 303, 1, 1919], [-3, 95, -19, -18], [-12, 303, -62, -101], [-3, -15, 1, -61]]}
      - {ideal: complex, to: 16, P: [[5, -298, 92, 92], [-3, -5, 0, -92], [-10, -10, -2, -305], [0, 10, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 17
    T: [1, 1, 101]
    polarization: {a: 11, d: 12, b: [5, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[11, 0, 2, 505], [0, 11, -5, -3], [-4, 101, -47, -202], [-1, -5, 2, -45]]}
      - {ideal: complex, to: 17, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [1, 1, 101]
    polarization: {a: 11, d: 39, b: [4, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[62, 101, 1, 1919], [-1, 61, -19, -18], [-12, 303, -98, -303], [-3, -15, 3, -95]]}
      - {ideal: complex, to: 18, P: [[6, -196, 39, 39], [-2, -6, 0, -39], [-11, -11, -4, -206], [0, 11, -2, 4]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [1, 1, 101]
    polarization: {a: 12, d: 211, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[87, 303, -26, 1212], [-3, 84, -12, -38], [-8, 202, -29, -101], [-2, -10, 1, -28]]}
      - {ideal: complex, to: 19, P: [[6, -499, 211, 211], [-5, -6, 0, -211], [-12, -12, -1, -506], [0, 12, -5, 1]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [1, 1, 101]
    polarization: {a: 22, d: 458, b: [-5, 10]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[2, 505, 47, 202], [-5, -3, -2, 45], [-11, 0, -4, 101], [0, -11, -1, -5]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [11, 9, 11]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 21, P: [[0, 0, 11, 4], [0, 0, 0, 1], [0, 11, 0, 0], [-1, -5, 0, 0]]}
      - {ideal: complex, to: 21, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 22
    T: [11, 9, 11]
    polarization: {a: 2, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 23, P: [[11, 0, 55, 20], [0, 11, 0, 5], [0, 22, 0, 11], [-2, -10, -11, -9]]}
      - {ideal: complex, to: 23, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 23
    T: [11, 9, 11]
    polarization: {a: 2, d: 6, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 22, P: [[4, -101, 55, 20], [1, 5, 0, 5], [0, 22, -11, 0], [-2, -10, 0, -11]]}
      - {ideal: complex, to: 22, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 24
    T: [11, 9, 11]
    polarization: {a: 2, d: 7, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 6, -7], [0, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -6, 7], [0, -1, -1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 24, P: [[7, 101, 66, 24], [-1, 6, 0, 6], [0, -22, -11, -11], [2, 10, 11, -2]]}
      - {ideal: complex, to: 24, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [1061343626516411317659688013382694374698208977008627290001/42768623228565383333269512812604492187500, -564817449246441277267155771270675494714237369733469709999/1026446957485569199998468307502507812500000, 6665890214253186564299211966481136130334290001/18476045234740245599972429535045140625000000]
      symplectic_basis: [[6, 1, 0, 2], [0, 0, 1, 1], [-1, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [421250, 1816900, 4393610, -4948827, -790244, 1084304, 232882]}
  - id: 25
    T: [11, 9, 11]
    polarization: {a: 3, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 26, P: [[11, 0, 44, 16], [0, 11, 0, 4], [0, 33, 0, 11], [-3, -15, -11, -9]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [11, 9, 11]
    polarization: {a: 3, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[4, -101, 44, 16], [1, 5, 0, 4], [0, 33, -11, 0], [-3, -15, 0, -11]]}
      - {ideal: complex, to: 25, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 27
    T: [11, 9, 11]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[15, -101, 88, 32], [1, 16, 0, 8], [0, 44, -11, 11], [-4, -20, -11, -20]]}
      - {ideal: complex, to: 27, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [24226767984880267724330342438573532236854682248725715114734582865467258348090001/4843946999478193458505544193880798942492863702528208727374162526367187500, -355335789463658497668607599253295645018435210747537023737693420312285512588909999/116254727987476643004133060653139174619828728860677009456979900632812500000, -3424105897975789318248599317300748413178164724674388347194837484051163787824909999/2092585103774579574074395091756505143156917119492186170225638211390625000000]
      symplectic_basis: [[8, -1, 0, -4], [0, 0, 1, 0], [-1, 0, 2, 1], [-1, 0, -2, 0]]
      model: {field: -7, f: [391094536313-77077470286*w, -390640240481+57618935248*w, 701646869804+208719573316*w, 641627418231-501679642464*w, -664642195332-126953759332*w, -170520021017+165230396200*w, 110300888461+15425973150*w]}
      obstruction: {place: 13}
  - id: 28
    T: [11, 9, 11]
    polarization: {a: 5, d: 18, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 28, P: [[25, 202, 154, -45], [-2, 23, 11, 19], [0, -55, -33, -22], [5, 25, 22, -15]]}
      - {ideal: complex, to: 28, P: [[1, 1, 7, -6], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [310519816757058944661403108246676927399223279974518837575721286222436671765764923674401/187666598612025156713994658711507840820004370698850129908840190188000000000000, 91857343758524154971409169118238518759077347246621364277500572041637862712132859674401/4503998366688603761135871809076188179680104896772403117812164564512000000000000, 33979887211716618735895511521888896287413832063771044239180520139565871716306939674401/81071970600394867700445692563371387234241888141903256120618962161216000000000000]
      symplectic_basis: [[4, -1, 14, 6], [-1, 0, 1, 0], [1, 0, -3, -1], [1, 0, 2, 1]]
      model: {field: -7, f: [-162784971189+129199186890*w, 92544051357-224645290758*w, 223831391724-26166539250*w, -34556227483-19130523858*w, -4106738484+55436359278*w, -19256368179+49848292266*w, -924588863+28361817896*w]}
      obstruction: {place: 13}
  - id: 29
    T: [11, 9, 11]
    polarization: {a: 6, d: 14, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 30, P: [[29, 101, 154, 56], [-1, 28, 0, 14], [0, 66, 11, 33], [-6, -30, -33, -16]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 30
    T: [11, 9, 11]
    polarization: {a: 6, d: 14, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 29, P: [[1, -303, 154, 56], [3, 4, 0, 14], [0, 66, -33, -11], [-6, -30, 11, -24]]}
      - {ideal: complex, to: 29, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 31
    T: [11, 9, 11]
    polarization: {a: 6, d: 15, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 32, P: [[25, 202, 165, 60], [-2, 23, 0, 15], [0, -66, -22, -33], [6, 30, 33, 5]]}
      - {ideal: complex, to: 32, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 32
    T: [11, 9, 11]
    polarization: {a: 6, d: 15, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 31, P: [[10, 303, 165, 60], [-3, 7, 0, 15], [0, -66, -33, -22], [6, 30, 22, -15]]}
      - {ideal: complex, to: 31, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 33
    T: [11, 9, 11]
    polarization: {a: 7, d: 12, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 34, P: [[29, 101, 132, 48], [-1, 28, 0, 12], [0, 77, 11, 33], [-7, -35, -33, -16]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [11, 9, 11]
    polarization: {a: 7, d: 12, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 33, P: [[1, -303, 132, 48], [3, 4, 0, 12], [0, 77, -33, -11], [-7, -35, 11, -24]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [11, 9, 11]
    polarization: {a: 9, d: 10, b: [2, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 36, P: [[25, 202, 110, 40], [-2, 23, 0, 10], [0, -99, -22, -33], [9, 45, 33, 5]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 36
    T: [11, 9, 11]
    polarization: {a: 9, d: 10, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 35, P: [[10, 303, 110, 40], [-3, 7, 0, 10], [0, -99, -33, -22], [9, 45, 22, -15]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 37
    T: [11, 9, 11]
    polarization: {a: 9, d: 22, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[41, -202, 242, 88], [2, 43, 0, 22], [0, 99, -22, 33], [-9, -45, -33, -49]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [11, 9, 11]
    polarization: {a: 9, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[34, -303, 242, 88], [3, 37, 0, 22], [0, 99, -33, 22], [-9, -45, -22, -51]]}
      - {ideal: complex, to: 37, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
