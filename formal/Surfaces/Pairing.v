(** Rules for E and Q on a surface, and the inequality of Cauchy and Schwarz. *)
From CMSquares Require Export Arithmetic.Imaginary Surfaces.Linear.

Section Pairing.
Context {O : order} {X : lattice} (HX : surface X).

Lemma E_skew x y : E X y x = - E X x y.
Proof. generalize (alternating X HX (x ⊕ y)). distribute. rewrite !(alternating X HX). lia. Qed.

Lemma E_adjoint x y : E X (W X x) y = t * E X x y - E X x (W X y).
Proof. rewrite (adjoint X HX). distribute. ring. Qed.

Lemma E_W_swap x y : E X y (W X x) = E X x (W X y) - t * E X x y.
Proof. rewrite E_skew, E_adjoint. ring. Qed.

Lemma Q_nonneg x : 0 <= Q X x.
Proof.
  destruct (vector_dec x zero) as [-> | nonzero]; [now rewrite Q_zero |].
  now apply Z.lt_le_incl, (definite X HX).
Qed.

(** Take the length of a combination of x, u and Wu. *)
Lemma cauchy_schwarz u x : absD * (E X u x * E X u x) <= 4 * Q X u * Q X x.
Proof.
  destruct (vector_dec u zero) as [-> | positive%(definite X HX)];
    [rewrite Q_zero, E_zero_l; lia |].
  apply (Z.mul_le_mono_pos_l _ _ _ positive).
  generalize (Q_nonneg ((2 * Q X u)·x ⊕ (t * E X u x)·u ⊕ (-2 * E X u x)·W X u)).
  unfold Q at 1. distribute. rewrite !E_adjoint, !(quadratic X HX). distribute.
  rewrite !(quadratic X HX). distribute.
  rewrite (E_W_swap u x), (E_skew u x), (alternating X HX u). unfold Q, absD. lia.
Qed.
End Pairing.
