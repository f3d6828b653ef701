(** Theorem 1: the principal polarizations on E², as Hermitian matrices.  Read Order.v first.
    Words in quotes are the terms and keys of docs/format/certificates.md.  In this file E is an
    elliptic curve, Q is the rationals, and the dot · is the product of matrices.

    All is about matrices.  It is not proved here that forms stand for polarizations, nor that no D
    outside the paper's Table 1 gives a curve.  Nothing is said of the keys "field_of_moduli" and
    "curve", nor that a listed form is the reduced one of its class. *)
From CMSquares Require Export Statements.Order.

Section OneOrder.
Context {O : order}.

(** "element": the pair (u, v) is u + vw.  [bar] is complex conjugation. *)
Definition element : Type := Z * Z.
Definition add '(u, v) '(x, y) : element := (u + x, v + y).
Definition mul '(u, v) '(x, y) : element := (u * x - m * (v * y), u * y + v * x + t * (v * y)).
Definition bar '(u, v) : element := (u + t * v, - v).
Definition norm '(u, v) : Z := u * u + t * (u * v) + m * (v * v).

(** "matrix": ((p, q), (r, s)), by rows.  [star P] is P*, and [scalar 1] is the identity. *)
Definition matrix : Type := (element * element) * (element * element).
Definition scalar (k : Z) : matrix := (((k, 0), (0, 0)), ((0, 0), (k, 0))).
Definition star '((p, q), (r, s)) : matrix := ((bar p, bar r), (bar q, bar s)).
Definition plus '((p, q), (r, s)) '((a, b), (c, d)) : matrix :=
  ((add p a, add q b), (add r c, add s d)).
Definition times '((p, q), (r, s)) '((a, b), (c, d)) : matrix :=
  ((add (mul p a) (mul q c), add (mul p b) (mul q d)),
   (add (mul r a) (mul s c), add (mul r b) (mul s d))).
Infix "·" := times (at level 40, left associativity).

(** "form": Hermitian and positive definite, of determinant 1.  Congruence is under GL₂(O). *)
Definition form (M : matrix) : Prop :=
  exists a b d, M = (((a, 0), b), (bar b, (d, 0))) /\ 0 < a /\ a * d - norm b = 1.
Definition congruent (L M : matrix) : Prop := exists P R, P · R = scalar 1 /\ star P · L · P = M.

(** "decomposable": O² is the sum of the images of A and B, which are orthogonal and not 0. *)
Definition decomposable (M : matrix) : Prop := exists A B,
  A <> scalar 0 /\ B <> scalar 0 /\ plus A B = scalar 1 /\ star A · M · B = scalar 0.

(** "conjugates": P has entries in the ideal Zn + Z(r + w), and P* M P = nL.  (n | k) is "n divides
    k".  For D in Table 1, the paper's Proposition 3.14, which is not proved here, says that the
    field of moduli is Q exactly when M is [rational]: every ideal carries M to itself. *)
Definition entries '((p, q), (r, s)) : list element := [p; q; r; s].
Definition carries (n r : Z) (P M L : matrix) : Prop :=
  (forall u v, In (u, v) (entries P) -> (n | u - r * v)) /\ star P · M · P = scalar n · L.
Definition rational (M : matrix) : Prop := forall n r c, ideal n r c -> exists P, carries n r P M M.

(** An entry of "classes" is ("id", "form", "decomposable", "automorphisms", "conjugates").  A
    conjugate is ("to", "P"), and an ideal is (n, r). *)
Definition class : Type := Z * matrix * bool * list matrix * list (Z * matrix).
Definition id_of '((id, _, _, _, _) : class) : Z := id.
Definition form_of '((_, M, _, _, _) : class) : matrix := M.

(** [Forall2] asks that two lists be of one length, and the property of each pair at one place. *)
Definition true_class ideals classes '((id, M, marked, automorphisms, conjugates) : class) : Prop :=
  form M /\
  NoDup automorphisms /\ (forall P, In P automorphisms <-> star P · M · P = M) /\
  (decomposable M <-> marked = true) /\
  Forall2 (fun '(n, r) '(to, P) =>
      (exists k, In k classes /\ id_of k = to /\ carries n r P M (form_of k)) /\
      ((exists R, carries n r R M M) <-> to = id)) ideals conjugates /\
  (rational M <-> forall to P, In (to, P) conjugates -> to = id).

(** The ideals are those of the reduced binary forms, so one from each ideal class.  The ids are
    1, 2, 3, …, each class is true, and every form is congruent to exactly one that is listed. *)
Definition true_certificate (ideals : list (Z * Z)) (classes : list class) : Prop :=
  NoDup ideals /\ (forall n r, In (n, r) ideals <-> exists c, ideal n r c /\ reduced n (2 * r + t) c) /\
  map id_of classes = map Z.of_nat (seq 1 (length classes)) /\
  (forall k, In k classes -> true_class ideals classes k) /\
  forall M, form M -> exactly_one classes (fun k => congruent (form_of k) M).
End OneOrder.
Infix "·" := times (at level 40, left associativity).

(** The paper's Table 1: |D| ≤ 5460, D is fundamental, and the class group has exponent at most 2,
    which is to say that each reduced binary form is "ambiguous" (docs/format/definitions.md). *)
Definition fundamental (D : Z) : Prop := forall f d, D = f * f * d -> discriminant d -> d = D.
Definition table_1 (D : Z) : Prop := -5460 <= D /\ discriminant D /\ fundamental D /\
  forall a b c, b * b - 4 * a * c = D -> reduced a b c -> b = 0 \/ b = a \/ a = c.

(** Over all of Table 1, the forms with some property fall into exactly [count] congruence classes.
    This speaks of no certificate. *)
Definition number_of_classes (property : order -> matrix -> Prop) (count : Z) : Prop :=
  let wanted D M := table_1 D /\ @form (order_of D) M /\ property (order_of D) M in
  exists l, Z.of_nat (length l) = count /\ (forall D L, In (D, L) l -> wanted D L) /\
    forall D M, wanted D M -> exactly_one l (fun '(D', L) => D' = D /\ @congruent (order_of D) L M).

(** The theorem [the_46] of Theorems.v says this of the list of ("discriminant", "ideals", "classes")
    that "check export --to coq" writes from certs/.  It counts all forms, then the indecomposable
    ones, and then those among them whose field of moduli is Q. *)
Definition classification_of_forms (certificates : list (Z * list (Z * Z) * list class)) : Prop :=
  let listed := map (fun '(D, _, _) => D) certificates in
  length listed = 65%nat /\ NoDup listed /\ (forall D, In D listed <-> table_1 D) /\
  (forall D ideals classes,
     In (D, ideals, classes) certificates -> @true_certificate (order_of D) ideals classes) /\
  number_of_classes (fun O M => True) 1487 /\
  number_of_classes (fun O M => ~ @decomposable O M) 1226 /\
  number_of_classes (fun O M => ~ @decomposable O M /\ @rational O M) 46.
