(** On a glued surface, either 27·Q(e1)² ≤ 16|D| or there is a shorter vector.

    This takes the place of Hermite's constant.  Recall that a·Q(x, y) = f(ax + ψy) + g(y).  The y
    for which the second entry of ψy is a multiple of a contain a lattice of index a, and on it g
    takes a value of at most a·√(|D|/3).  Then x makes ax + ψy = (z, 0) with |z| ≤ a/2. *)
From CMSquares Require Export Surfaces.Glued.

Section Order.
Context {O : order} {Imaginary : imaginary O}.

Lemma small_value_on_sublattice g a q1 q2 : positive_form g -> 0 < a ->
  exists y1 y2 x, a * x + q1 * y1 + q2 * y2 = 0 /\ 0 < value g y1 y2 /\
                  3 * (value g y1 y2 * value g y1 y2) <= a * a * absD.
Proof.
  intros Hg positive. destruct (bezout q1 q2) as (k & p & q & u & v & _ & -> & -> & unit).
  (* The lattice has the basis (au, av) and (−q, p), and on it g is the form (α, β, γ). *)
  pose (α := value g (a * u) (a * v)). pose (γ := value g (- q) p).
  pose (β := value g (a * u - q) (a * v + p) - α - γ).
  assert (disc : 4 * α * γ - β * β = a * a * absD).
  { destruct g as [n r c], Hg as [_ norm]. unfold β, α, γ, value, absD.
    replace m with (n * c - r * r - t * r) by lia. ring [unit]. }
  destruct (binary_minimum α β γ) as (i & j & least & Hleast & small).
  - destruct (value_positive g (a * u) (a * v) Hg) as [[? ?] |]; [| easy].
    assert (u = 0 /\ v = 0) as [-> ->] by nia. lia.
  - rewrite disc. positive_product. apply Imaginary.
  - exists (a * i * u - j * q), (a * i * v + j * p), (- i * k). split; [ring [unit] |].
    replace (value g _ _) with least by (rewrite Hleast; destruct g; unfold β, α, γ, value; ring).
    now rewrite <- disc.
Qed.

(** The arithmetic of the bound, with l for the length of the new vector. *)
Lemma length_dichotomy a n z g l N : 0 < a -> 0 < n -> - a < 2 * z <= a -> 0 < g ->
  3 * (g * g) <= a * a * N -> a * l = n * (z * z) + g ->
  0 < l < a * n \/ 27 * (a * n * (a * n)) <= 16 * N.
Proof.
  intros Ha Hn Hz Hg small length. assert (0 <= 4 * (z * z) <= a * a) by (clear - Hz; nia).
  assert (0 <= n * (4 * (z * z)) <= n * (a * a))
    by (split; [apply Z.mul_nonneg_nonneg | apply Z.mul_le_mono_nonneg_l]; lia).
  destruct (Z_lt_ge_dec l (a * n)) as [shorter | longer]; [left | right].
  - split; [apply (Z.mul_pos_cancel_l a _ Ha); lia | easy].
  - assert (a * (a * n) <= a * l) by (clear - Ha longer; nia).
    assert (3 * (a * (a * n)) * (3 * (a * (a * n))) <= 4 * g * (4 * g))
      by (apply Z.mul_le_mono_nonneg; lia).
    apply (Z.mul_le_mono_pos_l _ _ (a * a)); [positive_product | lia].
Qed.

Theorem shorter_or_bounded a d f g ψ C : let X := glued a d f g ψ C in
  surface X -> 0 < a -> 0 < lead f -> positive_form g ->
  (exists x, 0 < Q X x < Q X e1) \/ 27 * (Q X e1 * Q X e1) <= 16 * absD.
Proof.
  intros X HX Ha Hf Hg. pose proof (glued_pfaffian HX Ha (lead_positive g Hg)) as unit.
  replace (Q X e1) with (a * lead f) by (symmetry; apply glued_first_length).
  destruct ψ as [p1 p2 q1 q2].
  destruct (small_value_on_sublattice g a q1 q2 Hg Ha) as (y1 & y2 & x2 & second & positive & small).
  destruct (centred_residue (2 * (p1 * y1 + p2 * y2)) a Ha) as [x1 first].
  pose proof (glued_length (d := d) x1 x2 y1 y2 (glued_commutator HX)) as length.
  rewrite second, unit in length. fold X in length.
  destruct (length_dichotomy a (lead f) (a * x1 + p1 * y1 + p2 * y2) (value g y1 y2)
              (Q X (V x1 x2 y1 y2)) absD); eauto; [lia |].
  rewrite length. destruct f. cbn [value lead]. ring.
Qed.
End Order.
