(** * Labelled sequents, and what it means to refute one

    Beside the class Sequent of src/kernel/labelled-proof.ts. *)
Require Import List NArith FMapPositive.
From Birel Require Import Logic Store.
Import ListNotations.

Definition label : Set := N.

(** x ≤ y, x R y, or a formula at x as input (•) or output (∘). *)
Inductive fact : Set := Le (x y : label) | Rel (x y : label) | Input (x : label) (A : id) | Output (x : label) (A : id).

Definition labels_in (f : fact) : list label :=
  match f with
  | Le x y | Rel x y => [x; y]
  | Input x _ | Output x _ => [x]
  end.

Definition fact_key (f : fact) : positive :=
  match f with
  | Le x y => (join (N.succ_pos x) (N.succ_pos y))~0~0
  | Rel x y => (join (N.succ_pos x) (N.succ_pos y))~0~1
  | Input x A => (join (N.succ_pos x) A)~1~0
  | Output x A => (join (N.succ_pos x) A)~1~1
  end.

(** The facts and the labels on a branch. *)
Record sequent : Type := Sequent { fact_keys : PositiveMap.t unit; label_keys : PositiveMap.t unit }.

Definition empty_sequent : sequent := Sequent (PositiveMap.empty _) (PositiveMap.empty _).
Definition has_fact (s : sequent) (f : fact) : bool := PositiveMap.mem (fact_key f) (fact_keys s).
Definition has_label (s : sequent) (x : label) : bool := PositiveMap.mem (N.succ_pos x) (label_keys s).

Definition add_fact (f : fact) (s : sequent) : sequent :=
  Sequent (PositiveMap.add (fact_key f) tt (fact_keys s))
          (fold_right (fun x => PositiveMap.add (N.succ_pos x) tt) (label_keys s) (labels_in f)).

Definition add_facts (s : sequent) (facts : list fact) : sequent := fold_right add_fact s facts.
