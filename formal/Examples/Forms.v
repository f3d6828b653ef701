(** The definitions of Statements/Order.v and Statements/Forms.v, tried on true and false examples.
    A statement can be wrong where no proof is, and these would show it. *)
From CMSquares Require Import Forms.Counts.

(** [[a, b], [b̄, d]] *)
Definition hermitian {O : order} a b d : matrix := (((a, 0), b), (bar b, (d, 0))).

(** Settles a claim, or its negation, for which [spec] gives a test. *)
Ltac by_test spec := rewrite <- spec; vm_compute; easy.

Example discriminants : discriminant (-3) /\ discriminant (-12).
Proof. split; by_test is_discriminant_spec. Qed.

Example not_discriminants : ~ discriminant (-5) /\ ~ discriminant 0 /\ ~ discriminant 5.
Proof. repeat split; by_test is_discriminant_spec. Qed.

Example first_and_last_of_table_1 : table_1 (-3) /\ table_1 (-5460).
Proof. split; by_test in_table_1_spec. Qed.

(** −12 is not fundamental, and the class groups of −23 and −39 are cyclic of order 3 and 4. *)
Example not_in_table_1 : ~ table_1 (-12) /\ ~ table_1 (-23) /\ ~ table_1 (-39).
Proof. repeat split; by_test in_table_1_spec. Qed.

Example exactly_one_counts_places :
  exactly_one [1; 2] (eq 2) /\ ~ exactly_one [2; 2] (eq 2) /\ ~ exactly_one [] (eq 2).
Proof.
  split; [| split].
  - apply (exactly_one_intro _ _ 2); cbn; auto. now apply distinct_sound.
  - intros (i & _ & unique). enough (i = 0%nat /\ i = 1%nat) by lia. split; apply unique; now exists 2.
  - now intros ([| i] & (x & ? & _) & _).
Qed.

(** ** Z[√−2], which has class number 1 and one curve *)
Section Minus8.
Let O := order_of (-8).
Let Imaginary : imaginary O := order_of_imaginary (-8) (proj1 (is_discriminant_spec (-8)) eq_refl).
#[local] Existing Instances O Imaginary.
Let M := hermitian 2 (1, 1) 2.

Example w_squared : mul (0, 1) (0, 1) = (-2, 0).
Proof. reflexivity. Qed.

Example forms : form (scalar 1) /\ form M.
Proof. split; by_test is_form_spec. Qed.

(** Negative definite; of determinant 4; not Hermitian. *)
Example not_forms :
  ~ form (scalar (-1)) /\ ~ form (scalar 2) /\ ~ form (((2, 0), (1, 1)), ((1, 1), (2, 0))).
Proof. repeat split; by_test is_form_spec. Qed.

Example a_congruence : congruent (scalar 1) (hermitian 1 (0, 1) 3).
Proof. now exists (((1, 0), (0, 1)), ((0, 0), (1, 0))), (((1, 0), (0, -1)), ((0, 0), (1, 0))). Qed.

Example identity_decomposable : decomposable (scalar 1).
Proof. now exists (hermitian 1 (0, 0) 0), (hermitian 0 (0, 0) 1). Qed.

Example curve_indecomposable : ~ decomposable M.
Proof.
  rewrite (has_reflection_spec M (isometries units (survey_of M) (survey_of M)));
    [now vm_compute | apply forms |].
  intro P. apply isometries_spec; try apply forms; now vm_compute.
Qed.

Example no_congruence : ~ congruent (scalar 1) M.
Proof.
  intro Hcongruent. apply curve_indecomposable.
  exact (decomposable_congruent _ _ (proj1 forms) (proj2 forms) Hcongruent identity_decomposable).
Qed.

Example curve_rational : rational M.
Proof.
  apply rational_by_reduced_ideals. intros n r c Hideal Hreduced.
  assert (In (n, r) [(1, 0)]) as [[= <- <-] | []] by (apply (@in_reduced_ideals O); eauto).
  exists (scalar 1). now apply is_carried_sound.
Qed.

(** No list with the identity alone is true, whatever else it says. *)
Example dropped_class ideals k : form_of k = scalar 1 -> ~ true_certificate ideals [k].
Proof.
  intros identity (_ & _ & _ & _ & unique). apply no_congruence. rewrite <- identity.
  now destruct (exactly_one_elim _ _ (unique M (proj2 forms))) as (l & [<- | []] & ? & _).
Qed.

Example duplicate_class ideals k l rest :
  form_of k = scalar 1 -> form_of l = hermitian 1 (0, 1) 3 ->
  ~ true_certificate ideals (k :: l :: rest).
Proof.
  intros Hk Hl (_ & _ & _ & _ & unique). destruct (unique (form_of l)) as (i & _ & only).
  - rewrite Hl. by_test is_form_spec.
  - enough (i = 0%nat /\ i = 1%nat) by lia. split; apply only; [exists k | exists l].
    + rewrite Hk, Hl. split; [reflexivity | apply a_congruence].
    + split; [reflexivity | apply congruent_refl].
Qed.

Example no_ideals classes : ~ true_certificate [] classes.
Proof. intros (_ & ideals & _). apply (ideals 1 0). now exists 2. Qed.

Example too_few_automorphisms ideals classes id marked conjugates :
  ~ true_class ideals classes (id, M, marked, [scalar 1], conjugates).
Proof. intros (_ & _ & whole & _). now destruct (proj2 (whole (scalar (-1))) eq_refl). Qed.

Example wrong_mark ideals classes id automorphisms conjugates :
  ~ true_class ideals classes (id, M, true, automorphisms, conjugates).
Proof. intros (_ & _ & _ & mark & _). now apply curve_indecomposable, mark. Qed.
End Minus8.

(** ** Z[(1 + √−15)/2], where the ideal (2, w) is not principal *)
Section Minus15.
Let O := order_of (-15).
Let Imaginary : imaginary O := order_of_imaginary (-15) (proj1 (is_discriminant_spec (-15)) eq_refl).
#[local] Existing Instances O Imaginary.
Let M := hermitian 4 (-1, 2) 4.

Example ideal_of_norm_2 : ideal 2 0 2.
Proof. now split. Qed.

Example no_ideal_of_norm_7 c : ~ ideal 7 1 c.
Proof. intros [_ equation]. change (6 = 7 * c) in equation. lia. Qed.

(** This P multiplies the form by 2, but its entries are not in the ideal. *)
Example entries_matter : let P := (((1, 0), (1, 0)), ((1, 0), (-1, 0))) in
  star P · scalar 1 · P = scalar 2 · scalar 1 /\ ~ carries 2 0 P (scalar 1) (scalar 1).
Proof. split; [reflexivity |]. intros [inside _]. destruct (inside 1 0); [now left | lia]. Qed.

Example conjugate_of_identity : carries 2 0 (((0, 1), (-2, 0)), ((2, 0), (0, 1))) (scalar 1) M.
Proof. now apply is_carried_sound. Qed.

(** The identity is not fixed, since its conjugate lies in another class. *)
Example identity_not_rational : ~ rational (scalar 1).
Proof.
  intro Hrational. destruct (Hrational 2 0 2 ideal_of_norm_2) as [P fixed].
  assert (form (scalar 1) /\ form M) as [? ?] by (split; by_test is_form_spec).
  enough (scalar 1 = M) by easy. apply (separate_sound [scalar 1; M]); cbn [In]; auto.
  - intros L [<- | [<- | []]]; now split.
  - eapply conjugate_unique; eauto using ideal_of_norm_2, conjugate_of_identity.
Qed.
End Minus15.
