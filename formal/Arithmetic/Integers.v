(** Division with remainder, and Bézout's identity, in the shapes that the reductions use. *)
From Coq Require Export Lia.
From CMSquares Require Export Statements.Order.

(** (x, y) is a multiple of a vector (p, q) that starts a basis. *)
Lemma bezout x y : exists g p q u v, 0 <= g /\ x = g * p /\ y = g * q /\ u * p = 1 - v * q.
Proof.
  destruct (Z.eq_dec (Z.gcd x y) 0) as [[-> ->]%Z.gcd_eq_0 | nonzero];
    [now exists 0, 1, 0, 1, 0 |].
  destruct (Z.gcd_bezout x y _ eq_refl) as (u & v & sum).
  destruct (Z.gcd_divide_l x y) as [p Hx], (Z.gcd_divide_r x y) as [q Hy].
  pose proof (Z.gcd_nonneg x y). set (g := Z.gcd x y) in *. clearbody g. subst x y.
  exists g, p, q, u, v. repeat split; try lia. apply (Z.mul_reg_l _ _ g); lia.
Qed.

Lemma bezout3 a b c : Z.gcd a (Z.gcd b c) = 1 -> exists i j k, i * a + j * b + k * c = 1.
Proof.
  intros (i & l & outer)%Z.gcd_bezout. destruct (Z.gcd_bezout b c _ eq_refl) as (j & k & inner).
  exists i, (l * j), (l * k). rewrite <- outer, <- inner. ring.
Qed.

Lemma least_residue x n : 0 < n -> exists k, 0 <= x + k * n < n.
Proof.
  intro positive. exists (- (x / n)).
  pose proof (Z.div_mod x n). pose proof (Z.mod_pos_bound x n). lia.
Qed.

Lemma centred_residue x n : 0 < n -> exists k, - n < x + 2 * k * n <= n.
Proof.
  intro positive. destruct (least_residue (n - x) (2 * n)) as [k bounds]; [lia |].
  exists (- k). lia.
Qed.

(** A product of integers that are known to be positive is positive. *)
Ltac positive_product := repeat (assumption || apply Z.mul_pos_pos).
