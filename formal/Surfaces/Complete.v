(** For one discriminant, no counted surface is missing from the list.

    Each candidate is dismissed for one of six reasons: it has a shorter vector, its centre is larger,
    an ideal moves it, complex conjugation moves it, it splits, or it is in the list. *)
From CMSquares Require Export Surfaces.Candidates Surfaces.Listed.

Section Order.
Context {O : order}.

Definition is_excluded (ideals : list binary) (X : lattice) : bool :=
  has_larger_centre X ||| some (moves X) ideals |||
  excludes_isomorphism X (complex_conjugate X) ||| finds_splitting X.

Definition is_settled (ideals : list binary) (known : list lattice) (X : lattice) : bool :=
  let first := Q X e1 in
  let P := reduce X first identity in
  (let shortest := Q X (P e1) in (0 <? shortest) &&& (shortest <? first)) |||
  let Y := rebased X P in is_excluded ideals Y ||| some (finds_isomorphism Y) known.

Strategy expand [is_excluded is_settled].
Context {Imaginary : imaginary O}.

Lemma is_excluded_sound X : is_excluded classes X = true -> ~ counted X.
Proof.
  intros reason (HX & exact & indecomposable & real & stable).
  apply either in reason as [[[larger | moved]%either | unreal]%either | splits].
  - now apply has_larger_centre_sound in larger.
  - apply some_spec in moved as ([n r c] & Hf%class_invertible & moved).
    exact (moves_sound X HX n r c Hf moved (stable n r c Hf)).
  - exact (excludes_isomorphism_sound X HX _ unreal real).
  - now apply finds_splitting_sound in splits.
Qed.

Lemma is_settled_sound known X : is_settled classes known X = true ->
  has_shorter X \/ (counted X -> exists Y, In Y known /\ isomorphic X Y).
Proof.
  unfold is_settled. cbv zeta. generalize (reduce X (Q X e1) identity). intro P.
  generalize (rebased X P) (rebased_isomorphic X P).
  intros Y iso [shorter | [excluded | found]%either]%either.
  - left. exists (P e1). now read_tests.
  - right. now intros ?%(counted_invariant _ _ iso)%(is_excluded_sound _ excluded).
  - right. apply some_spec in found as (U & ? & ?%finds_isomorphism_sound).
    eauto using isomorphic_trans.
Qed.
End Order.

Definition is_complete (curves : list entry) (D : Z) : bool :=
  let O := order_of D in
  let known := map reduced_lattice (filter (fun e => D_of e =? D) curves) in
  all (is_settled classes known) candidates.

Strategy expand [is_complete].

Theorem is_complete_sound curves D X : discriminant D -> is_complete curves D = true ->
  @counted (order_of D) X -> exists e, In e curves /\ isomorphic X (lattice_of e).
Proof.
  intros Imaginary%order_of_imaginary complete HX.
  destruct (candidates_suffice _ (fun Y listed => is_settled_sound _ Y (all_sound Y complete listed))
              X (proj1 HX)) as (Y & iso & found).
  destruct (found (counted_invariant _ _ iso HX))
    as (U & (e & <- & [listed _]%filter_In)%in_map_iff & iso').
  exists e. split; [easy |]. apply (isomorphic_trans iso), (isomorphic_trans iso').
  apply isomorphic_sym, reduced_lattice_isomorphic.
Qed.
