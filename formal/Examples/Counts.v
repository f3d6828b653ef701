(** [number_of_classes] holds of one number at most, so the theorem is false with 45 or 47 for 46. *)
From CMSquares Require Import Forms.Congruence.

Lemma pigeonhole {A B} (R : A -> B -> Prop) l : NoDup l -> forall k,
  (forall x, In x l -> exists y, In y k /\ R x y) -> (forall x x' y, R x y -> R x' y -> x = x') ->
  (length l <= length k)%nat.
Proof.
  induction 1 as [| x l new _ IH]; intros k total injective; [apply Nat.le_0_l |].
  destruct (total x (or_introl eq_refl)) as (y & (before & after & ->)%in_split & Rxy).
  enough (length l <= length (before ++ after))%nat by (rewrite app_length in *; cbn; lia).
  apply IH; [| assumption]. intros x' in_l.
  destruct (total x' (or_intror in_l)) as (y' & [<- | ?]%in_elt_inv & ?); [| eauto].
  now rewrite (injective x x' y') in new.
Qed.

(** Each place of one list goes to the place in the other list that holds its class. *)
Lemma number_of_classes_le property a b :
  number_of_classes property a -> number_of_classes property b -> a <= b.
Proof.
  intros (l & <- & l_wanted & l_unique) (k & <- & k_wanted & k_unique).
  apply Nat2Z.inj_le. rewrite <- (seq_length (length l) 0).
  apply (pigeonhole (fun i '(D, M) =>
    In (D, M) k /\ exists L, nth_error l i = Some (D, L) /\ @congruent (order_of D) L M)).
  - apply seq_NoDup.
  - intros i [_ inside]%in_seq. apply nth_error_Some in inside.
    destruct (nth_error l i) as [[D L] |] eqn:Hi; [| easy].
    pose proof (l_wanted D L (nth_error_In _ _ Hi)) as wanted.
    destruct (exactly_one_elim _ _ (k_unique D L wanted)) as ([D' M] & in_k & [-> HML] & _).
    exists (D, M). repeat split; trivial. exists L. split; [reflexivity |].
    apply congruent_sym; [apply (k_wanted D M in_k) | apply wanted | assumption].
  - intros i j [D M] (in_k & L & Hi & ?) (_ & L' & Hj & ?).
    destruct (l_unique D M (k_wanted D M in_k)) as (place & _ & only).
    rewrite <- (only i), <- (only j); [reflexivity | now exists (D, L') | now exists (D, L)].
Qed.

Example one_number_of_classes property a b :
  number_of_classes property a -> number_of_classes property b -> a = b.
Proof. intros. apply Z.le_antisymm; now apply (number_of_classes_le property). Qed.

Example no_certificates : ~ classification_of_forms [].
Proof. now intros []. Qed.
