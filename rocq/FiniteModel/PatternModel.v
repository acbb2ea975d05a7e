(** * A finite structure is a birelational model

    Let x ≤ y if every pattern that holds at x holds at y. Since the structure is finite, one pattern says that a
    point is above x, and both confluences follow. *)
Require Import List Classical_Prop Classical_Pred_Type.
From Birel Require Import Logic FiniteTypes Patterns.

Section PatternModel.
  Variable U : structure.
  Hypothesis U_finite : finite_type U.

  Definition pattern_le (x y : U) : Prop := forall p, holds x p -> holds y p.

  Lemma separating_pattern x y : exists p, holds x p /\ (holds y p -> pattern_le x y).
  Proof.
    destruct (classic (pattern_le x y)) as [above|[p separates]%not_all_ex_not].
    - exists Anything. simpl. auto.
    - exists p. apply imply_to_and in separates. tauto.
  Qed.

  Lemma characteristic_pattern x : exists χ, holds x χ /\ forall y, holds y χ -> pattern_le x y.
  Proof.
    destruct U_finite as [points all_points].
    enough (exists χ, holds x χ /\ forall y, In y points -> holds y χ -> pattern_le x y) as (χ & ? & ?) by eauto.
    clear all_points. induction points as [|y rest (χ & χ_at_x & IH)].
    - exists Anything. simpl. tauto.
    - destruct (separating_pattern x y) as (p & p_at_x & separates).
      exists (p ⊓ χ). split; [split; assumption|]. intros z [<-|?] []; auto.
  Qed.

  Lemma pattern_confluence d x y x' : pattern_le x y -> neighbour d x x' ->
    exists y', neighbour d y y' /\ pattern_le x' y'.
  Proof.
    intros xy step. destruct (characteristic_pattern x') as (χ & at_x' & only_above).
    destruct (xy (Step d χ)) as (y' & ? & ?); simpl; eauto.
  Qed.

  Definition pattern_model : model.
  Proof.
    refine {| world := U; le := pattern_le; R := sees; V x p := labelled x (Atom p) |}.
    - intros x p. trivial.
    - intros x y z xy yz p. auto.
    - intros x y p xy. exact (xy (Label (Atom p))).
    - intros x y z xz xy. exact (pattern_confluence Forth x z y xz xy).
    - intros x y z xy yz. destruct (pattern_confluence Back y z x yz xy) as (u & ? & ?). eauto.
  Defined.
End PatternModel.
