(** Gauss's reduction over Z[i].

    A frame is a basis v, u over Z[i].  Its shape is the four integers n = M(v), c = M(u), r and s, with
    v* M u = r + w and det(v, u) = s.  Every form has a frame of reduced shape, there are finitely many
    such shapes, and the shape settles the congruence class. *)
From CMSquares Require Export Forms.Basis.

Section Frames.
Context {O : order} {Imaginary : imaginary O}.

Definition shape : Type := Z * Z * Z * Z.

Definition frame (M : matrix) (v u : vector) '((n, c, r, s) : shape) : Prop :=
  value M v = n /\ value M u = c /\ inner M v u = (r, 1) /\ det v u = (s, 0).

Definition shape_of (M : matrix) (v u : vector) : shape :=
  (value M v, value M u, fst (inner M v u), fst (det v u)).

Definition reduced_shape '((n, c, r, s) : shape) : Prop :=
  n <= c /\ - n <= 2 * r < n /\ - n <= 2 * s < n.

Lemma basis_frame M v u : basis M v u -> frame M v u (shape_of M v u).
Proof.
  unfold basis, wedge, frame, shape_of. destruct (inner M v u), (det v u). cbn [fst snd].
  intros [= ? ?]. repeat split; f_equal; lia.
Qed.

Lemma frame_basis M v u q : frame M v u q -> basis M v u.
Proof. destruct q as [[[n c] r] s]. unfold basis, wedge. now intros (_ & _ & -> & ->). Qed.

Lemma frame_equation M v u n c r s : form M -> frame M v u (n, c, r, s) ->
  n * c = norm (r, 1) + s * s /\ 0 < n /\ 0 < c.
Proof.
  intros HM (<- & <- & Hinner & Hdet).
  assert (equation : value M v * value M u = norm (r, 1) + s * s).
  { rewrite lagrange, Hinner, Hdet by assumption. cbn [norm]. ring. }
  assert (positive : 0 < value M v * value M u).
  { pose proof (norm_bounds (r, 1)) as [_ bound]. cbn [snd] in bound.
    pose proof absD_positive. pose proof (Z.square_nonneg s). lia. }
  pose proof (value_nonnegative M v HM). apply Z.lt_0_mul in positive. lia.
Qed.

(** ** Gauss's two moves *)

Lemma frame_shift M v u n c r s p q : form M -> frame M v u (n, c, r, s) ->
  let u' := vadd u (act M (p, q) v) in frame M v u' (n, value M u', r + p * n, s + q * n).
Proof.
  intros HM (Hv & _ & Hinner & Hdet). repeat split; [assumption | |].
  - transitivity (add (inner M v u) (p * value M v, 0)); [polynomial | now rewrite Hinner, Hv].
  - transitivity (add (det v u) (q * value M v, 0)); [polynomial | now rewrite Hdet, Hv].
Qed.

Lemma frame_swap M v u n c r s : form M -> frame M v u (n, c, r, s) ->
  frame M u (vmultiple (-1) v) (c, n, - r - t, s).
Proof.
  intros HM (<- & <- & Hinner & Hdet). repeat split; [polynomial | | rewrite <- Hdet; polynomial].
  transitivity (multiple (-1) (bar (inner M v u))); [| rewrite Hinner]; polynomial.
Qed.

Theorem reduced_frame_exists M : form M -> exists v u q, frame M v u q /\ reduced_shape q.
Proof.
  intro HM. destruct (basis_exists M HM) as (v & u & Hframe%basis_frame).
  destruct (shape_of M v u) as [[[n c] r] s]. revert v u c r s Hframe.
  induction n as [n IH] using (induction_ltof1 _ Z.to_nat). intros v u c r s Hframe.
  destruct (frame_equation _ _ _ _ _ _ _ HM Hframe) as (_ & positive & _).
  apply (frame_shift _ _ _ _ _ _ _ (nearest r n) (nearest s n) HM) in Hframe.
  set (u' := vadd u _) in Hframe. destruct (Z_le_gt_dec n (value M u')).
  - do 3 eexists. split; [exact Hframe |]. cbn [reduced_shape]. auto using nearest_spec.
  - apply frame_swap in Hframe; [| assumption]. eapply IH; [| exact Hframe]. unfold ltof. lia.
Qed.

(** ** The shape settles the class *)

(** (gv)* M (ku), for Gaussian g and k, from x = v* M u and y = det(v, u). *)
Definition combine '((g0, g1) : gaussian) '((k0, k1) : gaussian) (x y : element) : element :=
  add (add (multiple (g0 * k0) x) (multiple (g1 * k0) y))
      (add (multiple (- g0 * k1) (bar y)) (multiple (g1 * k1) (bar x))).

Lemma inner_act M g k v u : form M ->
  inner M (act M g v) (act M k u) = combine g k (inner M v u) (det v u).
Proof. polynomial. Qed.

Lemma inner_sums M v u x y : inner M (vadd v u) (vadd x y) =
  add (add (inner M v x) (inner M v y)) (add (inner M u x) (inner M u y)).
Proof. polynomial. Qed.

Lemma inner_in_frame M v u n c r s a b a' b' : form M -> frame M v u (n, c, r, s) ->
  inner M (vadd (act M a v) (act M b u)) (vadd (act M a' v) (act M b' u)) =
  add (add (combine a a' (n, 0) (0, 0)) (combine a b' (r, 1) (s, 0)))
      (add (combine b a' (bar (r, 1)) (multiple (-1) (s, 0))) (combine b b' (c, 0) (0, 0))).
Proof.
  intros HM (<- & <- & <- & <-).
  rewrite inner_sums, !inner_act, !inner_self, (inner_swap M v u) by assumption.
  replace (det v v) with (0, 0) by polynomial. replace (det u u) with (0, 0) by polynomial.
  now replace (det u v) with (multiple (-1) (det v u)) by polynomial.
Qed.

(** The Z[i]-linear map that takes one frame to the other keeps all inner products. *)
Theorem same_shape_congruent L M x y v u q : form L -> form M ->
  frame L x y q -> frame M v u q -> congruent L M.
Proof.
  intros HL HM frame_L frame_M. pose proof (frame_basis _ _ _ _ frame_M) as Hbasis.
  destruct q as [[[n c] r] s].
  pose (f z := vadd (act L (wedge M z u) x) (act L (wedge M v z) y)).
  assert (keeps : forall z z', inner L (f z) (f z') = inner M z z').
  { intros z z'. unfold f. rewrite (inner_in_frame L x y n c r s), <- (inner_in_frame M v u);
      try assumption. now rewrite <- !in_basis. }
  apply congruent_iff; try assumption. exists (columns (f e1) (f e2)).
  rewrite pull_columns, !keeps, <- pull_columns. apply pull_1.
Qed.
End Frames.
