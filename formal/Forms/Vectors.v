(** Lists that hold every unit of O, and every vector of small value. *)
From CMSquares Require Export Forms.Frames.

Section Vectors.
Context {O : order} {Imaginary : imaginary O}.

(** The x with |D| x² ≤ R. *)
Definition heights (R : Z) : list Z := let root := Z.sqrt (R / absD) in range (- root) root.

Lemma in_heights x R : absD * (x * x) <= R -> In x (heights R).
Proof. intros bound%(le_sqrt_div _ _ _ absD_positive). apply in_range. lia. Qed.

Definition units : list element :=
  flat_map (fun y => flat_map (fun x => if norm (x, y) =? 1 then [(x, y)] else [])
    (ball 4 2 (t * y))) (heights 4).

Lemma in_units e : norm e = 1 -> In e units.
Proof.
  intro unit. pose proof (norm_bounds e) as bounds. destruct e as [x y].
  rewrite unit in bounds. cbn [trace snd] in bounds.
  pick y; [apply in_heights; lia |]. pick x; [apply in_ball; lia |]. rewrite unit. now left.
Qed.

(** The pairs (M(z), z) with M(z) ≤ n = M(v), from a basis v, u.

    Write z = av + bu.  By [lagrange], the norms of v* M z and det(v, z) are at most n².  Their
    coefficients of w give b, which leaves few b.  Their traces then leave few a. *)
Definition short_vectors (M : matrix) (v u : vector) : list (Z * vector) :=
  let n := value M v in
  let R := 4 * (n * n) in
  let candidates_for_b := heights R in
  flat_map (fun b =>
    let y := act M b u in
    flat_map (fun a =>
      let z := vadd (act M a v) y in
      let k := value M z in
      if k <=? n then [(k, z)] else [])
    (list_prod (ball R (2 * n) (trace (inner M v y))) (ball R (2 * n) (trace (det v y)))))
  (list_prod candidates_for_b candidates_for_b).

Lemma traces_with_multiple M v a0 a1 y : form M -> let z := vadd (act M (a0, a1) v) y in
  2 * value M v * a0 + trace (inner M v y) = trace (inner M v z) /\
  2 * value M v * a1 + trace (det v y) = trace (det v z).
Proof. intro HM. split; polynomial. Qed.

Theorem in_short_vectors M v u z : form M -> basis M v u -> value M z <= value M v ->
  In (value M z, z) (short_vectors M v u).
Proof.
  intros HM Hbasis short.
  destruct (frame_equation _ _ _ _ _ _ _ HM (basis_frame _ _ _ Hbasis)) as (_ & positive & _).
  assert (norms : norm (inner M v z) + norm (det v z) <= value M v * value M v).
  { rewrite <- lagrange by assumption. apply Z.mul_le_mono_nonneg_l; lia. }
  pose proof (norm_bounds (inner M v z)). pose proof (norm_bounds (det v z)).
  pose proof (in_basis M v u z HM Hbasis) as expansion.
  pick (wedge M v z); [apply in_prod; apply in_heights; lia |].
  destruct (wedge M z u) as [a0 a1].
  destruct (traces_with_multiple M v a0 a1 (act M (wedge M v z) u) HM) as [first second].
  rewrite <- expansion in first, second.
  pick (a0, a1); [apply in_prod; apply in_ball; rewrite ?first, ?second; lia |].
  cbv zeta. rewrite <- expansion, (proj2 (Z.leb_le _ _) short). now left.
Qed.
End Vectors.
