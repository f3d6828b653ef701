(** Tests of equations between matrices.  A linear equation holds if it holds on a basis. *)
From CMSquares Require Export Surfaces.Guess Surfaces.Isomorphism Lists.Loops.

#[export, refine] Instance comparable_vector : comparable vector :=
  {| equal '(V a b c d) '(V e f g h) := (a =? e) &&& (b =? f) &&& (c =? g) &&& (d =? h) |}.
Proof.
  intros [] []. split; [intro; read_tests; now subst |].
  intros [= -> -> -> ->]. now rewrite !Z.eqb_refl.
Defined.

Definition agree (f g : vector -> vector) : bool :=
  all (fun x => f x == g x) [e1; e2; e3; e4].

Lemma agree_sound f g : agree f g = true -> linear f -> linear g -> forall x, f x = g x.
Proof.
  intros passed Hf Hg x. rewrite <- Hf, <- Hg. f_equal.
  unfold matrix_of. f_equal; apply equal_spec, (all_sound _ passed); cbn; auto.
Qed.

Lemma agree_false f g : agree f g = false -> exists x, f x <> g x.
Proof.
  unfold agree. induction [e1; e2; e3; e4] as [| x rest IH]; [easy |]. cbn [all].
  destruct (f x == g x) eqn:test; [easy |]. exists x. now rewrite <- equal_spec, test.
Qed.

(** Turn the tests that have passed, [agree] among them, into facts. *)
Ltac read_equations := read_tests; repeat match goal with H : agree _ _ = true |- _ =>
  let fact := fresh in pose proof (agree_sound _ _ H ltac:(is_linear) ltac:(is_linear)) as fact;
  cbv beta in fact; clear H; rename fact into H
  end.

Definition is_inverse (P R : matrix) : bool :=
  agree (fun x => P (R x)) (fun x => x) &&& agree (fun x => R (P x)) (fun x => x).

Lemma is_inverse_sound P R : is_inverse P R = true -> inverse P R.
Proof. unfold is_inverse, inverse. intro. read_equations. auto. Qed.

Definition is_similitude (n : Z) (P : matrix) (X Y : lattice) : bool :=
  agree (fun x => W X (P x)) (fun x => P (W Y x)) &&& agree (gram X P) (fun x => n·E_matrix Y x).

Lemma is_similitude_sound n P X Y : is_similitude n P X Y = true -> similitude n P X Y.
Proof.
  intros [HW HE]%both. read_equations. split; [easy |].
  intros. rewrite <- dot_gram, HE. by_coordinates.
Qed.

(** X on the basis P, if P is a basis. *)
Definition rebased (X : lattice) (P : matrix) : lattice :=
  let R := invert P in if is_inverse P R then on_basis X P R else X.

Lemma rebased_isomorphic X P : isomorphic X (rebased X P).
Proof.
  unfold rebased. destruct (is_inverse _ _) eqn:test; [| apply isomorphic_refl].
  now apply on_basis_isomorphic, is_inverse_sound.
Qed.

Definition has_larger_centre (X : lattice) : bool :=
  let (p, k) := scalar_part X in
  (1 <? p) &&& let A := divided (fun x => W X x ⊕ (- k)·x) p in agree (W X) (fun x => k·x ⊕ p·A x).

Lemma has_larger_centre_sound X : has_larger_centre X = true -> ~ exact_centre X.
Proof.
  unfold has_larger_centre. destruct (scalar_part X) as [p k].
  generalize (divided (fun x => W X x ⊕ (- k)·x) p).
  intros A [large scalar]%both exact. read_equations. apply (exact p k large). eauto.
Qed.
