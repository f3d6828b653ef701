(** Computation only: no surface is missing for 101 ≤ |D| ≤ 900. *)
From CMSquares Require Import Data.Curves Surfaces.Faults.

Lemma complete_to_900 : gaps curves (-900) (-101) = [].
Proof. find_no_fault. Qed.
