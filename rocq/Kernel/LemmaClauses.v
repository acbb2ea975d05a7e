(** * Clauses, and the soundness of the rule [units] *)
Require Import Bool List ZArith Lia.
From Birel Require Import Logic Frames Certificate Store LemmaTerms LemmaRules LemmaReading LemmaMeaning.
Import ListNotations.
Local Open Scope Z_scope.

Lemma lazy_and_true (a b : bool) : (if a then b else false) = true -> a = true /\ b = true.
Proof. apply andb_prop. Qed.

Lemma lazy_or_true (a b : bool) : (if a then true else b) = true -> a = true \/ b = true.
Proof. apply orb_prop. Qed.

(** All that the rules rest on: a model of the logic, and the meaning in it of a proof's literals. *)
Record setting (L : logic) (W : reading) (T : terms) (holds : literal -> world W -> Prop) : Prop := {
  in_logic : model_of L W;
  store_well_formed : well_formed (term_store T);
  terms_well_built : well_built T;
  interpretation :> interprets T holds
}.
Arguments in_logic {_ _ _ _}. Arguments store_well_formed {_ _ _ _}. Arguments terms_well_built {_ _ _ _}.

Section Clauses.
  Context {W : reading} (holds : literal -> world W -> Prop).

  Definition fails (c : clause) (w : world W) : Prop := forall l, In l c -> holds (- l) w.
  Definition never_fails (c : clause) : Prop := forall w, ~ fails c w.
  Definition is_lemma (c : clause) : Prop := ~ In 0 c /\ never_fails c.

  Definition all_false (s : literal_set) (w : world W) : Prop := forall l, has_literal s l = true -> holds (- l) w.

  (** [l] says next(m), or prev(m). *)
  Definition says (d : direction) (l m : literal) : Prop :=
    l <> 0 /\ m <> 0 /\ forall w, holds l w <-> across d (holds m) w.

  Lemma fails_cons l c w : fails (l :: c) w -> holds (- l) w /\ fails c w.
  Proof. intros all. split; [|intros m ?]; apply all; simpl; auto. Qed.

  Lemma all_false_none w : all_false no_literals w.
  Proof. intros l. rewrite has_no_literals. discriminate. Qed.

  Lemma all_false_with s l w : all_false s w -> holds (- l) w -> all_false (with_literal s l) w.
  Proof. intros all new m [<-|?]%has_with_literal; auto. Qed.

  Lemma all_false_set c w : fails c w -> all_false (set_of_literals c) w.
  Proof. intros all l ?%has_set_of_literals. auto. Qed.
End Clauses.

Section Soundness.
  Context {L W T holds} (given : setting L W T holds).
  Local Notation formula_named := (formula_at (term_store T)).

  Lemma fails_hereditary c : hereditary (fails holds c).
  Proof. intros w u wu all l ?%all. apply (holds_hereditary given _ w); assumption. Qed.

  (** ** What the look-ups of the table mean *)

  Lemma variable_reads f w : variable_of T f <> 0 -> holds (variable_of T f) w <-> reads (formula_named f) w.
  Proof.
    intros known%(sense_of_variable T (terms_well_built given)). apply (holds_sense T holds given _ _ w known).
  Qed.

  Lemma variable_true f w : holds (variable_of T f) w -> reads (formula_named f) w.
  Proof. intros yes. apply variable_reads; [apply (holds_nonzero given _ w)|]; assumption. Qed.

  Lemma variable_false f w : holds (- variable_of T f) w -> denied (reads (formula_named f)) w.
  Proof.
    intros no. generalize (holds_denied given _ _ no). apply denied_map. intros u _. apply variable_reads.
    apply (holds_nonzero given) in no. lia.
  Qed.

  Lemma formula_of_reads l f : formula_of T l = Some f -> forall w, holds l w <-> reads (formula_named f) w.
  Proof.
    unfold formula_of. destruct (sense_of T l) as [[]|] eqn:known; intros [= <-] w.
    apply (holds_sense T holds given _ _ w known).
  Qed.

  Lemma target_says d l m : target T d l = Some m -> says holds d l m.
  Proof.
    unfold target. destruct (sense_of T l) as [s|] eqn:known; [|destruct d; discriminate].
    destruct (sense_fits T (terms_well_built given) l s known) as [[nonzero%Z.lt_neq%not_eq_sym _] [earlier _]].
    assert (means := fun w => holds_sense T holds given l s w known).
    destruct d, s as [f|n|n|]; try discriminate.
    2, 3: intros [= <-]; split; [|split]; [assumption|apply earlier; left; reflexivity|assumption].
    simpl in means. rewrite formula_at_node in means by apply given.
    destruct (node_at _ f) as [| | | | | |a]; try discriminate.
    destruct (variable_of T f =? l), (Z.eqb_spec (variable_of T a) absent) as [|present]; intros [= <-].
    split; [|split]; trivial. intros w. rewrite means. split; apply across_map; intros v; apply variable_reads, present.
  Qed.

  Lemma is_next_of_says l m : is_next_of T l m = true -> says holds ToNext l m.
  Proof.
    unfold is_next_of. destruct (target T ToNext l) eqn:found; [|discriminate].
    intros <-%Z.eqb_eq. apply target_says, found.
  Qed.

  Lemma says_intro d l m w v : says holds d l m -> edge d w v -> holds m v -> holds l w.
  Proof.
    intros (_ & _ & means) wv at_v. apply means, (across_intro d _ w v); trivial. apply (holds_hereditary given).
  Qed.

  Lemma says_denied d l m w v : says holds d l m -> edge d w v -> holds (- l) w -> holds (- m) v.
  Proof.
    intros next wv no. apply (holds_opposite _ given); [apply next|]. intros z vz at_z.
    destruct (edge_covers_back d w v z wv vz) as (u & uz & wu).
    exact (holds_denied given l w no u wu (says_intro d l m u z next uz at_z)).
  Qed.

  (** Where next(¬A) is false, every successor has A. *)
  Lemma box_operand l a w v :
    says holds ToNext l (- variable_of T a) -> R W w v -> holds (- l) w -> reads (formula_named a) v.
  Proof.
    intros next wv no. apply variable_true. rewrite <- (Z.opp_involutive (variable_of T a)).
    exact (says_denied _ _ _ w v next wv no).
  Qed.

  (** ** [units] *)

  Lemma literal_left_sound s premise : forall found l, ~ In 0 premise -> literal_left s found premise = Some l ->
    (found <> 0 -> found = l) /\ forall m, In m premise -> has_literal s m = true \/ m = l.
  Proof.
    induction premise as [|m rest IH]; simpl; intros found l nonzero; [intros [= <-]; easy|].
    assert (m_nonzero : m <> 0) by auto.
    destruct (has_literal s m) eqn:?;
      [|destruct (Z.eqb_spec m found) as [<-|_]; [|destruct (Z.eqb_spec found absent) as [->|]; [|discriminate]]];
      (intros [kept others]%IH; [split; [easy|intros n [<-|?]; auto]|auto]).
  Qed.

  Lemma reaches_conflict_sound premises w : Forall (is_lemma holds) premises ->
    forall s, reaches_conflict s premises = true -> ~ all_false holds s w.
  Proof.
    induction 1 as [|premise rest [nonzero valid] _ IH]; simpl; intros s; [discriminate|].
    destruct (literal_left s absent premise) as [l|] eqn:found; [|discriminate].
    apply literal_left_sound in found as [_ others]; trivial.
    destruct (Z.eqb_spec l absent) as [->|present]; intros conflict all.
    - apply (valid w). intros m member. destruct (others m member) as [?| ->]; [auto|contradiction].
    - apply (IH _ conflict), all_false_with; trivial. rewrite Z.opp_involutive.
      apply (holds_by_contradiction given); trivial. intros u wu no.
      apply (valid u). intros m [?%all| ->]%others; trivial. apply (holds_hereditary given _ w); assumption.
  Qed.

  Theorem units_sound c premises :
    Forall (is_lemma holds) premises -> propagates no_literals c premises = true -> never_fails holds c.
  Proof.
    intros lemmas passes w. revert passes. generalize (all_false_none holds w). generalize no_literals.
    induction c as [|l rest IH]; simpl; intros s all.
    - intros conflict _. exact (reaches_conflict_sound premises w lemmas s conflict all).
    - intros [twice%all|passes]%lazy_or_true [first others]%fails_cons.
      + exact (holds_not_both given _ w twice first).
      + apply (IH (with_literal s l)); auto using all_false_with.
  Qed.
End Soundness.
