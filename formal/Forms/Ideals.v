(** Gauss's reduction of ideals, and the list of the reduced ones. *)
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

Section Ideals.
Context {O : order} {Imaginary : imaginary O}.

(** What holds of the reduced ideals, and passes along Gauss's two moves, holds of all ideals. *)
Theorem ideal_induction (P : Z -> Z -> Prop) :
  (forall n r c, ideal n r c -> reduced n (2 * r + t) c -> P n r) ->
  (forall n r q, P n (r + q * n) -> P n r) ->
  (forall n r c, ideal n r c -> 0 < c -> P c (- r - t) -> P n r) ->
  forall n r c, ideal n r c -> P n r.
Proof.
  intros base shift swap n. induction n as [n IH] using (induction_ltof1 _ Z.to_nat).
  intros r0 c0 [positive equation]. pose (q := (n - 2 * r0 - t) / (2 * n)). apply (shift _ _ q).
  assert (small : - n < 2 * (r0 + q * n) + t <= n)
    by (subst q; clear - positive; Z.div_mod_to_equations; lia).
  assert (Hideal : ideal n (r0 + q * n) (c0 + q * (2 * r0 + t + q * n))) by (split; lia).
  revert small Hideal. generalize (r0 + q * n) (c0 + q * (2 * r0 + t + q * n)).
  clear q r0 c0 equation. intros r c small Hideal. pose proof Hideal as [_ equation].
  assert (0 < c).
  { apply (Z.mul_pos_cancel_l n); [assumption |]. pose proof absD_positive as HD. unfold absD in HD.
    pose proof (Z.square_nonneg (2 * r + t)). lia. }
  assert (swapped : ideal c (- r - t) n) by (split; lia).
  assert (reduced n (2 * r + t) c \/ reduced c (2 * (- r - t) + t) n \/ c < n) as [? | [? | ?]]
    by (unfold reduced; lia); [eauto .. |].
  apply (swap n r c); trivial. apply (IH c) with n; [unfold ltof; lia | assumption].
Qed.

Definition reduced_ideals : list (Z * Z) :=
  flat_map (fun n => flat_map (fun r =>
      let product := r * r + t * r + m in
      let c := product / n in
      if (product =? n * c) && is_reduced n (2 * r + t) c then [(n, r)] else [])
    (range (- n) n)) (range 1 (Z.sqrt (absD / 3))).

Lemma in_reduced_ideals n r :
  In (n, r) reduced_ideals <-> exists c, ideal n r c /\ reduced n (2 * r + t) c.
Proof.
  split.
  - intros (n' & Hn%in_range & (r' & _ & found)%in_flat_map)%in_flat_map. cbv zeta in found.
    destruct (_ && _) eqn:passed in found; [| easy]. destruct found as [[= -> ->] | []].
    apply andb_prop in passed as [equation%Z.eqb_eq ?%is_reduced_spec].
    eexists. split; [split; [lia | exact equation] | assumption].
  - intros (c & [positive equation] & Hreduced). pose proof (reduced_bound _ _ _ Hreduced) as bound.
    replace (4 * n * c - _) with absD in bound by (unfold absD; lia).
    pick n; [now apply in_range |].
    pick r; [apply in_range; pose proof trace_0_or_1; destruct Hreduced; lia |].
    cbv zeta. rewrite equation. replace (n * c / n) with c by (apply Z.div_unique_exact; lia).
    rewrite Z.eqb_refl, (proj2 (is_reduced_spec _ _ _) Hreduced). now left.
Qed.
End Ideals.
