(** Any vector can be brought to the first axis, and a second one to the first plane with it.

    Five steps of Euclid's algorithm do it, each on two neighbouring coordinates. *)
From CMSquares Require Export Arithmetic.Integers Surfaces.Isomorphism.

(** [[a, b], [c, d]] on two of the coordinates. *)
Inductive plane := First | Middle | Last.
Definition on_plane (i : plane) (a b c d : Z) : matrix :=
  match i with
  | First => Columns (V a c 0 0) (V b d 0 0) e3 e4
  | Middle => Columns e1 (V 0 a c 0) (V 0 b d 0) e4
  | Last => Columns e1 e2 (V 0 0 a c) (V 0 0 b d)
  end.

Lemma euclid_step i x y : exists g a b c d,
  inverse (on_plane i d (- b) (- c) a) (on_plane i a b c d) /\
  0 <= g /\ a * x + b * y = g /\ c * x + d * y = 0.
Proof.
  destruct (bezout x y) as (g & p & q & a & b & nonneg & -> & -> & unit). exists g, a, b, (- q), p.
  split; [| split; [easy | split; ring [unit]]].
  intros []. destruct i; unfold on_plane; expand; entrywise; ring [unit].
Qed.

Definition flagged (v w : vector) : Prop := exists P R : matrix, inverse P R /\
  exists k i j, 0 <= k /\ 0 <= j /\ R v = V k 0 0 0 /\ R w = V i j 0 0.

Lemma flagged_after {P R} v' w' {v w} :
  inverse P R -> R v = v' -> R w = w' -> flagged v' w' -> flagged v w.
Proof.
  intros undo <- <- (P' & R' & undo' & flag). exists (compose P P'), (compose R' R).
  rewrite !compose_image. auto using inverse_compose.
Qed.

Ltac step_computes := unfold on_plane; expand; entrywise; lia.

Lemma flagged_on_axis k w : 0 <= k -> flagged (V k 0 0 0) w.
Proof.
  destruct w as [w1 w2 w3 w4]. intro nonneg.
  destruct (euclid_step Last w3 w4) as (g & a & b & c & d & undo & ?).
  apply (flagged_after (V k 0 0 0) (V w1 w2 g 0) undo); [step_computes .. |].
  destruct (euclid_step Middle w2 g) as (h & a' & b' & c' & d' & undo' & ?).
  eexists _, _. split; [exact undo' |]. exists k, w1, h. step_computes.
Qed.

Lemma all_flagged v w : flagged v w.
Proof.
  destruct v as [v1 v2 v3 v4].
  destruct (euclid_step Last v3 v4) as (g & a & b & c & d & undo & ?).
  eapply (flagged_after (V v1 v2 g 0) _ undo); [step_computes | reflexivity |].
  destruct (euclid_step Middle v2 g) as (h & a' & b' & c' & d' & undo' & ?).
  eapply (flagged_after (V v1 h 0 0) _ undo'); [step_computes | reflexivity |].
  destruct (euclid_step First v1 h) as (k & a'' & b'' & c'' & d'' & undo'' & ?).
  eapply (flagged_after (V k 0 0 0) _ undo''); [step_computes | reflexivity |].
  now apply flagged_on_axis.
Qed.

(** On some basis, e1 is no longer than v, and W takes it into the plane of e1 and e2. *)
Theorem first_plane {O : order} X v : surface X -> v <> zero ->
  exists Y r n, isomorphic X Y /\ Q Y e1 <= Q X v /\ 0 <= n /\ W Y e1 = V (- r) n 0 0.
Proof.
  intros HX nonzero.
  destruct (all_flagged v (W X v)) as (P & R & undo & k & i & j & Hk & Hj & Rv & RWv).
  pose proof (on_basis_isomorphic X P R undo) as iso.
  pose proof (on_basis_similitude X P R undo) as change.
  set (Y := on_basis X P R) in *. clearbody Y.
  assert (Hv : v = P (k·e1)) by (rewrite <- (cancel_l undo v), Rv; f_equal; by_coordinates).
  assert (k <> 0) by (contradict nonzero; rewrite Hv, nonzero; apply image_zero).
  rewrite Hv, (proj1 change), (cancel_r undo), image_scale in RWv.
  destruct (W Y e1) as [r n x y] eqn:We1. apply coordinates_equal in RWv as (_ & ? & ? & ?).
  exists Y, (- r), n. repeat split; [easy | | nia | rewrite We1; entrywise; nia].
  assert (0 < Q Y e1) by now apply (surface_invariant _ _ iso HX).
  rewrite Hv, (similitude_Q _ change).
  replace (Q Y (k·e1)) with (k * k * Q Y e1) by (unfold Q; distribute; ring).
  assert (1 <= k * k) by nia. nia.
Qed.
