(** The half of the theorem that needs no hypothesis: each entry is counted, and none is repeated. *)
From CMSquares Require Export Surfaces.Conjugates Surfaces.Entries Surfaces.Splitting.

(** The surface of an entry, on a reduced basis, where searches are short. *)
Definition reduced_lattice (e : entry) : lattice :=
  let X := lattice_of e in rebased X (@reduce (order_of (D_of e)) X 0 identity).

Definition is_counted (e : entry) : bool :=
  well_formed e &&& let O := order_of (D_of e) in let X := reduced_lattice e in
  excludes_splitting X &&& finds_isomorphism X (complex_conjugate X) &&& all (fixes X) classes.

Definition apart (e e' : entry) : bool :=
  negb (D_of e =? D_of e') |||
  @excludes_isomorphism (order_of (D_of e)) (reduced_lattice e) (reduced_lattice e').

(* Were Coq to unfold the programs inside these first, it would try to run them on unknowns. *)
Strategy expand [is_counted apart reduced_lattice].

Lemma reduced_lattice_isomorphic e : isomorphic (lattice_of e) (reduced_lattice e).
Proof. apply rebased_isomorphic. Qed.

Lemma is_counted_sound e :
  is_counted e = true -> discriminant (D_of e) /\ @counted (order_of (D_of e)) (lattice_of e).
Proof.
  unfold is_counted. generalize (reduced_lattice e) (reduced_lattice_isomorphic e). cbv zeta.
  intros X iso [(HD & HX & exact)%well_formed_sound [[whole real]%both stable]%both]%both.
  split; [easy |]. pose proof (order_of_imaginary _ HD) as Imaginary.
  apply (surface_invariant _ _ iso) in HX. apply (counted_invariant _ _ (isomorphic_sym iso)).
  split; [easy |]. split; [| split; [| split]].
  - now apply (exact_centre_invariant _ _ iso).
  - exact (excludes_splitting_sound X HX whole).
  - exact (finds_isomorphism_sound _ _ real).
  - apply (fixed_by_all_classes X HX). intros n r c listed.
    apply (fixes_sound X HX n r c); [now apply class_invertible | exact (all_sound _ stable listed)].
Qed.

Lemma apart_sound e e' : is_counted e = true -> is_counted e' = true -> apart e e' = true ->
  ~ isomorphic (lattice_of e) (lattice_of e').
Proof.
  intros (HD & HX & _)%is_counted_sound (HD' & HX' & _)%is_counted_sound [differ | none]%either iso.
  - now rewrite (isomorphic_discriminant _ _ _ _ HD HD' HX HX' iso), Z.eqb_refl in differ.
  - pose proof (order_of_imaginary _ HD) as Imaginary.
    apply (surface_invariant _ _ (reduced_lattice_isomorphic e)) in HX.
    apply (excludes_isomorphism_sound _ HX _ none).
    apply (isomorphic_trans (isomorphic_sym (reduced_lattice_isomorphic e))).
    apply (isomorphic_trans iso), reduced_lattice_isomorphic.
Qed.

Section Sound.
Variable curves : list entry.
Hypotheses (all_counted : all is_counted curves = true) (all_apart : pairwise apart curves = true).

Theorem listed_counted e :
  In e curves -> discriminant (D_of e) /\ @counted (order_of (D_of e)) (lattice_of e).
Proof. intro listed. apply is_counted_sound, (all_sound e all_counted listed). Qed.

Theorem listed_once X e : In e curves -> isomorphic X (lattice_of e) ->
  exactly_one curves (fun e' => isomorphic X (lattice_of e')).
Proof.
  apply (pairwise_exactly_one (fun e' => isomorphic X (lattice_of e')) apart _ _ all_apart).
  intros a b Ha Hb iso_a iso_b test.
  apply (apart_sound a b (all_sound a all_counted Ha) (all_sound b all_counted Hb) test).
  exact (isomorphic_trans (isomorphic_sym iso_a) iso_b).
Qed.
End Sound.
