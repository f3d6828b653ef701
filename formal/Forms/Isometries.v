(** All the matrices P with P* L P = M.

    Such a P is fixed by its determinant, a unit, and by the image of one vector v, which has the same
    value as v.  If v is short, that leaves a few matrices to try. *)
From CMSquares Require Export Forms.Guess Forms.Vectors.

Section Isometries.
Context {O : order} {Imaginary : imaginary O}.

(** What is computed once for each form: a guess at a basis, the value of its first vector, and the
    vectors that are no longer than that. *)
Record survey := {
  subject : matrix; first : vector; second : vector; least : Z; short : list (Z * vector) }.

Definition survey_of (M : matrix) : survey :=
  let basis := guess_frame M in
  {| subject := M; first := fst basis; second := snd basis; least := value M (fst basis);
     short := short_vectors M (fst basis) (snd basis) |}.

Definition has_basis (s : survey) : bool := wedge (subject s) (first s) (second s) == (1, 0).

(** The matrix of determinant e that takes v, for M, to x, for L, if there is one. *)
Definition forced (L M : matrix) (v x : vector) (e : element) : matrix :=
  let n := value M v in
  let y := J L x in
  let column z := vdivide n (vadd (vmul (inner M v z) x) (vmul (mul e (det v z)) y)) in
  columns (column e1) (column e2).

(** x and Jx are orthogonal, and span O² over the field. *)
Lemma orthogonal_expansion L x z : form L ->
  vadd (vmul (inner L x z) x) (vmul (det x z) (J L x)) = vmultiple (value L x) z.
Proof. polynomial. Qed.

Lemma isometry_is_forced L P v : form L -> value (pull L P) v <> 0 ->
  forced L (pull L P) v (image P v) (determinant P) = P.
Proof.
  intros HL nonzero.
  assert (det_image : forall z, mul (determinant P) (det v z) = det (image P v) (image P z))
    by polynomial.
  unfold forced. rewrite !det_image, !inner_pull, !orthogonal_expansion by assumption.
  rewrite value_pull in *. rewrite !vdivide_vmultiple by assumption. polynomial.
Qed.

(** [us] is the list of units, computed once. *)
Definition isometries (us : list element) (l s : survey) : list matrix :=
  flat_map (fun '(k, x) =>
    if k =? least s
    then filter (fun P => pull (subject l) P == subject s)
           (map (forced (subject l) (subject s) (first s) x) us)
    else [])
  (short l).

Theorem isometries_spec L M P : form L -> form M ->
  has_basis (survey_of L) = true -> has_basis (survey_of M) = true ->
  least (survey_of M) <= least (survey_of L) ->
  In P (isometries units (survey_of L) (survey_of M)) <-> pull L P = M.
Proof.
  unfold has_basis, isometries. cbn [survey_of subject first second least short].
  rewrite !equal_spec. intros HL HM basis_L basis_M ordered. split.
  - intros ([k x] & _ & found)%in_flat_map. destruct (k =? _); [| easy].
    now apply filter_In in found as [_ ?%equal_spec].
  - intro isometry. set (v := fst (guess_frame M)) in *.
    destruct (frame_equation _ _ _ _ _ _ _ HM (basis_frame _ _ _ basis_M)) as (_ & positive & _).
    assert (same_value : value L (image P v) = value M v) by now rewrite <- value_pull, isometry.
    pick (value L (image P v), image P v); [apply in_short_vectors; trivial; lia |].
    rewrite same_value, Z.eqb_refl. apply filter_In. split; [| now apply equal_spec].
    apply in_map_iff. exists (determinant P). split.
    + clearbody v. subst M. apply isometry_is_forced; [assumption | lia].
    + now apply in_units, (isometry_determinant L M).
Qed.

(** No two different forms of a list are congruent. *)
Definition separate (surveys : list survey) : bool :=
  let us := units in
  all (fun l => all (fun s =>
    if subject l == subject s then true else
    match isometries us l s with [] => true | _ => false end) surveys) surveys.

Theorem separate_sound forms :
  (forall M, In M forms -> form M /\ has_basis (survey_of M) = true) ->
  separate (map survey_of forms) = true ->
  forall L M, In L forms -> In M forms -> congruent L M -> L = M.
Proof.
  intros good passed.
  assert (ordered_case : forall L M, In L forms -> In M forms ->
    least (survey_of M) <= least (survey_of L) -> congruent L M -> L = M).
  { intros L M in_L in_M ordered. destruct (good L in_L), (good M in_M).
    intros [P found]%congruent_iff; try assumption. apply isometries_spec in found; try assumption.
    unfold separate in passed. rewrite all_spec in passed.
    specialize (passed _ (in_map _ _ _ in_L)). rewrite all_spec in passed.
    specialize (passed _ (in_map _ _ _ in_M)). cbn [subject survey_of] in passed.
    apply equal_spec. destruct (L == M); [reflexivity |]. now destruct (isometries _ _ _). }
  intros L M in_L in_M Hcongruent.
  destruct (Z.le_ge_cases (least (survey_of M)) (least (survey_of L))); [auto |].
  symmetry. apply ordered_case; trivial. apply congruent_sym; trivial; now apply good.
Qed.
End Isometries.
