(** * IK4, IKD4 and IS4 are decidable

    With classical axioms, [valid L F \/ ~ valid L F] holds of every logic, and says nothing. So this file states what
    makes a decision procedure: [check] is a program without axioms, certificates are finite data, one that passes is
    right, and for each formula one passes. To decide, try them all in turn. *)
Require Import List Classical_Prop.
From Birel Require Import Logic Certificate Countermodel LemmaProof Certify.
From Birel Require Import FiniteModelProperty Countermodels LemmaProofs.
Import ListNotations.

(** This half holds in all fifteen logics. *)
Theorem valid_iff_lemma_proof L F : valid L F <-> exists p, check_lemma_proof L (tree_of F) p = true.
Proof.
  rewrite <- (meaning_tree_of F) at 1. split.
  - apply lemma_proofs_complete.
  - intros [p accepted]. exact (lemma_proof_sound _ _ _ accepted).
Qed.

Theorem invalid_iff_countermodel L F : In L [IK4; IKD4; IS4] ->
  ~ valid L F <-> exists m, check_countermodel L (tree_of F) m = true.
Proof.
  intros is_one_of_three. rewrite <- (meaning_tree_of F) at 1. split.
  - intros (M & w & is_finite & is_model & fails)%(finite_model_property L _ is_one_of_three).
    exact (countermodels_complete L _ M w is_finite is_model fails).
  - intros [m accepted]. exact (countermodel_sound _ _ _ accepted).
Qed.

Theorem decidability L F : In L [IK4; IKD4; IS4] ->
  exists c : certificate, check L (tree_of F) c = true /\ claim c L F.
Proof.
  intros is_one_of_three. destruct (classic (valid L F)) as [holds|fails].
  - destruct (proj1 (valid_iff_lemma_proof L F) holds) as [p accepted]. exists (ByLemmas p). auto.
  - destruct (proj1 (invalid_iff_countermodel L F is_one_of_three) fails) as [m accepted].
    exists (ByCountermodel m). auto.
Qed.
