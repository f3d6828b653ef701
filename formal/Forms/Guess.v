(** Finding frames.  Nothing is proved of these functions: whoever uses a guess tests it. *)
From CMSquares Require Export Forms.Frames.

Section Guess.
Context {O : order}.
Variable M : matrix.

Definition enough_steps : nat := 500.

(** Euclid's algorithm on pairs ([wedge M e1 z], z). *)
Fixpoint euclid (steps : nat) (x y : gaussian * vector) : gaussian * vector :=
  match steps with
  | 0%nat => x
  | S rest =>
      if fst y == (0, 0) then x else
      let q := gnearest (fst x) (fst y) in
      euclid rest y (add (fst x) (gmul q (fst y)), vadd (snd x) (act M q (snd y)))
  end.

(** As in [basis_exists]. *)
Definition guess_basis : vector * vector :=
  let with_wedge z := (wedge M e1 z, z) in
  let '(g, u) := fold_left (euclid enough_steps) (map with_wedge dual_vectors) (with_wedge e1) in
  (vdivide (gnorm g) (act M (gbar g) e1), u).

Definition shifted (v u : vector) : vector :=
  let n := value M v in
  vadd u (act M (nearest (fst (inner M v u)) n, nearest (fst (det v u)) n) v).

(** As in [reduced_frame_exists]. *)
Fixpoint reduce (steps : nat) (v u : vector) : vector * vector :=
  match steps with
  | 0%nat => (v, u)
  | S rest =>
      let u := shifted v u in
      if value M v <=? value M u then (v, u) else reduce rest u (vmultiple (-1) v)
  end.

Definition guess_frame : vector * vector := let '(v, u) := guess_basis in reduce enough_steps v u.

(** A frame of each reduced shape.  Its first vector x has the least value, so up to sign it is v or
    iv unless M(u) = M(v).  A unit times u or v completes it to a basis. *)
Definition guess_frames : list (vector * vector) :=
  let '(v, u) := guess_frame in
  let n := value M v in
  let small := list_prod [-1; 0; 1] [-1; 0; 1] in
  let combinations '(a, b) := vadd (act M a v) (act M b u) in
  let completed z x := (x, shifted x (act M (gbar (wedge M x z)) z)) in
  if n <? value M u then [(v, u); completed u (J M v)] else
  flat_map (fun x => if value M x =? n then [completed u x; completed v x] else [])
    (map combinations (list_prod small small)).
End Guess.
