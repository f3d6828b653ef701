(** What the proofs need to know of an order: that it comes from a negative discriminant. *)
From Coq Require Import Lia.
From CMSquares Require Export Statements.Order.

(** The absolute value of the discriminant. *)
Definition absD {O : order} : Z := 4 * m - t * t.

Class imaginary (O : order) : Prop := { trace_0_or_1 : 0 <= t <= 1; absD_positive : 0 < absD }.

Lemma absD_order_of D : discriminant D -> @absD (order_of D) = - D.
Proof.
  intros [_ residue]. unfold absD, order_of, t, m.
  assert (D mod 2 = 0 \/ D mod 2 = 1) as [parity | parity] by (Z.div_mod_to_equations; lia);
    rewrite parity; Z.div_mod_to_equations; lia.
Qed.

Lemma order_of_imaginary D : discriminant D -> imaginary (order_of D).
Proof.
  intro HD. split.
  - pose proof (Z.mod_pos_bound D 2). cbn [t order_of]. lia.
  - rewrite absD_order_of by assumption. destruct HD. lia.
Qed.

Definition is_discriminant (D : Z) : bool := (D <? 0) && (D mod 4 <? 2).

Lemma is_discriminant_spec D : is_discriminant D = true <-> discriminant D.
Proof.
  unfold is_discriminant, discriminant. rewrite Bool.andb_true_iff, !Z.ltb_lt.
  pose proof (Z.mod_pos_bound D 4). lia.
Qed.
