(** * One checker for every certificate

    Beside src/kernel/certify.ts. *)
From Birel Require Import Logic Certificate Countermodel LemmaProof LabelledProof.

Definition check (L : logic) (t : tree) (c : certificate) : bool :=
  match c with
  | ByCountermodel m => check_countermodel L t m
  | ByLemmas p => check_lemma_proof L t p
  | ByLabels p => check_labelled_proof L t p
  end.

(** What a certificate says of a formula. *)
Definition claim (c : certificate) (L : logic) (F : formula) : Prop :=
  match c with
  | ByCountermodel _ => ~ valid L F
  | ByLemmas _ | ByLabels _ => valid L F
  end.

Theorem check_sound L t c : check L t c = true -> claim c L (meaning t).
Proof. destruct c; [apply countermodel_sound|apply lemma_proof_sound|apply labelled_proof_sound]. Qed.
