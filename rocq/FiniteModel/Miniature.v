(** * Miniatures

    Filtration and then unravelling turn a structure W into a finite one with a linear past, whose points lie over
    those of W. The record has all that the rest of the proof uses of the two constructions. *)
Require Import List.
From Birel Require Import Logic FiniteTypes Patterns Filtration Unravelling.

Record miniature (Σ : list formula) (W : structure) (guards : list pattern) : Type := {
  forest :> structure;
  over : forest -> W -> Prop;
  forest_finite : finite_type forest;
  forest_linear_past : linear_past forest;
  forest_reflexive : (forall w : W, sees w w) -> forall x : forest, sees x x;
  over_some : forall x, exists w, over x w;
  over_labels : forall x w A, over x w -> labelled x A <-> labelled w A;
  over_step : forall x w v, over x w -> sees w v -> exists y, over y v /\ sees x y;
  guards_reflected : forall x w b, In b guards -> over x w -> holds x b -> holds w b;
  linear_realised : forall w k, linear Σ k -> holds w k -> exists x, over x w /\ holds x k
}.
Arguments over {_ _ _ _}. Arguments forest_finite {_ _ _}. Arguments forest_reflexive {_ _ _}.
Arguments over_some {_ _ _}. Arguments over_labels {_ _ _}. Arguments over_step {_ _ _}.
Arguments guards_reflected {_ _ _}. Arguments linear_realised {_ _ _}.

Theorem miniature_exists Σ W guards : labels_within Σ W -> inhabited (miniature Σ W guards).
Proof.
  intros within. pose (chosen := map Label Σ ++ guards).
  assert (labels_chosen : forall (w : W) A, labelled w A -> In (Label A) chosen).
  { intros w A ?%within. apply in_or_app. auto using in_map. }
  destruct (quotient_exists (@holds W) (flat_map subpatterns chosen)) as [classes].
  pose (Q := filtration W chosen classes).
  destruct (finitely_many_classes classes) as [points all_points].
  destruct (quotient_exists (fun (C : Q -> Prop) q => C q) points) as [subsets].
  constructor. exists (unravelling Q points subsets) (fun x w => class_of w (tip x)).
  - apply unravelling_finite, all_points.
  - apply unravelling_linear_past.
  - intros refl x. apply unravelling_reflexive.
    eapply (filtration_keeps_steps W chosen classes Forth); [apply class_of_representative..|apply refl].
  - intros x. eexists. apply class_of_representative.
  - intros x w A. apply class_labels, labels_chosen.
  - intros x w v xw wv. destruct (class_exists classes v) as [r vr].
    destruct (unravelling_step Q points all_points subsets x r) as (y & <- & xy); [|eauto].
    apply (filtration_keeps_steps W chosen classes Forth w v); assumption.
  - intros x w b is_guard xw at_x%unravelling_reflects. revert xw at_x.
    apply filtration_reflects, chosen_in_Γ, in_or_app. auto.
  - intros w k linear_k at_w. destruct (class_exists classes w) as [q wq].
    destruct (unravelling_realises Q points all_points subsets Σ k q) as (x & <- & at_x); eauto.
    apply (filtration_preserves W chosen classes labels_chosen k w); assumption.
Qed.
