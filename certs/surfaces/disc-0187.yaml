format: 1
kind: surfaces
discriminant: -187
ideals:
  - {id: 1, norm: 7, r: 1}
classes:
  - id: 1
    T: [1, 1, 47]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 10, P: [[1, -47, 14, 0], [1, 2, 0, 14], [7, 0, 5, 94], [0, 7, -2, 3]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 47]
    polarization: {a: 2, d: 24, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 9, P: [[3, 188, -79, 94], [-4, -1, -2, -81], [-7, 0, -4, -141], [0, -7, 3, -1]]}
      - {ideal: complex, to: 2, P: [[1, -46, 23, 23], [-1, -1, 0, -23], [-2, -2, 0, -47], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 47]
    polarization: {a: 3, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[14, 0, 5, 94], [0, 14, -2, 3], [-1, 47, -7, 0], [-1, -2, 0, -7]]}
      - {ideal: complex, to: 3, P: [[1, -46, 16, 16], [-1, -1, 0, -16], [-3, -3, 0, -47], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 47]
    polarization: {a: 4, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[14, 0, 5, 94], [0, 14, -2, 3], [-1, 47, -7, 0], [-1, -2, 0, -7]]}
      - {ideal: complex, to: 4, P: [[1, -46, 12, 12], [-1, -1, 0, -12], [-4, -4, 0, -47], [0, 4, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 47]
    polarization: {a: 5, d: 10, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[7, 0, 5, 94], [0, 7, -2, 3], [-1, 47, -14, 0], [-1, -2, 0, -14]]}
      - {ideal: complex, to: 5, P: [[2, -45, 10, 10], [-1, -2, 0, -10], [-5, -5, -1, -48], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 47]
    polarization: {a: 6, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, 0, 5, 94], [0, 7, -2, 3], [-1, 47, -14, 0], [-1, -2, 0, -14]]}
      - {ideal: complex, to: 6, P: [[1, -46, 8, 8], [-1, -1, 0, -8], [-6, -6, 0, -47], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 47]
    polarization: {a: 6, d: 9, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, 0, 5, 94], [0, 7, -2, 3], [-1, 47, -14, 0], [-1, -2, 0, -14]]}
      - {ideal: complex, to: 7, P: [[3, -44, 9, 9], [-1, -3, 0, -9], [-6, -6, -2, -49], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 47]
    polarization: {a: 7, d: 27, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[14, 0, 5, 94], [0, 14, -2, 3], [-1, 47, -7, 0], [-1, -2, 0, -7]]}
      - {ideal: complex, to: 8, P: [[2, -92, 27, 27], [-2, -2, 0, -27], [-7, -7, 0, -94], [0, 7, -2, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 47]
    polarization: {a: 7, d: 62, b: [2, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[4, 141, -58, 94], [-3, 1, -2, -60], [-7, 0, -4, -141], [0, -7, 3, -1]]}
      - {ideal: complex, to: 9, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 1, 47]
    polarization: {a: 14, d: 57, b: [5, 4]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[5, 94, 14, 0], [-2, 3, 0, 14], [-7, 0, -1, 47], [0, -7, -1, -2]]}
      - {ideal: complex, to: 10, P: [[1, 1, 1, 1], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 11
    T: [7, 3, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 11, P: [[0, 0, 7, 1], [0, 0, 0, 1], [0, 7, 0, 0], [-1, -2, 0, 0]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
  - id: 12
    T: [7, 3, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 13, P: [[7, 0, 21, 3], [0, 7, 0, 3], [0, 14, 0, 7], [-2, -4, -7, -3]]}
      - {ideal: complex, to: 13, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [7, 3, 7]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[1, -47, 21, 3], [1, 2, 0, 3], [0, 14, -7, 0], [-2, -4, 0, -7]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [7, 3, 7]
    polarization: {a: 2, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 5, -6], [0, 1, 1, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -5, 6], [0, -1, -1, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[6, 47, 35, 5], [-1, 5, 0, 5], [0, -14, -7, -7], [2, 4, 7, -4]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [-56154979944200065428916119044549999/2010758873769518554687500, 166780340475869684710003320198450001/48258212970468445312500000, 56154996729561606844626450001/868647833468432015625000000]
      symplectic_basis: [[5, 1, 0, 2], [0, 0, 1, 1], [-1, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: 1, f: [12798, -22644, 47214, -8063, -11955, 11775, 4625]}
  - id: 15
    T: [7, 3, 7]
    polarization: {a: 3, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 15, P: [[6, 47, 28, 4], [-1, 5, 0, 4], [0, -21, -7, -7], [3, 6, 7, -4]]}
      - {ideal: complex, to: 15, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [99081002228841295580234004540647042158822801/24873558145619121151631745117187500, -66489443633708882056609558573200528682177199/596965395494858907639161882812500000, 33399602372230925145442048051071744337822801/10745377118907460337504913890625000000]
      symplectic_basis: [[4, -1, 1, 2], [0, 0, 1, 0], [-1, 0, -2, -1], [1, 0, -1, 0]]
      model: {field: -3, f: [7558200-4596203*w, 13052241-4257276*w, 428313+14266317*w, -1294176+5274565*w, 1178016+401982*w, -2299632+3480180*w, 843948+31106*w]}
      obstruction: {place: 11}
  - id: 16
    T: [7, 3, 7]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 16, P: [[8, -47, 42, 6], [1, 9, 0, 6], [0, 21, -7, 7], [-3, -6, -7, -10]]}
      - {ideal: complex, to: 16, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [17881633987882327438005187996074132616951201/24907241182636835458715080924804687500, -200579028922742094673994560452940471156048799/597773788383284051009161942195312500000, 1686677620838982149001615901478182965079951201/10759928190899112918164914959515625000000]
      symplectic_basis: [[6, -1, 2, 3], [0, 0, 1, 0], [-1, 0, 1, 0], [-1, 0, -2, -1]]
      model: {field: 1, f: [378622, -141900, -1277082, -1732775, 1008864, 1115400, 210374]}
  - id: 17
    T: [7, 3, 7]
    polarization: {a: 5, d: 6, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[13, 47, 42, 6], [-1, 12, 0, 6], [0, -35, -7, -14], [5, 10, 14, -1]]}
      - {ideal: complex, to: 18, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 18
    T: [7, 3, 7]
    polarization: {a: 5, d: 6, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[5, 94, 42, 6], [-2, 3, 0, 6], [0, -35, -14, -7], [5, 10, 7, -11]]}
      - {ideal: complex, to: 17, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 19
    T: [7, 3, 7]
    polarization: {a: 6, d: 7, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[15, -47, 49, 7], [1, 16, 0, 7], [0, 42, -7, 14], [-6, -12, -14, -13]]}
      - {ideal: complex, to: 20, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 20
    T: [7, 3, 7]
    polarization: {a: 6, d: 7, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[9, -94, 49, 7], [2, 11, 0, 7], [0, 42, -14, 7], [-6, -12, -7, -17]]}
      - {ideal: complex, to: 19, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
