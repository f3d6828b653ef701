(** Theorem 2: the 210 surfaces, of every discriminant.  Read Order.v first.

    Words in quotes are the terms and keys of docs/format/certificates.md, or terms of sections 2 and
    4 of docs/believing/proofs.md.  Here E is an alternating form and no elliptic curve, and Q is a
    length and not the rationals.  Nothing is taken from Forms.v: [matrix], [plus], [decomposable]
    and the dot · are defined anew, and the dot is no product of matrices.

    All is about lattices.  That they stand for abelian surfaces and curves, and the conjugations for
    the action of Galois, is complex multiplication and Torelli's theorem, and is not proved here.
    Nothing is said of invariants, models or automorphisms, or of the classes that have no curve. *)
From CMSquares Require Export Statements.Order.

(** * The lattice L = Z⁴

    [Inductive] makes a type and names the way to write its members; [let 'V a b c d := x] names the
    coordinates of x.  ⊕ and ⊖ are the sum and difference of vectors, and k·x is a multiple. *)
Inductive vector := V (x1 x2 x3 x4 : Z).
Definition zero : vector := V 0 0 0 0.
Definition plus (x y : vector) : vector :=
  let 'V a b c d := x in let 'V e f g h := y in V (a + e) (b + f) (c + g) (d + h).
Definition scale (k : Z) (x : vector) : vector :=
  let 'V a b c d := x in V (k * a) (k * b) (k * c) (k * d).
Definition dot (x y : vector) : Z :=
  let 'V a b c d := x in let 'V e f g h := y in a * e + b * f + c * g + d * h.
Infix "·" := scale (at level 40, left associativity).
Infix "⊕" := plus (at level 50, left associativity).
Notation "x ⊖ y" := (x ⊕ (-1)·y) (at level 50, left associativity).

(** A matrix acts on columns; the [Coercion] lets us write [P x] for the product Px.
    [matrix_of f] is the matrix of a linear map f, and [Rows] writes a matrix by its rows. *)
Inductive matrix := Columns (p q r s : vector).
Definition image (P : matrix) (x : vector) : vector :=
  let 'Columns p q r s := P in let 'V a b c d := x in a·p ⊕ b·q ⊕ c·r ⊕ d·s.
Coercion image : matrix >-> Funclass.
Definition matrix_of (f : vector -> vector) : matrix :=
  Columns (f (V 1 0 0 0)) (f (V 0 1 0 0)) (f (V 0 0 1 0)) (f (V 0 0 0 1)).
Definition Rows (p q r s : vector) : matrix :=
  matrix_of (fun x => V (dot p x) (dot q x) (dot r x) (dot s x)).
Definition inverse (P R : matrix) : Prop := forall x, P (R x) = x /\ R (P x) = x.

(** X is L with two matrices, "E" and "W".  [E X x y] is xᵀEy, and [Q X x] the "length" of x. *)
Record lattice := Lattice { E_matrix : matrix; W : matrix }.
Definition E (X : lattice) (x y : vector) : Z := dot x (E_matrix X y).
Definition Q (X : lattice) (x : vector) : Z := E X x (W X x).

(** WP = PW′ and PᵀEP = nE′, where E′ and W′ belong to Y.  An "isomorphism" has n = 1. *)
Definition similitude (n : Z) (P : matrix) (X Y : lattice) : Prop :=
  (forall x, W X (P x) = P (W Y x)) /\ (forall x y, E X (P x) (P y) = n * E Y x y).
Definition isomorphic (X Y : lattice) : Prop := exists P R, inverse P R /\ similitude 1 P X Y.

(** A part of X is a subgroup of L, not 0, that W keeps; [A x] says that x lies in A.
    X is "decomposable" if it is the sum of two parts that are orthogonal for E. *)
Definition part (X : lattice) (A : vector -> Prop) : Prop :=
  (exists x, A x /\ x <> zero) /\ (forall x, A x -> A (W X x)) /\
  (forall k l x y, A x -> A y -> A (k·x ⊕ l·y)).
Definition decomposable (X : lattice) : Prop := exists A B, part X A /\ part X B /\
  (forall x y, A x -> B y -> E X x y = 0) /\ (forall z, exists x y, A x /\ B y /\ z = x ⊕ y).

(** O is "exactly the centre" of the endomorphisms: no larger order acts on L.  A larger order is
    Z[(w − k)/p] for some k and p > 1, and it acts if Wx − kx is a multiple of p for every x. *)
Definition exact_centre (X : lattice) : Prop :=
  forall p k, 1 < p -> ~ (forall x, exists y, W X x = k·x ⊕ p·y).

Section Surfaces.
Context {O : order}.

(** * Surfaces on which O acts, and their conjugates

    A "surface": these five properties together.  No shape of E or W is assumed. *)
Record surface (X : lattice) : Prop := {
  alternating : forall x, E X x x = 0;
  unimodular : forall u, exists y, E_matrix X y = u;
  quadratic : forall x, W X (W X x) = t·W X x ⊖ m·x;
  adjoint : forall x y, E X (W X x) y = E X x (t·y ⊖ W X y);
  definite : forall x, x <> zero -> 0 < Q X x }.

(** The "complex" conjugate of X is (L, −E, t − W). *)
Definition complex_conjugate (X : lattice) : lattice :=
  Lattice (matrix_of (fun x => (-1)·E_matrix X x)) (matrix_of (fun x => t·x ⊖ W X x)).

(** The ideal 𝔞 = (n, r + w) is "invertible" if its form is primitive.  Its "conjugate" of X is
    (𝔞L, E/n, W), so 𝔞 fixes X if some P with WP = PW and PᵀEP = nE has the image 𝔞L. *)
Definition invertible (n r c : Z) : Prop := ideal n r c /\ Z.gcd n (Z.gcd (2 * r + t) c) = 1.
Definition in_product (X : lattice) (n r : Z) (z : vector) : Prop :=
  exists x y, z = n·x ⊕ r·y ⊕ W X y.
Definition fixed_by (X : lattice) (n r : Z) : Prop :=
  exists P, similitude n P X X /\ forall z, (exists x, z = P x) <-> in_product X n r z.

(** Every conjugation fixes X: its "field of moduli" has "degree" 1. *)
Definition fixed (X : lattice) : Prop :=
  isomorphic X (complex_conjugate X) /\ forall n r c, invertible n r c -> fixed_by X n r.

(** Each surface is counted once, under the largest order that acts on it, which is its centre.
    Of those, the theorem counts the indecomposable ones that every conjugation fixes. *)
Definition counted (X : lattice) : Prop :=
  surface X /\ exact_centre X /\ ~ decomposable X /\ fixed X.
End Surfaces.

(** * The list

    An entry is (D, (α, β, γ), (a, d, (x, y))): the "discriminant", "T" and "polarization" of a
    class that has a "curve".  Its E and W are those under "Conventions" in certificates.md. *)
Definition entry : Type := Z * (Z * Z * Z) * (Z * Z * (Z * Z)).
Definition D_of (e : entry) : Z := let '(D, _, _) := e in D.
Definition lattice_of (e : entry) : lattice :=
  let '(D, (α, β, γ), (a, d, (x, y))) := e in
  let O := order_of D in
  let u := - y * ((t + β) / 2) - x * α in
  let v := - y * γ + x * ((t - β) / 2) in
  Lattice (Rows (V 0 a (- y) x) (V (- a) 0 u v) (V y (- u) 0 d) (V (- x) (- v) (- d) 0))
          (Rows (V 0 (- m) 0 0) (V 1 t 0 0) (V 0 0 ((t - β) / 2) (- γ)) (V 0 0 α ((t + β) / 2))).

(** * The hypothesis

    The class number h of D is the number of primitive "reduced" forms αx² + βxy + γy². *)
Definition primitive_reduced (D : Z) (f : Z * Z * Z) : Prop := let '(α, β, γ) := f in
  β * β - 4 * α * γ = D /\ Z.gcd α (Z.gcd β γ) = 1 /\ reduced α β γ.
Definition class_number (D : Z) (h : nat) : Prop :=
  exists l, NoDup l /\ length l = h /\ forall f, In f l <-> primitive_reduced D f.

(** Every order of class number at most 6, maximal or not, has |D| ≤ 4075 = 163·5².  This is assumed,
    and not proved here.  It follows from Watkins's lists of the fields with h ≤ 6 (Math. Comp. 73,
    2004) and the class number formula for orders. *)
Definition class_number_bound : Prop :=
  forall D h, discriminant D -> class_number D h -> (h <= 6)%nat -> Z.abs D <= 4075.

(** * The theorem

    The list has 210 entries.  Each is a counted surface for its own discriminant, and is
    isomorphic to no other entry.  So much needs no hypothesis.  Under the hypothesis, every
    counted surface, of any discriminant, is isomorphic to exactly one entry.

    The theorem [the_210] of Theorems.v says this of the list that "check export --to coq" writes
    from certs/surfaces. *)
Definition classification_of_surfaces (curves : list entry) : Prop :=
  length curves = 210%nat /\
  (forall e, In e curves ->
     discriminant (D_of e) /\ @counted (order_of (D_of e)) (lattice_of e) /\
     exactly_one curves (fun e' => isomorphic (lattice_of e) (lattice_of e'))) /\
  (class_number_bound ->
   forall D X, discriminant D -> @counted (order_of D) X ->
     exactly_one curves (fun e => isomorphic X (lattice_of e))).
