(** * All that a reader must trust

    Formulas, birelational models, forcing, the fifteen logics and validity. Nothing is proved here. *)
Require List.
Require Import String.

Inductive formula : Set :=
| Atom (name : string)
| Bot
| And (A B : formula)
| Or (A B : formula)
| Imp (A B : formula)
| Box (A : formula)
| Dia (A : formula).

Definition Not (A : formula) : formula := Imp A Bot.
Definition Top : formula := Not Bot.
Definition Iff (A B : formula) : formula := And (Imp A B) (Imp B A).

(** A string in a formula is an atom, as in [□ "p" ⊃ ◇ "p"]. *)
Coercion Atom : string >-> formula.
Declare Scope formula_scope.
Bind Scope formula_scope with formula.
Notation "⊥" := Bot : formula_scope.
Notation "⊤" := Top : formula_scope.
Notation "¬ A" := (Not A) (at level 75, right associativity) : formula_scope.
Notation "□ A" := (Box A) (at level 75, right associativity) : formula_scope.
Notation "◇ A" := (Dia A) (at level 75, right associativity) : formula_scope.
Notation "A ∧ B" := (And A B) (at level 81, left associativity) : formula_scope.
Notation "A ∨ B" := (Or A B) (at level 86, left associativity) : formula_scope.
Notation "A ⊃ B" := (Imp A B) (at level 91, right associativity) : formula_scope.
Notation "A ↔ B" := (Iff A B) (at level 95, no associativity) : formula_scope.

(** [le] is the intuitionistic order ≤, and [R] is the modal relation. *)
Record model : Type := {
  world : Type;
  le : world -> world -> Prop;
  R : world -> world -> Prop;
  V : world -> string -> Prop;
  le_refl : forall x, le x x;
  le_trans : forall x y z, le x y -> le y z -> le x z;
  V_monotone : forall x y p, le x y -> V x p -> V y p;
  forward_confluence : forall x y z, le x z -> R x y -> exists u, R z u /\ le y u;
  backward_confluence : forall x y z, R x y -> le y z -> exists u, le x u /\ R u z
}.

Fixpoint forces (M : model) (w : world M) (F : formula) : Prop :=
  match F with
  | Atom p => V M w p
  | Bot => False
  | And A B => forces M w A /\ forces M w B
  | Or A B => forces M w A \/ forces M w B
  | Imp A B => forall u, le M w u -> forces M u A -> forces M u B
  | Box A => forall u v, le M w u -> R M u v -> forces M v A
  | Dia A => exists v, R M w v /\ forces M v A
  end.

Definition serial (M : model) : Prop := forall x, exists y, R M x y.
Definition reflexive (M : model) : Prop := forall x, R M x x.
Definition symmetric (M : model) : Prop := forall x y, R M x y -> R M y x.
Definition transitive (M : model) : Prop := forall x y z, R M x y -> R M y z -> R M x z.
Definition euclidean (M : model) : Prop := forall x y z, R M x y -> R M x z -> R M y z.

Inductive logic : Set :=
  IK | IKD | IT | IKB | IKDB | IKTB | IK4 | IKD4 | IS4 | IK5 | IKD5 | IK45 | IKD45 | IKB5 | IS5.

Definition model_of (L : logic) (M : model) : Prop :=
  match L with
  | IK => True
  | IKD => serial M
  | IT => reflexive M
  | IKB => symmetric M
  | IKDB => serial M /\ symmetric M
  | IKTB => reflexive M /\ symmetric M
  | IK4 => transitive M
  | IKD4 => serial M /\ transitive M
  | IS4 => reflexive M /\ transitive M
  | IK5 => euclidean M
  | IKD5 => serial M /\ euclidean M
  | IK45 => transitive M /\ euclidean M
  | IKD45 => serial M /\ transitive M /\ euclidean M
  | IKB5 => symmetric M /\ euclidean M
  | IS5 => reflexive M /\ euclidean M
  end.

Definition valid (L : logic) (F : formula) : Prop :=
  forall M, model_of L M -> forall w, forces M w F.

(** For the finite model property. *)
Definition finite (M : model) : Prop := exists worlds, forall w : world M, List.In w worlds.
