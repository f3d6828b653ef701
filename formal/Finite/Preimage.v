(** If P has the image 𝔞L, then P⁻¹L = 𝔞⁻¹L.

    That is: Pv is divisible by d exactly when sv is for every s in 𝔞. *)
From CMSquares Require Export Finite.Hermitian Finite.IdealClasses Surfaces.Ideals.

Section Ideal.
Context {O : order} {Imaginary : imaginary O} {X : lattice} (HX : surface X).
Variables (n r c : Z) (P : matrix).
Hypotheses (Hf : invertible n r c) (HP : similitude n P X X).
Hypothesis onto : forall z, (exists x, z = P x) <-> in_product X n r z.

Lemma similitude_injective x y : P x = P y -> x = y.
Proof.
  intro same. apply difference_zero.
  destruct (vector_dec (x ⊖ y) zero) as [| positive%(definite X HX)]; [easy | exfalso].
  generalize (similitude_Q (x ⊖ y) HP).
  replace (P (x ⊖ y)) with zero by (distribute; rewrite same; by_linearity).
  rewrite Q_zero. destruct Hf as [[Hn _] _]. clear - Hn positive. nia.
Qed.

Lemma divisible_by_ideal d v s :
  divisible d (P v) -> in_ideal (Binary n r c) s -> divisible d (act X s v).
Proof.
  intros [y Hy] Hs. destruct (proj2 (onto (act X s y))) as [u Hu].
  - destruct Hs as (k & l & ->). exists (k·y), (l·y). cbn [lead generator].
    expand_action. by_linearity.
  - exists u. apply similitude_injective.
    now rewrite (similitude_act _ _ HP), Hy, act_scale, Hu, image_scale.
Qed.

(** n, r + w, its conjugate and c each take Pv into dL, and 1 is a combination of those. *)
Lemma divisible_image d v :
  (forall s, in_ideal (Binary n r c) s -> divisible d (act X s v)) -> divisible d (P v).
Proof.
  intro multiples. pose proof Hf as [[Hn Hnorm] (i & j & k & unit)%bezout3].
  assert (image : forall s, in_ideal (Binary n r c) s -> exists y z,
            act X s (P v) = d·y /\ act X ((r + t, -1) ** s) (P v) = n·(d·z)).
  { intros s [y Hy]%multiples. rewrite <- (act_act HX), <- (similitude_act _ _ HP), Hy.
    destruct (proj1 (in_product_iff X HX n r c (P y) Hf)) as [z Hz]; [apply onto; eauto |].
    exists (P y), z. split; [apply image_scale |].
    transitivity (d·(n·z)); [rewrite <- Hz; expand_action |]; by_linearity. }
  destruct (image _ (lead_in_ideal _)) as (y1 & z1 & by_lead & by_conjugate).
  destruct (image _ (generator_in_ideal _)) as (y2 & z2 & by_generator & by_last).
  cbn [lead generator] in *.
  replace (_ ** _) with (multiple n (r + t, -1)) in by_conjugate by by_elements.
  replace (_ ** _) with (multiple n (c, 0)) in by_last by (expand_elements; pairwise_equal; lia).
  rewrite act_multiple in by_conjugate, by_last. apply scale_cancel in by_conjugate, by_last; try lia.
  exists (i·y1 ⊕ j·(y2 ⊕ z1) ⊕ k·z2).
  transitivity (i·(d·y1) ⊕ j·(d·y2 ⊕ d·z1) ⊕ k·(d·z2)); [| by_coordinates].
  rewrite <- by_lead, <- by_generator, <- by_conjugate, <- by_last.
  transitivity ((i * n + j * (2 * r + t) + k * c)·P v); [rewrite unit | expand_action]; by_linearity.
Qed.
End Ideal.
