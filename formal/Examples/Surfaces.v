(** The definitions of Statements/Surfaces.v, tried on known cases, true and false. *)
From CMSquares Require Import Surfaces.Complete.

(** * Discriminants and class numbers *)

Example minus_5_is_no_discriminant : ~ discriminant (-5).
Proof. now rewrite <- is_discriminant_spec. Qed.

Lemma class_number_is D h :
  is_discriminant D &&& (length (@classes (order_of D)) =? h)%nat = true -> class_number D h.
Proof. intros [HD%is_discriminant_spec <-%Nat.eqb_eq]%both. now apply class_number_classes. Qed.

(** −12 has the form (2, 2, 2) too, which is not primitive; −15 has (2, ±1, 2), which count once. *)
Example class_numbers :
  class_number (-3) 1 /\ class_number (-12) 1 /\ class_number (-15) 2 /\ class_number (-23) 3 /\
  class_number (-71) 7 /\ class_number (-163) 1 /\ class_number (-4075) 6.
Proof. repeat apply conj; now apply class_number_is. Qed.

Example one_class_number : ~ class_number (-23) 2.
Proof. intro two. discriminate (class_number_unique _ 3 _ (class_number_is (-23) 3 eq_refl) two). Qed.

(** * Surfaces *)

Ltac is_a_surface e := exact (proj1 (proj2 (well_formed_sound e eq_refl))).

(** C/O × C/O with the product polarization, for O = Z[i]. *)
Definition square : entry := (-4, (1, 0, 1), (1, 1, (0, 0))).

Example square_is_a_surface : @surface (order_of (-4)) (lattice_of square).
Proof. is_a_surface square. Qed.

Example not_for_another_order : ~ @surface (order_of (-8)) (lattice_of square).
Proof. intros [_ _ quadratic _ _]. discriminate (quadratic e1). Qed.

(** Twice the polarization is not principal, and its negative is not positive. *)
Example not_unimodular : ~ @surface (order_of (-4)) (lattice_of (-4, (1, 0, 1), (2, 2, (0, 0)))).
Proof. now intros [unit | unit]%pfaffian_unit. Qed.

Example not_definite : ~ @surface (order_of (-4)) (lattice_of (-4, (1, 0, 1), (-1, -1, (0, 0)))).
Proof. intros [_ _ _ _ definite]. now specialize (definite e1 ltac:(easy)). Qed.

Example square_is_decomposable : decomposable (lattice_of square).
Proof. now apply (@finds_splitting_sound (order_of (-4))). Qed.

(** * The centre: Z[2i] acts on that square too, but is not its centre *)

Definition doubled : lattice :=
  Lattice (E_matrix (lattice_of square)) (matrix_of (fun x => 2·W (lattice_of square) x)).

Example doubled_is_a_surface : @surface (order_of (-16)) doubled.
Proof.
  assert (HW : forall x, W doubled x = 2·W (lattice_of square) x) by is_linear.
  destruct square_is_a_surface as [alternating unimodular quadratic adjoint definite].
  split; trivial; intros; unfold Q; rewrite !HW; change (E doubled) with (E (lattice_of square)).
  - distribute. rewrite quadratic. change (@m (order_of (-4))) with 1.
    change (@m (order_of (-16))) with 4. change (@t _) with 0. by_linearity.
  - distribute. rewrite adjoint. distribute. change (@t _) with 0. ring.
  - distribute. now apply Z.mul_pos_pos, definite.
Qed.

Example doubled_has_a_larger_centre : ~ exact_centre doubled.
Proof. now apply has_larger_centre_sound. Qed.

Example square_has_its_centre : exact_centre (lattice_of square).
Proof. now apply (well_formed_sound square). Qed.

(** * Isomorphisms *)

Lemma not_isomorphic e Y : well_formed e = true ->
  @excludes_isomorphism (order_of (D_of e)) (lattice_of e) Y = true -> ~ isomorphic (lattice_of e) Y.
Proof.
  intros (Imaginary%order_of_imaginary & HX & _)%well_formed_sound.
  exact (excludes_isomorphism_sound _ HX Y).
Qed.

(** The Jacobian of y² = x⁵ − x. *)
Definition bolza : entry := (-8, (1, 0, 2), (2, 2, (1, 1))).

Example square_on_another_basis :
  isomorphic (lattice_of square) (lattice_of (-4, (1, 0, 1), (1, 3, (1, 1)))).
Proof. now apply (@finds_isomorphism_sound (order_of (-4))). Qed.

Example two_polarizations :
  ~ isomorphic (lattice_of bolza) (lattice_of (-8, (1, 0, 2), (1, 1, (0, 0)))).
Proof. now apply not_isomorphic. Qed.

(** * Conjugates *)

Example invertible_ideal : @invertible (order_of (-15)) 2 0 2.
Proof. easy. Qed.

Example ideal_of_a_larger_order :
  @ideal (order_of (-16)) 2 0 2 /\ ~ @invertible (order_of (-16)) 2 0 2.
Proof. split; [easy | now intros []]. Qed.

Lemma moved e n r c : let O := order_of (D_of e) in
  well_formed e = true -> invertible n r c -> moves (lattice_of e) (Binary n r c) = true ->
  ~ fixed_by (lattice_of e) n r.
Proof.
  intros O (Imaginary%order_of_imaginary & HX & _)%well_formed_sound. exact (moves_sound _ HX n r c).
Qed.

(** For −15, of class number 2, that ideal moves C/O × C/O, and fixes C/O × C/𝔞. *)
Example moved_by_an_ideal : ~ fixed_by (lattice_of (-15, (1, 1, 4), (1, 1, (0, 0)))) 2 0.
Proof. now apply (moved _ 2 0 2). Qed.

Example fixed_by_an_ideal : fixed_by (lattice_of (-15, (2, 1, 2), (1, 1, (0, 0)))) 2 0.
Proof.
  destruct (well_formed_sound (-15, (2, 1, 2), (1, 1, (0, 0))) eq_refl) as (_ & HX & _).
  now apply (fixes_sound _ HX 2 0 2).
Qed.

(** For −20 this surface is indecomposable, but an ideal moves it. *)
Definition of_degree_2 : entry := (-20, (2, 2, 3), (2, 2, (0, 1))).

Example indecomposable_and_not_fixed :
  ~ decomposable (lattice_of of_degree_2) /\ ~ @fixed (order_of (-20)) (lattice_of of_degree_2).
Proof.
  destruct (well_formed_sound of_degree_2 eq_refl) as (Imaginary%order_of_imaginary & HX & _). split.
  - now apply (excludes_splitting_sound _ HX).
  - intros [_ stable]. apply (moved of_degree_2 2 1 3); [easy .. | now apply (stable 2 1 3)].
Qed.

(** For −23, complex conjugation takes C/O × C/𝔞 to the product with the third curve. *)
Example moved_by_complex_conjugation :
  ~ @fixed (order_of (-23)) (lattice_of (-23, (2, 1, 3), (1, 1, (0, 0)))).
Proof. intros [real _]. revert real. now apply not_isomorphic. Qed.

(** * What is counted *)

Example bolza_is_counted : @counted (order_of (-8)) (lattice_of bolza).
Proof. now apply (is_counted_sound bolza). Qed.

Example square_is_not_counted : ~ @counted (order_of (-4)) (lattice_of square).
Proof. intros (_ & _ & whole & _). exact (whole square_is_decomposable). Qed.

(** The theorem is false of a list that has a surface twice, or that has a product. *)
Example no_repeat rest : ~ classification_of_surfaces (bolza :: bolza :: rest).
Proof.
  intros (_ & listed & _). destruct (listed bolza (or_introl eq_refl)) as (_ & _ & i & _ & unique).
  assert (i = 0 /\ i = 1)%nat as [-> [=]].
  split; apply unique; exists bolza; auto using isomorphic_refl.
Qed.

Example no_product rest : ~ classification_of_surfaces (square :: rest).
Proof. intros (_ & listed & _). apply square_is_not_counted, (listed square). now left. Qed.

(** The tests refuse a list that lacks a surface. *)
Example a_missing_surface : is_complete [bolza] (-8) = true /\ is_complete [] (-8) = false.
Proof. split; reflexivity. Qed.
