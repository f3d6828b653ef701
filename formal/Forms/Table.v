(** The discriminants of Table 1, by a search. *)
From CMSquares Require Import Arithmetic.ReducedForms.
From CMSquares Require Export Forms.Matrices.

Definition is_fundamental (D : Z) : bool :=
  all (fun f => let d := D / (f * f) in
         if (D =? f * f * d) && is_discriminant d then d =? D else true)
    (range 1 (Z.sqrt (- D))).

Lemma is_fundamental_spec D : D < 0 -> is_fundamental D = true <-> fundamental D.
Proof.
  intro negative. unfold is_fundamental. rewrite all_spec. split.
  - intros passed f d factors Hd. pose proof Hd as [d_negative _].
    assert (0 < f * f <= - D) by nia.
    assert (Z.abs f <= Z.sqrt (- D)) by (apply Z.sqrt_le_square; rewrite ?Z.abs_square; lia).
    specialize (passed (Z.abs f) ltac:(apply in_range; nia)). rewrite Z.abs_square in passed.
    replace (D / (f * f)) with d in passed by (apply Z.div_unique_exact; lia).
    cbv zeta in passed. apply is_discriminant_spec in Hd. apply Z.eqb_eq in factors.
    rewrite factors, Hd in passed. now apply Z.eqb_eq.
  - intros Hfundamental f _. cbv zeta. destruct (_ && _) eqn:found; [| reflexivity].
    apply both in found as [?%Z.eqb_eq ?%is_discriminant_spec]. apply Z.eqb_eq. eauto.
Qed.

Definition all_ambiguous {O : order} : bool :=
  all (fun '(Binary n r c) => (2 * r + t =? 0) || (2 * r + t =? n) || (n =? c)) reduced_forms.

Lemma all_ambiguous_spec {O : order} : all_ambiguous = true <->
  forall a b c, b * b - 4 * a * c = - absD -> reduced a b c -> b = 0 \/ b = a \/ a = c.
Proof.
  unfold all_ambiguous. rewrite all_spec. setoid_rewrite in_reduced_forms. split.
  - intros passed a b c disc bounds. destruct (same_parity a b c disc) as [r ->].
    assert (Hf : ideal a r c) by (destruct bounds; unfold absD in disc; split; lia).
    specialize (passed (Binary a r c) (conj Hf bounds)). cbv beta iota in passed. clear - passed. lia.
  - intros ambiguous [n r c] [[_ equation] bounds].
    apply ambiguous in bounds; [clear - bounds | unfold absD]; lia.
Qed.

Definition in_table_1 (D : Z) : bool :=
  (-5460 <=? D) &&& is_discriminant D &&& is_fundamental D &&& @all_ambiguous (order_of D).

Lemma in_table_1_spec D : in_table_1 D = true <-> table_1 D.
Proof.
  unfold in_table_1, table_1.
  rewrite <- !andb_lazy_alt, !andb_true_iff, Z.leb_le, is_discriminant_spec, all_ambiguous_spec.
  enough (discriminant D -> D < 0 /\ - @absD (order_of D) = D) as facts.
  { split; [intros [[[? HD] ?] ambiguous] | intros (? & HD & ? & ambiguous)];
      destruct (facts HD) as [?%is_fundamental_spec disc]; rewrite disc in *; tauto. }
  intro HD. rewrite (absD_order_of D HD). destruct HD. lia.
Qed.

Definition is_table_1 (listed : list Z) : bool :=
  distinct listed &&& same_items listed (filter in_table_1 (range (-5460) 0)).

Theorem is_table_1_sound listed : is_table_1 listed = true ->
  NoDup listed /\ forall D, In D listed <-> table_1 D.
Proof.
  intros [?%distinct_sound same]%both. split; [assumption |]. intro D.
  rewrite (same_items_sound _ _ same), filter_In, in_range, in_table_1_spec.
  unfold table_1, discriminant. intuition lia.
Qed.
