(** * The rules of lemma proofs that move to another world are sound

    [imp] and [box] move along ≤, and [next] and [prev] along R. *)
Require Import Bool List ZArith Lia.
From Birel Require Import Logic Frames Certificate Store LemmaTerms LemmaRules LemmaReading LemmaMeaning LemmaClauses.
Import ListNotations.
Local Open Scope Z_scope.

Section Moves.
  Context {L W T holds} (given : setting L W T holds).
  Local Notation formula_named := (formula_at (term_store T)).

  (** ** [imp] and [box] *)

  (** At no world above [w] are all the literals false that a rule takes away. *)
  Definition excluded_above (is_discharged : literal -> bool) (w : world W) : Prop :=
    forall u, le W w u -> ~ (forall l, l <> 0 -> is_discharged l = true -> holds (- l) u).

  Lemma imp_sound a b w :
    excluded_above (fun l => if l =? - variable_of T a then true else l =? variable_of T b) w ->
    reads (Imp (formula_named a) (formula_named b)) w.
  Proof.
    intros excluded u wu at_u. apply reads_stable. intros v uv no.
    apply (excluded v (le_trans W w u v wu (covers_le u v uv))).
    intros l nonzero [->%Z.eqb_eq| ->%Z.eqb_eq]%lazy_or_true.
    - rewrite Z.opp_involutive. apply (variable_reads given); [lia|]. apply (reads_hereditary _ u); assumption.
    - apply (holds_opposite _ given); trivial. revert no. apply denied_map. intros z _. apply (variable_true given).
  Qed.

  Lemma box_sound a w :
    excluded_above (fun l => is_next_of T (- l) (- variable_of T a)) w -> reads (Box (formula_named a)) w.
  Proof.
    intros excluded u v wu uv. apply reads_stable. intros z vz no.
    destruct (edge_covers_back ToNext u v z uv vz) as (y & yz & uy%covers_le).
    apply (excluded y (le_trans W w u y wu uy)). intros l _ next%(is_next_of_says given).
    apply (says_intro given _ _ _ y z next yz), (holds_opposite _ given); [destruct next as (_ & ? & _); lia|].
    revert no. apply denied_map. intros x _. apply (variable_true given).
  Qed.

  Lemma discharged_sound rule f is_discharged w :
    discharged T rule f = Some is_discharged -> excluded_above is_discharged w -> reads (formula_named f) w.
  Proof.
    rewrite formula_at_node by apply given. unfold discharged.
    destruct rule; try discriminate; destruct (node_at _ f); intros [= <-]; [apply imp_sound|apply box_sound].
  Qed.

  Theorem holds_above_sound rule principal side premise :
    is_lemma holds premise -> holds_above T rule principal side premise = true -> never_fails holds (principal :: side).
  Proof.
    intros [nonzero valid]. unfold holds_above. destruct (formula_of T principal) as [f|] eqn:known; [|discriminate].
    destruct (discharged T rule f) as [is_discharged|] eqn:kind; [|discriminate].
    intros [persists covered]%lazy_and_true w [first all]%fails_cons. rewrite forallb_forall in persists, covered.
    apply (holds_not_both given _ w first), (formula_of_reads given _ f known), (discharged_sound _ _ _ w kind).
    intros u wu taken_away. apply (valid u). intros l member.
    destruct (lazy_or_true _ _ (covered l member)) as [kept%has_set_of_literals|?].
    - apply (persistent_monotone T holds given _ (persists l kept) w); auto.
    - apply taken_away; [intros ->; exact (nonzero member)|assumption].
  Qed.

  (** ** [next] and [prev] *)

  (** If [l] holds at a world, then [m] holds one edge on. *)
  Definition passes (d : direction) (l m : literal) : Prop := forall w v, edge d w v -> holds l w -> holds m v.

  Lemma passes_backwards d l m : l <> 0 -> passes (opposite d) l m -> passes d (- m) (- l).
  Proof.
    intros nonzero back w v wv no. apply (holds_opposite _ given); trivial. intros z vz at_z.
    destruct (edge_covers_back d w v z wv vz) as (u & zu%edge_opposite & wu).
    exact (holds_denied given m w no u wu (back z u zu at_z)).
  Qed.

  (** It is enough that each witness for [l] at one end of an edge serves at the other end. *)
  Lemma passes_with_witness d e l m : says holds e l m ->
    (forall w v z : world W, edge d w v -> edge e w z -> edge e v z) -> passes d l l.
  Proof.
    intros (_ & _ & means) serves w v wv at_w%means. apply means. intros v' vv' no.
    destruct (edge_covers_back d w v v' wv vv') as (w' & w'v' & ww').
    apply (at_w w' ww'). intros x w'x (z & xz & at_z). destruct (edge_covers d w' v' x w'v' w'x) as (y & xy & v'y).
    apply (no y v'y). eauto.
  Qed.

  Lemma passes_transitive d l m : requires L Transitive = true -> says holds (opposite d) l m -> passes d l l.
  Proof.
    intros trans%(model_of_meets L W _ (in_logic given)) prev. apply (passes_with_witness _ _ l m prev).
    destruct d; simpl; intros w v z ? ?; apply (trans _ w); assumption.
  Qed.

  Lemma passes_euclidean l m : requires L Euclidean = true -> says holds ToNext l m -> passes ToNext l l.
  Proof.
    intros eucl%(model_of_meets L W _ (in_logic given)) next. exact (passes_with_witness ToNext _ l m next eucl).
  Qed.

  Lemma target_across_says forth d l m : target_across L T forth d l = Some m -> says holds d l m.
  Proof.
    unfold target_across. destruct (requires L Symmetric) eqn:sym; [|apply (target_says given)].
    apply (model_of_meets L W _ (in_logic given)) in sym. intros found.
    assert (exists e, says holds e l m) as (e & ? & ? & means).
    { destruct (target T forth l) eqn:first; simpl in found; eexists;
        apply (target_says given); [rewrite first|]; exact found. }
    split; [|split]; trivial. intros w. rewrite means.
    split; apply densely_map; intros u _ (v & uv & ?); exists v; destruct d, e; simpl in *; auto.
  Qed.

  Section Edge.
    Variables (forth : direction) (w v : world W).
    Hypothesis wv : edge forth w v.

    Lemma add_shared_sound s l : holds (- l) w -> all_false holds s v -> all_false holds (add_shared L T forth s l) v.
    Proof.
      intros no all. unfold add_shared. destruct (requires L Euclidean) eqn:eucl; trivial.
      destruct (target T ToNext _) as [m|] eqn:next; trivial. apply (target_says given) in next.
      apply all_false_with; trivial. assert (shared := passes_euclidean _ m eucl next). destruct forth.
      - exact (shared w v wv no).
      - exact (passes_backwards ToPrev l l (proj1 next) shared w v wv no).
    Qed.

    Lemma add_barred_sound s l : holds (- l) w -> all_false holds s v -> all_false holds (add_barred L T forth s l) v.
    Proof.
      intros no all. unfold add_barred. destruct (target_across L T forth forth l) as [m|] eqn:next; trivial.
      apply target_across_says in next. assert (barred := says_denied given _ _ _ w v next wv no).
      destruct (requires L Transitive) eqn:trans; repeat apply all_false_with; trivial.
      refine (passes_backwards forth l l (proj1 next) (passes_transitive _ l m trans _) w v wv no).
      destruct forth; exact next.
    Qed.

    Lemma is_seen_from_there_sound s l :
      all_false holds s w -> is_seen_from_there L T forth s l = true -> holds (- l) v.
    Proof.
      intros all. unfold is_seen_from_there. destruct (target_across _ _ _ _ _) as [m|] eqn:prev; [|discriminate].
      apply target_across_says in prev. intros [here%all|[trans here%all]%lazy_and_true]%lazy_or_true.
      - rewrite Z.opp_involutive in here. apply (says_intro given _ _ m v w prev); [apply edge_opposite|]; assumption.
      - exact (passes_transitive forth _ m trans prev w v wv here).
    Qed.

    Lemma false_there_sound c : fails holds c w -> forall s, all_false holds s v ->
      all_false holds (fold_left (fun s l => add_barred L T forth (add_shared L T forth s l) l) c s) v.
    Proof.
      induction c as [|l rest IH]; simpl; [trivial|]. intros [first others]%fails_cons.
      auto using add_barred_sound, add_shared_sound.
    Qed.
  End Edge.

  Theorem holds_across_sound forth principal side premise : is_lemma holds premise ->
    holds_across L T forth principal side premise = true -> never_fails holds (principal :: side).
  Proof.
    intros [_ valid]. unfold holds_across. destruct (target_across _ _ _ _ _) as [m|] eqn:next; [|discriminate].
    apply target_across_says in next as (_ & _ & means). rewrite forallb_forall. intros covered w all.
    apply (across_elim forth (holds m) w); [apply means, all; left; reflexivity|].
    intros u v wu uv witness. apply (fails_hereditary given _ w u wu) in all.
    apply (valid v). intros l [there|seen]%covered%lazy_or_true.
    - revert there. apply (false_there_sound forth u v uv _ all), all_false_set.
      intros n [<-|[]]. rewrite Z.opp_involutive. exact witness.
    - exact (is_seen_from_there_sound forth u v uv _ l (all_false_set _ _ u all) seen).
  Qed.
End Moves.
