(** * Frame conditions as data, and the monotonicity of forcing

    Beside src/formula/logic.ts. *)
Require Import Bool List.
From Birel Require Import Logic.
Import ListNotations.

Inductive condition : Set := Serial | Reflexive | Symmetric | Transitive | Euclidean.
Scheme Equality for condition.
Scheme Equality for logic.

Definition meets (M : model) (c : condition) : Prop :=
  match c with
  | Serial => serial M
  | Reflexive => reflexive M
  | Symmetric => symmetric M
  | Transitive => transitive M
  | Euclidean => euclidean M
  end.

(** All that holds of R in each logic, so also what follows from the rest. *)
Definition conditions_of (L : logic) : list condition :=
  match L with
  | IK => []
  | IKD => [Serial]
  | IT => [Serial; Reflexive]
  | IKB => [Symmetric]
  | IKDB => [Serial; Symmetric]
  | IKTB => [Serial; Reflexive; Symmetric]
  | IK4 => [Transitive]
  | IKD4 => [Serial; Transitive]
  | IS4 => [Serial; Reflexive; Transitive]
  | IK5 => [Euclidean]
  | IKD5 => [Serial; Euclidean]
  | IK45 => [Transitive; Euclidean]
  | IKD45 => [Serial; Transitive; Euclidean]
  | IKB5 => [Symmetric; Transitive; Euclidean]
  | IS5 => [Serial; Reflexive; Symmetric; Transitive; Euclidean]
  end.

Definition requires (L : logic) (c : condition) : bool := existsb (condition_beq c) (conditions_of L).

Lemma reflexive_serial M : reflexive M -> serial M.
Proof. intros refl x. exists x. apply refl. Qed.

Lemma reflexive_euclidean_symmetric M : reflexive M -> euclidean M -> symmetric M.
Proof. intros refl eucl x y xy. exact (eucl x y x xy (refl x)). Qed.

Lemma symmetric_euclidean_transitive M : symmetric M -> euclidean M -> transitive M.
Proof. intros sym eucl x y z xy yz. exact (eucl y x z (sym x y xy) yz). Qed.

Lemma model_of_meets L M c : model_of L M -> requires L c = true -> meets M c.
Proof.
  destruct L, c; try discriminate; simpl;
    intuition auto using reflexive_serial, reflexive_euclidean_symmetric, symmetric_euclidean_transitive.
Qed.

Lemma meets_model_of L M : (forall c, requires L c = true -> meets M c) -> model_of L M.
Proof.
  intros all.
  generalize (all Serial) (all Reflexive) (all Symmetric) (all Transitive) (all Euclidean).
  clear all. destruct L; simpl; auto 8.
Qed.

Lemma forces_monotone M F : forall x y, le M x y -> forces M x F -> forces M y F.
Proof.
  induction F as [p| |A IHA B IHB|A IHA B IHB|A _ B _|A _|A IHA]; simpl; intros x y xy at_x.
  - eauto using V_monotone.
  - assumption.
  - destruct at_x; eauto.
  - destruct at_x; eauto.
  - eauto using le_trans.
  - eauto using le_trans.
  - destruct at_x as (v & xv & at_v).
    destruct (forward_confluence M x v y xy xv) as (u & yu & vu). eauto.
Qed.
