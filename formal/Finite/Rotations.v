(** An abelian quotient of a crystallographic group of rotations has at most 6 elements.

    Rotations appear only through k = 4cos²(θ/2), where θ is the angle.  It is 4, 3, 2, 1 or 0 for
    the orders 1, 6, 4, 3 and 2.  Take an x that is not 1 in the quotient, with the greatest k.  If y
    is no power of x there, a small table shows that y and xy are half-turns.  Three dimensions leave
    room for one such coset of x at most, and then x has order 2.

    Equality in the quotient cannot be decided here, so some steps show only that a statement is not
    false (~ ~).  That is enough, since the last one is an inequality. *)
From Coq Require Import Lia Morphisms Setoid.
From CMSquares Require Import Statements.Order.

(** The relation between the k of x, and the a, b and c of z, xz and x²z. *)
Definition step (k a b c : Z) : Prop := (k * b - a - c) * (k * b - a - c) = 4 * a * c.

Lemma table_of_steps k a b c d e :
  0 <= k < 4 -> 0 <= a <= k -> 0 <= b <= k -> 0 <= c <= k -> 0 <= d <= k -> 0 <= e <= k ->
  step k a b c -> step k b c d -> step k c d e ->
  a = 0 /\ b <= 1 \/ b = 0 /\ c = 1 \/ c = 0 /\ d = 1 \/ d = 0 /\ e = 1.
Proof.
  intros. assert (cases : forall x, 0 <= x <= k -> x = 0 \/ x = 1 \/ x = 2 \/ x = 3) by lia.
  destruct (cases k ltac:(lia)) as [| [| []]], (cases a) as [| [| []]], (cases b) as [| [| []]],
    (cases c) as [| [| []]]; try assumption; subst; try discriminate;
  destruct (cases d) as [| [| []]]; try assumption; subst; try discriminate;
  destruct (cases e) as [| [| []]]; try assumption; subst; try discriminate; clear cases; lia.
Qed.

Section Quotient.
Variables (T : Type) (one : T) (product : T -> T -> T) (same : T -> T -> Prop) (k : T -> Z).
Local Infix "∘" := product (at level 40, left associativity).
Local Infix "≡" := same (at level 70).

Hypothesis same_equivalence : Equivalence same.
Hypothesis product_proper : Proper (same ==> same ==> same) product.
Hypothesis comm : forall x y, x ∘ y ≡ y ∘ x.
Hypothesis assoc : forall x y z, x ∘ y ∘ z ≡ x ∘ (y ∘ z).
Hypothesis one_l : forall x, one ∘ x ≡ x.
Hypothesis k_range : forall x, 0 <= k x <= 4.
Hypothesis k_four : forall x, k x = 4 -> x ≡ one.
Hypothesis k_square : forall x, k (x ∘ x) = (k x - 2) * (k x - 2).
Hypothesis k_cube : forall x, k (x ∘ (x ∘ x)) = k x * (k x - 3) * (k x - 3).
Hypothesis k_step : forall x z, step (k x) (k z) (k (x ∘ z)) (k (x ∘ (x ∘ z))).

(** y is a half-turn about an axis at right angles to that of x. *)
Definition across (x y : T) : Prop := k y = 0 /\ k (x ∘ y) = 0.
Hypothesis dimension : forall x y z, k x < 4 -> across x y -> across x z -> ~ across x (y ∘ z).

(** xʲy. *)
Fixpoint power (x : T) (j : nat) (y : T) : T :=
  match j with 0%nat => y | S j => x ∘ power x j y end.

Lemma one_r x : x ∘ one ≡ x.
Proof. now rewrite comm. Qed.

Lemma power_one x j y : power x j y ≡ power x j one ∘ y.
Proof. induction j as [| j IH]; cbn; [now rewrite one_l | now rewrite IH, assoc]. Qed.

Lemma half_turn z : k z = 0 -> z ∘ z ≡ one.
Proof. intro Hz. apply k_four. now rewrite k_square, Hz. Qed.

Lemma third_turn z : k z = 1 -> z ∘ (z ∘ z) ≡ one.
Proof. intro Hz. apply k_four. now rewrite k_cube, Hz. Qed.

Lemma square_with_half_turn x z : k z = 0 -> x ∘ z ∘ (x ∘ z) ≡ x ∘ x.
Proof.
  intro Hz. rewrite (comm x z) at 2. now rewrite assoc, <- (assoc z), (half_turn z Hz), one_l.
Qed.

Lemma small_order x : exists order, (0 < order <= 6)%nat /\ power x order one ≡ one.
Proof.
  pose proof (k_range x). pose proof (k_square x) as square.
  assert (k x = 0 \/ k x = 1 \/ k x = 2 \/ k x = 3 \/ k x = 4) as [Hx | [Hx | [Hx | [Hx | Hx]]]]
    by lia; rewrite Hx in square;
    [exists 2%nat | exists 3%nat | exists 4%nat | exists 6%nat | exists 1%nat];
    (split; [lia |]); cbn [power]; rewrite one_r.
  - now apply half_turn.
  - now apply third_turn.
  - now rewrite <- (half_turn _ square), !assoc.
  - now rewrite <- (third_turn _ square), !assoc.
  - now apply k_four.
Qed.

(** The list has an inverse of y. *)
Definition inverts (l : list T) (y : T) : Prop := exists g, In g l /\ g ∘ y ≡ one.
Definition generates (x y : T) : Prop := exists j, power x j y ≡ one.
Definition powers (x : T) (order : nat) : list T := map (fun j => power x j one) (seq 0 order).

Lemma powers_invert x y order :
  (0 < order)%nat -> power x order one ≡ one -> generates x y -> inverts (powers x order) y.
Proof.
  intros positive period [j Hj]. rewrite power_one in Hj.
  assert (exists i, (i < order)%nat /\ power x j one ≡ power x i one) as (i & small & Hi).
  { clear Hj. induction j as [| j (i & small & Hi)]; [now exists 0%nat |].
    destruct (Nat.eq_dec (S i) order) as [<- |]; [exists 0%nat | exists (S i)];
      (split; [lia |]); cbn in *; now rewrite Hi. }
  exists (power x i one). split; [| now rewrite <- Hi].
  apply (in_map (fun j => power x j one)), in_seq. lia.
Qed.

Section Greatest.
Variable x : T.
Hypotheses (not_four : k x < 4) (greatest : forall z, ~ z ≡ one -> k z <= k x).

Lemma outside_is_across y : ~ generates x y -> across x y.
Proof.
  intro outside. assert (bound : forall j, 0 <= k (power x j y) <= k x).
  { split; [apply k_range | apply greatest]. contradict outside. now exists j. }
  assert (never : forall j, ~ (k (power x j y) = 0 /\ k (x ∘ power x j y) = 1)).
  { intros j [half third%third_turn]. apply outside. exists (3 + j)%nat. cbn.
    now rewrite (square_with_half_turn _ _ half), comm, assoc in third. }
  generalize (table_of_steps _ _ _ _ _ _ (conj (proj1 (k_range x)) not_four) (bound 0%nat)
    (bound 1%nat) (bound 2%nat) (bound 3%nat) (bound 4%nat) (k_step _ _) (k_step _ _) (k_step _ _)).
  generalize (never 0%nat) (never 1%nat) (never 2%nat) (never 3%nat) (bound 1%nat).
  unfold across. cbn [power]. clear. lia.
Qed.

(** If x does not generate the quotient, then 1, x, y and xy fill it. *)
Lemma four_suffice y z :
  across x y -> ~ ~ inverts (powers x 2 ++ map (fun g => g ∘ y) (powers x 2)) z.
Proof.
  intros Hy missed. assert (period : power x 2 one ≡ one).
  { cbn. rewrite one_r, <- (square_with_half_turn x y) by apply Hy. apply half_turn, Hy. }
  apply (dimension x y z not_four Hy); apply outside_is_across;
    intros (g & listed & Hg)%(powers_invert _ _ 2 Nat.lt_0_2 period); apply missed.
  - exists g. auto using in_or_app.
  - exists (g ∘ y). rewrite assoc. split; [| easy].
    apply in_or_app. right. now apply (in_map (fun g => g ∘ y)).
Qed.
End Greatest.

Lemma six_suffice : ~ ~ exists l, (length l <= 6)%nat /\ forall y, ~ ~ inverts l y.
Proof.
  intro no_list. enough (trivial : forall x, ~ ~ x ≡ one).
  { apply no_list. exists [one]. split; [cbn; lia |]. intros y missed. apply (trivial y).
    contradict missed. exists one. split; [now left | now rewrite one_l]. }
  intro x. induction x as [x IH]
    using (well_founded_ind (well_founded_ltof _ (fun x => Z.to_nat (4 - k x)))). intro not_one.
  assert (not_four : k x < 4) by (pose proof (k_range x); enough (k x <> 4) by lia; auto).
  assert (greatest : forall z, ~ z ≡ one -> k z <= k x).
  { intros z Hz. apply Z.nlt_ge. intro greater.
    apply (IH z); [unfold ltof; clear - greater not_four; lia | easy]. }
  destruct (small_order x) as (order & [positive small] & period).
  apply no_list. exists (powers x order).
  split; [unfold powers; now rewrite map_length, seq_length |]. intros y missed.
  apply no_list. eexists. split; [| intro z; apply (four_suffice x not_four greatest y z)].
  - cbn. lia.
  - apply outside_is_across; trivial. contradict missed. now apply powers_invert.
Qed.

(** Things that have different representatives in the quotient number at most 6. *)
Theorem at_most_six A (represents : A -> T -> Prop) (l : list A) :
  NoDup l -> (forall a, In a l -> exists y, represents a y) ->
  (forall a b y z, represents a y -> represents b z -> y ≡ z -> a = b) ->
  (length l <= 6)%nat.
Proof.
  intros no_repeat represented injective. apply Nat.nlt_ge. intro large.
  apply six_suffice. intros (inverses & small & complete).
  assert (covered : forall a y, In a l -> represents a y -> ~ ~ inverts inverses y) by auto.
  assert (fewer : (length inverses < length l)%nat) by lia. clear complete small large.
  revert inverses covered fewer.
  induction no_repeat as [| a l new _ IH]; intros inverses covered fewer; [cbn in fewer; lia |].
  destruct (represented a (or_introl eq_refl)) as [y Hy].
  apply (covered a y (or_introl eq_refl) Hy). intros (g & (before & after & ->)%in_split & Hg).
  apply (IH (fun b Hb => represented b (or_intror Hb)) (before ++ after));
    [| rewrite app_length in *; cbn in fewer; lia].
  intros b z Hb Hz missed. apply (covered b z (or_intror Hb) Hz).
  intros (g' & [-> | other]%in_elt_inv & Hg'); [| apply missed; now exists g'].
  apply new. rewrite (injective a b y z Hy Hz); [easy |].
  now rewrite <- (one_r y), <- Hg', <- assoc, (comm y), Hg.
Qed.
End Quotient.
