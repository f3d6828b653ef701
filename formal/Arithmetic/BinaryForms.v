(** Binary forms of the order's discriminant, Gauss's reduction, and the least value.

    A form is kept as (n, r, c), for nx² + (2r + t)xy + cy².  It goes with the ideal (n, r + w). *)
From CMSquares Require Export Arithmetic.Imaginary Arithmetic.Integers.

Inductive binary := Binary (n r c : Z).
Definition lead (f : binary) : Z := let 'Binary n _ _ := f in n.

Section Order.
Context {O : order} {Imaginary : imaginary O}.

Definition value (f : binary) (x y : Z) : Z :=
  let 'Binary n r c := f in n * x * x + (2 * r + t) * x * y + c * y * y.

(** f is positive, and has the discriminant of O. *)
Definition positive_form (f : binary) : Prop := let 'Binary n r c := f in ideal n r c.

Definition reduced_form (f : binary) : Prop :=
  let 'Binary n r c := f in ideal n r c /\ reduced n (2 * r + t) c.

Definition content (f : binary) : Z := let 'Binary n r c := f in Z.gcd n (Z.gcd (2 * r + t) c).

(** f(x + ky, y) and f(−y, x). *)
Definition shear (k : Z) (f : binary) : binary :=
  let 'Binary n r c := f in Binary n (r + k * n) (c + k * (2 * r + t) + k * k * n).
Definition swap (f : binary) : binary := let 'Binary n r c := f in Binary c (- r - t) n.

(** Every form of this discriminant can be kept so. *)
Lemma same_parity a b c : b * b - 4 * a * c = - absD -> exists r, b = 2 * r + t.
Proof.
  unfold absD. intro disc.
  destruct (Z.Even_or_Odd (b - t)) as [[r even] | [r odd]]; [exists r; lia |].
  replace b with (2 * r + 1 + t) in disc by lia. exfalso. clear - disc. lia.
Qed.

Lemma norm_positive r : 0 < r * r + t * r + m.
Proof. pose proof absD_positive. pose proof (Z.square_nonneg (2 * r + t)). unfold absD in *. lia. Qed.

Lemma ideal_last_positive n r c : ideal n r c -> 0 < c.
Proof. intros [positive norm]. pose proof (norm_positive r). nia. Qed.

Lemma reduced_positive f : reduced_form f -> positive_form f.
Proof. destruct f. now intros []. Qed.

Lemma lead_positive f : positive_form f -> 0 < lead f.
Proof. destruct f. now intros []. Qed.

Lemma value_positive f x y : positive_form f -> x = 0 /\ y = 0 \/ 0 < value f x y.
Proof.
  destruct f as [n r c]. intros [positive norm]. destruct (Z.eq_dec y 0) as [-> | nonzero].
  - destruct (Z.eq_dec x 0); [auto | right]. assert (0 < x * x) by nia. cbn [value]. nia.
  - right. apply (Z.mul_pos_cancel_l n _ positive).
    assert (0 < absD * (y * y)) by (apply Z.mul_pos_pos; [apply Imaginary | clear - nonzero; nia]).
    pose proof (Z.square_nonneg (2 * n * x + (2 * r + t) * y)).
    unfold absD, value in *. replace m with (n * c - r * r - t * r) in * by lia. lia.
Qed.

(** Gauss's reduction, as a principle of induction. *)
Theorem gauss (P : binary -> Prop) :
  (forall k f, P (shear k f) -> P f) ->
  (forall f, positive_form f -> P (swap f) -> P f) ->
  (forall f, reduced_form f -> P f) ->
  forall f, positive_form f -> P f.
Proof.
  intros sheared swapped base [n r c]. revert r c.
  induction n as [n IH] using (well_founded_ind (Z.lt_wf 0)). intros r c [positive norm].
  destruct (centred_residue (2 * r + t) n positive) as [k small]. apply (sheared k). cbn [shear].
  set (c' := c + _ + _). set (r' := r + _).
  assert (form : ideal n r' c') by (split; lia).
  assert (centred : - n < 2 * r' + t <= n) by lia. clearbody c' r'. clear r c k norm small.
  pose proof (ideal_last_positive _ _ _ form). pose proof form as [_ norm].
  assert (c' < n \/ c' = n /\ 2 * r' + t < 0 \/ n <= c' /\ (n = c' -> 0 <= 2 * r' + t))
    as [descent | [tie | done]] by lia.
  - apply swapped, IH; [easy | lia | split; lia].
  - apply swapped, base; [easy | repeat split; lia].
  - now apply base.
Qed.

Lemma reduced_lead_bound f : reduced_form f -> 3 * (lead f * lead f) <= absD.
Proof.
  destruct f as [n r c]. intros ([_ norm] & centred & ordered & _).
  assert ((2 * r + t) * (2 * r + t) <= n * n) by (clear - centred; nia).
  assert (n * n <= n * c) by (clear - centred ordered; nia). unfold absD, lead. lia.
Qed.

Lemma small_value f : positive_form f ->
  exists x y g, g = value f x y /\ 0 < g /\ 3 * (g * g) <= absD.
Proof.
  revert f. apply gauss.
  - intros k [n r c] (x & y & g & small). exists (x + k * y), y, g. cbn [value shear] in *. lia.
  - intros [n r c] _ (x & y & g & small). exists (- y), x, g. cbn [value swap] in *. lia.
  - intros [n r c] Hf. exists 1, 0, n. pose proof (reduced_lead_bound _ Hf).
    destruct Hf as [[] _]. cbn [value lead] in *. lia.
Qed.

Lemma content_shear k f : content (shear k f) = content f.
Proof.
  destruct f as [n r c]. cbn [content shear]. rewrite !Z.gcd_assoc.
  replace (2 * (r + k * n) + t) with (2 * r + t + 2 * k * n) by ring.
  rewrite Z.gcd_add_mult_diag_r.
  destruct (Z.gcd_divide_l n (2 * r + t)) as [i Hi], (Z.gcd_divide_r n (2 * r + t)) as [j Hj].
  rewrite <- (Z.gcd_add_mult_diag_r _ c (k * j + k * k * i)). f_equal.
  rewrite Hj at 1. rewrite Hi at 2. ring.
Qed.

Lemma content_swap f : content (swap f) = content f.
Proof.
  destruct f as [n r c]. cbn [content swap].
  replace (2 * (- r - t) + t) with (- (2 * r + t)) by ring.
  now rewrite Z.gcd_opp_l, Z.gcd_assoc, Z.gcd_comm, (Z.gcd_comm c).
Qed.
End Order.

(** The same bound for ax² + bxy + cy², of whatever negative discriminant. *)
Lemma binary_minimum a b c : 0 < a -> 0 < 4 * a * c - b * b ->
  exists x y g, g = a * x * x + b * x * y + c * y * y /\ 0 < g /\ 3 * (g * g) <= 4 * a * c - b * b.
Proof.
  intros positive negative.
  assert (exists r e, b = 2 * r + e /\ 0 <= e <= 1) as (r & e & -> & parity).
  { destruct (least_residue b 2) as [k ?]; [easy |]. exists (- k), (b + k * 2). lia. }
  pose (O := {| t := e; m := a * c - r * r - e * r |}).
  assert (Imaginary : imaginary O) by (split; unfold absD, t, m, O; lia).
  destruct (@small_value O Imaginary (Binary a r c)) as (x & y & g & small);
    [split; unfold t, m, O; lia |].
  exists x, y, g. unfold value, absD, t, m, O in small. lia.
Qed.
