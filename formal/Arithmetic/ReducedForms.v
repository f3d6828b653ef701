(** The list of the reduced binary forms of an order, primitive or not. *)
From CMSquares Require Export Arithmetic.BinaryForms Lists.Loops.

Section Order.
Context {O : order}.

Definition reduced_forms : list binary :=
  for n <- range 1 (Z.sqrt (absD / 3));
  for r <- range ((- n - t) / 2 + 1) ((n - t) / 2);
  for c <- quotient (r * r + t * r + m) n;
  if (n <? c) ||| (n =? c) &&& (0 <=? 2 * r + t) then [Binary n r c] else [].

Lemma in_reduced_forms f : In f reduced_forms <-> reduced_form f.
Proof.
  assert (centred : forall n r,
    In r (range ((- n - t) / 2 + 1) ((n - t) / 2)) <-> - n < 2 * r + t <= n).
  { intros. rewrite in_range. Z.div_mod_to_equations. lia. }
  split.
  - intros (n & Hn%in_range & (r & Hr%centred & (c & Hc & Hf)%in_flat_map)%in_flat_map)%in_flat_map.
    apply in_quotient in Hc; [| lia].
    destruct ((n <? c) ||| _) eqn:ordered in Hf; [| easy].
    destruct Hf as [<- | []]. apply either in ordered as [|]; read_tests; repeat split; lia.
  - intro Hf. pose proof (le_sqrt_div _ 3 _ eq_refl (reduced_lead_bound f Hf)) as small.
    destruct f as [n r c], Hf as ([positive norm] & Hr & ordered & tie). cbn [lead] in small.
    pick n; [apply in_range; lia |]. pick r; [now apply centred |].
    pick c; [now apply in_quotient |].
    destruct (Z.ltb_spec n c), (Z.eqb_spec n c), (Z.leb_spec 0 (2 * r + t)); cbn; auto; lia.
Qed.
End Order.
