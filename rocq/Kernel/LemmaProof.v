(** * The checker for lemma proofs

    Beside checkLemmaProof of src/kernel/lemma-proof.ts. A lemma proof is a list of clauses that each hold at every
    world of every model, ending in the formula. *)
Require Import Bool List ZArith.
From Birel Require Import Logic Frames Certificate Store ProofGoal LemmaTerms Stability LemmaRules.
Import ListNotations.
Local Open Scope lazy_bool_scope.

Fixpoint earlier_clauses (clauses : array clause) (premises : list N) : option (list clause) :=
  match premises with
  | [] => Some []
  | i :: rest => let? c := get clauses i in let? others := earlier_clauses clauses rest in Some (c :: others)
  end.

Definition check_lemma_step (L : logic) (classical : bool) (T : terms) (clauses : array clause) (step : lemma_step) :=
  forallb (is_literal_of T) (step_clause step) &&&
  match earlier_clauses clauses (step_premises step) with
  | Some given => allow L classical T (step_rule step) (step_clause step) given
  | None => false
  end.

(** Gives the clauses, if each follows by its rule. *)
Fixpoint check_lemma_steps L classical T (clauses : array clause) (steps : list lemma_step) : option (array clause) :=
  match steps with
  | [] => Some clauses
  | step :: rest =>
      if check_lemma_step L classical T clauses step
      then check_lemma_steps L classical T (push clauses (step_clause step)) rest else None
  end.

Definition ends_in (T : terms) (clauses : array clause) (goal : id) : bool :=
  match get clauses (N.pred (size clauses)) with
  | Some [l] => match formula_of T l with Some f => Pos.eqb f goal | None => false end
  | _ => false
  end.

Definition check_lemma_proof (L : logic) (t : tree) (p : lemma_proof) : bool :=
  logic_beq (lemma_logic p) L &&&
  match read_proof_formulas t (lemma_goal p) with
  | None => false
  | Some formulas =>
      (negb (is_classical p) ||| follows_from_its_translation (store_of formulas) (goal_id formulas)) &&&
      match read_terms formulas (lemma_terms p) with
      | None => false
      | Some T =>
          match check_lemma_steps L (is_classical p) T empty_array (lemma_steps p) with
          | None => false
          | Some clauses => ends_in T clauses (goal_id formulas)
          end
      end
  end.
