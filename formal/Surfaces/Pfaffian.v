(** An alternating matrix has six entries, and is unimodular just when its Pfaffian is ±1. *)
From CMSquares Require Export Surfaces.Linear.

(** The alternating matrix with a, b, c; d, e; f above the diagonal, by rows. *)
Definition Alternating (a b c d e f : Z) : matrix :=
  Columns (V 0 (- a) (- b) (- c)) (V a 0 (- d) (- e)) (V b d 0 (- f)) (V c e f 0).

Lemma alternating_shape X : (forall x, E X x x = 0) ->
  exists a b c d e f, E_matrix X = Alternating a b c d e f.
Proof.
  intro null. generalize (null e1) (null e2) (null e3) (null e4) (null (e1 ⊕ e2)) (null (e1 ⊕ e3))
    (null (e1 ⊕ e4)) (null (e2 ⊕ e3)) (null (e2 ⊕ e4)) (null (e3 ⊕ e4)).
  clear. destruct X as [[[] [a] [b d] [c e f]] ?]. unfold Alternating. expand. intros.
  exists a, b, c, d, e, f. entrywise; lia.
Qed.

Definition pfaffian (A : matrix) : Z :=
  let 'Columns _ (V a _ _ _) (V b d _ _) (V c e f _) := A in a * f - b * e + c * d.

(** The inverse, times the Pfaffian. *)
Definition dual (A : matrix) : matrix :=
  let 'Columns _ (V a _ _ _) (V b d _ _) (V c e f _) := A in
  Alternating (- f) e (- d) (- c) b (- a).

Lemma pfaffian_unit_onto a b c d e f u : let A := Alternating a b c d e f in
  pfaffian A = 1 -> A (dual A u) = u.
Proof.
  intros A unit. transitivity (pfaffian A·u); [| rewrite unit; by_coordinates].
  subst A. cbv [dual pfaffian Alternating]. by_coordinates.
Qed.

Lemma onto_pfaffian_unit a b c d e f : let A := Alternating a b c d e f in
  (forall u, exists y, A y = u) -> pfaffian A = 1 \/ pfaffian A = -1.
Proof.
  intros A onto.
  destruct (onto e1) as [p Hp], (onto e2) as [q Hq], (onto e3) as [r Hr], (onto e4) as [s Hs].
  apply (Z.mul_eq_1 _ (pfaffian A * dot p (cross q r s))).
  transitivity (dot (A p) (cross (A q) (A r) (A s))); [| now rewrite Hp, Hq, Hr, Hs].
  subst A. cbv [pfaffian Alternating]. by_coordinates.
Qed.

Lemma pfaffian_unit {O : order} X : surface X ->
  pfaffian (E_matrix X) = 1 \/ pfaffian (E_matrix X) = -1.
Proof.
  intros [(a & b & c & d & e & f & shape)%alternating_shape onto _ _ _].
  rewrite shape in *. now apply onto_pfaffian_unit.
Qed.
