(** Loops for the programs that Coq runs, and what their results hold. *)
From Coq Require Export Lia.
From CMSquares Require Export Lists.Tests Lists.Ranges.

(** The results of a loop, in one list. *)
Notation "'for' x <- l ; body" := (flat_map (fun x => body) l)
  (at level 200, x name, l at level 100, body at level 200).

(** The list of the q with a = bq: it has one member or none. *)
Definition quotient (a b : Z) : list Z :=
  let (q, rest) := Z.div_eucl a b in if rest =? 0 then [q] else [].

Lemma in_quotient a b q : 0 < b -> In q (quotient a b) <-> a = b * q.
Proof.
  intro positive. unfold quotient. pose proof (Z_div_mod a b ltac:(lia)) as division.
  destruct (Z.div_eucl a b) as [k rest], (Z.eqb_spec rest 0); cbn [In]; [nia |].
  split; [easy |]. intros ->. assert (k = q) by nia. lia.
Qed.

(** The x in [0, a) with nx ≡ b mod a.  It takes n steps, and n is mostly far below a. *)
Definition solutions (a n b : Z) : list Z :=
  let b := b mod a in for k <- range 0 (n - 1); quotient (b + k * a) n.

Lemma in_solutions k a n b x : 0 <= x < a -> 0 < n -> n * x - b = a * k -> In x (solutions a n b).
Proof.
  intros bounds positive congruence. unfold solutions.
  replace b with (n * x + (- k) * a) by lia. rewrite Z.mod_add by lia. pick (n * x / a).
  - apply in_range. split; [apply Z.div_pos | apply Z.lt_le_pred, Z.div_lt_upper_bound]; nia.
  - apply in_quotient; [easy |]. pose proof (Z.div_mod (n * x) a). lia.
Qed.

(** Each two places of the list pass the test. *)
Fixpoint pairwise {A} (apart : A -> A -> bool) (l : list A) : bool :=
  match l with [] => true | a :: rest => all (apart a) rest &&& pairwise apart rest end.

Lemma pairwise_exactly_one {A} (P : A -> Prop) apart l a :
  pairwise apart l = true ->
  (forall b c, In b l -> In c l -> P b -> P c -> apart b c <> true) ->
  In a l -> P a -> exactly_one l P.
Proof.
  intros passed exclusive [i place]%In_nth_error Pa. exists i. split; [eauto |].
  intros j (b & other & Pb). revert i j passed exclusive place other.
  induction l as [| first rest IH]; [now intros [] |].
  intros i j [head tail]%both exclusive.
  assert (alone : forall k c, nth_error rest k = Some c -> P first -> ~ P c).
  { intros k c listed%nth_error_In Pfirst Pc.
    apply (exclusive first c); cbn; auto. exact (all_sound c head listed). }
  destruct i as [| i], j as [| j]; cbn [nth_error]; intros place other.
  - reflexivity.
  - injection place as ->. now destruct (alone j b).
  - injection other as ->. now destruct (alone i a).
  - f_equal. apply IH; try assumption. intros. apply exclusive; cbn; auto.
Qed.
