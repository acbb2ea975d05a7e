(** * The labelled rules are sound

    A model that refutes the conclusion of a rule refutes one of its premises, once the fresh labels are placed. *)
Require Import Bool List NArith Classical_Prop Classical_Pred_Type.
From Birel Require Import Logic Frames Certificate Store Sequent LabelledRules.
Import ListNotations.

Lemma imp_witness M w A B : ~ forces M w (Imp A B) -> exists u, le M w u /\ forces M u A /\ ~ forces M u B.
Proof. intros [u ?]%not_all_ex_not. exists u. apply NNPP. intros ?. destruct (classic (forces M u B)); tauto. Qed.

Lemma box_witness M w A : ~ forces M w (Box A) -> exists u v, le M w u /\ R M u v /\ ~ forces M v A.
Proof.
  intros [u [v ?]%not_all_ex_not]%not_all_ex_not. exists u, v. apply NNPP. destruct (classic (forces M v A)); tauto.
Qed.

Section Soundness.
  Variables (L : logic) (formulas : store) (M : model).
  Hypotheses (wf : well_formed formulas) (in_logic : model_of L M).

  (** The worlds of a step's labels, last first, once the fresh ones are moved to [ws]. *)
  Let moved (place : label -> world M) (ws : list (world M)) (last_first : list label) : list (world M) :=
    ws ++ map place (skipn (length ws) last_first).

  Lemma place_fresh s place : refutes formulas M place s -> forall ws last_first, length ws <= length last_first ->
    check_fresh s (length ws) last_first = true ->
    exists other, refutes formulas M other s /\ map other last_first = moved place ws last_first.
  Proof.
    intros refuted. unfold moved. induction ws as [|w ws IH]; intros last_first enough; [eauto|].
    destruct last_first as [|x earlier]; [easy|]. simpl.
    intros [[unused%negb_true_iff distinct%negb_true_iff]%andb_prop rest]%andb_prop.
    destruct (IH earlier (le_S_n _ _ enough) rest) as (other & also_refuted & <-).
    exists (fun y => if N.eqb x y then w else other y). split; [now apply refutes_moved|].
    rewrite N.eqb_refl. f_equal. apply map_ext_in. intros y y_in. destruct (N.eqb x y) eqn:same; [|reflexivity].
    apply not_true_iff_false in distinct as []. apply existsb_exists. eauto.
  Qed.

  (** There are worlds for the fresh labels at which all that some premise adds holds. *)
  Definition has_refuted_premise (place : label -> world M) (xs : list label) (rule : instance) : Prop :=
    exists ws, length ws = fresh_count rule /\ length ws <= length (rev xs) /\
    forall other, map other (rev xs) = moved place ws (rev xs) ->
    Exists (Forall (fact_holds formulas M other)) (additions rule).

  (** Names the worlds of the fresh labels, last first, and leaves a claim about forcing. *)
  Local Ltac fresh_at ws :=
    exists ws; split; [reflexivity|]; split; [simpl; auto|]; intros other same; injection same as; cbn [additions];
    rewrite ?Exists_cons, ?Exists_nil, ?Forall_cons_iff, ?Forall_nil_iff; cbn [fact_holds];
    repeat match goal with placed : other _ = _ |- _ => rewrite ?placed; clear placed end.
  Local Ltac none_fresh := fresh_at (@nil (world M)).

  Lemma rule_instance_sound name xs F rule place :
    rule_instance name xs F (node_at formulas F) = Some rule -> check_in_logic name L = true ->
    fold_right and True (map (fact_holds formulas M place) (needs rule)) -> has_refuted_premise place xs rule.
  Proof.
    intros is_instance allowed. assert (shape := formula_at_node formulas wf F).
    destruct xs as [|x others]; [now destruct name|].
    destruct name; simpl in is_instance, allowed; try apply (model_of_meets L M _ in_logic) in allowed;
      repeat match type of is_instance with match ?part with _ => _ end = _ => destruct part; try discriminate end;
      injection is_instance as <-; cbn [needs map fold_right fact_holds].
    - (* id *) tauto.
    - (* false-in *) rewrite (formula_at_false formulas wf). intros [[] _].
    - (* and-in *) rewrite shape. intros [[] _]. none_fresh. auto.
    - (* and-out *) rewrite shape. intros [[|]%not_and_or _]; none_fresh; auto.
    - (* or-in *) rewrite shape. intros [[|] _]; none_fresh; auto.
    - (* or-out *) rewrite shape. intros [[]%not_or_and _]. none_fresh. auto.
    - (* imp-in *) rewrite shape. intros [forced _].
      destruct (imply_to_or _ _ (forced _ (le_refl M _))); none_fresh; auto.
    - (* imp-out *) rewrite shape. intros [(z & ? & ? & ?)%imp_witness _]. fresh_at [z]. auto.
    - (* box-in *) rewrite shape. intros (xy & forced & _). specialize (forced _ _ (le_refl M _) xy). none_fresh. auto.
    - (* box-out *) rewrite shape. intros [(u & z & ? & ? & ?)%box_witness _]. fresh_at [z; u]. auto.
    - (* dia-in *) rewrite shape. intros [(y & ? & ?) _]. fresh_at [y]. auto.
    - (* dia-out *) rewrite shape. intros (xy & refuted & _). simpl in refuted. none_fresh. eauto 7.
    - (* mon *) intros (xy & forced & _). none_fresh. eauto using forces_monotone.
    - (* le-refl *) intros _. none_fresh. auto using le_refl.
    - (* le-trans *) intros (xy & yz & _). none_fresh. eauto using le_trans.
    - (* f1 *) intros (xy & xz & _). destruct (forward_confluence M _ _ _ xz xy) as (u & ? & ?). fresh_at [u]. auto.
    - (* f2 *) intros (xy & yz & _). destruct (backward_confluence M _ _ _ xy yz) as (u & ? & ?). fresh_at [u]. auto.
    - (* r-ser *) intros _. destruct (allowed (place x)) as [y ?]. fresh_at [y]. auto.
    - (* r-refl *) intros _. none_fresh. auto.
    - (* r-sym *) intros [xy%allowed _]. none_fresh. auto.
    - (* r-trans *) intros (xy & yz & _). specialize (allowed _ _ _ xy yz). none_fresh. auto.
    - (* r-eucl *) intros (xy & xz & _). specialize (allowed _ _ _ xy xz). none_fresh. auto.
  Qed.

  Definition refutable (s : sequent) : Prop := exists place, refutes formulas M place s.

  Theorem labelled_rule_sound name xs F rule s :
    rule_instance name xs F (node_at formulas F) = Some rule -> check_in_logic name L = true ->
    forallb (has_fact s) (needs rule) = true -> check_fresh s (fresh_count rule) (rev xs) = true ->
    refutable s -> Exists refutable (map (add_facts s) (additions rule)).
  Proof.
    intros is_instance allowed present fresh [place refuted].
    destruct (rule_instance_sound name xs F rule place is_instance allowed) as (ws & count & enough & premise).
    { induction (needs rule); simpl; trivial. apply andb_prop in present as []. split; auto. }
    destruct (place_fresh s place refuted ws (rev xs)) as (other & also_refuted & placed%premise).
    - assumption.
    - now rewrite count.
    - apply Exists_map. revert placed. apply Exists_impl. exists other. now apply refutes_add_facts.
  Qed.
End Soundness.
