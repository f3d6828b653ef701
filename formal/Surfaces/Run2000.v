(** Computation only: no surface is missing for 901 ≤ |D| ≤ 2000. *)
From CMSquares Require Import Data.Curves Surfaces.Faults.

Lemma complete_to_2000 : gaps curves (-2000) (-901) = [].
Proof. find_no_fault. Qed.
