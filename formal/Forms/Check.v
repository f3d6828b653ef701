(** The test of one certificate, and the proof that one which passes is true. *)
From CMSquares Require Export Forms.Complete Forms.Isometries Forms.Splitting Forms.Conjugates.

Inductive fault :=
  | Not_in_table_1 | Wrong_ideals | Not_a_form | No_basis_found | Missing_class | Duplicate_class
  | Wrong_automorphisms | Wrong_decomposable | Wrong_ids | False_conjugate.

(** A chain of tests gives the fault of the first that fails, or None. *)
Notation "test 'or_else' fault ;; rest" := (if test then rest else Some fault)
  (at level 100, fault at level 0, right associativity).

Lemma next_test (test : bool) (f : fault) rest :
  (test or_else f ;; rest) = None -> test = true /\ rest = None.
Proof. now destruct test. Qed.

(** What a class says of its automorphisms, of being decomposable, and of being fixed. *)
Definition automorphisms_of '((_, _, _, automorphisms, _) : class) : list matrix := automorphisms.
Definition marked_decomposable '((_, _, marked, _, _) : class) : bool := marked.
Definition marked_rational '((id, _, _, _, conjugates) : class) : bool :=
  all (fun '(to, _) => to =? id) conjugates.

Lemma true_class_form {O : order} ideals classes k :
  true_class ideals classes k -> form (form_of k).
Proof. destruct k as [[[[? ?] ?] ?] ?]. now intros []. Qed.

Lemma true_class_marks {O : order} ideals classes k : true_class ideals classes k ->
  (~ decomposable (form_of k) <-> negb (marked_decomposable k) = true) /\
  (rational (form_of k) <-> marked_rational k = true).
Proof.
  destruct k as [[[[id M] marked] automorphisms] conjugates].
  intros (_ & _ & _ & Hmarked & _ & Hrational). cbn [form_of marked_decomposable marked_rational]. split.
  - now rewrite Hmarked, negb_true_iff, not_true_iff_false.
  - rewrite Hrational, all_spec. split.
    + intros fixed [to P] ?%fixed. now apply Z.eqb_eq.
    + intros fixed to P ?%fixed. now apply Z.eqb_eq.
Qed.

Section Check.
Context {O : order} {Imaginary : imaginary O}.
Variables (ideals : list (Z * Z)) (classes : list class).

Definition automorphisms_right (s : survey) (k : class) : bool :=
  distinct (automorphisms_of k) &&& same_items (automorphisms_of k) (isometries units s s).

Definition mark_right (k : class) : bool :=
  Bool.eqb (has_reflection (form_of k) (automorphisms_of k)) (marked_decomposable k).

Definition conjugate_right (id : Z) (M : matrix) '((n, r) : Z * Z) '((to, P) : Z * matrix) : bool :=
  some (fun k => (id_of k =? to) &&& Bool.eqb (form_of k == M) (to =? id) &&&
                 is_carried n r P M (form_of k)) classes.

Definition conjugates_right '((id, M, _, _, conjugates) : class) : bool :=
  all_in_step (conjugate_right id M) ideals conjugates.

Definition ids_right : bool :=
  if list_eq_dec Z.eq_dec (map id_of classes) (map Z.of_nat (seq 1 (length classes)))
  then true else false.

Definition check : option fault :=
  let forms := map form_of classes in
  (distinct ideals &&& same_items ideals reduced_ideals) or_else Wrong_ideals ;;
  all is_form forms or_else Not_a_form ;;
  let surveys := map survey_of forms in
  all has_basis surveys or_else No_basis_found ;;
  complete forms or_else Missing_class ;;
  (distinct forms &&& separate surveys) or_else Duplicate_class ;;
  all_in_step automorphisms_right surveys classes or_else Wrong_automorphisms ;;
  all mark_right classes or_else Wrong_decomposable ;;
  ids_right or_else Wrong_ids ;;
  all conjugates_right classes or_else False_conjugate ;;
  None.

(** ** The conjugates, once the ideals and the forms are known to be right *)
Section Conjugates.
Hypothesis ideals_reduced :
  forall n r, In (n, r) ideals <-> exists c, ideal n r c /\ reduced n (2 * r + t) c.
Hypothesis all_forms : forall k, In k classes -> form (form_of k).
Hypothesis incongruent : forall k l, In k classes -> In l classes ->
  congruent (form_of k) (form_of l) -> k = l.

Definition true_conjugate (id : Z) (M : matrix) '((n, r) : Z * Z) '((to, P) : Z * matrix) : Prop :=
  (exists k, In k classes /\ id_of k = to /\ carries n r P M (form_of k)) /\ (fixed_by M n r <-> to = id).

(** A P to another class excludes a P to the form itself, as the conjugate is unique. *)
Lemma conjugate_right_sound id k a conjugate : In k classes -> In a ideals ->
  conjugate_right id (form_of k) a conjugate = true -> true_conjugate id (form_of k) a conjugate.
Proof.
  destruct a as [n r], conjugate as [to P]. intros in_k (c & Hideal & _)%ideals_reduced.
  intros (l & in_l & [[?%Z.eqb_eq same%eqb_prop]%both carried]%both)%some_spec.
  apply is_carried_sound in carried; [| apply Hideal]. split; [eauto |].
  rewrite <- Z.eqb_eq, <- same, equal_spec. split.
  - intros [Q fixed]. f_equal. apply incongruent; trivial.
    apply (conjugate_unique n r c P Q (form_of k)); auto.
  - intro itself. rewrite itself in carried. now exists P.
Qed.

Lemma rational_by_conjugates id M conjugates : Forall2 (true_conjugate id M) ideals conjugates ->
  rational M <-> forall to P, In (to, P) conjugates -> to = id.
Proof.
  intro conjugates_true. split.
  - intros Hrational to P listed.
    destruct (Forall2_right _ _ _ _ conjugates_true listed) as ([n r] & (c & ? & _)%ideals_reduced & _ & <-).
    now apply (Hrational n r c).
  - intro all_fixed. apply rational_by_reduced_ideals. intros n r c ? ?.
    destruct (Forall2_left _ _ _ (n, r) conjugates_true) as ([to P] & ? & _ & ->);
      [apply ideals_reduced |]; eauto.
Qed.

Lemma class_right_sound k : In k classes -> has_basis (survey_of (form_of k)) = true ->
  automorphisms_right (survey_of (form_of k)) k = true -> mark_right k = true ->
  conjugates_right k = true -> true_class ideals classes k.
Proof.
  intros in_k Hbasis [no_repeat%distinct_sound same]%both mark%eqb_prop Hconjugates.
  pose proof (all_forms k in_k) as HM.
  assert (whole : forall P, In P (automorphisms_of k) <-> pull (form_of k) P = form_of k).
  { intro P. rewrite (same_items_sound _ _ same). apply isometries_spec; trivial. reflexivity. }
  pose proof (has_reflection_spec _ _ HM whole) as Hmark. rewrite mark in Hmark.
  pose proof (fun id a conjugate => conjugate_right_sound id k a conjugate in_k) as sound.
  destruct k as [[[[id M] marked] automorphisms] conjugates].
  apply (all_in_step_sound _ _ _ _ (sound id)) in Hconjugates.
  do 5 (split; [assumption |]). now apply rational_by_conjugates.
Qed.
End Conjugates.

Theorem check_sound : check = None -> true_certificate ideals classes.
Proof.
  unfold check. cbv zeta.
  intros [[?%distinct_sound Hideals]%both rest]%next_test.
  apply next_test in rest as [Hforms rest].
  apply next_test in rest as [Hbases rest]. apply next_test in rest as [Hcomplete rest].
  apply next_test in rest as [[Hdistinct%distinct_sound Hseparate]%both rest].
  apply next_test in rest as [Hautomorphisms rest]. apply next_test in rest as [Hmarks rest].
  apply next_test in rest as [Hids rest]. apply next_test in rest as [Hconjugates _].
  unfold ids_right in Hids. destruct (list_eq_dec _ _ _); [| discriminate].
  rewrite all_spec in Hforms. rewrite all_spec in Hbases. rewrite all_spec in Hmarks, Hconjugates.
  setoid_rewrite is_form_spec in Hforms.
  assert (ideals_reduced : forall n r,
    In (n, r) ideals <-> exists c, ideal n r c /\ reduced n (2 * r + t) c).
  { intros n r. rewrite (same_items_sound _ _ Hideals). apply in_reduced_ideals. }
  assert (incongruent : forall k l, In k classes -> In l classes ->
    congruent (form_of k) (form_of l) -> k = l).
  { intros k l ? ? ?. apply (NoDup_map_injective form_of classes); trivial.
    apply (separate_sound (map form_of classes)); auto using in_map. }
  do 3 (split; [assumption |]). split.
  - intros k in_k. rewrite map_map, all_in_step_map, all_spec in Hautomorphisms.
    apply class_right_sound; auto using in_map.
  - intros M HM.
    destruct (complete_sound _ M Hforms Hcomplete HM) as (L & (k & <- & in_k)%in_map_iff & HkM).
    apply (exactly_one_intro _ _ k); eauto using NoDup_map_inv.
    intros l in_l HlM. apply incongruent; trivial. apply (congruent_trans _ M); trivial.
    apply congruent_sym; auto using in_map.
Qed.
End Check.
