(** * The kernel allows each rule of the calculus

    The tables are fixed, and list the claims of the step. *)
Require Import Bool List ZArith.
From Birel Require Import Logic Frames Certificate Store LemmaTerms LemmaRules Calculus Numbering Tables AllowedSteps.
Import ListNotations.
Local Open Scope Z_scope.

Section Simulation.
Variables (L : logic) (tb : tables).
Local Notation T := (terms_in tb).
Local Notation number := (number (row_in tb)).
Local Notation var c := (Zpos (variable (row_in tb) c)).
Local Notation id_for := (id_for (row_in tb) (formulas_in tb)).

Definition is_listed (c : claim) : Prop := In c (listed tb).
Definition in_table (C : list signed) : Prop := Forall (fun l => is_listed (snd l)) C.

Definition allows (rule : lemma_rule) (C : list signed) (premises : list (list signed)) : Prop :=
  allow L false T rule (map number C) (map (map number) premises) = true.

(** ** What the kernel finds when it looks up a claim *)

Lemma sense_listed c : is_listed c -> sense_of T (var c) = Some (sense_for (row_in tb) (formulas_in tb) c).
Proof. intros known%listed_known. apply known. Qed.

Lemma variable_listed F : is_listed (Forced F) -> variable_of T (id_for F) = var (Forced F).
Proof. intros known%listed_known. apply known. reflexivity. Qed.

Lemma formula_listed F : is_listed (Forced F) -> formula_of T (var (Forced F)) = Some (id_for F).
Proof. intros found%sense_listed. unfold formula_of. rewrite found. reflexivity. Qed.

Lemma persistent_listed k : is_listed k -> lasting k -> is_persistent T (var k) = true.
Proof. intros known%listed_known. apply known. Qed.

Definition seen_by (d : direction) (c : claim) : option signed :=
  match d, c with
  | ToNext, Sees ToNext sign c | ToPrev, Sees ToPrev sign c => Some (sign, c)
  | ToNext, Forced (Dia A) => Some (Yes (Forced A))
  | _, _ => None
  end.

Lemma target_listed d c : is_listed c -> target T d (var c) = option_map number (seen_by d c).
Proof.
  intros has_c. unfold target. rewrite sense_listed by assumption. destruct d, c as [F|[]| |]; trivial.
  cbn [sense_for]. rewrite listed_node by assumption. destruct F; trivial. cbn [node_over].
  rewrite !variable_listed, Z.eqb_refl; trivial. apply (listed_parts tb _ has_c), in_eq.
Qed.

Lemma target_sees d l : is_listed (sees d l) -> target T d (var (sees d l)) = Some (number l).
Proof. intros has_it. rewrite target_listed by assumption. destruct d, l; reflexivity. Qed.

Lemma target_dia A : is_listed (Forced (Dia A)) ->
  target T ToNext (var (Forced (Dia A))) = Some (number (Yes (Forced A))).
Proof. apply target_listed. Qed.

Lemma target_denial d v : target T d (Zneg v) = None.
Proof. destruct d; reflexivity. Qed.

Lemma number_yes c : number (Yes c) = var c.
Proof. reflexivity. Qed.

Lemma number_no c : number (No c) = Zneg (variable (row_in tb) c).
Proof. reflexivity. Qed.

Lemma in_table_first l C : in_table (l :: C) ->
  is_listed (snd l) /\ Forall is_listed (claim_parts (snd l)) /\ in_table C.
Proof.
  intros [has_l has_C]%Forall_cons_iff. repeat split; trivial. apply Forall_forall, listed_parts, has_l.
Qed.

(** Turns [in_table] of an explicit clause into a hypothesis for each of its claims, and for each of their parts. *)
Local Ltac each_claim :=
  repeat match goal with
         | all : in_table (_ :: _) |- _ =>
             apply in_table_first in all as (? & ? & ?); cbn [fst snd deny sees claim_parts] in *
         | all : Forall _ (_ :: _) |- _ => apply Forall_cons_iff in all as [? ?]
         end.

(** Runs the kernel's test on an explicit clause, and leaves its tests for membership. *)
Local Ltac look_up :=
  repeat (progress (
    cbn [map sees fst snd Z.abs Z.opp Z.ltb Z.compare Z.sgn Z.mul Pos.mul
         option_map seen_by either sense_for node_over forallb];
    rewrite ?number_yes, ?number_no, ?target_denial, ?side_is_itself, ?Z.eqb_refl;
    rewrite ?target_listed, ?formula_listed, ?sense_listed, ?listed_node, ?variable_listed, ?persistent_listed
      by assumption)).

(** ** The rules *)

Lemma allows_starting C : starting L C -> in_table C -> allows ByStart C [].
Proof.
  intros start covered. unfold allows, allow, defines, defines_formula, defines_all, is_next_of, is_empty_all, parts_of.
  destruct start as [| | | | | | | | | | | | |serial|l reflexive]; each_claim; look_up; trivial.
  all: rewrite ?(proj2 (has_set_of_literals _ _)) by (simpl; auto); trivial.
  - (* and_right *) apply lazy_or. auto.
  - (* or_right *) apply lazy_or. auto.
  - rewrite serial. reflexivity.
  - rewrite reflexive, number_deny. destruct l. apply side_is_itself.
Qed.

Lemma allows_excluded_middle l : allows ByUnits [l; deny l] [].
Proof. unfold allows. cbn [map]. rewrite number_deny. apply excluded_middle_propagates. Qed.

Lemma allows_resolution l C D E : incl C (l :: E) -> incl D (deny l :: E) -> allows ByUnits E [C; D].
Proof.
  intros in_C%(incl_map number) in_D%(incl_map number). cbn [map] in in_D. rewrite number_deny in in_D.
  exact (resolution_propagates _ _ _ _ in_C in_D).
Qed.

Lemma allows_imp k A B : lasting k -> in_table [Yes (Forced (Imp A B)); No k] ->
  in_table [No k; No (Forced A); Yes (Forced B)] ->
  allows ByImp [Yes (Forced (Imp A B)); No k] [[No k; No (Forced A); Yes (Forced B)]].
Proof.
  intros lasts ? ?. each_claim. unfold allows, allow, holds_above, discharged. look_up.
  rewrite (proj2 (has_set_of_literals _ _) (in_eq _ _)). do 2 destruct (has_literal _ _); reflexivity.
Qed.

Lemma allows_box k A : lasting k -> in_table [Yes (Forced (Box A)); No k] ->
  in_table [No k; No (sees ToNext (No (Forced A)))] ->
  allows ByBox [Yes (Forced (Box A)); No k] [[No k; No (sees ToNext (No (Forced A)))]].
Proof.
  intros lasts ? ?. each_claim.
  unfold allows, allow, holds_above, discharged, is_next_of. look_up.
  rewrite (proj2 (has_set_of_literals _ _) (in_eq _ _)). destruct (has_literal _ _); reflexivity.
Qed.

Definition rule_across (d : direction) : lemma_rule := match d with ToNext => ByNext | ToPrev => ByPrev end.

(** The premise may have the denial of what [c] sees, and whatever else is false across the edge. *)
Lemma allows_across d c l side rest : target T d (var c) = Some (number l) ->
  Forall (fun m => Exists (fun r => falsifies L T d (number r) (number m)) (No c :: side) \/
                   exists seen, m = No (sees (opposite d) seen) /\ is_listed (snd m) /\ In (deny seen) side) rest ->
  forall premise, incl premise (deny l :: rest) -> allows (rule_across d) (No c :: side) [premise].
Proof.
  rewrite Forall_forall. intros found all_false premise within.
  enough (holds_across L T d (number (No c)) (map number side) (map number premise) = true) by (destruct d; assumption).
  apply (holds_across_if L T d _ _ _ (number l)); [exact found|]. rewrite Forall_map, Forall_forall.
  intros m [<-|[reason|(seen & -> & ? & ?)]%all_false]%within.
  - left. apply number_deny.
  - right. left. apply (Exists_map number _ (No c :: side)), reason.
  - right. right. exists (number seen). rewrite <- (number_deny _ seen).
    split; [apply target_sees|apply in_map]; assumption.
Qed.

Lemma allows_seeing d l C : in_table (No (sees d l) :: map (fun m => Yes (sees d m)) C) ->
  allows (rule_across d) (No (sees d l) :: map (fun m => Yes (sees d m)) C) [deny l :: C].
Proof.
  intros [has_l has_C]%Forall_cons_iff. rewrite Forall_map, Forall_forall in has_C.
  apply (allows_across d _ l _ C); [apply target_sees, has_l| |apply incl_refl].
  apply Forall_forall. intros m in_C. left. right. rewrite Exists_map. apply Exists_exists. exists m.
  split; [assumption|]. apply (barred _ _ _ _ d); [apply target_sees, has_C, in_C|auto].
Qed.

Lemma allows_crossing d l C : crossing L d l C -> in_table C -> allows (rule_across d) C [[l; deny l]].
Proof.
  intros crosses covered.
  assert (swapped : incl [l; deny l] [deny l; l]) by (intros m; simpl; tauto).
  destruct crosses as [A|A|d l|l symmetric|l transitive|l euclidean]; each_claim;
    (eapply allows_across; [| |exact swapped]); auto using target_sees, target_dia; (constructor; [|constructor]).
  - left. right. left. apply (barred _ _ _ _ ToNext); [apply target_sees|]; auto.
  - left. right. left. apply (barred _ _ _ _ ToNext); [apply target_dia|]; auto.
  - right. exists l. auto using in_eq.
  - left. right. left. apply (barred _ _ _ _ ToPrev); [apply target_sees|]; auto.
  - left. right. left. apply (barred_again _ _ _ _ (number l)); [apply target_sees|]; auto.
  - left. right. left. apply (shared _ _ _ _ (number l)); [apply target_sees|..]; auto.
Qed.

End Simulation.
