(** The discriminants of Table 1, by a search. *)
From CMSquares Require Export Forms.Matrices.

Definition is_reduced (a b c : Z) : bool :=
  (- a <? b) && (b <=? a) && (a <=? c) && (negb (a =? c) || (0 <=? b)).

Lemma is_reduced_spec a b c : is_reduced a b c = true <-> reduced a b c.
Proof. unfold is_reduced, reduced. lia. Qed.

Lemma reduced_bound a b c : reduced a b c -> 1 <= a <= Z.sqrt ((4 * a * c - b * b) / 3).
Proof.
  intros (small & ordered & _). assert (b * b <= a * a) by nia. assert (a * a <= a * c) by nia.
  pose proof (le_sqrt_div a 3 (4 * a * c - b * b)). lia.
Qed.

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

Definition all_ambiguous (D : Z) : bool :=
  all (fun a => all (fun b => let c := (b * b - D) / (4 * a) in
         if (b * b - 4 * a * c =? D) && is_reduced a b c
         then (b =? 0) || (b =? a) || (a =? c) else true)
    (range (- a) a)) (range 1 (Z.sqrt (- D / 3))).

Lemma all_ambiguous_spec D : all_ambiguous D = true <->
  forall a b c, b * b - 4 * a * c = D -> reduced a b c -> b = 0 \/ b = a \/ a = c.
Proof.
  unfold all_ambiguous. rewrite all_spec. split.
  - intros passed a b c HD Hreduced. pose proof (reduced_bound a b c Hreduced) as bound.
    replace (4 * a * c - b * b) with (- D) in bound by lia.
    specialize (passed a ltac:(now apply in_range)). rewrite all_spec in passed.
    specialize (passed b ltac:(apply in_range; destruct Hreduced; lia)).
    replace ((b * b - D) / (4 * a)) with c in passed by (apply Z.div_unique_exact; lia).
    cbv zeta in passed. apply is_reduced_spec in Hreduced. apply Z.eqb_eq in HD.
    rewrite HD, Hreduced in passed. cbn [andb] in passed. clear - passed. lia.
  - intros ambiguous a _. apply all_spec. intros b _. generalize ((b * b - D) / (4 * a)). intro c.
    cbv zeta. destruct (_ && _) eqn:found; [| reflexivity].
    apply both in found as [HD%Z.eqb_eq Hreduced%is_reduced_spec].
    specialize (ambiguous a b c HD Hreduced). lia.
Qed.

Definition in_table_1 (D : Z) : bool :=
  (-5460 <=? D) &&& is_discriminant D &&& all_ambiguous D &&& is_fundamental D.

Lemma in_table_1_spec D : in_table_1 D = true <-> table_1 D.
Proof.
  unfold in_table_1, table_1.
  rewrite <- !andb_lazy_alt, !andb_true_iff, Z.leb_le, is_discriminant_spec, all_ambiguous_spec.
  pose proof (is_fundamental_spec D). unfold discriminant at 1 2. tauto.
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
