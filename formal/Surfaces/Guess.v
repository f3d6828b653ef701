(** Programs that guess: an inverse, a reduced basis, a basis of 𝔞L, a larger centre.

    Nothing is proved of them, and nothing need be read.  Each guess is checked where it is used, so
    a wrong one can only make a test fail. *)
From CMSquares Require Export Surfaces.Linear.

Definition map_vector (f : Z -> Z) (x : vector) : vector :=
  let 'V a b c d := x in V (f a) (f b) (f c) (f d).

(** f/n, if that is integral. *)
Definition divided (f : vector -> vector) (n : Z) : matrix :=
  matrix_of (fun x => map_vector (fun a => a / n) (f x)).

(** P⁻¹f, if that is integral, by Cramer's rule. *)
Definition solve (P : matrix) (f : vector -> vector) : matrix :=
  let 'Columns p q r s := P in
  let adjugate := Rows (cross q r s) (cross r p s) (cross p q s) (cross q p r) in
  divided (fun x => adjugate (f x)) (dot p (cross q r s)).
Definition invert (P : matrix) : matrix := solve P (fun x => x).

(** * Reduction of a basis *)

Definition add_multiple (k : Z) (x y : vector) : vector := match k with 0 => y | _ => k·x ⊕ y end.

(** The k that makes |a + kn| least, and 0 if that will do. *)
Definition shift (a n : Z) : Z :=
  if Z.double (Z.abs a) <=? n then 0 else - ((Z.double a + n) / Z.double n).

Fixpoint insert (a : Z * vector) (l : list (Z * vector)) : list (Z * vector) :=
  match l with
  | b :: rest => if fst b <? fst a then b :: insert a rest else a :: l
  | [] => [a]
  end.

(** The basis p, q, r, s has the Gram matrix g.  Shorten the other three by p, move p to the end and
    go on, until four rounds are idle or a square falls below [goal].  Then sort by length. *)
Fixpoint shorten (fuel idle : nat) (goal g11 g12 g13 g14 g22 g23 g24 g33 g34 g44 : Z)
                 (p q r s : vector) : matrix :=
  match fuel, idle, g11 <? goal with
  | S fuel, S idle, false =>
    let a := shift g12 g11 in let h2 := g12 + a * g11 in
    let b := shift g13 g11 in let h3 := g13 + b * g11 in
    let c := shift g14 g11 in let h4 := g14 + c * g11 in
    shorten fuel (match a, b, c with 0, 0, 0 => idle | _, _, _ => 4%nat end) goal
      (g22 + a * (g12 + h2)) (g23 + a * g13 + b * h2) (g24 + a * g14 + c * h2) h2
      (g33 + b * (g13 + h3)) (g34 + b * g14 + c * h3) h3
      (g44 + c * (g14 + h4)) h4
      g11
      (add_multiple a p q) (add_multiple b p r) (add_multiple c p s) p
  | _, _, _ =>
    match map snd (fold_right insert [] [(g11, p); (g22, q); (g33, r); (g44, s)]) with
    | [p; q; r; s] => Columns p q r s
    | _ => Columns p q r s
    end
  end.

(** A short basis of the lattice that B spans.  It stops early at a length below [goal]. *)
Definition reduce {O : order} (X : lattice) (goal : Z) (B : matrix) : matrix :=
  let 'Columns p q r s := B in
  let G x := E_matrix X (2·W X x ⊕ (- t)·x) in
  let a := G p in let b := G q in let c := G r in let d := G s in
  shorten 200 4 (2 * goal) (dot p a) (dot p b) (dot p c) (dot p d) (dot q b) (dot q c) (dot q d)
          (dot r c) (dot r d) (dot s d) p q r s.

(** * A basis of 𝔞L, by elimination modulo n *)

(** Euclid's algorithm on the coordinate u of x and y, which ends with 0 in the second vector. *)
Fixpoint euclid (fuel : nat) (u x y : vector) : vector * vector :=
  match fuel, dot u y with
  | S fuel, (Zpos _ | Zneg _) as b => euclid fuel u y (add_multiple (- (dot u x / b)) y x)
  | _, _ => (x, y)
  end.

Definition eliminate (n : Z) (u : vector) (l : list vector) : vector * list vector :=
  fold_right (fun y '(pivot, rest) =>
    let (pivot, y) := euclid 40 u pivot y in (pivot, map_vector (fun a => a mod n) y :: rest))
    (n·u, []) l.

Definition product_basis {O : order} (X : lattice) (n r : Z) : matrix :=
  let generators := map (fun x => map_vector (fun a => a mod n) (r·x ⊕ W X x)) [e1; e2; e3; e4] in
  let (b1, rest) := eliminate n e1 generators in
  let (b2, rest) := eliminate n e2 rest in
  let (b3, rest) := eliminate n e3 rest in
  let (b4, _) := eliminate n e4 rest in
  reduce X 0 (Columns b4 b3 b2 b1).

(** * The greatest p, and a k, with W ≡ k mod p *)

Definition gcd_of (x : vector) : Z := let 'V a b c d := x in Z.gcd (Z.gcd a b) (Z.gcd c d).

Definition scalar_part (X : lattice) : Z * Z :=
  let k := dot e1 (W X e1) in
  let 'Columns a b c d := matrix_of (fun x => W X x ⊕ (- k)·x) in
  (gcd_of (V (gcd_of a) (gcd_of b) (gcd_of c) (gcd_of d)), k).
