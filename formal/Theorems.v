(** The results.  What they say is defined in Statements/, and their data come from the certificates.
    Coq checks all the rest, and "Closed under the global context" means that it used no axiom. *)
From CMSquares Require Statements.Forms Statements.Surfaces Data.Paper Data.Curves.
From CMSquares Require Forms.Counts Forms.RunCertificates Forms.RunTotals Surfaces.Classification.

Theorem the_46 : Statements.Forms.classification_of_forms Paper.polarizations.
Proof.
  exact (Counts.classification_by_tests _ RunCertificates.certificates_pass RunTotals.totals_pass).
Qed.

Theorem the_210 : Statements.Surfaces.classification_of_surfaces Curves.curves.
Proof. exact Classification.surfaces_classified. Qed.

(** What make prints.  The hypothesis of the second theorem is part of its statement, and so is not
    among the assumptions that Coq reports: it is shown with the statements. *)
Section Forms.
Import Statements.Forms.
Print classification_of_forms.
End Forms.
Section Surfaces.
Import Statements.Surfaces.
Print class_number_bound.
Print classification_of_surfaces.
End Surfaces.
Check the_46.
Print Assumptions the_46.
Check the_210.
Print Assumptions the_210.
