(** Forms are positive, and congruence is an equivalence. *)
From CMSquares Require Export Forms.Matrices.

Section Congruence.
Context {O : order} {Imaginary : imaginary O}.

Definition is_form (M : matrix) : bool :=
  let '(((a, _), b), (_, (d, _))) := M in
  (M == (((a, 0), b), (bar b, (d, 0)))) && (0 <? a) && (a * d - norm b =? 1).

Lemma is_form_spec M : is_form M = true <-> form M.
Proof.
  destruct M as [[[a a'] b] [c [d d']]]. unfold is_form.
  rewrite !andb_true_iff, equal_spec, Z.ltb_lt, Z.eqb_eq. split.
  - intro. exists a, b, d. tauto.
  - now intros (? & ? & ? & [= -> -> -> -> -> ->] & ? & ?).
Qed.

(** In 4 N(x) = Tr(x)² + |D| x₁², both terms are at least 0. *)
Lemma norm_bounds x : 0 <= trace x * trace x <= 4 * norm x /\
                      0 <= absD * (snd x * snd x) <= 4 * norm x.
Proof.
  rewrite four_norm. pose proof (Z.square_nonneg (trace x)).
  pose proof (Z.mul_nonneg_nonneg absD _ (Z.lt_le_incl _ _ absD_positive) (Z.square_nonneg (snd x))).
  lia.
Qed.

Lemma value_nonnegative M v : form M -> 0 <= value M v.
Proof.
  intro HM. assert (positive : 0 < value M e1).
  { destruct (form_in_coordinates M HM) as (a & ? & ? & ? & -> & ? & _). expand. lia. }
  apply (Z.mul_nonneg_cancel_l _ _ positive). rewrite lagrange by assumption.
  pose proof (norm_bounds (inner M e1 v)). pose proof (norm_bounds (det e1 v)). lia.
Qed.

Lemma isometry_determinant L M P : form L -> form M -> pull L P = M -> norm (determinant P) = 1.
Proof.
  intros HL HM isometry. pose proof (determinant_pull L P) as determinants.
  rewrite isometry, (determinant_form L), (determinant_form M) in determinants by assumption.
  injection determinants. lia.
Qed.

(** So a matrix that takes one form to another is invertible, on both sides. *)
Lemma isometry_inverse L M P : form L -> form M -> pull L P = M ->
  exists Q, P · Q = scalar 1 /\ Q · P = scalar 1 /\ pull M Q = L.
Proof.
  intros HL HM isometry. pose proof (isometry_determinant L M P HL HM isometry) as unit.
  set (Q := map_entries (mul (bar (determinant P))) (adjugate P)).
  assert (right : P · Q = scalar (norm (determinant P))) by (subst Q; clear; polynomial).
  assert (left : Q · P = scalar (norm (determinant P))) by (subst Q; clear; polynomial).
  rewrite unit in right, left. exists Q. now rewrite <- isometry, pull_pull, right, pull_1.
Qed.

Lemma congruent_iff L M : form L -> form M -> congruent L M <-> exists P, pull L P = M.
Proof.
  intros HL HM. split.
  - intros (P & _ & _ & isometry). now exists P.
  - intros [P isometry]. destruct (isometry_inverse L M P) as (Q & ? & _); trivial. now exists P, Q.
Qed.

Lemma congruent_refl M : congruent M M.
Proof. exists (scalar 1), (scalar 1). split; [apply times_1_r | apply pull_1]. Qed.

Lemma congruent_sym L M : form L -> form M -> congruent L M -> congruent M L.
Proof.
  intros HL HM. rewrite !congruent_iff by assumption. intros [P isometry].
  destruct (isometry_inverse L M P) as (Q & _ & _ & ?); eauto.
Qed.

Lemma congruent_trans L M N : congruent L M -> congruent M N -> congruent L N.
Proof.
  intros (P & P' & inverse_P & <-) (Q & Q' & inverse_Q & <-). exists (P · Q), (Q' · P'). split.
  - now rewrite times_assoc, <- (times_assoc P), inverse_Q, times_1_r.
  - symmetry. apply pull_pull.
Qed.
End Congruence.
