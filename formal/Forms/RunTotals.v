(** Computation only: the certificates are those of Table 1, and their marks add up. *)
From CMSquares Require Import Forms.Counts Data.Paper.

Lemma totals_pass : totals_right polarizations = true.
Proof.
  first [ abstract vm_cast_no_check (eq_refl true)
        | fail 1 "the discriminants are not those of Table 1, or a total differs" ].
Qed.
