(** Gauss's reduction and the list of reduced forms, for ideals written (n, r). *)
From CMSquares Require Import Arithmetic.ReducedForms.
From CMSquares Require Export Forms.Matrices.

Section Ideals.
Context {O : order} {Imaginary : imaginary O}.

(** What holds of the reduced ideals, and passes along Gauss's two moves, holds of all ideals. *)
Theorem ideal_induction (P : Z -> Z -> Prop) :
  (forall n r c, ideal n r c -> reduced n (2 * r + t) c -> P n r) ->
  (forall n r q, P n (r + q * n) -> P n r) ->
  (forall n r c, ideal n r c -> 0 < c -> P c (- r - t) -> P n r) ->
  forall n r c, ideal n r c -> P n r.
Proof.
  intros base sheared swapped n r c.
  apply (gauss (fun '(Binary n r _) => P n r)) with (f := Binary n r c).
  - intros k []. apply sheared.
  - intros [] Hf. exact (swapped _ _ _ Hf (ideal_last_positive _ _ _ Hf)).
  - intros [] []. eauto.
Qed.

Definition reduced_ideals : list (Z * Z) := map (fun '(Binary n r _) => (n, r)) reduced_forms.

Lemma in_reduced_ideals n r :
  In (n, r) reduced_ideals <-> exists c, ideal n r c /\ reduced n (2 * r + t) c.
Proof.
  unfold reduced_ideals. rewrite in_map_iff. split.
  - intros ([n' r' c] & [= -> ->] & ?%in_reduced_forms). now exists c.
  - intros [c ?]. exists (Binary n r c). now rewrite in_reduced_forms.
Qed.
End Ideals.
