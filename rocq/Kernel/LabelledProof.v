(** * The checker for labelled proofs

    Beside checkLabelledProof of src/kernel/labelled-proof.ts. *)
Require Import Bool List NArith Classical_Prop.
From Birel Require Import Logic Frames Certificate Store ProofGoal Sequent LabelledRules LabelledSoundness.
Import ListNotations.

(** The premises of a step with this conclusion, if the step is right. *)
Definition premises_of (L : logic) (formulas : proof_formulas) (step : labelled_step) (conclusion : sequent)
    : option (list sequent) :=
  let? F := match principal_row step with Some row => id_of formulas row | None => Some false_id end in
  let? rule := rule_instance (rule_name step) (labels step) F (node_at (store_of formulas) F) in
  if check_in_logic (rule_name step) L && forallb (has_fact conclusion) (needs rule) &&
     check_fresh conclusion (fresh_count rule) (rev (labels step))
  then Some (map (add_facts conclusion) (additions rule))
  else None.

(** Steps stand in pre-order, so each one is about the first of the open premises. None may be left. *)
Fixpoint closes (L : logic) (formulas : proof_formulas) (steps : list labelled_step) (open : list sequent) : bool :=
  match steps, open with
  | [], [] => true
  | step :: later, conclusion :: others =>
      match premises_of L formulas step conclusion with
      | Some premises => closes L formulas later (premises ++ others)
      | None => false
      end
  | _, _ => false
  end.

Definition check_labelled_proof (L : logic) (t : tree) (p : labelled_proof) : bool :=
  match read_proof_formulas t (labelled_goal p) with
  | Some formulas =>
      logic_beq (labelled_logic p) L &&
      closes L formulas (labelled_steps p) [add_fact (Output 0%N (goal_id formulas)) empty_sequent]
  | None => false
  end.

Section Closing.
  Variables (L : logic) (formulas : proof_formulas) (M : model).
  Hypotheses (wf : well_formed (store_of formulas)) (in_logic : model_of L M).

  Lemma premises_of_sound step conclusion premises : premises_of L formulas step conclusion = Some premises ->
    refutable (store_of formulas) M conclusion -> Exists (refutable (store_of formulas) M) premises.
  Proof.
    unfold premises_of. destruct (match principal_row step with Some _ => _ | None => _ end) as [F|]; [|discriminate].
    destruct (rule_instance _ _ _ _) as [rule|] eqn:is_instance; [|discriminate].
    destruct (_ && _) eqn:checked; intros [= <-]. apply andb_prop in checked as [[? ?]%andb_prop ?].
    now apply (labelled_rule_sound L _ M wf in_logic _ _ _ _ _ is_instance).
  Qed.

  Lemma closes_sound steps : forall open, closes L formulas steps open = true ->
    ~ Exists (refutable (store_of formulas) M) open.
  Proof.
    induction steps as [|step later IH]; intros [|conclusion others]; try easy. simpl.
    destruct (premises_of _ _ _ _) as [premises|] eqn:applied; [|discriminate].
    intros closed%IH. rewrite Exists_app in closed.
    intros [?%(premises_of_sound _ _ _ applied)|?]%Exists_cons; auto.
  Qed.
End Closing.

Theorem labelled_proof_sound L t p : check_labelled_proof L t p = true -> valid L (meaning t).
Proof.
  unfold check_labelled_proof. destruct (read_proof_formulas _ _) as [formulas|] eqn:read; [|discriminate].
  apply read_proof_formulas_sound in read as (wf & [_ <-] & _).
  intros [_ closed]%andb_prop M in_logic w. apply NNPP. intros refuted.
  apply (closes_sound L formulas M wf in_logic _ _ closed), Exists_cons_hd.
  exists (fun _ => w). apply refutes_add_fact; [apply refutes_empty|exact refuted].
Qed.
