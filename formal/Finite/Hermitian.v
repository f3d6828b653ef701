(** A surface as a module over O with a Hermitian form, whose coefficient of w is E. *)
From CMSquares Require Export Arithmetic.Elements Surfaces.Pairing.

Definition act (X : lattice) (s : element) (x : vector) : vector := fst s·x ⊕ snd s·W X x.
Definition hermitian (X : lattice) (x y : vector) : element := (E X y (W X x), E X x y).
Definition divisible (d : Z) (x : vector) : Prop := exists y, x = d·y.

Ltac forget_values := repeat match goal with
  |- context [hermitian ?X ?x ?y] => generalize (hermitian X x y); intro end.
Ltac expand_action := unfold act; name_elements; expand_elements.

Lemma act_plus X s x y : act X s (x ⊕ y) = act X s x ⊕ act X s y.
Proof. expand_action. by_linearity. Qed.

Lemma act_scale X s k x : act X s (k·x) = k·act X s x.
Proof. expand_action. by_linearity. Qed.

Lemma act_add X s u x : act X (add s u) x = act X s x ⊕ act X u x.
Proof. expand_action. by_linearity. Qed.

Lemma act_multiple X s k x : act X (multiple k s) x = k·act X s x.
Proof. expand_action. by_linearity. Qed.

Lemma act_integer X k x : act X (k, 0) x = k·x.
Proof. expand_action. by_linearity. Qed.

Lemma similitude_act {n P X} s x : similitude n P X X -> P (act X s x) = act X s (P x).
Proof. intros [HW _]. unfold act. distribute. now rewrite HW. Qed.

Lemma similitude_hermitian {n P X} x y :
  similitude n P X X -> hermitian X (P x) (P y) = multiple n (hermitian X x y).
Proof. intros [HW HE]. unfold hermitian. now rewrite HW, !HE. Qed.

(** If O is exactly the centre, then s/d acts only if it lies in O. *)
Lemma centre_divisible X d s : exact_centre X -> 0 < d ->
  (forall x, divisible d (act X s x)) -> exists u, s = multiple d u.
Proof.
  destruct s as [s0 s1]. intros exact positive acts.
  destruct (bezout d s1) as (g & p & b & u & v & nonneg & -> & -> & coprime).
  assert (0 < g /\ 0 < p) as [Hg Hp] by (apply Z.lt_0_mul in positive; lia).
  assert (g | s0) as [a ->].
  { destruct (acts e1) as [[z] first]. revert first. expand_action. destruct (W X e1) as [f].
    expand. intros (? & _)%coordinates_equal. exists (p * z - b * f). lia. }
  enough (p = 1) as -> by (exists (a, b); expand_elements; pairwise_equal; ring).
  destruct (Z_lt_le_dec 1 p) as [large |]; [| lia].
  destruct (exact p (- v * a) large). intro x. destruct (acts x) as [y Hy].
  assert (lowest : a·x ⊕ b·W X x = p·y).
  { apply (scale_cancel g); [lia |]. transitivity (g * p·y); [rewrite <- Hy |];
      expand_action; by_linearity. }
  exists (v·y ⊕ u·W X x).
  transitivity ((- v * a)·x ⊕ v·(p·y) ⊕ (u * p)·W X x); [rewrite <- lowest, coprime |]; by_linearity.
Qed.

Section Surface.
Context {O : order} {X : lattice} (HX : surface X).
Local Notation H := (hermitian X).

Lemma act_act s u x : act X s (act X u x) = act X (s ** u) x.
Proof. expand_action. distribute. rewrite (quadratic X HX). by_linearity. Qed.

Lemma hermitian_swap x y : H y x = bar (H x y).
Proof. unfold hermitian, bar. rewrite (E_W_swap HX x y), (E_skew HX x y). pairwise_equal; ring. Qed.

Lemma hermitian_self x : H x x = (Q X x, 0).
Proof. unfold hermitian. now rewrite (alternating X HX). Qed.

Lemma hermitian_plus z x y : H z (x ⊕ y) = add (H z x) (H z y).
Proof. unfold hermitian. now distribute. Qed.

Lemma hermitian_scale z k x : H z (k·x) = multiple k (H z x).
Proof. unfold hermitian. now distribute. Qed.

Lemma hermitian_act z s x : H z (act X s x) = s ** H z x.
Proof.
  unfold hermitian. rewrite !(E_W_swap HX z). expand_action. distribute.
  rewrite (quadratic X HX). distribute. pairwise_equal; ring.
Qed.

Lemma hermitian_scale_both k x y : H (k·x) (k·y) = multiple (k * k) (H x y).
Proof. unfold hermitian, multiple. distribute. pairwise_equal; ring. Qed.

Lemma hermitian_orthogonal x y : H x y = (0, 0) -> E X x y = 0 /\ E X x (W X y) = 0.
Proof. intros [real null]%pair_equal_spec. rewrite (E_W_swap HX), null in real. lia. Qed.
End Surface.
