(** The definite quaternions O + jO, where j² = −B and sj = j·s̄. *)
From CMSquares Require Export Arithmetic.Elements.

Class algebra := { B : Z; B_positive : 0 < B }.

(** x + jy. *)
Inductive quaternion := Quaternion (x y : element).
Definition qzero : quaternion := Quaternion (0, 0) (0, 0).
Definition qone : quaternion := Quaternion (1, 0) (0, 0).
Definition qadd '(Quaternion x y) '(Quaternion x' y') := Quaternion (add x x') (add y y').
Definition qscale (k : Z) '(Quaternion x y) := Quaternion (multiple k x) (multiple k y).
Definition in_O '(Quaternion x _) : element := x.

Section Definitions.
Context {O : order} {A : algebra}.
Definition qmul '(Quaternion x y) '(Quaternion x' y') :=
  Quaternion (add (x ** x') (multiple (- B) (bar y ** y'))) (add (bar x ** y') (y ** x')).
Definition qbar '(Quaternion x y) := Quaternion (bar x) (multiple (-1) y).

(** The product with an element of O on the right, which makes the quaternions a plane over O. *)
Definition right_mul '(Quaternion x y) (s : element) := Quaternion (x ** s) (y ** s).

(** The reduced norm and trace, and twice the part of trace 0. *)
Definition nrd '(Quaternion x y) : Z := norm x + B * norm y.
Definition trd '(Quaternion (u, v) _) : Z := 2 * u + t * v.
Definition axis (q : quaternion) : quaternion := qadd (qscale 2 q) (qscale (- trd q) qone).
End Definitions.
Infix "⊗" := qmul (at level 40, left associativity).
Infix "◃" := right_mul (at level 40, left associativity).

(** [by_quaternions] proves an identity between quaternions by writing it in coordinates. *)
Ltac name_quaternions :=
  repeat match goal with q : quaternion |- _ => destruct q end; name_elements.
Ltac expand_quaternions :=
  cbv [qzero qone qadd qscale in_O qmul qbar right_mul nrd trd axis add mul bar norm multiple].
Ltac componentwise := try apply (f_equal2 Quaternion); pairwise_equal.
Ltac by_quaternions := clear; intros; name_quaternions; expand_quaternions; componentwise; ring.

Section Algebra.
Context {O : order} {A : algebra}.

Lemma qmul_assoc x y z : x ⊗ y ⊗ z = x ⊗ (y ⊗ z).                   Proof. by_quaternions. Qed.
Lemma qone_mul x : qone ⊗ x = x.                                    Proof. by_quaternions. Qed.
Lemma qmul_right x y s : x ⊗ (y ◃ s) = x ⊗ y ◃ s.                   Proof. by_quaternions. Qed.
Lemma right_one x : x ◃ (1, 0) = x.                                 Proof. by_quaternions. Qed.
Lemma right_right x s u : x ◃ s ◃ u = x ◃ (s ** u).                 Proof. by_quaternions. Qed.
Lemma right_comm x s u : x ◃ s ◃ u = x ◃ u ◃ s.                     Proof. by_quaternions. Qed.
Lemma qmul_scale_r x y k : x ⊗ qscale k y = qscale k (x ⊗ y).       Proof. by_quaternions. Qed.
Lemma qmul_scale_l x y k : qscale k x ⊗ y = qscale k (x ⊗ y).       Proof. by_quaternions. Qed.
Lemma nrd_mul x y : nrd (x ⊗ y) = nrd x * nrd y.                    Proof. by_quaternions. Qed.
Lemma nrd_axis x : nrd (axis x) = 4 * nrd x - trd x * trd x.        Proof. by_quaternions. Qed.
Lemma trd_square x : trd (x ⊗ x) = trd x * trd x - 2 * nrd x.       Proof. by_quaternions. Qed.

Lemma trd_step x z : trd (x ⊗ (x ⊗ z)) = trd x * trd (x ⊗ z) - nrd x * trd z.
Proof. by_quaternions. Qed.

Lemma anticommute x y : trd y = 0 -> trd (x ⊗ y) = 0 -> axis x ⊗ y = qscale (-1) (y ⊗ axis x).
Proof.
  intros Hy Hxy.
  transitivity (qadd (qscale (-1) (y ⊗ axis x))
    (qadd (qscale (trd y) (axis x)) (qscale (2 * trd (x ⊗ y) - trd x * trd y) qone))).
  - by_quaternions.
  - rewrite Hy, Hxy. generalize (y ⊗ axis x) (axis x) (trd x). by_quaternions.
Qed.

Lemma own_negative x : x = qscale (-1) x -> nrd x = 0.
Proof.
  intro negative. apply (f_equal (qadd x)), (f_equal nrd) in negative.
  replace (nrd (qadd x x)) with (4 * nrd x) in negative by by_quaternions.
  replace (nrd (qadd x _)) with 0 in negative by by_quaternions. lia.
Qed.

Context {Imaginary : imaginary O}.

Lemma zero_or_nrd_positive q : q = qzero \/ 0 < nrd q.
Proof.
  destruct q as [x y]. cbn [nrd]. pose proof B_positive.
  pose proof (norm_nonneg x). pose proof (norm_nonneg y).
  destruct (zero_or_norm_positive x) as [-> |], (zero_or_norm_positive y) as [-> |];
    [now left | right; nia ..].
Qed.

Lemma nrd_nonneg q : 0 <= nrd q.
Proof.
  destruct (zero_or_nrd_positive q) as [-> |]; [expand_quaternions |]; lia.
Qed.

(** Hilbert's Theorem 90: e/N, of norm 1, is l̄/l. *)
Lemma hilbert_90 e N : 0 < N -> norm e = N * N ->
  exists l, 0 < norm l /\ e ** l = multiple N (bar l).
Proof.
  intros positive Hnorm. destruct (zero_or_norm_positive (add (N, 0) (bar e))) as [opposite |].
  - exists (- t, 2). pose proof absD_positive as disc. revert opposite disc. destruct e as [u v].
    unfold absD. expand_elements. intros []%pair_equal_spec. assert (v = 0) as -> by lia.
    assert (u = - N) as -> by lia. split; pairwise_equal; lia.
  - exists (add (N, 0) (bar e)). split; [easy |]. revert Hnorm. clear. name_elements.
    expand_elements. intro. pairwise_equal; lia.
Qed.

(** An O-linear map that takes 1 and j to orthogonal p and u, and so multiplies all norms by N, is
    the product with a quaternion on the left, up to a scalar l. *)
Theorem similitude_is_product p u N : 0 < N -> nrd p = N -> nrd u = N * B ->
  in_O (qbar p ⊗ u) = (0, 0) ->
  exists q l, 0 < nrd q /\ 0 < norm l /\
    forall x y, q ⊗ Quaternion x y = qadd (p ◃ (x ** l)) (u ◃ (y ** l)).
Proof.
  intros positive Hp Hu orthogonal.
  assert (quotient : p ⊗ (qbar p ⊗ u) = qscale (nrd p) u) by by_quaternions.
  assert (norms : nrd (qbar p ⊗ u) = nrd p * nrd u) by by_quaternions.
  rewrite Hp in quotient, norms. rewrite Hu in norms.
  destruct (qbar p ⊗ u) as [zero e]. cbn [in_O] in orthogonal. subst zero.
  destruct (hilbert_90 e N positive) as (l & Hl & ratio).
  { pose proof B_positive. apply (Z.mul_reg_l _ _ B); [lia |]. cbn [nrd norm] in norms. lia. }
  assert (0 < norm (multiple N l)) by (rewrite norm_multiple; positive_product).
  exists (p ◃ multiple N l), (multiple N l). split; [| split; [easy |]].
  - replace (nrd _) with (nrd p * norm (multiple N l)) by by_quaternions.
    rewrite Hp. positive_product.
  - intros x y. replace (u ◃ _) with (qscale N u ◃ (y ** l)) by by_quaternions.
    rewrite <- quotient, <- (qmul_right p (Quaternion (0, 0) e)).
    replace (Quaternion (0, 0) e ◃ _) with (Quaternion (0, 0) (e ** l ** y)) by by_quaternions.
    rewrite ratio. by_quaternions.
Qed.
End Algebra.
