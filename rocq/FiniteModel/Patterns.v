(** * Patterns

    A pattern describes a part of what surrounds a point along R. It is a positive formula of classical tense logic,
    whose atoms are formulas of ours. Patterns know nothing of ≤. *)
Require Import List.
From Birel Require Import Logic.

Inductive direction : Set := Forth | Back.

Inductive pattern : Set :=
| Label (A : formula)
| Anything
| Both (p q : pattern)
| Step (d : direction) (p : pattern).

Declare Scope pattern_scope.
Bind Scope pattern_scope with pattern.
Infix "⊓" := Both (at level 40, left associativity) : pattern_scope.
Open Scope pattern_scope.
Notation next := (Step Forth).
Notation prev := (Step Back).

(** ** Where patterns hold *)

Record structure : Type := {
  point :> Type;
  sees : point -> point -> Prop;
  labelled : point -> formula -> Prop;
  sees_trans : forall x y z, sees x y -> sees y z -> sees x z
}.
Arguments sees {_}. Arguments labelled {_}. Arguments sees_trans {_}.

Definition neighbour {S : structure} (d : direction) (x y : S) : Prop :=
  match d with Forth => sees x y | Back => sees y x end.

Lemma neighbour_trans {S : structure} d (x y z : S) : neighbour d x y -> neighbour d y z -> neighbour d x z.
Proof. destruct d; simpl; eauto using sees_trans. Qed.

Fixpoint holds {S : structure} (x : S) (p : pattern) : Prop :=
  match p with
  | Label A => labelled x A
  | Anything => True
  | p ⊓ q => holds x p /\ holds x q
  | Step d p => exists y, neighbour d x y /\ holds y p
  end.

Definition entails (p q : pattern) : Prop := forall (S : structure) (x : S), holds x p -> holds x q.
Infix "⊨" := entails (at level 70) : pattern_scope.

Lemma entails_refl p : p ⊨ p.
Proof. intros S x. trivial. Qed.

Lemma entails_trans p q r : p ⊨ q -> q ⊨ r -> p ⊨ r.
Proof. unfold entails. auto. Qed.

Lemma entails_both p q p' q' : p ⊨ p' -> q ⊨ q' -> p ⊓ q ⊨ p' ⊓ q'.
Proof. intros left right S x []. split; auto. Qed.

Lemma entails_step d p q : p ⊨ q -> Step d p ⊨ Step d q.
Proof. intros pq S x (y & ? & ?). exists y. auto. Qed.

(** A simulation keeps labels, and matches each step in either direction. So it keeps patterns. *)
Lemma simulation {S T : structure} (Z : S -> T -> Prop) :
  (forall x y A, Z x y -> labelled x A -> labelled y A) ->
  (forall d x y x', Z x y -> neighbour d x x' -> exists y', neighbour d y y' /\ Z x' y') ->
  forall p x y, Z x y -> holds x p -> holds y p.
Proof.
  intros keeps_labels matches p. induction p as [A| |p IHp q IHq|d p IH]; simpl; intros x y related.
  - eauto.
  - trivial.
  - intros []. eauto.
  - intros (x' & step & at_x'). destruct (matches d x y x' related step) as (y' & ? & ?). eauto.
Qed.

(** ** Linear patterns

    A linear pattern follows one path backwards, with a tree of successors at each point of it. Its labels come from
    a list [Σ]. *)

Inductive forward (Σ : list formula) : pattern -> Prop :=
| forward_label A : In A Σ -> forward Σ (Label A)
| forward_anything : forward Σ Anything
| forward_both s t : forward Σ s -> forward Σ t -> forward Σ (s ⊓ t)
| forward_next t : forward Σ t -> forward Σ (next t).

Inductive past (Σ : list formula) : pattern -> Prop :=
| past_anything : past Σ Anything
| past_prev t P : forward Σ t -> past Σ P -> past Σ (prev (t ⊓ P)).

Inductive linear (Σ : list formula) : pattern -> Prop :=
| linear_intro t P : forward Σ t -> past Σ P -> linear Σ (t ⊓ P).

Create HintDb patterns.
#[export] Hint Constructors forward past linear : patterns.
#[export] Hint Resolve entails_refl entails_both entails_step : patterns.

Definition labels_within (Σ : list formula) (S : structure) : Prop := forall (x : S) A, labelled x A -> In A Σ.

Definition linear_past (S : structure) : Prop :=
  forall x y z : S, sees y x -> sees z x -> y = z \/ sees y z \/ sees z y.
