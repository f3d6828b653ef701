(** The results.  What they say is defined in Statements/, and their data come from the certificates.
    Coq checks all the rest, and "Closed under the global context" means that it used no axiom. *)
From CMSquares Require Import Statements.Forms.
From CMSquares Require Data.Paper Forms.Counts Forms.RunCertificates Forms.RunTotals.

Theorem the_46 : classification_of_forms Paper.polarizations.
Proof.
  exact (Counts.classification_by_tests _ RunCertificates.certificates_pass RunTotals.totals_pass).
Qed.

Check the_46.
Print Assumptions the_46.
