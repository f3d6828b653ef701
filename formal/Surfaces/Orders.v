(** The discriminants of class number at most 6, between two bounds. *)
From CMSquares Require Export Surfaces.ClassNumber.

Definition orders (low high : Z) : list Z :=
  filter (fun D => is_discriminant D &&& (length (@classes (order_of D)) <=? 6)%nat)
         (range low high).

Lemma in_orders D low high :
  discriminant D -> (length (@classes (order_of D)) <= 6)%nat -> low <= D <= high ->
  In D (orders low high).
Proof.
  intros HD%is_discriminant_spec small%Nat.leb_le between.
  apply filter_In. now rewrite in_range, HD.
Qed.
