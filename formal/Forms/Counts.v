(** From true certificates to the numbers of congruence classes. *)
From CMSquares Require Export Forms.Check Forms.Table.

Definition certificate : Type := Z * list (Z * Z) * list class.
Definition discriminant_of '((D, _, _) : certificate) : Z := D.

(** Each certificate that is false, with its first fault. *)
Definition faults : list certificate -> list (Z * fault) :=
  flat_map (fun '(D, ideals, classes) =>
    match in_table_1 D or_else Not_in_table_1 ;; @check (order_of D) ideals classes with
    | Some fault => [(D, fault)]
    | None => []
    end).

Lemma no_faults certificates D ideals classes : faults certificates = [] ->
  In (D, ideals, classes) certificates -> @true_certificate (order_of D) ideals classes.
Proof.
  intros none listed.
  destruct (in_table_1 D or_else Not_in_table_1 ;; @check (order_of D) ideals classes)
    as [f |] eqn:found.
  - enough (In (D, f) (faults certificates)) as absurd by now rewrite none in absurd.
    pick (D, ideals, classes); [assumption |]. rewrite found. now left.
  - apply next_test in found as [(_ & HD%order_of_imaginary & _)%in_table_1_spec passed].
    now apply check_sound.
Qed.

(** The listed forms that have some mark, each with its discriminant. *)
Definition marked_forms (mark : class -> bool) : list certificate -> list (Z * matrix) :=
  flat_map (fun '(D, _, classes) => map (fun k => (D, form_of k)) (filter mark classes)).

Lemma in_marked_forms mark certificates D L : In (D, L) (marked_forms mark certificates) <->
  exists ideals classes k,
    In (D, ideals, classes) certificates /\ In k classes /\ mark k = true /\ form_of k = L.
Proof.
  unfold marked_forms. rewrite in_flat_map. split.
  - intros ([[D' ideals] classes] & ? & (k & [= -> <-] & [? ?]%filter_In)%in_map_iff). eauto 7.
  - intros (ideals & classes & k & ? & ? & ? & <-). exists (D, ideals, classes).
    split; [assumption |]. now apply (in_map (fun k => (D, form_of k))), filter_In.
Qed.

Definition has_count (certificates : list certificate) (mark : class -> bool) (count : Z) : bool :=
  let l := marked_forms mark certificates in (Z.of_nat (length l) =? count) &&& distinct l.

Section Counting.
Variable certificates : list certificate.
Hypothesis no_repeat : NoDup (map discriminant_of certificates).
Hypothesis covers : forall D, In D (map discriminant_of certificates) <-> table_1 D.
Hypothesis certificates_true : forall D ideals classes,
  In (D, ideals, classes) certificates -> @true_certificate (order_of D) ideals classes.

(** To count the classes with a property, count the marks, if the property belongs to the class and
    a true certificate has the mark just where the property holds. *)
Theorem count_by_marks (property : order -> matrix -> Prop) mark count :
  (forall O, imaginary O -> forall L M,
     form L -> form M -> congruent L M -> property O M -> property O L) ->
  (forall O ideals classes k,
     @true_class O ideals classes k -> property O (form_of k) <-> mark k = true) ->
  has_count certificates mark count = true -> number_of_classes property count.
Proof.
  intros invariant marks [Hcount%Z.eqb_eq Hdistinct%distinct_sound]%both.
  exists (marked_forms mark certificates). split; [assumption | split].
  - intros D L (ideals & classes & k & listed & in_k & marked & <-)%in_marked_forms.
    destruct (certificates_true _ _ _ listed) as (_ & _ & _ & Hclass & _). specialize (Hclass k in_k).
    split; [apply covers, (in_map discriminant_of _ _ listed) |].
    split; [exact (true_class_form _ _ _ Hclass) | now apply (marks _ _ _ _ Hclass)].
  - intros D M (HD & HM & Hproperty).
    pose proof (order_of_imaginary D (proj1 (proj2 HD))) as Himaginary.
    apply covers, in_map_iff in HD as ([[D' ideals] classes] & same & listed). cbn in same. subst D'.
    destruct (certificates_true _ _ _ listed) as (_ & _ & _ & Hclass & unique).
    destruct (exactly_one_elim _ _ (unique M HM)) as (k & in_k & HkM & only_k).
    specialize (Hclass k in_k).
    apply (exactly_one_intro _ _ (D, form_of k)); auto.
    + apply in_marked_forms. exists ideals, classes, k. repeat split; trivial.
      apply (marks _ _ _ _ Hclass), (invariant _ Himaginary _ M); eauto using true_class_form.
    + intros [D' L] (ideals' & classes' & l & listed' & in_l & _ & <-)%in_marked_forms [-> HlM].
      injection (NoDup_map_injective _ _ _ _ no_repeat listed' listed eq_refl) as -> ->.
      now rewrite (only_k l).
Qed.
End Counting.

Definition marked_indecomposable (k : class) : bool := negb (marked_decomposable k).

Definition totals_right (certificates : list certificate) : bool :=
  let listed := map discriminant_of certificates in
  (length listed =? 65)%nat &&& is_table_1 listed &&&
  has_count certificates (fun _ => true) 1487 &&&
  has_count certificates marked_indecomposable 1226 &&&
  has_count certificates (fun k => marked_indecomposable k && marked_rational k) 46.

Theorem classification_by_tests certificates :
  faults certificates = [] -> totals_right certificates = true -> classification_of_forms certificates.
Proof.
  intros none [[rest polarizations]%both curves]%both.
  apply both in rest as [[?%Nat.eqb_eq Htable]%both all_forms].
  apply is_table_1_sound in Htable as [no_repeat covers].
  pose proof (fun D ideals classes => no_faults certificates D ideals classes none) as certificates_true.
  pose proof (count_by_marks certificates no_repeat covers certificates_true) as count.
  do 4 (split; [assumption |]). split; [| split].
  - now refine (count _ _ _ _ _ all_forms).
  - refine (count _ _ _ _ _ polarizations).
    + intros O ? L M HL HM HLM. pose proof (decomposable_congruent L M HL HM HLM). tauto.
    + intros O ideals classes k Hclass. apply (true_class_marks _ _ _ Hclass).
  - refine (count _ _ _ _ _ curves).
    + intros O ? L M HL HM HLM. pose proof (decomposable_congruent L M HL HM HLM).
      pose proof (rational_congruent M L HM HL (congruent_sym L M HL HM HLM)). tauto.
    + intros O ideals classes k [-> ->]%true_class_marks. symmetry. apply andb_true_iff.
Qed.
