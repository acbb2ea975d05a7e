(** * Filtration

    The transitive filtration of a structure through finitely many patterns. Every pattern passes from a point to its
    class, and the chosen patterns pass back. *)
Require Import List.
From Birel Require Import Logic FiniteTypes Patterns.
Import ListNotations.

Fixpoint subpatterns (p : pattern) : list pattern :=
  p :: match p with
       | Label _ | Anything => []
       | p ⊓ q => subpatterns p ++ subpatterns q
       | Step _ p => subpatterns p
       end.

Lemma subpatterns_refl p : In p (subpatterns p).
Proof. destruct p; left; reflexivity. Qed.

Lemma subpatterns_trans p q r : In p (subpatterns q) -> In q (subpatterns r) -> In p (subpatterns r).
Proof.
  intros part. induction r; (intros [<-|deeper]; [assumption|right]); try contradiction; auto.
  rewrite in_app_iff in *. tauto.
Qed.

Section Filtration.
  Variables (W : structure) (chosen : list pattern).
  Let Γ := flat_map subpatterns chosen.
  Variable classes : quotient (@holds W) Γ.

  Lemma chosen_in_Γ p : In p chosen -> In p Γ.
  Proof. intros. apply in_flat_map. eauto using subpatterns_refl. Qed.

  Lemma Γ_closed p q : In q Γ -> In p (subpatterns q) -> In p Γ.
  Proof. intros (r & ? & ?)%in_flat_map ?. apply in_flat_map. eauto using subpatterns_trans. Qed.

  Lemma Γ_step d p : In (Step d p) Γ -> In p Γ.
  Proof. intros in_Γ. apply (Γ_closed _ _ in_Γ). right. apply subpatterns_refl. Qed.

  (** As far as Γ can tell, [v] is a neighbour of [w]. *)
  Definition may_step (d : direction) (w v : W) : Prop :=
    forall p, In (Step d p) Γ -> holds v p \/ holds v (Step d p) -> holds w (Step d p).

  Definition class_sees (q r : classes) : Prop :=
    may_step Forth (representative q) (representative r) /\ may_step Back (representative r) (representative q).

  Lemma class_sees_trans q r s : class_sees q r -> class_sees r s -> class_sees q s.
  Proof. intros [qr rq] [rs sr]. split; intros p in_Γ ?; auto. Qed.

  Definition filtration : structure := {|
    point := classes;
    sees := class_sees;
    labelled q := labelled (representative q);
    sees_trans := class_sees_trans
  |}.

  Definition class_of (w : W) (q : filtration) : Prop := agree holds Γ (representative q) w.

  Lemma class_of_representative (q : filtration) : class_of (representative q) q.
  Proof. intros p _. reflexivity. Qed.

  Lemma neighbour_may_step d w v q r : class_of w q -> class_of v r -> neighbour d w v ->
    may_step d (representative q) (representative r).
  Proof.
    intros wq vr wv p in_Γ at_r. apply (wq _ in_Γ). destruct at_r as [at_r|at_r].
    - exists v. split; [assumption|]. apply (vr p); eauto using Γ_step.
    - apply (vr _ in_Γ) in at_r as (u & vu & at_u). exists u. eauto using neighbour_trans.
  Qed.

  Lemma filtration_keeps_steps d w v q r : class_of w q -> class_of v r -> neighbour d w v -> neighbour d q r.
  Proof. destruct d; split; eapply neighbour_may_step; eassumption. Qed.

  Theorem filtration_reflects p w q : In p Γ -> class_of w q -> holds q p -> holds w p.
  Proof.
    intros in_Γ wq at_q. apply (wq p in_Γ). clear w wq. revert q in_Γ at_q.
    induction p as [A| |p IHp p' IHp'|d p IH]; intros q in_Γ; trivial.
    - intros []. split; [apply IHp|apply IHp']; trivial;
        apply (Γ_closed _ _ in_Γ); right; auto using in_or_app, subpatterns_refl.
    - intros (r & qr & at_r).
      assert (step : may_step d (representative q) (representative r)) by (destruct d; apply qr).
      apply step; eauto using Γ_step.
  Qed.

  Hypothesis labels_chosen : forall (w : W) A, labelled w A -> In (Label A) chosen.

  Lemma class_labels w q A : class_of w q -> labelled q A <-> labelled w A.
  Proof.
    intros wq. split; intros has_A; apply (wq (Label A)); trivial; apply chosen_in_Γ, (labels_chosen _ _ has_A).
  Qed.

  Theorem filtration_preserves p w q : class_of w q -> holds w p -> holds q p.
  Proof.
    apply (simulation class_of); clear w q.
    - intros w q A wq. apply (class_labels w q A wq).
    - intros d w q v wq wv. destruct (class_exists classes v) as [r vr].
      exists r. split; [apply (filtration_keeps_steps d w v)|]; assumption.
  Qed.
End Filtration.
Arguments class_of {_ _ _}.
