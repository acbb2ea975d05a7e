(** * What the literals of a lemma proof mean

    Each table of terms that the checker accepts has an interpretation, in every reading. *)
Require Import Bool List ZArith FMapPositive Lia.
From Birel Require Import Logic Certificate Store ProofGoal LemmaTerms LemmaReading.
Import ListNotations.
Local Open Scope Z_scope.

Lemma is_literal_spec variables l : is_literal variables l = true -> l <> 0 /\ Z.abs l <= variables.
Proof. intros [?%negb_true_iff%Z.eqb_neq ?%Z.leb_le]%andb_prop. auto. Qed.

(** ** The table *)

Definition next_variable (T : terms) : literal := Zpos (N.succ_pos (term_count T)).

Lemma next_variable_spec T : next_variable T = Z.of_N (term_count T) + 1.
Proof. unfold next_variable. destruct (term_count T); simpl; rewrite ?Pos.add_1_r; reflexivity. Qed.

Lemma sense_of_with_sense T s l : sense_of (with_sense T s) l = if l =? next_variable T then Some s else sense_of T l.
Proof.
  destruct l as [|v|v]; trivial. simpl. destruct (Pos.eqb_spec v (N.succ_pos (term_count T))) as [->|other].
  - apply PositiveMap.gss.
  - apply PositiveMap.gso, other.
Qed.

Lemma is_persistent_with_sense T s l : is_persistent (with_sense T s) l =
  if l =? next_variable T then forallb (is_persistent T) (literals_in s) else is_persistent T l.
Proof.
  destruct l as [|v|v]; trivial. simpl. destruct (Pos.eqb_spec v (N.succ_pos (term_count T))) as [->|other].
  - rewrite PositiveMap.gss. reflexivity.
  - rewrite PositiveMap.gso by assumption. reflexivity.
Qed.

Lemma variable_of_with_sense T s f :
  s = IsFormula f /\ variable_of (with_sense T s) f = next_variable T \/
  variable_of (with_sense T s) f = variable_of T f.
Proof.
  destruct s as [g| | |]; auto. unfold variable_of. simpl.
  destruct (Pos.eq_dec f g) as [->|other]; [rewrite PositiveMap.gss|rewrite PositiveMap.gso]; auto.
Qed.

(** The sense may come after those of [T]. *)
Definition fits (T : terms) (s : sense) : Prop :=
  (forall l, In l (literals_in s) -> l <> 0 /\ Z.abs l < next_variable T) /\
  (forall parts part_set, s = IsAll parts part_set -> part_set = set_of_literals parts).

Record well_built (T : terms) : Prop := {
  sense_fits : forall l s, sense_of T l = Some s -> 0 < l < next_variable T /\ fits T s;
  sense_of_variable : forall f, variable_of T f <> 0 -> sense_of T (variable_of T f) = Some (IsFormula f)
}.

Lemma with_sense_well_built T s : well_built T -> fits T s -> well_built (with_sense T s).
Proof.
  intros [fit variable] new.
  assert (grows : next_variable (with_sense T s) = next_variable T + 1) by apply next_variable_spec.
  assert (still : forall r, fits T r -> fits (with_sense T s) r).
  { intros r [earlier ?]. split; trivial. intros l ?%earlier. lia. }
  split.
  - intros l r. rewrite sense_of_with_sense. destruct (Z.eqb_spec l (next_variable T)) as [->|old].
    + intros [= <-]. split; [split; [reflexivity|lia]|auto].
    + intros [? ?]%fit. split; [lia|auto].
  - intros f. rewrite sense_of_with_sense. destruct (variable_of_with_sense T s f) as [[-> ->]| ->].
    + rewrite Z.eqb_refl. trivial.
    + intros known%variable. destruct (fit _ _ known) as [[_ old%Z.lt_neq%Z.eqb_neq] _]. rewrite old. exact known.
Qed.

Lemma read_terms_induction (P : terms -> Prop) formulas rows T :
  P (no_terms (store_of formulas)) -> (forall T s, well_built T -> fits T s -> P T -> P (with_sense T s)) ->
  read_terms formulas rows = Some T -> well_built T /\ P T.
Proof.
  unfold read_terms. intros start step.
  assert (built : well_built (no_terms (store_of formulas))) by (split; [intros [|[]|]|intros []]; easy).
  revert built start. generalize (no_terms (store_of formulas)).
  induction rows as [|t rest IH]; simpl; intros before built holds; [intros [= <-]; auto|].
  destruct (read_sense formulas t) as [s|] eqn:read; [|discriminate].
  destruct (forallb _ _) eqn:earlier; [|discriminate]. rewrite forallb_forall in earlier.
  enough (fits before s) by (apply IH; auto using with_sense_well_built). split.
  - intros l ?%earlier%is_literal_spec. rewrite next_variable_spec. lia.
  - intros parts part_set ->. destruct t; simpl in read; try destruct (id_of _ _); congruence.
Qed.

(** ** Interpretations *)

Section Interpretations.
  Context {W : reading}.
  Implicit Types holds : literal -> world W -> Prop.

  Definition sense_holds (formulas : store) holds (s : sense) : world W -> Prop :=
    match s with
    | IsFormula f => reads (formula_at formulas f)
    | IsNext l => across ToNext (holds l)
    | IsPrev l => across ToPrev (holds l)
    | IsAll parts _ => fun w => forall l, In l parts -> holds l w
    end.

  Record respects_denial holds : Prop := {
    absent_never : forall w, ~ holds 0 w;
    holds_opposite : forall l w, l <> 0 -> holds (- l) w <-> denied (holds l) w
  }.

  Record interprets (T : terms) holds : Prop := {
    interprets_denial :> respects_denial holds;
    holds_sense : forall l s w, sense_of T l = Some s -> holds l w <-> sense_holds (term_store T) holds s w;
    persistent_monotone : forall l, is_persistent T l = true -> monotone (holds l)
  }.

  Section Denial.
    Context {holds} (denial : respects_denial holds).

    Lemma holds_nonzero l w : holds l w -> l <> 0.
    Proof. intros yes ->. exact (absent_never _ denial w yes). Qed.

    Lemma holds_denied l w : holds (- l) w -> denied (holds l) w.
    Proof. intros no. apply (holds_opposite _ denial); trivial. intros ->. exact (absent_never _ denial w no). Qed.

    Lemma holds_not_both l w : holds (- l) w -> ~ holds l w.
    Proof. intros no. apply denied_here, holds_denied, no. Qed.

    Lemma holds_by_contradiction l w : l <> 0 -> denied (holds (- l)) w -> holds l w.
    Proof. intros ? no. rewrite <- (Z.opp_involutive l). apply (holds_opposite _ denial); [lia|exact no]. Qed.

    Lemma holds_hereditary l : hereditary (holds l).
    Proof.
      intros w u wu yes. apply holds_by_contradiction; [exact (holds_nonzero l w yes)|].
      apply (denied_hereditary _ w u wu), holds_denied. rewrite Z.opp_involutive. exact yes.
    Qed.

    Lemma holds_stable l : l <> 0 -> stable (holds l).
    Proof.
      intros ? w yes. apply holds_by_contradiction; trivial. revert yes. apply denied_map. auto using holds_denied.
    Qed.

    Lemma sense_hereditary formulas s : hereditary (sense_holds formulas holds s).
    Proof.
      destruct s; try apply denied_hereditary; [apply reads_hereditary|].
      intros w u wu all l ?%all. apply (holds_hereditary l w); assumption.
    Qed.

    Lemma sense_stable T s : fits T s -> stable (sense_holds (term_store T) holds s).
    Proof.
      intros [earlier _]. destruct s; try apply densely_stable; [apply reads_stable|].
      intros w yes l part. apply holds_stable; [apply earlier, part|]. revert yes. apply densely_map. auto.
    Qed.
  End Denial.

  (** Formulas are monotone, and the two confluences carry next and prev of what is monotone along ≤. *)
  Lemma sense_monotone formulas holds s :
    (forall l, In l (literals_in s) -> monotone (holds l)) -> monotone (sense_holds formulas holds s).
  Proof.
    destruct s; simpl; intros up; auto using reads_monotone, across_monotone.
    intros w u wu all l part. apply (up l part w); auto.
  Qed.

  Lemma sense_holds_ext formulas holds holds' s w : (forall l, In l (literals_in s) -> holds' l = holds l) ->
    sense_holds formulas holds s w <-> sense_holds formulas holds' s w.
  Proof.
    destruct s; simpl; intros same; try rewrite same by auto; try reflexivity.
    split; intros all l part; [rewrite same|rewrite <- same]; auto.
  Qed.

  Definition assign holds (v : literal) (P : world W -> Prop) (l : literal) : world W -> Prop :=
    if l =? v then P else if l =? - v then denied P else holds l.

  Lemma assign_other holds v P l : Z.abs l < v -> assign holds v P l = holds l.
  Proof. intros ?. unfold assign. rewrite !(proj2 (Z.eqb_neq _ _)) by lia. reflexivity. Qed.

  Lemma assign_respects_denial holds v P :
    respects_denial holds -> hereditary P -> stable P -> respects_denial (assign holds (Zpos v) P).
  Proof.
    intros [never opposite] up regular. split; [exact never|]. intros [|l|l] w nonzero; [easy| |];
      unfold assign; simpl; destruct (Pos.eqb l v); try apply (opposite _ w nonzero).
    - reflexivity.
    - split; [apply densely_intro, up|apply regular].
  Qed.

  Lemma with_sense_interpreted T s holds : well_built T -> fits T s -> interprets T holds ->
    interprets (with_sense T s) (assign holds (next_variable T) (sense_holds (term_store T) holds s)).
  Proof.
    intros built new [denial means persists]. split.
    - apply assign_respects_denial; auto using sense_hereditary, sense_stable.
    - intros l r w. rewrite sense_of_with_sense. destruct (Z.eqb_spec l (next_variable T)) as [->|old].
      + intros [= <-]. unfold assign at 1. rewrite Z.eqb_refl.
        apply sense_holds_ext. intros l part. apply assign_other, new, part.
      + intros known. destruct (sense_fits T built l r known) as [? fit].
        rewrite assign_other, (means l r w known) by lia.
        apply sense_holds_ext. intros m part. apply assign_other, fit, part.
    - intros l. rewrite is_persistent_with_sense. unfold assign. destruct (l =? next_variable T).
      + rewrite forallb_forall. auto using sense_monotone.
      + destruct l; try discriminate. apply persists.
  Qed.

  (** Any interpretation will do for variables that have no term yet. *)
  Lemma no_terms_interpreted s : interprets (no_terms s) (fun l _ => l < 0).
  Proof.
    split; [split|intros [|[]|]; easy|intros [|[]|]; easy]; [easy|]. intros l w nonzero. split.
    - intros ? u _. lia.
    - intros ?%denied_here. lia.
  Qed.
End Interpretations.

Theorem read_terms_sound (W : reading) formulas rows T : read_terms formulas rows = Some T ->
  well_built T /\ term_store T = store_of formulas /\ exists holds, @interprets W T holds.
Proof.
  apply (read_terms_induction (fun T => term_store T = store_of formulas /\ exists holds, @interprets W T holds)).
  - eauto using no_terms_interpreted.
  - intros before s built new [same [holds ?]]. eauto using with_sense_interpreted.
Qed.
