(** No class is missing from a list of forms if each reduced shape occurs in one of them. *)
From CMSquares Require Export Forms.Guess Forms.Vectors.

Section Complete.
Context {O : order} {Imaginary : imaginary O}.

(** n² ≤ nc = N(r + w) + s² ≤ n²/2 + |D|/4, so that 2n² ≤ |D|. *)
Lemma reduced_frame_bound M v u n c r s : form M -> frame M v u (n, c, r, s) ->
  reduced_shape (n, c, r, s) -> 2 * (n * n) <= absD.
Proof.
  intros HM Hframe (ordered & small_r & small_s).
  destruct (frame_equation _ _ _ _ _ _ _ HM Hframe) as (equation & positive & _).
  pose proof (four_norm (r, 1)) as norm_r. cbn [trace snd] in norm_r. pose proof trace_0_or_1 as Ht.
  assert (4 * (s * s) <= n * n) by (clear - small_s; nia).
  assert ((2 * r + t * 1) * (2 * r + t * 1) <= n * n) by (clear - small_r Ht; nia).
  assert (n * n <= n * c) by (clear - ordered positive; nia).
  lia.
Qed.

Definition reduced_shapes : list shape :=
  flat_map (fun n =>
    let residues := range (- (n / 2)) ((n - 1) / 2) in
    flat_map (fun '(r, s) =>
      let product := norm (r, 1) + s * s in
      let c := product / n in
      if (n <=? c) &&& (n * c =? product) then [(n, c, r, s)] else [])
    (list_prod residues residues))
  (range 1 (Z.sqrt (absD / 2))).

Lemma in_reduced_shapes M v u q : form M -> frame M v u q -> reduced_shape q -> In q reduced_shapes.
Proof.
  destruct q as [[[n c] r] s]. intros HM Hframe Hreduced.
  pose proof (le_sqrt_div n 2 absD eq_refl (reduced_frame_bound _ _ _ _ _ _ _ HM Hframe Hreduced)).
  destruct (frame_equation _ _ _ _ _ _ _ HM Hframe) as (equation & positive & _).
  destruct Hreduced as (ordered & small_r & small_s).
  pick n; [apply in_range; lia |].
  pick (r, s); [apply in_prod; apply in_range; clear - small_r small_s; Z.div_mod_to_equations; lia |].
  cbv zeta. rewrite <- equation. replace (n * c / n) with c by (apply Z.div_unique_exact; lia).
  rewrite Z.eqb_refl, (proj2 (Z.leb_le _ _) ordered). now left.
Qed.

(** The shapes that we find in the class of L.  A congruence multiplies det(v, u) by a unit e, so we
    look in one form for each e. *)
Definition shapes_in_class (L : matrix) : list shape :=
  flat_map (fun e =>
    let M := pull L (columns e1 (vmul e e2)) in
    flat_map (fun '(v, u) => if is_form M &&& (wedge M v u == (1, 0)) then [shape_of M v u] else [])
    (guess_frames M))
  units.

Lemma shapes_in_class_sound L M v u q : form L -> form M ->
  In q (shapes_in_class L) -> frame M v u q -> congruent L M.
Proof.
  intros HL HM (e & _ & ([x y] & _ & found)%in_flat_map)%in_flat_map Hframe.
  set (N := pull L _) in found. destruct (is_form N) eqn:HN; [apply is_form_spec in HN | easy].
  destruct (_ == _) eqn:Hbasis in found; [apply equal_spec, basis_frame in Hbasis | easy].
  destruct found as [<- | []]. apply (congruent_trans _ N).
  - apply congruent_iff; try assumption. now eexists.
  - now apply (same_shape_congruent N M x y v u (shape_of N x y)).
Qed.

Definition complete (forms : list matrix) : bool :=
  let found := flat_map shapes_in_class forms in all (fun q => member q found) reduced_shapes.

Theorem complete_sound forms M : (forall L, In L forms -> form L) -> complete forms = true ->
  form M -> exists L, In L forms /\ congruent L M.
Proof.
  intros Hforms passed HM. destruct (reduced_frame_exists M HM) as (v & u & q & Hframe & Hreduced).
  unfold complete in passed. rewrite all_spec in passed.
  specialize (passed q (in_reduced_shapes M v u q HM Hframe Hreduced)).
  apply member_spec, in_flat_map in passed as (L & listed & found).
  exists L. eauto using shapes_in_class_sound.
Qed.
End Complete.
