(** Linear algebra on Z⁴, and the three tactics that prove its identities. *)
From Coq Require Export Lia.
From CMSquares Require Export Statements.Surfaces.

Definition e1 := V 1 0 0 0.
Definition e2 := V 0 1 0 0.
Definition e3 := V 0 0 1 0.
Definition e4 := V 0 0 0 1.
Definition identity : matrix := Columns e1 e2 e3 e4.
Definition transpose (P : matrix) : matrix := let 'Columns p q r s := P in Rows p q r s.
Definition compose (P R : matrix) : matrix := matrix_of (fun x => P (R x)).

(** The vector whose product with u is the determinant of u, x, y and z. *)
Definition cross (x y z : vector) : vector :=
  let 'V a b c d := x in let 'V e f g h := y in let 'V i j k l := z in
  let m12 := e * j - f * i in let m13 := e * k - g * i in let m14 := e * l - h * i in
  let m23 := f * k - g * j in let m24 := f * l - h * j in let m34 := g * l - h * k in
  V (b * m34 - c * m24 + d * m23) (c * m14 - a * m34 - d * m13)
    (a * m24 - b * m14 + d * m12) (b * m13 - a * m23 - c * m12).

(** PᵀEP, and X on the basis P, whose inverse is R. *)
Definition gram (X : lattice) (P : matrix) : matrix :=
  let T := transpose P in matrix_of (fun x => T (E_matrix X (P x))).
Definition on_basis (X : lattice) (P R : matrix) : lattice :=
  Lattice (gram X P) (matrix_of (fun x => R (W X (P x)))).

(** * [by_coordinates] writes everything out, and compares polynomials. *)

Ltac name_coordinates := repeat match goal with
  | X : lattice |- _ => destruct X
  | P : matrix |- _ => destruct P
  | x : vector |- _ => destruct x
  end.
Ltac expand := cbv [Q E E_matrix W on_basis gram transpose compose identity cross Rows matrix_of
                    image dot plus scale zero e1 e2 e3 e4].
Ltac entrywise := repeat match goal with
  | |- _ /\ _ => split
  | |- V _ _ _ _ = V _ _ _ _ => apply (f_equal4 V)
  | |- Columns _ _ _ _ = Columns _ _ _ _ => apply (f_equal4 Columns)
  | |- Lattice _ _ = Lattice _ _ => apply (f_equal2 Lattice)
  end.
Ltac by_coordinates := clear; intros; name_coordinates; expand; entrywise; ring.

Lemma coordinates_equal a b c d a' b' c' d' :
  V a b c d = V a' b' c' d' -> a = a' /\ b = b' /\ c = c' /\ d = d'.
Proof. now intros [=]. Qed.

Lemma vector_dec (x y : vector) : {x = y} + {x <> y}.
Proof. decide equality; apply Z.eq_dec. Qed.

Lemma scale_cancel k x y : k <> 0 -> k·x = k·y -> x = y.
Proof.
  name_coordinates. expand. intros nonzero (? & ? & ? & ?)%coordinates_equal.
  entrywise; now apply (Z.mul_reg_l _ _ k).
Qed.

Lemma difference_zero x y : x ⊖ y = zero -> x = y.
Proof. name_coordinates. expand. intros (? & ? & ? & ?)%coordinates_equal. entrywise; lia. Qed.

(** * [distribute] moves matrices and E inside sums and multiples. *)

Lemma image_plus (P : matrix) x y : P (x ⊕ y) = P x ⊕ P y.     Proof. by_coordinates. Qed.
Lemma image_scale (P : matrix) k x : P (k·x) = k·P x.          Proof. by_coordinates. Qed.
Lemma E_plus_l X x y z : E X (x ⊕ y) z = E X x z + E X y z.    Proof. by_coordinates. Qed.
Lemma E_plus_r X x y z : E X z (x ⊕ y) = E X z x + E X z y.    Proof. by_coordinates. Qed.
Lemma E_scale_l X k x y : E X (k·x) y = k * E X x y.           Proof. by_coordinates. Qed.
Lemma E_scale_r X k x y : E X x (k·y) = k * E X x y.           Proof. by_coordinates. Qed.
#[export] Hint Rewrite image_plus image_scale E_plus_l E_plus_r E_scale_l E_scale_r : distribute.
Ltac distribute := autorewrite with distribute.

(** * [by_linearity] proves an identity between sums of vectors, whatever the summands are. *)

Ltac forget_images :=
  repeat match goal with |- context [image ?P ?x] => generalize (image P x); intro end.
Ltac by_linearity := distribute; forget_images; by_coordinates.

Lemma image_zero (P : matrix) : P zero = zero.                 Proof. by_coordinates. Qed.
Lemma identity_image x : identity x = x.                       Proof. by_coordinates. Qed.
Lemma E_zero_l X x : E X zero x = 0.                           Proof. by_coordinates. Qed.
Lemma Q_zero X : Q X zero = 0.                                 Proof. apply E_zero_l. Qed.

Lemma dot_transpose (P : matrix) x y : dot x (transpose P y) = dot (P x) y.
Proof. by_coordinates. Qed.

Lemma dot_determines u v : (forall x, dot x u = dot x v) -> u = v.
Proof.
  intro same. generalize (same e1) (same e2) (same e3) (same e4). clear.
  name_coordinates. expand. intros. entrywise; lia.
Qed.

(** * Linear maps *)

Definition linear (f : vector -> vector) : Prop := forall x, matrix_of f x = f x.

Lemma linear_intro f :
  (forall x y, f (x ⊕ y) = f x ⊕ f y) -> (forall k x, f (k·x) = k·f x) -> linear f.
Proof.
  intros additive homogeneous [a b c d].
  replace (V a b c d) with (a·e1 ⊕ b·e2 ⊕ c·e3 ⊕ d·e4) at 2 by by_coordinates.
  now rewrite !additive, !homogeneous.
Qed.
Ltac is_linear := apply linear_intro; intros; by_linearity.

Lemma compose_image P R x : compose P R x = P (R x).
Proof. revert x. is_linear. Qed.

Lemma dot_gram X P x y : dot x (gram X P y) = E X (P x) (P y).
Proof. unfold gram, E. rewrite <- dot_transpose. f_equal. revert y. is_linear. Qed.

(** Z⁴ is free: a linear relation that gives each vector a partner contains a matrix. *)
Lemma choose_matrix (related : vector -> vector -> Prop) :
  (forall u, exists x, related u x) ->
  (forall k l u v x y, related u x -> related v y -> related (k·u ⊕ l·v) (k·x ⊕ l·y)) ->
  exists K : matrix, forall u, related u (K u).
Proof.
  intros total sums.
  destruct (total e1) as [p Hp], (total e2) as [q Hq], (total e3) as [r Hr], (total e4) as [s Hs].
  exists (Columns p q r s). intros [a b c d].
  refine (eq_ind _ id (sums 1 1 _ _ _ _ (sums a b _ _ _ _ Hp Hq) (sums c d _ _ _ _ Hr Hs)) _ _).
  f_equal; by_coordinates.
Qed.

(** * Inverses *)

Lemma cancel_l {P R} : inverse P R -> forall x, P (R x) = x.   Proof. intros H x. apply H. Qed.
Lemma cancel_r {P R} : inverse P R -> forall x, R (P x) = x.   Proof. intros H x. apply H. Qed.

Lemma inverse_sym P R : inverse P R -> inverse R P.
Proof. intros H x. split; apply H. Qed.

Lemma inverse_compose P R P' R' :
  inverse P R -> inverse P' R' -> inverse (compose P P') (compose R' R).
Proof.
  intros first second x. rewrite !compose_image, (cancel_l second), (cancel_r first).
  split; [apply first | apply second].
Qed.

Lemma inverse_nonzero P R x : inverse P R -> x <> zero -> P x <> zero.
Proof.
  intros undo nonzero vanishes. apply nonzero.
  now rewrite <- (cancel_r undo x), vanishes, image_zero.
Qed.
