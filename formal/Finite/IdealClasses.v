(** The ideals of two different reduced forms are not proportional. *)
From CMSquares Require Export Arithmetic.Elements Finite.Equivalence Arithmetic.BinaryForms.

Section Order.
Context {O : order}.

(** The ideal of f has the basis n, r + w. *)
Definition generator (f : binary) : element := let 'Binary _ r _ := f in (r, 1).
Definition in_ideal (f : binary) (x : element) : Prop :=
  exists k l, x = add (multiple k (lead f, 0)) (multiple l (generator f)).

Lemma lead_in_ideal f : in_ideal f (lead f, 0).
Proof. exists 1, 0. generalize (generator f). by_elements. Qed.

Lemma generator_in_ideal f : in_ideal f (generator f).
Proof. exists 0, 1. generalize (generator f). by_elements. Qed.

(** The ideal times its conjugate lies in (n). *)
Lemma bar_mul_in_ideal f x y : positive_form f -> in_ideal f x -> in_ideal f y ->
  exists z, bar x ** y = multiple (lead f) z.
Proof.
  destruct f as [n r c]. intros [_ Hnorm] (k & l & ->) (u & v & ->).
  exists (n * k * u + r * k * v + (r + t) * l * u + c * l * v, k * v - l * u).
  cbn [lead generator]. expand_elements. replace m with (n * c - r * r - t * r) by lia.
  pairwise_equal; ring.
Qed.

(** Conversely, z lies in the ideal if z times the conjugate of r + w lies in (n). *)
Lemma in_ideal_intro f z y : z ** bar (generator f) = multiple (lead f) y -> in_ideal f z.
Proof.
  destruct f as [n r c], z as [z0 z1], y as [y0 y1]. unfold in_ideal. cbn [lead generator].
  expand_elements. intros [_ ?]%pair_equal_spec. exists (- y1), z1. pairwise_equal; lia.
Qed.

(** s/n takes the ideal of f into that of g. *)
Definition maps_into (f g : binary) (s : element) : Prop :=
  forall x, in_ideal f x -> exists y, in_ideal g y /\ s ** x = multiple (lead f) y.

(** It does so with some index.  If that is 1, it is a proper equivalence of the forms. *)
Lemma maps_into_index f g s : reduced_form f -> reduced_form g -> maps_into f g s ->
  exists index, norm s = index * (lead f * lead g) /\ (index = 1 -> f = g).
Proof.
  intros Hf Hg into.
  destruct (into _ (lead_in_ideal f)) as (? & (x & y & ->) & first).
  destruct (into _ (generator_in_ideal f)) as (? & (u & v & ->) & second).
  assert (product : forall p q, multiple (norm s) (bar p ** q) = bar (s ** p) ** (s ** q))
    by by_elements.
  generalize (product (lead f, 0) (lead f, 0)) (product (lead f, 0) (generator f)).
  rewrite first, second. generalize (norm s). clear - Hf Hg.
  destruct f as [A R C], g as [a r c], Hf as [[HA HF] new], Hg as [[Ha HG] old].
  cbn [lead generator]. expand_elements. replace m with (a * c - r * r - t * r) by lia.
  intros N [square _]%pair_equal_spec [real imaginary]%pair_equal_spec.
  assert (HN : N = (x * v - y * u) * (A * a))
    by (apply (Z.mul_reg_l _ _ A); clear - HA imaginary; lia).
  eexists. split; [exact HN |]. intro unit. rewrite unit in HN. subst N.
  assert (positive : 0 < A * A * a) by positive_product.
  destruct (reduced_unique x y u v _ _ _ _ _ _ old new) as [-> same].
  - clear - HF HG. lia.
  - exact unit.
  - apply (Z.mul_reg_l _ _ (A * A * a)); clear - positive square; lia.
  - apply (f_equal (Z.mul t)) in imaginary.
    apply (Z.mul_reg_l _ _ (A * A * a)); clear - positive real imaginary; lia.
  - assert (R = r) as -> by (clear - same; lia). f_equal. clear - HF HG Ha. nia.
Qed.

(** l times the ideal of g contains k times that of f. *)
Definition contains (l : element) (g : binary) (k : element) (f : binary) : Prop :=
  forall x, in_ideal f x -> exists z, in_ideal g z /\ k ** x = l ** z.

Lemma contains_index l g k f : reduced_form f -> reduced_form g -> 0 < norm l -> contains l g k f ->
  exists index, lead f * norm k = index * (lead g * norm l) /\ (index = 1 -> f = g).
Proof.
  intros Hf Hg positive inside. destruct (inside _ (lead_in_ideal f)) as (s & _ & Hs).
  destruct (maps_into_index f g s Hf Hg) as (index & Hnorm & equivalent).
  - intros x (z & ? & Hz)%inside. exists z. split; [easy |]. apply (mul_cancel l _ _ positive).
    transitivity (l ** s ** x); [by_elements |]. rewrite <- Hs.
    transitivity (multiple (lead f) (k ** x)); [| rewrite Hz]; by_elements.
  - exists index. split; [| easy]. apply (f_equal norm) in Hs. rewrite !norm_mul, Hnorm in Hs.
    pose proof (lead_positive f (reduced_positive f Hf)) as Hn.
    apply (Z.mul_reg_l _ _ (lead f)); [lia |]. unfold norm at 2 in Hs. clear - Hs. lia.
Qed.

Theorem proportional_ideals l g k f : reduced_form f -> reduced_form g -> 0 < norm l -> 0 < norm k ->
  contains l g k f -> contains k f l g -> f = g.
Proof.
  intros Hf Hg Hl Hk (i & forth & equivalent)%contains_index (j & back & _)%contains_index; trivial.
  apply equivalent. apply reduced_positive, lead_positive in Hf, Hg.
  assert (Hp : 0 < lead f * norm k) by positive_product.
  assert (Hq : 0 < lead g * norm l) by positive_product.
  revert forth back Hp Hq. generalize (lead f * norm k) (lead g * norm l). clear. intros p q. intros.
  assert (0 < i /\ 0 < j) as [] by nia. assert (q <= p /\ p <= q) by nia. nia.
Qed.
End Order.
