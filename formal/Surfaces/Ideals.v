(** Whether an ideal 𝔞 fixes a surface depends only on its class.

    Each of Gauss's two moves takes 𝔞 to a multiple of itself, and the matrix P goes along.  So the
    ideals of the reduced forms decide for all. *)
From CMSquares Require Export Surfaces.ClassNumber Surfaces.Isomorphism.

Section Order.
Context {O : order} {Imaginary : imaginary O} (X : lattice) (HX : surface X).

(** 𝔞L consists of the z that the conjugate of r + w takes into nL, because 𝔞𝔞̄ = (n). *)
Lemma in_product_iff n r c z : invertible n r c ->
  in_product X n r z <-> exists y, (r + t)·z ⊖ W X z = n·y.
Proof.
  intros [[positive norm] (i & j & k & unit)%bezout3].
  assert (Hm : m = n * c - r * r - t * r) by lia. split.
  - intros (x & y & ->). exists ((r + t)·x ⊖ W X x ⊕ c·y).
    distribute. rewrite (quadratic X HX), Hm. by_linearity.
  - intros [y Hy]. exists (i·z ⊕ j·y), (j·z ⊕ k·y).
    assert (back : r·y ⊕ W X y = c·z).
    { apply (scale_cancel n); [lia |]. transitivity (r·(n·y) ⊕ W X (n·y)); [by_linearity |].
      rewrite <- Hy. distribute. rewrite (quadratic X HX), Hm. by_linearity. }
    transitivity ((i * n)·z ⊕ j·(n·y ⊕ r·z ⊕ W X z) ⊕ k·(r·y ⊕ W X y)); [| by_linearity].
    rewrite back, <- Hy.
    transitivity ((i * n + j * (2 * r + t) + k * c)·z); [rewrite unit |]; by_linearity.
Qed.

Lemma fixed_by_shear n r k : fixed_by X n (r + k * n) -> fixed_by X n r.
Proof.
  intros (P & HP & onto). exists P. split; [easy |]. intro z. rewrite onto.
  split; intros (x & y & ->); [exists (x ⊕ k·y), y | exists (x ⊕ (- k)·y), y]; by_linearity.
Qed.

(** (r + w)/c takes the ideal (c, w − r − t) to (n, r + w), and so takes P to the new matrix. *)
Lemma fixed_by_swap n r c : ideal n r c -> fixed_by X c (- r - t) -> fixed_by X n r.
Proof.
  intros Hideal (P & [PW PE] & onto). pose proof (ideal_last_positive _ _ _ Hideal) as positive.
  assert (Hm : m = n * c - r * r - t * r) by (destruct Hideal; lia).
  assert (multiply : forall x y z, z = c·x ⊕ (- r - t)·y ⊕ W X y ->
                       r·z ⊕ W X z = c·(n·((-1)·y) ⊕ r·x ⊕ W X x)).
  { intros x y z ->. distribute. rewrite (quadratic X HX), Hm. by_linearity. }
  destruct (choose_matrix (fun u x => c·x = r·P u ⊕ W X (P u))) as [R HR].
  { intro u. destruct (proj1 (onto (P u))) as (x & y & ?%multiply); eauto. }
  { intros k l u v x y Hx Hy. transitivity (k·(c·x) ⊕ l·(c·y)); [| rewrite Hx, Hy]; by_linearity. }
  exists R. repeat split.
  - intro x. apply (scale_cancel c); [lia |]. rewrite <- image_scale, !HR. distribute.
    now rewrite !PW.
  - intros x y. apply (Z.mul_reg_l _ _ (c * c)); [nia |].
    transitivity (E X (c·R x) (c·R y)); [distribute; ring |].
    rewrite !HR. distribute. rewrite !(E_adjoint HX), (quadratic X HX). distribute.
    rewrite PE, Hm. ring.
  - intros [u ->]. destruct (proj1 (onto (P u))) as (x & y & Hu%multiply); [eauto |].
    rewrite <- HR in Hu. apply scale_cancel in Hu; [now exists ((-1)·y), x | lia].
  - intros (x & y & ->).
    destruct (proj2 (onto (c·y ⊕ (- r - t)·((-1)·x) ⊕ W X ((-1)·x)))) as [u Hu%eq_sym%multiply];
      [now exists y, ((-1)·x) |].
    exists u. apply (scale_cancel c); [lia |]. rewrite HR, Hu. by_linearity.
Qed.

Theorem fixed_by_all_classes :
  (forall n r c, In (Binary n r c) classes -> fixed_by X n r) ->
  forall n r c, invertible n r c -> fixed_by X n r.
Proof.
  intros by_classes n r c [Hideal primitive]. revert primitive.
  apply (gauss (fun f => content f = 1 -> let 'Binary n r _ := f in fixed_by X n r))
    with (f := Binary n r c); [clear n r c Hideal .. | easy].
  - intros k f. rewrite content_shear. destruct f. intros IH ?%IH. now apply (fixed_by_shear _ _ k).
  - intros f. rewrite content_swap. destruct f. intros Hf IH ?%IH. now apply (fixed_by_swap _ _ _ Hf).
  - intros [n r c] ? ?. now apply (by_classes n r c), in_classes.
Qed.
End Order.
