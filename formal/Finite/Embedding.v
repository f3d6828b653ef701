(** Z⁴ as a lattice in the quaternions, on which each similitude acts as a quaternion.

    Take orthogonal vectors e and u, with Q(u) = B·Q(e).  Then x + jy ↦ xe + yu takes the reduced norm
    to a multiple of Q, and is a bijection over the rationals. *)
From CMSquares Require Export Finite.Orthogonal Finite.Multipliers.

Record orthogonal_pair {O : order} {A : algebra} (X : lattice) := {
  first_vector : vector;
  second_vector : vector;
  first_positive : 0 < Q X first_vector;
  second_length : Q X second_vector = Q X first_vector * B;
  pair_orthogonal : hermitian X first_vector second_vector = (0, 0) }.

Section Pair.
Context {O : order} {A : algebra} {X : lattice} (HX : surface X) (F : orthogonal_pair X).
Local Notation H := (hermitian X).
Local Notation e := (first_vector X F).
Local Notation u := (second_vector X F).

(** The two maps, which are inverse up to the factor [index]. *)
Definition to_vector '(Quaternion x y) : vector := act X x e ⊕ act X y u.
Definition to_quaternion (v : vector) : quaternion := Quaternion (multiple B (H e v)) (H u v).
Definition index : Z := Q X e * B.

Lemma index_positive : 0 < index.
Proof. apply Z.mul_pos_pos; [apply first_positive | apply B_positive]. Qed.

Lemma to_vector_right q s : to_vector (q ◃ s) = act X s (to_vector q).
Proof. destruct q. cbn [to_vector right_mul]. now rewrite act_plus, !(act_act HX), !(mul_comm s). Qed.

Lemma to_vector_add q r : to_vector (qadd q r) = to_vector q ⊕ to_vector r.
Proof.
  destruct q, r. cbn [to_vector qadd]. rewrite !act_add.
  generalize e u. intros. expand_action. by_linearity.
Qed.

Lemma to_vector_scale k q : to_vector (qscale k q) = k·to_vector q.
Proof.
  destruct q. cbn [to_vector qscale]. rewrite !act_multiple.
  generalize e u. intros. expand_action. by_linearity.
Qed.

Lemma pair_coordinates x y : H e (to_vector (Quaternion x y)) = multiple (Q X e) x /\
                              H u (to_vector (Quaternion x y)) = multiple index y.
Proof.
  cbn [to_vector]. rewrite !hermitian_plus, !(hermitian_act HX), (hermitian_swap HX e u).
  rewrite !(hermitian_self HX), pair_orthogonal, second_length. unfold index. split; by_elements.
Qed.

Lemma to_quaternion_to_vector q : to_quaternion (to_vector q) = qscale index q.
Proof.
  destruct q as [x y]. unfold to_quaternion. destruct (pair_coordinates x y) as [-> ->].
  unfold index. by_quaternions.
Qed.

Lemma to_vector_to_quaternion v : to_vector (to_quaternion v) = index·v.
Proof.
  unfold to_quaternion. destruct (pair_coordinates (multiple B (H e v)) (H u v)) as [first second].
  apply difference_zero, (orthogonal_to_both HX e u); [apply F | | apply F | |].
  - rewrite second_length. apply index_positive.
  - rewrite (hermitian_swap HX e), hermitian_plus, !hermitian_scale, first.
    unfold index. forget_values. by_elements.
  - rewrite (hermitian_swap HX u), hermitian_plus, !hermitian_scale, second.
    forget_values. by_elements.
Qed.

Lemma hermitian_to_vector q r : H (to_vector q) (to_vector r) = multiple (Q X e) (in_O (qbar q ⊗ r)).
Proof.
  destruct q as [x y], r as [x' y']. rewrite (hermitian_swap HX). unfold to_vector at 2.
  rewrite hermitian_plus, !(hermitian_act HX), !(hermitian_swap HX _ (to_vector _)).
  destruct (pair_coordinates x' y') as [-> ->]. unfold index. by_quaternions.
Qed.

Definition embedded : quaternion_lattice.
Proof.
  refine {| holds q d := divisible d (to_vector q); denominator_positive := index_positive |}.
  - intros q d. exists (to_vector q). apply to_vector_scale.
  - intros q d [v Hv]. exists (to_quaternion v). rewrite <- to_quaternion_to_vector, Hv.
    unfold to_quaternion. rewrite !hermitian_scale. forget_values. by_quaternions.
Defined.

Theorem similitude_is_quaternion {Imaginary : imaginary O} n P : 0 < n -> similitude n P X X ->
  exists q l, 0 < nrd q /\ 0 < norm l /\ forall x, to_vector (q ⊗ x) = P (act X l (to_vector x)).
Proof.
  intros Hn HP. pose proof index_positive as Hindex. pose proof (first_positive X F) as He.
  assert (products : forall x y z, multiple (index * index * n) (H x y) = multiple (Q X e) z ->
                       in_O (qbar (to_quaternion (P x)) ⊗ to_quaternion (P y)) = z).
  { intros x y z Hz. apply (multiple_cancel (Q X e)); [lia |].
    rewrite <- hermitian_to_vector, !to_vector_to_quaternion, hermitian_scale_both.
    rewrite (similitude_hermitian x y HP), <- Hz. forget_values. by_elements. }
  assert (norms : forall p N, in_O (qbar p ⊗ p) = (N, 0) -> nrd p = N).
  { intros p N. replace (in_O _) with (nrd p, 0) by by_quaternions. congruence. }
  destruct (similitude_is_product (to_quaternion (P e)) (to_quaternion (P u)) (index * index * n))
    as (q & l & Hq & Hl & product).
  - positive_product.
  - apply norms, products. rewrite (hermitian_self HX). by_elements.
  - apply norms, products. rewrite (hermitian_self HX), second_length. by_elements.
  - apply products. rewrite pair_orthogonal. by_elements.
  - exists q, (multiple index l). split; [easy |]. split; [rewrite norm_multiple; positive_product |].
    intros [x y]. rewrite product, to_vector_add, !to_vector_right, !to_vector_to_quaternion.
    cbn [to_vector]. rewrite act_plus, image_plus, !(act_act HX), !(similitude_act _ _ HP).
    rewrite !act_scale, <- !act_multiple. do 2 f_equal; by_elements.
Qed.
End Pair.
