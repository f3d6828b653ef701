(** The quaternions that act on a lattice as ideals do, and their classes.

    q is a multiplier of the lattice L if q⁻¹L = {x : xS ⊂ L} for some set S in O.  Multipliers are
    closed under products.  Two are in one class if their q⁻¹L are proportional, and since O is
    commutative, so are the classes. *)
From Coq Require Export Morphisms.
From CMSquares Require Export Finite.Quaternions.

(** L lies between O + jO and a fraction of it.  [holds x d] says that x/d is in L. *)
Record quaternion_lattice := {
  holds : quaternion -> Z -> Prop;
  denominator : Z;
  denominator_positive : 0 < denominator;
  holds_integral : forall x d, holds (qscale d x) d;
  holds_bounded : forall x d, holds x d -> exists y, qscale denominator x = qscale d y }.

Section Lattice.
Context {O : order} {A : algebra} (L : quaternion_lattice).

Definition multiplier (q : quaternion) : Prop := 0 < nrd q /\ exists S : element -> Prop,
  forall x d, holds L (q ⊗ x) d <-> forall s, S s -> holds L (x ◃ s) d.

Definition same_class (q r : quaternion) : Prop := exists l u, 0 < norm l /\ 0 < norm u /\
  forall x d, holds L (q ⊗ (x ◃ l)) d <-> holds L (r ⊗ (x ◃ u)) d.

Lemma multiplier_one : multiplier qone.
Proof.
  split; [expand_quaternions; lia |]. exists (eq (1, 0)). intros. rewrite qone_mul.
  split; [intros ? ? <- | intro H; specialize (H _ eq_refl)]; now rewrite right_one in *.
Qed.

Lemma multiplier_mul q r : multiplier q -> multiplier r -> multiplier (q ⊗ r).
Proof.
  intros (Hq & S & HS) (Hr & U & HU). split; [rewrite nrd_mul; positive_product |].
  exists (fun y => exists s u, S s /\ U u /\ y = s ** u). intros. rewrite qmul_assoc, HS. split.
  - intros inside ? (s & u & Hs & Hu & ->). rewrite <- right_right.
    apply (proj1 (HU _ _)); [rewrite qmul_right; auto | easy].
  - intros inside s Hs. rewrite <- qmul_right. apply HU. intros u Hu. rewrite right_right. eauto 6.
Qed.

Lemma multipliers_commute q r x d :
  multiplier q -> multiplier r -> holds L (q ⊗ r ⊗ x) d -> holds L (r ⊗ q ⊗ x) d.
Proof.
  intros (_ & S & HS) (_ & U & HU). rewrite !qmul_assoc, HS, (HU (q ⊗ x)). intros inside u Hu.
  rewrite <- qmul_right. apply HS. intros s Hs. rewrite right_comm.
  apply (proj1 (HU _ _)); [rewrite qmul_right; auto | easy].
Qed.

Lemma same_class_intro q r : (forall x d, holds L (q ⊗ x) d <-> holds L (r ⊗ x) d) -> same_class q r.
Proof. intro. exists (1, 0), (1, 0). assert (0 < norm (1, 0)) by (cbn [norm]; lia). auto. Qed.

#[export] Instance same_class_equivalence : Equivalence same_class.
Proof.
  split.
  - intro. now apply same_class_intro.
  - intros q r (l & u & ? & ? & same). exists u, l. now repeat split; try apply same.
  - intros q r s (l & u & ? & ? & first) (l' & u' & ? & ? & second). exists (l' ** l), (u ** u').
    rewrite !norm_mul. do 2 (split; [positive_product |]). intros.
    now rewrite <- !right_right, first, right_comm, second.
Qed.

Lemma same_class_mul q r s : same_class q r -> same_class (q ⊗ s) (r ⊗ s).
Proof.
  intros (l & u & ? & ? & same). exists l, u. do 2 (split; [easy |]). intros.
  now rewrite !qmul_assoc, !(qmul_right s).
Qed.

Lemma same_class_comm q r : multiplier q -> multiplier r -> same_class (q ⊗ r) (r ⊗ q).
Proof. intros. apply same_class_intro. split; now apply multipliers_commute. Qed.

(** Conjugation by a multiplier has bounded denominators, and so has its trace trd(q)²/nrd(q). *)
Lemma conjugate_bounded q x : multiplier q -> let c := denominator L in
  exists y, qscale c (qscale c (q ⊗ (x ⊗ qbar q))) = qscale (nrd q) y.
Proof.
  intros (_ & S & HS) c. apply holds_bounded. rewrite <- qmul_scale_r. apply HS. intros s Hs.
  assert (one : holds L (q ⊗ qbar q) (nrd q)).
  { replace (q ⊗ _) with (qscale (nrd q) qone) by by_quaternions. apply holds_integral. }
  destruct (holds_bounded L _ _ (proj1 (HS _ _) one s Hs)) as [y Hy]. unfold c.
  rewrite <- qmul_scale_l, <- qmul_right, qmul_scale_l, <- qmul_scale_r, Hy, qmul_scale_r.
  apply holds_integral.
Qed.

Lemma trace_bounded q : multiplier q -> (nrd q | denominator L * denominator L * (trd q * trd q)).
Proof.
  intro Hq. destruct (conjugate_bounded q (Quaternion (1, 0) (0, 0)) Hq) as [y1 H1],
                     (conjugate_bounded q (Quaternion (0, 1) (0, 0)) Hq) as [y2 H2],
                     (conjugate_bounded q (Quaternion (0, 0) (1, 0)) Hq) as [y3 H3],
                     (conjugate_bounded q (Quaternion (0, 0) (0, 1)) Hq) as [y4 H4].
  pose (diagonal := fun '(Quaternion (a, _) _) '(Quaternion (_, b) _)
                        '(Quaternion _ (c, _)) '(Quaternion _ (_, d)) => a + b + c + d).
  exists (diagonal y1 y2 y3 y4).
  transitivity (diagonal (qscale (nrd q) y1) (qscale (nrd q) y2)
                         (qscale (nrd q) y3) (qscale (nrd q) y4));
    [rewrite <- H1, <- H2, <- H3, <- H4 |]; subst diagonal; by_quaternions.
Qed.
End Lattice.
