(** The multipliers of a lattice fall into at most 6 classes.

    Conjugation by q is a rotation, and 4cos²(θ/2) = trd(q)²/nrd(q).  For a multiplier that is an
    integer, and it keeps the rules that Rotations.v asks for. *)
From CMSquares Require Export Finite.Integrality Finite.Multipliers Finite.Rotations.

Section Lattice.
Context {O : order} {Imaginary : imaginary O} {A : algebra} (L : quaternion_lattice).
Local Notation multiplier := (multiplier L).
Local Hint Resolve multiplier_mul : core.

Definition angle (q : quaternion) : Z := trd q * trd q / nrd q.

Lemma angle_unique q k : multiplier q -> trd q * trd q = k * nrd q -> angle q = k.
Proof. intros [positive _] Hk. unfold angle. rewrite Hk. apply Z.div_mul. lia. Qed.

Lemma angle_integral q : multiplier q -> trd q * trd q = angle q * nrd q.
Proof.
  intro Hq. pose proof (denominator_positive L). assert (nrd q | trd (q ⊗ q)) as [e He].
  { apply (fraction_integral (fun p N => exists q, multiplier q /\ p = trd (q ⊗ q) /\ N = nrd q)
             (denominator L * denominator L)); [positive_product | | | eauto];
      clear q Hq; intros ? ? (q & Hq & -> & ->).
    - split; [apply Hq |]. destruct (trace_bounded L q Hq) as [e He].
      exists (e - 2 * denominator L * denominator L). rewrite trd_square. clear - He. lia.
    - exists (q ⊗ q). rewrite (trd_square (q ⊗ q)), nrd_mul. split; [auto | split; ring]. }
  rewrite trd_square in He. rewrite (angle_unique q (e + 2) Hq); clear - He; lia.
Qed.

Lemma angle_range q : multiplier q -> 0 <= angle q <= 4.
Proof.
  intro Hq. generalize (nrd_nonneg (axis q)) (Z.square_nonneg (trd q)) (proj1 Hq).
  rewrite nrd_axis, (angle_integral q Hq). nia.
Qed.

Lemma angle_four q : multiplier q -> angle q = 4 -> same_class L q qone.
Proof.
  intros Hq four. pose proof (angle_integral q Hq) as trace. rewrite four in trace.
  destruct (zero_or_nrd_positive (axis q)) as [scalar | positive];
    [| rewrite nrd_axis in positive; lia].
  exists (2, 0), (trd q, 0). destruct Hq as [positive _].
  do 2 (split; [cbn [norm]; lia |]). intros y d.
  replace (q ⊗ _) with (qadd (axis q ⊗ y) (y ◃ (trd q, 0))) by by_quaternions. rewrite scalar.
  now replace (qadd _ _) with (qone ⊗ (y ◃ (trd q, 0))) by by_quaternions.
Qed.

Lemma angle_square q : multiplier q -> angle (q ⊗ q) = (angle q - 2) * (angle q - 2).
Proof.
  intro Hq. apply angle_unique; [auto |]. rewrite trd_square, nrd_mul, (angle_integral q Hq). ring.
Qed.

Lemma angle_cube q : multiplier q -> angle (q ⊗ (q ⊗ q)) = angle q * (angle q - 3) * (angle q - 3).
Proof.
  intro Hq. apply angle_unique; [auto |]. rewrite trd_step, trd_square, !nrd_mul.
  pose proof (angle_integral q Hq) as trace. ring [trace].
Qed.

Lemma angle_step q z : multiplier q -> multiplier z ->
  step (angle q) (angle z) (angle (q ⊗ z)) (angle (q ⊗ (q ⊗ z))).
Proof.
  intros Hq Hz. generalize (proj1 Hq) (proj1 Hz) (trd_step q z) (angle_integral q Hq)
    (angle_integral z Hz) (angle_integral (q ⊗ z) ltac:(auto))
    (angle_integral (q ⊗ (q ⊗ z)) ltac:(auto)).
  rewrite !nrd_mul. generalize (angle q) (angle z) (angle (q ⊗ z)) (angle (q ⊗ (q ⊗ z)))
    (trd q) (trd z) (trd (q ⊗ z)) (trd (q ⊗ (q ⊗ z))) (nrd q) (nrd z).
  clear. intros k k0 k1 k2 s s0 s1 s2 N n HN Hn recurrence Hs H0 H1 H2.
  assert (middle : (k * k1 - k0 - k2) * (N * N * n) = 2 * N * s0 * s2).
  { transitivity (s * s * (s1 * s1) - N * N * (s0 * s0) - s2 * s2);
      [rewrite Hs, H0, H1, H2 | rewrite recurrence]; ring. }
  apply (Z.mul_reg_l _ _ (N * N * n * (N * N * n))); [repeat apply Z.neq_mul_0, conj; lia |].
  transitivity (2 * N * s0 * s2 * (2 * N * s0 * s2)); [rewrite <- middle; ring | ring [H0 H2]].
Qed.

Lemma across_anticommutes q y : multiplier q -> multiplier y ->
  angle y = 0 /\ angle (q ⊗ y) = 0 -> axis q ⊗ y = qscale (-1) (y ⊗ axis q).
Proof.
  assert (traceless : forall x, multiplier x -> angle x = 0 -> trd x = 0).
  { intros x trace%angle_integral zero. rewrite zero in trace. clear - trace. nia. }
  intros Hq Hy []. apply anticommute; auto.
Qed.

(** If y and z anticommute with the axis of q, then yz commutes with it. *)
Lemma three_dimensions q y z : multiplier q -> multiplier y -> multiplier z -> angle q < 4 ->
  angle y = 0 /\ angle (q ⊗ y) = 0 -> angle z = 0 /\ angle (q ⊗ z) = 0 ->
  ~ (angle (y ⊗ z) = 0 /\ angle (q ⊗ (y ⊗ z)) = 0).
Proof.
  intros Hq Hy Hz proper Ay%across_anticommutes Az%across_anticommutes Ayz%across_anticommutes; auto.
  rewrite <- qmul_assoc, Ay, qmul_scale_l, qmul_assoc, Az, qmul_scale_r, <- qmul_assoc in Ayz.
  apply eq_sym, own_negative in Ayz.
  replace (nrd _) with (nrd (y ⊗ z ⊗ axis q)) in Ayz by (generalize (y ⊗ z ⊗ axis q); by_quaternions).
  rewrite !nrd_mul, nrd_axis, (angle_integral q Hq), !Z.mul_eq_0 in Ayz.
  generalize (proj1 Hq) (proj1 Hy) (proj1 Hz). clear - Ayz proper. nia.
Qed.

Theorem six_classes T (represents : T -> quaternion -> Prop) (l : list T) :
  NoDup l -> (forall a, In a l -> exists q, multiplier q /\ represents a q) ->
  (forall a b q r, represents a q -> represents b r -> same_class L q r -> a = b) ->
  (length l <= 6)%nat.
Proof.
  intros no_repeat represented injective.
  (* The group consists of the quaternions, each with a proof that it is a multiplier. *)
  pose (value := @proj1_sig _ multiplier).
  pose (product x y := exist multiplier (value x ⊗ value y)
                             (multiplier_mul L _ _ (proj2_sig x) (proj2_sig y))).
  apply (at_most_six _ (exist _ qone (multiplier_one L)) product
           (fun x y => same_class L (value x) (value y)) (fun x => angle (value x)))
    with (represents := fun a x => represents a (value x)).
  - split; red; intros; [reflexivity | now symmetry | etransitivity; eassumption].
  - intros [x Hx] [y Hy] left [z Hz] [u Hu] right. cbn in *.
    now rewrite (same_class_mul L _ _ z left), (same_class_comm L y z),
                (same_class_mul L _ _ y right), (same_class_comm L u y).
  - intros [] []. now apply same_class_comm.
  - intros. cbn [product value proj1_sig]. now rewrite qmul_assoc.
  - intros. cbn [product value proj1_sig]. now rewrite qone_mul.
  - intros []. now apply angle_range.
  - intros []. now apply angle_four.
  - intros []. now apply angle_square.
  - intros []. now apply angle_cube.
  - intros [] []. now apply angle_step.
  - intros [] [] []. now apply three_dimensions.
  - exact no_repeat.
  - intros a (q & Hq & ?)%represented. now exists (exist _ q Hq).
  - intros a b y z. apply injective.
Qed.
End Lattice.
