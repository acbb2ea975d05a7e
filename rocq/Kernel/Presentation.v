(** * A certificate's lists as the presentation of a model

    Nothing here is run. Lists that meet the conditions on models present one. *)
Require Import String List NArith.
From Birel Require Import Logic Frames Certificate FrameChecks.
Local Open Scope N_scope.

Definition le_in (m : countermodel) (x y : N) : Prop := In (x, y) (le_pairs m).
Definition r_in (m : countermodel) (x y : N) : Prop := In (x, y) (r_pairs m).

(** An atom that is listed twice holds at the worlds of both entries. *)
Definition listed_at (m : countermodel) (x : N) (p : string) : Prop := exists xs, In (p, xs) (valuation m) /\ In x xs.

Record in_range (m : countermodel) : Prop := {
  root_in_range : root m < worlds m;
  le_in_range : within (worlds m) (le_in m);
  r_in_range : within (worlds m) (r_in m);
  valuation_in_range : forall x p, listed_at m x p -> x < worlds m
}.

Record birelational (m : countermodel) : Prop := {
  pairs_refl : meets_below (worlds m) (le_in m) Reflexive;
  pairs_trans : meets_below (worlds m) (le_in m) Transitive;
  pairs_forward : confluent (le_in m) (r_in m);
  pairs_backward : confluent (le_in m) (fun y x => r_in m x y);
  pairs_monotone : forall x y p, le_in m x y -> listed_at m x p -> listed_at m y p
}.

(** [stands x w] says that the number x stands for the world w. Several numbers may stand for one world. *)
Record presents (m : countermodel) (M : model) (stands : N -> world M -> Prop) : Prop := {
  stands_for_some : forall x, x < worlds m -> exists w, stands x w;
  has_number : forall w, exists x, stands x w;
  stands_in_range : forall x w, stands x w -> x < worlds m;
  same_le : forall x v y w, stands x v -> stands y w -> le_in m x y <-> le M v w;
  same_r : forall x v y w, stands x v -> stands y w -> r_in m x y <-> R M v w
}.

Section Presented.
  Context {m : countermodel} {M : model} {stands : N -> world M -> Prop}.
  Context (ranges : in_range m) (presented : presents m M stands).

  (** Edges pass between numbers and worlds, both ways. *)
  Lemma le_to_worlds x v y : stands x v -> le_in m x y -> exists w, stands y w /\ le M v w.
  Proof.
    intros xv xy. destruct (stands_for_some _ _ _ presented y) as [w yw]; [apply (le_in_range m ranges x y xy)|].
    exists w. now rewrite <- (same_le _ _ _ presented x v y w).
  Qed.

  Lemma r_to_worlds x v y : stands x v -> r_in m x y -> exists w, stands y w /\ R M v w.
  Proof.
    intros xv xy. destruct (stands_for_some _ _ _ presented y) as [w yw]; [apply (r_in_range m ranges x y xy)|].
    exists w. now rewrite <- (same_r _ _ _ presented x v y w).
  Qed.

  Lemma le_to_numbers x v w : stands x v -> le M v w -> exists y, stands y w /\ le_in m x y.
  Proof.
    intros xv vw. destruct (has_number _ _ _ presented w) as [y yw].
    exists y. now rewrite (same_le _ _ _ presented x v y w).
  Qed.

  Lemma r_to_numbers x v w : stands x v -> R M v w -> exists y, stands y w /\ r_in m x y.
  Proof.
    intros xv vw. destruct (has_number _ _ _ presented w) as [y yw].
    exists y. now rewrite (same_r _ _ _ presented x v y w).
  Qed.

  Lemma presented_meets c : meets_below (worlds m) (r_in m) c -> meets M c.
  Proof.
    destruct presented as [_ number is_world _ same].
    destruct c; intros holds u; destruct (number u) as [x xu]; simpl in holds.
    - destruct (holds x) as [y (v & _ & ?)%(r_to_worlds x u)]; eauto.
    - apply (same x u x u); eauto.
    - intros v (y & ? & ?)%(r_to_numbers x); trivial. apply (same y v x u); auto.
    - intros v w (y & ? & ?)%(r_to_numbers x); trivial. intros (z & ? & ?)%(r_to_numbers y); trivial.
      apply (same x u z w); eauto.
    - intros v w (y & ? & ?)%(r_to_numbers x); trivial. intros (z & ? & ?)%(r_to_numbers x); trivial.
      apply (same y v z w); eauto.
  Qed.
End Presented.

(** ** The model whose worlds are the numbers themselves *)

Section Numbers.
  Context (m : countermodel) (ranges : in_range m) (conditions : birelational m).

  Let number : Set := {x : N | x < worlds m}.

  Definition model_from : model.
  Proof.
    refine {| world := number;
              le v w := le_in m (proj1_sig v) (proj1_sig w);
              R v w := r_in m (proj1_sig v) (proj1_sig w);
              V w p := listed_at m (proj1_sig w) p |}.
    - intros w. apply (pairs_refl m conditions), proj2_sig.
    - intros u v w. apply (pairs_trans m conditions).
    - intros v w. apply (pairs_monotone m conditions).
    - intros x y z xz xy. destruct (pairs_forward m conditions _ _ _ xz xy) as (u & zu & yu).
      now exists (exist _ u (proj2 (r_in_range m ranges _ _ zu))).
    - intros x y z xy yz. destruct (pairs_backward m conditions _ _ _ yz xy) as (u & uz & xu).
      now exists (exist _ u (proj1 (r_in_range m ranges _ _ uz))).
  Defined.

  Lemma presents_model_from : presents m model_from (fun x w => x = proj1_sig w).
  Proof.
    split.
    - intros x is_world. now exists (exist _ x is_world).
    - eauto.
    - intros x w ->. apply (proj2_sig w).
    - now intros x v y w -> ->.
    - now intros x v y w -> ->.
  Qed.
End Numbers.
