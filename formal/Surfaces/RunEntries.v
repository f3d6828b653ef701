(** Computation only: each entry is a counted surface, and no two are isomorphic. *)
From CMSquares Require Import Data.Curves Surfaces.Faults.

Lemma entries_pass : false_entries curves = [].
Proof. find_no_fault. Qed.
