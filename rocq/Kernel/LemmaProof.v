(** * The checker for lemma proofs

    Beside checkLemmaProof of src/kernel/lemma-proof.ts. A lemma proof is a list of clauses that each hold at every
    world of every model, ending in the formula. *)
Require Import Bool List ZArith.
From Birel Require Import Logic Frames Certificate Store ProofGoal LemmaTerms Stability LemmaRules.
From Birel Require Import LemmaReading LemmaMeaning LemmaClauses LemmaStartSound LemmaMovesSound StabilitySound.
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

(** ** Soundness *)

Section Steps.
  Context {L W T holds} (given : setting L W T holds).

  Theorem allow_sound rule c premises :
    Forall (is_lemma holds) premises -> allow L (translated W) T rule c premises = true -> never_fails holds c.
  Proof.
    intros lemmas. destruct rule; [|apply (units_sound given), lemmas|..];
      destruct c as [|principal side], lemmas as [|premise others lemma []]; try discriminate.
    - apply (start_sound given).
    - apply (holds_above_sound given), lemma.
    - apply (holds_above_sound given), lemma.
    - apply (holds_across_sound given), lemma.
    - apply (holds_across_sound given), lemma.
  Qed.

  Definition all_lemmas (clauses : array clause) : Prop := forall i c, get clauses i = Some c -> is_lemma holds c.

  Lemma earlier_clauses_sound clauses premises : all_lemmas clauses ->
    forall found, earlier_clauses clauses premises = Some found -> Forall (is_lemma holds) found.
  Proof.
    intros known. induction premises as [|i rest IH]; simpl; intros found; [intros [= <-]; constructor|].
    destruct (get clauses i) eqn:?, (earlier_clauses clauses rest); intros [= <-]. eauto.
  Qed.

  Lemma check_lemma_step_sound clauses step :
    all_lemmas clauses -> check_lemma_step L (translated W) T clauses step = true -> is_lemma holds (step_clause step).
  Proof.
    intros known [literals allowed]%lazy_and_true. split.
    - rewrite forallb_forall in literals. intros zero%literals. discriminate.
    - destruct (earlier_clauses _ _) eqn:found; [|discriminate]. eauto using allow_sound, earlier_clauses_sound.
  Qed.

  Lemma check_lemma_steps_sound steps : forall before after,
    all_lemmas before -> check_lemma_steps L (translated W) T before steps = Some after -> all_lemmas after.
  Proof.
    induction steps as [|step rest IH]; simpl; intros before after known; [intros [= <-]; exact known|].
    destruct (check_lemma_step _ _ _ _ _) eqn:passes; [|discriminate]. apply IH. intros i c. rewrite get_push.
    destruct (N.eqb i _); [intros [= <-]; exact (check_lemma_step_sound _ _ known passes)|apply known].
  Qed.

  Lemma ends_in_sound clauses goal (w : world W) :
    all_lemmas clauses -> ends_in T clauses goal = true -> reads (formula_at (term_store T) goal) w.
  Proof.
    intros known. unfold ends_in. destruct (get clauses _) as [[|l []]|] eqn:last; try discriminate.
    destruct (formula_of T l) as [f|] eqn:named; [|discriminate]. intros <-%Pos.eqb_eq.
    apply known in last as [nonzero valid]. apply (formula_of_reads given l f named), (holds_by_contradiction given).
    - intros ->. discriminate.
    - intros u _ no. apply (valid u). intros m [<-|[]]. exact no.
  Qed.
End Steps.

(** An accepted proof makes its formula true in its own reading of every model. This much needs no axiom. *)
Lemma lemma_proof_reads L t p M : check_lemma_proof L t p = true -> model_of L M ->
  (forall w, @reads (Reading M (is_classical p)) (meaning t) w) /\ (is_classical p = true -> Follows M (meaning t)).
Proof.
  intros [_ passes]%lazy_and_true in_L. destruct (read_proof_formulas _ _) as [formulas|] eqn:read; [|discriminate].
  apply read_proof_formulas_sound in read as (wf & [_ <-] & _). apply lazy_and_true in passes as [shape passes]. split.
  - destruct (read_terms _ _) as [T|] eqn:table; [|discriminate].
    apply (read_terms_sound (Reading M (is_classical p))) in table as (built & same & holds & means).
    destruct (check_lemma_steps _ _ _ _ _) as [clauses|] eqn:steps; [|discriminate]. rewrite <- same in *.
    assert (given : setting L _ T holds) by (split; assumption).
    intros w. apply (ends_in_sound given clauses); trivial. revert steps. apply (check_lemma_steps_sound given).
    intros i c. rewrite get_empty. discriminate.
  - intros classical. rewrite classical in shape. apply follows_from_its_translation_sound; assumption.
Qed.

Theorem lemma_proof_sound L t p : check_lemma_proof L t p = true -> valid L (meaning t).
Proof.
  intros passes M in_L w. destruct (lemma_proof_reads L t p M passes in_L) as [everywhere back].
  destruct (is_classical p).
  - apply back, everywhere. reflexivity.
  - apply reads_untranslated, everywhere.
Qed.
