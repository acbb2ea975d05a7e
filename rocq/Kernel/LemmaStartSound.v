(** * The starting clauses of lemma proofs never fail *)
Require Import Bool List ZArith.
From Birel Require Import Logic Frames Certificate Store LemmaTerms LemmaRules LemmaReading LemmaMeaning LemmaClauses.
Import ListNotations.
Local Open Scope Z_scope.

Section Start.
  Context {L W T holds} (given : setting L W T holds).
  Local Notation formula_named := (formula_at (term_store T)).

  Lemma side_is_fails side literals w : fails holds side w -> side_is side literals = true ->
    fold_right (fun l rest => holds (- l) w /\ rest) True literals.
  Proof.
    intros all [_ included]%lazy_and_true. induction literals as [|l rest IH]; simpl; trivial.
    apply andb_prop in included as [(m & ? & ->%Z.eqb_eq)%existsb_exists ?]. auto.
  Qed.

  (** next(all()) *)
  Lemma start_serial l m w : serial W -> says holds ToNext l m -> is_empty_all T m = true -> holds l w.
  Proof.
    intros goes_on next. unfold is_empty_all, parts_of.
    destruct (sense_of T m) as [[| | |[|] part_set]|] eqn:known; try discriminate. intros _.
    destruct (goes_on w) as [v wv]. apply (says_intro given ToNext l m w v next wv).
    apply (holds_sense T holds given _ _ v known). intros part [].
  Qed.

  (** m → next(m), and m → prev(m) *)
  Lemma start_reflexive d l m side w :
    reflexive W -> says holds d l m -> side_is side [- m] = true -> fails holds side w -> holds l w.
  Proof.
    intros loop next shape all. destruct (side_is_fails _ _ w all shape) as [here _]. rewrite Z.opp_involutive in here.
    apply (says_intro given d l m w w); trivial. destruct d; apply loop.
  Qed.

  Lemma start_all principal side parts part_set : sense_of T (Z.abs principal) = Some (IsAll parts part_set) ->
    defines_all principal side parts part_set = true -> never_fails holds (principal :: side).
  Proof.
    intros known passes w [first all]%fails_cons. assert (means := holds_sense T holds given _ _ w known).
    destruct (sense_fits T (terms_well_built given) _ _ known) as (_ & _ & set). rewrite (set _ _ eq_refl) in passes.
    destruct principal as [|v|v]; [discriminate| |]; unfold defines_all in passes; simpl in *.
    - apply lazy_and_true in passes as [included _]. rewrite forallb_forall in included.
      apply (holds_not_both given (Zpos v) w first), means. intros l ?%included%has_set_of_literals%all.
      rewrite <- (Z.opp_involutive l). assumption.
    - destruct side as [|l []]; try discriminate. apply has_set_of_literals in passes.
      apply (holds_not_both given l w); [apply all; left|apply means]; trivial.
  Qed.

  (** The clauses that say what follows from a formula. *)
  Lemma start_formula_true v side f w : defines_formula (translated W) T (Zneg v) side f = true ->
    fails holds side w -> ~ reads (formula_named f) w.
  Proof.
    intros passes all. assert (shape := fun literals => side_is_fails side literals w all).
    assert (refuted := fun a no => denied_here _ w (variable_false given a w no)).
    rewrite formula_at_node by apply given. revert passes. unfold defines_formula.
    destruct (node_at _ f) as [| |a b|a b|a b|a|a]; try discriminate; cbn -[side_is Z.mul].
    - auto.
    - intros [[?%refuted _]%shape|[?%refuted _]%shape]%lazy_or_true [? ?]; contradiction.
    - intros passes either. apply (densely_elim _ w either).
      assert (holds (- variable_of T a) w /\ holds (- variable_of T b) w) as [no_a no_b].
      { apply lazy_or_true in passes as [(? & ? & _)%shape|[<-%Z.eqb_eq [? _]%shape]%lazy_and_true]; auto. }
      intros u wu [?|?]; [apply (variable_false given a w no_a u)|apply (variable_false given b w no_b u)]; assumption.
    - intros (yes & no%refuted & _)%shape implies. rewrite Z.opp_involutive in yes.
      apply no, implies, (variable_true given), yes. apply le_refl.
    - destruct side as [|l []]; try discriminate. rewrite Z.mul_comm, <- Z.opp_eq_mul_m1.
      intros (_ & _ & next)%(is_next_of_says given) boxed.
      apply (across_elim _ _ w (proj1 (next w) (all l (or_introl eq_refl)))).
      intros u z wu%covers_le uz no%(variable_false given)%denied_here. eauto.
  Qed.

  (** The clauses that say what a formula follows from. Two need a denial to cover all the worlds above. *)
  Lemma start_formula_false v side f w : defines_formula (translated W) T (Zpos v) side f = true ->
    fails holds side w -> reads (formula_named f) w.
  Proof.
    intros passes all. assert (shape := fun literals => side_is_fails side literals w all).
    assert (shown : forall a, holds (- - variable_of T a) w -> reads (formula_named a) w).
    { intros a. rewrite Z.opp_involutive. apply (variable_true given). }
    assert (above : translated W = true -> forall u, le W w u -> covers w u) by (unfold covers; intros ->; trivial).
    rewrite formula_at_node by apply given. revert passes. unfold defines_formula.
    destruct (node_at _ f) as [| |a b|a b|a b|a|a]; try discriminate; cbn -[side_is Z.mul].
    - intros [(? & ? & _)%shape|[same%Z.eqb_eq [? _]%shape]%lazy_and_true]%lazy_or_true; split; apply shown; congruence.
    - intros passes. apply densely_intro.
      + intros x y xy [?|?]; [left|right]; apply (reads_hereditary _ x); assumption.
      + apply lazy_or_true in passes as [[? _]%shape|[? _]%shape]; auto.
    - intros [[yes%shown _]%shape|[classical [no _]%shape]%lazy_and_true]%lazy_or_true u wu at_u.
      + apply (reads_monotone _ w); assumption.
      + destruct (variable_false given a w no u); auto.
    - destruct side as [|l []]; try discriminate. rewrite Z.mul_1_l.
      intros [classical next%(is_next_of_says given)]%lazy_and_true u z wu uz.
      apply (box_operand given l a u z next uz), (holds_hereditary given _ w); auto. apply all. left. reflexivity.
  Qed.

  Lemma start_formula principal side f : sense_of T (Z.abs principal) = Some (IsFormula f) ->
    defines_formula (translated W) T principal side f = true -> never_fails holds (principal :: side).
  Proof.
    intros known passes w [first all]%fails_cons. assert (means := holds_sense T holds given _ _ w known).
    destruct principal as [|v|v]; [discriminate| |].
    - apply (holds_not_both given _ w first), means, (start_formula_false v side); assumption.
    - apply (start_formula_true v side f w passes all), means, first.
  Qed.

  Theorem start_sound principal side :
    defines L (translated W) T principal side = true -> never_fails holds (principal :: side).
  Proof.
    assert (meets := fun c => model_of_meets L W c (in_logic given)).
    assert (shown : (forall w, fails holds side w -> holds principal w) -> never_fails holds (principal :: side)).
    { intros follows w [first all]%fails_cons. apply (holds_not_both given _ w first). auto. }
    unfold defines. destruct (target T ToNext principal) as [m|] eqn:next; [|destruct (target T ToPrev _) eqn:prev].
    - apply (target_says given) in next. destruct side; intros [condition%meets passes]%lazy_and_true; apply shown.
      + intros w _. apply (start_serial _ m); assumption.
      + intros w. apply (start_reflexive ToNext _ m); assumption.
    - apply (target_says given) in prev. intros [condition%meets passes]%lazy_and_true. apply shown.
      intros w. apply (start_reflexive ToPrev _ l); assumption.
    - simpl. destruct (sense_of T _) as [[]|] eqn:known; try discriminate;
        [apply start_formula|apply start_all]; exact known.
  Qed.
End Start.
