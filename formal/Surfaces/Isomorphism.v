(** Isomorphism is an equivalence, and keeps each property of a counted surface. *)
From CMSquares Require Export Surfaces.Pairing.

Lemma isomorphic_intro X Y P R : inverse P R ->
  (forall x, W X (P x) = P (W Y x)) -> (forall x y, E X (P x) (P y) = E Y x y) -> isomorphic X Y.
Proof.
  intros undo HW HE. exists P, R. repeat split; try apply undo; intros; rewrite ?HE; easy || ring.
Qed.

Lemma isomorphic_elim X Y : isomorphic X Y -> exists P R, inverse P R /\
  (forall x, W X (P x) = P (W Y x)) /\ (forall x y, E X (P x) (P y) = E Y x y).
Proof.
  intros (P & R & undo & HW & HE). exists P, R. do 2 (split; [easy |]). intros. rewrite HE. ring.
Qed.

Lemma inverse_commutes {X Y P R} : inverse P R ->
  (forall x, W X (P x) = P (W Y x)) -> forall x, W Y (R x) = R (W X x).
Proof. intros undo HW x. now rewrite <- (cancel_l undo x), HW, !(cancel_r undo). Qed.

Lemma isomorphic_refl X : isomorphic X X.
Proof.
  apply (isomorphic_intro _ _ identity identity); [intro | intros ..]; now rewrite !identity_image.
Qed.

Lemma isomorphic_sym {X Y} : isomorphic X Y -> isomorphic Y X.
Proof.
  intros (P & R & undo & HW & HE)%isomorphic_elim.
  apply (isomorphic_intro _ _ R P); [now apply inverse_sym | exact (inverse_commutes undo HW) |].
  intros. now rewrite <- HE, !(cancel_l undo).
Qed.

Lemma isomorphic_trans {X Y U} : isomorphic X Y -> isomorphic Y U -> isomorphic X U.
Proof.
  intros (P & R & undo & HW & HE)%isomorphic_elim (P' & R' & undo' & HW' & HE')%isomorphic_elim.
  apply (isomorphic_intro _ _ (compose P P') (compose R' R)); [now apply inverse_compose | |];
    intros; rewrite !compose_image; congruence.
Qed.

Lemma on_basis_similitude X P R : inverse P R -> similitude 1 P X (on_basis X P R).
Proof.
  intro undo. split; intros; [| unfold E at 2]; cbn [on_basis W E_matrix].
  - replace (matrix_of _ x) with (R (W X (P x))) by (symmetry; revert x; is_linear).
    now rewrite (cancel_l undo).
  - rewrite dot_gram. ring.
Qed.

Lemma on_basis_isomorphic X P R : inverse P R -> isomorphic X (on_basis X P R).
Proof. exists P, R. auto using on_basis_similitude. Qed.

Lemma similitude_Q {n P X Y} x : similitude n P X Y -> Q X (P x) = n * Q Y x.
Proof. intros [HW HE]. unfold Q. now rewrite HW, HE. Qed.

Lemma exact_centre_invariant X Y : isomorphic X Y -> exact_centre X -> exact_centre Y.
Proof.
  intros (P & R & undo & HW & _) exact p k large scalar. apply (exact p k large). intro x.
  destruct (scalar (R x)) as [y Hy]. exists (P y).
  rewrite <- (cancel_l undo x), HW, Hy. now distribute.
Qed.

Lemma decomposable_invariant X Y : isomorphic X Y -> decomposable X -> decomposable Y.
Proof.
  intros (P & R & undo & HW & HE)%isomorphic_elim (A & B & partA & partB & orthogonal & sum).
  assert (preimage : forall C, part X C -> part Y (fun x => C (P x))).
  { intros C ((x & member & nonzero) & stable & subgroup).
    repeat split; intros; [| rewrite <- HW; auto | distribute; auto].
    exists (R x). rewrite (cancel_l undo). eauto using inverse_nonzero, inverse_sym. }
  exists (fun x => A (P x)), (fun x => B (P x)). do 2 (split; [now apply preimage |]). split.
  - intros. rewrite <- HE. auto.
  - intro z. destruct (sum (P z)) as (x & y & ? & ? & Hz). exists (R x), (R y).
    now rewrite !(cancel_l undo), <- image_plus, <- Hz, (cancel_r undo).
Qed.

Lemma fixed_by_invariant X Y n r : isomorphic X Y -> fixed_by X n r -> fixed_by Y n r.
Proof.
  intros (P & R & undo & HW & HE)%isomorphic_elim (K & [KW KE] & onto).
  pose proof (inverse_commutes undo HW) as RW.
  exists (compose R (compose K P)). repeat split.
  - intro. now rewrite !compose_image, RW, KW, HW.
  - intros. now rewrite !compose_image, <- !HE, !(cancel_l undo).
  - intros [x ->]. destruct (proj1 (onto (K (P x)))) as (u & v & Hx); [eauto |].
    exists (R u), (R v). rewrite !compose_image, Hx, RW. now distribute.
  - intros (x & y & ->).
    destruct (proj2 (onto (n·P x ⊕ r·P y ⊕ W X (P y)))) as [u Hu]; [now exists (P x), (P y) |].
    exists (R u). rewrite !compose_image, (cancel_l undo), <- Hu, HW. distribute.
    now rewrite !(cancel_r undo).
Qed.

Section Order.
Context {O : order}.

Lemma surface_invariant X Y : isomorphic X Y -> surface X -> surface Y.
Proof.
  intros (P & R & undo & HW & HE)%isomorphic_elim HX. split.
  - intro. rewrite <- HE. apply HX.
  - intro u. destruct (unimodular X HX (transpose R u)) as [y Hy]. exists (R y).
    apply dot_determines. intro x. fold (E Y x (R y)). rewrite <- HE, (cancel_l undo).
    unfold E. now rewrite Hy, dot_transpose, (cancel_r undo).
  - intro. rewrite <- (cancel_r undo (W Y _)), <- !HW, (quadratic X HX), HW. distribute.
    now rewrite !(cancel_r undo).
  - intros. rewrite <- !HE, <- HW, (adjoint X HX), HW. now distribute.
  - intros x nonzero. unfold Q. rewrite <- HE, <- HW.
    apply (definite X HX). eauto using inverse_nonzero.
Qed.

Lemma complex_conjugate_isomorphic X Y :
  isomorphic X Y -> isomorphic (complex_conjugate X) (complex_conjugate Y).
Proof.
  assert (conjugate_W : forall U x, W (complex_conjugate U) x = t·x ⊖ W U x) by (intro; is_linear).
  assert (conjugate_E : forall U x y, E (complex_conjugate U) x y = - E U x y)
    by (unfold complex_conjugate; by_coordinates).
  intros (P & R & undo & HW & HE)%isomorphic_elim. apply (isomorphic_intro _ _ P R undo); intros.
  - rewrite !conjugate_W, HW. now distribute.
  - now rewrite !conjugate_E, HE.
Qed.

Lemma fixed_invariant X Y : isomorphic X Y -> fixed X -> fixed Y.
Proof.
  intros iso [real stable]. split; [| eauto using fixed_by_invariant].
  apply (isomorphic_trans (isomorphic_sym iso)), (isomorphic_trans real).
  now apply complex_conjugate_isomorphic.
Qed.

Theorem counted_invariant X Y : isomorphic X Y -> counted X -> counted Y.
Proof.
  intros iso (HX & exact & indecomposable & stable). split; [| split; [| split]].
  - now apply (surface_invariant X).
  - now apply (exact_centre_invariant X).
  - contradict indecomposable. now apply (decomposable_invariant _ _ (isomorphic_sym iso)).
  - now apply (fixed_invariant X).
Qed.
End Order.

(** W has one minimal polynomial, so isomorphic surfaces have the same discriminant. *)
Lemma isomorphic_discriminant D D' X Y : discriminant D -> discriminant D' ->
  @surface (order_of D) X -> @surface (order_of D') Y -> isomorphic X Y -> D = D'.
Proof.
  intros HD%absD_order_of HD'%absD_order_of HX HY iso.
  apply (surface_invariant _ _ iso) in HX. revert HD HD' HX HY.
  generalize (order_of D) (order_of D'). intros O O' HD HD' HX HY.
  pose proof (definite Y HY e1 ltac:(easy)) as positive.
  assert (traces : @t O * Q Y e1 = @t O' * Q Y e1).
  { generalize (E_adjoint HX e1 (W Y e1)) (E_adjoint HY e1 (W Y e1)). unfold Q. lia. }
  assert (norms : @m O * Q Y e1 = @m O' * Q Y e1).
  { generalize (f_equal (E Y (W Y e1)) (eq_trans (eq_sym (@quadratic O Y HX e1))
                                                 (@quadratic O' Y HY e1))).
    distribute. rewrite (alternating Y HY), (E_skew HY e1). unfold Q. lia. }
  apply Z.mul_reg_r in traces, norms; try lia. unfold absD in *. rewrite traces, norms in HD. lia.
Qed.
