(** A surface has two orthogonal vectors, and only 0 is orthogonal to both. *)
From CMSquares Require Export Finite.Hermitian Surfaces.Pfaffian.

Definition volume (p q r s : vector) : Z := dot p (cross q r s).

Lemma cramer p q r s x :
  volume p q r s·x = volume x q r s·p ⊕ volume p x r s·q ⊕ volume p q x s·r ⊕ volume p q r x·s.
Proof. unfold volume. by_coordinates. Qed.

Lemma pfaffian_volume X p q r s : (forall x, E X x x = 0) ->
  E X p q * E X r s - E X p r * E X q s + E X p s * E X q r = pfaffian (E_matrix X) * volume p q r s.
Proof.
  intros (a & b & c & d & e & f & shape)%alternating_shape. unfold E. rewrite shape.
  cbv [volume pfaffian Alternating]. by_coordinates.
Qed.

Section Surface.
Context {O : order} {X : lattice} (HX : surface X).
Local Notation H := (hermitian X).

(** e, We, u and Wu have a volume, so they span Wx over the rationals. *)
Lemma orthogonal_to_both e u x : 0 < Q X e -> 0 < Q X u -> H e u = (0, 0) ->
  H x e = (0, 0) -> H x u = (0, 0) -> x = zero.
Proof.
  intros He Hu [eu eWu]%(hermitian_orthogonal HX) [xe xWe]%(hermitian_orthogonal HX)
    [xu xWu]%(hermitian_orthogonal HX).
  destruct (vector_dec x zero) as [| Hx%(definite X HX)]; [easy | exfalso].
  generalize (pfaffian_volume X e (W X e) u (W X u) (alternating X HX)).
  generalize (f_equal (E X x) (cramer e (W X e) u (W X u) (W X x))).
  distribute. rewrite xe, xWe, xu, xWu, eu, eWu, !Z.mul_0_r. fold (Q X x) (Q X e) (Q X u).
  intros [-> | null]%Z.mul_eq_0; [| lia]. clear - He Hu. nia.
Qed.

(** The part of v orthogonal to e1, times Q(e1).  It cannot vanish for both e2 and e3. *)
Definition off_first (v : vector) : vector := Q X e1·v ⊕ act X (multiple (-1) (H e1 v)) e1.

Lemma some_off_first : exists v, off_first v <> zero.
Proof.
  destruct (vector_dec (off_first e2) zero) as [second |]; [exists e3 | eauto].
  revert second. unfold off_first, act.
  generalize (definite X HX e1 ltac:(easy)). generalize (Q X e1) (H e1 e2) (H e1 e3) (W X e1). clear.
  intros a [x0 x1] [y0 y1] [f1 f2 f3 f4] positive. expand_elements. expand.
  do 2 intros (_ & ? & ? & _)%coordinates_equal.
  assert (x1 * f3 = 0) as [-> | ->]%Z.mul_eq_0 by lia; lia.
Qed.

Theorem orthogonal_pair_exists : exists e u k, 0 < Q X e /\ 0 < k /\ Q X u = Q X e * k /\ H e u = (0, 0).
Proof.
  destruct some_off_first as [v Hv%(definite X HX)].
  pose proof (definite X HX e1 ltac:(easy)) as He.
  exists e1, (Q X e1·off_first v), (Q X e1 * Q X (off_first v)).
  split; [easy |]. split; [positive_product |]. split.
  - unfold Q at 1. distribute. fold (Q X (off_first v)). ring.
  - unfold off_first. rewrite hermitian_scale, hermitian_plus, hermitian_scale.
    rewrite (hermitian_act HX), (hermitian_self HX). forget_values. by_elements.
Qed.
End Surface.
