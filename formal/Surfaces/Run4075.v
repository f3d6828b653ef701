(** Computation only: no surface is missing for 2001 ≤ |D| ≤ 4075. *)
From CMSquares Require Import Data.Curves Surfaces.Faults.

Lemma complete_to_4075 : gaps curves (-4075) (-2001) = [].
Proof. find_no_fault. Qed.
