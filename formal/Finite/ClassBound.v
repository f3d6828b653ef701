(** If every invertible ideal fixes a surface with centre exactly O, the class number is at most 6.

    An ideal 𝔞 fixes it by a similitude, which is a quaternion q times a scalar.  So q⁻¹L is
    proportional to 𝔞⁻¹L, and q is a multiplier.  As O is exactly the centre, 𝔞⁻¹L determines 𝔞.  So
    ideals of different classes give multipliers of different classes, and those are at most 6. *)
From CMSquares Require Export Finite.Angles Finite.Embedding Finite.Preimage.

Section Pair.
Context {O : order} {Imaginary : imaginary O} {A : algebra} {X : lattice}.
Context (HX : surface X) (exact : exact_centre X) (F : orthogonal_pair X).
Local Notation L := (embedded HX F).

(** x/d lies in (l𝔞)⁻¹L, for the ideal 𝔞 of f. *)
Definition in_inverse (l : element) (f : binary) (x : quaternion) (d : Z) : Prop :=
  forall s, in_ideal f s -> divisible d (act X (l ** s) (to_vector F x)).

Definition represents (f : binary) (q : quaternion) : Prop :=
  reduced_form f /\ exists l, 0 < norm l /\ forall x d, holds L (q ⊗ x) d <-> in_inverse l f x d.

Lemma represented n r c : In (Binary n r c) classes -> fixed_by X n r ->
  exists q, multiplier L q /\ represents (Binary n r c) q.
Proof.
  intros listed (P & HP & onto). pose proof (class_invertible _ _ _ listed) as Hf.
  destruct (similitude_is_quaternion HX F n P (proj1 (proj1 Hf)) HP) as (q & l & Hq & Hl & product).
  assert (preimage : forall x d, holds L (q ⊗ x) d <-> in_inverse l (Binary n r c) x d).
  { intros. cbn [holds embedded]. rewrite product. split.
    - intros inside s Hs. rewrite mul_comm, <- (act_act HX).
      now apply (divisible_by_ideal HX n r c P).
    - intro inside. apply (divisible_image HX n r c P); trivial.
      intros s Hs. rewrite (act_act HX), mul_comm. auto. }
  exists q. split; [split; [easy |] | split; [now apply in_classes | eauto]].
  exists (fun y => exists s, in_ideal (Binary n r c) s /\ y = l ** s). intros. rewrite preimage.
  cbn [holds embedded]. split.
  - intros inside ? (s & Hs & ->). rewrite (to_vector_right HX). auto.
  - intros inside s Hs. rewrite <- (to_vector_right HX). eauto.
Qed.

(** (l𝔟)⁻¹L lies in (k𝔞)⁻¹L, for the ideals 𝔟 of g and 𝔞 of f. *)
Definition inverse_included (l : element) (g : binary) (k : element) (f : binary) : Prop :=
  forall x d, in_inverse l g x d -> in_inverse k f x d.

(** ȳ/(l·n) takes L into (l𝔟)⁻¹L, so its product with kx acts on L, and lies in O. *)
Lemma quotient_integral l g k f : positive_form g -> 0 < norm l -> inverse_included l g k f ->
  forall x y, in_ideal f x -> in_ideal g y -> exists z, k ** x ** bar y = l ** multiple (lead g) z.
Proof.
  intros Hg Hl included x y Hx Hy. pose proof (lead_positive g Hg). pose proof (index_positive F).
  destruct (centre_divisible X (index F * lead g * norm l)
              (multiple (index F) (k ** x ** (bar y ** bar l))) exact) as [z Hz].
  - positive_product.
  - intro v. rewrite act_multiple, <- (act_act HX), <- act_scale, <- (to_vector_to_quaternion HX F).
    apply included; [| easy]. intros s Hs. destruct (bar_mul_in_ideal g y s Hg Hy Hs) as [z Hz].
    exists (act X z v).
    rewrite (to_vector_to_quaternion HX), act_scale, (act_act HX), <- !act_multiple. f_equal.
    transitivity (multiple (index F * norm l) (bar y ** s)); [| rewrite Hz]; by_elements.
  - exists z. apply (mul_cancel (multiple (index F) (bar l))).
    + rewrite norm_multiple, norm_bar. positive_product.
    + etransitivity; [| etransitivity; [exact Hz |]]; by_elements.
Qed.

Lemma inverse_reverses_inclusion l g k f :
  positive_form g -> 0 < norm l -> inverse_included l g k f -> contains l g k f.
Proof.
  intros Hg Hl included x Hx. pose proof (lead_positive g Hg).
  pose proof (quotient_integral l g k f Hg Hl included) as integral.
  destruct (integral x _ Hx (lead_in_ideal g)) as [z by_lead].
  destruct (integral x _ Hx (generator_in_ideal g)) as [y by_generator].
  assert (Hz : k ** x = l ** z).
  { apply (multiple_cancel (lead g)); [lia |].
    etransitivity; [| etransitivity; [exact by_lead |]]; by_elements. }
  exists z. split; [| easy]. apply (in_ideal_intro g z y), (mul_cancel l _ _ Hl).
  rewrite <- by_generator, Hz. generalize (generator g). by_elements.
Qed.

Lemma in_inverse_right l f x l' d : in_inverse l f (x ◃ l') d <-> in_inverse (l ** l') f x d.
Proof.
  assert (same : forall s,
    act X (l ** s) (to_vector F (x ◃ l')) = act X (l ** l' ** s) (to_vector F x)).
  { intro. rewrite (to_vector_right HX), (act_act HX). f_equal. by_elements. }
  unfold in_inverse. now setoid_rewrite same.
Qed.

Lemma represents_injective f g q r : represents f q -> represents g r -> same_class L q r -> f = g.
Proof.
  intros (Hf & k & Hk & Hq) (Hg & l & Hl & Hr) (k' & l' & Hk' & Hl' & proportional).
  assert (same : forall x d, in_inverse (k ** k') f x d <-> in_inverse (l ** l') g x d).
  { intros. now rewrite <- !in_inverse_right, <- Hq, <- Hr. }
  assert (0 < norm (k ** k') /\ 0 < norm (l ** l')) as []
    by (rewrite !norm_mul; split; positive_product).
  apply (proportional_ideals (l ** l') g (k ** k') f); trivial;
    apply inverse_reverses_inclusion; auto using reduced_positive; intros x d; apply same.
Qed.
End Pair.

Theorem class_number_at_most_6 {O : order} {Imaginary : imaginary O} X :
  surface X -> exact_centre X -> (forall n r c, invertible n r c -> fixed_by X n r) ->
  (length classes <= 6)%nat.
Proof.
  intros HX exact stable. destruct (orthogonal_pair_exists HX) as (e & u & k & He & Hk & Hu & orthogonal).
  pose (A := {| B := k; B_positive := Hk |}).
  pose (F := @Build_orthogonal_pair O A X e u He Hu orthogonal).
  apply (six_classes (embedded HX F) _ (represents HX F) _ classes_NoDup).
  - intros [n r c] listed. apply represented; [easy |]. now apply (stable n r c), class_invertible.
  - exact (represents_injective HX exact F).
Qed.
