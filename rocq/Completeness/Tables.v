(** * The tables of formulas and of terms for a list of claims

    Both tables have one row for each claim. The kernel reads them, and then knows each claim by its variable. *)
Require Import Bool List ZArith FMapPositive Lia.
From Birel Require Import Logic Certificate Store ProofGoal LemmaTerms Calculus Numbering.
Import ListNotations.

Lemma node_of_named s (id_for : formula -> id) F : well_formed s -> names s (id_for F) F ->
  (forall A, In (Forced A) (claim_parts (Forced F)) -> names s (id_for A) A) ->
  node_at s (id_for F) = node_over id_for F.
Proof.
  intros wf [_ is_F] parts. rewrite (formula_at_node s wf) in is_F.
  assert (known := operands_earlier s wf (id_for F)).
  destruct (node_at s (id_for F)); subst F; simpl in *; f_equal;
    (eapply (names_unique s); [assumption| |apply parts; auto]); split; trivial; apply known; auto.
Qed.

Lemma add_table_app first : forall s ids rest,
  add_table s ids (first ++ rest) = let? (s', ids') := add_table s ids first in add_table s' ids' rest.
Proof.
  induction first as [|r first IH]; intros s ids rest; simpl; trivial.
  destruct (resolve ids r) as [n|]; [destruct (intern s n)|]; trivial.
Qed.

Lemma add_terms_app formulas first : forall T rest,
  add_terms formulas T (first ++ rest) = let? T' := add_terms formulas T first in add_terms formulas T' rest.
Proof.
  induction first as [|t first IH]; intros T rest; simpl; trivial.
  destruct (read_sense formulas t); [destruct (forallb _ _)|]; trivial.
Qed.

Section Tables.
Variable row : claim -> N.

(** ** Formulas *)

(** The row of a claim that is no formula is never used. *)
Definition formula_row (c : claim) : node N :=
  match c with Forced F => node_over (fun A => row (Forced A)) F | _ => NBot end.

Definition formula_table (cs : list claim) : list (node N) := map formula_row (rev cs).

Definition rows_name (s : store) (ids : array id) (cs : list claim) : Prop :=
  forall F, In (Forced F) cs -> exists i, get ids (row (Forced F)) = Some i /\ names s i F.

Lemma formula_row_resolves s ids c : rows_name s ids (claim_parts c) ->
  exists n, resolve ids (formula_row c) = Some n /\ (forall a, In a (operands n) -> has s a) /\
            forall F, c = Forced F -> build (formula_at s) n = F.
Proof.
  intros named. destruct c as [[p| |A B|A B|A B|A|A]| | |]; simpl.
  all: try (destruct (named A) as (a & -> & ? & ?); [simpl; auto|]).
  all: try (destruct (named B) as (b & -> & ? & ?); [simpl; auto|]).
  all: eexists; split; [reflexivity|]; simpl; intuition congruence.
Qed.

Lemma formula_table_adds cs n : numbered row cs n -> exists s ids,
  add_table empty_store empty_array (formula_table cs) = Some (s, ids) /\
  well_formed s /\ size ids = n /\ rows_name s ids cs.
Proof.
  unfold formula_table. induction 1 as [|c cs earlier (s & ids & read & wf & sized & named) closed].
  - exists empty_store, empty_array. split; [|split]; auto using empty_store_well_formed.
    split; [reflexivity|intros F []].
  - simpl. rewrite map_app, add_table_app, read. simpl.
    destruct (formula_row_resolves s ids c) as (node & -> & known & builds); [intros F ?; auto|].
    destruct (intern_adds s node wf known) as [[wf' keeps] new]. destruct (intern s node) as [s' i].
    exists s', (push ids i). split; [reflexivity|]. split; [assumption|]. split; [simpl; congruence|].
    intros F. rewrite get_push, sized. intros [->|old].
    + rewrite N.eqb_refl. rewrite (builds F eq_refl) in new. eauto.
    + rewrite (proj2 (N.eqb_neq _ _)) by (apply (numbered_below _ _ _ _ earlier) in old; lia).
      destruct (named F old) as (j & ? & ?). eauto.
Qed.

Lemma formula_table_reads t cs n : numbered row cs n -> In (Forced (meaning t)) cs -> exists formulas,
  read_proof_formulas t (ProofGoal (formula_table cs) (row (Forced (meaning t)))) = Some formulas /\
  rows_name (store_of formulas) (row_ids formulas) cs.
Proof.
  intros (s & ids & read & wf & _ & named)%formula_table_adds has_goal.
  unfold read_proof_formulas. simpl. rewrite read. destruct (named _ has_goal) as (goal & -> & is_goal).
  destruct (add_adds t s wf) as [[wf' keeps] is_asked]. destruct (add s t) as [s' asked]. simpl in *.
  rewrite (names_unique s' asked goal (meaning t)), Pos.eqb_refl by auto.
  eexists. split; [reflexivity|]. intros F (i & ? & ?)%named. simpl. eauto.
Qed.

(** ** Terms *)

Definition variable (c : claim) : positive := N.succ_pos (row c).
Definition number (l : signed) : literal := if fst l then Zpos (variable (snd l)) else Zneg (variable (snd l)).

Lemma number_deny l : number (deny l) = (- number l)%Z.
Proof. destruct l as [[] c]; reflexivity. Qed.

Lemma number_is_literal cs n l : numbered row cs n -> In (snd l) cs -> is_literal (Z.of_N n) (number l) = true.
Proof.
  intros all below%(numbered_below _ _ _ _ all). assert (next := N.succ_pos_spec (row (snd l))).
  unfold number, variable. destruct (fst l); apply Z.leb_le; lia.
Qed.

Definition term_row (c : claim) : term :=
  match c with
  | Forced _ => Formula (row c)
  | Sees ToNext sign c => Next (number (sign, c))
  | Sees ToPrev sign c => Prev (number (sign, c))
  | Always => All []
  | Both c c' => All [number (Yes c); number (Yes c')]
  end.

Definition term_table (cs : list claim) : list term := map term_row (rev cs).

Variable formulas : proof_formulas.

Definition id_for (F : formula) : id := match id_of formulas (row (Forced F)) with Some i => i | None => false_id end.

Definition sense_for (c : claim) : sense :=
  match c with
  | Forced F => IsFormula (id_for F)
  | Sees ToNext sign c => IsNext (number (sign, c))
  | Sees ToPrev sign c => IsPrev (number (sign, c))
  | Always => IsAll [] no_literals
  | Both c c' => let parts := [number (Yes c); number (Yes c')] in IsAll parts (set_of_literals parts)
  end.

Lemma literals_in_sense c m : In m (literals_in (sense_for c)) ->
  exists l, m = number l /\ In (snd l) (claim_parts c) /\ (lasting c -> fst l = true /\ lasting (snd l)).
Proof. destruct c as [|[]| |]; simpl; intuition (subst; eexists; split; [reflexivity|simpl; tauto]). Qed.

(** What the kernel knows of a claim once it has read its term. *)
Record knows (T : terms) (c : claim) : Prop := {
  knows_sense : sense_of T (Zpos (variable c)) = Some (sense_for c);
  knows_lasting : lasting c -> is_persistent T (Zpos (variable c)) = true;
  knows_variable : forall F, c = Forced F -> variable_of T (id_for F) = Zpos (variable c)
}.

Lemma knows_new T c : term_count T = row c -> (forall part, In part (claim_parts c) -> knows T part) ->
  knows (with_sense T (sense_for c)) c.
Proof.
  intros counted parts. split; unfold with_sense, variable_of, variable; rewrite counted; simpl.
  - apply PositiveMap.gss.
  - intros lasts. rewrite PositiveMap.gss. apply forallb_forall.
    intros m ([sign part] & -> & known%parts & inherits)%literals_in_sense.
    destruct (inherits lasts) as [positive ?]. simpl in *. subst sign. apply known. assumption.
  - intros F ->. simpl. rewrite PositiveMap.gss. reflexivity.
Qed.

Lemma knows_old T c old : row old <> term_count T ->
  (forall F G, old = Forced F -> c = Forced G -> id_for F <> id_for G) ->
  knows T old -> knows (with_sense T (sense_for c)) old.
Proof.
  intros other_row other_id [its_sense its_persistence its_variable].
  assert (variable old <> N.succ_pos (term_count T)) by (intros ?%succ_pos_injective; contradiction).
  split; [simpl; rewrite PositiveMap.gso; assumption..|].
  intros F is_F. rewrite <- (its_variable F is_F). unfold variable_of.
  destruct c as [G|[]| |]; simpl; rewrite ?PositiveMap.gso; auto.
Qed.

Lemma id_for_names cs F : rows_name (store_of formulas) (row_ids formulas) cs -> In (Forced F) cs ->
  names (store_of formulas) (id_for F) F.
Proof. intros named (i & found & ?)%named. unfold id_for, id_of. rewrite found. assumption. Qed.

Lemma term_row_reads cs c : rows_name (store_of formulas) (row_ids formulas) cs -> In c cs ->
  read_sense formulas (term_row c) = Some (sense_for c).
Proof.
  intros named. destruct c as [F|[]| |]; trivial.
  intros (i & found & _)%named. simpl. unfold id_for, id_of. rewrite found. reflexivity.
Qed.

Lemma term_table_reads cs n : numbered row cs n -> rows_name (store_of formulas) (row_ids formulas) cs -> exists T,
  read_terms formulas (term_table cs) = Some T /\
  term_store T = store_of formulas /\ term_count T = n /\ forall c, In c cs -> knows T c.
Proof.
  unfold read_terms, term_table. induction 1 as [|c cs earlier IH closed]; intros named.
  - eexists. split; [reflexivity|]. simpl. tauto.
  - destruct IH as (T & read & same_store & counted & known); [intros F ?; auto using in_cons|].
    exists (with_sense T (sense_for c)). split; [|split; [assumption|split]].
    + simpl. rewrite map_app, add_terms_app, read. simpl. rewrite (term_row_reads _ c named (in_eq _ _)).
      rewrite (proj2 (forallb_forall _ _)); [reflexivity|]. intros m (l & -> & ? & _)%literals_in_sense.
      unfold is_literal_of. rewrite counted. apply (number_is_literal cs); auto.
    + simpl. rewrite counted. apply N.succ_pos_spec.
    + intros old [<-|is_old]; [auto using knows_new|].
      assert (below := numbered_below _ _ _ _ earlier is_old). apply knows_old; [lia| |auto].
      intros F G -> -> same_id.
      destruct (id_for_names _ F named (in_cons _ _ _ is_old)), (id_for_names _ G named (in_eq _ _)).
      replace G with F in below by congruence. lia.
Qed.

End Tables.

(** ** All that the rules need of the two tables *)

Record tables : Type := {
  listed : list claim;
  row_in : claim -> N;
  formulas_in : proof_formulas;
  terms_in : terms;
  listed_parts : forall c, In c listed -> incl (claim_parts c) listed;
  listed_known : forall c, In c listed -> knows row_in formulas_in terms_in c;
  listed_literal : forall l, In (snd l) listed -> is_literal_of terms_in (number row_in l) = true;
  listed_node : forall F, In (Forced F) listed ->
    node_at (term_store terms_in) (id_for row_in formulas_in F) = node_over (id_for row_in formulas_in) F
}.

Theorem tables_exist t wanted : exists (tb : tables) goal rows,
  incl (Forced (meaning t) :: wanted) (listed tb) /\
  read_proof_formulas t goal = Some (formulas_in tb) /\
  read_terms (formulas_in tb) rows = Some (terms_in tb) /\
  goal_id (formulas_in tb) = id_for (row_in tb) (formulas_in tb) (meaning t).
Proof.
  destruct (numbering_exists (Forced (meaning t) :: wanted)) as (row & cs & n & all & has_wanted).
  assert (has_goal := has_wanted _ (in_eq _ _)).
  destruct (formula_table_reads row t cs n all has_goal) as (formulas & read_formulas & named).
  destruct (read_proof_formulas_sound _ _ _ read_formulas) as (wf & is_goal & _).
  destruct (term_table_reads row formulas cs n all named) as (T & read_rows & same_store & counted & known).
  assert (closed := fun c => numbered_closed row cs n c all).
  assert (ids := fun F => id_for_names row formulas cs F named).
  unshelve eexists {| listed_parts := closed; listed_known := known |}; simpl.
  - unfold is_literal_of. rewrite counted. eauto using number_is_literal.
  - intros F is_listed. rewrite same_store. apply node_of_named; auto. intros A ?%(closed _ is_listed). auto.
  - eauto 9 using names_unique.
Qed.
