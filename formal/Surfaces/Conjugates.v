(** Tests of whether an ideal 𝔞 = (n, r + w) fixes a surface.

    A guessed B lies in 𝔞L.  If 𝔞 fixes X by P, then P⁻¹B is an isometry into X, so a search that
    finds none shows that 𝔞 moves X.  One that finds some gives P, which is then checked. *)
From CMSquares Require Export Surfaces.Ideals Surfaces.Search.

Section Order.
Context {O : order}.

Definition lies_in_product (X : lattice) (n r : Z) (B : matrix) : bool :=
  let f x := (r + t)·B x ⊖ W X (B x) in let A := divided f n in agree f (fun x => n·A x).

(** The image of P contains that of f. *)
Definition reaches (P : matrix) (f : vector -> vector) : bool :=
  let A := solve P f in agree f (fun x => P (A x)).

Definition moves (X : lattice) (f : binary) : bool :=
  let 'Binary n r _ := f in
  (1 <? n) &&& let B := product_basis X n r in
               empty (isometries X X n B) &&& lies_in_product X n r B.

Definition is_fixing (X : lattice) (n r : Z) (P : matrix) : bool :=
  is_similitude n P X X &&& lies_in_product X n r P &&&
  reaches P (fun x => n·x) &&& reaches P (fun x => r·x ⊕ W X x).

Definition fixes (X : lattice) (f : binary) : bool :=
  let 'Binary n r _ := f in let B := product_basis X n r in
  some (fun K => is_fixing X n r (compose B (invert K))) (isometries X X n B).

Lemma reaches_sound P f : reaches P f = true -> linear f -> forall x, exists y, f x = P y.
Proof.
  unfold reaches. generalize (solve P f). intros A test Hf x. exists (A x).
  apply (agree_sound _ _ test Hf). is_linear.
Qed.

Context {Imaginary : imaginary O} (X : lattice) (HX : surface X) (n r c : Z) (Hf : invertible n r c).

Lemma lies_in_product_sound B : lies_in_product X n r B = true -> forall u, in_product X n r (B u).
Proof.
  unfold lies_in_product. generalize (divided (fun x => (r + t)·B x ⊖ W X (B x)) n).
  intros A test u. read_equations. apply (in_product_iff X HX n r c _ Hf). eauto.
Qed.

Lemma moves_sound : moves X (Binary n r c) = true -> ~ fixed_by X n r.
Proof.
  unfold moves. generalize (product_basis X n r).
  intros B [_ [none inside]%both]%both (P & HP & onto).
  destruct (choose_matrix (fun u x => B u = P x)) as [K factors].
  - intro u. now apply onto, lies_in_product_sound.
  - intros. distribute. congruence.
  - apply (empty_sound K none), (in_isometries X HX _ _ P); [apply Hf | easy ..].
Qed.

Lemma is_fixing_sound P : is_fixing X n r P = true -> fixed_by X n r.
Proof.
  intros [[[HP%is_similitude_sound inside]%both first]%both second]%both.
  exists P. split; [easy |]. split; [intros [x ->]; now apply lies_in_product_sound |].
  intros (x & y & ->). destruct (reaches_sound _ _ first ltac:(is_linear) x) as [u Hu].
  destruct (reaches_sound _ _ second ltac:(is_linear) y) as [v Hv].
  exists (u ⊕ v). rewrite image_plus, <- Hu, <- Hv. by_linearity.
Qed.

Lemma fixes_sound : fixes X (Binary n r c) = true -> fixed_by X n r.
Proof. intros (K & _ & test)%some_spec. exact (is_fixing_sound _ test). Qed.
End Order.
