(** Tests of whether a surface is decomposable.

    A decomposition is an orthogonal projection K, other than 0 and 1, that commutes with W.  It does
    not lengthen a vector, so a search finds it. *)
From CMSquares Require Export Surfaces.Search.

Section Order.
Context {O : order}.

Definition trivial (K : matrix) : bool := agree K (fun _ => zero) ||| agree K (fun x => x).

(** Ku is orthogonal to v − Kv. *)
Definition projections (X : lattice) : list matrix :=
  filter (fun K => negb (trivial K))
    (search X (Q X) (fun u v x y => let z := v ⊖ y in (E X x z =? 0) &&& (E X x (W X z) =? 0))).

Definition is_projection (X : lattice) (K : matrix) : bool :=
  agree (fun x => K (K x)) K &&&
  agree (fun x => W X (K x)) (fun x => K (W X x)) &&&
  agree (fun x => transpose K (E_matrix X x)) (fun x => E_matrix X (K x)).

Definition finds_splitting (X : lattice) : bool := some (is_projection X) (projections X).
Definition excludes_splitting (X : lattice) : bool := empty (projections X).

(** The two parts are the image and the kernel of K. *)
Lemma finds_splitting_sound X : finds_splitting X = true -> decomposable X.
Proof.
  intros (K & [_ proper]%filter_In & [[idempotent commutes]%both symmetric]%both)%some_spec.
  read_equations. unfold trivial in proper.
  destruct (agree K (fun _ => zero)) eqn:not_zero; [easy |].
  destruct (agree K (fun x => x)) eqn:not_one; [easy |].
  apply agree_false in not_zero as [a Ha], not_one as [b Hb].
  assert (complement : forall x, K (x ⊖ K x) = zero)
    by (intro; distribute; rewrite idempotent; by_linearity).
  exists (fun x => K x = x), (fun x => K x = zero). repeat split.
  - eauto.
  - intros x Hx. now rewrite <- commutes, Hx.
  - intros k l x y Hx Hy. distribute. now rewrite Hx, Hy.
  - exists (b ⊖ K b). split; [easy |]. now intros ?%difference_zero%eq_sym.
  - intros x Hx. now rewrite <- commutes, Hx, image_zero.
  - intros k l x y Hx Hy. distribute. rewrite Hx, Hy. by_coordinates.
  - intros x y Hx Hy. unfold E. rewrite <- Hx, <- dot_transpose, symmetric, Hy. by_coordinates.
  - intro z. exists (K z), (z ⊖ K z). repeat split; [easy | easy | by_linearity].
Qed.

Lemma projection_exists X A B : part X A -> part X B ->
  (forall z, exists x y, A x /\ B y /\ z = x ⊕ y) ->
  exists K : matrix, forall u, A (K u) /\ B (u ⊖ K u).
Proof.
  intros (_ & _ & sumsA) (_ & _ & sumsB) sum. apply (choose_matrix (fun u x => A x /\ B (u ⊖ x))).
  - intro u. destruct (sum u) as (x & y & ? & ? & ->). exists x.
    now replace (x ⊕ y ⊖ x) with y by by_coordinates.
  - intros k l u v x y [? Hu] [? Hv]. split; [auto |].
    refine (eq_ind _ B (sumsB k l _ _ Hu Hv) _ _). by_coordinates.
Qed.

Lemma excludes_splitting_sound {Imaginary : imaginary O} X :
  surface X -> excludes_splitting X = true -> ~ decomposable X.
Proof.
  intros HX none (A & B & partA & partB & orthogonal & sum).
  destruct (projection_exists X A B partA partB sum) as [K HK].
  destruct partA as ((a & Aa & a_nonzero) & stableA & _).
  destruct partB as ((b & Bb & b_nonzero) & stableB & _).
  assert (disjoint : forall x, x <> zero -> A x -> ~ B x).
  { intros x positive%(definite X HX) Ax Bx. unfold Q in positive.
    rewrite orthogonal in positive; auto. lia. }
  apply (empty_sound K none), filter_In. split; [apply (in_search X HX) |].
  - intro u. destruct (HK u) as [Ax By]. replace u with (K u ⊕ (u ⊖ K u)) at 2 by by_linearity.
    revert By. generalize (u ⊖ K u). intros y By. pose proof (Q_nonneg HX y). unfold Q in *.
    distribute. rewrite (E_skew HX (W X (K u)) y), (orthogonal _ (W X y)), (orthogonal _ y); auto.
    lia.
  - intros u v. destruct (HK u), (HK v). cbv zeta. rewrite !orthogonal; auto.
  - destruct (trivial K) eqn:test; [exfalso | easy]. apply either in test as [test | test];
      read_equations.
    + apply (disjoint a a_nonzero Aa). refine (eq_ind _ B (proj2 (HK a)) _ _).
      rewrite test. by_coordinates.
    + apply (disjoint b b_nonzero); [rewrite <- test; apply HK | easy].
Qed.
End Order.
