(** * The truth lemma

    The lemmas "where this pattern holds, that formula is forced" of a transitive model have a finite basis. A
    miniature that reflects the basis obeys all the lemmas, and then forces exactly its labels. *)
Require Import List Classical_Prop.
From Birel Require Import Logic Frames Wqo Patterns LinearWqo Linearise Miniature PatternModel.
Import ListNotations.

Fixpoint subformulas (F : formula) : list formula :=
  F :: match F with
       | Atom _ | Bot => []
       | And A B | Or A B | Imp A B => subformulas A ++ subformulas B
       | Box A | Dia A => subformulas A
       end.

Lemma subformulas_refl F : In F (subformulas F).
Proof. destruct F; left; reflexivity. Qed.

Section TruthLemma.
  Variables (M : model) (Σ : list formula).
  Hypothesis M_transitive : transitive M.

  (** ** The model as a structure, and its lemmas *)

  Definition structure_of : structure := {|
    point := world M;
    sees := R M;
    labelled w A := In A Σ /\ forces M w A;
    sees_trans := M_transitive
  |}.
  Local Notation W := structure_of.

  Lemma patterns_persist p (w u : W) : le M w u -> holds w p -> holds u p.
  Proof.
    apply (@simulation W W (le M)); clear w u.
    - intros w u A wu []. split; eauto using forces_monotone.
    - intros [|] w u v wu step.
      + exact (forward_confluence M w v u wu step).
      + destruct (backward_confluence M v w u step wu) as (v' & ? & ?). eauto.
  Qed.

  Definition is_lemma (p : pattern) (G : formula) : Prop := forall w : W, holds w p -> forces M w G.

  Definition is_basis (guards : list pattern) (goals : list formula) : Prop :=
    forall G k, In G goals -> linear Σ k -> is_lemma k G -> exists b, In b guards /\ k ⊨ b /\ is_lemma b G.

  Lemma basis_exists goals : exists guards, is_basis guards goals.
  Proof.
    induction goals as [|G goals [guards IH]]; [exists []; intros ? ? []|].
    destruct (finite_basis weaker (fun k => linear Σ k /\ is_lemma k G)) as [basis covers].
    { apply (wqo_subclass _ _ _ (wqo_linear Σ)). tauto. }
    exists (basis ++ guards). intros G' k [<-|other] linear_k lemma.
    - destruct (covers k) as (b & ? & [] & ?); eauto 6 using in_or_app.
    - destruct (IH G' k) as (b & ? & ?); eauto using in_or_app.
  Qed.

  (** ** A miniature that reflects a basis *)

  Variables (guards : list pattern) (U : miniature Σ W guards).
  Hypothesis guards_basis : is_basis guards Σ.

  Lemma label_iff (x : U) w G : over x w -> In G Σ -> labelled x G <-> forces M w G.
  Proof. intros xw in_Σ. rewrite (over_labels U x w G xw). simpl. tauto. Qed.

  Lemma forest_linearise p (x : U) : holds x p -> exists k, linear Σ k /\ holds x k /\ k ⊨ p.
  Proof.
    apply linearise; [apply forest_linear_past|]. intros y A has_A. destruct (over_some U y) as [w yw].
    apply (over_labels U y w A yw), has_A.
  Qed.

  Lemma lemmas_hold p G (x : U) : In G Σ -> is_lemma p G -> holds x p -> labelled x G.
  Proof.
    intros in_Σ lemma (k & linear_k & at_x & kp)%forest_linearise.
    destruct (guards_basis G k in_Σ linear_k) as (b & is_guard & kb & b_lemma); [intros w ?; auto|].
    destruct (over_some U x) as [w xw].
    apply (label_iff x w G xw in_Σ), b_lemma, (guards_reflected U x); auto.
  Qed.

  (** Say that [w] lifts to [x] if each u ≥ w has some y ≥ x over it. What all such [w] force is a label of [x]. *)
  Lemma lifting G (x : U) : In G Σ ->
    (forall w, (forall u, le M w u -> exists y : U, over y u /\ pattern_le U x y) -> forces M w G) -> labelled x G.
  Proof.
    intros in_Σ forced. destruct (characteristic_pattern U (forest_finite U) x) as (χ & χ_at_x & only_above).
    destruct (forest_linearise χ x χ_at_x) as (k & linear_k & k_at_x & kχ).
    apply (lemmas_hold k); trivial. intros w k_at_w. apply forced. intros u wu.
    destruct (linear_realised U u k) as (y & ? & ?); eauto using patterns_persist.
  Qed.

  (** ** One connective at a time *)

  Definition finite_model : model := pattern_model U (forest_finite U).

  (** Two forms of the claim, which agree on Σ: forcing is as the labels say, and as it is in M. *)
  Definition truthful (G : formula) : Prop := forall x : U, forces finite_model x G <-> labelled x G.
  Definition faithful (G : formula) : Prop :=
    forall (x : U) w, over x w -> forces finite_model x G <-> forces M w G.

  Lemma truthful_faithful G : In G Σ -> truthful G -> faithful G.
  Proof. intros in_Σ truth x w xw. rewrite (truth x). apply label_iff; assumption. Qed.

  Lemma faithful_truthful G : In G Σ -> faithful G -> truthful G.
  Proof.
    intros in_Σ faith x. destruct (over_some U x) as [w xw]. rewrite (label_iff x w G xw in_Σ). apply faith, xw.
  Qed.

  Lemma truthful_imp A B : In (Imp A B) Σ -> faithful A -> faithful B -> truthful (Imp A B).
  Proof.
    intros in_Σ IHA IHB x. split.
    - intros forced. apply lifting; trivial. intros w lifts u (y & yu & xy)%lifts A_at_u.
      apply (IHB y u yu), (forced y xy), (IHA y u yu), A_at_u.
    - intros has_imp y xy A_at_y. destruct (over_some U y) as [u yu].
      apply (xy (Label _)), (label_iff y u _ yu in_Σ) in has_imp.
      apply (IHB y u yu), (has_imp u (le_refl M u)), (IHA y u yu), A_at_y.
  Qed.

  Lemma truthful_box A : In (Box A) Σ -> In A Σ -> truthful A -> truthful (Box A).
  Proof.
    intros in_Σ A_in_Σ IH x. split.
    - intros forced. apply lifting; trivial. intros w lifts u v (y & yu & xy)%lifts uv.
      destruct (over_step U y u v yu uv) as (z & zv & yz).
      apply (label_iff z v A zv A_in_Σ), IH, (forced y z xy yz).
    - intros has_box y z xy yz. apply IH, (lemmas_hold (prev (Label (Box A)))); trivial.
      + intros v (u & uv & _ & box_at_u). exact (box_at_u u v (le_refl M u) uv).
      + exists y. split; [exact yz|apply xy, has_box].
  Qed.

  Lemma truthful_dia A : In (Dia A) Σ -> In A Σ -> truthful A -> truthful (Dia A).
  Proof.
    intros in_Σ A_in_Σ IH x. split.
    - intros (y & xy & has_A%IH). apply (lemmas_hold (next (Label A))); trivial.
      + intros w (v & wv & _ & A_at_v). exists v. auto.
      + exists y. auto.
    - destruct (over_some U x) as [w xw]. intros (v & wv & A_at_v)%(label_iff x w _ xw in_Σ).
      destruct (over_step U x w v xw wv) as (y & yv & xy).
      exists y. split; [exact xy|]. apply IH, (label_iff y v A yv A_in_Σ), A_at_v.
  Qed.

  Theorem truth_lemma G : incl (subformulas G) Σ -> faithful G.
  Proof.
    assert (root : forall A, incl (subformulas A) Σ -> In A Σ) by auto using subformulas_refl.
    induction G as [p| |A IHA B IHB|A IHA B IHB|A IHA B IHB|A IH|A IH]; intros [in_Σ parts]%incl_cons_inv;
      try apply incl_app_inv in parts as [faithful_A%IHA faithful_B%IHB].
    - intros x w xw. exact (label_iff x w (Atom p) xw in_Σ).
    - intros x w _. reflexivity.
    - intros x w xw. specialize (faithful_A x w xw). specialize (faithful_B x w xw). simpl. tauto.
    - intros x w xw. specialize (faithful_A x w xw). specialize (faithful_B x w xw). simpl. tauto.
    - apply truthful_faithful, truthful_imp; assumption.
    - apply truthful_faithful, truthful_box; auto using faithful_truthful.
    - apply truthful_faithful, truthful_dia; auto using faithful_truthful.
  Qed.

  (** ** Frame conditions *)

  Lemma finite_model_transitive : transitive finite_model.
  Proof. exact (@sees_trans U). Qed.

  Lemma finite_model_reflexive : reflexive M -> reflexive finite_model.
  Proof. exact (forest_reflexive U). Qed.

  Lemma finite_model_serial : serial M -> serial finite_model.
  Proof.
    intros M_serial x. destruct (over_some U x) as [w xw]. destruct (M_serial w) as [v wv].
    destruct (over_step U x w v xw wv) as (y & _ & xy). exists y. exact xy.
  Qed.
End TruthLemma.
