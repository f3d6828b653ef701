(** Computation only: no surface is missing for |D| ≤ 100. *)
From CMSquares Require Import Data.Curves Surfaces.Faults.

Lemma complete_to_100 : gaps curves (-100) (-1) = [].
Proof. find_no_fault. Qed.
