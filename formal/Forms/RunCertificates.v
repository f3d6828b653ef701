(** Pure computation: no certificate of the paper has a fault. *)
From CMSquares Require Import Forms.Counts Data.Paper.

(** The second branch only words the error. *)
Lemma certificates_pass : faults polarizations = [].
Proof.
  first [ abstract vm_cast_no_check (eq_refl (@nil (Z * fault)))
        | let found := eval vm_compute in (faults polarizations) in
          fail 1 "false certificates:" found ].
Qed.
