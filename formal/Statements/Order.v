(** What both theorems speak of: discriminants, orders and their ideals.

    How to read Coq.  Z is the integers, [f x y] is f(x, y), and [fun x => e] is the map x ↦ e.
    A [Prop] is a statement: /\ is "and", \/ "or", ~ "not", -> "implies", <> "differs from", and
    [exists!] "there is exactly one".  [In x l] says that x is in the list l, and [NoDup l] that l
    has no repeat.  A definition within a [Section] has that section's variables as parameters. *)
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
