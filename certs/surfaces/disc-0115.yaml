format: 1
kind: surfaces
discriminant: -115
ideals:
  - {id: 1, norm: 5, r: 2}
classes:
  - id: 1
    T: [1, 1, 29]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 8, P: [[2, -29, 13, 29], [1, 3, -1, 12], [5, 0, 1, 58], [0, 5, -2, -1]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 2
    T: [1, 1, 29]
    polarization: {a: 2, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 7, P: [[13, 29, 1, 58], [-1, 12, -2, -1], [-2, 29, -5, 0], [-1, -3, 0, -5]]}
      - {ideal: complex, to: 2, P: [[1, -28, 14, 14], [-1, -1, 0, -14], [-2, -2, 0, -29], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 3
    T: [1, 1, 29]
    polarization: {a: 3, d: 10, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[7, -29, 11, 58], [1, 8, -2, 9], [3, 29, -7, 29], [-1, 2, -1, -8]]}
      - {ideal: complex, to: 3, P: [[1, -28, 10, 10], [-1, -1, 0, -10], [-3, -3, 0, -29], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 4
    T: [1, 1, 29]
    polarization: {a: 4, d: 8, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[7, -29, 11, 58], [1, 8, -2, 9], [3, 29, -7, 29], [-1, 2, -1, -8]]}
      - {ideal: complex, to: 4, P: [[2, -27, 8, 8], [-1, -2, 0, -8], [-4, -4, -1, -30], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 5
    T: [1, 1, 29]
    polarization: {a: 5, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 58, -22, 29], [-2, -1, -1, -23], [-10, 0, -7, -116], [0, -10, 4, -3]]}
      - {ideal: complex, to: 5, P: [[1, -28, 6, 6], [-1, -1, 0, -6], [-5, -5, 0, -29], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 29]
    polarization: {a: 5, d: 24, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[7, 116, -22, 29], [-4, 3, -1, -23], [-10, 0, -1, -58], [0, -10, 2, 1]]}
      - {ideal: complex, to: 6, P: [[3, -55, 24, 24], [-2, -3, 0, -24], [-5, -5, -1, -59], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 29]
    polarization: {a: 6, d: 6, b: [2, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[5, 0, 1, 58], [0, 5, -2, -1], [-2, 29, -13, -29], [-1, -3, 1, -12]]}
      - {ideal: complex, to: 7, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 2}
  - id: 8
    T: [1, 1, 29]
    polarization: {a: 12, d: 60, b: [-2, 5]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[1, 58, 13, 29], [-2, -1, -1, 12], [-5, 0, -2, 29], [0, -5, -1, -3]]}
      - {ideal: complex, to: 8, P: [[1, -28, 14, 14], [-1, -1, 0, -14], [-2, -2, 0, -29], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [5, 5, 7]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 9, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: complex, to: 9, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
  - id: 10
    T: [5, 5, 7]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[1, 0, 5, 2], [0, 1, 0, 1], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
      - [[-1, 0, -5, -2], [0, -1, 0, -1], [0, 0, 1, 0], [0, 0, 0, 1]]
    conjugates:
      - {ideal: 1, to: 10, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: complex, to: 10, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [565893641375181538440625/1295017956972, -33756088008786497759375/31080430967328, 1800172589859456625/559447757411904]
      symplectic_basis: [[2, 1, 0, 0], [0, 0, 1, 1], [-1, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: 1, f: [54, 396, 450, -1075, 120, 168, 22]}
  - id: 11
    T: [5, 5, 7]
    polarization: {a: 2, d: 4, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 12, P: [[2, -29, 15, 6], [1, 3, 0, 3], [-2, 4, -5, -7], [0, -10, 5, 0]]}
      - {ideal: complex, to: 12, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [5, 5, 7]
    polarization: {a: 2, d: 4, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 11, P: [[3, 29, 15, 6], [-1, 2, 0, 3], [-2, 4, 0, 7], [0, -10, -5, -5]]}
      - {ideal: complex, to: 11, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 13
    T: [5, 5, 7]
    polarization: {a: 3, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 13, P: [[8, 29, 10, 33], [-1, 7, -5, -1], [-3, 6, -10, -7], [0, -15, 5, -5]]}
      - {ideal: complex, to: 13, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [20293846841758487813317429201/49758703284048776367187500, 868420383310186742973369229201/1194208878817170632812500000, 28131738326796072949144494829201/21495759818709071390625000000]
      symplectic_basis: [[2, 1, 6, 2], [-1, 0, 0, 0], [-2, 0, -1, -1], [1, 0, -1, 0]]
      model: {field: -3, f: [-82890+223033*w, 209001+204825*w, 386385+138870*w, 337890-228345*w, -6270+7530*w, -87396+58656*w, -23580+20002*w]}
      obstruction: {place: 5}
  - id: 14
    T: [5, 5, 7]
    polarization: {a: 4, d: 6, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 58, -30, -12], [-2, -1, 0, -6], [-4, 8, -5, -14], [0, -20, 10, 5]]}
      - {ideal: complex, to: 14, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [63755599676787962841016244822190625/123582212491981180960307331072, -31903228795742149569362161949009375/2965973099807548343047375945728, -153356344567074466459977818669393375/53387515796535870174852767023104]
      symplectic_basis: [[0, 1, 6, 3], [-1, 0, 0, 0], [-2, 0, 1, 0], [0, 0, -2, -1]]
      model: {field: -3, f: [-970696+1220824*w, -264852+418488*w, 195240-1936410*w, -594835-1994435*w, -1936515-374115*w, -1242957+549183*w, -542969+432161*w]}
      obstruction: {place: 5}
