(** What both theorems speak of: discriminants, orders and their ideals.

    How to read Coq.  Comments stand in starred brackets, like this one, and [this] in a comment is
    Coq's text.  [Definition f x : A := e] says that f(x) is e, which lies in A.

    Z is the integers; / rounds down, and D mod 4 is 0, 1, 2 or 3.  [x : A] is x ∈ A, and for sets
    A * B is A × B.  [f x y] is f(x, y), [fun x => e] is the map x ↦ e, and [let x := a in e] is e
    with a for x.  The pattern ['(u, v)] is a pair with its parts named, and _ is a part left
    unnamed.  A [Class] or [Record] is a tuple with named parts, written {| t := 0; m := 1 |}.

    A [Prop] is a statement: /\ is "and", \/ "or", ~ "not", -> "implies", <-> "if and only if", and
    <> "differs from".  [forall x,] and [exists x,] reach as far to the right as they can, and
    [exists!] is "there is exactly one".  A [bool] is one of the two values true and false.

    A list is written [a; b; c].  [In x l] says that l holds x, [nth_error l i = Some x] that it
    holds x at place i, and [NoDup l] that it has no repeat; [map f l] applies f to each member, and
    [seq 1 n] is 1, …, n.  Read past %nat and Z.of_nat, which pass between N and Z, and past
    [Section], [Context], arguments in braces, and the levels of a notation. *)
From Coq Require Export ZArith List.
Export ListNotations.
Open Scope Z_scope.

Definition discriminant (D : Z) : Prop := D < 0 /\ (D mod 4 = 0 \/ D mod 4 = 1).

(** The order O = Z[w] is given by the trace t and the norm m of w, so that w² = tw − m.  That of
    discriminant D has w = √D/2 for even D, and (1 + √D)/2 for odd D.  In what follows O is left
    unwritten, as on paper; [@f O] is f with its order spelled out. *)
Class order := { t : Z; m : Z }.
Definition order_of (D : Z) : order := {| t := D mod 2; m := (D mod 2 - D) / 4 |}.

(** N(r + w) = nc.  Then Zn + Z(r + w) is an ideal of norm n, with binary form (n, 2r + t, c).
    Every ideal but 0 is an integer times one of these, so they meet every ideal class. *)
Definition ideal {O : order} (n r c : Z) : Prop := 0 < n /\ r * r + t * r + m = n * c.

(** The binary form ax² + bxy + cy² is reduced.  Each ideal class has just one such form (Gauss). *)
Definition reduced (a b c : Z) : Prop := - a < b <= a /\ a <= c /\ (a = c -> 0 <= b).

(** Exactly one place of the list l holds an x with the property P.  Places count from 0. *)
Definition exactly_one {A : Type} (l : list A) (P : A -> Prop) : Prop :=
  exists! i, exists x, nth_error l i = Some x /\ P x.
