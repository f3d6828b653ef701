(** Computation only: no certificate of the paper has a fault. *)
From CMSquares Require Import Forms.Counts Data.Paper.

Lemma certificates_pass : faults polarizations = [].
Proof. find_no_fault. Qed.
