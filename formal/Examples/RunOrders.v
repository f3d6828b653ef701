(** Computation only: the orders that the second theorem runs through, and some way past its bound. *)
From CMSquares Require Import Surfaces.Orders.

Example number_of_orders : length (orders (-4075) (-1)) = 281%nat.
Proof. vm_cast_no_check (eq_refl 281%nat). Qed.

Example none_just_beyond : orders (-5000) (-4076) = [].
Proof. vm_cast_no_check (eq_refl (@nil Z)). Qed.
