(** * Lemma proofs are complete

    A valid formula has a derivation in the calculus. The derivation, written out premises first, over tables that list
    its claims, is a lemma proof that the checker accepts. *)
Require Import Bool List ZArith Lia.
From Birel Require Import Logic Frames Certificate ProofGoal LemmaTerms LemmaRules LemmaProof.
From Birel Require Import Calculus CanonicalModel Tables Simulation.
Import ListNotations.

(** ** Writing out steps *)

Section Steps.
Variables (L : logic) (T : terms).
Local Notation check := (check_lemma_steps L false T).

Definition stored (clauses : array clause) (i : N) (c : clause) : Prop :=
  (i < size clauses)%N /\ get clauses i = Some c.

Lemma stored_last clauses c : stored (push clauses c) (size clauses) c.
Proof. split; [simpl; lia|]. rewrite get_push, N.eqb_refl. reflexivity. Qed.

Lemma steps_keep steps : forall before after i c,
  check before steps = Some after -> stored before i c -> stored after i c.
Proof.
  induction steps as [|step rest IH]; simpl; intros before after i c; [congruence|].
  destruct (check_lemma_step _ _ _ _ _); [|discriminate]. intros checked [early found]. apply (IH _ _ _ _ checked).
  split; [simpl; lia|]. rewrite get_push, (proj2 (N.eqb_neq _ _)) by lia. assumption.
Qed.

Lemma steps_app first rest : forall before middle,
  check before first = Some middle -> check before (first ++ rest) = check middle rest.
Proof.
  induction first as [|step first IH]; simpl; intros before middle; [congruence|].
  destruct (check_lemma_step _ _ _ _ _); [apply IH|discriminate].
Qed.

Lemma stored_earlier clauses indices premises :
  Forall2 (stored clauses) indices premises -> earlier_clauses clauses indices = Some premises.
Proof. induction 1 as [|i c ? ? [_ found] _ IH]; simpl; [|rewrite found, IH]; reflexivity. Qed.

(** After any steps at all, there are more that end in the clause. *)
Definition provable (c : clause) : Prop :=
  forall before, exists steps clauses, check before steps = Some (push clauses c).

Lemma premises_provable premises : Forall provable premises ->
  forall before, exists steps after indices, check before steps = Some after /\ Forall2 (stored after) indices premises.
Proof.
  induction 1 as [|c premises first _ IH]; intros before; [exists [], before, []; auto|].
  destruct (first before) as (steps & clauses & checked).
  destruct (IH (push clauses c)) as (more & after & indices & continued & found).
  exists (steps ++ more), after, (size clauses :: indices). rewrite (steps_app _ _ _ _ checked).
  eauto using steps_keep, stored_last.
Qed.

Lemma step_provable rule c premises : Forall provable premises ->
  forallb (is_literal_of T) c = true -> allow L false T rule c premises = true -> provable c.
Proof.
  intros proved literals allowed before.
  destruct (premises_provable _ proved before) as (steps & after & indices & checked & found%stored_earlier).
  exists (steps ++ [LemmaStep rule c indices]), after. rewrite (steps_app _ _ _ _ checked).
  simpl. unfold check_lemma_step. cbn [step_rule step_clause step_premises].
  rewrite literals, found, allowed. reflexivity.
Qed.

End Steps.

(** ** Flattening a derivation *)

Definition provable_over (L : logic) (tb : tables) (C : list signed) : Prop :=
  in_table tb C /\ provable L (terms_in tb) (map (number (row_in tb)) C).

(** The clause is provable over all tables that list enough claims. *)
Definition flattens (L : logic) (C : list signed) : Prop :=
  exists needed, forall tb, incl needed (listed tb) -> provable_over L tb C.

Lemma premises_flatten L premises : Forall (flattens L) premises ->
  exists needed, forall tb, incl needed (listed tb) -> Forall (provable_over L tb) premises.
Proof.
  induction 1 as [|C premises [needed first] _ [more rest]]; [exists []; auto|].
  exists (needed ++ more). intros tb [? ?]%incl_app_inv. auto.
Qed.

Lemma step_flattens L rule C premises : Forall (flattens L) premises ->
  (forall tb, in_table tb C -> Forall (in_table tb) premises -> allows L tb rule C premises) -> flattens L C.
Proof.
  intros [needed proved]%premises_flatten allowed. exists (map snd C ++ needed).
  intros tb [has_C [covered premises_proved]%proved%Forall_and_inv]%incl_app_inv.
  rewrite incl_Forall_in_iff, Forall_map in has_C. split; [assumption|].
  eapply step_provable; [| |apply allowed; assumption].
  - rewrite Forall_map. assumption.
  - apply forallb_forall, Forall_forall. rewrite Forall_map. revert has_C. apply Forall_impl, listed_literal.
Qed.

Lemma one_premise_flattens L rule C premise : flattens L premise ->
  (forall tb, in_table tb C -> in_table tb premise -> allows L tb rule C [premise]) -> flattens L C.
Proof. intros flat allowed. apply (step_flattens L rule C [premise]); [auto|]. intros tb ? ?%Forall_inv. auto. Qed.

Lemma excluded_middle_flattens L l : flattens L [l; deny l].
Proof. apply (step_flattens L ByUnits _ []); auto using allows_excluded_middle. Qed.

Theorem derivation_flattens L C : derivable L C -> flattens L C.
Proof.
  induction 1 as [C|d l C|l|l C D E _ IHC _ IHD|k A B lasts _ IH|k A lasts _ IH|d l C _ IH].
  - apply (step_flattens L ByStart _ []); auto using allows_starting.
  - apply (one_premise_flattens L (rule_across d) _ _ (excluded_middle_flattens L l)). auto using allows_crossing.
  - apply excluded_middle_flattens.
  - apply (step_flattens L ByUnits _ [C; D]); eauto using allows_resolution.
  - apply (one_premise_flattens L ByImp _ _ IH). auto using allows_imp.
  - apply (one_premise_flattens L ByBox _ _ IH). auto using allows_box.
  - apply (one_premise_flattens L (rule_across d) _ _ IH). auto using allows_seeing.
Qed.

(** ** The theorem *)

Theorem lemma_proofs_complete_in_every_logic L t : valid L (meaning t) -> exists p, check_lemma_proof L t p = true.
Proof.
  intros [needed flat]%calculus_complete%derivation_flattens.
  destruct (tables_exist t needed) as (tb & goal & rows & has_all & formulas_read & terms_read & is_goal).
  apply incl_cons_inv in has_all as [has_goal has_needed].
  destruct (proj2 (flat tb has_needed) empty_array) as (steps & clauses & checked).
  exists (LemmaProof goal L false rows steps). unfold check_lemma_proof. simpl.
  rewrite (internal_logic_dec_lb L L eq_refl), formulas_read, terms_read, checked.
  unfold ends_in. cbn [push size]. rewrite N.pred_succ, get_push, N.eqb_refl. cbn [map].
  rewrite number_yes, formula_listed, is_goal by assumption. apply Pos.eqb_refl.
Qed.

(** The three logics for which the finite model property gives the other half of decidability. *)
Corollary lemma_proofs_complete L t :
  In L [IK4; IKD4; IS4] -> valid L (meaning t) -> exists p, check_lemma_proof L t p = true.
Proof. intros _. apply lemma_proofs_complete_in_every_logic. Qed.
