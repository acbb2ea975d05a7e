(** * IK4, IKD4 and IS4 have the finite model property

    docs/finite-model.md tells the proof. Its only axiom is excluded middle. *)
Require Import List Classical_Prop.
From Birel Require Import Logic Patterns Miniature TruthLemma.
Import ListNotations.

Theorem finite_countermodel M w F : transitive M -> ~ forces M w F ->
  exists M' w', finite M' /\ ~ forces M' w' F /\
                transitive M' /\ (serial M -> serial M') /\ (reflexive M -> reflexive M').
Proof.
  intros trans fails. pose (Σ := subformulas F).
  destruct (basis_exists M Σ trans Σ) as [guards basis].
  destruct (miniature_exists Σ (structure_of M Σ trans) guards) as [U]; [intros u A []; assumption|].
  (* Some point lies over w, since the trivial pattern is realised. *)
  destruct (linear_realised U w (Anything ⊓ Anything)) as (x & xw & _); [repeat constructor..|].
  exists (finite_model M Σ trans guards U), x. repeat split.
  - apply forest_finite.
  - contradict fails. apply (truth_lemma M Σ trans guards U basis F (incl_refl Σ) x w xw), fails.
  - apply finite_model_transitive.
  - apply finite_model_serial.
  - apply finite_model_reflexive.
Qed.

Theorem finite_model_property L F : In L [IK4; IKD4; IS4] -> ~ valid L F ->
  exists M w, finite M /\ model_of L M /\ ~ forces M w F.
Proof.
  intros one_of_three invalid. apply NNPP. contradict invalid. intros M in_class w. apply NNPP. intros fails.
  destruct (finite_countermodel M w F) as (M' & w' & finite_M' & fails' & conditions); trivial.
  - destruct one_of_three as [<-|[<-|[<-|[]]]]; apply in_class.
  - apply invalid. exists M', w'. destruct one_of_three as [<-|[<-|[<-|[]]]]; simpl in *; tauto.
Qed.
