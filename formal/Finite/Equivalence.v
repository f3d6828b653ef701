(** Two reduced binary forms that are properly equivalent are equal. *)
From Coq Require Import Lia.
From CMSquares Require Export Statements.Order.

(** Off the first axis, a reduced form is at least c. *)
Lemma second_minimum a b c x y : reduced a b c -> y <> 0 -> c <= a * x * x + b * x * y + c * y * y.
Proof.
  intros (centred & ordered & _) nonzero. assert (square : 0 < y * y) by (clear - nonzero; nia).
  assert (0 < x * x - x * y + y * y /\ 0 < x * x + x * y + y * y) as [] by (clear - square; nia).
  assert (0 <= (c - a) * (y * y - 1)) by (apply Z.mul_nonneg_nonneg; lia).
  assert (0 <= (a + b) * (x * x + x * y + y * y - 1)) by (apply Z.mul_nonneg_nonneg; lia).
  assert (0 <= (a - b) * (x * x - x * y + y * y - 1)) by (apply Z.mul_nonneg_nonneg; lia).
  lia.
Qed.

Theorem reduced_unique x y u v a b c A B C :
  reduced a b c -> reduced A B C -> B * B - 4 * A * C = b * b - 4 * a * c -> x * v - y * u = 1 ->
  A = a * x * x + b * x * y + c * y * y ->
  B = 2 * a * x * u + b * (x * v + y * u) + 2 * c * y * v ->
  A = a /\ B = b.
Proof.
  intros old new disc unit HA HB. destruct (Z.eq_dec y 0) as [-> | nonzero].
  - assert (product : x * v = 1) by lia. destruct old as [centred _], new as [centred' _].
    assert (x = v /\ (v = 1 \/ v = -1)) as [-> sign] by (pose proof (Z.mul_eq_1 _ _ product); lia).
    assert (u = 0) by (clear - sign HA HB centred centred'; destruct sign; subst; nia).
    destruct sign; subst; lia.
  - (* Each form takes the other's first coefficient off the axis, so a = c = A = C. *)
    assert (HC : C = a * u * u + b * u * v + c * v * v).
    { apply (Z.mul_reg_l _ _ A); [destruct new; lia |].
      assert (identity : B * B - 4 * A * (a * u * u + b * u * v + c * v * v) =
                (b * b - 4 * a * c) * (x * v - y * u) * (x * v - y * u)) by (rewrite HA, HB; ring).
      rewrite unit in identity. clear - identity disc. lia. }
    pose proof (second_minimum a b c x y old nonzero) as forth. rewrite <- HA in forth.
    pose proof (second_minimum A B C v (- y) new ltac:(lia)) as back.
    replace (_ + _) with (a * (x * v - y * u) * (x * v - y * u)) in back by (subst A B C; ring).
    rewrite unit in back. clear - old new disc forth back. unfold reduced in *.
    assert (A = a /\ C = a /\ c = a) as (-> & -> & ->) by lia. nia.
Qed.
