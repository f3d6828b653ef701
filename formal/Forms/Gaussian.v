(** The Gaussian integers, as pairs (x, y) = x + yi, are Euclidean. *)
From CMSquares Require Export Forms.Matrices.

Definition gaussian : Type := Z * Z.
Definition gmul '(x, y) '(x', y') : gaussian := (x * x' - y * y', x * y' + y * x').
Definition gbar '(x, y) : gaussian := (x, - y).
Definition gnorm '(x, y) : Z := x * x + y * y.
Definition gdivides (g z : gaussian) : Prop := exists q, z = gmul q g.

Lemma gnorm_nonnegative g : 0 <= gnorm g.
Proof. destruct g. cbn. nia. Qed.

Lemma gnorm_zero g : gnorm g = 0 -> g = (0, 0).
Proof. destruct g. cbn. intro. f_equal; nia. Qed.

Lemma gdivides_refl g : gdivides g g.
Proof. exists (1, 0). polynomial. Qed.

Lemma gdivides_trans f g h : gdivides f g -> gdivides g h -> gdivides f h.
Proof. intros [p ->] [q ->]. exists (gmul q p). polynomial. Qed.

Lemma gdivides_remainder g x q y : gdivides g y -> gdivides g (add x (gmul q y)) -> gdivides g x.
Proof.
  intros [k ->] [l product]. exists (add l (multiple (-1) (gmul q k))).
  transitivity (add (add x (gmul q (gmul k g))) (multiple (-1) (gmul q (gmul k g))));
    [| rewrite product]; polynomial.
Qed.

(** The q that brings z + qg nearest to 0. *)
Definition gnearest (z g : gaussian) : gaussian :=
  let '(x, y) := gmul z (gbar g) in (nearest x (gnorm g), nearest y (gnorm g)).

Lemma gnearest_spec z g : 0 < gnorm g -> gnorm (add z (gmul (gnearest z g) g)) < gnorm g.
Proof.
  intro positive.
  assert (times_bar : forall q,
    gnorm (add z (gmul q g)) * gnorm g = gnorm (add (gmul z (gbar g)) (gmul q (gnorm g, 0))))
    by polynomial.
  apply (Z.mul_lt_mono_pos_r (gnorm g)); [assumption |]. rewrite times_bar. clear times_bar.
  unfold gnearest. destruct (gmul z (gbar g)) as [x y]. set (n := gnorm g) in *.
  pose proof (nearest_spec x n positive) as small_x. pose proof (nearest_spec y n positive) as small_y.
  cbn [add gmul gnorm]. rewrite !Z.mul_0_r, Z.sub_0_r, Z.add_0_l. revert small_x small_y.
  generalize (x + nearest x n * n) (y + nearest y n * n). intros a b ? ?.
  assert (4 * a * a <= n * n) by nia. assert (4 * b * b <= n * n) by nia. nia.
Qed.
