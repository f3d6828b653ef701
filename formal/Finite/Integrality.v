(** Fractions with bounded denominators that are closed under x ↦ x² − 2 are integers.

    The map squares the denominator in lowest terms, so one above 1 would pass any bound. *)
From CMSquares Require Export Arithmetic.Integers.

Section Fractions.
Variables (fraction : Z -> Z -> Prop) (bound : Z).
Hypothesis bound_positive : 0 < bound.
Hypothesis bounded : forall p N, fraction p N -> 0 < N /\ (N | bound * p).
Hypothesis closed : forall p N, fraction p N -> fraction (p * p - 2 * N * N) (N * N).

Lemma lowest_denominator N : forall p g u v,
  0 < g -> fraction (g * p) (g * N) -> u * p + v * N = 1 -> N = 1.
Proof.
  induction N as [N IH] using (well_founded_ind (Z.gt_wf (bound * bound + 1))).
  intros p g u v Hg member coprime. destruct (bounded _ _ member) as (positive & e & He).
  apply (Z.mul_pos_cancel_l g _ Hg) in positive.
  assert (divides : bound * p = e * N) by (apply (Z.mul_reg_l _ _ g); lia).
  assert (small : N <= bound).
  { apply Z.divide_pos_le; [easy |]. exists (u * e + v * bound).
    transitivity (bound * (u * p + v * N)); [rewrite coprime; ring | ring [divides]]. }
  destruct (Z.eq_dec N 1) as [| large]; [easy |].
  enough (square : N * N = 1) by (clear - positive square; nia).
  pose (u' := u * u * (u * p + 3 * v * N)).
  apply IH with (p := p * p - 2 * N * N) (g := g * g) (u := u')
                (v := v * v * (3 * u * p + v * N) + 2 * u').
  - clear - positive small large. nia.
  - positive_product.
  - refine (eq_ind _ id (closed _ _ member) _ _). f_equal; ring.
  - transitivity ((u * p + v * N) ^ 3); [unfold u'; ring | now rewrite coprime].
Qed.

Theorem fraction_integral p N : fraction p N -> (N | p).
Proof.
  intro member. destruct (bounded _ _ member) as [positive _].
  destruct (bezout p N) as (g & a & b & u & v & nonneg & -> & -> & coprime).
  assert (g <> 0) by (intros ->; lia).
  rewrite (lowest_denominator b a g u v); [exists a; ring | lia | easy | lia].
Qed.
End Fractions.
