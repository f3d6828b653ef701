(** Surfaces on which W keeps the plane of e1 and e2.

    Then W is block triangular.  It acts on the plane as on the ideal of a binary form f, on the
    quotient as on that of a form g, and has a block C in the corner.  E is a times the determinant
    on the plane, and a block ψ glues the two.  The length comes apart as

        a·Q(x, y) = f(ax + ψy) + g(y). *)
From CMSquares Require Export Arithmetic.BinaryForms Surfaces.Pfaffian Surfaces.Isomorphism.

(** A 2 × 2 matrix, by rows. *)
Inductive block := Block (b11 b12 b21 b22 : Z).
Definition determinant (B : block) : Z := let 'Block a b c d := B in a * d - b * c.

Section Order.
Context {O : order}.

Definition glued (a d : Z) (f g : binary) (ψ C : block) : lattice :=
  let 'Binary n r c := f in let 'Binary n' r' c' := g in
  let 'Block p1 p2 q1 q2 := ψ in let 'Block c11 c12 c21 c22 := C in
  Lattice (Alternating a q1 q2 (- p1) (- p2) d)
          (Columns (V (- r) n 0 0) (V (- c) (r + t) 0 0)
                   (V c11 c21 (- r') n') (V c12 c22 (- c') (r' + t))).

(** aC is how far ψ is from commuting with w: so ψ commutes with it modulo a. *)
Definition commutator (a : Z) (f g : binary) (ψ C : block) : Prop :=
  let 'Binary n r c := f in let 'Binary n' r' c' := g in
  let 'Block p1 p2 q1 q2 := ψ in let 'Block c11 c12 c21 c22 := C in
  a * c11 = (r' - r) * p1 - c * q1 - p2 * n' /\
  a * c12 = p1 * c' - (r + t + r') * p2 - c * q2 /\
  a * c21 = n * p1 - (q2 * n' - (r + t + r') * q1) /\
  a * c22 = n * p2 - ((r' - r) * q2 - q1 * c').

Ltac name_entries := repeat match goal with
  | f : binary |- _ => destruct f
  | B : block |- _ => destruct B
  end; cbv [glued Alternating commutator determinant lead value].

Lemma glued_first_length a d f g ψ C : Q (glued a d f g ψ C) e1 = a * lead f.
Proof. name_entries. by_coordinates. Qed.

Lemma glued_commutator {a d f g ψ C} : surface (glued a d f g ψ C) -> commutator a f g ψ C.
Proof.
  intros [_ _ _ adjoint _].
  generalize (adjoint e1 e3) (adjoint e1 e4) (adjoint e2 e3) (adjoint e2 e4). clear.
  name_entries. expand. lia.
Qed.

Lemma glued_discriminants {a d n r c n' r' c' ψ C} :
  surface (glued a d (Binary n r c) (Binary n' r' c') ψ C) ->
  r * r + t * r + m = n * c /\ r' * r' + t * r' + m = n' * c'.
Proof.
  intros [_ _ quadratic _ _]. generalize (quadratic e1) (quadratic e3). clear.
  name_entries. expand. intros (? & _)%coordinates_equal (_ & _ & ? & _)%coordinates_equal. lia.
Qed.

Lemma glued_length {a d f g p1 p2 q1 q2 C} x1 x2 y1 y2 : let ψ := Block p1 p2 q1 q2 in
  commutator a f g ψ C ->
  a * Q (glued a d f g ψ C) (V x1 x2 y1 y2) =
  value f (a * x1 + p1 * y1 + p2 * y2) (a * x2 + q1 * y1 + q2 * y2) +
  (a * d - determinant ψ) * value g y1 y2.
Proof. cbv zeta. name_entries. intros (H11 & H12 & H21 & H22). expand. ring [H11 H12 H21 H22]. Qed.

(** The Pfaffian ad − det ψ is ±1, and Q is positive where ax + ψy vanishes. *)
Lemma glued_pfaffian {a d f g ψ C} :
  surface (glued a d f g ψ C) -> 0 < a -> 0 < lead g -> a * d - determinant ψ = 1.
Proof.
  intros HX a_positive g_positive. destruct ψ as [p1 p2 q1 q2].
  pose proof (glued_length (d := d) (- p1) (- q1) a 0 (glued_commutator HX)) as length.
  assert (positive : 0 < a * Q (glued a d f g (Block p1 p2 q1 q2) C) (V (- p1) (- q1) a 0))
    by (positive_product; apply HX; intros [=]; lia).
  rewrite length in positive. clear length. assert (0 < lead g * (a * a)) by positive_product.
  destruct (pfaffian_unit _ HX) as [unit | unit]; clear HX;
    destruct f, g, C; cbn [glued Alternating pfaffian E_matrix lead value determinant] in *; [lia |].
  replace (a * d - _) with (-1) in positive; lia.
Qed.

(** W² = tW − m has no rational root, which forces the rest of the shape. *)
Lemma glued_shape {Imaginary : imaginary O} Y r n : surface Y -> W Y e1 = V (- r) n 0 0 ->
  exists a d c g ψ C, Y = glued a d (Binary n r c) g ψ C.
Proof.
  intros [(a & q1 & q2 & p1 & p2 & d & HE)%alternating_shape _ quadratic _ _] We1.
  destruct Y as [EY [first [c u x y] [c11 c21 r' n'] [c12 c22 c' u']]].
  assert (first = V (- r) n 0 0) as -> by (rewrite <- We1; by_coordinates).
  cbn [E_matrix] in HE. subst EY. generalize (quadratic e1) (quadratic e3). clear quadratic We1.
  expand. intros (A1 & A2 & A3 & A4)%coordinates_equal (_ & _ & B3 & B4)%coordinates_equal.
  assert (Hn : n <> 0) by (generalize (norm_positive r); clear - A1; nia).
  assert (x = 0) as -> by (clear - Hn A3; nia).
  assert (y = 0) as -> by (clear - Hn A4; nia).
  assert (Hn' : n' <> 0) by (generalize (norm_positive (- r')); clear - B3; nia).
  assert (u = r + t) by (apply (Z.mul_reg_l _ _ n); lia).
  assert (u' = - r' + t) by (apply (Z.mul_reg_l _ _ n'); lia).
  exists a, d, (- c), (Binary n' (- r') (- c')), (Block (- p1) (- p2) q1 q2), (Block c11 c12 c21 c22).
  cbv [glued Alternating]. entrywise; lia.
Qed.
End Order.
