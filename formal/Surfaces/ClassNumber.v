(** The ideal classes as a list, whose length is the class number. *)
From Coq Require Import FinFun.
From CMSquares Require Export Arithmetic.ReducedForms Statements.Surfaces.

Lemma binary_dec (f g : binary) : {f = g} + {f <> g}.
Proof. decide equality; apply Z.eq_dec. Defined.

Section Order.
Context {O : order}.

(** One invertible ideal from each class. *)
Definition classes : list binary :=
  nodup binary_dec (filter (fun f => content f =? 1) reduced_forms).

Lemma in_classes f : In f classes <-> reduced_form f /\ content f = 1.
Proof. unfold classes. now rewrite nodup_In, filter_In, in_reduced_forms, Z.eqb_eq. Qed.

Lemma classes_NoDup : NoDup classes.
Proof. apply NoDup_nodup. Qed.

Lemma class_invertible n r c : In (Binary n r c) classes -> invertible n r c.
Proof. now intros [[] ?]%in_classes. Qed.

Definition coefficients (f : binary) : Z * Z * Z := let 'Binary n r c := f in (n, 2 * r + t, c).

Lemma coefficients_injective : Injective coefficients.
Proof.
  intros [n r c] [n' r' c'] [[-> ?]%pair_equal_spec ->]%pair_equal_spec. f_equal. lia.
Qed.

Lemma in_coefficients f : In f (map coefficients classes) <-> primitive_reduced (- absD) f.
Proof.
  rewrite in_map_iff. unfold absD. split.
  - intros ([n r c] & <- & [([_ norm] & bounds) primitive]%in_classes).
    split; [lia | easy].
  - destruct f as [[n b] c]. intros (disc & primitive & bounds).
    destruct (same_parity n b c disc) as [r ->].
    exists (Binary n r c). split; [easy |]. apply in_classes. unfold reduced in *.
    repeat split; easy || lia.
Qed.
End Order.

Theorem class_number_classes D : discriminant D -> class_number D (length (@classes (order_of D))).
Proof.
  intro HD. exists (map (@coefficients (order_of D)) (@classes (order_of D))). split; [| split].
  - apply Injective_map_NoDup; [apply coefficients_injective | apply classes_NoDup].
  - apply map_length.
  - intro f. now rewrite in_coefficients, (absD_order_of D HD), Z.opp_involutive.
Qed.

Lemma class_number_unique D h k : class_number D h -> class_number D k -> h = k.
Proof.
  intros (l & once & <- & members) (l' & once' & <- & members').
  apply Nat.le_antisymm; apply NoDup_incl_length; trivial; intro f; now rewrite members, members'.
Qed.
