(** A form is decomposable exactly when one of its automorphisms is a reflection 1 − 2E. *)
From CMSquares Require Export Forms.Congruence.

Section Splitting.
Context {O : order} {Imaginary : imaginary O}.

Definition one_minus (E : matrix) : matrix := plus (scalar 1) (map_entries (multiple (-1)) E).

Definition splits (M E : matrix) : bool :=
  negb (E == scalar 0) &&& negb (one_minus E == scalar 0) &&& (star E · M · one_minus E == scalar 0).

Lemma splits_spec M : decomposable M <-> exists E, splits M E = true.
Proof.
  unfold splits. split.
  - intros (E & F & ? & ? & sum & ?). exists E.
    replace (one_minus E) with F by (unfold one_minus; rewrite <- sum; polynomial).
    now rewrite <- !andb_lazy_alt, !andb_true_iff, !unequal_spec, equal_spec.
  - intros [E passed]. exists E, (one_minus E).
    rewrite <- !andb_lazy_alt, !andb_true_iff, !unequal_spec, equal_spec in passed.
    repeat split; try tauto. polynomial.
Qed.

Definition reflection (E : matrix) : matrix := one_minus (map_entries (multiple 2) E).
Definition projection (P : matrix) : matrix := map_entries (divide 2) (one_minus P).

Lemma projection_reflection E : projection (reflection E) = E.
Proof.
  unfold projection. replace (one_minus (reflection E)) with (map_entries (multiple 2) E) by polynomial.
  destruct E as [[p q] [r s]]. cbn [map_entries]. now rewrite !divide_multiple.
Qed.

Lemma reflection_is_automorphism M E : form M -> splits M E = true -> pull M (reflection E) = M.
Proof.
  intros HM [_ orthogonal%equal_spec]%both.
  transitivity (let X := star E · M · one_minus E in
                plus M (map_entries (multiple (-2)) (plus X (star X)))).
  - polynomial.
  - rewrite orthogonal. polynomial.
Qed.

Definition has_reflection (M : matrix) (automorphisms : list matrix) : bool :=
  some (fun P => splits M (projection P)) automorphisms.

Theorem has_reflection_spec M automorphisms : form M ->
  (forall P, In P automorphisms <-> pull M P = M) ->
  decomposable M <-> has_reflection M automorphisms = true.
Proof.
  intros HM whole. unfold has_reflection. rewrite splits_spec, some_spec. split.
  - intros [E HE]. exists (reflection E). rewrite projection_reflection, whole.
    auto using reflection_is_automorphism.
  - intros (P & _ & ?). eauto.
Qed.

(** To be decomposable is a property of the class. *)
Theorem decomposable_congruent L M : form L -> form M ->
  congruent L M -> decomposable L -> decomposable M.
Proof.
  intros HL HM [P isometry]%congruent_iff (E & F & HE & HF & sum & orthogonal); try assumption.
  destruct (isometry_inverse L M P HL HM isometry) as (Q & PQ & QP & back).
  assert (nonzero : forall X, X <> scalar 0 -> Q · X · P <> scalar 0).
  { intros X HX zero. apply HX. transitivity (P · (Q · X · P) · Q); [| rewrite zero; polynomial].
    rewrite !times_assoc, PQ, <- times_assoc, PQ. polynomial. }
  exists (Q · E · P), (Q · F · P). repeat split; auto.
  - transitivity (Q · plus E F · P); [polynomial | now rewrite sum, times_1_r].
  - transitivity (pull (star E · pull M Q · F) P).
    + unfold pull. now rewrite !star_times, !times_assoc.
    + rewrite back, orthogonal. polynomial.
Qed.
End Splitting.
