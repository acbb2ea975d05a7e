(** * The checker for labelled proofs

    Beside checkLabelledProof of src/kernel/labelled-proof.ts. *)
Require Import Bool List NArith.
From Birel Require Import Logic Frames Certificate Store ProofGoal Sequent LabelledRules.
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
