(** Every surface is isomorphic to a glued one whose f, g and ψ are reduced.

    Each change of basis below keeps the plane of e1 and e2, and the vector e1. *)
From CMSquares Require Export Surfaces.Flag Surfaces.Glued.

Section Order.
Context {O : order} {Imaginary : imaginary O}.

(** X is isomorphic to a surface that ψ glues from f and g. *)
Definition presented (X : lattice) (a : Z) (f g : binary) (ψ : block) : Prop :=
  exists d C, isomorphic X (glued a d f g ψ C).

Lemma presented_on_basis P R d' C' {X a d f g ψ C f' g' ψ'} :
  isomorphic X (glued a d f g ψ C) ->
  inverse P R -> similitude 1 P (glued a d f g ψ C) (glued a d' f' g' ψ' C') ->
  presented X a f' g' ψ'.
Proof. intros iso undo change. exists d', C'. apply (isomorphic_trans iso). now exists P, R. Qed.

Ltac verify := split; cbv [on_plane glued Alternating shear swap]; by_coordinates.

Section Moves.
Variables (X : lattice) (a n r c n' r' c' p1 p2 q1 q2 : Z).
Local Notation f := (Binary n r c).
Local Notation g := (Binary n' r' c').
Local Notation start := (presented X a f g (Block p1 p2 q1 q2)).

Lemma shear_f k : start -> presented X a (shear k f) g (Block (p1 - k * q1) (p2 - k * q2) q1 q2).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (on_plane First 1 k 0 1) (on_plane First 1 (- k) 0 1)
           d (Block (c11 - k * c21) (c12 - k * c22) c21 c22) iso); verify.
Qed.

Lemma shear_g k : start -> presented X a f (shear k g) (Block p1 (p2 + k * p1) q1 (q2 + k * q1)).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (on_plane Last 1 k 0 1) (on_plane Last 1 (- k) 0 1)
           d (Block c11 (c12 + k * c11) c21 (c22 + k * c21)) iso); verify.
Qed.

Lemma swap_g : start -> presented X a f (swap g) (Block p2 (- p1) q2 (- q1)).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (on_plane Last 0 (-1) 1 0) (on_plane Last 0 1 (-1) 0)
           d (Block c12 (- c11) c22 (- c21)) iso); verify.
Qed.

Lemma negate_g : start -> presented X a f (Binary (- n') r' (- c')) (Block p1 (- p2) q1 (- q2)).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (on_plane Last 1 0 0 (-1)) (on_plane Last 1 0 0 (-1))
           (- d) (Block c11 (- c12) c21 (- c22)) iso); verify.
Qed.

Lemma negate_ψ : start -> presented X a f g (Block (- p1) (- p2) (- q1) (- q2)).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (on_plane Last (-1) 0 0 (-1)) (on_plane Last (-1) 0 0 (-1))
           d (Block (- c11) (- c12) (- c21) (- c22)) iso); verify.
Qed.

Lemma translate_ψ i j k l :
  start -> presented X a f g (Block (p1 + i * a) (p2 + j * a) (q1 + k * a) (q2 + l * a)).
Proof.
  intros (d & [c11 c12 c21 c22] & iso).
  apply (presented_on_basis (Columns e1 e2 (V i k 1 0) (V j l 0 1))
           (Columns e1 e2 (V (- i) (- k) 1 0) (V (- j) (- l) 0 1))
           (d + a * (i * l - j * k) + i * q2 - j * q1 - k * p2 + l * p1)
           (Block (c11 + (r' - r) * i - c * k - n' * j) (c12 - (r + r' + t) * j - c * l + c' * i)
                  (c21 + (r + r' + t) * k + n * i - n' * l) (c22 + (r - r') * l + n * j + c' * k))
           iso); verify.
Qed.
End Moves.

(** ψ is reduced modulo a, and its sign is chosen. *)
Definition reduced_glue (a : Z) (ψ : block) : Prop := let 'Block p1 p2 q1 q2 := ψ in
  0 <= p1 < a /\ 0 <= p2 < a /\ 0 <= 2 * q1 <= a /\ 0 <= q2 < a.

Lemma reduce_glue X a f g ψ :
  0 < a -> presented X a f g ψ -> exists ψ', presented X a f g ψ' /\ reduced_glue a ψ'.
Proof.
  intro positive. destruct f as [n r c], g as [n' r' c'].
  assert (translate : forall k p1 p2 q1 q2, 0 <= 2 * (q1 + k * a) <= a ->
    presented X a (Binary n r c) (Binary n' r' c') (Block p1 p2 q1 q2) ->
    exists ψ', presented X a (Binary n r c) (Binary n' r' c') ψ' /\ reduced_glue a ψ').
  { intros k p1 p2 q1 q2 half start. destruct (least_residue p1 a positive) as [i ?],
      (least_residue p2 a positive) as [j ?], (least_residue q2 a positive) as [l ?].
    eexists. split; [apply translate_ψ with (i := i) (j := j) (k := k) (l := l), start | easy]. }
  destruct ψ as [p1 p2 q1 q2], (centred_residue (2 * q1) a positive) as [k ?].
  destruct (Z_le_gt_dec 0 (q1 + k * a)).
  - apply (translate k). lia.
  - intro start. apply negate_ψ in start. revert start. apply (translate (- k)). lia.
Qed.

Lemma reduce_quotient X a f g : positive_form g ->
  forall ψ, presented X a f g ψ -> exists g' ψ', presented X a f g' ψ' /\ reduced_form g'.
Proof.
  destruct f as [n r c]. set (goal := exists _, _). revert g.
  apply (gauss (fun g => forall ψ, presented X a (Binary n r c) g ψ -> goal)).
  - intros k [] IH [] start. eapply IH, shear_g, start.
  - intros [] _ IH [] start. eapply IH, swap_g, start.
  - intros g ? ψ ?. now exists g, ψ.
Qed.

Lemma first_presentation X v : surface X -> v <> zero -> exists a n r c g ψ,
  presented X a (Binary n r c) g ψ /\ 0 < a /\ 0 < n /\ a * n <= Q X v /\ positive_form g.
Proof.
  intros HX nonzero. destruct (first_plane X v HX nonzero) as (Y & r & n & iso & short & Hn & We1).
  pose proof (surface_invariant _ _ iso HX) as HY.
  destruct (glued_shape Y r n HY We1) as (a & d & c & [n' r' c'] & [p1 p2 q1 q2] & C & ->).
  pose proof (definite _ HY e1 ltac:(easy)) as positive.
  rewrite glued_first_length in short, positive. cbn [lead] in *. apply Z.lt_0_mul in positive.
  destruct (glued_discriminants HY) as [_ norm]. pose proof (norm_positive r').
  assert (start : presented X a (Binary n r c) (Binary n' r' c') (Block p1 p2 q1 q2))
    by now exists d, C.
  destruct (Z.lt_trichotomy n' 0) as [negative | [-> | ?]]; [apply negate_g in start | lia |];
    eexists a, n, r, c, _, _; (split; [exact start | repeat split; lia]).
Qed.

Theorem normal_form X v : surface X -> v <> zero -> exists a n r c g ψ,
  presented X a (Binary n r c) g ψ /\
  0 < a /\ a * n <= Q X v /\ 0 <= r < n /\ reduced_form g /\ reduced_glue a ψ.
Proof.
  intros HX nonzero. destruct (first_presentation X v HX nonzero)
    as (a & n & r & c & [n' r' c'] & [p1 p2 q1 q2] & start & Ha & Hn & short & Hg).
  destruct (least_residue r n Hn) as [k Hr]. apply shear_f with (k := k) in start.
  apply (reduce_quotient _ _ _ _ Hg) in start as (g & ψ & start & g_reduced).
  apply (reduce_glue _ _ _ _ _ Ha) in start as (ψ' & start & ψ_reduced).
  eexists a, n, _, _, g, ψ'. split; [exact start | easy].
Qed.
End Order.
