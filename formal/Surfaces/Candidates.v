(** A finite list of lattices, among which is every surface on a basis that starts shortest. *)
From CMSquares Require Export Surfaces.ClassNumber Surfaces.NormalForm Surfaces.ShortVector.

Section Order.
Context {O : order}.

(** For given a, f and g: choose the second row of ψ, and solve for all the rest.  Few rows have
    g(q2, −q1) ≡ −n mod a, which det ψ ≡ −1 requires, so that is tested first. *)
Definition gluings (a : Z) (f g : binary) : list lattice :=
  let 'Binary n r c := f in let 'Binary n' r' c' := g in
  let residues := range 0 (a - 1) in
  for q1 <- range 0 (a / 2);
  let linear := (- (2 * r' + t) * q1) mod a in
  let constant := (c' * q1 * q1 + n) mod a in
  for q2 <- filter (fun q2 => (q2 * (n' * q2 + linear) + constant) mod a =? 0) residues;
  let b1 := q2 * n' - (r + t + r') * q1 in
  let b2 := (r' - r) * q2 - q1 * c' in
  for p1 <- solutions a n b1; for p2 <- solutions a n b2;
  for d <- quotient (p1 * q2 - p2 * q1 + 1) a;
  for c11 <- quotient ((r' - r) * p1 - c * q1 - p2 * n') a;
  for c12 <- quotient (p1 * c' - (r + t + r') * p2 - c * q2) a;
  for c21 <- quotient (n * p1 - b1) a; for c22 <- quotient (n * p2 - b2) a;
  [glued a d f g (Block p1 p2 q1 q2) (Block c11 c12 c21 c22)].

Lemma in_gluings a d f g ψ C :
  surface (glued a d f g ψ C) -> 0 < a -> 0 < lead f -> 0 < lead g -> reduced_glue a ψ ->
  In (glued a d f g ψ C) (gluings a f g).
Proof.
  intros HX Ha Hf Hg bounds.
  pose proof (glued_pfaffian HX Ha Hg) as unit. pose proof (glued_commutator HX) as equations.
  clear HX. destruct f as [n r c], g as [n' r' c'], ψ as [p1 p2 q1 q2], C as [c11 c12 c21 c22].
  cbn [lead reduced_glue determinant commutator] in *.
  pick q1; [apply in_range; split; [| apply Z.div_le_lower_bound]; lia |].
  pick q2.
  { apply filter_In. split; [apply in_range; lia |]. apply Z.eqb_eq, Z.mod_divide; [lia |].
    rewrite !Z.mod_eq by lia. generalize (- (2 * r' + t) * q1 / a) ((c' * q1 * q1 + n) / a).
    intros i j. exists (n * d - c21 * q2 + c22 * q1 - i * q2 - j).
    destruct equations as (_ & _ & H21 & H22).
    assert (Had : a * d = p1 * q2 - p2 * q1 + 1) by lia. ring [Had H21 H22]. }
  pick p1; [apply (in_solutions c21); lia |]. pick p2; [apply (in_solutions c22); lia |].
  pick d; [| pick c11; [| pick c12; [| pick c21; [| pick c22; [| now left]]]]];
    apply in_quotient; lia.
Qed.

(** The first vector has the length an, with 27(an)² ≤ 16|D|. *)
Definition candidates : list lattice :=
  let longest := Z.sqrt (16 * absD / 27) in
  let forms := reduced_forms in
  for n <- range 1 longest; for r <- range 0 (n - 1); for c <- quotient (r * r + t * r + m) n;
  for a <- range 1 (longest / n); for g <- forms; gluings a (Binary n r c) g.

Context {Imaginary : imaginary O}.

Definition has_shorter (X : lattice) : Prop := exists x, 0 < Q X x < Q X e1.

Lemma candidate_or_shorter X v : surface X -> v <> zero ->
  exists Y, isomorphic X Y /\ Q Y e1 <= Q X v /\ (has_shorter Y \/ In Y candidates).
Proof.
  intros HX nonzero. destruct (normal_form X v HX nonzero)
    as (a & n & r & c & g & ψ & (d & C & iso) & Ha & short & Hr & Hg & Hψ).
  eexists. split; [exact iso |]. split; [now rewrite glued_first_length |].
  pose proof (surface_invariant _ _ iso HX) as HY. pose proof (reduced_positive g Hg) as positive.
  assert (Hn : 0 < lead (Binary n r c)) by (cbn; lia).
  destruct (shorter_or_bounded _ _ _ _ _ _ HY Ha Hn positive) as [| bounded]; [now left | right].
  apply le_sqrt_div in bounded; [| easy]. rewrite glued_first_length in bounded. cbn [lead] in *.
  assert (n <= a * n) by (clear - Ha Hn; nia).
  pick n; [apply in_range; lia |]. pick r; [apply in_range; lia |].
  pick c; [destruct g; apply in_quotient, (glued_discriminants HY); lia |].
  pick a; [apply in_range; split; [| apply Z.div_le_lower_bound]; lia |].
  pick g; [now apply in_reduced_forms |]. apply in_gluings; auto using lead_positive.
Qed.

(** Descend until the first vector is a shortest one. *)
Theorem candidates_suffice (P : lattice -> Prop) :
  (forall Y, In Y candidates -> has_shorter Y \/ P Y) ->
  forall X, surface X -> exists Y, isomorphic X Y /\ P Y.
Proof.
  intros settled X HX. assert (nonzero : e1 <> zero) by easy. revert nonzero. generalize e1 at 1.
  intro v. remember (Q X v) as l eqn:length. revert X v HX length.
  induction l as [l IH] using (well_founded_ind (Z.lt_wf 0)). intros X v HX -> nonzero.
  destruct (candidate_or_shorter X v HX nonzero) as (Y & iso & short & cases).
  assert (has_shorter Y \/ P Y) as [[x shorter] | done] by (destruct cases; auto); [| eauto].
  destruct (IH (Q Y x) ltac:(lia) Y x) as (U & iso' & done).
  - now apply (surface_invariant X).
  - reflexivity.
  - intros ->. now rewrite Q_zero in shorter.
  - eauto using isomorphic_trans.
Qed.
End Order.
