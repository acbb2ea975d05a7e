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

Lemma fact_key_injective f g : fact_key f = fact_key g -> f = g.
Proof.
  destruct f, g; try discriminate; intros [= [first second]%join_injective];
    f_equal; auto using succ_pos_injective.
Qed.

Lemma mem_add_key i j (keys : PositiveMap.t unit) :
  PositiveMap.mem i (PositiveMap.add j tt keys) = true <-> i = j \/ PositiveMap.mem i keys = true.
Proof.
  rewrite !PositiveMap.mem_find. destruct (Pos.eq_dec i j) as [->|other].
  - rewrite PositiveMap.gss. tauto.
  - rewrite PositiveMap.gso; tauto.
Qed.

Lemma has_label_add f s x : In x (labels_in f) \/ has_label s x = true -> has_label (add_fact f s) x = true.
Proof.
  unfold has_label. simpl. induction (labels_in f) as [|y rest IH]; simpl; [tauto|].
  rewrite mem_add_key. intros [[->|?]|?]; auto.
Qed.

Section Refutation.
  Variables (formulas : store) (M : model).

  Definition fact_holds (place : label -> world M) (f : fact) : Prop :=
    match f with
    | Le x y => le M (place x) (place y)
    | Rel x y => R M (place x) (place y)
    | Input x A => forces M (place x) (formula_at formulas A)
    | Output x A => ~ forces M (place x) (formula_at formulas A)
    end.

  (** All facts of the sequent hold, wherever the labels that it does not have are placed. *)
  Definition refutes (place : label -> world M) (s : sequent) : Prop :=
    forall other, (forall x, has_label s x = true -> other x = place x) ->
    forall f, has_fact s f = true -> fact_holds other f.

  Lemma refutes_empty place : refutes place empty_sequent.
  Proof. intros other _ f. unfold has_fact. simpl. now rewrite PositiveMap.mem_find, PositiveMap.gempty. Qed.

  Lemma refutes_add_fact place s f : refutes place s -> fact_holds place f -> refutes place (add_fact f s).
  Proof.
    intros refuted holds other agree g [->%fact_key_injective|old]%mem_add_key.
    - assert (same : forall x, In x (labels_in f) -> other x = place x) by auto using has_label_add.
      destruct f; simpl in *; rewrite !same; auto.
    - apply refuted; auto using has_label_add.
  Qed.

  Lemma refutes_add_facts place s facts :
    refutes place s -> Forall (fact_holds place) facts -> refutes place (add_facts s facts).
  Proof. induction 2; simpl; auto using refutes_add_fact. Qed.

  Lemma refutes_moved place s x w : refutes place s -> has_label s x = false ->
    refutes (fun y => if N.eqb x y then w else place y) s.
  Proof.
    intros refuted fresh other agree. apply refuted. intros y known. rewrite (agree y known).
    destruct (N.eqb_spec x y); congruence.
  Qed.
End Refutation.
