(** A form makes O² a free module of rank 2 over Z[i].

    The map J(x, y) = adj(M)·(−ȳ, x̄) has J² = −1, so let i act as J.  Since Z[i] is Euclidean, while O
    need not even be principal, this is what lets us reduce forms with no word of ideals. *)
From CMSquares Require Export Forms.Congruence Forms.Gaussian.

Section Basis.
Context {O : order} {Imaginary : imaginary O}.

Definition J (M : matrix) '(x, y) : vector := image (adjugate M) (multiple (-1) (bar y), bar x).
Definition act (M : matrix) '(p, q) (v : vector) : vector := vadd (vmultiple p v) (vmultiple q (J M v)).

(** The determinant of two vectors over Z[i].  They are a basis when it is 1. *)
Definition wedge (M : matrix) (v u : vector) : gaussian := (snd (inner M v u), - snd (det v u)).
Definition basis (M : matrix) (v u : vector) : Prop := wedge M v u = (1, 0).

Lemma wedge_linear M v u z q : form M ->
  wedge M v (vadd u (act M q z)) = add (wedge M v u) (gmul q (wedge M v z)).
Proof. polynomial. Qed.

Lemma wedge_act M v u q : form M -> wedge M (act M q v) u = gmul q (wedge M v u).
Proof. polynomial. Qed.

Lemma cramer M v u z : form M ->
  act M (wedge M v u) z = vadd (act M (wedge M z u) v) (act M (wedge M v z) u).
Proof. polynomial. Qed.

Lemma in_basis M v u z : form M -> basis M v u ->
  z = vadd (act M (wedge M z u) v) (act M (wedge M v z) u).
Proof. intros HM Hbasis. rewrite <- cramer, Hbasis by assumption. clear. polynomial. Qed.

(** Euclid's algorithm on the values of [wedge M v], carried out on the vectors. *)
Lemma common_divisor_of_two M v : form M -> forall y x,
  exists u, gdivides (wedge M v u) (wedge M v x) /\ gdivides (wedge M v u) (wedge M v y).
Proof.
  intros HM y. pose (size z := gnorm (wedge M v z)).
  induction y as [y IH] using (induction_ltof1 _ (fun z => Z.to_nat (size z))). intro x.
  pose proof (gnorm_nonnegative (wedge M v y)).
  destruct (Z.eq_dec (gnorm (wedge M v y)) 0) as [zero%gnorm_zero | nonzero].
  - exists x. split; [apply gdivides_refl |]. rewrite zero. exists (0, 0).
    now destruct (wedge M v x).
  - pose (q := gnearest (wedge M v x) (wedge M v y)). pose (remainder := vadd x (act M q y)).
    assert (smaller : 0 <= size remainder < size y).
    { split; [apply gnorm_nonnegative |]. unfold size, remainder.
      rewrite wedge_linear by assumption. apply gnearest_spec. lia. }
    destruct (IH remainder ltac:(unfold ltof; lia) y) as (u & divides_y & divides_remainder).
    exists u. split; [| assumption]. unfold remainder in divides_remainder.
    rewrite wedge_linear in divides_remainder by assumption.
    exact (gdivides_remainder _ _ _ _ divides_y divides_remainder).
Qed.

Lemma common_divisor M v vectors : form M ->
  exists u, forall z, In z vectors -> gdivides (wedge M v u) (wedge M v z).
Proof.
  intro HM. induction vectors as [| x rest [y IH]]; [now exists v |].
  destruct (common_divisor_of_two M v HM y x) as (u & ? & ?).
  exists u. intros z [<- | ?]; eauto using gdivides_trans.
Qed.

(** The four coordinates of a vector X are the coefficients of w in det(X, z), for these z. *)
Definition dual_vectors : list vector :=
  [((0, 0), (- t, 1)); ((0, 0), (1, 0)); ((t, -1), (0, 0)); ((-1, 0), (0, 0))].

(** So if g divides these values of [wedge M v], it divides v. *)
Lemma divisible_vector M v g : form M ->
  (forall z, In z dual_vectors -> gdivides g (wedge M v z)) ->
  exists v', act M (gbar g) v = vmultiple (gnorm g) v'.
Proof.
  intros HM divides. pose (z k := nth k dual_vectors v).
  assert (by_wedges : forall X, let f k := - snd (wedge M X (z k)) in
            X = ((f 0%nat, f 1%nat), (f 2%nat, f 3%nat))) by (subst z; clear; polynomial).
  rewrite (by_wedges (act M (gbar g) v)). cbv beta zeta. rewrite !wedge_act by assumption.
  assert (product : forall k, (k < 4)%nat -> gdivides g (wedge M v (z k)))
    by (intros; now apply divides, nth_In).
  destruct (product 0%nat) as [q0 E0], (product 1%nat) as [q1 E1],
    (product 2%nat) as [q2 E2], (product 3%nat) as [q3 E3]; try lia. rewrite E0, E1, E2, E3.
  exists ((- snd q0, - snd q1), (- snd q2, - snd q3)). clear. polynomial.
Qed.

(** Let g = [wedge M e1 u] be the common divisor.  Then e1/g and u are a basis. *)
Theorem basis_exists M : form M -> exists v u, basis M v u.
Proof.
  intro HM. destruct (common_divisor M e1 dual_vectors HM) as [u divides].
  destruct (divisible_vector M e1 _ HM divides) as [v quotient]. exists v, u.
  apply (multiple_cancel (gnorm (wedge M e1 u))).
  - intros zero%gnorm_zero. destruct (divides _ (or_introl eq_refl)) as [q product].
    rewrite zero in product. apply (f_equal snd) in product. revert product. clear.
    coordinates. expand. lia.
  - transitivity (wedge M (vmultiple (gnorm (wedge M e1 u)) v) u).
    + generalize (gnorm (wedge M e1 u)). clear. polynomial.
    + rewrite <- quotient, wedge_act by assumption. generalize (wedge M e1 u). clear. polynomial.
Qed.
End Basis.
