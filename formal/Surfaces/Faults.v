(** The faults that a list of entries can have.  The theorem holds of any 210 that have none.

    A counted surface has class number at most 6, so by the hypothesis its discriminant is among
    those that were run through. *)
From CMSquares Require Export Surfaces.Complete Surfaces.Orders.
From CMSquares Require Import Finite.ClassBound.

Inductive fault := Not_counted | Duplicate_curve | Missing_curve.

(** The discriminant of each entry that is not a counted surface, or is isomorphic to a later one. *)
Fixpoint false_entries (curves : list entry) : list (Z * fault) :=
  match curves with
  | [] => []
  | e :: rest =>
    if negb (is_counted e) then (D_of e, Not_counted) :: false_entries rest else
    if negb (all (apart e) rest) then (D_of e, Duplicate_curve) :: false_entries rest else
    false_entries rest
  end.

Lemma no_false_entries curves :
  false_entries curves = [] -> all is_counted curves = true /\ pairwise apart curves = true.
Proof.
  induction curves as [| e rest IH]; [easy |].
  cbn [false_entries pairwise all].
  destruct (is_counted e), (all (apart e) rest); [exact IH | discriminate ..].
Qed.

(** The discriminants between two bounds that have a candidate which no test dismisses. *)
Definition gaps (curves : list entry) (low high : Z) : list (Z * fault) :=
  for D <- orders low high; if is_complete curves D then [] else [(D, Missing_curve)].

(** For each discriminant in these bounds, every counted surface is isomorphic to an entry. *)
Definition complete_between (curves : list entry) (low high : Z) : Prop :=
  forall D X, discriminant D -> low <= D <= high -> @counted (order_of D) X ->
    exists e, In e curves /\ isomorphic X (lattice_of e).

Lemma counted_class_number D X :
  discriminant D -> @counted (order_of D) X -> (length (@classes (order_of D)) <= 6)%nat.
Proof.
  intros Imaginary%order_of_imaginary (HX & exact & _ & _ & stable).
  exact (class_number_at_most_6 X HX exact stable).
Qed.

Lemma no_gaps {curves low high} : gaps curves low high = [] -> complete_between curves low high.
Proof.
  intros none D X HD between HX. apply (is_complete_sound curves D X HD); [| exact HX].
  destruct (is_complete curves D) eqn:test; [reflexivity |].
  enough (In (D, Missing_curve) (gaps curves low high)) as absurd by now rewrite none in absurd.
  pick D; [apply in_orders; eauto using counted_class_number | rewrite test; now left].
Qed.

Lemma complete_join {curves low middle next high} :
  complete_between curves low middle -> complete_between curves next high -> next = middle + 1 ->
  complete_between curves low high.
Proof.
  intros below above -> D X HD between.
  destruct (Z_le_gt_dec D middle); [apply below | apply above]; trivial; lia.
Qed.

Theorem classification_by_tests curves :
  length curves = 210%nat -> false_entries curves = [] -> complete_between curves (-4075) (-1) ->
  classification_of_surfaces curves.
Proof.
  intros count [all_counted all_apart]%no_false_entries complete.
  pose proof (listed_once curves all_counted all_apart) as once. split; [exact count | split].
  - intros e listed. destruct (listed_counted curves all_counted e listed) as [HD HX].
    do 2 (split; [assumption |]). exact (once _ e listed (isomorphic_refl _)).
  - intros hypothesis D X HD HX.
    pose proof (hypothesis D _ HD (class_number_classes D HD) (counted_class_number D X HD HX)).
    destruct (complete D X HD) as (e & listed & iso); [destruct HD; lia | exact HX |].
    exact (once X e listed iso).
Qed.
