(** * The checker accepts every countermodel

    The converse of [countermodel_sound]: lists that describe a model of the logic, with a root that does not force
    the formula, are accepted. *)
Require Import String List NArith.
From Birel Require Import Logic Frames Certificate WorldSet FrameChecks Presentation TruthSets Countermodel.
Local Open Scope N_scope.

Section Accepted.
  Variables (m : countermodel) (M : model) (world_at : N -> world M).

  (** The numbers below [worlds m] cover the model, perhaps with repetitions, and the lists say what holds there. *)
  Hypothesis onto : forall w, exists x, x < worlds m /\ world_at x = w.
  Hypothesis root_is_world : root m < worlds m.
  Hypothesis le_exact : forall x y,
    In (x, y) (le_pairs m) <-> x < worlds m /\ y < worlds m /\ le M (world_at x) (world_at y).
  Hypothesis r_exact : forall x y,
    In (x, y) (r_pairs m) <-> x < worlds m /\ y < worlds m /\ R M (world_at x) (world_at y).
  Hypothesis valuation_exact : forall p xs, In (p, xs) (valuation m) ->
    forall x, In x xs <-> x < worlds m /\ V M (world_at x) p.

  Lemma exact_lists_in_range : in_range m.
  Proof.
    split; trivial.
    - intros x y ?%le_exact. tauto.
    - intros x y ?%r_exact. tauto.
    - intros x p (xs & listed & x_in). apply (valuation_exact p xs listed), x_in.
  Qed.

  Lemma exact_lists_present : presents m M (fun x w => x < worlds m /\ world_at x = w).
  Proof.
    split; eauto.
    - tauto.
    - intros x v y w [? <-] [? <-]. unfold le_in. rewrite le_exact. tauto.
    - intros x v y w [? <-] [? <-]. unfold r_in. rewrite r_exact. tauto.
  Qed.

  Lemma exact_lists_birelational : birelational m.
  Proof.
    split; unfold le_in, r_in.
    - intros x ?. apply le_exact. auto using le_refl.
    - intros x y z (? & ? & ?)%le_exact (? & ? & ?)%le_exact. apply le_exact. eauto using le_trans.
    - intros x y z (? & ? & xz)%le_exact (? & ? & xy)%r_exact.
      destruct (forward_confluence M _ _ _ xz xy) as (w & ? & ?). destruct (onto w) as (u & ? & <-).
      exists u. rewrite le_exact, r_exact. auto.
    - intros y x z (? & ? & yz)%le_exact (? & ? & xy)%r_exact.
      destruct (backward_confluence M _ _ _ xy yz) as (w & ? & ?). destruct (onto w) as (u & ? & <-).
      exists u. rewrite le_exact, r_exact. auto.
    - intros x y p (? & ? & ?)%le_exact (xs & listed & [_ ?]%(valuation_exact p xs listed)).
      exists xs. rewrite (valuation_exact p xs listed). eauto using V_monotone.
  Qed.

  Lemma exact_lists_meet c : meets M c -> meets_below (worlds m) (r_in m) c.
  Proof.
    unfold r_in. destruct c; intros holds x.
    - intros ?. destruct (holds (world_at x)) as [w ?]. destruct (onto w) as (y & ? & <-).
      exists y. apply r_exact. auto.
    - intros ?. apply r_exact. auto.
    - intros y (? & ? & ?)%r_exact. apply r_exact. auto.
    - intros y z (? & ? & ?)%r_exact (? & ? & ?)%r_exact. apply r_exact. eauto.
    - intros y z (? & ? & ?)%r_exact (? & ? & ?)%r_exact. apply r_exact. eauto.
  Qed.

  Theorem exact_lists_accepted L t : model_of L M -> incl (tree_atoms t) (map fst (valuation m)) ->
    ~ forces M (world_at (root m)) (meaning t) -> check_countermodel L t m = true.
  Proof.
    intros in_logic atoms_listed refuted. apply check_countermodel_spec.
    split; [exact exact_lists_in_range|]. split; [exact exact_lists_birelational|]. split.
    - intros c required. apply exact_lists_meet, (model_of_meets L); assumption.
    - contradict refuted. revert refuted. apply (truth_set_spec exact_lists_in_range exact_lists_present); [|auto].
      intros p x w ([q xs] & <- & listed)%atoms_listed%in_map_iff [? <-]. split.
      + intros (ys & also_listed & x_in). apply (valuation_exact q ys also_listed), x_in.
      + exists xs. rewrite (valuation_exact q xs listed). auto.
  Qed.
End Accepted.
