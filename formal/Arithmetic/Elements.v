(** The ring O, whose elements and operations are those of Statements/Forms.v. *)
From Coq Require Export Lia.
From CMSquares Require Statements.Forms.
From CMSquares Require Export Arithmetic.Imaginary Arithmetic.Integers.
Export Statements.Forms(element, add, mul, bar, norm).

Infix "**" := mul (at level 40, left associativity).
Definition multiple (k : Z) '((u, v) : element) : element := (k * u, k * v).

(** [by_elements] proves an identity in O by writing it in coordinates. *)
Ltac name_elements := repeat match goal with
  | x : element |- _ => destruct x
  | x : (Z * Z)%type |- _ => destruct x
  end.
Ltac expand_elements := cbv [add mul bar norm multiple fst snd].
Ltac pairwise_equal := repeat match goal with |- (_, _) = (_, _) => apply f_equal2 end.
Ltac by_elements := clear; intros; name_elements; expand_elements; pairwise_equal; ring.

Lemma multiple_cancel k x y : k <> 0 -> multiple k x = multiple k y -> x = y.
Proof.
  name_elements. expand_elements. intros nonzero []%pair_equal_spec.
  pairwise_equal; now apply (Z.mul_reg_l _ _ k).
Qed.

Section Order.
Context {O : order}.

Lemma mul_comm x y : x ** y = y ** x.                                  Proof. by_elements. Qed.
Lemma norm_mul x y : norm (x ** y) = norm x * norm y.                  Proof. by_elements. Qed.
Lemma norm_multiple k x : norm (multiple k x) = k * k * norm x.        Proof. by_elements. Qed.
Lemma norm_bar x : norm (bar x) = norm x.                              Proof. by_elements. Qed.

Lemma mul_cancel l x y : 0 < norm l -> l ** x = l ** y -> x = y.
Proof.
  intros positive same. apply (multiple_cancel (norm l)); [lia |].
  transitivity (bar l ** (l ** x)); [| rewrite same]; by_elements.
Qed.

Lemma zero_or_norm_positive {Imaginary : imaginary O} x : x = (0, 0) \/ 0 < norm x.
Proof.
  destruct x as [u v], (Z.eq_dec v 0) as [-> | nonzero].
  - destruct (Z.eq_dec u 0) as [-> |]; [now left | right; cbn [norm]; nia].
  - right. pose proof (Z.square_nonneg (2 * u + t * v)).
    assert (0 < absD * (v * v)) by (apply Z.mul_pos_pos; [apply Imaginary | clear - nonzero; nia]).
    unfold absD, norm in *. lia.
Qed.

Lemma norm_nonneg {Imaginary : imaginary O} x : 0 <= norm x.
Proof. destruct (zero_or_norm_positive x) as [-> |]; [cbn [norm] |]; lia. Qed.
End Order.
