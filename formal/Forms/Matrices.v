(** Vectors and matrices over O: the algebra that the other files use. *)
From Coq Require Export Bool Lia ZifyBool.
From CMSquares Require Export Statements.Forms Arithmetic.Elements Lists.Tests Lists.Ranges.

Definition vector : Type := element * element.

(** ** Polynomial identities

    [polynomial] proves an identity between integers, elements, vectors or matrices: it writes each
    variable in coordinates and multiplies out.  It knows that a form is Hermitian, of determinant 1. *)

Lemma form_in_coordinates {O : order} M : form M -> exists a b0 b1 d,
  M = (((a, 0), (b0, b1)), ((b0 + t * b1, - b1), (d, 0))) /\ 0 < a /\
  a * d = 1 + b0 * b0 + t * b0 * b1 + m * b1 * b1.
Proof.
  intros (a & [b0 b1] & d & -> & positive & determinant). exists a, b0, b1, d.
  unfold norm in determinant. repeat split; lia.
Qed.

Ltac coordinates := repeat match goal with
  | x : ?T |- _ => lazymatch eval hnf in T with (_ * _)%type => destruct x end
  end.
Ltac expand := cbv - [Z.add Z.sub Z.mul Z.opp Z.div Z.lt Z.le t m].
Ltac polynomial :=
  intros; repeat match goal with H : _ |- _ => lazymatch type of H with
    | form _ => fail | context [_] => clear H end end;
  lazymatch goal with
  | H : form ?M |- context [?M] =>
      let determinant := fresh in
      destruct (form_in_coordinates M H) as (? & ? & ? & ? & -> & _ & determinant); clear H;
      coordinates; expand; pairwise_equal; first [lia | ring [determinant]]
  | _ => coordinates; expand; pairwise_equal; lia
  end.

Section Matrices.
Context {O : order}.

Definition trace '(u, v) : Z := 2 * u + t * v.

Definition e1 : vector := ((1, 0), (0, 0)).
Definition e2 : vector := ((0, 0), (1, 0)).
Definition vadd '(x, y) '(x', y') : vector := (add x x', add y y').
Definition vmultiple (k : Z) '(x, y) : vector := (multiple k x, multiple k y).
Definition vmul (z : element) '(x, y) : vector := (mul z x, mul z y).
Definition det '(x, y) '(x', y') : element := add (mul x y') (multiple (-1) (mul y x')).

Definition columns '(p, r) '(q, s) : matrix := ((p, q), (r, s)).
Definition image '((p, q), (r, s)) '(x, y) : vector :=
  (add (mul p x) (mul q y), add (mul r x) (mul s y)).
Definition determinant '((p, q), (r, s)) : element := det (p, r) (q, s).
Definition adjugate '((p, q), (r, s)) : matrix := ((s, multiple (-1) q), (multiple (-1) r, p)).
Definition map_entries (f : element -> element) '((p, q), (r, s)) : matrix :=
  ((f p, f q), (f r, f s)).

(** v* M u, the value M(v) = v* M v, and P* M P. *)
Definition inner (M : matrix) (v u : vector) : element :=
  let '(x, y) := v in let '(x', y') := image M u in add (mul (bar x) x') (mul (bar y) y').
Definition value (M : matrix) (v : vector) : Z := fst (inner M v v).
Definition pull (M P : matrix) : matrix := star P · M · P.

(** ** Identities *)

Lemma times_assoc P Q R : P · (Q · R) = P · Q · R.
Proof. polynomial. Qed.

Lemma star_times P Q : star (P · Q) = star Q · star P.
Proof. polynomial. Qed.

Lemma times_1_r P : P · scalar 1 = P.
Proof. polynomial. Qed.

Lemma scalar_commutes k P : P · scalar k = scalar k · P.
Proof. polynomial. Qed.

Lemma pull_1 M : pull M (scalar 1) = M.
Proof. polynomial. Qed.

Lemma pull_pull M P Q : pull (pull M P) Q = pull M (P · Q).
Proof. unfold pull. now rewrite star_times, !times_assoc. Qed.

Lemma pull_scalar k M P : pull (scalar k · M) P = scalar k · pull M P.
Proof. unfold pull. now rewrite !times_assoc, scalar_commutes. Qed.

Lemma inner_pull M P v u : inner (pull M P) v u = inner M (image P v) (image P u).
Proof. polynomial. Qed.

Lemma value_pull M P v : value (pull M P) v = value M (image P v).
Proof. unfold value. now rewrite inner_pull. Qed.

Lemma pull_columns M v u :
  pull M (columns v u) = ((inner M v v, inner M v u), (inner M u v, inner M u u)).
Proof. polynomial. Qed.

Lemma inner_self M v : form M -> inner M v v = (value M v, 0).
Proof. polynomial. Qed.

Lemma inner_swap M v u : form M -> inner M u v = bar (inner M v u).
Proof. polynomial. Qed.

Lemma lagrange M v u : form M -> value M v * value M u = norm (inner M v u) + norm (det v u).
Proof. polynomial. Qed.

Lemma four_norm x : 4 * norm x = trace x * trace x + absD * (snd x * snd x).
Proof. polynomial. Qed.

Lemma determinant_form M : form M -> determinant M = (1, 0).
Proof. polynomial. Qed.

Lemma determinant_pull M P : determinant (pull M P) = multiple (norm (determinant P)) (determinant M).
Proof. polynomial. Qed.

Lemma scalar_injective k P Q : k <> 0 -> scalar k · P = scalar k · Q -> P = Q.
Proof.
  assert (entrywise_product : forall R, scalar k · R = map_entries (multiple k) R) by polynomial.
  rewrite !entrywise_product. destruct P as [[p q] [r s]], Q as [[p' q'] [r' s']].
  intros nonzero [= ? ? ? ?]. pairwise_equal; now apply (multiple_cancel k).
Qed.

(** Division by k, which is used only where it is exact. *)
Definition divide (k : Z) '(u, v) : element := (u / k, v / k).
Definition vdivide (k : Z) '(x, y) : vector := (divide k x, divide k y).

Lemma divide_multiple k x : k <> 0 -> divide k (multiple k x) = x.
Proof. intro. coordinates. cbn. now rewrite !(Z.mul_comm k), !Z.div_mul. Qed.

Lemma vdivide_vmultiple k v : k <> 0 -> vdivide k (vmultiple k v) = v.
Proof. intro. destruct v. cbn. now rewrite !divide_multiple. Qed.
End Matrices.
