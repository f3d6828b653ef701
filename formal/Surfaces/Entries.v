(** An entry with T of discriminant D and ad − T(x, y) = 1 is a surface with centre exactly O.

    It is glued from the principal form and T, so its length is a sum of two positive forms. *)
From CMSquares Require Export Surfaces.Glued Lists.Loops.

Definition well_formed (e : entry) : bool :=
  let '(D, (α, β, γ), (a, d, (x, y))) := e in
  is_discriminant D &&& (0 <? α) &&& (0 <? a) &&& (β * β - 4 * α * γ =? D) &&&
  (a * d =? 1 + α * x * x + β * x * y + γ * y * y).

Section Order.
Context {O : order} {Imaginary : imaginary O}.
Variables α r γ a d x y : Z.
Hypotheses (HT : ideal α r γ) (Ha : 0 < a) (unit : a * d = 1 + value (Binary α r γ) x y).

Definition entry_glue : block := Block (y * (r + t) + x * α) (y * γ + x * r) (- y) x.
Definition entry_lattice : lattice :=
  glued a d (Binary 1 0 m) (Binary α r γ) entry_glue (Block 0 0 0 0).

Lemma entry_definite v : v <> zero -> 0 < Q entry_lattice v.
Proof.
  assert (Hm : m = α * γ - r * r - t * r) by (destruct HT; lia).
  destruct v as [x1 x2 y1 y2]. intro nonzero. apply (Z.mul_pos_cancel_l a _ Ha).
  unfold entry_lattice, entry_glue.
  rewrite glued_length by (cbn [commutator]; rewrite Hm; repeat split; ring).
  replace (a * d - _) with 1 by (cbn [determinant value] in *; lia).
  set (z1 := a * x1 + _ + _). set (z2 := a * x2 + _ + _).
  destruct (value_positive (Binary 1 0 m) z1 z2) as [[Hz1 Hz2] | first]; [split; lia | |];
    destruct (value_positive (Binary α r γ) y1 y2 HT) as [[-> ->] | second].
  - destruct nonzero. subst z1 z2. clear - Ha Hz1 Hz2. expand. entrywise; nia.
  - rewrite Hz1, Hz2. cbn [value] in *. lia.
  - cbn [value] in *. lia.
  - lia.
Qed.

Lemma entry_surface : surface entry_lattice.
Proof.
  assert (Hm : m = α * γ - r * r - t * r) by (destruct HT; lia).
  split; [| | | | exact entry_definite].
  2: { intro u. eexists. apply pfaffian_unit_onto. cbn [pfaffian Alternating value] in *. lia. }
  all: cbv [entry_lattice entry_glue glued Alternating]; rewrite ?Hm; by_coordinates.
Qed.

(** We1 = e2. *)
Lemma entry_exact_centre : exact_centre entry_lattice.
Proof.
  intros p k large scalar. destruct (scalar e1) as [[u v] We1]. revert We1.
  cbv [entry_lattice entry_glue glued]. expand. intros (_ & second & _)%coordinates_equal.
  assert (divides : (p | 1)) by (exists v; lia). apply Z.divide_1_r in divides. lia.
Qed.
End Order.

Theorem well_formed_sound e : well_formed e = true ->
  discriminant (D_of e) /\ @surface (order_of (D_of e)) (lattice_of e) /\ exact_centre (lattice_of e).
Proof.
  destruct e as [[D [[α β] γ]] [[a d] [x y]]]. unfold well_formed. intro. read_tests.
  assert (HD : discriminant D) by now apply is_discriminant_spec.
  split; [easy |]. cbv [D_of lattice_of].
  pose proof (order_of_imaginary D HD) as Imaginary. pose proof (absD_order_of D HD) as disc.
  set (O := order_of D) in *. clearbody O. unfold absD in disc.
  destruct (same_parity α β γ) as [r ->]; [unfold absD; lia |].
  replace ((t + (2 * r + t)) / 2) with (r + t) by (apply Z.div_unique_exact; lia).
  replace ((t - (2 * r + t)) / 2) with (- r) by (apply Z.div_unique_exact; lia).
  replace (Lattice _ _) with (entry_lattice α r γ a d x y)
    by (cbv [entry_lattice entry_glue glued Alternating]; by_coordinates).
  split; [| apply entry_exact_centre]. apply entry_surface; [split | | cbn [value]]; lia.
Qed.
