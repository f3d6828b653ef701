(** A search that misses no matrix whose columns have bounded lengths.

    Each coordinate of x is ±E(u, x) for a column u of the inverse of E.  So the inequality of Cauchy
    and Schwarz puts the x with Q(x) ≤ B in a box, which is small if the basis is reduced. *)
From CMSquares Require Export Surfaces.Equations Surfaces.Pfaffian.

Section Order.
Context {O : order}.

Definition side (X : lattice) (B : Z) (u : vector) : list Z :=
  let s := Z.sqrt (4 * Q X u * B / absD) in range (- s) s.

Definition box (X : lattice) (B : Z) : list vector :=
  let 'Columns u1 u2 u3 u4 := dual (E_matrix X) in
  let side2 := side X B u2 in let side3 := side X B u3 in let side4 := side X B u4 in
  for x1 <- side X B u1; for x2 <- side2; for x3 <- side3; for x4 <- side4; [V x1 x2 x3 x4].

(** [fits u v x y] says whether a matrix may take u to x and v to y. *)
Definition constraint : Type := vector -> vector -> vector -> vector -> bool.

(** The ways to give an image x with Q(x) ≤ bound(u) to each u of a list. *)
Fixpoint assignments (X : lattice) (bound : vector -> Z) (fits : constraint) (l : list vector)
    : list (list (vector * vector)) :=
  match l with
  | [] => [[]]
  | u :: rest =>
    let earlier := assignments X bound fits rest in
    if empty earlier then [] else
    let fits_u := fits u u in
    let images := filter (fun x => fits_u x x) (box X (bound u)) in
    for chosen <- earlier; for x <- images;
    if all (fun '(v, y) => fits u v x y &&& fits v u y x) chosen then [(u, x) :: chosen] else []
  end.

Definition search (X : lattice) (bound : vector -> Z) (fits : constraint) : list matrix :=
  for chosen <- assignments X bound fits [e4; e3; e2; e1];
  match map snd chosen with [s; r; q; p] => [Columns p q r s] | _ => [] end.

(** The isometries into X from the lattice that B spans in Y, with the form E/n. *)
Definition isometries (X Y : lattice) (n : Z) (B : matrix) : list matrix :=
  search X (fun u => Q Y (B u) / n) (fun u v =>
    let symmetric := E Y (B u) (W Y (B v)) in let skew := E Y (B u) (B v) in
    fun x y => (n * E X x (W X y) =? symmetric) &&& (n * E X x y =? skew)).

Definition finds_isomorphism (X Y : lattice) : bool :=
  some (fun P => is_inverse P (invert P) &&& is_similitude 1 P X Y) (isometries X Y 1 identity).

Definition excludes_isomorphism (X Y : lattice) : bool := empty (isometries X Y 1 identity).

Lemma finds_isomorphism_sound X Y : finds_isomorphism X Y = true -> isomorphic X Y.
Proof.
  intros (P & _ & [?%is_inverse_sound ?%is_similitude_sound]%both)%some_spec. now exists P, (invert P).
Qed.

Context {Imaginary : imaginary O} (X : lattice) (HX : surface X).

Lemma in_side B u x z : Q X x <= B -> E X u x = - pfaffian (E_matrix X) * z -> In z (side X B u).
Proof.
  intros short coordinate. pose proof (cauchy_schwarz HX u x). pose proof (Q_nonneg HX u).
  assert (Z.abs (E X u x) <= Z.sqrt (4 * Q X u * B / absD))
    by (apply le_sqrt_div; [apply Imaginary | nia]).
  apply in_range. destruct (pfaffian_unit X HX) as [unit | unit]; rewrite unit in coordinate; lia.
Qed.

Lemma in_box x B : Q X x <= B -> In x (box X B).
Proof.
  intro short. pose proof (fun u z => in_side B u x z short) as bounded.
  destruct (alternating_shape X (alternating X HX)) as (a & b & c & d & e & f & shape).
  unfold box, E in *. rewrite shape in *. destruct x as [x1 x2 x3 x4].
  pick x1; [| pick x2; [| pick x3; [| pick x4; [| now left]]]];
    apply bounded; cbv [Alternating pfaffian]; expand; ring.
Qed.

Lemma in_search (K : matrix) bound (fits : constraint) :
  (forall u, Q X (K u) <= bound u) -> (forall u v, fits u v (K u) (K v) = true) ->
  In K (search X bound fits).
Proof.
  intros short fitting.
  assert (found : forall l, In (map (fun u => (u, K u)) l) (assignments X bound fits l)).
  { induction l as [| u l IH]; [now left |]. cbn [assignments map].
    destruct (empty _) eqn:none; [now apply (empty_sound _ none) in IH |].
    pick (map (fun u => (u, K u)) l); [easy |]. pick (K u); [apply filter_In; auto using in_box |].
    rewrite (proj2 (all_spec _ _)); [now left |].
    intros p (v & <- & _)%in_map_iff. now rewrite !fitting. }
  eapply in_flat_map, ex_intro, conj; [apply found |]. left. cbn [snd]. by_coordinates.
Qed.

Lemma in_isometries Y n (P K B : matrix) :
  0 < n -> similitude n P Y X -> (forall u, B u = P (K u)) -> In K (isometries X Y n B).
Proof.
  intros positive HP factors. apply in_search; intros; rewrite !factors.
  - rewrite (similitude_Q _ HP), Z.mul_comm, Z.div_mul; lia.
  - cbv beta zeta. now rewrite (proj1 HP), !(proj2 HP), !Z.eqb_refl.
Qed.

Lemma excludes_isomorphism_sound Y : excludes_isomorphism X Y = true -> ~ isomorphic X Y.
Proof.
  intros none (P & R & undo & HP)%isomorphic_sym.
  apply (empty_sound R none), (in_isometries _ _ P); try easy.
  intro u. now rewrite identity_image, (cancel_l undo).
Qed.
End Order.
