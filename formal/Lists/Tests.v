(** Tests on lists, and what they show.

    In all these proofs, [test_sound] says what follows when a test passes, [test_spec] that it
    passes exactly then, and [in_list] what a list holds. *)
From Coq Require Import Bool Lia.
From CMSquares Require Export Statements.Order.

(** Coq's evaluator computes both sides of [&&] and [||].  These stop once the first side decides. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity).

Lemma both (a b : bool) : (a &&& b) = true -> a = true /\ b = true.
Proof. now destruct a. Qed.

Lemma either (a b : bool) : (a ||| b) = true -> a = true \/ b = true.
Proof. destruct a; auto. Qed.

(** Splits each hypothesis [a && b = true] or [a &&& b = true] in two. *)
Ltac split_tests := repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H as [? ?]
  | H : (_ &&& _) = true |- _ => apply both in H as [? ?]
  end.

(** The same, and turns the comparisons that have passed into facts. *)
Ltac read_tests := split_tests; repeat match goal with
  | H : (_ =? _) = true |- _ => apply Z.eqb_eq in H
  | H : (_ <? _) = true |- _ => apply Z.ltb_lt in H
  | H : (_ <=? _) = true |- _ => apply Z.leb_le in H
  end.

(** Proves that a list of faults is empty, by computing it.  The kernel does that when [abstract]
    hands it the proof: "no_check" only spares the tactic a first run.  The second branch words
    the error. *)
Ltac find_no_fault := lazymatch goal with |- ?faults = ?none =>
  first [ abstract vm_cast_no_check (eq_refl none)
        | let found := eval vm_compute in faults in fail 1 "false certificates:" found ]
  end.

Section Lists.
Context {A B : Type}.

Fixpoint all (test : A -> bool) (l : list A) : bool :=
  match l with [] => true | x :: rest => test x &&& all test rest end.

Lemma all_spec test l : all test l = true <-> forall x, In x l -> test x = true.
Proof.
  rewrite <- forallb_forall. enough (all test l = forallb test l) as -> by reflexivity.
  induction l; cbn; [reflexivity | now rewrite IHl].
Qed.

Lemma all_sound {test l} x : all test l = true -> In x l -> test x = true.
Proof. rewrite all_spec. auto. Qed.

Definition empty (l : list A) : bool := match l with [] => true | _ => false end.

Lemma empty_sound {l} x : empty l = true -> ~ In x l.
Proof. now destruct l. Qed.

Fixpoint some (test : A -> bool) (l : list A) : bool :=
  match l with [] => false | x :: rest => if test x then true else some test rest end.

Lemma some_spec test l : some test l = true <-> exists x, In x l /\ test x = true.
Proof.
  rewrite <- existsb_exists. enough (some test l = existsb test l) as -> by reflexivity.
  induction l; cbn; [reflexivity | now rewrite IHl].
Qed.

Fixpoint all_in_step (test : A -> B -> bool) (l : list A) (k : list B) : bool :=
  match l, k with
  | [], [] => true
  | x :: l', y :: k' => test x y &&& all_in_step test l' k'
  | _, _ => false
  end.

Lemma all_in_step_sound test (R : A -> B -> Prop) l : forall k,
  (forall x y, In x l -> test x y = true -> R x y) -> all_in_step test l k = true -> Forall2 R l k.
Proof.
  induction l as [| x l IH]; intros [| y k] sound passed; try discriminate; constructor;
    cbn in *; split_tests; auto.
Qed.

Lemma Forall2_left (R : A -> B -> Prop) l k x :
  Forall2 R l k -> In x l -> exists y, In y k /\ R x y.
Proof. induction 1; [easy |]. intros [<- | ?]; cbn; firstorder. Qed.

Lemma Forall2_right (R : A -> B -> Prop) l k y :
  Forall2 R l k -> In y k -> exists x, In x l /\ R x y.
Proof. induction 1; [easy |]. intros [<- | ?]; cbn; firstorder. Qed.

Lemma NoDup_map_injective (f : A -> B) l x y :
  NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [| z l IH]; [easy |]. cbn. intros [new rest]%NoDup_cons_iff.
  intros [<- | Hx] [<- | Hy] same; auto; destruct new; [rewrite same | rewrite <- same];
    now apply in_map.
Qed.

(** In a list with no repeat, "exactly one place" is "exactly one item". *)
Lemma exactly_one_intro (l : list A) (P : A -> Prop) x :
  NoDup l -> In x l -> P x -> (forall y, In y l -> P y -> y = x) -> exactly_one l P.
Proof.
  intros no_repeat [i Hi]%In_nth_error Px unique. exists i. split; [eauto |].
  intros j (y & Hj & Py). apply (proj1 (NoDup_nth_error l) no_repeat).
  - apply nth_error_Some. congruence.
  - rewrite Hi, Hj, (unique y); eauto using nth_error_In.
Qed.

Lemma exactly_one_elim (l : list A) (P : A -> Prop) :
  exactly_one l P -> exists x, In x l /\ P x /\ forall y, In y l -> P y -> y = x.
Proof.
  intros (i & (x & Hi & Px) & unique). exists x.
  split; [eapply nth_error_In, Hi | split; [assumption |]].
  intros y [j Hj]%In_nth_error Py. rewrite <- (unique j) in Hj by eauto. congruence.
Qed.
End Lists.

Lemma all_in_step_map {A B} (test : B -> A -> bool) f l :
  all_in_step test (map f l) l = all (fun x => test (f x) x) l.
Proof. induction l; cbn; [reflexivity | now rewrite IHl]. Qed.

(** Types with a test for equality, written [x == y]. *)
Class comparable (A : Type) :=
  { equal : A -> A -> bool; equal_spec : forall x y, equal x y = true <-> x = y }.
Infix "==" := equal (at level 70).

#[export] Instance comparable_Z : comparable Z := {| equal := Z.eqb; equal_spec := Z.eqb_eq |}.

#[export, refine] Instance comparable_pair {A B} `{comparable A} `{comparable B} :
  comparable (A * B) := {| equal '(a, b) '(c, d) := (a == c) &&& (b == d) |}.
Proof.
  intros [a b] [c d]. rewrite <- andb_lazy_alt, andb_true_iff, !equal_spec. symmetry.
  apply pair_equal_spec.
Defined.

Section Comparable.
Context {A : Type} `{comparable A}.

Lemma unequal_spec (x y : A) : negb (x == y) = true <-> x <> y.
Proof. now rewrite negb_true_iff, <- not_true_iff_false, equal_spec. Qed.

Definition member (x : A) (l : list A) : bool := some (equal x) l.

Lemma member_spec x l : member x l = true <-> In x l.
Proof.
  unfold member. rewrite some_spec. setoid_rewrite equal_spec.
  split; [now intros (y & ? & ->) | eauto].
Qed.

Fixpoint distinct (l : list A) : bool :=
  match l with [] => true | x :: rest => negb (member x rest) &&& distinct rest end.

Lemma distinct_sound l : distinct l = true -> NoDup l.
Proof.
  induction l as [| x l IH]; constructor; cbn in *; split_tests; [| auto].
  rewrite <- member_spec. now destruct (member x l).
Qed.

Definition same_items (l k : list A) : bool :=
  all (fun x => member x k) l &&& all (fun x => member x l) k.

Lemma same_items_sound l k : same_items l k = true -> forall x, In x l <-> In x k.
Proof.
  intros [forth back]%both x. rewrite all_spec in forth, back.
  split; intro; apply member_spec; auto.
Qed.
End Comparable.
