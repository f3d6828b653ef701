format: 1
kind: surfaces
discriminant: -595
ideals:
  - {id: 1, norm: 5, r: 2}
  - {id: 2, norm: 7, r: 3}
classes:
  - id: 1
    T: [1, 1, 149]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 32, P: [[2, -149, 30, 0], [1, 3, 0, 30], [5, 0, 3, 149], [0, 5, -1, 2]]}
      - {ideal: 2, to: 31, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [7, 0, 5, 447], [0, 7, -3, 2]]}
      - {ideal: complex, to: 1, P: [[0, 0, 1, 1], [0, 0, 0, -1], [1, 1, 0, 0], [0, -1, 0, 0]]}
    field_of_moduli: {degree: 4}
  - id: 2
    T: [1, 1, 149]
    polarization: {a: 2, d: 75, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 29, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 28, P: [[2, 596, -83, 298], [-4, -2, -2, -85], [-7, 0, -4, -149], [0, -7, 1, -3]]}
      - {ideal: complex, to: 2, P: [[1, -148, 74, 74], [-1, -1, 0, -74], [-2, -2, 0, -149], [0, 2, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 3
    T: [1, 1, 149]
    polarization: {a: 3, d: 50, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 23, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 16, P: [[53, 149, -34, 2384], [-1, 52, -16, -50], [-3, 149, -46, -149], [-1, -4, 1, -45]]}
      - {ideal: complex, to: 3, P: [[1, -148, 50, 50], [-1, -1, 0, -50], [-3, -3, 0, -149], [0, 3, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 4
    T: [1, 1, 149]
    polarization: {a: 4, d: 38, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 12, P: [[37, -149, 54, 1192], [1, 38, -8, 46], [3, 149, -32, 149], [-1, 2, -1, -33]]}
      - {ideal: 2, to: 19, P: [[30, -447, 130, 1192], [3, 33, -8, 122], [11, 149, -37, 447], [-1, 10, -3, -40]]}
      - {ideal: complex, to: 4, P: [[2, -147, 38, 38], [-1, -2, 0, -38], [-4, -4, -1, -150], [0, 4, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 5
    T: [1, 1, 149]
    polarization: {a: 5, d: 30, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 5, P: [[1, 298, -60, 0], [-2, -1, 0, -60], [-10, 0, -1, -298], [0, -10, 2, 1]]}
      - {ideal: 2, to: 21, P: [[27, -298, 29, 298], [2, 29, -2, 27], [11, 149, -10, 149], [-1, 10, -1, -11]]}
      - {ideal: complex, to: 5, P: [[1, -148, 30, 30], [-1, -1, 0, -30], [-5, -5, 0, -149], [0, 5, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 6
    T: [1, 1, 149]
    polarization: {a: 5, d: 120, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 6, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 8, P: [[5, 447, -62, 298], [-3, 2, -2, -64], [-7, 0, -4, -149], [0, -7, 1, -3]]}
      - {ideal: complex, to: 6, P: [[3, -295, 120, 120], [-2, -3, 0, -120], [-5, -5, -1, -299], [0, 5, -2, 1]]}
    field_of_moduli: {degree: 2}
  - id: 7
    T: [1, 1, 149]
    polarization: {a: 6, d: 25, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 18, P: [[26, 298, -45, 745], [-2, 24, -5, -50], [-12, 149, -31, -298], [-1, -13, 2, -29]]}
      - {ideal: 2, to: 24, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [-7, 0, -5, -447], [0, -7, 3, -2]]}
      - {ideal: complex, to: 7, P: [[1, -148, 25, 25], [-1, -1, 0, -25], [-6, -6, 0, -149], [0, 6, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 8
    T: [1, 1, 149]
    polarization: {a: 6, d: 26, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 8, P: [[25, 0, 12, 596], [0, 25, -4, 8], [-2, 149, -25, 0], [-1, -3, 0, -25]]}
      - {ideal: 2, to: 6, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [-7, 0, -5, -447], [0, -7, 3, -2]]}
      - {ideal: complex, to: 8, P: [[3, -146, 26, 26], [-1, -3, 0, -26], [-6, -6, -2, -151], [0, 6, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 9
    T: [1, 1, 149]
    polarization: {a: 8, d: 19, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 13, P: [[20, 0, 7, 1341], [0, 20, -9, -2], [-2, 149, -68, -149], [-1, -3, 1, -67]]}
      - {ideal: 2, to: 13, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [-7, 0, -5, -447], [0, -7, 3, -2]]}
      - {ideal: complex, to: 9, P: [[2, -147, 19, 19], [-1, -2, 0, -19], [-8, -8, -1, -150], [0, 8, -1, 1]]}
    field_of_moduli: {degree: 2}
  - id: 10
    T: [1, 1, 149]
    polarization: {a: 8, d: 169, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 24, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 18, P: [[66, 894, -144, 1937], [-6, 60, -13, -157], [-17, 149, -33, -447], [-1, -18, 3, -30]]}
      - {ideal: complex, to: 10, P: [[5, -442, 169, 169], [-3, -5, 0, -169], [-8, -8, -2, -449], [0, 8, -3, 2]]}
    field_of_moduli: {degree: 4}
  - id: 11
    T: [1, 1, 149]
    polarization: {a: 9, d: 18, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 11, P: [[23, 149, -6, 447], [-1, 22, -3, -9], [-12, 149, -23, -149], [-1, -13, 1, -22]]}
      - {ideal: 2, to: 20, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [-7, 0, -5, -447], [0, -7, 3, -2]]}
      - {ideal: complex, to: 11, P: [[4, -145, 18, 18], [-1, -4, 0, -18], [-9, -9, -3, -152], [0, 9, -1, 3]]}
    field_of_moduli: {degree: 2}
  - id: 12
    T: [1, 1, 149]
    polarization: {a: 9, d: 68, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 4, P: [[32, -149, 54, 1192], [1, 33, -8, 46], [3, 149, -37, 149], [-1, 2, -1, -38]]}
      - {ideal: 2, to: 22, P: [[66, -149, 48, 745], [1, 67, -5, 43], [1, 298, -24, 149], [-2, -1, -1, -25]]}
      - {ideal: complex, to: 12, P: [[5, -293, 68, 68], [-2, -5, 0, -68], [-9, -9, -3, -301], [0, 9, -2, 3]]}
    field_of_moduli: {degree: 4}
  - id: 13
    T: [1, 1, 149]
    polarization: {a: 9, d: 265, b: [0, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 9, P: [[68, 149, 7, 1341], [-1, 67, -9, -2], [-2, 149, -20, 0], [-1, -3, 0, -20]]}
      - {ideal: 2, to: 9, P: [[5, 447, -62, 298], [-3, 2, -2, -64], [-7, 0, -4, -149], [0, -7, 1, -3]]}
      - {ideal: complex, to: 13, P: [[4, -592, 265, 265], [-4, -4, 0, -265], [-9, -9, 0, -596], [0, 9, -4, 0]]}
    field_of_moduli: {degree: 2}
  - id: 14
    T: [1, 1, 149]
    polarization: {a: 10, d: 15, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 14, P: [[1, 298, -30, 0], [-2, -1, 0, -30], [-20, 0, -1, -298], [0, -20, 2, 1]]}
      - {ideal: 2, to: 14, P: [[18, 149, -13, 298], [-1, 17, -2, -15], [-10, 149, -18, -149], [-1, -11, 1, -17]]}
      - {ideal: complex, to: 14, P: [[1, -148, 15, 15], [-1, -1, 0, -15], [-10, -10, 0, -149], [0, 10, -1, 0]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [36418328971440388911918117663153756085334104808960688386420940625/115431833455727574634452374402545625878047304856172, 36370048986471416331314754236812373435778391498537050628864740625/2770364002937461791226856985661095021073135316548128, 36271942889156550990557701684410640943271480931056889881883716625/49866552052874312242083425741899710379316435697866304]
      symplectic_basis: [[1, 1, 0, 15], [0, -1, 0, 0], [0, -10, -1, 0], [0, 0, 0, -1]]
      model: {field: -4, f: [4863450658-1760322619*w, -1639663311+5241136598*w, -5522310145+6333062810*w, -2977692245-5740844040*w, -228113215-4940921165*w, 1869821844+397675190*w, 861235518+446745048*w]}
      obstruction: {place: real}
  - id: 15
    T: [1, 1, 149]
    polarization: {a: 10, d: 17, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 15, P: [[11, 298, -24, 298], [-2, 9, -2, -26], [-20, 0, -11, -298], [0, -20, 2, -9]]}
      - {ideal: 2, to: 25, P: [[2, -447, 105, 0], [3, 5, 0, 105], [25, 149, -25, 894], [-1, 24, -6, -31]]}
      - {ideal: complex, to: 15, P: [[5, -144, 17, 17], [-1, -5, 0, -17], [-10, -10, -4, -153], [0, 10, -1, 4]]}
    field_of_moduli: {degree: 2}
  - id: 16
    T: [1, 1, 149]
    polarization: {a: 10, d: 134, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 17, P: [[3, 894, -266, 447], [-6, -3, -3, -269], [-20, 0, -13, -894], [0, -20, 6, -7]]}
      - {ideal: 2, to: 3, P: [[46, 149, -34, 2384], [-1, 45, -16, -50], [-3, 149, -53, -149], [-1, -4, 1, -52]]}
      - {ideal: complex, to: 16, P: [[2, -445, 134, 134], [-3, -2, 0, -134], [-10, -10, 1, -446], [0, 10, -3, -1]]}
    field_of_moduli: {degree: 4}
  - id: 17
    T: [1, 1, 149]
    polarization: {a: 10, d: 136, b: [3, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 16, P: [[13, 894, -266, 447], [-6, 7, -3, -269], [-20, 0, -3, -894], [0, -20, 6, 3]]}
      - {ideal: 2, to: 23, P: [[86, -447, 207, 5364], [3, 89, -36, 171], [8, 298, -121, 447], [-2, 6, -3, -124]]}
      - {ideal: complex, to: 17, P: [[6, -441, 136, 136], [-3, -6, 0, -136], [-10, -10, -3, -450], [0, 10, -3, 3]]}
    field_of_moduli: {degree: 4}
  - id: 18
    T: [1, 1, 149]
    polarization: {a: 11, d: 55, b: [2, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 7, P: [[31, 298, -45, 745], [-2, 29, -5, -50], [-12, 149, -26, -298], [-1, -13, 2, -24]]}
      - {ideal: 2, to: 10, P: [[33, 447, -144, 1937], [-3, 30, -13, -157], [-17, 149, -66, -894], [-1, -18, 6, -60]]}
      - {ideal: complex, to: 18, P: [[4, -294, 55, 55], [-2, -4, 0, -55], [-11, -11, -2, -300], [0, 11, -2, 2]]}
    field_of_moduli: {degree: 4}
  - id: 19
    T: [1, 1, 149]
    polarization: {a: 11, d: 122, b: [0, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 22, P: [[35, -745, 83, 149], [5, 40, -1, 82], [18, 149, -4, 298], [-1, 17, -2, -6]]}
      - {ideal: 2, to: 4, P: [[37, -447, 130, 1192], [3, 40, -8, 122], [11, 149, -30, 447], [-1, 10, -3, -33]]}
      - {ideal: complex, to: 19, P: [[3, -444, 122, 122], [-3, -3, 0, -122], [-11, -11, 0, -447], [0, 11, -3, 0]]}
    field_of_moduli: {degree: 4}
  - id: 20
    T: [1, 1, 149]
    polarization: {a: 11, d: 340, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 20, P: [[74, 447, -155, 5215], [-3, 71, -35, -190], [-7, 149, -74, -447], [-1, -8, 3, -71]]}
      - {ideal: 2, to: 11, P: [[5, 447, -62, 298], [-3, 2, -2, -64], [-7, 0, -4, -149], [0, -7, 1, -3]]}
      - {ideal: complex, to: 20, P: [[7, -738, 340, 340], [-5, -7, 0, -340], [-11, -11, -2, -747], [0, 11, -5, 2]]}
    field_of_moduli: {degree: 2}
  - id: 21
    T: [1, 1, 149]
    polarization: {a: 12, d: 13, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 21, P: [[25, 0, 6, 298], [0, 25, -2, 4], [-4, 298, -25, 0], [-2, -6, 0, -25]]}
      - {ideal: 2, to: 5, P: [[10, -149, 29, 298], [1, 11, -2, 27], [11, 149, -27, 298], [-1, 10, -2, -29]]}
      - {ideal: complex, to: 21, P: [[3, -146, 13, 13], [-1, -3, 0, -13], [-12, -12, -2, -151], [0, 12, -1, 2]]}
    field_of_moduli: {degree: 2}
  - id: 22
    T: [1, 1, 149]
    polarization: {a: 12, d: 15, b: [5, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 19, P: [[4, -298, 83, 149], [2, 6, -1, 82], [18, 149, -35, 745], [-1, 17, -5, -40]]}
      - {ideal: 2, to: 12, P: [[24, -149, 48, 745], [1, 25, -5, 43], [1, 298, -66, 149], [-2, -1, -1, -67]]}
      - {ideal: complex, to: 22, P: [[6, -143, 15, 15], [-1, -6, 0, -15], [-12, -12, -5, -154], [0, 12, -1, 5]]}
    field_of_moduli: {degree: 4}
  - id: 23
    T: [1, 1, 149]
    polarization: {a: 12, d: 310, b: [-2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 3, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 17, P: [[121, -447, 207, 5364], [3, 124, -36, 171], [8, 298, -86, 447], [-2, 6, -3, -89]]}
      - {ideal: complex, to: 23, P: [[3, -742, 310, 310], [-5, -3, 0, -310], [-12, -12, 2, -743], [0, 12, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 24
    T: [1, 1, 149]
    polarization: {a: 12, d: 311, b: [1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 10, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 7, P: [[5, 447, -62, 298], [-3, 2, -2, -64], [-7, 0, -4, -149], [0, -7, 1, -3]]}
      - {ideal: complex, to: 24, P: [[6, -739, 311, 311], [-5, -6, 0, -311], [-12, -12, -1, -746], [0, 12, -5, 1]]}
    field_of_moduli: {degree: 4}
  - id: 25
    T: [1, 1, 149]
    polarization: {a: 13, d: 104, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 25, P: [[63, -596, 162, 2086], [4, 67, -14, 148], [16, 298, -63, 596], [-2, 14, -4, -67]]}
      - {ideal: 2, to: 15, P: [[25, -894, 105, 0], [6, 31, 0, 105], [25, 149, -2, 447], [-1, 24, -3, -5]]}
      - {ideal: complex, to: 25, P: [[5, -442, 104, 104], [-3, -5, 0, -104], [-13, -13, -2, -449], [0, 13, -3, 2]]}
    field_of_moduli: {degree: 2}
  - id: 26
    T: [1, 1, 149]
    polarization: {a: 13, d: 412, b: [-3, 6]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 28, P: [[68, 149, 7, 1341], [-1, 67, -9, -2], [-2, 149, -20, 0], [-1, -3, 0, -20]]}
      - {ideal: 2, to: 29, P: [[64, -745, 296, 3725], [5, 69, -25, 271], [11, 149, -54, 596], [-1, 10, -4, -58]]}
      - {ideal: complex, to: 26, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 27
    T: [1, 1, 149]
    polarization: {a: 15, d: 40, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    automorphisms:
      - [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
      - [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]
    conjugates:
      - {ideal: 1, to: 27, P: [[1, 298, -40, 0], [-2, -1, 0, -40], [-15, 0, -1, -298], [0, -15, 2, 1]]}
      - {ideal: 2, to: 27, P: [[33, -596, 86, 596], [4, 37, -4, 82], [29, 298, -33, 596], [-2, 27, -4, -37]]}
      - {ideal: complex, to: 27, P: [[3, -295, 40, 40], [-2, -3, 0, -40], [-15, -15, -1, -299], [0, 15, -2, 1]]}
    field_of_moduli: {degree: 1}
    curve:
      invariants: [32132155506151236886714595126788310644114854820463163670451067601/234511591203522240500898943803229910519998781055403786687500, 44654186546677724485591905388965966124307222987269814772214899601/5628278188884533772021574651277517852479970745329690880500000, -14769906961568855921530429006977855800234169955630344951654572399/101309007399921607896388343722995321344639473415934435849000000]
      symplectic_basis: [[1, -3, 2, -21], [-1, 2, -1, 1], [-7, 15, -7, 8], [0, 0, 0, 1]]
      model: {field: -4, f: [-1164936786+356237265*w, -423605496+514920265*w, -2661184910+896955450*w, 2634691200+487921825*w, 4470719590+713352450*w, 1922854704+62032865*w, 1281041014+319516665*w]}
      obstruction: {place: real}
  - id: 28
    T: [1, 1, 149]
    polarization: {a: 15, d: 43, b: [6, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 26, P: [[20, 0, 7, 1341], [0, 20, -9, -2], [-2, 149, -68, -149], [-1, -3, 1, -67]]}
      - {ideal: 2, to: 2, P: [[4, 149, -62, 298], [-1, 3, -2, -64], [-7, 0, -5, -447], [0, -7, 3, -2]]}
      - {ideal: complex, to: 28, P: [[4, -145, 20, 20], [-1, -4, 0, -20], [-8, -8, -3, -152], [0, 8, -1, 3]]}
    field_of_moduli: {degree: 4}
  - id: 29
    T: [1, 1, 149]
    polarization: {a: 18, d: 405, b: [-3, 7]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 2, P: [[1, 298, -120, 0], [-2, -1, 0, -120], [-5, 0, -1, -298], [0, -5, 2, 1]]}
      - {ideal: 2, to: 26, P: [[54, -596, 296, 3725], [4, 58, -25, 271], [11, 149, -64, 745], [-1, 10, -5, -69]]}
      - {ideal: complex, to: 29, P: [[3, -742, 286, 286], [-5, -3, 0, -286], [-13, -13, 2, -743], [0, 13, -5, -2]]}
    field_of_moduli: {degree: 4}
  - id: 30
    T: [1, 1, 149]
    polarization: {a: 26, d: 206, b: [-3, 6]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 31, P: [[31, -447, 219, 1937], [3, 34, -13, 206], [13, 149, -57, 894], [-1, 12, -6, -63]]}
      - {ideal: 2, to: 32, P: [[69, 745, -101, 2235], [-5, 64, -15, -116], [-20, 298, -68, -447], [-2, -22, 3, -65]]}
      - {ideal: complex, to: 30, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 4}
  - id: 31
    T: [1, 1, 149]
    polarization: {a: 30, d: 845, b: [8, 13]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 30, P: [[57, -894, 219, 1937], [6, 63, -13, 206], [13, 149, -31, 447], [-1, 12, -3, -34]]}
      - {ideal: 2, to: 1, P: [[5, 447, 62, -298], [-3, 2, 2, 64], [-7, 0, 4, 149], [0, -7, -1, 3]]}
      - {ideal: complex, to: 31, P: [[4, -443, 192, 192], [-3, -4, 0, -192], [-7, -7, -1, -448], [0, 7, -3, 1]]}
    field_of_moduli: {degree: 4}
  - id: 32
    T: [1, 1, 149]
    polarization: {a: 36, d: 211, b: [14, 7]}
    decomposable: true
    automorphism_order: 8
    conjugates:
      - {ideal: 1, to: 1, P: [[3, 149, 30, 0], [-1, 2, 0, 30], [-5, 0, -2, 149], [0, -5, -1, -3]]}
      - {ideal: 2, to: 30, P: [[68, 447, -101, 2235], [-3, 65, -15, -116], [-20, 298, -69, -745], [-2, -22, 5, -64]]}
      - {ideal: complex, to: 32, P: [[2, -147, 30, 30], [-1, -2, 0, -30], [-5, -5, -1, -150], [0, 5, -1, 1]]}
    field_of_moduli: {degree: 4}
  - id: 33
    T: [5, 5, 31]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 33, P: [[0, 0, 5, 2], [0, 0, 0, 1], [1, -2, 0, 0], [0, 5, 0, 0]]}
      - {ideal: 2, to: 68, P: [[7, 0, 18, 37], [0, 7, -1, 3], [4, 23, 6, 31], [-1, 17, -5, 1]]}
      - {ideal: complex, to: 33, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 34
    T: [5, 5, 31]
    polarization: {a: 2, d: 3, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 34, P: [[5, 0, 10, 4], [0, 5, 0, 2], [-2, 4, -5, 0], [0, -10, 0, -5]]}
      - {ideal: 2, to: 65, P: [[3, -149, 34, -46], [1, 4, 2, 8], [1, 60, -8, 31], [-2, -1, -5, -13]]}
      - {ideal: complex, to: 34, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 35
    T: [5, 5, 31]
    polarization: {a: 2, d: 16, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 36, P: [[2, -149, 75, 30], [1, 3, 0, 15], [-2, 4, -5, -31], [0, -10, 5, 0]]}
      - {ideal: 2, to: 60, P: [[8, 298, -86, 55], [-2, 6, -3, -19], [3, -37, 13, 31], [1, 18, -5, 8]]}
      - {ideal: complex, to: 36, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 36
    T: [5, 5, 31]
    polarization: {a: 2, d: 16, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 35, P: [[3, 149, 75, 30], [-1, 2, 0, 15], [-2, 4, 0, 31], [0, -10, -5, -5]]}
      - {ideal: 2, to: 59, P: [[6, -298, -89, -125], [2, 8, 3, -16], [4, 23, 8, -31], [-1, 17, 5, 13]]}
      - {ideal: complex, to: 35, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 37
    T: [5, 5, 31]
    polarization: {a: 3, d: 14, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 37, P: [[8, 149, -30, 137], [-1, 7, -5, -9], [-3, 6, -10, -31], [0, -15, 5, -5]]}
      - {ideal: 2, to: 51, P: [[17, -149, 37, 134], [1, 18, -4, 5], [1, 60, -14, 0], [-2, -1, 0, -14]]}
      - {ideal: complex, to: 37, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 38
    T: [5, 5, 31]
    polarization: {a: 4, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 39, P: [[2, -149, 40, 16], [1, 3, 0, 8], [-4, 8, -5, -31], [0, -20, 5, 0]]}
      - {ideal: 2, to: 45, P: [[4, 149, -51, 69], [-1, 3, -3, -12], [3, -37, 20, 31], [1, 18, -5, 15]]}
      - {ideal: complex, to: 39, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 39
    T: [5, 5, 31]
    polarization: {a: 4, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 38, P: [[3, 149, 40, 16], [-1, 2, 0, 8], [-4, 8, 0, 31], [0, -20, -5, -5]]}
      - {ideal: 2, to: 44, P: [[3, -149, -54, -111], [1, 4, 3, -9], [4, 23, 15, -31], [-1, 17, 5, 20]]}
      - {ideal: complex, to: 38, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 40
    T: [5, 5, 31]
    polarization: {a: 4, d: 30, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 40, P: [[1, 298, -150, -60], [-2, -1, 0, -30], [-4, 8, -5, -62], [0, -20, 10, 5]]}
      - {ideal: 2, to: 48, P: [[28, 0, 5, 300], [0, 28, -10, -5], [1, 60, -21, 0], [-2, -1, 0, -21]]}
      - {ideal: complex, to: 40, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 41
    T: [5, 5, 31]
    polarization: {a: 5, d: 24, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 41, P: [[1, 298, -120, -48], [-2, -1, 0, -24], [-5, 10, -5, -62], [0, -25, 10, 5]]}
      - {ideal: 2, to: 53, P: [[21, 0, 5, 300], [0, 21, -10, -5], [1, 60, -28, 0], [-2, -1, 0, -28]]}
      - {ideal: complex, to: 41, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 42
    T: [5, 5, 31]
    polarization: {a: 5, d: 25, b: [2, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 43, P: [[4, -298, 125, 50], [2, 6, 0, 25], [-5, 10, -10, -62], [0, -25, 10, 0]]}
      - {ideal: 2, to: 56, P: [[17, -149, 54, 111], [1, 18, -3, 9], [-4, -23, 1, -31], [1, -17, 5, 6]]}
      - {ideal: complex, to: 43, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 43
    T: [5, 5, 31]
    polarization: {a: 5, d: 25, b: [0, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 42, P: [[6, 298, 125, 50], [-2, 4, 0, 25], [-5, 10, 0, 62], [0, -25, -10, -10]]}
      - {ideal: 2, to: 55, P: [[18, 149, 51, -69], [-1, 17, 3, 12], [-3, 37, 6, 31], [-1, -18, -5, 1]]}
      - {ideal: complex, to: 42, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 44
    T: [5, 5, 31]
    polarization: {a: 5, d: 28, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 45, P: [[9, -298, 140, 56], [2, 11, 0, 28], [-5, 10, -15, -62], [0, -25, 10, -5]]}
      - {ideal: 2, to: 39, P: [[17, -149, 54, 111], [1, 18, -3, 9], [-4, -23, 1, -31], [1, -17, 5, 6]]}
      - {ideal: complex, to: 45, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 45
    T: [5, 5, 31]
    polarization: {a: 5, d: 28, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 44, P: [[11, 298, 140, 56], [-2, 9, 0, 28], [-5, 10, -5, 62], [0, -25, -10, -15]]}
      - {ideal: 2, to: 38, P: [[18, 149, 51, -69], [-1, 17, 3, 12], [-3, 37, 6, 31], [-1, -18, -5, 1]]}
      - {ideal: complex, to: 44, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 46
    T: [5, 5, 31]
    polarization: {a: 6, d: 7, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 47, P: [[7, -149, 35, 14], [1, 8, 0, 7], [-6, 12, -10, -31], [0, -30, 5, -5]]}
      - {ideal: 2, to: 67, P: [[10, -149, 72, 148], [1, 11, -4, 12], [-7, 14, -11, -93], [0, -35, 15, 4]]}
      - {ideal: complex, to: 47, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 47
    T: [5, 5, 31]
    polarization: {a: 6, d: 7, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 46, P: [[8, 149, 35, 14], [-1, 7, 0, 7], [-6, 12, -5, 31], [0, -30, -5, -10]]}
      - {ideal: 2, to: 66, P: [[11, 149, 68, -92], [-1, 10, 4, 16], [-7, 14, 4, 93], [0, -35, -15, -11]]}
      - {ideal: complex, to: 46, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 48
    T: [5, 5, 31]
    polarization: {a: 6, d: 20, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 48, P: [[1, 298, -100, -40], [-2, -1, 0, -20], [-6, 12, -5, -62], [0, -30, 10, 5]]}
      - {ideal: 2, to: 40, P: [[21, 0, 5, 300], [0, 21, -10, -5], [1, 60, -28, 0], [-2, -1, 0, -28]]}
      - {ideal: complex, to: 48, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 49
    T: [5, 5, 31]
    polarization: {a: 7, d: 20, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 50, P: [[9, -298, 100, 40], [2, 11, 0, 20], [-7, 14, -15, -62], [0, -35, 10, -5]]}
      - {ideal: 2, to: 61, P: [[22, 298, 121, -41], [-2, 20, 3, 26], [2, -97, -26, -62], [3, 19, 10, -16]]}
      - {ideal: complex, to: 50, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 50
    T: [5, 5, 31]
    polarization: {a: 7, d: 20, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 49, P: [[11, 298, 100, 40], [-2, 9, 0, 20], [-7, 14, -5, 62], [0, -35, -10, -15]]}
      - {ideal: 2, to: 62, P: [[20, -298, 124, 139], [2, 22, -3, 23], [5, 83, -16, 62], [-3, 16, -10, -26]]}
      - {ideal: complex, to: 49, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 51
    T: [5, 5, 31]
    polarization: {a: 8, d: 15, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 51, P: [[1, 298, -75, -30], [-2, -1, 0, -15], [-8, 16, -5, -62], [0, -40, 10, 5]]}
      - {ideal: 2, to: 37, P: [[14, 0, 37, 134], [0, 14, -4, 5], [1, 60, -15, 31], [-2, -1, -5, -20]]}
      - {ideal: complex, to: 51, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 52
    T: [5, 5, 31]
    polarization: {a: 8, d: 25, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 52, P: [[21, 298, -20, 290], [-2, 19, -10, -10], [-8, 16, -25, -62], [0, -40, 10, -15]]}
      - {ideal: 2, to: 54, P: [[17, -149, 37, 134], [1, 18, -4, 5], [1, 60, -14, 0], [-2, -1, 0, -14]]}
      - {ideal: complex, to: 52, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 53
    T: [5, 5, 31]
    polarization: {a: 9, d: 53, b: [-2, 4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 53, P: [[2, 596, -265, -106], [-4, -2, 0, -53], [-9, 18, -10, -124], [0, -45, 20, 10]]}
      - {ideal: 2, to: 41, P: [[28, 0, 5, 300], [0, 28, -10, -5], [1, 60, -21, 0], [-2, -1, 0, -21]]}
      - {ideal: complex, to: 53, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 54
    T: [5, 5, 31]
    polarization: {a: 10, d: 12, b: [-1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 54, P: [[1, 298, -60, -24], [-2, -1, 0, -12], [-10, 20, -5, -62], [0, -50, 10, 5]]}
      - {ideal: 2, to: 52, P: [[14, 0, 37, 134], [0, 14, -4, 5], [1, 60, -15, 31], [-2, -1, -5, -20]]}
      - {ideal: complex, to: 54, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 55
    T: [5, 5, 31]
    polarization: {a: 10, d: 14, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 56, P: [[9, -298, 70, 28], [2, 11, 0, 14], [-10, 20, -15, -62], [0, -50, 10, -5]]}
      - {ideal: 2, to: 43, P: [[4, 149, -51, 69], [-1, 3, -3, -12], [3, -37, 20, 31], [1, 18, -5, 15]]}
      - {ideal: complex, to: 56, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 56
    T: [5, 5, 31]
    polarization: {a: 10, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 55, P: [[11, 298, 70, 28], [-2, 9, 0, 14], [-10, 20, -5, 62], [0, -50, -10, -15]]}
      - {ideal: 2, to: 42, P: [[3, -149, -54, -111], [1, 4, 3, -9], [4, 23, 15, -31], [-1, 17, 5, 20]]}
      - {ideal: complex, to: 55, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 57
    T: [5, 5, 31]
    polarization: {a: 10, d: 20, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 58, P: [[19, -298, 100, 40], [2, 21, 0, 20], [-10, 20, -25, -62], [0, -50, 10, -15]]}
      - {ideal: 2, to: 64, P: [[12, 447, -14, 203], [-3, 9, -7, -7], [5, -134, 22, -31], [4, 37, 5, 27]]}
      - {ideal: complex, to: 58, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 58
    T: [5, 5, 31]
    polarization: {a: 10, d: 20, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 57, P: [[21, 298, 100, 40], [-2, 19, 0, 20], [-10, 20, -15, 62], [0, -50, -10, -25]]}
      - {ideal: 2, to: 63, P: [[9, -447, -21, -217], [3, 12, 7, 0], [9, 106, 27, 31], [-4, 33, -5, 22]]}
      - {ideal: complex, to: 57, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 59
    T: [5, 5, 31]
    polarization: {a: 10, d: 27, b: [2, -3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 60, P: [[1, -447, 135, 54], [3, 4, 0, 27], [-10, 20, -10, -93], [0, -50, 15, 5]]}
      - {ideal: 2, to: 36, P: [[10, -149, 89, 125], [1, 11, -3, 16], [-4, -23, 2, -62], [1, -17, 10, 12]]}
      - {ideal: complex, to: 60, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 60
    T: [5, 5, 31]
    polarization: {a: 10, d: 27, b: [-1, 3]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 59, P: [[3, 149, 50, 20], [-1, 2, 0, 10], [-3, 6, 0, 31], [0, -15, -5, -5]]}
      - {ideal: 2, to: 35, P: [[11, 149, 85, -115], [-1, 10, 5, 20], [-3, 37, 19, 62], [-1, -18, -10, 9]]}
      - {ideal: complex, to: 59, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 61
    T: [5, 5, 31]
    polarization: {a: 10, d: 33, b: [5, -3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 62, P: [[16, -447, 165, 66], [3, 19, 0, 33], [-10, 20, -25, -93], [0, -50, 15, -10]]}
      - {ideal: 2, to: 49, P: [[22, 298, 121, -41], [-2, 20, 3, 26], [2, -97, -26, -62], [3, 19, 10, -16]]}
      - {ideal: complex, to: 62, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 62
    T: [5, 5, 31]
    polarization: {a: 10, d: 33, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 61, P: [[19, 447, 165, 66], [-3, 16, 0, 33], [-10, 20, -10, 93], [0, -50, -15, -25]]}
      - {ideal: 2, to: 50, P: [[20, -298, 124, 139], [2, 22, -3, 23], [5, 83, -16, 62], [-3, 16, -10, -26]]}
      - {ideal: complex, to: 61, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 63
    T: [5, 5, 31]
    polarization: {a: 11, d: 12, b: [5, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 64, P: [[22, -149, 60, 24], [1, 23, 0, 12], [-11, 22, -25, -31], [0, -55, 5, -20]]}
      - {ideal: 2, to: 58, P: [[25, 149, 21, 217], [-1, 24, -7, 0], [-9, -106, 3, -93], [4, -33, 15, 18]]}
      - {ideal: complex, to: 64, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 64
    T: [5, 5, 31]
    polarization: {a: 11, d: 12, b: [4, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 63, P: [[23, 149, 60, 24], [-1, 22, 0, 12], [-11, 22, -20, 31], [0, -55, -5, -25]]}
      - {ideal: 2, to: 57, P: [[24, -149, 14, -203], [1, 25, 7, 7], [-5, 134, 18, 93], [-4, -37, -15, 3]]}
      - {ideal: complex, to: 63, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 65
    T: [5, 5, 31]
    polarization: {a: 12, d: 25, b: [5, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 65, P: [[13, 149, 5, 151], [-1, 12, -5, -2], [-5, 10, -15, -31], [0, -25, 5, -10]]}
      - {ideal: 2, to: 34, P: [[10, -149, 16, -83], [1, 11, 3, 5], [1, 60, 6, 31], [-2, -1, -5, 1]]}
      - {ideal: complex, to: 65, P: [[1, 1, 5, 3], [0, -1, 0, -1], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 66
    T: [5, 5, 31]
    polarization: {a: 12, d: 63, b: [4, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 67, P: [[5, -745, 315, 126], [5, 10, 0, 63], [-12, 24, -20, -155], [0, -60, 25, 5]]}
      - {ideal: 2, to: 47, P: [[2, -447, 68, -92], [3, 5, 4, 16], [-7, 14, -13, -31], [0, -35, 5, -8]]}
      - {ideal: complex, to: 67, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 67
    T: [5, 5, 31]
    polarization: {a: 12, d: 63, b: [-1, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 66, P: [[10, 745, 315, 126], [-5, 5, 0, 63], [-12, 24, 5, 155], [0, -60, -25, -20]]}
      - {ideal: 2, to: 46, P: [[5, 447, 72, 148], [-3, 2, -4, 12], [-7, 14, -8, 31], [0, -35, -5, -13]]}
      - {ideal: complex, to: 66, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 68
    T: [5, 5, 31]
    polarization: {a: 20, d: 36, b: [8, 3]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 68, P: [[7, 596, -70, 270], [-4, 3, -10, -20], [-14, -127, -15, -124], [5, -55, 20, 5]]}
      - {ideal: 2, to: 33, P: [[4, 149, 18, 37], [-1, 3, -1, 3], [-4, -23, -7, 0], [1, -17, 0, -7]]}
      - {ideal: complex, to: 68, P: [[9, 158, -2, 118], [1, -9, 4, 2], [1, -59, 12, -19], [-2, -1, -5, -12]]}
    field_of_moduli: {degree: 2}
  - id: 69
    T: [7, 7, 23]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 88, P: [[5, 0, 1, 43], [0, 5, -2, -1], [3, 14, -4, 23], [-1, 17, -7, -11]]}
      - {ideal: 2, to: 69, P: [[0, 0, 7, 3], [0, 0, 0, 1], [1, -3, 0, 0], [0, 7, 0, 0]]}
      - {ideal: complex, to: 69, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 70
    T: [7, 7, 23]
    polarization: {a: 2, d: 4, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 87, P: [[2, -149, 53, 44], [1, 3, -1, 7], [1, 43, -15, 0], [-2, -1, 0, -15]]}
      - {ideal: 2, to: 70, P: [[7, 0, 21, 9], [0, 7, 0, 3], [-2, 6, -7, 0], [0, -14, 0, -7]]}
      - {ideal: complex, to: 70, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 2}
  - id: 71
    T: [7, 7, 23]
    polarization: {a: 2, d: 12, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 84, P: [[12, -149, 70, 30], [1, 13, 0, 10], [-3, -14, -6, -23], [1, -17, 7, 1]]}
      - {ideal: 2, to: 72, P: [[3, -149, 77, 33], [1, 4, 0, 11], [-2, 6, -7, -23], [0, -14, 7, 0]]}
      - {ideal: complex, to: 72, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 72
    T: [7, 7, 23]
    polarization: {a: 2, d: 12, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 83, P: [[13, 149, 70, 30], [-1, 12, 0, 10], [-2, 29, 1, 23], [-1, -18, -7, -6]]}
      - {ideal: 2, to: 71, P: [[4, 149, 77, 33], [-1, 3, 0, 11], [-2, 6, 0, 23], [0, -14, -7, -7]]}
      - {ideal: complex, to: 71, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 73
    T: [7, 7, 23]
    polarization: {a: 3, d: 8, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 78, P: [[3, 149, -16, 57], [-1, 2, -3, -4], [2, -29, 10, 0], [1, 18, 0, 10]]}
      - {ideal: 2, to: 74, P: [[3, -149, 56, 24], [1, 4, 0, 8], [-3, 9, -7, -23], [0, -21, 7, 0]]}
      - {ideal: complex, to: 74, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 74
    T: [7, 7, 23]
    polarization: {a: 3, d: 8, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 77, P: [[2, -149, -19, -72], [1, 3, 3, -1], [3, 14, 10, 0], [-1, 17, 0, 10]]}
      - {ideal: 2, to: 73, P: [[4, 149, 56, 24], [-1, 3, 0, 8], [-3, 9, 0, 23], [0, -21, -7, -7]]}
      - {ideal: complex, to: 73, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 75
    T: [7, 7, 23]
    polarization: {a: 4, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 86, P: [[3, 149, -16, 57], [-1, 2, -3, -4], [2, -29, 10, 0], [1, 18, 0, 10]]}
      - {ideal: 2, to: 76, P: [[3, -149, 42, 18], [1, 4, 0, 6], [-4, 12, -7, -23], [0, -28, 7, 0]]}
      - {ideal: complex, to: 76, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 76
    T: [7, 7, 23]
    polarization: {a: 4, d: 6, b: [0, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 85, P: [[2, -149, -19, -72], [1, 3, 3, -1], [3, 14, 10, 0], [-1, 17, 0, 10]]}
      - {ideal: 2, to: 75, P: [[4, 149, 42, 18], [-1, 3, 0, 6], [-4, 12, 0, 23], [0, -28, -7, -7]]}
      - {ideal: complex, to: 75, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 77
    T: [7, 7, 23]
    polarization: {a: 6, d: 11, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 74, P: [[10, 0, 19, 72], [0, 10, -3, 1], [-3, -14, -1, -23], [1, -17, 7, 6]]}
      - {ideal: 2, to: 78, P: [[17, -149, 77, 33], [1, 18, 0, 11], [-6, 18, -21, -23], [0, -42, 7, -14]]}
      - {ideal: complex, to: 78, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 78
    T: [7, 7, 23]
    polarization: {a: 6, d: 11, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 73, P: [[10, 0, 16, -57], [0, 10, 3, 4], [-2, 29, 6, 23], [-1, -18, -7, -1]]}
      - {ideal: 2, to: 77, P: [[18, 149, 77, 33], [-1, 17, 0, 11], [-6, 18, -14, 23], [0, -42, -7, -21]]}
      - {ideal: complex, to: 77, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 79
    T: [7, 7, 23]
    polarization: {a: 6, d: 19, b: [3, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 82, P: [[3, 149, -16, 57], [-1, 2, -3, -4], [2, -29, 10, 0], [1, 18, 0, 10]]}
      - {ideal: 2, to: 80, P: [[13, -298, 133, 57], [2, 15, 0, 19], [-6, 18, -21, -46], [0, -42, 14, -7]]}
      - {ideal: complex, to: 80, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 80
    T: [7, 7, 23]
    polarization: {a: 6, d: 19, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 81, P: [[2, -149, -19, -72], [1, 3, 3, -1], [3, 14, 10, 0], [-1, 17, 0, 10]]}
      - {ideal: 2, to: 79, P: [[15, 298, 133, 57], [-2, 13, 0, 19], [-6, 18, -7, 46], [0, -42, -14, -21]]}
      - {ideal: complex, to: 79, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 81
    T: [7, 7, 23]
    polarization: {a: 9, d: 12, b: [4, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 80, P: [[10, 0, 19, 72], [0, 10, -3, 1], [-3, -14, -1, -23], [1, -17, 7, 6]]}
      - {ideal: 2, to: 82, P: [[24, -149, 84, 36], [1, 25, 0, 12], [-9, 27, -28, -23], [0, -63, 7, -21]]}
      - {ideal: complex, to: 82, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 82
    T: [7, 7, 23]
    polarization: {a: 9, d: 12, b: [3, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 79, P: [[10, 0, 16, -57], [0, 10, 3, 4], [-2, 29, 6, 23], [-1, -18, -7, -1]]}
      - {ideal: 2, to: 81, P: [[25, 149, 84, 36], [-1, 24, 0, 12], [-9, 27, -21, 23], [0, -63, -7, -28]]}
      - {ideal: complex, to: 81, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 83
    T: [7, 7, 23]
    polarization: {a: 9, d: 22, b: [5, -2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 72, P: [[2, -149, 70, 30], [1, 3, 0, 10], [-2, 29, -16, -23], [-1, -18, 7, -9]]}
      - {ideal: 2, to: 84, P: [[10, -149, 63, 27], [1, 11, 0, 9], [-4, 12, -14, -23], [0, -28, 7, -7]]}
      - {ideal: complex, to: 84, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 84
    T: [7, 7, 23]
    polarization: {a: 9, d: 22, b: [3, 2]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 71, P: [[3, 149, 70, 30], [-1, 2, 0, 10], [-3, -14, -9, 23], [1, -17, -7, -16]]}
      - {ideal: 2, to: 83, P: [[11, 149, 63, 27], [-1, 10, 0, 9], [-4, 12, -7, 23], [0, -28, -7, -14]]}
      - {ideal: complex, to: 83, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 85
    T: [7, 7, 23]
    polarization: {a: 11, d: 18, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 76, P: [[10, 0, 19, 72], [0, 10, -3, 1], [-3, -14, -1, -23], [1, -17, 7, 6]]}
      - {ideal: 2, to: 86, P: [[27, -298, 126, 54], [2, 29, 0, 18], [-11, 33, -35, -46], [0, -77, 14, -21]]}
      - {ideal: complex, to: 86, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 86
    T: [7, 7, 23]
    polarization: {a: 11, d: 18, b: [3, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 75, P: [[10, 0, 16, -57], [0, 10, 3, 4], [-2, 29, 6, 23], [-1, -18, -7, -1]]}
      - {ideal: 2, to: 85, P: [[29, 298, 126, 54], [-2, 27, 0, 18], [-11, 33, -21, 46], [0, -77, -14, -35]]}
      - {ideal: complex, to: 85, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 1, 1], [0, 0, 0, -1]]}
    field_of_moduli: {degree: 4}
  - id: 87
    T: [7, 7, 23]
    polarization: {a: 11, d: 31, b: [-2, 4]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 70, P: [[15, 0, 52, 1], [0, 15, 1, 8], [1, 43, 6, 23], [-2, -1, -7, -1]]}
      - {ideal: 2, to: 87, P: [[1, 298, -98, -42], [-2, -1, 0, -14], [-6, 18, -7, -46], [0, -42, 14, 7]]}
      - {ideal: complex, to: 87, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, -1, -1], [0, 0, 0, 1]]}
    field_of_moduli: {degree: 2}
  - id: 88
    T: [7, 7, 23]
    polarization: {a: 18, d: 58, b: [-3, 7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 69, P: [[7, -149, 1, 43], [1, 8, -2, -1], [3, 14, -5, 0], [-1, 17, 0, -5]]}
      - {ideal: 2, to: 88, P: [[54, -596, 259, 558], [4, 58, -21, 25], [13, 122, -42, 92], [-7, 63, -28, -70]]}
      - {ideal: complex, to: 88, P: [[2, -296, 119, 68], [-2, -2, 0, -17], [-5, -20, 6, -40], [0, 35, -14, -6]]}
    field_of_moduli: {degree: 2}
  - id: 89
    T: [13, 9, 13]
    polarization: {a: 1, d: 1, b: [0, 0]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 111, P: [[5, 0, 11, -31], [0, 5, 3, 2], [1, -17, -7, -13], [1, 18, 13, 2]]}
      - {ideal: 2, to: 111, P: [[7, 0, 19, -40], [0, 7, 4, 3], [1, -17, -8, -13], [1, 18, 13, 1]]}
      - {ideal: complex, to: 89, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 90
    T: [13, 9, 13]
    polarization: {a: 2, d: 7, b: [0, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 116, P: [[12, -149, 15, -110], [1, 13, 10, 5], [2, 31, 22, 13], [-3, 11, -13, 13]]}
      - {ideal: 2, to: 115, P: [[7, 0, 19, -40], [0, 7, 4, 3], [-1, 17, 8, 13], [-1, -18, -13, -1]]}
      - {ideal: complex, to: 91, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 91
    T: [13, 9, 13]
    polarization: {a: 2, d: 7, b: [1, 0]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 115, P: [[13, 149, 105, -25], [-1, 12, 5, 10], [-3, -14, -13, 13], [2, -29, -13, -22]]}
      - {ideal: 2, to: 116, P: [[7, 0, 37, -23], [0, 7, 3, 4], [-1, 17, 1, 13], [-1, -18, -13, -8]]}
      - {ideal: complex, to: 90, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 92
    T: [13, 9, 13]
    polarization: {a: 2, d: 9, b: [1, -1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 98, P: [[2, -149, 29, -14], [1, 3, 2, 3], [-1, 17, -5, 0], [-1, -18, 0, -5]]}
      - {ideal: 2, to: 98, P: [[3, -149, 37, -23], [1, 4, 3, 4], [-1, 17, -7, 0], [-1, -18, 0, -7]]}
      - {ideal: complex, to: 92, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 93
    T: [13, 9, 13]
    polarization: {a: 3, d: 6, b: [1, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 114, P: [[12, -149, 65, 20], [1, 13, 0, 5], [-4, 3, -12, -13], [1, -47, 13, -3]]}
      - {ideal: 2, to: 114, P: [[4, 149, -19, 40], [-1, 3, -4, -3], [1, -17, 7, 0], [1, 18, 0, 7]]}
      - {ideal: complex, to: 93, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 94
    T: [13, 9, 13]
    polarization: {a: 3, d: 12, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 95, P: [[10, 0, 54, 51], [0, 10, -3, 3], [-1, 17, -10, 0], [-1, -18, 0, -10]]}
      - {ideal: 2, to: 95, P: [[14, 0, 54, 51], [0, 14, -3, 3], [-1, 17, -7, 0], [-1, -18, 0, -7]]}
      - {ideal: complex, to: 94, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 95
    T: [13, 9, 13]
    polarization: {a: 4, d: 9, b: [1, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 94, P: [[10, 0, 54, 51], [0, 10, -3, 3], [-1, 17, -10, 0], [-1, -18, 0, -10]]}
      - {ideal: 2, to: 94, P: [[7, 0, 54, 51], [0, 7, -3, 3], [-1, 17, -14, 0], [-1, -18, 0, -14]]}
      - {ideal: complex, to: 95, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 96
    T: [13, 9, 13]
    polarization: {a: 4, d: 12, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 104, P: [[12, -149, 76, -11], [1, 13, 3, 7], [-3, -14, -12, -13], [2, -29, 13, -3]]}
      - {ideal: 2, to: 103, P: [[4, 149, -19, 40], [-1, 3, -4, -3], [1, -17, 7, 0], [1, 18, 0, 7]]}
      - {ideal: complex, to: 97, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 97
    T: [13, 9, 13]
    polarization: {a: 4, d: 12, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 103, P: [[13, 149, -4, 79], [-1, 12, -7, -3], [-2, -31, 3, -13], [3, -11, 13, 12]]}
      - {ideal: 2, to: 104, P: [[3, -149, 37, -23], [1, 4, 3, 4], [-1, 17, -7, 0], [-1, -18, 0, -7]]}
      - {ideal: complex, to: 96, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 98
    T: [13, 9, 13]
    polarization: {a: 6, d: 6, b: [1, 1]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 92, P: [[5, 0, 11, -31], [0, 5, 3, 2], [-1, 17, 7, 13], [-1, -18, -13, -2]]}
      - {ideal: 2, to: 92, P: [[7, 0, 19, -40], [0, 7, 4, 3], [-1, 17, 8, 13], [-1, -18, -13, -1]]}
      - {ideal: complex, to: 98, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 99
    T: [13, 9, 13]
    polarization: {a: 6, d: 8, b: [1, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 108, P: [[8, 149, 54, 51], [-1, 7, -3, 3], [2, -34, 3, -13], [2, 36, 13, 12]]}
      - {ideal: 2, to: 107, P: [[4, 149, -55, 6], [-1, 3, -2, -5], [2, -34, 15, 13], [2, 36, -13, 6]]}
      - {ideal: complex, to: 100, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 100
    T: [13, 9, 13]
    polarization: {a: 6, d: 8, b: [2, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 107, P: [[7, -149, 54, 51], [1, 8, -3, 3], [-2, 34, -12, -13], [-2, -36, 13, -3]]}
      - {ideal: 2, to: 108, P: [[3, -149, 1, -57], [1, 4, 5, 2], [-2, 34, -6, 13], [-2, -36, -13, -15]]}
      - {ideal: complex, to: 99, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 101
    T: [13, 9, 13]
    polarization: {a: 6, d: 14, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 106, P: [[17, -149, 62, -107], [1, 18, 11, 9], [1, 48, 19, 26], [-4, -7, -26, 1]]}
      - {ideal: 2, to: 105, P: [[7, 0, 19, -40], [0, 7, 4, 3], [-1, 17, 8, 13], [-1, -18, -13, -1]]}
      - {ideal: complex, to: 102, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 102
    T: [13, 9, 13]
    polarization: {a: 6, d: 14, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 105, P: [[18, 149, 98, -73], [-1, 17, 9, 11], [-4, 3, -1, 26], [1, -47, -26, -19]]}
      - {ideal: 2, to: 106, P: [[7, 0, 37, -23], [0, 7, 3, 4], [-1, 17, 1, 13], [-1, -18, -13, -8]]}
      - {ideal: complex, to: 101, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 103
    T: [13, 9, 13]
    polarization: {a: 7, d: 12, b: [1, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 97, P: [[7, -149, 4, -79], [1, 8, 7, 3], [2, 31, 17, 13], [-3, 11, -13, 8]]}
      - {ideal: 2, to: 96, P: [[7, 0, 19, -40], [0, 7, 4, 3], [-1, 17, 8, 13], [-1, -18, -13, -1]]}
      - {ideal: complex, to: 104, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 104
    T: [13, 9, 13]
    polarization: {a: 7, d: 12, b: [2, 1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 96, P: [[8, 149, 76, -11], [-1, 7, 3, 7], [-3, -14, -8, 13], [2, -29, -13, -17]]}
      - {ideal: 2, to: 97, P: [[7, 0, 37, -23], [0, 7, 3, 4], [-1, 17, 1, 13], [-1, -18, -13, -8]]}
      - {ideal: complex, to: 103, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 105
    T: [13, 9, 13]
    polarization: {a: 7, d: 27, b: [2, -4]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 102, P: [[9, -298, 98, -73], [2, 11, 9, 11], [-4, 3, -22, -13], [1, -47, 13, -13]]}
      - {ideal: 2, to: 101, P: [[4, 149, -19, 40], [-1, 3, -4, -3], [1, -17, 7, 0], [1, 18, 0, 7]]}
      - {ideal: complex, to: 106, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 106
    T: [13, 9, 13]
    polarization: {a: 7, d: 27, b: [4, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 101, P: [[11, 298, -62, 107], [-2, 9, -11, -9], [-1, -48, 13, -13], [4, 7, 13, 22]]}
      - {ideal: 2, to: 102, P: [[3, -149, 37, -23], [1, 4, 3, 4], [-1, 17, -7, 0], [-1, -18, 0, -7]]}
      - {ideal: complex, to: 105, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 107
    T: [13, 9, 13]
    polarization: {a: 8, d: 13, b: [-1, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 100, P: [[8, 149, 54, 51], [-1, 7, -3, 3], [-2, 34, -3, 13], [-2, -36, -13, -12]]}
      - {ideal: 2, to: 99, P: [[11, 149, 55, -6], [-1, 10, 2, 5], [-2, 34, 8, 13], [-2, -36, -13, -1]]}
      - {ideal: complex, to: 108, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 108
    T: [13, 9, 13]
    polarization: {a: 8, d: 13, b: [3, -1]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 99, P: [[7, -149, -54, -51], [1, 8, 3, -3], [-2, 34, 12, 13], [-2, -36, -13, 3]]}
      - {ideal: 2, to: 100, P: [[10, -149, 1, -57], [1, 11, 5, 2], [-2, 34, 1, 13], [-2, -36, -13, -8]]}
      - {ideal: complex, to: 107, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 109
    T: [13, 9, 13]
    polarization: {a: 9, d: 32, b: [2, -5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 113, P: [[9, -298, 98, -73], [2, 11, 9, 11], [-4, 3, -22, -13], [1, -47, 13, -13]]}
      - {ideal: 2, to: 112, P: [[26, 447, -77, 217], [-3, 23, -21, -14], [4, -68, 43, 13], [4, 72, -13, 34]]}
      - {ideal: complex, to: 110, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 110
    T: [13, 9, 13]
    polarization: {a: 9, d: 32, b: [5, -2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 112, P: [[11, 298, -62, 107], [-2, 9, -11, -9], [-1, -48, 13, -13], [4, 7, 13, 22]]}
      - {ideal: 2, to: 113, P: [[23, -447, 203, -98], [3, 26, 14, 21], [-4, 68, -34, 13], [-4, -72, -13, -43]]}
      - {ideal: complex, to: 109, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 111
    T: [13, 9, 13]
    polarization: {a: 12, d: 54, b: [5, -7]}
    decomposable: true
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 89, P: [[3, 149, 11, -31], [-1, 2, 3, 2], [1, -17, -5, 0], [1, 18, 0, -5]]}
      - {ideal: 2, to: 89, P: [[4, 149, 19, -40], [-1, 3, 4, 3], [1, -17, -7, 0], [1, 18, 0, -7]]}
      - {ideal: complex, to: 111, P: [[1, 1, 9, -8], [0, -1, -1, -1], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 2}
  - id: 112
    T: [13, 9, 13]
    polarization: {a: 13, d: 36, b: [2, 5]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 110, P: [[17, -149, 62, -107], [1, 18, 11, 9], [1, 48, 19, 26], [-4, -7, -26, 1]]}
      - {ideal: 2, to: 109, P: [[39, 149, 77, -217], [-1, 38, 21, 14], [-4, 68, 38, 39], [-4, -72, -39, 11]]}
      - {ideal: complex, to: 113, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 113
    T: [13, 9, 13]
    polarization: {a: 13, d: 36, b: [5, 2]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 109, P: [[18, 149, 98, -73], [-1, 17, 9, 11], [-4, 3, -1, 26], [1, -47, -26, -19]]}
      - {ideal: 2, to: 110, P: [[38, -149, 203, -98], [1, 39, 14, 21], [-4, 68, -11, 39], [-4, -72, -39, -38]]}
      - {ideal: complex, to: 112, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 114
    T: [13, 9, 13]
    polarization: {a: 14, d: 16, b: [2, 3]}
    decomposable: false
    automorphism_order: 2
    conjugates:
      - {ideal: 1, to: 93, P: [[8, 149, 65, 20], [-1, 7, 0, 5], [-4, 3, -8, 13], [1, -47, -13, -17]]}
      - {ideal: 2, to: 93, P: [[7, 0, 19, -40], [0, 7, 4, 3], [-1, 17, 8, 13], [-1, -18, -13, -1]]}
      - {ideal: complex, to: 114, P: [[6, 6, 17, 18], [0, -6, 1, -1], [-1, -18, 0, -6], [-1, 17, -6, 0]]}
    field_of_moduli: {degree: 2}
  - id: 115
    T: [13, 9, 13]
    polarization: {a: 14, d: 57, b: [5, -8]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 91, P: [[17, -149, 105, -25], [1, 18, 5, 10], [-3, -14, -17, -13], [2, -29, 13, -8]]}
      - {ideal: 2, to: 90, P: [[4, 149, -19, 40], [-1, 3, -4, -3], [1, -17, 7, 0], [1, 18, 0, 7]]}
      - {ideal: complex, to: 116, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
  - id: 116
    T: [13, 9, 13]
    polarization: {a: 14, d: 57, b: [8, -5]}
    decomposable: false
    automorphism_order: 4
    conjugates:
      - {ideal: 1, to: 90, P: [[18, 149, -15, 110], [-1, 17, -10, -5], [-2, -31, 8, -13], [3, -11, 13, 17]]}
      - {ideal: 2, to: 91, P: [[3, -149, 2, -114], [1, 4, 10, 4], [-1, 17, -6, 13], [-1, -18, -13, -15]]}
      - {ideal: complex, to: 115, P: [[1, 1, 0, 0], [0, -1, 0, 0], [0, 0, 0, -1], [0, 0, -1, 0]]}
    field_of_moduli: {degree: 4}
