(** The runs, joined.  They are in files of their own so that several cores can share them. *)
From CMSquares Require Import Data.Curves Surfaces.Faults Surfaces.RunEntries.
From CMSquares Require Import Surfaces.Run100 Surfaces.Run900 Surfaces.Run2000 Surfaces.Run4075.

Theorem surfaces_classified : classification_of_surfaces curves.
Proof.
  apply classification_by_tests; [reflexivity | exact entries_pass |].
  refine (complete_join (no_gaps complete_to_4075) _ eq_refl).
  refine (complete_join (no_gaps complete_to_2000) _ eq_refl).
  refine (complete_join (no_gaps complete_to_900) _ eq_refl).
  exact (no_gaps complete_to_100).
Qed.
