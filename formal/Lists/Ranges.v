(** The lists of integers that searches run through, and rounding. *)
From Coq Require Import Lia.
From CMSquares Require Export Statements.Order.

Fixpoint count_from (low : Z) (count : nat) : list Z :=
  match count with 0%nat => [] | S rest => low :: count_from (low + 1) rest end.

Lemma in_count_from x count : forall low,
  In x (count_from low count) <-> low <= x < low + Z.of_nat count.
Proof. induction count as [| rest IH]; intro low; cbn [count_from In]; rewrite ?IH; lia. Qed.

(** low, low + 1, …, high. *)
Definition range (low high : Z) : list Z := count_from low (Z.to_nat (high + 1 - low)).

Lemma in_range x low high : In x (range low high) <-> low <= x <= high.
Proof. unfold range. rewrite in_count_from. lia. Qed.

(** The x with (nx + c)² ≤ R. *)
Definition ball (R n c : Z) : list Z :=
  let root := Z.sqrt R in range (- ((root + c) / n)) ((root - c) / n).

Lemma in_ball x R n c : 0 < n -> (n * x + c) * (n * x + c) <= R -> In x (ball R n c).
Proof.
  intros positive bound. pose proof (Z.square_nonneg (n * x + c)).
  assert (Z.abs (n * x + c) <= Z.sqrt R) by (apply Z.sqrt_le_square; rewrite ?Z.abs_square; lia).
  assert (- x <= (Z.sqrt R + c) / n) by (apply Z.div_le_lower_bound; lia).
  assert (x <= (Z.sqrt R - c) / n) by (apply Z.div_le_lower_bound; lia).
  apply in_range. lia.
Qed.

(** A bound on kn² is a bound on n. *)
Lemma le_sqrt_div n k R : 0 < k -> k * (n * n) <= R -> Z.abs n <= Z.sqrt (R / k).
Proof.
  intros positive bound. pose proof (Z.square_nonneg n).
  assert (n * n <= R / k) by (apply Z.div_le_lower_bound; lia).
  apply Z.sqrt_le_square; rewrite ?Z.abs_square; lia.
Qed.

(** The q that brings x + qn nearest to 0. *)
Definition nearest (x n : Z) : Z := - ((2 * x + n) / (2 * n)).

Lemma nearest_spec x n : 0 < n -> - n <= 2 * (x + nearest x n * n) < n.
Proof.
  intro positive. unfold nearest.
  pose proof (Z.div_mod (2 * x + n) (2 * n)). pose proof (Z.mod_pos_bound (2 * x + n) (2 * n)). lia.
Qed.

(** To show that something is in a [flat_map], name the item that gives it. *)
Ltac pick x := apply in_flat_map; exists x; split.
