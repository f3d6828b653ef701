(** The conjugate of a form by an ideal: it is unique up to congruence, and it depends only on the
    classes of the form and of the ideal. *)
From CMSquares Require Export Forms.Congruence Forms.Ideals.

Section Conjugates.
Context {O : order} {Imaginary : imaginary O}.

(** ** Matrices with entries in an ideal *)

(** The element with coordinates (x, y) on the basis n, r + w. *)
Definition on_basis (n r : Z) '(x, y) : element := (x * n + y * r, y).

Definition within (n r : Z) (P : matrix) : Prop :=
  forall u v, In (u, v) (entries P) -> (n | u - r * v).

Lemma within_iff n r P : within n r P <-> exists K, P = map_entries (on_basis n r) K.
Proof.
  split.
  - intro inside. assert (entry : forall z, In z (entries P) -> exists k, z = on_basis n r k).
    { intros [u v] [x ?]%inside. exists (x, v). cbn. f_equal. lia. }
    destruct P as [[a b] [c d]].
    destruct (entry a) as [a' ?], (entry b) as [b' ?], (entry c) as [c' ?], (entry d) as [d' ?];
      try (cbn; tauto). exists ((a', b'), (c', d')). now subst.
  - intros [K ->] u v. coordinates. cbn.
    intros [[= <- <-] | [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]];
      rewrite (Z.mul_comm r), Z.add_simpl_r; apply Z.divide_factor_r.
Qed.

(** Membership is being a multiple of n after multiplying by the conjugate of r + w.  In this form it
    is plain that the Z-module is an ideal. *)
Lemma within_by_conjugate n r c P : ideal n r c ->
  within n r P <-> exists K, map_entries (mul (bar (r, 1))) P = scalar n · K.
Proof.
  intros [_ equation]. symmetry in equation. rewrite within_iff. split; intros [K HK].
  - exists (map_entries (fun '(x, y) => (x * (r + t) + y * c, - x)) K). subst P.
    coordinates. expand. pairwise_equal; ring [equation].
  - pose (coordinate (z k : element) := (- snd k, snd z)).
    destruct P as [[p q] [p' q']], K as [[k l] [k' l']].
    exists ((coordinate p k, coordinate q l), (coordinate p' k', coordinate q' l')).
    subst coordinate. revert HK. clear. coordinates. expand. rewrite !pair_equal_spec. lia.
Qed.

Lemma within_times n r c A P B : ideal n r c -> within n r P -> within n r (A · P · B).
Proof.
  intro Hideal. rewrite !(within_by_conjugate n r c) by assumption. intros [K HK].
  exists (A · K · B). transitivity (A · map_entries (mul (bar (r, 1))) P · B).
  - generalize (bar (r, 1)). polynomial.
  - now rewrite HK, !times_assoc, scalar_commutes.
Qed.

(** An ideal times its conjugate lies in nO. *)
Lemma within_star_times n r c P Q : ideal n r c -> within n r P -> within n r Q ->
  exists G, star P · Q = scalar n · G.
Proof.
  intros Hideal [K ->]%within_iff [K' HQ]%(within_by_conjugate n r c); [| assumption].
  pose (A := map_entries (fun '(x, _) => (x, 0)) K). pose (B := map_entries (fun '(_, y) => (y, 0)) K).
  exists (plus (star A · Q) (star B · K')).
  transitivity (plus (scalar n · star A · Q) (star B · map_entries (mul (bar (r, 1))) Q));
    [| rewrite HQ]; subst A B; polynomial.
Qed.

Definition is_carried (n r : Z) (P M L : matrix) : bool :=
  all (fun '(u, v) => (u - r * v) mod n =? 0) (entries P) &&& (pull M P == scalar n · L).

Lemma is_carried_sound n r P M L : 0 < n -> is_carried n r P M L = true -> carries n r P M L.
Proof.
  intros positive [inside ?%equal_spec]%both. split; [| assumption].
  rewrite all_spec in inside. intros u v ?%inside%Z.eqb_eq. apply Z.mod_divide; lia.
Qed.

(** ** The conjugate is unique *)

Lemma adjugate_inverts X P :
  P · adjugate (X · P) · X = map_entries (mul (determinant (X · P))) (scalar 1).
Proof. polynomial. Qed.

(** If P and Q both carry M somewhere, then R = P⁻¹Q = adj(L) P* M Q / n has entries in O. *)
Theorem conjugate_unique n r c P Q M L N : ideal n r c -> form L -> form N ->
  carries n r P M L -> carries n r Q M N -> congruent L N.
Proof.
  intros Hideal HL HN [in_P to_L] [in_Q to_N]. fold (pull M P) in to_L. fold (pull M Q) in to_N.
  assert (nonzero : n <> 0) by (destruct Hideal; lia).
  destruct (within_star_times n r c P (M · Q · scalar 1)) as [G HG]; eauto using within_times.
  rewrite times_1_r in HG.
  assert (quotient : P · (adjugate L · G) = Q).
  { do 2 apply (scalar_injective n _ _ nonzero).
    transitivity (P · adjugate (scalar n · L) · (scalar n · G)); [clear; polynomial |].
    rewrite <- HG, <- to_L, (times_assoc (star P)), times_assoc. unfold pull at 1.
    rewrite adjugate_inverts. fold (pull M P). rewrite to_L.
    replace (determinant (scalar n · L)) with (multiple (n * n) (determinant L)) by (clear; polynomial).
    rewrite determinant_form by assumption. polynomial. }
  apply congruent_iff; try assumption. exists (adjugate L · G). apply (scalar_injective n _ _ nonzero).
  now rewrite <- pull_scalar, <- to_L, pull_pull, quotient.
Qed.

(** ** Ideals that fix a form *)

Definition fixed_by (M : matrix) (n r : Z) : Prop := exists P, carries n r P M M.

Lemma fixed_by_shear M n r q : fixed_by M n (r + q * n) -> fixed_by M n r.
Proof.
  intros (P & inside & to_M). exists P. split; [| assumption].
  intros u v [k ?]%inside. exists (k + q * v). lia.
Qed.

(** The ideal (n, r + w) is (r + w)/c times the ideal (c, −r − t + w). *)
Lemma fixed_by_swap M n r c : ideal n r c -> 0 < c -> fixed_by M c (- r - t) -> fixed_by M n r.
Proof.
  intros [_ equation] positive (P & [K HK]%within_iff & to_M). fold (pull M P) in to_M.
  symmetry in equation.
  pose (Q := map_entries (on_basis n r) (map_entries (fun '(x, y) => (- y, x)) K)).
  exists Q. split; [apply within_iff; now eexists |].
  assert (proportional : map_entries (mul (c, 0)) Q = map_entries (mul (r, 1)) P).
  { subst P Q. clear - equation. coordinates. expand. pairwise_equal; ring [equation]. }
  assert (pull_multiple : forall x X, pull M (map_entries (mul x) X) = scalar (norm x) · pull M X)
    by polynomial.
  apply (scalar_injective (norm (c, 0))); [cbn [norm]; nia |]. fold (pull M Q).
  rewrite <- pull_multiple, proportional, pull_multiple, to_M.
  replace (norm (r, 1)) with (n * c) by (cbn [norm]; lia). polynomial.
Qed.

Theorem rational_by_reduced_ideals M :
  (forall n r c, ideal n r c -> reduced n (2 * r + t) c -> fixed_by M n r) -> rational M.
Proof.
  intro base. exact (ideal_induction (fixed_by M) base (fixed_by_shear M) (fixed_by_swap M)).
Qed.

Theorem rational_congruent L M : form L -> form M -> congruent L M -> rational L -> rational M.
Proof.
  intros HL HM [P isometry]%congruent_iff Hrational n r c Hideal; try assumption.
  destruct (isometry_inverse L M P HL HM isometry) as (Q & _ & _ & back).
  destruct (Hrational n r c Hideal) as (R & inside & to_L). fold (pull L R) in to_L.
  exists (Q · R · P). split; [now apply (within_times n r c) |].
  fold (pull M (Q · R · P)). now rewrite <- !pull_pull, back, to_L, pull_scalar, isometry.
Qed.
End Conjugates.
